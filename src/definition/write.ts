import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { codeOf, ImkaError, messageOf, type Place } from '../input/errors.ts';

export interface Output {
  destination: string;
  bytes: Buffer;
  place: () => Place;
}

/** Writes a draft beside every destination, and moves them into place only when all are complete. */
export function writeAll(outputs: Output[]): void {
  const drafts: string[] = [];
  try {
    // All folders come first, since one of them may be another file's destination.
    for (const output of outputs) attempt(output, () => fs.mkdirSync(dirname(output.destination), { recursive: true }));
    const staged = outputs.map((output) => ({ output, finish: attempt(output, () => stage(output, drafts)) }));
    for (const { output, finish } of staged) attempt(output, finish);
  } finally {
    for (const draft of drafts) fs.rmSync(draft, { force: true });
  }
}

/** Returns the last step, which changes the destination. */
function stage({ destination, bytes, place }: Output, drafts: string[]): () => void {
  const existing = fs.statSync(destination, { throwIfNoEntry: false });
  if (existing?.isDirectory() || destination.endsWith('/')) {
    throw new ImkaError(`"${destination}" is a folder`, { place: place(), hint: 'name a file' });
  }
  // A device or a pipe, such as /dev/null, must not be replaced by a file.
  if (existing && !existing.isFile()) return () => fs.writeFileSync(destination, bytes);

  const target = followLinks(destination);
  const draft = join(dirname(target), `.imka-${randomBytes(6).toString('hex')}`);
  drafts.push(draft);
  // The file may hold secrets, so the draft is closed to others until it has the file's own mode.
  fs.writeFileSync(draft, bytes, { flag: 'wx', mode: existing ? 0o600 : 0o666 });
  if (existing) {
    keepOwner(draft, existing);
    fs.chmodSync(draft, existing.mode);
  }
  return () => fs.renameSync(draft, target);
}

/** Unlike `realpath`, this also follows a link whose target is yet to be written. */
function followLinks(path: string): string {
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return followLinks(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)));
}

function keepOwner(path: string, { uid, gid }: fs.Stats): void {
  try {
    fs.chownSync(path, uid, gid);
  } catch (error) {
    // Only root may give a file away.
    if (codeOf(error) !== 'EPERM' && codeOf(error) !== 'EINVAL') throw error;
  }
}

const NOT_A_FOLDER = ['a part of its path is a file', 'choose another dest'];
const causes: Record<string, string[]> = {
  EACCES: ['its folder may not be written to', "check the folder's owner and mode"],
  EEXIST: NOT_A_FOLDER,
  ENOTDIR: NOT_A_FOLDER,
  ENOSPC: ['the disk is full', 'free some space'],
};

function attempt<T>({ destination, place }: Output, step: () => T): T {
  try {
    return step();
  } catch (error) {
    const code = codeOf(error);
    if (code === undefined) throw error;
    const [cause = messageOf(error), hint] = causes[code] ?? [];
    throw new ImkaError(`cannot write "${destination}": ${cause}`, { place: place(), hint, cause: error });
  }
}
