import { expect, test } from 'vitest';
import { reportMovedData } from '../../src/release/data/settle.ts';
import { usersOf } from '../plan/data/scene.ts';

const [from, to] = ['a', 'b'].map((name) => ({ id: name, name }));

function warningsAfter(moves: object[]): string[] {
  const messages: string[] = [];
  const data = {
    users: usersOf('web: {image: app, volumes: ["other:/x"]}'),
    homes: new Map([['shop_other', { nodes: [from] }]]),
    isProtected: () => false,
    moves,
  };
  const findings = { report: ({ message }) => messages.push(message) };
  reportMovedData(data, { shop_other: { nodes: [to] } }, { findings });
  return messages;
}

test('says that data is still on the old node only if it has not been moved along', () => {
  expect(warningsAfter([])).toEqual([expect.stringContaining('still in the volume shop_other on a')]);
  expect(warningsAfter([{ volume: 'shop_other', from, to }])).toEqual([]);
});
