"use strict";
const require_image = require("./image.part.js");
const require_tasks = require("./tasks.part.js");
const require_release = require("./release.part.js");
const require_filters = require("./filters.part.js");
const require_needs = require("./needs.part.js");
const PROCESSORS = {
	x86_64: "amd64",
	aarch64: "arm64",
	armv8l: "arm/v7",
	armv7l: "arm/v7",
	armv6l: "arm/v6",
	i686: "386"
};
function platformOfNode({ Description }) {
	const { OS = "linux", Architecture = "" } = Description?.Platform ?? {};
	return `${OS}/${PROCESSORS[Architecture] ?? Architecture}`;
}
function platformsOfNodes(nodes) {
	return [...new Set(nodes.map(platformOfNode))].sort();
}
function placementPlatformOf(platform) {
	const [OS, Architecture] = platform.split("/");
	if (Architecture === "arm") return { OS };
	return {
		OS,
		Architecture: Architecture === "386" ? "i686" : Architecture
	};
}
function nodesLacking(image, nodes, ledger, live) {
	const refusals = [...live.values()].flatMap(({ tasks }) => tasks).filter(({ Spec }) => Spec.ContainerSpec?.Image === image).filter(({ Status }) => Status.State === "rejected" && /no such image/i.test(Status.Err ?? "")).filter(({ Status }) => Date.parse(Status.Timestamp) > Date.parse(ledger?.time ?? ""));
	const holders = ledger?.holders[image] ?? [];
	return nodes.filter(({ ID }) => !holders.includes(ID) || refusals.some(({ NodeID }) => NodeID === ID));
}
function nodesLackingFor(name, { releases, services, ledger }) {
	const { Spec, nodes = [] } = services.get(name) ?? {};
	const stack = require_release.currentRelease(releases)?.stack;
	const released = stack?.file.services[name];
	if (!Spec || !released || !require_image.isSent(require_tasks.imageOf(Spec))) return [];
	const needs = {
		...require_needs.needsOf(released, stack),
		placement: Spec.TaskTemplate.Placement ?? {}
	};
	return nodesLacking(require_tasks.imageOf(Spec), require_filters.nodesThatFit(needs, nodes), ledger, services);
}
function sharedLayers(layers, held) {
	const shared = (other) => {
		const firstOther = layers.findIndex((layer, index) => layer !== other[index]);
		return firstOther === -1 ? layers.length : firstOther;
	};
	return Math.max(0, ...held.map(shared));
}
function imagesOfReleases(releases) {
	return new Set(releases.flatMap(({ services }) => Object.values(services).map(({ image }) => image)));
}
function usesOf(stack, { stacks, services, waiting }) {
	const images = [...imagesOfReleases(stacks.flatMap(({ live }) => live.releases)), ...services.map(({ Spec }) => require_tasks.imageOf(Spec))];
	const identityOf = (image) => require_image.splitImage(image).digest ?? image;
	const used = new Set(images.map(identityOf));
	const others = [...stacks.filter(({ live, unreadable }) => live.ledger ?? live.lock ?? unreadable).map(({ name }) => name), ...waiting].filter((name) => name !== stack);
	const spared = new Set(others.map(require_image.sentRepositoryOf));
	return (image) => used.has(identityOf(image)) || spared.has(require_image.splitImage(image).repository);
}
Object.defineProperty(exports, "imagesOfReleases", {
	enumerable: true,
	get: function() {
		return imagesOfReleases;
	}
});
Object.defineProperty(exports, "nodesLacking", {
	enumerable: true,
	get: function() {
		return nodesLacking;
	}
});
Object.defineProperty(exports, "nodesLackingFor", {
	enumerable: true,
	get: function() {
		return nodesLackingFor;
	}
});
Object.defineProperty(exports, "placementPlatformOf", {
	enumerable: true,
	get: function() {
		return placementPlatformOf;
	}
});
Object.defineProperty(exports, "platformOfNode", {
	enumerable: true,
	get: function() {
		return platformOfNode;
	}
});
Object.defineProperty(exports, "platformsOfNodes", {
	enumerable: true,
	get: function() {
		return platformsOfNodes;
	}
});
Object.defineProperty(exports, "sharedLayers", {
	enumerable: true,
	get: function() {
		return sharedLayers;
	}
});
Object.defineProperty(exports, "usesOf", {
	enumerable: true,
	get: function() {
		return usesOf;
	}
});
