import { cpSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Environment } from '../../input/environment.ts';
import { Git, GitFailure } from './git.ts';
import type { Remote } from './remote.ts';
import { isFullCommit } from './versions.ts';

/** A new bare repository under `scratch`, for hashes as long as `sample`. Writing it by hand saves a process. */
export function scratchRepository(scratch: string, environment: Environment, sample = ''): { git: Git; path: string } {
  const path = mkdtempSync(join(scratch, 'git-'));
  const format = sample.length === 64 ? 'repositoryformatversion = 1\n[extensions]\nobjectformat = sha256\n' : '';
  for (const name of ['refs', 'objects']) mkdirSync(join(path, name));
  writeFileSync(join(path, 'HEAD'), 'ref: refs/heads/none\n');
  writeFileSync(join(path, 'config'), `[core]\nbare = true\n${format}`);
  return { git: Git.in(path, environment).with({ GIT_DIR: path }), path };
}

/**
 * Commits of one repository, without their history: `objects/` as git keeps it, and in `commits/` an empty file for
 * each commit that is whole. Both only grow, by atomic steps, so runs share a store without a lock. All that git does
 * lock or configure (refs, the shallow list, URLs) is in a scratch repository that borrows the objects.
 */
export class Store {
  readonly objects: string;
  private readonly markers: string;

  constructor(
    private readonly folder: string,
    private readonly scratch: string,
    private readonly environment: Environment,
  ) {
    this.objects = join(folder, 'objects');
    this.markers = join(folder, 'commits');
    for (const path of [this.objects, this.markers]) mkdirSync(path, { recursive: true, mode: 0o700 });
  }

  /** The one commit here that starts with `prefix`. */
  find(prefix: string): string | undefined {
    const [commit, other] = this.commits().filter((commit) => commit.startsWith(prefix.toLowerCase()));
    return other === undefined ? commit : undefined;
  }

  /** Fetches a ref or full commit. `ancestor`, such as `~2`, picks a commit behind it. */
  async fetch(remote: Remote, source: string, sample: string, ancestor = ''): Promise<string | undefined> {
    const git = this.open(sample);
    const steps = [...ancestor.matchAll(/~(\d+)|[~^]/g)].reduce((sum, [, count]) => sum + Number(count ?? 1), 0);
    await download(remote, git, steps + 1, [`${source}:refs/wanted`]);
    return this.keep(await git.commitOf(`refs/wanted${ancestor}`));
  }

  /** Fetches all history, as no server can be asked for a shortened commit. */
  async search(remote: Remote, revision: string, sample: string): Promise<string | undefined> {
    const git = this.open(sample);
    await download(remote, git, 2 ** 31 - 1, ['refs/heads/*:refs/all/heads/*', 'refs/tags/*:refs/all/tags/*']);
    return this.keep(await git.commitOf(revision));
  }

  open(sample: string): Git {
    const { git, path } = scratchRepository(this.scratch, this.environment, sample);
    // Knowing what is here, the server sends only what has changed.
    const known = this.commits().filter((commit) => commit.length === sample.length);
    if (known.length > 0) {
      writeFileSync(join(path, 'shallow'), known.map((commit) => `${commit}\n`).join(''));
      writeFileSync(join(path, 'packed-refs'), known.map((commit) => `${commit} refs/known/${commit}\n`).join(''));
    }
    return git.with({ GIT_OBJECT_DIRECTORY: this.objects });
  }

  /** Puts a copy of this store in the place of a damaged one. */
  replace(damaged: string): void {
    mkdirSync(dirname(damaged), { recursive: true });
    const aside = mkdtempSync(`${damaged}-`);
    try {
      cpSync(this.folder, aside, { recursive: true });
      rmSync(damaged, { recursive: true, force: true });
      renameSync(aside, damaged);
    } finally {
      rmSync(aside, { recursive: true, force: true });
    }
  }

  private commits(): string[] {
    return readdirSync(this.markers).filter(isFullCommit);
  }

  private keep(commit: string | undefined): string | undefined {
    if (commit !== undefined) writeFileSync(join(this.markers, commit), '');
    return commit;
  }
}

async function download(remote: Remote, git: Git, depth: number, refs: string[]): Promise<void> {
  // Progress keeps a long download from being taken for a server that does not answer.
  const fetch = ['fetch', '--progress', '--no-tags', '--no-recurse-submodules'];
  await remote.ask(git, [...fetch, `--depth=${depth}`], refs).catch((error: unknown) => {
    if (error instanceof GitFailure && error.message.includes('not support shallow'))
      return remote.ask(git, fetch, refs);
    throw error;
  });
}
