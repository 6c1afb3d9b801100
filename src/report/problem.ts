import { formatPlace, ImkaError, messageOf, type Finding, type Problem } from '../input/errors.ts';
import type { Secrets } from '../input/secrets.ts';
import { printable, type Paint } from './paint.ts';

const EXCERPT_WIDTH = 160;

export function problemOf(error: unknown, debugHint: string): Problem {
  if (error instanceof ImkaError) return error;
  return { message: `imka hit a bug: ${messageOf(error)}`, hint: `${debugHint}, and please report it` };
}

/** Taking colours out of a text may join the pieces of a secret, so it is searched before and after. */
export function cleaned(text: string, secrets: Secrets): string {
  return secrets.redact(printable(secrets.redact(text)));
}

/** Place, cause, the line itself, and the fix. */
export function describeProblem(problem: Problem | Finding, secrets: Secrets): string {
  const { place, message, excerpt, hint } = problem;
  const rule = 'rule' in problem ? ` [${problem.rule}]` : '';
  const lines = [`${place ? `${formatPlace(place)}: ` : ''}${message}${rule}`];
  // A secret is looked for before the line is cut, or half of it would go unrecognised.
  const line = excerpt && secrets.redact(excerpt).trim();
  const start = line && line.length > EXCERPT_WIDTH ? Math.max(0, (place?.column ?? 0) - EXCERPT_WIDTH / 2) : 0;
  if (line) lines.push(`  | ${line.slice(start, start + EXCERPT_WIDTH)}`);
  if (hint) lines.push(...hint.split('\n').map((text) => `  ${text}`));
  return cleaned(lines.join('\n'), secrets);
}

export function formatProblem(severity: 'error' | 'warning', problem: Problem, secrets: Secrets, paint: Paint): string {
  return `${paint(severity === 'error' ? 'red' : 'yellow', `${severity}:`)} ${describeProblem(problem, secrets)}`;
}
