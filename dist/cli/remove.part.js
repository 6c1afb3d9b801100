"use strict";
let node_timers_promises = require("node:timers/promises");
const require_start = require("./start.part.js");
const require_neighbours = require("./neighbours.part.js");
const require_homes = require("./homes.part.js");
const require_volumes = require("./volumes2.part.js");
const require_diff = require("./diff.part.js");
const require_docker = require("./docker.part.js");
const require_all_stacks = require("./all-stacks.part.js");
const require_engine = require("./engine.part.js");
const require_tasks = require("./tasks.part.js");
const require_reach = require("./reach.part.js");
const require_live = require("./live.part.js");
const AT_ONCE = 3;
async function askNodes(swarm, options, context, ask) {
	const nodes = (await require_live.readNodes(swarm)).sort((a, b) => require_tasks.nameOfNode(a).localeCompare(require_tasks.nameOfNode(b)));
	require_reach.addressesOf(nodes, options.nodeHost);
	const wanted = nodes.map(({ ID }) => require_homes.nodeName(ID, nodes)).filter(({ id }) => options.among?.includes(id) ?? true);
	const askOne = async (node) => {
		try {
			return {
				node,
				answer: await require_reach.withNodeEngine(swarm, node.id, options, context, (engine) => ask(engine, node))
			};
		} catch (error) {
			if (!(error instanceof require_start.ImkaError) || context.signal.aborted) throw error;
			return {
				node,
				error
			};
		}
	};
	const all = {
		answers: [],
		unreached: []
	};
	for (let start = 0; start < wanted.length; start += AT_ONCE) for (const { node, answer, error } of await Promise.all(wanted.slice(start, start + AT_ONCE).map(askOne))) if (error) all.unreached.push({
		node,
		error
	});
	else all.answers.push({
		node,
		answer
	});
	return all;
}
const LET_GO_WITHIN = 3e4;
async function planVolumeRemoval(swarm, stack, options, context) {
	const [stacks, notes, strangers] = await Promise.all([
		require_all_stacks.readAllStacks(swarm),
		require_neighbours.readHomeNotes(swarm),
		require_neighbours.readOtherServices(swarm, stack, ({ Spec }) => require_diff.userOfSpec("", Spec).mounts.length > 0)
	]);
	const live = stacks.find(({ name }) => name === stack)?.live ?? {
		releases: [],
		services: new Map()
	};
	const inventory = require_volumes.inventoryOf(stack, live, notes.get(stack));
	const removal = {
		stack,
		inventory,
		doomed: [],
		kept: [],
		unreached: []
	};
	if (live.releases.length > 0 && inventory.length === 0) return removal;
	const otherUserOf = (volume) => strangers.find(({ Spec }) => require_diff.userOfSpec("", Spec).mounts.some(({ name }) => name === volume))?.Spec.Name ?? stacks.find((other) => other.name !== stack && require_neighbours.recordedHomes(other.live.releases).has(volume))?.name;
	const reasonToKeep = async (engine, volume) => {
		if (inventory.find(({ name }) => name === volume.Name)?.external ?? makerOf(volume) !== stack) return "it is external";
		if (options.isShared?.(volume.Name)) return "it is shared";
		const container = (await require_volumes.holdersOf(engine, volume.Name)).find(({ isTask }) => !isTask)?.name;
		const user = otherUserOf(volume.Name) ?? container;
		if (user) return `${user} uses it`;
		const maker = makerOf(volume) ?? stack;
		return maker === stack ? void 0 : `it belongs to the stack ${maker}`;
	};
	const { answers, unreached } = await askNodes(swarm, options, context, async (engine) => {
		const own = (await require_volumes.readVolumes(engine)).filter((volume) => isOfStack(volume, stack, inventory));
		return Promise.all(own.map(async (volume) => ({
			volume,
			reason: await reasonToKeep(engine, volume)
		})));
	});
	for (const { node, answer } of answers) for (const { volume, reason } of answer) if (reason) removal.kept.push({
		name: volume.Name,
		node: node.name,
		reason
	});
	else removal.doomed.push({
		node,
		volume
	});
	return {
		...removal,
		unreached
	};
}
function isOfStack(volume, stack, inventory) {
	return makerOf(volume) === stack || inventory.some(({ name }) => name === volume.Name);
}
function makerOf({ Labels }) {
	return Labels?.[require_docker.NAMESPACE_LABEL];
}
async function removeVolumes(swarm, plan, options, context) {
	const { stack, inventory, doomed, kept } = plan;
	const among = doomed.map(({ node }) => node.id);
	const removing = await askNodes(swarm, {
		...options,
		among
	}, context, async (engine, { id }) => {
		for (const { volume } of doomed.filter(({ node }) => node.id === id)) await removeOnceFree(engine, volume, context);
	});
	const hasData = (home, { id }) => require_homes.includesNode(home?.nodes, id) || require_homes.includesNode(home?.former, id);
	const own = inventory.filter(({ external }) => !external);
	const missed = plan.unreached.filter(({ node }) => own.some(({ home }) => hasData(home, node)));
	const [failure] = [...removing.unreached, ...missed];
	if (failure) throw new require_start.ImkaError(`${stack} is down, but still has volumes on ${failure.node.name}: ${failure.error.message}`, { hint: [failure.error.hint ?? [], `then run "imka down ${stack} --volumes" again`].flat().join("\n") });
	for (const { node, error } of plan.unreached) {
		const message = `no volume of ${stack} is known to be on ${node.name}, but imka could not look: ${error.message}`;
		context.reporter.warn({
			rule: "dead-node",
			message,
			hint: error.hint
		});
	}
	const staying = [...(await require_neighbours.readHomeNotes(swarm)).get(stack) ?? []].filter(([volume]) => kept.some(({ name }) => name === volume));
	await (staying.length > 0 ? require_neighbours.writeHomeNote(swarm, stack, new Map(staying)) : require_neighbours.removeHomeNote(swarm, stack));
}
async function removeOnceFree(node, volume, { signal }) {
	for (const deadline = performance.now() + LET_GO_WITHIN;; await (0, node_timers_promises.setTimeout)(300)) {
		signal.throwIfAborted();
		try {
			return await require_volumes.removeVolume(node, volume);
		} catch (error) {
			if (!(error instanceof require_engine.Refusal && error.status === 409) || performance.now() > deadline) throw error;
		}
	}
}
Object.defineProperty(exports, "askNodes", {
	enumerable: true,
	get: function() {
		return askNodes;
	}
});
Object.defineProperty(exports, "isOfStack", {
	enumerable: true,
	get: function() {
		return isOfStack;
	}
});
Object.defineProperty(exports, "planVolumeRemoval", {
	enumerable: true,
	get: function() {
		return planVolumeRemoval;
	}
});
Object.defineProperty(exports, "removeVolumes", {
	enumerable: true,
	get: function() {
		return removeVolumes;
	}
});
