import { expect, test } from 'vitest';
import { nodesLacking, platformOfNode, sharedLayers, usesOf } from '../../src/plan/sending.ts';
import { failureIn } from '../../src/swarm/build/docker-build.ts';

const node = (ID: string, Architecture = 'x86_64') => ({
  ID,
  Spec: { Availability: 'active' },
  Status: { State: 'ready' },
  Description: { Platform: { OS: 'linux', Architecture } },
});

test.each([
  ['x86_64', 'linux/amd64'],
  ['aarch64', 'linux/arm64'],
  ['armv7l', 'linux/arm/v7'],
  ['i686', 'linux/386'],
  ['riscv64', 'linux/riscv64'],
])('builds for a node with %s as %s', (processor, platform) => {
  expect(platformOfNode(node('a', processor))).toBe(platform);
});

test.each([
  [[], 0],
  [['abx', 'a'], 2],
  [['xbc'], 0],
  [['abcd'], 3],
])('a node with the layers %j shares %i of abc', (held, shared) => {
  const layersOf = (letters: string) => [...letters];
  expect(sharedLayers(layersOf('abc'), held.map(layersOf))).toBe(shared);
});

test.each([
  ['2026-01-01T10:00:00Z', ['c']],
  ['2026-01-01T12:00:00Z', ['b', 'c']],
])('a task that lacked the image at %s leaves %j without it', (Timestamp, expected) => {
  const ledger = { holders: { app: ['a', 'b'] }, marks: {}, time: '2026-01-01T11:00:00Z' };
  const Status = { State: 'rejected', Err: 'No such image: app', Timestamp };
  const live = new Map([['web', { tasks: [{ NodeID: 'b', Spec: { ContainerSpec: { Image: 'app' } }, Status }] }]]);
  const lacking = nodesLacking('app', [node('a'), node('b'), node('c')], ledger, live as never);
  expect(lacking.map(({ ID }) => ID)).toEqual(expected);
});

test.each([
  [['------', ' > [2/2] RUN make:', 'ERROR: failed to solve: exit code: 2'], ' at [2/2] RUN make: exit code: 2'],
  [['Step 1/2 : FROM a', 'Step 2/2 : RUN make', 'it returned 2'], ' at 2/2 : RUN make: it returned 2'],
  [[], ': Docker did not say why'],
])('names the step of a build that has said %j', (lines, expected) => {
  expect(failureIn(lines)).toBe(expected);
});

const ledger = { holders: {}, marks: {} };
const releases = [{ services: { web: { image: 'imka.invalid/shop:1' } } }];

test.each([
  ['its own', 'shop', { ledger, lock: {} }, ['shop'], false],
  ['its own, of a kept release', 'shop', { ledger, releases }, [], true],
  ['of a stack that has sent images', 'blog', { ledger }, [], true],
  ['of a stack that is at work', 'blog', { lock: {} }, [], true],
  ['of a stack that is down, and comes later in this run', 'blog', {}, ['shop'], true],
  ['of a stack that is down', 'blog', {}, [], false],
])('decides whether pruning leaves an image that no service runs: %s', (_, pruner, live, waiting, stays) => {
  const stacks = [{ name: 'shop', live: { releases: [], ...live } }];
  expect(usesOf(pruner, { stacks, services: [], waiting })('imka.invalid/shop:1')).toBe(stays);
});
