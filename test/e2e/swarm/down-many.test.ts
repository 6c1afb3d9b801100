import { expect, test } from 'vitest';
import { folderWith, imka, ok, refused } from '../imka.ts';
import { docker, service, swarm } from './stack.ts';

test('removes no stack of an imka.yml while one of them cannot go', async () => {
  const deployment = Math.random().toString(36).slice(2, 8);
  const services = { web: service(undefined, { deploy: { replicas: 0 } }) };
  const cwd = folderWith({
    'imka.yml': 'stacks: { proxy: { frame: proxy.yml }, shop: { frame: behind.yml, needs: proxy } }',
    'proxy.yml': JSON.stringify({ services }),
    'behind.yml': JSON.stringify({
      services,
      networks: { default: { external: true, name: `proxy-${deployment}_default` } },
    }),
  });
  const run = (...args: string[]) => imka(args, { cwd, env: { DOCKER_HOST: swarm.host } });
  const running = async () =>
    (await docker('service', 'ls', '--format', '{{.Name}}')).split('\n').filter((name) => name.includes(deployment));
  await ok(run('apply', 'imka.yml', deployment, '--no-wait'));
  await ok(run('apply', 'behind.yml', `guest-${deployment}`, '--no-wait'));

  expect(await refused(run('down', 'imka.yml', deployment))).toMatch(/\[proxy-\w+\] .* in use by guest-\w+_web\n/);
  expect(await running()).toHaveLength(3);

  await ok(run('down', `guest-${deployment}`));
  await ok(run('down', 'imka.yml', deployment));
  expect(await running()).toEqual([]);
});
