"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.part.js");
const require_github = require("./github.part.js");
const require_start = require("./start.part.js");
let node_timers_promises = require("node:timers/promises");
const STEP_MARK = "<!-- step: ";
function bodyOf(draft) {
	return [
		subjectLine(draft),
		stepLine(draft),
		draft.markdown
	].join("\n");
}
function isAbout(draft, body) {
	return body.startsWith(subjectLine(draft));
}
function commentToUpdate(draft, comments) {
	const secondLine = ({ body }) => body.split(/\r?\n/, 2)[1] ?? "";
	const alike = comments.filter((comment) => secondLine(comment) === stepLine(draft));
	return alike.find(({ body }) => body === bodyOf(draft)) ?? alike.find(({ body }) => !draft.runUrl || !body.includes(`(${draft.runUrl})`)) ?? comments.find((comment) => !secondLine(comment).startsWith(STEP_MARK));
}
function subjectLine({ subject }) {
	return `<!-- imka: ${subject.replace(/[^\w-]/g, "_")} -->`;
}
function stepLine({ step }) {
	return `${STEP_MARK}${require_start.sha256(JSON.stringify(step)).slice(0, 12)} -->`;
}
const ATTEMPTS = 3;
const LONGEST_WAIT = 9e4;
const PATIENCE = 3e4;
function clientFor(token) {
	const quiet = () => void 0;
	const client = require_github.getOctokit(token, { log: {
		debug: quiet,
		info: quiet,
		warn: quiet,
		error: quiet
	} });
	client.hook.before("request", (options) => {
		options.request = {
			...options.request,
			signal: AbortSignal.timeout(PATIENCE)
		};
	});
	return client;
}
async function withRetries(work) {
	for (let attempt = 1;; attempt++) try {
		return await work();
	} catch (error) {
		const wait = askedWait(error) ?? 500 * attempt;
		if (!(attempt < ATTEMPTS && mayPass(error) && wait <= LONGEST_WAIT)) throw error;
		await (0, node_timers_promises.setTimeout)(wait);
	}
}
function askedWait({ response }) {
	const { "retry-after": seconds, "x-ratelimit-remaining": left, "x-ratelimit-reset": reset } = response?.headers ?? {};
	if (seconds !== void 0) return /^\d+$/.test(seconds) ? Number(seconds) * 1e3 : Date.parse(seconds) - Date.now();
	return left === "0" ? Number(reset) * 1e3 - Date.now() : void 0;
}
function mayPass(refusal) {
	const { status = 500 } = refusal;
	return status >= 500 || status === 409 || status === 429 || askedWait(refusal) !== void 0;
}
function isMissing({ status }) {
	return status === 404 || status === 410;
}
function hintFor(refusal) {
	if (askedWait(refusal) !== void 0) return "the token has reached GitHub's rate limit: run the job again later";
	if (refusal.status !== 403) return void 0;
	return "the job needs \"pull-requests: write\"; the token of a pull request from a fork is read-only";
}
var comment_exports = require_rolldown_runtime.__exportAll({ writeComment: () => writeComment });
async function writeComment(token, issue, draft, progress) {
	if (!token) return progress.warn({
		rule: "comment",
		message: "cannot comment, since \"github-token\" is empty"
	});
	const client = clientFor(token);
	const write = async () => {
		const id = commentToUpdate(draft, await ownComments(client, issue, draft))?.id;
		if (!id && draft.onlyUpdates) return;
		const comment = {
			...require_github.context.repo,
			body: bodyOf(draft)
		};
		if (id) await client.rest.issues.updateComment({
			...comment,
			comment_id: id
		});
		else await client.rest.issues.createComment({
			...comment,
			issue_number: issue
		});
		progress.info(`${id ? "Updated" : "Wrote"} the comment on the pull request`);
	};
	await withRetries(write).catch((refusal) => {
		if (draft.onlyUpdates && isMissing(refusal)) return;
		const message = `cannot comment, so the result is in the job summary only: ${refusal.status ?? 500} ${require_start.messageOf(refusal)}`;
		progress.warn({
			rule: "comment",
			message,
			hint: hintFor(refusal)
		});
	});
}
async function ownComments(client, issue, draft) {
	const marked = (await client.paginate(client.rest.issues.listComments, {
		...require_github.context.repo,
		issue_number: issue,
		per_page: 100
	})).filter(({ body = "" }) => isAbout(draft, body));
	if (marked.length === 0) return [];
	const login = await loginOf(client);
	return marked.filter(({ user }) => user?.login === login).map(({ id, body = "" }) => ({
		id,
		body
	}));
}
async function loginOf(client) {
	const person = await client.rest.users.getAuthenticated().catch((error) => {
		if (mayPass(error)) throw error;
	});
	if (person) return person.data.login;
	return `${(await client.graphql("{ viewer { login } }").catch(() => void 0))?.viewer?.login?.replace(/\[bot\]$/, "") ?? "github-actions"}[bot]`;
}
Object.defineProperty(exports, "clientFor", {
	enumerable: true,
	get: function() {
		return clientFor;
	}
});
Object.defineProperty(exports, "comment_exports", {
	enumerable: true,
	get: function() {
		return comment_exports;
	}
});
Object.defineProperty(exports, "hintFor", {
	enumerable: true,
	get: function() {
		return hintFor;
	}
});
Object.defineProperty(exports, "isMissing", {
	enumerable: true,
	get: function() {
		return isMissing;
	}
});
Object.defineProperty(exports, "withRetries", {
	enumerable: true,
	get: function() {
		return withRetries;
	}
});
Object.defineProperty(exports, "writeComment", {
	enumerable: true,
	get: function() {
		return writeComment;
	}
});
