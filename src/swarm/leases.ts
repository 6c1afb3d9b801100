import type { StoredObject } from '../stack/docker.ts';
import { isGone, thisProcess } from '../system/process-id.ts';
import { allow } from './connection/engine.ts';
import { touch } from './store.ts';
import type { Swarm } from './swarm.ts';

const PROCESS_LABEL = 'd4rk.io/imka/run/process';

const LEASE = 60_000;
const RENEW_EVERY = 10_000;

/**
 * Makes a config and touches it again and again, which tells other runs that what has the same name is no leftover.
 * Whoever removes those things removes the config too.
 */
export async function withLease<T>(
  swarm: Swarm,
  name: string,
  labels: Record<string, string>,
  work: () => Promise<T>,
): Promise<T> {
  const lease = { Name: name, Labels: { ...labels, [PROCESS_LABEL]: thisProcess() }, Data: btoa('lease') };
  // The name is new, so it can only be taken by an earlier try of the same request.
  await swarm.engine.post('/configs/create', lease).catch(allow(409));

  const renew = async () => touch(swarm, await swarm.engine.get<StoredObject>(`/configs/${name}`));
  // A lease outlasts several failed renewals, and the work itself notices a lost connection.
  const heartbeat = setInterval(() => void renew().catch(() => undefined), RENEW_EVERY);
  try {
    return await work();
  } finally {
    clearInterval(heartbeat);
  }
}

export function isHeld(swarm: Swarm, { UpdatedAt, Spec }: StoredObject): boolean {
  return swarm.now() - Date.parse(UpdatedAt) < LEASE && !isGone(Spec.Labels?.[PROCESS_LABEL] ?? '');
}
