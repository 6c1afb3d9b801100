import type { FrameOrigin } from '../frame/origin.ts';
import { defaults } from '../input/defaults.ts';
import { ImkaError } from '../input/errors.ts';
import { isSmokeTest } from '../plan/jobs.ts';
import { currentRelease, type Release } from '../plan/release.ts';
import { mountsOfTask } from '../stack/data.ts';
import type { ObjectIds } from '../swarm/objects.ts';
import { removeServices } from '../swarm/services.ts';
import { untilEnded } from '../swarm/tasks.ts';
import { allToTheEnd } from '../system/settle.ts';
import { nodesToPrune } from './build/prune.ts';
import { sendImages } from './build/send.ts';
import { homesAfterFailure, homesAfterRelease, reportMovedData, settleNewcomers } from './data/settle.ts';
import type { ScheduleResult } from './deploy-in-order.ts';
import { markLogins, refreshLogins } from './logins.ts';
import { jobsToLeaveOut, jobsToPark } from './park.ts';
import { returnPorts } from './passing-ports.ts';
import type { ReleasePlan } from './plan.ts';
import { pullImages } from './pull.ts';
import { clearUp, record, releasedServices, unfinishedOneShots } from './record.ts';
import { restore } from './restore.ts';
import { withOtherTrouble, type Rollout } from './rollout.ts';
import { scheduleFor } from './schedule.ts';
import type { ReleaseSettings } from './settings.ts';
import { specsFor } from './specs.ts';
import type { LockedTarget } from './target.ts';
import { concludeOwnJournal, homesAfterMoves } from './volumes/conclude.ts';
import { moveAndDeploy, stoppedForMove } from './volumes/move.ts';

/** What differs between rolling out a frame and an earlier release. */
export interface PlanSource {
  frame: FrameOrigin;
  objectIds?: ObjectIds;
  /** Services that hold secrets which this run does not know. */
  unreadable?: string[];
  /** Runs when the services are up. */
  afterwards?(): Promise<void>;
}

/** Deploys a plan whose configs and secrets exist. It restores after a failure, and records either ending. */
export async function carryOut(
  plan: ReleasePlan,
  source: PlanSource,
  target: LockedTarget,
  settings: ReleaseSettings,
): Promise<Rollout> {
  try {
    const deployed = await pullAndDeploy(plan, source, target, settings);
    const finish = deployed.failure === undefined ? finishRelease : undoRelease;
    const ending = await finish(plan, deployed, source, target, settings);
    const { stack, exports } = plan.candidate;
    const rollout = {
      stack: stack.name,
      changed: true,
      ...ending,
      services: deployed.reports,
      exports,
      diff: plan.diff,
    };
    return withOtherTrouble(rollout, target);
  } catch (error) {
    if (!target.signal.aborted || !(error instanceof ImkaError)) throw error;
    // An interrupted run has only seconds left, so it records what happened and leaves the mending to the next.
    const failure = target.context.secrets.redact(error.message);
    await record(plan, source.frame, { outcome: 'failed', failure, interrupted: true }, target).catch(() => undefined);
    throw target.signal.reason;
  } finally {
    if (target.moveVolumes) await concludeOwnJournal(target, settings);
  }
}

async function pullAndDeploy(
  plan: ReleasePlan,
  source: PlanSource,
  target: LockedTarget,
  settings: ReleaseSettings,
): Promise<ScheduleResult> {
  const jobs = jobsToPark(plan, plan.live.services);
  const starting = { ...plan, deploy: plan.deploy.filter((name) => !jobs.has(name)) };
  const pullAndConvert = async () => {
    if (settings.pull !== false) await pullImages(starting, target, settings.timeout ?? defaults.timeout);
    return specsFor(starting, target, source.objectIds);
  };
  try {
    const [{ noted }, specs] = await allToTheEnd([sendImages(starting, target, settings), pullAndConvert()]);
    for (const [name, spec] of jobsToLeaveOut(specs, plan)) jobs.set(name, spec);
    await refreshLogins(plan, target);
    const { supply } = settings;
    const schedule = {
      ...scheduleFor(plan, specs, settings, jobs),
      unreadable: source.unreadable,
      // To close a tunnel keeps both its nodes busy, which would hold up the new tasks.
      whenStarted: () => supply?.keepOnly(target.stack, nodesToPrune(plan, supply, settings)),
    };
    const [deployed] = await allToTheEnd([moveAndDeploy(schedule, target, settings), noted]);
    return deployed;
  } catch (error) {
    if (!(error instanceof ImkaError) || target.signal.aborted) throw error;
    const failure = target.context.secrets.redact(error.message);
    return {
      failure,
      hint: error.hint,
      reports: [],
      written: new Map(),
      touched: [],
      ranJobs: [],
      runningJobs: [],
      services: plan.live.services,
    };
  }
}

