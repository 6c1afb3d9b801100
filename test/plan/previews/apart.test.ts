import { expect, test } from 'vitest';
import { ties } from '../../../src/plan/previews/apart.ts';

const outside = { secrets: new Set(['live_key', 'db-try-pr-7_password']), written: ['/srv/prod'] };

function tiesOf(web: object, top = {}, contents = []) {
  const file = { version: '3.9', services: { web: { image: 'web', ...web } }, ...top };
  const found = ties({ name: 'shop-try-pr-7', file, contents }, { pullRequest: 7 }, outside);
  return found.map(({ rule, at }) => `${rule} ${at.join('.')}`);
}

const shared = ['preview-shares services.web.volumes'];

test.each([
  ['a plain volume', {}, []],
  ['a name with the deployment', { name: 'uploads-try-pr-7' }, []],
  ["a volume of the preview's other stack", { external: true, name: 'db-try-pr-7_data' }, []],
  ['a device with the deployment', { driver_opts: { type: 'nfs', device: ':/exports/try-pr-7' } }, []],
  ['a volume in memory', { driver_opts: { type: 'tmpfs', device: 'tmpfs' } }, []],
  ['a fixed name', { name: 'shop-prod_data' }, shared],
  ['an external volume', { external: true }, shared],
  ["another pull request's volume", { external: true, name: 'shop-try-pr-70_data' }, shared],
  ['a fixed share', { driver_opts: { type: 'nfs', device: ':/exports/shop' } }, shared],
  ['a bound folder', { driver_opts: { o: 'bind', device: '/srv/prod' } }, shared],
])('judges %s', (_, data, expected) => {
  const volumes = [{ type: 'volume', source: 'data', target: '/data', read_only: true }];
  expect(tiesOf({ volumes }, { volumes: { data } })).toEqual(expected);
});

test.each([
  ['/srv/uploads', false, shared],
  ['/srv/try-pr-7', false, []],
  ['/etc/localtime', true, []],
  ['/srv/prod/db', true, shared],
  ['/srv', true, shared],
  ['/srv/products', true, []],
])('judges a bind of %s, read-only: %s', (source, read_only, expected) => {
  expect(tiesOf({ volumes: [{ type: 'bind', source, target: '/data', read_only }] })).toEqual(expected);
});

test.each([
  ['live_key', ['preview-shares secrets.key']],
  ['key_for_previews', []],
  ['db-try-pr-7_password', []],
])('judges the external secret %s', (name, expected) => {
  const secrets = { key: { external: true, name } };
  expect(tiesOf({ secrets: [{ source: 'key' }] }, { secrets })).toEqual(expected);
  expect(tiesOf({}, { secrets })).toEqual([]);
});

test('refuses to make a network or a secret under a fixed name, and joins an external network', () => {
  const networks = { back: { name: 'backend' }, edge: { name: 'proxy', external: true } };
  const contents = [
    { kind: 'secrets', key: 'key', explicitName: 'api_key' },
    { kind: 'configs', key: 'site' },
  ];
  expect(tiesOf({ networks: { back: null, edge: null } }, { networks }, contents)).toEqual([
    'preview-shares networks.back',
    'preview-shares secrets.key',
  ]);
});

test('refuses only a port that is fixed', () => {
  expect(tiesOf({ ports: [{ target: 80 }] })).toEqual([]);
  expect(tiesOf({ ports: [{ target: 80 }, { target: 443, published: 443, mode: 'host' }] })).toEqual([
    'preview-port services.web.ports.1',
  ]);
});
