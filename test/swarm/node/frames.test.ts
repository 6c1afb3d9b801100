import { Readable } from 'node:stream';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { splitStreams } from '../../../src/swarm/node/frames.ts';

function frame(stream: number, data: Uint8Array) {
  const header = Buffer.from([stream, 0, 0, 0, 0, 0, 0, 0]);
  header.writeUInt32BE(data.length, 4);
  return Buffer.concat([header, data]);
}

async function read(bytes: Buffer, size: number) {
  const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, n) =>
    bytes.subarray(n * size, (n + 1) * size),
  );
  const seen = { stdout: [], stderr: [] };
  for await (const { stream, data } of splitStreams(Readable.from(chunks))) seen[stream].push(...data);
  return seen;
}

test('keeps the two streams apart, wherever the bytes are cut', async () => {
  const pieces = fc.array(fc.tuple(fc.constantFrom(1, 2), fc.uint8Array()));
  const property = fc.asyncProperty(pieces, fc.integer({ min: 1, max: 40 }), async (sent, size) => {
    const of = (wanted) => sent.flatMap(([stream, data]) => (stream === wanted ? [...data] : []));
    const bytes = Buffer.concat(sent.map(([stream, data]) => frame(stream, data)));
    expect(await read(bytes, size)).toEqual({ stdout: of(1), stderr: of(2) });
  });
  await fc.assert(property, { seed: 1 });
});

test.each([3, 8, 10])('does not take the first %i bytes of a piece for all of it', async (length) => {
  await expect(read(frame(1, Buffer.from('hello')).subarray(0, length), 4)).rejects.toThrow('broke off');
});
