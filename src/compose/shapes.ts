import { isDeepStrictEqual } from 'node:util';
import { mapAll, type Errors } from '../input/gather.ts';
import { didYouMean } from '../input/suggest.ts';
import type { Remark } from './remarks.ts';
import { from, type Node } from './node.ts';

/** What a key may hold: how to read it into its one spelling, and how Compose merges two of it. */
export interface Shape<T> {
  /** `undefined` where nothing is left to say. */
  read(node: Node): T | undefined;
  /** Without it, the later one replaces the earlier. */
  merge?(base: Node, over: Node): Node;
  /** The keys at the next level that has fixed ones. */
  keys?: Keys;
}

/** A row of the table of keys, from which files are read and merged and the manual is written. */
export interface Key<T> {
  fate: 'carried' | 'translated' | 'reported';
  shape?: Shape<T>;
  /** For the manual. */
  note?: string;
  remark?: Remark;
  /** Values for which there is nothing to report; `false` unless given. */
  idle?: RegExp;
}

export type Keys = Record<string, Key<unknown>>;

export type Struct<K extends Keys> = { [Name in keyof K]?: K[Name] extends Key<infer T> ? T : never };

/** For what is read later, or elsewhere. */
export const unread: Shape<Node> = { read: (node) => node };

export function merge(base: Node | undefined, over: Node, shape: Shape<unknown> | undefined): Node {
  if (!base || base.isAbsent || over.mergeTag || !shape?.merge) return over;
  return over.kind === 'null' ? base : shape.merge(base, over);
}

function mergeMaps(base: Node, over: Node, shapeOf: (key: string) => Shape<unknown> | undefined): Node {
  if (over.isEmpty) return base;
  if (base.kind !== 'map' || over.kind !== 'map') return over;
  const entries = new Map(base.entries);
  for (const [key, node] of over.entries) entries.set(key, merge(entries.get(key), node, shapeOf(key)));
  return over.with(entries);
}

/** A map with fixed keys. `prefix` leads the name of a key in findings. */
export function struct<K extends Keys>(prefix: string, keys: K): Shape<Struct<K>> {
  const known = new Map(Object.entries(keys));
  return {
    keys,
    merge: (base, over) => mergeMaps(base, over, (name) => known.get(name)?.shape),
    read(node) {
      let result: Record<string, unknown> | undefined;
      mapAll(node.entries, ([name, member]) => {
        const key = known.get(name);
        if (!key && !name.startsWith('x-')) reportUnknown(prefix, name, member, known.keys());
        if (!key || member.isAbsent) return;
        if (key.remark && !isIdle(member, key.idle)) {
          member.remark(key.remark.rule, `${prefix}${name}: ${key.remark.message}`, key.remark.hint);
        }
        const value = key.shape?.read(member);
        if (value !== undefined) (result ??= {})[name] = value;
      });
      return result as Struct<K> | undefined;
    },
  };
}

function reportUnknown(prefix: string, name: string, node: Node, known: Iterable<string>): void {
  const suggestion = didYouMean(name, known);
  if (suggestion) throw node.error('there is no such key', suggestion);
  const hint = 'check its indentation, remove it, or start its name with "x-"';
  node.remark('unknown-key', `${prefix}${name}: there is no such key, so it is left out`, hint);
}

/** A key that asks for nothing, as `privileged: false` does, loses nothing. */
function isIdle(node: Node, idle = /^(false|no|off)$/i): boolean {
  return node.isEmpty || (node.kind === 'scalar' && idle.test(node.text));
}

/** A map whose keys the user chooses. */
export function mapOf<T>(value: Shape<T>): Shape<Record<string, T>> {
  return {
    keys: value.keys,
    merge: (base, over) => mergeMaps(base, over, () => value),
    read(node) {
      const all = mapAll(node.members, ([key, member]) => [key, value.read(member)] as const);
      const entries = all.filter((entry): entry is readonly [string, T] => entry[1] !== undefined);
      return entries.length ? from(node, Object.fromEntries(entries)) : undefined;
    },
  };
}

/** A map that may also be written as a list of `KEY=value` and `KEY`. */
export function pairs<T>(value: Shape<T>): Shape<Record<string, T>> {
  const map = mapOf(value);
  return {
    keys: value.keys,
    read: (node) => map.read(asMap(node)),
    merge: (base, over) => mergeMaps(asMap(base), asMap(over), () => value),
  };
}

export function asMap(node: Node): Node {
  if (node.kind !== 'list') return node;
  const entries = new Map<string, Node>();
  mapAll(itemsOf(node), (item) => {
    if (item.kind === 'map') {
      throw item.error(
        'expected KEY=value, but found a map',
        'drop the "- ", or put an item that holds ": " in quotes',
      );
    }
    const { text, typed } = item.scalar;
    const equals = text.indexOf('=');
    if (equals === 0) throw item.error('the name before "=" is missing', 'write KEY=value');
    const value = equals === -1 ? null : { text: text.slice(equals + 1), typed: typed.slice(equals + 1) };
    if (text) entries.set(value ? text.slice(0, equals) : text, item.with(value));
  });
  return node.with(entries);
}

/** A single value stands for a list of one. */
export function itemsOf(node: Node | undefined): Node[] {
  if (!node) return [];
  return (node.kind === 'scalar' ? [node] : node.items).filter((item) => !item.isAbsent);
}

export function append(base: Node, over: Node): Node {
  return over.with([...itemsOf(base), ...itemsOf(over)]);
}

/** Lists merge by appending; repeats count once. */
export function listOf<T>(item: Shape<T>): Shape<T[]> {
  return {
    keys: item.keys,
    merge: append,
    read(node) {
      const values = new Set(mapAll(itemsOf(node), (member) => item.read(member)));
      const list = [...values].filter((value) => value !== undefined);
      return list.length ? list : undefined;
    },
  };
}

/** A list in which an item from a later file, or from the extending service, replaces the one with its `identity`. */
export function keyedListOf<T extends object>(item: Shape<T>, identity: (value: T) => string): Shape<T[]> {
  return {
    keys: item.keys,
    merge: append,
    read(node) {
      const groups = new Map<string, { list?: Node; values: T[] }>();
      for (const [member, value] of mapAll(itemsOf(node), (member) => [member, item.read(member)] as const)) {
        if (!value) continue;
        const group = groups.get(identity(value));
        from(member, value);
        if (!group || group.list !== member.parent)
          groups.set(identity(value), { list: member.parent, values: [value] });
        else if (!group.values.some((other) => isDeepStrictEqual(other, value))) group.values.push(value);
      }
      return groups.size ? [...groups.values()].flatMap((group) => group.values) : undefined;
    },
  };
}

/** What can be read of a map with fixed keys. A key with a mistake is noted, and left out. */
export function readSoundKeys<T extends object>(shape: Shape<T>, node: Node, errors: Errors): Partial<T> {
  const whole = errors.attempt(() => shape.read(node) ?? {});
  if (whole) return whole;
  const entries = errors.attempt(() => [...node.entries]) ?? [];
  const parts = entries.map((entry) => errors.attempt(() => shape.read(node.with(new Map([entry])))));
  return Object.assign({}, ...parts) as Partial<T>;
}

/** The same data without its undefined members. */
export function compact<T extends object>(data: T): T {
  const kept: Partial<T> = {};
  for (const key in data) if (data[key] !== undefined) kept[key] = data[key];
  return kept as T;
}
