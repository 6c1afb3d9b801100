"use strict";
const require_start = require("./start.part.js");
const require_comment = require("./comment2.part.js");
function printPreview(result) {
	switch (result.state) {
		case "deployed": return printDeployed(result.preview, result);
		case "removed": {
			const printed = printRemoved(result.stacks, "The pull request is closed, and has no preview.");
			const comment = {
				body: require_comment.removedPage(result.preview),
				onlyUpdates: result.stacks.length === 0
			};
			return {
				...printed,
				step: {
					...printed.step,
					stack: result.stacks[0]?.stack,
					comment
				}
			};
		}
		case "swept": {
			const { removed, problems } = result;
			const printed = printRemoved(removed.flatMap(({ stacks }) => stacks), "No preview was removed.");
			if (problems.length === 0) return printed;
			return {
				...printed,
				problems,
				failed: true,
				step: {
					...printed.step,
					status: "failed"
				}
			};
		}
		case "skipped": return {
			text: () => result.reason,
			step: { status: "skipped" }
		};
	}
}
function printDeployed(preview, { results, published }) {
	const stacks = results.map((one) => {
		const named = {
			stack: one.stack,
			published: published.get(one.stack)
		};
		if (!("result" in one)) return {
			...named,
			status: one.status,
			failed: true,
			down: []
		};
		const { status, failure, services } = one.result;
		const down = services.filter(({ state }) => state === "failed").map(({ name }) => name);
		return {
			...named,
			status,
			failed: failure !== void 0,
			down
		};
	});
	const urls = results.flatMap((one) => "result" in one && !one.result.failure && require_start.urlIn(one.result.exports) || []);
	const printed = require_start.printEach(results, require_start.printRollout);
	const text = [printed.step?.text ?? printed.text(require_start.noPaint).trimEnd(), ...urls].join("\n");
	return {
		...printed,
		step: {
			...printed.step,
			text,
			comment: { body: require_comment.deployedPage(preview, stacks) }
		}
	};
}
function printRemoved(stacks, otherwise) {
	const changed = stacks.length > 0;
	const lines = stacks.map((one) => `${one.stack} ${one.changed ? require_start.describeRemoval(one) : "was removed"}`);
	const rows = stacks.map(({ stack }) => ({
		stack,
		status: "removed",
		detail: "",
		changed,
		failed: false
	}));
	return {
		...require_start.printout(stacks, () => lines.join("\n") || otherwise),
		step: {
			changed,
			status: changed ? "removed" : "unchanged",
			rows: changed ? rows : void 0
		}
	};
}
exports.printPreview = printPreview;
