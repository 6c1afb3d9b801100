import { hasEnded, isActive, isStalled, isStopping, isUnplaced, natureOf } from '../health/tasks.ts';
import { judgeOnce } from '../health/verdict.ts';
import { sameJson, type Json } from '../input/json.ts';
import type { LiveService, Platform, Role, ServiceSpec, Task, TaskSpec } from '../stack/docker.ts';
import { withGivenNames } from '../stack/given-names.ts';
import { withoutDigest } from '../stack/image.ts';
import { sha256 } from '../stack/names.ts';
import { withQuickCheck } from '../stack/quick-check.ts';
import { imageOf, isJob, isParked, isTaskOf, restartOf, unordered } from '../stack/spec.ts';
import { labels, type HostNames, type Snapshot } from '../stack/stack.ts';
import { formsOf } from './form.ts';
import { restartsAfter } from './order.ts';

/** What imka knows of a service beyond its entry in the stack file. */
export interface HandOverFacts {
  live?: LiveService;
  role?: Role;
  /** Another service waits for its end, and it has no restart policy from the user. */
  runsOnce: boolean;
  /** It ran to its end in the current release. */
  endedBefore: boolean;
  losesHealthCheck: boolean;
  names?: HostNames;
  /** Its tasks are to be replaced even if their spec stays. */
  restart: boolean;
  /** Those of its image. */
  platforms?: Platform[];
  /** Tells this run of a job from any other. */
  runId?: string;
  /** It is brought back as an earlier release had it. */
  isRevived: boolean;
}

/** Turns the spec that Docker's client has made into the one that Swarm gets. */
export function specToHandOver(converted: ServiceSpec, facts: HandOverFacts): ServiceSpec {
  const spec = withGivenNames(converted, facts.names ?? {});
  const { live, role, platforms } = facts;
  if (live) keepTasksWherePossible(spec.TaskTemplate, live.Spec);
  if (platforms?.length) spec.TaskTemplate.Placement = { ...spec.TaskTemplate.Placement, Platforms: platforms };

  // The same spec again does not make Swarm retry a task that it has given up on, or that has done its work.
  const needsNewTasks =
    live && !isJob(spec) && (facts.restart || isStalled(live) || isParked(live.Spec) || waitsForNodes(live));
  spec.TaskTemplate.ForceUpdate = (live?.Spec.TaskTemplate.ForceUpdate ?? 0) + (needsNewTasks ? 1 : 0);

  if (role === 'job') letItEnd(spec, facts.runsOnce);
  const container = spec.TaskTemplate.ContainerSpec;
  if (facts.losesHealthCheck && container) container.Healthcheck = { Test: ['NONE'] };
  const nature = natureOf({ Spec: spec, role });
  if (facts.runId && (facts.isRevived || nature === 'job' || nature === 'one-shot'))
    spec.Labels = { ...spec.Labels, [labels.run]: facts.runId };
  if (isJob(spec)) {
    // Swarm refuses these for a job, where they could mean nothing.
    delete spec.UpdateConfig;
    delete spec.RollbackConfig;
  } else if (spec.UpdateConfig?.FailureAction === 'rollback') {
    // Swarm would take the clean exit for a failure, and run the old version again.
    if (nature === 'job' || nature === 'periodic' || (nature === 'one-shot' && facts.endedBefore))
      spec.UpdateConfig.FailureAction = 'pause';
  }
  return withPaceOfCheck(spec, facts);
}

/** The way back is checked quickly, but that alone is no reason to replace a task. Nor is dropping it again. */
function withPaceOfCheck(spec: ServiceSpec, { live, isRevived }: HandOverFacts): ServiceSpec {
  const quick = withQuickCheck(spec);
  const keepsTasks = (of: ServiceSpec) => live?.tasks.some((task) => isActive(task) && isTaskOf(task, of));
  if (quick === spec || keepsTasks(spec)) return spec;
  return isRevived || keepsTasks(quick) ? quick : spec;
}

/** An update that kept these tasks would have the scheduler drop them, and new ones cost nothing. */
function waitsForNodes(live: LiveService): boolean {
  const tasks = live.tasks.filter(isActive);
  return tasks.length > 0 && tasks.every(isUnplaced);
}

/** Swarm replaces a task for any difference, also for one that means nothing. */
function keepTasksWherePossible({ ContainerSpec: container }: TaskSpec, live: ServiceSpec): void {
  if (!container) return;
  // With no word from the registry, a tag stays on the digest that it runs.
  if (withoutDigest(imageOf(live)) === container.Image) container.Image = imageOf(live);
  const mounts = live.TaskTemplate.ContainerSpec?.Mounts;
  if (mounts && sameJson(unordered(mounts), unordered(container.Mounts))) container.Mounts = mounts;
}

function letItEnd({ TaskTemplate: task }: ServiceSpec, runsOnce: boolean): void {
  const condition = task.RestartPolicy?.Condition || 'any';
  if (runsOnce) task.RestartPolicy = { Condition: 'none' };
  else if (task.RestartPolicy && condition === 'any') task.RestartPolicy.Condition = 'on-failure';
}

/** An interrupted run has handed over this very job, which has not failed: it must not start a second time. */
export function isHandedOver(spec: ServiceSpec, live: LiveService): boolean {
  const runId = spec.Labels?.[labels.run];
  if (!runId || live.Spec.Labels?.[labels.run] !== runId || isParked(live.Spec) || isParked(spec)) return false;
  // Someone may have changed it by hand since.
  const outline = (of: ServiceSpec): Json => {
    const { Env, Args } = of.TaskTemplate.ContainerSpec ?? {};
    return { image: imageOf(of), restart: restartOf(of), replicas: of.Mode.Replicated?.Replicas, Env, Args };
  };
  return sameJson(outline(spec), outline(live.Spec)) && !isStalled(live) && judgeOnce(live, 0).state !== 'failed';
}

/**
 * An interrupted run has left a task of this very spec starting beside an old one. Told the same again, Swarm would
 * take that task as it is, and stop the old one before the new one serves.
 */
export function wouldStopTooSoon(spec: ServiceSpec, { tasks }: LiveService): boolean {
  if (spec.UpdateConfig?.Order !== 'start-first') return false;
  const wanted = tasks.filter((task) => !hasEnded(task) && !isStopping(task));
  const serves = ({ Status }: Task) => Status.State === 'running';
  const isOld = (task: Task) => !isTaskOf(task, spec);
  return wanted.some((task) => serves(task) && isOld(task)) && wanted.some((task) => !serves(task) && !isOld(task));
}

/**
 * By service: a mark of what it runs, after which revision, and after which versions of the services that it follows.
 * A run that takes up an interrupted release arrives at the same marks.
 */
export function runIdsOf(stack: Snapshot, images: Map<string, string>, baseRevision: number): Map<string, string> {
  const forms = formsOf(stack, stack.file);
  const follows = restartsAfter([...forms.keys()], stack.order);
  const contentOf = (name: string) => {
    const { service, objects } = forms.get(name) ?? {};
    return [images.get(name), service, Array.from(objects?.values() ?? [], (object) => object.name)];
  };
  const idOf = (name: string) => {
    const lineage = new Set([name]);
    for (const member of lineage) for (const other of follows.get(member) ?? []) lineage.add(other);
    return sha256(JSON.stringify([baseRevision, [...lineage].map(contentOf)])).slice(0, 12);
  };
  return new Map([...forms.keys()].map((name) => [name, idOf(name)]));
}
