import type { Service } from '../compose/index.ts';
import type { Snapshot } from '../stack/stack.ts';
import type { Diff, ServiceChange } from './changes.ts';
import { isAwaited } from './jobs.ts';

export function replacesTasks({ action, reasons }: ServiceChange): boolean {
  return action === 'update' && reasons.some(({ keepsTasks }) => !keepsTasks);
}

export function stoppedFirstIn({ services }: Diff): string[] {
  return services.filter(({ reasons }) => reasons.some(({ stopsAll }) => stopsAll)).map(({ name }) => name);
}

/**
 * The services that will for a while have no task: Swarm stops them all before it starts a new one.
 * `running` has the number of tasks that each runs, where that is known.
 */
export function downWhileReplaced(changes: ServiceChange[], stack: Snapshot, running: Map<string, number>): string[] {
  return changes.filter(replacesTasks).flatMap(({ name, reasons }) => {
    const service = stack.file.services[name];
    const mustStop = reasons.some(({ stopsAll }) => stopsAll);
    return service && !isAwaited(name, stack) && stopsAllAtOnce(service, running.get(name), mustStop) ? [name] : [];
  });
}

function stopsAllAtOnce({ deploy = {}, ports = [] }: Service, running: number | undefined, mustStop: boolean): boolean {
  const { order, parallelism = 1 } = mustStop ? { order: 'stop-first', parallelism: 0 } : (deploy.update_config ?? {});
  if (deploy.mode?.endsWith('-job') || order === 'start-first' || deploy.replicas === 0 || running === 0) return false;
  // Without a swarm to look at, a service that is never restarted and has no port is taken for a one-shot.
  if (running === undefined && deploy.restart_policy?.condition === 'none' && ports.length === 0) return false;
  // A swarm may have a single node, and a host port is served by its own node alone.
  const isPerNode = deploy.mode === 'global' && ports.some(({ mode }) => mode === 'host');
  const tasks = isPerNode
    ? 1
    : Math.min(running ?? Infinity, deploy.mode === 'global' ? (running ?? 1) : (deploy.replicas ?? 1));
  return parallelism === 0 || tasks <= parallelism;
}
