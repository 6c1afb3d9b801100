import { milliseconds, type LiveService, type ServiceSpec, type Task } from '../stack/docker.ts';
import { isGlobal } from '../stack/spec.ts';
import {
  hasEnded,
  isActive,
  isCurrent,
  isFailure,
  isLost,
  latestTasks,
  longestGraceOf,
  natureOf,
  nodeOf,
  oldTasks,
  passingFaultOf,
  slotOf,
  wantedTasks,
  wasEvicted,
} from './tasks.ts';

const DEFAULT_MONITOR = 5000;
/** Swarm waits no longer than this for an old task to stop. */
const LONGEST_STOP = 60_000;

export const NO_ROOM_HINT = 'use "order: stop-first", or add a node with room for one more task';

export function monitorWindowOf({ UpdateConfig }: ServiceSpec): number {
  return milliseconds(UpdateConfig?.Monitor) || DEFAULT_MONITOR;
}

export function isUpdating({ UpdateStatus }: LiveService): boolean {
  return UpdateStatus?.State === 'updating' || UpdateStatus?.State === 'rollback_started';
}

/** The time that an update is configured to take, even if every task starts at once. */
export function configuredDelays(service: LiveService): number {
  const { UpdateConfig, TaskTemplate } = service.Spec;
  const wanted = wantedTasks(service);
  if (wanted === 0) return longestGraceOf(service.tasks);
  const batches = Math.ceil(wanted / ((UpdateConfig?.Parallelism ?? 1) || wanted || 1));
  const delay = milliseconds(UpdateConfig?.Delay);
  const stop = Math.min(milliseconds(TaskTemplate.ContainerSpec?.StopGracePeriod), LONGEST_STOP);
  // Swarm also sleeps after the last batch, and then monitors for a second longer than the delay.
  return batches * (delay + stop) + (delay ? delay + 1000 : 0);
}

/**
 * The task over which Swarm has paused an update that is sound. Swarm takes any end of a new task for a failure: also
 * a one-shot's clean exit, or a drained node. A job's failures are judged by its restart policy.
 */
export function harmlessPause(service: LiveService): Task | undefined {
  const { State, Message = '' } = service.UpdateStatus ?? {};
  const task = State === 'paused' ? service.tasks.find(({ ID }) => Message.includes(ID)) : undefined;
  if (!task) return undefined;
  const isHarmless = !isFailure(task, service) || wasEvicted(task) || passingFaultOf(task) !== undefined;
  return isHarmless || natureOf(service) === 'job' ? task : undefined;
}

/** A new task that went to a node which then died. Swarm's updater would wait for it for a day. */
export function blockingTask(service: LiveService): Task | undefined {
  if (!isUpdating(service)) return undefined;
  return service.tasks.findLast(
    (task) => isCurrent(task, service) && isLost(task, service) && task.Status.State !== 'running',
  );
}

/** A server may have some that look current: a new port or placement does not show in a task's spec. */
export function hasTasksToReplace(service: LiveService): boolean {
  if (natureOf(service) === 'server') return true;
  return latestTasks(service).length < wantedTasks(service) || oldTasks(service).pending.length > 0;
}

/** A new task that waits for the place of the old one, which under `start-first` waits for the new one. */
export function deadlockedTask(service: LiveService): Task | undefined {
  const { Spec, tasks } = service;
  if (Spec.UpdateConfig?.Order !== 'start-first') return undefined;
  const unsettled = latestTasks(service).filter(({ Status }) => Status.State !== 'running');
  const isLeaving = (task: Task) => !isActive(task) && !hasEnded(task) && !isLost(task, service);
  if (unsettled.some(({ Status }) => Status.State !== 'pending') || tasks.some(isLeaving)) return undefined;

  const occupied = new Set(oldTasks(service).pending.map((task) => slotOf(task, Spec)));
  const lacksRoom = ({ Status }: Task) => /max replicas per node|host-mode port already in use/.test(Status.Err ?? '');
  return unsettled.every((task) => lacksRoom(task) && occupied.has(slotOf(task, Spec))) ? unsettled[0] : undefined;
}

/** Names the paused nodes on which a global service stays as it was. */
export function pausedNodesOf(service: LiveService): string[] {
  if (!isGlobal(service.Spec)) return [];
  return oldTasks(service).kept.map((task) => nodeOf(task, service)?.Description?.Hostname ?? task.NodeID ?? '');
}
