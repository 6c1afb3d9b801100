// Starts the services that were stopped for their volumes' sake, where they were.
import { nameOfNode } from '../../health/nodes.ts';
import { isLost, isUnplaced, isWindingDown } from '../../health/tasks.ts';
import { defaults } from '../../input/defaults.ts';
import { ImkaError } from '../../input/errors.ts';
import { nodeName } from '../../plan/data/homes.ts';
import { troubles } from '../../plan/data/left-data.ts';
import { troubleOf } from '../../plan/data/placement.ts';
import type { LiveService, ServiceSpec } from '../../stack/docker.ts';
import { withHome, withoutHome } from '../../stack/home.ts';
import { replicasOf } from '../../stack/spec.ts';
import { readLive, type Live } from '../../swarm/live.ts';
import { watchNodes } from '../../swarm/nodes.ts';
import { changeService, withNewTasks } from '../../swarm/services.ts';
import { untilEnded } from '../../swarm/tasks.ts';
import type { Journal, StoppedService } from '../../swarm/volumes/journal.ts';
import { changeToSpecs, planData } from '../data/plan.ts';
import { deployInOrder, type ScheduleResult, type Schedule } from '../deploy-in-order.ts';
import { scheduleOf } from '../redeploy.ts';
import type { LockedTarget } from '../target.ts';

/**
 * Waits for their verdict. Swarm has forgotten where they ran, so each is tied to its node until it is up. If that node
 * takes no task there can be no verdict, and it throws once the others are up.
 */
export async function startServices(services: Journal['stopped'], target: LockedTarget, timeout?: number) {
  const live = await onceWoundDown(Object.keys(services), target, timeout);
  const specs = new Map<string, ServiceSpec>();
  for (const [name, was] of Object.entries(services)) {
    const service = live.services.get(name);
    if (service && !mayStillRun(service, was)) specs.set(name, asBefore(service, was));
  }
  const deployed = specs.size > 0 ? await start(specs, services, live, target, timeout) : undefined;
  const [stranded] = strandedAmong(services, live);
  if (stranded) throw cannotStart(stranded.name, stranded.cause);
  return deployed;
}

/** Throws if one of these could be stopped, but not started again. */
export function refuseStranded(services: Journal['stopped'], live: Live, hint = 'bring the node back first'): void {
  const [stranded] = strandedAmong(services, live);
  if (stranded) throw new ImkaError(`${stranded.name} could not start again: ${stranded.cause}`, { hint });
}

/** The services whose node takes no task. */
function strandedAmong(services: Journal['stopped'], live: Live): { name: string; cause: string }[] {
  return Object.entries(services).flatMap(([name, was]) => {
    const nodes = live.services.get(name)?.nodes;
    const node = was.node === undefined ? undefined : nodeName(was.node, nodes);
    const trouble = node && troubleOf(node, nodes);
    return trouble ? { name, cause: `${node.name} ${troubles[trouble]}` } : [];
  });
}

function cannotStart(service: string, cause: string): ImkaError {
  return new ImkaError(`${service} cannot start: ${cause}`, { hint: 'bring the node back' });
}

/** The stack, when each container of these services has exited or its node is known to be dead. */
async function onceWoundDown(names: string[], { swarm, stack, signal }: LockedTarget, timeout?: number) {
  const live = await readLive(swarm, stack);
  const stopping = names.flatMap((name) => live.services.get(name) ?? []).filter(isWindingDown);
  if (stopping.length === 0) return live;
  const tasks = stopping.flatMap((service) => service.tasks);
  await untilEnded(swarm, tasks, timeout ?? defaults.timeout, signal);
  return readLive(swarm, stack);
}

/** Its node was lost before it told of the stop. When that comes back, Swarm would start a new task beside the old one. */
function mayStillRun(service: LiveService, { node }: StoppedService): boolean {
  return replicasOf(service.Spec) === 0 && service.tasks.some((task) => task.NodeID === node && isLost(task, service));
}

function asBefore({ Spec, tasks }: LiveService, { mode, placement, node }: StoppedService): ServiceSpec {
  // An earlier try may have left a task that waits for its node. An update that kept it would have the scheduler drop it.
  const bare = withoutHome(tasks.some(isUnplaced) ? withNewTasks(Spec) : Spec);
  return withHome({ ...bare, Mode: mode, TaskTemplate: { ...bare.TaskTemplate, Placement: placement } }, node);
}

/** What ran a moment ago is not checked anew, goes nowhere else, and waits for no service that was not stopped. */
async function start(
  specs: Map<string, ServiceSpec>,
  services: Journal['stopped'],
  live: Live,
  target: LockedTarget,
  timeout?: number,
): Promise<ScheduleResult> {
  target.context.reporter.info(`Starting ${[...specs.keys()].join(', ')}`);
  const data = { ...(await planData(changeToSpecs(specs, live), target)), keptOn: new Map() };
  const schedule = { ...scheduleOf(specs, data, live, timeout), goOn: true };
  const { gates, watched } = schedule;
  for (const { name } of strandedAmong(services, live)) watched.delete(name);
  for (const [name, all] of gates) {
    const own = all.filter(({ on }) => watched.has(on));
    gates.set(name, own);
  }

  const deployed = await deployWhileNodesLive(schedule, services, target);
  for (const { name } of deployed.reports.filter(({ state }) => state !== 'failed')) {
    const [service, was] = [deployed.services.get(name), services[name]];
    if (service && was?.node && !was.home) await changeService(target.swarm, service, withoutHome);
  }
  return deployed;
}

/** A service that is tied to a dead node is not worth the whole timeout. */
async function deployWhileNodesLive(schedule: Schedule, services: Journal['stopped'], target: LockedTarget) {
  const names = [...schedule.watched.keys()];
  const over = new AbortController();
  const nodes = names.flatMap((name) => services[name]?.node ?? []);
  void watchNodes(target.swarm, nodes, over.signal, (dead) => {
    const lost = names.filter((name) => services[name]?.node === dead.ID);
    over.abort(cannotStart(lost.join(', '), `${nameOfNode(dead)} ${troubles.down}`));
  });
  try {
    return await deployInOrder(schedule, { ...target, signal: AbortSignal.any([target.signal, over.signal]) });
  } finally {
    over.abort();
  }
}
