import type { Environment } from '../input/environment.ts';
import { ImkaError, type Place } from '../input/errors.ts';
import { formatPath, type Path } from '../input/json.ts';
import type { Text } from '../input/source.ts';
import { isNull, type YamlNode } from '../input/yaml-tree.ts';
import type { Remarks, Rule, Series } from './remarks.ts';
import { unescapePrinted } from './printed.ts';
import { ANY_VARIABLE, substitute, variableOf, type Substituted } from './substitute.ts';

export type Format = 1 | 2 | 3 | 'specification';

/** What a node keeps of its file, however far `extends`, `include` and merging carry it. */
export interface ComposeFile {
  text: Text;
  folder: string;
  rendered: boolean;
  format: Format;
  environment: Environment;
  remarks: Remarks;
}

type Content = null | Substituted | Node[] | Map<string, Node>;

const READ_AS_EMPTY: Series = {
  from: 4,
  message: (names) => `${names.length} variables are not set, so they are read as empty: ${names.join(', ')}`,
  hint: 'set them, give them a default as in ${NAME:-text}, or write $$ for a dollar sign',
};

/** A piece of a Compose file. It is substituted when first read, so what is never used draws no complaint. */
export class Node {
  private resolved?: Content;

  constructor(
    readonly file: ComposeFile,
    private readonly yaml: YamlNode,
    private readonly offset = yaml.offset,
    readonly parent?: Node,
    private readonly key?: string | number,
  ) {}

  /** A node at the same place with other content. */
  with(content: Content): Node {
    const node = new Node(this.file, this.yaml, this.offset, this.parent, this.key);
    node.resolved = content;
    return node;
  }

  get kind(): 'null' | 'scalar' | 'list' | 'map' {
    const { resolved, yaml } = this;
    if (resolved === undefined) return isNull(this.mergeTag ? { ...yaml, tag: undefined } : yaml) ? 'null' : yaml.kind;
    if (resolved === null) return 'null';
    return Array.isArray(resolved) ? 'list' : resolved instanceof Map ? 'map' : 'scalar';
  }

  get mergeTag(): '!reset' | '!override' | undefined {
    const { tag } = this.yaml;
    return tag === '!reset' || tag === '!override' ? tag : undefined;
  }

  get isAbsent(): boolean {
    return this.mergeTag === '!reset' || this.kind === 'null';
  }

  /** An empty section is no mistake, whichever way it is spelt. */
  get isEmpty(): boolean {
    const { content } = this;
    if (content === null) return true;
    return (content instanceof Map ? content.size : 'text' in content ? content.text.length : content.length) === 0;
  }

  get isQuoted(): boolean {
    return this.yaml.kind === 'scalar' && !this.yaml.plain;
  }

  /** The text before substitution. */
  get spelling(): string {
    return this.yaml.kind === 'scalar' ? this.yaml.text : '';
  }

  get scalar(): Substituted {
    const { content } = this;
    if (content && 'text' in content) return content;
    const hint = this.kind === 'map' ? 'put text that holds ": " or starts with "{" in quotes' : undefined;
    throw this.expected('a single value', hint);
  }

  get text(): string {
    return this.scalar.text;
  }

  get items(): Node[] {
    const { content } = this;
    if (Array.isArray(content)) return content;
    if (this.isEmpty) return [];
    throw this.expected('a list', 'start each item with "- "');
  }

  get entries(): Map<string, Node> {
    const { content } = this;
    if (content instanceof Map) return content;
    if (this.isEmpty) return new Map();
    throw this.expected('a map', 'write each entry as "key: value", and check the indentation');
  }

  /** The entries that `!reset` has not removed. */
  get members(): [string, Node][] {
    return [...this.entries].filter(([, node]) => node.mergeTag !== '!reset');
  }

  get(key: string): Node | undefined {
    const node = this.kind === 'map' ? this.entries.get(key) : undefined;
    return node?.isAbsent ? undefined : node;
  }

  /** The nearest node on the way to a key that may not have been written. */
  near(...keys: string[]): Node {
    return keys.reduce<Node>((node, key) => node.get(key) ?? node, this);
  }

  get path(): Path {
    return this.parent && this.key !== undefined ? [...this.parent.path, this.key] : [];
  }

  get place(): Place {
    return this.file.text.placeOf(this.offset);
  }

  /** It quotes no line of the file, since that may hold a password. */
  error(message: string, hint?: string): ImkaError {
    const path = formatPath(this.path);
    return new ImkaError(path ? `${path}: ${message}` : message, { place: this.place, hint });
  }

  remark(rule: Rule, message: string, hint: string): void {
    this.file.remarks.add({ rule, message, hint }, () => this.place);
  }

  private expected(what: string, hint?: string): ImkaError {
    const found = { null: 'nothing', scalar: 'a single value', list: 'a list', map: 'a map' }[this.kind];
    return this.error(`expected ${what}, but found ${found}`, hint);
  }

  private get content(): Content {
    if (this.resolved === undefined) this.resolved = this.resolve();
    return this.resolved;
  }

  private resolve(): Content {
    const { yaml, file } = this;
    if (yaml.tag?.startsWith('!') && !this.mergeTag) {
      throw this.error('Compose knows only the tags !reset and !override', 'put text that starts with "!" in quotes');
    }
    if (yaml.kind === 'list') return yaml.items.map((item, index) => new Node(file, item, item.offset, this, index));
    if (yaml.kind === 'map') {
      const entries = new Map<string, Node>();
      for (const { key, value } of yaml.entries) {
        const name = file.rendered ? unescapePrinted(key.text) : key.text;
        entries.set(name, new Node(file, value, key.offset, this, name));
      }
      return entries;
    }
    if (this.kind === 'null') return null;
    return substitute(yaml.text, {
      valueOf: (name) => variableOf(file.environment, name) ?? variableOf(file.environment, ANY_VARIABLE),
      error: (message, hint) => this.error(message, hint),
      onUnset: (name) => {
        const hint = `set it, give it a default as in \${${name}:-text}, or write $$ for a dollar sign`;
        const message = `the variable ${name} is not set, so it is read as empty`;
        file.remarks.add(
          { rule: 'unset-variable', message, hint, series: { of: READ_AS_EMPTY, name } },
          () => this.place,
        );
      },
    });
  }
}

const origins = new WeakMap<object, Node>();

/** Remembers where a piece of the stack file was written, for when its path there is not its path in the source. */
export function from<T extends object>(node: Node, data: T): T {
  origins.set(data, node);
  return data;
}

export function originOf(data: object): Node | undefined {
  return origins.get(data);
}
