import { allow } from './connection/engine.ts';
import type { Swarm } from './swarm.ts';

type Image = { Config?: { Healthcheck?: { Test?: string[] } } };

/** Nothing if the manager does not have the image. */
export async function hasHealthCheck(swarm: Swarm, image: string): Promise<boolean | undefined> {
  const found = await swarm.engine.get<Image>(`/images/${image}/json`).catch(allow(400, 403, 404));
  return found && (found.Config?.Healthcheck?.Test?.[0] ?? 'NONE') !== 'NONE';
}
