import type { Environment } from '../input/environment.ts';
import { runProgram } from '../system/program.ts';
import { parseDockerConfig, readDockerConfig, type DockerConfig } from './connection/docker-config.ts';

/** What Docker Hub is called in Docker's files. */
const HUB = 'https://index.docker.io/v1/';

export interface Login {
  serveraddress: string;
  username?: string;
  password?: string;
  identitytoken?: string;
  registrytoken?: string;
}

/** By registry. */
export type Logins = Map<string, Login>;

export function registryNamed(address: string): string {
  const host = address.replace(/^\w+:\/\//, '').split('/')[0] ?? '';
  return ['', 'docker.io', 'index.docker.io', 'registry-1.docker.io'].includes(host) ? HUB : host;
}

export function registryOf(image: string): string {
  return registryNamed(/^([^/]*[.:][^/]*|localhost)\//.exec(image)?.[1] ?? '');
}

/** How the Engine API takes a login. */
export function authHeader(login: Login | undefined): Record<string, string> {
  const base64 = Buffer.from(JSON.stringify(login ?? {})).toString('base64');
  return { 'X-Registry-Auth': base64.replaceAll('+', '-').replaceAll('/', '_') };
}

/** What `DOCKER_AUTH_CONFIG` holds, or else `docker login` has stored, for the registries of these images. */
export async function storedLogins(images: string[], environment: Environment): Promise<Logins> {
  const logins: Logins = new Map();
  if (images.length === 0) return logins;
  const given = parseDockerConfig('DOCKER_AUTH_CONFIG', () => environment.DOCKER_AUTH_CONFIG ?? '');
  const config = readDockerConfig(environment);
  for (const serveraddress of new Set(images.map(registryOf))) {
    const helper = config.credHelpers?.[serveraddress] ?? config.credsStore;
    const login =
      loginIn(given, serveraddress) ??
      (helper ? await askHelper(helper, serveraddress, environment) : loginIn(config, serveraddress));
    if (login) logins.set(serveraddress, { serveraddress, ...login });
  }
  return logins;
}

function loginIn({ auths = {} }: DockerConfig, registry: string): Omit<Login, 'serveraddress'> | undefined {
  // An older docker wrote the address as a URL, and a later login leaves that entry behind.
  const stored = auths[registry] ?? Object.entries(auths).find(([key]) => registryNamed(key) === registry)?.[1];
  if (!stored) return undefined;
  const decoded = Buffer.from(stored.auth ?? '', 'base64').toString();
  const [, username = stored.username, password = stored.password] = /^([^:]*):(.*)$/s.exec(decoded) ?? [];
  return { username, password, identitytoken: stored.identitytoken, registrytoken: stored.registrytoken };
}

async function askHelper(helper: string, registry: string, environment: Environment) {
  const exit = await runProgram(`docker-credential-${helper}`, ['get'], { environment, input: registry }).catch(
    () => undefined,
  );
  if (exit?.code !== 0) return undefined;
  const { Username, Secret } = JSON.parse(exit.stdout.toString()) as { Username: string; Secret: string };
  return Username === '<token>' ? { identitytoken: Secret } : { username: Username, password: Secret };
}
