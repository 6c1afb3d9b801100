import type { Writable } from 'node:stream';
import type { Context, ServiceReport } from '../../context/context.ts';
import { ImkaError } from '../../input/errors.ts';
import type { NodeName } from '../../plan/data/homes.ts';
import { inventoryOf } from '../../plan/data/inventory.ts';
import { withLockedTarget, type LockOptions } from '../../release/lock.ts';
import { keepSecretsOf } from '../../release/secret-holders.ts';
import { releaseTarget, type LockedTarget } from '../../release/target.ts';
import { warnOfBystanders } from '../../release/volumes/bystanders.ts';
import { concludeOwnJournal, newJournal, note } from '../../release/volumes/conclude.ts';
import { refuseStrangers, servicesOn, stopServices, untilInUse, type Pause } from '../../release/volumes/pause.ts';
import { checkRoom, withNodes } from '../../release/volumes/reach.ts';
import { refuseStranded, startServices } from '../../release/volumes/resume.ts';
import { userOfSpec } from '../../stack/data.ts';
import { withSwarm, type StackOptions } from '../../swarm/connect.ts';
import { readLive, type Live } from '../../swarm/live.ts';
import { readStack } from '../../swarm/named-stack.ts';
import { readSecretValues } from '../../swarm/node/secret-values.ts';
import { removeJournal, type Journal } from '../../swarm/volumes/journal.ts';
import { roomIn, type Source } from '../../swarm/volumes/source.ts';
import { keepHeapSmall } from '../../system/memory.ts';
import { encryptionFor } from '../backup-file/encryption.ts';
import { withDestination, type Save } from '../backup-file/file.ts';
import { KEY, type SavedVolume } from '../backup-file/format.ts';
import { backupOf } from '../backup-file/write.ts';
import { placeOf, volumeNamed } from './choose.ts';

export interface BackupOptions extends StackOptions, LockOptions {
  volumeNames: string[];
  to: string;
  live?: boolean;
  encryptTo?: string[];
}

export interface Backup {
  stack: string;
  file: string;
  volumes: SavedVolume[];
  /** The keys of the generated secrets in it. */
  secrets: string[];
  /** Those that were stopped meanwhile. */
  services: ServiceReport[];
  /** Why they have not all come back. The backup is whole all the same. */
  failure?: string;
}

type Started = Pick<Backup, 'services' | 'failure'>;

interface Chosen {
  volume: string;
  key: string;
  node: NodeName;
  isLocal: boolean;
}

export async function backUp(options: BackupOptions, context: Context, stdout: Writable): Promise<Backup> {
  const { stack, to, encryptTo = [] } = options;
  const encrypt = encryptTo.length > 0 ? encryptionFor(encryptTo) : undefined;
  keepHeapSmall();
  context.reporter.phase('Back up');
  return withDestination(to, stdout, (save) =>
    withSwarm(options, context, async (swarm) => {
      await readStack(swarm, stack);
      return withLockedTarget(releaseTarget(swarm, stack, {}, context), options, async (target) => {
        const live = await readLive(swarm, stack);
        keepSecretsOf(live, context.secrets);
        const chosen = choose(options.volumeNames, live, target);
        const generated = [...live.generated.values()];
        const secrets = await readSecretValues(swarm, generated, options, { ...context, signal: target.signal });
        const encrypting: Save = (bytes) => save(encrypt?.(bytes) ?? bytes);
        const { backup, starting } = await withNodes(
          chosen.map(({ node }) => node),
          target,
          options,
          (nodes) =>
            nodes.withSources(chosen, async (sources) => {
              const volumes = chosen.map(({ volume: name, node, isLocal }) => {
                return { name, engine: nodes.engineOf(node), nodeId: isLocal ? node.id : undefined };
              });
              return send({ sources, secrets }, { volumes, whom: 'writers' }, live, encrypting, target, options);
            }),
        );
        const started = await starting;
        if (!started.failure) await warnOfBystanders(live.services, started.services, target);
        return { ...backup, ...started };
      });
    }),
  );
}

