import type { EnvSource } from '../../compose/env-file.ts';
import { ImkaError, type Finding, type Problem, type Report } from '../../input/errors.ts';
import type { Source } from '../../input/source.ts';

/** The same thing twice: as it is, and as it comes out with placeholders for the secret values. */
export interface Twins<T> {
  real: T;
  /** `real` itself, when there are no secret values. */
  shown: T;
}

export interface Pass {
  side: keyof Twins<unknown>;
  report: Report;
  standIn?: string;
  /** Sees each env file, with its path, before it is read. */
  openEnvFile?: (source: Source, path: string) => EnvSource;
}

export interface Secrecy {
  hasSecrets: boolean;
  /** The last keys of the secret values that are not at hand. For those, even the real side holds placeholders. */
  missing: string[];
  showSecrets?: boolean;
}

export const STAND_IN = '<secret:derived>';

const UNSAID = 'the cause is not shown, since it could give them away';
const HINT = 'print a secret value with "| quote"; "imka template --show-secrets" tells the cause';

/**
 * Does some rendering once for each side. Messages are taken from the shown side, since one from the real side could
 * quote a secret in a form that no search would recognise. `fallback` is shown if placeholders do not fit.
 */
export function renderTwins<T>(
  secrecy: Secrecy,
  report: Report,
  render: (pass: Pass) => T,
  fallback: (real: T) => T,
): Twins<T> {
  if (!secrecy.hasSecrets) {
    const real = render({ side: 'real', report });
    return { real, shown: real };
  }

  let real = attempt(render, 'real');
  if (real.error && mayBeForLackOf(secrecy.missing, real.error)) real = attempt(render, 'real', STAND_IN);
  const shown = attempt(render, 'shown', STAND_IN);
  for (const finding of real.findings) {
    for (const harmless of secrecy.showSecrets ? [finding] : harmlessFor(finding, shown.findings)) report(harmless);
  }
  const { error } = real;
  if (!error) return { real: real.result, shown: shown.error ? fallback(real.result) : shown.result };

  if (secrecy.showSecrets) throw error;
  const { place, excerpt } = error;
  const twin = [shown.error, attempt(render, 'shown').error].find((other) => other && samePlace(other, error));
  throw twin ?? new ImkaError(`this fails with the secret values given; ${UNSAID}`, { place, excerpt, hint: HINT });
}

type PassOutcome<T> = { findings: Finding[] } & (
  { result: T; error?: undefined } | { result?: undefined; error: ImkaError }
);

function attempt<T>(render: (pass: Pass) => T, side: Pass['side'], standIn?: string): PassOutcome<T> {
  const findings: Finding[] = [];
  try {
    return { findings, result: render({ side, standIn, report: (finding) => findings.push(finding) }) };
  } catch (error) {
    if (error instanceof ImkaError) return { findings, error };
    throw error;
  }
}

/** A placeholder cannot be decoded, and that must not fail a pull request; any other mistake must. */
function mayBeForLackOf(missing: string[], { excerpt = '' }: Problem): boolean {
  const words = excerpt.split(/[^\w-]+/);
  return (
    missing.length > 0 && (missing.some((key) => words.includes(key)) || /b64dec|from_?(json|yaml)/i.test(excerpt))
  );
}

function harmlessFor(finding: Finding, shown: Finding[]): Finding[] {
  const { rule, place } = finding;
  const twins = shown.filter((other) => other.rule === rule && samePlace(other, finding));
  // That a secret holds "$$" is neither a slip nor anyone's business.
  if (twins.length > 0 || rule === 'printed-dollar') return twins;
  return [{ rule, place, message: `this applies only with the secret values given; ${UNSAID}`, hint: HINT }];
}

function samePlace({ place: a }: Problem, { place: b }: Problem): boolean {
  return a?.file === b?.file && a?.line === b?.line;
}
