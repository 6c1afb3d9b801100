// Whether each service that works now would still have a place. Where Swarm has a choice, it is taken to choose well.
import { fits, nameOfNode, nodesFor } from '../../health/nodes.ts';
import { latestTasks, wantedTasks } from '../../health/tasks.ts';
import { NO_ROOM_HINT } from '../../health/update.ts';
import { firstOf } from '../../input/wording.ts';
import type { Node, Task } from '../../stack/docker.ts';
import type { Warning } from '../warning.ts';
import { nodesThatFit, roomOn, type Holding, type Objection, type Room } from './filters.ts';
import {
  holdingsOf,
  isPerNode,
  keptTasks,
  placedTasks,
  replicasWanted,
  startsFirst,
  type Scene,
  type Tenant,
} from './tenants.ts';

const MOST_NAMED = 3;

const advice: Record<Objection['filter'], { at: string[]; hint: string }> = {
  constraint: { at: ['deploy', 'placement'], hint: 'correct the constraint, or label a node' },
  ready: { at: ['deploy'], hint: 'make a node that fits active first' },
  platform: {
    at: ['image'],
    hint: 'build it for that platform too, or keep it off there with a constraint on node.platform.arch',
  },
  plugin: { at: [], hint: "correct the driver's name, or install its plugin" },
  volume: { at: ['volumes'], hint: 'see "docker volume ls --cluster"' },
  resource: { at: ['deploy', 'resources'], hint: 'reserve less, run fewer tasks, or add a node' },
  port: { at: ['ports'], hint: 'publish another port, run fewer tasks, or add a node' },
  replicas: { at: ['deploy', 'placement'], hint: 'raise the limit, run fewer tasks, or add a node' },
};

type NodeRoom = Room & { node: Node };

/** A service that is new or already down may wait for a node. */
export function servicesWithoutRoom(scene: Scene): Warning[] {
  return scene.tenants
    .filter((tenant) => tenant.isDeployed && replicasWanted(tenant) > 0 && workingTasks(tenant).length > 0)
    .flatMap((tenant) => {
      const holdings = holdingsAround(tenant, scene);
      const kept = keptTasks(tenant);
      const rooms = scene.nodes.map((node) => {
        const room = roomOn(node, tenant.needs, holdings, scene.volumes);
        return { ...room, node, tasks: Math.max(room.tasks, countOn(node, kept)) };
      });
      const lack = isPerNode(tenant) ? lackOnSomeNode(tenant, rooms) : lackInAll(tenant, rooms);
      return lack ?? lackBesideOldTasks(tenant, holdings, scene) ?? [];
    });
}

function workingTasks({ live }: Tenant): Task[] {
  return live ? latestTasks(live).filter(({ Status }) => ['running', 'complete'].includes(Status.State)) : [];
}

/** How many of its tasks a release must find room for. A service that is partly down need not get better. */
function tasksOwed(tenant: Tenant, wanted: number): number {
  const working = workingTasks(tenant).length;
  return tenant.live && working < wantedTasks(tenant.live) ? Math.min(working, wanted) : wanted;
}

function lackInAll(tenant: Tenant, rooms: NodeRoom[]): Warning | undefined {
  const room = rooms.reduce((sum, { tasks }) => sum + tasks, 0);
  if (room >= tasksOwed(tenant, tenant.ends ? 1 : replicasWanted(tenant))) return undefined;
  const what =
    room > 0 ? `there is room for only ${room} of its ${replicasWanted(tenant)} replicas` : 'no node can run it';
  return refusal(tenant, what, rooms);
}

