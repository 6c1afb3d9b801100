import { ImkaError } from '../input/errors.ts';
import { didYouMean } from '../input/suggest.ts';
import type { LiveService, LiveServices } from '../stack/docker.ts';
import { holdersOfSecrets } from '../stack/holders.ts';
import type { Live } from '../swarm/live.ts';

/** A service by its name in the stack file, or by the one that `docker service ls` shows. */
export function selectService(stack: string, services: LiveServices, word: string): [string, LiveService] {
  const found =
    [...services].find(([name]) => name === word) ?? [...services].find(([, { Spec }]) => Spec.Name === word);
  if (found) return found;
  const names = [...services.keys()];
  const known = names.length ? `it has: ${names.join(', ')}` : `it has none; see "imka history ${stack}"`;
  throw new ImkaError(`${stack} has no service "${word}"`, { hint: didYouMean(word, names) ?? known });
}

/** The services that were named, or else all. */
export function selectServices(stack: string, services: LiveServices, words: string[] = []): LiveServices {
  if (words.length) return new Map(words.map((word) => selectService(stack, services, word)));
  if (services.size) return services;
  throw new ImkaError(`${stack} has no services`, { hint: `see "imka history ${stack}"` });
}

/** The services whose logs may hold a secret. The tasks of earlier releases count, since they still have their logs. */
export function servicesWithSecrets({ releases, services }: Live): string[] {
  const holders = releases.flatMap((release) => holdersOfSecrets(release.stack));
  const mountsSecret = ({ Spec, tasks }: LiveService) =>
    [Spec.TaskTemplate, ...tasks.map((task) => task.Spec)].some(({ ContainerSpec }) => ContainerSpec?.Secrets?.length);
  return [...services].flatMap(([name, service]) => (holders.includes(name) || mountsSecret(service) ? [name] : []));
}
