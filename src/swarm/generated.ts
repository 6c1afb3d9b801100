// Generated secrets belong to the data. They lack Docker's label for a stack, so that, like its volumes, they outlast
// pruning, `down` and `docker stack rm`.
import { ImkaError } from '../input/errors.ts';
import type { StoredObject } from '../stack/docker.ts';
import type { GeneratedSecret } from '../stack/generated.ts';
import { nameOfGeneration, objectName } from '../stack/names.ts';
import { allow, Refusal } from './connection/engine.ts';
import { deleteAll } from './objects.ts';
import type { Swarm } from './swarm.ts';

const labels = {
  stack: 'd4rk.io/imka/generated',
  key: 'd4rk.io/imka/generated/key',
  length: 'd4rk.io/imka/generated/length',
  generation: 'd4rk.io/imka/generated/generation',
} as const;

/** All generations; without `stack`, those of every stack. A proxy in front of the engine may withhold them. */
export async function readGenerated(swarm: Swarm, stack?: string): Promise<(GeneratedSecret & { stack: string })[]> {
  const label = [stack ? `${labels.stack}=${stack}` : labels.stack];
  const found = await swarm.engine.list<StoredObject>('secrets', { label }).catch(allow(403));
  return (found ?? []).map(({ ID, Spec: { Name, Labels = {} } }) => ({
    stack: Labels[labels.stack] ?? '',
    key: Labels[labels.key] ?? '',
    id: ID,
    name: Name,
    labels: Labels,
    length: Number(Labels[labels.length]),
    generation: Number(Labels[labels.generation]),
  }));
}

export interface NewSecret extends Pick<GeneratedSecret, 'key' | 'generation' | 'labels'> {
  value: Buffer;
}

/** It also leaves a mark, by which a secret that has been lost is told from one that is new. */
export async function createGenerated(swarm: Swarm, stack: string, secret: NewSecret): Promise<void> {
  const { key, generation, value } = secret;
  const own = { [labels.stack]: stack, [labels.key]: key };
  const Labels = { ...secret.labels, ...own, [labels.length]: `${value.length}`, [labels.generation]: `${generation}` };
  const spec = { Name: nameOfGeneration(stack, key, generation), Labels, Data: value.toString('base64') };
  await swarm.engine.post('/secrets/create', spec).catch((error: unknown) => {
    if (!(error instanceof Refusal)) throw error;
    const isOwnFirstTry = error.status === 409 && error.repeated;
    if (!isOwnFirstTry) throw new ImkaError(`Swarm refuses the secret "${key}": ${error.reason}`);
  });
  const mark = { Name: objectName('imka', `${stack}.${key}`, 'generated'), Labels: own, Data: btoa('made') };
  await swarm.engine.post('/configs/create', mark).catch(allow(409));
}

function readMarks(swarm: Swarm, stack: string): Promise<StoredObject[]> {
  return swarm.engine.list<StoredObject>('configs', { label: [`${labels.stack}=${stack}`] });
}

/** The keys of the secrets that have been made for a stack, whether or not they are still there. */
export async function readEverGenerated(swarm: Swarm, stack: string): Promise<string[]> {
  return (await readMarks(swarm, stack)).map(({ Spec }) => Spec.Labels?.[labels.key] ?? '');
}

/** Returns the reasons for which some could not be deleted. */
export function deleteSecrets(swarm: Swarm, secrets: GeneratedSecret[]): Promise<string[]> {
  return deleteAll(
    swarm,
    secrets.map(({ id }) => `/secrets/${id}`),
  );
}

/** When the stack's volumes have gone. Returns the names of the secrets. */
export async function removeGenerated(swarm: Swarm, stack: string): Promise<string[]> {
  const [secrets, marks] = await Promise.all([readGenerated(swarm, stack), readMarks(swarm, stack)]);
  await Promise.all(marks.map(({ ID }) => swarm.engine.delete(`/configs/${ID}`)));
  const obstacles = await deleteSecrets(swarm, secrets);
  if (obstacles.length === 0) return secrets.map(({ name }) => name);
  throw new ImkaError(`${stack} is down, but still has a generated secret: ${obstacles.join('; ')}`, {
    hint: `free it, and run "imka down ${stack} --volumes" again`,
  });
}
