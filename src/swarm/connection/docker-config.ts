import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { Environment } from '../../input/environment.ts';
import { codeOf, ImkaError } from '../../input/errors.ts';

export interface StoredLogin {
  auth?: string;
  username?: string;
  password?: string;
  identitytoken?: string;
  registrytoken?: string;
}

/** What imka reads of the docker command's `config.json`. */
export interface DockerConfig {
  auths?: Record<string, StoredLogin>;
  credsStore?: string;
  credHelpers?: Record<string, string>;
  HttpHeaders?: Record<string, string>;
}

export function dockerConfigFolder({ DOCKER_CONFIG }: Environment): string {
  const [usual, ofSnap] = [join(homedir(), '.docker'), join(homedir(), 'snap/docker/current/.docker')];
  return DOCKER_CONFIG || (!existsSync(usual) && existsSync(ofSnap) ? ofSnap : usual);
}

export function readDockerConfig(environment: Environment): DockerConfig {
  const file = join(dockerConfigFolder(environment), 'config.json');
  return parseDockerConfig(file, () => readFileSync(file, 'utf8'));
}

export function parseDockerConfig(name: string, read: () => string): DockerConfig {
  try {
    return { ...(JSON.parse(read().trim() || '{}') as DockerConfig) };
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return {};
    throw new ImkaError("cannot read Docker's logins", {
      place: { file: name },
      hint: 'it must be JSON as "docker login" writes it: {"auths": {"REGISTRY": {"auth": "…"}}}',
    });
  }
}

/** The headers that the docker command adds to each request, for a proxy in front of the engine. */
export function customHeaders(environment: Environment): Record<string, string> {
  const { DOCKER_CUSTOM_HEADERS: list } = environment;
  const headers = list ? headersIn(list) : Object.entries(storedHeaders(environment));
  if (headers.every(([name, value]) => /^[\w!#$%&'*+.^`|~-]+$/.test(name) && !/[\r\n\0]/.test(value)))
    return Object.fromEntries(headers);
  throw new ImkaError(`${list ? 'DOCKER_CUSTOM_HEADERS' : "HttpHeaders in Docker's config"} holds what is no header`, {
    hint: list ? 'write NAME=VALUE,NAME=VALUE' : 'give each a plain name, and a value of one line',
  });
}

/** One line of CSV. */
function headersIn(list: string): [string, string][] {
  return Array.from(list.matchAll(/"((?:[^"]|"")*)"|[^,]+/g), ([plain, quoted]) => {
    const [, name = '', value = ''] = /^([^=]*)=(.*)$/s.exec(quoted?.replaceAll('""', '"') ?? plain) ?? [];
    return [name.trim(), value];
  });
}

/** The docker command goes on without a config that it cannot read. */
function storedHeaders(environment: Environment): Record<string, string> {
  try {
    return readDockerConfig(environment).HttpHeaders ?? {};
  } catch {
    return {};
  }
}
