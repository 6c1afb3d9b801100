import { milliseconds, type ServiceSpec, type Task } from './api.ts';
import type { LiveService } from './live.ts';
import { isJob, mayRunOnce, restartOf, sameTask } from './spec.ts';

export type ServiceState = 'healthy' | 'finished' | 'waiting' | 'failed';

export interface Verdict {
  state: ServiceState;
  /** In plain words. */
  detail: string;
  /** The task whose output explains a failure. */
  task?: Task;
}

/** A task that ended when it should not have, since the watch began. */
export interface Mishap {
  task: Task;
  /** Other services were still starting. Swarm has no start order, so it may only have been waiting for one. */
  excused: boolean;
}

export interface Observation {
  service: LiveService;
  /** This run updated it, so its update status is ours and not an earlier one that lingers. */
  deployed: boolean;
  mishaps: Mishap[];
  /** For how long a running task is known to have run. */
  uptime(task: Task): number;
}

const DEFAULT_MONITOR = 5000;
const CRASH_LOOP = 3;
const MOST_EXCUSES = 4;
/** A service that ends and restarts after this long is a periodic task, not a crash loop. */
const PERIODIC_DELAY = 30_000;

export function hasEnded({ Status }: Task): boolean {
  return ['complete', 'failed', 'rejected', 'shutdown', 'orphaned', 'remove'].includes(Status.State);
}

export function isMishap(task: Task, spec: ServiceSpec): boolean {
  return ['failed', 'rejected'].includes(task.Status.State) || (task.Status.State === 'complete' && !mayFinish(spec));
}

function mayFinish(spec: ServiceSpec): boolean {
  return mayRunOnce(spec) || isPeriodic(spec);
}

function isPeriodic(spec: ServiceSpec): boolean {
  const delay = milliseconds(spec.TaskTemplate.RestartPolicy?.Delay);
  return !isJob(spec) && restartOf(spec) === 'any' && !spec.EndpointSpec?.Ports?.length && delay >= PERIODIC_DELAY;
}

/** No task will follow this one, at least not in time. */
function isFinal({ Status }: Task, spec: ServiceSpec): boolean {
  return (
    restartOf(spec) === 'none' || (restartOf(spec) === 'on-failure' && Status.State === 'complete') || isPeriodic(spec)
  );
}

/** A replica has failed, and Swarm has given up on it. */
export function isStalled(service: LiveService): boolean {
  return slotsOf(service).some((task) => isMishap(task, service.Spec));
}

/** Whether a task belongs to the service as it now is. */
export function isCurrent(task: Task, { Spec, JobStatus }: LiveService): boolean {
  if (task.DesiredState === 'remove') return false;
  if (isJob(Spec)) return (task.JobIteration?.Index ?? 0) === (JobStatus?.JobIteration?.Index ?? 0);
  return sameTask(task.Spec, Spec.TaskTemplate);
}

// Swarm leaves UpdateStatus empty until the update starts, and when no task needs replacing, so the tasks decide.
export function judge(observation: Observation): Verdict {
  const { service, deployed, mishaps } = observation;
  const update = service.UpdateStatus?.State ?? '';
  const last = mishaps.at(-1)?.task;
  const failed = (what: string): Verdict => ({
    state: 'failed',
    detail: last ? `${what}: ${causeOf(last)}` : what,
    task: last,
  });

  if (deployed && update.startsWith('rollback')) {
    return failed(last || !mayFinish(service.Spec) ? 'Swarm rolled the update back' : ONE_SHOT_ROLLED_BACK);
  }
  const verdict = judgeTasks(observation);
  // Swarm takes a one-shot's clean exit for a failed update.
  if (verdict.state === 'finished' || verdict.state === 'failed') return verdict;
  if (deployed && update === 'paused') return failed('Swarm paused the update');
  const loop = loopOf(observation);
  if (loop) return failed(loop);
  const updating = update === 'updating' || update === 'rollback_started';
  return updating && verdict.state === 'healthy'
    ? { state: 'waiting', detail: `${verdict.detail}, monitoring` }
    : verdict;
}

const ONE_SHOT_ROLLED_BACK = 'Swarm rolled the update back, as it does when a task ends; make it a "replicated-job"';

