"use strict";
const require_start = require("./start.part.js");
const require_failures = require("./failures.part.js");
const DEFAULT_MONITOR = 5e3;
const LONGEST_STOP = 6e4;
const NO_ROOM_HINT = "use \"order: stop-first\", or add a node with room for one more task";
function monitorWindowOf({ UpdateConfig }) {
	return require_start.milliseconds(UpdateConfig?.Monitor) || DEFAULT_MONITOR;
}
function isUpdating({ UpdateStatus }) {
	return UpdateStatus?.State === "updating" || UpdateStatus?.State === "rollback_started";
}
function configuredDelays(service) {
	const { UpdateConfig, TaskTemplate } = service.Spec;
	const wanted = require_start.wantedTasks(service);
	if (wanted === 0) return require_start.longestGraceOf(service.tasks);
	const batches = Math.ceil(wanted / ((UpdateConfig?.Parallelism ?? 1) || wanted || 1));
	const delay = require_start.milliseconds(UpdateConfig?.Delay);
	return batches * (delay + Math.min(require_start.milliseconds(TaskTemplate.ContainerSpec?.StopGracePeriod), LONGEST_STOP)) + (delay ? delay + 1e3 : 0);
}
function harmlessPause(service) {
	const { State, Message = "" } = service.UpdateStatus ?? {};
	const task = State === "paused" ? service.tasks.find(({ ID }) => Message.includes(ID)) : void 0;
	if (!task) return void 0;
	return !require_start.isFailure(task, service) || require_start.wasEvicted(task) || require_start.passingFaultOf(task) !== void 0 || require_start.natureOf(service) === "job" ? task : void 0;
}
function blockingTask(service) {
	if (!isUpdating(service)) return void 0;
	return service.tasks.findLast((task) => require_start.isCurrent(task, service) && require_start.isLost(task, service) && task.Status.State !== "running");
}
function hasTasksToReplace(service) {
	if (require_start.natureOf(service) === "server") return true;
	return require_start.latestTasks(service).length < require_start.wantedTasks(service) || require_start.oldTasks(service).pending.length > 0;
}
function deadlockedTask(service) {
	const { Spec, tasks } = service;
	if (Spec.UpdateConfig?.Order !== "start-first") return void 0;
	const unsettled = require_start.latestTasks(service).filter(({ Status }) => Status.State !== "running");
	const isLeaving = (task) => !require_start.isActive(task) && !require_start.hasEnded(task) && !require_start.isLost(task, service);
	if (unsettled.some(({ Status }) => Status.State !== "pending") || tasks.some(isLeaving)) return void 0;
	const occupied = new Set(require_start.oldTasks(service).pending.map((task) => require_start.slotOf(task, Spec)));
	const lacksRoom = ({ Status }) => /max replicas per node|host-mode port already in use/.test(Status.Err ?? "");
	return unsettled.every((task) => lacksRoom(task) && occupied.has(require_start.slotOf(task, Spec))) ? unsettled[0] : void 0;
}
function pausedNodesOf(service) {
	if (!require_start.isGlobal(service.Spec)) return [];
	return require_start.oldTasks(service).kept.map((task) => require_start.nodeOf(task, service)?.Description?.Hostname ?? task.NodeID ?? "");
}
function isUp(state) {
	return state === "healthy" || state === "finished";
}
const CONTAINER_STARTS = 1e3;
const LEFT_STOPPED = "a task was stopped with its node, and its restart policy starts no other";
const ONE_SHOT_ROLLED_BACK = "Swarm rolled the update back, as it does when a task ends; make it a \"replicated-job\"";
function judge(observation) {
	const { service, deployed, failures, patient } = observation;
	const update = deployed ? service.UpdateStatus?.State ?? "" : "";
	const last = failures.at(-1)?.task;
	const failed = (what) => ({
		state: "failed",
		detail: last ? `${what}: ${require_failures.causeOf(last)}` : what,
		task: last
	});
	if (update.startsWith("rollback")) return failed(last || require_start.natureOf(service) === "server" ? "Swarm rolled the update back" : ONE_SHOT_ROLLED_BACK);
	const verdict = judgeTasks(observation);
	if (verdict.state === "finished" || verdict.state === "failed") return verdict;
	if (update === "paused" && !harmlessPause(service)) return failed("Swarm paused the update");
	const loop = patient ? void 0 : require_failures.crashLoopOf(service, failures);
	if (loop) return failed(loop);
	return (deployed ? isUpdating(service) : service.UpdateStatus?.State === "rollback_started") && verdict.state === "healthy" ? monitoring(verdict.detail, service) : verdict;
}
function judgeTasks(observation) {
	const { service } = observation;
	const tasks = require_start.latestTasks(service);
	const wanted = require_start.wantedTasks(service);
	if (wanted === 0 && require_start.isGlobal(service.Spec)) return {
		state: "waiting",
		detail: "no usable node fits its placement"
	};
	if (wanted === 0 && require_start.presentTasks(service).length > 0) return {
		state: "waiting",
		detail: "stopping",
		progressing: true
	};
	if (wanted === 0) return {
		state: "healthy",
		detail: "0 replicas"
	};
	const finished = tasks.filter((task) => task.Status.State === "complete" && !require_start.isFailure(task, service));
	if (finished.length >= wanted) return {
		state: "finished",
		detail: "finished"
	};
	const dead = tasks.find((task) => require_start.isFailure(task, service) && require_start.isFinal(task, service));
	if (dead) return {
		state: "failed",
		detail: require_failures.causeOf(dead),
		task: dead
	};
	if (require_start.tasksLeftStopped(service).some((task) => require_start.hasLostItsNode(task, service))) return {
		state: "failed",
		detail: LEFT_STOPPED
	};
	const running = tasks.filter((task) => task.Status.State === "running");
	const isJob = require_start.natureOf(service) === "job";
	const present = running.length + finished.length;
	const count = isJob ? `${finished.length}/${wanted} finished` : `${present}/${wanted} running`;
	if (isJob || present < wanted) return waitingForTasks(observation, count, tasks);
	if (require_start.oldTasks(service).pending.length > 0) return {
		state: "waiting",
		detail: `${count}, old tasks are still running`,
		progressing: true
	};
	const silent = running.map((task) => require_start.nodeOf(task, service)).find((node) => node && !require_start.isReady(node));
	if (silent) return {
		state: "waiting",
		detail: `${count}, ${silent.Description?.Hostname} does not answer`
	};
	const remaining = monitorWindowOf(service.Spec) - Math.min(...running.map((task) => observation.uptime(task)));
	return remaining <= 0 ? {
		state: "healthy",
		detail: count
	} : {
		...monitoring(count, service),
		remaining
	};
}
function waitingForTasks(observation, count, tasks) {
	const { service, failures } = observation;
	const trouble = tasks.find((task) => task.Status.Err && !require_start.hasEnded(task)) ?? failures.at(-1)?.task;
	const task = trouble ?? tasks.find(({ Status }) => !["running", "complete"].includes(Status.State));
	const howMany = (test) => tasks.filter(test).length;
	const runs = ({ Status }) => ["running", "complete"].includes(Status.State);
	const hasStarted = (one) => runs(one) || one.Status.State === "starting" && observation.uptime(one) >= CONTAINER_STARTS;
	const verdict = {
		state: "waiting",
		detail: task ? `${count}, ${require_failures.causeOf(task)}` : count,
		task: task ?? tasks.find(({ Status }) => Status.State === "running"),
		progressing: !trouble && tasks.some((one) => !require_start.hasEnded(one))
	};
	if (howMany(runs) >= require_start.wantedTasks(service)) return {
		...verdict,
		reached: "healthy"
	};
	return howMany(hasStarted) >= require_start.wantedTasks(service) ? {
		...verdict,
		reached: "started"
	} : verdict;
}
function monitoring(count, { Spec }) {
	return {
		state: "waiting",
		detail: `${count}, monitoring`,
		window: monitorWindowOf(Spec),
		reached: "healthy"
	};
}
function judgeOnce(service, now) {
	return judge({
		service,
		deployed: false,
		failures: [],
		uptime: (task) => require_start.ageOf(task, now)
	});
}
function judgeNow(services, now) {
	return new Map([...services].map(([name, service]) => [name, judgeOnce(service, now)]));
}
const RECENTLY = 3e5;
function isInTrouble(service, now) {
	const { state, window } = judgeOnce(service, now);
	if (state === "finished") return false;
	const crashes = service.tasks.filter((task) => require_start.isCurrent(task, service) && require_start.isFailure(task, service) && require_start.ageOf(task, now) < RECENTLY);
	if (state === "healthy") return crashes.length >= 3;
	return window === void 0 || crashes.length >= 2;
}
Object.defineProperty(exports, "NO_ROOM_HINT", {
	enumerable: true,
	get: function() {
		return NO_ROOM_HINT;
	}
});
Object.defineProperty(exports, "blockingTask", {
	enumerable: true,
	get: function() {
		return blockingTask;
	}
});
Object.defineProperty(exports, "configuredDelays", {
	enumerable: true,
	get: function() {
		return configuredDelays;
	}
});
Object.defineProperty(exports, "deadlockedTask", {
	enumerable: true,
	get: function() {
		return deadlockedTask;
	}
});
Object.defineProperty(exports, "harmlessPause", {
	enumerable: true,
	get: function() {
		return harmlessPause;
	}
});
Object.defineProperty(exports, "hasTasksToReplace", {
	enumerable: true,
	get: function() {
		return hasTasksToReplace;
	}
});
Object.defineProperty(exports, "isInTrouble", {
	enumerable: true,
	get: function() {
		return isInTrouble;
	}
});
Object.defineProperty(exports, "isUp", {
	enumerable: true,
	get: function() {
		return isUp;
	}
});
Object.defineProperty(exports, "isUpdating", {
	enumerable: true,
	get: function() {
		return isUpdating;
	}
});
Object.defineProperty(exports, "judge", {
	enumerable: true,
	get: function() {
		return judge;
	}
});
Object.defineProperty(exports, "judgeNow", {
	enumerable: true,
	get: function() {
		return judgeNow;
	}
});
Object.defineProperty(exports, "judgeOnce", {
	enumerable: true,
	get: function() {
		return judgeOnce;
	}
});
Object.defineProperty(exports, "pausedNodesOf", {
	enumerable: true,
	get: function() {
		return pausedNodesOf;
	}
});
