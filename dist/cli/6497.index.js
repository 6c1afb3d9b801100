"use strict";
exports.id = 6497;
exports.ids = [6497];
exports.modules = {

/***/ 5848:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ gitAccessOf)
/* harmony export */ });
function gitAccessOf({ git, environment }) {
    return { ...git, environment };
}


/***/ }),

/***/ 93704:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ realPathOf),
/* harmony export */   m: () => (/* binding */ openBase)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _git_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45906);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7112);





async function openBase(request, current, access) {
    const { ref, forkedBy, wanted } = request;
    const folder = (0,_workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .nearestFolder */ .x_)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(request.near));
    const notes = [];
    const mergeBase = forkedBy && (await (0,_git_index_js__WEBPACK_IMPORTED_MODULE_3__/* .findMergeBase */ .fe)(folder, ref, forkedBy, access));
    if (forkedBy && !mergeBase)
        notes.push('The commit at which this branch left its base was not found, so what the base has gained since shows as undone.');
    const checkout = await (0,_git_index_js__WEBPACK_IMPORTED_MODULE_3__/* .checkOutBase */ .y2)(folder, mergeBase || ref, access);
    const { root, repository } = checkout;
    await (0,_git_index_js__WEBPACK_IMPORTED_MODULE_3__/* .addSubmodules */ .jG)(checkout, wanted.map(realPathOf), access).catch((error) => {
        checkout.dispose();
        throw error;
    });
    const isTracked = (file) => {
        const options = { cwd: repository, env: access.environment };
        return (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('git', ['--literal-pathspecs', 'ls-files', '--error-unmatch', '--', file], options).status === 0;
    };
    // A clone of another repository may lie in this one's folder. Unlike a submodule, it is no part of it.
    const isInOtherClone = (file) => {
        if (file === '' || file === '.')
            return false;
        return isInOtherClone((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(file)) || (isClone(file) && !isInSubmodule(file));
    };
    const isClone = (file) => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(repository, file, '.git'));
    const isInSubmodule = (file) => file !== '.' && ((isClone(file) && isTracked(file)) || isInSubmodule((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(file)));
    const inRepository = (path) => {
        const real = realPathOf(path);
        const file = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(repository, real).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_2__.sep, '/');
        return (0,_workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO)(repository, real) && !isInOtherClone(file) ? file : undefined;
    };
    const find = (file) => {
        // A folder counts as a frame, and has moved if its frame.yml has.
        const manifests = ['frame.yml', 'frame.yaml'].map((name) => (file ? `${file}/${name}` : name));
        const isFrame = manifests.some((manifest) => [repository, root].some((top) => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(top, manifest))));
        for (const marker of isFrame ? manifests : [file]) {
            const old = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, marker)) ? marker : checkout.renamed(marker);
            if (old && (!isFrame || (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(old).startsWith('frame.')))
                return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, isFrame ? (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(old) : old);
        }
        return undefined;
    };
    // Such a file is ignored, or an earlier step of a workflow has written it. Either would hold for the base as well.
    const besideGit = new Set();
    const isBesideGit = (file) => {
        if (isTracked(file))
            return false;
        besideGit.add(file);
        return true;
    };
    const locate = (path) => {
        const file = inRepository(path);
        if (file === undefined)
            return current.locate(path);
        return find(file) ?? (isBesideGit(file) ? current.locate(path) : undefined);
    };
    const redirect = (path) => {
        const file = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(root, path);
        const isOnlyHere = (0,_workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO)(root, path) && !(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(path) && (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(repository, file));
        return isOnlyHere && isBesideGit(file) ? (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(repository, file) : path;
    };
    return {
        root,
        repository,
        commit: checkout.commit,
        workspace: {
            locate,
            redirect,
            shownFrom: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, inRepository('.') ?? ''),
            untrustedRoot: current.untrustedRoot && root,
        },
        has(path) {
            const file = inRepository(path);
            return file === undefined ? (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(path) : find(file) !== undefined;
        },
        notes,
        besideGit,
        dispose: () => checkout.dispose(),
    };
}
/** A path as git names it: with the links among its folders resolved. It need not exist. */
function realPathOf(path) {
    const folder = (0,_workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .nearestFolder */ .x_)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(path)));
    return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)(folder), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(folder, (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(path)));
}


/***/ }),

/***/ 66497:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Q: () => (/* binding */ openDeployment),
  withDeployment: () => (/* binding */ withDeployment)
});

// EXTERNAL MODULE: ./src/context/context.ts
var context_context = __webpack_require__(5848);
// EXTERNAL MODULE: ./src/context/findings.ts
var context_findings = __webpack_require__(53157);
// EXTERNAL MODULE: ./src/frame/frame.ts + 2 modules
var frame_frame = __webpack_require__(36759);
// EXTERNAL MODULE: ./src/frame/workspace.ts
var frame_workspace = __webpack_require__(7112);
// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(41377);
// EXTERNAL MODULE: ./src/stack/check.ts
var check = __webpack_require__(90752);
// EXTERNAL MODULE: ./src/values/model.ts
var model = __webpack_require__(80691);
// EXTERNAL MODULE: ./src/render/environment/environment.ts
var environment_environment = __webpack_require__(45023);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/input/duration.ts
var duration = __webpack_require__(21878);
// EXTERNAL MODULE: ./src/input/limits.ts
var limits = __webpack_require__(97926);
// EXTERNAL MODULE: ./src/input/suggest.ts
var suggest = __webpack_require__(62174);
// EXTERNAL MODULE: ./src/system/program.ts
var program = __webpack_require__(75993);
;// CONCATENATED MODULE: ./src/frame/hooks.ts







const events = ['pre-values', 'post-values', 'pre-apply', 'post-apply', 'pre-down', 'post-down'];
function findHooks(folder, files, report) {
    const root = (0,external_node_path_.join)(folder, 'hooks');
    if (files.kindOf(root) !== 'folder')
        return [];
    return files.list(root).flatMap((file) => {
        const event = events.find((prefix) => (0,external_node_path_.basename)(file).startsWith(prefix));
        const path = (0,external_node_path_.join)(root, file);
        const hint = event ? undefined : (0,suggest/* didYouMean */.a)(/^[^.]*/.exec((0,external_node_path_.basename)(file))?.[0] ?? '', events);
        if (hint)
            report({
                rule: 'misnamed-hook',
                message: 'this is no hook, so it never runs',
                place: { file: files.nameOf(path) },
                hint,
            });
        return event ? [{ event, path, name: files.nameOf(path), folder }] : [];
    });
}
/** Finds what would keep a hook from starting while nothing has been changed yet. */
function checkHook({ path, name }, files) {
    try {
        (0,external_node_fs_.accessSync)(path, external_node_fs_.constants.X_OK);
    }
    catch {
        throw new errors/* ImkaError */.DU('this hook is not executable', {
            place: { file: name },
            hint: 'give it its run bit with "chmod +x" (on Windows, "git update-index --chmod=+x") and commit that',
        });
    }
    const start = files.readBytes(path).toString('latin1', 0, 512);
    const place = { file: name, line: 1 };
    if (/^#![^\n]*\r/.test(start)) {
        throw new errors/* ImkaError */.DU("this hook's first line ends in CRLF", { place, hint: 'save it with LF line ends' });
    }
    if (/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)/.test(start)) {
        throw new errors/* ImkaError */.DU('this hook starts with a byte-order mark', { place, hint: 'save it as UTF-8 without one' });
    }
}
/** Linux takes 128 KiB in one argument. */
const LONGEST_ARGUMENT = 100_000;
/** Runs a hook, and returns what it printed if it is a values hook. All its other output goes to the log. */
async function runHook(hook, run) {
    const { progress, publicValues } = run;
    const place = { file: hook.name };
    const deadline = AbortSignal.timeout(run.timeout);
    const log = (line) => progress.output(line);
    progress.info(`Running ${hook.name}`);
    const exit = await (0,program/* runProgram */.m)(hook.path, [Buffer.byteLength(publicValues) > LONGEST_ARGUMENT ? '-' : publicValues], {
        environment: run.environment,
        folder: hook.folder,
        input: run.values,
        signal: AbortSignal.any([run.signal, deadline]),
        lines: { stderr: log, stdout: hook.event.endsWith('-values') ? undefined : log },
    }).catch((cause) => {
        run.signal.throwIfAborted();
        const why = (0,errors/* codeOf */.$N)(cause) === 'ENOENT' ? 'the program in its first line does not exist' : (0,errors/* messageOf */.bD)(cause);
        throw new errors/* ImkaError */.DU(`this hook cannot start: ${why}`, { place, cause, hint: 'check its "#!" line' });
    });
    run.signal.throwIfAborted();
    if (exit.code === null && deadline.aborted) {
        const message = `this hook was stopped after ${(0,duration/* formatDuration */.a)(run.timeout)}`;
        throw new errors/* ImkaError */.DU(message, { place, hint: 'give it longer with --hook-timeout' });
    }
    if (exit.stdout.length > limits/* limits */.F.sourceBytes) {
        throw new errors/* ImkaError */.DU(`this hook printed more than the limit of ${(0,limits/* formatBytes */.z)(limits/* limits */.F.sourceBytes)}`, { place });
    }
    if (exit.code !== 0) {
        const how = exit.code === null ? 'was killed' : `failed with exit code ${exit.code}`;
        throw new errors/* ImkaError */.DU(`this hook ${how}`, { place, hint: 'see its output above; --no-hooks skips all hooks' });
    }
    return exit.stdout;
}

