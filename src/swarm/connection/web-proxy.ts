import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { connect, isIP, type Socket } from 'node:net';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { connect as connectTls } from 'node:tls';
import type { Environment } from '../../input/environment.ts';
import { messageOf } from '../../input/errors.ts';
import { isInRange } from '../../input/subnet.ts';
import { formatRequest } from './http.ts';
import type { Pipe } from './transport.ts';

/** As the docker command has it. */
export interface Tls {
  /** Holds those of `ca.pem`, `cert.pem` and `key.pem` that there are. */
  folder: string;
  verify: boolean;
}

/** The proxy that the docker command would use for an engine at this `http:` or `https:` address. */
export function proxyFor(engine: URL, environment: Environment): URL | undefined {
  const variable = (name: string) => environment[name] || environment[name.toLowerCase()] || '';
  const proxy = variable(engine.protocol === 'https:' ? 'HTTPS_PROXY' : 'HTTP_PROXY');
  const exceptions = ['127.0.0.0/8', '::1', ...variable('NO_PROXY').toLowerCase().split(',')];
  if (!proxy || engine.hostname === 'localhost' || exceptions.some((one) => covers(one.trim(), engine)))
    return undefined;
  const address = proxy.includes('://') ? proxy : `http://${proxy}`;
  return /^https?:/i.test(address) && URL.canParse(address) ? new URL(address) : undefined;
}

function covers(exception: string, engine: URL): boolean {
  const { host, port } = endpointOf(engine);
  if (exception === '*' || isInRange(host, exception)) return true;
  const [, name = '', onlyPort = port] = /^\*?\[?(.*?)\]?(?::(\d+))?$/.exec(exception) ?? [];
  const isBelow = name !== '' && !isIP(host) && host.endsWith(name.startsWith('.') ? name : `.${name}`);
  return (host === name || isBelow) && Number(onlyPort) === port;
}

export function proxyLogin({ username, password }: URL): Record<string, string> {
  const login = Buffer.from(unescape(`${username}:${password}`), 'latin1').toString('base64');
  return username ? { 'Proxy-Authorization': `Basic ${login}` } : {};
}

/** `docker system dial-stdio` goes past any proxy. Without TLS, this pipe ends at the proxy, which takes whole URLs. */
export function proxyPipe(proxy: URL, engine: URL, tls?: Tls): Pipe {
  const [input, output] = [new PassThrough(), new PassThrough()];
  const socket = proxy.protocol === 'https:' ? connectTls(serverAt(proxy)) : connect(endpointOf(proxy));
  let said = '';
  const fail = (error: unknown) => {
    said ||= messageOf(error);
    output.destroy();
  };
  socket.on('error', fail);
  (tls ? tunnel(socket, proxy, engine, tls) : Promise.resolve(socket)).then((opened) => {
    opened.allowHalfOpen = true;
    input.pipe(opened).on('error', fail).pipe(output);
  }, fail);
  return {
    input,
    output,
    complaint: () => Promise.resolve(said),
    close: () => [socket, input, output].forEach((stream) => stream.destroy()),
  };
}

async function tunnel(socket: Socket, proxy: URL, engine: URL, { folder, verify }: Tls): Promise<Socket> {
  const target = `${engine.hostname}:${endpointOf(engine).port}`;
  socket.write(formatRequest('CONNECT', target, undefined, { Host: target, ...proxyLogin(proxy) }));
  let answer = '';
  while (!answer.includes('\r\n\r\n')) answer += String(await once(socket, 'data'));
  if (!/^HTTP\/1\.[01] 200/.test(answer)) throw new Error(`it answered "${answer.split('\r\n')[0]}"`);

  const [ca, cert, key] = ['ca.pem', 'cert.pem', 'key.pem']
    .map((name) => join(folder, name))
    .map((file) => (existsSync(file) ? readFileSync(file) : undefined));
  return connectTls({ ...serverAt(engine), socket, ca, cert, key, rejectUnauthorized: verify });
}

function endpointOf({ protocol, hostname, port }: URL): { host: string; port: number } {
  return { host: hostname.replace(/^\[|\]$/g, ''), port: Number(port) || (protocol === 'https:' ? 443 : 80) };
}

function serverAt(address: URL) {
  const { host, port } = endpointOf(address);
  return { host, port, servername: isIP(host) ? undefined : host };
}
