import type { Context } from '../context/context.ts';
import { writeExports } from '../release/export-to.ts';
import { release } from '../release/release.ts';
import type { Rollout } from '../release/rollout.ts';
import type { ReleaseSettings } from '../release/settings.ts';
import { releaseTarget } from '../release/target.ts';
import { withDeployment } from '../render/deployment.ts';
import type { FrameOptions } from '../render/options.ts';
import { renderForRelease, stoppingRulesFor } from '../render/rendered.ts';
import { withSwarm } from '../swarm/connect.ts';
import { EtcdKey } from '../values/etcd.ts';

export interface ApplyOptions extends FrameOptions, ReleaseSettings {
  exportTo?: string;
}

export async function apply(options: ApplyOptions, context: Context): Promise<Rollout> {
  const outlet = options.exportTo ? new EtcdKey(options.exportTo, '--export-to') : undefined;
  context.reporter.phase('Render');
  const rollout = await withSwarm(options, context, (swarm) =>
    withDeployment(options, context, { swarm, stopping: stoppingRulesFor(swarm, options) }, async (deployment) => {
      const stack = await renderForRelease(deployment, options, context);
      return release(stack, releaseTarget(swarm, deployment.stack, options, context), options);
    }),
  );
  if (outlet) await writeExports(outlet, rollout, context.signal);
  return rollout;
}