// EXTERNAL MODULE: ./src/input/defaults.ts
var defaults = __webpack_require__(25700);
// EXTERNAL MODULE: ./src/values/json.ts
var json = __webpack_require__(93258);
;// CONCATENATED MODULE: ./src/render/hooks.ts




/** The hooks of a frame that may run. */
class Hooks {
    options;
    environment;
    context;
    hooks;
    constructor(frame, options, environment, context, report) {
        this.options = options;
        this.environment = environment;
        this.context = context;
        this.hooks = frame.kind === 'frame' && options.hooks !== false ? findHooks(frame.folder, frame.files, report) : [];
        const [first] = this.hooks;
        if (first && !frame.trusted && !options.allow?.includes('hooks')) {
            throw new errors/* ImkaError */.DU('an untrusted frame wants to run programs on this machine [hooks]', {
                place: { file: first.name },
                hint: 'read its hooks and pass --allow hooks, or skip them with --no-hooks',
            });
        }
        for (const hook of this.hooks)
            checkHook(hook, frame.files);
    }
    of(event) {
        return this.hooks.filter((hook) => hook.event === event);
    }
    run(hook, values, signal = this.context.signal, environment = this.environment) {
        return runHook(hook, {
            values: (0,json/* formatValuesAsJson */.kU)(values.real),
            publicValues: (0,json/* formatValuesAsJson */.kU)(values.shown),
            environment,
            timeout: this.options.hookTimeout ?? defaults/* defaults */.N.hookTimeout,
            signal,
            progress: this.context.reporter,
        });
    }
    /** Runs the hooks of an apply or down event, with `docker` pointing at the swarm. */
    async runAgainst(swarm, event, values, signal) {
        const kept = Object.entries(this.environment).filter(([name]) => !/^DOCKER_(CONTEXT|TLS|TLS_VERIFY|CERT_PATH)$/.test(name));
        for (const hook of this.of(event)) {
            const DOCKER_HOST = await swarm.host(this.environment);
            await this.run(hook, values, signal, { ...Object.fromEntries(kept), DOCKER_HOST });
        }
    }
}

// EXTERNAL MODULE: ./src/render/imka-yml/detect.ts
var detect = __webpack_require__(19705);
// EXTERNAL MODULE: ./src/render/public/inputs.ts
var inputs = __webpack_require__(19895);
// EXTERNAL MODULE: ./src/frame/git/address.ts
var git_address = __webpack_require__(91022);
// EXTERNAL MODULE: ./src/values/sops/detect.ts
var sops_detect = __webpack_require__(86065);
// EXTERNAL MODULE: ./src/values/sops/own-keys.ts
var own_keys = __webpack_require__(42681);
;// CONCATENATED MODULE: ./src/render/sops/encrypted.ts




/** The files of one deployment that sops has encrypted. Their plain text is held only in memory. */
class EncryptedFiles {
    options;
    need;
    context;
    ownKeys;
    secrets;
    /** The user wants the files of configs and secrets as they are, for a container that decrypts them itself. */
    keepsCiphertext;
    opened = new Map();
    waiting = new Map();
    keys;
    constructor(options, need, context) {
        this.options = options;
        this.need = need;
        this.context = context;
        this.secrets = context.secrets;
        this.keepsCiphertext = options.allow?.includes('ciphertext') ?? false;
        this.ownKeys = (0,own_keys/* ownAgeKeys */.WD)(context.environment, context.ageKey);
        for (const key of this.ownKeys)
            context.secrets.add(key);
    }
    get all() {
        return [...this.opened.values()];
    }
    /** Counts in the encrypted files, also those that only rendering will come across. */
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
            },
        };
    }
    /** Nothing for a file that is not encrypted. */
    async open(given) {
        if (!(0,sops_detect/* isEncrypted */.ph)(given.bytes))
            return undefined;
        const opened = this.opened.get(idOf(given)) ?? (await this.decrypt(given));
        this.opened.set(idOf(given), opened);
        return opened;
    }
    /** Nothing for a file that has not been opened. */
    alreadyOpen(given) {
        return (0,sops_detect/* isEncrypted */.ph)(given.bytes) ? this.opened.get(idOf(given)) : undefined;
    }
    /** `open` for code that cannot wait. It is only for the `render` of `whileOpening`. */
    find(given) {
        if (!(0,sops_detect/* isEncrypted */.ph)(given.bytes))
            return undefined;
        const opened = this.opened.get(idOf(given));
        if (!opened)
            this.waiting.set(idOf(given), given);
        return opened;
    }
    /**
     * Only rendering tells which files a frame names, and it cannot wait for a key. So a round that comes across new
     * encrypted files counts for nothing: they are opened, and it starts again.
     */
    async whileOpening(report, render) {
        for (;;) {
            const findings = [];
            try {
                const result = render((finding) => findings.push(finding));
                if (this.waiting.size === 0)
                    return result;
            }
            catch (error) {
                if (this.waiting.size === 0)
                    throw error;
            }
            finally {
                if (this.waiting.size === 0)
                    for (const finding of findings)
                        report(finding);
            }
            for (const given of this.waiting.values())
                await this.open(given);
            this.waiting.clear();
        }
    }
    async decrypt({ name, bytes, byFrame }) {
        const sops = await Promise.all(/* import() */[__webpack_require__.e(6662), __webpack_require__.e(8981)]).then(__webpack_require__.bind(__webpack_require__, 68981));
        const { environment, ageKey, signal, secrets, reporter, untrustedRoot } = this.context;
        const file = sops.parseSopsFile(bytes, name);
        const withPlaceholders = (cause) => {
            reporter.info(`${name}: ${cause.message}, so placeholders stand in for its values`);
            return new sops.OpenedFile(file, undefined);
        };
        const isAllowed = this.options.allow?.includes('decrypt');
        if (!isAllowed && untrustedRoot !== undefined) {
            // Whoever names the file, the fork decides what it holds and where its values go.
            const refusal = untrusted(name, 'nothing is decrypted for a pull request from a fork');
            if (this.need === 'required')
                throw refusal;
            return withPlaceholders(new errors/* ImkaError */.DU('nothing is decrypted for a fork'));
        }
        if (!isAllowed && byFrame && (0,git_address/* isGitAddress */.vr)(this.options.frame)) {
            const refusal = untrusted(name, 'an untrusted frame wants this file to be decrypted');
            if (this.need === 'unimportant')
                return withPlaceholders(refusal);
            throw refusal;
        }
        try {
            this.keys ??= sops.findAgeKeys(environment, ageKey);
            const keys = await this.keys.catch((error) => Promise.reject(sops.unusableKey(file, error)));
            for (const key of keys.byRecipient.values())
                secrets.add(key);
            return new sops.OpenedFile(file, await sops.unlock(file, keys, environment, signal));
        }
        catch (error) {
            if (!(error instanceof errors/* ImkaError */.DU) || signal.aborted || this.need === 'required')
                throw error;
            if (this.need === 'optional' && !(error instanceof sops.NoKeyError))
                throw error;
            return withPlaceholders(error);
        }
    }
}
/** By content too, since a frame's file may have the name of one of the user's. */
function idOf({ name, bytes, byFrame = false }) {
    return `${byFrame}\0${name}\0${bytes.toString('latin1')}`;
}
function untrusted(file, cause) {
    return new errors/* ImkaError */.DU(`${cause} [decrypt]`, {
        place: { file },
        hint: 'if you trust the frame with all that your keys open, pass --allow decrypt',
    });
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./src/frame/files.ts
var frame_files = __webpack_require__(54250);
// EXTERNAL MODULE: ./src/input/read.ts
var read = __webpack_require__(33446);
// EXTERNAL MODULE: ./src/input/source.ts
var input_source = __webpack_require__(50359);
// EXTERNAL MODULE: ./src/values/assign.ts
var values_assign = __webpack_require__(89021);
// EXTERNAL MODULE: ./src/values/layers.ts
var values_layers = __webpack_require__(49542);
// EXTERNAL MODULE: ./src/values/secret.ts
var secret = __webpack_require__(728);
// EXTERNAL MODULE: ./src/render/imka-yml/keyed.ts
var keyed = __webpack_require__(67406);
// EXTERNAL MODULE: ./src/render/public/views.ts
var public_views = __webpack_require__(6622);
;// CONCATENATED MODULE: ./src/render/sops/values.ts


/** An encrypted values file. It keeps its place among the layers, whichever flag has named it. */
function encryptedLayer(file, secrets) {
    const layer = file.values();
    for (const text of file.isWhole ? (0,secret/* secretTextsOf */.Iq)(layer.real) : file.secretTexts())
        secrets.addDecrypted(text);
    return layer;
}
/** The text of an encrypted file, for `--set-file`. */
function encryptedAssignment(file, flag, path, secrets) {
    for (const text of file.secretTexts())
        secrets.addDecrypted(text);
    const assignment = (isReal) => ({ flag, path, value: (0,read/* decodeText */.g7)(file.bytes(isReal), file.name) });
    return { real: assignment(true), shown: assignment(false) };
}

;// CONCATENATED MODULE: ./src/render/values/remote.ts






async function readFromWeb(address, { signal, git, environment }) {
    if (!address.startsWith('https:') || !URL.canParse(address)) {
        throw new errors/* ImkaError */.DU('remote values need a valid https:// address', {
            place: { file: '--values' },
            hint: 'plain http is not safe for them',
        });
    }
    const { download, nameOf } = await __webpack_require__.e(/* import() */ 9306).then(__webpack_require__.bind(__webpack_require__, 89306));
    const url = new URL(address);
    return (0,read/* decodeSource */.E4)(await download(url, { signal, tokens: git.tokens, environment }), nameOf(url));
}
async function readFromGit(address, context) {
    const { url, path, ref } = (0,git_address/* parseGitAddress */.QJ)(address);
    const name = (0,git_address/* displayUrl */.Qy)(address);
    const { checkOut } = await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 45906));
    const checkout = await checkOut(url, ref, (0,context_context/* gitAccessOf */.e)(context));
    try {
        const files = new frame_files/* FrameFiles */.B(checkout.root, checkout.root);
        return (0,read/* decodeSource */.E4)(files.readBytes((0,external_node_path_.join)(checkout.root, path), { file: name }), name);
    }
    finally {
        checkout.dispose();
    }
}

