import type { FileHandle } from 'node:fs/promises';

const WRITE_EVERY = 2 ** 20;
const FLUSH_EVERY = 64 * 2 ** 20;

/**
 * Writes in large steps, while the next bytes come. With `isDurable` they are on the disk afterwards. That work is done
 * along the way too, so that little of it is left at the end.
 */
export async function writeAll(bytes: AsyncIterable<Buffer>, file: FileHandle, isDurable: boolean): Promise<void> {
  let [writing, flushing] = [Promise.resolve(), Promise.resolve()];
  let unflushed = 0;
  for await (const batch of inBatches(bytes)) {
    await writing;
    writing = awaitedLater(file.writeFile(batch));
    unflushed += batch.length;
    if (!isDurable || unflushed < FLUSH_EVERY) continue;
    await flushing;
    flushing = awaitedLater(file.datasync());
    unflushed = 0;
  }
  await Promise.all([writing, flushing]);
  if (isDurable) await file.sync();
}

/** Two buffers take turns, so each batch has to be done with by the time that the next but one is asked for. */
async function* inBatches(bytes: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let [batch, spare] = [Buffer.alloc(WRITE_EVERY), Buffer.alloc(WRITE_EVERY)];
  let size = 0;
  for await (const piece of bytes) {
    for (let start = 0; start < piece.length;) {
      const copied = piece.copy(batch, size, start);
      start += copied;
      size += copied;
      if (size < batch.length) continue;
      yield batch;
      [batch, spare, size] = [spare, batch, 0];
    }
  }
  yield batch.subarray(0, size);
}

function awaitedLater(work: Promise<void>): Promise<void> {
  work.catch(() => undefined);
  return work;
}
