"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.part.js");
const require_all = require("./all.part.js");
const require_etcd = require("./etcd.part.js");
const require_carry_out = require("./carry-out.part.js");
const require_plan = require("./plan.part.js");
const require_exports = require("./exports.part.js");
const require_program = require("./program.part.js");
const require_live = require("./live.part.js");
const require_maker = require("./maker.part.js");
const require_store = require("./store.part.js");
let node_timers_promises = require("node:timers/promises");
const require_start = require("./start.part.js");
const require_verdict = require("./verdict.part.js");
const require_release = require("./release.part.js");
const require_passing_ports = require("./passing-ports.part.js");
const require_redeploy = require("./redeploy.part.js");
const require_lock = require("./lock.part.js");
const require_logins = require("./logins.part.js");
const require_sending = require("./sending.part.js");
const require_in_order = require("./in-order.part.js");
const require_plan$1 = require("./plan2.part.js");
async function originOfFrame({ name, address, version, commit, folder, listedIn, pullRequest }, environment) {
	const head = commit ? void 0 : await require_program.runProgram("git", ["rev-parse", "HEAD"], {
		environment,
		folder
	}).catch(() => void 0);
	return {
		name,
		address,
		version,
		commit: head?.code === 0 ? head.stdout.toString().trim() : commit,
		listedIn,
		pullRequest
	};
}
const LOOK_EVERY = 200;
async function confirmRunning(plan, target, settings) {
	const { swarm, stack, context } = target;
	const { diff, live, registries } = plan;
	context.reporter.planned(diff);
	require_start.reportWarnings(require_passing_ports.dangersOf(plan.data, stack), void 0, target.findings);
	require_plan.reportUndone(plan, target, { passesStrict: true });
	const schedule = require_carry_out.scheduleFor(plan, new Map(), { timeout: settings.timeout });
	const watched = new Map([...live.services].filter(([name]) => schedule.watched.has(name)));
	const seen = require_redeploy.reportsOf(require_verdict.judgeNow(watched, swarm.now()), context);
	const mustWait = settings.wait !== false && seen.some(({ state }) => !require_verdict.isUp(state));
	const services = mustWait ? await untilSettled(schedule, target) : seen;
	const failure = mustWait ? require_redeploy.failureIn(services.filter(({ blame }) => !blame)) : void 0;
	const { revision, exports = {} } = require_release.currentRelease(live.releases) ?? {};
	const uncheckedImages = registries.unchecked.length > 0 ? registries.unchecked : void 0;
	return require_carry_out.withOtherTrouble({
		stack,
		status: failure ? "failed" : "unchanged",
		changed: false,
		revision,
		failure,
		uncheckedImages,
		services,
		exports,
		diff
	}, target);
}
async function untilSettled({ before, timeout, watched }, target) {
	const watch = new require_redeploy.Watch(target, before, timeout);
	for (const [name, expected] of watched) watch.followUnchanged(name, expected);
	target.context.reporter.phase("Watch");
	for (;; await (0, node_timers_promises.setTimeout)(LOOK_EVERY)) {
		const sawAll = await watch.look(watch.active);
		if (watch.isSettled && !sawAll) await watch.look();
		const reports = require_redeploy.reportsOf(watch.verdicts, target.context).sort((one, other) => one.name < other.name ? -1 : 1);
		target.context.reporter.services(reports);
		const hasFailed = reports.some(({ state, blame }) => state === "failed" && !blame);
		if (!hasFailed && !watch.isSettled) continue;
		if (!hasFailed) watch.warn();
		return require_redeploy.withLastLogLines(reports, watch.verdicts, [], target);
	}
}
async function release(stack, target, settings, planned) {
	const first = planned ?? await require_plan.planRelease(stack, target, settings);
	if (!(require_plan.isDue(first) || first.live.lock !== void 0 || first.live.hasJournal || first.logins.areNew)) return confirmRunning(first, target, settings);
	if (require_plan.isDue(first)) warmUpClient(target);
	return require_lock.withLockedTarget(target, settings, async (target) => {
		const [plan] = await Promise.all([require_plan.planAgain(stack, first, target, settings), require_maker.removePulls(target.swarm, target.stack)]);
		return require_plan.isDue(plan) ? deploy(stack, plan, target, settings) : tidyUp(plan, target, settings);
	});
}
async function deploy(stack, bare, target, settings) {
	const { swarm, context, signal } = target;
	const { frame, hooks, values } = stack.deployment;
	const [plan, origin] = await Promise.all([
		require_plan.withConfigTexts(stack, bare, target),
		originOfFrame(frame, context.environment),
		require_plan.checkRelease(stack, bare, target, { siblings: settings.siblings })
	]);
	require_plan.reportLostOrder(plan, settings, target.findings.report);
	await require_plan.checkClient(stack, plan, target);
	target.findings.enforce();
	context.reporter.planned(plan.diff);
	context.reporter.phase("Deploy");
	if (hooks.of("pre-apply").length > 0) {
		await hooks.runAgainst(swarm, "pre-apply", values, signal);
		await Promise.all([require_plan.checkRelease(stack, plan, target, {
			skipExternals: false,
			siblings: settings.siblings
		}), target.confirmLock()]);
		target.findings.enforce();
	}
	if (!plan.live.key && plan.candidate.stack.objects.some(({ confidential }) => confidential)) await require_store.writeKey(swarm, target.stack, plan.key);
	const objectIds = await require_live.createObjects(swarm, plan.candidate.stack, stack.rendering.stack.contents, plan.live.services);
	await require_plan.generateMissing(plan, stack.rendering.stack.contents, target);
	const afterwards = () => hooks.runAgainst(swarm, "post-apply", values, signal);
	return require_carry_out.carryOut(plan, {
		frame: origin,
		objectIds,
		afterwards
	}, target, settings);
}
async function tidyUp(plan, target, settings) {
	await require_logins.refreshLogins(plan, target);
	await require_logins.markLogins(plan, target);
	const rollout = await confirmRunning(plan, target, settings);
	if (!rollout.failure) await require_carry_out.clearUp(plan, void 0, target, settings);
	return rollout;
}
function warmUpClient({ swarm, context, signal }) {
	require_plan.clientVersion(swarm, {
		environment: context.environment,
		signal
	}).catch(() => void 0);
}
const MOST_NAMED = 3;
async function buildImages(stack, plan, swarm, supply) {
	const renamed = new Map();
	const provide = async (wanted) => {
		const [service = ""] = wanted.services;
		const build = stack.rendering.builds.get(service);
		if (!build) return;
		const isAnew = Boolean(supply.options.rebuild) || build.inputs.isOpen;
		const job = {
			stack,
			wanted,
			build,
			supply,
			manager: (await swarm.ready).Swarm?.NodeID
		};
		const nodes = isAnew ? wanted.nodes : wanted.unsure;
		if (nodes.length > 0) supply.willSend(plan.diff.stack);
		for (const { ID } of nodes) supply.engines.of(ID);
		if (!isAnew) return buildIfAbsent(job);
		const variant = await buildAnew(job, require_sending.imagesOfReleases(plan.live.releases).has(wanted.image));
		if (variant) for (const name of wanted.services) renamed.set(name, variant);
	};
	await Promise.all((await require_carry_out.wantedBy(plan, swarm)).map(provide));
	return renamed;
}
async function buildIfAbsent(job) {
	const { wanted, supply } = job;
	const provide = async (platform) => {
		if (await supply.holderOf(wanted.image, platform, wanted.likely)) return;
		supply.offer(wanted.image, platform, await buildFor(job, platform, wanted.unsure));
	};
	await Promise.all(require_sending.platformsOfNodes(wanted.unsure).map(provide));
}
async function buildAnew(job, isReleased) {
	const { stack, wanted, supply } = job;
	const { image, services, nodes, likely } = wanted;
	const compare = async (platform) => {
		const [source, holder] = await Promise.all([buildFor(job, platform, nodes), supply.holderOf(image, platform, [...likely, ...nodes])]);
		const fingerprint = require_maker.fingerprintOf(source.image);
		return {
			platform,
			source,
			fingerprint,
			differs: holder ? require_maker.fingerprintOf(holder.image) !== fingerprint : isReleased
		};
	};
	const results = await Promise.all(require_sending.platformsOfNodes(nodes).map(compare));
	const mark = require_start.sha256(results.map(({ fingerprint }) => fingerprint).join()).slice(0, 8);
	const plain = stack.rendering.stack.file.services[services[0] ?? ""]?.image;
	const variant = results.some(({ differs }) => differs) ? `${plain}-${mark}` : void 0;
	for (const { platform, source } of results) supply.offer(variant ?? image, platform, source);
	return variant;
}
async function buildFor({ stack, wanted, build, supply, manager }, platform, nodes) {
	const { image, services } = wanted;
	require_plan.checkTrust(stack, build, services);
	const receivers = nodes.filter((node) => require_sending.platformOfNode(node) === platform);
	for (const { ID } of receivers) supply.stocks.layersFor(image, ID);
	const source = await supply.workshop.build(services, build, platform);
	reportEdits(stack, build, services);
	const fetchFor = async ({ ID }) => {
		const layers = require_maker.layersOf(source.image);
		const copy = await supply.copyOf(source);
		const [shared] = await Promise.all([supply.stocks.sharedBy(ID, image, layers), copy.comesInParts()]);
		if (shared < layers.length) await copy.without(shared);
	};
	if (source.nodeId !== manager) {
		for (const node of receivers) if (node.ID !== source.nodeId) fetchFor(node).catch(() => void 0);
	}
	return source;
}
function reportEdits({ deployment }, { inputs, place }, services) {
	const changed = inputs.changedFiles();
	if (changed.length === 0) return;
	deployment.findings.report({
		rule: "context-changed",
		message: `${services.join(", ")}: ${require_start.firstOf(changed, MOST_NAMED)} changed during the build, so the image may have either version`,
		place,
		hint: "apply again with --rebuild; leave out in .dockerignore what the image does not need"
	});
}
async function buildAll(stacks, all, supply) {
	if (all.every(({ rendering }) => rendering.builds.size === 0)) return all;
	stacks.context.reporter.phase("Build");
	return require_all.forEachStack(stacks, all, async (one) => {
		const rebuilt = await buildImages(one, one.plan, one.target.swarm, supply);
		if (rebuilt.size === 0) return one;
		const settings = {
			...one.settings,
			rebuilt
		};
		return {
			...one,
			settings,
			plan: await require_plan.planRelease(one, one.target, settings)
		};
	});
}
async function sendToNewNodes(one) {
	const { plan, target, settings } = one;
	if (require_plan.isDue(plan)) return plan;
	if ((await require_carry_out.wantedBy(plan, target.swarm)).every(({ unsure }) => unsure.length === 0)) return plan;
	await require_lock.withLockedTarget(target, settings, async (locked) => {
		const { noted } = await require_carry_out.sendImages(await require_plan.planAgain(one, plan, locked, settings), locked, settings);
		await noted;
	});
	return require_plan.planAgain(one, plan, target, settings);
}
async function withWayMade([first, ...rest], release) {
	if (!first) return release();
	const running = new Map();
	let hasFailed = true;
	try {
		await change(first, (name, spec) => {
			running.set(name, spec);
			return require_start.stopped(spec);
		});
		const rollout = await withWayMade(rest, release);
		hasFailed = rollout.status === "failed" || rollout.status === "rolled-back";
		return rollout;
	} finally {
		const { context, signal } = first.target;
		const tell = (error) => {
			if (!(error instanceof require_start.ImkaError)) throw error;
			context.reporter.error(error);
		};
		if (hasFailed && !signal.aborted) await change(first, (name, spec) => running.get(name) ?? spec).catch(tell);
	}
}
function change({ target, settings, services }, edit) {
	return require_lock.withLockedTarget(target, settings, async (locked) => {
		const live = await require_live.readLive(target.swarm, target.stack);
		const found = [...live.services].filter(([name]) => services.includes(name));
		const specs = new Map(found.map(([name, { Spec }]) => [name, edit(name, Spec)]));
		const { failure } = await require_redeploy.redeploy(specs, live, settings.timeout, locked);
		if (failure) throw new require_start.ImkaError(`${target.stack}: ${failure}`);
	});
}
var apply_exports = require_rolldown_runtime.__exportAll({ apply: () => apply });
function apply(swarm, options, context) {
	const outlet = options.exportTo ? new require_etcd.EtcdKey(options.exportTo, "--export-to") : void 0;
	return require_all.withStacks(options, context, (stacks) => applyStacks(stacks, swarm, options, outlet));
}
function applyStacks(stacks, swarm, options, outlet) {
	const { context } = stacks;
	return require_carry_out.withSupply(swarm, options, context, async (supply) => {
		const planned = await buildAll(stacks, await require_plan$1.planAll(stacks, swarm, {
			...options,
			supply
		}), supply);
		if (stacks.isListed) await checkAllFirst(stacks, planned);
		return require_in_order.inOrder(planned, context.signal, {
			waitsFor: require_all.needs,
			relation: "it needs",
			work: (one, needed) => releaseOne(one, needed, outlet),
			hasFailed: ({ failure }) => failure !== void 0
		});
	});
}
async function checkAllFirst(stacks, planned) {
	const due = planned.filter(({ plan }) => require_plan.isDue(plan));
	await require_all.forEachStack(stacks, due, async (one) => {
		await require_plan.checkClient(one, one.plan, one.target);
		await require_plan$1.checkPlanned(one, planned);
		one.target.findings.enforce();
	});
	if (due.length > 0) stacks.context.reporter.phase("Deploy");
}
async function releaseOne(one, needed, ofRun) {
	const { target, settings, options } = one;
	const plan = await sendToNewNodes(one);
	const isStale = !require_plan.isDue(plan) && needed.some(({ changed }) => changed);
	const rollout = await withWayMade(one.inTheWay ?? [], () => release(one, target, settings, isStale ? void 0 : plan));
	if (options.exportTo) await require_exports.writeExports(ofRun ?? new require_etcd.EtcdKey(options.exportTo, "export-to"), rollout, target.signal);
	return rollout;
}
Object.defineProperty(exports, "applyStacks", {
	enumerable: true,
	get: function() {
		return applyStacks;
	}
});
Object.defineProperty(exports, "apply_exports", {
	enumerable: true,
	get: function() {
		return apply_exports;
	}
});
