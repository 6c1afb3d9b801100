"use strict";
const require_start = require("./start.part.js");
const require_all = require("./all.part.js");
const require_plan = require("./plan.part.js");
const require_exports = require("./exports.part.js");
const require_passing_ports = require("./passing-ports.part.js");
function makingWayFor(taker, giver) {
	if (taker === giver) return [];
	const [before, after] = bothSides(taker, giver);
	return require_start.passedVolumes(before, after, protectionOfBoth(taker, giver)).filter(({ from, to }) => isOf(giver, from) && isOf(taker, to)).map(({ from }) => from.slice(giver.stack.length + 1));
}
function leftInOtherStacks(taker, others) {
	return others.flatMap((giver) => {
		const [before, after] = bothSides(taker, giver);
		const isFromGiver = ({ volume }) => [...giver.data.before.values()].some(({ mounts }) => mounts.some(({ name }) => name === volume));
		return require_start.changedMounts(before, after, protectionOfBoth(taker, giver)).filter((left) => isOf(taker, left.service) && !before.has(left.service) && isFromGiver(left)).map((left) => ({
			...left,
			service: left.service.slice(taker.stack.length + 1)
		}));
	});
}
function newRivalsOf(one, others) {
	return newDatabasesOf(one).flatMap((own) => others.flatMap((other) => newDatabasesOf(other).filter((theirs) => require_start.isSameData(own.mount, theirs.mount) && require_passing_ports.mayShareNode(own, theirs, one.data.nodes)).map((theirs) => require_passing_ports.twoWriters(own, `${other.stack}_${theirs.user.name}`, "give each a volume of its own"))));
}
function newDatabasesOf({ data: { users, before, keptOn } }) {
	return [...users.values()].flatMap((user) => user.mounts.filter((mount) => mount.database !== void 0 && user.replicas > 0 && !require_start.writesTo(before.get(user.name), mount)).map((mount) => ({
		user,
		mount,
		keptOn: keptOn.get(user.name)
	})));
}
function bothSides(...stacks) {
	const joined = (side) => {
		const users = stacks.flatMap(({ stack, data }) => [...data[side].values()].map((user) => ({
			...user,
			name: `${stack}/${user.name}`
		})));
		return new Map(users.map((user) => [user.name, user]));
	};
	return [joined("before"), joined("users")];
}
function isOf({ stack }, service) {
	return service.startsWith(`${stack}/`);
}
function protectionOfBoth(one, other) {
	return (mount) => one.data.isProtected(mount) || other.data.isProtected(mount);
}
function withSiblings(planned) {
	const all = new Map(planned.map((one) => [one, {
		stack: one.stack,
		data: one.plan.data
	}]));
	const waits = new Map(planned.map((one) => [one, planned.filter((other) => require_all.needs(one, other))]));
	const goesAfter = (one, other) => waits.get(one)?.some((earlier) => earlier === other || goesAfter(earlier, other)) ?? false;
	return [...all].map(([one, taker]) => {
		const makingWay = [];
		const portsToTake = [];
		const inTheWay = [];
		for (const [other, giver] of all) {
			const services = makingWayFor(taker, giver);
			const ports = require_passing_ports.portsPassing(one.plan, other.plan);
			makingWay.push(...services.map((name) => `${other.stack}_${name}`));
			if (goesAfter(other, one)) {
				portsToTake.push(...ports);
				if (services.length > 0) inTheWay.push({
					target: other.target,
					settings: other.settings,
					services
				});
			} else if (services.length + ports.length > 0) waits.get(one)?.push(other);
		}
		const others = [...all.values()].filter((other) => other !== taker);
		const siblings = {
			stacks: others.map(({ stack }) => stack),
			makingWay,
			rivals: newRivalsOf(taker, others),
			changing: planned.filter((other) => other !== one).flatMap(changingIn),
			portsToTake,
			portsToGive: planned.flatMap((other) => require_passing_ports.portsPassing(other.plan, one.plan)).map(({ port }) => port)
		};
		const leftData = [...taker.data.leftData, ...leftInOtherStacks(taker, others)];
		const { plan, settings } = one;
		return {
			...one,
			inTheWay,
			needs: [...new Set(waits.get(one)?.flatMap(({ key }) => key ?? []))],
			settings: {
				...settings,
				siblings
			},
			plan: {
				...plan,
				data: {
					...plan.data,
					leftData
				},
				diff: {
					...plan.diff,
					leftData
				}
			}
		};
	});
}
function changingIn({ stack, plan }) {
	return [...plan.deploy, ...plan.remove].map((name) => `${stack}_${name}`);
}
async function planAll(stacks, swarm, ofRun) {
	const rendered = await require_all.renderAll(stacks, (options) => loadingFor(swarm, options));
	if (stacks.isListed) stacks.context.reporter.phase("Plan");
	const planning = require_all.forEachStack(stacks, rendered, async (one) => {
		const settings = {
			...ofRun,
			...one.options,
			loginIsShared: stacks.isListed
		};
		const { stack, context, deployment } = one;
		const { moveVolumes } = settings;
		const target = {
			swarm,
			stack,
			context,
			findings: deployment.findings,
			signal: context.signal,
			moveVolumes
		};
		return {
			...one,
			settings,
			target,
			plan: await require_plan.planRelease(one, target, settings)
		};
	});
	planning.catch(() => void 0);
	await swarm.ready;
	return stacks.isListed ? withSiblings(await planning) : planning;
}
function checkPlanned(one, all) {
	const waits = all.some((other) => require_all.needs(one, other) && require_plan.isDue(other.plan));
	return require_plan.checkRelease(one, one.plan, one.target, {
		skipExternals: waits || void 0,
		siblings: one.settings.siblings
	});
}
function loadingFor(swarm, { frame }) {
	const bindsWork = swarm.transport.local && !require_start.isGitAddress(frame);
	return {
		hasSwarm: true,
		stopping: [
			...require_start.stoppingRules.filter((rule) => !(rule === "relative-bind" && bindsWork)),
			"missing-content",
			"swarm-refuses",
			"empty-stack",
			"dropped-key"
		],
		exportsOf: (stack) => require_exports.readExports(swarm, stack)
	};
}
Object.defineProperty(exports, "checkPlanned", {
	enumerable: true,
	get: function() {
		return checkPlanned;
	}
});
Object.defineProperty(exports, "planAll", {
	enumerable: true,
	get: function() {
		return planAll;
	}
});