function judgeTasks(observation: Observation): Verdict {
  const { service } = observation;
  const { Mode, UpdateConfig } = service.Spec;
  const slots = slotsOf(service);
  const wanted = Mode.Replicated
    ? (Mode.Replicated.Replicas ?? 0)
    : Mode.ReplicatedJob
      ? (Mode.ReplicatedJob.TotalCompletions ?? 0)
      : slots.length;
  if (wanted === 0) {
    if (Mode.Replicated ?? Mode.ReplicatedJob) return { state: 'healthy', detail: '0 replicas' };
    return { state: 'waiting', detail: 'no task yet: check that a node fits its placement' };
  }

  const finished = slots.filter((task) => task.Status.State === 'complete' && mayFinish(service.Spec));
  if (finished.length >= wanted) return { state: 'finished', detail: 'finished' };
  const dead = slots.find((task) => isMishap(task, service.Spec) && isFinal(task, service.Spec));
  if (dead) return { state: 'failed', detail: causeOf(dead), task: dead };

  const running = slots.filter((task) => task.Status.State === 'running' && !finished.includes(task));
  const count = isJob(service.Spec)
    ? `${finished.length}/${wanted} finished`
    : `${running.length + finished.length}/${wanted} running`;
  if (isJob(service.Spec) || running.length + finished.length < wanted) {
    const stuck = slots.find((task) => task.Status.Err && !hasEnded(task));
    const task = stuck ?? observation.mishaps.at(-1)?.task ?? slots.find(({ Status }) => Status.State !== 'running');
    return { state: 'waiting', detail: task ? `${count}, ${causeOf(task)}` : count, task: task ?? running[0] };
  }
  if (service.tasks.some((task) => task.DesiredState === 'running' && !hasEnded(task) && !isCurrent(task, service))) {
    return { state: 'waiting', detail: `${count}, old tasks are still running` };
  }
  const monitor = milliseconds(UpdateConfig?.Monitor) || DEFAULT_MONITOR;
  const steady = running.every((task) => observation.uptime(task) >= monitor);
  return steady ? { state: 'healthy', detail: count } : { state: 'waiting', detail: `${count}, monitoring` };
}

function slotOf(task: Task, { Mode }: ServiceSpec): string | number {
  return (Mode.Global ?? Mode.GlobalJob) ? (task.NodeID ?? '') : (task.Slot ?? 0);
}

/** For each replica or node, the task that speaks for it: the one meant to run, or else the newest. */
function slotsOf(service: LiveService): Task[] {
  const wanted = (task: Task) => Number(task.DesiredState === 'running' && !hasEnded(task));
  const ranked = service.tasks
    .filter((task) => isCurrent(task, service) && !(isPeriodic(service.Spec) && task.DesiredState === 'ready'))
    .sort((a, b) => wanted(a) - wanted(b) || Date.parse(a.CreatedAt) - Date.parse(b.CreatedAt));
  const speakers = new Map(ranked.map((task) => [slotOf(task, service.Spec), task])).values();
  // A task on a node that was drained or went down is told to stop, and may never say that it has.
  return [...speakers].filter(
    (task) => task.DesiredState !== 'shutdown' || ['complete', 'failed', 'rejected'].includes(task.Status.State),
  );
}

/** Says so if one replica has failed too often for waiting to make sense. */
function loopOf({ service: { Spec }, mishaps }: Observation): string | undefined {
  const last = mishaps.at(-1);
  if (!last) return undefined;
  const count = mishaps.filter(({ task }) => slotOf(task, Spec) === slotOf(last.task, Spec)).length;
  const policy = Spec.TaskTemplate.RestartPolicy;
  const what = isJob(Spec) ? 'the job failed' : count > 1 ? `failed ${count} times` : 'failed';
  if (policy?.MaxAttempts && count > policy.MaxAttempts) return what;
  // A failing health check has used up its own retries, and a rejection rarely heals.
  const hopeless = last.task.Status.State === 'rejected' || last.task.Status.Err?.includes('unhealthy');
  const limit = isJob(Spec) && !policy ? 1 : hopeless ? 2 : CRASH_LOOP;
  return count >= limit + (last.excused ? MOST_EXCUSES : 0) ? what : undefined;
}

function causeOf({ Status: { State, Err, ContainerStatus } }: Task): string {
  if (State === 'complete')
    return 'exited with code 0, but should keep running (if it is meant to end, make it a "replicated-job")';
  if (Err?.includes('unhealthy')) return 'the health check failed (unhealthy container)';
  if (Err?.includes('non-zero exit') && ContainerStatus?.ExitCode) {
    const killed = ContainerStatus.ExitCode === 137 ? ' (killed, perhaps for lack of memory)' : '';
    return `exited with code ${ContainerStatus.ExitCode}${killed}`;
  }
  if (['assigned', 'accepted', 'ready'].includes(State)) return Err ?? 'preparing';
  return Err ?? (State === 'starting' ? 'starting, or not yet healthy' : State);
}
