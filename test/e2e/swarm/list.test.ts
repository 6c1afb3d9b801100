import { connect, createServer } from 'node:net';
import { expect } from 'vitest';
import { ok } from '../imka.ts';
import { define, onWorker } from './day-two.ts';
import { docker, swarm, test, TestStack } from './stack.ts';

test('lists every stack in one round trip, and tells drift and ill health as status does', async ({
  stack,
  onTestFinished,
}) => {
  const foreign = new TestStack();
  onTestFinished(() => foreign.remove());
  const label = `com.docker.stack.namespace=${foreign.name}`;
  const settings = `--detach --no-resolve-image --name ${foreign.name}_a --label ${label} --constraint node.id==none`;
  await docker('service', 'create', ...settings.split(' '), 'testbox:1', 'true');
  await ok(define(stack, { web: onWorker() }).apply());

  // The relay holds back all answers until it has seen every request, so a second round trip would never come.
  let sent = '';
  const relay = createServer((client) => {
    const engine = connect(swarm.host.slice('unix://'.length));
    client.on('error', () => {}).on('close', () => engine.destroy());
    client.pipe(engine).on('error', () => {});
    client.on('data', (bytes) => {
      sent += bytes;
      if (sent.match(/^GET /gm).length === 6) engine.pipe(client);
    });
  }).listen(`${swarm.dir}/relay.sock`);
  onTestFinished(() => void relay.close());
  const table = await ok(stack.run(['list', '--host', `unix://${swarm.dir}/relay.sock`]));
  expect(sent.match(/(?<=^GET \/)\w+/gm)).toEqual(['info', 'services', 'tasks', 'configs', 'nodes', 'secrets']);
  expect(table).toMatch(new RegExp(`^${stack.name} +1 +shop +\\S+@\\S+ +\\S+Z +healthy 1/1 +none$`, 'm'));
  expect(table).toMatch(new RegExp(`^${foreign.name} [ -]+ unhealthy 0/1 +- +not deployed by imka$`, 'm'));

  const exitCodeOf = async ({ name }: TestStack) => (await stack.run(['status', name, '--exit-code'])).code;
  expect([await exitCodeOf(stack), await exitCodeOf(foreign)]).toEqual([0, 2]);
  await docker('service', 'update', '--detach', '--label-add', 'by=hand', `${stack.name}_web`);
  expect(await exitCodeOf(stack)).toBe(2);
  const { stacks } = JSON.parse(await ok(stack.run(['list', '--output', 'json'])));
  expect(stacks).toContainEqual(expect.objectContaining({ stack: stack.name, managed: true, drifted: true }));
});
