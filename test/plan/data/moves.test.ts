import { expect, test } from 'vitest';
import { leftDataWarnings } from '../../../src/plan/data/left-data.ts';
import { withMoves } from '../../../src/plan/data/moves.ts';
import { placeServices } from '../../../src/plan/data/placement.ts';
import { protectionOf } from '../../../src/stack/data.ts';
import { liveOf, node, PG, specOf, usersOf } from './scene.ts';

const on = (name: string) => `deploy: {placement: {constraints: [node.hostname ${name}]}}`;
const db = (rest: string, more = '') => `db: {image: app, volumes: ["data:${PG}", ${more}], ${rest}}`;
const helper = (rest = '') => `helper: {image: app, volumes: ["data:/source:ro"], ${rest}}`;

const CANNOT = '--move-volumes cannot take the volume along: ';

function plan(services: string, { first = node('a'), unchanged = [] } = {}) {
  const users = usersOf(services);
  const nodes = [first, node('b'), node('c')];
  const facts = {
    users,
    deployed: [...users.keys()].filter((name) => !unchanged.includes(name)),
    live: new Map([...users.keys()].map((name) => [name, liveOf(specOf(name), ['a'], nodes)])),
    nodes,
    homes: new Map(['shop_data', 'shop_other'].map((name) => [name, { nodes: [{ id: 'a', name: 'a' }] }])),
    unplaced: new Set(),
    isProtected: protectionOf([], [...users.values()]),
    mayLeave: false,
  };
  const { moves, keptOn, leftData } = withMoves(placeServices(facts), facts);
  if (leftData.length > 0)
    return moves.length > 0 ? 'half' : leftDataWarnings(leftData, 'shop')[0].hint.replace(CANNOT, '');
  const kept = [...keptOn].map(([name, home]) => `${name} on ${home.id}`);
  return [...moves.map(({ volume, to }) => `${volume} to ${to.id}`), ...kept].join(', ');
}

test.each([
  ['nothing if the home still fits', db(on('!= c')), {}, 'db on a'],
  ['to the node that is named', db(on('== c')), {}, 'shop_data to c, db on c'],
  ['to the first of several', db(on('!= a')), {}, 'shop_data to b, db on b'],
  ['all volumes of the service', db(on('== b'), '"other:/logs"'), {}, 'shop_data to b, shop_other to b, db on b'],
  [
    'a volume that is not protected',
    `web: {image: app, volumes: ["other:/x"], ${on('== b')}}`,
    {},
    'shop_other to b, web on b',
  ],
  [
    'to where its sharers can follow',
    `${db(on('!= a'))}, ${helper(on('== c'))}`,
    {},
    'shop_data to c, db on c, helper on c',
  ],
  ['away from a drained node', db(''), { first: node('a', { Availability: 'drain' }) }, 'shop_data to b, db on b'],
  [
    'not from a node that is down',
    db(on('== b')),
    { first: node('a', { State: 'down' }) },
    'a is down or gone; bring it back, or restore a backup',
  ],
  [
    'not if a sharer must stay',
    `${db(on('== b'))}, ${helper(on('== a'))}`,
    {},
    'no node meets the constraints of db and helper',
  ],
  [
    'not with a global service',
    db('deploy: {mode: global, placement: {constraints: [node.hostname == b]}}'),
    {},
    'db is a global service',
  ],
  [
    'not if a sharer would stay on the stale copy',
    `${db(on('== b'))}, ${helper()}`,
    { unchanged: ['helper'] },
    'helper has to move too, so change its placement as well',
  ],
])('moves %s', (_, services, scene, expected) => expect(plan(services, scene)).toBe(expected));
