import { isUp, judgeNow } from '../health/verdict.ts';
import { sameJson } from '../input/json.ts';
import { firstKnown, homesInUse, type Homes } from '../plan/data/homes.ts';
import { leftDataWarnings } from '../plan/data/left-data.ts';
import { emptySide } from '../plan/diff.ts';
import { stoppedFirstIn } from '../plan/downtime.ts';
import { outsideChangeOf } from '../plan/drift.ts';
import { withDependencies } from '../plan/jobs.ts';
import { isAmong, portsOf, withoutPorts } from '../plan/ports.ts';
import { currentRelease, withOrder, type Release } from '../plan/release.ts';
import { isOurs, isWatched, sideOf } from '../plan/running.ts';
import type { LiveServices, ServiceSpec } from '../stack/docker.ts';
import { isJob, parked } from '../stack/spec.ts';
import { readServices, type Live } from '../swarm/live.ts';
import { removeServices } from '../swarm/services.ts';
import { sendEarlierImages } from './build/send.ts';
import { dangersOf } from './data/check.ts';
import { changeToSpecs, planData } from './data/plan.ts';
import type { ScheduleResult } from './deploy-in-order.ts';
import { noImageFacts } from './images.ts';
import { jobsToPark, ranOnce } from './park.ts';
import { decide, type ReleasePlan, type ServicePlan } from './plan.ts';
import { failureIn } from './reports.ts';
import { scheduleFor } from './schedule.ts';
import type { ReleaseSettings } from './settings.ts';
import { specsFor } from './specs.ts';
import type { LockedTarget } from './target.ts';
import { homesToGoBackTo, moveAndDeploy } from './volumes/move.ts';

export interface Restoration {
  /** Absent if the stack went back to what ran before imka took it over. */
  revision?: number;
  /** Why that did not work either. */
  failure?: string;
}

/**
 * Undoes a plan that failed after it had touched some services. A first install has nothing to go back to, and stays.
 * So does a job that is still at work, with all that it depends on.
 */
export async function restore(
  failed: ReleasePlan,
  deployed: ScheduleResult,
  target: LockedTarget,
  settings: ReleaseSettings,
): Promise<Restoration | undefined> {
  const { swarm, stack, context } = target;
  const { touched: all, runningJobs } = deployed;
  const { timeout, siblings } = settings;
  const spared = runningJobs.flatMap((job) => withDependencies(job, failed.candidate.stack));
  const touched = all.filter((name) => !spared.includes(name));
  const good = lastGoodRelease(failed.live, swarm.now());
  // No release describes a service that imka was only just taking over, so it gets back the spec that it had.
  const adopted = [...failed.live.services].filter(
    ([name, service]) =>
      [...failed.deploy, ...failed.remove].includes(name) &&
      !spared.includes(name) &&
      !isOurs(service) &&
      !good?.services[name],
  );
  if (!good && adopted.length === 0) return undefined;

  context.reporter.phase(good ? `Restore revision ${good.revision}` : 'Restore what ran before');
  const services = await readServices(swarm, stack);
  const whole = planWayBack(failed, good, services, touched, target);
  const plan = { ...whole, deploy: whole.deploy.filter((name) => !spared.includes(name)) };
  const isAdopted = (name: string) => adopted.some(([other]) => other === name);
  const leaving = good ? plan.remove : touched.filter((name) => !failed.live.services.has(name));
  const added = leaving.filter((name) => !isAdopted(name) && !spared.includes(name));
  await removeServices(swarm, added, services);
  for (const name of added) plan.live.services.delete(name);

  const jobs = jobsToPark(plan, failed.live.services);
  const specs = await specsFor({ ...plan, deploy: plan.deploy.filter((name) => !jobs.has(name)) }, target);
  for (const [name, { Spec }] of adopted) {
    if (sameJson(services.get(name)?.Spec, Spec)) continue;
    if (isJob(Spec)) jobs.set(name, parked(Spec));
    else specs.set(name, Spec);
  }
  // A port that another stack had taken before this release began stays there.
  const published = [...failed.live.services.values()].flatMap(({ Spec }) => portsOf(Spec));
  const taken = siblings?.portsToGive.filter((port) => !isAmong(port, published)) ?? [];
  for (const [name, spec] of specs) specs.set(name, withoutPorts(spec, taken));
  const homes = await homesToGoBackTo(failed.data, deployed, target, settings);
  const { data, dangers } = await dataForWayBack(specs, plan.live, homes, target);
  for (const {
    at: [, name],
  } of dangers)
    specs.delete(String(name));
  await sendEarlierImages({ ...plan, data }, target, settings);
  const schedule = scheduleFor({ ...plan, remove: [], data }, specs, { timeout }, jobs);
  for (const name of [...spared, ...dangers.map(({ at }) => String(at[1]))]) schedule.watched.delete(name);
  // What was down before, and was not touched, is no part of going back.
  for (const name of failed.inTrouble) if (!touched.includes(name)) schedule.watched.delete(name);
  const renamed = stoppedFirstIn(failed.diff);
  const { failure, reports } = await moveAndDeploy({ ...schedule, renamed, busy: [], goOn: true }, target, settings);
  const stillNew = all.filter((name) => spared.includes(name) && !runningJobs.includes(name));
  const held =
    stillNew.length > 0 ? `${stillNew.join(', ')} stays as it is while ${runningJobs.join(', ')} needs it` : undefined;
  return {
    revision: good?.revision,
    failure: failure ?? failureIn(reports.filter(({ name }) => touched.includes(name))) ?? dangers[0]?.cause ?? held,
  };
}

