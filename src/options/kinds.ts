import { parseDuration } from '../input/duration.ts';
import { ImkaError } from '../input/errors.ts';
import { parseCount } from '../input/numbers.ts';
import { readSource } from '../input/read.ts';
import { Source } from '../input/source.ts';
import { didYouMean } from '../input/suggest.ts';

/** How an option's text is read. `name` is the place for an error. */
export interface Kind<T> {
  shape: 'switch' | 'single' | 'list';
  choices?: readonly string[];
  /** One use of the flag. A switch gets "true" or "false". */
  fromFlag: (text: string, name: string) => T;
  /** The whole of an input that is not empty. */
  fromInput: (text: string, name: string) => T;
}

export function single<T>(parse: (text: string, name: string) => T): Kind<T> {
  return { shape: 'single', fromFlag: parse, fromInput: parse };
}

export const text = single((given) => given);
export const count = single(parseCount);
export const duration = single(parseDuration);

export function oneOf<const T extends string>(choices: readonly T[]): Kind<T> {
  const choose = (given: string, file: string) => {
    const chosen = choices.find((word) => word === given.toLowerCase());
    if (chosen) return chosen;
    const hint = didYouMean(given, choices);
    throw new ImkaError(`"${given}" is not one of ${choices.join(', ')}`, { place: { file }, hint });
  };
  return { ...single(choose), choices };
}

export const onOff: Kind<boolean> = {
  ...single((given, name) => oneOf(['true', 'false']).fromInput(given, name) === 'true'),
  shape: 'switch',
};

/** A flag that is repeated, or an input with one item a line. */
export function listOf<T>(parse: (text: string, name: string) => T): Kind<T[]> {
  return {
    shape: 'list',
    fromFlag: (given, name) => [parse(given, name)],
    fromInput: (given, name) => split(given, /[\r\n]+/).map((line) => parse(line, name)),
  };
}

export const lines = listOf((given) => given);

/** An input may also separate these by spaces or commas. */
export const names: Kind<string[]> = { ...lines, fromInput: (given) => split(given, /[\s,]+/) };

/** A flag, too, may separate these by commas. */
export const words: Kind<string[]> = { ...names, fromFlag: (given) => given.split(',') };

/** The flag names a file, and the input holds its content. */
export const content: Kind<Source | undefined> = {
  shape: 'single',
  fromFlag: (path, name) => (path ? readSource(path, path, { file: name }) : undefined),
  fromInput: (given, name) => new Source(name.replace(/^input /, ''), given),
};

function split(given: string, separator: RegExp): string[] {
  return given
    .split(separator)
    .map((item) => item.trim())
    .filter(Boolean);
}
