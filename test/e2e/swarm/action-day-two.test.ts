import { expect } from 'vitest';
import { startGitHub } from '../../rig/github.ts';
import { action, obeyedCommands } from '../action.ts';
import { ok } from '../imka.ts';
import { define, onWorker } from './day-two.ts';
import { docker, swarm, test } from './stack.ts';

const nodeHosts = swarm.nodeHosts.map((host, index) => `node${index + 1}=${host}`).join('\n');

test('lists, reads logs, runs, restarts and checks a stack from a workflow', async ({ stack, onTestFinished }) => {
  const github = await startGitHub();
  onTestFinished(() => github.stop());
  const services = {
    web: onWorker('echo "::error::forged ##[error]too"; sleep 1000'),
    db: onWorker('cat /run/secrets/password; sleep 1000', { secrets: ['password'] }),
  };
  const top = { files: { password: 'hunter2\n' }, secrets: { password: { file: 'password' } } };
  await ok(define(stack, services, top).apply());
  const step = (command: string, inputs = {}) =>
    action(github, { inputs: { command, deployment: stack.name, 'docker-host': swarm.host, ...inputs } });

  expect((await step('list', { deployment: '' })).summary).toMatch(new RegExp(`${stack.name} +1 .*healthy 2/2`));

  const logs = await step('logs');
  expect(logs.summary).toContain('web.1 | ::error::forged');
  expect(obeyedCommands(logs.log)).toEqual([expect.stringMatching(/^::warning::the logs of db are not shown/)]);
  expect(logs.output + logs.summary).not.toContain('hunter2');
  expect((await step('logs', { services: 'db', 'show-logs': 'true', tail: '1' })).log).toContain('db.1 | hunter2');

  const run = await step('run', { services: 'web', args: `sh -c 'echo "##[error]$0"; exit 3' "a b"` });
  expect(run).toMatchObject({ code: 3, outputs: { status: 'failed', 'exit-code': '3' } });
  expect(run.log).toContain('| ##[error]a b\n');
  expect(obeyedCommands(run.log)).toEqual(['::error::the command in web exited with 3']);
  expect((await step('run', { args: 'true' })).log).toContain('run needs one service');

  const exec = await step('exec', {
    services: 'web',
    args: `sh -c 'cat; echo "::error::$A"; exit 4'`,
    env: 'A=b c',
    'node-host': nodeHosts,
  });
  expect(exec).toMatchObject({ code: 4, outputs: { status: 'failed', 'exit-code': '4' } });
  expect(exec.log).toContain('| ::error::b c\n');
  expect(obeyedCommands(exec.log)).toEqual(['::error::the command in web exited with 4']);
  expect(await step('scale', { services: 'web=1' })).toMatchObject({ code: 0, outputs: { changed: 'false' } });
  expect((await step('scale', { services: 'wbe', args: '2' })).log).toContain('has no service "wbe"');

  expect(await step('restart', { services: 'web' })).toMatchObject({ code: 0, outputs: { changed: 'true' } });
  expect([await stack.taskCount('web'), await stack.taskCount('db')]).toEqual([2, 1]);

  expect((await step('status', { 'exit-code': 'true' })).code).toBe(0);
  await docker('service', 'update', '--detach', '--label-add', 'by=hand', `${stack.name}_web`);
  expect((await step('status')).code).toBe(0);
  expect(await step('status', { 'exit-code': 'true' })).toMatchObject({ code: 2, outputs: { status: 'healthy' } });
});
