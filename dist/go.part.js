"use strict";
const require_parse = require("./parse.part.js");
const require_render = require("./render2.part.js");
const require_start = require("./start.part.js");
let yaml = require("./yaml.library.js");
function toYaml(value) {
	return new yaml.Document(nodeOf(value), { version: "1.1" }).toString({
		indentSeq: false,
		lineWidth: 0,
		directives: false,
		doubleQuotedMinMultiLineLength: 1e400
	}).replace(/\n$/, "");
}
function nodeOf(value) {
	if (require_parse.isNil(value)) return new yaml.Scalar(null);
	if (Array.isArray(value)) return Object.assign(new yaml.YAMLSeq(), { items: value.map(nodeOf) });
	if (value instanceof require_parse.Dict) return Object.assign(new yaml.YAMLMap(), { items: value.entries().map(([key, member]) => new yaml.Pair(textNode(key), nodeOf(member))) });
	const scalar = value instanceof require_parse.GoObject ? require_parse.integerOf(value) ?? value.encoded() : value;
	return typeof scalar === "string" ? textNode(scalar) : new yaml.Scalar(scalar);
}
function textNode(text) {
	const node = new yaml.Scalar(text);
	const readsAsOther = require_start.readScalar(text) !== text || /^(?:[yYnN=]|<<|0o\d+|[-+]?[\d.]+[eE][-+]?\d+)$/.test(text);
	const fragile = text.includes("\n") && /^\s|[ \t]\n|\s\s$|[ \t]$/.test(text);
	if (readsAsOther || fragile || /(?![\n])[\p{Cc}\u2028\u2029\ufeff]/u.test(text)) node.type = yaml.Scalar.QUOTE_DOUBLE;
	else if (!text.includes("\n") && /^[\s,[\]{}#&*!|>'"%@`]|^[-?](?: |$)|^(?:---|\.\.\.)|:(?: |$)| #| $/.test(text)) node.type = yaml.Scalar.QUOTE_SINGLE;
	return node;
}
const YAML_STEPS = 200;
const helmFunctions = {
	include: require_parse.takes(["text", "traced"], (name, dot, call) => call.include(name, dot)),
	tpl: require_parse.takes(["text", "traced"], (text, dot, call) => call.evaluate(text, dot)),
	required: require_parse.takes(["text", "traced"], (message, given) => given.value === null || given.value === "" ? require_parse.fail(message) : given),
	toYaml: require_parse.takes(["escaped"], (value, { budget }) => {
		const text = toYaml(value);
		budget.spend(YAML_STEPS + text.length / 2);
		return text;
	}),
	fromYaml: require_parse.takes(["text"], (text, call) => read(text, "YAML", call, yamlValue)),
	fromJson: require_parse.takes(["text"], (text, call) => read(text, "JSON", call, () => jsonValue(JSON.parse(text)))),
	safe: require_parse.takes(["traced"], ({ value, doubts }, { site, budget }) => {
		budget.walk(value);
		const text = value === null ? "" : require_render.show(value);
		return new require_render.Traced(text, doubts, [{
			kind: "safe",
			text,
			offset: site.offset
		}]);
	}),
	get: require_parse.takes(["map", "text"], (dict, key, { site }) => dict.has(key) ? require_render.memberOf(dict, key, site) : ""),
	dig: require_parse.takes([
		"traced",
		"traced",
		"traced",
		"...traced"
	], (first, second, third, others, { site }) => {
		const keys = [
			first,
			second,
			third,
			...others
		];
		const [fallback = first, top = first] = keys.splice(-2);
		let found = top;
		for (const { value: key } of keys) {
			if (typeof key !== "string") require_parse.fail("the keys must be text", "write: dig \"key\" \"key\" DEFAULT MAP");
			if (!(found.value instanceof require_parse.Dict) || !found.value.has(key)) return fallback;
			found = require_render.memberOf(found.value, key, site);
		}
		return found;
	}),
	all: require_parse.takes(["...any"], (values) => !values.some(require_parse.isEmpty)),
	any: require_parse.takes(["...any"], (values) => !values.every(require_parse.isEmpty)),
	quote: require_parse.takes(["...escaped"], (values) => {
		const texts = values.filter((value) => value !== null).map(require_render.show);
		if (texts.some(require_parse.hasStrayBytes)) require_parse.fail("the text holds bytes that are not UTF-8", "encode it with b64enc");
		return texts.map((text) => require_render.quote(text)).join(" ");
	})
};
function read(text, language, { budget }, parse) {
	budget.spend(YAML_STEPS + 4 * text.length);
	try {
		const value = new require_render.Views().of(parse(text));
		budget.walk(value);
		return value;
	} catch (error) {
		if (error instanceof require_start.ImkaError || error instanceof SyntaxError) require_parse.fail(`the text is not valid ${language}`, "correct the value");
		throw error;
	}
}
function yamlValue(text) {
	const source = new require_start.Source("fromYaml", text);
	const [document] = require_start.parseYaml(source);
	return document ? require_start.toValue(document, source) : new Map();
}
function jsonValue(json) {
	if (Array.isArray(json)) return json.map(jsonValue);
	if (typeof json === "number") return Number.isSafeInteger(json) ? BigInt(json) : json;
	if (typeof json === "string" || typeof json === "boolean") return json;
	return json ? new Map(Object.entries(json).map(([key, member]) => [key, jsonValue(member)])) : null;
}
const frames = {
	functions: new Map([...require_render.standardFunctions, ...Object.entries(helmFunctions)]),
	delimiters: ["{{", "}}"],
	noValue: "",
	alias: "Values",
	repeatable: true,
	checkPrinted(text) {
		if (require_parse.hasStrayBytes(text)) require_parse.fail("this prints bytes that are not UTF-8", "keep binary content in a file that is not rendered");
	}
};
const renderGo = (template, values, options) => require_render.renderTemplate(template, new require_render.SharedDict(values), frames, options);
exports.renderGo = renderGo;
