import { expect } from 'vitest';
import type { Played } from '../../scenarios/shop/play.ts';
import { ShopSeeds } from '../../scenarios/shop/seeds.ts';
import { swarm, test } from './stack.ts';

// `npm run scenarios` plays many more, and also drains nodes.
test('costs the shop no order and no request in a few random moves', async () => {
  const played: Played[] = [];
  const only = ['web', 'database', 'harmful', 'broken'];
  const shops = new ShopSeeds(swarm, { length: 3, only, onPlayed: (command) => played.push(command) });
  const { log } = await shops.play(18);
  expect(
    played.flatMap(({ wrongs }) => wrongs),
    log,
  ).toEqual([]);
  expect(played.map(({ verdict }) => verdict).sort()).toEqual(['green', 'green', 'refused', 'undone']);
});
