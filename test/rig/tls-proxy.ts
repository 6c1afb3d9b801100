import { connect, createServer as createPlainServer, type Socket } from 'node:net';
import { createServer } from 'node:tls';
import { makeCertificates } from './certificates.ts';
import { listen } from './programs.ts';
import type { TestSwarm } from './swarm.ts';

export interface TlsProxy {
  environment: { DOCKER_HOST: string; DOCKER_TLS_VERIFY: string; DOCKER_CERT_PATH: string };
  stop(): Promise<void>;
}

/** The manager behind TLS with client certificates. It runs in this process, so do not block on its clients. */
export async function startTlsProxy(swarm: TestSwarm): Promise<TlsProxy> {
  const certificates = await makeCertificates();
  const server = createServer({ ...certificates.server, requestCert: true, allowHalfOpen: true }, (client) => {
    join(client, connect({ path: swarm.host.replace('unix://', ''), allowHalfOpen: true }));
  });
  const { port, stop } = await listen(server);
  return {
    environment: { DOCKER_HOST: `tcp://127.0.0.1:${port}`, DOCKER_TLS_VERIFY: '1', DOCKER_CERT_PATH: certificates.dir },
    stop: () => stop().then(certificates.remove),
  };
}

/** A web proxy that finds every host on loopback. `asked` has the first line of each connection. */
export async function startWebProxy() {
  const asked: string[] = [];
  const server = createPlainServer({ allowHalfOpen: true }, (client) => {
    client.once('data', (head) => {
      const [line] = head.toString().split('\r\n');
      asked.push(line);
      const target = connect({ host: '127.0.0.1', port: Number(/:(\d+)/.exec(line)?.[1]), allowHalfOpen: true });
      if (line.startsWith('CONNECT')) client.write('HTTP/1.1 200 OK\r\n\r\n');
      else target.write(head);
      join(client, target);
    });
  });
  const { port, stop } = await listen(server);
  return { url: `http://127.0.0.1:${port}`, asked, stop };
}

function join(client: Socket, target: Socket): void {
  client.on('error', () => target.destroy()).on('close', () => target.destroy());
  target.on('error', () => client.destroy());
  client.pipe(target).pipe(client);
}
