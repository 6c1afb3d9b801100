import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect } from 'vitest';
import { run } from '../../rig/programs.ts';
import { loadSoftware } from '../../rig/software.ts';
import { ok, refused, write } from '../imka.ts';
import { crashing, job, service, swarm, test, TestStack } from './stack.ts';
import { direct, folderOf, keeper, withHelper } from './volumes.ts';

beforeAll(() => loadSoftware(swarm, ['socat:1']));

/** Like a database, it keeps its first password. It does not start with another, or on broken files. */
const DATABASE = `[ -e /data/password ] || cp /run/secrets/password /data
  cmp /run/secrets/password /data/password && [ ! -e /data/broken ] && touch /up && sleep 1000`;

const healthcheck = { test: ['CMD', 'test', '-e', '/up'], interval: '1s', start_period: '1m' };

function define(stack: TestStack, others = {}, { key = 'password', generate = 32 } = {}) {
  const db = { ...keeper('node1', DATABASE), secrets: [{ source: key, target: 'password' }], healthcheck };
  const parts = { volumes: { data: { 'x-imka': { protect: true } } }, secrets: { [key]: { 'x-imka': { generate } } } };
  return stack.define({ db, ...others }, parts);
}

const passwordOf = (stack: TestStack, name = 'db') => stack.exec(name, 'cat /run/secrets/password');

const downWithVolumes = (stack: TestStack) => stack.run(['down', stack.name, '--volumes', '--yes', ...direct(swarm)]);

test('a generated secret is made once, never shows, and goes only with the volumes', async ({ stack }) => {
  const talker = { ...crashing('echo "it is $$(cat /run/secrets/password)"; exit 1'), secrets: ['password'] };
  expect(await ok(define(stack).diff())).toContain('The secret password is new');
  expect(await stack.list('secret')).toEqual([]);

  const failure = await refused(define(stack, { talker: { ...talker, depends_on: ['db'] } }).apply());
  expect(failure).toContain('it is ***');
  await ok(define(stack).apply('--history-max', '1'));
  const password = await passwordOf(stack);
  expect(password).toMatch(/^[A-Za-z0-9]{32}$/);
  expect(await ok(define(stack, {}, { generate: 40 }).diff())).toMatch(/No changes\n.*keeps the length/);
  expect(await refused(define(stack, {}, { key: 'renamed' }).apply())).toContain('[lost-secret]');

  await ok(stack.run(['down', stack.name]));
  expect(await stack.everything()).toEqual(['password-generated.1']);
  expect(await ok(define(stack).diff())).toContain('The generated secret password is unchanged');
  await ok(stack.apply());
  expect(await passwordOf(stack)).toBe(password);

  await ok(stack.run(['down', stack.name]));
  await stack.docker('secret', 'rm', `${stack.name}_password-generated.1`);
  expect(await refused(stack.apply())).toMatch(/secrets.password: the generated secret is gone.*\[lost-secret\]/);
  expect(await stack.everything()).toEqual([]);

  await ok(stack.apply('--allow', 'lost-secret', '--no-wait'));
  await ok(downWithVolumes(stack));
  expect(await stack.everything()).toEqual([]);
  expect(await stack.docker('config', 'ls')).not.toContain(stack.name);
});

test("a restore brings the backup's secret to all that mount it, or takes it back", async ({
  stack,
  onTestFinished,
}) => {
  const source = new TestStack();
  onTestFinished(() => source.remove());
  const others = (version: string) => ({
    web: service(undefined, { secrets: ['password'], environment: { version } }),
    migrate: job('true', { secrets: ['password'] }),
  });
  await Promise.all([ok(define(source).apply()), ok(define(stack, others('1')).apply())]);
  const [theirs, own] = await Promise.all([passwordOf(source), passwordOf(stack)]);
  expect(theirs).not.toBe(own);

  const [good, broken] = ['good.tar', 'broken.tar'].map((name) => join(stack.dir, name));
  const backUp = (file: string) =>
    ok(source.run(['volume', 'backup', source.name, '--live', '--to', file], withHelper));
  await Promise.all([backUp(good), ok(define(stack, others('2')).apply())]);
  expect(await run('tar', ['-xOf', good, 'secrets/password'])).toBe(theirs);
  writeFileSync(join(folderOf(source, 'node1'), 'broken'), '');
  await backUp(broken);

  const restore = (file: string) =>
    stack.run(['volume', 'restore', stack.name, '--replace', '--from', file], withHelper);
  await refused(restore(broken));
  expect([await passwordOf(stack, 'web'), await stack.list('secret')]).toEqual([own, ['password-generated.1']]);

  expect(await ok(restore(good))).toContain('the secret password');
  expect([await passwordOf(stack, 'web'), await stack.list('secret')]).toEqual([theirs, ['password-generated.2']]);
  expect(await ok(stack.apply())).toContain('nothing changed');
  expect(await stack.containers('migrate')).toHaveLength(1);
  expect(await ok(stack.run(['run', stack.name, 'migrate', '--', 'cat', '/run/secrets/password']))).toBe(theirs);

  await ok(stack.run(['rollback', stack.name]));
  expect(await passwordOf(stack, 'web')).toBe(readFileSync(join(folderOf(stack, 'node1'), 'password'), 'utf8'));
});

test('down of a file leaves a shared stack alone, and refuses one that another deployment made', async ({
  stack,
  onTestFinished,
}) => {
  const [proxy, prod, staging] = ['proxy', 'prod', 'staging'].map((word) => `${word}${stack.deployment}`);
  onTestFinished(async () => void (await stack.docker('stack', 'rm', proxy, `fixed-${prod}`)));
  const idle = service(undefined, { environment: { FOR: '{{ deployment }}' }, deploy: { replicas: 0 } });
  stack.define({ idle });
  const stacks = { [proxy]: { frame: '.', shared: true }, fixed: { frame: '.', name: `fixed-${prod}`, needs: proxy } };
  write(stack.dir, { 'imka.yml': JSON.stringify({ stacks }) });
  const imka = (verb: string, ...rest: string[]) => stack.run([verb, 'imka.yml', ...rest]);

  await ok(imka('apply', prod));
  expect(await ok(imka('apply', staging))).toMatch(new RegExp(`${proxy} +unchanged.*\nfixed-${prod} +deployed`));
  expect(await refused(imka('down', staging))).toContain(`the deployment ${prod} made this stack`);
  expect(await refused(imka('down', prod, '--only', proxy))).toContain(`imka down ${proxy}`);
  await ok(imka('down', prod));
  const left = await stack.docker('stack', 'ls');
  expect([left.includes(proxy), left.includes(`fixed-${prod}`)]).toEqual([true, false]);
});
