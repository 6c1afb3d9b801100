import { forEachStack } from '../../render/stacks/all.ts';
import type { Stacks } from '../../render/stacks/stacks.ts';
import { buildImages } from '../build/build.ts';
import { sendImages } from '../build/send.ts';
import type { Supply } from '../build/supply.ts';
import { wantedBy } from '../build/wanted.ts';
import { withLockedTarget } from '../lock.ts';
import { isDue, planAgain, planRelease, type ReleasePlan } from '../plan.ts';
import type { PlannedStack } from './plan.ts';

/** Every build ends before any stack changes. A stack whose image has come out otherwise is planned again. */
export async function buildAll(stacks: Stacks, all: PlannedStack[], supply: Supply): Promise<PlannedStack[]> {
  if (all.every(({ rendering }) => rendering.builds.size === 0)) return all;
  stacks.context.reporter.phase('Build');
  return forEachStack(stacks, all, async (one) => {
    const rebuilt = await buildImages(one, one.plan, one.target.swarm, supply);
    if (rebuilt.size === 0) return one;
    const settings = { ...one.settings, rebuilt };
    return { ...one, settings, plan: await planRelease(one, one.target, settings) };
  });
}

/** Nothing else is due, but a node has joined or has lost an image. That makes no release. Returns the plan afterwards. */
export async function sendToNewNodes(one: PlannedStack): Promise<ReleasePlan> {
  const { plan, target, settings } = one;
  if (isDue(plan)) return plan;
  if ((await wantedBy(plan, target.swarm)).every(({ unsure }) => unsure.length === 0)) return plan;
  await withLockedTarget(target, settings, async (locked) => {
    const { noted } = await sendImages(await planAgain(one, plan, locked, settings), locked, settings);
    await noted;
  });
  return planAgain(one, plan, target, settings);
}
