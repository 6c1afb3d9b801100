"use strict";
const require_json = require("./json.part.js");
const require_model = require("./model.part.js");
const require_secret = require("./secret.part.js");
function formatValuesAsJson(value, indent = "", margin = "\n") {
	if (typeof value === "bigint") return String(value);
	if (typeof value === "number" && /^-?\d+$/.test(String(value))) return value.toFixed(1);
	if (value instanceof require_model.Timestamp) return JSON.stringify(value.toString("T"));
	if (value === null || typeof value !== "object") return JSON.stringify(value);
	const format = (member) => formatValuesAsJson(member, indent, margin + indent);
	const [start, end, members] = Array.isArray(value) ? [
		"[",
		"]",
		value.map(format)
	] : [
		"{",
		"}",
		Array.from(value, ([key, member]) => `${JSON.stringify(String(key))}:${indent && " "}${format(member)}`)
	];
	if (!indent || members.length === 0) return start + members.join(",") + end;
	return start + members.map((member) => margin + indent + member).join(",") + margin + end;
}
function toJson(value) {
	return JSON.parse(formatValuesAsJson(value));
}
function fromJson(json, origin) {
	if (typeof json === "number" && Number.isInteger(json)) return BigInt(json);
	if (!Array.isArray(json) && !require_json.isObject(json)) return json ?? null;
	const container = Array.isArray(json) ? [] : new Map();
	for (const [key, member] of Array.isArray(json) ? json.entries() : Object.entries(json)) require_secret.setMember(container, key, fromJson(member, origin), origin);
	return container;
}
Object.defineProperty(exports, "formatValuesAsJson", {
	enumerable: true,
	get: function() {
		return formatValuesAsJson;
	}
});
Object.defineProperty(exports, "fromJson", {
	enumerable: true,
	get: function() {
		return fromJson;
	}
});
Object.defineProperty(exports, "toJson", {
	enumerable: true,
	get: function() {
		return toJson;
	}
});
