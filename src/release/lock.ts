import { defaults } from '../input/defaults.ts';
import type { NodeOptions } from '../swarm/node/reach.ts';
import { withLock } from '../swarm/lock.ts';
import { readUnfinished } from '../swarm/volumes/journal.ts';
import type { LockedTarget, ReleaseTarget } from './target.ts';

/** With all that it takes to finish another run's work on the volumes. */
export interface LockOptions extends Omit<NodeOptions, 'target'> {
  lockTimeout?: number;
  timeout?: number;
}

/** A backup, restore or move that did not end is brought to its end before `work` begins. */
export async function withLockedTarget<T>(
  target: ReleaseTarget,
  options: LockOptions,
  work: (target: LockedTarget) => Promise<T>,
): Promise<T> {
  const { swarm, stack, context } = target;
  const { author: holder, signal, reporter: progress } = context;
  await swarm.ready;
  // It shares the round trip of the lock.
  const reading = readUnfinished(swarm, stack);
  reading.catch(() => undefined);
  const timeout = options.lockTimeout ?? defaults.lockTimeout;
  return withLock(swarm, { stack, holder, signal, progress, timeout }, async (lock) => {
    const locked = { ...target, signal: lock.signal, foundLocked: lock.wasHeld, confirmLock: () => lock.confirm() };
    const { journal, leftovers } = await reading;
    if (journal || leftovers.length > 0 || lock.wasHeld)
      await (await import('./volumes/conclude.ts')).resumeJournal(locked, options);
    return work(locked);
  });
}
