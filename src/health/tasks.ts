import { milliseconds, type LiveService, type Node, type ServiceSpec, type Task } from '../stack/docker.ts';
import { isGlobal, isJob, replicasOf, restartOf, sameTask } from '../stack/spec.ts';
import { fits, isDown, nodesFor } from './nodes.ts';

/** A service that ends and restarts after this long is a periodic task, not a crash loop. */
const PERIODIC_DELAY = 30_000;

/** What it means when a task exits with 0. Only for a server is that a failure. */
export type Nature = 'server' | 'job' | 'one-shot' | 'periodic';

export function natureOf({ Spec, role }: Pick<LiveService, 'Spec' | 'role'>): Nature {
  if (isJob(Spec) || role === 'job') return 'job';
  if (Spec.EndpointSpec?.Ports?.length) return 'server';
  const restart = restartOf(Spec);
  if (restart === 'any')
    return milliseconds(Spec.TaskTemplate.RestartPolicy?.Delay) >= PERIODIC_DELAY ? 'periodic' : 'server';
  // Servers and one-shots alike are declared "on-failure", so only what it has done so far can tell.
  return restart === 'on-failure' && role === 'server' ? 'server' : 'one-shot';
}

export function hasEnded({ Status }: Task): boolean {
  return ['complete', 'failed', 'rejected', 'shutdown', 'orphaned', 'remove'].includes(Status.State);
}

/** Swarm wants it to run, and it has not ended. */
export function isActive(task: Task): boolean {
  return ['running', 'complete'].includes(task.DesiredState) && !hasEnded(task);
}

/** It has passed its health check, and has not been told to stop. */
export function isServing({ Status, DesiredState }: Task): boolean {
  return Status.State === 'running' && DesiredState === 'running';
}

/** Swarm has told it to stop, and its container may still run. */
export function isStopping(task: Task): boolean {
  return ['shutdown', 'remove'].includes(task.DesiredState) && Boolean(task.NodeID) && !hasEnded(task);
}

/** The tasks that may have a running container on a node that is alive. */
export function presentTasks(service: LiveService): Task[] {
  return service.tasks.filter((task) => task.NodeID && !hasEnded(task) && !isLost(task, service));
}

/**
 * It has been scaled to 0, and its containers have yet to exit. Any write to it would have Swarm delete their tasks at
 * once, and nothing would then tell that they still run.
 */
export function isWindingDown(service: LiveService): boolean {
  return replicasOf(service.Spec) === 0 && presentTasks(service).length > 0;
}

/** A new task is ready to start, and Swarm holds it back until an old one has stopped. */
export function awaitsOldTasks({ tasks }: LiveService): boolean {
  const isHeldBack = (task: Task) => task.DesiredState === 'ready' && task.Status.State === 'ready';
  const isOnItsWay = (task: Task) => isActive(task) && task.Status.State !== 'running';
  return tasks.some(isStopping) && tasks.some(isHeldBack) && !tasks.some(isOnItsWay);
}

/** One of its tasks runs, or is about to. A task that would only try again what has failed is not worth waiting for. */
export function isAtWork(service: LiveService): boolean {
  const wanted = service.tasks.filter((task) => !isStopping(task) && !hasEnded(task) && !isLost(task, service));
  if (wanted.some(({ Status }) => Status.State === 'starting' || Status.State === 'running')) return true;
  return (
    !hasFailedTask(service) && wanted.some(({ Status, DesiredState }) => !Status.Err && DesiredState !== 'shutdown')
  );
}

export function hasFailedTask(service: LiveService): boolean {
  return service.tasks.some((task) => isCurrent(task, service) && isFailure(task, service));
}

/** The longest that any of these tasks may take to stop. */
export function longestGraceOf(tasks: Task[]): number {
  return Math.max(0, ...tasks.map(({ Spec }) => milliseconds(Spec.ContainerSpec?.StopGracePeriod)));
}

/** How long a task has been in its state. */
export function ageOf(task: Task, now: number): number {
  return now - Date.parse(task.Status.Timestamp);
}

export function isFailure({ Status: { State } }: Task, service: LiveService): boolean {
  return State === 'failed' || State === 'rejected' || (State === 'complete' && natureOf(service) === 'server');
}

/** Someone changed its node's labels, which is no fault of the task. */
export function wasEvicted({ Status }: Task): boolean {
  return Status.State === 'rejected' && Boolean(Status.Err?.includes('no longer meets constraints'));
}

/** What keeps a node from starting a task through no fault of the task, and passes by itself. */
const passingFaults: [RegExp, string][] = [
  // Swarm has given a new network the subnet of the removed one.
  [/Pool overlaps/, 'its node still holds a network that was removed'],
  // A race between containers that start together (moby#48783).
  [/unable to remount dir as readonly.*resource busy/, 'its node was too busy to mount its configs and secrets'],
];

/** In plain words, if the task has met one. */
export function passingFaultOf({ Status: { Err = '' } }: Task): string | undefined {
  return passingFaults.find(([pattern]) => pattern.test(Err))?.[1];
}

/** No task will follow this one, at least not in time. */
export function isFinal({ Status }: Task, service: LiveService): boolean {
  const restart = restartOf(service.Spec);
  return (
    restart === 'none' || (restart === 'on-failure' && Status.State === 'complete') || natureOf(service) === 'periodic'
  );
}

/** A replica has failed, was stopped with its node or was never placed, and Swarm has given up on it. */
export function isStalled(service: LiveService): boolean {
  return (
    newestTasks(service).some((task) => isFailure(task, service) || wasDropped(task, service)) ||
    tasksLeftStopped(service).length > 0
  );
}

