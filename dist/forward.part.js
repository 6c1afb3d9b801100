"use strict";
const require_start = require("./start.part.js");
const require_connect = require("./connect.part.js");
const require_engine = require("./engine.part.js");
const require_live = require("./live.part.js");
const require_named_stack = require("./named-stack.part.js");
const require_converse = require("./converse.part.js");
const require_reach = require("./reach.part.js");
const require_select_services = require("./select-services.part.js");
const require_select_task = require("./select-task.part.js");
let node_events = require("node:events");
let node_net = require("node:net");
const LOOPBACK = "127.0.0.1";
const OPENED_AT_ONCE = 6;
var LocalPort = class {
	onFailure;
	server = (0, node_net.createServer)({
		allowHalfOpen: true,
		noDelay: true
	}, (socket) => this.accept(socket));
	waiting = new Set();
	opening = new Set();
	connected = new Set();
	dial;
	constructor(onFailure) {
		this.onFailure = onFailure;
	}
	async listen(port) {
		await (0, node_events.once)(this.server.listen(port, LOOPBACK), "listening").catch((error) => {
			const reason = require_start.codeOf(error) === "EADDRINUSE" ? "it is in use" : require_start.messageOf(error);
			throw new require_start.ImkaError(`cannot listen on port ${port} of this machine: ${reason}`, { hint: "choose another, as LOCAL:PORT; 0 takes any that is free" });
		});
		return `${LOOPBACK}:${this.server.address().port}`;
	}
	leadTo(dial) {
		this.dial = dial;
		for (const socket of this.connected) socket.destroy();
		this.openNext();
	}
	close() {
		this.server.close();
		for (const socket of [...this.waiting, ...this.connected]) socket.destroy();
	}
	accept(socket) {
		this.waiting.add(socket);
		socket.on("error", () => void 0);
		socket.on("close", () => {
			for (const sockets of [
				this.waiting,
				this.opening,
				this.connected
			]) sockets.delete(socket);
			this.openNext();
		});
		this.openNext();
	}
	openNext() {
		for (const socket of this.waiting) {
			if (!this.dial || this.opening.size >= OPENED_AT_ONCE) return;
			this.waiting.delete(socket);
			if (!socket.destroyed) this.connect(socket, this.dial);
		}
	}
	connect(socket, dial) {
		this.opening.add(socket);
		this.connected.add(socket);
		const pipe = dial(() => {
			this.opening.delete(socket);
			this.openNext();
		});
		socket.on("close", () => pipe.close()).pipe(pipe.input);
		pipe.output.pipe(socket);
		pipe.output.on("error", (error) => {
			if (socket.destroyed) return;
			this.onFailure(error.message);
			socket.resetAndDestroy();
		});
	}
};
const HIGHEST_PORT = 65535;
const LISTENING = /^ *\d+: ([\dA-F]+):([\dA-F]{4}) \S+ 0A /gm;
const DOCKERS_DNS = "127.0.0.11";
function parsePorts(text) {
	const [, local, remote] = /^(?:(\d+):)?(\d+)$/.exec(text) ?? [];
	const ports = {
		local: Number(local ?? remote),
		remote: Number(remote)
	};
	if (ports.local <= HIGHEST_PORT && ports.remote >= 1 && ports.remote <= HIGHEST_PORT) return ports;
	throw new require_start.ImkaError(`"${text}" is not [LOCAL:]PORT`, { hint: "write it like 5432 or 15432:5432; forward is for TCP, and listens on 127.0.0.1 only" });
}
function listenersIn(tables) {
	return [...tables.matchAll(LISTENING)].map(([, address = "", port = ""]) => ({
		host: hostOf(address),
		port: parseInt(port, 16)
	})).filter(({ host }) => host !== DOCKERS_DNS);
}
function hostOf(hex) {
	const bytes = Buffer.from(hex, "hex").swap32();
	if (bytes.every((byte) => byte === 0)) return "127.0.0.1";
	return bytes.length === 4 || bytes.toString("hex").startsWith(`${"0".repeat(20)}ffff`) ? bytes.subarray(-4).join(".") : `[${bytes.toString("hex").replace(/.{4}(?!$)/g, "$&:")}]`;
}
const POLL_EVERY = 1e3;
async function forward(options, context, announce) {
	const { stack } = options;
	const { reporter, signal } = context;
	const { local, remote } = parsePorts(options.ports);
	const image = await require_reach.helperImageOf(options, context.environment);
	const port = new LocalPort((reason) => reporter.info(`A connection to port ${remote} failed: ${reason}`));
	const address = await port.listen(local);
	const serve = (swarm, name, task) => require_reach.withNodeEngine(swarm, task.nodeId, options, context, (node) => {
		const hostConfig = { NetworkMode: `container:${task.container}` };
		return require_reach.withHelper(swarm, node, {
			image,
			hostConfig,
			signal
		}, async (helper, lost) => {
			const [host, versionStatus] = await Promise.all([hostOfPort(node, helper, remote, context), require_converse.execute(node, helper, { Cmd: ["socat", "-V"] }, { print: () => void 0 }, signal)]);
			if (versionStatus !== 0) throw require_reach.unusableImage(image, node.name, require_reach.NO_SOCAT);
			port.leadTo((onStart) => require_reach.dialFrom(node, helper, `TCP:${host}:${remote},nodelay,cool-write`, onStart));
			announce(`Forwarding ${address} to port ${remote} of ${name}, ${require_select_task.describeTask(task)}`);
			await untilStopped(swarm, task, AbortSignal.any([signal, lost])).finally(() => port.leadTo(void 0));
		});
	});
	try {
		await require_connect.withSwarm(options, context, async (swarm) => {
			const [name, service] = require_select_services.selectService(stack, (await require_named_stack.readStack(swarm, stack)).services, options.service);
			for (let task = require_select_task.selectTask(stack, name, service, options);; task = await nextTask(swarm, options, signal)) {
				await serve(swarm, name, task).catch(async (error) => {
					if (signal.aborted || await isRunning(swarm, task)) throw error;
				});
				reporter.info(`That task has stopped; waiting for another of ${name}`);
			}
		});
	} catch (error) {
		if (!signal.aborted) throw error;
	} finally {
		port.close();
	}
}
async function hostOfPort(node, helper, port, { reporter, signal }) {
	let tables = "";
	await require_converse.execute(node, helper, { Cmd: [
		"cat",
		"/proc/net/tcp",
		"/proc/net/tcp6"
	] }, { print: ({ data }) => void (tables += data.toString()) }, signal);
	const listeners = listenersIn(tables);
	const listener = listeners.find((one) => one.port === port);
	if (listener) return listener.host;
	const others = [...new Set(listeners.map((one) => one.port))].join(", ");
	reporter.info(`Nothing listens on port ${port} there at the moment${others && `, but on ${others}`}`);
	return "127.0.0.1";
}
async function isRunning(swarm, { id }) {
	const task = await swarm.engine.get(`/tasks/${id}`).catch(require_engine.allow(404));
	return task?.DesiredState === "running" && !require_start.hasEnded(task);
}
async function untilStopped(swarm, task, signal) {
	do {
		await require_live.pause(POLL_EVERY, signal);
		signal.throwIfAborted();
	} while (await isRunning(swarm, task));
}
async function nextTask(swarm, options, signal) {
	for (;; await require_live.pause(POLL_EVERY, signal)) {
		signal.throwIfAborted();
		const [, service] = require_select_services.selectService(options.stack, await require_live.readServices(swarm, options.stack), options.service);
		const task = require_select_task.findTask({
			...service,
			tasks: service.tasks.filter(require_start.isServing)
		}, options);
		if (task) return task;
	}
}
exports.forward = forward;
