"use strict";
let node_buffer = require("node:buffer");
const require_start = require("./start.part.js");
const require_release = require("./release.part.js");
const require_deployment = require("./deployment.part.js");
const require_connect = require("./connect.part.js");
const require_named_stack = require("./named-stack.part.js");
const require_live = require("./live.part.js");
function dump(options, context) {
	return require_connect.withSwarm(options, context, (swarm) => {
		if ("stack" in options) return dumpStack(swarm, options.stack);
		return require_deployment.withDeployment(options, context, {
			hasSwarm: true,
			nameOnly: true
		}, (deployment) => dumpStack(swarm, deployment.stack, async () => require_start.snapshotOf((await require_start.renderStack(deployment, options, context)).stack)));
	});
}
async function dumpStack(swarm, name, render) {
	const { releases, services } = await require_named_stack.readStack(swarm, name);
	const stack = (require_release.currentRelease(releases) ?? releases.at(-1))?.stack ?? await render?.();
	if (!stack) throw new require_start.ImkaError(`imka has no record of ${name}`, { hint: "name its frame: imka dump FRAME DEPLOYMENT" });
	const file = stack.shownFile ?? stack.file;
	const running = Object.entries(file.services).flatMap(([key, service]) => {
		const live = services.get(key);
		const hidden = service.image !== stack.file.services[key]?.image;
		return live ? [[key, hidden ? service : {
			...service,
			image: require_start.imageOf(live.Spec)
		}]] : [];
	});
	const inventory = await require_live.readInventory(swarm, name);
	const configs = {};
	for (const { kind, name: config, confidential } of stack.objects) {
		const stored = kind === "configs" && inventory.configs.get(config);
		if (!stored) continue;
		const data = require_start.dataOf(stored);
		configs[config] = confidential ? "<secret>" : (0, node_buffer.isUtf8)(data) ? data.toString() : { base64: data.toString("base64") };
	}
	return {
		compose_yml: require_start.declareObjects({
			...file,
			services: Object.fromEntries(running)
		}, stack.objects),
		configs
	};
}
exports.dump = dump;
