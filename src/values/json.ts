import { isObject, type Json } from '../input/json.ts';
import { Timestamp, type Origin, type Value, type ValueMap } from './model.ts';
import { setMember } from './walk.ts';

/** JSON text that keeps the order of keys, big integers, and floats apart from integers. */
export function formatValuesAsJson(value: Value, indent = '', margin = '\n'): string {
  if (typeof value === 'bigint') return String(value);
  if (typeof value === 'number' && /^-?\d+$/.test(String(value))) return value.toFixed(1);
  if (value instanceof Timestamp) return JSON.stringify(value.toString('T'));
  if (value === null || typeof value !== 'object') return JSON.stringify(value);
  const format = (member: Value) => formatValuesAsJson(member, indent, margin + indent);
  const [start, end, members] = Array.isArray(value)
    ? ['[', ']', value.map(format)]
    : [
        '{',
        '}',
        Array.from(value, ([key, member]) => `${JSON.stringify(String(key))}:${indent && ' '}${format(member)}`),
      ];
  if (!indent || members.length === 0) return start + members.join(',') + end;
  return start + members.map((member) => margin + indent + member).join(',') + margin + end;
}

/** Plain data. An integer too big for a `number` loses digits. */
export function toJson(value: Value): Json {
  return JSON.parse(formatValuesAsJson(value)) as Json;
}

export function fromJson(json: Json | undefined, origin: Origin): Value {
  if (typeof json === 'number' && Number.isInteger(json)) return BigInt(json);
  if (!Array.isArray(json) && !isObject(json)) return json ?? null;
  const container: ValueMap | Value[] = Array.isArray(json) ? [] : new Map();
  for (const [key, member] of Array.isArray(json) ? json.entries() : Object.entries(json)) {
    setMember(container, key, fromJson(member, origin), origin);
  }
  return container;
}
