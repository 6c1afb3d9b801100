// Who mounts which data, read alike from a stack file and from Swarm's specs.
import { posix } from 'node:path';
import { databaseFoldersOf, type Mount, type Service, type StackFile, type Volume } from '../compose/index.ts';
import type { ServiceSpec, TaskSpec } from './docker.ts';
import { withoutHome } from './home.ts';
import { swarmNameOf } from './names.ts';
import { environmentOf, replicasOf } from './spec.ts';

export interface NamedStack {
  name: string;
  file: StackFile;
}

/** A named volume or a bind, as one service mounts it. */
export interface DataMount {
  /** The volume's name in Swarm, or the bind's path. */
  name: string;
  isBind: boolean;
  /** The same for all mounts of the same files, also if one is a bind and the other a volume with that `device`. */
  location: string;
  target: string;
  writable: boolean;
  /** Each node has a copy of its own. A bind, a `device` or another driver may be shared storage. */
  isLocal: boolean;
  /** Set if a database lives there: where in the mount it looks for its files. */
  database?: string;
}

/** A service, as far as its data is concerned. */
export interface DataUser {
  name: string;
  image: string;
  mounts: DataMount[];
  /** The user's own. */
  constraints: string[];
  /** Infinity for a global service. */
  replicas: number;
  /** Its `max_replicas_per_node`. */
  perNode?: number;
}

export type DataUsers = Map<string, DataUser>;

export function usersOfStack(stack: NamedStack): DataUsers {
  const volumeOf = ({ source = '' }: Mount) => {
    const declared = stack.file.volumes?.[source];
    return { ...declared, name: swarmNameOf(stack.name, source, declared) };
  };
  const userOf = (name: string, service: Service): DataUser => ({
    name,
    image: service.image,
    mounts: mountsOf(`${stack.name}_${name}`, service, volumeOf),
    constraints: service.deploy?.placement?.constraints ?? [],
    replicas: service.deploy?.mode?.startsWith('global') ? Infinity : (service.deploy?.replicas ?? 1),
    perNode: service.deploy?.placement?.max_replicas_per_node,
  });
  return new Map(Object.entries(stack.file.services).map(([name, service]) => [name, userOf(name, service)]));
}

export function userOfSpec(name: string, spec: ServiceSpec): DataUser {
  return {
    name,
    image: spec.TaskTemplate.ContainerSpec?.Image ?? '',
    mounts: mountsOfTask(spec.TaskTemplate, spec.Name),
    constraints: withoutHome(spec).TaskTemplate.Placement?.Constraints ?? [],
    replicas: replicasOf(spec),
    perNode: spec.TaskTemplate.Placement?.MaxReplicas,
  };
}

/** `service` is the full name of the task's service. */
export function mountsOfTask(TaskTemplate: TaskSpec, service = ''): DataMount[] {
  const { Image: image = '', Mounts = [] } = TaskTemplate.ContainerSpec ?? {};
  const volumes = Mounts.map(({ Type, Source, Target, ReadOnly, VolumeOptions }) => ({
    type: Type as Mount['type'],
    source: Source,
    target: Target,
    read_only: ReadOnly,
    volume: { subpath: VolumeOptions?.Subpath },
  }));
  const volumeOf = ({ source }: Mount) => {
    const { Name, Options } = Mounts.find(({ Source }) => Source === source)?.VolumeOptions?.DriverConfig ?? {};
    return { name: source, driver: Name || undefined, driver_opts: Options };
  };
  return mountsOf(service, { image, volumes, environment: environmentOf({ TaskTemplate }) }, volumeOf);
}

function mountsOf(serviceName: string, service: Service, volumeOf: (mount: Mount) => Volume): DataMount[] {
  if (!service.volumes?.length) return [];
  const databaseFolders = databaseFoldersOf(service);
  return service.volumes.flatMap((mount) => {
    const isBind = mount.type === 'bind';
    if (!mount.source || (!isBind && mount.type !== 'volume')) return [];
    const volume = isBind ? { name: posix.resolve('/', mount.source) } : volumeOf(mount);
    const name = (volume.name ?? '').replace(/\{\{ *\.Service\.Name *\}\}/g, serviceName);
    const endsWithTask = volume.driver_opts?.type === 'tmpfs' || /\.Task\.(ID|Name)\b/.test(name);
    if (endsWithTask) return [];

    const target = posix.resolve('/', mount.target);
    return {
      name,
      isBind,
      location: boundFolderOf(volume) ?? name,
      target,
      writable: !mount.read_only,
      isLocal: !isBind && isLocal(volume),
      database: databaseFolders.includes(target) ? placeOfDatabase(service, mount, target) : undefined,
    };
  });
}

export function isLocal({ driver = 'local', driver_opts }: Pick<Volume, 'driver' | 'driver_opts'>): boolean {
  return driver === 'local' && !driver_opts?.device;
}

function boundFolderOf({ driver_opts: options }: Volume): string | undefined {
  return options?.device && /\br?bind\b/.test(options.o ?? '') ? posix.resolve('/', options.device) : undefined;
}

/** PostgreSQL can be told its folder, so its mount point may change with that. Any other is tied to the mount point. */
function placeOfDatabase({ environment }: Service, { volume }: Mount, target: string): string {
  const usual = target.startsWith('/var/lib/postgresql') ? '/var/lib/postgresql/data' : undefined;
  const folder = environment?.PGDATA ?? usual;
  return posix.join(volume?.subpath ?? '.', folder ? posix.relative(target, folder) : target);
}

/** Whether two mounts reach the same files, given that they are on one node. */
export function isSameData(one: DataMount, other: DataMount): boolean {
  if (one.location === other.location) return true;
  const [outer = '', inner = ''] = [one.location, other.location].sort();
  return one.database !== undefined && other.database !== undefined && inner.startsWith(`${outer}/`);
}

export function writesTo(user: DataUser | undefined, data: DataMount): boolean {
  return user !== undefined && user.mounts.some((mount) => mount.writable && isSameData(mount, data));
}

/** Tells the data that imka guards. That is a matter of the volume, whichever service mounts it. */
export type Protection = (mount: DataMount) => boolean;

/** What the `stacks` say with `protect` counts, the first one's before the others'. For the rest, the `users` tell. */
export function protectionOf(stacks: NamedStack[], users: DataUser[]): Protection {
  const said = new Map<string, boolean | undefined>();
  for (const { name: stack, file } of stacks.toReversed()) {
    for (const [key, volume] of Object.entries(file.volumes ?? {}))
      said.set(swarmNameOf(stack, key, volume), volume['x-imka']?.protect);
  }
  const mounts = users.flatMap((user) => user.mounts);
  const databases = new Set(mounts.filter(({ database }) => database !== undefined).map(({ location }) => location));
  return ({ name, location }) => said.get(name) ?? databases.has(location);
}
