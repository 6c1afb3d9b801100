import { cpSync, existsSync, lstatSync } from 'node:fs';
import { join } from 'node:path';
import { isWithin } from '../workspace.ts';
import type { GitAccess } from './access.ts';
import { checkOutBase, type BaseCheckout } from './base.ts';

/** Fills in the submodules that hold one of the `wanted` paths, or lie in one, at the commits that the base names. */
export async function addSubmodules(base: BaseCheckout, wanted: string[], access: GitAccess): Promise<void> {
  for (const { path, commit } of base.submodules) {
    const folder = join(base.repository, path);
    const isWanted = wanted.some((other) => isWithin(folder, other) || isWithin(other, folder));
    if (!isWanted || !existsSync(join(folder, '.git'))) continue;
    const inner = await checkOutBase(folder, commit, access);
    try {
      await addSubmodules(inner, wanted, access);
      // It may be wanted a second time, for a submodule of its own.
      cpSync(inner.root, join(base.root, path), { recursive: true, verbatimSymlinks: true, filter: isNew });
    } finally {
      inner.dispose();
    }
  }
}

function isNew(_from: string, to: string): boolean {
  return lstatSync(to, { throwIfNoEntry: false })?.isDirectory() ?? true;
}
