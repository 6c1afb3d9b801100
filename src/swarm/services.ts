import type { Service, ServiceSpec } from './api.ts';
import { Refusal } from './connection/engine.ts';
import type { LiveServices } from './live.ts';
import type { Swarm } from './swarm.ts';

export const ATTEMPTS = 5;

/** Neither the status of a refusal nor docker's exit code tells these from the rest. */
export function isTransient(reason: string): boolean {
  return /out of sequence|network \S+ not found|does not have a leader|deadline exceeded/.test(reason);
}

/** Gives a service a spec as it is, for what a stack file cannot express. It is created if it is not `live`. */
export async function putService(swarm: Swarm, live: Service | undefined, spec: ServiceSpec): Promise<void> {
  await (live ? update(swarm, live.ID, () => spec) : swarm.engine.post('/services/create', spec));
}

/** As `docker service update --force`. */
export function restartService(swarm: Swarm, { ID }: Service): Promise<void> {
  return update(swarm, ID, (spec) => ({
    ...spec,
    TaskTemplate: { ...spec.TaskTemplate, ForceUpdate: (spec.TaskTemplate.ForceUpdate ?? 0) + 1 },
  }));
}

export async function removeServices(swarm: Swarm, names: string[], services: LiveServices): Promise<void> {
  const doomed = names.flatMap((name) => services.get(name) ?? []);
  await Promise.all(doomed.map(({ ID }) => swarm.engine.delete(`/services/${ID}`)));
}

async function update(swarm: Swarm, id: string, change: (spec: ServiceSpec) => ServiceSpec): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    const { Version, Spec } = await swarm.engine.get<Service>(`/services/${id}`);
    try {
      return await swarm.engine.post(`/services/${id}/update?version=${Version.Index}`, change(Spec));
    } catch (error) {
      if (attempt === ATTEMPTS || !(error instanceof Refusal && isTransient(error.reason))) throw error;
    }
  }
}
