import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import { text } from 'node:stream/consumers';
import { messageOf } from '../input/errors.ts';
import { Refusal } from './connection/engine.ts';
import type { PrivateSocket } from './connection/private-socket.ts';
import type { Swarm } from './swarm.ts';

export interface RelayedRequest {
  method: string;
  /** Without the API's version. */
  path: string;
  query: URLSearchParams;
  body: string;
}

/** Gives the answer to a request, or nothing if it is for the engine to answer. */
export type Responder = (request: RelayedRequest) => Promise<object> | object | undefined;

/** Docker puts the names of all of a service's configs into one URL. */
const LONGEST_HEAD = 4_000_000;

/**
 * Answers the docker command at `socket` while `work` runs. What imka knows already is answered on the spot, and the rest
 * travels on imka's own connection, so docker needs no login and few round trips.
 */
export async function withRelay<T>(
  swarm: Swarm,
  socket: PrivateSocket,
  respond: Responder,
  work: () => Promise<T>,
): Promise<T> {
  const server = createServer({ maxHeaderSize: LONGEST_HEAD }, (request, response) => {
    void answer(swarm, request, respond)
      .catch(refusalOf)
      .then(({ status, headers, body }) =>
        response.writeHead(status, { 'Content-Type': 'application/json', ...headers }).end(body),
      );
  });
  try {
    await once(server.listen(socket.path), 'listening');
    return await work();
  } finally {
    server.close().closeAllConnections();
    socket.remove();
  }
}

interface Answer {
  status: number;
  headers?: Record<string, string>;
  body: string | Buffer;
}

async function answer(swarm: Swarm, request: IncomingMessage, respond: Responder): Promise<Answer> {
  const { method = 'GET', url = '/' } = request;
  const { pathname, searchParams: query } = new URL(url, 'http://docker');
  const [path, body] = [pathname.replace(/^\/v[\d.]+/, ''), await text(request)];
  if (path === '/_ping') {
    const [{ ApiVersion }, { OSType = 'linux' }] = await Promise.all([swarm.version(), swarm.ready]);
    return { status: 200, headers: { 'Api-Version': ApiVersion, OSType }, body: 'OK' };
  }
  const known = path === '/info' ? { Swarm: { ControlAvailable: true } } : await respond({ method, path, query, body });
  if (known) return { status: 200, body: JSON.stringify(known) };
  return { status: 200, body: await swarm.engine.request(method, url, body || undefined) };
}

function refusalOf(error: unknown): Answer {
  // What docker has asked to create is there: the request was sent twice, and the first answer was lost.
  if (error instanceof Refusal && error.status === 409 && error.repeated) return { status: 200, body: '{}' };
  const [status, message] = error instanceof Refusal ? [error.status, error.reason] : [500, messageOf(error)];
  return { status, body: JSON.stringify({ message }) };
}
