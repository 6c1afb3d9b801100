import { createHash, randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { isGitAddress, parseGitAddress } from '../frame/git/address.ts';
import { cacheFolder } from '../frame/git/cache-folder.ts';
import { messageOf } from '../input/errors.ts';
import type { Environment } from '../input/environment.ts';
import type { Progress } from '../input/progress.ts';

/** Saves the cache, unless what was restored already had this commit of the frame. */
export type SaveCache = (commit?: string) => Promise<void>;

/** Carries the clones of the repositories at these addresses from run to run. */
export async function restoreCache(
  addresses: string[],
  environment: Environment,
  progress: Progress,
): Promise<SaveCache | undefined> {
  const urls = addresses.filter(isGitAddress).map((address) => parseGitAddress(address).url);
  const paths = [...new Set(urls.map((url) => cacheFolder(url, environment)))].sort();
  if (paths.length === 0) return undefined;

  progress.phase('Restore the cache');
  const warn = (verb: string, why: string) =>
    progress.warn({ rule: 'cache', message: `cannot ${verb} the cache: ${why}` });
  const cache = await import('@actions/cache');
  if (!cache.isFeatureAvailable()) {
    warn('use', 'this runner has no cache service');
    return undefined;
  }
  // A key can be written only once, so each commit has its own, and the newest is found by the prefix.
  const prefix = `imka-git-${createHash('sha256').update(paths.join('\n')).digest('hex').slice(0, 16)}-`;
  const restored = await cache
    .restoreCache(paths, `${prefix}newest`, [prefix])
    .catch((error: unknown) => warn('restore', messageOf(error)));
  progress.info(restored ? `Restored the cache ${restored}` : 'There is no cache yet');

  return async (commit) => {
    if ((commit && restored?.startsWith(prefix + commit)) || !paths.some((path) => existsSync(path))) return;
    progress.phase('Save the cache');
    try {
      const id = await cache.saveCache(paths, `${prefix}${commit ?? 'values'}-${randomUUID().slice(0, 8)}`);
      if (id === -1) warn('save', 'the service refused it; the log says why');
    } catch (error) {
      warn('save', messageOf(error));
    }
  };
}
