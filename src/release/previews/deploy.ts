import { isOwnName, type Preview } from '../../plan/previews/previews.ts';
import type { PublicStack } from '../../render/public/stack.ts';
import type { RenderedStack } from '../../render/rendered.ts';
import { withStacks } from '../../render/stacks/open.ts';
import type { StackFailure, StackResult } from '../../render/stacks/results.ts';
import type { LoadedStack, Stacks } from '../../render/stacks/stacks.ts';
import type { Rollout } from '../rollout.ts';
import { applyStacks } from '../stacks/apply.ts';
import { admit } from './admit.ts';
import type { PreviewRun } from './run.ts';

export interface DeployedPreview {
  results: (StackResult<Rollout> | StackFailure)[];
  /** By stack. */
  published: Map<string, PublicStack | undefined>;
}

/** An `apply`, but for what happens between the rendering and the plan. The caller holds the preview's lock. */
export async function deployPreview(preview: Preview, run: PreviewRun): Promise<DeployedPreview> {
  const { swarm, context } = run;
  const options = { ...run.options, deployment: preview.deployment, leavesShared: true };
  const published: DeployedPreview['published'] = new Map();
  const results = await withStacks(options, context, (stacks) => {
    const render: Stacks['render'] = async (loadingOf) => {
      const rendered = await stacks.render(loadingOf);
      for (const { stack, rendering } of rendered) published.set(stack, rendering.published);
      await admit(preview, rendered, run);
      return rendered.map((one) => asPartOf(preview, one));
    };
    return applyStacks({ ...stacks, render }, swarm, options);
  });
  return { results, published };
}

/** Its releases say whose they are, and its exports do not overwrite those of production. */
function asPartOf(preview: Preview, one: LoadedStack & RenderedStack): LoadedStack & RenderedStack {
  const { deployment, options } = one;
  return {
    ...one,
    deployment: { ...deployment, frame: { ...deployment.frame, pullRequest: preview.pullRequest } },
    options: { ...options, exportTo: isOwnName(options.exportTo ?? '', preview) ? options.exportTo : undefined },
  };
}
