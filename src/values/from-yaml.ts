import { errorAt, type Text } from '../input/source.ts';
import type { YamlMap, YamlNode, YamlScalar } from '../input/yaml-tree.ts';
import { setOrigin, Timestamp, type Origin, type Scalar, type Value, type ValueMap } from './model.ts';

const STANDARD = 'tag:yaml.org,2002:';

const INTEGER = /^[-+]?(?:0b[01_]+|0[0-7_]*|0x[\da-fA-F_]+|[1-9][\d_]*(?::[0-5]?\d)*)$/;
const FLOAT =
  /^(?:(?:[-+]?\d[\d_]*\.[\d_]*|\.\d[\d_]*)(?:[eE][-+]\d+)?|[-+]?\d[\d_]*(?::[0-5]?\d)+\.[\d_]*|[-+]?\.(?:inf|Inf|INF)|\.(?:nan|NaN|NAN))$/;
const DATE = /^(\d{4})-(\d\d)-(\d\d)$/;
const TIME =
  /^(\d{4})-(\d\d?)-(\d\d?)(?:[Tt]|[ \t]+)(\d\d?):(\d\d):(\d\d)(?:\.(\d*))?(?:[ \t]*(Z|([-+])(\d\d?)(?::(\d\d))?))?$/;

/** A plain scalar, typed as PyYAML types it. What PyYAML refuses, such as the 30th of February, stays text. */
export function readScalar(text: string): Scalar {
  if (/^(?:|~|null|Null|NULL)$/.test(text)) return null;
  if (/^(?:true|True|TRUE|yes|Yes|YES|on|On|ON)$/.test(text)) return true;
  if (/^(?:false|False|FALSE|no|No|NO|off|Off|OFF)$/.test(text)) return false;
  if (!/^[-+.\d]/.test(text)) return text;
  return (INTEGER.test(text) ? readInteger(text) : FLOAT.test(text) ? readFloat(text) : readTimestamp(text)) ?? text;
}

function readInteger(text: string): bigint | undefined {
  const digits = text.replace(/^[-+]|_/g, '').replace(/^0(?=\d)/, '0o');
  if (!/^(?:0b[01]+|0o[0-7]+|0x[\da-fA-F]+|\d+(?::\d+)*)$/.test(digits)) return undefined;
  const size = digits.split(':').reduce((sum, part) => sum * 60n + BigInt(part), 0n);
  return text.startsWith('-') ? -size : size;
}

function readFloat(text: string): number | undefined {
  const digits = text.replace(/^[-+]|_/g, '').toLowerCase();
  if (digits === '.nan') return NaN;
  const parts = digits === '.inf' ? [Infinity] : digits.split(':').map(Number);
  const size = parts.toReversed().reduce((sum, part, index) => sum + part * 60 ** index, 0);
  if (digits === '' || Number.isNaN(size)) return undefined;
  return text.startsWith('-') ? -size : size;
}

function readTimestamp(text: string): Timestamp | undefined {
  const match = DATE.exec(text) ?? TIME.exec(text);
  if (!match) return undefined;
  const [year = 0, month = 0, day = 0, hour, minute = 0, second = 0] = match.slice(1, 7).map(Number);
  // The calendar repeats every 400 years, and Date reads a year below 100 as one of the 20th century.
  const days = new Date(Date.UTC(2000 + (year % 400), month, 0)).getUTCDate();
  if (year < 1 || month < 1 || month > 12 || day < 1 || day > days) return undefined;
  if (hour === undefined) return new Timestamp({ year, month, day });
  if (hour > 23 || minute > 59 || second > 59) return undefined;
  const [fraction = '', zone, sign, hours = '0', minutes = '0'] = match.slice(7);
  const microsecond = Number(fraction.slice(0, 6).padEnd(6, '0'));
  const away = Number(hours) * 60 + Number(minutes);
  const offsetMinutes = zone === undefined ? undefined : sign === '-' ? 0 - away : away;
  return new Timestamp({ year, month, day }, { hour, minute, second, microsecond, offsetMinutes });
}

/** What PyYAML's `safe_load` makes of a node. Every member of a map or list gets its origin. */
export function toValue(node: YamlNode, source: Text): Value {
  if (node.kind === 'scalar') return toScalar(node, source);
  if (node.kind === 'map') return toMap(node, source);
  checkTag(node, source, ['seq', 'omap', 'pairs']);
  const list: Value[] = [];
  for (const item of node.items) {
    const value = toValue(item, source);
    const isPair = node.tag && /(omap|pairs)$/.test(node.tag) && value instanceof Map;
    setOrigin(list, list.length, originFor(item, value, source));
    list.push(isPair ? [...value].flat() : value);
  }
  return list;
}

function toMap(node: YamlMap, source: Text): ValueMap {
  checkTag(node, source, ['map', 'set']);
  const map: ValueMap = new Map();
  for (const entry of node.entries) {
    const [key, value] = [toScalar(entry.key, source), toValue(entry.value, source)];
    if (map.has(key)) {
      const message = `duplicate key: YAML reads "${entry.key.text}" as ${String(key)}, like an earlier key`;
      throw errorAt(source, entry.key.offset, message, 'put the keys in quotes');
    }
    map.set(key, value);
    setOrigin(map, key, originFor(entry.value, value, source));
  }
  return map;
}

const taggedReaders: Record<string, (text: string) => Scalar | undefined> = {
  str: (text) => text,
  null: () => null,
  bool: (text) => (/^(true|yes|on)$/i.test(text) ? true : /^(false|no|off)$/i.test(text) ? false : undefined),
  int: readInteger,
  float: readFloat,
  timestamp: readTimestamp,
};

function toScalar(node: YamlScalar, source: Text): Scalar {
  if (!node.tag || node.tag === '!') return node.plain || node.tag ? readScalar(node.text) : node.text;
  checkTag(node, source, Object.keys(taggedReaders));
  const type = node.tag.slice(STANDARD.length);
  const value = taggedReaders[type]?.(node.text);
  if (value === undefined) throw errorAt(source, node.offset, `not a valid !!${type}`, 'correct it, or remove the tag');
  return value;
}

function checkTag({ tag, kind, offset }: YamlNode, source: Text, types: string[]): void {
  if (!tag || tag === '!' || types.some((type) => tag === STANDARD + type)) return;
  const message = `the tag ${tag.replace(STANDARD, '!!')} is not supported on a ${kind}`;
  throw errorAt(source, offset, message, 'remove the tag, or put text that starts with "!" in quotes');
}

function originFor(node: YamlNode, value: Value, source: Text): Origin {
  const place = () => source.placeOf(node.offset);
  return node.kind === 'scalar' && !node.tag && isTrap(node.text, value) ? { place, typed: node.text } : { place };
}

function isTrap(typed: string, value: Value): boolean {
  if (value === null) return typed === '';
  if (typeof value === 'boolean') return !/^(true|false)$/i.test(typed);
  if (typeof value === 'bigint' || value instanceof Timestamp) return String(value) !== typed;
  if (typeof value !== 'number') return false;
  // Python prints an exponent outside this range, and two digits in it.
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e16)) return value.toExponential().replace(/(?<=e.)\d$/, '0$&') !== typed;
  return (Number.isInteger(value) ? value.toFixed(1) : String(value)) !== typed;
}
