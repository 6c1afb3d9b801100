import { errorAt, type Text } from '../../../input/source.ts';
import { strip } from '../python/characters.ts';
import { readHeader, type Whitespace } from './header.ts';
import { PlaceholderFinder } from './placeholders.ts';

export interface Token {
  kind: 'text' | 'name' | 'string' | 'float' | 'integer' | 'symbol' | 'end';
  text: string;
  at: number;
}

export interface SyntaxOptions extends Whitespace {
  keepFinalNewline?: boolean;
  swarmPlaceholders?: boolean;
}

export const RAW_HINT = 'if this is not meant for Jinja, put it between {% raw %} and {% endraw %}';

const OPENING = /\{[{%#][-+]?/g;
const RAW = /\s*raw\s*(-?)%\}/y;
const END_RAW = /\{%([-+]?)\s*endraw\s*([-+]?)%\}/g;
const NEXT_TAG = /\{%|\{\{[- ]/y;
const SPACE = /\s*/y;
const NEWLINE = /(?:\r\n|\r|\n)?/y;
const CLOSING = { '}}': /-?\}\}/y, '%}': /[-+]?%\}/y };
const PATTERNS: { kind: Token['kind']; pattern: RegExp }[] = [
  { kind: 'name', pattern: /[_\p{ID_Start}]\p{ID_Continue}*/uy },
  { kind: 'symbol', pattern: /\/\/|\*\*|[=!<>]=|[-+/*%~[\](){}<>=.:|,]/y },
  { kind: 'float', pattern: /(?<!\.)\d+(?:_\d+)*(?:(?:\.\d+(?:_\d+)*)?e[-+]?\d+(?:_\d+)*|\.\d+(?:_\d+)*)/iy },
  { kind: 'integer', pattern: /0b(?:_?[01])+|0o(?:_?[0-7])+|0x(?:_?[\da-f])+|[1-9](?:_?\d)*|0(?:_?0)*/iy },
  { kind: 'string', pattern: /'[^'\\]*(?:\\.[^'\\]*)*'|"[^"\\]*(?:\\.[^"\\]*)*"/sy },
];

/** Comments, `raw` and whitespace control end here: the parser sees only text and tags. */
export class Lexer {
  private readonly tokens: Token[] = [];
  private readonly placeholders = new PlaceholderFinder();
  private readonly text: string;
  private readonly options: SyntaxOptions;
  private at: number;

  constructor(
    private readonly source: Text,
    options: SyntaxOptions,
  ) {
    const header = readHeader(source);
    this.options = { ...options, ...header.whitespace };
    this.at = header.length;
    this.text = options.keepFinalNewline ? source.text : source.text.replace(/(?:\r\n|\r|\n)$/, '');
  }

  read(): Token[] {
    for (let opening; (opening = this.match(OPENING));) {
      const [mark] = opening;
      const start = opening.index;
      const placeholderEnd = mark.startsWith('{{') ? this.placeholders.endOf(this.text, start) : undefined;
      if (placeholderEnd !== undefined) {
        if (!this.options.swarmPlaceholders) {
          throw errorAt(this.source, start, "this is one of Swarm's placeholders, which is not valid Jinja", RAW_HINT);
        }
        this.readText(placeholderEnd);
        continue;
      }
      this.readTextBefore(start, mark.slice(2), !mark.startsWith('{{'));
      this.at = start + mark.length;
      if (mark.startsWith('{#')) this.skipComment(start);
      else if (mark.startsWith('{{')) this.readTag(start, '}}');
      else if (!this.readRaw(start)) this.readTag(start, '%}');
    }
    this.readText(this.text.length);
    return this.tokens;
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    return pattern.exec(this.text);
  }

  /** Moves past a sticky pattern, if it is next. */
  private take(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    const found = pattern.test(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  /** `sign` is the `-` or `+` in a tag's opening, if it has one. `{{ }}` is not a block. */
  private readTextBefore(tag: number, sign: string, isBlock = true): void {
    const whole = this.text.slice(this.at, tag);
    let length = sign === '-' ? strip(whole, 'end').length : whole.length;
    if (!sign && isBlock && this.options.lstripBlocks) {
      const lineStart = whole.lastIndexOf('\n') + 1;
      const startsLine = lineStart > 0 || this.at === 0 || this.text[this.at - 1] === '\n';
      if (startsLine && strip(whole.slice(lineStart), 'end') === '') length = lineStart;
    }
    this.readText(this.at + length);
    this.at = tag;
  }

  /** `sign` is what stands before a tag's closing braces. */
  private skipAfter(sign: string | undefined, isBlock = true): void {
    if (sign === '-') this.take(SPACE);
    else if (sign !== '+' && isBlock && this.options.trimBlocks) this.take(NEWLINE);
  }

  private readText(end: number): void {
    let at = this.at;
    // Every line break becomes "\n". A token ends at each dropped "\r", so that offsets stay true.
    for (const part of this.text.slice(this.at, end).split(/\r(?=\n)/)) {
      if (part) this.tokens.push({ kind: 'text', text: part.replaceAll('\r', '\n'), at });
      at += part.length + 1;
    }
    this.at = end;
  }

  private skipComment(start: number): void {
    const end = this.text.indexOf('#}', this.at);
    if (end === -1) throw errorAt(this.source, start, 'this comment is never closed', `end it with "#}"; ${RAW_HINT}`);
    const sign = end > this.at ? this.text[end - 1] : undefined;
    this.at = end + 2;
    this.skipAfter(sign);
  }

  private readRaw(start: number): boolean {
    const opening = this.match(RAW);
    if (!opening) return false;
    this.at += opening[0].length;
    if (opening[1]) this.take(SPACE);
    const closing = this.match(END_RAW);
    if (!closing) throw errorAt(this.source, start, 'this "raw" is never closed', 'end it with {% endraw %}');
    this.readTextBefore(closing.index, closing[1] ?? '');
    this.at += closing[0].length;
    this.skipAfter(closing[2]);
    return true;
  }

  private readTag(start: number, closer: keyof typeof CLOSING): void {
    this.tokens.push({ kind: 'symbol', text: this.text.slice(start, start + 2), at: start });
    for (let braces = 0; ;) {
      this.take(SPACE);
      const closing = braces > 0 ? undefined : this.match(CLOSING[closer])?.[0];
      if (closing) {
        this.tokens.push({ kind: 'symbol', text: closer, at: this.at });
        this.at += closing.length;
        this.skipAfter(closing[0], closer === '%}');
        return;
      }
      if (this.at >= this.text.length || this.match(NEXT_TAG)) {
        const hint = `end it with "${closer}"; inside a tag, name a value without braces`;
        throw errorAt(this.source, start, 'this tag is not closed', hint);
      }
      const { text } = this.readToken();
      if (text === '{') braces++;
      if (text === '}') braces--;
    }
  }

  private readToken(): Token {
    const { at } = this;
    const found = PATTERNS.find(({ pattern }) => this.take(pattern));
    if (found) {
      const token = { kind: found.kind, text: this.text.slice(at, this.at), at };
      this.tokens.push(token);
      return token;
    }
    const [character = ''] = this.text.slice(this.at, this.at + 2);
    if (`'"`.includes(character))
      throw errorAt(this.source, this.at, 'this string is never closed', `end it with ${character}`);
    const hint = '&!?'.includes(character) ? 'Jinja writes "and", "or", "not" and "a if b else c"' : RAW_HINT;
    throw errorAt(this.source, this.at, `unexpected character "${character}"`, hint);
  }
}
