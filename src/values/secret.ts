import type { Path } from '../input/json.ts';
import type { Layer } from './layers.ts';
import type { Value } from './model.ts';
import { isContainer, mapScalars, walk } from './walk.ts';

/** What shows in place of a secret value. It is a plain scalar wherever it lands in YAML. */
export function placeholderFor(path: Path): string {
  return `<secret:${path.join('.').replace(/[^\w.-]/g, '_')}>`;
}

export function holdsPlaceholder(value: Value): boolean {
  return typeof value === 'string' && value.includes('<secret:');
}

/** Null and booleans give nothing away, and templates branch on them. */
function isSecret(value: Value): value is Exclude<Value, null | boolean | Value[] | Map<unknown, unknown>> {
  return value !== null && value !== '' && typeof value !== 'boolean' && !isContainer(value);
}

/** A secret such as `0123` or `1.10` must arrive as it was typed. */
export function asTyped(layer: Layer): Layer {
  if (!(layer instanceof Map)) return layer;
  return mapScalars(layer, ({ value, origin }) => ({
    value: isSecret(value) ? (origin?.typed ?? value) : value,
    origin: origin && { ...origin, typed: undefined, verbatim: true },
  }));
}

export function secretTextsOf(layer: Layer): string[] {
  const values = layer instanceof Map ? Array.from(walk(layer), ({ value }) => value) : [layer.value];
  return values.filter(isSecret).map(String);
}

export function withPlaceholders(layer: Layer): Layer {
  const hide = ({ value, path }: { value: Value; path: Path }) =>
    isSecret(value) ? { value: placeholderFor(path) } : {};
  return layer instanceof Map ? mapScalars(layer, hide) : { ...layer, ...hide(layer) };
}
