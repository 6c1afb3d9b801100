export const id = 7675;
export const ids = [7675];
export const modules = {

/***/ 59812:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ noteCheckout),
/* harmony export */   j: () => (/* binding */ Committed)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _input_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97926);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(54250);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7112);






const checkouts = [];
/** For a folder that imka has filled with the files of a commit. It has no repository to ask. */
function noteCheckout(root) {
    checkouts.push((0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .destinationOf */ .M)(root));
}
function isCheckedOut(path) {
    return checkouts.some((root) => (0,_workspace_js__WEBPACK_IMPORTED_MODULE_5__/* .isWithin */ .UO)(root, path));
}
/**
 * What git has of the files on this machine. Where git cannot tell, it has nothing. Rendering asks, and cannot wait, so
 * git runs synchronously: once for each folder, and once more for a file that was changed.
 */
class Committed {
    environment;
    folders = new Map();
    blobs = new Map();
    constructor(environment) {
        this.environment = environment;
    }
    has(path) {
        const file = (0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .destinationOf */ .M)(path);
        return isCheckedOut(file) || this.idOf(file) !== undefined;
    }
    /** `bytes` themselves if they are what was committed, or else the committed version if there is one. */
    versionOf(path, bytes) {
        const file = (0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .destinationOf */ .M)(path);
        if (isCheckedOut(file))
            return bytes;
        const id = this.idOf(file);
        if (id === undefined)
            return undefined;
        const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_1__.createHash)(id.length === 64 ? 'sha256' : 'sha1');
        if (hash.update(`blob ${bytes.length}\0`).update(bytes).digest('hex') === id)
            return bytes;
        if (!this.blobs.has(id))
            this.blobs.set(id, this.ask((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(file), ['cat-file', 'blob', id]));
        const committed = this.blobs.get(id);
        const withLf = (data) => data.toString('latin1').replaceAll('\r\n', '\n');
        return committed && withLf(committed) === withLf(bytes) ? bytes : committed;
    }
    /** Those of the `words` that stand in a committed file below `folder`. */
    wordsIn(folder, words) {
        const wanted = words.filter((word) => /^[\w./-]+$/.test(word));
        if (wanted.length === 0)
            return new Set();
        const search = ['-F', '-w', '-o', '-h', '-I', '--no-color', '--no-line-number', '--no-column', '-f', '-'];
        const where = isCheckedOut((0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .destinationOf */ .M)(folder)) ? ['--no-index', ...search] : [...search, 'HEAD'];
        return new Set(this.ask(folder, ['grep', ...where], wanted.join('\n'))
            ?.toString()
            .split('\n'));
    }
    idOf(file) {
        const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(file);
        let ids = this.folders.get(folder);
        if (!ids) {
            const listing = this.ask(folder, ['ls-tree', '-z', 'HEAD'])?.toString() ?? '';
            const files = listing.matchAll(/(?<=^|\0)100\d+ blob (\w+)\t([^\0]+)/g);
            ids = new Map(Array.from(files, ([, id = '', name = '']) => [name, id]));
            this.folders.set(folder, ids);
        }
        return ids.get((0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(file));
    }
    ask(cwd, args, input) {
        // A partial clone would fetch what it lacks.
        const env = { ...this.environment, GIT_ALLOW_PROTOCOL: 'none' };
        const { status, stdout } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('git', args, { cwd, env, input, maxBuffer: 4 * _input_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .limits */ .F.sourceBytes });
        return status === 0 ? stdout : undefined;
    }
}


/***/ }),

/***/ 80814:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pi: () => (/* binding */ ignoreFailure),
/* harmony export */   TU: () => (/* binding */ Git),
/* harmony export */   Xi: () => (/* binding */ GitFailure)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41377);

