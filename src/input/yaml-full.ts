import type { Document, ParsedNode, YAMLError, YAMLMap } from 'yaml';
import { yaml } from './libraries.cjs';
import { limits } from './limits.ts';
import { errorAt, type Text } from './source.ts';
import { indentContinuation, type Mended } from './yaml-mend.ts';
import { isNull, type YamlEntry, type YamlNode } from './yaml-tree.ts';

const MOST_MENDS = 50;

/** Reads all of YAML, and explains what is wrong with it. */
export function parseFullYaml(source: Text): YamlNode[] {
  // The library's own check for duplicate keys is quadratic.
  const options = { schema: 'failsafe', uniqueKeys: false, resolveKnownTags: false, prettyErrors: false };
  let current: Mended = { text: source.text, writtenOffset: (offset) => offset };
  for (let mends = 1; ; mends++) {
    const documents: Document.Parsed[] = yaml().parseAllDocuments(current.text, options);
    const broken = documents.find(({ errors }) => errors.some(matters));
    const error = broken?.errors.find(matters);
    if (!broken || !error) {
      const builder = new TreeBuilder(source, current.writtenOffset);
      return documents.map(({ contents }) => builder.build(contents, 0, 0)).filter((node) => !isNull(node));
    }
    // Each mend costs a whole parse.
    const affordable = mends <= MOST_MENDS && mends * current.text.length <= limits.sourceBytes / 4;
    const mended =
      affordable && ['BAD_INDENT', 'MISSING_CHAR'].includes(error.code) && indentContinuation(current, broken, error);
    if (!mended) throw syntaxError(source, error, current.writtenOffset(error.pos[0]));
    current = mended;
  }
}

/** Docker and PyYAML take `"a"#comment`, and the library reads it as they do. */
function matters({ message }: YAMLError): boolean {
  return !message.startsWith('Comments must be separated');
}

const hints: Partial<Record<YAMLError['code'], string>> = {
  TAB_AS_INDENT: 'indent with spaces',
  BLOCK_AS_IMPLICIT_KEY: 'check the indentation, and put a value that holds ": " in quotes',
  BAD_INDENT: 'line up the items of one list or map',
  BAD_SCALAR_START: 'put the value in quotes',
};

function syntaxError(source: Text, error: YAMLError, offset: number) {
  if (error.code === 'RESOURCE_EXHAUSTION' || error.message.includes('call stack')) return tooDeep(source, offset);
  const pasted = source.excerptAt(offset)?.includes('\u00a0') && 'the line holds a no-break space: type it again';
  return errorAt(source, offset, `not valid YAML: ${error.message}`, pasted || hints[error.code]);
}

function tooDeep(source: Text, offset: number) {
  return errorAt(source, offset, `nested deeper than the limit of ${limits.nesting} levels`, 'flatten the data');
}

interface Anchor {
  node: YamlNode;
  size: number;
  height: number;
}

class TreeBuilder {
  private readonly anchors = new Map<string, Anchor>();
  private size = 0;
  private aliased = 0;
  private deepest = 0;

  constructor(
    private readonly source: Text,
    private readonly writtenOffset: Mended['writtenOffset'],
  ) {}

  build(parsed: ParsedNode | null, fallbackOffset: number, depth: number): YamlNode {
    const { isAlias, isMap, isScalar } = yaml();
    if (!parsed) return { kind: 'scalar', text: '', plain: true, offset: fallbackOffset };
    const offset = this.writtenOffset(parsed.range[0]);
    if (isAlias(parsed)) return this.follow(parsed.source, offset, depth);
    if (depth > limits.nesting) throw tooDeep(this.source, offset);

    const [sizeBefore, deepestBefore] = [this.size++, this.deepest];
    this.deepest = depth;
    const { tag } = parsed;
    let node: YamlNode;
    if (isScalar(parsed)) {
      node = { kind: 'scalar', text: parsed.source, plain: parsed.type === 'PLAIN', offset, tag };
      // A long text costs as much to copy as many nodes do.
      this.size += node.text.length >> 6;
    } else if (isMap(parsed)) node = { kind: 'map', entries: this.entriesOf(parsed, depth + 1), offset, tag };
    else node = { kind: 'list', items: parsed.items.map((item) => this.build(item, offset, depth + 1)), offset, tag };

    if (parsed.anchor)
      this.anchors.set(parsed.anchor, { node, size: this.size - sizeBefore, height: this.deepest - depth });
    this.deepest = Math.max(this.deepest, deepestBefore);
    return node;
  }

  private follow(name: string, offset: number, depth: number): YamlNode {
    const anchor = this.anchors.get(name);
    if (!anchor) {
      const hint = 'an alias must come after the whole of its anchor; put text that starts with "*" in quotes';
      throw errorAt(this.source, offset, `the alias *${name} has no anchor`, hint);
    }
    this.size += anchor.size;
    this.aliased += anchor.size;
    this.deepest = Math.max(this.deepest, depth + anchor.height);
    if (this.deepest > limits.nesting) throw tooDeep(this.source, offset);
    if (this.aliased > limits.aliasedNodes) {
      const message = `aliases expand to more than the limit of ${limits.aliasedNodes.toLocaleString('en-US')} nodes`;
      throw errorAt(this.source, offset, message, 'use fewer aliases within anchors');
    }
    return anchor.node;
  }

  private entriesOf(map: YAMLMap.Parsed, depth: number): YamlEntry[] {
    const own = new Map<string, YamlEntry>();
    const inherited: YamlEntry[] = [];
    for (const pair of map.items) {
      const key = this.build(pair.key, this.writtenOffset(map.range[0]), depth);
      if (key.kind !== 'scalar') {
        const hint = 'put a value that starts with "{{" in quotes';
        throw errorAt(this.source, key.offset, `a ${key.kind} cannot be a key`, hint);
      }
      const value = this.build(pair.value, key.offset, depth);
      if (key.plain && key.text === '<<') {
        for (const entry of this.mergedBy(value)) inherited.push(entry);
        continue;
      }
      const first = own.get(key.text);
      if (first) {
        const { line } = this.source.placeOf(first.key.offset);
        throw errorAt(
          this.source,
          key.offset,
          `duplicate key "${key.text}"`,
          `it is also set on line ${line}; keep one`,
        );
      }
      own.set(key.text, { key, value });
    }
    if (inherited.length === 0) return [...own.values()];
    return [...new Map([...inherited, ...own.values()].map((entry) => [entry.key.text, entry])).values()];
  }

  /** The entries that `<<` brings in, the winning ones last. */
  private mergedBy(value: YamlNode): YamlEntry[] {
    return (value.kind === 'list' ? value.items.toReversed() : [value]).flatMap((item) => {
      if (item.kind === 'map') return item.entries;
      throw errorAt(this.source, item.offset, '"<<" merges only maps', 'give it an alias of a map, or a list of them');
    });
  }
}
