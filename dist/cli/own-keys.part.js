"use strict";
let node_fs = require("node:fs");
let node_os = require("node:os");
let node_path = require("node:path");
function ageKeysIn(text) {
	return text.match(/AGE-SECRET-KEY-(?:PQ-)?1[A-Z0-9]+/g) ?? [];
}
function usualKeyFile({ XDG_CONFIG_HOME, APPDATA, HOME }) {
	const ownFolder = process.platform === "darwin" ? (0, node_path.join)("Library", "Application Support") : ".config";
	const folder = (process.platform === "win32" ? APPDATA : XDG_CONFIG_HOME) || (0, node_path.join)(HOME || (0, node_os.homedir)(), ownFolder);
	return (0, node_path.join)(folder, "sops", "age", "keys.txt");
}
function ownAgeKeys(environment, given = "") {
	const { SOPS_AGE_KEY = "", SOPS_AGE_KEY_FILE = "" } = environment;
	return [
		given,
		SOPS_AGE_KEY,
		SOPS_AGE_KEY_FILE,
		...[SOPS_AGE_KEY_FILE, usualKeyFile(environment)].map(peek)
	].flatMap(ageKeysIn);
}
function peek(path) {
	try {
		return (0, node_fs.statSync)(path).isFile() ? (0, node_fs.readFileSync)(path, "utf8") : "";
	} catch {
		return "";
	}
}
Object.defineProperty(exports, "ageKeysIn", {
	enumerable: true,
	get: function() {
		return ageKeysIn;
	}
});
Object.defineProperty(exports, "ownAgeKeys", {
	enumerable: true,
	get: function() {
		return ownAgeKeys;
	}
});
Object.defineProperty(exports, "usualKeyFile", {
	enumerable: true,
	get: function() {
		return usualKeyFile;
	}
});
