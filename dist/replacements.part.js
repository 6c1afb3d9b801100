"use strict";
const require_start = require("./start.part.js");
const require_needs = require("./needs.part.js");
function isPerNode({ service }) {
	return service.deploy?.mode?.startsWith("global") ?? false;
}
function startsFirst({ service, replacesTasks, ends }) {
	return replacesTasks && !ends && service.deploy?.update_config?.order === "start-first";
}
function replicasWanted({ service }) {
	return service.deploy?.replicas ?? 1;
}
function placedTasks(service) {
	const isPlaced = ({ NodeID, Status }) => NodeID && !["new", "pending"].includes(Status.State);
	return service?.tasks.filter((task) => isPlaced(task) && require_start.isActive(task) && !require_start.isLost(task, service)) ?? [];
}
function keptTasks({ live, replacesTasks, needs }) {
	if (!live || replacesTasks) return [];
	return placedTasks(live).filter((task) => {
		const node = require_start.nodeOf(task, live);
		return node && require_start.fits(node, { Constraints: needs.placement.Constraints });
	});
}
function holdingsOf(service) {
	return placedTasks(service).map(({ NodeID = "", Spec }) => ({
		node: NodeID,
		service: service?.Spec.Name ?? "",
		reservations: require_needs.amountsOf(Spec.Resources?.Reservations),
		hostPorts: require_needs.hostPortsIn(service?.Spec.EndpointSpec?.Ports)
	}));
}
function reasonToReplace(change, { live, placement, loginSince = 0 }) {
	if (change.action !== "update" || require_start.replacesTasks(change) || require_start.natureOf(live) === "job") return void 0;
	const hasOtherLogin = ({ CreatedAt }) => Date.parse(CreatedAt) < loginSince;
	const causes = {
		max_replicas_per_node: crowdedNodesOf(live, placement).length > 0,
		"placement preferences": isSpreadOtherwise(live, placement),
		"the labels in its templates": change.reasons.some(({ what }) => what === "deploy.labels") && JSON.stringify(live.Spec.TaskTemplate).includes(".Service.Labels"),
		"a new login beside a new placement": tasksPlacedOtherwise(live, placement).some(hasOtherLogin)
	};
	const which = Object.entries(causes).flatMap(([cause, applies]) => applies ? cause : []);
	return which.length > 0 ? {
		what: `new tasks for ${which.join(" and ")}`,
		kind: "replaced"
	} : void 0;
}
function tasksPlacedOtherwise(service, placement = service.Spec.TaskTemplate.Placement) {
	const wanted = require_start.withoutBlanks(placement);
	return placedTasks(service).filter(({ Spec }) => !require_start.sameJson(require_start.withoutBlanks(Spec.Placement), wanted));
}
function crowdedNodesOf(service, placement = service.Spec.TaskTemplate.Placement) {
	const nodes = placedTasks(service).map(({ NodeID = "" }) => NodeID);
	const limit = placement?.MaxReplicas || 1e400;
	return [...new Set(nodes)].filter((node) => nodes.filter((other) => other === node).length > limit);
}
function isSpreadOtherwise(service, placement = service.Spec.TaskTemplate.Placement) {
	const [tasks, wanted] = [placedTasks(service), placement?.Preferences ?? []];
	const hasChoice = service.Spec.Mode.Replicated && tasks.length > 1 && (service.nodes?.length ?? 0) > 1;
	return Boolean(hasChoice) && wanted.length > 0 && tasks.some(({ Spec }) => !require_start.sameJson(Spec.Placement?.Preferences, wanted));
}
Object.defineProperty(exports, "crowdedNodesOf", {
	enumerable: true,
	get: function() {
		return crowdedNodesOf;
	}
});
Object.defineProperty(exports, "holdingsOf", {
	enumerable: true,
	get: function() {
		return holdingsOf;
	}
});
Object.defineProperty(exports, "isPerNode", {
	enumerable: true,
	get: function() {
		return isPerNode;
	}
});
Object.defineProperty(exports, "isSpreadOtherwise", {
	enumerable: true,
	get: function() {
		return isSpreadOtherwise;
	}
});
Object.defineProperty(exports, "keptTasks", {
	enumerable: true,
	get: function() {
		return keptTasks;
	}
});
Object.defineProperty(exports, "placedTasks", {
	enumerable: true,
	get: function() {
		return placedTasks;
	}
});
Object.defineProperty(exports, "reasonToReplace", {
	enumerable: true,
	get: function() {
		return reasonToReplace;
	}
});
Object.defineProperty(exports, "replicasWanted", {
	enumerable: true,
	get: function() {
		return replicasWanted;
	}
});
Object.defineProperty(exports, "startsFirst", {
	enumerable: true,
	get: function() {
		return startsFirst;
	}
});
Object.defineProperty(exports, "tasksPlacedOtherwise", {
	enumerable: true,
	get: function() {
		return tasksPlacedOtherwise;
	}
});
