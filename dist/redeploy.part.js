"use strict";
const require_start = require("./start.part.js");
const require_release = require("./release.part.js");
const require_passing_ports = require("./passing-ports.part.js");
let node_timers_promises = require("node:timers/promises");
const require_live = require("./live.part.js");
const require_homes = require("./homes.part.js");
const require_moves = require("./moves.part.js");
const require_verdict = require("./verdict.part.js");
const require_leases = require("./leases.part.js");
const require_services = require("./services.part.js");
const require_failures = require("./failures.part.js");
const require_engine = require("./engine.part.js");
const require_secret_holders = require("./secret-holders.part.js");
function readAllTasks(swarm) {
	return swarm.engine.get("/tasks");
}
async function readTasks(swarm, ids) {
	return ids.length > 0 ? swarm.engine.list("tasks", { id: ids }) : [];
}
async function untilEnded(swarm, all, timeout, signal) {
	let tasks = all.filter((task) => task.NodeID && !require_start.hasEnded(task));
	const deadline = performance.now() + require_start.longestGraceOf(tasks) + timeout;
	while (tasks.length > 0 && performance.now() < deadline) {
		await (0, node_timers_promises.setTimeout)(200);
		signal.throwIfAborted();
		const ids = tasks.map(({ ID }) => ID);
		const [now, nodes = []] = await Promise.all([readTasks(swarm, ids), require_live.readNodesIfAllowed(swarm)]);
		const dead = new Set(nodes.filter(require_start.isDown).map(({ ID }) => ID));
		tasks = now.filter((task) => !require_start.hasEnded(task) && !dead.has(task.NodeID ?? ""));
	}
	return tasks;
}
const LINES = 20;
const LONGEST_LINE = 2e3;
const PATIENCE = 8e3;
async function lastLogLines(swarm, task, redact) {
	const container = task.Status.ContainerStatus?.ContainerID;
	if (!container) return [];
	const [logs, health] = await swarm.aside(PATIENCE, (engine) => Promise.all([engine.request("GET", `/tasks/${task.ID}/logs?stdout=1&stderr=1&tail=${LINES}`).then(demultiplex, () => ""), engine.get(`/containers/${container}/json`).then(({ State }) => State?.Health?.Log?.at(-1)?.Output.trim(), () => whereHealthIs(swarm, task, container))]));
	const text = redact(health ? `${logs.trimEnd()}\nhealth check: ${health}` : logs).trim();
	return text ? text.split(/\r?\n/).slice(-20).map((line) => line.slice(0, LONGEST_LINE)) : [];
}
async function whereHealthIs(swarm, task, container) {
	if (task.Status.State !== "starting" && !require_failures.wasUnhealthy(task) && !require_failures.mayHaveBeenUnhealthy(task)) return void 0;
	return `only ${await swarm.engine.get(`/nodes/${task.NodeID}`).then(require_start.nameOfNode, () => "its node")} has its output: docker inspect --format '{{json .State.Health}}' ${container.slice(0, 12)}`;
}
function demultiplex(stream) {
	const pieces = [];
	let offset = 0;
	while (offset + 8 <= stream.length && stream.readUInt32LE(offset) <= 3) {
		const end = offset + 8 + stream.readUInt32BE(offset + 4);
		pieces.push(stream.subarray(offset + 8, end));
		offset = end;
	}
	return Buffer.concat([...pieces, stream.subarray(offset)]).toString();
}
const MOST_LOGS = 5;
function reportsOf(verdicts, { secrets }) {
	return Array.from(verdicts, ([name, { state, detail, blame }]) => ({
		name,
		state,
		detail: secrets.redact(detail),
		...blame && { blame }
	}));
}
async function withLastLogLines(reports, verdicts, unreadable, { swarm, stack, context }) {
	const logs = new Map();
	for (const { name } of reports.filter(({ state }) => state === "failed").slice(0, MOST_LOGS)) {
		const task = verdicts.get(name)?.task;
		if (unreadable.includes(name)) logs.set(name, [`(not shown, as they may hold a secret: see "docker service logs ${stack}_${name}")`]);
		else if (task) logs.set(name, await lastLogLines(swarm, task, (text) => context.secrets.redact(text)));
	}
	return reports.map((report) => logs.has(report.name) ? {
		...report,
		logs: logs.get(report.name)
	} : report);
}
function failureIn(reports) {
	return reports.filter(({ state }) => state === "failed").map(({ name, detail }) => `${name}: ${detail}`).join("; ") || void 0;
}
function jobsInTheWay(touched, { services, releases }, next) {
	const stacks = [
		next,
		releases.at(-1)?.stack,
		require_release.currentRelease(releases)?.stack
	].flatMap((stack) => stack ?? []);
	const isNew = (job) => require_start.replicasOf(job.Spec) > 0 && !job.tasks.some((task) => require_start.isCurrent(task, job));
	const isInTheWay = (name, service) => {
		const known = stacks.filter(({ file }) => name in file.services);
		if (!(require_start.natureOf(service) === "job" || known.some((stack) => require_start.isDeclaredJob(name, stack))) || known[0] && require_start.isSmokeTest(name, known[0]) || !(require_start.isAtWork(service) || isNew(service))) return false;
		return [name, ...known.flatMap((stack) => require_start.withDependencies(name, stack))].some((one) => touched.includes(one));
	};
	return [...services].filter(([name, service]) => isInTheWay(name, service)).map(([name]) => name);
}
async function untilJobsEnd(jobs, watch, timeout, { context, stack }) {
	const deadline = performance.now() + timeout;
	for (let busy = jobs; busy.length > 0; await (0, node_timers_promises.setTimeout)(300)) {
		await watch.look(busy);
		busy = busy.filter((name) => {
			const service = watch.services.get(name);
			return service !== void 0 && require_start.isAtWork(service);
		});
		if (!busy[0]) return;
		context.reporter.services(busy.map((name) => ({
			name,
			state: "waiting",
			detail: "waiting for its earlier run to end"
		})));
		if (performance.now() < deadline) continue;
		throw new require_start.ImkaError(`the job ${busy[0]} of an earlier run is still running after ${require_start.formatDuration(timeout)}`, { hint: `run the command again when it has ended; if it hangs, stop it with "docker service rm ${stack}_${busy[0]}"` });
	}
}
function specToHandOver(converted, facts) {
	const spec = require_start.withGivenNames(converted, facts.names ?? {});
	const { live, role, platforms } = facts;
	if (live) keepTasksWherePossible(spec.TaskTemplate, live.Spec);
	if (platforms?.length) spec.TaskTemplate.Placement = {
		...spec.TaskTemplate.Placement,
		Platforms: platforms
	};
	const needsNewTasks = live && !require_start.isJob(spec) && (facts.restart || require_start.isStalled(live) || require_start.isParked(live.Spec) || waitsForNodes(live));
	spec.TaskTemplate.ForceUpdate = (live?.Spec.TaskTemplate.ForceUpdate ?? 0) + (needsNewTasks ? 1 : 0);
	if (role === "job") letItEnd(spec, facts.runsOnce);
	const container = spec.TaskTemplate.ContainerSpec;
	if (facts.losesHealthCheck && container) container.Healthcheck = { Test: ["NONE"] };
	const nature = require_start.natureOf({
		Spec: spec,
		role
	});
	if (facts.runId && (facts.isRevived || nature === "job" || nature === "one-shot")) spec.Labels = {
		...spec.Labels,
		[require_start.labels.run]: facts.runId
	};
	if (require_start.isJob(spec)) {
		delete spec.UpdateConfig;
		delete spec.RollbackConfig;
	} else if (spec.UpdateConfig?.FailureAction === "rollback") {
		if (nature === "job" || nature === "periodic" || nature === "one-shot" && facts.endedBefore) spec.UpdateConfig.FailureAction = "pause";
	}
	return withPaceOfCheck(spec, facts);
}
function withPaceOfCheck(spec, { live, isRevived }) {
	const quick = require_live.withQuickCheck(spec);
	const keepsTasks = (of) => live?.tasks.some((task) => require_start.isActive(task) && require_start.isTaskOf(task, of));
	if (quick === spec || keepsTasks(spec)) return spec;
	return isRevived || keepsTasks(quick) ? quick : spec;
}
function waitsForNodes(live) {
	const tasks = live.tasks.filter(require_start.isActive);
	return tasks.length > 0 && tasks.every(require_start.isUnplaced);
}
function keepTasksWherePossible({ ContainerSpec: container }, live) {
	if (!container) return;
	if (require_start.withoutDigest(require_start.imageOf(live)) === container.Image) container.Image = require_start.imageOf(live);
	const mounts = live.TaskTemplate.ContainerSpec?.Mounts;
	if (mounts && require_start.sameJson(require_start.unordered(mounts), require_start.unordered(container.Mounts))) container.Mounts = mounts;
}
function letItEnd({ TaskTemplate: task }, runsOnce) {
	const condition = task.RestartPolicy?.Condition || "any";
	if (runsOnce) task.RestartPolicy = { Condition: "none" };
	else if (task.RestartPolicy && condition === "any") task.RestartPolicy.Condition = "on-failure";
}
function isHandedOver(spec, live) {
	const runId = spec.Labels?.[require_start.labels.run];
	if (!runId || live.Spec.Labels?.[require_start.labels.run] !== runId || require_start.isParked(live.Spec) || require_start.isParked(spec)) return false;
	const outline = (of) => {
		const { Env, Args } = of.TaskTemplate.ContainerSpec ?? {};
		return {
			image: require_start.imageOf(of),
			restart: require_start.restartOf(of),
			replicas: of.Mode.Replicated?.Replicas,
			Env,
			Args
		};
	};
	return require_start.sameJson(outline(spec), outline(live.Spec)) && !require_start.isStalled(live) && require_verdict.judgeOnce(live, 0).state !== "failed";
}
function wouldStopTooSoon(spec, { tasks }) {
	if (spec.UpdateConfig?.Order !== "start-first") return false;
	const wanted = tasks.filter((task) => !require_start.hasEnded(task) && !require_start.isStopping(task));
	const serves = ({ Status }) => Status.State === "running";
	const isOld = (task) => !require_start.isTaskOf(task, spec);
	return wanted.some((task) => serves(task) && isOld(task)) && wanted.some((task) => !serves(task) && !isOld(task));
}
function runIdsOf(stack, images, baseRevision) {
	const forms = require_start.formsOf(stack, stack.file);
	const follows = require_start.restartsAfter([...forms.keys()], stack.order);
	const contentOf = (name) => {
		const { service, objects } = forms.get(name) ?? {};
		return [
			images.get(name),
			service,
			Array.from(objects?.values() ?? [], (object) => object.name)
		];
	};
	const idOf = (name) => {
		const lineage = new Set([name]);
		for (const member of lineage) for (const other of follows.get(member) ?? []) lineage.add(other);
		return require_start.sha256(JSON.stringify([baseRevision, [...lineage].map(contentOf)])).slice(0, 12);
	};
	return new Map([...forms.keys()].map((name) => [name, idOf(name)]));
}
const LONGEST_GRACE_FOR_SWARM = 45e3;
function obstaclesTo(name, facts) {
	const [spec, own] = [facts.wanted.get(name), facts.live.get(name)];
	const obstacles = {
		toStop: [],
		toAwait: [],
		newData: []
	};
	if (!spec) return obstacles;
	const data = exclusiveDataOf(spec, facts);
	if (own && require_start.isWindingDown(own)) obstacles.toAwait.push(name);
	else if (own && data.length > 0 && isSingle(spec)) {
		const holders = own.tasks.filter((task) => holds(task, own, data));
		if (holders.some(require_start.isStopping)) obstacles.toAwait.push(name);
		else if (holders.some((task) => outlastsUpdate(task, own, spec))) obstacles.toStop.push(name);
	}
	obstacles.newData = data.filter((mount) => !own?.tasks.some((task) => require_start.isActive(task) && holds(task, own, [mount])));
	for (const [other, service] of facts.live) {
		const passing = obstacles.newData.filter((mount) => !keeps(facts.wanted.get(other), mount));
		if (other === name || passing.length === 0) continue;
		const isHolding = service.tasks.some((task) => holds(task, service, passing));
		if (isDone(service) || !passing.some((mount) => keeps(service.Spec, mount))) {
			if (isHolding) obstacles.toAwait.push(other);
		} else if (require_start.natureOf(service) === "job") obstacles.toAwait.push(other);
		else obstacles.toStop.push(other);
	}
	return obstacles;
}
function exclusiveDataOf(spec, { isProtected, mayOverlap }) {
	const { mounts, replicas } = require_start.userOfSpec("", spec);
	const overlaps = spec.UpdateConfig?.Order === "start-first";
	const isExclusive = (mount) => isProtected(mount) ? !(overlaps && mayOverlap) : !mount.isBind && !overlaps;
	return replicas === 0 ? [] : mounts.filter((mount) => mount.writable && isExclusive(mount));
}
function isSingle(spec) {
	return require_start.replicasOf(spec) === 1;
}
function keeps(spec, mount) {
	const user = spec && require_start.userOfSpec("", spec);
	return user?.replicas !== 0 && require_start.writesTo(user, mount);
}
function isDone(service) {
	if (require_start.natureOf(service) === "job") return !require_start.isAtWork(service);
	return service.tasks.length > 0 && service.tasks.every((task) => require_start.hasEnded(task) && task.DesiredState === "shutdown");
}
function holds(task, service, data) {
	return !require_start.isLost(task, service) && hasData(task, data, service.Spec.Name);
}
function hasData(task, data, service) {
	if (require_start.hasEnded(task) || !task.NodeID) return false;
	return require_start.mountsOfTask(task.Spec, service).some((mount) => mount.writable && data.some((other) => require_start.isSameData(mount, other)));
}
function outlastsUpdate(task, service, spec) {
	if (!service.Spec.Mode.Replicated) return false;
	const node = require_start.nodeOf(task, service);
	if (node && !require_start.fits(node, spec.TaskTemplate.Placement)) return true;
	if (!isReplacedBy(task, service, spec)) return false;
	return require_start.milliseconds(task.Spec.ContainerSpec?.StopGracePeriod) > LONGEST_GRACE_FOR_SWARM || spec.UpdateConfig?.Order === "start-first" || !isSingle(service.Spec);
}
function isReplacedBy(task, service, spec) {
	const endpointOf = ({ EndpointSpec }) => require_start.withoutBlanks({
		...EndpointSpec,
		Mode: EndpointSpec?.Mode || "vip"
	});
	return !require_start.isTaskOf(task, spec) || !require_start.sameJson(endpointOf(service.Spec), endpointOf(spec));
}
var Writers = class {
	order;
	handOver;
	target;
	strays = new Map();
	constructor(order, handOver, target) {
		this.order = order;
		this.handOver = handOver;
		this.target = target;
	}
	concernedBy(names, live) {
		const data = names.flatMap((name) => {
			const spec = this.order.specs.get(name);
			return spec ? require_start.userOfSpec(name, spec).mounts.filter((mount) => !mount.isBind || this.order.data.isProtected(mount)) : [];
		});
		const isConcerned = (name, service) => require_start.isWindingDown(service) || data.some((mount) => require_start.writesTo(require_start.userOfSpec(name, service.Spec), mount));
		return names.length > 0 ? [...live].filter((entry) => isConcerned(...entry)).map(([name]) => name) : [];
	}
	async holdsOf(names, live) {
		const { isProtected } = this.order.data;
		const mayOverlap = this.target.findings.allows("two-writers");
		const facts = {
			live,
			wanted: this.wantedSpecs(live),
			isProtected,
			mayOverlap
		};
		const obstacles = new Map(names.map((name) => [name, obstaclesTo(name, facts)]));
		await this.lookForStrays(new Map([...obstacles].map(([name, { newData }]) => [name, newData])), live);
		const holds = new Map();
		for (const [name, { toStop, toAwait }] of obstacles) {
			const strays = this.strays.get(name) ?? [];
			const others = [...toAwait, ...toStop];
			if (others.length + strays.length === 0) continue;
			if (toAwait.length + strays.length === 0) await this.handOver.stop(toStop, live);
			const tasks = [...strays, ...others.flatMap((other) => live.get(other)?.tasks ?? [])];
			holds.set(name, {
				goal: goalOf(name, others),
				grace: require_start.longestGraceOf(tasks)
			});
		}
		for (const name of names) {
			const service = live.get(name);
			if (!service || holds.has(name) || !require_start.isWindingDown(service)) continue;
			holds.set(name, {
				goal: goalOf(name, [name]),
				grace: require_start.longestGraceOf(service.tasks)
			});
		}
		return holds;
	}
	wantedSpecs(live) {
		const { specs, remove } = this.order;
		const staying = [...live].filter(([name]) => !remove.includes(name));
		return new Map([...staying.map(([name, { Spec }]) => [name, Spec]), ...specs]);
	}
	async lookForStrays(newData, live) {
		const { swarm } = this.target;
		const taking = [...newData].filter(([, data]) => data.length > 0);
		const known = taking.flatMap(([name]) => this.strays.get(name) ?? []).map(({ ID }) => ID);
		const tasks = taking.some(([name]) => !this.strays.has(name)) ? await readAllTasks(swarm) : await readTasks(swarm, known);
		const nodes = [...live.values()][0]?.nodes ?? this.order.data.nodes ?? [];
		const isAlive = ({ NodeID }) => !nodes.some((node) => node.ID === NodeID && require_start.isDown(node));
		for (const [name, data] of newData) {
			const others = new Set([...live].flatMap(([other, { ID }]) => other === name ? [] : ID));
			const guarded = data.filter(this.order.data.isProtected);
			const isInTheWay = (task) => require_start.isStopping(task) ? hasData(task, data) : isOneOff(task) && hasData(task, guarded);
			const strays = tasks.filter((task) => !others.has(task.ServiceID) && isAlive(task) && isInTheWay(task));
			if (data.length > 0) this.strays.set(name, strays);
			else this.strays.delete(name);
		}
	}
};
function isOneOff({ Spec }) {
	return Spec.ContainerSpec?.Labels?.[require_homes.ONE_OFF_LABEL] !== void 0;
}
function goalOf(name, others) {
	if (others.length === 0) return "another container to let go of its volume";
	const owners = others.filter((other) => other !== name);
	return owners.length > 0 ? `${owners.join(", ")} to let go of its volume` : "its old task to stop";
}
var HandOver = class {
	order;
	target;
	written = new Map();
	touched = new Set();
	constructor(order, target) {
		this.order = order;
		this.target = target;
	}
	async send(specs, live) {
		await this.target.confirmLock();
		await this.freePorts(specs, live);
		const failure = (await Promise.allSettled([...specs].map(([name, spec]) => this.write(name, spec, live)))).find((outcome) => outcome.status === "rejected");
		if (failure) throw failure.reason;
	}
	async stop(names, live) {
		for (const name of names) {
			const service = live.get(name);
			if (!service || require_start.replicasOf(service.Spec) === 0) continue;
			const [anchor] = require_moves.anchorsOf(require_start.userOfSpec(name, service.Spec), this.order.data.isProtected);
			const homes = (anchor && this.order.data.homes.get(anchor.name)?.nodes) ?? [];
			const home = require_start.homeOf(service.Spec) ?? (homes.length === 1 ? homes[0]?.id : void 0);
			await this.target.confirmLock();
			this.touched.add(name);
			const now = await require_services.changeService(this.target.swarm, service, (spec) => require_start.stopped(require_start.withHome(spec, home)));
			live.set(name, {
				...service,
				...now
			});
		}
	}
	async write(name, spec, live) {
		const service = live.get(name);
		const login = this.order.logins.get(require_leases.registryOf(require_start.imageOf(spec)));
		const isDone = service && !this.order.force && isHandedOver(spec, service);
		this.touched.add(name);
		if (isDone) return void this.written.set(name, service);
		if (service && require_passing_ports.endedReservations(service).length > 0 && require_start.replicasOf(spec) > 0 && this.order.mayRenew?.(name)) {
			await require_services.removeServices(this.target.swarm, [name], live);
			live.delete(name);
		}
		const safe = service && wouldStopTooSoon(spec, service) ? require_services.withNewTasks(spec) : spec;
		this.written.set(name, await require_services.putService(this.target.swarm, live.get(name), safe, login));
	}
	async freePorts(specs, live) {
		const { swarm } = this.target;
		const leaving = this.order.remove.filter((name) => {
			const old = live.get(name)?.Spec;
			return old && [...specs.values()].some((spec) => require_passing_ports.sharesPort(old, spec));
		});
		for (const name of leaving) this.touched.add(name);
		await require_services.removeServices(swarm, leaving, live);
		await require_passing_ports.takePorts(swarm, this.order.portsToTake ?? [], [...specs.values()]);
		for (const [name, withoutPort] of require_passing_ports.portHolders(specs, live)) {
			const holder = live.get(name);
			if (!holder || !this.order.specs.has(name) || this.written.has(name)) continue;
			this.touched.add(name);
			live.set(name, {
				...holder,
				...await require_services.putService(swarm, holder, withoutPort)
			});
		}
	}
};
var Queue = class {
	timeout;
	held;
	holds = new Map();
	givenUp = [];
	startedAt = new Map();
	constructor(gates, timeout) {
		this.timeout = timeout;
		this.held = new Map(gates);
	}
	get isEmpty() {
		return this.held.size === 0;
	}
	get waiting() {
		return [...this.held.keys()];
	}
	get awaited() {
		return [...this.held.values()].flat().map(({ on }) => on).filter((name) => !this.held.has(name));
	}
	due(watch, mayPass) {
		return [...this.held].flatMap(([name, gates]) => {
			const closed = this.closedGates(name, watch);
			if (!closed.every((gate) => hasFailed(gate, watch) && mayPass(gate))) return [];
			return {
				name,
				passed: closed,
				early: gates.filter(({ on, tellsAddress }) => tellsAddress && !holdsNow({
					on,
					condition: "healthy"
				}, watch)).map(({ on }) => on)
			};
		});
	}
	take(name) {
		this.held.delete(name);
	}
	hold(name, { goal, grace }) {
		const { since = performance.now(), limit: earlier = 0 } = this.holds.get(name) ?? {};
		const limit = Math.max(earlier, this.timeout + grace);
		this.holds.set(name, {
			goal,
			since,
			limit
		});
		if (performance.now() - since < limit) return;
		this.take(name);
		this.givenUp.push({
			name,
			state: "failed",
			detail: `not deployed, after waiting ${require_start.formatDuration(limit)} for ${goal}`
		});
	}
	holdsOthersThan(name) {
		const behind = new Set([name]);
		for (const member of behind) for (const [other, gates] of this.held) if (gates.some(({ on }) => on === member)) behind.add(other);
		return this.waiting.some((other) => !behind.has(other));
	}
	reports(watch) {
		const reportOf = (name) => {
			const closed = this.closedGates(name, watch);
			const lost = closed.find((gate) => !gate.optional && watch.verdictOf(gate.on)?.blame);
			if (lost) return {
				name,
				state: "failed",
				detail: `not deployed, since it needs ${require_start.describeGate(lost)}`
			};
			return {
				name,
				state: "waiting",
				detail: `waiting for ${[...new Set(closed.map(require_start.describeGate))].join(", and for ") || (this.holds.get(name)?.goal ?? "its turn")}`
			};
		};
		return [...this.waiting.map(reportOf), ...this.givenUp];
	}
	closedGates(name, watch) {
		return (this.held.get(name) ?? []).flatMap((gate) => {
			if (this.held.has(gate.on) || !holdsNow(gate, watch)) return [gate];
			if (gate.patience === void 0) return [];
			if (!this.startedAt.has(gate.on)) this.startedAt.set(gate.on, performance.now());
			const isPatient = performance.now() - (this.startedAt.get(gate.on) ?? 0) < gate.patience;
			const healthy = {
				...gate,
				condition: "healthy"
			};
			return isPatient && !holdsNow(healthy, watch) ? [healthy] : [];
		});
	}
};
function holdsNow({ on, condition, isDirect }, watch) {
	const verdict = watch.verdictOf(on);
	return verdict === void 0 || require_start.isMet(condition, isDirect ? {
		...verdict,
		lingering: false
	} : verdict);
}
function hasFailed({ on }, watch) {
	return watch.verdictOf(on)?.state === "failed";
}
const MOMENT = 2e3;
var FailedChecks = class {
	task;
	since = new Map();
	note(task, now) {
		const { State: state } = task.Status;
		const since = this.since.get(task.ID) ?? new Map();
		if (since.has(state)) return;
		this.since.set(task.ID, since.set(state, now));
		const [starting = now, running = now] = [since.get("starting"), since.get("running")];
		const wasStopped = now - starting >= require_start.soonestUnhealthy(task.Spec) && now - running < MOMENT;
		if (state === "complete" && wasStopped) this.task ??= task;
	}
};
const TIME_TO_RECOVER = 2e4;
const UPDATE_BEGINS = 1e3;
const DEADLOCK_IS_SURE = 2e3;
const LEAVES_DNS = 5e3;
const FAULT_PASSES = 6e4;
var Observer = class {
	expected;
	verdict = {
		state: "waiting",
		detail: "handed over"
	};
	nudge;
	hasRun = false;
	began = performance.now();
	earlier;
	seen = new Map();
	failures = new Map();
	nudged = new Set();
	unlucky = new Map();
	stopping = new Map();
	starting = new require_start.StartingTime();
	failedChecks = new FailedChecks();
	firstFaultAt;
	waitingSince = this.began;
	disturbedAt;
	exitedAt;
	unblockedAt = this.began;
	constructor(expected, swarmTime) {
		this.expected = expected;
		const tasks = expected.before?.tasks ?? [];
		this.earlier = new Map(tasks.map((task) => [task.ID, task]));
		for (const task of tasks) this.seen.set(task.ID, {
			state: task.Status.State,
			since: this.began - Math.max(0, require_start.ageOf(task, swarmTime))
		});
	}
	get isStarting() {
		const { state, window } = this.verdict;
		return state === "waiting" && window === void 0 && this.failures.size === 0 && !this.expected.wasDown;
	}
	restartClock() {
		this.waitingSince = performance.now();
	}
	observe(look) {
		this.nudge = void 0;
		const wasUp = require_verdict.isUp(this.verdict.state);
		if (look.service && !look.outsideChange) {
			this.disturbedAt = void 0;
			if (wasUp) this.waitingSince = look.asked;
			const service = {
				...look.service,
				role: this.expected.role
			};
			this.verdict = this.withDeadline(this.judgeService(service, look), service, look.asked);
			if (this.isLingering(service, look.asked)) this.verdict = {
				...this.verdict,
				lingering: true
			};
		} else this.verdict = this.judgeOutsideChange(look);
		return this.verdict;
	}
	noteExitedContainer(now) {
		this.exitedAt ??= now;
		const isOverdue = now - this.exitedAt > this.expected.timeout;
		this.verdict = {
			state: isOverdue ? "failed" : "waiting",
			detail: "a container has exited"
		};
	}
	judgeOutsideChange({ service, outsideChange, asked }) {
		const detail = `changed from outside during the release: ${service ? outsideChange : "it is gone from the swarm"}`;
		this.disturbedAt ??= asked;
		if (service && asked - this.disturbedAt < Math.min(TIME_TO_RECOVER, this.expected.timeout)) return {
			state: "waiting",
			detail
		};
		return {
			state: "failed",
			detail,
			blame: this.expected.deployed ? void 0 : "outside"
		};
	}
	judgeService(whole, look) {
		const { deployed, before, wasDown } = this.expected;
		const old = before?.Spec.TaskTemplate;
		const isNewRun = require_start.isJob(whole.Spec) && before?.JobStatus?.JobIteration?.Index !== whole.JobStatus?.JobIteration?.Index;
		const replaced = deployed && (!old || isNewRun || !require_start.sameTask(old, whole.Spec.TaskTemplate));
		this.remember(whole, replaced, look);
		const service = replaced ? {
			...whole,
			tasks: whole.tasks.filter((task) => !this.isHistory(task))
		} : whole;
		const obstacle = deployed ? this.judgeObstacles(service, look.asked) : void 0;
		if (obstacle) return obstacle;
		const verdict = require_verdict.judge({
			service,
			deployed,
			failures: [...this.failures.values()],
			patient: wasDown,
			uptime: (task) => look.asked - (this.seen.get(task.ID)?.since ?? look.asked)
		});
		const { task } = this.failedChecks;
		if (task && verdict.state === "finished") return {
			state: "failed",
			detail: "stopped for failing its health check",
			task
		};
		if (!deployed || replaced || verdict.state === "failed") return verdict;
		if (look.asked - this.began < UPDATE_BEGINS) return {
			state: "waiting",
			detail: "handed over",
			progressing: true
		};
		return require_verdict.isUpdating(service) ? {
			...verdict,
			reached: void 0
		} : verdict;
	}
	remember(service, replaced, look) {
		const rolledBack = this.expected.deployed && service.UpdateStatus?.State?.startsWith("rollback");
		for (const task of service.tasks) {
			const { State: state } = task.Status;
			if (this.seen.get(task.ID)?.state !== state) this.seen.set(task.ID, {
				state,
				since: performance.now()
			});
			if (!(!this.earlier.has(task.ID) || !replaced && !this.isHistory(task)) || !(rolledBack || require_start.isCurrent(task, service))) continue;
			this.hasRun ||= [
				"running",
				"complete",
				"failed"
			].includes(state);
			this.failedChecks.note(task, look.asked);
			this.notePassingFault(task, look.asked);
			const isBlameless = require_start.wasEvicted(task) || this.unlucky.has(task.ID);
			if (require_start.isFailure(task, service) && !isBlameless && !this.failures.has(task.ID)) this.failures.set(task.ID, {
				task,
				duringStartUp: look.othersAreStarting()
			});
		}
	}
	isHistory({ ID }) {
		const earlier = this.earlier.get(ID);
		return earlier !== void 0 && require_start.hasEnded(earlier);
	}
	notePassingFault(task, now) {
		const fault = require_start.passingFaultOf(task);
		if (!fault) return;
		this.firstFaultAt ??= now;
		if (now - this.firstFaultAt < FAULT_PASSES) this.unlucky.set(task.ID, fault);
	}
	isLingering(service, now) {
		const leaving = require_start.presentTasks(service).filter(require_start.isStopping);
		for (const { ID } of leaving) if (!this.stopping.has(ID)) this.stopping.set(ID, now);
		return leaving.some(({ ID }) => now - (this.stopping.get(ID) ?? now) < LEAVES_DNS);
	}
	judgeObstacles(service, now) {
		const nudge = (task, restart) => {
			if (!this.nudged.has(task.ID)) this.nudge = {
				after: task.ID,
				restart
			};
			this.nudged.add(task.ID);
		};
		const turnedAway = require_start.latestTasks(service).find((task) => this.unlucky.has(task.ID) && require_start.hasEnded(task));
		const fault = turnedAway && this.unlucky.get(turnedAway.ID);
		if (fault && require_start.isFinal(turnedAway, service)) {
			if (now - (this.seen.get(turnedAway.ID)?.since ?? now) > DEADLOCK_IS_SURE) nudge(turnedAway, true);
			return {
				state: "waiting",
				detail: fault
			};
		}
		const stoppedAt = (require_verdict.hasTasksToReplace(service) ? require_verdict.harmlessPause(service) : void 0) ?? require_verdict.blockingTask(service);
		if (stoppedAt) nudge(stoppedAt, false);
		if (this.nudge) return {
			state: "waiting",
			detail: "telling Swarm to go on with the update",
			progressing: true
		};
		const deadlocked = require_verdict.deadlockedTask(service);
		if (!deadlocked) this.unblockedAt = now;
		if (!deadlocked || now - this.unblockedAt < DEADLOCK_IS_SURE) return void 0;
		return {
			state: "failed",
			detail: `start-first cannot begin: ${require_failures.causeOf(deadlocked)}; ${require_verdict.NO_ROOM_HINT}`
		};
	}
	withDeadline(verdict, service, now) {
		const { deployed, before, wasDown, needed, timeout, allowsSlowStart } = this.expected;
		const blame = this.blameFor(service);
		if (allowsSlowStart && !(wasDown && this.failures.size > 0)) this.starting.note(service, now);
		if (verdict.state !== "waiting") return verdict.state === "failed" ? {
			...verdict,
			blame
		} : verdict;
		const isWorthWaiting = (verdict.progressing ?? verdict.window !== void 0) && (needed || blame === "outside");
		const delays = deployed && before && !wasDown ? require_verdict.configuredDelays(service) : 0;
		const limit = blame && !isWorthWaiting ? Math.min(timeout, TIME_TO_RECOVER) : timeout + delays + this.starting.total;
		const window = verdict.window ? verdict.window + UPDATE_BEGINS : 0;
		if (now - this.waitingSince < limit + window) return verdict;
		return {
			...verdict,
			state: "failed",
			detail: `not ready after ${require_start.formatDuration(limit)}: ${verdict.detail}`,
			blame
		};
	}
	blameFor(service) {
		const { wasDown, deployed, before } = this.expected;
		if (wasDown) return "already-down";
		if (deployed || this.failures.size > 0) return void 0;
		return before?.tasks.some((task) => require_start.isActive(task) && require_start.hasLostItsNode(task, service)) ? "outside" : void 0;
	}
};
async function hasExitedUnreported(swarm, { Status, DesiredState, NodeID }) {
	const container = Status.ContainerStatus?.ContainerID;
	const isHere = NodeID === (await swarm.ready).Swarm?.NodeID;
	if (Status.State !== "running" || DesiredState !== "running" || !container || !isHere) return false;
	const path = `/containers/${container}/json`;
	return (await swarm.engine.get(path).catch(require_engine.allow(403, 404)))?.State.Running === false;
}
const NODES_KEEP = 1e3;
var Watch = class {
	target;
	patience;
	othersAreHeld;
	services;
	followed = new Map();
	meddling = new Map();
	nodes;
	nodesReadAt = -1e400;
	constructor(target, before, patience, othersAreHeld = () => false) {
		this.target = target;
		this.patience = patience;
		this.othersAreHeld = othersAreHeld;
		this.services = new Map(before);
	}
	followUnchanged(name, expected) {
		this.follow(name, {
			...expected,
			deployed: false
		}, this.services.get(name));
		this.observe(name, performance.now());
	}
	followDeployed(name, written, expected) {
		this.follow(name, {
			...expected,
			deployed: true
		}, written);
		this.services.set(name, {
			tasks: [],
			...this.services.get(name),
			...written
		});
		for (const { observer } of this.followed.values()) if (observer.expected.wasDown) observer.restartClock();
	}
	get verdicts() {
		return new Map([...this.followed].map(([name, { observer }]) => [name, observer.verdict]));
	}
	get isSettled() {
		return [...this.followed.values()].every(({ observer }) => observer.verdict.state !== "waiting");
	}
	verdictOf(name) {
		return this.followed.get(name)?.observer.verdict;
	}
	hasRun(name) {
		return this.followed.get(name)?.observer.hasRun ?? false;
	}
	get active() {
		return [...this.followed].filter(([, { observer }]) => observer.expected.deployed || !require_verdict.isUp(observer.verdict.state)).map(([name]) => name);
	}
	async look(names) {
		const { seen, isAll, asked } = await this.readPatiently(names);
		if (isAll) this.services.clear();
		for (const [name, service] of seen) this.services.set(name, service);
		const judged = [...this.followed.keys()].filter((name) => isAll || seen.has(name));
		for (const name of judged) this.observe(name, asked);
		await Promise.all(judged.map((name) => this.nudge(name)));
		return isAll;
	}
	async askContainers() {
		const check = async ([name, { observer }]) => {
			const tasks = observer.expected.deployed && require_verdict.isUp(observer.verdict.state) ? this.services.get(name)?.tasks : [];
			if ((await Promise.all((tasks ?? []).map((task) => hasExitedUnreported(this.target.swarm, task)))).includes(true)) observer.noteExitedContainer(performance.now());
		};
		await Promise.all([...this.followed].map(check));
	}
	warn() {
		const { report } = this.target.findings;
		for (const [name, change] of this.meddling) report({
			rule: "outside-change",
			message: `${name} was changed from outside during the release: ${change}`,
			hint: "the next apply undoes that"
		});
		for (const name of this.followed.keys()) {
			const service = this.services.get(name);
			if (service && require_start.isOverrunning(service)) report({
				rule: "job-overrun",
				message: `Swarm has started the job ${name} more often than it should, and may go on doing so`,
				hint: "restart the engine of the leader, and then apply with --force"
			});
		}
		for (const finding of require_passing_ports.leftUndone(this.services, this.target.stack)) report(finding);
	}
	async readPatiently(names = []) {
		const { swarm, stack, signal } = this.target;
		const ids = [...new Set(names)].flatMap((name) => this.services.get(name)?.ID ?? []);
		const isFew = ids.length > 0 && ids.length <= this.services.size / 2;
		for (const deadline = performance.now() + this.patience;; await (0, node_timers_promises.setTimeout)(500)) {
			signal.throwIfAborted();
			const asked = performance.now();
			const nodes = asked - this.nodesReadAt < NODES_KEEP ? this.nodes : void 0;
			try {
				const some = isFew ? await require_live.readSomeServices(swarm, stack, ids, nodes) : void 0;
				const seen = some ?? await require_live.readServices(swarm, stack, nodes);
				if (!nodes) [this.nodes, this.nodesReadAt] = [[...seen.values()][0]?.nodes, asked];
				return {
					seen,
					isAll: !some,
					asked
				};
			} catch (error) {
				if (!(error instanceof require_engine.Refusal) || performance.now() > deadline) throw error;
			}
		}
	}
	follow(name, expected, service) {
		const observer = new Observer({
			...expected,
			before: this.services.get(name)
		}, this.target.swarm.now());
		this.followed.set(name, {
			observer,
			spec: service?.Spec
		});
	}
	observe(name, asked) {
		const service = this.services.get(name);
		const isStarting = ([other, { observer }]) => other !== name && observer.isStarting;
		this.followed.get(name)?.observer.observe({
			service,
			asked,
			outsideChange: service && this.outsideChangeTo(name, service),
			othersAreStarting: () => this.othersAreHeld(name) || [...this.followed].some(isStarting)
		});
	}
	outsideChangeTo(name, service) {
		const { spec, observer } = this.followed.get(name) ?? {};
		const isSwarmsDoing = observer?.expected.deployed && service.UpdateStatus?.State?.startsWith("rollback");
		const change = spec && spec !== service.Spec && !isSwarmsDoing ? require_live.outsideChangeOf(spec, service.Spec) : void 0;
		if (change?.harmless) this.meddling.set(name, change.text);
		else this.meddling.delete(name);
		return change?.harmless ? void 0 : change?.text;
	}
	async nudge(name) {
		const [nudge, service] = [this.followed.get(name)?.observer.nudge, this.services.get(name)];
		if (nudge && service) await require_services.resumeUpdate(this.target.swarm, service, nudge.after, nudge.restart);
	}
};
const SLOW_PAUSE = 400;
const LONGEST_PAUSE = 1e3;
function deployInOrder(schedule, target) {
	const { keptOn } = schedule.data;
	const atHome = (name, spec) => keptOn.has(name) ? require_start.withHome(spec, keptOn.get(name)?.id) : spec;
	const specs = new Map([...schedule.specs].map(([name, spec]) => [name, atHome(name, require_live.withoutEarlyNames(spec))]));
	return new OrderedDeploy({
		...schedule,
		specs
	}, target).run();
}
var OrderedDeploy = class {
	schedule;
	target;
	queue;
	handOver;
	writers;
	watch;
	refusal;
	constructor(schedule, target) {
		this.schedule = schedule;
		this.target = target;
		const { before, gates, timeout, watched } = schedule;
		this.queue = new Queue(gates, timeout);
		this.handOver = new HandOver(schedule, target);
		this.writers = new Writers(schedule, this.handOver, target);
		this.watch = new Watch(target, before, timeout, (name) => this.queue.holdsOthersThan(name));
		for (const [name, expected] of watched) if (!gates.has(name)) this.watch.followUnchanged(name, expected);
	}
	async run() {
		const { schedule, target, watch, handOver } = this;
		await this.untilSettled().catch((error) => this.keepRefusal(error));
		if (!this.mustStop()) watch.warn();
		const reports = await withLastLogLines(this.reports(), watch.verdicts, schedule.unreadable ?? [], target);
		const refusal = this.refusal && target.context.secrets.redact(this.refusal.message);
		const written = [...handOver.written.keys()];
		return {
			failure: refusal ?? failureIn(reports.filter(({ blame }) => !blame)),
			hint: this.refusal?.hint,
			reports,
			written: handOver.written,
			touched: [...handOver.touched],
			ranJobs: written.filter((name) => watch.hasRun(name) && this.ranAsJob(name)),
			runningJobs: written.filter((name) => this.isRunningJob(name)),
			services: watch.services
		};
	}
	async untilSettled() {
		const { queue, watch } = this;
		const { reporter } = this.target.context;
		await untilJobsEnd(this.schedule.busy ?? [], watch, this.schedule.timeout, this.target);
		if (this.awaited().length > 0) await watch.look(this.awaited());
		await this.handOverWhatIsDue();
		if (this.schedule.watched.size === 0 && queue.isEmpty) return;
		reporter.phase("Watch");
		for (let mayBeLast = false;;) {
			const asked = performance.now();
			const sawAll = await watch.look(mayBeLast ? void 0 : [...watch.active, ...this.awaited()]);
			if (this.isSettled() && !sawAll) await watch.look();
			if (this.isSettled()) await watch.askContainers();
			if (!this.mustStop()) await this.handOverWhatIsDue();
			reporter.services(this.reports());
			if (this.mustStop() ? !this.isMigrating() : this.isSettled()) return;
			const rest = this.restOfWindows();
			mayBeLast = rest !== void 0 && rest <= LONGEST_PAUSE;
			if (rest === void 0) {
				await (0, node_timers_promises.setTimeout)(this.pause());
				continue;
			}
			this.schedule.whenStarted?.();
			await (0, node_timers_promises.setTimeout)(Math.max(0, asked + Math.min(rest, LONGEST_PAUSE) - performance.now()) + 1);
		}
	}
	pause() {
		const { queue, watch } = this;
		const services = (names) => names.flatMap((name) => watch.services.get(name) ?? []);
		const waiting = services(watch.active.filter((name) => watch.verdictOf(name)?.state === "waiting"));
		if (queue.isEmpty && waiting.every(require_start.awaitsOldTasks)) return SLOW_PAUSE;
		const tasks = services(watch.active).flatMap((service) => service.tasks);
		return Math.min(100 + 5 * tasks.length, SLOW_PAUSE);
	}
	awaited() {
		const renamed = this.queue.waiting.filter((name) => this.withOtherAliases(name).length > 0);
		return [
			...this.queue.awaited,
			...renamed,
			...this.writers.concernedBy(this.queue.waiting, this.watch.services)
		];
	}
	async handOverWhatIsDue() {
		const { schedule, watch, handOver } = this;
		const specs = await this.takeTurns();
		if (specs.size === 0) return;
		await handOver.send(specs, watch.services).catch((error) => this.keepRefusal(error));
		for (const name of specs.keys()) {
			const [written, expected] = [handOver.written.get(name), schedule.watched.get(name)];
			if (written && expected) watch.followDeployed(name, written, expected);
		}
	}
	async takeTurns() {
		const { schedule, queue, watch } = this;
		const due = queue.due(watch, (gate) => Boolean(gate.optional ?? schedule.goOn));
		const holds = await this.writers.holdsOf(due.map(({ name }) => name), watch.services);
		for (const { name } of due.filter((turn) => !holds.has(turn.name))) {
			const old = this.withOtherAliases(name);
			if (old.length === 0) continue;
			await this.handOver.stop([name], watch.services);
			holds.set(name, {
				goal: "its old tasks to stop, since its aliases change",
				grace: require_start.longestGraceOf(old)
			});
		}
		for (const [name, hold] of holds) queue.hold(name, hold);
		const specs = new Map();
		for (const { name, passed, early } of due) {
			const spec = schedule.specs.get(name);
			if (!spec || holds.has(name)) continue;
			queue.take(name);
			for (const gate of passed) this.warnOfPassedGate(name, gate);
			const starting = early.flatMap((other) => watch.services.get(other) ?? []);
			specs.set(name, require_live.withEarlyNames(spec, starting));
		}
		return specs;
	}
	withOtherAliases(name) {
		const [service, spec] = [this.watch.services.get(name), this.schedule.specs.get(name)];
		return service && spec && this.schedule.renamed?.includes(name) ? require_start.tasksWithOtherAliases(service, spec) : [];
	}
	restOfWindows() {
		const waiting = [...this.watch.verdicts.values()].filter(({ state }) => state === "waiting");
		const remaining = waiting.flatMap((verdict) => verdict.remaining ?? []);
		return this.queue.isEmpty && remaining.length > 0 && remaining.length === waiting.length ? Math.max(...remaining) : void 0;
	}
	reports() {
		return [...reportsOf(this.watch.verdicts, this.target.context), ...this.queue.reports(this.watch)].sort((one, other) => one.name < other.name ? -1 : 1);
	}
	mustStop() {
		if (this.schedule.goOn) return false;
		return this.refusal !== void 0 || this.reports().some(({ state, blame }) => state === "failed" && !blame);
	}
	isSettled() {
		return this.queue.isEmpty && this.watch.isSettled;
	}
	isMigrating() {
		return [...this.handOver.written.keys()].some((name) => {
			const [verdict, service] = [this.watch.verdictOf(name), this.watch.services.get(name)];
			if (this.schedule.watched.get(name)?.role !== "job" || verdict?.state !== "waiting") return false;
			return verdict.progressing === true || service !== void 0 && require_start.isAtWork(service);
		});
	}
	isRunningJob(name) {
		const [role, seen] = [this.schedule.watched.get(name)?.role, this.watch.services.get(name)];
		const service = seen && {
			...seen,
			role
		};
		return service !== void 0 && require_start.natureOf(service) === "job" && require_start.isAtWork(service) && !require_start.hasFailedTask(service);
	}
	ranAsJob(name) {
		const [role, service] = [this.schedule.watched.get(name)?.role, this.watch.services.get(name)];
		const nature = service && require_start.natureOf({
			Spec: service.Spec,
			role
		});
		if (nature !== "one-shot") return nature === "job";
		const state = this.watch.verdictOf(name)?.state;
		return state === "finished" || state === "failed" && role !== "server";
	}
	warnOfPassedGate(name, gate) {
		const why = gate.optional ? "it is not required" : "it has failed";
		const message = `${name} goes ahead without waiting for ${require_start.describeGate(gate)}, since ${why}`;
		this.target.findings.report({
			rule: "optional-dependency",
			message
		});
	}
	keepRefusal(error) {
		if (!(error instanceof require_start.ImkaError) || this.target.signal.aborted) throw error;
		this.refusal ??= error;
	}
};
async function redeploy(specs, live, given, target) {
	const schedule = scheduleOf(specs, await require_passing_ports.checkedDataOf(specs, live, target), live, given);
	for (const [name, spec] of specs) if (startsNoTask(spec, live.services.get(name)?.Spec)) schedule.gates.set(name, []);
	return deployInOrder({
		...schedule,
		busy: jobsInTheWay([...specs.keys()], live),
		force: true
	}, target);
}
function scheduleOf(specs, data, live, given) {
	const [timeout, allowsSlowStart] = [given ?? require_start.defaults.timeout, given === void 0];
	const names = [...specs.keys()];
	return {
		specs,
		data,
		before: live.services,
		gates: require_start.gatesOf(names, require_release.currentRelease(live.releases)?.stack.order ?? require_start.NO_ORDER),
		watched: new Map(names.map((name) => [name, {
			role: live.services.get(name)?.role,
			timeout,
			allowsSlowStart
		}])),
		unreadable: require_secret_holders.servicesWithSecrets(live),
		remove: [],
		logins: new Map(),
		timeout
	};
}
function startsNoTask(spec, before) {
	return require_start.replicasOf(spec) === 0 || before !== void 0 && require_start.replicasOf(spec) < require_start.replicasOf(before);
}
Object.defineProperty(exports, "Watch", {
	enumerable: true,
	get: function() {
		return Watch;
	}
});
Object.defineProperty(exports, "deployInOrder", {
	enumerable: true,
	get: function() {
		return deployInOrder;
	}
});
Object.defineProperty(exports, "failureIn", {
	enumerable: true,
	get: function() {
		return failureIn;
	}
});
Object.defineProperty(exports, "jobsInTheWay", {
	enumerable: true,
	get: function() {
		return jobsInTheWay;
	}
});
Object.defineProperty(exports, "redeploy", {
	enumerable: true,
	get: function() {
		return redeploy;
	}
});
Object.defineProperty(exports, "reportsOf", {
	enumerable: true,
	get: function() {
		return reportsOf;
	}
});
Object.defineProperty(exports, "runIdsOf", {
	enumerable: true,
	get: function() {
		return runIdsOf;
	}
});
Object.defineProperty(exports, "scheduleOf", {
	enumerable: true,
	get: function() {
		return scheduleOf;
	}
});
Object.defineProperty(exports, "specToHandOver", {
	enumerable: true,
	get: function() {
		return specToHandOver;
	}
});
Object.defineProperty(exports, "untilEnded", {
	enumerable: true,
	get: function() {
		return untilEnded;
	}
});
Object.defineProperty(exports, "withLastLogLines", {
	enumerable: true,
	get: function() {
		return withLastLogLines;
	}
});
