"use strict";
const require_tasks = require("./tasks.part.js");
const require_diff = require("./diff.part.js");
function nodeName(id, nodes = []) {
	const node = nodes.find(({ ID }) => ID === id);
	return {
		id,
		name: node ? require_tasks.nameOfNode(node) : id
	};
}
function namesOf(nodes) {
	return nodes.map(({ name }) => name).sort();
}
function includesNode(nodes, id) {
	return nodes?.some((node) => node.id === id) ?? false;
}
function hasStarted({ Status }) {
	return Boolean(Status.ContainerStatus?.ContainerID) && Status.State !== "rejected";
}
function runningOn(service) {
	const running = service?.tasks.filter((task) => require_tasks.isActive(task) && hasStarted(task)) ?? [];
	return [...new Set(running.flatMap(({ NodeID }) => NodeID ?? []))];
}
function homesInUse(services) {
	return homesOfTasks(services, ({ tasks }) => tasks.filter((task) => require_tasks.isActive(task) && hasStarted(task)));
}
function homesLastUsed(services, hasWorked) {
	return homesOfTasks(services, (service) => {
		const started = service.tasks.filter(hasStarted).sort((a, b) => Date.parse(a.CreatedAt) - Date.parse(b.CreatedAt));
		const kept = started.findLast(({ Status }) => Status.State !== "failed") ?? (hasWorked(service) ? started.at(-1) : void 0);
		return kept ? [kept] : [];
	});
}
function homesOfStopped(services) {
	const homes = new Map();
	for (const { Spec, nodes } of services) {
		const [home, { replicas, mounts }] = [require_diff.homeOf(Spec), require_diff.userOfSpec("", Spec)];
		if (!home || replicas > 0) continue;
		for (const { name, isLocal } of mounts) if (isLocal) homes.set(name, { nodes: [nodeName(home, nodes)] });
	}
	return homes;
}
function homesOfTasks(services, tasksOf) {
	const ofAll = new Map();
	const ofDatabases = new Map();
	for (const service of services) for (const { Spec, NodeID = "" } of tasksOf(service)) for (const { name, isLocal, writable, database } of require_diff.mountsOfTask(Spec, service.Spec.Name)) {
		if (!isLocal || !writable) continue;
		const homes = database === void 0 ? ofAll : ofDatabases;
		const known = homes.get(name)?.nodes ?? [];
		if (!includesNode(known, NodeID)) homes.set(name, { nodes: [...known, nodeName(NodeID, service.nodes)] });
	}
	return firstKnown(ofDatabases, ofAll);
}
function firstKnown(...sources) {
	return new Map(sources.toReversed().flatMap((homes) => [...homes]));
}
function movedTo(home, nodes) {
	const former = [...home?.former ?? [], ...home?.nodes ?? []].filter(({ id }) => !includesNode(nodes, id));
	return {
		...home,
		nodes,
		former: former.length > 0 ? former : void 0
	};
}
function carriedTo(home, node) {
	const nodes = home?.nodes.map((left) => ({
		...left,
		stale: true
	})) ?? [];
	return movedTo({
		...home,
		nodes
	}, [node]);
}
function isStaleOn(home, { id }) {
	return home?.former?.some((node) => node.id === id && node.stale) ?? false;
}
function followingTasks(recorded, services, stays) {
	const homes = new Map(recorded);
	for (const [volume, { nodes }] of homesInUse(services)) if (!recorded.has(volume) || !stays(volume)) homes.set(volume, movedTo(recorded.get(volume), nodes));
	return homes;
}
function homesToRecord(homes, users, protectedVolumes) {
	const mounted = new Set([...users.values()].flatMap(({ mounts }) => mounts.map(({ name }) => name)));
	const entries = [...homes].flatMap(([volume, home]) => {
		if (protectedVolumes.has(volume)) return [[volume, {
			...home,
			protected: true
		}]];
		if (mounted.has(volume)) return [[volume, {
			...home,
			protected: void 0
		}]];
		return home.protected ? [[volume, home]] : [];
	});
	return Object.fromEntries(entries);
}
Object.defineProperty(exports, "carriedTo", {
	enumerable: true,
	get: function() {
		return carriedTo;
	}
});
Object.defineProperty(exports, "firstKnown", {
	enumerable: true,
	get: function() {
		return firstKnown;
	}
});
Object.defineProperty(exports, "followingTasks", {
	enumerable: true,
	get: function() {
		return followingTasks;
	}
});
Object.defineProperty(exports, "homesInUse", {
	enumerable: true,
	get: function() {
		return homesInUse;
	}
});
Object.defineProperty(exports, "homesLastUsed", {
	enumerable: true,
	get: function() {
		return homesLastUsed;
	}
});
Object.defineProperty(exports, "homesOfStopped", {
	enumerable: true,
	get: function() {
		return homesOfStopped;
	}
});
Object.defineProperty(exports, "homesToRecord", {
	enumerable: true,
	get: function() {
		return homesToRecord;
	}
});
Object.defineProperty(exports, "includesNode", {
	enumerable: true,
	get: function() {
		return includesNode;
	}
});
Object.defineProperty(exports, "isStaleOn", {
	enumerable: true,
	get: function() {
		return isStaleOn;
	}
});
Object.defineProperty(exports, "movedTo", {
	enumerable: true,
	get: function() {
		return movedTo;
	}
});
Object.defineProperty(exports, "namesOf", {
	enumerable: true,
	get: function() {
		return namesOf;
	}
});
Object.defineProperty(exports, "nodeName", {
	enumerable: true,
	get: function() {
		return nodeName;
	}
});
Object.defineProperty(exports, "runningOn", {
	enumerable: true,
	get: function() {
		return runningOn;
	}
});