;// CONCATENATED MODULE: ./src/render/values/sources.ts

















/** Read once, though a diff loads its values twice. */
let standardInput;
/** Reads the files, addresses and flags that the user gives. */
class Sources {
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
    /** The frame's values, the global ones, each `-f`, then each `--set`. */
    async plainLayers(frame, report) {
        const layers = [];
        const own = frame.kind === 'frame' && (0,frame_frame/* findYaml */.J0)(frame.files, frame.folder, 'values');
        if (own) {
            const { files } = frame;
            const file = this.valuesFile({
                path: files.locationOf(own),
                name: files.nameOf(own),
                bytes: files.readBytes(own),
            });
            layers.push(await this.layerOf(file, plainValues, true));
        }
        for (const address of [...this.globalFile(), ...(this.options.values ?? [])]) {
            const file = await this.read(address);
            if (file)
                layers.push(this.partOf(address, await this.layerOf(file, plainValues)));
        }
        for (const { flag, text } of this.options.sets ?? [])
            layers.push(await this.assignment(flag, text, report));
        const { listing } = this.options;
        if (listing?.isNamed)
            layers.push((0,public_views/* sameInAllViews */.rU)(new Map([['deployment_fullname', listing.stack]])));
        return layers.filter((layer) => layer !== undefined);
    }
    /** `variables` are those that hold secret values. With `optional`, one that is unset or empty gives a placeholder. */
    async secretLayers(optional) {
        const layers = [];
        for (const address of this.options.secretValues ?? []) {
            if (/: |^\s*\{/.test(address) && !(0,external_node_fs_.existsSync)(address)) {
                throw new errors/* ImkaError */.DU('expected the path of a file, not its content', {
                    place: { file: '--secret-values' },
                    hint: 'or use --secret-env',
                });
            }
            const file = await this.read(address);
            const secretValues = (source) => this.secret((0,secret/* asTyped */.j4)((0,values_layers/* readValuesDiscreetly */.Xn)(source)));
            if (file)
                layers.push(this.partOf(address, await this.layerOf(file, secretValues)));
        }
        const flag = '--secret-env';
        const variables = [];
        const missing = [];
        for (const assignment of this.options.secretEnvs ?? []) {
            const { path, text: variable } = (0,values_assign/* parseAssignment */.H9)(flag, assignment);
            const value = this.context.environment[variable];
            // The name is not quoted: it may be the secret itself, given by mistake.
            if (!value && !optional) {
                throw new errors/* ImkaError */.DU(`the variable for ${path.join('.')} is ${value === undefined ? 'not set' : 'empty'}`, {
                    place: { file: flag },
                    hint: "write KEY=VARIABLE, with the variable's name, and set that variable",
                });
            }
            if (!value)
                missing.push(String(path.at(-1)));
            variables.push(variable);
            const layer = this.secret({ flag, path, value: value || (0,secret/* placeholderFor */.fr)(path) });
            layers.push({ ...layer, public: layer.shown });
        }
        return { layers, variables, missing };
    }
    readLocal(given) {
        const path = this.workspace.locate(given);
        if (path === undefined)
            return undefined;
        const files = (0,frame_workspace/* readerFor */.d2)(this.workspace, path, this.options.allow?.includes('outside-path') ?? false);
        return { bytes: files.readBytes(path), name: files.nameOf(path), path };
    }
    async assignment(flag, written, report) {
        const { path, text } = (0,values_assign/* parseAssignment */.H9)(flag, written);
        const withPublic = (real, shown = real, file) => ({
            real,
            shown,
            public: this.publicInputs?.assignment(shown, report, file),
        });
        if (flag !== '--set-file')
            return withPublic({ flag, path, value: flag === '--set' ? (0,values_assign/* readSetValue */.mM)(text) : text });
        const file = this.readLocal(text);
        if (!file)
            return undefined;
        const opened = await this.encrypted.open(file);
        if (!opened)
            return withPublic({ flag, path, value: (0,read/* decodeText */.g7)(file.bytes, file.name) }, undefined, file.path);
        if (this.publicInputs?.isPublic(file.path))
            this.publicInputs.publicNames.add(file.name);
        const { real, shown } = encryptedAssignment(opened, flag, path, this.context.secrets);
        return withPublic(real, shown, file.path);
    }
    secret(layer) {
        for (const text of (0,secret/* secretTextsOf */.Iq)(layer))
            if (!(0,secret/* holdsPlaceholder */.kG)(text))
                this.context.secrets.add(text);
        return { real: layer, shown: (0,secret/* withPlaceholders */.rk)(layer) };
    }
    /** `parse` is for a file that is not encrypted. */
    async layerOf({ source, committed }, parse, byFrame = false) {
        const opened = await this.encrypted.open({ name: source.name, bytes: Buffer.from(source.text), byFrame });
        let layer;
        try {
            layer = opened ? encryptedLayer(opened, this.context.secrets) : parse(source);
        }
        catch (error) {
            throw !opened && committed === source && error instanceof errors/* ImkaError */.DU ? (0,errors/* asPublic */.cj)(error) : error;
        }
        if (committed === source)
            this.publicInputs?.publicNames.add(source.name);
        // Of a file that is encrypted as one piece, git does not have the keys.
        if (committed === source && !opened?.isWhole)
            return { ...layer, public: layer.shown };
        const known = opened ? undefined : committed && readableValues(committed);
        return { ...layer, public: this.publicInputs?.values(layer.shown, known) };
    }
    partOf(address, layer) {
        const { listing } = this.options;
        if (!listing?.keyedFiles.includes(address))
            return layer;
        const part = (whole) => (0,keyed/* partFor */.LQ)(listing, whole);
        return { real: part(layer.real), shown: part(layer.shown), public: layer.public && part(layer.public) };
    }
    globalFile() {
        const { IMKA_GLOBAL_VALUES, XDG_CONFIG_HOME, HOME } = this.context.environment;
        const folder = (0,external_node_path_.join)(XDG_CONFIG_HOME || (0,external_node_path_.join)(HOME || (0,external_node_os_.homedir)(), '.config'), 'd4rk.io', 'imka');
        const file = this.options.globalValues || IMKA_GLOBAL_VALUES || (0,frame_frame/* findYaml */.J0)(new frame_files/* FrameFiles */.B('.'), folder, 'values');
        return file ? [file] : [];
    }
    async read(address) {
        if (address === '-') {
            const bytes = await (standardInput ??= (0,read/* readStream */.bv)(process.stdin, 'standard input'));
            return { source: (0,read/* decodeSource */.E4)(bytes, 'standard input') };
        }
        if ((0,git_address/* isGitAddress */.vr)(address)) {
            const source = await readFromGit(address, this.context);
            return { source, committed: source };
        }
        if (/^https?:\/\//.test(address)) {
            const source = await readFromWeb(address, this.context);
            return { source, committed: this.publicInputs?.namesFile(address) ? source : undefined };
        }
        const file = this.readLocal(address);
        return file && this.valuesFile(file);
    }
    valuesFile({ path, name, bytes }) {
        const source = (0,read/* decodeSource */.E4)(bytes, name);
        const version = this.publicInputs?.versionOf(path, bytes);
        return { source, committed: version === bytes ? source : version && new input_source/* Source */.kL(name, version.toString()) };
    }
}
function plainValues(source) {
    const values = (0,values_layers/* readValues */.N$)(source);
    return { real: values, shown: values };
}
/** The committed version may be a template for `envsubst`, and no YAML. */
function readableValues(source) {
    try {
        return (0,values_layers/* readValues */.N$)(source);
    }
    catch (error) {
        if (error instanceof errors/* ImkaError */.DU)
            return undefined;
        throw error;
    }
}

// EXTERNAL MODULE: ./src/templates/files.ts
var templates_files = __webpack_require__(9960);
// EXTERNAL MODULE: ./src/templates/jinja/index.ts + 66 modules
var jinja = __webpack_require__(6624);
// EXTERNAL MODULE: ./src/input/json.ts
var input_json = __webpack_require__(79872);
// EXTERNAL MODULE: ./src/values/walk.ts
var walk = __webpack_require__(24721);
;// CONCATENATED MODULE: ./src/values/nested.ts






/** What a list or map counts for each member, besides its text, towards the limit on the size of the values. */
const MEMBER_BYTES = 32;
/**
 * Renders every string as a template over the values themselves. Each is rendered once, at the moment when it is first
 * read, so the order in the files does not matter and what a template printed is never rendered again.
 */
function renderNested(values, maxDepth, render) {
    const templates = [];
    const open = [];
    let size = 0;
    const settle = (template) => {
        const refuse = (message, hint) => new errors/* ImkaError */.DU(`${(0,input_json/* formatPath */.jV)(template.path)}: ${message}`, { place: template.origin.place(), hint });
        if (open.includes(template)) {
            const cycle = [...open.slice(open.indexOf(template)), template].map(({ path }) => (0,input_json/* formatPath */.jV)(path));
            throw refuse(`values refer to each other in a cycle: ${cycle.join(' → ')}`, 'give one of them a value of its own');
        }
        if (open.length + template.depth > maxDepth) {
            throw refuse(`values are nested more than ${maxDepth} deep`, 'raise --render-values-depth');
        }
        if (template.result === undefined) {
            open.push(template);
            try {
                template.result = keep(template, render(textOf(template), root));
            }
            finally {
                open.pop();
            }
            if ((size += sizeOf(template.result)) > limits/* limits */.F.renderedBytes) {
                throw refuse(`the values render to more than ${(0,limits/* formatBytes */.z)(limits/* limits */.F.renderedBytes)}`, 'make them smaller');
            }
        }
        const reader = open.at(-1);
        if (reader)
            reader.depth = Math.max(reader.depth, template.depth + 1);
        return template.result;
    };
    const fill = (copy, container, above) => {
        for (const [key, value] of (0,walk/* membersOf */.lS)(container)) {
            const origin = (0,model/* originOf */.yv)(container, key);
            const path = () => [...above, (0,walk/* stepOf */.cg)(container, key)];
            const member = (0,walk/* isContainer */.u_)(value) ? fill(value instanceof Map ? new LazyMap() : [], value, path()) : value;
            (0,walk/* setMember */.Nk)(copy, key, member, origin);
            if (typeof value !== 'string' || origin?.verbatim || !/\{[{%#]/.test(value))
                continue;
            const own = { place: () => ({ file: (0,input_json/* formatPath */.jV)(path()) }), ...origin };
            (0,model/* setOrigin */.vB)(copy, key, own);
            const template = { text: value, path: path(), origin: own, depth: 1 };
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
    if (untyped)
        origin.untyped = { ...untyped, name: (0,input_json/* formatPath */.jV)(path) };
    if ((0,walk/* isContainer */.u_)(value))
        adopt(value, origin);
    return value;
}
/** A member that a template has made was set where that template is. */
function adopt(container, origin) {
    for (const [key, member] of (0,walk/* membersOf */.lS)(container)) {
        if (!(0,model/* originOf */.yv)(container, key))
            (0,model/* setOrigin */.vB)(container, key, origin);
        if ((0,walk/* isContainer */.u_)(member))
            adopt(member, origin);
    }
}
function sizeOf(value) {
    if (!(0,walk/* isContainer */.u_)(value))
        return String(value).length;
    let size = 0;
    for (const [key, member] of (0,walk/* membersOf */.lS)(value))
        size += MEMBER_BYTES + sizeOf(key) + sizeOf(member);
    return size;
}
function textOf({ text, origin }) {
    return {
        text,
        placeOf: () => origin.place(),
        excerptAt: (offset) => new input_source/* Source */.kL('', text).excerptAt(offset),
    };
}
function defer(container, key, get) {
    if (container instanceof LazyMap)
        container.deferred.set(key, get);
    else {
        const set = (value) => Object.defineProperty(container, Number(key), { value, writable: true });
        Object.defineProperty(container, Number(key), { get, set });
    }
}
class LazyMap extends Map {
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
        for (const key of this.keys())
            yield [key, this.get(key) ?? null];
    }
    *values() {
        for (const [, value] of this.entries())
            yield value;
    }
    [Symbol.iterator]() {
        return this.entries();
    }
    forEach(visit) {
        for (const [key, value] of this.entries())
            visit(value, key, this);
    }
}

// EXTERNAL MODULE: ./src/render/public/derived.ts
var public_derived = __webpack_require__(99665);
// EXTERNAL MODULE: ./src/render/public/files.ts
var public_files = __webpack_require__(26331);
// EXTERNAL MODULE: ./src/render/public/placeholders.ts
var placeholders = __webpack_require__(44328);
// EXTERNAL MODULE: ./src/render/sops/decrypting-files.ts + 1 modules
var decrypting_files = __webpack_require__(24608);
// EXTERNAL MODULE: ./src/values/merge.ts
var merge = __webpack_require__(61374);
// EXTERNAL MODULE: ./src/render/public/values.ts
var values = __webpack_require__(22808);
;// CONCATENATED MODULE: ./src/render/values/hooks.ts






/** The lowest layer of the values: the predefined ones, with what the pre-values hooks print. */
async function afterPreValuesHooks(predefined, setup, secrets) {
    let values = predefined;
    for (const hook of setup.hooks.of('pre-values')) {
        const output = await outputOf(hook, values, setup);
        values = {
            real: (0,merge/* mergeValues */.D)([values.real, output]),
            shown: (0,merge/* mergeValues */.D)([values.shown, redacted(output, secrets)]),
            public: publicValuesAfter(output, values, setup),
        };
    }
    return values;
}
/** What these hooks print is not rendered. `derived` has what shows in place of each text made from a secret. */
async function afterPostValuesHooks(rendered, derived, setup, secrets) {
    let values = rendered;
    for (const hook of setup.hooks.of('post-values')) {
        const output = (0,values_layers/* verbatim */.Bj)(await outputOf(hook, values, setup));
        const real = (0,merge/* mergeValues */.D)([values.real, output]);
        const shown = setup.secrecy.hasSecrets ? (0,merge/* mergeValues */.D)([values.shown, redacted(output, secrets, derived)]) : real;
        values = { real, shown, public: publicValuesAfter(output, values, setup) };
    }
    return values;
}
/** What a hook prints is private, but for what it passes on as it was. */
function publicValuesAfter(output, given, { publicInputs }) {
    return (given.public && publicInputs && (0,merge/* mergeValues */.D)([given.public, publicInputs.values((0,values/* changesTo */.zE)(given.real, output))]));
}
async function outputOf(hook, values, { hooks, secrecy }) {
    const source = (0,read/* decodeSource */.E4)(await hooks.run(hook, values), `output of ${hook.name}`);
    return secrecy.hasSecrets ? (0,values_layers/* readValuesDiscreetly */.Xn)(source) : (0,values_layers/* readValues */.N$)(source);
}
/** A hook runs only once, so what it has made of a secret can only be found by searching. */
function redacted(output, secrets, derived = new Map()) {
    return (0,walk/* mapScalars */.ih)(output, ({ value }) => {
        if (typeof value !== 'string' && typeof value !== 'bigint')
            return {};
        const text = String(value);
        return { value: derived.get(text) ?? (secrets.redact(text) === text ? value : placeholders/* DERIVED */.mj) };
    });
}

;// CONCATENATED MODULE: ./src/render/values/values.ts















/** Layers the values, renders them, and lets the hooks and the schema have their say. */
async function loadValues(request, options, context) {
    const { frame, sources, encrypted, secret, secrecy, report } = request;
    const { secrets } = context;
    const plain = await sources.plainLayers(frame, report);
    const predefined = await predefinedValues(request, options, context, plain);
    const early = await afterPreValuesHooks(predefined, request, secrets);
    const render = rendererOf([early, ...plain, ...secret], request, options);
    const views = await encrypted.whileOpening(report, (held) => (0,public_views/* renderViews */.Df)(secrecy, held, render));
    const rendered = { ...views, shown: views.shown ?? (0,walk/* mapScalars */.ih)(views.real, () => ({ value: placeholders/* DERIVED */.mj })) };
    const derived = (0,public_derived/* derivedTexts */.QI)(rendered);
    for (const [text, shown] of derived)
        (0,public_derived/* keepDerived */.rp)(text, shown, secrets);
    const values = await afterPostValuesHooks(rendered, derived, request, secrets);
    if (!request.nameOnly && !request.exportsOnly)
        await checkAgainstSchema(values, request);
    return values;
}
/** Returns what merges one view of the layers, and renders the values that refer to others. */
function rendererOf(layers, request, options) {
    const { frame, encrypted, nameOnly, publicInputs } = request;
    const depth = options.renderValuesDepth ?? defaults/* defaults */.N.renderValuesDepth;
    return ({ view, report, standIn }) => {
        const decrypting = (0,decrypting_files/* decryptingFiles */.h)(frame, encrypted, view);
        const files = view === 'public' && publicInputs ? (0,public_files/* publicFiles */.pv)(decrypting, publicInputs) : decrypting;
        const settings = {
            report,
            standIn: nameOnly ? placeholders/* DERIVED */.mj : standIn,
            strict: frame.strict,
            typed: frame.typedValues,
            keepFinalNewline: true,
            files: new templates_files/* FrameTemplates */.z({ ...frame, files }, 'values'),
        };
        const merged = (0,values_layers/* stackLayers */.TD)(layers.map((layer) => (0,public_views/* inView */.l7)(layer, view)), report);
        return renderNested(merged, depth, (template, values) => (0,jinja/* renderValue */.A)(template, values, settings));
    };
}
async function checkAgainstSchema(values, { frame, secrecy, publicInputs }) {
    const path = (0,external_node_path_.join)(frame.folder, 'values.schema.json');
    if (frame.kind !== 'frame' || !frame.files.kindOf(path))
        return;
    const { checkSchema } = await Promise.all(/* import() */[__webpack_require__.e(2745), __webpack_require__.e(7439)]).then(__webpack_require__.bind(__webpack_require__, 47439));
    const isMissing = ({ value, origin }) => secrecy.missing.length > 0 && ((0,secret/* holdsPlaceholder */.kG)(value) || origin?.standIn === true);
    const isHidden = ({ value }) => typeof value === 'string' && (0,placeholders/* holdsAnyPlaceholder */.A0)(value);
    // Its messages quote no value, so the log needs no view of its own.
    const needs = { hasSecrets: false, missing: [], publishes: publicInputs?.isPublicIn(frame.files, path) };
    const check = ({ view }) => checkSchema(frame.files.readSource(path), (0,public_views/* inView */.l7)(values, view), view === 'public' ? isHidden : isMissing);
    (0,public_views/* renderViews */.Df)(needs, () => undefined, check);
}
async function predefinedValues({ frame, usualName, hasSwarm, exportsOf, nameOnly, publicInputs }, options, context, plain) {
    const origin = { place: () => ({ file: 'predefined' }), verbatim: true };
    const withImports = (imports) => {
        const names = { deployment: options.deployment, deployment_fullname: usualName, frame_name: frame.name };
        const values = (0,json/* fromJson */.Rf)(names, origin);
        (0,walk/* setMember */.Nk)(values, 'imports', imports, origin);
        return values;
    };
    if (!options.imports?.length || !exportsOf || nameOnly)
        return (0,public_views/* sameInAllViews */.rU)(withImports(new Map()));
    const { publicImports, readImports } = await __webpack_require__.e(/* import() */ 3437).then(__webpack_require__.bind(__webpack_require__, 33437));
    const given = (0,values_layers/* stackLayers */.TD)(plain.map(({ real }) => real)).get('imports');
    const isGiven = (name) => given instanceof Map && given.has(name);
    const imports = await readImports(options, context, { hasSwarm, exportsOf, isGiven });
    const real = withImports(imports);
    return { real, shown: real, public: publicInputs && withImports(publicImports(imports, options, publicInputs)) };
}

;// CONCATENATED MODULE: ./src/render/deployment.ts














async function withDeployment(options, context, loading, work) {
    const deployment = await openDeployment(options, context, loading);
    try {
        return await work(deployment);
    }
    finally {
        deployment.frame.dispose?.();
    }
}
/** The caller disposes of its frame. */
async function openDeployment(options, context, loading) {
    (0,detect/* refuseImkaYml */.LS)(options.frame);
    const workspace = loading.workspace ?? (0,frame_workspace/* currentWorkspace */.VB)(context.untrustedRoot);
    const findings = new context_findings/* Findings */.F({ ...options, stopping: loading.stopping }, context.reporter);
    const publicInputs = context.publishes ? new inputs/* PublicInputs */.Z(options, context.environment) : undefined;
    const report = (finding) => findings.report(publicInputs?.inFile(finding, workspace.shownFrom) ?? finding);
    const frame = await (0,frame_frame/* openFrame */.Ys)(options, workspace, (0,context_context/* gitAccessOf */.e)(context), report).catch((error) => {
        publicInputs?.markError(error, workspace.shownFrom);
        throw error;
    });
    if (publicInputs)
        publicInputs.frameFolder = frame.folder;
    try {
        frame.listedIn = options.listing?.listedIn;
        return await loadDeployment({ frame, workspace, findings, publicInputs }, options, context, loading);
    }
    catch (error) {
        frame.dispose?.();
        throw error;
    }
}
async function loadDeployment({ workspace, ...opened }, options, context, loading) {
    const { hasSwarm = false, exportsOf, showSecrets, nameOnly, exportsOnly } = loading;
    const { frame, findings, publicInputs } = opened;
    const { report } = findings;
    const isFork = Boolean(workspace.untrustedRoot);
    const usualName = options.listing?.stack ?? (0,frame_frame/* usualStackName */.CI)(frame, options.deployment);
    context.reporter.found?.({ stack: usualName, commit: frame.commit });
    const encrypted = new EncryptedFiles(options, keyNeedOf(loading), context);
    const sources = new Sources(options, workspace, context, encrypted, publicInputs);
    const { layers: secret, variables, missing } = await sources.secretLayers(!needsSecretValues(loading));
    const ofOtherStacks = options.listing?.secretVariables.filter((name) => context.environment[name]) ?? [];
    const secretVariables = [...variables, ...ofOtherStacks];
    const secrecy = encrypted.extend({
        hasSecrets: secret.length + secretVariables.length > 0,
        missing,
        showSecrets,
        publishes: context.publishes,
    });
    const real = isFork ? {} : (0,environment_environment.frameEnvironment)(context.environment, context.git.tokens, context.ageKey);
    const shown = (0,environment_environment/* shownEnvironment */.D)(real, secretVariables, context.secrets);
    const environment = { real, shown, public: publicInputs?.environment(shown, secretVariables) };
    const hooks = (0,inputs/* reading */.h)(publicInputs, () => new Hooks(frame, options, { PATH: context.environment.PATH ?? '', ...real }, context, report), workspace.shownFrom);
    const request = { frame, usualName, hooks, sources, encrypted, secret, secrecy, report, publicInputs };
    const values = await loadValues({ ...request, hasSwarm, exportsOf, nameOnly, exportsOnly }, options, context);
    const stack = stackNameOf(frame, usualName, values, options.listing !== undefined);
    if (isFork && (hasSwarm || nameOnly))
        checkNameOfFork(stack, options.deployment);
    context.reporter.found?.({ stack, commit: frame.commit });
    return { ...opened, stack, values, environment, secrecy, hooks, sources, encrypted, hasSwarm };
}
function needsSecretValues({ hasSwarm, showSecrets, nameOnly, exportsOnly }) {
    if (nameOnly || exportsOnly)
        return false;
    return Boolean(hasSwarm || showSecrets);
}
function checkNameOfFork(stack, deployment) {
    if (stack === deployment || stack.endsWith(`-${deployment}`))
        return;
    throw new errors/* ImkaError */.DU(`a fork's frame may not choose the stack "${stack}"`, {
        hint: `its name must end in -${deployment}`,
    });
}
function keyNeedOf({ hasSwarm, showSecrets, nameOnly, exportsOnly, isBase }) {
    if (nameOnly || exportsOnly || isBase)
        return 'unimportant';
    return hasSwarm || showSecrets ? 'required' : 'optional';
}
function stackNameOf(frame, usualName, { real, shown }, isListed) {
    const key = 'deployment_fullname';
    const name = frame.kind === 'compose' ? usualName : shown.get(key);
    const place = (0,model/* originOf */.yv)(shown, key)?.place();
    if (typeof name !== 'string' || (frame.kind === 'frame' && name !== real.get(key))) {
        throw new errors/* ImkaError */.DU(`${key}: names the stack, so it must be text that holds no secret value`, { place });
    }
    if (isListed && name !== usualName) {
        const hint = `in imka.yml, an entry names its stack: give it "name: ${name}"`;
        throw new errors/* ImkaError */.DU(`${key}: would make this the stack "${name}"`, { place, hint });
    }
    (0,check/* checkStackName */.Qk)(name, place?.file === 'predefined' ? undefined : place);
    return name;
}


/***/ }),

/***/ 45023:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ shownEnvironment),
/* harmony export */   frameEnvironment: () => (/* binding */ frameEnvironment)
/* harmony export */ });
/* harmony import */ var _values_secret_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(728);
/* harmony import */ var _values_sops_own_keys_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42681);


