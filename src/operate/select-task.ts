import { nameOfNode } from '../health/nodes.ts';
import { nodeOf } from '../health/tasks.ts';
import { ImkaError } from '../input/errors.ts';
import type { LiveService, Task } from '../stack/docker.ts';

export interface TaskOptions {
  replica?: number;
  /** A host name or an ID. */
  node?: string;
}

/** A task that has a container. */
export interface RunningTask {
  id: string;
  nodeId: string;
  container: string;
  replica?: number;
  node: string;
}

/** The soundest first, and then by number. One that has yet to pass its health check can be entered too. */
export function runningTasks(service: LiveService): RunningTask[] {
  const rank = ({ DesiredState, Status }: Task) =>
    (DesiredState === 'running' ? 0 : 2) + (Status.State === 'running' ? 0 : 1);
  const sorted = service.tasks.toSorted(
    (a, b) => rank(a) - rank(b) || (a.Slot ?? 0) - (b.Slot ?? 0) || a.CreatedAt.localeCompare(b.CreatedAt),
  );
  return sorted.flatMap((task) => {
    const { ID: id, NodeID: nodeId, Slot: replica, Status } = task;
    const container = Status.ContainerStatus?.ContainerID;
    if (!nodeId || !container || !['starting', 'running'].includes(Status.State)) return [];
    const node = nodeOf(task, service);
    return [{ id, nodeId, container, replica, node: node ? nameOfNode(node) : nodeId }];
  });
}

export function findTask(service: LiveService, { replica, node }: TaskOptions): RunningTask | undefined {
  return runningTasks(service).find(
    (task) => (replica === undefined || task.replica === replica) && (!node || [task.node, task.nodeId].includes(node)),
  );
}

export function selectTask(stack: string, name: string, service: LiveService, wanted: TaskOptions): RunningTask {
  const task = findTask(service, wanted);
  if (task) return task;
  const others = runningTasks(service);
  if (others.length === 0) {
    throw new ImkaError(`${name} has no running task`, { hint: `see "imka status ${stack}"; "imka run" needs none` });
  }
  throw new ImkaError(`${name} has no running ${describeTask(wanted)}`, {
    hint: `it has: ${others.map(describeTask).join(', ')}`,
  });
}

/** "replica 2 on node3" */
export function describeTask({ replica, node }: TaskOptions): string {
  return `${replica === undefined ? 'task' : `replica ${replica}`}${node ? ` on ${node}` : ''}`;
}
