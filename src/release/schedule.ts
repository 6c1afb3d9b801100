import { natureOf, presentTasks } from '../health/tasks.ts';
import { defaults } from '../input/defaults.ts';
import { stoppedFirstIn } from '../plan/downtime.ts';
import { isMeantToEnd, withDirectWay, withWaitForName } from '../plan/jobs.ts';
import { gatesOf, NO_ORDER, withWaitForStart, type Gate } from '../plan/order.ts';
import { currentRelease } from '../plan/release.ts';
import { isWatched, roleOf } from '../plan/running.ts';
import type { LiveService, ServiceSpec } from '../stack/docker.ts';
import type { Schedule } from './deploy-in-order.ts';
import { jobsInTheWay } from './earlier-jobs.ts';
import { mayNeedKeptLogin } from './logins.ts';
import type { ReleasePlan } from './plan.ts';
import type { ReleaseSettings } from './settings.ts';

/** When each of a plan's specs is handed over, and whose health counts. `parked` jobs go at once, and do not run. */
export function scheduleFor(
  plan: ReleasePlan,
  specs: Map<string, ServiceSpec>,
  settings: ReleaseSettings,
  parked = new Map<string, ServiceSpec>(),
): Schedule {
  const { wait = true, timeout = defaults.timeout, force } = settings;
  const { stack } = plan.candidate;
  const before = plan.live.services;
  const current = currentRelease(plan.live.releases);
  const gates = gatesOf([...specs.keys()], wait ? stack.order : NO_ORDER);
  for (const [name, own] of gates) {
    const isJob = isMeantToEnd(name, stack, current);
    const withWait = (gate: Gate) =>
      isJob ? withWaitForName(withDirectWay(gate, name, stack), stack, timeout) : withWaitForStart(gate, stack.file);
    gates.set(name, own.map(withWait));
  }
  for (const name of parked.keys()) gates.set(name, []);
  const dependencies = new Set([...gates.values()].flat().flatMap(({ on, optional }) => (optional ? [] : [on])));

  const counts = (name: string) => {
    if (parked.has(name)) return false;
    const service = before.get(name);
    const spec = specs.get(name) ?? service?.Spec;
    const isStopped = spec?.Mode.Replicated?.Replicas === 0;
    // At 0 replicas, green means that its containers have exited.
    if (isStopped && service && presentTasks(service).length > 0) return true;
    return specs.has(name) ? !isStopped : isWatched(name, service, current);
  };
  const expectationOf = (name: string) => ({
    timeout,
    allowsSlowStart: settings.timeout === undefined,
    role: roleOf(name, stack, plan.revived ?? current),
    wasDown: plan.alreadyDown.includes(name),
    needed: specs.size === 0 || specs.has(name) || dependencies.has(name) || isUnfinishedJob(before.get(name)),
  });
  const names = wait ? [...new Set([...Object.keys(stack.file.services), ...specs.keys()])].filter(counts) : [];
  return {
    specs: new Map([...specs, ...parked]),
    before,
    gates,
    watched: new Map(names.map((name) => [name, expectationOf(name)])),
    busy: wait ? jobsInTheWay([...specs.keys(), ...parked.keys(), ...plan.remove], plan.live, stack) : [],
    renamed: stoppedFirstIn(plan.diff),
    remove: plan.remove,
    logins: plan.logins.forSwarm,
    data: plan.data,
    portsToTake: settings.siblings?.portsToTake,
    mayRenew: (name) => !mayNeedKeptLogin(name, plan),
    timeout,
    force,
  };
}

function isUnfinishedJob(service: LiveService | undefined): boolean {
  return service !== undefined && natureOf(service) === 'job';
}
