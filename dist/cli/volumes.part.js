"use strict";
const require_json = require("./json.part.js");
const require_names = require("./names.part.js");
function volumesOfService(stack, { volumes = [] }) {
	return volumes.flatMap(({ type, source: key }) => {
		if (type !== "volume" || !key) return [];
		const declared = stack.file.volumes?.[key];
		return {
			...declared,
			key,
			name: require_names.swarmNameOf(stack.name, key, declared)
		};
	});
}
function volumesOfStack(stack) {
	const all = Object.values(stack.file.services).flatMap((service) => volumesOfService(stack, service));
	return [...new Map(all.map((volume) => [volume.key, volume])).values()];
}
function knownVolumes(stack, services, onManager) {
	const mounted = [...services.values()].flatMap(({ Spec }) => Spec.TaskTemplate.ContainerSpec?.Mounts ?? []).flatMap(({ Source, VolumeOptions: { Labels, DriverConfig } = {} }) => Source && Labels ? {
		name: Source,
		driver: DriverConfig?.Name || void 0,
		driver_opts: DriverConfig?.Options
	} : []);
	const templated = volumesOfStack(stack).filter(({ driver_opts }) => JSON.stringify(driver_opts ?? {}).includes("{{"));
	const isComparable = ({ name, driver }) => driver === "local" && !templated.some((other) => other.name === name);
	return [...mounted, ...onManager.filter(isComparable)];
}
function changedVolumes(stack, existing) {
	const comparable = ({ driver = "local", driver_opts = {} }) => ({
		driver: driver.replace(/:latest$/, ""),
		driver_opts
	});
	return volumesOfStack(stack).flatMap((volume) => {
		const changed = existing.filter(({ name }) => name === volume.name && !volume.external).flatMap((old) => require_json.differences(comparable(old), comparable(volume))).map(({ path }) => path.join("."));
		if (changed.length === 0) return [];
		return {
			rule: "volume-changed",
			at: ["volumes", volume.key],
			cause: `a node that has the volume ${volume.name} keeps the old mount, and ignores the new ${[...new Set(changed)].join(", ")}`,
			hint: "give the volume a new name; or stop its services, and remove it on each node with \"docker volume rm\""
		};
	});
}
function unpinnedVolumes({ name, mounts, replicas }, nodes) {
	const volumes = new Set(mounts.filter(({ isLocal, writable }) => isLocal && writable).map((mount) => mount.name));
	if (volumes.size === 0 || nodes.length < 2 || replicas === 0 || replicas === 1e400) return [];
	return [{
		rule: "local-volume",
		at: [
			"services",
			name,
			"volumes"
		],
		cause: `the service can run on ${nodes.length} nodes, and the volume ${[...volumes].join(", ")} stays behind: a task that moves starts empty`,
		hint: `add a placement constraint such as node.hostname == ${nodes[0]}, or use a volume driver that all nodes share`
	}];
}
Object.defineProperty(exports, "changedVolumes", {
	enumerable: true,
	get: function() {
		return changedVolumes;
	}
});
Object.defineProperty(exports, "knownVolumes", {
	enumerable: true,
	get: function() {
		return knownVolumes;
	}
});
Object.defineProperty(exports, "unpinnedVolumes", {
	enumerable: true,
	get: function() {
		return unpinnedVolumes;
	}
});
Object.defineProperty(exports, "volumesOfStack", {
	enumerable: true,
	get: function() {
		return volumesOfStack;
	}
});
