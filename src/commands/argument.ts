import type { Context } from '../context/context.ts';
import type { Given, Option } from '../options/option.ts';

/** The command line around an argument, for a hint that quotes it. */
export interface CommandLine {
  verb: string;
  /** The words of all arguments. */
  words: string[];
  /** With the flags, as typed. */
  typed: string[];
}

/** One or more of a verb's words, and the inputs that stand for them. It adds `T` to the verb's options. */
export interface Argument<T extends object = object, O extends Option = Option> {
  /** As the help shows it, such as `<stack>` or `[services...]`. */
  usage: string;
  /** Follows a complaint about the verb's flags, or about the number of its words. */
  advice?(verb: string): string;
  /** Throws if the request for help may not be meant as one. `line.words` then has the flags that are not known too. */
  beforeHelp?(line: CommandLine): void;
  /** `words` start with its own. */
  fromWords(words: string[], line: CommandLine): T;
  /** A verb that the Action lacks needs neither of these. */
  inputs?: O[];
  fromInputs?(given: Given<O>, verb: string, context: Context): T | Promise<T>;
}

export function defineArgument<T extends object, O extends Option>(argument: Argument<T, O>): Argument<T> {
  return argument;
}