export function isUnplaced(task: Task): boolean {
  return isActive(task) && !task.NodeID && task.Status.State === 'pending';
}

/** The scheduler stops trying to place a task once its service has had an update that kept the task (moby#53722). */
function wasDropped(task: Task, { Spec, PreviousSpec, UpdatedAt, nodes = [], tasks }: LiveService): boolean {
  const wasKept = PreviousSpec !== undefined && sameTask(PreviousSpec.TaskTemplate, task.Spec);
  if (!isUnplaced(task) || !wasKept || Date.parse(task.CreatedAt) >= Date.parse(UpdatedAt)) return false;
  // The tasks that run are replaced with it, which is for nothing if it may still lack room.
  const lackedRoom = /insufficient resources|host-mode port|max replicas/.test(task.Status.Err ?? '');
  if (lackedRoom && tasks.some(({ Status }) => Status.State === 'running')) return false;
  return nodesFor(Spec.TaskTemplate.Placement, nodes).length > 0;
}

/** With the restart condition `none`, no task takes the place of one whose node was drained or has died. */
export function tasksLeftStopped(service: LiveService): Task[] {
  return restartOf(service.Spec) === 'none' && !isJob(service.Spec) ? newestTasks(service).filter(wasStopped) : [];
}

/** Whether a task belongs to the service as it now is. */
export function isCurrent(task: Task, { Spec, JobStatus }: LiveService): boolean {
  if (task.DesiredState === 'remove') return false;
  if (isJob(Spec)) return (task.JobIteration?.Index ?? 0) === (JobStatus?.JobIteration?.Index ?? 0);
  return sameTask(task.Spec, Spec.TaskTemplate);
}

export function slotOf(task: Task, spec: ServiceSpec): string | number {
  return isGlobal(spec) ? (task.NodeID ?? '') : (task.Slot ?? 0);
}

export function nodeOf({ NodeID }: Task, { nodes }: LiveService): Node | undefined {
  return nodes?.find(({ ID }) => ID === NodeID);
}

/** The tasks on a dead node say for a day that they run. */
export function isLost(task: Task, service: LiveService): boolean {
  const node = nodeOf(task, service);
  return node !== undefined && isDown(node) && !hasEnded(task);
}

/** Its node has died, was drained, or no longer fits. */
export function hasLostItsNode(task: Task, service: LiveService): boolean {
  const node = nodeOf(task, service);
  if (!node) return false;
  return isDown(node) || node.Spec.Availability === 'drain' || !fits(node, service.Spec.TaskTemplate.Placement);
}

/** How many tasks must run or finish. */
export function wantedTasks(service: LiveService): number {
  const { Mode, TaskTemplate } = service.Spec;
  if (Mode.Replicated) return Mode.Replicated.Replicas ?? 0;
  if (Mode.ReplicatedJob) return Mode.ReplicatedJob.TotalCompletions ?? 0;
  return service.nodes ? nodesFor(TaskTemplate.Placement, service.nodes).length : latestTasks(service).length;
}

/** For each replica or node, the task that tells how it is. */
export function latestTasks(service: LiveService): Task[] {
  return newestTasks(service).filter((task) => !wasStopped(task) && !isLost(task, service));
}

/** A task on a node that was drained or went down is told to stop, and may never say that it has. */
function wasStopped({ DesiredState, Status }: Task): boolean {
  return DesiredState === 'shutdown' && !['complete', 'failed', 'rejected'].includes(Status.State);
}

/** For each replica, or each node that a global service belongs on: the task meant to run, or else the newest. */
function newestTasks(service: LiveService): Task[] {
  const { Spec, nodes } = service;
  const nature = natureOf(service);
  const homes = isGlobal(Spec) && nodes && new Set(nodesFor(Spec.TaskTemplate.Placement, nodes).map(({ ID }) => ID));
  const isAtHome = (task: Task) => !homes || homes.has(task.NodeID ?? '');
  const isNextRound = (task: Task) => nature === 'periodic' && task.DesiredState === 'ready';
  // A job has done its work once it has finished, even if its policy starts it again.
  const rank = (task: Task) => (nature === 'job' && task.Status.State === 'complete' ? 2 : Number(isActive(task)));
  const ranked = service.tasks
    .filter((task) => isCurrent(task, service) && isAtHome(task) && !isNextRound(task))
    .sort((a, b) => rank(a) - rank(b) || Date.parse(a.CreatedAt) - Date.parse(b.CreatedAt));
  return [...new Map(ranked.map((task) => [slotOf(task, Spec), task])).values()];
}

/** The tasks of an earlier spec that Swarm has yet to replace. It leaves a global service's task on a paused node. */
export function oldTasks(service: LiveService): { pending: Task[]; kept: Task[] } {
  const old = service.tasks.filter((task) => isActive(task) && !isCurrent(task, service) && !isLost(task, service));
  const isKept = (task: Task) => isGlobal(service.Spec) && nodeOf(task, service)?.Spec.Availability === 'pause';
  return { pending: old.filter((task) => !isKept(task)), kept: old.filter(isKept) };
}

/** A manager that is elected leader a second time runs each job twice over, and then never stops starting it. */
export function isOverrunning(service: LiveService): boolean {
  const isRun = (task: Task) => isCurrent(task, service) && (isActive(task) || task.Status.State === 'complete');
  return service.Spec.Mode.ReplicatedJob !== undefined && service.tasks.filter(isRun).length > wantedTasks(service);
}
