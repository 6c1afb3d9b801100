"use strict";
const require_start = require("./start.part.js");
function variablesFor(given = [], environment) {
	const place = { file: "--env" };
	return given.map((variable) => {
		if (/^[^=\s]+=/.test(variable)) return variable;
		if (!/^[\w.-]+$/.test(variable)) throw new require_start.ImkaError("this is not NAME=VALUE", {
			place,
			hint: "write it like PGUSER=shop"
		});
		const value = environment[variable];
		if (value !== void 0) return `${variable}=${value}`;
		throw new require_start.ImkaError(`${variable} is not set here`, {
			place,
			hint: `set it, or write ${variable}=VALUE`
		});
	});
}
Object.defineProperty(exports, "variablesFor", {
	enumerable: true,
	get: function() {
		return variablesFor;
	}
});
