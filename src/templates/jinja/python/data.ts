import type { ImkaError } from '../../../input/errors.ts';
import { errorAt } from '../../../input/source.ts';
import { didYouMean } from '../../../input/suggest.ts';
import { Timestamp, type Scalar } from '../../../values/model.ts';
import { current, fail } from '../render.ts';
import { Marked } from './marked.ts';

/** All that an expression can yield: imka's values, and the objects that only templates make. */
export type Datum = Scalar | Marked | Datum[] | Dict | Instance;
export type Dict = Map<Datum, Datum>;

export interface Arguments {
  positional: Datum[];
  named: ReadonlyMap<string, Datum>;
}

/** A template sees of an object only what `attribute` hands out, and never a JavaScript property. */
export abstract class Instance {
  abstract readonly type: string;
  attribute?(name: string): Datum | undefined;
  call?(args: Arguments): Datum;
  iterate?(): Iterable<Datum>;
  size?(): number;
  /** Python's `str`, where it differs from `repr`. */
  text?(): Marked;
  /** Absent where Python would print a memory address. */
  repr?(inner: (datum: Datum) => string): string;

  isTrue(): boolean {
    return this.size?.() !== 0;
  }
}

export class Undefined extends Instance {
  readonly type = 'undefined value';
  readonly at = current().at;

  constructor(
    readonly problem: string,
    private readonly miss?: { name: string; known: () => Iterable<Datum>; hint?: string },
    /** The template asks for nothing, as with an inline `if` that has no `else`. */
    readonly intended = false,
  ) {
    super();
  }

  /** What Ansible has for the name. It is not defined here, since that would change the configs of running stacks. */
  get ansibleText(): string | undefined {
    return this.miss?.name === 'ansible_managed' ? 'Ansible managed' : undefined;
  }

  hint(): string {
    if (this.miss?.hint) return this.miss.hint;
    if (this.ansibleText) return `add "ansible_managed: ${this.ansibleText}" to the values`;
    const known = [...(this.miss?.known() ?? [])].filter((name) => typeof name === 'string');
    return (this.miss && didYouMean(this.miss.name, known)) ?? 'set it, or give it a fallback with "| default(...)"';
  }

  error(): ImkaError {
    return errorAt(current().template, this.at, this.problem, this.hint());
  }

  notePrinted(): void {
    if (this.intended) return;
    const { options, warnings } = current();
    if (options.strict) throw this.error();
    warnings.add('undefined-value', this.at, () => ({
      message: `${this.problem}, so it is printed as nothing`,
      hint: this.hint(),
    }));
  }

  override iterate(): Datum[] {
    return [];
  }

  override size(): number {
    return 0;
  }

  override repr(): string {
    this.notePrinted();
    return 'Undefined';
  }
}

export class Tuple extends Instance {
  readonly type = 'tuple';

  constructor(
    readonly items: Datum[],
    private readonly fields?: string[],
  ) {
    super();
  }

  override attribute(name: string): Datum | undefined {
    return this.fields && this.items[this.fields.indexOf(name)];
  }

  override size(): number {
    return this.items.length;
  }
}

export class Range extends Instance {
  readonly type = 'range';

  constructor(
    readonly start: bigint,
    readonly stop: bigint,
    readonly step: bigint,
  ) {
    super();
  }

  override attribute(name: string): Datum | undefined {
    return name === 'start' || name === 'stop' || name === 'step' ? this[name] : undefined;
  }

  override size(): number {
    return Math.max(0, Number((this.stop - this.start + this.step - (this.step > 0 ? 1n : -1n)) / this.step));
  }

  at(index: number): bigint {
    return this.start + BigInt(index) * this.step;
  }

  override *iterate(): Iterable<Datum> {
    for (let index = 0, size = this.size(); index < size; index++) yield this.at(index);
  }

  override repr(): string {
    return `range(${this.start}, ${this.stop}${this.step === 1n ? '' : `, ${this.step}`})`;
  }
}

/** What `keys()`, `values()` and `items()` give, and the set that subtracting from one does. */
export class View extends Instance {
  constructor(
    readonly type: 'dict_keys' | 'dict_values' | 'dict_items' | 'set',
    override readonly size: () => number,
    override readonly iterate: () => Iterable<Datum>,
    /** The map whose keys these are, which can tell at once if it has one. */
    readonly keysOf?: Dict,
  ) {
    super();
  }

