"use strict";
const require_warnings = require("./warnings.part.js");
const require_release = require("./release.part.js");
const require_open = require("./open.part.js");
const require_start = require("./start.part.js");
const require_all_stacks = require("./all-stacks.part.js");
const require_connect = require("./connect.part.js");
const require_check = require("./check2.part.js");
const require_plan = require("./plan.part.js");
function diff(options, context) {
	return require_open.withStacks(options, context, (stacks) => require_connect.withSwarm(options, context, async (swarm) => {
		const planned = await require_plan.planAll(stacks, swarm, options);
		const listedIn = planned[0]?.deployment.frame.listedIn;
		const [diffs, left] = await Promise.all([require_open.forEachStack(stacks, planned, async (one) => {
			const plan = await require_check.withConfigTexts(one, one.plan, one.target);
			await require_plan.checkPlanned(one, planned);
			return require_start.resultFor(one, require_warnings.withRefusal(plan.diff, one.target.findings, one.context));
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
