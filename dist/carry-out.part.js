"use strict";
const require_start = require("./start.part.js");
const require_program = require("./program.part.js");
const require_release = require("./release.part.js");
const require_filters = require("./filters.part.js");
const require_sending = require("./sending.part.js");
const require_live = require("./live.part.js");
const require_engine = require("./engine.part.js");
const require_transport = require("./transport.part.js");
const require_leases = require("./leases.part.js");
const require_store = require("./store.part.js");
const require_connect = require("./connect.part.js");
const require_conclude = require("./conclude.part.js");
const require_maker = require("./maker.part.js");
const require_plan = require("./plan.part.js");
const require_homes = require("./homes.part.js");
const require_homes$1 = require("./homes2.part.js");
const require_moves = require("./moves.part.js");
const require_passing_ports = require("./passing-ports.part.js");
const require_services = require("./services.part.js");
const require_verdict = require("./verdict.part.js");
const require_logins = require("./logins.part.js");
const require_redeploy = require("./redeploy.part.js");
const require_lock = require("./lock.part.js");
const require_inventory = require("./inventory.part.js");
let node_crypto = require("node:crypto");
let node_fs = require("node:fs");
let node_path = require("node:path");
let node_timers_promises = require("node:timers/promises");
var Stocks = class {
	engines;
	layers = new Map();
	gained = new Map();
	sent = new Map();
	constructor(engines) {
		this.engines = engines;
	}
	layersFor(image, nodeId) {
		const key = `${nodeId} ${require_start.splitImage(image).repository}`;
		const held = this.layers.get(key) ?? this.engines.of(nodeId).then((at) => require_maker.layersOn(at, image));
		held.catch(() => this.layers.delete(key));
		this.layers.set(key, held);
		return held;
	}
	async sharedBy(nodeId, image, layers) {
		return require_sending.sharedLayers(layers, [...await this.layersFor(image, nodeId), ...this.gained.get(nodeId) ?? []]);
	}
	async sentImagesOn(nodeId, stack) {
		const seen = this.seenBy(stack);
		const images = seen.get(nodeId) ?? new Set(await require_maker.sentImagesOn(await this.engines.of(nodeId)));
		seen.set(nodeId, images);
		return images;
	}
	seenBy(stack) {
		return this.seenFor(require_start.sentRepositoryOf(stack));
	}
	add(nodeId, image, layers) {
		this.gained.set(nodeId, [...this.gained.get(nodeId) ?? [], layers]);
		this.seenFor(require_start.splitImage(image).repository).get(nodeId)?.add(image);
	}
	seenFor(repository) {
		const seen = this.sent.get(repository) ?? new Map();
		this.sent.set(repository, seen);
		return seen;
	}
};
const ANSWERS_WITHIN = 1e4;
async function openBuilder(swarm, options, environment) {
	const buildx = require_program.runProgram(require_connect.findDocker(environment), ["buildx", "version"], { environment });
	buildx.catch(() => void 0);
	return {
		...options.buildHost ? await atHost({
			...options.target,
			host: options.buildHost
		}, environment) : await ownEngine(environment) ?? await manager(swarm, environment),
		hasBuildx: (await buildx).code === 0
	};
}
async function atHost(target, environment) {
	const transport = await require_connect.transportFor(target, environment);
	const reached = await reach(transport, environment).catch((error) => {
		if (!(error instanceof require_start.ImkaError)) throw error;
		throw new require_start.ImkaError(error.message, {
			place: { file: "--build-host" },
			hint: "check the address and the login"
		});
	});
	const gateway = await require_connect.openGateway(transport, await require_connect.privateSocket(environment));
	const close = () => {
		gateway.close();
		reached.close();
	};
	return {
		...reached,
		environment: aimedAt(gateway.host, environment),
		close
	};
}
async function ownEngine(environment) {
	const withoutHost = without(/^DOCKER_HOST$/, environment);
	for (const settings of [
		environment,
		withoutHost,
		{
			...withoutHost,
			DOCKER_CONTEXT: "default"
		}
	]) try {
		const transport = await require_connect.transportFor({}, settings);
		if (transport.local) return await reach(transport, settings, ANSWERS_WITHIN);
		transport.dispose?.();
	} catch (error) {
		if (error instanceof require_start.ImkaError) return void 0;
		throw error;
	}
}
async function manager(swarm, environment) {
	const { Name: name, Swarm: { NodeID: nodeId } = {} } = await swarm.ready;
	const { engine, transport } = swarm;
	return {
		name,
		nodeId,
		engine,
		transport,
		environment: aimedAt(await swarm.host(environment), environment),
		close: () => void 0
	};
}
async function reach(transport, environment, patience) {
	const engine = new require_engine.Engine(transport);
	const close = () => {
		engine.close();
		transport.dispose?.();
	};
	const overdue = patience && setTimeout(close, patience);
	try {
		const info = await engine.get("/info");
		return {
			name: info.Name,
			nodeId: info.Swarm?.NodeID,
			engine,
			transport,
			environment,
			close
		};
	} catch (error) {
		close();
		throw error;
	} finally {
		clearTimeout(overdue);
	}
}
function aimedAt(host, environment) {
	return {
		...without(/^(DOCKER_(CONTEXT|TLS|TLS_VERIFY|CERT_PATH)|BUILDX_BUILDER)$/, environment),
		DOCKER_HOST: host
	};
}
function without(names, environment) {
	return Object.fromEntries(Object.entries(environment).filter(([name]) => !names.test(name)));
}
function withLogins(environment, login, folder) {
	const auths = {
		...require_transport.parseDockerConfig("DOCKER_AUTH_CONFIG", () => environment.DOCKER_AUTH_CONFIG ?? "").auths,
		...login && { [require_leases.registryNamed(login.registry)]: { auth: Buffer.from(`${login.username}:${login.password}`).toString("base64") } }
	};
	if (Object.keys(auths).length === 0) return environment;
	const own = require_transport.readDockerConfig(environment);
	const noHelpers = Object.fromEntries(Object.keys(auths).map((registry) => [registry, ""]));
	const config = {
		...own,
		auths: {
			...own.auths,
			...auths
		},
		credHelpers: {
			...own.credHelpers,
			...noHelpers
		}
	};
	(0, node_fs.writeFileSync)((0, node_path.join)(folder, "config.json"), JSON.stringify(config), { mode: 384 });
	const settings = (0, node_path.resolve)(require_transport.dockerConfigFolder(environment));
	for (const name of (0, node_fs.existsSync)(settings) ? (0, node_fs.readdirSync)(settings) : []) {
		const path = (0, node_path.join)(settings, name);
		if ((0, node_fs.statSync)(path, { throwIfNoEntry: false })?.isDirectory()) (0, node_fs.symlinkSync)(path, (0, node_path.join)(folder, name), "junction");
	}
	return {
		...environment,
		DOCKER_CONFIG: folder
	};
}
const LINES_KEPT = 200;
async function dockerBuild(builder, request) {
	const { build, tag, bases, login } = request;
	if (!builder.hasBuildx) refuseWithoutBuildx(request);
	const [secrets, settings] = [require_start.temporaryFolder(), require_start.temporaryFolder()];
	try {
		const secretFiles = [...build.secrets].map(([id, data], index) => {
			const path = (0, node_path.join)(secrets.path, String(index));
			(0, node_fs.writeFileSync)(path, data, { mode: 384 });
			return [id, path];
		});
		const environment = {
			...withLogins(builder.environment, login, settings.path),
			BUILDX_NO_DEFAULT_ATTESTATIONS: "1",
			...bases.size > 0 && {
				BUILDX_BUILDER: "",
				DOCKER_BUILDKIT: "1"
			}
		};
		await run([...commandFor(builder, request), ...argumentsOf(request, secretFiles)], environment, request);
		if (build.isPushed && !builder.hasBuildx) await run([
			"push",
			"--",
			tag
		], environment, request);
	} finally {
		secrets.remove();
		settings.remove();
	}
}
function commandFor({ hasBuildx }, { build, bases }) {
	if (!hasBuildx) return ["build", "--force-rm"];
	return [
		...bases.size > 0 ? ["build"] : ["buildx", "build"],
		"--progress=plain",
		build.isPushed ? "--push" : "--load"
	];
}
function argumentsOf({ build: { keys, inputs }, tag, platforms, pull, bases }, secretFiles) {
	const each = (flag, values = []) => values.flatMap((value) => value === void 0 ? [] : `--${flag}=${value}`);
	const pairs = (map = {}) => Object.entries(map).map(([name, value]) => `${name}=${value}`);
	const quoted = (field) => `"${field.replaceAll("\"", "\"\"")}"`;
	const secrets = secretFiles.map(([id, path]) => `${quoted(`id=${id}`)},${quoted(`src=${path}`)}`);
	const ssh = Object.entries(keys.ssh ?? {}).map(([id, path]) => path ? `${id}=${path}` : id);
	const images = Object.fromEntries([...bases].map(([name, image]) => [name, `docker-image://${image}`]));
	return [
		...each("tag", [tag]),
		...each("platform", [platforms.join(",")]),
		...each("file", [keys.dockerfile_inline ? "-" : inputs.dockerfile ?? keys.dockerfile]),
		...each("target", [keys.target]),
		...each("network", [keys.network]),
		...each("build-arg", pairs(keys.args)),
		...each("label", pairs(keys.labels)),
		...each("build-context", pairs({
			...keys.additional_contexts,
			...images
		})),
		...each("secret", secrets),
		...each("ssh", ssh),
		...each("cache-from", keys.cache_from),
		...each("cache-to", keys.cache_to),
		...pull && bases.size === 0 ? ["--pull"] : [],
		"--",
		keys.context
	];
}
function refuseWithoutBuildx({ build: { keys, inputs, place }, platforms, services }) {
	const key = [
		"secrets",
		"ssh",
		"additional_contexts",
		"cache_to"
	].find((name) => keys[name]);
	const need = (key && `build.${key}`) ?? (inputs.hasOwnIgnoreFile ? "the Dockerfile's own .dockerignore" : platforms.length > 1 && "a second platform");
	if (!need) return;
	throw new require_start.ImkaError(`${services.join(", ")}: ${need} needs "docker buildx", which is not installed here`, {
		place,
		hint: "install Docker's buildx plugin"
	});
}
async function run(args, environment, request) {
	const { build, services, signal } = request;
	const said = [];
	const onLine = (line) => {
		if (line.trim() === "") return;
		if (said.push(line) > LINES_KEPT) said.shift();
		request.onLine(line);
	};
	const { dockerfile_inline: input, folder } = build.keys;
	const options = {
		environment,
		folder,
		input,
		signal,
		lines: {
			stdout: onLine,
			stderr: onLine
		}
	};
	const { code } = await require_program.runProgram(require_connect.findDocker(environment), args, options);
	signal.throwIfAborted();
	if (code === 0) return;
	const message = `${services.join(", ")}: the build failed${failureIn(said)}`;
	throw new require_start.ImkaError(message, {
		place: build.place,
		hint: hintFor(said.join("\n"), request)
	});
}
function hintFor(said, { platforms }) {
	if (/exec format error|no match for platform|does not match the/.test(said)) return `name an engine for ${platforms.join(", ")} with --build-host, set up QEMU, or leave such nodes out with build.platforms`;
	if (/(cache export|multi-platform build|multiple platforms).* not supported for/i.test(said)) return "Docker needs another builder for that: run docker/setup-buildx-action first, or \"docker buildx create --use\"";
	return "Docker's output is above; nothing was changed";
}
function failureIn(lines) {
	const step = lines.map((line) => /^(?: > |Step )(.*?):?$/.exec(line)?.[1]).findLast(Boolean);
	const cause = lines.findLast((line) => /^ERROR: /i.test(line)) ?? lines.at(-1) ?? "Docker did not say why";
	return `${step ? ` at ${step}` : ""}: ${cause.replace(/^ERROR: (failed to (build|solve): )*/i, "")}`;
}
const SCRATCH = "building.imka.invalid/image";
var Workshop = class {
	swarm;
	options;
	context;
	builder;
	builds = new Map();
	pushes = new Map();
	scratchTags = [];
	failed = new AbortController();
	constructor(swarm, options, context) {
		this.swarm = swarm;
		this.options = options;
		this.context = context;
	}
	build(services, build, platform) {
		const key = `${build.inputs.hash} ${platform}`;
		const source = this.builds.get(key) ?? this.buildFor(services, build, platform);
		this.builds.set(key, source);
		return source;
	}
	async push(services, build, image, platforms) {
		const key = `${build.inputs.hash} ${image}`;
		if (!this.pushes.has(key)) this.pushes.set(key, this.runBuild(services, build, image, platforms));
		await this.pushes.get(key);
	}
	async close() {
		this.failed.abort();
		await Promise.allSettled(this.builds.values());
		const builder = await this.builder?.catch(() => void 0);
		const untag = (tag) => builder?.engine.delete(`/images/${tag}?noprune=1`).catch(() => void 0);
		await Promise.all(this.scratchTags.map(async (tag) => untag(tag)));
		builder?.close();
	}
	async buildFor(services, build, platform) {
		const name = `${SCRATCH}:${(0, node_crypto.randomBytes)(6).toString("hex")}`;
		this.scratchTags.push(name);
		const at = await this.runBuild(services, build, name, [platform]);
		const image = await require_maker.findImage(at, name);
		const made = image && `${image.Os}/${image.Architecture}`;
		if (image && `${platform}/`.startsWith(`${made}/`)) return {
			at,
			nodeId: at.nodeId,
			name,
			image
		};
		throw new require_start.ImkaError(`${services.join(", ")}: ${at.name} has built no image for ${platform}`, {
			place: build.place,
			hint: `name an engine for ${platform} with --build-host, or leave such nodes out with build.platforms`
		});
	}
	async buildBases(services, { bases, place }, [platform = "", ...others]) {
		if (bases.size > 0 && others.length > 0) {
			const message = `${services.join(", ")}: a build on another service's image can be pushed for one platform only`;
			throw new require_start.ImkaError(message, {
				place,
				hint: "make both stages of one Dockerfile, or leave out --push"
			});
		}
		const named = [...bases].map(async ([name, { service, build }]) => {
			return [name, (await this.build([service], {
				...build,
				isPushed: false
			}, platform)).name];
		});
		return new Map(await Promise.all(named));
	}
	async runBuild(services, build, tag, platforms) {
		const { reporter, environment } = this.context;
		const { rebuild: pull, login } = this.options;
		const bases = await this.buildBases(services, build, platforms);
		const builder = await (this.builder ??= openBuilder(this.swarm, this.options, environment));
		reporter.info(`Building ${services.join(", ")} for ${platforms.join(", ")} on ${builder.name}`);
		const onLine = (line) => reporter.output(`${services[0]}: ${line}`);
		const signal = AbortSignal.any([this.context.signal, this.failed.signal]);
		try {
			await dockerBuild(builder, {
				services,
				build,
				tag,
				platforms,
				pull,
				bases,
				login,
				onLine,
				signal
			});
			return builder;
		} catch (error) {
			this.failed.abort(error);
			throw error;
		}
	}
};
async function withSupply(swarm, options, context, work) {
	const supply = new Supply(swarm, options, context);
	try {
		return await work(supply);
	} finally {
		await supply.close();
	}
}
var Supply = class {
	swarm;
	options;
	context;
	engines;
	stocks;
	workshop;
	senders = new Set();
	offered = new Map();
	copies = new Map();
	toPrune = new Map();
	closing = [];
	isClosed = false;
	constructor(swarm, options, context) {
		this.swarm = swarm;
		this.options = options;
		this.context = context;
		this.engines = new require_conclude.NodeEngines(swarm, options, context);
		this.stocks = new Stocks(this.engines);
		this.workshop = new Workshop(swarm, options, context);
	}
	offer(image, platform, source) {
		this.offered.set(`${image} ${platform}`, source);
	}
	async sourceOf(image, platform, nodes) {
		return this.offered.get(`${image} ${platform}`) ?? await this.holderOf(image, platform, nodes);
	}
	async holderOf(name, platform, nodes) {
		const manager = (await this.swarm.ready).Swarm?.NodeID;
		const ids = nodes.filter((node) => require_sending.platformOfNode(node) === platform).map(({ ID }) => ID);
		for (const nodeId of ids.sort((a, b) => Number(b === manager) - Number(a === manager))) try {
			const at = await this.engines.of(nodeId);
			const image = await require_maker.findImage(at, name);
			if (image) return {
				at,
				nodeId,
				name,
				image
			};
		} catch (error) {
			if (!(error instanceof require_start.ImkaError) || this.context.signal.aborted) throw error;
		}
	}
	async copyOf(source) {
		const { ImageCopy } = await Promise.resolve().then(() => require("./copy.part.js"));
		if (this.isClosed) throw new Error("the run has ended");
		const copy = this.copies.get(source) ?? new ImageCopy(source, this.context.signal);
		this.copies.set(source, copy);
		return copy;
	}
	willSend(stack) {
		this.senders.add(stack);
	}
	keepOnly(stack, nodeIds) {
		this.senders.delete(stack);
		this.toPrune.set(stack, nodeIds);
		if (this.senders.size > 0) return;
		const needed = [...this.toPrune.values(), [...this.copies.keys()].map(({ nodeId }) => nodeId)].flat();
		this.engines.letGo(this.engines.ids.filter((id) => !needed.includes(id)));
		this.closing.push(this.closeCopies());
	}
	async close() {
		this.isClosed = true;
		await Promise.all([...this.closing, this.closeCopies()]);
		await Promise.all([this.engines.close(), this.workshop.close()]);
	}
	async closeCopies() {
		const copies = [...this.copies.values()];
		this.copies.clear();
		await Promise.all(copies.map((copy) => copy.close()));
	}
};
async function allToTheEnd(work) {
	await Promise.allSettled(work);
	return Promise.all(work);
}
async function pruneImages(plan, target, supply, alsoPulled = false) {
	const { swarm, stack, context } = target;
	const earlier = alsoPulled ? [...require_sending.imagesOfReleases(plan.live.releases)].filter(wasPulled) : [];
	const seen = supply.stocks.seenBy(stack);
	if (!plan.live.ledger && seen.size === 0 && earlier.length === 0) return;
	const attempt = async (where, work) => work().catch((error) => {
		if (!(error instanceof require_start.ImkaError) || target.signal.aborted) throw error;
		context.reporter.info(`Old images stay on ${where} for now: ${error.message}`);
	});
	await attempt("the nodes", async () => {
		await supply.stocks.sentImagesOn((await swarm.ready).Swarm?.NodeID ?? "", stack);
		const [{ isUsed, ledger }, nodes] = await Promise.all([require_maker.readUses(swarm, stack, [...supply.senders]), require_live.readNodes(swarm)]);
		const clear = async (node) => {
			const listed = Object.keys(ledger.holders).filter((image) => ledger.holders[image]?.includes(node.ID));
			const unused = [...new Set([
				...seen.get(node.ID) ?? [],
				...listed,
				...earlier
			])].filter((one) => !isUsed(one));
			if (unused.length === 0) return true;
			const at = await supply.engines.of(node.ID);
			await Promise.all(unused.map((image) => require_maker.removeImage(at, byDigest(image))));
			return true;
		};
		const cleared = await Promise.all(nodes.map(async (node) => !require_start.isDown(node) && attempt(require_start.nameOfNode(node), () => clear(node))));
		supply.keepOnly(stack, []);
		const waiting = nodes.filter((_, index) => !cleared[index]).map(({ ID }) => ID);
		const holders = Object.entries(ledger.holders).map(([image, ids]) => [image, isUsed(image) ? ids : ids.filter((id) => waiting.includes(id))]).filter(([, ids]) => ids.length > 0);
		if (Object.keys(ledger.holders).every(isUsed)) return;
		await require_live.writeLedger(swarm, stack, {
			...ledger,
			holders: Object.fromEntries(holders)
		});
	});
}
function nodesToPrune({ live, images, diff }, supply, settings) {
	if (settings.pruneImages) return supply.engines.ids;
	const kept = live.releases.toReversed().slice(0, (settings.historyMax ?? require_start.defaults.historyMax) - 1);
	const used = new Set([...images.values(), ...require_sending.imagesOfReleases(kept)]);
	const isOld = (image) => require_start.splitImage(image).repository === require_start.sentRepositoryOf(diff.stack) && !used.has(image);
	return [...supply.stocks.seenBy(diff.stack)].filter(([, held]) => [...held].some(isOld)).map(([id]) => id);
}
function wasPulled(image) {
	return !require_start.isSent(image) && require_start.splitImage(image).digest !== void 0;
}
function byDigest(image) {
	const { repository, digest } = require_start.splitImage(image);
	return digest ? `${repository}@${digest}` : image;
}
async function wantedBy(plan, swarm) {
	const { live, candidate, deploy } = plan;
	const images = new Set([...plan.images.values()].filter(require_start.isSent));
	if (images.size === 0) return [];
	const all = [...live.services.values()][0]?.nodes ?? await require_live.readNodes(swarm);
	const manager = (await swarm.ready).Swarm?.NodeID;
	const fitting = (name) => {
		const service = candidate.stack.file.services[name];
		return service ? require_filters.nodesThatFit(require_plan.needsIn(plan, name, service), all) : [];
	};
	return [...images].map((image) => {
		const services = [...plan.images.keys()].filter((name) => plan.images.get(name) === image);
		const nodes = [...new Set(services.flatMap(fitting))];
		const unsure = services.some((name) => deploy.includes(name)) ? nodes : require_sending.nodesLacking(image, nodes, live.ledger, live.services);
		const holders = [manager, ...live.ledger?.holders[image] ?? []];
		return {
			image,
			services,
			nodes,
			unsure,
			likely: all.filter((node) => holders.includes(node.ID) && !require_start.isDown(node))
		};
	});
}
async function sendImages(plan, target, { supply }) {
	const { swarm, stack, context } = target;
	const due = supply ? (await wantedBy(plan, swarm)).filter(({ unsure }) => unsure.length > 0) : [];
	if (!supply || due.length === 0) return {};
	context.reporter.phase("Send");
	supply.willSend(stack);
	for (const wanted of due) await sendImage(wanted, target, supply);
	return { noted: require_live.writeLedger(swarm, stack, ledgerAfter(plan, due)).catch(() => void 0) };
}
async function sendEarlierImages(plan, target, settings) {
	if (![...plan.images.values()].some(require_start.isSent)) return;
	try {
		const ledger = require_live.ledgerIn(await require_store.listState(target.swarm, target.stack));
		const { noted } = await sendImages({
			...plan,
			builds: void 0,
			live: {
				...plan.live,
				ledger
			}
		}, target, settings);
		await noted;
	} catch (error) {
		if (!(error instanceof require_start.ImkaError) || target.signal.aborted) throw error;
		target.context.reporter.info(`A node may lack an earlier image: ${error.message}`);
	}
}
async function sendImage(wanted, target, supply) {
	const { image, services, unsure, likely } = wanted;
	const ask = async (node) => (await supply.stocks.sentImagesOn(node.ID, target.stack)).has(image) ? [] : node;
	const lacking = (await Promise.all(unsure.map(ask))).flat();
	if (lacking.length === 0) return;
	const { Transfer } = await Promise.resolve().then(() => require("./transfer.part.js"));
	const sendFor = async (platform) => {
		const nodes = lacking.filter((node) => require_sending.platformOfNode(node) === platform);
		const others = [...likely, ...unsure].filter(({ ID }) => !lacking.some((node) => node.ID === ID));
		const source = await supply.sourceOf(image, platform, others);
		if (source) return new Transfer({
			image,
			services,
			source,
			nodes
		}, target, supply).run();
		const where = nodes.map(require_start.nameOfNode).join(", ");
		throw new require_start.ImkaError(`${services.join(", ")}: ${image} is not on ${where}, nor on any other ${platform} node`, { hint: "apply that version of the frame, which builds it again" });
	};
	await allToTheEnd(require_sending.platformsOfNodes(lacking).map(sendFor));
}
function ledgerAfter(plan, sent) {
	const { holders = {}, marks = {} } = plan.live.ledger ?? {};
	const current = require_release.currentRelease(plan.live.releases);
	const compared = new Set([...plan.images.values(), ...require_sending.imagesOfReleases(current ? [current] : [])]);
	const ledger = {
		holders: { ...holders },
		marks: Object.fromEntries(Object.entries(marks).filter(([image]) => compared.has(image)))
	};
	for (const { image, services, unsure } of sent) {
		ledger.holders[image] = [...new Set([...holders[image] ?? [], ...unsure.map(({ ID }) => ID)])];
		const build = plan.builds?.get(services[0] ?? "");
		if (build) ledger.marks[image] = require_start.marksOf(build.inputs);
	}
	return ledger;
}
const SCHEDULED_WITHIN = 3e3;
async function settleNewcomers(data, seen, target) {
	const keptOn = new Map(data.keptOn);
	const written = new Map();
	const newcomers = [...keptOn].flatMap(([name, home]) => home || data.users.get(name)?.replicas === 0 ? [] : name);
	const services = await onceScheduled(newcomers, seen, target);
	for (const name of newcomers) {
		const service = services.get(name);
		const node = service?.tasks.find(require_start.isActive)?.NodeID;
		if (!service || !node || require_start.natureOf(service) === "job") continue;
		keptOn.set(name, require_homes$1.nodeName(node, service.nodes));
		written.set(name, await require_services.changeService(target.swarm, service, (spec) => require_start.withHome(spec, node)));
	}
	return {
		data: {
			...data,
			keptOn
		},
		written
	};
}
async function onceScheduled(names, seen, { swarm, stack }) {
	let services = seen;
	const isPending = (name) => !services.get(name)?.tasks.some(({ NodeID }) => NodeID);
	const deadline = performance.now() + SCHEDULED_WITHIN;
	while (names.some(isPending) && performance.now() < deadline) {
		await (0, node_timers_promises.setTimeout)(100);
		services = await require_live.readServices(swarm, stack);
	}
	return services;
}
function homesAfterRelease(data, services) {
	const kept = new Map();
	for (const [name, node] of data.keptOn) {
		const user = data.users.get(name);
		const anchors = user && user.replicas > 0 ? require_moves.anchorsOf(user, data.isProtected) : [];
		for (const mount of anchors) if (node && mount.writable) kept.set(mount.name, [...kept.get(mount.name) ?? [], node]);
	}
	const moved = new Set([...data.leftData, ...data.moves].map(({ volume }) => volume));
	const isSpread = (volume) => [...data.users.values()].some(({ mounts, replicas }) => replicas > 1 && mounts.some(({ name }) => name === volume));
	const stays = (volume) => data.protectedVolumes.has(volume) && !moved.has(volume) && !isSpread(volume);
	const all = [...services.values()];
	const carried = new Map(data.moves.map(({ volume, to }) => [volume, require_homes$1.carriedTo(data.homes.get(volume), to)]));
	const homes = require_homes$1.followingTasks(require_homes$1.firstKnown(carried, data.homes), all, stays);
	const inUse = require_homes$1.homesInUse(all);
	for (const [volume, nodes] of kept) {
		if (!inUse.get(volume)?.nodes.some(({ id }) => require_homes$1.includesNode(nodes, id)) && !stays(volume)) homes.set(volume, require_homes$1.movedTo(homes.get(volume), nodes.slice(0, 1)));
		if (!homes.has(volume)) homes.set(volume, { nodes: nodes.slice(0, 1) });
	}
	return recorded(homes, data, services);
}
function homesAfterFailure(data, services) {
	return recorded(require_homes$1.firstKnown(data.homes, require_homes$1.homesInUse([...services.values()])), data, services);
}
function recorded(homes, { users, protectedVolumes }, services) {
	const ended = require_homes$1.homesLastUsed([...services.values()], () => false);
	return require_homes$1.homesToRecord(require_homes$1.firstKnown(homes, ended), users, protectedVolumes);
}
function reportMovedData(data, homes, { findings }) {
	for (const { name: service, mounts, replicas } of data.users.values()) for (const mount of mounts.filter((one) => one.writable && !data.isProtected(one) && replicas < 1e400)) {
		const [before, after = []] = [data.homes.get(mount.name), homes[mount.name]?.nodes];
		const left = before?.nodes.filter(({ id }) => !require_homes$1.includesNode(after, id)) ?? [];
		const reached = after.filter(({ id }) => !require_homes$1.includesNode(before?.nodes, id) && !require_homes$1.includesNode(before?.former, id));
		const hasFollowed = data.moves.some(({ volume }) => volume === mount.name);
		if (!left[0] || reached.length === 0 || hasFollowed) continue;
		const [from, to] = [left, reached].map((nodes) => require_homes$1.namesOf(nodes).join(", "));
		findings.report({
			rule: "volume-left-behind",
			message: `services.${service}.volumes: the service has moved to ${to}, and its data is still in the volume ${mount.name} on ${from}`,
			hint: `move it back with the placement constraint node.hostname == ${left[0].name}, or copy the data`
		});
	}
}
function ranOnce(name, release, live) {
	const released = release.services[name];
	const spec = released?.spec;
	if (!spec) return false;
	if (require_start.isJob(spec) || released?.finished || require_live.roleOf(name, release.stack, release) === "job") return true;
	const service = live.get(name);
	return require_start.restartOf(spec) === "none" && service !== void 0 && require_verdict.judgeOnce(service, 0).state === "finished";
}
function jobsToPark({ revived, deploy }, live) {
	const jobs = deploy.filter((name) => revived && ranOnce(name, revived, live));
	return new Map(jobs.map((name) => [name, require_start.parked(revived?.services[name]?.spec)]));
}
function jobsToLeaveOut(specs, plan) {
	const current = require_release.currentRelease(plan.live.releases);
	const jobs = [...specs].filter(([name]) => require_start.stoppedSubjectOf(name, plan.candidate.stack, current));
	return new Map(jobs.map(([name, spec]) => [name, require_start.parked(spec)]));
}
function pullsFor(plan, { file }, live, platformsOf) {
	const running = [...live.values()].flatMap(({ tasks }) => tasks.filter(require_start.isActive)).filter(({ Status }) => Status.State === "running");
	if (running.length === 0) return [];
	const nodes = [...live.values()][0]?.nodes ?? [];
	const pulls = new Map();
	for (const name of plan.deploy) {
		const [image = "", spec, deploy] = [
			plan.images.get(name),
			live.get(name)?.Spec,
			file.services[name]?.deploy
		];
		if (spec && require_start.sameImage(require_start.imageOf(spec), image) || deploy?.replicas === 0 || require_start.isSent(image)) continue;
		const placement = {
			Constraints: deploy?.placement?.constraints,
			Platforms: platformsOf(name)
		};
		const isThere = ({ ID }) => running.some(({ NodeID, Spec }) => NodeID === ID && require_start.sameImage(Spec.ContainerSpec?.Image ?? "", image));
		const key = JSON.stringify([image, placement]);
		const lacking = require_start.nodesFor(placement, nodes).filter((node) => !isThere(node));
		const isForeign = require_start.nodesFor(placement, nodes).length === 0 && require_start.nodesFor({
			...placement,
			Platforms: []
		}, nodes).length > 0;
		const services = [...pulls.get(key)?.services ?? [], name];
		if (lacking.length > 0 || isForeign) pulls.set(key, {
			image,
			placement,
			nodes: lacking,
			services,
			isForeign
		});
	}
	return [...pulls.values()];
}
function mayHaveStoredLogin({ image, services }, live, isRollback = false) {
	const { repository } = require_start.splitImage(image);
	const runsIt = (name) => {
		const spec = live.get(name)?.Spec;
		return spec !== void 0 && require_start.sameImage(require_start.splitImage(require_start.imageOf(spec)).repository, repository);
	};
	return repository.includes("/") && (isRollback || services.every(runsIt));
}
const POLL_EVERY = 100;
async function pullImages(plan, target, timeout) {
	const { swarm, stack, context } = target;
	const { services } = plan.candidate.stack.file;
	const wanted = pullsFor(plan, plan.candidate.stack, plan.live.services, (name) => require_plan.platformsOf(name, plan));
	for (const pull of wanted) refuseForeign(pull);
	const pulls = (await Promise.all(wanted.map((pull) => withoutManager(pull, target)))).filter(({ nodes }) => nodes.length > 0);
	if (pulls.length === 0) return;
	context.reporter.phase("Pull");
	const running = pulls.map((pull) => {
		const login = plan.logins.forSwarm.get(require_leases.registryOf(pull.image));
		const isRollback = plan.revived !== void 0;
		const mayLackLogin = !login && mayHaveStoredLogin(pull, plan.live.services, isRollback);
		const isGlobal = pull.services.some((name) => services[name]?.deploy?.mode === "global");
		return {
			...pull,
			login,
			name: require_maker.newPullName(),
			mayLackLogin,
			oneNodeWillDo: isRollback && !login && !isGlobal
		};
	});
	try {
		await Promise.all(running.map((pull) => require_maker.startPull(swarm, stack, pull.name, pull, pull.login)));
		const refused = await untilPulled(running, target, timeout);
		for (const progress of refused) await leaveToTasks(progress, target);
	} finally {
		await Promise.all(running.map(({ name }) => swarm.engine.delete(`/services/${name}`)));
	}
}
async function untilPulled(pulls, target, timeout) {
	const { swarm, context, signal } = target;
	for (const deadline = performance.now() + timeout;; await (0, node_timers_promises.setTimeout)(POLL_EVERY)) {
		signal.throwIfAborted();
		const [nodes, tasks] = await Promise.all([require_live.readNodes(swarm), Promise.all(pulls.map(({ name }) => require_maker.tasksOfPull(swarm, name)))]);
		const all = pulls.map((pull, index) => progressOf(pull, tasks[index] ?? [], nodes));
		for (const { pull, refusal } of all) if (refusal && !pull.mayLackLogin) throw refusal;
		context.reporter.services(all.flatMap(reportsOf));
		const slow = all.find(({ busy }) => busy.length > 0);
		if (!slow) return all.filter(({ refusal }) => refusal);
		if (performance.now() < deadline) continue;
		const where = slow.busy.map(require_start.nameOfNode).join(", ");
		throw new require_start.ImkaError(`${imageIn(slow.pull)} is not on ${where} after ${require_start.formatDuration(timeout)}`, { hint: "raise --timeout, or check that the node reaches the registry" });
	}
}
async function leaveToTasks({ pull, refusal }, { swarm, findings }) {
	const answer = await require_logins.lookUpImage(swarm, pull.image);
	if (refusal && (answer.pinned !== void 0 || !answer.wantsLogin)) throw refusal;
	findings.report({
		rule: "late-pull",
		message: `${imageIn(pull)} needs a login, so it is pulled only as the old tasks stop, with the one that Swarm has kept`,
		hint: "pass --with-registry-auth to pull it first"
	});
	findings.enforce();
}
function refuseForeign(pull) {
	if (!pull.isForeign) return;
	const platforms = pull.placement.Platforms?.map(({ OS, Architecture }) => `${OS}/${Architecture || "arm"}`);
	throw new require_start.ImkaError(`${imageIn(pull)} is for ${platforms?.join(", ")}, which none of its nodes is`, { hint: "build it for the nodes, with \"docker buildx build --platform \u2026\"" });
}
async function withoutManager(pull, { swarm }) {
	const manager = (await swarm.ready).Swarm?.NodeID;
	const others = pull.nodes.filter(({ ID }) => ID !== manager);
	return others.length < pull.nodes.length && await require_maker.managerHasImage(swarm, pull.image) ? {
		...pull,
		nodes: others
	} : pull;
}
function progressOf(pull, tasks, nodes) {
	const needing = require_start.nodesFor(pull.placement, nodes).filter(({ ID }) => pull.nodes.some((node) => node.ID === ID));
	const statusOn = ({ ID }) => tasks.findLast(({ NodeID }) => NodeID === ID)?.Status;
	const refusing = needing.filter((node) => statusOn(node)?.State === "rejected");
	const hasImage = (node) => [
		"ready",
		"starting",
		"running",
		"complete",
		"failed"
	].includes(statusOn(node)?.State ?? "");
	const busy = needing.filter((node) => !hasImage(node) && !refusing.includes(node));
	const isSomewhere = refusing.length < require_start.nodesFor(pull.placement, nodes).length;
	if (!refusing[0] || pull.oneNodeWillDo && isSomewhere) return {
		pull,
		busy
	};
	const where = refusing.map(require_start.nameOfNode).join(", ");
	return {
		pull,
		busy,
		refusal: new require_start.ImkaError(`${imageIn(pull)} cannot be pulled on ${where}: ${statusOn(refusing[0])?.Err}`, { hint: "check the name and the tag; a private image needs --with-registry-auth; --no-pull skips this step" })
	};
}
function imageIn({ services, image }) {
	return `${services.join(", ")}: the image ${require_start.withoutDigest(image)}`;
}
function reportsOf({ pull, busy, refusal }) {
	const [state, detail] = stageOf(busy, refusal);
	return pull.services.map((name) => ({
		name,
		state,
		detail
	}));
}
function stageOf(busy, refusal) {
	if (busy.length > 0) return ["waiting", `pulling its image on ${busy.map(require_start.nameOfNode).join(", ")}`];
	return refusal ? ["waiting", "not pulled"] : ["finished", "pulled"];
}
function objectsInUse(releases, specs) {
	const used = {
		configs: new Set(),
		secrets: new Set()
	};
	for (const { stack } of releases) {
		for (const { kind, name } of stack.objects) used[kind].add(name);
		for (const kind of require_start.kinds) for (const [key, declared] of Object.entries(stack.file[kind] ?? {})) used[kind].add(require_start.swarmNameOf(stack.name, key, declared));
	}
	for (const { TaskTemplate } of specs) {
		for (const { ConfigName } of TaskTemplate.ContainerSpec?.Configs ?? []) used.configs.add(ConfigName);
		for (const { SecretName } of TaskTemplate.ContainerSpec?.Secrets ?? []) used.secrets.add(SecretName);
	}
	return used;
}
async function prune(swarm, stack, before, historyMax, sweep) {
	const [services, networks] = await Promise.all([swarm.ofStack("services", stack), swarm.ofStack("networks", stack)]);
	const specs = specsOf(services);
	const kept = require_release.releasesToKeep(before.releases, historyMax);
	const used = objectsInUse(kept, specs);
	const usedNetworks = new Set([...kept.flatMap(({ stack: { file } }) => require_start.networksInUse(file).map((key) => require_start.swarmNameOf(stack, key, file.networks?.[key]))), ...specs.flatMap(({ TaskTemplate }) => TaskTemplate.Networks?.map(({ Target }) => Target) ?? [])]);
	const isKept = (revision) => kept.some((release) => release.revision === revision);
	const objects = await candidatesIn(swarm, stack, before, used, sweep);
	await require_live.deleteAll(swarm, [
		...[...before.parts].flatMap(([revision, parts]) => isKept(revision) ? [] : parts.map(({ ID }) => `/configs/${ID}`)),
		...require_live.pathsOf(objects, (kind, name) => used[kind].has(name)),
		...networks.filter(({ Id, Name }) => !usedNetworks.has(Id) && !usedNetworks.has(Name)).map(({ Id }) => `/networks/${Id}`)
	]);
}
function specsOf(services) {
	return services.flatMap(({ Spec, PreviousSpec }) => PreviousSpec ? [Spec, PreviousSpec] : [Spec]);
}
async function candidatesIn(swarm, stack, before, used, sweep) {
	const specs = specsOf([...before.services.values()]);
	if (before.parts.size === 0 || specs.some(({ Labels }) => !Labels?.[require_start.labels.deployment])) return require_live.withStrays(swarm, stack, await require_live.readInventory(swarm, stack));
	if (sweep) return require_live.readInventory(swarm, stack);
	const known = objectsInUse(before.releases, specs);
	const unusedOf = async (kind) => {
		const names = [...known[kind]].filter((name) => !used[kind].has(name));
		const found = [...await require_live.findObjects(swarm, kind, names)];
		return new Map(found.filter(([, { Spec }]) => Spec.Labels?.[require_start.NAMESPACE_LABEL] === stack));
	};
	const [configs, secrets] = await Promise.all([unusedOf("configs"), unusedOf("secrets")]);
	return {
		configs,
		secrets
	};
}
const SWEEP_EVERY = 20;
async function record(plan, frame, ending, target) {
	const { swarm, context } = target;
	const release = {
		revision: require_store.nextRevision(plan.live),
		time: new Date(swarm.now()).toISOString(),
		author: context.author,
		rollbackOf: plan.revived?.revision,
		frame,
		madeBy: require_maker.makerOf(plan.live.releases),
		...plan.candidate,
		services: {},
		volumes: homesAfterFailure(plan.data, plan.live.services),
		...ending
	};
	await target.confirmLock();
	await require_store.writeRelease(swarm, release);
	return release;
}
function releasedServices(plan, { written, reports }) {
	const { stack } = plan.candidate;
	const current = require_release.currentRelease(plan.live.releases);
	const states = new Map(reports.map(({ name, state }) => [name, state]));
	const unfinished = unfinishedOneShots(plan, reports).filter((name) => current?.services[name]?.finished);
	const entryOf = (name) => {
		const [spec, state] = [written.get(name)?.Spec, states.get(name)];
		const role = require_live.roleOf(name, stack, plan.revived ?? current);
		if (spec && require_start.isParked(spec)) return plan.revived?.services[name] ?? {
			image: require_start.imageOf(spec),
			spec,
			finished: true,
			leftOut: true
		};
		if (spec) return require_live.releasedService({
			Spec: spec,
			role
		}, unfinished.includes(name) ? void 0 : state);
		const [earlier, live] = [current?.services[name], plan.live.services.get(name)];
		return live && state && state !== "failed" && !unfinished.includes(name) ? require_live.releasedService(live, state, earlier) : earlier;
	};
	return Object.fromEntries(Object.keys(stack.file.services).flatMap((name) => {
		const entry = entryOf(name);
		return entry ? [[name, entry]] : [];
	}));
}
function unfinishedOneShots({ candidate, live }, reports) {
	const current = require_release.currentRelease(live.releases);
	const hasTasks = (name) => candidate.stack.file.services[name]?.deploy?.replicas !== 0;
	return reports.filter(({ name, state }) => state === "healthy" && hasTasks(name) && require_start.isMeantToEnd(name, candidate.stack, current)).map(({ name }) => name);
}
async function clearUp(plan, added, target, settings) {
	const { live, diff } = plan;
	const releases = added ? [...live.releases, added] : live.releases;
	const hasDrift = diff.services.some(({ reasons }) => reasons.some(({ kind }) => kind === "spec" || kind === "image"));
	const sweep = target.foundLocked || hasDrift || live.releases.at(-1) !== require_release.currentRelease(live.releases) || require_store.nextRevision(live) % SWEEP_EVERY === 0;
	await Promise.all([prune(target.swarm, target.stack, {
		...live,
		releases
	}, settings.historyMax ?? require_start.defaults.historyMax, sweep), added && plan.data.hasNote && require_homes.removeHomeNote(target.swarm, target.stack)]);
	if (settings.supply && added?.outcome === "deployed") await pruneImages(plan, target, settings.supply, settings.pruneImages);
}
function scheduleFor(plan, specs, settings, parked = new Map()) {
	const { wait = true, timeout = require_start.defaults.timeout, force } = settings;
	const { stack } = plan.candidate;
	const before = plan.live.services;
	const current = require_release.currentRelease(plan.live.releases);
	const gates = require_start.gatesOf([...specs.keys()], wait ? stack.order : require_start.NO_ORDER);
	for (const [name, own] of gates) {
		const isJob = require_start.isMeantToEnd(name, stack, current);
		const withWait = (gate) => isJob ? require_start.withWaitForName(require_start.withDirectWay(gate, name, stack), stack, timeout) : require_start.withWaitForStart(gate, stack.file);
		gates.set(name, own.map(withWait));
	}
	for (const name of parked.keys()) gates.set(name, []);
	const dependencies = new Set([...gates.values()].flat().flatMap(({ on, optional }) => optional ? [] : [on]));
	const counts = (name) => {
		if (parked.has(name)) return false;
		const service = before.get(name);
		const isStopped = (specs.get(name) ?? service?.Spec)?.Mode.Replicated?.Replicas === 0;
		if (isStopped && service && require_start.presentTasks(service).length > 0) return true;
		return specs.has(name) ? !isStopped : require_live.isWatched(name, service, current);
	};
	const expectationOf = (name) => ({
		timeout,
		allowsSlowStart: settings.timeout === void 0,
		role: require_live.roleOf(name, stack, plan.revived ?? current),
		wasDown: plan.alreadyDown.includes(name),
		needed: specs.size === 0 || specs.has(name) || dependencies.has(name) || isUnfinishedJob(before.get(name))
	});
	const names = wait ? [...new Set([...Object.keys(stack.file.services), ...specs.keys()])].filter(counts) : [];
	return {
		specs: new Map([...specs, ...parked]),
		before,
		gates,
		watched: new Map(names.map((name) => [name, expectationOf(name)])),
		busy: wait ? require_redeploy.jobsInTheWay([
			...specs.keys(),
			...parked.keys(),
			...plan.remove
		], plan.live, stack) : [],
		renamed: require_start.stoppedFirstIn(plan.diff),
		remove: plan.remove,
		logins: plan.logins.forSwarm,
		data: plan.data,
		portsToTake: settings.siblings?.portsToTake,
		mayRenew: (name) => !require_logins.mayNeedKeptLogin(name, plan),
		timeout,
		force
	};
}
function isUnfinishedJob(service) {
	return service !== void 0 && require_start.natureOf(service) === "job";
}
const FIRST_WITH_DETACH = 26;
async function stackDeploy(swarm, request) {
	const { stack, images, objectIds, signal } = request;
	const specs = new Map();
	if (images.size === 0) return specs;
	const networks = swarm.ofStack("networks", stack.name);
	networks.catch(() => void 0);
	const respond = ({ method, path, query, body }) => {
		if (method === "GET" && path === "/services") return [];
		if (method === "GET" && path === "/networks" && query.get("filters")?.includes("com.docker.stack.namespace")) return networks;
		if (method === "GET" && (path === "/configs" || path === "/secrets")) return namedObjects(swarm, objectIds, path === "/configs" ? "configs" : "secrets", query);
		if (path !== "/services/create") return void 0;
		const spec = JSON.parse(body);
		specs.set(spec.Name.slice(stack.name.length + 1), spec);
		return { ID: spec.Name };
	};
	const file = fileFor(stack, images);
	const flags = [
		"--compose-file",
		"-",
		"--resolve-image",
		"never",
		...parseInt(await require_plan.clientVersion(swarm, request)) < FIRST_WITH_DETACH ? [] : ["--detach"]
	];
	const run = {
		environment: withoutFillers(request.environment, file),
		input: require_start.formatStackFile(file),
		signal,
		respond
	};
	const exit = await require_plan.runDocker(swarm, [
		"stack",
		"deploy",
		...flags,
		stack.name
	], run);
	if (exit.code !== 0) throw new require_start.ImkaError(`docker stack deploy failed: ${require_plan.complaintOf(exit)}`);
	const missed = [...images.keys()].find((name) => !specs.has(name));
	if (missed) throw new require_start.ImkaError(`docker stack deploy passed over the service ${missed}`);
	return specs;
}
async function namedObjects(swarm, ids, kind, query) {
	const filters = JSON.parse(query.get("filters") ?? "{}");
	const names = Object.keys(filters.name ?? {});
	const unknown = names.filter((name) => !ids[kind].has(name));
	const found = await require_live.findObjects(swarm, kind, unknown);
	return names.map((Name) => ({
		ID: ids[kind].get(Name) ?? found.get(Name)?.ID,
		Spec: { Name }
	})).filter(({ ID }) => ID);
}
function fileFor({ name: stack, file, objects }, images) {
	const services = Object.entries(file.services).flatMap(([name, service]) => {
		const image = images.get(name);
		const deploy = {
			...service.deploy,
			labels: {
				...service.deploy?.labels,
				[require_start.labels.deployment]: stack
			}
		};
		return image ? [[name, {
			...service,
			image,
			deploy
		}]] : [];
	});
	return require_start.declareObjects({
		...file,
		services: Object.fromEntries(services)
	}, objects);
}
function withoutFillers(environment, file) {
	const variables = Object.values(file.services).flatMap((service) => Object.entries(service.environment ?? {}));
	const empty = new Set(variables.filter(([, value]) => !value).map(([name]) => name));
	return Object.fromEntries(Object.entries(environment).filter(([name]) => !empty.has(name)));
}
async function specsFor(plan, { swarm, context, signal }, objectIds = require_live.mountedObjects(plan.live.services)) {
	const { stack } = plan.candidate;
	const converted = await stackDeploy(swarm, {
		stack,
		images: new Map(plan.deploy.map((name) => [name, plan.images.get(name) ?? ""])),
		objectIds,
		environment: context.environment,
		signal
	});
	const current = require_release.currentRelease(plan.live.releases);
	const runIds = require_redeploy.runIdsOf(stack, plan.images, current?.revision ?? 0);
	const restarting = plan.diff.services.filter(({ reasons }) => reasons.some(({ kind }) => kind === "dependency" || kind === "replaced"));
	const finish = (name, spec) => require_redeploy.specToHandOver(spec, {
		live: plan.live.services.get(name),
		role: require_live.roleOf(name, stack, plan.revived ?? current),
		runsOnce: stack.order?.awaited.some(({ service, retries }) => service === name && !retries) ?? false,
		endedBefore: current?.services[name]?.finished ?? false,
		losesHealthCheck: require_start.losesHealthCheck(name, stack, current),
		names: require_start.namesToGive(name, stack, {
			change: plan.diff.services.find((change) => change.name === name),
			live: plan.live.services.get(name)?.Spec,
			isInTrouble: plan.inTrouble.includes(name),
			revived: plan.revived?.services[name]?.spec
		}),
		restart: restarting.some((change) => change.name === name),
		platforms: require_plan.platformsOf(name, plan),
		isRevived: plan.revived !== void 0,
		runId: plan.revived ? recordedRunId(plan.revived, name) : runIds.get(name)
	});
	return new Map([...converted].map(([name, spec]) => [name, finish(name, spec)]));
}
function recordedRunId({ services }, name) {
	return (services[name]?.spec)?.Labels?.[require_start.labels.run];
}
async function moveAndDeploy(schedule, target, options) {
	const { moves } = schedule.data;
	if (moves.length === 0) return require_redeploy.deployInOrder(schedule, target);
	const stopped = await moveVolumes(moves, target, options);
	const now = await require_live.readServices(target.swarm, target.stack);
	const before = new Map([...schedule.before].map(([name, service]) => [name, {
		...service,
		...now.get(name)
	}]));
	const deployed = await require_redeploy.deployInOrder({
		...schedule,
		before
	}, target);
	return {
		...deployed,
		touched: [...new Set([...stopped, ...deployed.touched])]
	};
}
function moveVolumes(moves, target, options) {
	const origins = moves.map(({ volume, from }) => ({
		volume,
		key: volume,
		node: from
	}));
	const concerned = moves.flatMap(({ from, to }) => [from, to]);
	return require_conclude.withNodes(concerned, target, options, (nodes) => nodes.withSources(origins, async (sources) => {
		const { swarm, stack } = target;
		const pause = {
			volumes: moves.flatMap(({ volume: name, from, to }) => [from, to].map((node) => ({
				name,
				engine: nodes.engineOf(node),
				nodeId: from.id
			}))),
			whom: "all"
		};
		const stopped = require_conclude.servicesOn(pause, await require_live.readLive(swarm, stack), swarm.now());
		await require_conclude.refuseStrangers(pause, Object.keys(stopped), stack);
		const journal = require_conclude.newJournal("move", await Promise.all(moves.map((move) => destinationOf(move, nodes))));
		await require_conclude.note(journal, {}, target);
		await Promise.all(moves.map((move) => createLike(move, nodes)));
		return nodes.withReplacements(journal.destinations, journal.id, async (replacements) => {
			const copies = moves.map((move, index) => ({
				move,
				source: sources[index],
				replacement: replacements[index]
			}));
			require_conclude.checkRoom(await Promise.all(copies.map(needOf)));
			await require_conclude.note(journal, { stopped }, target);
			await require_conclude.stopServices(pause, stopped, target, options.timeout);
			for (const copy of copies) await carryOver(copy, target);
			return Object.keys(stopped);
		});
	}));
}
async function stoppedForMove({ moves }, { swarm, stack }) {
	const journal = moves.length > 0 ? await require_lock.readJournal(swarm, stack) : void 0;
	const names = Object.keys(journal?.stopped ?? {});
	return names.length > 0 ? names : void 0;
}
async function destinationOf({ volume, from, to }, nodes) {
	return {
		volume,
		from,
		node: to,
		isNew: !await require_inventory.findVolume(nodes.engineOf(to), volume)
	};
}
async function createLike({ volume, from, to }, nodes) {
	const original = await require_inventory.findVolume(nodes.engineOf(from), volume);
	await require_inventory.createVolume(nodes.engineOf(to), volume, original?.Labels ?? void 0);
}
async function needOf({ move: { volume, to, isGoingBack }, source, replacement }) {
	const state = await replacement.state();
	if (state === "elsewhere" || state === "filled" && !isGoingBack) throw new require_start.ImkaError(`${to.name} has a volume ${volume} of its own, which is not imka's to replace`, { hint: `if it is of no use, run "docker volume rm ${volume}" on ${to.name}` });
	return {
		node: replacement.shell.node,
		bytes: await source.size(),
		room: await replacement.room()
	};
}
async function carryOver({ move: { volume, from, to }, source, replacement }, target) {
	target.context.reporter.info(`Copying ${volume} from ${from.name} to ${to.name}`);
	const [original, copy] = await Promise.all([source.fingerprint(), replacement.unpack(source.archive()).then(() => replacement.fingerprint())]);
	if (original !== copy) throw new require_start.ImkaError(`the copy of ${volume} on ${to.name} differs from the original`);
	await target.confirmLock();
	await replacement.swap();
}
async function homesToGoBackTo({ moves, homes }, { reports }, target, options) {
	const { swarm, stack } = target;
	const journal = moves.length > 0 && await require_lock.readJournal(swarm, stack);
	if (!journal) return homes;
	const services = await require_live.readServices(swarm, stack);
	const isFine = (service) => reports.some(({ name, state }) => name === service && state !== "failed");
	const hasWorked = (destination) => require_conclude.hasArrived(destination, services) && moves.some(({ volume, services }) => volume === destination.volume && services.some(isFine));
	const used = journal.destinations.filter(hasWorked);
	await require_conclude.clearAway({
		...journal,
		destinations: used
	}, () => true, target, options);
	return new Map([...homes, ...used.map(({ volume, node }) => [volume, require_homes$1.carriedTo(homes.get(volume), node)])]);
}
async function restore(failed, deployed, target, settings) {
	const { swarm, stack, context } = target;
	const { touched: all, runningJobs } = deployed;
	const { timeout, siblings } = settings;
	const spared = runningJobs.flatMap((job) => require_start.withDependencies(job, failed.candidate.stack));
	const touched = all.filter((name) => !spared.includes(name));
	const good = lastGoodRelease(failed.live, swarm.now());
	const adopted = [...failed.live.services].filter(([name, service]) => [...failed.deploy, ...failed.remove].includes(name) && !spared.includes(name) && !require_live.isOurs(service) && !good?.services[name]);
	if (!good && adopted.length === 0) return void 0;
	context.reporter.phase(good ? `Restore revision ${good.revision}` : "Restore what ran before");
	const services = await require_live.readServices(swarm, stack);
	const whole = planWayBack(failed, good, services, touched, target);
	const plan = {
		...whole,
		deploy: whole.deploy.filter((name) => !spared.includes(name))
	};
	const isAdopted = (name) => adopted.some(([other]) => other === name);
	const added = (good ? plan.remove : touched.filter((name) => !failed.live.services.has(name))).filter((name) => !isAdopted(name) && !spared.includes(name));
	await require_services.removeServices(swarm, added, services);
	for (const name of added) plan.live.services.delete(name);
	const jobs = jobsToPark(plan, failed.live.services);
	const specs = await specsFor({
		...plan,
		deploy: plan.deploy.filter((name) => !jobs.has(name))
	}, target);
	for (const [name, { Spec }] of adopted) {
		if (require_start.sameJson(services.get(name)?.Spec, Spec)) continue;
		if (require_start.isJob(Spec)) jobs.set(name, require_start.parked(Spec));
		else specs.set(name, Spec);
	}
	const published = [...failed.live.services.values()].flatMap(({ Spec }) => require_passing_ports.portsOf(Spec));
	const taken = siblings?.portsToGive.filter((port) => !require_passing_ports.isAmong(port, published)) ?? [];
	for (const [name, spec] of specs) specs.set(name, require_passing_ports.withoutPorts(spec, taken));
	const homes = await homesToGoBackTo(failed.data, deployed, target, settings);
	const { data, dangers } = await dataForWayBack(specs, plan.live, homes, target);
	for (const { at: [, name] } of dangers) specs.delete(String(name));
	await sendEarlierImages({
		...plan,
		data
	}, target, settings);
	const schedule = scheduleFor({
		...plan,
		remove: [],
		data
	}, specs, { timeout }, jobs);
	for (const name of [...spared, ...dangers.map(({ at }) => String(at[1]))]) schedule.watched.delete(name);
	for (const name of failed.inTrouble) if (!touched.includes(name)) schedule.watched.delete(name);
	const renamed = require_start.stoppedFirstIn(failed.diff);
	const { failure, reports } = await moveAndDeploy({
		...schedule,
		renamed,
		busy: [],
		goOn: true
	}, target, settings);
	const stillNew = all.filter((name) => spared.includes(name) && !runningJobs.includes(name));
	const held = stillNew.length > 0 ? `${stillNew.join(", ")} stays as it is while ${runningJobs.join(", ")} needs it` : void 0;
	return {
		revision: good?.revision,
		failure: failure ?? require_redeploy.failureIn(reports.filter(({ name }) => touched.includes(name))) ?? dangers[0]?.cause ?? held
	};
}
async function dataForWayBack(specs, live, known, target) {
	const homes = require_homes$1.firstKnown(known, require_homes$1.homesInUse([...live.services.values()]));
	const data = await require_services.planData({
		...require_services.changeToSpecs(specs, live),
		homes
	}, target);
	const dangers = require_passing_ports.dangersOf(data, target.stack).filter(({ rule }) => rule === "two-writers" && !target.findings.allows(rule));
	const onStaleCopy = data.leftData.filter((left) => left.isStale ?? (left.protected && left.isGoingBack));
	return {
		data,
		dangers: [...dangers, ...require_start.leftDataWarnings(onStaleCopy, target.stack)]
	};
}
function planWayBack(failed, good, services, touched, target) {
	const revived = good && require_release.withOrder(good, failed.candidate.stack);
	const live = {
		...failed.live,
		services,
		releases: revived ? [revived] : []
	};
	const after = revived ? require_live.sideOf(revived) : require_start.emptySide(target.stack);
	const mayRestart = (name) => touched.includes(name) && revived?.services[name] !== void 0 && !ranOnce(name, revived, services);
	const plan = require_plan.decide(after, {
		...failed,
		live,
		revived,
		registries: require_plan.noImageFacts()
	}, target, { mayRestart });
	const isLeftAlone = (name) => {
		const [spec, now] = [revived?.services[name]?.spec, services.get(name)?.Spec];
		if (touched.includes(name) || !spec || !now) return false;
		return failed.alreadyDown.includes(name) || require_live.outsideChangeOf(spec, now)?.harmless === true;
	};
	return {
		...plan,
		deploy: plan.deploy.filter((name) => !isLeftAlone(name)),
		alreadyDown: failed.inTrouble
	};
}
function lastGoodRelease({ releases, services }, now) {
	const current = require_release.currentRelease(releases);
	return [...require_verdict.judgeNow(services, now)].every(([name, { state }]) => require_verdict.isUp(state) || !require_live.isWatched(name, services.get(name), current)) ? current : releases.findLast(({ outcome }) => outcome === "deployed") ?? current;
}
function withOtherTrouble(rollout, { findings, context }) {
	const denied = rollout.untouched ? [] : findings.errors;
	const isAccepted = ({ blame }) => blame === "already-down" && findings.allows("already-down");
	const down = rollout.failure ? [] : rollout.services.filter(({ blame }) => blame);
	for (const { name, detail } of down.filter(isAccepted)) context.reporter.warn({
		rule: "already-down",
		message: `${name} was already down: ${detail}`
	});
	const failure = rollout.failure ?? require_redeploy.failureIn(down.filter((report) => !isAccepted(report)));
	const cause = failure ? void 0 : denied.shift();
	for (const error of denied) context.reporter.error(error);
	if (cause) return {
		...rollout,
		failure: context.secrets.redact(cause.message),
		hint: cause.hint
	};
	return {
		...rollout,
		failure,
		status: failure && !rollout.changed ? "failed" : rollout.status
	};
}
async function carryOut(plan, source, target, settings) {
	try {
		const deployed = await pullAndDeploy(plan, source, target, settings);
		const ending = await (deployed.failure === void 0 ? finishRelease : undoRelease)(plan, deployed, source, target, settings);
		const { stack, exports } = plan.candidate;
		return withOtherTrouble({
			stack: stack.name,
			changed: true,
			...ending,
			services: deployed.reports,
			exports,
			diff: plan.diff
		}, target);
	} catch (error) {
		if (!target.signal.aborted || !(error instanceof require_start.ImkaError)) throw error;
		const failure = target.context.secrets.redact(error.message);
		await record(plan, source.frame, {
			outcome: "failed",
			failure,
			interrupted: true
		}, target).catch(() => void 0);
		throw target.signal.reason;
	} finally {
		if (target.moveVolumes) await require_conclude.concludeOwnJournal(target, settings);
	}
}
async function pullAndDeploy(plan, source, target, settings) {
	const jobs = jobsToPark(plan, plan.live.services);
	const starting = {
		...plan,
		deploy: plan.deploy.filter((name) => !jobs.has(name))
	};
	const pullAndConvert = async () => {
		if (settings.pull !== false) await pullImages(starting, target, settings.timeout ?? require_start.defaults.timeout);
		return specsFor(starting, target, source.objectIds);
	};
	try {
		const [{ noted }, specs] = await allToTheEnd([sendImages(starting, target, settings), pullAndConvert()]);
		for (const [name, spec] of jobsToLeaveOut(specs, plan)) jobs.set(name, spec);
		await require_logins.refreshLogins(plan, target);
		const { supply } = settings;
		const [deployed] = await allToTheEnd([moveAndDeploy({
			...scheduleFor(plan, specs, settings, jobs),
			unreadable: source.unreadable,
			whenStarted: () => supply?.keepOnly(target.stack, nodesToPrune(plan, supply, settings))
		}, target, settings), noted]);
		return deployed;
	} catch (error) {
		if (!(error instanceof require_start.ImkaError) || target.signal.aborted) throw error;
		return {
			failure: target.context.secrets.redact(error.message),
			hint: error.hint,
			reports: [],
			written: new Map(),
			touched: [],
			ranJobs: [],
			runningJobs: [],
			services: plan.live.services
		};
	}
}
async function finishRelease(plan, deployed, source, target, settings) {
	target.context.reporter.phase("Record");
	if (plan.remove.length > 0) await target.confirmLock();
	await require_services.removeServices(target.swarm, plan.remove, plan.live.services);
	const outcome = settings.wait === false ? "unverified" : "deployed";
	const settled = await settleNewcomers(plan.data, deployed.services, target);
	const services = releasedServices(plan, {
		...deployed,
		written: new Map([...deployed.written, ...settled.written])
	});
	const staying = new Map([...deployed.services].filter(([name]) => !plan.remove.includes(name)));
	const volumes = homesAfterRelease(settled.data, staying);
	await source.afterwards?.().catch(async (error) => {
		await record(plan, source.frame, {
			outcome,
			services,
			volumes,
			failure: "a post-apply hook failed"
		}, target);
		throw error;
	});
	const release = await record(plan, source.frame, {
		outcome,
		services,
		volumes
	}, target);
	await Promise.all([
		require_logins.markLogins(plan, target),
		clearUp(plan, release, target, settings),
		untilRemovedHaveExited(plan, deployed, target, settings)
	]);
	reportMovedData(plan.data, volumes, target);
	const running = unfinishedOneShots(plan, deployed.reports).filter((name) => deployed.written.has(name));
	return {
		status: outcome,
		revision: release.revision,
		runningJobs: running.length > 0 ? running : void 0
	};
}
async function untilRemovedHaveExited({ remove }, { services }, { swarm, signal }, { wait, timeout = require_start.defaults.timeout }) {
	const writers = remove.flatMap((name) => services.get(name)?.tasks ?? []).filter(({ Spec }) => require_start.mountsOfTask(Spec).some(({ writable }) => writable));
	if (wait !== false) await require_redeploy.untilEnded(swarm, writers, timeout, signal);
}
async function undoRelease(plan, deployed, source, target, settings) {
	const { failure, hint, touched } = deployed;
	const runningJobs = deployed.runningJobs.filter((name) => !require_start.isSmokeTest(name, plan.candidate.stack));
	const ranJobs = deployed.ranJobs.filter((name) => !runningJobs.includes(name));
	await target.confirmLock();
	const giveUp = (error) => {
		if (!(error instanceof require_start.ImkaError) || target.signal.aborted) throw error;
		return {
			revision: require_release.currentRelease(plan.live.releases)?.revision,
			failure: target.context.secrets.redact(error.message)
		};
	};
	const untouched = touched.length === 0;
	const restores = !untouched && settings.rollback !== false;
	const restored = restores ? await restore(plan, {
		...deployed,
		runningJobs
	}, target, settings).catch(giveUp) : void 0;
	if (restores) await require_passing_ports.returnPorts(target.swarm, settings.siblings?.portsToTake ?? [], target.stack);
	const ending = restored && !restored.failure ? {
		outcome: "rolled-back",
		restored: restored.revision
	} : { outcome: "failed" };
	const volumes = await require_conclude.homesAfterMoves(homesAfterFailure(plan.data, deployed.services), target);
	const { revision } = await record(plan, source.frame, {
		...ending,
		failure,
		volumes
	}, target);
	const stopped = untouched ? await stoppedForMove(plan.data, target) : void 0;
	return {
		status: ending.outcome,
		revision,
		failure,
		hint,
		restored,
		untouched,
		stopped,
		ranJobs,
		runningJobs
	};
}
Object.defineProperty(exports, "allToTheEnd", {
	enumerable: true,
	get: function() {
		return allToTheEnd;
	}
});
Object.defineProperty(exports, "carryOut", {
	enumerable: true,
	get: function() {
		return carryOut;
	}
});
Object.defineProperty(exports, "clearUp", {
	enumerable: true,
	get: function() {
		return clearUp;
	}
});
Object.defineProperty(exports, "jobsToPark", {
	enumerable: true,
	get: function() {
		return jobsToPark;
	}
});
Object.defineProperty(exports, "ranOnce", {
	enumerable: true,
	get: function() {
		return ranOnce;
	}
});
Object.defineProperty(exports, "scheduleFor", {
	enumerable: true,
	get: function() {
		return scheduleFor;
	}
});
Object.defineProperty(exports, "sendImages", {
	enumerable: true,
	get: function() {
		return sendImages;
	}
});
Object.defineProperty(exports, "wantedBy", {
	enumerable: true,
	get: function() {
		return wantedBy;
	}
});
Object.defineProperty(exports, "withOtherTrouble", {
	enumerable: true,
	get: function() {
		return withOtherTrouble;
	}
});
Object.defineProperty(exports, "withSupply", {
	enumerable: true,
	get: function() {
		return withSupply;
	}
});
