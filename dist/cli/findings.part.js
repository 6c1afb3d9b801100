"use strict";
const require_start = require("./start.part.js");
const require_compose = require("./compose.part.js");
const stoppingRules = [
	"host-ip-port",
	"relative-bind",
	"ciphertext"
];
const strictRules = new Set([
	...[
		"host-ip-port",
		"relative-bind",
		"swarm-refuses",
		"unsupported-key",
		"no-effect",
		"approximated"
	],
	...[
		"unknown-key",
		"unset-variable",
		"printed-dollar",
		"ambiguous-text",
		"profiles"
	],
	...[
		"undefined-value",
		"ambiguous-value",
		"unstable-function",
		"ignored-error"
	],
	...[
		"missing-content",
		"empty-stack",
		"exposed-secret",
		"network-changed",
		"unverified-secret"
	],
	...[
		"empty-folder",
		"unmatched-pattern",
		"template-off",
		"misnamed-hook",
		"unused-version",
		"unused-values"
	]
]);
function isError({ rule, passesStrict, isCertain }, { strict, deny = [], stopping = [] }) {
	if (isCertain && stopping.length > 0) return true;
	if (stopping.includes(rule) || deny.includes(rule) || deny.includes("all")) return true;
	return Boolean(strict) && strictRules.has(rule) && !passesStrict;
}
var Findings = class {
	policy;
	reporter;
	all = [];
	publish;
	seen = new Set();
	constructor(policy, reporter) {
		this.policy = policy;
		this.reporter = reporter;
	}
	report = (finding) => {
		const identity = JSON.stringify([
			finding.rule,
			finding.place,
			finding.message
		]);
		if (this.allows(finding.rule) && !finding.isFinal || this.seen.has(identity)) return;
		this.seen.add(identity);
		const severity = isError(finding, this.policy) ? "error" : "warning";
		this.all.push({
			...finding,
			severity
		});
		if (severity === "warning") this.reporter.warn(finding);
	};
	allows(rule) {
		return this.policy.allow?.includes(rule) ?? false;
	}
	get errors() {
		return this.all.filter(({ severity }) => severity === "error").map((finding) => asError(finding, finding));
	}
	enforce() {
		this.tellAll(this.errors);
	}
	failWith = (error) => {
		if ((this.policy.stopping ?? []).length > 0 && error instanceof require_start.ImkaError) this.tellAll([...this.errors, ...require_compose.errorsIn(error)]);
		throw error;
	};
	tellAll(errors) {
		const last = errors.pop();
		for (const error of errors) this.reporter.error(error);
		if (last) throw last;
	}
};
function asError({ message, hint, place, excerpt, published }, finding) {
	const { rule, isFinal } = finding;
	const fixes = [hint, !isFinal && `to go ahead anyway, pass --allow ${rule}`].filter(Boolean).join("\n");
	return new require_start.ImkaError(`${message} [${rule}]`, {
		place,
		excerpt,
		hint: fixes,
		published: published && asError(published, finding)
	});
}
Object.defineProperty(exports, "Findings", {
	enumerable: true,
	get: function() {
		return Findings;
	}
});
Object.defineProperty(exports, "stoppingRules", {
	enumerable: true,
	get: function() {
		return stoppingRules;
	}
});
