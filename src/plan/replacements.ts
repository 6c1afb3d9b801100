// Swarm keeps a task whose placement or login has changed, but not one for which both have (orchestrator/task.go).
import { natureOf } from '../health/tasks.ts';
import { sameJson } from '../input/json.ts';
import type { LiveService, Placement, Task } from '../stack/docker.ts';
import { withoutBlanks } from '../stack/spec.ts';
import type { ServiceChange } from './changes.ts';
import { replacesTasks } from './downtime.ts';
import type { Reason } from './reasons.ts';
import { placedTasks } from './scheduling/tenants.ts';

export interface ReplacementFacts {
  live: LiveService;
  /** What it is handed over with. */
  placement: Placement;
  /** When the login that it is handed over with was first given to the stack, if that is known. */
  loginSince?: number;
}

/** Why imka has the tasks replaced in a change that would seem to keep them: Swarm would not act on it, or would unasked. */
export function reasonToReplace(
  change: ServiceChange,
  { live, placement, loginSince = 0 }: ReplacementFacts,
): Reason | undefined {
  if (change.action !== 'update' || replacesTasks(change) || natureOf(live) === 'job') return undefined;
  const hasOtherLogin = ({ CreatedAt }: Task) => Date.parse(CreatedAt) < loginSince;
  const causes = {
    max_replicas_per_node: crowdedNodesOf(live, placement).length > 0,
    'placement preferences': isSpreadOtherwise(live, placement),
    'the labels in its templates':
      change.reasons.some(({ what }) => what === 'deploy.labels') &&
      JSON.stringify(live.Spec.TaskTemplate).includes('.Service.Labels'),
    'a new login beside a new placement': tasksPlacedOtherwise(live, placement).some(hasOtherLogin),
  };
  const which = Object.entries(causes).flatMap(([cause, applies]) => (applies ? cause : []));
  return which.length > 0 ? { what: `new tasks for ${which.join(' and ')}`, kind: 'replaced' } : undefined;
}

/** The tasks that Swarm has kept through a change of placement. A new login would have it replace them. */
export function tasksPlacedOtherwise(service: LiveService, placement = service.Spec.TaskTemplate.Placement): Task[] {
  const wanted = withoutBlanks(placement);
  return placedTasks(service).filter(({ Spec }) => !sameJson(withoutBlanks(Spec.Placement), wanted));
}

/** The IDs of the nodes that have more of its tasks than `max_replicas_per_node`. */
export function crowdedNodesOf(service: LiveService, placement = service.Spec.TaskTemplate.Placement): string[] {
  const nodes = placedTasks(service).map(({ NodeID = '' }) => NodeID);
  const limit = placement?.MaxReplicas || Infinity;
  return [...new Set(nodes)].filter((node) => nodes.filter((other) => other === node).length > limit);
}

/** Its tasks were placed by other preferences than it has now. */
export function isSpreadOtherwise(service: LiveService, placement = service.Spec.TaskTemplate.Placement): boolean {
  const [tasks, wanted] = [placedTasks(service), placement?.Preferences ?? []];
  const hasChoice = service.Spec.Mode.Replicated && tasks.length > 1 && (service.nodes?.length ?? 0) > 1;
  return (
    Boolean(hasChoice) && wanted.length > 0 && tasks.some(({ Spec }) => !sameJson(Spec.Placement?.Preferences, wanted))
  );
}
