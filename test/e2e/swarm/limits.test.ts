import { expect, test } from 'vitest';
import { startSwarm, stopSwarm } from '../../rig/swarm.ts';
import { ok, refused, write } from '../imka.ts';
import { service, TestStack } from './stack.ts';

const filesIn = (folder, count, content) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => [`${folder}/file-number-${index}.txt`, content(index)]),
  );

// On a swarm of its own, since so many configs would slow the others' requests.
test('deploys a stack that is at each limit of the manual', async ({ onTestFinished }) => {
  const swarm = await startSwarm();
  onTestFinished(() => stopSwarm(swarm));
  const stack = new TestStack('limits', swarm);
  const longest = 'n'.repeat(63 - `${stack.name}_`.length);
  const bytesOfBind = 10 * 1024 ** 2;
  const share = (index) => Math.floor(bytesOfBind / 500) + (index === 0 ? bytesOfBind % 500 : 0);
  const files = {
    ...filesIn('bind', 500, (index) => String(index).padEnd(share(index))),
    ...filesIn('many', 5000 - 502, String),
    config: 'c'.repeat(1_023_999),
    secret: 's'.repeat(511_999),
  };
  const large = {
    volumes: ['./bind:/bind:ro'],
    configs: ['./config:/config'],
    secrets: [{ source: 'named', target: 'secret' }],
  };
  stack.define(
    {
      [longest]: service(undefined, { ...large, networks: [longest] }),
      many: service(undefined, { configs: [{ type: 'imka', source: 'many', target: '/many' }] }),
    },
    { files, networks: { [longest]: {} }, secrets: { named: { file: './secret', name: 's'.repeat(64) } } },
  );

  await ok(stack.apply('--convert-binds'));
  const sizes = await stack.exec(longest, 'cat /bind/* | wc -c; wc -c < /config; wc -c < /run/secrets/secret');
  expect([sizes, await stack.exec('many', 'ls /many | wc -l')]).toEqual([
    `${bytesOfBind}\n1023999\n511999\n`,
    '4498\n',
  ]);
  write(stack.dir, { 'many/one-more.txt': 'x' });
  expect(await refused(stack.apply('--convert-binds'))).toContain('more than the limit of 5000');
});
