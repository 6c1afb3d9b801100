import { ImkaError } from '../../input/errors.ts';
import { resultFor, type StackFailure, type StackResult } from '../../render/stacks/results.ts';
import type { LoadedStack } from '../../render/stacks/stacks.ts';

export interface Order<Stack, T> {
  waitsFor(stack: Stack, other: Stack): boolean;
  /** The same in words, such as "it needs". */
  relation: string;
  /** `earlier` are the results of the stacks that it has waited for. */
  work(stack: Stack, earlier: T[]): Promise<T>;
  hasFailed?(result: T): boolean;
}

/**
 * Works on each stack as soon as those that it waits for have succeeded. A stack waits before it takes its lock, and
 * never takes a second, so two runs cannot deadlock.
 */
export async function inOrder<Stack extends LoadedStack, T>(
  stacks: Stack[],
  signal: AbortSignal,
  order: Order<Stack, T>,
): Promise<(StackResult<T> | StackFailure)[]> {
  const started = new Map<Stack, Promise<StackResult<T> | StackFailure>>();
  const runOnce = (one: Stack) => {
    const running = started.get(one) ?? run(one);
    started.set(one, running);
    return running;
  };

  const run = async (one: Stack): Promise<StackResult<T> | StackFailure> => {
    const { key, stack } = one;
    const earlier = await Promise.all(stacks.filter((other) => order.waitsFor(one, other)).map(runOnce));
    const failed = earlier.filter((other) =>
      'result' in other ? order.hasFailed?.(other.result) : other.status === 'failed',
    );
    if (failed.length > 0) {
      const cause = `${order.relation} ${failed.map(({ stack }) => stack).join(', ')}, which failed`;
      return { key, stack, status: 'skipped', cause };
    }
    try {
      signal.throwIfAborted();
      const results = earlier.flatMap((other) => ('result' in other ? [other.result] : []));
      return resultFor(one, await order.work(one, results));
    } catch (error) {
      // The error of a frame by itself is that of the run.
      if (!(error instanceof ImkaError) || key === undefined) throw error;
      if (error !== signal.reason) one.context.reporter.error(error);
      return { key, stack, status: 'failed', cause: one.context.secrets.redact(error.message) };
    }
  };

  // Even after a bug, the connection must stay until every stack has released its lock.
  await Promise.allSettled(stacks.map(runOnce));
  return Promise.all(stacks.map(runOnce));
}
