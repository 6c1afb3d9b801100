"use strict";
const require_start = require("./start.part.js");
const require_release = require("./release.part.js");
const require_live = require("./live.part.js");
const require_engine = require("./engine.part.js");
const require_leases = require("./leases.part.js");
const require_homes = require("./homes2.part.js");
let node_crypto = require("node:crypto");
let node_timers_promises = require("node:timers/promises");
const ONE_OFF_LABEL = "d4rk.io/imka/run";
const STOPS_WITHIN = 4500;
function withOneOff(swarm, stack, service, work) {
	const name = `imka-run-${service.replace(/[^\w-]/g, "-").slice(0, 40)}-${(0, node_crypto.randomBytes)(4).toString("hex")}`;
	const labels = { [ONE_OFF_LABEL]: stack };
	return require_leases.withLease(swarm, name, labels, () => work({
		name,
		labels
	}).finally(() => removeOneOff(swarm, name)));
}
async function clearLeftovers(swarm, stack) {
	const { names, leases } = await readOneOffs(swarm, stack);
	const held = new Set(leases.filter((lease) => require_leases.isHeld(swarm, lease)).map(({ Spec }) => Spec.Name));
	const leftovers = names.filter((name) => !held.has(name));
	await Promise.all(leftovers.map((name) => removeOneOff(swarm, name)));
	return leftovers;
}
async function removeOneOffs(swarm, stack) {
	const { names } = await readOneOffs(swarm, stack);
	await Promise.all(names.map((name) => removeOneOff(swarm, name)));
}
async function readOneOffs(swarm, stack) {
	const filter = { label: [`${ONE_OFF_LABEL}=${stack}`] };
	const [jobs, leases] = await Promise.all([swarm.engine.list("services", filter), swarm.engine.list("configs", filter)]);
	return {
		names: [...new Set([...jobs, ...leases].map(({ Spec }) => Spec.Name))],
		leases
	};
}
async function removeOneOff(swarm, name) {
	const [tasks] = await Promise.all([
		swarm.engine.list("tasks", { service: [name] }).catch(require_engine.allow(404)),
		swarm.engine.delete(`/services/${name}`),
		swarm.engine.delete(`/configs/${name}`)
	]);
	let task = tasks?.[0];
	const deadline = performance.now() + STOPS_WITHIN;
	while (task && !require_start.hasEnded(task) && performance.now() < deadline) {
		await (0, node_timers_promises.setTimeout)(100);
		task = await swarm.engine.get(`/tasks/${task.ID}`).catch(require_engine.allow(404));
	}
}
async function readManagersVolumes(swarm) {
	return ((await swarm.engine.get("/volumes").catch(require_engine.allow(403)))?.Volumes ?? []).map(({ Name, Driver, Options }) => ({
		name: Name,
		driver: Driver,
		driver_opts: Options ?? void 0
	}));
}
async function readOtherServices(swarm, stack, matter) {
	const all = await swarm.engine.get("/services");
	const isOutside = ({ Spec: { Labels = {} } }) => Labels["com.docker.stack.namespace"] !== stack && !Labels["d4rk.io/imka/run"];
	const withTasks = async (service) => {
		const tasks = await swarm.engine.list("tasks", { service: [service.ID] }).catch(require_engine.allow(404));
		return tasks ? [{
			...service,
			tasks
		}] : [];
	};
	return (await Promise.all(all.filter(isOutside).filter(matter).map(withTasks))).flat();
}
async function readAliases(swarm, stack, networkNames) {
	const [services = [], networks = []] = await Promise.all([swarm.engine.get("/services").catch(require_engine.allow(403)), swarm.engine.list("networks", { name: networkNames }).catch(require_engine.allow(403))]);
	return services.filter(({ Spec }) => Spec.Labels?.[require_start.NAMESPACE_LABEL] !== stack).flatMap(({ Spec }) => (Spec.TaskTemplate.Networks ?? []).flatMap(({ Target, Aliases = [] }) => {
		const network = networks.find(({ Id }) => Id === Target)?.Name;
		return network ? [Spec.Name, ...Aliases].map((name) => ({
			service: Spec.Name,
			network,
			name
		})) : [];
	}));
}
function ownHomes(releases, services, stays) {
	const all = [...services.values()];
	const released = Object.keys(require_release.currentRelease(releases)?.services ?? {}).map((name) => services.get(name));
	const hasWorked = (service) => !require_live.isOurs(service) || released.includes(service);
	return require_homes.firstKnown(require_homes.followingTasks(recordedHomes(releases), all, stays), require_homes.homesOfStopped(all), require_homes.homesLastUsed(all, hasWorked));
}
function recordedHomes(releases) {
	return new Map(Object.entries(releases.at(-1)?.volumes ?? {}));
}
function possibleHomes(volume, { releases, users, nodes, manager, isOnManager }) {
	const writersIn = (all) => [...all.values()].filter(({ mounts }) => mounts.some(({ name, writable }) => name === volume && writable));
	const writersThatRan = ({ stack, services }) => writersIn(require_start.usersOfStack(stack)).filter(({ name, replicas }) => replicas > 0 && services[name]);
	const earlier = releases.map(writersThatRan).findLast((writers) => writers.length > 0);
	const writers = earlier ?? writersIn(users);
	const fitting = nodes.filter((node) => writers.every(({ constraints }) => require_start.fits(node, { Constraints: constraints })));
	if (isOnManager && manager && fitting.some(({ ID }) => ID === manager)) return [require_homes.nodeName(manager, nodes)];
	return earlier ? fitting.filter(({ ID }) => ID !== manager).map(({ ID }) => require_homes.nodeName(ID, nodes)) : [];
}
const HOMES_LABEL = "d4rk.io/imka/homes";
function noteName(stack) {
	return require_start.objectName("imka", stack, "homes");
}
async function readHomeNotes(swarm) {
	const notes = await swarm.engine.list("configs", { label: [HOMES_LABEL] });
	return new Map(notes.sort((a, b) => a.Version.Index - b.Version.Index).map((note) => [note.Spec.Labels?.[HOMES_LABEL] ?? "", homesIn(note)]));
}
function homesIn(note) {
	try {
		return new Map(Object.entries(JSON.parse(require_start.dataOf(note).toString())));
	} catch (cause) {
		const { Name } = note.Spec;
		throw new require_start.ImkaError(`the config ${Name} is damaged`, {
			cause,
			hint: `remove it with "docker config rm ${Name}"`
		});
	}
}
async function writeHomeNote(swarm, stack, homes) {
	const Data = Buffer.from(JSON.stringify(Object.fromEntries(homes))).toString("base64");
	await removeHomeNote(swarm, stack);
	const note = {
		Name: noteName(stack),
		Labels: { [HOMES_LABEL]: stack },
		Data
	};
	await swarm.engine.post("/configs/create", note).catch(require_engine.allow(409));
}
async function removeHomeNote(swarm, stack) {
	await swarm.engine.delete(`/configs/${noteName(stack)}`);
}
Object.defineProperty(exports, "ONE_OFF_LABEL", {
	enumerable: true,
	get: function() {
		return ONE_OFF_LABEL;
	}
});
Object.defineProperty(exports, "clearLeftovers", {
	enumerable: true,
	get: function() {
		return clearLeftovers;
	}
});
Object.defineProperty(exports, "ownHomes", {
	enumerable: true,
	get: function() {
		return ownHomes;
	}
});
Object.defineProperty(exports, "possibleHomes", {
	enumerable: true,
	get: function() {
		return possibleHomes;
	}
});
Object.defineProperty(exports, "readAliases", {
	enumerable: true,
	get: function() {
		return readAliases;
	}
});
Object.defineProperty(exports, "readHomeNotes", {
	enumerable: true,
	get: function() {
		return readHomeNotes;
	}
});
Object.defineProperty(exports, "readManagersVolumes", {
	enumerable: true,
	get: function() {
		return readManagersVolumes;
	}
});
Object.defineProperty(exports, "readOtherServices", {
	enumerable: true,
	get: function() {
		return readOtherServices;
	}
});
Object.defineProperty(exports, "recordedHomes", {
	enumerable: true,
	get: function() {
		return recordedHomes;
	}
});
Object.defineProperty(exports, "removeHomeNote", {
	enumerable: true,
	get: function() {
		return removeHomeNote;
	}
});
Object.defineProperty(exports, "removeOneOffs", {
	enumerable: true,
	get: function() {
		return removeOneOffs;
	}
});
Object.defineProperty(exports, "withOneOff", {
	enumerable: true,
	get: function() {
		return withOneOff;
	}
});
Object.defineProperty(exports, "writeHomeNote", {
	enumerable: true,
	get: function() {
		return writeHomeNote;
	}
});
