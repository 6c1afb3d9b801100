import type { Compose } from '../compose/index.ts';
import { formatPath } from '../input/json.ts';
import type { Warning } from '../plan/warning.ts';
import type { Findings } from './findings.ts';

/** Reports each warning at its place in the user's files. */
export function reportWarnings(warnings: Warning[], compose: Compose, findings: Findings): void {
  for (const { rule, at, cause, hint } of warnings) {
    findings.report({ rule, message: `${formatPath(at)}: ${cause}`, place: compose.placeOf(at), hint });
  }
}
