"use strict";
let node_path = require("node:path");
const require_findings = require("./findings.part.js");
const require_rendering = require("./rendering.part.js");
const require_open = require("./open.part.js");
const require_start = require("./start.part.js");
function template(options, context, exportsOf) {
	const { outputDir, showSecrets } = options;
	return require_open.withStacks(options, context, async (stacks) => {
		return (await require_open.renderAll(stacks, () => ({
			showSecrets,
			exportsOf
		}))).map((one) => {
			const documents = require_rendering.documentsOf(one.rendering.stack, { showSecrets });
			const written = outputDir ? require_rendering.writeDocuments(documents, one.key ? (0, node_path.join)(outputDir, one.key) : outputDir) : void 0;
			return require_start.resultFor(one, {
				...documents,
				written
			});
		});
	});
}
function values(options, context, exportsOf) {
	const { showSecrets } = options;
	return require_open.withStacks(options, context, async (stacks) => {
		context.reporter.phase("Render");
		return require_open.forEachStack(stacks, await stacks.load(() => ({
			showSecrets,
			exportsOf
		})), (one) => {
			const { findings, values } = one.deployment;
			findings.enforce();
			return require_start.resultFor(one, showSecrets ? values.real : values.shown);
		});
	});
}
function diffAgainstBase(options, context, exportsOf) {
	return require_open.withStacks(options, context, (stacks) => stacks.compareWithBase(exportsOf));
}
const lintRules = [
	...require_findings.stoppingRules,
	"swarm-refuses",
	"empty-stack"
];
function lint(options, context, exportsOf) {
	return require_open.withStacks(options, context, async (stacks) => {
		context.reporter.phase("Lint");
		const rendered = await stacks.render(() => ({
			stopping: lintRules,
			exportsOf
		}));
		const results = rendered.map((one) => require_start.resultFor(one, lintOf(one)));
		require_open.checkPorts(rendered);
		return results;
	});
}
function lintOf({ deployment, context }) {
	const { errors, all } = deployment.findings;
	for (const error of errors) context.reporter.error(error);
	const redact = (text) => text && context.secrets.redact(text);
	const findings = all.map((finding) => ({
		...finding,
		message: redact(finding.message) ?? "",
		hint: redact(finding.hint),
		excerpt: void 0,
		published: void 0
	}));
	return {
		stack: deployment.stack,
		passed: errors.length === 0,
		findings
	};
}
exports.diffAgainstBase = diffAgainstBase;
exports.lint = lint;
exports.template = template;
exports.values = values;
