import type { Reporter } from '../../context/context.ts';
import { formatPlace, ImkaError, type Problem } from '../../input/errors.ts';
import type { WantedStack } from './stacks.ts';

/** A problem of one stack among several. Two of them may share a frame, so its place alone would not tell which. */
export function aboutStack<T extends Problem>(stack: string, problem: T): T {
  const published = problem.published && aboutStack(stack, problem.published);
  return { ...problem, message: `[${stack}] ${problem.message}`, published };
}

export class StackError extends ImkaError {
  constructor(
    { stack, place: entry }: WantedStack,
    readonly original: ImkaError,
  ) {
    const { message, place = entry, excerpt, hint, published } = aboutStack(stack, original);
    super(message, { place, excerpt, hint, published, cause: original });
  }
}

/** For `.catch`: says which stack of an imka.yml an error is about, unless it came from one that this imports from. */
export function blame(stack: WantedStack): (error: unknown) => never {
  return (error) => {
    const isUnnamed = error instanceof ImkaError && !(error instanceof StackError);
    throw isUnnamed && stack.key !== undefined ? new StackError(stack, error) : error;
  };
}

/** Waits for all, so that one run names the mistakes of every stack. The last is thrown. */
export async function allOrErrors<T>(work: Promise<T>[], context: { reporter: Reporter; signal: AbortSignal }) {
  const results = await Promise.allSettled(work);
  context.signal.throwIfAborted();
  const reasons = results.flatMap((result) => (result.status === 'rejected' ? [result.reason as Error] : []));
  const bug = reasons.find((reason) => !(reason instanceof ImkaError));
  if (bug) throw bug;

  const errors = [...new Map(reasons.map((error) => [identityOf(error), error])).values()];
  const last = errors.pop();
  for (const error of errors) context.reporter.error(error);
  if (last) throw last;
  return results.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []));
}

/** A lost connection, or one line of a file that several stacks read, fails them all, and is told once. */
function identityOf(error: Error): unknown {
  if (!(error instanceof StackError)) return error;
  const { place, message } = error.original;
  return place?.line ? `${formatPlace(place)}: ${message}` : error.original;
}
