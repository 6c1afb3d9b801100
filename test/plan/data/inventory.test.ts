import { expect, test } from 'vitest';
import { inventoryOf } from '../../../src/plan/data/inventory.ts';
import { PG, stackOf } from './scene.ts';

const db = `db: {image: app, volumes: ["data:${PG}"]}`;

function inventoryAfter(...declarations: string[]) {
  const releases = declarations.map((volumes, index) => ({
    revision: index + 1,
    outcome: 'deployed',
    stack: stackOf(db, volumes),
    services: {},
  }));
  return inventoryOf('shop', { releases, services: new Map() });
}

test('a key means the volume of the current release, and not one that had it earlier', () => {
  expect(inventoryAfter('data: {name: pg16}', 'data: {name: pg17}')).toMatchObject([
    { name: 'pg16', key: 'pg16', protected: true },
    { name: 'pg17', key: 'data', protected: true },
  ]);
});

test('a volume is external if the current release says so, whoever has made it', () => {
  expect(inventoryAfter('data: ', 'data: {name: shop_data, external: true}')).toMatchObject([{ external: true }]);
});
