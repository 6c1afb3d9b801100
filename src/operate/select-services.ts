import { ImkaError } from '../input/errors.ts';
import { didYouMean } from '../input/suggest.ts';
import type { LiveService, LiveServices } from '../stack/docker.ts';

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
