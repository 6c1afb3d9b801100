"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.part.js");
let node_crypto = require("node:crypto");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_start = require("./start.part.js");
node_fs = require_rolldown_runtime.__toESM(node_fs, 1);
function writeAll(outputs) {
	const drafts = [];
	try {
		for (const output of outputs) attempt(output, () => node_fs.mkdirSync((0, node_path.dirname)(output.destination), { recursive: true }));
		const staged = outputs.map((output) => ({
			output,
			finish: attempt(output, () => stage(output, drafts))
		}));
		for (const { output, finish } of staged) attempt(output, finish);
	} finally {
		for (const draft of drafts) node_fs.rmSync(draft, { force: true });
	}
}
function stage({ destination, bytes, place }, drafts) {
	const existing = node_fs.statSync(destination, { throwIfNoEntry: false });
	if (existing?.isDirectory() || destination.endsWith("/")) throw new require_start.ImkaError(`"${destination}" is a folder`, {
		place: place(),
		hint: "name a file"
	});
	if (existing && !existing.isFile()) return () => node_fs.writeFileSync(destination, bytes);
	const target = followLinks(destination);
	const draft = (0, node_path.join)((0, node_path.dirname)(target), `.imka-${(0, node_crypto.randomBytes)(6).toString("hex")}`);
	drafts.push(draft);
	node_fs.writeFileSync(draft, bytes, {
		flag: "wx",
		mode: existing ? 384 : 438
	});
	if (existing) {
		keepOwner(draft, existing);
		node_fs.chmodSync(draft, existing.mode);
	}
	return () => node_fs.renameSync(draft, target);
}
function followLinks(path) {
	if (!node_fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
	return followLinks((0, node_path.resolve)(node_fs.realpathSync((0, node_path.dirname)(path)), node_fs.readlinkSync(path)));
}
function keepOwner(path, { uid, gid }) {
	try {
		node_fs.chownSync(path, uid, gid);
	} catch (error) {
		if (require_start.codeOf(error) !== "EPERM" && require_start.codeOf(error) !== "EINVAL") throw error;
	}
}
const NOT_A_FOLDER = ["a part of its path is a file", "choose another dest"];
const causes = {
	EACCES: ["its folder may not be written to", "check the folder's owner and mode"],
	EEXIST: NOT_A_FOLDER,
	ENOTDIR: NOT_A_FOLDER,
	ENOSPC: ["the disk is full", "free some space"]
};
function attempt({ destination, place }, step) {
	try {
		return step();
	} catch (error) {
		const code = require_start.codeOf(error);
		if (code === void 0) throw error;
		const [cause = require_start.messageOf(error), hint] = causes[code] ?? [];
		throw new require_start.ImkaError(`cannot write "${destination}": ${cause}`, {
			place: place(),
			hint,
			cause: error
		});
	}
}
exports.writeAll = writeAll;
