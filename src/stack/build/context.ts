import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { closeSync, lstatSync, openSync, readdirSync, readlinkSync, readSync, type Stats } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { codeOf } from '../../input/errors.ts';
import type { IgnoreRules, Ruling } from './ignore.ts';

/** What Docker would put into an image for one path. Times and owners are not part of that. */
export interface ContextEntry {
  kind: 'file' | 'folder' | 'link' | 'repository' | 'other';
  mode: number;
  /** The hash of a file, the target of a link, or the commit of a repository with its tags. */
  content: string;
}

const chunk = Buffer.allocUnsafe(1024 * 1024);

/** An earlier reading of a folder. */
export interface Reading {
  entries: Map<string, ContextEntry>;
  /** When it began. */
  time: number;
}

/** Some file systems round their times to this. */
const COARSEST_CLOCK = 2000;

/**
 * All that Docker would be sent of a folder, by path. Links are not followed. Files that have not been touched since an
 * `earlier` reading are not read again.
 */
export function readContext(root: string, rules: IgnoreRules, earlier?: Reading): Map<string, ContextEntry> {
  const entryAt = (path: string) => {
    const stats = lstatSync(`${root}/${path}`);
    const known = earlier && stats.ctimeMs < earlier.time - COARSEST_CLOCK ? earlier.entries.get(path) : undefined;
    return known ?? entryOf(`${root}/${path}`, stats);
  };
  const entries = new Map<string, ContextEntry>();
  const visit = (prefix: string, above?: Ruling) => {
    for (const found of listFolder(`${root}/${prefix}`, above)) {
      const path = prefix + found.name;
      const ruling = rules.ruleOn(path, above);
      const isRepository =
        found.name === '.git' && !ruling.isIgnored && !rules.ruleOn(`${path}/HEAD`, ruling).isIgnored;
      const version = isRepository && versionOf(`${root}/${path}`);
      if (version) {
        entries.set(path, { kind: 'repository', mode: 0, content: version });
        continue;
      }
      const before = entries.size;
      if (found.isDirectory() && (!ruling.isIgnored || rules.reachesInto(path))) visit(`${path}/`, ruling);
      if (!ruling.isIgnored || entries.size > before) entries.set(path, entryAt(path));
    }
  };
  visit('');
  return entries;
}

/** The paths that have come, gone or changed. The folder itself, if it cannot be read any more. */
export function changesSince(earlier: Reading, root: string, rules: IgnoreRules): string[] {
  try {
    const now = readContext(root, rules, earlier);
    const paths = new Set([...earlier.entries.keys(), ...now.keys()]);
    return [...paths].filter((path) => !isDeepStrictEqual(now.get(path), earlier.entries.get(path)));
  } catch (error) {
    if (codeOf(error) === undefined) throw error;
    return ['.'];
  }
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

function entryOf(path: string, stats: Stats): ContextEntry {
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

/** No two clones have the same bytes in `.git`, so it counts as the commit, and the tags that a build may call it by. */
function versionOf(gitFolder: string): string | undefined {
  const git = (...args: string[]) =>
    spawnSync('git', ['--git-dir', gitFolder, ...args], { encoding: 'utf8', env: { PATH: process.env.PATH } });
  const { status, stdout: commit } = git('rev-parse', '--verify', '--quiet', 'HEAD');
  return status === 0 ? `${commit}${git('tag', '--points-at', 'HEAD').stdout}`.trim() : undefined;
}
