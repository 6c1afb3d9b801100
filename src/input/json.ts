/** Plain data, as a stack file or the Engine API holds it. */
export type Json = null | boolean | number | string | Json[] | JsonObject;

export interface JsonObject {
  [key: string]: Json | undefined;
}

/** The way to a piece of data: `['services', 'web', 'ports', 0]`. */
export type Path = readonly (string | number)[];

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** `services.web.ports[0]` */
export function formatPath(path: Path): string {
  return path.map((step, index) => (typeof step === 'number' ? `[${step}]` : index ? `.${step}` : step)).join('');
}

export interface Difference {
  path: Path;
  before?: Json;
  after?: Json;
}

/** The members in which two pieces of data differ, whatever the order of their keys. A list counts as one member. */
export function differences(before: Json | undefined, after: Json | undefined, path: Path = []): Difference[] {
  const [old, now] = [before ?? {}, after ?? {}].map((side) => isObject(side) && new Map(Object.entries(side)));
  if (old && now) {
    const keys = [...new Set([...old.keys(), ...now.keys()])];
    if (keys.length) return keys.flatMap((key) => differences(old.get(key), now.get(key), [...path, key]));
  }
  return sameJson(before, after) ? [] : [{ path, before, after }];
}

export function sameJson(a: Json | undefined, b: Json | undefined): boolean {
  return JSON.stringify(sortKeys(a)) === JSON.stringify(sortKeys(b));
}

export function sortKeys<T extends Json | undefined>(data: T): T {
  if (Array.isArray(data)) return data.map(sortKeys) as T;
  if (!isObject(data)) return data;
  const entries = Object.entries(data).filter(([, member]) => member !== undefined);
  return Object.fromEntries(
    entries.sort(([a], [b]) => (a < b ? -1 : 1)).map(([key, member]) => [key, sortKeys(member)]),
  ) as T;
}
