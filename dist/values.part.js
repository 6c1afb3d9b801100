"use strict";
const require_start = require("./start.part.js");
function formatValues(values) {
	return linesOf(values).join("\n");
}
function isLeaf(value) {
	return !require_start.isContainer(value) || (value instanceof Map ? value.size : value.length) === 0;
}
function linesOf(value) {
	if (!require_start.isContainer(value)) return [scalarText(value)];
	if (isLeaf(value)) return [require_start.formatValuesAsJson(value)];
	return [...require_start.membersOf(value)].flatMap(([key, member]) => {
		const lines = linesOf(member);
		const indented = lines.map((line) => `  ${line}`);
		if (Array.isArray(value)) return [`- ${lines[0]}`, ...indented.slice(1)];
		return isLeaf(member) ? [`${scalarText(key)}: ${lines[0]}`] : [`${scalarText(key)}:`, ...indented];
	});
}
function scalarText(value) {
	if (value instanceof require_start.Timestamp) return value.toString();
	if (typeof value === "number" && !Number.isFinite(value)) return Number.isNaN(value) ? ".nan" : value > 0 ? ".inf" : "-.inf";
	if (typeof value !== "string") return require_start.formatValuesAsJson(value).replace(/^(-?\d+)e/, "$1.0e");
	const written = require_start.formatYaml(value).trimEnd();
	return written.includes("\n") ? JSON.stringify(value) : written;
}
function explain(values) {
	return [...require_start.walk(values)].filter(({ value }) => isLeaf(value)).map(({ path, value, origin }) => ({
		key: require_start.formatPath(path),
		value,
		source: origin ? require_start.formatPlace({
			...origin.place(),
			column: void 0
		}) : ""
	}));
}
function printValues(results, explained = false) {
	const values = require_start.loneResult(results) ?? require_start.byKey(results, ({ result }) => result);
	if (!explained) return {
		text: () => `${formatValues(values)}\n`,
		json: () => require_start.formatValuesAsJson(values, "  ")
	};
	const rows = explain(values);
	const brief = (text = "") => text.length > 60 ? `${text.slice(0, 59)}\u2026` : text;
	const cells = rows.map(({ key, value, source }) => [
		key,
		brief(linesOf(value)[0]),
		source
	]);
	return {
		text: () => `${require_start.columns([[
			"KEY",
			"VALUE",
			"SET BY"
		], ...cells]).join("\n")}\n`,
		json: () => require_start.formatValuesAsJson(rows.map((row) => new Map(Object.entries(row))), "  ")
	};
}
exports.printValues = printValues;
