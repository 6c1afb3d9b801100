import { posix } from 'node:path';
import { databaseFoldersOf } from './databases.ts';
import { originOf } from './node.ts';
import type { Resources } from './resources.ts';
import { nanosecondsOf } from './scalars.ts';
import type { Draft } from './service.ts';
import type { Mount } from './stack-file.ts';

/** Swarm waits no longer for the old task before it starts the new one, whatever the grace period. */
const LONGEST_WAIT = nanosecondsOf('60s');

/** The ways in which an update loses or damages what a service has stored. `all` are the stack's services. */
export function checkData(draft: Draft, all: Draft[], resources: Resources): void {
  const { keys, node } = draft;
  const writable = (keys.volumes ?? []).filter(({ read_only }) => !read_only);
  for (const mount of writable.filter(({ type, source }) => type === 'volume' && !source)) {
    const message = `volumes: the anonymous volume on ${mount.target} is empty after every update or restart`;
    const hint = `give it a name, as in data:${mount.target}, and declare that under "volumes"; or use tmpfs for scratch files`;
    (originOf(mount) ?? node).remark('anonymous-volume', message, hint);
  }
  if (keys.deploy?.mode?.endsWith('-job')) return;

  const { update_config, rollback_config, mode, replicas = 1 } = keys.deploy ?? {};
  const startsFirst = Object.entries({ update_config, rollback_config }).filter(
    ([, config]) => config?.order === 'start-first',
  );
  // imka itself waits for the task of a single replica.
  const outlastsSwarm =
    (mode === 'global' || replicas > 1) && nanosecondsOf(keys.stop_grace_period ?? '0s') > LONGEST_WAIT;
  if (startsFirst.length === 0 && !outlastsSwarm) return;

  const lasting = writable.filter((mount) => outlivesTask(mount, resources));
  const guarded = lasting.filter((mount) => isProtected(mount, all, resources));
  const shared = guarded.length > 0 ? guarded : lasting.filter(({ type }) => type === 'volume');
  if (shared.length === 0) return;
  const names = [...new Set(shared.map(({ source }) => `"${source}"`))].join(', ');
  const damage = `the old and the new task write to the volume ${names} at once`;
  for (const [config] of startsFirst) {
    const order = node.near('deploy', config, 'order');
    const [message, isCertain] = [`deploy.${config}: with start-first, ${damage}`, guarded.length > 0];
    const hint = isCertain
      ? 'use order: stop-first'
      : 'use order: stop-first, unless the program is made to share its files';
    order.file.remarks.add({ rule: 'two-writers', message, hint, isCertain }, () => order.place);
  }
  if (outlastsSwarm) {
    const message = `stop_grace_period: Swarm waits only 60s for each old task, and after that ${damage}`;
    node.near('stop_grace_period').remark('two-writers', message, 'make sure that the program stops within 60s');
  }
}

function outlivesTask({ type, source }: Mount, { volumes }: Resources): boolean {
  if (type === 'bind') return true;
  const volume = type === 'volume' && source !== undefined ? volumes.get(source) : undefined;
  return volume !== undefined && volume.driver_opts?.type !== 'tmpfs' && !/\.Task\.(ID|Name)\b/.test(volume.name ?? '');
}

function isProtected({ type, source = '' }: Mount, all: Draft[], { volumes }: Resources): boolean {
  const keepsDatabaseThere = ({ keys, environment }: Draft) => {
    const folders = databaseFoldersOf({ ...keys, environment });
    return keys.volumes?.some((mount) => mount.source === source && folders.includes(posix.resolve('/', mount.target)));
  };
  const said = type === 'volume' ? volumes.get(source)?.['x-imka']?.protect : undefined;
  return said ?? all.some(keepsDatabaseThere);
}
