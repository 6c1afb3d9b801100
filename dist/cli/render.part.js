"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_files = require("./files.part.js");
const require_start = require("./start.part.js");
async function render(options, reporter) {
	const [{ readDefinition }, { writeAll }, { renderKompoze }] = await Promise.all([
		Promise.resolve().then(() => require("./definition.part.js")),
		Promise.resolve().then(() => require("./write.part.js")),
		Promise.resolve().then(() => require("./kompoze.part.js"))
	]);
	const { definitions, basePath = ".", delims, environment, untrustedRoot } = options;
	const delimiters = delims ? parseDelimiters(delims) : void 0;
	const report = onceEach(reporter);
	const files = new require_files.FrameFiles(".", untrustedRoot);
	const guard = (path) => files.guard((0, node_path.resolve)(path));
	const host = untrustedRoot ? {
		environment: {},
		exists: (path) => Boolean(files.kindOf((0, node_path.resolve)(path)))
	} : {
		environment,
		exists: node_fs.existsSync
	};
	const entries = (definitions.length > 0 ? definitions : ["definition.toml"]).flatMap((name) => readDefinition(name, basePath, report, guard));
	const outputs = new Map();
	const rendered = entries.map(({ template, destination, variables, place }) => {
		const bytes = renderKompoze(template, variables, {
			delimiters,
			report,
			host
		});
		const path = (0, node_path.resolve)(destination);
		const outcome = outcomeOf(destination, outputs.has(path), options);
		if (outcome === "written") {
			if (outputs.has(path)) {
				const message = `"${destination}" is written twice, and this template wins`;
				report({
					rule: "duplicate-destination",
					message,
					place: place(),
					hint: "give each template its own dest"
				});
			}
			outputs.set(path, {
				destination,
				bytes,
				place
			});
		}
		return {
			source: template.name,
			destination,
			outcome,
			text: bytes.toString()
		};
	});
	writeAll([...outputs.values()]);
	return { files: rendered };
}
function outcomeOf(destination, isTaken, { stdout, noOverwrite }) {
	if (stdout || destination === "" || destination === "/dev/stdout") return "printed";
	return noOverwrite && (isTaken || (0, node_fs.existsSync)(destination)) ? "kept" : "written";
}
function parseDelimiters(text) {
	const [left, right, ...more] = text.split(":");
	if (left && right && more.length === 0) return [left, right];
	throw new require_start.ImkaError(`"${text}" is not a pair of delimiters`, {
		place: { file: "--delims" },
		hint: "write LEFT:RIGHT, as in \"<%:%>\""
	});
}
function onceEach(reporter) {
	const seen = new Set();
	return (finding) => {
		const key = `${finding.place ? require_start.formatPlace(finding.place) : ""} ${finding.message}`;
		if (!seen.has(key)) reporter.warn(finding);
		seen.add(key);
	};
}
exports.render = render;
