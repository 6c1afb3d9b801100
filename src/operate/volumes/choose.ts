// Which of a stack's volumes a backup or a restore is about, and on which node each is.
import { nodesFor } from '../../health/nodes.ts';
import { ImkaError } from '../../input/errors.ts';
import { didYouMean } from '../../input/suggest.ts';
import { namesOf, nodeName, runningOn, type NodeName } from '../../plan/data/homes.ts';
import type { StackVolume } from '../../plan/data/inventory.ts';
import type { LiveServices } from '../../stack/docker.ts';

/** By its key in the Compose file, or its name in Swarm. `owner` is what has the volumes. */
export function volumeNamed<T extends { key: string; name: string }>(word: string, all: T[], owner: string): T {
  const volume = all.find(({ key }) => key === word) ?? all.find(({ name }) => name === word);
  if (volume) return volume;
  const keys = all.map(({ key }) => key);
  const hint = didYouMean(word, keys) ?? (keys.length > 0 ? `it has: ${keys.join(', ')}` : undefined);
  throw new ImkaError(`${owner} has no volume "${word}"`, { hint });
}

/** The one node that has the volume or must get it, or else why there is none. */
export function placeOf(volume: StackVolume, live: LiveServices): { node: NodeName } | { obstacle: string } {
  const { name, home, isLocal } = volume;
  if (name.includes('{{')) return { obstacle: `each task has a volume of its own under the name ${name}` };
  const [node, ...others] = home?.nodes ?? [];
  if (home && others.length > 0)
    return { obstacle: `each of ${namesOf(home.nodes).join(', ')} has a volume ${name} of its own` };
  if (node) return { node };

  const services = volume.services.flatMap((service) => live.get(service) ?? []);
  const nodes = services[0]?.nodes ?? [];
  const running = new Set(services.flatMap(runningOn));
  const Constraints = services.flatMap(({ Spec }) => Spec.TaskTemplate.Placement?.Constraints ?? []);
  const [first, ...more] = running.size > 0 ? running : nodesFor({ Constraints }, nodes).map(({ ID }) => ID);
  if (first && (more.length === 0 || !isLocal)) return { node: nodeName(first, nodes) };
  return { obstacle: `no single node is known to have the volume ${name}` };
}
