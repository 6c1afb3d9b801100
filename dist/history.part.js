"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.part.js");
const require_release = require("./release.part.js");
const require_connect = require("./connect.part.js");
const require_named_stack = require("./named-stack.part.js");
var history_exports = require_rolldown_runtime.__exportAll({ history: () => history });
function history(options, context) {
	return require_connect.withSwarm(options, context, async (swarm) => {
		const { releases } = await require_named_stack.readStack(swarm, options.stack);
		return {
			stack: options.stack,
			releases: summarise(releases)
		};
	});
}
function summarise(releases) {
	return releases.map((release) => {
		const { revision, outcome, failure, time, author, frame, rollbackOf, restored, exports } = release;
		return {
			revision,
			current: release === require_release.currentRelease(releases),
			outcome,
			failure,
			time,
			author,
			frame,
			rollbackOf,
			restored,
			exports
		};
	});
}
Object.defineProperty(exports, "history_exports", {
	enumerable: true,
	get: function() {
		return history_exports;
	}
});
Object.defineProperty(exports, "summarise", {
	enumerable: true,
	get: function() {
		return summarise;
	}
});
