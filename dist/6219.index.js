export const id = 6219;
export const ids = [6219];
export const modules = {

/***/ 6219:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  writeComment: () => (/* binding */ writeComment)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./node_modules/@actions/github/lib/github.js
var github = __webpack_require__(61351);
// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(41377);
// EXTERNAL MODULE: ./src/stack/names.ts
var names = __webpack_require__(42444);
;// CONCATENATED MODULE: ./src/action/comment-identity.ts

const STEP_MARK = '<!-- step: ';
function bodyOf(draft) {
    return [subjectLine(draft), stepLine(draft), draft.markdown].join('\n');
}
function isAbout(draft, body) {
    return body.startsWith(subjectLine(draft));
}
/** Of imka's comments on the subject, the one that this step wrote in an earlier run. */
function commentToUpdate(draft, comments) {
    const secondLine = ({ body }) => body.split(/\r?\n/, 2)[1] ?? '';
    const alike = comments.filter((comment) => secondLine(comment) === stepLine(draft));
    return (alike.find(({ body }) => body === bodyOf(draft)) ??
        // Two calls of a reusable workflow look alike, but a step comments only once in a run.
        alike.find(({ body }) => !body.includes(`(${draft.runUrl})`)) ??
        // Before release 1.2 a comment named no step.
        comments.find((comment) => !secondLine(comment).startsWith(STEP_MARK)));
}
function subjectLine({ subject }) {
    return `<!-- imka: ${subject.replace(/[^\w-]/g, '_')} -->`;
}
function stepLine({ step }) {
    return `${STEP_MARK}${(0,names/* sha256 */.sc)(JSON.stringify(step)).slice(0, 12)} -->`;
}

;// CONCATENATED MODULE: ./src/action/comment.ts




const ATTEMPTS = 3;
/** GitHub's limit on bursts usually asks for a minute. */
const LONGEST_WAIT = 90_000;
/** Creates or updates the step's comment. One that cannot be written is a warning. */
async function writeComment(token, issue, draft, progress) {
    const quiet = () => undefined;
    const client = (0,github/* getOctokit */.Q)(token, { log: { debug: quiet, info: quiet, warn: quiet, error: quiet } });
    // Each try searches anew, since a request that seemed to fail may have made the comment.
    for (let attempt = 1;; attempt++) {
        try {
            const id = commentToUpdate(draft, await ownComments(client, issue, draft))?.id;
            const comment = { ...github/* context */._.repo, body: bodyOf(draft) };
            if (id)
                await client.rest.issues.updateComment({ ...comment, comment_id: id });
            else
                await client.rest.issues.createComment({ ...comment, issue_number: issue });
            return progress.info(`${id ? 'Updated' : 'Wrote'} the comment on the pull request`);
        }
        catch (error) {
            const refusal = error;
            const wait = askedWait(refusal) ?? 500 * attempt;
            if (attempt < ATTEMPTS && mayPass(refusal) && wait <= LONGEST_WAIT) {
                await (0,promises_.setTimeout)(wait);
                continue;
            }
            const message = `cannot comment, so the diff is in the job summary only: ${refusal.status ?? 500} ${(0,errors/* messageOf */.bD)(error)}`;
            return progress.warn({ rule: 'comment', message, hint: hintFor(refusal) });
        }
    }
}
/** In milliseconds, if the token has run into a rate limit. GitHub gives that the status of a missing permission. */
function askedWait({ response }) {
    const { 'retry-after': seconds, 'x-ratelimit-remaining': left, 'x-ratelimit-reset': reset } = response?.headers ?? {};
    if (seconds !== undefined)
        return /^\d+$/.test(seconds) ? Number(seconds) * 1000 : Date.parse(seconds) - Date.now();
    return left === '0' ? Number(reset) * 1000 - Date.now() : undefined;
}
function mayPass(refusal) {
    const { status = 500 } = refusal;
    return status >= 500 || status === 409 || status === 429 || askedWait(refusal) !== undefined;
}
function hintFor(refusal) {
    if (askedWait(refusal) !== undefined)
        return "the token has reached GitHub's rate limit: run the job again later";
    if (refusal.status !== 403)
        return undefined;
    return 'the job needs "pull-requests: write"; the token of a pull request from a fork is read-only';
}
/** Anyone can paste the marker into a comment of their own. */
async function ownComments(client, issue, draft) {
    const comments = await client.paginate(client.rest.issues.listComments, {
        ...github/* context */._.repo,
        issue_number: issue,
        per_page: 100,
    });
    const marked = comments.filter(({ body = '' }) => isAbout(draft, body));
    if (marked.length === 0)
        return [];
    const login = await loginOf(client);
    return marked.filter(({ user }) => user?.login === login).map(({ id, body = '' }) => ({ id, body }));
}
/** A person's token can ask who it is. An app's, such as the job's own, can do so only through GraphQL. */
async function loginOf(client) {
    const person = await client.rest.users.getAuthenticated().catch((error) => {
        if (mayPass(error))
            throw error;
    });
    if (person)
        return person.data.login;
    const app = await client
        .graphql('{ viewer { login } }')
        .catch(() => undefined);
    return `${app?.viewer?.login?.replace(/\[bot\]$/, '') ?? 'github-actions'}[bot]`;
}


/***/ })

};
