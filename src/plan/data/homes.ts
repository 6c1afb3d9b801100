// Which node has which local volume. Swarm keeps no list of that.
import { nameOfNode } from '../../health/nodes.ts';
import { isActive } from '../../health/tasks.ts';
import { mountsOfTask, userOfSpec, type DataUsers } from '../../stack/data.ts';
import type { LiveService, Node, Task } from '../../stack/docker.ts';
import { homeOf } from '../../stack/home.ts';

/** The name outlasts the node's place in the swarm. */
export type NodeName = { id: string; name: string };

export type Home = {
  /** Several only if the volume's services run on several, each with a copy of its own. */
  nodes: NodeName[];
  /** The nodes that it has left, which may still have an earlier copy. That is `stale` if a move took the files along. */
  former?: (NodeName & { stale?: true })[];
  protected?: true;
};

/** By the volume's name in Swarm. */
export type Homes = Map<string, Home>;

export function nodeName(id: string, nodes: Node[] = []): NodeName {
  const node = nodes.find(({ ID }) => ID === id);
  return { id, name: node ? nameOfNode(node) : id };
}

export function namesOf(nodes: NodeName[]): string[] {
  return nodes.map(({ name }) => name).sort();
}

export function includesNode(nodes: NodeName[] | undefined, id: string | undefined): boolean {
  return nodes?.some((node) => node.id === id) ?? false;
}

/** Its container has been started, so its volumes exist on its node. */
function hasStarted({ Status }: Task): boolean {
  return Boolean(Status.ContainerStatus?.ContainerID) && Status.State !== 'rejected';
}

/** The IDs of the nodes on which a service runs now. */
export function runningOn(service: LiveService | undefined): string[] {
  const running = service?.tasks.filter((task) => isActive(task) && hasStarted(task)) ?? [];
  return [...new Set(running.flatMap(({ NodeID }) => NodeID ?? []))];
}

/** By local volume: the nodes of the tasks that write to it now. */
export function homesInUse(services: LiveService[]): Homes {
  return homesOfTasks(services, ({ tasks }) => tasks.filter((task) => isActive(task) && hasStarted(task)));
}

/**
 * By local volume: where its last writer ran. A task that only crashed has left nothing of value, unless its service
 * `hasWorked` before.
 */
export function homesLastUsed(services: LiveService[], hasWorked: (service: LiveService) => boolean): Homes {
  return homesOfTasks(services, (service) => {
    const started = service.tasks.filter(hasStarted).sort((a, b) => Date.parse(a.CreatedAt) - Date.parse(b.CreatedAt));
    const last = started.findLast(({ Status }) => Status.State !== 'failed');
    const kept = last ?? (hasWorked(service) ? started.at(-1) : undefined);
    return kept ? [kept] : [];
  });
}

/** Swarm forgets the tasks of a service at 0 replicas, but its spec still names its home. */
export function homesOfStopped(services: LiveService[]): Homes {
  const homes: Homes = new Map();
  for (const { Spec, nodes } of services) {
    const [home, { replicas, mounts }] = [homeOf(Spec), userOfSpec('', Spec)];
    if (!home || replicas > 0) continue;
    for (const { name, isLocal } of mounts) if (isLocal) homes.set(name, { nodes: [nodeName(home, nodes)] });
  }
  return homes;
}

function homesOfTasks(services: LiveService[], tasksOf: (service: LiveService) => Task[]): Homes {
  const ofAll: Homes = new Map();
  const ofDatabases: Homes = new Map();
  for (const service of services) {
    for (const { Spec, NodeID = '' } of tasksOf(service)) {
      for (const { name, isLocal, writable, database } of mountsOfTask(Spec, service.Spec.Name)) {
        if (!isLocal || !writable) continue;
        const homes = database === undefined ? ofAll : ofDatabases;
        const known = homes.get(name)?.nodes ?? [];
        if (!includesNode(known, NodeID)) homes.set(name, { nodes: [...known, nodeName(NodeID, service.nodes)] });
      }
    }
  }
  // A helper of the database may have gone to another node, and made an empty volume there.
  return firstKnown(ofDatabases, ofAll);
}

/** For each volume, what the first of these that knows it says. */
export function firstKnown(...sources: Homes[]): Homes {
  return new Map(sources.toReversed().flatMap((homes) => [...homes]));
}

/** The same home on other nodes. It remembers those that it leaves. */
export function movedTo(home: Home | undefined, nodes: NodeName[]): Home {
  const former = [...(home?.former ?? []), ...(home?.nodes ?? [])].filter(({ id }) => !includesNode(nodes, id));
  return { ...home, nodes, former: former.length > 0 ? former : undefined };
}

/** The same home after its files were copied to another node. */
export function carriedTo(home: Home | undefined, node: NodeName): Home {
  const nodes = home?.nodes.map((left) => ({ ...left, stale: true })) ?? [];
  return movedTo({ ...home, nodes }, [node]);
}

export function isStaleOn(home: Home | undefined, { id }: NodeName): boolean {
  return home?.former?.some((node) => node.id === id && node.stale) ?? false;
}

/** Swarm may move the service of a volume that is not protected, and the volume's home goes with it. */
export function followingTasks(recorded: Homes, services: LiveService[], stays: (volume: string) => boolean): Homes {
  const homes = new Map(recorded);
  for (const [volume, { nodes }] of homesInUse(services)) {
    if (!recorded.has(volume) || !stays(volume)) homes.set(volume, movedTo(recorded.get(volume), nodes));
  }
  return homes;
}

/** What a record keeps. A protected volume stays in it when no service mounts it, since one may come back. */
export function homesToRecord(homes: Homes, users: DataUsers, protectedVolumes: Set<string>): Record<string, Home> {
  const mounted = new Set([...users.values()].flatMap(({ mounts }) => mounts.map(({ name }) => name)));
  const entries = [...homes].flatMap(([volume, home]): [string, Home][] => {
    if (protectedVolumes.has(volume)) return [[volume, { ...home, protected: true }]];
    if (mounted.has(volume)) return [[volume, { ...home, protected: undefined }]];
    return home.protected ? [[volume, home]] : [];
  });
  return Object.fromEntries(entries);
}
