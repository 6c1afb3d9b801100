"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.part.js");
let node_path = require("node:path");
let node_os = require("node:os");
const require_start = require("./start.part.js");
let node_util = require("node:util");
const require_json = require("./json.part.js");
const require_yaml = require("./yaml.part.js");
let node_crypto = require("node:crypto");
let node_fs = require("node:fs");
const require_files = require("./files.part.js");
let node_net = require("node:net");
const require_subnet = require("./subnet.part.js");
const require_secret = require("./secret.part.js");
function carried(shape, note) {
	return {
		fate: "carried",
		shape,
		note
	};
}
function translated(shape, note) {
	return {
		fate: "translated",
		shape,
		note
	};
}
function reported(rule, message, hint, idle) {
	return {
		fate: "reported",
		remark: {
			rule,
			message,
			hint
		},
		idle
	};
}
function unsupported(message, hint = "remove the key if the service can do without", idle) {
	return reported("unsupported-key", message, hint, idle);
}
function noEffect(message, hint = "remove the key", idle) {
	return reported("no-effect", message, hint, idle);
}
const FIELDS = [...[
	".Service.ID",
	".Service.Name",
	".Service.Labels",
	".Task.ID",
	".Task.Name",
	".Task.Slot"
], ...[
	".Node.ID",
	".Node.Hostname",
	".Node.Platform.Architecture",
	".Node.Platform.OS"
]];
const ACTION = /\{\{(?!\{)-?((?:"(?:[^"\\\n]|\\.)*"|`[^`]*`|[^{}"`])*)\}\}/g;
const STRING = /"(?:[^"\\]|\\.)*"|`[^`]*`/g;
function swarmText(node) {
	const scalar = node.scalar;
	if (!scalar.text.includes("{{")) return scalar.text;
	let result = "";
	let done = 0;
	for (const [start, end] of liveActions(scalar, node)) {
		result += escapeBraces(scalar.text.slice(done, start)).replace(/\{$/, "{{\"{\"}}") + scalar.text.slice(start, end);
		done = end;
	}
	return result + escapeBraces(scalar.text.slice(done));
}
function escapeBraces(text) {
	return text.replaceAll("{{", "{{\"{{\"}}");
}
function literalOf(template) {
	const pieces = template.split(escapeBraces("{{"));
	return pieces.some((piece) => piece.includes("{{")) ? void 0 : pieces.join("{{");
}
function liveActions({ typed }, node) {
	const live = [];
	const blocks = [];
	for (const { 0: action, 1: inside = "", index } of typed.matchAll(ACTION)) {
		const body = inside.replace(/-$/, "").trim();
		const keyword = /^(if|range|with|else|end)\b/.exec(body)?.[1];
		let isLive;
		if (keyword === "end") isLive = blocks.pop();
		else if (keyword === "else") isLive = blocks.at(-1);
		else isLive = blocks.at(-1) === true || isEscape(body) || readsSwarmFields(body, node);
		if (keyword && keyword !== "end" && keyword !== "else") blocks.push(isLive === true);
		if (isLive) live.push([index, index + action.length]);
	}
	return live;
}
function isEscape(body) {
	return /\{\{|\}\}/.test(body) && body.replace(STRING, "") === "";
}
function readsSwarmFields(body, node) {
	const fields = body.replace(STRING, "").match(/(?:\.\w+)+/g) ?? [];
	const other = fields.find((field) => !FIELDS.includes(field) && !field.startsWith(".Service.Labels."));
	const hint = other && /^\.(Service|Node|Task)\./i.test(other) && require_start.didYouMean(other, FIELDS);
	if (hint) node.remark("ambiguous-text", `Swarm has no placeholder ${other}, so it stays as text`, hint);
	return fields.length > 0 && !other;
}
const PRINTED_BRACES = {
	"{": "\uE001",
	"}": "\uE002"
};
function printedBrace(mark) {
	return Object.entries(PRINTED_BRACES).find(([, candidate]) => candidate === mark)?.[0];
}
const NAME = /[A-Za-z_]\w*/y;
const BRACED = /\{([A-Za-z_]\w*)(\}|:?[-+?])/y;
function variableOf(environment, name) {
	return Object.hasOwn(environment, name) ? environment[name] : void 0;
}
function asTyped(text) {
	return {
		text,
		typed: text
	};
}
function asValue(text) {
	return {
		text,
		typed: text.replaceAll("{", " ")
	};
}
function substitute(source, variables, depth = 0) {
	if (!source.includes("$")) return asTyped(source);
	const parts = [];
	let done = 0;
	for (let dollar; (dollar = source.indexOf("$", done)) !== -1;) {
		const before = source.slice(done, dollar);
		const next = source[dollar + 1];
		const brace = printedBrace(next);
		if (brace) {
			parts.push(asTyped(before), asValue(brace));
			done = dollar + 2;
		} else if (next === "\uE000") {
			parts.push({
				text: before,
				typed: before.replace(/\{$/, " ")
			});
			done = dollar + 2;
		} else if (next === "{") {
			const { value, end } = expandBraced(source, dollar + 1, variables, depth);
			parts.push(asTyped(before), value);
			done = end;
		} else {
			const name = matchAt(NAME, source, dollar + 1)?.[0];
			parts.push(asTyped(before), name ? expand$1(name, variables) : asTyped("$"));
			done = dollar + 1 + (name?.length ?? Number(next === "$"));
		}
	}
	parts.push(asTyped(source.slice(done)));
	return {
		text: parts.map((part) => part.text).join(""),
		typed: parts.map((part) => part.typed).join("")
	};
}
function expand$1(name, variables) {
	const value = variables.valueOf(name);
	if (value === void 0) variables.onUnset(name);
	return asValue(value ?? "");
}
function expandBraced(source, open, variables, depth) {
	const [head = "", name, operator = ""] = matchAt(BRACED, source, open) ?? [];
	const start = open + head.length;
	if (name && operator === "}") return {
		value: expand$1(name, variables),
		end: start
	};
	const close = closingBrace(source, start);
	if (!name || close === -1) throw variables.error("\"${\" does not start a valid variable", "write ${NAME}, ${NAME:-default}, ${NAME:+other} or ${NAME:?message}, or $$ for a dollar sign");
	if (depth >= require_start.limits.nesting) throw variables.error(`variables nest deeper than the limit of ${require_start.limits.nesting} levels`, "use fewer defaults");
	const operand = () => substitute(source.slice(start, close), variables, depth + 1);
	const found = variables.valueOf(name);
	const given = operator.startsWith(":") ? found || void 0 : found;
	const end = close + 1;
	if (operator.endsWith("+")) return {
		value: given === void 0 ? asTyped("") : operand(),
		end
	};
	if (given !== void 0) return {
		value: asValue(given),
		end
	};
	if (operator.endsWith("-")) return {
		value: operand(),
		end
	};
	const reason = source.slice(start, close);
	throw variables.error(`the variable ${name} is ${found === void 0 ? "not set" : "empty"}${reason && `: ${reason}`}`, "set it in the environment or with --env-file");
}
function closingBrace(source, start) {
	for (let index = start, open = 1; index < source.length; index++) if (source[index] === "{") open++;
	else if (source[index] === "}" && --open === 0) return index;
	return source.indexOf("}", start);
}
function matchAt(pattern, text, offset) {
	pattern.lastIndex = offset;
	return pattern.exec(text);
}
function scalar(parse) {
	return { read: (node) => node.text === "" ? void 0 : parse(node.text, node) };
}
const text = scalar((written) => written);
const exactText = { read: (node) => node.kind === "null" ? "" : node.text };
const template = scalar((_, node) => swarmText(node));
const exactTemplate = { read: (node) => node.kind === "null" ? "" : swarmText(node) };
const path = scalar((written, node) => absolute(written, node));
function absolute(written, { file }, escape = (folder) => folder) {
	if (!/^~(\/|$)/.test(written)) return (0, node_path.resolve)(escape(file.folder), written);
	return (0, node_path.join)(escape(variableOf(file.environment, "HOME") ?? (0, node_os.homedir)()), written.slice(1));
}
const boolean = scalar((written, node) => {
	if (/^(true|yes|on|y)$/i.test(written)) return true;
	if (/^(false|no|off|n)$/i.test(written)) return false;
	throw node.error(`"${written}" is neither true nor false`, "write true or false");
});
const flag = { read: (node) => boolean.read(node) || void 0 };
function integer(least = 0, most = Number.MAX_SAFE_INTEGER) {
	return scalar((written, node) => {
		const [, sign, digits = ""] = /^([-+]?)(\d+(?:\.0+)?|0x[\da-f]+|0o[0-7]+)$/i.exec(written.replaceAll("_", "")) ?? [];
		const value = (sign === "-" ? -1 : 1) * (/^0[0-7]+$/.test(digits) ? parseInt(digits, 8) : Number(digits));
		if (digits && value >= least && value <= most) return value;
		const range = most === Number.MAX_SAFE_INTEGER ? `${least} or more` : `from ${least} to ${most}`;
		throw node.error(`"${written}" is not a valid number here`, `write a whole number, ${range}`);
	});
}
const DECIMAL = /^(\d+\.?\d{0,9}|\.\d{1,9})$/;
const ratio = scalar((written, node) => {
	if (DECIMAL.test(written) && Number(written) <= 1) return Number(written);
	throw node.error(`"${written}" is not a ratio`, "write a number from 0 to 1");
});
const cpus = scalar((written, node) => {
	if (DECIMAL.test(written)) return written;
	throw node.error(`"${written}" is not a number of CPUs`, "write it like 0.5 or 2");
});
function oneOf(...choices) {
	return scalar((written, node) => choose(written, choices, node));
}
function choose(written, choices, node) {
	const choice = choices.find((candidate) => candidate === written.toLowerCase());
	if (choice) return choice;
	throw node.error(`"${written}" is not one of ${choices.join(", ")}`, require_start.didYouMean(written, choices) ?? "use one of them");
}
const duration = scalar((written, node) => {
	if (written === "0") return "0s";
	if (!/^((\d+(\.\d*)?|\.\d+)(ns|us|\u00B5s|ms|s|m|h)|\d+[dw])+$/.test(written)) throw node.error(`"${written}" is not a duration`, "write it with a unit, like 500ms, 10s or 1m30s");
	return written.replace(/(\d+)([dw])/g, (_, count, unit) => `${Number(count) * (unit === "d" ? 24 : 168)}h`);
});
const NANOSECONDS = {
	ns: 1,
	us: 1e3,
	\u00B5s: 1e3,
	ms: 1e6,
	s: 1e9,
	m: 6e10,
	h: 36e11
};
function nanosecondsOf(written) {
	let total = 0;
	for (const [, amount, unit = ""] of written.matchAll(/([\d.]+)([^\d.]+)/g)) total += Number(amount) * (NANOSECONDS[unit] ?? 0);
	return Math.round(total);
}
const UNITS = [
	"",
	"K",
	"M",
	"G",
	"T",
	"P"
];
function bytesOf(written) {
	const [, amount, unit = ""] = /^(\d+(?:\.\d*)?|\.\d+) ?(?:([KMGTP])I?)?B?$/.exec(written.toUpperCase()) ?? [];
	return Math.floor(Number(amount) * 1024 ** UNITS.indexOf(unit));
}
function parseSize(written, node) {
	const bytes = bytesOf(written);
	if (Number.isSafeInteger(bytes)) return bytes;
	throw node.error(`"${written}" is not a size`, "write it like 512M or 1.5G");
}
const size = scalar(parseSize);
const memory = scalar((written, node) => {
	const bytes = written === "-1" ? 0 : parseSize(written, node);
	if (bytes === 0) return void 0;
	if (bytes < 4 * 1024 ** 2) node.remark("swarm-refuses", "memory: Swarm takes no amount below 4M", "a bare number counts bytes: add a unit");
	const power = UNITS.findLastIndex((_, index) => bytes % 1024 ** index === 0);
	return `${bytes / 1024 ** power}${UNITS[power]}`;
});
const MOST_ERRORS = 100;
var SeveralErrors = class extends require_start.ImkaError {
	all;
	constructor(first, all) {
		super(first.message, first);
		this.all = all;
	}
};
function errorsIn(error) {
	return error instanceof SeveralErrors ? error.all : [error];
}
var Errors = class Errors {
	found;
	static gather(work) {
		const errors = new Errors();
		const result = errors.attempt(() => work(errors));
		errors.throwAll();
		return result;
	}
	attempt(work) {
		try {
			return work();
		} catch (error) {
			if (!(error instanceof require_start.ImkaError)) throw error;
			this.note(error);
			return;
		}
	}
	note(error) {
		const found = this.found ??= new Map();
		for (const one of errorsIn(error)) found.set(`${one.place && require_start.formatPlace(one.place)} ${one.message}`, one);
		if (found.size >= MOST_ERRORS) this.throwAll();
	}
	forget() {
		this.found = void 0;
	}
	throwAll() {
		if (!this.found) return;
		const all = [...this.found.values()];
		const [first] = all;
		if (first) throw all.length > 1 ? new SeveralErrors(first, all) : first;
	}
};
function mapAll(items, work) {
	const errors = new Errors();
	const results = [];
	for (const item of items) results.push(errors.attempt(() => work(item)));
	errors.throwAll();
	return results;
}
function escapePrinted(report) {
	const reported = new Set();
	return (text, printed) => {
		if (printed.spelled) return text.startsWith("{") ? `$\uE000${text}` : text;
		if (/\$[${]/.test(text)) {
			const place = printed.place();
			if (!reported.has(require_start.formatPlace(place))) {
				reported.add(require_start.formatPlace(place));
				report({
					rule: "printed-dollar",
					message: "the printed text holds \"$$\" or \"${\", which stays as it is: no variable is substituted there",
					place,
					hint: "for one dollar sign, write \"$\" once: what is printed needs no escape. To have the text substituted, add \"| safe\""
				});
			}
		}
		const doubled = text.replaceAll("$", () => "$$");
		if (printed.literal) return doubled;
		const meaningful = text.includes("\n") ? /\{(?=\{|$)/g : /\{(?=\{|$)|[ \t](?=#)/g;
		return hideBraces(doubled).replace(meaningful, (character) => `${character}$\uE000`);
	};
}
function hideBraces(text) {
	const inner = text.slice(text.indexOf("{"), text.lastIndexOf("}") + 1);
	if (text.includes("{") && /["']:|:\s/.test(inner)) return text;
	return text.replace(/\{\}|[{}]/g, (found) => found === "{" || found === "}" ? `$${PRINTED_BRACES[found]}` : found);
}
function unescapePrinted(key) {
	return key.includes("$") ? key.replace(ESCAPE, (_, mark) => mark === "$" ? mark : printedBrace(mark) ?? "") : key;
}
const ESCAPE = new RegExp(`\\$([$\uE000${Object.values(PRINTED_BRACES).join("")}])`, "g");
const READ_AS_EMPTY = {
	from: 4,
	message: (names) => `${names.length} variables are not set, so they are read as empty: ${names.join(", ")}`,
	hint: "set them, give them a default as in ${NAME:-text}, or write $$ for a dollar sign"
};
var Node = class Node {
	file;
	yaml;
	offset;
	parent;
	key;
	resolved;
	constructor(file, yaml, offset = yaml.offset, parent, key) {
		this.file = file;
		this.yaml = yaml;
		this.offset = offset;
		this.parent = parent;
		this.key = key;
	}
	with(content) {
		const node = new Node(this.file, this.yaml, this.offset, this.parent, this.key);
		node.resolved = content;
		return node;
	}
	get kind() {
		const { resolved, yaml } = this;
		if (resolved === void 0) return require_yaml.isNull(this.mergeTag ? {
			...yaml,
			tag: void 0
		} : yaml) ? "null" : yaml.kind;
		if (resolved === null) return "null";
		return Array.isArray(resolved) ? "list" : resolved instanceof Map ? "map" : "scalar";
	}
	get mergeTag() {
		const { tag } = this.yaml;
		return tag === "!reset" || tag === "!override" ? tag : void 0;
	}
	get isAbsent() {
		return this.mergeTag === "!reset" || this.kind === "null";
	}
	get isEmpty() {
		const { content } = this;
		if (content === null) return true;
		return (content instanceof Map ? content.size : "text" in content ? content.text.length : content.length) === 0;
	}
	get isQuoted() {
		return this.yaml.kind === "scalar" && !this.yaml.plain;
	}
	get spelling() {
		return this.yaml.kind === "scalar" ? this.yaml.text : "";
	}
	get scalar() {
		const { content } = this;
		if (content && "text" in content) return content;
		const hint = this.kind === "map" ? "put text that holds \": \" or starts with \"{\" in quotes" : void 0;
		throw this.expected("a single value", hint);
	}
	get text() {
		return this.scalar.text;
	}
	get items() {
		const { content } = this;
		if (Array.isArray(content)) return content;
		if (this.isEmpty) return [];
		throw this.expected("a list", "start each item with \"- \"");
	}
	get entries() {
		const { content } = this;
		if (content instanceof Map) return content;
		if (this.isEmpty) return new Map();
		throw this.expected("a map", "write each entry as \"key: value\", and check the indentation");
	}
	get members() {
		return [...this.entries].filter(([, node]) => node.mergeTag !== "!reset");
	}
	get(key) {
		const node = this.kind === "map" ? this.entries.get(key) : void 0;
		return node?.isAbsent ? void 0 : node;
	}
	near(...keys) {
		return keys.reduce((node, key) => node.get(key) ?? node, this);
	}
	get path() {
		return this.parent && this.key !== void 0 ? [...this.parent.path, this.key] : [];
	}
	get place() {
		return this.file.text.placeOf(this.offset);
	}
	error(message, hint) {
		const path = require_json.formatPath(this.path);
		return new require_start.ImkaError(path ? `${path}: ${message}` : message, {
			place: this.place,
			hint
		});
	}
	remark(rule, message, hint) {
		this.file.remarks.add({
			rule,
			message,
			hint
		}, () => this.place);
	}
	expected(what, hint) {
		const found = {
			null: "nothing",
			scalar: "a single value",
			list: "a list",
			map: "a map"
		}[this.kind];
		return this.error(`expected ${what}, but found ${found}`, hint);
	}
	get content() {
		if (this.resolved === void 0) this.resolved = this.resolve();
		return this.resolved;
	}
	resolve() {
		const { yaml, file } = this;
		if (yaml.tag?.startsWith("!") && !this.mergeTag) throw this.error("Compose knows only the tags !reset and !override", "put text that starts with \"!\" in quotes");
		if (yaml.kind === "list") return yaml.items.map((item, index) => new Node(file, item, item.offset, this, index));
		if (yaml.kind === "map") {
			const entries = new Map();
			for (const { key, value } of yaml.entries) {
				const name = file.rendered ? unescapePrinted(key.text) : key.text;
				entries.set(name, new Node(file, value, key.offset, this, name));
			}
			return entries;
		}
		if (this.kind === "null") return null;
		return substitute(yaml.text, {
			valueOf: (name) => variableOf(file.environment, name) ?? variableOf(file.environment, "*"),
			error: (message, hint) => this.error(message, hint),
			onUnset: (name) => {
				const hint = `set it, give it a default as in \${${name}:-text}, or write $$ for a dollar sign`;
				const message = `the variable ${name} is not set, so it is read as empty`;
				file.remarks.add({
					rule: "unset-variable",
					message,
					hint,
					series: {
						of: READ_AS_EMPTY,
						name
					}
				}, () => this.place);
			}
		});
	}
};
const origins = new WeakMap();
function from(node, data) {
	origins.set(data, node);
	return data;
}
function originOf(data) {
	return origins.get(data);
}
const unread = { read: (node) => node };
function merge(base, over, shape) {
	if (!base || base.isAbsent || over.mergeTag || !shape?.merge) return over;
	return over.kind === "null" ? base : shape.merge(base, over);
}
function mergeMaps(base, over, shapeOf) {
	if (over.isEmpty) return base;
	if (base.kind !== "map" || over.kind !== "map") return over;
	const entries = new Map(base.entries);
	for (const [key, node] of over.entries) entries.set(key, merge(entries.get(key), node, shapeOf(key)));
	return over.with(entries);
}
function struct(prefix, keys) {
	const known = new Map(Object.entries(keys));
	return {
		keys,
		merge: (base, over) => mergeMaps(base, over, (name) => known.get(name)?.shape),
		read(node) {
			let result;
			mapAll(node.entries, ([name, member]) => {
				const key = known.get(name);
				if (!key && !name.startsWith("x-")) reportUnknown(prefix, name, member, known.keys());
				if (!key || member.isAbsent) return;
				if (key.remark && !isIdle(member, key.idle)) member.remark(key.remark.rule, `${prefix}${name}: ${key.remark.message}`, key.remark.hint);
				const value = key.shape?.read(member);
				if (value !== void 0) (result ??= {})[name] = value;
			});
			return result;
		}
	};
}
function reportUnknown(prefix, name, node, known) {
	const suggestion = require_start.didYouMean(name, known);
	if (suggestion) throw node.error("there is no such key", suggestion);
	node.remark("unknown-key", `${prefix}${name}: there is no such key, so it is left out`, "check its indentation, remove it, or start its name with \"x-\"");
}
function isIdle(node, idle = /^(false|no|off)$/i) {
	return node.isEmpty || node.kind === "scalar" && idle.test(node.text);
}
function mapOf(value) {
	return {
		keys: value.keys,
		merge: (base, over) => mergeMaps(base, over, () => value),
		read(node) {
			const entries = mapAll(node.members, ([key, member]) => [key, value.read(member)]).filter((entry) => entry[1] !== void 0);
			return entries.length ? from(node, Object.fromEntries(entries)) : void 0;
		}
	};
}
function pairs(value) {
	const map = mapOf(value);
	return {
		keys: value.keys,
		read: (node) => map.read(asMap$1(node)),
		merge: (base, over) => mergeMaps(asMap$1(base), asMap$1(over), () => value)
	};
}
function asMap$1(node) {
	if (node.kind !== "list") return node;
	const entries = new Map();
	mapAll(itemsOf(node), (item) => {
		if (item.kind === "map") throw item.error("expected KEY=value, but found a map", "drop the \"- \", or put an item that holds \": \" in quotes");
		const { text, typed } = item.scalar;
		const equals = text.indexOf("=");
		if (equals === 0) throw item.error("the name before \"=\" is missing", "write KEY=value");
		const value = equals === -1 ? null : {
			text: text.slice(equals + 1),
			typed: typed.slice(equals + 1)
		};
		if (text) entries.set(value ? text.slice(0, equals) : text, item.with(value));
	});
	return node.with(entries);
}
function itemsOf(node) {
	if (!node) return [];
	return (node.kind === "scalar" ? [node] : node.items).filter((item) => !item.isAbsent);
}
function append(base, over) {
	return over.with([...itemsOf(base), ...itemsOf(over)]);
}
function listOf(item) {
	return {
		keys: item.keys,
		merge: append,
		read(node) {
			const list = [...new Set(mapAll(itemsOf(node), (member) => item.read(member)))].filter((value) => value !== void 0);
			return list.length ? list : void 0;
		}
	};
}
function keyedListOf(item, identity) {
	return {
		keys: item.keys,
		merge: append,
		read(node) {
			const groups = new Map();
			for (const [member, value] of mapAll(itemsOf(node), (member) => [member, item.read(member)])) {
				if (!value) continue;
				const group = groups.get(identity(value));
				from(member, value);
				if (!group || group.list !== member.parent) groups.set(identity(value), {
					list: member.parent,
					values: [value]
				});
				else if (!group.values.some((other) => (0, node_util.isDeepStrictEqual)(other, value))) group.values.push(value);
			}
			return groups.size ? [...groups.values()].flatMap((group) => group.values) : void 0;
		}
	};
}
function readSoundKeys(shape, node, errors) {
	const whole = errors.attempt(() => shape.read(node) ?? {});
	if (whole) return whole;
	const parts = (errors.attempt(() => [...node.entries]) ?? []).map((entry) => errors.attempt(() => shape.read(node.with(new Map([entry])))));
	return Object.assign({}, ...parts);
}
function compact(data) {
	const kept = {};
	for (const key in data) if (data[key] !== void 0) kept[key] = data[key];
	return kept;
}
const NOT_YET_BUILT = "imka.invalid/build";
function isRemoteContext(context) {
	return /^([a-z][a-z\d+-]*:\/\/|git@|github\.com\/|service:)/.test(context);
}
function serviceOfContext(context) {
	return /^service:(.*)$/s.exec(context)?.[1];
}
const context = scalar((written, node) => isRemoteContext(written) ? written : absolute(written, node));
const argument = { read(node) {
	if (node.kind !== "null") return node.text;
	const isListed = typeof node.path.at(-1) === "number";
	return variableOf(node.file.environment, isListed ? nameInList(node) : String(node.path.at(-1)));
} };
function nameInList(item) {
	return item.parent?.items[Number(item.path.at(-1))]?.text ?? "";
}
const sshKey = { read: (node) => node.isEmpty ? "" : absolute(node.text, node) };
const setInDockerfile = noEffect("a build takes it from \"RUN --mount\"", "set it there");
const longSecret = struct("build.secrets.", {
	source: carried(text),
	target: carried(text),
	uid: setInDockerfile,
	gid: setInDockerfile,
	mode: setInDockerfile
});
const secret$1 = {
	keys: longSecret.keys,
	read(node) {
		const { source, target } = node.kind === "scalar" ? { source: node.text } : longSecret.read(node) ?? {};
		if (!source) throw node.error("the source is missing", "name a top-level secret");
		return {
			source,
			target: target ?? source
		};
	}
};
const platform = scalar((written, node) => {
	if (/^[a-z]+\/[a-z\d]+(\/v\d+)?$/.test(written)) return written;
	throw node.error(`"${written}" is not a platform`, "write it like linux/arm64");
});
const notPassed = unsupported("the build runs without it", "remove it, or build and push in an earlier step");
const notFresh = unsupported("a context that has not changed is not built", "pass --rebuild");
const keys = struct("build.", {
	context: carried(context),
	dockerfile: carried(text),
	dockerfile_inline: carried(text),
	target: carried(text),
	args: carried(pairs(argument)),
	labels: carried(pairs(exactText)),
	secrets: carried(listOf(secret$1)),
	ssh: carried(pairs(sshKey)),
	additional_contexts: carried(pairs(context)),
	cache_from: carried(listOf(text)),
	cache_to: carried(listOf(text)),
	network: carried(text),
	platforms: carried(listOf(platform)),
	entitlements: notPassed,
	extra_hosts: notPassed,
	isolation: notPassed,
	no_cache: notFresh,
	privileged: notPassed,
	provenance: notPassed,
	pull: notFresh,
	sbom: notPassed,
	shm_size: notPassed,
	tags: notPassed,
	ulimits: notPassed
});
function asMap(node) {
	return node.kind === "scalar" ? node.with(new Map([["context", node]])) : node;
}
const build = {
	...unread,
	keys: keys.keys,
	merge: (base, over) => keys.merge?.(asMap(base), asMap(over)) ?? over
};
function readBuild(node, dockerfile) {
	const written = asMap(node);
	const read = keys.read(withSshAsList(written)) ?? {};
	if (read.dockerfile && read.dockerfile_inline) throw node.error("it has both dockerfile and dockerfile_inline", "keep one");
	if (serviceOfContext(read.context ?? "") !== void 0) throw node.error("another service's image cannot be the context", "name it in additional_contexts");
	const { folder } = node.file;
	return {
		context: (0, node_path.resolve)(folder),
		dockerfile: dockerfile && text.read(dockerfile),
		...read,
		folder
	};
}
function withSshAsList(node) {
	const ssh = node.get("ssh");
	return ssh?.kind === "scalar" ? node.with(new Map(node.entries).set("ssh", ssh.with(itemsOf(ssh)))) : node;
}
var import_libraries = require_yaml.require_libraries();
function rebaseBuilds(text, from, to) {
	const documents = import_libraries.yaml().parseAllDocuments(text, {
		schema: "failsafe",
		merge: false,
		uniqueKeys: false
	});
	if (documents.some(({ errors }) => errors.length > 0)) return void 0;
	const rebase = (path) => {
		if (isRemoteContext(path) || (0, node_path.isAbsolute)(path) || path.startsWith("~")) return path;
		return `${(0, node_path.relative)(to, from).replaceAll(node_path.sep, "/").replaceAll("$", "$$$$")}/${path.replace(/^\.(\/|$)/, "")}`.replace(/\/$/, "");
	};
	for (const document of documents) for (const path of pathsIn(document)) {
		const [, name = "", written = ""] = /^([\w.-]+=)?(.*)$/s.exec(String(path.value)) ?? [];
		path.value = name + rebase(written);
	}
	return documents.map((one) => one.toString({
		lineWidth: 0,
		flowCollectionPadding: false
	})).join("");
}
function pathsIn(document) {
	const { isAlias, isMap, isScalar, isSeq } = import_libraries.yaml();
	const target = (node) => isAlias(node) ? node.resolve(document) : node;
	const valuesOf = (node) => {
		const found = target(node);
		if (isMap(found)) return found.items.map(({ value }) => target(value));
		return isSeq(found) ? found.items.map(target) : [];
	};
	const member = (map, key) => {
		if (!isMap(map)) return void 0;
		if (map.has(key)) return target(map.get(key, true));
		const merged = target(map.get("<<", true));
		return (isSeq(merged) ? valuesOf(merged) : [merged]).map((other) => member(other, key)).find(Boolean);
	};
	const contextOf = (build, service) => {
		if (!member(build, "context") && !member(service, "extends")) build.set("context", document.createNode("."));
		return member(build, "context");
	};
	const paths = valuesOf(member(document.contents, "services") ?? document.contents).flatMap((service) => {
		const build = member(service, "build");
		return isMap(build) ? [contextOf(build, service), ...valuesOf(member(build, "additional_contexts"))] : [build];
	});
	return new Set(paths.filter((path) => isScalar(path)).filter(({ value }) => value !== ""));
}
const DATABASE_FOLDERS = [
	/^\/var\/lib\/(postgresql|pgsql)(\/.+)?$/,
	/^\/var\/lib\/(mysql|mongo|mongodb|redis|valkey|clickhouse|cassandra|scylla|neo4j|arangodb3|etcd)(\/data)?$/,
	/^\/var\/lib\/(influxdb[23]?|rabbitmq|kafka|zookeeper|firebird|questdb)(\/data|\/mnesia)?$/,
	/^\/bitnami\/(postgresql|mysql|mariadb|mongodb|redis|valkey|cassandra|clickhouse|etcd|kafka|rabbitmq)(\/data)?$/,
	/^\/usr\/share\/(elasticsearch|opensearch)\/data$/,
	/^\/data\/(db|configdb)$/,
	/^\/(var\/opt\/mssql(\/data)?|opt\/couchdb\/data|opt\/oracle\/oradata|home\/postgres\/pgdata(\/data)?)$/,
	/^\/(cockroach\/cockroach-data|etcd-data|meili_data|qdrant\/storage)$/
];
const DATABASE_IMAGES = new Set([
	...[
		"postgres",
		"postgresql",
		"postgis",
		"pgvector",
		"pgvecto-rs",
		"timescaledb",
		"timescaledb-ha",
		"pgautoupgrade"
	],
	...[
		"mysql",
		"mysql-server",
		"mariadb",
		"percona",
		"percona-server",
		"mongo",
		"mongodb",
		"mongodb-community-server"
	],
	...[
		"redis",
		"redis-stack",
		"redis-stack-server",
		"valkey",
		"keydb",
		"dragonfly",
		"etcd",
		"cockroach",
		"couchdb"
	],
	...[
		"elasticsearch",
		"opensearch",
		"clickhouse",
		"clickhouse-server",
		"cassandra",
		"scylla",
		"influxdb",
		"neo4j"
	],
	...[
		"arangodb",
		"rethinkdb",
		"surrealdb",
		"meilisearch",
		"typesense",
		"qdrant",
		"rabbitmq",
		"kafka",
		"zookeeper"
	]
]);
const OTHER_FOLDERS = /^\/(etc|run|var\/run|tmp|dev|proc|sys|usr|opt)(\/|$)|^\/docker-entrypoint|\.\w+$/;
const OTHER_PURPOSES = /backup|dump|restore|import|export|conf|cert|ssl|tls|secret|logs?\b|init|script|seed|plugin/i;
const SERVER_PROGRAMS = /^(postgres|pg_resetwal|pg_upgrade|mysqld|mariadbd|mongod|(redis|valkey)-server)$/;
function databaseFoldersOf({ image = "", environment = {}, volumes = [] }) {
	const targets = volumes.filter(({ type, read_only }) => type !== "tmpfs" && !read_only).map(({ target }) => node_path.posix.resolve("/", target));
	const holdsPgData = (target) => `${environment.PGDATA}/`.startsWith(`${target}/`);
	const isUsual = (target) => DATABASE_FOLDERS.some((folder) => folder.test(target)) && !isForOtherFiles(target);
	const certain = targets.filter((target) => isUsual(target) || holdsPgData(target));
	if (certain.length > 0 || !databaseOf(image)) return certain;
	return targets.filter((target) => !OTHER_FOLDERS.test(target) && !OTHER_PURPOSES.test(target));
}
function isForOtherFiles(target) {
	return /\.[a-z]+$|\/(backups?|dumps?|certs?|logs?)$/i.test(target);
}
function databaseOf(image) {
	const name = node_path.posix.basename(image.replace(/@.*/, "")).replace(/:.*/, "");
	return DATABASE_IMAGES.has(name) ? name : void 0;
}
function isDatabaseServer(program) {
	return SERVER_PROGRAMS.test(node_path.posix.basename(program));
}
const NAMED_OWNERS = 20;
var Remarks = class {
	groups = new Map();
	owner;
	about(owner, work) {
		const outer = this.owner;
		this.owner = owner;
		try {
			return work();
		} finally {
			this.owner = outer;
		}
	}
	add(remark, place) {
		let group = this.groups.get(remark.message);
		if (!group) this.groups.set(remark.message, group = {
			remark,
			place: place(),
			owners: new Set()
		});
		if (this.owner !== void 0) group.owners.add(this.owner);
	}
	flush(report) {
		for (const { remark, place, owners } of joinSeries([...this.groups.values()])) {
			const { rule, message, hint, passesStrict, isCertain, namesAllOwners } = remark;
			report({
				rule,
				message: message + (owners.size ? ` (in ${require_start.firstOf([...owners], namesAllOwners ? 1e400 : NAMED_OWNERS)})` : ""),
				hint,
				place,
				...passesStrict && { passesStrict },
				...isCertain && { isCertain }
			});
		}
		this.groups.clear();
	}
};
function joinSeries(groups) {
	const members = new Map();
	for (const group of groups) {
		const series = group.remark.series?.of;
		if (series) members.set(series, [...members.get(series) ?? [], group]);
	}
	return groups.flatMap((group) => {
		const series = group.remark.series?.of;
		const all = series && members.get(series);
		if (!series || !all || all.length < series.from) return group;
		if (group !== all[0]) return [];
		const message = series.message(all.flatMap(({ remark }) => remark.series?.name ?? []));
		const owners = new Set(all.flatMap((member) => [...member.owners]));
		return {
			remark: {
				...group.remark,
				message,
				hint: series.hint
			},
			place: group.place,
			owners
		};
	});
}
function parseEnvFile(source, environment, report) {
	const remarks = new Remarks();
	const entries = readEnvEntries(source, "compose", (name) => variableOf(environment, name), remarks);
	if (report) remarks.flush(report);
	return Object.fromEntries(entries.flatMap(({ name, value }) => {
		const text = value?.text ?? variableOf(environment, name);
		return text === void 0 ? [] : [[name, text]];
	}));
}
const GAP = /(?:\s+|#.*)*/y;
const HEAD = /(?:export[ \t]+)?([^\s=:#'"]+)[ \t]*(?:([=:])|(?=#|$))/my;
const RAW_HEAD = /(?:export[ \t]+)?([^\s=]+)[ \t]*(?:(=)|$)/my;
const REST = /[^\n]*/y;
const QUOTED = /[ \t]*(?:'([^'\\]*(?:\\[^][^'\\]*)*)'|"([^"\\]*(?:\\[^][^"\\]*)*)")[ \t]*(?=#|$)/my;
const ESCAPES = {
	n: "\n",
	r: "\r",
	t: "	",
	"\"": "\"",
	"\\": "\\",
	$: "$$"
};
function readEnvEntries(source, syntax, valueOf, remarks) {
	const { text } = source;
	const entries = [];
	const earlier = new Map();
	let offset = 0;
	const take = (pattern) => {
		const match = matchAt(pattern, text, offset);
		offset += match?.[0].length ?? 0;
		return match;
	};
	const lookUp = (variable) => valueOf(variable) ?? earlier.get(variable);
	const withLiteralDollars = (written) => {
		if (syntax === "legacy") return written.replace(/\$(?!\{)/g, "$$$$");
		if (!source.holdsPasswords) return written;
		const doubled = (found, variable) => variable && lookUp(variable) === void 0 ? `$${found}` : found;
		return written.replace(/\$(?:\$|([A-Za-z_]\w*))/g, doubled);
	};
	for (take(GAP); offset < text.length; take(GAP)) {
		const start = offset;
		const error = (message, hint) => new require_start.ImkaError(message, {
			place: source.placeOf(start),
			hint
		});
		const [, name, separator] = take(syntax === "raw" || syntax === "stack" ? RAW_HEAD : HEAD) ?? [];
		if (!name) throw error("this line is not NAME=value", "start a comment with \"#\", and put no space in a name");
		const remark = (rule, message, hint) => remarks.add({
			rule,
			message,
			hint
		}, () => source.placeOf(start));
		const expand = (written) => substitute(withLiteralDollars(written), {
			valueOf: lookUp,
			error,
			onUnset() {
				const message = `the value of ${name} uses a variable that is not set, which is read as empty`;
				remark("unset-variable", message, "set the variable, or put the value in single quotes to keep its \"$\"");
			}
		});
		const readValue = () => {
			if (syntax === "raw") return asTyped(take(REST)?.[0] ?? "");
			const [, single, double] = take(QUOTED) ?? [];
			if (single !== void 0) return asTyped(single.replaceAll("\\'", "'"));
			if (double !== void 0) return expand(double.replace(/\\([^])/g, (all, key) => ESCAPES[key] ?? all));
			const line = take(REST)?.[0] ?? "";
			if (syntax === "stack") return asTyped(line);
			if (!/^\s*['"]/.test(line)) return expand(line.replace(/[ \t]#.*/, "").trim());
			throw error(`the value of ${name} does not end with the quote that starts it`, "put the whole value in quotes");
		};
		const valueStart = offset;
		const value = separator ? readValue() : null;
		if (value) earlier.set(name, value.text);
		entries.push({
			name,
			value,
			offset: start,
			written: text.slice(valueStart, offset)
		});
	}
	return entries;
}
const patterns = {
	...listOf(text),
	read: (node) => listOf(text).read(node) ?? []
};
const templating = struct("template.", {
	enabled: carried(boolean),
	white_list: carried(patterns),
	black_list: carried(patterns),
	drop_extension: carried(boolean)
});
const LIKELY_OCTAL = /^(?!504)[4-7][04-7][04-7]$/;
const mode = scalar((written, node) => {
	if (node.isQuoted || !/^[1-9]\d*$/.test(written)) return octalMode(written, node);
	const decimal = Number(written);
	if (decimal > 4095) throw node.error(`"${written}" is not a file mode`, "write it in octal, like 0440");
	if (LIKELY_OCTAL.test(written) || decimal > 511) {
		const message = `mode: ${written} is a decimal number, and gives the mode 0${decimal.toString(8)}`;
		node.remark("ambiguous-text", message, `write 0${written} for octal`);
	}
	return decimal;
});
function octalMode(written, node) {
	const digits = /^(?:0o?)?([0-7]{1,4})$/.exec(written)?.[1];
	if (digits) return parseInt(digits, 8);
	throw node.error(`"${written}" is not a file mode`, "write it in octal, like 0440");
}
function fileReferences(section) {
	const long = struct(`${section}.`, {
		type: translated(oneOf("imka"), "`imka`: `source` is a file or a folder of the frame"),
		source: carried(text),
		target: carried(text),
		uid: carried(text),
		gid: carried(text),
		mode: carried(mode, "`0440`, `'0440'` and `0o440` are octal"),
		template: translated(templating, "the rendered file")
	});
	function readLong(node) {
		const { type, source, target, uid, gid, mode, template } = long.read(node) ?? {};
		if (!source) throw node.error("the source is missing", `name one of the ${section}, or a path with type: imka`);
		if (template && !type) throw node.near("template").error("it needs type: imka", `add that, or move it to the top-level ${section}`);
		return compact({
			type,
			source: type ? (0, node_path.resolve)(node.file.folder, source) : source,
			target,
			uid,
			gid,
			mode,
			template
		});
	}
	const home = section === "secrets" ? "/run/secrets/" : "/";
	return keyedListOf({
		keys: long.keys,
		read: (node) => node.kind === "scalar" ? readShort$2(node) : readLong(node)
	}, ({ source, target = source }) => target.startsWith("/") ? target : home + target);
}
function readShort$2(node) {
	const written = node.text;
	if (!/[/:\\]/.test(written)) return written ? { source: written } : void 0;
	const [, source, target, digits] = /^((?:[a-z]:\\)?[^:]+)(?::([^:]+)(?::([^:]+))?)?$/i.exec(written) ?? [];
	if (!source) throw node.error(`"${written}" is not a name or a path`, "write it like ./app.conf:/etc/app.conf:0440");
	const mode = digits === void 0 ? void 0 : octalMode(digits, node);
	return compact({
		type: "imka",
		source: (0, node_path.resolve)(node.file.folder, source),
		target,
		mode
	});
}
const command = { read: (node) => node.kind === "scalar" ? splitWords(node) : node.items.map((item) => exactText.read(item) ?? "") };
const entrypoint = { read(node) {
	const words = command.read(node);
	return words?.length ? words : [""];
} };
const healthcheckKeys = struct("healthcheck.", {
	test: carried({ read(node) {
		if (node.kind === "scalar") return node.text ? ["CMD-SHELL", node.text] : void 0;
		const words = command.read(node) ?? [];
		if (words[0] !== void 0 && ![
			"CMD",
			"CMD-SHELL",
			"NONE"
		].includes(words[0])) node.remark("no-effect", "healthcheck.test: Docker runs no check unless the list starts with CMD or CMD-SHELL", "put CMD first");
		return words.length ? words : void 0;
	} }, "as a list"),
	interval: carried(duration),
	timeout: carried(duration),
	retries: carried(integer()),
	start_period: carried(duration),
	start_interval: carried(duration, "needs version 3.12"),
	disable: carried(flag)
});
const healthcheck = {
	...healthcheckKeys,
	read(node) {
		const check = healthcheckKeys.read(node);
		return check?.disable ? { disable: true } : check;
	}
};
const PIECE = /([ \t\r\n]+)|'([^']*)'|"([^"\\]*(?:\\[^][^"\\]*)*)"|\\([^])|([^ \t\r\n'"\\]+)/y;
function splitWords(node) {
	const { text } = node;
	const legacy = node.file.format === 1 || node.file.format === 2;
	const words = [];
	let word;
	for (let offset = 0; offset < text.length;) {
		if (!legacy && word === void 0 && text[offset] === "#") {
			node.remark("ambiguous-text", "command: a word that starts with \"#\" begins a comment, so the rest of its line is left out", "put the word in quotes, or remove the comment");
			offset = `${text}\n`.indexOf("\n", offset);
			continue;
		}
		const match = matchAt(PIECE, text, offset);
		if (!match) throw node.error("a quote is not closed, or a backslash ends the text", "write the words as a list");
		const [piece, space, single, double, escaped, bare] = match;
		offset += piece.length;
		if (bare?.includes("\u00A0")) node.remark("ambiguous-text", "command: a no-break space does not separate words", "type a plain space instead");
		if (space) {
			if (word !== void 0) words.push(word);
			word = void 0;
		} else word = (word ?? "") + (single ?? escaped ?? bare ?? double?.replace(legacy ? /\\(["\\])/g : /\\([^])/g, "$1"));
	}
	return word === void 0 ? words : [...words, word];
}
const QUOTES = "quotes around a value are removed, where docker stack deploy keeps them";
const AS_DOCKER = "remove \"version\" to read it as Compose does, or confirm with \"format: raw\"";
const AS_COMPOSE = "write the entry as { path: FILE } to confirm, and add \"format: raw\" to read it as Docker does";
function ambiguitiesOf(entries, syntax, source) {
	if (syntax !== "stack" && syntax !== "compose") return [];
	const found = new Map();
	for (const entry of entries) {
		const difference = syntax === "stack" ? inFormat3(entry) : withoutVersion(entry);
		if (!difference || found.has(difference.message)) continue;
		const message = `env_file ${source.name}: ${difference.message}`;
		const remark = {
			...difference,
			rule: "ambiguous-text",
			message,
			namesAllOwners: true
		};
		found.set(difference.message, {
			remark,
			place: source.placeOf(entry.offset)
		});
	}
	return [...found.values()];
}
function inFormat3({ written, value }) {
	if (!value) return void 0;
	if (value.text !== written) return {
		message: QUOTES,
		hint: "remove the quotes or \"version\", or keep them with \"format: raw\""
	};
	const kept = "as for docker stack deploy but not for Compose";
	if (/\$\{|\s#/.test(written)) return {
		message: `"\${" and " #" are part of a value, ${kept}`,
		hint: AS_DOCKER
	};
	if (!/\$[$A-Za-z_]/.test(written)) return void 0;
	return {
		message: `every "$" is part of a value, ${kept}`,
		hint: AS_DOCKER,
		passesStrict: true
	};
}
function withoutVersion({ written, value }) {
	if (!value || value.text === written.trim()) return void 0;
	return {
		message: /^\s*['"]/.test(written) ? QUOTES : "\"$\" is substituted and \" #\" starts a comment, as for Compose but not for docker stack deploy",
		hint: AS_COMPOSE,
		passesStrict: true
	};
}
const longEnvFile = struct("env_file.", {
	path: carried(path),
	required: carried(boolean),
	format: carried(oneOf("raw"))
});
const envFile = { read(node) {
	const written = node.kind === "scalar" ? { path: path.read(node) } : longEnvFile.read(node);
	if (node.kind === "map" && !node.get("path")) throw node.error("the path is missing", "name the file as path");
	return written?.path ? {
		...written,
		path: written.path,
		node
	} : void 0;
} };
var EnvFiles = class {
	reader;
	cache = new Map();
	constructor(reader) {
		this.reader = reader;
	}
	variablesOf(files) {
		return [...this.entriesOf(files, remarkAmbiguity)];
	}
	entriesOf(files, onAmbiguity) {
		const entries = new Map();
		mapAll(files, (file) => {
			const read = this.read(file, entries);
			for (const [name, node] of read.entries) entries.set(name, node);
			for (const ambiguity of read.ambiguities) onAmbiguity?.(file, ambiguity);
		});
		return entries;
	}
	read({ path, required, format, node }, earlier) {
		const { file } = node;
		const syntax = format ?? SYNTAXES[file.format];
		const cache = this.cache.get(file) ?? new Map();
		this.cache.set(file, cache);
		const cached = cache.get(syntax + path);
		if (cached) return cached;
		if (required === false && !this.reader.kindOf(path, node.place)) return {
			entries: [],
			ambiguities: []
		};
		const source = this.reader.readEnvFile(path, node.place, syntax === "raw");
		const valueOf = (name) => {
			const entry = earlier.get(name);
			return variableOf(file.environment, name) ?? (entry?.kind === "scalar" ? entry.text : void 0);
		};
		const inSource = {
			...file,
			text: source
		};
		const lines = readEnvEntries(source, syntax, valueOf, file.remarks);
		const read = {
			entries: lines.map((entry) => {
				const value = new Node(inSource, {
					kind: "scalar",
					text: "",
					plain: true,
					offset: entry.offset
				});
				return [entry.name, value.with(entry.value)];
			}),
			ambiguities: ambiguitiesOf(lines, syntax, source)
		};
		if (syntax === "raw" || !source.text.includes("$")) cache.set(syntax + path, read);
		return read;
	}
};
function environmentOf(fromFiles, own, service) {
	const nodes = new Map([...fromFiles, ...Object.entries(own)]);
	const values = mapAll(nodes, ([name, node]) => {
		if (!name) throw node.error("the name of a variable is empty", "give it a name");
		const given = node.kind === "null" ? inherit(name, node) : node;
		return given ? [[name, swarmText(given)]] : [];
	}).flat();
	return values.length ? from(service.near("environment").with(nodes), Object.fromEntries(values)) : void 0;
}
function remarkAmbiguity({ node }, { remark, place }) {
	if (node.kind === "scalar" || node.file.format === 3) node.file.remarks.add(remark, () => place);
}
const SYNTAXES = {
	1: "legacy",
	2: "legacy",
	3: "stack",
	specification: "compose"
};
const LEFT_OUT = {
	from: 2,
	message: (names) => `environment: ${names.length} variables have no value and are not set, so they are left out: ${names.join(", ")}`,
	hint: "set those that the services need, or write \"\" for an empty value"
};
function inherit(name, node) {
	const value = variableOf(node.file.environment, name);
	if (value !== void 0) return node.with(asValue(value));
	const message = `environment: ${name} has no value and is not set, so it is left out`;
	node.file.remarks.add({
		rule: "unset-variable",
		message,
		hint: "set the variable, or write \"\" for an empty value",
		series: {
			of: LEFT_OUT,
			name
		}
	}, () => node.place);
}
const PROPAGATIONS = [
	"private",
	"rprivate",
	"shared",
	"rshared",
	"slave",
	"rslave"
];
const CONSISTENCIES = [
	"cached",
	"delegated",
	"consistent"
];
const OPTIONS = [
	"ro",
	"rw",
	"nocopy",
	"z",
	"Z",
	...PROPAGATIONS,
	...CONSISTENCIES
];
const ABSOLUTE = /^([/\\]|[a-z]:([/\\]|$)|\{\{)/i;
const NO_RELABELLING = ["Swarm does not relabel files for SELinux", "label the path on each node with chcon"];
const longMount = struct("volumes.", {
	type: carried(oneOf("bind", "volume", "tmpfs", "npipe", "cluster")),
	source: carried(template, "a relative bind is reported as `relative-bind`, or [converted](#mounted-files)"),
	target: carried(template),
	read_only: carried(flag),
	consistency: carried(text),
	bind: carried(struct("volumes.bind.", {
		propagation: carried(oneOf(...PROPAGATIONS)),
		create_host_path: unsupported("Swarm does not create a missing path", "create it on each node"),
		selinux: unsupported(...NO_RELABELLING),
		recursive: unsupported("Swarm binds the mounts below the path too", void 0, /^enabled$/)
	})),
	volume: carried(struct("volumes.volume.", {
		nocopy: carried(flag),
		subpath: carried(text, "needs version 3.13"),
		labels: noEffect("a mount has no labels", "put them on the top-level volume")
	})),
	image: noEffect("it belongs to type: image, which a stack cannot mount"),
	tmpfs: carried(struct("volumes.tmpfs.", {
		size: carried(size),
		mode: unsupported("a stack file cannot set the mode of a tmpfs", "set it in the image's entrypoint")
	})),
	"x-imka": translated(struct("volumes.x-imka.", { convert: carried(oneOf("volume", "configs")) }), "what a relative bind is [converted](#mounted-files) to")
});
function mountPoint({ target }) {
	return target.replace(/(?<=.)\/+$/, "");
}
const mounts = keyedListOf({
	keys: longMount.keys,
	read: (node) => node.kind === "scalar" ? readShort$1(node) : readLong(node)
}, mountPoint);
function readLong(node) {
	if (node.get("type")?.text === "image") throw node.near("type").error("a stack cannot mount an image", "copy its files into the service's own image");
	const written = longMount.read(node) ?? {};
	const { source, target, type = typeOf(source) } = written;
	if (!target) throw node.error("the target is missing", "give the path in the container as target");
	if (type === "tmpfs" && source) throw node.error("a tmpfs has no source", "remove the source");
	if (type !== "tmpfs" && type !== "volume" && !source) throw node.error("the source is missing", "give a source");
	const mount = {
		...written,
		type,
		target
	};
	for (const options of [
		"bind",
		"volume",
		"tmpfs"
	]) {
		if (!mount[options] || options === type || options === "bind" && type === "npipe") continue;
		node.near(options).remark("no-effect", `volumes.${options}: it is not for a ${type} mount`, "remove the key");
		mount[options] = void 0;
	}
	return finish(mount, node, written["x-imka"]?.convert);
}
function readShort$1(node) {
	if (node.text === "") return void 0;
	const parts = splitAtColons(swarmText(node));
	const [source, target, options = ""] = parts.length === 1 ? [void 0, ...parts] : parts;
	if (source === "" || !target || parts.length > 3) throw node.error(`"${node.text}" is not a mount`, "write it like data:/var/lib/data or /srv/site:/site:ro");
	const mount = {
		type: typeOf(source),
		source,
		target
	};
	for (const option of options.split(",").filter(Boolean)) if (option === "ro" || option === "rw") mount.read_only = option === "ro" || void 0;
	else if (option === "nocopy" && mount.type === "volume") mount.volume = { nocopy: true };
	else if (PROPAGATIONS.includes(option) && mount.type === "bind") mount.bind = { propagation: option };
	else if (option === "z" || option === "Z") node.remark("unsupported-key", `volumes: ${NO_RELABELLING[0]}, as :z and :Z ask`, NO_RELABELLING[1]);
	else {
		const hint = !OPTIONS.includes(option) && require_start.didYouMean(option, OPTIONS) || "remove the option";
		node.remark("no-effect", `volumes: the option "${option}" means nothing to Swarm here`, hint);
	}
	return finish(mount, node);
}
function splitAtColons(written) {
	const parts = [];
	const pieces = written.split(":");
	for (let index = 0; index < pieces.length; index++) {
		const [piece = "", next = "", afterNext = ""] = pieces.slice(index, index + 3);
		const isPath = next.startsWith("\\") || next.startsWith("/") && (index > 0 || /^(\/|[a-z]$)/i.test(afterNext));
		parts.push(/^[a-z]$/i.test(piece) && isPath && afterNext !== "z" ? `${piece}:${pieces[++index]}` : piece);
	}
	return parts;
}
function typeOf(source) {
	return source && (ABSOLUTE.test(source) || /^[.~]/.test(source)) ? "bind" : "volume";
}
function finish({ type, source, target, read_only, consistency, bind, volume, tmpfs }, node, choice) {
	if (!ABSOLUTE.test(target)) node.remark("swarm-refuses", "volumes: the path in the container is not absolute", "start it with \"/\"");
	const bound = type === "bind" && source ? hostPath(source, node) : { source };
	const mount = compact({
		type,
		source: bound.source,
		target,
		read_only,
		consistency,
		bind,
		volume,
		tmpfs
	});
	if (bound.relative) relativeBinds.set(mount, {
		...bound.relative,
		choice
	});
	else if (choice) node.near("x-imka").remark("no-effect", "x-imka: only a relative bind is converted", "remove the key");
	return mount;
}
const relativeBinds = new WeakMap();
function hostPath(written, node) {
	const isAbsolute = ABSOLUTE.test(written);
	const usesPwd = /^\$\{?PWD\b/.test(node.near("source").spelling);
	if (isAbsolute && !usesPwd) return { source: written };
	const source = isAbsolute ? written : absolute(written, node, escapeBraces);
	const relativeTo = isAbsolute ? variableOf(node.file.environment, "PWD") : void 0;
	const path = written.startsWith("~") || isAbsolute && !relativeTo ? void 0 : literalOf(source);
	return {
		source,
		relative: {
			written,
			node,
			path: path && (0, node_path.resolve)(path),
			relativeTo
		}
	};
}
function remarkRelative({ node, path }) {
	const message = "volumes: a relative path becomes a path of the deploying machine, which the nodes may not have";
	const absolute = "or give an absolute path that each node has";
	if (path) {
		const hint = `pass --convert-binds to ship files as configs and keep data in named volumes, ${absolute}`;
		node.remark("relative-bind", message, hint);
	} else {
		const hint = `ship files as configs, keep data in a named volume, ${absolute}`;
		node.remark("relative-bind", `${message}, and this one cannot be converted`, hint);
	}
}
const TMPFS_DEFAULTS = [
	"",
	"rw",
	"noexec",
	"nosuid",
	"nodev"
];
const tmpfs = listOf(scalar((_, node) => {
	const [target = "", ...options] = swarmText(node).split(":");
	const mount = {
		type: "tmpfs",
		target
	};
	for (const option of options.join(":").split(",")) {
		const [name = "", value = ""] = option.split("=");
		if (name === "ro") mount.read_only = true;
		else if (name === "size" && !value.endsWith("%")) mount.tmpfs = { size: parseSize(value, node) };
		else if (!TMPFS_DEFAULTS.includes(name)) {
			const message = `tmpfs: a stack file cannot set the option "${name}", so the mount is made without it`;
			node.remark("unsupported-key", message, "use a volume with the driver_opts type: tmpfs, device: tmpfs and o");
		}
	}
	return from(node, finish(mount, node));
}));
const PROTOCOLS = [
	"tcp",
	"udp",
	"sctp"
];
const longPort = struct("ports.", {
	target: carried(text),
	published: carried(text),
	protocol: carried(oneOf(...PROTOCOLS)),
	mode: carried(oneOf("ingress", "host")),
	host_ip: translated(text, "left out; any but `0.0.0.0` and `::` is [reported or dropped](#ports)"),
	name: noEffect("a stack file gives ports no names"),
	app_protocol: noEffect("Swarm does not look at what a port carries")
});
const LOOPBACK = /^(127\.[\d.]+|\[?::1\]?|localhost)$/;
const bindings = new WeakMap();
const ports = {
	keys: longPort.keys,
	merge: append,
	read(node) {
		const all = mapAll(itemsOf(node), readItem).flat();
		return all.length ? all : void 0;
	}
};
function readItem(node) {
	const written = node.kind === "scalar" ? readShort(node) : longPort.read(node) ?? {};
	if (!written) return [];
	const expanded = expand(written, node).map((port) => from(node, port));
	const { host_ip: address, published, target, protocol = "tcp" } = written;
	if (address && ![
		"0.0.0.0",
		"::",
		"[::]"
	].includes(address)) {
		const binding = {
			node,
			name: `${published || target}/${protocol}`,
			isLoopback: LOOPBACK.test(address)
		};
		for (const port of expanded) bindings.set(port, binding);
	}
	return expanded;
}
function publishPorts(keys, dropsLoopback = false) {
	const unique = new Map();
	const dropped = new Set();
	for (const port of keys.ports ?? []) {
		const binding = bindings.get(port);
		if (binding?.isLoopback && dropsLoopback) {
			const message = `ports: the loopback port ${binding.name} is left out, since Swarm would open it to everyone`;
			binding.node.remark("dropped-port", message, "the stack's services still reach it; a proxy has to join their network");
			dropped.add(binding.node);
			continue;
		}
		if (binding) remarkAddress(binding);
		unique.set(`${port.published}:${port.target}/${port.protocol}`, port);
	}
	keys.ports = unique.size ? [...unique.values()] : void 0;
	return [...dropped];
}
function remarkAddress({ node, name, isLoopback }) {
	const fixes = [
		"drop the port: the stack's services reach it without",
		isLoopback && "--drop-loopback-ports drops every port of 127.0.0.1 and ::1",
		"to open this one to everyone, leave out its address"
	];
	const message = `ports: Swarm ignores the address, and opens the port ${name} to everyone`;
	node.remark("host-ip-port", message, fixes.filter(Boolean).join("\n"));
}
function readShort(node) {
	if (node.text === "") return void 0;
	const [mapping = "", ...protocol] = node.text.trim().split("/");
	const parts = mapping.split(":");
	const [target, published] = [parts.pop(), parts.pop()];
	if (/^[\d-]+$/.test(parts.join(":"))) throw node.error("there are three ports", "write it like \"8080:80\"");
	return {
		target,
		published,
		host_ip: parts.join(":"),
		protocol: choose(protocol.join("/") || "tcp", PROTOCOLS, node)
	};
}
function expand(written, node) {
	const { protocol = "tcp", mode = "ingress" } = written;
	if (!written.target) throw node.error("the container's port is missing", "write it like \"8080:80\", or give a target");
	const targets = rangeOf(written.target, node);
	const published = written.published && written.published !== "0" ? rangeOf(written.published, node) : [];
	if (targets.length === 1 && published.length > 1) {
		node.remark("approximated", "ports: Swarm publishes every port of the range, where Compose picks one for each container", "publish one port: Swarm spreads its connections over the replicas");
		return targets.flatMap((target) => published.map((port) => ({
			target,
			published: port,
			protocol,
			mode
		})));
	}
	if (published.length && published.length !== targets.length) throw node.error("the two ranges of ports differ in length", "write it like \"8000-8002:80-82\"");
	return targets.map((target, index) => compact({
		target,
		published: published[index],
		protocol,
		mode
	}));
}
function rangeOf(written, node) {
	const [, start, end = start] = /^(\d+)(?:-(\d+))?$/.exec(written) ?? [];
	const [first, last] = [Number(start), Number(end)];
	if (first >= 1 && first <= last && last <= 65535) return Array.from({ length: last - first + 1 }, (_, index) => first + index);
	throw node.error(`"${written}" is not a port or a range of ports`, "use numbers from 1 to 65535, like \"8080:80\"");
}
const rollout = (prefix) => struct(prefix, {
	parallelism: carried(integer()),
	delay: carried(duration),
	failure_action: carried(oneOf("continue", "pause", "rollback")),
	monitor: carried(duration),
	max_failure_ratio: carried(ratio),
	order: carried(oneOf("start-first", "stop-first"))
});
const noDevices = unsupported("Swarm hands no GPU or other device to a service this way", "advertise it in the node's daemon.json, and ask for it in deploy.resources.reservations.generic_resources");
const processes = { read: (node) => Math.max(integer(-1).read(node) ?? 0, 0) || void 0 };
const genericResource = struct("generic_resources.", { discrete_resource_spec: carried(struct("discrete_resource_spec.", {
	kind: carried(text),
	value: carried(integer())
})) });
const resources = struct("deploy.resources.", {
	limits: carried(struct("deploy.resources.limits.", {
		cpus: carried(cpus),
		memory: carried(memory),
		pids: carried(processes)
	})),
	reservations: carried(struct("deploy.resources.reservations.", {
		cpus: carried(cpus),
		memory: carried(memory),
		generic_resources: carried(listOf(genericResource)),
		devices: noDevices
	}))
});
const deploy = struct("deploy.", {
	mode: carried(oneOf("replicated", "global", "replicated-job", "global-job")),
	replicas: carried(integer()),
	endpoint_mode: carried(oneOf("vip", "dnsrr")),
	labels: carried(pairs(exactText)),
	placement: carried(struct("deploy.placement.", {
		constraints: carried(listOf({ read: readConstraint })),
		preferences: carried(listOf(struct("deploy.placement.preferences.", { spread: carried(text) }))),
		max_replicas_per_node: carried(integer())
	})),
	resources: carried(resources),
	restart_policy: carried(struct("deploy.restart_policy.", {
		condition: carried({ read: readCondition }),
		delay: carried(duration),
		max_attempts: carried(integer()),
		window: carried(duration)
	})),
	update_config: carried(rollout("deploy.update_config.")),
	rollback_config: carried(rollout("deploy.rollback_config."))
});
function readConstraint(node) {
	const constraint = text.read(node);
	if (constraint === void 0 || /[=!]=/.test(constraint)) return constraint;
	throw node.error(`"${constraint}" is not a constraint`, "compare with == or !=, as in node.role == manager");
}
function readCondition(node) {
	if (node.text === "always" || node.text === "unless-stopped") return "any";
	if (node.text === "on_failure") return "on-failure";
	return node.text === "no" ? "none" : oneOf("none", "on-failure", "any").read(node);
}
const staticAddress = unsupported("Swarm picks the address of each task", "reach the service by its name or an alias");
const macAddress = unsupported("Swarm picks the MAC address of each task");
const networkOrder = unsupported("Swarm decides the order of networks, and which one is the gateway");
const attachmentKeys = struct("networks.*.", {
	aliases: carried(listOf(text)),
	driver_opts: carried(mapOf(exactText), "needs version 3.13"),
	ipv4_address: staticAddress,
	ipv6_address: staticAddress,
	link_local_ips: staticAddress,
	mac_address: macAddress,
	interface_name: unsupported("Swarm names the interfaces"),
	priority: networkOrder,
	gw_priority: networkOrder
});
const attachment = {
	...attachmentKeys,
	read: (node) => attachmentKeys.read(node) ?? null
};
const loggingKeys = struct("logging.", {
	driver: carried(text),
	options: carried(mapOf(exactText))
});
const logging = {
	...loggingKeys,
	merge(base, over) {
		const [earlier, later] = [base.get("driver")?.text, over.get("driver")?.text];
		return earlier && later && earlier !== later ? over : merge(base, over, loggingKeys);
	}
};
const limit = scalar((written, node) => /^\d{17,20}$/.test(written) ? -1 : integer(-1).read(node));
const softAndHard = struct("ulimits.*.", {
	soft: carried(limit),
	hard: carried(limit)
});
const ulimit = { read(node) {
	if (node.kind !== "map") return limit.read(node);
	const { soft, hard } = softAndHard.read(node) ?? {};
	if (soft === void 0 || hard === void 0) throw node.error("a limit is missing", "give both soft and hard");
	return {
		soft,
		hard
	};
} };
function hostsOf$1(node) {
	if (node.kind !== "map") return itemsOf(node);
	return node.members.flatMap(([host, addresses]) => itemsOf(addresses).map((address) => address.with(asValue(`${host}=${address.text}`))));
}
const hostList = listOf(scalar((written, node) => {
	const [, host, address] = /^([^=:]+)[=:]\s*\[?(.*?)\]?$/.exec(written) ?? [];
	if (host) return `${host}:${address}`;
	throw node.error(`"${written}" is not a host and its address`, "write it like db:10.0.0.5");
}));
const extraHosts = {
	read: (node) => hostList.read(node.with(hostsOf$1(node))),
	merge(base, over) {
		const nameOf = (host) => host.text.split(/[=:]/)[0];
		const replaced = new Set(hostsOf$1(over).map(nameOf));
		return over.with([...hostsOf$1(base).filter((host) => !replaced.has(nameOf(host))), ...hostsOf$1(over)]);
	}
};
const noCpuTuning = unsupported("Swarm limits CPU only as a number of CPUs", "use cpus", /^0$/);
const noSwapTuning = unsupported("a stack file cannot tune swap, so Docker's default applies");
const noHostDevices = unsupported("Swarm gives a service no devices", "run this container outside the swarm");
const ownNamespace = (kind) => unsupported(`each task has its own ${kind} namespace`, void 0, /^private$/);
const daemonWide = (message) => unsupported(message, "set it for all containers in each node's daemon.json");
const noHooks = unsupported("Swarm runs no lifecycle hooks", "do the work in the image's entrypoint");
const composeOnly = noEffect("only the docker compose command uses it");
const serviceKeys = {
	image: carried(text),
	entrypoint: carried(entrypoint, "as a list; an empty one clears that of the image"),
	command: carried(command, "as a list"),
	working_dir: carried(text),
	user: carried(text),
	hostname: carried(template),
	environment: carried(pairs(unread), "as a map; a key without a value takes it from the environment"),
	labels: carried(pairs(exactText), "as a map"),
	ports: carried(ports, "in the long syntax, ranges spelt out and repeats dropped"),
	networks: carried(pairs(attachment), "as a map"),
	dns: carried(listOf(text)),
	dns_search: carried(listOf(text)),
	extra_hosts: carried(extraHosts),
	volumes: carried(mounts, "in the long syntax"),
	configs: carried(fileReferences("configs"), "also `type: imka` and `./path:/target[:mode]`"),
	secrets: carried(fileReferences("secrets"), "as `configs`"),
	healthcheck: carried(healthcheck),
	logging: carried(logging),
	cap_add: carried(listOf(text)),
	cap_drop: carried(listOf(text)),
	credential_spec: carried(struct("credential_spec.", {
		config: carried(text),
		file: carried(text),
		registry: carried(text)
	})),
	init: carried(boolean),
	isolation: carried(oneOf("default", "process", "hyperv")),
	oom_score_adj: carried(integer(-1e3, 1e3), "needs version 3.13"),
	read_only: carried(flag),
	stdin_open: carried(flag),
	stop_grace_period: carried(duration),
	stop_signal: carried(text),
	sysctls: carried(pairs(exactText), "as a map"),
	tty: carried(flag),
	ulimits: carried(mapOf(ulimit)),
	deploy: carried(deploy),
	build: translated(build, "an image that imka [builds and sends](build.md), beside `image` only under `--build`"),
	dockerfile: translated(unread, "`build.dockerfile`"),
	container_name: translated(text, "a [name](#names) of the service; Swarm names the containers itself"),
	cpu_period: translated(integer(), "with `cpu_quota`"),
	cpu_quota: translated(integer(-1), "`deploy.resources.limits.cpus`, as quota \u00F7 period"),
	cpus: translated(cpus, "`deploy.resources.limits.cpus`"),
	env_file: translated(listOf(envFile), "read into `environment`"),
	extends: translated(unread, "merged in, from this file or another"),
	label_file: translated(listOf(envFile), "read into `labels`"),
	links: translated(listOf(unread), "an alias of the linked service, on the networks that the two share"),
	log_driver: translated(text, "`logging.driver`"),
	log_opt: translated(mapOf(exactText), "`logging.options`"),
	mem_limit: translated(memory, "`deploy.resources.limits.memory`"),
	mem_reservation: translated(memory, "`deploy.resources.reservations.memory`"),
	net: translated(unread, "as `network_mode`"),
	network_mode: translated(unread, "see [Networks](#networks)"),
	pids_limit: translated(processes, "`deploy.resources.limits.pids`"),
	profiles: translated(listOf(text), "the service is left out unless `--profile` or `COMPOSE_PROFILES` names one of them"),
	restart: translated(unread, "`deploy.restart_policy`"),
	scale: translated(integer(), "`deploy.replicas`"),
	shm_size: translated(size, "a tmpfs mount on `/dev/shm`"),
	tmpfs: translated(tmpfs, "tmpfs mounts"),
	volume_driver: translated(text, "the `driver` of its anonymous volumes, and in format 1 of the named ones"),
	volumes_from: translated(listOf(unread), "the same mounts; an anonymous volume gets a name so that it is shared"),
	annotations: unsupported("Swarm passes no annotations to the runtime", "use labels"),
	attach: composeOnly,
	blkio_config: unsupported("Swarm does not limit disk I/O"),
	cgroup: ownNamespace("cgroup"),
	cgroup_parent: daemonWide("tasks run in the node's default cgroup"),
	cgroupns_mode: ownNamespace("cgroup"),
	cpu_count: noCpuTuning,
	cpu_percent: noCpuTuning,
	cpu_rt_period: noCpuTuning,
	cpu_rt_runtime: noCpuTuning,
	cpu_shares: noCpuTuning,
	cpuset: unsupported("Swarm does not pin a task to CPUs", "use cpus"),
	depends_on: translated(pairs(unread), "imka keeps [the order](no-downtime.md) itself."),
	develop: composeOnly,
	device_cgroup_rules: noHostDevices,
	devices: noHostDevices,
	dns_opt: daemonWide("a stack file cannot set resolver options"),
	domainname: unsupported("Swarm sets no domain name", "put the full name in hostname"),
	expose: noEffect("every port is open to the services on the same network", "a proxy that took its port from this key needs it in a label or a variable"),
	external_links: unsupported("Swarm does not link to containers", "join an external overlay network that both use"),
	gpus: noDevices,
	group_add: unsupported("a stack file cannot add groups", "set the main group with user: \"UID:GID\""),
	ipc: ownNamespace("IPC"),
	mac_address: macAddress,
	mem_swappiness: noSwapTuning,
	memswap_limit: noSwapTuning,
	models: unsupported("Swarm runs no models", "run the model as a service, and pass its address in environment"),
	oom_kill_disable: unsupported("a task that runs out of memory is killed"),
	pid: ownNamespace("process"),
	platform: unsupported("each node runs the image for its own platform", "add a constraint on node.platform.arch"),
	post_start: noHooks,
	pre_start: noHooks,
	pre_stop: noHooks,
	privileged: unsupported("the service runs without privileges", "list the capabilities that it needs in cap_add"),
	provider: composeOnly,
	pull_policy: noEffect("the nodes pull an image when they need it", "remove the key, and see --resolve-image"),
	pull_refresh_after: composeOnly,
	runtime: daemonWide("tasks use the node's default runtime"),
	security_opt: daemonWide("tasks run with the node's default security profile"),
	storage_opt: daemonWide("tasks use the node's default storage options"),
	use_api_socket: unsupported("the service gets no access to Docker's API", "mount /var/run/docker.sock"),
	userns_mode: daemonWide("tasks use the node's user namespace setting"),
	uts: ownNamespace("host name")
};
const service = struct("", serviceKeys);
const externalKeys = struct("external.", { name: translated(text, "`external: true` and `name`") });
const external = {
	keys: externalKeys.keys,
	read: (node) => node.kind === "map" ? externalKeys.read(node)?.name ?? true : flag.read(node)
};
const onlySubnet = unsupported("a stack file can set only the subnet", "create the network yourself, as external");
const pool = struct("ipam.config.", {
	subnet: carried(text),
	gateway: onlySubnet,
	ip_range: onlySubnet,
	aux_addresses: onlySubnet
});
const onlyIpv4 = "the networks of a stack have IPv4 addresses only";
const network = struct("", {
	name: carried(text),
	external: carried(external),
	driver: carried(text, "`bridge` becomes `overlay`"),
	driver_opts: carried(mapOf(exactText), "without those of the bridge driver, which are reported"),
	attachable: carried(boolean),
	internal: carried(boolean),
	labels: carried(pairs(exactText)),
	ipam: carried(struct("ipam.", {
		driver: carried(text),
		config: carried({
			...listOf(pool),
			merge: void 0
		}),
		options: onlySubnet
	})),
	enable_ipv4: unsupported(onlyIpv4, "create the network yourself, as external", /^true$/i),
	enable_ipv6: unsupported(onlyIpv4, "create the network yourself, as external")
});
const volume = struct("", {
	name: carried(template),
	external: carried(external),
	driver: carried(text),
	driver_opts: carried(mapOf(exactTemplate)),
	labels: carried(pairs(exactTemplate)),
	"x-imka": carried(struct("x-imka.", { protect: carried(boolean, "whether imka guards it as a database") }))
});
const fileKeys = {
	name: carried(text),
	external: carried(external),
	file: carried(path, "a file or a folder"),
	content: translated(exactText, "a file"),
	environment: translated(text, "a file that holds the value of this variable"),
	template: translated(templating, "the rendered file"),
	template_driver: carried(text),
	labels: carried(pairs(exactText))
};
const config = struct("", fileKeys);
const secret = struct("", {
	...fileKeys,
	driver: carried(text),
	driver_opts: carried(mapOf(exactText)),
	"x-imka": carried(struct("x-imka.", { generate: translated(integer(8, 4096), "so many random letters and digits, made once") }))
});
const section = (entry) => ({
	...mapOf(entry),
	...unread
});
const top = struct("", {
	version: translated(unread, "3.9, unless a key needs more"),
	name: noEffect("the stack is named after the deployment"),
	include: translated(unread, "merged in, with `path`, `project_directory` and `env_file`"),
	services: carried(section(service)),
	networks: carried(section(network)),
	volumes: carried(section(volume)),
	configs: carried(section(config)),
	secrets: carried(section(secret)),
	"x-imka": translated(unread, "its `url` is the export `url`"),
	models: unsupported("Swarm runs no models", "run the model as a service, and pass its address in environment")
});
let words;
function formatKeys() {
	const below = ({ keys = {} }) => Object.entries(keys).flatMap(([name, { shape }]) => [name, ...shape ? below(shape) : []]);
	return words ??= new Set(below(top));
}
function currentWorkspace(untrustedRoot) {
	return {
		locate: (path) => (0, node_path.resolve)(path),
		shownFrom: process.cwd(),
		untrustedRoot
	};
}
function isWithin(folder, path) {
	const way = (0, node_path.relative)(folder, path);
	return way.split(node_path.sep)[0] !== ".." && !(0, node_path.isAbsolute)(way);
}
function nearestFolder(path) {
	const statOf = wayTo((0, node_path.dirname)(path)).some(isCheckout) ? node_fs.lstatSync : node_fs.statSync;
	return (0, node_fs.existsSync)(path) && statOf(path).isDirectory() ? path : nearestFolder((0, node_path.dirname)(path));
}
function realPathOf(path) {
	const folder = nearestFolder((0, node_path.dirname)((0, node_path.resolve)(path)));
	return (0, node_path.join)((0, node_fs.realpathSync)(folder), (0, node_path.relative)(folder, (0, node_path.resolve)(path)));
}
function leadsInto(folder, path) {
	const top = require_files.destinationOf(folder);
	return wayTo(path).some((step) => isWithin(top, require_files.destinationOf(step)));
}
function checkoutOf(path, untrustedRoot) {
	if (leadsInto(untrustedRoot, path)) return untrustedRoot;
	return wayTo(path).find(isCheckout);
}
function readerFor({ shownFrom, untrustedRoot, redirect }, path, allowOutside, otherwise) {
	const fence = untrustedRoot === void 0 || allowOutside ? void 0 : checkoutOf(path, untrustedRoot) ?? otherwise;
	return fence ? new require_files.FrameFiles(shownFrom, fence) : new require_files.FrameFiles(shownFrom, void 0, redirect);
}
function isCheckout(folder) {
	return (0, node_fs.existsSync)((0, node_path.join)(folder, ".git"));
}
function wayTo(path) {
	return (0, node_path.dirname)(path) === path ? [path] : [...wayTo((0, node_path.dirname)(path)), path];
}
const SECRET_TEXT = /-----BEGIN [A-Z ]*PRIVATE KEY|ENC\[AES256_GCM,/;
const SECRET_PATH = /\/secrets\/|(\.env|\.key|htpasswd)$/;
const USUAL_NAMES = [
	/^\.env\.(?!.*(example|sample|template|dist)$)/,
	/^\.?(netrc|pgpass|npmrc|pypirc|s3cfg|git-credentials|erlang\.cookie|htdigest|shadow|kubeconfig)$/,
	/^(\.my\.cnf|acme\.json|auth\.json|rclone\.conf|wg\d+\.conf|userlist\.txt|users_database\.ya?ml)$/,
	/\.(p12|pfx|p8|jks|keystore|keytab|kdbx|ppk|ovpn|secret|token|pass|pw|pwd)$/,
	/(^|[-_.])(secrets?|credentials?|creds|passwords?|passwd|passphrase|pwfile|tokens?|(api|private|access)[-_]?keys?|keyfile)([-_][\w-]*)?(\.(txt|json|ya?ml|toml|ini|conf|cfg|cnf|properties|xml))?$/
];
const USUAL_PATH = /(^|\/)(\.?secrets?\/|\.docker\/config\.json$|\.kube\/config$)/;
function secretSignOf(file, data) {
	if (SECRET_TEXT.test(data)) return "plain";
	if (data.trim() === "") return void 0;
	if (SECRET_PATH.test(file.target) || SECRET_PATH.test((0, node_path.basename)(file.path))) return "plain";
	const isUsual = (path) => USUAL_PATH.test(path) || USUAL_NAMES.some((name) => name.test(node_path.posix.basename(path).toLowerCase()));
	return data.length <= require_start.limits.secretBytes && [file.source, file.target].some(isUsual) ? "usual" : void 0;
}
const DATABASE_FILE = new RegExp(String.raw`(^|/)(PG_VERSION|ibdata1|mysql\.ibd|aria_log_control|WiredTiger|dump\.rdb|appendonly\.aof[^/]*|` + String.raw`MANIFEST-\d{6}|node\.lock|influxd\.bolt|member/snap/db|\.minio\.sys/.*)$`);
const DATABASE_TARGET = /^\/(var\/lib\/(postgresql(\/.*)?|mysql|clickhouse|cassandra|influxdb2?|rabbitmq)|data\/db|usr\/share\/(elastic|open)search\/data)$/;
function inspectSource(reader, request) {
	const kind = reader.kindOf(request.path, request.place);
	if (!kind) return { kind: "missing" };
	if (kind === "file") return inspectFiles(reader, request, kind, [""]);
	const all = listFolder(reader, request);
	if (!all) return {
		kind: "refused",
		cause: "may not be read, as is usual for a database's own folder",
		isData: true
	};
	const paths = all.filter((path) => !request.isCovered(path));
	const isCut = all.length > require_start.limits.filesOfBind;
	if (!isCut && paths.every(require_start.isPlaceholder)) return { kind: "empty" };
	const marker = paths.find((path) => DATABASE_FILE.test(path));
	if (marker ?? DATABASE_TARGET.test(request.target)) return {
		kind: "refused",
		cause: `looks like a database's own folder: ${marker ? `it holds ${marker}` : `it is mounted on ${request.target}`}`,
		isData: true
	};
	if (isCut) return tooLarge(`it holds more than ${require_start.limits.filesOfBind} files`);
	return inspectFiles(reader, request, kind, paths);
}
function listFolder(reader, { path, place }) {
	try {
		return reader.list(path, place, require_start.limits.filesOfBind + 1);
	} catch (error) {
		if (require_start.codeOf(error) === "EACCES") return void 0;
		throw error;
	}
}
function inspectFiles(reader, request, kind, paths) {
	const files = [];
	let total = 0;
	for (const path of paths) {
		const file = (0, node_path.join)(request.path, path);
		const name = path || "it";
		const stats = reader.statOf(file, request.place);
		if (!stats?.isFile()) return {
			kind: "refused",
			cause: `cannot be shipped: ${name} is not a plain file`
		};
		const data = stats.size > require_start.limits.sourceBytes ? void 0 : reader.readAsStored(file, request.place).toString("latin1");
		if (request.writable && data?.startsWith("SQLite format 3\0")) return {
			kind: "refused",
			cause: `looks like a database's own: ${name} is an SQLite file`,
			isData: true
		};
		if (data === void 0 || stats.size > require_start.limits.configBytes) return tooLarge(`${name} has ${require_start.formatBytes(stats.size)}, and a config holds ${require_start.formatBytes(require_start.limits.configBytes)}`);
		total += stats.size;
		if (total > require_start.limits.bytesOfBind) return tooLarge(`it holds more than ${require_start.formatBytes(require_start.limits.bytesOfBind)}`);
		const names = {
			path: file,
			source: node_path.posix.join(request.written, path),
			target: node_path.posix.join(request.target, path)
		};
		files.push({
			path,
			mode: stats.mode & 493,
			secretSign: secretSignOf(names, data)
		});
	}
	return {
		kind,
		files
	};
}
function tooLarge(why) {
	return {
		kind: "refused",
		cause: `is too large to ship as configs: ${why}`
	};
}
var Binds = class {
	resources;
	folder;
	reader;
	conversions = [];
	volumes = new Map();
	chosenVolumes;
	constructor(drafts, resources, folder, reader) {
		this.resources = resources;
		this.folder = folder;
		this.reader = reader;
		const binds = drafts.flatMap(({ keys }) => keys.volumes ?? []).map((mount) => relativeBinds.get(mount));
		this.chosenVolumes = new Set(binds.flatMap((bind) => bind?.choice === "volume" ? [bind.path] : []));
	}
	convert(draft) {
		const { keys } = draft;
		const targets = targetsOf(draft);
		const mounts = mapAll(keys.volumes ?? [], (mount) => {
			const bind = relativeBinds.get(mount);
			if (!bind) return [mount];
			const { path } = bind;
			if (!this.reader || path === void 0) {
				remarkRelative(bind);
				return [mount];
			}
			const conversion = this.conversionOf(mount, {
				...bind,
				path
			}, targets, this.reader);
			this.conversions.push(conversion);
			if (conversion.configs?.length) keys.configs = [...keys.configs ?? [], ...conversion.configs];
			if (conversion.secrets?.length) keys.secrets = [...keys.secrets ?? [], ...conversion.secrets];
			return conversion.volume ?? [];
		}).flat();
		keys.volumes = mounts.length ? mounts : void 0;
	}
	conversionOf(mount, bind, targets, reader) {
		const node = originOf(mount) ?? bind.node;
		const target = mountPoint(mount);
		const asVolume = (why, hint) => ({
			node,
			volume: from(node, this.volumeFor(mount, bind, why, hint))
		});
		if (bind.choice !== "configs" && this.chosenVolumes.has(bind.path)) {
			if (reader.kindOf(bind.path, node.place) !== "file") return asVolume("has \"convert: volume\"");
			throw bind.node.error(`${bind.written} is a file, and a volume is a folder`, "mount the folder that holds it");
		}
		const deeper = targets.filter((other) => other.startsWith(`${target}/`));
		const isCovered = (path) => deeper.some((other) => `${target}/${path}/`.startsWith(`${other}/`));
		const source = inspectSource(reader, {
			path: bind.path,
			written: bind.relativeTo ? (0, node_path.relative)(bind.relativeTo, bind.path) : bind.written,
			target,
			writable: !mount.read_only,
			isCovered,
			place: node.place
		});
		if (source.kind === "refused") throw refusal(mount, bind, source);
		if (!("files" in source)) {
			const cause = source.kind === "missing" ? "does not exist" : "holds no files";
			if (bind.choice) throw bind.node.error(`${bind.written} ${cause}`, "put files there, or write \"convert: volume\"");
			return asVolume(cause, source.kind === "missing" ? hintForMissing(bind.path) : void 0);
		}
		const losesWrites = source.kind === "folder" && !mount.read_only && !bind.choice;
		remarkShipped(mount, bind, source, losesWrites);
		const formerVolume = losesWrites ? this.formerVolumeOf(mount, bind) : void 0;
		const referenceTo = ({ path, mode }) => from(node, {
			type: "imka",
			source: (0, node_path.join)(bind.path, path),
			target: node_path.posix.join(target, path),
			mode
		});
		const [first] = source.files;
		const isUniform = deeper.length === 0 && source.files.every((file) => !file.secretSign && file.mode === first?.mode);
		if (first && isUniform) return {
			node,
			configs: [referenceTo({
				...first,
				path: ""
			})],
			formerVolume
		};
		return {
			node,
			configs: source.files.filter((file) => !file.secretSign).map(referenceTo),
			secrets: source.files.filter((file) => file.secretSign).map(referenceTo),
			usualSecrets: source.files.filter((file) => file.secretSign === "usual").map(({ path }) => (0, node_path.join)(bind.path, path)),
			formerVolume
		};
	}
	formerVolumeOf(mount, bind) {
		const key = this.keyFor(bind);
		return {
			key,
			message: `volumes: ${bind.written} now holds files, so configs would take the place of the volume "${key}" and its data`,
			hint: `to keep the volume, write ${lineFor(mount, bind, "volume")}\nto ship the files instead, write that with "convert: configs"`
		};
	}
	volumeFor({ target, read_only }, bind, cause, hint) {
		const { path, written, node } = bind;
		const key = this.volumes.get(path) ?? this.keyFor(bind);
		this.volumes.set(path, key);
		this.resources.volumes.set(key, {});
		const message = `volumes: ${written} ${cause}, so it becomes the named volume "${key}", which starts empty`;
		node.remark("converted-bind", message, hint ?? "copy data that you have elsewhere into the volume");
		for (const [other, otherKey] of this.volumes) {
			if (other === path || !(isWithin(other, path) || isWithin(path, other))) continue;
			const apart = `volumes: "${otherKey}" and "${key}" share no files, though one folder was inside the other`;
			node.remark("converted-bind", apart, "mount one named volume in both places, with volume.subpath");
		}
		return compact({
			type: "volume",
			source: key,
			target,
			read_only
		});
	}
	keyFor({ path, relativeTo = this.folder }) {
		const way = (0, node_path.relative)(relativeTo, path).replaceAll("\\", "/");
		const key = way.replace(/[^A-Za-z0-9_]+/g, "-").replace(/^[-_]+|[-_]+$/g, "") || "files";
		if (!this.resources.volumes.has(key)) return key;
		return `${key}-${(0, node_crypto.createHash)("sha256").update(way).digest("hex").slice(0, 6)}`;
	}
};
function hintForMissing(path) {
	const looksLikeFile = /^\.[a-z]{2,}$/i.test((0, node_path.extname)(path));
	return require_start.similarFile(path) ?? (looksLikeFile ? "a volume is a folder: if this should be a file, create it first" : void 0);
}
function targetsOf({ keys }) {
	const pathsOf = (home, references = []) => references.map(({ source, target = source }) => node_path.posix.resolve(home, target));
	return [
		...(keys.volumes ?? []).map(mountPoint),
		...pathsOf("/", keys.configs),
		...pathsOf("/run/secrets", keys.secrets)
	];
}
function lineFor({ target }, { written }, choice) {
	const scalar = (text) => /^[\w./-]+$/.test(text) ? text : JSON.stringify(text);
	return `{ type: bind, source: ${scalar(written)}, target: ${scalar(target)}, x-imka: { convert: ${choice} } }`;
}
function remarkShipped(mount, bind, { kind, files }, losesWrites) {
	const { written, node } = bind;
	const secrets = files.filter((file) => file.secretSign).length;
	const counted = (amount, noun) => amount ? [require_start.count(amount, noun)] : [];
	const message = [
		`volumes: ${written} is shipped as ${[...counted(files.length - secrets, "config"), ...counted(secrets, "secret")].join(" and ")}, ${losesWrites ? `so new files in ${mount.target} are lost at the next restart` : "read-only"}`,
		kind === "folder" && "the folder itself is the image's, with the files that it has there",
		files.some(({ mode }) => !(mode & 4)) && "the mode of a file lets only root read it"
	].filter(Boolean).join("; ");
	if (losesWrites) {
		const hint = `if the service writes there, make it a volume: ${lineFor(mount, bind, "volume")}\nif it only reads, add ":ro"`;
		node.remark("lost-writes", message, hint);
	} else if (mount.read_only || bind.choice) node.remark("converted-bind", message, "to accept this, pass --allow converted-bind");
	else node.remark("converted-bind", message, "if the service writes there, use a named volume instead");
}
function refusal(mount, bind, { cause, isData }) {
	const absolute = "bind an absolute path, and place the service on the node that has it";
	const choices = isData ? `mount a named volume and restore a dump into it, or ${absolute}` : `put the files in the image, mount a named volume and copy them there, or ${absolute}`;
	const forFolder = `for a folder, this gives an empty volume: ${lineFor(mount, bind, "volume")}`;
	return bind.node.error(`${bind.written} ${cause}`, `${choices}\n${forFolder}`);
}
function readResources(root, environment, errors) {
	const files = (shape) => (node) => checkSource(readEntry(shape, node), node, environment);
	const section = (key, read) => readSection(root.get(key), errors, (node) => errors.attempt(() => read(node)) ?? { external: true });
	return {
		networks: section("networks", (node) => toOverlay(readEntry(network, node), node)),
		volumes: section("volumes", (node) => locateDevice(readEntry(volume, node), node)),
		configs: section("configs", files(config)),
		secrets: section("secrets", files(secret))
	};
}
function readSection(section, errors, read) {
	const entries = new Map();
	for (const [name, node] of errors.attempt(() => section?.members) ?? []) {
		if (!/^[\w.-]+$/.test(name)) {
			errors.note(node.error("this is not a valid name", "use letters, digits, \"-\" and \"_\""));
			continue;
		}
		const entry = errors.attempt(() => node.file.remarks.about(name, () => read(node, name)));
		if (entry) entries.set(name, entry);
	}
	return entries;
}
function undeclared(section, name, resources, node) {
	const hint = require_start.didYouMean(name, resources[section].keys()) ?? `add it to the top-level "${section}"`;
	return node.error(`the ${section.slice(0, -1)} "${name}" is not declared`, hint);
}
function freeName(wanted, taken) {
	let name = wanted;
	for (let count = 2; taken.has(name); count++) name = `${wanted}-${count}`;
	return name;
}
function readEntry(shape, node) {
	const { external, ...rest } = shape.read(node) ?? {};
	if (!external) return rest;
	const name = external === true ? rest.name : external;
	if (rest.name && rest.name !== name) throw node.error("name and external.name differ", "keep only name");
	const { "x-imka": own, ...settings } = rest;
	for (const key of Object.keys(settings).filter((key) => key !== "name")) node.near(key).remark("no-effect", `${key}: what is external is used as it is`, "remove the key, or \"external\"");
	return compact({
		external: true,
		name,
		"x-imka": own
	});
}
function toOverlay(entry, node) {
	const { driver = "overlay" } = entry;
	if (driver === "host") return {
		external: true,
		name: "host"
	};
	if (driver === "macvlan" || driver === "ipvlan") {
		const message = `driver: on Swarm, a ${driver} network takes its parent and addresses from each node`;
		node.near("driver").remark("approximated", message, "create it with --config-from, and mark it as external");
	}
	if (driver !== "bridge" && driver !== "overlay") return entry;
	const options = Object.entries(entry.driver_opts ?? {});
	const kept = options.filter(([name]) => !name.startsWith("com.docker.network.bridge."));
	if (kept.length < options.length) node.near("driver_opts").remark("unsupported-key", "driver_opts: the network becomes an overlay, so the options of the bridge driver are left out", "remove them");
	return compact({
		...entry,
		driver: entry.driver && "overlay",
		driver_opts: kept.length ? Object.fromEntries(kept) : void 0
	});
}
function locateDevice(entry, node) {
	const { driver = "local", driver_opts: options } = entry;
	if (driver !== "local" || !options?.device || !/\br?bind\b/.test(options.o ?? "")) return entry;
	const { source, relative } = hostPath(options.device, node.near("driver_opts", "device"));
	if (relative) remarkRelative({
		...relative,
		path: void 0
	});
	return {
		...entry,
		driver_opts: {
			...options,
			device: source
		}
	};
}
function checkSource(entry, node, environment) {
	if (entry["x-imka"]?.generate) return checkGenerated(entry, node);
	if (entry.external) return entry;
	const sources = [
		"file",
		"content",
		"environment",
		"driver"
	].filter((key) => entry[key] !== void 0);
	if (sources.length === 0) {
		const generated = node.get("x-imka") ? ", or, for a secret, \"x-imka: { generate: 32 }\"" : "";
		throw node.error("it has no content", `give one of file, content, environment and external${generated}`);
	}
	if (sources.length > 1) throw node.error(`it has both ${sources.join(" and ")}`, "keep one");
	if (entry.environment === void 0) return entry;
	const content = variableOf(node.near("environment").file.environment, entry.environment);
	if (content === variableOf(environment, entry.environment)) return entry;
	return compact({
		...entry,
		environment: void 0,
		content
	});
}
function checkGenerated(entry, node) {
	const others = Object.keys(entry).filter((key) => key !== "x-imka" && key !== "labels");
	const other = others.find((key) => key !== "name") ?? others[0];
	if (!other) return entry;
	const hint = other === "name" ? "remove it: each stack has its own, which imka names" : "keep one";
	throw node.near(other).error(`a generated secret cannot have ${other}`, hint);
}
function checkFileReferences({ keys, node }, resources) {
	mapAll(["configs", "secrets"], (section) => mapAll(keys[section] ?? [], (reference) => {
		if (reference.type || resources[section].has(reference.source)) return;
		throw undeclared(section, reference.source, resources, originOf(reference) ?? node);
	}));
	const credentials = keys.credential_spec?.config;
	if (credentials && !resources.configs.has(credentials)) throw undeclared("configs", credentials, resources, node.near("credential_spec", "config"));
}
const LONGEST_WAIT = nanosecondsOf("60s");
function checkData(draft, all, resources) {
	const { keys, node } = draft;
	const writable = (keys.volumes ?? []).filter(({ read_only }) => !read_only);
	for (const mount of writable.filter(({ type, source }) => type === "volume" && !source)) {
		const message = `volumes: the anonymous volume on ${mount.target} is empty after every update or restart`;
		const hint = `give it a name, as in data:${mount.target}, and declare that under "volumes"; or use tmpfs for scratch files`;
		(originOf(mount) ?? node).remark("anonymous-volume", message, hint);
	}
	if (keys.deploy?.mode?.endsWith("-job")) return;
	const { update_config, rollback_config, mode, replicas = 1 } = keys.deploy ?? {};
	const startsFirst = Object.entries({
		update_config,
		rollback_config
	}).filter(([, config]) => config?.order === "start-first");
	const outlastsSwarm = (mode === "global" || replicas > 1) && nanosecondsOf(keys.stop_grace_period ?? "0s") > LONGEST_WAIT;
	if (startsFirst.length === 0 && !outlastsSwarm) return;
	const lasting = writable.filter((mount) => outlivesTask(mount, resources));
	const guarded = lasting.filter((mount) => isProtected(mount, all, resources));
	const shared = guarded.length > 0 ? guarded : lasting.filter(({ type }) => type === "volume");
	if (shared.length === 0) return;
	const damage = `the old and the new task write to the volume ${[...new Set(shared.map(({ source }) => `"${source}"`))].join(", ")} at once`;
	for (const [config] of startsFirst) {
		const order = node.near("deploy", config, "order");
		const [message, isCertain] = [`deploy.${config}: with start-first, ${damage}`, guarded.length > 0];
		const hint = isCertain ? "use order: stop-first" : "use order: stop-first, unless the program is made to share its files";
		order.file.remarks.add({
			rule: "two-writers",
			message,
			hint,
			isCertain
		}, () => order.place);
	}
	if (outlastsSwarm) {
		const message = `stop_grace_period: Swarm waits only 60s for each old task, and after that ${damage}`;
		node.near("stop_grace_period").remark("two-writers", message, "make sure that the program stops within 60s");
	}
}
function outlivesTask({ type, source }, { volumes }) {
	if (type === "bind") return true;
	const volume = type === "volume" && source !== void 0 ? volumes.get(source) : void 0;
	return volume !== void 0 && volume.driver_opts?.type !== "tmpfs" && !/\.Task\.(ID|Name)\b/.test(volume.name ?? "");
}
function isProtected({ type, source = "" }, all, { volumes }) {
	const keepsDatabaseThere = ({ keys, environment }) => {
		const folders = databaseFoldersOf({
			...keys,
			environment
		});
		return keys.volumes?.some((mount) => mount.source === source && folders.includes(node_path.posix.resolve("/", mount.target)));
	};
	return (type === "volume" ? volumes.get(source)?.["x-imka"]?.protect : void 0) ?? all.some(keepsDatabaseThere);
}
const conditions = new Map([
	["service_started", "started"],
	["service_healthy", "healthy"],
	["service_completed_successfully", "completed"]
]);
const dependencyKeys = [
	"condition",
	"restart",
	"required"
];
function readStartOrder(drafts, services) {
	const written = [...drafts.values()].flatMap((draft) => Object.entries(draft.keys.depends_on ?? {}).flatMap(([name, node]) => {
		const other = drafts.get(name);
		if (other) return readDependency(draft.name, other.name, node);
		reportMissing(draft.name, name, node, services);
		return [];
	}));
	const ending = new Set(written.filter(({ condition }) => condition === "completed").map(({ on }) => on));
	const awaited = [...drafts.values()].filter(({ name }) => ending.has(name)).map(({ name, keys }) => ({
		service: name,
		retries: keys.deploy?.restart_policy !== void 0
	}));
	return {
		dependencies: withoutCycles(written, drafts),
		awaited
	};
}
function keepAwaitedDone(drafts, { awaited }) {
	for (const { name, keys } of drafts.values()) if (awaited.some(({ service, retries }) => service === name && !retries) && !keys.deploy?.mode?.endsWith("-job")) keys.deploy = {
		...keys.deploy,
		restart_policy: { condition: "on-failure" }
	};
}
function readDependency(service, on, node) {
	const unclear = (at, cause, hint) => at.remark("unclear-dependency", `depends_on: ${service} on ${on}: ${cause}`, hint);
	if (node.kind !== "map" && !node.isEmpty) unclear(node, "expected a map", "write \"condition: \u2026\" under its name");
	for (const [key, member] of node.kind === "map" ? node.entries : []) {
		if (dependencyKeys.includes(key) || key.startsWith("x-")) continue;
		unclear(member, `"${key}" is left out`, require_start.didYouMean(key, dependencyKeys) ?? `use ${dependencyKeys.join(", ")}`);
	}
	const word = node.get("condition")?.text ?? "service_started";
	const condition = conditions.get(word);
	if (!condition) {
		const hint = require_start.didYouMean(word, conditions.keys()) ?? `use ${[...conditions.keys()].join(", ")}`;
		unclear(node.near("condition"), `"${word}" is no condition, so only the start is waited for`, hint);
	}
	return compact({
		service,
		on,
		condition: condition ?? "started",
		restart: switchOf(node, "restart") === true || void 0,
		optional: switchOf(node, "required") === false || void 0
	});
}
function switchOf(node, key) {
	const word = node.get(key)?.text;
	return word ? /^(true|yes|y|on)$/i.test(word) : void 0;
}
function reportMissing(service, name, node, services) {
	const isOptional = switchOf(node, "required") === false;
	const isLeftOut = services.get(name) !== void 0;
	const message = `depends_on: ${service} starts without ${name}, which ${isOptional ? "is not required, and " : ""}${isLeftOut ? "a profile leaves out" : "the stack does not have"}`;
	const hint = isLeftOut ? `enable a profile of ${name} with --profile, or remove the dependency` : require_start.didYouMean(name, services.entries.keys()) ?? "remove the dependency";
	node.remark(isOptional ? "optional-dependency" : "missing-dependency", message, hint);
}
function withoutCycles(written, drafts) {
	const direct = new Map();
	for (const { service, on } of written) direct.set(service, [...direct.get(service) ?? [], on]);
	const reached = new Map([...direct.keys()].map((name) => [name, reachableFrom(name, direct)]));
	let dependencies = written;
	const handled = new Set();
	for (const { name, node } of drafts.values()) {
		if (handled.has(name) || !reached.get(name)?.has(name)) continue;
		const others = [...reached.get(name) ?? []].filter((other) => other !== name && reached.get(other)?.has(name));
		const cycle = [name, ...others];
		for (const member of cycle) handled.add(member);
		const message = others.length ? `depends_on: ${cycle.join(", ")} depend on each other in a cycle, so they start together` : `depends_on: ${name} depends on itself, a cycle that is left out`;
		node.near("depends_on").remark("dependency-cycle", message, "remove one of the dependencies");
		dependencies = dependencies.flatMap((dependency) => {
			if (!cycle.includes(dependency.service)) return [dependency];
			if (cycle.includes(dependency.on)) return [];
			return cycle.map((service) => service === dependency.service ? dependency : compact({
				...dependency,
				service,
				restart: void 0
			}));
		});
	}
	return dependencies;
}
function reachableFrom(start, direct) {
	const reached = new Set(direct.get(start));
	for (const name of reached) for (const next of direct.get(name) ?? []) reached.add(next);
	return reached;
}
const REFUSED_TOP_KEYS = ["name", "include"];
const REFUSED_KEYS = /^(extends|profiles|volumes_from|volume_driver|scale|platform|pull_policy|develop|cpu.*|mem.*)$/;
function suitsDocker(documents) {
	const isRefused = (service) => service.kind === "map" && ([...service.entries.keys()].some((key) => REFUSED_KEYS.test(key)) || service.get("depends_on")?.kind === "map");
	return documents.every((document) => (document.file.format === 3 || document.file.format === "specification") && !REFUSED_TOP_KEYS.some((key) => document.get(key)) && !document.get("services")?.members.some(([, service]) => isRefused(service)));
}
const IGNORED_KEYS = [
	"network_mode",
	"tmpfs",
	"shm_size",
	"links",
	"restart"
];
function remarkIgnoredKeys({ node }) {
	for (const key of IGNORED_KEYS) {
		const member = node.get(key);
		if (member?.file.format !== 3 || member.isEmpty || !changesService(key, member, node)) continue;
		const message = `${key}: it takes effect, though docker stack deploy ignores it`;
		member.remark("unlike-docker", message, "a service that Docker has deployed will change; one that ran under Compose needs the key");
	}
}
function changesService(key, member, service) {
	if (key === "network_mode") return !service.get("networks") && !["bridge", "default"].includes(member.text);
	if (key === "links") return itemsOf(member).some((link) => link.text.includes(":"));
	if (key === "restart") return member.text === "no" && !service.get("deploy")?.get("restart_policy");
	return true;
}
function watchVariables(variables, names) {
	const used = new Set();
	const environment = { ...variables };
	for (const name of names) {
		const get = () => {
			used.add(name);
			return variables[name];
		};
		Object.defineProperty(environment, name, {
			get,
			enumerable: true
		});
	}
	return {
		environment,
		used
	};
}
function remarkDotEnv(root, names) {
	if (names.length === 0) return;
	const message = `.env supplies ${names.join(", ")}, though docker stack deploy does not read that file`;
	root.remark("unlike-docker", message, "name the file with --env-file if the stack needs them");
}
function remarkDockerMerge(documents, drafts) {
	for (const [index, over] of documents.entries()) {
		const earlier = documents.slice(0, index);
		if (earlier.some(({ file }) => file.text === over.file.text)) {
			const message = "this document takes effect, though docker stack deploy reads only the first of a file";
			if (over.file.format === 3) over.remark("unlike-docker", message, "join the documents, or remove this one");
			continue;
		}
		for (const base of earlier) compareDocuments(base, over, drafts);
	}
}
function compareDocuments(base, over, drafts) {
	const { remarks } = over.file;
	for (const [name, before, after] of shared(base.get("services"), over.get("services"))) remarks.about(name, () => {
		compareServices(before, after);
		comparePorts(after, drafts.get(name));
	});
	for (const section of [
		"networks",
		"volumes",
		"configs",
		"secrets"
	]) for (const [name, before, after] of shared(base.get(section), over.get(section))) {
		if (before.kind !== "map" || before.members.every(([key]) => after.get(key))) continue;
		remarks.about(name, () => remark(after, section, "the earlier keys of the entry stay", "drops them"));
	}
}
const RESETTABLE = [
	"tty",
	"init",
	"read_only",
	"stdin_open",
	"user",
	"working_dir",
	"hostname",
	"stop_signal"
];
function compareServices(base, over) {
	const isOff = (node) => node.kind === "scalar" && /^(false|no|off|)$/i.test(node.spelling);
	for (const [key, before, after] of shared(base, over)) {
		if (RESETTABLE.includes(key) && isOff(after) && !isOff(before)) remark(after, key, "the later file turns it off", "keeps the earlier value");
		if (key === "healthcheck" && before.get("test") && after.get("test")) remark(after.near("test"), "healthcheck.test", "the later test replaces the earlier", "joins the two");
		if (key === "extra_hosts" && hostsOf(after).some((host) => hostsOf(before).includes(host))) remark(after, key, "a host's later address replaces the earlier", "keeps both");
		if ((key === "configs" || key === "secrets") && isRetargeted(before, after)) remark(after, key, "a source is mounted at both targets", "keeps only the later");
		if (key === "networks" && shared(asMap$1(before), asMap$1(after)).some(([, ...both]) => both.every(hasAliases))) remark(after, key, "the aliases of both files stay", "keeps only the later");
	}
}
function comparePorts(over, draft) {
	const ports = draft?.keys.ports ?? [];
	if (new Set(ports.map(({ published }) => published)).size === ports.length) return;
	remark(over.near("ports"), "ports", "all ports stay", "keeps one for each published number");
}
function hasAliases(attachment) {
	return attachment.get("aliases") !== void 0;
}
function hostsOf(node) {
	if (node.kind === "map") return [...node.entries.keys()];
	return itemsOf(node).map((item) => item.spelling.replace(/[=:].*/s, ""));
}
function isRetargeted(before, after) {
	const referencesOf = (list) => itemsOf(list).map((item) => ({
		source: item.near("source").spelling,
		target: item.get("target")?.spelling
	}));
	const earlier = referencesOf(before);
	return referencesOf(after).some(({ source, target }) => earlier.some((other) => other.source === source && other.target !== target));
}
function shared(base, over) {
	if (base?.kind !== "map" || over?.kind !== "map") return [];
	return over.members.flatMap(([key, after]) => {
		const before = base.get(key);
		return before && !after.mergeTag ? [[
			key,
			before,
			after
		]] : [];
	});
}
function remark(node, key, ours, dockers) {
	const message = `${key}: ${ours}, as in Compose, where docker stack deploy ${dockers}`;
	node.remark("unlike-docker", message, "put !override before the later value, and give there all that should stay");
}
const SWARM_KEYS = [
	"mode",
	"placement",
	"update_config",
	"rollback_config",
	"restart_policy",
	"endpoint_mode",
	"labels"
];
const COMPOSE_KEYS = [
	"container_name",
	"build",
	"profiles",
	"extends",
	"volumes_from",
	"mem_limit"
];
function isForCompose(root, { isFrame, convertBinds }) {
	const services = membersOf$1(root, "services");
	if (services.some((service) => SWARM_KEYS.some((key) => service.get("deploy")?.get(key))) || membersOf$1(root, "networks").some((network) => network.get("driver")?.spelling === "overlay")) return false;
	if (convertBinds || services.some(hasHabitOfCompose)) return true;
	return !isFrame && root.file.format !== 3 && !services.some((service) => service.get("deploy"));
}
function hasHabitOfCompose(service) {
	const restart = service.get("restart")?.spelling ?? "";
	return ["always", "unless-stopped"].includes(restart) || COMPOSE_KEYS.some((key) => service.get(key));
}
function membersOf$1(root, section) {
	const node = root.get(section);
	return node?.kind === "map" ? [...node.entries.values()] : [];
}
const SYSTEM_PATH = new RegExp(String.raw`^/((proc|sys|dev|run|var/run|boot|usr|lib|var/lib/docker|var/log/journal|etc/ssl)(/.*)?|` + String.raw`etc/(localtime|timezone|passwd|group|hosts|hostname|machine-id|os-release|resolv\.conf)|` + String.raw`etc|home|media|mnt|opt|root|srv|tmp|var|var/log|)$`);
function remarkHostPaths({ keys }) {
	for (const mount of keys.volumes ?? []) {
		const { type, source = "" } = mount;
		const node = originOf(mount);
		if (type !== "bind" || node?.kind !== "scalar" || relativeBinds.has(mount)) continue;
		if (SYSTEM_PATH.test(mountPoint({
			type,
			target: source
		})) || source.endsWith(".sock")) continue;
		const series = {
			of: HOST_PATHS,
			name: source
		};
		const remark = {
			rule: "missing-host-path",
			message: HOST_PATHS.message([source]),
			hint: HOST_PATHS.hint
		};
		node.file.remarks.add({
			...remark,
			series
		}, () => node.place);
	}
}
const HOST_PATHS = {
	from: 2,
	message: (paths) => `volumes: Swarm does not create a missing path as Compose does, and starts no task without ${paths.join(", ")}`,
	hint: "create it on each node that may run the service, or use a named volume"
};
const PORTS_THAT_ASK_WHO = [
	21,
	22,
	25,
	53,
	110,
	143,
	443,
	465,
	514,
	587,
	601,
	993,
	995,
	5060,
	5061,
	6514
];
function remarkClientAddress({ keys }) {
	const asksWho = ({ published, target, protocol }) => protocol === "udp" || PORTS_THAT_ASK_WHO.includes(published ?? 0) || PORTS_THAT_ASK_WHO.includes(target);
	const ports = (keys.ports ?? []).filter((port) => port.published && asksWho(port) && !originOf(port)?.get("mode"));
	const [first] = ports;
	if (!first) return;
	const names = ports.map(({ published, protocol }) => `${published}/${protocol}`);
	const listed = names.length > 8 ? `${names.slice(0, 8).join(", ")} and more` : names.join(", ");
	const { target, published, protocol } = first;
	originOf(first)?.remark("client-address", `ports: on ${listed} the service sees an address of Swarm's routing mesh, and not the client's address`, `if it needs that, write each port like { target: ${target}, published: ${published}, protocol: ${protocol}, mode: host }`);
}
function remarkLateNames({ name, keys, node }, drafts, { dependencies, awaited }) {
	if (keys.deploy?.restart_policy?.condition === "none" && !keys.ports && !keys.healthcheck && (keys.command ?? keys.entrypoint) || awaited.some(({ service }) => service === name)) return;
	const isChecked = ({ keys: { healthcheck } }) => healthcheck?.test && healthcheck.test[0] !== "NONE";
	for (const { service, on, condition } of dependencies) {
		if (service !== name || condition !== "started" || !drafts.some((other) => other.name === on && isChecked(other))) continue;
		node.near("depends_on").remark("late-name", `depends_on: the name ${on} does not resolve until its health check has passed, and the service starts before that`, `unless it tries again by itself, write "${on}: { condition: service_healthy }"`);
	}
}
function remarkClosedNetworks(drafts, { networks }, section) {
	const reachesDocker = ({ keys }) => keys.volumes?.some(({ source = "" }) => node_path.posix.basename(source) === "docker.sock");
	const starter = drafts.find(reachesDocker);
	if (!starter) return;
	const words = drafts.flatMap(({ keys, environment = {} }) => [...keys.command ?? [], ...Object.values(environment)]).flatMap((text) => text.split(/[^\w.-]+/));
	for (const key of new Set(drafts.flatMap(({ keys }) => Object.keys(keys.networks ?? { default: null })))) {
		const { name, external, attachable } = networks.get(key) ?? {};
		const isKnownOutside = name !== void 0 || words.some((word) => word.endsWith(`_${key}`));
		if (external || attachable !== void 0 || !isKnownOutside) continue;
		(section.get(key) ?? starter.node).remark("closed-network", `networks: a container that ${starter.name} starts through Docker's socket cannot join ${name ?? key}, as it could under Compose`, `if one has to, give the network ${key} "attachable: true" before it is first deployed`);
	}
}
var Networking = class {
	drafts;
	resources;
	constructor(drafts, resources) {
		this.drafts = drafts;
		this.resources = resources;
	}
	join(draft) {
		const { keys, node } = draft;
		mapAll(Object.keys(keys.networks ?? {}), (name) => {
			if (name === "default" || this.resources.networks.has(name)) return;
			const networks = asMap$1(node.near("networks"));
			throw undeclared("networks", name, this.resources, networks.entries.get(name) ?? networks);
		});
		const mode = modeOf(draft);
		if (!mode) return;
		if (keys.networks) {
			mode.remark("unsupported-key", "network_mode: the service has \"networks\" too, which win", "keep one of the two");
			return;
		}
		keys.networks = Object.fromEntries(this.networksFor(draft, []).map((name) => [name, null]));
		if (keys.ports && this.namesOf(draft).some((name) => this.isHost(name))) {
			node.near("ports").remark("no-effect", "ports: on the host's network a service listens on the node itself, so nothing is published", "remove the ports");
			keys.ports = void 0;
		}
	}
	rename(draft, taken) {
		const { name, node } = draft;
		if (!name.includes(".")) return;
		draft.name = freeName(name.replaceAll(".", "-"), taken);
		taken.set(draft.name, draft);
		for (const network of this.namesOf(draft)) if (!this.isHost(network)) addAlias(draft, network, name);
		node.remark("approximated", "Swarm takes no dots in the name of a service, so they become \"-\", and the old name an alias", "rename the service");
	}
	renameNetworks(section) {
		const { networks } = this.resources;
		for (const [key, network] of [...networks]) {
			if (network.external || !(network.name ?? key).includes(".")) continue;
			const message = `Swarm takes no dots in the name of a network, so those of ${network.name ?? key} become "-"`;
			section.near(key, "name").remark("approximated", message, "rename the network, also where a label names it");
			if (network.name) {
				const taken = new Map([...networks.values()].map((other) => [other.name ?? "", other]));
				network.name = freeName(network.name.replaceAll(".", "-"), taken);
			} else this.rekey(key, freeName(key.replaceAll(".", "-"), networks), network);
		}
	}
	rekey(old, key, network) {
		this.resources.networks.delete(old);
		this.resources.networks.set(key, network);
		for (const { keys } of this.drafts.values()) {
			if (!keys.networks || !Object.hasOwn(keys.networks, old)) continue;
			const attachments = Object.entries(keys.networks);
			keys.networks = Object.fromEntries(attachments.map(([name, value]) => [name === old ? key : name, value]));
		}
	}
	networksFor(draft, trail) {
		const mode = modeOf(draft);
		if (!mode || draft.keys.networks) return this.namesOf(draft);
		const key = draft.keys.network_mode ? "network_mode" : "net";
		if (mode.text === "bridge" || mode.text === "default") return ["default"];
		if (mode.text === "none") {
			const message = `${key}: every service on Swarm has a network, so it gets an internal one of its own`;
			mode.remark("approximated", message, "declare such a network, and name it in \"networks\"");
			return [this.declare(`${draft.name}-isolated`, { internal: true })];
		}
		const peerName = /^(?:service|container):(.*)/.exec(mode.text)?.[1];
		if (peerName === void 0) return [this.declare(mode.text, {
			external: true,
			name: networkNameOf(mode)
		})];
		mode.remark("unsupported-key", `${key}: tasks cannot share a network stack, so localhost does not reach the other container, nor is traffic routed through it`, "reach the other service by its name, or run both programs in one container");
		const peer = this.drafts.get(peerName);
		return peer && !trail.includes(peer) ? this.networksFor(peer, [...trail, draft]) : ["default"];
	}
	declare(wanted, network) {
		const { networks } = this.resources;
		const key = wanted.replace(/[^\w-]/g, "-");
		const existing = networks.get(key);
		if (existing?.external && network.external && (existing.name ?? key) === network.name) return key;
		const name = freeName(key, networks);
		networks.set(name, network);
		return name;
	}
	namesOf({ keys }) {
		return keys.networks ? Object.keys(keys.networks) : ["default"];
	}
	isHost(key) {
		const network = this.resources.networks.get(key);
		return network?.external === true && (network.name ?? key) === "host";
	}
};
function addAlias({ keys }, network, alias) {
	const attachments = keys.networks ?? { default: null };
	const aliases = [...new Set([...attachments[network]?.aliases ?? [], alias])];
	keys.networks = {
		...attachments,
		[network]: {
			...attachments[network],
			aliases
		}
	};
}
function networkNameOf(mode) {
	const name = mode.text;
	const hint = require_start.didYouMean(name, [
		"host",
		"bridge",
		"none"
	]);
	if (!/^[a-z\d][\w.-]*$/i.test(name)) throw mode.error(`"${name}" is not a network mode`, hint ?? "use host, bridge, none or the name of a network");
	if (hint) mode.remark("ambiguous-text", `network_mode: "${name}" is taken for an external network`, hint);
	return name;
}
function modeOf({ keys }) {
	const mode = keys.network_mode ?? keys.net;
	return mode?.text ? mode : void 0;
}
var Links = class {
	drafts;
	networking;
	links = [];
	constructor(drafts, networking) {
		this.drafts = drafts;
		this.networking = networking;
	}
	read(client) {
		for (const node of client.keys.links ?? []) {
			const [name = "", alias = name] = node.text.split(":");
			const target = this.drafts.get(name);
			if (!target) {
				const hint = require_start.didYouMean(name, this.drafts.keys()) ?? "remove the link, or enable the profile of that service";
				node.remark("no-effect", `links: the stack has no service "${name}"`, hint);
				continue;
			}
			if (node.file.format === 1) node.remark("approximated", "links: Swarm sets no variables like DB_PORT_5432_TCP_ADDR, as the links of format 1 did", "reach the service by its name, and set what else is needed yourself");
			if (this.drafts.get(alias)?.keys.network_mode?.text === `service:${name}`) continue;
			const networks = this.sharedBy(client, target);
			if (networks.length === 0) node.remark("unsupported-key", "links: the two services share no overlay network", "put both on one");
			else if (alias !== name) this.links.push({
				client,
				target,
				alias,
				networks,
				node
			});
		}
	}
	giveAliases() {
		const ownNetworks = new Map();
		for (const link of this.links) {
			const { client, target, alias, networks } = link;
			if (!this.isContested(link)) {
				for (const network of networks) addAlias(target, network, alias);
				this.remarkBystanders(link);
				continue;
			}
			const key = `${target.name}:${alias}`;
			const network = ownNetworks.get(key) ?? this.networking.declare(`${target.name}-as-${alias}`, { internal: true });
			ownNetworks.set(key, network);
			client.keys.networks = {
				...client.keys.networks ?? { default: null },
				[network]: null
			};
			addAlias(target, network, alias);
			const message = `links: "${alias}" means several services, so each gets an internal network for that alias`;
			link.node.remark("approximated", message, "reach each service by its own name");
		}
		mapAll(this.links, (link) => this.checkUnambiguous(link));
	}
	remarkBystanders({ target, alias, networks, node }) {
		const hasLink = (draft) => this.links.some((link) => link.client === draft && link.alias === alias);
		const isNear = (draft) => this.networking.namesOf(draft).some((name) => networks.includes(name));
		if ([...this.drafts.values()].every((draft) => hasLink(draft) || !isNear(draft))) return;
		const message = `links: on Swarm "${alias}" means ${target.name} to every service on its network, also without a link`;
		node.remark("wider-alias", message, "if one of them needs that name for something else, choose another alias");
	}
	isContested({ target, alias, networks }) {
		return this.links.some((other) => other.alias === alias && other.target !== target && other.networks.some((name) => networks.includes(name)));
	}
	checkUnambiguous({ client, target, alias, node }) {
		const rivals = this.links.filter((link) => link.alias === alias).map((link) => link.target);
		for (const other of new Set([this.drafts.get(alias), ...rivals])) {
			if (!other || other === target) continue;
			const answers = (network) => other.name === alias || other.keys.networks?.[network]?.aliases?.includes(alias);
			if (!this.sharedBy(client, other).some(answers)) continue;
			const message = `on Swarm an alias holds for a whole network, where "${alias}" already means ${other.name}`;
			throw node.error(message, `use another alias, or reach the service as ${target.name}`);
		}
	}
	sharedBy(one, other) {
		const { networking } = this;
		return networking.namesOf(one).filter((name) => networking.namesOf(other).includes(name) && !networking.isHost(name));
	}
};
function nodeAt(path, file, root) {
	let node = root;
	let data = file;
	let lost = false;
	for (const step of path) {
		data = Array.isArray(data) ? data[Number(step)] : require_json.isObject(data) ? data[step] : void 0;
		const next = (typeof data === "object" && data ? originOf(data) : void 0) ?? (lost ? void 0 : childOf(node, step));
		lost = !next;
		node = next ?? node;
	}
	return node;
}
function childOf(node, step) {
	if (node.kind === "map") return node.entries.get(String(step));
	return node.kind === "list" && typeof step === "number" ? node.items[step] : void 0;
}
const IMAGE = /^([\w.-]+(:\d+)?\/|\[[\da-f:]+\](:\d+)?\/)?[a-z\d][a-z\d._/-]*(:\w[\w.-]*)?(@\w+:[\da-f]{32,})?$/;
const CONSTRAINT = /^\s*[a-z_][\w.-]+\s*[=!]=\s*(?=\S)[\w\s:.*()?+[\]\\^$|/-]+$/i;
var ManagerChecks = class {
	resources;
	publishers = new Map();
	constructor(resources) {
		this.resources = resources;
	}
	checkService(draft) {
		const { keys, node } = draft;
		if (keys.image && !fits(IMAGE, keys.image)) refuse(node.near("image"), "image: this is not the name of an image", "write it like registry/name:tag, with the name in lower case, and check its variables");
		for (const port of keys.ports ?? []) this.checkPort(port, draft);
		checkDeploy(draft);
		for (const key of [
			"interval",
			"timeout",
			"start_period",
			"start_interval"
		]) {
			const length = nanosecondsOf(keys.healthcheck?.[key] ?? "0s");
			if (length === 0 || length >= nanosecondsOf("1ms")) continue;
			refuse(node.near("healthcheck", key), `healthcheck.${key}: Swarm takes no time below 1ms`, "check the unit");
		}
		if (Object.keys(keys.credential_spec ?? {}).length > 1) refuse(node.near("credential_spec"), "credential_spec: it has several sources", "keep one");
		checkAddresses(draft);
		this.checkAttachments(draft);
	}
	checkNetworks(section, drafts) {
		const used = new Set(drafts.flatMap(({ keys }) => Object.keys(keys.networks ?? { default: null })));
		for (const [key, { ipam }] of this.resources.networks) {
			if ((used.has(key) && Array.isArray(ipam?.config) ? ipam.config.filter(require_json.isObject) : []).every(({ subnet }) => typeof subnet !== "string" || require_subnet.parseSubnet(subnet) || require_secret.holdsPlaceholder(subnet))) continue;
			refuse(section.near(key, "ipam"), `ipam: a subnet of ${key} is not valid`, "write it like 10.1.0.0/24");
		}
	}
	checkAttachments({ keys, node }) {
		const attached = Object.keys(keys.networks ?? {});
		const externals = attached.flatMap((key) => {
			const network = this.resources.networks.get(key);
			return network?.external ? network.name ?? key : [];
		});
		if (externals.includes("ingress")) refuse(node.near("networks"), "networks: no service may join the ingress network", "publish a port instead");
		if (externals.includes("host") && attached.length > 1) refuse(node.near("networks"), "networks: a service on the host's network can join no other", "leave the host network, and publish ports with mode: host");
	}
	checkPort(port, { name, keys, node }) {
		const place = originOf(port) ?? node;
		if (port.mode === "ingress" && keys.deploy?.endpoint_mode === "dnsrr") refuse(place, "ports: the routing mesh cannot serve a service with endpoint_mode: dnsrr", "give the port mode: host");
		if (port.published === void 0) return;
		const label = `${port.published}/${port.protocol}`;
		const earlier = this.publishers.get(label) ?? [];
		this.publishers.set(label, [...earlier, {
			service: name,
			port
		}]);
		const rival = earlier.find((other) => other.service === name || other.port.mode === "ingress" || port.mode === "ingress");
		if (!rival) return;
		refuse(place, `ports: ${rival.service} already publishes the port ${label}`, "publish another port; the lists of several files add up, and \"ports: !override\" replaces the earlier");
	}
};
function checkDeploy({ keys: { deploy = {} }, node }) {
	if ([deploy.resources?.limits?.cpus, deploy.resources?.reservations?.cpus].map(Number).some((amount) => amount > 0 && amount < .001)) refuse(node.near("deploy", "resources"), "cpus: Swarm takes no amount below 0.001", "raise it");
	if (deploy.placement?.constraints?.some((constraint) => !fits(CONSTRAINT, constraint))) refuse(node.near("deploy", "placement", "constraints"), "constraints: Swarm cannot read one of them", "write it like node.labels.zone == east, without quotes around the value, and check its variables");
}
function checkAddresses({ keys, node }) {
	const isAddress = (text) => (0, node_net.isIP)(text) !== 0 || require_secret.holdsPlaceholder(text);
	if (keys.dns?.some((server) => !isAddress(server))) refuse(node.near("dns"), "dns: a server is not an IP address", "give its address");
	if ((keys.extra_hosts ?? []).map((entry) => entry.slice(entry.indexOf(":") + 1)).some((address) => address !== "host-gateway" && !isAddress(address))) refuse(node.near("extra_hosts"), "extra_hosts: a host has no IP address", "give one, or host-gateway");
}
function fits(pattern, text) {
	return pattern.test(text) || require_secret.holdsPlaceholder(text);
}
function refuse(node, message, hint) {
	node.remark("swarm-refuses", message, hint);
}
const SET_UP_NAME = /(^|[-_.])(init|initiali[sz]er?|set-?up|bootstrap|seed(er)?|migrat(e|ions?|or)|provision(er)?|configurator|install(er)?|create-?\w*|fixtures|permissions|chown)($|[-_.])/i;
const ENDING_PROGRAM = /^(true|exit|echo|printf|cp|mv|rm|ln|mkdir|touch|chown|chmod|sed|tar|curl|wget|mc|psql|mysql|mariadb|mongosh|redis-cli|kafka-topics(\.sh)?|openssl)$/;
const ENDING_TASK = /^(db:)?(migrate|seed|prepare|collectstatic|createsuperuser)$/;
const SHELL = /^(ba|a|da)?sh$/;
const KEEPS_RUNNING = /\b(sleep|wait|tail -[fF]|crond?|httpd|serve|server|start|worker|daemon)\b/;
const ENDLESS_LOOP = /\bwhile (true|:|sleep)/;
function remarkOneShot(draft, company) {
	const { keys, node } = draft;
	if (keys.deploy?.restart_policy || keys.deploy?.mode?.endsWith("-job") || !seemsToEnd(draft, company)) return;
	node.remark("one-shot", "the service seems to run once and end, but without \"restart\" Swarm starts it again and again", "add restart: \"no\" to it, or restart: always if it keeps running");
}
function seemsToEnd({ name, keys, node }, { order, isForCompose, hasRestarts }) {
	const awaitedAs = order.dependencies.filter(({ on }) => on === name).map(({ condition }) => condition);
	if (node.get("ports") || node.get("expose") || awaitedAs.includes("healthy")) return false;
	const words = [...keys.entrypoint ?? [], ...keys.command ?? []];
	const last = lastCommandOf(words);
	if (ENDLESS_LOOP.test(words.join(" "))) return false;
	if (ENDING_PROGRAM.test(last[0] ?? "")) return true;
	if (KEEPS_RUNNING.test(last.join(" "))) return false;
	if (last.some((word) => ENDING_TASK.test(word))) return true;
	const isLeftWithoutRestart = hasRestarts && words.length > 0 && awaitedAs.length === 0 && !keys.healthcheck?.test;
	return isForCompose && (SET_UP_NAME.test(name) || isLeftWithoutRestart);
}
function lastCommandOf(words) {
	const named = ([program = "", ...rest]) => [program.replace(/.*\//, ""), ...rest];
	const [program = "", option = "", script] = named(words);
	if (!SHELL.test(program) || !/^-\w*c$/.test(option) || script === void 0) return named(words);
	return named((script.split(/&&|[;\n]/).filter((command) => command.trim()).at(-1) ?? "").trim().split(/\s+/));
}
var Profiles = class {
	flags;
	chosen;
	known = new Set();
	constructor(flags, environment) {
		this.flags = flags;
		const fromVariable = () => (variableOf(environment, "COMPOSE_PROFILES") ?? "").split(",").map((name) => name.trim());
		this.chosen = flags.length ? flags : fromVariable().filter(Boolean);
	}
	enable(service) {
		const own = itemsOf(service.get("profiles")).flatMap((item) => item.text || []);
		for (const profile of own) this.known.add(profile);
		return own.length === 0 || this.chosen.some((profile) => profile === "*" || own.includes(profile));
	}
	check(services, enabled) {
		const { known } = this;
		const choose = known.size ? `give --profile one of ${[...known].join(", ")}` : "leave out --profile";
		for (const profile of this.chosen.filter((profile) => profile !== "*" && !known.has(profile))) {
			const similar = require_start.didYouMean(profile, known);
			if (this.flags.length) services.remark("profiles", `no service has the profile "${profile}"`, similar ?? choose);
			else if (known.size) {
				const hint = similar ?? `the profiles are ${[...known].join(", ")}`;
				services.remark("compose-setting", "COMPOSE_PROFILES names a profile that no service has", hint);
			}
		}
		if (enabled === 0 && known.size) services.remark("profiles", "every service needs a profile that is off", choose);
	}
};
function readDocuments(text, setting, format = "specification") {
	return require_yaml.parseYaml(text).map((yaml) => {
		const rootAs = (format) => new Node({
			...setting,
			text,
			format
		}, yaml);
		const root = rootAs(formatOf(rootAs(format), yaml));
		if (root.file.format !== 1) return root;
		const services = root.members.filter(([name, node]) => !name.startsWith("x-") && !isVersion(name, node));
		return root.with(new Map([["services", root.with(new Map(services))]]));
	});
}
function isVersion(name, node) {
	return name === "version" && node.kind !== "map";
}
function formatOf(root, yaml) {
	if (yaml.kind !== "map") throw root.error("this is not a Compose file", "it should be a map with the key \"services\"");
	const version = root.get("version");
	const written = version?.kind === "scalar" ? version.text : "";
	const [, number = "", suffix = "v1"] = /^(.*?)(?:-?imka\/(.*))?$/s.exec(written) ?? [];
	if (version && suffix !== "v1") throw version.error(`imka/${suffix} is not known`, "use -imka/v1, or upgrade imka");
	if (/^2(\.|$)/.test(number)) return 2;
	if (/^3(\.|$)/.test(number)) return 3;
	if (!(root.entries.has("services") && root.get("services")?.get("image")?.kind !== "scalar") && root.members.some(isService)) return 1;
	return root.file.format === 1 ? "specification" : root.file.format;
}
function isService([name, node]) {
	if (name.startsWith("x-") || node.kind !== "map") return false;
	if (Object.hasOwn(top.keys ?? {}, name)) return node.get("image")?.kind === "scalar";
	return [...node.entries].some(([key, value]) => Object.hasOwn(serviceKeys, key) && !value.get("image"));
}
function overlay(base, over) {
	if (base?.kind !== "map" || base.isAbsent || over.kind !== "map" || over.mergeTag) return over;
	const isRoot = !over.parent;
	if (over.entries.size === 0 && !isRoot) return over;
	const entries = new Map(base.entries);
	for (const [key, node] of over.entries) if (!isRoot || node.kind !== "null" || node.mergeTag) entries.set(key, overlay(entries.get(key), node));
	return over.with(entries);
}
const longExtends = struct("extends.", {
	service: carried(text),
	file: carried(path)
});
var Extensions = class {
	reader;
	unfollowed;
	files = new Map();
	extended = new Map();
	constructor(reader, unfollowed) {
		this.reader = reader;
		this.unfollowed = unfollowed;
	}
	resolve(document, outer) {
		const services = document.get("services");
		if (!services) return document;
		const scope = [document, ...outer];
		const resolved = mapAll(services.entries, ([name, node]) => [name, this.extend(node, scope, [])]);
		return document.with(new Map(document.entries).set("services", services.with(new Map(resolved))));
	}
	extend(service$1, scope, trail) {
		const reference = service$1.get("extends");
		if (!reference) return service$1;
		const known = this.extended.get(service$1);
		if (known) return known;
		if (trail.includes(service$1)) throw cycleError([...trail.slice(trail.indexOf(service$1)), service$1], reference);
		if (trail.length >= require_start.limits.nesting) throw reference.error(`services extend deeper than the limit of ${require_start.limits.nesting} levels`, "shorten the chain");
		const own = service$1.with(new Map([...service$1.entries].filter(([key]) => key !== "extends")));
		if (this.unfollowed.skips(reference)) return own;
		const { service: name, file } = reference.kind === "scalar" ? { service: reference.text } : longExtends.read(reference) ?? {};
		if (!name) throw reference.error("the service is missing", "name the service to extend");
		const home = file ? [this.load(file, reference)] : scope;
		const base = home.map((document) => document?.get("services")?.get(name)).find(Boolean);
		if (!base) {
			const names = home.flatMap((document) => [...document?.get("services")?.entries.keys() ?? []]);
			const where = file ? this.reader.nameOf(file) : "this file";
			throw reference.error(`${where} has no service "${name}"`, require_start.didYouMean(name, names) ?? "name one that it has");
		}
		const inherited = this.extend(base, home, [...trail, service$1]);
		const result = service.merge?.(inherited, own) ?? own;
		this.extended.set(service$1, result);
		return result;
	}
	load(file, reference) {
		const { environment, remarks, format } = reference.file;
		const files = this.files.get(environment) ?? new Map();
		this.files.set(environment, files);
		if (!files.has(file)) {
			const documents = readDocuments(this.reader.readSource(file, reference.near("file").place), {
				folder: (0, node_path.dirname)(file),
				rendered: false,
				environment,
				remarks
			}, format);
			files.set(file, documents.length ? documents.reduce((base, over) => merge(base, over, top)) : void 0);
		}
		return files.get(file);
	}
};
function cycleError(cycle, reference) {
	const spansFiles = new Set(cycle.map((service) => service.place.file)).size > 1;
	const names = cycle.map((service) => `${service.path.at(-1)}${spansFiles ? ` (${service.place.file})` : ""}`);
	return reference.error(`services extend each other: ${names.join(" \u2192 ")}`, "remove one of the extends");
}
const localPath = scalar((written, node) => {
	if (!/^([a-z+]+:\/\/|git@)/.test(written)) return path.read(node);
	throw node.error("only local files can be included", "copy the file into the repository");
});
const longInclude = struct("include.", {
	path: carried(listOf(localPath)),
	project_directory: carried(path),
	env_file: carried(listOf(path))
});
var Project = class {
	reader;
	unfollowed;
	extensions;
	included = new Set();
	documents = [];
	constructor(reader, unfollowed) {
		this.reader = reader;
		this.unfollowed = unfollowed;
		this.extensions = new Extensions(reader, unfollowed);
	}
	load(files, rules, trail = []) {
		const documents = [];
		for (const { text, setting } of files) documents.push(...readDocuments(text, setting, documents[0]?.file.format));
		if (trail.length === 0) this.documents = documents;
		if (documents.length === 0) return void 0;
		if (rules === "frame") return this.resolve(documents.reduce(overlay), void 0, trail);
		return documents.reduce((earlier, document) => merge(earlier, this.resolve(document, earlier, trail), top), void 0);
	}
	resolve(document, earlier, trail) {
		let included;
		for (const item of itemsOf(document.get("include"))) {
			const next = this.include(item, trail);
			if (!next) continue;
			for (const [name, service] of next.get("services")?.members ?? []) {
				const first = included?.get("services")?.get(name);
				if (first) throw service.error(`${first.place.file}, which is included too, has this service`, "rename one");
			}
			included = merge(included, next, top);
		}
		return merge(included, this.extensions.resolve(document, [included, earlier]), top);
	}
	include(item, trail) {
		if (this.unfollowed.skips(item)) return void 0;
		const written = item.kind === "scalar" ? { path: listOf(localPath).read(item) } : longInclude.read(item);
		const [main] = written?.path ?? [];
		if (!written?.path || !main) throw item.error("the path is missing", "name a Compose file");
		if (trail.includes(main) || trail.length >= require_start.limits.nesting) {
			const cycle = [...trail.slice(Math.max(trail.indexOf(main), 0)), main].map((step) => this.reader.nameOf(step));
			throw item.error(`files include each other: ${cycle.join(" \u2192 ")}`, "remove one of the includes");
		}
		const identity = JSON.stringify(written);
		if (this.included.has(identity)) return void 0;
		this.included.add(identity);
		const folder = written.project_directory ?? (0, node_path.dirname)(main);
		const dotEnv = (0, node_path.join)(folder, ".env");
		const envFiles = written.env_file ?? (this.reader.kindOf(dotEnv, item.place) === "file" ? [dotEnv] : []);
		const setting = {
			folder,
			rendered: false,
			environment: this.environmentOf(envFiles, item),
			remarks: item.file.remarks
		};
		const files = written.path.map((file) => ({
			text: this.reader.readSource(file, item.place),
			setting
		}));
		const root = this.load(files, "compose", [...trail, main]);
		return root?.with(new Map(root.members.filter(([key]) => key !== "name")));
	}
	environmentOf(envFiles, item) {
		const { environment, remarks } = item.file;
		const own = new Map();
		const valueOf = (name) => variableOf(environment, name) ?? own.get(name);
		for (const file of envFiles) {
			const source = this.reader.readEnvFile(file, item.place);
			for (const { name, value } of readEnvEntries(source, "compose", valueOf, remarks)) if (value) own.set(name, value.text);
		}
		return {
			...Object.fromEntries(own),
			...environment
		};
	}
};
function readService(name, node, envFiles, errors, buildsAll = false) {
	const keys = readSoundKeys(service, node, errors);
	const build = errors.attempt(() => translateBuild(keys, buildsAll));
	if (!keys.image && errors.attempt(() => lacksImage(node))) errors.note(missingImage(node));
	translateResources(keys, node);
	errors.attempt(() => translateRestart(keys));
	errors.attempt(() => translateScale(keys, node));
	errors.attempt(() => readLabelFiles(keys, envFiles));
	if (keys.log_driver ?? keys.log_opt) keys.logging = compact({
		driver: keys.log_driver,
		options: keys.log_opt,
		...keys.logging
	});
	if (keys.command?.length === 0) {
		const message = "command: Swarm takes an empty command for none given, and runs the image's own";
		if (!keys.entrypoint) node.near("command").remark("unsupported-key", message, "set entrypoint, which clears it");
		keys.command = void 0;
	}
	const fromFiles = errors.attempt(() => envFiles.variablesOf(keys.env_file ?? [])) ?? [];
	return {
		name,
		node,
		keys,
		build,
		environment: errors.attempt(() => environmentOf(fromFiles, keys.environment ?? {}, node))
	};
}
function translateBuild(keys, buildsAll) {
	const build = keys.build?.isEmpty && keys.build.kind !== "map" ? void 0 : keys.build;
	if (build && (buildsAll || !keys.image)) {
		keys.image ??= NOT_YET_BUILT;
		return readBuild(build, keys.dockerfile);
	}
	for (const key of ["build", "dockerfile"]) {
		const hint = "pass --build, or build and push the image before deploying";
		if (!keys[key]?.isEmpty) keys[key]?.remark("no-effect", `${key}: nothing is built, and the nodes pull the image`, hint);
	}
}
function readLabelFiles(keys, envFiles) {
	if (!keys.label_file) return;
	const entries = [...envFiles.entriesOf(keys.label_file)];
	keys.labels = {
		...Object.fromEntries(entries.map(([key, value]) => [key, exactText.read(value) ?? ""])),
		...keys.labels
	};
}
const CARRIED = Object.entries(serviceKeys).flatMap(([name, key]) => key.fate === "carried" ? [name] : []);
function finishService({ keys, environment, node }) {
	const all = {
		...keys,
		environment
	};
	const present = CARRIED.filter((name) => all[name] !== void 0);
	return from(node, Object.fromEntries(present.map((name) => [name, all[name]])));
}
function lacksImage(node) {
	if (node.kind !== "map") return node.isEmpty;
	const image = node.get("image");
	return image ? image.isEmpty : ![...node.entries.keys()].some((key) => require_start.didYouMean(key, ["image"]));
}
function missingImage(node) {
	const provider = node.get("provider");
	if (provider) return provider.error("Swarm runs no providers", "set up what it provides, and remove the service");
	return node.near("image").error("the service has no image", "name one in \"image\", or a folder to build in \"build\"");
}
const DEFAULT_CPU_PERIOD = 1e5;
function translateResources(keys, node) {
	const { cpu_quota: quota = 0, cpu_period: period } = keys;
	const share = quota > 0 ? String(Number((quota / (period || DEFAULT_CPU_PERIOD)).toFixed(6))) : void 0;
	const resources = { ...keys.deploy?.resources };
	const move = (key, value, group, member) => {
		if (value === void 0) return;
		const existing = resources[group]?.[member];
		if (existing === void 0) {
			resources[group] = {
				...resources[group],
				[member]: value
			};
			keys.deploy = {
				...keys.deploy,
				resources
			};
		} else if (existing !== value) overridden(node.near(key), key, `deploy.resources.${group}.${member}`);
	};
	move("cpus", Number(keys.cpus) ? keys.cpus : void 0, "limits", "cpus");
	move("cpu_quota", share, "limits", "cpus");
	move("mem_limit", keys.mem_limit, "limits", "memory");
	move("pids_limit", keys.pids_limit, "limits", "pids");
	move("mem_reservation", keys.mem_reservation, "reservations", "memory");
	if (period && !share) node.near("cpu_period").remark("no-effect", "cpu_period: it needs cpu_quota", "use cpus");
}
function translateRestart(keys) {
	if (!keys.restart?.text) return;
	const policy = restartPolicyOf(keys.restart);
	const existing = keys.deploy?.restart_policy;
	if (!existing) keys.deploy = {
		...keys.deploy,
		restart_policy: policy
	};
	else if ((existing.condition ?? "any") !== policy.condition) overridden(keys.restart, "restart", "deploy.restart_policy");
}
function restartPolicyOf(node) {
	const { text } = node;
	if (/^(no|none|false)$/i.test(text)) return { condition: "none" };
	if (text === "always" || text === "unless-stopped") return { condition: "any" };
	const match = /^on-failure(?::(\d+))?$/.exec(text);
	if (match) return compact({
		condition: "on-failure",
		max_attempts: Number(match[1]) || void 0
	});
	throw node.error(`"${text}" is not a restart policy`, "use no, always, unless-stopped, on-failure or on-failure:3");
}
function translateScale(keys, node) {
	const { scale, deploy } = keys;
	if (scale !== void 0 && deploy?.replicas === void 0) keys.deploy = {
		...deploy,
		replicas: scale
	};
	else if (scale !== void 0 && scale !== deploy?.replicas) overridden(node.near("scale"), "scale", "deploy.replicas");
	if (deploy?.mode?.startsWith("global") && keys.deploy?.replicas !== void 0) throw (node.get("scale") ?? node.near("deploy", "replicas")).error("a global service has no replicas: it runs once on each node", "remove this key, or the mode");
}
function overridden(node, key, winner) {
	node.remark("no-effect", `${key}: ${winner} says otherwise, and wins`, "keep one of the two");
}
const SECTIONS = [
	"services",
	"networks",
	"volumes",
	"configs",
	"secrets"
];
const TAKES_ANY_TEXT = /^(image|entrypoint|command|environment|hostname|user|sysctls|content|(deploy\.)?labels|healthcheck\.test|(configs|secrets)\.\d+\.(uid|gid|target))$/;
var Unfollowed = class {
	isUnknown;
	references = [];
	constructor(isUnknown) {
		this.isUnknown = isUnknown;
	}
	skips(reference) {
		if (!this.isUnknown?.(JSON.stringify(jsonOf(reference)))) return false;
		this.references.push(reference);
		return true;
	}
	withImages(root) {
		const services = root.get("services");
		if (!services || this.references.length === 0) return root;
		const withImage = (service) => service.kind !== "map" || service.get("image") || service.get("build") ? service : service.with(new Map(service.entries).set("image", service.with(asValue("unknown"))));
		const entries = [...services.entries].map(([name, service]) => [name, withImage(service)]);
		return root.with(new Map(root.entries).set("services", services.with(new Map(entries))));
	}
};
function setAside(root, isUnknown, pieces) {
	const takesAnyText = (path) => TAKES_ANY_TEXT.test(path.slice(2).join(".")) && !isContentVariable(path);
	const holdsUnknown = (node, path) => {
		if (takesAnyText(path)) return false;
		if (node.kind === "scalar") return isUnknown(textOf$1(node));
		return childrenOf(node).some(([step, child]) => isUnknown(String(step)) || holdsUnknown(child, [...path, step]));
	};
	const without = (node, path) => {
		if (!holdsUnknown(node, path)) return node;
		if (node.kind === "scalar" || typeof path.at(-1) === "number") return void pieces.push({
			path,
			written: jsonOf(node)
		});
		const kept = childrenOf(node).filter(([step]) => !isUnknown(String(step))).flatMap(([step, child]) => {
			const rest = without(child, [...path, step]);
			if (rest) return [[String(step), rest]];
			return isSourceOfContent([...path, step]) ? [["content", child]] : [];
		});
		return node.with(node.kind === "list" ? kept.map(([, item]) => item) : new Map(kept));
	};
	const sections = [...root.entries].map(([key, node]) => [key, SECTIONS.includes(key) ? without(node, [key]) ?? node : node]);
	return root.with(new Map(sections));
}
function putBack(file, pieces) {
	if (pieces.length === 0) return file;
	const whole = structuredClone(file);
	for (const { path, written } of pieces) {
		const [section = "", name = "", ...steps] = path;
		const entries = whole[section];
		const entry = require_json.isObject(entries) ? entries[name] : void 0;
		if (require_json.isObject(entry)) insert(entry, steps, written);
	}
	return whole;
}
function insert(parent, [step = "", ...rest], written) {
	const key = String(step);
	const member = parent[key];
	const [next] = rest;
	if (typeof next === "string") return insert(parent[key] = require_json.isObject(member) ? member : {}, rest, written);
	if (key === "networks" && typeof written === "string") parent[key] = {
		...require_json.isObject(member) && member,
		[written]: null
	};
	else if (next !== void 0 || key in LONG_FORMS) parent[key] = (Array.isArray(member) ? member : []).toSpliced(next ?? 0, 0, LONG_FORMS[key]?.(written) ?? written);
	else parent[key] = written;
}
const LONG_FORMS = {
	ports: (written) => require_json.isObject(written) ? written : { target: written },
	configs: (written) => require_json.isObject(written) ? written : { source: written },
	secrets: (written) => require_json.isObject(written) ? written : { source: written },
	volumes: (written) => ({
		type: "bind",
		...typeof written === "string" ? mountOf(written) : written
	})
};
function mountOf(written) {
	const [source = "", target, options = ""] = written.split(/:(?![\w.-]*>)/);
	if (target === void 0) return {
		type: "volume",
		target: source
	};
	return {
		type: /^\w[\w.-]*$/.test(source) ? "volume" : "bind",
		source,
		target,
		read_only: options.split(",").includes("ro") || void 0
	};
}
function isSourceOfContent([section, , key, deeper]) {
	return (section === "configs" || section === "secrets") && deeper === void 0 && (key === "file" || key === "environment" || key === "external");
}
function isContentVariable(path) {
	return isSourceOfContent(path) && path[2] === "environment";
}
function childrenOf(node) {
	if (node.kind === "list") return [...node.items.entries()];
	return node.kind === "map" ? [...node.entries] : [];
}
function jsonOf(node) {
	if (node.kind === "list") return node.items.map(jsonOf);
	if (node.kind === "map") return Object.fromEntries(node.members.map(([key, member]) => [key, jsonOf(member)]));
	return node.kind === "null" ? null : textOf$1(node);
}
function textOf$1(node) {
	try {
		return node.text;
	} catch (error) {
		if (error instanceof require_start.ImkaError) return "";
		throw error;
	}
}
var Storage = class {
	drafts;
	resources;
	constructor(drafts, resources) {
		this.drafts = drafts;
		this.resources = resources;
	}
	mount(draft) {
		const { keys, node } = draft;
		const mounts = new Map();
		for (const mount of [
			...sharedMemoryOf(draft),
			...keys.tmpfs ?? [],
			...keys.volumes ?? []
		]) {
			const earlier = mounts.get(mountPoint(mount));
			if (earlier && !(0, node_util.isDeepStrictEqual)(earlier, mount)) {
				const message = `volumes: two mounts are on ${mount.target}, so this one is left out`;
				(originOf(earlier) ?? node).remark("no-effect", message, "keep one of the two");
			}
			mounts.set(mountPoint(mount), mount);
		}
		keys.volumes = mounts.size ? [...mounts.values()] : void 0;
		mapAll(mounts.values(), (mount) => this.declare(mount, draft));
	}
	inherit(draft, trail = []) {
		const { keys } = draft;
		if (!keys.volumes_from) return;
		const mounts = new Map();
		for (const item of keys.volumes_from) {
			const [, name = "", access] = /^(?:service:)?(.*?)(?::(ro|rw))?$/s.exec(item.text) ?? [];
			const lender = this.lenderOf(name, item);
			if (!lender) continue;
			const chain = [...trail, draft];
			if (chain.includes(lender)) {
				const names = [...chain.slice(chain.indexOf(lender)), lender].map((step) => step.name).join(" \u2192 ");
				throw item.error(`services take their volumes from each other: ${names}`, "remove one of them");
			}
			item.file.remarks.about(lender.name, () => this.inherit(lender, chain));
			item.remark("approximated", "volumes_from: the mounts are copied, but not the image's own volumes, and data is shared only on one node", "mount a named volume in both services, and place them on the same node");
			for (const mount of lender.keys.volumes ?? []) {
				if (mount.type === "tmpfs") continue;
				if (!mount.source) this.giveName(mount, lender);
				const copy = compact({
					...mount,
					read_only: access === "ro" || mount.read_only
				});
				const relative = relativeBinds.get(mount);
				if (relative) relativeBinds.set(copy, relative);
				mounts.set(mountPoint(mount), from(item, copy));
			}
		}
		for (const mount of keys.volumes ?? []) mounts.set(mountPoint(mount), mount);
		keys.volumes = mounts.size ? [...mounts.values()] : void 0;
		keys.volumes_from = void 0;
	}
	lenderOf(name, item) {
		const container = name.replace(/^container:/, "");
		const lender = this.drafts.get(name) ?? [...this.drafts.values()].find((draft) => draft.node.get("container_name")?.text === container);
		if (lender) return lender;
		if (container === name && item.file.format !== 1) {
			const hint = require_start.didYouMean(name, this.drafts.keys()) ?? "name a service, or enable its profile";
			throw item.error(`the stack has no service "${name}"`, hint);
		}
		item.remark("unsupported-key", "volumes_from: the mounts of a container outside the stack are unknown, and are left out", "mount its volumes by name, as external volumes");
	}
	declare(mount, draft) {
		const { type, source } = mount;
		if (type !== "volume" && (type !== "cluster" || source?.startsWith("group:"))) return;
		const { volumes } = this.resources;
		const driver = draft.keys.volume_driver;
		const node = originOf(mount) ?? draft.node;
		if (!source) {
			if (!driver) return;
			draft.node.near("volume_driver").remark("approximated", "volume_driver: only a named volume has a driver, so anonymous ones get a name and outlive the task", "declare a named volume with that driver");
			this.giveName(mount, draft);
		} else if (node.file.format === 1 && /^[\w.-]+$/.test(source)) volumes.set(source, compact({
			name: source,
			driver,
			...volumes.get(source)
		}));
		else if (source.includes("/")) throw node.error(`"${source}" is not the name of a volume`, "start a path with \"/\" or \"./\"");
		else if (!volumes.has(source)) throw undeclared("volumes", source, this.resources, node);
	}
	giveName(mount, { name, keys }) {
		mount.source = freeName(`${name}${mountPoint(mount).replace(/[^\w.]+/g, "-")}`, this.resources.volumes);
		this.resources.volumes.set(mount.source, compact({ driver: keys.volume_driver }));
	}
};
function sharedMemoryOf({ keys, node }) {
	const size = keys.shm_size;
	return size ? [from(node.near("shm_size"), {
		type: "tmpfs",
		target: "/dev/shm",
		tmpfs: { size }
	})] : [];
}
function loadWhatIsSound(input, errors) {
	const { environment, used } = watchVariables(input.environment, input.fromDotEnv ?? []);
	const remarks = new Remarks();
	try {
		const files = input.files.map(({ text, ...rest }) => ({
			text,
			setting: {
				...rest,
				environment,
				remarks
			}
		}));
		const unfollowed = new Unfollowed(input.isUnknown);
		const project = new Project(input.reader, unfollowed);
		const whole = project.load(files, input.merge);
		if (!whole) return emptyCompose();
		const unknown = [];
		const root = input.isUnknown ? setAside(unfollowed.withImages(whole), input.isUnknown, unknown) : whole;
		errors.attempt(() => top.read(root));
		const drafts = readServices(root, input, errors);
		const converted = convert(root, drafts, {
			...input,
			environment
		}, errors);
		const mayComeFromDocker = suitsDocker(project.documents) && !(input.convertBinds && converted.isForCompose);
		if (mayComeFromDocker) eachService(drafts, errors, remarkIgnoredKeys);
		if (mayComeFromDocker && input.merge === "compose") {
			remarkDotEnv(root, [...used]);
			errors.attempt(() => remarkDockerMerge(project.documents, drafts));
		}
		const at = (path) => nodeAt(path, converted.file, root);
		return {
			...converted,
			url: errors.attempt(() => urlIn(whole.get("x-imka"))),
			unknown,
			unfollowed: unfollowed.references[0]?.place,
			placeOf: (path) => at(path).place,
			textOf: (path) => textOf(at(path))
		};
	} finally {
		remarks.flush(input.report);
	}
}
function urlIn(settings) {
	for (const [key, node] of settings?.kind === "map" ? settings.members : []) {
		const hint = key !== "url" && require_start.didYouMean(key, ["url"]);
		const message = `x-imka.${key}: there is no such key, so it is left out`;
		if (hint) node.file.remarks.add({
			rule: "unknown-key",
			message,
			hint,
			passesStrict: true
		}, () => node.place);
	}
	return settings?.get("url")?.text;
}
function emptyCompose() {
	return {
		file: {
			version: "3.9",
			services: {}
		},
		order: {
			dependencies: [],
			awaited: []
		},
		conversions: [],
		containerNames: new Map(),
		builds: new Map(),
		isForCompose: false,
		placeOf: () => void 0,
		textOf: () => void 0
	};
}
function textOf(node) {
	return node.kind === "scalar" ? {
		spelling: node.spelling,
		text: node.text,
		rendered: node.file.rendered
	} : void 0;
}
function eachService(drafts, errors, step) {
	for (const draft of drafts.values()) errors.attempt(() => draft.node.file.remarks.about(draft.name, () => step(draft)));
}
function convert(root, drafts, input, errors) {
	const resources = readResources(root, input.environment, errors);
	const all = [...drafts.values()];
	const each = (step) => eachService(drafts, errors, step);
	const networking = new Networking(drafts, resources);
	each((draft) => networking.join(draft));
	const droppedPorts = [];
	each((draft) => droppedPorts.push(...publishPorts(draft.keys, input.dropLoopbackPorts)));
	const links = new Links(drafts, networking);
	each((draft) => links.read(draft));
	errors.attempt(() => links.giveAliases());
	const storage = new Storage(drafts, resources);
	each((draft) => storage.mount(draft));
	each((draft) => storage.inherit(draft));
	const binds = new Binds(all, resources, root.file.folder, input.convertBinds ? input.reader : void 0);
	each((draft) => binds.convert(draft));
	each((draft) => checkData(draft, all, resources));
	each((draft) => checkFileReferences(draft, resources));
	const manager = new ManagerChecks(resources);
	each((draft) => manager.checkService(draft));
	manager.checkNetworks(root.near("networks"), all);
	const forCompose = isForCompose(root, {
		...input,
		isFrame: input.merge === "frame"
	});
	if (forCompose) {
		each(remarkHostPaths);
		each(remarkClientAddress);
		remarkClosedNetworks(all, resources, root.near("networks"));
	}
	const names = new Map(drafts);
	each((draft) => networking.rename(draft, names));
	networking.renameNetworks(root.near("networks"));
	const order = errors.attempt(() => readStartOrder(drafts, root.near("services"))) ?? emptyCompose().order;
	keepAwaitedDone(drafts, order);
	if (forCompose) each((draft) => remarkLateNames(draft, all, order));
	const hasRestarts = all.some(({ keys }) => keys.deploy?.restart_policy?.condition === "any");
	each((draft) => remarkOneShot(draft, {
		order,
		isForCompose: forCompose,
		hasRestarts
	}));
	const section = (entries) => entries.size ? Object.fromEntries(entries) : void 0;
	const file = compact({
		version: versionFor(all),
		services: Object.fromEntries(all.map((draft) => [draft.name, finishService(draft)])),
		networks: section(resources.networks),
		volumes: section(resources.volumes),
		configs: section(resources.configs),
		secrets: section(resources.secrets)
	});
	const conversions = [...binds.conversions, ...droppedPorts.map((node) => ({ node }))];
	const containerNames = new Map(all.flatMap(({ name, keys }) => keys.container_name ? [[name, keys.container_name]] : []));
	return {
		file,
		order,
		conversions,
		builds: new Map(all.flatMap(({ name, build }) => build ? [[name, build]] : [])),
		containerNames,
		isForCompose: forCompose
	};
}
function readServices(root, input, errors) {
	const envFiles = new EnvFiles(input.reader);
	const profiles = new Profiles(input.profiles, input.environment);
	const drafts = readSection(root.get("services"), errors, (node, name) => profiles.enable(node) ? readService(name, node, envFiles, errors, input.build) : void 0);
	profiles.check(root.near("services"), drafts.size);
	return drafts;
}
function versionFor(drafts) {
	const needsNewest = ({ keys }) => keys.oom_score_adj !== void 0 || keys.volumes?.some((mount) => mount.volume?.subpath) || Object.values(keys.networks ?? {}).some((attachment) => attachment?.driver_opts);
	if (drafts.some(needsNewest)) return "3.13";
	return drafts.some(({ keys }) => keys.healthcheck?.start_interval) ? "3.12" : "3.9";
}
function rewriteCompose(text, conversions, volumes) {
	const lineCounter = new (import_libraries.yaml()).LineCounter();
	const documents = import_libraries.yaml().parseAllDocuments(text, {
		schema: "failsafe",
		merge: false,
		uniqueKeys: false,
		lineCounter
	});
	if (documents.some(({ errors }) => errors.length > 0)) return void 0;
	const texts = documents.map((document, index) => {
		const [first, last] = [document.range[0], document.range[2] - 1].map((offset) => lineCounter.linePos(offset).line);
		const isHere = ({ node: { place } }) => (first ?? 0) <= (place.line ?? 0) && (place.line ?? 0) <= (last ?? 0);
		const rewriter = new Rewriter(document);
		rewriter.write(conversions.filter(isHere));
		if (index === 0) for (const key of volumes) rewriter.declareVolume(key);
		if (hasLooseAlias(document)) return void 0;
		return document.toString({
			lineWidth: 0,
			flowCollectionPadding: false
		});
	});
	return texts.includes(void 0) ? void 0 : texts.join("");
}
function volumesToDeclare(conversions) {
	return conversions.flatMap(({ volume, node }) => node.file.format === 1 ? [] : volume?.source ?? []);
}
function hasLooseAlias(document) {
	let found = false;
	import_libraries.yaml().visit(document, { Alias: (_, alias) => void (found ||= !alias.resolve(document)) });
	return found;
}
var Rewriter = class {
	document;
	constructor(document) {
		this.document = document;
	}
	write(conversions) {
		const edits = conversions.map((conversion) => {
			const { path } = conversion.node;
			const servicePath = path.slice(0, -2);
			const list = this.find(path.slice(0, -1));
			return {
				conversion,
				servicePath,
				list,
				item: path.at(-2) !== "volumes_from" && import_libraries.yaml().isSeq(list) ? list.items[Number(path.at(-1))] : void 0,
				inherited: {
					configs: this.itemsAt([...servicePath, "configs"]),
					secrets: this.itemsAt([...servicePath, "secrets"])
				}
			};
		});
		for (const { conversion, servicePath, list, item, inherited } of edits) {
			const { volume, node } = conversion;
			if (import_libraries.yaml().isSeq(list) && item && list.items.includes(item)) {
				const replacement = volume ? [this.withCommentOf(item, mountText(volume))] : [];
				list.items.splice(list.items.indexOf(item), 1, ...replacement);
			}
			for (const kind of ["configs", "secrets"]) {
				const entries = (conversion[kind] ?? []).map((reference) => entryOf(reference, node.file.folder));
				if (entries.length) this.append(this.ownMap(servicePath), kind, inherited[kind], entries, item);
			}
			if (import_libraries.yaml().isSeq(list) && list.items.length === 0 && !list.anchor) this.dropIfOwn(servicePath, node.path.at(-2), list);
		}
	}
	find(path, start = this.document.contents) {
		const node = import_libraries.yaml().isAlias(start) ? start.resolve(this.document) : start;
		const [key, ...rest] = path;
		if (key === void 0) return node;
		if (!import_libraries.yaml().isMap(node)) return void 0;
		if (node.has(key)) return this.find(rest, node.get(key, true));
		const merged = node.get("<<", true);
		return (import_libraries.yaml().isSeq(merged) ? merged.items : merged ? [merged] : []).map((source) => this.find(path, source)).find(Boolean);
	}
	itemsAt(path) {
		const list = this.find(path);
		return import_libraries.yaml().isSeq(list) ? [...list.items] : [];
	}
	ownMap(path) {
		const node = this.document.getIn(path, true);
		if (import_libraries.yaml().isMap(node)) return node;
		const map = new (import_libraries.yaml()).YAMLMap();
		map.set("<<", node);
		this.document.setIn(path, map);
		return map;
	}
	append(service, key, inherited, entries, replaced) {
		const own = service.get(key, true);
		const list = import_libraries.yaml().isSeq(own) ? own : Object.assign(new (import_libraries.yaml()).YAMLSeq(), { items: inherited });
		const has = (entry) => list.items.some((item) => JSON.stringify(item) === JSON.stringify(entry));
		const fresh = entries.filter((entry) => !has(entry));
		list.items.push(...fresh.map((entry, index) => this.withCommentOf(index ? void 0 : replaced, entry)));
		service.set(key, list);
	}
	dropIfOwn(servicePath, key, list) {
		const service = this.document.getIn(servicePath, true);
		if (import_libraries.yaml().isMap(service) && service.get(key, true) === list && !service.has("<<")) service.delete(key);
	}
	declareVolume(key) {
		if (!import_libraries.yaml().isMap(this.document.get("volumes", true))) this.document.set("volumes", new (import_libraries.yaml()).YAMLMap());
		this.document.setIn(["volumes", key], new (import_libraries.yaml()).YAMLMap());
	}
	withCommentOf(original, value) {
		const node = this.document.createNode(value);
		const { comment, commentBefore } = import_libraries.yaml().isNode(original) ? original : node;
		return Object.assign(node, {
			comment,
			commentBefore
		});
	}
};
function mountText({ source, target, read_only }) {
	return withoutVariables(`${source}:${target}${read_only ? ":ro" : ""}`);
}
function entryOf({ source, target = "", mode = 292 }, folder) {
	const path = withoutVariables(`./${(0, node_path.relative)(folder, source).replaceAll(node_path.sep, "/")}`.replace(/^\.\/\.\./, ".."));
	const [place, digits] = [withoutVariables(target), `0${mode.toString(8)}`];
	if (!`${path}${place}`.includes(":")) return `${path}:${place}:${digits}`;
	return {
		type: "imka",
		source: path,
		target: place,
		mode: digits
	};
}
function withoutVariables(text) {
	return text.replaceAll("$", () => "$$");
}
function formatStackFile(file) {
	return format(file, (text) => text.includes("$") ? text.replaceAll("$", () => "$$") : text);
}
function formatYaml(data) {
	return format(data, (text) => text);
}
const LONGEST_KEY = 1e3;
function format(root, escape) {
	const lines = [];
	function write(data, lead, indent, afterKey) {
		const members = membersOf(data);
		if (members.length === 0) {
			const value = typeof data === "string" ? formatText(escape(data), indent) : formatAtom(data);
			lines.push(afterKey ? `${lead} ${value}` : lead + value);
			return;
		}
		if (afterKey) lines.push(lead);
		let start = afterKey ? indent : lead;
		for (const [key, member] of members) {
			const name = key === void 0 ? void 0 : formatLine(key);
			if (name === void 0) write(member, `${start}- `, `${indent}  `, false);
			else if (name.length > LONGEST_KEY) write(member, `${start}? ${name}\n${indent}:`, `${indent}  `, true);
			else write(member, `${start}${name}:`, `${indent}  `, true);
			start = indent;
		}
	}
	write(root, "", "", false);
	return `${lines.join("\n")}\n`;
}
function membersOf(data) {
	if (data === null || typeof data !== "object") return [];
	if (Array.isArray(data)) return data.map((item) => [void 0, item]);
	return Object.entries(data).filter((entry) => entry[1] !== void 0);
}
function formatAtom(data) {
	if (typeof data !== "number") return JSON.stringify(data);
	if (!Number.isFinite(data)) return Number.isNaN(data) ? ".nan" : data > 0 ? ".inf" : "-.inf";
	return String(data).replace(/^(-?\d+)e/, "$1.0e");
}
const PLAIN = /^(?:[A-Za-z/]|--[A-Za-z])[\w ./@:+=,$()-]*$/;
const NOT_PLAIN = /: |[: ]$|^(?:y|n|yes|no|on|off|true|false|null|e[-+]?\d+)$/i;
const UNPRINTABLE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;
const NOT_BLOCK = /^\s|[ \t](?:\n|$)|\n\n$|[^\P{Cc}\n\t]|[\u2028\u2029\ufeff\ufffe\uffff\p{Surrogate}]/u;
function formatText(text, indent) {
	if (!indent || !text.includes("\n") || NOT_BLOCK.test(text)) return formatLine(text);
	const lines = text.replace(/\n$/, "").split("\n");
	return [text.endsWith("\n") ? "|" : "|-", ...lines.map((line) => line && indent + line)].join("\n");
}
function formatLine(text) {
	if (PLAIN.test(text) && !NOT_PLAIN.test(text)) return text;
	const wellFormed = text.replace(/\p{Surrogate}/gu, "\uFFFD");
	return JSON.stringify(wellFormed).replace(UNPRINTABLE, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
var compose_exports = require_rolldown_runtime.__exportAll({ formatYaml: () => formatYaml });
Object.defineProperty(exports, "Errors", {
	enumerable: true,
	get: function() {
		return Errors;
	}
});
Object.defineProperty(exports, "bytesOf", {
	enumerable: true,
	get: function() {
		return bytesOf;
	}
});
Object.defineProperty(exports, "checkoutOf", {
	enumerable: true,
	get: function() {
		return checkoutOf;
	}
});
Object.defineProperty(exports, "compose_exports", {
	enumerable: true,
	get: function() {
		return compose_exports;
	}
});
Object.defineProperty(exports, "currentWorkspace", {
	enumerable: true,
	get: function() {
		return currentWorkspace;
	}
});
Object.defineProperty(exports, "databaseFoldersOf", {
	enumerable: true,
	get: function() {
		return databaseFoldersOf;
	}
});
Object.defineProperty(exports, "databaseOf", {
	enumerable: true,
	get: function() {
		return databaseOf;
	}
});
Object.defineProperty(exports, "errorsIn", {
	enumerable: true,
	get: function() {
		return errorsIn;
	}
});
Object.defineProperty(exports, "escapePrinted", {
	enumerable: true,
	get: function() {
		return escapePrinted;
	}
});
Object.defineProperty(exports, "formatKeys", {
	enumerable: true,
	get: function() {
		return formatKeys;
	}
});
Object.defineProperty(exports, "formatStackFile", {
	enumerable: true,
	get: function() {
		return formatStackFile;
	}
});
Object.defineProperty(exports, "formatYaml", {
	enumerable: true,
	get: function() {
		return formatYaml;
	}
});
Object.defineProperty(exports, "isDatabaseServer", {
	enumerable: true,
	get: function() {
		return isDatabaseServer;
	}
});
Object.defineProperty(exports, "isRemoteContext", {
	enumerable: true,
	get: function() {
		return isRemoteContext;
	}
});
Object.defineProperty(exports, "isWithin", {
	enumerable: true,
	get: function() {
		return isWithin;
	}
});
Object.defineProperty(exports, "leadsInto", {
	enumerable: true,
	get: function() {
		return leadsInto;
	}
});
Object.defineProperty(exports, "loadWhatIsSound", {
	enumerable: true,
	get: function() {
		return loadWhatIsSound;
	}
});
Object.defineProperty(exports, "mapAll", {
	enumerable: true,
	get: function() {
		return mapAll;
	}
});
Object.defineProperty(exports, "nanosecondsOf", {
	enumerable: true,
	get: function() {
		return nanosecondsOf;
	}
});
Object.defineProperty(exports, "nearestFolder", {
	enumerable: true,
	get: function() {
		return nearestFolder;
	}
});
Object.defineProperty(exports, "parseEnvFile", {
	enumerable: true,
	get: function() {
		return parseEnvFile;
	}
});
Object.defineProperty(exports, "putBack", {
	enumerable: true,
	get: function() {
		return putBack;
	}
});
Object.defineProperty(exports, "readerFor", {
	enumerable: true,
	get: function() {
		return readerFor;
	}
});
Object.defineProperty(exports, "realPathOf", {
	enumerable: true,
	get: function() {
		return realPathOf;
	}
});
Object.defineProperty(exports, "rebaseBuilds", {
	enumerable: true,
	get: function() {
		return rebaseBuilds;
	}
});
Object.defineProperty(exports, "rewriteCompose", {
	enumerable: true,
	get: function() {
		return rewriteCompose;
	}
});
Object.defineProperty(exports, "serviceOfContext", {
	enumerable: true,
	get: function() {
		return serviceOfContext;
	}
});
Object.defineProperty(exports, "volumesToDeclare", {
	enumerable: true,
	get: function() {
		return volumesToDeclare;
	}
});
