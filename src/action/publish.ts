import { appendFileSync } from 'node:fs';
import { setOutput } from '@actions/core';
import type { Environment } from '../input/environment.ts';
import type { Secrets } from '../input/secrets.ts';
import type { Fit } from '../report/diff-markdown.ts';
import { code } from '../report/markdown.ts';
import { uploadArtifact } from './artifact.ts';
import type { Event } from './event.ts';
import type { Inputs } from './inputs.ts';
import type { Log } from './log.ts';
import { manyStacksResults } from './many-stacks/results.ts';
import type { ManyStacks } from './many-stacks/run.ts';
import { publicPage, summaryPage } from './pages.ts';
import { stackResults, type Results, type StepResult } from './results.ts';

/** GitHub takes 65,536 characters in a comment, and 1 MiB in a summary, where a character may need three bytes. */
const COMMENT_ROOM = 56_000;
const SUMMARY_ROOM = 250_000;

export interface Step {
  log: Log;
  secrets: Secrets;
  environment: Environment;
  /** Absent if they could not be read. */
  inputs?: Inputs;
  event?: Event;
  /** Present if the frame is an imka.yml. */
  many?: ManyStacks;
  /** Absent if the verb threw. */
  outcome?: StepResult;
  interrupted: boolean;
}

/** Tells the workflow and its people how the step went, however it went: files, artifact, outputs, summary, comment. */
export async function publish(step: Step): Promise<void> {
  const { log, inputs, event, outcome, environment } = step;
  const results = step.many ? manyStacksResults(step.many, environment, step.secrets) : stackResults(step);
  const { subject } = results;
  let artifact: number | undefined;
  if (inputs?.artifact && !step.interrupted) {
    const { folder, files } = results.writeArtifact();
    if (files.length > 0) artifact = await uploadArtifact(inputs.artifactName ?? `imka-${subject}`, folder, files, log);
  }

  const outputs = {
    stack: undefined,
    stacks: {},
    status: outcome?.status ?? (outcome && !outcome.failed ? 'ok' : 'failed'),
    revision: outcome?.revision,
    'exit-code': outcome?.exitCode,
    url: undefined,
    'stack-file': undefined,
    'artifact-id': artifact,
    'frame-commit': log.deployment && (log.deployment.commit ?? environment.GITHUB_SHA),
    ...results.outputs,
  };
  for (const [name, value] of Object.entries(outputs)) setOutput(name, value);

  const elsewhere = artifact
    ? `The whole diff is in [the artifact](${event?.runUrl}/artifacts/${artifact}).`
    : `The whole diff is in [the run's log](${event?.runUrl}).`;
  if (!step.interrupted) await comment(step, results, elsewhere);
  log.endPhase();
  if (environment.GITHUB_STEP_SUMMARY) {
    const summary = summaryOf(step, results, { limit: SUMMARY_ROOM, elsewhere });
    appendFileSync(environment.GITHUB_STEP_SUMMARY, `${summary}\n`);
  }
}

/** Only a diff and a preview get a comment. `elsewhere` says where to find what does not fit. */
async function comment(step: Step, results: Results, elsewhere: string): Promise<void> {
  const { log, inputs, event, outcome } = step;
  if (!inputs?.comment || !event?.pullRequest) return;
  if (inputs.command === 'preview') {
    const { commentOnOwnPreview } = await import('./preview/comment.ts');
    return commentOnOwnPreview(outcome, { inputs, event, reporter: log }, COMMENT_ROOM);
  }
  if (inputs.command !== 'diff' || !results.subject) return;
  log.phase('Comment');
  const head = event.change?.headCommit?.slice(0, 7) ?? 'the head';
  const other = inputs.diffAgainst === 'live' ? 'the swarm' : 'the base';
  const { GITHUB_WORKFLOW, GITHUB_JOB, GITHUB_ACTION } = step.environment;
  const job = GITHUB_JOB ? `, in the job ${code(GITHUB_JOB)}` : '';
  const footer = `<sub>imka compared ${head} with ${other} in [this run](${event.attemptUrl})${job}.</sub>`;
  const markdown = diffPage(step, results, { limit: COMMENT_ROOM, elsewhere });
  const { writeComment } = await import('./comment.ts');
  const draft = {
    subject: results.subject,
    step: [GITHUB_WORKFLOW, GITHUB_JOB, GITHUB_ACTION, inputs.commentKey],
    runUrl: event.attemptUrl,
    markdown: `${markdown}\n\n${footer}`,
  };
  await writeComment(inputs.githubToken, event.pullRequest, draft, log);
}

function diffPage({ log, event }: Step, results: Results, fit: Fit): string {
  const title = ['imka diff', results.title].filter(Boolean).join(' ');
  return publicPage({ title, body: results.diffMarkdown(fit), limit: fit.limit }, log, event?.runUrl);
}

/** That of a diff is the comment, which a fork does not get otherwise. */
function summaryOf(step: Step, results: Results, fit: Fit): string {
  const { log, secrets, inputs, outcome } = step;
  if (inputs?.command === 'diff') return diffPage(step, results, fit);
  const title = ['imka', inputs?.command, results.title].filter(Boolean).join(' ');
  const page = { title, body: results.deployMarkdown(fit), limit: fit.limit };
  return secrets.withoutNames(summaryPage(page, log, outcome?.text));
}
