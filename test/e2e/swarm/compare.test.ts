import { expect, test } from 'vitest';
import { compareSeed } from '../../compare/compare.ts';
import { startSwarm, stopSwarm } from '../../rig/swarm.ts';

// `npm run compare` runs many more. Compose has one machine, so this swarm has one node.
test('random projects behave as under Compose, or a finding says how they differ', async ({ onTestFinished }) => {
  const swarm = await startSwarm();
  onTestFinished(() => stopSwarm(swarm), 60_000);
  for (const { differences, facts, output } of await Promise.all([2, 4, 8].map((seed) => compareSeed(swarm, seed)))) {
    expect(
      differences.filter(({ rule }) => !rule),
      output,
    ).toEqual([]);
    expect(facts).toBeGreaterThan(30);
  }
});
