import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { addSubmodules, checkOutBase, findMergeBase, type GitAccess } from './git/index.ts';
import { isWithin, nearestFolder, realPathOf, type Workspace } from './workspace.ts';

/** The user's repository as it was at another commit. */
export interface Base {
  /** The checkout, and the user's own folder that it mirrors. */
  root: string;
  repository: string;
  commit: string;
  workspace: Workspace;
  /** Whether the base holds this path, there or where it was moved from. */
  has(path: string): boolean;
  /** As `wanted`, for paths that only a rendering has told. */
  want(paths: string[]): Promise<void>;
  notes: string[];
  /** The files that both sides use as they are now. Filled in as files are located. */
  besideGit: Set<string>;
  dispose(): void;
}

export interface BaseRequest {
  /** A path in the repository. */
  near: string;
  ref: string;
  /** A commit that branched off `ref`. The base is then the commit at which it did. */
  forkedBy?: string;
  /** The paths that will be read, so that their submodules are fetched. */
  wanted: string[];
}

export async function openBase(request: BaseRequest, current: Workspace, access: GitAccess): Promise<Base> {
  const { ref, forkedBy, wanted } = request;
  const folder = nearestFolder(resolve(request.near));
  const notes: string[] = [];
  const mergeBase = forkedBy && (await findMergeBase(folder, ref, forkedBy, access));
  if (forkedBy && !mergeBase)
    notes.push(
      'The commit at which this branch left its base was not found, so what the base has gained since shows as undone.',
    );
  const checkout = await checkOutBase(folder, mergeBase || ref, access);
  const { root, repository } = checkout;
  const want = (paths: string[]) => addSubmodules(checkout, paths.map(realPathOf), access);
  await want(wanted).catch((error: unknown) => {
    checkout.dispose();
    throw error;
  });

  const isTracked = (file: string) => {
    const options = { cwd: repository, env: access.environment };
    return spawnSync('git', ['--literal-pathspecs', 'ls-files', '--error-unmatch', '--', file], options).status === 0;
  };
  // A clone of another repository may lie in this one's folder. Unlike a submodule, it is no part of it.
  const isInOtherClone = (file: string): boolean => {
    if (file === '' || file === '.') return false;
    return isInOtherClone(dirname(file)) || (isClone(file) && !isInSubmodule(file));
  };
  const isClone = (file: string) => existsSync(join(repository, file, '.git'));
  const isInSubmodule = (file: string): boolean =>
    file !== '.' && ((isClone(file) && isTracked(file)) || isInSubmodule(dirname(file)));

  const inRepository = (path: string) => {
    const real = realPathOf(path);
    const file = relative(repository, real).replaceAll(sep, '/');
    return isWithin(repository, real) && !isInOtherClone(file) ? file : undefined;
  };
  const find = (file: string): string | undefined => {
    // A folder counts as a frame, and has moved if its frame.yml has.
    const manifests = ['frame.yml', 'frame.yaml'].map((name) => (file ? `${file}/${name}` : name));
    const isFrame = manifests.some((manifest) => [repository, root].some((top) => existsSync(join(top, manifest))));
    for (const marker of isFrame ? manifests : [file]) {
      const old = existsSync(join(root, marker)) ? marker : checkout.renamed(marker);
      if (old && (!isFrame || basename(old).startsWith('frame.'))) return join(root, isFrame ? dirname(old) : old);
    }
    return undefined;
  };
  // Such a file is ignored, or an earlier step of a workflow has written it. Either would hold for the base as well.
  const besideGit = new Set<string>();
  const isBesideGit = (file: string) => {
    if (isTracked(file)) return false;
    besideGit.add(file);
    return true;
  };
  const locate = (path: string) => {
    const file = inRepository(path);
    if (file === undefined) return current.locate(path);
    return find(file) ?? (isBesideGit(file) ? current.locate(path) : undefined);
  };
  const redirect = (path: string) => {
    const file = relative(root, path);
    const isOnlyHere = isWithin(root, path) && !existsSync(path) && existsSync(join(repository, file));
    return isOnlyHere && isBesideGit(file) ? join(repository, file) : path;
  };

  return {
    root,
    repository,
    commit: checkout.commit,
    workspace: {
      locate,
      redirect,
      shownFrom: join(root, inRepository('.') ?? ''),
      untrustedRoot: current.untrustedRoot && root,
    },
    has(path) {
      const file = inRepository(path);
      return file === undefined ? existsSync(path) : find(file) !== undefined;
    },
    want,
    notes,
    besideGit,
    dispose: () => checkout.dispose(),
  };
}
