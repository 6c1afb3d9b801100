// For `down --volumes`: removes a stack's sent images from every node.
import type { Context } from '../../context/context.ts';
import { count } from '../../input/wording.ts';
import { isSent, sentRepositoryOf, splitImage } from '../../stack/image.ts';
import { readAllStacks } from '../../swarm/all-stacks.ts';
import type { NodeOptions } from '../../swarm/node/reach.ts';
import { removeImage, sentImagesOn } from '../../swarm/send/node-images.ts';
import type { Swarm } from '../../swarm/swarm.ts';
import { askNodes } from '../volumes/survey.ts';
import { readUses } from './uses.ts';

/** It has to be asked while the stack has its records. After a plain `down`, only the nodes can tell. */
export async function mayHaveSentImages(swarm: Swarm, stack: string): Promise<boolean> {
  const { releases = [], ledger } = (await readAllStacks(swarm)).find(({ name }) => name === stack)?.live ?? {};
  const services = releases.flatMap((release) => Object.values(release.stack.file.services));
  return releases.length === 0 || ledger !== undefined || services.some(({ image }) => isSent(image));
}

/** When the stack has gone. A node that cannot be reached fails nothing, since an image is no data. */
export async function removeSentImages(
  swarm: Swarm,
  stack: string,
  options: NodeOptions,
  context: Pick<Context, 'environment' | 'signal' | 'reporter'>,
): Promise<void> {
  const isOwn = (image: string) => splitImage(image).repository === sentRepositoryOf(stack);
  const { answers, unreached } = await askNodes(swarm, options, context, async (engine) => {
    const own = (await sentImagesOn(engine)).filter(isOwn);
    if (own.length === 0) return 0;
    const { isUsed } = await readUses(swarm, stack);
    const unused = own.filter((image) => !isUsed(image));
    await Promise.all(unused.map((image) => removeImage(engine, image)));
    return unused.length;
  });
  for (const { node, answer: removed } of answers)
    if (removed > 0) context.reporter.info(`Removed ${count(removed, 'image')} of ${stack} from ${node.name}`);
  for (const { node, error } of unreached)
    context.reporter.info(`Any image that was built for ${stack} stays on ${node.name} for now: ${error.message}`);
}
