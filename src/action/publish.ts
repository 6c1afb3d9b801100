import { appendFileSync } from 'node:fs';
import { setOutput } from '@actions/core';
import type { Environment } from '../input/environment.ts';
import type { Problem } from '../input/errors.ts';
import { count } from '../input/wording.ts';
import { diffMarkdown, type Fit } from '../report/diff-markdown.ts';
import { code, cutLines, fenced, folded } from '../report/markdown.ts';
import { rolloutMarkdown } from '../report/rollout.ts';
import { uploadArtifact } from './artifact.ts';
import type { Event } from './event.ts';
import { resultFolder, writeArtifactFiles, writeOutputFiles, type Results } from './files.ts';
import type { Inputs } from './inputs.ts';
import type { Log } from './log.ts';
import { manyStacksResults } from './many-stacks/results.ts';
import type { ManyStacks } from './many-stacks/run.ts';
import type { PublicView } from './public/view.ts';
import type { StepResult } from './result.ts';

/** GitHub takes 65,536 characters in a comment, and 1 MiB in a summary, where a character may need three bytes. */
const COMMENT_ROOM = 56_000;
const SUMMARY_ROOM = 250_000;
const PROBLEMS_ROOM = 4000;

export interface Step {
  log: Log;
  environment: Environment;
  /** Absent if they could not be read. */
  inputs?: Inputs;
  event?: Event;
  view?: PublicView;
  /** Present if the frame is an imka.yml. */
  many?: ManyStacks;
  /** Absent if the verb threw. */
  outcome?: StepResult;
  interrupted: boolean;
}

/** Tells the workflow and its people how the step went, however it went: files, artifact, outputs, summary, comment. */
export async function publish(step: Step): Promise<void> {
  const { log, inputs, event, outcome, environment } = step;
  const results = step.many ? manyStacksResults(step.many, environment) : stackResults(step);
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
    const summary = markdownOf(step, results, { limit: SUMMARY_ROOM, elsewhere });
    appendFileSync(environment.GITHUB_STEP_SUMMARY, `${summary}\n`);
  }
}

/** Only a diff on a pull request gets a comment. `elsewhere` says where to find what does not fit. */
async function comment(step: Step, results: Results, elsewhere: string): Promise<void> {
  const { log, inputs, event } = step;
  if (inputs?.command !== 'diff' || !inputs.comment || !event?.pullRequest || !results.subject) return;
  log.phase('Comment');
  if (!inputs.githubToken) {
    log.warn({ rule: 'comment', message: 'cannot comment, since "github-token" is empty' });
    return;
  }
  const head = event.change?.headCommit?.slice(0, 7) ?? 'the head';
  const other = inputs.diffAgainst === 'live' ? 'the swarm' : 'the base';
  const { GITHUB_WORKFLOW, GITHUB_JOB, GITHUB_ACTION } = step.environment;
  const job = GITHUB_JOB ? `, in the job ${code(GITHUB_JOB)}` : '';
  const footer = `<sub>imka compared ${head} with ${other} in [this run](${event.attemptUrl})${job}.</sub>`;
  const markdown = markdownOf(step, results, { limit: COMMENT_ROOM, elsewhere });
  const { writeComment } = await import('./comment.ts');
  const draft = {
    subject: results.subject,
    step: [GITHUB_WORKFLOW, GITHUB_JOB, GITHUB_ACTION],
    runUrl: event.attemptUrl,
    markdown: `${markdown}\n\n${footer}`,
  };
  await writeComment(inputs.githubToken, event.pullRequest, draft, log);
}

function stackResults({ log, view, outcome, environment }: Step): Results {
  const stack = outcome?.stack ?? log.deployment?.stack;
  const diff = outcome?.diff ?? log.diff;
  const publicDiff = diff && view?.diff(diff);
  const { stackFile, diffFile } = writeOutputFiles(log.documents, diff, () => resultFolder(environment));
  return {
    subject: stack,
    title: stack && code(stack),
    outputs: {
      stack,
      changed: outcome?.changed ?? log.diff?.changed ?? false,
      'stack-file': stackFile,
      'diff-file': diffFile,
      exports: outcome?.exports ?? {},
    },
    writeArtifact: () =>
      view ? writeArtifactFiles(view, log.documents?.stack, publicDiff) : { folder: '', files: [] },
    markdown(fit) {
      if (outcome?.rollout && publicDiff) return rolloutMarkdown({ ...outcome.rollout, diff: publicDiff }, fit);
      return outcome?.diff && publicDiff && diffMarkdown(publicDiff, fit);
    },
  };
}

function markdownOf({ log, inputs, view, outcome }: Step, results: Results, fit: Fit): string {
  const clean = view?.messageCleaner();
  const reworded = (text?: string) => (text && clean ? clean(text) : text);
  const describe = (problem: Problem) => {
    const { message, hint, excerpt } = problem;
    return log.describe({
      ...problem,
      message: reworded(message) ?? '',
      hint: reworded(hint),
      excerpt: reworded(excerpt),
    });
  };
  const quote = (texts: string[], room: number) =>
    fenced(cutLines(texts.join('\n'), room) || texts.join('\n').slice(0, room));
  const warnings = log.warnings.length
    ? `\n\n${folded(`⚠️ ${count(log.warnings.length, 'warning')}`, quote(log.warnings.map(describe), PROBLEMS_ROOM))}`
    : '';
  const markdown = results.markdown(fit);
  if (markdown) return markdown + warnings;

  const title = ['imka', inputs?.command, results.title].filter(Boolean).join(' ');
  const heading = log.errors.length ? `### ❌ ${title} failed` : `### ${title}`;
  const result = outcome && view ? [view.withoutCredentials(outcome.text.trimEnd())] : [];
  return `${heading}\n\n${quote([...log.errors.map(describe), ...result], fit.limit / 3)}${warnings}`;
}
