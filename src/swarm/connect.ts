import type { Environment } from '../input/environment.ts';
import type { Target } from './connection/target.ts';
import { Swarm } from './swarm.ts';

export interface SwarmOptions {
  target: Target;
}

export interface StackOptions extends SwarmOptions {
  stack: string;
}

/** Starts to log in at once, and does not wait for that: there may be a frame to render meanwhile. */
export async function withSwarm<T>(
  { target }: SwarmOptions,
  context: { environment: Environment; signal: AbortSignal },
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
