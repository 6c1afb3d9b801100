import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { readResponses } from '../../src/swarm/connection/http.ts';

const wire = Buffer.from(
  'HTTP/1.1 200 OK\r\nContent-Length: 2\r\n\r\néHTTP/1.1 204 No Content\r\n\r\n' +
    'HTTP/1.1 404 Not Found\r\nTransfer-Encoding: chunked\r\n\r\n2\r\n\r\n\r\nb\r\n0123456789a\r\n0\r\n\r\n',
);

test.each([1, 7, wire.length])('reads responses that arrive in pieces of %i bytes', async (size) => {
  const pieces = Array.from({ length: Math.ceil(wire.length / size) }, (_, index) =>
    wire.subarray(index * size, (index + 1) * size),
  );
  const seen = [];
  const reading = async () => {
    for await (const { status, body } of readResponses(Readable.from(pieces))) seen.push(`${status} ${body}`);
  };
  await expect(reading()).rejects.toThrow('the connection was closed');
  expect(seen).toEqual(['200 é', '204 ', '404 \r\n0123456789a']);
});
