"use strict";
const require_homes = require("./homes2.part.js");
const require_inventory = require("./inventory.part.js");
const require_remove = require("./remove.part.js");
const require_start = require("./start.part.js");
const require_connect = require("./connect.part.js");
const require_homes$1 = require("./homes.part.js");
const require_live = require("./live.part.js");
const require_named_stack = require("./named-stack.part.js");
function listVolumes(options, context) {
	const { stack } = options;
	require_start.checkStackName(stack);
	return require_connect.withSwarm(options, context, async (swarm) => {
		const [live, notes] = await Promise.all([require_live.readLive(swarm, stack), require_homes$1.readHomeNotes(swarm)]);
		const inventory = require_inventory.inventoryOf(stack, live, notes.get(stack));
		const { answers, unreached } = await require_remove.askNodes(swarm, options, context, require_inventory.readVolumesWithSizes);
		for (const { error } of unreached) context.reporter.warn({
			rule: "dead-node",
			message: error.message,
			hint: error.hint
		});
		const rowOf = (name, node) => {
			const known = inventory.find((volume) => volume.name === name);
			const stale = known?.home !== void 0 && !require_homes.includesNode(known.home.nodes, node.id);
			const services = stale ? [] : known?.services ?? [];
			return {
				name,
				node: node.name,
				services,
				protected: known?.protected ?? false,
				stale
			};
		};
		const found = answers.flatMap(({ node, answer }) => answer.filter((volume) => require_remove.isOfStack(volume, stack, inventory)).map(({ Name, UsageData: { Size = -1 } = {} }) => ({
			...rowOf(Name, node),
			size: Size < 0 ? void 0 : Size
		})));
		const lacking = inventory.flatMap(({ name, home }) => (home?.nodes ?? []).filter((node) => !name.includes("{{") && !found.some((row) => row.name === name && row.node === node.name)).map((node) => {
			const wasAsked = answers.some((asked) => asked.node.id === node.id);
			return {
				...rowOf(name, node),
				trouble: wasAsked ? "missing" : "unreachable"
			};
		}));
		const volumes = [...found, ...lacking].sort((a, b) => a.name.localeCompare(b.name));
		if (volumes.length === 0) await require_named_stack.readStack(swarm, stack);
		return {
			stack,
			volumes
		};
	});
}
exports.listVolumes = listVolumes;
