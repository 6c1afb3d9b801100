"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.part.js");
const require_findings = require("./findings.part.js");
const require_decrypting_files = require("./decrypting-files.part.js");
const require_compose = require("./compose.part.js");
const require_start = require("./start.part.js");
const require_check = require("./check.part.js");
const require_model = require("./model.part.js");
const require_environment = require("./environment.part.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_program = require("./program.part.js");
const require_json = require("./json2.part.js");
const require_files = require("./files.part.js");
const require_committed = require("./committed.part.js");
const require_json$1 = require("./json.part.js");
const require_secret = require("./secret.part.js");
const require_derived = require("./derived.part.js");
let node_util = require("node:util");
const require_own_keys = require("./own-keys.part.js");
let node_os = require("node:os");
const require_yaml = require("./yaml.part.js");
function gitAccessOf({ git, environment }) {
	return {
		...git,
		environment
	};
}
const events = [
	"pre-values",
	"post-values",
	"pre-apply",
	"post-apply",
	"pre-down",
	"post-down"
];
function findHooks(folder, files, report) {
	const root = (0, node_path.join)(folder, "hooks");
	if (files.kindOf(root) !== "folder") return [];
	return files.list(root).flatMap((file) => {
		const event = events.find((prefix) => (0, node_path.basename)(file).startsWith(prefix));
		const path = (0, node_path.join)(root, file);
		const hint = event ? void 0 : require_start.didYouMean(/^[^.]*/.exec((0, node_path.basename)(file))?.[0] ?? "", events);
		if (hint) report({
			rule: "misnamed-hook",
			message: "this is no hook, so it never runs",
			place: { file: files.nameOf(path) },
			hint
		});
		return event ? [{
			event,
			path,
			name: files.nameOf(path),
			folder
		}] : [];
	});
}
function checkHook({ path, name }, files) {
	try {
		(0, node_fs.accessSync)(path, node_fs.constants.X_OK);
	} catch {
		throw new require_start.ImkaError("this hook is not executable", {
			place: { file: name },
			hint: "give it its run bit with \"chmod +x\" (on Windows, \"git update-index --chmod=+x\") and commit that"
		});
	}
	const start = files.readBytes(path).toString("latin1", 0, 512);
	const place = {
		file: name,
		line: 1
	};
	if (/^#![^\n]*\r/.test(start)) throw new require_start.ImkaError("this hook's first line ends in CRLF", {
		place,
		hint: "save it with LF line ends"
	});
	if (/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)/.test(start)) throw new require_start.ImkaError("this hook starts with a byte-order mark", {
		place,
		hint: "save it as UTF-8 without one"
	});
}
const LONGEST_ARGUMENT = 1e5;
async function runHook(hook, run) {
	const { progress, shownValues } = run;
	const place = { file: hook.name };
	const deadline = AbortSignal.timeout(run.timeout);
	const log = (line) => progress.output(line);
	progress.info(`Running ${hook.name}`);
	const exit = await require_program.runProgram(hook.path, [Buffer.byteLength(shownValues) > LONGEST_ARGUMENT ? "-" : shownValues], {
		environment: run.environment,
		folder: hook.folder,
		input: run.values,
		signal: AbortSignal.any([run.signal, deadline]),
		lines: {
			stderr: log,
			stdout: hook.event.endsWith("-values") ? void 0 : log
		}
	}).catch((cause) => {
		run.signal.throwIfAborted();
		const why = require_start.codeOf(cause) === "ENOENT" ? "the program in its first line does not exist" : require_start.messageOf(cause);
		throw new require_start.ImkaError(`this hook cannot start: ${why}`, {
			place,
			cause,
			hint: "check its \"#!\" line"
		});
	});
	run.signal.throwIfAborted();
	if (exit.code === null && deadline.aborted) {
		const message = `this hook was stopped after ${require_start.formatDuration(run.timeout)}`;
		throw new require_start.ImkaError(message, {
			place,
			hint: "give it longer with --hook-timeout"
		});
	}
	if (exit.stdout.length > require_start.limits.sourceBytes) throw new require_start.ImkaError(`this hook printed more than the limit of ${require_start.formatBytes(require_start.limits.sourceBytes)}`, { place });
	if (exit.code !== 0) {
		const how = exit.code === null ? "was killed" : `failed with exit code ${exit.code}`;
		throw new require_start.ImkaError(`this hook ${how}`, {
			place,
			hint: "see its output above; --no-hooks skips all hooks"
		});
	}
	return exit.stdout;
}
var Hooks = class {
	options;
	environment;
	context;
	hooks;
	constructor(frame, options, environment, context, report) {
		this.options = options;
		this.environment = environment;
		this.context = context;
		this.hooks = frame.kind === "frame" && options.hooks !== false ? findHooks(frame.folder, frame.files, report) : [];
		const [first] = this.hooks;
		if (first && !frame.trusted && !options.allow?.includes("hooks")) throw new require_start.ImkaError("an untrusted frame wants to run programs on this machine [hooks]", {
			place: { file: first.name },
			hint: "read its hooks and pass --allow hooks, or skip them with --no-hooks"
		});
		for (const hook of this.hooks) checkHook(hook, frame.files);
	}
	of(event) {
		return this.hooks.filter((hook) => hook.event === event);
	}
	run(hook, values, signal = this.context.signal, environment = this.environment) {
		return runHook(hook, {
			values: require_json.formatValuesAsJson(values.real),
			shownValues: require_json.formatValuesAsJson(values.shown),
			environment,
			timeout: this.options.hookTimeout ?? require_start.defaults.hookTimeout,
			signal,
			progress: this.context.reporter
		});
	}
	async runAgainst(swarm, event, values, signal) {
		const kept = Object.entries(this.environment).filter(([name]) => !/^DOCKER_(CONTEXT|TLS|TLS_VERIFY|CERT_PATH)$/.test(name));
		for (const hook of this.of(event)) {
			const DOCKER_HOST = await swarm.host(this.environment);
			await this.run(hook, values, signal, {
				...Object.fromEntries(kept),
				DOCKER_HOST
			});
		}
	}
};
const origin = {
	place: () => ({ file: require_derived.HIDDEN }),
	verbatim: true
};
function hideValues(values, committed, words) {
	const hideMap = (map, known, path) => {
		const hidden = new Map();
		for (const [key, value] of map) {
			const knownValue = known instanceof Map ? known.get(key) : void 0;
			if (known instanceof Map && (0, node_util.isDeepStrictEqual)(value, knownValue)) require_secret.setMember(hidden, key, knownValue ?? null, require_model.originOf(known, key));
			else if (knownValue !== void 0 || words.has(String(key))) {
				const member = hide(value, knownValue, [...path, String(key)]);
				if (!(member instanceof Map && member.size === 0 && value instanceof Map && value.size > 0)) require_secret.setMember(hidden, key, member, origin);
			}
		}
		return hidden;
	};
	const hide = (value, known, path) => {
		if (value instanceof Map) return hideMap(value, known, path);
		if (Array.isArray(value)) {
			const list = [];
			if (value[0] !== void 0) require_secret.setMember(list, 0, hide(value[0], void 0, [...path, 0]), origin);
			return list;
		}
		if (value === null || value === "" || typeof value === "boolean") return value;
		return require_secret.holdsPlaceholder(value) ? require_secret.placeholderFor(path) : require_derived.HIDDEN;
	};
	return hideMap(values, committed, []);
}
function keysOf(values) {
	const steps = Array.from(require_secret.walk(values), ({ path }) => path.at(-1));
	return [...new Set(steps.filter((step) => typeof step === "string"))];
}
function changesTo(given, output) {
	const changes = new Map();
	for (const [key, value] of output) {
		const before = given.get(key);
		if ((0, node_util.isDeepStrictEqual)(before, value)) continue;
		changes.set(key, before instanceof Map && value instanceof Map ? changesTo(before, value) : value);
	}
	return changes;
}
const FOLDERS = ["HOME", "PWD"];
var PublicInputs = class {
	options;
	mayMislead = false;
	isComposePrivate = false;
	frameFolder;
	publicNames = new Set();
	committed;
	constructor(options, environment) {
		this.options = options;
		this.committed = new require_committed.Committed(environment);
	}
	namesVariable(name) {
		return this.options.publicEnvs?.includes(name) ?? false;
	}
	namesFile(path) {
		return (this.options.publicFiles ?? []).some((name) => {
			if (name.includes("://") || path.includes("://")) return name === path;
			const [named, file] = [require_compose.realPathOf(name), require_files.destinationOf(path)];
			return require_compose.isWithin(named, file) || (0, node_path.matchesGlob)(file, named);
		});
	}
	lists(path) {
		return this.committed.has(path) || this.namesFile(path);
	}
	versionOf(path, bytes) {
		return this.namesFile(path) ? bytes : this.committed.versionOf(path, bytes);
	}
	isPublic(path) {
		try {
			const bytes = this.lists(path) && require_start.readBytes(path);
			return bytes && this.versionOf(path, bytes) === bytes;
		} catch (error) {
			if (error instanceof require_start.ImkaError) return false;
			throw error;
		}
	}
	isPublicIn(files, path) {
		return this.isPublic(files.locationOf(path));
	}
	frame(frame) {
		const manifest = frame.kind === "frame" && require_decrypting_files.findYaml(frame.files, frame.folder, "frame");
		const templates = frame.templates.filter(({ path }) => manifest || this.lists(frame.files.locationOf(path)));
		const isListed = !manifest || this.isPublicIn(frame.files, manifest);
		this.isComposePrivate ||= !isListed || templates.length < frame.templates.length;
		return isListed ? {
			...frame,
			templates
		} : {
			...frame,
			templates: [],
			exports: void 0
		};
	}
	environment(shown, secretNames) {
		const entries = Object.entries(shown).map(([name, value]) => {
			return [name, value === "" || secretNames.includes(name) || FOLDERS.includes(name) || this.namesVariable(name) ? value : require_derived.variablePlaceholder(name)];
		});
		return Object.fromEntries(entries);
	}
	assignment(shown, report, file) {
		const { flag, path, value } = shown;
		const key = require_json$1.formatPath(path);
		if (value === null || value === "" || typeof value === "boolean" || this.namesVariable(key)) return shown;
		const isPrivate = [file, this.options.listing?.path].some((source) => source && !this.isPublic(source));
		if (!isPrivate && require_secret.holdsPlaceholder(value)) return shown;
		const isCredential = require_decrypting_files.looksLikeCredential(key, isPrivate ? "" : String(value));
		if (!isPrivate && !isCredential) return shown;
		this.mayMislead ||= isPrivate;
		if (!isCredential) return {
			flag,
			path,
			value: require_derived.HIDDEN
		};
		report(require_start.asPublic({
			rule: "credential-in-set",
			place: { file: flag.slice(2) },
			message: `${key} looks like a credential, so the comment and the artifact show a placeholder for it`,
			hint: `pass it with "secret-envs: ${key}=VARIABLE"; if it is no secret, name ${key} in "public-envs"`
		}));
		return {
			flag,
			path,
			value: require_secret.placeholderFor(path)
		};
	}
	values(shown, committed) {
		this.mayMislead ||= shown.size > 0;
		return hideValues(shown, committed, new Set([...this.wordsOfFrame(keysOf(shown)), ...this.options.listing?.keys ?? []]));
	}
	profiles(given, { COMPOSE_PROFILES = "" }) {
		const asked = given.length > 0 ? given : COMPOSE_PROFILES.split(",").map((name) => name.trim());
		return asked.includes("*") ? ["*"] : this.wordsOfFrame(asked);
	}
	wordsOfFrame(words) {
		const found = this.frameFolder === void 0 ? void 0 : this.committed.wordsIn(this.frameFolder, words);
		return words.filter((word) => found?.has(word));
	}
	inFile(problem, folder) {
		return this.isPublicPlace(problem.place, folder) ? require_start.asPublic(problem) : problem;
	}
	markError(error, folder) {
		for (const one of error instanceof require_start.ImkaError ? require_compose.errorsIn(error) : []) this.inFile(one, folder);
	}
	isPublicPlace(place, folder) {
		if (place?.line && require_start.isGitAddress(this.options.frame)) return true;
		return place !== void 0 && this.isPublic((0, node_path.resolve)(folder, place.file));
	}
};
function reading(inputs, work, folder = ".") {
	try {
		return work();
	} catch (error) {
		inputs?.markError(error, folder);
		throw error;
	}
}
var EncryptedFiles = class {
	options;
	need;
	context;
	ownKeys;
	secrets;
	keepsCiphertext;
	opened = new Map();
	waiting = new Map();
	keys;
	constructor(options, need, context) {
		this.options = options;
		this.need = need;
		this.context = context;
		this.secrets = context.secrets;
		this.keepsCiphertext = options.allow?.includes("ciphertext") ?? false;
		this.ownKeys = require_own_keys.ownAgeKeys(context.environment, context.ageKey);
		for (const key of this.ownKeys) context.secrets.add(key);
	}
	get all() {
		return [...this.opened.values()];
	}
	extend(secrecy) {
		const all = () => this.all;
		return {
			...secrecy,
			get hasSecrets() {
				return secrecy.hasSecrets || all().length > 0;
			},
			get missing() {
				return [...secrecy.missing, ...all().flatMap((file) => file.missingKeys())];
			},
			get missingNumbers() {
				return all().flatMap((file) => file.missingNumbers());
			}
		};
	}
	async open(given) {
		if (!require_decrypting_files.isEncrypted(given.bytes)) return void 0;
		const opened = this.opened.get(idOf(given)) ?? await this.decrypt(given);
		this.opened.set(idOf(given), opened);
		return opened;
	}
	alreadyOpen(given) {
		return require_decrypting_files.isEncrypted(given.bytes) ? this.opened.get(idOf(given)) : void 0;
	}
	find(given) {
		if (!require_decrypting_files.isEncrypted(given.bytes)) return void 0;
		const opened = this.opened.get(idOf(given));
		if (!opened) this.waiting.set(idOf(given), given);
		return opened;
	}
	async whileOpening(report, render) {
		for (;;) {
			const findings = [];
			try {
				const result = render((finding) => findings.push(finding));
				if (this.waiting.size === 0) return result;
			} catch (error) {
				if (this.waiting.size === 0) throw error;
			} finally {
				if (this.waiting.size === 0) for (const finding of findings) report(finding);
			}
			for (const given of this.waiting.values()) await this.open(given);
			this.waiting.clear();
		}
	}
	async decrypt({ name, bytes, byFrame }) {
		const sops = await Promise.resolve().then(() => require("./sops.part.js"));
		const { environment, ageKey, signal, secrets, reporter, untrustedRoot } = this.context;
		const file = sops.parseSopsFile(bytes, name);
		const withPlaceholders = (cause) => {
			reporter.info(`${name}: ${cause.message}, so placeholders stand in for its values`);
			return new sops.OpenedFile(file, void 0);
		};
		const isAllowed = this.options.allow?.includes("decrypt");
		if (!isAllowed && untrustedRoot !== void 0) {
			const refusal = untrusted(name, "nothing is decrypted for a pull request from a fork");
			if (this.need === "required") throw refusal;
			return withPlaceholders(new require_start.ImkaError("nothing is decrypted for a fork"));
		}
		if (!isAllowed && byFrame && require_start.isGitAddress(this.options.frame)) {
			const refusal = untrusted(name, "an untrusted frame wants this file to be decrypted");
			if (this.need === "unimportant") return withPlaceholders(refusal);
			throw refusal;
		}
		try {
			this.keys ??= sops.findAgeKeys(environment, ageKey);
			const keys = await this.keys.catch((error) => Promise.reject(sops.unusableKey(file, error)));
			for (const key of keys.byRecipient.values()) secrets.add(key);
			return new sops.OpenedFile(file, await sops.unlock(file, keys, environment, signal));
		} catch (error) {
			if (!(error instanceof require_start.ImkaError) || signal.aborted || this.need === "required") throw error;
			if (this.need === "optional" && !(error instanceof sops.NoKeyError)) throw error;
			return withPlaceholders(error);
		}
	}
};
function idOf({ name, bytes, byFrame = false }) {
	return `${byFrame}\0${name}\0${bytes.toString("latin1")}`;
}
function untrusted(file, cause) {
	return new require_start.ImkaError(`${cause} [decrypt]`, {
		place: { file },
		hint: "if you trust the frame with all that your keys open, pass --allow decrypt"
	});
}
function parseAssignment(flag, text) {
	const place = { file: flag };
	const [, key, rest] = /^((?:\\.|[^=\\])+)=(.*)$/s.exec(text) ?? [];
	if (key === void 0 || rest === void 0) throw new require_start.ImkaError("expected KEY=VALUE", {
		place,
		hint: `write it like ${flag} image.tag=...`
	});
	const name = String.raw`(?:\\.|[^.[\]\\])+`;
	if (!new RegExp(String.raw`^${name}(?:\.${name}|\[\d+\])*$`, "s").test(key) || key !== key.trim()) throw new require_start.ImkaError(`"${key}" is not a key`, {
		place,
		hint: "write it like a.b[0].c, with \"\\.\" for a dot in a name"
	});
	const path = Array.from(key.matchAll(new RegExp(String.raw`\[(\d+)\]|${name}`, "gs")), ([step, index]) => index ? Number(index) : step.replace(/\\(.)/gs, "$1"));
	if (path.length > require_start.limits.nesting) throw new require_start.ImkaError(`a key may have at most ${require_start.limits.nesting} parts`, { place });
	return {
		path,
		text: rest
	};
}
function readSetValue(text) {
	if (/^'([^']|'')*'$/.test(text)) return text.slice(1, -1).replaceAll("''", "'");
	if (/^"[^"\\]*"$/.test(text)) return text.slice(1, -1);
	if (text === "") return text;
	const value = require_decrypting_files.readScalar(text);
	if (value === null || typeof value === "boolean") return value;
	return (typeof value === "number" && Number.isInteger(value) ? value.toFixed(1) : String(value)) === text && !/^-?0\.0000/.test(text) ? value : text;
}
function assign(values, { flag, path, value }, report) {
	const place = { file: `${flag} ${require_json$1.formatPath(path)}` };
	const origin = {
		place: () => place,
		verbatim: true
	};
	const setIn = (copy, earlier, depth) => {
		const [step = "", next] = path.slice(depth);
		if (require_secret.isContainer(earlier)) {
			if (Array.isArray(earlier) !== Array.isArray(copy)) {
				const [kind, fix] = Array.isArray(earlier) ? ["list", "an index such as [0]"] : ["map", "a key such as .name"];
				throw new require_start.ImkaError(`${require_json$1.formatPath(path.slice(0, depth))} is a ${kind}`, {
					place,
					hint: `follow it with ${fix}`
				});
			}
			for (const [key, member] of require_secret.membersOf(earlier)) require_secret.setMember(copy, key, member, require_model.originOf(earlier, key));
		} else if (earlier !== void 0 && earlier !== null && earlier !== "") {
			const above = require_json$1.formatPath(path.slice(0, depth));
			report?.({
				rule: "replaced-value",
				place,
				message: `${above} is ${typeof earlier === "string" ? "a text" : "a single value"}, and this replaces it with a ${Array.isArray(copy) ? "list" : "map"}`,
				hint: `set all of ${above}, or give it that shape in the frame's values`
			});
		}
		if (Array.isArray(copy) && Number(step) > copy.length) throw new require_start.ImkaError(`${require_json$1.formatPath(path.slice(0, depth))} has no item ${step}`, {
			place,
			hint: `use an index up to ${copy.length}, which adds an item`
		});
		const key = copy instanceof Map ? [...copy.keys()].find((known) => String(known) === step) ?? step : step;
		if (next === void 0) require_secret.setMember(copy, key, value, origin);
		else {
			const inner = setIn(typeof next === "number" ? [] : new Map(), require_secret.memberOf(copy, key), depth + 1);
			require_secret.setMember(copy, key, inner, require_model.originOf(copy, key) ?? origin);
		}
		return copy;
	};
	return setIn(new Map(), values, 0);
}
function mergeValues(layers) {
	const merged = new Map();
	for (const layer of layers) for (const [key, value] of layer) {
		const earlier = merged.get(key);
		merged.set(key, earlier instanceof Map && value instanceof Map && value.size ? mergeValues([earlier, value]) : value);
		require_model.setOrigin(merged, key, require_model.originOf(layer, key));
	}
	return merged;
}
const predefinedKeys = [
	"deployment",
	"deployment_fullname",
	"frame_name",
	"imports"
];
function stackLayers(layers, report) {
	return layers.reduce((values, layer) => layer instanceof Map ? mergeValues([values, layer]) : assign(values, layer, report), new Map());
}
function readValues(source) {
	return mergeValues(require_yaml.parseYaml(source).map((document) => {
		const values = require_decrypting_files.toValue(document, source);
		if (values instanceof Map) return values;
		throw require_start.errorAt(source, document.offset, "values must be a map", "write lines of the form \"key: value\"");
	}));
}
function readValuesDiscreetly(source) {
	try {
		return readValues(source);
	} catch (error) {
		if (!(error instanceof require_start.ImkaError)) throw error;
		throw new require_start.ImkaError("not a valid YAML map (the text is not shown, since it may be secret)", {
			place: error.place,
			hint: "check the indentation, look for a duplicate key, and put values in quotes"
		});
	}
}
function verbatim(values) {
	return require_secret.mapScalars(values, ({ origin }) => ({ origin: origin && {
		...origin,
		verbatim: true
	} }));
}
function hintForKey(word, keys) {
	const named = keys.findLast((key) => word.startsWith(`${key}-`));
	return require_start.didYouMean(word, keys) ?? (named ? `did you mean "${named}"?` : `its keys are ${keys.join(", ")}`);
}
function unknownKey(word, keys, place, example) {
	const hint = `${hintForKey(word, keys)}\nwith imka.yml, values start with the key of their stack: ${example}`;
	return new require_start.ImkaError(`the file has no stack "${word}"`, {
		place,
		hint
	});
}
function splitKeyed(flag, text, keys) {
	const place = { file: flag };
	const example = `${flag} ${keys[0] ?? "shop"}.KEY=...`;
	const [, key, rest] = /^([\w-]+)\.([^=].*=.*|[^=]=.*)$/s.exec(text) ?? [];
	if (!key || !rest) throw new require_start.ImkaError("expected STACK.KEY=VALUE", {
		place,
		hint: `write it like ${example}`
	});
	if (!keys.includes(key)) throw unknownKey(key, keys, place, example);
	return {
		key,
		rest
	};
}
function partFor({ key, keys }, layer) {
	if (!(layer instanceof Map)) return layer;
	let part = new Map();
	for (const [name, member] of layer) {
		const [word, place] = [String(name), require_model.originOf(layer, name)?.place()];
		if (word.startsWith("x-") && !keys.includes(word)) continue;
		if (!keys.includes(word)) throw unknownKey(word, keys, place, `"${key}: { KEY: ... }"`);
		if (member === null) continue;
		if (!(member instanceof Map)) throw new require_start.ImkaError(`${word}: the values of a stack must be a map`, {
			place,
			hint: "write \"key: value\" below it"
		});
		if (word === key) part = member;
	}
	return part;
}
function encryptedLayer(file, secrets) {
	const layer = file.values();
	for (const text of file.isWhole ? require_secret.secretTextsOf(layer.real) : file.secretTexts()) secrets.addDecrypted(text);
	return layer;
}
function encryptedAssignment(file, flag, path, secrets) {
	for (const text of file.secretTexts()) secrets.addDecrypted(text);
	const assignment = (isReal) => ({
		flag,
		path,
		value: require_start.decodeText(file.bytes(isReal), file.name)
	});
	return {
		real: assignment(true),
		shown: assignment(false)
	};
}
async function readFromWeb(address, { signal, git, environment }) {
	if (!address.startsWith("https:") || !URL.canParse(address)) throw new require_start.ImkaError("remote values need a valid https:// address", {
		place: { file: "--values" },
		hint: "plain http is not safe for them"
	});
	const { download, nameOf } = await Promise.resolve().then(() => require("./download.part.js")).then((n) => n.download_exports);
	const url = new URL(address);
	return require_start.decodeSource(await download(url, {
		signal,
		tokens: git.tokens,
		environment
	}), nameOf(url));
}
async function readFromGit(address, context) {
	const { url, path, ref } = require_start.parseGitAddress(address);
	const name = require_start.displayUrl(address);
	const { checkOut } = await Promise.resolve().then(() => require("./git2.part.js")).then((n) => n.git_exports);
	const checkout = await checkOut(url, ref, gitAccessOf(context));
	try {
		const files = new require_files.FrameFiles(checkout.root, checkout.root);
		return require_start.decodeSource(files.readBytes((0, node_path.join)(checkout.root, path), { file: name }), name);
	} finally {
		checkout.dispose();
	}
}
let standardInput;
var Sources = class {
	options;
	workspace;
	context;
	encrypted;
	publicInputs;
	constructor(options, workspace, context, encrypted, publicInputs) {
		this.options = options;
		this.workspace = workspace;
		this.context = context;
		this.encrypted = encrypted;
		this.publicInputs = publicInputs;
	}
	async plainLayers(frame, report) {
		const layers = [];
		const own = frame.kind === "frame" && require_decrypting_files.findYaml(frame.files, frame.folder, "values");
		if (own) {
			const { files } = frame;
			const file = this.valuesFile({
				path: files.locationOf(own),
				name: files.nameOf(own),
				bytes: files.readBytes(own)
			});
			layers.push(await this.layerOf(file, plainValues, true));
		}
		for (const address of [...this.globalFile(), ...this.options.values ?? []]) {
			const file = await this.read(address);
			if (file) layers.push(this.partOf(address, await this.layerOf(file, plainValues)));
		}
		for (const { flag, text } of this.options.sets ?? []) layers.push(await this.assignment(flag, text, report));
		const { listing } = this.options;
		if (listing?.isNamed) layers.push(require_decrypting_files.sameInAllViews(new Map([["deployment_fullname", listing.stack]])));
		if (listing?.isShared) layers.push(require_decrypting_files.sameInAllViews(new Map([["deployment", "shared"]])));
		return layers.filter((layer) => layer !== void 0);
	}
	async secretLayers(optional) {
		const layers = [];
		for (const address of this.options.secretValues ?? []) {
			if (/: |^\s*\{/.test(address) && !(0, node_fs.existsSync)(address)) throw new require_start.ImkaError("expected the path of a file, not its content", {
				place: { file: "--secret-values" },
				hint: "or use --secret-env"
			});
			const file = await this.read(address);
			const secretValues = (source) => this.secret(require_secret.asTyped(readValuesDiscreetly(source)));
			if (file) layers.push(this.partOf(address, await this.layerOf(file, secretValues)));
		}
		const flag = "--secret-env";
		const variables = [];
		const missing = [];
		for (const assignment of this.options.secretEnvs ?? []) {
			const { path, text: variable } = parseAssignment(flag, assignment);
			const value = this.context.environment[variable];
			if (!value && !optional) throw new require_start.ImkaError(`the variable for ${path.join(".")} is ${value === void 0 ? "not set" : "empty"}`, {
				place: { file: flag },
				hint: "write KEY=VARIABLE, with the variable's name, and set that variable"
			});
			if (!value) missing.push(String(path.at(-1)));
			variables.push(variable);
			const layer = this.secret({
				flag,
				path,
				value: value || require_secret.placeholderFor(path)
			});
			layers.push({
				...layer,
				public: layer.shown
			});
		}
		return {
			layers,
			variables,
			missing
		};
	}
	readLocal(given) {
		const path = this.workspace.locate(given);
		if (path === void 0) return void 0;
		const files = require_compose.readerFor(this.workspace, path, this.options.allow?.includes("outside-path") ?? false);
		return {
			bytes: files.readBytes(path),
			name: files.nameOf(path),
			path
		};
	}
	async assignment(flag, written, report) {
		const { path, text } = parseAssignment(flag, written);
		const withPublic = (real, shown = real, file) => ({
			real,
			shown,
			public: this.publicInputs?.assignment(shown, report, file)
		});
		if (flag !== "--set-file") return withPublic({
			flag,
			path,
			value: flag === "--set" ? readSetValue(text) : text
		});
		const file = this.readLocal(text);
		if (!file) return void 0;
		const opened = await this.encrypted.open(file);
		if (!opened) return withPublic({
			flag,
			path,
			value: require_start.decodeText(file.bytes, file.name)
		}, void 0, file.path);
		if (this.publicInputs?.isPublic(file.path)) this.publicInputs.publicNames.add(file.name);
		const { real, shown } = encryptedAssignment(opened, flag, path, this.context.secrets);
		return withPublic(real, shown, file.path);
	}
	secret(layer) {
		for (const text of require_secret.secretTextsOf(layer)) if (!require_secret.holdsPlaceholder(text)) this.context.secrets.add(text);
		return {
			real: layer,
			shown: require_secret.withPlaceholders(layer)
		};
	}
	async layerOf({ source, committed }, parse, byFrame = false) {
		const opened = await this.encrypted.open({
			name: source.name,
			bytes: Buffer.from(source.text),
			byFrame
		});
		let layer;
		try {
			layer = opened ? encryptedLayer(opened, this.context.secrets) : parse(source);
		} catch (error) {
			throw !opened && committed === source && error instanceof require_start.ImkaError ? require_start.asPublic(error) : error;
		}
		if (committed === source) this.publicInputs?.publicNames.add(source.name);
		if (committed === source && !opened?.isWhole) return {
			...layer,
			public: layer.shown
		};
		const known = opened ? void 0 : committed && readableValues(committed);
		return {
			...layer,
			public: this.publicInputs?.values(layer.shown, known)
		};
	}
	partOf(address, layer) {
		const { listing } = this.options;
		if (!listing?.keyedFiles.includes(address)) return layer;
		const part = (whole) => partFor(listing, whole);
		return {
			real: part(layer.real),
			shown: part(layer.shown),
			public: layer.public && part(layer.public)
		};
	}
	globalFile() {
		const { IMKA_GLOBAL_VALUES, XDG_CONFIG_HOME, HOME } = this.context.environment;
		const folder = (0, node_path.join)(XDG_CONFIG_HOME || (0, node_path.join)(HOME || (0, node_os.homedir)(), ".config"), "d4rk.io", "imka");
		const file = this.options.globalValues || IMKA_GLOBAL_VALUES || require_decrypting_files.findYaml(new require_files.FrameFiles("."), folder, "values");
		return file ? [file] : [];
	}
	async read(address) {
		if (address === "-") {
			const bytes = await (standardInput ??= require_start.readStream(process.stdin, "standard input"));
			return { source: require_start.decodeSource(bytes, "standard input") };
		}
		if (require_start.isGitAddress(address)) {
			const source = await readFromGit(address, this.context);
			return {
				source,
				committed: source
			};
		}
		if (/^https?:\/\//.test(address)) {
			const source = await readFromWeb(address, this.context);
			return {
				source,
				committed: this.publicInputs?.namesFile(address) ? source : void 0
			};
		}
		const file = this.readLocal(address);
		return file && this.valuesFile(file);
	}
	valuesFile({ path, name, bytes }) {
		const source = require_start.decodeSource(bytes, name);
		const version = this.publicInputs?.versionOf(path, bytes);
		return {
			source,
			committed: version === bytes ? source : version && new require_start.Source(name, version.toString())
		};
	}
};
function plainValues(source) {
	const values = readValues(source);
	return {
		real: values,
		shown: values
	};
}
function readableValues(source) {
	try {
		return readValues(source);
	} catch (error) {
		if (error instanceof require_start.ImkaError) return void 0;
		throw error;
	}
}
const MEMBER_BYTES = 32;
function renderNested(values, maxDepth, render) {
	const templates = [];
	const open = [];
	let size = 0;
	const settle = (template) => {
		const refuse = (message, hint) => new require_start.ImkaError(`${require_json$1.formatPath(template.path)}: ${message}`, {
			place: template.origin.place(),
			hint
		});
		if (open.includes(template)) throw refuse(`values refer to each other in a cycle: ${[...open.slice(open.indexOf(template)), template].map(({ path }) => require_json$1.formatPath(path)).join(" \u2192 ")}`, "give one of them a value of its own");
		if (open.length + template.depth > maxDepth) throw refuse(`values are nested more than ${maxDepth} deep`, "raise --render-values-depth");
		if (template.result === void 0) {
			open.push(template);
			try {
				template.result = keep(template, render(textOf(template), root));
			} finally {
				open.pop();
			}
			if ((size += sizeOf(template.result)) > require_start.limits.renderedBytes) throw refuse(`the values render to more than ${require_start.formatBytes(require_start.limits.renderedBytes)}`, "make them smaller");
		}
		const reader = open.at(-1);
		if (reader) reader.depth = Math.max(reader.depth, template.depth + 1);
		return template.result;
	};
	const fill = (copy, container, above) => {
		for (const [key, value] of require_secret.membersOf(container)) {
			const origin = require_model.originOf(container, key);
			const path = () => [...above, require_secret.stepOf(container, key)];
			const member = require_secret.isContainer(value) ? fill(value instanceof Map ? new LazyMap() : [], value, path()) : value;
			require_secret.setMember(copy, key, member, origin);
			if (typeof value !== "string" || origin?.verbatim || !/\{[{%#]/.test(value)) continue;
			const own = {
				place: () => ({ file: require_json$1.formatPath(path()) }),
				...origin
			};
			require_model.setOrigin(copy, key, own);
			const template = {
				text: value,
				path: path(),
				origin: own,
				depth: 1
			};
			templates.push(template);
			defer(copy, key, () => settle(template));
		}
		return copy;
	};
	const root = fill(new LazyMap(), values, []);
	templates.forEach(settle);
	return root;
}
function keep({ origin, path }, { value, untyped }) {
	if (untyped) origin.untyped = {
		...untyped,
		name: require_json$1.formatPath(path)
	};
	if (require_secret.isContainer(value)) adopt(value, origin);
	return value;
}
function adopt(container, origin) {
	for (const [key, member] of require_secret.membersOf(container)) {
		if (!require_model.originOf(container, key)) require_model.setOrigin(container, key, origin);
		if (require_secret.isContainer(member)) adopt(member, origin);
	}
}
function sizeOf(value) {
	if (!require_secret.isContainer(value)) return String(value).length;
	let size = 0;
	for (const [key, member] of require_secret.membersOf(value)) size += MEMBER_BYTES + sizeOf(key) + sizeOf(member);
	return size;
}
function textOf({ text, origin }) {
	return {
		text,
		placeOf: () => origin.place(),
		excerptAt: (offset) => new require_start.Source("", text).excerptAt(offset)
	};
}
function defer(container, key, get) {
	if (container instanceof LazyMap) container.deferred.set(key, get);
	else {
		const set = (value) => Object.defineProperty(container, Number(key), {
			value,
			writable: true
		});
		Object.defineProperty(container, Number(key), {
			get,
			set
		});
	}
}
var LazyMap = class extends Map {
	deferred = new Map();
	get(key) {
		const get = this.deferred.get(key);
		return get && this.has(key) ? get() : super.get(key);
	}
	set(key, value) {
		this.deferred.delete(key);
		return super.set(key, value);
	}
	*entries() {
		for (const key of this.keys()) yield [key, this.get(key) ?? null];
	}
	*values() {
		for (const [, value] of this.entries()) yield value;
	}
	[Symbol.iterator]() {
		return this.entries();
	}
	forEach(visit) {
		for (const [key, value] of this.entries()) visit(value, key, this);
	}
};
async function afterPreValuesHooks(predefined, setup, secrets) {
	let values = predefined;
	for (const hook of setup.hooks.of("pre-values")) {
		const output = await outputOf(hook, values, setup);
		values = {
			real: mergeValues([values.real, output]),
			shown: mergeValues([values.shown, redacted(output, secrets)]),
			public: publicValuesAfter(output, values, setup)
		};
	}
	return values;
}
async function afterPostValuesHooks(rendered, derived, setup, secrets) {
	let values = rendered;
	for (const hook of setup.hooks.of("post-values")) {
		const output = verbatim(await outputOf(hook, values, setup));
		const real = mergeValues([values.real, output]);
		values = {
			real,
			shown: setup.secrecy.hasSecrets ? mergeValues([values.shown, redacted(output, secrets, derived)]) : real,
			public: publicValuesAfter(output, values, setup)
		};
	}
	return values;
}
function publicValuesAfter(output, given, { publicInputs }) {
	return given.public && publicInputs && mergeValues([given.public, publicInputs.values(changesTo(given.real, output))]);
}
async function outputOf(hook, values, { hooks, secrecy }) {
	const source = require_start.decodeSource(await hooks.run(hook, values), `output of ${hook.name}`);
	return secrecy.hasSecrets ? readValuesDiscreetly(source) : readValues(source);
}
function redacted(output, secrets, derived = new Map()) {
	return require_secret.mapScalars(output, ({ value }) => {
		if (typeof value !== "string" && typeof value !== "bigint") return {};
		const text = String(value);
		return { value: derived.get(text) ?? (secrets.redact(text) === text ? value : "<secret:derived>") };
	});
}
async function loadValues(request, options, context) {
	const { frame, sources, encrypted, secret, secrecy, report } = request;
	const { secrets } = context;
	const plain = await sources.plainLayers(frame, report);
	const render = rendererOf([
		await afterPreValuesHooks(await predefinedValues(request, options, context, plain), request, secrets),
		...plain,
		...secret
	], request, options);
	const views = await encrypted.whileOpening(report, (held) => require_decrypting_files.renderViews(secrecy, held, render));
	const rendered = {
		...views,
		shown: views.shown ?? require_secret.mapScalars(views.real, () => ({ value: "<secret:derived>" }))
	};
	const derived = require_derived.derivedTexts(rendered);
	for (const [text, shown] of derived) require_derived.keepDerived(text, shown, secrets);
	const values = await afterPostValuesHooks(rendered, derived, request, secrets);
	if (!request.nameOnly && !request.exportsOnly) await checkAgainstSchema(values, request);
	return values;
}
function rendererOf(layers, request, options) {
	const { frame, encrypted, nameOnly, publicInputs } = request;
	const depth = options.renderValuesDepth ?? require_start.defaults.renderValuesDepth;
	return ({ view, report, standIn }) => {
		const decrypting = require_decrypting_files.decryptingFiles(frame, encrypted, view);
		const files = view === "public" && publicInputs ? require_decrypting_files.publicFiles(decrypting, publicInputs) : decrypting;
		const settings = {
			report,
			standIn: nameOnly ? require_derived.DERIVED : standIn,
			strict: frame.strict,
			typed: frame.typedValues,
			keepFinalNewline: true,
			files: new require_decrypting_files.FrameTemplates({
				...frame,
				files
			}, "values")
		};
		return renderNested(stackLayers(layers.map((layer) => require_decrypting_files.inView(layer, view)), report), depth, (template, values) => require_decrypting_files.renderValue(template, values, settings));
	};
}
async function checkAgainstSchema(values, { frame, secrecy, publicInputs }) {
	const path = (0, node_path.join)(frame.folder, "values.schema.json");
	if (frame.kind !== "frame" || !frame.files.kindOf(path)) return;
	const { checkSchema } = await Promise.resolve().then(() => require("./schema.part.js"));
	const isMissing = ({ value, origin }) => secrecy.missing.length > 0 && (require_secret.holdsPlaceholder(value) || origin?.standIn === true);
	const isHidden = ({ value }) => typeof value === "string" && require_derived.holdsAnyPlaceholder(value);
	const needs = {
		hasSecrets: false,
		missing: [],
		publishes: publicInputs?.isPublicIn(frame.files, path)
	};
	const check = ({ view }) => checkSchema(frame.files.readSource(path), require_decrypting_files.inView(values, view), view === "public" ? isHidden : isMissing);
	require_decrypting_files.renderViews(needs, () => void 0, check);
}
async function predefinedValues({ frame, usualName, hasSwarm, exportsOf, nameOnly, publicInputs }, options, context, plain) {
	const origin = {
		place: () => ({ file: "predefined" }),
		verbatim: true
	};
	const withImports = (imports) => {
		const names = {
			deployment: options.deployment,
			deployment_fullname: usualName,
			frame_name: frame.name
		};
		const values = require_json.fromJson(names, origin);
		require_secret.setMember(values, "imports", imports, origin);
		return values;
	};
	if (!options.imports?.length || !exportsOf || nameOnly) return require_decrypting_files.sameInAllViews(withImports(new Map()));
	const { publicImports, readImports } = await Promise.resolve().then(() => require("./imports.part.js"));
	const given = stackLayers(plain.map(({ real }) => real)).get("imports");
	const isGiven = (name) => given instanceof Map && given.has(name);
	const imports = await readImports(options, context, {
		hasSwarm,
		exportsOf,
		isGiven
	});
	const real = withImports(imports);
	return {
		real,
		shown: real,
		public: publicInputs && withImports(publicImports(imports, options, publicInputs))
	};
}
var deployment_exports = require_rolldown_runtime.__exportAll({ withDeployment: () => withDeployment });
async function withDeployment(options, context, loading, work) {
	const deployment = await openDeployment(options, context, loading);
	try {
		return await work(deployment);
	} finally {
		deployment.frame.dispose?.();
	}
}
async function openDeployment(options, context, loading) {
	require_start.refuseImkaYml(options.frame);
	const workspace = loading.workspace ?? require_compose.currentWorkspace(context.untrustedRoot);
	const findings = new require_findings.Findings({
		...options,
		stopping: loading.stopping
	}, context.reporter);
	const publicInputs = context.publishes ? new PublicInputs(options, context.environment) : void 0;
	const report = (finding) => findings.report(publicInputs?.inFile(finding, workspace.shownFrom) ?? finding);
	const frame = await require_decrypting_files.openFrame(options, workspace, gitAccessOf(context), report).catch((error) => {
		publicInputs?.markError(error, workspace.shownFrom);
		throw error;
	});
	if (publicInputs) publicInputs.frameFolder = frame.folder;
	try {
		frame.listedIn = options.listing?.listedIn;
		return await loadDeployment({
			frame,
			workspace,
			findings,
			publicInputs
		}, options, context, loading);
	} catch (error) {
		frame.dispose?.();
		throw error;
	}
}
async function loadDeployment({ workspace, ...opened }, options, context, loading) {
	const { hasSwarm = false, exportsOf, showSecrets, nameOnly, exportsOnly } = loading;
	const { frame, findings, publicInputs } = opened;
	const { report } = findings;
	const isFork = Boolean(workspace.untrustedRoot);
	const usualName = options.listing?.stack ?? require_decrypting_files.usualStackName(frame, options.deployment);
	context.reporter.found?.({
		stack: usualName,
		commit: frame.commit
	});
	const encrypted = new EncryptedFiles(options, keyNeedOf(loading), context);
	const sources = new Sources(options, workspace, context, encrypted, publicInputs);
	const { layers: secret, variables, missing } = await sources.secretLayers(!needsSecretValues(loading));
	const ofOtherStacks = options.listing?.secretVariables.filter((name) => context.environment[name]) ?? [];
	const secretVariables = [...variables, ...ofOtherStacks];
	const secrecy = encrypted.extend({
		hasSecrets: secret.length + secretVariables.length > 0,
		missing,
		showSecrets,
		publishes: context.publishes
	});
	const real = isFork ? {} : require_environment.frameEnvironment(context.environment, context.git.tokens, context.ageKey);
	const shown = require_environment.shownEnvironment(real, secretVariables, context.secrets);
	const environment = {
		real,
		shown,
		public: publicInputs?.environment(shown, secretVariables)
	};
	const hooks = reading(publicInputs, () => new Hooks(frame, options, {
		PATH: context.environment.PATH ?? "",
		...real
	}, context, report), workspace.shownFrom);
	const values = await loadValues({
		frame,
		usualName,
		hooks,
		sources,
		encrypted,
		secret,
		secrecy,
		report,
		publicInputs,
		hasSwarm,
		exportsOf,
		nameOnly,
		exportsOnly
	}, options, context);
	const stack = stackNameOf(frame, usualName, values, options.listing !== void 0);
	if (isFork && (hasSwarm || nameOnly)) checkNameOfFork(stack, options.deployment);
	context.reporter.found?.({
		stack,
		commit: frame.commit
	});
	return {
		...opened,
		stack,
		values,
		environment,
		secrecy,
		hooks,
		sources,
		encrypted,
		hasSwarm
	};
}
function needsSecretValues({ hasSwarm, showSecrets, nameOnly, exportsOnly }) {
	if (nameOnly || exportsOnly) return false;
	return Boolean(hasSwarm || showSecrets);
}
function checkNameOfFork(stack, deployment) {
	if (stack === deployment || stack.endsWith(`-${deployment}`)) return;
	throw new require_start.ImkaError(`a fork's frame may not choose the stack "${stack}"`, { hint: `its name must end in -${deployment}` });
}
function keyNeedOf({ hasSwarm, showSecrets, nameOnly, exportsOnly, isBase }) {
	if (nameOnly || exportsOnly || isBase) return "unimportant";
	return hasSwarm || showSecrets ? "required" : "optional";
}
function stackNameOf(frame, usualName, { real, shown }, isListed) {
	const key = "deployment_fullname";
	const name = frame.kind === "compose" ? usualName : shown.get(key);
	const place = require_model.originOf(shown, key)?.place();
	if (typeof name !== "string" || frame.kind === "frame" && name !== real.get(key)) throw new require_start.ImkaError(`${key}: names the stack, so it must be text that holds no secret value`, { place });
	if (isListed && name !== usualName) {
		const hint = `in imka.yml, an entry names its stack: give it "name: ${name}"`;
		throw new require_start.ImkaError(`${key}: would make this the stack "${name}"`, {
			place,
			hint
		});
	}
	require_check.checkStackName(name, place?.file === "predefined" ? void 0 : place);
	return name;
}
Object.defineProperty(exports, "PublicInputs", {
	enumerable: true,
	get: function() {
		return PublicInputs;
	}
});
Object.defineProperty(exports, "deployment_exports", {
	enumerable: true,
	get: function() {
		return deployment_exports;
	}
});
Object.defineProperty(exports, "gitAccessOf", {
	enumerable: true,
	get: function() {
		return gitAccessOf;
	}
});
Object.defineProperty(exports, "hintForKey", {
	enumerable: true,
	get: function() {
		return hintForKey;
	}
});
Object.defineProperty(exports, "openDeployment", {
	enumerable: true,
	get: function() {
		return openDeployment;
	}
});
Object.defineProperty(exports, "parseAssignment", {
	enumerable: true,
	get: function() {
		return parseAssignment;
	}
});
Object.defineProperty(exports, "predefinedKeys", {
	enumerable: true,
	get: function() {
		return predefinedKeys;
	}
});
Object.defineProperty(exports, "readValues", {
	enumerable: true,
	get: function() {
		return readValues;
	}
});
Object.defineProperty(exports, "readValuesDiscreetly", {
	enumerable: true,
	get: function() {
		return readValuesDiscreetly;
	}
});
Object.defineProperty(exports, "reading", {
	enumerable: true,
	get: function() {
		return reading;
	}
});
Object.defineProperty(exports, "splitKeyed", {
	enumerable: true,
	get: function() {
		return splitKeyed;
	}
});
Object.defineProperty(exports, "withDeployment", {
	enumerable: true,
	get: function() {
		return withDeployment;
	}
});
