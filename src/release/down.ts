import type { Context } from '../context/context.ts';
import { defaults } from '../input/defaults.ts';
import { count } from '../input/wording.ts';
import type { Deployment } from '../render/deployment.ts';
import { checkStackName } from '../stack/check.ts';
import { readGenerated, removeGenerated } from '../swarm/generated.ts';
import { similarStack } from '../swarm/named-stack.ts';
import { checkRemovable, removeStack, type Removal } from '../swarm/remove.ts';
import type { Swarm } from '../swarm/swarm.ts';
import { mayHaveSentImages, removeSentImages } from './build/remove.ts';
import { noteHomes } from './data/note.ts';
import { withLockedTarget, type LockOptions } from './lock.ts';
import { releaseTarget } from './target.ts';
import {
  planVolumeRemoval,
  removeVolumes,
  type RemovalOptions,
  type VolumeOnNode,
  type VolumeRemoval,
} from './volumes/remove.ts';

export interface DownSettings extends LockOptions, RemovalOptions {
  /** Also remove its generated secrets, and its volumes and sent images on every node. */
  volumes?: boolean;
  /** Is asked before the first change, if there are volumes or secrets to remove. It throws to say no. */
  confirm?(question: string): Promise<void>;
}

export interface Down {
  stack: string;
  changed: boolean;
  removed: Removal;
  /** With `volumes` only. */
  volumes?: { removed: VolumeOnNode[]; kept: VolumeRemoval['kept'] };
}

export function takeDown(
  swarm: Swarm,
  subject: { stack: string } | Deployment,
  options: DownSettings,
  context: Context,
): Promise<Down> {
  const { stack } = subject;
  checkStackName(stack);
  return withLockedTarget(releaseTarget(swarm, stack, {}, context), options, async ({ signal, confirmLock }) => {
    const runHooks = async (event: 'pre-down' | 'post-down') => {
      if ('frame' in subject) await subject.hooks.runAgainst(swarm, event, subject.values, signal);
    };
    const surroundings = { ...context, signal };
    const removal = options.volumes ? await planVolumeRemoval(swarm, stack, options, surroundings) : undefined;
    const generated = [...new Set((await readGenerated(swarm, stack)).map(({ key }) => key))];
    const volumes = removal && (await agreeOn(removal, generated, options, context));
    const hasImages = options.volumes && (await mayHaveSentImages(swarm, stack));
    await runHooks('pre-down');
    await checkRemovable(swarm, stack);
    await Promise.all([noteHomes(swarm, stack), confirmLock()]);
    const removed = await removeStack(swarm, stack, options.timeout ?? defaults.timeout, signal);
    if (removal) {
      await removeVolumes(swarm, removal, options, surroundings);
      removed.secrets.push(...(await removeGenerated(swarm, stack)));
    } else for (const key of generated) context.reporter.info(`The generated secret ${key} stays, as the volumes do`);
    if (hasImages) await removeSentImages(swarm, stack, options, surroundings);
    await runHooks('post-down');
    const { deadNodes, ...parts } = removed;
    if (deadNodes.length > 0) {
      const message = `${stack} had containers on ${deadNodes.join(', ')}, which Swarm cannot reach`;
      context.reporter.warn({ rule: 'dead-node', message, hint: 'they are stopped when the node comes back' });
    }
    const changed = Object.values(parts).flat().length > 0 || Boolean(volumes?.removed.length);
    const similar = changed ? undefined : await similarStack(swarm, stack);
    if (similar) context.reporter.info(`There is no stack ${stack}; ${similar}`);
    return { stack, changed, removed, volumes };
  });
}

async function agreeOn(
  { stack, doomed, kept }: VolumeRemoval,
  secrets: string[],
  options: DownSettings,
  { reporter }: Context,
) {
  const removed = doomed.map(({ node, volume }) => ({ name: volume.Name, node: node.name }));
  for (const { name, node, reason } of kept) reporter.info(`The volume ${name} on ${node} stays: ${reason}`);
  for (const { name, node } of removed) reporter.info(`The volume ${name} on ${node} is to be removed`);
  for (const key of secrets) reporter.info(`The generated secret ${key} is to be removed`);
  const parts = Object.entries({ volume: removed.length, 'generated secret': secrets.length })
    .filter(([, amount]) => amount > 0)
    .map(([noun, amount]) => count(amount, noun));
  if (parts.length > 0) await options.confirm?.(`Remove ${stack} and ${parts.join(' and ')} for good?`);
  return { removed, kept };
}
