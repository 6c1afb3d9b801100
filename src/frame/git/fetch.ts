import { ignoreFailure, type Git } from './git.ts';
import type { Remote } from './remote.ts';
import type { Store } from './store.ts';
import { isFullCommit, mayBeCommit, Versions } from './versions.ts';

/** Makes sure that the commit which a version names today is in a store, and returns it. */
export type Fetch = (store: Store) => Promise<string>;

/** Asks the remote what `version` means. `ancestor`, such as `~2`, picks a commit behind it. */
export async function locate(remote: Remote, git: Git, version: string | undefined, ancestor = ''): Promise<Fetch> {
  const versions = await Versions.of(remote, git, version);
  const ref = versions.find(version);

  const fetch = async (store: Store) => {
    if (ref) return (!ancestor && store.find(ref.commit)) || store.fetch(remote, ref.name, ref.commit, ancestor);
    if (version === undefined || !mayBeCommit(version)) return undefined;
    // Some servers hand out no commit by its name, only tags and branches.
    const direct = isFullCommit(version)
      ? await store.fetch(remote, version, version, ancestor).catch(ignoreFailure)
      : undefined;
    return direct ?? (versions.sample && store.search(remote, version + ancestor, versions.sample));
  };
  return async (store) => {
    const commit = await fetch(store);
    if (!commit) throw versions.missing(version && version + ancestor);
    return commit;
  };
}
