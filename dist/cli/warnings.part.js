"use strict";
const require_json = require("./json.part.js");
function reportWarnings(warnings, compose, findings) {
	for (const warning of warnings) {
		const { at, cause, ...rest } = warning;
		const published = findings.publish?.(warning);
		findings.report({
			...rest,
			message: `${require_json.formatPath(at)}: ${cause}`,
			place: compose?.placeOf(at),
			published
		});
	}
}
function withRefusal(diff, { errors }, { reporter }) {
	for (const error of errors) reporter.error(error);
	return errors.length > 0 ? {
		...diff,
		refused: true
	} : diff;
}
Object.defineProperty(exports, "reportWarnings", {
	enumerable: true,
	get: function() {
		return reportWarnings;
	}
});
Object.defineProperty(exports, "withRefusal", {
	enumerable: true,
	get: function() {
		return withRefusal;
	}
});