/** Git ran and failed. The message is its standard error. */
class GitFailure extends Error {
    /** The first line that says what is wrong. */
    get reason() {
        const noise = /^(warning|hint):|^(remote: )?(\w+ (objects|deltas):|Total \d)|^From |^ |^@/i;
        const lines = this.message.split(/[\r\n]+/).filter((line) => line !== '' && !noise.test(line));
        // An SSH server may greet with a banner before it says anything of use.
        const line = lines.find((line) => /^(ssh: |(fatal|error): (?!Could not read from remote))/i.test(line)) ?? lines[0];
        return (line ?? 'git gave no reason').replace(/^(fatal|error): /i, '').trim();
    }
}
const silenceSeconds = 60;
/** Set when imka runs in a git hook, where they would point every command at that hook's repository. */
const repositoryVariables = /^GIT_(DIR|COMMON_DIR|WORK_TREE|INDEX_FILE|PREFIX|NAMESPACE|CONFIG|(SHALLOW|GRAFT)_FILE|QUARANTINE_PATH|\w*OBJECT_DIRECTOR\w+)$/;
/** The `git` program, with a folder, variables and settings. */
class Git {
    folder;
    variables;
    constructor(folder, variables) {
        this.folder = folder;
        this.variables = variables;
    }
    static in(folder, environment) {
        const inherited = Object.entries(environment).filter(([name]) => !repositoryVariables.test(name));
        const unattended = { GIT_TERMINAL_PROMPT: '0', GCM_INTERACTIVE: 'never', LC_ALL: 'C' };
        return new Git(folder, { ...Object.fromEntries(inherited), ...unattended }).with({}, [
            ['core.hooksPath', '/dev/null'],
            ['core.fsmonitor', ''],
            // A collection would drop the objects that only other runs know of.
            ['gc.auto', '0'],
            ['maintenance.auto', 'false'],
            ['fetch.writeCommitGraph', 'false'],
        ]);
    }
    /** Settings travel in the environment, which other users cannot read as they can arguments. */
    with(variables, settings = []) {
        const all = { ...this.variables, ...variables };
        let count = Number(all.GIT_CONFIG_COUNT) || 0;
        for (const [key, value] of settings) {
            all[`GIT_CONFIG_KEY_${count}`] = key;
            all[`GIT_CONFIG_VALUE_${count++}`] = value;
        }
        return new Git(this.folder, { ...all, GIT_CONFIG_COUNT: String(count) });
    }
    async text(...args) {
        return (await this.bytes(args)).toString().replace(/\n$/, '');
    }
    /** The commit that a revision names, if it names exactly one. */
    async commitOf(revision) {
        const args = ['cat-file', '--batch-check=%(objectname)'];
        return /^([\da-f]+)\n$/.exec((await this.bytes(args, { input: `${revision}^{commit}\n` })).toString())?.[1];
    }
    async settings() {
        const entries = (await this.text('config', '--list', '--null')).split('\0').filter(Boolean);
        return entries.map((entry) => {
            const [key = '', ...value] = entry.split('\n');
            return [key, value.length === 0 ? 'true' : value.join('\n')];
        });
    }
    async bytes(args, { input, remote } = {}) {
        // Most runs never ask git.
        const { GitPluginError, simpleGit } = await Promise.all(/* import() */[__webpack_require__.e(2830), __webpack_require__.e(4724)]).then(__webpack_require__.bind(__webpack_require__, 74724));
        let result;
        const git = simpleGit({
            baseDir: this.folder,
            // Environment and settings are the user's own or imka's. Nothing from a frame gets into them.
            allowEnvironment: Object.keys(this.variables),
            allowConfig: ['*'],
            unsafe: { allowUnsafeConfigEnvCount: true },
            input: () => input,
            // An SSH master may outlive git and hold its pipes open.
            completion: { onClose: true, onExit: remote ? 50 : false },
            timeout: remote ? { block: silenceSeconds * 1000 } : undefined,
            // Left to itself, simple-git decodes the output as text, and takes a silent failure for success.
            errors: (error, finished) => {
                result = { ...finished, stdOut: finished.stdOut.splice(0) };
                return error instanceof GitPluginError ? error : undefined;
            },
        });
        try {
            await git.env(this.variables).raw(args);
        }
        catch (error) {
            const timedOut = error instanceof GitPluginError && error.plugin === 'timeout';
            throw timedOut ? new GitFailure(`timed out after ${silenceSeconds} s without an answer`) : error;
        }
        if (result?.exitCode === 0)
            return Buffer.concat(result.stdOut);
        const complaint = Buffer.concat(result?.stdErr ?? []).toString();
        if (complaint.includes('spawn git ENOENT'))
            throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU('git is not installed, or not on the PATH', { hint: 'install git 2.31 or later' });
        throw new GitFailure(complaint);
    }
}
/** For a `catch`: a failure of git becomes undefined, and anything else stays an error. */
function ignoreFailure(error) {
    if (error instanceof GitFailure)
        return undefined;
    throw error;
}


/***/ }),

/***/ 67675:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  jG: () => (/* reexport */ addSubmodules),
  checkOut: () => (/* reexport */ checkOut),
  y2: () => (/* reexport */ checkOutBase),
  fe: () => (/* reexport */ findMergeBase)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(41377);
// EXTERNAL MODULE: ./src/input/suggest.ts
var suggest = __webpack_require__(62174);
// EXTERNAL MODULE: ./src/system/temporary.ts
var temporary = __webpack_require__(19538);
// EXTERNAL MODULE: ./src/frame/git/git.ts
var git_git = __webpack_require__(80814);
;// CONCATENATED MODULE: ./src/frame/git/versions.ts


