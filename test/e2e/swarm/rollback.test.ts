import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { folderWith, ok, refused, write } from '../imka.ts';
import { crashing, docker, job, service, test, TestStack } from './stack.ts';

const mounts = { configs: ['./app.conf:/app.conf'], secrets: ['./token:token'] };
const version = (text) => ({ files: { 'app.conf': `config ${text}`, token: `token ${text}` } });

test('restores the whole stack when Swarm rolls one service back, and leaves the unchanged one alone', async ({
  stack,
}) => {
  await ok(stack.define({ api: service(), web: service(undefined, mounts), db: service() }, version('one')).apply());
  const db = await stack.inspect('db');

  const api = crashing('echo bad release; exit 1', { failure_action: 'rollback' });
  const output = await refused(
    stack.define({ api, web: service(undefined, mounts), db: service(), extra: service() }, version('two')).apply(),
  );
  expect(output).toMatch(
    /api: Swarm rolled the update back: exited with code 1[^]*\| bad release[^]*was rolled back to revision 1/,
  );
  expect(await stack.exec('web', 'cat /app.conf /run/secrets/token')).toBe('config onetoken one');
  expect(await stack.list('service')).toEqual(['api', 'db', 'web']);
  expect((await stack.inspect('db')).Version).toEqual(db.Version);

  // The status of that rollback lingers on api.
  expect((await stack.inspect('api')).UpdateStatus.State).toBe('rollback_completed');
  expect(
    await ok(stack.define({ api: service(), web: service(undefined, mounts), db: service() }, version('one')).apply()),
  ).toContain('nothing changed');
  expect(
    await ok(
      stack.define({ api: service(), web: service(undefined, mounts), db: service() }, version('three')).apply(),
    ),
  ).toContain('revision 3');
});

test('restores after a paused update without running the old job again', async ({ stack }) => {
  const migrate = (text) => job(`echo ${text} >>/data/runs`, { volumes: ['data:/data'] });
  const web = service(undefined, { volumes: ['data:/data'] });
  const top = { volumes: { data: {} } };
  await ok(stack.define({ web, api: service(), migrate: migrate('one') }, top).apply());
  const output = await refused(
    stack.define({ web, api: crashing('sleep 4; exit 1'), migrate: migrate('two') }, top).apply(),
  );
  expect(output).toContain('api: Swarm paused the update');

  expect((await stack.inspect('migrate')).Spec.TaskTemplate.ContainerSpec.Args[2]).toContain('one');
  expect(await ok(stack.define({ web, api: service(), migrate: migrate('one') }, top).apply())).toContain(
    'nothing changed',
  );
  expect(await stack.exec('web', 'cat /data/runs')).toBe('one\ntwo\n');
});

test('restores when Docker fails half-way', async ({ stack, onTestFinished }) => {
  const neighbour = new TestStack();
  onTestFinished(() => neighbour.remove());
  await Promise.all([
    ok(neighbour.define({ web: service(undefined, { ports: ['18083:80'] }) }).apply()),
    ok(stack.define({ a: service(), b: service() }).apply()),
  ]);
  stack.define({ a: service('sleep 2000'), b: service(undefined, { ports: ['18083:80'] }) });
  expect(await refused(stack.apply('--allow', 'unschedulable'))).toMatch(
    /port '18083' is already in use[^]*was rolled back to revision 1/,
  );
  expect(await ok(stack.define({ a: service(), b: service() }).diff())).toContain('No changes');
});

test('leaves a failed deploy in place under --no-rollback, and rollback then undoes it', async ({ stack }) => {
  await ok(stack.define({ web: service() }).apply());
  expect(await refused(stack.define({ web: crashing() }).apply('--no-rollback'))).toContain('left as it is');
  expect((await stack.inspect('web')).Spec.TaskTemplate.ContainerSpec.Args[2]).toBe('exit 1');
  await ok(stack.run(['rollback', stack.name]));
  expect(await stack.json('status')).toMatchObject({ healthy: true, release: { revision: 3, rollbackOf: 1 } });
});

test('rolls back with the frame deleted', async ({ stack }) => {
  await ok(stack.define({ web: service(undefined, mounts), old: service() }, version('one')).apply());
  await ok(stack.define({ web: service(undefined, mounts), new: service() }, version('two')).apply());
  expect(await stack.list('service')).toEqual(['new', 'web']);
  rmSync(stack.dir, { recursive: true });

  const elsewhere = { cwd: folderWith() };
  expect(await refused(stack.run(['rollback', stack.name, '9'], elsewhere))).toContain('these can be restored: 1, 2');
  expect(await ok(stack.run(['rollback', stack.name], elsewhere))).toContain('is running revision 3');
  expect(await stack.exec('web', 'cat /app.conf /run/secrets/token')).toBe('config onetoken one');
  expect(await stack.list('service')).toEqual(['old', 'web']);
  expect(await ok(stack.run(['history', stack.name], elsewhere))).toMatch(
    /^3 .* deployed \(current\) .* rollback to 1$/m,
  );
});

