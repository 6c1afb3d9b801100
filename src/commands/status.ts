import type { Reason } from '../plan/reasons.ts';
import { currentRelease } from '../plan/release.ts';
import type { LiveService } from '../swarm/live.ts';
import { hasExpired, holderOf } from '../swarm/lock.ts';
import { driftOf, imageOf, isParked } from '../swarm/spec.ts';
import { isWatched } from '../swarm/survey.ts';
import type { Verdict } from '../swarm/verdict.ts';
import { judgeNow } from '../swarm/watch.ts';
import { readStack, withSwarm, type StackOptions } from './connect.ts';
import type { Context, ServiceReport } from './context.ts';
import { summarise, type ReleaseSummary } from './history.ts';
import { keepSecret } from './load/derived.ts';

export interface Status {
  stack: string;
  healthy: boolean;
  release?: ReleaseSummary;
  /** A later attempt that failed. */
  failedRelease?: ReleaseSummary;
  lock?: { holder: string; since: string; expired: boolean };
  services: (ServiceReport & { image: string; drift: Reason[] })[];
}

export function status(options: StackOptions, context: Context): Promise<Status> {
  return withSwarm(options, context, async (swarm) => {
    const { releases, services: live, lock } = await readStack(swarm, options.stack);
    const current = currentRelease(releases);
    for (const { stack } of releases) keepSecret(stack, context.secrets);
    const verdicts = judgeNow(live, swarm.now());

    const services = [...new Set([...live.keys(), ...Object.keys(current?.services ?? {})])].map(
      (name): Status['services'][number] => {
        const [service, released, verdict] = [live.get(name), current?.services[name], verdicts.get(name)];
        if (!service || !verdict)
          return { name, state: 'failed', detail: 'missing from the swarm', image: '', drift: [] };
        const { state, detail } = inContext(
          verdict,
          service,
          isWatched(name, service, current),
          released !== undefined,
        );
        const drift = released ? driftOf(released, service.Spec) : [];
        return {
          name,
          state,
          detail: context.secrets.redact(detail),
          image: context.secrets.redact(imageOf(service.Spec)),
          drift,
        };
      },
    );

    const summaries = summarise(releases);
    const latest = summaries.at(-1);
    return {
      stack: options.stack,
      healthy: services.every(({ state }) => state === 'healthy' || state === 'finished'),
      release: summaries.find((summary) => summary.current),
      failedRelease: latest?.current ? undefined : latest,
      lock: lock && { holder: holderOf(lock), since: lock.CreatedAt, expired: hasExpired(lock, swarm.now()) },
      services,
    };
  });
}

function inContext(verdict: Verdict, { Spec }: LiveService, watched: boolean, released: boolean): Verdict {
  if (isParked(Spec)) return { state: 'finished', detail: 'restored without running again' };
  if (watched && released && Spec.Mode.Replicated?.Replicas === 0) return { state: 'failed', detail: 'scaled to 0' };
  // Swarm may have forgotten the tasks of a job that finished long ago.
  return verdict.state === 'waiting' && !watched ? { state: 'finished', detail: 'idle' } : verdict;
}
