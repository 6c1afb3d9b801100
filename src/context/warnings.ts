import type { Compose } from '../compose/index.ts';
import { formatPath } from '../input/json.ts';
import type { Diff } from '../plan/changes.ts';
import type { Warning } from '../plan/warning.ts';
import type { Context } from './context.ts';
import type { Findings } from './findings.ts';

/** Reports each warning at its place in the user's files. */
export function reportWarnings(
  warnings: Warning[],
  compose: Compose | undefined,
  findings: Pick<Findings, 'report' | 'publish'>,
): void {
  for (const warning of warnings) {
    const { at, cause, ...rest } = warning;
    const published = findings.publish?.(warning);
    findings.report({ ...rest, message: `${formatPath(at)}: ${cause}`, place: compose?.placeOf(at), published });
  }
}

/** A change that `apply` would refuse is shown all the same, beside the errors that say why. */
export function withRefusal(diff: Diff, { errors }: Findings, { reporter }: Context): Diff {
  for (const error of errors) reporter.error(error);
  return errors.length > 0 ? { ...diff, refused: true } : diff;
}
