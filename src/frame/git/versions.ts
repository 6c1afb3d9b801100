import { ImkaError } from '../../input/errors.ts';
import { didYouMean } from '../../input/suggest.ts';
import type { Git } from './git.ts';
import type { Remote } from './remote.ts';

export interface Ref {
  name: string;
  commit: string;
}

export const isFullCommit = (version: string) => /^([\da-f]{40}|[\da-f]{64})$/i.test(version);
export const mayBeCommit = (version: string) => /^[\da-f]{4,64}$/i.test(version);

export function checkVersion(version: string): void {
  if (/^-|^$|[\s\p{Cc}]/u.test(version))
    throw new ImkaError(`${JSON.stringify(version)} is not the name of a tag, branch or commit`, {
      hint: 'a name cannot be empty, start with "-" or hold a space',
    });
}

/** The tags and branches that a remote has right now. */
export class Versions {
  private constructor(
    private readonly repository: string,
    private readonly commits: Map<string, string>,
  ) {}

  /** `wanted` only narrows the list: a busy repository has far more pull requests than tags and branches. */
  static async of(remote: Remote, git: Git, wanted: string | undefined): Promise<Versions> {
    const needsAll = wanted === undefined || wanted === 'HEAD' || wanted.startsWith('refs/');
    const listing = await remote.ask(git, needsAll ? ['ls-remote'] : ['ls-remote', '--heads', '--tags']);
    const commits = new Map<string, string>();
    // An annotated tag is listed twice: as itself, and then with "^{}" as its commit.
    for (const [, commit = '', name = ''] of listing.matchAll(/^([\da-f]+)\t(.+?)(?:\^\{\})?$/gm))
      commits.set(name, commit);
    return new Versions(remote.name, commits);
  }

  /** Any one commit, which shows the kind of hash that the repository uses. */
  get sample(): string | undefined {
    return [...this.commits.values()][0];
  }

  find(version: string | undefined): Ref | undefined {
    if (version === undefined) return this.refs('refs/heads/main', 'HEAD')[0];
    const [ref, other] = this.refs(version, `refs/tags/${version}`, `refs/heads/${version}`);
    if (ref && other && ref.commit !== other.commit)
      throw new ImkaError(`"${version}" is both a tag and a branch in ${this.repository}`, {
        hint: `write ${ref.name} or ${other.name}`,
      });
    return ref;
  }

  missing(version: string | undefined): ImkaError {
    const names = [...this.commits.keys()].flatMap((name) => /^refs\/(?:heads|tags)\/(.+)/.exec(name)?.[1] ?? []);
    if (names.length === 0 && (version === undefined || !version.startsWith('refs/')))
      return new ImkaError(`${this.repository} has no tags or branches`, { hint: 'push a commit to it' });
    const newest = names.sort((a, b) => b.localeCompare(a, 'en', { numeric: true })).slice(0, 8);
    const some = `it has ${newest.join(', ')}${names.length > newest.length ? ' and more' : ''}`;
    if (version === undefined)
      return new ImkaError(`${this.repository} has neither "main" nor a default branch`, {
        hint: `name a version: ${some}`,
      });
    return new ImkaError(`${this.repository} has no tag, branch or commit "${version}"`, {
      hint: didYouMean(version.replace(/^origin\//, ''), names) ?? some,
    });
  }

  private refs(...names: string[]): Ref[] {
    return names.flatMap((name) => {
      const commit = this.commits.get(name);
      return commit === undefined ? [] : [{ name, commit }];
    });
  }
}
