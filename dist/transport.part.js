"use strict";
const require_start = require("./start.part.js");
let node_net = require("node:net");
let node_fs = require("node:fs");
let node_path = require("node:path");
let node_os = require("node:os");
let node_child_process = require("node:child_process");
function dockerConfigFolder({ DOCKER_CONFIG }) {
	const [usual, ofSnap] = [(0, node_path.join)((0, node_os.homedir)(), ".docker"), (0, node_path.join)((0, node_os.homedir)(), "snap/docker/current/.docker")];
	return DOCKER_CONFIG || (!(0, node_fs.existsSync)(usual) && (0, node_fs.existsSync)(ofSnap) ? ofSnap : usual);
}
function readDockerConfig(environment) {
	const file = (0, node_path.join)(dockerConfigFolder(environment), "config.json");
	return parseDockerConfig(file, () => (0, node_fs.readFileSync)(file, "utf8"));
}
function parseDockerConfig(name, read) {
	try {
		return { ...JSON.parse(read().trim() || "{}") };
	} catch (error) {
		if (require_start.codeOf(error) === "ENOENT") return {};
		throw new require_start.ImkaError("cannot read Docker's logins", {
			place: { file: name },
			hint: "it must be JSON as \"docker login\" writes it: {\"auths\": {\"REGISTRY\": {\"auth\": \"\u2026\"}}}"
		});
	}
}
function customHeaders(environment) {
	const { DOCKER_CUSTOM_HEADERS: list } = environment;
	const headers = list ? headersIn(list) : Object.entries(storedHeaders(environment));
	if (headers.every(([name, value]) => /^[\w!#$%&'*+.^`|~-]+$/.test(name) && !/[\r\n\0]/.test(value))) return Object.fromEntries(headers);
	throw new require_start.ImkaError(`${list ? "DOCKER_CUSTOM_HEADERS" : "HttpHeaders in Docker's config"} holds what is no header`, { hint: list ? "write NAME=VALUE,NAME=VALUE" : "give each a plain name, and a value of one line" });
}
function headersIn(list) {
	return Array.from(list.matchAll(/"((?:[^"]|"")*)"|[^,]+/g), ([plain, quoted]) => {
		const [, name = "", value = ""] = /^([^=]*)=(.*)$/s.exec(quoted?.replaceAll("\"\"", "\"") ?? plain) ?? [];
		return [name.trim(), value];
	});
}
function storedHeaders(environment) {
	try {
		return readDockerConfig(environment).HttpHeaders ?? {};
	} catch {
		return {};
	}
}
const ROOMY = { highWaterMark: 524288 };
function programPipe(file, args, environment) {
	const child = (0, node_child_process.spawn)(file, args, {
		env: environment,
		detached: process.platform !== "win32"
	});
	let said = "";
	child.stderr.on("data", (chunk) => said = (said + chunk.toString()).slice(-4e3));
	child.stdin.on("error", () => void 0);
	const ended = new Promise((resolve) => {
		child.on("close", resolve).on("exit", () => setTimeout(resolve, 200).unref());
		child.on("error", (error) => resolve(said = require_start.codeOf(error) === "ENOENT" ? `${file} is not installed here` : error.message));
	});
	return {
		input: child.stdin,
		output: child.stdout,
		complaint: () => ended.then(() => said.trim()),
		wasCut: () => ended.then(() => child.exitCode !== 0),
		close() {
			child.kill();
			for (const stream of [
				child.stdin,
				child.stdout,
				child.stderr
			]) stream.destroy();
		}
	};
}
function socketTransport(host) {
	return {
		name: host,
		local: true,
		dial() {
			let said = "";
			const socket = (0, node_net.connect)(host.slice(7)).on("error", (error) => said = error.message);
			return {
				input: socket,
				output: socket,
				complaint: () => Promise.resolve(said),
				close: () => socket.destroy()
			};
		},
		explain: (complaint) => new require_start.ImkaError(`cannot reach Docker at ${host}: ${complaint}`, { hint: complaint.includes("EACCES") ? "join the \"docker\" group" : "start Docker, or name the swarm with --host or DOCKER_HOST" })
	};
}
function dockerTransport(name, args, environment) {
	return {
		name,
		local: name.startsWith("npipe:"),
		dial: () => programPipe("docker", [
			...args,
			"system",
			"dial-stdio"
		], environment),
		explain: (complaint) => new require_start.ImkaError(`cannot reach Docker at ${name}: ${complaint}`, { hint: "check the address, and for TLS also DOCKER_TLS_VERIFY and DOCKER_CERT_PATH" })
	};
}
Object.defineProperty(exports, "ROOMY", {
	enumerable: true,
	get: function() {
		return ROOMY;
	}
});
Object.defineProperty(exports, "customHeaders", {
	enumerable: true,
	get: function() {
		return customHeaders;
	}
});
Object.defineProperty(exports, "dockerConfigFolder", {
	enumerable: true,
	get: function() {
		return dockerConfigFolder;
	}
});
Object.defineProperty(exports, "dockerTransport", {
	enumerable: true,
	get: function() {
		return dockerTransport;
	}
});
Object.defineProperty(exports, "parseDockerConfig", {
	enumerable: true,
	get: function() {
		return parseDockerConfig;
	}
});
Object.defineProperty(exports, "programPipe", {
	enumerable: true,
	get: function() {
		return programPipe;
	}
});
Object.defineProperty(exports, "readDockerConfig", {
	enumerable: true,
	get: function() {
		return readDockerConfig;
	}
});
Object.defineProperty(exports, "socketTransport", {
	enumerable: true,
	get: function() {
		return socketTransport;
	}
});