type PartialRollout = Omit<Rollout, 'stack' | 'changed' | 'services' | 'exports' | 'diff'>;

async function finishRelease(
  plan: ReleasePlan,
  deployed: ScheduleResult,
  source: PlanSource,
  target: LockedTarget,
  settings: ReleaseSettings,
): Promise<PartialRollout> {
  target.context.reporter.phase('Record');
  if (plan.remove.length > 0) await target.confirmLock();
  await removeServices(target.swarm, plan.remove, plan.live.services);

  const outcome = settings.wait === false ? 'unverified' : 'deployed';
  const settled = await settleNewcomers(plan.data, deployed.services, target);
  const services = releasedServices(plan, { ...deployed, written: new Map([...deployed.written, ...settled.written]) });
  const staying = new Map([...deployed.services].filter(([name]) => !plan.remove.includes(name)));
  const volumes = homesAfterRelease(settled.data, staying);
  await source.afterwards?.().catch(async (error: unknown) => {
    await record(plan, source.frame, { outcome, services, volumes, failure: 'a post-apply hook failed' }, target);
    throw error;
  });
  const release = await record(plan, source.frame, { outcome, services, volumes }, target);
  await Promise.all([
    markLogins(plan, target),
    clearUp(plan, release, target, settings),
    untilRemovedHaveExited(plan, deployed, target, settings),
  ]);
  reportMovedData(plan.data, volumes, target);
  const running = unfinishedOneShots(plan, deployed.reports).filter((name) => deployed.written.has(name));
  return { status: outcome, revision: release.revision, runningJobs: running.length > 0 ? running : undefined };
}

/** When the step is green, the next one may use the data that a removed service had. */
async function untilRemovedHaveExited(
  { remove }: ReleasePlan,
  { services }: ScheduleResult,
  { swarm, signal }: LockedTarget,
  { wait, timeout = defaults.timeout }: ReleaseSettings,
): Promise<void> {
  const tasks = remove.flatMap((name) => services.get(name)?.tasks ?? []);
  const writers = tasks.filter(({ Spec }) => mountsOfTask(Spec).some(({ writable }) => writable));
  if (wait !== false) await untilEnded(swarm, writers, timeout, signal);
}

async function undoRelease(
  plan: ReleasePlan,
  deployed: ScheduleResult,
  source: PlanSource,
  target: LockedTarget,
  settings: ReleaseSettings,
): Promise<PartialRollout> {
  const { failure, hint, touched } = deployed;
  const runningJobs = deployed.runningJobs.filter((name) => !isSmokeTest(name, plan.candidate.stack));
  const ranJobs = deployed.ranJobs.filter((name) => !runningJobs.includes(name));
  await target.confirmLock();
  const giveUp = (error: unknown) => {
    if (!(error instanceof ImkaError) || target.signal.aborted) throw error;
    return {
      revision: currentRelease(plan.live.releases)?.revision,
      failure: target.context.secrets.redact(error.message),
    };
  };
  const untouched = touched.length === 0;
  const restores = !untouched && settings.rollback !== false;
  const restored = restores
    ? await restore(plan, { ...deployed, runningJobs }, target, settings).catch(giveUp)
    : undefined;
  if (restores) await returnPorts(target.swarm, settings.siblings?.portsToTake ?? [], target.stack);
  const ending: Pick<Release, 'outcome' | 'restored'> =
    restored && !restored.failure ? { outcome: 'rolled-back', restored: restored.revision } : { outcome: 'failed' };
  const volumes = await homesAfterMoves(homesAfterFailure(plan.data, deployed.services), target);
  const { revision } = await record(plan, source.frame, { ...ending, failure, volumes }, target);
  const stopped = untouched ? await stoppedForMove(plan.data, target) : undefined;
  return { status: ending.outcome, revision, failure, hint, restored, untouched, stopped, ranJobs, runningJobs };
}
