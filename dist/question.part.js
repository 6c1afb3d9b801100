"use strict";
let node_readline_promises = require("node:readline/promises");
const require_start = require("./start.part.js");
function askingFor({ yes }, { streams, inWorkflow, signal }) {
	let turn = Promise.resolve();
	async function ask(question) {
		if (yes || inWorkflow) return;
		if (!streams.stdin?.isTTY) throw new require_start.ImkaError("nothing was removed, since there is no terminal to ask on", { hint: "pass --yes" });
		const terminal = (0, node_readline_promises.createInterface)({
			input: streams.stdin,
			output: streams.stderr,
			terminal: false
		});
		const ended = new Promise((resolve) => terminal.on("close", () => resolve("")));
		const answer = await Promise.race([terminal.question(`${question} [y/N] `, { signal }).catch(() => ""), ended]);
		terminal.close();
		if (!/^y(es)?$/i.test(answer.trim())) throw new require_start.ImkaError("nothing was removed");
	}
	return (question) => {
		const asking = turn.then(() => ask(question));
		turn = asking.catch(() => void 0);
		return asking;
	};
}
exports.askingFor = askingFor;
