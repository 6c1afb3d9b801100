import { Findings } from '../../context/findings.ts';
import { asPublic, ImkaError } from '../../input/errors.ts';
import type { Preview } from '../../plan/previews/previews.ts';
import type { Down } from '../../release/down.ts';
import { deployPreview, type DeployedPreview } from '../../release/previews/deploy.ts';
import { closePreview } from '../../release/previews/remove.ts';
import { withPreviewLock, type PreviewOptions, type PreviewRun } from '../../release/previews/run.ts';
import { withSwarm } from '../../swarm/connect.ts';
import { hasOnlyTheBase } from '../base.ts';
import type { StepContext } from '../context.ts';
import { commentOnPreview, removedPage } from './comment.ts';
import { framesIn, originOf, previewOf } from './origin.ts';
import { PullRequests } from './pull-requests.ts';
import { sweep, type Swept } from './sweep.ts';

export type PreviewResult =
  | ({ state: 'swept' } & Swept)
  | ({ state: 'deployed'; preview: Preview } & DeployedPreview)
  | { state: 'removed'; preview: Preview; stacks: Down[] }
  | { state: 'reopened' };

/** Sweeps first, which may free a place. Then it brings the preview of this run's pull request up to date. */
export function preview(options: PreviewOptions, context: StepContext): Promise<PreviewResult> {
  const { inputs, event, reporter } = context;
  const own = previewOf(inputs, event);
  const pulls = new PullRequests(inputs.githubToken);
  reporter.phase('Look for previews');
  return withSwarm(options, context, async (swarm) => {
    await swarm.ready;
    const run = { swarm, options, context, hasFrame: framesIn(event.workspace) };
    const swept = await sweep(originOf(options.frame, event), own, pulls, run);
    for (const { preview, stacks } of swept.removed) {
      for (const { stack } of stacks) reporter.info(`Removed ${stack}, since #${preview.pullRequest} is not open`);
      if (stacks.length > 0)
        await commentOnPreview(preview, { body: removedPage(preview), onlyUpdates: true }, context);
    }
    if (!own) return { state: 'swept', ...swept };

    for (const problem of swept.problems) reporter.warn({ rule: 'preview-sweep', ...problem });
    return withPreviewLock(own, run, (locked) => follow(own, pulls, locked, context));
  });
}

/** Runs may start late and in any order, so what counts is how the pull request stands now. */
async function follow(
  preview: Preview,
  pulls: PullRequests,
  run: PreviewRun,
  step: StepContext,
): Promise<PreviewResult> {
  const { event, reporter } = step;
  const isClosed = async () => {
    const state = await pulls.stateOf(preview.pullRequest).catch((error: unknown) => {
      if (!(error instanceof ImkaError)) throw error;
      reporter.info(`Going by the event, since ${error.message}`);
    });
    return state === 'closed' || (event.closed && state !== 'open');
  };
  const close = async (): Promise<PreviewResult> => {
    reporter.phase('Remove');
    return { state: 'removed', preview, stacks: await closePreview(preview, run) };
  };
  if (await isClosed()) return close();
  if (event.closed) return { state: 'reopened' };

  await checkCheckout(step);
  const [deploy] = await Promise.allSettled([deployPreview(preview, run)]);
  // The run for the closing may have given up waiting, or may never come.
  if (!run.context.signal.aborted && (await isClosed())) return close();
  if (deploy.status === 'rejected') throw deploy.reason;
  return { state: 'deployed', preview, ...deploy.value };
}

async function checkCheckout({ inputs, event, environment, reporter }: StepContext): Promise<void> {
  if (event.name !== 'pull_request_target' || !(await hasOnlyTheBase(inputs, event, environment))) return;
  const findings = new Findings({ ...inputs.options, stopping: ['preview-checkout'] }, reporter);
  const finding = {
    rule: 'preview-checkout',
    message: 'the checkout is not the pull request, so the preview would show its base',
    hint: 'on pull_request_target, give actions/checkout "ref: refs/pull/NUMBER/merge"',
  };
  findings.report(asPublic(finding));
  findings.enforce();
}
