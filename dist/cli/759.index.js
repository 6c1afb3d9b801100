"use strict";
exports.id = 759;
exports.ids = [759,726];
exports.modules = {

/***/ 1759:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ withDeployment)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(1377);
// EXTERNAL MODULE: ./src/input/read.ts
var read = __webpack_require__(3446);
// EXTERNAL MODULE: ./src/frame/files.ts
var frame_files = __webpack_require__(4250);
// EXTERNAL MODULE: ./src/frame/git/address.ts
var git_address = __webpack_require__(1022);
// EXTERNAL MODULE: ./src/input/source.ts
var input_source = __webpack_require__(359);
// EXTERNAL MODULE: ./src/input/suggest.ts
var suggest = __webpack_require__(2174);
// EXTERNAL MODULE: ./src/input/yaml-tree.ts
var yaml_tree = __webpack_require__(7558);
// EXTERNAL MODULE: ./src/input/yaml.ts + 3 modules
var yaml = __webpack_require__(1346);
;// CONCATENATED MODULE: ./src/frame/manifest.ts




const manifestKeys = ['name', 'description', 'compose_templates', 'template_engine', 'strict', 'exports'];
function readManifest(source, report) {
    const fail = (node, message, hint) => (0,input_source/* errorAt */.Os)(source, node?.offset ?? 0, message, hint);
    const textOf = (node) => (node?.kind === 'scalar' ? node.text : '');
    const fields = new Map();
    for (const document of (0,yaml/* parseYaml */.h)(source)) {
        if (document.kind !== 'map')
            throw fail(document, 'a frame is described by a map', 'give it name and compose_templates');
        for (const { key, value } of document.entries) {
            if (!(0,yaml_tree/* isNull */.k)(value))
                fields.set(key.text, value);
            if (manifestKeys.includes(key.text) || key.text.startsWith('x-'))
                continue;
            report({
                rule: 'unknown-key',
                message: `${key.text}: a frame has no such key`,
                place: source.placeOf(key.offset),
                hint: (0,suggest/* didYouMean */.a)(key.text, manifestKeys) ?? `the keys are ${manifestKeys.join(', ')}`,
            });
        }
    }
    const name = fields.get('name');
    if (!name)
        throw fail(name, 'name: the frame has no name', 'add a line such as "name: shop"');
    if (!/^[A-Za-z0-9][A-Za-z0-9-]*$/.test(textOf(name))) {
        throw fail(name, 'name: may hold only letters, digits and "-"', 'write it like "my-shop"');
    }
    const templates = fields.get('compose_templates');
    if (templates?.kind !== 'list' || templates.items.length === 0 || !templates.items.every(textOf)) {
        throw fail(templates, 'compose_templates: must list at least one file', 'write "compose_templates: [stack.yml.j2]"');
    }
    const choice = (key, fallback, choices) => {
        const node = fields.get(key);
        const chosen = node ? choices.find((word) => word === textOf(node).toLowerCase()) : fallback;
        if (chosen)
            return chosen;
        throw fail(node, `${key}: must be ${choices.slice(0, 2).join(' or ')}`, (0,suggest/* didYouMean */.a)(textOf(node), choices));
    };
    const exports = fields.get('exports');
    if (exports && exports.kind !== 'map')
        throw fail(exports, 'exports: must be a map', 'write "exports: { key: value }"');
    return {
        name: textOf(name),
        templates: templates.items.map((item) => ({ path: textOf(item), place: source.placeOf(item.offset) })),
        engine: choice('template_engine', 'jinja', ['jinja', 'go']),
        strict: ['true', 'yes', 'on'].includes(choice('strict', 'false', ['true', 'false', 'yes', 'no', 'on', 'off'])),
        exports: exports && { node: exports, source },
    };
}

// EXTERNAL MODULE: ./src/frame/workspace.ts
var frame_workspace = __webpack_require__(7112);
;// CONCATENATED MODULE: ./src/frame/frame.ts







async function openFrame(request, workspace, access, report) {
    const { frame: address, version, composeFiles = [], allow = [] } = request;
    const allowOutside = allow.includes('outside-path');
    const more = composeFiles.flatMap((file) => workspace.locate(file) ?? []);
    if (!(0,git_address/* isGitAddress */.vr)(address)) {
        if (/^(\w+:\/\/|git@)/.test(address)) {
            throw new errors/* ImkaError */.DU('a frame in git starts with git+https://, git+ssh:// or git+file://', {
                hint: 'write it like git+https://example.com/frames.git#path/in/repo',
            });
        }
        if (version)
            report({ rule: 'unused-version', message: '--version has no effect on a local frame', hint: 'leave it out' });
        const path = workspace.locate(address) ?? (0,external_node_path_.resolve)(address);
        const trusted = workspace.untrustedRoot === undefined;
        return { ...readFrame(path, address, (0,frame_workspace/* readerFor */.d2)(workspace, path, allowOutside), more, report), trusted, address };
    }
    const { url, path, ref } = (0,git_address/* parseGitAddress */.QJ)(address);
    const { checkOut } = await Promise.all(/* import() */[__webpack_require__.e(724), __webpack_require__.e(335), __webpack_require__.e(346)]).then(__webpack_require__.bind(__webpack_require__, 1335));
    const checkout = await checkOut(url, version ?? ref, access);
    const dispose = () => checkout.dispose();
    try {
        const files = new frame_files/* FrameFiles */.B(checkout.root, allowOutside ? undefined : checkout.root);
        const shown = (0,git_address/* displayUrl */.Qy)(address);
        const frame = readFrame((0,external_node_path_.join)(checkout.root, path), shown, files, more, report);
        return { ...frame, trusted: false, address: shown, version: version ?? ref, commit: checkout.commit, dispose };
    }
    catch (error) {
        dispose();
        throw error;
    }
}
/** The stack's name, unless the values choose another. */
function usualStackName({ kind, name }, deployment) {
    return kind === 'frame' ? `${name}-${deployment}` : deployment;
}
/** `name.yml` or `name.yaml`, whichever is there. */
function findYaml(files, folder, name) {
    const [found, other] = [`${name}.yml`, `${name}.yaml`]
        .map((file) => (0,external_node_path_.join)(folder, file))
        .filter((path) => files.kindOf(path));
    if (other)
        throw new errors/* ImkaError */.DU(`there is also a ${name}.yml`, {
            place: { file: files.nameOf(other) },
            hint: 'keep one of the two',
        });
    return found;
}
function readFrame(path, address, files, more, report) {
    const found = files.kindOf(path);
    if (!found) {
        throw new errors/* ImkaError */.DU(`the frame "${address}" does not exist`, {
            hint: (0,read/* similarFile */.C_)(path) ?? 'name a folder with a frame.yml, a Compose file, or a git+https:// address',
        });
    }
    const folder = found === 'folder' ? path : (0,external_node_path_.dirname)(path);
    if (found === 'file' && !/^frame\.ya?ml$/.test((0,external_node_path_.basename)(path))) {
        const templates = [path, ...more].map((file) => ({ path: file }));
        return { kind: 'compose', name: (0,external_node_path_.basename)(folder), templates, engine: 'jinja', strict: false, folder, files };
    }
    const manifestFile = findYaml(files, folder, 'frame');
    if (!manifestFile) {
        const hint = (0,git_address/* isGitAddress */.vr)(address)
            ? 'name its folder after a "#"'
            : 'name a Compose file itself, or make a frame with "imka init"';
        throw new errors/* ImkaError */.DU(`"${address}" is not a frame: it has no frame.yml`, { hint });
    }
    if (more.length) {
        throw new errors/* ImkaError */.DU('-c adds to a Compose file, not to a frame', { hint: 'list the file in compose_templates' });
    }
    const manifest = readManifest(files.readSource(manifestFile), report);
    const templates = manifest.templates.map((template) => ({ ...template, path: (0,external_node_path_.resolve)(folder, template.path) }));
    return { ...manifest, kind: 'frame', templates, folder, files };
}

// EXTERNAL MODULE: ./src/stack/check.ts
var check = __webpack_require__(752);
// EXTERNAL MODULE: ./src/values/model.ts
var model = __webpack_require__(691);
// EXTERNAL MODULE: ./src/values/secret.ts
var values_secret = __webpack_require__(728);
// EXTERNAL MODULE: ./src/commands/load/environment.ts
var load_environment = __webpack_require__(1726);
// EXTERNAL MODULE: ./src/commands/load/findings.ts
var load_findings = __webpack_require__(8257);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/input/duration.ts
var duration = __webpack_require__(1878);
// EXTERNAL MODULE: ./src/input/limits.ts
var limits = __webpack_require__(7926);
// EXTERNAL MODULE: ./src/input/program.ts
var program = __webpack_require__(356);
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

// EXTERNAL MODULE: ./src/values/json.ts
var json = __webpack_require__(3258);
// EXTERNAL MODULE: ./src/commands/defaults.ts
var defaults = __webpack_require__(1958);
;// CONCATENATED MODULE: ./src/commands/load/hooks.ts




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
            await this.run(hook, values, signal, { ...Object.fromEntries(kept), DOCKER_HOST: await swarm.host() });
        }
    }
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./src/values/assign.ts
var values_assign = __webpack_require__(9021);
// EXTERNAL MODULE: ./src/values/layers.ts
var values_layers = __webpack_require__(9542);
;// CONCATENATED MODULE: ./src/commands/load/sources.ts












/** Read once, though a diff loads its values twice. */
let standardInput;
/** Reads the files, addresses and flags that the user gives. */
class Sources {
    options;
    workspace;
    context;
    constructor(options, workspace, context) {
        this.options = options;
        this.workspace = workspace;
        this.context = context;
    }
    /** The frame's values, the global ones, each `-f`, then each `--set`. */
    async plainLayers(frame) {
        const own = frame.kind === 'frame' && findYaml(frame.files, frame.folder, 'values');
        const sources = [own ? frame.files.readSource(own) : undefined];
        for (const address of [...this.globalFile(), ...(this.options.values ?? [])])
            sources.push(await this.read(address));
        const files = sources.flatMap((source) => (source ? [(0,values_layers/* readValues */.N$)(source)] : []));
        const flags = (this.options.sets ?? []).flatMap(({ flag, text: assignment }) => {
            const { path, text } = (0,values_assign/* parseAssignment */.H9)(flag, assignment);
            if (flag !== '--set-file')
                return [{ flag, path, value: flag === '--set' ? (0,values_assign/* readSetValue */.mM)(text) : text }];
            const file = this.readLocal(text);
            return file ? [{ flag, path, value: (0,read/* decodeText */.g7)(file.bytes, file.name) }] : [];
        });
        return [...files, ...flags];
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
            const source = await this.read(address);
            if (source)
                layers.push((0,values_secret/* asTyped */.j4)((0,values_layers/* readValuesDiscreetly */.Xn)(source)));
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
            layers.push({ flag, path, value: value || (0,values_secret/* placeholderFor */.fr)(path) });
        }
        return { layers, variables, missing };
    }
    readLocal(given) {
        const path = this.workspace.locate(given);
        if (path === undefined)
            return undefined;
        const files = (0,frame_workspace/* readerFor */.d2)(this.workspace, path, this.options.allow?.includes('outside-path') ?? false);
        return { bytes: files.readBytes(path), name: files.nameOf(path) };
    }
    globalFile() {
        const { IMKA_GLOBAL_VALUES, XDG_CONFIG_HOME, HOME } = this.context.environment;
        const folder = (0,external_node_path_.join)(XDG_CONFIG_HOME || (0,external_node_path_.join)(HOME || (0,external_node_os_.homedir)(), '.config'), 'd4rk.io', 'imka');
        const file = this.options.globalValues || IMKA_GLOBAL_VALUES || findYaml(new frame_files/* FrameFiles */.B('.'), folder, 'values');
        return file ? [file] : [];
    }
    async read(address) {
        if (address === '-') {
            return (0,read/* decodeSource */.E4)(await (standardInput ??= (0,read/* readStream */.bv)(process.stdin, 'standard input')), 'standard input');
        }
        if ((0,git_address/* isGitAddress */.vr)(address))
            return this.readFromGit(address);
        if (/^https?:\/\//.test(address))
            return this.download(address);
        const file = this.readLocal(address);
        return file && (0,read/* decodeSource */.E4)(file.bytes, file.name);
    }
    async download(address) {
        const { download, nameOf } = await __webpack_require__.e(/* import() */ 872).then(__webpack_require__.bind(__webpack_require__, 1872));
        if (!address.startsWith('https:') || !URL.canParse(address)) {
            throw new errors/* ImkaError */.DU('remote values need a valid https:// address', {
                place: { file: '--values' },
                hint: 'plain http is not safe for them',
            });
        }
        const url = new URL(address);
        return (0,read/* decodeSource */.E4)(await download(url, { signal: this.context.signal, tokens: this.context.git.tokens }), nameOf(url));
    }
    async readFromGit(address) {
        const { url, path, ref } = (0,git_address/* parseGitAddress */.QJ)(address);
        const name = (0,git_address/* displayUrl */.Qy)(address);
        const { checkOut } = await Promise.all(/* import() */[__webpack_require__.e(724), __webpack_require__.e(335), __webpack_require__.e(346)]).then(__webpack_require__.bind(__webpack_require__, 1335));
        const checkout = await checkOut(url, ref, { ...this.context.git, environment: this.context.environment });
        try {
            return (0,read/* decodeSource */.E4)(new frame_files/* FrameFiles */.B(checkout.root, checkout.root).readBytes((0,external_node_path_.join)(checkout.root, path), { file: name }), name);
        }
        finally {
            checkout.dispose();
        }
    }
}

// EXTERNAL MODULE: ./src/input/json.ts
var input_json = __webpack_require__(9872);
// EXTERNAL MODULE: ./src/jinja/index.ts + 53 modules
var jinja = __webpack_require__(8600);
// EXTERNAL MODULE: ./src/values/merge.ts
var merge = __webpack_require__(1374);
// EXTERNAL MODULE: ./src/values/walk.ts
var walk = __webpack_require__(4721);
;// CONCATENATED MODULE: ./src/values/nested.ts






/**
 * Renders every string as a template over the values themselves. Each is rendered once, at the moment when it is first
 * read, so the order in the files does not matter and what a template printed is never rendered again.
 */
function renderNested(values, maxDepth, render) {
    const templates = [];
    const open = [];
    let size = 0;
    const settle = (template) => {
        const refuse = (message, hint) => new errors/* ImkaError */.DU(`${(0,input_json/* formatPath */.jV)(template.path)}: ${message}`, { place: template.origin?.place(), hint });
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
                template.result = render(textOf(template), root);
            }
            finally {
                open.pop();
            }
            if ((size += template.result.length) > limits/* limits */.F.renderedBytes) {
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
            const template = { text: value, path: path(), origin, depth: 1 };
            templates.push(template);
            defer(copy, key, () => settle(template));
        }
        return copy;
    };
    const root = fill(new LazyMap(), values, []);
    templates.forEach(settle);
    return root;
}
function textOf({ text, path, origin }) {
    return {
        text,
        placeOf: () => origin?.place() ?? { file: (0,input_json/* formatPath */.jV)(path) },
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

// EXTERNAL MODULE: ./src/commands/load/derived.ts
var load_derived = __webpack_require__(4054);
// EXTERNAL MODULE: ./src/commands/load/twins.ts
var twins = __webpack_require__(1076);
;// CONCATENATED MODULE: ./src/commands/load/values.ts














/** Layers the values, renders them, and lets the hooks and the schema have their say. */
async function loadValues(request, options, context) {
    const { frame, hooks, secret, secrecy, report } = request;
    const { secrets } = context;
    const parse = secrecy.hasSecrets ? values_layers/* readValuesDiscreetly */.Xn : values_layers/* readValues */.N$;
    const runHook = async (...call) => parse((0,read/* decodeSource */.E4)(await hooks.run(...call), `output of ${call[0].name}`));
    const plain = await request.sources.plainLayers(frame);
    const predefined = await predefinedValues(request, options, context, plain);
    let early = { real: predefined, shown: predefined };
    for (const hook of hooks.of('pre-values')) {
        const output = await runHook(hook, early);
        early = { real: (0,merge/* mergeValues */.D)([early.real, output]), shown: (0,merge/* mergeValues */.D)([early.shown, redacted(output, secrets)]) };
    }
    const render = ({ side, report, standIn }) => {
        const merged = (0,values_layers/* stackLayers */.TD)([early[side], ...plain, ...(side === 'real' ? secret : secret.map(values_secret/* withPlaceholders */.rk))]);
        const settings = {
            report,
            standIn: request.nameOnly ? twins/* STAND_IN */.v : standIn,
            strict: frame.strict,
            keepFinalNewline: true,
        };
        const depth = options.renderValuesDepth ?? defaults/* defaults */.N.renderValuesDepth;
        return renderNested(merged, depth, (template, values) => (0,jinja/* renderJinja */.J)(template, values, settings).text);
    };
    let values = (0,twins/* renderTwins */.A)(secrecy, report, render, (real) => (0,walk/* mapScalars */.ih)(real, () => ({ value: twins/* STAND_IN */.v })));
    const derived = derivedTexts(values);
    for (const [text, twin] of derived)
        (0,load_derived/* keepDerived */.rp)(text, twin, secrets);
    for (const hook of hooks.of('post-values')) {
        const output = (0,values_layers/* verbatim */.Bj)(await runHook(hook, values));
        const real = (0,merge/* mergeValues */.D)([values.real, output]);
        values = {
            real,
            shown: secrecy.hasSecrets ? (0,merge/* mergeValues */.D)([values.shown, redacted(output, secrets, derived)]) : real,
        };
    }
    const schema = (0,external_node_path_.join)(frame.folder, 'values.schema.json');
    if (frame.kind === 'frame' && !request.nameOnly && frame.files.kindOf(schema)) {
        const { checkSchema } = await Promise.all(/* import() */[__webpack_require__.e(745), __webpack_require__.e(439)]).then(__webpack_require__.bind(__webpack_require__, 7439));
        checkSchema(frame.files.readSource(schema), values.real, ({ value }) => secrecy.missing.length > 0 && (0,values_secret/* holdsPlaceholder */.kG)(value));
    }
    return values;
}
async function predefinedValues({ frame, swarm, nameOnly }, options, context, plain) {
    const { deployment } = options;
    const origin = { place: () => ({ file: 'predefined' }), verbatim: true };
    const fullName = usualStackName(frame, deployment);
    const values = (0,json/* fromJson */.Rf)({ deployment, deployment_fullname: fullName, frame_name: frame.name, imports: {} }, origin);
    if (options.imports?.length && !nameOnly) {
        const { readImports } = await Promise.all(/* import() */[__webpack_require__.e(808), __webpack_require__.e(269)]).then(__webpack_require__.bind(__webpack_require__, 6269));
        const given = (0,values_layers/* stackLayers */.TD)(plain).get('imports');
        const isGiven = (name) => given instanceof Map && given.has(name);
        (0,walk/* setMember */.Nk)(values, 'imports', await readImports(options, context, swarm, isGiven), origin);
    }
    return values;
}
/** Each text that depends on a secret value, with what shows in its place. */
function derivedTexts({ real, shown }) {
    if (real === shown)
        return new Map();
    const twins = new Map(Array.from((0,walk/* walk */.GG)(shown), ({ path, value }) => [(0,input_json/* formatPath */.jV)(path), value]));
    const derived = new Map();
    for (const { path, value } of (0,walk/* walk */.GG)(real)) {
        const twin = twins.get((0,input_json/* formatPath */.jV)(path));
        if (!(0,walk/* isContainer */.u_)(value) && typeof twin === 'string' && twin !== value)
            derived.set(String(value), twin);
    }
    return derived;
}
/** A hook runs only once, so what it has made of a secret can only be found by searching. */
function redacted(output, secrets, derived = new Map()) {
    return (0,walk/* mapScalars */.ih)(output, ({ value }) => {
        if (typeof value !== 'string' && typeof value !== 'bigint')
            return {};
        const text = String(value);
        return { value: derived.get(text) ?? (secrets.redact(text) === text ? value : twins/* STAND_IN */.v) };
    });
}

;// CONCATENATED MODULE: ./src/commands/load/deployment.ts











async function withDeployment(options, context, loading, work) {
    const { workspace = (0,frame_workspace/* currentWorkspace */.VB)(context.untrustedRoot), swarm, showSecrets, nameOnly } = loading;
    const findings = new load_findings/* Findings */.F({ ...options, stopping: loading.stopping }, context.reporter);
    const { report } = findings;
    const frame = await openFrame(options, workspace, { ...context.git, environment: context.environment }, report);
    try {
        const usualName = usualStackName(frame, options.deployment);
        context.reporter.found?.({ stack: usualName, commit: frame.commit });
        const sources = new Sources(options, workspace, context);
        const { layers: secret, variables, missing, } = await sources.secretLayers(Boolean(nameOnly) || !(swarm ?? showSecrets));
        for (const text of secret.flatMap(values_secret/* secretTextsOf */.Iq))
            if (!(0,values_secret/* holdsPlaceholder */.kG)(text))
                context.secrets.add(text);
        const secrecy = { hasSecrets: secret.length > 0, missing, showSecrets };
        const real = workspace.untrustedRoot ? {} : (0,load_environment.frameEnvironment)(context.environment, context.git.tokens);
        const holdsSecret = ([name, value]) => value && (variables.includes(name) || context.secrets.scrub(value) !== value);
        const hidden = Object.entries(real)
            .filter(holdsSecret)
            .map(([name]) => [name, (0,values_secret/* placeholderFor */.fr)([name])]);
        const environment = { real, shown: { ...real, ...Object.fromEntries(hidden) } };
        const hooks = new Hooks(frame, options, { PATH: context.environment.PATH ?? '', ...real }, context, report);
        const values = await loadValues({ frame, hooks, sources, secret, secrecy, report, swarm, nameOnly }, options, context);
        const stack = stackNameOf(frame, options.deployment, values);
        if (workspace.untrustedRoot && (swarm ?? nameOnly) && !`-${stack}`.endsWith(`-${options.deployment}`)) {
            throw new errors/* ImkaError */.DU(`a fork's frame may not choose the stack "${stack}"`, {
                hint: `its name must end in -${options.deployment}`,
            });
        }
        context.reporter.found?.({ stack, commit: frame.commit });
        return await work({ stack, frame, values, environment, secrecy, hooks, sources, findings });
    }
    finally {
        frame.dispose?.();
    }
}
function stackNameOf(frame, deployment, { real, shown }) {
    const key = 'deployment_fullname';
    const name = frame.kind === 'compose' ? deployment : shown.get(key);
    const place = (0,model/* originOf */.yv)(shown, key)?.place();
    if (typeof name !== 'string' || (frame.kind === 'frame' && name !== real.get(key))) {
        throw new errors/* ImkaError */.DU(`${key}: names the stack, so it must be text that holds no secret value`, { place });
    }
    (0,check/* checkStackName */.Qk)(name, place?.file === 'predefined' ? undefined : place);
    return name;
}


/***/ }),

/***/ 4054:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fG: () => (/* binding */ scrubbed),
/* harmony export */   gz: () => (/* binding */ keepSecret),
/* harmony export */   rp: () => (/* binding */ keepDerived)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9872);
/* harmony import */ var _values_secret_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(728);



/** A container may print whatever its spec and its files hold, so all of that which is secret is kept out of the log. */
function keepSecret({ file, shownFile, contents = [] }, secrets) {
    for (const { before, after } of shownFile ? (0,_input_json_js__WEBPACK_IMPORTED_MODULE_2__/* .differences */ .tX)(file, shownFile) : []) {
        const twin = [after]
            .flat()
            .filter((item) => typeof item === 'string')
            .join('\n');
        for (const text of twin ? [before].flat() : [])
            if (typeof text === 'string')
                keepDerived(text, twin, secrets);
    }
    for (const { confidential, data, shownData } of contents) {
        if (confidential && (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(data))
            keepDerived(data.toString(), shownData?.toString() ?? '', secrets);
    }
}
function keepDerived(text, twin, secrets) {
    if (!(0,_values_secret_js__WEBPACK_IMPORTED_MODULE_1__/* .holdsPlaceholder */ .kG)(text))
        secrets.addDerived(text, twin);
}
/** The other side of a diff may hold in the open what has only now been declared a secret value. */
function scrubbed(diff, secrets) {
    const scrub = (text) => (text && secrets.scrub(text));
    return {
        ...diff,
        services: diff.services.map((service) => ({
            ...service,
            patch: scrub(service.patch),
            reasons: service.reasons.map((reason) => ({ ...reason, from: scrub(reason.from), to: scrub(reason.to) })),
        })),
        resources: diff.resources.map((resource) => ({ ...resource, patch: scrub(resource.patch) })),
        notes: diff.notes.map((note) => secrets.redact(note)),
    };
}


/***/ }),

/***/ 1726:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   frameEnvironment: () => (/* binding */ frameEnvironment)
/* harmony export */ });
const withheld = /^(INPUT_|ACTIONS_|STATE_)|^(GITHUB|GH|GH_ENTERPRISE|GITHUB_ENTERPRISE|IMKA_GIT)_TOKEN$/i;
/** What templates, substitution and hooks may see: not the runner's inputs, and none of imka's own tokens. */
function frameEnvironment(environment, tokens = []) {
    const isToken = (value) => tokens.some(({ token }) => value.includes(token));
    return Object.fromEntries(Object.entries(environment).filter(([name, value]) => !withheld.test(name) && !isToken(value)));
}


/***/ }),

/***/ 8257:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ Findings),
/* harmony export */   g: () => (/* binding */ stoppingRules)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1377);

/** The rules that stop `diff` and `lint`, and not only `apply`. */
const stoppingRules = ['host-ip-port', 'relative-bind'];
/** Passes warnings on at once, and holds back the findings that are errors until all are known. */
class Findings {
    policy;
    reporter;
    all = [];
    seen = new Set();
    constructor(policy, reporter) {
        this.policy = policy;
        this.reporter = reporter;
    }
    report = (finding) => {
        const { strict, allow, stopping } = this.policy;
        const identity = JSON.stringify([finding.rule, finding.place, finding.message]);
        if (allow?.includes(finding.rule) || this.seen.has(identity))
            return;
        this.seen.add(identity);
        const severity = strict || stopping?.includes(finding.rule) ? 'error' : 'warning';
        this.all.push({ ...finding, severity });
        if (severity === 'warning')
            this.reporter.warn(finding);
    };
    get errors() {
        return this.all
            .filter(({ severity }) => severity === 'error')
            .map(({ rule, message, hint, ...where }) => {
            const fixes = [hint, `to go ahead anyway, pass --allow ${rule}`].filter(Boolean).join('\n');
            return new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU(`${message} [${rule}]`, { ...where, hint: fixes });
        });
    }
    enforce() {
        const { errors } = this;
        const last = errors.pop();
        for (const error of errors)
            this.reporter.error(error);
        if (last)
            throw last;
    }
}


/***/ }),

/***/ 1076:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ renderTwins),
/* harmony export */   v: () => (/* binding */ STAND_IN)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1377);

const STAND_IN = '<secret:derived>';
const UNSAID = 'the cause is not shown, since it could give them away';
const HINT = 'print a secret value with "| quote"; "imka template --show-secrets" tells the cause';
/**
 * Does some rendering once for each side. Messages are taken from the shown side, since one from the real side could
 * quote a secret in a form that no search would recognise. `fallback` is shown if placeholders do not fit.
 */
function renderTwins(secrecy, report, render, fallback) {
    if (!secrecy.hasSecrets) {
        const real = render({ side: 'real', report });
        return { real, shown: real };
    }
    let real = attempt(render, 'real');
    if (real.error && mayBeForLackOf(secrecy.missing, real.error))
        real = attempt(render, 'real', STAND_IN);
    const shown = attempt(render, 'shown', STAND_IN);
    for (const finding of real.findings) {
        for (const harmless of secrecy.showSecrets ? [finding] : harmlessFor(finding, shown.findings))
            report(harmless);
    }
    const { error } = real;
    if (!error)
        return { real: real.result, shown: shown.error ? fallback(real.result) : shown.result };
    if (secrecy.showSecrets)
        throw error;
    const { place, excerpt } = error;
    const twin = [shown.error, attempt(render, 'shown').error].find((other) => other && samePlace(other, error));
    throw twin ?? new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU(`this fails with the secret values given; ${UNSAID}`, { place, excerpt, hint: HINT });
}
function attempt(render, side, standIn) {
    const findings = [];
    try {
        return { findings, result: render({ side, standIn, report: (finding) => findings.push(finding) }) };
    }
    catch (error) {
        if (error instanceof _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU)
            return { findings, error };
        throw error;
    }
}
/** A placeholder cannot be decoded, and that must not fail a pull request; any other mistake must. */
function mayBeForLackOf(missing, { excerpt = '' }) {
    const words = excerpt.split(/[^\w-]+/);
    return (missing.length > 0 && (missing.some((key) => words.includes(key)) || /b64dec|from_?(json|yaml)/i.test(excerpt)));
}
function harmlessFor(finding, shown) {
    const { rule, place } = finding;
    const twins = shown.filter((other) => other.rule === rule && samePlace(other, finding));
    // That a secret holds "$$" is neither a slip nor anyone's business.
    if (twins.length > 0 || rule === 'printed-dollar')
        return twins;
    return [{ rule, place, message: `this applies only with the secret values given; ${UNSAID}`, hint: HINT }];
}
function samePlace({ place: a }, { place: b }) {
    return a?.file === b?.file && a?.line === b?.line;
}


