import type { Json } from '../input/json.ts';
import type { StackFile } from './stack-file.ts';

/** YAML for `docker stack deploy`, which substitutes variables in values but not in keys. */
export function formatStackFile(file: StackFile): string {
  return format(file, (text) => (text.includes('$') ? text.replaceAll('$', () => '$$') : text));
}

/** YAML that readers of 1.1 and of 1.2 all take for the same data. */
export function formatYaml(data: Json): string {
  return format(data, (text) => text);
}

/** Longer keys must be marked with `?`. */
const LONGEST_KEY = 1000;

function format(root: Json, escape: (text: string) => string): string {
  const lines: string[] = [];

  /** `lead` starts the first line: a key, or dashes, after which a collection begins on the same line. */
  function write(data: Json, lead: string, indent: string, afterKey: boolean): void {
    const members = membersOf(data);
    if (members.length === 0) {
      const value = typeof data === 'string' ? formatText(escape(data), indent) : formatAtom(data);
      lines.push(afterKey ? `${lead} ${value}` : lead + value);
      return;
    }
    if (afterKey) lines.push(lead);
    let start = afterKey ? indent : lead;
    for (const [key, member] of members) {
      const name = key === undefined ? undefined : formatLine(key);
      if (name === undefined) write(member, `${start}- `, `${indent}  `, false);
      else if (name.length > LONGEST_KEY) write(member, `${start}? ${name}\n${indent}:`, `${indent}  `, true);
      else write(member, `${start}${name}:`, `${indent}  `, true);
      start = indent;
    }
  }

  write(root, '', '', false);
  return `${lines.join('\n')}\n`;
}

function membersOf(data: Json): [key: string | undefined, value: Json][] {
  if (data === null || typeof data !== 'object') return [];
  if (Array.isArray(data)) return data.map((item) => [undefined, item]);
  return Object.entries(data).filter((entry): entry is [string, Json] => entry[1] !== undefined);
}

function formatAtom(data: Exclude<Json, string>): string {
  if (typeof data !== 'number') return JSON.stringify(data);
  if (!Number.isFinite(data)) return Number.isNaN(data) ? '.nan' : data > 0 ? '.inf' : '-.inf';
  // YAML 1.1 takes an exponent only after a point.
  return String(data).replace(/^(-?\d+)e/, '$1.0e');
}

const PLAIN = /^(?:[A-Za-z/]|--[A-Za-z])[\w ./@:+=,$()-]*$/;
const NOT_PLAIN = /: |[: ]$|^(?:y|n|yes|no|on|off|true|false|null|e[-+]?\d+)$/i;
/** What some reader refuses, or takes for a line break. */
const UNPRINTABLE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;
const NOT_BLOCK = /^\s|[ \t](?:\n|$)|\n\n$|[^\P{Cc}\n\t]|[\u2028\u2029\ufeff\ufffe\uffff\p{Surrogate}]/u;

function formatText(text: string, indent: string): string {
  if (!indent || !text.includes('\n') || NOT_BLOCK.test(text)) return formatLine(text);
  const lines = text.replace(/\n$/, '').split('\n');
  return [text.endsWith('\n') ? '|' : '|-', ...lines.map((line) => line && indent + line)].join('\n');
}

function formatLine(text: string): string {
  if (PLAIN.test(text) && !NOT_PLAIN.test(text)) return text;
  // Docker refuses the escape of a lone surrogate.
  const wellFormed = text.replace(/\p{Surrogate}/gu, '\ufffd');
  return JSON.stringify(wellFormed).replace(
    UNPRINTABLE,
    (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
