// A volume passes from one task to the next only after the first one's container has exited.
import { fits } from '../../health/nodes.ts';
import {
  hasEnded,
  isActive,
  isAtWork,
  isLost,
  isStopping,
  isWindingDown,
  natureOf,
  nodeOf,
} from '../../health/tasks.ts';
import { sameJson } from '../../input/json.ts';
import { isSameData, mountsOfTask, userOfSpec, writesTo, type DataMount, type Protection } from '../../stack/data.ts';
import { milliseconds, type LiveService, type LiveServices, type ServiceSpec, type Task } from '../../stack/docker.ts';
import { isTaskOf, replicasOf, withoutBlanks } from '../../stack/spec.ts';

/** Swarm starts the new task after 60 seconds, whatever the old one does. A busy node needs some of those itself. */
const LONGEST_GRACE_FOR_SWARM = 45_000;

export interface WriterFacts {
  /** The stack's services as they are now. */
  live: LiveServices;
  /** By service: what it is to be. A service that stays as it is has its live spec, and one that leaves has none. */
  wanted: Map<string, ServiceSpec>;
  isProtected: Protection;
  /** The user has accepted two writers. */
  mayOverlap: boolean;
}

/** What stands between a service and its volumes. */
export interface Obstacles {
  /** Services that imka has to stop. The service itself may be one. */
  toStop: string[];
  /** Services that are on their way out, or are jobs that must not be cut off. */
  toAwait: string[];
  /** The data that it does not have yet. Tasks that belong to none of the stack's services may still hold it. */
  newData: DataMount[];
}

export function obstaclesTo(name: string, facts: WriterFacts): Obstacles {
  const [spec, own] = [facts.wanted.get(name), facts.live.get(name)];
  const obstacles: Obstacles = { toStop: [], toAwait: [], newData: [] };
  if (!spec) return obstacles;
  const data = exclusiveDataOf(spec, facts);
  if (own && isWindingDown(own)) obstacles.toAwait.push(name);
  else if (own && data.length > 0 && isSingle(spec)) {
    const holders = own.tasks.filter((task) => holds(task, own, data));
    if (holders.some(isStopping)) obstacles.toAwait.push(name);
    else if (holders.some((task) => outlastsUpdate(task, own, spec))) obstacles.toStop.push(name);
  }

  obstacles.newData = data.filter((mount) => !own?.tasks.some((task) => isActive(task) && holds(task, own, [mount])));
  for (const [other, service] of facts.live) {
    const passing = obstacles.newData.filter((mount) => !keeps(facts.wanted.get(other), mount));
    if (other === name || passing.length === 0) continue;
    const isHolding = service.tasks.some((task) => holds(task, service, passing));
    if (isDone(service) || !passing.some((mount) => keeps(service.Spec, mount))) {
      if (isHolding) obstacles.toAwait.push(other);
    } else if (natureOf(service) === 'job') obstacles.toAwait.push(other);
    else obstacles.toStop.push(other);
  }
  return obstacles;
}

/** With `start-first` the user says that two tasks may share what they write to. That is not enough for a database. */
function exclusiveDataOf(spec: ServiceSpec, { isProtected, mayOverlap }: WriterFacts): DataMount[] {
  const { mounts, replicas } = userOfSpec('', spec);
  const overlaps = spec.UpdateConfig?.Order === 'start-first';
  const isExclusive = (mount: DataMount) =>
    isProtected(mount) ? !(overlaps && mayOverlap) : !mount.isBind && !overlaps;
  return replicas === 0 ? [] : mounts.filter((mount) => mount.writable && isExclusive(mount));
}

/** Replicas share a volume in any case, or else have one each and cannot all be stopped at once. */
function isSingle(spec: ServiceSpec): boolean {
  return replicasOf(spec) === 1;
}

function keeps(spec: ServiceSpec | undefined, mount: DataMount): boolean {
  const user = spec && userOfSpec('', spec);
  return user?.replicas !== 0 && writesTo(user, mount);
}

/** No further task of it will start. */
function isDone(service: LiveService): boolean {
  if (natureOf(service) === 'job') return !isAtWork(service);
  return service.tasks.length > 0 && service.tasks.every((task) => hasEnded(task) && task.DesiredState === 'shutdown');
}

function holds(task: Task, service: LiveService, data: DataMount[]): boolean {
  return !isLost(task, service) && hasData(task, data, service.Spec.Name);
}

/** Whether the task's container is, or may at any moment be, writing to some of this data. */
export function hasData(task: Task, data: DataMount[], service?: string): boolean {
  if (hasEnded(task) || !task.NodeID) return false;
  const mounts = mountsOfTask(task.Spec, service);
  return mounts.some((mount) => mount.writable && data.some((other) => isSameData(mount, other)));
}

/** Whether Swarm, left to itself, could start the next task before this one has exited. */
function outlastsUpdate(task: Task, service: LiveService, spec: ServiceSpec): boolean {
  if (!service.Spec.Mode.Replicated) return false;
  const node = nodeOf(task, service);
  // A task whose node no longer fits may be marked as rejected while its container still runs.
  if (node && !fits(node, spec.TaskTemplate.Placement)) return true;
  if (!isReplacedBy(task, service, spec)) return false;
  const grace = milliseconds(task.Spec.ContainerSpec?.StopGracePeriod);
  return grace > LONGEST_GRACE_FOR_SWARM || spec.UpdateConfig?.Order === 'start-first' || !isSingle(service.Spec);
}

function isReplacedBy(task: Task, service: LiveService, spec: ServiceSpec): boolean {
  const endpointOf = ({ EndpointSpec }: ServiceSpec) =>
    withoutBlanks({ ...EndpointSpec, Mode: EndpointSpec?.Mode || 'vip' });
  return !isTaskOf(task, spec) || !sameJson(endpointOf(service.Spec), endpointOf(spec));
}
