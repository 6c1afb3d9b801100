"use strict";
const require_parse = require("./parse.part.js");
const require_render = require("./render2.part.js");
function renderKompoze(template, variables, options) {
	const { delimiters = ["{{", "}}"] } = options;
	return require_parse.bytesOf(require_render.renderTemplate(template, variables, {
		functions: require_render.standardFunctions,
		delimiters,
		noValue: "<no value>",
		tolerant: true
	}, options).text);
}
exports.renderKompoze = renderKompoze;
