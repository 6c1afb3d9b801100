import type { Diff } from '../../plan/diff.ts';
import type { Member } from '../../render/imka-yml/members.ts';

export interface StackResult<T> extends Pick<Member, 'key' | 'stack'> {
  result: T;
}

export function resultFor<T>({ key, stack }: Member, result: T): StackResult<T> {
  return { key, stack, result };
}

/** How a verb ended for one stack: with its usual result, with an error, or before it began. */
export type StackEnding<T> = Pick<Member, 'key' | 'stack'> &
  (
    | { result: T; error?: undefined; skippedFor?: undefined }
    | { result?: undefined; error: string; skippedFor?: undefined }
    | { result?: undefined; error?: undefined; skippedFor: string[] }
  );

export interface ClusterDiff {
  changed: boolean;
  stacks: StackResult<Diff>[];
  /** The names of the stacks that the file no longer lists. They keep running. */
  left: string[];
}
