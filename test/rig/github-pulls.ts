import { pageOf } from './github-pages.ts';
import type { Reply, Request } from './github.ts';

/** The REST calls that list a repository's pull requests, and read one. */
export class PullRequests {
  /** By number. One that is not here was deleted. */
  readonly states = new Map<number, 'open' | 'closed'>();
  /** By number: the last commit. */
  readonly heads = new Map<number, string>();

  answer({ method, url }: Request): Reply | undefined {
    const [route, wanted] = /\/repos\/[^/]+\/[^/]+\/pulls(?:\/(\d+))?$/.exec(url.pathname) ?? [];
    if (method !== 'GET' || !route) return undefined;
    const newestFirst = [...this.states]
      .map(([number, state]) => ({ number, state, head: { sha: this.heads.get(number) } }))
      .sort((a, b) => b.number - a.number);
    if (wanted) {
      const body = newestFirst.find(({ number }) => number === Number(wanted));
      return body && { status: 200, body };
    }
    const listed = url.searchParams.get('state') ?? 'open';
    return pageOf(
      newestFirst.filter(({ state }) => listed === 'all' || state === listed),
      url,
    );
  }
}
