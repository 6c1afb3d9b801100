import { refuseOnly } from '../../render/imka-yml/detect.ts';
import type { RunOptions } from '../../render/options.ts';
import { needs } from '../../render/stacks/all.ts';
import { withStacks } from '../../render/stacks/open.ts';
import type { StackFailure, StackResult } from '../../render/stacks/results.ts';
import type { LoadedStack, StacksContext } from '../../render/stacks/stacks.ts';
import { withSwarm, type SwarmOptions } from '../../swarm/connect.ts';
import { takeDown, type Down, type DownSettings } from '../down.ts';
import { inOrder } from './in-order.ts';

type DownOptions = (RunOptions | { stack: string; only?: string[] }) & SwarmOptions & DownSettings;

/** A stack goes when all that need it have gone. */
export async function down(
  options: DownOptions,
  context: StacksContext,
): Promise<(StackResult<Down> | StackFailure)[]> {
  if ('stack' in options) {
    refuseOnly(options.only);
    context.reporter.phase('Remove');
    const result = await withSwarm(options, context, (swarm) =>
      takeDown(swarm, { stack: options.stack }, options, context),
    );
    return [{ stack: options.stack, result }];
  }
  return withStacks(options, context, (stacks) => {
    context.reporter.phase('Remove');
    return withSwarm(options, context, async (swarm) => {
      const loaded = await stacks.load(() => ({ hasSwarm: true, nameOnly: true }));
      await swarm.ready;
      return inOrder<LoadedStack, Down>(loaded, context.signal, {
        waitsFor: (one, other) => needs(other, one),
        relation: 'it is needed by',
        work: (one) => takeDown(swarm, one.deployment, { ...options, ...one.options }, one.context),
      });
    });
  });
}
