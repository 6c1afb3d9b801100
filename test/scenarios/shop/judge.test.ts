import { expect, test } from 'vitest';
import { followingMoves, wrongsOfLives } from './judge.ts';

const database = (started: number, ended: number, rest = {}) => ({
  ...{ id: String(started), node: 'node2', service: 'shop_db', isDatabase: true, folder: '/node2/data' },
  ...{ started, ended, ...rest },
});
const job = (started: number, ended: number, rest = {}) => database(started, ended, { isDatabase: false, ...rest });

test.each([
  ['one database after the other', [database(0, 10), database(11, Infinity)], []],
  ['a start before the earlier one has ended', [database(0, 10), database(9, 20)], [/^two writers/]],
  ['one that outlives two', [database(0, 30), database(5, 6), database(7, 8)], [/^two writers/, /^two writers/]],
  ['a shared folder on two nodes', [database(0, 10), database(9, 20, { node: 'node3' })], [/^two writers/]],
  ['the same volume on another node', [database(0, 10), database(11, 20, { folder: '/node3/data' })], [/not on the/]],
  ['a database with no volume', [database(0, 10), database(11, 20, { folder: undefined })], [/not on the/]],
  ['a command of run beside the database', [database(0, 10), job(5, 6)], []],
  ['a command of run on an empty volume', [database(0, 10), job(11, 12, { folder: '/node1/data' })], [/not on the/]],
  ['a service that has no volume', [database(0, 10), job(5, 6, { folder: undefined })], []],
])('judges %s', (_, lives, wrongs) => {
  expect(wrongsOfLives(lives)).toEqual(wrongs.map((pattern) => expect.stringMatching(pattern)));
});

const onNode3 = { node: 'node3', folder: '/node3/data' };

test.each([
  ['on the new node', [database(0, 10), database(11, 30, onNode3), database(31, 40, onNode3)], []],
  ['on both nodes at once', [database(0, 12), database(11, 30, onNode3)], [/^two writers/]],
  ['on the old node afterwards', [database(0, 10), database(11, 30, onNode3), database(31, 40)], [/a stale copy/]],
])('judges a database that was moved, %s', (_, lives, wrongs) => {
  const moves = [{ from: 5, to: 20, nodes: ['node2', 'node3'], home: 'node3' }];
  expect(wrongsOfLives(followingMoves(lives, moves))).toEqual(wrongs.map((pattern) => expect.stringMatching(pattern)));
});
