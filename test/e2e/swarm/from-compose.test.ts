import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect } from 'vitest';
import { run } from '../../rig/programs.ts';
import { folderWith, ok, refused, root, start, write } from '../imka.ts';
import { service, swarm, test, type TestStack } from './stack.ts';

const RELEASE_1_1 = 'c9feb0f';

/** The rig's virtual addresses carry no traffic. With this resolver, a name that Docker lacks fails at once. */
const reachable = (script: string, { deploy = {}, ...keys } = {}) =>
  service(script, { dns: '127.0.0.1', ...keys, deploy: { endpoint_mode: 'dnsrr', ...deploy } });

const serving = (address: string) => `hostname >/tmp/index.html; exec httpd -f -p ${address} -h /tmp`;
const checked = (host: string) => ({ healthcheck: { test: `wget -qO- http://${host}/`, interval: '1s', retries: 60 } });

function applyFile(stack: TestStack, services: object, ...flags: string[]) {
  write(stack.dir, { 'compose.yml': JSON.stringify({ services }) });
  return stack.run(['apply', 'compose.yml', stack.name, '--convert-binds', ...flags]);
}

test('a service is reached by the names that it has under Compose, also by itself', async ({ stack }) => {
  const services = {
    search: reachable(serving(`$$(ping -c1 search | grep -om1 '[0-9.]\\{7,\\}'):80`), {
      ...checked('search'),
      container_name: 'cache',
    }),
    named: reachable(serving('80'), { ...checked('named'), hostname: 'box' }),
    peers: reachable(serving('80'), { ...checked('peers'), deploy: { replicas: 2 } }),
  };
  await ok(applyFile(stack, services));
  expect(await stack.exec('peers', 'wget -qO- cache; wget -qO- box')).toMatch(/^search\.\w+\nbox\n$/);
  const peers = await stack.exec('peers', 'grep peers /etc/hosts; nslookup -type=a peers | grep "^Address: "');
  expect(peers).toMatch(/^(Address: [\d.]+\n){2}$/);
  expect(await ok(applyFile(stack, services))).toContain('nothing changed');

  const renamed = await applyFile(stack, { ...services, search: { ...services.search, container_name: 'index' } });
  expect(renamed.output).toMatch(/search.*names/);
  expect(await stack.exec('peers', 'wget -qO- index')).toMatch(/^search\./);
});

test('a folder that is a volume does not turn into configs, and the hint keeps it', async ({ stack }) => {
  const app = (mount: unknown) => ({ app: service(undefined, { volumes: [mount] }) });
  await ok(applyFile(stack, app('./uploads:/uploads')));
  await stack.exec('app', 'touch /uploads/photo');
  const running = await stack.running('app');

  write(stack.dir, { 'uploads/README.md': 'Uploads go here.' });
  const refusal = await refused(applyFile(stack, app('./uploads:/uploads')));
  expect(refusal).toMatch(/\[volume-to-configs\]\n.*x-imka: \{ convert: volume \}/);
  const line = { type: 'bind', source: './uploads', target: '/uploads', 'x-imka': { convert: 'volume' } };
  expect(await ok(applyFile(stack, app(line)))).toContain('nothing changed');
  expect([await stack.running('app'), await stack.exec('app', 'ls /uploads')]).toEqual([running, 'photo\n']);
});

test('a set-up container that runs again and again is given the line to add', async ({ stack }) => {
  const seed = service('true', { deploy: { update_config: { monitor: '20s' } } });
  expect(await refused(applyFile(stack, { seed }))).toContain('add restart: "no"');
});

test('a project that release 1.1 deployed gets names and secrets only with new tasks', async ({ stack, skip }) => {
  const archive = spawnSync('git', ['archive', RELEASE_1_1, 'dist/cli'], { cwd: root, maxBuffer: 2 ** 28 });
  if (archive.status !== 0) skip('this clone lacks the history');
  const old = folderWith();
  await run('tar', ['-x', '-C', old], { input: archive.stdout });

  const keys = { container_name: 'cache', environment: { URL: 'http://store' }, volumes: ['./conf:/conf:ro'] };
  const store = reachable('sleep 1000', keys);
  const files = { 'conf/credentials.json': 'first-password', 'conf/settings': 'plain' };
  write(stack.dir, { ...files, 'compose.yml': JSON.stringify({ services: { store } }) });
  const args = [join(old, 'dist/cli/index.js'), 'apply', 'compose.yml', stack.name, '--convert-binds'];
  await ok(start(process.execPath, args, { cwd: stack.dir, env: { DOCKER_HOST: swarm.host } }));

  const running = await stack.running('store');
  expect(await ok(applyFile(stack, { store }))).toContain('nothing changed');
  const labelled = { ...store, deploy: { ...store.deploy, labels: { team: 'a' } } };
  expect((await applyFile(stack, { store: labelled })).output).toContain('store will resolve after its next update');
  expect(await stack.running('store')).toEqual(running);

  write(stack.dir, { 'conf/credentials.json': 'second-password' });
  const diff = await ok(stack.run(['diff', 'compose.yml', stack.name, '--convert-binds']));
  expect(diff).toContain('secret conf/credentials.json');
  expect(diff).not.toContain('-password');
  await ok(applyFile(stack, { store: labelled }));
  expect(await stack.exec('store', 'cat /conf/credentials.json; ping -c1 cache')).toMatch(/^second-password.*cache/);
  expect(await stack.list('secret')).toHaveLength(1);
});
