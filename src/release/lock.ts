import type { Context } from '../context/context.ts';
import { defaults } from '../input/defaults.ts';
import { withLock, type Lock } from '../swarm/lock.ts';
import type { Swarm } from '../swarm/swarm.ts';
import type { LockedTarget, ReleaseTarget } from './target.ts';

export interface LockOptions {
  lockTimeout?: number;
}

export async function withStackLock<T>(
  swarm: Swarm,
  stack: string,
  options: LockOptions,
  context: Context,
  work: (lock: Lock) => Promise<T>,
): Promise<T> {
  const { author: holder, signal, reporter: progress } = context;
  await swarm.ready;
  return withLock(
    swarm,
    { stack, holder, signal, progress, timeout: options.lockTimeout ?? defaults.lockTimeout },
    work,
  );
}

export function withLockedTarget<T>(
  target: ReleaseTarget,
  options: LockOptions,
  work: (target: LockedTarget) => Promise<T>,
): Promise<T> {
  return withStackLock(target.swarm, target.stack, options, target.context, (lock) =>
    work({ ...target, signal: lock.signal, foundLocked: lock.wasHeld, confirmLock: () => lock.confirm() }),
  );
}
