import { setTimeout as sleep } from 'node:timers/promises';
import { isDown } from '../health/nodes.ts';
import { hasEnded, longestGraceOf } from '../health/tasks.ts';
import type { Task } from '../stack/docker.ts';
import { readNodesIfAllowed } from './nodes.ts';
import type { Swarm } from './swarm.ts';

export function readAllTasks(swarm: Swarm): Promise<Task[]> {
  return swarm.engine.get<Task[]>('/tasks');
}

/** Those that Swarm still has. It keeps the task of a removed service until its container has exited. */
export async function readTasks(swarm: Swarm, ids: string[]): Promise<Task[]> {
  return ids.length > 0 ? swarm.engine.list<Task>('tasks', { id: ids }) : [];
}

/** Waits for these tasks to end, for their grace period and `timeout` on top. Returns those that have not. */
export async function untilEnded(swarm: Swarm, all: Task[], timeout: number, signal: AbortSignal): Promise<Task[]> {
  let tasks = all.filter((task) => task.NodeID && !hasEnded(task));
  const deadline = performance.now() + longestGraceOf(tasks) + timeout;
  while (tasks.length > 0 && performance.now() < deadline) {
    await sleep(200);
    signal.throwIfAborted();
    const ids = tasks.map(({ ID }) => ID);
    const [now, nodes = []] = await Promise.all([readTasks(swarm, ids), readNodesIfAllowed(swarm)]);
    const dead = new Set(nodes.filter(isDown).map(({ ID }) => ID));
    tasks = now.filter((task) => !hasEnded(task) && !dead.has(task.NodeID ?? ''));
  }
  return tasks;
}
