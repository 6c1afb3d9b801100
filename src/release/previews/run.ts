import { defaults } from '../../input/defaults.ts';
import { idOfPreview, type HasFrame, type Preview } from '../../plan/previews/previews.ts';
import type { StacksContext } from '../../render/stacks/stacks.ts';
import { withLock } from '../../swarm/lock.ts';
import type { Swarm } from '../../swarm/swarm.ts';
import type { SupplyOptions } from '../build/supply.ts';
import type { PlanOptions } from '../stacks/plan.ts';

export type PreviewOptions = PlanOptions & SupplyOptions & { previewLimit?: number };

/** What all work on the previews of one frame is given. */
export interface PreviewRun {
  swarm: Swarm;
  options: PreviewOptions;
  context: StacksContext;
  hasFrame: HasFrame;
}

/**
 * A stack's own lock begins after the build, and needs a name that only the frame can give. This one covers the whole
 * run, so that a removal waits for a deploy, whatever that has got to.
 */
export function withPreviewLock<T>(preview: Preview, run: PreviewRun, work: (run: PreviewRun) => Promise<T>) {
  const { swarm, options, context } = run;
  const request = {
    stack: idOfPreview(preview),
    holder: context.author,
    timeout: options.lockTimeout ?? defaults.lockTimeout,
    signal: context.signal,
    progress: context.reporter,
  };
  return withLock(swarm, request, ({ signal }) => work({ ...run, context: { ...context, signal } }));
}
