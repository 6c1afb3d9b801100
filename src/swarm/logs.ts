import { mayHaveBeenUnhealthy, wasUnhealthy } from '../health/failures.ts';
import { nameOfNode } from '../health/nodes.ts';
import type { Node, Task } from '../stack/docker.ts';
import type { Swarm } from './swarm.ts';

const LINES = 20;
const LONGEST_LINE = 2000;
/** The logs of a task on a node that is down never arrive. */
const PATIENCE = 8000;

/** The last that a task printed, and what its health check said. Whatever cannot be had is left out. */
export async function lastLogLines(swarm: Swarm, task: Task, redact: (text: string) => string): Promise<string[]> {
  const container = task.Status.ContainerStatus?.ContainerID;
  if (!container) return [];
  const [logs, health] = await swarm.aside(PATIENCE, (engine) =>
    Promise.all([
      engine.request('GET', `/tasks/${task.ID}/logs?stdout=1&stderr=1&tail=${LINES}`).then(demultiplex, () => ''),
      // Only the container's own node knows this.
      engine.get<{ State?: { Health?: { Log?: { Output: string }[] } } }>(`/containers/${container}/json`).then(
        ({ State }) => State?.Health?.Log?.at(-1)?.Output.trim(),
        () => whereHealthIs(swarm, task, container),
      ),
    ]),
  );
  const text = redact(health ? `${logs.trimEnd()}\nhealth check: ${health}` : logs).trim();
  return text
    ? text
        .split(/\r?\n/)
        .slice(-LINES)
        .map((line) => line.slice(0, LONGEST_LINE))
    : [];
}

async function whereHealthIs(swarm: Swarm, task: Task, container: string): Promise<string | undefined> {
  if (task.Status.State !== 'starting' && !wasUnhealthy(task) && !mayHaveBeenUnhealthy(task)) return undefined;
  const node = await swarm.engine.get<Node>(`/nodes/${task.NodeID}`).then(nameOfNode, () => 'its node');
  return `only ${node} has its output: docker inspect --format '{{json .State.Health}}' ${container.slice(0, 12)}`;
}

/** Without a terminal, the engine puts a header of 8 bytes before each piece of output. */
function demultiplex(stream: Buffer): string {
  const pieces: Buffer[] = [];
  let offset = 0;
  while (offset + 8 <= stream.length && stream.readUInt32LE(offset) <= 3) {
    const end = offset + 8 + stream.readUInt32BE(offset + 4);
    pieces.push(stream.subarray(offset + 8, end));
    offset = end;
  }
  return Buffer.concat([...pieces, stream.subarray(offset)]).toString();
}
