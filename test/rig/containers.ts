import { get } from 'node:http';
import { json } from 'node:stream/consumers';
import type { TestSwarm } from './swarm.ts';

/** A container as its own node's engine has it, whatever Swarm believes. Times are in milliseconds. */
export interface Container {
  id: string;
  node: string;
  /** Without the stack's prefix. */
  service: string;
  labels: Record<string, string>;
  /** Past its health check, if it has one. */
  running: boolean;
  /** Set once it has run and ended. */
  exitCode?: number;
  started?: number;
  finished?: number;
}

/** The JSON that one of `nodeHosts` answers. */
export function askEngine(host: string, path: string) {
  return new Promise((resolve, reject) =>
    get({ socketPath: host.replace('unix://', ''), path }, (answer) => resolve(json(answer))).on('error', reject),
  );
}

/** All containers of a stack on all nodes, oldest first. Swarm keeps the last few that have ended. */
export async function containersOf(swarm: TestSwarm, stack: string): Promise<Container[]> {
  const filters = encodeURIComponent(JSON.stringify({ label: [`com.docker.stack.namespace=${stack}`] }));
  const timeOf = (text: string) => (text.startsWith('0001') ? undefined : Date.parse(text));
  const onNode = async (host: string, index: number) => {
    const listed = await askEngine(host, `/containers/json?all=1&filters=${filters}`);
    const inspected = await Promise.all(listed.map(({ Id }) => askEngine(host, `/containers/${Id}/json`)));
    return inspected
      .filter(({ State }) => State)
      .map(({ Id, State, Config }) => ({
        id: Id,
        node: `node${index + 1}`,
        service: Config.Labels['com.docker.swarm.service.name'].slice(stack.length + 1),
        labels: Config.Labels,
        running: State.Running && (State.Health?.Status ?? 'healthy') === 'healthy',
        exitCode: State.Status === 'exited' ? State.ExitCode : undefined,
        started: timeOf(State.StartedAt),
        finished: timeOf(State.FinishedAt),
      }));
  };
  const all = (await Promise.all(swarm.nodeHosts.map(onNode))).flat();
  return all.sort((a, b) => (a.started ?? Infinity) - (b.started ?? Infinity));
}
