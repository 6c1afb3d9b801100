import type { Kind } from './kinds.ts';

/** The headings of the help and of the manual. */
export type Group = 'Frame' | 'Values' | 'Swarm' | 'Deploy' | 'Output';

/** A setting, declared once. The flag, the input, the key of imka.yml and their documentation follow from it. */
export interface Option<Key extends string = string, T = unknown> {
  /** Its name among a verb's options. Lists that share a key are joined in the order given. */
  key: Key;
  /** As the help shows it, such as `-f, --values <source>`. Without one, only the Action has the option. */
  flag?: string;
  /** By default the key with dashes. With `false`, only the command line has the option. */
  input?: string | false;
  kind: Kind<T>;
  /** A phrase in lower case. Without one, the flag is left out of the help. */
  help?: string;
  /** For the help alone: the code that reads the option applies its default. */
  byDefault?: string | number;
  /** Whole sentences for the input, where those that follow from `help` would not do. */
  inputHelp?: string;
  group?: Group;
  /** It says how to reach the swarm, and so is a member of the option `target`. */
  inTarget?: true;
  /** It is also a key of an entry in imka.yml, with the input's name. Not for paths, which an entry must vouch for. */
  inEntry?: true;
}

/** Keeps the key and the kind in the type, from which a verb's options get theirs. */
export function defineOption<const T extends Option>(option: T): T {
  return option;
}

type ByKey<O extends Option> = { [One in O as One['key']]?: One['kind'] extends Kind<infer T> ? T : never };

/** What these options come to. */
export type Given<O extends Option> = ByKey<Exclude<O, { inTarget: true }>> & {
  target: ByKey<Extract<O, { inTarget: true }>>;
};

/** Gathers the values that a front has read. A later one wins, and lists add up. */
export function gather<O extends Option>(values: [option: O, value: unknown][]): Given<O> {
  const target: Record<string, unknown> = {};
  const given: Record<string, unknown> = { target };
  for (const [{ key, kind, inTarget }, value] of values) {
    const home = inTarget ? target : given;
    if (value !== undefined) home[key] = kind.shape === 'list' ? [home[key] ?? [], value].flat() : value;
  }
  return given as Given<O>;
}

/** The name of the input, and of the key in imka.yml. */
export function inputNameOf({ key, input }: Option): string {
  return input || key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** Such as `--values` or `--no-hooks`. */
export function longFlagOf({ flag = '' }: Option): string {
  return /--[\w-]+/.exec(flag)?.[0] ?? '';
}

/** What a switch is set to by its flag, and so the opposite of its default. */
export function switchesTo(option: Option): boolean {
  return !longFlagOf(option).startsWith('--no-');
}
