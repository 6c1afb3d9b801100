import type { Service } from '../compose/index.ts';
import type { Release } from '../plan/release.ts';
import { needsOf, type Needs } from '../plan/scheduling/needs.ts';
import { placedTasks } from '../plan/scheduling/tenants.ts';
import type { Platform, ServiceSpec, TaskSpec } from '../stack/docker.ts';
import { sameImage } from '../stack/image.ts';
import type { Live } from '../swarm/live.ts';
import type { DataPlan } from './data/plan.ts';
import type { ImageFacts } from './images.ts';

interface PlannedImages {
  live: Live;
  registries: ImageFacts;
  images: Map<string, string>;
  revived?: Release;
}

export interface PlannedPlaces extends PlannedImages {
  candidate: Pick<Release, 'stack'>;
  data: DataPlan;
}

/** What a service needs of a node, as it will be handed over: with its image's platforms, and kept with its data. */
export function needsIn(plan: PlannedPlaces, name: string, service: Service): Needs {
  // A home that the service cannot stay at is told of as that.
  const isLeaving = plan.data.leftData.some((left) => left.service === name && left.for === 'node');
  const home = isLeaving ? undefined : plan.data.keptOn.get(name)?.id;
  return needsOf(service, plan.candidate.stack, { platforms: platformsOf(name, plan), home });
}

/**
 * A task that runs this very image keeps its list, since another spelling would be a change of placement. Otherwise it
 * is what the registry has just said, or said when the image was last deployed.
 */
export function platformsOf(
  name: string,
  { registries, images, revived, live }: PlannedImages,
): Platform[] | undefined {
  const service = live.services.get(name);
  const listIn = (specs: (TaskSpec | undefined)[]) =>
    specs.find((spec) => sameImage(spec?.ContainerSpec?.Image ?? '', images.get(name) ?? ''))?.Placement?.Platforms;
  const earlier = [revived?.services[name]?.spec as ServiceSpec | undefined, service?.Spec];
  return (
    listIn(placedTasks(service).map(({ Spec }) => Spec)) ??
    registries.platforms.get(name) ??
    listIn(earlier.map((spec) => spec?.TaskTemplate))
  );
}
