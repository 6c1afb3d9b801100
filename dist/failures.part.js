"use strict";
const require_start = require("./start.part.js");
const TRIES_DURING_START_UP = 4;
function crashLoopOf(service, failures) {
	const last = failures.at(-1);
	if (!last) return void 0;
	const { Spec } = service;
	const count = failures.filter(({ task }) => require_start.slotOf(task, Spec) === require_start.slotOf(last.task, Spec)).length;
	if (count < allowedFailures(service, last)) return void 0;
	if (require_start.natureOf(service) === "job") return "the job failed";
	return count > 1 ? `failed ${count} times` : "failed";
}
function allowedFailures(service, { task, duringStartUp }) {
	const policy = service.Spec.TaskTemplate.RestartPolicy;
	const byPolicy = policy?.MaxAttempts ? policy.MaxAttempts + 1 : 1e400;
	const isJob = require_start.natureOf(service) === "job";
	if (isJob && byPolicy < 1e400) return byPolicy;
	const extra = duringStartUp ? TRIES_DURING_START_UP : 0;
	if (isJob && !policy) return 1 + extra;
	if (task.Status.State === "rejected" || wasUnhealthy(task)) return Math.min(byPolicy, 2 + extra);
	return Math.min(byPolicy, 3 + extra);
}
function wasUnhealthy({ Status }) {
	return Boolean(Status.Err?.includes("unhealthy"));
}
function mayHaveBeenUnhealthy({ Status, Spec }) {
	const [kind = "NONE"] = Spec.ContainerSpec?.Healthcheck?.Test ?? [];
	return Status.State === "complete" && kind !== "NONE";
}
function lacksImage({ Status: { State, Err = "" } }) {
	return State === "rejected" && /No such image|pull access denied|failed to resolve|manifest|unauthorized|denied:|basic auth/i.test(Err);
}
function causeOf(task) {
	const { State, Err, ContainerStatus } = task.Status;
	if (mayHaveBeenUnhealthy(task)) return "exited with code 0, probably because Swarm stopped it for failing its health check";
	if (State === "complete") return "exited with code 0, but should keep running (if it is meant to end, add restart: \"no\" to the service, or make it a \"replicated-job\")";
	if (wasUnhealthy(task)) return "the health check failed (unhealthy container)";
	if (Err?.includes("non-zero exit") && ContainerStatus?.ExitCode) {
		const killed = ContainerStatus.ExitCode === 137 ? " (killed, perhaps for lack of memory)" : "";
		return `exited with code ${ContainerStatus.ExitCode}${killed}`;
	}
	if (State === "new") return "new, and waiting for an address on its networks";
	if ([
		"assigned",
		"accepted",
		"ready"
	].includes(State)) return Err ?? "preparing";
	return Err ?? (State === "starting" ? "starting, or not yet healthy" : State);
}
Object.defineProperty(exports, "causeOf", {
	enumerable: true,
	get: function() {
		return causeOf;
	}
});
Object.defineProperty(exports, "crashLoopOf", {
	enumerable: true,
	get: function() {
		return crashLoopOf;
	}
});
Object.defineProperty(exports, "lacksImage", {
	enumerable: true,
	get: function() {
		return lacksImage;
	}
});
Object.defineProperty(exports, "mayHaveBeenUnhealthy", {
	enumerable: true,
	get: function() {
		return mayHaveBeenUnhealthy;
	}
});
Object.defineProperty(exports, "wasUnhealthy", {
	enumerable: true,
	get: function() {
		return wasUnhealthy;
	}
});