const withheld = /^(INPUT_|ACTIONS_|SOPS_AGE_(KEY|SSH))|^(GITHUB|GH|GH_ENTERPRISE|GITHUB_ENTERPRISE|IMKA_GIT)_TOKEN$/i;
/** What templates, substitution and hooks may see: not the runner's inputs, and none of imka's own tokens and keys. */
function frameEnvironment(environment, tokens = [], ageKey) {
    const own = [...tokens.map(({ token }) => token), ...(0,_values_sops_own_keys_js__WEBPACK_IMPORTED_MODULE_1__/* .ownAgeKeys */ .WD)(environment, ageKey)];
    const holdsOwn = (value) => own.some((text) => value.includes(text));
    return Object.fromEntries(Object.entries(environment).filter(([name, value]) => !withheld.test(name) && !holdsOwn(value)));
}
/** With a placeholder for each variable that is named as secret, or that holds a secret value. */
function shownEnvironment(real, secretNames, secrets) {
    const entries = Object.entries(real).map(([name, value]) => {
        const isSecret = value !== '' && (secretNames.includes(name) || secrets.scrub(value) !== value);
        return [name, isSecret ? (0,_values_secret_js__WEBPACK_IMPORTED_MODULE_0__/* .placeholderFor */ .fr)([name]) : value];
    });
    return Object.fromEntries(entries);
}