/***/ }),

/***/ 4250:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ FrameFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1377);
/* harmony import */ var _input_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7926);
/* harmony import */ var _input_read_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3446);





/** Every file that a frame names is read through here. Paths are absolute; `from` is the place that named one. */
class FrameFiles {
    shownFrom;
    redirect;
    fence;
    constructor(
    /** Messages name files relative to this folder. */
    shownFrom, 
    /** The repository that an untrusted frame may not leave. */
    fence, 
    /** Names another file to read in place of one. */
    redirect = (path) => path) {
        this.shownFrom = shownFrom;
        this.redirect = redirect;
        this.fence = fence && node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(fence);
    }
    nameOf(path) {
        const name = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(this.shownFrom, path) || '.';
        return name.startsWith((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)('..', '..')) ? path : name.replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, '/');
    }
    kindOf(path, from) {
        this.guard(path, from);
        try {
            return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(this.redirect(path)).isDirectory() ? 'folder' : 'file';
        }
        catch {
            return undefined;
        }
    }
    readBytes(path, from) {
        this.guard(path, from);
        return (0,_input_read_js__WEBPACK_IMPORTED_MODULE_4__/* .readBytes */ .io)(this.redirect(path), this.nameOf(path), from);
    }
    readSource(path, from) {
        return (0,_input_read_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeSource */ .E4)(this.readBytes(path, from), this.nameOf(path));
    }
    /** The files in a folder at any depth, relative to it, in path order. Links are followed; `.git` is left out. */
    list(folder, from) {
        const found = [];
        let visited = 0;
        const visit = (path, prefix, above) => {
            const real = node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(path);
            if (above.includes(real)) {
                const hint = 'remove the link';
                throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ImkaError */ .DU(`"${this.nameOf(path)}" links to a folder that holds it`, { place: from, hint });
            }
            for (const name of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(path).sort()) {
                if (name === '.git')
                    continue;
                if (this.kindOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, name), from) === 'folder')
                    visit((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, name), `${prefix}${name}/`, [...above, real]);
                else
                    found.push(prefix + name);
                if (found.length > _input_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .limits */ .F.configsAndSecrets || ++visited > 10 * _input_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .limits */ .F.configsAndSecrets) {
                    const message = `"${this.nameOf(folder)}" holds more than the limit of ${_input_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .limits */ .F.configsAndSecrets} files`;
                    throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ImkaError */ .DU(message, { place: from, hint: 'put them in the image or in a volume' });
                }
            }
        };
        this.guard(folder, from);
        visit(this.redirect(folder), '', []);
        return found;
    }
    /** Throws for a path that an untrusted frame may not touch. */
    guard(path, from) {
        if (this.fence === undefined)
            return;
        const inside = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(this.fence, realPathOf(path));
        const steps = inside.split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep);
        const where = steps[0] === '..' || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(inside)
            ? 'outside its repository'
            : steps.some((step) => step.toLowerCase() === '.git') && 'in .git';
        if (!where)
            return;
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ImkaError */ .DU(`an untrusted frame may not use "${this.nameOf(path)}", which is ${where} [outside-path]`, {
            place: from,
            hint: 'move the file into the repository, or pass --allow outside-path if you trust the frame',
        });
    }
}
/** Where a path leads, or would if it existed, so that probing for files reveals nothing. */
function realPathOf(path, links = 0) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(path);
    }
    catch {
        if ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path) === path)
            return path;
        const folder = realPathOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), links);
        const target = links < 40 && targetOf(path);
        return target ? realPathOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, target), links + 1) : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path));
    }
}
function targetOf(link) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(link);
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 1022:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QJ: () => (/* binding */ parseGitAddress),
/* harmony export */   Qy: () => (/* binding */ displayUrl),
/* harmony export */   YZ: () => (/* binding */ percentDecode),
/* harmony export */   vr: () => (/* binding */ isGitAddress)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1377);


const form = 'write git+https://HOST/REPOSITORY, git+ssh://USER@HOST/REPOSITORY or git+file:///FOLDER';
function isGitAddress(text) {
    return /^git\+[a-z]+:/i.test(text);
}
/** Reads `git+URL?ref=REF#PATH`. */
function parseGitAddress(text) {
    const refuse = (cause, hint) => new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU(`"${displayUrl(text)}" is not a valid git address: ${cause}`, { hint });
    const decode = (part) => {
        const decoded = percentDecode(part);
        if (/\p{Cc}/u.test(decoded))
            throw refuse('it holds a control character', 'remove it');
        return decoded;
    };
    const [, url = '', query, fragment = ''] = /^git\+([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/is.exec(text.trim()) ?? [];
    const fault = faultOf(url);
    if (fault)
        throw refuse(...fault);
    decode(url);
    if (query !== undefined && !/^ref=[^&]+$/.test(query))
        throw refuse('only "ref" may follow the "?"', 'write ?ref=TAG, ?ref=BRANCH or ?ref=COMMIT');
    if (fragment.includes('?ref='))
        throw refuse('"?ref=" comes after the "#"', 'write REPOSITORY?ref=REF#PATH');
    const path = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join('.', decode(fragment).replaceAll('\\', '/')).replace(/^\.\/?$|\/$/, '');
    if (path.split('/')[0] === '..')
        throw refuse('the path after "#" leaves the repository', 'give a path from the top of the repository');
    return query === undefined ? { url, path } : { url, path, ref: decode(query.slice('ref='.length)) };
}
/** A URL or git address without its credentials. An SSH user stays; a web user goes, since it is often a token. */
function displayUrl(text) {
    const [, scheme, rest = ''] = /^(\s*[a-z+]+:\/\/)(.*)$/is.exec(text) ?? [];
    if (scheme === undefined)
        return text.replace(/^(git\+https?:\/?).*@/is, '$1');
    const authority = /^[^/?#]*/.exec(rest)?.[0] ?? '';
    // A password with a bare "/", "?" or "#" ends the authority early, and leaves no valid URL.
    const end = (URL.canParse(`ssh://${authority}`) ? authority : rest).lastIndexOf('@');
    if (end === -1)
        return text;
    const user = /ssh:/i.test(scheme) ? `${rest.slice(0, end).split(':')[0]}@` : '';
    return scheme + user + rest.slice(end + 1);
}
/** A "%" that starts no escape stands for itself. */
function percentDecode(text) {
    return text.replace(/(%[\da-f]{2})+/gi, (escapes) => Buffer.from(escapes.replaceAll('%', ''), 'hex').toString());
}
function faultOf(url) {
    const [, scheme, authority = '', path = ''] = /^(https|ssh|file):\/\/([^/]*)(.*)$/s.exec(url) ?? [];
    if (scheme === undefined)
        return ['imka fetches over https://, ssh:// and file:// only', form];
    if (scheme === 'file') {
        if (authority !== '' && authority !== 'localhost')
            return ['the folder is not an absolute path', 'write git+file:///FOLDER, with three slashes'];
    }
    else if (scheme === 'ssh' && /:\d*[^\d:@\]][^:@\]]*$/.test(authority)) {
        return ['only a port may follow the ":" after the host', 'write git+ssh://git@HOST/OWNER/REPOSITORY, with a "/"'];
    }
    else if (authority === '' || /^-|@-[^@]*$/.test(scheme === 'ssh' ? authority : '') || !URL.canParse(url)) {
        return ['its host or port is not valid', `${form}; percent-encode any "/", "?" or "#" in a password`];
    }
    if (path === '' && scheme !== 'https')
        return ['it names no repository', form];
    if (path.includes('.git@'))
        return ['a version cannot follow an "@"', 'write ?ref=VERSION in its place'];
    return undefined;
}


/***/ }),

/***/ 7112:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   VB: () => (/* binding */ currentWorkspace),
/* harmony export */   d2: () => (/* binding */ readerFor)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4250);


function currentWorkspace(untrustedRoot) {
    return { locate: (path) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(path), shownFrom: process.cwd(), untrustedRoot };
}
function isWithin(folder, path) {
    const way = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(folder, path);
    return way.split(node_path__WEBPACK_IMPORTED_MODULE_0__.sep)[0] !== '..' && !(0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(way);
}
/** The reader for a located path. What the user names outside an untrusted checkout is their own. */
function readerFor({ shownFrom, untrustedRoot, redirect }, path, allowOutside) {
    const fenced = untrustedRoot !== undefined && !allowOutside && isWithin(untrustedRoot, path);
    return fenced ? new _files_js__WEBPACK_IMPORTED_MODULE_1__/* .FrameFiles */ .B(shownFrom, untrustedRoot) : new _files_js__WEBPACK_IMPORTED_MODULE_1__/* .FrameFiles */ .B(shownFrom, undefined, redirect);
}


/***/ }),

/***/ 356:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ runProgram)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_readline__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(481);
/* harmony import */ var node_readline__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_readline__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7926);



/** Runs a program to its end, without a shell. Throws only if it cannot be started. */
function runProgram(file, args, options) {
    const { environment, folder, input, signal, lines } = options;
    signal?.throwIfAborted();
    const ownGroup = process.platform !== 'win32';
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(file, args, { cwd: folder, env: environment, detached: ownGroup });
    const kill = () => {
        try {
            if (child.pid)
                process.kill(ownGroup ? -child.pid : child.pid, 'SIGKILL');
        }
        catch {
            // It has ended by itself.
        }
    };
    signal?.addEventListener('abort', kill);
    const collect = (name) => {
        const chunks = [];
        let size = 0;
        const onLine = lines?.[name];
        if (onLine)
            (0,node_readline__WEBPACK_IMPORTED_MODULE_1__.createInterface)({ input: child[name], crlfDelay: Infinity }).on('line', onLine);
        child[name].on('data', (chunk) => {
            if (!onLine && size <= _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .limits */ .F.sourceBytes)
                chunks.push(chunk);
            if ((size += chunk.length) > _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .limits */ .F.renderedBytes)
                kill();
        });
        return chunks;
    };
    const [stdout, stderr] = [collect('stdout'), collect('stderr')];
    // A program need not read its input.
    child.stdin.on('error', () => undefined).end(input);
    return new Promise((resolve, reject) => {
        child.on('error', reject);
        // Something left running in the background would keep the pipes open for ever.
        child.on('exit', () => setTimeout(() => [child.stdout.destroy(), child.stderr.destroy()], 1000).unref());
        child.on('close', (code) => resolve({ code, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString() }));
    }).finally(() => signal?.removeEventListener('abort', kill));
}


/***/ }),

/***/ 8600:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  J: () => (/* binding */ renderJinja)
});

// EXTERNAL MODULE: ./src/input/limits.ts
var limits = __webpack_require__(7926);
// EXTERNAL MODULE: ./src/values/model.ts
var model = __webpack_require__(691);
// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(1377);
// EXTERNAL MODULE: ./src/input/source.ts
var input_source = __webpack_require__(359);
;// CONCATENATED MODULE: ./src/jinja/render.ts




const NO_TRAPS = [];
const MOST_TRAPS = 16;
const CHARACTERS_PER_STEP = 32;
/** Even a small map holds as much memory as this many items of a list. */
const MAP_STEPS = 24;
/** Unlike other failures, it ends the render even where a stand-in is allowed. */
class LimitError extends errors/* ImkaError */.DU {
}
/** What one render keeps track of: its place, its budget, its findings and what it has to undo. */
class Render {
    template;
    options;
    /** The offset of what is being evaluated. */
    at = 0;
    /** The traps that the current statement has read. Scalars have no identity, so they are known again by value. */
    traps = NO_TRAPS;
    autoescape = false;
    undo = [];
    /** The containers whose whole content `undo` can already put back. */
    saved;
    /** The lists whose first length `undo` can already put back. */
    grown;
    steps = 0;
    depth = 0;
    reported;
    constructor(template, options) {
        this.template = template;
        this.options = options;
    }
    noteRead(container, key, value) {
        const origin = typeof value === 'string' ? undefined : (0,model/* originOf */.yv)(container, key);
        if (!origin)
            return;
        if (origin.typed !== undefined)
            this.noteTraps([{ value, origin }]);
        else if (this.traps.length)
            this.traps = this.traps.filter((trap) => trap.value !== value);
    }
    noteTraps(traps) {
        const others = this.traps.filter((old) => !traps.some(({ value }) => value === old.value));
        this.traps = [...others, ...traps].slice(-MOST_TRAPS);
    }
    notePrinted(value) {
        const origin = this.traps.find((trap) => trap.value === value)?.origin;
        if (!origin)
            return;
        this.warn('ambiguous-value', this.at, () => describeTrap({ value, origin }));
    }
    noteUndefined(value) {
        if (value.intended)
            return;
        if (this.options.strict)
            throw value.error();
        this.warn('undefined-value', value.at, () => ({
            message: `${value.problem}, so it is printed as nothing`,
            hint: value.hint(),
        }));
    }
    warn(rule, at, describe) {
        const key = `${rule} ${at}`;
        if ((this.reported ??= new Set()).has(key))
            return;
        this.reported.add(key);
        this.options.report({
            rule,
            place: this.template.placeOf(at),
            excerpt: this.template.excerptAt(at),
            ...describe(),
        });
    }
}
function describeTrap({ value, origin }) {
    const place = (0,errors/* formatPlace */.dE)(origin.place());
    if (value === null)
        return {
            message: `the value at ${place} is empty, so it is printed as "None"`,
            hint: 'for an empty text, write "" there',
        };
    const kind = typeof value === 'boolean' ? 'a boolean' : typeof value === 'object' ? 'a time' : 'a number';
    return {
        message: `YAML reads ${origin.typed} (${place}) as ${kind}, so it is not printed as it was typed`,
        hint: `to keep the text, put it in quotes there: "${origin.typed}"${typeof value === 'boolean' ? `; for a switch, write ${value}` : ''}`,
    };
}
// Rendering is synchronous, so every operation can find its render here and need not be handed it.
let active;
function current() {
    if (!active)
        throw new Error('no template is being rendered');
    return active;
}
/** Reading a value may render another template, so renders nest. */
function during(render, work) {
    const outer = active;
    active = render;
    try {
        return work();
    }
    catch (error) {
        // Data that holds itself, and the like, runs into JavaScript's own bounds first.
        throw error instanceof RangeError ? overLimit('the data is too large or too deeply nested') : error;
    }
    finally {
        active = outer;
        for (const undo of render.undo.reverse())
            undo();
    }
}
function fail(message, hint) {
    const { template, at } = current();
    throw (0,input_source/* errorAt */.Os)(template, at, message, hint);
}
function overLimit(message, hint = 'make the template or its data smaller') {
    const { template, at } = current();
    return new LimitError(message, { place: template.placeOf(at), excerpt: template.excerptAt(at), hint });
}
function spend(steps) {
    foresee(steps);
    current().steps += steps;
}
/** Refuses at once what is sure to take more steps than are left. */
function foresee(steps) {
    if (current().steps + steps <= limits/* limits */.F.templateSteps)
        return;
    const most = limits/* limits */.F.templateSteps.toLocaleString('en-US');
    throw overLimit(`the template takes more than the limit of ${most} steps`, 'use fewer or shorter loops');
}
function checkLength(length) {
    if (length > limits/* limits */.F.renderedBytes)
        throw overLimit(`the text grows beyond the limit of ${(0,limits/* formatBytes */.z)(limits/* limits */.F.renderedBytes)}`);
}
/** Pays for reading or making a text. */
function spendOnText(length) {
    checkLength(length);
    spend(Math.max(0, length) / CHARACTERS_PER_STEP);
}
function recurse(work) {
    const render = current();
    if (render.depth >= limits/* limits */.F.templateRecursion) {
        throw overLimit(`calls nest deeper than the limit of ${limits/* limits */.F.templateRecursion}`, 'make sure that the recursion ends');
    }
    // A call costs about as much time as this many plain steps.
    spend(5);
    render.depth++;
    try {
        return work();
    }
    finally {
        render.depth--;
    }
}

;// CONCATENATED MODULE: ./src/jinja/python/characters.ts
// Python counts code points where JavaScript counts UTF-16 units, and has its own idea of spaces and line ends.

const SPACES = '\t\n\v\f\r\x1c\x1d\x1e\x1f \x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000';
const SPACE = new RegExp(`[${SPACES}]`);
const LINE_ENDS = '\n\v\f\r\x1c\x1d\x1e\x85\u2028\u2029';
const LINE = new RegExp(`([^${LINE_ENDS}]*)(?:\r\n|[${LINE_ENDS}])|[^${LINE_ENDS}]+`, 'g');
/** Something whose indexes are code points: for most texts, the text itself. */
function codePoints(text) {
    spendOnText(text.length);
    if (!/[\ud800-\udfff]/.test(text))
        return text;
    spend(text.length / 4);
    return Array.from(text);
}
function substring(text, start, end) {
    const part = codePoints(text).slice(start, end);
    return typeof part === 'string' ? part : part.join('');
}
function strip(text, side = 'both', characters) {
    const set = characters === undefined ? undefined : new Set(characters);
    const drops = (character = '') => (set ? set.has(character) : SPACE.test(character));
    const all = set ? codePoints(text) : text;
    let [start, end] = [0, all.length];
    while (side !== 'end' && start < end && drops(all[start]))
        start++;
    while (side !== 'start' && start < end && drops(all[end - 1]))
        end--;
    return set ? substring(text, start, end) : text.slice(start, end);
}
function splitLines(text, keepEnds = false) {
    return Array.from(text.matchAll(LINE), ([whole, line]) => {
        spend(1);
        return keepEnds ? whole : (line ?? whole);
    });
}
function repeat(text, times) {
    spendOnText(text.length * times);
    return times > 0 && text ? text.repeat(times) : '';
}
function pad(text, width, align, fill = ' ') {
    const room = Math.max(0, width - codePoints(text).length);
    const before = align === '<' ? 0 : align === '^' ? Math.floor(room / 2) : room;
    return repeat(fill, before) + text + repeat(fill, room - before);
}
/** `String.replace` with a bound: V8 gathers all matches first, and dies of too many. */
function substitute(text, pattern, replace) {
    let result = '';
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
    return (character.codePointAt(0) ?? 0).toString(16).padStart(digits, '0');
}

// EXTERNAL MODULE: ./src/input/suggest.ts
var suggest = __webpack_require__(2174);
;// CONCATENATED MODULE: ./src/jinja/python/marked.ts

/**
 * A string that knows where its parts come from: the output of a macro or a block, or what was marked safe.
 * Escaping waits for the final output, so that it happens once and no filter sees it.
 */
