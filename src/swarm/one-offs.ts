import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { hasEnded } from '../health/tasks.ts';
import type { Service, StoredObject, Task } from '../stack/docker.ts';
import { allow } from './connection/engine.ts';
import { isHeld, withLease } from './leases.ts';
import type { Swarm } from './swarm.ts';

/** Names the stack. Docker's own label for that is left off, so that nothing counts the job as part of the stack. */
export const ONE_OFF_LABEL = 'd4rk.io/imka/run';

/** Within the time that an interrupted command has left. */
const STOPS_WITHIN = 4500;

/** Gives `work` the name and labels for a job, under a lease of the same name, and removes the job afterwards. */
export function withOneOff<T>(
  swarm: Swarm,
  stack: string,
  service: string,
  work: (job: { name: string; labels: Record<string, string> }) => Promise<T>,
): Promise<T> {
  const name = `imka-run-${service.replace(/[^\w-]/g, '-').slice(0, 40)}-${randomBytes(4).toString('hex')}`;
  const labels = { [ONE_OFF_LABEL]: stack };
  return withLease(swarm, name, labels, () => work({ name, labels }).finally(() => removeOneOff(swarm, name)));
}

/** Removes a stack's jobs whose imka has died, and returns their names. */
export async function clearLeftovers(swarm: Swarm, stack: string): Promise<string[]> {
  const { names, leases } = await readOneOffs(swarm, stack);
  const held = new Set(leases.filter((lease) => isHeld(swarm, lease)).map(({ Spec }) => Spec.Name));
  const leftovers = names.filter((name) => !held.has(name));
  await Promise.all(leftovers.map((name) => removeOneOff(swarm, name)));
  return leftovers;
}

/** Removes all of a stack's jobs, which would keep its networks and secrets from going. */
export async function removeOneOffs(swarm: Swarm, stack: string): Promise<void> {
  const { names } = await readOneOffs(swarm, stack);
  await Promise.all(names.map((name) => removeOneOff(swarm, name)));
}

async function readOneOffs(swarm: Swarm, stack: string): Promise<{ names: string[]; leases: StoredObject[] }> {
  const filter = { label: [`${ONE_OFF_LABEL}=${stack}`] };
  // A lease is made before its job and read after it, so a job that has just begun is never seen without one.
  const [jobs, leases] = await Promise.all([
    swarm.engine.list<Service>('services', filter),
    swarm.engine.list<StoredObject>('configs', filter),
  ]);
  return { names: [...new Set([...jobs, ...leases].map(({ Spec }) => Spec.Name))], leases };
}

/** Also waits a moment for its container to stop. */
async function removeOneOff(swarm: Swarm, name: string): Promise<void> {
  const [tasks] = await Promise.all([
    swarm.engine.list<Task>('tasks', { service: [name] }).catch(allow(404)),
    swarm.engine.delete(`/services/${name}`),
    swarm.engine.delete(`/configs/${name}`),
  ]);
  let task = tasks?.[0];
  const deadline = performance.now() + STOPS_WITHIN;
  while (task && !hasEnded(task) && performance.now() < deadline) {
    await sleep(100);
    task = await swarm.engine.get<Task>(`/tasks/${task.ID}`).catch(allow(404));
  }
}
