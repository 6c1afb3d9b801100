import { isUtf8 } from 'node:buffer';
import type { StackFile } from '../../compose/index.ts';
import { differences, formatPath, type Json, type JsonObject } from '../../input/json.ts';
import type { Secrets } from '../../input/secrets.ts';
import type { Diff } from '../../plan/diff.ts';
import type { Stack } from '../../stack/stack.ts';
import { Timestamp, type ValueMap } from '../../values/model.ts';
import { holdsPlaceholder } from '../../values/secret.ts';
import { isContainer, walk } from '../../values/walk.ts';
import { DERIVED } from './placeholders.ts';
import type { Views } from './views.ts';

const SECTIONS = ['services', 'networks', 'volumes', 'configs', 'secrets'] as const;

/** A container may print whatever its spec and its files hold, so all of that which is secret is kept out of the log. */
export function keepSecret(
  { file, shownFile, contents = [] }: Omit<Stack, 'contents'> & Partial<Stack>,
  secrets: Secrets,
): void {
  for (const { image } of Object.values((shownFile ?? file).services)) secrets.spareImage(image);
  if (shownFile) keepDifferences(file, shownFile, secrets);
  for (const { confidential, data, shownData } of contents) {
    if (confidential && isUtf8(data)) keepDerived(data.toString(), shownData?.toString() ?? '', secrets);
  }
}

function keepDifferences(file: StackFile, shownFile: StackFile, secrets: Secrets): void {
  for (const name of Object.keys(file.services)) if (!Object.hasOwn(shownFile.services, name)) secrets.addName(name);

  const textsOf = (data: Json | undefined) => [data].flat().filter((item) => typeof item === 'string');
  for (const { before: real, after: shown } of differences(file, shownFile)) {
    const harmless = textsOf(shown).join('\n');
    if (harmless) for (const text of textsOf(real)) keepDerived(text, harmless, secrets);
  }
}

/** A template may make a service of each item in a secret list, or choose a file by a secret value. */
export function keepNamesSecret(real: Stack, shown: Stack, secrets: Secrets): void {
  const namesOf = ({ file, contents }: Stack) => [
    ...SECTIONS.flatMap((section) => Object.entries<JsonObject>(file[section] ?? {})).flatMap(([key, { name }]) => [
      key,
      name,
    ]),
    ...contents.flatMap(({ key, source, explicitName }) => [key, source, explicitName]),
  ];
  const harmless = new Set(namesOf(shown));
  for (const name of namesOf(real)) if (typeof name === 'string' && !harmless.has(name)) secrets.addName(name);
}

export function keepDerived(text: string, other: string, secrets: Secrets): void {
  if (!holdsPlaceholder(text)) secrets.addDerived(text, other);
}

/** Each text among the values that depends on a secret value, with what shows in its place. */
export function derivedTexts({ real, shown }: Views<ValueMap>): Map<string, string> {
  if (real === shown) return new Map();
  const shownByPath = new Map(Array.from(walk(shown), ({ path, value }) => [formatPath(path), value]));
  const derived = new Map<string, string>();
  for (const { path, value } of walk(real)) {
    const other = shownByPath.get(formatPath(path));
    if (isContainer(value) || other === value) continue;
    if (typeof other === 'string') {
      derived.set(String(value), other);
      continue;
    }
    // With typed values, what is shown may be a number, or a placeholder may stand for the whole of a list or map.
    const areDates = value instanceof Timestamp && other instanceof Timestamp;
    if (value !== null && typeof value !== 'boolean' && !areDates) derived.set(String(value), DERIVED);
  }
  return derived;
}

/** What a diff removes may hold in the open what has only now been declared a secret value. So may what runs. */
export function scrubbed(diff: Diff, secrets: Secrets): Diff {
  const scrub = <T extends string | undefined>(text: T) => (text && secrets.scrub(text)) as T;
  const scrubPatch = <T extends string | undefined>(patch: T) => patch?.replace(/^-.*/gm, (line) => scrub(line)) as T;
  return {
    ...diff,
    services: diff.services.map((service) => ({
      ...service,
      patch: scrubPatch(service.patch),
      reasons: service.reasons.map((reason) => ({ ...reason, from: scrub(reason.from), to: scrub(reason.to) })),
    })),
    resources: diff.resources.map((resource) => ({ ...resource, patch: scrubPatch(resource.patch) })),
    leftData: diff.leftData?.map((left) => ({
      ...left,
      volume: scrub(left.volume),
      from: left.from?.map(scrub),
      to: left.to?.map(scrub),
    })),
    notes: diff.notes.map((note) => secrets.redact(note)),
  };
}
