"use strict";
const require_start = require("./start.part.js");
const require_check = require("./check.part.js");
const require_docker = require("./docker.part.js");
const require_live = require("./live.part.js");
async function readStack(swarm, stack) {
	require_check.checkStackName(stack);
	const live = await require_live.readLive(swarm, stack);
	if (live.releases.length || live.services.size || live.lock) return live;
	throw new require_start.ImkaError(`there is no stack "${stack}" in this swarm`, { hint: await similarStack(swarm, stack) ?? "\"imka list\" lists the stacks; that of a frame is named <frame>-<deployment>" });
}
async function similarStack(swarm, stack) {
	const names = (await swarm.engine.list("services", { label: [require_docker.NAMESPACE_LABEL] })).map(({ Spec }) => Spec.Labels?.["com.docker.stack.namespace"] ?? "");
	const deployment = names.find((name) => name.startsWith(`${stack}-`));
	return deployment ? `did you mean "${deployment}"?` : require_start.didYouMean(stack, names);
}
Object.defineProperty(exports, "readStack", {
	enumerable: true,
	get: function() {
		return readStack;
	}
});
Object.defineProperty(exports, "similarStack", {
	enumerable: true,
	get: function() {
		return similarStack;
	}
});
