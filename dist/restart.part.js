"use strict";
const require_start = require("./start.part.js");
const require_verdict = require("./verdict.part.js");
const require_release = require("./release.part.js");
const require_lock = require("./lock.part.js");
const require_redeploy = require("./redeploy.part.js");
const require_secret_holders = require("./secret-holders.part.js");
const require_target = require("./target.part.js");
const require_connect = require("./connect.part.js");
const require_live = require("./live.part.js");
const require_named_stack = require("./named-stack.part.js");
const require_services = require("./services.part.js");
const require_select_services = require("./select-services.part.js");
function restart(options, context) {
	const { stack, services: named = [], timeout } = options;
	context.reporter.phase("Restart");
	return require_connect.withSwarm(options, context, async (swarm) => {
		require_select_services.selectServices(stack, (await require_named_stack.readStack(swarm, stack)).services, named);
		return require_lock.withLockedTarget(require_target.releaseTarget(swarm, stack, options, context), options, async (target) => {
			const live = await require_live.readLive(swarm, stack);
			require_secret_holders.keepSecretsOf(live, context.secrets);
			const current = require_release.currentRelease(live.releases);
			const due = new Map();
			const skipped = [];
			for (const [name, service] of require_select_services.selectServices(stack, live.services, named)) {
				const reason = reasonToSkip(service, current?.services[name]?.finished ?? require_verdict.judgeOnce(service, swarm.now()).state === "finished", named.length > 0);
				if (reason) skipped.push({
					name,
					reason
				});
				else due.set(name, service);
			}
			for (const { name, reason } of skipped) context.reporter.info(`Leaving ${name} as it is: ${reason}`);
			const specs = new Map([...due].map(([name, { Spec }]) => [name, require_services.withNewTasks(Spec)]));
			const { failure, reports, written } = await require_redeploy.redeploy(specs, live, timeout, target);
			return {
				stack,
				restarted: [...written.keys()].sort(),
				skipped,
				failure,
				services: reports
			};
		});
	});
}
function reasonToSkip(service, hasFinished, isNamed) {
	if (require_start.isParked(service.Spec)) return "it was restored or left out without running, and only apply runs it";
	if (service.Spec.Mode.Replicated?.Replicas === 0) return "it has no replicas";
	return (hasFinished || ["job", "periodic"].includes(require_start.natureOf(service))) && !isNamed ? "it is a job, which runs again only if it is named" : void 0;
}
exports.restart = restart;
