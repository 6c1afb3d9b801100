import { expect } from 'vitest';
import { ok, refused } from '../imka.ts';
import { job, service, test, type TestStack } from './stack.ts';

const after = (name, condition, rest = {}) => ({
  depends_on: { [name]: { condition: `service_${condition}`, ...rest } },
});
const healthyAfter = (seconds, version = 1) =>
  service(`sleep ${seconds}; touch /up; sleep 100${version}`, {
    healthcheck: { test: 'test -e /up', interval: '500ms', retries: 200 },
  });
/** As Compose files have it: no job, and no word on restarts but `restart`. */
const plain = (script, rest = {}) => service(script, { ...rest, deploy: { restart_policy: undefined } });

const chain = (stack: TestStack, version: number, { startUp = 6, migration = 9 } = {}) =>
  stack.define({
    db: healthyAfter(startUp, version),
    migrate: plain(`echo ${version}; sleep ${migration}`, after('db', 'healthy')),
    web: service(`sleep 100${version}`, after('migrate', 'completed_successfully')),
  });
const newest = async (stack: TestStack, ...names: string[]) =>
  Promise.all(names.map(async (name) => (await stack.containers(name)).at(-1)));

test('starts each service only after the one before, in a first install and in an update', async ({ stack }) => {
  for (const version of [1, 2]) {
    const { code, output } = await chain(stack, version).apply();
    expect({ code, output }).toMatchObject({ code: 0, output: expect.stringContaining('order: db → migrate → web') });
    expect(output).toMatch(/migrate +waiting for db to be healthy\n.*web +waiting for migrate to finish/);
    expect(output.includes('down while replaced: db, web')).toBe(version === 2);

    const [db, migrate, web] = await newest(stack, 'db', 'migrate', 'web');
    expect(migrate.started - db.started).toBeGreaterThanOrEqual(6000);
    expect([migrate.exitCode, web.started > migrate.finished]).toEqual([0, true]);
  }
  expect(await ok(stack.apply())).toContain('nothing changed');
});

test.for([
  ['restart: "no"', { restart: 'no' }],
  ['no restart policy', {}],
])('never starts the new web when a long migration with %s fails', async ([, restart], { stack }) => {
  const define = (script, version) =>
    stack.define({
      migrate: plain(script, restart),
      web: service(`sleep 100${version}`, after('migrate', 'completed_successfully')),
    });
  await ok(define('true', 1).apply());
  const [before, { Version }] = [await stack.containers('web'), await stack.inspect('web')];

  expect(await refused(define('sleep 7; echo column exists; exit 3', 2).apply())).toMatch(
    /error: migrate: exited with code 3[^]*\| column exists[^]*rolled back to revision 1\. The job migrate ran/,
  );
  expect([await stack.containers('web'), (await stack.inspect('web')).Version]).toEqual([before, Version]);
  expect(await ok(define('true', 1).apply())).toContain('nothing changed');
});

test('runs an awaited service once though it says restart: always, and retries as a policy says', async ({ stack }) => {
  const volumes = ['data:/data'];
  const flaky = service('test -e /data/tried || { touch /data/tried; exit 1; }', {
    volumes,
    deploy: { restart_policy: { condition: 'on-failure', delay: '200ms', max_attempts: 2 } },
  });
  const completed = { condition: 'service_completed_successfully' };
  const web = service(undefined, { depends_on: { seed: completed, flaky: completed } });
  await ok(stack.define({ seed: service('true'), flaky, web }, { volumes: { data: {} } }).apply());
  expect([(await stack.containers('seed')).length, (await stack.containers('flaky')).length]).toEqual([1, 2]);
});

test('runs a smoke test at each release of web, and undoes the release that fails it', async ({ stack }) => {
  const volumes = ['data:/data'];
  const define = (version) =>
    stack.define(
      {
        migrate: job(`echo migrate ${version} >>/data/log`, { volumes }),
        web: service(`echo ${version} >/data/web; sleep 1000`, {
          volumes,
          ...after('migrate', 'completed_successfully'),
        }),
        // Swarm would try it again after five seconds, which a restore on a busy machine may take.
        smoke: service('sleep 1; echo smoke >>/data/log; grep -v bad /data/web', {
          volumes,
          deploy: { mode: 'replicated-job', restart_policy: { condition: 'none' } },
          ...after('web', 'healthy', { restart: true }),
        }),
      },
      { volumes: { data: {} } },
    );
  await ok(define('one').apply());
  expect((await define('two').apply()).output).toMatch(/smoke +restarts after web[^]*is running revision 2/);
  expect(await refused(define('bad').apply())).toMatch(
    /error: smoke: [^]*rolled back to revision 2\. The jobs migrate, smoke ran, and data is not restored/,
  );
  await ok(stack.run(['rollback', stack.name]));
  expect(await stack.exec('web', 'cat /data/web /data/log')).toBe(
    'one\nmigrate one\nsmoke\nmigrate two\nsmoke\nmigrate bad\nsmoke\n',
  );
});

