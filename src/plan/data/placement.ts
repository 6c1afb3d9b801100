// Which node each service with a protected volume is kept on, and who would leave a node that has their data.
import { fits, isDown, nodesFor } from '../../health/nodes.ts';
import { writesTo, type DataMount, type DataUser, type DataUsers, type Protection } from '../../stack/data.ts';
import type { LiveServices, Node } from '../../stack/docker.ts';
import { replicasOf } from '../../stack/spec.ts';
import type { LeftData } from '../changes.ts';
import { includesNode, isStaleOn, namesOf, nodeName, runningOn, type Homes, type NodeName } from './homes.ts';

export interface PlacementFacts {
  /** All services of the stack, as they are to be. */
  users: DataUsers;
  /** Those that are handed to Swarm. */
  deployed: string[];
  live: LiveServices;
  /** Absent if a proxy withholds them. */
  nodes?: Node[];
  homes: Homes;
  /** Protected volumes that have been in use, though it is not known where. */
  unplaced: Set<string>;
  isProtected: Protection;
  /** The user has accepted that data is left behind. */
  mayLeave: boolean;
}

export interface Placements {
  /** By service. One that has no data yet is kept wherever Swarm first starts it. */
  keptOn: Map<string, NodeName | undefined>;
  leftData: LeftData[];
}

export function placeServices(facts: PlacementFacts): Placements {
  const placer = new Placer(facts);
  const users = facts.deployed.flatMap((name) => facts.users.get(name) ?? []);
  // A service that has a home gives it to its new volumes, and so to the services that it shares those with.
  const hasHome = (user: DataUser) => Number(user.mounts.some(({ name }) => facts.homes.has(name)));
  for (const user of users.toSorted((a, b) => hasHome(b) - hasHome(a))) placer.place(user);
  return placer;
}

/** The volumes that tie a service to one node. */
export function anchorsOf({ mounts, replicas }: DataUser, isProtected: Protection): DataMount[] {
  return replicas > 1 ? [] : mounts.filter((mount) => mount.isLocal && isProtected(mount));
}

/** Why a node takes no task, if it does not. */
export function troubleOf({ id }: NodeName, nodes: Node[] | undefined): LeftData['trouble'] {
  if (!nodes) return undefined;
  const node = nodes.find(({ ID }) => ID === id);
  if (!node) return 'gone';
  if (isDown(node)) return 'down';
  if (node.Spec.Availability === 'active') return undefined;
  return node.Spec.Availability === 'pause' ? 'paused' : 'drained';
}

class Placer implements Placements {
  readonly keptOn = new Map<string, NodeName | undefined>();
  readonly leftData: LeftData[] = [];
  /** With those that this release founds. */
  private readonly homes: Homes;

  constructor(private readonly facts: PlacementFacts) {
    this.homes = new Map(facts.homes);
  }

  place(user: DataUser): void {
    const anchors = anchorsOf(user, this.facts.isProtected);
    const loose = user.mounts.filter((mount) => mount.isLocal && mount.writable && !anchors.includes(mount));
    if (user.replicas > 0) for (const mount of loose) this.checkLoose(user, mount);
    if (anchors.length === 0) return;

    const settled = anchors.filter(({ name }) => this.homes.has(name));
    const home = settled.length > 0 ? this.homeAmong(user, settled) : this.firstHome(user, anchors);
    this.keptOn.set(user.name, home);
    if (!home) return;
    for (const { name } of anchors) if (!this.homes.has(name)) this.homes.set(name, { nodes: [home] });
  }

  private homeAmong(user: DataUser, mounts: DataMount[]): NodeName | undefined {
    const homesOf = ({ name }: DataMount) => this.homes.get(name)?.nodes ?? [];
    const running = runningOn(this.facts.live.get(user.name));
    const all = mounts.flatMap(homesOf);
    // Where each node has a copy of its own, the service's is the one that it runs on.
    const own = all.filter(({ id }) => running.includes(id));
    const candidates = own.length > 0 ? own : all;
    const fitting = candidates.filter((node) => this.admits(user, node));
    const home = fitting.find((node) => !troubleOf(node, this.facts.nodes)) ?? fitting[0];
    // At 0 replicas it starts nowhere, and is judged again when it is scaled up.
    if (user.replicas === 0) return home ?? candidates[0];

    const trouble = home && troubleOf(home, this.facts.nodes);
    if (home && !trouble) {
      for (const mount of mounts) if (!includesNode(homesOf(mount), home.id)) this.leave(user, mount, { to: [home] });
      return home;
    }
    const usable = this.usableFor(user);
    const hasStaleCopy = (node: NodeName) => mounts.some(({ name }) => isStaleOn(this.homes.get(name), node));
    const fresh = usable.filter((node) => !hasStaleCopy(node));
    const to = fresh.length > 0 ? fresh : usable;
    const live = this.facts.live.get(user.name);
    const isDownAlready = live !== undefined && replicasOf(live.Spec) > 0 && running.length === 0;
    if (trouble && isDownAlready && to.length === 0) return home;

    for (const mount of mounts) this.leave(user, mount, { to, trouble, from: own.length > 0 ? own : undefined });
    if (!this.facts.mayLeave && mounts.some((mount) => this.isOwnData(user, mount))) return home;
    // A machine that has joined the swarm anew has another ID, and perhaps the same disk.
    const rejoined = to.find(({ name }) => namesOf(all).includes(name));
    // If Swarm were to choose, now or when a node comes back, it might take a stale copy.
    if (mounts.some(({ name }) => this.homes.get(name)?.former?.some(({ stale }) => stale)))
      return rejoined ?? fresh[0] ?? all[0];
    return rejoined ?? (to.length === 1 ? to[0] : undefined);
  }

