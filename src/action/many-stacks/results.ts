import { join, posix } from 'node:path';
import type { Environment } from '../../input/environment.ts';
import type { Diff } from '../../plan/diff.ts';
import type { Diffs } from '../../render/stacks/results.ts';
import type { Fit } from '../../report/diff-markdown.ts';
import { diffsJson } from '../../report/diffs.ts';
import { diffsMarkdown, stacksMarkdown, titleOf } from '../../report/stacks-markdown.ts';
import { temporaryFolder } from '../../system/temporary.ts';
import { resultFolder, writeArtifactFiles, writeDiffFiles, writeOutputFiles, type Results } from '../files.ts';
import type { ManyStacks } from './run.ts';

/** What a step on an imka.yml publishes. Each stack goes through the same public view as a single one would. */
export function manyStacksResults(run: ManyStacks, environment: Environment): Results {
  const { frame, deployment = '', options } = run.inputs;
  const title = titleOf(frame, deployment);
  const diffs = diffsOf(run);
  const publicDiffs = {
    ...diffs,
    stacks: diffs.stacks.map((stack) => ({ ...stack, result: run.view.diff(stack.result) })),
  };
  const hasDiff = run.outcome?.diffs !== undefined || diffs.stacks.length > 0;

  const folder = resultFolder(environment);
  const stacks = run.selected.map(({ key, stack }) => {
    const documents = run.reporterOf(stack).documents?.();
    const files = writeOutputFiles(documents, diffIn(diffs, stack), () => join(folder, key));
    const output = {
      ...outputOf(run, stack, environment),
      'stack-file': files.stackFile,
      'diff-file': files.diffFile,
    };
    return [key, output] as const;
  });

  return {
    // Jobs that select other stacks must not overwrite each other's comment.
    subject: [posix.normalize(frame), deployment, ...(options.only ?? []).toSorted()].join('-'),
    title,
    outputs: {
      stacks: Object.fromEntries(stacks),
      exports: Object.fromEntries(stacks.map(([key, { exports }]) => [key, exports])),
      changed: run.outcome?.changed ?? diffs.changed,
      'diff-file': hasDiff ? writeDiffs(title, diffs, folder)[0] : undefined,
    },
    writeArtifact() {
      const top = temporaryFolder().path;
      const files = run.selected.flatMap(({ key, stack }) => {
        const rendered = run.reporterOf(stack).documents ? stack : undefined;
        return writeArtifactFiles(run.view, rendered, diffIn(publicDiffs, stack), join(top, key)).files;
      });
      return { folder: top, files: [...files, ...(hasDiff ? writeDiffs(title, publicDiffs, top) : [])] };
    },
    markdown: (fit) => markdownOf(run, title, publicDiffs, fit),
  };
}

/** The result of a diff, or else the plans that the stacks have got as far as. */
function diffsOf({ outcome, selected, reporterOf }: ManyStacks): Diffs {
  if (outcome?.diffs) return outcome.diffs;
  const stacks = selected.flatMap(({ key, stack }) => {
    const result = reporterOf(stack).diff;
    return result ? [{ key, stack, result }] : [];
  });
  return { changed: stacks.some(({ result }) => result.changed), stacks, left: [] };
}

function diffIn({ stacks }: Diffs, name: string): Diff | undefined {
  return stacks.find(({ stack }) => stack === name)?.result;
}

/** The outputs that a step on this stack alone would have. */
function outputOf({ outcome, reporterOf }: ManyStacks, stack: string, environment: Environment) {
  const row = outcome?.rows?.find((row) => row.stack === stack);
  const rollout = outcome?.rollouts?.find((rollout) => rollout.stack === stack);
  return {
    stack,
    status: row?.status ?? (outcome ? 'ok' : 'failed'),
    changed: row?.changed ?? false,
    revision: rollout?.revision,
    'frame-commit': reporterOf(stack).commit ?? environment.GITHUB_SHA,
    exports: rollout?.exports ?? {},
  };
}

function markdownOf({ outcome, view }: ManyStacks, title: string, publicDiffs: Diffs, fit: Fit) {
  if (outcome?.diffs) return diffsMarkdown(title, publicDiffs, fit);
  // The findings of a lint that failed say more than its table.
  if (!outcome?.rows || (outcome.failed && !outcome.status)) return undefined;
  const clean = view.messageCleaner();
  const rows = outcome.rows.map((row) => (row.failed ? { ...row, detail: clean(row.detail) } : row));
  const rollouts = (outcome.rollouts ?? []).map((rollout) => ({
    ...rollout,
    diff: diffIn(publicDiffs, rollout.stack) ?? view.diff(rollout.diff),
  }));
  return stacksMarkdown(title, rows, rollouts, fit);
}

function writeDiffs(title: string, diffs: Diffs, folder: string): string[] {
  return writeDiffFiles(diffsMarkdown(title, diffs), diffsJson(diffs), folder);
}
