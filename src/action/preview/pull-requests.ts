import { context } from '@actions/github';
import { ImkaError, messageOf } from '../../input/errors.ts';
import { clientFor, hintFor, isMissing, withRetries, type Client, type Refusal } from '../github.ts';

export interface Standing {
  /** GitHub also calls one `missing` that the token may not see. */
  state: 'open' | 'closed' | 'missing';
  head?: string;
}

/** Asks GitHub about this repository's pull requests. Where it gives no answer, an `ImkaError` is thrown. */
export class PullRequests {
  constructor(private readonly token?: string) {}

  async open(): Promise<Set<number>> {
    const open = await this.ask((client) =>
      client.paginate(client.rest.pulls.list, { ...context.repo, state: 'open', per_page: 100 }),
    );
    return new Set(open.map(({ number }) => number));
  }

  standingOf(number: number): Promise<Standing> {
    return this.ask<Standing>(async (client) => {
      try {
        const { data } = await client.rest.pulls.get({ ...context.repo, pull_number: number });
        if (data.state === 'open' || data.state === 'closed') return { state: data.state, head: data.head?.sha };
      } catch (error) {
        if (isMissing(error as Refusal)) return { state: 'missing' };
        throw error;
      }
      throw new Error('the answer is no pull request');
    });
  }

  private async ask<T>(question: (client: Client) => Promise<T>): Promise<T> {
    const message = 'GitHub does not say which pull requests are open';
    if (!this.token) throw new ImkaError(`${message}, since "github-token" is empty`);
    const client = clientFor(this.token);
    return withRetries(() => question(client)).catch((error: Refusal) => {
      throw new ImkaError(`${message}: ${error.status ?? 500} ${messageOf(error)}`, { hint: hintFor(error) });
    });
  }
}
