import type { Service } from '../../compose/index.ts';
import { fits } from '../../health/nodes.ts';
import { isActive, isLost, nodeOf } from '../../health/tasks.ts';
import type { ClusterVolume, LiveService, Node, Task } from '../../stack/docker.ts';
import type { Holding } from './filters.ts';
import { amountsOf, hostPortsIn, type Needs } from './needs.ts';

/** A service of the stack that is to run. */
export interface Tenant {
  /** In the stack file. */
  name: string;
  service: Service;
  needs: Needs;
  live?: LiveService;
  isDeployed: boolean;
  replacesTasks: boolean;
  /** Its tasks end, and so make room for the next. */
  ends: boolean;
}

/** All that decides whether a stack's services have a place. */
export interface Scene {
  stack: string;
  tenants: Tenant[];
  nodes: Node[];
  /** The services outside the release, which keep what they have. */
  others: LiveService[];
  /** Absent if they are not known. */
  volumes?: ClusterVolume[];
}

export function isPerNode({ service }: Tenant): boolean {
  return service.deploy?.mode?.startsWith('global') ?? false;
}

export function startsFirst({ service, replacesTasks, ends }: Tenant): boolean {
  return replacesTasks && !ends && service.deploy?.update_config?.order === 'start-first';
}

export function replicasWanted({ service }: Tenant): number {
  return service.deploy?.replicas ?? 1;
}

/** The tasks that a node has been given, and that are to go on running. */
export function placedTasks(service: LiveService | undefined): Task[] {
  const isPlaced = ({ NodeID, Status }: Task) => NodeID && !['new', 'pending'].includes(Status.State);
  return service?.tasks.filter((task) => isPlaced(task) && isActive(task) && !isLost(task, service)) ?? [];
}

/** Swarm asks only the constraints whether a task that has not changed may stay. */
export function keptTasks({ live, replacesTasks, needs }: Tenant): Task[] {
  if (!live || replacesTasks) return [];
  return placedTasks(live).filter((task) => {
    const node = nodeOf(task, live);
    return node && fits(node, { Constraints: needs.placement.Constraints });
  });
}

export function holdingsOf(service: LiveService | undefined): Holding[] {
  return placedTasks(service).map(({ NodeID = '', Spec }) => ({
    node: NodeID,
    service: service?.Spec.Name ?? '',
    reservations: amountsOf(Spec.Resources?.Reservations),
    hostPorts: hostPortsIn(service?.Spec.EndpointSpec?.Ports),
  }));
}
