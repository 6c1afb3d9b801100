import { PassThrough } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { converse } from '../../../src/swarm/node/converse.ts';
import { lineFor } from '../../../src/swarm/node/waiting-job.ts';
import { run } from '../../rig/programs.ts';

test.each([
  ['says that it has ended', async () => 0],
  ['falls silent', () => new Promise(() => {})],
])('holds a process up for a reader that has stalled, until the engine %s', async (_, afterEnd) => {
  let pieces = 0;
  async function* output() {
    for (; pieces < 10; pieces++) yield { stream: 'stdout', data: Buffer.alloc(600_000) };
  }
  const exec = { input: new PassThrough(), output: output(), exitCode: async () => undefined, close() {} };
  let readOn;
  const stalled = new Promise((resolve) => (readOn = resolve));
  const conversation = converse(exec, { print: () => stalled });

  await sleep(800);
  expect(pieces).toBe(1);
  exec.exitCode = afterEnd;
  await vi.waitUntil(() => pieces === 10, 60_000);
  readOn();
  await conversation;
});

test("a waiting shell reads neither the image's words nor the user's as its language", async () => {
  const words = ["it's", '$(id)', '`id`', 'a\nb', '\\', '"', '', '*'];
  const input = lineFor({ entrypoint: ['printf', '[%s]', ...words], env: ["a.b='; id"] });
  const printed = await run('sh', ['-s', '--', ...words], { input });
  expect(printed).toBe([...words, ...words].map((word) => `[${word}]`).join(''));
});
