import { context } from '@actions/github';
import { messageOf } from '../input/errors.ts';
import type { Progress } from '../input/progress.ts';
import { bodyOf, commentToUpdate, isAbout, type Draft, type Posted } from './comment-identity.ts';
import { clientFor, hintFor, isMissing, mayPass, withRetries, type Client, type Refusal } from './github.ts';

/** Creates or updates the step's comment. One that cannot be written is a warning. */
export async function writeComment(
  token: string | undefined,
  issue: number,
  draft: Draft,
  progress: Progress,
): Promise<void> {
  if (!token) return progress.warn({ rule: 'comment', message: 'cannot comment, since "github-token" is empty' });
  const client = clientFor(token);
  // Each try searches anew, since a request that seemed to fail may have made the comment.
  const write = async () => {
    const id = commentToUpdate(draft, await ownComments(client, issue, draft))?.id;
    if (!id && draft.onlyUpdates) return;
    const comment = { ...context.repo, body: bodyOf(draft) };
    if (id) await client.rest.issues.updateComment({ ...comment, comment_id: id });
    else await client.rest.issues.createComment({ ...comment, issue_number: issue });
    progress.info(`${id ? 'Updated' : 'Wrote'} the comment on the pull request`);
  };
  await withRetries(write).catch((refusal: Refusal) => {
    // A pull request that was deleted took its comments along.
    if (draft.onlyUpdates && isMissing(refusal)) return;
    const message = `cannot comment, so the result is in the job summary only: ${refusal.status ?? 500} ${messageOf(refusal)}`;
    progress.warn({ rule: 'comment', message, hint: hintFor(refusal) });
  });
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
