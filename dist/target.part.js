"use strict";
const require_start = require("./start.part.js");
function releaseTarget(swarm, stack, choices, context) {
	const { allow, deny, moveVolumes } = choices;
	return {
		swarm,
		stack,
		context,
		findings: new require_start.Findings({
			allow,
			deny,
			stopping: require_start.stoppingRules
		}, context.reporter),
		signal: context.signal,
		moveVolumes
	};
}
Object.defineProperty(exports, "releaseTarget", {
	enumerable: true,
	get: function() {
		return releaseTarget;
	}
});
