"use strict";
const require_live = require("./live.part.js");
const require_all_stacks = require("./all-stacks.part.js");
const require_connect = require("./connect.part.js");
const require_status = require("./status.part.js");
function list(options, context) {
	return require_connect.withSwarm(options, context, async (swarm) => {
		const stacks = [];
		for (const { name, live, unreadable } of await require_all_stacks.readAllStacks(swarm)) {
			if (unreadable) context.reporter.warn({
				rule: "record",
				message: unreadable.message,
				hint: unreadable.hint
			});
			const managed = live.releases.length > 0 || live.lock !== void 0 || [...live.services.values()].some(require_live.isOurs);
			stacks.push({
				...require_status.statusOfStack(name, live, swarm.now(), context.secrets),
				managed
			});
		}
		return { stacks };
	});
}
exports.list = list;
