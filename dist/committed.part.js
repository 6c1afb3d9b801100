"use strict";
let node_child_process = require("node:child_process");
let node_crypto = require("node:crypto");
let node_path = require("node:path");
const require_start = require("./start.part.js");
const checkouts = [];
function noteCheckout(root) {
	checkouts.push(require_start.destinationOf(root));
}
function isCheckedOut(path) {
	return checkouts.some((root) => require_start.isWithin(root, path));
}
var Committed = class {
	environment;
	folders = new Map();
	blobs = new Map();
	constructor(environment) {
		this.environment = environment;
	}
	has(path) {
		const file = require_start.destinationOf(path);
		return isCheckedOut(file) || this.idOf(file) !== void 0;
	}
	versionOf(path, bytes) {
		const file = require_start.destinationOf(path);
		if (isCheckedOut(file)) return bytes;
		const id = this.idOf(file);
		if (id === void 0) return void 0;
		if ((0, node_crypto.createHash)(id.length === 64 ? "sha256" : "sha1").update(`blob ${bytes.length}\0`).update(bytes).digest("hex") === id) return bytes;
		if (!this.blobs.has(id)) this.blobs.set(id, this.ask((0, node_path.dirname)(file), [
			"cat-file",
			"blob",
			id
		]));
		const committed = this.blobs.get(id);
		const withLf = (data) => data.toString("latin1").replaceAll("\r\n", "\n");
		return committed && withLf(committed) === withLf(bytes) ? bytes : committed;
	}
	wordsIn(folder, words) {
		const wanted = words.filter((word) => /^[\w./-]+$/.test(word));
		if (wanted.length === 0) return new Set();
		const search = [
			"-F",
			"-w",
			"-o",
			"-h",
			"-I",
			"--no-color",
			"--no-line-number",
			"--no-column",
			"-f",
			"-"
		];
		const where = isCheckedOut(require_start.destinationOf(folder)) ? ["--no-index", ...search] : [...search, "HEAD"];
		return new Set(this.ask(folder, ["grep", ...where], wanted.join("\n"))?.toString().split("\n"));
	}
	idOf(file) {
		const folder = (0, node_path.dirname)(file);
		let ids = this.folders.get(folder);
		if (!ids) {
			const files = (this.ask(folder, [
				"ls-tree",
				"-z",
				"HEAD"
			])?.toString() ?? "").matchAll(/(?<=^|\0)100\d+ blob (\w+)\t([^\0]+)/g);
			ids = new Map(Array.from(files, ([, id = "", name = ""]) => [name, id]));
			this.folders.set(folder, ids);
		}
		return ids.get((0, node_path.basename)(file));
	}
	ask(cwd, args, input) {
		const env = {
			...this.environment,
			GIT_ALLOW_PROTOCOL: "none"
		};
		const { status, stdout } = (0, node_child_process.spawnSync)("git", args, {
			cwd,
			env,
			input,
			maxBuffer: 4 * require_start.limits.sourceBytes
		});
		return status === 0 ? stdout : void 0;
	}
};
Object.defineProperty(exports, "Committed", {
	enumerable: true,
	get: function() {
		return Committed;
	}
});
Object.defineProperty(exports, "noteCheckout", {
	enumerable: true,
	get: function() {
		return noteCheckout;
	}
});
