import { defaults } from '../input/defaults.ts';
import { gatesOf, NO_ORDER } from '../plan/order.ts';
import { currentRelease } from '../plan/release.ts';
import type { ServiceSpec } from '../stack/docker.ts';
import { replicasOf } from '../stack/spec.ts';
import type { Live } from '../swarm/live.ts';
import { checkedDataOf } from './data/check.ts';
import type { DataPlan } from './data/plan.ts';
import { deployInOrder, type ScheduleResult, type Schedule } from './deploy-in-order.ts';
import { jobsInTheWay } from './earlier-jobs.ts';
import { servicesWithSecrets } from './secret-holders.ts';
import type { LockedTarget } from './target.ts';

/** Gives running services these specs, as a release would and in the order of `depends_on`. Nothing is recorded. */
export async function redeploy(
  specs: Map<string, ServiceSpec>,
  live: Live,
  given: number | undefined,
  target: LockedTarget,
): Promise<ScheduleResult> {
  const schedule = scheduleOf(specs, await checkedDataOf(specs, live, target), live, given);
  // A service must be able to shed tasks while what it depends on is down.
  for (const [name, spec] of specs) if (startsNoTask(spec, live.services.get(name)?.Spec)) schedule.gates.set(name, []);
  return deployInOrder({ ...schedule, busy: jobsInTheWay([...specs.keys()], live), force: true }, target);
}

/** Watches each of these services, and keeps the order of the current release. `given` is the user's timeout. */
export function scheduleOf(specs: Map<string, ServiceSpec>, data: DataPlan, live: Live, given?: number): Schedule {
  const [timeout, allowsSlowStart] = [given ?? defaults.timeout, given === undefined];
  const names = [...specs.keys()];
  return {
    specs,
    data,
    before: live.services,
    gates: gatesOf(names, currentRelease(live.releases)?.stack.order ?? NO_ORDER),
    watched: new Map(names.map((name) => [name, { role: live.services.get(name)?.role, timeout, allowsSlowStart }])),
    unreadable: servicesWithSecrets(live),
    remove: [],
    logins: new Map(),
    timeout,
  };
}

function startsNoTask(spec: ServiceSpec, before: ServiceSpec | undefined): boolean {
  return replicasOf(spec) === 0 || (before !== undefined && replicasOf(spec) < replicasOf(before));
}
