"use strict";
let node_crypto = require("node:crypto");
const LONGEST_NAME = 64;
const HASH_LENGTH = 12;
const HIDDEN_HASH = "x".repeat(HASH_LENGTH);
function sha256(data) {
	return (0, node_crypto.hash)("sha256", data);
}
function snapshotOf({ contents, ...stack }, key) {
	return {
		...stack,
		objects: contents.map((content) => objectOf(stack.name, content, key))
	};
}
function objectOf(stack, content, secretKey) {
	const { kind, key, source, confidential, generate } = content;
	if (generate) return {
		kind,
		key,
		source,
		confidential,
		generate,
		hash: "generated",
		name: nameOfGeneration(stack, key, 1)
	};
	const short = ((confidential ? secretKey && (0, node_crypto.createHmac)("sha256", secretKey) : (0, node_crypto.createHash)("sha256"))?.update(content.templateDriver ? `${content.templateDriver}\0` : "").update(content.data))?.digest("hex").slice(0, HASH_LENGTH) ?? HIDDEN_HASH;
	return {
		kind,
		key,
		source,
		confidential,
		hash: short,
		name: content.explicitName ?? objectName(stack, key, short)
	};
}
function nameOfGeneration(stack, key, generation) {
	return objectName(stack, key, `generated.${generation}`);
}
function objectName(stack, name, suffix) {
	const whole = `${stack}_${name}`;
	const room = LONGEST_NAME - suffix.length - 1;
	if (whole.length <= room) return `${whole}-${suffix}`;
	const mark = `.${sha256(whole).slice(0, 6)}.`;
	const head = Math.min(stack.length + 1, room - mark.length - 8);
	return `${whole.slice(0, head)}${mark}${whole.slice(head + mark.length - room)}-${suffix}`;
}
function swarmNameOf(stack, key, declared) {
	return declared?.name ?? (declared?.external ? key : `${stack}_${key}`);
}
function networksInUse(file) {
	const keysOf = (networks = {}) => Object.keys(networks).length ? Object.keys(networks) : ["default"];
	return [...new Set(Object.values(file.services).flatMap((service) => keysOf(service.networks)))];
}
Object.defineProperty(exports, "nameOfGeneration", {
	enumerable: true,
	get: function() {
		return nameOfGeneration;
	}
});
Object.defineProperty(exports, "networksInUse", {
	enumerable: true,
	get: function() {
		return networksInUse;
	}
});
Object.defineProperty(exports, "objectName", {
	enumerable: true,
	get: function() {
		return objectName;
	}
});
Object.defineProperty(exports, "sha256", {
	enumerable: true,
	get: function() {
		return sha256;
	}
});
Object.defineProperty(exports, "snapshotOf", {
	enumerable: true,
	get: function() {
		return snapshotOf;
	}
});
Object.defineProperty(exports, "swarmNameOf", {
	enumerable: true,
	get: function() {
		return swarmNameOf;
	}
});
