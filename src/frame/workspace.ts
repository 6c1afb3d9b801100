import { existsSync, lstatSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { destinationOf, FrameFiles } from './files.ts';

/** Where the paths that the user gives lead: to their files as they are, or as they were at another commit. */
export interface Workspace {
  /** An absolute path, or nothing for a file that is to be left out. */
  locate(path: string): string | undefined;
  /** For the files that a frame names: another to read in place of one. */
  redirect?: (path: string) => string;
  /** Messages name files relative to this folder. */
  shownFrom: string;
  /** A checkout of someone else's work. Frames in it are untrusted, and no link may lead out of it. */
  untrustedRoot?: string;
}

export function currentWorkspace(untrustedRoot?: string): Workspace {
  return { locate: (path) => resolve(path), shownFrom: process.cwd(), untrustedRoot };
}

export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** A link in a checkout does not count, since a pull request could point it anywhere. */
export function nearestFolder(path: string): string {
  const statOf = wayTo(dirname(path)).some(isCheckout) ? lstatSync : statSync;
  return existsSync(path) && statOf(path).isDirectory() ? path : nearestFolder(dirname(path));
}

/** A path as git names it: with the links among its folders resolved. It need not exist. */
export function realPathOf(path: string): string {
  const folder = nearestFolder(dirname(resolve(path)));
  return join(realpathSync(folder), relative(folder, resolve(path)));
}

/** Whether a path leads into a folder, by whichever links, even if another link then leads out of it again. */
export function leadsInto(folder: string, path: string): boolean {
  const top = destinationOf(folder);
  return wayTo(path).some((step) => isWithin(top, destinationOf(step)));
}

/** In a run on someone else's work, the checkout that a path belongs to. Nothing if it is in none. */
export function checkoutOf(path: string, untrustedRoot: string): string | undefined {
  if (leadsInto(untrustedRoot, path)) return untrustedRoot;
  return wayTo(path).find(isCheckout);
}

/**
 * The reader for a located path. In a run on someone else's work it stays inside the path's checkout. A file that is in
 * none is the user's own, but for one that names other files: that stays inside `otherwise`.
 */
export function readerFor(
  { shownFrom, untrustedRoot, redirect }: Workspace,
  path: string,
  allowOutside: boolean,
  otherwise?: string,
): FrameFiles {
  const fence =
    untrustedRoot === undefined || allowOutside ? undefined : (checkoutOf(path, untrustedRoot) ?? otherwise);
  return fence ? new FrameFiles(shownFrom, fence) : new FrameFiles(shownFrom, undefined, redirect);
}

function isCheckout(folder: string): boolean {
  return existsSync(join(folder, '.git'));
}

/** The folders down to an absolute path, and then the path itself. */
function wayTo(path: string): string[] {
  return dirname(path) === path ? [path] : [...wayTo(dirname(path)), path];
}
