import { differences, sameJson, type Json } from '../input/json.ts';
import type { ServiceSpec } from '../stack/docker.ts';
import { withoutEarlyNames } from '../stack/early-names.ts';
import { homeOf, withoutHome } from '../stack/home.ts';
import { withoutQuickCheck } from '../stack/quick-check.ts';
import {
  environmentOf,
  imageOf,
  isParked,
  isVerbatim,
  parked,
  sameTask,
  unordered,
  withoutBlanks,
} from '../stack/spec.ts';
import { labels } from '../stack/stack.ts';
import { imageReason, type Reason } from './reasons.ts';
import type { ReleasedService } from './release.ts';

/** A way in which a running service has left its release. `stopped` means that Swarm has given up on a task. */
export interface Drift extends Reason {
  kind: 'image' | 'replicas' | 'spec' | 'stopped';
}

const spokenNames: Record<string, string> = {
  Env: 'environment',
  Args: 'command',
  Mounts: 'volumes',
  EndpointSpec: 'ports',
};

/** How a live spec differs from the released one. Only images and counts are quoted, as the rest may be secret. */
export function driftOf(released: Pick<ReleasedService, 'spec'>, found: ServiceSpec): Drift[] {
  const [spec, live] = [withoutQuickCheck(released.spec as ServiceSpec), withoutQuickCheck(found)];
  if (isVerbatim(spec, live)) return [];
  // A restart or a restore gives a home to a service that was released without one.
  const asReleased = (of: ServiceSpec) => withoutEarlyNames(homeOf(spec) ? of : withoutHome(of));
  const comparable = (of: ServiceSpec) => comparableSpec(asReleased(of), spec.Mode.Replicated?.Replicas === 0);
  if (isParked(live) && sameJson(comparable(parked(spec)), comparable(live))) return [];

  const reasons: Drift[] = [];
  const others = new Set<string>();
  for (const { path, before = 0, after = 0 } of differences(comparable(spec), comparable(live))) {
    const [key = ''] = path.map(String).filter((step) => step !== 'TaskTemplate' && step !== 'ContainerSpec');
    if (key === 'Image') {
      const reason = imageReason(imageOf(live), imageOf(spec));
      reasons.push({ ...reason, kind: 'image', what: `drift in ${reason.what}` });
    } else if (path.at(-1) === 'Replicas') {
      reasons.push({
        kind: 'replicas',
        what: 'drift in replicas',
        from: JSON.stringify(after),
        to: JSON.stringify(before),
        keepsTasks: true,
      });
    } else others.add(spokenNames[key] ?? key.replace(/(?<=[a-z])[A-Z]/g, '_$&').toLowerCase());
  }
  const variables = differences(environmentOf(live), environmentOf(spec)).map(({ path }) => String(path[0]));
  if (variables.length > 0 && others.delete('environment'))
    reasons.push({ kind: 'spec', what: 'drift in environment', which: variables });
  if (others.size === 0) return reasons;
  const keepsTasks = sameTask(spec.TaskTemplate, live.TaskTemplate) && !others.has('ports');
  return [...reasons, { kind: 'spec', what: 'drift in', which: [...others], ...(keepsTasks && { keepsTasks }) }];
}

/** A restart with `service update --force` is no drift, nor is a tool scaling what the frame leaves at 0. */
function comparableSpec(spec: ServiceSpec, mayBeScaled: boolean): Json | undefined {
  const { ContainerSpec: container, Placement } = spec.TaskTemplate;
  const Labels = { ...spec.Labels };
  delete Labels[labels.resumed];
  return withoutBlanks({
    ...spec,
    Labels,
    Mode: mayBeScaled ? undefined : spec.Mode,
    TaskTemplate: {
      ...spec.TaskTemplate,
      ContainerSpec: { ...container, Mounts: unordered(container?.Mounts), Ulimits: unordered(container?.Ulimits) },
      ForceUpdate: undefined,
      Placement: { ...Placement, Platforms: undefined },
    },
  });
}

/** What someone else has done to a service since it had `spec`. It is `harmless` if all that was declared still runs. */
export function outsideChangeOf(spec: ServiceSpec, live: ServiceSpec): { text: string; harmless: boolean } | undefined {
  const drift = driftOf({ spec }, live);
  if (drift.length === 0) return undefined;
  const [declared = 0, scaled = 0] = [spec, live].map(({ Mode }) => Mode.Replicated?.Replicas);
  const describe = ({ kind, which = [] }: Drift) => {
    if (kind === 'replicas') return `scaled from ${declared} to ${scaled} replicas`;
    return kind === 'image' ? 'another image' : `other ${which.join(', ')}`;
  };
  const samePlacement = sameJson(spec.TaskTemplate.Placement?.Constraints, live.TaskTemplate.Placement?.Constraints);
  const harmless = scaled >= declared && samePlacement && drift.every(({ keepsTasks }) => keepsTasks);
  return { text: drift.map(describe).join('; '), harmless };
}
