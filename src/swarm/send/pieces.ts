// The files of a tar archive, kept side by side in one file. Their names are never used as paths on this machine.

import { createHash } from 'node:crypto';
import { closeSync, createWriteStream, openSync, readSync } from 'node:fs';
import { posix } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { extract } from 'tar-stream';

export interface Piece {
  file: string;
  start: number;
  size: number;
}

export const CHUNK_BYTES = 1024 * 1024;

/** By their paths in the archive. A link stands for its target. */
export async function unpack(archive: AsyncIterable<Buffer>, file: string): Promise<Map<string, Piece | undefined>> {
  const pieces = new Map<string, Piece | undefined>();
  const links = new Map<string, string>();
  const entries = extract();
  async function* contents() {
    let start = 0;
    for await (const entry of entries) {
      const { name, type, linkname, size = 0 } = entry.header;
      if (linkname) links.set(posix.normalize(name), posix.join(type === 'link' ? '' : posix.dirname(name), linkname));
      else pieces.set(posix.normalize(name), { file, start, size });
      for await (const chunk of entry as AsyncIterable<Buffer>) {
        start += chunk.length;
        yield chunk;
      }
    }
  }
  await Promise.all([pipeline(archive, entries), writeFile(file, contents())]);
  for (const [name, target] of links) pieces.set(name, pieces.get(target));
  return pieces;
}

export function writeFile(file: string, bytes: AsyncIterable<Buffer>): Promise<void> {
  return pipeline(bytes, createWriteStream(file, { highWaterMark: CHUNK_BYTES }));
}

/** A stream for each would take longer than the reading, where a layer has thousands of small files. */
export function* bytesOf({ file, start, size }: Piece): Generator<Buffer> {
  const handle = openSync(file, 'r');
  try {
    for (let done = 0; done < size; done += CHUNK_BYTES) {
      const chunk = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, size - done));
      if (readSync(handle, chunk, { position: start + done }) < chunk.length) throw new Error(`${file} is cut short`);
      yield chunk;
    }
  } finally {
    closeSync(handle);
  }
}

export async function hashOf(piece: Piece): Promise<string> {
  const hash = createHash('sha256');
  await pipeline(bytesOf(piece), hash);
  return hash.digest('hex');
}
