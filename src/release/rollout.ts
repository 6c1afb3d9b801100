import type { ServiceReport } from '../context/context.ts';
import type { JsonObject } from '../input/json.ts';
import type { Diff } from '../plan/diff.ts';
import type { Outcome } from '../plan/release.ts';
import { failureIn } from './reports.ts';
import type { Restoration } from './restore.ts';
import type { ReleaseSettings } from './settings.ts';
import type { ReleaseTarget } from './target.ts';

/** How an `apply` or a `rollback` ended. */
export interface Rollout {
  stack: string;
  status: Outcome | 'unchanged';
  changed: boolean;
  /** The one that this run recorded, or else the current one. */
  revision?: number;
  /** Why the run is red. Beside the status `deployed`, it names services that are down for reasons of their own. */
  failure?: string;
  /** What to do about a failure that is no service's. */
  hint?: string;
  restored?: Restoration;
  /** It failed before any service was changed. */
  untouched?: boolean;
  /** After a failure: the jobs that were started. What they did to data stays. */
  ranJobs?: string[];
  /** With nothing changed: the services whose tags may have moved unnoticed. */
  uncheckedImages?: string[];
  services: ServiceReport[];
  exports: JsonObject;
  diff: Diff;
}

/** The trouble that is not this release's doing, which makes the run red unless the user has allowed it. */
export function otherTrouble(
  reports: ServiceReport[],
  { context }: ReleaseTarget,
  { allow = [] }: ReleaseSettings,
): string | undefined {
  const isAllowed = ({ blame }: ServiceReport) => blame === 'already-down' && allow.includes('already-down');
  for (const { name, detail } of reports.filter(isAllowed))
    context.reporter.warn({ rule: 'already-down', message: `${name} was already down: ${detail}` });
  return failureIn(reports.filter((report) => !isAllowed(report)));
}

/** It is too late to stop a release for what was found as it ran. So a denied rule only makes the run red. */
export function withDeniedFindings(rollout: Rollout, { findings, context }: ReleaseTarget): Rollout {
  const [first, ...others] = findings.errors;
  if (!first || rollout.untouched) return rollout;
  for (const error of rollout.failure ? findings.errors : others) context.reporter.error(error);
  return rollout.failure ? rollout : { ...rollout, failure: context.secrets.redact(first.message), hint: first.hint };
}
