import type { Context } from '../../context/context.ts';
import { includesNode } from '../../plan/data/homes.ts';
import { inventoryOf } from '../../plan/data/inventory.ts';
import { isOfStack } from '../../release/volumes/remove.ts';
import { askNodes } from '../../release/volumes/survey.ts';
import { checkStackName } from '../../stack/check.ts';
import { withSwarm, type StackOptions } from '../../swarm/connect.ts';
import { readHomeNotes } from '../../swarm/homes.ts';
import { readLive } from '../../swarm/live.ts';
import { readStack } from '../../swarm/named-stack.ts';
import type { NodeOptions } from '../../swarm/node/reach.ts';
import { readVolumesWithSizes } from '../../swarm/volumes/volumes.ts';

/** One node's copy of a volume. */
export interface ListedVolume {
  name: string;
  node: string;
  /** In bytes, if the node can tell. */
  size?: number;
  services: string[];
  protected: boolean;
  /** The volume's home is on another node. */
  stale: boolean;
  /** Set if the node ought to have the volume, and lacks it or could not be asked. */
  trouble?: 'missing' | 'unreachable';
}

export interface VolumeList {
  stack: string;
  volumes: ListedVolume[];
}

/** It also finds the volumes of a stack that has been taken down. */
export function listVolumes(options: StackOptions & NodeOptions, context: Context): Promise<VolumeList> {
  const { stack } = options;
  checkStackName(stack);
  return withSwarm(options, context, async (swarm) => {
    const [live, notes] = await Promise.all([readLive(swarm, stack), readHomeNotes(swarm)]);
    const inventory = inventoryOf(stack, live, notes.get(stack));
    const { answers, unreached } = await askNodes(swarm, options, context, readVolumesWithSizes);
    for (const { error } of unreached)
      context.reporter.warn({ rule: 'dead-node', message: error.message, hint: error.hint });

    const rowOf = (name: string, node: { id: string; name: string }): ListedVolume => {
      const known = inventory.find((volume) => volume.name === name);
      const stale = known?.home !== undefined && !includesNode(known.home.nodes, node.id);
      const services = stale ? [] : (known?.services ?? []);
      return { name, node: node.name, services, protected: known?.protected ?? false, stale };
    };
    const found = answers.flatMap(({ node, answer }) =>
      answer
        .filter((volume) => isOfStack(volume, stack, inventory))
        .map(({ Name, UsageData: { Size = -1 } = {} }) => ({
          ...rowOf(Name, node),
          size: Size < 0 ? undefined : Size,
        })),
    );
    const lacking = inventory.flatMap(({ name, home }) =>
      (home?.nodes ?? [])
        .filter((node) => !name.includes('{{') && !found.some((row) => row.name === name && row.node === node.name))
        .map((node): ListedVolume => {
          const wasAsked = answers.some((asked) => asked.node.id === node.id);
          return { ...rowOf(name, node), trouble: wasAsked ? 'missing' : 'unreachable' };
        }),
    );
    const volumes = [...found, ...lacking].sort((a, b) => a.name.localeCompare(b.name));
    // With nothing to show, the name may be misspelt.
    if (volumes.length === 0) await readStack(swarm, stack);
    return { stack, volumes };
  });
}
