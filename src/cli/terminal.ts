import type { Reporter, ServiceReport } from '../context/context.ts';
import type { Environment } from '../input/environment.ts';
import type { Finding, Problem } from '../input/errors.ts';
import type { Secrets } from '../input/secrets.ts';
import type { Diff } from '../plan/diff.ts';
import { formatPlan } from '../report/diff-text.ts';
import { noPaint, paintFor, type Paint } from '../report/paint.ts';
import { cleaned, formatProblem } from '../report/problem.ts';
import { formatServices, serviceLog } from '../report/rollout.ts';

/** Progress on standard error: redrawn in place on a terminal, and as plain lines anywhere else. */
export class Terminal implements Reporter {
  private readonly stream = process.stderr;
  private readonly paint: Paint;
  private readonly live: boolean;
  private newLines = serviceLog(noPaint);
  /** How many lines the table of services takes up, while it is the last thing on the screen. */
  private drawn = 0;
  /** Phases are named once there is a plan: before that, all is over in a moment. */
  private deploying = false;

  constructor(
    private readonly secrets: Secrets,
    environment: Environment,
  ) {
    this.paint = paintFor(this.stream, environment);
    this.live = this.stream.isTTY && environment.TERM !== 'dumb' && !environment.CI;
  }

  phase(title: string): void {
    this.newLines = serviceLog(noPaint);
    if (this.deploying) this.write(this.paint('bold', title));
  }

  info(text: string): void {
    this.write(cleaned(text, this.secrets));
  }

  output(line: string): void {
    this.info(`  | ${line}`);
  }

  warn(finding: Finding): void {
    this.write(formatProblem('warning', finding, this.secrets, this.paint));
  }

  error(problem: Problem): void {
    this.write(formatProblem('error', problem, this.secrets, this.paint));
  }

  planned(diff: Diff): void {
    this.deploying = true;
    if (diff.changed || diff.notes.length) this.write(formatPlan(diff, this.paint));
  }

  services(services: ServiceReport[]): void {
    if (!this.live || services.length >= this.stream.rows) {
      for (const line of this.newLines(services)) this.write(line);
      return;
    }
    const lines = formatServices(services, this.paint).map((line) => `${this.secrets.withoutNames(line)}\x1b[K\n`);
    // Wrapping is off meanwhile, so that each service takes exactly one line.
    this.stream.write(`${this.drawn ? `\x1b[${this.drawn}F` : ''}\x1b[?7l${lines.join('')}\x1b[?7h`);
    this.drawn = lines.length;
  }

  private write(text: string): void {
    this.drawn = 0;
    this.stream.write(`${this.secrets.withoutNames(text)}\n`);
  }
}
