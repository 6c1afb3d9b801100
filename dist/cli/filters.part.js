"use strict";
const require_tasks = require("./tasks.part.js");
const require_needs = require("./needs.part.js");
function nodesThatFit(needs, nodes, volumes) {
	return nodes.filter((node) => roomOn(node, needs, [], volumes).tasks > 0);
}
function roomOn(node, needs, holdings, volumes, own = 0) {
	const objection = objectionOf(node, needs, volumes);
	if (objection) return {
		tasks: 0,
		objection
	};
	const here = holdings.filter((holding) => holding.node === node.ID);
	return [
		...resourceLimits(node, needs, here),
		...portLimits(needs, here),
		...replicaLimits(needs, own)
	].reduce((least, limit) => limit.tasks < least.tasks ? limit : least, { tasks: 1e400 });
}
function objectionOf(node, needs, volumes) {
	const { Constraints = [], Platforms } = needs.placement;
	const unmet = Constraints.find((constraint) => !require_tasks.fits(node, { Constraints: [constraint] }));
	if (unmet) return {
		filter: "constraint",
		text: `does not meet ${unmet}`
	};
	if (require_tasks.isDown(node)) return {
		filter: "ready",
		text: "is down"
	};
	if (node.Spec.Availability !== "active") return {
		filter: "ready",
		text: node.Spec.Availability === "drain" ? "is drained" : "is paused"
	};
	if (!require_tasks.fits(node, { Platforms })) {
		const { OS, Architecture } = node.Description?.Platform ?? {};
		return {
			filter: "platform",
			text: `is ${OS}/${Architecture}, which the image is not built for`
		};
	}
	const plugin = needs.plugins.find((one) => !hasPlugin(node, one));
	if (plugin?.Type === "Log") return {
		filter: "plugin",
		text: "lacks its log driver"
	};
	if (plugin) return {
		filter: "plugin",
		text: `has no ${plugin.Type.toLowerCase()} driver "${plugin.Name}"`
	};
	const volume = volumes && needs.clusterVolumes.find((name) => !volumes.some((one) => isAt(one, name, node)));
	return volume ? {
		filter: "volume",
		text: `reaches no active cluster volume "${volume}"`
	} : void 0;
}
function hasPlugin({ Description }, { Type, Name }) {
	if (!Description?.Engine) return true;
	const known = (Description.Engine.Plugins ?? []).filter((plugin) => plugin.Type === Type);
	if (Type === "Log" && known.length === 0) return true;
	return known.some((plugin) => plugin.Name === Name || plugin.Name === `${Name}:latest`);
}
function isAt({ Name, Driver, ClusterVolume: { Spec, Info } }, wanted, node) {
	if (![Name, `group:${Spec?.Group}`].includes(wanted) || (Spec?.Availability ?? "active") !== "active") return false;
	const own = node.Description?.CSIInfo?.find(({ PluginName }) => PluginName === Driver)?.AccessibleTopology?.Segments;
	const places = Info?.AccessibleTopology ?? [];
	if (!own || places.length === 0) return true;
	return places.some(({ Segments = {} }) => Object.entries(Segments).every(([key, value]) => own[key] === value));
}
function resourceLimits({ Description }, { reservations }, holdings) {
	if (!Description?.Resources) return [];
	const capacity = require_needs.amountsOf(Description.Resources);
	return [...reservations].map(([resource, wanted]) => {
		const taken = holdings.reduce((sum, holding) => sum + (holding.reservations.get(resource) ?? 0), 0);
		const free = Math.max(0, (capacity.get(resource) ?? 0) - taken);
		const text = `has ${formatAmount(resource, free)} left to reserve, and a task takes ${formatAmount(resource, wanted)}`;
		return {
			tasks: Math.floor(free / wanted),
			objection: {
				filter: "resource",
				text
			}
		};
	});
}
function formatAmount(resource, amount) {
	if (resource === "memory") return `${Math.floor(amount / 1024 ** 2)}M of memory`;
	return `${resource === "CPU" ? amount / 1e9 : amount} ${resource}`;
}
function portLimits({ hostPorts }, holdings) {
	return hostPorts.map((port) => {
		const holder = holdings.find((holding) => holding.hostPorts.includes(port));
		const text = holder ? `has given the host port ${port} to ${holder.service}` : `has the host port ${port} only once`;
		return {
			tasks: holder ? 0 : 1,
			objection: {
				filter: "port",
				text
			}
		};
	});
}
function replicaLimits({ placement: { MaxReplicas } }, own) {
	if (!MaxReplicas) return [];
	const objection = {
		filter: "replicas",
		text: `is limited by max_replicas_per_node: ${MaxReplicas}`
	};
	return [{
		tasks: Math.max(0, MaxReplicas - own),
		objection
	}];
}
Object.defineProperty(exports, "formatAmount", {
	enumerable: true,
	get: function() {
		return formatAmount;
	}
});
Object.defineProperty(exports, "nodesThatFit", {
	enumerable: true,
	get: function() {
		return nodesThatFit;
	}
});
Object.defineProperty(exports, "roomOn", {
	enumerable: true,
	get: function() {
		return roomOn;
	}
});
