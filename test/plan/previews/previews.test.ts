import { expect, test } from 'vitest';
import {
  belongsTo,
  isOwnName,
  isSameRepository,
  rivalsAtLimit,
  stacksOf,
} from '../../../src/plan/previews/previews.ts';

const repository = { server: 'github.com', name: 'acme/shop', id: '1' };
const origin = { repository, frame: 'deploy/shop' };
const hasFrame = (frame: string) => frame.startsWith('deploy/');

function stack(pullRequest: number, { runs = false, isReplaced = false, turn = undefined, ...more } = {}) {
  const deployment = `try-pr-${pullRequest}`;
  const record = { ...origin, pullRequest, deployment, comment: '', stack: `shop-${deployment}`, needs: 0, ...more };
  return { record, runs, isReplaced, isLocked: turn !== undefined, turn };
}

test.each([
  ['a new name and owner', { name: 'other/store' }, true],
  ['a new repository under the old name', { id: '2' }, false],
  ['another server', { server: 'git.example.com' }, false],
  ['no ID, and the name in capitals', { id: undefined, name: 'Acme/Shop' }, true],
  ['no ID, and another name', { id: undefined, name: 'acme/blog' }, false],
])('tells a repository with %s', (_, change, expected) => {
  expect(isSameRepository(repository, { ...repository, ...change })).toBe(expected);
});

test.each([
  ['shop-try-pr-7', true],
  ['try-pr-7-shop_data', true],
  ['/srv/try_pr_7/uploads', true],
  ['shop-try-pr-70', false],
  ['shop-try-pr-17', false],
  ['redis-7', false],
  ['backup-apr-7', false],
  ['shop-prod', false],
])("tells whether %s is the seventh pull request's own name", (name, expected) => {
  expect(isOwnName(name, { pullRequest: 7 })).toBe(expected);
});

test.each([
  ['another deployment of the frame', { deployment: 'demo-pr-2', stack: 'shop-demo-pr-2' }, true],
  ['the frame before it moved', { frame: 'old/shop' }, true],
  ['another frame that gives the same names', { frame: 'deploy/other' }, false],
  ['another frame that is not checked out', { frame: 'old/blog', stack: 'blog-try-pr-2' }, false],
  ['another repository', { repository: { ...repository, id: '2' } }, false],
])('decides whether to sweep a preview of %s', (_, change, expected) => {
  const other = stack(2, change);
  expect(stacksOf(origin, [stack(1), other], hasFrame).includes(other)).toBe(expected);
});

test.each([
  ['its own', {}, true],
  ['the frame before it moved', { frame: 'old/shop' }, true],
  ['another frame', { frame: 'deploy/other' }, false],
  ['another deployment', { deployment: 'demo-pr-1' }, false],
  ['another repository', { repository: { ...repository, id: '2' } }, false],
])('decides whether a preview may have a stack that is recorded as %s', (_, change, expected) => {
  expect(belongsTo(stack(1, change).record, stack(1).record, hasFrame)).toBe(expected);
});

test.each([
  ['one place is left', [stack(1, { runs: true })], undefined],
  ['two run', [stack(1, { runs: true }), stack(2, { runs: true })], [1, 2]],
  ['one has two stacks', [stack(1, { runs: true }), stack(1, { runs: true, stack: 'db-try-pr-1' })], undefined],
  ['another has asked earlier', [stack(1, { runs: true }), stack(2, { turn: 49 })], [1, 2]],
  ['another has asked later', [stack(1, { runs: true }), stack(2, { turn: 51 })], undefined],
  ['another never came to run', [stack(1, { runs: true }), stack(2)], undefined],
  ['another is no preview any more', [stack(1, { runs: true }), stack(2, { runs: true, isReplaced: true })], undefined],
  ['it runs already', [stack(1, { runs: true }), stack(2, { runs: true }), stack(9, { runs: true })], undefined],
])('with a limit of two, decides on a preview when %s', (_, others, expected) => {
  const own = stack(9, { turn: 50 });
  expect(rivalsAtLimit(own.record, [...others, own], 2)?.map(({ pullRequest }) => pullRequest)).toEqual(expected);
});
