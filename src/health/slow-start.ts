import { milliseconds, type LiveService, type TaskSpec } from '../stack/docker.ts';
import { isActive, isCurrent, isLost } from './tasks.ts';

/** Docker's, for a health check. */
export const checkDefaults = { interval: 30_000, timeout: 30_000, retries: 3 };

/** No manager can read the health check of an image. Its node ends a task that fails it, so this is only a last resort. */
const BY_THE_IMAGE = 30 * 60_000;

/** The longest that a task can take to pass its health check. */
function timeAllowedToStart({ ContainerSpec }: TaskSpec): number {
  const { Test, StartPeriod, Interval, Timeout, Retries } = ContainerSpec?.Healthcheck ?? {};
  if (Test?.[0] === 'NONE') return 0;
  const oneTry = (milliseconds(Interval) || checkDefaults.interval) + (milliseconds(Timeout) || checkDefaults.timeout);
  // The last try of the start period may only just have begun.
  const bySpec = milliseconds(StartPeriod) + oneTry * ((Retries || checkDefaults.retries) + 1);
  return Test?.length && StartPeriod ? bySpec : Math.max(bySpec, BY_THE_IMAGE);
}

/** The least that a task takes to fail the health check of its spec. */
export function soonestUnhealthy({ ContainerSpec }: TaskSpec): number {
  const { Test: [kind = 'NONE'] = [], StartPeriod, Interval, Retries } = ContainerSpec?.Healthcheck ?? {};
  if (kind === 'NONE') return Infinity;
  const interval = milliseconds(Interval) || checkDefaults.interval;
  return (milliseconds(StartPeriod) || interval) + interval * ((Retries || checkDefaults.retries) - 1);
}

/** Adds up the time in which a service had a task that was starting, and was within what its health check allows. */
export class StartingTime {
  total = 0;
  /** By task: when it was first seen to be starting. */
  private readonly since = new Map<string, number>();
  private excusedUntil = 0;
  private lastLook = 0;

  note(service: LiveService, now: number): void {
    this.total += Math.max(0, Math.min(now, this.excusedUntil) - this.lastLook);
    const ends = service.tasks
      .filter(
        (task) =>
          task.Status.State === 'starting' && isActive(task) && isCurrent(task, service) && !isLost(task, service),
      )
      .map(({ ID, Spec }) => {
        const since = this.since.get(ID) ?? now;
        this.since.set(ID, since);
        return since + timeAllowedToStart(Spec);
      });
    [this.lastLook, this.excusedUntil] = [now, Math.max(0, ...ends)];
  }
}
