import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { readResponses, withHeads } from '../../src/swarm/connection/http.ts';

const wire = Buffer.from(
  'HTTP/1.1 200 OK\r\nContent-Length: 2\r\n\r\néHTTP/1.1 204 No Content\r\n\r\n' +
    'HTTP/1.1 404 Not Found\r\nTransfer-Encoding: chunked\r\n\r\n2\r\n\r\n\r\nb\r\n0123456789a\r\n0\r\n\r\n',
);

const inPieces = (whole, size) =>
  Readable.from(
    Array.from({ length: Math.ceil(whole.length / size) }, (_, index) =>
      whole.subarray(index * size, (index + 1) * size),
    ),
  );

test.each([1, 7, wire.length])('reads responses that arrive in pieces of %i bytes', async (size) => {
  const seen = [];
  const reading = async () => {
    for await (const { status, body } of readResponses(inPieces(wire, size))) seen.push(`${status} ${body}`);
  };
  await expect(reading()).rejects.toThrow('the connection was closed');
  expect(seen).toEqual(['200 é', '204 ', '404 \r\n0123456789a']);
});

test.each([1, 7, 1000])('edits the heads of requests in pieces of %i bytes, and never a body', async (size) => {
  const requests = (path) =>
    `GET ${path} HTTP/1.1\r\n\r\nPOST ${path} HTTP/1.1\r\nContent-Length: 8\r\n\r\n/aé\r\n\r\n` +
    `POST ${path} HTTP/1.1\r\nTransfer-Encoding: chunked\r\n\r\nb\r\n/a345678901\r\n0\r\n\r\n` +
    `POST ${path} HTTP/1.1\r\nUpgrade: tcp\r\n\r\nGET /a HTTP/1.1\r\n\r\nand so on`;
  const edited = withHeads(inPieces(Buffer.from(requests('/a')), size), (head) => head.replace('/a', '/base/a'));
  expect(await text(edited)).toBe(requests('/base/a'));
});
