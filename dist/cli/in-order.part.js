"use strict";
const require_start = require("./start.part.js");
async function inOrder(stacks, signal, order) {
	const started = new Map();
	const runOnce = (one) => {
		const running = started.get(one) ?? run(one);
		started.set(one, running);
		return running;
	};
	const run = async (one) => {
		const { key, stack } = one;
		const earlier = await Promise.all(stacks.filter((other) => order.waitsFor(one, other)).map(runOnce));
		const failed = earlier.filter((other) => "result" in other ? order.hasFailed?.(other.result) : other.status === "failed");
		if (failed.length > 0) return {
			key,
			stack,
			status: "skipped",
			cause: `${order.relation} ${failed.map(({ stack }) => stack).join(", ")}, which failed`
		};
		try {
			signal.throwIfAborted();
			const results = earlier.flatMap((other) => "result" in other ? [other.result] : []);
			return require_start.resultFor(one, await order.work(one, results));
		} catch (error) {
			if (!(error instanceof require_start.ImkaError) || key === void 0) throw error;
			if (error !== signal.reason) one.context.reporter.error(error);
			return {
				key,
				stack,
				status: "failed",
				cause: one.context.secrets.redact(error.message)
			};
		}
	};
	await Promise.allSettled(stacks.map(runOnce));
	return Promise.all(stacks.map(runOnce));
}
Object.defineProperty(exports, "inOrder", {
	enumerable: true,
	get: function() {
		return inOrder;
	}
});
