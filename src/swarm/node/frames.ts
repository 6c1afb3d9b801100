import { ImkaError } from '../../input/errors.ts';

/** A piece of a process's output. */
export interface Output {
  stream: 'stdout' | 'stderr';
  data: Buffer;
}

const HEADER = 8;
const STDOUT = 1;

/** Without a terminal, the engine puts a header with the stream and the size before each piece. */
export async function* splitStreams(bytes: AsyncIterable<Buffer>): AsyncGenerator<Output> {
  let header: Buffer = Buffer.alloc(0);
  let stream: Output['stream'] = 'stdout';
  let missing = 0;
  for await (let chunk of bytes) {
    while (chunk.length > 0) {
      const part = chunk.subarray(0, missing || HEADER - header.length);
      chunk = chunk.subarray(part.length);
      if (missing > 0) {
        missing -= part.length;
        yield { stream, data: part };
        continue;
      }
      header = Buffer.concat([header, part]);
      if (header.length < HEADER) continue;
      stream = header[0] === STDOUT ? 'stdout' : 'stderr';
      missing = header.readUInt32BE(4);
      header = Buffer.alloc(0);
    }
  }
  if (missing > 0 || header.length > 0) throw new ImkaError('the output broke off in the middle');
}

/** A terminal has one stream. */
export async function* asOneStream(bytes: AsyncIterable<Buffer>): AsyncGenerator<Output> {
  for await (const data of bytes) yield { stream: 'stdout', data };
}
