import type { Writable } from 'node:stream';
import type { Given, Option } from '../options/option.ts';
import type { StacksContext } from '../render/stacks/stacks.ts';
import type { Printout } from '../report/printout.ts';
import type { Argument } from './argument.ts';

/** What a front gives to a verb. */
export interface VerbContext extends StacksContext {
  /** For what cannot wait for the result. A workflow has no input, and logs the output line by line, less its secrets. */
  streams: { stdin?: NodeJS.ReadStream; stdout: Writable & { isTTY?: boolean }; stderr: Writable };
  /** The log is kept, and others read it. */
  inWorkflow: boolean;
}

/** What the help, the fronts and the manual know of a verb. */
export interface Declaration {
  summary: string;
  /** By default both fronts have it. */
  onlyIn?: 'cli' | 'action';
  arguments: Argument[];
  options: Option[];
}

export interface Verb<Context = VerbContext> extends Declaration {
  /** `given` is what a front has read for the verb's arguments and options. */
  perform(given: object, context: Context): Promise<Printout>;
}

export type Named<V extends Declaration = Verb> = V & { name: string };

type FromArguments<List> = List extends [Argument<infer T>, ...infer Rest] ? T & FromArguments<Rest> : unknown;

interface Definition<Arguments extends Argument[], O extends Option, Result, Context> extends Declaration {
  arguments: [...Arguments];
  options: O[];
  /** It imports its code when it runs, so that a verb does not wait for the others' to load. */
  run: (options: FromArguments<Arguments> & Given<O>, context: Context) => Promise<Result>;
  report: (result: Result, options: FromArguments<Arguments> & Given<O>) => Printout | Promise<Printout>;
}

/** The types of `run` and `report` follow from the arguments and options. */
export function defineVerb<Arguments extends Argument[], O extends Option, Result, Context = VerbContext>({
  run,
  report,
  ...declaration
}: Definition<Arguments, O, Result, Context>): Verb<Context> {
  return {
    ...declaration,
    async perform(given, context) {
      const options = given as FromArguments<Arguments> & Given<O>;
      return report(await run(options, context), options);
    },
  };
}
