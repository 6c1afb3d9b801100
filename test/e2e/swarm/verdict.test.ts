import { expect } from 'vitest';
import { ok, refused } from '../imka.ts';
import { crashing, docker, job, oneShot, service, test } from './stack.ts';

test('fails on a crash loop in a first deploy, with reason and logs, and leaves it for inspection', async ({
  stack,
}) => {
  const output = await refused(stack.define({ web: crashing('echo no database; exit 7') }).apply());
  expect(output).toMatch(/error: web: failed \d times: exited with code 7\n.*\n {2}\| no database/);
  expect(await stack.list('service')).toEqual(['web']);
  expect((await stack.json('history')).releases).toMatchObject([{ revision: 1, outcome: 'failed' }]);
});

test('fails when a task dies two seconds after its start', async ({ stack }) => {
  const web = service('echo about to die; sleep 2; exit 1', { deploy: { update_config: undefined } });
  expect(await refused(stack.define({ web }).apply())).toMatch(
    /web: failed \d times: exited with code 1[^]*\| about to die/,
  );
});

test('fails when a health check never passes', async ({ stack }) => {
  const healthcheck = { test: 'echo port is closed; exit 1', interval: '1s', retries: 2 };
  const deploy = { placement: { constraints: ['node.hostname==node2'] } };
  const output = await refused(
    stack.define({ web: service('echo serving; sleep 1000', { healthcheck, deploy }) }).apply(),
  );
  expect(output).toMatch(
    /web: failed \d times: the health check failed[^]*\| serving\n.*only node2 has its output: docker inspect/,
  );
});

test("fails at the timeout with the scheduler's reason when no node fits", async ({ stack }) => {
  const web = service('sleep 1000', { deploy: { placement: { constraints: ['node.labels.gpu==yes'] } } });
  expect(await refused(stack.define({ web }).apply('--timeout', '5s'))).toMatch(
    /web: not ready after 5s: .*no suitable node/,
  );
});

test("fails with the engine's reason when the image does not exist", async ({ stack }) => {
  expect(await refused(stack.define({ web: { ...service(), image: 'testbox:missing' } }).apply())).toMatch(
    /error: web: .*(No such image|failed to resolve).*testbox:missing/,
  );
});

test('passes jobs and one-shots that exit 0, a periodic task, no replicas, and a global service', async ({ stack }) => {
  stack.define({
    migrate: job('echo migrated'),
    everywhere: service('true', {
      deploy: { mode: 'global-job', placement: undefined, update_config: undefined, restart_policy: undefined },
    }),
    seed: oneShot('echo seeded'),
    nightly: service('true', { deploy: { restart_policy: { delay: '24h' }, update_config: { monitor: '20s' } } }),
    cron: service('exit 1', { deploy: { replicas: 0 } }),
    agent: service('sleep 1000', { deploy: { mode: 'global', placement: undefined } }),
  });
  const { services } = JSON.parse(await ok(stack.apply('--output', 'json')));
  expect(Object.fromEntries(services.map(({ name, detail }) => [name, detail]))).toEqual({
    migrate: 'finished',
    everywhere: 'finished',
    seed: 'finished',
    nightly: 'finished',
    agent: '3/3 running',
  });
  expect(await ok(stack.apply())).toContain('nothing changed');
});

test('runs a changed one-shot again, though Swarm takes its end for a failed update', async ({ stack }) => {
  await ok(stack.define({ seed: oneShot('echo one') }).apply());
  await ok(stack.define({ seed: oneShot('echo two') }).apply());
  expect(await docker('service', 'logs', '--raw', `${stack.name}_seed`)).toContain('two');
});

test.for([
  ['job', job],
  ['one-shot', oneShot],
])('fails with the output of a %s that exits 3', async ([, kind], { stack }) => {
  const output = await refused(stack.define({ migrate: kind('echo column exists; exit 3') }).apply());
  expect(output).toMatch(/error: migrate: .*exited with code 3[^]*\| column exists/);
});

test('runs a failed one-shot again on the next apply', async ({ stack }) => {
  const seed = { ...oneShot('test -e /data/tried || { touch /data/tried; exit 3; }'), volumes: ['data:/data'] };
  await refused(stack.define({ seed }, { volumes: { data: {} } }).apply());
  expect(await ok(stack.apply())).toContain('is running revision 2');
});

test('bears with a service that fails until another has started', async ({ stack }) => {
  const volumes = ['data:/data'];
  const db = service('sleep 4; touch /data/up; sleep 1000', {
    volumes,
    healthcheck: { test: 'test -e /data/up', interval: '1s', retries: 30 },
  });
  const web = service('test -e /data/up && sleep 1000', { volumes, deploy: { restart_policy: { delay: '1s' } } });
  expect(await ok(stack.define({ db, web }, { volumes: { data: {} } }).apply())).toContain('is running revision 1');
});

test('is not green when nothing has changed but a service is down', async ({ stack, expect }) => {
  const web = {
    ...service('test -e /data/broken && exit 9; sleep 1000', { deploy: { update_config: { monitor: '3s' } } }),
    volumes: ['data:/data'],
  };
  await ok(stack.define({ web }, { volumes: { data: {} } }).apply());
  await stack.exec('web', 'touch /data/broken');
  const id = await docker('ps', '--quiet', '--filter', `label=com.docker.swarm.service.name=${stack.name}_web`);
  await docker('kill', id.trim());
  await expect.poll(async () => (await stack.json('status')).healthy, { timeout: 90_000 }).toBe(false);
  expect(await refused(stack.apply())).toContain('exited with code 9');
});

test('fails a new on-failure server that exits with 0 when Swarm stops it as unhealthy', async ({ stack }) => {
  const web = service('trap "exit 0" TERM; sleep 1000 & wait', {
    healthcheck: { test: ['CMD', 'false'], interval: '2s', retries: 2 },
    stop_grace_period: '60s',
    deploy: { restart_policy: { condition: 'on-failure' }, update_config: { monitor: '20s' } },
  });
  expect(await refused(stack.define({ web }).apply())).toMatch(/web: .*health check/);
});

test('does not take an on-failure server that has ended for a one-shot', async ({ stack, expect }) => {
  const server = (script) =>
    service(script, { deploy: { restart_policy: { condition: 'on-failure' }, update_config: { monitor: '3s' } } });
  await ok(stack.define({ web: server('until test -e /stop; do sleep 0.2; done') }).apply());
  await stack.exec('web', 'touch /stop');
  await expect.poll(async () => (await stack.json('status')).services[0].state, { timeout: 90_000 }).toBe('failed');
  expect(await stack.apply()).toMatchObject({ code: 0, stderr: expect.stringContaining('has stopped') });

  expect(await refused(stack.define({ web: server('echo usage') }).apply())).toMatch(
    /should keep running[^]*rolled back to revision 2/,
  );
  expect(await stack.exec('web', 'echo up')).toBe('up\n');
});

test('gives a service that is up its whole monitor window, even past the timeout', async ({ stack }) => {
  await ok(stack.define({ web: service() }).apply());
  expect(
    await ok(
      stack
        .define({ web: service(undefined, { deploy: { update_config: { monitor: '40s' } } }) })
        .apply('--timeout', '1s'),
    ),
  ).toContain('revision 2');
});
