import type { ServiceReport } from '../context/context.ts';
import type { JsonObject } from '../input/json.ts';
import type { Diff } from '../plan/diff.ts';
import type { ReleaseStatus } from '../plan/release.ts';
import { failureIn } from './reports.ts';
import type { Restoration } from './restore.ts';
import type { ReleaseTarget } from './target.ts';

/** How an `apply` or a `rollback` ended. */
export interface Rollout {
  stack: string;
  status: ReleaseStatus | 'unchanged';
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
  /** Beside `untouched`: the services that were stopped for a move which then failed. */
  stopped?: string[];
  /** After a failure: the jobs that were started. What they did to data stays. */
  ranJobs?: string[];
  /** The jobs and one-shots that have not ended yet, and were left to. */
  runningJobs?: string[];
  /** With nothing changed: the services whose tags may have moved unnoticed. */
  uncheckedImages?: string[];
  services: ServiceReport[];
  exports: JsonObject;
  diff: Diff;
}

/**
 * Makes the run red for what is no reason to undo a release: a service that is down through no fault of it, unless the
 * user has allowed that, and a denied rule that was broken when it was too late to stop.
 */
export function withOtherTrouble(rollout: Rollout, { findings, context }: ReleaseTarget): Rollout {
  const denied = rollout.untouched ? [] : findings.errors;
  const isAccepted = ({ blame }: ServiceReport) => blame === 'already-down' && findings.allows('already-down');
  const down = rollout.failure ? [] : rollout.services.filter(({ blame }) => blame);
  for (const { name, detail } of down.filter(isAccepted))
    context.reporter.warn({ rule: 'already-down', message: `${name} was already down: ${detail}` });

  const failure = rollout.failure ?? failureIn(down.filter((report) => !isAccepted(report)));
  const cause = failure ? undefined : denied.shift();
  for (const error of denied) context.reporter.error(error);
  if (cause) return { ...rollout, failure: context.secrets.redact(cause.message), hint: cause.hint };
  return { ...rollout, failure, status: failure && !rollout.changed ? 'failed' : rollout.status };
}