class Marked {
    text;
    pieces;
    html;
    constructor(text, pieces = [{ text, source: 'value' }], 
    /** Python's `Markup`: safe as HTML, which says nothing about `$`. */
    html = false) {
        this.text = text;
        this.pieces = pieces;
        this.html = html;
    }
    toString() {
        return this.text;
    }
}
function piecesOf(text) {
    return typeof text === 'string' ? [{ text, source: 'value' }] : text.pieces;
}
function isHtml(datum) {
    return datum instanceof Marked && datum.html;
}
function withHtml(text, html) {
    return isHtml(text) === html ? text : new Marked(text.toString(), piecesOf(text), html);
}
function concatenate(parts, html = false) {
    let text = '';
    for (const part of parts)
        checkLength((text += part.toString()).length);
    if (parts.every((part) => typeof part === 'string'))
        return withHtml(text, html);
    const pieces = [];
    for (const part of parts) {
        const more = piecesOf(part);
        spend(more.length / 8);
        for (const piece of more)
            pieces.push(piece);
    }
    return new Marked(text, pieces, html);
}
// What an `escape` cares about, and the line ends that lead back to the template's lines.
const SIGNS = /[${]/g;
const SIGNS_AND_LINES = /[${\n]/g;
/**
 * Gives the results of an operation the sources of its input, by the order of their `$` and `{`.
 * If the operation added or dropped any of those, all of the result counts as a value, which is the safe side.
 */
function inherit(input, results, html = input.html) {
    spendOnText(4 * input.text.length);
    const whole = results.join('');
    const signs = [SIGNS_AND_LINES, SIGNS].find((pattern) => signsOf(whole, pattern) === signsOf(input.text, pattern));
    if (!signs)
        return results.map((text) => withHtml(text, html));
    const owners = input.pieces.flatMap((piece) => Array.from(piece.text.matchAll(signs), ({ index }) => ownerAt(piece, index)));
    let next = 0;
    return results.map((text) => {
        const pieces = [];
        let owner = ownerAt(input.pieces[0] ?? { text, source: 'value' }, -1);
        let start = 0;
        for (const { index } of text.matchAll(signs)) {
            const following = owners[next++] ?? owner;
            if (following === owner)
                continue;
            pieces.push({ ...owner, text: text.slice(start, index) });
            [owner, start] = [following, index];
        }
        pieces.push({ ...owner, text: text.slice(start) });
        return new Marked(text, pieces, html);
    });
}
function ownerAt(piece, index) {
    // Columns are lost, but the line is still known.
    return piece.source === 'template' ? { source: 'safe', at: (piece.at ?? 0) + index + 1 } : piece;
}
function signsOf(text, pattern) {
    let signs = '';
    for (const [sign] of text.matchAll(pattern)) {
        spend(1);
        signs += sign;
    }
    return signs;
}
/** Applies a change to a string, and keeps what is known about its parts. */
function reshape(input, change, html = isHtml(input)) {
    const result = change(input.toString());
    return typeof input === 'string' ? withHtml(result, html) : (inherit(input, [result], html)[0] ?? result);
}

;// CONCATENATED MODULE: ./src/jinja/python/data.ts





/** A template sees of an object only what `attribute` hands out, and never a JavaScript property. */
class Instance {
    isTrue() {
        return this.size?.() !== 0;
    }
}
class Undefined extends Instance {
    problem;
    miss;
    intended;
    type = 'undefined value';
    at = current().at;
    constructor(problem, miss, 
    /** The template asks for nothing, as with an inline `if` that has no `else`. */
    intended = false) {
        super();
        this.problem = problem;
        this.miss = miss;
        this.intended = intended;
    }
    hint() {
        const known = [...(this.miss?.known() ?? [])].filter((name) => typeof name === 'string');
        return (this.miss && (0,suggest/* didYouMean */.a)(this.miss.name, known)) ?? 'set it, or give it a fallback with "| default(...)"';
    }
    error() {
        return (0,input_source/* errorAt */.Os)(current().template, this.at, this.problem, this.hint());
    }
    iterate() {
        return [];
    }
    size() {
        return 0;
    }
    repr() {
        current().noteUndefined(this);
        return 'Undefined';
    }
}
class Tuple extends Instance {
    items;
    fields;
    type = 'tuple';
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
}
class Range extends Instance {
    start;
    stop;
    step;
    type = 'range';
    constructor(start, stop, step) {
        super();
        this.start = start;
        this.stop = stop;
        this.step = step;
    }
    attribute(name) {
        return name === 'start' || name === 'stop' || name === 'step' ? this[name] : undefined;
    }
    size() {
        return Math.max(0, Number((this.stop - this.start + this.step - (this.step > 0 ? 1n : -1n)) / this.step));
    }
    at(index) {
        return this.start + BigInt(index) * this.step;
    }
    *iterate() {
        for (let index = 0, size = this.size(); index < size; index++)
            yield this.at(index);
    }
    repr() {
        return `range(${this.start}, ${this.stop}${this.step === 1n ? '' : `, ${this.step}`})`;
    }
}
/** What `keys()`, `values()` and `items()` give, and the set that subtracting from one does. */
class View extends Instance {
    type;
    size;
    iterate;
    keysOf;
    constructor(type, size, iterate, 
    /** The map whose keys these are, which can tell at once if it has one. */
    keysOf) {
        super();
        this.type = type;
        this.size = size;
        this.iterate = iterate;
        this.keysOf = keysOf;
    }
    repr(inner) {
        const items = Array.from(this.iterate(), (item) => inner(item)).join(', ');
        return this.type !== 'set' ? `${this.type}([${items}])` : items ? `{${items}}` : 'set()';
    }
}
/** A Python generator: lazy, always true, without a length, and empty once it has been read. */
class Stream extends Instance {
    type = 'generator';
    iterator;
    running = false;
    constructor(items) {
        super();
        this.iterator = items[Symbol.iterator]();
    }
    // Without a `return` method, a reader that stops early leaves the rest for the next one.
    iterate() {
        return { [Symbol.iterator]: () => ({ next: () => this.next() }) };
    }
    next() {
        if (this.running)
            fail('a generator reads itself', 'add "| list" where it is made');
        this.running = true;
        try {
            return this.iterator.next();
        }
        finally {
            this.running = false;
        }
    }
}
class Callable extends Instance {
    type;
    call;
    constructor(type, call) {
        super();
        this.type = type;
        this.call = call;
    }
}
function isDict(datum) {
    return datum instanceof Map;
}
function isText(datum) {
    return typeof datum === 'string' || datum instanceof Marked;
}
function plain(datum) {
    return datum instanceof Marked ? datum.text : datum;
}
/** Booleans count as integers, as in Python. */
function numeric(datum) {
    if (typeof datum === 'boolean')
        return datum ? 1n : 0n;
    return typeof datum === 'bigint' || typeof datum === 'number' ? datum : undefined;
}
function isTrue(datum) {
    if (datum instanceof Instance)
        return datum.isTrue();
    if (datum instanceof Marked)
        return datum.text !== '';
    if (Array.isArray(datum))
        return datum.length > 0;
    if (isDict(datum))
        return datum.size > 0;
    return typeof datum === 'number' ? datum !== 0 : Boolean(datum);
}
/** The type for a message. The value itself may be secret. */
function describe(datum) {
    if (datum === null)
        return 'none';
    if (datum instanceof Instance)
        return `${datum instanceof Undefined ? 'an' : 'a'} ${datum.type}`;
    if (isText(datum))
        return 'a string';
    if (Array.isArray(datum))
        return 'a list';
    if (isDict(datum))
        return 'a map';
    if (datum instanceof model/* Timestamp */.Dc)
        return 'a date';
    return typeof datum === 'bigint' ? 'an integer' : typeof datum === 'number' ? 'a float' : 'a boolean';
}
function defined(datum) {
    if (datum instanceof Undefined)
        throw datum.error();
    return datum;
}
function wrongType(wanted, datum, hint = 'check the value') {
    const fix = datum instanceof Stream ? 'add "| list" first' : hint;
    return fail(`expected ${wanted}, found ${describe(defined(datum))}`, fix);
}
/** A string, with its marks if it has any. */
function asText(datum) {
    return isText(datum) ? datum : wrongType('a string', datum, 'convert it with "| string"');
}
function asString(datum) {
    return asText(datum).toString();
}
function asInteger(datum) {
    const value = numeric(datum);
    return typeof value === 'bigint' ? value : wrongType('an integer', datum, 'convert it with "| int"');
}
function asCount(datum) {
    return Number(asInteger(datum));
}
function asNumber(datum) {
    return numeric(datum) ?? wrongType('a number', datum, 'convert it with "| int" or "| float"');
}
function asDict(datum) {
    return isDict(datum) ? datum : wrongType('a map', datum);
}

;// CONCATENATED MODULE: ./src/jinja/python/signature.ts


const NO_NAMES = new Map();
/**
 * Binds arguments by position and name to a signature such as `old new count?`.
 * One that is left out arrives as `undefined`, so that `run` can declare its default.
 */
function takes(signature, run) {
    const parameters = signature.split(' ').filter(Boolean);
    const names = parameters.map((parameter) => parameter.replace('?', ''));
    const usage = names.length ? `the arguments are: ${names.join(', ')}` : 'it takes none';
    return (subject, { positional, named }) => {
        if (positional.length > names.length)
            fail('too many arguments', usage);
        const bound = [...positional];
        for (const [name, value] of named) {
            const index = names.indexOf(name);
            if (index < 0)
                fail(`unknown argument "${name}"`, (0,suggest/* didYouMean */.a)(name, names) ?? usage);
            if (index < positional.length)
                fail(`the argument "${name}" is given twice`, usage);
            bound[index] = value;
        }
        const missing = parameters.find((parameter, index) => bound[index] === undefined && !parameter.endsWith('?'));
        return missing ? fail(`the argument "${missing}" is missing`, usage) : run(subject, ...bound);
    };
}
/** Never finds what JavaScript objects inherit, such as `constructor`. */
function own(table, name) {
    return Object.hasOwn(table, name) ? table[name] : undefined;
}

;// CONCATENATED MODULE: ./src/jinja/python/durations.ts


const SECOND = 1000000n;
const DAY = 86400n * SECOND;
/** Python's `timedelta`, as far as the difference of two dates needs it. */
class Duration extends Instance {
    microseconds;
    type = 'duration';
    parts;
    constructor(microseconds) {
        super();
        this.microseconds = microseconds;
        const rest = ((microseconds % DAY) + DAY) % DAY;
        this.parts = { days: (microseconds - rest) / DAY, seconds: rest / SECOND, microseconds: rest % SECOND };
    }
    attribute(name) {
        return name === 'total_seconds'
            ? new Callable('method', () => Number(this.microseconds) / 1e6)
            : own(this.parts, name);
    }
    isTrue() {
        return this.microseconds !== 0n;
    }
    repr() {
        const named = Object.entries(this.parts).flatMap(([name, count]) => (count ? `${name}=${count}` : []));
        return `datetime.timedelta(${named.join(', ') || 0})`;
    }
    toString() {
        const { days, seconds, microseconds } = this.parts;
        const pad = (part, width = 2) => String(part).padStart(width, '0');
        const clock = `${seconds / 3600n}:${pad((seconds / 60n) % 60n)}:${pad(seconds % 60n)}`;
        return `${days ? `${days} day${days ** 2n === 1n ? '' : 's'}, ` : ''}${clock}${microseconds ? `.${pad(microseconds, 6)}` : ''}`;
    }
}
/** `a - b`. Python relates a date only to a date, and a time with a zone only to another. */
function between(a, b) {
    const formOf = ({ time }) => (time ? typeof time.offsetMinutes : 'date');
    return formOf(a) === formOf(b) ? new Duration(instantOf(a) - instantOf(b)) : undefined;
}
function instantOf({ date, time }) {
    const { hour = 0, minute = 0, second = 0, microsecond = 0, offsetMinutes = 0 } = time ?? {};
    // The calendar repeats every 400 years, and Date reads a year below 100 as one of the 20th century.
    const milliseconds = Date.UTC(date.year + 400, date.month - 1, date.day, hour, minute - offsetMinutes, second);
    return BigInt(milliseconds) * 1000n + BigInt(microsecond);
}

;// CONCATENATED MODULE: ./src/jinja/python/compare.ts




function equal(first, second) {
    const a = plain(first);
    const b = plain(second);
    if (typeof a === 'string') {
        if (a.length > 256)
            spend(a.length / 256);
        return a === b;
    }
    if (a === b)
        return true;
    const [x, y] = [numeric(a), numeric(b)];
    if (x !== undefined && y !== undefined)
        return x <= y && x >= y;
    spend(1);
    if (Array.isArray(a) && Array.isArray(b))
        return equalItems(a, b);
    if (a instanceof Tuple && b instanceof Tuple)
        return equalItems(a.items, b.items);
    if (isDict(a) && isDict(b))
        return equalDicts(a, b);
    if (a instanceof model/* Timestamp */.Dc && b instanceof model/* Timestamp */.Dc)
        return between(a, b)?.microseconds === 0n;
    if (a instanceof Duration && b instanceof Duration)
        return a.microseconds === b.microseconds;
    if (a instanceof Range && b instanceof Range)
        return a.size() === b.size() && [0, 1].every((at) => at >= a.size() || a.at(at) === b.at(at));
    if (isSet(a) && isSet(b))
        return a.size() === b.size() && isSubset(a, b);
    return a instanceof Undefined && b instanceof Undefined;
}
function equalItems(a, b) {
    spend(a.length / 8);
    return a.length === b.length && a.every((item, index) => equal(item, b[index] ?? null));
}
function equalDicts(a, b) {
    if (a.size !== b.size)
        return false;
    spend(a.size);
    return [...a].every(([key, value]) => {
        const other = b.get(keyIn(b, key));
        return other !== undefined && equal(value, other);
    });
}
function isSet(datum) {
    return datum instanceof View && datum.type !== 'dict_values';
}
function isSubset(a, b) {
    const others = [...b.iterate()];
    spend((a.size() * others.length) / 8);
    return [...a.iterate()].every((item) => others.some((other) => equal(item, other)));
}
/** Below, at or above zero; NaN where neither is the lesser. */
function order(first, second) {
    const a = plain(first);
    const b = plain(second);
    if (typeof a === 'string' && typeof b === 'string')
        return orderTexts(a, b);
    const [x, y] = [numeric(a), numeric(b)];
    if (x !== undefined && y !== undefined)
        return x < y ? -1 : x > y ? 1 : x >= y ? 0 : NaN;
    if (Array.isArray(a) && Array.isArray(b))
        return orderItems(a, b);
    if (a instanceof Tuple && b instanceof Tuple)
        return orderItems(a.items, b.items);
    const gap = a instanceof model/* Timestamp */.Dc && b instanceof model/* Timestamp */.Dc && between(a, b);
    if (gap)
        return Number(gap.microseconds);
    if (a instanceof Duration && b instanceof Duration)
        return Number(a.microseconds - b.microseconds);
    if (isSet(a) && isSet(b))
        return isSubset(a, b) || isSubset(b, a) ? a.size() - b.size() : NaN;
    return fail(`cannot compare ${describe(defined(a))} with ${describe(defined(b))}`, 'convert one with "| int" or "| string"');
}
function orderTexts(a, b) {
    let index = 0;
    while (index < a.length && a.charCodeAt(index) === b.charCodeAt(index))
        index++;
    spend(index / 32);
    return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1);
}
function orderItems(a, b) {
    const index = a.findIndex((item, at) => at >= b.length || !equal(item, b[at] ?? null));
    spend((index < 0 ? a.length : index) / 8);
    return index < 0 || index >= b.length ? a.length - b.length : order(a[index] ?? null, b[index] ?? null);
}
function sortBy(items, keyOf, reverse = false) {
    spend((items.length * Math.log2(items.length + 1)) / 8);
    return items
        .map((item) => ({ item, key: keyOf(item) }))
        .sort((a, b) => (reverse ? order(b.key, a.key) : order(a.key, b.key)))
        .map(({ item }) => item);
}
function isHashable(datum) {
    if (!(datum instanceof Tuple))
        return !Array.isArray(datum) && !isDict(datum) && !isSet(datum);
    spend(datum.items.length);
    return datum.items.every(isHashable);
}
/** The key under which `dict` holds, or would hold, this one. To Python, `1`, `1.0` and `True` are the same key. */
function keyIn(dict, wanted) {
    const key = plain(wanted);
    if (typeof key === 'string' || key === null || dict.has(key))
        return key;
    if (!isHashable(key))
        wrongType('a string, a number or a tuple as a key', key);
    const number = numeric(key);
    if (number === undefined)
        spend(dict.size / 8);
    const whole = Number.isInteger(Number(number)) ? BigInt(number ?? 0) : null;
    const candidates = number === undefined ? dict.keys() : [whole, Number(number), Boolean(number)];
    for (const candidate of candidates)
        if (dict.has(candidate) && equal(candidate, key))
            return candidate;
    return key;
}

;// CONCATENATED MODULE: ./src/jinja/python/collections.ts






const CALL_HINT = 'call it with "()"; for a key named like a method, write ["name"]';
/** The items of a list or a tuple. */
function itemsOf(datum) {
    return Array.isArray(datum) ? datum : datum instanceof Tuple ? datum.items : undefined;
}
function itemAt(list, index) {
    const item = list[index];
    if (item !== undefined)
        current().noteRead(list, index, item);
    return item;
}
function valueAt(dict, key) {
    const known = keyIn(dict, key);
    const value = dict.get(known);
    if (value !== undefined)
        current().noteRead(dict, known, value);
    return value;
}
function isIterable(datum) {
    return (isText(datum) || isDict(datum) || itemsOf(datum) !== undefined || (datum instanceof Instance && !!datum.iterate));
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
    const items = isText(datum)
        ? asString(datum)
        : isDict(datum)
            ? keysOf(datum)
            : datum instanceof Instance && datum.iterate?.();
    if (items === false || items === undefined) {
        wrongType('a list, a map or a string', datum, datum === null ? 'an empty key in YAML is none: write "(name or [])"' : hintFor(datum));
    }
    for (const item of items) {
        spend(1);
        yield item;
    }
}
function hintFor(datum) {
    if (datum instanceof Instance)
        return CALL_HINT;
    return 'to count up to a number, write "range(number)"';
}
function* keysOf(dict) {
    const { size } = dict;
    for (const key of dict.keys()) {
        yield key;
        if (dict.size !== size)
            fail('the map changed size during a loop over it', 'add "| list" to loop over a copy');
    }
}
function* pairsOf(dict) {
    for (const key of keysOf(dict)) {
        const value = valueAt(dict, key) ?? null;
        const pair = [key, value];
        if (numeric(value) !== undefined)
            (0,model/* setOrigin */.vB)(pair, 1, (0,model/* originOf */.yv)(dict, key));
        yield new Tuple(pair);
    }
}
function listOf(datum) {
    if (datum instanceof Range)
        foresee(datum.size());
    return Array.from(iterate(datum));
}
function unpack(datum, count) {
    const items = listOf(datum);
    if (items.length === count)
        return items;
    const hint = isText(datum)
        ? 'to loop over the keys and values of a map, add ".items()"'
        : 'give one name for each item';
    return fail(`too ${items.length > count ? 'many' : 'few'} items to unpack into ${count} names`, hint);
}
function sizeOf(datum) {
    if (isText(datum))
        return codePoints(asString(datum)).length;
    if (Array.isArray(datum))
        return datum.length;
    if (isDict(datum))
        return datum.size;
    return datum instanceof Instance && datum.size ? datum.size() : wrongType('something with a length', datum);
}
function contains(container, item) {
    if (isDict(container))
        return container.has(keyIn(container, item));
    if (container instanceof View && container.keysOf)
        return contains(container.keysOf, item);
    if (isText(container)) {
        spend(asString(container).length / 256);
        return asString(container).includes(asString(item));
    }
    if (container instanceof Range && typeof item === 'bigint') {
        const index = (item - container.start) / container.step;
        return index >= 0 && index < container.size() && container.start + index * container.step === item;
    }
    if (Array.isArray(container)) {
        spend(container.length / 8);
        return container.some((member) => equal(member, item));
    }
    for (const member of iterate(container))
        if (equal(member, item))
            return true;
    return false;
}
/** Python's `subject[start:stop:step]`. */
function slice(subject, [start = null, stop = null, step = null]) {
    const list = itemsOf(subject);
    if (!list && !isText(subject) && !(subject instanceof Range))
        wrongType('a list or a string to slice', subject);
    const stride = step === null ? 1 : Number(asInteger(step));
    if (stride === 0)
        fail('the step of a slice cannot be zero', 'leave it out');
    const size = sizeOf(subject);
    const [least, most] = stride > 0 ? [0, size] : [-1, size - 1];
    const clamp = (bound, fallback) => {
        if (bound === null)
            return fallback;
        const index = Number(asInteger(bound));
        return Math.max(least, Math.min(most, index < 0 ? index + size : index));
    };
    const [from, to] = [clamp(start, stride > 0 ? least : most), clamp(stop, stride > 0 ? most : least)];
    const pick = (read) => {
        const length = Math.max(0, Math.ceil((to - from) / stride));
        spend(length / 4);
        return Array.from({ length }, (_, index) => read(from + index * stride));
    };
    if (subject instanceof Range)
        return new Range(subject.at(from), subject.at(to), subject.step * BigInt(stride));
    if (isText(subject)) {
        return reshape(subject, (text) => {
            const points = codePoints(text);
            return stride === 1 && points === text ? text.slice(from, to) : pick((index) => points[index]).join('');
        });
    }
    const items = pick((index) => itemAt(list ?? [], index) ?? null);
    return subject instanceof Tuple ? new Tuple(items) : items;
}

;// CONCATENATED MODULE: ./src/jinja/python/changes.ts
// A template may change the lists and maps of the values in place. Each change is undone when the render ends.




/** To be called before any change that is not one of the cheap ones below. */
function save(subject) {
    const container = subject;
    const render = current();
    if ((render.saved ??= new Set()).has(container))
        return subject;
    if (Array.isArray(container)) {
        const items = [...container];
        render.undo.push(() => refill(container, items));
    }
    else {
        const entries = [...container];
        render.undo.push(() => {
            container.clear();
            for (const [key, value] of entries)
                container.set(key, value);
        });
    }
    render.saved.add(container);
    spend(Array.isArray(container) ? container.length / 8 : container.size);
    return subject;
}
function refill(list, items) {
    list.length = 0;
    for (const item of items)
        list.push(item);
}
function append(list, items) {
    const { length } = list;
    const render = current();
    if (!(render.grown ??= new Set()).has(list))
        render.undo.push(() => (list.length = length));
    render.grown.add(list);
    for (const item of items)
        list.push(item);
}
/** Reads no other member, since that might render it. */
function store(dict, wanted, value) {
    const key = keyIn(dict, wanted);
    const old = dict.get(key);
    spend(2);
    current().undo.push(() => (old === undefined ? dict.delete(key) : dict.set(key, old)));
    dict.set(key, value);
}
/** The map that Python's `dict(...)` makes of these arguments. */
function dictFrom(source, named) {
    spend(MAP_STEPS);
    const dict = new Map();
    for (const item of source === undefined ? [] : iterate(defined(source))) {
        const [key = null, value = null] = isDict(source) ? [item, valueAt(source, item)] : unpack(item, 2);
        dict.set(keyIn(dict, key), value);
    }
    for (const [key, value] of named ?? [])
        dict.set(key, value);
    return dict;
}

;// CONCATENATED MODULE: ./src/jinja/methods/containers.ts






function indexOf(items, wanted, start = 0, stop = items.length) {
    const index = items.slice(start, stop).findIndex((item) => equal(item, wanted));
    if (index < 0)
        fail('the item is not in the list', 'check with "in" first');
    return index + (start < 0 ? Math.max(0, items.length + start) : start);
}
const sequenceMethods = {
    count: takes('value', (items, wanted) => BigInt(listOf(items).filter((item) => equal(item, wanted)).length)),
    index: takes('value start? stop?', (items, wanted, start = 0n, stop = 2n ** 32n) => BigInt(indexOf(listOf(items), wanted, asCount(start), asCount(stop)))),
};
/** A method that changes its subject and, as in Python, gives none. */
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
    return callee instanceof Instance && callee.call
        ? callee.call({ positional: [argument], named: NO_NAMES })
        : wrongType('a function', callee);
}
const listMethods = {
    append: changes('object', (list, item) => append(list, [item])),
    extend: changes('iterable', (list, items) => append(list, listOf(items))),
    insert: changes('index object', (list, index, item) => splice(list, asCount(index), 0, item)),
    remove: changes('value', (list, item) => splice(list, indexOf(listOf(list), item), 1)),
    clear: changes('', (list) => refill(save(list), [])),
    reverse: changes('', (list) => refill(save(list), listOf(list).reverse())),
    sort: changes('key? reverse?', (list, key = null, reverse = false) => refill(save(list), sortBy(listOf(list), (item) => (key === null ? item : invoke(key, item)), isTrue(reverse)))),
    copy: takes('', listOf),
    pop: takes('index?', (list, position = -1n) => {
        const index = asCount(position);
        if (index < -list.length || index >= list.length)
            fail('the list has no such item to pop', 'check its length first');
        return splice(list, index, 1)[0] ?? null;
    }),
};
function* valuesOf(dict) {
    for (const key of iterate(dict))
        yield valueAt(dict, key) ?? null;
}
function view(type, read) {
    return takes('', (dict) => new View(type, () => dict.size, () => read(dict), type === 'dict_keys' ? dict : undefined));
}
function remove(dict, key) {
    const value = valueAt(dict, key);
    if (value !== undefined)
        save(dict).delete(keyIn(dict, key));
    return value;
}
const fromKeys = takes('iterable value?', (_, keys, value = null) => dictFrom(listOf(keys).map((key) => [key, value])));
const dictMethods = {
    keys: view('dict_keys', iterate),
    values: view('dict_values', valuesOf),
    items: view('dict_items', pairsOf),
    copy: takes('', (dict) => dictFrom(dict)),
    clear: changes('', (dict) => save(dict).clear()),
    get: takes('key default?', (dict, key, fallback = null) => {
        const value = valueAt(dict, key);
        return value === undefined ? fallback : value;
    }),
    setdefault: takes('key default?', (dict, key, fallback = null) => {
        if (!dict.has(keyIn(dict, key)))
            store(dict, key, fallback);
        return valueAt(dict, key) ?? null;
    }),
    pop: takes('key default?', (dict, key, fallback) => {
        const value = remove(dict, key);
        if (value !== undefined)
            return value;
        return fallback === undefined ? fail('the map has no such key to pop', 'give a default: pop(key, none)') : fallback;
    }),
    popitem: takes('', (dict) => {
        const key = listOf(dict).at(-1);
        return key === undefined ? fail('the map is empty', 'check it first') : new Tuple([key, remove(dict, key) ?? null]);
    }),
    fromkeys: fromKeys,
    update: (dict, { positional, named }) => {
        if (positional.length > 1)
            fail('too many arguments', 'pass one map');
        for (const [key, value] of dictFrom(positional[0], named))
            store(dict, key, value);
        return null;
    },
};

;// CONCATENATED MODULE: ./src/jinja/python/strings.ts
// The operations that string methods and filters share.



