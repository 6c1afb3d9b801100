"use strict";
const require_secret_holders = require("./secret-holders.part.js");
const require_connect = require("./connect.part.js");
const require_start = require("./start.part.js");
const require_live = require("./live.part.js");
const require_read = require("./read.part.js");
const require_engine = require("./engine.part.js");
const require_tasks = require("./tasks.part.js");
const require_named_stack = require("./named-stack.part.js");
const require_select_services = require("./select-services.part.js");
var StackLog = class {
	swarm;
	sources;
	note;
	newest = new Map();
	reportedNodes = new Set();
	arrivals = [];
	constructor(swarm, sources, note) {
		this.swarm = swarm;
		this.sources = sources;
		this.note = note;
	}
	async read(query) {
		this.noteDeadNodes();
		const queue = this.sources.services.entries();
		const readNext = async () => {
			for (const [name, { ID }] of queue) {
				const reading = require_read.readServiceLog(this.swarm.transport, ID, query, (line) => this.arrive(name, line));
				this.noteEnding(name, await reading.catch(require_engine.allow(404)) ?? { complaint: "it has been removed" });
			}
		};
		await Promise.all(Array.from({ length: 8 }, readNext));
		return this.takeArrived(1e400);
	}
	arrive(service, line) {
		if (line.time > (this.newest.get(line.task) ?? "")) this.newest.set(line.task, line.time);
		this.arrivals.push({
			line: {
				...line,
				service
			},
			at: performance.now()
		});
	}
	async takeArrived(moment) {
		const sorted = this.arrivals.sort((a, b) => Number(a.line.time > b.line.time) - Number(a.line.time < b.line.time));
		const lines = sorted.splice(0, sorted.findLastIndex(({ at }) => at < moment) + 1).map(({ line }) => line);
		if (lines.some(({ task }) => !this.sources.of(task))) await this.refresh();
		return lines.map((line) => ({
			...line,
			...this.sources.of(line.task) ?? { replica: line.service }
		}));
	}
	async refresh() {
		await this.sources.refresh().catch((error) => {
			if (!(error instanceof require_engine.Refusal)) throw error;
		});
		this.noteDeadNodes();
	}
	noteDeadNodes() {
		for (const [node, services] of this.sources.deadNodes()) {
			if (this.reportedNodes.has(node)) continue;
			this.reportedNodes.add(node);
			this.note({ message: `the node ${node} is down, so its lines of ${services.join(", ")} are missing` });
		}
	}
	noteEnding(name, { stalled, complaint = "" }) {
		const isKnown = (reason) => [...this.reportedNodes].some((node) => reason.startsWith(`node ${node} `));
		const reasons = this.sources.withHostNames(complaint).split(", ").filter((reason) => reason && !isKnown(reason));
		if (stalled) reasons.push(`a node has not answered for ${require_start.formatDuration(require_read.PATIENCE)}`);
		if (reasons.length) this.note({ message: `lines of ${name} may be missing: ${reasons.join(", ")}` });
	}
};
const LOGIN_EVERY = 300;
const HOLD = 250;
const REFRESH_EVERY = 3e3;
const CLOCK_MARGIN = 6e4;
const CATCH_UP_LINES = 1e5;
async function followLog(log, since, signal, print) {
	const readers = new Map([...log.sources.services.keys()].map((name) => [name, new AbortController()]));
	const failure = new AbortController();
	const following = [...readers].map(async ([name, reader], index) => {
		const ended = AbortSignal.any([signal, reader.signal]);
		await require_live.pause(Math.max(0, index + 1 - 8) * LOGIN_EVERY, ended);
		await followService(log, name, since, ended).catch((error) => failure.abort(error));
	});
	try {
		for (let refreshed = performance.now(); !signal.aborted && readers.size; await require_live.pause(HOLD / 2, signal)) {
			failure.signal.throwIfAborted();
			print(await log.takeArrived(performance.now() - HOLD));
			if (performance.now() - refreshed < REFRESH_EVERY) continue;
			await log.refresh();
			refreshed = performance.now();
			dropRemoved(log, readers);
		}
	} finally {
		for (const reader of readers.values()) reader.abort();
		await Promise.all(following);
	}
	print(await log.takeArrived(1e400));
}
async function followService(log, name, earliest, signal) {
	const { swarm, sources } = log;
	const id = sources.services.get(name)?.ID;
	let since = earliest;
	for (let attempt = 1; id && !signal.aborted; attempt++) {
		const seen = new Map(log.newest);
		const opened = swarm.now();
		const query = {
			follow: true,
			since,
			tail: CATCH_UP_LINES,
			signal
		};
		const { complaint = "Docker ended it" } = await require_read.readServiceLog(swarm.transport, id, query, (line) => {
			if (line.time > (seen.get(line.task) ?? "")) log.arrive(name, line);
		}).catch((error) => {
			if (error instanceof require_start.ImkaError) return { complaint: error.message };
			throw error;
		});
		if (signal.aborted) return;
		const hasWorked = swarm.now() - opened > CLOCK_MARGIN;
		if (hasWorked) since = require_read.logTime(swarm.now() - CLOCK_MARGIN);
		if (hasWorked || attempt === 1) log.note({ message: `the log of ${name} broke off, and is opened again: ${complaint}` });
		await require_live.pause(REFRESH_EVERY, signal);
	}
}
function dropRemoved(log, readers) {
	for (const [name, reader] of readers) {
		if (log.sources.services.has(name)) continue;
		log.note({ message: `${name} has been removed` });
		reader.abort();
		readers.delete(name);
	}
}
const READABLE_DRIVERS = [
	"json-file",
	"local",
	"journald"
];
var LogSources = class {
	swarm;
	stack;
	services;
	tasks = new Map();
	nodes = new Map();
	constructor(swarm, stack, services) {
		this.swarm = swarm;
		this.stack = stack;
		this.services = services;
		for (const [name, service] of services) this.learn(name, service);
	}
	async refresh() {
		const services = await require_live.readServices(this.swarm, this.stack);
		for (const [name, known] of this.services) {
			const service = services.get(name);
			if (service?.ID === known.ID) this.learn(name, service);
			else this.services.delete(name);
		}
	}
	of(task) {
		return this.tasks.get(task);
	}
	deadNodes() {
		const dead = new Map();
		for (const node of [...this.nodes.values()].filter(require_tasks.isDown)) {
			const names = [...this.services].filter(([, { tasks }]) => tasks.some(({ NodeID }) => NodeID === node.ID)).map(([name]) => name);
			if (names.length) dead.set(require_tasks.nameOfNode(node), names);
		}
		return dead;
	}
	withHostNames(text) {
		return text.replace(/\b[a-z\d]{25}\b/g, (id) => this.nodes.get(id)?.Description?.Hostname ?? id);
	}
	learn(name, service) {
		this.services.set(name, service);
		for (const node of service.nodes ?? []) this.nodes.set(node.ID, node);
		for (const { ID, Slot, NodeID = "" } of service.tasks) {
			if (!NodeID) continue;
			const node = this.nodes.get(NodeID)?.Description?.Hostname;
			const place = require_tasks.isGlobal(service.Spec) ? node : Slot;
			this.tasks.set(ID, {
				replica: place ? `${name}.${place}` : name,
				node
			});
		}
	}
};
function unreadableDriver({ TaskTemplate }) {
	const { LogDriver } = TaskTemplate;
	const { Name: name, Options: options } = LogDriver ?? {};
	if (!name || READABLE_DRIVERS.includes(name)) return void 0;
	return name === "none" || /^(true|t|1)$/i.test(options?.["cache-disabled"] ?? "") ? name : void 0;
}
const DEFAULT_TAIL = 1e3;
function logs(options, context, print) {
	const { stack, tail = options.since ? 1e400 : DEFAULT_TAIL } = options;
	const { signal } = context;
	const note = (problem) => context.reporter.warn({
		rule: "logs",
		...problem
	});
	return require_connect.withSwarm(options, context, async (swarm) => {
		const live = await require_named_stack.readStack(swarm, stack);
		require_secret_holders.keepSecretsOf(live, context.secrets);
		const sources = new LogSources(swarm, stack, readableServices(live, options, note));
		const start = swarm.now();
		const since = options.since && ("ago" in options.since ? Math.max(0, start - options.since.ago) : options.since.at);
		const log = new StackLog(swarm, sources, note);
		const query = {
			since: since === void 0 ? void 0 : require_read.logTime(since),
			tail: tail < 1e400 ? tail + 1 : void 0
		};
		const { kept, cut } = lastLines(await log.read({
			...query,
			signal
		}), tail);
		if (!options.follow) signal.throwIfAborted();
		print(kept);
		if (cut.length && options.tail === void 0) note({
			message: `only the last ${tail} lines of ${cut.join(", ")} are shown`,
			hint: "see more with --tail or --since"
		});
		if (options.follow) await followLog(log, require_read.logTime(Math.max(since ?? 0, start - CLOCK_MARGIN)), signal, print);
	});
}
function readableServices(live, options, note) {
	const { stack } = options;
	const withheld = options.withholdSecrets ? require_secret_holders.servicesWithSecrets(live) : [];
	const readable = new Map();
	for (const [name, service] of require_select_services.selectServices(stack, live.services, options.services)) {
		const driver = unreadableDriver(service.Spec);
		if (driver) note({ message: `the logs of ${name} cannot be read: its log driver "${driver}" keeps none on the node` });
		else if (withheld.includes(name)) note({
			message: `the logs of ${name} are not shown, as they may hold a secret`,
			hint: `run "imka logs ${stack} ${name}" on your machine, or set "show-logs: true"`
		});
		else readable.set(name, service);
	}
	return readable;
}
function lastLines(lines, tail) {
	const counts = new Map();
	return {
		kept: lines.toReversed().filter(({ replica }) => {
			const count = (counts.get(replica) ?? 0) + 1;
			counts.set(replica, count);
			return count <= tail;
		}).reverse(),
		cut: [...counts].flatMap(([replica, count]) => count > tail ? [replica] : []).sort()
	};
}
exports.logs = logs;
