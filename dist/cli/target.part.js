"use strict";
const require_findings = require("./findings.part.js");
function releaseTarget(swarm, stack, choices, context) {
	const { allow, deny, moveVolumes } = choices;
	return {
		swarm,
		stack,
		context,
		findings: new require_findings.Findings({
			allow,
			deny,
			stopping: require_findings.stoppingRules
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
