"use strict";
const require_start = require("./start.part.js");
var GitFailure = class extends Error {
	get reason() {
		const noise = /^(warning|hint):|^(remote: )?(\w+ (objects|deltas):|Total \d)|^From |^ |^@/i;
		const lines = this.message.split(/[\r\n]+/).filter((line) => line !== "" && !noise.test(line));
		return (lines.find((line) => /^(ssh: |(fatal|error): (?!Could not read from remote))/i.test(line)) ?? lines[0] ?? "git gave no reason").replace(/^(fatal|error): /i, "").trim();
	}
};
const silenceSeconds = 60;
const repositoryVariables = /^GIT_(DIR|COMMON_DIR|WORK_TREE|INDEX_FILE|PREFIX|NAMESPACE|CONFIG|(SHALLOW|GRAFT)_FILE|QUARANTINE_PATH|\w*OBJECT_DIRECTOR\w+)$/;
var Git = class Git {
	folder;
	variables;
	constructor(folder, variables) {
		this.folder = folder;
		this.variables = variables;
	}
	static in(folder, environment) {
		const inherited = Object.entries(environment).filter(([name]) => !repositoryVariables.test(name));
		const unattended = {
			GIT_TERMINAL_PROMPT: "0",
			GCM_INTERACTIVE: "never",
			LC_ALL: "C"
		};
		return new Git(folder, {
			...Object.fromEntries(inherited),
			...unattended
		}).with({}, [
			["core.hooksPath", "/dev/null"],
			["core.fsmonitor", ""],
			["gc.auto", "0"],
			["maintenance.auto", "false"],
			["fetch.writeCommitGraph", "false"]
		]);
	}
	with(variables, settings = []) {
		const all = {
			...this.variables,
			...variables
		};
		let count = Number(all.GIT_CONFIG_COUNT) || 0;
		for (const [key, value] of settings) {
			all[`GIT_CONFIG_KEY_${count}`] = key;
			all[`GIT_CONFIG_VALUE_${count++}`] = value;
		}
		return new Git(this.folder, {
			...all,
			GIT_CONFIG_COUNT: String(count)
		});
	}
	async text(...args) {
		return (await this.bytes(args)).toString().replace(/\n$/, "");
	}
	async commitOf(revision) {
		return /^([\da-f]+)\n$/.exec((await this.bytes(["cat-file", "--batch-check=%(objectname)"], { input: `${revision}^{commit}\n` })).toString())?.[1];
	}
	async settings() {
		return (await this.text("config", "--list", "--null")).split("\0").filter(Boolean).map((entry) => {
			const [key = "", ...value] = entry.split("\n");
			return [key, value.length === 0 ? "true" : value.join("\n")];
		});
	}
	async bytes(args, { input, remote } = {}) {
		const { GitPluginError, simpleGit } = await Promise.resolve().then(() => require("./dist.part.js"));
		let result;
		const git = simpleGit({
			baseDir: this.folder,
			allowEnvironment: Object.keys(this.variables),
			allowConfig: ["*"],
			unsafe: { allowUnsafeConfigEnvCount: true },
			input: () => input,
			completion: {
				onClose: true,
				onExit: remote ? 50 : false
			},
			timeout: remote ? { block: silenceSeconds * 1e3 } : void 0,
			errors: (error, finished) => {
				result = {
					...finished,
					stdOut: finished.stdOut.splice(0)
				};
				return error instanceof GitPluginError ? error : void 0;
			}
		});
		try {
			await git.env(this.variables).raw(args);
		} catch (error) {
			throw error instanceof GitPluginError && error.plugin === "timeout" ? new GitFailure(`timed out after ${silenceSeconds} s without an answer`) : error;
		}
		if (result?.exitCode === 0) return Buffer.concat(result.stdOut);
		const complaint = Buffer.concat(result?.stdErr ?? []).toString();
		if (complaint.includes("spawn git ENOENT")) throw new require_start.ImkaError("git is not installed, or not on the PATH", { hint: "install git 2.31 or later" });
		throw new GitFailure(complaint);
	}
};
function ignoreFailure(error) {
	if (error instanceof GitFailure) return void 0;
	throw error;
}
Object.defineProperty(exports, "Git", {
	enumerable: true,
	get: function() {
		return Git;
	}
});
Object.defineProperty(exports, "GitFailure", {
	enumerable: true,
	get: function() {
		return GitFailure;
	}
});
Object.defineProperty(exports, "ignoreFailure", {
	enumerable: true,
	get: function() {
		return ignoreFailure;
	}
});
