import { stoppingRules } from '../../context/findings.ts';
import { isGitAddress } from '../../frame/git/address.ts';
import type { Loading } from '../../render/deployment.ts';
import type { FrameOptions, RunOptions } from '../../render/options.ts';
import type { RenderedStack } from '../../render/rendered.ts';
import { forEachStack, needs, renderAll } from '../../render/stacks/all.ts';
import type { LoadedStack, Stacks } from '../../render/stacks/stacks.ts';
import type { SwarmOptions } from '../../swarm/connect.ts';
import type { Swarm } from '../../swarm/swarm.ts';
import { checkRelease } from '../check.ts';
import { readExports } from '../exports.ts';
import { isDue, planRelease, type ReleasePlan } from '../plan.ts';
import type { ReleaseSettings } from '../settings.ts';
import type { ReleaseTarget } from '../target.ts';
import type { InTheWay } from './make-way.ts';
import { withSiblings } from './siblings.ts';

export type PlanOptions = RunOptions & SwarmOptions & ReleaseSettings;

export interface PlannedStack extends LoadedStack, RenderedStack {
  /** Those of the run, with what the stack's entry adds. */
  settings: ReleaseSettings;
  target: ReleaseTarget;
  plan: ReleasePlan;
  inTheWay?: InTheWay[];
}

/** Renders while the login is under way, and then plans all stacks in the round trips that one would take. */
export async function planAll(stacks: Stacks, swarm: Swarm, ofRun: ReleaseSettings): Promise<PlannedStack[]> {
  const rendered = await renderAll(stacks, (options) => loadingFor(swarm, options));
  if (stacks.isListed) stacks.context.reporter.phase('Plan');
  const planning = forEachStack(stacks, rendered, async (one) => {
    const settings = { ...ofRun, ...one.options, loginIsShared: stacks.isListed };
    const { stack, context, deployment } = one;
    const { moveVolumes } = settings;
    const target = { swarm, stack, context, findings: deployment.findings, signal: context.signal, moveVolumes };
    return { ...one, settings, target, plan: await planRelease(one, target, settings) };
  });
  // A login that fails is no fault of any one stack.
  planning.catch(() => undefined);
  await swarm.ready;
  return stacks.isListed ? withSiblings(await planning) : planning;
}

/** Finds what the swarm would refuse, but for the external objects that a needed stack may yet create. */
export function checkPlanned(one: PlannedStack, all: PlannedStack[]): Promise<void> {
  const waits = all.some((other) => needs(one, other) && isDue(other.plan));
  return checkRelease(one, one.plan, one.target, {
    skipExternals: waits || undefined,
    siblings: one.settings.siblings,
  });
}

function loadingFor(swarm: Swarm, { frame }: FrameOptions): Loading {
  // A relative bind means what it says if the swarm is this machine, and the frame is not a passing checkout.
  const bindsWork = swarm.transport.local && !isGitAddress(frame);
  const always = stoppingRules.filter((rule) => !(rule === 'relative-bind' && bindsWork));
  const stopping = [...always, 'missing-content', 'swarm-refuses', 'empty-stack', 'dropped-key'];
  return { hasSwarm: true, stopping, exportsOf: (stack) => readExports(swarm, stack) };
}
