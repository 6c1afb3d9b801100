import type { Target } from '../swarm/connection/target.ts';
import { withLock, type Lock } from '../swarm/lock.ts';
import { Swarm } from '../swarm/swarm.ts';
import type { Context } from './context.ts';
import { defaults } from './defaults.ts';

export interface SwarmOptions {
  target: Target;
}

export interface LockOptions {
  lockTimeout?: number;
}

/** Starts to log in at once, and does not wait for that: there may be a frame to render meanwhile. */
export async function withSwarm<T>(
  { target }: SwarmOptions,
  context: Context,
  work: (swarm: Swarm) => Promise<T>,
): Promise<T> {
  const swarm = await Swarm.dial(target, context.environment);
  // Once the engine has answered, an interrupted command needs the connection to release its lock.
  const hangUp = () => swarm.engine.close(context.signal.reason as Error);
  context.signal.addEventListener('abort', hangUp);
  const keep = () => context.signal.removeEventListener('abort', hangUp);
  swarm.ready.then(keep, keep);
  try {
    return await work(swarm);
  } finally {
    await swarm.close();
  }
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
