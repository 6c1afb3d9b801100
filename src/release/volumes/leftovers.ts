// Deletes the files that a restore or a move no longer needs. Only room is at stake, so a node that is out of reach holds
// up nothing: it is noted, and each later run tries again.
import { ImkaError } from '../../input/errors.ts';
import { includesNode } from '../../plan/data/homes.ts';
import { inventoryOf } from '../../plan/data/inventory.ts';
import { readLive } from '../../swarm/live.ts';
import { readNodes } from '../../swarm/nodes.ts';
import { writeLeftover, type Destination, type Journal, type Leftover } from '../../swarm/volumes/journal.ts';
import { findVolume, removeVolume } from '../../swarm/volumes/volumes.ts';
import type { LockedTarget } from '../target.ts';
import { withNodes, type VolumeOptions } from './reach.ts';

/** A destination that is not kept gets back what it had. */
export async function clearAway(
  { id, destinations }: Journal,
  isKept: (one: Destination) => boolean,
  target: LockedTarget,
  options: VolumeOptions,
): Promise<void> {
  for (const destination of destinations) {
    const leftover = { ...destination, id };
    const obstacle = await tryToClear(leftover, isKept(destination), target, options);
    if (!obstacle) continue;
    await writeLeftover(target.swarm, target.stack, leftover);
    warnOf(leftover, obstacle, 'the next apply, restart, backup or restore tries again', target);
  }
}

/** Anything may have happened since `config` noted it, so a volume stays as it is if it has been in use on that node. */
export async function clearLeftover(leftover: Leftover, config: string, target: LockedTarget, options: VolumeOptions) {
  const { swarm, stack } = target;
  const { volume, node } = leftover;
  const [live, nodes] = await Promise.all([readLive(swarm, stack), readNodes(swarm)]);
  const home = inventoryOf(stack, live).find(({ name }) => name === volume)?.home;
  const isKept = !home || includesNode([...home.nodes, ...(home.former ?? [])], node.id);
  const isInSwarm = nodes.some(({ ID }) => ID === node.id);
  const obstacle = isInSwarm ? await tryToClear(leftover, isKept, target, options) : undefined;
  if (obstacle) warnOf(leftover, obstacle, `to stop trying, run "docker config rm ${config}"`, target);
  else await swarm.engine.delete(`/configs/${config}`);
}

/** Returns what has kept it from that. */
async function tryToClear(leftover: Leftover, isKept: boolean, target: LockedTarget, options: VolumeOptions) {
  const { id, node, isNew } = leftover;
  try {
    await withNodes([node], target, options, async (nodes) => {
      const volume = await findVolume(nodes.engineOf(node), leftover.volume);
      if (!volume) return;
      if (isNew && !isKept) return removeVolume(nodes.engineOf(node), volume);
      await nodes.withReplacements([leftover], id, async ([replacement]) => {
        if (!isKept) await replacement?.swapBack();
        await replacement?.clear();
      });
    });
    return undefined;
  } catch (error) {
    if (!(error instanceof ImkaError) || target.signal.aborted) throw error;
    return error;
  }
}

function warnOf({ volume, node }: Leftover, obstacle: ImkaError, hint: string, { context }: LockedTarget): void {
  const message = `files that are not needed may be left with the volume ${volume} on ${node.name}: ${obstacle.message}`;
  context.reporter.warn({ rule: 'unfinished', message, hint });
}
