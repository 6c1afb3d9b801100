import { expect, test } from 'vitest';
import { dataLeftBetween } from '../../../src/plan/data/departures.ts';
import { PG, stackOf } from './scene.ts';

const db = (mount = `data:${PG}`, rest = '', name = 'db') =>
  `${name}: {image: postgres, volumes: ["${mount}"], ${rest}}`;
const on = (...constraints: string[]) => `deploy: {placement: {constraints: ${JSON.stringify(constraints)}}}`;
const web = (mount: string) => `web: {image: app, volumes: [${mount}]}`;

test.each([
  ['a rename', db(), db(undefined, '', 'store'), []],
  ['a removal', `${db()}, ${web('')}`, web(''), []],
  ['a removal beside a new service', db(), web('other:/uploads'), []],
  ['another volume', db(), db(`other:${PG}`), ['db volume !']],
  ['a bind for the volume', db(), db(`/srv/pg:${PG}`), ['db volume !']],
  ['another folder of the host', db(`/srv/pg:${PG}`), db(`/srv/pg2:${PG}`), ['db volume !']],
  ['the same folder with a slash', db(`/srv/pg:${PG}`), db(`/srv/pg/:${PG}/`), []],
  ['a rename of service and volume', db(), db(`other:${PG}`, '', 'store'), ['store volume !']],
  ['a rename that drops the volume', db(), 'store: {image: "postgres:17"}', ['store none !']],
  ['an image of its own', 'db: {image: redis, volumes: [data:/data]}', 'db: {image: cache, volumes: [data:/data]}', []],
  ['no volume', db(), 'db: {image: postgres}', ['db none !']],
  ['an anonymous volume', db(), db(PG), ['db none !']],
  ['a misspelt mount point', db(), db('data:/var/lib/postgres/data'), ['db folder !']],
  ['the mount point of PostgreSQL 18', db(), db('data:/var/lib/postgresql'), ['db folder !']],
  ['PGDATA in a folder below', db(), db(undefined, `environment: {PGDATA: ${PG}/pgdata}`), ['db folder !']],
  ['a mount point that moves with PGDATA', db(), db('data:/pg', 'environment: {PGDATA: /pg}'), []],
  [
    'two volumes that swap',
    `${db()}, ${db(`other:${PG}`, '', 'two')}`,
    `${db(`other:${PG}`)}, ${db(undefined, '', 'two')}`,
    ['db volume !', 'two volume !'],
  ],
  ['another volume for uploads', web('data:/uploads'), web('other:/uploads'), ['web volume']],
  ['another mount point for uploads', web('data:/uploads'), web('data:/files'), []],
  ['a dropped bind', web('/var/run/docker.sock:/var/run/docker.sock'), web(''), []],
  ['another host name', db(undefined, on('node.hostname == a')), db(undefined, on('node.hostname==b')), ['db node !']],
  [
    'the same with a rename',
    db(undefined, on('node.hostname == a')),
    db(undefined, on('node.hostname==b'), 'store'),
    ['store node !'],
  ],
  ['the opposite', db(undefined, on('node.role == manager')), db(undefined, on('node.role != manager')), ['db node !']],
  ['another spelling', db(undefined, on('node.hostname == a')), db(undefined, on('node.hostname==A')), []],
  ['a new constraint', db(), db(undefined, on('node.labels.ssd == yes')), ['db placement !']],
  ['a constraint less', db(undefined, on('node.hostname == a')), db(), []],
  ['another node for a bind', db(`/pg:${PG}`, on('node.hostname == a')), db(`/pg:${PG}`, on('node.hostname == b')), []],
])('%s', (_, before, after, expected) => {
  const left = dataLeftBetween(stackOf(before), stackOf(after));
  expect(left.map((one) => `${one.service} ${one.for}${one.protected ? ' !' : ''}`)).toEqual(expected);
});

test.each([
  ['a key that keeps the name', 'data: ', 'other: {name: shop_data}', []],
  ['protection that is lifted', 'data: ', 'other: , data: {x-imka: {protect: false}}', [false]],
])('with %s', (_, before, after, expected) => {
  const left = dataLeftBetween(stackOf(db(), before), stackOf(db(`other:${PG}`), after));
  expect(left.map((one) => one.protected)).toEqual(expected);
});

test('a volume that is named after its service is left behind by a rename', () => {
  const volumes = 'data: {name: "{{.Service.Name}}-data"}';
  expect(dataLeftBetween(stackOf(db(), volumes), stackOf(db(undefined, '', 'store'), volumes))).toMatchObject([
    { service: 'store', volume: 'shop_db-data', to: ['shop_store-data'] },
  ]);
});
