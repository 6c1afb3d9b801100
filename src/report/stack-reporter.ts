import type { Reporter, ServiceReport } from '../context/context.ts';
import type { Finding, Problem } from '../input/errors.ts';
import type { Diff } from '../plan/diff.ts';
import { aboutStack } from '../render/stacks/errors.ts';
import type { Documents } from '../stack/documents.ts';
import { formatPlan } from './diff-text.ts';
import { noPaint } from './paint.ts';
import { serviceLog } from './rollout.ts';

/** The progress of one stack among several that are at work at the same time. Each line names it. */
export class StackReporter implements Reporter {
  commit?: string;
  documents?: () => Documents;
  publicDocuments?: () => Documents;
  diff?: Diff;
  private newLines = serviceLog(noPaint);

  constructor(
    private readonly stack: string,
    private readonly whole: Pick<Reporter, 'info' | 'warn' | 'error'>,
  ) {}

  /** Phases are named once there is a plan: before that, all is over in a moment. */
  phase(title: string): void {
    this.newLines = serviceLog(noPaint);
    if (this.diff) this.info(title);
  }

  info(text: string): void {
    this.whole.info(text.replace(/^/gm, `[${this.stack}] `));
  }

  output(line: string): void {
    this.info(`  | ${line}`);
  }

  warn(finding: Finding): void {
    this.whole.warn(aboutStack(this.stack, finding));
  }

  error(problem: Problem): void {
    this.whole.error(aboutStack(this.stack, problem));
  }

  found({ commit }: { commit?: string }): void {
    this.commit = commit;
  }

  rendered(documents: () => Documents, published?: () => Documents): void {
    this.publicDocuments = published;
    this.documents = documents;
  }

  planned(diff: Diff): void {
    this.diff = diff;
    if (diff.changed || diff.notes.length) this.info(formatPlan(diff, noPaint).replace(`${this.stack}: `, ''));
  }

  services(services: ServiceReport[]): void {
    for (const line of this.newLines(services)) this.info(line);
  }
}

/** Gives each stack its reporter, and the same one whenever it is asked again. */
export function stackReporters(whole: Reporter): (stack: string) => StackReporter {
  const reporters = new Map<string, StackReporter>();
  return (stack) => {
    const reporter = reporters.get(stack) ?? new StackReporter(stack, whole);
    reporters.set(stack, reporter);
    return reporter;
  };
}
