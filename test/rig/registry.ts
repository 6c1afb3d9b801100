import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ensurePackages } from './prerequisites.ts';
import { freePort, newFolder, run, startDaemon, stopDaemon, waitFor } from './programs.ts';
import { docker, inManagerNetwork, type TestSwarm } from './swarm.ts';

export interface TestRegistry {
  /** On the manager's own loopback: its engine reaches it (also for `docker login`), but no worker and no client. */
  address: string;
  username: string;
  password: string;
  /** Publishes `testbox:RELEASE` as `name`, such as `shop:latest`. The engine keeps no tag of that name. */
  push(release: 1 | 2, name: string): Promise<{ image: string; digest: string }>;
  stop(): Promise<void>;
}

export async function startRegistry(swarm: TestSwarm): Promise<TestRegistry> {
  await ensurePackages(['docker-registry', 'apache2-utils']);
  const dir = newFolder('registry');
  const [address, username, password] = [`127.0.0.1:${await freePort()}`, 'deployer', 'registry-pa$$word'];
  const settings = {
    version: '0.1',
    http: { addr: address },
    storage: { filesystem: { rootdirectory: join(dir, 'images') } },
    auth: { htpasswd: { realm: 'test', path: join(dir, 'users') } },
  };
  writeFileSync(join(dir, 'users'), await run('htpasswd', ['-niB', username], { input: password }));
  writeFileSync(join(dir, 'registry.yml'), JSON.stringify(settings));
  const id = startDaemon(dir, [...inManagerNetwork(swarm), 'docker-registry', 'serve', join(dir, 'registry.yml')]);

  // The login is kept apart from that of `docker(swarm)`, which must stay a stranger to the registry.
  const env = { DOCKER_HOST: swarm.host, HOME: dir };
  const logIn = () => run('docker', ['login', '-u', username, '--password-stdin', address], { env, input: password });
  await waitFor('the registry', logIn, join(dir, 'log'));

  const push = async (release: 1 | 2, name: string) => {
    const image = `${address}/${name}`;
    await docker(swarm, 'tag', `testbox:${release}`, image);
    const output = await run('docker', ['push', image], { env });
    await docker(swarm, 'image', 'rm', image);
    return { image, digest: /sha256:\w{64}/.exec(output)?.[0] ?? '' };
  };
  return { address, username, password, push, stop: () => stopDaemon(id) };
}
