import { ImkaError } from '../../input/errors.ts';
import { makerOf } from '../../plan/maker.ts';
import { refuseOnly } from '../../render/imka-yml/detect.ts';
import type { RunOptions } from '../../render/options.ts';
import { forEachStack, needs } from '../../render/stacks/all.ts';
import { withStacks } from '../../render/stacks/open.ts';
import type { StackFailure, StackResult } from '../../render/stacks/results.ts';
import type { LoadedStack, Stacks, StacksContext } from '../../render/stacks/stacks.ts';
import { withSwarm, type SwarmOptions } from '../../swarm/connect.ts';
import { checkRemovable } from '../../swarm/remove.ts';
import { readStore } from '../../swarm/store.ts';
import type { Swarm } from '../../swarm/swarm.ts';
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
  return withStacks({ ...options, leavesShared: true }, context, (stacks) => {
    context.reporter.phase('Remove');
    return withSwarm(options, context, async (swarm) => {
      const loaded = await stacks.load(() => ({ hasSwarm: true, nameOnly: true }));
      await swarm.ready;
      if (stacks.isListed) await forEachStack(stacks, loaded, (one) => refuseOthers(one, swarm));
      if (loaded.length > 1) await checkAllFirst(stacks, loaded, swarm);
      return inOrder<LoadedStack, Down>(loaded, context.signal, {
        waitsFor: (one, other) => needs(other, one),
        relation: 'it is needed by',
        work: (one) => takeDown(swarm, one.deployment, { ...options, ...one.options }, one.context),
      });
    });
  });
}

/** A fixed `name` means the same stack in every deployment. */
async function refuseOthers({ stack, options, place }: LoadedStack, swarm: Swarm): Promise<void> {
  // A damaged record is one of the reasons to take a stack down.
  const store = await readStore(swarm, stack).catch((error: unknown) => {
    if (!(error instanceof ImkaError)) throw error;
  });
  const maker = makerOf(store?.releases ?? []);
  if (maker === undefined || maker === options.deployment) return;
  throw new ImkaError(`the deployment ${maker} made this stack, so ${options.deployment} does not remove it`, {
    place,
    hint: `nothing was removed; give its entry "shared: true", or remove it for all with "imka down ${stack}"`,
  });
}

/** Each is checked again under its lock, but by then others have gone. */
async function checkAllFirst(stacks: Stacks, loaded: LoadedStack[], swarm: Swarm): Promise<void> {
  // A hook may be there to free the stack's network, so such a stack is checked only after it.
  const checkable = loaded.filter(({ deployment }) => deployment.hooks.of('pre-down').length === 0);
  await forEachStack(stacks, checkable, (one) => {
    const goneFirst = loaded.filter((other) => needs(other, one)).map(({ stack }) => stack);
    return checkRemovable(swarm, one.stack, goneFirst);
  });
}