  /** Swarm knows best where a task can run. imka chooses only if there is no choice, or if services have to meet. */
  private firstHome(user: DataUser, mounts: DataMount[]): NodeName | undefined {
    if (user.replicas === 0) return undefined;
    const usable = this.usableFor(user);
    const lost = mounts.filter(({ name }) => this.facts.unplaced.has(name));
    if (lost.length > 0 && usable.length > 1) {
      for (const { name } of lost)
        this.leftData.push({ service: user.name, volume: name, protected: true, for: 'unknown', to: namesOf(usable) });
    }
    const sharers = [...this.facts.users.values()].filter(
      (other) => other !== user && other.mounts.some(({ name }) => mounts.some((mount) => mount.name === name)),
    );
    const common = usable.filter((node) => sharers.every((other) => this.admits(other, node)));
    if (sharers.length > 0 && common.length > 0) return common[0];
    return usable.length === 1 ? usable[0] : undefined;
  }

  /** A volume that does not tie its service down: it is not protected, or the service has several tasks. */
  private checkLoose(user: DataUser, mount: DataMount): void {
    const isProtected = this.facts.isProtected(mount);
    const homes = this.homes.get(mount.name)?.nodes ?? [];
    if (homes.length === 0 || (user.replicas === Infinity && !isProtected)) return;

    const live = this.facts.live.get(user.name);
    const running = runningOn(live);
    const own = running.length > 0 ? homes.filter(({ id }) => running.includes(id)) : homes;
    const from = own.filter((node) => !this.admits(user, node));
    const to = this.usableFor(user).filter(({ id }) => !includesNode(homes, id));
    if (from.length > 0 && (to.length > 0 || from.length === own.length)) return this.leave(user, mount, { from, to });

    const wasSingle = !live || replicasOf(live.Spec) <= 1;
    const isOneCopy = homes.length === 1 && !mount.name.includes('{{');
    if (isProtected && wasSingle && isOneCopy && to.length > 0) this.leave(user, mount, { to, for: 'replicas' });
  }

  private leave(
    user: DataUser,
    mount: DataMount,
    { from, to, ...rest }: { from?: NodeName[]; to: NodeName[] } & Partial<Pick<LeftData, 'for' | 'trouble'>>,
  ): void {
    const home = this.homes.get(mount.name);
    this.leftData.push({
      service: user.name,
      volume: mount.name,
      protected: this.facts.isProtected(mount) && this.isOwnData(user, mount),
      for: 'node',
      from: namesOf(from ?? home?.nodes ?? []),
      to: namesOf(to),
      ...(to.length > 0 && to.every(({ id }) => includesNode(home?.former, id)) && { isGoingBack: true }),
      ...(to.some((node) => isStaleOn(home, node)) && { isStale: true }),
      ...rest,
    });
  }

  /**
   * Not so for a service that has always been elsewhere, or is new beside another that stays with the data. That is a
   * further member of a cluster, which has a copy of its own under the same name.
   */
  private isOwnData(user: DataUser, mount: DataMount): boolean {
    const { users, live, homes } = this.facts;
    const nodes = homes.get(mount.name)?.nodes;
    if (!nodes) return false;
    if (runningOn(live.get(user.name)).some((id) => includesNode(nodes, id))) return true;
    const isKeptBy = (other: DataUser, node: NodeName) =>
      other !== user && runningOn(live.get(other.name)).includes(node.id) && this.admits(other, node);
    const keepers = [...users.values()].filter(
      (other) => other.replicas > 0 && writesTo(other, mount) && other.mounts.some(isAlike(mount)),
    );
    return !nodes.every((node) => keepers.some((other) => isKeptBy(other, node)));
  }

  /** Of a node that has left the swarm, nothing is known that would rule it out. */
  private admits({ constraints }: DataUser, { id }: NodeName): boolean {
    const node = this.facts.nodes?.find(({ ID }) => ID === id);
    return !node || fits(node, { Constraints: constraints });
  }

  private usableFor({ constraints }: DataUser): NodeName[] {
    const { nodes = [] } = this.facts;
    const usable = nodesFor({ Constraints: constraints }, nodes).map(({ ID }) => nodeName(ID, nodes));
    return usable.sort((a, b) => (a.name < b.name ? -1 : 1));
  }
}

/** A helper that mounts a database's volume, say for a backup, does not keep the database there. */
function isAlike(mount: DataMount): (other: DataMount) => boolean {
  return (other) => other.name === mount.name && (mount.database === undefined || other.database !== undefined);
}
