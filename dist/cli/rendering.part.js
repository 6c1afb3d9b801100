"use strict";
const require_start = require("./start.part.js");
const require_json = require("./json.part.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_compose = require("./compose.part.js");
const require_names = require("./names.part.js");
let node_child_process = require("node:child_process");
let node_crypto = require("node:crypto");
let node_util = require("node:util");
const require_secret = require("./secret.part.js");
const require_check = require("./check.part.js");
const require_decrypting_files = require("./decrypting-files.part.js");
const require_json$1 = require("./json2.part.js");
const require_warnings = require("./warnings.part.js");
const require_image = require("./image.part.js");
const require_yaml = require("./yaml.part.js");
const require_derived = require("./derived.part.js");
const chunk = Buffer.allocUnsafe(1048576);
const COARSEST_CLOCK = 2e3;
function readContext(root, rules, earlier) {
	const entryAt = (path) => {
		const stats = (0, node_fs.lstatSync)(`${root}/${path}`);
		return (earlier && stats.ctimeMs < earlier.time - COARSEST_CLOCK ? earlier.entries.get(path) : void 0) ?? entryOf(`${root}/${path}`, stats);
	};
	const entries = new Map();
	const visit = (prefix, above) => {
		for (const found of listFolder(`${root}/${prefix}`, above)) {
			const path = prefix + found.name;
			const ruling = rules.ruleOn(path, above);
			const version = found.name === ".git" && !ruling.isIgnored && !rules.ruleOn(`${path}/HEAD`, ruling).isIgnored && versionOf(`${root}/${path}`);
			if (version) {
				entries.set(path, {
					kind: "repository",
					mode: 0,
					content: version
				});
				continue;
			}
			const before = entries.size;
			if (found.isDirectory() && (!ruling.isIgnored || rules.reachesInto(path))) visit(`${path}/`, ruling);
			if (!ruling.isIgnored || entries.size > before) entries.set(path, entryAt(path));
		}
	};
	visit("");
	return entries;
}
function changesSince(earlier, root, rules) {
	try {
		const now = readContext(root, rules, earlier);
		return [...new Set([...earlier.entries.keys(), ...now.keys()])].filter((path) => !(0, node_util.isDeepStrictEqual)(now.get(path), earlier.entries.get(path)));
	} catch (error) {
		if (require_start.codeOf(error) === void 0) throw error;
		return ["."];
	}
}
function listFolder(folder, ruling) {
	try {
		return (0, node_fs.readdirSync)(folder, { withFileTypes: true }).sort((a, b) => a.name < b.name ? -1 : 1);
	} catch (error) {
		if (ruling?.isIgnored) return [];
		throw error;
	}
}
function entryOf(path, stats) {
	const mode = stats.mode & 4095;
	if (stats.isSymbolicLink()) return {
		kind: "link",
		mode: 0,
		content: (0, node_fs.readlinkSync)(path)
	};
	if (stats.isFile()) return {
		kind: "file",
		mode,
		content: hashOfFile(path, stats)
	};
	return {
		kind: stats.isDirectory() ? "folder" : "other",
		mode,
		content: ""
	};
}
function hashOfFile(path, { size }) {
	const hash = (0, node_crypto.createHash)("sha256");
	const file = (0, node_fs.openSync)(path, "r");
	try {
		for (let done = 0, read = -1; done < size && read !== 0; done += read) {
			read = (0, node_fs.readSync)(file, chunk);
			hash.update(chunk.subarray(0, read));
		}
	} finally {
		(0, node_fs.closeSync)(file);
	}
	return hash.digest("hex");
}
function versionOf(gitFolder) {
	const git = (...args) => (0, node_child_process.spawnSync)("git", [
		"--git-dir",
		gitFolder,
		...args
	], {
		encoding: "utf8",
		env: { PATH: process.env.PATH }
	});
	const { status, stdout: commit } = git("rev-parse", "--verify", "--quiet", "HEAD");
	return status === 0 ? `${commit}${git("tag", "--points-at", "HEAD").stdout}`.trim() : void 0;
}
const WILDCARD = /[*?[\]\\]/;
var IgnoreRules = class {
	patterns;
	constructor(text, file) {
		if (text.includes("\0")) throw new require_start.ImkaError("this file seems to be UTF-16, in which Docker finds no pattern", {
			place: { file },
			hint: "save it as UTF-8"
		});
		const lines = text.replace(/^\uFEFF/, "").split("\n");
		this.patterns = lines.flatMap((line, index) => {
			try {
				return line.startsWith("#") || trim(line) === "" ? [] : patternOf(trim(line));
			} catch (cause) {
				throw new require_start.ImkaError("Docker cannot read this pattern", {
					place: {
						file,
						line: index + 1
					},
					hint: "close each \"[\", or write \"\\[\" for the sign itself; a \"!\" needs a pattern after it",
					cause
				});
			}
		});
	}
	ruleOn(path, above) {
		let isIgnored = false;
		const matched = this.patterns.map((pattern, index) => {
			const holds = above?.matched[index] === true || pattern.isException === isIgnored && pattern.matches(path);
			if (holds) isIgnored = !pattern.isException;
			return holds;
		});
		return {
			isIgnored,
			matched
		};
	}
	reachesInto(folder) {
		return this.patterns.some(({ isException, text }) => {
			const [start = ""] = text.split(WILDCARD);
			return isException && (start.startsWith(`${folder}/`) || start !== text && `${folder}/`.startsWith(start));
		});
	}
};
function trim(text) {
	return text.replace(/^\p{White_Space}+|\p{White_Space}+$/gu, "");
}
function patternOf(line) {
	const isException = line.startsWith("!");
	const written = isException ? trim(line.slice(1)) : line;
	if (!/^(\\.|[^\\])+$/.test(written)) throw new Error("the pattern is missing, or ends in half an escape");
	const text = node_path.posix.normalize(written).replace(/(?<=.)\/$/, "").replace(/^\/(?=.)/, "");
	return {
		isException,
		text,
		matches: matcherOf(text)
	};
}
function matcherOf(text) {
	if (!WILDCARD.test(text)) return (path) => path === text;
	const [start, end] = [text.slice(0, -2), text.slice(2)];
	if (text.endsWith("**") && !WILDCARD.test(start)) return (path) => path.startsWith(start);
	if (text.startsWith("**") && !WILDCARD.test(end)) return (path) => `/${path}`.endsWith(end);
	const source = text.replace(/\\.|\*\*\/?|[*?.+()|{}$]/gu, (sign, at) => sourceOf(sign, at + sign.length === text.length)).replace(/\\.|(\[\^?)(\]?)((?:\\.|[^\]\\])*\])|\]/gu, (whole, open, first, rest) => {
		if (open) return `${open}${first ? "\\]" : ""}${rest}`;
		return whole === "]" ? "\\]" : whole;
	});
	const expression = new RegExp(`^${source}$`, "u");
	return (path) => expression.test(path);
}
function sourceOf(sign, isLast) {
	if (sign.startsWith("**")) return isLast ? "[^\\n]*" : "([^\\n]*/)?";
	if (sign === "*") return "[^/]*";
	if (sign === "?") return "[^/]";
	if (/^\\[a-z\d]/i.test(sign)) return /[dsw]/i.test(sign) ? sign : "\\u{0}";
	return `\\u{${sign.codePointAt(sign.length > 1 ? 1 : 0)?.toString(16)}}`;
}
const AT_COMMIT = /#[\da-f]{40}([\da-f]{24})?([:"]|$)/;
const ADDRESS = /\w:\/\/|\w@[\w.-]+:/;
function isImage(context) {
	return context.startsWith("docker-image://") || require_compose.serviceOfContext(context) !== void 0;
}
function mayMove(context) {
	return require_compose.isRemoteContext(context) && !isImage(context) && !AT_COMMIT.test(context);
}
function addsFromAfar(dockerfile, args = {}) {
	const lines = instructionsOf(dockerfile);
	const settings = [...Object.entries(args), ...lines.filter((line) => /^(ARG|ENV)\s/i.test(line)).flatMap(variablesSetBy)];
	const isAfar = (word, through = []) => {
		if (AT_COMMIT.test(word)) return false;
		const names = Array.from(word.matchAll(/\$\{?(\w+)/g), ([, name]) => name);
		const values = settings.filter(([name]) => names.includes(name) && !through.includes(name));
		return ADDRESS.test(word) || values.some(([name, value]) => isAfar(value, [...through, name]));
	};
	return lines.filter((line) => /^(ONBUILD\s+)?ADD\s/i.test(line) && !line.includes("--checksum=")).some((line) => line.split(/[\s,]+/).some((word) => isAfar(word)));
}
function instructionsOf(dockerfile) {
	const continuation = /^#\s*escape\s*=\s*`/im.test(dockerfile) ? /`\n/g : /\\\n/g;
	return dockerfile.split("\n").map((line) => line.trim()).filter((line) => line !== "" && !line.startsWith("#")).join("\n").replace(continuation, " ").split("\n");
}
function variablesSetBy(line) {
	const pairs = line.replace(/^(\w+\s+\w+)\s+(?!\w+=)/, "$1=").matchAll(/(\w+)=(\S*)/g);
	return Array.from(pairs, ([, name = "", value = ""]) => [name, value]);
}
const TAG_LENGTH = 16;
var BuildReader = class {
	frame;
	contexts = new Map();
	constructor(frame) {
		this.frame = frame;
	}
	read(keys, place, bases) {
		try {
			return this.inputsOf(keys, bases, place);
		} catch (cause) {
			if (require_start.codeOf(cause) === void 0) throw cause;
			throw new require_start.ImkaError(`cannot read the context of the build: ${require_start.messageOf(cause)}`, {
				place,
				hint: "make it readable, or leave it out in .dockerignore",
				cause
			});
		}
	}
	inputsOf(keys, bases, place) {
		const { context, dockerfile_inline: inline, additional_contexts: others = {} } = keys;
		const dockerfile = require_compose.isRemoteContext(context) || inline ? void 0 : dockerfileOf(keys);
		const missing = [context, ...Object.values(others)].filter((one) => !require_compose.isRemoteContext(one)).find((folder) => this.frame.files.kindOf(folder, place) !== "folder") ?? (dockerfile && this.frame.files.kindOf(dockerfile, place) !== "file" ? dockerfile : void 0);
		const ownIgnoreFile = dockerfile && [`${dockerfile}.dockerignore`].find((path) => (0, node_fs.existsSync)(path));
		const recipe = inline ?? (dockerfile && !missing ? this.textOf(dockerfile, place) : "");
		const files = new Map([...bases.values()].flatMap((base) => [...base.files]));
		const contexts = [];
		const describe = (source, ignoreFile = (0, node_path.join)(source, ".dockerignore")) => {
			if (require_compose.isRemoteContext(source) || missing) return missing ? "" : source;
			const read = this.contextOf(source, ignoreFile, place);
			const { entries } = read;
			contexts.push(read);
			const prefix = this.nameOf(source);
			for (const [path, entry] of entries) files.set(node_path.posix.join(prefix, path), entry);
			return require_names.sha256(JSON.stringify([...entries]));
		};
		const main = describe(context, ownIgnoreFile);
		const named = Object.entries(require_json.sortKeys(others)).map(([name, source]) => [name, bases.get(name)?.hash ?? describe(source)]);
		if (dockerfile && !files.has(this.nameOf(dockerfile))) files.set(this.nameOf(dockerfile), {
			kind: "file",
			mode: 0,
			content: require_names.sha256(recipe)
		});
		const settings = this.settingsOf(keys);
		const portable = {
			...settings,
			context: main,
			additional_contexts: named,
			...dockerfile && { dockerfile: "" }
		};
		const hash = require_names.sha256(JSON.stringify([recipe, require_json.sortKeys(portable)])).slice(0, TAG_LENGTH);
		const isOpen = [context, ...Object.values(others)].some(mayMove) || addsFromAfar(recipe, keys.args) || [...bases.values()].some((base) => base.isOpen);
		const changedFiles = () => [...bases.values(), ...contexts].flatMap((one) => one.changedFiles());
		return {
			hash,
			files,
			settings,
			dockerfile,
			hasOwnIgnoreFile: Boolean(ownIgnoreFile),
			isOpen,
			missing,
			changedFiles
		};
	}
	settingsOf(keys) {
		const { dockerfile, dockerfile_inline, target, args, labels, network, platforms } = keys;
		const locate = (source) => require_compose.isRemoteContext(source) ? source : this.nameOf(source);
		const others = Object.entries(keys.additional_contexts ?? {}).map(([name, source]) => [name, locate(source)]);
		const settings = {
			dockerfile,
			dockerfile_inline,
			target,
			args,
			labels,
			network,
			platforms,
			context: locate(keys.context),
			additional_contexts: others.length > 0 ? others.sort() : void 0,
			secrets: keys.secrets?.map((secret) => secret.target).sort(),
			ssh: keys.ssh && Object.keys(keys.ssh).sort()
		};
		const given = Object.entries(settings).filter(([, value]) => value !== void 0);
		return Object.fromEntries(given.map(([key, value]) => [key, require_names.sha256(JSON.stringify(require_json.sortKeys(value)))]));
	}
	contextOf(folder, ignoreFile, place) {
		const key = JSON.stringify([folder, ignoreFile]);
		const known = this.contexts.get(key);
		if (known) return known;
		const { files } = this.frame;
		const patterns = files.kindOf(ignoreFile, place) ? this.textOf(ignoreFile, place) : "";
		const [root, rules] = [files.locationOf(folder), new IgnoreRules(patterns, files.nameOf(ignoreFile))];
		const reading = {
			time: Date.now(),
			entries: readContext(root, rules)
		};
		const changedFiles = () => changesSince(reading, root, rules).map((path) => this.nameOf((0, node_path.join)(folder, path)));
		const context = {
			entries: reading.entries,
			changedFiles
		};
		this.contexts.set(key, context);
		return context;
	}
	textOf(path, place) {
		this.frame.files.guard(path, place);
		return (0, node_fs.readFileSync)(this.frame.files.locationOf(path), "utf8");
	}
	nameOf(path) {
		return (0, node_path.relative)(this.frame.folder, path).replaceAll(node_path.sep, "/");
	}
};
function dockerfileOf({ context, dockerfile }) {
	return (dockerfile ? [dockerfile] : ["Dockerfile", "dockerfile"]).map((name) => (0, node_path.resolve)(context, name)).find((path) => (0, node_fs.existsSync)(path)) ?? (0, node_path.resolve)(context, dockerfile ?? "Dockerfile");
}
const rule$1 = "exposed-secret";
const hint$1 = "anyone who can inspect the swarm can read it there; put it under \"secrets:\"";
function conceal(stack, { stack: shown, placeOf, placeholdersFit }, report) {
	const published = {
		message: "a secret value is outside a Swarm secret",
		hint: hint$1
	};
	const warn = (message, place, shownText = "") => report({
		rule: rule$1,
		message,
		place,
		hint: hint$1,
		published: require_secret.holdsPlaceholder(shownText) ? published : void 0
	});
	const others = new Map(shown.contents.map((content) => [require_check.idOf(content), content]));
	const own = new Set(stack.contents.map(require_check.idOf));
	const isRenamed = [...others.keys()].some((id) => !own.has(id));
	const contents = stack.contents.map((content) => {
		const other = others.get(require_check.idOf(content));
		if (placeholdersFit && (other ? publicPartOf$1(other) !== publicPartOf$1(content) : isRenamed)) throw new require_start.ImkaError(`the name or a label of a ${require_check.singular[content.kind]} depends on a secret value`, {
			place: content.place,
			hint: "names and labels are public; leave \"name\" out, and imka names it after its content without giving that away"
		});
		if (content.kind === "secrets") return content;
		const isSame = other?.data.equals(content.data);
		if (!isSame) warn(`the config "${content.source}" holds a secret value`, content.place, other?.data.toString());
		return isSame && placeholdersFit ? content : {
			...content,
			confidential: true,
			shownData: other?.data
		};
	});
	if ((0, node_util.isDeepStrictEqual)(stack.file, shown.file)) return {
		...stack,
		contents
	};
	const paths = require_json.differences(stack.file, shown.file).map(({ path, after }) => after === void 0 ? path.slice(0, -1) : path);
	const names = [...new Set(paths.map(require_json.formatPath))];
	warn(`a secret value lands in ${require_start.firstOf(names, 5)}`, paths[0] && placeOf(paths[0]), JSON.stringify(shown.file));
	return {
		...stack,
		contents,
		shownFile: shown.file
	};
}
function publicPartOf$1({ explicitName, labels, source }) {
	return JSON.stringify([
		explicitName,
		labels,
		source
	]);
}
async function loadEngine(frame, stack, allow = []) {
	if (frame.engine === "nunjucks" && !frame.trusted && !allow.includes("hooks")) throw new require_start.ImkaError("an untrusted frame wants nunjucks, whose templates can run programs on this machine [hooks]", {
		place: { file: frame.address },
		hint: "read its templates and pass --allow hooks"
	});
	const engine = await importEngine(frame.engine);
	const names = {
		stack,
		frame: frame.name
	};
	return (template, values, options) => engine(template, values, {
		names,
		...options
	});
}
async function importEngine(name) {
	if (name === "go") return (await Promise.resolve().then(() => require("./go.part.js"))).renderGo;
	if (name === "nunjucks") return (await Promise.resolve().then(() => require("./nunjucks.part.js"))).renderNunjucks;
	return require_decrypting_files.renderJinja;
}
function renderExports({ exports }, render) {
	if (!exports) return {};
	const { node, source } = exports;
	const rendered = require_secret.mapScalars(require_decrypting_files.toValue(node, source), ({ value, origin }) => {
		if (typeof value !== "string") return { value: origin?.typed && typeof value !== "boolean" ? origin.typed : value };
		const placeOf = () => origin?.place() ?? source.placeOf(node.offset);
		return { value: render({
			text: value,
			placeOf,
			excerptAt: () => value.split("\n")[0]
		}).text };
	});
	return require_json$1.toJson(rendered);
}
function secretInExports({ exports }) {
	return new require_start.ImkaError("exports: must not hold a secret value, since other stacks and the workflow can read them", {
		place: exports?.source.placeOf(exports.node.offset),
		hint: "export the name of a Swarm secret instead"
	});
}
function namesOnSharedNetworks(stack) {
	const { file } = stack;
	if (!Object.values(file.networks ?? {}).some((network) => network?.external)) return [];
	return usesOfShortNames(stack).flatMap((use) => {
		const network = networkKeysOf(file.services[use.name]).filter((key) => file.networks?.[key]?.external).map((key) => networkName(stack, key)).find((name) => use.networks.includes(name));
		if (!network) return [];
		return warningOf(stack, use, `on the shared network ${network} also means the ${use.name} of any other stack`);
	});
}
function sharedNetworksOf(stack) {
	return Object.entries(stack.file.networks ?? {}).filter(([, { external, name }]) => external ?? name).map(([key]) => networkName(stack, key));
}
function contestedNames(stack, uses, aliases) {
	return uses.flatMap((use) => {
		const rival = aliases.find(({ name, network }) => name === use.name && use.networks.includes(network));
		return rival ? warningOf(stack, use, `on the network ${rival.network} also means ${rival.service}`) : [];
	});
}
function warningOf(stack, { client, name, where }, meaning) {
	return {
		rule: "shared-name",
		at: ["services", client],
		cause: `${where} uses the name "${name}", which ${meaning}`,
		hint: `use the full name ${stack.name}_${name}; \${COMPOSE_PROJECT_NAME}_${name} gives it in every deployment`
	};
}
function usesOfShortNames(stack) {
	const names = new Set(Object.keys(stack.file.services));
	const textsOf = require_image.textReader(stack.contents);
	return Object.entries(stack.file.services).flatMap(([client, service]) => {
		const networks = networkKeysOf(service).map((key) => networkName(stack, key));
		const uses = new Map();
		for (const { where, hosts } of textsOf(service)) for (const name of hosts.filter((host) => host !== client && names.has(host) && !uses.has(host))) uses.set(name, {
			client,
			name,
			where,
			networks: networks.filter((network) => network !== "host")
		});
		return [...uses.values()];
	});
}
function networkKeysOf(service) {
	return Object.keys(service?.networks ?? { default: null });
}
function networkName({ name, file }, key) {
	return require_names.swarmNameOf(name, key, file.networks?.[key]);
}
const THROUGH_SWARM = [
	"traefik.swarm.lbswarm",
	"traefik.docker.lbswarm",
	"traefik.backend.loadbalancer.swarm"
];
const QUICK_REFRESH = /refreshSeconds\W{1,4}([12]s?|\d{1,3}ms)\b(?!\.)/i;
function traefikWarnings(stack) {
	return Object.entries(stack.file.services).flatMap(([name, service]) => {
		const trouble = troubleWith(service, stack);
		return trouble ? {
			rule: "traefik-drops",
			at: [
				"services",
				name,
				"deploy",
				"labels"
			],
			...trouble
		} : [];
	});
}
function troubleWith({ deploy = {} }, stack) {
	const labels = new Map(Object.entries(deploy.labels ?? {}).map(([key, value]) => [key.toLowerCase(), value]));
	const has = (pattern) => [...labels.keys()].some((key) => pattern.test(key));
	const isOn = (key) => /^(1|t|true)$/i.test(labels.get(key) ?? "");
	const isRouted = labels.has("traefik.enable") ? isOn("traefik.enable") : has(/^traefik\.\w+\.(routers|services)\./);
	const isInternal = [...labels.values()].some((value) => value.endsWith("@internal"));
	if (!isRouted || isInternal) return void 0;
	const [hasOldLabels, hasNoAddress] = [has(/^traefik\.docker\./), deploy.endpoint_mode === "dnsrr"];
	if (hasOldLabels && has(/^traefik\.swarm\./)) return {
		cause: "Traefik 3 skips a service that has both traefik.docker.* and traefik.swarm.* labels",
		hint: "keep only traefik.swarm.*"
	};
	if (THROUGH_SWARM.some(isOn)) return hasNoAddress ? {
		cause: "lbswarm sends requests to the virtual address, and with endpoint_mode: dnsrr there is none",
		hint: "remove endpoint_mode"
	} : void 0;
	if (refreshesQuickly(stack)) return void 0;
	return {
		cause: "in a release, Traefik sends requests to tasks that have stopped, until it looks again up to 15 s later",
		hint: [`add the label ${`traefik.${hasOldLabels ? "docker" : "swarm"}.lbswarm=true`}${hasNoAddress ? ", and remove endpoint_mode" : ""}`, "or, as sticky sessions need, set refreshSeconds of Traefik's provider to 1, and pass --allow traefik-drops"].join("\n")
	};
}
function refreshesQuickly({ file, contents }) {
	const configs = contents.filter(({ kind }) => kind === "configs").map(({ data }) => data.toString());
	return [JSON.stringify(file.services), ...configs].some((text) => QUICK_REFRESH.test(text));
}
function withBuilds(stack, compose, sources) {
	const builds = new Map();
	const services = { ...stack.file.services };
	const { reader, errors } = sources;
	for (const [name, service] of Object.entries(services)) {
		const [maker = name, keys] = makerOf(name, stack, compose) ?? [];
		const build = reader && keys && errors.attempt(() => buildOf([maker], keys, stack, compose, {
			...sources,
			reader
		}));
		if (!build) continue;
		builds.set(name, build);
		if (!build.isPushed) services[name] = {
			...service,
			image: `${require_image.sentRepositoryOf(stack.name)}:${build.inputs.hash}`
		};
	}
	const sourcesOf = (users) => new Set(users.flatMap(({ secrets = [] }) => secrets.map(({ source }) => source)));
	const [inBuilds, mounted] = [sourcesOf([...compose.builds.values()]), sourcesOf(Object.values(services))];
	const contents = stack.contents.filter(({ kind, key }) => kind !== "secrets" || mounted.has(key) || !inBuilds.has(key));
	return {
		stack: {
			...stack,
			file: {
				...stack.file,
				services
			},
			contents
		},
		builds
	};
}
function makerOf(service, { file: { services } }, { builds }) {
	const imageOf = (name) => services[name]?.image ?? "";
	const isNamesake = (name) => !require_image.isSent(imageOf(name)) && require_image.sameImage(imageOf(name), imageOf(service));
	return [...builds].find(([name]) => builds.has(service) ? name === service : isNamesake(name));
}
function buildOf(chain, keys, stack, compose, sources) {
	const [name] = chain;
	const { reader, files, isFenced, push, report } = sources;
	const at = [
		"services",
		name,
		"build"
	];
	const place = compose.placeOf(at);
	const refuse = (cause, hint) => new require_start.ImkaError(`${require_json.formatPath(at)}: ${cause}`, {
		place,
		hint
	});
	const contexts = [keys.context, ...Object.values(keys.additional_contexts ?? {})];
	if (isFenced && contexts.some((one) => require_compose.isRemoteContext(one) && !isImage(one))) throw refuse("an untrusted frame may not build from outside its repository [outside-path]", "pass --allow outside-path if you trust the frame");
	for (const path of otherPathsOf(keys)) files.guard(path, place);
	const bases = new Map();
	for (const [key, context] of Object.entries(keys.additional_contexts ?? {})) {
		const service = require_compose.serviceOfContext(context);
		if (service === void 0) continue;
		const base = compose.builds.get(service);
		if (!base) throw refuse(`it is built on the service "${service}", which imka does not build here`, "give it a \"build\" and no \"image\" or \"profiles\"; with \"deploy: {replicas: 0}\" it does not run");
		if (chain.includes(service)) throw refuse(`the builds wait for each other: ${[service, ...chain].reverse().join(" \u2192 ")}`, "take one out of additional_contexts");
		bases.set(key, {
			service,
			build: buildOf([service, ...chain], base, stack, compose, sources)
		});
	}
	const inputs = reader.read(keys, place, new Map([...bases].map(([key, { build }]) => [key, build.inputs])));
	if (inputs.missing) report({
		rule: "missing-content",
		message: `${require_json.formatPath(at)}: "${files.nameOf(inputs.missing)}" does not exist`,
		place,
		hint: "a context is a folder, named from the Compose file; its dockerfile is named from the context"
	});
	const known = stack.contents.filter(({ kind, generate }) => kind === "secrets" && !generate);
	const secrets = (keys.secrets ?? []).map(({ source, target }) => {
		const content = known.find(({ key }) => key === source);
		if (content) return [target, content.templateDriver ? Buffer.alloc(0) : content.data];
		const similar = require_start.didYouMean(source, known.map(({ key }) => key));
		throw refuse(`the secret "${source}" has no content here`, similar ?? "declare it in the top-level \"secrets\", with one file or a variable");
	});
	const isPushed = Boolean(push) && !require_image.isSent(stack.file.services[name]?.image ?? "");
	return {
		keys,
		inputs,
		secrets: new Map(secrets),
		bases,
		isPushed,
		place
	};
}
function otherPathsOf({ ssh = {}, cache_from = [], cache_to = [], folder }) {
	const caches = [...cache_from, ...cache_to].flatMap((cache) => [...cache.matchAll(/\b(?:src|dest)=([^,]*)/gi)]);
	return [...Object.values(ssh).flatMap((list) => list.split(",")), ...caches.map(([, path = ""]) => path)].filter(Boolean).map((path) => (0, node_path.resolve)(folder, path.replaceAll("\"", "")));
}
var Keys = class {
	given = new Map();
	taken;
	constructor(file) {
		this.taken = new Set(require_check.kinds.flatMap((kind) => Object.keys(file[kind] ?? {}).map((key) => require_check.idOf({
			kind,
			key
		}))));
	}
	keyFor(kind, path, identity) {
		let key = this.given.get(identity);
		if (key) return key;
		key = path.replace(/[^\w.-]+/g, "_").replace(/^[\W_]+|[\W_]+$/g, "") || require_check.singular[kind];
		if (this.taken.has(require_check.idOf({
			kind,
			key
		}))) key += `-${require_names.sha256(identity).slice(0, 6)}`;
		this.given.set(identity, key);
		this.taken.add(require_check.idOf({
			kind,
			key
		}));
		return key;
	}
};
var import_libraries = require_yaml.require_libraries();
function chooseTemplates(paths, templating, warn) {
	if (templating && templating.enabled === void 0) warn("template-off", "nothing is rendered", "add \"enabled: true\" under \"template\"");
	if (!templating?.enabled) return () => false;
	const { black_list: black, white_list: white } = templating;
	const patterns = black ?? white;
	if (!patterns) return () => true;
	const listed = new Set(patterns.flatMap((written) => {
		const pattern = node_path.posix.normalize(written);
		const isMatch = import_libraries.picomatch()(pattern.endsWith("/") ? `${pattern}**` : pattern, {
			dot: true,
			windows: false
		});
		const matches = paths.filter((path) => path === pattern || isMatch(path));
		if (matches.length === 0 && !(black && pattern.includes("*"))) {
			const hint = require_start.didYouMean(pattern, paths) ?? "paths are relative to the source; \"**/\" matches at any depth";
			warn("unmatched-pattern", `"${written}" in ${black ? "black_list" : "white_list"} matches no file`, hint);
		}
		return matches;
	}));
	return (path) => listed.has(path) !== Boolean(black);
}
function collectContents(compose, sources) {
	return new Collector(compose, sources).collect();
}
function isBlank(data) {
	return /^(\xef\xbb\xbf|\xff\xfe(\r\0)?(\n\0)?)?[ \t\r\n]*$/.test(data.toString("latin1"));
}
function typedPath(written = "") {
	return /^(?:[a-z]:\\)?[^:]+/i.exec(written)?.[0];
}
var Collector = class {
	compose;
	sources;
	contents = new Map();
	trees = new Map();
	keys;
	constructor(compose, sources) {
		this.compose = compose;
		this.sources = sources;
		this.keys = new Keys(compose.file);
	}
	collect() {
		const { errors } = this.sources;
		const file = {
			...this.compose.file,
			services: {}
		};
		for (const kind of require_check.kinds) {
			const others = Object.entries(file[kind] ?? {}).filter(([key, definition]) => !errors.attempt(() => this.define(kind, key, definition)));
			if (others.length) file[kind] = Object.fromEntries(others);
			else delete file[kind];
		}
		for (const [name, original] of Object.entries(this.compose.file.services)) {
			const service = file.services[name] = { ...original };
			for (const kind of require_check.kinds) {
				const attached = service[kind]?.flatMap((entry, index) => errors.attempt(() => this.attach(kind, entry, [
					"services",
					name,
					kind,
					index
				])) ?? []);
				if (attached?.length) service[kind] = attached;
				else delete service[kind];
			}
		}
		return {
			name: this.sources.stack,
			file,
			order: this.compose.order,
			contents: [...this.contents.values()]
		};
	}
	define(kind, key, definition) {
		const { file, content, environment, name: explicitName, template_driver: templateDriver } = definition;
		const generate = definition["x-imka"]?.generate;
		if (definition.external || (file ?? content ?? environment ?? generate) === void 0) return false;
		const at = [kind, key];
		const extras = {
			explicitName,
			templateDriver,
			labels: definition.labels
		};
		if (file !== void 0) {
			this.trees.set(require_check.idOf({
				kind,
				key
			}), this.read(kind, file, definition.template, [...at, "file"], {
				key,
				...extras
			}));
			return true;
		}
		const place = this.compose.placeOf(at);
		if (generate) {
			this.add({
				kind,
				key,
				source: key,
				place,
				data: Buffer.alloc(0),
				generate,
				labels: definition.labels
			});
			return true;
		}
		const text = content ?? this.sources.environment[environment ?? ""];
		if (text === void 0 || kind === "secrets" && isBlank(Buffer.from(text))) {
			const cause = environment === void 0 ? "is empty" : `the variable ${environment} is not set, or is empty`;
			const hint = "give it a value before you apply";
			const written = this.compose.textOf([...at, "content"]);
			const isCertain = content !== void 0 && written?.spelling === content && !written.rendered;
			this.sources.report({
				rule: "missing-content",
				message: `${require_json.formatPath(at)}: ${cause}`,
				place,
				hint,
				isCertain
			});
		}
		this.add({
			kind,
			key,
			source: key,
			place,
			data: Buffer.from(text ?? ""),
			...extras
		});
		return true;
	}
	attach(kind, { type, template, ...entry }, at) {
		const tree = type ? this.read(kind, entry.source, template, [...at, "source"]) : this.trees.get(require_check.idOf({
			kind,
			key: entry.source
		}));
		if (!tree) return [entry];
		const name = (0, node_path.basename)(entry.source);
		return tree.map(({ key, path, droppedExtension }) => {
			if (key === entry.source && !entry.target) return entry;
			const base = entry.target ?? (kind === "configs" ? `/${name}` : name);
			const target = node_path.posix.join(base, path || (base.endsWith("/") ? name : ""));
			const drops = droppedExtension !== "" && target.endsWith(droppedExtension);
			return {
				...entry,
				source: key,
				target: drops ? target.slice(0, -droppedExtension.length) : target
			};
		});
	}
	read(kind, root, templating, at, own = {}) {
		const { files, render, report } = this.sources;
		const place = this.compose.placeOf(at);
		const source = (0, node_path.relative)(this.sources.folder, root).replaceAll(node_path.sep, "/") || ".";
		const isOutside = !require_compose.isWithin(this.sources.folder, root);
		const name = isOutside && typedPath(this.compose.textOf(at)?.text) || source;
		const refuse = (cause, hint) => new require_start.ImkaError(`${require_json.formatPath(at)}: "${name}" ${cause}`, {
			place,
			hint
		});
		const found = files.kindOf(root, place);
		if (!found) throw refuse(isOutside ? "does not exist" : "is not in the frame", require_start.similarFile(root));
		if (found === "folder" && own.explicitName) throw refuse("is a folder, so it cannot have one name", "remove \"name\"");
		const paths = found === "folder" ? files.list(root, place) : [""];
		const warn = (rule, cause, hint) => report({
			rule,
			message: `${require_json.formatPath(at)}: ${cause}`,
			place,
			hint
		});
		if (paths.length === 0) warn("empty-folder", `"${source}" holds no files, so nothing is mounted`);
		const isTemplate = chooseTemplates(paths.map((path) => path || (0, node_path.basename)(root)), templating, warn);
		return paths.map((path) => {
			const file = (0, node_path.join)(root, path);
			const rendered = isTemplate(path || (0, node_path.basename)(root));
			const droppedExtension = rendered && templating?.drop_extension ? (0, node_path.extname)(file) : "";
			const fileSource = node_path.posix.join(source, path);
			const identity = JSON.stringify([
				kind,
				own.key,
				fileSource,
				rendered
			]);
			const key = own.key && !path ? own.key : this.keys.keyFor(kind, node_path.posix.join(own.key ?? source, path), identity);
			if (!this.contents.has(require_check.idOf({
				kind,
				key
			}))) {
				const data = rendered ? Buffer.from(render(files.readSource(file, place))) : files.readBytes(file, place);
				if (kind === "secrets" && isBlank(data)) {
					const hint = "check that the secret which is written to it exists";
					if (rendered) warn("missing-content", `"${fileSource}" renders to nothing`);
					else if (!require_start.isPlaceholder(path)) warn("missing-content", `"${node_path.posix.join(name, path)}" is empty or blank`, hint);
				}
				const folderLabel = path ? { [require_check.labels.folder]: this.labelFor(source) } : void 0;
				this.add({
					...own,
					kind,
					key,
					source: fileSource,
					place,
					data,
					labels: {
						...own.labels,
						...folderLabel
					}
				});
			}
			return {
				key,
				path,
				droppedExtension
			};
		});
	}
	labelFor(source) {
		return `${this.sources.stack}-${require_names.sha256(source).slice(0, 32)}`;
	}
	add(content) {
		if (this.contents.size === require_start.limits.configsAndSecrets) throw new require_start.ImkaError(`the stack has more than the limit of ${require_start.limits.configsAndSecrets} configs and secrets`, {
			place: content.place,
			hint: "put some of the files in the image or in a volume"
		});
		const empty = content.data.length === 0 && !content.generate && {
			data: Buffer.from("{{\"\"}}"),
			templateDriver: "golang"
		};
		const own = {
			[require_check.labels.deployment]: this.sources.stack,
			[require_check.labels.id]: this.labelFor(content.source)
		};
		const complete = {
			...content,
			...empty,
			confidential: content.kind === "secrets",
			labels: {
				...content.labels,
				...own
			}
		};
		require_check.checkSize(complete);
		this.contents.set(require_check.idOf(content), complete);
	}
};
function ownNames(names, user) {
	const { service, texts } = user;
	const check = checkOf(service);
	const lacking = [...new Set(names)].filter((name) => !namesInHostsFile(service).includes(name));
	const listenedOn = lacking.filter((name) => texts.some((text) => require_image.listensOn(text, name)));
	const inTexts = lacking.filter((name) => texts.some((text) => require_image.usesAsHost(text, name)));
	if (hasReplicas(service)) return namesOfReplicas(lacking, inTexts, user);
	const used = [...new Set([
		...listenedOn,
		...inTexts,
		...lacking.filter((name) => require_image.mayUse(check, name))
	])];
	const own = needsItsHostname(service) ? void 0 : used[0];
	for (const name of listenedOn.filter((one) => one !== own)) user.warn(`it seems to listen on "${name}", which on Swarm is not its own address`, `listen on 0.0.0.0, or give it "hostname: ${name}"`);
	const loopback = check ? used.filter((name) => name !== own && !listenedOn.includes(name)) : [];
	return {
		...own && { own },
		...loopback.length > 0 && { loopback }
	};
}
function namesOfReplicas(names, [needed], { service, isForCompose, warn }) {
	const check = checkOf(service);
	if (needed && check && (isForCompose || check.includes("$"))) warn(`its replicas use the name "${needed}", which Swarm publishes only for those that are healthy`, "let the health check pass without that name, by way of 127.0.0.1");
	const inCheck = names.filter((name) => require_image.asAddress(name).test(check));
	return inCheck.length > 0 ? { inCheck } : {};
}
function hasReplicas({ deploy: { mode = "replicated", replicas = 1 } = {} }) {
	return mode.startsWith("global") || replicas > 1;
}
function needsItsHostname(service) {
	return (service.volumes?.some(({ source = "" }) => node_path.posix.basename(source) === "docker.sock") ?? false) || hostnameOf(service) !== void 0;
}
function namesInHostsFile(service) {
	const hostname = hostnameOf(service);
	const extra = (service.extra_hosts ?? []).map((entry) => entry.replace(/:.*/, ""));
	return [
		hostname,
		hostname?.split(".")[0],
		...extra
	];
}
function checkOf({ healthcheck }) {
	return require_json.isObject(healthcheck) && Array.isArray(healthcheck.test) ? healthcheck.test.join(" ") : "";
}
function hostnameOf({ hostname }) {
	return typeof hostname === "string" ? hostname : void 0;
}
const PLAIN_NAME = /^[A-Za-z\d][\w-]*$/;
const DOTTED_NAME = /^[A-Za-z\d][\w-]*\.[\w.-]+$/;
function withHostNames(stack, compose, report) {
	const textsOf = require_image.textReader(stack.contents);
	const users = Object.entries(stack.file.services).map(([name, service]) => {
		const warn = (cause, hint) => report({
			rule: "own-name",
			message: `services.${name}: ${cause}`,
			place: compose.placeOf(["services", name]),
			hint
		});
		return {
			name,
			service,
			texts: textsOf(service),
			isForCompose: compose.isForCompose,
			warn
		};
	});
	const texts = Array.from(new Set(users.flatMap((user) => user.texts)), ({ text }) => text);
	const allText = texts.join("\n");
	const aboutStack = texts.filter((text) => text.includes(stack.name)).join("\n");
	const hostNames = {};
	for (const user of users) {
		const { name, service } = user;
		if (externalNetworksOf(service, stack.file).includes("host")) continue;
		const aliases = freeAliases([...containerNamesOf(name, stack.name, compose, aboutStack), ...hostnamesOf(user, stack.file, allText)], user, stack.file);
		const names = {
			...aliases.length > 0 && { aliases },
			...ownNames([
				name,
				...aliases,
				...aliasesOf(service)
			], user)
		};
		if (Object.keys(names).length > 0) hostNames[name] = names;
	}
	return {
		...stack,
		hostNames
	};
}
function containerNamesOf(service, stack, { containerNames }, text) {
	const given = containerNames.get(service);
	if (given) return PLAIN_NAME.test(given) || DOTTED_NAME.test(given) ? [given] : [];
	return [`${stack}-${service}-1`, `${stack}_${service}_1`].filter((name) => require_image.mayUse(text, name));
}
function hostnamesOf({ service, isForCompose, warn }, file, allText) {
	const hostname = hostnameOf(service) ?? "";
	if (isForCompose && DOTTED_NAME.test(hostname) && !aliasesOf(service).includes(hostname)) warn(`other services cannot reach it as "${hostname}", its hostname`, "if they have to, add that name to the aliases of its network");
	if (!PLAIN_NAME.test(hostname) || hostname === "localhost") return [];
	return externalNetworksOf(service, file).length === 0 || require_image.mayUse(allText, hostname) ? [hostname] : [];
}
function freeAliases(wanted, { name, isForCompose, warn }, { services }) {
	const others = [...new Set(wanted)].filter((alias) => alias !== name);
	const taken = others.find((alias) => Object.hasOwn(services, alias));
	if (taken && isForCompose) warn(`"${taken}" means only the service of that name`, `reach this one as ${name}`);
	return others.filter((alias) => !Object.hasOwn(services, alias));
}
function aliasesOf({ networks = {} }) {
	return Object.values(networks).flatMap((attachment) => attachment?.aliases ?? []);
}
function externalNetworksOf({ networks = { default: null } }, file) {
	return Object.keys(networks).flatMap((key) => file.networks?.[key]?.external ? file.networks[key].name ?? key : []);
}
function checkComposeSettings({ frame, stack }, options, environment, report) {
	const warn = (message, hint) => report({
		rule: "compose-setting",
		message,
		place: { file: frame.address },
		hint
	});
	const { COMPOSE_PROJECT_NAME: project, COMPOSE_FILE: files, COMPOSE_PATH_SEPARATOR: separator } = environment;
	if (project && project !== stack) warn("COMPOSE_PROJECT_NAME does not name the stack, and volumes and networks start with the stack's name", "to find the data that Compose has on a node, name the stack after the project");
	if (environment.COMPOSE_ENV_FILES && !options.envFiles?.length) warn("COMPOSE_ENV_FILES is ignored", "name each of its files with --env-file");
	if (isOn(environment.COMPOSE_CONVERT_WINDOWS_PATHS)) warn("COMPOSE_CONVERT_WINDOWS_PATHS is ignored", "write the paths of bind mounts as the nodes spell them");
	if (frame.kind !== "compose") return;
	if (isOn(environment.COMPOSE_DISABLE_ENV_FILE) && frame.files.kindOf((0, node_path.join)(frame.folder, ".env"))) warn("COMPOSE_DISABLE_ENV_FILE is ignored, so .env is read", "rename or remove .env");
	const loaded = frame.templates.map(({ path }) => path);
	const isLoaded = (file) => loaded.includes((0, node_path.resolve)(frame.folder, file)) || loaded.includes((0, node_path.resolve)(file));
	if (files && !files.split(separator || node_path.delimiter).every(isLoaded)) warn("COMPOSE_FILE is ignored, and names a file that is not read", "add each further file with --compose-file");
	const override = files || loaded.length > 1 ? void 0 : overrideFileOf(frame);
	if (override) {
		const name = frame.files.nameOf(override);
		warn(`${name} is not read, though docker compose would merge it in`, `if it belongs, pass --compose-file ${name}`);
	}
}
function isOn(value = "") {
	return /^(1|true)$/i.test(value);
}
function overrideFileOf({ templates: [main], files }) {
	if (!main || !/(^|[/\\])(docker-)?compose\.ya?ml$/.test(main.path)) return void 0;
	const stem = main.path.slice(0, -(0, node_path.extname)(main.path).length);
	return [`${stem}.override.yml`, `${stem}.override.yaml`].find((path) => files.kindOf(path));
}
function withEnvFiles(deployment, { envFiles = [] }, pass) {
	const { view, report } = pass;
	const { frame, stack } = deployment;
	const environment = require_decrypting_files.inView(deployment.environment, view);
	const given = envFiles.flatMap((path) => readGiven(path, deployment, view) ?? []);
	let fromFiles = { COMPOSE_PROJECT_NAME: stack };
	const fromDotEnv = new Set();
	for (const source of [...dotEnvOf(frame), ...given]) {
		const variables = require_compose.parseEnvFile(source, {
			...fromFiles,
			...environment
		}, report);
		fromFiles = {
			...fromFiles,
			...variables,
			...source instanceof require_decrypting_files.LockedEnv && { ["*"]: source.placeholder }
		};
		for (const name of Object.keys(variables)) if (given.includes(source) || Object.hasOwn(environment, name)) fromDotEnv.delete(name);
		else fromDotEnv.add(name);
	}
	return {
		environment: {
			...fromFiles,
			...environment
		},
		fromDotEnv: [...fromDotEnv]
	};
}
function readGiven(path, { sources, encrypted, publicInputs }, view) {
	if (view !== "public" || !publicInputs) {
		const file = sources.readLocal(path);
		return file && require_decrypting_files.readEnvFile(file, encrypted, view);
	}
	try {
		const file = sources.readLocal(path);
		if (!file) return void 0;
		const source = require_decrypting_files.readEnvFile(file, encrypted, view);
		const version = publicInputs.versionOf(file.path, file.bytes);
		if (version !== file.bytes) return new require_start.Source(version ? file.name : require_derived.HIDDEN, require_decrypting_files.publicVariables(source.text, version, publicInputs));
		publicInputs.publicNames.add(file.name);
		return source;
	} catch {
		return require_decrypting_files.noPublicView();
	}
}
function dotEnvOf({ kind, folder, files }) {
	const path = (0, node_path.join)(folder, ".env");
	return kind === "compose" && files.kindOf(path) === "file" ? [files.readEnvFile(path)] : [];
}
const rule = "ciphertext";
const hint = "imka decrypts whole YAML, JSON, dotenv and binary files, with the metadata that sops put in them\nencrypt any other file, such as an INI file, with \"sops --input-type binary --output-type binary\"";
function checkForCiphertext({ file, contents }, compose, report) {
	for (const { kind, source, data, place } of contents) {
		const message = `the ${require_check.singular[kind]} "${source}" holds a value that is still encrypted`;
		if (require_decrypting_files.holdsCiphertext(data)) report({
			rule,
			message,
			place,
			hint
		});
	}
	if (!require_decrypting_files.holdsCiphertext(JSON.stringify(file))) return;
	for (const { path, after = null } of require_json.differences({}, file)) {
		if (!require_decrypting_files.holdsCiphertext(JSON.stringify(after))) continue;
		report({
			rule,
			message: `${require_json.formatPath(path)}: this is still encrypted`,
			place: compose.placeOf(path),
			hint
		});
	}
}
function renderView(whole, options, engine, pass, contexts) {
	const { report } = pass;
	const { deployment, reader } = withFilesOf(whole, pass.view);
	const { frame, publicInputs } = deployment;
	checkValuesAreUsed(whole.frame, options, report);
	const { environment, fromDotEnv } = withEnvFiles(deployment, options, pass);
	const render = rendererOf(deployment, environment, engine, pass);
	const escape = require_compose.escapePrinted(report);
	const files = require_compose.mapAll(frame.templates, ({ path, place }) => {
		const source = reader.readSource(path, place);
		const rendered = frame.kind === "frame" || path.endsWith(".j2");
		return {
			text: rendered ? render(source, {
				escape,
				swarmPlaceholders: true
			}) : source,
			folder: frame.folder,
			rendered
		};
	});
	checkComposeSettings(whole, options, environment, report);
	const { profiles = [] } = options;
	const input = {
		files,
		merge: frame.kind,
		reader,
		environment,
		fromDotEnv,
		profiles: publicInputs?.profiles(profiles, whole.environment.shown) ?? profiles,
		convertBinds: options.convertBinds,
		build: options.build,
		dropLoopbackPorts: options.dropLoopbackPorts,
		isUnknown: pass.isUnknown,
		report
	};
	const sources = {
		stack: deployment.stack,
		folder: frame.folder,
		files: frame.files,
		environment,
		report
	};
	const building = {
		reader: pass.view === "public" ? void 0 : contexts,
		files: whole.frame.files,
		isFenced: !frame.trusted && !options.allow?.includes("outside-path"),
		push: options.push,
		report
	};
	const { stack, compose, builds } = require_compose.Errors.gather((errors) => {
		const compose = require_compose.loadWhatIsSound(input, errors);
		const { stack, builds } = withBuilds(collectContents(compose, {
			...sources,
			errors,
			render: (template) => render(template).text
		}), compose, {
			...building,
			errors
		});
		require_check.checkStack(stack, compose, errors);
		if (compose.unfollowed) errors.forget();
		return {
			stack: withHostNames(stack, compose, report),
			compose,
			builds
		};
	});
	checkServices({
		stack,
		compose
	}, deployment, report);
	const file = require_compose.putBack(stack.file, compose.unknown ?? []);
	const exports = {
		...compose.url ? { url: compose.url } : {},
		...renderExports(frame, render)
	};
	return {
		stack: {
			...stack,
			file
		},
		compose,
		builds,
		exports
	};
}
function withFilesOf(whole, view) {
	const { frame, encrypted, publicInputs } = whole;
	const decrypting = require_decrypting_files.decryptingFiles(frame, encrypted, view);
	if (view !== "public" || !publicInputs) return {
		deployment: {
			...whole,
			frame: {
				...frame,
				files: decrypting
			},
			publicInputs: void 0
		},
		reader: decrypting
	};
	const files = require_decrypting_files.publicFiles(decrypting, publicInputs);
	return {
		deployment: {
			...whole,
			frame: {
				...publicInputs.frame(frame),
				files
			}
		},
		reader: require_decrypting_files.publicComposeFiles(files, frame.files, publicInputs)
	};
}
function rendererOf({ frame, values, publicInputs }, environment, engine, pass) {
	const { view, report, standIn } = pass;
	const settings = {
		report,
		standIn,
		files: new require_decrypting_files.FrameTemplates(frame, "templates"),
		host: frame.trusted ? {
			get environment() {
				if (publicInputs) publicInputs.mayMislead = true;
				return environment;
			},
			exists: (path) => (0, node_fs.existsSync)((0, node_path.resolve)(frame.folder, path))
		} : void 0,
		strict: frame.strict
	};
	let size = 0;
	return (template, extra) => {
		const text = engine(template, require_decrypting_files.inView(values, view), {
			...settings,
			keepFinalNewline: true,
			...extra
		});
		size += text.text.length;
		if (size <= require_start.limits.renderedBytes) return text;
		const message = `the frame renders to more than the limit of ${require_start.formatBytes(require_start.limits.renderedBytes)}`;
		throw new require_start.ImkaError(message, {
			place: template.placeOf(0),
			hint: "put large files in the image or in a volume"
		});
	};
}
function checkServices({ stack, compose }, { frame, hasSwarm }, report) {
	if (compose.unfollowed) report({
		rule: "missing-content",
		message: "this path holds a secret value that is not at hand, so the stack is shown and checked only in part",
		place: compose.unfollowed,
		hint: "give the key, or leave the path unencrypted",
		passesStrict: true
	});
	else if (Object.keys(stack.file.services).length === 0) report({
		rule: "empty-stack",
		message: "the stack has no services",
		place: { file: frame.address },
		hint: "deploying it would remove every service; \"imka down\" is the way to do that"
	});
	checkForCiphertext(stack, compose, report);
	require_warnings.reportWarnings(traefikWarnings(stack), compose, { report });
	if (!hasSwarm) require_warnings.reportWarnings(namesOnSharedNetworks(stack), compose, { report });
}
function checkValuesAreUsed(frame, { values = [], sets = [], listing }, report) {
	if (frame.kind === "frame" || frame.templates.some(({ path }) => path.endsWith(".j2"))) return;
	const ownFiles = values.filter((address) => !listing?.keyedFiles.includes(address));
	if (sets.length === 0 && ownFiles.length === 0) return;
	report({
		rule: "unused-values",
		message: "the values do not reach this file",
		place: { file: frame.address },
		hint: "a Compose file is a template only if its name ends in .j2; or use ${VAR}"
	});
}
function declareObjects(file, objects, define = () => ({ external: true })) {
	const declared = { ...file };
	for (const object of objects) {
		if (declared[object.kind] === file[object.kind]) declared[object.kind] = { ...file[object.kind] };
		Object.assign(declared[object.kind] ?? {}, { [object.key]: {
			name: object.name,
			...define(object)
		} });
	}
	return declared;
}
function documentsOf(stack, { showSecrets = false } = {}) {
	const contents = new Map(stack.contents.map((content) => [require_check.idOf(content), content]));
	const configs = [];
	const file = declareObjects(showSecrets ? stack.file : stack.shownFile ?? stack.file, require_names.snapshotOf(stack).objects, (object) => {
		const content = contents.get(require_check.idOf(object));
		if (content?.kind !== "configs") return { external: true };
		const data = content.confidential && !showSecrets ? content.shownData ?? Buffer.from("<secret>\n") : content.data;
		configs.push({
			name: object.name,
			source: object.source,
			data
		});
		const driver = content.templateDriver && { template_driver: content.templateDriver };
		return {
			file: `./configs/${object.name}`,
			labels: content.labels,
			...driver
		};
	});
	return {
		stack: stack.name,
		file,
		configs
	};
}
function writeDocuments({ stack, file, configs }, folder) {
	const files = new Map([[(0, node_path.join)(folder, "stack.yml"), require_compose.formatStackFile(file)]]);
	const configFolder = (0, node_path.join)(folder, "configs");
	for (const { name, data } of configs) files.set((0, node_path.join)(configFolder, name), data);
	try {
		(0, node_fs.mkdirSync)(configFolder, { recursive: true });
		for (const name of (0, node_fs.readdirSync)(configFolder)) if (name.startsWith(`${stack}_`) && /-[\da-fx]{12}$/.test(name)) (0, node_fs.rmSync)((0, node_path.join)(configFolder, name));
		for (const [path, data] of files) (0, node_fs.writeFileSync)(path, data);
	} catch (cause) {
		throw new require_start.ImkaError(`cannot write to "${folder}": ${require_start.messageOf(cause)}`, {
			cause,
			hint: "choose another folder"
		});
	}
	return [...files.keys()];
}
function withoutBuildHash(image) {
	return require_image.isSent(image) ? require_image.splitImage(image).repository : image;
}
function withoutBuildHashes(file) {
	const services = Object.entries(file.services).map(([name, service]) => [name, {
		...service,
		image: withoutBuildHash(service.image)
	}]);
	return {
		...file,
		services: Object.fromEntries(services)
	};
}
function isPublicField([section, , ...steps]) {
	return section === "services" && /^(image|ports|deploy\.replicas)$/.test(steps.join("."));
}
function outlineOfFile(shown, committed, isWritten) {
	return {
		...outline(shown, {
			shown: withValuesOf(shown, committed),
			public: committed
		}, [], {
			showsKey: (path) => path.length === 2 && path[0] === "services" && isWritten(String(path[1])),
			showsValue: () => false
		}),
		version: shown.version
	};
}
function outlineOfRelease(released, now, showsKeys) {
	const showsValue = (value) => typeof value !== "string" || /^<secret:[\w.-]+>$/.test(value);
	return outline(released, now, [], {
		showsKey: () => showsKeys,
		showsValue
	});
}
function outline(data, known, path, rules) {
	if (known.public !== void 0 && require_json.sameJson(data, known.shown)) return known.public;
	if (isPublicField(path) || data === null) return data;
	if (Array.isArray(data)) return outlineOfList(data, known, path, rules);
	if (!require_json.isObject(data)) return rules.showsValue(data) ? data : require_derived.HIDDEN;
	const [shown, published] = [known.shown, known.public].map((side) => require_json.isObject(side) ? side : {});
	const result = Object.entries(published ?? {}).filter(([key]) => shown?.[key] === void 0 && path.length > 1);
	for (const [key, member] of Object.entries(data)) {
		const here = {
			shown: shown?.[key],
			public: published?.[key]
		};
		const isUnpublished = here.shown !== void 0 && here.public === void 0 && require_json.sameJson(member, here.shown);
		const isPublicKey = here.public !== void 0 || isFormatKey([...path, key]) || rules.showsKey([...path, key]);
		if (member === void 0 || isUnpublished || !isPublicKey) continue;
		result.push([key, outline(member, here, [...path, key], rules)]);
	}
	return Object.fromEntries(result);
}
function outlineOfList(items, known, path, rules) {
	const [shown = [], published = []] = [known.shown, known.public].map((side) => Array.isArray(side) ? side : []);
	const outlined = items.map((item, index) => {
		const at = shown.length === published.length ? shown.findIndex((other) => require_json.sameJson(item, other)) : -1;
		return outline(item, {
			shown: shown[at],
			public: published[at]
		}, [...path, index], rules);
	});
	return outlined.filter((item, index) => item !== "<hidden>" || outlined[index - 1] !== "<hidden>");
}
function isFormatKey(path) {
	return path.length !== 2 && require_compose.formatKeys().has(String(path.at(-1)));
}
function withValuesOf(shown, committed) {
	if (typeof committed === "string" && require_derived.holdsAnyPlaceholder(committed)) return shown ?? committed;
	if (!require_json.isObject(committed) || !require_json.isObject(shown)) return committed;
	return Object.fromEntries(Object.entries(committed).map(([key, member]) => [key, withValuesOf(shown[key], member)]));
}
const NOTES = {
	none: "This stack cannot be rendered without private text, so none of it is shown.",
	outline: "Git does not have the Compose file as it was read, so only its outline is shown; \"public-files\" lifts that.",
	placeholders: "Placeholders stand in for private text here. A template that chooses by such a text may choose otherwise when it is deployed."
};
function publicStackOf(views, frame, inputs) {
	const { isComposePrivate } = inputs;
	const { real, shown, public: published } = views;
	const { name } = real.stack;
	if (!(shown && Object.keys(shown.stack.file.services).every((key) => key in real.stack.file.services)) || !(published ?? isComposePrivate)) return {
		...emptyStack(name),
		hasAllNames: false,
		note: NOTES.none
	};
	const shownFile = withoutBuildHashes(shown.stack.file);
	const file = published && !isComposePrivate ? withPublicFields(published.stack.file, shownFile) : outlineOfFile(shownFile, published?.stack.file, writtenIn(frame));
	const existing = new Set(shown.stack.contents.map(require_check.idOf));
	const contents = (published?.stack.contents ?? []).filter((content) => existing.has(require_check.idOf(content)));
	const stack = {
		name,
		file,
		contents: contents.map(markSecretConfig)
	};
	const known = namesIn(stack);
	const plain = contents.filter((content) => isPlainFile(content, frame, inputs));
	return {
		stack,
		exports: published?.exports ?? {},
		hasAllNames: [...namesIn(real.stack)].every((one) => known.has(one)),
		privateLayouts: Object.keys(real.stack.file.services).filter((key) => !require_json.sameJson(layoutOf(real.stack, key), layoutOf(stack, key))),
		plainFiles: new Set(plain.map(({ source }) => source)),
		listsFile: (path) => inputs.lists((0, node_path.resolve)(frame.folder, path)),
		placeOf: published && !isComposePrivate ? (path) => published.compose.placeOf(path) : void 0,
		note: isComposePrivate ? NOTES.outline : inputs.mayMislead ? NOTES.placeholders : void 0
	};
}
function emptyStack(name) {
	return {
		stack: {
			name,
			file: {
				version: "3.9",
				services: {}
			},
			contents: []
		},
		exports: {},
		hasAllNames: true,
		privateLayouts: [],
		plainFiles: new Set()
	};
}
function publicDocuments({ stack }) {
	const contents = stack.contents.map((content) => require_derived.holdsAnyPlaceholder(content.data.toString()) ? {
		...content,
		confidential: true,
		shownData: content.data
	} : content);
	return documentsOf({
		...stack,
		contents
	});
}
function namesIn({ name, file, contents }) {
	const inSwarm = [
		file.networks,
		file.volumes,
		file.configs,
		file.secrets
	].flatMap((section) => Object.entries(section ?? {}).flatMap(([key, declared]) => [key, require_names.swarmNameOf(name, key, declared)]));
	const inServices = Object.entries(file.services).flatMap(([service, { environment, labels, sysctls, deploy }]) => [service, ...[
		environment,
		labels,
		sysctls,
		deploy?.labels
	].flatMap((map) => require_json.isObject(map) ? Object.keys(map) : [])]);
	return new Set([
		...inServices,
		...inSwarm,
		...contents.flatMap(({ source, explicitName = source }) => [source, explicitName])
	]);
}
function textsIn(data) {
	if (Array.isArray(data)) return data.flatMap(textsIn);
	if (require_json.isObject(data)) return Object.entries(data).flatMap(([key, member]) => [key, ...textsIn(member)]);
	return typeof data === "string" ? [data] : [];
}
function writtenIn({ kind, templates, files }) {
	if (kind === "compose" && !templates.some(({ path }) => path.endsWith(".j2"))) return () => true;
	const words = new Set(templates.flatMap(({ path }) => files.readSource(path).text.split(/[^\w.-]+/)));
	return (service) => words.has(service);
}
function layoutOf({ file }, service) {
	const { image = "", ports, volumes, networks, deploy } = file.services[service] ?? {};
	return {
		image: withoutBuildHash(image),
		ports,
		volumes,
		networks,
		deploy: {
			...deploy,
			labels: void 0
		}
	};
}
function withPublicFields(published, shown) {
	const services = Object.entries(published.services).flatMap(([name, service]) => {
		const other = Object.hasOwn(shown.services, name) ? shown.services[name] : void 0;
		if (!other) return [];
		const { image, ports, deploy: { replicas } = {} } = other;
		const deploy = service.deploy || replicas !== void 0 ? {
			...service.deploy,
			replicas
		} : void 0;
		return [[name, {
			...service,
			image,
			ports,
			deploy
		}]];
	});
	return {
		...published,
		services: Object.fromEntries(services)
	};
}
function markSecretConfig(content) {
	return content.kind === "configs" && require_secret.holdsPlaceholder(content.data.toString()) ? {
		...content,
		confidential: true,
		shownData: content.data
	} : content;
}
function isPlainFile({ kind, source, data }, { folder, files }, inputs) {
	const path = (0, node_path.resolve)(folder, source);
	return kind === "configs" && inputs.isPublicIn(files, path) && files.readBytes(path).equals(data);
}
function publicWarning({ at, cause, hint }, after, before) {
	if (mayQuote(at[0] === "services" ? String(at[1]) : "", after, before)) return {
		message: `${require_json.formatPath(at)}: ${cause}`,
		place: after.placeOf?.(at),
		hint
	};
	const path = publicPartOf(at, new Set(textsIn(after.stack.file)));
	return {
		message: `${require_json.formatPath(path)}: the details are in the run's log, since they may quote private text`,
		place: after.placeOf?.(path)
	};
}
function mayQuote(service, after, before) {
	const isReplaced = (name) => name === service || !Object.hasOwn(after.stack.file.services, name);
	const isPublicBefore = !before || before.hasAllNames && !before.privateLayouts.some(isReplaced);
	return after.hasAllNames && !after.privateLayouts.includes(service) && isPublicBefore;
}
function publicPartOf(path, texts) {
	const end = path.findIndex((step, index) => index > 0 && typeof step === "string" && !texts.has(step));
	return end === -1 ? path : path.slice(0, end);
}
async function renderStack(deployment, options, context) {
	const { frame, findings, encrypted, secrecy, publicInputs } = deployment;
	const engine = await loadEngine(frame, deployment.stack, options.allow);
	if (options.push && !options.build) throw new require_start.ImkaError("--push needs --build", { hint: "pass both, or neither" });
	const contexts = new BuildReader(frame);
	const views = await encrypted.whileOpening(findings.report, (report) => require_decrypting_files.renderViews(secrecy, report, (pass) => renderView(deployment, options, engine, pass, contexts))).catch(findings.failWith);
	const { real, shown } = views;
	const exported = JSON.stringify(real.exports);
	if (shown ? !require_json.sameJson(real.exports, shown.exports) : context.secrets.scrub(exported) !== exported) throw secretInExports(frame);
	const stack = real === shown ? real.stack : concealed(views, deployment, context);
	if (!secrecy.showSecrets) {
		require_derived.keepSecret(stack, context.secrets);
		const buildSecrets = [...real.builds.values()].flatMap(({ secrets }) => [...secrets.values()]);
		for (const data of buildSecrets) require_derived.keepDerived(data.toString(), "", context.secrets);
	}
	context.secrets.announce();
	const published = publicInputs && publicStackOf(views, frame, publicInputs);
	if (published) findings.publish = (warning) => publicWarning(warning, published);
	return {
		...real,
		stack,
		published
	};
}
function concealed({ real, shown, placeholdersFit }, { secrecy, findings }, { secrets }) {
	const nothing = {
		...real.stack,
		file: {
			version: real.stack.file.version,
			services: {}
		},
		contents: []
	};
	const view = {
		stack: shown?.stack ?? nothing,
		placeOf: (path) => (shown ?? real).compose.placeOf(path),
		placeholdersFit
	};
	if (!secrecy.showSecrets) require_derived.keepNamesSecret(real.stack, view.stack, secrets);
	return conceal(real.stack, view, findings.report);
}
function sideOfRendering({ stack, exports }, key) {
	const contents = new Map(stack.contents.map((content) => [require_check.idOf(content), content]));
	return {
		stack: require_names.snapshotOf(stack, key),
		exports,
		dataOf: (object) => contents.get(require_check.idOf(object))?.[object.confidential ? "shownData" : "data"]
	};
}
Object.defineProperty(exports, "contestedNames", {
	enumerable: true,
	get: function() {
		return contestedNames;
	}
});
Object.defineProperty(exports, "declareObjects", {
	enumerable: true,
	get: function() {
		return declareObjects;
	}
});
Object.defineProperty(exports, "documentsOf", {
	enumerable: true,
	get: function() {
		return documentsOf;
	}
});
Object.defineProperty(exports, "emptyStack", {
	enumerable: true,
	get: function() {
		return emptyStack;
	}
});
Object.defineProperty(exports, "mayQuote", {
	enumerable: true,
	get: function() {
		return mayQuote;
	}
});
Object.defineProperty(exports, "namesIn", {
	enumerable: true,
	get: function() {
		return namesIn;
	}
});
Object.defineProperty(exports, "outlineOfRelease", {
	enumerable: true,
	get: function() {
		return outlineOfRelease;
	}
});
Object.defineProperty(exports, "publicDocuments", {
	enumerable: true,
	get: function() {
		return publicDocuments;
	}
});
Object.defineProperty(exports, "publicWarning", {
	enumerable: true,
	get: function() {
		return publicWarning;
	}
});
Object.defineProperty(exports, "renderStack", {
	enumerable: true,
	get: function() {
		return renderStack;
	}
});
Object.defineProperty(exports, "secretInExports", {
	enumerable: true,
	get: function() {
		return secretInExports;
	}
});
Object.defineProperty(exports, "sharedNetworksOf", {
	enumerable: true,
	get: function() {
		return sharedNetworksOf;
	}
});
Object.defineProperty(exports, "sideOfRendering", {
	enumerable: true,
	get: function() {
		return sideOfRendering;
	}
});
Object.defineProperty(exports, "textsIn", {
	enumerable: true,
	get: function() {
		return textsIn;
	}
});
Object.defineProperty(exports, "usesOfShortNames", {
	enumerable: true,
	get: function() {
		return usesOfShortNames;
	}
});
Object.defineProperty(exports, "withoutBuildHash", {
	enumerable: true,
	get: function() {
		return withoutBuildHash;
	}
});
Object.defineProperty(exports, "withoutBuildHashes", {
	enumerable: true,
	get: function() {
		return withoutBuildHashes;
	}
});
Object.defineProperty(exports, "writeDocuments", {
	enumerable: true,
	get: function() {
		return writeDocuments;
	}
});