/** Without names: all that the services mount. Whatever is left out is told. */
function choose(words: string[], live: Live, { stack, context }: LockedTarget): Chosen[] {
  const inventory = inventoryOf(stack, live);
  const named = words.map((word) => volumeNamed(word, inventory, stack));
  const wanted = named.length > 0 ? [...new Set(named)] : inventory.filter(({ services }) => services.length > 0);
  const leaveOut = (message: string) => context.reporter.warn({ rule: 'not-backed-up', message });

  const chosen = wanted.flatMap((one) => {
    const place = placeOf(one, live.services);
    const key = KEY.test(one.key) ? one.key : one.name;
    if ('node' in place) return { volume: one.name, key, node: place.node, isLocal: one.isLocal };
    if (one.protected || named.length > 0)
      throw new ImkaError(`cannot back up ${one.key}: ${place.obstacle}`, { hint: 'name the other volumes' });
    leaveOut(`${one.key} is not in the backup: ${place.obstacle}`);
    return [];
  });
  const mounts =
    named.length > 0 ? [] : [...live.services].flatMap(([name, { Spec }]) => userOfSpec(name, Spec).mounts);
  const binds = mounts.filter(({ isBind, writable, name }) => isBind && writable && !name.endsWith('.sock'));
  for (const name of new Set(binds.map((bind) => bind.name))) leaveOut(`${name} is not in the backup: it is a bind`);
  if (chosen.length === 0) throw new ImkaError(`${stack} has no volume to back up`);
  return chosen;
}

/** It returns when the backup is whole, so that the helpers are removed while the services are still `starting`. */
async function send(
  { sources, secrets }: { sources: Source[]; secrets: Map<string, Buffer> },
  pause: Pause,
  live: Live,
  save: Save,
  target: LockedTarget,
  options: BackupOptions,
) {
  const { swarm, stack, context } = target;
  const stopped = options.live ? {} : servicesOn(pause, live, swarm.now());
  const isStopping = Object.keys(stopped).length > 0;
  refuseStranded(stopped, live, 'bring the node back first, or pass --live');
  if (!options.live) await refuseStrangers(pause, Object.keys(stopped), stack);
  if (isStopping) await takeSnapshots(sources, pause, stopped, target, options);

  const saved: SavedVolume[] = [];
  const volumes = sources.map((source) => {
    const archive = isStopping ? source.snapshot() : source.archive(options.live);
    return { key: source.key, name: source.name, node: source.shell.node.name, archive };
  });
  const time = new Date(swarm.now()).toISOString();
  context.reporter.info(`Reading ${sources.map(({ name }) => name).join(', ')}`);
  const starting: Promise<Started> = isStopping
    ? startAgain(stopped, target, options)
    : Promise.resolve({ services: [] });
  // Whichever fails, the lock is kept until both have ended.
  const started = Promise.allSettled([starting]);
  try {
    // The transfer keeps the node busy, and would hold up their start by a second.
    if (isStopping) await untilInUse(pause, starting);
    await save(backupOf({ stack, time, live: Boolean(options.live), volumes, secrets }, saved));
  } catch (error) {
    await started;
    throw error;
  }
  return { backup: { stack, file: options.to, volumes: saved, secrets: [...secrets.keys()] }, starting };
}

/** It leaves the writers stopped, unless it fails. */
async function takeSnapshots(
  sources: Source[],
  pause: Pause,
  stopped: Journal['stopped'],
  target: LockedTarget,
  options: BackupOptions,
) {
  const needOf = async (source: Source) => {
    const [bytes, room] = await Promise.all([source.size(), roomIn(source.shell, 'scratch')]);
    return { node: source.shell.node, bytes, room };
  };
  checkRoom(await Promise.all(sources.map(needOf)));
  await note(newJournal('backup'), { stopped }, target);
  try {
    await stopServices(pause, stopped, target, options.timeout);
    for (const source of sources) await source.takeSnapshot();
  } catch (error) {
    await concludeOwnJournal(target, options);
    throw error;
  }
}

async function startAgain(stopped: Journal['stopped'], target: LockedTarget, options: BackupOptions) {
  try {
    const deployed = await startServices(stopped, target, options.timeout);
    await removeJournal(target.swarm, target.stack);
    return { services: deployed?.reports ?? [], failure: deployed?.failure };
  } catch (error) {
    await concludeOwnJournal(target, options);
    if (!(error instanceof ImkaError) || target.signal.aborted) throw error;
    return { services: [], failure: error.message };
  }
}
