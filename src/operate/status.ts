import type { Context, ServiceReport } from '../context/context.ts';
import { nameOfNode } from '../health/nodes.ts';
import { isUp, judgeNow, type Verdict } from '../health/verdict.ts';
import type { Secrets } from '../input/secrets.ts';
import { driftOf } from '../plan/drift.ts';
import type { Reason } from '../plan/reasons.ts';
import { currentRelease, type Release } from '../plan/release.ts';
import { isWatched } from '../plan/running.ts';
import { nodesLackingFor } from '../plan/sending.ts';
import { keepSecretsOf } from '../release/secret-holders.ts';
import type { LiveService } from '../stack/docker.ts';
import { imageOf, isParked } from '../stack/spec.ts';
import { withSwarm, type StackOptions } from '../swarm/connect.ts';
import type { Live } from '../swarm/live.ts';
import { hasExpired, holderOf } from '../swarm/lock.ts';
import { readStack } from '../swarm/named-stack.ts';
import { summarise, type ReleaseSummary } from './history.ts';
import { runningTasks, type RunningTask } from './select-task.ts';

export interface ServiceStatus extends ServiceReport {
  image: string;
  drift: Reason[];
  /** The nodes that could be given a task, and have not been sent its image. */
  lackingImage?: string[];
  /** Those that are starting or running. */
  tasks: Pick<RunningTask, 'id' | 'replica' | 'node'>[];
}

export interface Status {
  stack: string;
  healthy: boolean;
  /** A service was changed or removed since the release. */
  drifted: boolean;
  release?: ReleaseSummary;
  /** A later attempt that failed. */
  failedRelease?: ReleaseSummary;
  lock?: { holder: string; since: string; expired: boolean };
  services: ServiceStatus[];
}

export function status(options: StackOptions, context: Context): Promise<Status> {
  return withSwarm(options, context, async (swarm) => {
    const live = await readStack(swarm, options.stack);
    return statusOfStack(options.stack, live, swarm.now(), context.secrets);
  });
}

export function statusOfStack(stack: string, live: Live, now: number, secrets: Secrets): Status {
  const { releases, lock } = live;
  const current = currentRelease(releases);
  keepSecretsOf(live, secrets);

  const verdicts = judgeNow(live.services, now);
  const released = Object.keys(current?.services ?? {});
  const services = [...new Set([...live.services.keys(), ...released])]
    .map((name) => statusOf(name, live.services.get(name), verdicts.get(name), current))
    .map((service) => withLackingNodes(service, live))
    .map((service) => ({ ...service, detail: secrets.redact(service.detail), image: secrets.redact(service.image) }));

  const summaries = summarise(releases);
  const latest = summaries.at(-1);
  return {
    stack,
    // A first deploy that failed leaves a record, and nothing that runs.
    healthy: services.length > 0 && services.every(({ state }) => isUp(state)),
    drifted: services.some(({ drift }) => drift.length > 0) || released.some((name) => !live.services.has(name)),
    release: summaries.find((summary) => summary.current),
    failedRelease: latest?.current ? undefined : latest,
    lock: lock && { holder: holderOf(lock), since: lock.CreatedAt, expired: hasExpired(lock, now) },
    services,
  };
}

function withLackingNodes(service: ServiceStatus, live: Live): ServiceStatus {
  const lackingImage = nodesLackingFor(service.name, live).map(nameOfNode).sort();
  if (lackingImage.length === 0) return service;
  const lack = `${lackingImage.join(', ')} ${lackingImage.length > 1 ? 'lack' : 'lacks'} its image until the next apply`;
  return { ...service, lackingImage, detail: `${service.detail}; ${lack}` };
}

function statusOf(name: string, service?: LiveService, verdict?: Verdict, current?: Release): ServiceStatus {
  if (!service || !verdict)
    return { name, state: 'failed', detail: 'missing from the swarm', image: '', drift: [], tasks: [] };
  const { Spec } = service;
  const released = current?.services[name];
  const watched = isWatched(name, service, current);
  const tasks = runningTasks(service).map(({ id, replica, node }) => ({ id, replica, node }));
  const facts = { name, image: imageOf(Spec), drift: released ? driftOf(released, Spec) : [], tasks };

  if (isParked(Spec))
    return { ...facts, state: 'finished', detail: released?.leftOut ? 'left out' : 'restored without running again' };
  if (released && watched && Spec.Mode.Replicated?.Replicas === 0)
    return { ...facts, state: 'failed', detail: 'scaled to 0' };
  // Swarm may have forgotten the tasks of a job that finished long ago.
  if (!watched && verdict.state === 'waiting') return { ...facts, state: 'finished', detail: 'idle' };
  return { ...facts, state: verdict.state, detail: verdict.detail };
}
