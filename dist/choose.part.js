"use strict";
const require_start = require("./start.part.js");
const require_live = require("./live.part.js");
const require_engine = require("./engine.part.js");
const require_leases = require("./leases.part.js");
const require_leftovers = require("./leftovers.part.js");
const require_reach = require("./reach.part.js");
const require_conclude = require("./conclude.part.js");
const require_homes = require("./homes2.part.js");
const require_verdict = require("./verdict.part.js");
const require_one_off_task = require("./one-off-task.part.js");
const require_age_keys = require("./age-keys.part.js");
let node_crypto = require("node:crypto");
let node_fs = require("node:fs");
let node_path = require("node:path");
let node_fs_promises = require("node:fs/promises");
let node_stream_consumers = require("node:stream/consumers");
let node_stream_promises = require("node:stream/promises");
let node_v8 = require("node:v8");
async function warnOfBystanders(before, restarted, target) {
	if (restarted.length === 0) return;
	const { swarm, stack, context } = target;
	const others = new Map(await require_live.readServices(swarm, stack));
	for (const { name } of restarted) others.delete(name);
	for (const { name, detail } of goneDown(before, others, swarm.now())) context.reporter.warn({
		rule: "unfinished",
		message: context.secrets.redact(`${name} was not stopped, but has gone down meanwhile: ${detail}`),
		hint: `if Swarm does not bring it back, run "imka restart ${stack} ${name}"`
	});
}
function goneDown(before, after, now) {
	return [...after].flatMap(([name, service]) => {
		const earlier = before.get(name);
		const wasUp = earlier !== void 0 && !require_verdict.isInTrouble(earlier, now);
		const isDown = require_start.natureOf(service) === "server" && require_verdict.isInTrouble(service, now);
		return wasUp && isDown ? {
			name,
			detail: require_verdict.judgeOnce(service, now).detail
		} : [];
	});
}
async function readSecretValues(swarm, secrets, options, context) {
	if (secrets.length === 0) return new Map();
	const [nodeId, image] = await Promise.all([nodeForTask(swarm), require_reach.helperImageOf(options, context.environment)]);
	return require_reach.withNodeEngine(swarm, nodeId, options, context, (node) => require_leftovers.withHelperName(swarm, async (name) => {
		const spec = serviceSpec(require_leftovers.partsOf(name).service, nodeId, image.name, secrets);
		await swarm.engine.post("/services/create", spec, image.login && require_leases.authHeader(image.login)).catch(require_engine.allow(409));
		const { Status } = await require_one_off_task.untilStarted(swarm, spec.Name, context.signal);
		const container = Status.State === "running" && Status.ContainerStatus?.ContainerID;
		if (!container) throw require_reach.unusableImage(image, node.name, Status.Err ?? "it has ended");
		const values = new Map();
		for (const secret of secrets) values.set(secret.key, await readValue(node, container, secret, context.signal));
		return values;
	}));
}
async function nodeForTask(swarm) {
	const manager = (await swarm.ready).Swarm?.NodeID;
	const nodes = require_start.nodesFor({ Platforms: [{ OS: "linux" }] }, await require_live.readNodes(swarm));
	const node = nodes.find(({ ID }) => ID === manager) ?? nodes[0];
	if (node) return node.ID;
	throw new require_start.ImkaError("cannot read the generated secrets: no node takes a task", { hint: "check \"docker node ls\"" });
}
function serviceSpec(name, nodeId, image, secrets) {
	const labels = {
		...require_leftovers.helperLabels,
		"traefik.enable": "false"
	};
	return {
		Name: name,
		Labels: labels,
		Mode: { Replicated: { Replicas: 1 } },
		TaskTemplate: {
			ContainerSpec: {
				Image: image,
				Command: require_reach.helperCommand,
				User: "0",
				Labels: labels,
				Secrets: secrets.map(({ id, name }) => ({
					SecretID: id,
					SecretName: name,
					File: {
						Name: id,
						UID: "0",
						GID: "0",
						Mode: 256
					}
				})),
				ReadOnly: true,
				CapabilityDrop: ["ALL"],
				Healthcheck: { Test: ["NONE"] },
				StopSignal: "SIGKILL"
			},
			Placement: { Constraints: [`node.id==${nodeId}`] },
			RestartPolicy: { Condition: "none" },
			LogDriver: { Name: "none" }
		}
	};
}
async function readValue(node, container, secret, signal) {
	const exec = await require_reach.startExec(node, container, { Cmd: ["cat", `/run/secrets/${secret.id}`] }, signal);
	const pieces = [];
	try {
		for await (const { stream, data } of exec.output) if (stream === "stdout") pieces.push(data);
	} finally {
		exec.close();
	}
	const value = Buffer.concat(pieces);
	if (value.length === secret.length) return value;
	throw new require_start.ImkaError(`cannot read the generated secret ${secret.key} on ${node.name}`, { hint: "run the command again" });
}
function keepHeapSmall() {
	(0, node_v8.setFlagsFromString)("--semi-space-growth-factor=1");
}
const BLOCK = 512;
const LONGEST_EXTENSION = 4 * 2 ** 20;
const END_OF_ARCHIVE = Buffer.alloc(2 * BLOCK);
const kinds = [
	"file",
	"hard link",
	"symbolic link",
	"device",
	"device",
	"folder",
	"pipe"
];
const KNOWN_KEYS = /^(path|linkpath|size|[ug]id|[ug]name|[acm]time|hdrcharset|GNU\.sparse\.(major|minor|name|realsize)|SCHILY\.(xattr\..+|dev(major|minor)))$/s;
var BadArchive = class extends Error {};
async function* entriesOf(archive) {
	const bytes = new require_conclude.Bytes(archive);
	try {
		for (let block = await take(bytes, BLOCK); !isZero(block); block = await take(bytes, BLOCK)) yield await entryFrom(block, bytes);
		if (!isZero(await take(bytes, BLOCK))) throw new BadArchive("is damaged: a header is blank");
		for await (const rest of bytes.upTo(1e400)) if (!isZero(rest)) throw new BadArchive("has more after its end");
	} finally {
		await bytes.close();
	}
}
async function entryFrom(first, bytes) {
	const blocks = [checked(first)];
	let extension = new Map();
	let header = first;
	if (field(first, 156, 1) === "x") {
		const size = numberIn(field(first, 124, 12), 8);
		if (size > LONGEST_EXTENSION) throw new BadArchive("is damaged: a header is too long");
		const records = await take(bytes, padded(size));
		extension = recordsIn(records.toString("latin1", 0, size));
		header = checked(await take(bytes, BLOCK));
		blocks.push(records, header);
	}
	const plainPath = [field(header, 345, 155), field(header, 0, 100)].filter(Boolean).join("/");
	const path = extension.get("GNU.sparse.name") ?? extension.get("path") ?? plainPath;
	const linkTarget = extension.get("linkpath") ?? field(header, 157, 100);
	const kind = kinds[parseInt(field(header, 156, 1))];
	const longSize = extension.get("size");
	const size = longSize === void 0 ? numberIn(field(header, 124, 12), 8) : numberIn(longSize, 10);
	const isAmbiguous = size > 0 && (kind !== "file" || path.endsWith("/")) || (path + linkTarget).includes("\0");
	if (!kind || isAmbiguous) throw new BadArchive(`has an entry of an unknown kind: ${quoted(path)}`);
	return {
		path,
		linkTarget,
		kind,
		size,
		header: Buffer.concat(blocks),
		body: exactly(bytes, padded(size))
	};
}
function recordsIn(text) {
	const records = new Map();
	for (let rest = text; rest !== "";) {
		const length = parseInt(rest);
		const [, key = "", value = ""] = /^\d+ ([^=]+)=(.*)\n$/s.exec(rest.slice(0, length)) ?? [];
		if (!KNOWN_KEYS.test(key) || length > rest.length) throw new BadArchive("is damaged: a header is not valid");
		records.set(key, value);
		rest = rest.slice(length);
	}
	if ([...records.keys()].some((key) => key.startsWith("GNU.sparse.")) && records.get("GNU.sparse.major") !== "1") throw new BadArchive("is damaged: a header is not valid");
	return records;
}
function checked(header) {
	if (!(header.toString("latin1", 257, 263) === "ustar\0" && parseInt(field(header, 148, 8), 8) === sumOf(header))) throw new BadArchive("is damaged: a header is not valid");
	return header;
}
function sumOf(header) {
	let sum = 0;
	for (let index = 0; index < BLOCK; index++) sum += index >= 148 && index < 156 ? 32 : header[index] ?? 0;
	return sum;
}
function field(header, start, length) {
	return header.toString("latin1", start, start + length).replace(/\0.*/s, "");
}
function numberIn(text, base) {
	if (!(base === 8 ? /^[0-7]+ ?$/ : /^\d{1,15}$/).test(text)) throw new BadArchive("is damaged: a size is not valid");
	return parseInt(text, base);
}
function padded(size) {
	return Math.ceil(size / BLOCK) * BLOCK;
}
function isZero(bytes) {
	return bytes.every((byte) => byte === 0);
}
function quoted(path) {
	return JSON.stringify(Buffer.from(path, "latin1").toString());
}
function fileEntry(path, content, time) {
	const entry = Buffer.alloc(BLOCK + padded(content.length));
	const octal = (value, digits) => value.toString(8).padStart(digits, "0");
	entry.write(path, 0, 100);
	const seconds = Math.floor(time.getTime() / 1e3);
	entry.write([
		"0000600",
		"0000000",
		"0000000",
		octal(content.length, 11),
		octal(seconds, 11)
	].join("\0"), 100);
	entry.write("0", 156);
	entry.write("ustar\x0000", 257);
	entry.write(`${octal(sumOf(entry), 6)}\0 `, 148);
	content.copy(entry, BLOCK);
	return entry;
}
async function* exactly(bytes, count) {
	if ((yield* bytes.upTo(count)) < count) throw new BadArchive("is cut short");
}
async function take(bytes, count) {
	const pieces = [];
	for await (const piece of exactly(bytes, count)) pieces.push(piece);
	return Buffer.concat(pieces);
}
function encryptionFor(recipients) {
	const encrypter = new require_age_keys.Encrypter();
	for (const recipient of recipients) try {
		encrypter.addRecipient(recipient);
	} catch {
		throw new require_start.ImkaError("this is not a public age key", {
			place: { file: "--encrypt-to" },
			hint: "give the one that starts with age1, which \"age-keygen -y KEY_FILE\" prints"
		});
	}
	return async function* (bytes) {
		yield* fromWeb(await encrypter.encrypt(toWeb(bytes)));
	};
}
async function decryptionFor(file, context) {
	const keys = [...(await require_age_keys.findAgeKeys(context.environment, context.ageKey)).byRecipient.values()];
	const decrypter = new require_age_keys.Decrypter();
	for (const key of keys) decrypter.addIdentity(key);
	const noKey = () => {
		const places = `SOPS_AGE_KEY (in a workflow, "sops-age-key"), SOPS_AGE_KEY_FILE or ${require_start.usualKeyFile(context.environment)}`;
		const cause = keys.length > 0 ? "for another key, or its start is damaged" : "and there is no key";
		throw new require_start.ImkaError(`the backup is encrypted, ${cause}`, {
			place: { file },
			hint: `put its age key in ${places}`
		});
	};
	return async function* (bytes) {
		const plain = await decrypter.decrypt(toWeb(bytes)).catch(noKey);
		try {
			yield* fromWeb(plain);
		} catch (error) {
			throw error instanceof require_start.ImkaError ? error : new BadArchive("is cut short or has been altered: it does not decrypt");
		}
	};
}
function toWeb(bytes) {
	const source = bytes[Symbol.asyncIterator]();
	return new ReadableStream({
		async pull(controller) {
			const next = await source.next();
			if (next.done) controller.close();
			else controller.enqueue(next.value);
		},
		cancel: async () => void await source.return?.()
	});
}
async function* fromWeb(stream) {
	for await (const piece of stream) yield Buffer.from(piece.buffer, piece.byteOffset, piece.length);
}
const members = {
	format: "FORMAT",
	manifest: "manifest.json",
	seal: "manifest.sha256"
};
const KEY = /^(?!\.\.?$)[\w.-]+$/;
function formatLine(format) {
	return `imka backup ${format}\n`;
}
function sealOf(manifest) {
	return `${sha256(manifest)}  ${members.manifest}\n`;
}
function sha256(content) {
	return (0, node_crypto.createHash)("sha256").update(content).digest("hex");
}
var Tally = class {
	entries = 0;
	bytes = 0;
	hash = (0, node_crypto.createHash)("sha256");
	add(piece) {
		this.bytes += piece.length;
		this.hash.update(piece);
		return piece;
	}
	result() {
		return {
			entries: this.entries,
			bytes: this.bytes,
			sha256: this.hash.digest("hex")
		};
	}
};
const LARGEST_SMALL_FILE = 4 * 2 ** 20;
var LaterFormat = class extends BadArchive {};
async function checkBackup(bytes) {
	const volumes = new Map();
	const files = new Map();
	for await (const entry of afterFormat(entriesOf(bytes))) {
		const key = volumeOf(entry);
		if (key === void 0) {
			files.set(entry.path, await contentOf(entry));
			continue;
		}
		const check = volumes.get(key) ?? new VolumeCheck(key);
		volumes.set(key, check);
		check.begin(entry);
		for await (const piece of entry.body) check.tally.add(piece);
	}
	const manifest = manifestIn(files);
	for (const volume of manifest.volumes) if (!volumes.get(volume.key)?.matches(volume)) throw altered(`the volume ${volume.key}`);
	const secrets = new Map();
	for (const secret of manifest.secrets) {
		const value = files.get(`secrets/${secret.key}`);
		if (!value || sha256(value) !== secret.sha256) throw altered(`the secret ${secret.key}`);
		secrets.set(secret.key, value);
	}
	if (volumes.size !== manifest.volumes.length || files.size !== secrets.size + 2) throw new BadArchive("has been altered: it has files that its manifest does not list");
	return {
		manifest,
		secrets
	};
}
async function* volumeArchive(bytes, volume) {
	const check = new VolumeCheck(volume.key);
	for await (const entry of entriesOf(bytes)) {
		const isWanted = volumeOf(entry) === volume.key;
		if (isWanted) yield check.begin(entry);
		for await (const piece of entry.body) if (isWanted) yield check.tally.add(piece);
		if (check.tally.entries === volume.entries) break;
	}
	if (!check.matches(volume)) throw altered(`the volume ${volume.key}`);
	yield END_OF_ARCHIVE;
}
async function* afterFormat(entries) {
	const { value: first } = await entries.next().catch((error) => {
		if (!(error instanceof BadArchive)) throw error;
		return { value: void 0 };
	});
	const line = first?.path === members.format ? (await contentOf(first)).toString() : "";
	const format = Number(/^imka backup (\d+)\n$/.exec(line)?.[1]);
	if (!format) throw new BadArchive("was not written by \"imka volume backup\", or its start is damaged");
	refuseLater(format);
	yield* entries;
}
function refuseLater(format) {
	if (format > 1) throw new LaterFormat(`has format ${format}, which a newer imka has written`);
}
function volumeOf({ path }) {
	const [top, key = ""] = path.split("/");
	return top === "volumes" && KEY.test(key) ? key : void 0;
}
async function contentOf({ path, kind, size, body }) {
	if (!(Object.values(members).includes(path) || KEY.test(/^secrets\/(.*)/s.exec(path)?.[1] ?? "")) || kind !== "file" || size > LARGEST_SMALL_FILE) throw new BadArchive(`has a path outside its volumes: ${quoted(path)}`);
	const padded = await (0, node_stream_consumers.buffer)(body);
	if (!isZero(padded.subarray(size))) throw altered(path);
	return padded.subarray(0, size);
}
function manifestIn(files) {
	const text = files.get(members.manifest);
	if (!text) throw new BadArchive("has no manifest");
	if (files.get(members.seal)?.toString() !== sealOf(text)) throw altered("the manifest");
	const manifest = parsed(text);
	refuseLater(Number(manifest?.format));
	const isList = (list) => Array.isArray(list) && list.every((item) => typeof item?.key === "string");
	if (!isList(manifest?.volumes) || !isList(manifest?.secrets)) throw new BadArchive("has a manifest that is not valid");
	return manifest;
}
function parsed(text) {
	try {
		return JSON.parse(text.toString());
	} catch {
		return;
	}
}
function altered(part) {
	return new BadArchive(`has been altered: ${part} does not match its checksum`);
}
var VolumeCheck = class {
	key;
	tally = new Tally();
	links = new Set();
	constructor(key) {
		this.key = key;
	}
	begin({ path, kind, linkTarget, header }) {
		const own = path.replace(/\/$/, "");
		const isRoot = own === `volumes/${this.key}` && kind === "folder";
		if (this.tally.entries === 0 ? !isRoot : !this.isInside(own) || this.links.has(own)) throw new BadArchive(`has a path that leads out of its volume: ${quoted(path)}`);
		if (kind === "hard link" && !this.isInside(linkTarget)) throw new BadArchive(`has a link that leads out of its volume: ${quoted(path)}`);
		if (kind === "symbolic link" || kind === "hard link" && this.links.has(linkTarget)) this.links.add(own);
		this.tally.entries++;
		return this.tally.add(header);
	}
	matches({ entries, bytes, sha256 }) {
		return require_start.sameJson(this.tally.result(), {
			entries,
			bytes,
			sha256
		});
	}
	isInside(path) {
		const parts = path.split("/");
		if (!path.startsWith(`volumes/${this.key}/`) || parts.some((part) => [
			"",
			".",
			".."
		].includes(part))) return false;
		return !parts.some((_, depth) => this.links.has(parts.slice(0, depth).join("/")));
	}
};
const WRITE_EVERY = 2 ** 20;
const FLUSH_EVERY = 64 * 2 ** 20;
async function writeAll(bytes, file, isDurable) {
	let [writing, flushing] = [Promise.resolve(), Promise.resolve()];
	let unflushed = 0;
	for await (const batch of inBatches(bytes)) {
		await writing;
		writing = awaitedLater(file.writeFile(batch));
		unflushed += batch.length;
		if (!isDurable || unflushed < FLUSH_EVERY) continue;
		await flushing;
		flushing = awaitedLater(file.datasync());
		unflushed = 0;
	}
	await Promise.all([writing, flushing]);
	if (isDurable) await file.sync();
}
async function* inBatches(bytes) {
	let [batch, spare] = [Buffer.alloc(WRITE_EVERY), Buffer.alloc(WRITE_EVERY)];
	let size = 0;
	for await (const piece of bytes) for (let start = 0; start < piece.length;) {
		const copied = piece.copy(batch, size, start);
		start += copied;
		size += copied;
		if (size < batch.length) continue;
		yield batch;
		[batch, spare, size] = [
			spare,
			batch,
			0
		];
	}
	yield batch.subarray(0, size);
}
function awaitedLater(work) {
	work.catch(() => void 0);
	return work;
}
const AGE_FILE = "age-encryption.org/";
const BUFFER = 2 ** 20;
async function withDestination(to, stdout, work) {
	const cannotWrite = failureAt(to === "-" ? "standard output" : to, "cannot write the backup");
	if (to === "-") return work((bytes) => (0, node_stream_promises.pipeline)(bytes, stdout, { end: false }).catch(cannotWrite));
	const existing = await (0, node_fs_promises.stat)(to).catch(() => void 0);
	const isDirect = existing !== void 0 && !existing.isFile();
	const path = existing?.isFile() ? await (0, node_fs_promises.realpath)(to) : to;
	const partial = `${path}.${(0, node_crypto.randomBytes)(4).toString("hex")}.partial`;
	const file = await (0, node_fs_promises.open)(isDirect ? path : partial, isDirect ? "w" : "wx", 384).catch(cannotWrite);
	const discard = () => (0, node_fs.rmSync)(partial, { force: true });
	process.once("exit", discard);
	const save = async (bytes) => {
		await writeAll(bytes, file, !isDirect);
		if (!isDirect) await (0, node_fs_promises.rename)(partial, path);
	};
	try {
		return await work((bytes) => save(bytes).catch(cannotWrite));
	} finally {
		await file.close();
		discard();
	}
}
async function withBackup(from, stdin, context, work) {
	const name = from === "-" ? "standard input" : from;
	const cannotRead = failureAt(name, "cannot read the backup");
	const spool = from !== "-" && (await (0, node_fs_promises.stat)(from).catch(cannotRead)).isFile() ? void 0 : require_start.temporaryFolder();
	const path = spool ? (0, node_path.join)(spool.path, "backup") : from;
	const { signal } = context;
	try {
		if (spool) {
			const source = from === "-" && stdin ? stdin : (0, node_fs.createReadStream)(from);
			await (0, node_stream_promises.pipeline)(source, (0, node_fs.createWriteStream)(path), { signal }).catch(failureAt(name, `cannot keep it in ${spool.path}`));
		}
		const decrypt = (await (0, node_stream_consumers.buffer)((0, node_fs.createReadStream)(path, { end: 18 })).catch(cannotRead)).toString() === AGE_FILE ? await decryptionFor(name, context) : void 0;
		async function* stored() {
			for await (const piece of (0, node_fs.createReadStream)(path, { highWaterMark: BUFFER / 4 })) {
				signal.throwIfAborted();
				yield piece;
			}
		}
		const bytes = () => decrypt?.(stored()) ?? stored();
		async function* archiveOf(volume) {
			try {
				yield* volumeArchive(bytes(), volume);
			} catch (error) {
				cannotRead(error);
			}
		}
		return await work({
			...await checkBackup(bytes()).catch(cannotRead),
			archiveOf
		});
	} finally {
		spool?.remove();
	}
}
function failureAt(file, what) {
	return (error) => {
		if (error instanceof BadArchive) {
			const hint = error instanceof LaterFormat ? "upgrade imka" : "no volume was changed; use another backup";
			throw new require_start.ImkaError(`the backup ${error.message}`, {
				place: { file },
				hint
			});
		}
		if (error instanceof require_start.ImkaError || !(error instanceof Error && "code" in error)) throw error;
		throw new require_start.ImkaError(`${what}: ${/^\w+: ([^,]+)/.exec(error.message)?.[1] ?? error.message}`, { place: { file } });
	};
}
function volumeNamed(word, all, owner) {
	const volume = all.find(({ key }) => key === word) ?? all.find(({ name }) => name === word);
	if (volume) return volume;
	const keys = all.map(({ key }) => key);
	const hint = require_start.didYouMean(word, keys) ?? (keys.length > 0 ? `it has: ${keys.join(", ")}` : void 0);
	throw new require_start.ImkaError(`${owner} has no volume "${word}"`, { hint });
}
function placeOf(volume, live) {
	const { name, home, isLocal } = volume;
	if (name.includes("{{")) return { obstacle: `each task has a volume of its own under the name ${name}` };
	const [node, ...others] = home?.nodes ?? [];
	if (home && others.length > 0) return { obstacle: `each of ${require_homes.namesOf(home.nodes).join(", ")} has a volume ${name} of its own` };
	if (node) return { node };
	const services = volume.services.flatMap((service) => live.get(service) ?? []);
	const nodes = services[0]?.nodes ?? [];
	const running = new Set(services.flatMap(require_homes.runningOn));
	const Constraints = services.flatMap(({ Spec }) => Spec.TaskTemplate.Placement?.Constraints ?? []);
	const [first, ...more] = running.size > 0 ? running : require_start.nodesFor({ Constraints }, nodes).map(({ ID }) => ID);
	if (first && (more.length === 0 || !isLocal)) return { node: require_homes.nodeName(first, nodes) };
	return { obstacle: `no single node is known to have the volume ${name}` };
}
Object.defineProperty(exports, "BadArchive", {
	enumerable: true,
	get: function() {
		return BadArchive;
	}
});
Object.defineProperty(exports, "END_OF_ARCHIVE", {
	enumerable: true,
	get: function() {
		return END_OF_ARCHIVE;
	}
});
Object.defineProperty(exports, "KEY", {
	enumerable: true,
	get: function() {
		return KEY;
	}
});
Object.defineProperty(exports, "Tally", {
	enumerable: true,
	get: function() {
		return Tally;
	}
});
Object.defineProperty(exports, "encryptionFor", {
	enumerable: true,
	get: function() {
		return encryptionFor;
	}
});
Object.defineProperty(exports, "entriesOf", {
	enumerable: true,
	get: function() {
		return entriesOf;
	}
});
Object.defineProperty(exports, "fileEntry", {
	enumerable: true,
	get: function() {
		return fileEntry;
	}
});
Object.defineProperty(exports, "formatLine", {
	enumerable: true,
	get: function() {
		return formatLine;
	}
});
Object.defineProperty(exports, "keepHeapSmall", {
	enumerable: true,
	get: function() {
		return keepHeapSmall;
	}
});
Object.defineProperty(exports, "members", {
	enumerable: true,
	get: function() {
		return members;
	}
});
Object.defineProperty(exports, "placeOf", {
	enumerable: true,
	get: function() {
		return placeOf;
	}
});
Object.defineProperty(exports, "readSecretValues", {
	enumerable: true,
	get: function() {
		return readSecretValues;
	}
});
Object.defineProperty(exports, "sealOf", {
	enumerable: true,
	get: function() {
		return sealOf;
	}
});
Object.defineProperty(exports, "sha256", {
	enumerable: true,
	get: function() {
		return sha256;
	}
});
Object.defineProperty(exports, "volumeNamed", {
	enumerable: true,
	get: function() {
		return volumeNamed;
	}
});
Object.defineProperty(exports, "warnOfBystanders", {
	enumerable: true,
	get: function() {
		return warnOfBystanders;
	}
});
Object.defineProperty(exports, "withBackup", {
	enumerable: true,
	get: function() {
		return withBackup;
	}
});
Object.defineProperty(exports, "withDestination", {
	enumerable: true,
	get: function() {
		return withDestination;
	}
});
