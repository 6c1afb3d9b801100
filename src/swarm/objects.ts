import { ImkaError } from '../input/errors.ts';
import { NAMESPACE_LABEL, type Inventory, type LiveServices, type StoredObject } from '../stack/docker.ts';
import {
  idOf,
  kinds,
  labels,
  singular,
  type Content,
  type Kind,
  type Snapshot,
  type SwarmObject,
} from '../stack/stack.ts';
import { allow, Refusal } from './connection/engine.ts';
import { stateLabels } from './store.ts';
import type { Swarm } from './swarm.ts';

/** Few enough that the lock's heartbeat, which queues behind them, is not held up. */
const BATCH_OBJECTS = 100;
const BATCH_BYTES = 2_000_000;

export async function readInventory(swarm: Swarm, stack: string): Promise<Inventory> {
  const read = async (kind: Kind) => {
    const found = await swarm.ofStack<StoredObject>(kind, stack);
    return new Map(
      found.filter(({ Spec }) => !Spec.Labels?.[stateLabels.stack]).map((object) => [object.Spec.Name, object]),
    );
  };
  const [configs, secrets] = await Promise.all([read('configs'), read('secrets')]);
  return { configs, secrets };
}

/** Adds what carries imka's label but not Docker's, as the Python prototype's configs may. */
export async function withStrays(swarm: Swarm, stack: string, inventory: Inventory): Promise<Inventory> {
  const strays = await swarm.engine.list<StoredObject>('configs', { label: [`${labels.deployment}=${stack}`] });
  return {
    ...inventory,
    configs: new Map([...inventory.configs, ...strays.map((config) => [config.Spec.Name, config] as const)]),
  };
}

export async function findObject(swarm: Swarm, kind: Kind, name: string): Promise<StoredObject | undefined> {
  const found = await swarm.engine.get<StoredObject>(`/${kind}/${encodeURIComponent(name)}`).catch(allow(404));
  // The engine also takes a prefix of an ID for a name.
  return found?.Spec.Name === name ? found : undefined;
}

/** Those of the named configs or secrets that exist. */
export async function findObjects(swarm: Swarm, kind: Kind, names: string[]): Promise<Map<string, StoredObject>> {
  const found = new Map<string, StoredObject>();
  for (const batch of batchesOf(names, () => 0)) {
    for (const object of await Promise.all(batch.map((name) => findObject(swarm, kind, name))))
      if (object) found.set(object.Spec.Name, object);
  }
  return found;
}

/** By name. */
export type ObjectIds = Record<Kind, Map<string, string>>;

/** What a service mounts cannot be deleted, so it is known to exist without asking. */
export function mountedObjects(services: LiveServices): ObjectIds {
  const containers = Array.from(services.values(), ({ Spec }) => Spec.TaskTemplate.ContainerSpec);
  return {
    configs: new Map(containers.flatMap((spec) => spec?.Configs ?? []).map((one) => [one.ConfigName, one.ConfigID])),
    secrets: new Map(containers.flatMap((spec) => spec?.Secrets ?? []).map((one) => [one.SecretName, one.SecretID])),
  };
}

/** Creates those of a stack's configs and secrets that are missing, but for the generated ones: all, or none. */
export async function createObjects(
  swarm: Swarm,
  stack: Snapshot,
  contents: Content[],
  services: LiveServices,
): Promise<ObjectIds> {
  const ids = mountedObjects(services);
  const byId = new Map(contents.map((content) => [idOf(content), content]));
  const missing = stack.objects.flatMap((object) => {
    const content = byId.get(idOf(object));
    return content && !content.generate && !ids[object.kind].has(object.name) ? [{ object, content }] : [];
  });
  const created: string[] = [];
  const create = async ({ kind, name, hash }: SwarmObject, content: Content) => {
    const spec = {
      Name: name,
      Labels: {
        ...content.labels,
        [NAMESPACE_LABEL]: stack.name,
        ...(content.explicitName && { [labels.hash]: hash }),
      },
      Data: content.data.toString('base64'),
      Templating: content.templateDriver && { Name: content.templateDriver },
    };
    try {
      // A name that is taken holds this content: it has the hash in it, or was checked beforehand.
      const answer = await swarm.engine.post<{ ID: string }>(`/${kind}/create`, spec).catch(allow(409));
      if (!answer) return;
      created.push(`/${kind}/${answer.ID}`);
      ids[kind].set(name, answer.ID);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      throw new ImkaError(`Swarm refuses the ${singular[kind]} "${content.source}": ${error.reason}`, {
        place: content.place,
      });
    }
  };

  for (const batch of batchesOf(missing, ({ content }) => content.data.length)) {
    const outcomes = await Promise.allSettled(batch.map(({ object, content }) => create(object, content)));
    const failure = outcomes.find((outcome) => outcome.status === 'rejected');
    if (!failure) continue;
    await deleteAll(swarm, created);
    throw failure.reason;
  }
  return ids;
}

/** Returns the reasons for which some could not be deleted. */
export async function deleteAll(swarm: Swarm, paths: string[]): Promise<string[]> {
  const reasons: string[] = [];
  const keepReason = (error: unknown) => {
    if (!(error instanceof Refusal)) throw error;
    reasons.push(error.reason);
  };
  for (const batch of batchesOf(paths, () => 0))
    await Promise.all(batch.map((path) => swarm.engine.delete(path).catch(keepReason)));
  return reasons;
}

export function pathsOf(inventory: Inventory, keep: (kind: Kind, name: string) => boolean = () => false): string[] {
  return kinds.flatMap((kind) =>
    [...inventory[kind]].flatMap(([name, { ID }]) => (keep(kind, name) ? [] : [`/${kind}/${ID}`])),
  );
}

function* batchesOf<T>(items: T[], sizeOf: (item: T) => number): Generator<T[]> {
  let batch: T[] = [];
  let size = 0;
  for (const item of items) {
    batch.push(item);
    if ((size += sizeOf(item)) < BATCH_BYTES && batch.length < BATCH_OBJECTS) continue;
    yield batch;
    [batch, size] = [[], 0];
  }
  yield batch;
}
