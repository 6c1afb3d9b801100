"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.part.js");
let node_crypto = require("node:crypto");
const require_start = require("./start.part.js");
const require_homes = require("./homes2.part.js");
const require_live = require("./live.part.js");
const require_store = require("./store.part.js");
const require_lock = require("./lock.part.js");
const require_services = require("./services.part.js");
const require_inventory = require("./inventory.part.js");
const require_reach = require("./reach.part.js");
let node_stream = require("node:stream");
let node_stream_consumers = require("node:stream/consumers");
let node_stream_promises = require("node:stream/promises");
let node_timers_promises = require("node:timers/promises");
const require_verdict = require("./verdict.part.js");
const require_release = require("./release.part.js");
const require_redeploy = require("./redeploy.part.js");
const require_moves = require("./moves.part.js");
var NodeEngines = class {
	swarm;
	options;
	context;
	opened = new Map();
	closers = new Map();
	sessions = [];
	constructor(swarm, options, context) {
		this.swarm = swarm;
		this.options = options;
		this.context = context;
	}
	get ids() {
		return [...this.opened.keys()];
	}
	of(nodeId) {
		const engine = this.opened.get(nodeId) ?? this.open(nodeId);
		engine.catch(() => void 0);
		this.opened.set(nodeId, engine);
		return engine;
	}
	helperImage() {
		return require_reach.helperImageOf(this.options, this.context.environment);
	}
	letGo(nodeIds) {
		for (const id of nodeIds) {
			this.closers.get(id)?.abort();
			this.opened.delete(id);
		}
	}
	async close() {
		this.letGo(this.ids);
		await Promise.all(this.sessions);
	}
	open(nodeId) {
		const closer = new AbortController();
		const { signal: closed } = closer;
		this.closers.set(nodeId, closer);
		const context = {
			environment: this.context.environment,
			signal: AbortSignal.any([this.context.signal, closed])
		};
		return new Promise((resolve, reject) => {
			const hold = async (engine) => {
				resolve(engine);
				if (!closed.aborted) await new Promise((done) => closed.addEventListener("abort", done));
			};
			this.sessions.push(require_reach.withNodeEngine(this.swarm, nodeId, this.options, context, hold).catch(reject));
		});
	}
};
async function handOutSecrets({ swarm, stack }, undone = []) {
	const [all, { services }] = await Promise.all([require_live.readGenerated(swarm, stack), require_live.readLive(swarm, stack)]);
	const wanted = require_start.lastGenerations(all.filter(({ name }) => !undone.includes(name)));
	const replacements = new Map(all.flatMap(({ key, name }) => {
		const secret = wanted.get(key);
		return secret && secret.name !== name ? [[name, secret]] : [];
	}));
	const holders = [...services.values()].filter(({ Spec }) => require_start.mountsSecret(Spec, [...replacements.keys()]));
	const handOut = (service) => {
		const wouldRunAgain = require_start.replicasOf(service.Spec) > 0 && ["job", "one-shot"].includes(require_start.natureOf(service));
		return require_services.changeService(swarm, service, (spec) => require_start.withSecrets(wouldRunAgain ? require_start.parked(spec) : spec, replacements));
	};
	await Promise.all(holders.map(handOut));
}
async function takeBackSecrets({ secrets = [] }, target) {
	if (secrets.length === 0) return;
	await handOutSecrets(target, secrets);
	await Promise.all(secrets.map((name) => target.swarm.engine.delete(`/secrets/${name}`)));
}
async function dropEarlierSecrets({ secrets = [] }, { swarm, stack }) {
	if (secrets.length === 0) return;
	const all = await require_live.readGenerated(swarm, stack);
	const kept = [...require_start.lastGenerations(all).values()];
	await require_live.deleteSecrets(swarm, all.filter((secret) => !kept.includes(secret)));
}
const ROOT = "/node";
const NO_TAR = "90";
const FIND_TAR = `
  { ln -sn . node; for folder in bin lib lib64; do ln -sn usr/$folder $folder; done; } 2>/dev/null
  for tar in tar 'chroot ${ROOT} /usr/bin/tar' ''; do
    [ -n "$tar" ] || exit ${NO_TAR}
    case $($tar --version 2>/dev/null) in *GNU*) break ;; esac
  done
  gnu_tar() { $tar "$@"; }`;
