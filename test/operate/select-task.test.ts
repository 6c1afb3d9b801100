import { expect, test } from 'vitest';
import { selectTask } from '../../src/operate/select-task.ts';

const task = (ID, Slot, NodeID, State = 'running', DesiredState = 'running') => ({
  ...{ ID, Slot, NodeID, DesiredState, CreatedAt: '' },
  Status: { State, ContainerStatus: { ContainerID: ID } },
});
const nodes = [
  { ID: 'n1', Description: { Hostname: 'one' } },
  { ID: 'n2', Description: { Hostname: 'two' } },
];
const select = (tasks, wanted) => selectTask('shop', 'web', { tasks, nodes }, wanted).id;

test.each([
  ['the first replica', [task('b', 2, 'n1'), task('a', 1, 'n2')], {}],
  ['the replica that is named', [task('b', 1, 'n1'), task('a', 2, 'n2')], { replica: 2 }],
  ['the node that is named', [task('b', 1, 'n1'), task('a', 2, 'n2')], { node: 'two' }],
  ['a node by its ID', [task('b', 1, 'n1'), task('a', 2, 'n2')], { node: 'n2' }],
  ['a healthy task before one that is starting', [task('b', 1, 'n1', 'starting'), task('a', 2, 'n1')], {}],
  [
    'one that is starting before one that is to stop',
    [task('b', 1, 'n1', 'running', 'shutdown'), task('a', 1, 'n1', 'starting')],
    {},
  ],
])('enters %s', (_, tasks, wanted) => expect(select(tasks, wanted)).toBe('a'));

test('enters no other task than the one that is asked for', () => {
  expect(() => select([task('a', 1, 'n1')], { replica: 1, node: 'two' })).toThrow('no running replica 1 on two');
  expect(() => select([task('a', 1, 'n1', 'failed')], {})).toThrow('web has no running task');
});
