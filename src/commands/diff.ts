import type { Context } from '../context/context.ts';
import type { Diff } from '../plan/diff.ts';
import { checkRelease } from '../release/check.ts';
import { planRelease, withConfigTexts } from '../release/plan.ts';
import type { ReleaseSettings } from '../release/settings.ts';
import { releaseTarget } from '../release/target.ts';
import { diffAgainstBase, type BaseOptions } from '../render/base/diff.ts';
import { withDeployment } from '../render/deployment.ts';
import type { FrameOptions } from '../render/options.ts';
import { renderForRelease, stoppingRulesFor } from '../render/rendered.ts';
import { withSwarm } from '../swarm/connect.ts';

export interface DiffOptions extends FrameOptions, ReleaseSettings, BaseOptions {}

/** Compares with another commit or version if one is named, and otherwise with the swarm. */
export function diff(options: DiffOptions, context: Context): Promise<Diff> {
  context.reporter.phase('Render');
  if (options.base ?? options.baseVersion) return diffAgainstBase(options, context);
  return withSwarm(options, context, (swarm) =>
    withDeployment(options, context, { swarm, stopping: stoppingRulesFor(swarm, options) }, async (deployment) => {
      const stack = await renderForRelease(deployment, options, context);
      const target = releaseTarget(swarm, deployment.stack, options, context);
      const plan = await withConfigTexts(stack, await planRelease(stack, target, options), target, options);
      await checkRelease(stack, plan, target);
      return plan.diff;
    }),
  );
}