/** Swarm makes a task for each node that meets the constraints, and an update waits for ever on one that has no place. */
function lackOnSomeNode(tenant: Tenant, rooms: NodeRoom[]): Warning | undefined {
  const { Constraints } = tenant.needs.placement;
  const meets = rooms.filter(({ node }) => fits(node, { Constraints }));
  const isPaused = ({ node }: NodeRoom) => node.Spec.Availability === 'pause';
  if (rooms.every(({ tasks }) => tasks === 0) && !meets.some(isPaused))
    return refusal(tenant, 'no node can run it', rooms);

  // The verdict passes over a node of another platform, so that matters only to an update.
  const hasUpdate = tenant.replacesTasks && tenant.service.deploy?.mode === 'global';
  const wanted = meets.filter(
    ({ node, objection }) => nodesFor({}, [node]).length > 0 && (hasUpdate || objection?.filter !== 'platform'),
  );
  const lacking = wanted.filter(({ tasks }) => tasks === 0);
  if (wanted.length - lacking.length >= (hasUpdate ? wanted.length : tasksOwed(tenant, wanted.length)))
    return undefined;
  return refusal(tenant, 'it cannot run on each of its nodes', lacking);
}

/** Under `start-first` a new task needs a place while the old ones keep theirs. */
function lackBesideOldTasks(tenant: Tenant, around: Holding[], { nodes, volumes }: Scene): Warning | undefined {
  const old = placedTasks(tenant.live);
  if (!startsFirst(tenant) || old.length === 0) return undefined;
  const holdings = [...around, ...holdingsOf(tenant.live)];
  const rooms = nodesThatFit(tenant.needs, nodes, volumes).map((node) => ({
    node,
    ...roomOn(node, tenant.needs, holdings, volumes, countOn(node, old)),
  }));
  const full = rooms.filter(({ node, tasks }) => tasks === 0 && countOn(node, old) > 0);
  // Replicas that are scaled away make room.
  const isStuck =
    isPerNode(tenant) || (rooms.every(({ tasks }) => tasks === 0) && replicasWanted(tenant) >= old.length);
  if (!isStuck || full.length === 0) return undefined;
  return {
    ...refusal(tenant, 'start-first needs room for one more task', full),
    at: ['services', tenant.name, 'deploy', 'update_config', 'order'],
    hint: NO_ROOM_HINT,
  };
}

/** What other services hold, or are sure to hold once they are deployed. */
function holdingsAround(tenant: Tenant, scene: Scene): Holding[] {
  const peers = scene.tenants.filter((other) => other !== tenant);
  const staying = [...scene.others, ...peers.filter(({ isDeployed }) => !isDeployed).map(({ live }) => live)];
  // A job may run before the services that would take its room.
  const coming = tenant.ends ? [] : peers.filter(({ isDeployed, ends }) => isDeployed && !ends);
  return [...staying.flatMap(holdingsOf), ...coming.flatMap((peer) => sureHoldingsOf(peer, scene))];
}

function sureHoldingsOf(peer: Tenant, { stack, nodes, volumes }: Scene): Holding[] {
  const fitting = nodesThatFit(peer.needs, nodes, volumes);
  const isDown = peer.live !== undefined && workingTasks(peer).length === 0;
  if (isDown || (fitting.length > 1 && !isPerNode(peer))) return [];
  const { reservations, hostPorts } = peer.needs;
  const onEach = (node: Node) => Math.min(replicasWanted(peer), roomOn(node, peer.needs, [], volumes).tasks);
  return fitting.flatMap((node) =>
    Array.from({ length: onEach(node) }, () => ({
      node: node.ID,
      service: `${stack}_${peer.name}`,
      reservations,
      hostPorts,
    })),
  );
}

function countOn({ ID }: Node, tasks: Task[]): number {
  return tasks.filter(({ NodeID }) => NodeID === ID).length;
}

/** The nodes that came closest tell most, so those that the constraints rule out are named only if all are. */
function refusal({ name }: Tenant, what: string, rooms: NodeRoom[]): Warning {
  const closest = rooms.filter(({ objection }) => objection?.filter !== 'constraint');
  const telling = closest.length > 0 ? closest : rooms;
  const reasons = telling.map(({ node, objection }) => `${nameOfNode(node)} ${objection?.text}`).sort();
  const [filter = 'ready'] = telling.flatMap(({ objection }) =>
    objection && objection.filter !== 'ready' ? objection.filter : [],
  );
  const { at, hint } = advice[filter];
  return {
    rule: 'unschedulable',
    at: ['services', name, ...at],
    cause: `${what}: ${firstOf(reasons, MOST_NAMED)}`,
    hint,
  };
}