test('keeps 10 of 15 releases, each of which can be restored, and touches no other stack', async ({
  stack,
  onTestFinished,
}) => {
  const neighbour = new TestStack(`${stack.deployment}-2`);
  onTestFinished(() => neighbour.remove());
  await ok(neighbour.define({ web: service(undefined, mounts) }, version('next door')).apply());
  const before = await neighbour.everything();

  for (let release = 1; release <= 15; release++) {
    await ok(
      stack.define({ web: service(undefined, mounts) }, version(release)).apply(...(release < 15 ? ['--no-wait'] : [])),
    );
  }
  const kept = [6, 7, 8, 9, 10, 11, 12, 13, 14, 15];
  expect((await stack.json('history')).releases.map(({ revision }) => revision)).toEqual(kept);
  expect((await stack.list('config')).map((name) => name.replace(/-(\w{12}|release.*)$/, ''))).toEqual([
    ...kept.map(() => 'app.conf'),
    'imka-key',
    ...kept.map(() => 'imka'),
  ]);
  expect(await stack.list('secret')).toHaveLength(10);

  // Swarm takes a spec only if its configs and secrets exist, so it is enough to wait for the last.
  for (const revision of kept.toReversed()) {
    const flags = ['--history-max', '30', ...(revision > 6 ? ['--no-wait'] : [])];
    await ok(stack.run(['rollback', stack.name, String(revision), ...flags]));
    const [{ ConfigID }] = (await stack.inspect('web')).Spec.TaskTemplate.ContainerSpec.Configs;
    expect(await docker('config', 'inspect', '--format', '{{printf "%s" .Spec.Data}}', ConfigID)).toBe(
      `config ${revision}\n`,
    );
  }
  expect(await stack.exec('web', 'cat /app.conf /run/secrets/token')).toBe('config 6token 6');
  await ok(stack.run(['down', stack.name]));
  expect(await neighbour.everything()).toEqual(before);
});

test('keeps what only PreviousSpec uses, so that Swarm can still roll back', async ({ stack, expect }) => {
  for (const text of ['one', 'two', 'three']) {
    await ok(stack.define({ web: service(undefined, mounts) }, version(text)).apply('--history-max', '1'));
  }
  expect(await stack.list('secret')).toHaveLength(2);
  await docker('service', 'rollback', '--detach', `${stack.name}_web`);
  await expect.poll(() => stack.exec('web', 'cat /run/secrets/token'), { timeout: 60_000 }).toBe('token two');
});

test('gives back services that a failed deploy was taking over, or had removed for their port', async ({ stack }) => {
  await ok(stack.define({ web: service() }).apply());
  const byHand = { db: service('sleep 111'), old: service('sleep 222', { ports: ['18082:80'] }) };
  write(stack.dir, { 'plain.json': JSON.stringify({ version: '3.9', services: byHand }) });
  await docker('stack', 'deploy', '-c', join(stack.dir, 'plain.json'), stack.name);

  stack.define({ web: service(), db: service(), new: { ...crashing(), ports: ['18082:80'] } });
  expect(await refused(stack.apply('--prune'))).toContain('was rolled back to revision 1');
  expect(await stack.list('service')).toEqual(['db', 'old', 'web']);
  const commands = await Promise.all(['db', 'old'].map((name) => stack.exec(name, 'ps -o args | grep "^slee[p]"')));
  expect(commands).toEqual(['sleep 111\n', 'sleep 222\n']);
});

test('brings back a dropped job without running it, and withholds logs that may hold a secret', async ({ stack }) => {
  const web = (n) => ({
    ...crashing(`cat /run/secrets/token; test -e /data/broken${n} && exit 1; sleep 1000`, { monitor: '3s' }),
    ...mounts,
    volumes: ['data:/data'],
  });
  const top = (text) => ({ ...version(text), volumes: { data: {} } });
  await ok(stack.define({ web: web(1), migrate: job('true') }, top('one')).apply());
  await ok(stack.define({ web: web(2) }, top('two')).apply());
  await ok(stack.run(['rollback', stack.name]));
  expect([(await stack.json('status')).healthy, await stack.taskCount('migrate')]).toEqual([true, 0]);

  await stack.exec('web', 'touch /data/broken2');
  const output = await refused(stack.run(['rollback', stack.name, '2']));
  expect([output.includes('not shown'), output.includes('token two')]).toEqual([true, false]);
});
