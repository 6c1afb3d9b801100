import { isDeepStrictEqual } from 'node:util';
import type { Path } from '../../input/json.ts';
import { originOf, type Origin, type Value, type ValueMap } from '../../values/model.ts';
import { holdsPlaceholder, placeholderFor } from '../../values/secret.ts';
import { setMember, walk } from '../../values/walk.ts';
import { HIDDEN } from './placeholders.ts';

const origin: Origin = { place: () => ({ file: HIDDEN }), verbatim: true };

/**
 * Private values with placeholders for all that the `committed` ones do not have. Their shape could tell as much as
 * their text, so a key stays only if it is among the public `words`, and a list keeps one item.
 */
export function hideValues(values: ValueMap, committed: ValueMap | undefined, words: Set<string>): ValueMap {
  const hideMap = (map: ValueMap, known: Value | undefined, path: Path): ValueMap => {
    const hidden: ValueMap = new Map();
    for (const [key, value] of map) {
      const knownValue = known instanceof Map ? known.get(key) : undefined;
      if (known instanceof Map && isDeepStrictEqual(value, knownValue)) {
        setMember(hidden, key, knownValue ?? null, originOf(known, key));
      } else if (knownValue !== undefined || words.has(String(key))) {
        const member = hide(value, knownValue, [...path, String(key)]);
        // An empty map would replace what the layers below have.
        const isEmptied = member instanceof Map && member.size === 0 && value instanceof Map && value.size > 0;
        if (!isEmptied) setMember(hidden, key, member, origin);
      }
    }
    return hidden;
  };

  const hide = (value: Value, known: Value | undefined, path: Path): Value => {
    if (value instanceof Map) return hideMap(value, known, path);
    if (Array.isArray(value)) {
      const list: Value[] = [];
      if (value[0] !== undefined) setMember(list, 0, hide(value[0], undefined, [...path, 0]), origin);
      return list;
    }
    // As with secret values, these give nothing away, and templates branch on them.
    if (value === null || value === '' || typeof value === 'boolean') return value;
    return holdsPlaceholder(value) ? placeholderFor(path) : HIDDEN;
  };

  return hideMap(values, committed, []);
}

export function keysOf(values: ValueMap): string[] {
  const steps = Array.from(walk(values), ({ path }) => path.at(-1));
  return [...new Set(steps.filter((step) => typeof step === 'string'))];
}

/** What a hook has added to the values that it was given, or changed in them. */
export function changesTo(given: ValueMap, output: ValueMap): ValueMap {
  const changes: ValueMap = new Map();
  for (const [key, value] of output) {
    const before = given.get(key);
    if (isDeepStrictEqual(before, value)) continue;
    changes.set(key, before instanceof Map && value instanceof Map ? changesTo(before, value) : value);
  }
  return changes;
}