test('lets the monitor windows of a chain run side by side, and waits for no health under a list', async ({
  stack,
}) => {
  const watched = (rest = {}) => service(undefined, { ...rest, deploy: { update_config: { monitor: '25s' } } });
  stack.define({
    a: watched(),
    b: watched(after('a', 'healthy')),
    c: watched(after('b', 'healthy')),
    slow: healthyAfter(25),
    eager: service(undefined, { depends_on: ['slow'] }),
  });
  const { code, output } = await stack.apply();
  expect(code).toBe(0);
  const lineOf = (pattern) => output.split('\n').findIndex((line) => pattern.test(line));
  expect(lineOf(/… +c +1\/1 running, monitoring/)).toBeLessThan(lineOf(/✓ +a /));
  expect(lineOf(/eager +1\/1 running/)).toBeLessThan(lineOf(/slow +1\/1 running/));
});

test('warns of a cycle, of a dependency that is left out, and of an order that it does not wait for', async ({
  stack,
}) => {
  stack.define({
    a: service(undefined, after('b', 'healthy')),
    b: service(undefined, after('a', 'healthy')),
    c: service(undefined, { depends_on: { a: {}, debug: {}, extra: { required: false } } }),
    debug: service(undefined, { profiles: ['dev'] }),
    extra: service(undefined, { profiles: ['dev'] }),
  });
  const { code, stderr } = await stack.apply('--strict', '--no-wait');
  expect([code, stderr.match(/(?<=^warning: .*\[)[\w-]+/gm)?.filter((rule) => rule !== 'registry')]).toEqual([
    0,
    ['missing-dependency', 'optional-dependency', 'dependency-cycle', 'start-order'],
  ]);
  expect(await ok(stack.apply())).toContain('nothing changed');
});

test('holds a service back while an unchanged dependency is down, unless that is not required', async ({ stack }) => {
  const db = service(undefined, { deploy: { placement: { constraints: ['node.labels.none==such'] } } });
  const define = (version, required) =>
    stack.define({ db, web: service(`sleep 100${version}`, after('db', 'healthy', { required })) });
  await ok(define(1, true).apply('--no-wait'));
  expect(await refused(define(2, true).apply('--timeout', '3s'))).toMatch(
    /web: not deployed, since it needs db to be healthy[^]*before any service was changed/,
  );
  const { output } = await define(2, false).apply('--allow', 'already-down');
  expect(output).toMatch(/web goes ahead without waiting for db[^]*is running revision 3, but db was already down/);
});

test.for([
  ['the database starts', /db +0\/1 running, starting/],
  ['the migration runs', /migrate +0\/1 finished\n/],
  ['web starts', /web +0\/1 running/],
])('finishes a release that was killed while %s, and migrates once', async ([, moment], { stack }) => {
  await ok(chain(stack, 1, { startUp: 0, migration: 0 }).apply());
  // The migration outlasts the killed run's lock.
  const killed = chain(stack, 2, { startUp: 2, migration: moment.test('migrate 0/1 finished\n') ? 28 : 1 }).apply();
  await killed.printed(moment);
  killed.kill('SIGKILL');

  expect(await ok(stack.apply())).toContain('is running revision 2');
  const [migrations, [web]] = [await stack.containers('migrate'), await newest(stack, 'web')];
  expect(migrations.map(({ exitCode }) => exitCode)).toEqual([0, 0]);
  expect([web.running, web.started > migrations[1].finished]).toEqual([true, true]);
  expect(await stack.everything()).toEqual(['db', 'migrate', 'web', 'imka-release.1.1', 'imka-release.2.1', 'default']);
});

test('lets the migration of a cancelled release end before the next one begins', async ({ stack }) => {
  const define = (script) =>
    stack.define({ migrate: job(script), web: service(undefined, after('migrate', 'completed_successfully')) });
  const cancelled = define('sleep 12').apply();
  await cancelled.printed(/migrate +0\/1 finished\n/);
  cancelled.kill('SIGTERM');
  await cancelled;
  await ok(define('true').apply());
  const [first, second] = await stack.containers('migrate');
  expect([first.exitCode, second.started > first.finished]).toEqual([0, true]);
});
