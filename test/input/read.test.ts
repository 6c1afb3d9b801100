import { expect, test } from 'vitest';
import { parseDuration } from '../../src/input/duration.ts';
import { decodeSource } from '../../src/input/read.ts';

const text = 'a: é\nb: 😀\n';
const utf16 = (content: string) => Buffer.from(content, 'utf16le');

test.each([
  ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${text}`)],
  ['UTF-16', utf16(`\ufeff${text}`)],
  ['big-endian UTF-16', utf16(`\ufeff${text}`).swap16()],
  ['UTF-16 with no mark', utf16(text)],
  ['CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
])('reads %s', (_, bytes) => {
  expect(decodeSource(bytes, 'f').text).toBe(text);
});

test.each([
  ['a code page', Buffer.from('a\nb\n\xe9', 'latin1'), 3],
  ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 97, 0, 0, 0]), 1],
  ['cut-off UTF-16', utf16('\ufeffab').subarray(0, 5), 1],
])('refuses %s with its line', (_, bytes, line) => {
  expect(() => decodeSource(bytes, 'f')).toThrow(expect.objectContaining({ place: { file: 'f', line } }));
});

test('reads durations', () => {
  expect(['90', '1h30m', '1.5s', '250ms'].map((given) => parseDuration(given, 'f'))).toEqual([
    90_000, 5_400_000, 1500, 250,
  ]);
  expect(() => parseDuration('5 min', 'f')).toThrow('is not a duration');
});