/***/ }),

/***/ 67406:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jn: () => (/* binding */ splitKeyed),
/* harmony export */   LQ: () => (/* binding */ partFor),
/* harmony export */   SD: () => (/* binding */ hintForKey)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41377);
/* harmony import */ var _input_suggest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62174);
/* harmony import */ var _values_model_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80691);



function hintForKey(word, keys) {
    // A stack's name, such as shop-prod, is the likeliest slip.
    const named = keys.findLast((key) => word.startsWith(`${key}-`));
    return (0,_input_suggest_js__WEBPACK_IMPORTED_MODULE_2__/* .didYouMean */ .a)(word, keys) ?? (named ? `did you mean "${named}"?` : `its keys are ${keys.join(', ')}`);
}
function unknownKey(word, keys, place, example) {
    const hint = `${hintForKey(word, keys)}\nwith imka.yml, values start with the key of their stack: ${example}`;
    return new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU(`the file has no stack "${word}"`, { place, hint });
}
/** Splits `shop.image.tag=v2` into `shop` and `image.tag=v2`. The value is never quoted back, since it may be secret. */
function splitKeyed(flag, text, keys) {
    const place = { file: flag };
    const example = `${flag} ${keys[0] ?? 'shop'}.KEY=...`;
    const [, key, rest] = /^([\w-]+)\.([^=].*=.*|[^=]=.*)$/s.exec(text) ?? [];
    if (!key || !rest)
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU('expected STACK.KEY=VALUE', { place, hint: `write it like ${example}` });
    if (!keys.includes(key))
        throw unknownKey(key, keys, place, example);
    return { key, rest };
}
/** Of a values file that was given for the whole imka.yml, the part that is for one stack. */
function partFor({ key, keys }, layer) {
    if (!(layer instanceof Map))
        return layer;
    let part = new Map();
    for (const [name, member] of layer) {
        const [word, place] = [String(name), (0,_values_model_js__WEBPACK_IMPORTED_MODULE_1__/* .originOf */ .yv)(layer, name)?.place()];
        if (word.startsWith('x-') && !keys.includes(word))
            continue;
        if (!keys.includes(word))
            throw unknownKey(word, keys, place, `"${key}: { KEY: ... }"`);
        if (member === null)
            continue;
        if (!(member instanceof Map)) {
            throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU(`${word}: the values of a stack must be a map`, {
                place,
                hint: 'write "key: value" below it',
            });
        }
        if (word === key)
            part = member;
    }
    return part;
}