/**
 * The services go back to where their data was, wherever the failed release has taken them. `dangers` name those that
 * cannot, since another stack has that data now, or it has moved to a node on which they may not run.
 */
async function dataForWayBack(specs: Map<string, ServiceSpec>, live: Live, known: Homes, target: LockedTarget) {
  const homes = firstKnown(known, homesInUse([...live.services.values()]));
  const data = await planData({ ...changeToSpecs(specs, live), homes }, target);
  const dangers = dangersOf(data, target.stack).filter(
    ({ rule }) => rule === 'two-writers' && !target.findings.allows(rule),
  );
  const onStaleCopy = data.leftData.filter((left) => left.isStale ?? (left.protected && left.isGoingBack));
  return { data, dangers: [...dangers, ...leftDataWarnings(onStaleCopy, target.stack)] };
}

/** Seen from the good release, all that the failed one did is drift. */
function planWayBack(
  failed: ReleasePlan,
  good: Release | undefined,
  services: LiveServices,
  touched: string[],
  target: LockedTarget,
): ServicePlan {
  const revived = good && withOrder(good, failed.candidate.stack);
  const live = { ...failed.live, services, releases: revived ? [revived] : [] };
  const after = revived ? sideOf(revived) : emptySide(target.stack);
  const mayRestart = (name: string) =>
    touched.includes(name) && revived?.services[name] !== undefined && !ranOnce(name, revived, services);
  const plan = decide(after, { ...failed, live, revived, registries: noImageFacts() }, target, { mayRestart });

  // What the failed release never came to stays as it is, unless that would leave the good one incomplete.
  const isLeftAlone = (name: string) => {
    const [spec, now] = [revived?.services[name]?.spec as ServiceSpec | undefined, services.get(name)?.Spec];
    if (touched.includes(name) || !spec || !now) return false;
    return failed.alreadyDown.includes(name) || outsideChangeOf(spec, now)?.harmless === true;
  };
  return { ...plan, deploy: plan.deploy.filter((name) => !isLeftAlone(name)), alreadyDown: failed.inTrouble };
}

/** A release that nobody waited for counts only if it was healthy when this run began. */
function lastGoodRelease({ releases, services }: Live, now: number): Release | undefined {
  const current = currentRelease(releases);
  const wasHealthy = [...judgeNow(services, now)].every(
    ([name, { state }]) => isUp(state) || !isWatched(name, services.get(name), current),
  );
  return wasHealthy ? current : (releases.findLast(({ outcome }) => outcome === 'deployed') ?? current);
}
