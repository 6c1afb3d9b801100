import type { Context } from '../context/context.ts';
import { defaults } from '../input/defaults.ts';
import type { Deployment } from '../render/deployment.ts';
import { checkStackName } from '../stack/check.ts';
import { similarStack } from '../swarm/connect.ts';
import { checkRemovable, removeStack, type Removal } from '../swarm/remove.ts';
import type { Swarm } from '../swarm/swarm.ts';
import { noteHomes } from './data/note.ts';
import { withStackLock, type LockOptions } from './lock.ts';

export type DownSettings = LockOptions & { timeout?: number };

export interface Down {
  stack: string;
  changed: boolean;
  removed: Removal;
}

export function takeDown(
  swarm: Swarm,
  subject: { stack: string } | Deployment,
  options: DownSettings,
  context: Context,
): Promise<Down> {
  const { stack } = subject;
  checkStackName(stack);
  return withStackLock(swarm, stack, options, context, async (lock) => {
    const runHooks = async (event: 'pre-down' | 'post-down') => {
      if ('frame' in subject) await subject.hooks.runAgainst(swarm, event, subject.values, lock.signal);
    };
    await runHooks('pre-down');
    await checkRemovable(swarm, stack);
    await Promise.all([noteHomes(swarm, stack), lock.confirm()]);
    const removed = await removeStack(swarm, stack, options.timeout ?? defaults.timeout, lock.signal);
    await runHooks('post-down');
    const { deadNodes, ...parts } = removed;
    if (deadNodes.length > 0) {
      const message = `${stack} had containers on ${deadNodes.join(', ')}, which Swarm cannot reach`;
      context.reporter.warn({ rule: 'dead-node', message, hint: 'they are stopped when the node comes back' });
    }
    const changed = Object.values(parts).flat().length > 0;
    const similar = changed ? undefined : await similarStack(swarm, stack);
    if (similar) context.reporter.info(`There is no stack ${stack}; ${similar}`);
    return { stack, changed, removed };
  });
}