/***/ }),

/***/ 19895:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ PublicInputs),
/* harmony export */   h: () => (/* binding */ reading)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _frame_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54250);
/* harmony import */ var _frame_frame_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36759);
/* harmony import */ var _frame_git_address_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91022);
/* harmony import */ var _frame_git_committed_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59812);
/* harmony import */ var _frame_workspace_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7112);
/* harmony import */ var _frame_base_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(93704);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(41377);
/* harmony import */ var _input_gather_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(85833);
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(79872);
/* harmony import */ var _input_read_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(33446);
/* harmony import */ var _values_secret_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(728);
/* harmony import */ var _credentials_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(42794);
/* harmony import */ var _placeholders_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(44328);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(22808);















/** Paths start with these, and the folders of a runner are no secret. */
const FOLDERS = ['HOME', 'PWD'];
/** Decides what is public, and makes the inputs of the public view. All that it does not know to be public is private. */
class PublicInputs {
    options;
    /** A template may have been given a placeholder, and so may have taken another branch than in the real view. */
    mayMislead = false;
    /** Git does not have a Compose file, or the frame.yml, as it was read. */
    isComposePrivate = false;
    /** The folder whose committed files tell which keys are public. Known once the frame is open. */
    frameFolder;
    /** Of the public files that were read, as messages name them. */
    publicNames = new Set();
    committed;
    constructor(options, environment) {
        this.options = options;
        this.committed = new _frame_git_committed_js__WEBPACK_IMPORTED_MODULE_4__/* .Committed */ .j(environment);
    }
    /** Whether `public-envs` names this variable, or this key of a `set`. */
    namesVariable(name) {
        return this.options.publicEnvs?.includes(name) ?? false;
    }
    /** Whether `public-files` names this address or file, or a folder around it. */
    namesFile(path) {
        return (this.options.publicFiles ?? []).some((name) => {
            if (name.includes('://') || path.includes('://'))
                return name === path;
            // A link in the place of a named file does not make its target public.
            const [named, file] = [(0,_frame_base_js__WEBPACK_IMPORTED_MODULE_6__/* .realPathOf */ .d)(name), (0,_frame_files_js__WEBPACK_IMPORTED_MODULE_1__/* .destinationOf */ .M)(path)];
            return (0,_frame_workspace_js__WEBPACK_IMPORTED_MODULE_5__/* .isWithin */ .UO)(named, file) || (0,node_path__WEBPACK_IMPORTED_MODULE_0__.matchesGlob)(file, named);
        });
    }
    /** Whether the name of a file is public. Its content need not be. */
    lists(path) {
        return this.committed.has(path) || this.namesFile(path);
    }
    /** `bytes` themselves if the file is public, or else the version that git has, if it has one. */
    versionOf(path, bytes) {
        return this.namesFile(path) ? bytes : this.committed.versionOf(path, bytes);
    }
    isPublic(path) {
        try {
            const bytes = this.lists(path) && (0,_input_read_js__WEBPACK_IMPORTED_MODULE_9__/* .readBytes */ .io)(path);
            return bytes && this.versionOf(path, bytes) === bytes;
        }
        catch (error) {
            if (error instanceof _input_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .ImkaError */ .DU)
                return false;
            throw error;
        }
    }
    isPublicIn(files, path) {
        return this.isPublic(files.locationOf(path));
    }
    /** The frame without what only private text says that it has. */
    frame(frame) {
        const manifest = frame.kind === 'frame' && (0,_frame_frame_js__WEBPACK_IMPORTED_MODULE_2__/* .findYaml */ .J0)(frame.files, frame.folder, 'frame');
        // The paths of a bare Compose file are inputs, and one that is wrong may be any text.
        const templates = frame.templates.filter(({ path }) => manifest || this.lists(frame.files.locationOf(path)));
        const isListed = !manifest || this.isPublicIn(frame.files, manifest);
        this.isComposePrivate ||= !isListed || templates.length < frame.templates.length;
        return isListed ? { ...frame, templates } : { ...frame, templates: [], exports: undefined };
    }
    /** Whether a variable is set or empty is public, since defaults depend on it. */
    environment(shown, secretNames) {
        const entries = Object.entries(shown).map(([name, value]) => {
            const isKept = value === '' || secretNames.includes(name) || FOLDERS.includes(name) || this.namesVariable(name);
            return [name, isKept ? value : (0,_placeholders_js__WEBPACK_IMPORTED_MODULE_12__/* .variablePlaceholder */ .oO)(name)];
        });
        return Object.fromEntries(entries);
    }
    /** A `set` is public unless it looks like a credential, or comes from a private `file` or imka.yml. */
    assignment(shown, report, file) {
        const { flag, path, value } = shown;
        const key = (0,_input_json_js__WEBPACK_IMPORTED_MODULE_13__/* .formatPath */ .jV)(path);
        const isNoText = value === null || value === '' || typeof value === 'boolean';
        if (isNoText || this.namesVariable(key))
            return shown;
        const isPrivate = [file, this.options.listing?.path].some((source) => source && !this.isPublic(source));
        if (!isPrivate && (0,_values_secret_js__WEBPACK_IMPORTED_MODULE_10__/* .holdsPlaceholder */ .kG)(value))
            return shown;
        const isCredential = (0,_credentials_js__WEBPACK_IMPORTED_MODULE_14__/* .looksLikeCredential */ .P)(key, isPrivate ? '' : String(value));
        if (!isPrivate && !isCredential)
            return shown;
        this.mayMislead ||= isPrivate;
        if (!isCredential)
            return { flag, path, value: _placeholders_js__WEBPACK_IMPORTED_MODULE_12__/* .HIDDEN */ .RG };
        report((0,_input_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .asPublic */ .cj)({
            rule: 'credential-in-set',
            place: { file: flag.slice('--'.length) },
            message: `${key} looks like a credential, so the comment and the artifact show a placeholder for it`,
            hint: `pass it with "secret-envs: ${key}=VARIABLE"; if it is no secret, name ${key} in "public-envs"`,
        }));
        return { flag, path, value: (0,_values_secret_js__WEBPACK_IMPORTED_MODULE_10__/* .placeholderFor */ .fr)(path) };
    }
    /** Private values, as far as they are the same as the `committed` ones. */
    values(shown, committed) {
        this.mayMislead ||= shown.size > 0;
        const words = new Set([...this.wordsOfFrame((0,_values_js__WEBPACK_IMPORTED_MODULE_11__/* .keysOf */ .YD)(shown)), ...(this.options.listing?.keys ?? [])]);
        return (0,_values_js__WEBPACK_IMPORTED_MODULE_11__/* .hideValues */ .X8)(shown, committed, words);
    }
    /** Those that are asked for, also by the variable, as far as the frame has them. */
    profiles(given, { COMPOSE_PROFILES = '' }) {
        const asked = given.length > 0 ? given : COMPOSE_PROFILES.split(',').map((name) => name.trim());
        return asked.includes('*') ? ['*'] : this.wordsOfFrame(asked);
    }
    /** Those of some private words that the frame has too, and so can ask for. */
    wordsOfFrame(words) {
        const found = this.frameFolder === undefined ? undefined : this.committed.wordsIn(this.frameFolder, words);
        return words.filter((word) => found?.has(word));
    }
    /** For a problem that quotes nothing but the file of its place. `folder` is where the names of files start. */
    inFile(problem, folder) {
        return this.isPublicPlace(problem.place, folder) ? (0,_input_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .asPublic */ .cj)(problem) : problem;
    }
    /** The same for whatever was thrown. */
    markError(error, folder) {
        for (const one of error instanceof _input_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .ImkaError */ .DU ? (0,_input_gather_js__WEBPACK_IMPORTED_MODULE_8__/* .errorsIn */ .R4)(error) : [])
            this.inFile(one, folder);
    }
    isPublicPlace(place, folder) {
        if (place?.line && (0,_frame_git_address_js__WEBPACK_IMPORTED_MODULE_3__/* .isGitAddress */ .vr)(this.options.frame))
            return true;
        return place !== undefined && this.isPublic((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, place.file));
    }
}
/** For work whose errors quote nothing but the file of their place: those in a public file are public. */
function reading(inputs, work, folder = '.') {
    try {
        return work();
    }
    catch (error) {
        inputs?.markError(error, folder);
        throw error;
    }
}


