import { createHash } from 'node:crypto';
import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import type { Environment } from '../../input/environment.ts';
import { displayUrl } from './address.ts';

export function cacheRoot({ XDG_CACHE_HOME = '', HOME }: Environment): string {
  // The XDG specification has a relative path ignored.
  return join(isAbsolute(XDG_CACHE_HOME) ? XDG_CACHE_HOME : join(HOME || homedir(), '.cache'), 'imka.d4rk.io');
}

/** Credentials are left out of the hash, where they could be guessed, and where a new token would lose the cache. */
export function cacheFolder(url: string, environment: Environment): string {
  const hash = createHash('sha256').update(displayUrl(url)).digest('hex');
  return join(cacheRoot(environment), hash.slice(0, 2), hash);
}
