import { ImkaError } from '../input/errors.ts';
import { currentRelease, type Release } from '../plan/release.ts';
import { checkStackName } from '../stack/check.ts';
import { readLive, type Live } from '../swarm/live.ts';
import type { Swarm } from '../swarm/swarm.ts';
import { withSwarm, type SwarmOptions } from './connect.ts';
import type { Context } from './context.ts';

export interface StackOptions extends SwarmOptions {
  stack: string;
}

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
    const { revision, outcome, failure, time, author, frame, rollbackOf, exports } = release;
    return {
      revision,
      current: release === currentRelease(releases),
      outcome,
      failure,
      time,
      author,
      frame,
      rollbackOf,
      exports,
    };
  });
}

/** The state of a stack that must exist. */
export async function readStack(swarm: Swarm, stack: string): Promise<Live> {
  checkStackName(stack);
  const live = await readLive(swarm, stack);
  if (live.releases.length || live.services.size || live.lock) return live;
  throw new ImkaError(`there is no stack "${stack}" in this swarm`, {
    hint: 'the name is <frame>-<deployment>; "docker stack ls" lists the stacks',
  });
}
