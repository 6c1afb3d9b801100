"use strict";
const require_start = require("./start.part.js");
const require_secret_holders = require("./secret-holders.part.js");
const require_connect = require("./connect.part.js");
const require_named_stack = require("./named-stack.part.js");
const require_maker = require("./maker.part.js");
const require_carry_out = require("./carry-out.part.js");
const require_plan = require("./plan.part.js");
const require_passing_ports = require("./passing-ports.part.js");
const require_lock = require("./lock.part.js");
const require_release = require("./release.part.js");
const require_live = require("./live.part.js");
const require_logins = require("./logins.part.js");
const require_target = require("./target.part.js");
async function planRollback(revision, target, settings) {
	const { swarm, stack, context } = target;
	const live = await require_live.readLive(swarm, stack);
	const current = require_release.currentRelease(live.releases);
	const kept = require_release.releaseToRevive(stack, live.releases, revision, isHalfDeployed(live));
	const revived = require_release.withOrder(kept, current?.stack);
	require_secret_holders.keepSecretsOf(live, context.secrets);
	const differing = [...require_plan.configsOnlyIn(current?.stack, kept.stack), ...require_plan.configsOnlyIn(kept.stack, current?.stack)];
	const warn = context.reporter.warn.bind(context.reporter);
	const [configs, existing, logins] = await Promise.all([
		require_live.findObjects(swarm, "configs", differing),
		require_plan.readExisting(swarm, kept.stack),
		require_logins.loginsFor(kept.stack.file, settings, target),
		requireObjects(kept, live, target),
		require_plan.preflight(swarm, {
			stack: kept.stack,
			contents: [],
			services: live.services,
			warn
		})
	]);
	const pinned = new Map(Object.entries(kept.services).map(([name, { image }]) => [name, image]));
	const facts = {
		live,
		existing,
		configs,
		revived,
		key: live.key ?? Buffer.alloc(0),
		logins: require_logins.comparedWithStore(logins, live, swarm.now())
	};
	const mayRestart = (name) => !require_carry_out.ranOnce(name, revived, live.services);
	const registries = {
		...require_plan.noImageFacts(),
		pinned
	};
	const after = {
		...require_live.sideOf(revived, configs),
		made: live.generated
	};
	const plan = require_plan.decide(after, {
		...facts,
		registries
	}, target, { mayRestart });
	const jobs = [...require_carry_out.jobsToPark(plan, live.services).keys()];
	return {
		...await require_plan.withData({
			...plan,
			diff: withoutRuns(plan.diff, jobs)
		}, target, jobs),
		revived
	};
}
function withoutRuns(diff, jobs) {
	const starts = (name) => !jobs.includes(name);
	return {
		...diff,
		waves: diff.waves.map((wave) => wave.filter(starts)).filter((wave) => wave.length > 0),
		downtime: diff.downtime.filter(starts),
		notes: [...diff.notes, ...jobs.map((name) => `The job ${name} goes back without running again.`)]
	};
}
function isHalfDeployed({ releases, services }) {
	const current = require_release.currentRelease(releases);
	if (!current) return false;
	const { diff } = require_live.planAgainst({
		after: require_live.sideOf(current),
		current,
		services,
		pinned: new Map(),
		mayRestart: () => false
	});
	return diff.services.some(({ reasons }) => reasons.some(({ kind }) => kind !== "replicas" && kind !== "stopped"));
}
async function requireObjects({ stack, revision }, live, { swarm }) {
	const mounted = require_live.mountedObjects(live.services);
	for (const kind of require_start.kinds) {
		const names = stack.objects.filter((one) => one.kind === kind && !mounted[kind].has(one.name)).map(({ name }) => name);
		const found = await require_live.findObjects(swarm, kind, names);
		const missing = names.find((name) => !found.has(name));
		if (!missing) continue;
		throw new require_start.ImkaError(`revision ${revision} needs the ${require_start.singular[kind]} ${missing}, which someone has deleted`, { hint: "apply that version of the frame instead" });
	}
}
function rollback(options, context) {
	const { reporter } = context;
	reporter.phase("Plan");
	return require_connect.withSwarm(options, context, async (swarm) => {
		await require_named_stack.readStack(swarm, options.stack);
		return require_lock.withLockedTarget(require_target.releaseTarget(swarm, options.stack, options, context), options, async (target) => {
			const [plan] = await Promise.all([planRollback(options.revision, target, options), require_maker.removePulls(swarm, options.stack)]);
			require_plan.reportLostOrder(plan, options, target.findings.report);
			const warnings = [...require_passing_ports.dangersOf(plan.data, options.stack), ...await require_plan.unschedulable(plan, swarm)];
			require_start.reportWarnings(warnings, void 0, target.findings);
			require_plan.reportUndone(plan, target);
			target.findings.enforce();
			reporter.planned(plan.diff);
			reporter.phase("Deploy");
			const { frame, stack } = plan.revived;
			return require_carry_out.withSupply(swarm, options, context, (supply) => require_carry_out.carryOut(plan, {
				frame,
				unreadable: require_secret_holders.holdersOfSecrets(stack)
			}, target, {
				...options,
				force: false,
				supply
			}));
		});
	});
}
exports.rollback = rollback;
