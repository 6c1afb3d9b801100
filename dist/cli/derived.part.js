"use strict";
let node_buffer = require("node:buffer");
const require_json = require("./json.part.js");
const require_model = require("./model.part.js");
const require_secret = require("./secret.part.js");
const DERIVED = "<secret:derived>";
const HIDDEN = "<hidden>";
function variablePlaceholder(name) {
	return `<variable:${name.replace(/[^\w.-]/g, "_")}>`;
}
function holdsAnyPlaceholder(text) {
	return /<(secret:|variable:|hidden>)/i.test(text);
}
function withVariableNames(text) {
	return text.replace(/(?<=: |- )"(<variable:[\w.-]+>|<hidden>)"$/gm, "$1").replace(/<variable:([\w.-]+)>/g, (_, name) => `\${${name}}`);
}
const SECTIONS = [
	"services",
	"networks",
	"volumes",
	"configs",
	"secrets"
];
function keepSecret({ file, shownFile, contents = [] }, secrets) {
	for (const { image } of Object.values((shownFile ?? file).services)) secrets.spareImage(image);
	if (shownFile) keepDifferences(file, shownFile, secrets);
	for (const { confidential, data, shownData } of contents) if (confidential && (0, node_buffer.isUtf8)(data)) keepDerived(data.toString(), shownData?.toString() ?? "", secrets);
}
function keepDifferences(file, shownFile, secrets) {
	for (const name of Object.keys(file.services)) if (!Object.hasOwn(shownFile.services, name)) secrets.addName(name);
	const textsOf = (data) => [data].flat().filter((item) => typeof item === "string");
	for (const { before: real, after: shown } of require_json.differences(file, shownFile)) {
		const harmless = textsOf(shown).join("\n");
		if (harmless) for (const text of textsOf(real)) keepDerived(text, harmless, secrets);
	}
}
function keepNamesSecret(real, shown, secrets) {
	const namesOf = ({ file, contents }) => [...SECTIONS.flatMap((section) => Object.entries(file[section] ?? {})).flatMap(([key, { name }]) => [key, name]), ...contents.flatMap(({ key, source, explicitName }) => [
		key,
		source,
		explicitName
	])];
	const harmless = new Set(namesOf(shown));
	for (const name of namesOf(real)) if (typeof name === "string" && !harmless.has(name)) secrets.addName(name);
}
function keepDerived(text, other, secrets) {
	if (!require_secret.holdsPlaceholder(text)) secrets.addDerived(text, other);
}
function derivedTexts({ real, shown }) {
	if (real === shown) return new Map();
	const shownByPath = new Map(Array.from(require_secret.walk(shown), ({ path, value }) => [require_json.formatPath(path), value]));
	const derived = new Map();
	for (const { path, value } of require_secret.walk(real)) {
		const other = shownByPath.get(require_json.formatPath(path));
		if (require_secret.isContainer(value) || other === value) continue;
		if (typeof other === "string") {
			derived.set(String(value), other);
			continue;
		}
		const areDates = value instanceof require_model.Timestamp && other instanceof require_model.Timestamp;
		if (value !== null && typeof value !== "boolean" && !areDates) derived.set(String(value), DERIVED);
	}
	return derived;
}
function scrubbed(diff, secrets) {
	const scrub = (text) => text && secrets.scrub(text);
	const scrubPatch = (patch) => patch?.replace(/^-.*/gm, (line) => scrub(line));
	return {
		...diff,
		services: diff.services.map((service) => ({
			...service,
			patch: scrubPatch(service.patch),
			reasons: service.reasons.map((reason) => ({
				...reason,
				from: scrub(reason.from),
				to: scrub(reason.to)
			}))
		})),
		resources: diff.resources.map((resource) => ({
			...resource,
			patch: scrubPatch(resource.patch)
		})),
		leftData: diff.leftData?.map((left) => ({
			...left,
			volume: scrub(left.volume),
			from: left.from?.map(scrub),
			to: left.to?.map(scrub)
		})),
		notes: diff.notes.map((note) => secrets.redact(note))
	};
}
Object.defineProperty(exports, "DERIVED", {
	enumerable: true,
	get: function() {
		return DERIVED;
	}
});
Object.defineProperty(exports, "HIDDEN", {
	enumerable: true,
	get: function() {
		return HIDDEN;
	}
});
Object.defineProperty(exports, "derivedTexts", {
	enumerable: true,
	get: function() {
		return derivedTexts;
	}
});
Object.defineProperty(exports, "holdsAnyPlaceholder", {
	enumerable: true,
	get: function() {
		return holdsAnyPlaceholder;
	}
});
Object.defineProperty(exports, "keepDerived", {
	enumerable: true,
	get: function() {
		return keepDerived;
	}
});
Object.defineProperty(exports, "keepNamesSecret", {
	enumerable: true,
	get: function() {
		return keepNamesSecret;
	}
});
Object.defineProperty(exports, "keepSecret", {
	enumerable: true,
	get: function() {
		return keepSecret;
	}
});
Object.defineProperty(exports, "scrubbed", {
	enumerable: true,
	get: function() {
		return scrubbed;
	}
});
Object.defineProperty(exports, "variablePlaceholder", {
	enumerable: true,
	get: function() {
		return variablePlaceholder;
	}
});
Object.defineProperty(exports, "withVariableNames", {
	enumerable: true,
	get: function() {
		return withVariableNames;
	}
});
