"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.part.js");
let node_fs = require("node:fs");
const require_deployment = require("./deployment.part.js");
const require_start = require("./start.part.js");
let node_child_process = require("node:child_process");
let node_path = require("node:path");
const require_git = require("./git2.part.js");
const require_all = require("./all.part.js");
let node_crypto = require("node:crypto");
const require_moves = require("./moves.part.js");
const require_volumes = require("./volumes.part.js");
async function openBase(request, current, access) {
	const { ref, forkedBy, wanted } = request;
	const folder = require_start.nearestFolder((0, node_path.resolve)(request.near));
	const notes = [];
	const mergeBase = forkedBy && await require_git.findMergeBase(folder, ref, forkedBy, access);
	if (forkedBy && !mergeBase) notes.push("The commit at which this branch left its base was not found, so what the base has gained since shows as undone.");
	const checkout = await require_git.checkOutBase(folder, mergeBase || ref, access);
	const { root, repository } = checkout;
	const want = (paths) => require_git.addSubmodules(checkout, paths.map(require_start.realPathOf), access);
	await want(wanted).catch((error) => {
		checkout.dispose();
		throw error;
	});
	const isTracked = (file) => {
		const options = {
			cwd: repository,
			env: access.environment
		};
		return (0, node_child_process.spawnSync)("git", [
			"--literal-pathspecs",
			"ls-files",
			"--error-unmatch",
			"--",
			file
		], options).status === 0;
	};
	const isInOtherClone = (file) => {
		if (file === "" || file === ".") return false;
		return isInOtherClone((0, node_path.dirname)(file)) || isClone(file) && !isInSubmodule(file);
	};
	const isClone = (file) => (0, node_fs.existsSync)((0, node_path.join)(repository, file, ".git"));
	const isInSubmodule = (file) => file !== "." && (isClone(file) && isTracked(file) || isInSubmodule((0, node_path.dirname)(file)));
	const inRepository = (path) => {
		const real = require_start.realPathOf(path);
		const file = (0, node_path.relative)(repository, real).replaceAll(node_path.sep, "/");
		return require_start.isWithin(repository, real) && !isInOtherClone(file) ? file : void 0;
	};
	const find = (file) => {
		const manifests = ["frame.yml", "frame.yaml"].map((name) => file ? `${file}/${name}` : name);
		const isFrame = manifests.some((manifest) => [repository, root].some((top) => (0, node_fs.existsSync)((0, node_path.join)(top, manifest))));
		for (const marker of isFrame ? manifests : [file]) {
			const old = (0, node_fs.existsSync)((0, node_path.join)(root, marker)) ? marker : checkout.renamed(marker);
			if (old && (!isFrame || (0, node_path.basename)(old).startsWith("frame."))) return (0, node_path.join)(root, isFrame ? (0, node_path.dirname)(old) : old);
		}
	};
	const besideGit = new Set();
	const isBesideGit = (file) => {
		if (isTracked(file)) return false;
		besideGit.add(file);
		return true;
	};
	const locate = (path) => {
		const file = inRepository(path);
		if (file === void 0) return current.locate(path);
		return find(file) ?? (isBesideGit(file) ? current.locate(path) : void 0);
	};
	const redirect = (path) => {
		const file = (0, node_path.relative)(root, path);
		return require_start.isWithin(root, path) && !(0, node_fs.existsSync)(path) && (0, node_fs.existsSync)((0, node_path.join)(repository, file)) && isBesideGit(file) ? (0, node_path.join)(repository, file) : path;
	};
	return {
		root,
		repository,
		commit: checkout.commit,
		workspace: {
			locate,
			redirect,
			shownFrom: (0, node_path.join)(root, inRepository(".") ?? ""),
			untrustedRoot: current.untrustedRoot && root
		},
		has(path) {
			const file = inRepository(path);
			return file === void 0 ? (0, node_fs.existsSync)(path) : find(file) !== void 0;
		},
		want,
		notes,
		besideGit,
		dispose: () => checkout.dispose()
	};
}
async function wantContexts(base, heads) {
	const contexts = heads.flatMap(({ rendering }) => [...rendering.builds.values()]).flatMap(({ keys }) => [keys.context, ...Object.values(keys.additional_contexts ?? {})]);
	await base.want(contexts.filter((context) => !require_start.isRemoteContext(context))).catch((error) => {
		if (!(error instanceof require_start.ImkaError)) throw error;
		base.notes.push("A submodule could not be fetched as the base has it, so all its files count as changed.");
	});
}
function compareBuilds(old, head, base, environment) {
	const reasons = new Map();
	if (head.rendering.builds.size === 0) return reasons;
	const isTracked = base && head.deployment.frame.commit === void 0 ? trackedIn(base, head, environment) : () => true;
	for (const [name, { inputs }] of head.rendering.builds) {
		const before = old.rendering.builds.get(name)?.inputs;
		if (!before) continue;
		const kept = asGitKeeps(inputs, (path) => before.files.has(path) || isTracked(path));
		const repository = [...inputs.files].find(([path, { kind }]) => kind === "repository" && isTracked(path));
		const mirrored = asGitKeeps(before, () => true);
		if (repository && base) {
			const [path, entry] = repository;
			mirrored.files.set(path, entry.content.startsWith(base.commit) ? entry : {
				...entry,
				content: base.commit
			});
		}
		const found = require_start.buildReasons(require_start.marksOf(mirrored), require_start.marksOf(kept));
		reasons.set(name, found);
		if (found.length === 0) takeImage(old, head, name);
	}
	return reasons;
}
function asGitKeeps({ files, settings }, has) {
	const kept = [...files].filter(([path]) => has(path));
	return {
		settings,
		files: new Map(kept.map(([path, entry]) => [path, {
			...entry,
			mode: entry.mode & 64
		}]))
	};
}
function trackedIn({ repository }, { deployment }, env) {
	const { status, stdout } = (0, node_child_process.spawnSync)("git", [
		"ls-files",
		"-z",
		"--recurse-submodules"
	], {
		cwd: repository,
		env,
		maxBuffer: 1e400
	});
	if (status !== 0) return () => true;
	const tracked = new Set([".git", ...stdout.toString().split("\0")]);
	const folder = require_start.realPathOf(deployment.frame.folder);
	return (path) => tracked.has((0, node_path.relative)(repository, (0, node_path.resolve)(folder, path)).replaceAll(node_path.sep, "/"));
}
function takeImage(old, head, name) {
	const [from, to] = [head, old].map(({ rendering: { stack, published } }) => [
		stack.file,
		stack.shownFile,
		published?.stack.file
	].map((file) => file?.services[name]));
	for (const [index, service] of to?.entries() ?? []) {
		const image = from?.[index]?.image;
		if (service && image && require_start.isSent(image) && require_start.isSent(service.image)) service.image = image;
	}
}
const MOST_NAMES = 50;
function describeEncryptedChanges(before = [], after = []) {
	const names = new Set([...after, ...before].map(({ name }) => name));
	const named = (files, name) => files.find((file) => file.name === name);
	return [...names].flatMap((name) => {
		const changes = changesBetween(named(before, name), named(after, name));
		return changes ? [`Encrypted file ${name}: ${changes}.`] : [];
	});
}
function changesBetween(before, after) {
	const [old, now] = [before, after].map((file) => file?.versions());
	const keys = [...new Set([...now?.keys() ?? [], ...old?.keys() ?? []])];
	const added = keys.filter((key) => !old?.has(key));
	const removed = keys.filter((key) => !now?.has(key));
	const kept = keys.filter((key) => old?.has(key) && now?.has(key));
	const changed = kept.filter((key) => !isSame(old?.get(key), now?.get(key)));
	const isWhole = (after ?? before)?.isWhole;
	const parts = Object.entries({
		changed,
		added,
		removed
	}).filter(([, some]) => some.length > 0).map(([verb, some]) => isWhole ? verb : `${verb} ${require_start.firstOf(some, MOST_NAMES)}`);
	if (parts.length === 0) return void 0;
	const mayBeSame = (before?.locked || after?.locked) && kept.length > 0 && changed.length === kept.length;
	return parts.join("; ") + (mayBeSame ? ". With no key, what was only encrypted again also counts as changed" : "");
}
function isSame(a, b) {
	return a?.fingerprint === b?.fingerprint || a?.plain !== void 0 && a.plain === b?.plain;
}
const NOTE_ON_PARTIAL = "Without the key, a file that is included or extended cannot be found. So more may change than is shown here.";
function textsOf(notes) {
	return [...new Set(notes.map((note) => typeof note === "string" ? note : note.text))];
}
function publicTextsOf(notes) {
	return [...new Set(notes.flatMap((note) => typeof note === "string" ? note : note.published ?? []))];
}
function noteOnBase(error) {
	const cause = ({ place, message }) => `${place ? `${require_start.formatPlace(place)}: ` : ""}${message}`;
	const start = "The base does not render, so everything shows as new";
	return {
		text: `${start}: ${cause(error)}`,
		published: error.published ? `${start}: ${cause(error.published)}` : `${start}.`
	};
}
function notesOnFiles(old, head, base) {
	const encrypted = describeEncryptedChanges(old?.deployment.encrypted.all, head?.deployment.encrypted.all);
	const committed = describeEncryptedChanges(committedAmong(old), committedAmong(head));
	const besideGit = [...base?.besideGit ?? []];
	return [
		...encrypted.map((text) => committed.includes(text) ? text : { text }),
		...base?.notes ?? [],
		...besideGit.map((file) => ({ text: `${file} is not in git, so both sides use it as it is now.` }))
	];
}
function committedAmong(side) {
	const { encrypted, publicInputs } = side?.deployment ?? {};
	return encrypted?.all.filter(({ name }) => publicInputs?.publicNames.has(name)) ?? [];
}
function compareRenderings(name, { old, head, moveVolumes }, base, notes, context) {
	if (old && base) moveBinds(old.rendering, base.root, base.repository);
	if (old?.deployment.frame.commit && head) moveBinds(old.rendering, old.deployment.frame.folder, head.deployment.frame.folder);
	const builds = old && head && compareBuilds(old, head, base, context.environment);
	const key = (0, node_crypto.randomBytes)(32);
	const [before, after] = [old, head].map((side) => side?.rendering.stack.name === name ? side.rendering : void 0);
	const sideOf = (side) => side ? require_start.sideOfRendering(side, key) : require_start.emptySide(name);
	const edits = require_start.withBuildReasons(require_start.diffStacks(sideOf(before), sideOf(after)), (service) => builds?.get(service) ?? []);
	const isPartial = [before, after].some((side) => side?.compose.unfollowed);
	const changes = {
		...moveVolumes ? require_moves.withVolumesFollowing(edits) : edits,
		changed: edits.changed || isPartial
	};
	const allNotes = [
		...notes,
		...isPartial ? [NOTE_ON_PARTIAL] : [],
		...notesOnFiles(old, head, base)
	];
	const [publicBefore, publicAfter] = [before?.published ?? require_start.emptyStack(name), after?.published ?? require_start.emptyStack(name)];
	const publish = (whole) => require_start.publicDiff({
		...whole,
		notes: changes.notes
	}, publicBefore, publicAfter, publicTextsOf(allNotes));
	const diff = require_start.scrubbed({
		...changes,
		notes: [...changes.notes, ...textsOf(allNotes)],
		publish
	}, context.secrets);
	if (!old || !head || isPartial) return diff;
	reportDangersToData(old, head, changes.leftData ?? []);
	return require_start.withRefusal(diff, head.deployment.findings, context);
}
function reportDangersToData(old, head, leftData) {
	const { stack, compose, published } = head.rendering;
	const { findings } = head.deployment;
	const isKnown = (left) => ![old, head].some(({ deployment }) => require_start.holdsMissingValue(JSON.stringify(left), deployment.secrecy));
	const warnings = [...require_volumes.changedVolumes(stack, require_volumes.volumesOfStack(old.rendering.stack)), ...require_start.leftDataWarnings(leftData.filter(isKnown), stack.name)];
	findings.publish = published && ((warning) => require_start.publicWarning(warning, published, old.rendering.published));
	require_start.reportWarnings(warnings, compose, findings);
}
function moveBinds({ stack, published }, from, to) {
	const services = [
		stack.file,
		stack.shownFile,
		published?.stack.file
	].flatMap((file) => Object.values(file?.services ?? {}));
	for (const mount of services.flatMap(({ volumes = [] }) => volumes)) if (mount.source?.startsWith(from)) mount.source = to + mount.source.slice(from.length);
}
var diff_exports = require_rolldown_runtime.__exportAll({ diffFrameAgainstBase: () => diffFrameAgainstBase });
async function diffFrameAgainstBase(options, context, exportsOf) {
	context.reporter.phase("Render");
	const local = !require_start.isGitAddress(options.frame);
	if (options.baseVersion && local) throw new require_start.ImkaError("--base-version is for a frame from git", { hint: "compare a local frame with --base GIT_REF" });
	if (options.frame === "-") throw new require_start.ImkaError("standard input has no base to compare with", { hint: "name the Compose file" });
	const access = require_deployment.gitAccessOf(context);
	const here = require_start.currentWorkspace(context.untrustedRoot);
	const { base: ref, baseFolder: near = local ? options.frame : ".", forkedBy } = options;
	const base = ref ? await openBase({
		near,
		ref,
		forkedBy,
		wanted: require_start.localPathsOf(options)
	}, here, access) : void 0;
	try {
		const notes = [];
		const isDeleted = (path) => !(0, node_fs.existsSync)(path) && base?.has(path) === true;
		const head = local && isDeleted(options.frame) ? void 0 : await renderHead(options, context, {
			workspace: skipping(here, isDeleted, notes),
			exportsOf
		});
		if (base && head) await wantContexts(base, [head]);
		const old = local && base && !base.has(options.frame) && head ? void 0 : await renderBase(options, context, {
			workspace: base?.workspace,
			exportsOf
		}, notes);
		const name = head?.rendering.stack.name ?? old?.rendering.stack.name;
		if (!name) throw new require_start.ImkaError(`the frame "${options.frame}" was deleted, and its base does not render`, { hint: textsOf(notes).join("\n") });
		if (!head) notes.push(`The frame was deleted. The stack keeps running until "imka down ${name}".`);
		if (old && old.rendering.stack.name !== name) notes.push(`The stack's name changes. ${old.rendering.stack.name} keeps running, with its volumes, until it is taken down.`);
		if (!head) context.reporter.found?.({ stack: name });
		return compareRenderings(name, {
			old,
			head,
			moveVolumes: options.moveVolumes
		}, base, notes, context);
	} finally {
		base?.dispose();
	}
}
function quietly(context) {
	return {
		...context,
		reporter: require_start.override(context.reporter, {
			warn: () => void 0,
			found: void 0
		})
	};
}
function skipping(workspace, isDeleted, notes) {
	const locate = (path) => {
		if (!isDeleted(path)) return workspace.locate(path);
		notes.push(`${path} was deleted, so it is left out. A deploy that still names it will fail.`);
	};
	return {
		...workspace,
		locate
	};
}
function renderHead(options, context, loading) {
	return require_deployment.withDeployment(options, context, {
		...loading,
		stopping: require_start.stoppingRules
	}, async (deployment) => {
		const head = {
			deployment,
			rendering: await require_start.renderStack(deployment, options, context)
		};
		require_all.acceptRendering(head, context);
		return head;
	});
}
async function renderBase(options, context, loading, notes) {
	context.reporter.phase("Render the base");
	const baseOptions = {
		...options,
		version: options.baseVersion ?? options.version
	};
	try {
		return await require_deployment.withDeployment(baseOptions, quietly(context), {
			...loading,
			isBase: true
		}, async (deployment) => ({
			rendering: await require_start.renderStack(deployment, baseOptions, context),
			deployment
		}));
	} catch (error) {
		if (!(error instanceof require_start.ImkaError) || context.signal.aborted || options.baseVersion && !error.place) throw error;
		notes.push(noteOnBase(error));
		return;
	}
}
Object.defineProperty(exports, "compareRenderings", {
	enumerable: true,
	get: function() {
		return compareRenderings;
	}
});
Object.defineProperty(exports, "diff_exports", {
	enumerable: true,
	get: function() {
		return diff_exports;
	}
});
Object.defineProperty(exports, "noteOnBase", {
	enumerable: true,
	get: function() {
		return noteOnBase;
	}
});
Object.defineProperty(exports, "openBase", {
	enumerable: true,
	get: function() {
		return openBase;
	}
});
Object.defineProperty(exports, "quietly", {
	enumerable: true,
	get: function() {
		return quietly;
	}
});
Object.defineProperty(exports, "wantContexts", {
	enumerable: true,
	get: function() {
		return wantContexts;
	}
});
