// What tells where a stack's volumes are, from the surest to the least sure.
import { fits } from '../../health/nodes.ts';
import { usersOfStack, type DataUsers } from '../../stack/data.ts';
import type { LiveService, LiveServices, Node } from '../../stack/docker.ts';
import { currentRelease, type Release } from '../release.ts';
import { isOurs } from '../running.ts';
import { firstKnown, followingTasks, homesLastUsed, homesOfStopped, nodeName, type Homes } from './homes.ts';

/** What the stack's own records and tasks say. A record of release 1.1 or earlier says nothing. */
export function ownHomes(releases: Release[], services: LiveServices, stays: (volume: string) => boolean): Homes {
  const all = [...services.values()];
  const released = Object.keys(currentRelease(releases)?.services ?? {}).map((name) => services.get(name));
  const hasWorked = (service: LiveService) => !isOurs(service) || released.includes(service);
  return firstKnown(
    followingTasks(recordedHomes(releases), all, stays),
    homesOfStopped(all),
    homesLastUsed(all, hasWorked),
  );
}

export function recordedHomes(releases: Release[]): Homes {
  return new Map(Object.entries(releases.at(-1)?.volumes ?? {}));
}

export interface Clues {
  releases: Release[];
  users: DataUsers;
  nodes: Node[];
  manager?: string;
  /** Whether the manager has the volume. Swarm tells that of no other node. */
  isOnManager: boolean;
}

/** The nodes that may have a volume of which no record and no task knows. None means that it is new. */
export function possibleHomes(volume: string, { releases, users, nodes, manager, isOnManager }: Clues) {
  const writersIn = (all: DataUsers) =>
    [...all.values()].filter(({ mounts }) => mounts.some(({ name, writable }) => name === volume && writable));
  const writersThatRan = ({ stack, services }: Release) =>
    writersIn(usersOfStack(stack)).filter(({ name, replicas }) => replicas > 0 && services[name]);
  const earlier = releases.map(writersThatRan).findLast((writers) => writers.length > 0);

  const writers = earlier ?? writersIn(users);
  const fitting = nodes.filter((node) => writers.every(({ constraints }) => fits(node, { Constraints: constraints })));
  // Compose, or a stack that was removed, may have left it there.
  if (isOnManager && manager && fitting.some(({ ID }) => ID === manager)) return [nodeName(manager, nodes)];
  return earlier ? fitting.filter(({ ID }) => ID !== manager).map(({ ID }) => nodeName(ID, nodes)) : [];
}
