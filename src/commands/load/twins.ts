import { ImkaError, type Finding, type Problem, type Report } from '../../input/errors.ts';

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
}

export interface Secrecy {
  hasSecrets: boolean;
  /** Some secret values are not at hand, so even the real side holds placeholders. */
  incomplete: boolean;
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
  const standIn = secrecy.incomplete ? STAND_IN : undefined;
  if (!secrecy.hasSecrets) {
    const real = render({ side: 'real', report, standIn });
    return { real, shown: real };
  }

  const attempt = (side: Pass['side'], standIn?: string) => {
    const findings: Finding[] = [];
    try {
      return { findings, done: { result: render({ side, standIn, report: (finding) => findings.push(finding) }) } };
    } catch (error) {
      if (error instanceof ImkaError) return { findings, error };
      throw error;
    }
  };
  const [real, shown] = [attempt('real', standIn), attempt('shown', STAND_IN)];
  for (const finding of real.findings) {
    const twins = secrecy.showSecrets
      ? [finding]
      : shown.findings.filter((other) => other.rule === finding.rule && samePlace(other, finding));
    // That a secret holds "$$" is neither a slip nor anyone's business.
    if (twins.length === 0 && finding.rule !== 'printed-dollar') {
      report({
        rule: finding.rule,
        place: finding.place,
        message: `this applies only with the secret values given; ${UNSAID}`,
        hint: HINT,
      });
    }
    twins.forEach((twin) => report(twin));
  }
  if (real.done) return { real: real.done.result, shown: shown.done?.result ?? fallback(real.done.result) };

  const { error } = real;
  if (secrecy.showSecrets) throw error;
  throw (
    [shown.error, attempt('shown').error].find((other) => other && samePlace(other, error)) ??
    new ImkaError(`this fails with the secret values given; ${UNSAID}`, {
      place: error.place,
      excerpt: error.excerpt,
      hint: HINT,
    })
  );
}

function samePlace({ place: a }: Problem, { place: b }: Problem): boolean {
  return a?.file === b?.file && a?.line === b?.line;
}