const ENDED = /imka: exit (\d+)\n$/;
const WRAPPER = `sh -c "$0" imka "$@"; echo "imka: exit $?" >&2; cat >/dev/null`;
const PRELUDE = `cd ${ROOT}; ${FIND_TAR}; set -eo pipefail\n`;
function withShell(swarm, node, spec, work) {
	const hostConfig = {
		Tmpfs: { [ROOT]: "" },
		Mounts: [{
			Type: "bind",
			Source: "/usr",
			Target: `${ROOT}/usr`,
			ReadOnly: true
		}, ...spec.mounts],
		CapAdd: [
			"CHOWN",
			"DAC_OVERRIDE",
			"FOWNER",
			"FSETID",
			"MKNOD",
			"SETFCAP",
			"SYS_CHROOT"
		],
		SecurityOpt: ["label=disable"]
	};
	return require_reach.withHelper(swarm, node, {
		...spec,
		hostConfig
	}, (container, lost) => work(new Shell(node, container, AbortSignal.any([spec.signal, lost]))));
}
var Shell = class {
	node;
	container;
	signal;
	constructor(node, container, signal) {
		this.node = node;
		this.container = container;
		this.signal = signal;
	}
	async run(script) {
		return (await (0, node_stream_consumers.text)(this.stream(script))).trim();
	}
	async *stream({ purpose, text, args = [], input }) {
		const badInput = new AbortController();
		const Cmd = [
			"sh",
			"-c",
			WRAPPER,
			PRELUDE + text,
			...args
		];
		const signal = AbortSignal.any([this.signal, badInput.signal]);
		const exec = await require_reach.startExec(this.node, this.container, {
			Cmd,
			AttachStdin: true
		}, signal);
		const feeding = input && node_stream.Readable.from(watched(input, badInput), { objectMode: false });
		if (feeding) (0, node_stream_promises.pipeline)(feeding, exec.input).catch(() => void 0);
		let said = "";
		const rest = [];
		try {
			for await (const { stream, data } of exec.output) {
				if (stream === "stderr") said = said.slice(-4e3) + data.toString();
				else if (ENDED.test(said)) rest.push(data);
				else yield data;
				if (stream === "stdout" || !ENDED.test(said)) continue;
				feeding?.unpipe();
				exec.input.end();
			}
		} finally {
			feeding?.destroy();
			exec.close();
		}
		yield* rest;
		const status = ENDED.exec(said)?.[1];
		if (status !== "0") throw status === NO_TAR ? this.lackOfTar() : this.failure(purpose, said);
	}
	lackOfTar() {
		return new require_start.ImkaError(`neither ${this.node.name} nor the helper image has GNU tar, which keeps all that a file has`, { hint: "install it on the node as /usr/bin/tar, or name an image that has it with --helper-image" });
	}
	failure(purpose, said) {
		const [reason] = said.replace(ENDED, "").trim().split("\n");
		return new require_start.ImkaError(`cannot ${purpose} on ${this.node.name}: ${reason || "its helper has ended"}`);
	}
};
async function* watched(input, failed) {
	try {
		yield* input;
	} catch (error) {
		failed.abort(error);
	}
}
var Bytes = class {
	pieces;
	held = Buffer.alloc(0);
	constructor(stream) {
		this.pieces = stream[Symbol.asyncIterator]();
	}
	async *upTo(count) {
		let taken = 0;
		while (taken < count) {
			if (this.held.length === 0) {
				const next = await this.pieces.next();
				if (next.done) break;
				this.held = next.value;
			}
			const piece = this.held.subarray(0, count - taken);
			this.held = this.held.subarray(piece.length);
			taken += piece.length;
			yield piece;
		}
		return taken;
	}
	async close() {
		await this.pieces.return?.();
	}
};
async function* inTurns(streams, slice) {
	const lanes = streams.map((stream) => new Bytes(stream));
	try {
		for (;;) for (const lane of lanes) if ((yield* lane.upTo(slice)) < slice) return;
	} finally {
		await Promise.all(lanes.map((lane) => lane.close()));
	}
}
const TAR_OPTIONS = `--numeric-owner --xattrs --xattrs-include='*' --xattrs-exclude=security.selinux`;
const PACK = `gnu_tar --create --file - --format=posix --sparse ${TAR_OPTIONS} --warning=no-file-ignored \
  --blocking-factor=128 --pax-option=delete=atime,delete=ctime --directory ${ROOT} "volumes/$1"`;
