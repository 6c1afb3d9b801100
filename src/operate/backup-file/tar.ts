// Reads a POSIX tar archive without changing a byte of it. Only what GNU tar writes in that format is accepted, so that
// no entry can mean one path here and another to the tar that unpacks it.
import { Bytes } from '../../system/bytes.ts';

const BLOCK = 512;
const LONGEST_EXTENSION = 4 * 2 ** 20;

export const END_OF_ARCHIVE = Buffer.alloc(2 * BLOCK);

const kinds = ['file', 'hard link', 'symbolic link', 'device', 'device', 'folder', 'pipe'] as const;

const KNOWN_KEYS =
  /^(path|linkpath|size|[ug]id|[ug]name|[acm]time|hdrcharset|GNU\.sparse\.(major|minor|name|realsize)|SCHILY\.(xattr\..+|dev(major|minor)))$/s;

/** Its message completes "the backup …". */
export class BadArchive extends Error {}

export interface Entry {
  /** Both paths have one character for each byte, since a file's name need not be text. */
  path: string;
  linkTarget: string;
  kind: (typeof kinds)[number];
  size: number;
  /** With its extension, if it has one. */
  header: Buffer;
  /** With its padding. It has to be read before the next entry is. */
  body: AsyncIterable<Buffer>;
}

/** It throws unless the archive has its end, and nothing but zeros after that. */
export async function* entriesOf(archive: AsyncIterable<Buffer>): AsyncGenerator<Entry, void> {
  const bytes = new Bytes(archive);
  try {
    for (let block = await take(bytes, BLOCK); !isZero(block); block = await take(bytes, BLOCK))
      yield await entryFrom(block, bytes);
    if (!isZero(await take(bytes, BLOCK))) throw new BadArchive('is damaged: a header is blank');
    for await (const rest of bytes.upTo(Infinity)) if (!isZero(rest)) throw new BadArchive('has more after its end');
  } finally {
    await bytes.close();
  }
}

async function entryFrom(first: Buffer, bytes: Bytes): Promise<Entry> {
  const blocks = [checked(first)];
  let extension = new Map<string, string>();
  let header = first;
  if (field(first, 156, 1) === 'x') {
    const size = numberIn(field(first, 124, 12), 8);
    if (size > LONGEST_EXTENSION) throw new BadArchive('is damaged: a header is too long');
    const records = await take(bytes, padded(size));
    extension = recordsIn(records.toString('latin1', 0, size));
    header = checked(await take(bytes, BLOCK));
    blocks.push(records, header);
  }

  const plainPath = [field(header, 345, 155), field(header, 0, 100)].filter(Boolean).join('/');
  const path = extension.get('GNU.sparse.name') ?? extension.get('path') ?? plainPath;
  const linkTarget = extension.get('linkpath') ?? field(header, 157, 100);
  const kind = kinds[parseInt(field(header, 156, 1))];
  const longSize = extension.get('size');
  const size = longSize === undefined ? numberIn(field(header, 124, 12), 8) : numberIn(longSize, 10);
  // tar takes a file whose name ends in a slash for a folder, and its content for further entries.
  const isAmbiguous = (size > 0 && (kind !== 'file' || path.endsWith('/'))) || (path + linkTarget).includes('\0');
  if (!kind || isAmbiguous) throw new BadArchive(`has an entry of an unknown kind: ${quoted(path)}`);
  return { path, linkTarget, kind, size, header: Buffer.concat(blocks), body: exactly(bytes, padded(size)) };
}

/** Each record is "LENGTH KEY=VALUE\n". */
function recordsIn(text: string): Map<string, string> {
  const records = new Map<string, string>();
  for (let rest = text; rest !== '';) {
    const length = parseInt(rest);
    const [, key = '', value = ''] = /^\d+ ([^=]+)=(.*)\n$/s.exec(rest.slice(0, length)) ?? [];
    if (!KNOWN_KEYS.test(key) || length > rest.length) throw new BadArchive('is damaged: a header is not valid');
    records.set(key, value);
    rest = rest.slice(length);
  }
  const isSparse = [...records.keys()].some((key) => key.startsWith('GNU.sparse.'));
  if (isSparse && records.get('GNU.sparse.major') !== '1') throw new BadArchive('is damaged: a header is not valid');
  return records;
}

function checked(header: Buffer): Buffer {
  const isSound =
    header.toString('latin1', 257, 263) === 'ustar\0' && parseInt(field(header, 148, 8), 8) === sumOf(header);
  if (!isSound) throw new BadArchive('is damaged: a header is not valid');
  return header;
}

/** The checksum's own field counts as spaces. */
function sumOf(header: Buffer): number {
  let sum = 0;
  for (let index = 0; index < BLOCK; index++) sum += index >= 148 && index < 156 ? 32 : (header[index] ?? 0);
  return sum;
}

function field(header: Buffer, start: number, length: number): string {
  return header.toString('latin1', start, start + length).replace(/\0.*/s, '');
}

function numberIn(text: string, base: 8 | 10): number {
  if (!(base === 8 ? /^[0-7]+ ?$/ : /^\d{1,15}$/).test(text)) throw new BadArchive('is damaged: a size is not valid');
  return parseInt(text, base);
}

function padded(size: number): number {
  return Math.ceil(size / BLOCK) * BLOCK;
}

export function isZero(bytes: Buffer): boolean {
  return bytes.every((byte) => byte === 0);
}

export function quoted(path: string): string {
  return JSON.stringify(Buffer.from(path, 'latin1').toString());
}

/** A whole entry for a small file that only its owner may read. */
export function fileEntry(path: string, content: Buffer, time: Date): Buffer {
  const entry = Buffer.alloc(BLOCK + padded(content.length));
  const octal = (value: number, digits: number) => value.toString(8).padStart(digits, '0');
  entry.write(path, 0, 100);
  const seconds = Math.floor(time.getTime() / 1000);
  entry.write(['0000600', '0000000', '0000000', octal(content.length, 11), octal(seconds, 11)].join('\0'), 100);
  entry.write('0', 156);
  entry.write('ustar\x0000', 257);
  entry.write(`${octal(sumOf(entry), 6)}\0 `, 148);
  content.copy(entry, BLOCK);
  return entry;
}

async function* exactly(bytes: Bytes, count: number): AsyncGenerator<Buffer> {
  if ((yield* bytes.upTo(count)) < count) throw new BadArchive('is cut short');
}

async function take(bytes: Bytes, count: number): Promise<Buffer> {
  const pieces: Buffer[] = [];
  for await (const piece of exactly(bytes, count)) pieces.push(piece);
  return Buffer.concat(pieces);
}
