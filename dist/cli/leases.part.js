"use strict";
const require_start = require("./start.part.js");
const require_program = require("./program.part.js");
const require_engine = require("./engine.part.js");
const require_connect = require("./connect.part.js");
const require_store = require("./store.part.js");
let node_fs = require("node:fs");
const HUB = "https://index.docker.io/v1/";
function registryNamed(address) {
	const host = address.replace(/^\w+:\/\//, "").split("/")[0] ?? "";
	return [
		"",
		"docker.io",
		"index.docker.io",
		"registry-1.docker.io"
	].includes(host) ? HUB : host;
}
function registryOf(image) {
	return registryNamed(/^([^/]*[.:][^/]*|localhost)\//.exec(image)?.[1] ?? "");
}
function authHeader(login) {
	return { "X-Registry-Auth": Buffer.from(JSON.stringify(login ?? {})).toString("base64").replaceAll("+", "-").replaceAll("/", "_") };
}
async function storedLogins(images, environment) {
	const logins = new Map();
	if (images.length === 0) return logins;
	const given = require_connect.parseDockerConfig("DOCKER_AUTH_CONFIG", () => environment.DOCKER_AUTH_CONFIG ?? "");
	const config = require_connect.readDockerConfig(environment);
	for (const serveraddress of new Set(images.map(registryOf))) {
		const helper = config.credHelpers?.[serveraddress] ?? config.credsStore;
		const login = loginIn(given, serveraddress) ?? (helper ? await askHelper(helper, serveraddress, environment) : loginIn(config, serveraddress));
		if (login) logins.set(serveraddress, {
			serveraddress,
			...login
		});
	}
	return logins;
}
function loginIn({ auths = {} }, registry) {
	const stored = auths[registry] ?? Object.entries(auths).find(([key]) => registryNamed(key) === registry)?.[1];
	if (!stored) return void 0;
	const decoded = Buffer.from(stored.auth ?? "", "base64").toString();
	const [, username = stored.username, password = stored.password] = /^([^:]*):(.*)$/s.exec(decoded) ?? [];
	return {
		username,
		password,
		identitytoken: stored.identitytoken,
		registrytoken: stored.registrytoken
	};
}
async function askHelper(helper, registry, environment) {
	const exit = await require_program.runProgram(`docker-credential-${helper}`, ["get"], {
		environment,
		input: registry
	}).catch(() => void 0);
	if (exit?.code !== 0) return void 0;
	const { Username, Secret } = JSON.parse(exit.stdout.toString());
	return Username === "<token>" ? { identitytoken: Secret } : {
		username: Username,
		password: Secret
	};
}
function thisProcess() {
	const space = processSpace();
	return space ? `${process.pid}@${space}` : "";
}
function isGone(id) {
	const [pid, space] = id.split("@");
	if (!space || space !== processSpace()) return false;
	try {
		process.kill(Number(pid), 0);
		return false;
	} catch (error) {
		return require_start.codeOf(error) === "ESRCH";
	}
}
function processSpace() {
	try {
		return `${(0, node_fs.readFileSync)("/proc/sys/kernel/random/boot_id", "utf8").trim()}/${(0, node_fs.readlinkSync)("/proc/self/ns/pid")}`;
	} catch {
		return;
	}
}
const PROCESS_LABEL = "d4rk.io/imka/run/process";
const LEASE = 6e4;
const RENEW_EVERY = 1e4;
async function withLease(swarm, name, labels, work) {
	const lease = {
		Name: name,
		Labels: {
			...labels,
			[PROCESS_LABEL]: thisProcess()
		},
		Data: btoa("lease")
	};
	await swarm.engine.post("/configs/create", lease).catch(require_engine.allow(409));
	const renew = async () => require_store.touch(swarm, await swarm.engine.get(`/configs/${name}`));
	const heartbeat = setInterval(() => void renew().catch(() => void 0), RENEW_EVERY);
	try {
		return await work();
	} finally {
		clearInterval(heartbeat);
	}
}
function isHeld(swarm, { UpdatedAt, Spec }) {
	return swarm.now() - Date.parse(UpdatedAt) < LEASE && !isGone(Spec.Labels?.[PROCESS_LABEL] ?? "");
}
Object.defineProperty(exports, "authHeader", {
	enumerable: true,
	get: function() {
		return authHeader;
	}
});
Object.defineProperty(exports, "isHeld", {
	enumerable: true,
	get: function() {
		return isHeld;
	}
});
Object.defineProperty(exports, "registryNamed", {
	enumerable: true,
	get: function() {
		return registryNamed;
	}
});
Object.defineProperty(exports, "registryOf", {
	enumerable: true,
	get: function() {
		return registryOf;
	}
});
Object.defineProperty(exports, "storedLogins", {
	enumerable: true,
	get: function() {
		return storedLogins;
	}
});
Object.defineProperty(exports, "withLease", {
	enumerable: true,
	get: function() {
		return withLease;
	}
});
