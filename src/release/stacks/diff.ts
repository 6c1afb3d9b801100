import { withRefusal } from '../../context/warnings.ts';
import type { ListedIn } from '../../frame/frame.ts';
import { currentRelease } from '../../plan/release.ts';
import { forEachStack } from '../../render/stacks/all.ts';
import { withStacks } from '../../render/stacks/open.ts';
import { resultFor, type Diffs } from '../../render/stacks/results.ts';
import type { StacksContext } from '../../render/stacks/stacks.ts';
import { readAllStacks } from '../../swarm/all-stacks.ts';
import { withSwarm } from '../../swarm/connect.ts';
import type { Swarm } from '../../swarm/swarm.ts';
import { withConfigTexts } from '../plan.ts';
import { checkPlanned, planAll, type PlanOptions } from './plan.ts';

/** Compares with the swarm. */
export function diff(options: PlanOptions, context: StacksContext): Promise<Diffs> {
  return withStacks(options, context, (stacks) =>
    withSwarm(options, context, async (swarm) => {
      const planned = await planAll(stacks, swarm, options);
      const listedIn = planned[0]?.deployment.frame.listedIn;
      const [diffs, left] = await Promise.all([
        forEachStack(stacks, planned, async (one) => {
          const plan = await withConfigTexts(one, one.plan, one.target);
          await checkPlanned(one, planned);
          return resultFor(one, withRefusal(plan.diff, one.target.findings, one.context));
        }),
        listedIn && !options.only?.length ? leftIn(swarm, listedIn) : [],
      ]);
      // No apply would change a stack that has left, so it is shown without counting as a change.
      return { changed: diffs.some(({ result }) => result.changed), stacks: diffs, left };
    }),
  );
}

/** The stacks that were deployed from this file, and are no longer in it. */
async function leftIn(swarm: Swarm, now: ListedIn): Promise<string[]> {
  const hasLeft = (name: string, then?: ListedIn) =>
    then?.file === now.file &&
    then.deployment === now.deployment &&
    !now.stacks.includes(name) &&
    // Another repository may have a file at the same path.
    then.stacks.some((stack) => now.stacks.includes(stack));
  return (await readAllStacks(swarm))
    .filter(({ name, live }) => hasLeft(name, currentRelease(live.releases)?.frame.listedIn))
    .map(({ name }) => name);
}
