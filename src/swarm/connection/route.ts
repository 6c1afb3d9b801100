import { PassThrough, pipeline } from 'node:stream';
import { withHeads } from './http.ts';
import type { Transport } from './transport.ts';

/** What a proxy in front of the engine must find in each request. */
export interface Route {
  /** Goes before the path. */
  prefix?: string;
  headers: Record<string, string>;
}

/** Puts the route into every request on a transport, and so also into those of a hook's docker command. */
export function routed(transport: Transport, route: Route): Transport {
  if (!route.prefix && Object.keys(route.headers).length === 0) return transport;
  return {
    ...transport,
    dial() {
      const [pipe, input] = [transport.dial(), new PassThrough()];
      const reroute = (requests: AsyncIterable<Buffer>) => withHeads(requests, (head) => onRoute(head, route));
      // A pipe that breaks shows in its output.
      pipeline(input, reroute, pipe.input, () => undefined);
      return { ...pipe, input };
    },
  };
}

function onRoute(head: string, { prefix = '', headers }: Route): string {
  const [first = '', ...lines] = head.split('\r\n');
  const replaced = new Set(Object.keys(headers).map((name) => name.toLowerCase()));
  return [
    first.replace(' ', () => ` ${prefix}`),
    ...Object.entries(headers).map(([name, value]) => `${name}: ${value}`),
    ...lines.filter((line) => !replaced.has(line.slice(0, line.indexOf(':')).toLowerCase())),
  ].join('\r\n');
}
