import { expect, test } from 'vitest';
import { convert } from './convert.ts';

const startFirst = 'deploy: {update_config: {order: start-first}}';

test.each([
  ['app', '/srv/pg:/var/lib/postgresql/data', 'error'],
  ['app', 'data:/var/lib/mysql/', 'error'],
  ['app', 'data:/data/db', 'error'],
  ['app', 'data:/data', 'warning'],
  ['app', '/srv:/data', undefined],
  ['redis:7', 'data:/data', 'error'],
  ['example.test:5000/mirror/valkey:8', '/srv:/data', 'error'],
  ['redis-exporter', 'data:/data', 'warning'],
  ['postgres', 'data:/pgdata', 'error'],
  ['postgres', 'data:/backups', 'warning'],
  ['postgres', '/srv/init:/docker-entrypoint-initdb.d', undefined],
  ['postgres', '/srv/pg.conf:/var/lib/postgresql/postgresql.conf', undefined],
  ['postgres', 'data:/var/lib/postgresql/data:ro', undefined],
  ['postgres', 'plain:/var/lib/postgresql/data', 'warning'],
  ['app', 'guarded:/uploads', 'error'],
  ['app', 'outside:/uploads', 'error'],
])('start-first with %s and %s draws %s', (image, mount, expected) => {
  const { findings } = convert(`
    services: {db: {image: "${image}", volumes: ["${mount}"], ${startFirst}}}
    volumes:
      data:
      plain: {x-imka: {protect: false}}
      guarded: {x-imka: {protect: true}}
      outside: {external: true, x-imka: {protect: true}}`);
  expect(findings.map(({ rule, isCertain }) => `${rule} ${isCertain ? 'error' : 'warning'}`)).toEqual(
    expected ? [`two-writers ${expected}`] : [],
  );
});

test('names a misspelt protect', () => {
  expect(() => convert('services: {a: {image: a}}\nvolumes: {data: {x-imka: {protected: true}}}')).toThrow(
    'no such key',
  );
});
