import { defaults } from '../../input/defaults.ts';
import { ImkaError } from '../../input/errors.ts';
import { imagesOfReleases } from '../../plan/sending.ts';
import { isDown, nameOfNode } from '../../health/nodes.ts';
import type { Node } from '../../stack/docker.ts';
import { isSent, sentRepositoryOf, splitImage } from '../../stack/image.ts';
import { readNodes } from '../../swarm/nodes.ts';
import { writeLedger } from '../../swarm/send/ledger.ts';
import { removeImage } from '../../swarm/send/node-images.ts';
import type { ReleasePlan } from '../plan.ts';
import type { ReleaseSettings } from '../settings.ts';
import type { LockedTarget } from '../target.ts';
import type { Supply } from './supply.ts';
import { readUses } from './uses.ts';

/**
 * After a good release has dropped the oldest records: removes the sent images that nothing uses any more. With
 * `alsoPulled`, the same for the pulled images of those records. What cannot be removed fails nothing.
 */
export async function pruneImages(plan: ReleasePlan, target: LockedTarget, supply: Supply, alsoPulled = false) {
  const { swarm, stack, context } = target;
  const earlier = alsoPulled ? [...imagesOfReleases(plan.live.releases)].filter(wasPulled) : [];
  const seen = supply.stocks.seenBy(stack);
  if (!plan.live.ledger && seen.size === 0 && earlier.length === 0) return;

  const attempt = async <T>(where: string, work: () => Promise<T>) =>
    work().catch((error: unknown) => {
      if (!(error instanceof ImkaError) || target.signal.aborted) throw error;
      context.reporter.info(`Old images stay on ${where} for now: ${error.message}`);
      return undefined;
    });
  await attempt('the nodes', async () => {
    // The nodes are asked first. Whoever has sent one of these either still holds its lock, or has recorded it.
    await supply.stocks.sentImagesOn((await swarm.ready).Swarm?.NodeID ?? '', stack);
    const [{ isUsed, ledger }, nodes] = await Promise.all([
      readUses(swarm, stack, [...supply.senders]),
      readNodes(swarm),
    ]);

    const clear = async (node: Node) => {
      const listed = Object.keys(ledger.holders).filter((image) => ledger.holders[image]?.includes(node.ID));
      const unused = [...new Set([...(seen.get(node.ID) ?? []), ...listed, ...earlier])].filter((one) => !isUsed(one));
      if (unused.length === 0) return true;
      const at = await supply.engines.of(node.ID);
      await Promise.all(unused.map((image) => removeImage(at, byDigest(image))));
      return true;
    };
    const cleared = await Promise.all(
      nodes.map(async (node) => !isDown(node) && attempt(nameOfNode(node), () => clear(node))),
    );
    supply.keepOnly(stack, []);
    const waiting = nodes.filter((_, index) => !cleared[index]).map(({ ID }) => ID);
    const holders = Object.entries(ledger.holders)
      .map(([image, ids]) => [image, isUsed(image) ? ids : ids.filter((id) => waiting.includes(id))] as const)
      .filter(([, ids]) => ids.length > 0);
    if (Object.keys(ledger.holders).every(isUsed)) return;
    await writeLedger(swarm, stack, { ...ledger, holders: Object.fromEntries(holders) });
  });
}

/** The nodes on which a good end of this release will probably leave something to remove. */
export function nodesToPrune({ live, images, diff }: ReleasePlan, supply: Supply, settings: ReleaseSettings): string[] {
  if (settings.pruneImages) return supply.engines.ids;
  const kept = live.releases.toReversed().slice(0, (settings.historyMax ?? defaults.historyMax) - 1);
  const used = new Set([...images.values(), ...imagesOfReleases(kept)]);
  const isOld = (image: string) => splitImage(image).repository === sentRepositoryOf(diff.stack) && !used.has(image);
  return [...supply.stocks.seenBy(diff.stack)].filter(([, held]) => [...held].some(isOld)).map(([id]) => id);
}

/** Any other image may have been built on the node, and exist nowhere else. */
function wasPulled(image: string): boolean {
  return !isSent(image) && splitImage(image).digest !== undefined;
}

function byDigest(image: string): string {
  const { repository, digest } = splitImage(image);
  return digest ? `${repository}@${digest}` : image;
}
