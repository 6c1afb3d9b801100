import { currentRelease } from '../../plan/release.ts';
import { withConfigTexts } from '../../release/plan.ts';
import type { ReleaseSettings } from '../../release/settings.ts';
import type { Cluster } from '../../render/imka-yml/open.ts';
import { readAllStacks } from '../../swarm/all-stacks.ts';
import { withSwarm } from '../../swarm/connect.ts';
import type { Swarm } from '../../swarm/swarm.ts';
import { diffClusterAgainstBase } from './diff-base.ts';
import { checkPlanned, planAll } from './plan.ts';
import { forEachStack } from './render.ts';
import { resultFor, type ClusterDiff } from './results.ts';

export function diffCluster(
  cluster: Cluster,
  against: 'base' | 'live',
  settings: ReleaseSettings,
): Promise<ClusterDiff> {
  if (against === 'base' && cluster.before) return diffClusterAgainstBase(cluster, cluster.before);
  return withSwarm(cluster.options, cluster.context, async (swarm) => {
    const planned = await planAll(cluster, swarm, settings);
    const [stacks, left] = await Promise.all([
      forEachStack(cluster, planned, async (stack) => {
        const plan = await withConfigTexts(stack, stack.plan, stack.target, settings);
        await checkPlanned(stack, planned);
        return resultFor(stack.member, plan.diff);
      }),
      cluster.options.only?.length ? [] : leftIn(swarm, cluster),
    ]);
    // No apply would change a stack that has left, so it is shown without counting as a change.
    return { changed: stacks.some(({ result }) => result.changed), stacks, left };
  });
}

/** The stacks that were deployed from this file, and are no longer in it. */
async function leftIn(swarm: Swarm, { members }: Cluster): Promise<string[]> {
  const now = members[0]?.options.listing.listedIn;
  if (!now) return [];
  const hasLeft = (name: string, then?: typeof now) =>
    then?.file === now.file &&
    then.deployment === now.deployment &&
    !now.stacks.includes(name) &&
    // Another repository may have a file at the same path.
    then.stacks.some((stack) => now.stacks.includes(stack));
  return (await readAllStacks(swarm))
    .filter(({ name, live }) => hasLeft(name, currentRelease(live.releases)?.frame.listedIn))
    .map(({ name }) => name);
}
