// imka → the manager's engine → socat in a relay there → an overlay network → socat on the node → its socket.
// TLS runs from imka to the node, so the relay and the network see nothing, and are trusted with nothing.

import { setTimeout as sleep } from 'node:timers/promises';
import { nameOfNode } from '../../health/nodes.ts';
import type { Node, Task } from '../../stack/docker.ts';
import { allow, Engine, Refusal } from '../connection/engine.ts';
import type { Pipe, Transport } from '../connection/transport.ts';
import { authHeader } from '../logins.ts';
import { watchNodes } from '../nodes.ts';
import type { Swarm } from '../swarm.ts';
import type { NodeEngine } from './engine.ts';
import { keepAlive, lostNode, startHelper, type HelperImage, type HelperSpec } from './helper.ts';
import type { Identity } from './keys.ts';
import { helperLabels, partsOf, withHelperName } from './leftovers.ts';
import { dialFrom } from './socat.ts';
import { secured, SERVER_NAME } from './tls.ts';
import { noTunnel, obstacleOfConnection, obstacleOfNodes, obstacleOfTask } from './tunnel-obstacles.ts';
import { networkSpec, serviceSpec, TUNNEL_PORT, type TunnelSecrets } from './tunnel-spec.ts';

const POLL_EVERY = 50;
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
  return withHelperName(swarm, async (name) => {
    const keys = await making;
    const task = await startBothEnds(manager, name, keys, request);

    const relay = partsOf(name).container;
    const address = task.NetworksAttachments?.[0]?.Addresses?.[0]?.split('/')[0];
    const dial = () =>
      secured(dialFrom(manager, relay, `TCP4:${address}:${TUNNEL_PORT},${TCP_OPTIONS}`), keys.client, keys.server.cert);
    const open = new AbortController();
    const transport = tunnelTransport(request, dial, open.signal);
    const tunnel = {
      network: partsOf(name).network,
      address: `${address}:${TUNNEL_PORT}`,
      client: keys.client,
      serverCert: keys.server.cert,
    };
    const far = { name: nameOfNode(node), engine: new Engine(transport), transport, tunnel };
    const close = (reason?: Error) => {
      far.engine.close(reason);
      open.abort(reason);
    };
    keepAlive(manager, relay, open.signal).catch(close);
    keepAlive(far, task.Status.ContainerStatus?.ContainerID ?? '', open.signal).catch(close);
    void watchNodes(swarm, [node.ID], open.signal, () => close(lostNode(far.name, 'it is down')));
    const interrupt = () => close(request.signal.reason as Error);
    try {
      request.signal.addEventListener('abort', interrupt);
      await far.engine.request('GET', '/_ping').finally(() => request.signal.removeEventListener('abort', interrupt));
      return await work(far);
    } finally {
      close();
    }
  });
}

async function newKeys(): Promise<Keys> {
  // The library takes longer to load than most commands take to run.
  const { newIdentity } = await import('./keys.ts');
  return { server: await newIdentity(SERVER_NAME), client: await newIdentity('imka') };
}

/** Returns the task on the node, once it and the relay are running. */
async function startBothEnds(manager: NodeEngine, name: string, keys: Keys, request: TunnelRequest): Promise<Task> {
  const { engine } = manager;
  const { node, image } = request;
  const { container, network } = partsOf(name);
  const failed = new AbortController();
  const signal = AbortSignal.any([request.signal, failed.signal]);
  const giveUp = (error: unknown) => failed.abort(error instanceof Refusal ? noTunnel(node, error.reason) : error);

  const networkMade = engine.post('/networks/create', networkSpec(name)).catch(allow(409));
  const relay = { name: container, image, hostConfig: { NetworkMode: network }, after: networkMade };
  const startService = async () => {
    const [secrets] = await Promise.all([createSecrets(engine, name, keys), networkMade]);
    const spec = serviceSpec(name, node.ID, image.name, secrets);
    await engine.post('/services/create', spec, image.login && authHeader(image.login)).catch(allow(409));
    return untilRunning(engine, name, { ...request, signal });
  };
  // Both have stopped asking for things before any is removed.
  const [, task] = await Promise.all([startRelay(manager, relay, signal).catch(giveUp), startService().catch(giveUp)]);
  if (!task || signal.aborted) throw signal.reason;
  return task;
}

/** A busy engine now and then waits in vain for Swarm to attach the container. No status tells that from the rest. */
async function startRelay(manager: NodeEngine, spec: HelperSpec, signal: AbortSignal): Promise<void> {
  await startHelper(manager, spec, signal).catch((error: unknown) => {
    if (!(error instanceof Refusal) || !error.reason.includes('attaching to network failed')) throw error;
    return startHelper(manager, spec, signal);
  });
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
    const [[task], nodeNow] = await Promise.all([
      engine.list<Task>('tasks', { service: [partsOf(name).service] }),
      engine.get<Node>(`/nodes/${node.ID}`),
    ]);
    if (task?.Status.State === 'running') return task;
    if (task && task.Status.State !== last.state) last = { state: task.Status.State, since: performance.now() };
    const obstacle =
      obstacleOfNodes(nodeNow, undefined) ?? obstacleOfTask(task, performance.now() - last.since, node, image);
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
