"use strict";
const require_start = require("./start.part.js");
const require_inventory = require("./inventory.part.js");
const require_conclude = require("./conclude.part.js");
const require_lock = require("./lock.part.js");
const require_secret_holders = require("./secret-holders.part.js");
const require_target = require("./target.part.js");
const require_choose = require("./choose.part.js");
const require_connect = require("./connect.part.js");
const require_live = require("./live.part.js");
const require_named_stack = require("./named-stack.part.js");
async function secretsToRestore(saved, restored, live, { swarm, stack, context, signal }, options) {
	const { reporter } = context;
	const volumes = require_inventory.inventoryOf(stack, live).filter(({ name, services }) => services.length || restored.includes(name));
	const holdersOf = (secret) => [...live.services].filter(([, { Spec }]) => require_start.mountsSecret(Spec, [secret])).map(([name]) => name);
	const warn = (cause) => reporter.warn({
		rule: "not-restored",
		message: `${cause}, so the restored data may expect another value`
	});
	for (const key of saved.keys()) if (!live.generated.has(key)) warn(`${stack} does not generate the secret ${key}`);
	const due = [...live.generated.values()].filter(({ key, name }) => {
		const goesWithThem = require_start.volumesBehind(holdersOf(name), volumes).some((volume) => restored.includes(volume.name));
		if (goesWithThem && !saved.has(key)) warn(`the backup does not have the secret ${key}`);
		if (!goesWithThem && saved.has(key)) reporter.info(`The secret ${key} stays as it is: it goes with other volumes`);
		return goesWithThem && saved.has(key);
	});
	const values = await require_choose.readSecretValues(swarm, due, options, {
		...context,
		signal
	});
	const secrets = due.flatMap(({ key, name, generation, labels }) => {
		const value = saved.get(key);
		if (!value || values.get(key)?.equals(value)) return [];
		return {
			key,
			value,
			labels,
			generation: generation + 1,
			holders: holdersOf(name)
		};
	});
	for (const { key, holders } of secrets) for (const name of holders) refuseRunningJob(name, key, live);
	return secrets;
}
function refuseRunningJob(name, key, { services }) {
	const service = services.get(name);
	if (!service || require_start.natureOf(service) !== "job" || !service.tasks.some(require_start.isActive)) return;
	throw new require_start.ImkaError(`the job ${name} is using the secret ${key}, and imka does not stop it`, { hint: "wait for it to end" });
}
function restoreVolumes(options, context, stdin) {
	const { stack } = options;
	require_choose.keepHeapSmall();
	context.reporter.phase("Check the backup");
	return require_choose.withBackup(options.from, stdin, context, (backup) => require_connect.withSwarm(options, context, async (swarm) => {
		await require_named_stack.readStack(swarm, stack);
		context.reporter.phase("Restore");
		return require_lock.withLockedTarget(require_target.releaseTarget(swarm, stack, {}, context), options, async (target) => {
			const live = await require_live.readLive(swarm, stack);
			require_secret_holders.keepSecretsOf(live, context.secrets);
			const chosen = choose(options.volumeNames, backup, live, stack);
			const names = chosen.map(({ volume }) => volume.name);
			const secrets = await secretsToRestore(backup.secrets, names, live, target, options);
			const deployed = await require_conclude.withNodes(chosen.map(({ node }) => node), target, options, (nodes) => replaceAll({
				chosen,
				secrets,
				backup,
				live,
				nodes
			}, target, options).finally(() => require_conclude.concludeOwnJournal(target, options)));
			if (deployed && !deployed.failure) await require_choose.warnOfBystanders(live.services, deployed.reports, target);
			return {
				stack,
				backup: {
					stack: backup.manifest.stack,
					time: backup.manifest.time
				},
				volumes: chosen.map(({ volume, node }) => ({
					name: volume.name,
					node: node.name
				})),
				secrets: secrets.map(({ key }) => key),
				services: deployed?.reports ?? [],
				failure: deployed?.failure
			};
		});
	}));
}
function choose(words, { manifest }, live, stack) {
	const inventory = require_inventory.inventoryOf(stack, live);
	const keyOf = (word) => inventory.find(({ name }) => name === word)?.key ?? word;
	const named = words.map((word) => require_choose.volumeNamed(keyOf(word), manifest.volumes, "the backup"));
	return [...new Set(named.length > 0 ? named : manifest.volumes)].map((saved) => {
		const volume = require_choose.volumeNamed(saved.key, inventory, stack);
		const place = require_choose.placeOf(volume, live.services);
		if (volume.isLocal && "node" in place) return {
			saved,
			volume,
			node: place.node
		};
		const obstacle = "obstacle" in place ? place.obstacle : `${volume.name} has a device or another driver`;
		throw new require_start.ImkaError(`cannot restore ${saved.key}: ${obstacle}`, { hint: `name the other volumes; tar unpacks this one from the backup's folder volumes/${saved.key}` });
	});
}
async function replaceAll({ chosen, secrets, backup, live, nodes }, target, options) {
	const { swarm, stack, context } = target;
	const { timeout } = options;
	const pause = {
		volumes: chosen.map(({ volume: { name }, node }) => ({
			name,
			engine: nodes.engineOf(node),
			nodeId: node.id
		})),
		whom: "all",
		others: secrets.flatMap(({ holders }) => holders)
	};
	const stopped = require_conclude.servicesOn(pause, live, swarm.now());
	require_conclude.refuseStranded(stopped, live);
	await require_conclude.refuseStrangers(pause, Object.keys(stopped), stack);
	const destinationOf = async ({ volume: { name }, node }) => {
		return {
			volume: name,
			node,
			isNew: !await require_inventory.findVolume(nodes.engineOf(node), name)
		};
	};
	const journal = require_conclude.newJournal("restore", await Promise.all(chosen.map(destinationOf)));
	if (journal.destinations.some(({ isNew }) => isNew)) await require_conclude.note(journal, {}, target);
	await Promise.all(chosen.map(({ volume, node }) => require_inventory.createVolume(nodes.engineOf(node), volume.name, volume.labels)));
	return nodes.withReplacements(journal.destinations, journal.id, async (replacements) => {
		const steps = chosen.map(({ saved }, index) => ({
			saved,
			replacement: replacements[index]
		}));
		require_conclude.checkRoom(await Promise.all(steps.map((step) => needOf(step, options))));
		await require_conclude.note(journal, {}, target);
		for (const { saved, replacement } of steps) {
			context.reporter.info(`Unpacking ${saved.key} on ${replacement.shell.node.name}`);
			await replacement.unpack(backup.archiveOf(saved));
		}
		await require_conclude.note(journal, { stopped }, target);
		await require_conclude.stopServices(pause, stopped, target, timeout);
		const generations = secrets.map(({ key, generation }) => require_start.nameOfGeneration(stack, key, generation));
		await require_conclude.note(journal, {
			next: "undo",
			secrets: generations
		}, target);
		for (const replacement of replacements) await replacement.swap();
		for (const secret of secrets) await require_live.createGenerated(swarm, stack, secret);
		if (secrets.length > 0) await require_conclude.handOutSecrets(target);
		await require_conclude.note(journal, { next: "judge" }, target);
		const deployed = await require_conclude.judge(journal, target, timeout);
		if (journal.next !== "keep") return deployed;
		for (const replacement of replacements) await replacement.clear();
		await require_conclude.dropEarlierSecrets(journal, target);
		await require_lock.removeJournal(swarm, stack);
		return deployed;
	});
}
async function needOf({ saved, replacement }, { replace }) {
	const { name, shell } = replacement;
	const state = await replacement.state();
	if (state === "elsewhere") throw new require_start.ImkaError(`cannot restore ${saved.key}: ${name} on ${shell.node.name} is a link or a mount of another disk`, { hint: `tar unpacks it from the backup's folder volumes/${saved.key}` });
	if (state === "filled" && !replace) throw new require_start.ImkaError(`the volume ${name} on ${shell.node.name} holds files`, { hint: "pass --replace to give them up for those of the backup" });
	return {
		node: shell.node,
		bytes: saved.bytes + saved.entries * require_conclude.ROOM_PER_FILE,
		room: await replacement.room()
	};
}
exports.restoreVolumes = restoreVolumes;
