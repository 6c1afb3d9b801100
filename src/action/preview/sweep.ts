import { ImkaError, type Problem } from '../../input/errors.ts';
import { idOfPreview, stacksOf, type Origin, type Preview } from '../../plan/previews/previews.ts';
import type { Down } from '../../release/down.ts';
import { removePreview } from '../../release/previews/remove.ts';
import { withPreviewLock, type PreviewRun } from '../../release/previews/run.ts';
import { readPreviews } from '../../swarm/previews.ts';
import type { PullRequests } from './pull-requests.ts';

export interface Swept {
  removed: { preview: Preview; stacks: Down[] }[];
  /** Why something may be left. */
  problems: Problem[];
}

/** Removes the previews whose pull requests are no longer open, but for `own`. One that fails holds up no other. */
export async function sweep(origin: Origin, own: Preview | undefined, pulls: PullRequests, run: PreviewRun) {
  const { previews } = await readPreviews(run.swarm);
  // A run that is at work on a preview looks at its pull request itself, when it has done.
  const idle = stacksOf(origin, previews, run.hasFrame).filter(({ isLocked }) => !isLocked);
  const others = new Map(idle.map(({ record }) => [idOfPreview(record), record]));
  if (own) others.delete(idOfPreview(own));

  const swept: Swept = { removed: [], problems: [] };
  const note = (consequence: string) => (error: unknown) => {
    if (!(error instanceof ImkaError) || run.context.signal.aborted) throw error;
    swept.problems.push({ message: `${consequence}: ${error.message}`, hint: error.hint });
  };
  const open = others.size > 0 && (await pulls.open().catch(note('no other preview is removed')));
  if (!open) return swept;

  for (const preview of [...others.values()].filter(({ pullRequest }) => !open.has(pullRequest))) {
    await withPreviewLock(preview, run, async (locked) => {
      // It may have been reopened since, or have slipped from one page to another while the list was read.
      if ((await pulls.standingOf(preview.pullRequest)).state === 'open') return;
      run.context.reporter.phase(`Remove ${preview.deployment}, since #${preview.pullRequest} is not open`);
      const stacks = await removePreview(preview, locked);
      if (stacks.length > 0) swept.removed.push({ preview, stacks });
    }).catch(note(`the preview of #${preview.pullRequest} is left to the next run`));
  }
  return swept;
}
