import { judgeOnce } from '../health/verdict.ts';
import { stoppedSubjectOf } from '../plan/jobs.ts';
import { currentRelease, type Release } from '../plan/release.ts';
import { roleOf } from '../plan/running.ts';
import type { LiveServices, ServiceSpec } from '../stack/docker.ts';
import { isJob, parked, restartOf } from '../stack/spec.ts';
import type { ServicePlan } from './plan.ts';

/** Whether a service of a release runs to an end. A one-shot that outlasted the monitor window has ended in `live`. */
export function ranOnce(name: string, release: Release, live: LiveServices): boolean {
  const released = release.services[name];
  const spec = released?.spec as ServiceSpec | undefined;
  if (!spec) return false;
  if (isJob(spec) || released?.finished || roleOf(name, release.stack, release) === 'job') return true;
  const service = live.get(name);
  return restartOf(spec) === 'none' && service !== undefined && judgeOnce(service, 0).state === 'finished';
}

/** The jobs of a plan that brings a release back. Each gets its earlier spec with no task to run. */
export function jobsToPark({ revived, deploy }: ServicePlan, live: LiveServices): Map<string, ServiceSpec> {
  const jobs = deploy.filter((name) => revived && ranOnce(name, revived, live));
  return new Map(jobs.map((name) => [name, parked(revived?.services[name]?.spec as ServiceSpec)]));
}

/** The jobs that would only test a service at 0 replicas. Each gets its new spec with no task to run. */
export function jobsToLeaveOut(specs: Map<string, ServiceSpec>, plan: ServicePlan): Map<string, ServiceSpec> {
  const current = currentRelease(plan.live.releases);
  const jobs = [...specs].filter(([name]) => stoppedSubjectOf(name, plan.candidate.stack, current));
  return new Map(jobs.map(([name, spec]) => [name, parked(spec)]));
}
