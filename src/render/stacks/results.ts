import type { Diff } from '../../plan/diff.ts';

export interface StackName {
  stack: string;
  /** Its key in an imka.yml. A frame that is named by itself has none. */
  key?: string;
}

export interface StackResult<T> extends StackName {
  result: T;
}

/** A stack of an imka.yml that has no result. The others go on without it. */
export interface StackFailure extends StackName {
  status: 'failed' | 'skipped';
  cause: string;
}

export interface Diffs {
  changed: boolean;
  stacks: StackResult<Diff>[];
  /** The names of the stacks that an imka.yml no longer lists. They keep running. */
  left: string[];
}

export function resultFor<T>({ key, stack }: StackName, result: T): StackResult<T> {
  return { key, stack, result };
}

/** The result, if the list is that of a frame and not of an imka.yml. */
export function loneResult<T>([first]: (StackResult<T> | StackFailure)[]): T | undefined {
  return first && first.key === undefined && 'result' in first ? first.result : undefined;
}

export function byKey<Stack extends StackName, T>(stacks: Stack[], valueOf: (stack: Stack) => T): Map<string, T> {
  return new Map(stacks.map((one) => [one.key ?? one.stack, valueOf(one)]));
}
