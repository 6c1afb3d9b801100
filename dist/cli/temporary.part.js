"use strict";
let node_fs = require("node:fs");
let node_os = require("node:os");
let node_path = require("node:path");
const require_start = require("./start.part.js");
const folders = new Set();
function temporaryFolder(parent = (0, node_os.tmpdir)()) {
	let path;
	try {
		path = (0, node_fs.realpathSync)((0, node_fs.mkdtempSync)((0, node_path.join)(parent, "imka-")));
	} catch (cause) {
		throw new require_start.ImkaError(`cannot make a temporary folder: ${require_start.messageOf(cause)}`, {
			hint: "set TMPDIR to a folder that you can write to",
			cause
		});
	}
	if (!process.listeners("exit").includes(removeAll)) process.on("exit", removeAll);
	folders.add(path);
	return {
		path,
		remove: () => remove(path)
	};
}
function socketFolder() {
	return temporaryFolder(process.platform === "win32" || Buffer.byteLength((0, node_os.tmpdir)()) <= 60 ? (0, node_os.tmpdir)() : "/tmp");
}
function remove(path) {
	try {
		(0, node_fs.rmSync)(path, {
			recursive: true,
			force: true,
			maxRetries: 2
		});
		folders.delete(path);
	} catch {}
}
function removeAll() {
	folders.forEach(remove);
}
Object.defineProperty(exports, "socketFolder", {
	enumerable: true,
	get: function() {
		return socketFolder;
	}
});
Object.defineProperty(exports, "temporaryFolder", {
	enumerable: true,
	get: function() {
		return temporaryFolder;
	}
});
