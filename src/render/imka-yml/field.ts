import { ImkaError, type Place } from '../../input/errors.ts';
import { errorAt, type Text } from '../../input/source.ts';
import { didYouMean } from '../../input/suggest.ts';
import { isNull, type YamlNode } from '../../input/yaml-tree.ts';
import { parseAssignment } from '../../values/assign.ts';

/** `KEY=VALUE`, however it was spelt. */
export interface Pair {
  key: string;
  value: string;
  /** The value was quoted in a map, so it is text whatever it looks like. */
  quoted: boolean;
  field: Field;
}

/** A piece of an imka.yml that knows where it stands. It reads as the Action reads an input, or as plain YAML. */
export class Field {
  constructor(
    /** `stacks.shop.values` */
    readonly path: string,
    private readonly node: YamlNode,
    private readonly source: Text,
    /** Where its key is, if it has one. */
    private readonly offset = node.offset,
  ) {}

  get place(): Place {
    return this.source.placeOf(this.offset);
  }

  get isEmpty(): boolean {
    return isNull(this.node);
  }

  error(cause: string, hint?: string): ImkaError {
    return errorAt(this.source, this.offset, this.path ? `${this.path}: ${cause}` : cause, hint);
  }

  /** The members of a map. `example` shows how to write one. */
  members(example: string): Map<string, Field> {
    if (this.node.kind !== 'map') throw this.error('must be a map', `write it like ${example}`);
    const prefix = this.path ? `${this.path}.` : '';
    return new Map(
      this.node.entries.map(({ key, value }) => [
        key.text,
        new Field(prefix + key.text, value, this.source, key.offset),
      ]),
    );
  }

  text(): string {
    if (this.node.kind !== 'scalar') {
      throw this.error(`must be text, not a ${this.node.kind}`, 'put text that starts with "{" or "[" in quotes');
    }
    if (this.isEmpty || this.node.text.trim() === '') throw this.error('is empty', 'fill it in, or remove it');
    return this.node.text.trim();
  }

  flag(): boolean {
    const word = this.text().toLowerCase();
    if (['true', 'yes', 'on'].includes(word)) return true;
    if (['false', 'no', 'off'].includes(word)) return false;
    throw this.error('must be true or false', didYouMean(word, ['true', 'false']));
  }

  /** Runs a reader of flags, and moves its complaint here. */
  parsed<T>(parse: (text: string, name: string) => T, text = this.text()): T {
    try {
      return parse(text, this.path);
    } catch (error) {
      throw error instanceof ImkaError ? this.error(error.message, error.hint) : error;
    }
  }

  /** The items of a list, or the lines of a text. */
  lines(separator = /\n/): Field[] {
    const { node, path, source } = this;
    if (node.kind === 'map') throw this.error('must be a list', 'write it like [a, b]');
    if (node.kind === 'list') return node.items.map((item, index) => new Field(`${path}[${index}]`, item, source));
    const texts = node.text.split(separator).filter((text) => text.trim() !== '');
    return texts.map((text) => new Field(path, { ...node, text }, source, this.offset));
  }

  words(): Field[] {
    return this.lines(/[\s,]+/);
  }

  /** A map, in which a nested map continues the key, or `KEY=VALUE` lines. */
  pairs(above = ''): Pair[] {
    if (this.node.kind !== 'map') return this.lines().map((line) => line.assignment());
    return [...this.members('')].flatMap(([name, field]): Pair[] => {
      const key = above + name;
      const { node } = field;
      if (node.kind === 'map' && node.entries.length > 0) return field.pairs(`${key}.`);
      if (node.kind !== 'scalar') {
        throw field.error('must be a single value', 'put a list or an empty map in a values file');
      }
      if (key.includes('=')) throw field.error('a key cannot hold "="', 'put it in a values file');
      field.parsed((text) => parseAssignment('', text), `${key}=`);
      return [{ key, value: node.text, quoted: !node.plain || node.tag?.endsWith(':str') === true, field }];
    });
  }

  private assignment(): Pair {
    const line = this.node.kind === 'scalar' ? this.text() : '';
    if (!line.includes('=')) throw this.error('expected KEY=VALUE', 'write a map, or lines of the form KEY=VALUE');
    const { text: value } = this.parsed((text) => parseAssignment('', text));
    return { key: line.slice(0, -value.length - 1), value, quoted: false, field: this };
  }
}
