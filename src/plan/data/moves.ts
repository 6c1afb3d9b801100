// With --move-volumes: which volumes follow their services to another node.
import { nodesFor } from '../../health/nodes.ts';
import { natureOf } from '../../health/tasks.ts';
import type { DataUser } from '../../stack/data.ts';
import { replicasOf } from '../../stack/spec.ts';
import type { Diff, LeftData } from '../changes.ts';
import { includesNode, isStaleOn, nodeName, runningOn, type NodeName } from './homes.ts';
import { troubleOf, type PlacementFacts, type Placements } from './placement.ts';

export interface Move {
  volume: string;
  services: string[];
  from: NodeName;
  to: NodeName;
  /** The new node has a stale copy, which is replaced. Data that was left behind there never is. */
  isGoingBack: boolean;
}

/** Services that share a volume move together or not at all. What cannot move stays among the data that is left. */
export function withMoves(placements: Placements, facts: PlacementFacts): Placements & { moves: Move[] } {
  const keptOn = new Map(placements.keptOn);
  const moves: Move[] = [];
  const obstacles = new Map<LeftData, string | undefined>();
  const isMoved = ({ volume, for: reason }: LeftData) =>
    reason === 'node' && moves.some((move) => move.volume === volume);
  for (const left of placements.leftData) {
    if (left.for !== 'node' || isMoved(left)) continue;
    const { users, volumes } = partyOf(left.volume, facts);
    const { to, obstacle } = destinationOf(users, volumes, facts);
    obstacles.set(left, obstacle);
    if (!to) continue;
    for (const { name } of users) keptOn.set(name, to);
    for (const volume of volumes) {
      const home = facts.homes.get(volume);
      const from = home?.nodes[0];
      const services = users.filter((user) => mounts(user, volume)).map(({ name }) => name);
      if (from && from.id !== to.id) moves.push({ volume, services, from, to, isGoingBack: isStaleOn(home, to) });
    }
  }
  const staying = placements.leftData.filter((left) => !isMoved(left));
  return { keptOn, moves, leftData: staying.map((left) => ({ ...left, obstacle: obstacles.get(left) })) };
}

function mounts(user: DataUser, volume: string): boolean {
  return user.mounts.some(({ name }) => name === volume);
}

/** The services of a volume, their other volumes, the services of those, and so on. */
function partyOf(first: string, facts: PlacementFacts) {
  const present = [...facts.users.values()].filter((user) => user.replicas > 0 && !hasFinished(user, facts));
  const volumes = new Set([first]);
  const users = new Set<DataUser>();
  for (const volume of volumes) {
    for (const user of present.filter((one) => mounts(one, volume))) {
      users.add(user);
      for (const { name, isLocal } of user.mounts) if (isLocal && facts.homes.has(name)) volumes.add(name);
    }
  }
  return { users: [...users], volumes: [...volumes].sort() };
}

/** A job that has run is placed anew when it next runs. */
function hasFinished({ name }: DataUser, { deployed, live }: PlacementFacts): boolean {
  const service = live.get(name);
  if (!service || deployed.includes(name) || runningOn(service).length > 0) return false;
  return replicasOf(service.Spec) === 0 || ['job', 'one-shot'].includes(natureOf(service));
}

function destinationOf(
  users: DataUser[],
  volumes: string[],
  facts: PlacementFacts,
): { to?: NodeName; obstacle?: string } {
  const { nodes = [], deployed } = facts;
  const homeOf = (volume: string) => facts.homes.get(volume)?.nodes ?? [];
  const isReadable = (node: NodeName) => !['down', 'gone'].includes(troubleOf(node, nodes) ?? '');
  const spread = volumes.find((volume) => volume.includes('{{') || homeOf(volume).length !== 1);
  if (spread) return { obstacle: `${spread} is not one volume on one node` };
  const homes = volumes.flatMap(homeOf);
  const lost = homes.find((node) => !isReadable(node));
  if (lost) return { obstacle: `${lost.name} is down or gone; bring it back, or restore a backup` };
  const global = users.find(({ replicas }) => replicas === Infinity);
  if (global) return { obstacle: `${global.name} is a global service` };
  const unchanged = users.find(({ name }) => !deployed.includes(name));
  if (unchanged) return { obstacle: `${unchanged.name} has to move too, so change its placement as well` };

  const fitting = nodesFor({ Constraints: users.flatMap(({ constraints }) => constraints) }, nodes);
  const names = fitting.map(({ ID }) => nodeName(ID, nodes)).sort((a, b) => a.name.localeCompare(b.name));
  const to = names.find(({ id }) => includesNode(homes, id)) ?? names[0];
  return to ? { to } : { obstacle: `no node meets the constraints of ${users.map(({ name }) => name).join(' and ')}` };
}

export function describeMove({ volume, services, from, to, isGoingBack }: Move): string {
  const stale = isGoingBack ? `, in place of the stale copy there` : '';
  return `The volume ${volume} moves from ${from.name} to ${to.name}${stale}. Down meanwhile: ${services.join(', ')}.`;
}

/** For a diff that has no swarm to ask, and so cannot name the nodes. */
export function withVolumesFollowing(diff: Diff): Diff {
  const moving = diff.leftData?.filter((left) => left.for === 'node' || left.for === 'placement') ?? [];
  const notes = moving.map(
    ({ service, volume }) => `If ${service} changes its node, the volume ${volume} moves with it.`,
  );
  return {
    ...diff,
    leftData: diff.leftData?.filter((left) => !moving.includes(left)),
    notes: [...diff.notes, ...notes],
  };
}
