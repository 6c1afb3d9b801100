import { takeDown, type Down } from '../../release/down.ts';
import type { LockOptions } from '../../release/lock.ts';
import { allOrErrors } from '../../render/imka-yml/errors.ts';
import { Loader, type LoadedMember } from '../../render/imka-yml/loader.ts';
import type { Cluster } from '../../render/imka-yml/open.ts';
import { withSwarm } from '../../swarm/connect.ts';
import { inOrder } from './in-order.ts';
import type { StackEnding } from './results.ts';

/** A stack goes when all that need it have gone. */
export function downCluster(
  cluster: Cluster,
  settings: LockOptions & { timeout?: number },
): Promise<StackEnding<Down>[]> {
  const { options, context } = cluster;
  context.reporter.phase('Remove');
  return withSwarm(options, context, async (swarm) => {
    const stacks = await allOrErrors(new Loader(cluster, () => ({ swarm, nameOnly: true })).loadSelected(), context);
    await swarm.ready;
    return inOrder<LoadedMember, Down>(
      stacks,
      {
        waitsFor: (stack, other) => other.needs.includes(stack.key),
        work: (stack) => takeDown(swarm, stack.deployment, { ...settings, ...stack.options }, stack.context),
      },
      context.signal,
    );
  });
}