  override repr(inner: (datum: Datum) => string): string {
    const items = Array.from(this.iterate(), (item) => inner(item)).join(', ');
    return this.type !== 'set' ? `${this.type}([${items}])` : items ? `{${items}}` : 'set()';
  }
}

/** A Python generator: lazy, always true, without a length, and empty once it has been read. */
export class Stream extends Instance {
  readonly type = 'generator';
  private readonly iterator: Iterator<Datum>;
  private running = false;

  constructor(items: Iterable<Datum>) {
    super();
    this.iterator = items[Symbol.iterator]();
  }

  // Without a `return` method, a reader that stops early leaves the rest for the next one.
  override iterate(): Iterable<Datum> {
    return { [Symbol.iterator]: () => ({ next: () => this.next() }) };
  }

  private next(): IteratorResult<Datum> {
    if (this.running) fail('a generator reads itself', 'add "| list" where it is made');
    this.running = true;
    try {
      return this.iterator.next();
    } finally {
      this.running = false;
    }
  }
}

export class Callable extends Instance {
  constructor(
    readonly type: 'function' | 'method',
    override readonly call: (args: Arguments) => Datum,
  ) {
    super();
  }
}

export function isDict(datum: Datum | undefined): datum is Dict {
  return datum instanceof Map;
}

export function isText(datum: Datum): datum is string | Marked {
  return typeof datum === 'string' || datum instanceof Marked;
}

export function plain(datum: Datum): Exclude<Datum, Marked> {
  return datum instanceof Marked ? datum.text : datum;
}

/** Booleans count as integers, as in Python. */
export function numeric(datum: Datum): bigint | number | undefined {
  if (typeof datum === 'boolean') return datum ? 1n : 0n;
  return typeof datum === 'bigint' || typeof datum === 'number' ? datum : undefined;
}

export function isTrue(datum: Datum): boolean {
  if (datum instanceof Instance) return datum.isTrue();
  if (datum instanceof Marked) return datum.text !== '';
  if (typeof datum === 'string') current().noteUse(datum, 'tested');
  if (Array.isArray(datum)) return datum.length > 0;
  if (isDict(datum)) return datum.size > 0;
  return typeof datum === 'number' ? datum !== 0 : Boolean(datum);
}

/** The type for a message. The value itself may be secret. */
export function describe(datum: Datum): string {
  if (datum === null) return 'none';
  if (datum instanceof Instance) return `${datum instanceof Undefined ? 'an' : 'a'} ${datum.type}`;
  if (isText(datum)) return 'a string';
  if (Array.isArray(datum)) return 'a list';
  if (isDict(datum)) return 'a map';
  if (datum instanceof Timestamp) return 'a date';
  return typeof datum === 'bigint' ? 'an integer' : typeof datum === 'number' ? 'a float' : 'a boolean';
}

export function defined(datum: Datum): Datum {
  if (datum instanceof Undefined) throw datum.error();
  return datum;
}

export function wrongType(wanted: string, datum: Datum, hint = 'check the value'): never {
  const fix = datum instanceof Stream ? 'add "| list" first' : hint;
  return fail(`expected ${wanted}, found ${describe(defined(datum))}`, fix);
}

/** A string, with its marks if it has any. */
export function asText(datum: Datum): string | Marked {
  return isText(datum) ? datum : wrongType('a string', datum, 'convert it with "| string"');
}

export function asString(datum: Datum): string {
  return asText(datum).toString();
}

export function asInteger(datum: Datum): bigint {
  const value = numeric(datum);
  return typeof value === 'bigint' ? value : wrongType('an integer', datum, 'convert it with "| int"');
}

export function asCount(datum: Datum): number {
  return Number(asInteger(datum));
}

export function asNumber(datum: Datum): bigint | number {
  return numeric(datum) ?? wrongType('a number', datum, 'convert it with "| int" or "| float"');
}

export function asDict(datum: Datum): Dict {
  return isDict(datum) ? datum : wrongType('a map', datum);
}
