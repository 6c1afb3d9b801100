// What a plan says of generated secrets, and when it is not safe to make one.
import type { DataMount, DataUsers, Protection } from '../stack/data.ts';
import type { ServiceSpec } from '../stack/docker.ts';
import { generatedIn, withGenerations, withSecrets, type GeneratedSecrets } from '../stack/generated.ts';
import type { Snapshot } from '../stack/stack.ts';
import type { Release } from './release.ts';
import type { Warning } from './warning.ts';

/** By key: the generated secrets that exist before a change. */
export type Made = ReadonlyMap<string, { length: number }>;

/** Without a swarm to ask, those of the earlier stack are taken to exist. */
export function madeFor(stack: Snapshot): Made {
  return new Map(generatedIn(stack).map(({ key, generate }) => [key, { length: generate }]));
}

/**
 * A release as if it had always had today's secrets. They go with the data, which no rollback takes back, so a restore
 * is no drift and no earlier release brings an earlier password.
 */
export function withTodaysSecrets(release: Release, made: GeneratedSecrets): Release {
  if (made.size === 0) return release;
  const replacements = new Map(
    generatedIn(release.stack).flatMap(({ key, name }) => {
      const secret = made.get(key);
      return secret ? [[name, secret] as const] : [];
    }),
  );
  const services = Object.entries(release.services).map(
    ([name, service]) => [name, { ...service, spec: withSecrets(service.spec as ServiceSpec, replacements) }] as const,
  );
  return { ...release, stack: withGenerations(release.stack, made), services: Object.fromEntries(services) };
}

/** That one is unchanged is worth a line only where something else `changes`. */
export function notesOnGenerated(before: Snapshot, after: Snapshot, made: Made, changes: boolean): string[] {
  const wanted = generatedIn(after).flatMap(({ key, generate }) => {
    const length = made.get(key)?.length;
    if (length === undefined) return `The secret ${key} is new. It is generated once, and never shown.`;
    if (length === madeFor(before).get(key)?.length && length !== generate)
      return `The generated secret ${key} is unchanged: it keeps the length that it was made with.`;
    return changes ? `The generated secret ${key} is unchanged.` : [];
  });
  const dropped = generatedIn(before)
    .filter(({ key }) => made.has(key) && !madeFor(after).has(key))
    .map(({ key }) => `The generated secret ${key} is no longer used. It stays until "down --volumes".`);
  return [...wanted, ...dropped];
}

export interface SecretFacts {
  stack: Snapshot;
  /** What the records have of it. After `down` they have nothing. */
  earlier?: Snapshot;
  made: Made;
  /** The keys that have been made at some time. */
  everMade: string[];
  users: DataUsers;
  isProtected: Protection;
  /** A manager cannot ask a worker for its volumes, so it may not know. */
  exists: (mount: DataMount, service: string) => 'yes' | 'maybe' | 'no';
}

/** For the secrets that are about to be made, while there is data that was set up with another. */
export function dangersOfGenerating(facts: SecretFacts): Warning[] {
  return generatedIn(facts.stack)
    .filter(({ key }) => !facts.made.has(key))
    .flatMap(({ key }) => (facts.everMade.includes(key) ? lost(key, facts) : newToData(key, facts)));
}

function lost(key: string, { stack, users, isProtected, exists }: SecretFacts): Warning[] {
  const data = [...users.values()].flatMap(({ name, mounts }) =>
    mounts.filter((mount) => (!mount.isBind || isProtected(mount)) && exists(mount, name) !== 'no'),
  );
  if (data.length === 0) return [];
  const cause = 'the generated secret is gone from the swarm, and the data that was set up with it may still need it';
  const hint = [
    `with a backup: go ahead, and then "imka volume restore ${stack.name} --replace --from FILE" brings both back`,
    `to start without the data: "imka down ${stack.name} --volumes"`,
  ].join('\n');
  return [{ rule: 'lost-secret', at: ['secrets', key], cause, hint, isCertain: true }];
}

function newToData(key: string, facts: SecretFacts): Warning[] {
  const { stack, users, isProtected, exists } = facts;
  return [...users.values()].flatMap(({ name, mounts }) => {
    const hasData = mounts.some((mount) => mount.writable && isProtected(mount) && exists(mount, name) === 'yes');
    if (!hasData || !secretsOf(stack, name).includes(key)) return [];
    const cause = `the secret would be made now, but the data of ${name} was set up without it, and a database keeps its first password`;
    const at = ['secrets', key];
    if (!takesThePlaceOfAnother(key, name, facts))
      return { rule: 'new-secret', at, cause, hint: `if ${name} has to accept it, set it there by hand` };
    const hint = `go back to the key or the source that it had; or go ahead, and set it in ${name} by hand`;
    return { rule: 'lost-secret', at, cause, hint, isCertain: true };
  });
}

/** As after a rename, or a change from `file`. With no record, only another generated secret shows that it is a further one. */
function takesThePlaceOfAnother(key: string, service: string, { stack, earlier, made }: SecretFacts): boolean {
  const now = secretsOf(stack, service);
  if (!earlier) return !now.some((other) => made.has(other));
  return secretsOf(earlier, service).some((old) => old === key || !now.includes(old));
}

function secretsOf({ file }: Snapshot, service: string): string[] {
  return file.services[service]?.secrets?.map(({ source }) => source) ?? [];
}

/**
 * The volumes that a secret goes with in a restore, so that one of the uploads alone leaves the database its password.
 * Those of its `holders` count before the others, and protected ones before the rest.
 */
export function volumesBehind<Volume extends { protected: boolean; services: string[] }>(
  holders: string[],
  volumes: Volume[],
): Volume[] {
  const guarded = volumes.filter((volume) => volume.protected);
  const held = (list: Volume[]) => list.filter(({ services }) => services.some((name) => holders.includes(name)));
  return [held(guarded), guarded, held(volumes)].find((list) => list.length > 0) ?? volumes;
}
