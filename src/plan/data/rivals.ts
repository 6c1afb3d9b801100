// The second writers that no order of steps can keep off a protected volume.
import { databaseOf } from '../../compose/index.ts';
import { fits } from '../../health/nodes.ts';
import { isSameData, userOfSpec, writesTo, type DataMount, type DataUser } from '../../stack/data.ts';
import { NAMESPACE_LABEL, type LiveService, type Node, type ServiceSpec } from '../../stack/docker.ts';
import type { Warning } from '../warning.ts';
import { runningOn, type NodeName } from './homes.ts';

/** A service that is about to write to protected data, as it has not done so far. */
export interface Newcomer {
  user: DataUser;
  mount: DataMount;
  keptOn?: NodeName;
}

/** A service that the release leaves as it is: one of another stack, or one that imka did not deploy. */
export interface Stranger {
  service: LiveService;
  /** It is deployed from the same `imka.yml`, which may mean the two to share. */
  isSibling?: boolean;
}

export function rivalsOf(newcomer: Newcomer, strangers: Stranger[], stack: string): Warning[] {
  const hintFor = ({ Name, Labels }: ServiceSpec) =>
    Labels?.[NAMESPACE_LABEL] === stack
      ? 'pass --prune, and imka stops and removes that service first'
      : `stop it first with "docker service scale ${Name}=0", or give each a volume of its own`;
  return strangers
    .filter((stranger) => isRival(stranger, newcomer))
    .map(({ service: { Spec } }) => twoWriters(newcomer, Spec.Name, hintFor(Spec)));
}

export function twoWriters({ user, mount }: Newcomer, rival: string, hint: string): Warning {
  const cause = `${user.name} and the service ${rival} would both write to ${mount.name}`;
  return { rule: 'two-writers', at: ['services', user.name, 'volumes'], cause, hint, isCertain: true };
}

function isRival({ service, isSibling }: Stranger, newcomer: Newcomer): boolean {
  const { mount } = newcomer;
  const other = userOfSpec('', service.Spec);
  const hasEnded = service.tasks.length > 0 && service.tasks.every(({ DesiredState }) => DesiredState === 'shutdown');
  if (other.replicas === 0 || hasEnded || !writesTo(other, mount) || !mayMeet(service, newcomer)) return false;
  // A database may have helpers that mount its folder, but no second database.
  if (mount.database === undefined) return !isSibling && !other.mounts.some(isDatabaseOn(mount));
  return other.mounts.some(isDatabaseOn(mount));
}

function isDatabaseOn(data: DataMount): (mount: DataMount) => boolean {
  return (mount) => mount.database !== undefined && isSameData(mount, data);
}

function mayMeet(service: LiveService, newcomer: Newcomer): boolean {
  const nodes = runningOn(service).map((id) => ({ id, name: id }));
  const user = userOfSpec('', service.Spec);
  const places = nodes.length > 0 ? nodes : [undefined];
  return places.some((keptOn) => mayShareNode(newcomer, { ...newcomer, user, keptOn }, service.nodes));
}

/** The same path or volume name on two nodes is taken for two folders, unless a driver shares it. */
export function mayShareNode(one: Newcomer, other: Newcomer, nodes: Node[] | undefined): boolean {
  const mayRunOn = (node: Node, { user, keptOn }: Newcomer) =>
    keptOn ? keptOn.id === node.ID : fits(node, { Constraints: user.constraints });
  return !isOnOneNode(one.mount) || !nodes || nodes.some((node) => mayRunOn(node, one) && mayRunOn(node, other));
}

function isOnOneNode({ isLocal, location }: DataMount): boolean {
  return isLocal || location.startsWith('/');
}

/** Whether more than one task of a database would have one folder. */
export function crowdedDatabase(user: DataUser, mount: DataMount): Warning[] {
  const isSpread = user.replicas === Infinity || user.perNode === 1;
  const hasOwnFolders = mount.name.includes('{{') || (isSpread && isOnOneNode(mount));
  if (mount.database === undefined || user.replicas < 2 || hasOwnFolders) return [];
  return [
    {
      rule: 'two-writers',
      at: ['services', user.name, 'deploy', 'replicas'],
      cause: `several tasks of ${databaseOf(user.image) ?? 'a database'} would write to ${mount.name} at once`,
      hint: 'run one replica, or give each a volume of its own with {{.Task.Slot}} in its name',
      isCertain: true,
    },
  ];
}
