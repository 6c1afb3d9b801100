import { ImkaError, type Finding, type Problem, type Report } from '../../input/errors.ts';
import { Errors, errorsIn } from '../../input/gather.ts';
import { DERIVED, HIDDEN, holdsAnyPlaceholder } from './placeholders.ts';

/**
 * One thing for each of its three readers. Each view of a result is made from the same view of the inputs alone, so no
 * engine has to track where a text flows.
 */
export interface Views<T> {
  /** For the swarm. */
  real: T;
  /** For the log: with placeholders for the secret values. It is `real` itself when there are none. */
  shown: T;
  /** For the comment and the artifact: with placeholders for all that is private. Without it, nothing is published. */
  public?: T;
}

export type View = keyof Views<unknown>;

/** An input that has no public view leaves the result without one. */
export function inView<T>(views: Views<T>, view: View): T {
  return views[view] ?? noPublicView();
}

export function noPublicView(): never {
  throw new ImkaError('there is no public view');
}

/** For what is public as it stands. */
export function sameInAllViews<T>(real: T): Views<T> {
  return { real, shown: real, public: real };
}

export interface Pass {
  view: View;
  report: Report;
  /** What a template prints for an expression that fails, as one that decodes a placeholder must. */
  standIn?: string;
  /** With it, the Compose reader lets such a text pass where it would need a path, a number or a keyword. */
  isUnknown?: (text: string) => boolean;
}

/** Which views a deployment needs. */
export interface Secrecy {
  hasSecrets: boolean;
  /** The last keys of the secret values that are not at hand. For those, even the real view holds placeholders. */
  missing: string[];
  /** The numbers that stand in for some of them. */
  missingNumbers?: string[];
  showSecrets?: boolean;
  publishes?: boolean;
}

export interface Rendered<T> extends Omit<Views<T>, 'shown'> {
  /** Absent if it cannot be rendered with placeholders. */
  shown?: T;
  /** No placeholder stands in `shown` where it is not valid. */
  placeholdersFit: boolean;
}

type Attempt<T> = { findings: Finding[] } & (
  { result: T; error?: undefined } | { result?: undefined; error: ImkaError }
);

type Render<T> = (pass: Pass) => T;

const UNSAID = 'the cause is not shown, since it could give them away';
const HINT = 'print a secret value with "| quote"; "imka template --show-secrets" tells the cause';

/**
 * Renders once for each view. The real one decides what is wrong. Each reader is told of that in the words of its own
 * view, since a message could quote a private text in a form that no search would recognise.
 */
export function renderViews<T>(secrecy: Secrecy, report: Report, render: Render<T>): Rendered<T> {
  const { hasSecrets, showSecrets, publishes } = secrecy;
  const real = renderReal(secrecy, render);
  const exact = hasSecrets ? attempt(render, { view: 'shown', standIn: DERIVED }) : real;
  const shown = hasSecrets && exact.error ? attempt(render, lenient('shown')) : exact;
  const published = publishes ? attempt(render, lenient('public')) : undefined;

  const hidesSecrets = hasSecrets && !showSecrets;
  for (const finding of real.findings) {
    const told = hidesSecrets ? findingsWithoutSecrets(finding, shown.findings) : [finding];
    for (const one of told) report({ ...one, published: counterpartOf(one, published?.findings) });
  }
  if (!real.error) {
    return { real: real.result, shown: shown.result, public: published?.result, placeholdersFit: !exact.error };
  }

  // Where a view let a failure pass, it has the words for it only when it is strict.
  const errorsOf = (view: View, first?: Attempt<T>) =>
    [first?.error, attempt(render, { view }).error].flatMap((error) => (error ? errorsIn(error) : []));
  const shownErrors = hidesSecrets ? errorsOf('shown', shown) : [];
  const publicErrors = publishes ? errorsOf('public', published) : [];
  return Errors.gather((errors) => {
    for (const error of errorsIn(real.error)) {
      const told = hidesSecrets ? (counterpartOf(error, shownErrors) ?? unsaid(error)) : error;
      told.published = counterpartOf(told, publicErrors);
      errors.note(told);
    }
  }) as never;
}

