import type { Entry } from './entry.ts';
import type { Field } from './field.ts';
import { hintForKey } from './keyed.ts';

/** By key: all the stacks that it needs, also through others. An import of a key counts as a need. */
export function needsOf(entries: Entry[]): Map<string, string[]> {
  const keys = entries.map(({ key }) => key);
  const direct = new Map(entries.map((entry) => [entry.key, directNeeds(entry, keys)]));
  for (const { key, isShared } of entries) if (isShared) checkShared(direct.get(key), entries);
  const all = new Map<string, string[]>();

  const visit = (key: string, way: string[]): string[] => {
    const known = all.get(key);
    if (known) return known;
    const found = [...(direct.get(key) ?? [])].flatMap(([needed, field]) => {
      if (!way.includes(needed)) return [needed, ...visit(needed, [...way, needed])];
      const cycle = [...way.slice(way.indexOf(needed)), needed].join(' → ');
      throw field.error(`the needs form a cycle: ${cycle}`, 'remove one of these needs or imports');
    });
    all.set(key, [...new Set(found)]);
    return all.get(key) ?? [];
  };
  for (const key of keys) visit(key, [key]);
  return all;
}

function directNeeds({ needs, imports }: Entry, keys: string[]): Map<string, Field> {
  const found = new Map<string, Field>();
  for (const field of needs) {
    const key = field.text();
    if (!keys.includes(key)) throw field.error(`the file has no stack "${key}"`, hintForKey(key, keys));
    found.set(key, field);
  }
  for (const { value, field } of imports) if (keys.includes(value)) found.set(value, field);
  return found;
}

/** Each deployment would give a shared stack something else. */
function checkShared(needs: Map<string, Field> | undefined, entries: Entry[]): void {
  for (const { key, isShared } of entries) {
    const field = needs?.get(key);
    if (field && !isShared)
      throw field.error(
        `a shared stack cannot need ${key}, which each deployment has its own of`,
        'share both, or neither',
      );
  }
}
