import type { LiveService, Task } from '../stack/docker.ts';
import { natureOf, slotOf } from './tasks.ts';

/** A task that ended when it should not have, since the watch began. */
export interface TaskFailure {
  task: Task;
  /** Other services were still starting, and it may only have been waiting for one that it does not name. */
  duringStartUp: boolean;
}

const TRIES_DURING_START_UP = 4;

/** Says so if one replica has failed too often for waiting to make sense. */
export function crashLoopOf(service: LiveService, failures: TaskFailure[]): string | undefined {
  const last = failures.at(-1);
  if (!last) return undefined;
  const { Spec } = service;
  const count = failures.filter(({ task }) => slotOf(task, Spec) === slotOf(last.task, Spec)).length;
  if (count < allowedFailures(service, last)) return undefined;
  if (natureOf(service) === 'job') return 'the job failed';
  return count > 1 ? `failed ${count} times` : 'failed';
}

function allowedFailures(service: LiveService, { task, duringStartUp }: TaskFailure): number {
  const policy = service.Spec.TaskTemplate.RestartPolicy;
  const byPolicy = policy?.MaxAttempts ? policy.MaxAttempts + 1 : Infinity;
  const isJob = natureOf(service) === 'job';
  if (isJob && byPolicy < Infinity) return byPolicy;

  const extra = duringStartUp ? TRIES_DURING_START_UP : 0;
  if (isJob && !policy) return 1 + extra;
  // A failing health check has used up its own retries, and a rejection rarely heals.
  if (task.Status.State === 'rejected' || wasUnhealthy(task)) return Math.min(byPolicy, 2 + extra);
  return Math.min(byPolicy, 3 + extra);
}

export function wasUnhealthy({ Status }: Task): boolean {
  return Boolean(Status.Err?.includes('unhealthy'));
}

/** Swarm stops a task that fails its health check. If that then exits with 0, as many servers do, Swarm tells no cause. */
export function mayHaveBeenUnhealthy({ Status, Spec }: Task): boolean {
  const [kind = 'NONE'] = Spec.ContainerSpec?.Healthcheck?.Test ?? [];
  return Status.State === 'complete' && kind !== 'NONE';
}

/** Later engines give the pull's error in place of "No such image". */
export function lacksImage({ Status: { State, Err = '' } }: Task): boolean {
  return (
    State === 'rejected' &&
    /No such image|pull access denied|failed to resolve|manifest|unauthorized|denied:|basic auth/i.test(Err)
  );
}

/** Why a task is not running, in plain words. */
export function causeOf(task: Task): string {
  const { State, Err, ContainerStatus } = task.Status;
  if (mayHaveBeenUnhealthy(task))
    return 'exited with code 0, probably because Swarm stopped it for failing its health check';
  if (State === 'complete')
    return 'exited with code 0, but should keep running (if it is meant to end, add restart: "no" to the service, or make it a "replicated-job")';
  if (wasUnhealthy(task)) return 'the health check failed (unhealthy container)';
  if (Err?.includes('non-zero exit') && ContainerStatus?.ExitCode) {
    const killed = ContainerStatus.ExitCode === 137 ? ' (killed, perhaps for lack of memory)' : '';
    return `exited with code ${ContainerStatus.ExitCode}${killed}`;
  }
  if (State === 'new') return 'new, and waiting for an address on its networks';
  if (['assigned', 'accepted', 'ready'].includes(State)) return Err ?? 'preparing';
  return Err ?? (State === 'starting' ? 'starting, or not yet healthy' : State);
}
