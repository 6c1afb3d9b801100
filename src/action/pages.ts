import type { Finding, Problem } from '../input/errors.ts';
import { Secrets } from '../input/secrets.ts';
import { count } from '../input/wording.ts';
import { withVariableNames } from '../render/public/placeholders.ts';
import { code, cutLines, fenced, folded } from '../report/markdown.ts';
import { describeProblem } from '../report/problem.ts';
import { withInputs } from './hints.ts';
import type { Log } from './log.ts';

const PROBLEMS_ROOM = 4000;

export interface Page {
  /** Markdown that names the verb and its subject. */
  title: string;
  /** The result, if it has a form in Markdown. */
  body?: string;
  /** The most characters that the page may have. */
  limit: number;
}

/**
 * A page that may leave the runner, if its title and body may. It has the problems in their public words. Of an error
 * that has none, it tells only the phase.
 */
export function publicPage({ title, body, limit }: Page, log: Log, runUrl = ''): string {
  const describe = (problems: Problem[]) => [...new Set(problems.flatMap(publicText))];
  const errors = describe(log.errors);
  const isExplained = body !== undefined && log.errors.every(({ published }) => published);
  const heading = log.failedIn ? `### ❌ ${title} failed` : `### ${title}`;
  return [
    body ?? heading,
    errors.length > 0 && quote(errors, body ? PROBLEMS_ROOM : limit / 3),
    log.failedIn &&
      !isExplained &&
      `The step failed in the phase ${code(log.failedIn)}. [The run's log](${runUrl}) has the whole cause.`,
    ...warningsOf(describe(log.warnings)),
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** A page for the job summary, which the runner masks as it does the log. `text` is the verb's plain result. */
export function summaryPage({ title, body, limit }: Page, log: Log, text = ''): string {
  const describe = (problems: Problem[]) => problems.map((problem) => log.describe(problem));
  const heading = log.errors.length > 0 ? `### ❌ ${title} failed` : `### ${title}`;
  const plain = () => `${heading}\n\n${quote([...describe(log.errors), text.trimEnd()].filter(Boolean), limit / 3)}`;
  return [body ?? plain(), ...warningsOf(describe(log.warnings))].join('\n\n');
}

/** No secret is searched for: where one was found would tell what it is. */
function publicText(problem: Problem | Finding): string[] {
  if (!problem.published) return [];
  const { message, place, excerpt, hint } = problem.published;
  const told = {
    message,
    place,
    excerpt,
    hint: hint && withInputs(hint),
    ...('rule' in problem && { rule: problem.rule }),
  };
  return [withVariableNames(describeProblem(told, new Secrets()))];
}

function warningsOf(texts: string[]): string[] {
  return texts.length > 0 ? [folded(`⚠️ ${count(texts.length, 'warning')}`, quote(texts, PROBLEMS_ROOM))] : [];
}

function quote(texts: string[], room: number): string {
  const whole = texts.join('\n');
  return fenced(cutLines(whole, room) || whole.slice(0, room));
}
