"use strict";
const require_start = require("./start.part.js");
const ROOM = 2 * require_start.limits.renderedBytes;
var OpenFiles = class {
	main;
	files;
	constructor(main) {
		this.main = main;
		this.files = [main];
	}
	get text() {
		return this.main.text;
	}
	add(file) {
		return (this.files.push(file) - 1) * ROOM;
	}
	locate(offset) {
		return {
			file: this.files[Math.floor(offset / ROOM)] ?? this.main,
			offset: offset % ROOM
		};
	}
	placeOf(at) {
		const { file, offset } = this.locate(at);
		return file.placeOf(offset);
	}
	excerptAt(at) {
		const { file, offset } = this.locate(at);
		return file.excerptAt(offset);
	}
};
var Warnings = class {
	template;
	report;
	reported = new Set();
	constructor(template, report) {
		this.template = template;
		this.report = report;
	}
	add(rule, offset, explain) {
		const key = `${rule} ${offset}`;
		if (this.reported.has(key)) return;
		this.reported.add(key);
		const { template } = this;
		this.report({
			rule,
			...explain(),
			place: template.placeOf(offset),
			excerpt: template.excerptAt(offset)
		});
	}
};
function explainAmbiguous(value, origin) {
	const place = require_start.formatPlace(origin.place());
	if (value === null) return {
		message: `the value at ${place} is empty, so it is printed as "None"`,
		hint: "for an empty text, write \"\" there"
	};
	const kind = typeof value === "boolean" ? "a boolean" : typeof value === "object" ? "a time" : "a number";
	return {
		message: `YAML reads ${origin.typed} (${place}) as ${kind}, so it is not printed as it was typed`,
		hint: `to keep the text, put it in quotes there: "${origin.typed}"${typeof value === "boolean" ? `; for a switch, write ${value}` : ""}`
	};
}
function explainUntyped({ name, type, padded }, use) {
	const fix = padded ? "write nothing around its {{ }}, not even a final newline, and set" : "set";
	return {
		message: `"${name}" is ${use} as text, though its {{ }} gives ${type}`,
		hint: `to keep the type, ${fix} "typed_values: true" in frame.yml`
	};
}
function joinSpans(spans) {
	let joined = "";
	for (const { text } of spans) joined += text;
	return joined;
}
function assemble(spans, template, escape) {
	const starts = [];
	let length = 0;
	const parts = spans.map(({ kind, text, offset }) => {
		const part = escape && kind !== "text" && kind !== "safe" ? escape(text, {
			place: () => template.placeOf(offset),
			literal: kind === "literal",
			spelled: kind === "spelled"
		}) : text;
		starts.push(length);
		length += part.length;
		return part;
	});
	const trace = (offset) => {
		const index = require_start.pieceAt(starts, offset);
		const span = spans[index];
		if (span?.kind !== "text") return span?.offset ?? 0;
		const start = template.locate(span.offset);
		return span.offset + align({
			...span,
			offset: start.offset
		}, offset - (starts[index] ?? 0), start.file.text);
	};
	return {
		text: parts.join(""),
		placeOf: (offset) => template.placeOf(trace(offset)),
		excerptAt: (offset) => template.excerptAt(trace(offset))
	};
}
function align({ text, offset }, distance, template) {
	if (template.startsWith(text, offset)) return Math.min(distance, text.length);
	let matched = 0;
	for (let at = 0; at < Math.min(distance, text.length); at++) if (text[at] === template[offset + matched]) matched++;
	return matched;
}
Object.defineProperty(exports, "OpenFiles", {
	enumerable: true,
	get: function() {
		return OpenFiles;
	}
});
Object.defineProperty(exports, "Warnings", {
	enumerable: true,
	get: function() {
		return Warnings;
	}
});
Object.defineProperty(exports, "assemble", {
	enumerable: true,
	get: function() {
		return assemble;
	}
});
Object.defineProperty(exports, "explainAmbiguous", {
	enumerable: true,
	get: function() {
		return explainAmbiguous;
	}
});
Object.defineProperty(exports, "explainUntyped", {
	enumerable: true,
	get: function() {
		return explainUntyped;
	}
});
Object.defineProperty(exports, "joinSpans", {
	enumerable: true,
	get: function() {
		return joinSpans;
	}
});
