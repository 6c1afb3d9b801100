import { isAbsolute, relative, resolve, sep } from 'node:path';
import { FrameFiles } from './files.ts';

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

/** The reader for a located path. What the user names outside an untrusted checkout is their own. */
export function readerFor(
  { shownFrom, untrustedRoot, redirect }: Workspace,
  path: string,
  allowOutside: boolean,
): FrameFiles {
  const fenced = untrustedRoot !== undefined && !allowOutside && isWithin(untrustedRoot, path);
  return fenced ? new FrameFiles(shownFrom, untrustedRoot) : new FrameFiles(shownFrom, undefined, redirect);
}
