"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.part.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_start = require("./start.part.js");
const require_git = require("./git.part.js");
const require_ssh_files = require("./ssh-files.part.js");
let node_crypto = require("node:crypto");
const require_committed = require("./committed.part.js");
const isFullCommit = (version) => /^([\da-f]{40}|[\da-f]{64})$/i.test(version);
const mayBeCommit = (version) => /^[\da-f]{4,64}$/i.test(version);
function checkVersion(version) {
	if (/^-|^$|[\s\p{Cc}]/u.test(version)) throw new require_start.ImkaError(`${JSON.stringify(version)} is not the name of a tag, branch or commit`, { hint: "a name cannot be empty, start with \"-\" or hold a space" });
}
var Versions = class Versions {
	repository;
	commits;
	constructor(repository, commits) {
		this.repository = repository;
		this.commits = commits;
	}
	static async of(remote, git, wanted) {
		const needsAll = wanted === void 0 || wanted === "HEAD" || wanted.startsWith("refs/");
		const listing = await remote.ask(git, needsAll ? ["ls-remote"] : [
			"ls-remote",
			"--heads",
			"--tags"
		]);
		const commits = new Map();
		for (const [, commit = "", name = ""] of listing.matchAll(/^([\da-f]+)\t(.+?)(?:\^\{\})?$/gm)) commits.set(name, commit);
		return new Versions(remote.name, commits);
	}
	get sample() {
		return [...this.commits.values()][0];
	}
	find(version) {
		if (version === void 0) return this.refs("refs/heads/main", "HEAD")[0];
		const [ref, other] = this.refs(version, `refs/tags/${version}`, `refs/heads/${version}`);
		if (ref && other && ref.commit !== other.commit) throw new require_start.ImkaError(`"${version}" is both a tag and a branch in ${this.repository}`, { hint: `write ${ref.name} or ${other.name}` });
		return ref;
	}
	missing(version) {
		const names = [...this.commits.keys()].flatMap((name) => /^refs\/(?:heads|tags)\/(.+)/.exec(name)?.[1] ?? []);
		if (names.length === 0 && (version === void 0 || !version.startsWith("refs/"))) return new require_start.ImkaError(`${this.repository} has no tags or branches`, { hint: "push a commit to it" });
		const newest = names.sort((a, b) => b.localeCompare(a, "en", { numeric: true })).slice(0, 8);
		const some = `it has ${newest.join(", ")}${names.length > newest.length ? " and more" : ""}`;
		if (version === void 0) return new require_start.ImkaError(`${this.repository} has neither "main" nor a default branch`, { hint: `name a version: ${some}` });
		return new require_start.ImkaError(`${this.repository} has no tag, branch or commit "${version}"`, { hint: require_start.didYouMean(version.replace(/^origin\//, ""), names) ?? some });
	}
	refs(...names) {
		return names.flatMap((name) => {
			const commit = this.commits.get(name);
			return commit === void 0 ? [] : [{
				name,
				commit
			}];
		});
	}
};
async function locate(remote, git, version, ancestor = "") {
	const versions = await Versions.of(remote, git, version);
	const ref = versions.find(version);
	const fetch = async (store) => {
		if (ref) return !ancestor && store.find(ref.commit) || store.fetch(remote, ref.name, ref.commit, ancestor);
		if (version === void 0 || !mayBeCommit(version)) return void 0;
		return (isFullCommit(version) ? await store.fetch(remote, version, version, ancestor).catch(require_git.ignoreFailure) : void 0) ?? (versions.sample && store.search(remote, version + ancestor, versions.sample));
	};
	return async (store) => {
		const commit = await fetch(store);
		if (!commit) throw versions.missing(version && version + ancestor);
		return commit;
	};
}
function scratchRepository(scratch, environment, sample = "") {
	const path = (0, node_fs.mkdtempSync)((0, node_path.join)(scratch, "git-"));
	const format = sample.length === 64 ? "repositoryformatversion = 1\n[extensions]\nobjectformat = sha256\n" : "";
	for (const name of ["refs", "objects"]) (0, node_fs.mkdirSync)((0, node_path.join)(path, name));
	(0, node_fs.writeFileSync)((0, node_path.join)(path, "HEAD"), "ref: refs/heads/none\n");
	(0, node_fs.writeFileSync)((0, node_path.join)(path, "config"), `[core]\nbare = true\n${format}`);
	return {
		git: require_git.Git.in(path, environment).with({ GIT_DIR: path }),
		path
	};
}
var Store = class {
	folder;
	scratch;
	environment;
	objects;
	markers;
	constructor(folder, scratch, environment) {
		this.folder = folder;
		this.scratch = scratch;
		this.environment = environment;
		this.objects = (0, node_path.join)(folder, "objects");
		this.markers = (0, node_path.join)(folder, "commits");
		for (const path of [this.objects, this.markers]) (0, node_fs.mkdirSync)(path, {
			recursive: true,
			mode: 448
		});
	}
	find(prefix) {
		const [commit, other] = this.commits().filter((commit) => commit.startsWith(prefix.toLowerCase()));
		return other === void 0 ? commit : void 0;
	}
	async fetch(remote, source, sample, ancestor = "") {
		const git = this.open(sample);
		await download(remote, git, [...ancestor.matchAll(/~(\d+)|[~^]/g)].reduce((sum, [, count]) => sum + Number(count ?? 1), 0) + 1, [`${source}:refs/wanted`]);
		return this.keep(await git.commitOf(`refs/wanted${ancestor}`));
	}
	async search(remote, revision, sample) {
		const git = this.open(sample);
		await download(remote, git, 2 ** 31 - 1, ["refs/heads/*:refs/all/heads/*", "refs/tags/*:refs/all/tags/*"]);
		return this.keep(await git.commitOf(revision));
	}
	open(sample) {
		const { git, path } = scratchRepository(this.scratch, this.environment, sample);
		const known = this.commits().filter((commit) => commit.length === sample.length);
		if (known.length > 0) {
			(0, node_fs.writeFileSync)((0, node_path.join)(path, "shallow"), known.map((commit) => `${commit}\n`).join(""));
			(0, node_fs.writeFileSync)((0, node_path.join)(path, "packed-refs"), known.map((commit) => `${commit} refs/known/${commit}\n`).join(""));
		}
		return git.with({ GIT_OBJECT_DIRECTORY: this.objects });
	}
	replace(damaged) {
		(0, node_fs.mkdirSync)((0, node_path.dirname)(damaged), { recursive: true });
		const aside = (0, node_fs.mkdtempSync)(`${damaged}-`);
		try {
			(0, node_fs.cpSync)(this.folder, aside, { recursive: true });
			(0, node_fs.rmSync)(damaged, {
				recursive: true,
				force: true
			});
			(0, node_fs.renameSync)(aside, damaged);
		} finally {
			(0, node_fs.rmSync)(aside, {
				recursive: true,
				force: true
			});
		}
	}
	commits() {
		return (0, node_fs.readdirSync)(this.markers).filter(isFullCommit);
	}
	keep(commit) {
		if (commit !== void 0) (0, node_fs.writeFileSync)((0, node_path.join)(this.markers, commit), "");
		return commit;
	}
};
async function download(remote, git, depth, refs) {
	const fetch = [
		"fetch",
		"--progress",
		"--no-tags",
		"--no-recurse-submodules"
	];
	await remote.ask(git, [...fetch, `--depth=${depth}`], refs).catch((error) => {
		if (error instanceof require_git.GitFailure && error.message.includes("not support shallow")) return remote.ask(git, fetch, refs);
		throw error;
	});
}
async function convertLineEnds(root, local, scratch) {
	const settings = new Map(await local.git.settings());
	const convertsAll = settings.get("core.autocrlf") === "true";
	const prefersCrlf = settings.get("core.eol") === "crlf" || process.platform === "win32" && !settings.has("core.eol");
	const isCrlfUsual = convertsAll || prefersCrlf && settings.get("core.autocrlf") !== "input";
	const paths = filesIn(root).map((path) => (0, node_path.relative)(root, path).replaceAll(node_path.sep, "/"));
	if (!convertsAll && !paths.some((path) => path.endsWith(".gitattributes"))) return;
	const { variables } = local.git;
	const answer = await require_git.Git.in(root, variables).with({
		GIT_DIR: scratchRepository(scratch, variables).path,
		GIT_WORK_TREE: root
	}).bytes([
		"check-attr",
		"--stdin",
		"-z",
		"text",
		"eol"
	], { input: paths.join("\0") });
	for (const [, path = "", text, eol] of answer.toString().matchAll(/([^\0]+)\0text\0(\w+)\0\1\0eol\0(\w+)\0/g)) {
		const isConverted = text !== "unset" && (text !== "unspecified" || eol !== "unspecified" || convertsAll);
		const wantsCrlf = eol === "unspecified" ? isCrlfUsual : eol === "crlf";
		const file = (0, node_path.join)(root, path);
		if (!isConverted || !wantsCrlf || !(0, node_fs.existsSync)(file)) continue;
		const content = (0, node_fs.readFileSync)(file, "latin1");
		const own = (0, node_path.join)(local.top, path);
		if ((0, node_fs.existsSync)(own) && (0, node_fs.lstatSync)(own).isFile() && (0, node_fs.readFileSync)(own, "latin1") === content) continue;
		if (text === "set" || text === "unspecified" && eol === "crlf" || !/[\0\r]/.test(content)) (0, node_fs.writeFileSync)(file, content.replace(/\r?\n/g, "\r\n"), "latin1");
	}
}
function filesIn(folder) {
	return (0, node_fs.readdirSync)(folder, { withFileTypes: true }).flatMap((entry) => {
		if (entry.isDirectory()) return filesIn((0, node_path.join)(folder, entry.name));
		return entry.isFile() ? [(0, node_path.join)(folder, entry.name)] : [];
	});
}
async function logins(git, url, access, folder) {
	if (/^https?:/.test(url)) return webLogins(git, new URL(url), access);
	return [/^ssh:|^[^/]+:(?!\/\/)/.test(url) ? await sshLogin(git, access, folder) : git];
}
const answerWithLogin = `!answer() { printf 'username=%s\\npassword=%s\\n' "$IMKA_GIT_USER" "$IMKA_GIT_PASSWORD"; }; answer`;
function webLogins(git, url, { tokens = [] }) {
	const helper = `credential.${url.origin}.helper`;
	const as = (user, password) => git.with({
		IMKA_GIT_USER: user,
		IMKA_GIT_PASSWORD: password
	}, [[helper, ""], [helper, answerWithLogin]]);
	const user = require_start.percentDecode(url.username);
	const token = tokens.find(({ host, token }) => token && `https://${host.toLowerCase()}` === url.origin)?.token;
	const password = require_start.percentDecode(url.password) || token?.trim();
	if (password) return [as(user || "x-access-token", password)];
	return user ? [git.with({}, [[`credential.${url.origin}.username`, user]]), as(user, "")] : [git];
}
async function sshLogin(git, { sshKey, knownHosts, trustNewHost }, folder) {
	const { GIT_SSH_COMMAND, GIT_SSH } = git.variables;
	const ownCommand = GIT_SSH_COMMAND || new Map(await git.settings()).get("core.sshcommand");
	if ((ownCommand ? /plink/i.test(ownCommand) : GIT_SSH) && !sshKey && !knownHosts && !trustNewHost) return git;
	const file = (name, content) => {
		(0, node_fs.writeFileSync)((0, node_path.join)(folder, name), content, { mode: 384 });
		return `"${(0, node_path.join)(folder, name).replaceAll("%", "%%")}"`;
	};
	const options = [
		"BatchMode=yes",
		"ConnectTimeout=20",
		`StrictHostKeyChecking=${trustNewHost ? "accept-new" : "yes"}`,
		"UpdateHostKeys=no",
		"CheckHostIP=no",
		"ControlMaster=no"
	];
	if (sshKey) options.push(`IdentityFile=${file("key", require_ssh_files.normaliseKey(sshKey, "SSH key"))}`, "IdentitiesOnly=yes");
	if (knownHosts || trustNewHost) {
		const given = file("known_hosts", knownHosts ? require_ssh_files.normaliseKnownHosts(knownHosts, "known hosts") : "");
		options.push(`UserKnownHostsFile=${given} ~/.ssh/known_hosts`);
	}
	if (sshKey || knownHosts) options.push("ControlPath=none");
	const quoted = options.map((option) => `-o '${option.replaceAll("'", `'\\''`)}'`);
	return git.with({ GIT_SSH_COMMAND: [ownCommand || "ssh", ...quoted].join(" ") });
}
const refused = /Authentication failed|could not read (Username|Password)|returned error: 40[13]/;
const explanations = [
	[
		/HOST IDENTIFICATION HAS CHANGED|REVOKED HOST KEY/,
		"the server's host key is not the known one",
		"if the server really has a new key, update the known hosts; if not, someone may be intercepting the connection"
	],
	[
		/Host key verification failed/,
		"the server's host key is not known",
		"add the line that \"ssh-keyscan -p PORT HOST\" prints to the known hosts, once you have checked it"
	],
	[
		/Permission denied \(|Too many authentication failures/,
		"the server did not accept the SSH key",
		"check the user in the address, and that the key may read the repository; a key with a passphrase must be in ssh-agent"
	],
	[
		/could not read (Username|Password)/,
		"it is private or does not exist, and there are no credentials for its host",
		"check the address; then give a token, or set up a git credential helper"
	],
	[
		refused,
		"the server refused the credentials",
		"check that the token has not expired and may read the repository"
	],
	[
		/not appear to be a git repository|repository.* not found|could not be found/i,
		"there is no such repository",
		"check the address; a private repository also looks missing to those who may not read it"
	],
	[
		/certificate/i,
		"the server's certificate cannot be verified",
		"for a private certificate authority, set GIT_SSL_CAINFO to its certificate"
	]
];
var Remote = class {
	url;
	access;
	folder;
	settings;
	name;
	constructor(url, access, folder, settings = []) {
		this.url = url;
		this.access = access;
		this.folder = folder;
		this.settings = settings;
		this.name = require_start.displayUrl(url);
	}
	async ask(git, command, refs = []) {
		const [first, second] = await logins(git.with({}, this.settings), this.url, this.access, this.folder);
		const attempt = (login) => login.bytes([
			...command,
			"--end-of-options",
			this.name,
			...refs
		], { remote: true });
		return (await attempt(first).catch((error) => {
			if (second && error instanceof require_git.GitFailure && refused.test(error.message)) return attempt(second);
			throw error;
		})).toString();
	}
	explain(failure) {
		const words = failure.message.replaceAll(this.name, "");
		const [, cause = failure.reason.replace(/^unable to access '.*?': /, ""), hint] = explanations.find(([pattern]) => pattern.test(words)) ?? [];
		return new require_start.ImkaError(`cannot fetch ${this.name}: ${cause}`, {
			hint: hint ?? "check the address, and that this machine can reach it",
			cause: failure
		});
	}
};
async function findRepository(folder, { environment }) {
	let start = (0, node_path.resolve)(folder);
	while (!(0, node_fs.existsSync)(start) || !(0, node_fs.statSync)(start).isDirectory()) start = (0, node_path.dirname)(start);
	try {
		const [top = "", objects = "", index = ""] = (await require_git.Git.in(start, environment).text("rev-parse", "--path-format=absolute", ...[
			"--show-toplevel",
			"--git-path",
			"objects",
			"--git-path",
			"index"
		])).split("\n");
		return {
			git: require_git.Git.in(top, environment),
			top,
			objects,
			index
		};
	} catch (cause) {
		if (!(cause instanceof require_git.GitFailure)) throw cause;
		if (cause.message.includes("not a git repository")) throw new require_start.ImkaError(`"${folder}" is not in a git repository, so it has no base to compare with`, { hint: "run this in a clone; in a workflow, run actions/checkout first, with git installed" });
		throw new require_start.ImkaError(`cannot read the git repository of "${folder}": ${cause.reason}`, {
			hint: /git config --global .*/.exec(cause.message)?.[0],
			cause
		});
	}
}
async function findCommit({ git }, ref) {
	const offline = git.with({ GIT_ALLOW_PROTOCOL: "none" });
	const find = (name) => offline.commitOf(name).catch(require_git.ignoreFailure);
	return await find(ref) ?? await find(`refs/remotes/origin/${ref}`);
}
async function originOf(local, scratch, access) {
	const settings = await local.git.settings();
	const url = settings.find(([key]) => key === "remote.origin.url")?.[1];
	if (url === void 0) return void 0;
	const everywhere = await scratchRepository(scratch, access.environment).git.settings();
	return new Remote(url.includes(":") ? url : (0, node_path.resolve)(local.top, url), access, scratch, connectionSettings(settings, everywhere));
}
function connectionSettings(inRepository, everywhere) {
	const shared = new Set(everywhere.map((setting) => setting.join("\n")));
	const isForConnecting = (key) => /^(http|credential|url|ssh|protocol)\.|^core\.sshcommand$/.test(key);
	return inRepository.filter((setting) => isForConnecting(setting[0]) && !shared.has(setting.join("\n")));
}
const linkMode = 40960;
const submoduleMode = 57344;
const batchBytes = 67108864;
async function writeTree(git, commit) {
	const listed = await listEntries(git, commit);
	const entries = listed.filter(({ mode }) => mode !== submoduleMode);
	const submodules = listed.filter(({ mode }) => mode === submoduleMode).map(({ path, id }) => ({
		path: Buffer.from(path, "latin1").toString(),
		commit: id
	}));
	const { path: root, remove } = require_start.temporaryFolder();
	const placeOf = (path) => Buffer.concat([Buffer.from(`${root}/`), Buffer.from(path, "latin1")]);
	try {
		for (const folder of new Set(entries.map(({ path }) => node_path.posix.dirname(path)))) (0, node_fs.mkdirSync)(placeOf(folder), { recursive: true });
		for (const batch of inBatches(entries)) for (const [{ mode, path }, content] of await readFiles(git, batch)) if (mode === linkMode) (0, node_fs.symlinkSync)(content, placeOf(path));
		else (0, node_fs.writeFileSync)(placeOf(path), content, {
			flag: "wx",
			mode: mode & 64 ? 493 : 420
		});
		require_committed.noteCheckout(root);
		return {
			root,
			commit,
			submodules,
			dispose: remove
		};
	} catch (cause) {
		remove();
		if (require_start.codeOf(cause) === void 0) throw cause;
		throw new require_start.ImkaError(`cannot write the files of commit ${commit}: ${require_start.messageOf(cause)}`, {
			hint: "check the free space in TMPDIR, and that no two names in the repository differ only in case",
			cause
		});
	}
}
async function listEntries(git, commit) {
	return [...(await git.bytes([
		"ls-tree",
		"-r",
		"-z",
		"--long",
		"--full-tree",
		commit
	])).toString("latin1").matchAll(/(\d+) \w+ (\w+) +(\S+)\t([^\0]*)\0/gy)].map(([, mode = "", id = "", size, path = ""]) => {
		if (path.split(process.platform === "win32" ? /[/\\]/ : "/").some((step) => /^(\.{0,2}|\.git)$/i.test(step))) throw new require_start.ImkaError(`commit ${commit} holds the path ${JSON.stringify(path)}, which git forbids`, { hint: "do not use this repository unless you know how that came about" });
		return {
			mode: parseInt(mode, 8),
			id,
			size: Number(size),
			path
		};
	});
}
function* inBatches(entries) {
	let batch = [];
	let bytes = 0;
	for (const entry of entries) {
		batch.push(entry);
		bytes += entry.size;
		if (bytes < batchBytes) continue;
		yield batch;
		[batch, bytes] = [[], 0];
	}
	if (batch.length > 0) yield batch;
}
async function readFiles(git, entries) {
	const output = await git.bytes(["cat-file", "--batch"], { input: entries.map(({ id }) => `${id}\n`).join("") });
	let offset = 0;
	return entries.map((entry) => {
		const start = output.indexOf("\n", offset) + 1;
		const content = output.subarray(start, start + entry.size);
		offset = start + entry.size + 1;
		if ((0, node_crypto.createHash)(entry.id.length === 64 ? "sha256" : "sha1").update(`blob ${entry.size}\0`).update(content).digest("hex") !== entry.id) throw new require_git.GitFailure(`the content of "${entry.path}" is missing or damaged`);
		return [entry, content];
	});
}
async function checkOutBase(folder, ref, access) {
	checkVersion(ref);
	const local = await findRepository(folder, access);
	const scratch = require_start.temporaryFolder();
	let checkout;
	try {
		const store = new Store((0, node_path.join)(scratch.path, "store"), scratch.path, access.environment);
		const commit = await findCommit(local, ref);
		if (commit !== void 0) {
			const { git } = scratchRepository(scratch.path, access.environment, commit);
			checkout = await writeTree(git.with({ GIT_OBJECT_DIRECTORY: local.objects }), commit).catch(require_git.ignoreFailure);
		}
		checkout ??= await fetchFromOrigin(local, commit ?? ref, store, scratch.path, access);
		await convertLineEnds(checkout.root, local, scratch.path);
		const renames = await findRenames(local, checkout.commit, store, scratch.path);
		return {
			...checkout,
			repository: local.top,
			renamed: (path) => renames.get(path)
		};
	} catch (cause) {
		checkout?.dispose();
		if (!(cause instanceof require_git.GitFailure)) throw cause;
		throw new require_start.ImkaError(`cannot read "${ref}" in ${local.top}: ${cause.reason}`, { cause });
	} finally {
		scratch.remove();
	}
}
async function fetchFromOrigin(local, ref, store, scratch, access) {
	const remote = await originOf(local, scratch, access);
	if (!remote) {
		const names = await local.git.text("for-each-ref", "--format=%(refname:short)");
		throw new require_start.ImkaError(`${local.top} has no tag, branch or commit "${ref}", and no origin to fetch it from`, { hint: require_start.didYouMean(ref, names.split("\n")) ?? "name one that \"git log\" knows" });
	}
	const { git } = scratchRepository(scratch, access.environment);
	const [, name = ref, ancestor = ""] = /^(.+?)((?:[~^]\d*)*)$/.exec(ref) ?? [];
	const version = ancestor && await findCommit(local, name) || name.replace(/^(refs\/remotes\/)?origin\//, "");
	try {
		const commit = await (await locate(remote, git, version, ancestor))(store);
		return await writeTree(store.open(commit), commit);
	} catch (error) {
		throw error instanceof require_git.GitFailure ? remote.explain(error) : error;
	}
}
async function findRenames(local, base, store, scratch) {
	const index = (0, node_path.join)(scratch, "index");
	if ((0, node_fs.existsSync)(local.index)) (0, node_fs.cpSync)(local.index, index, { preserveTimestamps: true });
	(0, node_fs.mkdirSync)((0, node_path.join)(store.objects, "info"), { recursive: true });
	(0, node_fs.writeFileSync)((0, node_path.join)(store.objects, "info/alternates"), `${local.objects}\n`);
	const variables = {
		GIT_INDEX_FILE: index,
		GIT_OBJECT_DIRECTORY: store.objects
	};
	const git = local.git.with(variables, [["core.splitIndex", "false"]]);
	await git.text("add", "--all", "--intent-to-add", "--ignore-errors").catch(require_git.ignoreFailure);
	const moves = await git.text("diff-index", "--find-renames", "--diff-filter=R", "--name-status", "-z", base);
	return new Map([...moves.matchAll(/R\d+\0([^\0]+)\0([^\0]+)\0/g)].map(([, from = "", to = ""]) => [to, from]));
}
const surelyCommitLength = 7;
async function checkOut(url, version, access) {
	if (access.shared) return access.shared.get(url, version, () => checkOut(url, version, {
		...access,
		shared: void 0
	}));
	if (version !== void 0) checkVersion(version);
	const { environment } = access;
	const scratch = require_start.temporaryFolder();
	const remote = new Remote(url, access, scratch.path);
	const cachePath = require_start.cacheFolder(url, environment);
	const storeAt = (folder) => new Store(folder, scratch.path, environment);
	const write = (store, commit) => writeTree(store.open(commit), commit);
	try {
		const cache = await despiteDamage(() => storeAt(cachePath));
		if (cache && version && mayBeCommit(version) && version.length >= surelyCommitLength) {
			const commit = await despiteDamage(() => cache.find(version));
			const offline = commit && await despiteDamage(() => write(cache, commit));
			if (offline) return offline;
		}
		const fetch = await locate(remote, scratchRepository(scratch.path, environment).git, version);
		const cached = cache && await despiteDamage(async () => write(cache, await fetch(cache)));
		if (cached) return cached;
		const fresh = storeAt((0, node_path.join)(scratch.path, "store"));
		const checkout = await write(fresh, await fetch(fresh));
		await despiteDamage(() => fresh.replace(cachePath));
		return checkout;
	} catch (error) {
		throw error instanceof require_git.GitFailure ? remote.explain(error) : error;
	} finally {
		scratch.remove();
	}
}
async function despiteDamage(useCache) {
	try {
		return await useCache();
	} catch (error) {
		if (error instanceof require_git.GitFailure || require_start.codeOf(error) !== void 0) return void 0;
		throw error;
	}
}
const depths = [100, 2 ** 31 - 1];
async function findMergeBase(folder, base, head, access) {
	const local = await findRepository(folder, access);
	const question = [
		"merge-base",
		"--end-of-options",
		base,
		head
	];
	const known = await local.git.with({ GIT_ALLOW_PROTOCOL: "none" }).text(...question).catch(require_git.ignoreFailure);
	if (known) return known;
	const scratch = require_start.temporaryFolder();
	try {
		const remote = await originOf(local, scratch.path, access);
		if (!remote) return void 0;
		for (const depth of depths) {
			const { git } = scratchRepository(scratch.path, access.environment, base);
			const fetch = [
				"fetch",
				"--progress",
				"--no-tags",
				"--filter=tree:0",
				`--depth=${depth}`
			];
			await remote.ask(git, fetch, [`${base}:refs/base`, `${head}:refs/head`]).catch(require_git.ignoreFailure);
			const found = await git.text(...question).catch(require_git.ignoreFailure);
			if (found) return found;
		}
		return;
	} finally {
		scratch.remove();
	}
}
async function addSubmodules(base, wanted, access) {
	for (const { path, commit } of base.submodules) {
		const folder = (0, node_path.join)(base.repository, path);
		if (!wanted.some((other) => require_start.isWithin(folder, other) || require_start.isWithin(other, folder)) || !(0, node_fs.existsSync)((0, node_path.join)(folder, ".git"))) continue;
		const inner = await checkOutBase(folder, commit, access);
		try {
			await addSubmodules(inner, wanted, access);
			(0, node_fs.cpSync)(inner.root, (0, node_path.join)(base.root, path), {
				recursive: true,
				verbatimSymlinks: true,
				filter: isNew
			});
		} finally {
			inner.dispose();
		}
	}
}
function isNew(_from, to) {
	return (0, node_fs.lstatSync)(to, { throwIfNoEntry: false })?.isDirectory() ?? true;
}
var git_exports = require_rolldown_runtime.__exportAll({ checkOut: () => checkOut });
Object.defineProperty(exports, "addSubmodules", {
	enumerable: true,
	get: function() {
		return addSubmodules;
	}
});
Object.defineProperty(exports, "checkOutBase", {
	enumerable: true,
	get: function() {
		return checkOutBase;
	}
});
Object.defineProperty(exports, "findMergeBase", {
	enumerable: true,
	get: function() {
		return findMergeBase;
	}
});
Object.defineProperty(exports, "git_exports", {
	enumerable: true,
	get: function() {
		return git_exports;
	}
});
