"use strict";
let node_path = require("node:path");
let node_stream = require("node:stream");
let node_stream_promises = require("node:stream/promises");
let node_zlib = require("node:zlib");
const require_tar_stream$1 = require("./tar-stream.part.js");
const require_start = require("./start.part.js");
const require_stream = require("./stream.part.js");
let node_crypto = require("node:crypto");
let node_fs = require("node:fs");
var import_tar_stream = require_tar_stream$1.require_tar_stream();
const CHUNK_BYTES = 1048576;
async function unpack(archive, file) {
	const pieces = new Map();
	const links = new Map();
	const entries = (0, import_tar_stream.extract)();
	async function* contents() {
		let start = 0;
		for await (const entry of entries) {
			const { name, type, linkname, size = 0 } = entry.header;
			if (linkname) links.set(node_path.posix.normalize(name), node_path.posix.join(type === "link" ? "" : node_path.posix.dirname(name), linkname));
			else pieces.set(node_path.posix.normalize(name), {
				file,
				start,
				size
			});
			for await (const chunk of entry) {
				start += chunk.length;
				yield chunk;
			}
		}
	}
	await Promise.all([(0, node_stream_promises.pipeline)(archive, entries), writeFile(file, contents())]);
	for (const [name, target] of links) pieces.set(name, pieces.get(target));
	return pieces;
}
function writeFile(file, bytes) {
	return (0, node_stream_promises.pipeline)(bytes, (0, node_fs.createWriteStream)(file, { highWaterMark: CHUNK_BYTES }));
}
function* bytesOf({ file, start, size }) {
	const handle = (0, node_fs.openSync)(file, "r");
	try {
		for (let done = 0; done < size; done += CHUNK_BYTES) {
			const chunk = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, size - done));
			if ((0, node_fs.readSync)(handle, chunk, { position: start + done }) < chunk.length) throw new Error(`${file} is cut short`);
			yield chunk;
		}
	} finally {
		(0, node_fs.closeSync)(handle);
	}
}
async function hashOf(piece) {
	const hash = (0, node_crypto.createHash)("sha256");
	await (0, node_stream_promises.pipeline)(bytesOf(piece), hash);
	return hash.digest("hex");
}
const OCI = "application/vnd.oci.image";
async function saveImage({ at, name }, folder, signal) {
	const files = await unpack(require_stream.exchange(at.transport, {
		method: "GET",
		path: `/images/${name}/get`,
		signal
	}), (0, node_path.join)(folder, "saved")).catch((cause) => {
		if (cause instanceof require_start.ImkaError || signal.aborted) throw cause;
		const hint = require_start.codeOf(cause) === "ENOSPC" ? "set TMPDIR to a folder with room for it" : "run the command again";
		throw new require_start.ImkaError(`cannot copy the image from ${at.name}: ${require_start.messageOf(cause)}`, {
			hint,
			cause
		});
	});
	const pieceAt = (path) => {
		const piece = files.get(path);
		if (piece) return piece;
		throw new require_start.ImkaError(`${at.name} has only a part of the image`, { hint: "build it again, with --rebuild" });
	};
	const blobAt = async (path) => {
		const content = pieceAt(path);
		return {
			hash: /^blobs\/sha256\/(\w{64})$/.exec(path)?.[1] ?? await hashOf(content),
			size: content.size,
			content,
			compression: compressionOf(content)
		};
	};
	const [manifest] = JSON.parse(Buffer.concat([...bytesOf(pieceAt("manifest.json"))]).toString());
	const { Config = "", Layers = [] } = manifest ?? {};
	return {
		config: await blobAt(Config),
		layers: await Promise.all(Layers.map(blobAt))
	};
}
function compressionOf(layer) {
	const [start] = bytesOf({
		...layer,
		size: Math.min(layer.size, 4)
	});
	const mark = start?.toString("hex");
	if (mark?.startsWith("1f8b08")) return "gzip";
	return mark === "28b52ffd" ? "zstd" : void 0;
}
function bytesAbove({ layers }, shared) {
	return layers.slice(shared).reduce((sum, { size }) => sum + size, 0);
}
function packImage(archive, name, shared, compress) {
	const layers = archive.layers.slice(shared);
	const tar = (0, import_tar_stream.pack)();
	const blobs = new Map([archive.config, ...layers].map((blob) => [pathOf(blob), blob]));
	fill(tar, descriptionsOf(archive, name), blobs).catch((error) => tar.destroy(error));
	if (!(compress && layers.some(({ compression }) => !compression))) return node_stream.Readable.from(tar);
	return (0, node_stream.pipeline)(node_stream.Readable.from(tar), (0, node_zlib.createGzip)({
		level: 1,
		chunkSize: CHUNK_BYTES
	}), () => void 0);
}
async function fill(tar, texts, blobs) {
	for (const [name, text] of Object.entries(texts)) tar.entry({ name }, text);
	for (const [name, { content, size }] of blobs) {
		if (!content) throw new Error(`${name} has not been fetched`);
		await (0, node_stream_promises.pipeline)(bytesOf(content), tar.entry({
			name,
			size
		}));
	}
	tar.finalize();
}
function descriptionsOf({ config, layers }, name) {
	const describe = (type, { hash, size }) => ({
		mediaType: `${OCI}.${type}`,
		digest: `sha256:${hash}`,
		size
	});
	const manifest = JSON.stringify({
		schemaVersion: 2,
		mediaType: `${OCI}.manifest.v1+json`,
		config: describe("config.v1+json", config),
		layers: layers.map((layer) => describe(`layer.v1.tar${layer.compression ? `+${layer.compression}` : ""}`, layer))
	});
	const own = {
		hash: require_start.sha256(manifest),
		size: manifest.length
	};
	const annotations = {
		"io.containerd.image.name": name,
		"org.opencontainers.image.ref.name": require_start.splitImage(name).tag
	};
	const manifests = [{
		...describe("manifest.v1+json", own),
		annotations
	}];
	return {
		"oci-layout": JSON.stringify({ imageLayoutVersion: "1.0.0" }),
		"index.json": JSON.stringify({
			schemaVersion: 2,
			manifests
		}),
		"manifest.json": JSON.stringify([{
			Config: pathOf(config),
			RepoTags: [name],
			Layers: layers.map(pathOf)
		}]),
		[pathOf(own)]: manifest
	};
}
function pathOf({ hash }) {
	return `blobs/sha256/${hash}`;
}
Object.defineProperty(exports, "bytesAbove", {
	enumerable: true,
	get: function() {
		return bytesAbove;
	}
});
Object.defineProperty(exports, "bytesOf", {
	enumerable: true,
	get: function() {
		return bytesOf;
	}
});
Object.defineProperty(exports, "hashOf", {
	enumerable: true,
	get: function() {
		return hashOf;
	}
});
Object.defineProperty(exports, "packImage", {
	enumerable: true,
	get: function() {
		return packImage;
	}
});
Object.defineProperty(exports, "saveImage", {
	enumerable: true,
	get: function() {
		return saveImage;
	}
});
Object.defineProperty(exports, "unpack", {
	enumerable: true,
	get: function() {
		return unpack;
	}
});
Object.defineProperty(exports, "writeFile", {
	enumerable: true,
	get: function() {
		return writeFile;
	}
});
