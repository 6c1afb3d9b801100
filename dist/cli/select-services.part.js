"use strict";
const require_start = require("./start.part.js");
function selectService(stack, services, word) {
	const found = [...services].find(([name]) => name === word) ?? [...services].find(([, { Spec }]) => Spec.Name === word);
	if (found) return found;
	const names = [...services.keys()];
	const known = names.length ? `it has: ${names.join(", ")}` : `it has none; see "imka history ${stack}"`;
	throw new require_start.ImkaError(`${stack} has no service "${word}"`, { hint: require_start.didYouMean(word, names) ?? known });
}
function selectServices(stack, services, words = []) {
	if (words.length) return new Map(words.map((word) => selectService(stack, services, word)));
	if (services.size) return services;
	throw new require_start.ImkaError(`${stack} has no services`, { hint: `see "imka history ${stack}"` });
}
Object.defineProperty(exports, "selectService", {
	enumerable: true,
	get: function() {
		return selectService;
	}
});
Object.defineProperty(exports, "selectServices", {
	enumerable: true,
	get: function() {
		return selectServices;
	}
});