const isFullCommit = (version) => /^([\da-f]{40}|[\da-f]{64})$/i.test(version);
const mayBeCommit = (version) => /^[\da-f]{4,64}$/i.test(version);
function checkVersion(version) {
    if (/^-|^$|[\s\p{Cc}]/u.test(version))
        throw new errors/* ImkaError */.DU(`${JSON.stringify(version)} is not the name of a tag, branch or commit`, {
            hint: 'a name cannot be empty, start with "-" or hold a space',
        });
}
/** The tags and branches that a remote has right now. */
class Versions {
    repository;
    commits;
    constructor(repository, commits) {
        this.repository = repository;
        this.commits = commits;
    }
    /** `wanted` only narrows the list: a busy repository has far more pull requests than tags and branches. */
    static async of(remote, git, wanted) {
        const needsAll = wanted === undefined || wanted === 'HEAD' || wanted.startsWith('refs/');
        const listing = await remote.ask(git, needsAll ? ['ls-remote'] : ['ls-remote', '--heads', '--tags']);
        const commits = new Map();
        // An annotated tag is listed twice: as itself, and then with "^{}" as its commit.
        for (const [, commit = '', name = ''] of listing.matchAll(/^([\da-f]+)\t(.+?)(?:\^\{\})?$/gm))
            commits.set(name, commit);
        return new Versions(remote.name, commits);
    }
    /** Any one commit, which shows the kind of hash that the repository uses. */
    get sample() {
        return [...this.commits.values()][0];
    }
    find(version) {
        if (version === undefined)
            return this.refs('refs/heads/main', 'HEAD')[0];
        const [ref, other] = this.refs(version, `refs/tags/${version}`, `refs/heads/${version}`);
        if (ref && other && ref.commit !== other.commit)
            throw new errors/* ImkaError */.DU(`"${version}" is both a tag and a branch in ${this.repository}`, {
                hint: `write ${ref.name} or ${other.name}`,
            });
        return ref;
    }
    missing(version) {
        const names = [...this.commits.keys()].flatMap((name) => /^refs\/(?:heads|tags)\/(.+)/.exec(name)?.[1] ?? []);
        if (names.length === 0 && (version === undefined || !version.startsWith('refs/')))
            return new errors/* ImkaError */.DU(`${this.repository} has no tags or branches`, { hint: 'push a commit to it' });
        const newest = names.sort((a, b) => b.localeCompare(a, 'en', { numeric: true })).slice(0, 8);
        const some = `it has ${newest.join(', ')}${names.length > newest.length ? ' and more' : ''}`;
        if (version === undefined)
            return new errors/* ImkaError */.DU(`${this.repository} has neither "main" nor a default branch`, {
                hint: `name a version: ${some}`,
            });
        return new errors/* ImkaError */.DU(`${this.repository} has no tag, branch or commit "${version}"`, {
            hint: (0,suggest/* didYouMean */.a)(version.replace(/^origin\//, ''), names) ?? some,
        });
    }
    refs(...names) {
        return names.flatMap((name) => {
            const commit = this.commits.get(name);
            return commit === undefined ? [] : [{ name, commit }];
        });
    }
}

;// CONCATENATED MODULE: ./src/frame/git/fetch.ts


/** Asks the remote what `version` means. `ancestor`, such as `~2`, picks a commit behind it. */
async function locate(remote, git, version, ancestor = '') {
    const versions = await Versions.of(remote, git, version);
    const ref = versions.find(version);
    const fetch = async (store) => {
        if (ref)
            return (!ancestor && store.find(ref.commit)) || store.fetch(remote, ref.name, ref.commit, ancestor);
        if (version === undefined || !mayBeCommit(version))
            return undefined;
        // Some servers hand out no commit by its name, only tags and branches.
        const direct = isFullCommit(version)
            ? await store.fetch(remote, version, version, ancestor).catch(git_git/* ignoreFailure */.Pi)
            : undefined;
        return direct ?? (versions.sample && store.search(remote, version + ancestor, versions.sample));
    };
    return async (store) => {
        const commit = await fetch(store);
        if (!commit)
            throw versions.missing(version && version + ancestor);
        return commit;
    };
}

;// CONCATENATED MODULE: ./src/frame/git/store.ts




/** A new bare repository under `scratch`, for hashes as long as `sample`. Writing it by hand saves a process. */
function scratchRepository(scratch, environment, sample = '') {
    const path = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(scratch, 'git-'));
    const format = sample.length === 64 ? 'repositoryformatversion = 1\n[extensions]\nobjectformat = sha256\n' : '';
    for (const name of ['refs', 'objects'])
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(path, name));
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(path, 'HEAD'), 'ref: refs/heads/none\n');
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(path, 'config'), `[core]\nbare = true\n${format}`);
    return { git: git_git/* Git */.TU.in(path, environment).with({ GIT_DIR: path }), path };
}
/**
 * Commits of one repository, without their history: `objects/` as git keeps it, and in `commits/` an empty file for
 * each commit that is whole. Both only grow, by atomic steps, so runs share a store without a lock. All that git does
 * lock or configure (refs, the shallow list, URLs) is in a scratch repository that borrows the objects.
 */
