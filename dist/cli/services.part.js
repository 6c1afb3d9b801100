"use strict";
const require_start = require("./start.part.js");
const require_release = require("./release.part.js");
const require_check = require("./check.part.js");
const require_tasks = require("./tasks.part.js");
const require_engine = require("./engine.part.js");
const require_diff = require("./diff.part.js");
const require_live = require("./live.part.js");
const require_leases = require("./leases.part.js");
const require_all_stacks = require("./all-stacks.part.js");
const require_homes = require("./homes.part.js");
const require_moves = require("./moves.part.js");
const require_neighbours = require("./neighbours.part.js");
let node_timers_promises = require("node:timers/promises");
async function surveyData(change, place) {
	const { live, deployed } = change;
	const released = require_release.currentRelease(live.releases)?.stack;
	const running = new Map([...live.services].map(([name, { Spec }]) => [name, require_diff.userOfSpec(name, Spec)]));
	const users = deployed.length > 0 ? await withSharedVolumes(change.users, place) : change.users;
	const everyone = [
		users,
		running,
		released ? require_diff.usersOfStack(released) : []
	].flatMap((all) => [...all.values()]);
	const isProtected = require_diff.protectionOf([change.stack ?? [], released ?? []].flat(), everyone);
	const guarded = everyone.flatMap(({ mounts }) => mounts.filter(isProtected));
	const protectedVolumes = new Set(guarded.filter((mount) => mount.isLocal).map(({ name }) => name));
	const survey = {
		users,
		isProtected,
		protectedVolumes,
		nodes: [...live.services.values()][0]?.nodes,
		homes: change.homes ?? require_neighbours.ownHomes(live.releases, live.services, (volume) => protectedVolumes.has(volume)),
		unplaced: new Set(),
		others: [],
		hasNote: false
	};
	const isNew = (name, mount) => running.get(name)?.replicas === 0 || !require_diff.writesTo(running.get(name), mount) || mount.isLocal && !survey.homes.has(mount.name);
	const takenUp = deployed.flatMap((name) => users.get(name)?.mounts.filter((mount) => isProtected(mount) && isNew(name, mount)) ?? []);
	return takenUp.length > 0 ? lookAround(survey, takenUp, live, place) : survey;
}
async function withSharedVolumes(users, { swarm, stack }) {
	if (![...users.values()].flatMap((user) => user.mounts).some((mount) => mount.isLocal && !isOwn(mount.name, stack))) return users;
	const shared = new Set((await require_neighbours.readManagersVolumes(swarm)).filter((one) => !require_diff.isLocal(one)).map(({ name }) => name));
	const corrected = (mount) => shared.has(mount.name) ? {
		...mount,
		isLocal: false
	} : mount;
	return new Map([...users].map(([name, user]) => [name, {
		...user,
		mounts: user.mounts.map(corrected)
	}]));
}
function isOwn(volume, stack) {
	return volume.startsWith(`${stack}_`);
}
async function lookAround(survey, data, live, { swarm, stack }) {
	const homeless = data.filter(({ name, isLocal }) => isLocal && !survey.homes.has(name)).map(({ name }) => name);
	const writesToIt = ({ Spec }) => data.some((mount) => require_diff.writesTo(require_diff.userOfSpec("", Spec), mount));
	const [others, notes, onManager, nodes, stacks] = await Promise.all([
		require_neighbours.readOtherServices(swarm, stack, writesToIt),
		require_neighbours.readHomeNotes(swarm),
		require_neighbours.readManagersVolumes(swarm),
		require_live.readNodesIfAllowed(swarm),
		homeless.some((volume) => !isOwn(volume, stack)) ? require_all_stacks.readAllStacks(swarm) : []
	]);
	const manager = (await swarm.ready).Swarm?.NodeID;
	const isOnManager = (volume) => onManager.some(({ name }) => name === volume);
	const told = require_homes.firstKnown(require_homes.homesInUse(others), ...stacks.map((other) => require_neighbours.recordedHomes(other.live.releases)), ...[...notes.values()].toReversed(), require_homes.homesLastUsed(others, () => true));
	const homes = require_homes.firstKnown(survey.homes, notes.get(stack) ?? new Map());
	const unplaced = new Set();
	for (const volume of homeless) {
		homes.delete(volume);
		const home = told.get(volume);
		const wasRemoved = home?.nodes.every(({ id }) => id === manager) && !isOnManager(volume);
		if (home && !wasRemoved) {
			homes.set(volume, home);
			continue;
		}
		const clues = {
			releases: live.releases,
			users: survey.users,
			nodes: nodes ?? [],
			manager
		};
		const possible = require_neighbours.possibleHomes(volume, {
			...clues,
			isOnManager: isOnManager(volume)
		});
		if (possible.length === 1) homes.set(volume, { nodes: possible });
		if (possible.length > 1) unplaced.add(volume);
	}
	return {
		...survey,
		nodes,
		homes,
		unplaced,
		hasNote: notes.has(stack),
		others: others.map((one) => ({
			...one,
			nodes
		}))
	};
}
async function planData(change, target) {
	const { live, deployed, remove } = change;
	const survey = await surveyData(change, target);
	const mayLeave = target.findings.allows("volume-left-behind");
	const facts = {
		...survey,
		deployed,
		live: live.services,
		mayLeave
	};
	const placements = require_moves.placeServices(facts);
	const { keptOn, leftData, moves } = target.moveVolumes ? require_moves.withMoves(placements, facts) : {
		...placements,
		moves: []
	};
	const before = usersBefore(live, [...survey.users.keys(), ...remove]);
	const remounted = change.stack ? require_diff.changedMounts(before, survey.users, survey.isProtected) : [];
	return {
		...survey,
		change,
		before,
		keptOn,
		moves,
		leftData: [...remounted, ...leftData]
	};
}
function changeToSpecs(specs, live) {
	const all = new Map([...[...live.services].map(([name, { Spec }]) => [name, Spec]), ...specs]);
	return {
		live,
		users: new Map([...all].map(([name, spec]) => [name, require_diff.userOfSpec(name, spec)])),
		deployed: [...specs.keys()],
		remove: []
	};
}
function usersBefore({ releases, services }, names) {
	const current = require_release.currentRelease(releases);
	const released = current ? require_diff.usersOfStack(current.stack) : new Map();
	const users = names.flatMap((name) => {
		const service = services.get(name);
		const counts = service && (!require_live.isOurs(service) || require_homes.runningOn(service).length > 0);
		return released.get(name) ?? (counts ? require_diff.userOfSpec(name, service.Spec) : []);
	});
	return new Map(users.map((user) => [user.name, user]));
}
function withDataLines(diff, { before, users, isProtected, keptOn, leftData, moves }) {
	const passed = require_diff.passedVolumes(before, users, isProtected).map(({ from, to }) => `${to} takes over the data of ${from}, and starts only when that has stopped.`);
	const homes = [...keptOn].filter(([service]) => users.get(service)?.replicas !== 0 && !leftData.some((left) => left.service === service)).filter(([service]) => !moves.some(({ services }) => services.includes(service))).map(([service, node]) => ({
		service,
		node: node?.name
	}));
	return {
		...diff,
		leftData,
		homes,
		notes: [...new Set([
			...diff.notes,
			...passed,
			...moves.map(require_moves.describeMove)
		])]
	};
}
const ATTEMPTS = 6;
const JOB_STOPS = 3e4;
const PASSING = /out of sequence|network \S+ not found|port '\d+' is already in use/;
function putService(swarm, live, spec, login) {
	return write(swarm, spec.Name, live, () => spec, login);
}
function resumeUpdate(swarm, service, taskId, restart) {
	const marked = (spec) => ({
		...spec,
		Labels: {
			...spec.Labels,
			[require_check.labels.resumed]: taskId
		}
	});
	return changeService(swarm, service, (spec) => marked(restart ? withNewTasks(spec) : spec));
}
async function removeServices(swarm, names, services) {
	const remove = async (service) => {
		if (require_tasks.isJob(service.Spec) && service.tasks.some(isUnfinished)) await stopJob(swarm, service);
		await swarm.engine.delete(`/services/${service.ID}`);
	};
	await Promise.all(names.flatMap((name) => services.get(name) ?? []).map(remove));
}
function withNewTasks(spec) {
	return {
		...spec,
		TaskTemplate: {
			...spec.TaskTemplate,
			ForceUpdate: (spec.TaskTemplate.ForceUpdate ?? 0) + 1
		}
	};
}
async function stopJob(swarm, job) {
	await changeService(swarm, job, require_tasks.parked);
	for (const deadline = performance.now() + JOB_STOPS; performance.now() < deadline; await (0, node_timers_promises.setTimeout)(200)) if ((await swarm.engine.list("tasks", { service: [job.ID] })).every((task) => require_tasks.hasEnded(task) || require_tasks.isLost(task, job))) return;
}
function isUnfinished({ Status }) {
	return Status.State !== "complete";
}
function changeService(swarm, service, edit, login) {
	const specFor = (live) => {
		if (live) return edit(live.Spec);
		throw new require_start.ImkaError(`someone has removed the service ${service.Spec.Name}`);
	};
	return write(swarm, service.Spec.Name, service, specFor, login);
}
async function write(swarm, name, known, specFor, login) {
	const read = () => swarm.engine.get(`/services/${name}`).catch(require_engine.allow(404));
	let live = known;
	for (let attempt = 1;; attempt++) {
		const path = live ? `/services/${live.ID}/update?version=${live.Version.Index}` : "/services/create";
		const [refusal, readBack] = await Promise.all([swarm.engine.post(path, specFor(live), login && require_leases.authHeader(login)).then(() => void 0, asRefusal), read()]);
		const now = refusal || readBack?.Version.Index === live?.Version.Index ? await read() : readBack;
		if (now && (!refusal || refusal.repeated && tookEffect(live, now))) return now;
		if (!(!refusal || [404, 409].includes(refusal.status) || PASSING.test(refusal.reason)) || attempt === ATTEMPTS) throw new require_start.ImkaError(`Swarm refuses the service ${name}: ${refusal?.reason ?? "it is gone again"}`);
		if (now?.Version.Index === live?.Version.Index) await (0, node_timers_promises.setTimeout)(200 * attempt);
		live = now;
	}
}
function asRefusal(error) {
	if (error instanceof require_engine.Refusal) return error;
	throw error;
}
function tookEffect(before, now) {
	return !before || before.JobStatus?.JobIteration?.Index !== now.JobStatus?.JobIteration?.Index;
}
Object.defineProperty(exports, "changeService", {
	enumerable: true,
	get: function() {
		return changeService;
	}
});
Object.defineProperty(exports, "changeToSpecs", {
	enumerable: true,
	get: function() {
		return changeToSpecs;
	}
});
Object.defineProperty(exports, "planData", {
	enumerable: true,
	get: function() {
		return planData;
	}
});
Object.defineProperty(exports, "putService", {
	enumerable: true,
	get: function() {
		return putService;
	}
});
Object.defineProperty(exports, "removeServices", {
	enumerable: true,
	get: function() {
		return removeServices;
	}
});
Object.defineProperty(exports, "resumeUpdate", {
	enumerable: true,
	get: function() {
		return resumeUpdate;
	}
});
Object.defineProperty(exports, "surveyData", {
	enumerable: true,
	get: function() {
		return surveyData;
	}
});
Object.defineProperty(exports, "withDataLines", {
	enumerable: true,
	get: function() {
		return withDataLines;
	}
});
Object.defineProperty(exports, "withNewTasks", {
	enumerable: true,
	get: function() {
		return withNewTasks;
	}
});
