"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.part.js");
const require_start = require("./start.part.js");
function isNull(node) {
	return node.kind === "scalar" && node.plain && !node.tag && /^(|~|null|Null|NULL)$/.test(node.text);
}
var require_libraries = require_rolldown_runtime.__commonJSMin(((exports) => {
	exports.yaml = () => require("./yaml.library.js");
	exports.picomatch = () => require("./picomatch.library.js");
}));
var import_libraries = require_libraries();
const TOKEN = /(?<![^\s[{,:])(?:"(?:[^"\\]|\\[^])*"|'(?:[^']|'')*')|(?<=\s)#.*|[[\]{}]/g;
const LONGEST = 1e5;
function indentContinuation({ text, writtenOffset }, document, error) {
	const start = openerBefore(document, error.pos[0]);
	const end = start === void 0 ? void 0 : closerOf(text, start);
	if (start === void 0 || end === void 0 || end <= error.pos[0] || !/^\s*(#|$)/.test(text.slice(end).split("\n", 1)[0] ?? "")) return void 0;
	const padding = " ".repeat(start - text.lastIndexOf("\n", start) + 1);
	const moved = text.slice(start, end).replaceAll("\n", `\n${padding}`);
	if (moved.length === end - start) return void 0;
	const added = (offset) => offset >= start + moved.length ? moved.length - (end - start) : (moved.slice(0, Math.max(0, offset - start)).split("\n").length - 1) * padding.length;
	return {
		text: text.slice(0, start) + moved + text.slice(end),
		writtenOffset: (offset) => writtenOffset(offset - added(offset))
	};
}
function openerBefore(document, offset) {
	const { visit, isCollection, isScalar } = import_libraries.yaml();
	let opener;
	visit(document, { Node(_, node) {
		const opens = isCollection(node) ? node.flow : isScalar(node) && node.type?.startsWith("QUOTE");
		if (opens && node.range && node.range[0] < offset) opener = node.range[0];
		return opens ? visit.SKIP : void 0;
	} });
	return opener;
}
function closerOf(text, start) {
	let depth = 0;
	for (const { 0: token, index } of text.slice(start, start + LONGEST).matchAll(TOKEN)) {
		depth += Number(token === "[" || token === "{") - Number(token === "]" || token === "}");
		if (depth === 0) return start + index + token.length;
	}
}
const MOST_MENDS = 50;
function parseFullYaml(source) {
	const options = {
		schema: "failsafe",
		uniqueKeys: false,
		resolveKnownTags: false,
		prettyErrors: false
	};
	let current = {
		text: source.text,
		writtenOffset: (offset) => offset
	};
	for (let mends = 1;; mends++) {
		const documents = import_libraries.yaml().parseAllDocuments(current.text, options);
		const broken = documents.find(({ errors }) => errors.some(matters));
		const error = broken?.errors.find(matters);
		if (!broken || !error) {
			const builder = new TreeBuilder(source, current.writtenOffset);
			return documents.map(({ contents }) => builder.build(contents, 0, 0)).filter((node) => !isNull(node));
		}
		const mended = mends <= MOST_MENDS && mends * current.text.length <= require_start.limits.sourceBytes / 4 && ["BAD_INDENT", "MISSING_CHAR"].includes(error.code) && indentContinuation(current, broken, error);
		if (!mended) throw syntaxError(source, error, current.writtenOffset(error.pos[0]));
		current = mended;
	}
}
function matters({ message }) {
	return !message.startsWith("Comments must be separated");
}
const hints = {
	TAB_AS_INDENT: "indent with spaces",
	BLOCK_AS_IMPLICIT_KEY: "check the indentation, and put a value that holds \": \" in quotes",
	BAD_INDENT: "line up the items of one list or map",
	BAD_SCALAR_START: "put the value in quotes"
};
function syntaxError(source, error, offset) {
	if (error.code === "RESOURCE_EXHAUSTION" || error.message.includes("call stack")) return tooDeep(source, offset);
	const pasted = source.excerptAt(offset)?.includes("\u00A0") && "the line holds a no-break space: type it again";
	return require_start.errorAt(source, offset, `not valid YAML: ${error.message}`, pasted || hints[error.code]);
}
function tooDeep(source, offset) {
	return require_start.errorAt(source, offset, `nested deeper than the limit of ${require_start.limits.nesting} levels`, "flatten the data");
}
var TreeBuilder = class {
	source;
	writtenOffset;
	anchors = new Map();
	size = 0;
	aliased = 0;
	deepest = 0;
	constructor(source, writtenOffset) {
		this.source = source;
		this.writtenOffset = writtenOffset;
	}
	build(parsed, fallbackOffset, depth) {
		const { isAlias, isMap, isScalar } = import_libraries.yaml();
		if (!parsed) return {
			kind: "scalar",
			text: "",
			plain: true,
			offset: fallbackOffset
		};
		const offset = this.writtenOffset(parsed.range[0]);
		if (isAlias(parsed)) return this.follow(parsed.source, offset, depth);
		if (depth > require_start.limits.nesting) throw tooDeep(this.source, offset);
		const [sizeBefore, deepestBefore] = [this.size++, this.deepest];
		this.deepest = depth;
		const { tag } = parsed;
		let node;
		if (isScalar(parsed)) {
			node = {
				kind: "scalar",
				text: parsed.source,
				plain: parsed.type === "PLAIN",
				offset,
				tag
			};
			this.size += node.text.length >> 6;
		} else if (isMap(parsed)) node = {
			kind: "map",
			entries: this.entriesOf(parsed, depth + 1),
			offset,
			tag
		};
		else node = {
			kind: "list",
			items: parsed.items.map((item) => this.build(item, offset, depth + 1)),
			offset,
			tag
		};
		if (parsed.anchor) this.anchors.set(parsed.anchor, {
			node,
			size: this.size - sizeBefore,
			height: this.deepest - depth
		});
		this.deepest = Math.max(this.deepest, deepestBefore);
		return node;
	}
	follow(name, offset, depth) {
		const anchor = this.anchors.get(name);
		if (!anchor) throw require_start.errorAt(this.source, offset, `the alias *${name} has no anchor`, "an alias must come after the whole of its anchor; put text that starts with \"*\" in quotes");
		this.size += anchor.size;
		this.aliased += anchor.size;
		this.deepest = Math.max(this.deepest, depth + anchor.height);
		if (this.deepest > require_start.limits.nesting) throw tooDeep(this.source, offset);
		if (this.aliased > require_start.limits.aliasedNodes) {
			const message = `aliases expand to more than the limit of ${require_start.limits.aliasedNodes.toLocaleString("en-US")} nodes`;
			throw require_start.errorAt(this.source, offset, message, "use fewer aliases within anchors");
		}
		return anchor.node;
	}
	entriesOf(map, depth) {
		const own = new Map();
		const inherited = [];
		for (const pair of map.items) {
			const key = this.build(pair.key, this.writtenOffset(map.range[0]), depth);
			if (key.kind !== "scalar") throw require_start.errorAt(this.source, key.offset, `a ${key.kind} cannot be a key`, "put a value that starts with \"{{\" in quotes");
			const value = this.build(pair.value, key.offset, depth);
			if (key.plain && key.text === "<<") {
				for (const entry of this.mergedBy(value)) inherited.push(entry);
				continue;
			}
			const first = own.get(key.text);
			if (first) {
				const { line } = this.source.placeOf(first.key.offset);
				throw require_start.errorAt(this.source, key.offset, `duplicate key "${key.text}"`, `it is also set on line ${line}; keep one`);
			}
			own.set(key.text, {
				key,
				value
			});
		}
		if (inherited.length === 0) return [...own.values()];
		return [...new Map([...inherited, ...own.values()].map((entry) => [entry.key.text, entry])).values()];
	}
	mergedBy(value) {
		return (value.kind === "list" ? value.items.toReversed() : [value]).flatMap((item) => {
			if (item.kind === "map") return item.entries;
			throw require_start.errorAt(this.source, item.offset, "\"<<\" merges only maps", "give it an alias of a map, or a list of them");
		});
	}
};
const DEEPEST = 50;
const LONGEST_KEY = 1e3;
const UNUSUAL = /[^\P{Cc}\n]|[\u2028\u2029\ufeff]|^(?:---|\.\.\.|%)/mu;
const SPACES = / */y;
const REST_OF_LINE = / *(?:(?<![^ \n])#.*)?(?:\n|$)/y;
const DASH = /-(?![^ \n])/y;
const COLON = /:(?![^ \n])/y;
const DOUBLE_QUOTED = /"(?:[^"\\\n]|\\["\\nt]){0,2000}"/y;
const SINGLE_QUOTED = /'(?:[^'\n]|''){0,2000}'(?!')/y;
const PLAIN_START = /[^-?:,[\]{}#&*!|>'"%@` \n]|-[\w-]/y;
const PLAIN_END = {
	block: /:(?![^ \n])| #|\n|$/g,
	flow: /[,[\]{}]|:(?![^ \n,[\]{}])| #|\n|$/g
};
function parseSimpleYaml(text) {
	if (UNUSUAL.test(text)) return void 0;
	try {
		return new Reader(text).document();
	} catch (error) {
		if (error instanceof NotSimple) return void 0;
		throw error;
	}
}
var NotSimple = class extends Error {};
var Reader = class {
	text;
	offset = 0;
	lineStart = 0;
	constructor(text) {
		this.text = text;
	}
	document() {
		this.skipBlankLines();
		if (this.column < 0) return [];
		const node = this.block(0);
		if (this.column >= 0 || node.kind === "scalar") throw new NotSimple();
		return [node];
	}
	get column() {
		return this.offset < this.text.length ? this.offset - this.lineStart : -1;
	}
	block(depth) {
		if (depth > DEEPEST) throw new NotSimple();
		const { column, offset } = this;
		if (this.sees(DASH)) {
			const items = [];
			while (this.column === column && this.take(DASH)) {
				this.take(SPACES);
				items.push(this.sees(REST_OF_LINE) ? this.below(column, false, depth) : this.block(depth + 1));
			}
			return {
				kind: "list",
				items,
				offset
			};
		}
		const first = this.inline(depth, "block");
		if (!this.sees(COLON)) return this.endLine(first);
		const entries = [];
		for (let key = first;; key = this.inline(depth, "block")) {
			if (key.kind !== "scalar" || !this.take(COLON)) throw new NotSimple();
			this.take(SPACES);
			const value = this.sees(REST_OF_LINE) ? this.below(column, true, depth) : this.endLine(this.inline(depth, "block"));
			entries.push({
				key,
				value
			});
			if (this.column !== column) return mapOf(entries, offset);
		}
	}
	below(column, ofKey, depth) {
		const empty = this.endLine({
			kind: "scalar",
			text: "",
			plain: true,
			offset: this.offset
		});
		return this.column > column || ofKey && this.column === column && this.sees(DASH) ? this.block(depth + 1) : empty;
	}
	inline(depth, context) {
		const { offset, text } = this;
		const opener = text[offset];
		if (opener !== "[" && opener !== "{") return this.scalar(context);
		if (depth > DEEPEST) throw new NotSimple();
		const closer = opener === "[" ? "]" : "}";
		const items = [];
		const entries = [];
		for (this.skip(opener); text[this.offset] !== closer; text[this.offset] === closer || this.skip(",")) {
			const key = opener === "{" && this.scalar("flow");
			if (key) this.skip(": ");
			const value = this.inline(depth + 1, "flow");
			if (key) entries.push({
				key,
				value
			});
			else items.push(value);
			this.take(SPACES);
		}
		this.offset++;
		return opener === "[" ? {
			kind: "list",
			items,
			offset
		} : mapOf(entries, offset);
	}
	scalar(context) {
		const { offset, text } = this;
		if (this.sees(PLAIN_START)) {
			PLAIN_END[context].lastIndex = offset;
			this.offset = PLAIN_END[context].exec(text)?.index ?? text.length;
			while (text[this.offset - 1] === " ") this.offset--;
			return {
				kind: "scalar",
				text: text.slice(offset, this.offset),
				plain: true,
				offset
			};
		}
		if (!this.take(DOUBLE_QUOTED) && !this.take(SINGLE_QUOTED)) throw new NotSimple();
		const quoted = text.slice(offset, this.offset);
		return {
			kind: "scalar",
			text: quoted.startsWith("\"") ? JSON.parse(quoted) : quoted.slice(1, -1).replaceAll("''", "'"),
			plain: false,
			offset
		};
	}
	endLine(node) {
		if (!this.take(REST_OF_LINE)) throw new NotSimple();
		this.skipBlankLines();
		return node;
	}
	skipBlankLines() {
		while (this.offset < this.text.length && this.take(REST_OF_LINE));
		this.lineStart = this.offset;
		this.take(SPACES);
	}
	skip(mark) {
		if (!this.text.startsWith(mark, this.offset)) throw new NotSimple();
		this.offset += mark.length;
		this.take(SPACES);
	}
	sees(pattern) {
		pattern.lastIndex = this.offset;
		return pattern.test(this.text);
	}
	take(pattern) {
		const found = this.sees(pattern);
		if (found) this.offset = pattern.lastIndex;
		return found;
	}
};
function mapOf(entries, offset) {
	const keys = new Set(entries.map(({ key }) => key.text));
	if (keys.size < entries.length || keys.has("<<") || entries.some(({ key }) => key.text.length > LONGEST_KEY)) throw new NotSimple();
	return {
		kind: "map",
		entries,
		offset
	};
}
function parseYaml(source) {
	return parseSimpleYaml(source.text) ?? parseFullYaml(source);
}
Object.defineProperty(exports, "isNull", {
	enumerable: true,
	get: function() {
		return isNull;
	}
});
Object.defineProperty(exports, "parseYaml", {
	enumerable: true,
	get: function() {
		return parseYaml;
	}
});
Object.defineProperty(exports, "require_libraries", {
	enumerable: true,
	get: function() {
		return require_libraries;
	}
});