/***/ }),

/***/ 22808:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X8: () => (/* binding */ hideValues),
/* harmony export */   YD: () => (/* binding */ keysOf),
/* harmony export */   zE: () => (/* binding */ changesTo)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _values_model_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80691);
/* harmony import */ var _values_secret_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(728);
/* harmony import */ var _values_walk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24721);
/* harmony import */ var _placeholders_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(44328);





const origin = { place: () => ({ file: _placeholders_js__WEBPACK_IMPORTED_MODULE_4__/* .HIDDEN */ .RG }), verbatim: true };
/**
 * Private values with placeholders for all that the `committed` ones do not have. Their shape could tell as much as
 * their text, so a key stays only if it is among the public `words`, and a list keeps one item.
 */
function hideValues(values, committed, words) {
    const hideMap = (map, known, path) => {
        const hidden = new Map();
        for (const [key, value] of map) {
            const knownValue = known instanceof Map ? known.get(key) : undefined;
            if (known instanceof Map && (0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(value, knownValue)) {
                (0,_values_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .setMember */ .Nk)(hidden, key, knownValue ?? null, (0,_values_model_js__WEBPACK_IMPORTED_MODULE_1__/* .originOf */ .yv)(known, key));
            }
            else if (knownValue !== undefined || words.has(String(key))) {
                const member = hide(value, knownValue, [...path, String(key)]);
                // An empty map would replace what the layers below have.
                const isEmptied = member instanceof Map && member.size === 0 && value instanceof Map && value.size > 0;
                if (!isEmptied)
                    (0,_values_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .setMember */ .Nk)(hidden, key, member, origin);
            }
        }
        return hidden;
    };
    const hide = (value, known, path) => {
        if (value instanceof Map)
            return hideMap(value, known, path);
        if (Array.isArray(value)) {
            const list = [];
            if (value[0] !== undefined)
                (0,_values_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .setMember */ .Nk)(list, 0, hide(value[0], undefined, [...path, 0]), origin);
            return list;
        }
        // As with secret values, these give nothing away, and templates branch on them.
        if (value === null || value === '' || typeof value === 'boolean')
            return value;
        return (0,_values_secret_js__WEBPACK_IMPORTED_MODULE_2__/* .holdsPlaceholder */ .kG)(value) ? (0,_values_secret_js__WEBPACK_IMPORTED_MODULE_2__/* .placeholderFor */ .fr)(path) : _placeholders_js__WEBPACK_IMPORTED_MODULE_4__/* .HIDDEN */ .RG;
    };
    return hideMap(values, committed, []);
}
function keysOf(values) {
    const steps = Array.from((0,_values_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .walk */ .GG)(values), ({ path }) => path.at(-1));
    return [...new Set(steps.filter((step) => typeof step === 'string'))];
}
/** What a hook has added to the values that it was given, or changed in them. */
function changesTo(given, output) {
    const changes = new Map();
    for (const [key, value] of output) {
        const before = given.get(key);
        if ((0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(before, value))
            continue;
        changes.set(key, before instanceof Map && value instanceof Map ? changesTo(before, value) : value);
    }
    return changes;
}


/***/ }),

/***/ 89021:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H9: () => (/* binding */ parseAssignment),
/* harmony export */   kp: () => (/* binding */ assign),
/* harmony export */   mM: () => (/* binding */ readSetValue)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41377);
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(79872);
/* harmony import */ var _input_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97926);
/* harmony import */ var _from_yaml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12190);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80691);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(24721);






