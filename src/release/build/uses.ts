import { imagesOfReleases, type Ledger } from '../../plan/sending.ts';
import type { Service } from '../../stack/docker.ts';
import { sentRepositoryOf, splitImage } from '../../stack/image.ts';
import { imageOf } from '../../stack/spec.ts';
import { readAllStacks } from '../../swarm/all-stacks.ts';
import type { Swarm } from '../../swarm/swarm.ts';

/** Which images a service or a kept release of any stack needs. Another stack that is at work keeps all of its own. */
export async function readUses(swarm: Swarm, stack: string) {
  const [stacks, services] = await Promise.all([readAllStacks(swarm), swarm.engine.get<Service[]>('/services')]);
  const images = [
    ...imagesOfReleases(stacks.flatMap(({ live }) => live.releases)),
    ...services.map(({ Spec }) => imageOf(Spec)),
  ];
  const identityOf = (image: string) => splitImage(image).digest ?? image;
  const used = new Set(images.map(identityOf));
  const atWork = stacks.filter(({ name, live, unreadable }) => name !== stack && (live.lock ?? unreadable));
  const spared = new Set(atWork.map(({ name }) => sentRepositoryOf(name)));
  const ledger: Ledger = stacks.find(({ name }) => name === stack)?.live.ledger ?? { holders: {}, marks: {} };
  return { ledger, isUsed: (image: string) => used.has(identityOf(image)) || spared.has(splitImage(image).repository) };
}
