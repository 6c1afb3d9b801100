// After a release: where the data is now.
import { setTimeout as sleep } from 'node:timers/promises';
import { isActive, natureOf } from '../../health/tasks.ts';
import {
  carriedTo,
  firstKnown,
  followingTasks,
  homesInUse,
  homesLastUsed,
  homesToRecord,
  includesNode,
  movedTo,
  namesOf,
  nodeName,
  type Home,
  type Homes,
  type NodeName,
} from '../../plan/data/homes.ts';
import { anchorsOf } from '../../plan/data/placement.ts';
import type { LiveServices, Service } from '../../stack/docker.ts';
import { withHome } from '../../stack/home.ts';
import { readServices } from '../../swarm/live.ts';
import { changeService } from '../../swarm/services.ts';
import type { LockedTarget, ReleaseTarget } from '../target.ts';
import type { DataPlan } from './plan.ts';

/** For a release that is not waited for. The scheduler takes milliseconds, unless no node fits. */
const SCHEDULED_WITHIN = 3000;

/**
 * Ties each service that had no data yet to the node that Swarm has chosen for it. That replaces no task.
 * Returns the plan with those nodes, and the services as Swarm then has them.
 */
export async function settleNewcomers(data: DataPlan, seen: LiveServices, target: LockedTarget) {
  const keptOn = new Map(data.keptOn);
  const written = new Map<string, Service>();
  const newcomers = [...keptOn].flatMap(([name, home]) => (home || data.users.get(name)?.replicas === 0 ? [] : name));
  const services = await onceScheduled(newcomers, seen, target);
  for (const name of newcomers) {
    const service = services.get(name);
    const node = service?.tasks.find(isActive)?.NodeID;
    // A job would run again.
    if (!service || !node || natureOf(service) === 'job') continue;
    keptOn.set(name, nodeName(node, service.nodes));
    written.set(name, await changeService(target.swarm, service, (spec) => withHome(spec, node)));
  }
  return { data: { ...data, keptOn }, written };
}

async function onceScheduled(names: string[], seen: LiveServices, { swarm, stack }: LockedTarget) {
  let services = seen;
  const isPending = (name: string) => !services.get(name)?.tasks.some(({ NodeID }) => NodeID);
  const deadline = performance.now() + SCHEDULED_WITHIN;
  while (names.some(isPending) && performance.now() < deadline) {
    await sleep(100);
    services = await readServices(swarm, stack);
  }
  return services;
}

/** The homes for the record of a good release. */
export function homesAfterRelease(data: DataPlan, services: LiveServices): Record<string, Home> {
  const kept = new Map<string, NodeName[]>();
  for (const [name, node] of data.keptOn) {
    const user = data.users.get(name);
    const anchors = user && user.replicas > 0 ? anchorsOf(user, data.isProtected) : [];
    for (const mount of anchors)
      if (node && mount.writable) kept.set(mount.name, [...(kept.get(mount.name) ?? []), node]);
  }
  const moved = new Set([...data.leftData, ...data.moves].map(({ volume }) => volume));
  const isSpread = (volume: string) =>
    [...data.users.values()].some(({ mounts, replicas }) => replicas > 1 && mounts.some(({ name }) => name === volume));
  const stays = (volume: string) => data.protectedVolumes.has(volume) && !moved.has(volume) && !isSpread(volume);

  const all = [...services.values()];
  const carried = new Map(data.moves.map(({ volume, to }) => [volume, carriedTo(data.homes.get(volume), to)]));
  const homes = followingTasks(firstKnown(carried, data.homes), all, stays);
  // The tasks of a release that is not waited for may not have started yet.
  const inUse = homesInUse(all);
  for (const [volume, nodes] of kept) {
    const isBehind = !inUse.get(volume)?.nodes.some(({ id }) => includesNode(nodes, id));
    if (isBehind && !stays(volume)) homes.set(volume, movedTo(homes.get(volume), nodes.slice(0, 1)));
    if (!homes.has(volume)) homes.set(volume, { nodes: nodes.slice(0, 1) });
  }
  return recorded(homes, data, services);
}

/** A release that has failed moves no volume. It may have been the first to use one. */
export function homesAfterFailure(data: DataPlan, services: LiveServices): Record<string, Home> {
  return recorded(firstKnown(data.homes, homesInUse([...services.values()])), data, services);
}

function recorded(homes: Homes, { users, protectedVolumes }: DataPlan, services: LiveServices) {
  const ended = homesLastUsed([...services.values()], () => false);
  return homesToRecord(firstKnown(homes, ended), users, protectedVolumes);
}

/** Says where the data is of each service that Swarm has taken away from a volume that is not protected. */
export function reportMovedData(data: DataPlan, homes: Record<string, Home>, { findings }: ReleaseTarget): void {
  for (const { name: service, mounts, replicas } of data.users.values()) {
    for (const mount of mounts.filter((one) => one.writable && !data.isProtected(one) && replicas < Infinity)) {
      const [before, after = []] = [data.homes.get(mount.name), homes[mount.name]?.nodes];
      const left = before?.nodes.filter(({ id }) => !includesNode(after, id)) ?? [];
      const reached = after.filter(({ id }) => !includesNode(before?.nodes, id) && !includesNode(before?.former, id));
      const hasFollowed = data.moves.some(({ volume }) => volume === mount.name);
      if (!left[0] || reached.length === 0 || hasFollowed) continue;
      const [from, to] = [left, reached].map((nodes) => namesOf(nodes).join(', '));
      findings.report({
        rule: 'volume-left-behind',
        message: `services.${service}.volumes: the service has moved to ${to}, and its data is still in the volume ${mount.name} on ${from}`,
        hint: `move it back with the placement constraint node.hostname == ${left[0].name}, or copy the data`,
      });
    }
  }
}
