"use strict";
const require_tasks = require("./tasks.part.js");
const require_start = require("./start.part.js");
function runningTasks(service) {
	const rank = ({ DesiredState, Status }) => (DesiredState === "running" ? 0 : 2) + (Status.State === "running" ? 0 : 1);
	return service.tasks.toSorted((a, b) => rank(a) - rank(b) || (a.Slot ?? 0) - (b.Slot ?? 0) || a.CreatedAt.localeCompare(b.CreatedAt)).flatMap((task) => {
		const { ID: id, NodeID: nodeId, Slot: replica, Status } = task;
		const container = Status.ContainerStatus?.ContainerID;
		if (!nodeId || !container || !["starting", "running"].includes(Status.State)) return [];
		const node = require_tasks.nodeOf(task, service);
		return [{
			id,
			nodeId,
			container,
			replica,
			node: node ? require_tasks.nameOfNode(node) : nodeId
		}];
	});
}
function findTask(service, { replica, node }) {
	return runningTasks(service).find((task) => (replica === void 0 || task.replica === replica) && (!node || [task.node, task.nodeId].includes(node)));
}
function selectTask(stack, name, service, wanted) {
	const task = findTask(service, wanted);
	if (task) return task;
	const others = runningTasks(service);
	if (others.length === 0) throw new require_start.ImkaError(`${name} has no running task`, { hint: `see "imka status ${stack}"; "imka run" needs none` });
	throw new require_start.ImkaError(`${name} has no running ${describeTask(wanted)}`, { hint: `it has: ${others.map(describeTask).join(", ")}` });
}
function describeTask({ replica, node }) {
	return `${replica === void 0 ? "task" : `replica ${replica}`}${node ? ` on ${node}` : ""}`;
}
Object.defineProperty(exports, "describeTask", {
	enumerable: true,
	get: function() {
		return describeTask;
	}
});
Object.defineProperty(exports, "findTask", {
	enumerable: true,
	get: function() {
		return findTask;
	}
});
Object.defineProperty(exports, "runningTasks", {
	enumerable: true,
	get: function() {
		return runningTasks;
	}
});
Object.defineProperty(exports, "selectTask", {
	enumerable: true,
	get: function() {
		return selectTask;
	}
});
