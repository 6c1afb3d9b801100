import { expect, test } from 'vitest';
import { publishedDiff } from '../../../src/render/public/diff.ts';

test('publishes that data is left behind, but none of the private names in that', () => {
  const names = { service: 'hunter2', volume: 'hunter2', from: ['hunter2'], to: ['hunter2'] };
  const left = { ...names, for: 'node', protected: true, obstacle: 'hunter2 is a global service' };
  const empty = { services: [], resources: [], unchanged: [], waves: [], downtime: [], lostVolumes: [], notes: [] };
  const published = publishedDiff({ ...empty, stack: 'shop', changed: true, leftData: [left] });
  expect(published.leftData).toMatchObject([{ for: 'node', protected: true }]);
  expect(JSON.stringify(published)).not.toContain('hunter2');
});
