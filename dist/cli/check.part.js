"use strict";
let node_path = require("node:path");
const require_start = require("./start.part.js");
const require_json = require("./json.part.js");
const require_names = require("./names.part.js");
const kinds = ["configs", "secrets"];
const singular = {
	configs: "config",
	secrets: "secret"
};
const labels = {
	deployment: "d4rk.io/imka/deployment",
	id: "d4rk.io/imka/config/id",
	folder: "d4rk.io/imka/config/belongs_to",
	hash: "d4rk.io/imka/config/hash",
	run: "d4rk.io/imka/run-id",
	resumed: "d4rk.io/imka/resumed",
	home: "d4rk.io/imka/home",
	pull: "d4rk.io/imka/pull"
};
function idOf({ kind, key }) {
	return `${kind}/${key}`;
}
const largest = {
	configs: require_start.limits.configBytes,
	secrets: require_start.limits.secretBytes
};
const plainName = {
	longest: 63,
	pattern: /^[A-Za-z0-9]([\w-]*[A-Za-z0-9])?$/,
	signs: "\"-\" and \"_\""
};
const dottedName = {
	longest: 64,
	pattern: /^[A-Za-z0-9]([\w.-]*[A-Za-z0-9])?$/,
	signs: "\"-\", \"_\" and \".\""
};
function faultOf(name, { longest, pattern, signs } = plainName) {
	if (!pattern.test(name)) {
		const hint = `use only letters, digits, ${signs}, with a letter or digit at both ends`;
		return {
			cause: `Swarm does not accept the name ${JSON.stringify(name)}`,
			hint
		};
	}
	if (name.length <= longest) return void 0;
	return {
		cause: `the name "${name}" is too long: it has ${name.length} characters, and Swarm allows ${longest}`,
		hint: "shorten it, or the name of the frame or deployment"
	};
}
function checkStackName(name, place) {
	const fault = faultOf(name);
	if (fault) throw new require_start.ImkaError(`the stack: ${fault.cause}`, {
		place,
		hint: fault.hint
	});
}
function checkSize({ kind, source, data, place }) {
	const limit = largest[kind];
	if (data.length <= limit) return;
	const message = `"${source}" is too large: it has ${require_start.formatBytes(data.length)}, and a ${singular[kind]} holds ${require_start.formatBytes(limit)}`;
	throw new require_start.ImkaError(message, {
		place,
		hint: "put it in the image or in a volume, or split it"
	});
}
function checkStack({ name: stack, file, contents }, compose, errors) {
	const refuse = (at, cause, hint) => errors.note(new require_start.ImkaError(`${require_json.formatPath(at)}: ${cause}`, {
		place: compose.placeOf(at),
		hint
	}));
	const check = (at, name, rules = plainName) => {
		const fault = faultOf(name, rules);
		if (fault) refuse(at, fault.cause, fault.hint);
	};
	for (const key of require_names.networksInUse(file)) if (!file.networks?.[key]?.external) check(["networks", key], require_names.swarmNameOf(stack, key, file.networks?.[key]));
	for (const { kind, key, explicitName } of contents) if (explicitName !== void 0) check([kind, key], explicitName, dottedName);
	else check([kind, key], `${stack}_${key}-0`, {
		...dottedName,
		longest: 1e400
	});
	for (const [name, service] of Object.entries(file.services)) {
		check(["services", name], `${stack}_${name}`);
		const targets = new Set();
		for (const kind of kinds) for (const { source, target = source } of service[kind] ?? []) {
			const path = node_path.posix.resolve(kind === "secrets" ? "/run/secrets" : "/", target);
			if (targets.has(path)) refuse([
				"services",
				name,
				kind
			], `two files are mounted at ${path}`, "give one of them another target");
			targets.add(path);
		}
	}
}
Object.defineProperty(exports, "checkSize", {
	enumerable: true,
	get: function() {
		return checkSize;
	}
});
Object.defineProperty(exports, "checkStack", {
	enumerable: true,
	get: function() {
		return checkStack;
	}
});
Object.defineProperty(exports, "checkStackName", {
	enumerable: true,
	get: function() {
		return checkStackName;
	}
});
Object.defineProperty(exports, "idOf", {
	enumerable: true,
	get: function() {
		return idOf;
	}
});
Object.defineProperty(exports, "kinds", {
	enumerable: true,
	get: function() {
		return kinds;
	}
});
Object.defineProperty(exports, "labels", {
	enumerable: true,
	get: function() {
		return labels;
	}
});
Object.defineProperty(exports, "singular", {
	enumerable: true,
	get: function() {
		return singular;
	}
});
