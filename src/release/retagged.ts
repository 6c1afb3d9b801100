import type { Report } from '../input/errors.ts';
import type { Plan } from '../plan/plan.ts';
import { NAMESPACE_LABEL } from '../stack/docker.ts';
import { isSent, splitImage } from '../stack/image.ts';
import { allow } from '../swarm/connection/engine.ts';
import type { Swarm } from '../swarm/swarm.ts';

const IMAGE_ID = /^(sha256:)?[\da-f]{12,64}$/;

interface Container {
  Image: string;
  Labels: Record<string, string>;
}

/** The services whose tag on the manager no longer names the image that they run there. The engine then lists an ID. */
export async function readRetagged(swarm: Swarm, stack: string): Promise<string[]> {
  const filters = { label: [`${NAMESPACE_LABEL}=${stack}`] };
  const containers = await swarm.engine.list<Container>('containers/json', filters).catch(allow(403, 404, 500));
  return (containers ?? [])
    .filter(({ Image }) => IMAGE_ID.test(Image))
    .map(({ Labels }) => Labels['com.docker.swarm.service.name']?.slice(stack.length + 1) ?? '');
}

/** Without a digest, a tag is all that Swarm compares. */
export function reportRetagged({ diff, images }: Plan, retagged: string[], report: Report): void {
  for (const service of diff.unchanged.filter((name) => retagged.includes(name))) {
    const image = images.get(service) ?? '';
    if (isSent(image) || splitImage(image).digest || IMAGE_ID.test(image)) continue;
    report({
      rule: 'retagged-image',
      message: `${service} still runs an earlier image than the one that is now called ${image} on the manager`,
      hint: `"imka restart ${diff.stack} ${service}" starts the new one; with "build:" in place of "image:", apply does`,
    });
  }
}
