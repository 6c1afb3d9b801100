import { beforeAll, expect } from 'vitest';
import { loadSoftware } from '../../rig/software.ts';
import { ok, refused, write } from '../imka.ts';
import { crashing, service, swarm, test, TestStack } from './stack.ts';
import { direct, keeper } from './volumes.ts';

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
