import type { ServiceReport } from '../context/context.ts';
import type { FrameOrigin } from '../frame/origin.ts';
import { defaults } from '../input/defaults.ts';
import { isMeantToEnd } from '../plan/jobs.ts';
import { makerOf } from '../plan/maker.ts';
import { currentRelease, type Release } from '../plan/release.ts';
import { releasedService, roleOf } from '../plan/running.ts';
import { imageOf, isParked } from '../stack/spec.ts';
import { removeHomeNote } from '../swarm/homes.ts';
import { prune } from '../swarm/prune.ts';
import { nextRevision, writeRelease } from '../swarm/store.ts';
import { pruneImages } from './build/prune.ts';
import { homesAfterFailure } from './data/settle.ts';
import type { ScheduleResult } from './deploy-in-order.ts';
import type { ReleasePlan } from './plan.ts';
import type { ReleaseSettings } from './settings.ts';
import type { LockedTarget } from './target.ts';

/** Now and then all of a stack's objects are looked through, for what an interrupted run has left without a trace. */
const SWEEP_EVERY = 20;

export type Ending = Pick<Release, 'outcome'> &
  Partial<Pick<Release, 'services' | 'failure' | 'restored' | 'interrupted' | 'volumes'>>;

export async function record(plan: ReleasePlan, frame: FrameOrigin, ending: Ending, target: LockedTarget) {
  const { swarm, context } = target;
  const release: Release = {
    revision: nextRevision(plan.live),
    time: new Date(swarm.now()).toISOString(),
    author: context.author,
    rollbackOf: plan.revived?.revision,
    frame,
    madeBy: makerOf(plan.live.releases),
    ...plan.candidate,
    services: {},
    volumes: homesAfterFailure(plan.data, plan.live.services),
    ...ending,
  };
  await target.confirmLock();
  await writeRelease(swarm, release);
  return release;
}

/** What a good release keeps of each service. One that was left alone, or parked, keeps the entry that it had. */
export function releasedServices(plan: ReleasePlan, { written, reports }: ScheduleResult): Release['services'] {
  const { stack } = plan.candidate;
  const current = currentRelease(plan.live.releases);
  const states = new Map(reports.map(({ name, state }) => [name, state]));
  const unfinished = unfinishedOneShots(plan, reports).filter((name) => current?.services[name]?.finished);
  const entryOf = (name: string) => {
    const [spec, state] = [written.get(name)?.Spec, states.get(name)];
    const role = roleOf(name, stack, plan.revived ?? current);
    if (spec && isParked(spec))
      return plan.revived?.services[name] ?? { image: imageOf(spec), spec, finished: true, leftOut: true };
    // What has ended before is no server for outlasting the monitor window.
    if (spec) return releasedService({ Spec: spec, role }, unfinished.includes(name) ? undefined : state);
    const [earlier, live] = [current?.services[name], plan.live.services.get(name)];
    return live && state && state !== 'failed' && !unfinished.includes(name)
      ? releasedService(live, state, earlier)
      : earlier;
  };
  return Object.fromEntries(
    Object.keys(stack.file.services).flatMap((name) => {
      const entry = entryOf(name);
      return entry ? [[name, entry]] : [];
    }),
  );
}

/** The one-shots that still run, since nothing waits for their end. */
export function unfinishedOneShots({ candidate, live }: ReleasePlan, reports: ServiceReport[]): string[] {
  const current = currentRelease(live.releases);
  const hasTasks = (name: string) => candidate.stack.file.services[name]?.deploy?.replicas !== 0;
  return reports
    .filter(({ name, state }) => state === 'healthy' && hasTasks(name) && isMeantToEnd(name, candidate.stack, current))
    .map(({ name }) => name);
}

/** Drops what no kept release needs. `added` is the release that this run has recorded. */
export async function clearUp(
  plan: ReleasePlan,
  added: Release | undefined,
  target: LockedTarget,
  settings: ReleaseSettings,
) {
  const { live, diff } = plan;
  const releases = added ? [...live.releases, added] : live.releases;
  // An earlier run that was cut short shows as drift, or as a record of its failure.
  const hasDrift = diff.services.some(({ reasons }) => reasons.some(({ kind }) => kind === 'spec' || kind === 'image'));
  const wasInterrupted = target.foundLocked || hasDrift || live.releases.at(-1) !== currentRelease(live.releases);
  const sweep = wasInterrupted || nextRevision(live) % SWEEP_EVERY === 0;
  await Promise.all([
    prune(target.swarm, target.stack, { ...live, releases }, settings.historyMax ?? defaults.historyMax, sweep),
    added && plan.data.hasNote && removeHomeNote(target.swarm, target.stack),
  ]);
  if (settings.supply && added?.outcome === 'deployed')
    await pruneImages(plan, target, settings.supply, settings.pruneImages);
}