const WORD = new RegExp(`[^${SPACES}]+`, 'g');
function matchesOf(text, pattern) {
    return Array.from(text.matchAll(pattern), (match) => {
        spend(2);
        return match;
    });
}
function capitalize(text) {
    const [first = ''] = text;
    const [upper = '', ...rest] = first.toUpperCase();
    return upper + rest.join('').toLowerCase() + text.toLowerCase().slice(first.toLowerCase().length);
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
/** Python puts the odd space on the left if the width is odd too. */
function center(text, width, fill = ' ') {
    const room = width - codePoints(text).length;
    return pad(repeat(fill, room > 0 && room % 2 && width % 2 ? 1 : 0) + text, width, '^', fill);
}
/** At most `most` cuts, or all if it is negative. */
function split(text, separator, most = -1) {
    if (separator === '')
        fail('the separator is empty', 'for the characters, use "| list"');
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
    if (separator === '')
        return split(text, separator);
    const parts = [];
    let end = text.length;
    while (parts.length !== most && end >= separator.length) {
        const start = text.lastIndexOf(separator, end - separator.length);
        if (start < 0)
            break;
        spend(1);
        parts.push(text.slice(start + separator.length, end));
        end = start;
    }
    parts.push(text.slice(0, end));
    return parts.reverse();
}
/** Cuts a string into parts that keep its marks. */
function cut(subject, divide) {
    const parts = divide(subject.toString());
    return subject instanceof Marked ? inherit(subject, parts) : parts;
}
function join(parts, separator, html = false) {
    return concatenate(parts.flatMap((part, index) => (index ? [separator, part] : [part])), html);
}
function replace(subject, old, replacement, most) {
    if (old === '') {
        let count = 0;
        return reshape(subject, (text) => substitute(text, /(?:)/gu, () => (most < 0 || count++ < most ? replacement.toString() : '')));
    }
    const parts = split(subject.toString(), old, most);
    return join(subject instanceof Marked ? markParts(subject, parts, old.length) : parts, replacement, isHtml(subject));
}
/** The parts of `subject` that lie `gap` apart, each with its exact pieces, so that what is put between them has its own. */
function markParts({ pieces }, parts, gap) {
    let [index, pieceStart, start] = [0, 0, 0];
    return parts.map((text) => {
        const end = start + text.length;
        const kept = [];
        for (let piece; (piece = pieces[index]) && pieceStart < end; index++) {
            const from = Math.max(0, start - pieceStart);
            const at = piece.source === 'template' ? (piece.at ?? 0) + from : piece.at;
            kept.push({ ...piece, at, text: piece.text.slice(from, end - pieceStart) });
            if (pieceStart + piece.text.length > end)
                break;
            pieceStart += piece.text.length;
        }
        start = end + gap;
        return new Marked(text, kept);
    });
}

;// CONCATENATED MODULE: ./src/jinja/evaluation/globals.ts







class Namespace extends Instance {
    members;
    type = 'namespace';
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
}
class Cycler extends Instance {
    items;
    type = 'cycler';
    position = 0;
    constructor(items) {
        super();
        this.items = items;
        if (items.length === 0)
            fail('a cycler needs items', 'write cycler("a", "b")');
    }
    attribute(name) {
        if (name === 'next')
            return callable(takes('', () => this.moveTo(this.position + 1)));
        if (name === 'reset')
            return callable(takes('', () => (this.moveTo(0), null)));
        if (name === 'items')
            return new Tuple(this.items);
        return name === 'current' ? this.items[this.position] : name === 'pos' ? BigInt(this.position) : undefined;
    }
    moveTo(position) {
        const item = this.items[this.position] ?? null;
        this.position = position % this.items.length;
        return item;
    }
}
class DictType extends Callable {
    attribute(name) {
        return name === 'fromkeys' ? callable(fromKeys) : undefined;
    }
}
function callable(run) {
    return new Callable('function', (args) => run(null, args));
}
function toDict({ positional, named }) {
    return positional.length > 1
        ? fail('too many arguments', 'pass one map, or name=value pairs')
        : dictFrom(positional[0], named);
}
const FILLER = 'lorem ipsum dolor sit amet consectetur adipiscing elit sed do eiusmod tempor'.split(' ');
/** Always the same text, so that it does not change a stack on every run. */
function lipsum(paragraphs, html, words) {
    spend(Math.max(0, paragraphs) * Math.max(1, words));
    const sentence = capitalize(`${Array.from({ length: words }, (_, index) => FILLER[index % FILLER.length]).join(' ')}.`);
    const all = Array.from({ length: paragraphs }, () => (html ? `<p>${sentence}</p>` : sentence));
    return withHtml(all.join(html ? '\n' : '\n\n'), html);
}
const globals = {
    dict: new DictType('function', toDict),
    namespace: new Callable('function', (args) => new Namespace(toDict(args))),
    cycler: new Callable('function', ({ positional }) => new Cycler(positional)),
    range: callable(takes('start stop? step?', (_, start, stop, step = 1n) => {
        if (asInteger(step) === 0n)
            fail('the step of a range cannot be zero', 'leave it out');
        return stop === undefined
            ? new Range(0n, asInteger(start), 1n)
            : new Range(asInteger(start), asInteger(stop), asInteger(step));
    })),
    joiner: callable(takes('sep?', (_, separator = ', ') => {
        let calls = 0;
        return callable(takes('', () => (calls++ ? separator : '')));
    })),
    lipsum: callable(takes('n? html? min? max?', (_, count = 5n, html = true, least = 20n) => lipsum(asCount(count), isTrue(html), asCount(least)))),
};

;// CONCATENATED MODULE: ./src/jinja/evaluation/scope.ts





/** The names that one block of a template has set, in front of the values. */
class Scope {
    values;
    outer;
    bindings = new Map();
    root;
    constructor(values, outer) {
        this.values = values;
        this.outer = outer;
        this.root = outer?.root ?? this;
    }
    inner() {
        return new Scope(this.values, this);
    }
    /** A name remembers the traps that were read for its value, in case it is printed later. */
    set(name, value) {
        const { traps } = current();
        const holdsNoMore = traps.length > 0 && typeof value !== 'object';
        this.bindings.set(name, { value, traps: holdsNoMore ? traps.filter((trap) => trap.value === value) : traps });
    }
    get(name) {
        const binding = this.find(name);
        if (binding?.traps.length)
            current().noteTraps(binding.traps);
        const value = binding ? binding.value : valueAt(this.values, name);
        if (value !== undefined)
            return value;
        return own(globals, name) ?? new Undefined(`"${name}" is undefined`, { name, known: () => this.names() });
    }
    find(name) {
        return this.bindings.get(name) ?? this.outer?.find(name);
    }
    names() {
        return [...this.bindings.keys(), ...(this.outer?.names() ?? [...this.values.keys(), ...Object.keys(globals)])];
    }
}

;// CONCATENATED MODULE: ./src/jinja/python/numbers.ts



/** Python itself refuses to print an integer much longer than this. */
const MOST_BITS = 16_384;
const MOST_DIGITS = 4300;
function bitLength(value) {
    return value === 0n ? 0 : abs(value).toString(2).length;
}
function checkBits(bits) {
    if (bits > MOST_BITS)
        throw overLimit('the integer is too large', 'use smaller numbers');
    spend(bits / 64);
}
function abs(value) {
    return value < 0 ? -value : value;
}
function toFloat(value) {
    const float = Number(value);
    return typeof value === 'bigint' && !Number.isFinite(float) ? fail('the integer is too large for a float') : float;
}
function truncate(value) {
    if (typeof value === 'bigint')
        return value;
    return Number.isFinite(value) ? BigInt(Math.trunc(value)) : fail('a float that is not finite has no integer');
}
function isNegative(value) {
    return value < 0 || Object.is(value, -0);
}
/** The exact value of a finite float, as a numerator and a denominator. */
function fractionOf(value) {
    let bits = 0n;
    for (; !Number.isInteger(value); bits++)
        value *= 2;
    spend(Number(bits) / 32);
    return [BigInt(value), 1n << bits];
}
/** The float nearest to a fraction. */
function divide(a, b) {
    if (Number.isSafeInteger(Number(a)) && Number.isSafeInteger(Number(b)))
        return Number(a) / Number(b);
    const digits = 60 + Math.max(0, Math.ceil((bitLength(b) - bitLength(a)) / 3));
    spend(digits);
    return Number(`${(a * 10n ** BigInt(digits)) / b}e-${digits}`);
}
/** `|value| × 10^digits`, rounded half to even from the exact value. `toFixed` would round halves up. */
function scaled(value, digits) {
    checkBits(Math.abs(digits) * 4);
    let [top, bottom] = typeof value === 'bigint' ? [abs(value), 1n] : fractionOf(Math.abs(value));
    if (digits < 0)
        bottom *= 10n ** BigInt(-digits);
    else
        top *= 10n ** BigInt(digits);
    const [whole, twiceRest] = [top / bottom, (top % bottom) * 2n];
    return twiceRest > bottom || (twiceRest === bottom && whole % 2n === 1n) ? whole + 1n : whole;
}
function round(value, digits) {
    if (typeof value === 'bigint')
        return digits >= 0 ? value : scaled(value, digits) * 10n ** BigInt(-digits) * (value < 0 ? -1n : 1n);
    if (!Number.isFinite(value) || digits > 330)
        return value;
    return Number(`${isNegative(value) ? '-' : ''}${scaled(value, digits)}e${-digits}`);
}
function fixed(value, precision) {
    const digits = String(scaled(value, precision)).padStart(precision + 1, '0');
    return precision ? `${digits.slice(0, -precision)}.${digits.slice(-precision)}` : digits;
}
/** The leading digits of a float without its sign, and the power of ten of the first. */
function significant(value, count) {
    if (value === 0)
        return { digits: repeat('0', count), exponent: 0 };
    const exponent = Number(value.toExponential(40).split('e')[1]);
    const digits = String(scaled(value, count - 1 - exponent));
    return { digits: digits.slice(0, count), exponent: exponent + digits.length - count };
}
function exponentText(exponent) {
    return `e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}
function floatRepr(value) {
    if (!Number.isFinite(value))
        return Number.isNaN(value) ? 'nan' : value < 0 ? '-inf' : 'inf';
    const size = Math.abs(value);
    if (size !== 0 && (size < 1e-4 || size >= 1e16))
        return value.toExponential().replace(/(?<=e.)\d$/, '0$&');
    return `${isNegative(value) ? '-' : ''}${size}${Number.isInteger(size) ? '.0' : ''}`;
}
/** Python reads the digits of every script. Unicode keeps each script's ten together, from zero up. */
function withAsciiDigits(text) {
    return substitute(text, /(?!\d)\p{Nd}/gu, ([digit]) => {
        const point = digit.codePointAt(0) ?? 0;
        let zero = point;
        while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1)))
            zero--;
        return String((point - zero) % 10);
    });
}
/** Python's `float(datum)`, or nothing where that raises. */
function readFloat(datum) {
    const value = plain(datum);
    if (typeof value !== 'string') {
        const number = numeric(value);
        return number === undefined ? undefined : toFloat(number);
    }
    spend(value.length);
    const text = withAsciiDigits(strip(value)).replace(/(?<=\d)_(?=\d)/g, '');
    if (/^[-+]?nan$/i.test(text))
        return NaN;
    if (/^[-+]?inf(inity)?$/i.test(text))
        return text.startsWith('-') ? -Infinity : Infinity;
    return /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(text) ? Number(text) : undefined;
}
const PREFIXES = new Map(Object.entries({ '0b': 2, '0o': 8, '0x': 16 }));
/** Python's `int(text, base)`, or nothing where that raises. */
function readInteger(text, wantedBase) {
    if (text.length > MOST_DIGITS)
        return undefined;
    const [, sign, body = ''] = /^([-+]?)([\da-z]+(?:_[\da-z]+)*)$/.exec(withAsciiDigits(strip(text)).toLowerCase()) ?? [];
    const prefixed = PREFIXES.get(body.slice(0, 2));
    const base = wantedBase || (prefixed ?? 10);
    const digits = (prefixed === base ? body.slice(2) : body).replaceAll('_', '');
    if (!digits || base < 2 || base > 36)
        return undefined;
    spend(digits.length / 4);
    let value = 0n;
    for (const character of digits) {
        const digit = parseInt(character, base);
        if (Number.isNaN(digit))
            return undefined;
        value = value * BigInt(base) + BigInt(digit);
    }
    return sign === '-' ? -value : value;
}

;// CONCATENATED MODULE: ./src/jinja/python/printing.ts








/** Python's `str`, except that a string keeps its marks. All printing passes here, so findings start here. */
function textOf(datum) {
    if (isText(datum))
        return datum;
    if (datum instanceof Undefined) {
        current().noteUndefined(datum);
        return '';
    }
    if (!(datum instanceof model/* Timestamp */.Dc || datum instanceof Duration))
        return repr(datum);
    current().notePrinted(datum);
    return datum.toString();
}
function str(datum) {
    return textOf(datum).toString();
}
function repr(datum) {
    if (isText(datum))
        return isHtml(datum) ? `Markup(${quote(datum.toString())})` : quote(datum.toString());
    if (Array.isArray(datum))
        return `[${listed(iterate(datum), repr)}]`;
    if (datum instanceof Tuple)
        return `(${listed(iterate(datum), repr)}${datum.items.length === 1 ? ',' : ''})`;
    if (isDict(datum))
        return `{${listed(iterate(datum), (key) => `${repr(key)}: ${repr(valueAt(datum, key) ?? null)}`)}}`;
    if (datum instanceof Instance)
        return datum.repr?.(repr) ?? unprintable(datum);
    current().notePrinted(datum);
    if (datum === null)
        return 'None';
    if (datum instanceof model/* Timestamp */.Dc)
        return timestampRepr(datum);
    if (typeof datum === 'boolean')
        return datum ? 'True' : 'False';
    const text = typeof datum === 'number' ? floatRepr(datum) : String(datum);
    if (text.length > 32)
        spend(text.length / 8);
    return text;
}
function listed(items, write, separator = ', ') {
    let text;
    for (const item of items) {
        text = text === undefined ? write(item) : text + separator + write(item);
        checkLength(text.length);
    }
    return text ?? '';
}
function unprintable(datum) {
    const hint = datum instanceof Stream ? 'add "| list" or "| join"' : CALL_HINT;
    return fail(`${describe(datum)} cannot be printed`, hint);
}
const ESCAPES = new Map(Object.entries({ '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' }));
function escapeCodePoint(character) {
    const code = character.codePointAt(0) ?? 0;
    return code < 0x100
        ? `\\x${hex(character, 2)}`
        : code < 0x10000
            ? `\\u${hex(character, 4)}`
            : `\\U${hex(character, 8)}`;
}
function quote(text) {
    spendOnText(text.length);
    const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
    const body = substitute(text, /[\\']|(?! )[\p{C}\p{Z}]/gu, ([character]) => {
        if (character === "'")
            return mark === "'" ? "\\'" : character;
        return ESCAPES.get(character) ?? escapeCodePoint(character);
    });
    return mark + body + mark;
}
function timestampRepr({ date, time }) {
    const day = `${date.year}, ${date.month}, ${date.day}`;
    if (!time)
        return `datetime.date(${day})`;
    const { hour, minute, second, microsecond, offsetMinutes: offset } = time;
    const parts = [day, hour, minute, ...(microsecond ? [second, microsecond] : second ? [second] : [])];
    if (offset === 0)
        parts.push('tzinfo=datetime.timezone.utc');
    else if (offset)
        parts.push(`tzinfo=datetime.timezone(${new Duration(BigInt(offset) * 60000000n).repr()})`);
    return `datetime.datetime(${parts.join(', ')})`;
}
const ENTITIES = new Map(Object.entries({ '&': '&amp;', '<': '&lt;', '>': '&gt;', "'": '&#39;', '"': '&#34;' }));
function escapeHtml(datum) {
    if (datum instanceof Marked && datum.html)
        return datum;
    return reshape(textOf(datum), (text) => substitute(text, /[&<>'"]/g, ([sign]) => ENTITIES.get(sign) ?? sign), true);
}

;// CONCATENATED MODULE: ./src/jinja/filters/encodings.ts






/** Python's names, and Node's. */
const HASHES = new Map([
    ...['md5', 'sha1', 'sha224', 'sha256', 'sha384', 'sha512'].map((name) => [name, name]),
    ...[224, 256, 384, 512].map((bits) => [`sha3_${bits}`, `sha3-${bits}`]),
    ['blake2b', 'blake2b512'],
    ['blake2s', 'blake2s256'],
]);
function percentEncode(datum, unsafe) {
    return substitute(Buffer.from(str(datum)).toString('latin1'), unsafe, ([byte]) => `%${hex(byte, 2).toUpperCase()}`);
}
function urlEncode(subject) {
    if (isText(subject) || !isIterable(subject))
        return percentEncode(subject, /[^\w.~/-]/g);
    const field = (part) => percentEncode(part, /[^\w.~ -]/g).replaceAll(' ', '+');
    return listed(isDict(subject) ? pairsOf(subject) : iterate(subject), (pair) => unpack(pair, 2).map(field).join('='), '&');
}
function encodingOf(name) {
    const bare = asString(name).toLowerCase().replace(/[-_]/g, '');
    return bare === 'utf8' || bare === 'utf16le' ? bare : fail('unknown encoding', 'use "utf-8" or "utf-16-le"');
}
function base64Decode(text, encoding) {
    const packed = substitute(text, /\s+/g, () => '');
    // Node would skip what is not base64, and put a substitute for what is not UTF-8.
    if (!/^[\w+/-]*={0,2}$/.test(packed) || packed.replace(/=+$/, '').length % 4 === 1)
        fail('the text is not base64', 'check the value');
    const bytes = Buffer.from(packed, 'base64');
    const decoded = bytes.toString(encoding);
    return Buffer.from(decoded, encoding).equals(bytes)
        ? decoded
        : fail(`the decoded bytes are not ${encoding === 'utf8' ? 'UTF-8' : 'UTF-16'} text`, 'put binary data in a file of the frame');
}
function hash(text, algorithm) {
    const name = HASHES.get(algorithm) ?? fail('unknown hash', `use one of ${[...HASHES.keys()].join(', ')}`);
    return process.getBuiltinModule('node:crypto').createHash(name).update(text).digest('hex');
}
const encodingFilters = {
    urlencode: takes('', urlEncode),
    b64encode: takes('encoding?', (subject, encoding = 'utf-8') => Buffer.from(str(defined(subject)), encodingOf(encoding)).toString('base64')),
    b64decode: takes('encoding?', (subject, encoding = 'utf-8') => base64Decode(asString(subject), encodingOf(encoding))),
    hash: takes('hashtype?', (subject, algorithm = 'sha1') => hash(str(defined(subject)), asString(algorithm))),
};

;// CONCATENATED MODULE: ./src/jinja/python/number-format.ts



const BASES = new Map(Object.entries({ d: 10, b: 2, o: 8, x: 16, X: 16 }));
function formatNumber(value, format) {
    const { type, fill, align, width, grouping } = format;
    const base = BASES.get(type);
    let prefix = isNegative(value) ? '-' : format.sign.replace('-', '');
    let body;
    if (base && typeof value === 'bigint') {
        const digits = abs(value).toString(base);
        body = pad(digits, format.precision ?? 0, '>', '0');
        if (format.alternate && base !== 10)
            prefix += `0${type}`;
    }
    else
        body = floatBody(Math.abs(toFloat(value)), format);
    if (grouping) {
        const [, whole = '', rest = ''] = (base ? /^(.*)()$/ : /^(\d*)(.*)$/).exec(body) ?? [];
        const least = align === '=' && fill === '0' ? width - prefix.length - rest.length : 0;
        if (whole)
            body = group(whole, grouping, base && base !== 10 ? 4 : 3, least) + rest;
    }
    if (/[XEFG]/.test(type))
        body = body.toUpperCase();
    return align === '=' ? prefix + pad(body, width - prefix.length, '>', fill) : pad(prefix + body, width, align, fill);
}
function group(digits, separator, size, leastWidth) {
    spend(leastWidth);
    const padded = digits.padStart(leastWidth - Math.floor((leastWidth - 1) / (size + 1)), '0');
    return Array.from(padded, (digit, index) => index && (padded.length - index) % size === 0 ? separator + digit : digit).join('');
}
function floatBody(size, { type, precision, alternate }) {
    const kind = type.toLowerCase();
    if (!/^[efg%]?$/.test(kind))
        fail(`the format "${type}" does not fit this number`, 'convert it with "| int", or use "f"');
    if (kind === '%')
        return `${Number.isFinite(size * 100) ? fixed(size * 100, precision ?? 6) : floatRepr(size * 100)}%`;
    if (!Number.isFinite(size) || (kind === '' && precision === undefined))
        return alternate ? floatRepr(size).replace(/^\d(?=e)/, '$&.') : floatRepr(size);
    if (kind === 'f')
        return fixed(size, precision ?? 6) + repeat('.', Number(alternate && precision === 0));
    const count = kind === 'e' ? (precision ?? 6) + 1 : Math.max(1, precision ?? 6);
    const { digits, exponent } = significant(size, count);
    const scientific = kind === 'e' || exponent < -4 || exponent >= (kind === '' ? count - 1 : count);
    const [whole = '', decimals = ''] = scientific
        ? [digits[0], digits.slice(1)]
        : fixed(size, count - 1 - exponent).split('.');
    let kept = kind === 'e' || alternate ? decimals : decimals.replace(/0+$/, '');
    if (kind === '' && !scientific)
        kept ||= '0';
    return `${whole}${kept || alternate ? '.' : ''}${kept}${scientific ? exponentText(exponent) : ''}`;
}
function characterOf(code) {
    return code >= 0 && code <= 0x10ffff ? String.fromCodePoint(Number(code)) : fail('no character has this number');
}

;// CONCATENATED MODULE: ./src/jinja/python/percent.ts








const FIELD = /%(?:\(([^)]*)\))?([-+ #0]*)(\*|\d+)?(?:\.(\*|\d*))?[hlL]?(.?)/gs;
/** Python's `template % operand`. */
function percentFormat(template, operand) {
    const values = operand instanceof Tuple ? operand.items : [operand];
    let used = 0;
    const take = () => {
        if (used >= values.length)
            fail('the format has more fields than values', 'write "%%" for a percent sign');
        return values[used++] ?? null;
    };
    const count = (text) => (text === '*' ? asCount(take()) : Number(text));
    const result = substitute(template.toString(), FIELD, ([whole, key, flags = '', width = '0', precision, type = '']) => {
        if (whole === '%%')
            return '%';
        const [size, digits] = [count(width), precision === undefined ? undefined : Math.max(0, count(precision))];
        const value = key === undefined ? take() : valueAt(asDict(operand), key);
        if (value === undefined)
            fail('the format names a key that the map lacks', 'check the names in "%(...)s"');
        const field = formatField(value, type, size < 0 ? `${flags}-` : flags, Math.abs(size), digits);
        return isHtml(template) && !isHtml(value) ? escapeHtml(field).toString() : field;
    });
    // Python does not count the values if they could be looked up by key.
    const keyed = isDict(operand) || Array.isArray(operand) || operand instanceof Undefined || operand instanceof Range;
    if (used < values.length && !keyed)
        fail('the format has fewer fields than values', 'add a "%s" for each value');
    return filledFrom(template, values, result);
}
/** The result of formatting, with the marks of the one string that has any. */
function filledFrom(template, values, result) {
    const [marked, ...others] = [template, ...values].filter((value) => value instanceof Marked);
    return reshape(marked && !others.length ? marked : result, () => result, isHtml(template));
}
function convert(value, conversion) {
    if (conversion === 's')
        return str(value);
    return conversion === 'r'
        ? repr(value)
        : substitute(repr(value), /\P{ASCII}/gu, ([character]) => escapeCodePoint(character));
}
function formatField(value, type, flags, width, precision) {
    const align = flags.includes('-') ? '<' : '>';
    if (/[sra]/.test(type))
        return pad(substring(convert(value, type), 0, precision), width, align);
    if (type === 'c') {
        return pad(isText(value) && codePoints(str(value)).length === 1 ? str(value) : characterOf(asInteger(value)), width, align);
    }
    if (!/[diuoxXeEfFgG]/.test(type))
        fail('the format has a "%" that starts no field', 'write "%%" for a percent sign');
    const zeros = flags.includes('0') && align === '>';
    const decimal = /[diu]/.test(type);
    return formatNumber(decimal ? truncate(asNumber(value)) : /[oxX]/.test(type) ? asInteger(value) : asNumber(value), {
        type: decimal ? 'd' : type,
        fill: zeros ? '0' : ' ',
        align: zeros ? '=' : align,
        sign: flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '',
        alternate: flags.includes('#'),
        width,
        precision,
    });
}

;// CONCATENATED MODULE: ./src/jinja/python/arithmetic.ts











function calculate(operator, a, b) {
    const [x, y] = [numeric(a), numeric(b)];
    if (x !== undefined && y !== undefined) {
        if (Number(y) === 0 && ['/', '//', '%'].includes(operator))
            fail('division by zero', 'check the divisor first');
        return typeof x === 'bigint' && typeof y === 'bigint'
            ? onIntegers(operator, x, y)
            : onFloats(operator, toFloat(x), toFloat(y));
    }
    if (operator === '%' && isText(a))
        return percentFormat(a, b);
    const result = onOthers(operator, defined(a), defined(b));
    if (result !== undefined)
        return result;
    const hint = a instanceof Stream || b instanceof Stream
        ? 'add "| list" first'
        : 'join text with "~", and make a number with "| int"';
    return fail(`"${operator}" does not work on ${describe(a)} and ${describe(b)}`, hint);
}
function onIntegers(operator, a, b) {
    if (abs(a) > 0xffffffffn || abs(b) > 0xffffffffn)
        checkBits(operator === '*' ? bitLength(a) + bitLength(b) : bitLength(a));
    switch (operator) {
        case '+':
            return a + b;
        case '-':
            return a - b;
        case '*':
            return a * b;
        case '/':
            return divide(a, b);
        case '//':
            return (a - (((a % b) + b) % b)) / b;
        case '%':
            return ((a % b) + b) % b;
        case '**':
            if (b < 0)
                return power(toFloat(a), toFloat(b));
            if (abs(a) > 1)
                checkBits((bitLength(a) - 1) * Number(b));
            return a ** b;
    }
}
function onFloats(operator, a, b) {
    switch (operator) {
        case '+':
            return a + b;
        case '-':
            return a - b;
        case '*':
            return a * b;
        case '/':
            return a / b;
        case '//': {
            const rest = a % b;
            const rough = (a - rest) / b - (rest && rest < 0 !== b < 0 ? 1 : 0);
            // Python snaps to the nearest integer, and a half down.
            const quotient = -Math.round(-rough);
            return quotient === 0 ? (isNegative(a / b) ? -0 : 0) : quotient;
        }
        case '%': {
            const rest = a % b;
            return rest === 0 ? (b < 0 ? -0 : 0) : rest < 0 !== b < 0 ? rest + b : rest;
        }
        case '**':
            return power(a, b);
    }
}
function power(base, exponent) {
    if (base === 0 && exponent < 0)
        fail('division by zero', 'zero has no negative power');
    if (base === 1)
        return 1;
    const rough = base ** exponent;
    if (base === 0 || !Number.isFinite(base) || !Number.isFinite(exponent))
        return rough;
    if (!Number.isFinite(rough))
        fail('the power is too large, or not a real number', 'check both numbers');
    if (exponent === 0.5)
        return Math.sqrt(base);
    if (!Number.isInteger(exponent) || Math.abs(exponent) > 64 || rough === 0)
        return rough;
    // V8's own power is sometimes off in the last digit, where C's is not.
    const [top = 1n, bottom = 1n] = fractionOf(base).map((part) => part ** BigInt(Math.abs(exponent)));
    return exponent < 0 ? divide(bottom, top) : divide(top, bottom);
}
function onOthers(operator, a, b) {
    if (operator === '*')
        return repeated(a, numeric(b)) ?? repeated(b, numeric(a));
    if (operator === '-' && a instanceof model/* Timestamp */.Dc && b instanceof model/* Timestamp */.Dc)
        return between(a, b);
    if (operator === '-' && (isSet(a) || isSet(b))) {
        const others = listOf(b);
        const rest = listOf(a).filter((item) => !contains(others, item));
        return new View('set', () => rest.length, () => rest);
    }
    if (operator !== '+')
        return undefined;
    if (isText(a) && isText(b))
        return isHtml(a) || isHtml(b) ? concatenate([a, b].map(escapeHtml), true) : concatenate([a, b]);
    const [first, second] = [itemsOf(a), itemsOf(b)];
    if (!first || !second || Array.isArray(a) !== Array.isArray(b))
        return undefined;
    spend((first.length + second.length) / 4);
    return like(a, first.concat(second));
}
function repeated(subject, times) {
    if (typeof times !== 'bigint')
        return undefined;
    const count = Math.max(0, Number(times));
    if (typeof subject === 'string')
        return repeat(subject, count);
    if (isText(subject)) {
        spend(count);
        return concatenate(Array.from({ length: count }, () => subject), subject.html);
    }
    const items = itemsOf(subject);
    if (!items)
        return undefined;
    const length = items.length && items.length * count;
    spend(length);
    return like(subject, Array.from({ length }, (_, index) => items[index % items.length] ?? null));
}
function like(model, items) {
    return model instanceof Tuple ? new Tuple(items) : items;
}

;// CONCATENATED MODULE: ./src/jinja/filters/wrap.ts



let breaks;
/** Where Python's `textwrap` may break a word: after a hyphen between letters, and around a dash. */
function hyphenBreaks() {
    const [letter, word] = [String.raw `[\p{L}_]`, String.raw `[\p{L}\p{N}_]`];
    const beforeDash = `(?:${word}|[!"'&.,?])`;
    const afterHyphen = `(?<=${letter}{2}-|${letter}-${letter}-)(?=${letter}-?${letter})`;
    return (breaks ??= new RegExp(`${afterHyphen}|(?<=${beforeDash})(?=-{2,}${word})|(?=${word})(?<=${beforeDash}-{2,})`, 'u'));
}
function wrap(text, width, breakWords, atHyphens) {
    if (width < 1)
        fail('the width must be at least 1');
    spend(text.length);
    const chunks = matchesOf(text, /[\t ]+|[^\t ]+/g)
        .flatMap(([run]) => (atHyphens ? run.split(hyphenBreaks()) : run))
        .reverse();
    const lines = [];
    while (chunks.length) {
        spend(1);
        if (lines.length && isBlank(chunks.at(-1)))
            chunks.pop();
        const line = [];
        let room = width;
        for (let chunk; (chunk = chunks.pop()) !== undefined;) {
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
            }
            else if (size > width && line.length === 0)
                line.push(chunk);
            else
                chunks.push(chunk);
            break;
        }
        if (isBlank(line.at(-1)))
            line.pop();
        if (line.length)
            lines.push(line.join(''));
    }
    return lines;
}
function isBlank(chunk) {
    return chunk !== undefined && strip(chunk) === '';
}
function headOf(word, room, atHyphens) {
    const head = substring(word, 0, room);
    const toHyphen = head.slice(0, head.lastIndexOf('-') + 1);
    return atHyphens && /[^-]/.test(toHyphen) ? toHyphen : head;
}

;// CONCATENATED MODULE: ./src/jinja/filters/text.ts











const TITLE_WORD = new RegExp(`([^-({[<${SPACES}])([^-({[<${SPACES}]*)`, 'gu');
/** A filter that turns its subject into text and changes that. */
function edits(signature, edit, html) {
    return takes(signature, (subject, ...args) => reshape(textOf(subject), (text) => edit(text, ...args), html));
}
function indent(text, width, first, blank) {
    const margin = isText(width) ? asString(width) : repeat(' ', asCount(width));
    const lines = splitLines(`${text}\n`).entries();
    return listed(lines, ([index, line]) => ((index ? blank || line : first) ? margin + line : line), '\n');
}
function text_truncate(subject, length, killWords, end, leeway) {
    const room = length - codePoints(end).length;
    if (room < 0 || leeway < 0)
        fail('the length must leave room for the end, and the leeway cannot be negative', 'raise the length');
    if (sizeOf(subject) <= length + leeway)
        return subject;
    const shorten = (text) => killWords ? substring(text, 0, room) : (splitFromEnd(substring(text, 0, room), ' ', 1)[0] ?? '');
    return calculate('+', reshape(asText(subject), shorten), end);
}
const textFilters = {
    string: takes('', textOf),
    upper: edits('', (text) => text.toUpperCase()),
    lower: edits('', (text) => text.toLowerCase()),
    capitalize: edits('', capitalize),
    title: edits('', (text) => substitute(text, TITLE_WORD, ([, first = '', rest = '']) => first.toUpperCase() + rest.toLowerCase()), false),
    trim: edits('chars?', (text, characters = null) => strip(text, 'both', characters === null ? undefined : asString(characters))),
    center: edits('width?', (text, width = 80n) => center(text, asCount(width))),
    wordcount: takes('', (subject) => BigInt(matchesOf(str(subject), /[\p{L}\p{N}_]+/gu).length)),
    indent: takes('width? first? blank?', (subject, width = 4n, first = false, blank = false) => reshape(asText(subject), (text) => indent(text, width, isTrue(first), isTrue(blank)))),
    nindent: edits('width', (text, width) => `\n${indent(text, width, true, false)}`),
    truncate: takes('length? killwords? end? leeway?', (subject, length = 255n, killWords = false, end = '...', leeway = null) => text_truncate(subject, asCount(length), isTrue(killWords), asString(end), asCount(leeway ?? 5n))),
    wordwrap: takes('width? break_long_words? wrapstring? break_on_hyphens?', (subject, width = 79n, breakWords = true, glue = null, atHyphens = true) => {
        const separator = asString(glue ?? '\n');
        const wrapLine = (line) => listed(wrap(line, asCount(width), isTrue(breakWords), isTrue(atHyphens)), String, separator);
        return reshape(asText(subject), (text) => listed(splitLines(text), wrapLine, separator), false);
    }),
    replace: takes('old new count?', (subject, old, replacement, most = null) => {
        const html = current().autoescape && [subject, old, replacement].some(isHtml);
        const read = html ? escapeHtml : textOf;
        return withHtml(replace(read(subject), read(old).toString(), read(replacement), asCount(most ?? -1n)), html);
    }),
    format: (subject, { positional, named }) => {
        if (positional.length && named.size)
            fail('"format" takes values either by position or by name', 'use one kind');
        return percentFormat(textOf(subject), named.size ? new Map(named) : new Tuple(positional));
    },
    basename: edits('', (path) => path.slice(path.lastIndexOf('/') + 1)),
    dirname: edits('', (path) => {
        const head = path.slice(0, path.lastIndexOf('/') + 1);
        return strip(head, 'end', '/') || head;
    }),
};

;// CONCATENATED MODULE: ./src/jinja/filters/urlize.ts


const BRACKETS = [
    ['(', ')'],
    ['<', '>'],
    ['&lt;', '&gt;'],
];
/** Turns one word of escaped HTML into a link, if it is an address. Punctuation around it stays outside. */
function linkWord(word, style) {
    // The patterns below are quadratic at worst.
    spend(word.length ** 2 / 1000 + style.schemes.length);
    const head = /^(?:[(<]|&lt;)*/.exec(word)?.[0] ?? '';
    let tail = /(?:[)>.,]|&gt;)*$/.exec(word)?.[0] ?? '';
    let middle = word.slice(head.length, word.length - tail.length);
    for (const [opener, closer] of BRACKETS) {
        let opened = middle.split(opener).length - 1;
        if (opened < middle.split(closer).length)
            continue;
        for (; opened > 0 && tail.includes(closer); opened--) {
            const end = tail.indexOf(closer) + closer.length;
            [middle, tail] = [middle + tail.slice(0, end), tail.slice(end)];
        }
    }
    return head + urlize_link(middle, style) + tail;
}
function urlize_link(text, { attributes, limit, schemes }) {
    if (isWebAddress(text)) {
        const shown = codePoints(text).length > limit ? `${substring(text, 0, limit)}...` : text;
        return `<a href="${/^https?:\/\//.test(text) ? '' : 'https://'}${text}"${attributes}>${shown}</a>`;
    }
    const mailbox = text.replace(/^mailto:/, '');
    if ((mailbox !== text || !/^www\.|:/.test(text)) &&
        /^.+@[\p{L}\p{N}_][\p{L}\p{N}_.-]*\.[\p{L}\p{N}_]+$/u.test(mailbox)) {
        return `<a href="mailto:${mailbox}">${mailbox}</a>`;
    }
    return schemes.some((scheme) => text !== scheme && text.startsWith(scheme))
        ? `<a href="${text}"${attributes}>${text}</a>`
        : text;
}
function isWebAddress(text) {
    const [, scheme, host = ''] = /^(https?:\/\/)?(\[[^\]]*\]|[^:/?#]+)(?::\d{1,5})?(?:[/?#].*)?$/i.exec(text) ?? [];
    if (scheme && /^(?:\d{1,3}(?:\.\d{1,3}){3}|\[(?:[\da-f]{0,4}:){2}[\da-f:]{0,30}\])$/i.test(host))
        return true;
    const labels = host.toLowerCase().split('.');
    const last = labels.pop() ?? '';
    if (!labels.every((label) => /^[\p{L}\p{N}_%-]+$/u.test(label)))
        return false;
    if (scheme || labels[0] === 'www')
        return /^(?:[a-z]{2,63}|xn--[\w%]{2,59})$/.test(last);
    return (labels.length > 0 &&
        labels.every(({ length }) => length >= 2 && length <= 63) &&
        /^(?:com|net|int|edu|gov|org|info|mil)$/.test(last));
}

;// CONCATENATED MODULE: ./src/jinja/filters/html.ts










// The names of U+00A0 to U+00FF, in order.
const LATIN_1 = 'nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3 acute micro para ' +
    'middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave ' +
    'Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc ' +
    'Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc ' +
    'iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml';
const MARKUP = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", euro: '€', trade: '™', bull: '•', hellip: '…' };
const PUNCTUATION = { ndash: '–', mdash: '—', lsquo: '‘', rsquo: '’', ldquo: '“', rdquo: '”', larr: '←', rarr: '→' };
function html_unescape(text) {
    return substitute(text, /&(?:#(\d+|x[\da-f]+);?|(\w+);)/gi, ([whole, number, name = '']) => {
        const code = Number(`0${number}`);
        if (number)
            return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd';
        const index = LATIN_1.split(' ').indexOf(name);
        return index >= 0 ? String.fromCharCode(0xa0 + index) : (own(MARKUP, name) ?? own(PUNCTUATION, name) ?? whole);
    });
}
function dropBetween(text, opener, closer) {
    let [kept, position] = ['', 0];
    for (let start, end; (start = text.indexOf(opener, position)) >= 0; position = end + closer.length) {
        if ((end = text.indexOf(closer, start + opener.length)) < 0)
            break;
        kept += text.slice(position, start);
    }
    return kept + text.slice(position);
}
function stripTags(text) {
    const words = matchesOf(dropBetween(dropBetween(text, '<!--', '-->'), '<', '>'), WORD);
    return html_unescape(words.map(([word]) => word).join(' '));
}
function xmlAttributes(subject, leadingSpace) {
    const dict = asDict(subject);
    const keys = listOf(dict).filter((key) => dict.get(key) !== null && !(dict.get(key) instanceof Undefined));
    const attribute = (key) => {
        if (/[ \t-\r/>=]/.test(asString(key)))
            fail('a key is not a valid attribute name', 'remove spaces, "/", ">" and "="');
        return `${str(escapeHtml(key))}="${str(escapeHtml(valueAt(dict, key) ?? null))}"`;
    };
    return (leadingSpace && keys.length ? ' ' : '') + listed(keys, attribute, ' ');
}
const html_escape = takes('', escapeHtml);
const htmlFilters = {
    escape: html_escape,
    e: html_escape,
    forceescape: takes('', (subject) => escapeHtml(withHtml(textOf(subject), false))),
    safe: takes('', (subject) => {
        const text = textOf(subject);
        const pieces = piecesOf(text).map((piece) => piece.source === 'template' ? piece : { ...piece, source: 'safe' });
        return new Marked(text.toString(), pieces, true);
    }),
    striptags: edits('', stripTags, false),
    xmlattr: takes('autospace?', (subject, space = true) => withHtml(xmlAttributes(subject, isTrue(space)), current().autoescape)),
    urlize: takes('trim_url_limit? nofollow? target? rel? extra_schemes?', (subject, limit = null, nofollow = false, target = null, rel = null, schemes = null) => {
        const relations = [
            ...asString(rel ?? '').split(new RegExp(`[${SPACES}]`)),
            'noopener',
            isTrue(nofollow) ? 'nofollow' : '',
        ];
        const attributes = new Map([
            ['rel', [...new Set(relations)].filter(Boolean).sort().join(' ')],
            ['target', isTrue(target) ? target : null],
        ]);
        const style = {
            attributes: xmlAttributes(attributes, true),
            limit: limit === null ? Infinity : asCount(limit),
            schemes: listOf(schemes ?? []).map(asString),
        };
        return reshape(escapeHtml(subject), (text) => substitute(text, WORD, ([word]) => linkWord(word, style)), current().autoescape);
    }),
};

;// CONCATENATED MODULE: ./src/jinja/filters/json.ts










const NOT_ASCII = /[^ -~]/g;
const NOT_HTML = /[^ -~]|[<>&']/g;
/** What YAML would refuse or fold, since JSON is so often printed into YAML. */
const NOT_PRINTABLE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;
function jsonString(text, escaped) {
    spendOnText(text.length);
    return substitute(JSON.stringify(text), escaped, ([unit]) => `\\u${hex(unit, 4)}`);
}
function scalar(datum, style) {
    if (isText(datum))
        return jsonString(datum.toString(), style.escaped);
    if (datum === null || typeof datum === 'boolean')
        return String(datum);
    if (typeof datum === 'number' && !Number.isFinite(datum))
        return String(datum);
    if (typeof datum === 'number' || typeof datum === 'bigint')
        return repr(datum);
    if (datum instanceof model/* Timestamp */.Dc && style.dates)
        return `"${datum.toString('T')}"`;
    return wrongType('something that JSON can hold', datum, 'convert it with "| list" or "| string"');
}
function dump(datum, style, margin) {
    const inner = margin + (style.indent ?? '');
    const enclose = (opener, items, write, closer) => {
        const body = listed(items, write, style.indent === undefined ? ', ' : `,\n${inner}`);
        return body && style.indent !== undefined
            ? `${opener}\n${inner}${body}\n${margin}${closer}`
            : opener + body + closer;
    };
    if (itemsOf(datum))
        return enclose('[', iterate(datum), (item) => dump(item, style, inner), ']');
    if (!isDict(datum))
        return scalar(datum, style);
    const member = (key) => {
        const name = scalar(key, style);
        return `${name.startsWith('"') ? name : `"${name}"`}: ${dump(valueAt(datum, key) ?? null, style, inner)}`;
    };
    return enclose('{', style.sortKeys ? sortBy(listOf(datum), (key) => key) : listOf(datum), member, '}');
}
function toJson(subject, indent, style) {
    if (indent !== null)
        style.indent = isText(indent) ? asString(indent) : repeat(' ', asCount(indent));
    return isText(subject) ? reshape(subject, (text) => scalar(text, style), false) : dump(subject, style, '');
}
/** `JSON.parse` only judges the text: it would lose the order of keys, long integers and the type of `1.0`. */
function fromJson(text) {
    spend(text.length / 8);
    try {
        JSON.parse(text);
    }
    catch {
        fail('the text is not valid JSON', 'check the value');
    }
    const tokens = text.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}]|[-+.\w]+/g);
    const next = () => tokens.next().value?.[0] ?? '';
    const read = (token) => {
        spend(1);
        if (token === '[') {
            const list = [];
            while ((token = next()) !== ']')
                list.push(read(token));
            return list;
        }
        if (token === '{') {
            const dict = new Map();
            while ((token = next()) !== '}')
                dict.set(read(token), read(next()));
            return dict;
        }
        if (!/^-?\d+$/.test(token))
            return JSON.parse(token);
        checkBits(token.length * 3);
        return BigInt(token);
    };
    return read(next());
}
const jsonFilters = {
    tojson: takes('indent?', (subject, indent = null) => withHtml(toJson(subject, indent, { sortKeys: true, escaped: NOT_HTML, dates: false }), true)),
    to_json: takes('indent? sort_keys? ensure_ascii?', (subject, indent = null, sortKeys = false, ascii = true) => toJson(subject, indent, {
        sortKeys: isTrue(sortKeys),
        escaped: isTrue(ascii) ? NOT_ASCII : NOT_PRINTABLE,
        dates: true,
    })),
    from_json: takes('', (subject) => fromJson(asString(subject))),
};

;// CONCATENATED MODULE: ./src/jinja/methods/dates.ts






const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const dates_DAY = 86_400_000;
const SHORTHANDS = {
    F: '%Y-%m-%d',
    T: '%H:%M:%S',
    X: '%H:%M:%S',
    R: '%H:%M',
    D: '%m/%d/%y',
    x: '%m/%d/%y',
    c: '%a %b %e %T %Y',
};
function dateField({ date, time }, name) {
    const field = name === 'offsetMinutes' ? undefined : own({ ...date, ...time }, name);
    return field === undefined ? undefined : BigInt(field);
}
const dateMethods = {
    isoformat: takes('sep?', (stamp, separator = 'T') => stamp.toString(asString(separator))),
    strftime: takes('format', (stamp, format) => strftime(stamp, asString(format))),
    date: takes('', ({ date }) => new model/* Timestamp */.Dc(date)),
    weekday: takes('', ({ date }) => BigInt((midnight(date).getUTCDay() + 6) % 7)),
    isoweekday: takes('', ({ date }) => BigInt(midnight(date).getUTCDay() || 7)),
    toordinal: takes('', ({ date }) => BigInt(daysBetween({ year: 1, month: 1, day: 1 }, date) + 1)),
    ctime: takes('', (stamp) => strftime(stamp, '%c')),
    timestamp: takes('', (stamp) => {
        const epoch = { hour: 0, minute: 0, second: 0, microsecond: 0, offsetMinutes: 0 };
        const age = between(stamp, new model/* Timestamp */.Dc({ year: 1970, month: 1, day: 1 }, epoch));
        // Python would take the machine's zone, and the result would differ from one machine to the next.
        return age
            ? Number(age.microseconds) / 1e6
            : fail('only a time with a zone has a timestamp', 'write it as 2024-03-09T10:20:30Z');
    }),
};
/** A week belongs to the year of its Thursday. */
function isoCalendar(date) {
    const weekday = midnight(date).getUTCDay() || 7;
    const thursday = { ...date, day: date.day + 4 - weekday };
    const year = midnight(thursday).getUTCFullYear();
    return [year, Math.floor(daysBetween({ year, month: 1, day: 1 }, thursday) / 7) + 1];
}
function daysBetween(from, to) {
    return (midnight(to).getTime() - midnight(from).getTime()) / dates_DAY;
}
function midnight({ year, month, day }) {
    return new Date(new Date(0).setUTCFullYear(year, month - 1, day));
}
function strftime(stamp, format) {
    const { year, month, day } = stamp.date;
    const { hour = 0, minute = 0, second = 0, microsecond = 0, offsetMinutes } = stamp.time ?? {};
    const weekday = midnight(stamp.date).getUTCDay();
    const dayOfYear = daysBetween({ year, month: 1, day: 1 }, stamp.date);
    const [isoYear, isoWeek] = isoCalendar(stamp.date);
    const zone = offsetMinutes === undefined ? '' : stamp.toString().slice(-6);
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
        W: [Math.floor((dayOfYear + 7 - ((weekday + 6) % 7)) / 7), 2],
    };
    const words = {
        A: DAYS[weekday],
        a: DAYS[weekday]?.slice(0, 3),
        B: MONTHS[month - 1],
        b: MONTHS[month - 1]?.slice(0, 3),
        e: String(day).padStart(2),
        p: hour < 12 ? 'AM' : 'PM',
        z: zone.replace(':', ''),
        Z: zone && `UTC${offsetMinutes ? zone : ''}`,
        '%': '%',
    };
    return substitute(format, /%(-?)(.)/gs, ([, unpadded, code = '']) => {
        const [number, shorthand] = [own(numbers, code), own(SHORTHANDS, code)];
        if (number)
            return String(number[0]).padStart(unpadded ? 0 : number[1], '0');
        if (shorthand)
            return strftime(stamp, shorthand);
        return own(words, code) ?? fail(`strftime does not know "%${code}"`, 'use codes such as %Y, %m, %d, %H, %M and %S');
    });
}

