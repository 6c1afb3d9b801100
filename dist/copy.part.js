"use strict";
const require_start = require("./start.part.js");
const require_archive = require("./archive.part.js");
const require_maker = require("./maker.part.js");
let node_crypto = require("node:crypto");
let node_path = require("node:path");
let node_readline = require("node:readline");
let node_stream = require("node:stream");
let node_zlib = require("node:zlib");
const require_stream = require("./stream.part.js");
const require_leftovers = require("./leftovers.part.js");
const CONTENT_OF_FILE = 1;
const MOUNTED_AT = "/.imka";
function isStoredInFolders({ GraphDriver }) {
	return GraphDriver?.Name === "overlay2";
}
var StoredImage = class {
	held;
	folder;
	signal;
	container = `imka-reader-${(0, node_crypto.randomBytes)(6).toString("hex")}`;
	opened;
	layers = new Map();
	constructor(held, folder, signal) {
		this.held = held;
		this.folder = folder;
		this.signal = signal;
	}
	async without(shared) {
		const { archive, recipes } = await (this.opened ??= this.open());
		const layers = archive.layers.map(async (layer, index) => {
			if (index < shared) return layer;
			const whole = this.layers.get(index) ?? this.assemble(layer, index, found(recipes[index]));
			this.layers.set(index, whole);
			return whole;
		});
		return {
			config: archive.config,
			layers: await Promise.all(layers)
		};
	}
	async close() {
		if (!this.opened) return;
		await this.opened.catch(() => void 0);
		await this.held.at.engine.delete(`/containers/${this.container}?force=1&v=1`).catch(() => void 0);
	}
	async open() {
		const { at, image } = this.held;
		const Mounts = Object.entries(pathsOf(image)).map(([name, Source]) => ({
			Type: "bind",
			Source,
			Target: `${MOUNTED_AT}/${name}`,
			ReadOnly: true
		}));
		await at.engine.post(`/containers/create?name=${this.container}`, {
			Image: image.Id,
			Entrypoint: ["/never-started"],
			Labels: require_leftovers.helperLabels,
			HostConfig: {
				NetworkMode: "none",
				Mounts
			}
		});
		const about = await this.fetch("about");
		const recipes = require_maker.layersOf(image).map((_, index) => found(about.get(`about/${index}`)));
		const describe = async (digest, index) => ({
			hash: hexOf(digest),
			size: await sizeOf(found(recipes[index]))
		});
		return {
			archive: {
				config: await checked(found(about.get("about/config")), hexOf(image.Id)),
				layers: await Promise.all(require_maker.layersOf(image).map(describe))
			},
			recipes
		};
	}
	async assemble({ hash, size }, index, recipe) {
		const files = await this.fetch(String(index));
		async function* tar() {
			for await (const step of stepsOf(recipe)) if (step.type !== CONTENT_OF_FILE) yield Buffer.from(step.payload ?? "", "base64");
			else if (step.size) yield* require_archive.bytesOf(found(files.get(node_path.posix.join(String(index), nameOf(step)))));
		}
		const file = (0, node_path.join)(this.folder, `layer-${index}`);
		await require_archive.writeFile(file, tar());
		return checked({
			file,
			start: 0,
			size
		}, hash);
	}
	fetch(name) {
		const path = `/containers/${this.container}/archive?path=${MOUNTED_AT}/${name}`;
		const archive = require_stream.exchange(this.held.at.transport, {
			method: "GET",
			path,
			signal: this.signal
		});
		return require_archive.unpack(archive, (0, node_path.join)(this.folder, `files-${name}`));
	}
};
function pathsOf(image) {
	const { UpperDir = "", LowerDir } = image.GraphDriver?.Data ?? {};
	const folders = [UpperDir, ...LowerDir?.split(":") ?? []].reverse();
	const store = node_path.posix.join(UpperDir, "../../../image/overlay2");
	const paths = { "about/config": `${store}/imagedb/content/sha256/${hexOf(image.Id)}` };
	let chain = "";
	for (const [index, digest] of require_maker.layersOf(image).entries()) {
		chain = chain ? `sha256:${require_start.sha256(`${chain} ${digest}`)}` : digest;
		paths[`about/${index}`] = `${store}/layerdb/sha256/${hexOf(chain)}/tar-split.json.gz`;
		paths[index] = found(folders[index]);
	}
	return paths;
}
async function* stepsOf(recipe) {
	const input = (0, node_stream.pipeline)(require_archive.bytesOf(recipe), (0, node_zlib.createGunzip)(), () => void 0);
	for await (const line of (0, node_readline.createInterface)({ input })) yield JSON.parse(line);
}
async function sizeOf(recipe) {
	let total = 0;
	for await (const { type, size = 0, payload } of stepsOf(recipe)) total += type === CONTENT_OF_FILE ? size : Buffer.byteLength(payload ?? "", "base64");
	return total;
}
function nameOf({ name, name_raw = "" }) {
	return name ?? Buffer.from(name_raw, "base64").toString();
}
async function checked(content, hash) {
	if (await require_archive.hashOf(content) !== hash) throw new Error(`sha256:${hash} has come out otherwise`);
	return {
		hash,
		size: content.size,
		content
	};
}
function hexOf(digest) {
	return digest.replace("sha256:", "");
}
function found(part) {
	if (part === void 0) throw new Error("a part of the image is not where it is expected");
	return part;
}
const SAVED_AT_ONCE = 16 * 1024 ** 2;
var ImageCopy = class {
	held;
	folder = require_start.temporaryFolder();
	closed = new AbortController();
	signal;
	stored;
	saved;
	constructor(held, signal) {
		this.held = held;
		this.signal = AbortSignal.any([signal, this.closed.signal]);
		if (held.image.Size > SAVED_AT_ONCE && isStoredInFolders(held.image)) this.stored = new StoredImage(held, this.folder.path, this.signal);
	}
	async comesInParts() {
		return this.held.image.Size <= SAVED_AT_ONCE || await this.outline() !== void 0;
	}
	async bytesAbove(shared) {
		return require_archive.bytesAbove(await this.outline() ?? await this.whole().catch(() => this.whole()), shared);
	}
	async without(shared) {
		const outline = await this.outline();
		return (outline && require_archive.bytesAbove(outline, shared) < require_archive.bytesAbove(outline, 0) / 2 && !this.saved ? await this.fromStore(shared) : void 0) ?? this.whole();
	}
	async close() {
		this.closed.abort();
		await this.stored?.close();
		this.folder.remove();
	}
	outline() {
		return this.fromStore(require_maker.layersOf(this.held.image).length);
	}
	async fromStore(shared) {
		return this.stored?.without(shared).catch(() => void 0);
	}
	whole() {
		this.saved ??= require_archive.saveImage(this.held, this.folder.path, this.signal).catch((error) => {
			this.saved = void 0;
			throw error;
		});
		return this.saved;
	}
};
exports.ImageCopy = ImageCopy;
