// What a pull request is told of its preview. Of a stack, it is given only the public view.
import type { Preview } from '../../plan/previews/previews.ts';
import { urlIn } from '../../render/exports.ts';
import { holdsAnyPlaceholder, withVariableNames } from '../../render/public/placeholders.ts';
import type { PublicStack } from '../../render/public/stack.ts';
import { code, plain, table } from '../../report/markdown.ts';
import type { PreviewComment } from '../../report/printout.ts';
import { writeComment } from '../comment.ts';
import type { StepContext } from '../context.ts';
import type { Log } from '../log.ts';
import { publicPage } from '../pages.ts';
import type { StepResult } from '../results.ts';
import { previewOf } from './origin.ts';

export interface StackState {
  stack: string;
  /** A word of the output `status`. */
  status: string;
  failed: boolean;
  /** The services that did not come up. Only those that the public view has are named. */
  down: string[];
  published?: PublicStack;
}

function titleOf({ deployment }: Preview): string {
  return `Preview ${code(deployment)}`;
}

export function deployedPage(preview: Preview, stacks: StackState[]): string {
  const isUnverified = stacks.some(({ status }) => status === 'unverified');
  const heading = stacks.some(({ failed }) => failed)
    ? `### ❌ ${titleOf(preview)} failed`
    : `### ✅ ${titleOf(preview)} is ${isUnverified ? 'deployed' : 'running'}`;
  const rows = stacks.map((one) => [code(one.stack), stateOf(one), addressOf(one)]);
  return `${heading}\n\n${table(['Stack', 'State', 'Address'], rows)}`;
}

export function removedPage(preview: Preview): string {
  return `### ${titleOf(preview)} was removed\n\nIts volumes went with it, since the pull request is closed.`;
}

function stateOf({ status, failed, down, published }: StackState): string {
  if (!failed) return status === 'unverified' ? 'deployed without waiting' : 'running';
  if (status === 'skipped') return 'skipped, since a stack that it needs failed';
  const names = Object.keys(published?.stack.file.services ?? {}).filter((name) => down.includes(name));
  const cause = names.length > 0 ? `${names.map(code).join(', ')} did not come up` : 'failed';
  return status === 'rolled-back' ? `${cause}; an earlier commit still runs` : cause;
}

function addressOf({ status, failed, published }: StackState): string {
  const url = urlIn(published?.exports);
  if (!url || (failed && status !== 'rolled-back')) return '';
  if (holdsAnyPlaceholder(url)) return `${code(withVariableNames(url))} (the whole is in the output \`url\`)`;
  if (!/^https?:\/\/\S+$/i.test(url)) return code(url);
  return `<${url.replace(/[<>|`\\\p{Cc}\p{Cf}]/gu, (sign) => encodeURIComponent(sign))}>`;
}

type Step = Pick<StepContext, 'inputs' | 'event' | 'reporter'>;

/** On the pull request of this run, with the step's problems in their public words. A verb that threw has no `outcome`. */
export async function commentOnOwnPreview(
  outcome: StepResult | undefined,
  step: Step & { reporter: Log },
  limit: number,
) {
  const { inputs, event, reporter: log } = step;
  const preview = outcome && !outcome.comment ? undefined : previewOf(inputs, event);
  if (!preview) return;
  log.phase('Comment');
  const page = publicPage({ title: titleOf(preview), body: outcome?.comment?.body, limit }, log, event.runUrl);
  const body = preview.commit ? `${page}\n\nCommit: ${plain(preview.commit)}` : page;
  await commentOnPreview(preview, { ...outcome?.comment, body }, step);
}

export async function commentOnPreview(
  { pullRequest, comment }: Preview,
  { body, onlyUpdates }: PreviewComment,
  { inputs, event, reporter }: Step,
): Promise<void> {
  if (!inputs.comment) return;
  const markdown = `${body}\n\n<sub>Written by imka in [this run](${event.attemptUrl}).</sub>`;
  await writeComment(
    inputs.githubToken,
    pullRequest,
    { subject: 'preview', step: [comment], markdown, onlyUpdates },
    reporter,
  );
}