const FINGERPRINT = `{
  find . ! -type s -print0 | sort -z; find . -type f -print0 | sort -z | xargs -0 -r md5sum
} | md5sum`;
const EMPTY_SCRATCH = "find scratch -type f -exec rm {} +";
const LANES = [0, 1];
const BLOCK = 65536;
const BLOCKS_OF_SLICE = 16;
function slicesOf(lane) {
	return `size=$(stat -c %s "scratch/$1"); block=${lane * BLOCKS_OF_SLICE}
  while [ $((block * ${BLOCK})) -lt $size ]; do
    dd if="scratch/$1" bs=${BLOCK} skip=$block count=${BLOCKS_OF_SLICE} status=none
    block=$((block + ${LANES.length * BLOCKS_OF_SLICE}))
  done`;
}
const ROOM_PER_FILE = 4096;
const scratchMount = {
	Type: "volume",
	Target: `${ROOT}/scratch`
};
function sourceMount(volume, key) {
	return {
		Type: "volume",
		Source: volume,
		Target: `${ROOT}/volumes/${key}`,
		ReadOnly: true,
		VolumeOptions: { NoCopy: true }
	};
}
async function roomIn(shell, folder) {
	const [blocks = 0, size = 0] = (await shell.run({
		purpose: "measure the disk",
		text: `stat -f -c '%a %S' "$1"`,
		args: [folder]
	})).split(" ").map(Number);
	return blocks * size;
}
var Source = class {
	shell;
	name;
	key;
	constructor(shell, name, key) {
		this.shell = shell;
		this.name = name;
		this.key = key;
	}
	async size() {
		const [kilobytes = 0, files = 0] = (await this.shell.run(this.script("measure", `set +eo pipefail; cd "volumes/$1" && du -sk . | cut -f1 && find . | wc -l`))).split("\n").map(Number);
		return kilobytes * 1024 + files * ROOM_PER_FILE;
	}
	archive(isLive = false) {
		return this.shell.stream(this.script("read", isLive ? `${PACK} || [ $? = 1 ]` : PACK));
	}
	async takeSnapshot() {
		await this.shell.run(this.script("copy", `${PACK} >"scratch/$1" || { ${EMPTY_SCRATCH}; exit 1; }`));
	}
	snapshot() {
		return inTurns(LANES.map((lane) => this.shell.stream(this.script("read the copy of", slicesOf(lane)))), BLOCK * BLOCKS_OF_SLICE);
	}
	fingerprint() {
		return this.shell.run(this.script("check", `cd "volumes/$1"; ${FINGERPRINT}`));
	}
	script(verb, text) {
		return {
			purpose: `${verb} ${this.name}`,
			text,
			args: [this.key]
		};
	}
};
const FLUSH = "sync -f . 2>/dev/null || sync";
const UNPACK = `
  mkdir -m 700 "$new"
  said=$(gnu_tar --extract --file - --same-owner --same-permissions --delay-directory-restore ${TAR_OPTIONS} \
    --warning=no-timestamp --blocking-factor=128 --read-full-records --directory "$PWD/$new" 2>&1 | head -n 1) ||
    said="\${said:-tar failed}"
  [ -z "$said" ] || { rm -rf "$new"; echo "$said" >&2; exit 1; }
  ${FLUSH}`;
const UNPACKED = "\"$new/volumes/$(ls -A \"$new/volumes\")\"";
const SWAP = `mv _data "$old"; mv ${UNPACKED} _data; ${FLUSH}`;
const SWAP_BACK = `
  [ -e "$old" ] || exit 0
  [ ! -e _data ] || mv _data "$new/undone"
  mv "$old" _data; ${FLUSH}`;
