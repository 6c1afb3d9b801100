import type { Plan } from '../../plan/plan.ts';
import { splitImage, withoutDigest } from '../../plan/reasons.ts';
import type { Release } from '../../plan/release.ts';
import type { Snapshot } from '../../stack/stack.ts';
import type { ServiceSpec } from '../../swarm/api.ts';
import { deployServices, updateService } from '../../swarm/deploy.ts';
import { readServices, type LiveService, type LiveServices } from '../../swarm/live.ts';
import { lastWords } from '../../swarm/logs.ts';
import type { Logins } from '../../swarm/registry.ts';
import { imageOf, isJob, mayRunOnce, parked, sameTask } from '../../swarm/spec.ts';
import type { Swarm } from '../../swarm/swarm.ts';
import { isStalled } from '../../swarm/verdict.ts';
import { judgeNow, watch, type Verdicts } from '../../swarm/watch.ts';
import type { Context, ServiceReport } from '../context.ts';

/** What every step of a rollout works with. */
export interface Run {
  swarm: Swarm;
  stack: string;
  /** Also aborts when the lock is lost. */
  signal: AbortSignal;
  logins: Logins;
  timeout: number;
  context: Context;
}

/** Hands a plan's services to Docker, and returns all services as they then are. */
export async function deployPlan(run: Run, stack: Snapshot, plan: Plan, before: LiveServices): Promise<LiveServices> {
  const { swarm, logins, signal, context } = run;
  if (plan.deploy.length === 0) return before;
  await removeServices(
    run,
    plan.remove.filter((name) => holdsPortOf(before.get(name), stack)),
    before,
  );

  const images = new Map(plan.deploy.map((name) => [name, plan.images.get(name) ?? '']));
  // Unless it asks the registry, Docker leaves an image that was changed behind its back.
  const wasSwapped = (name: string, image: string) => {
    const spec = before.get(name)?.Spec;
    return (
      spec?.Labels?.['com.docker.stack.image'] === image &&
      ![imageOf(spec), withoutDigest(imageOf(spec))].includes(image)
    );
  };
  const askRegistry =
    [...images.values()].every((image) => splitImage(image).digest) ||
    [...images].some(([name, image]) => wasSwapped(name, image));
  await deployServices(swarm, { stack, images, askRegistry, logins, signal, environment: context.environment });

  const after = await readServices(swarm, run.stack);
  // The same spec again does not make Swarm retry a task that it has given up on.
  const stalled = plan.deploy.flatMap((name) => {
    const [old, now] = [before.get(name), after.get(name)];
    return old && now && !isJob(now.Spec) && isStalled(old) && sameTask(old.Spec.TaskTemplate, now.Spec.TaskTemplate)
      ? [now]
      : [];
  });
  await Promise.all(stalled.map(({ ID }) => updateService(swarm, ID, restarted)));
  return after;
}

function restarted(spec: ServiceSpec): ServiceSpec {
  return { ...spec, TaskTemplate: { ...spec.TaskTemplate, ForceUpdate: (spec.TaskTemplate.ForceUpdate ?? 0) + 1 } };
}

/** A service that was renamed must give up its published port before its successor can start. */
function holdsPortOf(service: LiveService | undefined, { file }: Snapshot): boolean {
  const wanted = Object.values(file.services).flatMap(({ ports = [] }) => ports.map(({ published }) => published));
  return (service?.Spec.EndpointSpec?.Ports ?? []).some(
    ({ PublishedPort }) => PublishedPort && wanted.includes(PublishedPort),
  );
}

export async function removeServices({ swarm }: Run, names: string[], services: LiveServices): Promise<void> {
  const doomed = names.flatMap((name) => services.get(name) ?? []);
  await Promise.all(doomed.map(({ ID }) => swarm.engine.delete(`/services/${ID}`)));
}

/** Takes the jobs out of a plan that brings `release` back: they get its spec, but do not run again. */
export async function parkJobs(
  run: Run,
  release: Release,
  plan: Plan,
  services: LiveServices,
  earlier = services,
): Promise<Plan> {
  const verdicts = judgeNow(earlier, run.swarm.now());
  const jobs = plan.deploy.filter((name) => {
    const { spec, finished } = release.services[name] ?? {};
    if (!spec) return false;
    return (
      isJob(spec as ServiceSpec) ||
      finished ||
      (mayRunOnce(spec as ServiceSpec) && verdicts.get(name)?.state === 'finished')
    );
  });
  for (const name of jobs) {
    const service = services.get(name);
    if (service) await updateService(run.swarm, service.ID, () => parked(release.services[name]?.spec as ServiceSpec));
  }
  return { ...plan, deploy: plan.deploy.filter((name) => !jobs.includes(name)) };
}

/** Waits for a verdict on some services, and fetches the logs of those that fail. */
export async function awaitServices(
  run: Run,
  names: string[],
  deployed: string[],
  before: LiveServices,
): Promise<ServiceReport[]> {
  const { swarm, stack, timeout, signal, context } = run;
  const redact = (text: string) => context.secrets.redact(text);
  const reportsOf = (verdicts: Verdicts) =>
    Array.from(verdicts, ([name, { state, detail }]) => ({ name, state, detail: redact(detail) }));
  const onProgress = (verdicts: Verdicts) => context.reporter.services(reportsOf(verdicts));
  const verdicts = await watch(swarm, { stack, names, deployed, before, timeout, signal, onProgress });

  const reports: ServiceReport[] = reportsOf(verdicts);
  for (const report of reports.filter(({ state }) => state === 'failed').slice(0, 5)) {
    const task = verdicts.get(report.name)?.task;
    if (task) report.logs = await lastWords(swarm, task, redact);
  }
  return reports;
}

export function failureIn(reports: ServiceReport[]): string | undefined {
  const failed = reports.filter(({ state }) => state === 'failed');
  return failed.map(({ name, detail }) => `${name}: ${detail}`).join('; ') || undefined;
}
