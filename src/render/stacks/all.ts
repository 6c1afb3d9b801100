import type { Loading } from '../deployment.ts';
import type { StackRequest } from '../options.ts';
import { acceptRendering, type RenderedStack } from '../rendered.ts';
import { allOrErrors, blame } from './errors.ts';
import { checkPorts } from './ports.ts';
import type { LoadedStack, Stacks, WantedStack } from './stacks.ts';

/** Renders the selected stacks, and checks all that can be known without asking the swarm. */
export async function renderAll(
  stacks: Pick<Stacks, 'context' | 'render'>,
  loadingOf: (options: StackRequest) => Loading,
): Promise<(LoadedStack & RenderedStack)[]> {
  stacks.context.reporter.phase('Render');
  const rendered = await stacks.render(loadingOf);
  await forEachStack(stacks, rendered, (one) => acceptRendering(one, one.context));
  checkPorts(rendered);
  return rendered;
}

/** Works on all stacks at the same time, so that their requests share round trips. */
export function forEachStack<Stack extends WantedStack, T>(
  { context }: Pick<Stacks, 'context'>,
  stacks: Stack[],
  work: (stack: Stack) => Promise<T> | T,
): Promise<T[]> {
  return allOrErrors(
    stacks.map((stack) => Promise.resolve(stack).then(work).catch(blame(stack))),
    context,
  );
}

export function needs(stack: WantedStack, other: WantedStack): boolean {
  return other.key !== undefined && stack.needs.includes(other.key);
}
