"use strict";
const require_start = require("./start.part.js");
function isGood({ outcome }) {
	return outcome === "deployed" || outcome === "unverified";
}
function currentRelease(releases) {
	const last = releases.findLast((release) => isGood(release) || release.restored);
	return last?.restored ? releases.find(({ revision }) => revision === last.restored) : last;
}
function goodBeforeCurrent(releases) {
	const current = currentRelease(releases)?.revision ?? 0;
	return releases.findLast((release) => isGood(release) && release.revision < current);
}
function releasesToKeep(releases, most) {
	const kept = new Set([currentRelease(releases), releases.findLast(({ outcome }) => outcome === "deployed")]);
	kept.delete(void 0);
	const wanted = [
		releases.at(-1),
		goodBeforeCurrent(releases),
		...releases.toReversed()
	];
	for (const release of wanted) if (release && kept.size < most) kept.add(release);
	return releases.filter((release) => kept.has(release));
}
function releaseToRevive(stack, releases, revision, halfDeployed) {
	const good = releases.filter(isGood);
	const fallback = halfDeployed ? currentRelease(releases) : goodBeforeCurrent(releases);
	const chosen = revision === void 0 ? fallback : good.find((known) => known.revision === revision);
	if (chosen) return chosen;
	const hint = good.length ? `these can be restored: ${good.map((known) => known.revision).join(", ")}` : "apply a frame that works";
	if (revision === void 0) throw new require_start.ImkaError(`${stack} has no earlier release to go back to`, { hint: "apply a frame that works" });
	const failed = releases.some((known) => known.revision === revision);
	throw new require_start.ImkaError(failed ? `revision ${revision} of ${stack} failed, so it cannot be restored` : `${stack} has no revision ${revision}`, { hint });
}
function withOrder(release, later) {
	const { stack } = release;
	if (stack.order) return release;
	const has = (name) => Object.hasOwn(stack.file.services, name);
	const { dependencies = [], awaited = [] } = later?.order ?? {};
	const order = {
		dependencies: dependencies.filter(({ service, on }) => has(service) && has(on)),
		awaited: awaited.filter(({ service }) => has(service))
	};
	return {
		...release,
		stack: {
			...stack,
			order
		}
	};
}
Object.defineProperty(exports, "currentRelease", {
	enumerable: true,
	get: function() {
		return currentRelease;
	}
});
Object.defineProperty(exports, "releaseToRevive", {
	enumerable: true,
	get: function() {
		return releaseToRevive;
	}
});
Object.defineProperty(exports, "releasesToKeep", {
	enumerable: true,
	get: function() {
		return releasesToKeep;
	}
});
Object.defineProperty(exports, "withOrder", {
	enumerable: true,
	get: function() {
		return withOrder;
	}
});
