import { isActive, isStalled, natureOf } from '../health/tasks.ts';
import type { ServiceState } from '../health/verdict.ts';
import { dataOf, type LiveService, type LiveServices, type Role, type StoredObject } from '../stack/docker.ts';
import { imageOf, isParked, volumesOfSpec } from '../stack/spec.ts';
import { labels, type Snapshot } from '../stack/stack.ts';
import { emptySide, type DiffSide } from './diff.ts';
import { driftOf } from './drift.ts';
import { isAwaited, stoppedSubjectOf } from './jobs.ts';
import { planChanges, type Plan, type PlanInput, type RunningService } from './plan.ts';
import type { Release, ReleasedService } from './release.ts';

export type ConfigsByName = Map<string, StoredObject>;

/** A release as one side of a comparison. Only the texts of those `configs` that are at hand are compared. */
export function sideOf({ stack, exports }: Release, configs?: ConfigsByName): DiffSide {
  return {
    stack,
    exports,
    dataOf({ name, confidential }) {
      const config = confidential ? undefined : configs?.get(name);
      return config && dataOf(config);
    },
  };
}

export function isOurs({ Spec }: LiveService): boolean {
  return Spec.Labels?.[labels.deployment] !== undefined;
}

export interface LivePlanInput extends Omit<PlanInput, 'before' | 'running'> {
  services: LiveServices;
  configs?: ConfigsByName;
}

/** Plans the way from what is running to `after`. */
export function planAgainst({ services, configs, ...input }: LivePlanInput): Plan {
  const { current, after } = input;
  const describe = (name: string, service: LiveService): RunningService => {
    const released = current?.services[name];
    const drift = released ? driftOf(released, service.Spec) : [];
    // A job that has finished is not watched, but may have been run again since.
    const counts = isWatched(name, service, current) || (released?.finished && !isParked(service.Spec));
    if (released && drift.length === 0 && counts && isStalled(service))
      drift.push({ kind: 'stopped', what: 'has stopped' });
    if (released?.leftOut && !stoppedSubjectOf(name, after.stack, current))
      drift.push({ kind: 'stopped', what: 'was left out' });
    const tasks = service.tasks.filter((task) => isActive(task) && task.Status.State === 'running').length;
    return {
      service,
      volumes: volumesOfSpec(service.Spec),
      ours: isOurs(service),
      drift,
      tasks,
    };
  };
  const running = new Map([...services].map(([name, service]) => [name, describe(name, service)]));
  return planChanges({
    ...input,
    running,
    before: current ? sideOf(current, configs) : emptySide(after.stack.name),
  });
}

/** Whether the health of a service that is not being deployed counts. */
export function isWatched(name: string, service: LiveService | undefined, release: Release | undefined): boolean {
  const idle = release?.stack.file.services[name]?.deploy?.replicas === 0;
  return !idle && !release?.services[name]?.finished && !(service && isParked(service.Spec));
}

/** What the stack that is to run, and the current release, tell about a service that its spec does not. */
export function roleOf(name: string, stack: Snapshot, current: Release | undefined): Role | undefined {
  if (isAwaited(name, stack)) return 'job';
  const { order, file } = stack;
  const released = current?.services[name];
  const isSmokeTest =
    released?.finished &&
    file.services[name]?.deploy?.restart_policy?.condition === 'none' &&
    order?.dependencies.some(({ service, restart }) => service === name && restart);
  if (isSmokeTest) return 'job';
  return released?.server ? 'server' : undefined;
}

export function withRoles(services: LiveServices, stack: Snapshot, current: Release | undefined): LiveServices {
  return new Map([...services].map(([name, service]) => [name, { ...service, role: roleOf(name, stack, current) }]));
}

/** What a release keeps of a service. `earlier` is its entry so far, if this release has not deployed it. */
export function releasedService(
  service: Pick<LiveService, 'Spec' | 'role'>,
  state?: ServiceState,
  earlier?: ReleasedService,
): ReleasedService {
  const { image, spec } = earlier ?? { image: imageOf(service.Spec), spec: service.Spec };
  if (state === 'finished' && natureOf(service) !== 'periodic') return { image, spec, finished: true };
  return state === 'healthy' && service.Spec.Mode.Replicated?.Replicas !== 0
    ? { image, spec, server: true }
    : { image, spec };
}