;// CONCATENATED MODULE: ./src/jinja/methods/format.ts










const format_FIELD = /\{\{|\}\}|\{([^{}!:]*)(?:!([sra]))?(?::((?:[^{}]|\{[^{}]*\})*))?\}|[{}]/g;
const SPEC = /^(?:(.)?([<>=^]))?([-+ ])?(#)?(0)?(\d*)([,_])?(?:\.(\d+))?([a-zA-Z%])?$/su;
/** Python's `str.format`. */
function format(template, { positional, named }) {
    let counted = 0;
    let numbered = false;
    const find = (field) => {
        const [, name = '', path = ''] = /^([^.[]*)(.*)$/s.exec(field) ?? [];
        numbered ||= /^\d+$/.test(name);
        const first = /^\d*$/.test(name) ? positional[name ? Number(name) : counted++] : named.get(name);
        if (numbered && counted)
            fail('the format mixes "{}" with numbered fields', 'number all of them, or none');
        if (first === undefined)
            fail('the format has a field with no value', 'pass one, or write "{{" and "}}" for braces');
        let value = first;
        for (const [, attribute, key = ''] of path.matchAll(/\.([^.[]*)|\[([^\]]*)\]/g)) {
            const inner = attribute === undefined
                ? memberOf(value, /^\d+$/.test(key) ? BigInt(key) : key)
                : attributeOf(value, attribute);
            if (inner === undefined)
                fail('the format names a member that the value lacks', 'write a key as in "{0[key]}"');
            value = inner;
        }
        return value;
    };
    const fill = (text) => substitute(text, format_FIELD, ([whole, field, conversion, spec = '']) => {
        if (field === undefined)
            return whole[1] ?? fail('the format has an unmatched brace', 'write "{{" and "}}" for braces');
        const value = find(field);
        const result = formatValue(conversion ? convert(value, conversion) : value, fill(spec));
        return isHtml(template) && !isHtml(value) ? escapeHtml(result).toString() : result;
    });
    return filledFrom(template, [...positional, ...named.values()], fill(template.toString()));
}
function formatValue(value, spec) {
    if (spec === '')
        return str(value);
    if (value instanceof model/* Timestamp */.Dc)
        return strftime(value, spec);
    const refuse = () => fail(`the format does not fit ${describe(defined(value))}`, 'check what follows the ":"');
    const [, filler, align, sign = '', alternate, zero, digits, grouping, decimals, type = ''] = SPEC.exec(spec) ?? refuse();
    const [fill, width, precision] = [filler ?? zero ?? ' ', Number(digits), decimals ? Number(decimals) : undefined];
    if (isText(value)) {
        if (sign || alternate || grouping || align === '=' || !/^s?$/.test(type))
            refuse();
        return pad(substring(str(value), 0, precision), width, align ?? '<', fill);
    }
    const number = numeric(value) ?? refuse();
    const integral = typeof number === 'bigint' && /^[bcdnoxX]?$/.test(type);
    if ((integral && precision !== undefined) || (grouping === ',' && /[bcnoxX]/.test(type)))
        refuse();
    if (integral && type === 'c')
        return pad(characterOf(number), width, align ?? '>', fill);
    return formatNumber(number, {
        type: integral ? type.replace(/^n?$/, 'd') : type.replace('n', 'g'),
        align: align ?? (zero ? '=' : '>'),
        alternate: alternate !== undefined,
        fill,
        sign,
        width,
        grouping,
        precision,
    });
}

;// CONCATENATED MODULE: ./src/jinja/methods/numbers.ts



function numberAttribute(number, name) {
    const method = (result) => new Callable('method', (args) => takes('', () => result)(null, args));
    if (name === 'real')
        return number;
    if (typeof number === 'number')
        return name === 'is_integer' ? method(Number.isInteger(number)) : name === 'imag' ? 0 : undefined;
    if (name === 'bit_length')
        return method(BigInt(bitLength(number)));
    return name === 'numerator' ? number : name === 'denominator' ? 1n : name === 'imag' ? 0n : undefined;
}

;// CONCATENATED MODULE: ./src/jinja/methods/translation.ts




function translate(text, table) {
    return substitute(text, /./gsu, ([character]) => {
        const found = valueAt(table, ordinal(character));
        if (found === undefined)
            return character;
        if (typeof found !== 'bigint')
            return asString(found ?? '');
        return found >= 0 && found <= 0x10ffff
            ? String.fromCodePoint(Number(found))
            : fail('the table holds a number that is no character', 'make the table with maketrans');
    });
}
function translationTable(from, to, dropped = '') {
    if (to === undefined) {
        const table = asDict(from);
        return new Map(listOf(table).map((key) => [isText(key) ? ordinal(key) : key, valueAt(table, key) ?? null]));
    }
    const [sources = [], targets = [], drops = []] = [from, to, dropped].map((text) => listOf(asString(text)).map(ordinal));
    if (sources.length !== targets.length)
        fail('the two strings differ in length', 'give one character for each');
    const table = new Map(sources.map((source, index) => [source, targets[index] ?? null]));
    for (const source of drops)
        table.set(source, null);
    return table;
}
function ordinal(character) {
    const text = asString(character);
    if (codePoints(text).length !== 1)
        fail('a key must be one character', 'use "replace" for longer texts');
    return BigInt(text.codePointAt(0) ?? 0);
}

;// CONCATENATED MODULE: ./src/jinja/methods/strings.ts









function reads(signature, read) {
    return takes(signature, (subject, ...args) => {
        spendOnText(subject.toString().length);
        return read(subject.toString(), ...args);
    });
}
function strings_edits(signature, edit) {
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
/** A method that looks at `text[start:end]`, which is absent if it starts past its end. */
function searches(search) {
    return reads('sub start? end?', (text, wanted, start = null, end = null) => {
        const size = codePoints(text).length;
        const place = (bound) => (asCount(bound) < 0 ? Math.max(0, size + asCount(bound)) : asCount(bound));
        const [from, to] = [place(start ?? 0n), end === null ? size : Math.min(size, place(end))];
        return search(from > to ? undefined : substring(text, from, to), wanted, from);
    });
}
function finds(direction, required) {
    return searches((part, wanted, offset) => {
        const sought = asString(wanted);
        const index = part?.[direction](sought) ?? -1;
        if (part !== undefined && index >= 0)
            return BigInt(offset + codePoints(part.slice(0, index)).length);
        return required ? fail('the text is not in the string', 'check with "in" first') : -1n;
    });
}
function hasAffix(side) {
    return searches((part, wanted) => (wanted instanceof Tuple ? listOf(wanted) : [wanted]).some((affix) => {
        if (!isText(affix))
            wrongType('a string or a tuple of strings', affix, 'write several as ("a", "b")');
        return part?.[side](affix.toString());
    }));
}
function strips(side) {
    return strings_edits('chars?', (text, characters = null) => strip(text, side, characters === null ? undefined : asString(characters)));
}
function pads(align) {
    return strings_edits('width fillchar?', (text, width, fill = ' ') => {
        if (codePoints(asString(fill)).length !== 1)
            fail('the fill must be one character');
        return align(text, asCount(width), asString(fill));
    });
}
/** True of a string that is not empty and has no `stranger` in it. */
function lacks(stranger, empty = false) {
    return reads('', (text) => (text === '' ? empty : !stranger.test(text)));
}
function splitWords(text, most, fromEnd) {
    const matches = matchesOf(text, WORD);
    const words = matches.map(([word]) => word);
    const rest = most < 0 ? undefined : matches.at(fromEnd ? -most - 1 : most);
    if (!rest)
        return words;
    if (fromEnd)
        return [text.slice(0, rest.index + rest[0].length), ...words.slice(words.length - most)];
    return [...words.slice(0, most), text.slice(rest.index)];
}
function partitions(fromEnd) {
    const divide = (text, separator) => {
        const [first = '', second] = (fromEnd ? splitFromEnd : split)(text, asString(separator), 1);
        return second !== undefined ? [first, asString(separator), second] : fromEnd ? ['', '', first] : [first, '', ''];
    };
    return cuts('sep', divide, (parts) => new Tuple(parts));
}
function expandTabs(text, size) {
    return substitute(text, /([^\t\r\n]*)(\t|[\r\n]|$)/g, ([whole, before = '', end]) => end === '\t' ? before + repeat(' ', size > 0 ? size - (codePoints(before).length % size) : 0) : whole);
}
/** Markup escapes whatever is put into it. */
function operand(subject, datum) {
    return isHtml(subject) ? escapeHtml(datum) : asText(datum);
}
const stringMethods = {
    upper: strings_edits('', (text) => text.toUpperCase()),
    lower: strings_edits('', (text) => text.toLowerCase()),
    casefold: strings_edits('', (text) => text.toUpperCase().toLowerCase().replaceAll('ς', 'σ')),
    capitalize: strings_edits('', capitalize),
    title: strings_edits('', title),
    swapcase: strings_edits('', (text) => substitute(text, /\p{Cased}/gu, ([letter]) => (isLower(letter) ? letter.toUpperCase() : letter.toLowerCase()))),
    strip: strips('both'),
    lstrip: strips('start'),
    rstrip: strips('end'),
    removeprefix: strings_edits('prefix', (text, prefix) => text.startsWith(asString(prefix)) ? text.slice(asString(prefix).length) : text),
    removesuffix: strings_edits('suffix', (text, suffix) => text.endsWith(asString(suffix)) ? text.slice(0, text.length - asString(suffix).length) : text),
    ljust: pads((text, width, fill) => pad(text, width, '<', fill)),
    rjust: pads((text, width, fill) => pad(text, width, '>', fill)),
    center: pads(center),
    zfill: strings_edits('width', (text, width) => text.replace(/^[-+]?/, (sign) => sign + repeat('0', asCount(width) - codePoints(text).length))),
    expandtabs: strings_edits('tabsize?', (text, size = 8n) => expandTabs(text, asCount(size))),
    translate: strings_edits('table', (text, table) => translate(text, asDict(table))),
    maketrans: takes('from to? dropped?', (_, from, to, dropped) => translationTable(from, to, dropped)),
    split: cuts('sep? maxsplit?', (text, separator = null, most = -1n) => separator === null ? splitWords(text, asCount(most), false) : split(text, asString(separator), asCount(most))),
    rsplit: cuts('sep? maxsplit?', (text, separator = null, most = -1n) => separator === null ? splitWords(text, asCount(most), true) : splitFromEnd(text, asString(separator), asCount(most))),
    splitlines: cuts('keepends?', (text, keepEnds = false) => splitLines(text, isTrue(keepEnds))),
    partition: partitions(false),
    rpartition: partitions(true),
    join: takes('iterable', (glue, items) => join(listOf(items).map((item) => operand(glue, item)), glue, isHtml(glue))),
    replace: takes('old new count?', (subject, old, replacement, most = -1n) => {
        spendOnText(subject.toString().length);
        return replace(subject, operand(subject, old).toString(), operand(subject, replacement), asCount(most));
    }),
    startswith: hasAffix('startsWith'),
    endswith: hasAffix('endsWith'),
    find: finds('indexOf', false),
    rfind: finds('lastIndexOf', false),
    index: finds('indexOf', true),
    rindex: finds('lastIndexOf', true),
    count: searches((part, wanted) => {
        const sought = asString(wanted);
        return part === undefined ? 0n : BigInt(sought ? split(part, sought).length - 1 : codePoints(part).length + 1);
    }),
    isalpha: lacks(/\P{L}/u),
    isalnum: lacks(/[^\p{L}\p{N}]/u),
    isdecimal: lacks(/\P{Nd}/u),
    isdigit: lacks(/[^\p{Nd}²³¹⁰⁴-⁹₀-₉①-⑨]/u),
    isnumeric: lacks(/\P{N}/u),
    isspace: lacks(new RegExp(`[^${SPACES}]`)),
    isascii: lacks(/\P{ASCII}/u, true),
    isprintable: lacks(/(?! )[\p{C}\p{Z}]/u, true),
    isidentifier: lacks(/^[^_\p{XID_Start}]|\P{XID_Continue}/u),
    islower: reads('', isLower),
    isupper: reads('', isUpper),
    istitle: reads('', (text) => /\p{Cased}/u.test(text) && title(text) === text),
};

;// CONCATENATED MODULE: ./src/jinja/methods/lookup.ts














const formatMethods = {
    format: (text, args) => format(text, args),
    format_map: takes('mapping', (text, mapping) => format(text, { positional: [], named: dictFrom(asDict(mapping)) })),
};
function method(table, subject, name) {
    const run = own(table, name);
    return run && new Callable('method', (args) => run(subject, args));
}
/** Python's `getattr`, from fixed tables. */
function attributeOf(owner, name) {
    if (isDict(owner))
        return method(dictMethods, owner, name);
    if (isText(owner))
        return method(stringMethods, owner, name) ?? method(formatMethods, owner, name);
    if (Array.isArray(owner))
        return method(listMethods, owner, name) ?? method(sequenceMethods, owner, name);
    if (owner instanceof model/* Timestamp */.Dc)
        return dateField(owner, name) ?? method(dateMethods, owner, name);
    if (owner instanceof Instance) {
        defined(owner);
        const found = owner.attribute?.(name);
        return found === undefined && (owner instanceof Tuple || owner instanceof Range)
            ? method(sequenceMethods, owner, name)
            : found;
    }
    const number = numeric(owner);
    return number === undefined ? undefined : numberAttribute(number, name);
}
/** Python's `owner[key]`. */
function memberOf(owner, key) {
    if (isDict(owner))
        return isHashable(key) ? valueAt(owner, key) : undefined;
    defined(owner);
    const position = numeric(key);
    if (typeof position !== 'bigint')
        return undefined;
    const within = (size) => Number(position) + (position < 0 ? size : 0);
    const list = itemsOf(owner);
    if (list)
        return itemAt(list, within(list.length));
    if (owner instanceof Range) {
        const index = within(owner.size());
        return index >= 0 && index < owner.size() ? owner.at(index) : undefined;
    }
    if (!isText(owner))
        return undefined;
    const points = codePoints(owner.toString());
    const character = points[within(points.length)];
    return character && withHtml(character, isHtml(owner));
}
/** `owner.name`: an attribute first, then an item. `label` is how the template spells it. */
function getAttribute(owner, name, label) {
    let found = attributeOf(owner, name);
    if (found === undefined)
        found = memberOf(owner, name);
    return found === undefined ? missing(owner, name, label) : found;
}
/** `owner[key]`: an item first, then an attribute. */
function getItem(owner, key, label) {
    let found = memberOf(owner, key);
    if (found === undefined && isText(key))
        found = attributeOf(owner, key.toString());
    return found === undefined ? missing(owner, plain(key), label) : found;
}
function missing(owner, name, label) {
    const subject = label ? `"${label()}"` : `a member of ${describe(owner)}`;
    const reason = !label || isDict(owner) || Array.isArray(owner) ? '' : ` (looked up on ${describe(owner)})`;
    const known = () => isDict(owner) ? owner.keys() : Object.keys(isText(owner) ? stringMethods : Array.isArray(owner) ? listMethods : {});
    const standsIn = owner === current().options.standIn;
    return new Undefined(`${subject} is undefined${reason}`, typeof name === 'string' ? { name, known } : undefined, standsIn);
}

;// CONCATENATED MODULE: ./src/jinja/filters/attributes.ts




/** Reads a filter's `attribute` argument, such as `net.ports.0`, from an item. */
function getter(attribute, fallback = null) {
    if (attribute === null)
        return (item) => item;
    const steps = isText(attribute)
        ? split(attribute.toString(), '.').map((step) => (/^\d+$/.test(step) ? BigInt(step) : step))
        : [attribute];
    const label = isText(attribute) ? () => `item.${attribute.toString().slice(0, 100)}` : undefined;
    return (item) => steps.reduce((owner, step) => {
        const value = getItem(owner, step, label);
        return fallback !== null && value instanceof Undefined ? fallback : value;
    }, item);
}
/** What to compare items by. Jinja ignores case unless it is told not to. */
function sortKey(attribute, caseSensitive, fallback = null) {
    const get = getter(attribute, fallback);
    if (isTrue(caseSensitive))
        return get;
    return (item) => {
        const key = get(item);
        if (!isText(key))
            return key;
        spendOnText(key.toString().length);
        return key.toString().toLowerCase();
    };
}

;// CONCATENATED MODULE: ./src/jinja/filters/lists.ts











function orUndefined(item, which) {
    return item === undefined ? new Undefined(`the ${which} item of an empty list is undefined`) : item;
}
function extreme(which, sign) {
    return takes('case_sensitive? attribute?', (subject, caseSensitive = false, attribute = null) => {
        const keyOf = sortKey(attribute, caseSensitive);
        let best;
        for (const item of iterate(subject)) {
            const key = keyOf(item);
            if (!best || order(key, best.key) * sign > 0)
                best = { item, key };
        }
        return orUndefined(best?.item, which);
    });
}
function* unique(subject, keyOf) {
    const seen = new Map();
    for (const item of iterate(subject)) {
        const key = keyIn(seen, keyOf(item));
        if (seen.has(key))
            continue;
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
    if (batch.length)
        yield filler === null
            ? batch
            : calculate('+', batch, calculate('*', [filler], calculate('-', size, BigInt(batch.length))));
}
function* columns(subject, wanted, filler) {
    const [items, count] = [listOf(subject), asCount(wanted)];
    if (count === 0)
        fail('cannot slice into zero columns');
    const [least, longer] = [Math.floor(items.length / count), items.length % count];
    for (let index = 0, start = 0; index < count; index++) {
        spend(2);
        const column = items.slice(start, (start += least + (index < longer ? 1 : 0)));
        yield filler !== null && index >= longer ? [...column, filler] : column;
    }
}
function groups(subject, keyOf, nameOf) {
    const found = [];
    for (const item of sortBy(listOf(subject), keyOf)) {
        const [last, key] = [found.at(-1), keyOf(item)];
        if (last && equal(last.key, key))
            last.items.push(item);
        else
            found.push({ key, items: [item] });
    }
    return found.map(({ items }) => new Tuple([nameOf(items[0] ?? null), items], ['grouper', 'list']));
}
const lists_length = takes('', (subject) => BigInt(sizeOf(subject)));
const listFilters = {
    length: lists_length,
    count: lists_length,
    list: takes('', listOf),
    first: takes('', (subject) => orUndefined(iterate(subject).next().value, 'first')),
    last: takes('', (subject) => {
        if (subject instanceof Stream)
            wrongType('a list', subject);
        return orUndefined(Array.isArray(subject) && subject.length ? getItem(subject, -1n) : listOf(subject).at(-1), 'last');
    }),
    random: takes('', (subject) => {
        const size = sizeOf(subject);
        return orUndefined(size ? getItem(subject, BigInt(Math.floor(Math.random() * size))) : undefined, 'random');
    }),
    min: extreme('smallest', -1),
    max: extreme('largest', 1),
    reverse: takes('', (subject) => {
        if (isText(subject))
            return slice(subject, [null, null, -1n]);
        const items = listOf(subject).reverse();
        return subject instanceof Stream ? items : new Stream(items);
    }),
    sort: takes('reverse? case_sensitive? attribute?', (subject, reverse = false, caseSensitive = false, attribute = null) => {
        const keys = (isText(attribute) ? split(asString(attribute), ',') : [attribute]).map((name) => sortKey(name, caseSensitive));
        return sortBy(listOf(subject), (item) => keys.map((keyOf) => keyOf(item)), isTrue(reverse));
    }),
    unique: takes('case_sensitive? attribute?', (subject, caseSensitive = false, attribute = null) => new Stream(unique(subject, sortKey(attribute, caseSensitive)))),
    groupby: takes('attribute default? case_sensitive?', (subject, attribute, fallback = null, caseSensitive = false) => groups(subject, sortKey(attribute, caseSensitive, fallback), getter(attribute, fallback))),
    batch: takes('linecount fill_with?', (subject, size, filler = null) => new Stream(batches(subject, size, filler))),
    slice: takes('slices fill_with?', (subject, count, filler = null) => new Stream(columns(subject, count, filler))),
    sum: takes('attribute? start?', (subject, attribute = null, start = 0n) => {
        if (isText(start))
            fail('"sum" does not add strings', 'use "| join"');
        const get = getter(attribute);
        return listOf(subject).reduce((sum, item) => calculate('+', sum, get(item)), start);
    }),
    join: takes('d? attribute?', (subject, glue = '', attribute = null) => {
        const get = getter(attribute);
        const parts = Array.from(iterate(subject), (item) => textOf(get(item)));
        const html = current().autoescape && (isHtml(glue) || parts.some(isHtml));
        return html ? join(parts.map(escapeHtml), escapeHtml(glue), true) : join(parts, textOf(glue));
    }),
};

;// CONCATENATED MODULE: ./src/jinja/filters/logic.ts





/** A value that serves only as a switch is not printed, whatever was typed for it. */
function asSwitch(subject) {
    const render = current();
    render.traps = render.traps.filter(({ value }) => value !== subject);
    return subject;
}
const withDefault = takes('default_value? boolean?', (subject, fallback = '', ifFalse = false) => subject instanceof Undefined || (isTrue(ifFalse) && !isTrue(subject)) ? fallback : subject);
const logicFilters = {
    default: withDefault,
    d: withDefault,
    bool: takes('', (subject) => isText(subject) ? /^(true|yes|on|1)$/i.test(str(subject)) : equal(asSwitch(subject), 1n)),
    ternary: takes('true_val false_val none_val?', (subject, ifTrue, ifFalse, ifNone = null) => subject === null && ifNone !== null ? ifNone : isTrue(asSwitch(subject)) ? ifTrue : ifFalse),
    mandatory: takes('msg?', (subject, message = null) => subject instanceof Undefined && message !== null ? fail(str(message), subject.problem) : defined(subject)),
};

;// CONCATENATED MODULE: ./src/jinja/filters/maps.ts








const without = (items, others) => items.filter((item) => !contains(others, item));
const LIST_MERGES = {
    replace: (_, later) => later,
    keep: (earlier) => earlier,
    append: (earlier, later) => [...earlier, ...later],
    prepend: (earlier, later) => [...later, ...earlier],
    append_rp: (earlier, later) => [...without(earlier, later), ...later],
    prepend_rp: (earlier, later) => [...later, ...without(earlier, later)],
};
function merge(earlier, later, recursive, mergeLists) {
    const merged = dictFrom(earlier);
    for (const [name, value] of dictFrom(later)) {
        const key = keyIn(merged, name);
        const old = merged.get(key);
        if (recursive && isDict(old) && isDict(value))
            merged.set(key, merge(old, value, recursive, mergeLists));
        else
            merged.set(key, Array.isArray(old) && Array.isArray(value) ? mergeLists(listOf(old), listOf(value)) : value);
    }
    return merged;
}
const combine = takes('recursive? list_merge?', (layers, recursive = false, way = 'replace') => {
    const mergeLists = own(LIST_MERGES, asString(way)) ?? fail('unknown list_merge', `use one of ${Object.keys(LIST_MERGES).join(', ')}`);
    spend(layers.length);
    const dicts = layers.flatMap((layer) => (Array.isArray(layer) ? listOf(layer) : [layer])).map(asDict);
    return dicts.reduce((merged, dict) => merge(merged, dict, isTrue(recursive), mergeLists), new Map());
});
function* pairsIfDefined(subject) {
    if (!(subject instanceof Undefined))
        yield* pairsOf(asDict(subject));
}
const mapFilters = {
    items: takes('', (subject) => new Stream(pairsIfDefined(subject))),
    attr: takes('name', (subject, name) => {
        const found = attributeOf(subject, asString(name));
        return found === undefined ? missing(subject, name) : found;
    }),
    dictsort: takes('case_sensitive? by? reverse?', (subject, caseSensitive = false, by = 'key', reverse = false) => {
        const position = ['key', 'value'].indexOf(asString(by));
        if (position < 0)
            fail('cannot sort by that', 'use by="key" or by="value"');
        return sortBy(listOf(new Stream(pairsOf(asDict(subject)))), sortKey(BigInt(position), caseSensitive), isTrue(reverse));
    }),
    combine: (subject, { positional, named }) => combine([subject, ...positional], { positional: [], named }),
    dict2items: takes('key_name? value_name?', (subject, keyName = 'key', valueName = 'value') => Array.from(dictFrom(asDict(subject)), ([key, value]) => dictFrom([
        [keyName, key],
        [valueName, value],
    ]))),
    items2dict: takes('key_name? value_name?', (subject, keyName = 'key', valueName = 'value') => dictFrom(listOf(defined(subject)).map((item) => [keyName, valueName].map((name) => defined(getItem(asDict(item), name)))))),
};

;// CONCATENATED MODULE: ./src/jinja/filters/numbers.ts






function toInteger(subject, base) {
    const exact = isText(subject) ? readInteger(subject.toString(), asCount(base)) : numeric(defined(subject));
    const number = exact ?? readFloat(subject);
    return number === undefined || Number.isNaN(number) ? undefined : truncate(number);
}
function rounded(subject, precision, method) {
    if (method === 'common')
        return precision === null ? truncate(round(asNumber(subject), 0)) : round(asNumber(subject), asCount(precision));
    if (method !== 'ceil' && method !== 'floor')
        fail('unknown way of rounding', 'use "common", "ceil" or "floor"');
    const scale = calculate('**', 10n, precision);
    const large = asNumber(calculate('*', asNumber(subject), scale));
    return calculate('/', typeof large === 'bigint' ? large : truncate(Math[method](large)), scale);
}
function fileSize(bytes, binary) {
    const base = binary ? 1024 : 1000;
    if (bytes < base)
        return bytes === 1 ? '1 Byte' : `${truncate(bytes)} Bytes`;
    const unitOf = (power) => Number(BigInt(base) ** BigInt(power + 1));
    let power = 1;
    while (power < 8 && !(bytes < unitOf(power)))
        power++;
    const size = (base * bytes) / unitOf(power);
    const prefix = binary ? `${'KMGTPEZY'[power - 1]}i` : 'kMGTPEZY'[power - 1];
    return `${Number.isFinite(size) ? fixed(size, 1) : floatRepr(size)} ${prefix}B`;
}
const numberFilters = {
    abs: takes('', (subject) => {
        const number = asNumber(subject);
        return typeof number === 'bigint' ? abs(number) : Math.abs(number);
    }),
    int: takes('default? base?', (subject, fallback = 0n, base = 10n) => toInteger(subject, base) ?? fallback),
    float: takes('default?', (subject, fallback = 0) => readFloat(defined(subject)) ?? fallback),
    round: takes('precision? method?', (subject, precision = 0n, method = 'common') => rounded(subject, precision, str(method))),
    filesizeformat: takes('binary?', (subject, binary = false) => fileSize(readFloat(subject) ?? wrongType('a number', subject), isTrue(binary))),
};

;// CONCATENATED MODULE: ./src/jinja/filters/pprint.ts
// Python's `pprint.pformat`: keys are sorted, and what does not fit the line is broken up.







const WIDTH = 80;
const WORD_AND_SPACE = new RegExp(`[^${SPACES}]+[${SPACES}]*|[${SPACES}]+`, 'g');
function pprint(datum) {
    return layout(sorted(datum), 0, 0);
}
function sorted(datum) {
    if (Array.isArray(datum))
        return listOf(datum).map(sorted);
    if (datum instanceof Tuple)
        return new Tuple(listOf(datum).map(sorted));
    if (!isDict(datum))
        return datum;
    // Keys that cannot be compared go by the name of their type.
    const rank = (key) => key === null ? 0 : numeric(key) !== undefined ? 2 : isText(key) ? 3 : key instanceof Tuple ? 4 : 1;
    const keys = listOf(datum).sort((a, b) => rank(defined(a)) - rank(defined(b)) || order(a, b));
    return new Map(keys.map((key) => [key, sorted(datum.get(key) ?? null)]));
}
function widthOf(text) {
    return codePoints(text).length;
}
/** `reserved` is the room that closing brackets need after the last line. */
function layout(datum, column, reserved) {
    const flat = repr(datum);
    if (widthOf(flat) <= WIDTH - column - reserved)
        return flat;
    if (isText(datum) && !isHtml(datum))
        return layoutString(datum.toString(), column, reserved);
    const items = isDict(datum) ? listOf(datum) : itemsOf(datum);
    if (!items)
        return flat;
    const closer = datum instanceof Tuple && items.length === 1 ? ',)' : flat.slice(-1);
    const write = ([index, item]) => {
        const after = index === items.length - 1 ? reserved + closer.length : 1;
        const label = isDict(datum) ? `${repr(item)}: ` : '';
        return label + layout(isDict(datum) ? (datum.get(item) ?? null) : item, column + 1 + widthOf(label), after);
    };
    return flat.charAt(0) + listed(items.entries(), write, `,\n${repeat(' ', column + 1)}`) + closer;
}
function layoutString(text, column, reserved) {
    const brackets = column === 0 ? 1 : 0;
    const chunks = [];
    const lines = splitLines(text, true);
    for (const [lineIndex, line] of lines.entries()) {
        const words = matchesOf(line, WORD_AND_SPACE);
        let chunk = '';
        for (const [index, [word]] of words.entries()) {
            const last = lineIndex === lines.length - 1 && index === words.length - 1;
            if (chunk && widthOf(repr(chunk + word)) > WIDTH - column - brackets - (last ? reserved + brackets : 0)) {
                chunks.push(chunk);
                chunk = '';
            }
            chunk += word;
        }
        chunks.push(chunk);
    }
    if (chunks.length < 2)
        return repr(text);
    const body = listed(chunks, repr, `\n${repeat(' ', column + brackets)}`);
    return brackets ? `(${body})` : body;
}

;// CONCATENATED MODULE: ./src/jinja/filters/regex-syntax.ts



const regex_syntax_WORD = String.raw `\p{L}\p{N}_`;
const BOUNDARY = `(?:(?<=[${regex_syntax_WORD}])(?![${regex_syntax_WORD}])|(?<![${regex_syntax_WORD}])(?=[${regex_syntax_WORD}]))`;
const IN_SET = { '\\w': regex_syntax_WORD, '\\d': '\\p{Nd}', '\\D': '\\P{Nd}', '\\s': SPACES, '\\b': '\\x08' };
const OUTSIDE = {
    '\\w': `[${regex_syntax_WORD}]`,
    '\\W': `[^${regex_syntax_WORD}]`,
    '\\d': '\\p{Nd}',
    '\\D': '\\P{Nd}',
    '\\s': `[${SPACES}]`,
    '\\S': `[^${SPACES}]`,
    '\\b': BOUNDARY,
    '\\B': `(?!${BOUNDARY})`,
    '\\A': '^',
    '\\Z': '$',
    '(?P<': '(?<',
    '{': '\\{',
    '}': '\\}',
    ']': '\\]',
};
const PARTS = /\\.|\[\^?\]?(?:\\.|[^\]\\])*\]|\(\?P<|\(\?P=\w+\)|\(\?#[^)]*\)|\{(?:\d+|\d*,\d*)\}|[.^${}\]]/gsu;
/** Translates a pattern of Python's `re` into JavaScript's. */
function compilePattern(pattern, ignoreCase, multiline) {
    // Unclosed brackets make the translation quadratic.
    spend(pattern.length ** 2 / 100);
    const [prefix = '', flags = ''] = /^\(\?([imsux]+)\)/.exec(pattern) ?? [];
    const byLine = multiline || flags.includes('m');
    // To Python only "\n" ends a line, and "$" also matches before a final one.
    const table = {
        ...OUTSIDE,
        '.': flags.includes('s') ? '[^]' : '[^\\n]',
        '^': byLine ? '(?<=^|\\n)' : '^',
        $: byLine ? '(?=\\n|$)' : '(?=\\n?$)',
    };
    const body = pattern.slice(prefix.length);
    const source = substitute(flags.includes('x') ? compact(body) : body, PARTS, ([part]) => own(table, part) ?? regex_syntax_translate(part));
    try {
        return new RegExp(source, ignoreCase || flags.includes('i') ? 'giu' : 'gu');
    }
    catch {
        return fail('the pattern is not valid, or uses syntax that is not supported', 'docs/templates.md lists what a pattern may hold');
    }
}
/** Drops the spaces and comments of verbose mode, which in a set or after a backslash are meant. */
function compact(pattern) {
    const parts = /(\\.|\[\^?\]?(?:\\.|[^\]\\])*\]|\(\?#[^)]*\))|[ \t-\r]+|#[^\n]*/gsu;
    return substitute(pattern, parts, ([, meant = '']) => meant);
}
function regex_syntax_translate(part) {
    if (part.startsWith('['))
        return `[${part.slice(1, -1).replace(/\\.|\]/gsu, (inner) => own(IN_SET, inner) ?? literal(inner))}]`;
    if (part.startsWith('(?P='))
        return `\\k<${part.slice(4, -1)}>`;
    if (part.startsWith('(?#'))
        return '';
    return part.startsWith('{') ? part.replace('{,', '{0,') : literal(part);
}
/** Python lets any sign be escaped, and JavaScript only some. */
function literal(escape) {
    return /^\\[a-z\d]/i.test(escape) ? escape : `\\u{${hex(escape.replace(/^\\/, ''), 2)}}`;
}

;// CONCATENATED MODULE: ./src/jinja/filters/regex.ts







const TIME_LIMIT = 2000;
const STEPS_PER_MILLISECOND = 1000;
const regex_ESCAPES = { n: '\n', r: '\r', t: '\t', f: '\f', v: '\v', a: '\x07', b: '\b', '\\': '\\' };
let timer;
/** Only `vm` can interrupt a pattern that backtracks without end. It runs this one line, and no text of the user's. */
function bounded(work) {
    const vm = process.getBuiltinModule('node:vm');
    const { script, context } = (timer ??= { script: new vm.Script('work()'), context: vm.createContext() });
    const start = performance.now();
    context.work = work;
    try {
        const result = script.runInContext(context, { timeout: TIME_LIMIT });
        spend((performance.now() - start) * STEPS_PER_MILLISECOND);
        return result;
    }
    catch (error) {
        if (error.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT')
            throw error;
        throw overLimit(`the pattern takes more than ${TIME_LIMIT / 1000} seconds`, 'avoid a repeat within a repeat, such as (a+)+');
    }
    finally {
        context.work = undefined;
    }
}
function groupOf(match, name) {
    const numbered = /^\d+$/.test(name);
    if (numbered ? Number(name) >= match.length : !(name in (match.groups ?? {})))
        fail('the pattern has no such group', 'count its brackets');
    return numbered ? match[Number(name)] : match.groups?.[name];
}
function expand(replacement, match) {
    return substitute(replacement, /\\(?:g<(\w+)>|([1-9]\d?)|(.))/gs, ([whole, name, number, escape = '']) => {
        const group = name ?? number;
        if (group !== undefined)
            return groupOf(match, group) ?? '';
        return (own(regex_ESCAPES, escape) ??
            (/\w/.test(escape) ? fail('the replacement has an unknown escape', 'the whole match is \\\\g<0>') : whole));
    });
}
const search = takes('ignorecase? multiline?', ([subject = null, pattern, ...groups], ignoreCase = false, multiline = false) => {
    if (pattern === undefined)
        fail('the pattern is missing', 'write regex_search("pattern")');
    const [text, regex] = [str(subject), compilePattern(asString(pattern), isTrue(ignoreCase), isTrue(multiline))];
    const match = bounded(() => regex.exec(text));
    if (!match || groups.length === 0)
        return match?.[0] ?? null;
    return groups.map((group) => {
        const [, name, number] = /^\\(?:g<(\w+)>|(\d+))$/.exec(asString(group)) ?? [];
        return groupOf(match, name ?? number ?? fail('not a group', 'write "\\\\1" or "\\\\g<name>"')) ?? null;
    });
});
const regexFilters = {
    regex_search: (subject, { positional, named }) => search([subject, ...positional], { positional: [], named }),
    regex_replace: edits('pattern replacement? ignorecase? multiline? count?', (text, pattern, replacement = '', ignoreCase = false, multiline = false, count = 0n) => {
        const regex = compilePattern(asString(pattern), isTrue(ignoreCase), isTrue(multiline));
        const template = asString(replacement);
        let left = asCount(count) || Infinity;
        return bounded(() => substitute(text, regex, (match) => (left-- > 0 ? expand(template, match) : match[0])));
    }, false),
};

;// CONCATENATED MODULE: ./src/jinja/filters/selection.ts




/** The filters that run another filter, or a test, on every item. */
function selectionFilters(applyFilter, applyTest) {
    function mapper({ positional: [name, ...positional], named }) {
        if (name !== undefined)
            return (item) => applyFilter(asString(name), item, { positional, named });
        const stray = [...named.keys()].find((key) => key !== 'attribute' && key !== 'default');
        const attribute = named.get('attribute');
        if (attribute === undefined || stray)
            fail('"map" takes a filter or an attribute', 'write map("upper") or map(attribute="name")');
        return getter(attribute, named.get('default'));
    }
    function* mapped(subject, args) {
        if (!isTrue(subject))
            return;
        const change = mapper(args);
        for (const item of iterate(subject))
            yield change(item);
    }
    function* selected(subject, args, wanted, byAttribute) {
        if (!isTrue(subject))
            return;
        const [attribute, test, ...positional] = byAttribute ? args.positional : [null, ...args.positional];
        if (attribute === undefined)
            fail('the name of the attribute is missing', 'write selectattr("name")');
        const get = getter(attribute);
        for (const item of iterate(subject)) {
            const passes = test === undefined
                ? isTrue(get(item))
                : applyTest(asString(test), get(item), { positional, named: args.named });
            if (passes === wanted)
                yield item;
        }
    }
    const selects = (wanted, byAttribute) => (subject, args) => new Stream(selected(subject, args, wanted, byAttribute));
    return {
        map: (subject, args) => new Stream(mapped(subject, args)),
        select: selects(true, false),
        reject: selects(false, false),
        selectattr: selects(true, true),
        rejectattr: selects(false, true),
    };
}

;// CONCATENATED MODULE: ./src/jinja/filters/tests.ts








const comparisons = {
    '==': equal,
    '!=': (a, b) => !equal(a, b),
    '<': (a, b) => order(a, b) < 0,
    '<=': (a, b) => order(a, b) <= 0,
    '>': (a, b) => order(a, b) > 0,
    '>=': (a, b) => order(a, b) >= 0,
    in: (a, b) => contains(b, a),
    'not in': (a, b) => !contains(b, a),
};
function compares(operator, ...aliases) {
    const test = takes('other', comparisons[operator]);
    return Object.fromEntries([operator, ...aliases].map((name) => [name, test]));
}
function is(check) {
    return takes('', check);
}
const valueTests = {
    defined: is((datum) => !(datum instanceof Undefined)),
    undefined: is((datum) => datum instanceof Undefined),
    none: is((datum) => datum === null),
    true: is((datum) => datum === true),
    false: is((datum) => datum === false),
    boolean: is((datum) => typeof datum === 'boolean'),
    integer: is((datum) => typeof datum === 'bigint'),
    float: is((datum) => typeof datum === 'number'),
    number: is((datum) => numeric(datum) !== undefined),
    string: is(isText),
    mapping: is(isDict),
    iterable: is(isIterable),
    sequence: is((datum) => isText(datum) || isDict(datum) || !!itemsOf(datum) || datum instanceof Range || datum instanceof Undefined),
    callable: is((datum) => datum instanceof Undefined || (datum instanceof Instance && datum.call !== undefined)),
    escaped: is(isHtml),
    lower: is((datum) => !(datum instanceof Undefined) && isLower(str(datum))),
    upper: is((datum) => !(datum instanceof Undefined) && isUpper(str(datum))),
    odd: is((datum) => equal(calculate('%', datum, 2n), 1n)),
    even: is((datum) => equal(calculate('%', datum, 2n), 0n)),
    divisibleby: takes('num', (datum, divisor) => equal(calculate('%', datum, divisor), 0n)),
    sameas: takes('other', (datum, other) => Object.is(datum, other)),
    in: takes('seq', comparisons.in),
    ...compares('==', 'eq', 'equalto'),
    ...compares('!=', 'ne'),
    ...compares('<', 'lt', 'lessthan'),
    ...compares('<=', 'le'),
    ...compares('>', 'gt', 'greaterthan'),
    ...compares('>=', 'ge'),
};

// EXTERNAL MODULE: ./src/input/yaml.ts + 3 modules
var yaml = __webpack_require__(1346);
// EXTERNAL MODULE: ./src/values/from-yaml.ts
var from_yaml = __webpack_require__(2190);
;// CONCATENATED MODULE: ./src/jinja/filters/yaml.ts















function yaml_quote(text) {
    return jsonString(text, NOT_PRINTABLE);
}
/** Whether every YAML reader takes this for the same string without quotes. */
function isPlain(text) {
    spendOnText(text.length);
    return /^[A-Za-z_/][\w ./@=+:-]*$/.test(text) && !/: |[: ]$|^[yn]$/i.test(text) && (0,from_yaml/* readScalar */.$)(text) === text;
}
function yaml_scalar(datum) {
    if (isText(datum))
        return isPlain(datum.toString()) ? datum.toString() : yaml_quote(datum.toString());
    if (datum === null || typeof datum === 'boolean' || datum instanceof model/* Timestamp */.Dc)
        return String(datum);
    if (typeof datum === 'bigint')
        return repr(datum);
    // YAML 1.1 knows a float by its dot.
    if (typeof datum === 'number')
        return repr(datum)
            .replace(/inf|nan/, '.$&')
            .replace(/^(-?\d+)e/, '$1.0e');
    if (isDict(datum))
        return '{}';
    return itemsOf(datum)
        ? '[]'
        : wrongType('something that YAML can hold', datum, 'convert it with "| list" or "| string"');
}
function isBlock(datum) {
    return (isDict(datum) || itemsOf(datum) !== undefined) && isTrue(datum);
}
function yaml_dump(datum, margin, step, sortKeys) {
    if (!isBlock(datum))
        return yaml_scalar(datum);
    if (!isDict(datum))
        return listed(iterate(datum), (item) => `- ${yaml_dump(item, `${margin}  `, step, sortKeys)}`, `\n${margin}`);
    const member = (key) => {
        const value = valueAt(datum, key) ?? null;
        if (itemsOf(key))
            wrongType('a string or a number as a key', key);
        return `${yaml_scalar(key)}:${isBlock(value) ? `\n${margin}${step}` : ' '}${yaml_dump(value, margin + step, step, sortKeys)}`;
    };
    return listed(sortKeys ? sortBy(listOf(datum), (key) => key) : listOf(datum), member, `\n${margin}`);
}
function fromYaml(text) {
    // Parsing is slow, and aliases can make much of little.
    spend(4 * text.length + (text.includes('&') && text.includes('*') ? 20_000 : 100));
    const source = new input_source/* Source */.kL('from_yaml', text);
    let line;
    try {
        const [document, another] = (0,yaml/* parseYaml */.h)(source);
        if (!another)
            return document ? forgetOrigins((0,from_yaml/* toValue */.B)(document, source)) : null;
        line = source.placeOf(another.offset).line;
    }
    catch (error) {
        if (!(error instanceof errors/* ImkaError */.DU))
            throw error;
        line = error.place?.line;
    }
    // The reader's own message may quote the text, which may be secret.
    return fail(`the text is not one valid YAML document (see its line ${line})`, 'check the value');
}
/** A finding about a trap would quote the text too. */
function forgetOrigins(datum) {
    spend(4);
    if (isDict(datum))
        return new Map(Array.from(datum, ([key, value]) => [key, forgetOrigins(value)]));
    return Array.isArray(datum) ? datum.map(forgetOrigins) : datum;
}
const yamlFilters = {
    quote: edits('', yaml_quote, false),
    to_yaml: takes('indent? sort_keys?', (subject, indent = 2n, sortKeys = false) => {
        if (isText(subject))
            return reshape(subject, yaml_scalar, false);
        return yaml_dump(subject, '', repeat(' ', Math.max(1, asCount(indent))), isTrue(sortKeys));
    }),
    from_yaml: takes('', (subject) => fromYaml(asString(subject))),
};

;// CONCATENATED MODULE: ./src/jinja/filters/index.ts

















const builtins = {
    filter: {
        ...textFilters,
        ...htmlFilters,
        ...numberFilters,
        ...listFilters,
        ...selectionFilters(applyFilter, applyTest),
        ...mapFilters,
        ...logicFilters,
        ...jsonFilters,
        ...yamlFilters,
        ...encodingFilters,
        ...regexFilters,
        pprint: takes('', pprint),
    },
    test: { ...valueTests, filter: names('filter'), test: names('test') },
};
function names(kind) {
    return takes('', (name) => isText(name) && Object.hasOwn(builtins[kind], name.toString()));
}
function findBuiltin(kind, name) {
    const table = builtins[kind];
    return (own(table, name) ??
        fail(`unknown ${kind} "${name}"`, (0,suggest/* didYouMean */.a)(name, Object.keys(table)) ?? `docs/templates.md lists the ${kind}s`));
}
function applyFilter(name, subject, args) {
    if (isText(subject))
        spendOnText(subject.toString().length);
    const result = findBuiltin('filter', name)(subject, args);
    if (isText(result))
        spendOnText(result.toString().length);
    return result;
}
function applyTest(name, subject, args) {
    if (isText(subject))
        spendOnText(subject.toString().length);
    return isTrue(findBuiltin('test', name)(subject, args));
}

;// CONCATENATED MODULE: ./src/jinja/evaluation/expressions.ts











function evaluate(node, scope) {
    current().at = node.at;
    spend(1);
    switch (node.kind) {
        case 'constant':
            return node.value;
        case 'name':
            return scope.get(node.name);
        case 'list':
            return node.items.map((item) => evaluate(item, scope));
        case 'tuple':
            return new Tuple(node.items.map((item) => evaluate(item, scope)));
        case 'dict': {
            spend(MAP_STEPS);
            const dict = new Map();
            for (const [key, value] of node.pairs)
                dict.set(keyIn(dict, evaluate(key, scope)), evaluate(value, scope));
            return dict;
        }
        case 'concat': {
            const parts = node.items.map((item) => textOf(evaluate(item, scope)));
            return current().autoescape && parts.some(isHtml) ? concatenate(parts.map(escapeHtml), true) : concatenate(parts);
        }
        case 'attribute':
            return getAttribute(expressions_operand(node.owner, scope, node), node.name, () => spell(node));
        case 'item':
            return getItem(evaluate(node.owner, scope), expressions_operand(node.key, scope, node), () => spell(node));
        case 'slice':
            return slice(evaluate(node.owner, scope), node.bounds.map((bound) => (bound ? expressions_operand(bound, scope, node) : null)));
        case 'call':
            return call(evaluate(node.callee, scope), argumentsOf(node, scope));
        case 'filter':
            return filter(evaluate(node.subject, scope), node, scope);
        case 'and':
        case 'or': {
            const left = evaluate(node.left, scope);
            return isTrue(left) === (node.kind === 'or') ? left : evaluate(node.right, scope);
        }
        case 'negative':
            return -asNumber(expressions_operand(node.operand, scope, node));
        case 'positive':
            return asNumber(expressions_operand(node.operand, scope, node));
        case 'arithmetic':
            return calculate(node.operator, evaluate(node.left, scope), expressions_operand(node.right, scope, node));
        case 'conditional':
            if (holds(node.condition, scope))
                return evaluate(node.value, scope);
            return node.otherwise
                ? evaluate(node.otherwise, scope)
                : new Undefined('this "if" is false and has no "else"', undefined, true);
        case 'not':
        case 'test':
        case 'compare':
            return holds(node, scope);
    }
}
/** Evaluates a part of `whole`, and leaves the place of any failure that follows at `whole`. */
function expressions_operand(node, scope, whole) {
    const value = evaluate(node, scope);
    current().at = whole.at;
    return value;
}
/** What a condition reads is not printed, so its traps are forgotten. */
function holds(node, scope) {
    const render = current();
    const { traps } = render;
    const result = decide(node, scope);
    render.traps = traps;
    return result;
}
function decide(node, scope) {
    if (node.kind === 'not')
        return !decide(node.operand, scope);
    if (node.kind === 'test')
        return applyTest(node.name, evaluate(node.subject, scope), argumentsOf(node, scope));
    if (node.kind !== 'compare')
        return isTrue(evaluate(node, scope));
    let left = evaluate(node.first, scope);
    return node.rest.every((step) => comparisons[step.operator](left, (left = expressions_operand(step.operand, scope, step))));
}
function filter(subject, application, scope) {
    return applyFilter(application.name, subject, argumentsOf(application, scope));
}
function call(callee, args) {
    return callee instanceof Instance && callee.call
        ? callee.call(args)
        : wrongType('something to call', callee, 'remove the "()"');
}
function argumentsOf(node, scope) {
    const positional = [];
    let named;
    const addNamed = (name, value) => {
        if ((named ??= new Map()).has(name))
            fail('an argument is given twice', 'remove it from the call or from the "**" map');
        named.set(name, value);
    };
    for (const { value: expression, name, spread } of node.args) {
        const value = evaluate(expression, scope);
        if (spread === '*')
            for (const item of iterate(value))
                positional.push(item);
        else if (spread)
            for (const key of iterate(asDict(value)))
                addNamed(asString(key), getItem(value, key));
        else if (name)
            addNamed(name, value);
        else
            positional.push(value);
    }
    current().at = node.at;
    return { positional, named: named ?? NO_NAMES };
}
/** A lookup as the template spells it. A computed key is not shown, since it may be secret. */
function spell(node) {
    if (node.kind === 'name')
        return node.name;
    if (node.kind === 'constant')
        return typeof node.value === 'string' ? `'${node.value}'` : String(node.value);
    if (node.kind === 'attribute')
        return `${spell(node.owner)}.${node.name}`;
    return node.kind === 'item' ? `${spell(node.owner)}[${spell(node.key)}]` : '(…)';
}

;// CONCATENATED MODULE: ./src/jinja/evaluation/loop.ts




const ROUND_STEPS = 2;
/** The `loop` of a `for`. It reads ahead only when asked to, since a loop's filter may depend on what its body does. */
class Loop extends Instance {
    items;
    count;
    depth;
    recurse;
    type = 'loop';
    seen = [];
    traps = new Map();
    index = -1;
    length;
    lastChanged;
    reading = false;
    constructor(items, 
    /** Absent where only reading all items can tell. */
    count, depth, recurse) {
        super();
        this.items = items;
        this.count = count;
        this.depth = depth;
        this.recurse = recurse;
    }
    advance() {
        spend(ROUND_STEPS);
        const item = this.itemAt(++this.index);
        current().traps = this.traps.get(this.index) ?? NO_TRAPS;
        return item;
    }
    itemAt(index) {
        while (this.seen.length <= index) {
            if (this.reading)
                fail("a loop's filter cannot read ahead in that loop", 'test it in the body');
            this.reading = true;
            const next = this.items.next();
            this.reading = false;
            if (next.done)
                break;
            if (current().traps.length)
                this.traps.set(this.seen.length, current().traps);
            this.seen.push(next.value);
        }
        return this.seen[index];
    }
    size() {
        if (!this.count)
            this.itemAt(Infinity);
        return (this.length ??= this.count?.() ?? this.seen.length);
    }
    attribute(name) {
        switch (name) {
            case 'index':
                return BigInt(this.index + 1);
            case 'index0':
                return BigInt(this.index);
            case 'revindex':
                return BigInt(this.size() - this.index);
            case 'revindex0':
                return BigInt(this.size() - this.index - 1);
            case 'length':
                return BigInt(this.size());
            case 'depth':
                return BigInt(this.depth + 1);
            case 'depth0':
                return BigInt(this.depth);
            case 'first':
                return this.index === 0;
            case 'last':
                return this.itemAt(this.index + 1) === undefined;
            case 'previtem':
            case 'nextitem': {
                const item = this.itemAt(this.index + (name === 'nextitem' ? 1 : -1));
                return item === undefined ? new Undefined(`"loop.${name}" is undefined at this end of the loop`) : item;
            }
            case 'cycle':
                return new Callable('method', ({ positional }) => this.cycle(positional));
            case 'changed':
                return new Callable('method', ({ positional }) => this.changed(positional));
            default:
                return undefined;
        }
    }
    cycle(choices) {
        if (choices.length === 0)
            fail('"loop.cycle" needs items', 'write loop.cycle("a", "b")');
        return choices[this.index % choices.length] ?? null;
    }
    changed(values) {
        const same = this.lastChanged !== undefined && equal(this.lastChanged, values);
        this.lastChanged = values;
        return !same;
    }
    call(args) {
        const recurse = this.recurse ?? fail('this loop cannot be called', 'add "recursive" to its "for" tag');
        return takes('iterable', (_, items) => recurse(items))(null, args);
    }
    repr() {
        return `<LoopContext ${this.index + 1}/${this.size()}>`;
    }
}

;// CONCATENATED MODULE: ./src/jinja/evaluation/macro.ts




class Macro extends Instance {
    definition;
    closure;
    renderBody;
    type = 'macro';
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
            scope.set(name, value === undefined ? new Undefined(`the argument "${name}" of "${macro}" is undefined`) : value);
            return value === undefined;
        });
        if (uses.has('caller'))
            scope.set('caller', take('caller') ?? new Undefined(`"${macro}" is used without {% call %}, so "caller" is undefined`));
        const [stray] = rest.keys();
        const names = () => parameters.map(({ name }) => name);
        const usage = () => `it is defined as ${macro}(${names().join(', ')})`;
        if (uses.has('kwargs'))
            scope.set('kwargs', rest);
        else if (stray === 'caller')
            fail(`"${macro}" does not take a {% call %} block`, 'print {{ caller() }} in it');
        else if (stray !== undefined)
            fail(`"${macro}" takes no further argument "${stray}"`, (0,suggest/* didYouMean */.a)(stray, names()) ?? usage());
        if (uses.has('varargs'))
            scope.set('varargs', new Tuple(positional.slice(parameters.length)));
        else if (positional.length > parameters.length)
            fail(`too many arguments for "${macro}"`, usage());
        for (const { name, fallback } of absent)
            if (fallback)
                scope.set(name, evaluate(fallback, scope));
        return scope;
    }
    attribute(name) {
        const { parameters, uses } = this.definition;
        if (name === 'name')
            return this.definition.name;
        if (name === 'arguments')
            return new Tuple(parameters.map((parameter) => parameter.name));
        return /^(caller|catch_kwargs|catch_varargs)$/.test(name) ? uses.has(name.replace('catch_', '')) : undefined;
    }
    repr() {
        return `<Macro '${this.definition.name}'>`;
    }
}

;// CONCATENATED MODULE: ./src/jinja/evaluation/output.ts



/** Each piece is kept until the render ends. */
const PIECE_STEPS = 3;
/** What a template, or the body of a macro or block, has written. */
class Output {
    pieces = [];
    length = 0;
    write(piece) {
        if (piece.text === '')
            return;
        checkLength((this.length += piece.text.length));
        spend(PIECE_STEPS);
        this.pieces.push(piece);
    }
    print(text, at, source = 'value') {
        if (typeof text === 'string')
            this.write({ text, source, at });
        else
            for (const piece of text.pieces)
                this.write(piece.at === undefined ? { ...piece, at } : piece);
    }
    captured() {
        let text = '';
        for (const piece of this.pieces)
            text += piece.text;
        return new Marked(text, this.pieces, current().autoescape);
    }
    /** Escapes what was printed, and keeps the way back to the template. */
    finish() {
        const { template, options } = current();
        const { pieces } = this;
        let text = '';
        const starts = pieces.map(({ text: part, source, at = 0 }) => {
            const start = text.length;
            const escapes = source === 'value' || source === 'literal';
            text +=
                (escapes
                    ? options.escape?.(part, { place: () => template.placeOf(at), literal: source === 'literal' })
                    : part) ?? part;
            checkLength(text.length);
            return start;
        });
        const origin = (offset) => {
            const index = (0,input_source/* pieceAt */.sH)(starts, offset);
            const { source, at = 0 } = pieces[index] ?? {};
            return source === 'template' ? at + offset - (starts[index] ?? 0) : at;
        };
        return {
            text,
            placeOf: (offset) => template.placeOf(origin(offset)),
            excerptAt: (offset) => template.excerptAt(origin(offset)),
        };
    }
}

;// CONCATENATED MODULE: ./src/jinja/evaluation/statements.ts











function runTemplate({ body, blocks }, scope) {
    if (blocks.size)
        scope.set('self', new Blocks(blocks, scope));
    const output = new Output();
    run(body, scope, output);
    return output;
}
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
function capture(body, scope) {
    const output = new Output();
    run(body, scope, output);
    return output.captured();
}
function execute(node, scope, output) {
    switch (node.kind) {
        case 'text':
            return output.write(node);
        case 'print': {
            const text = orStandIn(() => (current().autoescape ? escapeHtml : textOf)(evaluate(node.value, scope)));
            const literal = node.value.kind === 'constant' && typeof node.value.value === 'string';
            return output.print(text, node.at, literal ? 'literal' : 'value');
        }
        case 'if': {
            const branch = node.branches.find(({ condition }) => !condition || passes(condition, scope));
            return run(branch?.body ?? [], scope, output);
        }
        case 'for':
            return runLoop(node, attempt(() => evaluate(node.items, scope), () => []), scope, output, 0);
        case 'set':
            return statements_assign(node.target, orStandIn(() => evaluate(node.value, scope)), scope);
        case 'capture': {
            const inner = scope.inner();
            const text = capture(node.body, inner);
            const value = orStandIn(() => node.filters.reduce((subject, step) => filter(subject, step, inner), text));
            if (node.target)
                return statements_assign(node.target, value, scope);
            return output.print(isText(value) ? value : wrongType('a string from the filter', value), node.at);
        }
        case 'with': {
            const inner = scope.inner();
            for (const [target, value] of node.bindings)
                statements_assign(target, orStandIn(() => evaluate(value, scope)), inner);
            return run(node.body, inner, output);
        }
        case 'macro':
            return scope.set(node.macro.name, macroOf(node.macro, scope));
        case 'call':
            return output.print(orStandIn(() => textOf(callWithBlock(node, scope))), node.at);
        case 'block':
            return run(node.body, (node.scoped ? scope : scope.root).inner(), output);
        case 'autoescape':
            return escaping(holds(node.enabled, scope), () => run(node.body, scope.inner(), output));
    }
}
/** Where placeholders stand for secret values, a failure is expected and `fallback` takes its place. */
function attempt(work, fallback) {
    const { standIn } = current().options;
    if (standIn === undefined)
        return work();
    try {
        return work();
    }
    catch (error) {
        if (!(error instanceof errors/* ImkaError */.DU) || error instanceof LimitError)
            throw error;
        // Making an error takes as long as many steps.
        spend(50);
        return fallback(standIn);
    }
}
function orStandIn(work) {
    return attempt(work, (standIn) => standIn);
}
function passes(condition, scope) {
    return attempt(() => holds(condition, scope), () => false);
}
function escaping(enabled, work) {
    const render = current();
    const before = render.autoescape;
    render.autoescape = enabled;
    try {
        return work();
    }
    finally {
        render.autoescape = before;
    }
}
function macroOf(definition, scope) {
    const { autoescape } = current();
    // The body escapes HTML as set where it is written; the result counts as HTML as set where it is called.
    return new Macro(definition, scope, (inner) => withHtml(escaping(autoescape, () => capture(definition.body, inner)), current().autoescape));
}
function callWithBlock({ call: node, caller }, scope) {
    const callee = evaluate(node.callee, scope);
    const { positional, named } = argumentsOf(node, scope);
    return call(callee, { positional, named: new Map(named).set('caller', macroOf(caller, scope)) });
}
function statements_assign(target, value, scope) {
    if (target.kind === 'name')
        return scope.set(target.name, value);
    current().at = target.at;
    if (target.kind === 'tuple') {
        const items = attempt(() => unpack(value, target.items.length), (standIn) => target.items.map(() => standIn));
        return target.items.forEach((inner, index) => statements_assign(inner, items[index] ?? null, scope));
    }
    const owner = scope.get(target.name);
    if (!(owner instanceof Namespace)) {
        fail(`"${target.name}" is ${describe(owner)}, and "set" changes only the members of a namespace`, 'make it with namespace(), or call update() on a map');
    }
    owner.members.set(target.member, value);
}
function runLoop(node, items, scope, output, depth) {
    const again = (inner) => recurse(() => {
        const nested = new Output();
        runLoop(node, inner, scope, nested, depth + 1);
        return nested.captured();
    });
    const count = node.condition || items instanceof Stream ? undefined : () => sizeOf(items);
    const loop = new Loop(chosen(node, items, scope), count, depth, node.recursive ? again : undefined);
    const advance = () => attempt(() => loop.advance(), () => undefined);
    let item = advance();
    if (item === undefined)
        run(node.otherwise, scope.inner(), output);
    for (; item !== undefined; item = advance()) {
        const inner = scope.inner();
        statements_assign(node.target, item, inner);
        current().traps = NO_TRAPS;
        inner.set('loop', loop);
        run(node.body, inner, output);
    }
}
function* chosen({ target, condition, items: { at } }, items, scope) {
    const render = current();
    // A loop over a stand-in would run once for each of its letters.
    if (items === render.options.standIn)
        return;
    render.at = at;
    // Jinja has no `break`, so every item will be read.
    if (items instanceof Range)
        foresee(items.size() * (condition ? 1 : 1 + ROUND_STEPS));
    for (const item of iterate(items)) {
        const { traps } = render;
        if (!condition)
            yield item;
        else {
            const inner = scope.inner();
            statements_assign(target, item, inner);
            if (passes(condition, inner))
                yield item;
        }
        render.traps = traps;
        render.at = at;
    }
}
/** `self`, through which a block can be printed again. */
class Blocks extends Instance {
    blocks;
    scope;
    type = 'template';
    constructor(blocks, scope) {
        super();
        this.blocks = blocks;
        this.scope = scope;
    }
    attribute(name) {
        const body = this.blocks.get(name);
        return body && new Callable('function', () => recurse(() => capture(body, this.scope.inner())));
    }
}

;// CONCATENATED MODULE: ./src/jinja/syntax/placeholders.ts
const TAG = /\{\{-?[ \t]*([^{}\n]{1,500})\}\}/y;
/** Finds the Go template actions that Swarm fills in itself, such as `{{.Task.Slot}}`. */
class PlaceholderFinder {
    openBlocks = 0;
    /** Where the placeholder that starts at `start` ends, if one does. */
    endOf(text, start) {
        TAG.lastIndex = start;
        const action = TAG.exec(text)?.[1]?.replace(/"(?:[^"\\]|\\.)*"|'[^']*'|`[^`]*`/g, '""');
        return action !== undefined && this.isSwarms(action) ? TAG.lastIndex : undefined;
    }
    isSwarms(action) {
        if (/(?:^|[ (])\.(?:Service|Node|Task)\b|^(?:env|secret|config) +""/.test(action)) {
            if (/^(?:if|with|range) /.test(action))
                this.openBlocks++;
            return true;
        }
        // On their own, these two would be Jinja names.
        const word = this.openBlocks > 0 ? /^(else|end)[ -]*$/.exec(action)?.[1] : undefined;
        if (word === 'end')
            this.openBlocks--;
        return word !== undefined;
    }
}

;// CONCATENATED MODULE: ./src/jinja/syntax/lexer.ts



const RAW_HINT = 'if this is not meant for Jinja, put it between {% raw %} and {% endraw %}';
const OPENING = /\{[{%#][-+]?/g;
const RAW = /\s*raw\s*(-?)%\}/y;
const END_RAW = /\{%([-+]?)\s*endraw\s*([-+]?)%\}/g;
const NEXT_TAG = /\{%|\{\{[- ]/y;
const lexer_SPACE = /\s*/y;
const CLOSING = { '}}': /-?\}\}/y, '%}': /[-+]?%\}/y };
const PATTERNS = [
    ['float', /(?<!\.)\d+(?:_\d+)*(?:(?:\.\d+(?:_\d+)*)?e[-+]?\d+(?:_\d+)*|\.\d+(?:_\d+)*)/iy],
    ['integer', /0b(?:_?[01])+|0o(?:_?[0-7])+|0x(?:_?[\da-f])+|[1-9](?:_?\d)*|0(?:_?0)*/iy],
    ['name', /[_\p{ID_Start}]\p{ID_Continue}*/uy],
    ['symbol', /\/\/|\*\*|[=!<>]=|[-+/*%~[\](){}<>=.:|,]/y],
    ['string', /'[^'\\]*(?:\\.[^'\\]*)*'|"[^"\\]*(?:\\.[^"\\]*)*"/sy],
];
/** Comments, `raw` and whitespace control end here: the parser sees only text and tags. */
class Lexer {
    source;
    options;
    tokens = [];
    placeholders = new PlaceholderFinder();
    text;
    at = 0;
    constructor(source, options) {
        this.source = source;
        this.options = options;
        this.text = options.keepFinalNewline ? source.text : source.text.replace(/(?:\r\n|\r|\n)$/, '');
    }
    read() {
        for (let opening; (opening = this.match(OPENING));) {
            const [mark] = opening;
            const start = opening.index;
            const placeholderEnd = mark.startsWith('{{') ? this.placeholders.endOf(this.text, start) : undefined;
            if (placeholderEnd !== undefined) {
                if (!this.options.swarmPlaceholders) {
                    throw (0,input_source/* errorAt */.Os)(this.source, start, "this is one of Swarm's placeholders, which is not valid Jinja", RAW_HINT);
                }
                this.readText(placeholderEnd);
                continue;
            }
            this.readText(start, mark.endsWith('-'));
            this.at = start + mark.length;
            if (mark.startsWith('{#'))
                this.skipComment(start);
            else if (mark.startsWith('{{'))
                this.readTag(start, '}}');
            else if (!this.readRaw(start))
                this.readTag(start, '%}');
        }
        this.readText(this.text.length);
        return this.tokens;
    }
    match(pattern) {
        pattern.lastIndex = this.at;
        return pattern.exec(this.text);
    }
    skipSpace() {
        this.at += this.match(lexer_SPACE)?.[0].length ?? 0;
    }
    readText(end, trim = false) {
        const whole = this.text.slice(this.at, end);
        let at = this.at;
        // Every line break becomes "\n". A token ends at each dropped "\r", so that offsets stay true.
        for (const part of (trim ? strip(whole, 'end') : whole).split(/\r(?=\n)/)) {
            if (part)
                this.tokens.push({ kind: 'text', text: part.replaceAll('\r', '\n'), at });
            at += part.length + 1;
        }
        this.at = end;
    }
    skipComment(start) {
        const end = this.text.indexOf('#}', this.at);
        if (end === -1)
            throw (0,input_source/* errorAt */.Os)(this.source, start, 'this comment is never closed', `end it with "#}"; ${RAW_HINT}`);
        const trim = end > this.at && this.text[end - 1] === '-';
        this.at = end + 2;
        if (trim)
            this.skipSpace();
    }
    readRaw(start) {
        const opening = this.match(RAW);
        if (!opening)
            return false;
        this.at += opening[0].length;
        if (opening[1])
            this.skipSpace();
        const closing = this.match(END_RAW);
        if (!closing)
            throw (0,input_source/* errorAt */.Os)(this.source, start, 'this "raw" is never closed', 'end it with {% endraw %}');
        this.readText(closing.index, closing[1] === '-');
        this.at += closing[0].length;
        if (closing[2] === '-')
            this.skipSpace();
        return true;
    }
    readTag(start, closer) {
        this.tokens.push({ kind: 'symbol', text: this.text.slice(start, start + 2), at: start });
        for (let braces = 0;;) {
            this.skipSpace();
            const closing = braces > 0 ? undefined : this.match(CLOSING[closer])?.[0];
            if (closing) {
                this.tokens.push({ kind: 'symbol', text: closer, at: this.at });
                this.at += closing.length;
                if (closing.startsWith('-'))
                    this.skipSpace();
                return;
            }
            if (this.at >= this.text.length || this.match(NEXT_TAG)) {
                const hint = `end it with "${closer}"; inside a tag, name a value without braces`;
                throw (0,input_source/* errorAt */.Os)(this.source, start, 'this tag is not closed', hint);
            }
            const { text } = this.readToken();
            if (text === '{')
                braces++;
            if (text === '}')
                braces--;
        }
    }
    readToken() {
        for (const [kind, pattern] of PATTERNS) {
            const text = this.match(pattern)?.[0];
            if (text === undefined)
                continue;
            const token = { kind, text, at: this.at };
            this.tokens.push(token);
            this.at += text.length;
            return token;
        }
        const [character = ''] = this.text.slice(this.at, this.at + 2);
        if (`'"`.includes(character))
            throw (0,input_source/* errorAt */.Os)(this.source, this.at, 'this string is never closed', `end it with ${character}`);
        const hint = '&!?'.includes(character) ? 'Jinja writes "and", "or", "not" and "a if b else c"' : RAW_HINT;
        throw (0,input_source/* errorAt */.Os)(this.source, this.at, `unexpected character "${character}"`, hint);
    }
}

;// CONCATENATED MODULE: ./src/jinja/syntax/cursor.ts



/** A parser's position among the tokens. */
class Cursor {
    source;
    tokens;
    index = 0;
    depth = 0;
    constructor(source, tokens) {
        this.source = source;
        this.tokens = tokens;
    }
    peek(ahead = 0) {
        return this.tokens[this.index + ahead] ?? { kind: 'end', text: '', at: this.source.text.length };
    }
    next() {
        const token = this.peek();
        this.index++;
        return token;
    }
    /** Whether the next token is one of these words or symbols. */
    sees(...texts) {
        const { kind, text } = this.peek();
        return kind !== 'text' && texts.includes(text);
    }
    skip(text) {
        if (!this.sees(text))
            return false;
        this.index++;
        return true;
    }
    expect(text) {
        if (!this.skip(text))
            throw this.unexpected(`"${text}"`);
    }
    name() {
        if (this.peek().kind !== 'name')
            throw this.unexpected('a name');
        return this.next().text;
    }
    /** Items with commas between them, and perhaps after them, up to and including `closer`. */
    listUntil(closer, read) {
        const items = [];
        while (!this.skip(closer)) {
            items.push(read());
            if (!this.sees(closer) && !this.skip(','))
                throw this.unexpected(`"," or "${closer}"`);
        }
        return items;
    }
    nested(read) {
        if (++this.depth > limits/* limits */.F.nesting) {
            throw this.error(`nested deeper than the limit of ${limits/* limits */.F.nesting} levels`, 'split it up with {% set %}');
        }
        const result = read();
        this.depth--;
        return result;
    }
    unexpected(wanted) {
        const { kind, text } = this.peek();
        const found = kind === 'string' ? 'a string' : kind === 'end' ? 'the end of the template' : `"${text}"`;
        return this.error(`expected ${wanted}, found ${found}`, hints.get(text) ?? `correct the tag; ${RAW_HINT}`);
    }
    error(message, hint, at = this.peek().at) {
        return (0,input_source/* errorAt */.Os)(this.source, at, message, hint);
    }
}
const hints = new Map([
    ['=', 'compare with "=="'],
    ['|', 'a filter follows one "|", and a choice is written with "or"'],
    ['for', 'Jinja has no comprehensions: use the filters "map" and "select", or a {% for %} loop'],
]);

;// CONCATENATED MODULE: ./src/jinja/syntax/strings.ts
const strings_ESCAPES = new Map(Object.entries({
    '\n': '',
    '\\': '\\',
    "'": "'",
    '"': '"',
    a: '\x07',
    b: '\b',
    f: '\f',
    n: '\n',
    r: '\r',
    t: '\t',
    v: '\v',
}));
/** The text of a quoted literal under Python's escapes, or nothing if one of them is broken. */
function readString(literal) {
    let broken = false;
    const text = literal
        .slice(1, -1)
        .replace(/\r\n?/g, '\n')
        .replace(/\\([0-7]{1,3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|.)/gs, (whole, escape) => {
        if (!/^[0-7xuUN]/.test(escape))
            return strings_ESCAPES.get(escape) ?? whole;
        const code = /^\d/.test(escape) ? parseInt(escape, 8) : parseInt(escape.slice(1), 16);
        if (code <= 0x10ffff)
            return String.fromCodePoint(code);
        broken = true;
        return whole;
    });
    return broken ? undefined : text;
}

;// CONCATENATED MODULE: ./src/jinja/syntax/expressions.ts

const CONSTANTS = new Map(Object.entries({ true: true, True: true, false: false, False: false, none: null, None: null }));
/** One method for each of Jinja's levels of precedence, the loosest first. */
class ExpressionParser {
    tokens;
    required = [];
    /** Whether what is being read stands directly under an `if`. */
    guarded = false;
    /** Every name that has been read, in order. */
    names = [];
    constructor(tokens) {
        this.tokens = tokens;
    }
    /** An expression, or several that make a tuple without brackets. */
    tuple(read = () => this.expression()) {
        const first = read();
        if (!this.tokens.sees(','))
            return first;
        const items = [first];
        while (this.tokens.skip(',') && !this.tokens.sees('}}', '%}', ')'))
            items.push(read());
        return { kind: 'tuple', items, at: first.at };
    }
    expression() {
        return this.tokens.nested(() => {
            const required = this.required.length;
            let value = this.or();
            while (this.tokens.skip('if')) {
                const condition = this.or();
                const otherwise = this.tokens.skip('else') ? this.expression() : undefined;
                value = { kind: 'conditional', condition, value, otherwise, at: value.at };
                this.required.length = required;
            }
            return value;
        });
    }
    or() {
        return this.logic('or', () => this.logic('and', () => this.not()));
    }
    logic(kind, read) {
        let left = read();
        while (this.tokens.skip(kind))
            left = { kind, left, right: read(), at: left.at };
        return left;
    }
    not() {
        const { at } = this.tokens.peek();
        return this.tokens.skip('not')
            ? { kind: 'not', operand: this.tokens.nested(() => this.not()), at }
            : this.compare();
    }
    compare() {
        const { tokens } = this;
        const first = this.sum();
        const rest = [];
        while (tokens.sees('==', '!=', '<', '<=', '>', '>=', 'in') ||
            (tokens.sees('not') && tokens.peek(1).text === 'in')) {
            const { text, at } = tokens.next();
            const operator = (text === 'not' ? `not ${tokens.next().text}` : text);
            rest.push({ operator, operand: this.sum(), at });
        }
        return rest.length ? { kind: 'compare', first, rest, at: first.at } : first;
    }
    sum() {
        return this.arithmetic(['+', '-'], () => this.concat());
    }
    concat() {
        const first = this.product();
        const items = [first];
        while (this.tokens.skip('~'))
            items.push(this.product());
        return items.length > 1 ? { kind: 'concat', items, at: first.at } : first;
    }
    product() {
        return this.arithmetic(['*', '/', '//', '%'], () => this.arithmetic(['**'], () => this.filtered()));
    }
    arithmetic(operators, read) {
        let left = read();
        while (this.tokens.sees(...operators)) {
            const { text, at } = this.tokens.next();
            left = { kind: 'arithmetic', operator: text, left, right: read(), at };
        }
        return left;
    }
    filtered() {
        for (let subject = this.signed();;) {
            if (this.tokens.skip('|'))
                subject = { kind: 'filter', subject, ...this.filter() };
            else if (this.tokens.skip('is'))
                subject = this.test(subject);
            else if (this.tokens.sees('('))
                subject = { kind: 'call', callee: subject, args: this.args(), at: subject.at };
            else
                return subject;
        }
    }
    filter() {
        const { name, at } = this.builtin('filter');
        return { name, args: this.tokens.sees('(') ? this.args() : [], at };
    }
    test(subject) {
        const { tokens } = this;
        const negated = tokens.skip('not');
        const { name, at } = this.builtin('test');
        if (tokens.sees('is'))
            throw tokens.error('tests cannot be chained', 'join them with "and"');
        const hasOperand = tokens.peek().kind === 'symbol' ? tokens.sees('[', '{') : !tokens.sees('else', 'or', 'and');
        const args = tokens.sees('(') ? this.args() : hasOperand ? [{ value: this.postfixed() }] : [];
        const test = { kind: 'test', subject, name, args, at };
        return negated ? { kind: 'not', operand: test, at } : test;
    }
    builtin(kind) {
        const { at } = this.tokens.peek();
        let name = this.tokens.name();
        while (this.tokens.skip('.'))
            name += `.${this.tokens.name()}`;
        if (!this.guarded)
            this.required.push({ kind, name, at });
        return { name, at };
    }
    signed() {
        if (!this.tokens.sees('-', '+'))
            return this.postfixed();
        const { text, at } = this.tokens.next();
        return { kind: text === '-' ? 'negative' : 'positive', operand: this.tokens.nested(() => this.signed()), at };
    }
    postfixed() {
        const { tokens } = this;
        for (let owner = this.primary();;) {
            if (tokens.sees('('))
                owner = { kind: 'call', callee: owner, args: this.args(), at: owner.at };
            else if (tokens.skip('['))
                owner = this.subscript(owner);
            else if (tokens.skip('.')) {
                const { kind, at } = tokens.peek();
                if (kind === 'integer')
                    owner = { kind: 'item', owner, key: this.primary(), at };
                else
                    owner = { kind: 'attribute', owner, name: tokens.name(), at };
            }
            else
                return owner;
        }
    }
    subscript(owner) {
        const { tokens } = this;
        const { at } = tokens.peek();
        const bounds = [tokens.sees(':') ? undefined : this.tuple()];
        while (bounds.length < 3 && tokens.skip(':'))
            bounds.push(tokens.sees(':', ']') ? undefined : this.expression());
        tokens.expect(']');
        const [key] = bounds;
        return key && bounds.length === 1 ? { kind: 'item', owner, key, at } : { kind: 'slice', owner, bounds, at };
    }
    args() {
        const { tokens } = this;
        const seen = new Set();
        tokens.expect('(');
        return tokens.listUntil(')', () => {
            const { at } = tokens.peek();
            const spread = tokens.skip('**') ? '**' : tokens.skip('*') ? '*' : undefined;
            const name = !spread && tokens.peek(1).text === '=' ? tokens.name() : undefined;
            if (name)
                tokens.expect('=');
            const label = spread ?? name;
            if (seen.has('**') || (label ? seen.has(label) : seen.size > 0)) {
                throw tokens.error('this argument is repeated or out of order', 'put those without a name first', at);
            }
            if (label)
                seen.add(label);
            return { value: this.expression(), name, spread };
        });
    }
    primary() {
        const { tokens } = this;
        const { kind, text, at } = tokens.peek();
        if (kind === 'string')
            return { kind: 'constant', value: this.strings(), at };
        if (kind === 'symbol' || kind === 'end')
            return this.bracketed();
        tokens.next();
        if (kind === 'integer')
            return { kind: 'constant', value: BigInt(text.replaceAll('_', '')), at };
        if (kind === 'float')
            return { kind: 'constant', value: Number(text.replaceAll('_', '')), at };
        const value = CONSTANTS.get(text);
        if (value !== undefined)
            return { kind: 'constant', value, at };
        this.names.push(text);
        return { kind: 'name', name: text, at };
    }
    strings() {
        let joined = '';
        while (this.tokens.peek().kind === 'string') {
            const { text, at } = this.tokens.next();
            const part = readString(text);
            if (part === undefined)
                throw this.tokens.error('this string has a broken escape', 'write a backslash as \\\\', at);
            joined += part;
        }
        return joined;
    }
    bracketed() {
        const { tokens } = this;
        const { at } = tokens.peek();
        if (tokens.skip('['))
            return { kind: 'list', items: tokens.listUntil(']', () => this.expression()), at };
        if (tokens.skip('{'))
            return { kind: 'dict', pairs: tokens.listUntil('}', () => this.pair()), at };
        if (!tokens.skip('('))
            throw tokens.unexpected('an expression');
        const inner = tokens.sees(')') ? { kind: 'tuple', items: [], at } : this.tuple();
        tokens.expect(')');
        return inner;
    }
    pair() {
        const key = this.expression();
        this.tokens.expect(':');
        return [key, this.expression()];
    }
}

;// CONCATENATED MODULE: ./src/jinja/syntax/statements.ts




function parseTemplate(source, options) {
    return new StatementParser(new Cursor(source, new Lexer(source, options).read())).template();
}
const TAGS = ['if', 'for', 'set', 'with', 'macro', 'call', 'filter', 'block', 'autoescape', 'print'];
const statements_hints = new Map([
    ['do', 'write {% set _ = ... %}'],
    ['break', 'filter the loop: {% for x in items if ... %}'],
    ['continue', 'filter the loop: {% for x in items if ... %}'],
    ['elseif', 'write "elif"'],
]);
class StatementParser {
    tokens;
    expressions;
    blocks = new Map();
    openLoops = 0;
    constructor(tokens) {
        this.tokens = tokens;
        this.expressions = new ExpressionParser(tokens);
    }
    template() {
        return { body: this.statements([]), blocks: this.blocks, required: this.expressions.required };
    }
    /** Reads up to one of the `closers` of `opener`, and leaves that word to be read. */
    statements(closers, opener) {
        const { tokens } = this;
        const body = [];
        for (;;) {
            const { kind, text, at } = tokens.next();
            if (kind === 'end') {
                if (!opener)
                    return body;
                throw tokens.error(`this "${opener.text}" is never closed`, `end it with {% end${opener.text} %}`, opener.at);
            }
            if (kind === 'text')
                body.push({ kind, text, source: 'template', at });
            else if (text === '{{') {
                body.push({ kind: 'print', value: this.expressions.tuple(), at });
                tokens.expect('}}');
            }
            else if (tokens.sees(...closers))
                return body;
            else {
                body.push(tokens.nested(() => this.tag(opener)));
                tokens.expect('%}');
            }
        }
    }
    tag(opener) {
        const tag = this.tokens.peek();
        const name = this.tokens.name();
        const known = TAGS.find((candidate) => candidate === name);
        if (known)
            return this[known](tag);
        if (['include', 'import', 'from', 'extends'].includes(name)) {
            const hint = 'define a macro in this file, or list more files under compose_templates';
            throw this.tokens.error(`"${name}" is not supported: each template is rendered on its own`, hint, tag.at);
        }
        if (/^(end|else$|elif$)/.test(name)) {
            const hint = opener ? `the open "${opener.text}" needs {% end${opener.text} %}` : 'no block is open here';
            throw this.tokens.error(`unexpected "${name}"`, hint, tag.at);
        }
        throw this.tokens.error(`unknown tag "${name}"`, statements_hints.get(name) ?? (0,suggest/* didYouMean */.a)(name, TAGS) ?? RAW_HINT, tag.at);
    }
    section(tag, ...others) {
        this.tokens.skip(':');
        this.tokens.expect('%}');
        return this.guarding(tag.text === 'if', () => this.statements([`end${tag.text}`, ...others], tag));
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
            branches.push({ condition, body: this.section(tag, 'elif', 'else') });
        } while ((closer = this.tokens.next().text) === 'elif');
        if (closer === 'else')
            branches.push({ body: this.body(tag) });
        return { kind: 'if', branches, at: tag.at };
    }
    for(tag) {
        const { tokens } = this;
        this.openLoops++;
        const target = this.targets();
        tokens.expect('in');
        const items = this.plainTuple();
        const condition = tokens.skip('if') ? this.expressions.expression() : undefined;
        const recursive = tokens.skip('recursive');
        const body = this.section(tag, 'else');
        const otherwise = tokens.next().text === 'else' ? this.body(tag) : [];
        this.openLoops--;
        return { kind: 'for', target, items, condition, recursive, body, otherwise, at: tag.at };
    }
    set(tag) {
        const { tokens } = this;
        const { at } = tokens.peek();
        let target = this.targets();
        if (target.kind === 'name' && tokens.skip('.'))
            target = { kind: 'member', name: target.name, member: tokens.name(), at };
        if (tokens.skip('='))
            return { kind: 'set', target, value: this.expressions.tuple(), at };
        if (tokens.sees('[', '.'))
            throw tokens.error('"set" cannot change a member', 'write {% set _ = map.update({key: value}) %}');
        return { kind: 'capture', target, filters: this.filters(), body: this.body(tag), at };
    }
    filter(tag) {
        const filters = [this.expressions.filter(), ...this.filters()];
        return { kind: 'capture', filters, body: this.body(tag), at: tag.at };
    }
    filters() {
        const filters = [];
        while (this.tokens.skip('|'))
            filters.push(this.expressions.filter());
        return filters;
    }
    with(tag) {
        const bindings = [];
        while (!this.tokens.sees('%}')) {
            if (bindings.length)
                this.tokens.expect(',');
            const target = this.targets();
            this.tokens.expect('=');
            bindings.push([target, this.expressions.expression()]);
        }
        return { kind: 'with', bindings, body: this.body(tag), at: tag.at };
    }
    macro(tag) {
        return { kind: 'macro', macro: this.definition(tag, this.variable(), this.parameters()), at: tag.at };
    }
    call(tag) {
        const parameters = this.tokens.sees('(') ? this.parameters() : [];
        const call = this.expressions.expression();
        if (call.kind !== 'call')
            throw this.tokens.error('expected a call', 'write {% call name() %}', call.at);
        return { kind: 'call', call, caller: this.definition(tag, 'caller', parameters), at: tag.at };
    }
    definition(tag, name, parameters) {
        const before = this.expressions.names.length;
        const body = this.body(tag);
        const uses = new Set(this.expressions.names.slice(before));
        for (const parameter of parameters)
            uses.delete(parameter.name);
        return { name, parameters, body, uses };
    }
    parameters() {
        const { tokens } = this;
        const names = new Set();
        let optional = false;
        tokens.expect('(');
        return tokens.listUntil(')', () => {
            const { at } = tokens.peek();
            const name = this.variable();
            if (names.has(name))
                throw tokens.error(`the parameter "${name}" is repeated`, 'rename one', at);
            names.add(name);
            if (optional && !tokens.sees('='))
                throw tokens.error(`"${name}" needs a default`, 'put those with defaults last', at);
            optional = tokens.skip('=');
            return { name, fallback: optional ? this.expressions.expression() : undefined };
        });
    }
    block(tag) {
        const name = this.tokens.name();
        const scoped = this.tokens.skip('scoped');
        const body = this.body(tag);
        this.tokens.skip(name);
        if (this.blocks.has(name))
            throw this.tokens.error(`the block "${name}" is defined twice`, 'rename one', tag.at);
        this.blocks.set(name, body);
        return { kind: 'block', scoped, body, at: tag.at };
    }
    autoescape(tag) {
        return { kind: 'autoescape', enabled: this.expressions.expression(), body: this.body(tag), at: tag.at };
    }
    print({ at }) {
        const items = [this.expressions.expression()];
        while (this.tokens.skip(','))
            items.push(this.expressions.expression());
        return { kind: 'print', value: { kind: 'concat', items, at }, at };
    }
    targets() {
        const first = this.target();
        if (!this.tokens.sees(','))
            return first;
        const items = [first];
        while (this.tokens.skip(',') && !this.tokens.sees(')'))
            items.push(this.target());
        return { kind: 'tuple', items, at: first.at };
    }
    target() {
        const { tokens } = this;
        const { at } = tokens.peek();
        if (this.openLoops && tokens.sees('loop'))
            throw tokens.error('"loop" cannot be set in a loop', 'use another name');
        if (!tokens.skip('('))
            return { kind: 'name', name: this.variable(), at };
        const inner = tokens.nested(() => this.targets());
        tokens.expect(')');
        return inner;
    }
    variable() {
        if (CONSTANTS.has(this.tokens.peek().text))
            throw this.tokens.unexpected('a name');
        return this.tokens.name();
    }
}

;// CONCATENATED MODULE: ./src/jinja/index.ts






/** Gives what Python's `jinja2.Template(text).render(values)` gives. */
const renderJinja = (template, values, options) => during(new Render(template, options), () => runTemplate(parsed(template, options), new Scope(values)).finish());
// A tree holds offsets and no file name, so all templates with the same text can share one.
const trees = new Map();
let cachedLength = 0;
function parsed(source, options) {
    let variants = trees.get(source.text);
    if (!variants) {
        if ((cachedLength += source.text.length) > limits/* limits */.F.sourceBytes) {
            trees.clear();
            cachedLength = source.text.length;
        }
        trees.set(source.text, (variants = []));
    }
    const variant = (options.keepFinalNewline ? 1 : 0) + (options.swarmPlaceholders ? 2 : 0);
    return (variants[variant] ??= checked(parseTemplate(source, options)));
}
function checked(template) {
    for (const { kind, name, at } of template.required) {
        current().at = at;
        findBuiltin(kind, name);
    }
    return template;
}


/***/ }),

/***/ 752:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C1: () => (/* binding */ checkSize),
/* harmony export */   Qk: () => (/* binding */ checkStackName),
/* harmony export */   hM: () => (/* binding */ checkStack)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1377);
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9872);
/* harmony import */ var _input_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7926);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2444);
/* harmony import */ var _stack_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2080);






