import { existsSync, readdirSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Environment } from '../../input/environment.ts';
import { dockerConfigFolder, parseDockerConfig, readDockerConfig } from '../connection/docker-config.ts';
import { registryNamed } from '../logins.ts';
import type { HelperOptions } from '../node/helper.ts';

/**
 * The docker command takes logins only from its settings. If this run has some of its own, this fills a private `folder`
 * with the user's settings and those logins, and returns the environment that leads there.
 */
export function withLogins(environment: Environment, login: HelperOptions['login'], folder: string): Environment {
  const auths = {
    ...parseDockerConfig('DOCKER_AUTH_CONFIG', () => environment.DOCKER_AUTH_CONFIG ?? '').auths,
    ...(login && {
      [registryNamed(login.registry)]: { auth: Buffer.from(`${login.username}:${login.password}`).toString('base64') },
    }),
  };
  if (Object.keys(auths).length === 0) return environment;

  const own = readDockerConfig(environment);
  // An empty name keeps Docker from asking a credential helper in place of the file.
  const noHelpers = Object.fromEntries(Object.keys(auths).map((registry) => [registry, '']));
  const config = { ...own, auths: { ...own.auths, ...auths }, credHelpers: { ...own.credHelpers, ...noHelpers } };
  writeFileSync(join(folder, 'config.json'), JSON.stringify(config), { mode: 0o600 });

  // The plugins, builders and contexts are in folders beside it.
  const settings = resolve(dockerConfigFolder(environment));
  for (const name of existsSync(settings) ? readdirSync(settings) : []) {
    const path = join(settings, name);
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) symlinkSync(path, join(folder, name), 'junction');
  }
  return { ...environment, DOCKER_CONFIG: folder };
}