class Store {
    folder;
    scratch;
    environment;
    objects;
    markers;
    constructor(folder, scratch, environment) {
        this.folder = folder;
        this.scratch = scratch;
        this.environment = environment;
        this.objects = (0,external_node_path_.join)(folder, 'objects');
        this.markers = (0,external_node_path_.join)(folder, 'commits');
        for (const path of [this.objects, this.markers])
            (0,external_node_fs_.mkdirSync)(path, { recursive: true, mode: 0o700 });
    }
    /** The one commit here that starts with `prefix`. */
    find(prefix) {
        const [commit, other] = this.commits().filter((commit) => commit.startsWith(prefix.toLowerCase()));
        return other === undefined ? commit : undefined;
    }
    /** Fetches a ref or full commit. `ancestor`, such as `~2`, picks a commit behind it. */
    async fetch(remote, source, sample, ancestor = '') {
        const git = this.open(sample);
        const steps = [...ancestor.matchAll(/~(\d+)|[~^]/g)].reduce((sum, [, count]) => sum + Number(count ?? 1), 0);
        await download(remote, git, steps + 1, [`${source}:refs/wanted`]);
        return this.keep(await git.commitOf(`refs/wanted${ancestor}`));
    }
    /** Fetches all history, as no server can be asked for a shortened commit. */
    async search(remote, revision, sample) {
        const git = this.open(sample);
        await download(remote, git, 2 ** 31 - 1, ['refs/heads/*:refs/all/heads/*', 'refs/tags/*:refs/all/tags/*']);
        return this.keep(await git.commitOf(revision));
    }
    open(sample) {
        const { git, path } = scratchRepository(this.scratch, this.environment, sample);
        // Knowing what is here, the server sends only what has changed.
        const known = this.commits().filter((commit) => commit.length === sample.length);
        if (known.length > 0) {
            (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(path, 'shallow'), known.map((commit) => `${commit}\n`).join(''));
            (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(path, 'packed-refs'), known.map((commit) => `${commit} refs/known/${commit}\n`).join(''));
        }
        return git.with({ GIT_OBJECT_DIRECTORY: this.objects });
    }
    /** Puts a copy of this store in the place of a damaged one. */
    replace(damaged) {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(damaged), { recursive: true });
        const aside = (0,external_node_fs_.mkdtempSync)(`${damaged}-`);
        try {
            (0,external_node_fs_.cpSync)(this.folder, aside, { recursive: true });
            (0,external_node_fs_.rmSync)(damaged, { recursive: true, force: true });
            (0,external_node_fs_.renameSync)(aside, damaged);
        }
        finally {
            (0,external_node_fs_.rmSync)(aside, { recursive: true, force: true });
        }
    }
    commits() {
        return (0,external_node_fs_.readdirSync)(this.markers).filter(isFullCommit);
    }
    keep(commit) {
        if (commit !== undefined)
            (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(this.markers, commit), '');
        return commit;
    }
}
async function download(remote, git, depth, refs) {
    // Progress keeps a long download from being taken for a server that does not answer.
    const fetch = ['fetch', '--progress', '--no-tags', '--no-recurse-submodules'];
    await remote.ask(git, [...fetch, `--depth=${depth}`], refs).catch((error) => {
        if (error instanceof git_git/* GitFailure */.Xi && error.message.includes('not support shallow'))
            return remote.ask(git, fetch, refs);
        throw error;
    });
}

;// CONCATENATED MODULE: ./src/frame/git/line-ends.ts




/**
 * Gives the files in `root` the line ends that a checkout in the user's repository would have, by their own
 * `.gitattributes`. Git is only asked, since a checkout of its own would also run filters.
 */
async function convertLineEnds(root, local, scratch) {
    const settings = new Map(await local.git.settings());
    const convertsAll = settings.get('core.autocrlf') === 'true';
    const prefersCrlf = settings.get('core.eol') === 'crlf' || (process.platform === 'win32' && !settings.has('core.eol'));
    const isCrlfUsual = convertsAll || (prefersCrlf && settings.get('core.autocrlf') !== 'input');
    const paths = filesIn(root).map((path) => (0,external_node_path_.relative)(root, path).replaceAll(external_node_path_.sep, '/'));
    if (!convertsAll && !paths.some((path) => path.endsWith('.gitattributes')))
        return;
    const { variables } = local.git;
    const git = git_git/* Git */.TU.in(root, variables).with({
        GIT_DIR: scratchRepository(scratch, variables).path,
        GIT_WORK_TREE: root,
    });
    const question = ['check-attr', '--stdin', '-z', 'text', 'eol'];
    const answer = await git.bytes(question, { input: paths.join('\0') });
    for (const [, path = '', text, eol] of answer.toString().matchAll(/([^\0]+)\0text\0(\w+)\0\1\0eol\0(\w+)\0/g)) {
        const isConverted = text !== 'unset' && (text !== 'unspecified' || eol !== 'unspecified' || convertsAll);
        const wantsCrlf = eol === 'unspecified' ? isCrlfUsual : eol === 'crlf';
        const file = (0,external_node_path_.join)(root, path);
        if (!isConverted || !wantsCrlf || !(0,external_node_fs_.existsSync)(file))
            continue;
        const content = (0,external_node_fs_.readFileSync)(file, 'latin1');
        // Git does not rewrite a file that was made in the work tree.
        const own = (0,external_node_path_.join)(local.top, path);
        if ((0,external_node_fs_.existsSync)(own) && (0,external_node_fs_.lstatSync)(own).isFile() && (0,external_node_fs_.readFileSync)(own, 'latin1') === content)
            continue;
        const isDeclaredText = text === 'set' || (text === 'unspecified' && eol === 'crlf');
        // Where git has to guess, it leaves alone what is binary or has a CR already.
        if (isDeclaredText || !/[\0\r]/.test(content))
            (0,external_node_fs_.writeFileSync)(file, content.replace(/\r?\n/g, '\r\n'), 'latin1');
    }
}
/** No link is listed or followed, so nothing is written outside the folder. */
function filesIn(folder) {
    return (0,external_node_fs_.readdirSync)(folder, { withFileTypes: true }).flatMap((entry) => {
        if (entry.isDirectory())
            return filesIn((0,external_node_path_.join)(folder, entry.name));
        return entry.isFile() ? [(0,external_node_path_.join)(folder, entry.name)] : [];
    });
}

// EXTERNAL MODULE: ./src/system/ssh-files.ts
var ssh_files = __webpack_require__(91885);
// EXTERNAL MODULE: ./src/frame/git/address.ts
var address = __webpack_require__(91022);
;// CONCATENATED MODULE: ./src/frame/git/access.ts




