// Finds out where a stack's data is, and who else has a hold on it.
import { ownHomes, possibleHomes, recordedHomes } from '../../plan/data/evidence.ts';
import { firstKnown, homesInUse, homesLastUsed, type Homes } from '../../plan/data/homes.ts';
import { currentRelease } from '../../plan/release.ts';
import {
  isLocal,
  protectionOf,
  userOfSpec,
  usersOfStack,
  writesTo,
  type DataMount,
  type DataUsers,
  type NamedStack,
  type Protection,
} from '../../stack/data.ts';
import type { LiveService, Node } from '../../stack/docker.ts';
import { readAllStacks } from '../../swarm/all-stacks.ts';
import { readHomeNotes } from '../../swarm/homes.ts';
import type { Live } from '../../swarm/live.ts';
import { readManagersVolumes, readOtherServices } from '../../swarm/neighbours.ts';
import { readNodesIfAllowed } from '../../swarm/nodes.ts';
import type { ReleaseTarget } from '../target.ts';

export interface Survey {
  /** The stack's services as they are to be. */
  users: DataUsers;
  isProtected: Protection;
  protectedVolumes: Set<string>;
  nodes?: Node[];
  homes: Homes;
  /** Protected volumes that have been in use, though it is not known where. */
  unplaced: Set<string>;
  /** The services outside the stack that write to protected data which one of its own is about to take up. */
  others: LiveService[];
  /** `down` has left a note of the stack's volumes. */
  hasNote: boolean;
}

export interface DataChange {
  live: Live;
  users: DataUsers;
  /** The stack that is to run, unless only its specs are at hand. */
  stack?: NamedStack;
  /** The services that are to start tasks. */
  deployed: string[];
  remove: string[];
  /** Where the data was before a release that is now being undone. */
  homes?: Homes;
}

type Place = Pick<ReleaseTarget, 'swarm' | 'stack'>;

/** It costs no request as long as each service keeps the data that it has, and that is the stack's own. */
export async function surveyData(change: DataChange, place: Place): Promise<Survey> {
  const { live, deployed } = change;
  const released = currentRelease(live.releases)?.stack;
  const running = new Map([...live.services].map(([name, { Spec }]) => [name, userOfSpec(name, Spec)]));
  const users = deployed.length > 0 ? await withSharedVolumes(change.users, place) : change.users;
  const everyone = [users, running, released ? usersOfStack(released) : []].flatMap((all) => [...all.values()]);
  const isProtected = protectionOf([change.stack ?? [], released ?? []].flat(), everyone);
  const guarded = everyone.flatMap(({ mounts }) => mounts.filter(isProtected));
  const protectedVolumes = new Set(guarded.filter((mount) => mount.isLocal).map(({ name }) => name));

  const survey: Survey = {
    users,
    isProtected,
    protectedVolumes,
    nodes: [...live.services.values()][0]?.nodes,
    homes: change.homes ?? ownHomes(live.releases, live.services, (volume) => protectedVolumes.has(volume)),
    unplaced: new Set(),
    others: [],
    hasNote: false,
  };
  const isNew = (name: string, mount: DataMount) =>
    running.get(name)?.replicas === 0 ||
    !writesTo(running.get(name), mount) ||
    (mount.isLocal && !survey.homes.has(mount.name));
  const takenUp = deployed.flatMap(
    (name) => users.get(name)?.mounts.filter((mount) => isProtected(mount) && isNew(name, mount)) ?? [],
  );
  return takenUp.length > 0 ? lookAround(survey, takenUp, live, place) : survey;
}

/** The file does not say whether a volume from outside the stack is shared storage. The manager's may. */
async function withSharedVolumes(users: DataUsers, { swarm, stack }: Place): Promise<DataUsers> {
  const mounts = [...users.values()].flatMap((user) => user.mounts);
  if (!mounts.some((mount) => mount.isLocal && !isOwn(mount.name, stack))) return users;
  const shared = new Set((await readManagersVolumes(swarm)).filter((one) => !isLocal(one)).map(({ name }) => name));
  const corrected = (mount: DataMount) => (shared.has(mount.name) ? { ...mount, isLocal: false } : mount);
  return new Map([...users].map(([name, user]) => [name, { ...user, mounts: user.mounts.map(corrected) }]));
}

function isOwn(volume: string, stack: string): boolean {
  return volume.startsWith(`${stack}_`);
}

/** Data that is new to a service may have a past: in another stack, under Compose, or before a `down`. */
async function lookAround(survey: Survey, data: DataMount[], live: Live, { swarm, stack }: Place): Promise<Survey> {
  const homeless = data.filter(({ name, isLocal }) => isLocal && !survey.homes.has(name)).map(({ name }) => name);
  const writesToIt = ({ Spec }: Pick<LiveService, 'Spec'>) =>
    data.some((mount) => writesTo(userOfSpec('', Spec), mount));
  const [others, notes, onManager, nodes, stacks] = await Promise.all([
    readOtherServices(swarm, stack, writesToIt),
    readHomeNotes(swarm),
    readManagersVolumes(swarm),
    readNodesIfAllowed(swarm),
    homeless.some((volume) => !isOwn(volume, stack)) ? readAllStacks(swarm) : [],
  ]);
  const manager = (await swarm.ready).Swarm?.NodeID;
  const isOnManager = (volume: string) => onManager.some(({ name }) => name === volume);
  const told = firstKnown(
    homesInUse(others),
    ...stacks.map((other) => recordedHomes(other.live.releases)),
    ...[...notes.values()].toReversed(),
    homesLastUsed(others, () => true),
  );

  const homes = firstKnown(survey.homes, notes.get(stack) ?? new Map<string, never>());
  const unplaced = new Set<string>();
  for (const volume of homeless) {
    homes.delete(volume);
    const home = told.get(volume);
    const wasRemoved = home?.nodes.every(({ id }) => id === manager) && !isOnManager(volume);
    if (home && !wasRemoved) {
      homes.set(volume, home);
      continue;
    }
    const clues = { releases: live.releases, users: survey.users, nodes: nodes ?? [], manager };
    const possible = possibleHomes(volume, { ...clues, isOnManager: isOnManager(volume) });
    if (possible.length === 1) homes.set(volume, { nodes: possible });
    if (possible.length > 1) unplaced.add(volume);
  }
  return {
    ...survey,
    nodes,
    homes,
    unplaced,
    hasNote: notes.has(stack),
    others: others.map((one) => ({ ...one, nodes })),
  };
}
