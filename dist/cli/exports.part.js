"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.part.js");
const require_start = require("./start.part.js");
const require_release = require("./release.part.js");
const require_connect = require("./connect.part.js");
const require_store = require("./store.part.js");
var exports_exports = require_rolldown_runtime.__exportAll({ fetchExports: () => fetchExports });
async function readExports(swarm, stack) {
	await swarm.ready;
	const release = require_release.currentRelease((await require_store.readStore(swarm, stack)).releases);
	if (release) return release.exports;
	throw new require_start.ImkaError(`the stack "${stack}" has no release in this swarm`, { hint: "apply it first; its name is <frame>-<deployment>" });
}
function fetchExports(stack, options, context) {
	return require_connect.withSwarm(options, context, (swarm) => readExports(swarm, stack));
}
async function writeExports(key, rollout, signal) {
	if (!rollout.failure || rollout.status === "deployed") await key.write(rollout.exports, signal);
}
Object.defineProperty(exports, "exports_exports", {
	enumerable: true,
	get: function() {
		return exports_exports;
	}
});
Object.defineProperty(exports, "readExports", {
	enumerable: true,
	get: function() {
		return readExports;
	}
});
Object.defineProperty(exports, "writeExports", {
	enumerable: true,
	get: function() {
		return writeExports;
	}
});
