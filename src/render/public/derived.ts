import { isUtf8 } from 'node:buffer';
import { differences, formatPath } from '../../input/json.ts';
import type { Secrets } from '../../input/secrets.ts';
import type { Diff } from '../../plan/diff.ts';
import type { Stack } from '../../stack/stack.ts';
import { Timestamp, type ValueMap } from '../../values/model.ts';
import { holdsPlaceholder } from '../../values/secret.ts';
import { isContainer, walk } from '../../values/walk.ts';
import { STAND_IN, type Twins } from './twins.ts';

/** A container may print whatever its spec and its files hold, so all of that which is secret is kept out of the log. */
export function keepSecret(
  { file, shownFile, contents = [] }: Omit<Stack, 'contents'> & Partial<Stack>,
  secrets: Secrets,
): void {
  for (const { before, after } of shownFile ? differences(file, shownFile) : []) {
    const twin = [after]
      .flat()
      .filter((item) => typeof item === 'string')
      .join('\n');
    for (const text of twin ? [before].flat() : []) if (typeof text === 'string') keepDerived(text, twin, secrets);
  }
  for (const { confidential, data, shownData } of contents) {
    if (confidential && isUtf8(data)) keepDerived(data.toString(), shownData?.toString() ?? '', secrets);
  }
}

export function keepDerived(text: string, twin: string, secrets: Secrets): void {
  if (!holdsPlaceholder(text)) secrets.addDerived(text, twin);
}

/** Each text among the values that depends on a secret value, with what shows in its place. */
export function derivedTexts({ real, shown }: Twins<ValueMap>): Map<string, string> {
  if (real === shown) return new Map();
  const twins = new Map(Array.from(walk(shown), ({ path, value }) => [formatPath(path), value]));
  const derived = new Map<string, string>();
  for (const { path, value } of walk(real)) {
    const twin = twins.get(formatPath(path));
    if (isContainer(value) || twin === value) continue;
    if (typeof twin === 'string') {
      derived.set(String(value), twin);
      continue;
    }
    // With typed values, the twin may be a number, or a placeholder may stand for the whole of a list or map.
    const areDates = value instanceof Timestamp && twin instanceof Timestamp;
    if (value !== null && typeof value !== 'boolean' && !areDates) derived.set(String(value), STAND_IN);
  }
  return derived;
}

/** The other side of a diff may hold in the open what has only now been declared a secret value. */
export function scrubbed(diff: Diff, secrets: Secrets): Diff {
  const scrub = <T extends string | undefined>(text: T) => (text && secrets.scrub(text)) as T;
  return {
    ...diff,
    services: diff.services.map((service) => ({
      ...service,
      patch: scrub(service.patch),
      reasons: service.reasons.map((reason) => ({ ...reason, from: scrub(reason.from), to: scrub(reason.to) })),
    })),
    resources: diff.resources.map((resource) => ({ ...resource, patch: scrub(resource.patch) })),
    notes: diff.notes.map((note) => secrets.redact(note)),
  };
}
