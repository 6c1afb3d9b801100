import { forEachStack, needs } from '../../render/stacks/all.ts';
import { withStacks } from '../../render/stacks/open.ts';
import type { StackFailure, StackResult } from '../../render/stacks/results.ts';
import type { Stacks, StacksContext } from '../../render/stacks/stacks.ts';
import type { Swarm } from '../../swarm/swarm.ts';
import { EtcdKey } from '../../values/etcd.ts';
import { withSupply, type SupplyOptions } from '../build/supply.ts';
import { checkClient } from '../check.ts';
import { writeExports } from '../exports.ts';
import { isDue } from '../plan.ts';
import { release } from '../release.ts';
import type { Rollout } from '../rollout.ts';
import { buildAll, sendToNewNodes } from './build.ts';
import { inOrder } from './in-order.ts';
import { withWayMade } from './make-way.ts';
import { checkPlanned, planAll, type PlannedStack, type PlanOptions } from './plan.ts';

type Rollouts = (StackResult<Rollout> | StackFailure)[];

export function apply(swarm: Swarm, options: PlanOptions & SupplyOptions, context: StacksContext): Promise<Rollouts> {
  const outlet = options.exportTo ? new EtcdKey(options.exportTo, '--export-to') : undefined;
  return withStacks(options, context, (stacks) => applyStacks(stacks, swarm, options, outlet));
}

export function applyStacks(
  stacks: Stacks,
  swarm: Swarm,
  options: PlanOptions & SupplyOptions,
  outlet?: EtcdKey,
): Promise<Rollouts> {
  const { context } = stacks;
  return withSupply(swarm, options, context, async (supply) => {
    const planned = await buildAll(stacks, await planAll(stacks, swarm, { ...options, supply }), supply);
    if (stacks.isListed) await checkAllFirst(stacks, planned);
    return inOrder<PlannedStack, Rollout>(planned, context.signal, {
      waitsFor: needs,
      relation: 'it needs',
      work: (one, needed) => releaseOne(one, needed, outlet),
      hasFailed: ({ failure }) => failure !== undefined,
    });
  });
}

/** Each release checks again under its lock, but by then another stack may have been changed. */
async function checkAllFirst(stacks: Stacks, planned: PlannedStack[]): Promise<void> {
  const due = planned.filter(({ plan }) => isDue(plan));
  await forEachStack(stacks, due, async (one) => {
    await checkClient(one, one.plan, one.target);
    await checkPlanned(one, planned);
    one.target.findings.enforce();
  });
  if (due.length > 0) stacks.context.reporter.phase('Deploy');
}

async function releaseOne(one: PlannedStack, needed: Rollout[], ofRun?: EtcdKey): Promise<Rollout> {
  const { target, settings, options } = one;
  const plan = await sendToNewNodes(one);
  // What was seen before another stack's deploy does not show that this one still runs.
  const isStale = !isDue(plan) && needed.some(({ changed }) => changed);
  const rollout = await withWayMade(one.inTheWay ?? [], () =>
    release(one, target, settings, isStale ? undefined : plan),
  );
  if (options.exportTo) await writeExports(ofRun ?? new EtcdKey(options.exportTo, 'export-to'), rollout, target.signal);
  return rollout;
}
