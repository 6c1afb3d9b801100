"use strict";
const require_start = require("./start.part.js");
function needsOf(service, { name: stack, file }, { platforms, home } = {}) {
	const { deploy = {}, volumes = [] } = service;
	const { constraints = [], preferences = [], max_replicas_per_node: MaxReplicas } = deploy.placement ?? {};
	const Constraints = home ? [...constraints, require_start.homeConstraint(home)] : constraints;
	const Preferences = preferences.map(({ spread }) => ({ Spread: { SpreadDescriptor: spread } }));
	const nameOf = (key = "") => key.startsWith("group:") ? key : require_start.swarmNameOf(stack, key, file.volumes?.[key]);
	return {
		placement: {
			Constraints,
			Preferences,
			Platforms: platforms,
			MaxReplicas
		},
		reservations: amountsOf(reservationsOf(deploy)),
		hostPorts: hostPortsIn(publishedPortsOf(service)),
		plugins: pluginsOf(service, file),
		clusterVolumes: volumes.flatMap(({ type, source }) => type === "cluster" ? nameOf(source) : [])
	};
}
function publishedPortsOf({ ports = [] }) {
	return ports.map(({ published, protocol, mode }) => ({
		PublishedPort: published,
		Protocol: protocol,
		PublishMode: mode
	}));
}
function hostPortsIn(ports = []) {
	return ports.filter((port) => port.PublishMode === "host" && port.PublishedPort).map(nameOfPort);
}
function nameOfPort({ PublishedPort, Protocol }) {
	return `${PublishedPort}/${Protocol || "tcp"}`;
}
function amountsOf({ MemoryBytes = 0, NanoCPUs = 0, GenericResources } = {}) {
	const amounts = new Map(Object.entries({
		memory: MemoryBytes,
		CPU: NanoCPUs
	}));
	for (const { DiscreteResourceSpec: counted, NamedResourceSpec: named } of GenericResources ?? []) {
		const kind = counted?.Kind ?? named?.Kind ?? "";
		amounts.set(kind, (amounts.get(kind) ?? 0) + (counted ? counted.Value ?? 0 : 1));
	}
	return new Map([...amounts].filter(([, amount]) => amount > 0));
}
function reservationsOf({ resources }) {
	const { memory = "0", cpus, generic_resources: generic } = require_start.isObject(resources) && resources.reservations || {};
	return {
		MemoryBytes: require_start.bytesOf(memory),
		NanoCPUs: Math.round(Number(cpus ?? 0) * 1e9),
		GenericResources: generic?.map(({ discrete_resource_spec: spec }) => ({ DiscreteResourceSpec: {
			Kind: spec?.kind,
			Value: spec?.value
		} }))
	};
}
function pluginsOf({ volumes = [], networks = { default: null }, logging }, file) {
	const named = (Type, drivers, builtIn) => drivers.flatMap((Name) => typeof Name === "string" && Name && Name !== builtIn ? {
		Type,
		Name
	} : []);
	const mounted = volumes.filter(({ type }) => type === "volume").map(({ source = "" }) => file.volumes?.[source]);
	const joined = Object.keys(networks).map((key) => file.networks?.[key]);
	const driverOf = (declared) => !declared?.external && declared?.driver;
	return [
		...named("Volume", mounted.map(driverOf), "local"),
		...named("Network", joined.map(driverOf), "overlay"),
		...named("Log", [require_start.isObject(logging) && logging.driver], "none")
	];
}
Object.defineProperty(exports, "amountsOf", {
	enumerable: true,
	get: function() {
		return amountsOf;
	}
});
Object.defineProperty(exports, "hostPortsIn", {
	enumerable: true,
	get: function() {
		return hostPortsIn;
	}
});
Object.defineProperty(exports, "nameOfPort", {
	enumerable: true,
	get: function() {
		return nameOfPort;
	}
});
Object.defineProperty(exports, "needsOf", {
	enumerable: true,
	get: function() {
		return needsOf;
	}
});
Object.defineProperty(exports, "publishedPortsOf", {
	enumerable: true,
	get: function() {
		return publishedPortsOf;
	}
});
