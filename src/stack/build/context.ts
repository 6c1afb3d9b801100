import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { closeSync, lstatSync, openSync, readdirSync, readlinkSync, readSync, type Stats } from 'node:fs';
import type { IgnoreRules, Ruling } from './ignore.ts';

/** What Docker would put into an image for one path. Times and owners are not part of that. */
export interface ContextEntry {
  kind: 'file' | 'folder' | 'link' | 'repository' | 'other';
  mode: number;
  /** The hash of a file, the target of a link, or the commit of a repository. */
  content: string;
}

const chunk = Buffer.allocUnsafe(1024 * 1024);

/** All that Docker would be sent of a folder, by path. Links are not followed. */
export function readContext(root: string, rules: IgnoreRules): Map<string, ContextEntry> {
  const entries = new Map<string, ContextEntry>();
  const visit = (prefix: string, above?: Ruling) => {
    for (const found of listFolder(`${root}/${prefix}`, above)) {
      const path = prefix + found.name;
      const ruling = rules.ruleOn(path, above);
      const commit = found.name === '.git' && !ruling.isIgnored && commitOf(`${root}/${path}`);
      if (commit) {
        entries.set(path, { kind: 'repository', mode: 0, content: commit });
        continue;
      }
      const before = entries.size;
      if (found.isDirectory() && (!ruling.isIgnored || rules.reachesInto(path))) visit(`${path}/`, ruling);
      if (!ruling.isIgnored || entries.size > before) entries.set(path, entryOf(`${root}/${path}`));
    }
  };
  visit('');
  return entries;
}

/** A folder that is left out need not be readable, as a database's is not. */
function listFolder(folder: string, ruling?: Ruling) {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    if (ruling?.isIgnored) return [];
    throw error;
  }
}

function entryOf(path: string): ContextEntry {
  const stats = lstatSync(path);
  const mode = stats.mode & 0o7777;
  if (stats.isSymbolicLink()) return { kind: 'link', mode: 0, content: readlinkSync(path) };
  if (stats.isFile()) return { kind: 'file', mode, content: hashOfFile(path, stats) };
  return { kind: stats.isDirectory() ? 'folder' : 'other', mode, content: '' };
}

function hashOfFile(path: string, { size }: Stats): string {
  const hash = createHash('sha256');
  const file = openSync(path, 'r');
  try {
    for (let done = 0, read = -1; done < size && read !== 0; done += read) {
      read = readSync(file, chunk);
      hash.update(chunk.subarray(0, read));
    }
  } finally {
    closeSync(file);
  }
  return hash.digest('hex');
}

/** No two clones have the same bytes in `.git`, so it counts as the commit that is checked out. */
function commitOf(gitFolder: string): string | undefined {
  const args = ['--git-dir', gitFolder, 'rev-parse', '--verify', '--quiet', 'HEAD'];
  const { status, stdout } = spawnSync('git', args, { encoding: 'utf8', env: { PATH: process.env.PATH } });
  return status === 0 ? stdout.trim() : undefined;
}
