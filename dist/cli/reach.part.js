"use strict";
const require_tasks = require("./tasks.part.js");
const require_start = require("./start.part.js");
const require_engine = require("./engine.part.js");
const require_connect = require("./connect.part.js");
const require_live = require("./live.part.js");
let node_stream_consumers = require("node:stream/consumers");
const require_image = require("./image.part.js");
const require_stream = require("./stream.part.js");
const require_leases = require("./leases.part.js");
let node_crypto = require("node:crypto");
let node_timers_promises = require("node:timers/promises");
let node_events = require("node:events");
let node_stream = require("node:stream");
let node_tls = require("node:tls");
const HEADER = 8;
const STDOUT = 1;
async function* splitStreams(bytes) {
	let header = Buffer.alloc(0);
	let stream = "stdout";
	let missing = 0;
	for await (let chunk of bytes) while (chunk.length > 0) {
		const part = chunk.subarray(0, missing || HEADER - header.length);
		chunk = chunk.subarray(part.length);
		if (missing > 0) {
			missing -= part.length;
			yield {
				stream,
				data: part
			};
			continue;
		}
		header = Buffer.concat([header, part]);
		if (header.length < HEADER) continue;
		stream = header[0] === STDOUT ? "stdout" : "stderr";
		missing = header.readUInt32BE(4);
		header = Buffer.alloc(0);
	}
	if (missing > 0 || header.length > 0) throw new require_start.ImkaError("the output broke off in the middle");
}
async function* asOneStream(bytes) {
	for await (const data of bytes) yield {
		stream: "stdout",
		data
	};
}
async function startExec(node, container, spec, signal) {
	signal.throwIfAborted();
	const { engine, transport } = node;
	const { Tty, ConsoleSize } = spec;
	const creating = engine.post(`/containers/${container}/exec`, {
		...spec,
		AttachStdout: true,
		AttachStderr: true
	}).then(({ Id }) => `/exec/${Id}`);
	const start = creating.then((path) => `${path}/start`);
	const connection = await require_stream.hijack(transport, start, {
		Tty,
		ConsoleSize
	}, signal);
	const path = await creating;
	const inspect = () => engine.get(`${path}/json`);
	return {
		...connection,
		output: Tty ? asOneStream(connection.output) : withFailureApart(splitStreams(connection.output), inspect),
		async exitCode() {
			const { Running, ExitCode } = await inspect();
			return Running ? void 0 : ExitCode ?? void 0;
		},
		resize: (rows, columns) => engine.post(`${path}/resize?h=${rows}&w=${columns}`, {})
	};
}
async function* withFailureApart(output, inspect) {
	let isFirst = true;
	for await (const piece of output) {
		yield isFirst && piece.data.subarray(-2).toString() === "\r\n" && neverRan(await inspect()) ? {
			stream: "stderr",
			data: piece.data
		} : piece;
		isFirst = false;
	}
}
function neverRan({ Running, Pid }) {
	return !Running && Pid === 0;
}
const helperLabels = { "d4rk.io/imka/helper": "true" };
const REMOVED_WITHIN = 4e3;
function partsOf(name) {
	return {
		service: name,
		network: name,
		container: name,
		key: `${name}-key`,
		trusted: `${name}-trusted`
	};
}
function withHelperName(swarm, work) {
	const name = `imka-helper-${(0, node_crypto.randomBytes)(6).toString("hex")}`;
	const remove = () => removeHelper(swarm, name).catch(() => void 0);
	return require_leases.withLease(swarm, name, helperLabels, () => work(name).finally(remove));
}
async function clearHelpers(swarm) {
	const abandoned = (await swarm.engine.list("configs", { label: Object.keys(helperLabels) })).filter((lease) => !require_leases.isHeld(swarm, lease));
	await Promise.all(abandoned.map(({ Spec }) => removeHelper(swarm, Spec.Name)));
}
async function removeHelper(swarm, name) {
	const { service, container, key, trusted, network } = partsOf(name);
	const paths = [
		`/services/${service}`,
		`/containers/${container}?force=1&v=1`,
		`/secrets/${key}`,
		`/secrets/${trusted}`,
		`/networks/${network}`
	];
	for (const deadline = performance.now() + REMOVED_WITHIN; performance.now() < deadline; await (0, node_timers_promises.setTimeout)(50)) if ((await require_live.deleteAll(swarm, paths)).length === 0) return swarm.engine.delete(`/configs/${name}`);
}
const DEFAULT_IMAGE = "alpine/socat:1.8.0.3@sha256:beb4a68d9e4fe6b0f21ea774a0fde6c31f580dde6368939ed70100c5385b015e";
const PULLED_WITHIN = 25e3;
const NOT_PULLED = `it was not pulled within ${require_start.formatDuration(PULLED_WITHIN)}`;
const STARTED_WITHIN$1 = 6e4;
const BEAT_EVERY = 2e4;
const SILENT_FOR = 45e3;
const SIGN_OF_LIFE = "/dev/shm/imka";
const helperCommand = [
	"sh",
	"-c",
	`
  "$@" &
  silent=0
  while [ $silent -lt 18 ]; do
    sleep 5
    if rm ${SIGN_OF_LIFE} 2>/dev/null; then silent=0; else silent=$((silent + 1)); fi
  done`,
	"imka-helper"
];
async function helperImageOf(options, environment) {
	const name = options.helperImage || environment.IMKA_HELPER_IMAGE || DEFAULT_IMAGE;
	const { login, withRegistryAuth = Boolean(login) } = options;
	if (!withRegistryAuth) return { name };
	const serveraddress = require_leases.registryOf(name);
	if (login && require_leases.registryNamed(login.registry) === serveraddress) return {
		name,
		login: {
			serveraddress,
			username: login.username,
			password: login.password
		}
	};
	return {
		name,
		login: (await require_leases.storedLogins([name], environment)).get(serveraddress)
	};
}
function unusableImage(image, node, reason) {
	return new require_start.ImkaError(`${node} cannot use the helper image ${image.name}: ${reason}`, { hint: "name an image with socat and BusyBox that the nodes have or can pull, with --helper-image" });
}
function withHelper(swarm, node, spec, work) {
	return withHelperName(swarm, async (name) => {
		const alive = new AbortController();
		try {
			await startHelper(node, {
				...spec,
				name
			}, spec.signal);
			keepAlive(node, name, alive.signal).catch((error) => alive.abort(error));
			return await work(name, alive.signal);
		} finally {
			const isLost = alive.signal.aborted;
			alive.abort();
			if (!isLost) await node.engine.delete(`/containers/${name}?force=1&v=1`).catch(() => void 0);
		}
	});
}
async function startHelper(node, spec, signal) {
	const { name, image, hostConfig } = spec;
	const container = {
		Image: image.name,
		Entrypoint: helperCommand,
		User: "0",
		Labels: {
			...helperLabels,
			"traefik.enable": "false"
		},
		Healthcheck: { Test: ["NONE"] },
		HostConfig: {
			AutoRemove: true,
			NetworkMode: "none",
			ReadonlyRootfs: true,
			CapDrop: ["ALL"],
			LogConfig: { Type: "none" },
			...hostConfig
		}
	};
	const engine = new require_engine.Engine(node.transport, STARTED_WITHIN$1);
	const hangUp = () => engine.close(signal.reason);
	signal.addEventListener("abort", hangUp);
	const create = () => engine.post(`/containers/create?name=${name}`, container);
	try {
		await spec.after;
		signal.throwIfAborted();
		if (!await create().catch(require_engine.allow(404))) {
			await pull(node, image, signal);
			await create();
		}
		await engine.request("POST", `/containers/${name}/start`);
	} catch (error) {
		if (error instanceof require_engine.Refusal && error.status === 400) throw unusableImage(image, node.name, error.reason);
		throw error;
	} finally {
		signal.removeEventListener("abort", hangUp);
		engine.close();
	}
}
async function keepAlive(node, container, signal) {
	let heard = performance.now();
	for (await require_live.pause(BEAT_EVERY, signal); !signal.aborted; await require_live.pause(BEAT_EVERY, signal)) try {
		await beat(node, container, signal);
		heard = performance.now();
	} catch (error) {
		const hasEnded = error instanceof require_engine.Refusal && [404, 409].includes(error.status);
		if (signal.aborted || !hasEnded && performance.now() - heard < SILENT_FOR) continue;
		throw lostNode(node.name, hasEnded ? "its helper has ended" : "its helper does not answer");
	}
}
function lostNode(name, cause) {
	return new require_start.ImkaError(`lost the connection to ${name}: ${cause}`, { hint: "check \"docker node ls\"" });
}
async function beat(node, container, signal) {
	const engine = new require_engine.Engine(node.transport, SILENT_FOR);
	const hangUp = () => engine.close();
	signal.addEventListener("abort", hangUp);
	try {
		const { Id } = await engine.post(`/containers/${container}/exec`, { Cmd: ["touch", SIGN_OF_LIFE] });
		await engine.post(`/exec/${Id}/start`, { Detach: true });
	} finally {
		signal.removeEventListener("abort", hangUp);
		engine.close();
	}
}
async function pull(node, image, interrupt) {
	const { repository, tag, digest } = require_image.splitImage(image.name);
	const path = `/images/create?${new URLSearchParams({
		fromImage: repository,
		tag: digest ?? tag
	}).toString()}`;
	const overdue = AbortSignal.timeout(PULLED_WITHIN);
	const signal = AbortSignal.any([interrupt, overdue]);
	try {
		const progress = await (0, node_stream_consumers.text)(require_stream.exchange(node.transport, {
			method: "POST",
			path,
			headers: require_leases.authHeader(image.login),
			signal
		}));
		const { error } = JSON.parse(progress.trim().split("\n").at(-1) ?? "");
		if (error) throw new Error(error);
	} catch (error) {
		interrupt.throwIfAborted();
		const reason = error instanceof require_engine.Refusal ? error.reason : require_start.messageOf(error);
		throw unusableImage(image, node.name, overdue.aborted ? NOT_PULLED : reason);
	}
}
const SOCAT = [
	"socat",
	"-b",
	"65536",
	"-t",
	"1000000"
];
const NO_SOCAT = "it lacks socat";
const FAR_END_CLOSED = "imka: closed\n";
const CONNECT = `${SOCAT.join(" ")} 'STDIN!!STDOUT,shut-close' "$1" | { dd bs=65536 status=none; printf %s "$2" >&2; }`;
function dialFrom(node, helper, address, onStart) {
	const input = new node_stream.PassThrough(require_connect.ROOMY);
	const closed = new AbortController();
	let complaint = "";
	async function* receive() {
		const Cmd = [
			"sh",
			"-c",
			CONNECT,
			"imka-connect",
			address,
			FAR_END_CLOSED
		];
		let exec;
		try {
			exec = await startExec(node, helper, {
				Cmd,
				AttachStdin: true
			}, closed.signal);
			onStart?.();
			input.pipe(exec.input);
			let said = "";
			for await (const { stream, data } of exec.output) {
				if (stream === "stdout") {
					yield data;
					continue;
				}
				said += data.toString();
				if (!said.includes(FAR_END_CLOSED)) continue;
				input.unpipe().resume();
				exec.input.end();
			}
			if (/socat: .*not found/.test(said)) throw new Error(NO_SOCAT);
			const error = / E (?:.*\): )?(.*)/.exec(said)?.[1];
			if (error || !said.includes(FAR_END_CLOSED)) throw new Error(error ?? "the helper has ended");
		} catch (error) {
			complaint = require_start.messageOf(error);
			throw error;
		} finally {
			exec?.close();
		}
	}
	const output = node_stream.Readable.from(receive(), {
		...require_connect.ROOMY,
		objectMode: false
	}).on("error", () => void 0);
	const close = () => {
		closed.abort();
		input.destroy();
		output.destroy();
	};
	return {
		input,
		output,
		complaint: () => Promise.resolve(complaint),
		close
	};
}
const TUNNEL_PORT = 2376;
function networkSpec(name) {
	const Subnet = `198.${(0, node_crypto.randomInt)(18, 20)}.${(0, node_crypto.randomInt)(256)}.${(0, node_crypto.randomInt)(8) * 32}/27`;
	return {
		Name: partsOf(name).network,
		Labels: helperLabels,
		Driver: "overlay",
		Attachable: true,
		Internal: true,
		CheckDuplicate: true,
		IPAM: { Config: [{ Subnet }] },
		Options: { "com.docker.network.driver.mtu": "1280" }
	};
}
function serviceSpec(name, at, image, secrets) {
	const parts = partsOf(name);
	const labels = {
		...helperLabels,
		"traefik.enable": "false"
	};
	const secret = (file) => ({
		SecretID: secrets[file],
		SecretName: parts[file],
		File: {
			Name: file,
			UID: "0",
			GID: "0",
			Mode: 256
		}
	});
	const listener = `OPENSSL-LISTEN:${TUNNEL_PORT},pf=ip4,fork,backlog=64,nodelay,cert=/run/secrets/key,cafile=/run/secrets/trusted,verify=1`;
	return {
		Name: parts.service,
		Labels: labels,
		Mode: { Replicated: { Replicas: 1 } },
		EndpointSpec: { Mode: "dnsrr" },
		TaskTemplate: {
			ContainerSpec: {
				Image: image,
				Command: helperCommand,
				Args: [
					...SOCAT,
					listener,
					"UNIX-CONNECT:/run/docker.sock,cool-write"
				],
				User: "0",
				Labels: labels,
				Secrets: [secret("key"), secret("trusted")],
				Mounts: [{
					Type: "bind",
					Source: "/var/run/docker.sock",
					Target: "/run/docker.sock"
				}],
				ReadOnly: true,
				CapabilityDrop: ["ALL"],
				Privileges: { SELinuxContext: { Disable: true } },
				Healthcheck: { Test: ["NONE"] },
				StopSignal: "SIGKILL"
			},
			Networks: [{ Target: at.network }],
			Placement: { Constraints: [`node.id==${at.node}`] },
			RestartPolicy: { Condition: "none" }
		}
	};
}
const current = new WeakMap();
async function withNearEnd(swarm, manager, image, work) {
	const known = current.get(swarm);
	const shared = known?.hasRoom ? known : new Shared(swarm, manager, image);
	current.set(swarm, shared);
	try {
		return await work(shared.join());
	} finally {
		await shared.leave();
	}
}
var Shared = class {
	over = new AbortController();
	opening;
	removed;
	joined = 0;
	left = 0;
	constructor(swarm, manager, image) {
		const { signal } = this.over;
		(0, node_events.setMaxListeners)(0, signal);
		this.opening = new Promise((resolve, reject) => {
			const hold = async (name) => {
				const end = begin(manager, name, image, signal);
				resolve(end);
				await end.started;
				await keepAlive(manager, end.relay, signal);
			};
			const fail = (error) => {
				this.over.abort(error);
				reject(error);
			};
			this.removed = withHelperName(swarm, (name) => hold(name).catch(fail)).catch(fail);
		});
		this.opening.catch(() => void 0);
	}
	get hasRoom() {
		return !this.over.signal.aborted && this.joined < 12;
	}
	join() {
		this.joined++;
		return this.opening;
	}
	async leave() {
		if (++this.left < this.joined) return;
		this.over.abort();
		await this.removed;
	}
};
function begin(manager, name, image, signal) {
	const { network, container: relay } = partsOf(name);
	const networkMade = manager.engine.post("/networks/create", networkSpec(name)).catch(require_engine.allow(409));
	return {
		manager,
		network,
		relay,
		networkMade,
		started: startRelay(manager, {
			name: relay,
			image,
			hostConfig: { NetworkMode: network },
			after: networkMade
		}, signal),
		lost: signal
	};
}
async function startRelay(manager, spec, signal) {
	await startHelper(manager, spec, signal).catch((error) => {
		if (!(error instanceof require_engine.Refusal) || !error.reason.includes("attaching to network failed")) throw error;
		return startHelper(manager, spec, signal);
	});
}
const SERVER_NAME = "imka-helper";
function secured(pipe, client, serverCert) {
	const socket = (0, node_tls.connect)({
		socket: carrierOn(pipe),
		...require_connect.ROOMY,
		...client,
		ca: serverCert,
		servername: SERVER_NAME,
		minVersion: "TLSv1.3",
		rejectUnauthorized: true
	});
	let said = "";
	socket.on("error", (error) => said ||= error.message);
	return {
		input: socket,
		output: socket,
		complaint: async () => await pipe.complaint() || said,
		close() {
			socket.destroy();
			pipe.close();
		}
	};
}
function carrierOn({ input, output }) {
	const carrier = new node_stream.Duplex({
		autoDestroy: false,
		read: () => output.resume(),
		write: (chunk, _, done) => input.write(chunk, done),
		final: (done) => input.end(done)
	});
	output.on("data", (chunk) => carrier.push(chunk) || output.pause());
	output.on("end", () => carrier.push(null));
	for (const stream of [input, output]) stream.on("error", (error) => carrier.destroy(error));
	return carrier;
}
const ACCEPTED_WITHIN = 25e3;
const STARTED_WITHIN = 6e4;
function noTunnel(node, cause, fix) {
	const name = require_tasks.nameOfNode(node);
	const direct = `reach it directly with --node-host ${name}=ssh://USER@HOST`;
	return new require_start.ImkaError(`cannot open a tunnel to ${name}: ${cause}`, { hint: fix ? `${fix}, or ${direct}` : direct });
}
function obstacleOfNodes(node, manager) {
	const stateOf = ({ Spec }) => Spec.Availability === "drain" ? "drained" : "paused";
	if (require_tasks.isDown(node)) return noTunnel(node, "it is down", "bring it back");
	if (node.Spec.Availability !== "active") return noTunnel(node, `it is ${stateOf(node)}, and takes no helper`);
	if (!manager || manager.Spec.Availability === "active") return void 0;
	return noTunnel(node, `the manager ${require_tasks.nameOfNode(manager)} is ${stateOf(manager)}, and cannot join an overlay network`, "connect to an active manager");
}
function obstacleOfTask(task, waited, node, image) {
	const { State = "new", Err = "" } = task?.Status ?? {};
	const name = require_tasks.nameOfNode(node);
	if (task && require_tasks.hasEnded(task)) {
		if (Err.includes("bind source path")) return noTunnel(node, "its Docker socket is not /var/run/docker.sock");
		if (/image|exec format|executable file not found/i.test(Err)) return unusableImage(image, name, Err);
		return noTunnel(node, `its helper has ended: ${Err || State}`);
	}
	if (State === "preparing") return waited > 25e3 ? unusableImage(image, name, NOT_PULLED) : void 0;
	const limit = State === "ready" || State === "starting" ? STARTED_WITHIN : ACCEPTED_WITHIN;
	if (waited <= limit) return void 0;
	return noTunnel(node, Err || `its helper is still "${State}" after ${require_start.formatDuration(limit)}`, "check \"docker node ls\"");
}
function obstacleOfConnection(complaint, node, image) {
	if (complaint === "it lacks socat") return unusableImage(image, "the manager", complaint);
	if (!/timed out|no route to host/i.test(complaint)) return noTunnel(node, complaint);
	return noTunnel(node, "nothing gets through the overlay network from the manager", "open UDP port 4789 and port 7946 between the nodes");
}
const POLL_EVERY = 50;
const SUSPECT_NODE_AFTER = 1e3;
const TCP_OPTIONS = "nodelay,cool-write,connect-timeout=1.4,retry=10,interval=0.1";
async function withTunnel(swarm, request, work) {
	const { node, nodes } = request;
	const info = await swarm.ready;
	const obstacle = obstacleOfNodes(node, nodes.find(({ ID }) => ID === info.Swarm?.NodeID));
	if (obstacle) throw obstacle;
	const manager = {
		name: info.Name,
		engine: swarm.engine,
		transport: swarm.transport
	};
	const making = newKeys();
	return withNearEnd(swarm, manager, request.image, (opening) => withHelperName(swarm, async (name) => {
		const [near, keys] = await Promise.all([opening, making]);
		return useTunnel(swarm, {
			near,
			task: await startFarEnd(swarm.engine, name, near, keys, request),
			keys
		}, request, work);
	}));
}
async function useTunnel(swarm, { near, task, keys }, request, work) {
	const { node, signal } = request;
	const address = `${task.NetworksAttachments?.[0]?.Addresses?.[0]?.split("/")[0]}:${TUNNEL_PORT}`;
	const tunnel = {
		network: near.network,
		address,
		client: keys.client,
		serverCert: keys.server.cert
	};
	const dial = () => secured(dialFrom(near.manager, near.relay, `TCP4:${address},${TCP_OPTIONS}`), keys.client, keys.server.cert);
	const open = new AbortController();
	const transport = tunnelTransport(request, dial, open.signal);
	const far = {
		name: require_tasks.nameOfNode(node),
		engine: new require_engine.Engine(transport),
		transport,
		tunnel
	};
	const close = (reason) => {
		far.engine.close(reason);
		open.abort(reason);
	};
	near.lost.addEventListener("abort", () => close(near.lost.reason), { signal: open.signal });
	keepAlive(far, task.Status.ContainerStatus?.ContainerID ?? "", open.signal).catch(close);
	require_live.watchNodes(swarm, [node.ID], open.signal, () => close(lostNode(far.name, "it is down")));
	const interrupt = () => close(signal.reason);
	try {
		signal.addEventListener("abort", interrupt);
		await far.engine.request("GET", "/_ping").finally(() => signal.removeEventListener("abort", interrupt));
		return await work(far);
	} finally {
		close();
	}
}
async function newKeys() {
	const { newIdentity } = await Promise.resolve().then(() => require("./keys.part.js"));
	return {
		server: await newIdentity(SERVER_NAME),
		client: await newIdentity("imka")
	};
}
async function startFarEnd(engine, name, near, keys, request) {
	const { node, image } = request;
	const signal = AbortSignal.any([request.signal, near.lost]);
	try {
		const [secrets] = await Promise.all([createSecrets(engine, name, keys), near.networkMade]);
		const spec = serviceSpec(name, {
			node: node.ID,
			network: near.network
		}, image.name, secrets);
		await engine.post("/services/create", spec, image.login && require_leases.authHeader(image.login)).catch(require_engine.allow(409));
		const task = await untilRunning(engine, name, {
			...request,
			signal
		});
		signal.throwIfAborted();
		await Promise.race([near.started, (0, node_events.once)(signal, "abort")]);
		signal.throwIfAborted();
		return task;
	} catch (error) {
		const cause = signal.aborted ? signal.reason : error;
		throw cause instanceof require_engine.Refusal ? noTunnel(node, cause.reason) : cause;
	}
}
async function createSecrets(engine, name, keys) {
	const parts = partsOf(name);
	const createSecret = async (Name, text) => {
		const spec = {
			Name,
			Labels: helperLabels,
			Data: btoa(text)
		};
		return (await engine.post("/secrets/create", spec).catch(require_engine.allow(409)) ?? await engine.get(`/secrets/${Name}`)).ID;
	};
	const [key, trusted] = await Promise.all([createSecret(parts.key, keys.server.key + keys.server.cert), createSecret(parts.trusted, keys.client.cert)]);
	return {
		key,
		trusted
	};
}
async function untilRunning(engine, name, { node, image, signal }) {
	let last = {
		state: "new",
		since: performance.now()
	};
	for (;; await (0, node_timers_promises.setTimeout)(POLL_EVERY)) {
		signal.throwIfAborted();
		const [task] = await engine.list("tasks", { service: [partsOf(name).service] });
		if (task?.Status.State === "running") return task;
		if (task && task.Status.State !== last.state) last = {
			state: task.Status.State,
			since: performance.now()
		};
		const waited = performance.now() - last.since;
		const obstacle = obstacleOfNodes(waited > SUSPECT_NODE_AFTER ? await engine.get(`/nodes/${node.ID}`) : node, void 0) ?? obstacleOfTask(task, waited, node, image);
		if (obstacle) throw obstacle;
	}
}
function tunnelTransport({ node, image }, dial, closed) {
	const pipes = new Set();
	closed.addEventListener("abort", () => {
		for (const pipe of pipes) {
			pipe.output.destroy(closed.reason);
			pipe.close();
		}
	});
	return {
		name: require_tasks.nameOfNode(node),
		local: false,
		dial() {
			closed.throwIfAborted();
			const pipe = dial();
			pipes.add(pipe);
			pipe.output.on("close", () => pipes.delete(pipe));
			return pipe;
		},
		explain: (complaint) => obstacleOfConnection(complaint, node, image)
	};
}
async function withNodeEngine(swarm, nodeId, options, context, work) {
	const manager = await swarm.ready;
	const clearing = clearHelpers(swarm).catch(() => void 0);
	try {
		const { engine, transport } = swarm;
		if (nodeId === manager.Swarm?.NodeID) return await work({
			name: manager.Name,
			engine,
			transport
		});
		const nodes = await require_live.readNodes(swarm);
		const node = nodes.find(({ ID }) => ID === nodeId);
		if (!node) throw new require_start.ImkaError(`the node ${nodeId} has left the swarm`, { hint: "check \"docker node ls\"" });
		const host = addressesOf(nodes, options.nodeHost).get(nodeId);
		if (host) return await withNodeHost(node, {
			...options.target,
			host
		}, context.environment, work);
		return await withTunnel(swarm, {
			node,
			nodes,
			image: await helperImageOf(options, context.environment),
			signal: context.signal
		}, work);
	} finally {
		await clearing;
	}
}
function addressesOf(nodes, nodeHosts = []) {
	const place = { file: "--node-host" };
	const entryOf = (text) => {
		const [, name, address] = /^([^=]+)=(\w+:\/\/.+)$/.exec(text) ?? [];
		if (!name || !address) throw new require_start.ImkaError("this is not NODE=ADDRESS", {
			place,
			hint: "write it like node2=ssh://deploy@10.0.0.2"
		});
		const named = nodes.filter((node) => require_tasks.nameOfNode(node) === name || node.ID === name);
		const node = named.find((one) => !require_tasks.isDown(one)) ?? named[0];
		if (node) return [node.ID, address];
		const names = nodes.map(require_tasks.nameOfNode).sort();
		const hint = require_start.didYouMean(name, names) ?? `it has: ${names.join(", ")}`;
		throw new require_start.ImkaError(`the swarm has no node "${name}"`, {
			place,
			hint
		});
	};
	return new Map(nodeHosts.map(entryOf));
}
async function withNodeHost(node, target, environment, work) {
	const name = require_tasks.nameOfNode(node);
	const transport = await require_connect.transportFor(target, environment);
	const engine = new require_engine.Engine(transport);
	try {
		const info = await engine.get("/info");
		if (info.Swarm?.NodeID !== node.ID) throw new require_start.ImkaError(`the engine at ${transport.name} is not this swarm's ${name}; it calls itself ${info.Name}`, {
			place: { file: "--node-host" },
			hint: `give the address of ${name}`
		});
		return await work({
			name,
			engine,
			transport
		});
	} finally {
		engine.close();
		transport.dispose?.();
	}
}
Object.defineProperty(exports, "NO_SOCAT", {
	enumerable: true,
	get: function() {
		return NO_SOCAT;
	}
});
Object.defineProperty(exports, "SERVER_NAME", {
	enumerable: true,
	get: function() {
		return SERVER_NAME;
	}
});
Object.defineProperty(exports, "addressesOf", {
	enumerable: true,
	get: function() {
		return addressesOf;
	}
});
Object.defineProperty(exports, "clearHelpers", {
	enumerable: true,
	get: function() {
		return clearHelpers;
	}
});
Object.defineProperty(exports, "dialFrom", {
	enumerable: true,
	get: function() {
		return dialFrom;
	}
});
Object.defineProperty(exports, "helperCommand", {
	enumerable: true,
	get: function() {
		return helperCommand;
	}
});
Object.defineProperty(exports, "helperImageOf", {
	enumerable: true,
	get: function() {
		return helperImageOf;
	}
});
Object.defineProperty(exports, "helperLabels", {
	enumerable: true,
	get: function() {
		return helperLabels;
	}
});
Object.defineProperty(exports, "partsOf", {
	enumerable: true,
	get: function() {
		return partsOf;
	}
});
Object.defineProperty(exports, "splitStreams", {
	enumerable: true,
	get: function() {
		return splitStreams;
	}
});
Object.defineProperty(exports, "startExec", {
	enumerable: true,
	get: function() {
		return startExec;
	}
});
Object.defineProperty(exports, "unusableImage", {
	enumerable: true,
	get: function() {
		return unusableImage;
	}
});
Object.defineProperty(exports, "withHelper", {
	enumerable: true,
	get: function() {
		return withHelper;
	}
});
Object.defineProperty(exports, "withHelperName", {
	enumerable: true,
	get: function() {
		return withHelperName;
	}
});
Object.defineProperty(exports, "withNodeEngine", {
	enumerable: true,
	get: function() {
		return withNodeEngine;
	}
});