/** Splits `a.b[0]=text`. A backslash makes the next character part of the key. */
function parseAssignment(flag, text) {
    const place = { file: flag };
    const [, key, rest] = /^((?:\\.|[^=\\])+)=(.*)$/s.exec(text) ?? [];
    // The text is not quoted back: it may be a secret that was passed in the wrong way.
    if (key === undefined || rest === undefined) {
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU('expected KEY=VALUE', { place, hint: `write it like ${flag} image.tag=...` });
    }
    const name = String.raw `(?:\\.|[^.[\]\\])+`;
    if (!new RegExp(String.raw `^${name}(?:\.${name}|\[\d+\])*$`, 's').test(key) || key !== key.trim()) {
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU(`"${key}" is not a key`, {
            place,
            hint: 'write it like a.b[0].c, with "\\." for a dot in a name',
        });
    }
    const path = Array.from(key.matchAll(new RegExp(String.raw `\[(\d+)\]|${name}`, 'gs')), ([step, index]) => index ? Number(index) : step.replace(/\\(.)/gs, '$1'));
    if (path.length > _input_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .limits */ .F.nesting)
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU(`a key may have at most ${_input_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .limits */ .F.nesting} parts`, { place });
    return { path, text: rest };
}
/** A YAML scalar, except that a number or date that would print differently (`1.10`, `007`) keeps its text. */
function readSetValue(text) {
    if (/^'([^']|'')*'$/.test(text))
        return text.slice(1, -1).replaceAll("''", "'");
    if (/^"[^"\\]*"$/.test(text))
        return text.slice(1, -1);
    if (text === '')
        return text;
    const value = (0,_from_yaml_js__WEBPACK_IMPORTED_MODULE_2__/* .readScalar */ .$)(text);
    if (value === null || typeof value === 'boolean')
        return value;
    const printed = typeof value === 'number' && Number.isInteger(value) ? value.toFixed(1) : String(value);
    // Python prints a float this small with an exponent.
    return printed === text && !/^-?0\.0000/.test(text) ? value : text;
}
/** The values with one member set. What is given is not changed. */
function assign(values, { flag, path, value }, report) {
    const place = { file: `${flag} ${(0,_input_json_js__WEBPACK_IMPORTED_MODULE_5__/* .formatPath */ .jV)(path)}` };
    const origin = { place: () => place, verbatim: true };
    const setIn = (copy, earlier, depth) => {
        const [step = '', next] = path.slice(depth);
        if ((0,_walk_js__WEBPACK_IMPORTED_MODULE_4__/* .isContainer */ .u_)(earlier)) {
            if (Array.isArray(earlier) !== Array.isArray(copy)) {
                const [kind, fix] = Array.isArray(earlier) ? ['list', 'an index such as [0]'] : ['map', 'a key such as .name'];
                throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU(`${(0,_input_json_js__WEBPACK_IMPORTED_MODULE_5__/* .formatPath */ .jV)(path.slice(0, depth))} is a ${kind}`, {
                    place,
                    hint: `follow it with ${fix}`,
                });
            }
            for (const [key, member] of (0,_walk_js__WEBPACK_IMPORTED_MODULE_4__/* .membersOf */ .lS)(earlier))
                (0,_walk_js__WEBPACK_IMPORTED_MODULE_4__/* .setMember */ .Nk)(copy, key, member, (0,_model_js__WEBPACK_IMPORTED_MODULE_3__/* .originOf */ .yv)(earlier, key));
        }
        else if (earlier !== undefined && earlier !== null && earlier !== '') {
            const above = (0,_input_json_js__WEBPACK_IMPORTED_MODULE_5__/* .formatPath */ .jV)(path.slice(0, depth));
            report?.({
                rule: 'replaced-value',
                place,
                message: `${above} is ${typeof earlier === 'string' ? 'a text' : 'a single value'}, and this replaces it with a ${Array.isArray(copy) ? 'list' : 'map'}`,
                hint: `set all of ${above}, or give it that shape in the frame's values`,
            });
        }
        if (Array.isArray(copy) && Number(step) > copy.length) {
            throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU(`${(0,_input_json_js__WEBPACK_IMPORTED_MODULE_5__/* .formatPath */ .jV)(path.slice(0, depth))} has no item ${step}`, {
                place,
                hint: `use an index up to ${copy.length}, which adds an item`,
            });
        }
        // A key such as 8080 was read from YAML as a number.
        const key = copy instanceof Map ? ([...copy.keys()].find((known) => String(known) === step) ?? step) : step;
        if (next === undefined)
            (0,_walk_js__WEBPACK_IMPORTED_MODULE_4__/* .setMember */ .Nk)(copy, key, value, origin);
        else {
            const inner = setIn(typeof next === 'number' ? [] : new Map(), (0,_walk_js__WEBPACK_IMPORTED_MODULE_4__/* .memberOf */ .C5)(copy, key), depth + 1);
            (0,_walk_js__WEBPACK_IMPORTED_MODULE_4__/* .setMember */ .Nk)(copy, key, inner, (0,_model_js__WEBPACK_IMPORTED_MODULE_3__/* .originOf */ .yv)(copy, key) ?? origin);
        }
        return copy;
    };
    return setIn(new Map(), values, 0);
}


/***/ }),

/***/ 49542:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bj: () => (/* binding */ verbatim),
/* harmony export */   N$: () => (/* binding */ readValues),
/* harmony export */   PQ: () => (/* binding */ predefinedKeys),
/* harmony export */   TD: () => (/* binding */ stackLayers),
/* harmony export */   Xn: () => (/* binding */ readValuesDiscreetly)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41377);
/* harmony import */ var _input_source_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50359);
/* harmony import */ var _input_yaml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71346);
/* harmony import */ var _assign_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(89021);
/* harmony import */ var _from_yaml_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12190);
/* harmony import */ var _merge_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(61374);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(24721);







const predefinedKeys = ['deployment', 'deployment_fullname', 'frame_name', 'imports'];
function stackLayers(layers, report) {
    return layers.reduce((values, layer) => (layer instanceof Map ? (0,_merge_js__WEBPACK_IMPORTED_MODULE_5__/* .mergeValues */ .D)([values, layer]) : (0,_assign_js__WEBPACK_IMPORTED_MODULE_3__/* .assign */ .kp)(values, layer, report)), new Map());
}
/** The documents of a values file, merged in order. */
function readValues(source) {
    return (0,_merge_js__WEBPACK_IMPORTED_MODULE_5__/* .mergeValues */ .D)((0,_input_yaml_js__WEBPACK_IMPORTED_MODULE_2__/* .parseYaml */ .h)(source).map((document) => {
        const values = (0,_from_yaml_js__WEBPACK_IMPORTED_MODULE_4__/* .toValue */ .B)(document, source);
        if (values instanceof Map)
            return values;
        throw (0,_input_source_js__WEBPACK_IMPORTED_MODULE_1__/* .errorAt */ .Os)(source, document.offset, 'values must be a map', 'write lines of the form "key: value"');
    }));
}
/** As `readValues`, but an error quotes nothing from the text. */
function readValuesDiscreetly(source) {
    try {
        return readValues(source);
    }
    catch (error) {
        if (!(error instanceof _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU))
            throw error;
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU('not a valid YAML map (the text is not shown, since it may be secret)', {
            place: error.place,
            hint: 'check the indentation, look for a duplicate key, and put values in quotes',
        });
    }
}
/** The same values, with no string counting as a template. */
function verbatim(values) {
    return (0,_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .mapScalars */ .ih)(values, ({ origin }) => ({ origin: origin && { ...origin, verbatim: true } }));
}


/***/ }),

/***/ 61374:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ mergeValues)
/* harmony export */ });
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80691);

/** Later wins: maps merge, while anything else, and an empty map, replaces. No layer is changed. */
function mergeValues(layers) {
    const merged = new Map();
    for (const layer of layers) {
        for (const [key, value] of layer) {
            const earlier = merged.get(key);
            merged.set(key, earlier instanceof Map && value instanceof Map && value.size ? mergeValues([earlier, value]) : value);
            (0,_model_js__WEBPACK_IMPORTED_MODULE_0__/* .setOrigin */ .vB)(merged, key, (0,_model_js__WEBPACK_IMPORTED_MODULE_0__/* .originOf */ .yv)(layer, key));
        }
    }
    return merged;
}


/***/ }),

/***/ 42681:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MI: () => (/* binding */ usualKeyFile),
/* harmony export */   PI: () => (/* binding */ ageKeysIn),
/* harmony export */   WD: () => (/* binding */ ownAgeKeys)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);



/** The private age keys in a text, whatever stands around them. */
function ageKeysIn(text) {
    return text.match(/AGE-SECRET-KEY-(?:PQ-)?1[A-Z0-9]+/g) ?? [];
}
/** Where sops looks without being told. */
function usualKeyFile({ XDG_CONFIG_HOME, APPDATA, HOME }) {
    const ownFolder = process.platform === 'darwin' ? (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)('Library', 'Application Support') : '.config';
    const folder = (process.platform === 'win32' ? APPDATA : XDG_CONFIG_HOME) || (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(HOME || (0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), ownFolder);
    return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'sops', 'age', 'keys.txt');
}
/** The keys that imka would decrypt with. They are kept from frames and logs even if no file is encrypted. */
function ownAgeKeys(environment, given = '') {
    const { SOPS_AGE_KEY = '', SOPS_AGE_KEY_FILE = '' } = environment;
    const files = [SOPS_AGE_KEY_FILE, usualKeyFile(environment)].map(peek);
    return [given, SOPS_AGE_KEY, SOPS_AGE_KEY_FILE, ...files].flatMap(ageKeysIn);
}
/** A pipe can be read only once, so it is left for when the key is needed. So is any error. */
function peek(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isFile() ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8') : '';
    }
    catch {
        return '';
    }
}


/***/ })

};
;