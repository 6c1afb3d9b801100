import type { Context } from '../context/context.ts';
import { isOurs } from '../plan/running.ts';
import { readAllStacks } from '../swarm/all-stacks.ts';
import { withSwarm } from '../swarm/connect.ts';
import type { Target } from '../swarm/connection/target.ts';
import { statusOfStack, type Status } from './status.ts';

export interface ListedStack extends Status {
  /** False for a stack that something other than imka deployed. */
  managed: boolean;
}

export interface List {
  stacks: ListedStack[];
}

export function list(options: { target: Target }, context: Context): Promise<List> {
  return withSwarm(options, context, async (swarm) => {
    const stacks: ListedStack[] = [];
    for (const { name, live, unreadable } of await readAllStacks(swarm)) {
      if (unreadable) context.reporter.warn({ rule: 'record', message: unreadable.message, hint: unreadable.hint });
      const managed = live.releases.length > 0 || live.lock !== undefined || [...live.services.values()].some(isOurs);
      stacks.push({ ...statusOfStack(name, live, swarm.now(), context.secrets), managed });
    }
    return { stacks };
  });
}
