import { beforeAll, expect } from 'vitest';
import { waitFor } from '../../rig/programs.ts';
import { loadSoftware } from '../../rig/software.ts';
import { ok, refused } from '../imka.ts';
import { db, migrate, shopParts, sql } from './shop.ts';
import { job, service, swarm, test } from './stack.ts';

beforeAll(() => loadSoftware(swarm, ['postgres:15', 'shop:1', 'shop:1-checked'], ['node1']));

const afterMigration = { depends_on: { migrate: { condition: 'service_completed_successfully' } } };
const exitCodesOf = async (stack, name) => (await stack.containers(name)).map(({ exitCode }) => exitCode);

test("migrates a database that it only lists, for longer than its image's health check allows", async ({ stack }) => {
  const long = migrate({
    image: 'shop:1-checked',
    command: ['sh', '-c', 'shop migrate && sleep 15'],
    depends_on: ['db'],
  });
  const services = {
    db: db({ environment: { SETUP_SECONDS: '4' } }),
    migrate: long,
    web: service(undefined, afterMigration),
  };
  await ok(stack.define(services, shopParts).apply());
  expect([await exitCodesOf(stack, 'migrate'), await sql(stack, 'select count(*) from orders')]).toEqual([[0], '0']);
});

test('lets a job reach a database by name whose health needs that job', async ({ stack }) => {
  const hasTable = ['CMD', 'psql', '-U', 'shop', '-c', 'select from orders'];
  const needy = db({ healthcheck: { test: hasTable, start_period: '10m' } });
  const patient = migrate({
    command: ['sh', '-c', 'nslookup db; until shop migrate; do sleep 1; done'],
    depends_on: ['db'],
  });
  stack.define({ db: needy, migrate: patient, web: service(undefined, afterMigration) }, shopParts);
  await ok(stack.apply('--timeout', '90s'));
  expect(await exitCodesOf(stack, 'migrate')).toEqual([0]);

  // The address held for that run only.
  await ok(stack.run(['restart', stack.name, 'migrate']));
  expect((await stack.inspect('migrate')).Spec.TaskTemplate.ContainerSpec.Hosts).toBeUndefined();
  expect(await ok(stack.apply())).toContain('nothing changed');
});

test.for([
  ['a job', job],
  ['a plain service', (script, rest) => service(script, { ...rest, deploy: { restart_policy: undefined } })],
])(
  'leaves a migration that is %s running at the timeout, and the next apply waits for it',
  async ([, kind], { stack }) => {
    const volumes = ['state:/state'];
    const define = (script, version) =>
      stack.define(
        {
          keeper: service(undefined, { volumes }),
          migrate: kind(script, { volumes }),
          web: service(`sleep 100${version}`, afterMigration),
        },
        { volumes: { state: {} } },
      );
    await ok(define('true', 1).apply());
    expect(await refused(define('until [ -e /state/go ]; do sleep 1; done', 2).apply('--timeout', '3s'))).toMatch(
      /rolled back to revision 1\. The job migrate is still running/,
    );
    expect(await refused(define('echo other', 3).apply('--timeout', '1s'))).toMatch(
      /migrate of an earlier run is still running[^]*before any service was changed/,
    );

    const next = stack.apply();
    await next.printed(/waiting for its earlier run to end/);
    await stack.exec('keeper', 'touch /state/go');
    await ok(next);
    const [, slow, last] = await stack.containers('migrate');
    expect([slow.exitCode, last.started > slow.finished]).toEqual([0, true]);
  },
);

test('leaves out the smoke test of a service at 0 replicas, and runs it when that is back', async ({ stack }) => {
  const define = (replicas, version) =>
    stack.define({
      web: service('httpd -f -h /etc', { deploy: { replicas, endpoint_mode: 'dnsrr' } }),
      smoke: job(`wget -qO- web/hostname # ${version}`, {
        depends_on: { web: { condition: 'service_healthy', restart: true } },
      }),
    });
  const leftOut = { code: 0, output: expect.stringContaining('The job smoke is left out, since web has 0 replicas') };
  expect(await define(0, 1).apply()).toMatchObject(leftOut);
  expect(await ok(stack.apply())).toContain('nothing changed');
  await ok(define(1, 1).apply());
  expect(await define(0, 1).apply()).toMatchObject(leftOut);
  expect(await define(0, 2).apply()).toMatchObject(leftOut);
  expect(await exitCodesOf(stack, 'smoke')).toEqual([0]);
  expect((await stack.run(['status', stack.name, '--exit-code'])).code).toBe(0);
});

test('says that a one-shot is still running, and that start-first needs a health check', async ({ stack }) => {
  const startFirst = { deploy: { update_config: { order: 'start-first', monitor: '1s' } } };
  const { code, stdout, stderr } = await stack
    .define({
      reindex: service(undefined, { deploy: { restart_policy: { condition: 'none' } } }),
      bare: service(undefined, startFirst),
      checked: service(undefined, { ...startFirst, healthcheck: { test: 'true', interval: '2s', timeout: '30s' } }),
    })
    .apply('--strict');
  expect([code, stderr.match(/services\.\w+(?=.*\[no-health-check\])/g)]).toEqual([0, ['services.bare']]);
  expect(stdout).toContain('is running revision 1. reindex is still running, and nothing waits for its end');
});

test('keeps the old task of a start-first service when a cancelled release is applied again', async ({ stack }) => {
  const define = (script) =>
    stack.define({
      web: service(`${script}; sleep 1000`, {
        healthcheck: { test: 'test -e /up', interval: '1s', timeout: '30s', start_period: '5m' },
        deploy: { update_config: { order: 'start-first', monitor: '1s' } },
      }),
    });
  await ok(define('touch /up').apply());
  const cancelled = define('sleep 20; touch /up').apply();
  await cancelled.printed(/web +0\/1 running, starting/);
  cancelled.kill('SIGTERM');
  await cancelled;

  await ok(stack.apply());
  await waitFor('the old task to exit', async () => (await stack.containers('web'))[0].finished !== undefined);
  const [old, ...later] = await stack.containers('web');
  expect(old.finished - later.find(({ running }) => running).started).toBeGreaterThan(20_000);
});
