import { ImkaError } from '../input/errors.ts';
import { didYouMean } from '../input/suggest.ts';
import { checkStackName } from '../stack/check.ts';
import { NAMESPACE_LABEL, type Service } from '../stack/docker.ts';
import { readLive, type Live } from './live.ts';
import type { Swarm } from './swarm.ts';

/** The state of a stack that must exist. */
export async function readStack(swarm: Swarm, stack: string): Promise<Live> {
  checkStackName(stack);
  const live = await readLive(swarm, stack);
  if (live.releases.length || live.services.size || live.lock) return live;
  throw new ImkaError(`there is no stack "${stack}" in this swarm`, {
    hint:
      (await similarStack(swarm, stack)) ??
      '"imka list" lists the stacks; that of a frame is named <frame>-<deployment>',
  });
}

/** A "did you mean" for a stack that does not exist. */
export async function similarStack(swarm: Swarm, stack: string): Promise<string | undefined> {
  const services = await swarm.engine.list<Service>('services', { label: [NAMESPACE_LABEL] });
  const names = services.map(({ Spec }) => Spec.Labels?.[NAMESPACE_LABEL] ?? '');
  const deployment = names.find((name) => name.startsWith(`${stack}-`));
  return deployment ? `did you mean "${deployment}"?` : didYouMean(stack, names);
}