const largest = { configs: 1_023_999, secrets: 511_999 };
const plainName = { longest: 63, pattern: /^[A-Za-z0-9]([\w-]*[A-Za-z0-9])?$/, signs: '"-" and "_"' };
const dottedName = { longest: 64, pattern: /^[A-Za-z0-9]([\w.-]*[A-Za-z0-9])?$/, signs: '"-", "_" and "."' };
function checkName(what, name, place, { longest, pattern, signs } = plainName) {
    if (!pattern.test(name)) {
        const hint = `use only letters, digits, ${signs}, with a letter or digit at both ends`;
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU(`${what}: Swarm does not accept the name ${JSON.stringify(name)}`, { place, hint });
    }
    if (name.length > longest) {
        const message = `${what}: the name "${name}" is too long: it has ${name.length} characters, and Swarm allows ${longest}`;
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU(message, { place, hint: 'shorten it, or the name of the frame or deployment' });
    }
}
function checkStackName(name, place) {
    checkName('the stack', name, place);
}
function checkSize({ kind, source, data, place }) {
    const limit = largest[kind];
    if (data.length <= limit)
        return;
    const message = `"${source}" is too large: it has ${(0,_input_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .formatBytes */ .z)(data.length)}, and a ${_stack_js__WEBPACK_IMPORTED_MODULE_4__/* .singular */ .cL[kind]} holds ${(0,_input_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .formatBytes */ .z)(limit)}`;
    throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU(message, { place, hint: 'put it in the image or in a volume, or split it' });
}
/** Refuses what Swarm would refuse half-way through a deploy. */
function checkStack({ name: stack, file, contents }, compose) {
    const check = (at, name, rules = plainName) => checkName((0,_input_json_js__WEBPACK_IMPORTED_MODULE_5__/* .formatPath */ .jV)(at), name, compose.placeOf(at), rules);
    for (const key of (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .networksInUse */ .YJ)(file)) {
        if (!file.networks?.[key]?.external)
            check(['networks', key], (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .swarmNameOf */ .HX)(stack, key, file.networks?.[key]));
    }
    for (const { kind, key, explicitName } of contents) {
        if (explicitName !== undefined)
            check([kind, key], explicitName, dottedName);
        else
            check([kind, key], `${stack}_${key}-0`, { ...dottedName, longest: Infinity });
    }
    for (const [name, service] of Object.entries(file.services)) {
        check(['services', name], `${stack}_${name}`);
        const targets = new Set();
        for (const kind of _stack_js__WEBPACK_IMPORTED_MODULE_4__/* .kinds */ .EZ) {
            for (const { source, target = source } of service[kind] ?? []) {
                const path = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.resolve(kind === 'secrets' ? '/run/secrets' : '/', target);
                if (targets.has(path)) {
                    const at = ['services', name, kind];
                    const message = `${(0,_input_json_js__WEBPACK_IMPORTED_MODULE_5__/* .formatPath */ .jV)(at)}: two files are mounted at ${path}`;
                    throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU(message, { place: compose.placeOf(at), hint: 'give one of them another target' });
                }
                targets.add(path);
            }
        }
    }
}


