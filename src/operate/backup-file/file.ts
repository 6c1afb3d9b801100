// Where a backup goes, and where it comes from: a file, or `-` for a standard stream.
import { randomBytes } from 'node:crypto';
import { createReadStream, createWriteStream, rmSync } from 'node:fs';
import { open, realpath, rename, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { Readable, Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import type { Context } from '../../context/context.ts';
import { ImkaError } from '../../input/errors.ts';
import { temporaryFolder } from '../../system/temporary.ts';
import { decryptionFor } from './encryption.ts';
import type { SavedVolume } from './format.ts';
import { checkBackup, LaterFormat, volumeArchive, type CheckedBackup } from './read.ts';
import { BadArchive } from './tar.ts';
import { writeAll } from './write-all.ts';

const AGE_FILE = 'age-encryption.org/';
const BUFFER = 2 ** 20;

export type Save = (bytes: AsyncIterable<Buffer>) => Promise<void>;

export interface OpenBackup extends CheckedBackup {
  archiveOf(volume: SavedVolume): AsyncIterable<Buffer>;
}

/** The file is opened before `work` begins, and gets its name only when it is whole and on the disk. */
export async function withDestination<T>(to: string, stdout: Writable, work: (save: Save) => Promise<T>): Promise<T> {
  const cannotWrite = failureAt(to === '-' ? 'standard output' : to, 'cannot write the backup');
  if (to === '-') return work((bytes) => pipeline(bytes, stdout, { end: false }).catch(cannotWrite));

  const existing = await stat(to).catch(() => undefined);
  // A pipe or a device must not be renamed over.
  const isDirect = existing !== undefined && !existing.isFile();
  const path = existing?.isFile() ? await realpath(to) : to;
  const partial = `${path}.${randomBytes(4).toString('hex')}.partial`;
  const file = await open(isDirect ? path : partial, isDirect ? 'w' : 'wx', 0o600).catch(cannotWrite);
  const discard = () => rmSync(partial, { force: true });
  process.once('exit', discard);
  const save: Save = async (bytes) => {
    await writeAll(bytes, file, !isDirect);
    if (!isDirect) await rename(partial, path);
  };
  try {
    return await work((bytes) => save(bytes).catch(cannotWrite));
  } finally {
    await file.close();
    discard();
  }
}

/** All of the backup has been checked by the time that `work` begins. */
export async function withBackup<T>(
  from: string,
  stdin: Readable | undefined,
  context: Pick<Context, 'environment' | 'ageKey' | 'signal'>,
  work: (backup: OpenBackup) => Promise<T>,
): Promise<T> {
  const name = from === '-' ? 'standard input' : from;
  const cannotRead = failureAt(name, 'cannot read the backup');
  const isFile = from !== '-' && (await stat(from).catch(cannotRead)).isFile();
  // It is read twice, so a pipe is kept in a file, as encrypted as it came.
  const spool = isFile ? undefined : temporaryFolder();
  const path = spool ? join(spool.path, 'backup') : from;
  const { signal } = context;
  try {
    if (spool) {
      const source = from === '-' && stdin ? stdin : createReadStream(from);
      await pipeline(source, createWriteStream(path), { signal }).catch(
        failureAt(name, `cannot keep it in ${spool.path}`),
      );
    }
    const start = await buffer(createReadStream(path, { end: AGE_FILE.length - 1 })).catch(cannotRead);
    const decrypt = start.toString() === AGE_FILE ? await decryptionFor(name, context) : undefined;
    async function* stored(): AsyncGenerator<Buffer> {
      for await (const piece of createReadStream(path, { highWaterMark: BUFFER / 4 })) {
        signal.throwIfAborted();
        yield piece as Buffer;
      }
    }
    const bytes = () => decrypt?.(stored()) ?? stored();
    async function* archiveOf(volume: SavedVolume) {
      try {
        yield* volumeArchive(bytes(), volume);
      } catch (error) {
        cannotRead(error);
      }
    }
    return await work({ ...(await checkBackup(bytes()).catch(cannotRead)), archiveOf });
  } finally {
    spool?.remove();
  }
}

/** For `.catch`: says what is wrong with the file, and passes any other error on. */
function failureAt(file: string, what: string): (error: unknown) => never {
  return (error) => {
    if (error instanceof BadArchive) {
      const hint = error instanceof LaterFormat ? 'upgrade imka' : 'no volume was changed; use another backup';
      throw new ImkaError(`the backup ${error.message}`, { place: { file }, hint });
    }
    if (error instanceof ImkaError || !(error instanceof Error && 'code' in error)) throw error;
    throw new ImkaError(`${what}: ${/^\w+: ([^,]+)/.exec(error.message)?.[1] ?? error.message}`, { place: { file } });
  };
}
