"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_start = require("./start.part.js");
const FAR_ABOVE = (0, node_path.join)("..", "..");
var FrameFiles = class {
	shownFrom;
	redirect;
	fence;
	constructor(shownFrom, fence, redirect = (path) => path) {
		this.shownFrom = shownFrom;
		this.redirect = redirect;
		this.fence = fence && destinationOf(fence);
	}
	nameOf(path) {
		const name = (0, node_path.relative)(this.shownFrom, path) || ".";
		return name.startsWith(FAR_ABOVE) ? path : name.replaceAll(node_path.sep, "/");
	}
	locationOf(path) {
		return this.redirect(path);
	}
	kindOf(path, from) {
		const stats = this.statOf(path, from);
		return stats && (stats.isDirectory() ? "folder" : "file");
	}
	statOf(path, from) {
		this.guard(path, from);
		try {
			return (0, node_fs.statSync)(this.redirect(path));
		} catch {
			return;
		}
	}
	readBytes(path, from) {
		return this.readAsStored(path, from);
	}
	readAsStored(path, from) {
		this.guard(path, from);
		return require_start.readBytes(this.redirect(path), this.nameOf(path), from);
	}
	readSource(path, from) {
		return require_start.decodeSource(this.readBytes(path, from), this.nameOf(path));
	}
	readEnvFile(...[path, from]) {
		return this.readSource(path, from);
	}
	list(folder, from, enough = 1e400) {
		const found = [];
		let visited = 0;
		const visit = (path, prefix, above) => {
			const real = node_fs.realpathSync.native(path);
			if (above.includes(real)) throw new require_start.ImkaError(`"${this.nameOf(path)}" links to a folder that holds it`, {
				place: from,
				hint: "remove the link"
			});
			for (const name of (0, node_fs.readdirSync)(path).sort()) {
				if (found.length >= enough) return;
				if (name === ".git") continue;
				if (this.kindOf((0, node_path.join)(path, name), from) === "folder") visit((0, node_path.join)(path, name), `${prefix}${name}/`, [...above, real]);
				else found.push(prefix + name);
				if (found.length > require_start.limits.configsAndSecrets || ++visited > 10 * require_start.limits.configsAndSecrets) {
					const message = `"${this.nameOf(folder)}" holds more than the limit of ${require_start.limits.configsAndSecrets} files`;
					throw new require_start.ImkaError(message, {
						place: from,
						hint: "put them in the image or in a volume"
					});
				}
			}
		};
		this.guard(folder, from);
		visit(this.redirect(folder), "", []);
		return found;
	}
	guard(path, from) {
		if (this.fence === void 0) return;
		const inside = (0, node_path.relative)(this.fence, destinationOf(path));
		const steps = inside.split(node_path.sep);
		const where = steps[0] === ".." || (0, node_path.isAbsolute)(inside) ? "outside its repository" : steps.some((step) => step.toLowerCase() === ".git") && "in .git";
		if (!where) return;
		throw new require_start.ImkaError(`an untrusted frame may not use "${this.nameOf(path)}", which is ${where} [outside-path]`, {
			place: from,
			hint: "move the file into the repository, or pass --allow outside-path if you trust the frame"
		});
	}
};
function destinationOf(path, links = 0) {
	try {
		return node_fs.realpathSync.native(path);
	} catch {
		if ((0, node_path.dirname)(path) === path) return path;
		const folder = destinationOf((0, node_path.dirname)(path), links);
		const target = links < 40 && targetOf(path);
		return target ? destinationOf((0, node_path.resolve)(folder, target), links + 1) : (0, node_path.join)(folder, (0, node_path.basename)(path));
	}
}
function targetOf(link) {
	try {
		return (0, node_fs.readlinkSync)(link);
	} catch {
		return;
	}
}
Object.defineProperty(exports, "FrameFiles", {
	enumerable: true,
	get: function() {
		return FrameFiles;
	}
});
Object.defineProperty(exports, "destinationOf", {
	enumerable: true,
	get: function() {
		return destinationOf;
	}
});
