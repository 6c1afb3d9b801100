"use strict";
const require_tasks = require("./tasks.part.js");
const require_verdict = require("./verdict.part.js");
const require_live = require("./live.part.js");
const require_release = require("./release.part.js");
const require_sending = require("./sending.part.js");
const require_secret_holders = require("./secret-holders.part.js");
const require_connect = require("./connect.part.js");
const require_lock = require("./lock.part.js");
const require_named_stack = require("./named-stack.part.js");
const require_history = require("./history.part.js");
const require_select_task = require("./select-task.part.js");
function status(options, context) {
	return require_connect.withSwarm(options, context, async (swarm) => {
		const live = await require_named_stack.readStack(swarm, options.stack);
		return statusOfStack(options.stack, live, swarm.now(), context.secrets);
	});
}
function statusOfStack(stack, live, now, secrets) {
	const { releases, lock } = live;
	const current = require_release.currentRelease(releases);
	require_secret_holders.keepSecretsOf(live, secrets);
	const verdicts = require_verdict.judgeNow(live.services, now);
	const released = Object.keys(current?.services ?? {});
	const services = [...new Set([...live.services.keys(), ...released])].map((name) => statusOf(name, live.services.get(name), verdicts.get(name), current)).map((service) => withLackingNodes(service, live)).map((service) => ({
		...service,
		detail: secrets.redact(service.detail),
		image: secrets.redact(service.image)
	}));
	const summaries = require_history.summarise(releases);
	const latest = summaries.at(-1);
	return {
		stack,
		healthy: services.length > 0 && services.every(({ state }) => require_verdict.isUp(state)),
		drifted: services.some(({ drift }) => drift.length > 0) || released.some((name) => !live.services.has(name)),
		release: summaries.find((summary) => summary.current),
		failedRelease: latest?.current ? void 0 : latest,
		lock: lock && {
			holder: require_lock.holderOf(lock),
			since: lock.CreatedAt,
			expired: require_lock.hasExpired(lock, now)
		},
		services
	};
}
function withLackingNodes(service, live) {
	const lackingImage = require_sending.nodesLackingFor(service.name, live).map(require_tasks.nameOfNode).sort();
	if (lackingImage.length === 0) return service;
	const lack = `${lackingImage.join(", ")} ${lackingImage.length > 1 ? "lack" : "lacks"} its image until the next apply`;
	return {
		...service,
		lackingImage,
		detail: `${service.detail}; ${lack}`
	};
}
function statusOf(name, service, verdict, current) {
	if (!service || !verdict) return {
		name,
		state: "failed",
		detail: "missing from the swarm",
		image: "",
		drift: [],
		tasks: []
	};
	const { Spec } = service;
	const released = current?.services[name];
	const watched = require_live.isWatched(name, service, current);
	const tasks = require_select_task.runningTasks(service).map(({ id, replica, node }) => ({
		id,
		replica,
		node
	}));
	const facts = {
		name,
		image: require_tasks.imageOf(Spec),
		drift: released ? require_live.driftOf(released, Spec) : [],
		tasks
	};
	if (require_tasks.isParked(Spec)) return {
		...facts,
		state: "finished",
		detail: released?.leftOut ? "left out" : "restored without running again"
	};
	if (released && watched && Spec.Mode.Replicated?.Replicas === 0) return {
		...facts,
		state: "failed",
		detail: "scaled to 0"
	};
	if (!watched && verdict.state === "waiting") return {
		...facts,
		state: "finished",
		detail: "idle"
	};
	return {
		...facts,
		state: verdict.state,
		detail: verdict.detail
	};
}
exports.status = status;
exports.statusOfStack = statusOfStack;
