"use strict";
const require_start = require("./start.part.js");
const require_live = require("./live.part.js");
const require_named_stack = require("./named-stack.part.js");
let node_timers_promises = require("node:timers/promises");
const require_engine = require("./engine.part.js");
const require_leftovers = require("./leftovers.part.js");
const require_homes = require("./homes.part.js");
const require_maker = require("./maker.part.js");
const require_services = require("./services.part.js");
const require_store = require("./store.part.js");
const require_all_stacks = require("./all-stacks.part.js");
const require_remove = require("./remove.part.js");
const require_lock = require("./lock.part.js");
const require_target = require("./target.part.js");
const WORKER_REMOVES = 5e3;
async function checkRemovable(swarm, stack, goneFirst = []) {
	const [services, networks] = await Promise.all([swarm.engine.get("/services"), swarm.ofStack("networks", stack)]);
	for (const { Id, Name } of networks) {
		const users = services.filter(({ Spec }) => ![stack, ...goneFirst].includes(Spec.Labels?.["com.docker.stack.namespace"] ?? Spec.Labels?.["d4rk.io/imka/run"] ?? "") && Spec.TaskTemplate.Networks?.some(({ Target }) => Target === Id));
		if (users.length === 0) continue;
		throw new require_start.ImkaError(`the network ${Name} is in use by ${users.map(({ Spec }) => Spec.Name).join(", ")}`, { hint: "nothing was removed; take those services down first" });
	}
}
async function removeStack(swarm, stack, timeout, signal) {
	const [services, networks, state, inventory] = await Promise.all([
		require_live.readServices(swarm, stack),
		swarm.ofStack("networks", stack),
		require_store.listState(swarm, stack),
		require_live.readInventory(swarm, stack).then((found) => require_live.withStrays(swarm, stack, found)),
		require_homes.removeOneOffs(swarm, stack),
		require_maker.removePulls(swarm, stack),
		require_leftovers.clearHelpers(swarm)
	]);
	const records = state.filter(({ Spec }) => Spec.Labels?.[require_store.stateLabels.kind] !== "lock");
	await require_services.removeServices(swarm, [...services.keys()], services);
	const obstacles = await require_live.deleteAll(swarm, [...records.map(({ ID }) => `/configs/${ID}`), ...require_live.pathsOf(inventory)]);
	const deadNodes = await untilGone(swarm, stack, timeout, signal);
	await untilContainersAreRemoved(swarm, stack, [...services.values()], timeout, signal);
	if (obstacles.length) throw new require_start.ImkaError(`part of ${stack} cannot be removed: ${obstacles.join("; ")}`, { hint: "free it, and run the command again" });
	return {
		services: Array.from(services.values(), ({ Spec }) => Spec.Name),
		networks: networks.map(({ Name }) => Name),
		configs: [...inventory.configs.keys()],
		secrets: [...inventory.secrets.keys()],
		deadNodes
	};
}
async function untilGone(swarm, stack, timeout, signal) {
	for (const deadline = performance.now() + timeout;; await (0, node_timers_promises.setTimeout)(200)) {
		signal.throwIfAborted();
		const [tasks, networks, nodes = []] = await Promise.all([
			swarm.ofStack("tasks", stack),
			swarm.ofStack("networks", stack),
			require_live.readNodesIfAllowed(swarm)
		]);
		const unfinished = tasks.filter((task) => task.NodeID && !require_start.hasEnded(task));
		const hosts = nodes.filter(({ ID }) => unfinished.some(({ NodeID }) => NodeID === ID));
		const busy = hosts.filter((node) => !require_start.isDown(node));
		if (busy.length === 0 && networks.length === 0) return hosts.map(require_start.nameOfNode);
		const paths = busy.length ? [] : networks.map(({ Id }) => `/networks/${Id}`);
		const [refusal] = await require_live.deleteAll(swarm, paths);
		if (performance.now() < deadline) continue;
		const stopping = busy.length ? `its containers are still stopping on ${busy.map(require_start.nameOfNode).join(", ")}` : void 0;
		throw new require_start.ImkaError(`${stack} is not gone after ${require_start.formatDuration(timeout)}: ${stopping ?? refusal ?? "a network is still there"}`, { hint: "run the command again" });
	}
}
async function untilContainersAreRemoved(swarm, stack, services, timeout, signal) {
	const manager = (await swarm.ready).Swarm?.NodeID;
	const isElsewhere = services.some(({ tasks }) => tasks.some(({ NodeID }) => NodeID && NodeID !== manager));
	const ids = services.map(({ ID }) => ID);
	const filters = encodeURIComponent(JSON.stringify({ label: [`${require_start.NAMESPACE_LABEL}=${stack}`] }));
	const isLeft = async () => {
		return (await swarm.engine.get(`/containers/json?all=1&filters=${filters}`).catch(require_engine.allow(403)))?.some(({ Labels }) => ids.includes(Labels["com.docker.swarm.service.id"] ?? "")) ?? false;
	};
	const began = performance.now();
	while (await isLeft() && performance.now() - began < timeout) {
		signal.throwIfAborted();
		await (0, node_timers_promises.setTimeout)(200);
	}
	if (isElsewhere) await (0, node_timers_promises.setTimeout)(Math.max(0, began + WORKER_REMOVES - performance.now()));
}
async function mayHaveSentImages(swarm, stack) {
	const { releases = [], ledger } = (await require_all_stacks.readAllStacks(swarm)).find(({ name }) => name === stack)?.live ?? {};
	const services = releases.flatMap((release) => Object.values(release.stack.file.services));
	return releases.length === 0 || ledger !== void 0 || services.some(({ image }) => require_start.isSent(image));
}
async function removeSentImages(swarm, stack, options, context) {
	const isOwn = (image) => require_start.splitImage(image).repository === require_start.sentRepositoryOf(stack);
	const { answers, unreached } = await require_remove.askNodes(swarm, options, context, async (engine) => {
		const own = (await require_maker.sentImagesOn(engine)).filter(isOwn);
		if (own.length === 0) return 0;
		const { isUsed } = await require_maker.readUses(swarm, stack);
		const unused = own.filter((image) => !isUsed(image));
		await Promise.all(unused.map((image) => require_maker.removeImage(engine, image)));
		return unused.length;
	});
	for (const { node, answer: removed } of answers) if (removed > 0) context.reporter.info(`Removed ${require_start.count(removed, "image")} of ${stack} from ${node.name}`);
	for (const { node, error } of unreached) context.reporter.info(`Any image that was built for ${stack} stays on ${node.name} for now: ${error.message}`);
}
async function noteHomes(swarm, stack) {
	const unreadable = (error) => {
		if (!(error instanceof require_start.ImkaError)) throw error;
	};
	const [live, nodes, notes] = await Promise.all([
		require_live.readLive(swarm, stack).catch(unreadable),
		require_live.readNodesIfAllowed(swarm),
		require_homes.readHomeNotes(swarm)
	]);
	if (!live || nodes?.length === 1) return;
	const { homes, protectedVolumes } = await require_services.surveyData(require_services.changeToSpecs(new Map(), live), {
		swarm,
		stack
	});
	const marked = [...homes].filter(([volume, home]) => protectedVolumes.has(volume) || home.protected).map(([volume, home]) => [volume, {
		...home,
		protected: true
	}]);
	if (marked.length > 0) await require_homes.writeHomeNote(swarm, stack, new Map([...notes.get(stack) ?? [], ...marked]));
}
function takeDown(swarm, subject, options, context) {
	const { stack } = subject;
	require_start.checkStackName(stack);
	return require_lock.withLockedTarget(require_target.releaseTarget(swarm, stack, {}, context), options, async ({ signal, confirmLock }) => {
		const runHooks = async (event) => {
			if ("frame" in subject) await subject.hooks.runAgainst(swarm, event, subject.values, signal);
		};
		const surroundings = {
			...context,
			signal
		};
		const removal = options.volumes ? await require_remove.planVolumeRemoval(swarm, stack, options, surroundings) : void 0;
		const generated = [...new Set((await require_live.readGenerated(swarm, stack)).map(({ key }) => key))];
		const volumes = removal && await agreeOn(removal, generated, options, context);
		const hasImages = options.volumes && await mayHaveSentImages(swarm, stack);
		await runHooks("pre-down");
		await checkRemovable(swarm, stack);
		await Promise.all([noteHomes(swarm, stack), confirmLock()]);
		const removed = await removeStack(swarm, stack, options.timeout ?? require_start.defaults.timeout, signal);
		if (removal) {
			await require_remove.removeVolumes(swarm, removal, options, surroundings);
			removed.secrets.push(...await require_live.removeGenerated(swarm, stack));
		} else for (const key of generated) context.reporter.info(`The generated secret ${key} stays, as the volumes do`);
		if (hasImages) await removeSentImages(swarm, stack, options, surroundings);
		await runHooks("post-down");
		const { deadNodes, ...parts } = removed;
		if (deadNodes.length > 0) {
			const message = `${stack} had containers on ${deadNodes.join(", ")}, which Swarm cannot reach`;
			context.reporter.warn({
				rule: "dead-node",
				message,
				hint: "they are stopped when the node comes back"
			});
		}
		const changed = Object.values(parts).flat().length > 0 || Boolean(volumes?.removed.length);
		const similar = changed ? void 0 : await require_named_stack.similarStack(swarm, stack);
		if (similar) context.reporter.info(`There is no stack ${stack}; ${similar}`);
		return {
			stack,
			changed,
			removed,
			volumes
		};
	});
}
async function agreeOn({ stack, doomed, kept }, secrets, options, { reporter }) {
	const removed = doomed.map(({ node, volume }) => ({
		name: volume.Name,
		node: node.name
	}));
	for (const { name, node, reason } of kept) reporter.info(`The volume ${name} on ${node} stays: ${reason}`);
	for (const { name, node } of removed) reporter.info(`The volume ${name} on ${node} is to be removed`);
	for (const key of secrets) reporter.info(`The generated secret ${key} is to be removed`);
	const parts = Object.entries({
		volume: removed.length,
		"generated secret": secrets.length
	}).filter(([, amount]) => amount > 0).map(([noun, amount]) => require_start.count(amount, noun));
	if (parts.length > 0) await options.confirm?.(`Remove ${stack} and ${parts.join(" and ")} for good?`);
	return {
		removed,
		kept
	};
}
Object.defineProperty(exports, "checkRemovable", {
	enumerable: true,
	get: function() {
		return checkRemovable;
	}
});
Object.defineProperty(exports, "takeDown", {
	enumerable: true,
	get: function() {
		return takeDown;
	}
});
