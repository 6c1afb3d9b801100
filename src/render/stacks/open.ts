import type { BaseOptions } from '../base/diff.ts';
import { openDeployment, type Deployment } from '../deployment.ts';
import { isImkaYml, refuseOnly } from '../imka-yml/detect.ts';
import type { RunOptions } from '../options.ts';
import { renderStack } from '../rendering.ts';
import type { Stacks, StacksContext } from './stacks.ts';

/** Turns any FRAME into a list of stacks. What was fetched for them stays until `work` has ended. */
export async function withStacks<T>(
  options: RunOptions & BaseOptions,
  context: StacksContext,
  work: (stacks: Stacks) => Promise<T>,
): Promise<T> {
  if (isImkaYml(options.frame)) return (await import('../imka-yml/open.ts')).withImkaYml(options, context, work);
  refuseOnly(options.only);

  const opened: Deployment[] = [];
  const load: Stacks['load'] = async (loadingOf) => {
    const deployment = await openDeployment(options, context, loadingOf(options));
    opened.push(deployment);
    return [{ stack: deployment.stack, needs: [], options, context, deployment }];
  };
  const render: Stacks['render'] = async (loadingOf) =>
    Promise.all(
      (await load(loadingOf)).map(async (one) => ({
        ...one,
        rendering: await renderStack(one.deployment, options, context),
      })),
    );
  const compareWithBase: Stacks['compareWithBase'] = async (exportsOf) => {
    const diff = await (await import('../base/diff.ts')).diffFrameAgainstBase(options, context, exportsOf);
    return { changed: diff.changed, stacks: [{ stack: diff.stack, result: diff }], left: [] };
  };
  try {
    return await work({ isListed: false, context, load, render, compareWithBase });
  } finally {
    for (const { frame } of opened) frame.dispose?.();
  }
}
