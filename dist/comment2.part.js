"use strict";
const require_start = require("./start.part.js");
const require_comment = require("./comment.part.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
function originOf(frame, { repository, workspace }) {
	const withoutManifest = (path) => path.replace(/(^|\/)frame\.ya?ml$/, "");
	if (require_start.isGitAddress(frame)) {
		const { url, path } = require_start.parseGitAddress(frame);
		return {
			repository,
			frame: `git+${require_start.displayUrl(url).replace(/(\.git)?\/*$/, "")}#${withoutManifest(path)}`
		};
	}
	return {
		repository,
		frame: withoutManifest((0, node_path.relative)(workspace, (0, node_path.resolve)(workspace, frame)).replaceAll(node_path.sep, "/")) || "."
	};
}
function previewOf({ frame, deployment, commentKey, options }, event) {
	const { pullRequest, change } = event;
	if (!pullRequest || !frame || !deployment) return void 0;
	const origin = originOf(frame, event);
	const step = [
		origin.frame,
		deployment,
		options.only?.toSorted(),
		commentKey || "0"
	];
	const comment = require_start.sha256(JSON.stringify(step)).slice(0, 12);
	return {
		...origin,
		pullRequest,
		deployment: `${deployment}-pr-${pullRequest}`,
		commit: change?.headCommit,
		comment
	};
}
function framesIn(workspace) {
	return (frame) => require_start.isGitAddress(frame) || (0, node_fs.existsSync)((0, node_path.join)(workspace, frame));
}
function titleOf({ deployment }) {
	return `Preview ${require_start.code(deployment)}`;
}
function deployedPage(preview, stacks) {
	const isUnverified = stacks.some(({ status }) => status === "unverified");
	const heading = stacks.some(({ failed }) => failed) ? `### \u274C ${titleOf(preview)} failed` : `### \u2705 ${titleOf(preview)} is ${isUnverified ? "deployed" : "running"}`;
	const rows = stacks.map((one) => [
		require_start.code(one.stack),
		stateOf(one),
		addressOf(one)
	]);
	return `${heading}\n\n${require_start.table([
		"Stack",
		"State",
		"Address"
	], rows)}`;
}
function removedPage(preview) {
	return `### ${titleOf(preview)} was removed\n\nIts volumes went with it, since the pull request is closed.`;
}
function stateOf({ status, failed, down, published }) {
	if (!failed) return status === "unverified" ? "deployed without waiting" : "running";
	if (status === "skipped") return "skipped, since a stack that it needs failed";
	const names = Object.keys(published?.stack.file.services ?? {}).filter((name) => down.includes(name));
	const cause = names.length > 0 ? `${names.map(require_start.code).join(", ")} did not come up` : "failed";
	return status === "rolled-back" ? `${cause}; an earlier commit still runs` : cause;
}
function addressOf({ status, failed, published }) {
	const url = require_start.urlIn(published?.exports);
	if (!url || failed && status !== "rolled-back") return "";
	if (require_start.holdsAnyPlaceholder(url)) return `${require_start.code(require_start.withVariableNames(url))} (the whole is in the output \`url\`)`;
	if (!/^https?:\/\/\S+$/i.test(url)) return require_start.code(url);
	return `<${url.replace(/[<>|`\\\p{Cc}\p{Cf}]/gu, (sign) => encodeURIComponent(sign))}>`;
}
async function commentOnOwnPreview(outcome, step, limit) {
	const { inputs, event, reporter: log } = step;
	const preview = outcome && !outcome.comment ? void 0 : previewOf(inputs, event);
	if (!preview) return;
	log.phase("Comment");
	const page = require_start.publicPage({
		title: titleOf(preview),
		body: outcome?.comment?.body,
		limit
	}, log, event.runUrl);
	const body = preview.commit ? `${page}\n\nCommit: ${require_start.plain(preview.commit)}` : page;
	await commentOnPreview(preview, {
		...outcome?.comment,
		body
	}, step);
}
async function commentOnPreview({ pullRequest, comment }, { body, onlyUpdates }, { inputs, event, reporter }) {
	if (!inputs.comment) return;
	const markdown = `${body}\n\n<sub>Written by imka in [this run](${event.attemptUrl}).</sub>`;
	await require_comment.writeComment(inputs.githubToken, pullRequest, {
		subject: "preview",
		step: [comment],
		markdown,
		onlyUpdates
	}, reporter);
}
exports.commentOnOwnPreview = commentOnOwnPreview;
exports.commentOnPreview = commentOnPreview;
exports.deployedPage = deployedPage;
exports.framesIn = framesIn;
exports.originOf = originOf;
exports.previewOf = previewOf;
exports.removedPage = removedPage;
