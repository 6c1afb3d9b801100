import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { basename, dirname } from 'node:path';
import type { Environment } from '../../input/environment.ts';
import { limits } from '../../input/limits.ts';
import { destinationOf } from '../files.ts';
import { isWithin } from '../workspace.ts';

const checkouts: string[] = [];

/** For a folder that imka has filled with the files of a commit. It has no repository to ask. */
export function noteCheckout(root: string): void {
  checkouts.push(destinationOf(root));
}

function isCheckedOut(path: string): boolean {
  return checkouts.some((root) => isWithin(root, path));
}

/**
 * What git has of the files on this machine. Where git cannot tell, it has nothing. Rendering asks, and cannot wait, so
 * git runs synchronously: once for each folder, and once more for a file that was changed.
 */
export class Committed {
  private readonly folders = new Map<string, Map<string, string>>();
  private readonly blobs = new Map<string, Buffer | undefined>();

  constructor(private readonly environment: Environment) {}

  has(path: string): boolean {
    const file = destinationOf(path);
    return isCheckedOut(file) || this.idOf(file) !== undefined;
  }

  /** `bytes` themselves if they are what was committed, or else the committed version if there is one. */
  versionOf(path: string, bytes: Buffer): Buffer | undefined {
    const file = destinationOf(path);
    if (isCheckedOut(file)) return bytes;
    const id = this.idOf(file);
    if (id === undefined) return undefined;
    const hash = createHash(id.length === 64 ? 'sha256' : 'sha1');
    if (hash.update(`blob ${bytes.length}\0`).update(bytes).digest('hex') === id) return bytes;

    if (!this.blobs.has(id)) this.blobs.set(id, this.ask(dirname(file), ['cat-file', 'blob', id]));
    const committed = this.blobs.get(id);
    const withLf = (data: Buffer) => data.toString('latin1').replaceAll('\r\n', '\n');
    return committed && withLf(committed) === withLf(bytes) ? bytes : committed;
  }

  /** Those of the `words` that stand in a committed file below `folder`. */
  wordsIn(folder: string, words: string[]): Set<string> {
    const wanted = words.filter((word) => /^[\w./-]+$/.test(word));
    if (wanted.length === 0) return new Set();
    const search = ['-F', '-w', '-o', '-h', '-I', '--no-color', '--no-line-number', '--no-column', '-f', '-'];
    const where = isCheckedOut(destinationOf(folder)) ? ['--no-index', ...search] : [...search, 'HEAD'];
    return new Set(
      this.ask(folder, ['grep', ...where], wanted.join('\n'))
        ?.toString()
        .split('\n'),
    );
  }

  private idOf(file: string): string | undefined {
    const folder = dirname(file);
    let ids = this.folders.get(folder);
    if (!ids) {
      const listing = this.ask(folder, ['ls-tree', '-z', 'HEAD'])?.toString() ?? '';
      const files = listing.matchAll(/(?<=^|\0)100\d+ blob (\w+)\t([^\0]+)/g);
      ids = new Map(Array.from(files, ([, id = '', name = '']) => [name, id]));
      this.folders.set(folder, ids);
    }
    return ids.get(basename(file));
  }

  private ask(cwd: string, args: string[], input?: string): Buffer | undefined {
    // A partial clone would fetch what it lacks.
    const env = { ...this.environment, GIT_ALLOW_PROTOCOL: 'none' };
    const { status, stdout } = spawnSync('git', args, { cwd, env, input, maxBuffer: 4 * limits.sourceBytes });
    return status === 0 ? stdout : undefined;
  }
}
