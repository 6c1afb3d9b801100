// Swarm stops a task that never passes its health check. If that then exits with 0, as most servers do, Swarm calls it
// complete, like a one-shot that has done its work. Only the time tells the two apart.
import type { Task } from '../stack/docker.ts';
import { soonestUnhealthy } from './slow-start.ts';

/** On its way to "complete", such a task says "running" for a moment. */
const MOMENT = 2000;

export class FailedChecks {
  /** The first task that has ended this way. */
  task?: Task;
  /** By task: when it was first seen in each state. */
  private readonly since = new Map<string, Map<string, number>>();

  note(task: Task, now: number): void {
    const { State: state } = task.Status;
    const since = this.since.get(task.ID) ?? new Map<string, number>();
    if (since.has(state)) return;
    this.since.set(task.ID, since.set(state, now));

    const [starting = now, running = now] = [since.get('starting'), since.get('running')];
    const wasStopped = now - starting >= soonestUnhealthy(task.Spec) && now - running < MOMENT;
    if (state === 'complete' && wasStopped) this.task ??= task;
  }
}
