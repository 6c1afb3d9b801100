import { bytesOf, type Deploy, type Service, type StackFile } from '../../compose/index.ts';
import { isObject } from '../../input/json.ts';
import type { Placement, Platform, PublishedPort, Resources } from '../../stack/docker.ts';
import { homeConstraint } from '../../stack/home.ts';
import { swarmNameOf } from '../../stack/names.ts';
import type { Snapshot } from '../../stack/stack.ts';

/** By resource: `memory` in bytes, `CPU` in billionths, and generic ones, such as `gpu`, by their kind. */
export type Amounts = Map<string, number>;

/** What a task has to itself on its node. */
export interface Claim {
  reservations: Amounts;
  /** "80/tcp" */
  hostPorts: string[];
}

/** What each task of a service needs of its node. */
export interface Needs extends Claim {
  placement: Placement;
  plugins: { Type: 'Volume' | 'Network' | 'Log'; Name: string }[];
  /** A name, or `group:NAME`. */
  clusterVolumes: string[];
}

/** `platforms` are those of its image, and `home` is the ID of the node that it is kept on. */
export function needsOf(
  service: Service,
  { name: stack, file }: Pick<Snapshot, 'name' | 'file'>,
  { platforms, home }: { platforms?: Platform[]; home?: string } = {},
): Needs {
  const { deploy = {}, volumes = [] } = service;
  const { constraints = [], preferences = [], max_replicas_per_node: MaxReplicas } = deploy.placement ?? {};
  const Constraints = home ? [...constraints, homeConstraint(home)] : constraints;
  const Preferences = preferences.map(({ spread }) => ({ Spread: { SpreadDescriptor: spread } }));
  const nameOf = (key = '') => (key.startsWith('group:') ? key : swarmNameOf(stack, key, file.volumes?.[key]));
  return {
    placement: { Constraints, Preferences, Platforms: platforms, MaxReplicas },
    reservations: amountsOf(reservationsOf(deploy)),
    hostPorts: hostPortsIn(publishedPortsOf(service)),
    plugins: pluginsOf(service, file),
    clusterVolumes: volumes.flatMap(({ type, source }) => (type === 'cluster' ? nameOf(source) : [])),
  };
}

export function publishedPortsOf({ ports = [] }: Service): PublishedPort[] {
  return ports.map(({ published, protocol, mode }) => ({
    PublishedPort: published,
    Protocol: protocol,
    PublishMode: mode,
  }));
}

export function hostPortsIn(ports: PublishedPort[] = []): string[] {
  return ports.filter((port) => port.PublishMode === 'host' && port.PublishedPort).map(nameOfPort);
}

export function nameOfPort({ PublishedPort, Protocol }: PublishedPort): string {
  return `${PublishedPort}/${Protocol || 'tcp'}`;
}

export function amountsOf({ MemoryBytes = 0, NanoCPUs = 0, GenericResources }: Resources = {}): Amounts {
  const amounts = new Map(Object.entries({ memory: MemoryBytes, CPU: NanoCPUs }));
  for (const { DiscreteResourceSpec: counted, NamedResourceSpec: named } of GenericResources ?? []) {
    const kind = counted?.Kind ?? named?.Kind ?? '';
    amounts.set(kind, (amounts.get(kind) ?? 0) + (counted ? (counted.Value ?? 0) : 1));
  }
  return new Map([...amounts].filter(([, amount]) => amount > 0));
}

type Reservations = {
  memory?: string;
  cpus?: string;
  generic_resources?: { discrete_resource_spec?: { kind?: string; value?: number } }[];
};

function reservationsOf({ resources }: Deploy): Resources {
  const {
    memory = '0',
    cpus,
    generic_resources: generic,
  } = ((isObject(resources) && resources.reservations) || {}) as Reservations;
  return {
    MemoryBytes: bytesOf(memory),
    NanoCPUs: Math.round(Number(cpus ?? 0) * 1e9),
    GenericResources: generic?.map(({ discrete_resource_spec: spec }) => ({
      DiscreteResourceSpec: { Kind: spec?.kind, Value: spec?.value },
    })),
  };
}

function pluginsOf(
  { volumes = [], networks = { default: null }, logging }: Service,
  file: StackFile,
): Needs['plugins'] {
  const named = (Type: Needs['plugins'][number]['Type'], drivers: unknown[], builtIn: string) =>
    drivers.flatMap((Name) => (typeof Name === 'string' && Name && Name !== builtIn ? { Type, Name } : []));
  const mounted = volumes.filter(({ type }) => type === 'volume').map(({ source = '' }) => file.volumes?.[source]);
  const joined = Object.keys(networks).map((key) => file.networks?.[key]);
  const driverOf = (declared?: { driver?: string; external?: boolean }) => !declared?.external && declared?.driver;
  return [
    ...named('Volume', mounted.map(driverOf), 'local'),
    ...named('Network', joined.map(driverOf), 'overlay'),
    ...named('Log', [isObject(logging) && logging.driver], 'none'),
  ];
}
