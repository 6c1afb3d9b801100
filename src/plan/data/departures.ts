// The edits after which a service no longer has the data that it had.
import { databaseOf } from '../../compose/index.ts';
import { parseConstraint, type Constraint } from '../../health/nodes.ts';
import {
  isSameData,
  protectionOf,
  usersOfStack,
  writesTo,
  type NamedStack,
  type DataMount,
  type DataUser,
  type DataUsers,
  type Protection,
} from '../../stack/data.ts';
import type { LeftData } from '../changes.ts';

/** As far as two versions of a stack tell, without a swarm. */
export function dataLeftBetween(old: NamedStack, now: NamedStack): LeftData[] {
  const [before, after] = [usersOfStack(old), usersOfStack(now)];
  const isProtected = protectionOf([now, old], [...before.values(), ...after.values()]);
  return [...changedMounts(before, after, isProtected), ...changedConstraints(before, after, isProtected)];
}

/** The services that would mount another volume, or none, where they had their data. */
export function changedMounts(before: DataUsers, after: DataUsers, isProtected: Protection): LeftData[] {
  return [...before.values()].flatMap((old) => {
    const kept = old.mounts.filter((mount) => mount.writable && (!mount.isBind || isProtected(mount)));
    return kept.flatMap((mount): LeftData[] => {
      const user = after.get(old.name) ?? (isProtected(mount) ? successorOf(old, mount, before, after) : undefined);
      const reason = user && reasonToLeave(mount, user);
      if (!reason) return [];
      return [{ service: user.name, volume: mount.name, protected: isProtected(mount), ...reason }];
    });
  });
}

function reasonToLeave(old: DataMount, { mounts }: DataUser): Pick<LeftData, 'for' | 'to'> | undefined {
  const same = mounts.filter(({ location }) => location === old.location);
  // A new image may be one that imka does not know as a database.
  const isInPlace = ({ database, target }: DataMount) =>
    database === undefined ? target === old.target : database === old.database;
  if (same.some((mount) => old.database === undefined || isInPlace(mount))) return undefined;

  const others = mounts.filter((mount) => !same.includes(mount));
  const instead =
    others.find(({ target }) => target === old.target) ??
    others.find(({ database }) => database !== undefined && old.database !== undefined);
  if (instead) return { for: 'volume', to: [instead.name] };
  return { for: same.length > 0 ? 'folder' : 'none' };
}

/** The new service that takes the place of one that was removed: the same under another name. */
function successorOf(old: DataUser, mount: DataMount, before: DataUsers, after: DataUsers): DataUser | undefined {
  const added = [...after.values()].filter(({ name }) => !before.has(name));
  const takesItUp = added.filter((user) => writesTo(user, mount));
  if (takesItUp.length > 0) return takesItUp.find((user) => !reasonToLeave(mount, user)) ?? takesItUp[0];

  const hasOtherOwner = (data: DataMount) => [...before.values()].some((user) => writesTo(user, data));
  const database = databaseOf(old.image);
  return (
    added.find(({ mounts }) => mounts.some((other) => other.target === mount.target && !hasOtherOwner(other))) ??
    added.find(({ image, mounts }) => database && databaseOf(image) === database && mounts.length === 0)
  );
}

/** The services whose constraints alone tell that they would go to another node. */
function changedConstraints(before: DataUsers, after: DataUsers, isProtected: Protection): LeftData[] {
  return [...after.values()].flatMap((user) =>
    user.mounts.flatMap((mount): LeftData[] => {
      const earlier = before.get(user.name) ?? [...before.values()].find((old) => hasPassed(mount, old, after));
      const hadIt = mount.isLocal && mount.writable && user.replicas < Infinity && writesTo(earlier, mount);
      const move = earlier && hadIt ? moveBetween(earlier.constraints, user.constraints) : undefined;
      return move ? [{ service: user.name, volume: mount.name, protected: isProtected(mount), ...move }] : [];
    }),
  );
}

function hasPassed(mount: DataMount, old: DataUser, after: DataUsers): boolean {
  return !after.has(old.name) && old.mounts.some((other) => isSameData(other, mount));
}

function moveBetween(old: string[], now: string[]): Pick<LeftData, 'for' | 'from' | 'to'> | undefined {
  const parse = (text: string) => parseConstraint(text.toLowerCase());
  const [before, after] = [old.map(parse), now.map(parse)];
  for (const { key, isEqual, value } of before.filter((rule) => rule.isEqual)) {
    const rival = after.find((rule) => rule.key === key && (rule.value === value) !== (rule.isEqual === isEqual));
    const nameOf = (wanted: string) => (key === 'node.hostname' ? wanted : `the node with ${key} == ${wanted}`);
    if (rival) return { for: 'node', from: [nameOf(value)], to: rival.isEqual ? [nameOf(rival.value)] : undefined };
  }
  const isNew = (rule: Constraint) => !before.some((other) => JSON.stringify(other) === JSON.stringify(rule));
  return after.some(isNew) ? { for: 'placement' } : undefined;
}

/** The volumes that pass from one service to another, so that the first has to stop before the second starts. */
export function passedVolumes(before: DataUsers, after: DataUsers, isProtected: Protection) {
  const runsOn = (user: DataUser | undefined, mount: DataMount) => user?.replicas !== 0 && writesTo(user, mount);
  return [...after.values()].flatMap((user) => {
    const taken = user.mounts.filter(
      (mount) => isProtected(mount) && runsOn(user, mount) && !runsOn(before.get(user.name), mount),
    );
    return taken.flatMap((mount) =>
      [...before.values()]
        .filter((old) => runsOn(old, mount) && !runsOn(after.get(old.name), mount))
        .map((old) => ({ volume: mount.name, from: old.name, to: user.name })),
    );
  });
}
