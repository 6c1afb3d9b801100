import { ImkaError, type Place } from '../../input/errors.ts';
import { didYouMean } from '../../input/suggest.ts';
import type { Layer } from '../../values/layers.ts';
import { originOf, type ValueMap } from '../../values/model.ts';
import type { Listing } from '../options.ts';

export function hintForKey(word: string, keys: string[]): string {
  // A stack's name, such as shop-prod, is the likeliest slip.
  const named = keys.findLast((key) => word.startsWith(`${key}-`));
  return didYouMean(word, keys) ?? (named ? `did you mean "${named}"?` : `its keys are ${keys.join(', ')}`);
}

function unknownKey(word: string, keys: string[], place: Place | undefined, example: string): ImkaError {
  const hint = `${hintForKey(word, keys)}\nwith imka.yml, values start with the key of their stack: ${example}`;
  return new ImkaError(`the file has no stack "${word}"`, { place, hint });
}

/** Splits `shop.image.tag=v2` into `shop` and `image.tag=v2`. The value is never quoted back, since it may be secret. */
export function splitKeyed(flag: string, text: string, keys: string[]): { key: string; rest: string } {
  const place = { file: flag };
  const example = `${flag} ${keys[0] ?? 'shop'}.KEY=...`;
  const [, key, rest] = /^([\w-]+)\.([^=].*=.*|[^=]=.*)$/s.exec(text) ?? [];
  if (!key || !rest) throw new ImkaError('expected STACK.KEY=VALUE', { place, hint: `write it like ${example}` });
  if (!keys.includes(key)) throw unknownKey(key, keys, place, example);
  return { key, rest };
}

/** Of a values file that was given for the whole imka.yml, the part that is for one stack. */
export function partFor({ key, keys }: Listing, layer: Layer): Layer {
  if (!(layer instanceof Map)) return layer;
  let part: ValueMap = new Map();
  for (const [name, member] of layer) {
    const [word, place] = [String(name), originOf(layer, name)?.place()];
    if (word.startsWith('x-') && !keys.includes(word)) continue;
    if (!keys.includes(word)) throw unknownKey(word, keys, place, `"${key}: { KEY: ... }"`);
    if (member === null) continue;
    if (!(member instanceof Map)) {
      throw new ImkaError(`${word}: the values of a stack must be a map`, {
        place,
        hint: 'write "key: value" below it',
      });
    }
    if (word === key) part = member;
  }
  return part;
}
