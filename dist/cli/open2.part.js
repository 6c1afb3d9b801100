"use strict";
let node_events = require("node:events");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_findings = require("./findings.part.js");
const require_compose = require("./compose.part.js");
const require_start = require("./start.part.js");
const require_deployment = require("./deployment.part.js");
const require_diff = require("./diff4.part.js");
const require_yaml = require("./yaml.part.js");
const require_decrypting_files = require("./decrypting-files.part.js");
const require_check = require("./check.part.js");
const require_etcd = require("./etcd.part.js");
const require_open = require("./open.part.js");
const require_secret = require("./secret.part.js");
const require_rendering = require("./rendering.part.js");
const require_files = require("./files.part.js");
var SharedCheckouts = class {
	checkouts = new Map();
	latest = new Map();
	async get(url, version, checkOut) {
		const id = JSON.stringify([url, version]);
		let checkout = this.checkouts.get(id);
		if (!checkout) {
			checkout = (this.latest.get(url) ?? Promise.resolve()).then(checkOut, checkOut);
			this.checkouts.set(id, checkout);
			this.latest.set(url, checkout);
		}
		return {
			...await checkout,
			dispose: () => void 0
		};
	}
	async dispose() {
		for (const result of await Promise.allSettled(this.checkouts.values())) if (result.status === "fulfilled") result.value.dispose();
	}
};
const entryOptions = [
	...require_start.frameOptions,
	...require_start.planOptions,
	...require_start.releaseOptions
].filter(({ inEntry }) => inEntry);
const entryKeys = [...[...[
	"frame",
	"name",
	"shared",
	"needs",
	"compose-files",
	"env-file",
	"values",
	"set",
	"set-string",
	"set-file"
], ...[
	"secret-values",
	"secret-envs",
	"imports",
	"export-to"
]], ...entryOptions.map(require_start.inputNameOf)];
function isRemote(address) {
	return /^([a-z][a-z+]*:\/\/|git\+[a-z]+:|git@)/i.test(address);
}
function readEntry(key, field, folder, deployment) {
	if (!/^[A-Za-z0-9][\w-]*$/.test(key)) throw field.error("a key may hold only letters, digits, \"-\" and \"_\"", "write it like \"my-shop\"");
	const fields = knownFields(field);
	const frameField = fields.get("frame");
	if (!frameField) throw field.error("has no frame", `add a line such as "frame: ${key}"`);
	const references = [];
	const local = (from, text = from.text()) => {
		const address = pathFrom(folder, text);
		references.push({
			kind: "path",
			address,
			field: from
		});
		return address;
	};
	const localOrRemote = (from, version) => {
		const address = from.text();
		if (!isRemote(address)) return local(from);
		if (require_start.isGitAddress(address)) from.parsed(require_start.parseGitAddress);
		references.push({
			kind: "remote",
			address,
			version,
			field: from
		});
		return address;
	};
	const lines = (name) => fields.get(name)?.lines() ?? [];
	const pairs = (name) => fields.get(name)?.pairs() ?? [];
	const declared = Object.fromEntries(entryOptions.map((option) => [option.key, valueOf$1(option, fields.get(require_start.inputNameOf(option)))]));
	const outlet = fields.get("export-to");
	outlet?.parsed((address, name) => new require_etcd.EtcdKey(address, name));
	const options = {
		...declared,
		frame: localOrRemote(frameField, declared.version),
		composeFiles: lines("compose-files").map((line) => local(line)),
		publicFiles: declared.publicFiles?.map((name) => isRemote(name) ? name : pathFrom(folder, name)),
		envFiles: lines("env-file").map((line) => local(line)),
		values: lines("values").map((line) => localOrRemote(line)),
		sets: [
			...pairs("set").map(typedSet),
			...pairs("set-string").map(({ key, value }) => ({
				flag: "--set-string",
				text: `${key}=${value}`
			})),
			...pairs("set-file").map(({ key, value, field }) => ({
				flag: "--set-file",
				text: `${key}=${local(field, value)}`
			}))
		],
		secretValues: lines("secret-values").map((line) => localOrRemote(line)),
		secretEnvs: pairs("secret-envs").map(({ key, value }) => `${key}=${value}`),
		exportTo: outlet && localOrRemote(outlet)
	};
	const imports = pairs("imports").map(checkedImport);
	const name = fields.get("name");
	const isShared = fields.get("shared")?.flag() ?? false;
	const stack = name?.text() ?? (isShared ? key : `${key}-${deployment}`);
	(name ?? field).parsed((text) => require_check.checkStackName(text), stack);
	const needs = fields.get("needs")?.words() ?? [];
	return {
		key,
		stack,
		isNamed: isShared || name !== void 0,
		isShared,
		field,
		options,
		needs,
		imports,
		references
	};
}
function valueOf$1({ kind }, field) {
	if (kind.shape === "switch") return field?.flag();
	if (kind.shape === "list") return field?.lines().flatMap((line) => line.parsed(kind.fromInput));
	return field?.parsed(kind.fromInput);
}
function knownFields(entry) {
	const fields = entry.members("{ frame: FOLDER }");
	for (const [name, field] of fields) {
		if (entryKeys.includes(name) || name.startsWith("x-")) continue;
		const near = name.replace("_", "-") === "depends-on" ? "did you mean \"needs\"?" : require_start.didYouMean(name, entryKeys);
		throw field.error("a stack has no such key", near ?? `the keys are ${entryKeys.join(", ")}`);
	}
	return new Map([...fields].filter(([, field]) => !field.isEmpty));
}
function pathFrom(folder, path) {
	const joined = (0, node_path.isAbsolute)(path) ? path : (0, node_path.join)(folder, path);
	return joined === "-" ? "./-" : joined;
}
function typedSet({ key, value, quoted, field }) {
	if (quoted) return {
		flag: "--set-string",
		text: `${key}=${value}`
	};
	return {
		flag: "--set",
		text: `${key}=${field.isEmpty ? "null" : value}`
	};
}
function checkedImport(pair) {
	if (/^[\w-]+$/.test(pair.key) && pair.value.trim() !== "") return pair;
	throw pair.field.error("expected a name and the stack to import", "write it like \"imports: { proxy: proxy }\"");
}
var Field = class Field {
	path;
	node;
	source;
	offset;
	constructor(path, node, source, offset = node.offset) {
		this.path = path;
		this.node = node;
		this.source = source;
		this.offset = offset;
	}
	get place() {
		return this.source.placeOf(this.offset);
	}
	get isEmpty() {
		return require_yaml.isNull(this.node);
	}
	error(cause, hint) {
		return require_start.errorAt(this.source, this.offset, this.path ? `${this.path}: ${cause}` : cause, hint);
	}
	members(example) {
		if (this.node.kind !== "map") throw this.error("must be a map", `write it like ${example}`);
		const prefix = this.path ? `${this.path}.` : "";
		return new Map(this.node.entries.map(({ key, value }) => [key.text, new Field(prefix + key.text, value, this.source, key.offset)]));
	}
	text() {
		if (this.node.kind !== "scalar") throw this.error(`must be text, not a ${this.node.kind}`, "put text that starts with \"{\" or \"[\" in quotes");
		if (this.isEmpty || this.node.text.trim() === "") throw this.error("is empty", "fill it in, or remove it");
		return this.node.text.trim();
	}
	flag() {
		const word = this.text().toLowerCase();
		if ([
			"true",
			"yes",
			"on"
		].includes(word)) return true;
		if ([
			"false",
			"no",
			"off"
		].includes(word)) return false;
		throw this.error("must be true or false", require_start.didYouMean(word, ["true", "false"]));
	}
	parsed(parse, text = this.text()) {
		try {
			return parse(text, this.path);
		} catch (error) {
			throw error instanceof require_start.ImkaError ? this.error(error.message, error.hint) : error;
		}
	}
	lines(separator = /\n/) {
		const { node, path, source } = this;
		if (node.kind === "map") throw this.error("must be a list", "write it like [a, b]");
		if (node.kind === "list") return node.items.map((item, index) => new Field(`${path}[${index}]`, item, source));
		return node.text.split(separator).filter((text) => text.trim() !== "").map((text) => new Field(path, {
			...node,
			text
		}, source, this.offset));
	}
	words() {
		return this.lines(/[\s,]+/);
	}
	pairs(above = "") {
		if (this.node.kind !== "map") return this.lines().map((line) => line.assignment());
		return [...this.members("")].flatMap(([name, field]) => {
			const key = above + name;
			const { node } = field;
			if (node.kind === "map" && node.entries.length > 0) return field.pairs(`${key}.`);
			if (node.kind !== "scalar") throw field.error("must be a single value", "put a list or an empty map in a values file");
			if (key.includes("=")) throw field.error("a key cannot hold \"=\"", "put it in a values file");
			field.parsed((text) => require_deployment.parseAssignment("", text), `${key}=`);
			return [{
				key,
				value: node.text,
				quoted: !node.plain || node.tag?.endsWith(":str") === true,
				field
			}];
		});
	}
	assignment() {
		const line = this.node.kind === "scalar" ? this.text() : "";
		if (!line.includes("=")) throw this.error("expected KEY=VALUE", "write a map, or lines of the form KEY=VALUE");
		const { text: value } = this.parsed((text) => require_deployment.parseAssignment("", text));
		return {
			key: line.slice(0, -value.length - 1),
			value,
			quoted: false,
			field: this
		};
	}
};
const EXAMPLE = "\"stacks: { shop: { frame: shop } }\"";
function readImkaYml({ path, deployment, folder = (0, node_path.dirname)(path) }, workspace, report) {
	const located = workspace.locate(path);
	if (located === void 0) return [];
	return parseImkaYml(require_compose.readerFor(workspace, located, false).readSource(located), folder, deployment, report);
}
function parseImkaYml(source, folder, deployment, report) {
	const text = require_decrypting_files.renderJinja(source, new Map([["deployment", deployment]]), {
		report,
		strict: true,
		keepFinalNewline: true
	});
	const [document, another] = require_yaml.parseYaml(text);
	if (another) throw new Field("", another, text).error("there is a second document", "list all stacks in one");
	const top = document ? new Field("", document, text).members(EXAMPLE) : new Map();
	for (const [name, field] of top) {
		if (name === "stacks" || name.startsWith("x-")) continue;
		throw field.error("the file has no such key", require_start.didYouMean(name, ["stacks"]) ?? "its only key is \"stacks\"");
	}
	const stacks = top.get("stacks");
	if (!stacks) throw new require_start.ImkaError("the file lists no stacks", {
		place: { file: source.name },
		hint: `write it like ${EXAMPLE}`
	});
	const entries = [...stacks.members(EXAMPLE)].map(([key, field]) => readEntry(key, field, folder, deployment));
	checkNames(entries);
	return entries;
}
function checkNames(entries) {
	const keys = new Map();
	for (const { key, stack, field } of entries) {
		const other = keys.get(stack.toLowerCase());
		if (other) throw field.error(`the stack "${stack}" is also that of ${other}`, "give one of them another name");
		keys.set(stack.toLowerCase(), key);
	}
}
async function openBaseFile(options, current, context) {
	const { frame: path, deployment, base: ref, baseFolder: near = path, forkedBy } = options;
	if (!ref) return void 0;
	const wanted = [path, ...current.flatMap(({ references }) => references.filter(({ kind }) => kind === "path")).map(({ address }) => address)];
	const access = require_deployment.gitAccessOf(context);
	const base = await require_diff.openBase({
		near,
		ref,
		forkedBy,
		wanted
	}, require_compose.currentWorkspace(context.untrustedRoot), access);
	const located = base.workspace.locate(path);
	const isCommitted = located !== void 0 && require_compose.isWithin(base.root, located);
	const folder = isCommitted ? (0, node_path.relative)(".", (0, node_path.join)(base.repository, (0, node_path.relative)(base.root, (0, node_path.dirname)(located)))) : void 0;
	try {
		return {
			base,
			isCommitted,
			entries: readImkaYml({
				path,
				deployment,
				folder
			}, base.workspace, () => void 0)
		};
	} catch (error) {
		if (error instanceof require_start.ImkaError) return {
			base,
			isCommitted,
			entries: [],
			error
		};
		throw error;
	}
}
var Loader = class {
	side;
	loadingOf;
	loaded = new Map();
	rendered = new Map();
	exported = new Map();
	constructor(side, loadingOf) {
		this.side = side;
		this.loadingOf = loadingOf;
	}
	loadSelected() {
		return this.side.frames.filter(({ selected }) => selected).map((listed) => this.load(listed));
	}
	renderSelected() {
		return this.side.frames.filter(({ selected }) => selected).map((listed) => this.render(listed));
	}
	load(listed) {
		return once(this.loaded, listed, async () => {
			const loading = this.loadingOf(listed.options);
			const own = this.side.contextOf(listed);
			const context = listed.selected ? own : {
				...own,
				reporter: aboutExports(own.reporter)
			};
			const imports = loading.nameOnly ? void 0 : await this.importsOf(listed);
			const options = {
				...listed.options,
				listing: {
					...listed.options.listing,
					imports
				}
			};
			if (!listed.selected) options.secretValues = options.secretValues?.filter((path) => (0, node_fs.existsSync)(path));
			const how = listed.selected ? loading : {
				...loading,
				showSecrets: false,
				exportsOnly: true
			};
			return {
				...listed,
				context,
				options,
				deployment: await require_deployment.openDeployment(options, context, how)
			};
		});
	}
	render(listed) {
		return once(this.rendered, listed, async () => {
			const loaded = await this.load(listed);
			return {
				...loaded,
				rendering: await require_rendering.renderStack(loaded.deployment, loaded.options, loaded.context)
			};
		});
	}
	async importsOf({ importsFrom }) {
		const imports = [...importsFrom].flatMap(([name, key]) => this.side.frames.filter((other) => other.key === key).map(async (other) => [name, await this.exportsOf(other)]));
		return new Map(await Promise.all(imports));
	}
	exportsOf(listed) {
		return once(this.exported, listed, async () => {
			const rendered = this.rendered.get(listed);
			const { exports, published } = rendered ? (await rendered).rendering : await renderOnlyExports(await this.load(listed));
			return {
				real: exports,
				shown: exports,
				public: published?.exports
			};
		});
	}
};
function once(known, listed, work) {
	const result = known.get(listed) ?? Promise.resolve().then(work).catch(require_start.blame(listed));
	known.set(listed, result);
	return result;
}
const GIVES_URL = /x-imka["']?:(\s|\{|#.*\n)*["']?url\b/;
async function renderOnlyExports({ deployment, options, context }) {
	const { templates, files } = deployment.frame;
	const givesUrl = templates.some(({ path }) => files.kindOf(path) && GIVES_URL.test(files.readSource(path).text));
	const frame = {
		...deployment.frame,
		templates: givesUrl ? templates : []
	};
	const findings = new require_findings.Findings({ allow: options.allow }, aboutExports(context.reporter));
	const envFiles = options.envFiles?.filter((path) => (0, node_fs.existsSync)(path));
	const rendering = await require_rendering.renderStack({
		...deployment,
		frame,
		findings
	}, {
		...options,
		envFiles
	}, context);
	if (require_secret.holdsPlaceholder(JSON.stringify(rendering.exports))) throw require_rendering.secretInExports(frame);
	return rendering;
}
function aboutExports(reporter) {
	return require_decrypting_files.override(reporter, {
		warn: (finding) => void (finding.rule === "undefined-value" && reporter.warn(finding)),
		found: void 0
	});
}
async function diffFileAgainstBase(stacks, sides, exportsOf) {
	const { now, before } = sides;
	const heads = await require_open.renderAll(stacks, () => ({
		stopping: require_findings.stoppingRules,
		exportsOf
	}));
	await require_diff.wantContexts(before.base, heads);
	const olds = await renderBase(stacks, sides, exportsOf);
	const diffs = heads.map((head) => {
		const old = before.error ?? olds.get(head.stack);
		const notes = old instanceof require_start.ImkaError ? [require_diff.noteOnBase(old)] : [];
		const pair = {
			old: old instanceof require_start.ImkaError ? void 0 : old,
			head,
			moveVolumes: head.options.moveVolumes
		};
		return require_start.resultFor(head, require_diff.compareRenderings(head.stack, pair, before.base, notes, head.context));
	});
	const left = before.side.frames.filter(({ selected, stack }) => selected && !now.frames.some((listed) => listed.stack === stack)).map(({ stack }) => stack);
	return {
		changed: left.length > 0 || diffs.some(({ result }) => result.changed),
		stacks: diffs,
		left
	};
}
async function renderBase({ context }, { now, before: { base, side } }, exportsOf) {
	context.reporter.phase("Render the base");
	const headOf = (old) => now.frames.find(({ stack }) => stack === old.stack);
	const olds = side.frames.map((old) => {
		const head = headOf(old);
		const { publicEnvs, publicFiles } = head?.options ?? {};
		return {
			...old,
			selected: head?.selected ?? false,
			options: {
				...old.options,
				publicEnvs,
				publicFiles
			}
		};
	});
	const contextOf = (old) => require_diff.quietly(side.contextOf(old));
	const loader = new Loader({
		frames: olds,
		contextOf
	}, () => ({
		workspace: base.workspace,
		isBase: true,
		exportsOf
	}));
	const results = await Promise.allSettled(loader.renderSelected());
	context.signal.throwIfAborted();
	const wanted = olds.filter(({ selected }) => selected);
	return new Map(results.map((result, index) => {
		if (result.status === "fulfilled") return [wanted[index]?.stack, result.value];
		if (result.reason instanceof require_start.StackError) return [wanted[index]?.stack, result.reason];
		throw result.reason;
	}));
}
function needsOf(entries) {
	const keys = entries.map(({ key }) => key);
	const direct = new Map(entries.map((entry) => [entry.key, directNeeds(entry, keys)]));
	for (const { key, isShared } of entries) if (isShared) checkShared(direct.get(key), entries);
	const all = new Map();
	const visit = (key, way) => {
		const known = all.get(key);
		if (known) return known;
		const found = [...direct.get(key) ?? []].flatMap(([needed, field]) => {
			if (!way.includes(needed)) return [needed, ...visit(needed, [...way, needed])];
			const cycle = [...way.slice(way.indexOf(needed)), needed].join(" \u2192 ");
			throw field.error(`the needs form a cycle: ${cycle}`, "remove one of these needs or imports");
		});
		all.set(key, [...new Set(found)]);
		return all.get(key) ?? [];
	};
	for (const key of keys) visit(key, [key]);
	return all;
}
function directNeeds({ needs, imports }, keys) {
	const found = new Map();
	for (const field of needs) {
		const key = field.text();
		if (!keys.includes(key)) throw field.error(`the file has no stack "${key}"`, require_deployment.hintForKey(key, keys));
		found.set(key, field);
	}
	for (const { value, field } of imports) if (keys.includes(value)) found.set(value, field);
	return found;
}
function checkShared(needs, entries) {
	for (const { key, isShared } of entries) {
		const field = needs?.get(key);
		if (field && !isShared) throw field.error(`a shared stack cannot need ${key}, which each deployment has its own of`, "share both, or neither");
	}
}
function checkFlags(given, keys) {
	const single = {
		version: given.version,
		"compose-files": given.composeFiles?.[0],
		"export-to": given.exportTo
	};
	if (given.baseVersion) throw new require_start.ImkaError("\"base-version\" is about one frame, and the file lists several", {
		place: { file: given.frame },
		hint: "change \"version\" in the file, and compare with the commit before"
	});
	for (const [name, value] of Object.entries(single)) {
		if (value === void 0) continue;
		throw new require_start.ImkaError(`"${name}" is about one frame, and the file lists several`, {
			place: { file: given.frame },
			hint: `move it into the entry of its stack, as "${name}:"`
		});
	}
	for (const key of given.only ?? []) {
		if (keys.includes(key)) continue;
		const hint = require_deployment.hintForKey(key, keys);
		throw new require_start.ImkaError(`${given.frame} has no stack "${key}"`, {
			place: { file: "--only" },
			hint
		});
	}
}
function framesOf(entries, given, keys = entries.map(({ key }) => key)) {
	const linked = entries.map((entry) => withKeyedImports(entry, given, keys));
	const needs = needsOf(linked);
	const listedIn = {
		file: nameInRepository(given.frame),
		deployment: given.deployment,
		stacks: entries.map(({ stack }) => stack)
	};
	const secretVariables = [given, ...entries.map(({ options }) => options)].flatMap(({ secretEnvs = [] }) => secretEnvs).map(valueOf);
	return linked.map(({ key, stack, isNamed, isShared, field, imports, options }) => {
		const isLeft = isShared && given.leavesShared;
		if (isLeft && given.only?.includes(key)) throw field.error("is shared, so one deployment leaves it alone", `to remove it, run "imka down ${stack}"`);
		const inFile = imports.filter(({ value }) => needs.has(value));
		const keyedFiles = [...given.values ?? [], ...given.secretValues ?? []];
		return {
			key,
			stack,
			place: field.place,
			selected: !isLeft && (!given.only?.length || given.only.includes(key)),
			needs: needs.get(key) ?? [],
			importsFrom: new Map(inFile.map(({ key, value }) => [key, value])),
			options: {
				...combine(options, given, (flag, text) => textFor(key, flag, text, keys)),
				publicEnvs: publicNamesOf(key, options, given),
				imports: imports.map(({ key, value }) => `${key}=${value}`),
				listing: {
					path: given.frame,
					key,
					keys,
					stack,
					isNamed,
					isShared,
					keyedFiles,
					secretVariables,
					listedIn
				}
			}
		};
	});
}
function nameInRepository(file) {
	const path = (0, node_path.resolve)(file);
	for (let folder = (0, node_path.dirname)(path); folder !== (0, node_path.dirname)(folder); folder = (0, node_path.dirname)(folder)) if ((0, node_fs.existsSync)((0, node_path.join)(folder, ".git"))) return (0, node_path.relative)(folder, path).replaceAll(node_path.sep, "/");
	return `${(0, node_path.basename)((0, node_path.dirname)(path))}/${(0, node_path.basename)(path)}`;
}
function publicNamesOf(key, own, { publicEnvs = [] }) {
	const keyed = publicEnvs.filter((name) => name.startsWith(`${key}.`)).map((name) => name.slice(`${key}.`.length));
	return [
		...own.publicEnvs ?? [],
		...publicEnvs,
		...keyed
	];
}
function textFor(key, flag, text, keys) {
	const keyed = require_deployment.splitKeyed(flag, text, keys);
	return keyed.key === key ? [keyed.rest] : [];
}
function withKeyedImports(entry, given, keys) {
	const flags = (given.imports ?? []).flatMap((text) => textFor(entry.key, "--import", text, keys)).map((text) => ({
		key: keyOf(text),
		value: valueOf(text),
		quoted: false,
		field: entry.field
	}));
	const kept = entry.imports.filter(({ key }) => !flags.some((flag) => flag.key === key));
	return {
		...entry,
		imports: [...kept, ...flags]
	};
}
function valueOf(assignment) {
	return assignment.replace(/^[^=]*=/, "");
}
function keyOf(assignment) {
	return assignment.replace(/=.*/s, "");
}
function combine(own, given, forThisStack) {
	const both = (first = [], second = []) => [...first, ...second];
	const sets = given.sets?.flatMap(({ flag, text }) => forThisStack(flag, text).map((text) => ({
		flag,
		text
	})));
	const secretEnvs = given.secretEnvs?.flatMap((text) => forThisStack("--secret-env", text)) ?? [];
	const isReplaced = (line) => secretEnvs.some((other) => keyOf(other) === keyOf(line));
	return {
		...given,
		...own,
		...Object.fromEntries(entryOptions.map((option) => [option.key, combined(option, own, given)])),
		envFiles: both(own.envFiles, given.envFiles),
		values: both(own.values, given.values),
		sets: both(own.sets, sets),
		secretValues: both(own.secretValues, given.secretValues),
		secretEnvs: both(own.secretEnvs?.filter((line) => !isReplaced(line)), secretEnvs)
	};
}
function combined(option, entry, run) {
	const [own, given] = [entry, run].map((options) => options[option.key]);
	if (option.kind.shape === "list") return [own ?? [], given ?? []].flat();
	if (option.kind.shape === "switch" && given !== require_start.switchesTo(option)) return own;
	return given ?? own;
}
const permissions = [
	"hooks",
	"outside-path",
	"decrypt",
	"build"
];
const ALLOW = "if you trust the fork, pass --allow outside-path";
function checkReach(entries, base, untrustedRoot) {
	const files = new require_files.FrameFiles(process.cwd(), untrustedRoot);
	const addresses = remotesOf(base).map(({ address }) => withoutRef(address));
	for (const { kind, address, field } of entries.flatMap(({ references }) => references)) {
		if (kind === "remote" && !addresses.includes(withoutRef(address))) throw notInBase(field, "addresses");
		if (kind === "remote") continue;
		files.guard((0, node_path.resolve)(address), field.place);
		if (!require_compose.leadsInto(untrustedRoot, (0, node_path.resolve)(address))) throw field.error("a fork's file may not name a path outside its repository [outside-path]", ALLOW);
	}
	const imported = importsFromOutside(base).map(({ value }) => value);
	for (const { value, field } of importsFromOutside(entries)) if (!imported.includes(value)) throw notInBase(field, "imports from outside the file");
}
function mayLogIn(entry, base) {
	return remotesOf([entry]).every(({ address, version }) => remotesOf(base).some((other) => other.address === address && other.version === version));
}
function restricted(options, deny = []) {
	const isDenied = (rule) => deny.includes(rule) || deny.includes("all");
	return {
		...options,
		publicEnvs: void 0,
		publicFiles: void 0,
		allow: options.allow?.filter((rule) => !permissions.includes(rule) && !isDenied(rule)),
		secretEnvs: options.secretEnvs?.map((line) => line.replace(/=.*/s, "="))
	};
}
function notInBase(field, what) {
	const cause = `a fork's file may use only the ${what} that the base's file has [outside-path]`;
	return field.error(cause, `add it from a branch of this repository first\n${ALLOW}`);
}
function remotesOf(entries) {
	return entries.flatMap(({ references }) => references).filter(({ kind }) => kind === "remote");
}
function importsFromOutside(entries) {
	return entries.flatMap(({ imports }) => imports).filter(({ value }) => !entries.some(({ key }) => key === value));
}
function withoutRef(address) {
	if (!require_start.isGitAddress(address)) return address;
	const { url, path } = require_start.parseGitAddress(address);
	return `${url}#${path}`;
}
function sideOf(entries, shared, context) {
	const { options, keys, vouching, checkouts } = shared;
	const restrict = (entry) => ({
		...entry,
		options: restricted(entry.options, options.deny)
	});
	const frames = framesOf(vouching ? entries.map(restrict) : entries, options, keys);
	hideSecretVariables(frames, context);
	const anonymous = entries.filter((entry) => vouching && !mayLogIn(entry, vouching)).map(({ key }) => key);
	const loggingIn = frames.filter(({ key }) => !anonymous.includes(key));
	const withLogin = {
		...context.git,
		tokens: tokensOf(loggingIn, context),
		shared: checkouts.own
	};
	const withoutLogin = {
		...context.git,
		tokens: [],
		sshKey: void 0,
		shared: checkouts.anonymous
	};
	return {
		frames,
		contextOf: (listed) => ({
			...context,
			reporter: context.reporterOf(listed.stack),
			git: anonymous.includes(listed.key) ? withoutLogin : withLogin
		})
	};
}
function tokensOf(frames, { git: { tokens = [] }, gitToken, secrets }) {
	if (!gitToken?.text) return tokens;
	const addresses = frames.map(({ options }) => options.frame).filter((frame) => frame.startsWith("git+https:"));
	const values = frames.flatMap(({ options }) => [...options.values ?? [], ...options.secretValues ?? []]);
	const given = require_start.tokensFor(gitToken.text, gitToken.name, "", addresses.length > 0 ? addresses : values);
	for (const { token } of given) secrets.add(token);
	return [...given, ...tokens.filter(({ token }) => !given.some((other) => other.token === token))];
}
function hideSecretVariables([listed], { environment, secrets }) {
	for (const name of listed?.options.listing.secretVariables ?? []) {
		const value = environment[name];
		if (value) secrets.add(value);
	}
}
async function withImkaYml(given, context, work) {
	(0, node_events.setMaxListeners)(0, context.signal);
	const options = {
		...given,
		base: given.base ?? context.trustedCommit
	};
	const checkouts = {
		own: new SharedCheckouts(),
		anonymous: new SharedCheckouts()
	};
	const mayBeDeleted = options.base !== void 0 && !(0, node_fs.existsSync)(options.frame);
	const inputs = context.publishes ? new require_deployment.PublicInputs(options, context.environment) : void 0;
	const entries = mayBeDeleted ? [] : readEntries(options, context, inputs);
	const old = await openBaseFile(options, entries, context);
	try {
		if (mayBeDeleted && !old?.base.has(options.frame)) readEntries(options, context, inputs);
		const keys = [...new Set([...entries, ...old?.entries ?? []].map(({ key }) => key))];
		checkFlags(options, keys);
		const fork = forkAround(options.frame, context);
		const vouching = old?.isCommitted ? old.entries : [];
		if (fork && !options.allow?.includes("outside-path")) require_deployment.reading(inputs, () => checkReach(entries, vouching, fork));
		const shared = {
			options,
			keys,
			checkouts,
			vouching: fork ? vouching : void 0
		};
		const side = require_deployment.reading(inputs, () => sideOf(entries, shared, context));
		const before = old && baseSideOf(old, shared, context);
		const leftAlone = entries.filter(({ isShared }) => isShared && options.leavesShared);
		for (const { stack } of leftAlone) context.reporter.info(`${stack} is shared, and is left alone`);
		await context.listed?.(side.frames, side.frames.filter(({ selected }) => selected));
		return await work(stacksOf(side, before, context));
	} finally {
		old?.base.dispose();
		await Promise.all([checkouts.own.dispose(), checkouts.anonymous.dispose()]);
	}
}
function stacksOf(side, before, context) {
	const stacks = {
		isListed: true,
		context,
		load: (loadingOf) => require_start.allOrErrors(new Loader(side, loadingOf).loadSelected(), context),
		render: (loadingOf) => require_start.allOrErrors(new Loader(side, loadingOf).renderSelected(), context),
		compareWithBase(exportsOf) {
			if (!before) throw new Error("no base was named");
			return diffFileAgainstBase(stacks, {
				now: side,
				before
			}, exportsOf);
		}
	};
	return stacks;
}
function readEntries(options, context, inputs) {
	const findings = new require_findings.Findings(options, context.reporter);
	const file = {
		path: options.frame,
		deployment: options.deployment
	};
	const report = (finding) => findings.report(inputs?.inFile(finding, ".") ?? finding);
	const entries = require_deployment.reading(inputs, () => readImkaYml(file, require_compose.currentWorkspace(context.untrustedRoot), report));
	findings.enforce();
	return entries;
}
function baseSideOf({ base, entries, error }, shared, context) {
	try {
		return {
			base,
			side: sideOf(entries, shared, context),
			error
		};
	} catch (error) {
		if (error instanceof require_start.ImkaError) return {
			base,
			side: sideOf([], shared, context),
			error
		};
		throw error;
	}
}
function forkAround(file, { untrustedRoot }) {
	return untrustedRoot && (require_compose.checkoutOf((0, node_path.resolve)(file), untrustedRoot) ?? (0, node_path.dirname)((0, node_path.resolve)(file)));
}
exports.withImkaYml = withImkaYml;
