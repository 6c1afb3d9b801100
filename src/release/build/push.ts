import { ImkaError } from '../../input/errors.ts';
import { nodesThatFit } from '../../plan/scheduling/filters.ts';
import { needsOf } from '../../plan/scheduling/needs.ts';
import { placementPlatformOf, platformsOfNodes } from '../../plan/sending.ts';
import type { RenderedStack } from '../../render/rendered.ts';
import type { Build } from '../../stack/build/builds.ts';
import { splitImage } from '../../stack/image.ts';
import { readNodes } from '../../swarm/nodes.ts';
import type { Swarm } from '../../swarm/swarm.ts';
import type { Supply } from './supply.ts';
import { checkTrust } from './trust.ts';

/** Builds and pushes before there is a plan, which then finds the new digests in the registry. */
export async function pushImages(stack: RenderedStack, swarm: Swarm, supply: Supply): Promise<void> {
  const { builds, stack: rendered } = stack.rendering;
  const pushed = [...builds].filter(([, { isPushed }]) => isPushed);
  if (pushed.length === 0) return;
  const nodes = await readNodes(swarm);
  const imageOf = (name: string) => rendered.file.services[name]?.image ?? '';
  const fitting = ([name, { keys }]: [string, Build]) => {
    const [service, platforms] = [rendered.file.services[name], keys.platforms?.map(placementPlatformOf)];
    return service ? nodesThatFit(needsOf(service, rendered, { platforms }), nodes) : [];
  };
  const push = async (image: string) => {
    const users = pushed.filter(([name]) => imageOf(name) === image);
    const [services, build] = [users.map(([name]) => name), users[0]?.[1]];
    if (!build) return;
    if (users.some(([, { inputs }]) => inputs.hash !== build.inputs.hash)) {
      const message = `${services.join(', ')}: different builds would be pushed as ${image}`;
      throw new ImkaError(message, { place: build.place, hint: 'give each an image of its own' });
    }
    if (splitImage(image).digest) {
      const message = `${services.join(', ')}: the image names a digest, so what is pushed would not be deployed`;
      throw new ImkaError(message, { place: build.place, hint: 'name only a tag, or leave out --push' });
    }
    checkTrust(stack, build, services);
    const platforms = build.keys.platforms ?? platformsOfNodes(users.flatMap(fitting));
    if (platforms.length > 0) await supply.workshop.push(services, build, image, platforms);
  };
  await Promise.all([...new Set(pushed.map(([name]) => imageOf(name)))].map(push));
}
