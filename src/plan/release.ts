import type { FrameOrigin } from '../frame/origin.ts';
import { ImkaError } from '../input/errors.ts';
import type { JsonObject } from '../input/json.ts';
import type { Snapshot } from '../stack/stack.ts';
import type { Home } from './data/homes.ts';

/** `unverified` is a release that was deployed without waiting. */
export type ReleaseStatus = 'deployed' | 'unverified' | 'failed' | 'rolled-back';

/** One attempt to deploy, as the swarm keeps it. */
export interface Release {
  revision: number;
  outcome: ReleaseStatus;
  /** Why it failed. On a release that runs: what failed after the services were up. */
  failure?: string;
  /** It failed because the run was told to stop. */
  interrupted?: boolean;
  time: string;
  author: string;
  frame: FrameOrigin;
  /** The deployment that made the stack, as the earlier records told it. */
  madeBy?: string;
  /** The revision that this one brought back. */
  rollbackOf?: number;
  /** The revision that was restored when this one had failed. */
  restored?: number;
  stack: Snapshot;
  services: Record<string, ReleasedService>;
  exports: JsonObject;
  /** By local volume: where it is after this attempt. Releases 1.0 and 1.1 did not keep that. */
  volumes?: Record<string, Home>;
}

export interface ReleasedService {
  /** With the digest that it ran, if a registry gave one. */
  image: string;
  /** Swarm's own spec just after the deploy: what drift is measured from. */
  spec: JsonObject;
  /** A job or one-shot that ran to its end. */
  finished?: boolean;
  /** It kept running through the monitor window. */
  server?: boolean;
  /** A job that was not run, since the service that it tests had 0 replicas. */
  leftOut?: boolean;
}

function isGood({ outcome }: Release): boolean {
  return outcome === 'deployed' || outcome === 'unverified';
}

/** The release that should be running. Releases are always listed oldest first. */
export function currentRelease(releases: Release[]): Release | undefined {
  const last = releases.findLast((release) => isGood(release) || release.restored);
  return last?.restored ? releases.find(({ revision }) => revision === last.restored) : last;
}

function goodBeforeCurrent(releases: Release[]): Release | undefined {
  const current = currentRelease(releases)?.revision ?? 0;
  return releases.findLast((release) => isGood(release) && release.revision < current);
}

/**
 * The newest `most` releases. The current one, and the last that was seen to run, stay however old they are. Failed ones
 * do not push out the one that a rollback goes to.
 */
export function releasesToKeep(releases: Release[], most: number): Release[] {
  const kept = new Set([currentRelease(releases), releases.findLast(({ outcome }) => outcome === 'deployed')]);
  kept.delete(undefined);
  const wanted = [releases.at(-1), goodBeforeCurrent(releases), ...releases.toReversed()];
  for (const release of wanted) if (release && kept.size < most) kept.add(release);
  return releases.filter((release) => kept.has(release));
}

/** By default the good release before the current one; or the current one, if a later deploy was left half-way. */
export function releaseToRevive(
  stack: string,
  releases: Release[],
  revision: number | undefined,
  halfDeployed: boolean,
): Release {
  const good = releases.filter(isGood);
  const fallback = halfDeployed ? currentRelease(releases) : goodBeforeCurrent(releases);
  const chosen = revision === undefined ? fallback : good.find((known) => known.revision === revision);
  if (chosen) return chosen;

  const hint = good.length
    ? `these can be restored: ${good.map((known) => known.revision).join(', ')}`
    : 'apply a frame that works';
  if (revision === undefined)
    throw new ImkaError(`${stack} has no earlier release to go back to`, { hint: 'apply a frame that works' });
  const failed = releases.some((known) => known.revision === revision);
  throw new ImkaError(
    failed
      ? `revision ${revision} of ${stack} failed, so it cannot be restored`
      : `${stack} has no revision ${revision}`,
    { hint },
  );
}

/** A record of release 1.0 has no order, so it borrows a later stack's, as far as it has the same services. */
export function withOrder(release: Release, later: Snapshot | undefined): Release {
  const { stack } = release;
  if (stack.order) return release;
  const has = (name: string) => Object.hasOwn(stack.file.services, name);
  const { dependencies = [], awaited = [] } = later?.order ?? {};
  const order = {
    dependencies: dependencies.filter(({ service, on }) => has(service) && has(on)),
    awaited: awaited.filter(({ service }) => has(service)),
  };
  return { ...release, stack: { ...stack, order } };
}
