"use strict";
let node_crypto = require("node:crypto");
let node_zlib = require("node:zlib");
const require_start = require("./start.part.js");
const require_engine = require("./engine.part.js");
const RECORD_FORMAT = 1;
const PART_BYTES = 45e4;
const stateLabels = {
	stack: "d4rk.io/imka/state",
	kind: "d4rk.io/imka/state/kind",
	format: "d4rk.io/imka/state/format",
	revision: "d4rk.io/imka/state/revision",
	part: "d4rk.io/imka/state/part",
	since: "d4rk.io/imka/state/since"
};
function stateSpec(stack, kind, suffix, data, labels = {}) {
	return {
		Name: require_start.objectName(stack, "imka", suffix),
		Labels: {
			[require_start.NAMESPACE_LABEL]: stack,
			[stateLabels.stack]: stack,
			[stateLabels.kind]: kind,
			...labels
		},
		Data: data.toString("base64")
	};
}
function listState(swarm, stack, kind) {
	const label = [`${stateLabels.stack}=${stack}`, ...kind ? [`${stateLabels.kind}=${kind}`] : []];
	return swarm.engine.list("configs", { label });
}
async function readStore(swarm, stack) {
	return decodeStore(await listState(swarm, stack));
}
function decodeStore(configs) {
	const store = {
		releases: [],
		parts: new Map()
	};
	for (const config of configs) {
		const kind = labelOf(config, stateLabels.kind);
		if (kind === "key") store.key = require_start.dataOf(config);
		if (kind === "lock") store.lock = config;
		if (kind === "journal") store.hasJournal = true;
		if (kind === "logins") store.logins = config;
		if (kind !== "release") continue;
		const revision = Number(labelOf(config, stateLabels.revision));
		store.parts.set(revision, [...store.parts.get(revision) ?? [], config]);
	}
	store.releases = [...store.parts.values()].flatMap(decodeRelease).sort((a, b) => a.revision - b.revision);
	return store;
}
function labelOf(config, label) {
	return config.Spec.Labels?.[label] ?? "";
}
function decodeRelease(parts) {
	const numbersOf = (part) => labelOf(part, stateLabels.part).split("/").map(Number);
	const [first] = parts.sort((a, b) => Number(numbersOf(a)[0]) - Number(numbersOf(b)[0]));
	if (!first) return [];
	const { Name: name } = first.Spec;
	if (Number(labelOf(first, stateLabels.format)) > RECORD_FORMAT) throw new require_start.ImkaError(`the release record ${name} was written by a newer imka`, { hint: "upgrade imka" });
	if (numbersOf(first)[1] !== parts.length) return [];
	try {
		return [JSON.parse((0, node_zlib.gunzipSync)(Buffer.concat(parts.map(require_start.dataOf))).toString())];
	} catch (cause) {
		throw new require_start.ImkaError(`the release record ${name} is damaged`, {
			cause,
			hint: `remove it with "docker config rm ${name}"`
		});
	}
}
function encodeRelease(release) {
	const { revision, stack } = release;
	const data = (0, node_zlib.gzipSync)(JSON.stringify(release));
	const count = Math.ceil(data.length / PART_BYTES);
	return Array.from({ length: count }, (_, index) => stateSpec(stack.name, "release", `release.${revision}.${index + 1}`, data.subarray(index * PART_BYTES, (index + 1) * PART_BYTES), {
		[stateLabels.format]: String(RECORD_FORMAT),
		[stateLabels.revision]: String(revision),
		[stateLabels.part]: `${index + 1}/${count}`
	}));
}
async function writeRelease(swarm, release) {
	await Promise.all(encodeRelease(release).map((part) => createState(swarm, part)));
}
function nextRevision({ parts }) {
	return Math.max(0, ...parts.keys()) + 1;
}
function newKey() {
	return (0, node_crypto.randomBytes)(32);
}
async function writeKey(swarm, stack, key) {
	await createState(swarm, stateSpec(stack, "key", "key", key));
}
async function createState(swarm, spec) {
	await swarm.engine.post("/configs/create", spec).catch((error) => {
		if (!(error instanceof require_engine.Refusal && error.status === 409 && error.repeated)) throw error;
	});
}
async function touch(swarm, { ID, Version, Spec }) {
	try {
		await swarm.engine.post(`/configs/${ID}/update?version=${Version.Index}`, Spec);
		return true;
	} catch (error) {
		if (!(error instanceof require_engine.Refusal)) throw error;
		if (error.reason.includes("out of sequence")) return error.repeated;
		if (error.status === 404) return false;
		throw error;
	}
}
Object.defineProperty(exports, "createState", {
	enumerable: true,
	get: function() {
		return createState;
	}
});
Object.defineProperty(exports, "decodeStore", {
	enumerable: true,
	get: function() {
		return decodeStore;
	}
});
Object.defineProperty(exports, "listState", {
	enumerable: true,
	get: function() {
		return listState;
	}
});
Object.defineProperty(exports, "newKey", {
	enumerable: true,
	get: function() {
		return newKey;
	}
});
Object.defineProperty(exports, "nextRevision", {
	enumerable: true,
	get: function() {
		return nextRevision;
	}
});
Object.defineProperty(exports, "readStore", {
	enumerable: true,
	get: function() {
		return readStore;
	}
});
Object.defineProperty(exports, "stateLabels", {
	enumerable: true,
	get: function() {
		return stateLabels;
	}
});
Object.defineProperty(exports, "stateSpec", {
	enumerable: true,
	get: function() {
		return stateSpec;
	}
});
Object.defineProperty(exports, "touch", {
	enumerable: true,
	get: function() {
		return touch;
	}
});
Object.defineProperty(exports, "writeKey", {
	enumerable: true,
	get: function() {
		return writeKey;
	}
});
Object.defineProperty(exports, "writeRelease", {
	enumerable: true,
	get: function() {
		return writeRelease;
	}
});
