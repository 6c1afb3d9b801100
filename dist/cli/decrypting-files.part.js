"use strict";
const require_start = require("./start.part.js");
const require_compose = require("./compose.part.js");
const require_yaml = require("./yaml.part.js");
const require_files = require("./files.part.js");
const require_model = require("./model.part.js");
const require_secret = require("./secret.part.js");
const require_derived = require("./derived.part.js");
const require_output = require("./output.part.js");
let node_path = require("node:path");
let node_fs = require("node:fs");
let node_buffer = require("node:buffer");
const manifestKeys = [
	"name",
	"description",
	"compose_templates",
	"template_engine",
	"strict",
	"typed_values",
	"exports"
];
function readManifest(source, report) {
	const fail = (node, message, hint) => require_start.errorAt(source, node?.offset ?? 0, message, hint);
	const textOf = (node) => node?.kind === "scalar" ? node.text : "";
	const fields = new Map();
	for (const document of require_yaml.parseYaml(source)) {
		if (document.kind !== "map") throw fail(document, "a frame is described by a map", "give it name and compose_templates");
		for (const { key, value } of document.entries) {
			if (!require_yaml.isNull(value)) fields.set(key.text, value);
			if (manifestKeys.includes(key.text) || key.text.startsWith("x-")) continue;
			report({
				rule: "unknown-key",
				message: `${key.text}: a frame has no such key`,
				place: source.placeOf(key.offset),
				hint: require_start.didYouMean(key.text, manifestKeys) ?? `the keys are ${manifestKeys.join(", ")}`
			});
		}
	}
	const name = fields.get("name");
	if (!name) throw fail(name, "name: the frame has no name", "add a line such as \"name: shop\"");
	if (!/^[A-Za-z0-9][A-Za-z0-9-]*$/.test(textOf(name))) throw fail(name, "name: may hold only letters, digits and \"-\"", "write it like \"my-shop\"");
	const templates = fields.get("compose_templates");
	if (templates?.kind !== "list" || templates.items.length === 0 || !templates.items.every(textOf)) throw fail(templates, "compose_templates: must list at least one file", "write \"compose_templates: [stack.yml.j2]\"");
	const choice = (key, fallback, choices, wanted) => {
		const node = fields.get(key);
		const chosen = node ? choices.find((word) => word === textOf(node).toLowerCase()) : fallback;
		if (chosen) return chosen;
		throw fail(node, `${key}: must be ${wanted}`, require_start.didYouMean(textOf(node), choices));
	};
	const isOn = (key) => {
		const word = choice(key, "false", [
			"true",
			"false",
			"yes",
			"no",
			"on",
			"off"
		], "true or false");
		return [
			"true",
			"yes",
			"on"
		].includes(word);
	};
	const exports = fields.get("exports");
	if (exports && exports.kind !== "map") throw fail(exports, "exports: must be a map", "write \"exports: { key: value }\"");
	return {
		name: textOf(name),
		templates: templates.items.map((item) => ({
			path: textOf(item),
			place: source.placeOf(item.offset)
		})),
		engine: choice("template_engine", "jinja", [
			"jinja",
			"go",
			"nunjucks"
		], "jinja, go or nunjucks"),
		strict: isOn("strict"),
		typedValues: isOn("typed_values"),
		exports: exports && {
			node: exports,
			source
		}
	};
}
const NAME = "standard input";
let piped;
var PipedFiles = class extends require_files.FrameFiles {
	bytes;
	path = (0, node_path.resolve)("-");
	constructor(bytes, shownFrom, fence) {
		super(shownFrom, fence);
		this.bytes = bytes;
	}
	nameOf(path) {
		return path === this.path ? NAME : super.nameOf(path);
	}
	kindOf(path, from) {
		return path === this.path ? "file" : super.kindOf(path, from);
	}
	readBytes(path, from) {
		return path === this.path ? this.bytes : super.readBytes(path, from);
	}
};
async function filesWithStandardInput(workspace, allowOutside) {
	const bytes = await (piped ??= require_start.readStream(process.stdin, NAME));
	if (bytes.length === 0) throw new require_start.ImkaError(`${NAME} is empty`, { hint: "pipe a Compose file in, or name one in place of \"-\"" });
	return new PipedFiles(bytes, workspace.shownFrom, allowOutside ? void 0 : workspace.untrustedRoot);
}
function checkOneReader(addresses, values) {
	const count = (list) => list.filter((address) => address === "-").length;
	if (count(addresses) === 0 || count([...addresses, ...values]) === 1) return;
	throw new require_start.ImkaError(`"-" is given more than once, and ${NAME} holds only one file`, { hint: "write one of them to a file" });
}
async function openFrame(request, workspace, access, report) {
	const { frame: address, version, composeFiles = [], allow = [] } = request;
	const allowOutside = allow.includes("outside-path");
	const more = composeFiles.flatMap((file) => workspace.locate(file) ?? []);
	if (!require_start.isGitAddress(address)) {
		if (/^(\w+:\/\/|git@)/.test(address)) throw new require_start.ImkaError("a frame in git starts with git+https://, git+ssh:// or git+file://", { hint: "write it like git+https://example.com/frames.git#path/in/repo" });
		if (version) report({
			rule: "unused-version",
			message: "--version has no effect on a local frame",
			hint: "leave it out"
		});
		const path = workspace.locate(address) ?? (0, node_path.resolve)(address);
		const trusted = workspace.untrustedRoot === void 0;
		const composed = [address, ...composeFiles];
		checkOneReader(composed, [...request.values ?? [], ...request.secretValues ?? []]);
		return {
			...readFrame(path, address, composed.includes("-") ? await filesWithStandardInput(workspace, allowOutside) : require_compose.readerFor(workspace, path, allowOutside, require_compose.nearestFolder(path)), more, report),
			trusted,
			address
		};
	}
	const { url, path, ref } = require_start.parseGitAddress(address);
	const { checkOut } = await Promise.resolve().then(() => require("./git2.part.js")).then((n) => n.git_exports);
	const checkout = await checkOut(url, version ?? ref, access);
	const dispose = () => checkout.dispose();
	try {
		const files = new require_files.FrameFiles(checkout.root, allowOutside ? void 0 : checkout.root);
		const shown = require_start.displayUrl(address);
		return {
			...readFrame((0, node_path.join)(checkout.root, path), shown, files, more, report),
			trusted: false,
			address: shown,
			version: version ?? ref,
			commit: checkout.commit,
			dispose
		};
	} catch (error) {
		dispose();
		throw error;
	}
}
function usualStackName({ kind, name }, deployment) {
	return kind === "frame" ? `${name}-${deployment}` : deployment;
}
function findYaml(files, folder, name) {
	const [found, other] = [`${name}.yml`, `${name}.yaml`].map((file) => (0, node_path.join)(folder, file)).filter((path) => files.kindOf(path));
	if (other) throw new require_start.ImkaError(`there is also a ${name}.yml`, {
		place: { file: files.nameOf(other) },
		hint: "keep one of the two"
	});
	return found;
}
function readFrame(path, address, files, more, report) {
	const found = files.kindOf(path);
	if (!found) throw new require_start.ImkaError(`the frame "${address}" does not exist`, { hint: require_start.similarFile(path) ?? "name a folder with a frame.yml, a Compose file, or a git+https:// address" });
	const folder = found === "folder" ? path : (0, node_path.dirname)(path);
	if (found === "file" && !/^frame\.ya?ml$/.test((0, node_path.basename)(path))) {
		const templates = [path, ...more].map((file) => ({ path: file }));
		return {
			kind: "compose",
			name: (0, node_path.basename)(folder),
			templates,
			engine: "jinja",
			strict: false,
			folder,
			files
		};
	}
	const manifestFile = findYaml(files, folder, "frame");
	if (!manifestFile) {
		const hint = require_start.isGitAddress(address) ? "name its folder after a \"#\"" : "name a Compose file itself, or make a frame with \"imka init\"";
		throw new require_start.ImkaError(`"${address}" is not a frame: it has no frame.yml`, { hint });
	}
	if (more.length) throw new require_start.ImkaError("-c adds to a Compose file, not to a frame", { hint: "list the file in compose_templates" });
	const manifest = readManifest(files.readSource(manifestFile), report);
	const templates = manifest.templates.map((template) => ({
		...template,
		path: (0, node_path.resolve)(folder, template.path)
	}));
	return {
		...manifest,
		kind: "frame",
		templates,
		folder,
		files
	};
}
const credentialWord = /(password|passwd|passphrase|secret|token|credential|key|cred)s?$|(pass|pwd?|psk|dsn)$|^(salt|pat|pin)$/;
const ordinaryWord = /^((by|com|sur|over|under|multi)pass|(pub|public|hot|sort|val|mon|don|tur|hoc|whis)keys?)$/;
const lastWord = /^(auth|authorization|webhook|htpasswd|cookie)$/;
const settingWord = /^(file|path|dir|name|names|ttl|lifetime|expiry|timeout|length|size|type|algorithm|enabled|version|header|prefix|url|host|port)$/;
const credentialTexts = [
	/-----BEGIN [A-Z ]*PRIVATE KEY/,
	/:\/\/[^\s/:@]*:[^\s@]+@/,
	/(password|passwd|pwd|secret|token|api_?key)["']?\s*[=:]\s*\S/i,
	/\b(Bearer|Basic) [\w+/=.-]{12}/,
	/\b(gh[pousr]_|github_pat_|glpat-|xox[abeprs]-|[sr]k_(live|test)_|sk-|whsec_|dckr_pat_|npm_|hvs\.|AGE-SECRET-KEY-)[\w-]{8}/,
	/\b(AKIA|ASIA)[A-Z\d]{16}\b|\bAIza[\w-]{30}/,
	/\beyJ[\w-]{8,}\.[\w-]{8,}\./,
	/\$(2[aby]|apr1|argon2\w*|6)\$/,
	/hooks\.slack\.com\/|\/api\/webhooks\//
];
function looksLikeCredential(name, value) {
	const words = name.replace(/([a-z])([A-Z])/g, "$1 $2").toLowerCase().split(/[^a-z]+/).filter(Boolean);
	return namesCredential(words) || holdsCredential(value) || isRandom(value) && !words.some(isAboutVersion);
}
function holdsCredential(text) {
	return credentialTexts.some((pattern) => pattern.test(text));
}
function namesCredential(words) {
	const last = words.at(-1) ?? "";
	if (lastWord.test(last)) return true;
	if (settingWord.test(last) || words.includes("public")) return false;
	return words.some((word) => credentialWord.test(word) && !ordinaryWord.test(word));
}
function isAboutVersion(word) {
	return /^(image|tag|digest|version|sha|commit|revision|ref|branch|build|checksum|hash)$/.test(word);
}
function isRandom(text) {
	if (/^[\da-f]+$/.test(text)) return text.length >= 32 && text.length !== 40;
	const isMixed = (run) => [
		/[a-z]/,
		/[A-Z]/,
		/\d/
	].every((kind) => kind.test(run));
	return !/\s/.test(text.trim()) && (text.match(/[A-Za-z\d+!#$%&*^]{16,}/g) ?? []).some(isMixed);
}
const MARK = "ENC[AES256_GCM,";
const WIDE_MARK = Buffer.from(MARK, "utf16le");
const YAML_METADATA = /^sops:/m;
const DOTENV_METADATA = /^sops_(?:mac|lastmodified|version)=/m;
function isEncrypted(bytes) {
	if (!bytes.includes(MARK) && !bytes.includes(WIDE_MARK)) return false;
	try {
		const { text } = require_start.decodeSource(bytes, "");
		return YAML_METADATA.test(text) || DOTENV_METADATA.test(text) || isJsonWithMetadata(text);
	} catch {
		return false;
	}
}
function isDotenv(text) {
	return DOTENV_METADATA.test(text);
}
function isJsonWithMetadata(text) {
	return text.trimStart().startsWith("{") && /"sops"\s*:\s*\{/.test(text);
}
function holdsCiphertext(data) {
	return data.includes(MARK) && /ENC\[AES256_GCM,data:[\w+/=]+,iv:[\w+/=]{16,},tag:[\w+/=]{24}/.test(data.toString());
}
const STANDARD = "tag:yaml.org,2002:";
const INTEGER = /^[-+]?(?:0b[01_]+|0[0-7_]*|0x[\da-fA-F_]+|[1-9][\d_]*(?::[0-5]?\d)*)$/;
const FLOAT = /^(?:(?:[-+]?\d[\d_]*\.[\d_]*|\.\d[\d_]*)(?:[eE][-+]\d+)?|[-+]?\d[\d_]*(?::[0-5]?\d)+\.[\d_]*|[-+]?\.(?:inf|Inf|INF)|\.(?:nan|NaN|NAN))$/;
const DATE = /^(\d{4})-(\d\d)-(\d\d)$/;
const TIME = /^(\d{4})-(\d\d?)-(\d\d?)(?:[Tt]|[ \t]+)(\d\d?):(\d\d):(\d\d)(?:\.(\d*))?(?:[ \t]*(Z|([-+])(\d\d?)(?::(\d\d))?))?$/;
function readScalar(text) {
	if (/^(?:|~|null|Null|NULL)$/.test(text)) return null;
	if (/^(?:true|True|TRUE|yes|Yes|YES|on|On|ON)$/.test(text)) return true;
	if (/^(?:false|False|FALSE|no|No|NO|off|Off|OFF)$/.test(text)) return false;
	if (!/^[-+.\d]/.test(text)) return text;
	return (INTEGER.test(text) ? readInteger$1(text) : FLOAT.test(text) ? readFloat$1(text) : readTimestamp(text)) ?? text;
}
function readInteger$1(text) {
	const digits = text.replace(/^[-+]|_/g, "").replace(/^0(?=\d)/, "0o");
	if (!/^(?:0b[01]+|0o[0-7]+|0x[\da-fA-F]+|\d+(?::\d+)*)$/.test(digits)) return void 0;
	const size = digits.split(":").reduce((sum, part) => sum * 60n + BigInt(part), 0n);
	return text.startsWith("-") ? -size : size;
}
function readFloat$1(text) {
	const digits = text.replace(/^[-+]|_/g, "").toLowerCase();
	if (digits === ".nan") return NaN;
	const size = (digits === ".inf" ? [1e400] : digits.split(":").map(Number)).toReversed().reduce((sum, part, index) => sum + part * 60 ** index, 0);
	if (digits === "" || Number.isNaN(size)) return void 0;
	return text.startsWith("-") ? -size : size;
}
function readTimestamp(text) {
	const match = DATE.exec(text) ?? TIME.exec(text);
	if (!match) return void 0;
	const [year = 0, month = 0, day = 0, hour, minute = 0, second = 0] = match.slice(1, 7).map(Number);
	const days = new Date(Date.UTC(2e3 + year % 400, month, 0)).getUTCDate();
	if (year < 1 || month < 1 || month > 12 || day < 1 || day > days) return void 0;
	if (hour === void 0) return new require_model.Timestamp({
		year,
		month,
		day
	});
	if (hour > 23 || minute > 59 || second > 59) return void 0;
	const [fraction = "", zone, sign, hours = "0", minutes = "0"] = match.slice(7);
	const microsecond = Number(fraction.slice(0, 6).padEnd(6, "0"));
	const away = Number(hours) * 60 + Number(minutes);
	const offsetMinutes = zone === void 0 ? void 0 : sign === "-" ? 0 - away : away;
	return new require_model.Timestamp({
		year,
		month,
		day
	}, {
		hour,
		minute,
		second,
		microsecond,
		offsetMinutes
	});
}
function toValue$1(node, source) {
	if (node.kind === "scalar") return toScalar(node, source);
	if (node.kind === "map") return toMap(node, source);
	checkTag(node, source, [
		"seq",
		"omap",
		"pairs"
	]);
	const list = [];
	for (const item of node.items) {
		const value = toValue$1(item, source);
		const isPair = node.tag && /(omap|pairs)$/.test(node.tag) && value instanceof Map;
		require_model.setOrigin(list, list.length, originFor(item, value, source));
		list.push(isPair ? [...value].flat() : value);
	}
	return list;
}
function toMap(node, source) {
	checkTag(node, source, ["map", "set"]);
	const map = new Map();
	for (const entry of node.entries) {
		const [key, value] = [toScalar(entry.key, source), toValue$1(entry.value, source)];
		if (map.has(key)) {
			const message = `duplicate key: YAML reads "${entry.key.text}" as ${String(key)}, like an earlier key`;
			throw require_start.errorAt(source, entry.key.offset, message, "put the keys in quotes");
		}
		map.set(key, value);
		require_model.setOrigin(map, key, originFor(entry.value, value, source));
	}
	return map;
}
const taggedReaders = {
	str: (text) => text,
	null: () => null,
	bool: (text) => /^(true|yes|on)$/i.test(text) ? true : /^(false|no|off)$/i.test(text) ? false : void 0,
	int: readInteger$1,
	float: readFloat$1,
	timestamp: readTimestamp
};
function toScalar(node, source) {
	if (!node.tag || node.tag === "!") return node.plain || node.tag ? readScalar(node.text) : node.text;
	checkTag(node, source, Object.keys(taggedReaders));
	const type = node.tag.slice(18);
	const value = taggedReaders[type]?.(node.text);
	if (value === void 0) throw require_start.errorAt(source, node.offset, `not a valid !!${type}`, "correct it, or remove the tag");
	return value;
}
function checkTag({ tag, kind, offset }, source, types) {
	if (!tag || tag === "!" || types.some((type) => tag === STANDARD + type)) return;
	const message = `the tag ${tag.replace(STANDARD, "!!")} is not supported on a ${kind}`;
	throw require_start.errorAt(source, offset, message, "remove the tag, or put text that starts with \"!\" in quotes");
}
function originFor(node, value, source) {
	const place = () => source.placeOf(node.offset);
	return node.kind === "scalar" && !node.tag && isTrap(node.text, value) ? {
		place,
		typed: node.text
	} : { place };
}
function isTrap(typed, value) {
	if (value === null) return typed === "";
	if (typeof value === "boolean") return !/^(true|false)$/i.test(typed);
	if (typeof value === "bigint" || value instanceof require_model.Timestamp) return String(value) !== typed;
	if (typeof value !== "number") return false;
	const size = Math.abs(value);
	if (size !== 0 && (size < 1e-4 || size >= 1e16)) return value.toExponential().replace(/(?<=e.)\d$/, "0$&") !== typed;
	return (Number.isInteger(value) ? value.toFixed(1) : String(value)) !== typed;
}
function inView(views, view) {
	return views[view] ?? noPublicView();
}
function noPublicView() {
	throw new require_start.ImkaError("there is no public view");
}
function sameInAllViews(real) {
	return {
		real,
		shown: real,
		public: real
	};
}
const UNSAID = "the cause is not shown, since it could give them away";
const HINT = "print a secret value with \"| quote\"; \"imka template --show-secrets\" tells the cause";
function renderViews(secrecy, report, render) {
	const { hasSecrets, showSecrets, publishes } = secrecy;
	const real = renderReal(secrecy, render);
	const exact = hasSecrets ? attempt$1(render, {
		view: "shown",
		standIn: require_derived.DERIVED
	}) : real;
	const shown = hasSecrets && exact.error ? attempt$1(render, lenient("shown")) : exact;
	const published = publishes ? attempt$1(render, lenient("public")) : void 0;
	const hidesSecrets = hasSecrets && !showSecrets;
	for (const finding of real.findings) {
		const told = hidesSecrets ? findingsWithoutSecrets(finding, shown.findings) : [finding];
		for (const one of told) report({
			...one,
			published: counterpartOf(one, published?.findings)
		});
	}
	if (!real.error) return {
		real: real.result,
		shown: shown.result,
		public: published?.result,
		placeholdersFit: !exact.error
	};
	const errorsOf = (view, first) => [first?.error, attempt$1(render, { view }).error].flatMap((error) => error ? require_compose.errorsIn(error) : []);
	const shownErrors = hidesSecrets ? errorsOf("shown", shown) : [];
	const publicErrors = publishes ? errorsOf("public", published) : [];
	return require_compose.Errors.gather((errors) => {
		for (const error of require_compose.errorsIn(real.error)) {
			const told = hidesSecrets ? counterpartOf(error, shownErrors) ?? unsaid(error) : error;
			told.published = counterpartOf(told, publicErrors);
			errors.note(told);
		}
	});
}
function holdsMissingValue(text, { missing, missingNumbers = [] }) {
	return missing.length > 0 && (require_derived.holdsAnyPlaceholder(text) || missingNumbers.some((number) => text.includes(number)));
}
function renderReal(secrecy, render) {
	const { missing } = secrecy;
	if (missing.length === 0) return attempt$1(render, { view: "real" });
	const isUnknown = (text) => holdsMissingValue(text, secrecy);
	const first = attempt$1(render, {
		view: "real",
		isUnknown
	});
	const isForLack = ({ message, excerpt = "" }) => isUnknown(message) || excerpt.split(/[^\w-]+/).some((word) => missing.includes(word)) || /b64dec|from_?(json|yaml)/i.test(excerpt);
	return first.error && isForLack(first.error) ? attempt$1(render, {
		view: "real",
		isUnknown,
		standIn: require_derived.DERIVED
	}) : first;
}
function lenient(view) {
	return {
		view,
		standIn: view === "public" ? require_derived.HIDDEN : require_derived.DERIVED,
		isUnknown: require_derived.holdsAnyPlaceholder
	};
}
function attempt$1(render, pass) {
	const findings = [];
	try {
		return {
			findings,
			result: render({
				...pass,
				report: (finding) => findings.push(finding)
			})
		};
	} catch (error) {
		if (error instanceof require_start.ImkaError) return {
			findings,
			error
		};
		if (pass.view === "public") return {
			findings,
			error: new require_start.ImkaError("a placeholder does not fit")
		};
		throw error;
	}
}
function counterpartOf(problem, others = []) {
	const near = others.filter((other) => isAtSameLine(other, problem));
	return near.find(({ message }) => message === problem.message) ?? (problem.place && near[0]);
}
function isAtSameLine(a, b) {
	return a.rule === b.rule && a.place?.file === b.place?.file && a.place?.line === b.place?.line;
}
function unsaid({ place, excerpt }) {
	return new require_start.ImkaError(`this fails with the secret values given; ${UNSAID}`, {
		place,
		excerpt,
		hint: HINT
	});
}
function findingsWithoutSecrets(finding, shown) {
	const { rule, place, passesStrict, isCertain, isFinal } = finding;
	return wordsWithoutSecrets(finding, shown).map((words) => ({
		place,
		...words,
		rule,
		passesStrict,
		isCertain,
		isFinal
	}));
}
function wordsWithoutSecrets(finding, shown) {
	const near = shown.filter((other) => isAtSameLine(other, finding));
	const same = near.find(({ message }) => message === finding.message);
	if (same) return [same];
	if (near.length > 0 || finding.rule === "printed-dollar") return near;
	if (finding.rule === "unset-variable") return [{
		message: "a \"$\" in a secret value starts a variable that is not set, which is read as empty",
		hint: "in an env file, put the value in single quotes; in a template, drop \"| safe\""
	}];
	return [{
		message: `this applies only with the secret values given; ${UNSAID}`,
		hint: HINT
	}];
}
var FrameTemplates = class {
	frame;
	user;
	texts = new Map();
	foundHelpers;
	constructor(frame, user) {
		this.frame = frame;
		this.user = user;
	}
	text(path, from) {
		const { files } = this.frame;
		const file = this.resolve(path, from);
		if (!this.texts.has(file)) this.texts.set(file, files.kindOf(file, from) === "file" ? files.readSource(file, from) : void 0);
		return this.texts.get(file);
	}
	bytes(path, from) {
		const { files } = this.frame;
		const file = this.resolve(path, from);
		return files.kindOf(file, from) === "file" ? files.readBytes(file, from) : void 0;
	}
	pathOf(template) {
		const { files, folder } = this.frame;
		return (0, node_path.relative)(files.nameOf(folder), template.placeOf(0).file).replaceAll(node_path.sep, "/");
	}
	hintFor(path) {
		const file = (0, node_path.resolve)(this.frame.folder, path);
		if (this.frame.files.kindOf(file) === "folder") return "it is a folder: name a file in it";
		return require_start.similarFile(file) ?? "name a file by its path from the frame's folder";
	}
	helpers() {
		return this.foundHelpers ??= this.helpersIn(this.frame.folder).map((path) => this.frame.files.readSource(path));
	}
	resolve(path, from) {
		if (this.user === "values") checkForValues(path, from);
		return (0, node_path.resolve)(this.frame.folder, path);
	}
	helpersIn(folder) {
		return entriesOf(folder).flatMap((entry) => {
			const path = (0, node_path.join)(folder, entry.name);
			if (!entry.isDirectory()) return /^_.*\.tpl$/.test(entry.name) ? [path] : [];
			return /^\.|^node_modules$/.test(entry.name) || findYaml(this.frame.files, path, "frame") ? [] : this.helpersIn(path);
		});
	}
};
function entriesOf(folder) {
	try {
		return (0, node_fs.readdirSync)(folder, { withFileTypes: true }).sort((a, b) => a.name < b.name ? -1 : 1);
	} catch (error) {
		if (require_start.codeOf(error) === "EACCES") return [];
		throw error;
	}
}
function checkForValues(path, from) {
	const steps = path.split(/[\\/]/);
	if (!(0, node_path.isAbsolute)(path) && steps.every((step) => step === "." || !step.startsWith("."))) return;
	throw new require_start.ImkaError(`a value may not use "${path}", which is hidden or outside the frame's folder`, {
		place: from,
		hint: "move the file into the frame, or use it from a template"
	});
}
const NO_TRAPS = [];
const CHARACTERS_PER_STEP = 32;
var LimitError = class extends require_start.ImkaError {};
var Render = class {
	options;
	at = 0;
	traps = NO_TRAPS;
	autoescape = false;
	undo = [];
	saved;
	grown;
	steps = 0;
	depth = 0;
	template;
	warnings;
	constructor(main, options) {
		this.options = options;
		this.template = new require_output.OpenFiles(main);
		this.warnings = new require_output.Warnings(this.template, options.report);
	}
	noteRead(container, key, value) {
		const origin = require_model.originOf(container, key);
		if (!origin) return;
		if ((typeof value === "string" ? origin.untyped : origin.typed) !== void 0) this.noteTraps([{
			value,
			origin
		}]);
		else if (this.traps.length) this.traps = this.traps.filter((trap) => trap.value !== value);
	}
	noteTraps(traps) {
		const others = this.traps.filter((old) => !traps.some(({ value }) => value === old.value));
		this.traps = [...others, ...traps].slice(-16);
	}
	originOf(value) {
		return this.traps.find((trap) => trap.value === value)?.origin;
	}
	noteUse(value, use) {
		const untyped = typeof value === "string" && this.originOf(value)?.untyped;
		if (untyped) this.warnings.add("untyped-value", this.at, () => require_output.explainUntyped(untyped, use));
	}
	notePrinted(value) {
		const origin = this.originOf(value);
		if (!origin) return;
		this.warnings.add("ambiguous-value", this.at, () => require_output.explainAmbiguous(value, origin));
	}
};
let active;
function current() {
	if (!active) throw new Error("no template is being rendered");
	return active;
}
function during(render, work) {
	const outer = active;
	active = render;
	try {
		return work();
	} catch (error) {
		throw error instanceof RangeError ? overLimit("the data is too large or too deeply nested") : error;
	} finally {
		active = outer;
		for (const undo of render.undo.reverse()) undo();
	}
}
function fail(message, hint) {
	const { template, at } = current();
	throw require_start.errorAt(template, at, message, hint);
}
function overLimit(message, hint = "make the template or its data smaller") {
	const { template, at } = current();
	return new LimitError(message, {
		place: template.placeOf(at),
		excerpt: template.excerptAt(at),
		hint
	});
}
function spend(steps) {
	foresee(steps);
	current().steps += steps;
}
function foresee(steps) {
	if (current().steps + steps <= require_start.limits.templateSteps) return;
	throw overLimit(`the template takes more than the limit of ${require_start.limits.templateSteps.toLocaleString("en-US")} steps`, "use fewer or shorter loops");
}
function checkLength(length) {
	if (length > require_start.limits.renderedBytes) throw overLimit(`the text grows beyond the limit of ${require_start.formatBytes(require_start.limits.renderedBytes)}`);
}
function spendOnText(length) {
	checkLength(length);
	spend(Math.max(0, length) / CHARACTERS_PER_STEP);
}
function recurse(work) {
	const render = current();
	if (render.depth >= require_start.limits.templateRecursion) throw overLimit(`calls nest deeper than the limit of ${require_start.limits.templateRecursion}`, "make sure that a macro or file that uses itself comes to an end");
	spend(5);
	render.depth++;
	try {
		return work();
	} finally {
		render.depth--;
	}
}
function escaping(enabled, work) {
	const render = current();
	const before = render.autoescape;
	render.autoescape = enabled;
	try {
		return work();
	} finally {
		render.autoescape = before;
	}
}
var Marked = class {
	text;
	pieces;
	html;
	constructor(text, pieces = [{
		text,
		kind: "printed"
	}], html = false) {
		this.text = text;
		this.pieces = pieces;
		this.html = html;
	}
	toString() {
		return this.text;
	}
};
function piecesOf(text) {
	return typeof text === "string" ? [{
		text,
		kind: "printed"
	}] : text.pieces;
}
function isHtml(datum) {
	return datum instanceof Marked && datum.html;
}
function withHtml(text, html) {
	return isHtml(text) === html ? text : new Marked(text.toString(), piecesOf(text), html);
}
function concatenate(parts, html = false) {
	let text = "";
	for (const part of parts) checkLength((text += part.toString()).length);
	if (parts.every((part) => typeof part === "string")) return withHtml(text, html);
	const pieces = [];
	for (const part of parts) {
		const more = piecesOf(part);
		spend(more.length / 8);
		for (const piece of more) pieces.push(piece);
	}
	return new Marked(text, pieces, html);
}
const SIGNS = /[${]/g;
const SIGNS_AND_LINES = /[${\n]/g;
function inherit(input, results, html = input.html) {
	spendOnText(4 * input.text.length);
	const whole = results.join("");
	const signs = [SIGNS_AND_LINES, SIGNS].find((pattern) => signsOf(whole, pattern) === signsOf(input.text, pattern));
	if (!signs) return results.map((text) => withHtml(text, html));
	const owners = input.pieces.flatMap((piece) => Array.from(piece.text.matchAll(signs), ({ index }) => ownerAt(piece, index)));
	let next = 0;
	return results.map((text) => {
		const pieces = [];
		let owner = ownerAt(input.pieces[0] ?? {
			text,
			kind: "printed"
		}, -1);
		let start = 0;
		for (const { index } of text.matchAll(signs)) {
			const following = owners[next++] ?? owner;
			if (following === owner) continue;
			pieces.push({
				...owner,
				text: text.slice(start, index)
			});
			[owner, start] = [following, index];
		}
		pieces.push({
			...owner,
			text: text.slice(start)
		});
		return new Marked(text, pieces, html);
	});
}
function ownerAt(piece, index) {
	return piece.kind === "text" ? {
		kind: "safe",
		offset: (piece.offset ?? 0) + index + 1
	} : piece;
}
function signsOf(text, pattern) {
	let signs = "";
	for (const [sign] of text.matchAll(pattern)) {
		spend(1);
		signs += sign;
	}
	return signs;
}
function reshape(input, change, html = isHtml(input)) {
	const result = change(input.toString());
	return typeof input === "string" ? withHtml(result, html) : inherit(input, [result], html)[0] ?? result;
}
var Instance = class {
	isTrue() {
		return this.size?.() !== 0;
	}
};
var Undefined = class extends Instance {
	problem;
	miss;
	intended;
	type = "undefined value";
	at = current().at;
	constructor(problem, miss, intended = false) {
		super();
		this.problem = problem;
		this.miss = miss;
		this.intended = intended;
	}
	get ansibleText() {
		return this.miss?.name === "ansible_managed" ? "Ansible managed" : void 0;
	}
	hint() {
		if (this.miss?.hint) return this.miss.hint;
		if (this.ansibleText) return `add "ansible_managed: ${this.ansibleText}" to the values`;
		const known = [...this.miss?.known() ?? []].filter((name) => typeof name === "string");
		return (this.miss && require_start.didYouMean(this.miss.name, known)) ?? "set it, or give it a fallback with \"| default(...)\"";
	}
	error() {
		return require_start.errorAt(current().template, this.at, this.problem, this.hint());
	}
	notePrinted() {
		if (this.intended) return;
		const { options, warnings } = current();
		if (options.strict) throw this.error();
		warnings.add("undefined-value", this.at, () => ({
			message: `${this.problem}, so it is printed as nothing`,
			hint: this.hint()
		}));
	}
	iterate() {
		return [];
	}
	size() {
		return 0;
	}
	repr() {
		this.notePrinted();
		return "Undefined";
	}
};
var Tuple = class extends Instance {
	items;
	fields;
	type = "tuple";
	constructor(items, fields) {
		super();
		this.items = items;
		this.fields = fields;
	}
	attribute(name) {
		return this.fields && this.items[this.fields.indexOf(name)];
	}
	size() {
		return this.items.length;
	}
};
var Range = class extends Instance {
	start;
	stop;
	step;
	type = "range";
	constructor(start, stop, step) {
		super();
		this.start = start;
		this.stop = stop;
		this.step = step;
	}
	attribute(name) {
		return name === "start" || name === "stop" || name === "step" ? this[name] : void 0;
	}
	size() {
		return Math.max(0, Number((this.stop - this.start + this.step - (this.step > 0 ? 1n : -1n)) / this.step));
	}
	at(index) {
		return this.start + BigInt(index) * this.step;
	}
	*iterate() {
		for (let index = 0, size = this.size(); index < size; index++) yield this.at(index);
	}
	repr() {
		return `range(${this.start}, ${this.stop}${this.step === 1n ? "" : `, ${this.step}`})`;
	}
};
var View = class extends Instance {
	type;
	size;
	iterate;
	keysOf;
	constructor(type, size, iterate, keysOf) {
		super();
		this.type = type;
		this.size = size;
		this.iterate = iterate;
		this.keysOf = keysOf;
	}
	repr(inner) {
		const items = Array.from(this.iterate(), (item) => inner(item)).join(", ");
		return this.type !== "set" ? `${this.type}([${items}])` : items ? `{${items}}` : "set()";
	}
};
var Stream = class extends Instance {
	type = "generator";
	iterator;
	running = false;
	constructor(items) {
		super();
		this.iterator = items[Symbol.iterator]();
	}
	iterate() {
		return { [Symbol.iterator]: () => ({ next: () => this.next() }) };
	}
	next() {
		if (this.running) fail("a generator reads itself", "add \"| list\" where it is made");
		this.running = true;
		try {
			return this.iterator.next();
		} finally {
			this.running = false;
		}
	}
};
var Callable = class extends Instance {
	type;
	call;
	constructor(type, call) {
		super();
		this.type = type;
		this.call = call;
	}
};
function isDict(datum) {
	return datum instanceof Map;
}
function isText(datum) {
	return typeof datum === "string" || datum instanceof Marked;
}
function plain(datum) {
	return datum instanceof Marked ? datum.text : datum;
}
function numeric(datum) {
	if (typeof datum === "boolean") return datum ? 1n : 0n;
	return typeof datum === "bigint" || typeof datum === "number" ? datum : void 0;
}
function isTrue(datum) {
	if (datum instanceof Instance) return datum.isTrue();
	if (datum instanceof Marked) return datum.text !== "";
	if (typeof datum === "string") current().noteUse(datum, "tested");
	if (Array.isArray(datum)) return datum.length > 0;
	if (isDict(datum)) return datum.size > 0;
	return typeof datum === "number" ? datum !== 0 : Boolean(datum);
}
function describe(datum) {
	if (datum === null) return "none";
	if (datum instanceof Instance) return `${datum instanceof Undefined ? "an" : "a"} ${datum.type}`;
	if (isText(datum)) return "a string";
	if (Array.isArray(datum)) return "a list";
	if (isDict(datum)) return "a map";
	if (datum instanceof require_model.Timestamp) return "a date";
	return typeof datum === "bigint" ? "an integer" : typeof datum === "number" ? "a float" : "a boolean";
}
function defined(datum) {
	if (datum instanceof Undefined) throw datum.error();
	return datum;
}
function wrongType(wanted, datum, hint = "check the value") {
	const fix = datum instanceof Stream ? "add \"| list\" first" : hint;
	return fail(`expected ${wanted}, found ${describe(defined(datum))}`, fix);
}
function asText(datum) {
	return isText(datum) ? datum : wrongType("a string", datum, "convert it with \"| string\"");
}
function asString(datum) {
	return asText(datum).toString();
}
function asInteger(datum) {
	const value = numeric(datum);
	return typeof value === "bigint" ? value : wrongType("an integer", datum, "convert it with \"| int\"");
}
function asCount(datum) {
	return Number(asInteger(datum));
}
function asNumber(datum) {
	return numeric(datum) ?? wrongType("a number", datum, "convert it with \"| int\" or \"| float\"");
}
function asDict(datum) {
	return isDict(datum) ? datum : wrongType("a map", datum);
}
const SPAN_STEPS = 3;
var Output = class {
	muted;
	spans = [];
	length = 0;
	constructor(muted = false) {
		this.muted = muted;
	}
	unmuted(work) {
		const { muted } = this;
		this.muted = false;
		work();
		this.muted = muted;
	}
	print(text, offset, kind = "printed") {
		if (typeof text === "string") this.write({
			text,
			kind,
			offset
		});
		else for (const piece of text.pieces) this.write({
			...piece,
			offset: piece.offset ?? offset
		});
	}
	captured() {
		return new Marked(require_output.joinSpans(this.spans), this.spans, current().autoescape);
	}
	finish() {
		const { template, options } = current();
		const result = require_output.assemble(this.spans, template, options.escape);
		checkLength(result.text.length);
		return result;
	}
	write(span) {
		if (span.text === "") return;
		checkLength(this.length += span.text.length);
		spend(SPAN_STEPS);
		this.spans.push(span);
	}
};
const SPACES = "	\n\v\f\r \u0085\u00A0\u1680\u2000-\u200A\u2028\u2029\u202F\u205F\u3000";
const SPACE$1 = new RegExp(`[${SPACES}]`);
const LINE_ENDS = "\n\v\f\r\u0085\u2028\u2029";
const LINE = new RegExp(`([^${LINE_ENDS}]*)(?:\r\n|[${LINE_ENDS}])|[^${LINE_ENDS}]+`, "g");
function codePoints(text) {
	spendOnText(text.length);
	if (!/[\ud800-\udfff]/.test(text)) return text;
	spend(text.length / 4);
	return Array.from(text);
}
function substring(text, start, end) {
	const part = codePoints(text).slice(start, end);
	return typeof part === "string" ? part : part.join("");
}
function strip(text, side = "both", characters) {
	const set = characters === void 0 ? void 0 : new Set(characters);
	const drops = (character = "") => set ? set.has(character) : SPACE$1.test(character);
	const all = set ? codePoints(text) : text;
	let [start, end] = [0, all.length];
	while (side !== "end" && start < end && drops(all[start])) start++;
	while (side !== "start" && start < end && drops(all[end - 1])) end--;
	return set ? substring(text, start, end) : text.slice(start, end);
}
function splitLines(text, keepEnds = false) {
	return Array.from(text.matchAll(LINE), ([whole, line]) => {
		spend(1);
		return keepEnds ? whole : line ?? whole;
	});
}
function repeat(text, times) {
	spendOnText(text.length * times);
	return times > 0 && text ? text.repeat(times) : "";
}
function pad(text, width, align, fill = " ") {
	const room = Math.max(0, width - codePoints(text).length);
	const before = align === "<" ? 0 : align === "^" ? Math.floor(room / 2) : room;
	return repeat(fill, before) + text + repeat(fill, room - before);
}
function substitute(text, pattern, replace) {
	let result = "";
	let end = 0;
	for (const match of text.matchAll(pattern)) {
		const replacement = replace(match);
		spendOnText(replacement.length);
		spend(1);
		result += text.slice(end, match.index) + replacement;
		end = match.index + match[0].length;
	}
	return result + text.slice(end);
}
function hex(character, digits) {
	return (character.codePointAt(0) ?? 0).toString(16).padStart(digits, "0");
}
const NO_NAMES = new Map();
function takes(signature, run) {
	const parameters = signature.split(" ").filter(Boolean);
	const names = parameters.map((parameter) => parameter.replace("?", ""));
	const usage = names.length ? `the arguments are: ${names.join(", ")}` : "it takes none";
	return (subject, { positional, named }) => {
		if (positional.length > names.length) fail("too many arguments", usage);
		const bound = [...positional];
		for (const [name, value] of named) {
			const index = names.indexOf(name);
			if (index < 0) fail(`unknown argument "${name}"`, require_start.didYouMean(name, names) ?? usage);
			if (index < positional.length) fail(`the argument "${name}" is given twice`, usage);
			bound[index] = value;
		}
		const missing = parameters.find((parameter, index) => bound[index] === void 0 && !parameter.endsWith("?"));
		return missing ? fail(`the argument "${missing}" is missing`, usage) : run(subject, ...bound);
	};
}
function own(table, name) {
	return Object.hasOwn(table, name) ? table[name] : void 0;
}
const SECOND = 1000000n;
const DAY$1 = 86400n * SECOND;
var Duration = class extends Instance {
	microseconds;
	type = "duration";
	parts;
	constructor(microseconds) {
		super();
		this.microseconds = microseconds;
		const rest = (microseconds % DAY$1 + DAY$1) % DAY$1;
		this.parts = {
			days: (microseconds - rest) / DAY$1,
			seconds: rest / SECOND,
			microseconds: rest % SECOND
		};
	}
	attribute(name) {
		return name === "total_seconds" ? new Callable("method", () => Number(this.microseconds) / 1e6) : own(this.parts, name);
	}
	isTrue() {
		return this.microseconds !== 0n;
	}
	repr() {
		return `datetime.timedelta(${Object.entries(this.parts).flatMap(([name, count]) => count ? `${name}=${count}` : []).join(", ") || 0})`;
	}
	toString() {
		const { days, seconds, microseconds } = this.parts;
		const pad = (part, width = 2) => String(part).padStart(width, "0");
		const clock = `${seconds / 3600n}:${pad(seconds / 60n % 60n)}:${pad(seconds % 60n)}`;
		return `${days ? `${days} day${days ** 2n === 1n ? "" : "s"}, ` : ""}${clock}${microseconds ? `.${pad(microseconds, 6)}` : ""}`;
	}
};
function between(a, b) {
	const formOf = ({ time }) => time ? typeof time.offsetMinutes : "date";
	return formOf(a) === formOf(b) ? new Duration(instantOf(a) - instantOf(b)) : void 0;
}
function instantOf({ date, time }) {
	const { hour = 0, minute = 0, second = 0, microsecond = 0, offsetMinutes = 0 } = time ?? {};
	const milliseconds = Date.UTC(date.year + 400, date.month - 1, date.day, hour, minute - offsetMinutes, second);
	return BigInt(milliseconds) * 1000n + BigInt(microsecond);
}
function equal(first, second) {
	const a = plain(first);
	const b = plain(second);
	if (typeof a === "string") {
		if (a.length > 256) spend(a.length / 256);
		return a === b;
	}
	if (a === b) return true;
	const [x, y] = [numeric(a), numeric(b)];
	if (x !== void 0 && y !== void 0) return x <= y && x >= y;
	spend(1);
	if (Array.isArray(a) && Array.isArray(b)) return equalItems(a, b);
	if (a instanceof Tuple && b instanceof Tuple) return equalItems(a.items, b.items);
	if (isDict(a) && isDict(b)) return equalDicts(a, b);
	if (a instanceof require_model.Timestamp && b instanceof require_model.Timestamp) return between(a, b)?.microseconds === 0n;
	if (a instanceof Duration && b instanceof Duration) return a.microseconds === b.microseconds;
	if (a instanceof Range && b instanceof Range) return a.size() === b.size() && [0, 1].every((at) => at >= a.size() || a.at(at) === b.at(at));
	if (isSet(a) && isSet(b)) return a.size() === b.size() && isSubset(a, b);
	return a instanceof Undefined && b instanceof Undefined;
}
function equalItems(a, b) {
	spend(a.length / 8);
	return a.length === b.length && a.every((item, index) => equal(item, b[index] ?? null));
}
function equalDicts(a, b) {
	if (a.size !== b.size) return false;
	spend(a.size);
	return [...a].every(([key, value]) => {
		const other = b.get(keyIn(b, key));
		return other !== void 0 && equal(value, other);
	});
}
function isSet(datum) {
	return datum instanceof View && datum.type !== "dict_values";
}
function isSubset(a, b) {
	const others = [...b.iterate()];
	spend(a.size() * others.length / 8);
	return [...a.iterate()].every((item) => others.some((other) => equal(item, other)));
}
function order(first, second) {
	const a = plain(first);
	const b = plain(second);
	if (typeof a === "string" && typeof b === "string") return orderTexts(a, b);
	const [x, y] = [numeric(a), numeric(b)];
	if (x !== void 0 && y !== void 0) return x < y ? -1 : x > y ? 1 : x >= y ? 0 : NaN;
	if (Array.isArray(a) && Array.isArray(b)) return orderItems(a, b);
	if (a instanceof Tuple && b instanceof Tuple) return orderItems(a.items, b.items);
	const gap = a instanceof require_model.Timestamp && b instanceof require_model.Timestamp && between(a, b);
	if (gap) return Number(gap.microseconds);
	if (a instanceof Duration && b instanceof Duration) return Number(a.microseconds - b.microseconds);
	if (isSet(a) && isSet(b)) return isSubset(a, b) || isSubset(b, a) ? a.size() - b.size() : NaN;
	return fail(`cannot compare ${describe(defined(a))} with ${describe(defined(b))}`, "convert one with \"| int\" or \"| string\"");
}
function orderTexts(a, b) {
	let index = 0;
	while (index < a.length && a.charCodeAt(index) === b.charCodeAt(index)) index++;
	spend(index / 32);
	return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1);
}
function orderItems(a, b) {
	const index = a.findIndex((item, at) => at >= b.length || !equal(item, b[at] ?? null));
	spend((index < 0 ? a.length : index) / 8);
	return index < 0 || index >= b.length ? a.length - b.length : order(a[index] ?? null, b[index] ?? null);
}
function sortBy(items, keyOf, reverse = false) {
	spend(items.length * Math.log2(items.length + 1) / 8);
	return items.map((item) => ({
		item,
		key: keyOf(item)
	})).sort((a, b) => reverse ? order(b.key, a.key) : order(a.key, b.key)).map(({ item }) => item);
}
function isHashable(datum) {
	if (!(datum instanceof Tuple)) return !Array.isArray(datum) && !isDict(datum) && !isSet(datum);
	spend(datum.items.length);
	return datum.items.every(isHashable);
}
function keyIn(dict, wanted) {
	const key = plain(wanted);
	if (typeof key === "string" || key === null || dict.has(key)) return key;
	if (!isHashable(key)) wrongType("a string, a number or a tuple as a key", key);
	const number = numeric(key);
	if (number === void 0) spend(dict.size / 8);
	const whole = Number.isInteger(Number(number)) ? BigInt(number ?? 0) : null;
	const candidates = number === void 0 ? dict.keys() : [
		whole,
		Number(number),
		Boolean(number)
	];
	for (const candidate of candidates) if (dict.has(candidate) && equal(candidate, key)) return candidate;
	return key;
}
const CALL_HINT = "call it with \"()\"; for a key named like a method, write [\"name\"]";
function itemsOf(datum) {
	return Array.isArray(datum) ? datum : datum instanceof Tuple ? datum.items : void 0;
}
function itemAt(list, index) {
	const item = list[index];
	if (item !== void 0) current().noteRead(list, index, item);
	return item;
}
function valueAt(dict, key) {
	const known = keyIn(dict, key);
	const value = dict.get(known);
	if (value !== void 0) current().noteRead(dict, known, value);
	return value;
}
function isIterable(datum) {
	return isText(datum) || isDict(datum) || itemsOf(datum) !== void 0 || datum instanceof Instance && !!datum.iterate;
}
function* iterate(datum) {
	spend(4);
	const list = itemsOf(datum);
	if (list) {
		for (let index = 0; index < list.length; index++) {
			spend(1);
			yield itemAt(list, index) ?? null;
		}
		return;
	}
	current().noteUse(datum, "looped over");
	const items = isText(datum) ? asString(datum) : isDict(datum) ? keysOf(datum) : datum instanceof Instance && datum.iterate?.();
	if (items === false || items === void 0) wrongType("a list, a map or a string", datum, datum === null ? "an empty key in YAML is none: write \"(name or [])\"" : hintFor(datum));
	for (const item of items) {
		spend(1);
		yield item;
	}
}
function hintFor(datum) {
	if (datum instanceof Instance) return CALL_HINT;
	return "to count up to a number, write \"range(number)\"";
}
function* keysOf(dict) {
	const { size } = dict;
	for (const key of dict.keys()) {
		yield key;
		if (dict.size !== size) fail("the map changed size during a loop over it", "add \"| list\" to loop over a copy");
	}
}
function* pairsOf(dict) {
	for (const key of keysOf(dict)) {
		const value = valueAt(dict, key) ?? null;
		const pair = [key, value];
		if (numeric(value) !== void 0) require_model.setOrigin(pair, 1, require_model.originOf(dict, key));
		yield new Tuple(pair);
	}
}
function listOf(datum) {
	if (datum instanceof Range) foresee(datum.size());
	return Array.from(iterate(datum));
}
function unpack(datum, count) {
	const items = listOf(datum);
	if (items.length === count) return items;
	const hint = isText(datum) ? "to loop over the keys and values of a map, add \".items()\"" : "give one name for each item";
	return fail(`too ${items.length > count ? "many" : "few"} items to unpack into ${count} names`, hint);
}
function sizeOf(datum) {
	current().noteUse(datum, "measured");
	if (isText(datum)) return codePoints(asString(datum)).length;
	if (Array.isArray(datum)) return datum.length;
	if (isDict(datum)) return datum.size;
	return datum instanceof Instance && datum.size ? datum.size() : wrongType("something with a length", datum);
}
function contains(container, item) {
	if (isDict(container)) return container.has(keyIn(container, item));
	if (container instanceof View && container.keysOf) return contains(container.keysOf, item);
	if (isText(container)) {
		current().noteUse(container, "tested");
		spend(asString(container).length / 256);
		return asString(container).includes(asString(item));
	}
	if (container instanceof Range && typeof item === "bigint") {
		const index = (item - container.start) / container.step;
		return index >= 0 && index < container.size() && container.start + index * container.step === item;
	}
	if (Array.isArray(container)) {
		spend(container.length / 8);
		return container.some((member) => equal(member, item));
	}
	for (const member of iterate(container)) if (equal(member, item)) return true;
	return false;
}
function slice(subject, [start = null, stop = null, step = null]) {
	const list = itemsOf(subject);
	if (!list && !isText(subject) && !(subject instanceof Range)) wrongType("a list or a string to slice", subject);
	const stride = step === null ? 1 : Number(asInteger(step));
	if (stride === 0) fail("the step of a slice cannot be zero", "leave it out");
	const size = sizeOf(subject);
	const [least, most] = stride > 0 ? [0, size] : [-1, size - 1];
	const clamp = (bound, fallback) => {
		if (bound === null) return fallback;
		const index = Number(asInteger(bound));
		return Math.max(least, Math.min(most, index < 0 ? index + size : index));
	};
	const [from, to] = [clamp(start, stride > 0 ? least : most), clamp(stop, stride > 0 ? most : least)];
	const pick = (read) => {
		const length = Math.max(0, Math.ceil((to - from) / stride));
		spend(length / 4);
		return Array.from({ length }, (_, index) => read(from + index * stride));
	};
	if (subject instanceof Range) return new Range(subject.at(from), subject.at(to), subject.step * BigInt(stride));
	if (isText(subject)) return reshape(subject, (text) => {
		const points = codePoints(text);
		return stride === 1 && points === text ? text.slice(from, to) : pick((index) => points[index]).join("");
	});
	const items = pick((index) => itemAt(list ?? [], index) ?? null);
	return subject instanceof Tuple ? new Tuple(items) : items;
}
function save(subject) {
	const container = subject;
	const render = current();
	if ((render.saved ??= new Set()).has(container)) return subject;
	if (Array.isArray(container)) {
		const items = [...container];
		render.undo.push(() => refill(container, items));
	} else {
		const entries = [...container];
		render.undo.push(() => {
			container.clear();
			for (const [key, value] of entries) container.set(key, value);
		});
	}
	render.saved.add(container);
	spend(Array.isArray(container) ? container.length / 8 : container.size);
	return subject;
}
function refill(list, items) {
	list.length = 0;
	for (const item of items) list.push(item);
}
function append(list, items) {
	const { length } = list;
	const render = current();
	if (!(render.grown ??= new Set()).has(list)) render.undo.push(() => list.length = length);
	render.grown.add(list);
	for (const item of items) list.push(item);
}
function store(dict, wanted, value) {
	const key = keyIn(dict, wanted);
	const old = dict.get(key);
	spend(2);
	current().undo.push(() => old === void 0 ? dict.delete(key) : dict.set(key, old));
	dict.set(key, value);
}
function dictFrom(source, named) {
	spend(24);
	const dict = new Map();
	for (const item of source === void 0 ? [] : iterate(defined(source))) {
		const [key = null, value = null] = isDict(source) ? [item, valueAt(source, item)] : unpack(item, 2);
		dict.set(keyIn(dict, key), value);
	}
	for (const [key, value] of named ?? []) dict.set(key, value);
	return dict;
}
function indexOf(items, wanted, start = 0, stop = items.length) {
	const index = items.slice(start, stop).findIndex((item) => equal(item, wanted));
	if (index < 0) fail("the item is not in the list", "check with \"in\" first");
	return index + (start < 0 ? Math.max(0, items.length + start) : start);
}
const sequenceMethods = {
	count: takes("value", (items, wanted) => BigInt(listOf(items).filter((item) => equal(item, wanted)).length)),
	index: takes("value start? stop?", (items, wanted, start = 0n, stop = 2n ** 32n) => BigInt(indexOf(listOf(items), wanted, asCount(start), asCount(stop))))
};
function changes(signature, change) {
	return takes(signature, (subject, ...args) => {
		change(subject, ...args);
		return null;
	});
}
function splice(list, index, count, ...items) {
	spend(list.length / 64);
	return save(list).splice(index, count, ...items);
}
function invoke(callee, argument) {
	return callee instanceof Instance && callee.call ? callee.call({
		positional: [argument],
		named: NO_NAMES
	}) : wrongType("a function", callee);
}
const listMethods = {
	append: changes("object", (list, item) => append(list, [item])),
	extend: changes("iterable", (list, items) => append(list, listOf(items))),
	insert: changes("index object", (list, index, item) => splice(list, asCount(index), 0, item)),
	remove: changes("value", (list, item) => splice(list, indexOf(listOf(list), item), 1)),
	clear: changes("", (list) => refill(save(list), [])),
	reverse: changes("", (list) => refill(save(list), listOf(list).reverse())),
	sort: changes("key? reverse?", (list, key = null, reverse = false) => refill(save(list), sortBy(listOf(list), (item) => key === null ? item : invoke(key, item), isTrue(reverse)))),
	copy: takes("", listOf),
	pop: takes("index?", (list, position = -1n) => {
		const index = asCount(position);
		if (index < -list.length || index >= list.length) fail("the list has no such item to pop", "check its length first");
		return splice(list, index, 1)[0] ?? null;
	})
};
function* valuesOf(dict) {
	for (const key of iterate(dict)) yield valueAt(dict, key) ?? null;
}
function view(type, read) {
	return takes("", (dict) => new View(type, () => dict.size, () => read(dict), type === "dict_keys" ? dict : void 0));
}
function remove(dict, key) {
	const value = valueAt(dict, key);
	if (value !== void 0) save(dict).delete(keyIn(dict, key));
	return value;
}
const fromKeys = takes("iterable value?", (_, keys, value = null) => dictFrom(listOf(keys).map((key) => [key, value])));
const dictMethods = {
	keys: view("dict_keys", iterate),
	values: view("dict_values", valuesOf),
	items: view("dict_items", pairsOf),
	copy: takes("", (dict) => dictFrom(dict)),
	clear: changes("", (dict) => save(dict).clear()),
	get: takes("key default?", (dict, key, fallback = null) => {
		const value = valueAt(dict, key);
		return value === void 0 ? fallback : value;
	}),
	setdefault: takes("key default?", (dict, key, fallback = null) => {
		if (!dict.has(keyIn(dict, key))) store(dict, key, fallback);
		return valueAt(dict, key) ?? null;
	}),
	pop: takes("key default?", (dict, key, fallback) => {
		const value = remove(dict, key);
		if (value !== void 0) return value;
		return fallback === void 0 ? fail("the map has no such key to pop", "give a default: pop(key, none)") : fallback;
	}),
	popitem: takes("", (dict) => {
		const key = listOf(dict).at(-1);
		return key === void 0 ? fail("the map is empty", "check it first") : new Tuple([key, remove(dict, key) ?? null]);
	}),
	fromkeys: fromKeys,
	update: (dict, { positional, named }) => {
		if (positional.length > 1) fail("too many arguments", "pass one map");
		for (const [key, value] of dictFrom(positional[0], named)) store(dict, key, value);
		return null;
	}
};
const WORD$1 = new RegExp(`[^${SPACES}]+`, "g");
function matchesOf(text, pattern) {
	return Array.from(text.matchAll(pattern), (match) => {
		spend(2);
		return match;
	});
}
function capitalize(text) {
	const [first = ""] = text;
	const [upper = "", ...rest] = first.toUpperCase();
	return upper + rest.join("").toLowerCase() + text.toLowerCase().slice(first.toLowerCase().length);
}
function title(text) {
	return substitute(text, /\p{Cased}+/gu, ([word]) => capitalize(word));
}
function isLower(text) {
	return /\p{Lowercase}/u.test(text) && !/[\p{Uppercase}\p{Lt}]/u.test(text);
}
function isUpper(text) {
	return /\p{Uppercase}/u.test(text) && !/[\p{Lowercase}\p{Lt}]/u.test(text);
}
function center(text, width, fill = " ") {
	const room = width - codePoints(text).length;
	return pad(repeat(fill, room > 0 && room % 2 && width % 2 ? 1 : 0) + text, width, "^", fill);
}
function split(text, separator, most = -1) {
	if (separator === "") fail("the separator is empty", "for the characters, use \"| list\"");
	const parts = [];
	let start = 0;
	for (let end; parts.length !== most && (end = text.indexOf(separator, start)) >= 0; start = end + separator.length) {
		spend(1);
		parts.push(text.slice(start, end));
	}
	parts.push(text.slice(start));
	return parts;
}
function splitFromEnd(text, separator, most) {
	if (separator === "") return split(text, separator);
	const parts = [];
	let end = text.length;
	while (parts.length !== most && end >= separator.length) {
		const start = text.lastIndexOf(separator, end - separator.length);
		if (start < 0) break;
		spend(1);
		parts.push(text.slice(start + separator.length, end));
		end = start;
	}
	parts.push(text.slice(0, end));
	return parts.reverse();
}
function cut(subject, divide) {
	const parts = divide(subject.toString());
	return subject instanceof Marked ? inherit(subject, parts) : parts;
}
function join$1(parts, separator, html = false) {
	return concatenate(parts.flatMap((part, index) => index ? [separator, part] : [part]), html);
}
function replace(subject, old, replacement, most) {
	if (old === "") {
		let count = 0;
		return reshape(subject, (text) => substitute(text, /(?:)/gu, () => most < 0 || count++ < most ? replacement.toString() : ""));
	}
	const parts = split(subject.toString(), old, most);
	return join$1(subject instanceof Marked ? markParts(subject, parts, old.length) : parts, replacement, isHtml(subject));
}
function markParts({ pieces }, parts, gap) {
	let [index, pieceStart, start] = [
		0,
		0,
		0
	];
	return parts.map((text) => {
		const end = start + text.length;
		const kept = [];
		for (let piece; (piece = pieces[index]) && pieceStart < end; index++) {
			const from = Math.max(0, start - pieceStart);
			const offset = piece.kind === "text" ? (piece.offset ?? 0) + from : piece.offset;
			kept.push({
				...piece,
				offset,
				text: piece.text.slice(from, end - pieceStart)
			});
			if (pieceStart + piece.text.length > end) break;
			pieceStart += piece.text.length;
		}
		start = end + gap;
		return new Marked(text, kept);
	});
}
var Namespace = class extends Instance {
	members;
	type = "namespace";
	constructor(members) {
		super();
		this.members = members;
	}
	attribute(name) {
		return this.members.get(name);
	}
	repr(inner) {
		return `<Namespace ${inner(this.members)}>`;
	}
};
var Cycler = class extends Instance {
	items;
	type = "cycler";
	position = 0;
	constructor(items) {
		super();
		this.items = items;
		if (items.length === 0) fail("a cycler needs items", "write cycler(\"a\", \"b\")");
	}
	attribute(name) {
		if (name === "next") return callable(takes("", () => this.moveTo(this.position + 1)));
		if (name === "reset") return callable(takes("", () => (this.moveTo(0), null)));
		if (name === "items") return new Tuple(this.items);
		return name === "current" ? this.items[this.position] : name === "pos" ? BigInt(this.position) : void 0;
	}
	moveTo(position) {
		const item = this.items[this.position] ?? null;
		this.position = position % this.items.length;
		return item;
	}
};
var DictType = class extends Callable {
	attribute(name) {
		return name === "fromkeys" ? callable(fromKeys) : void 0;
	}
};
function callable(run) {
	return new Callable("function", (args) => run(null, args));
}
function toDict({ positional, named }) {
	return positional.length > 1 ? fail("too many arguments", "pass one map, or name=value pairs") : dictFrom(positional[0], named);
}
const FILLER = "lorem ipsum dolor sit amet consectetur adipiscing elit sed do eiusmod tempor".split(" ");
function lipsum(paragraphs, html, words) {
	spend(Math.max(0, paragraphs) * Math.max(1, words));
	const sentence = capitalize(`${Array.from({ length: words }, (_, index) => FILLER[index % FILLER.length]).join(" ")}.`);
	return withHtml(Array.from({ length: paragraphs }, () => html ? `<p>${sentence}</p>` : sentence).join(html ? "\n" : "\n\n"), html);
}
const globals = {
	dict: new DictType("function", toDict),
	namespace: new Callable("function", (args) => new Namespace(toDict(args))),
	cycler: new Callable("function", ({ positional }) => new Cycler(positional)),
	range: callable(takes("start stop? step?", (_, start, stop, step = 1n) => {
		if (asInteger(step) === 0n) fail("the step of a range cannot be zero", "leave it out");
		return stop === void 0 ? new Range(0n, asInteger(start), 1n) : new Range(asInteger(start), asInteger(stop), asInteger(step));
	})),
	joiner: callable(takes("sep?", (_, separator = ", ") => {
		let calls = 0;
		return callable(takes("", () => calls++ ? separator : ""));
	})),
	lipsum: callable(takes("n? html? min? max?", (_, count = 5n, html = true, least = 20n) => lipsum(asCount(count), isTrue(html), asCount(least))))
};
var Scope = class Scope {
	page;
	outer;
	bindings = new Map();
	context;
	constructor(page, outer, isContext = false) {
		this.page = page;
		this.outer = outer;
		this.context = outer && !isContext ? outer.context : this;
	}
	inner() {
		return new Scope(this.page, this);
	}
	copyTo(target) {
		this.outer?.copyTo(target);
		spend(this.bindings.size / 4);
		for (const [name, binding] of this.bindings) target.bindings.set(name, binding);
	}
	set(name, value) {
		const { traps } = current();
		const holdsNoMore = traps.length > 0 && typeof value !== "object";
		this.bindings.set(name, {
			value,
			traps: holdsNoMore ? traps.filter((trap) => trap.value === value) : traps
		});
	}
	get(name) {
		const binding = this.find(name);
		if (binding) {
			if (binding.traps.length) current().noteTraps(binding.traps);
			return binding.value;
		}
		const { values, seesValues } = this.page;
		const value = seesValues ? valueAt(values, name) : void 0;
		if (value !== void 0) return value;
		const hint = values.has(name) ? "this file sees the values only if it is imported \"with context\"" : void 0;
		return own(globals, name) ?? new Undefined(`"${name}" is undefined`, {
			name,
			known: () => this.names(),
			hint
		});
	}
	find(name) {
		return this.bindings.get(name) ?? this.outer?.find(name);
	}
	names() {
		const { values, seesValues } = this.page;
		const outer = this.outer?.names() ?? [...seesValues ? values.keys() : [], ...Object.keys(globals)];
		return [...this.bindings.keys(), ...outer];
	}
};
var TopScope = class extends Scope {
	exported;
	constructor(context, exported) {
		super(context.page, context);
		this.exported = exported;
	}
	set(name, value) {
		super.set(name, value);
		this.context.set(name, value);
		if (!name.startsWith("_")) this.exported.add(name);
	}
};
var Blocks = class {
	run;
	bodies = new Map();
	constructor(run) {
		this.run = run;
	}
	add({ blocks }) {
		for (const [name, body] of blocks) this.bodies.set(name, [...this.bodies.get(name) ?? [], body]);
	}
	bindSelf(context) {
		if (this.bodies.size) context.set("self", new Self((name) => this.reference(name, 0, context)));
	}
	print({ name, scoped, required }, scope, output) {
		if (required && this.bodies.get(name)?.length === 1) fail(`the block "${name}" is required`, "define it in the template that extends this one");
		const context = scoped ? new Scope(scope.page, scope, true) : scope.context;
		if (scoped) this.bindSelf(context);
		output.unmuted(() => this.runBody(name, 0, context, output));
	}
	runBody(name, depth, context, output) {
		const scope = context.inner();
		const parent = this.reference(name, depth + 1, context);
		if (parent || !context.page.values.has("super")) scope.set("super", parent ?? noParent(name));
		this.run(this.bodies.get(name)?.[depth] ?? [], scope, output);
	}
	reference(name, depth, context) {
		if (!this.bodies.get(name)?.[depth]) return void 0;
		return new BlockReference((output) => this.runBody(name, depth, context, output), () => this.reference(name, depth + 1, context) ?? noParent(name));
	}
};
function noParent(name) {
	return new Undefined(`no template that this one extends has a block "${name}"`, {
		name,
		known: () => [],
		hint: "remove \"super()\", or give the block the name that it has there"
	});
}
var Self = class extends Instance {
	attribute;
	type = "template";
	constructor(attribute) {
		super();
		this.attribute = attribute;
	}
};
var BlockReference = class extends Instance {
	write;
	parent;
	type = "function";
	constructor(write, parent) {
		super();
		this.write = write;
		this.parent = parent;
	}
	attribute(name) {
		return name === "super" ? this.parent() : void 0;
	}
	call() {
		const output = new Output();
		recurse(() => this.write(output));
		return output.captured();
	}
};
const MOST_BITS = 16384;
const MOST_DIGITS = 4300;
function bitLength(value) {
	return value === 0n ? 0 : abs(value).toString(2).length;
}
function checkBits(bits) {
	if (bits > MOST_BITS) throw overLimit("the integer is too large", "use smaller numbers");
	spend(bits / 64);
}
function abs(value) {
	return value < 0 ? -value : value;
}
function toFloat(value) {
	const float = Number(value);
	return typeof value === "bigint" && !Number.isFinite(float) ? fail("the integer is too large for a float") : float;
}
function truncate$1(value) {
	if (typeof value === "bigint") return value;
	return Number.isFinite(value) ? BigInt(Math.trunc(value)) : fail("a float that is not finite has no integer");
}
function isNegative(value) {
	return value < 0 || Object.is(value, -0);
}
function fractionOf(value) {
	let bits = 0n;
	for (; !Number.isInteger(value); bits++) value *= 2;
	spend(Number(bits) / 32);
	return [BigInt(value), 1n << bits];
}
function divide(a, b) {
	if (Number.isSafeInteger(Number(a)) && Number.isSafeInteger(Number(b))) return Number(a) / Number(b);
	const digits = 60 + Math.max(0, Math.ceil((bitLength(b) - bitLength(a)) / 3));
	spend(digits);
	return Number(`${a * 10n ** BigInt(digits) / b}e-${digits}`);
}
function scaled(value, digits) {
	checkBits(Math.abs(digits) * 4);
	let [top, bottom] = typeof value === "bigint" ? [abs(value), 1n] : fractionOf(Math.abs(value));
	if (digits < 0) bottom *= 10n ** BigInt(-digits);
	else top *= 10n ** BigInt(digits);
	const [whole, twiceRest] = [top / bottom, top % bottom * 2n];
	return twiceRest > bottom || twiceRest === bottom && whole % 2n === 1n ? whole + 1n : whole;
}
function round(value, digits) {
	if (typeof value === "bigint") return digits >= 0 ? value : scaled(value, digits) * 10n ** BigInt(-digits) * (value < 0 ? -1n : 1n);
	if (!Number.isFinite(value) || digits > 330) return value;
	return Number(`${isNegative(value) ? "-" : ""}${scaled(value, digits)}e${-digits}`);
}
function fixed(value, precision) {
	const digits = String(scaled(value, precision)).padStart(precision + 1, "0");
	return precision ? `${digits.slice(0, -precision)}.${digits.slice(-precision)}` : digits;
}
function significant(value, count) {
	if (value === 0) return {
		digits: repeat("0", count),
		exponent: 0
	};
	const exponent = Number(value.toExponential(40).split("e")[1]);
	const digits = String(scaled(value, count - 1 - exponent));
	return {
		digits: digits.slice(0, count),
		exponent: exponent + digits.length - count
	};
}
function exponentText(exponent) {
	return `e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
}
function floatRepr(value) {
	if (!Number.isFinite(value)) return Number.isNaN(value) ? "nan" : value < 0 ? "-inf" : "inf";
	const size = Math.abs(value);
	if (size !== 0 && (size < 1e-4 || size >= 1e16)) return value.toExponential().replace(/(?<=e.)\d$/, "0$&");
	return `${isNegative(value) ? "-" : ""}${size}${Number.isInteger(size) ? ".0" : ""}`;
}
function withAsciiDigits(text) {
	return substitute(text, /(?!\d)\p{Nd}/gu, ([digit]) => {
		const point = digit.codePointAt(0) ?? 0;
		let zero = point;
		while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
		return String((point - zero) % 10);
	});
}
function readFloat(datum) {
	const value = plain(datum);
	if (typeof value !== "string") {
		const number = numeric(value);
		return number === void 0 ? void 0 : toFloat(number);
	}
	spend(value.length);
	const text = withAsciiDigits(strip(value)).replace(/(?<=\d)_(?=\d)/g, "");
	if (/^[-+]?nan$/i.test(text)) return NaN;
	if (/^[-+]?inf(inity)?$/i.test(text)) return text.startsWith("-") ? -1e400 : 1e400;
	return /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(text) ? Number(text) : void 0;
}
const PREFIXES = new Map(Object.entries({
	"0b": 2,
	"0o": 8,
	"0x": 16
}));
function readInteger(text, wantedBase) {
	if (text.length > MOST_DIGITS) return void 0;
	const [, sign, body = ""] = /^([-+]?)([\da-z]+(?:_[\da-z]+)*)$/.exec(withAsciiDigits(strip(text)).toLowerCase()) ?? [];
	const prefixed = PREFIXES.get(body.slice(0, 2));
	const base = wantedBase || (prefixed ?? 10);
	const digits = (prefixed === base ? body.slice(2) : body).replaceAll("_", "");
	if (!digits || base < 2 || base > 36) return void 0;
	spend(digits.length / 4);
	let value = 0n;
	for (const character of digits) {
		const digit = parseInt(character, base);
		if (Number.isNaN(digit)) return void 0;
		value = value * BigInt(base) + BigInt(digit);
	}
	return sign === "-" ? -value : value;
}
function textOf$1(datum) {
	if (isText(datum)) return datum;
	if (datum instanceof Undefined) {
		const { strict, escape } = current().options;
		if (datum.ansibleText && (strict || escape)) return datum.ansibleText;
		datum.notePrinted();
		return "";
	}
	if (datum instanceof Instance && datum.text) return datum.text();
	if (!(datum instanceof require_model.Timestamp || datum instanceof Duration)) return repr(datum);
	current().notePrinted(datum);
	return datum.toString();
}
function str(datum) {
	return textOf$1(datum).toString();
}
function repr(datum) {
	if (isText(datum)) return isHtml(datum) ? `Markup(${quote$1(datum.toString())})` : quote$1(datum.toString());
	if (Array.isArray(datum)) return `[${listed(iterate(datum), repr)}]`;
	if (datum instanceof Tuple) return `(${listed(iterate(datum), repr)}${datum.items.length === 1 ? "," : ""})`;
	if (isDict(datum)) return `{${listed(iterate(datum), (key) => `${repr(key)}: ${repr(valueAt(datum, key) ?? null)}`)}}`;
	if (datum instanceof Instance) return datum.repr?.(repr) ?? unprintable(datum);
	current().notePrinted(datum);
	if (datum === null) return "None";
	if (datum instanceof require_model.Timestamp) return timestampRepr(datum);
	if (typeof datum === "boolean") return datum ? "True" : "False";
	const text = typeof datum === "number" ? floatRepr(datum) : String(datum);
	if (text.length > 32) spend(text.length / 8);
	return text;
}
function listed(items, write, separator = ", ") {
	let text;
	for (const item of items) {
		text = text === void 0 ? write(item) : text + separator + write(item);
		checkLength(text.length);
	}
	return text ?? "";
}
function unprintable(datum) {
	const hint = datum instanceof Stream ? "add \"| list\" or \"| join\"" : CALL_HINT;
	return fail(`${describe(datum)} cannot be printed`, hint);
}
const ESCAPES$3 = new Map(Object.entries({
	"\\": "\\\\",
	"\n": "\\n",
	"\r": "\\r",
	"	": "\\t"
}));
function escapeCodePoint(character) {
	const code = character.codePointAt(0) ?? 0;
	return code < 256 ? `\\x${hex(character, 2)}` : code < 65536 ? `\\u${hex(character, 4)}` : `\\U${hex(character, 8)}`;
}
function quote$1(text) {
	spendOnText(text.length);
	const mark = text.includes("'") && !text.includes("\"") ? "\"" : "'";
	return mark + substitute(text, /[\\']|(?! )[\p{C}\p{Z}]/gu, ([character]) => {
		if (character === "'") return mark === "'" ? "\\'" : character;
		return ESCAPES$3.get(character) ?? escapeCodePoint(character);
	}) + mark;
}
function timestampRepr({ date, time }) {
	const day = `${date.year}, ${date.month}, ${date.day}`;
	if (!time) return `datetime.date(${day})`;
	const { hour, minute, second, microsecond, offsetMinutes: offset } = time;
	const parts = [
		day,
		hour,
		minute,
		...microsecond ? [second, microsecond] : second ? [second] : []
	];
	if (offset === 0) parts.push("tzinfo=datetime.timezone.utc");
	else if (offset) parts.push(`tzinfo=datetime.timezone(${new Duration(BigInt(offset) * 60000000n).repr()})`);
	return `datetime.datetime(${parts.join(", ")})`;
}
const ENTITIES = new Map(Object.entries({
	"&": "&amp;",
	"<": "&lt;",
	">": "&gt;",
	"'": "&#39;",
	"\"": "&#34;"
}));
function escapeHtml(datum) {
	if (datum instanceof Marked && datum.html) return datum;
	return reshape(textOf$1(datum), (text) => substitute(text, /[&<>'"]/g, ([sign]) => ENTITIES.get(sign) ?? sign), true);
}
const STYLES = {
	plain: { decoration: "# " },
	erlang: { decoration: "% " },
	c: { decoration: "// " },
	cblock: {
		beginning: "/*",
		decoration: " * ",
		end: " */"
	},
	xml: {
		beginning: "<!--",
		decoration: " - ",
		end: "-->"
	}
};
function comment(text, [name = "plain", ...settings]) {
	const style = own(STYLES, asString(name)) ?? fail("there is no such style", `use ${Object.keys(STYLES).join(", ")}`);
	const [decoration = style.decoration, beginning = style.beginning ?? "", end = style.end ?? ""] = settings;
	const lead = asString(decoration);
	const bare = lead.trimEnd();
	const [prefix = bare, prefixes = 1n, postfix = bare, postfixes = 1n, lineEnd = "\n"] = settings.slice(3);
	const newline = asString(lineEnd);
	const lineOf = (line) => line === "" || line === newline ? line : line + newline;
	const lines = text.split(newline);
	const body = lines.map((line, index) => line === "" && index < lines.length - 1 ? bare : lead + line);
	return [
		lineOf(asString(beginning)),
		repeat(lineOf(asString(prefix)), asCount(prefixes)),
		body.join(newline),
		repeat(newline + asString(postfix), asCount(postfixes)),
		asString(end) && newline + asString(end)
	].join("");
}
const commentFilters = { comment: takes("style? decoration? beginning? end? prefix? prefix_count? postfix? postfix_count? newline?", (subject, ...args) => {
	return reshape(textOf$1(subject instanceof Undefined && subject.ansibleText || subject), (text) => comment(text, args));
}) };
const BASES = new Map(Object.entries({
	d: 10,
	b: 2,
	o: 8,
	x: 16,
	X: 16
}));
function formatNumber(value, format) {
	const { type, fill, align, width, grouping } = format;
	const base = BASES.get(type);
	let prefix = isNegative(value) ? "-" : format.sign.replace("-", "");
	let body;
	if (base && typeof value === "bigint") {
		body = pad(abs(value).toString(base), format.precision ?? 0, ">", "0");
		if (format.alternate && base !== 10) prefix += `0${type}`;
	} else body = floatBody(Math.abs(toFloat(value)), format);
	if (grouping) {
		const [, whole = "", rest = ""] = (base ? /^(.*)()$/ : /^(\d*)(.*)$/).exec(body) ?? [];
		const least = align === "=" && fill === "0" ? width - prefix.length - rest.length : 0;
		if (whole) body = group(whole, grouping, base && base !== 10 ? 4 : 3, least) + rest;
	}
	if (/[XEFG]/.test(type)) body = body.toUpperCase();
	return align === "=" ? prefix + pad(body, width - prefix.length, ">", fill) : pad(prefix + body, width, align, fill);
}
function group(digits, separator, size, leastWidth) {
	spend(leastWidth);
	const padded = digits.padStart(leastWidth - Math.floor((leastWidth - 1) / (size + 1)), "0");
	return Array.from(padded, (digit, index) => index && (padded.length - index) % size === 0 ? separator + digit : digit).join("");
}
function floatBody(size, { type, precision, alternate }) {
	const kind = type.toLowerCase();
	if (!/^[efg%]?$/.test(kind)) fail(`the format "${type}" does not fit this number`, "convert it with \"| int\", or use \"f\"");
	if (kind === "%") return `${Number.isFinite(size * 100) ? fixed(size * 100, precision ?? 6) : floatRepr(size * 100)}%`;
	if (!Number.isFinite(size) || kind === "" && precision === void 0) return alternate ? floatRepr(size).replace(/^\d(?=e)/, "$&.") : floatRepr(size);
	if (kind === "f") return fixed(size, precision ?? 6) + repeat(".", Number(alternate && precision === 0));
	const count = kind === "e" ? (precision ?? 6) + 1 : Math.max(1, precision ?? 6);
	const { digits, exponent } = significant(size, count);
	const scientific = kind === "e" || exponent < -4 || exponent >= (kind === "" ? count - 1 : count);
	const [whole = "", decimals = ""] = scientific ? [digits[0], digits.slice(1)] : fixed(size, count - 1 - exponent).split(".");
	let kept = kind === "e" || alternate ? decimals : decimals.replace(/0+$/, "");
	if (kind === "" && !scientific) kept ||= "0";
	return `${whole}${kept || alternate ? "." : ""}${kept}${scientific ? exponentText(exponent) : ""}`;
}
function characterOf(code) {
	return code >= 0 && code <= 1114111 ? String.fromCodePoint(Number(code)) : fail("no character has this number");
}
const FIELD$1 = /%(?:\(([^)]*)\))?([-+ #0]*)(\*|\d+)?(?:\.(\*|\d*))?[hlL]?(.?)/gs;
function percentFormat(template, operand) {
	const values = operand instanceof Tuple ? operand.items : [operand];
	let used = 0;
	const take = () => {
		if (used >= values.length) fail("the format has more fields than values", "write \"%%\" for a percent sign");
		return values[used++] ?? null;
	};
	const count = (text) => text === "*" ? asCount(take()) : Number(text);
	const result = substitute(template.toString(), FIELD$1, ([whole, key, flags = "", width = "0", precision, type = ""]) => {
		if (whole === "%%") return "%";
		const [size, digits] = [count(width), precision === void 0 ? void 0 : Math.max(0, count(precision))];
		const value = key === void 0 ? take() : valueAt(asDict(operand), key);
		if (value === void 0) fail("the format names a key that the map lacks", "check the names in \"%(...)s\"");
		const field = formatField(value, type, size < 0 ? `${flags}-` : flags, Math.abs(size), digits);
		return isHtml(template) && !isHtml(value) ? escapeHtml(field).toString() : field;
	});
	const keyed = isDict(operand) || Array.isArray(operand) || operand instanceof Undefined || operand instanceof Range;
	if (used < values.length && !keyed) fail("the format has fewer fields than values", "add a \"%s\" for each value");
	return filledFrom(template, values, result);
}
function filledFrom(template, values, result) {
	const [marked, ...others] = [template, ...values].filter((value) => value instanceof Marked);
	return reshape(marked && !others.length ? marked : result, () => result, isHtml(template));
}
function convert(value, conversion) {
	if (conversion === "s") return str(value);
	return conversion === "r" ? repr(value) : substitute(repr(value), /\P{ASCII}/gu, ([character]) => escapeCodePoint(character));
}
function formatField(value, type, flags, width, precision) {
	const align = flags.includes("-") ? "<" : ">";
	if (/[sra]/.test(type)) return pad(substring(convert(value, type), 0, precision), width, align);
	if (type === "c") return pad(isText(value) && codePoints(str(value)).length === 1 ? str(value) : characterOf(asInteger(value)), width, align);
	if (!/[diuoxXeEfFgG]/.test(type)) fail("the format has a \"%\" that starts no field", "write \"%%\" for a percent sign");
	const zeros = flags.includes("0") && align === ">";
	const decimal = /[diu]/.test(type);
	return formatNumber(decimal ? truncate$1(asNumber(value)) : /[oxX]/.test(type) ? asInteger(value) : asNumber(value), {
		type: decimal ? "d" : type,
		fill: zeros ? "0" : " ",
		align: zeros ? "=" : align,
		sign: flags.includes("+") ? "+" : flags.includes(" ") ? " " : "",
		alternate: flags.includes("#"),
		width,
		precision
	});
}
function calculate(operator, a, b) {
	const [x, y] = [numeric(a), numeric(b)];
	if (x !== void 0 && y !== void 0) {
		if (Number(y) === 0 && [
			"/",
			"//",
			"%"
		].includes(operator)) fail("division by zero", "check the divisor first");
		return typeof x === "bigint" && typeof y === "bigint" ? onIntegers(operator, x, y) : onFloats(operator, toFloat(x), toFloat(y));
	}
	if (operator === "%" && isText(a)) return percentFormat(a, b);
	const result = onOthers(operator, defined(a), defined(b));
	if (result !== void 0) return result;
	const hint = a instanceof Stream || b instanceof Stream ? "add \"| list\" first" : "join text with \"~\", and make a number with \"| int\"";
	return fail(`"${operator}" does not work on ${describe(a)} and ${describe(b)}`, hint);
}
function onIntegers(operator, a, b) {
	if (abs(a) > 4294967295n || abs(b) > 4294967295n) checkBits(operator === "*" ? bitLength(a) + bitLength(b) : bitLength(a));
	switch (operator) {
		case "+": return a + b;
		case "-": return a - b;
		case "*": return a * b;
		case "/": return divide(a, b);
		case "//": return (a - (a % b + b) % b) / b;
		case "%": return (a % b + b) % b;
		case "**":
			if (b < 0) return power(toFloat(a), toFloat(b));
			if (abs(a) > 1) checkBits((bitLength(a) - 1) * Number(b));
			return a ** b;
	}
}
function onFloats(operator, a, b) {
	switch (operator) {
		case "+": return a + b;
		case "-": return a - b;
		case "*": return a * b;
		case "/": return a / b;
		case "//": {
			const rest = a % b;
			const rough = (a - rest) / b - (rest && rest < 0 !== b < 0 ? 1 : 0);
			const quotient = -Math.round(-rough);
			return quotient === 0 ? isNegative(a / b) ? -0 : 0 : quotient;
		}
		case "%": {
			const rest = a % b;
			return rest === 0 ? b < 0 ? -0 : 0 : rest < 0 !== b < 0 ? rest + b : rest;
		}
		case "**": return power(a, b);
	}
}
function power(base, exponent) {
	if (base === 0 && exponent < 0) fail("division by zero", "zero has no negative power");
	if (base === 1) return 1;
	const rough = base ** exponent;
	if (base === 0 || !Number.isFinite(base) || !Number.isFinite(exponent)) return rough;
	if (!Number.isFinite(rough)) fail("the power is too large, or not a real number", "check both numbers");
	if (exponent === .5) return Math.sqrt(base);
	if (!Number.isInteger(exponent) || Math.abs(exponent) > 64 || rough === 0) return rough;
	const [top = 1n, bottom = 1n] = fractionOf(base).map((part) => part ** BigInt(Math.abs(exponent)));
	return exponent < 0 ? divide(bottom, top) : divide(top, bottom);
}
function onOthers(operator, a, b) {
	if (operator === "*") return repeated(a, numeric(b)) ?? repeated(b, numeric(a));
	if (operator === "-" && a instanceof require_model.Timestamp && b instanceof require_model.Timestamp) return between(a, b);
	if (operator === "-" && (isSet(a) || isSet(b))) {
		const others = listOf(b);
		const rest = listOf(a).filter((item) => !contains(others, item));
		return new View("set", () => rest.length, () => rest);
	}
	if (operator !== "+") return void 0;
	if (isText(a) && isText(b)) return isHtml(a) || isHtml(b) ? concatenate([a, b].map(escapeHtml), true) : concatenate([a, b]);
	const [first, second] = [itemsOf(a), itemsOf(b)];
	if (!first || !second || Array.isArray(a) !== Array.isArray(b)) return void 0;
	spend((first.length + second.length) / 4);
	return like(a, first.concat(second));
}
function repeated(subject, times) {
	if (typeof times !== "bigint") return void 0;
	const count = Math.max(0, Number(times));
	if (typeof subject === "string") return repeat(subject, count);
	if (isText(subject)) {
		spend(count);
		return concatenate(Array.from({ length: count }, () => subject), subject.html);
	}
	const items = itemsOf(subject);
	if (!items) return void 0;
	const length = items.length && items.length * count;
	spend(length);
	return like(subject, Array.from({ length }, (_, index) => items[index % items.length] ?? null));
}
function like(model, items) {
	return model instanceof Tuple ? new Tuple(items) : items;
}
let breaks;
function hyphenBreaks() {
	const [letter, word] = [String.raw`[\p{L}_]`, String.raw`[\p{L}\p{N}_]`];
	const beforeDash = `(?:${word}|[!"'&.,?])`;
	const afterHyphen = `(?<=${letter}{2}-|${letter}-${letter}-)(?=${letter}-?${letter})`;
	return breaks ??= new RegExp(`${afterHyphen}|(?<=${beforeDash})(?=-{2,}${word})|(?=${word})(?<=${beforeDash}-{2,})`, "u");
}
function wrap(text, width, breakWords, atHyphens) {
	if (width < 1) fail("the width must be at least 1");
	spend(text.length);
	const chunks = matchesOf(text, /[\t ]+|[^\t ]+/g).flatMap(([run]) => atHyphens ? run.split(hyphenBreaks()) : run).reverse();
	const lines = [];
	while (chunks.length) {
		spend(1);
		if (lines.length && isBlank(chunks.at(-1))) chunks.pop();
		const line = [];
		let room = width;
		for (let chunk; (chunk = chunks.pop()) !== void 0;) {
			const size = codePoints(chunk).length;
			if (size <= room) {
				line.push(chunk);
				room -= size;
				continue;
			}
			if (size > width && breakWords) {
				const head = headOf(chunk, room, atHyphens);
				line.push(head);
				chunks.push(chunk.slice(head.length));
			} else if (size > width && line.length === 0) line.push(chunk);
			else chunks.push(chunk);
			break;
		}
		if (isBlank(line.at(-1))) line.pop();
		if (line.length) lines.push(line.join(""));
	}
	return lines;
}
function isBlank(chunk) {
	return chunk !== void 0 && strip(chunk) === "";
}
function headOf(word, room, atHyphens) {
	const head = substring(word, 0, room);
	const toHyphen = head.slice(0, head.lastIndexOf("-") + 1);
	return atHyphens && /[^-]/.test(toHyphen) ? toHyphen : head;
}
const TITLE_WORD = new RegExp(`([^-({[<${SPACES}])([^-({[<${SPACES}]*)`, "gu");
function edits$1(signature, edit, html) {
	return takes(signature, (subject, ...args) => reshape(textOf$1(subject), (text) => edit(text, ...args), html));
}
function indent(text, width, first, blank) {
	const margin = isText(width) ? asString(width) : repeat(" ", asCount(width));
	return listed(splitLines(`${text}\n`).entries(), ([index, line]) => (index ? blank || line : first) ? margin + line : line, "\n");
}
function truncate(subject, length, killWords, end, leeway) {
	const room = length - codePoints(end).length;
	if (room < 0 || leeway < 0) fail("the length must leave room for the end, and the leeway cannot be negative", "raise the length");
	if (sizeOf(subject) <= length + leeway) return subject;
	const shorten = (text) => killWords ? substring(text, 0, room) : splitFromEnd(substring(text, 0, room), " ", 1)[0] ?? "";
	return calculate("+", reshape(asText(subject), shorten), end);
}
const textFilters = {
	string: takes("", textOf$1),
	upper: edits$1("", (text) => text.toUpperCase()),
	lower: edits$1("", (text) => text.toLowerCase()),
	capitalize: edits$1("", capitalize),
	title: edits$1("", (text) => substitute(text, TITLE_WORD, ([, first = "", rest = ""]) => first.toUpperCase() + rest.toLowerCase()), false),
	trim: edits$1("chars?", (text, characters = null) => strip(text, "both", characters === null ? void 0 : asString(characters))),
	center: edits$1("width?", (text, width = 80n) => center(text, asCount(width))),
	wordcount: takes("", (subject) => BigInt(matchesOf(str(subject), /[\p{L}\p{N}_]+/gu).length)),
	indent: takes("width? first? blank?", (subject, width = 4n, first = false, blank = false) => reshape(asText(subject), (text) => indent(text, width, isTrue(first), isTrue(blank)))),
	nindent: edits$1("width", (text, width) => `\n${indent(text, width, true, false)}`),
	truncate: takes("length? killwords? end? leeway?", (subject, length = 255n, killWords = false, end = "...", leeway = null) => truncate(subject, asCount(length), isTrue(killWords), asString(end), asCount(leeway ?? 5n))),
	wordwrap: takes("width? break_long_words? wrapstring? break_on_hyphens?", (subject, width = 79n, breakWords = true, glue = null, atHyphens = true) => {
		const separator = asString(glue ?? "\n");
		const wrapLine = (line) => listed(wrap(line, asCount(width), isTrue(breakWords), isTrue(atHyphens)), String, separator);
		return reshape(asText(subject), (text) => listed(splitLines(text), wrapLine, separator), false);
	}),
	replace: takes("old new count?", (subject, old, replacement, most = null) => {
		const html = current().autoescape && [
			subject,
			old,
			replacement
		].some(isHtml);
		const read = html ? escapeHtml : textOf$1;
		return withHtml(replace(read(subject), read(old).toString(), read(replacement), asCount(most ?? -1n)), html);
	}),
	format: (subject, { positional, named }) => {
		if (positional.length && named.size) fail("\"format\" takes values either by position or by name", "use one kind");
		return percentFormat(textOf$1(subject), named.size ? new Map(named) : new Tuple(positional));
	},
	basename: edits$1("", (path) => path.slice(path.lastIndexOf("/") + 1)),
	dirname: edits$1("", (path) => {
		const head = path.slice(0, path.lastIndexOf("/") + 1);
		return strip(head, "end", "/") || head;
	})
};
const HASHES = new Map([
	...[
		"md5",
		"sha1",
		"sha224",
		"sha256",
		"sha384",
		"sha512"
	].map((name) => [name, name]),
	...[
		224,
		256,
		384,
		512
	].map((bits) => [`sha3_${bits}`, `sha3-${bits}`]),
	["blake2b", "blake2b512"],
	["blake2s", "blake2s256"]
]);
function percentEncode(datum, unsafe) {
	return substitute(Buffer.from(str(datum)).toString("latin1"), unsafe, ([byte]) => `%${hex(byte, 2).toUpperCase()}`);
}
function urlEncode(subject) {
	if (isText(subject) || !isIterable(subject)) return percentEncode(subject, /[^\w.~/-]/g);
	const field = (part) => percentEncode(part, /[^\w.~ -]/g).replaceAll(" ", "+");
	return listed(isDict(subject) ? pairsOf(subject) : iterate(subject), (pair) => unpack(pair, 2).map(field).join("="), "&");
}
function encodingOf(name) {
	const bare = asString(name).toLowerCase().replace(/[-_]/g, "");
	return bare === "utf8" || bare === "utf16le" ? bare : fail("unknown encoding", "use \"utf-8\" or \"utf-16-le\"");
}
function base64Decode(text, encoding) {
	const packed = substitute(text, /\s+/g, () => "");
	if (!/^[\w+/-]*={0,2}$/.test(packed) || packed.replace(/=+$/, "").length % 4 === 1) fail("the text is not base64", "check the value");
	const bytes = Buffer.from(packed, "base64");
	const decoded = bytes.toString(encoding);
	return Buffer.from(decoded, encoding).equals(bytes) ? decoded : fail(`the decoded bytes are not ${encoding === "utf8" ? "UTF-8" : "UTF-16"} text`, "put binary data in a file of the frame");
}
function hash(text, algorithm) {
	const name = HASHES.get(algorithm) ?? fail("unknown hash", `use one of ${[...HASHES.keys()].join(", ")}`);
	return process.getBuiltinModule("node:crypto").createHash(name).update(text).digest("hex");
}
const shellQuote = edits$1("", (text) => /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", `'"'"'`)}'`, false);
const encodingFilters = {
	shell_quote: (subject, args) => shellQuote(subject ?? "", args),
	urlencode: takes("", urlEncode),
	b64encode: takes("encoding?", (subject, encoding = "utf-8") => Buffer.from(str(defined(subject)), encodingOf(encoding)).toString("base64")),
	b64decode: takes("encoding?", (subject, encoding = "utf-8") => base64Decode(asString(subject), encodingOf(encoding))),
	hash: takes("hashtype?", (subject, algorithm = "sha1") => hash(str(defined(subject)), asString(algorithm)))
};
const ANSIBLE = {
	filter: `checksum combinations expanduser expandvars extract fileglob from_yaml_all human_readable
    human_to_bytes ipaddr ipv4 ipv6 json_query log md5 password_hash path_join permutations pow product realpath
    rekey_on_member relpath root sha1 shuffle split splitext strftime subelements symmetric_difference to_datetime
    to_uuid type_debug unvault urldecode urlsplit vault win_basename win_dirname zip zip_longest`,
	test: `abs all any changed contains directory exists failed falsy file isnan issubset issuperset link mount nan regex
    skipped subset succeeded success superset uri url urn version version_compare`
};
const INSTEAD = new Map(Object.entries({
	"filter checksum": "hash('sha1')",
	"filter sha1": "hash('sha1')",
	"filter md5": "hash('md5')",
	"filter split": "text.split(',')",
	"filter pow": "a ** b",
	"test falsy": "is not truthy",
	"test regex": "is search",
	"test contains": "item in list"
}));
function hintForUnknown(kind, name, known) {
	const list = `docs/templates.md lists the ${kind}s`;
	const bare = name.replace(/^(ansible|community)\.\w+\./, "");
	if (known.includes(bare)) return `leave out the collection: write "${bare}"`;
	const instead = INSTEAD.get(`${kind} ${bare}`);
	if (instead) return `imka does not have this ${kind} of Ansible's; write ${instead}`;
	if (bare !== name || ANSIBLE[kind].split(/\s+/).includes(name)) return `imka does not have this ${kind} of Ansible's; ${list}`;
	return require_start.didYouMean(name, known) ?? list;
}
const BRACKETS = [
	["(", ")"],
	["<", ">"],
	["&lt;", "&gt;"]
];
function linkWord(word, style) {
	spend(word.length ** 2 / 1e3 + style.schemes.length);
	const head = /^(?:[(<]|&lt;)*/.exec(word)?.[0] ?? "";
	let tail = /(?:[)>.,]|&gt;)*$/.exec(word)?.[0] ?? "";
	let middle = word.slice(head.length, word.length - tail.length);
	for (const [opener, closer] of BRACKETS) {
		let opened = middle.split(opener).length - 1;
		if (opened < middle.split(closer).length) continue;
		for (; opened > 0 && tail.includes(closer); opened--) {
			const end = tail.indexOf(closer) + closer.length;
			[middle, tail] = [middle + tail.slice(0, end), tail.slice(end)];
		}
	}
	return head + link(middle, style) + tail;
}
function link(text, { attributes, limit, schemes }) {
	if (isWebAddress(text)) {
		const shown = codePoints(text).length > limit ? `${substring(text, 0, limit)}...` : text;
		return `<a href="${/^https?:\/\//.test(text) ? "" : "https://"}${text}"${attributes}>${shown}</a>`;
	}
	const mailbox = text.replace(/^mailto:/, "");
	if ((mailbox !== text || !/^www\.|:/.test(text)) && /^.+@[\p{L}\p{N}_][\p{L}\p{N}_.-]*\.[\p{L}\p{N}_]+$/u.test(mailbox)) return `<a href="mailto:${mailbox}">${mailbox}</a>`;
	return schemes.some((scheme) => text !== scheme && text.startsWith(scheme)) ? `<a href="${text}"${attributes}>${text}</a>` : text;
}
function isWebAddress(text) {
	const [, scheme, host = ""] = /^(https?:\/\/)?(\[[^\]]*\]|[^:/?#]+)(?::\d{1,5})?(?:[/?#].*)?$/i.exec(text) ?? [];
	if (scheme && /^(?:\d{1,3}(?:\.\d{1,3}){3}|\[(?:[\da-f]{0,4}:){2}[\da-f:]{0,30}\])$/i.test(host)) return true;
	const labels = host.toLowerCase().split(".");
	const last = labels.pop() ?? "";
	if (!labels.every((label) => /^[\p{L}\p{N}_%-]+$/u.test(label))) return false;
	if (scheme || labels[0] === "www") return /^(?:[a-z]{2,63}|xn--[\w%]{2,59})$/.test(last);
	return labels.length > 0 && labels.every(({ length }) => length >= 2 && length <= 63) && /^(?:com|net|int|edu|gov|org|info|mil)$/.test(last);
}
const LATIN_1 = "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml";
const MARKUP = {
	amp: "&",
	lt: "<",
	gt: ">",
	quot: "\"",
	apos: "'",
	euro: "\u20AC",
	trade: "\u2122",
	bull: "\u2022",
	hellip: "\u2026"
};
const PUNCTUATION = {
	ndash: "\u2013",
	mdash: "\u2014",
	lsquo: "\u2018",
	rsquo: "\u2019",
	ldquo: "\u201C",
	rdquo: "\u201D",
	larr: "\u2190",
	rarr: "\u2192"
};
function unescape(text) {
	return substitute(text, /&(?:#(\d+|x[\da-f]+);?|(\w+);)/gi, ([whole, number, name = ""]) => {
		const code = Number(`0${number}`);
		if (number) return code > 0 && code <= 1114111 ? String.fromCodePoint(code) : "\uFFFD";
		const index = LATIN_1.split(" ").indexOf(name);
		return index >= 0 ? String.fromCharCode(160 + index) : own(MARKUP, name) ?? own(PUNCTUATION, name) ?? whole;
	});
}
function dropBetween(text, opener, closer) {
	let [kept, position] = ["", 0];
	for (let start, end; (start = text.indexOf(opener, position)) >= 0; position = end + closer.length) {
		if ((end = text.indexOf(closer, start + opener.length)) < 0) break;
		kept += text.slice(position, start);
	}
	return kept + text.slice(position);
}
function stripTags(text) {
	return unescape(matchesOf(dropBetween(dropBetween(text, "<!--", "-->"), "<", ">"), WORD$1).map(([word]) => word).join(" "));
}
function xmlAttributes(subject, leadingSpace) {
	const dict = asDict(subject);
	const keys = listOf(dict).filter((key) => dict.get(key) !== null && !(dict.get(key) instanceof Undefined));
	const attribute = (key) => {
		if (/[ \t-\r/>=]/.test(asString(key))) fail("a key is not a valid attribute name", "remove spaces, \"/\", \">\" and \"=\"");
		return `${str(escapeHtml(key))}="${str(escapeHtml(valueAt(dict, key) ?? null))}"`;
	};
	return (leadingSpace && keys.length ? " " : "") + listed(keys, attribute, " ");
}
const escape$1 = takes("", escapeHtml);
const htmlFilters = {
	escape: escape$1,
	e: escape$1,
	forceescape: takes("", (subject) => escapeHtml(withHtml(textOf$1(subject), false))),
	safe: takes("", (subject) => {
		const text = textOf$1(subject);
		const pieces = piecesOf(text).map((piece) => piece.kind === "text" ? piece : {
			...piece,
			kind: "safe"
		});
		return new Marked(text.toString(), pieces, true);
	}),
	striptags: edits$1("", stripTags, false),
	xmlattr: takes("autospace?", (subject, space = true) => withHtml(xmlAttributes(subject, isTrue(space)), current().autoescape)),
	urlize: takes("trim_url_limit? nofollow? target? rel? extra_schemes?", (subject, limit = null, nofollow = false, target = null, rel = null, schemes = null) => {
		const relations = [
			...asString(rel ?? "").split(new RegExp(`[${SPACES}]`)),
			"noopener",
			isTrue(nofollow) ? "nofollow" : ""
		];
		const style = {
			attributes: xmlAttributes(new Map([["rel", [...new Set(relations)].filter(Boolean).sort().join(" ")], ["target", isTrue(target) ? target : null]]), true),
			limit: limit === null ? 1e400 : asCount(limit),
			schemes: listOf(schemes ?? []).map(asString)
		};
		return reshape(escapeHtml(subject), (text) => substitute(text, WORD$1, ([word]) => linkWord(word, style)), current().autoescape);
	})
};
const NOT_ASCII = /[^ -~]/g;
const NOT_HTML = /[^ -~]|[<>&']/g;
const NOT_PRINTABLE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;
function jsonString(text, escaped) {
	spendOnText(text.length);
	return substitute(JSON.stringify(text), escaped, ([unit]) => `\\u${hex(unit, 4)}`);
}
function scalar$1(datum, style) {
	if (isText(datum)) return jsonString(datum.toString(), style.escaped);
	if (datum === null || typeof datum === "boolean") return String(datum);
	if (typeof datum === "number" && !Number.isFinite(datum)) return String(datum);
	if (typeof datum === "number" || typeof datum === "bigint") return repr(datum);
	if (datum instanceof require_model.Timestamp && style.dates) return `"${datum.toString("T")}"`;
	return wrongType("something that JSON can hold", datum, "convert it with \"| list\" or \"| string\"");
}
function dump$1(datum, style, margin) {
	const inner = margin + (style.indent ?? "");
	const enclose = (opener, items, write, closer) => {
		const body = listed(items, write, style.indent === void 0 ? ", " : `,\n${inner}`);
		return body && style.indent !== void 0 ? `${opener}\n${inner}${body}\n${margin}${closer}` : opener + body + closer;
	};
	if (itemsOf(datum)) return enclose("[", iterate(datum), (item) => dump$1(item, style, inner), "]");
	if (!isDict(datum)) return scalar$1(datum, style);
	const member = (key) => {
		const name = scalar$1(key, style);
		return `${name.startsWith("\"") ? name : `"${name}"`}: ${dump$1(valueAt(datum, key) ?? null, style, inner)}`;
	};
	return enclose("{", style.sortKeys ? sortBy(listOf(datum), (key) => key) : listOf(datum), member, "}");
}
function toJson(subject, indent, style) {
	if (indent !== null) style.indent = isText(indent) ? asString(indent) : repeat(" ", asCount(indent));
	return isText(subject) ? reshape(subject, (text) => scalar$1(text, style), false) : dump$1(subject, style, "");
}
function fromJson(text) {
	spend(text.length / 8);
	try {
		JSON.parse(text);
	} catch {
		fail("the text is not valid JSON", "check the value");
	}
	const tokens = text.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}]|[-+.\w]+/g);
	const next = () => tokens.next().value?.[0] ?? "";
	const read = (token) => {
		spend(1);
		if (token === "[") {
			const list = [];
			while ((token = next()) !== "]") list.push(read(token));
			return list;
		}
		if (token === "{") {
			const dict = new Map();
			while ((token = next()) !== "}") dict.set(read(token), read(next()));
			return dict;
		}
		if (!/^-?\d+$/.test(token)) return JSON.parse(token);
		checkBits(token.length * 3);
		return BigInt(token);
	};
	return read(next());
}
function plainJson(usualIndent, sorted) {
	return takes("indent? sort_keys? ensure_ascii?", (subject, indent = usualIndent, sortKeys = sorted, ascii = true) => toJson(subject, indent, {
		sortKeys: isTrue(sortKeys),
		escaped: isTrue(ascii) ? NOT_ASCII : NOT_PRINTABLE,
		dates: true
	}));
}
const jsonFilters = {
	tojson: takes("indent?", (subject, indent = null) => withHtml(toJson(subject, indent, {
		sortKeys: true,
		escaped: NOT_HTML,
		dates: false
	}), true)),
	to_json: plainJson(null, false),
	to_nice_json: plainJson(4n, true),
	from_json: takes("", (subject) => fromJson(asString(subject)))
};
const DAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
const MONTHS = "January February March April May June July August September October November December".split(" ");
const DAY = 864e5;
const SHORTHANDS = {
	F: "%Y-%m-%d",
	T: "%H:%M:%S",
	X: "%H:%M:%S",
	R: "%H:%M",
	D: "%m/%d/%y",
	x: "%m/%d/%y",
	c: "%a %b %e %T %Y"
};
function dateField({ date, time }, name) {
	const field = name === "offsetMinutes" ? void 0 : own({
		...date,
		...time
	}, name);
	return field === void 0 ? void 0 : BigInt(field);
}
const dateMethods = {
	isoformat: takes("sep?", (stamp, separator = "T") => stamp.toString(asString(separator))),
	strftime: takes("format", (stamp, format) => strftime(stamp, asString(format))),
	date: takes("", ({ date }) => new require_model.Timestamp(date)),
	weekday: takes("", ({ date }) => BigInt((midnight(date).getUTCDay() + 6) % 7)),
	isoweekday: takes("", ({ date }) => BigInt(midnight(date).getUTCDay() || 7)),
	toordinal: takes("", ({ date }) => BigInt(daysBetween({
		year: 1,
		month: 1,
		day: 1
	}, date) + 1)),
	ctime: takes("", (stamp) => strftime(stamp, "%c")),
	timestamp: takes("", (stamp) => {
		const age = between(stamp, new require_model.Timestamp({
			year: 1970,
			month: 1,
			day: 1
		}, {
			hour: 0,
			minute: 0,
			second: 0,
			microsecond: 0,
			offsetMinutes: 0
		}));
		return age ? Number(age.microseconds) / 1e6 : fail("only a time with a zone has a timestamp", "write it as 2024-03-09T10:20:30Z");
	})
};
function isoCalendar(date) {
	const weekday = midnight(date).getUTCDay() || 7;
	const thursday = {
		...date,
		day: date.day + 4 - weekday
	};
	const year = midnight(thursday).getUTCFullYear();
	return [year, Math.floor(daysBetween({
		year,
		month: 1,
		day: 1
	}, thursday) / 7) + 1];
}
function daysBetween(from, to) {
	return (midnight(to).getTime() - midnight(from).getTime()) / DAY;
}
function midnight({ year, month, day }) {
	return new Date(new Date(0).setUTCFullYear(year, month - 1, day));
}
function strftime(stamp, format) {
	const { year, month, day } = stamp.date;
	const { hour = 0, minute = 0, second = 0, microsecond = 0, offsetMinutes } = stamp.time ?? {};
	const weekday = midnight(stamp.date).getUTCDay();
	const dayOfYear = daysBetween({
		year,
		month: 1,
		day: 1
	}, stamp.date);
	const [isoYear, isoWeek] = isoCalendar(stamp.date);
	const zone = offsetMinutes === void 0 ? "" : stamp.toString().slice(-6);
	const numbers = {
		Y: [year, 1],
		y: [year % 100, 2],
		m: [month, 2],
		d: [day, 2],
		H: [hour, 2],
		I: [hour % 12 || 12, 2],
		M: [minute, 2],
		S: [second, 2],
		f: [microsecond, 6],
		j: [dayOfYear + 1, 3],
		w: [weekday, 1],
		u: [weekday || 7, 1],
		G: [isoYear, 1],
		V: [isoWeek, 2],
		U: [Math.floor((dayOfYear + 7 - weekday) / 7), 2],
		W: [Math.floor((dayOfYear + 7 - (weekday + 6) % 7) / 7), 2]
	};
	const words = {
		A: DAYS[weekday],
		a: DAYS[weekday]?.slice(0, 3),
		B: MONTHS[month - 1],
		b: MONTHS[month - 1]?.slice(0, 3),
		e: String(day).padStart(2),
		p: hour < 12 ? "AM" : "PM",
		z: zone.replace(":", ""),
		Z: zone && `UTC${offsetMinutes ? zone : ""}`,
		"%": "%"
	};
	return substitute(format, /%(-?)(.)/gs, ([, unpadded, code = ""]) => {
		const [number, shorthand] = [own(numbers, code), own(SHORTHANDS, code)];
		if (number) return String(number[0]).padStart(unpadded ? 0 : number[1], "0");
		if (shorthand) return strftime(stamp, shorthand);
		return own(words, code) ?? fail(`strftime does not know "%${code}"`, "use codes such as %Y, %m, %d, %H, %M and %S");
	});
}
const FIELD = /\{\{|\}\}|\{([^{}!:]*)(?:!([sra]))?(?::((?:[^{}]|\{[^{}]*\})*))?\}|[{}]/g;
const SPEC = /^(?:(.)?([<>=^]))?([-+ ])?(#)?(0)?(\d*)([,_])?(?:\.(\d+))?([a-zA-Z%])?$/su;
function format(template, { positional, named }, { attributeOf, memberOf }) {
	let counted = 0;
	let numbered = false;
	const find = (field) => {
		const [, name = "", path = ""] = /^([^.[]*)(.*)$/s.exec(field) ?? [];
		numbered ||= /^\d+$/.test(name);
		const first = /^\d*$/.test(name) ? positional[name ? Number(name) : counted++] : named.get(name);
		if (numbered && counted) fail("the format mixes \"{}\" with numbered fields", "number all of them, or none");
		if (first === void 0) fail("the format has a field with no value", "pass one, or write \"{{\" and \"}}\" for braces");
		let value = first;
		for (const [, attribute, key = ""] of path.matchAll(/\.([^.[]*)|\[([^\]]*)\]/g)) {
			const inner = attribute === void 0 ? memberOf(value, /^\d+$/.test(key) ? BigInt(key) : key) : attributeOf(value, attribute);
			if (inner === void 0) fail("the format names a member that the value lacks", "write a key as in \"{0[key]}\"");
			value = inner;
		}
		return value;
	};
	const fill = (text) => substitute(text, FIELD, ([whole, field, conversion, spec = ""]) => {
		if (field === void 0) return whole[1] ?? fail("the format has an unmatched brace", "write \"{{\" and \"}}\" for braces");
		const value = find(field);
		const result = formatValue(conversion ? convert(value, conversion) : value, fill(spec));
		return isHtml(template) && !isHtml(value) ? escapeHtml(result).toString() : result;
	});
	return filledFrom(template, [...positional, ...named.values()], fill(template.toString()));
}
function formatValue(value, spec) {
	if (spec === "") return str(value);
	if (value instanceof require_model.Timestamp) return strftime(value, spec);
	const refuse = () => fail(`the format does not fit ${describe(defined(value))}`, "check what follows the \":\"");
	const [, filler, align, sign = "", alternate, zero, digits, grouping, decimals, type = ""] = SPEC.exec(spec) ?? refuse();
	const [fill, width, precision] = [
		filler ?? zero ?? " ",
		Number(digits),
		decimals ? Number(decimals) : void 0
	];
	if (isText(value)) {
		if (sign || alternate || grouping || align === "=" || !/^s?$/.test(type)) refuse();
		return pad(substring(str(value), 0, precision), width, align ?? "<", fill);
	}
	const number = numeric(value) ?? refuse();
	const integral = typeof number === "bigint" && /^[bcdnoxX]?$/.test(type);
	if (integral && precision !== void 0 || grouping === "," && /[bcnoxX]/.test(type)) refuse();
	if (integral && type === "c") return pad(characterOf(number), width, align ?? ">", fill);
	return formatNumber(number, {
		type: integral ? type.replace(/^n?$/, "d") : type.replace("n", "g"),
		align: align ?? (zero ? "=" : ">"),
		alternate: alternate !== void 0,
		fill,
		sign,
		width,
		grouping,
		precision
	});
}
function numberAttribute(number, name) {
	const method = (result) => new Callable("method", (args) => takes("", () => result)(null, args));
	if (name === "real") return number;
	if (typeof number === "number") return name === "is_integer" ? method(Number.isInteger(number)) : name === "imag" ? 0 : void 0;
	if (name === "bit_length") return method(BigInt(bitLength(number)));
	return name === "numerator" ? number : name === "denominator" ? 1n : name === "imag" ? 0n : void 0;
}
function translate$1(text, table) {
	return substitute(text, /./gsu, ([character]) => {
		const found = valueAt(table, ordinal(character));
		if (found === void 0) return character;
		if (typeof found !== "bigint") return asString(found ?? "");
		return found >= 0 && found <= 1114111 ? String.fromCodePoint(Number(found)) : fail("the table holds a number that is no character", "make the table with maketrans");
	});
}
function translationTable(from, to, dropped = "") {
	if (to === void 0) {
		const table = asDict(from);
		return new Map(listOf(table).map((key) => [isText(key) ? ordinal(key) : key, valueAt(table, key) ?? null]));
	}
	const [sources = [], targets = [], drops = []] = [
		from,
		to,
		dropped
	].map((text) => listOf(asString(text)).map(ordinal));
	if (sources.length !== targets.length) fail("the two strings differ in length", "give one character for each");
	const table = new Map(sources.map((source, index) => [source, targets[index] ?? null]));
	for (const source of drops) table.set(source, null);
	return table;
}
function ordinal(character) {
	const text = asString(character);
	if (codePoints(text).length !== 1) fail("a key must be one character", "use \"replace\" for longer texts");
	return BigInt(text.codePointAt(0) ?? 0);
}
function reads(signature, read) {
	return takes(signature, (subject, ...args) => {
		spendOnText(subject.toString().length);
		return read(subject.toString(), ...args);
	});
}
function edits(signature, edit) {
	return takes(signature, (subject, ...args) => {
		spendOnText(subject.toString().length);
		return reshape(subject, (text) => edit(text, ...args));
	});
}
function cuts(signature, divide, wrap = (parts) => parts) {
	return takes(signature, (subject, ...args) => {
		spendOnText(subject.toString().length);
		return wrap(cut(subject, (text) => divide(text, ...args)));
	});
}
function searches(search) {
	return reads("sub start? end?", (text, wanted, start = null, end = null) => {
		const size = codePoints(text).length;
		const place = (bound) => asCount(bound) < 0 ? Math.max(0, size + asCount(bound)) : asCount(bound);
		const [from, to] = [place(start ?? 0n), end === null ? size : Math.min(size, place(end))];
		return search(from > to ? void 0 : substring(text, from, to), wanted, from);
	});
}
function finds(direction, required) {
	return searches((part, wanted, offset) => {
		const sought = asString(wanted);
		const index = part?.[direction](sought) ?? -1;
		if (part !== void 0 && index >= 0) return BigInt(offset + codePoints(part.slice(0, index)).length);
		return required ? fail("the text is not in the string", "check with \"in\" first") : -1n;
	});
}
function hasAffix(side) {
	return searches((part, wanted) => (wanted instanceof Tuple ? listOf(wanted) : [wanted]).some((affix) => {
		if (!isText(affix)) wrongType("a string or a tuple of strings", affix, "write several as (\"a\", \"b\")");
		return part?.[side](affix.toString());
	}));
}
function strips(side) {
	return edits("chars?", (text, characters = null) => strip(text, side, characters === null ? void 0 : asString(characters)));
}
function pads(align) {
	return edits("width fillchar?", (text, width, fill = " ") => {
		if (codePoints(asString(fill)).length !== 1) fail("the fill must be one character");
		return align(text, asCount(width), asString(fill));
	});
}
function lacks(stranger, empty = false) {
	return reads("", (text) => text === "" ? empty : !stranger.test(text));
}
function splitWords(text, most, fromEnd) {
	const matches = matchesOf(text, WORD$1);
	const words = matches.map(([word]) => word);
	const rest = most < 0 ? void 0 : matches.at(fromEnd ? -most - 1 : most);
	if (!rest) return words;
	if (fromEnd) return [text.slice(0, rest.index + rest[0].length), ...words.slice(words.length - most)];
	return [...words.slice(0, most), text.slice(rest.index)];
}
function partitions(fromEnd) {
	const divide = (text, separator) => {
		const [first = "", second] = (fromEnd ? splitFromEnd : split)(text, asString(separator), 1);
		return second !== void 0 ? [
			first,
			asString(separator),
			second
		] : fromEnd ? [
			"",
			"",
			first
		] : [
			first,
			"",
			""
		];
	};
	return cuts("sep", divide, (parts) => new Tuple(parts));
}
function expandTabs(text, size) {
	return substitute(text, /([^\t\r\n]*)(\t|[\r\n]|$)/g, ([whole, before = "", end]) => end === "	" ? before + repeat(" ", size > 0 ? size - codePoints(before).length % size : 0) : whole);
}
function operand$1(subject, datum) {
	return isHtml(subject) ? escapeHtml(datum) : asText(datum);
}
const stringMethods = {
	upper: edits("", (text) => text.toUpperCase()),
	lower: edits("", (text) => text.toLowerCase()),
	casefold: edits("", (text) => text.toUpperCase().toLowerCase().replaceAll("\u03C2", "\u03C3")),
	capitalize: edits("", capitalize),
	title: edits("", title),
	swapcase: edits("", (text) => substitute(text, /\p{Cased}/gu, ([letter]) => isLower(letter) ? letter.toUpperCase() : letter.toLowerCase())),
	strip: strips("both"),
	lstrip: strips("start"),
	rstrip: strips("end"),
	removeprefix: edits("prefix", (text, prefix) => text.startsWith(asString(prefix)) ? text.slice(asString(prefix).length) : text),
	removesuffix: edits("suffix", (text, suffix) => text.endsWith(asString(suffix)) ? text.slice(0, text.length - asString(suffix).length) : text),
	ljust: pads((text, width, fill) => pad(text, width, "<", fill)),
	rjust: pads((text, width, fill) => pad(text, width, ">", fill)),
	center: pads(center),
	zfill: edits("width", (text, width) => text.replace(/^[-+]?/, (sign) => sign + repeat("0", asCount(width) - codePoints(text).length))),
	expandtabs: edits("tabsize?", (text, size = 8n) => expandTabs(text, asCount(size))),
	translate: edits("table", (text, table) => translate$1(text, asDict(table))),
	maketrans: takes("from to? dropped?", (_, from, to, dropped) => translationTable(from, to, dropped)),
	split: cuts("sep? maxsplit?", (text, separator = null, most = -1n) => separator === null ? splitWords(text, asCount(most), false) : split(text, asString(separator), asCount(most))),
	rsplit: cuts("sep? maxsplit?", (text, separator = null, most = -1n) => separator === null ? splitWords(text, asCount(most), true) : splitFromEnd(text, asString(separator), asCount(most))),
	splitlines: cuts("keepends?", (text, keepEnds = false) => splitLines(text, isTrue(keepEnds))),
	partition: partitions(false),
	rpartition: partitions(true),
	join: takes("iterable", (glue, items) => join$1(listOf(items).map((item) => operand$1(glue, item)), glue, isHtml(glue))),
	replace: takes("old new count?", (subject, old, replacement, most = -1n) => {
		spendOnText(subject.toString().length);
		return replace(subject, operand$1(subject, old).toString(), operand$1(subject, replacement), asCount(most));
	}),
	startswith: hasAffix("startsWith"),
	endswith: hasAffix("endsWith"),
	find: finds("indexOf", false),
	rfind: finds("lastIndexOf", false),
	index: finds("indexOf", true),
	rindex: finds("lastIndexOf", true),
	count: searches((part, wanted) => {
		const sought = asString(wanted);
		return part === void 0 ? 0n : BigInt(sought ? split(part, sought).length - 1 : codePoints(part).length + 1);
	}),
	isalpha: lacks(/\P{L}/u),
	isalnum: lacks(/[^\p{L}\p{N}]/u),
	isdecimal: lacks(/\P{Nd}/u),
	isdigit: lacks(/[^\p{Nd}\u00B2\u00B3\u00B9\u2070\u2074-\u2079\u2080-\u2089\u2460-\u2468]/u),
	isnumeric: lacks(/\P{N}/u),
	isspace: lacks(new RegExp(`[^${SPACES}]`)),
	isascii: lacks(/\P{ASCII}/u, true),
	isprintable: lacks(/(?! )[\p{C}\p{Z}]/u, true),
	isidentifier: lacks(/^[^_\p{XID_Start}]|\P{XID_Continue}/u),
	islower: reads("", isLower),
	isupper: reads("", isUpper),
	istitle: reads("", (text) => /\p{Cased}/u.test(text) && title(text) === text)
};
const formatMethods = {
	format: (text, args) => format(text, args, {
		attributeOf,
		memberOf
	}),
	format_map: takes("mapping", (text, mapping) => format(text, {
		positional: [],
		named: dictFrom(asDict(mapping))
	}, {
		attributeOf,
		memberOf
	}))
};
function method(table, subject, name) {
	const run = own(table, name);
	return run && new Callable("method", (args) => run(subject, args));
}
function attributeOf(owner, name) {
	if (isDict(owner)) return method(dictMethods, owner, name);
	if (isText(owner)) return method(stringMethods, owner, name) ?? method(formatMethods, owner, name);
	if (Array.isArray(owner)) return method(listMethods, owner, name) ?? method(sequenceMethods, owner, name);
	if (owner instanceof require_model.Timestamp) return dateField(owner, name) ?? method(dateMethods, owner, name);
	if (owner instanceof Instance) {
		defined(owner);
		const found = owner.attribute?.(name);
		return found === void 0 && (owner instanceof Tuple || owner instanceof Range) ? method(sequenceMethods, owner, name) : found;
	}
	const number = numeric(owner);
	return number === void 0 ? void 0 : numberAttribute(number, name);
}
function memberOf(owner, key) {
	if (isDict(owner)) return isHashable(key) ? valueAt(owner, key) : void 0;
	defined(owner);
	const position = numeric(key);
	if (typeof position !== "bigint") return void 0;
	const within = (size) => Number(position) + (position < 0 ? size : 0);
	const list = itemsOf(owner);
	if (list) return itemAt(list, within(list.length));
	if (owner instanceof Range) {
		const index = within(owner.size());
		return index >= 0 && index < owner.size() ? owner.at(index) : void 0;
	}
	if (!isText(owner)) return void 0;
	current().noteUse(owner, "indexed");
	const points = codePoints(owner.toString());
	const character = points[within(points.length)];
	return character && withHtml(character, isHtml(owner));
}
function getAttribute(owner, name, label) {
	let found = attributeOf(owner, name);
	if (found === void 0) found = memberOf(owner, name);
	return found === void 0 ? missing(owner, name, label) : found;
}
function getItem(owner, key, label) {
	let found = memberOf(owner, key);
	if (found === void 0 && isText(key)) found = attributeOf(owner, key.toString());
	return found === void 0 ? missing(owner, plain(key), label) : found;
}
function missing(owner, name, label) {
	current().noteUse(owner, "indexed");
	const subject = label ? `"${label()}"` : `a member of ${describe(owner)}`;
	const reason = !label || isDict(owner) || Array.isArray(owner) ? "" : ` (looked up on ${describe(owner)})`;
	const known = () => isDict(owner) ? owner.keys() : Object.keys(isText(owner) ? stringMethods : Array.isArray(owner) ? listMethods : {});
	const standsIn = owner === current().options.standIn;
	return new Undefined(`${subject} is undefined${reason}`, typeof name === "string" ? {
		name,
		known
	} : void 0, standsIn);
}
function getter(attribute, fallback = null) {
	if (attribute === null) return (item) => item;
	const steps = isText(attribute) ? split(attribute.toString(), ".").map((step) => /^\d+$/.test(step) ? BigInt(step) : step) : [attribute];
	const label = isText(attribute) ? () => `item.${attribute.toString().slice(0, 100)}` : void 0;
	return (item) => steps.reduce((owner, step) => {
		const value = getItem(owner, step, label);
		return fallback !== null && value instanceof Undefined ? fallback : value;
	}, item);
}
function sortKey(attribute, caseSensitive, fallback = null) {
	const get = getter(attribute, fallback);
	if (isTrue(caseSensitive)) return get;
	return (item) => {
		const key = get(item);
		if (!isText(key)) return key;
		spendOnText(key.toString().length);
		return key.toString().toLowerCase();
	};
}
function orUndefined(item, which) {
	return item === void 0 ? new Undefined(`the ${which} item of an empty list is undefined`) : item;
}
function extreme(which, sign) {
	return takes("case_sensitive? attribute?", (subject, caseSensitive = false, attribute = null) => {
		const keyOf = sortKey(attribute, caseSensitive);
		let best;
		for (const item of iterate(subject)) {
			const key = keyOf(item);
			if (!best || order(key, best.key) * sign > 0) best = {
				item,
				key
			};
		}
		return orUndefined(best?.item, which);
	});
}
function* unique(subject, keyOf) {
	const seen = new Map();
	for (const item of iterate(subject)) {
		const key = keyIn(seen, keyOf(item));
		if (seen.has(key)) continue;
		seen.set(key, null);
		yield item;
	}
}
function* batches(subject, size, filler) {
	let batch = [];
	for (const item of iterate(subject)) {
		if (equal(BigInt(batch.length), size)) {
			yield batch;
			batch = [];
		}
		batch.push(item);
	}
	if (batch.length) yield filler === null ? batch : calculate("+", batch, calculate("*", [filler], calculate("-", size, BigInt(batch.length))));
}
function* columns(subject, wanted, filler) {
	const [items, count] = [listOf(subject), asCount(wanted)];
	if (count === 0) fail("cannot slice into zero columns");
	const [least, longer] = [Math.floor(items.length / count), items.length % count];
	for (let index = 0, start = 0; index < count; index++) {
		spend(2);
		const column = items.slice(start, start += least + (index < longer ? 1 : 0));
		yield filler !== null && index >= longer ? [...column, filler] : column;
	}
}
function groups(subject, keyOf, nameOf) {
	const found = [];
	for (const item of sortBy(listOf(subject), keyOf)) {
		const [last, key] = [found.at(-1), keyOf(item)];
		if (last && equal(last.key, key)) last.items.push(item);
		else found.push({
			key,
			items: [item]
		});
	}
	return found.map(({ items }) => new Tuple([nameOf(items[0] ?? null), items], ["grouper", "list"]));
}
const length = takes("", (subject) => BigInt(sizeOf(subject)));
const listFilters = {
	length,
	count: length,
	list: takes("", listOf),
	first: takes("", (subject) => orUndefined(iterate(subject).next().value, "first")),
	last: takes("", (subject) => {
		if (subject instanceof Stream) wrongType("a list", subject);
		return orUndefined(Array.isArray(subject) && subject.length ? getItem(subject, -1n) : listOf(subject).at(-1), "last");
	}),
	random: takes("", (subject) => {
		const size = sizeOf(subject);
		return orUndefined(size ? getItem(subject, BigInt(Math.floor(Math.random() * size))) : void 0, "random");
	}),
	min: extreme("smallest", -1),
	max: extreme("largest", 1),
	reverse: takes("", (subject) => {
		if (isText(subject)) return slice(subject, [
			null,
			null,
			-1n
		]);
		const items = listOf(subject).reverse();
		return subject instanceof Stream ? items : new Stream(items);
	}),
	sort: takes("reverse? case_sensitive? attribute?", (subject, reverse = false, caseSensitive = false, attribute = null) => {
		const keys = (isText(attribute) ? split(asString(attribute), ",") : [attribute]).map((name) => sortKey(name, caseSensitive));
		return sortBy(listOf(subject), (item) => keys.map((keyOf) => keyOf(item)), isTrue(reverse));
	}),
	unique: takes("case_sensitive? attribute?", (subject, caseSensitive = false, attribute = null) => new Stream(unique(subject, sortKey(attribute, caseSensitive)))),
	groupby: takes("attribute default? case_sensitive?", (subject, attribute, fallback = null, caseSensitive = false) => groups(subject, sortKey(attribute, caseSensitive, fallback), getter(attribute, fallback))),
	batch: takes("linecount fill_with?", (subject, size, filler = null) => new Stream(batches(subject, size, filler))),
	slice: takes("slices fill_with?", (subject, count, filler = null) => new Stream(columns(subject, count, filler))),
	sum: takes("attribute? start?", (subject, attribute = null, start = 0n) => {
		if (isText(start)) fail("\"sum\" does not add strings", "use \"| join\"");
		const get = getter(attribute);
		return listOf(subject).reduce((sum, item) => calculate("+", sum, get(item)), start);
	}),
	join: takes("d? attribute?", (subject, glue = "", attribute = null) => {
		const get = getter(attribute);
		const parts = Array.from(iterate(subject), (item) => textOf$1(get(item)));
		return current().autoescape && (isHtml(glue) || parts.some(isHtml)) ? join$1(parts.map(escapeHtml), escapeHtml(glue), true) : join$1(parts, textOf$1(glue));
	})
};
function asSwitch(subject) {
	const render = current();
	if (!isText(subject)) render.traps = render.traps.filter(({ value }) => value !== subject);
	return subject;
}
const withDefault = takes("default_value? boolean?", (subject, fallback = "", ifFalse = false) => subject instanceof Undefined || isTrue(ifFalse) && !isTrue(subject) ? fallback : subject);
const logicFilters = {
	default: withDefault,
	d: withDefault,
	bool: takes("", (subject) => isText(subject) ? /^(true|yes|on|1)$/i.test(str(subject)) : equal(asSwitch(subject), 1n)),
	ternary: takes("true_val false_val none_val?", (subject, ifTrue, ifFalse, ifNone = null) => subject === null && ifNone !== null ? ifNone : isTrue(asSwitch(subject)) ? ifTrue : ifFalse),
	mandatory: takes("msg?", (subject, message = null) => subject instanceof Undefined && message !== null ? fail(str(message), subject.problem) : defined(subject))
};
const without = (items, others) => items.filter((item) => !contains(others, item));
const LIST_MERGES = {
	replace: (_, later) => later,
	keep: (earlier) => earlier,
	append: (earlier, later) => [...earlier, ...later],
	prepend: (earlier, later) => [...later, ...earlier],
	append_rp: (earlier, later) => [...without(earlier, later), ...later],
	prepend_rp: (earlier, later) => [...later, ...without(earlier, later)]
};
function merge(earlier, later, recursive, mergeLists) {
	const merged = dictFrom(earlier);
	for (const [name, value] of dictFrom(later)) {
		const key = keyIn(merged, name);
		const old = merged.get(key);
		if (recursive && isDict(old) && isDict(value)) merged.set(key, merge(old, value, recursive, mergeLists));
		else merged.set(key, Array.isArray(old) && Array.isArray(value) ? mergeLists(listOf(old), listOf(value)) : value);
	}
	return merged;
}
const combine = takes("recursive? list_merge?", (layers, recursive = false, way = "replace") => {
	const mergeLists = own(LIST_MERGES, asString(way)) ?? fail("unknown list_merge", `use one of ${Object.keys(LIST_MERGES).join(", ")}`);
	spend(layers.length);
	return layers.flatMap((layer) => Array.isArray(layer) ? listOf(layer) : [layer]).map(asDict).reduce((merged, dict) => merge(merged, dict, isTrue(recursive), mergeLists), new Map());
});
function* pairsIfDefined(subject) {
	if (!(subject instanceof Undefined)) yield* pairsOf(asDict(subject));
}
const mapFilters = {
	items: takes("", (subject) => new Stream(pairsIfDefined(subject))),
	attr: takes("name", (subject, name) => {
		const found = attributeOf(subject, asString(name));
		return found === void 0 ? missing(subject, name) : found;
	}),
	dictsort: takes("case_sensitive? by? reverse?", (subject, caseSensitive = false, by = "key", reverse = false) => {
		const position = ["key", "value"].indexOf(asString(by));
		if (position < 0) fail("cannot sort by that", "use by=\"key\" or by=\"value\"");
		return sortBy(listOf(new Stream(pairsOf(asDict(subject)))), sortKey(BigInt(position), caseSensitive), isTrue(reverse));
	}),
	combine: (subject, { positional, named }) => combine([subject, ...positional], {
		positional: [],
		named
	}),
	dict2items: takes("key_name? value_name?", (subject, keyName = "key", valueName = "value") => Array.from(dictFrom(asDict(subject)), ([key, value]) => dictFrom([[keyName, key], [valueName, value]]))),
	items2dict: takes("key_name? value_name?", (subject, keyName = "key", valueName = "value") => dictFrom(listOf(defined(subject)).map((item) => [keyName, valueName].map((name) => defined(getItem(asDict(item), name))))))
};
function quote(text) {
	return jsonString(text, NOT_PRINTABLE);
}
function isPlain(text) {
	spendOnText(text.length);
	return /^[A-Za-z_/][\w ./@=+:-]*$/.test(text) && !/: |[: ]$|^[yn]$/i.test(text) && readScalar(text) === text;
}
function scalar(datum) {
	if (isText(datum)) return isPlain(datum.toString()) ? datum.toString() : quote(datum.toString());
	if (datum === null || typeof datum === "boolean" || datum instanceof require_model.Timestamp) return String(datum);
	if (typeof datum === "bigint") return repr(datum);
	if (typeof datum === "number") return repr(datum).replace(/inf|nan/, ".$&").replace(/^(-?\d+)e/, "$1.0e");
	if (isDict(datum)) return "{}";
	return itemsOf(datum) ? "[]" : wrongType("something that YAML can hold", datum, "convert it with \"| list\" or \"| string\"");
}
function isBlock(datum) {
	return (isDict(datum) || itemsOf(datum) !== void 0) && isTrue(datum);
}
function dump(datum, margin, step, sortKeys) {
	if (!isBlock(datum)) return scalar(datum);
	if (!isDict(datum)) return listed(iterate(datum), (item) => `- ${dump(item, `${margin}  `, step, sortKeys)}`, `\n${margin}`);
	const member = (key) => {
		const value = valueAt(datum, key) ?? null;
		if (itemsOf(key)) wrongType("a string or a number as a key", key);
		return `${scalar(key)}:${isBlock(value) ? `\n${margin}${step}` : " "}${dump(value, margin + step, step, sortKeys)}`;
	};
	return listed(sortKeys ? sortBy(listOf(datum), (key) => key) : listOf(datum), member, `\n${margin}`);
}
function fromYaml(text) {
	spend(4 * text.length + (text.includes("&") && text.includes("*") ? 2e4 : 100));
	const source = new require_start.Source("from_yaml", text);
	let line;
	try {
		const [document, another] = require_yaml.parseYaml(source);
		if (!another) return document ? forgetOrigins(toValue$1(document, source)) : null;
		line = source.placeOf(another.offset).line;
	} catch (error) {
		if (!(error instanceof require_start.ImkaError)) throw error;
		line = error.place?.line;
	}
	return fail(`the text is not one valid YAML document (see its line ${line})`, "check the value");
}
function forgetOrigins(datum) {
	spend(4);
	if (isDict(datum)) return new Map(Array.from(datum, ([key, value]) => [key, forgetOrigins(value)]));
	return Array.isArray(datum) ? datum.map(forgetOrigins) : datum;
}
const yamlFilters = {
	quote: edits$1("", quote, false),
	to_yaml: takes("indent? sort_keys?", (subject, indent = 2n, sortKeys = false) => {
		if (isText(subject)) return reshape(subject, scalar, false);
		return dump(subject, "", repeat(" ", Math.max(1, asCount(indent))), isTrue(sortKeys));
	}),
	from_yaml: takes("", (subject) => fromYaml(asString(subject)))
};
const NEEDS_DOUBLE_QUOTES = /[^\n -~\xa0-\u2027\u202a-\ud7ff\ue000-\ufefe\uff00-\ufffd]| \n|\n /;
const NEEDS_QUOTES = /^(?:[ #,[\]{}&*!|>'"%@`]|[-?](?: |$)|---|\.\.\.|=$|<<$)|:(?: |$)| #| $|\n/;
const ESCAPED = /["\\]|[^ -~\xa0-\u2027\u202a-\ud7ff\ue000-\ufefe\uff00-\ufffd]/gu;
const ESCAPES$2 = new Map(Object.entries({
	"\"": "\"",
	"\\": "\\",
	"\n": "n",
	"	": "t",
	"\r": "r",
	"\x1B": "e",
	"\0": "0"
}));
const BREAKS = new Map([["\"", /((?<!^"| ) (?!"$))/], ["'", /((?<!^'| ) (?! |'$)|\n+)/]]);
const PLAIN_BREAKS = /((?<! ) (?! ))/;
function escape(character) {
	const code = character.codePointAt(0) ?? 0;
	const [mark, digits] = code < 256 ? ["x", 2] : code < 65536 ? ["u", 4] : ["U", 8];
	return `\\${ESCAPES$2.get(character) ?? mark + hex(character, digits).toUpperCase()}`;
}
function quoted(text, isKey) {
	if (NEEDS_DOUBLE_QUOTES.test(text) || isKey && text.includes("\n")) return `"${substitute(text, ESCAPED, ([character]) => escape(character))}"`;
	return !NEEDS_QUOTES.test(text) && readScalar(text) === text ? text : `'${text.replaceAll("'", "''")}'`;
}
var Writer = class {
	step;
	width;
	sortKeys;
	text = "";
	column = 0;
	constructor(step, width, sortKeys) {
		this.step = step;
		this.width = width;
		this.sortKeys = sortKeys;
	}
	document(datum) {
		if (isBlock(datum)) this.block(datum, 0);
		else this.scalar(datum, this.step);
		return `${this.text}\n`;
	}
	block(datum, margin) {
		if (!isDict(datum)) {
			for (const item of iterate(datum)) this.entry("-", item, margin, margin + this.step);
			return;
		}
		for (const key of this.sortKeys ? sortBy(listOf(datum), (name) => name) : listOf(datum)) {
			if (itemsOf(key)) wrongType("a string or a number as a key", key);
			const value = valueAt(datum, key) ?? null;
			const label = `${isText(key) ? quoted(key.toString(), true) : scalar(key)}:`;
			this.entry(label, value, margin, isDict(value) ? margin + this.step : margin);
		}
	}
	entry(label, value, margin, innerMargin) {
		if (this.column > margin) this.newLine();
		this.write(" ".repeat(margin - this.column) + label);
		if (!isBlock(value)) {
			this.write(" ");
			return this.scalar(value, margin + this.step);
		}
		if (label !== "-") this.newLine();
		this.block(value, innerMargin);
	}
	scalar(datum, margin) {
		if (!isText(datum)) return this.write(scalar(datum));
		spendOnText(datum.toString().length);
		const text = quoted(datum.toString(), false);
		const parts = text.split(BREAKS.get(text.charAt(0)) ?? PLAIN_BREAKS);
		spend(parts.length);
		for (const [index, part] of parts.entries()) if (!(index % 2 === 1 && (part !== " " || this.column > this.width))) this.write(part);
		else {
			this.newLine(part === " " ? 1 : part.length + 1);
			this.write(" ".repeat(margin) + (parts[index + 1]?.startsWith(" ") ? "\\" : ""));
		}
	}
	write(part) {
		checkLength((this.text += part).length);
		this.column += part.length;
	}
	newLine(count = 1) {
		this.text += "\n".repeat(count);
		this.column = 0;
	}
};
const niceYamlFilters = { to_nice_yaml: takes("indent? width? sort_keys?", (subject, indent = 4n, width = 80n, sortKeys = true) => {
	const step = asCount(indent) >= 2 && asCount(indent) <= 9 ? asCount(indent) : 2;
	return new Writer(step, asCount(width) < 0 ? 1e400 : asCount(width) > 2 * step ? asCount(width) : 80, isTrue(sortKeys)).document(subject);
}) };
function toInteger(subject, base) {
	const number = (isText(subject) ? readInteger(subject.toString(), asCount(base)) : numeric(defined(subject))) ?? readFloat(subject);
	return number === void 0 || Number.isNaN(number) ? void 0 : truncate$1(number);
}
function rounded(subject, precision, method) {
	if (method === "common") return precision === null ? truncate$1(round(asNumber(subject), 0)) : round(asNumber(subject), asCount(precision));
	if (method !== "ceil" && method !== "floor") fail("unknown way of rounding", "use \"common\", \"ceil\" or \"floor\"");
	const scale = calculate("**", 10n, precision);
	const large = asNumber(calculate("*", asNumber(subject), scale));
	return calculate("/", typeof large === "bigint" ? large : truncate$1(Math[method](large)), scale);
}
function fileSize(bytes, binary) {
	const base = binary ? 1024 : 1e3;
	if (bytes < base) return bytes === 1 ? "1 Byte" : `${truncate$1(bytes)} Bytes`;
	const unitOf = (power) => Number(BigInt(base) ** BigInt(power + 1));
	let power = 1;
	while (power < 8 && !(bytes < unitOf(power))) power++;
	const size = base * bytes / unitOf(power);
	const prefix = binary ? `${"KMGTPEZY"[power - 1]}i` : "kMGTPEZY"[power - 1];
	return `${Number.isFinite(size) ? fixed(size, 1) : floatRepr(size)} ${prefix}B`;
}
const numberFilters = {
	abs: takes("", (subject) => {
		const number = asNumber(subject);
		return typeof number === "bigint" ? abs(number) : Math.abs(number);
	}),
	int: takes("default? base?", (subject, fallback = 0n, base = 10n) => toInteger(subject, base) ?? fallback),
	float: takes("default?", (subject, fallback = 0) => readFloat(defined(subject)) ?? fallback),
	round: takes("precision? method?", (subject, precision = 0n, method = "common") => rounded(subject, precision, str(method))),
	filesizeformat: takes("binary?", (subject, binary = false) => fileSize(readFloat(subject) ?? wrongType("a number", subject), isTrue(binary)))
};
const WIDTH = 80;
const WORD_AND_SPACE = new RegExp(`[^${SPACES}]+[${SPACES}]*|[${SPACES}]+`, "g");
function pprint(datum) {
	return layout(sorted(datum), 0, 0);
}
function sorted(datum) {
	if (Array.isArray(datum)) return listOf(datum).map(sorted);
	if (datum instanceof Tuple) return new Tuple(listOf(datum).map(sorted));
	if (!isDict(datum)) return datum;
	const rank = (key) => key === null ? 0 : numeric(key) !== void 0 ? 2 : isText(key) ? 3 : key instanceof Tuple ? 4 : 1;
	const keys = listOf(datum).sort((a, b) => rank(defined(a)) - rank(defined(b)) || order(a, b));
	return new Map(keys.map((key) => [key, sorted(datum.get(key) ?? null)]));
}
function widthOf(text) {
	return codePoints(text).length;
}
function layout(datum, column, reserved) {
	const flat = repr(datum);
	if (widthOf(flat) <= WIDTH - column - reserved) return flat;
	if (isText(datum) && !isHtml(datum)) return layoutString(datum.toString(), column, reserved);
	const items = isDict(datum) ? listOf(datum) : itemsOf(datum);
	if (!items) return flat;
	const closer = datum instanceof Tuple && items.length === 1 ? ",)" : flat.slice(-1);
	const write = ([index, item]) => {
		const after = index === items.length - 1 ? reserved + closer.length : 1;
		const label = isDict(datum) ? `${repr(item)}: ` : "";
		return label + layout(isDict(datum) ? datum.get(item) ?? null : item, column + 1 + widthOf(label), after);
	};
	return flat.charAt(0) + listed(items.entries(), write, `,\n${repeat(" ", column + 1)}`) + closer;
}
function layoutString(text, column, reserved) {
	const brackets = column === 0 ? 1 : 0;
	const chunks = [];
	const lines = splitLines(text, true);
	for (const [lineIndex, line] of lines.entries()) {
		const words = matchesOf(line, WORD_AND_SPACE);
		let chunk = "";
		for (const [index, [word]] of words.entries()) {
			const last = lineIndex === lines.length - 1 && index === words.length - 1;
			if (chunk && widthOf(repr(chunk + word)) > WIDTH - column - brackets - (last ? reserved + brackets : 0)) {
				chunks.push(chunk);
				chunk = "";
			}
			chunk += word;
		}
		chunks.push(chunk);
	}
	if (chunks.length < 2) return repr(text);
	const body = listed(chunks, repr, `\n${repeat(" ", column + brackets)}`);
	return brackets ? `(${body})` : body;
}
const WORD = String.raw`\p{L}\p{N}_`;
const BOUNDARY = `(?:(?<=[${WORD}])(?![${WORD}])|(?<![${WORD}])(?=[${WORD}]))`;
const IN_SET = {
	"\\w": WORD,
	"\\d": "\\p{Nd}",
	"\\D": "\\P{Nd}",
	"\\s": SPACES,
	"\\b": "\\x08"
};
const OUTSIDE = {
	"\\w": `[${WORD}]`,
	"\\W": `[^${WORD}]`,
	"\\d": "\\p{Nd}",
	"\\D": "\\P{Nd}",
	"\\s": `[${SPACES}]`,
	"\\S": `[^${SPACES}]`,
	"\\b": BOUNDARY,
	"\\B": `(?!${BOUNDARY})`,
	"\\A": "^",
	"\\Z": "$",
	"(?P<": "(?<",
	"{": "\\{",
	"}": "\\}",
	"]": "\\]"
};
const PARTS = /\\.|\[\^?\]?(?:\\.|[^\]\\])*\]|\(\?P<|\(\?P=\w+\)|\(\?#[^)]*\)|\{(?:\d+|\d*,\d*)\}|[.^${}\]]/gsu;
function compilePattern(pattern, ignoreCase, multiline) {
	spend(pattern.length ** 2 / 100);
	const [prefix = "", flags = ""] = /^\(\?([imsux]+)\)/.exec(pattern) ?? [];
	const byLine = multiline || flags.includes("m");
	const table = {
		...OUTSIDE,
		".": flags.includes("s") ? "[^]" : "[^\\n]",
		"^": byLine ? "(?<=^|\\n)" : "^",
		$: byLine ? "(?=\\n|$)" : "(?=\\n?$)"
	};
	const body = pattern.slice(prefix.length);
	const source = substitute(flags.includes("x") ? compact(body) : body, PARTS, ([part]) => own(table, part) ?? translate(part));
	try {
		return new RegExp(source, ignoreCase || flags.includes("i") ? "giu" : "gu");
	} catch {
		return fail("the pattern is not valid, or uses syntax that is not supported", "docs/templates.md lists what a pattern may hold");
	}
}
function compact(pattern) {
	return substitute(pattern, /(\\.|\[\^?\]?(?:\\.|[^\]\\])*\]|\(\?#[^)]*\))|[ \t-\r]+|#[^\n]*/gsu, ([, meant = ""]) => meant);
}
function translate(part) {
	if (part.startsWith("[")) return `[${part.slice(1, -1).replace(/\\.|\]/gsu, (inner) => own(IN_SET, inner) ?? literal(inner))}]`;
	if (part.startsWith("(?P=")) return `\\k<${part.slice(4, -1)}>`;
	if (part.startsWith("(?#")) return "";
	return part.startsWith("{") ? part.replace("{,", "{0,") : literal(part);
}
function literal(escape) {
	return /^\\[a-z\d]/i.test(escape) ? escape : `\\u{${hex(escape.replace(/^\\/, ""), 2)}}`;
}
const TIME_LIMIT = 2e3;
const STEPS_PER_MILLISECOND = 1e3;
const ESCAPES$1 = {
	n: "\n",
	r: "\r",
	t: "	",
	f: "\f",
	v: "\v",
	a: "\x07",
	b: "\b",
	"\\": "\\"
};
let timer;
function bounded(work) {
	const vm = process.getBuiltinModule("node:vm");
	const { script, context } = timer ??= {
		script: new vm.Script("work()"),
		context: vm.createContext()
	};
	const start = performance.now();
	context.work = work;
	try {
		const result = script.runInContext(context, { timeout: TIME_LIMIT });
		spend((performance.now() - start) * STEPS_PER_MILLISECOND);
		return result;
	} catch (error) {
		if (error.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
		throw overLimit(`the pattern takes more than ${TIME_LIMIT / 1e3} seconds`, "avoid a repeat within a repeat, such as (a+)+");
	} finally {
		context.work = void 0;
	}
}
function groupOf(match, name) {
	const numbered = /^\d+$/.test(name);
	if (numbered ? Number(name) >= match.length : !(name in (match.groups ?? {}))) fail("the pattern has no such group", "count its brackets");
	return numbered ? match[Number(name)] : match.groups?.[name];
}
function expand(replacement, match) {
	return substitute(replacement, /\\(?:g<(\w+)>|([1-9]\d?)|(.))/gs, ([whole, name, number, escape = ""]) => {
		const group = name ?? number;
		if (group !== void 0) return groupOf(match, group) ?? "";
		return own(ESCAPES$1, escape) ?? (/\w/.test(escape) ? fail("the replacement has an unknown escape", "the whole match is \\\\g<0>") : whole);
	});
}
const search = takes("ignorecase? multiline?", ([subject = null, pattern, ...groups], ignoreCase = false, multiline = false) => {
	if (pattern === void 0) fail("the pattern is missing", "write regex_search(\"pattern\")");
	const [text, regex] = [str(subject), compilePattern(asString(pattern), isTrue(ignoreCase), isTrue(multiline))];
	const match = bounded(() => regex.exec(text));
	if (!match || groups.length === 0) return match?.[0] ?? null;
	return groups.map((group) => {
		const [, name, number] = /^\\(?:g<(\w+)>|(\d+))$/.exec(asString(group)) ?? [];
		return groupOf(match, name ?? number ?? fail("not a group", "write \"\\\\1\" or \"\\\\g<name>\"")) ?? null;
	});
});
function found([whole, ...groups]) {
	spend(2);
	const texts = groups.map((group) => group ?? "");
	return texts.length > 1 ? new Tuple(texts) : texts[0] ?? whole;
}
const SPECIAL_SIGNS = {
	python: /[()[\]{}?*+\-|^$\\.&~# \t-\r]/g,
	posix_basic: /[[\].^$*\\]/g
};
function matches(atStart) {
	return takes("pattern ignorecase? multiline?", (subject, pattern, ignoreCase = false, multiline = false) => {
		const text = str(defined(subject));
		const regex = compilePattern(asString(pattern), isTrue(ignoreCase), isTrue(multiline));
		return bounded(() => (atStart ? new RegExp(regex, `${regex.flags}y`) : regex).test(text));
	});
}
const regexTests = {
	match: matches(true),
	search: matches(false)
};
const regexFilters = {
	regex_findall: takes("regex multiline? ignorecase?", (subject, pattern, multiline = false, ignoreCase = false) => {
		const [text, regex] = [str(subject), compilePattern(asString(pattern), isTrue(ignoreCase), isTrue(multiline))];
		return bounded(() => Array.from(text.matchAll(regex), found));
	}),
	regex_escape: edits$1("re_type?", (text, dialect = "python") => {
		return substitute(text, own(SPECIAL_SIGNS, asString(dialect)) ?? fail("unknown re_type", "use \"python\" or \"posix_basic\""), ([sign]) => `\\${sign}`);
	}, false),
	regex_search: (subject, { positional, named }) => search([subject, ...positional], {
		positional: [],
		named
	}),
	regex_replace: edits$1("pattern replacement? ignorecase? multiline? count?", (text, pattern, replacement = "", ignoreCase = false, multiline = false, count = 0n) => {
		const regex = compilePattern(asString(pattern), isTrue(ignoreCase), isTrue(multiline));
		const template = asString(replacement);
		let left = asCount(count) || 1e400;
		return bounded(() => substitute(text, regex, (match) => left-- > 0 ? expand(template, match) : match[0]));
	}, false)
};
function isEmpty(subject) {
	return typeof subject === "string" ? subject === "" : !isTrue(subject);
}
function selectionFilters(applyFilter, applyTest) {
	function mapper({ positional: [name, ...positional], named }) {
		if (name !== void 0) return (item) => applyFilter(asString(name), item, {
			positional,
			named
		});
		const stray = [...named.keys()].find((key) => key !== "attribute" && key !== "default");
		const attribute = named.get("attribute");
		if (attribute === void 0 || stray) fail("\"map\" takes a filter or an attribute", "write map(\"upper\") or map(attribute=\"name\")");
		return getter(attribute, named.get("default"));
	}
	function* mapped(subject, args) {
		if (isEmpty(subject)) return;
		const change = mapper(args);
		for (const item of iterate(subject)) yield change(item);
	}
	function* selected(subject, args, wanted, byAttribute) {
		if (isEmpty(subject)) return;
		const [attribute, test, ...positional] = byAttribute ? args.positional : [null, ...args.positional];
		if (attribute === void 0) fail("the name of the attribute is missing", "write selectattr(\"name\")");
		const get = getter(attribute);
		for (const item of iterate(subject)) if ((test === void 0 ? isTrue(get(item)) : applyTest(asString(test), get(item), {
			positional,
			named: args.named
		})) === wanted) yield item;
	}
	const selects = (wanted, byAttribute) => (subject, args) => new Stream(selected(subject, args, wanted, byAttribute));
	return {
		map: (subject, args) => new Stream(mapped(subject, args)),
		select: selects(true, false),
		reject: selects(false, false),
		selectattr: selects(true, true),
		rejectattr: selects(false, true)
	};
}
var OrderedSet = class {
	items = [];
	hashable = new Map();
	others = [];
	constructor(items) {
		for (const item of items) {
			if (this.has(item)) continue;
			this.items.push(item);
			if (isHashable(item)) this.hashable.set(keyIn(this.hashable, item), null);
			else this.others.push(item);
		}
	}
	has(item) {
		return contains(isHashable(item) ? this.hashable : this.others, item);
	}
};
function membersOf(datum) {
	return listOf(defined(datum));
}
function select(subject, other, inOther) {
	const others = new OrderedSet(membersOf(other));
	return new OrderedSet(membersOf(subject).filter((item) => others.has(item) === inOther)).items;
}
function* flatten(list, levels, skipNulls) {
	for (const item of iterate(defined(list))) {
		const content = plain(item);
		if (skipNulls && (content === null || content === "None" || content === "null")) continue;
		if (isIterable(item) && !isText(item) && !isDict(item) && levels >= 1) yield* flatten(item, levels - 1, skipNulls);
		else yield item;
	}
}
const setFilters = {
	union: takes("b", (subject, other) => new OrderedSet([...membersOf(subject), ...membersOf(other)]).items),
	intersect: takes("b", (subject, other) => select(subject, other, true)),
	difference: takes("b", (subject, other) => select(subject, other, false)),
	flatten: takes("levels? skip_nulls?", (subject, levels = null, skipNulls = true) => [...flatten(subject, levels === null ? 1e400 : asCount(levels), isTrue(skipNulls))])
};
function same(a, b) {
	if (isText(a) !== isText(b)) current().noteUse(isText(a) ? a : b, "tested");
	return equal(a, b);
}
const comparisons = {
	"==": same,
	"!=": (a, b) => !same(a, b),
	"<": (a, b) => order(a, b) < 0,
	"<=": (a, b) => order(a, b) <= 0,
	">": (a, b) => order(a, b) > 0,
	">=": (a, b) => order(a, b) >= 0,
	in: (a, b) => contains(b, a),
	"not in": (a, b) => !contains(b, a)
};
function compares(operator, ...aliases) {
	const test = takes("other", comparisons[operator]);
	return Object.fromEntries([operator, ...aliases].map((name) => [name, test]));
}
function is(check) {
	return takes("", check);
}
function isOfType(check) {
	return is((datum) => {
		current().noteUse(datum, "tested");
		return check(datum);
	});
}
const truthy = takes("convert_bool?", (datum, convert = false) => isTrue(convert) && isText(datum) ? !/^(\s*(n|no|off|0|false|f)\s*)?$/i.test(str(datum)) : isTrue(datum));
const valueTests = {
	defined: is((datum) => !(datum instanceof Undefined)),
	undefined: is((datum) => datum instanceof Undefined),
	none: isOfType((datum) => datum === null),
	true: isOfType((datum) => datum === true),
	false: isOfType((datum) => datum === false),
	boolean: isOfType((datum) => typeof datum === "boolean"),
	integer: isOfType((datum) => typeof datum === "bigint"),
	float: isOfType((datum) => typeof datum === "number"),
	number: isOfType((datum) => numeric(datum) !== void 0),
	string: isOfType(isText),
	mapping: isOfType(isDict),
	iterable: isOfType(isIterable),
	sequence: isOfType((datum) => isText(datum) || isDict(datum) || !!itemsOf(datum) || datum instanceof Range || datum instanceof Undefined),
	callable: is((datum) => datum instanceof Undefined || datum instanceof Instance && datum.call !== void 0),
	escaped: is(isHtml),
	lower: is((datum) => !(datum instanceof Undefined) && isLower(str(datum))),
	upper: is((datum) => !(datum instanceof Undefined) && isUpper(str(datum))),
	odd: is((datum) => equal(calculate("%", datum, 2n), 1n)),
	even: is((datum) => equal(calculate("%", datum, 2n), 0n)),
	divisibleby: takes("num", (datum, divisor) => equal(calculate("%", datum, divisor), 0n)),
	sameas: takes("other", (datum, other) => Object.is(datum, other)),
	truthy,
	in: takes("seq", comparisons.in),
	...compares("==", "eq", "equalto"),
	...compares("!=", "ne"),
	...compares("<", "lt", "lessthan"),
	...compares("<=", "le"),
	...compares(">", "gt", "greaterthan"),
	...compares(">=", "ge")
};
const builtins = {
	filter: {
		...textFilters,
		...commentFilters,
		...htmlFilters,
		...numberFilters,
		...listFilters,
		...selectionFilters(applyFilter, applyTest),
		...mapFilters,
		...logicFilters,
		...jsonFilters,
		...yamlFilters,
		...niceYamlFilters,
		...setFilters,
		...encodingFilters,
		...regexFilters,
		pprint: takes("", pprint)
	},
	test: {
		...valueTests,
		...regexTests,
		filter: names("filter"),
		test: names("test")
	}
};
function names(kind) {
	return takes("", (name) => isText(name) && Object.hasOwn(builtins[kind], name.toString()));
}
function findBuiltin(kind, name) {
	const table = builtins[kind];
	return own(table, name) ?? fail(`unknown ${kind} "${name}"`, hintForUnknown(kind, name, Object.keys(table)));
}
function applyFilter(name, subject, args) {
	if (isText(subject)) spendOnText(subject.toString().length);
	const result = findBuiltin("filter", name)(subject, args);
	if (isText(result)) spendOnText(result.toString().length);
	return result;
}
function applyTest(name, subject, args) {
	if (isText(subject)) spendOnText(subject.toString().length);
	return isTrue(findBuiltin("test", name)(subject, args));
}
function evaluate(node, scope) {
	current().at = node.at;
	spend(1);
	switch (node.kind) {
		case "constant": return node.value;
		case "name": return scope.get(node.name);
		case "list": return node.items.map((item) => evaluate(item, scope));
		case "tuple": return new Tuple(node.items.map((item) => evaluate(item, scope)));
		case "dict": {
			spend(24);
			const dict = new Map();
			for (const [key, value] of node.pairs) dict.set(keyIn(dict, evaluate(key, scope)), evaluate(value, scope));
			return dict;
		}
		case "concat": {
			const parts = node.items.map((item) => textOf$1(evaluate(item, scope)));
			return current().autoescape && parts.some(isHtml) ? concatenate(parts.map(escapeHtml), true) : concatenate(parts);
		}
		case "attribute": return getAttribute(operand(node.owner, scope, node), node.name, () => spell$1(node));
		case "item": return getItem(evaluate(node.owner, scope), operand(node.key, scope, node), () => spell$1(node));
		case "slice": return slice(evaluate(node.owner, scope), node.bounds.map((bound) => bound ? operand(bound, scope, node) : null));
		case "call": return call(evaluate(node.callee, scope), argumentsOf(node, scope));
		case "filter": return filter(evaluate(node.subject, scope), node, scope);
		case "and":
		case "or": {
			const left = evaluate(node.left, scope);
			return isTrue(left) === (node.kind === "or") ? left : evaluate(node.right, scope);
		}
		case "negative": return -asNumber(operand(node.operand, scope, node));
		case "positive": return asNumber(operand(node.operand, scope, node));
		case "arithmetic": return calculate(node.operator, evaluate(node.left, scope), operand(node.right, scope, node));
		case "conditional":
			if (holds(node.condition, scope)) return evaluate(node.value, scope);
			return node.otherwise ? evaluate(node.otherwise, scope) : new Undefined("this \"if\" is false and has no \"else\"", void 0, true);
		case "not":
		case "test":
		case "compare": return holds(node, scope);
	}
}
function operand(node, scope, whole) {
	const value = evaluate(node, scope);
	current().at = whole.at;
	return value;
}
function holds(node, scope) {
	const render = current();
	const { traps } = render;
	const result = decide(node, scope);
	render.traps = traps;
	return result;
}
function decide(node, scope) {
	if (node.kind === "not") return !decide(node.operand, scope);
	if (node.kind === "test") return applyTest(node.name, evaluate(node.subject, scope), argumentsOf(node, scope));
	if (node.kind !== "compare") return isTrue(evaluate(node, scope));
	let left = evaluate(node.first, scope);
	return node.rest.every((step) => comparisons[step.operator](left, left = operand(step.operand, scope, step)));
}
function filter(subject, application, scope) {
	return applyFilter(application.name, subject, argumentsOf(application, scope));
}
function call(callee, args) {
	return callee instanceof Instance && callee.call ? callee.call(args) : wrongType("something to call", callee, "remove the \"()\"");
}
function argumentsOf(node, scope) {
	const positional = [];
	let named;
	const addNamed = (name, value) => {
		if ((named ??= new Map()).has(name)) fail("an argument is given twice", "remove it from the call or from the \"**\" map");
		named.set(name, value);
	};
	for (const { value: expression, name, spread } of node.args) {
		const value = evaluate(expression, scope);
		if (spread === "*") for (const item of iterate(value)) positional.push(item);
		else if (spread) for (const key of iterate(asDict(value))) addNamed(asString(key), getItem(value, key));
		else if (name) addNamed(name, value);
		else positional.push(value);
	}
	current().at = node.at;
	return {
		positional,
		named: named ?? NO_NAMES
	};
}
function spell$1(node) {
	if (node.kind === "name") return node.name;
	if (node.kind === "constant") return typeof node.value === "string" ? `'${node.value}'` : String(node.value);
	if (node.kind === "attribute") return `${spell$1(node.owner)}.${node.name}`;
	return node.kind === "item" ? `${spell$1(node.owner)}[${spell$1(node.key)}]` : "(\u2026)";
}
const HEADER = /^#jinja2:([ \t]*\w+[ \t]*:[^\n]*)\n?/;
const SETTINGS = new Map([["trim_blocks", "trimBlocks"], ["lstrip_blocks", "lstripBlocks"]]);
function readHeader(source) {
	const whitespace = {};
	const header = HEADER.exec(source.text);
	if (!header) return {
		length: 0,
		whitespace
	};
	const [line, pairs = ""] = header;
	for (const pair of pairs.split(",").filter((part) => part.trim())) {
		const [name = "", value = ""] = pair.split(":").map((part) => part.trim());
		const refuse = (message, hint) => require_start.errorAt(source, line.indexOf(pair.trim()), message, hint);
		const setting = SETTINGS.get(name);
		if (!setting) {
			const hint = require_start.didYouMean(name, SETTINGS.keys()) ?? "this line takes only trim_blocks and lstrip_blocks";
			throw refuse(`the setting "${name}" is not supported`, hint);
		}
		if (!/^(["']?)(true|false)\1$/i.test(value)) throw refuse(`${name} must be True or False`, `write "${name}: True"`);
		whitespace[setting] = /true/i.test(value);
	}
	return {
		length: line.length,
		whitespace
	};
}
const TAG = /\{\{-?[ \t]*([^{}\n]{1,500})\}\}/y;
var PlaceholderFinder = class {
	openBlocks = 0;
	endOf(text, start) {
		TAG.lastIndex = start;
		const action = TAG.exec(text)?.[1]?.replace(/"(?:[^"\\]|\\.)*"|'[^']*'|`[^`]*`/g, "\"\"");
		return action !== void 0 && this.isSwarms(action) ? TAG.lastIndex : void 0;
	}
	isSwarms(action) {
		if (/(?:^|[ (])\.(?:Service|Node|Task)\b|^(?:env|secret|config) +""/.test(action)) {
			if (/^(?:if|with|range) /.test(action)) this.openBlocks++;
			return true;
		}
		const word = this.openBlocks > 0 ? /^(else|end)[ -]*$/.exec(action)?.[1] : void 0;
		if (word === "end") this.openBlocks--;
		return word !== void 0;
	}
};
const RAW_HINT = "if this is not meant for Jinja, put it between {% raw %} and {% endraw %}";
const OPENING = /\{[{%#][-+]?/g;
const RAW = /\s*raw\s*(-?)%\}/y;
const END_RAW = /\{%([-+]?)\s*endraw\s*([-+]?)%\}/g;
const NEXT_TAG = /\{%|\{\{[- ]/y;
const SPACE = /\s*/y;
const NEWLINE = /(?:\r\n|\r|\n)?/y;
const CLOSING = {
	"}}": /-?\}\}/y,
	"%}": /[-+]?%\}/y
};
const PATTERNS = [
	{
		kind: "name",
		pattern: /[_\p{ID_Start}]\p{ID_Continue}*/uy
	},
	{
		kind: "symbol",
		pattern: /\/\/|\*\*|[=!<>]=|[-+/*%~[\](){}<>=.:|,]/y
	},
	{
		kind: "float",
		pattern: /(?<!\.)\d+(?:_\d+)*(?:(?:\.\d+(?:_\d+)*)?e[-+]?\d+(?:_\d+)*|\.\d+(?:_\d+)*)/iy
	},
	{
		kind: "integer",
		pattern: /0b(?:_?[01])+|0o(?:_?[0-7])+|0x(?:_?[\da-f])+|[1-9](?:_?\d)*|0(?:_?0)*/iy
	},
	{
		kind: "string",
		pattern: /'[^'\\]*(?:\\.[^'\\]*)*'|"[^"\\]*(?:\\.[^"\\]*)*"/sy
	}
];
var Lexer = class {
	source;
	tokens = [];
	placeholders = new PlaceholderFinder();
	text;
	options;
	at;
	constructor(source, options) {
		this.source = source;
		const header = readHeader(source);
		this.options = {
			...options,
			...header.whitespace
		};
		this.at = header.length;
		this.text = options.keepFinalNewline ? source.text : source.text.replace(/(?:\r\n|\r|\n)$/, "");
	}
	read() {
		for (let opening; opening = this.match(OPENING);) {
			const [mark] = opening;
			const start = opening.index;
			const placeholderEnd = mark.startsWith("{{") ? this.placeholders.endOf(this.text, start) : void 0;
			if (placeholderEnd !== void 0) {
				if (!this.options.swarmPlaceholders) throw require_start.errorAt(this.source, start, "this is one of Swarm's placeholders, which is not valid Jinja", RAW_HINT);
				this.readText(placeholderEnd);
				continue;
			}
			this.readTextBefore(start, mark.slice(2), !mark.startsWith("{{"));
			this.at = start + mark.length;
			if (mark.startsWith("{#")) this.skipComment(start);
			else if (mark.startsWith("{{")) this.readTag(start, "}}");
			else if (!this.readRaw(start)) this.readTag(start, "%}");
		}
		this.readText(this.text.length);
		return this.tokens;
	}
	match(pattern) {
		pattern.lastIndex = this.at;
		return pattern.exec(this.text);
	}
	take(pattern) {
		pattern.lastIndex = this.at;
		const found = pattern.test(this.text);
		if (found) this.at = pattern.lastIndex;
		return found;
	}
	readTextBefore(tag, sign, isBlock = true) {
		const whole = this.text.slice(this.at, tag);
		let length = sign === "-" ? strip(whole, "end").length : whole.length;
		if (!sign && isBlock && this.options.lstripBlocks) {
			const lineStart = whole.lastIndexOf("\n") + 1;
			if ((lineStart > 0 || this.at === 0 || this.text[this.at - 1] === "\n") && strip(whole.slice(lineStart), "end") === "") length = lineStart;
		}
		this.readText(this.at + length);
		this.at = tag;
	}
	skipAfter(sign, isBlock = true) {
		if (sign === "-") this.take(SPACE);
		else if (sign !== "+" && isBlock && this.options.trimBlocks) this.take(NEWLINE);
	}
	readText(end) {
		let at = this.at;
		for (const part of this.text.slice(this.at, end).split(/\r(?=\n)/)) {
			if (part) this.tokens.push({
				kind: "text",
				text: part.replaceAll("\r", "\n"),
				at
			});
			at += part.length + 1;
		}
		this.at = end;
	}
	skipComment(start) {
		const end = this.text.indexOf("#}", this.at);
		if (end === -1) throw require_start.errorAt(this.source, start, "this comment is never closed", `end it with "#}"; ${RAW_HINT}`);
		const sign = end > this.at ? this.text[end - 1] : void 0;
		this.at = end + 2;
		this.skipAfter(sign);
	}
	readRaw(start) {
		const opening = this.match(RAW);
		if (!opening) return false;
		this.at += opening[0].length;
		if (opening[1]) this.take(SPACE);
		const closing = this.match(END_RAW);
		if (!closing) throw require_start.errorAt(this.source, start, "this \"raw\" is never closed", "end it with {% endraw %}");
		this.readTextBefore(closing.index, closing[1] ?? "");
		this.at += closing[0].length;
		this.skipAfter(closing[2]);
		return true;
	}
	readTag(start, closer) {
		this.tokens.push({
			kind: "symbol",
			text: this.text.slice(start, start + 2),
			at: start
		});
		for (let braces = 0;;) {
			this.take(SPACE);
			const closing = braces > 0 ? void 0 : this.match(CLOSING[closer])?.[0];
			if (closing) {
				this.tokens.push({
					kind: "symbol",
					text: closer,
					at: this.at
				});
				this.at += closing.length;
				this.skipAfter(closing[0], closer === "%}");
				return;
			}
			if (this.at >= this.text.length || this.match(NEXT_TAG)) {
				const hint = `end it with "${closer}"; inside a tag, name a value without braces`;
				throw require_start.errorAt(this.source, start, "this tag is not closed", hint);
			}
			const { text } = this.readToken();
			if (text === "{") braces++;
			if (text === "}") braces--;
		}
	}
	readToken() {
		const { at } = this;
		const found = PATTERNS.find(({ pattern }) => this.take(pattern));
		if (found) {
			const token = {
				kind: found.kind,
				text: this.text.slice(at, this.at),
				at
			};
			this.tokens.push(token);
			return token;
		}
		const [character = ""] = this.text.slice(this.at, this.at + 2);
		if (`'"`.includes(character)) throw require_start.errorAt(this.source, this.at, "this string is never closed", `end it with ${character}`);
		const hint = "&!?".includes(character) ? "Jinja writes \"and\", \"or\", \"not\" and \"a if b else c\"" : RAW_HINT;
		throw require_start.errorAt(this.source, this.at, `unexpected character "${character}"`, hint);
	}
};
var Cursor = class {
	source;
	tokens;
	base;
	index = 0;
	depth = 0;
	constructor(source, tokens, base) {
		this.source = source;
		this.tokens = tokens;
		this.base = base;
		for (const token of tokens) token.at += base;
	}
	peek(ahead = 0) {
		return this.tokens[this.index + ahead] ?? {
			kind: "end",
			text: "",
			at: this.base + this.source.text.length
		};
	}
	next() {
		const token = this.peek();
		this.index++;
		return token;
	}
	sees(...texts) {
		const { kind, text } = this.peek();
		return kind !== "text" && texts.includes(text);
	}
	skip(text) {
		const next = this.peek();
		if (next.text !== text || next.kind === "text") return false;
		this.index++;
		return true;
	}
	expect(text) {
		if (!this.skip(text)) throw this.unexpected(`"${text}"`);
	}
	name() {
		if (this.peek().kind !== "name") throw this.unexpected("a name");
		return this.next().text;
	}
	listUntil(closer, read) {
		const items = [];
		while (!this.skip(closer)) {
			items.push(read());
			if (!this.sees(closer) && !this.skip(",")) throw this.unexpected(`"," or "${closer}"`);
		}
		return items;
	}
	nested(read) {
		if (++this.depth > require_start.limits.nesting) throw this.error(`nested deeper than the limit of ${require_start.limits.nesting} levels`, "split it up with {% set %}");
		const result = read();
		this.depth--;
		return result;
	}
	unexpected(wanted) {
		const { kind, text } = this.peek();
		const found = kind === "string" ? "a string" : kind === "end" ? "the end of the template" : `"${text}"`;
		return this.error(`expected ${wanted}, found ${found}`, hints$1.get(text) ?? `correct the tag; if this is not meant for Jinja, put it between {% raw %} and {% endraw %}`);
	}
	error(message, hint, at = this.peek().at) {
		return require_start.errorAt(this.source, at - this.base, message, hint);
	}
};
const hints$1 = new Map([
	["=", "compare with \"==\""],
	["|", "a filter follows one \"|\", and a choice is written with \"or\""],
	["for", "Jinja has no comprehensions: use the filters \"map\" and \"select\", or a {% for %} loop"]
]);
const ESCAPES = new Map(Object.entries({
	"\n": "",
	"\\": "\\",
	"'": "'",
	"\"": "\"",
	a: "\x07",
	b: "\b",
	f: "\f",
	n: "\n",
	r: "\r",
	t: "	",
	v: "\v"
}));
function readString(literal) {
	let broken = false;
	const text = literal.slice(1, -1).replace(/\r\n?/g, "\n").replace(/\\([0-7]{1,3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|.)/gs, (whole, escape) => {
		if (!/^[0-7xuUN]/.test(escape)) return ESCAPES.get(escape) ?? whole;
		const code = /^\d/.test(escape) ? parseInt(escape, 8) : parseInt(escape.slice(1), 16);
		if (code <= 1114111) return String.fromCodePoint(code);
		broken = true;
		return whole;
	});
	return broken ? void 0 : text;
}
const CONSTANTS = new Map(Object.entries({
	true: true,
	True: true,
	false: false,
	False: false,
	none: null,
	None: null
}));
var ExpressionParser = class {
	tokens;
	required = [];
	guarded = false;
	names = [];
	constructor(tokens) {
		this.tokens = tokens;
	}
	tuple(read = () => this.expression()) {
		const first = read();
		if (!this.tokens.sees(",")) return first;
		const items = [first];
		while (this.tokens.skip(",") && !this.tokens.sees("}}", "%}", ")")) items.push(read());
		return {
			kind: "tuple",
			items,
			at: first.at
		};
	}
	expression() {
		return this.tokens.nested(() => {
			const required = this.required.length;
			let value = this.or();
			while (this.tokens.skip("if")) {
				const condition = this.or();
				const otherwise = this.tokens.skip("else") ? this.expression() : void 0;
				value = {
					kind: "conditional",
					condition,
					value,
					otherwise,
					at: value.at
				};
				this.required.length = required;
			}
			return value;
		});
	}
	variable() {
		if (CONSTANTS.has(this.tokens.peek().text)) throw this.tokens.unexpected("a name");
		return this.tokens.name();
	}
	or() {
		return this.logic("or", () => this.logic("and", () => this.not()));
	}
	logic(kind, read) {
		let left = read();
		while (this.tokens.skip(kind)) left = {
			kind,
			left,
			right: read(),
			at: left.at
		};
		return left;
	}
	not() {
		const { at } = this.tokens.peek();
		return this.tokens.skip("not") ? {
			kind: "not",
			operand: this.tokens.nested(() => this.not()),
			at
		} : this.compare();
	}
	compare() {
		const { tokens } = this;
		const first = this.sum();
		const rest = [];
		while (tokens.sees("==", "!=", "<", "<=", ">", ">=", "in") || tokens.sees("not") && tokens.peek(1).text === "in") {
			const { text, at } = tokens.next();
			const operator = text === "not" ? `not ${tokens.next().text}` : text;
			rest.push({
				operator,
				operand: this.sum(),
				at
			});
		}
		return rest.length ? {
			kind: "compare",
			first,
			rest,
			at: first.at
		} : first;
	}
	sum() {
		return this.arithmetic(["+", "-"], () => this.concat());
	}
	concat() {
		const first = this.product();
		const items = [first];
		while (this.tokens.skip("~")) items.push(this.product());
		return items.length > 1 ? {
			kind: "concat",
			items,
			at: first.at
		} : first;
	}
	product() {
		return this.arithmetic([
			"*",
			"/",
			"//",
			"%"
		], () => this.arithmetic(["**"], () => this.filtered()));
	}
	arithmetic(operators, read) {
		let left = read();
		while (this.tokens.sees(...operators)) {
			const { text, at } = this.tokens.next();
			left = {
				kind: "arithmetic",
				operator: text,
				left,
				right: read(),
				at
			};
		}
		return left;
	}
	filtered() {
		for (let subject = this.signed();;) if (this.tokens.skip("|")) subject = {
			kind: "filter",
			subject,
			...this.filter()
		};
		else if (this.tokens.skip("is")) subject = this.test(subject);
		else if (this.tokens.sees("(")) subject = {
			kind: "call",
			callee: subject,
			args: this.args(),
			at: subject.at
		};
		else return subject;
	}
	filter() {
		const { name, at } = this.builtin("filter");
		return {
			name,
			args: this.tokens.sees("(") ? this.args() : [],
			at
		};
	}
	test(subject) {
		const { tokens } = this;
		const negated = tokens.skip("not");
		const { name, at } = this.builtin("test");
		if (tokens.sees("is")) throw tokens.error("tests cannot be chained", "join them with \"and\"");
		const hasOperand = tokens.peek().kind === "symbol" ? tokens.sees("[", "{") : !tokens.sees("else", "or", "and");
		const test = {
			kind: "test",
			subject,
			name,
			args: tokens.sees("(") ? this.args() : hasOperand ? [{ value: this.postfixed() }] : [],
			at
		};
		return negated ? {
			kind: "not",
			operand: test,
			at
		} : test;
	}
	builtin(kind) {
		const { at } = this.tokens.peek();
		let name = this.tokens.name();
		while (this.tokens.skip(".")) name += `.${this.tokens.name()}`;
		if (!this.guarded) this.required.push({
			kind,
			name,
			at
		});
		return {
			name,
			at
		};
	}
	signed() {
		if (!this.tokens.sees("-", "+")) return this.postfixed();
		const { text, at } = this.tokens.next();
		return {
			kind: text === "-" ? "negative" : "positive",
			operand: this.tokens.nested(() => this.signed()),
			at
		};
	}
	postfixed() {
		const { tokens } = this;
		for (let owner = this.primary();;) if (tokens.sees("(")) owner = {
			kind: "call",
			callee: owner,
			args: this.args(),
			at: owner.at
		};
		else if (tokens.skip("[")) owner = this.subscript(owner);
		else if (tokens.skip(".")) {
			const { kind, at } = tokens.peek();
			if (kind === "integer") owner = {
				kind: "item",
				owner,
				key: this.primary(),
				at
			};
			else owner = {
				kind: "attribute",
				owner,
				name: tokens.name(),
				at
			};
		} else return owner;
	}
	subscript(owner) {
		const { tokens } = this;
		const { at } = tokens.peek();
		const bounds = [tokens.sees(":") ? void 0 : this.tuple()];
		while (bounds.length < 3 && tokens.skip(":")) bounds.push(tokens.sees(":", "]") ? void 0 : this.expression());
		tokens.expect("]");
		const [key] = bounds;
		return key && bounds.length === 1 ? {
			kind: "item",
			owner,
			key,
			at
		} : {
			kind: "slice",
			owner,
			bounds,
			at
		};
	}
	args() {
		const { tokens } = this;
		const seen = new Set();
		tokens.expect("(");
		return tokens.listUntil(")", () => {
			const { at } = tokens.peek();
			const spread = tokens.skip("**") ? "**" : tokens.skip("*") ? "*" : void 0;
			const name = !spread && tokens.peek(1).text === "=" ? tokens.name() : void 0;
			if (name) tokens.expect("=");
			const label = spread ?? name;
			if (seen.has("**") || (label ? seen.has(label) : seen.size > 0)) throw tokens.error("this argument is repeated or out of order", "put those without a name first", at);
			if (label) seen.add(label);
			return {
				value: this.expression(),
				name,
				spread
			};
		});
	}
	primary() {
		const { tokens } = this;
		const { kind, text, at } = tokens.peek();
		if (kind === "string") return {
			kind: "constant",
			value: this.strings(),
			at
		};
		if (kind === "symbol" || kind === "end") return this.bracketed();
		tokens.next();
		if (kind === "integer") return {
			kind: "constant",
			value: BigInt(text.replaceAll("_", "")),
			at
		};
		if (kind === "float") return {
			kind: "constant",
			value: Number(text.replaceAll("_", "")),
			at
		};
		const value = CONSTANTS.get(text);
		if (value !== void 0) return {
			kind: "constant",
			value,
			at
		};
		this.names.push(text);
		return {
			kind: "name",
			name: text,
			at
		};
	}
	strings() {
		let joined = "";
		while (this.tokens.peek().kind === "string") {
			const { text, at } = this.tokens.next();
			const part = readString(text);
			if (part === void 0) throw this.tokens.error("this string has a broken escape", "write a backslash as \\\\", at);
			joined += part;
		}
		return joined;
	}
	bracketed() {
		const { tokens } = this;
		const { at } = tokens.peek();
		if (tokens.skip("[")) return {
			kind: "list",
			items: tokens.listUntil("]", () => this.expression()),
			at
		};
		if (tokens.skip("{")) return {
			kind: "dict",
			pairs: tokens.listUntil("}", () => this.pair()),
			at
		};
		if (!tokens.skip("(")) throw tokens.unexpected("an expression");
		const inner = tokens.sees(")") ? {
			kind: "tuple",
			items: [],
			at
		} : this.tuple();
		tokens.expect(")");
		return inner;
	}
	pair() {
		const key = this.expression();
		this.tokens.expect(":");
		return [key, this.expression()];
	}
};
var ImportParser = class {
	tokens;
	expressions;
	constructor(tokens, expressions) {
		this.tokens = tokens;
		this.expressions = expressions;
	}
	include(at) {
		const file = this.expressions.expression();
		const ignoreMissing = this.tokens.skip("ignore");
		if (ignoreMissing) this.tokens.expect("missing");
		return {
			kind: "include",
			file,
			ignoreMissing,
			withContext: this.context() ?? true,
			at
		};
	}
	import(at) {
		const file = this.expressions.expression();
		this.tokens.expect("as");
		return {
			kind: "import",
			file,
			imports: [{
				as: this.expressions.variable(),
				at
			}],
			withContext: this.context() ?? false,
			at
		};
	}
	from(at) {
		const file = this.expressions.expression();
		this.tokens.expect("import");
		const imports = [];
		while (!this.seesContext()) {
			imports.push(this.member());
			if (!this.tokens.skip(",")) break;
		}
		return {
			kind: "import",
			file,
			imports,
			withContext: this.context() ?? false,
			at
		};
	}
	member() {
		const { at } = this.tokens.peek();
		const member = this.expressions.variable();
		if (member.startsWith("_")) throw this.tokens.error(`"${member}" cannot be imported`, "a name that starts with \"_\" is private: rename it", at);
		return {
			member,
			as: this.tokens.skip("as") ? this.expressions.variable() : member,
			at
		};
	}
	seesContext() {
		return this.tokens.sees("with", "without") && this.tokens.peek(1).text === "context";
	}
	context() {
		if (!this.seesContext()) return void 0;
		const { text } = this.tokens.next();
		this.tokens.next();
		return text === "with";
	}
};
function parseTemplate(source, options, base) {
	return new StatementParser(new Cursor(source, new Lexer(source, options).read(), base)).template();
}
const TAGS = [
	"if",
	"for",
	"set",
	"with",
	"macro",
	"call",
	"filter",
	"block",
	"autoescape",
	"print",
	"extends"
];
const IMPORT_TAGS = [
	"include",
	"import",
	"from"
];
const hints = new Map([
	["do", "write {% set _ = ... %}"],
	["break", "filter the loop: {% for x in items if ... %}"],
	["continue", "filter the loop: {% for x in items if ... %}"],
	["elseif", "write \"elif\""]
]);
var StatementParser = class {
	tokens;
	expressions;
	blocks = new Map();
	openLoops = 0;
	topLevel = true;
	constructor(tokens) {
		this.tokens = tokens;
		this.expressions = new ExpressionParser(tokens);
	}
	template() {
		return {
			body: this.statements([]),
			blocks: this.blocks,
			required: this.expressions.required
		};
	}
	statements(closers, opener) {
		const { tokens } = this;
		const body = [];
		for (;;) {
			const { kind, text, at } = tokens.next();
			if (kind === "end") {
				if (!opener) return body;
				throw tokens.error(`this "${opener.text}" is never closed`, `end it with {% end${opener.text} %}`, opener.at);
			}
			if (kind === "text") body.push({
				kind,
				text,
				at
			});
			else if (text === "{{") {
				body.push({
					kind: "print",
					value: this.expressions.tuple(),
					at
				});
				tokens.expect("}}");
			} else if (tokens.sees(...closers)) return body;
			else {
				body.push(tokens.nested(() => this.tag(opener)));
				tokens.expect("%}");
			}
		}
	}
	tag(opener) {
		const tag = this.tokens.peek();
		const name = this.tokens.name();
		const known = TAGS.find((candidate) => candidate === name);
		if (known) return this[known](tag);
		const importing = IMPORT_TAGS.find((candidate) => candidate === name);
		if (importing) return new ImportParser(this.tokens, this.expressions)[importing](tag.at);
		if (/^(end|else$|elif$)/.test(name)) {
			const hint = opener ? `the open "${opener.text}" needs {% end${opener.text} %}` : "no block is open here";
			throw this.tokens.error(`unexpected "${name}"`, hint, tag.at);
		}
		const hint = hints.get(name) ?? require_start.didYouMean(name, [...TAGS, ...IMPORT_TAGS]) ?? "if this is not meant for Jinja, put it between {% raw %} and {% endraw %}";
		throw this.tokens.error(`unknown tag "${name}"`, hint, tag.at);
	}
	section(tag, ...others) {
		this.tokens.skip(":");
		this.tokens.expect("%}");
		const { topLevel } = this;
		this.topLevel &&= tag.text === "if";
		const body = this.guarding(tag.text === "if", () => this.statements([`end${tag.text}`, ...others], tag));
		this.topLevel = topLevel;
		return body;
	}
	body(tag) {
		const body = this.section(tag);
		this.tokens.next();
		return body;
	}
	guarding(guarded, read) {
		const before = this.expressions.guarded;
		this.expressions.guarded = guarded;
		const result = read();
		this.expressions.guarded = before;
		return result;
	}
	plainTuple() {
		return this.expressions.tuple(() => this.expressions.or());
	}
	if(tag) {
		const branches = [];
		let closer;
		do {
			const condition = this.guarding(true, () => this.plainTuple());
			branches.push({
				condition,
				body: this.section(tag, "elif", "else")
			});
		} while ((closer = this.tokens.next().text) === "elif");
		if (closer === "else") branches.push({ body: this.body(tag) });
		return {
			kind: "if",
			branches,
			at: tag.at
		};
	}
	for(tag) {
		const { tokens } = this;
		this.openLoops++;
		const target = this.targets();
		tokens.expect("in");
		const items = this.plainTuple();
		const condition = tokens.skip("if") ? this.expressions.expression() : void 0;
		const recursive = tokens.skip("recursive");
		const body = this.section(tag, "else");
		const otherwise = tokens.next().text === "else" ? this.body(tag) : [];
		this.openLoops--;
		return {
			kind: "for",
			target,
			items,
			condition,
			recursive,
			body,
			otherwise,
			at: tag.at
		};
	}
	set(tag) {
		const { tokens } = this;
		const { at } = tokens.peek();
		let target = this.targets();
		if (target.kind === "name" && tokens.skip(".")) target = {
			kind: "member",
			name: target.name,
			member: tokens.name(),
			at
		};
		if (tokens.skip("=")) return {
			kind: "set",
			target,
			value: this.expressions.tuple(),
			at
		};
		if (tokens.sees("[", ".")) throw tokens.error("\"set\" cannot change a member", "write {% set _ = map.update({key: value}) %}");
		return {
			kind: "capture",
			target,
			filters: this.filters(),
			body: this.body(tag),
			at
		};
	}
	filter(tag) {
		return {
			kind: "capture",
			filters: [this.expressions.filter(), ...this.filters()],
			body: this.body(tag),
			at: tag.at
		};
	}
	filters() {
		const filters = [];
		while (this.tokens.skip("|")) filters.push(this.expressions.filter());
		return filters;
	}
	with(tag) {
		const bindings = [];
		while (!this.tokens.sees("%}")) {
			if (bindings.length) this.tokens.expect(",");
			const target = this.targets();
			this.tokens.expect("=");
			bindings.push([target, this.expressions.expression()]);
		}
		return {
			kind: "with",
			bindings,
			body: this.body(tag),
			at: tag.at
		};
	}
	macro(tag) {
		return {
			kind: "macro",
			macro: this.definition(tag, this.expressions.variable(), this.parameters()),
			at: tag.at
		};
	}
	call(tag) {
		const parameters = this.tokens.sees("(") ? this.parameters() : [];
		const call = this.expressions.expression();
		if (call.kind !== "call") throw this.tokens.error("expected a call", "write {% call name() %}", call.at);
		return {
			kind: "call",
			call,
			caller: this.definition(tag, "caller", parameters),
			at: tag.at
		};
	}
	definition(tag, name, parameters) {
		const before = this.expressions.names.length;
		const body = this.body(tag);
		const uses = new Set(this.expressions.names.slice(before));
		for (const parameter of parameters) uses.delete(parameter.name);
		return {
			name,
			parameters,
			body,
			uses
		};
	}
	parameters() {
		const { tokens } = this;
		const names = new Set();
		let optional = false;
		tokens.expect("(");
		return tokens.listUntil(")", () => {
			const { at } = tokens.peek();
			const name = this.expressions.variable();
			if (names.has(name)) throw tokens.error(`the parameter "${name}" is repeated`, "rename one", at);
			names.add(name);
			if (optional && !tokens.sees("=")) throw tokens.error(`"${name}" needs a default`, "put those with defaults last", at);
			optional = tokens.skip("=");
			return {
				name,
				fallback: optional ? this.expressions.expression() : void 0
			};
		});
	}
	block(tag) {
		const { tokens } = this;
		const name = tokens.name();
		const scoped = tokens.skip("scoped");
		const required = tokens.skip("required");
		const body = this.body(tag);
		tokens.skip(name);
		if (required && body.some((statement) => statement.kind !== "text" || statement.text.trim())) throw tokens.error("a required block may hold only comments", "empty it, or remove \"required\"", tag.at);
		if (this.blocks.has(name)) throw tokens.error(`the block "${name}" is defined twice`, "rename one", tag.at);
		this.blocks.set(name, body);
		return {
			kind: "block",
			name,
			scoped,
			required,
			topLevel: this.topLevel,
			at: tag.at
		};
	}
	extends({ at }) {
		if (!this.topLevel) throw this.tokens.error("\"extends\" cannot be inside this tag", "move it to the top", at);
		return {
			kind: "extends",
			file: this.expressions.expression(),
			at
		};
	}
	autoescape(tag) {
		return {
			kind: "autoescape",
			enabled: this.expressions.expression(),
			body: this.body(tag),
			at: tag.at
		};
	}
	print({ at }) {
		const items = [this.expressions.expression()];
		while (this.tokens.skip(",")) items.push(this.expressions.expression());
		return {
			kind: "print",
			value: {
				kind: "concat",
				items,
				at
			},
			at
		};
	}
	targets() {
		const first = this.target();
		if (!this.tokens.sees(",")) return first;
		const items = [first];
		while (this.tokens.skip(",") && !this.tokens.sees(")")) items.push(this.target());
		return {
			kind: "tuple",
			items,
			at: first.at
		};
	}
	target() {
		const { tokens } = this;
		const { at } = tokens.peek();
		if (this.openLoops && tokens.sees("loop")) throw tokens.error("\"loop\" cannot be set in a loop", "use another name");
		if (!tokens.skip("(")) return {
			kind: "name",
			name: this.expressions.variable(),
			at
		};
		const inner = tokens.nested(() => this.targets());
		tokens.expect(")");
		return inner;
	}
};
const trees = new Map();
let cachedLength = 0;
function parsed(source, options, base = 0) {
	const { keepFinalNewline, swarmPlaceholders, trimBlocks, lstripBlocks } = options;
	const variant = [
		base,
		keepFinalNewline,
		swarmPlaceholders,
		trimBlocks,
		lstripBlocks
	].join();
	let tree = trees.get(source.text)?.get(variant);
	if (tree) return tree;
	tree = checked(parseTemplate(source, options, base));
	if ((cachedLength += source.text.length) > require_start.limits.sourceBytes) {
		trees.clear();
		cachedLength = source.text.length;
	}
	trees.set(source.text, (trees.get(source.text) ?? new Map()).set(variant, tree));
	return tree;
}
function checked(template) {
	const render = current();
	const before = render.at;
	for (const { kind, name, at } of template.required) {
		render.at = at;
		findBuiltin(kind, name);
	}
	render.at = before;
	return template;
}
const LOOKUP_STEPS = 200;
var Loader = class {
	found = new Map();
	opened = new Map();
	load(name, keepFinalNewline = false) {
		const path = pathOf(name);
		return this.find(path, keepFinalNewline) ?? refuse([path]);
	}
	select(names, optional) {
		const paths = (isText(defined(names)) ? [names] : isTrue(names) ? listOf(names) : []).filter((name) => !(name instanceof Undefined)).map(pathOf);
		for (const path of paths) {
			const template = this.find(path, false);
			if (template) return template;
		}
		return optional ? void 0 : refuse(paths);
	}
	find(path, keepFinalNewline) {
		const { options, template: files, at } = current();
		if (!this.found.has(path)) {
			spend(LOOKUP_STEPS);
			this.found.set(path, options.files?.text(path, files.placeOf(at)));
		}
		const source = this.found.get(path);
		if (!source) return void 0;
		let file = this.opened.get(source);
		if (!file) {
			spend(source.text.length / 4);
			this.opened.set(source, file = { base: files.add(source) });
		}
		const variant = keepFinalNewline ? "whole" : "trimmed";
		return file[variant] ??= parsed(source, {
			...options,
			...readHeader(files.main).whitespace,
			keepFinalNewline
		}, file.base);
	}
};
function pathOf(name) {
	return isText(name) ? name.toString() : wrongType("the name of a file", name, "write it in quotes");
}
function refuse([path, ...others]) {
	if (path === void 0) fail("no file is named", "name one, or add \"ignore missing\"");
	return fail(others.length ? `none of "${[path, ...others].join("\", \"")}" is a file of the frame` : `"${path}" is not a file of the frame`, current().options.files?.hintFor(path) ?? "check the path");
}
var Module = class extends Instance {
	scope;
	exported;
	body;
	type = "module";
	constructor(scope, exported, body) {
		super();
		this.scope = scope;
		this.exported = exported;
		this.body = body;
	}
	attribute(name) {
		return this.exported.has(name) ? this.scope.get(name) : void 0;
	}
	member(name) {
		if (this.exported.has(name)) return this.scope.get(name);
		return new Undefined(`the imported file does not define "${name}"`, {
			name,
			known: () => this.exported
		});
	}
	text() {
		return this.body;
	}
};
function attempt(work, fallback) {
	const { standIn } = current().options;
	if (standIn === void 0) return work();
	try {
		return work();
	} catch (error) {
		if (!(error instanceof require_start.ImkaError) || error instanceof LimitError) throw error;
		spend(50);
		return fallback(standIn);
	}
}
function orStandIn(work) {
	return attempt(work, (standIn) => standIn);
}
var Page = class Page {
	shared;
	seesValues;
	keepFinalNewline;
	values;
	context = new Scope(this);
	blocks;
	exported = new Set();
	parent;
	extendedAt = 0;
	constructor(shared, seesValues, keepFinalNewline = false) {
		this.shared = shared;
		this.seesValues = seesValues;
		this.keepFinalNewline = keepFinalNewline;
		this.values = shared.values;
		this.blocks = new Blocks(shared.run);
	}
	static main(run, values) {
		const shared = {
			run,
			values,
			loader: new Loader(),
			modules: new Map()
		};
		return new Page(shared, true, current().options.keepFinalNewline);
	}
	render(template, output = new Output()) {
		this.blocks.add(template);
		escaping(false, () => this.runFile(template, output));
		return output;
	}
	execute(node, scope, output) {
		if (node.kind === "extends") this.extend(node, scope, output);
		else if (node.kind === "include") this.include(node, scope, output);
		else if (node.kind === "import") this.import(node, scope);
		else if (!node.topLevel || !this.parent) this.blocks.print(node, scope, output);
	}
	runFile(template, output) {
		this.blocks.bindSelf(this.context);
		output.unmuted(() => this.shared.run(template.body, new TopScope(this.context, this.exported), output));
		const { parent } = this;
		this.parent = void 0;
		if (!parent) return;
		current().at = this.extendedAt;
		recurse(() => this.runFile(parent, output));
	}
	extend({ file, at }, scope, output) {
		if (this.parent) fail("the template extends a second one", "keep one \"extends\"");
		this.parent = open(file, scope, (name) => this.shared.loader.load(name, this.keepFinalNewline));
		if (this.parent) this.blocks.add(this.parent);
		this.blocks.bindSelf(this.context);
		this.extendedAt = at;
		output.muted = true;
	}
	include(node, scope, output) {
		const template = open(node.file, scope, (names) => this.shared.loader.select(names, node.ignoreMissing));
		if (!template) return;
		if (node.withContext) recurse(() => this.pageFor(scope).render(template, output));
		else output.print(this.moduleOf(template).text(), node.at);
	}
	import({ file, imports, withContext }, scope) {
		const template = open(file, scope, (name) => this.shared.loader.load(name));
		if (!template) return;
		const module = this.moduleOf(template, withContext ? scope : void 0);
		for (const { member, as, at } of imports) {
			current().at = at;
			scope.set(as, member === void 0 ? module : module.member(member));
			if (scope instanceof TopScope) this.exported.delete(as);
		}
	}
	moduleOf(template, context) {
		const { modules } = this.shared;
		let module = context ? void 0 : modules.get(template);
		if (module) return module;
		const page = this.pageFor(context);
		const body = recurse(() => page.render(template)).captured();
		module = new Module(page.context, page.exported, body);
		if (!context) modules.set(template, module);
		return module;
	}
	pageFor(context) {
		const page = new Page(this.shared, context !== void 0 && this.seesValues);
		context?.copyTo(page.context);
		return page;
	}
};
function open(file, scope, load) {
	const work = () => {
		const name = evaluate(file, scope);
		current().at = file.at;
		return load(name);
	};
	return file.kind === "constant" ? work() : attempt(work, () => void 0);
}
var Loop = class extends Instance {
	items;
	count;
	depth;
	recurse;
	type = "loop";
	seen = [];
	traps = new Map();
	index = -1;
	length;
	lastChanged;
	reading = false;
	constructor(items, count, depth, recurse) {
		super();
		this.items = items;
		this.count = count;
		this.depth = depth;
		this.recurse = recurse;
	}
	advance() {
		spend(2);
		const item = this.itemAt(++this.index);
		current().traps = this.traps.get(this.index) ?? NO_TRAPS;
		return item;
	}
	itemAt(index) {
		while (this.seen.length <= index) {
			if (this.reading) fail("a loop's filter cannot read ahead in that loop", "test it in the body");
			this.reading = true;
			const next = this.items.next();
			this.reading = false;
			if (next.done) break;
			if (current().traps.length) this.traps.set(this.seen.length, current().traps);
			this.seen.push(next.value);
		}
		return this.seen[index];
	}
	size() {
		if (!this.count) this.itemAt(1e400);
		return this.length ??= this.count?.() ?? this.seen.length;
	}
	attribute(name) {
		switch (name) {
			case "index": return BigInt(this.index + 1);
			case "index0": return BigInt(this.index);
			case "revindex": return BigInt(this.size() - this.index);
			case "revindex0": return BigInt(this.size() - this.index - 1);
			case "length": return BigInt(this.size());
			case "depth": return BigInt(this.depth + 1);
			case "depth0": return BigInt(this.depth);
			case "first": return this.index === 0;
			case "last": return this.itemAt(this.index + 1) === void 0;
			case "previtem":
			case "nextitem": {
				const item = this.itemAt(this.index + (name === "nextitem" ? 1 : -1));
				return item === void 0 ? new Undefined(`"loop.${name}" is undefined at this end of the loop`) : item;
			}
			case "cycle": return new Callable("method", ({ positional }) => this.cycle(positional));
			case "changed": return new Callable("method", ({ positional }) => this.changed(positional));
			default: return;
		}
	}
	cycle(choices) {
		if (choices.length === 0) fail("\"loop.cycle\" needs items", "write loop.cycle(\"a\", \"b\")");
		return choices[this.index % choices.length] ?? null;
	}
	changed(values) {
		const same = this.lastChanged !== void 0 && equal(this.lastChanged, values);
		this.lastChanged = values;
		return !same;
	}
	call(args) {
		const recurse = this.recurse ?? fail("this loop cannot be called", "add \"recursive\" to its \"for\" tag");
		return takes("iterable", (_, items) => recurse(items))(null, args);
	}
	repr() {
		return `<LoopContext ${this.index + 1}/${this.size()}>`;
	}
};
var Macro = class extends Instance {
	definition;
	closure;
	renderBody;
	type = "macro";
	constructor(definition, closure, renderBody) {
		super();
		this.definition = definition;
		this.closure = closure;
		this.renderBody = renderBody;
	}
	call(args) {
		return recurse(() => this.renderBody(this.bind(args)));
	}
	bind({ positional, named }) {
		const { name: macro, parameters, uses } = this.definition;
		const scope = this.closure.inner();
		const rest = new Map(named);
		const take = (name) => {
			const value = rest.get(name);
			rest.delete(name);
			return value;
		};
		const absent = parameters.filter(({ name }, index) => {
			const value = index < positional.length ? positional[index] : take(name);
			scope.set(name, value === void 0 ? new Undefined(`the argument "${name}" of "${macro}" is undefined`) : value);
			return value === void 0;
		});
		if (uses.has("caller")) scope.set("caller", take("caller") ?? new Undefined(`"${macro}" is used without {% call %}, so "caller" is undefined`));
		const [stray] = rest.keys();
		const names = () => parameters.map(({ name }) => name);
		const usage = () => `it is defined as ${macro}(${names().join(", ")})`;
		if (uses.has("kwargs")) scope.set("kwargs", rest);
		else if (stray === "caller") fail(`"${macro}" does not take a {% call %} block`, "print {{ caller() }} in it");
		else if (stray !== void 0) fail(`"${macro}" takes no further argument "${stray}"`, require_start.didYouMean(stray, names()) ?? usage());
		if (uses.has("varargs")) scope.set("varargs", new Tuple(positional.slice(parameters.length)));
		else if (positional.length > parameters.length) fail(`too many arguments for "${macro}"`, usage());
		for (const { name, fallback } of absent) if (fallback) scope.set(name, evaluate(fallback, scope));
		return scope;
	}
	attribute(name) {
		const { parameters, uses } = this.definition;
		if (name === "name") return this.definition.name;
		if (name === "arguments") return new Tuple(parameters.map((parameter) => parameter.name));
		return /^(caller|catch_kwargs|catch_varargs)$/.test(name) ? uses.has(name.replace("catch_", "")) : void 0;
	}
	repr() {
		return `<Macro '${this.definition.name}'>`;
	}
};
function run(body, scope, output) {
	const render = current();
	const { traps, at } = render;
	for (const statement of body) {
		render.traps = NO_TRAPS;
		render.at = statement.at;
		execute(statement, scope, output);
	}
	render.traps = traps;
	render.at = at;
}
function capture(body, scope, output = new Output()) {
	run(body, scope, output);
	return output.captured();
}
function execute(node, scope, output) {
	switch (node.kind) {
		case "text": return output.muted ? void 0 : output.print(node.text, node.at, "text");
		case "print": {
			if (output.muted) return;
			const text = orStandIn(() => (current().autoescape ? escapeHtml : textOf$1)(evaluate(node.value, scope)));
			const literal = node.value.kind === "constant" && typeof node.value.value === "string";
			return output.print(text, node.at, literal ? "literal" : "printed");
		}
		case "if": return run(node.branches.find(({ condition }) => !condition || passes(condition, scope))?.body ?? [], scope, output);
		case "for": return runLoop(node, attempt(() => evaluate(node.items, scope), () => []), scope, output, 0);
		case "set": return assign(node.target, orStandIn(() => evaluate(node.value, scope)), scope);
		case "capture": {
			const inner = scope.inner();
			const text = capture(node.body, inner, new Output(output.muted && !node.target));
			const value = orStandIn(() => node.filters.reduce((subject, step) => filter(subject, step, inner), text));
			if (node.target) return assign(node.target, value, scope);
			return output.print(isText(value) ? value : wrongType("a string from the filter", value), node.at);
		}
		case "with": {
			const inner = scope.inner();
			for (const [target, value] of node.bindings) assign(target, orStandIn(() => evaluate(value, scope)), inner);
			return run(node.body, inner, output);
		}
		case "macro": return scope.set(node.macro.name, macroOf(node.macro, scope));
		case "call": return output.print(orStandIn(() => textOf$1(callWithBlock(node, scope))), node.at);
		case "autoescape": return escaping(holds(node.enabled, scope), () => run(node.body, scope.inner(), output));
		default: return scope.page.execute(node, scope, output);
	}
}
function passes(condition, scope) {
	return attempt(() => holds(condition, scope), () => false);
}
function macroOf(definition, scope) {
	const { autoescape } = current();
	return new Macro(definition, scope, (inner) => withHtml(escaping(autoescape, () => capture(definition.body, inner)), current().autoescape));
}
function callWithBlock({ call: node, caller }, scope) {
	const callee = evaluate(node.callee, scope);
	const { positional, named } = argumentsOf(node, scope);
	return call(callee, {
		positional,
		named: new Map(named).set("caller", macroOf(caller, scope))
	});
}
function assign(target, value, scope) {
	if (target.kind === "name") return scope.set(target.name, value);
	current().at = target.at;
	if (target.kind === "tuple") {
		const items = attempt(() => unpack(value, target.items.length), (standIn) => target.items.map(() => standIn));
		return target.items.forEach((inner, index) => assign(inner, items[index] ?? null, scope));
	}
	const owner = scope.get(target.name);
	if (!(owner instanceof Namespace)) fail(`"${target.name}" is ${describe(owner)}, and "set" changes only the members of a namespace`, "make it with namespace(), or call update() on a map");
	owner.members.set(target.member, value);
}
function runLoop(node, items, scope, output, depth) {
	const again = (inner) => recurse(() => {
		const nested = new Output(output.muted);
		runLoop(node, inner, scope, nested, depth + 1);
		return nested.captured();
	});
	const count = node.condition || items instanceof Stream ? void 0 : () => sizeOf(items);
	const loop = new Loop(chosen(node, items, scope), count, depth, node.recursive ? again : void 0);
	const advance = () => attempt(() => loop.advance(), () => void 0);
	let item = advance();
	if (item === void 0) run(node.otherwise, scope.inner(), output);
	for (; item !== void 0; item = advance()) {
		const inner = scope.inner();
		assign(node.target, item, inner);
		current().traps = NO_TRAPS;
		inner.set("loop", loop);
		run(node.body, inner, output);
	}
}
function* chosen({ target, condition, items: { at } }, items, scope) {
	const render = current();
	if (items === render.options.standIn) return;
	render.at = at;
	if (items instanceof Range) foresee(items.size() * (condition ? 1 : 3));
	for (const item of iterate(items)) {
		const { traps } = render;
		if (!condition) yield item;
		else {
			const inner = scope.inner();
			assign(target, item, inner);
			if (passes(condition, inner)) yield item;
		}
		render.traps = traps;
		render.at = at;
	}
}
function evaluateWhole({ body }, scope, keepType) {
	const [print, other] = body.filter((statement) => statement.kind !== "text" || statement.text.trim());
	if (print?.kind !== "print" || other) return void 0;
	const datum = orStandIn(() => evaluate(print.value, scope));
	const padded = body.length > 1;
	if (keepType && !padded) {
		if (datum !== null && !isText(datum)) current().notePrinted(datum);
		return {
			value: orStandIn(() => toValue(datum, 0)),
			untyped: current().originOf(datum)?.untyped
		};
	}
	const printed = orStandIn(() => str(datum));
	const value = body.map((statement) => statement.kind === "text" ? statement.text : printed).join("");
	if (isText(datum) || datum instanceof Undefined) return {
		value,
		untyped: current().originOf(datum)?.untyped
	};
	return {
		value,
		untyped: {
			type: describe(datum),
			padded
		}
	};
}
function toValue(datum, depth) {
	if (depth > require_start.limits.nesting) throw overLimit(`the value is nested deeper than the limit of ${require_start.limits.nesting} levels`);
	const content = plain(datum);
	if (typeof content === "string") spendOnText(content.length);
	if (content === null || typeof content !== "object" || content instanceof require_model.Timestamp) return content;
	if (content instanceof Instance && (content instanceof Undefined || !isIterable(content))) return str(content);
	spend(24);
	const copy = isDict(content) ? new Map() : [];
	const members = isDict(content) ? content : listOf(content).entries();
	for (const [key, member] of members) {
		spend(2);
		require_secret.setMember(copy, toKey(key), toValue(member, depth + 1), require_model.originOf(itemsOf(content) ?? content, key));
	}
	return copy;
}
function toKey(key) {
	const value = toValue(key, 0);
	return require_secret.isContainer(value) ? wrongType("a string or a number as a key", key) : value;
}
const renderJinja = (template, values, options) => during(new Render(template, options), () => Page.main(run, values).render(parsed(template, options)).finish());
function renderValue(template, values, options) {
	return during(new Render(template, options), () => {
		const tree = parsed(template, options);
		const page = Page.main(run, values);
		return evaluateWhole(tree, page.context, options.typed ?? false) ?? { value: page.render(tree).finish().text };
	});
}
function override(original, members) {
	return Object.assign(Object.create(original), members);
}
function publicFiles(files, inputs) {
	const privately = (path, from) => {
		const bytes = files.readAsStored(path, from);
		const committed = inputs.versionOf(files.locationOf(path), bytes);
		if (committed !== bytes) return {
			bytes,
			committed
		};
		inputs.publicNames.add(files.nameOf(path));
	};
	const hiddenBytes = (path, from) => {
		const file = privately(path, from);
		return file && Buffer.from(linesInCommon(textOf(file.committed), textOf(file.bytes)));
	};
	return override(files, {
		readAsStored: (path, from) => hiddenBytes(path, from) ?? files.readAsStored(path, from),
		readBytes: (path, from) => hiddenBytes(path, from) ?? files.readBytes(path, from),
		readSource(path, from) {
			const hidden = hiddenBytes(path, from);
			return hidden ? require_start.decodeSource(hidden, files.nameOf(path)) : files.readSource(path, from);
		},
		readEnvFile(path, from, raw) {
			const [file, source] = [privately(path, from), files.readEnvFile(path, from, raw)];
			return file ? new require_start.Source(source.name, publicVariables(source.text, file.committed, inputs)) : source;
		},
		list: (folder, from, enough) => files.list(folder, from).filter((name) => inputs.lists(files.locationOf((0, node_path.join)(folder, name)))).slice(0, enough)
	});
}
function publicComposeFiles(files, stored, inputs) {
	return override(files, { readSource(path, from) {
		const bytes = stored.readAsStored(path, from);
		const version = inputs.versionOf(stored.locationOf(path), bytes);
		if (version === bytes) return files.readSource(path, from);
		inputs.isComposePrivate = true;
		return require_start.decodeSource(version ?? Buffer.alloc(0), version ? files.nameOf(path) : require_derived.HIDDEN);
	} });
}
function linesInCommon(known, text) {
	const linesOf = (whole) => whole ? whole.replace(/\r?\n$/, "").split(/\r?\n/) : [];
	const present = new Set(linesOf(text));
	const lines = linesOf(known).map((line) => present.has(line) ? line : require_derived.HIDDEN);
	const marked = lines.includes("<hidden>") ? lines : [...lines, require_derived.HIDDEN];
	return `${marked.filter((line, index) => line !== "<hidden>" || marked[index - 1] !== "<hidden>").join("\n")}\n`;
}
const ENTRY = /^[^=\n]*=[ \t]*(?:"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*').*|^.+/gm;
const VARIABLE = /^(?:export )?([A-Z_][A-Z\d_]*|[a-z_][a-z\d_.]*)=[^=]/;
function publicVariables(text, committed, inputs) {
	const known = new Set(textOf(committed).replaceAll("\r", "").match(ENTRY));
	return (text.match(ENTRY) ?? []).flatMap((entry) => {
		const name = VARIABLE.exec(entry)?.[1];
		if (known.has(entry) || name && inputs.namesVariable(name)) return entry;
		return name ? `${name}=${require_derived.variablePlaceholder(name)}` : [];
	}).join("\n");
}
function textOf(bytes) {
	return bytes && (0, node_buffer.isUtf8)(bytes) ? bytes.toString() : "";
}
var DecryptedEnv = class extends require_start.Source {
	holdsPasswords = true;
};
var LockedEnv = class extends DecryptedEnv {
	placeholder;
	constructor(name, placeholder) {
		super(name, `ENCRYPTED=${placeholder}\n`);
		this.placeholder = placeholder;
	}
};
function envSourceOf(file, isReal, raw, secrets) {
	const lines = (variables) => new DecryptedEnv(file.name, variables.map(([name, text]) => `${name}=${text}\n`).join(""));
	const decoded = (bytes) => new DecryptedEnv(file.name, require_start.decodeSource(bytes, file.name).text);
	if (file.isWhole && file.locked) return new LockedEnv(file.name, file.bytes(isReal).toString());
	if (file.isWhole) {
		const source = decoded(file.bytes(true));
		const variables = variablesIn(source);
		secrets.addDerived(source.text);
		for (const [, text] of variables) secrets.addDecrypted(text);
		return isReal ? source : lines(variables.map(([name, text]) => [name, text && require_secret.placeholderFor([name])]));
	}
	for (const text of file.secretTexts()) {
		secrets.addDecrypted(text);
		if (file.isDotenv) for (const [, value] of variablesIn(lines([["A", text]]))) secrets.addDecrypted(value);
	}
	if (file.isDotenv) return decoded(file.bytes(isReal));
	return lines(file.variables(isReal).map(([name, text]) => [name, spell(name, text, raw, file.name)]));
}
function variablesIn(source) {
	try {
		return Object.entries(require_compose.parseEnvFile(source, {}));
	} catch (error) {
		if (error instanceof require_start.ImkaError) return [];
		throw error;
	}
}
function spell(name, text, raw, file) {
	if (raw && /[\r\n]/.test(text)) throw new require_start.ImkaError(`${name}: a raw env file cannot hold a line break`, {
		place: { file },
		hint: "remove \"format: raw\""
	});
	if (raw || !/[\s"'$#\\]/.test(text)) return text;
	return `"${text.replace(/["$\\]/g, "\\$&").replaceAll("\n", "\\n").replaceAll("\r", "\\r")}"`;
}
var SecretSource = class extends require_start.Source {
	excerptAt() {}
};
function decryptingFiles({ files, trusted }, encrypted, view) {
	const read = (path, from) => {
		const [name, bytes] = [files.nameOf(path), files.readBytes(path, from)];
		if (trusted || !encrypted.ownKeys.some((key) => bytes.includes(key))) return {
			name,
			bytes,
			byFrame: true
		};
		throw new require_start.ImkaError(`an untrusted frame may not use "${name}", which holds your age key`, {
			place: from,
			hint: "keep the key outside the checkout"
		});
	};
	const plainBytesOf = (given) => {
		const file = encrypted.keepsCiphertext ? void 0 : opened(given, encrypted, view);
		for (const text of file?.secretTexts() ?? []) encrypted.secrets.addDerived(text);
		return file?.bytes(view === "real");
	};
	return override(files, {
		readBytes(path, from) {
			const given = read(path, from);
			return plainBytesOf(given) ?? given.bytes;
		},
		readSource(path, from) {
			const given = read(path, from);
			const plain = plainBytesOf(given);
			const source = require_start.decodeSource(plain ?? given.bytes, given.name);
			return plain ? new SecretSource(source.name, source.text) : source;
		},
		readEnvFile: (path, from, raw) => readEnvFile(read(path, from), encrypted, view, raw)
	});
}
function readEnvFile(given, encrypted, view, raw = false) {
	const file = opened(given, encrypted, view);
	return file ? envSourceOf(file, view === "real", raw, encrypted.secrets) : require_start.decodeSource(given.bytes, given.name);
}
function opened(given, encrypted, view) {
	return view === "public" ? encrypted.alreadyOpen(given) : encrypted.find(given);
}
Object.defineProperty(exports, "FrameTemplates", {
	enumerable: true,
	get: function() {
		return FrameTemplates;
	}
});
Object.defineProperty(exports, "LockedEnv", {
	enumerable: true,
	get: function() {
		return LockedEnv;
	}
});
Object.defineProperty(exports, "decryptingFiles", {
	enumerable: true,
	get: function() {
		return decryptingFiles;
	}
});
Object.defineProperty(exports, "findYaml", {
	enumerable: true,
	get: function() {
		return findYaml;
	}
});
Object.defineProperty(exports, "holdsCiphertext", {
	enumerable: true,
	get: function() {
		return holdsCiphertext;
	}
});
Object.defineProperty(exports, "holdsCredential", {
	enumerable: true,
	get: function() {
		return holdsCredential;
	}
});
Object.defineProperty(exports, "holdsMissingValue", {
	enumerable: true,
	get: function() {
		return holdsMissingValue;
	}
});
Object.defineProperty(exports, "inView", {
	enumerable: true,
	get: function() {
		return inView;
	}
});
Object.defineProperty(exports, "isDotenv", {
	enumerable: true,
	get: function() {
		return isDotenv;
	}
});
Object.defineProperty(exports, "isEncrypted", {
	enumerable: true,
	get: function() {
		return isEncrypted;
	}
});
Object.defineProperty(exports, "isJsonWithMetadata", {
	enumerable: true,
	get: function() {
		return isJsonWithMetadata;
	}
});
Object.defineProperty(exports, "linesInCommon", {
	enumerable: true,
	get: function() {
		return linesInCommon;
	}
});
Object.defineProperty(exports, "looksLikeCredential", {
	enumerable: true,
	get: function() {
		return looksLikeCredential;
	}
});
Object.defineProperty(exports, "noPublicView", {
	enumerable: true,
	get: function() {
		return noPublicView;
	}
});
Object.defineProperty(exports, "openFrame", {
	enumerable: true,
	get: function() {
		return openFrame;
	}
});
Object.defineProperty(exports, "override", {
	enumerable: true,
	get: function() {
		return override;
	}
});
Object.defineProperty(exports, "publicComposeFiles", {
	enumerable: true,
	get: function() {
		return publicComposeFiles;
	}
});
Object.defineProperty(exports, "publicFiles", {
	enumerable: true,
	get: function() {
		return publicFiles;
	}
});
Object.defineProperty(exports, "publicVariables", {
	enumerable: true,
	get: function() {
		return publicVariables;
	}
});
Object.defineProperty(exports, "readEnvFile", {
	enumerable: true,
	get: function() {
		return readEnvFile;
	}
});
Object.defineProperty(exports, "readScalar", {
	enumerable: true,
	get: function() {
		return readScalar;
	}
});
Object.defineProperty(exports, "renderJinja", {
	enumerable: true,
	get: function() {
		return renderJinja;
	}
});
Object.defineProperty(exports, "renderValue", {
	enumerable: true,
	get: function() {
		return renderValue;
	}
});
Object.defineProperty(exports, "renderViews", {
	enumerable: true,
	get: function() {
		return renderViews;
	}
});
Object.defineProperty(exports, "sameInAllViews", {
	enumerable: true,
	get: function() {
		return sameInAllViews;
	}
});
Object.defineProperty(exports, "toValue", {
	enumerable: true,
	get: function() {
		return toValue$1;
	}
});
Object.defineProperty(exports, "usualStackName", {
	enumerable: true,
	get: function() {
		return usualStackName;
	}
});
