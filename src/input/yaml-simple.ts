import type { YamlEntry, YamlNode, YamlScalar } from './yaml-tree.ts';

const DEEPEST = 50;
const LONGEST_KEY = 1000;

const UNUSUAL = /[^\P{Cc}\n]|[\u2028\u2029\ufeff]|^(?:---|\.\.\.|%)/mu;
const SPACES = / */y;
const REST_OF_LINE = / *(?:(?<![^ \n])#.*)?(?:\n|$)/y;
const DASH = /-(?![^ \n])/y;
const COLON = /:(?![^ \n])/y;
const DOUBLE_QUOTED = /"(?:[^"\\\n]|\\["\\nt]){0,2000}"/y;
const SINGLE_QUOTED = /'(?:[^'\n]|''){0,2000}'(?!')/y;
const PLAIN_START = /[^-?:,[\]{}#&*!|>'"%@` \n]|-[\w-]/y;
const PLAIN_END = { block: /:(?![^ \n])| #|\n|$/g, flow: /[,[\]{}]|:(?![^ \n,[\]{}])| #|\n|$/g };

/**
 * Reads the YAML that most files keep to: maps and lists whose scalars and brackets each stay on one line. For all else,
 * and for any mistake, it returns nothing and the library takes over. Loading and warming up the library would take
 * longer than all the rest of `imka template`.
 */
export function parseSimpleYaml(text: string): YamlNode[] | undefined {
  if (UNUSUAL.test(text)) return undefined;
  try {
    return new Reader(text).document();
  } catch (error) {
    if (error instanceof NotSimple) return undefined;
    throw error;
  }
}

class NotSimple extends Error {}

class Reader {
  private offset = 0;
  private lineStart = 0;

  constructor(private readonly text: string) {}

  document(): YamlNode[] {
    this.skipBlankLines();
    if (this.column < 0) return [];
    const node = this.block(0);
    if (this.column >= 0 || node.kind === 'scalar') throw new NotSimple();
    return [node];
  }

  /** Of the next character; -1 at the end. */
  private get column(): number {
    return this.offset < this.text.length ? this.offset - this.lineStart : -1;
  }

  /** Reads a node that starts here, and stops at the first character of a later line. */
  private block(depth: number): YamlNode {
    if (depth > DEEPEST) throw new NotSimple();
    const { column, offset } = this;
    if (this.sees(DASH)) {
      const items: YamlNode[] = [];
      while (this.column === column && this.take(DASH)) {
        this.take(SPACES);
        items.push(this.sees(REST_OF_LINE) ? this.below(column, false, depth) : this.block(depth + 1));
      }
      return { kind: 'list', items, offset };
    }

    const first = this.inline(depth, 'block');
    if (!this.sees(COLON)) return this.endLine(first);
    const entries: YamlEntry[] = [];
    for (let key = first; ; key = this.inline(depth, 'block')) {
      if (key.kind !== 'scalar' || !this.take(COLON)) throw new NotSimple();
      this.take(SPACES);
      const value = this.sees(REST_OF_LINE)
        ? this.below(column, true, depth)
        : this.endLine(this.inline(depth, 'block'));
      entries.push({ key, value });
      if (this.column !== column) return mapOf(entries, offset);
    }
  }

  /** The node on the lines after a key or dash that ends its own line. A key's list need not be indented. */
  private below(column: number, ofKey: boolean, depth: number): YamlNode {
    const empty = this.endLine({ kind: 'scalar', text: '', plain: true, offset: this.offset });
    return this.column > column || (ofKey && this.column === column && this.sees(DASH)) ? this.block(depth + 1) : empty;
  }

  private inline(depth: number, context: keyof typeof PLAIN_END): YamlNode {
    const { offset, text } = this;
    const opener = text[offset];
    if (opener !== '[' && opener !== '{') return this.scalar(context);
    if (depth > DEEPEST) throw new NotSimple();

    const closer = opener === '[' ? ']' : '}';
    const items: YamlNode[] = [];
    const entries: YamlEntry[] = [];
    for (this.skip(opener); text[this.offset] !== closer; text[this.offset] === closer || this.skip(',')) {
      const key = opener === '{' && this.scalar('flow');
      if (key) this.skip(': ');
      const value = this.inline(depth + 1, 'flow');
      if (key) entries.push({ key, value });
      else items.push(value);
      this.take(SPACES);
    }
    this.offset++;
    return opener === '[' ? { kind: 'list', items, offset } : mapOf(entries, offset);
  }

  private scalar(context: keyof typeof PLAIN_END): YamlScalar {
    const { offset, text } = this;
    if (this.sees(PLAIN_START)) {
      PLAIN_END[context].lastIndex = offset;
      this.offset = PLAIN_END[context].exec(text)?.index ?? text.length;
      while (text[this.offset - 1] === ' ') this.offset--;
      return { kind: 'scalar', text: text.slice(offset, this.offset), plain: true, offset };
    }
    if (!this.take(DOUBLE_QUOTED) && !this.take(SINGLE_QUOTED)) throw new NotSimple();
    const quoted = text.slice(offset, this.offset);
    const content = quoted.startsWith('"') ? (JSON.parse(quoted) as string) : quoted.slice(1, -1).replaceAll("''", "'");
    return { kind: 'scalar', text: content, plain: false, offset };
  }

  private endLine(node: YamlNode): YamlNode {
    if (!this.take(REST_OF_LINE)) throw new NotSimple();
    this.skipBlankLines();
    return node;
  }

  private skipBlankLines(): void {
    while (this.offset < this.text.length && this.take(REST_OF_LINE));
    this.lineStart = this.offset;
    this.take(SPACES);
  }

  private skip(mark: string): void {
    if (!this.text.startsWith(mark, this.offset)) throw new NotSimple();
    this.offset += mark.length;
    this.take(SPACES);
  }

  private sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    return pattern.test(this.text);
  }

  private take(pattern: RegExp): boolean {
    const found = this.sees(pattern);
    if (found) this.offset = pattern.lastIndex;
    return found;
  }
}

function mapOf(entries: YamlEntry[], offset: number): YamlNode {
  const keys = new Set(entries.map(({ key }) => key.text));
  if (keys.size < entries.length || keys.has('<<') || entries.some(({ key }) => key.text.length > LONGEST_KEY)) {
    throw new NotSimple();
  }
  return { kind: 'map', entries, offset };
}
