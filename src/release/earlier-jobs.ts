// A migration that an earlier run has left at work is never cut off, and neither is what it depends on.
import { setTimeout as sleep } from 'node:timers/promises';
import { isAtWork, isCurrent, natureOf } from '../health/tasks.ts';
import { formatDuration } from '../input/duration.ts';
import { ImkaError } from '../input/errors.ts';
import { isDeclaredJob, isSmokeTest, withDependencies } from '../plan/jobs.ts';
import { currentRelease } from '../plan/release.ts';
import type { LiveService } from '../stack/docker.ts';
import { replicasOf } from '../stack/spec.ts';
import type { Snapshot } from '../stack/stack.ts';
import type { Live } from '../swarm/live.ts';
import type { ReleaseTarget } from './target.ts';
import type { Watch } from './watch.ts';

/** The jobs that may be at work, and that a change to the `touched` services would disturb. */
export function jobsInTheWay(touched: string[], { services, releases }: Live, next?: Snapshot): string[] {
  const stacks = [next, releases.at(-1)?.stack, currentRelease(releases)?.stack].flatMap((stack) => stack ?? []);
  // Swarm may not have made the task of a job that has only just been handed over.
  const isNew = (job: LiveService) => replicasOf(job.Spec) > 0 && !job.tasks.some((task) => isCurrent(task, job));
  const isInTheWay = (name: string, service: LiveService) => {
    const known = stacks.filter(({ file }) => name in file.services);
    const isJob = natureOf(service) === 'job' || known.some((stack) => isDeclaredJob(name, stack));
    if (!isJob || (known[0] && isSmokeTest(name, known[0])) || !(isAtWork(service) || isNew(service))) return false;
    return [name, ...known.flatMap((stack) => withDependencies(name, stack))].some((one) => touched.includes(one));
  };
  return [...services].filter(([name, service]) => isInTheWay(name, service)).map(([name]) => name);
}

/** Throws if one of them is still at work at the timeout. */
export async function untilJobsEnd(jobs: string[], watch: Watch, timeout: number, { context, stack }: ReleaseTarget) {
  const deadline = performance.now() + timeout;
  for (let busy = jobs; busy.length > 0; await sleep(300)) {
    await watch.look(busy);
    busy = busy.filter((name) => {
      const service = watch.services.get(name);
      return service !== undefined && isAtWork(service);
    });
    if (!busy[0]) return;
    context.reporter.services(
      busy.map((name) => ({ name, state: 'waiting', detail: 'waiting for its earlier run to end' })),
    );
    if (performance.now() < deadline) continue;
    throw new ImkaError(`the job ${busy[0]} of an earlier run is still running after ${formatDuration(timeout)}`, {
      hint: `run the command again when it has ended; if it hangs, stop it with "docker service rm ${stack}_${busy[0]}"`,
    });
  }
}
