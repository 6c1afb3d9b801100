"use strict";
const require_check = require("./check.part.js");
const require_connect = require("./connect.part.js");
const require_lock = require("./lock.part.js");
function unlock(options, context) {
	const { stack } = options;
	require_check.checkStackName(stack);
	return require_connect.withSwarm(options, context, async (swarm) => {
		await swarm.ready;
		return {
			stack,
			holder: await require_lock.breakLock(swarm, stack)
		};
	});
}
exports.unlock = unlock;
