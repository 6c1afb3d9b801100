"use strict";
let node_crypto = require("node:crypto");
let node_timers_promises = require("node:timers/promises");
const require_leases = require("./leases.part.js");
const require_live = require("./live.part.js");
const helperLabels = { "d4rk.io/imka/helper": "true" };
const REMOVED_WITHIN = 4e3;
function partsOf(name) {
	return {
		service: name,
		network: name,
		container: name,
		key: `${name}-key`,
		trusted: `${name}-trusted`
	};
}
function withHelperName(swarm, work) {
	const name = `imka-helper-${(0, node_crypto.randomBytes)(6).toString("hex")}`;
	const remove = () => removeHelper(swarm, name).catch(() => void 0);
	return require_leases.withLease(swarm, name, helperLabels, () => work(name).finally(remove));
}
async function clearHelpers(swarm) {
	const abandoned = (await swarm.engine.list("configs", { label: Object.keys(helperLabels) })).filter((lease) => !require_leases.isHeld(swarm, lease));
	await Promise.all(abandoned.map(({ Spec }) => removeHelper(swarm, Spec.Name)));
}
async function removeHelper(swarm, name) {
	const { service, container, key, trusted, network } = partsOf(name);
	const paths = [
		`/services/${service}`,
		`/containers/${container}?force=1&v=1`,
		`/secrets/${key}`,
		`/secrets/${trusted}`,
		`/networks/${network}`
	];
	for (const deadline = performance.now() + REMOVED_WITHIN; performance.now() < deadline; await (0, node_timers_promises.setTimeout)(50)) if ((await require_live.deleteAll(swarm, paths)).length === 0) return swarm.engine.delete(`/configs/${name}`);
}
Object.defineProperty(exports, "clearHelpers", {
	enumerable: true,
	get: function() {
		return clearHelpers;
	}
});
Object.defineProperty(exports, "helperLabels", {
	enumerable: true,
	get: function() {
		return helperLabels;
	}
});
Object.defineProperty(exports, "partsOf", {
	enumerable: true,
	get: function() {
		return partsOf;
	}
});
Object.defineProperty(exports, "withHelperName", {
	enumerable: true,
	get: function() {
		return withHelperName;
	}
});
