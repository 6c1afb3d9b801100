import { checkRelease } from '../../release/check.ts';
import { isDue, planRelease, type ReleasePlan } from '../../release/plan.ts';
import type { ReleaseSettings } from '../../release/settings.ts';
import { releaseTarget, type ReleaseTarget } from '../../release/target.ts';
import type { RenderedMember } from '../../render/imka-yml/loader.ts';
import type { Member } from '../../render/imka-yml/members.ts';
import type { Cluster } from '../../render/imka-yml/open.ts';
import { stoppingRulesFor } from '../../render/rendered.ts';
import type { Swarm } from '../../swarm/swarm.ts';
import { forEachStack, renderAll } from './render.ts';

export interface PlannedMember extends RenderedMember {
  target: ReleaseTarget;
  plan: ReleasePlan;
}

/** Renders while the login is under way, and then plans all stacks in the round trips that one would take. */
export async function planAll(cluster: Cluster, swarm: Swarm, settings: ReleaseSettings): Promise<PlannedMember[]> {
  const rendered = await renderAll(cluster, ({ options }) => ({ swarm, stopping: stoppingRulesFor(swarm, options) }));
  cluster.context.reporter.phase('Plan');
  const planning = forEachStack(cluster, rendered, async (stack) => {
    const target = releaseTarget(swarm, stack.member.stack, stack.options, stack.context);
    return { ...stack, target, plan: await planRelease(stack, target, settingsOf(stack.member, settings)) };
  });
  // A login that fails is no fault of any one stack.
  planning.catch(() => undefined);
  await swarm.ready;
  return planning;
}

/** A release has rules of its own, such as `already-down`, and an entry may accept those too. */
export function settingsOf({ options }: Member, ofRun: ReleaseSettings): ReleaseSettings {
  return { ...ofRun, allow: options.allow, loginIsShared: true };
}

/** Refuses what the swarm would refuse, but for the external objects that a needed stack may yet create. */
export function checkPlanned(stack: PlannedMember, all: PlannedMember[]): Promise<void> {
  const waits = all.some(({ member, plan }) => stack.member.needs.includes(member.key) && isDue(plan));
  return checkRelease(stack, stack.plan, stack.target, waits || undefined);
}
