import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ImkaError } from '../../input/errors.ts';
import { didYouMean } from '../../input/suggest.ts';
import { temporaryFolder } from '../../system/temporary.ts';
import type { GitAccess } from './access.ts';
import { locate } from './fetch.ts';
import { GitFailure, ignoreFailure } from './git.ts';
import { convertLineEnds } from './line-ends.ts';
import { findCommit, findRepository, originOf, type Local } from './local.ts';
import { scratchRepository, Store } from './store.ts';
import { writeTree, type Checkout } from './tree.ts';
import { checkVersion } from './versions.ts';

export interface BaseCheckout extends Checkout {
  /** The top folder of the user's repository, with links resolved. */
  repository: string;
  /** Where a file of the work tree was in the base, if it has moved. Both paths start at the top folder. */
  renamed: (path: string) => string | undefined;
}

/** The files at `ref` of the repository that holds `folder`. What a shallow clone lacks comes from its origin. */
export async function checkOutBase(folder: string, ref: string, access: GitAccess): Promise<BaseCheckout> {
  checkVersion(ref);
  const local = await findRepository(folder, access);
  const scratch = temporaryFolder();
  let checkout: Checkout | undefined;
  try {
    const store = new Store(join(scratch.path, 'store'), scratch.path, access.environment);
    const commit = await findCommit(local, ref);
    if (commit !== undefined) {
      const { git } = scratchRepository(scratch.path, access.environment, commit);
      // A partial clone can have a commit without its files.
      checkout = await writeTree(git.with({ GIT_OBJECT_DIRECTORY: local.objects }), commit).catch(ignoreFailure);
    }
    checkout ??= await fetchFromOrigin(local, commit ?? ref, store, scratch.path, access);
    await convertLineEnds(checkout.root, local, scratch.path);
    const renames = await findRenames(local, checkout.commit, store, scratch.path);
    return { ...checkout, repository: local.top, renamed: (path) => renames.get(path) };
  } catch (cause) {
    checkout?.dispose();
    if (!(cause instanceof GitFailure)) throw cause;
    throw new ImkaError(`cannot read "${ref}" in ${local.top}: ${cause.reason}`, { cause });
  } finally {
    scratch.remove();
  }
}

async function fetchFromOrigin(local: Local, ref: string, store: Store, scratch: string, access: GitAccess) {
  const remote = await originOf(local, scratch, access);
  if (!remote) {
    const names = await local.git.text('for-each-ref', '--format=%(refname:short)');
    throw new ImkaError(`${local.top} has no tag, branch or commit "${ref}", and no origin to fetch it from`, {
      hint: didYouMean(ref, names.split('\n')) ?? 'name one that "git log" knows',
    });
  }
  const { git } = scratchRepository(scratch, access.environment);

  const [, name = ref, ancestor = ''] = /^(.+?)((?:[~^]\d*)*)$/.exec(ref) ?? [];
  const version = (ancestor && (await findCommit(local, name))) || name.replace(/^(refs\/remotes\/)?origin\//, '');
  try {
    const fetch = await locate(remote, git, version, ancestor);
    const commit = await fetch(store);
    return await writeTree(store.open(commit), commit);
  } catch (error) {
    throw error instanceof GitFailure ? remote.explain(error) : error;
  }
}

/** Works on a copy of the index, so that files which were moved but not yet added count too. */
async function findRenames(local: Local, base: string, store: Store, scratch: string): Promise<Map<string, string>> {
  const index = join(scratch, 'index');
  if (existsSync(local.index)) cpSync(local.index, index, { preserveTimestamps: true });
  mkdirSync(join(store.objects, 'info'), { recursive: true });
  writeFileSync(join(store.objects, 'info/alternates'), `${local.objects}\n`);
  const variables = { GIT_INDEX_FILE: index, GIT_OBJECT_DIRECTORY: store.objects };
  const git = local.git.with(variables, [['core.splitIndex', 'false']]);

  await git.text('add', '--all', '--intent-to-add', '--ignore-errors').catch(ignoreFailure);
  const moves = await git.text('diff-index', '--find-renames', '--diff-filter=R', '--name-status', '-z', base);
  return new Map([...moves.matchAll(/R\d+\0([^\0]+)\0([^\0]+)\0/g)].map(([, from = '', to = '']) => [to, from]));
}
