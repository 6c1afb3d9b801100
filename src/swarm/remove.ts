import { setTimeout as sleep } from 'node:timers/promises';
import { isDown, nameOfNode } from '../health/nodes.ts';
import { hasEnded } from '../health/tasks.ts';
import { formatDuration } from '../input/duration.ts';
import { ImkaError } from '../input/errors.ts';
import { NAMESPACE_LABEL, type LiveService, type Network, type Service, type Task } from '../stack/docker.ts';
import { allow } from './connection/engine.ts';
import { readServices } from './live.ts';
import { clearHelpers } from './node/leftovers.ts';
import { readNodesIfAllowed } from './nodes.ts';
import { deleteAll, pathsOf, readInventory, withStrays } from './objects.ts';
import { ONE_OFF_LABEL, removeOneOffs } from './one-offs.ts';
import { removePulls } from './pull.ts';
import { removeServices } from './services.ts';
import { listState, stateLabels } from './store.ts';
import type { Swarm } from './swarm.ts';

/** A node begins to remove a container when Swarm has deleted its task, and sleeps for two seconds before it does. */
const WORKER_REMOVES = 5000;

export interface Removal {
  services: string[];
  networks: string[];
  configs: string[];
  secrets: string[];
  /** Nodes that are down, on which containers of the stack may be left until they come back. */
  deadNodes: string[];
}

/** Refuses if another stack's service would keep part of this one from going. `goneFirst` are stacks that will not. */
export async function checkRemovable(swarm: Swarm, stack: string, goneFirst: string[] = []): Promise<void> {
  const [services, networks] = await Promise.all([
    swarm.engine.get<Service[]>('/services'),
    swarm.ofStack<Network>('networks', stack),
  ]);
  for (const { Id, Name } of networks) {
    const users = services.filter(
      ({ Spec }) =>
        ![stack, ...goneFirst].includes(Spec.Labels?.[NAMESPACE_LABEL] ?? Spec.Labels?.[ONE_OFF_LABEL] ?? '') &&
        Spec.TaskTemplate.Networks?.some(({ Target }) => Target === Id),
    );
    if (users.length === 0) continue;
    throw new ImkaError(`the network ${Name} is in use by ${users.map(({ Spec }) => Spec.Name).join(', ')}`, {
      hint: 'nothing was removed; take those services down first',
    });
  }
}

/** Removes all of a stack but its volumes and its lock, and returns when it is really gone. */
export async function removeStack(swarm: Swarm, stack: string, timeout: number, signal: AbortSignal): Promise<Removal> {
  const [services, networks, state, inventory] = await Promise.all([
    readServices(swarm, stack),
    swarm.ofStack<Network>('networks', stack),
    listState(swarm, stack),
    readInventory(swarm, stack).then((found) => withStrays(swarm, stack, found)),
    removeOneOffs(swarm, stack),
    removePulls(swarm, stack),
    clearHelpers(swarm),
  ]);
  const records = state.filter(({ Spec }) => Spec.Labels?.[stateLabels.kind] !== 'lock');
  await removeServices(swarm, [...services.keys()], services);
  const obstacles = await deleteAll(swarm, [...records.map(({ ID }) => `/configs/${ID}`), ...pathsOf(inventory)]);

  const deadNodes = await untilGone(swarm, stack, timeout, signal);
  await untilContainersAreRemoved(swarm, stack, [...services.values()], timeout, signal);
  if (obstacles.length) {
    throw new ImkaError(`part of ${stack} cannot be removed: ${obstacles.join('; ')}`, {
      hint: 'free it, and run the command again',
    });
  }
  return {
    services: Array.from(services.values(), ({ Spec }) => Spec.Name),
    networks: networks.map(({ Name }) => Name),
    configs: [...inventory.configs.keys()],
    secrets: [...inventory.secrets.keys()],
    deadNodes,
  };
}

/**
 * Waits for the tasks to stop, and only then removes the networks: Swarm hands a free subnet to the next network at
 * once, and a node that still holds the old one rejects every task. Returns the dead nodes that it did not wait for.
 */
async function untilGone(swarm: Swarm, stack: string, timeout: number, signal: AbortSignal): Promise<string[]> {
  for (const deadline = performance.now() + timeout; ; await sleep(200)) {
    signal.throwIfAborted();
    const [tasks, networks, nodes = []] = await Promise.all([
      swarm.ofStack<Task>('tasks', stack),
      swarm.ofStack<Network>('networks', stack),
      readNodesIfAllowed(swarm),
    ]);
    const unfinished = tasks.filter((task) => task.NodeID && !hasEnded(task));
    const hosts = nodes.filter(({ ID }) => unfinished.some(({ NodeID }) => NodeID === ID));
    const busy = hosts.filter((node) => !isDown(node));
    if (busy.length === 0 && networks.length === 0) return hosts.map(nameOfNode);

    const paths = busy.length ? [] : networks.map(({ Id }) => `/networks/${Id}`);
    const [refusal] = await deleteAll(swarm, paths);
    if (performance.now() < deadline) continue;
    const stopping = busy.length
      ? `its containers are still stopping on ${busy.map(nameOfNode).join(', ')}`
      : undefined;
    throw new ImkaError(
      `${stack} is not gone after ${formatDuration(timeout)}: ${stopping ?? refusal ?? 'a network is still there'}`,
      { hint: 'run the command again' },
    );
  }
}

/** A container that has exited still holds its volumes. Only the manager can be asked, so the other nodes get time. */
async function untilContainersAreRemoved(
  swarm: Swarm,
  stack: string,
  services: LiveService[],
  timeout: number,
  signal: AbortSignal,
): Promise<void> {
  const manager = (await swarm.ready).Swarm?.NodeID;
  const isElsewhere = services.some(({ tasks }) => tasks.some(({ NodeID }) => NodeID && NodeID !== manager));
  const ids = services.map(({ ID }) => ID);
  const filters = encodeURIComponent(JSON.stringify({ label: [`${NAMESPACE_LABEL}=${stack}`] }));
  const isLeft = async () => {
    const containers = await swarm.engine
      .get<Container[]>(`/containers/json?all=1&filters=${filters}`)
      .catch(allow(403));
    return containers?.some(({ Labels }) => ids.includes(Labels['com.docker.swarm.service.id'] ?? '')) ?? false;
  };
  const began = performance.now();
  while ((await isLeft()) && performance.now() - began < timeout) {
    signal.throwIfAborted();
    await sleep(200);
  }
  if (isElsewhere) await sleep(Math.max(0, began + WORKER_REMOVES - performance.now()));
}

type Container = { Labels: Record<string, string> };
