import { differences, isObject, sameJson, type Json } from '../input/json.ts';
import { imageReason, type Reason } from '../plan/reasons.ts';
import type { ReleasedService } from '../plan/release.ts';
import { portName, reasonsBetweenSketches, type Sketch } from '../plan/sketch.ts';
import type { ServiceSpec, TaskSpec } from './api.ts';

export function modeOf({ Mode }: ServiceSpec): string {
  return Mode.Global ? 'global' : Mode.GlobalJob ? 'global-job' : Mode.ReplicatedJob ? 'replicated-job' : 'replicated';
}

export function isJob(spec: ServiceSpec): boolean {
  return modeOf(spec).endsWith('-job');
}

export function imageOf(spec: ServiceSpec): string {
  return spec.TaskTemplate.ContainerSpec?.Image ?? '';
}

export function sketchOfSpec(spec: ServiceSpec): Sketch {
  const { Env = [], Mounts = [] } = spec.TaskTemplate.ContainerSpec ?? {};
  return {
    image: imageOf(spec),
    replicas: spec.Mode.Replicated?.Replicas,
    environment: Object.fromEntries(Env.map((entry) => [entry.replace(/=.*/s, ''), entry.replace(/^[^=]*=?/, '')])),
    ports: (spec.EndpointSpec?.Ports ?? []).map((port) => portName(port.PublishedPort, port.TargetPort, port.Protocol)),
    mounts: Mounts.map(({ Target }) => Target),
  };
}

export function volumesOfSpec({ TaskTemplate }: ServiceSpec): string[] {
  return (TaskTemplate.ContainerSpec?.Mounts ?? []).flatMap(({ Type, Source }) =>
    Type === 'volume' && Source ? [Source] : [],
  );
}

/** Swarm does not replace a task because its placement has changed, if its node still fits. */
export function sameTask(a: TaskSpec, b: TaskSpec): boolean {
  const essence = (spec: TaskSpec) => withoutBlanks({ ...spec, Placement: undefined, Runtime: undefined });
  return sameJson(essence(a), essence(b));
}

export function restartOf(spec: ServiceSpec): string {
  return spec.TaskTemplate.RestartPolicy?.Condition || 'any';
}

const PARKED_LABEL = 'd4rk.io/imka/parked';

export function isParked(spec: ServiceSpec): boolean {
  return spec.Labels?.[PARKED_LABEL] !== undefined;
}

/** The same service with no task to run: how a job goes back to an earlier release without running again. */
export function parked(original: ServiceSpec): ServiceSpec {
  const spec = { ...original, Labels: { ...original.Labels, [PARKED_LABEL]: 'true' } };
  const { Mode, TaskTemplate } = spec;
  if (Mode.Replicated) return { ...spec, Mode: { Replicated: { Replicas: 0 } } };
  if (Mode.ReplicatedJob) return { ...spec, Mode: { ReplicatedJob: { ...Mode.ReplicatedJob, TotalCompletions: 0 } } };
  return { ...spec, TaskTemplate: { ...TaskTemplate, Placement: { Constraints: ['node.id==none'] } } };
}

const spokenNames: Record<string, string> = {
  Env: 'environment',
  Args: 'command',
  Mounts: 'volumes',
  EndpointSpec: 'ports',
};

/** How a live spec differs from the released one. Only images and counts are quoted, as the rest may be secret. */
export function driftOf(released: ReleasedService, live: ServiceSpec): Reason[] {
  const spec = released.spec as ServiceSpec;
  // A restart with `service update --force` is no drift, nor is a tool scaling what the frame leaves at 0.
  const essence = (of: ServiceSpec) =>
    withoutBlanks({
      ...of,
      TaskTemplate: {
        ...of.TaskTemplate,
        ForceUpdate: undefined,
        Placement: { ...of.TaskTemplate.Placement, Platforms: undefined },
      },
      Mode: spec.Mode.Replicated?.Replicas === 0 ? undefined : of.Mode,
    });
  if (isParked(live) && sameJson(essence(parked(spec)), essence(live))) return [];

  const reasons: Reason[] = [];
  const others = new Set<string>();
  for (const { path, before = 0, after = 0 } of differences(essence(spec), essence(live))) {
    const [key = ''] = path.map(String).filter((step) => step !== 'TaskTemplate' && step !== 'ContainerSpec');
    if (key === 'Image') {
      const reason = imageReason(imageOf(live), imageOf(spec));
      reasons.push({ ...reason, what: `drift in ${reason.what}` });
    } else if (path.at(-1) === 'Replicas') {
      reasons.push({ what: 'drift in replicas', from: JSON.stringify(after), to: JSON.stringify(before) });
    } else others.add(spokenNames[key] ?? key.replace(/(?<=[a-z])[A-Z]/g, '_$&').toLowerCase());
  }
  for (const { what, which } of reasonsBetweenSketches(sketchOfSpec(live), sketchOfSpec(spec))) {
    if (what === 'environment' && others.delete(what)) reasons.push({ what: 'drift in environment', which });
  }
  return others.size ? [...reasons, { what: 'drift in', which: [...others] }] : reasons;
}

/** Engines and clients of different versions disagree on whether to spell out what is empty or default. */
function withoutBlanks(data: Json | undefined): Json | undefined {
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
