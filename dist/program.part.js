"use strict";
let node_child_process = require("node:child_process");
let node_readline = require("node:readline");
const require_start = require("./start.part.js");
function runProgram(file, args, options) {
	const { environment, folder, input, signal, lines } = options;
	signal?.throwIfAborted();
	const ownGroup = process.platform !== "win32";
	const child = (0, node_child_process.spawn)(file, args, {
		cwd: folder,
		env: environment,
		detached: ownGroup
	});
	const kill = () => {
		try {
			if (child.pid) process.kill(ownGroup ? -child.pid : child.pid, "SIGKILL");
		} catch {}
	};
	signal?.addEventListener("abort", kill);
	const collect = (name) => {
		const chunks = [];
		let size = 0;
		const onLine = lines?.[name];
		if (onLine) (0, node_readline.createInterface)({
			input: child[name],
			crlfDelay: 1e400
		}).on("line", onLine);
		child[name].on("data", (chunk) => {
			if (!onLine && size <= require_start.limits.sourceBytes) chunks.push(chunk);
			if ((size += chunk.length) > require_start.limits.renderedBytes) kill();
		});
		return chunks;
	};
	const [stdout, stderr] = [collect("stdout"), collect("stderr")];
	child.stdin.on("error", () => void 0).end(input);
	return new Promise((resolve, reject) => {
		child.on("error", reject);
		child.on("exit", () => setTimeout(() => [child.stdout.destroy(), child.stderr.destroy()], 1e3).unref());
		child.on("close", (code) => resolve({
			code,
			stdout: Buffer.concat(stdout),
			stderr: Buffer.concat(stderr).toString()
		}));
	}).finally(() => signal?.removeEventListener("abort", kill));
}
Object.defineProperty(exports, "runProgram", {
	enumerable: true,
	get: function() {
		return runProgram;
	}
});
