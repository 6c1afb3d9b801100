"use strict";
const require_live = require("./live.part.js");
const require_start = require("./start.part.js");
const require_store = require("./store.part.js");
async function readAllStacks(swarm) {
	const [services, tasks, state, nodes, secrets] = await Promise.all([
		swarm.engine.list("services", { label: [require_start.NAMESPACE_LABEL] }),
		swarm.engine.list("tasks", { label: [require_start.NAMESPACE_LABEL] }),
		swarm.engine.list("configs", { label: [require_store.stateLabels.stack] }),
		require_live.readNodesIfAllowed(swarm),
		require_live.readGenerated(swarm),
		swarm.ready
	]);
	const stackOf = ({ Spec }) => Spec.Labels?.["com.docker.stack.namespace"] ?? "";
	return [...new Set([...services, ...state].map(stackOf))].sort().map((name) => {
		const isOfStack = (object) => stackOf(object) === name;
		const own = require_live.servicesByName(name, services.filter(isOfStack), tasks, nodes);
		const generated = secrets.filter(({ stack }) => stack === name);
		try {
			const stored = state.filter(isOfStack);
			return {
				name,
				live: {
					...require_live.joinLive(require_store.decodeStore(stored), own, generated),
					ledger: require_live.ledgerIn(stored)
				}
			};
		} catch (error) {
			if (!(error instanceof require_start.ImkaError)) throw error;
			return {
				name,
				live: require_live.joinLive(require_store.decodeStore([]), own, generated),
				unreadable: error
			};
		}
	});
}
Object.defineProperty(exports, "readAllStacks", {
	enumerable: true,
	get: function() {
		return readAllStacks;
	}
});
