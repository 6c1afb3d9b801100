import { nodesFor } from '../health/nodes.ts';
import { isActive } from '../health/tasks.ts';
import type { LiveServices, Node, Placement, Platform } from '../stack/docker.ts';
import { isSent, sameImage, splitImage } from '../stack/image.ts';
import { imageOf } from '../stack/spec.ts';
import type { Snapshot } from '../stack/stack.ts';
import type { Plan } from './plan.ts';

/** An image that some nodes may lack. */
export interface Pull {
  image: string;
  services: string[];
  placement: Placement;
  nodes: Node[];
  /** The image is not built for any of the nodes that the services may run on. */
  isForeign: boolean;
}

/** What must be pulled before any task is stopped. Services that share an image and a placement share a pull. */
export function pullsFor(
  plan: Pick<Plan, 'deploy' | 'images'>,
  { file }: Snapshot,
  live: LiveServices,
  platformsOf: (service: string) => Platform[] | undefined,
): Pull[] {
  const active = [...live.values()].flatMap(({ tasks }) => tasks.filter(isActive));
  const running = active.filter(({ Status }) => Status.State === 'running');
  // With nothing running there is nothing to keep up, and the tasks may as well pull for themselves.
  if (running.length === 0) return [];

  const nodes = [...live.values()][0]?.nodes ?? [];
  const pulls = new Map<string, Pull>();
  for (const name of plan.deploy) {
    const [image = '', spec, deploy] = [plan.images.get(name), live.get(name)?.Spec, file.services[name]?.deploy];
    if ((spec && sameImage(imageOf(spec), image)) || deploy?.replicas === 0 || isSent(image)) continue;
    const placement = { Constraints: deploy?.placement?.constraints, Platforms: platformsOf(name) };
    const isThere = ({ ID }: Node) =>
      running.some(({ NodeID, Spec }) => NodeID === ID && sameImage(Spec.ContainerSpec?.Image ?? '', image));

    const key = JSON.stringify([image, placement]);
    const lacking = nodesFor(placement, nodes).filter((node) => !isThere(node));
    const isForeign =
      nodesFor(placement, nodes).length === 0 && nodesFor({ ...placement, Platforms: [] }, nodes).length > 0;
    const services = [...(pulls.get(key)?.services ?? []), name];
    if (lacking.length > 0 || isForeign) pulls.set(key, { image, placement, nodes: lacking, services, isForeign });
  }
  return [...pulls.values()];
}

/**
 * Whether Swarm may hold a login for the image from an earlier deploy: all of the services run another version of it,
 * or are going back to it. A name without a "/" is one of Docker's own images, or was built on the nodes.
 */
export function mayHaveStoredLogin({ image, services }: Pull, live: LiveServices, isRollback = false): boolean {
  const { repository } = splitImage(image);
  const runsIt = (name: string) => {
    const spec = live.get(name)?.Spec;
    return spec !== undefined && sameImage(splitImage(imageOf(spec)).repository, repository);
  };
  return repository.includes('/') && (isRollback || services.every(runsIt));
}
