import { expect } from 'vitest';
import { startSshLink } from '../../rig/link.ts';
import { ok, refused } from '../imka.ts';
import { overSsh, service, swarm, test, type TestStack } from './stack.ts';

const release = (stack: TestStack, text: string, files = {}) =>
  stack.define(
    { web: service(undefined, { configs: ['./a:/a'] }), [text]: service() },
    { files: { a: text, ...files } },
  );

const slowHook = { 'hooks/pre-apply': { executable: '#!/bin/sh\necho in the hook; sleep 100' } };

test('runs two applies one after the other', async ({ stack }) => {
  stack.define({ web: service(undefined, { environment: { WHO: '{{ who }}' } }) });
  const runs = await Promise.all(['a', 'b'].map((who) => stack.apply('--set', `who=${who}`)));
  expect(runs.map(({ code }) => code)).toEqual([0, 0]);
  expect(runs.map(({ stdout }) => /revision (\d)/.exec(stdout)?.[1]).sort()).toEqual(['1', '2']);
  expect(await stack.exec('web', 'echo $WHO')).toBe(runs[0].stdout.includes('revision 2') ? 'a\n' : 'b\n');
});

const phases = [/^Deploy$/m, /^Watch$/m, /^Record$/m];

test.for(
  phases.flatMap((phase) => [
    ['kill -9', phase],
    ['a cut connection', phase],
  ]),
)('recovers by itself from %s at %s', async ([mishap, phase], { stack, onTestFinished }) => {
  const link = await startSshLink(swarm, 50);
  onTestFinished(() => link.stop());
  await ok(release(stack, 'one').apply());

  const running = release(stack, 'two').apply(...overSsh(link));
  await running.printed(phase);
  if (mishap === 'kill -9') running.kill('SIGKILL');
  else link.cut();
  if (mishap !== 'kill -9') expect(await refused(running)).toMatch(/lost the connection|docker stack deploy failed/);
  await running;

  const { code, stderr } = await release(stack, 'three').apply('--history-max', '1');
  expect({ code, stderr }).toMatchObject({ code: 0, stderr: expect.stringContaining('expired lock') });
  expect(await stack.exec('web', 'cat /a')).toBe('three');
  expect(await stack.list('service')).toEqual(['three', 'web']);
  // The config in use, the one for Swarm's own rollback, and the record.
  expect(await stack.list('config')).toEqual([
    expect.stringMatching(/^a-/),
    expect.stringMatching(/^a-/),
    expect.stringMatching(/^imka-release/),
  ]);
});

test.for(['SIGINT', 'SIGTERM'])('releases the lock at %s', async (signal, { stack }) => {
  const running = stack
    .define({ web: service(undefined, { deploy: { update_config: { monitor: '100s' } } }) })
    .apply(...overSsh());
  await running.printed(/^Watch$/m);
  running.kill(signal);
  expect(await refused(running)).toContain(`interrupted by ${signal}`);
  expect(await stack.list('config')).toEqual(['imka-release.1.1']);
  await ok(release(stack, 'one').apply('--lock-timeout', '0s'));
});

test('names the holder to those who wait, and stops a holder that is unlocked', async ({ stack }) => {
  const holder = release(stack, 'one', slowHook).apply();
  await holder.printed(/in the hook/);
  expect(await refused(stack.apply('--lock-timeout', '1s'))).toMatch(/still locked by \w+@\S+ after 1s/);
  expect((await stack.json('status')).lock.expired).toBe(false);

  expect(await ok(stack.run(['unlock', stack.name]))).toContain('is unlocked');
  expect(await refused(holder)).toContain('was lost');
  expect(await stack.everything()).toEqual([]);
});
