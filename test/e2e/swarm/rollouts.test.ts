import { expect } from 'vitest';
import { oldDockerClient } from '../../rig/docker.ts';
import { startEngineProxy } from '../../rig/engine-proxy.ts';
import { ok, refused } from '../imka.ts';
import { docker, job, service, swarm, test } from './stack.ts';

test("adds Swarm's own delays to the timeout", async ({ stack }) => {
  await ok(stack.define({ web: service() }).apply());
  const web = service('sleep 2000', { deploy: { update_config: { delay: '40s', monitor: '1s' } } });
  expect(await ok(stack.define({ web }).apply('--timeout', '30s'))).toContain('is running revision 2');
});

test.for([
  ['replica', { replicas: 3, update_config: { monitor: '20s' } }],
  ['node', { mode: 'global', placement: undefined, update_config: { monitor: '20s', failure_action: 'rollback' } }],
])('is green only when each %s has run a changed one-shot, once', async ([, deploy], { stack }) => {
  for (const version of ['one', 'two']) {
    const seed = service('true', { labels: { version }, deploy: { ...deploy, restart_policy: { condition: 'none' } } });
    await ok(stack.define({ seed }).apply());
  }
  const runs = (await stack.containers('seed')).map(({ labels, exitCode }) => `${labels.version} ${exitCode}`);
  expect(runs).toEqual(['one 0', 'one 0', 'one 0', 'two 0', 'two 0', 'two 0']);
  expect(await ok(stack.apply())).toContain('nothing changed');
});

const watchedLong = (script) => service(script, { deploy: { update_config: { monitor: '15s' } } });

test('is not green when another tool scales the service to 0 during the watch', async ({ stack }) => {
  await ok(stack.define({ web: service() }).apply());
  const running = stack.define({ web: watchedLong('sleep 2000') }).apply();
  await running.printed(/monitoring/);
  await docker('service', 'scale', '--detach', `${stack.name}_web=0`);
  expect(await refused(running)).toMatch(/web: changed from outside.*scaled from 1 to 0[^]*rolled back to revision 1/);
  expect(await stack.running('web')).toHaveLength(1);
});

test('keeps a release during which another tool stopped one service and scaled up another', async ({ stack }) => {
  await ok(stack.define({ web: service(), worker: service() }).apply());
  const running = stack.define({ web: watchedLong('sleep 2000'), worker: service() }).apply();
  await running.printed(/monitoring/);
  await docker('service', 'scale', '--detach', `${stack.name}_web=2`, `${stack.name}_worker=0`);
  expect(await refused(running)).toMatch(
    /web was changed from outside.*1 to 2[^]*worker: changed from outside[^]*is running revision 2, but worker went down/,
  );
  expect(await ok(stack.diff())).toMatch(/web +drift in replicas 2 → 1\n.*worker +drift in replicas 0 → 1/);
});

test('restores a release that breaks a service which it does not change', async ({ stack }) => {
  const volumes = ['data:/data'];
  const worker = service('until grep -q bad /data/api; do sleep 0.2; done; exit 5', { volumes });
  const define = (version) =>
    stack.define(
      { api: { ...watchedLong(`echo ${version} >/data/api; sleep 1000`), volumes }, worker },
      { volumes: { data: {} } },
    );
  await ok(define('good').apply());
  expect(await refused(define('bad').apply())).toMatch(/worker: failed \d times: exited with code 5[^]*rolled back/);
});

test('leaves no drift when it restores a worker that may end', async ({ stack }) => {
  const worker = (script) =>
    service(script, { deploy: { restart_policy: { condition: 'none' }, update_config: { monitor: '3s' } } });
  await ok(stack.define({ worker: worker('sleep 1000') }).apply());
  const broken = { ...worker('exit 1'), deploy: { ...worker('').deploy, update_config: { monitor: '20s' } } };
  expect(await refused(stack.define({ worker: broken }).apply())).toContain('rolled back to revision 1\n');
  expect(await ok(stack.define({ worker: worker('sleep 1000') }).diff())).toContain('No changes');
});