/** Whether a text of the real view holds what stands in for a value that is not at hand. */
export function holdsMissingValue(text: string, { missing, missingNumbers = [] }: Secrecy): boolean {
  return missing.length > 0 && (holdsAnyPlaceholder(text) || missingNumbers.some((number) => text.includes(number)));
}

/** A value that is not at hand must not fail a pull request. Any other mistake must. */
function renderReal<T>(secrecy: Secrecy, render: Render<T>): Attempt<T> {
  const { missing } = secrecy;
  if (missing.length === 0) return attempt(render, { view: 'real' });
  const isUnknown = (text: string) => holdsMissingValue(text, secrecy);
  const first = attempt(render, { view: 'real', isUnknown });
  const isForLack = ({ message, excerpt = '' }: Problem) =>
    isUnknown(message) ||
    excerpt.split(/[^\w-]+/).some((word) => missing.includes(word)) ||
    /b64dec|from_?(json|yaml)/i.test(excerpt);
  return first.error && isForLack(first.error) ? attempt(render, { view: 'real', isUnknown, standIn: DERIVED }) : first;
}

function lenient(view: View): Omit<Pass, 'report'> {
  return { view, standIn: view === 'public' ? HIDDEN : DERIVED, isUnknown: holdsAnyPlaceholder };
}

function attempt<T>(render: Render<T>, pass: Omit<Pass, 'report'>): Attempt<T> {
  const findings: Finding[] = [];
  try {
    return { findings, result: render({ ...pass, report: (finding) => findings.push(finding) }) };
  } catch (error) {
    if (error instanceof ImkaError) return { findings, error };
    // Whatever a placeholder provokes in the public view, it must not stop a deploy.
    if (pass.view === 'public') return { findings, error: new ImkaError('a placeholder does not fit') };
    throw error;
  }
}

/** The same problem among those of another view: at the same line, and in the same words if there is a choice. */
function counterpartOf<P extends Problem>(problem: Problem, others: P[] = []): P | undefined {
  const near = others.filter((other) => isAtSameLine(other, problem));
  return near.find(({ message }) => message === problem.message) ?? (problem.place && near[0]);
}

function isAtSameLine(a: Partial<Finding>, b: Partial<Finding>): boolean {
  return a.rule === b.rule && a.place?.file === b.place?.file && a.place?.line === b.place?.line;
}

function unsaid({ place, excerpt }: Problem): ImkaError {
  return new ImkaError(`this fails with the secret values given; ${UNSAID}`, { place, excerpt, hint: HINT });
}

/** The words are those of the shown view. Whether the finding stops the command is still for the real one to say. */
function findingsWithoutSecrets(finding: Finding, shown: Finding[]): Finding[] {
  const { rule, place, passesStrict, isCertain, isFinal } = finding;
  return wordsWithoutSecrets(finding, shown).map((words) => ({
    place,
    ...words,
    rule,
    passesStrict,
    isCertain,
    isFinal,
  }));
}

function wordsWithoutSecrets(finding: Finding, shown: Finding[]): Problem[] {
  const near = shown.filter((other) => isAtSameLine(other, finding));
  const same = near.find(({ message }) => message === finding.message);
  if (same) return [same];
  // That a secret holds "$$" is neither a slip nor anyone's business.
  if (near.length > 0 || finding.rule === 'printed-dollar') return near;
  if (finding.rule === 'unset-variable') {
    const message = 'a "$" in a secret value starts a variable that is not set, which is read as empty';
    return [{ message, hint: 'in an env file, put the value in single quotes; in a template, drop "| safe"' }];
  }
  return [{ message: `this applies only with the secret values given; ${UNSAID}`, hint: HINT }];
}
