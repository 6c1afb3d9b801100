import type { ImkaError } from '../../../input/errors.ts';
import { limits } from '../../../input/limits.ts';
import { errorAt, type Text } from '../../../input/source.ts';
import { RAW_HINT, type Token } from './lexer.ts';

/** A parser's position among the tokens. */
export class Cursor {
  private index = 0;
  private depth = 0;

  constructor(
    private readonly source: Text,
    private readonly tokens: Token[],
    /** The offset of the file among those of the render. */
    private readonly base: number,
  ) {
    for (const token of tokens) token.at += base;
  }

  peek(ahead = 0): Token {
    return this.tokens[this.index + ahead] ?? { kind: 'end', text: '', at: this.base + this.source.text.length };
  }

  next(): Token {
    const token = this.peek();
    this.index++;
    return token;
  }

  /** Whether the next token is one of these words or symbols. */
  sees(...texts: string[]): boolean {
    const { kind, text } = this.peek();
    return kind !== 'text' && texts.includes(text);
  }

  skip(text: string): boolean {
    const next = this.peek();
    if (next.text !== text || next.kind === 'text') return false;
    this.index++;
    return true;
  }

  expect(text: string): void {
    if (!this.skip(text)) throw this.unexpected(`"${text}"`);
  }

  name(): string {
    if (this.peek().kind !== 'name') throw this.unexpected('a name');
    return this.next().text;
  }

  /** Items with commas between them, and perhaps after them, up to and including `closer`. */
  listUntil<T>(closer: string, read: () => T): T[] {
    const items: T[] = [];
    while (!this.skip(closer)) {
      items.push(read());
      if (!this.sees(closer) && !this.skip(',')) throw this.unexpected(`"," or "${closer}"`);
    }
    return items;
  }

  nested<T>(read: () => T): T {
    if (++this.depth > limits.nesting) {
      throw this.error(`nested deeper than the limit of ${limits.nesting} levels`, 'split it up with {% set %}');
    }
    const result = read();
    this.depth--;
    return result;
  }

  unexpected(wanted: string): ImkaError {
    const { kind, text } = this.peek();
    const found = kind === 'string' ? 'a string' : kind === 'end' ? 'the end of the template' : `"${text}"`;
    return this.error(`expected ${wanted}, found ${found}`, hints.get(text) ?? `correct the tag; ${RAW_HINT}`);
  }

  error(message: string, hint: string | undefined, at = this.peek().at): ImkaError {
    return errorAt(this.source, at - this.base, message, hint);
  }
}

const hints = new Map([
  ['=', 'compare with "=="'],
  ['|', 'a filter follows one "|", and a choice is written with "or"'],
  ['for', 'Jinja has no comprehensions: use the filters "map" and "select", or a {% for %} loop'],
]);
