import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { codeOf, ImkaError, messageOf, type Report } from '../input/errors.ts';
import { runProgram } from '../input/program.ts';
import type { Environment } from '../input/progress.ts';
import { splitImage } from '../plan/reasons.ts';
import { Refusal } from './connection/engine.ts';
import type { Swarm } from './swarm.ts';

/** What Docker Hub is called in Docker's files. */
const HUB = 'https://index.docker.io/v1/';
const PATIENCE = 20_000;
/** sshd allows ten sessions on one login. */
const MOST_PIPES = 4;

export interface Login {
  serveraddress: string;
  username?: string;
  password?: string;
  identitytoken?: string;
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

interface DockerConfig {
  auths?: Record<string, { auth?: string; identitytoken?: string }>;
  credsStore?: string;
  credHelpers?: Record<string, string>;
}

/** What `docker login` has stored for the registries of these images. */
export async function storedLogins(images: string[], environment: Environment): Promise<Logins> {
  const logins: Logins = new Map();
  if (images.length === 0) return logins;
  const config = readDockerConfig(join(environment.DOCKER_CONFIG ?? join(homedir(), '.docker'), 'config.json'));
  for (const serveraddress of new Set(images.map(registryOf))) {
    const helper = config.credHelpers?.[serveraddress] ?? config.credsStore;
    const stored = Object.entries(config.auths ?? {}).find(
      ([address]) => registryNamed(address) === serveraddress,
    )?.[1];
    const [, username, password] = /^([^:]*):(.*)$/s.exec(Buffer.from(stored?.auth ?? '', 'base64').toString()) ?? [];
    const login = helper
      ? await askHelper(helper, serveraddress, environment)
      : stored && { username, password, identitytoken: stored.identitytoken };
    if (login) logins.set(serveraddress, { serveraddress, ...login });
  }
  return logins;
}

function readDockerConfig(file: string): DockerConfig {
  try {
    return JSON.parse(readFileSync(file, 'utf8').trim() || '{}') as DockerConfig;
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return {};
    throw new ImkaError("cannot read Docker's logins", {
      place: { file },
      hint: 'mend the file, or run "docker login" again',
    });
  }
}

async function askHelper(helper: string, registry: string, environment: Environment) {
  const exit = await runProgram(`docker-credential-${helper}`, ['get'], { environment, input: registry }).catch(
    () => undefined,
  );
  if (exit?.code !== 0) return undefined;
  const { Username, Secret } = JSON.parse(exit.stdout.toString()) as { Username: string; Secret: string };
  return Username === '<token>' ? { identitytoken: Secret } : { username: Username, password: Secret };
}

/** The text of a `config.json` that holds these logins. */
export function dockerConfigWith(logins: Logins): string {
  const auths = [...logins].map(([registry, { username = '', password = '', identitytoken }]) => {
    return [
      registry,
      { auth: username ? Buffer.from(`${username}:${password}`).toString('base64') : undefined, identitytoken },
    ] as const;
  });
  return JSON.stringify({ auths: Object.fromEntries(auths) });
}

/** Has the engine try a login, as `docker login` does. Only a wrong password is an error. */
export async function checkLogin(swarm: Swarm, login: Login, warn: Report): Promise<void> {
  try {
    await swarm.aside(PATIENCE, (engine) => engine.post('/auth', login));
  } catch (error) {
    if (error instanceof Refusal && (error.status === 401 || /\b40[13] |unauthorized|denied/i.test(error.reason))) {
      throw new ImkaError(`${login.serveraddress} refused the login: ${error.reason}`, {
        hint: 'check the user name and password',
      });
    }
    warn({ rule: 'registry', message: `cannot check the login to ${login.serveraddress}: ${messageOf(error)}` });
  }
}

/** Each image with the digest that its tag points to now. One that cannot be looked up is left out, with a warning. */
export async function resolveImages(
  swarm: Swarm,
  images: string[],
  logins: Logins,
  warn: Report,
): Promise<Map<string, string>> {
  const tags = [...new Set(images)].filter((image) => !splitImage(image).digest);
  const pinned = new Map<string, string>();
  const failures = new Map<string, string>();
  const shares = Array.from({ length: Math.min(MOST_PIPES, tags.length) }, (_, pipe) =>
    tags.filter((_, index) => index % MOST_PIPES === pipe),
  );
  const lookUp = (share: string[]) =>
    swarm.aside(PATIENCE, (engine) =>
      Promise.all(
        share.map(async (image) => {
          const login = logins.get(registryOf(image));
          const auth = Buffer.from(JSON.stringify(login ?? {}))
            .toString('base64')
            .replaceAll('+', '-')
            .replaceAll('/', '_');
          try {
            const path = `/distribution/${image.split('/').map(encodeURIComponent).join('/')}/json`;
            const { Descriptor } = await engine.get<{ Descriptor: { digest: string } }>(path, {
              'X-Registry-Auth': auth,
            });
            const { repository, tag } = splitImage(image);
            pinned.set(image, `${repository}:${tag}@${Descriptor.digest}`);
          } catch (error) {
            failures.set(
              image,
              error instanceof Refusal ? error.reason.replace(/\s+/g, ' ').trim() : 'the registry did not answer',
            );
          }
        }),
      ),
    );
  await Promise.all(shares.map(lookUp));

  const [reason] = failures.values();
  if (reason) {
    const names = [...failures.keys()].sort();
    warn({
      rule: 'registry',
      message: `cannot look up ${names.slice(0, 5).join(', ')}${names.length > 5 ? ' and others' : ''} in the registry: ${reason}`,
      hint: 'a tag that has moved goes unnoticed; a private image needs --with-registry-auth, a local one --resolve-image never',
    });
  }
  return pinned;
}
