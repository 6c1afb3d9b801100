import { setTimeout as sleep } from 'node:timers/promises';
import type { ServiceReport } from '../context/context.ts';
import { reportWarnings } from '../context/warnings.ts';
import { isUp, judgeNow } from '../health/verdict.ts';
import { currentRelease } from '../plan/release.ts';
import { dangersOf } from './data/check.ts';
import type { Schedule } from './deploy-in-order.ts';
import type { ReleasePlan } from './plan.ts';
import { failureIn, reportsOf, withLastLogLines } from './reports.ts';
import { withOtherTrouble, type Rollout } from './rollout.ts';
import { scheduleFor } from './schedule.ts';
import type { ReleaseSettings } from './settings.ts';
import type { ReleaseTarget } from './target.ts';
import { reportUndone } from './undone.ts';
import { Watch } from './watch.ts';

const LOOK_EVERY = 200;

/** With nothing to change, success still means that the stack is running. */
export async function confirmRunning(
  plan: ReleasePlan,
  target: ReleaseTarget,
  settings: ReleaseSettings,
): Promise<Rollout> {
  const { swarm, stack, context } = target;
  const { diff, live, registries } = plan;
  context.reporter.planned(diff);
  reportWarnings(dangersOf(plan.data, stack), undefined, target.findings);
  // An earlier imka said nothing here, so --strict has to pass.
  reportUndone(plan, target, { passesStrict: true });
  const schedule = scheduleFor(plan, new Map(), { timeout: settings.timeout });
  const watched = new Map([...live.services].filter(([name]) => schedule.watched.has(name)));

  const seen = reportsOf(judgeNow(watched, swarm.now()), context);
  const mustWait = settings.wait !== false && seen.some(({ state }) => !isUp(state));
  const services = mustWait ? await untilSettled(schedule, target) : seen;
  const failure = mustWait ? failureIn(services.filter(({ blame }) => !blame)) : undefined;

  const { revision, exports = {} } = currentRelease(live.releases) ?? {};
  const uncheckedImages = registries.unchecked.length > 0 ? registries.unchecked : undefined;
  const status = failure ? 'failed' : 'unchanged';
  return withOtherTrouble(
    { stack, status, changed: false, revision, failure, uncheckedImages, services, exports, diff },
    target,
  );
}

/** It only watches, and so needs no lock. */
async function untilSettled({ before, timeout, watched }: Schedule, target: ReleaseTarget): Promise<ServiceReport[]> {
  const watch = new Watch(target, before, timeout);
  for (const [name, expected] of watched) watch.followUnchanged(name, expected);
  target.context.reporter.phase('Watch');
  for (; ; await sleep(LOOK_EVERY)) {
    const sawAll = await watch.look(watch.active);
    if (watch.isSettled && !sawAll) await watch.look();
    const reports = reportsOf(watch.verdicts, target.context).sort((one, other) => (one.name < other.name ? -1 : 1));
    target.context.reporter.services(reports);
    const hasFailed = reports.some(({ state, blame }) => state === 'failed' && !blame);
    if (!hasFailed && !watch.isSettled) continue;
    if (!hasFailed) watch.warn();
    return withLastLogLines(reports, watch.verdicts, [], target);
  }
}
