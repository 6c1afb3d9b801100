"use strict";
const require_release = require("./release.part.js");
const require_engine = require("./engine.part.js");
const require_diff = require("./diff.part.js");
const require_reach = require("./reach.part.js");
const require_homes = require("./homes.part.js");
const require_volumes = require("./volumes.part.js");
const require_neighbours = require("./neighbours.part.js");
function inventoryOf(stack, { releases, services }, noted = new Map()) {
	const current = require_release.currentRelease(releases) ?? releases.at(-1);
	const stacks = [...current ? [current] : [], ...releases.toReversed()].map((release) => release.stack);
	const declared = stacks.flatMap(require_volumes.volumesOfStack);
	const running = [...services].map(([name, { Spec }]) => require_diff.userOfSpec(name, Spec));
	const users = [...running, ...stacks.flatMap((one) => [...require_diff.usersOfStack(one).values()])];
	const mounts = users.flatMap((user) => user.mounts).filter(({ isBind }) => !isBind);
	const isProtected = require_diff.protectionOf(stacks, users);
	const guarded = new Set(mounts.filter(isProtected).map(({ name }) => name));
	const own = require_neighbours.ownHomes(releases, services, (name) => guarded.has(name));
	const homes = require_homes.firstKnown(own, noted);
	const specMounts = [...services.values()].flatMap(({ Spec }) => Spec.TaskTemplate.ContainerSpec?.Mounts ?? []);
	return [...new Set([...mounts.map(({ name }) => name), ...homes.keys()])].sort().map((name) => {
		const declaration = declared.find((volume) => volume.name === name);
		const specMount = specMounts.find(({ Source }) => Source === name);
		const labels = specMount?.VolumeOptions?.Labels;
		const key = declaration?.key ?? (name.startsWith(`${stack}_`) ? name.slice(stack.length + 1) : name);
		return {
			name,
			key: (declared.find((volume) => volume.key === key)?.name ?? name) !== name ? name : key,
			services: running.filter((user) => user.mounts.some((mount) => mount.name === name)).map((user) => user.name),
			protected: guarded.has(name) || homes.get(name)?.protected === true,
			external: declaration ? Boolean(declaration.external) : specMount && !labels,
			isLocal: mounts.find((mount) => mount.name === name)?.isLocal ?? true,
			home: homes.get(name),
			labels
		};
	});
}
const DISK_WORK = 18e5;
async function readVolumes(node) {
	return (await node.engine.get("/volumes")).Volumes ?? [];
}
async function readVolumesWithSizes(node) {
	const read = (engine) => engine.get("/system/df?type=volume");
	const [all, measured] = await Promise.all([readVolumes(node), patiently(node, read)]);
	return all.map((volume) => measured.Volumes?.find(({ Name }) => Name === volume.Name) ?? volume);
}
function findVolume(node, name) {
	return node.engine.get(`/volumes/${encodeURIComponent(name)}`).catch(require_engine.allow(404));
}
function createVolume(node, Name, Labels) {
	return node.engine.post("/volumes/create", {
		Name,
		Labels
	});
}
async function removeVolume(node, volume) {
	await endHelpersOf(node, [volume]);
	const ended = (await holdersOf(node, volume.Name)).filter(({ isTask, isRunning }) => isTask && !isRunning);
	await Promise.all(ended.map(({ id }) => node.engine.delete(`/containers/${id}?v=1`).catch(require_engine.allow(409))));
	await patiently(node, (engine) => engine.delete(`/volumes/${encodeURIComponent(volume.Name)}`));
}
async function holdersOf(node, volume) {
	const filters = encodeURIComponent(JSON.stringify({ volume: [volume] }));
	return (await node.engine.get(`/containers/json?all=1&filters=${filters}`)).filter(({ Labels }) => !Object.keys(require_reach.helperLabels).some((label) => label in Labels)).map(({ Id, Names, State, Labels, Mounts }) => {
		const service = Labels["com.docker.swarm.service.name"];
		return {
			id: Id,
			name: service ?? Names[0]?.slice(1) ?? Id,
			isTask: service !== void 0,
			isRunning: ![
				"created",
				"exited",
				"dead"
			].includes(State),
			writes: Mounts.some(({ Name, RW }) => Name === volume && RW)
		};
	});
}
async function endHelpersOf(node, volumes) {
	const helpers = await node.engine.list("containers/json", { label: Object.keys(require_reach.helperLabels) });
	const isOnOne = ({ Mounts }) => Mounts.some(({ Name, Source }) => volumes.some((volume) => Name === volume.Name || Source === folderOf(volume)));
	const end = ({ Id }) => node.engine.delete(`/containers/${Id}?force=1&v=1`).catch(require_engine.allow(409));
	await Promise.all(helpers.filter(isOnOne).map(end));
}
function folderOf({ Mountpoint }) {
	return Mountpoint.replace(/\/_data$/, "");
}
async function patiently(node, ask) {
	const engine = new require_engine.Engine(node.transport, DISK_WORK);
	try {
		return await ask(engine);
	} finally {
		engine.close();
	}
}
Object.defineProperty(exports, "createVolume", {
	enumerable: true,
	get: function() {
		return createVolume;
	}
});
Object.defineProperty(exports, "endHelpersOf", {
	enumerable: true,
	get: function() {
		return endHelpersOf;
	}
});
Object.defineProperty(exports, "findVolume", {
	enumerable: true,
	get: function() {
		return findVolume;
	}
});
Object.defineProperty(exports, "folderOf", {
	enumerable: true,
	get: function() {
		return folderOf;
	}
});
Object.defineProperty(exports, "holdersOf", {
	enumerable: true,
	get: function() {
		return holdersOf;
	}
});
Object.defineProperty(exports, "inventoryOf", {
	enumerable: true,
	get: function() {
		return inventoryOf;
	}
});
Object.defineProperty(exports, "readVolumes", {
	enumerable: true,
	get: function() {
		return readVolumes;
	}
});
Object.defineProperty(exports, "readVolumesWithSizes", {
	enumerable: true,
	get: function() {
		return readVolumesWithSizes;
	}
});
Object.defineProperty(exports, "removeVolume", {
	enumerable: true,
	get: function() {
		return removeVolume;
	}
});
