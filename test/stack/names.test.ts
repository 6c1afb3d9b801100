import fc from 'fast-check';
import { expect, test } from 'vitest';
import { objectName, sha256, snapshotOf } from '../../src/stack/names.ts';

const nameOf = (content, key?) =>
  snapshotOf(
    { name: 'shop', file: {}, contents: [{ kind: 'configs', key: 'a.conf', data: Buffer.from('x'), ...content }] },
    key,
  ).objects[0].name;

test('names a config after its bytes', () => {
  expect(nameOf({})).toBe(`shop_a.conf-${sha256('x').slice(0, 12)}`);
  expect(nameOf({ templateDriver: 'golang' })).not.toBe(nameOf({}));
});

test("names secret content only with the swarm's key", () => {
  const names = [undefined, Buffer.from('one'), Buffer.from('two')].map((key) => nameOf({ confidential: true }, key));
  expect(names[0]).toBe('shop_a.conf-xxxxxxxxxxxx');
  expect(new Set([...names, nameOf({})]).size).toBe(4);
});

test('shortens any name to one that Swarm takes, and keeps stacks apart', () => {
  const word = (most) => fc.stringMatching(new RegExp(`^[a-z][a-z-]{0,${most}}$`), { size: 'max' });
  fc.assert(
    fc.property(word(58), word(200), (stack, name) => {
      const [one, two] = ['1', '2'].map((last) => objectName(stack + last, name, '0123456789ab'));
      expect(one).toMatch(/^[a-z][\w.-]{0,62}b$/);
      expect(one).not.toBe(two);
    }),
    { seed: 1 },
  );
});
