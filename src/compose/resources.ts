import type { Environment } from '../input/environment.ts';
import type { Errors } from '../input/gather.ts';
import { didYouMean } from '../input/suggest.ts';
import { config, network, secret, volume } from './keys/top.ts';
import { hostPath, remarkRelative } from './mounts.ts';
import type { Node } from './node.ts';
import { compact, type Shape } from './shapes.ts';
import type { FileObject, Network, Volume } from './stack-file.ts';
import { variableOf } from './substitute.ts';

/** What the services of a stack refer to by name. */
export interface Resources {
  networks: Map<string, Network>;
  volumes: Map<string, Volume>;
  configs: Map<string, FileObject>;
  secrets: Map<string, FileObject>;
}

export function readResources(root: Node, environment: Environment, errors: Errors): Resources {
  const files = (shape: typeof secret) => (node: Node) => checkSource(readEntry(shape, node), node, environment);
  // An entry with a mistake still counts as declared, or each use of it would be an error too.
  const section = <T>(key: keyof Resources, read: (node: Node) => T) =>
    readSection(root.get(key), errors, (node) => errors.attempt(() => read(node)) ?? { external: true });
  return {
    networks: section('networks', (node) => toOverlay(readEntry(network, node), node)),
    volumes: section('volumes', (node) => locateDevice(readEntry(volume, node), node)),
    configs: section('configs', files(config)),
    secrets: section('secrets', files(secret)),
  };
}

export function readSection<T>(
  section: Node | undefined,
  errors: Errors,
  read: (node: Node, name: string) => T | undefined,
): Map<string, T> {
  const entries = new Map<string, T>();
  for (const [name, node] of errors.attempt(() => section?.members) ?? []) {
    if (!/^[\w.-]+$/.test(name)) {
      errors.note(node.error('this is not a valid name', 'use letters, digits, "-" and "_"'));
      continue;
    }
    const entry = errors.attempt(() => node.file.remarks.about(name, () => read(node, name)));
    if (entry) entries.set(name, entry);
  }
  return entries;
}

export function undeclared(section: keyof Resources, name: string, resources: Resources, node: Node): Error {
  const hint = didYouMean(name, resources[section].keys()) ?? `add it to the top-level "${section}"`;
  return node.error(`the ${section.slice(0, -1)} "${name}" is not declared`, hint);
}

/** `wanted`, or the first numbered name after it that is free. */
export function freeName(wanted: string, taken: Map<string, unknown>): string {
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = `${wanted}-${count}`;
  return name;
}

type Named = { name?: string; external?: boolean | string; 'x-imka'?: object };

function readEntry<T extends Named>(shape: Shape<T>, node: Node): Partial<Omit<T, 'external'>> & { external?: true } {
  const { external, ...rest }: Named = shape.read(node) ?? {};
  if (!external) return rest as Partial<Omit<T, 'external'>>;
  const name = external === true ? rest.name : external;
  if (rest.name && rest.name !== name) throw node.error('name and external.name differ', 'keep only name');
  const { 'x-imka': own, ...settings } = rest;
  for (const key of Object.keys(settings).filter((key) => key !== 'name')) {
    node.near(key).remark('no-effect', `${key}: what is external is used as it is`, 'remove the key, or "external"');
  }
  return compact({ external: true, name, 'x-imka': own }) as Partial<Omit<T, 'external'>> & { external: true };
}

function toOverlay(entry: Network, node: Node): Network {
  const { driver = 'overlay' } = entry;
  if (driver === 'host') return { external: true, name: 'host' };
  if (driver === 'macvlan' || driver === 'ipvlan') {
    const message = `driver: on Swarm, a ${driver} network takes its parent and addresses from each node`;
    node.near('driver').remark('approximated', message, 'create it with --config-from, and mark it as external');
  }
  if (driver !== 'bridge' && driver !== 'overlay') return entry;

  const options = Object.entries(entry.driver_opts ?? {});
  const kept = options.filter(([name]) => !name.startsWith('com.docker.network.bridge.'));
  if (kept.length < options.length) {
    const message = 'driver_opts: the network becomes an overlay, so the options of the bridge driver are left out';
    node.near('driver_opts').remark('unsupported-key', message, 'remove them');
  }
  return compact({
    ...entry,
    driver: entry.driver && 'overlay',
    driver_opts: kept.length ? Object.fromEntries(kept) : undefined,
  });
}

/** A local volume can be a bind mount by another name. */
function locateDevice(entry: Volume, node: Node): Volume {
  const { driver = 'local', driver_opts: options } = entry;
  if (driver !== 'local' || !options?.device || !/\br?bind\b/.test(options.o ?? '')) return entry;
  const { source, relative } = hostPath(options.device, node.near('driver_opts', 'device'));
  if (relative) remarkRelative({ ...relative, path: undefined });
  return { ...entry, driver_opts: { ...options, device: source } };
}

function checkSource(entry: FileObject, node: Node, environment: Environment): FileObject {
  if (entry['x-imka']?.generate) return checkGenerated(entry, node);
  if (entry.external) return entry;
  const sources = (['file', 'content', 'environment', 'driver'] as const).filter((key) => entry[key] !== undefined);
  if (sources.length === 0) {
    const generated = node.get('x-imka') ? ', or, for a secret, "x-imka: { generate: 32 }"' : '';
    throw node.error('it has no content', `give one of file, content, environment and external${generated}`);
  }
  if (sources.length > 1) throw node.error(`it has both ${sources.join(' and ')}`, 'keep one');
  if (entry.environment === undefined) return entry;

  // An included file has variables of its own, which are not known outside it.
  const content = variableOf(node.near('environment').file.environment, entry.environment);
  if (content === variableOf(environment, entry.environment)) return entry;
  return compact({ ...entry, environment: undefined, content });
}

function checkGenerated(entry: FileObject, node: Node): FileObject {
  const others = Object.keys(entry).filter((key) => key !== 'x-imka' && key !== 'labels');
  const other = others.find((key) => key !== 'name') ?? others[0];
  if (!other) return entry;
  const hint = other === 'name' ? 'remove it: each stack has its own, which imka names' : 'keep one';
  throw node.near(other).error(`a generated secret cannot have ${other}`, hint);
}
