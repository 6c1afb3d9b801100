"use strict";
const require_start = require("./start.part.js");
const require_program = require("./program.part.js");
const require_credentials = require("./credentials.part.js");
const require_release = require("./release.part.js");
const require_needs = require("./needs.part.js");
const require_filters = require("./filters.part.js");
const require_sending = require("./sending.part.js");
const require_live = require("./live.part.js");
const require_engine = require("./engine.part.js");
const require_leases = require("./leases.part.js");
const require_store = require("./store.part.js");
const require_connect = require("./connect.part.js");
const require_homes = require("./homes.part.js");
const require_passing_ports = require("./passing-ports.part.js");
const require_volumes = require("./volumes.part.js");
const require_services = require("./services.part.js");
const require_replacements = require("./replacements.part.js");
const require_verdict = require("./verdict.part.js");
const require_logins = require("./logins.part.js");
let node_http = require("node:http");
let node_buffer = require("node:buffer");
let node_events = require("node:events");
let node_path = require("node:path");
let node_stream_consumers = require("node:stream/consumers");
function volumesBecomingConfigs(stack, conversions, live) {
	const mounts = [...live.values()].flatMap(({ Spec }) => Spec.TaskTemplate.ContainerSpec?.Mounts ?? []);
	const written = new Set(mounts.flatMap(({ Type, Source, ReadOnly }) => Type === "volume" && !ReadOnly ? [Source] : []));
	return conversions.flatMap(({ formerVolume, node }) => {
		if (!formerVolume || !written.has(require_start.swarmNameOf(stack, formerVolume.key))) return [];
		const { message, hint } = formerVolume;
		return {
			rule: "volume-to-configs",
			message,
			hint,
			place: node.place,
			isCertain: true
		};
	});
}
function withConfigsOfRelease(stack, secrets, released) {
	if (!released) return stack;
	const kept = new Map();
	for (const { key, source, data } of secrets) {
		const isSame = (old) => old.kind === "configs" && old.source === source && require_start.sha256(data).startsWith(old.hash);
		const config = released.objects.find(isSame);
		if (config) kept.set(key, config);
	}
	if (kept.size === 0) return stack;
	const restore = (file) => {
		const services = Object.entries(file.services).map(([name, service]) => [name, withConfigs(service, released.file.services[name]?.configs ?? [], kept)]);
		return {
			...file,
			services: Object.fromEntries(services)
		};
	};
	const file = restore(stack.file);
	const isMounted = ({ kind, key }) => Object.values(file.services).some((service) => service[kind]?.some(({ source }) => source === key));
	const others = stack.objects.filter((object) => object.kind === "configs" || !kept.has(object.key) || isMounted(object));
	const added = [...kept.values()].filter((config) => isMounted(config) && !others.some(({ name }) => name === config.name));
	return {
		...stack,
		file,
		shownFile: stack.shownFile && restore(stack.shownFile),
		objects: [...others, ...added]
	};
}
function withConfigs(service, before, kept) {
	const positionOf = ({ target }) => before.findIndex((old) => old.target === target);
	const wasConfig = (secret) => kept.has(secret.source) && before[positionOf(secret)]?.source === kept.get(secret.source)?.key;
	const { configs = [], secrets = [], ...rest } = service;
	const moved = secrets.filter(wasConfig).map((secret) => ({
		...secret,
		source: kept.get(secret.source)?.key ?? ""
	}));
	if (moved.length === 0) return service;
	const staying = secrets.filter((secret) => !wasConfig(secret));
	const all = [...configs, ...moved].sort((a, b) => positionOf(a) - positionOf(b));
	return {
		...rest,
		configs: all,
		...staying.length > 0 && { secrets: staying }
	};
}
const LONGEST_HEAD = 4e6;
async function withRelay(swarm, socket, respond, work) {
	const server = (0, node_http.createServer)({ maxHeaderSize: LONGEST_HEAD }, (request, response) => {
		answer(swarm, request, respond).catch(refusalOf).then(({ status, headers, body }) => response.writeHead(status, {
			"Content-Type": "application/json",
			...headers
		}).end(body));
	});
	try {
		await (0, node_events.once)(server.listen(socket.path), "listening");
		return await work();
	} finally {
		server.close().closeAllConnections();
		socket.remove();
	}
}
async function answer(swarm, request, respond) {
	const { method = "GET", url = "/" } = request;
	const { pathname, searchParams: query } = new URL(url, "http://docker");
	const [path, body] = [pathname.replace(/^\/v[\d.]+/, ""), await (0, node_stream_consumers.text)(request)];
	if (path === "/_ping") {
		const [{ ApiVersion }, { OSType = "linux" }] = await Promise.all([swarm.version(), swarm.ready]);
		return {
			status: 200,
			headers: {
				"Api-Version": ApiVersion,
				OSType
			},
			body: "OK"
		};
	}
	const known = path === "/info" ? { Swarm: { ControlAvailable: true } } : await respond({
		method,
		path,
		query,
		body
	});
	if (known) return {
		status: 200,
		body: JSON.stringify(known)
	};
	return {
		status: 200,
		body: await swarm.engine.request(method, url, body || void 0)
	};
}
function refusalOf(error) {
	if (error instanceof require_engine.Refusal && error.status === 409 && error.repeated) return {
		status: 200,
		body: "{}"
	};
	const [status, message] = error instanceof require_engine.Refusal ? [error.status, error.reason] : [500, require_start.messageOf(error)];
	return {
		status,
		body: JSON.stringify({ message })
	};
}
const clientVariables = [
	"PATH",
	"HOME",
	"SystemRoot",
	"DOCKER_API_VERSION"
];
async function runDocker(swarm, args, run) {
	const { signal, input, respond = () => void 0 } = run;
	const docker = require_connect.findDocker(run.environment);
	const environment = Object.fromEntries(Object.entries(run.environment).filter(([name]) => clientVariables.includes(name)));
	const socket = await require_connect.privateSocket(run.environment);
	const config = require_start.temporaryFolder();
	try {
		const exit = await withRelay(swarm, socket, respond, () => require_program.runProgram(docker, [
			"--config",
			config.path,
			"--host",
			socket.host,
			...args
		], {
			environment,
			input,
			signal
		}));
		signal.throwIfAborted();
		return exit;
	} finally {
		config.remove();
	}
}
function complaintOf({ stderr }) {
	return (stderr.trim().split("\n").at(-1) ?? "").replace(/Error response from daemon: (rpc error: code = \w+ desc = )?/, "");
}
const versions = new WeakMap();
function clientVersion(swarm, run) {
	const version = versions.get(swarm) ?? askForVersion(swarm, run);
	versions.set(swarm, version);
	return version;
}
async function askForVersion(swarm, run) {
	const exit = await runDocker(swarm, [
		"version",
		"--format",
		"{{.Client.Version}}"
	], run);
	const version = exit.stdout.toString().trim();
	if (exit.code === 0) return version;
	if (/cannot connect to|failed to connect to|permission denied/i.test(exit.stderr)) throw new require_start.ImkaError(`the docker command cannot reach imka's socket: ${complaintOf(exit)}`, { hint: "if it runs in a sandbox, set TMPDIR to a folder that it can see" });
	const engine = await swarm.version();
	throw new require_start.ImkaError(`Docker's client ${version} cannot work with the engine ${engine.Version}: ${complaintOf(exit)}`, { hint: `install a client of the engine's release, or set DOCKER_API_VERSION=${engine.ApiVersion}` });
}
async function preflight(swarm, options) {
	const { stack, services, contents, warn } = options;
	const { file } = stack;
	const problem = (at, cause, hint) => ({
		message: `${require_start.formatPath(at)}: ${cause}`,
		place: options.placeOf?.(at),
		hint,
		published: options.publish?.({
			at,
			cause,
			hint
		})
	});
	const refuse = (...parts) => {
		const { message, ...details } = problem(...parts);
		return new require_start.ImkaError(message, details);
	};
	const checkService = async (name, mode = "replicated") => {
		const live = services.get(name);
		const fullName = `${stack.name}_${name}`;
		if (live && require_start.modeOf(live.Spec) !== mode) {
			const hint = `rename the service, or remove it first with "docker service rm ${fullName}"`;
			throw refuse([
				"services",
				name,
				"deploy",
				"mode"
			], `Swarm cannot change the mode from ${require_start.modeOf(live.Spec)} to ${mode}`, hint);
		}
		const other = live ? void 0 : await swarm.engine.get(`/services/${fullName}`).catch(require_engine.allow(404));
		if (other && other.Spec.Labels?.["com.docker.stack.namespace"] !== stack.name) throw refuse(["services", name], `the name ${fullName} belongs to a service outside this stack`, "rename one of them");
	};
	const checkNetwork = async (key) => {
		const declared = file.networks?.[key];
		const name = require_start.swarmNameOf(stack.name, key, declared);
		if (declared?.external && (options.skipExternals || [
			"host",
			"bridge",
			"none"
		].includes(name))) return;
		const at = ["networks", key];
		const network = (await swarm.engine.list("networks", { name: [name] })).find(({ Name }) => Name === name);
		if (declared?.external) {
			const hint = `create it with "docker network create --driver overlay ${name}", or deploy the stack that owns it`;
			if (network?.Scope !== "swarm") throw refuse(at, `the external network "${name}" does not exist in the swarm`, hint);
		} else if (network && network.Labels?.["com.docker.stack.namespace"] !== stack.name) throw refuse(at, `the network "${name}" exists outside this stack`, "declare it with \"external: true\", or rename it");
	};
	const checkExternal = async (kind, key) => {
		const name = require_start.swarmNameOf(stack.name, key, file[kind]?.[key]);
		if (options.skipExternals || await require_live.findObject(swarm, kind, name)) return;
		const hint = `create it with "docker ${require_start.singular[kind]} create ${name} FILE"`;
		throw refuse([kind, key], `the external ${require_start.singular[kind]} "${name}" does not exist in the swarm`, hint);
	};
	const hashes = new Map(stack.objects.map((object) => [require_start.idOf(object), object.hash]));
	const checkNamed = async (content, name) => {
		const { kind, key } = content;
		const existing = await require_live.findObject(swarm, kind, name);
		if (!existing) return;
		const hash = existing.Spec.Labels?.["com.docker.stack.namespace"] === stack.name && existing.Spec.Labels[require_start.labels.hash];
		const hint = "remove \"name\", so that the name follows the content, or choose a new name";
		if (kind === "secrets" && !hash) warn({
			rule: "unverified-secret",
			...problem([kind, key], `the secret "${name}" exists and cannot be read, so it stays as it is`, hint)
		});
		else if (kind === "secrets" ? hash !== hashes.get(require_start.idOf(content)) : !require_start.dataOf(existing).equals(content.data)) throw refuse([kind, key], `the ${require_start.singular[kind]} "${name}" exists with other content, which Swarm cannot change`, hint);
	};
	await Promise.all([
		...Object.entries(file.services).map(([name, service]) => checkService(name, service.deploy?.mode)),
		...require_start.networksInUse(file).map(checkNetwork),
		...require_start.kinds.flatMap((kind) => externalsInUse(file, kind).map((key) => checkExternal(kind, key))),
		...contents.flatMap((content) => content.explicitName ? [checkNamed(content, content.explicitName)] : [])
	]);
}
function externalsInUse(file, kind) {
	const keys = Object.values(file.services).flatMap((service) => service[kind]?.map(({ source }) => source) ?? []);
	return [...new Set(keys)].filter((key) => file[kind]?.[key]?.external);
}
async function generatingWarnings(plan, swarm) {
	const { live, data, existing } = plan;
	const { stack } = plan.candidate;
	if (require_start.generatedIn(stack).every(({ key }) => live.generated.has(key))) return [];
	const [everMade, nodes = []] = await Promise.all([require_live.readEverGenerated(swarm, stack.name), require_live.readNodesIfAllowed(swarm)]);
	const manager = (await swarm.ready).Swarm?.NodeID;
	const exists = (mount, service) => {
		if (existing.volumes.some(({ name }) => name === mount.name)) return "yes";
		const spec = live.services.get(service)?.Spec;
		if (!mount.isLocal) return require_start.writesTo(spec && require_start.userOfSpec(service, spec), mount) ? "yes" : "maybe";
		const home = data.homes.get(mount.name);
		if (home) return home.nodes.some(({ id }) => id !== manager) ? "yes" : "no";
		const Constraints = data.users.get(service)?.constraints;
		return nodes.some((node) => node.ID !== manager && require_start.fits(node, { Constraints })) ? "maybe" : "no";
	};
	const earlier = (require_release.currentRelease(live.releases) ?? live.releases.at(-1))?.stack;
	return require_start.dangersOfGenerating({
		...data,
		stack,
		earlier,
		made: live.generated,
		everMade,
		exists
	});
}
async function generateMissing({ live }, contents, { swarm, stack }) {
	const make = async ({ key, generate, labels }) => {
		if (!generate || live.generated.has(key)) return;
		await require_live.createGenerated(swarm, stack, {
			key,
			labels,
			generation: 1,
			value: Buffer.from(require_start.generateValue(generate))
		});
	};
	await Promise.all(contents.map(make));
}
function subnetsOf({ ipam }) {
	return (Array.isArray(ipam?.config) ? ipam.config.filter(require_start.isObject) : []).flatMap(({ subnet }) => typeof subnet === "string" ? subnet : []);
}
function outdatedNetworks({ name: stack, file }, existing) {
	return require_start.networksInUse(file).flatMap((key) => {
		const declared = file.networks?.[key] ?? {};
		const network = existing.find(({ Name }) => Name === require_start.swarmNameOf(stack, key, declared));
		const settings = network && !declared.external ? differingSettings(network, declared) : [];
		if (settings.length === 0) return [];
		return {
			rule: "network-changed",
			at: ["networks", key],
			cause: `Swarm cannot change a network, so it keeps its old settings: ${settings.join(", ")}`,
			hint: "give the network a new name",
			passesStrict: settings.every((setting) => setting === "labels" || setting === "driver_opts")
		};
	});
}
const VXLAN_IDS = "com.docker.network.driver.overlay.vxlanid_list";
function differingSettings(network, declared) {
	const { driver = "overlay", attachable = false, internal = false, driver_opts: options, labels } = declared;
	const has = (subnet) => network.IPAM?.Config?.some(({ Subnet = "" }) => require_start.sameSubnet(Subnet, subnet));
	const agreement = {
		driver: [driver, `${driver}:latest`].includes(network.Driver),
		attachable: Boolean(network.Attachable) === attachable,
		internal: Boolean(network.Internal) === internal,
		ipam: subnetsOf(declared).every(has),
		driver_opts: driver !== "overlay" || require_start.sameJson({
			...network.Options,
			[VXLAN_IDS]: ""
		}, {
			...options,
			[VXLAN_IDS]: ""
		}),
		labels: require_start.sameJson({
			...network.Labels,
			[require_start.NAMESPACE_LABEL]: ""
		}, {
			...labels,
			[require_start.NAMESPACE_LABEL]: ""
		})
	};
	return Object.entries(agreement).flatMap(([setting, agrees]) => agrees ? [] : setting);
}
const SET_ASIDE = 3;
function crowdedNetworks(scene, file, existing) {
	return require_start.networksInUse(file).flatMap((key) => {
		const name = require_start.swarmNameOf(scene.stack, key, file.networks?.[key]);
		const network = existing.find(({ Name }) => Name === name);
		const members = scene.tenants.filter(({ service }) => key in (service.networks ?? { default: null }));
		const [size, first] = [sizeOf(network, file.networks?.[key]), members.find(({ isDeployed }) => isDeployed)];
		if (size === void 0 || !first) return [];
		const guests = scene.others.filter(({ Spec }) => Spec.TaskTemplate.Networks?.some(({ Target }) => Target === network?.Id));
		const uses = [...members.map((tenant) => useByTenant(tenant, scene)), ...guests.map(useByGuest)];
		const forNodes = Math.max(...uses.map(({ nodes }) => nodes));
		const needed = uses.reduce((sum, { addresses }) => sum + addresses, forNodes + Number(members.some(require_replacements.startsFirst)));
		if (needed <= size) return [];
		return {
			rule: "unschedulable",
			at: file.networks?.[key] ? ["networks", key] : ["services", first.name],
			cause: `the network ${name} has ${size} addresses, and needs ${needed}: one for each task, service and node`,
			hint: "run fewer tasks on it, or use a network with a new name and a larger subnet"
		};
	});
}
function sizeOf(network, declared = {}) {
	if ((network?.Driver ?? declared.driver ?? "overlay") !== "overlay") return void 0;
	const subnets = (network ? (network.IPAM?.Config ?? []).map(({ Subnet = "" }) => Subnet) : subnetsOf(declared)).flatMap((text) => require_start.parseSubnet(text) ?? []).filter(({ family }) => family === "ipv4");
	if (subnets.length === 0) return void 0;
	return subnets.reduce((sum, { bits }) => sum + Math.max(0, 2 ** (32 - bits) - SET_ASIDE), 0);
}
function useByTenant(tenant, { nodes, volumes }) {
	const virtual = Number(tenant.service.deploy?.endpoint_mode !== "dnsrr");
	if (tenant.ends) return {
		addresses: virtual,
		nodes: 0
	};
	const fitting = require_filters.nodesThatFit(tenant.needs, nodes, volumes).length;
	const tasks = require_replacements.isPerNode(tenant) ? fitting : require_replacements.replicasWanted(tenant);
	const kept = require_replacements.keptTasks(tenant).slice(0, tasks);
	const spread = new Set(kept.map(({ NodeID }) => NodeID)).size + tasks - kept.length;
	return {
		addresses: virtual + tasks,
		nodes: Math.min(spread, fitting)
	};
}
function useByGuest(service) {
	return {
		addresses: Number(service.Spec.EndpointSpec?.Mode !== "dnsrr") + (require_start.natureOf(service) === "server" ? require_start.wantedTasks(service) : 0),
		nodes: 0
	};
}
const MOST_NAMED$1 = 3;
const advice = {
	constraint: {
		at: ["deploy", "placement"],
		hint: "correct the constraint, or label a node"
	},
	ready: {
		at: ["deploy"],
		hint: "make a node that fits active first"
	},
	platform: {
		at: ["image"],
		hint: "build it for that platform too, or keep it off there with a constraint on node.platform.arch"
	},
	plugin: {
		at: [],
		hint: "correct the driver's name, or install its plugin"
	},
	volume: {
		at: ["volumes"],
		hint: "see \"docker volume ls --cluster\""
	},
	resource: {
		at: ["deploy", "resources"],
		hint: "reserve less, run fewer tasks, or add a node"
	},
	port: {
		at: ["ports"],
		hint: "publish another port, run fewer tasks, or add a node"
	},
	replicas: {
		at: ["deploy", "placement"],
		hint: "raise the limit, run fewer tasks, or add a node"
	}
};
function servicesWithoutRoom(scene) {
	return scene.tenants.filter((tenant) => tenant.isDeployed && require_replacements.replicasWanted(tenant) > 0 && workingTasks(tenant).length > 0).flatMap((tenant) => {
		const holdings = holdingsAround(tenant, scene);
		const kept = require_replacements.keptTasks(tenant);
		const rooms = scene.nodes.map((node) => {
			const room = require_filters.roomOn(node, tenant.needs, holdings, scene.volumes);
			return {
				...room,
				node,
				tasks: Math.max(room.tasks, countOn(node, kept))
			};
		});
		return (require_replacements.isPerNode(tenant) ? lackOnSomeNode(tenant, rooms) : lackInAll(tenant, rooms)) ?? lackBesideOldTasks(tenant, holdings, scene) ?? [];
	});
}
function workingTasks({ live }) {
	return live ? require_start.latestTasks(live).filter(({ Status }) => ["running", "complete"].includes(Status.State)) : [];
}
function tasksOwed(tenant, wanted) {
	const working = workingTasks(tenant).length;
	return tenant.live && working < require_start.wantedTasks(tenant.live) ? Math.min(working, wanted) : wanted;
}
function lackInAll(tenant, rooms) {
	const room = rooms.reduce((sum, { tasks }) => sum + tasks, 0);
	if (room >= tasksOwed(tenant, tenant.ends ? 1 : require_replacements.replicasWanted(tenant))) return void 0;
	return refusal(tenant, room > 0 ? `there is room for only ${room} of its ${require_replacements.replicasWanted(tenant)} replicas` : "no node can run it", rooms);
}
function lackOnSomeNode(tenant, rooms) {
	const { Constraints } = tenant.needs.placement;
	const meets = rooms.filter(({ node }) => require_start.fits(node, { Constraints }));
	const isPaused = ({ node }) => node.Spec.Availability === "pause";
	if (rooms.every(({ tasks }) => tasks === 0) && !meets.some(isPaused)) return refusal(tenant, "no node can run it", rooms);
	const hasUpdate = tenant.replacesTasks && tenant.service.deploy?.mode === "global";
	const wanted = meets.filter(({ node, objection }) => require_start.nodesFor({}, [node]).length > 0 && (hasUpdate || objection?.filter !== "platform"));
	const lacking = wanted.filter(({ tasks }) => tasks === 0);
	if (wanted.length - lacking.length >= (hasUpdate ? wanted.length : tasksOwed(tenant, wanted.length))) return void 0;
	return refusal(tenant, "it cannot run on each of its nodes", lacking);
}
function lackBesideOldTasks(tenant, around, { nodes, volumes }) {
	const old = require_replacements.placedTasks(tenant.live);
	if (!require_replacements.startsFirst(tenant) || old.length === 0) return void 0;
	const holdings = [...around, ...require_replacements.holdingsOf(tenant.live)];
	const rooms = require_filters.nodesThatFit(tenant.needs, nodes, volumes).map((node) => ({
		node,
		...require_filters.roomOn(node, tenant.needs, holdings, volumes, countOn(node, old))
	}));
	const full = rooms.filter(({ node, tasks }) => tasks === 0 && countOn(node, old) > 0);
	if (!(require_replacements.isPerNode(tenant) || rooms.every(({ tasks }) => tasks === 0) && require_replacements.replicasWanted(tenant) >= old.length) || full.length === 0) return void 0;
	return {
		...refusal(tenant, "start-first needs room for one more task", full),
		at: [
			"services",
			tenant.name,
			"deploy",
			"update_config",
			"order"
		],
		hint: require_verdict.NO_ROOM_HINT
	};
}
function holdingsAround(tenant, scene) {
	const peers = scene.tenants.filter((other) => other !== tenant);
	const staying = [...scene.others, ...peers.filter(({ isDeployed }) => !isDeployed).map(({ live }) => live)];
	const coming = tenant.ends ? [] : peers.filter(({ isDeployed, ends }) => isDeployed && !ends);
	return [...staying.flatMap(require_replacements.holdingsOf), ...coming.flatMap((peer) => sureHoldingsOf(peer, scene))];
}
function sureHoldingsOf(peer, { stack, nodes, volumes }) {
	const fitting = require_filters.nodesThatFit(peer.needs, nodes, volumes);
	if (peer.live !== void 0 && workingTasks(peer).length === 0 || fitting.length > 1 && !require_replacements.isPerNode(peer)) return [];
	const { reservations, hostPorts } = peer.needs;
	const onEach = (node) => Math.min(require_replacements.replicasWanted(peer), require_filters.roomOn(node, peer.needs, [], volumes).tasks);
	return fitting.flatMap((node) => Array.from({ length: onEach(node) }, () => ({
		node: node.ID,
		service: `${stack}_${peer.name}`,
		reservations,
		hostPorts
	})));
}
function countOn({ ID }, tasks) {
	return tasks.filter(({ NodeID }) => NodeID === ID).length;
}
function refusal({ name }, what, rooms) {
	const closest = rooms.filter(({ objection }) => objection?.filter !== "constraint");
	const telling = closest.length > 0 ? closest : rooms;
	const reasons = telling.map(({ node, objection }) => `${require_start.nameOfNode(node)} ${objection?.text}`).sort();
	const [filter = "ready"] = telling.flatMap(({ objection }) => objection && objection.filter !== "ready" ? objection.filter : []);
	const { at, hint } = advice[filter];
	return {
		rule: "unschedulable",
		at: [
			"services",
			name,
			...at
		],
		cause: `${what}: ${require_start.firstOf(reasons, MOST_NAMED$1)}`,
		hint
	};
}
function takenPorts({ tenants, others }) {
	return tenants.filter(({ isDeployed }) => isDeployed).flatMap(({ name, service }) => require_needs.publishedPortsOf(service).flatMap((port) => {
		const holder = others.find((other) => portsHeldBy(other).some((held) => require_passing_ports.clashes(port, held)));
		if (!holder) return [];
		return {
			rule: "unschedulable",
			at: [
				"services",
				name,
				"ports"
			],
			cause: `${holder.Spec.Name} already publishes the port ${require_needs.nameOfPort(port)}`,
			hint: "publish another port, or take it from that service first"
		};
	}));
}
function portsHeldBy({ Spec, Endpoint }) {
	return [...Spec.EndpointSpec?.Ports ?? [], ...Endpoint?.Ports ?? []];
}
async function readOccupants(swarm, stack, { withTasks = false } = {}) {
	const [services, tasks] = await Promise.all([swarm.engine.get("/services"), withTasks ? swarm.engine.list("tasks", { "desired-state": ["running"] }) : []]);
	const outside = services.filter(({ Spec }) => Spec.Labels?.[require_start.NAMESPACE_LABEL] !== stack);
	return [...require_live.servicesByName("", outside, tasks).values()];
}
async function readClusterVolumes(swarm) {
	const answer = await swarm.engine.get("/volumes").catch(require_engine.allow(403));
	return answer && (answer.Volumes ?? []).filter((volume) => volume.ClusterVolume !== void 0);
}
function needsIn(plan, name, service) {
	const home = plan.data.leftData.some((left) => left.service === name && left.for === "node") ? void 0 : plan.data.keptOn.get(name)?.id;
	return require_needs.needsOf(service, plan.candidate.stack, {
		platforms: platformsOf(name, plan),
		home
	});
}
function platformsOf(name, { registries, images, revived, live }) {
	const service = live.services.get(name);
	const listIn = (specs) => specs.find((spec) => require_start.sameImage(spec?.ContainerSpec?.Image ?? "", images.get(name) ?? ""))?.Placement?.Platforms;
	const earlier = [revived?.services[name]?.spec, service?.Spec];
	return listIn(require_replacements.placedTasks(service).map(({ Spec }) => Spec)) ?? registries.platforms.get(name) ?? listIn(earlier.map((spec) => spec?.TaskTemplate));
}
async function unschedulable(plan, swarm, changing = []) {
	const { name: stack, file } = plan.candidate.stack;
	const tenants = tenantsOf(plan);
	const deployed = tenants.filter(({ isDeployed }) => isDeployed);
	if (deployed.length === 0) return [];
	const needsRoom = deployed.some(({ needs }) => needs.reservations.size + needs.hostPorts.length > 0);
	const sharesNetwork = Object.values(file.networks ?? {}).some(({ external, ipam }) => external || ipam);
	const meetsOthers = needsRoom || sharesNetwork || deployed.some(({ service }) => service.ports?.length);
	const [nodes, outside, volumes] = await Promise.all([
		require_live.readNodesIfAllowed(swarm),
		meetsOthers ? readOccupants(swarm, stack, { withTasks: needsRoom }) : [],
		deployed.some(({ needs }) => needs.clusterVolumes.length > 0) ? readClusterVolumes(swarm) : void 0
	]);
	const others = [...outside.filter(({ Spec }) => !changing.includes(Spec.Name)), ...stayingUntilTheEnd(plan)];
	const scene = {
		stack,
		tenants,
		nodes: nodes ?? [],
		volumes,
		others: others.map((one) => ({
			...one,
			nodes
		}))
	};
	return [
		...takenPorts(scene),
		...nodes ? servicesWithoutRoom(scene) : [],
		...crowdedNetworks(scene, file, plan.existing.networks)
	].map((warning) => ({
		...warning,
		isCertain: true
	}));
}
function tenantsOf(plan) {
	const { stack } = plan.candidate;
	const current = require_release.currentRelease(plan.live.releases);
	const replaced = plan.diff.services.filter((change) => require_start.replacesTasks(change) && current?.services[change.name]);
	return Object.entries(stack.file.services).map(([name, service]) => ({
		name,
		service,
		needs: needsIn(plan, name, service),
		live: plan.live.services.get(name),
		isDeployed: plan.data.change.deployed.includes(name),
		replacesTasks: replaced.some((change) => change.name === name),
		ends: require_start.isMeantToEnd(name, stack, current)
	}));
}
function stayingUntilTheEnd({ live, remove, candidate }) {
	const mayGoEarly = ({ Spec }) => Spec.EndpointSpec?.Ports?.length || Spec.TaskTemplate.ContainerSpec?.Mounts?.length;
	return [...live.services].filter(([name, service]) => !(name in candidate.stack.file.services) && !(remove.includes(name) && mayGoEarly(service))).map(([, service]) => service);
}
async function hasHealthCheck(swarm, image) {
	const found = await swarm.engine.get(`/images/${image}/json`).catch(require_engine.allow(400, 403, 404));
	return found && (found.Config?.Healthcheck?.Test?.[0] ?? "NONE") !== "NONE";
}
async function uncheckedStarts({ candidate: { stack }, deploy, images, live }, swarm) {
	const lacksCheck = async (name) => {
		const service = stack.file.services[name];
		const [healthcheck, deploy] = [service?.healthcheck, service?.deploy];
		if (deploy?.update_config?.order !== "start-first" || deploy.replicas === 0 || require_start.isDeclaredJob(name, stack)) return false;
		const { disable, test } = require_start.isObject(healthcheck) ? healthcheck : {};
		if (disable === true || Array.isArray(test) && test[0] === "NONE") return true;
		if (test) return false;
		const [image = "", spec] = [images.get(name), live.services.get(name)?.Spec];
		const isAlike = spec && require_start.splitImage(require_start.imageOf(spec)).repository === require_start.splitImage(image).repository;
		return (await Promise.all([image, ...isAlike ? [require_start.imageOf(spec)] : []].map((one) => hasHealthCheck(swarm, one)))).find((answer) => answer !== void 0) === false;
	};
	const warningFor = (name) => ({
		rule: "no-health-check",
		at: [
			"services",
			name,
			"deploy",
			"update_config",
			"order"
		],
		cause: "with start-first and no health check, the old task stops before the new one answers, and requests fail",
		hint: "give the service a healthcheck that passes once it serves"
	});
	const lacking = await Promise.all(deploy.map(lacksCheck));
	return deploy.filter((_, index) => lacking[index]).map(warningFor);
}
function reportUndone(plan, { findings }, { compose, passesStrict } = {}) {
	const { live, existing, diff, candidate: { stack } } = plan;
	const outdated = [...outdatedNetworks(stack, existing.networks), ...require_volumes.changedVolumes(stack, require_volumes.knownVolumes(stack, live.services, existing.volumes))];
	require_start.reportWarnings(outdated.map((warning) => ({
		...warning,
		...passesStrict && { passesStrict }
	})), compose, findings);
	const staying = [...live.services].filter(([name]) => diff.unchanged.includes(name));
	for (const finding of require_passing_ports.leftUndone(new Map(staying), stack.name)) findings.report(finding);
}
const FIRST_CLIENT_WITH_JOBS = "23";
async function checkRelease({ deployment, rendering }, plan, target, { skipExternals = deployment.hooks.of("pre-apply").length > 0, siblings } = {}) {
	const placeOf = (path) => rendering.compose.placeOf(path);
	const { swarm, findings } = target;
	const { report } = findings;
	volumesBecomingConfigs(target.stack, rendering.compose.conversions, plan.live.services).forEach(report);
	const hookMayMend = skipExternals && deployment.hooks.of("pre-apply").length > 0;
	const refusals = preflight(swarm, {
		stack: plan.candidate.stack,
		services: plan.live.services,
		contents: rendering.stack.contents,
		skipExternals,
		placeOf,
		publish: findings.publish,
		warn: report
	});
	const [, ...warnings] = await Promise.all([
		refusals,
		require_passing_ports.volumeWarnings(rendering.stack, plan.data, swarm),
		generatingWarnings(plan, swarm),
		nameWarnings(rendering.stack, swarm),
		uncheckedStarts(plan, swarm),
		unschedulable(plan, swarm, siblings?.changing).then((found) => hookMayMend ? found.map(unlessMended) : found)
	]);
	require_start.reportWarnings([...require_passing_ports.dangersOf(plan.data, target.stack, siblings), ...warnings.flat()], rendering.compose, findings);
	reportUndone(plan, target, { compose: rendering.compose });
	const { ServerVersion: engine } = await swarm.ready;
	require_start.reportWarnings(droppedKeyWarnings(plan, { engine }), rendering.compose, findings);
}
function unlessMended(warning) {
	return {
		...warning,
		cause: `${warning.cause} (unless a pre-apply hook changes that)`,
		isCertain: false
	};
}
async function nameWarnings(stack, swarm) {
	const shared = require_start.sharedNetworksOf(stack);
	const uses = shared.length ? require_start.usesOfShortNames(stack) : [];
	if (!uses.some(({ networks }) => networks.some((network) => shared.includes(network)))) return [];
	return require_start.contestedNames(stack, uses, await require_homes.readAliases(swarm, stack.name, shared));
}
async function checkClient(stack, plan, target) {
	const { swarm, context, signal } = target;
	const client = await clientVersion(swarm, {
		environment: context.environment,
		signal
	});
	const placeOf = (path) => stack.rendering.compose.placeOf(path);
	const job = plan.deploy.find((name) => plan.candidate.stack.file.services[name]?.deploy?.mode?.endsWith("-job"));
	if (job && require_start.isBefore(client, FIRST_CLIENT_WITH_JOBS)) {
		const at = [
			"services",
			job,
			"deploy",
			"mode"
		];
		throw new require_start.ImkaError(`${require_start.formatPath(at)}: Docker's client ${shortVersion(client)} cannot deploy a job`, {
			place: placeOf(at),
			hint: `install client ${FIRST_CLIENT_WITH_JOBS} or later, or make it a one-shot with "restart_policy: { condition: none }"`
		});
	}
	require_start.reportWarnings(droppedKeyWarnings(plan, { client }), stack.rendering.compose, target.findings);
}
function droppedKeyWarnings({ candidate, deploy }, versions) {
	return require_start.droppedKeys(candidate.stack.file, deploy, versions).map(({ at, key, by, needs }) => ({
		rule: "dropped-key",
		at,
		cause: `Docker's ${by} ${shortVersion(versions[by])} would leave out ${key}`,
		hint: `use ${by} ${needs} or later, or remove the key`
	}));
}
function shortVersion(version = "") {
	return /^\d+\.\d+/.exec(version)?.[0] ?? version;
}
function reportLostOrder({ diff }, { wait }, report) {
	if (wait !== false || diff.waves.length < 2) return;
	report({
		rule: "start-order",
		message: "without waiting, depends_on cannot be kept: all services start together",
		hint: "leave out --no-wait"
	});
}
function servicesInTrouble(services, current, now) {
	return [...services].filter(([name, service]) => current?.services[name] && require_live.isWatched(name, service, current)).filter(([, service]) => require_verdict.isInTrouble(service, now)).map(([name]) => name);
}
function leavesTroubleAlone(service, change) {
	const edits = change?.reasons.filter(({ kind }) => kind !== "stopped" && kind !== "forced") ?? [];
	if (edits.length === 0) return true;
	const hasNoNode = service.nodes && require_start.nodesFor(service.Spec.TaskTemplate.Placement, service.nodes).length === 0;
	return Boolean(hasNoNode) && !edits.some(({ movesTasks }) => movesTasks);
}
function publishAgainst(release, next, rendered) {
	const sides = () => {
		const after = rendered?.rendering.published ?? publicRelease(next);
		return {
			after,
			before: publicRelease(release, {
				side: next,
				published: after
			})
		};
	};
	if (rendered?.rendering.published) rendered.deployment.findings.publish = (warning) => {
		const { before, after } = sides();
		return require_start.publicWarning(warning, after, before);
	};
	return (diff) => {
		const { before, after } = sides();
		return require_start.publicDiff(diff, before, after);
	};
}
function publicRelease(release, next) {
	const { name, file, objects } = release.stack;
	const shownFile = shownFileOf(release);
	const now = next?.published ?? require_start.emptyStack(name);
	const shownNames = require_start.namesIn({
		name,
		file: shownFile,
		contents: objects
	});
	const hasAllNames = now.hasAllNames && [...require_start.namesIn({
		name,
		file,
		contents: []
	})].every((one) => shownNames.has(one));
	const knownFile = next && {
		shown: shownFileOf(next.side),
		public: now.stack.file
	};
	const knownExports = next && {
		shown: next.side.exports,
		public: now.exports
	};
	const texts = new Set(require_start.textsIn(now.stack.file));
	const isPrivate = ({ type, source = "" }) => type === "bind" && !texts.has(source);
	const contents = objects.flatMap((object) => publicContent(object, release, now) ?? []);
	return {
		stack: {
			name,
			file: require_start.outlineOfRelease(shownFile, knownFile ?? {}, hasAllNames),
			contents
		},
		exports: require_start.outlineOfRelease(release.exports, knownExports ?? {}, hasAllNames),
		hasAllNames,
		privateLayouts: Object.keys(file.services).filter((key) => file.services[key]?.volumes?.some(isPrivate)),
		plainFiles: now.plainFiles
	};
}
function shownFileOf({ stack }) {
	return require_start.withoutBuildHashes(stack.shownFile ?? stack.file);
}
function publicContent(object, release, now) {
	const current = now.stack.contents.find((content) => require_start.idOf(content) === require_start.idOf(object));
	const data = current && release.dataOf(object);
	if (!data || !(0, node_buffer.isUtf8)(data)) return current;
	const text = now.plainFiles.has(object.source) ? data.toString().replace(/^.+/gm, (line) => require_credentials.holdsCredential(line) && !current.data.includes(line) ? require_start.HIDDEN : line) : require_start.linesInCommon(current.data.toString(), data.toString());
	return {
		...current,
		data: Buffer.from(text)
	};
}
async function readExisting(swarm, stack) {
	const names = require_start.networksInUse(stack.file).map((key) => require_start.swarmNameOf(stack.name, key, stack.file.networks?.[key]));
	const [networks = [], volumes] = await Promise.all([swarm.engine.list("networks", { name: names }).catch(require_engine.allow(403)), require_volumes.volumesOfStack(stack).length > 0 ? require_homes.readManagersVolumes(swarm) : []]);
	return {
		networks,
		volumes
	};
}
function withBuildLines({ diff, live, builds }) {
	const current = require_release.currentRelease(live.releases);
	const explained = require_start.withBuildReasons(diff, (service) => {
		const [before, build] = [live.ledger?.marks[current?.services[service]?.image ?? ""], builds?.get(service)];
		return before && build ? require_start.buildReasons(before, require_start.marksOf(build.inputs)) : [];
	});
	const notes = diff.unchanged.flatMap((service) => {
		const lacking = require_sending.nodesLackingFor(service, live).map(require_start.nameOfNode);
		const build = builds?.get(service);
		return [...lacking.length > 0 ? [`The image of ${service} will be sent to ${lacking.join(", ")}.`] : [], ...build?.isPushed || build?.inputs.isOpen ? [`Only a build tells whether ${service} changes.`] : []];
	});
	return {
		...explained,
		notes: [...diff.notes, ...notes]
	};
}
function checkTrust({ deployment: { frame, findings } }, { place }, services) {
	if (frame.trusted || findings.allows("build")) return;
	throw new require_start.ImkaError(`${services.join(", ")}: an untrusted frame may not build [build]`, {
		place,
		hint: "a build runs its commands on the builder; pass --allow build if you trust the frame"
	});
}
async function pushImages(stack, swarm, supply) {
	const { builds, stack: rendered } = stack.rendering;
	const pushed = [...builds].filter(([, { isPushed }]) => isPushed);
	if (pushed.length === 0) return;
	const nodes = await require_live.readNodes(swarm);
	const imageOf = (name) => rendered.file.services[name]?.image ?? "";
	const fitting = ([name, { keys }]) => {
		const [service, platforms] = [rendered.file.services[name], keys.platforms?.map(require_sending.placementPlatformOf)];
		return service ? require_filters.nodesThatFit(require_needs.needsOf(service, rendered, { platforms }), nodes) : [];
	};
	const push = async (image) => {
		const users = pushed.filter(([name]) => imageOf(name) === image);
		const [services, build] = [users.map(([name]) => name), users[0]?.[1]];
		if (!build) return;
		if (users.some(([, { inputs }]) => inputs.hash !== build.inputs.hash)) {
			const message = `${services.join(", ")}: different builds would be pushed as ${image}`;
			throw new require_start.ImkaError(message, {
				place: build.place,
				hint: "give each an image of its own"
			});
		}
		if (require_start.splitImage(image).digest) {
			const message = `${services.join(", ")}: the image names a digest, so what is pushed would not be deployed`;
			throw new require_start.ImkaError(message, {
				place: build.place,
				hint: "name only a tag, or leave out --push"
			});
		}
		checkTrust(stack, build, services);
		const platforms = build.keys.platforms ?? require_sending.platformsOfNodes(users.flatMap(fitting));
		if (platforms.length > 0) await supply.workshop.push(services, build, image, platforms);
	};
	await Promise.all([...new Set(pushed.map(([name]) => imageOf(name)))].map(push));
}
const IMAGE_ID = /^(sha256:)?[\da-f]{12,64}$/;
async function readRetagged(swarm, stack) {
	const filters = { label: [`${require_start.NAMESPACE_LABEL}=${stack}`] };
	return (await swarm.engine.list("containers/json", filters).catch(require_engine.allow(403, 404, 500)) ?? []).filter(({ Image }) => IMAGE_ID.test(Image)).map(({ Labels }) => Labels["com.docker.swarm.service.name"]?.slice(stack.length + 1) ?? "");
}
function reportRetagged({ diff, images }, retagged, report) {
	for (const service of diff.unchanged.filter((name) => retagged.includes(name))) {
		const image = images.get(service) ?? "";
		if (require_start.isSent(image) || require_start.splitImage(image).digest || IMAGE_ID.test(image)) continue;
		report({
			rule: "retagged-image",
			message: `${service} still runs an earlier image than the one that is now called ${image} on the manager`,
			hint: `"imka restart ${diff.stack} ${service}" starts the new one; with "build:" in place of "image:", apply does`
		});
	}
}
function noImageFacts() {
	return {
		pinned: new Map(),
		platforms: new Map(),
		unchecked: [],
		retagged: []
	};
}
const MOST_NAMED = 5;
async function readImageFacts({ stack: { file }, builds }, lookUp, target) {
	const hasTag = Object.values(file.services).some(({ image }) => !require_start.isSent(image) && !require_start.splitImage(image).digest);
	const [facts, retagged] = await Promise.all([lookUpImages(file, builds, lookUp, target), hasTag ? readRetagged(target.swarm, target.stack) : []]);
	for (const [name, image] of lookUp.rebuilt ?? []) facts.pinned.set(name, image);
	for (const [name, { keys, isPushed }] of builds) if (keys.platforms && !isPushed) facts.platforms.set(name, keys.platforms.map(require_sending.placementPlatformOf));
	return {
		...facts,
		retagged
	};
}
async function lookUpImages(file, builds, lookUp, { swarm, context }) {
	const facts = noImageFacts();
	const modeFor = (name) => builds.get(name)?.isPushed ? "always" : lookUp.mode;
	const services = Object.entries(file.services).filter(([name]) => modeFor(name) !== "never");
	if (services.length === 0) return facts;
	await swarm.loggedIn();
	const failures = new Map();
	const ask = async ([name, { image }]) => {
		if (require_start.isSent(image)) return;
		const hasDigest = require_start.splitImage(image).digest !== void 0;
		if ((hasDigest || modeFor(name) === "changed") && (await lookUp.current)?.stack.file.services[name]?.image === image) return;
		const answer = await require_logins.lookUpImage(swarm, image, lookUp.logins.get(require_leases.registryOf(image)));
		if (answer.pinned !== void 0) {
			facts.pinned.set(name, answer.pinned);
			facts.platforms.set(name, answer.platforms);
		} else if (!hasDigest) {
			facts.unchecked.push(name);
			failures.set(image, answer.failure);
		}
	};
	await Promise.all([swarm.ready, ...services.map(ask)]);
	const [reason] = failures.values();
	if (reason) context.reporter.warn({
		rule: "registry",
		message: `cannot look up ${require_start.firstOf([...failures.keys()].sort(), MOST_NAMED)} in the registry: ${reason}`,
		hint: "a tag that has moved goes unnoticed; a private image needs --with-registry-auth, a local one --resolve-image never"
	});
	return {
		...facts,
		unchecked: facts.unchecked.sort()
	};
}
function withReplacements(diff, plan) {
	const { live, logins, candidate } = plan;
	const services = diff.services.map((change) => {
		const [service, running] = [candidate.stack.file.services[change.name], live.services.get(change.name)];
		if (!service || !running) return change;
		const { placement } = needsIn(plan, change.name, service);
		const loginSince = logins.forSwarm.has(require_leases.registryOf(service.image)) ? logins.since : void 0;
		const reason = require_replacements.reasonToReplace(change, {
			live: running,
			placement,
			loginSince
		});
		return reason ? {
			...change,
			reasons: [...change.reasons, reason]
		} : change;
	});
	const replaced = services.filter((change) => !diff.services.includes(change));
	const tasks = new Map(replaced.map(({ name }) => [name, require_replacements.placedTasks(live.services.get(name)).length]));
	return {
		...diff,
		services,
		downtime: [...new Set([...diff.downtime, ...require_start.downWhileReplaced(replaced, candidate.stack, tasks)])]
	};
}
function sideToRelease({ rendering, deployment }, facts) {
	const side = require_start.sideOfRendering(rendering, facts.key);
	const paths = new Set(rendering.compose.conversions.flatMap(({ usualSecrets = [] }) => usualSecrets));
	const secrets = rendering.stack.contents.filter(({ kind, source }) => kind === "secrets" && paths.has((0, node_path.resolve)(deployment.frame.folder, source)));
	const { releases, generated } = facts.live;
	const stack = withConfigsOfRelease(side.stack, secrets, require_release.currentRelease(releases)?.stack);
	return {
		...side,
		stack: require_start.withGenerations(stack, generated),
		made: generated
	};
}
async function planRelease(stack, target, settings) {
	const { file } = stack.rendering.stack;
	if (settings.supply) await pushImages(stack, target.swarm, settings.supply);
	target.context.reporter.phase("Plan");
	const logins = await require_logins.loginsFor(file, settings, target);
	const reading = require_live.readLive(target.swarm, target.stack);
	const current = reading.then(({ releases }) => require_release.currentRelease(releases));
	const lookUp = {
		mode: settings.resolveImage,
		logins: logins.forLookUps,
		current,
		rebuilt: settings.rebuilt
	};
	const [live, existing, registries] = await Promise.all([
		reading,
		readExisting(target.swarm, stack.rendering.stack),
		readImageFacts(stack.rendering, lookUp, target),
		current
	]);
	return planFor(stack, {
		live,
		existing,
		logins: require_logins.comparedWithStore(logins, live, target.swarm.now()),
		registries,
		key: live.key ?? require_store.newKey()
	}, target, settings);
}
async function planAgain(stack, earlier, target, settings) {
	const live = await require_live.readLive(target.swarm, target.stack);
	if (require_store.nextRevision(live) !== require_store.nextRevision(earlier.live) || live.logins?.ID !== earlier.live.logins?.ID) return planRelease(stack, target, settings);
	return planFor(stack, {
		...earlier,
		live,
		key: live.key ?? earlier.key
	}, target, settings);
}
async function withConfigTexts(stack, plan, { swarm, context }) {
	const current = require_release.currentRelease(plan.live.releases);
	const replaced = configsOnlyIn(current?.stack, plan.candidate.stack);
	if (!current || replaced.length === 0) return plan;
	const before = require_live.sideOf(current, await require_live.findObjects(swarm, "configs", replaced));
	const after = sideToRelease(stack, plan);
	const others = plan.diff.resources.filter(({ kind }) => kind !== "config" && kind !== "secret");
	const resources = [...require_start.objectChanges(before, after), ...others];
	const publish = publishAgainst(before, after, stack);
	return {
		...plan,
		diff: require_start.scrubbed({
			...plan.diff,
			resources,
			publish
		}, context.secrets)
	};
}
function configsOnlyIn(stack, other) {
	const shared = new Set(other?.objects.map(({ name }) => name));
	return (stack?.objects ?? []).filter(({ kind, name, confidential }) => kind === "configs" && !confidential && !shared.has(name)).map(({ name }) => name);
}
function isDue({ diff, live }) {
	const current = require_release.currentRelease(live.releases);
	return diff.changed || !current || current.failure !== void 0;
}
function planFor(stack, facts, target, settings) {
	const { force, prune } = settings;
	const plan = decide(sideToRelease(stack, facts), {
		...facts,
		builds: stack.rendering.builds
	}, target, {
		force,
		prune,
		rendered: stack
	});
	reportRetagged(plan, facts.registries.retagged, target.findings.report);
	return withData({
		...plan,
		diff: withBuildLines(plan)
	}, target);
}
async function withData(plan, target, idle = []) {
	const { live, remove, candidate: { stack } } = plan;
	const deployed = plan.deploy.filter((name) => !idle.includes(name));
	const data = await require_services.planData({
		live,
		stack,
		users: require_start.usersOfStack(stack),
		deployed,
		remove
	}, target);
	const diff = withReplacements(require_services.withDataLines(plan.diff, data), {
		...plan,
		data
	});
	return {
		...plan,
		data,
		diff: require_start.scrubbed(diff, target.context.secrets)
	};
}
function decide(after, facts, { swarm, context }, choices) {
	const current = require_release.currentRelease(facts.live.releases);
	if (current) require_start.keepSecret(current.stack, context.secrets);
	for (const { length } of [...facts.live.generated.values(), ...require_start.madeFor(after.stack).values()]) context.secrets.addGenerated(length);
	const services = require_live.withRoles(facts.live.services, after.stack, current);
	const { pinned } = facts.registries;
	const plan = require_live.planAgainst({
		after,
		current,
		services,
		pinned,
		configs: facts.configs,
		...choices
	});
	const before = current ? require_live.sideOf(current, facts.configs) : require_start.emptySide(after.stack.name);
	const inTrouble = servicesInTrouble(services, current, swarm.now());
	const changes = new Map(plan.diff.services.map((change) => [change.name, change]));
	const isLeftAlone = (name) => {
		const service = services.get(name);
		return service && !plan.remove.includes(name) && leavesTroubleAlone(service, changes.get(name));
	};
	return {
		...facts,
		...plan,
		live: {
			...facts.live,
			services
		},
		candidate: {
			stack: after.stack,
			exports: after.exports
		},
		diff: {
			...require_start.scrubbed(plan.diff, context.secrets),
			publish: publishAgainst(before, after, choices.rendered)
		},
		inTrouble,
		alreadyDown: inTrouble.filter(isLeftAlone)
	};
}
Object.defineProperty(exports, "checkClient", {
	enumerable: true,
	get: function() {
		return checkClient;
	}
});
Object.defineProperty(exports, "checkRelease", {
	enumerable: true,
	get: function() {
		return checkRelease;
	}
});
Object.defineProperty(exports, "checkTrust", {
	enumerable: true,
	get: function() {
		return checkTrust;
	}
});
Object.defineProperty(exports, "clientVersion", {
	enumerable: true,
	get: function() {
		return clientVersion;
	}
});
Object.defineProperty(exports, "complaintOf", {
	enumerable: true,
	get: function() {
		return complaintOf;
	}
});
Object.defineProperty(exports, "configsOnlyIn", {
	enumerable: true,
	get: function() {
		return configsOnlyIn;
	}
});
Object.defineProperty(exports, "decide", {
	enumerable: true,
	get: function() {
		return decide;
	}
});
Object.defineProperty(exports, "generateMissing", {
	enumerable: true,
	get: function() {
		return generateMissing;
	}
});
Object.defineProperty(exports, "isDue", {
	enumerable: true,
	get: function() {
		return isDue;
	}
});
Object.defineProperty(exports, "needsIn", {
	enumerable: true,
	get: function() {
		return needsIn;
	}
});
Object.defineProperty(exports, "noImageFacts", {
	enumerable: true,
	get: function() {
		return noImageFacts;
	}
});
Object.defineProperty(exports, "planAgain", {
	enumerable: true,
	get: function() {
		return planAgain;
	}
});
Object.defineProperty(exports, "planRelease", {
	enumerable: true,
	get: function() {
		return planRelease;
	}
});
Object.defineProperty(exports, "platformsOf", {
	enumerable: true,
	get: function() {
		return platformsOf;
	}
});
Object.defineProperty(exports, "preflight", {
	enumerable: true,
	get: function() {
		return preflight;
	}
});
Object.defineProperty(exports, "readExisting", {
	enumerable: true,
	get: function() {
		return readExisting;
	}
});
Object.defineProperty(exports, "reportLostOrder", {
	enumerable: true,
	get: function() {
		return reportLostOrder;
	}
});
Object.defineProperty(exports, "reportUndone", {
	enumerable: true,
	get: function() {
		return reportUndone;
	}
});
Object.defineProperty(exports, "runDocker", {
	enumerable: true,
	get: function() {
		return runDocker;
	}
});
Object.defineProperty(exports, "unschedulable", {
	enumerable: true,
	get: function() {
		return unschedulable;
	}
});
Object.defineProperty(exports, "withConfigTexts", {
	enumerable: true,
	get: function() {
		return withConfigTexts;
	}
});
Object.defineProperty(exports, "withData", {
	enumerable: true,
	get: function() {
		return withData;
	}
});
