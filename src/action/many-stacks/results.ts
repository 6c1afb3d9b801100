import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Environment } from '../../input/environment.ts';
import type { Secrets } from '../../input/secrets.ts';
import type { Diff } from '../../plan/diff.ts';
import { urlIn } from '../../render/exports.ts';
import { publishedDiff } from '../../render/public/diff.ts';
import type { Diffs } from '../../render/stacks/results.ts';
import type { Fit } from '../../report/diff-markdown.ts';
import { diffsJson } from '../../report/diffs.ts';
import { diffsMarkdown, stacksMarkdown, titleOf } from '../../report/stacks-markdown.ts';
import { temporaryFolder } from '../../system/temporary.ts';
import { resultFolder, rewrite, writeArtifactFiles, writeDiffFiles, writeOutputFiles } from '../files.ts';
import type { Results } from '../results.ts';
import type { ManyStacks } from './run.ts';

/** What a step on an imka.yml publishes. */
export function manyStacksResults(run: ManyStacks, environment: Environment, secrets: Secrets): Results {
  const { frame, deployment = '', options } = run.inputs;
  const title = titleOf(frame, deployment);
  const diffs = diffsOf(run);
  const publicDiffs = {
    ...diffs,
    stacks: diffs.stacks.map((stack) => ({ ...stack, result: publishedDiff(stack.result) })),
  };
  const hasDiff = run.outcome?.diffs !== undefined || diffs.stacks.length > 0;

  const folder = resultFolder(environment);
  const stacks = run.selected.map(({ key, stack }) => {
    const documents = run.reporterOf(stack).documents?.();
    const files = writeOutputFiles({ documents, diff: diffIn(diffs, stack) }, () => join(folder, key), secrets);
    const output = {
      ...outputOf(run, stack, environment),
      'stack-file': files.stackFile,
      'diff-file': files.diffFile,
    };
    return [key, output] as const;
  });

  return {
    // Jobs that select other stacks must not overwrite each other's comment.
    subject: [posix.normalize(frame), deployment, ...keysIn(frame, options.only)].join('-'),
    title,
    outputs: {
      stacks: Object.fromEntries(stacks),
      exports: Object.fromEntries(stacks.map(([key, { exports }]) => [key, exports])),
      // A file lists what is needed, such as a proxy, before what needs it.
      url: stacks.findLast(([, { url }]) => url)?.[1].url,
      changed: run.outcome?.changed ?? diffs.changed,
      'diff-file': hasDiff
        ? rewrite(writeDiffs(title, diffs, folder), (text) => secrets.withoutNames(text))[0]
        : undefined,
    },
    writeArtifact() {
      const top = temporaryFolder().path;
      const files = run.selected.flatMap(({ key, stack }) => {
        const documents = run.reporterOf(stack).publicDocuments?.();
        return writeArtifactFiles(documents, diffIn(publicDiffs, stack), join(top, key)).files;
      });
      return { folder: top, files: [...files, ...(hasDiff ? writeDiffs(title, publicDiffs, top) : [])] };
    },
    diffMarkdown: (fit) => run.outcome?.diffs && diffsMarkdown(title, publicDiffs, fit),
    deployMarkdown: (fit) => deployMarkdown(run, title, publicDiffs, fit),
  };
}

/** A word that is not in the file is no key, and may be any text. */
function keysIn(file: string, only: string[] = []): string[] {
  const words = only.length > 0 && existsSync(file) ? readFileSync(file, 'utf8').split(/[^\w-]+/) : [];
  return only.filter((key) => words.includes(key)).toSorted();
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
    url: rollout?.failure ? undefined : urlIn(rollout?.exports),
  };
}

function deployMarkdown({ outcome }: ManyStacks, title: string, publicDiffs: Diffs, fit: Fit) {
  // The findings of a lint that failed say more than its table.
  if (!outcome?.rows || (outcome.failed && !outcome.status)) return undefined;
  const rollouts = (outcome.rollouts ?? []).map((rollout) => ({
    ...rollout,
    diff: diffIn(publicDiffs, rollout.stack) ?? publishedDiff(rollout.diff),
  }));
  return stacksMarkdown(title, outcome.rows, rollouts, fit);
}

function writeDiffs(title: string, diffs: Diffs, folder: string): string[] {
  return writeDiffFiles(diffsMarkdown(title, diffs), diffsJson(diffs), folder);
}
