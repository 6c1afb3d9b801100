"use strict";
const require_age_keys = require("./age-keys.part.js");
const require_start = require("./start.part.js");
const require_decrypting_files = require("./decrypting-files.part.js");
let node_crypto = require("node:crypto");
const require_json = require("./json.part.js");
const require_yaml = require("./yaml.part.js");
let node_buffer = require("node:buffer");
const require_deployment = require("./deployment.part.js");
const require_secret = require("./secret.part.js");
let node_path = require("node:path");
const require_own_keys = require("./own-keys.part.js");
let node_fs = require("node:fs");
const require_program = require("./program.part.js");
const require_temporary = require("./temporary.part.js");
const CIPHERTEXT = /^ENC\[AES256_GCM,data:([\w+/=]*),iv:([\w+/=]+),tag:([\w+/=]+),type:(\w+)\]$/;
function parseCiphertext(text) {
	const [, data = "", iv = "", tag = "", type] = CIPHERTEXT.exec(text.trimEnd()) ?? [];
	if (!type) return void 0;
	return {
		data: Buffer.from(data, "base64"),
		iv: Buffer.from(iv, "base64"),
		tag: Buffer.from(tag, "base64"),
		type
	};
}
function decipher({ data, iv, tag }, dataKey, additionalData) {
	try {
		const aes = (0, node_crypto.createDecipheriv)("aes-256-gcm", dataKey, iv, { authTagLength: 16 });
		aes.setAAD(Buffer.from(additionalData)).setAuthTag(tag);
		return Buffer.concat([aes.update(data), aes.final()]);
	} catch {
		return;
	}
}
const PREFIX = "sops_";
function dotenvLayout(source) {
	const layout = {
		leaves: [],
		comments: [],
		cuts: [],
		metadata: {}
	};
	for (const { 0: line, index: start } of source.text.matchAll(/[^\n]+/g)) {
		const end = start + line.length;
		if (line.trim() === "") continue;
		if (line.startsWith("#")) {
			layout.comments.push({
				start,
				end,
				text: line.slice(1),
				cipher: parseCiphertext(line.slice(1))
			});
			continue;
		}
		const equals = line.indexOf("=");
		if (equals < 1) throw require_start.errorAt(source, start, "this line is not NAME=value");
		const name = line.slice(0, equals);
		const text = line.slice(equals + 1).replaceAll("\\n", "\n");
		if (name.startsWith(PREFIX)) {
			unflatten(layout.metadata, name.slice(5), text.trimEnd());
			layout.cuts.push({
				start,
				end: end + 1,
				text: ""
			});
		} else {
			const cipher = parseCiphertext(text);
			layout.leaves.push({
				start: start + equals + 1,
				end,
				text,
				cipher,
				path: [name],
				document: 0,
				plain: false
			});
		}
	}
	return layout;
}
function unflatten(metadata, flatKey, value) {
	const steps = flatKey.split(/__(?:list|map)_/);
	const last = steps.pop() ?? "";
	let parent = metadata;
	for (const step of steps) {
		const known = Object.hasOwn(parent, step) ? parent[step] : void 0;
		const child = typeof known === "object" ? known : Object.create(null);
		Object.defineProperty(parent, step, {
			value: child,
			enumerable: true,
			writable: true,
			configurable: true
		});
		parent = child;
	}
	parent[last] = value;
}
const NAMING_FIELDS = {
	age: "recipient",
	pgp: "fp",
	kms: "arn",
	gcp_kms: "resource_id",
	hckms: "key_id",
	azure_kv: "name",
	hc_vault: "key_name"
};
function readMetadata(data) {
	const own = recipientsIn(data);
	const groups = own.length ? [own] : entriesOf(data.key_groups).map(recipientsIn);
	return {
		groups,
		threshold: groups.length > 1 ? Number(textOf(data.shamir_threshold)) || groups.length : 1,
		mac: textOf(data.mac),
		lastModified: textOf(data.lastmodified).replace(/\.\d+/, "").replace(/[+-]00:00$/, "Z"),
		macOnlyEncrypted: /^true$/i.test(textOf(data.mac_only_encrypted)),
		encrypts: (keys) => encrypts(data, keys)
	};
}
function recipientsIn(group) {
	return Object.entries(NAMING_FIELDS).flatMap(([kind, field]) => entriesOf(group[kind]).map((entry) => ({
		kind,
		name: textOf(entry[field]),
		encryptedKey: textOf(entry.enc)
	})));
}
function encrypts(data, keys) {
	const anyEndsIn = (suffix) => keys.some((key) => key.endsWith(suffix));
	if (textOf(data.encrypted_comment_regex) || textOf(data.unencrypted_comment_regex)) return void 0;
	if (textOf(data.encrypted_regex)) return anyMatches(keys, textOf(data.encrypted_regex));
	if (textOf(data.unencrypted_regex)) {
		const matches = anyMatches(keys, textOf(data.unencrypted_regex));
		return matches === void 0 ? void 0 : !matches;
	}
	if (textOf(data.encrypted_suffix)) return anyEndsIn(textOf(data.encrypted_suffix));
	return !anyEndsIn(textOf(data.unencrypted_suffix) || "_unencrypted");
}
function anyMatches(keys, pattern) {
	const ignoresCase = pattern.startsWith("(?i)");
	if (pattern.includes("[:")) return void 0;
	try {
		const regex = new RegExp(pattern.slice(ignoresCase ? 4 : 0), ignoresCase ? "iu" : "u");
		return keys.some((key) => regex.test(key));
	} catch {
		return;
	}
}
function entriesOf(list) {
	return typeof list === "object" && list !== null ? Object.values(list).filter(require_json.isObject) : [];
}
function textOf(value) {
	return typeof value === "string" ? value : "";
}
var import_libraries = require_yaml.require_libraries();
function yamlLayout(source) {
	return new YamlReader(source).read();
}
var YamlReader = class {
	source;
	layout = {
		leaves: [],
		comments: [],
		cuts: [],
		metadata: {}
	};
	document = 0;
	constructor(source) {
		this.source = source;
	}
	read() {
		const { isMap } = import_libraries.yaml();
		for (const parsed of import_libraries.yaml().parseAllDocuments(this.source.text, {
			schema: "failsafe",
			uniqueKeys: false,
			resolveKnownTags: false,
			prettyErrors: false
		})) {
			const { contents, errors } = parsed;
			if (errors[0]) throw require_start.errorAt(this.source, errors[0].pos[0], "this line is not valid YAML or JSON");
			if (!isMap(contents)) continue;
			const metadata = this.cutMetadata(contents);
			this.visit(contents, []);
			if (metadata && this.document === 0) {
				const data = metadata.toJS(parsed);
				if (require_json.isObject(data)) this.layout.metadata = data;
			}
			this.document++;
		}
		this.layout.comments.push(...this.writtenComments());
		this.layout.comments.sort((a, b) => a.start - b.start);
		return this.layout;
	}
	cutMetadata({ items, flow }) {
		const index = items.findIndex(({ key }) => import_libraries.yaml().isScalar(key) && key.value === "sops");
		const { key, value } = items[index] ?? {};
		if (!key || !value) return void 0;
		items.splice(index, 1);
		const [before, after] = flow ? [items[index - 1]?.value, items[index]?.key] : [];
		const start = before?.range[1] ?? key.range[0];
		const end = after && !before ? after.range[0] : value.range[1];
		this.layout.cuts.push({
			start,
			end,
			text: ""
		});
		return value;
	}
	visit(node, path) {
		const { isAlias, isMap, isScalar } = import_libraries.yaml();
		if (!node) return;
		const [start, end] = node.range;
		if (isAlias(node)) throw require_start.errorAt(this.source, start, "sops writes no aliases");
		if (path.length > require_start.limits.nesting) throw require_start.errorAt(this.source, start, "the data is nested too deep");
		if (isScalar(node)) {
			const { source: text, type } = node;
			const plain = type === "PLAIN" && !node.tag;
			this.layout.leaves.push({
				start,
				end,
				text,
				cipher: parseCiphertext(text),
				path,
				document: this.document,
				plain
			});
		} else if (isMap(node)) for (const { key, value } of node.items) {
			if (!isScalar(key)) throw require_start.errorAt(this.source, start, "a key is not text");
			this.visit(value, [...path, key.source]);
		}
		else this.visitList(node, path);
	}
	visitList(list, path) {
		const { cuts, comments } = this.layout;
		const { items } = list;
		const lastValue = items.findLastIndex((item) => !commentIn(item));
		let index = 0;
		for (const [position, item] of items.entries()) {
			const comment = commentIn(item);
			if (!comment) this.visit(item, [...path, index++]);
			else if (lastValue === -1) continue;
			else if (!list.flow) comments.push({
				...comment,
				start: this.source.text.lastIndexOf("-", comment.start)
			});
			else if (position < lastValue) cuts.push({
				...comment,
				end: items[position + 1]?.range[0] ?? 0,
				text: ""
			});
			else cuts.push({
				...comment,
				start: items[position - 1]?.range[1] ?? 0,
				text: ""
			});
		}
		const last = items.at(-1);
		if (last && lastValue === -1) cuts.push({
			start: list.range[0],
			end: list.flow ? list.range[1] : last.range[1],
			text: "[]"
		});
	}
	*writtenComments() {
		const { text } = this.source;
		const { leaves } = this.layout;
		const starts = [...leaves.map(({ start }) => start), text.length];
		for (const [index, end] of starts.entries()) {
			const from = leaves[index - 1]?.end ?? 0;
			for (const { 0: comment, index: offset } of text.slice(from, end).matchAll(/(?<=^|\s)#[^\n]*/g)) {
				const [start, words] = [from + offset, comment.slice(1)];
				yield {
					start,
					end: start + comment.length,
					text: words,
					cipher: parseCiphertext(words.trim())
				};
			}
		}
	}
};
function commentIn(node) {
	if (!import_libraries.yaml().isScalar(node) || !node.source.endsWith("type:comment]")) return void 0;
	const cipher = parseCiphertext(node.source);
	return cipher && {
		start: node.range[0],
		end: node.range[1],
		text: node.source,
		cipher
	};
}
const RESTORE = "restore the file from git, and change it only with \"sops edit\"";
function parseSopsFile(bytes, name) {
	const source = require_start.decodeSource(bytes, name);
	const syntax = require_decrypting_files.isDotenv(source.text) ? "dotenv" : require_decrypting_files.isJsonWithMetadata(source.text) ? "json" : "yaml";
	const damaged = (cause, place = { file: name }) => new require_start.ImkaError(`this encrypted file is damaged: ${cause}`, {
		place,
		hint: RESTORE
	});
	let layout;
	try {
		layout = layoutOf(source, syntax);
	} catch (error) {
		throw error instanceof require_start.ImkaError ? damaged(error.message, error.place) : error;
	}
	const metadata = readMetadata(layout.metadata);
	if (metadata.groups.flat().length === 0) throw damaged("it names no recipient");
	return {
		...layout,
		source,
		metadata,
		format: syntax === "json" && isBinary(layout, name) ? "binary" : syntax
	};
}
function layoutOf(source, format) {
	return format === "dotenv" ? dotenvLayout(source) : yamlLayout(source);
}
function isBinary({ leaves: [first, second] }, name) {
	return first?.path.length === 1 && first.path[0] === "data" && !second && !name.endsWith(".json");
}
function recipientsOf({ metadata: { groups, threshold } }) {
	const names = groups.map((group) => group.map(({ kind, name }) => kind === "age" ? name : `${kind} ${name}`)).map((list) => list.join(", "));
	if (groups.length === 1) return `it is encrypted for ${names.join("")}`;
	return `it is encrypted for ${threshold} of these groups together: ${names.join("; ")}`;
}
function editedError(file, cause, offset) {
	return new require_start.ImkaError(`this encrypted file was edited without sops: ${cause}`, {
		place: offset === void 0 ? { file: file.source.name } : file.source.placeOf(offset),
		hint: `${recipientsOf(file)}\n${RESTORE}`
	});
}
function keysOf({ path }) {
	return path.filter((step) => typeof step === "string");
}
function nameOf({ path, document }) {
	return require_json.formatPath(path) + (document ? ` (document ${document + 1})` : "");
}
function decrypt(file, dataKey) {
	const { metadata } = file;
	const plaintexts = new Map();
	const mac = (0, node_crypto.createHash)("sha512");
	if (metadata.macOnlyEncrypted) mac.update((0, node_crypto.createHash)("sha256").update("sops").digest());
	for (const leaf of file.leaves) {
		const { cipher } = leaf;
		const keys = keysOf(leaf);
		if (!(metadata.encrypts(keys) ?? cipher)) {
			if (cipher) plaintexts.set(leaf, {
				type: "str",
				bytes: Buffer.from(leaf.text)
			});
			if (!metadata.macOnlyEncrypted) mac.update(canonicalText(leaf));
		} else if (cipher) {
			const bytes = decipher(cipher, dataKey, additionalData(keys));
			if (!bytes) throw editedError(file, `${nameOf(leaf)} was changed, renamed or moved`, leaf.start);
			if (!fitsType(bytes, cipher.type)) throw editedError(file, `the type of ${nameOf(leaf)} was changed`, leaf.start);
			plaintexts.set(leaf, {
				type: cipher.type,
				bytes
			});
			mac.update(bytes);
		} else if (canonicalText(leaf) !== "") throw editedError(file, `${nameOf(leaf)} is not encrypted`, leaf.start);
	}
	const storedMac = parseCiphertext(metadata.mac);
	if ((storedMac && decipher(storedMac, dataKey, metadata.lastModified))?.toString() !== mac.digest("hex").toUpperCase()) throw editedError(file, "its MAC does not match");
	decryptComments(file, dataKey, plaintexts);
	return plaintexts;
}
function additionalData(keys) {
	return `${keys.join(":")}:`;
}
const TYPES = new Map([
	["str", /^/],
	["bytes", /^/],
	["int", /^-?\d+$/],
	["float", /^(?:-?\d+(?:\.\d+)?(?:e[-+]?\d+)?|[-+]Inf|NaN)$/],
	["bool", /^(?:true|false)$/i],
	["time", /^\d{4}-\d\d-\d\dT[\d:.+Z-]+$/]
]);
function fitsType(bytes, type) {
	return TYPES.get(type)?.test(bytes.toString()) ?? false;
}
function decryptComments({ leaves, comments }, dataKey, plaintexts) {
	const starts = leaves.map(({ start }) => start);
	for (const comment of comments) {
		const { cipher } = comment;
		if (!cipher) continue;
		const before = require_start.pieceAt(starts, comment.start);
		const bytes = [[], ...leaves.slice(before, before + 2).map(keysOf).flatMap((keys) => keys.map((_, depth) => keys.slice(0, depth + 1)))].map((keys) => decipher(cipher, dataKey, additionalData(keys))).find(Boolean);
		if (bytes) plaintexts.set(comment, {
			type: "comment",
			bytes
		});
	}
}
function canonicalText({ text, plain }) {
	if (!plain) return text;
	if (/^(?:|~|null|Null|NULL)$/.test(text)) return "";
	if (/^(?:true|True|TRUE)$/.test(text)) return "True";
	if (/^(?:false|False|FALSE)$/.test(text)) return "False";
	if (/^-?\.inf$/.test(text)) return text.startsWith("-") ? "-Inf" : "+Inf";
	if (text === ".nan") return "NaN";
	return withoutExponent(text);
}
function withoutExponent(text) {
	const [, sign, first, fraction = "", exponent] = /^(-?)(\d)(?:\.(\d+))?e([-+]\d{1,3})$/.exec(text) ?? [];
	if (first === void 0) return text;
	const digits = first + fraction;
	const point = Number(exponent) + 1;
	if (point <= 0) return `${sign}0.${"0".repeat(-point)}${digits}`;
	if (point >= digits.length) return sign + digits.padEnd(point, "0");
	return `${sign}${digits.slice(0, point)}.${digits.slice(point)}`;
}
const LONGEST_PORT = 5;
function placeholders(file) {
	return replacing(file, (placeholder) => plain("str", placeholder));
}
function standIns(file) {
	return replacing(file, (placeholder, cipher) => {
		const fingerprint = fingerprintOf(cipher);
		const number = String(1e4 + Number.parseInt(fingerprint.slice(0, 8), 16) % 5e4);
		if (cipher.type === "int" || cipher.type === "float") return plain("int", number);
		return plain("str", cipher.data.length <= LONGEST_PORT ? number : placeholder.replace(/>$/, `.${fingerprint}>`));
	});
}
function fingerprintOf({ data, iv, tag }) {
	return (0, node_crypto.createHash)("sha256").update(data).update(iv).update(tag).digest("hex").slice(0, 12);
}
function replacing(file, replace) {
	const plaintexts = new Map();
	for (const leaf of file.leaves) {
		const { cipher } = leaf;
		if (!cipher) continue;
		if (cipher.type === "bool") plaintexts.set(leaf, plain("bool", String(cipher.data.length === 4)));
		else plaintexts.set(leaf, replace(placeholderOf(file, leaf), cipher));
	}
	return plaintexts;
}
function placeholderOf({ format, source }, { path }) {
	if (format === "binary") return require_secret.placeholderFor([(0, node_path.basename)(source.name)]);
	if (format === "dotenv") return require_secret.placeholderFor([String(path[0]).replace(/^export\s+/, "")]);
	return require_secret.placeholderFor(path.filter((step) => step !== "<<"));
}
function plain(type, text) {
	return {
		type,
		bytes: Buffer.from(text)
	};
}
function print({ source, format, leaves, comments, cuts }, plaintexts) {
	if (format === "binary") return (leaves[0] && plaintexts.get(leaves[0])?.bytes) ?? Buffer.alloc(0);
	const edits = [...cuts];
	for (const leaf of leaves) {
		const plain = plaintexts.get(leaf);
		if (plain) edits.push({
			...leaf,
			text: spell(plain, format)
		});
	}
	for (const comment of comments) if (comment.cipher) edits.push({
		...comment,
		text: `#${plaintexts.get(comment)?.bytes.toString() ?? ""}`
	});
	let text = "";
	let done = 0;
	for (const edit of edits.sort((a, b) => a.start - b.start)) {
		if (edit.start < done) continue;
		text += source.text.slice(done, edit.start) + edit.text;
		done = edit.end;
	}
	text += source.text.slice(done);
	return Buffer.from(format === "json" ? `${text.trimEnd()}\n` : text);
}
const FLOAT_WORDS = new Map([
	["+Inf", ".inf"],
	["-Inf", "-.inf"],
	["NaN", ".nan"]
]);
function spell({ type, bytes }, format) {
	const text = bytes.toString();
	if (type === "bool") return text.toLowerCase();
	if (type === "int" || type === "float") return FLOAT_WORDS.get(text) ?? text;
	if (format === "dotenv") return text.replaceAll("\n", "\\n");
	if (format !== "yaml") return quote(text);
	if (!(0, node_buffer.isUtf8)(bytes)) return `!!binary ${bytes.toString("base64")}`;
	return type === "time" || needsNoQuotes(text) ? text : quote(text);
}
function needsNoQuotes(text) {
	return /^[A-Za-z_/][\w./@+= -]*$/.test(text) && !/ $|^[yn]$/i.test(text) && require_decrypting_files.readScalar(text) === text;
}
function quote(text) {
	const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
	return JSON.stringify(text).replace(/[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g, escape);
}
var OpenedFile = class {
	file;
	name;
	locked;
	isWhole;
	isDotenv;
	real;
	shown;
	constructor(file, plaintexts) {
		this.file = file;
		this.name = file.source.name;
		this.locked = plaintexts === void 0;
		this.isWhole = file.format === "binary";
		this.isDotenv = file.format === "dotenv";
		this.real = plaintexts ?? standIns(file);
		this.shown = placeholders(file);
	}
	bytes(isReal) {
		return print(this.file, isReal ? this.real : this.shown);
	}
	values() {
		if (this.isWhole) {
			const all = this.locked ? new Map() : require_deployment.readValuesDiscreetly(require_start.decodeSource(this.bytes(true), this.name));
			const real = require_secret.asTyped(all);
			return {
				real,
				shown: require_secret.withPlaceholders(real)
			};
		}
		const [real, shown] = [this.readValues(this.real), this.readValues(this.shown)];
		const hidden = [...require_secret.walk(shown)].filter(({ value }) => require_secret.holdsPlaceholder(value));
		const secretPaths = new Set(hidden.map(({ path }) => require_json.formatPath(path)));
		return {
			real: require_secret.mapScalars(real, ({ value, path, origin }) => {
				if (!origin || !secretPaths.has(require_json.formatPath(path))) return {};
				const { typed, ...rest } = origin;
				return {
					value: typed ?? value,
					origin: {
						...rest,
						verbatim: true,
						standIn: this.locked
					}
				};
			}),
			shown
		};
	}
	variables(isReal) {
		return this.file.leaves.map((leaf) => {
			if (leaf.path.length > 1) throw new require_start.ImkaError(`${nameOf(leaf)}: a variable cannot hold a map or a list`, {
				place: this.file.source.placeOf(leaf.start),
				hint: "an env file has only lines of the form NAME: value"
			});
			const plain = (isReal ? this.real : this.shown).get(leaf);
			if (!plain) return [nameOf(leaf), canonicalText(leaf) && leaf.text];
			return [nameOf(leaf), plain.type === "bool" ? spell(plain, "dotenv") : plain.bytes.toString()];
		});
	}
	secretTexts() {
		return (this.locked ? [] : this.encryptedLeaves.flatMap((leaf) => this.real.get(leaf) ?? [])).filter(({ type, bytes }) => type !== "bool" && (0, node_buffer.isUtf8)(bytes)).map(({ bytes }) => bytes.toString());
	}
	missingKeys() {
		return this.locked ? this.encryptedLeaves.map(({ path }) => String(path.findLast(isKey))) : [];
	}
	missingNumbers() {
		return (this.locked ? [...this.real.values()] : []).map(({ bytes }) => bytes.toString()).filter((text) => /^\d+$/.test(text));
	}
	versions() {
		const versions = new Map();
		for (const leaf of this.file.leaves) {
			const plain = this.locked ? void 0 : this.real.get(leaf)?.bytes.toString("base64");
			if (leaf.cipher) versions.set(nameOf(leaf), {
				fingerprint: fingerprintOf(leaf.cipher),
				plain
			});
		}
		return versions;
	}
	get encryptedLeaves() {
		return this.file.leaves.filter(({ cipher }) => cipher);
	}
	readValues(plaintexts) {
		const text = this.isDotenv ? this.dotenvAsYaml(plaintexts) : print(this.file, plaintexts).toString();
		return require_deployment.readValuesDiscreetly(new require_start.Source(this.name, text));
	}
	dotenvAsYaml(plaintexts) {
		const lines = [];
		for (const leaf of this.file.leaves) {
			const { line = 1 } = this.file.source.placeOf(leaf.start);
			lines[line - 1] = `${quote(nameOf(leaf))}: ${quote(plaintexts.get(leaf)?.bytes.toString() ?? leaf.text)}`;
		}
		return lines.join("\n");
	}
};
function isKey(step) {
	return typeof step === "string";
}
const EDITED = [
	24,
	25,
	51,
	52
];
const MOST_LINES = 20;
async function runSops(file, environment, signal) {
	const { format, source } = file;
	const folder = require_temporary.temporaryFolder();
	try {
		const copy = (0, node_path.join)(folder.path, "encrypted");
		(0, node_fs.writeFileSync)(copy, source.text);
		const exit = await require_program.runProgram("sops", [
			"--decrypt",
			"--input-type",
			format,
			"--output-type",
			format,
			copy
		], {
			environment,
			signal
		}).catch((cause) => {
			signal.throwIfAborted();
			if (require_start.codeOf(cause) === "ENOENT") return void 0;
			throw new require_start.ImkaError(`sops cannot start: ${require_start.messageOf(cause)}`, {
				place: { file: source.name },
				cause
			});
		});
		signal.throwIfAborted();
		if (!exit) return {
			failure: "not-installed",
			said: ""
		};
		if (exit.code === 0) return { plaintexts: plaintextsIn(exit.stdout, file) };
		if (EDITED.includes(exit.code ?? 0)) throw editedError(file, "sops finds that a value or the MAC does not match");
		return {
			failure: "refused",
			said: exit.stderr.split("\n").filter((line) => line.trim()).slice(0, MOST_LINES).map((line) => `| ${line}`).join("\n")
		};
	} finally {
		folder.remove();
	}
}
function plaintextsIn(output, file) {
	const { format, source, leaves, comments } = file;
	if (format === "binary") return new Map(leaves.map((leaf) => [leaf, {
		type: "str",
		bytes: output
	}]));
	const unexpected = new require_start.ImkaError("sops printed something other than this file, decrypted", {
		place: { file: source.name },
		hint: "check that \"sops --version\" is 3.7 or later"
	});
	let printed;
	try {
		printed = layoutOf(new require_start.Source(source.name, output.toString()), format);
	} catch {
		throw unexpected;
	}
	const plaintexts = new Map();
	for (const [index, leaf] of leaves.entries()) {
		const twin = printed.leaves[index];
		if (!twin || nameOf(twin) !== nameOf(leaf)) throw unexpected;
		if (leaf.cipher) plaintexts.set(leaf, {
			type: leaf.cipher.type,
			bytes: Buffer.from(canonicalText(twin))
		});
	}
	for (const [index, { text }] of printed.comments.length === comments.length ? printed.comments.entries() : []) {
		const comment = comments[index];
		if (comment) plaintexts.set(comment, {
			type: "comment",
			bytes: Buffer.from(text)
		});
	}
	return plaintexts;
}
var NoKeyError = class extends require_start.ImkaError {
	constructor(file, message, fix) {
		super(message, {
			place: { file: file.source.name },
			hint: `${recipientsOf(file)}\n${fix}`
		});
	}
};
function unusableKey(file, cause) {
	const { place, hint } = cause instanceof require_start.ImkaError ? cause : {};
	return new require_start.ImkaError(`cannot use ${place?.file ?? "the age key"} for this encrypted file: ${require_start.messageOf(cause)}`, {
		place: { file: file.source.name },
		hint: [recipientsOf(file), hint].filter(Boolean).join("\n")
	});
}
async function unlock(file, keys, environment, signal) {
	const dataKey = await require_age_keys.unwrapDataKey(file.metadata, keys);
	if (dataKey) return decrypt(file, dataKey);
	const { groups, threshold } = file.metadata;
	if (groups.filter((group) => group.some(({ name }) => keys.byRecipient.has(name))).length >= threshold) throw editedError(file, "its data key is damaged");
	const recipients = groups.flat();
	const result = keys.needSops || !recipients.every(isPlainAge) ? await runSops(file, withKeys(environment, keys), signal) : void 0;
	if (result && "plaintexts" in result) return result.plaintexts;
	if (result?.failure === "refused") throw new NoKeyError(file, "sops has no key that opens this encrypted file", result.said);
	const takesAge = recipients.some(isPlainAge);
	const orSops = result ? "\nfor the other kinds of key, install sops" : "";
	if (takesAge && keys.byRecipient.size > 0 && !keys.needSops) {
		const message = `the age key does not fit this encrypted file: it is the key of ${[...keys.byRecipient.keys()].join(", ")}`;
		const wrongKey = new NoKeyError(file, message, `give a recipient's key, or add this one to .sops.yaml and run "sops updatekeys"${orSops}`);
		throw keys.given ? new require_start.ImkaError(message, wrongKey) : wrongKey;
	}
	if (takesAge && !keys.needSops) throw new NoKeyError(file, "this file is encrypted, and there is no age key", `give one in ${`SOPS_AGE_KEY (in a workflow, "sops-age-key"), SOPS_AGE_KEY_FILE or ${require_own_keys.usualKeyFile(environment)}`}${orSops}`);
	throw new NoKeyError(file, "this encrypted file needs the program sops, which is not installed", "put sops on the PATH, or add an age recipient, for which imka needs no sops");
}
function isPlainAge({ kind, name }) {
	return kind === "age" && /^age1(?:pq1)?[^1]+$/.test(name);
}
function withKeys(environment, { byRecipient }) {
	const all = [environment.SOPS_AGE_KEY ?? "", ...byRecipient.values()].join("\n").trim();
	return all ? {
		...environment,
		SOPS_AGE_KEY: all
	} : environment;
}
exports.NoKeyError = NoKeyError;
exports.OpenedFile = OpenedFile;
exports.findAgeKeys = require_age_keys.findAgeKeys;
exports.parseSopsFile = parseSopsFile;
exports.unlock = unlock;
exports.unusableKey = unusableKey;
