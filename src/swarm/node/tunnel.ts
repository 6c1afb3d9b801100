// imka → the manager's engine → socat in a relay there → an overlay network → socat on the node → its socket.
// TLS runs from imka to the node, so the relay and the network see nothing, and are trusted with nothing.

import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { nameOfNode } from '../../health/nodes.ts';
import type { Node, Task } from '../../stack/docker.ts';
import { allow, Engine, Refusal } from '../connection/engine.ts';
import type { Pipe, Transport } from '../connection/transport.ts';
import { authHeader } from '../logins.ts';
import { watchNodes } from '../nodes.ts';
import type { Swarm } from '../swarm.ts';
import type { NodeEngine } from './engine.ts';
import { keepAlive, lostNode, type HelperImage } from './helper.ts';
import type { Identity } from './keys.ts';
import { helperLabels, partsOf, withHelperName } from './leftovers.ts';
import { withNearEnd, type NearEnd } from './near-end.ts';
import { dialFrom } from './socat.ts';
import { secured, SERVER_NAME } from './tls.ts';
import { noTunnel, obstacleOfConnection, obstacleOfNodes, obstacleOfTask } from './tunnel-obstacles.ts';
import { serviceSpec, TUNNEL_PORT, type TunnelSecrets } from './tunnel-spec.ts';

const POLL_EVERY = 50;
const SUSPECT_NODE_AFTER = 1000;
/** For 15 seconds. The nodes take a moment to tell each other of a new address. */
const TCP_OPTIONS = 'nodelay,cool-write,connect-timeout=1.4,retry=10,interval=0.1';

export interface TunnelRequest {
  node: Node;
  nodes: Node[];
  image: HelperImage;
  signal: AbortSignal;
}

interface Keys {
  server: Identity;
  client: Identity;
}

export async function withTunnel<T>(
  swarm: Swarm,
  request: TunnelRequest,
  work: (node: NodeEngine) => Promise<T>,
): Promise<T> {
  const { node, nodes } = request;
  const info = await swarm.ready;
  const obstacle = obstacleOfNodes(
    node,
    nodes.find(({ ID }) => ID === info.Swarm?.NodeID),
  );
  if (obstacle) throw obstacle;
  const manager = { name: info.Name, engine: swarm.engine, transport: swarm.transport };

  const making = newKeys();
  return withNearEnd(swarm, manager, request.image, (opening) =>
    withHelperName(swarm, async (name) => {
      const [near, keys] = await Promise.all([opening, making]);
      const task = await startFarEnd(swarm.engine, name, near, keys, request);
      return useTunnel(swarm, { near, task, keys }, request, work);
    }),
  );
}

async function useTunnel<T>(
  swarm: Swarm,
  { near, task, keys }: { near: NearEnd; task: Task; keys: Keys },
  request: TunnelRequest,
  work: (node: NodeEngine) => Promise<T>,
): Promise<T> {
  const { node, signal } = request;
  const address = `${task.NetworksAttachments?.[0]?.Addresses?.[0]?.split('/')[0]}:${TUNNEL_PORT}`;
  const tunnel = { network: near.network, address, client: keys.client, serverCert: keys.server.cert };
  const dial = () =>
    secured(dialFrom(near.manager, near.relay, `TCP4:${address},${TCP_OPTIONS}`), keys.client, keys.server.cert);
  const open = new AbortController();
  const transport = tunnelTransport(request, dial, open.signal);
  const far = { name: nameOfNode(node), engine: new Engine(transport), transport, tunnel };
  const close = (reason?: Error) => {
    far.engine.close(reason);
    open.abort(reason);
  };
  near.lost.addEventListener('abort', () => close(near.lost.reason as Error), { signal: open.signal });
  keepAlive(far, task.Status.ContainerStatus?.ContainerID ?? '', open.signal).catch(close);
  void watchNodes(swarm, [node.ID], open.signal, () => close(lostNode(far.name, 'it is down')));
  const interrupt = () => close(signal.reason as Error);
  try {
    signal.addEventListener('abort', interrupt);
    await far.engine.request('GET', '/_ping').finally(() => signal.removeEventListener('abort', interrupt));
    return await work(far);
  } finally {
    close();
  }
}

async function newKeys(): Promise<Keys> {
  // The library takes longer to load than most commands take to run.
  const { newIdentity } = await import('./keys.ts');
  return { server: await newIdentity(SERVER_NAME), client: await newIdentity('imka') };
}

/** Returns the task on the node, once it and the relay are running. */
async function startFarEnd(engine: Engine, name: string, near: NearEnd, keys: Keys, request: TunnelRequest) {
  const { node, image } = request;
  const signal = AbortSignal.any([request.signal, near.lost]);
  try {
    const [secrets] = await Promise.all([createSecrets(engine, name, keys), near.networkMade]);
    const spec = serviceSpec(name, { node: node.ID, network: near.network }, image.name, secrets);
    await engine.post('/services/create', spec, image.login && authHeader(image.login)).catch(allow(409));
    const task = await untilRunning(engine, name, { ...request, signal });
    signal.throwIfAborted();
    await Promise.race([near.started, once(signal, 'abort')]);
    signal.throwIfAborted();
    return task;
  } catch (error) {
    // A relay that fails takes its network with it.
    const cause: unknown = signal.aborted ? signal.reason : error;
    throw cause instanceof Refusal ? noTunnel(node, cause.reason) : cause;
  }
}

async function createSecrets(engine: Engine, name: string, keys: Keys): Promise<TunnelSecrets> {
  const parts = partsOf(name);
  const createSecret = async (Name: string, text: string) => {
    const spec = { Name, Labels: helperLabels, Data: btoa(text) };
    const created = await engine.post<{ ID: string }>('/secrets/create', spec).catch(allow(409));
    return (created ?? (await engine.get<{ ID: string }>(`/secrets/${Name}`))).ID;
  };
  const [key, trusted] = await Promise.all([
    createSecret(parts.key, keys.server.key + keys.server.cert),
    createSecret(parts.trusted, keys.client.cert),
  ]);
  return { key, trusted };
}

async function untilRunning(engine: Engine, name: string, { node, image, signal }: TunnelRequest): Promise<Task> {
  let last = { state: 'new', since: performance.now() };
  for (; ; await sleep(POLL_EVERY)) {
    signal.throwIfAborted();
    const [task] = await engine.list<Task>('tasks', { service: [partsOf(name).service] });
    if (task?.Status.State === 'running') return task;
    if (task && task.Status.State !== last.state) last = { state: task.Status.State, since: performance.now() };
    const waited = performance.now() - last.since;
    const nodeNow = waited > SUSPECT_NODE_AFTER ? await engine.get<Node>(`/nodes/${node.ID}`) : node;
    const obstacle = obstacleOfNodes(nodeNow, undefined) ?? obstacleOfTask(task, waited, node, image);
    if (obstacle) throw obstacle;
  }
}

/** When `closed` aborts, all its pipes fail with the reason. */
function tunnelTransport({ node, image }: TunnelRequest, dial: () => Pipe, closed: AbortSignal): Transport {
  const pipes = new Set<Pipe>();
  closed.addEventListener('abort', () => {
    for (const pipe of pipes) {
      pipe.output.destroy(closed.reason as Error);
      pipe.close();
    }
  });
  return {
    name: nameOfNode(node),
    local: false,
    dial() {
      closed.throwIfAborted();
      const pipe = dial();
      pipes.add(pipe);
      pipe.output.on('close', () => pipes.delete(pipe));
      return pipe;
    },
    explain: (complaint) => obstacleOfConnection(complaint, node, image),
  };
}
