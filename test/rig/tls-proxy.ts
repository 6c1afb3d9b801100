import { connect } from 'node:net';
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
    const engine = connect({ path: swarm.host.replace('unix://', ''), allowHalfOpen: true });
    client.on('error', () => engine.destroy()).on('close', () => engine.destroy());
    engine.on('error', () => client.destroy());
    client.pipe(engine).pipe(client);
  });
  const { port, stop } = await listen(server);
  return {
    environment: { DOCKER_HOST: `tcp://127.0.0.1:${port}`, DOCKER_TLS_VERIFY: '1', DOCKER_CERT_PATH: certificates.dir },
    stop: () => stop().then(certificates.remove),
  };
}
