import type { JsonObject } from '../input/json.ts';
import type { Snapshot } from '../stack/stack.ts';

/** `unverified` is a release that was deployed without waiting. */
export type Outcome = 'deployed' | 'unverified' | 'failed' | 'rolled-back';

/** One attempt to deploy, as the swarm keeps it. */
export interface Release {
  revision: number;
  outcome: Outcome;
  /** Why it failed. On a release that runs: what failed after the services were up. */
  failure?: string;
  time: string;
  author: string;
  frame: FrameOrigin;
  /** The revision that this one brought back. */
  rollbackOf?: number;
  stack: Snapshot;
  services: Record<string, ReleasedService>;
  exports: JsonObject;
}

export interface FrameOrigin {
  name: string;
  address: string;
  version?: string;
  commit?: string;
}

export interface ReleasedService {
  /** With the digest that it ran, if a registry gave one. */
  image: string;
  /** Swarm's own spec just after the deploy: what drift is measured from. */
  spec: JsonObject;
  /** A job or one-shot that ran to its end. */
  finished?: boolean;
}

export function isGood({ outcome }: Release): boolean {
  return outcome === 'deployed' || outcome === 'unverified';
}

/** The release that should be running. Releases are always listed oldest first. */
export function currentRelease(releases: Release[]): Release | undefined {
  return releases.findLast(isGood);
}

/** The newest `most` releases. The current one, and the last that was seen to run, stay however old they are. */
export function releasesToKeep(releases: Release[], most: number): Release[] {
  const kept = new Set([currentRelease(releases), releases.findLast(({ outcome }) => outcome === 'deployed')]);
  kept.delete(undefined);
  for (const release of releases.toReversed()) if (kept.size < most) kept.add(release);
  return releases.filter((release) => kept.has(release));
}
