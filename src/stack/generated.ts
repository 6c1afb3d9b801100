// A generated secret has no content that a name could follow. A stack only says that it wants one.
import { randomInt } from 'node:crypto';
import type { ServiceSpec } from './docker.ts';
import type { Snapshot, SwarmObject } from './stack.ts';

/** One that the swarm has. */
export interface GeneratedSecret {
  key: string;
  id: string;
  name: string;
  length: number;
  labels: Record<string, string>;
  /** Swarm cannot change a secret, so the value from a backup becomes the next generation. */
  generation: number;
}

/** By key: the last generation of each. */
export type GeneratedSecrets = Map<string, GeneratedSecret>;

const CLASSES = ['abcdefghijklmnopqrstuvwxyz', 'ABCDEFGHIJKLMNOPQRSTUVWXYZ', '0123456789'];

/** It has all three classes, which some databases demand, and by which it can be found in a log. */
export function generateValue(length: number): string {
  const all = CLASSES.join('');
  for (;;) {
    const letters = Array.from({ length }, () => all.charAt(randomInt(all.length)));
    if (CLASSES.every((one) => letters.some((letter) => one.includes(letter)))) return letters.join('');
  }
}

export function generatedIn({ objects }: Snapshot): (SwarmObject & { generate: number })[] {
  return objects.filter((object): object is SwarmObject & { generate: number } => object.generate !== undefined);
}

export function lastGenerations(all: GeneratedSecret[]): GeneratedSecrets {
  return new Map(all.toSorted((a, b) => a.generation - b.generation).map((secret) => [secret.key, secret]));
}

/** The stack with its generated secrets under the names that they have now. */
export function withGenerations(stack: Snapshot, made: GeneratedSecrets): Snapshot {
  const objects = stack.objects.map((object) => {
    const secret = object.generate && made.get(object.key);
    return secret ? { ...object, name: secret.name } : object;
  });
  return { ...stack, objects };
}

/** `replacements` are by the name of the secret that each takes the place of. */
export function withSecrets(spec: ServiceSpec, replacements: Map<string, GeneratedSecret>): ServiceSpec {
  const container = spec.TaskTemplate.ContainerSpec;
  if (!container?.Secrets) return spec;
  const Secrets = container.Secrets.map((reference) => {
    const secret = replacements.get(reference.SecretName);
    return secret ? { ...reference, SecretID: secret.id, SecretName: secret.name } : reference;
  });
  return { ...spec, TaskTemplate: { ...spec.TaskTemplate, ContainerSpec: { ...container, Secrets } } };
}

export function mountsSecret({ TaskTemplate }: ServiceSpec, names: string[]): boolean {
  return TaskTemplate.ContainerSpec?.Secrets?.some(({ SecretName }) => names.includes(SecretName)) ?? false;
}
