import type { ImkaError } from '../input/errors.ts';
import type { Errors } from '../input/gather.ts';
import { didYouMean } from '../input/suggest.ts';
import { NOT_YET_BUILT, readBuild, type BuildKeys } from './build.ts';
import { environmentOf, type EnvFiles } from './environment.ts';
import { service as serviceShape, serviceKeys, type Written } from './keys/service.ts';
import { from, type Node } from './node.ts';
import { exactText } from './scalars.ts';
import { compact, readSoundKeys } from './shapes.ts';
import type { RestartPolicy, Service } from './stack-file.ts';

/** A service on its way to Swarm's dialect. Translations change `keys`; only the carried ones are written. */
export interface Draft {
  name: string;
  node: Node;
  keys: Written;
  environment?: Record<string, string>;
  /** Set if its image is to be built. */
  build?: BuildKeys;
}

/** Reads a service, and translates the keys that concern no other. */
export function readService(name: string, node: Node, envFiles: EnvFiles, errors: Errors, buildsAll = false): Draft {
  const keys = readSoundKeys(serviceShape, node, errors);
  const build = errors.attempt(() => translateBuild(keys, buildsAll));
  if (!keys.image && errors.attempt(() => lacksImage(node))) errors.note(missingImage(node));
  translateResources(keys, node);
  errors.attempt(() => translateRestart(keys));
  errors.attempt(() => translateScale(keys, node));
  errors.attempt(() => readLabelFiles(keys, envFiles));
  if (keys.log_driver ?? keys.log_opt) {
    keys.logging = compact({ driver: keys.log_driver, options: keys.log_opt, ...keys.logging });
  }
  if (keys.command?.length === 0) {
    const message = "command: Swarm takes an empty command for none given, and runs the image's own";
    if (!keys.entrypoint) node.near('command').remark('unsupported-key', message, 'set entrypoint, which clears it');
    keys.command = undefined;
  }
  const fromFiles = errors.attempt(() => envFiles.variablesOf(keys.env_file ?? [])) ?? [];
  return {
    name,
    node,
    keys,
    build,
    environment: errors.attempt(() => environmentOf(fromFiles, keys.environment ?? {}, node)),
  };
}

/** Beside an `image`, `build` is usually meant for a developer's machine. */
function translateBuild(keys: Written, buildsAll: boolean): BuildKeys | undefined {
  const build = keys.build?.isEmpty && keys.build.kind !== 'map' ? undefined : keys.build;
  if (build && (buildsAll || !keys.image)) {
    keys.image ??= NOT_YET_BUILT;
    return readBuild(build, keys.dockerfile);
  }
  for (const key of ['build', 'dockerfile'] as const) {
    const hint = 'pass --build, or build and push the image before deploying';
    if (!keys[key]?.isEmpty)
      keys[key]?.remark('no-effect', `${key}: nothing is built, and the nodes pull the image`, hint);
  }
  return undefined;
}

function readLabelFiles(keys: Written, envFiles: EnvFiles): void {
  if (!keys.label_file) return;
  const entries = [...envFiles.entriesOf(keys.label_file)];
  const labels = Object.fromEntries(entries.map(([key, value]) => [key, exactText.read(value) ?? '']));
  keys.labels = { ...labels, ...keys.labels };
}

const CARRIED = Object.entries(serviceKeys).flatMap(([name, key]) => (key.fate === 'carried' ? [name] : []));

export function finishService({ keys, environment, node }: Draft): Service {
  const all: Record<string, unknown> = { ...keys, environment };
  const present = CARRIED.filter((name) => all[name] !== undefined);
  return from(node, Object.fromEntries(present.map((name) => [name, all[name]])) as Service);
}

/** A service that is no map, and a misspelt `image`, have an error of their own. */
function lacksImage(node: Node): boolean {
  if (node.kind !== 'map') return node.isEmpty;
  const image = node.get('image');
  return image ? image.isEmpty : ![...node.entries.keys()].some((key) => didYouMean(key, ['image']));
}

function missingImage(node: Node): ImkaError {
  const provider = node.get('provider');
  if (provider) return provider.error('Swarm runs no providers', 'set up what it provides, and remove the service');
  return node.near('image').error('the service has no image', 'name one in "image", or a folder to build in "build"');
}

const DEFAULT_CPU_PERIOD = 100_000;

function translateResources(keys: Written, node: Node): void {
  const { cpu_quota: quota = 0, cpu_period: period } = keys;
  const share = quota > 0 ? String(Number((quota / (period || DEFAULT_CPU_PERIOD)).toFixed(6))) : undefined;
  const resources = { ...keys.deploy?.resources };
  const move = (key: string, value: unknown, group: 'limits' | 'reservations', member: 'cpus' | 'memory' | 'pids') => {
    if (value === undefined) return;
    const existing = (resources[group] as Record<string, unknown> | undefined)?.[member];
    if (existing === undefined) {
      resources[group] = { ...resources[group], [member]: value };
      keys.deploy = { ...keys.deploy, resources };
    } else if (existing !== value) overridden(node.near(key), key, `deploy.resources.${group}.${member}`);
  };
  move('cpus', Number(keys.cpus) ? keys.cpus : undefined, 'limits', 'cpus');
  move('cpu_quota', share, 'limits', 'cpus');
  move('mem_limit', keys.mem_limit, 'limits', 'memory');
  move('pids_limit', keys.pids_limit, 'limits', 'pids');
  move('mem_reservation', keys.mem_reservation, 'reservations', 'memory');
  if (period && !share) node.near('cpu_period').remark('no-effect', 'cpu_period: it needs cpu_quota', 'use cpus');
}

function translateRestart(keys: Written): void {
  if (!keys.restart?.text) return;
  const policy = restartPolicyOf(keys.restart);
  const existing = keys.deploy?.restart_policy;
  if (!existing) keys.deploy = { ...keys.deploy, restart_policy: policy };
  else if ((existing.condition ?? 'any') !== policy.condition) {
    overridden(keys.restart, 'restart', 'deploy.restart_policy');
  }
}

function restartPolicyOf(node: Node): RestartPolicy {
  const { text } = node;
  if (/^(no|none|false)$/i.test(text)) return { condition: 'none' };
  if (text === 'always' || text === 'unless-stopped') return { condition: 'any' };
  const match = /^on-failure(?::(\d+))?$/.exec(text);
  if (match) return compact({ condition: 'on-failure', max_attempts: Number(match[1]) || undefined });
  throw node.error(`"${text}" is not a restart policy`, 'use no, always, unless-stopped, on-failure or on-failure:3');
}

function translateScale(keys: Written, node: Node): void {
  const { scale, deploy } = keys;
  if (scale !== undefined && deploy?.replicas === undefined) keys.deploy = { ...deploy, replicas: scale };
  else if (scale !== undefined && scale !== deploy?.replicas)
    overridden(node.near('scale'), 'scale', 'deploy.replicas');
  if (deploy?.mode?.startsWith('global') && keys.deploy?.replicas !== undefined) {
    const replicas = node.get('scale') ?? node.near('deploy', 'replicas');
    throw replicas.error('a global service has no replicas: it runs once on each node', 'remove this key, or the mode');
  }
}

function overridden(node: Node, key: string, winner: string): void {
  node.remark('no-effect', `${key}: ${winner} says otherwise, and wins`, 'keep one of the two');
}
