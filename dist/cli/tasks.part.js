"use strict";
const require_docker = require("./docker.part.js");
const require_json = require("./json.part.js");
const require_subnet = require("./subnet.part.js");
function modeOf({ Mode }) {
	return Mode.Global ? "global" : Mode.GlobalJob ? "global-job" : Mode.ReplicatedJob ? "replicated-job" : "replicated";
}
function isJob(spec) {
	return modeOf(spec).endsWith("-job");
}
function isGlobal({ Mode }) {
	return Boolean(Mode.Global ?? Mode.GlobalJob);
}
function imageOf(spec) {
	return spec.TaskTemplate.ContainerSpec?.Image ?? "";
}
function environmentOf({ TaskTemplate }) {
	const entries = TaskTemplate.ContainerSpec?.Env ?? [];
	return Object.fromEntries(entries.map((entry) => [entry.replace(/=.*/s, ""), entry.replace(/^[^=]*=?/, "")]));
}
function volumesOfSpec({ TaskTemplate }) {
	return (TaskTemplate.ContainerSpec?.Mounts ?? []).flatMap(({ Type, Source }) => Type === "volume" && Source ? [Source] : []);
}
function sameTask(a, b) {
	const comparable = (spec) => withoutBlanks({
		...spec,
		Placement: void 0,
		Runtime: void 0
	});
	return isVerbatim(a, b) || require_json.sameJson(comparable(a), comparable(b));
}
function isVerbatim(a, b) {
	return JSON.stringify(a) === JSON.stringify(b);
}
function isTaskOf({ Spec, NetworksAttachments = [] }, spec) {
	const { Networks, RestartPolicy } = spec.TaskTemplate;
	const idOf = (name) => NetworksAttachments.find(({ Network }) => Network.Spec.Name === name)?.Network.ID;
	return sameTask(Spec, {
		...spec.TaskTemplate,
		Networks: Networks?.map((network) => ({
			...network,
			Target: idOf(network.Target) ?? network.Target
		})),
		RestartPolicy: RestartPolicy && {
			...RestartPolicy,
			Condition: restartOf(spec)
		}
	});
}
function restartOf(spec) {
	return spec.TaskTemplate.RestartPolicy?.Condition || "any";
}
const PARKED_LABEL = "d4rk.io/imka/parked";
function isParked(spec) {
	return spec.Labels?.[PARKED_LABEL] !== void 0;
}
function parked(spec) {
	return stopped({
		...spec,
		Labels: {
			...spec.Labels,
			[PARKED_LABEL]: "true"
		}
	});
}
const NOWHERE = "node.id==none";
function stopped(spec) {
	const { Mode, TaskTemplate } = spec;
	if (Mode.Replicated) return {
		...spec,
		Mode: { Replicated: { Replicas: 0 } }
	};
	if (Mode.ReplicatedJob) return {
		...spec,
		Mode: { ReplicatedJob: {
			...Mode.ReplicatedJob,
			TotalCompletions: 0
		} }
	};
	return {
		...spec,
		TaskTemplate: {
			...TaskTemplate,
			Placement: { Constraints: [NOWHERE] }
		}
	};
}
function replicasOf(spec) {
	if (isGlobal(spec)) return spec.TaskTemplate.Placement?.Constraints?.includes(NOWHERE) ? 0 : 1e400;
	return spec.Mode.Replicated?.Replicas ?? spec.Mode.ReplicatedJob?.TotalCompletions ?? 1;
}
function unordered(items = []) {
	return items.map((item) => JSON.stringify(require_json.sortKeys(withoutBlanks(item)))).sort();
}
function withoutBlanks(data) {
	if (Array.isArray(data)) return data.length ? data.map((item) => withoutBlanks(item) ?? null) : void 0;
	if (!require_json.isObject(data)) return data || void 0;
	const entries = Object.entries(data).flatMap(([key, member]) => {
		const kept = key === "Isolation" && member === "default" ? void 0 : key === "Labels" && require_json.isObject(member) && Object.keys(member).length ? member : withoutBlanks(member);
		return kept === void 0 ? [] : [[key, kept]];
	});
	return entries.length ? Object.fromEntries(entries) : void 0;
}
function nameOfNode({ ID, Description }) {
	return Description?.Hostname ?? ID;
}
function isDown({ Status }) {
	return Status.State === "down";
}
function isReady({ Status }) {
	return Status.State === "ready";
}
function nodesFor(placement, nodes) {
	return nodes.filter((node) => !isDown(node) && node.Spec.Availability === "active" && fits(node, placement));
}
function fits(node, { Constraints = [], Platforms = [] } = {}) {
	const { OS, Architecture } = node.Description?.Platform ?? {};
	const runsOn = (platform) => (!platform.OS || platform.OS === OS) && (!platform.Architecture || goArchitecture(platform.Architecture) === goArchitecture(Architecture));
	return Constraints.every((rule) => satisfies(node, rule)) && (Platforms.length === 0 || Platforms.some(runsOn));
}
function goArchitecture(name = "") {
	return {
		x86_64: "amd64",
		aarch64: "arm64"
	}[name] ?? name;
}
function satisfies(node, constraint) {
	const { key, isEqual, value: wanted } = parseConstraint(constraint);
	if (key.toLowerCase() === "node.ip") return require_subnet.isInRange(node.Status.Addr ?? "", wanted) === isEqual;
	const actual = attributeOf(node, key);
	return actual !== void 0 && actual.toLowerCase() === wanted.toLowerCase() === isEqual;
}
function attributeOf({ ID, Spec, Description }, key) {
	const [, owner, label] = /^(node|engine)\.labels\.(.+)$/i.exec(key) ?? [];
	if (owner && label) return (owner.toLowerCase() === "node" ? Spec.Labels : Description?.Engine?.Labels)?.[label] ?? "";
	return {
		"node.id": ID,
		"node.hostname": Description?.Hostname ?? "",
		"node.role": Spec.Role ?? "",
		"node.platform.os": Description?.Platform?.OS ?? "",
		"node.platform.arch": Description?.Platform?.Architecture ?? ""
	}[key.toLowerCase()];
}
function parseConstraint(text) {
	const [, key = "", operator, value = ""] = /^\s*(.*?)\s*(==|!=)\s*(.*?)\s*$/.exec(text) ?? [];
	return {
		key,
		isEqual: operator === "==",
		value
	};
}
const PERIODIC_DELAY = 3e4;
function natureOf({ Spec, role }) {
	if (isJob(Spec) || role === "job") return "job";
	if (Spec.EndpointSpec?.Ports?.length) return "server";
	const restart = restartOf(Spec);
	if (restart === "any") return require_docker.milliseconds(Spec.TaskTemplate.RestartPolicy?.Delay) >= PERIODIC_DELAY ? "periodic" : "server";
	return restart === "on-failure" && role === "server" ? "server" : "one-shot";
}
function hasEnded({ Status }) {
	return [
		"complete",
		"failed",
		"rejected",
		"shutdown",
		"orphaned",
		"remove"
	].includes(Status.State);
}
function isActive(task) {
	return ["running", "complete"].includes(task.DesiredState) && !hasEnded(task);
}
function isServing({ Status, DesiredState }) {
	return Status.State === "running" && DesiredState === "running";
}
function isStopping(task) {
	return ["shutdown", "remove"].includes(task.DesiredState) && Boolean(task.NodeID) && !hasEnded(task);
}
function presentTasks(service) {
	return service.tasks.filter((task) => task.NodeID && !hasEnded(task) && !isLost(task, service));
}
function isWindingDown(service) {
	return replicasOf(service.Spec) === 0 && presentTasks(service).length > 0;
}
function awaitsOldTasks({ tasks }) {
	const isHeldBack = (task) => task.DesiredState === "ready" && task.Status.State === "ready";
	const isOnItsWay = (task) => isActive(task) && task.Status.State !== "running";
	return tasks.some(isStopping) && tasks.some(isHeldBack) && !tasks.some(isOnItsWay);
}
function isAtWork(service) {
	const wanted = service.tasks.filter((task) => !isStopping(task) && !hasEnded(task) && !isLost(task, service));
	if (wanted.some(({ Status }) => Status.State === "starting" || Status.State === "running")) return true;
	return !hasFailedTask(service) && wanted.some(({ Status, DesiredState }) => !Status.Err && DesiredState !== "shutdown");
}
function hasFailedTask(service) {
	return service.tasks.some((task) => isCurrent(task, service) && isFailure(task, service));
}
function longestGraceOf(tasks) {
	return Math.max(0, ...tasks.map(({ Spec }) => require_docker.milliseconds(Spec.ContainerSpec?.StopGracePeriod)));
}
function ageOf(task, now) {
	return now - Date.parse(task.Status.Timestamp);
}
function isFailure({ Status: { State } }, service) {
	return State === "failed" || State === "rejected" || State === "complete" && natureOf(service) === "server";
}
function wasEvicted({ Status }) {
	return Status.State === "rejected" && Boolean(Status.Err?.includes("no longer meets constraints"));
}
const passingFaults = [[/Pool overlaps/, "its node still holds a network that was removed"], [/unable to remount dir as readonly.*resource busy/, "its node was too busy to mount its configs and secrets"]];
function passingFaultOf({ Status: { Err = "" } }) {
	return passingFaults.find(([pattern]) => pattern.test(Err))?.[1];
}
function isFinal({ Status }, service) {
	const restart = restartOf(service.Spec);
	return restart === "none" || restart === "on-failure" && Status.State === "complete" || natureOf(service) === "periodic";
}
function isStalled(service) {
	return newestTasks(service).some((task) => isFailure(task, service) || wasDropped(task, service)) || tasksLeftStopped(service).length > 0;
}
function isUnplaced(task) {
	return isActive(task) && !task.NodeID && task.Status.State === "pending";
}
function wasDropped(task, { Spec, PreviousSpec, UpdatedAt, nodes = [], tasks }) {
	const wasKept = PreviousSpec !== void 0 && sameTask(PreviousSpec.TaskTemplate, task.Spec);
	if (!isUnplaced(task) || !wasKept || Date.parse(task.CreatedAt) >= Date.parse(UpdatedAt)) return false;
	if (/insufficient resources|host-mode port|max replicas/.test(task.Status.Err ?? "") && tasks.some(({ Status }) => Status.State === "running")) return false;
	return nodesFor(Spec.TaskTemplate.Placement, nodes).length > 0;
}
function tasksLeftStopped(service) {
	return restartOf(service.Spec) === "none" && !isJob(service.Spec) ? newestTasks(service).filter(wasStopped) : [];
}
function isCurrent(task, { Spec, JobStatus }) {
	if (task.DesiredState === "remove") return false;
	if (isJob(Spec)) return (task.JobIteration?.Index ?? 0) === (JobStatus?.JobIteration?.Index ?? 0);
	return sameTask(task.Spec, Spec.TaskTemplate);
}
function slotOf(task, spec) {
	return isGlobal(spec) ? task.NodeID ?? "" : task.Slot ?? 0;
}
function nodeOf({ NodeID }, { nodes }) {
	return nodes?.find(({ ID }) => ID === NodeID);
}
function isLost(task, service) {
	const node = nodeOf(task, service);
	return node !== void 0 && isDown(node) && !hasEnded(task);
}
function hasLostItsNode(task, service) {
	const node = nodeOf(task, service);
	if (!node) return false;
	return isDown(node) || node.Spec.Availability === "drain" || !fits(node, service.Spec.TaskTemplate.Placement);
}
function wantedTasks(service) {
	const { Mode, TaskTemplate } = service.Spec;
	if (Mode.Replicated) return Mode.Replicated.Replicas ?? 0;
	if (Mode.ReplicatedJob) return Mode.ReplicatedJob.TotalCompletions ?? 0;
	return service.nodes ? nodesFor(TaskTemplate.Placement, service.nodes).length : latestTasks(service).length;
}
function latestTasks(service) {
	return newestTasks(service).filter((task) => !wasStopped(task) && !isLost(task, service));
}
function wasStopped({ DesiredState, Status }) {
	return DesiredState === "shutdown" && ![
		"complete",
		"failed",
		"rejected"
	].includes(Status.State);
}
function newestTasks(service) {
	const { Spec, nodes } = service;
	const nature = natureOf(service);
	const homes = isGlobal(Spec) && nodes && new Set(nodesFor(Spec.TaskTemplate.Placement, nodes).map(({ ID }) => ID));
	const isAtHome = (task) => !homes || homes.has(task.NodeID ?? "");
	const isNextRound = (task) => nature === "periodic" && task.DesiredState === "ready";
	const rank = (task) => nature === "job" && task.Status.State === "complete" ? 2 : Number(isActive(task));
	const ranked = service.tasks.filter((task) => isCurrent(task, service) && isAtHome(task) && !isNextRound(task)).sort((a, b) => rank(a) - rank(b) || Date.parse(a.CreatedAt) - Date.parse(b.CreatedAt));
	return [...new Map(ranked.map((task) => [slotOf(task, Spec), task])).values()];
}
function oldTasks(service) {
	const old = service.tasks.filter((task) => isActive(task) && !isCurrent(task, service) && !isLost(task, service));
	const isKept = (task) => isGlobal(service.Spec) && nodeOf(task, service)?.Spec.Availability === "pause";
	return {
		pending: old.filter((task) => !isKept(task)),
		kept: old.filter(isKept)
	};
}
function isOverrunning(service) {
	const isRun = (task) => isCurrent(task, service) && (isActive(task) || task.Status.State === "complete");
	return service.Spec.Mode.ReplicatedJob !== void 0 && service.tasks.filter(isRun).length > wantedTasks(service);
}
Object.defineProperty(exports, "ageOf", {
	enumerable: true,
	get: function() {
		return ageOf;
	}
});
Object.defineProperty(exports, "awaitsOldTasks", {
	enumerable: true,
	get: function() {
		return awaitsOldTasks;
	}
});
Object.defineProperty(exports, "environmentOf", {
	enumerable: true,
	get: function() {
		return environmentOf;
	}
});
Object.defineProperty(exports, "fits", {
	enumerable: true,
	get: function() {
		return fits;
	}
});
Object.defineProperty(exports, "hasEnded", {
	enumerable: true,
	get: function() {
		return hasEnded;
	}
});
Object.defineProperty(exports, "hasFailedTask", {
	enumerable: true,
	get: function() {
		return hasFailedTask;
	}
});
Object.defineProperty(exports, "hasLostItsNode", {
	enumerable: true,
	get: function() {
		return hasLostItsNode;
	}
});
Object.defineProperty(exports, "imageOf", {
	enumerable: true,
	get: function() {
		return imageOf;
	}
});
Object.defineProperty(exports, "isActive", {
	enumerable: true,
	get: function() {
		return isActive;
	}
});
Object.defineProperty(exports, "isAtWork", {
	enumerable: true,
	get: function() {
		return isAtWork;
	}
});
Object.defineProperty(exports, "isCurrent", {
	enumerable: true,
	get: function() {
		return isCurrent;
	}
});
Object.defineProperty(exports, "isDown", {
	enumerable: true,
	get: function() {
		return isDown;
	}
});
Object.defineProperty(exports, "isFailure", {
	enumerable: true,
	get: function() {
		return isFailure;
	}
});
Object.defineProperty(exports, "isFinal", {
	enumerable: true,
	get: function() {
		return isFinal;
	}
});
Object.defineProperty(exports, "isGlobal", {
	enumerable: true,
	get: function() {
		return isGlobal;
	}
});
Object.defineProperty(exports, "isJob", {
	enumerable: true,
	get: function() {
		return isJob;
	}
});
Object.defineProperty(exports, "isLost", {
	enumerable: true,
	get: function() {
		return isLost;
	}
});
Object.defineProperty(exports, "isOverrunning", {
	enumerable: true,
	get: function() {
		return isOverrunning;
	}
});
Object.defineProperty(exports, "isParked", {
	enumerable: true,
	get: function() {
		return isParked;
	}
});
Object.defineProperty(exports, "isReady", {
	enumerable: true,
	get: function() {
		return isReady;
	}
});
Object.defineProperty(exports, "isServing", {
	enumerable: true,
	get: function() {
		return isServing;
	}
});
Object.defineProperty(exports, "isStalled", {
	enumerable: true,
	get: function() {
		return isStalled;
	}
});
Object.defineProperty(exports, "isStopping", {
	enumerable: true,
	get: function() {
		return isStopping;
	}
});
Object.defineProperty(exports, "isTaskOf", {
	enumerable: true,
	get: function() {
		return isTaskOf;
	}
});
Object.defineProperty(exports, "isUnplaced", {
	enumerable: true,
	get: function() {
		return isUnplaced;
	}
});
Object.defineProperty(exports, "isVerbatim", {
	enumerable: true,
	get: function() {
		return isVerbatim;
	}
});
Object.defineProperty(exports, "isWindingDown", {
	enumerable: true,
	get: function() {
		return isWindingDown;
	}
});
Object.defineProperty(exports, "latestTasks", {
	enumerable: true,
	get: function() {
		return latestTasks;
	}
});
Object.defineProperty(exports, "longestGraceOf", {
	enumerable: true,
	get: function() {
		return longestGraceOf;
	}
});
Object.defineProperty(exports, "modeOf", {
	enumerable: true,
	get: function() {
		return modeOf;
	}
});
Object.defineProperty(exports, "nameOfNode", {
	enumerable: true,
	get: function() {
		return nameOfNode;
	}
});
Object.defineProperty(exports, "natureOf", {
	enumerable: true,
	get: function() {
		return natureOf;
	}
});
Object.defineProperty(exports, "nodeOf", {
	enumerable: true,
	get: function() {
		return nodeOf;
	}
});
Object.defineProperty(exports, "nodesFor", {
	enumerable: true,
	get: function() {
		return nodesFor;
	}
});
Object.defineProperty(exports, "oldTasks", {
	enumerable: true,
	get: function() {
		return oldTasks;
	}
});
Object.defineProperty(exports, "parked", {
	enumerable: true,
	get: function() {
		return parked;
	}
});
Object.defineProperty(exports, "parseConstraint", {
	enumerable: true,
	get: function() {
		return parseConstraint;
	}
});
Object.defineProperty(exports, "passingFaultOf", {
	enumerable: true,
	get: function() {
		return passingFaultOf;
	}
});
Object.defineProperty(exports, "presentTasks", {
	enumerable: true,
	get: function() {
		return presentTasks;
	}
});
Object.defineProperty(exports, "replicasOf", {
	enumerable: true,
	get: function() {
		return replicasOf;
	}
});
Object.defineProperty(exports, "restartOf", {
	enumerable: true,
	get: function() {
		return restartOf;
	}
});
Object.defineProperty(exports, "sameTask", {
	enumerable: true,
	get: function() {
		return sameTask;
	}
});
Object.defineProperty(exports, "slotOf", {
	enumerable: true,
	get: function() {
		return slotOf;
	}
});
Object.defineProperty(exports, "stopped", {
	enumerable: true,
	get: function() {
		return stopped;
	}
});
Object.defineProperty(exports, "tasksLeftStopped", {
	enumerable: true,
	get: function() {
		return tasksLeftStopped;
	}
});
Object.defineProperty(exports, "unordered", {
	enumerable: true,
	get: function() {
		return unordered;
	}
});
Object.defineProperty(exports, "volumesOfSpec", {
	enumerable: true,
	get: function() {
		return volumesOfSpec;
	}
});
Object.defineProperty(exports, "wantedTasks", {
	enumerable: true,
	get: function() {
		return wantedTasks;
	}
});
Object.defineProperty(exports, "wasEvicted", {
	enumerable: true,
	get: function() {
		return wasEvicted;
	}
});
Object.defineProperty(exports, "withoutBlanks", {
	enumerable: true,
	get: function() {
		return withoutBlanks;
	}
});
