import type { Environment } from '../input/environment.ts';
import type { Secrets } from '../input/secrets.ts';
import { urlIn } from '../render/exports.ts';
import { publishedDiff } from '../render/public/diff.ts';
import { diffMarkdown, type Fit } from '../report/diff-markdown.ts';
import { code } from '../report/markdown.ts';
import type { Printout, StepFacts } from '../report/printout.ts';
import { rolloutMarkdown } from '../report/rollout.ts';
import { resultFolder, writeArtifactFiles, writeOutputFiles } from './files.ts';
import type { Log } from './log.ts';

/** What any verb's result comes to in a workflow. */
export interface StepResult extends StepFacts, Pick<Printout, 'failed' | 'exitCode'> {
  /** For the log, and for the summary unless there is a diff or a rollout. */
  text: string;
}

/** What a step publishes about its one stack, or about the stacks of an imka.yml. */
export interface Results {
  /** Names the comment and the artifact. */
  subject?: string;
  /** The same, as Markdown. */
  title?: string;
  outputs: Record<string, unknown>;
  writeArtifact(): { folder: string; files: string[] };
  /** The result of `diff`, from the public view. */
  diffMarkdown(fit: Fit): string | undefined;
  /** For the summary. Nothing if the verb's text or its errors say it all. */
  deployMarkdown(fit: Fit): string | undefined;
}

/** What a step on one frame or stack publishes. */
export function stackResults(step: {
  log: Log;
  outcome?: StepResult;
  environment: Environment;
  secrets: Secrets;
}): Results {
  const { log, outcome, environment, secrets } = step;
  const stack = outcome?.stack ?? log.deployment?.stack;
  const diff = outcome?.diff ?? log.diff;
  const publicDiff = diff && publishedDiff(diff);
  const files = writeOutputFiles({ documents: log.documents, diff }, () => resultFolder(environment), secrets);
  return {
    subject: stack,
    title: stack && code(stack),
    outputs: {
      stack,
      changed: outcome?.changed ?? log.diff?.changed ?? false,
      'stack-file': files.stackFile,
      'diff-file': files.diffFile,
      exports: outcome?.exports ?? {},
      url: outcome?.failed ? undefined : urlIn(outcome?.exports),
    },
    writeArtifact: () => writeArtifactFiles(log.publicDocuments?.(), publicDiff),
    diffMarkdown: (fit) => outcome?.diff && publicDiff && diffMarkdown(publicDiff, fit),
    deployMarkdown: (fit) =>
      outcome?.rollout && publicDiff && rolloutMarkdown({ ...outcome.rollout, diff: publicDiff }, fit),
  };
}
