"use strict";
const require_start = require("./start.part.js");
const require_maker = require("./maker.part.js");
const require_all = require("./all.part.js");
const require_connect = require("./connect.part.js");
const require_down = require("./down.part.js");
const require_store = require("./store.part.js");
const require_in_order = require("./in-order.part.js");
async function down(options, context) {
	if ("stack" in options) {
		require_start.refuseOnly(options.only);
		context.reporter.phase("Remove");
		const result = await require_connect.withSwarm(options, context, (swarm) => require_down.takeDown(swarm, { stack: options.stack }, options, context));
		return [{
			stack: options.stack,
			result
		}];
	}
	return require_all.withStacks({
		...options,
		leavesShared: true
	}, context, (stacks) => {
		context.reporter.phase("Remove");
		return require_connect.withSwarm(options, context, async (swarm) => {
			const loaded = await stacks.load(() => ({
				hasSwarm: true,
				nameOnly: true
			}));
			await swarm.ready;
			if (stacks.isListed) await require_all.forEachStack(stacks, loaded, (one) => refuseOthers(one, swarm));
			if (loaded.length > 1) await checkAllFirst(stacks, loaded, swarm);
			return require_in_order.inOrder(loaded, context.signal, {
				waitsFor: (one, other) => require_all.needs(other, one),
				relation: "it is needed by",
				work: (one) => require_down.takeDown(swarm, one.deployment, {
					...options,
					...one.options
				}, one.context)
			});
		});
	});
}
async function refuseOthers({ stack, options, place }, swarm) {
	const store = await require_store.readStore(swarm, stack).catch((error) => {
		if (!(error instanceof require_start.ImkaError)) throw error;
	});
	const maker = require_maker.makerOf(store?.releases ?? []);
	if (maker === void 0 || maker === options.deployment) return;
	throw new require_start.ImkaError(`the deployment ${maker} made this stack, so ${options.deployment} does not remove it`, {
		place,
		hint: `nothing was removed; give its entry "shared: true", or remove it for all with "imka down ${stack}"`
	});
}
async function checkAllFirst(stacks, loaded, swarm) {
	const checkable = loaded.filter(({ deployment }) => deployment.hooks.of("pre-down").length === 0);
	await require_all.forEachStack(stacks, checkable, (one) => {
		const goneFirst = loaded.filter((other) => require_all.needs(other, one)).map(({ stack }) => stack);
		return require_down.checkRemovable(swarm, one.stack, goneFirst);
	});
}
exports.down = down;