/***/ }),

/***/ 2444:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HX: () => (/* binding */ swarmNameOf),
/* harmony export */   Hd: () => (/* binding */ objectName),
/* harmony export */   YJ: () => (/* binding */ networksInUse),
/* harmony export */   eY: () => (/* binding */ snapshotOf),
/* harmony export */   sc: () => (/* binding */ sha256)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

const LONGEST_NAME = 64;
const HASH_LENGTH = 12;
const HIDDEN_HASH = 'x'.repeat(HASH_LENGTH);
function sha256(data) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(data).digest('hex');
}
/** Names the configs and secrets after their content. Without the swarm's key, secret content gets a placeholder. */
function snapshotOf({ contents, ...stack }, key) {
    return { ...stack, objects: contents.map((content) => objectOf(stack.name, content, key)) };
}
function objectOf(stack, content, secretKey) {
    const { kind, key, source, confidential } = content;
    // A plain hash of a password would let anyone who sees the name test guesses.
    const hasher = confidential ? secretKey && (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHmac)('sha256', secretKey) : (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    const hash = hasher?.update(content.templateDriver ? `${content.templateDriver}\0` : '').update(content.data);
    const short = hash?.digest('hex').slice(0, HASH_LENGTH) ?? HIDDEN_HASH;
    return { kind, key, source, confidential, hash: short, name: content.explicitName ?? objectName(stack, key, short) };
}
/** `<stack>_<name>-<suffix>`. When that is too long its middle gives way to a hash, which keeps it unique. */
function objectName(stack, name, suffix) {
    const whole = `${stack}_${name}`;
    const room = LONGEST_NAME - suffix.length - 1;
    if (whole.length <= room)
        return `${whole}-${suffix}`;
    const mark = `.${sha256(whole).slice(0, 6)}.`;
    const head = Math.min(stack.length + 1, room - mark.length - 8);
    return `${whole.slice(0, head)}${mark}${whole.slice(head + mark.length - room)}-${suffix}`;
}
/** The name in Swarm of a network, volume, config or secret that the stack file declares. */
function swarmNameOf(stack, key, declared) {
    return declared?.name ?? (declared?.external ? key : `${stack}_${key}`);
}
/** The keys of the networks that services are on. Docker creates and looks up no others. */
function networksInUse(file) {
    const keysOf = (networks = {}) => (Object.keys(networks).length ? Object.keys(networks) : ['default']);
    return [...new Set(Object.values(file.services).flatMap((service) => keysOf(service.networks)))];
}


/***/ }),

