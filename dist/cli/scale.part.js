"use strict";
const require_tasks = require("./tasks.part.js");
const require_start = require("./start.part.js");
const require_lock = require("./lock2.part.js");
const require_redeploy = require("./redeploy.part.js");
const require_secret_holders = require("./secret-holders.part.js");
const require_target = require("./target.part.js");
const require_connect = require("./connect.part.js");
const require_live = require("./live.part.js");
const require_named_stack = require("./named-stack.part.js");
const require_select_services = require("./select-services.part.js");
function scale(options, context) {
	const { stack, replicas, timeout } = options;
	context.reporter.phase("Scale");
	return require_connect.withSwarm(options, context, async (swarm) => {
		scalingsOf(stack, (await require_named_stack.readStack(swarm, stack)).services, replicas);
		return require_lock.withLockedTarget(require_target.releaseTarget(swarm, stack, options, context), options, async (target) => {
			const live = await require_live.readLive(swarm, stack);
			require_secret_holders.keepSecretsOf(live, context.secrets);
			const scaled = scalingsOf(stack, live.services, replicas);
			const specs = new Map(scaled.map(({ name, to }) => [name, withReplicas(require_select_services.selectService(stack, live.services, name)[1].Spec, to)]));
			const { failure, reports, written } = await require_redeploy.redeploy(specs, live, timeout, target);
			const changed = scaled.some(({ name, from, to }) => from !== to && written.has(name));
			return {
				stack,
				changed,
				scaled,
				failure,
				services: reports
			};
		});
	});
}
function scalingsOf(stack, services, replicas) {
	const scalings = [];
	for (const [word, to] of replicas) {
		const [name, service] = require_select_services.selectService(stack, services, word);
		if (scalings.some((earlier) => earlier.name === name)) throw new require_start.ImkaError(`${name} is named twice`, { hint: "give it one number" });
		checkScalable(stack, name, service);
		scalings.push({
			name,
			from: service.Spec.Mode.Replicated?.Replicas ?? 1,
			to
		});
	}
	return scalings;
}
function checkScalable(stack, name, service) {
	if (require_tasks.natureOf(service) === "job" || require_tasks.isParked(service.Spec)) throw new require_start.ImkaError(`${name} is a job, which runs to an end`, { hint: `run it again with "imka restart ${stack} ${name}"` });
	if (require_tasks.isGlobal(service.Spec)) throw new require_start.ImkaError(`${name} is global, with one task on each node`, { hint: "its placement decides how many there are" });
}
function withReplicas(spec, Replicas) {
	return {
		...spec,
		Mode: { Replicated: { Replicas } }
	};
}
exports.scale = scale;
