import { join } from 'node:path';
import type { Environment } from '../../input/environment.ts';
import { ImkaError } from '../../input/errors.ts';
import { runProgram } from '../../system/program.ts';
import { findDocker } from './docker-command.ts';
import { customHeaders, dockerConfigFolder } from './docker-config.ts';
import { routed } from './route.ts';
import { sshTransport, type SshOptions } from './ssh.ts';
import { tcpTransport } from './tcp.ts';
import { dockerTransport, socketTransport, type Transport } from './transport.ts';
import type { Tls } from './web-proxy.ts';

/** Which swarm, and how to get in. With no host, it is the one that `docker` would use. */
export interface Target extends SshOptions {
  host?: string;
}

export async function transportFor(target: Target, environment: Environment): Promise<Transport> {
  const named = target.host || environment.DOCKER_HOST;
  const { host, tls } = named ? { host: named, tls: tlsIn(environment) } : await readContext(environment);
  const headers = customHeaders(environment);
  if (host.startsWith('ssh://')) return routed(sshTransport(host, target, environment), { headers });
  if (host.startsWith('unix://')) return routed(socketTransport(host), { headers });
  if (host.includes('@')) {
    throw new ImkaError('the Docker host names a user, but is not an SSH address', { hint: 'write ssh://user@host' });
  }
  const direct = dockerTransport(host, named ? [`--host=${named}`] : [], environment);
  const isTcp = host.startsWith('tcp://') || !host.includes('://');
  return isTcp ? tcpTransport(direct, { tls, headers, environment }) : routed(direct, { headers });
}

function tlsIn(environment: Environment): Tls | undefined {
  const { DOCKER_TLS, DOCKER_TLS_VERIFY, DOCKER_CERT_PATH } = environment;
  if (!DOCKER_TLS && !DOCKER_TLS_VERIFY) return undefined;
  return { folder: DOCKER_CERT_PATH || dockerConfigFolder(environment), verify: Boolean(DOCKER_TLS_VERIFY) };
}

interface DockerContext {
  Endpoints: { docker: { Host: string; SkipTLSVerify?: boolean } };
  TLSMaterial?: { docker?: string[] };
  Storage: { TLSPath: string };
}

async function readContext(environment: Environment): Promise<{ host: string; tls?: Tls }> {
  const args = ['context', 'inspect', '--format', '{{json .}}'];
  const { code, stdout, stderr } = await runProgram(findDocker(environment), args, { environment });
  if (code !== 0)
    throw new ImkaError(`cannot read Docker's context: ${stderr.trim()}`, { hint: 'name the swarm with --host' });
  const { Endpoints, TLSMaterial, Storage } = JSON.parse(stdout.toString()) as DockerContext;
  const { Host: host, SkipTLSVerify } = Endpoints.docker;
  const hasTls = SkipTLSVerify || TLSMaterial?.docker?.length;
  return { host, tls: hasTls ? { folder: join(Storage.TLSPath, 'docker'), verify: !SkipTLSVerify } : undefined };
}