/** The ways to log in to `url`, in the order to try them. Key files go into `folder`. */
async function logins(git, url, access, folder) {
    if (/^https?:/.test(url))
        return webLogins(git, new URL(url), access);
    const isSsh = /^ssh:|^[^/]+:(?!\/\/)/.test(url);
    return [isSsh ? await sshLogin(git, access, folder) : git];
}
const answerWithLogin = `!answer() { printf 'username=%s\\npassword=%s\\n' "$IMKA_GIT_USER" "$IMKA_GIT_PASSWORD"; }; answer`;
function webLogins(git, url, { tokens = [] }) {
    // Git asks a credential helper afresh after a redirect, whereas it would send an extra header on to the new host.
    // The empty entry drops the user's own helpers, which would store the password.
    const helper = `credential.${url.origin}.helper`;
    const as = (user, password) => git.with({ IMKA_GIT_USER: user, IMKA_GIT_PASSWORD: password }, [
        [helper, ''],
        [helper, answerWithLogin],
    ]);
    const user = (0,address/* percentDecode */.YZ)(url.username);
    const token = tokens.find(({ host, token }) => token && `https://${host.toLowerCase()}` === url.origin)?.token;
    const password = (0,address/* percentDecode */.YZ)(url.password) || token?.trim();
    if (password)
        return [as(user || 'x-access-token', password)];
    // A user without a password is either an account in the user's credential helper, or itself a token.
    return user ? [git.with({}, [[`credential.${url.origin}.username`, user]]), as(user, '')] : [git];
}
async function sshLogin(git, { sshKey, knownHosts, trustNewHost }, folder) {
    const { GIT_SSH_COMMAND, GIT_SSH } = git.variables;
    const ownCommand = GIT_SSH_COMMAND || new Map(await git.settings()).get('core.sshcommand');
    const isOtherClient = ownCommand ? /plink/i.test(ownCommand) : GIT_SSH;
    if (isOtherClient && !sshKey && !knownHosts && !trustNewHost)
        return git;
    const file = (name, content) => {
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, name), content, { mode: 0o600 });
        return `"${(0,external_node_path_.join)(folder, name).replaceAll('%', '%%')}"`;
    };
    const options = [
        'BatchMode=yes',
        'ConnectTimeout=20',
        `StrictHostKeyChecking=${trustNewHost ? 'accept-new' : 'yes'}`,
        // Each of these could write to ~/.ssh.
        'UpdateHostKeys=no',
        'CheckHostIP=no',
        'ControlMaster=no',
    ];
    if (sshKey)
        options.push(`IdentityFile=${file('key', (0,ssh_files/* normaliseKey */.a)(sshKey, 'SSH key'))}`, 'IdentitiesOnly=yes');
    if (knownHosts || trustNewHost) {
        // A new host is written to the first file only.
        const given = file('known_hosts', knownHosts ? (0,ssh_files/* normaliseKnownHosts */.F)(knownHosts, 'known hosts') : '');
        options.push(`UserKnownHostsFile=${given} ~/.ssh/known_hosts`);
    }
    if (sshKey || knownHosts)
        options.push('ControlPath=none');
    // Git takes options for ssh only as a line for the shell.
    const quoted = options.map((option) => `-o '${option.replaceAll("'", `'\\''`)}'`);
    return git.with({ GIT_SSH_COMMAND: [ownCommand || 'ssh', ...quoted].join(' ') });
}

;// CONCATENATED MODULE: ./src/frame/git/remote.ts




const refused = /Authentication failed|could not read (Username|Password)|returned error: 40[13]/;
/** Git exits with 128 whatever went wrong, so only its words can tell. The first match counts. */
const explanations = [
    [
        /HOST IDENTIFICATION HAS CHANGED|REVOKED HOST KEY/,
        "the server's host key is not the known one",
        'if the server really has a new key, update the known hosts; if not, someone may be intercepting the connection',
    ],
    [
        /Host key verification failed/,
        "the server's host key is not known",
        'add the line that "ssh-keyscan -p PORT HOST" prints to the known hosts, once you have checked it',
    ],
    [
        /Permission denied \(|Too many authentication failures/,
        'the server did not accept the SSH key',
        'check the user in the address, and that the key may read the repository; a key with a passphrase must be in ssh-agent',
    ],
    [
        /could not read (Username|Password)/,
        'it is private or does not exist, and there are no credentials for its host',
        'check the address; then give a token, or set up a git credential helper',
    ],
    [refused, 'the server refused the credentials', 'check that the token has not expired and may read the repository'],
    [
        /not appear to be a git repository|repository.* not found|could not be found/i,
        'there is no such repository',
        'check the address; a private repository also looks missing to those who may not read it',
    ],
    [
        /certificate/i,
        "the server's certificate cannot be verified",
        'for a private certificate authority, set GIT_SSL_CAINFO to its certificate',
    ],
];
/** A repository elsewhere, and the means to log in to it. */
class Remote {
    url;
    access;
    folder;
    settings;
    /** The URL without credentials: all that git's arguments and imka's messages ever hold. */
    name;
    constructor(url, access, 
    /** A private folder, for key files. */
    folder, settings = []) {
        this.url = url;
        this.access = access;
        this.folder = folder;
        this.settings = settings;
        this.name = (0,address/* displayUrl */.Qy)(url);
    }
    /** Runs `git COMMAND… URL REFS…`. */
    async ask(git, command, refs = []) {
        const [first, second] = await logins(git.with({}, this.settings), this.url, this.access, this.folder);
        const attempt = (login) => login.bytes([...command, '--end-of-options', this.name, ...refs], { remote: true });
        const output = await attempt(first).catch((error) => {
            if (second && error instanceof git_git/* GitFailure */.Xi && refused.test(error.message))
                return attempt(second);
            throw error;
        });
        return output.toString();
    }
    explain(failure) {
        const words = failure.message.replaceAll(this.name, '');
        const [, cause = failure.reason.replace(/^unable to access '.*?': /, ''), hint] = explanations.find(([pattern]) => pattern.test(words)) ?? [];
        return new errors/* ImkaError */.DU(`cannot fetch ${this.name}: ${cause}`, {
            hint: hint ?? 'check the address, and that this machine can reach it',
            cause: failure,
        });
    }
}

;// CONCATENATED MODULE: ./src/frame/git/local.ts






async function findRepository(folder, { environment }) {
    // The frame may have been deleted since the base.
    let start = (0,external_node_path_.resolve)(folder);
    while (!(0,external_node_fs_.existsSync)(start) || !(0,external_node_fs_.statSync)(start).isDirectory())
        start = (0,external_node_path_.dirname)(start);
    try {
        const questions = ['--show-toplevel', '--git-path', 'objects', '--git-path', 'index'];
        const answers = await git_git/* Git */.TU.in(start, environment).text('rev-parse', '--path-format=absolute', ...questions);
        const [top = '', objects = '', index = ''] = answers.split('\n');
        return { git: git_git/* Git */.TU.in(top, environment), top, objects, index };
    }
    catch (cause) {
        if (!(cause instanceof git_git/* GitFailure */.Xi))
            throw cause;
        if (cause.message.includes('not a git repository'))
            throw new errors/* ImkaError */.DU(`"${folder}" is not in a git repository, so it has no base to compare with`, {
                hint: 'run this in a clone; in a workflow, run actions/checkout first, with git installed',
            });
        throw new errors/* ImkaError */.DU(`cannot read the git repository of "${folder}": ${cause.reason}`, {
            hint: /git config --global .*/.exec(cause.message)?.[0],
            cause,
        });
    }
}
async function findCommit({ git }, ref) {
    // A partial clone would fetch a commit that it lacks into the user's repository.
    const offline = git.with({ GIT_ALLOW_PROTOCOL: 'none' });
    const find = (name) => offline.commitOf(name).catch(git_git/* ignoreFailure */.Pi);
    return (await find(ref)) ?? (await find(`refs/remotes/origin/${ref}`));
}
/** The repository's origin, reached as the repository itself would. */
async function originOf(local, scratch, access) {
    const settings = await local.git.settings();
    const url = settings.find(([key]) => key === 'remote.origin.url')?.[1];
    if (url === undefined)
        return undefined;
    const everywhere = await scratchRepository(scratch, access.environment).git.settings();
    const address = url.includes(':') ? url : (0,external_node_path_.resolve)(local.top, url);
    return new Remote(address, access, scratch, connectionSettings(settings, everywhere));
}
/** What only this repository knows about reaching its origin, such as the login that actions/checkout leaves. */
function connectionSettings(inRepository, everywhere) {
    const shared = new Set(everywhere.map((setting) => setting.join('\n')));
    const isForConnecting = (key) => /^(http|credential|url|ssh|protocol)\.|^core\.sshcommand$/.test(key);
    return inRepository.filter((setting) => isForConnecting(setting[0]) && !shared.has(setting.join('\n')));
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/frame/git/committed.ts
var committed = __webpack_require__(59812);
;// CONCATENATED MODULE: ./src/frame/git/tree.ts







const linkMode = 0o120000;
const submoduleMode = 0o160000;
const batchBytes = 64 * 1024 * 1024;
/** Writes the committed bytes themselves. `git checkout` and `git archive` would apply attributes and run filters. */
async function writeTree(git, commit) {
    const listed = await listEntries(git, commit);
    // A submodule is left out rather than left empty, so that a frame that needs it fails.
    const entries = listed.filter(({ mode }) => mode !== submoduleMode);
    const submodules = listed
        .filter(({ mode }) => mode === submoduleMode)
        .map(({ path, id }) => ({ path: Buffer.from(path, 'latin1').toString(), commit: id }));
    const { path: root, remove } = (0,temporary/* temporaryFolder */.y)();
    const placeOf = (path) => Buffer.concat([Buffer.from(`${root}/`), Buffer.from(path, 'latin1')]);
    try {
        // With all folders made first and nothing overwritten, no file can be written through a link.
        for (const folder of new Set(entries.map(({ path }) => external_node_path_.posix.dirname(path))))
            (0,external_node_fs_.mkdirSync)(placeOf(folder), { recursive: true });
        for (const batch of inBatches(entries)) {
            for (const [{ mode, path }, content] of await readFiles(git, batch)) {
                if (mode === linkMode)
                    (0,external_node_fs_.symlinkSync)(content, placeOf(path));
                else
                    (0,external_node_fs_.writeFileSync)(placeOf(path), content, { flag: 'wx', mode: mode & 0o100 ? 0o755 : 0o644 });
            }
        }
        (0,committed/* noteCheckout */.$)(root);
        return { root, commit, submodules, dispose: remove };
    }
    catch (cause) {
        remove();
        if ((0,errors/* codeOf */.$N)(cause) === undefined)
            throw cause;
        throw new errors/* ImkaError */.DU(`cannot write the files of commit ${commit}: ${(0,errors/* messageOf */.bD)(cause)}`, {
            hint: 'check the free space in TMPDIR, and that no two names in the repository differ only in case',
            cause,
        });
    }
}
async function listEntries(git, commit) {
    const listing = await git.bytes(['ls-tree', '-r', '-z', '--long', '--full-tree', commit]);
    const files = listing.toString('latin1').matchAll(/(\d+) \w+ (\w+) +(\S+)\t([^\0]*)\0/gy);
    return [...files].map(([, mode = '', id = '', size, path = '']) => {
        if (path.split(process.platform === 'win32' ? /[/\\]/ : '/').some((step) => /^(\.{0,2}|\.git)$/i.test(step)))
            throw new errors/* ImkaError */.DU(`commit ${commit} holds the path ${JSON.stringify(path)}, which git forbids`, {
                hint: 'do not use this repository unless you know how that came about',
            });
        return { mode: parseInt(mode, 8), id, size: Number(size), path };
    });
}
function* inBatches(entries) {
    let batch = [];
    let bytes = 0;
    for (const entry of entries) {
        batch.push(entry);
        bytes += entry.size;
        if (bytes < batchBytes)
            continue;
        yield batch;
        [batch, bytes] = [[], 0];
    }
    if (batch.length > 0)
        yield batch;
}
async function readFiles(git, entries) {
    const output = await git.bytes(['cat-file', '--batch'], { input: entries.map(({ id }) => `${id}\n`).join('') });
    let offset = 0;
    return entries.map((entry) => {
        const start = output.indexOf('\n', offset) + 1;
        const content = output.subarray(start, start + entry.size);
        offset = start + entry.size + 1;
        // Git does not check an object against its name when it reads one.
        const hash = (0,external_node_crypto_.createHash)(entry.id.length === 64 ? 'sha256' : 'sha1');
        if (hash.update(`blob ${entry.size}\0`).update(content).digest('hex') !== entry.id)
            throw new git_git/* GitFailure */.Xi(`the content of "${entry.path}" is missing or damaged`);
        return [entry, content];
    });
}

;// CONCATENATED MODULE: ./src/frame/git/base.ts












/** The files at `ref` of the repository that holds `folder`. What a shallow clone lacks comes from its origin. */
async function checkOutBase(folder, ref, access) {
    checkVersion(ref);
    const local = await findRepository(folder, access);
    const scratch = (0,temporary/* temporaryFolder */.y)();
    let checkout;
    try {
        const store = new Store((0,external_node_path_.join)(scratch.path, 'store'), scratch.path, access.environment);
        const commit = await findCommit(local, ref);
        if (commit !== undefined) {
            const { git } = scratchRepository(scratch.path, access.environment, commit);
            // A partial clone can have a commit without its files.
            checkout = await writeTree(git.with({ GIT_OBJECT_DIRECTORY: local.objects }), commit).catch(git_git/* ignoreFailure */.Pi);
        }
        checkout ??= await fetchFromOrigin(local, commit ?? ref, store, scratch.path, access);
        await convertLineEnds(checkout.root, local, scratch.path);
        const renames = await findRenames(local, checkout.commit, store, scratch.path);
        return { ...checkout, repository: local.top, renamed: (path) => renames.get(path) };
    }
    catch (cause) {
        checkout?.dispose();
        if (!(cause instanceof git_git/* GitFailure */.Xi))
            throw cause;
        throw new errors/* ImkaError */.DU(`cannot read "${ref}" in ${local.top}: ${cause.reason}`, { cause });
    }
    finally {
        scratch.remove();
    }
}
async function fetchFromOrigin(local, ref, store, scratch, access) {
    const remote = await originOf(local, scratch, access);
    if (!remote) {
        const names = await local.git.text('for-each-ref', '--format=%(refname:short)');
        throw new errors/* ImkaError */.DU(`${local.top} has no tag, branch or commit "${ref}", and no origin to fetch it from`, {
            hint: (0,suggest/* didYouMean */.a)(ref, names.split('\n')) ?? 'name one that "git log" knows',
        });
    }
    const { git } = scratchRepository(scratch, access.environment);
    const [, name = ref, ancestor = ''] = /^(.+?)((?:[~^]\d*)*)$/.exec(ref) ?? [];
    const version = (ancestor && (await findCommit(local, name))) || name.replace(/^(refs\/remotes\/)?origin\//, '');
    try {
        const fetch = await locate(remote, git, version, ancestor);
        const commit = await fetch(store);
        return await writeTree(store.open(commit), commit);
    }
    catch (error) {
        throw error instanceof git_git/* GitFailure */.Xi ? remote.explain(error) : error;
    }
}
/** Works on a copy of the index, so that files which were moved but not yet added count too. */
async function findRenames(local, base, store, scratch) {
    const index = (0,external_node_path_.join)(scratch, 'index');
    if ((0,external_node_fs_.existsSync)(local.index))
        (0,external_node_fs_.cpSync)(local.index, index, { preserveTimestamps: true });
    (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(store.objects, 'info'), { recursive: true });
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(store.objects, 'info/alternates'), `${local.objects}\n`);
    const variables = { GIT_INDEX_FILE: index, GIT_OBJECT_DIRECTORY: store.objects };
    const git = local.git.with(variables, [['core.splitIndex', 'false']]);
    await git.text('add', '--all', '--intent-to-add', '--ignore-errors').catch(git_git/* ignoreFailure */.Pi);
    const moves = await git.text('diff-index', '--find-renames', '--diff-filter=R', '--name-status', '-z', base);
    return new Map([...moves.matchAll(/R\d+\0([^\0]+)\0([^\0]+)\0/g)].map(([, from = '', to = '']) => [to, from]));
}

// EXTERNAL MODULE: ./src/frame/git/cache-folder.ts
var cache_folder = __webpack_require__(57593);
;// CONCATENATED MODULE: ./src/frame/git/check-out.ts










/** Anything shorter could well be a tag, such as 2024, that a cached commit starts with by chance. */
const surelyCommitLength = 7;
/** The files of a repository at a tag, branch or commit; by default at `main`, or else the default branch. */
async function checkOut(url, version, access) {
    if (access.shared)
        return access.shared.get(url, version, () => checkOut(url, version, { ...access, shared: undefined }));
    if (version !== undefined)
        checkVersion(version);
    const { environment } = access;
    const scratch = (0,temporary/* temporaryFolder */.y)();
    const remote = new Remote(url, access, scratch.path);
    const cachePath = (0,cache_folder/* cacheFolder */.n)(url, environment);
    const storeAt = (folder) => new Store(folder, scratch.path, environment);
    const write = (store, commit) => writeTree(store.open(commit), commit);
    try {
        const cache = await despiteDamage(() => storeAt(cachePath));
        if (cache && version && mayBeCommit(version) && version.length >= surelyCommitLength) {
            const commit = await despiteDamage(() => cache.find(version));
            const offline = commit && (await despiteDamage(() => write(cache, commit)));
            if (offline)
                return offline;
        }
        const fetch = await locate(remote, scratchRepository(scratch.path, environment).git, version);
        const cached = cache && (await despiteDamage(async () => write(cache, await fetch(cache))));
        if (cached)
            return cached;
        // Only success with an empty store shows that the cache was at fault, and not the network.
        const fresh = storeAt((0,external_node_path_.join)(scratch.path, 'store'));
        const checkout = await write(fresh, await fetch(fresh));
        await despiteDamage(() => fresh.replace(cachePath));
        return checkout;
    }
    catch (error) {
        throw error instanceof git_git/* GitFailure */.Xi ? remote.explain(error) : error;
    }
    finally {
        scratch.remove();
    }
}
/** A cache that is broken, full or read-only may cost time, but never the run. */
async function despiteDamage(useCache) {
    try {
        return await useCache();
    }
    catch (error) {
        if (error instanceof git_git/* GitFailure */.Xi || (0,errors/* codeOf */.$N)(error) !== undefined)
            return undefined;
        throw error;
    }
}

;// CONCATENATED MODULE: ./src/frame/git/merge-base.ts




/** Most branches are young, so little history is fetched at first. */
const depths = [100, 2 ** 31 - 1];
/** The commit at which `head` left `base`, if it can be found. What a clone lacks comes from its origin. */
async function findMergeBase(folder, base, head, access) {
    const local = await findRepository(folder, access);
    const question = ['merge-base', '--end-of-options', base, head];
    const offline = local.git.with({ GIT_ALLOW_PROTOCOL: 'none' });
    const known = await offline.text(...question).catch(git_git/* ignoreFailure */.Pi);
    if (known)
        return known;
    const scratch = (0,temporary/* temporaryFolder */.y)();
    try {
        const remote = await originOf(local, scratch.path, access);
        if (!remote)
            return undefined;
        for (const depth of depths) {
            const { git } = scratchRepository(scratch.path, access.environment, base);
            const fetch = ['fetch', '--progress', '--no-tags', '--filter=tree:0', `--depth=${depth}`];
            await remote.ask(git, fetch, [`${base}:refs/base`, `${head}:refs/head`]).catch(git_git/* ignoreFailure */.Pi);
            const found = await git.text(...question).catch(git_git/* ignoreFailure */.Pi);
            if (found)
                return found;
        }
        return undefined;
    }
    finally {
        scratch.remove();
    }
}

// EXTERNAL MODULE: ./src/frame/workspace.ts
var workspace = __webpack_require__(7112);
;// CONCATENATED MODULE: ./src/frame/git/submodules.ts




/** Fills in the submodules that hold one of the `wanted` paths, or lie in one, at the commits that the base names. */
async function addSubmodules(base, wanted, access) {
    for (const { path, commit } of base.submodules) {
        const folder = (0,external_node_path_.join)(base.repository, path);
        const isWanted = wanted.some((other) => (0,workspace/* isWithin */.UO)(folder, other) || (0,workspace/* isWithin */.UO)(other, folder));
        if (!isWanted || !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, '.git')))
            continue;
        const inner = await checkOutBase(folder, commit, access);
        try {
            await addSubmodules(inner, wanted, access);
            (0,external_node_fs_.cpSync)(inner.root, (0,external_node_path_.join)(base.root, path), { recursive: true, verbatimSymlinks: true });
        }
        finally {
            inner.dispose();
        }
    }
}

;// CONCATENATED MODULE: ./src/frame/git/index.ts






/***/ })

};