/***/ 2080:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EZ: () => (/* binding */ kinds),
/* harmony export */   TH: () => (/* binding */ idOf),
/* harmony export */   WD: () => (/* binding */ labels),
/* harmony export */   cL: () => (/* binding */ singular)
/* harmony export */ });
const kinds = ['configs', 'secrets'];
const singular = { configs: 'config', secrets: 'secret' };
const labels = {
    deployment: 'd4rk.io/imka/deployment',
    id: 'd4rk.io/imka/config/id',
    folder: 'd4rk.io/imka/config/belongs_to',
    /** On an object with an explicit name, which cannot carry the hash of its content. */
    hash: 'd4rk.io/imka/config/hash',
};
/** Tells a config from a secret of the same key. */
function idOf({ kind, key }) {
    return `${kind}/${key}`;
}


/***/ }),

/***/ 9021:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H9: () => (/* binding */ parseAssignment),
/* harmony export */   kp: () => (/* binding */ assign),
/* harmony export */   mM: () => (/* binding */ readSetValue)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1377);
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9872);
/* harmony import */ var _input_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7926);
/* harmony import */ var _from_yaml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2190);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(691);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4721);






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
function assign(values, { flag, path, value }) {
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

/***/ 2190:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ readScalar),
/* harmony export */   B: () => (/* binding */ toValue)
/* harmony export */ });
/* harmony import */ var _input_source_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(359);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(691);


const STANDARD = 'tag:yaml.org,2002:';
const INTEGER = /^[-+]?(?:0b[01_]+|0[0-7_]*|0x[\da-fA-F_]+|[1-9][\d_]*(?::[0-5]?\d)*)$/;
const FLOAT = /^(?:(?:[-+]?\d[\d_]*\.[\d_]*|\.\d[\d_]*)(?:[eE][-+]\d+)?|[-+]?\d[\d_]*(?::[0-5]?\d)+\.[\d_]*|[-+]?\.(?:inf|Inf|INF)|\.(?:nan|NaN|NAN))$/;
const DATE = /^(\d{4})-(\d\d)-(\d\d)$/;
const TIME = /^(\d{4})-(\d\d?)-(\d\d?)(?:[Tt]|[ \t]+)(\d\d?):(\d\d):(\d\d)(?:\.(\d*))?(?:[ \t]*(Z|([-+])(\d\d?)(?::(\d\d))?))?$/;
/** A plain scalar, typed as PyYAML types it. What PyYAML refuses, such as the 30th of February, stays text. */
function readScalar(text) {
    if (/^(?:|~|null|Null|NULL)$/.test(text))
        return null;
    if (/^(?:true|True|TRUE|yes|Yes|YES|on|On|ON)$/.test(text))
        return true;
    if (/^(?:false|False|FALSE|no|No|NO|off|Off|OFF)$/.test(text))
        return false;
    if (!/^[-+.\d]/.test(text))
        return text;
    return (INTEGER.test(text) ? readInteger(text) : FLOAT.test(text) ? readFloat(text) : readTimestamp(text)) ?? text;
}
function readInteger(text) {
    const digits = text.replace(/^[-+]|_/g, '').replace(/^0(?=\d)/, '0o');
    if (!/^(?:0b[01]+|0o[0-7]+|0x[\da-fA-F]+|\d+(?::\d+)*)$/.test(digits))
        return undefined;
    const size = digits.split(':').reduce((sum, part) => sum * 60n + BigInt(part), 0n);
    return text.startsWith('-') ? -size : size;
}
function readFloat(text) {
    const digits = text.replace(/^[-+]|_/g, '').toLowerCase();
    if (digits === '.nan')
        return NaN;
    const parts = digits === '.inf' ? [Infinity] : digits.split(':').map(Number);
    const size = parts.toReversed().reduce((sum, part, index) => sum + part * 60 ** index, 0);
    if (digits === '' || Number.isNaN(size))
        return undefined;
    return text.startsWith('-') ? -size : size;
}
function readTimestamp(text) {
    const match = DATE.exec(text) ?? TIME.exec(text);
    if (!match)
        return undefined;
    const [year = 0, month = 0, day = 0, hour, minute = 0, second = 0] = match.slice(1, 7).map(Number);
    // The calendar repeats every 400 years, and Date reads a year below 100 as one of the 20th century.
    const days = new Date(Date.UTC(2000 + (year % 400), month, 0)).getUTCDate();
    if (year < 1 || month < 1 || month > 12 || day < 1 || day > days)
        return undefined;
    if (hour === undefined)
        return new _model_js__WEBPACK_IMPORTED_MODULE_1__/* .Timestamp */ .Dc({ year, month, day });
    if (hour > 23 || minute > 59 || second > 59)
        return undefined;
    const [fraction = '', zone, sign, hours = '0', minutes = '0'] = match.slice(7);
    const microsecond = Number(fraction.slice(0, 6).padEnd(6, '0'));
    const away = Number(hours) * 60 + Number(minutes);
    const offsetMinutes = zone === undefined ? undefined : sign === '-' ? 0 - away : away;
    return new _model_js__WEBPACK_IMPORTED_MODULE_1__/* .Timestamp */ .Dc({ year, month, day }, { hour, minute, second, microsecond, offsetMinutes });
}
/** What PyYAML's `safe_load` makes of a node. Every member of a map or list gets its origin. */
function toValue(node, source) {
    if (node.kind === 'scalar')
        return toScalar(node, source);
    if (node.kind === 'map')
        return toMap(node, source);
    checkTag(node, source, ['seq', 'omap', 'pairs']);
    const list = [];
    for (const item of node.items) {
        const value = toValue(item, source);
        const isPair = node.tag && /(omap|pairs)$/.test(node.tag) && value instanceof Map;
        (0,_model_js__WEBPACK_IMPORTED_MODULE_1__/* .setOrigin */ .vB)(list, list.length, originFor(item, value, source));
        list.push(isPair ? [...value].flat() : value);
    }
    return list;
}
function toMap(node, source) {
    checkTag(node, source, ['map', 'set']);
    const map = new Map();
    for (const entry of node.entries) {
        const [key, value] = [toScalar(entry.key, source), toValue(entry.value, source)];
        if (map.has(key)) {
            const message = `duplicate key: YAML reads "${entry.key.text}" as ${String(key)}, like an earlier key`;
            throw (0,_input_source_js__WEBPACK_IMPORTED_MODULE_0__/* .errorAt */ .Os)(source, entry.key.offset, message, 'put the keys in quotes');
        }
        map.set(key, value);
        (0,_model_js__WEBPACK_IMPORTED_MODULE_1__/* .setOrigin */ .vB)(map, key, originFor(entry.value, value, source));
    }
    return map;
}
const taggedReaders = {
    str: (text) => text,
    null: () => null,
    bool: (text) => (/^(true|yes|on)$/i.test(text) ? true : /^(false|no|off)$/i.test(text) ? false : undefined),
    int: readInteger,
    float: readFloat,
    timestamp: readTimestamp,
};
function toScalar(node, source) {
    if (!node.tag || node.tag === '!')
        return node.plain || node.tag ? readScalar(node.text) : node.text;
    checkTag(node, source, Object.keys(taggedReaders));
    const type = node.tag.slice(STANDARD.length);
    const value = taggedReaders[type]?.(node.text);
    if (value === undefined)
        throw (0,_input_source_js__WEBPACK_IMPORTED_MODULE_0__/* .errorAt */ .Os)(source, node.offset, `not a valid !!${type}`, 'correct it, or remove the tag');
    return value;
}
function checkTag({ tag, kind, offset }, source, types) {
    if (!tag || tag === '!' || types.some((type) => tag === STANDARD + type))
        return;
    const message = `the tag ${tag.replace(STANDARD, '!!')} is not supported on a ${kind}`;
    throw (0,_input_source_js__WEBPACK_IMPORTED_MODULE_0__/* .errorAt */ .Os)(source, offset, message, 'remove the tag, or put text that starts with "!" in quotes');
}
function originFor(node, value, source) {
    const place = () => source.placeOf(node.offset);
    return node.kind === 'scalar' && !node.tag && isTrap(node.text, value) ? { place, typed: node.text } : { place };
}
function isTrap(typed, value) {
    if (value === null)
        return typed === '';
    if (typeof value === 'boolean')
        return !/^(true|false)$/i.test(typed);
    if (typeof value === 'bigint' || value instanceof _model_js__WEBPACK_IMPORTED_MODULE_1__/* .Timestamp */ .Dc)
        return String(value) !== typed;
    if (typeof value !== 'number')
        return false;
    // Python prints an exponent outside this range, and two digits in it.
    const size = Math.abs(value);
    if (size !== 0 && (size < 1e-4 || size >= 1e16))
        return value.toExponential().replace(/(?<=e.)\d$/, '0$&') !== typed;
    return (Number.isInteger(value) ? value.toFixed(1) : String(value)) !== typed;
}


/***/ }),

/***/ 3258:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rf: () => (/* binding */ fromJson),
/* harmony export */   aB: () => (/* binding */ toJson),
/* harmony export */   kU: () => (/* binding */ formatValuesAsJson)
/* harmony export */ });
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9872);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(691);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4721);



/** JSON text that keeps the order of keys, big integers, and floats apart from integers. */
function formatValuesAsJson(value, indent = '', margin = '\n') {
    if (typeof value === 'bigint')
        return String(value);
    if (typeof value === 'number' && /^-?\d+$/.test(String(value)))
        return value.toFixed(1);
    if (value instanceof _model_js__WEBPACK_IMPORTED_MODULE_0__/* .Timestamp */ .Dc)
        return JSON.stringify(value.toString('T'));
    if (value === null || typeof value !== 'object')
        return JSON.stringify(value);
    const format = (member) => formatValuesAsJson(member, indent, margin + indent);
    const [start, end, members] = Array.isArray(value)
        ? ['[', ']', value.map(format)]
        : [
            '{',
            '}',
            Array.from(value, ([key, member]) => `${JSON.stringify(String(key))}:${indent && ' '}${format(member)}`),
        ];
    if (!indent || members.length === 0)
        return start + members.join(',') + end;
    return start + members.map((member) => margin + indent + member).join(',') + margin + end;
}
/** Plain data. An integer too big for a `number` loses digits. */
function toJson(value) {
    return JSON.parse(formatValuesAsJson(value));
}
function fromJson(json, origin) {
    if (typeof json === 'number' && Number.isInteger(json))
        return BigInt(json);
    if (!Array.isArray(json) && !(0,_input_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(json))
        return json ?? null;
    const container = Array.isArray(json) ? [] : new Map();
    for (const [key, member] of Array.isArray(json) ? json.entries() : Object.entries(json)) {
        (0,_walk_js__WEBPACK_IMPORTED_MODULE_1__/* .setMember */ .Nk)(container, key, fromJson(member, origin), origin);
    }
    return container;
}


/***/ }),

/***/ 9542:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bj: () => (/* binding */ verbatim),
/* harmony export */   N$: () => (/* binding */ readValues),
/* harmony export */   PQ: () => (/* binding */ predefinedKeys),
/* harmony export */   TD: () => (/* binding */ stackLayers),
/* harmony export */   Xn: () => (/* binding */ readValuesDiscreetly)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1377);
/* harmony import */ var _input_source_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(359);
/* harmony import */ var _input_yaml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1346);
/* harmony import */ var _assign_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9021);
/* harmony import */ var _from_yaml_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2190);
/* harmony import */ var _merge_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1374);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4721);







const predefinedKeys = ['deployment', 'deployment_fullname', 'frame_name', 'imports'];
function stackLayers(layers) {
    return layers.reduce((values, layer) => (layer instanceof Map ? (0,_merge_js__WEBPACK_IMPORTED_MODULE_5__/* .mergeValues */ .D)([values, layer]) : (0,_assign_js__WEBPACK_IMPORTED_MODULE_3__/* .assign */ .kp)(values, layer)), new Map());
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

/***/ 1374:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ mergeValues)
/* harmony export */ });
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(691);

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

/***/ 728:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Iq: () => (/* binding */ secretTextsOf),
/* harmony export */   fr: () => (/* binding */ placeholderFor),
/* harmony export */   j4: () => (/* binding */ asTyped),
/* harmony export */   kG: () => (/* binding */ holdsPlaceholder),
/* harmony export */   rk: () => (/* binding */ withPlaceholders)
/* harmony export */ });
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4721);

/** What shows in place of a secret value. It is a plain scalar wherever it lands in YAML. */
function placeholderFor(path) {
    return `<secret:${path.join('.').replace(/[^\w.-]/g, '_')}>`;
}
function holdsPlaceholder(value) {
    return typeof value === 'string' && value.includes('<secret:');
}
/** Null and booleans give nothing away, and templates branch on them. */
function isSecret(value) {
    return value !== null && value !== '' && typeof value !== 'boolean' && !(0,_walk_js__WEBPACK_IMPORTED_MODULE_0__/* .isContainer */ .u_)(value);
}
/** A secret such as `0123` or `1.10` must arrive as it was typed. */
function asTyped(layer) {
    if (!(layer instanceof Map))
        return layer;
    return (0,_walk_js__WEBPACK_IMPORTED_MODULE_0__/* .mapScalars */ .ih)(layer, ({ value, origin }) => ({
        value: isSecret(value) ? (origin?.typed ?? value) : value,
        origin: origin && { ...origin, typed: undefined, verbatim: true },
    }));
}
function secretTextsOf(layer) {
    const values = layer instanceof Map ? Array.from((0,_walk_js__WEBPACK_IMPORTED_MODULE_0__/* .walk */ .GG)(layer), ({ value }) => value) : [layer.value];
    return values.filter(isSecret).map(String);
}
function withPlaceholders(layer) {
    const hide = ({ value, path }) => isSecret(value) ? { value: placeholderFor(path) } : {};
    return layer instanceof Map ? (0,_walk_js__WEBPACK_IMPORTED_MODULE_0__/* .mapScalars */ .ih)(layer, hide) : { ...layer, ...hide(layer) };
}


/***/ })

};
;