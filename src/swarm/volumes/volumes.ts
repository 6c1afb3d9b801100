// The volumes of one node, as its engine tells them.
import { allow, Engine } from '../connection/engine.ts';
import type { NodeEngine } from '../node/engine.ts';
import { helperLabels } from '../node/leftovers.ts';

/** The engine counts every file for a size, and deletes every file of a volume before it answers. */
const DISK_WORK = 30 * 60_000;

export interface NodeVolume {
  Name: string;
  Driver: string;
  Mountpoint: string;
  Labels: Record<string, string> | null;
  Options: Record<string, string> | null;
  /** A size of -1 is not known. */
  UsageData?: { Size: number };
}

interface Container {
  Id: string;
  Names: string[];
  State: string;
  Labels: Record<string, string>;
  Mounts: { Name?: string; Source: string; RW: boolean }[];
}

/** A container that has a volume mounted. */
export interface Holder {
  id: string;
  /** Its service's, if it is a task. */
  name: string;
  isTask: boolean;
  isRunning: boolean;
  writes: boolean;
}

export async function readVolumes(node: NodeEngine): Promise<NodeVolume[]> {
  return (await node.engine.get<{ Volumes: NodeVolume[] | null }>('/volumes')).Volumes ?? [];
}

export async function readVolumesWithSizes(node: NodeEngine): Promise<NodeVolume[]> {
  const read = (engine: Engine) => engine.get<{ Volumes: NodeVolume[] | null }>('/system/df?type=volume');
  const [all, measured] = await Promise.all([readVolumes(node), patiently(node, read)]);
  return all.map((volume) => measured.Volumes?.find(({ Name }) => Name === volume.Name) ?? volume);
}

/** Asking does not create it, as mounting it would. */
export function findVolume(node: NodeEngine, name: string): Promise<NodeVolume | undefined> {
  return node.engine.get<NodeVolume>(`/volumes/${encodeURIComponent(name)}`).catch(allow(404));
}

export function createVolume(node: NodeEngine, Name: string, Labels?: Record<string, string>): Promise<NodeVolume> {
  return node.engine.post<NodeVolume>('/volumes/create', { Name, Labels });
}

/** The containers of ended tasks go first, since they hold the volume. The engine refuses if any other does. */
export async function removeVolume(node: NodeEngine, volume: NodeVolume): Promise<void> {
  await endHelpersOf(node, [volume]);
  const ended = (await holdersOf(node, volume.Name)).filter(({ isTask, isRunning }) => isTask && !isRunning);
  await Promise.all(ended.map(({ id }) => node.engine.delete(`/containers/${id}?v=1`).catch(allow(409))));
  await patiently(node, (engine) => engine.delete(`/volumes/${encodeURIComponent(volume.Name)}`));
}

/** Without imka's own helpers. */
export async function holdersOf(node: NodeEngine, volume: string): Promise<Holder[]> {
  const filters = encodeURIComponent(JSON.stringify({ volume: [volume] }));
  const containers = await node.engine.get<Container[]>(`/containers/json?all=1&filters=${filters}`);
  return containers
    .filter(({ Labels }) => !Object.keys(helperLabels).some((label) => label in Labels))
    .map(({ Id, Names, State, Labels, Mounts }) => {
      const service = Labels['com.docker.swarm.service.name'];
      return {
        id: Id,
        name: service ?? Names[0]?.slice(1) ?? Id,
        isTask: service !== undefined,
        isRunning: !['created', 'exited', 'dead'].includes(State),
        writes: Mounts.some(({ Name, RW }) => Name === volume && RW),
      };
    });
}

/** The helper of a run that was killed lives on for a while, and may be in the middle of a step. */
export async function endHelpersOf(node: NodeEngine, volumes: NodeVolume[]): Promise<void> {
  const helpers = await node.engine.list<Container>('containers/json', { label: Object.keys(helperLabels) });
  const isOnOne = ({ Mounts }: Container) =>
    Mounts.some(({ Name, Source }) => volumes.some((volume) => Name === volume.Name || Source === folderOf(volume)));
  const end = ({ Id }: Container) => node.engine.delete(`/containers/${Id}?force=1&v=1`).catch(allow(409));
  await Promise.all(helpers.filter(isOnOne).map(end));
}

/** The folder on the node that has a local volume's files, in `_data`. */
export function folderOf({ Mountpoint }: NodeVolume): string {
  return Mountpoint.replace(/\/_data$/, '');
}

async function patiently<T>(node: NodeEngine, ask: (engine: Engine) => Promise<T>): Promise<T> {
  const engine = new Engine(node.transport, DISK_WORK);
  try {
    return await ask(engine);
  } finally {
    engine.close();
  }
}
