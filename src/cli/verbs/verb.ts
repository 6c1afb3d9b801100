import type { Context } from '../../context/context.ts';
import { ImkaError } from '../../input/errors.ts';
import type { Paint } from '../../report/paint.ts';
import {
  frameFlags,
  frameOptionsOf,
  outputFlags,
  targetFlags,
  targetOf,
  type FlagGroup,
  type Flags,
} from '../flags.ts';

/** A result in the forms that `--output` offers. */
export interface Printout {
  text(paint: Paint): string;
  json(): string | Promise<string>;
  markdown?(): Promise<string>;
  exitCode?: number;
}

export interface Verb {
  usage: string;
  summary: string;
  flags: FlagGroup[];
  /** Refuses a command line that commander has taken, but may have misread. */
  check?(args: string[], line: string[]): void;
  /** Each verb's code is loaded only when it runs. */
  run(args: string[], flags: Flags, context: Context): Promise<Printout>;
}

export function printout<T>(result: T, format: (result: T, paint: Paint) => string, exitCode?: number): Printout {
  return { text: (paint) => lineOf(format(result, paint)), json: () => JSON.stringify(result, undefined, 2), exitCode };
}

/** For a verb that has printed its result as it came. */
export function streamed(exitCode?: number): Printout {
  return { text: () => '', json: () => '', exitCode };
}

function lineOf(text: string): string {
  return text === '' || text.endsWith('\n') ? text : `${text}\n`;
}

/** One word names a stack; two name a frame and a deployment. */
export function stackOrFrame([first = '', deployment]: string[], flags: Flags) {
  if (deployment !== undefined) return frameOptionsOf(first, deployment, flags);
  if (/[/.]/.test(first))
    throw new ImkaError(`"${first}" is not the name of a stack`, { hint: 'after a frame, name the deployment too' });
  return { ...flags, stack: first, target: targetOf(flags) };
}

export const onFrame = [frameFlags, targetFlags];
export const output = outputFlags();
