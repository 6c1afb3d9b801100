"use strict";
const require_start = require("./start.part.js");
const require_compose = require("./compose.part.js");
const require_warnings = require("./warnings.part.js");
const require_tasks = require("./tasks.part.js");
const require_engine = require("./engine.part.js");
const require_diff = require("./diff.part.js");
const require_live = require("./live.part.js");
const require_verdict = require("./verdict.part.js");
const require_needs = require("./needs.part.js");
const require_filters = require("./filters.part.js");
const require_homes = require("./homes.part.js");
const require_moves = require("./moves.part.js");
const require_volumes = require("./volumes.part.js");
const require_services = require("./services.part.js");
const require_replacements = require("./replacements.part.js");
function rivalsOf(newcomer, strangers, stack) {
	const hintFor = ({ Name, Labels }) => Labels?.["com.docker.stack.namespace"] === stack ? "pass --prune, and imka stops and removes that service first" : `stop it first with "docker service scale ${Name}=0", or give each a volume of its own`;
	return strangers.filter((stranger) => isRival(stranger, newcomer)).map(({ service: { Spec } }) => twoWriters(newcomer, Spec.Name, hintFor(Spec)));
}
function twoWriters({ user, mount }, rival, hint) {
	const cause = `${user.name} and the service ${rival} would both write to ${mount.name}`;
	return {
		rule: "two-writers",
		at: [
			"services",
			user.name,
			"volumes"
		],
		cause,
		hint,
		isCertain: true
	};
}
function isRival({ service, isSibling }, newcomer) {
	const { mount } = newcomer;
	const other = require_diff.userOfSpec("", service.Spec);
	const hasEnded = service.tasks.length > 0 && service.tasks.every(({ DesiredState }) => DesiredState === "shutdown");
	if (other.replicas === 0 || hasEnded || !require_diff.writesTo(other, mount) || !mayMeet(service, newcomer)) return false;
	if (mount.database === void 0) return !isSibling && !other.mounts.some(isDatabaseOn(mount));
	return other.mounts.some(isDatabaseOn(mount));
}
function isDatabaseOn(data) {
	return (mount) => mount.database !== void 0 && require_diff.isSameData(mount, data);
}
function mayMeet(service, newcomer) {
	const nodes = require_homes.runningOn(service).map((id) => ({
		id,
		name: id
	}));
	const user = require_diff.userOfSpec("", service.Spec);
	return (nodes.length > 0 ? nodes : [void 0]).some((keptOn) => mayShareNode(newcomer, {
		...newcomer,
		user,
		keptOn
	}, service.nodes));
}
function mayShareNode(one, other, nodes) {
	const mayRunOn = (node, { user, keptOn }) => keptOn ? keptOn.id === node.ID : require_tasks.fits(node, { Constraints: user.constraints });
	return !isOnOneNode(one.mount) || !nodes || nodes.some((node) => mayRunOn(node, one) && mayRunOn(node, other));
}
function isOnOneNode({ isLocal, location }) {
	return isLocal || location.startsWith("/");
}
function crowdedDatabase(user, mount) {
	const isSpread = user.replicas === 1e400 || user.perNode === 1;
	const hasOwnFolders = mount.name.includes("{{") || isSpread && isOnOneNode(mount);
	if (mount.database === void 0 || user.replicas < 2 || hasOwnFolders) return [];
	return [{
		rule: "two-writers",
		at: [
			"services",
			user.name,
			"deploy",
			"replicas"
		],
		cause: `several tasks of ${require_compose.databaseOf(user.image) ?? "a database"} would write to ${mount.name} at once`,
		hint: "run one replica, or give each a volume of its own with {{.Task.Slot}} in its name",
		isCertain: true
	}];
}
function dangersOf(data, stack, siblings) {
	const users = [...data.users.values()];
	return [
		...require_start.leftDataWarnings(data.leftData, stack),
		...users.flatMap((user) => troubleAtHome(user, data, stack)),
		...users.flatMap((user) => secondWriters(user, data, stack, siblings)),
		...siblings?.rivals ?? []
	];
}
async function checkedDataOf(specs, live, target) {
	const data = await require_services.planData(require_services.changeToSpecs(specs, live), target);
	const own = dangersOf(data, target.stack).filter(({ at: [, service] }) => specs.has(String(service)));
	require_warnings.reportWarnings(own, void 0, target.findings);
	target.findings.enforce();
	return data;
}
function secondWriters(user, data, stack, siblings) {
	const { live, deployed, remove } = data.change;
	if (!deployed.includes(user.name) || user.replicas === 0) return [];
	const unowned = [...live.services].filter(([name]) => !data.users.has(name) && !remove.includes(name));
	const outside = data.others.filter(({ Spec }) => !siblings?.makingWay.includes(Spec.Name));
	const strangers = [...unowned.map(([, service]) => ({ service })), ...outside.map((service) => ({
		service,
		isSibling: siblings?.stacks.includes(service.Spec.Labels?.["com.docker.stack.namespace"] ?? "")
	}))];
	const spec = live.services.get(user.name)?.Spec;
	const now = spec && require_diff.userOfSpec(user.name, spec);
	return user.mounts.filter((mount) => mount.writable && data.isProtected(mount)).flatMap((mount) => {
		const writers = now && require_diff.writesTo(now, mount) ? now.replicas : 0;
		return [...writers === 0 ? rivalsOf({
			user,
			mount,
			keptOn: data.keptOn.get(user.name)
		}, strangers, stack) : [], ...writers < 2 ? crowdedDatabase(user, mount) : []];
	});
}
function troubleAtHome(user, data, stack) {
	const { name } = user;
	const service = data.change.live.services.get(name);
	if (!service || user.replicas === 0 || data.leftData.some((left) => left.service === name)) return [];
	const running = require_homes.runningOn(service);
	const warning = (cause, ...hints) => [{
		rule: "volume-left-behind",
		at: [
			"services",
			name,
			"volumes"
		],
		cause,
		hint: hints.join("\n")
	}];
	return require_moves.anchorsOf(user, data.isProtected).flatMap(({ name: volume }) => {
		const homes = data.homes.get(volume)?.nodes ?? [];
		const [home] = homes.length > 1 ? homes.filter(({ id }) => id === require_diff.homeOf(service.Spec)) : homes;
		if (!home) return [];
		const astray = running.filter((id) => !require_homes.includesNode(homes, id)).map((id) => require_homes.nodeName(id, data.nodes));
		if (astray.length > 0) {
			const here = require_homes.namesOf(astray).join(", ");
			const cause = `${name} runs on ${here}, but its data is in the volume ${volume} on ${home.name}`;
			if (data.change.deployed.includes(name)) return warning(cause, `it goes back; what it has stored on ${here} stays there`);
			const stay = `to keep it on ${here}, name that node in a constraint and pass --allow volume-left-behind`;
			return warning(cause, `"imka restart ${stack} ${name}" takes it back`, stay);
		}
		const trouble = running.length === 0 && require_moves.troubleOf(home, data.nodes);
		if (!trouble) return [];
		const cause = require_start.describeLeftData({
			service: name,
			volume,
			protected: true,
			for: "node",
			from: [home.name],
			trouble
		});
		const others = (data.nodes ?? []).filter(({ ID }) => ID !== home.id).map(require_tasks.nameOfNode);
		return warning(cause, require_start.wayBack(trouble, home.name, others), "to start it on another node all the same, pass --force and --allow volume-left-behind");
	});
}
async function volumeWarnings(stack, data, swarm) {
	if (require_volumes.volumesOfStack(stack).length === 0) return [];
	const nodes = data.nodes ?? await require_live.readNodesIfAllowed(swarm) ?? [];
	const nodesOf = ({ constraints, mounts }) => {
		const isHome = ({ ID }) => mounts.some(({ name }) => require_homes.includesNode(data.homes.get(name)?.nodes, ID));
		const fitting = require_tasks.nodesFor({ Constraints: constraints }, nodes);
		return [fitting.filter(isHome), fitting.filter((node) => !isHome(node))].flatMap((some) => some.map(require_tasks.nameOfNode).sort());
	};
	return [...data.users.values()].filter((user) => require_moves.anchorsOf(user, data.isProtected).length === 0).flatMap((user) => require_volumes.unpinnedVolumes(user, nodesOf(user)));
}
function isAmong({ PublishedPort, Protocol }, ports) {
	const isSame = (other) => other.PublishedPort === PublishedPort && (other.Protocol || "tcp") === (Protocol || "tcp");
	return Boolean(PublishedPort) && ports.some(isSame);
}
function clashes(one, other) {
	return isAmong(one, [other]) && (one.PublishMode !== "host" || other.PublishMode !== "host");
}
function portsOf({ EndpointSpec }) {
	return EndpointSpec?.Ports ?? [];
}
function withPorts(spec, Ports) {
	return {
		...spec,
		EndpointSpec: {
			...spec.EndpointSpec,
			Ports
		}
	};
}
function withoutPorts(spec, ports) {
	const kept = portsOf(spec).filter((port) => !isAmong(port, ports));
	return kept.length < portsOf(spec).length ? withPorts(spec, kept) : spec;
}
function portHolders(specs, live) {
	const holders = new Map();
	for (const [name, { Spec }] of live) {
		const wanted = portsOf(Spec).length ? [...specs].flatMap(([other, spec]) => other === name ? [] : portsOf(spec)) : [];
		const kept = portsOf(Spec).filter((port) => !wanted.some((other) => clashes(port, other)));
		if (kept.length < portsOf(Spec).length) holders.set(name, withPorts(Spec, kept));
	}
	return holders;
}
function sharesPort(one, other) {
	return portsOf(one).some((port) => isAmong(port, portsOf(other)));
}
const FIRST_ENGINE_TO_FREE_JOBS = "29.6";
function leftUndone(services, stack) {
	const nodes = [...services.values()][0]?.nodes ?? [];
	return [...[...services].flatMap(([name, service]) => [...onPausedNodes(name, service), ...misplaced(name, service, stack)]), ...nodes.flatMap((node) => overbooked(node, services))];
}
function onPausedNodes(name, service) {
	const paused = require_verdict.pausedNodesOf(service);
	if (paused.length === 0) return [];
	return [{
		rule: "paused-node",
		message: `${name} keeps its old task on ${paused.join(", ")}, since Swarm updates nothing on a paused node`,
		hint: "Swarm replaces it when the node is active again"
	}];
}
function misplaced(name, service, stack) {
	return [...require_replacements.crowdedNodesOf(service).length > 0 ? ["max_replicas_per_node"] : [], ...require_replacements.isSpreadOtherwise(service) ? ["placement preferences"] : []].map((key) => ({
		rule: "misplaced",
		message: `the tasks of ${name} do not follow its ${key}, since Swarm moves no task for that`,
		hint: `"imka restart ${stack} ${name}" places them anew`
	}));
}
function endedReservations({ tasks, nodes }) {
	const managers = nodes?.filter(({ Spec }) => Spec.Role === "manager");
	if (!require_diff.hasEngineBefore(managers, FIRST_ENGINE_TO_FREE_JOBS)) return [];
	return tasks.filter((task) => task.DesiredState === "complete" && require_tasks.hasEnded(task) && require_needs.amountsOf(task.Spec.Resources?.Reservations).size > 0);
}
function overbooked(node, services) {
	const reservedBy = (tasks, resource) => tasks.filter(({ NodeID }) => NodeID === node.ID).reduce((sum, { Spec }) => sum + (require_needs.amountsOf(Spec.Resources?.Reservations).get(resource) ?? 0), 0);
	const all = [...services.values()];
	return [...require_needs.amountsOf(node.Description?.Resources)].flatMap(([resource, capacity]) => {
		const [running, ended] = [reservedBy(all.flatMap(require_replacements.placedTasks), resource), reservedBy(all.flatMap(endedReservations), resource)];
		if (running === 0 || ended === 0 || running + ended <= capacity) return [];
		return {
			rule: "job-reservation",
			message: `ended tasks of ${[...services.values()].filter((job) => reservedBy(endedReservations(job), resource) > 0).map(({ Spec }) => Spec.Name).join(", ")} still reserve ${require_filters.formatAmount(resource, ended)} on ${require_tasks.nameOfNode(node)}, so Swarm may evict running ones when that node next changes`,
			hint: `reserve less for the job, or use engine ${FIRST_ENGINE_TO_FREE_JOBS} or later on the managers`
		};
	});
}
function portsPassing(taker, giver) {
	const portsIn = ({ candidate }, name) => {
		const service = candidate.stack.file.services[name];
		return service ? require_needs.publishedPortsOf(service) : [];
	};
	const wanted = taker === giver ? [] : taker.deploy.flatMap((name) => portsIn(taker, name));
	return [...giver.live.services].filter(([name]) => giver.deploy.includes(name) || giver.remove.includes(name)).flatMap(([name, { Spec }]) => portsOf(Spec).filter((port) => isAmong(port, wanted) && !isAmong(port, portsIn(giver, name))).map((port) => ({
		holder: Spec.Name,
		port
	})));
}
async function takePorts(swarm, passing, specs) {
	for (const { holder, port } of passing.filter(({ port }) => isAmong(port, specs.flatMap(portsOf)))) {
		const service = await readService(swarm, holder);
		if (service && isAmong(port, portsOf(service.Spec))) await require_services.changeService(swarm, service, (spec) => withoutPorts(spec, [port]));
	}
}
async function returnPorts(swarm, passing, stack) {
	for (const { holder, port } of passing) {
		const [service, takers] = await Promise.all([readService(swarm, holder), swarm.ofStack("services", stack)]);
		if (!service || isAmong(port, portsOf(service.Spec))) continue;
		for (const taker of takers.filter(({ Spec }) => isAmong(port, portsOf(Spec)))) await require_services.changeService(swarm, taker, (spec) => withoutPorts(spec, [port]));
		await require_services.changeService(swarm, service, (spec) => withPorts(spec, [...portsOf(spec), port]));
	}
}
function readService(swarm, name) {
	return swarm.engine.get(`/services/${name}`).catch(require_engine.allow(404));
}
Object.defineProperty(exports, "checkedDataOf", {
	enumerable: true,
	get: function() {
		return checkedDataOf;
	}
});
Object.defineProperty(exports, "clashes", {
	enumerable: true,
	get: function() {
		return clashes;
	}
});
Object.defineProperty(exports, "dangersOf", {
	enumerable: true,
	get: function() {
		return dangersOf;
	}
});
Object.defineProperty(exports, "endedReservations", {
	enumerable: true,
	get: function() {
		return endedReservations;
	}
});
Object.defineProperty(exports, "isAmong", {
	enumerable: true,
	get: function() {
		return isAmong;
	}
});
Object.defineProperty(exports, "leftUndone", {
	enumerable: true,
	get: function() {
		return leftUndone;
	}
});
Object.defineProperty(exports, "mayShareNode", {
	enumerable: true,
	get: function() {
		return mayShareNode;
	}
});
Object.defineProperty(exports, "portHolders", {
	enumerable: true,
	get: function() {
		return portHolders;
	}
});
Object.defineProperty(exports, "portsOf", {
	enumerable: true,
	get: function() {
		return portsOf;
	}
});
Object.defineProperty(exports, "portsPassing", {
	enumerable: true,
	get: function() {
		return portsPassing;
	}
});
Object.defineProperty(exports, "returnPorts", {
	enumerable: true,
	get: function() {
		return returnPorts;
	}
});
Object.defineProperty(exports, "sharesPort", {
	enumerable: true,
	get: function() {
		return sharesPort;
	}
});
Object.defineProperty(exports, "takePorts", {
	enumerable: true,
	get: function() {
		return takePorts;
	}
});
Object.defineProperty(exports, "twoWriters", {
	enumerable: true,
	get: function() {
		return twoWriters;
	}
});
Object.defineProperty(exports, "volumeWarnings", {
	enumerable: true,
	get: function() {
		return volumeWarnings;
	}
});
Object.defineProperty(exports, "withoutPorts", {
	enumerable: true,
	get: function() {
		return withoutPorts;
	}
});
