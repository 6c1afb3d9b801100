"use strict";
const require_start = require("./start.part.js");
const require_release = require("./release.part.js");
const require_all = require("./all.part.js");
const require_all_stacks = require("./all-stacks.part.js");
const require_connect = require("./connect.part.js");
const require_plan = require("./plan.part.js");
const require_plan$1 = require("./plan2.part.js");
function diff(options, context) {
	return require_all.withStacks(options, context, (stacks) => require_connect.withSwarm(options, context, async (swarm) => {
		const planned = await require_plan$1.planAll(stacks, swarm, options);
		const listedIn = planned[0]?.deployment.frame.listedIn;
		const [diffs, left] = await Promise.all([require_all.forEachStack(stacks, planned, async (one) => {
			const plan = await require_plan.withConfigTexts(one, one.plan, one.target);
			await require_plan$1.checkPlanned(one, planned);
			return require_start.resultFor(one, require_start.withRefusal(plan.diff, one.target.findings, one.context));
		}), listedIn && !options.only?.length ? leftIn(swarm, listedIn) : []]);
		return {
			changed: diffs.some(({ result }) => result.changed),
			stacks: diffs,
			left
		};
	}));
}
async function leftIn(swarm, now) {
	const hasLeft = (name, then) => then?.file === now.file && then.deployment === now.deployment && !now.stacks.includes(name) && then.stacks.some((stack) => now.stacks.includes(stack));
	return (await require_all_stacks.readAllStacks(swarm)).filter(({ name, live }) => hasLeft(name, require_release.currentRelease(live.releases)?.frame.listedIn)).map(({ name }) => name);
}
exports.diff = diff;
