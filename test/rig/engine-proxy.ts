import { once } from 'node:events';
import { createServer, request, type IncomingHttpHeaders, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { rmSync } from 'node:fs';
import { newFolder } from './programs.ts';
import type { TestSwarm } from './swarm.ts';

export interface Exchange {
  method: string;
  /** Without the API's version. */
  path: string;
  url: string;
  headers: IncomingHttpHeaders;
  /** The engine's answer. A test may change it. */
  status: number;
  body: Buffer;
}

/**
 * Stands between a client and the real manager, as a socket proxy does. `cut` loses an answer with its connection.
 * With a `basePath` it listens on TCP, and has the engine under that path.
 */
export async function startEngineProxy(
  swarm: TestSwarm,
  onAnswer: (exchange: Exchange) => void | 'cut' = () => {},
  { basePath = '' } = {},
) {
  const dir = newFolder('proxy');
  const exchanges: Exchange[] = [];
  const socketPath = swarm.host.replace('unix://', '');
  const queues = new WeakMap<object, Promise<void>>();
  const pass = async (incoming: IncomingMessage, content: Buffer, outgoing) => {
    if (incoming.socket.destroyed) return;
    const { method, url, headers } = incoming;
    const path = url.includes(basePath) ? url.slice(url.indexOf(basePath) + basePath.length) : '/elsewhere';
    const [answer] = await once(request({ socketPath, method, path, headers }).end(content), 'response');
    const exchange = {
      method,
      path: decodeURIComponent(path).replace(/^\/v[\d.]+/, ''),
      url,
      headers,
      status: answer.statusCode,
      body: await buffer(answer),
    };
    exchanges.push(exchange);
    const version = { 'Api-Version': answer.headers['api-version'] ?? '' };
    if (onAnswer(exchange) === 'cut') incoming.socket.destroy();
    else outgoing.writeHead(exchange.status, { ...version, 'Content-Length': exchange.body.length }).end(exchange.body);
  };
  // The engine answers the requests of one connection one after another, and so must this.
  const server = createServer((incoming, outgoing) => {
    const content = buffer(incoming);
    const turn = (queues.get(incoming.socket) ?? Promise.resolve()).then(async () =>
      pass(incoming, await content, outgoing),
    );
    queues.set(
      incoming.socket,
      turn.catch(() => void incoming.socket.destroy()),
    );
    content.catch(() => {});
  });
  await once(basePath ? server.listen(0, '127.0.0.1') : server.listen(join(dir, 'docker')), 'listening');
  const host = basePath
    ? `tcp://127.0.0.1:${(server.address() as AddressInfo).port}${basePath}`
    : `unix://${dir}/docker`;
  const stop = () => {
    server.close().closeAllConnections();
    rmSync(dir, { recursive: true, force: true });
  };
  return { host, exchanges, stop };
}

/** For what the docker command cannot do. It posts the `body`, if there is one. */
export async function askEngine(swarm: TestSwarm, path: string, body?: object) {
  const options = { socketPath: swarm.host.replace('unix://', ''), path, method: body ? 'POST' : 'GET' };
  const asking = request({ ...options, headers: { 'Content-Type': 'application/json' } }).end(JSON.stringify(body));
  const [answer] = await once(asking, 'response');
  const text = (await buffer(answer)).toString();
  if (answer.statusCode >= 300) throw new Error(text);
  return JSON.parse(text);
}
