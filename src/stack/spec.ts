import { isObject, sameJson, sortKeys, type Json } from '../input/json.ts';
import type { ServiceSpec, Task, TaskSpec } from './docker.ts';

export function modeOf({ Mode }: ServiceSpec): string {
  return Mode.Global ? 'global' : Mode.GlobalJob ? 'global-job' : Mode.ReplicatedJob ? 'replicated-job' : 'replicated';
}

export function isJob(spec: ServiceSpec): boolean {
  return modeOf(spec).endsWith('-job');
}

export function isGlobal({ Mode }: ServiceSpec): boolean {
  return Boolean(Mode.Global ?? Mode.GlobalJob);
}

export function imageOf(spec: ServiceSpec): string {
  return spec.TaskTemplate.ContainerSpec?.Image ?? '';
}

export function environmentOf({ TaskTemplate }: Pick<ServiceSpec, 'TaskTemplate'>): Record<string, string> {
  const entries = TaskTemplate.ContainerSpec?.Env ?? [];
  return Object.fromEntries(entries.map((entry) => [entry.replace(/=.*/s, ''), entry.replace(/^[^=]*=?/, '')]));
}

export function volumesOfSpec({ TaskTemplate }: ServiceSpec): string[] {
  return (TaskTemplate.ContainerSpec?.Mounts ?? []).flatMap(({ Type, Source }) =>
    Type === 'volume' && Source ? [Source] : [],
  );
}

/** Swarm does not replace a task because its placement has changed, if its node still fits. */
export function sameTask(a: TaskSpec, b: TaskSpec): boolean {
  const comparable = (spec: TaskSpec) => withoutBlanks({ ...spec, Placement: undefined, Runtime: undefined });
  return isVerbatim(a, b) || sameJson(comparable(a), comparable(b));
}

/** Most specs that are compared are copies, and this tells so many times faster than a walk through them. */
export function isVerbatim<T extends TaskSpec | ServiceSpec>(a: T, b: T): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** Whether Swarm would keep this task for a spec that it has not stored yet. */
export function isTaskOf({ Spec, NetworksAttachments = [] }: Task, spec: ServiceSpec): boolean {
  // Docker's client names a network and leaves out a default, where Swarm keeps the ID and spells the default out.
  const { Networks, RestartPolicy } = spec.TaskTemplate;
  const idOf = (name: string) => NetworksAttachments.find(({ Network }) => Network.Spec.Name === name)?.Network.ID;
  return sameTask(Spec, {
    ...spec.TaskTemplate,
    Networks: Networks?.map((network) => ({ ...network, Target: idOf(network.Target) ?? network.Target })),
    RestartPolicy: RestartPolicy && { ...RestartPolicy, Condition: restartOf(spec) },
  });
}

export function restartOf(spec: ServiceSpec): string {
  return spec.TaskTemplate.RestartPolicy?.Condition || 'any';
}

const PARKED_LABEL = 'd4rk.io/imka/parked';

export function isParked(spec: ServiceSpec): boolean {
  return spec.Labels?.[PARKED_LABEL] !== undefined;
}

/** How a job goes back to an earlier release without running again. Unlike a service that is only stopped, it is no drift. */
export function parked(spec: ServiceSpec): ServiceSpec {
  return stopped({ ...spec, Labels: { ...spec.Labels, [PARKED_LABEL]: 'true' } });
}

const NOWHERE = 'node.id==none';

/** The same service with no task to run. */
export function stopped(spec: ServiceSpec): ServiceSpec {
  const { Mode, TaskTemplate } = spec;
  if (Mode.Replicated) return { ...spec, Mode: { Replicated: { Replicas: 0 } } };
  if (Mode.ReplicatedJob) return { ...spec, Mode: { ReplicatedJob: { ...Mode.ReplicatedJob, TotalCompletions: 0 } } };
  return { ...spec, TaskTemplate: { ...TaskTemplate, Placement: { Constraints: [NOWHERE] } } };
}

/** Infinity for a global service, unless it is stopped. */
export function replicasOf(spec: ServiceSpec): number {
  if (isGlobal(spec)) return spec.TaskTemplate.Placement?.Constraints?.includes(NOWHERE) ? 0 : Infinity;
  // Docker's client leaves the default to the engine.
  return spec.Mode.Replicated?.Replicas ?? spec.Mode.ReplicatedJob?.TotalCompletions ?? 1;
}

/** A list whose order means nothing, and which `docker service update` may sort. */
export function unordered(items: Json[] = []): string[] {
  return items.map((item) => JSON.stringify(sortKeys(withoutBlanks(item)))).sort();
}

/** Engines and clients of different versions disagree on whether to spell out what is empty or default. */
export function withoutBlanks(data: Json | undefined): Json | undefined {
  if (Array.isArray(data)) return data.length ? data.map((item) => withoutBlanks(item) ?? null) : undefined;
  if (!isObject(data)) return data || undefined;
  const entries = Object.entries(data).flatMap(([key, member]) => {
    const kept =
      key === 'Isolation' && member === 'default'
        ? undefined
        : key === 'Labels' && isObject(member) && Object.keys(member).length
          ? member
          : withoutBlanks(member);
    return kept === undefined ? [] : [[key, kept] as const];
  });
  return entries.length ? Object.fromEntries(entries) : undefined;
}
