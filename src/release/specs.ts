import { labels } from '../stack/stack.ts';
import { runIdsOf, specToHandOver } from '../plan/hand-over.ts';
import { namesToGive } from '../plan/host-names.ts';
import { losesHealthCheck } from '../plan/jobs.ts';
import { currentRelease, type Release } from '../plan/release.ts';
import { roleOf } from '../plan/running.ts';
import type { ServiceSpec } from '../stack/docker.ts';
import { mountedObjects } from '../swarm/objects.ts';
import { stackDeploy } from '../swarm/stack-deploy.ts';
import { platformsOf } from './needs.ts';
import type { ServicePlan } from './plan.ts';
import type { LockedTarget } from './target.ts';

/** By service: the spec that it will be handed over with. No service is changed yet. */
export async function specsFor(
  plan: ServicePlan,
  { swarm, context, signal }: LockedTarget,
  objectIds = mountedObjects(plan.live.services),
): Promise<Map<string, ServiceSpec>> {
  const { stack } = plan.candidate;
  const images = new Map(plan.deploy.map((name) => [name, plan.images.get(name) ?? '']));
  const converted = await stackDeploy(swarm, { stack, images, objectIds, environment: context.environment, signal });

  const current = currentRelease(plan.live.releases);
  const runIds = runIdsOf(stack, plan.images, current?.revision ?? 0);
  const restarting = plan.diff.services.filter(({ reasons }) =>
    reasons.some(({ kind }) => kind === 'dependency' || kind === 'replaced'),
  );
  const finish = (name: string, spec: ServiceSpec) =>
    specToHandOver(spec, {
      live: plan.live.services.get(name),
      role: roleOf(name, stack, plan.revived ?? current),
      runsOnce: stack.order?.awaited.some(({ service, retries }) => service === name && !retries) ?? false,
      endedBefore: current?.services[name]?.finished ?? false,
      losesHealthCheck: losesHealthCheck(name, stack, current),
      names: namesToGive(name, stack, {
        change: plan.diff.services.find((change) => change.name === name),
        live: plan.live.services.get(name)?.Spec,
        isInTrouble: plan.inTrouble.includes(name),
        revived: plan.revived?.services[name]?.spec as ServiceSpec | undefined,
      }),
      restart: restarting.some((change) => change.name === name),
      platforms: platformsOf(name, plan),
      isRevived: plan.revived !== undefined,
      runId: plan.revived ? recordedRunId(plan.revived, name) : runIds.get(name),
    });
  return new Map([...converted].map(([name, spec]) => [name, finish(name, spec)]));
}

/** A service that is brought back gets the mark that it had, if any, or it would differ from its record. */
function recordedRunId({ services }: Release, name: string): string | undefined {
  return (services[name]?.spec as ServiceSpec | undefined)?.Labels?.[labels.run];
}
