// Data that passes from one stack of an imka.yml to another.
import { changedMounts, passedVolumes } from '../../plan/data/departures.ts';
import type { LeftData } from '../../plan/changes.ts';
import { mayShareNode, twoWriters, type Newcomer } from '../../plan/data/rivals.ts';
import type { Warning } from '../../plan/warning.ts';
import { isSameData, writesTo, type DataMount, type DataUsers } from '../../stack/data.ts';
import type { DataPlan } from './plan.ts';

export interface StackData {
  stack: string;
  data: DataPlan;
}

/** The services of `giver` that have to stop before `taker` can have their data. */
export function makingWayFor(taker: StackData, giver: StackData): string[] {
  if (taker === giver) return [];
  const [before, after] = bothSides(taker, giver);
  return passedVolumes(before, after, protectionOfBoth(taker, giver))
    .filter(({ from, to }) => isOf(giver, from) && isOf(taker, to))
    .map(({ from }) => from.slice(giver.stack.length + 1));
}

/** The services that come to `taker` from another stack, and leave their volumes behind there. */
export function leftInOtherStacks(taker: StackData, others: StackData[]): LeftData[] {
  return others.flatMap((giver) => {
    const [before, after] = bothSides(taker, giver);
    const isFromGiver = ({ volume }: LeftData) =>
      [...giver.data.before.values()].some(({ mounts }) => mounts.some(({ name }) => name === volume));
    return changedMounts(before, after, protectionOfBoth(taker, giver))
      .filter((left) => isOf(taker, left.service) && !before.has(left.service) && isFromGiver(left))
      .map((left) => ({ ...left, service: left.service.slice(taker.stack.length + 1) }));
  });
}

/** The databases that `one` and another stack would both start on one folder. None of them runs yet. */
export function newRivalsOf(one: StackData, others: StackData[]): Warning[] {
  return newDatabasesOf(one).flatMap((own) =>
    others.flatMap((other) =>
      newDatabasesOf(other)
        .filter((theirs) => isSameData(own.mount, theirs.mount) && mayShareNode(own, theirs, one.data.nodes))
        .map((theirs) => twoWriters(own, `${other.stack}_${theirs.user.name}`, 'give each a volume of its own')),
    ),
  );
}

function newDatabasesOf({ data: { users, before, keptOn } }: StackData): Newcomer[] {
  return [...users.values()].flatMap((user) =>
    user.mounts
      .filter((mount) => mount.database !== undefined && user.replicas > 0 && !writesTo(before.get(user.name), mount))
      .map((mount) => ({ user, mount, keptOn: keptOn.get(user.name) })),
  );
}

/** The two stacks as if they were one, in which each service is called STACK/SERVICE. */
function bothSides(...stacks: StackData[]): [before: DataUsers, after: DataUsers] {
  const joined = (side: 'before' | 'users') => {
    const users = stacks.flatMap(({ stack, data }) =>
      [...data[side].values()].map((user) => ({ ...user, name: `${stack}/${user.name}` })),
    );
    return new Map(users.map((user) => [user.name, user]));
  };
  return [joined('before'), joined('users')];
}

function isOf({ stack }: StackData, service: string): boolean {
  return service.startsWith(`${stack}/`);
}

function protectionOfBoth(one: StackData, other: StackData) {
  return (mount: DataMount) => one.data.isProtected(mount) || other.data.isProtected(mount);
}
