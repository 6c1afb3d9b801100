"use strict";
const require_start = require("./start.part.js");
const require_inventory = require("./inventory.part.js");
const require_lock = require("./lock.part.js");
const require_secret_holders = require("./secret-holders.part.js");
const require_target = require("./target.part.js");
const require_choose = require("./choose.part.js");
const require_conclude = require("./conclude.part.js");
const require_connect = require("./connect.part.js");
const require_live = require("./live.part.js");
const require_named_stack = require("./named-stack.part.js");
async function* backupOf(contents, saved = []) {
	const { stack, time, live, volumes, secrets = new Map() } = contents;
	const file = (path, content) => require_choose.fileEntry(path, Buffer.from(content), new Date(time));
	yield file(require_choose.members.format, require_choose.formatLine(1));
	for (const { archive, ...volume } of volumes) {
		const tally = new require_choose.Tally();
		try {
			for await (const { header, body } of require_choose.entriesOf(archive)) {
				tally.entries++;
				yield tally.add(header);
				for await (const piece of body) yield tally.add(piece);
			}
		} catch (error) {
			if (!(error instanceof require_choose.BadArchive)) throw error;
			throw new require_start.ImkaError(`what ${volume.node} has sent of ${volume.name} ${error.message}`, { hint: "run the command again" });
		}
		saved.push({
			...volume,
			...tally.result()
		});
	}
	for (const [key, value] of secrets) yield file(`secrets/${key}`, value);
	const manifest = {
		format: 1,
		stack,
		time,
		live,
		volumes: saved,
		secrets: [...secrets].map(([key, value]) => ({
			key,
			sha256: require_choose.sha256(value)
		}))
	};
	const text = Buffer.from(`${JSON.stringify(manifest, void 0, 2)}\n`);
	yield* [
		file(require_choose.members.manifest, text),
		file(require_choose.members.seal, require_choose.sealOf(text)),
		require_choose.END_OF_ARCHIVE
	];
}
async function backUp(options, context, stdout) {
	const { stack, to, encryptTo = [] } = options;
	const encrypt = encryptTo.length > 0 ? require_choose.encryptionFor(encryptTo) : void 0;
	require_choose.keepHeapSmall();
	context.reporter.phase("Back up");
	return require_choose.withDestination(to, stdout, (save) => require_connect.withSwarm(options, context, async (swarm) => {
		await require_named_stack.readStack(swarm, stack);
		return require_lock.withLockedTarget(require_target.releaseTarget(swarm, stack, {}, context), options, async (target) => {
			const live = await require_live.readLive(swarm, stack);
			require_secret_holders.keepSecretsOf(live, context.secrets);
			const chosen = choose(options.volumeNames, live, target);
			const generated = [...live.generated.values()];
			const secrets = await require_choose.readSecretValues(swarm, generated, options, {
				...context,
				signal: target.signal
			});
			const encrypting = (bytes) => save(encrypt?.(bytes) ?? bytes);
			const { backup, starting } = await require_conclude.withNodes(chosen.map(({ node }) => node), target, options, (nodes) => nodes.withSources(chosen, async (sources) => {
				const volumes = chosen.map(({ volume: name, node, isLocal }) => {
					return {
						name,
						engine: nodes.engineOf(node),
						nodeId: isLocal ? node.id : void 0
					};
				});
				return send({
					sources,
					secrets
				}, {
					volumes,
					whom: "writers"
				}, live, encrypting, target, options);
			}));
			const started = await starting;
			if (!started.failure) await require_choose.warnOfBystanders(live.services, started.services, target);
			return {
				...backup,
				...started
			};
		});
	}));
}
function choose(words, live, { stack, context }) {
	const inventory = require_inventory.inventoryOf(stack, live);
	const named = words.map((word) => require_choose.volumeNamed(word, inventory, stack));
	const wanted = named.length > 0 ? [...new Set(named)] : inventory.filter(({ services }) => services.length > 0);
	const leaveOut = (message) => context.reporter.warn({
		rule: "not-backed-up",
		message
	});
	const chosen = wanted.flatMap((one) => {
		const place = require_choose.placeOf(one, live.services);
		const key = require_choose.KEY.test(one.key) ? one.key : one.name;
		if ("node" in place) return {
			volume: one.name,
			key,
			node: place.node,
			isLocal: one.isLocal
		};
		if (one.protected || named.length > 0) throw new require_start.ImkaError(`cannot back up ${one.key}: ${place.obstacle}`, { hint: "name the other volumes" });
		leaveOut(`${one.key} is not in the backup: ${place.obstacle}`);
		return [];
	});
	const binds = (named.length > 0 ? [] : [...live.services].flatMap(([name, { Spec }]) => require_start.userOfSpec(name, Spec).mounts)).filter(({ isBind, writable, name }) => isBind && writable && !name.endsWith(".sock"));
	for (const name of new Set(binds.map((bind) => bind.name))) leaveOut(`${name} is not in the backup: it is a bind`);
	if (chosen.length === 0) throw new require_start.ImkaError(`${stack} has no volume to back up`);
	return chosen;
}
async function send({ sources, secrets }, pause, live, save, target, options) {
	const { swarm, stack, context } = target;
	const stopped = options.live ? {} : require_conclude.servicesOn(pause, live, swarm.now());
	const isStopping = Object.keys(stopped).length > 0;
	require_conclude.refuseStranded(stopped, live, "bring the node back first, or pass --live");
	if (!options.live) await require_conclude.refuseStrangers(pause, Object.keys(stopped), stack);
	if (isStopping) await takeSnapshots(sources, pause, stopped, target, options);
	const saved = [];
	const volumes = sources.map((source) => {
		const archive = isStopping ? source.snapshot() : source.archive(options.live);
		return {
			key: source.key,
			name: source.name,
			node: source.shell.node.name,
			archive
		};
	});
	const time = new Date(swarm.now()).toISOString();
	context.reporter.info(`Reading ${sources.map(({ name }) => name).join(", ")}`);
	const starting = isStopping ? startAgain(stopped, target, options) : Promise.resolve({ services: [] });
	const started = Promise.allSettled([starting]);
	try {
		if (isStopping) await require_conclude.untilInUse(pause, starting);
		await save(backupOf({
			stack,
			time,
			live: Boolean(options.live),
			volumes,
			secrets
		}, saved));
	} catch (error) {
		await started;
		throw error;
	}
	return {
		backup: {
			stack,
			file: options.to,
			volumes: saved,
			secrets: [...secrets.keys()]
		},
		starting
	};
}
async function takeSnapshots(sources, pause, stopped, target, options) {
	const needOf = async (source) => {
		const [bytes, room] = await Promise.all([source.size(), require_conclude.roomIn(source.shell, "scratch")]);
		return {
			node: source.shell.node,
			bytes,
			room
		};
	};
	require_conclude.checkRoom(await Promise.all(sources.map(needOf)));
	await require_conclude.note(require_conclude.newJournal("backup"), { stopped }, target);
	try {
		await require_conclude.stopServices(pause, stopped, target, options.timeout);
		for (const source of sources) await source.takeSnapshot();
	} catch (error) {
		await require_conclude.concludeOwnJournal(target, options);
		throw error;
	}
}
async function startAgain(stopped, target, options) {
	try {
		const deployed = await require_conclude.startServices(stopped, target, options.timeout);
		await require_lock.removeJournal(target.swarm, target.stack);
		return {
			services: deployed?.reports ?? [],
			failure: deployed?.failure
		};
	} catch (error) {
		await require_conclude.concludeOwnJournal(target, options);
		if (!(error instanceof require_start.ImkaError) || target.signal.aborted) throw error;
		return {
			services: [],
			failure: error.message
		};
	}
}
exports.backUp = backUp;
