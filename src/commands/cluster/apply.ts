import { checkClient } from '../../release/check.ts';
import { writeExports } from '../../release/export-to.ts';
import { isDue } from '../../release/plan.ts';
import { release } from '../../release/release.ts';
import type { Rollout } from '../../release/rollout.ts';
import type { ReleaseSettings } from '../../release/settings.ts';
import type { Cluster } from '../../render/imka-yml/open.ts';
import { withSwarm } from '../../swarm/connect.ts';
import { EtcdKey } from '../../values/etcd.ts';
import { inOrder } from './in-order.ts';
import { checkPlanned, planAll, settingsOf, type PlannedMember } from './plan.ts';
import { forEachStack } from './render.ts';
import type { StackEnding } from './results.ts';

export function applyCluster(cluster: Cluster, settings: ReleaseSettings): Promise<StackEnding<Rollout>[]> {
  const { options, context } = cluster;
  return withSwarm(options, context, async (swarm) => {
    const stacks = await planAll(cluster, swarm, settings);
    const due = stacks.filter(({ plan }) => isDue(plan));
    await forEachStack(cluster, due, async (stack) => {
      await checkClient(stack, stack.plan, stack.target);
      await checkPlanned(stack, stacks);
    });

    if (due.length > 0) context.reporter.phase('Deploy');
    return inOrder<PlannedMember, Rollout>(
      stacks,
      {
        waitsFor: (stack, other) => stack.needs.includes(other.key),
        work: (stack, needed) => releaseOne(stack, needed, settingsOf(stack.member, settings)),
        hasFailed: ({ failure }) => failure !== undefined,
      },
      context.signal,
    );
  });
}

async function releaseOne(stack: PlannedMember, needed: Rollout[], settings: ReleaseSettings): Promise<Rollout> {
  const { target, plan, options } = stack;
  // What was seen before another stack's deploy does not show that this one still runs.
  const isStale = !isDue(plan) && needed.some(({ changed }) => changed);
  const rollout = await release(stack, target, settings, isStale ? undefined : plan);
  if (options.exportTo) await writeExports(new EtcdKey(options.exportTo, 'export-to'), rollout, target.signal);
  return rollout;
}
