import fc from 'fast-check';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { inTurns } from '../../src/system/bytes.ts';

function cutInto(bytes: Buffer, size: number): Buffer[] {
  const count = Math.ceil(bytes.length / size);
  return Array.from({ length: count }, (_, index) => bytes.subarray(index * size, (index + 1) * size));
}

test('joins slices in their order, wherever the pieces and the whole end', async () => {
  const size = fc.integer({ min: 1, max: 5 });
  const property = fc.asyncProperty(
    fc.uint8Array({ maxLength: 40 }),
    size,
    size,
    size,
    async (data, count, slice, piece) => {
      const slices = cutInto(Buffer.from(data), slice);
      const laneOf = (lane: number) => Buffer.concat(slices.filter((_, index) => index % count === lane));
      const lanes = Array.from({ length: count }, (_, lane) => Readable.from(cutInto(laneOf(lane), piece)));
      expect(await buffer(inTurns(lanes, slice))).toEqual(Buffer.from(data));
    },
  );
  await fc.assert(property, { seed: 1 });
});

test('fails with a lane that fails, and closes the others', async () => {
  const sound = Readable.from([Buffer.from('abcd'), Buffer.from('efgh')]);
  async function* broken() {
    yield Buffer.from('1');
    throw new Error('cut');
  }
  await expect(buffer(inTurns([sound, broken()], 2))).rejects.toThrow('cut');
  expect(sound.destroyed).toBe(true);
});
