import type { Problem } from '../input/errors.ts';
import type { JsonObject } from '../input/json.ts';
import type { Diff } from '../plan/diff.ts';
import type { Rollout } from '../release/rollout.ts';
import type { Diffs } from '../render/stacks/results.ts';
import type { Paint } from './paint.ts';

/** A verb's result, in all the forms that the fronts show. */
export interface Printout {
  /** With its last line break. */
  text(paint: Paint): string;
  json?(): string | Promise<string>;
  markdown?(): string;
  /** What it says in a table of many stacks. */
  detail?: string;
  /** Shown as errors, before the text. */
  problems?: Problem[];
  failed?: boolean;
  /** The exit status, where it tells more than `failed` does. */
  exitCode?: number;
  step?: StepFacts;
}

/** What only a workflow is told: the step's outputs, and the makings of its summary. */
export interface StepFacts {
  stack?: string;
  status?: string;
  changed?: boolean;
  revision?: number;
  exports?: JsonObject;
  /** In place of the printout's, where a terminal needs none. */
  text?: string;
  /** Says why the step is red, where a terminal has only the exit status. */
  error?: string;
  diff?: Diff;
  rollout?: Rollout;
  comment?: PreviewComment;
  /** These three are for the stacks of an imka.yml. */
  rows?: Row[];
  rollouts?: Rollout[];
  diffs?: Diffs;
}

/** What a pull request is told of its preview. */
export interface PreviewComment {
  /** Markdown that holds no private text. */
  body: string;
  /** It is not worth a comment of its own. */
  onlyUpdates?: boolean;
}

/** One stack's line in the table that ends a run on many. */
export interface Row {
  stack: string;
  /** A word of the Action's output `status`. */
  status: string;
  detail: string;
  changed: boolean;
  failed: boolean;
}

export function printout<T>(result: T, format: (result: T, paint: Paint) => string): Printout {
  return { text: (paint) => asLines(format(result, paint)), json: () => JSON.stringify(result, undefined, 2) };
}

export function exitStatusOf({ exitCode, failed }: Pick<Printout, 'exitCode' | 'failed'>): number {
  return exitCode ?? (failed ? 1 : 0);
}

function asLines(text: string): string {
  return text === '' || text.endsWith('\n') ? text : `${text}\n`;
}
