import { randomBytes } from 'node:crypto';
import { gunzipSync, gzipSync } from 'node:zlib';
import { ImkaError } from '../input/errors.ts';
import type { Release } from '../plan/release.ts';
import { dataOf, NAMESPACE_LABEL, type StoredObject } from '../stack/docker.ts';
import { objectName } from '../stack/names.ts';
import { Refusal } from './connection/engine.ts';
import type { Swarm } from './swarm.ts';

const RECORD_FORMAT = 1;

/** Within what the oldest supported engine takes in one config. */
const PART_BYTES = 450_000;

export const stateLabels = {
  stack: 'd4rk.io/imka/state',
  kind: 'd4rk.io/imka/state/kind',
  format: 'd4rk.io/imka/state/format',
  revision: 'd4rk.io/imka/state/revision',
  part: 'd4rk.io/imka/state/part',
  since: 'd4rk.io/imka/state/since',
} as const;

/** What imka itself keeps in the swarm for one stack, all of it in configs. */
export interface Store {
  /** Oldest first. */
  releases: Release[];
  /** Of all revisions, also those whose writing was cut short. */
  parts: Map<number, StoredObject[]>;
  key?: Buffer;
  lock?: StoredObject;
  /** A backup, a restore or a move has not been brought to its end. */
  hasJournal?: boolean;
  /** A mark of the registry logins that the stack's services were last given. */
  logins?: StoredObject;
}

export function stateSpec(
  stack: string,
  kind: string,
  suffix: string,
  data: Buffer,
  labels: Record<string, string> = {},
) {
  return {
    Name: objectName(stack, 'imka', suffix),
    // With Docker's own label, `docker stack rm` leaves nothing behind.
    Labels: { [NAMESPACE_LABEL]: stack, [stateLabels.stack]: stack, [stateLabels.kind]: kind, ...labels },
    Data: data.toString('base64'),
  };
}

export function listState(swarm: Swarm, stack: string, kind?: string): Promise<StoredObject[]> {
  const label = [`${stateLabels.stack}=${stack}`, ...(kind ? [`${stateLabels.kind}=${kind}`] : [])];
  return swarm.engine.list<StoredObject>('configs', { label });
}

export async function readStore(swarm: Swarm, stack: string): Promise<Store> {
  return decodeStore(await listState(swarm, stack));
}

export function decodeStore(configs: StoredObject[]): Store {
  const store: Store = { releases: [], parts: new Map() };
  for (const config of configs) {
    const kind = labelOf(config, stateLabels.kind);
    if (kind === 'key') store.key = dataOf(config);
    if (kind === 'lock') store.lock = config;
    if (kind === 'journal') store.hasJournal = true;
    if (kind === 'logins') store.logins = config;
    if (kind !== 'release') continue;
    const revision = Number(labelOf(config, stateLabels.revision));
    store.parts.set(revision, [...(store.parts.get(revision) ?? []), config]);
  }
  store.releases = [...store.parts.values()].flatMap(decodeRelease).sort((a, b) => a.revision - b.revision);
  return store;
}

function labelOf(config: StoredObject, label: string): string {
  return config.Spec.Labels?.[label] ?? '';
}

function decodeRelease(parts: StoredObject[]): Release[] {
  const numbersOf = (part: StoredObject) => labelOf(part, stateLabels.part).split('/').map(Number);
  const [first] = parts.sort((a, b) => Number(numbersOf(a)[0]) - Number(numbersOf(b)[0]));
  if (!first) return [];
  const { Name: name } = first.Spec;
  if (Number(labelOf(first, stateLabels.format)) > RECORD_FORMAT) {
    throw new ImkaError(`the release record ${name} was written by a newer imka`, { hint: 'upgrade imka' });
  }
  if (numbersOf(first)[1] !== parts.length) return [];
  try {
    return [JSON.parse(gunzipSync(Buffer.concat(parts.map(dataOf))).toString()) as Release];
  } catch (cause) {
    throw new ImkaError(`the release record ${name} is damaged`, {
      cause,
      hint: `remove it with "docker config rm ${name}"`,
    });
  }
}

export function encodeRelease(release: Release): ReturnType<typeof stateSpec>[] {
  const { revision, stack } = release;
  const data = gzipSync(JSON.stringify(release));
  const count = Math.ceil(data.length / PART_BYTES);
  return Array.from({ length: count }, (_, index) =>
    stateSpec(
      stack.name,
      'release',
      `release.${revision}.${index + 1}`,
      data.subarray(index * PART_BYTES, (index + 1) * PART_BYTES),
      {
        [stateLabels.format]: String(RECORD_FORMAT),
        [stateLabels.revision]: String(revision),
        [stateLabels.part]: `${index + 1}/${count}`,
      },
    ),
  );
}

export async function writeRelease(swarm: Swarm, release: Release): Promise<void> {
  await Promise.all(encodeRelease(release).map((part) => createState(swarm, part)));
}

export function nextRevision({ parts }: Store): number {
  return Math.max(0, ...parts.keys()) + 1;
}

/** The key for the hashes of secret content. */
export function newKey(): Buffer {
  return randomBytes(32);
}

export async function writeKey(swarm: Swarm, stack: string, key: Buffer): Promise<void> {
  await createState(swarm, stateSpec(stack, 'key', 'key', key));
}

export async function createState(swarm: Swarm, spec: ReturnType<typeof stateSpec>): Promise<void> {
  await swarm.engine.post('/configs/create', spec).catch((error: unknown) => {
    const isOwnFirstTry = error instanceof Refusal && error.status === 409 && error.repeated;
    if (!isOwnFirstTry) throw error;
  });
}

/** Has Swarm stamp a config as it is. False if someone else has touched or removed it since it was read. */
export async function touch(swarm: Swarm, { ID, Version, Spec }: StoredObject): Promise<boolean> {
  try {
    await swarm.engine.post(`/configs/${ID}/update?version=${Version.Index}`, Spec);
    return true;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (error.reason.includes('out of sequence')) return error.repeated;
    if (error.status === 404) return false;
    throw error;
  }
}
