import type { Environment } from '../input/environment.ts';
import type { Node } from './node.ts';
import type { Draft } from './service.ts';
import { itemsOf } from './shapes.ts';

/** `docker stack deploy` refuses a file with one of these. */
const REFUSED_TOP_KEYS = ['name', 'include'];
const REFUSED_KEYS = /^(extends|profiles|volumes_from|volume_driver|scale|platform|pull_policy|develop|cpu.*|mem.*)$/;

/** Whether `docker stack deploy` may have deployed these documents, so that their owner expects what it did. */
export function suitsDocker(documents: Node[]): boolean {
  const isRefused = (service: Node) =>
    service.kind === 'map' &&
    ([...service.entries.keys()].some((key) => REFUSED_KEYS.test(key)) || service.get('depends_on')?.kind === 'map');
  return documents.every(
    (document) =>
      (document.file.format === 3 || document.file.format === 'specification') &&
      !REFUSED_TOP_KEYS.some((key) => document.get(key)) &&
      !document.get('services')?.members.some(([, service]) => isRefused(service)),
  );
}

const IGNORED_KEYS = ['network_mode', 'tmpfs', 'shm_size', 'links', 'restart'];

/** The keys of format 3 that Docker drops, and that imka translates. */
export function remarkIgnoredKeys({ node }: Draft): void {
  for (const key of IGNORED_KEYS) {
    const member = node.get(key);
    if (member?.file.format !== 3 || member.isEmpty || !changesService(key, member, node)) continue;
    const message = `${key}: it takes effect, though docker stack deploy ignores it`;
    member.remark(
      'unlike-docker',
      message,
      'a service that Docker has deployed will change; one that ran under Compose needs the key',
    );
  }
}

function changesService(key: string, member: Node, service: Node): boolean {
  if (key === 'network_mode') return !service.get('networks') && !['bridge', 'default'].includes(member.text);
  if (key === 'links') return itemsOf(member).some((link) => link.text.includes(':'));
  if (key === 'restart') return member.text === 'no' && !service.get('deploy')?.get('restart_policy');
  return true;
}

/** The same variables, and the set of those among `names` that have been read so far. */
export function watchVariables(
  variables: Environment,
  names: string[],
): { environment: Environment; used: Set<string> } {
  const used = new Set<string>();
  const environment = { ...variables };
  for (const name of names) {
    const get = () => {
      used.add(name);
      return variables[name];
    };
    Object.defineProperty(environment, name, { get, enumerable: true });
  }
  return { environment, used };
}

export function remarkDotEnv(root: Node, names: string[]): void {
  if (names.length === 0) return;
  const message = `.env supplies ${names.join(', ')}, though docker stack deploy does not read that file`;
  root.remark('unlike-docker', message, 'name the file with --env-file if the stack needs them');
}
