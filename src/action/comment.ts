import { setTimeout as sleep } from 'node:timers/promises';
import { context, getOctokit } from '@actions/github';
import { messageOf } from '../input/errors.ts';
import type { Progress } from '../input/progress.ts';

const ATTEMPTS = 3;

type Client = ReturnType<typeof getOctokit>;

/** Creates or updates the one comment on a stack. One that cannot be written is a warning. */
export async function writeComment(
  token: string,
  issue: number,
  stack: string,
  markdown: string,
  progress: Progress,
): Promise<void> {
  const quiet = () => undefined;
  const client = getOctokit(token, { log: { debug: quiet, info: quiet, warn: quiet, error: quiet } });
  const marker = `<!-- imka: ${stack.replace(/[^\w-]/g, '_')} -->`;
  // Each try searches anew, since a request that seemed to fail may have made the comment.
  for (let attempt = 1; ; attempt++) {
    try {
      const id = await findOurs(client, issue, marker);
      const comment = { ...context.repo, body: `${marker}\n${markdown}` };
      if (id) await client.rest.issues.updateComment({ ...comment, comment_id: id });
      else await client.rest.issues.createComment({ ...comment, issue_number: issue });
      return progress.info(`${id ? 'Updated' : 'Wrote'} the comment on the pull request`);
    } catch (error) {
      const { status = 500 } = error as { status?: number };
      if (attempt < ATTEMPTS && (status >= 500 || status === 409 || status === 429)) {
        await sleep(500 * attempt);
        continue;
      }
      const hint =
        status === 403
          ? 'the job needs "pull-requests: write"; the token of a pull request from a fork is read-only'
          : undefined;
      return progress.warn({
        rule: 'comment',
        message: `cannot comment, so the diff is in the job summary only: ${status} ${messageOf(error)}`,
        hint,
      });
    }
  }
}

/** Anyone can paste the marker into a comment of their own. */
async function findOurs(client: Client, issue: number, marker: string): Promise<number | undefined> {
  const comments = await client.paginate(client.rest.issues.listComments, {
    ...context.repo,
    issue_number: issue,
    per_page: 100,
  });
  const marked = comments.filter(({ body }) => body?.startsWith(marker));
  if (marked.length === 0) return undefined;
  const login = await loginOf(client);
  return marked.find(({ user }) => user?.login === login)?.id;
}

/** A person's token can ask who it is. An app's, such as the job's own, can do so only through GraphQL. */
async function loginOf(client: Client): Promise<string> {
  const person = await client.rest.users.getAuthenticated().catch((error: { status?: number }) => {
    if ((error.status ?? 500) >= 500) throw error as Error;
  });
  if (person) return person.data.login;
  const app = await client
    .graphql<{ viewer?: { login?: string } } | undefined>('{ viewer { login } }')
    .catch(() => undefined);
  return `${app?.viewer?.login?.replace(/\[bot\]$/, '') ?? 'github-actions'}[bot]`;
}