const IS_MOVABLE = `[ ! -L _data ] && [ "$(stat -c %d _data)" = "$(stat -c %d .)" ]`;
function replacementMount(volume) {
	return {
		Type: "bind",
		Source: require_inventory.folderOf(volume),
		Target: `${ROOT}/folders/${volume.Name}`
	};
}
var Replacement = class {
	shell;
	name;
	id;
	constructor(shell, name, id) {
		this.shell = shell;
		this.name = name;
		this.id = id;
	}
	async state() {
		const text = `if ! { ${IS_MOVABLE}; }; then echo elsewhere; elif [ -n "$(ls -A _data)" ]; then echo filled; fi`;
		const state = await this.run("look at", text);
		return state === "elsewhere" || state === "filled" ? state : "empty";
	}
	room() {
		return roomIn(this.shell, `folders/${this.name}`);
	}
	async unpack(archive) {
		await this.run("unpack the files for", UNPACK, archive);
	}
	fingerprint() {
		return this.run("check the copy of", `cd ${UNPACKED}; ${FINGERPRINT}`);
	}
	async swap() {
		await this.run("replace", SWAP);
	}
	async swapBack() {
		await this.run("put back", SWAP_BACK);
	}
	async clear() {
		await this.run("clear up beside", "[ -e _data ] || mv \"$old\" _data; rm -rf \"$old\" \"$new\"");
	}
	run(verb, script, input) {
		const text = `cd "folders/$1"; old="imka-$2-old" new="imka-$2-new"\n${script}`;
		return this.shell.run({
			purpose: `${verb} ${this.name}`,
			text,
			args: [this.name, this.id],
			input
		});
	}
};
var Nodes = class {
	engines;
	target;
	options;
	constructor(engines, target, options) {
		this.engines = engines;
		this.target = target;
		this.options = options;
	}
	engineOf({ id, name }) {
		const engine = this.engines.get(id);
		if (!engine) throw new Error(`${name} has not been opened`);
		return engine;
	}
	withSources(all, work) {
		return this.withShells(all, (volume, { key }) => sourceMount(volume.Name, key), (opened) => work(opened.map(([{ volume, key }, shell]) => new Source(shell, volume, key))));
	}
	withReplacements(all, id, work) {
		return this.withShells(all, replacementMount, (opened) => work(opened.map(([{ volume }, shell]) => new Replacement(shell, volume, id))));
	}
	async withShells(items, mountOf, work) {
		const { swarm, context, signal } = this.target;
		const image = await require_reach.helperImageOf(this.options, context.environment);
		const open = async (node, use) => {
			const engine = this.engineOf(node);
			const own = items.filter((item) => item.node.id === node.id);
			const found = await Promise.all(own.map(async (item) => [await requireVolume(engine, item.volume), item]));
			await require_inventory.endHelpersOf(engine, found.map(([volume]) => volume));
			const mounts = [scratchMount, ...found.map(([volume, item]) => mountOf(volume, item))];
			return withShell(swarm, engine, {
				image,
				mounts,
				signal
			}, use);
		};
		return withEach(items.map(({ node }) => node), open, (shells) => work(items.map((item) => [item, shells.get(item.node.id)])));
	}
};
async function withNodes(all, target, options, work) {
	const { swarm, context, signal } = target;
	const engines = new NodeEngines(swarm, {
		target: {},
		...options
	}, {
		...context,
		signal
	});
	try {
		const reached = await Promise.all(all.map(async ({ id }) => [id, await engines.of(id)]));
		return await work(new Nodes(new Map(reached), target, options));
	} finally {
		await engines.close();
	}
}
function withEach([node, ...others], open, work) {
	if (!node) return work(new Map());
	const rest = others.filter(({ id }) => id !== node.id);
	return open(node, (opened) => withEach(rest, open, (byId) => work(byId.set(node.id, opened))));
}
async function requireVolume(node, name) {
	const volume = await require_inventory.findVolume(node, name);
	if (volume) return volume;
	throw new require_start.ImkaError(`the volume ${name} is not on ${node.name}, where it was last used`, { hint: "\"imka volume list\" looks for it on every node" });
}
function checkRoom(needs) {
	for (const { node, room } of needs) {
		const needed = needs.filter((need) => need.node === node).reduce((sum, { bytes }) => sum + bytes, 0);
		if (needed <= room) continue;
		throw new require_start.ImkaError(`${node.name} has ${require_start.formatBytes(room)} free, and the copy takes ${require_start.formatBytes(needed)}`, { hint: "nothing was stopped; make room there" });
	}
}
async function clearAway({ id, destinations }, isKept, target, options) {
	for (const destination of destinations) {
		const leftover = {
			...destination,
			id
		};
		const obstacle = await tryToClear(leftover, isKept(destination), target, options);
		if (!obstacle) continue;
		await require_lock.writeLeftover(target.swarm, target.stack, leftover);
		warnOf(leftover, obstacle, "the next apply, restart, backup or restore tries again", target);
	}
}
async function clearLeftover(leftover, config, target, options) {
	const { swarm, stack } = target;
	const { volume, node } = leftover;
	const [live, nodes] = await Promise.all([require_live.readLive(swarm, stack), require_live.readNodes(swarm)]);
	const home = require_inventory.inventoryOf(stack, live).find(({ name }) => name === volume)?.home;
	const isKept = !home || require_homes.includesNode([...home.nodes, ...home.former ?? []], node.id);
	const obstacle = nodes.some(({ ID }) => ID === node.id) ? await tryToClear(leftover, isKept, target, options) : void 0;
	if (obstacle) warnOf(leftover, obstacle, `to stop trying, run "docker config rm ${config}"`, target);
	else await swarm.engine.delete(`/configs/${config}`);
}
async function tryToClear(leftover, isKept, target, options) {
	const { id, node, isNew } = leftover;
	try {
		await withNodes([node], target, options, async (nodes) => {
			const volume = await require_inventory.findVolume(nodes.engineOf(node), leftover.volume);
			if (!volume) return;
			if (isNew && !isKept) return require_inventory.removeVolume(nodes.engineOf(node), volume);
			await nodes.withReplacements([leftover], id, async ([replacement]) => {
				if (!isKept) await replacement?.swapBack();
				await replacement?.clear();
			});
		});
		return;
	} catch (error) {
		if (!(error instanceof require_start.ImkaError) || target.signal.aborted) throw error;
		return error;
	}
}
function warnOf({ volume, node }, obstacle, hint, { context }) {
	const message = `files that are not needed may be left with the volume ${volume} on ${node.name}: ${obstacle.message}`;
	context.reporter.warn({
		rule: "unfinished",
		message,
		hint
	});
}
function servicesOn({ volumes, whom, others = [] }, live, now) {
	const released = require_release.currentRelease(live.releases)?.services;
	const entries = [...live.services].flatMap(([name, service]) => {
		const { Spec } = service;
		const { mounts } = require_start.userOfSpec(name, Spec);
		const used = volumes.find((volume) => mounts.some((one) => one.name === volume.name && (one.writable || whom === "all")));
		const hasFinished = released?.[name]?.finished ?? require_verdict.judgeOnce(service, now).state === "finished";
		if (!(used !== void 0 || others.includes(name)) || require_start.replicasOf(Spec) === 0 || hasFinished || require_start.natureOf(service) === "job") return [];
		const running = require_homes.runningOn(service);
		const node = running.length > 1 || !Spec.Mode.Replicated ? void 0 : used?.nodeId ?? running[0];
		const before = {
			mode: Spec.Mode,
			placement: require_start.withoutHome(Spec).TaskTemplate.Placement,
			home: require_start.homeOf(Spec)
		};
		return [[name, {
			...before,
			node: before.home ?? node
		}]];
	});
	return Object.fromEntries(entries);
}
async function refuseStrangers(pause, names, stack) {
	const stranger = (await holdersIn(pause)).find(({ name }) => !names.some((own) => name === `${stack}_${own}`));
	if (!stranger) return;
	throw new require_start.ImkaError(`${stranger.name} is using the volume ${stranger.volume}, and imka does not stop it`, { hint: `stop it, or wait for it to end${pause.whom === "writers" ? ", or pass --live" : ""}` });
}
async function holdersIn({ volumes, whom }) {
	const holding = async ({ name: volume, engine }) => (await require_inventory.holdersOf(engine, volume)).filter(({ isRunning, writes }) => isRunning && (writes || whom === "all")).map(({ id, name }) => ({
		id,
		name,
		volume
	}));
	return (await Promise.all(volumes.map(holding))).flat();
}
async function untilInUse(pause, starting) {
	const isOver = starting.then(() => true, () => true);
	while ((await holdersIn(pause)).length === 0) if (await Promise.race([isOver, (0, node_timers_promises.setTimeout)(100, false)])) return;
}
async function stopServices(pause, services, target, timeout = require_start.defaults.timeout) {
	const { swarm, stack, signal } = target;
	const names = Object.keys(services);
	if (names.length > 0) target.context.reporter.info(`Stopping ${names.join(", ")}`);
	const [before] = await Promise.all([require_live.readServices(swarm, stack), target.confirmLock()]);
	const stop = (service, node) => service && require_services.changeService(swarm, service, (spec) => require_start.stopped(require_start.withHome(spec, node)));
	await Promise.all(names.map(async (name) => stop(before.get(name), services[name]?.node)));
	const [now, holders] = await Promise.all([require_live.readServices(swarm, stack), holdersIn(pause)]);
	const tasks = names.flatMap((name) => now.get(name)?.tasks ?? []);
	const deadline = performance.now() + require_start.longestGraceOf(tasks) + timeout;
	const unseen = tasks.filter(({ Status }) => !holders.some(({ id }) => id === Status.ContainerStatus?.ContainerID));
	await require_redeploy.untilEnded(swarm, unseen, timeout, signal);
	for (;; await (0, node_timers_promises.setTimeout)(100)) {
		signal.throwIfAborted();
		const [[holder]] = await Promise.all([holdersIn(pause), refuseStrangers(pause, names, stack)]);
		if (!holder) return;
		if (performance.now() > deadline) throw new require_start.ImkaError(`${holder.name} has not let go of ${holder.volume} in time`);
	}
}
async function startServices(services, target, timeout) {
	const live = await onceWoundDown(Object.keys(services), target, timeout);
	const specs = new Map();
	for (const [name, was] of Object.entries(services)) {
		const service = live.services.get(name);
		if (service && !mayStillRun(service, was)) specs.set(name, asBefore(service, was));
	}
	const deployed = specs.size > 0 ? await start(specs, services, live, target, timeout) : void 0;
	const [stranded] = strandedAmong(services, live);
	if (stranded) throw cannotStart(stranded.name, stranded.cause);
	return deployed;
}
function refuseStranded(services, live, hint = "bring the node back first") {
	const [stranded] = strandedAmong(services, live);
	if (stranded) throw new require_start.ImkaError(`${stranded.name} could not start again: ${stranded.cause}`, { hint });
}
function strandedAmong(services, live) {
	return Object.entries(services).flatMap(([name, was]) => {
		const nodes = live.services.get(name)?.nodes;
		const node = was.node === void 0 ? void 0 : require_homes.nodeName(was.node, nodes);
		const trouble = node && require_moves.troubleOf(node, nodes);
		return trouble ? {
			name,
			cause: `${node.name} ${require_start.troubles[trouble]}`
		} : [];
	});
}
function cannotStart(service, cause) {
	return new require_start.ImkaError(`${service} cannot start: ${cause}`, { hint: "bring the node back" });
}
async function onceWoundDown(names, { swarm, stack, signal }, timeout) {
	const live = await require_live.readLive(swarm, stack);
	const stopping = names.flatMap((name) => live.services.get(name) ?? []).filter(require_start.isWindingDown);
	if (stopping.length === 0) return live;
	const tasks = stopping.flatMap((service) => service.tasks);
	await require_redeploy.untilEnded(swarm, tasks, timeout ?? require_start.defaults.timeout, signal);
	return require_live.readLive(swarm, stack);
}
function mayStillRun(service, { node }) {
	return require_start.replicasOf(service.Spec) === 0 && service.tasks.some((task) => task.NodeID === node && require_start.isLost(task, service));
}
function asBefore({ Spec, tasks }, { mode, placement, node }) {
	const bare = require_start.withoutHome(tasks.some(require_start.isUnplaced) ? require_services.withNewTasks(Spec) : Spec);
	return require_start.withHome({
		...bare,
		Mode: mode,
		TaskTemplate: {
			...bare.TaskTemplate,
			Placement: placement
		}
	}, node);
}
async function start(specs, services, live, target, timeout) {
	target.context.reporter.info(`Starting ${[...specs.keys()].join(", ")}`);
	const data = {
		...await require_services.planData(require_services.changeToSpecs(specs, live), target),
		keptOn: new Map()
	};
	const schedule = {
		...require_redeploy.scheduleOf(specs, data, live, timeout),
		goOn: true
	};
	const { gates, watched } = schedule;
	for (const { name } of strandedAmong(services, live)) watched.delete(name);
	for (const [name, all] of gates) {
		const own = all.filter(({ on }) => watched.has(on));
		gates.set(name, own);
	}
	const deployed = await deployWhileNodesLive(schedule, services, target);
	for (const { name } of deployed.reports.filter(({ state }) => state !== "failed")) {
		const [service, was] = [deployed.services.get(name), services[name]];
		if (service && was?.node && !was.home) await require_services.changeService(target.swarm, service, require_start.withoutHome);
	}
	return deployed;
}
async function deployWhileNodesLive(schedule, services, target) {
	const names = [...schedule.watched.keys()];
	const over = new AbortController();
	const nodes = names.flatMap((name) => services[name]?.node ?? []);
	require_live.watchNodes(target.swarm, nodes, over.signal, (dead) => {
		const lost = names.filter((name) => services[name]?.node === dead.ID);
		over.abort(cannotStart(lost.join(", "), `${require_start.nameOfNode(dead)} ${require_start.troubles.down}`));
	});
	try {
		return await require_redeploy.deployInOrder(schedule, {
			...target,
			signal: AbortSignal.any([target.signal, over.signal])
		});
	} finally {
		over.abort();
	}
}
var conclude_exports = require_rolldown_runtime.__exportAll({ resumeJournal: () => resumeJournal });
const AFTER_INTERRUPT = 4e3;
function newJournal(verb, destinations = []) {
	return {
		id: (0, node_crypto.randomBytes)(4).toString("hex"),
		verb,
		next: "discard",
		stopped: {},
		destinations
	};
}
async function note(journal, changes, target) {
	await target.confirmLock();
	await require_lock.writeJournal(target.swarm, target.stack, {
		...journal,
		...changes
	});
	Object.assign(journal, changes);
}
async function resumeJournal(target, options) {
	const { journal, leftovers } = await require_lock.readUnfinished(target.swarm, target.stack);
	for (const { config, entry } of leftovers) await clearLeftover(entry, config, target, options);
	if (!journal) return;
	const { reporter } = target.context;
	const stopped = Object.keys(journal.stopped).join(", ") || "no service";
	reporter.info(`Found a ${journal.verb} that did not end, and had stopped ${stopped}`);
	const outcome = await conclude(journal, target, options).catch((error) => {
		if (!(error instanceof require_start.ImkaError) || target.signal.aborted) throw error;
		const giveUp = `if the node is lost for good, give that up with "docker config rm ${require_lock.journalName(target.stack)}"`;
		const hint = [error.hint ?? [], giveUp].flat().join("\n");
		throw new require_start.ImkaError(`an earlier ${journal.verb} cannot be brought to its end: ${error.message}`, { hint });
	});
	reporter.info(outcome);
}
async function concludeOwnJournal(target, options) {
	const { reporter } = target.context;
	const signal = target.signal.aborted ? AbortSignal.timeout(AFTER_INTERRUPT) : target.signal;
	try {
		await target.confirmLock();
		const journal = await require_lock.readJournal(target.swarm, target.stack);
		if (journal) reporter.info(await conclude(journal, {
			...target,
			signal
		}, options));
	} catch (error) {
		if (!(error instanceof require_start.ImkaError) && !signal.aborted) throw error;
		const cause = signal.aborted ? "" : `: ${error.message}`;
		const hint = `the next apply, restart, backup or restore of ${target.stack} does that first`;
		reporter.warn({
			rule: "unfinished",
			message: `not all has been put back, and services may be stopped${cause}`,
			hint
		});
	}
}
async function conclude(journal, target, options) {
	const { timeout } = options;
	if (journal.verb === "move") return concludeMove(journal, target, options);
	if (journal.next === "judge") await judge(journal, target, timeout);
	if (journal.next === "undo") await undo(journal, target, options);
	if (journal.next === "discard") warnIfDown(await startServices(journal.stopped, target, timeout), target);
	const isKept = journal.next === "keep";
	if (isKept) await dropEarlierSecrets(journal, target);
	await clearAway(journal, () => isKept, target, options);
	await require_lock.removeJournal(target.swarm, target.stack);
	return isKept ? "The volumes have the files of the backup" : "The data is as it was";
}
async function judge(journal, target, timeout) {
	const deployed = await startServices(journal.stopped, target, timeout);
	await note(journal, { next: deployed?.failure ? "undo" : "keep" }, target);
	return deployed;
}
async function undo(journal, target, options) {
	const { id, destinations, stopped } = journal;
	await withNodes(destinations.map(({ node }) => node), target, options, (nodes) => nodes.withReplacements(destinations, id, async (replacements) => {
		await stopServices({
			volumes: replacements.map(({ name, shell }) => ({
				name,
				engine: shell.node
			})),
			whom: "all"
		}, stopped, target, options.timeout);
		for (const replacement of replacements) await replacement.swapBack();
	}));
	await takeBackSecrets(journal, target);
	await note(journal, { next: "discard" }, target);
}
async function concludeMove(journal, target, options) {
	const live = await require_live.readLive(target.swarm, target.stack);
	const isMoved = (destination) => hasArrived(destination, live.services);
	await recordHomes(journal, live, target);
	const arrived = journal.destinations.filter(isMoved);
	const isLeftStopped = (service) => service && require_start.replicasOf(service.Spec) === 0 && !arrived.some(({ volume }) => mounts(service, volume));
	const stopped = Object.entries(journal.stopped).filter(([name]) => isLeftStopped(live.services.get(name)));
	warnIfDown(await startServices(Object.fromEntries(stopped), target, options.timeout), target);
	await clearAway(journal, isMoved, target, options);
	await require_lock.removeJournal(target.swarm, target.stack);
	const placeOf = (one) => isMoved(one) ? `is on ${one.node.name}, and its copy on ${one.from?.name} is stale` : `is still on ${one.from?.name}`;
	return journal.destinations.map((one) => `The volume ${one.volume} ${placeOf(one)}`).join("\n");
}
function hasArrived({ volume, node }, services) {
	return [...services.values()].some((service) => mounts(service, volume) && require_start.homeOf(service.Spec) === node.id);
}
function mounts({ Spec }, volume) {
	return require_start.userOfSpec("", Spec).mounts.some(({ name }) => name === volume);
}
async function homesAfterMoves(homes, { swarm, stack, moveVolumes }) {
	if (!moveVolumes) return homes;
	const [journal, services] = await Promise.all([require_lock.readJournal(swarm, stack), require_live.readServices(swarm, stack)]);
	return journal ? withMoved(homes, journal, services) : homes;
}
function withMoved(homes, { destinations }, services) {
	const moved = destinations.map((destination) => {
		const { volume, node, from = node } = destination;
		const before = require_homes.carriedTo(homes[volume], from);
		return [volume, hasArrived(destination, services) ? require_homes.carriedTo(before, node) : before];
	});
	return {
		...homes,
		...Object.fromEntries(moved)
	};
}
async function recordHomes(journal, live, target) {
	const last = live.releases.at(-1);
	const volumes = withMoved(last?.volumes ?? {}, journal, live.services);
	const isRecorded = ({ volume, node, from = node }) => {
		const [known, now] = [last?.volumes?.[volume], volumes[volume]];
		return require_homes.includesNode(known?.nodes, now?.nodes[0]?.id) && require_homes.isStaleOn(known, from) === require_homes.isStaleOn(now, from);
	};
	if (!last || journal.destinations.every(isRecorded)) return;
	await target.confirmLock();
	await require_store.writeRelease(target.swarm, {
		...last,
		revision: require_store.nextRevision(live),
		time: new Date(target.swarm.now()).toISOString(),
		author: target.context.author,
		outcome: "failed",
		failure: "a release was cut short while it moved a volume",
		restored: void 0,
		services: {},
		volumes
	});
}
function warnIfDown(deployed, { context, stack }) {
	if (!deployed?.failure) return;
	const hint = `look with "imka status ${stack}"`;
	context.reporter.warn({
		rule: "unfinished",
		message: `not all services have come back: ${deployed.failure}`,
		hint
	});
}
Object.defineProperty(exports, "Bytes", {
	enumerable: true,
	get: function() {
		return Bytes;
	}
});
Object.defineProperty(exports, "NodeEngines", {
	enumerable: true,
	get: function() {
		return NodeEngines;
	}
});
Object.defineProperty(exports, "ROOM_PER_FILE", {
	enumerable: true,
	get: function() {
		return ROOM_PER_FILE;
	}
});
Object.defineProperty(exports, "checkRoom", {
	enumerable: true,
	get: function() {
		return checkRoom;
	}
});
Object.defineProperty(exports, "clearAway", {
	enumerable: true,
	get: function() {
		return clearAway;
	}
});
Object.defineProperty(exports, "concludeOwnJournal", {
	enumerable: true,
	get: function() {
		return concludeOwnJournal;
	}
});
Object.defineProperty(exports, "conclude_exports", {
	enumerable: true,
	get: function() {
		return conclude_exports;
	}
});
Object.defineProperty(exports, "dropEarlierSecrets", {
	enumerable: true,
	get: function() {
		return dropEarlierSecrets;
	}
});
Object.defineProperty(exports, "handOutSecrets", {
	enumerable: true,
	get: function() {
		return handOutSecrets;
	}
});
Object.defineProperty(exports, "hasArrived", {
	enumerable: true,
	get: function() {
		return hasArrived;
	}
});
Object.defineProperty(exports, "homesAfterMoves", {
	enumerable: true,
	get: function() {
		return homesAfterMoves;
	}
});
Object.defineProperty(exports, "judge", {
	enumerable: true,
	get: function() {
		return judge;
	}
});
Object.defineProperty(exports, "newJournal", {
	enumerable: true,
	get: function() {
		return newJournal;
	}
});
Object.defineProperty(exports, "note", {
	enumerable: true,
	get: function() {
		return note;
	}
});
Object.defineProperty(exports, "refuseStranded", {
	enumerable: true,
	get: function() {
		return refuseStranded;
	}
});
Object.defineProperty(exports, "refuseStrangers", {
	enumerable: true,
	get: function() {
		return refuseStrangers;
	}
});
Object.defineProperty(exports, "roomIn", {
	enumerable: true,
	get: function() {
		return roomIn;
	}
});
Object.defineProperty(exports, "servicesOn", {
	enumerable: true,
	get: function() {
		return servicesOn;
	}
});
Object.defineProperty(exports, "startServices", {
	enumerable: true,
	get: function() {
		return startServices;
	}
});
Object.defineProperty(exports, "stopServices", {
	enumerable: true,
	get: function() {
		return stopServices;
	}
});
Object.defineProperty(exports, "untilInUse", {
	enumerable: true,
	get: function() {
		return untilInUse;
	}
});
Object.defineProperty(exports, "withNodes", {
	enumerable: true,
	get: function() {
		return withNodes;
	}
});
