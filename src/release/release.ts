import { originOfFrame } from '../frame/origin.ts';
import type { RenderedStack } from '../render/rendered.ts';
import { clientVersion } from '../swarm/client.ts';
import { createObjects } from '../swarm/objects.ts';
import { removePulls } from '../swarm/pull.ts';
import { writeKey } from '../swarm/store.ts';
import { carryOut } from './carry-out.ts';
import { checkClient, checkRelease, reportLostOrder } from './check.ts';
import { confirmRunning } from './confirm.ts';
import { generateMissing } from './generated/make.ts';
import { withLockedTarget } from './lock.ts';
import { markLogins, refreshLogins } from './logins.ts';
import { isDue, planAgain, planRelease, withConfigTexts, type ReleasePlan } from './plan.ts';
import { clearUp } from './record.ts';
import type { Rollout } from './rollout.ts';
import type { ReleaseSettings } from './settings.ts';
import type { LockedTarget, ReleaseTarget } from './target.ts';

/** Makes a rendered stack the running release. `planned` is a plan that the caller has made already. */
export async function release(
  stack: RenderedStack,
  target: ReleaseTarget,
  settings: ReleaseSettings,
  planned?: ReleasePlan,
): Promise<Rollout> {
  const first = planned ?? (await planRelease(stack, target, settings));
  // A lock means that another run is at work, or was killed before it had cleared up.
  const needsLock = isDue(first) || first.live.lock !== undefined || first.live.hasJournal || first.logins.areNew;
  if (!needsLock) return confirmRunning(first, target, settings);

  if (isDue(first)) warmUpClient(target);
  return withLockedTarget(target, settings, async (target) => {
    const [plan] = await Promise.all([
      planAgain(stack, first, target, settings),
      removePulls(target.swarm, target.stack),
    ]);
    return isDue(plan) ? deploy(stack, plan, target, settings) : tidyUp(plan, target, settings);
  });
}

async function deploy(stack: RenderedStack, bare: ReleasePlan, target: LockedTarget, settings: ReleaseSettings) {
  const { swarm, context, signal } = target;
  const { frame, hooks, values } = stack.deployment;
  const [plan, origin] = await Promise.all([
    withConfigTexts(stack, bare, target),
    originOfFrame(frame, context.environment),
    checkRelease(stack, bare, target, { siblings: settings.siblings }),
  ]);
  reportLostOrder(plan, settings, target.findings.report);
  await checkClient(stack, plan, target);
  target.findings.enforce();
  context.reporter.planned(plan.diff);

  context.reporter.phase('Deploy');
  if (hooks.of('pre-apply').length > 0) {
    await hooks.runAgainst(swarm, 'pre-apply', values, signal);
    await Promise.all([
      checkRelease(stack, plan, target, { skipExternals: false, siblings: settings.siblings }),
      target.confirmLock(),
    ]);
    target.findings.enforce();
  }
  const needsKey = !plan.live.key && plan.candidate.stack.objects.some(({ confidential }) => confidential);
  if (needsKey) await writeKey(swarm, target.stack, plan.key);
  const objectIds = await createObjects(
    swarm,
    plan.candidate.stack,
    stack.rendering.stack.contents,
    plan.live.services,
  );
  await generateMissing(plan, stack.rendering.stack.contents, target);

  const afterwards = () => hooks.runAgainst(swarm, 'post-apply', values, signal);
  return carryOut(plan, { frame: origin, objectIds, afterwards }, target, settings);
}

/** No service changes, but there is a new login to hand out, or another run's leftovers to clear. */
async function tidyUp(plan: ReleasePlan, target: LockedTarget, settings: ReleaseSettings): Promise<Rollout> {
  await refreshLogins(plan, target);
  await markLogins(plan, target);
  const rollout = await confirmRunning(plan, target, settings);
  if (!rollout.failure) await clearUp(plan, undefined, target, settings);
  return rollout;
}

/** The docker command can start while the lock is taken. Whatever is wrong with it is told by `checkClient`. */
function warmUpClient({ swarm, context, signal }: ReleaseTarget): void {
  clientVersion(swarm, { environment: context.environment, signal }).catch(() => undefined);
}
