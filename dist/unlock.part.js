"use strict";
const require_start = require("./start.part.js");
const require_connect = require("./connect.part.js");
const require_lock = require("./lock2.part.js");
function unlock(options, context) {
	const { stack } = options;
	require_start.checkStackName(stack);
	return require_connect.withSwarm(options, context, async (swarm) => {
		await swarm.ready;
		return {
			stack,
			holder: await require_lock.breakLock(swarm, stack)
		};
	});
}
exports.unlock = unlock;
