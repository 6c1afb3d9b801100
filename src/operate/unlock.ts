import type { Context } from '../context/context.ts';
import { checkStackName } from '../stack/check.ts';
import { withSwarm, type StackOptions } from '../swarm/connect.ts';
import { breakLock } from '../swarm/lock.ts';

export interface Unlocking {
  stack: string;
  /** Absent if the stack was not locked. */
  holder?: string;
}

export function unlock(options: StackOptions, context: Context): Promise<Unlocking> {
  const { stack } = options;
  checkStackName(stack);
  return withSwarm(options, context, async (swarm) => {
    await swarm.ready;
    return { stack, holder: await breakLock(swarm, stack) };
  });
}
