"use strict";
let node_timers_promises = require("node:timers/promises");
const require_start = require("./start.part.js");
const require_reach = require("./reach.part.js");
const AHEAD = 2 ** 20;
const WHOLE_REST = 32 * 2 ** 20;
const ASK_EVERY = 250;
const ANSWERED_WITHIN = 400;
async function execute(node, container, spec, streams, signal) {
	const { input, terminal } = streams;
	const attached = {
		AttachStdin: Boolean(input),
		Tty: Boolean(terminal),
		ConsoleSize: terminal?.size()
	};
	const exec = await require_reach.startExec(node, container, {
		...spec,
		...attached
	}, signal);
	await converse(exec, streams);
	const code = await exec.exitCode();
	if (code !== void 0) return code;
	throw new require_start.ImkaError(`the connection to ${node.name} has ended, but the command has not`, { hint: "it goes on without input or output" });
}
async function converse(exec, streams) {
	const { input, terminal } = streams;
	const resize = () => void (terminal && exec.resize(...terminal.size()).catch(() => void 0));
	const giveBack = terminal?.takeOver(resize);
	try {
		resize();
		input?.pipe(exec.input, { end: !terminal });
		await new Promise((resolve, reject) => {
			input?.on("error", reject);
			passOutput(exec, streams, reject).then(resolve, reject);
		});
	} finally {
		giveBack?.();
		input?.unpipe().pause();
		exec.close();
	}
}
async function passOutput(exec, streams, fail) {
	const mayHaveEnded = watchForEnd(exec);
	let unwritten = 0;
	let written = Promise.resolve();
	for await (const output of exec.output) {
		const size = output.data.length;
		unwritten += size;
		written = Promise.all([written, streams.print(output)]).then(() => unwritten -= size);
		written.catch(fail);
		while (unwritten > AHEAD && (!mayHaveEnded() || unwritten > WHOLE_REST)) await Promise.race([written, (0, node_timers_promises.setTimeout)(50)]);
	}
	await written;
}
function watchForEnd(exec) {
	let question = {
		asked: -1e400,
		isOpen: false
	};
	let hasEnded = false;
	return () => {
		const age = performance.now() - question.asked;
		if (question.isOpen || age < ASK_EVERY || hasEnded) return hasEnded || age > ANSWERED_WITHIN;
		question = {
			asked: performance.now(),
			isOpen: true
		};
		exec.exitCode().then((code) => hasEnded = code !== void 0, () => void 0).finally(() => question.isOpen = false);
		return false;
	};
}
Object.defineProperty(exports, "converse", {
	enumerable: true,
	get: function() {
		return converse;
	}
});
Object.defineProperty(exports, "execute", {
	enumerable: true,
	get: function() {
		return execute;
	}
});
