// What Swarm has accepted and not done. It is told on every run, until the spec holds.
import { nameOfNode } from '../health/nodes.ts';
import { hasEnded } from '../health/tasks.ts';
import { pausedNodesOf } from '../health/update.ts';
import type { Finding } from '../input/errors.ts';
import type { LiveService, LiveServices, Node, Task } from '../stack/docker.ts';
import { crowdedNodesOf, isSpreadOtherwise } from './replacements.ts';
import { formatAmount } from './scheduling/filters.ts';
import { amountsOf } from './scheduling/needs.ts';
import { placedTasks } from './scheduling/tenants.ts';
import { hasEngineBefore } from './support.ts';

const FIRST_ENGINE_TO_FREE_JOBS = '29.6';

export function leftUndone(services: LiveServices, stack: string): Finding[] {
  const nodes = [...services.values()][0]?.nodes ?? [];
  return [
    ...[...services].flatMap(([name, service]) => [
      ...onPausedNodes(name, service),
      ...misplaced(name, service, stack),
    ]),
    ...nodes.flatMap((node) => overbooked(node, services)),
  ];
}

function onPausedNodes(name: string, service: LiveService): Finding[] {
  const paused = pausedNodesOf(service);
  if (paused.length === 0) return [];
  const message = `${name} keeps its old task on ${paused.join(', ')}, since Swarm updates nothing on a paused node`;
  return [{ rule: 'paused-node', message, hint: 'Swarm replaces it when the node is active again' }];
}

function misplaced(name: string, service: LiveService, stack: string): Finding[] {
  const broken = [
    ...(crowdedNodesOf(service).length > 0 ? ['max_replicas_per_node'] : []),
    ...(isSpreadOtherwise(service) ? ['placement preferences'] : []),
  ];
  return broken.map((key) => ({
    rule: 'misplaced',
    message: `the tasks of ${name} do not follow its ${key}, since Swarm moves no task for that`,
    hint: `"imka restart ${stack} ${name}" places them anew`,
  }));
}

/**
 * The ended tasks of a job that still count as reserving something (moby#52652). The scheduler knows better, but at a
 * node's next change Swarm evicts running tasks until the sum fits. Only the job's removal clears them.
 */
export function endedReservations({ tasks, nodes }: LiveService): Task[] {
  const managers = nodes?.filter(({ Spec }) => Spec.Role === 'manager');
  if (!hasEngineBefore(managers, FIRST_ENGINE_TO_FREE_JOBS)) return [];
  return tasks.filter(
    (task) =>
      task.DesiredState === 'complete' && hasEnded(task) && amountsOf(task.Spec.Resources?.Reservations).size > 0,
  );
}

function overbooked(node: Node, services: LiveServices): Finding[] {
  const reservedBy = (tasks: Task[], resource: string) =>
    tasks
      .filter(({ NodeID }) => NodeID === node.ID)
      .reduce((sum, { Spec }) => sum + (amountsOf(Spec.Resources?.Reservations).get(resource) ?? 0), 0);
  const all = [...services.values()];
  return [...amountsOf(node.Description?.Resources)].flatMap(([resource, capacity]) => {
    const [running, ended] = [
      reservedBy(all.flatMap(placedTasks), resource),
      reservedBy(all.flatMap(endedReservations), resource),
    ];
    if (running === 0 || ended === 0 || running + ended <= capacity) return [];
    const jobs = [...services.values()].filter((job) => reservedBy(endedReservations(job), resource) > 0);
    const names = jobs.map(({ Spec }) => Spec.Name).join(', ');
    return {
      rule: 'job-reservation',
      message: `ended tasks of ${names} still reserve ${formatAmount(resource, ended)} on ${nameOfNode(node)}, so Swarm may evict running ones when that node next changes`,
      hint: `reserve less for the job, or use engine ${FIRST_ENGINE_TO_FREE_JOBS} or later on the managers`,
    };
  });
}
