import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import * as core from '@actions/core';
import type { Reporter, ServiceReport } from '../context/context.ts';
import type { Finding, Problem } from '../input/errors.ts';
import type { Secrets } from '../input/secrets.ts';
import type { Diff } from '../plan/diff.ts';
import { formatPlan } from '../report/diff-text.ts';
import { noPaint, printable } from '../report/paint.ts';
import { cleaned, describeProblem } from '../report/problem.ts';
import { serviceLog } from '../report/rollout.ts';
import type { Documents } from '../stack/documents.ts';
import { withInputs } from './hints.ts';

const LONGEST_ANNOTATION = 4000;

/** The step's log. It also remembers what the verb has told it, for the outputs and the summary of a run that fails. */
export class Log implements Reporter {
  readonly warnings: Problem[] = [];
  readonly errors: Problem[] = [];
  deployment?: { stack: string; commit?: string };
  documents?: Documents;
  publicDocuments?: () => Documents;
  diff?: Diff;
  /** The phase in which the first error came. */
  failedIn?: string;
  private title = 'Start';
  private grouped = false;
  private newLines = serviceLog(noPaint);

  constructor(private readonly secrets: Secrets) {}

  phase(title: string): void {
    this.endPhase();
    core.startGroup(title);
    this.title = title;
    this.grouped = true;
    this.newLines = serviceLog(noPaint);
  }

  endPhase(): void {
    if (this.grouped) core.endGroup();
    this.grouped = false;
  }

  info(text: string): void {
    this.print(cleaned(text, this.secrets));
  }

  /** For text that holds no secret. Whatever the runner could take for a command is fenced off. */
  print(raw: string): void {
    const text = printable(this.secrets.withoutNames(raw));
    // The runner's comparison of strings may pass over invisible characters.
    const token = /:\p{Cf}*:|#\p{Cf}*\[/u.test(text) && randomUUID();
    core.info(token ? `::stop-commands::${token}\n${text}\n::${token}::` : text);
  }

  output(line: string): void {
    this.info(`| ${line}`);
  }

  warn(finding: Finding): void {
    this.annotate(core.warning, finding, this.warnings);
  }

  error(problem: Problem): void {
    this.failedIn ??= this.title;
    this.endPhase();
    this.annotate(core.error, problem, this.errors);
  }

  found(deployment: { stack: string; commit?: string }): void {
    if (deployment.commit && !this.deployment) this.print(`The frame is at commit ${deployment.commit}`);
    this.deployment = deployment;
  }

  rendered(documents: () => Documents, published?: () => Documents): void {
    this.publicDocuments = published;
    this.documents = documents();
  }

  planned(diff: Diff): void {
    this.diff = diff;
    this.endPhase();
    this.print(formatPlan(diff, noPaint));
  }

  services(services: ServiceReport[]): void {
    for (const line of this.newLines(services)) this.print(line);
  }

  describe(problem: Problem): string {
    const { message, hint } = problem;
    return describeProblem({ ...problem, message, hint: hint && withInputs(hint) }, this.secrets);
  }

  private annotate(write: typeof core.error, problem: Problem, kept: Problem[]): void {
    const text = this.describe(problem);
    const { file, line, column } = problem.place ?? {};
    kept.push(problem);
    // A flag is no file, and the files of a frame from git are not in this repository.
    const where = file && existsSync(file) ? { file, startLine: line, startColumn: column } : {};
    write(text.slice(0, LONGEST_ANNOTATION).replaceAll('##[', '##\u200b['), where);
  }
}
