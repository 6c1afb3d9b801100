import { expect, test } from 'vitest';
import { addressesOf } from '../../../src/swarm/node/reach.ts';
import { obstacleOfNodes, obstacleOfTask } from '../../../src/swarm/node/tunnel-obstacles.ts';

const node = (Hostname, Availability = 'active', State = 'ready', ID = `id-${Hostname}`) => ({
  ID,
  Description: { Hostname },
  Spec: { Availability },
  Status: { State },
});
const told = (error) => error && `${error.message}; ${error.hint}`;

test.each([
  [node('db'), node('boss'), undefined],
  [node('db', 'active', 'unknown'), node('boss'), undefined],
  [node('db', 'active', 'down'), node('boss'), /it is down.*--node-host db=/],
  [node('db', 'pause'), node('boss'), /it is paused.*--node-host db=/],
  [node('db'), node('boss', 'drain'), /the manager boss is drained.*--node-host db=/],
])('knows from the nodes whether a tunnel can work: %#', (worker, manager, expected) => {
  expect(told(obstacleOfNodes(worker, manager))).toEqual(expected && expect.stringMatching(expected));
});

test.each([
  ['assigned', '', 5, undefined],
  ['assigned', '', 26, /still "assigned" after 25s.*--node-host/],
  ['pending', 'no suitable node', 26, /no suitable node.*--node-host/],
  ['preparing', '', 20, undefined],
  ['preparing', '', 26, /not pulled within 25s.*--helper-image/],
  ['starting', '', 40, undefined],
  ['rejected', 'No such image: socat:1', 0, /No such image.*--helper-image/],
  ['failed', 'exec: "sh": executable file not found', 0, /not found.*--helper-image/],
  ['rejected', 'bind source path does not exist', 0, /socket is not.*--node-host/],
])('judges a helper that is %s (%s) after %i s', (State, Err, seconds, expected) => {
  const obstacle = obstacleOfTask({ Status: { State, Err } }, seconds * 1000, node('db'), { name: 'socat:1' });
  expect(told(obstacle)).toEqual(expected && expect.stringMatching(expected));
});

test('reads --node-host by name or ID, and prefers a node that is up to its former self', () => {
  const nodes = [node('db', 'active', 'down', 'old'), node('db'), node('web')];
  expect([...addressesOf(nodes, ['db=ssh://a@b:22', 'id-web=tcp://c:2376'])]).toEqual([
    ['id-db', 'ssh://a@b:22'],
    ['id-web', 'tcp://c:2376'],
  ]);
  for (const bad of ['db', 'db=', '=ssh://a', 'db=10.0.0.2'])
    expect(() => addressesOf(nodes, [bad])).toThrow('NODE=ADDRESS');
  expect(() => addressesOf(nodes, ['wbe=ssh://a'])).toThrow(expect.objectContaining({ hint: 'did you mean "web"?' }));
});
