import { expect, test } from 'vitest';
import { ownHomes } from '../../../src/plan/data/evidence.ts';
import { carriedTo, movedTo } from '../../../src/plan/data/homes.ts';
import { leftDataWarnings } from '../../../src/plan/data/left-data.ts';
import { placeServices } from '../../../src/plan/data/placement.ts';
import { protectionOf } from '../../../src/stack/data.ts';
import { withHome } from '../../../src/stack/home.ts';
import { liveOf, node, PG, specOf, usersOf } from './scene.ts';

const db = (deploy = '', name = 'db') => `${name}: {image: app, volumes: ["data:${PG}"], deploy: {${deploy}}}`;
const on = (name: string) => `placement: {constraints: [node.hostname == ${name}]}`;
const backup = (deploy = '') => `backup: {image: app, volumes: ["data:/source:ro"], deploy: {${deploy}}}`;
const runsOn = (...tasks: string[]) => ({ db: liveOf(specOf('db'), tasks) });

function place(services: string, { home, live = {}, nodes = [node('a'), node('b')], unplaced = [], mayLeave = false }) {
  const users = usersOf(services);
  const { keptOn, leftData } = placeServices({
    users,
    deployed: [...users.keys()],
    live: new Map(Object.entries(live)),
    nodes,
    homes: new Map(home ? [['shop_data', { nodes: [...home].map((id) => ({ id, name: id })) }]] : []),
    unplaced: new Set(unplaced),
    isProtected: protectionOf([], [...users.values()]),
    mayLeave,
  });
  return [
    ...[...keptOn].map(([name, kept]) => `${name} on ${kept?.id ?? 'any'}`),
    ...leftData.map((left) => `${left.service} ${left.protected ? 'refused' : 'warned'}: ${left.trouble ?? left.for}`),
  ];
}

const drained = [node('a'), node('b', { Availability: 'drain' })];

test.each([
  ['a new database', db(), {}, ['db on any']],
  ['a new one with one node to go to', db(on('b')), {}, ['db on b']],
  ['a new one and its helper', `${backup()}, ${db(on('b'))}`, {}, ['backup on b', 'db on b']],
  ['one with a home', `${db()}, ${backup()}`, { home: 'b' }, ['db on b', 'backup on b']],
  ['one that has strayed', db(), { home: 'b', live: runsOn('a') }, ['db on b']],
  ['one that is sent away', db(on('a')), { home: 'b', live: runsOn('b') }, ['db on any', 'db refused: node']],
  ['the same, allowed', db(on('a')), { home: 'b', mayLeave: true }, ['db on a', 'db refused: node']],
  ['the same at 0 replicas', db(`replicas: 0, ${on('a')}`), { home: 'b' }, ['db on b']],
  ['a drained home', db(), { home: 'b', nodes: drained }, ['db on b', 'db refused: drained']],
  ['a drained home that it waits for', db(on('b')), { home: 'b', nodes: drained, live: runsOn() }, ['db on b']],
  [
    'a dead home',
    db(),
    { home: 'b', nodes: [node('a'), node('b', { State: 'down' })] },
    ['db on b', 'db refused: down'],
  ],
  [
    'a home that has joined anew',
    db(),
    { home: 'b', nodes: [node('a'), node('b', { ID: 'new' })], mayLeave: true },
    ['db on new', 'db refused: gone'],
  ],
  ['a home that is forgotten', db(), { unplaced: ['shop_data'] }, ['db on any', 'db refused: unknown']],
  ['a second replica', db('replicas: 2'), { home: 'b', live: runsOn('b') }, ['db refused: replicas']],
  [
    'a further member of a cluster',
    `${db(on('b'))}, ${db(on('a'), 'two')}`,
    { home: 'b', live: runsOn('b') },
    ['db on b', 'two on a', 'two warned: node'],
  ],
  [
    'members with a copy each',
    `${db()}, ${db('', 'two')}`,
    { home: 'ab', live: { ...runsOn('b'), two: liveOf(specOf('two'), ['a']) } },
    ['db on b', 'two on a'],
  ],
  [
    'a member that is sent to the copy of another',
    db(on('a')),
    { home: 'ab', live: runsOn('b') },
    ['db on any', 'db refused: node'],
  ],
])('places %s', (_, services, facts, expected) => {
  expect(place(services, facts)).toEqual(expected);
});

const [a, b] = ['a', 'b'].map((id) => ({ id, name: id }));
const three = [node('a'), node('b'), node('c')];
const notOnB = 'placement: {constraints: [node.hostname != b]}';
const unprotected = `db: {image: app, volumes: ["data:/files"], deploy: {${on('a')}}}`;

test.each([
  ['is sent back', db(on('a')), three, 'b, refused for good'],
  ['has a volume that is not protected', unprotected, three, 'any, refused for good'],
  ['gets a second replica', db('replicas: 2'), three, 'any, refused for good'],
  ['has lost its home', db(), [node('a'), node('b', { State: 'down' })], 'b, refused for good'],
  ['may also go to a third node', db(notOnB), three, 'c, allowed'],
  ['would wait for the drained node', db(on('a')), [node('a', { Availability: 'drain' }), node('b')], 'b, allowed'],
])('a service that has moved from a to b, and %s, does not start on the stale copy', (_, services, nodes, expected) => {
  const outcomeWith = (home) => {
    const users = usersOf(services);
    const { keptOn, leftData } = placeServices({
      users,
      deployed: ['db'],
      live: new Map(Object.entries(runsOn('b'))),
      nodes,
      homes: new Map([['shop_data', home]]),
      unplaced: new Set(),
      isProtected: protectionOf([], [...users.values()]),
      mayLeave: true,
    });
    const isFinal = leftDataWarnings(leftData, 'shop').some((warning) => warning.isFinal && warning.isCertain);
    return `${keptOn.get('db')?.id ?? 'any'}, ${isFinal ? 'refused for good' : 'allowed'}`;
  };
  expect(outcomeWith(carriedTo({ nodes: [a] }, b))).toBe(expected);
  // Data that was left behind is no copy, and the user may go back to it.
  expect(outcomeWith(movedTo({ nodes: [a] }, [b]))).toContain('allowed');
});

const recorded = [{ outcome: 'deployed', services: {}, volumes: { shop_data: { nodes: [{ id: 'b', name: 'b' }] } } }];
const ours = { ...specOf('db'), Labels: { 'd4rk.io/imka/deployment': 'shop' } };

test.each([
  ['the task that runs', [], liveOf(specOf('db'), ['b:shutdown:shutdown', 'a']), 'a'],
  ['the record, whatever runs', recorded, liveOf(specOf('db'), ['a']), 'b'],
  ['the last task that did not crash', [], liveOf(specOf('db'), ['b:shutdown:shutdown', 'a:failed:shutdown']), 'b'],
  ['the spec of a stopped service', [], liveOf(withHome(specOf('db', { replicas: 0 }), 'b'), []), 'b'],
  ['nothing if a first release has only crashed', [], liveOf(withHome(ours, 'a'), ['a:failed:shutdown']), undefined],
])('knows the home from %s', (_, releases, service, expected) => {
  const homes = ownHomes(releases, new Map([['db', service]]), () => true);
  expect(homes.get('shop_data')?.nodes[0].id).toBe(expected);
});
