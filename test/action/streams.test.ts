import { expect, test } from 'vitest';
import { LineStream } from '../../src/action/streams.ts';

test('passes on whole lines, however the bytes are cut', () => {
  const lines = [];
  const stream = new LineStream((line) => lines.push(line));
  for (const byte of Buffer.from('grüße\r\n\nlast')) stream.write(Buffer.from([byte]));
  expect(lines).toEqual(['grüße', '']);
  stream.flush();
  expect(lines).toEqual(['grüße', '', 'last']);
});
