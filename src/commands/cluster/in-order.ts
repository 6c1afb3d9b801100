import { ImkaError } from '../../input/errors.ts';
import type { LoadedMember } from '../../render/imka-yml/loader.ts';
import type { Member } from '../../render/imka-yml/members.ts';
import type { StackEnding } from './results.ts';

export interface Order<Stack, T> {
  waitsFor(stack: Member, other: Member): boolean;
  /** `earlier` are the results of the stacks that it has waited for. */
  work(stack: Stack, earlier: T[]): Promise<T>;
  hasFailed?(result: T): boolean;
}

/**
 * Works on each stack as soon as those that it waits for have succeeded. A stack waits before it takes its lock, and
 * never takes a second, so two runs cannot deadlock.
 */
export async function inOrder<Stack extends LoadedMember, T>(
  stacks: Stack[],
  order: Order<Stack, T>,
  signal: AbortSignal,
): Promise<StackEnding<T>[]> {
  const endings = new Map<Stack, Promise<StackEnding<T>>>();
  const endingOf = (stack: Stack) => {
    const ending = endings.get(stack) ?? run(stack);
    endings.set(stack, ending);
    return ending;
  };

  const run = async (one: Stack): Promise<StackEnding<T>> => {
    const { key, stack } = one.member;
    const earlier = await Promise.all(stacks.filter(({ member }) => order.waitsFor(one.member, member)).map(endingOf));
    const failed = earlier.filter(({ result, error }) => error !== undefined || (result && order.hasFailed?.(result)));
    if (failed.length > 0) return { key, stack, skippedFor: failed.map(({ stack }) => stack) };
    try {
      signal.throwIfAborted();
      const results = earlier.flatMap(({ result }) => (result === undefined ? [] : [result]));
      return { key, stack, result: await order.work(one, results) };
    } catch (error) {
      if (!(error instanceof ImkaError)) throw error;
      if (error !== signal.reason) one.context.reporter.error(error);
      return { key, stack, error: one.context.secrets.redact(error.message) };
    }
  };

  // Even after a bug, the connection must stay until every stack has released its lock.
  await Promise.allSettled(stacks.map(endingOf));
  return Promise.all(stacks.map(endingOf));
}
