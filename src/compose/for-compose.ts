import type { Node } from './node.ts';

/** Compose ignores these keys of `deploy`, or has a shorter way to say them. */
const SWARM_KEYS = [
  'mode',
  'placement',
  'update_config',
  'rollback_config',
  'restart_policy',
  'endpoint_mode',
  'labels',
];

/** `docker stack deploy` ignores or refuses these. */
const COMPOSE_KEYS = ['container_name', 'build', 'profiles', 'extends', 'volumes_from', 'mem_limit'];

/**
 * Whether the project was written for Compose, so that its owner expects Compose's habits. What a user of Swarm knows
 * is told only then. `isFrame` files are written for imka, unless they were copied from a project.
 */
export function isForCompose(root: Node, { isFrame, convertBinds }: { isFrame: boolean; convertBinds?: boolean }) {
  const services = membersOf(root, 'services');
  const usesSwarm =
    services.some((service) => SWARM_KEYS.some((key) => service.get('deploy')?.get(key))) ||
    membersOf(root, 'networks').some((network) => network.get('driver')?.spelling === 'overlay');
  if (usesSwarm) return false;
  if (convertBinds || services.some(hasHabitOfCompose)) return true;
  return !isFrame && root.file.format !== 3 && !services.some((service) => service.get('deploy'));
}

function hasHabitOfCompose(service: Node): boolean {
  const restart = service.get('restart')?.spelling ?? '';
  return ['always', 'unless-stopped'].includes(restart) || COMPOSE_KEYS.some((key) => service.get(key));
}

function membersOf(root: Node, section: string): Node[] {
  const node = root.get(section);
  return node?.kind === 'map' ? [...node.entries.values()] : [];
}
