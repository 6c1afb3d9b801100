import { setTimeout as sleep } from 'node:timers/promises';
import { context, getOctokit } from '@actions/github';
import { messageOf } from '../input/errors.ts';
import type { Progress } from '../input/progress.ts';
import { bodyOf, commentToUpdate, isAbout, type Draft, type Posted } from './comment-identity.ts';

const ATTEMPTS = 3;
/** GitHub's limit on bursts usually asks for a minute. */
const LONGEST_WAIT = 90_000;

type Client = ReturnType<typeof getOctokit>;

interface Refusal {
  status?: number;
  response?: { headers: Record<string, string | undefined> };
}

/** Creates or updates the step's comment. One that cannot be written is a warning. */
export async function writeComment(token: string, issue: number, draft: Draft, progress: Progress): Promise<void> {
  const quiet = () => undefined;
  const client = getOctokit(token, { log: { debug: quiet, info: quiet, warn: quiet, error: quiet } });
  // Each try searches anew, since a request that seemed to fail may have made the comment.
  for (let attempt = 1; ; attempt++) {
    try {
      const id = commentToUpdate(draft, await ownComments(client, issue, draft))?.id;
      const comment = { ...context.repo, body: bodyOf(draft) };
      if (id) await client.rest.issues.updateComment({ ...comment, comment_id: id });
      else await client.rest.issues.createComment({ ...comment, issue_number: issue });
      return progress.info(`${id ? 'Updated' : 'Wrote'} the comment on the pull request`);
    } catch (error) {
      const refusal = error as Refusal;
      const wait = askedWait(refusal) ?? 500 * attempt;
      if (attempt < ATTEMPTS && mayPass(refusal) && wait <= LONGEST_WAIT) {
        await sleep(wait);
        continue;
      }
      const message = `cannot comment, so the diff is in the job summary only: ${refusal.status ?? 500} ${messageOf(error)}`;
      return progress.warn({ rule: 'comment', message, hint: hintFor(refusal) });
    }
  }
}

/** In milliseconds, if the token has run into a rate limit. GitHub gives that the status of a missing permission. */
function askedWait({ response }: Refusal): number | undefined {
  const { 'retry-after': seconds, 'x-ratelimit-remaining': left, 'x-ratelimit-reset': reset } = response?.headers ?? {};
  if (seconds !== undefined) return /^\d+$/.test(seconds) ? Number(seconds) * 1000 : Date.parse(seconds) - Date.now();
  return left === '0' ? Number(reset) * 1000 - Date.now() : undefined;
}

function mayPass(refusal: Refusal): boolean {
  const { status = 500 } = refusal;
  return status >= 500 || status === 409 || status === 429 || askedWait(refusal) !== undefined;
}

function hintFor(refusal: Refusal): string | undefined {
  if (askedWait(refusal) !== undefined) return "the token has reached GitHub's rate limit: run the job again later";
  if (refusal.status !== 403) return undefined;
  return 'the job needs "pull-requests: write"; the token of a pull request from a fork is read-only';
}

/** Anyone can paste the marker into a comment of their own. */
async function ownComments(client: Client, issue: number, draft: Draft): Promise<Posted[]> {
  const comments = await client.paginate(client.rest.issues.listComments, {
    ...context.repo,
    issue_number: issue,
    per_page: 100,
  });
  const marked = comments.filter(({ body = '' }) => isAbout(draft, body));
  if (marked.length === 0) return [];
  const login = await loginOf(client);
  return marked.filter(({ user }) => user?.login === login).map(({ id, body = '' }) => ({ id, body }));
}

/** A person's token can ask who it is. An app's, such as the job's own, can do so only through GraphQL. */
async function loginOf(client: Client): Promise<string> {
  const person = await client.rest.users.getAuthenticated().catch((error: Refusal) => {
    if (mayPass(error)) throw error as Error;
  });
  if (person) return person.data.login;
  const app = await client
    .graphql<{ viewer?: { login?: string } } | undefined>('{ viewer { login } }')
    .catch(() => undefined);
  return `${app?.viewer?.login?.replace(/\[bot\]$/, '') ?? 'github-actions'}[bot]`;
}