test('tells at once that start-first has no room', async ({ stack }) => {
  const update_config = { order: 'start-first', monitor: '1s' };
  const placement = { constraints: ['node.role==manager'], max_replicas_per_node: 1 };
  const ports = [{ target: 80, published: 18090, mode: 'host' }];
  const define = (limited, hosted) =>
    stack.define({
      limited: service(limited, { deploy: { update_config, placement } }),
      hosted: service(hosted, { ports, deploy: { update_config } }),
    });
  await ok(define('sleep 1000', 'sleep 1000').apply());
  const before = [await stack.running('limited'), await stack.running('hosted')];
  expect(await refused(define('sleep 2000', 'sleep 1000').apply())).toMatch(/start-first needs room.*\n.*stop-first/);
  expect(await refused(define('sleep 1000', 'sleep 2000').apply())).toMatch(/start-first needs room.*host port 18090/);
  expect(await refused(stack.apply('--allow', 'unschedulable'))).toMatch(
    /hosted: start-first cannot begin: .*host-mode port.*stop-first[^]*rolled back/,
  );
  expect([await stack.running('limited'), await stack.running('hosted')]).toEqual(before);
});

test('lets two services swap their ports, and a job have an update_config', async ({ stack }) => {
  const migrate = { ...job('true'), deploy: { mode: 'replicated-job', update_config: { order: 'start-first' } } };
  const on = (port) => service(undefined, { ports: [`${port}:80`] });
  await ok(stack.define({ a: on(18091), b: on(18092), migrate }).apply());
  await ok(stack.define({ a: on(18092), b: on(18091), migrate }).apply());
  const portOf = async (name) => (await stack.inspect(name)).Endpoint.Ports[0].PublishedPort;
  expect([await portOf('a'), await portOf('b')]).toEqual([18092, 18091]);
});

test('sees no drift in a forced update that sorted two mounts, and restarts nothing to mend a scale', async ({
  stack,
}) => {
  await ok(
    stack.define({ web: service(undefined, { volumes: ['z:/z', 'a:/a'] }) }, { volumes: { z: {}, a: {} } }).apply(),
  );
  await docker('service', 'update', '--force', '--quiet', '--no-resolve-image', `${stack.name}_web`);
  expect(await ok(stack.apply())).toContain('nothing changed');

  const before = await stack.running('web');
  await docker('service', 'update', '--detach', '--no-resolve-image', '--label-add', 'by=hand', `${stack.name}_web`);
  expect(await ok(stack.apply())).toContain('revision 2');
  expect(await stack.running('web')).toEqual(before);
});

test('refuses a key that the client would drop, and an API version that the engine lacks', async ({ stack }) => {
  const volumes = [{ type: 'volume', source: 'data', target: '/data', volume: { subpath: 'web' } }];
  const apply = (env) => refused(stack.run(['apply', '.', stack.deployment], { env }));
  stack.define({ web: service(undefined, { volumes }) }, { volumes: { data: {} } });
  expect(await apply({ PATH: `${await oldDockerClient()}:${process.env.PATH}` })).toMatch(
    /would leave out volumes.volume.subpath/,
  );
  stack.define({ web: service() });
  expect(await apply({ DOCKER_API_VERSION: '1.99' })).toMatch(
    /cannot work with the engine.*\n.*DOCKER_API_VERSION=1\.\d\d/,
  );
  expect(await stack.everything()).toEqual([]);
});

test('reads neither the unchanged services again and again, nor any unchanged config', async ({
  stack,
  onTestFinished,
}) => {
  const proxy = await startEngineProxy(swarm);
  onTestFinished(proxy.stop);
  const idle = service(undefined, { configs: ['./same:/same'], deploy: { replicas: 0 } });
  const define = (text) =>
    stack.define(
      { web: service(undefined, { configs: ['./edited:/edited', './same:/same'] }), idle, other: idle },
      { files: { edited: text, same: 'a text that stays' } },
    );
  await ok(define('one').apply());
  await ok(define('two').apply('--host', proxy.host));

  const answersWith = (text) => proxy.exchanges.filter(({ body }) => body.includes(text)).length;
  expect(answersWith(btoa('a text that stays'))).toBe(0);
  // To plan, to plan again under the lock, for the last look, and to prune.
  expect(answersWith(`"${stack.name}_idle"`)).toBeLessThanOrEqual(5);
  expect(answersWith(`"${stack.name}_web"`)).toBeGreaterThan(8);
});
