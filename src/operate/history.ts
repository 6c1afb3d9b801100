import type { Context } from '../context/context.ts';
import { currentRelease, type Release } from '../plan/release.ts';
import { withSwarm, type StackOptions } from '../swarm/connect.ts';
import { readStack } from '../swarm/named-stack.ts';

export type ReleaseSummary = Omit<Release, 'stack' | 'services'> & { current: boolean };

export interface History {
  stack: string;
  releases: ReleaseSummary[];
}

export function history(options: StackOptions, context: Context): Promise<History> {
  return withSwarm(options, context, async (swarm) => {
    const { releases } = await readStack(swarm, options.stack);
    return { stack: options.stack, releases: summarise(releases) };
  });
}

export function summarise(releases: Release[]): ReleaseSummary[] {
  return releases.map((release) => {
    const { revision, outcome, failure, time, author, frame, rollbackOf, restored, exports } = release;
    return {
      revision,
      current: release === currentRelease(releases),
      outcome,
      failure,
      time,
      author,
      frame,
      rollbackOf,
      restored,
      exports,
    };
  });
}
