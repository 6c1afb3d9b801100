import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { StoredObject } from '../../stack/docker.ts';
import { isHeld, withLease } from '../leases.ts';
import { deleteAll } from '../objects.ts';
import type { Swarm } from '../swarm.ts';

export const helperLabels = { 'd4rk.io/imka/helper': 'true' };

/** Within the time that an interrupted command has left. */
const REMOVED_WITHIN = 4000;

/** All that a helper may have in the swarm and on the manager is named after its lease. */
export function partsOf(name: string) {
  return { service: name, network: name, container: name, key: `${name}-key`, trusted: `${name}-trusted` };
}

/** Gives `work` a name for a helper's parts, and removes them afterwards. */
export function withHelperName<T>(swarm: Swarm, work: (name: string) => Promise<T>): Promise<T> {
  const name = `imka-helper-${randomBytes(6).toString('hex')}`;
  // The helper ends by itself and the next run clears the rest, so a failure here must not hide how the work went.
  const remove = () => removeHelper(swarm, name).catch(() => undefined);
  return withLease(swarm, name, helperLabels, () => work(name).finally(remove));
}

/** Removes the helpers whose imka has died, whichever stack they served. */
export async function clearHelpers(swarm: Swarm): Promise<void> {
  const leases = await swarm.engine.list<StoredObject>('configs', { label: Object.keys(helperLabels) });
  const abandoned = leases.filter((lease) => !isHeld(swarm, lease));
  await Promise.all(abandoned.map(({ Spec }) => removeHelper(swarm, Spec.Name)));
}

/** The lease goes last, so that it leads the next run to whatever could not be removed. */
async function removeHelper(swarm: Swarm, name: string): Promise<void> {
  const { service, container, key, trusted, network } = partsOf(name);
  const paths = [
    `/services/${service}`,
    `/containers/${container}?force=1&v=1`,
    `/secrets/${key}`,
    `/secrets/${trusted}`,
    `/networks/${network}`,
  ];
  // Swarm takes a moment to see that the network is no longer in use.
  for (const deadline = performance.now() + REMOVED_WITHIN; performance.now() < deadline; await sleep(50)) {
    const obstacles = await deleteAll(swarm, paths);
    if (obstacles.length === 0) return swarm.engine.delete(`/configs/${name}`);
  }
}
