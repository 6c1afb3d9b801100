import { dirname, join, relative } from 'node:path';
import { gitAccessOf, type Context } from '../../context/context.ts';
import { openBase, type Base } from '../../frame/base.ts';
import { currentWorkspace, isWithin } from '../../frame/workspace.ts';
import { ImkaError } from '../../input/errors.ts';
import type { BaseOptions } from '../base/diff.ts';
import type { RunOptions } from '../options.ts';
import type { Entry } from './entry.ts';
import { readImkaYml } from './file.ts';

/** The imka.yml at another commit. */
export interface BaseFile {
  base: Base;
  /** None if the file is new. */
  entries: Entry[];
  /** The entries come from the commit, and not from a file that git does not know. */
  isCommitted: boolean;
  /** Why it cannot be read. That must not fail the change that mends it. */
  error?: ImkaError;
}

/** `current` are today's entries, whose submodules the base will need as well. */
export async function openBaseFile(
  options: RunOptions & BaseOptions,
  current: Entry[],
  context: Context,
): Promise<BaseFile | undefined> {
  const { frame: path, deployment, base: ref, baseFolder: near = path, forkedBy } = options;
  if (!ref) return undefined;
  const paths = current.flatMap(({ references }) => references.filter(({ kind }) => kind === 'path'));
  const wanted = [path, ...paths.map(({ address }) => address)];
  const access = gitAccessOf(context);
  const base = await openBase({ near, ref, forkedBy, wanted }, currentWorkspace(context.untrustedRoot), access);

  const located = base.workspace.locate(path);
  const isCommitted = located !== undefined && isWithin(base.root, located);
  // If the file has moved since, its paths start where it was.
  const folder = isCommitted ? relative('.', join(base.repository, relative(base.root, dirname(located)))) : undefined;
  try {
    const entries = readImkaYml({ path, deployment, folder }, base.workspace, () => undefined);
    return { base, isCommitted, entries };
  } catch (error) {
    if (error instanceof ImkaError) return { base, isCommitted, entries: [], error };
    throw error;
  }
}
