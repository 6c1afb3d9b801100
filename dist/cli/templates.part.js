"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.part.js");
const require_compose = require("./compose.part.js");
const require_start = require("./start.part.js");
function printTemplates(results, outputDir) {
	const files = results.flatMap(({ result }) => result.written ?? []);
	if (outputDir) return require_start.printout({ files }, () => files.join("\n"));
	const lone = require_start.loneResult(results);
	const documents = () => results.map(({ stack, result }) => `---\n# ${stack}\n${require_compose.formatStackFile(result.file)}`);
	return {
		text: () => lone ? require_compose.formatStackFile(lone.file) : documents().join(""),
		async json() {
			const { parse } = await Promise.resolve().then(() => require_rolldown_runtime.__toESM(require("./yaml.library.js"), 1));
			const dataOf = ({ file }) => parse(require_compose.formatStackFile(file));
			const data = lone ? dataOf(lone) : Object.fromEntries(require_start.byKey(results, ({ result }) => dataOf(result)));
			return JSON.stringify(data, void 0, 2);
		}
	};
}
exports.printTemplates = printTemplates;
