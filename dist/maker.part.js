"use strict";
const require_start = require("./start.part.js");
const require_sending = require("./sending.part.js");
const require_engine = require("./engine.part.js");
const require_stream = require("./stream.part.js");
const require_leases = require("./leases.part.js");
const require_all_stacks = require("./all-stacks.part.js");
let node_crypto = require("node:crypto");
let node_stream_consumers = require("node:stream/consumers");
const MOST_COMPARED = 30;
function layersOf({ RootFS }) {
	return RootFS.Layers ?? [];
}
function findImage({ engine }, name) {
	return engine.get(`/images/${name}/json`).catch(require_engine.allow(404));
}
async function sentImagesOn({ engine }) {
	return (await engine.list("images/json", { reference: [`${require_start.SENT_DOMAIN}/*`] })).flatMap(({ RepoTags }) => RepoTags ?? []).filter(require_start.isSent);
}
async function layersOn(node, image) {
	const [listed, { DriverStatus }] = await Promise.all([node.engine.get("/images/json"), node.engine.get("/info")]);
	const own = `${require_start.splitImage(image).repository}:`;
	const kinshipOf = ({ RepoTags }) => Number(RepoTags?.some(require_start.isSent) ?? false) + Number(RepoTags?.some((tag) => tag.startsWith(own)) ?? false);
	const keepsPacked = DriverStatus?.flat().includes("io.containerd.snapshotter.v1");
	const likely = listed.filter((one) => !keepsPacked || kinshipOf(one) > 0).sort((a, b) => kinshipOf(b) - kinshipOf(a) || b.Created - a.Created).slice(0, MOST_COMPARED);
	return (await Promise.all(likely.map(({ Id }) => findImage(node, Id)))).map((one) => one?.RootFS.Layers ?? []);
}
function fingerprintOf({ Config = {}, RootFS }) {
	const isSet = ([key, value]) => key !== "Image" && value && !["{}", "[]"].includes(JSON.stringify(value));
	return require_start.sha256(JSON.stringify([RootFS.Layers, require_start.sortKeys(Object.fromEntries(Object.entries(Config).filter(isSet)))]));
}
async function tagImage({ engine }, from, to) {
	const { repository: repo, tag } = require_start.splitImage(to);
	await engine.request("POST", `/images/${from}/tag?${new URLSearchParams({
		repo,
		tag
	}).toString()}`);
}
async function removeImage({ engine }, name) {
	await engine.delete(`/images/${name}?force=1`).catch(require_engine.allow(409));
}
const LOAD_PATH = "/images/load?quiet=1";
const FITS_THE_LINE = 1024 ** 2;
async function loadImage(node, body, size, signal) {
	checkLoaded((size <= FITS_THE_LINE ? await node.engine.request("POST", LOAD_PATH, await (0, node_stream_consumers.buffer)(body)) : await (0, node_stream_consumers.buffer)(require_stream.exchange(node.transport, {
		method: "POST",
		path: LOAD_PATH,
		body,
		signal
	}))).toString());
}
async function checkWhole({ engine }, name) {
	const filters = encodeURIComponent(JSON.stringify({ reference: [name] }));
	const [listed] = await engine.get(`/images/json?manifests=1&filters=${filters}`);
	if (listed && !listed.Manifests?.some(({ Available }) => !Available)) return;
	throw new require_engine.Refusal(500, "some layers are missing");
}
function checkLoaded(answer) {
	const failure = /"(?:error|message)":"((?:[^"\\]|\\.)*)"|(Error unpacking(?:[^"\\]|\\[^n])*)/.exec(answer);
	if (!failure && answer.includes("Loaded image")) return;
	throw new require_engine.Refusal(500, failure?.[1] ?? failure?.[2] ?? "nothing");
}
function newPullName() {
	return `imka-pull-${(0, node_crypto.randomBytes)(6).toString("hex")}`;
}
async function startPull(swarm, stack, name, pull, login) {
	const spec = {
		Name: name,
		Labels: { [require_start.labels.pull]: stack },
		TaskTemplate: {
			ContainerSpec: {
				Image: pull.image,
				Command: [`/${name}`],
				Init: false,
				Healthcheck: { Test: ["NONE"] }
			},
			Placement: pull.placement,
			RestartPolicy: { Condition: "none" }
		},
		Mode: { Global: {} }
	};
	await swarm.engine.post("/services/create", spec, login && require_leases.authHeader(login)).catch(require_engine.allow(409));
}
function tasksOfPull(swarm, name) {
	return swarm.engine.list("tasks", { service: [name] });
}
async function removePulls(swarm, stack) {
	const pulls = await swarm.engine.list("services", { label: [`${require_start.labels.pull}=${stack}`] });
	await Promise.all(pulls.map(({ ID }) => swarm.engine.delete(`/services/${ID}`)));
}
async function managerHasImage(swarm, image) {
	const { repository, digest } = require_start.splitImage(image);
	const reference = (digest ? `${repository}@${digest}` : image).split("/").map(encodeURIComponent).join("/");
	try {
		await swarm.engine.get(`/images/${reference}/json`);
		return true;
	} catch (error) {
		if (error instanceof require_engine.Refusal) return false;
		throw error;
	}
}
async function readUses(swarm, stack, waiting = []) {
	const [stacks, services] = await Promise.all([require_all_stacks.readAllStacks(swarm), swarm.engine.get("/services")]);
	return {
		ledger: stacks.find(({ name }) => name === stack)?.live.ledger ?? {
			holders: {},
			marks: {}
		},
		isUsed: require_sending.usesOf(stack, {
			stacks,
			services,
			waiting
		})
	};
}
function makerOf([first]) {
	if (!first) return void 0;
	const { madeBy, frame, stack } = first;
	const isNamedAfterIt = stack.name.startsWith(`${frame.name}-`) && !/(\.ya?ml|\.j2|^-)$/.test(frame.address);
	return madeBy ?? frame.listedIn?.deployment ?? (isNamedAfterIt ? stack.name.slice(frame.name.length + 1) : void 0);
}
Object.defineProperty(exports, "LOAD_PATH", {
	enumerable: true,
	get: function() {
		return LOAD_PATH;
	}
});
Object.defineProperty(exports, "checkLoaded", {
	enumerable: true,
	get: function() {
		return checkLoaded;
	}
});
Object.defineProperty(exports, "checkWhole", {
	enumerable: true,
	get: function() {
		return checkWhole;
	}
});
Object.defineProperty(exports, "findImage", {
	enumerable: true,
	get: function() {
		return findImage;
	}
});
Object.defineProperty(exports, "fingerprintOf", {
	enumerable: true,
	get: function() {
		return fingerprintOf;
	}
});
Object.defineProperty(exports, "layersOf", {
	enumerable: true,
	get: function() {
		return layersOf;
	}
});
Object.defineProperty(exports, "layersOn", {
	enumerable: true,
	get: function() {
		return layersOn;
	}
});
Object.defineProperty(exports, "loadImage", {
	enumerable: true,
	get: function() {
		return loadImage;
	}
});
Object.defineProperty(exports, "makerOf", {
	enumerable: true,
	get: function() {
		return makerOf;
	}
});
Object.defineProperty(exports, "managerHasImage", {
	enumerable: true,
	get: function() {
		return managerHasImage;
	}
});
Object.defineProperty(exports, "newPullName", {
	enumerable: true,
	get: function() {
		return newPullName;
	}
});
Object.defineProperty(exports, "readUses", {
	enumerable: true,
	get: function() {
		return readUses;
	}
});
Object.defineProperty(exports, "removeImage", {
	enumerable: true,
	get: function() {
		return removeImage;
	}
});
Object.defineProperty(exports, "removePulls", {
	enumerable: true,
	get: function() {
		return removePulls;
	}
});
Object.defineProperty(exports, "sentImagesOn", {
	enumerable: true,
	get: function() {
		return sentImagesOn;
	}
});
Object.defineProperty(exports, "startPull", {
	enumerable: true,
	get: function() {
		return startPull;
	}
});
Object.defineProperty(exports, "tagImage", {
	enumerable: true,
	get: function() {
		return tagImage;
	}
});
Object.defineProperty(exports, "tasksOfPull", {
	enumerable: true,
	get: function() {
		return tasksOfPull;
	}
});
