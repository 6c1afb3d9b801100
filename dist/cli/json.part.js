"use strict";
function isObject(value) {
	return typeof value === "object" && value !== null && !Array.isArray(value);
}
function formatPath(path) {
	return path.map((step, index) => typeof step === "number" ? `[${step}]` : index ? `.${step}` : step).join("");
}
function differences(before, after, path = []) {
	const [old, now] = [before ?? {}, after ?? {}].map((side) => isObject(side) && new Map(Object.entries(side)));
	if (old && now) {
		const keys = [...new Set([...old.keys(), ...now.keys()])];
		if (keys.length) return keys.flatMap((key) => differences(old.get(key), now.get(key), [...path, key]));
	}
	return sameJson(before, after) ? [] : [{
		path,
		before,
		after
	}];
}
function sameJson(a, b) {
	return JSON.stringify(sortKeys(a)) === JSON.stringify(sortKeys(b));
}
function sortKeys(data) {
	if (Array.isArray(data)) return data.map(sortKeys);
	if (!isObject(data)) return data;
	const entries = Object.entries(data).filter(([, member]) => member !== void 0);
	return Object.fromEntries(entries.sort(([a], [b]) => a < b ? -1 : 1).map(([key, member]) => [key, sortKeys(member)]));
}
Object.defineProperty(exports, "differences", {
	enumerable: true,
	get: function() {
		return differences;
	}
});
Object.defineProperty(exports, "formatPath", {
	enumerable: true,
	get: function() {
		return formatPath;
	}
});
Object.defineProperty(exports, "isObject", {
	enumerable: true,
	get: function() {
		return isObject;
	}
});
Object.defineProperty(exports, "sameJson", {
	enumerable: true,
	get: function() {
		return sameJson;
	}
});
Object.defineProperty(exports, "sortKeys", {
	enumerable: true,
	get: function() {
		return sortKeys;
	}
});
