import { createHash } from 'node:crypto';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { codeOf, ImkaError, messageOf } from '../../input/errors.ts';
import { temporaryFolder } from '../../system/temporary.ts';
import { noteCheckout } from './committed.ts';
import { GitFailure, type Git } from './git.ts';

/** The files of one commit, in a temporary folder. */
export interface Checkout {
  root: string;
  commit: string;
  /** They are not among the files. */
  submodules: { path: string; commit: string }[];
  dispose: () => void;
}

interface Entry {
  mode: number;
  id: string;
  size: number;
  /** One character for each byte, since a name in git need not be UTF-8. */
  path: string;
}

const linkMode = 0o120000;
const submoduleMode = 0o160000;
const batchBytes = 64 * 1024 * 1024;

/** Writes the committed bytes themselves. `git checkout` and `git archive` would apply attributes and run filters. */
export async function writeTree(git: Git, commit: string): Promise<Checkout> {
  const listed = await listEntries(git, commit);
  // A submodule is left out rather than left empty, so that a frame that needs it fails.
  const entries = listed.filter(({ mode }) => mode !== submoduleMode);
  const submodules = listed
    .filter(({ mode }) => mode === submoduleMode)
    .map(({ path, id }) => ({ path: Buffer.from(path, 'latin1').toString(), commit: id }));
  const { path: root, remove } = temporaryFolder();
  const placeOf = (path: string) => Buffer.concat([Buffer.from(`${root}/`), Buffer.from(path, 'latin1')]);
  try {
    // With all folders made first and nothing overwritten, no file can be written through a link.
    for (const folder of new Set(entries.map(({ path }) => posix.dirname(path))))
      mkdirSync(placeOf(folder), { recursive: true });
    for (const batch of inBatches(entries)) {
      for (const [{ mode, path }, content] of await readFiles(git, batch)) {
        if (mode === linkMode) symlinkSync(content, placeOf(path));
        else writeFileSync(placeOf(path), content, { flag: 'wx', mode: mode & 0o100 ? 0o755 : 0o644 });
      }
    }
    noteCheckout(root);
    return { root, commit, submodules, dispose: remove };
  } catch (cause) {
    remove();
    if (codeOf(cause) === undefined) throw cause;
    throw new ImkaError(`cannot write the files of commit ${commit}: ${messageOf(cause)}`, {
      hint: 'check the free space in TMPDIR, and that no two names in the repository differ only in case',
      cause,
    });
  }
}

async function listEntries(git: Git, commit: string): Promise<Entry[]> {
  const listing = await git.bytes(['ls-tree', '-r', '-z', '--long', '--full-tree', commit]);
  const files = listing.toString('latin1').matchAll(/(\d+) \w+ (\w+) +(\S+)\t([^\0]*)\0/gy);
  return [...files].map(([, mode = '', id = '', size, path = '']) => {
    if (path.split(process.platform === 'win32' ? /[/\\]/ : '/').some((step) => /^(\.{0,2}|\.git)$/i.test(step)))
      throw new ImkaError(`commit ${commit} holds the path ${JSON.stringify(path)}, which git forbids`, {
        hint: 'do not use this repository unless you know how that came about',
      });
    return { mode: parseInt(mode, 8), id, size: Number(size), path };
  });
}

function* inBatches(entries: Entry[]): Generator<Entry[]> {
  let batch: Entry[] = [];
  let bytes = 0;
  for (const entry of entries) {
    batch.push(entry);
    bytes += entry.size;
    if (bytes < batchBytes) continue;
    yield batch;
    [batch, bytes] = [[], 0];
  }
  if (batch.length > 0) yield batch;
}

async function readFiles(git: Git, entries: Entry[]): Promise<[Entry, Buffer][]> {
  const output = await git.bytes(['cat-file', '--batch'], { input: entries.map(({ id }) => `${id}\n`).join('') });
  let offset = 0;
  return entries.map((entry) => {
    const start = output.indexOf('\n', offset) + 1;
    const content = output.subarray(start, start + entry.size);
    offset = start + entry.size + 1;
    // Git does not check an object against its name when it reads one.
    const hash = createHash(entry.id.length === 64 ? 'sha256' : 'sha1');
    if (hash.update(`blob ${entry.size}\0`).update(content).digest('hex') !== entry.id)
      throw new GitFailure(`the content of "${entry.path}" is missing or damaged`);
    return [entry, content];
  });
}
