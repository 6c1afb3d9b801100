import { Timestamp } from '../../../values/model.ts';
import { checkLength, current, fail, spend, spendOnText } from '../render.ts';
import { hex, substitute } from './characters.ts';
import { CALL_HINT, iterate, valueAt } from './collections.ts';
import { describe, Instance, isDict, isText, Stream, Tuple, Undefined, type Datum } from './data.ts';
import { Duration } from './durations.ts';
import { isHtml, Marked, reshape, type Textual } from './marked.ts';
import { floatRepr } from './numbers.ts';

/** Python's `str`, except that a string keeps its marks. All printing passes here, so findings start here. */
export function textOf(datum: Datum): Textual {
  if (isText(datum)) return datum;
  if (datum instanceof Undefined) {
    // Only a config that is not strict can have been deployed without this text.
    const { strict, escape } = current().options;
    if (datum.ansibleText && (strict || escape)) return datum.ansibleText;
    datum.notePrinted();
    return '';
  }
  if (datum instanceof Instance && datum.text) return datum.text();
  if (!(datum instanceof Timestamp || datum instanceof Duration)) return repr(datum);
  current().notePrinted(datum);
  return datum.toString();
}

export function str(datum: Datum): string {
  return textOf(datum).toString();
}

export function repr(datum: Datum): string {
  if (isText(datum)) return isHtml(datum) ? `Markup(${quote(datum.toString())})` : quote(datum.toString());
  if (Array.isArray(datum)) return `[${listed(iterate(datum), repr)}]`;
  if (datum instanceof Tuple) return `(${listed(iterate(datum), repr)}${datum.items.length === 1 ? ',' : ''})`;
  if (isDict(datum))
    return `{${listed(iterate(datum), (key) => `${repr(key)}: ${repr(valueAt(datum, key) ?? null)}`)}}`;
  if (datum instanceof Instance) return datum.repr?.(repr) ?? unprintable(datum);
  current().notePrinted(datum);
  if (datum === null) return 'None';
  if (datum instanceof Timestamp) return timestampRepr(datum);
  if (typeof datum === 'boolean') return datum ? 'True' : 'False';
  const text = typeof datum === 'number' ? floatRepr(datum) : String(datum);
  if (text.length > 32) spend(text.length / 8);
  return text;
}

export function listed<T>(items: Iterable<T>, write: (item: T) => string, separator = ', '): string {
  let text: string | undefined;
  for (const item of items) {
    text = text === undefined ? write(item) : text + separator + write(item);
    checkLength(text.length);
  }
  return text ?? '';
}

function unprintable(datum: Instance): never {
  const hint = datum instanceof Stream ? 'add "| list" or "| join"' : CALL_HINT;
  return fail(`${describe(datum)} cannot be printed`, hint);
}

const ESCAPES = new Map(Object.entries({ '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' }));

export function escapeCodePoint(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  return code < 0x100
    ? `\\x${hex(character, 2)}`
    : code < 0x10000
      ? `\\u${hex(character, 4)}`
      : `\\U${hex(character, 8)}`;
}

function quote(text: string): string {
  spendOnText(text.length);
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
  const body = substitute(text, /[\\']|(?! )[\p{C}\p{Z}]/gu, ([character]) => {
    if (character === "'") return mark === "'" ? "\\'" : character;
    return ESCAPES.get(character) ?? escapeCodePoint(character);
  });
  return mark + body + mark;
}

function timestampRepr({ date, time }: Timestamp): string {
  const day = `${date.year}, ${date.month}, ${date.day}`;
  if (!time) return `datetime.date(${day})`;
  const { hour, minute, second, microsecond, offsetMinutes: offset } = time;
  const parts = [day, hour, minute, ...(microsecond ? [second, microsecond] : second ? [second] : [])];
  if (offset === 0) parts.push('tzinfo=datetime.timezone.utc');
  else if (offset) parts.push(`tzinfo=datetime.timezone(${new Duration(BigInt(offset) * 60_000_000n).repr()})`);
  return `datetime.datetime(${parts.join(', ')})`;
}

const ENTITIES = new Map(Object.entries({ '&': '&amp;', '<': '&lt;', '>': '&gt;', "'": '&#39;', '"': '&#34;' }));

export function escapeHtml(datum: Datum): Textual {
  if (datum instanceof Marked && datum.html) return datum;
  return reshape(textOf(datum), (text) => substitute(text, /[&<>'"]/g, ([sign]) => ENTITIES.get(sign) ?? sign), true);
}
