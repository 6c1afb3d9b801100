"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.part.js");
let node_timers_promises = require("node:timers/promises");
const require_start = require("./start.part.js");
const require_docker = require("./docker.part.js");
const require_engine = require("./engine.part.js");
let node_events = require("node:events");
let node_net = require("node:net");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_program = require("./program.part.js");
const require_temporary = require("./temporary.part.js");
let node_os = require("node:os");
let node_stream = require("node:stream");
const require_ssh_files = require("./ssh-files.part.js");
let node_child_process = require("node:child_process");
let node_tls = require("node:tls");
const require_subnet = require("./subnet.part.js");
async function openGateway(transport, { path, host, remove }) {
	const pipes = new Set();
	const server = (0, node_net.createServer)({ allowHalfOpen: true }, (socket) => {
		const pipe = transport.dial();
		pipes.add(pipe);
		socket.pipe(pipe.input);
		pipe.output.pipe(socket);
		pipe.output.on("close", () => socket.destroySoon());
		socket.on("error", () => socket.destroy());
		socket.on("close", () => {
			pipe.close();
			pipes.delete(pipe);
		});
	});
	await (0, node_events.once)(server.listen(path), "listening");
	return {
		host,
		close() {
			server.close();
			for (const pipe of pipes) pipe.close();
			remove();
		}
	};
}
function findDocker({ PATH = "", Path = "" }) {
	for (const folder of (PATH || Path).split(node_path.delimiter).filter(Boolean)) {
		const file = (0, node_path.join)(folder, process.platform === "win32" ? "docker.exe" : "docker");
		try {
			(0, node_fs.accessSync)(file, node_fs.constants.X_OK);
			return file;
		} catch {
			continue;
		}
	}
	throw new require_start.ImkaError("the docker command is not installed here", { hint: "install Docker's client, 20.10 or later" });
}
const LARGEST_WRAPPER = 1e6;
const seesTemporaryFiles = new WeakMap();
async function privateSocket(environment) {
	const sees = seesTemporaryFiles.get(environment) ?? reachesTemporarySocket(environment).catch(() => true);
	seesTemporaryFiles.set(environment, sees);
	return socketIn(await sees || !environment.HOME ? require_temporary.socketFolder() : require_temporary.temporaryFolder(environment.HOME));
}
function socketIn({ path: folder, remove }) {
	const windows = process.platform === "win32";
	const path = windows ? `//./pipe/${(0, node_path.basename)(folder)}` : (0, node_path.join)(folder, "docker");
	return {
		path,
		host: `${windows ? "npipe" : "unix"}://${path}`,
		remove
	};
}
async function reachesTemporarySocket(environment) {
	const docker = findDocker(environment);
	const program = (0, node_fs.realpathSync)(docker);
	const isWrapped = (0, node_path.basename)(program) !== "docker" || (0, node_fs.statSync)(program).size <= LARGEST_WRAPPER;
	if (process.platform !== "linux" || !isWrapped) return true;
	const socket = socketIn(require_temporary.socketFolder());
	let wasReached = false;
	const server = (0, node_net.createServer)((connection) => {
		wasReached = true;
		connection.destroy();
	});
	try {
		await (0, node_events.once)(server.listen(socket.path), "listening");
		const { PATH = "", HOME = "" } = environment;
		await require_program.runProgram(docker, [
			"--host",
			socket.host,
			"version"
		], { environment: {
			PATH,
			HOME
		} });
		return wasReached;
	} finally {
		server.close();
		socket.remove();
	}
}
const MOST_SIDE_PIPES = 4;
var SidePipes = class {
	transport;
	pipes = new Set();
	constructor(transport) {
		this.transport = transport;
	}
	async use(patience, work) {
		const [leastBusy] = [...this.pipes].filter((pipe) => pipe.patience === patience).sort((a, b) => a.users - b.users);
		const pipe = (this.pipes.size >= MOST_SIDE_PIPES ? leastBusy : void 0) ?? {
			engine: new require_engine.Engine(this.transport, patience),
			patience,
			users: 0
		};
		this.pipes.add(pipe);
		pipe.users++;
		try {
			return await work(pipe.engine);
		} finally {
			if (--pipe.users === 0) {
				pipe.engine.close();
				this.pipes.delete(pipe);
			}
		}
	}
	close() {
		for (const { engine } of this.pipes) engine.close();
	}
};
function dockerConfigFolder({ DOCKER_CONFIG }) {
	const [usual, ofSnap] = [(0, node_path.join)((0, node_os.homedir)(), ".docker"), (0, node_path.join)((0, node_os.homedir)(), "snap/docker/current/.docker")];
	return DOCKER_CONFIG || (!(0, node_fs.existsSync)(usual) && (0, node_fs.existsSync)(ofSnap) ? ofSnap : usual);
}
function readDockerConfig(environment) {
	const file = (0, node_path.join)(dockerConfigFolder(environment), "config.json");
	return parseDockerConfig(file, () => (0, node_fs.readFileSync)(file, "utf8"));
}
function parseDockerConfig(name, read) {
	try {
		return { ...JSON.parse(read().trim() || "{}") };
	} catch (error) {
		if (require_start.codeOf(error) === "ENOENT") return {};
		throw new require_start.ImkaError("cannot read Docker's logins", {
			place: { file: name },
			hint: "it must be JSON as \"docker login\" writes it: {\"auths\": {\"REGISTRY\": {\"auth\": \"\u2026\"}}}"
		});
	}
}
function customHeaders(environment) {
	const { DOCKER_CUSTOM_HEADERS: list } = environment;
	const headers = list ? headersIn(list) : Object.entries(storedHeaders(environment));
	if (headers.every(([name, value]) => /^[\w!#$%&'*+.^`|~-]+$/.test(name) && !/[\r\n\0]/.test(value))) return Object.fromEntries(headers);
	throw new require_start.ImkaError(`${list ? "DOCKER_CUSTOM_HEADERS" : "HttpHeaders in Docker's config"} holds what is no header`, { hint: list ? "write NAME=VALUE,NAME=VALUE" : "give each a plain name, and a value of one line" });
}
function headersIn(list) {
	return Array.from(list.matchAll(/"((?:[^"]|"")*)"|[^,]+/g), ([plain, quoted]) => {
		const [, name = "", value = ""] = /^([^=]*)=(.*)$/s.exec(quoted?.replaceAll("\"\"", "\"") ?? plain) ?? [];
		return [name.trim(), value];
	});
}
function storedHeaders(environment) {
	try {
		return readDockerConfig(environment).HttpHeaders ?? {};
	} catch {
		return {};
	}
}
function routed(transport, route) {
	if (!route.prefix && Object.keys(route.headers).length === 0) return transport;
	return {
		...transport,
		dial() {
			const [pipe, input] = [transport.dial(), new node_stream.PassThrough()];
			const reroute = (requests) => require_engine.withHeads(requests, (head) => onRoute(head, route));
			(0, node_stream.pipeline)(input, reroute, pipe.input, () => void 0);
			return {
				...pipe,
				input
			};
		}
	};
}
function onRoute(head, { prefix = "", headers }) {
	const [first = "", ...lines] = head.split("\r\n");
	const replaced = new Set(Object.keys(headers).map((name) => name.toLowerCase()));
	return [
		first.replace(" ", () => ` ${prefix}`),
		...Object.entries(headers).map(([name, value]) => `${name}: ${value}`),
		...lines.filter((line) => !replaced.has(line.slice(0, line.indexOf(":")).toLowerCase()))
	].join("\r\n");
}
const ROOMY = { highWaterMark: 524288 };
function programPipe(file, args, environment) {
	const child = (0, node_child_process.spawn)(file, args, {
		env: environment,
		detached: process.platform !== "win32"
	});
	let said = "";
	child.stderr.on("data", (chunk) => said = (said + chunk.toString()).slice(-4e3));
	child.stdin.on("error", () => void 0);
	const ended = new Promise((resolve) => {
		child.on("close", resolve).on("exit", () => setTimeout(resolve, 200).unref());
		child.on("error", (error) => resolve(said = require_start.codeOf(error) === "ENOENT" ? `${file} is not installed here` : error.message));
	});
	return {
		input: child.stdin,
		output: child.stdout,
		complaint: () => ended.then(() => said.trim()),
		wasCut: () => ended.then(() => child.exitCode !== 0),
		close() {
			child.kill();
			for (const stream of [
				child.stdin,
				child.stdout,
				child.stderr
			]) stream.destroy();
		}
	};
}
function socketTransport(host) {
	return {
		name: host,
		local: true,
		dial() {
			let said = "";
			const socket = (0, node_net.connect)(host.slice(7)).on("error", (error) => said = error.message);
			return {
				input: socket,
				output: socket,
				complaint: () => Promise.resolve(said),
				close: () => socket.destroy()
			};
		},
		explain: (complaint) => new require_start.ImkaError(`cannot reach Docker at ${host}: ${complaint}`, { hint: complaint.includes("EACCES") ? "join the \"docker\" group" : "start Docker, or name the swarm with --host or DOCKER_HOST" })
	};
}
function dockerTransport(name, args, environment) {
	return {
		name,
		local: name.startsWith("npipe:"),
		dial: () => programPipe("docker", [
			...args,
			"system",
			"dial-stdio"
		], environment),
		explain: (complaint) => new require_start.ImkaError(`cannot reach Docker at ${name}: ${complaint}`, { hint: "check the address, and for TLS also DOCKER_TLS_VERIFY and DOCKER_CERT_PATH" })
	};
}
function sshTransport(host, options, environment) {
	const { name, destination } = parseAddress(host);
	const folder = require_temporary.temporaryFolder();
	const write = (file, text) => {
		(0, node_fs.writeFileSync)((0, node_path.join)(folder.path, file), text, { mode: 384 });
		return quotePath((0, node_path.join)(folder.path, file));
	};
	const { sshKey: key, sshKnownHosts: hosts, sshTrustNewHost } = options;
	const settings = [
		"BatchMode=yes",
		"ConnectTimeout=20",
		"ServerAliveInterval=10",
		"ServerAliveCountMax=3"
	];
	settings.push("RemoteCommand=none", "ClearAllForwardings=yes", "ForwardAgent=no", "UpdateHostKeys=no", "CheckHostIP=no");
	settings.push(`StrictHostKeyChecking=${sshTrustNewHost ? "accept-new" : "yes"}`, "ControlPersist=no");
	if (key) settings.push(`IdentityFile=${write("key", require_ssh_files.normaliseKey(key.text, key.name))}`, "IdentitiesOnly=yes");
	if (hosts) {
		settings.push(`UserKnownHostsFile=${write("known_hosts", require_ssh_files.normaliseKnownHosts(hosts.text, hosts.name))}`);
		settings.push("GlobalKnownHostsFile=none");
	} else if (sshTrustNewHost) settings.push(`UserKnownHostsFile=${write("known_hosts", "")} ~/.ssh/known_hosts`);
	const sockets = require_temporary.socketFolder();
	const control = (0, node_path.join)(sockets.path, "ssh");
	settings.push(`ControlPath=${process.platform === "win32" ? "none" : quotePath(control)}`);
	return {
		name,
		local: false,
		dial() {
			return withoutGreeting(programPipe("ssh", [
				"-T",
				...[...settings, `ControlMaster=${(0, node_fs.existsSync)(control) ? "no" : "auto"}`].flatMap((setting) => ["-o", setting]),
				...destination
			], environment));
		},
		isLoggedIn: () => (0, node_fs.existsSync)(control),
		explain: (complaint) => explain(name, complaint),
		dispose: () => [folder, sockets].forEach(({ remove }) => remove())
	};
}
function withoutGreeting(pipe) {
	let greeting = "";
	let isOver = false;
	async function* answers(chunks) {
		for await (const chunk of chunks) {
			if (isOver) {
				yield chunk;
				continue;
			}
			greeting = greeting.slice(-1e3) + chunk.toString("latin1");
			const start = greeting.search(/HTTP\/1\.[01] \d{3}/);
			isOver = start >= 0;
			if (isOver) yield Buffer.from(greeting.slice(start), "latin1");
		}
	}
	const output = new node_stream.PassThrough(ROOMY).on("error", () => void 0);
	(0, node_stream.pipeline)(pipe.output, answers, output, () => void 0);
	const complaint = async () => {
		const said = (await pipe.complaint()).replace(/^Warning: Permanently.*\s*/m, "");
		const printed = isOver ? "" : greeting.trim().slice(-200);
		return said || printed && `the login only printed ${JSON.stringify(printed)}`;
	};
	return {
		...pipe,
		output,
		complaint
	};
}
function quotePath(path) {
	return `"${path.replace(/["\\]/g, "\\$&").replaceAll("%", "%%")}"`;
}
function parseAddress(host) {
	const url = URL.canParse(host) ? new URL(host) : void 0;
	const socket = url?.pathname.replace(/^\/$/, "") ?? "";
	if (!(url && /^[\w[][\w.:\]-]*$/.test(url.hostname) && /^(\w([\w.-]|%40)*)?$/.test(url.username) && /^[\w./-]*$/.test(socket)) || url.password || url.search || url.hash) throw new require_start.ImkaError("the Docker host is not a usable SSH address", { hint: "write ssh://user@host or ssh://user@host:port, with no password, and an IPv6 address in [brackets]" });
	return {
		name: host,
		destination: [
			...url.username ? ["-l", decodeURIComponent(url.username)] : [],
			...url.port ? ["-p", url.port] : [],
			...[
				"--",
				url.hostname.replace(/^\[|\]$/g, ""),
				"docker"
			],
			...socket ? ["--host", `unix://${socket}`] : [],
			...["system", "dial-stdio"]
		]
	};
}
const causes = [
	[
		/^the login only printed/,
		void 0,
		"check that the user's shell and login scripts let it run a command"
	],
	[
		/HOST IDENTIFICATION HAS CHANGED|Host key for .* has changed/,
		"its host key is not the known one",
		"if the server was reinstalled, get its new key with ssh-keyscan; if not, someone may be intercepting the connection"
	],
	[
		/Host key verification failed/,
		"its host key is not known",
		"give the output of \"ssh-keyscan -p PORT HOST\" as --ssh-known-hosts, or accept it unchecked with --ssh-trust-new-host"
	],
	[
		/Permission denied \(|Too many authentication failures/,
		"the server refused the SSH key",
		"check the user's name and authorized_keys; a key with a passphrase must be in ssh-agent"
	],
	[
		/docker: (command )?not found/,
		"docker is not installed there",
		"install it, or put it on the SSH user's PATH"
	],
	[
		/permission denied/,
		"the SSH user may not use Docker's socket",
		"add that user to the \"docker\" group"
	]
];
function explain(name, complaint) {
	const known = causes.find(([pattern]) => pattern.test(complaint));
	const cause = known?.[1] ?? complaint.split(/\r?\n/).slice(-3).join("; ");
	return new require_start.ImkaError(`cannot connect to ${name}: ${cause}`, { hint: known?.[2] ?? "check the address and port, and that Docker is running there" });
}
function proxyFor(engine, environment) {
	const variable = (name) => environment[name] || environment[name.toLowerCase()] || "";
	const proxy = variable(engine.protocol === "https:" ? "HTTPS_PROXY" : "HTTP_PROXY");
	const exceptions = [
		"127.0.0.0/8",
		"::1",
		...variable("NO_PROXY").toLowerCase().split(",")
	];
	if (!proxy || engine.hostname === "localhost" || exceptions.some((one) => covers(one.trim(), engine))) return void 0;
	const address = proxy.includes("://") ? proxy : `http://${proxy}`;
	return /^https?:/i.test(address) && URL.canParse(address) ? new URL(address) : void 0;
}
function covers(exception, engine) {
	const { host, port } = endpointOf(engine);
	if (exception === "*" || require_subnet.isInRange(host, exception)) return true;
	const [, name = "", onlyPort = port] = /^\*?\[?(.*?)\]?(?::(\d+))?$/.exec(exception) ?? [];
	const isBelow = name !== "" && !(0, node_net.isIP)(host) && host.endsWith(name.startsWith(".") ? name : `.${name}`);
	return (host === name || isBelow) && Number(onlyPort) === port;
}
function proxyLogin({ username, password }) {
	const login = Buffer.from(unescape(`${username}:${password}`), "latin1").toString("base64");
	return username ? { "Proxy-Authorization": `Basic ${login}` } : {};
}
function proxyPipe(proxy, engine, tls) {
	const [input, output] = [new node_stream.PassThrough(), new node_stream.PassThrough()];
	const socket = proxy.protocol === "https:" ? (0, node_tls.connect)(serverAt(proxy)) : (0, node_net.connect)(endpointOf(proxy));
	let said = "";
	const fail = (error) => {
		said ||= require_start.messageOf(error);
		output.destroy();
	};
	socket.on("error", fail);
	(tls ? tunnel(socket, proxy, engine, tls) : Promise.resolve(socket)).then((opened) => {
		opened.allowHalfOpen = true;
		input.pipe(opened).on("error", fail).pipe(output);
	}, fail);
	return {
		input,
		output,
		complaint: () => Promise.resolve(said),
		close: () => [
			socket,
			input,
			output
		].forEach((stream) => stream.destroy())
	};
}
async function tunnel(socket, proxy, engine, { folder, verify }) {
	const target = `${engine.hostname}:${endpointOf(engine).port}`;
	socket.write(require_engine.formatRequest("CONNECT", target, void 0, {
		Host: target,
		...proxyLogin(proxy)
	}));
	let answer = "";
	while (!answer.includes("\r\n\r\n")) answer += String(await (0, node_events.once)(socket, "data"));
	if (!/^HTTP\/1\.[01] 200/.test(answer)) throw new Error(`it answered "${answer.split("\r\n")[0]}"`);
	const [ca, cert, key] = [
		"ca.pem",
		"cert.pem",
		"key.pem"
	].map((name) => (0, node_path.join)(folder, name)).map((file) => (0, node_fs.existsSync)(file) ? (0, node_fs.readFileSync)(file) : void 0);
	return (0, node_tls.connect)({
		...serverAt(engine),
		socket,
		ca,
		cert,
		key,
		rejectUnauthorized: verify
	});
}
function endpointOf({ protocol, hostname, port }) {
	return {
		host: hostname.replace(/^\[|\]$/g, ""),
		port: Number(port) || (protocol === "https:" ? 443 : 80)
	};
}
function serverAt(address) {
	const { host, port } = endpointOf(address);
	return {
		host,
		port,
		servername: (0, node_net.isIP)(host) ? void 0 : host
	};
}
const PROXY_ANSWERS = 2e4;
async function tcpTransport(direct, { tls, environment, ...custom }) {
	const engine = addressOf(direct.name, tls);
	if (!engine) return direct;
	const route = {
		prefix: engine.pathname.replace(/\/+$/, ""),
		headers: {
			...custom.headers,
			Host: engine.host
		}
	};
	const proxy = proxyFor(engine, environment);
	if (!proxy) return routed(direct, route);
	const throughProxy = routed({
		...direct,
		dial: () => proxyPipe(proxy, engine, tls),
		explain: (complaint) => new require_start.ImkaError(complaint)
	}, tls ? route : {
		prefix: engine.origin + route.prefix,
		headers: {
			...route.headers,
			...proxyLogin(proxy)
		}
	});
	const failure = await failureOf(throughProxy);
	if (failure === void 0) return throughProxy;
	const explain = (complaint) => direct.explain(`${complaint}; and through the proxy at ${proxy.host}: ${failure}`);
	return routed({
		...direct,
		explain
	}, route);
}
function addressOf(host, tls) {
	const [, name, port = tls ? "2376" : "2375", path = ""] = /^(?:tcp:\/\/)?(.*?)(?::(\d+))?(\/.*)?$/.exec(host) ?? [];
	const address = `${tls ? "https" : "http"}://${name || "localhost"}:${port}${path}`;
	return URL.canParse(address) ? new URL(address) : void 0;
}
async function failureOf(transport) {
	const engine = new require_engine.Engine(transport, PROXY_ANSWERS);
	const failure = await engine.request("GET", "/_ping").then(() => void 0, require_start.messageOf);
	engine.close();
	return failure;
}
async function transportFor(target, environment) {
	const named = target.host || environment.DOCKER_HOST;
	const { host, tls } = named ? {
		host: named,
		tls: tlsIn(environment)
	} : await readContext(environment);
	const headers = customHeaders(environment);
	if (host.startsWith("ssh://")) return routed(sshTransport(host, target, environment), { headers });
	if (host.startsWith("unix://")) return routed(socketTransport(host), { headers });
	if (host.includes("@")) throw new require_start.ImkaError("the Docker host names a user, but is not an SSH address", { hint: "write ssh://user@host" });
	const direct = dockerTransport(host, named ? [`--host=${named}`] : [], environment);
	return host.startsWith("tcp://") || !host.includes("://") ? tcpTransport(direct, {
		tls,
		headers,
		environment
	}) : routed(direct, { headers });
}
function tlsIn(environment) {
	const { DOCKER_TLS, DOCKER_TLS_VERIFY, DOCKER_CERT_PATH } = environment;
	if (!DOCKER_TLS && !DOCKER_TLS_VERIFY) return void 0;
	return {
		folder: DOCKER_CERT_PATH || dockerConfigFolder(environment),
		verify: Boolean(DOCKER_TLS_VERIFY)
	};
}
async function readContext(environment) {
	const { code, stdout, stderr } = await require_program.runProgram(findDocker(environment), [
		"context",
		"inspect",
		"--format",
		"{{json .}}"
	], { environment });
	if (code !== 0) throw new require_start.ImkaError(`cannot read Docker's context: ${stderr.trim()}`, { hint: "name the swarm with --host" });
	const { Endpoints, TLSMaterial, Storage } = JSON.parse(stdout.toString());
	const { Host: host, SkipTLSVerify } = Endpoints.docker;
	return {
		host,
		tls: SkipTLSVerify || TLSMaterial?.docker?.length ? {
			folder: (0, node_path.join)(Storage.TLSPath, "docker"),
			verify: !SkipTLSVerify
		} : void 0
	};
}
var Swarm = class Swarm {
	transport;
	engine;
	ready;
	clockOffset = 0;
	engineVersion;
	gateway;
	sidePipes;
	constructor(transport) {
		this.transport = transport;
		this.engine = new require_engine.Engine(transport);
		this.sidePipes = new SidePipes(transport);
		this.ready = this.readInfo().then((info) => this.requireManager(info));
		this.ready.catch((error) => this.engine.close(error));
	}
	static async dial(target, environment) {
		return new Swarm(await transportFor(target, environment));
	}
	now() {
		return performance.now() + this.clockOffset;
	}
	version() {
		return this.engineVersion ??= this.engine.get("/version");
	}
	async loggedIn() {
		const answered = this.ready.then(() => true);
		answered.catch(() => void 0);
		while (!this.transport.isLoggedIn?.()) if (await Promise.race([answered, (0, node_timers_promises.setTimeout)(5, false)])) return;
	}
	ofStack(collection, stack) {
		return this.engine.list(collection, { label: [`${require_docker.NAMESPACE_LABEL}=${stack}`] });
	}
	aside(patience, use) {
		return this.sidePipes.use(patience, use);
	}
	async host(environment) {
		this.gateway ??= privateSocket(environment).then((socket) => openGateway(this.transport, socket));
		return (await this.gateway).host;
	}
	async close() {
		(await this.gateway?.catch(() => void 0))?.close();
		this.sidePipes.close();
		this.engine.close();
		this.transport.dispose?.();
	}
	async readInfo() {
		const info = await this.engine.get("/info");
		this.clockOffset = Date.parse(info.SystemTime) - performance.now();
		return info;
	}
	requireManager(info) {
		if (info.Swarm?.ControlAvailable) return info;
		const state = info.Swarm?.LocalNodeState ?? "inactive";
		throw new require_start.ImkaError(`the engine at ${this.transport.name} is not a Swarm manager`, { hint: {
			inactive: "run \"docker swarm init\" there, or connect to a manager",
			active: "it is a worker: connect to a manager",
			locked: "run \"docker swarm unlock\" there"
		}[state] ?? `its state in the swarm is "${state}": check "docker info" there` });
	}
};
var connect_exports = require_rolldown_runtime.__exportAll({ withSwarm: () => withSwarm });
async function withSwarm({ target }, context, work) {
	const swarm = await Swarm.dial(target, context.environment);
	const hangUp = () => swarm.engine.close(context.signal.reason);
	context.signal.addEventListener("abort", hangUp);
	const keep = () => context.signal.removeEventListener("abort", hangUp);
	swarm.ready.then(keep, keep);
	try {
		return await work(swarm);
	} finally {
		await swarm.close();
	}
}
Object.defineProperty(exports, "ROOMY", {
	enumerable: true,
	get: function() {
		return ROOMY;
	}
});
Object.defineProperty(exports, "connect_exports", {
	enumerable: true,
	get: function() {
		return connect_exports;
	}
});
Object.defineProperty(exports, "dockerConfigFolder", {
	enumerable: true,
	get: function() {
		return dockerConfigFolder;
	}
});
Object.defineProperty(exports, "findDocker", {
	enumerable: true,
	get: function() {
		return findDocker;
	}
});
Object.defineProperty(exports, "openGateway", {
	enumerable: true,
	get: function() {
		return openGateway;
	}
});
Object.defineProperty(exports, "parseDockerConfig", {
	enumerable: true,
	get: function() {
		return parseDockerConfig;
	}
});
Object.defineProperty(exports, "privateSocket", {
	enumerable: true,
	get: function() {
		return privateSocket;
	}
});
Object.defineProperty(exports, "readDockerConfig", {
	enumerable: true,
	get: function() {
		return readDockerConfig;
	}
});
Object.defineProperty(exports, "transportFor", {
	enumerable: true,
	get: function() {
		return transportFor;
	}
});
Object.defineProperty(exports, "withSwarm", {
	enumerable: true,
	get: function() {
		return withSwarm;
	}
});
