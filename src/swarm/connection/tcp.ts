import type { Environment } from '../../input/environment.ts';
import { ImkaError, messageOf } from '../../input/errors.ts';
import { Engine } from './engine.ts';
import { routed } from './route.ts';
import type { Transport } from './transport.ts';
import { proxyFor, proxyLogin, proxyPipe, type Tls } from './web-proxy.ts';

const PROXY_ANSWERS = 20_000;

export interface TcpSettings {
  tls?: Tls;
  headers: Record<string, string>;
  environment: Environment;
}

/** Addresses requests as the docker command would, and takes them through its proxy. `direct` is the way without. */
export async function tcpTransport(direct: Transport, { tls, environment, ...custom }: TcpSettings) {
  const engine = addressOf(direct.name, tls);
  if (!engine) return direct;
  const route = { prefix: engine.pathname.replace(/\/+$/, ''), headers: { ...custom.headers, Host: engine.host } };
  const proxy = proxyFor(engine, environment);
  if (!proxy) return routed(direct, route);

  const throughProxy = routed(
    { ...direct, dial: () => proxyPipe(proxy, engine, tls), explain: (complaint) => new ImkaError(complaint) },
    tls ? route : { prefix: engine.origin + route.prefix, headers: { ...route.headers, ...proxyLogin(proxy) } },
  );
  const failure = await failureOf(throughProxy);
  if (failure === undefined) return throughProxy;

  // A proxy is often set for the internet alone, and knows nothing of a private network.
  const explain = (complaint: string) =>
    direct.explain(`${complaint}; and through the proxy at ${proxy.host}: ${failure}`);
  return routed({ ...direct, explain }, route);
}

/** Nothing for an address that docker will have its own words for. */
function addressOf(host: string, tls?: Tls): URL | undefined {
  const [, name, port = tls ? '2376' : '2375', path = ''] = /^(?:tcp:\/\/)?(.*?)(?::(\d+))?(\/.*)?$/.exec(host) ?? [];
  const address = `${tls ? 'https' : 'http'}://${name || 'localhost'}:${port}${path}`;
  return URL.canParse(address) ? new URL(address) : undefined;
}

async function failureOf(transport: Transport): Promise<string | undefined> {
  const engine = new Engine(transport, PROXY_ANSWERS);
  const failure = await engine.request('GET', '/_ping').then(() => undefined, messageOf);
  engine.close();
  return failure;
}
