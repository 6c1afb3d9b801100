import { Findings } from '../../context/findings.ts';
import { asPublic, ImkaError } from '../../input/errors.ts';
import { idOfPreview, type Preview } from '../../plan/previews/previews.ts';
import type { Down } from '../../release/down.ts';
import { deployPreview, type DeployedPreview } from '../../release/previews/deploy.ts';
import { closePreview } from '../../release/previews/remove.ts';
import { withPreviewLock, type PreviewOptions, type PreviewRun } from '../../release/previews/run.ts';
import { withSwarm } from '../../swarm/connect.ts';
import { readPreviews } from '../../swarm/previews.ts';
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
  | { state: 'skipped'; reason: string };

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
    for (const { preview } of swept.removed)
      await commentOnPreview(preview, { body: removedPage(preview), onlyUpdates: true }, context);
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
  const ask = () =>
    pulls.standingOf(preview.pullRequest).catch((error: unknown) => {
      if (!(error instanceof ImkaError)) throw error;
      reporter.info(`Going by the event, since ${error.message}`);
      return undefined;
    });
  const close = async (): Promise<PreviewResult> => {
    reporter.phase('Remove');
    return { state: 'removed', preview, stacks: await closePreview(preview, run) };
  };

  const now = await ask();
  if (event.closed && now?.state === 'open') return skip('The pull request is open again, so its preview stays.');
  if (event.closed || now?.state === 'closed') return close();
  if (await isOvertaken(preview, now?.head, run)) return skip('The preview has a later commit already.');

  await checkCheckout(step);
  const [deploy] = await Promise.allSettled([deployPreview(preview, run)]);
  // The run for the closing may have given up waiting, or may never come.
  if (!run.context.signal.aborted && (await ask())?.state === 'closed') return close();
  if (deploy.status === 'rejected') throw deploy.reason;
  return { state: 'deployed', preview, ...deploy.value };
}

function skip(reason: string): PreviewResult {
  return { state: 'skipped', reason };
}

/** It is not enough that there is a later commit: a filter on paths may have kept it from getting a run. */
async function isOvertaken(preview: Preview, head: string | undefined, { swarm }: PreviewRun): Promise<boolean> {
  if (!head || head === preview.commit) return false;
  const { previews } = await readPreviews(swarm);
  const isOfThisStep = (other: Preview) =>
    idOfPreview(other) === idOfPreview(preview) && other.comment === preview.comment;
  return previews.some(({ record }) => isOfThisStep(record) && record.commit === head);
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
