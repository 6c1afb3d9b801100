import type { Environment } from '../input/environment.ts';
import { ImkaError } from '../input/errors.ts';
import { didYouMean } from '../input/suggest.ts';
import { checkStackName } from '../stack/check.ts';
import { NAMESPACE_LABEL, type Service } from '../stack/docker.ts';
import type { Target } from './connection/target.ts';
import { readLive, type Live } from './live.ts';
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

/** The state of a stack that must exist. */
export async function readStack(swarm: Swarm, stack: string): Promise<Live> {
  checkStackName(stack);
  const live = await readLive(swarm, stack);
  if (live.releases.length || live.services.size || live.lock) return live;
  throw new ImkaError(`there is no stack "${stack}" in this swarm`, {
    hint: (await similarStack(swarm, stack)) ?? 'the name is <frame>-<deployment>; "imka list" lists the stacks',
  });
}

/** A "did you mean" for a stack that does not exist. */
export async function similarStack(swarm: Swarm, stack: string): Promise<string | undefined> {
  const services = await swarm.engine.list<Service>('services', { label: [NAMESPACE_LABEL] });
  const names = services.map(({ Spec }) => Spec.Labels?.[NAMESPACE_LABEL] ?? '');
  const deployment = names.find((name) => name.startsWith(`${stack}-`));
  return deployment ? `did you mean "${deployment}"?` : didYouMean(stack, names);
}
