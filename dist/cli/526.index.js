"use strict";
exports.id = 526;
exports.ids = [526];
exports.modules = {

/***/ 7526:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dump: () => (/* binding */ dump)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1377);
/* harmony import */ var _plan_release_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9770);
/* harmony import */ var _stack_documents_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2538);
/* harmony import */ var _stack_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2444);
/* harmony import */ var _swarm_api_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(3008);
/* harmony import */ var _swarm_objects_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1664);
/* harmony import */ var _swarm_spec_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3757);
/* harmony import */ var _connect_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9808);
/* harmony import */ var _load_deployment_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1759);
/* harmony import */ var _load_rendering_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7233);











function dump(options, context) {
    return (0,_connect_js__WEBPACK_IMPORTED_MODULE_7__/* .withSwarm */ .LI)(options, context, (swarm) => {
        if ('stack' in options)
            return dumpStack(swarm, options.stack);
        return (0,_load_deployment_js__WEBPACK_IMPORTED_MODULE_8__/* .withDeployment */ .A)(options, context, { swarm, nameOnly: true }, (deployment) => dumpStack(swarm, deployment.stack, async () => (0,_stack_names_js__WEBPACK_IMPORTED_MODULE_4__/* .snapshotOf */ .eY)((await (0,_load_rendering_js__WEBPACK_IMPORTED_MODULE_9__/* .renderStack */ .x)(deployment, options, context)).stack)));
    });
}
/** `render` describes a stack that imka has not deployed yet, and so has no record of. */
async function dumpStack(swarm, name, render) {
    const { releases, services } = await (0,_connect_js__WEBPACK_IMPORTED_MODULE_7__/* .readStack */ .bA)(swarm, name);
    const stack = ((0,_plan_release_js__WEBPACK_IMPORTED_MODULE_2__/* .currentRelease */ .BX)(releases) ?? releases.at(-1))?.stack ?? (await render?.());
    if (!stack)
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU(`imka has no record of ${name}`, { hint: 'name its frame: imka dump FRAME DEPLOYMENT' });
    const file = stack.shownFile ?? stack.file;
    const running = Object.entries(file.services).flatMap(([key, service]) => {
        const live = services.get(key);
        const hidden = service.image !== stack.file.services[key]?.image;
        return live ? [[key, hidden ? service : { ...service, image: (0,_swarm_spec_js__WEBPACK_IMPORTED_MODULE_6__/* .imageOf */ .dT)(live.Spec) }]] : [];
    });
    const inventory = await (0,_swarm_objects_js__WEBPACK_IMPORTED_MODULE_5__/* .readInventory */ .zw)(swarm, name);
    const configs = {};
    for (const { kind, name: config, confidential } of stack.objects) {
        const stored = kind === 'configs' && inventory.configs.get(config);
        if (!stored)
            continue;
        const data = (0,_swarm_api_js__WEBPACK_IMPORTED_MODULE_10__/* .dataOf */ .qu)(stored);
        configs[config] = confidential ? '<secret>' : (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(data) ? data.toString() : { base64: data.toString('base64') };
    }
    return { compose_yml: (0,_stack_documents_js__WEBPACK_IMPORTED_MODULE_3__/* .declareObjects */ .H)({ ...file, services: Object.fromEntries(running) }, stack.objects), configs };
}


/***/ }),

/***/ 7233:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  x: () => (/* binding */ renderStack),
  d: () => (/* binding */ sideOfRendering)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/compose/index.ts + 28 modules
var src_compose = __webpack_require__(3280);
// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(1377);
// EXTERNAL MODULE: ./src/input/json.ts
var json = __webpack_require__(9872);
// EXTERNAL MODULE: ./src/input/limits.ts
var limits = __webpack_require__(7926);
// EXTERNAL MODULE: ./src/input/read.ts
var read = __webpack_require__(3446);
// EXTERNAL MODULE: ./src/jinja/index.ts + 53 modules
var jinja = __webpack_require__(8600);
// EXTERNAL MODULE: ./src/stack/check.ts
var check = __webpack_require__(752);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./src/stack/stack.ts
var stack_stack = __webpack_require__(2080);
;// CONCATENATED MODULE: ./src/stack/conceal.ts




const hint = 'anyone who can inspect the swarm can read it there; put it under "secrets:"';
/**
 * Joins a stack with its twin, which was rendered with placeholders for the secret values. Whatever differs between the
 * two depends on a secret, however a template has encoded, cut or hashed it, and only the twin's side of it is shown.
 */
function conceal(stack, twin, twinCompose, report) {
    const twins = new Map(twin.contents.map((content) => [(0,stack_stack/* idOf */.TH)(content), content]));
    const own = new Set(stack.contents.map(stack_stack/* idOf */.TH));
    const isRenamed = [...twins.keys()].some((id) => !own.has(id));
    const contents = stack.contents.map((content) => {
        const other = twins.get((0,stack_stack/* idOf */.TH)(content));
        if (other ? publicPartOf(other) !== publicPartOf(content) : isRenamed) {
            throw new errors/* ImkaError */.DU(`the name or a label of a ${stack_stack/* singular */.cL[content.kind]} depends on a secret value`, {
                place: content.place,
                hint: 'names and labels are public; leave "name" out, and imka names it after its content without giving that away',
            });
        }
        if (content.kind === 'secrets' || other?.data.equals(content.data))
            return content;
        const message = `the config "${content.source}" holds a secret value`;
        report({ rule: 'exposed-secret', message, place: content.place, hint });
        return { ...content, confidential: true, shownData: other?.data };
    });
    if ((0,external_node_util_.isDeepStrictEqual)(stack.file, twin.file))
        return { ...stack, contents };
    const paths = (0,json/* differences */.tX)(stack.file, twin.file).map(({ path, after }) => after === undefined ? path.slice(0, -1) : path);
    const names = [...new Set(paths.map(json/* formatPath */.jV))];
    const listed = names.slice(0, 5).join(', ') + (names.length > 5 ? ` and ${names.length - 5} more` : '');
    const place = paths[0] && twinCompose.placeOf(paths[0]);
    report({ rule: 'exposed-secret', message: `a secret value lands in ${listed}`, place, hint });
    return { ...stack, contents, shownFile: twin.file };
}
function publicPartOf({ explicitName, labels, source }) {
    return JSON.stringify([explicitName, labels, source]);
}

// EXTERNAL MODULE: ./src/stack/names.ts
var names = __webpack_require__(2444);
;// CONCATENATED MODULE: ./src/stack/keys.ts


/** Makes up the keys under which files stand in the stack file. */
class Keys {
    given = new Map();
    taken;
    constructor(file) {
        this.taken = new Set(stack_stack/* kinds */.EZ.flatMap((kind) => Object.keys(file[kind] ?? {}).map((key) => (0,stack_stack/* idOf */.TH)({ kind, key }))));
    }
    /** A key that reads like `path`. The same `identity` always gets the same key, and no two share one. */
    keyFor(kind, path, identity) {
        let key = this.given.get(identity);
        if (key)
            return key;
        key = path.replace(/[^\w.-]+/g, '_').replace(/^[\W_]+|[\W_]+$/g, '') || stack_stack/* singular */.cL[kind];
        if (this.taken.has((0,stack_stack/* idOf */.TH)({ kind, key })))
            key += `-${(0,names/* sha256 */.sc)(identity).slice(0, 6)}`;
        this.given.set(identity, key);
        this.taken.add((0,stack_stack/* idOf */.TH)({ kind, key }));
        return key;
    }
}

// EXTERNAL MODULE: ./src/input/libraries.cjs
var libraries = __webpack_require__(1528);
// EXTERNAL MODULE: ./src/input/suggest.ts
var suggest = __webpack_require__(2174);
;// CONCATENATED MODULE: ./src/stack/templating.ts



/** Which of a source's files are rendered. With both lists, only the black list counts. */
function chooseTemplates(paths, templating, warn) {
    if (templating && templating.enabled === undefined)
        warn('template-off', 'nothing is rendered', 'add "enabled: true" under "template"');
    if (!templating?.enabled)
        return () => false;
    const { black_list: black, white_list: white } = templating;
    const patterns = black ?? white;
    if (!patterns)
        return () => true;
    const listed = new Set(patterns.flatMap((written) => {
        const pattern = external_node_path_.posix.normalize(written);
        const isMatch = (0,libraries/* picomatch */.P)()(pattern.endsWith('/') ? `${pattern}**` : pattern, { dot: true, windows: false });
        const matches = paths.filter((path) => path === pattern || isMatch(path));
        if (matches.length === 0 && !(black && pattern.includes('*'))) {
            const hint = (0,suggest/* didYouMean */.a)(pattern, paths) ?? 'paths are relative to the source; "**/" matches at any depth';
            warn('unmatched-pattern', `"${written}" in ${black ? 'black_list' : 'white_list'} matches no file`, hint);
        }
        return matches;
    }));
    return (path) => listed.has(path) !== Boolean(black);
}

;// CONCATENATED MODULE: ./src/stack/contents.ts










/** Turns the files and texts that a Compose file names into configs and secrets, and points the services at them. */
function collectContents(compose, sources) {
    return new Collector(compose, sources).collect();
}
class Collector {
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
        const file = { ...this.compose.file, services: {} };
        for (const kind of stack_stack/* kinds */.EZ) {
            const others = Object.entries(file[kind] ?? {}).filter(([key, definition]) => !this.define(kind, key, definition));
            if (others.length)
                file[kind] = Object.fromEntries(others);
            else
                delete file[kind];
        }
        for (const [name, original] of Object.entries(this.compose.file.services)) {
            const service = (file.services[name] = { ...original });
            for (const kind of stack_stack/* kinds */.EZ) {
                const attached = service[kind]?.flatMap((entry, index) => this.attach(kind, entry, ['services', name, kind, index]));
                if (attached?.length)
                    service[kind] = attached;
                else
                    delete service[kind];
            }
        }
        return { name: this.sources.stack, file, contents: [...this.contents.values()] };
    }
    /** False for what is not ours to create: an external object, or one that a driver provides. */
    define(kind, key, definition) {
        const { file, content, environment, name: explicitName, template_driver: templateDriver } = definition;
        if (definition.external || (file ?? content ?? environment) === undefined)
            return false;
        const at = [kind, key];
        const extras = { explicitName, templateDriver, labels: definition.labels };
        if (file !== undefined) {
            this.trees.set((0,stack_stack/* idOf */.TH)({ kind, key }), this.read(kind, file, definition.template, [...at, 'file'], { key, ...extras }));
            return true;
        }
        const text = content ?? this.sources.environment[environment ?? ''];
        const place = this.compose.placeOf(at);
        // A secret that is missing in CI arrives as an empty text, and an empty password must not go live.
        if (text === undefined || (text === '' && kind === 'secrets')) {
            const cause = environment === undefined ? 'is empty' : `the variable ${environment} is not set, or is empty`;
            const hint = 'give it a value before you apply';
            this.sources.report({ rule: 'missing-content', message: `${(0,json/* formatPath */.jV)(at)}: ${cause}`, place, hint });
        }
        this.add({ kind, key, source: key, place, data: Buffer.from(text ?? ''), ...extras });
        return true;
    }
    attach(kind, { type, template, ...entry }, at) {
        const tree = type
            ? this.read(kind, entry.source, template, [...at, 'source'])
            : this.trees.get((0,stack_stack/* idOf */.TH)({ kind, key: entry.source }));
        if (!tree)
            return [entry];
        const name = (0,external_node_path_.basename)(entry.source);
        return tree.map(({ key, path, droppedExtension }) => {
            if (key === entry.source && !entry.target)
                return entry;
            const base = entry.target ?? (kind === 'configs' ? `/${name}` : name);
            const target = external_node_path_.posix.join(base, path || (base.endsWith('/') ? name : ''));
            const drops = droppedExtension !== '' && target.endsWith(droppedExtension);
            return { ...entry, source: key, target: drops ? target.slice(0, -droppedExtension.length) : target };
        });
    }
    read(kind, root, templating, at, own = {}) {
        const { files, render, report } = this.sources;
        const place = this.compose.placeOf(at);
        const source = (0,external_node_path_.relative)(this.sources.folder, root).replaceAll(external_node_path_.sep, '/') || '.';
        const refuse = (cause, hint) => new errors/* ImkaError */.DU(`${(0,json/* formatPath */.jV)(at)}: "${source}" ${cause}`, { place, hint });
        const found = files.kindOf(root, place);
        if (!found)
            throw refuse('is not in the frame', (0,read/* similarFile */.C_)(root));
        if (found === 'folder' && own.explicitName)
            throw refuse('is a folder, so it cannot have one name', 'remove "name"');
        const paths = found === 'folder' ? files.list(root, place) : [''];
        const warn = (rule, cause, hint) => report({ rule, message: `${(0,json/* formatPath */.jV)(at)}: ${cause}`, place, hint });
        if (paths.length === 0)
            warn('empty-folder', `"${source}" holds no files, so nothing is mounted`);
        const isTemplate = chooseTemplates(paths.map((path) => path || (0,external_node_path_.basename)(root)), templating, warn);
        return paths.map((path) => {
            const file = (0,external_node_path_.join)(root, path);
            const rendered = isTemplate(path || (0,external_node_path_.basename)(root));
            const droppedExtension = rendered && templating?.drop_extension ? (0,external_node_path_.extname)(file) : '';
            const fileSource = external_node_path_.posix.join(source, path);
            const identity = JSON.stringify([kind, own.key, fileSource, rendered]);
            const key = own.key && !path ? own.key : this.keys.keyFor(kind, external_node_path_.posix.join(own.key ?? source, path), identity);
            if (!this.contents.has((0,stack_stack/* idOf */.TH)({ kind, key }))) {
                const data = rendered ? Buffer.from(render(files.readSource(file, place))) : files.readBytes(file, place);
                if (kind === 'secrets' && rendered && data.toString().trim() === '')
                    warn('missing-content', `"${fileSource}" renders to nothing`);
                const folderLabel = path ? { [stack_stack/* labels */.WD.folder]: this.labelFor(source) } : undefined;
                this.add({ ...own, kind, key, source: fileSource, place, data, labels: { ...own.labels, ...folderLabel } });
            }
            return { key, path, droppedExtension };
        });
    }
    labelFor(source) {
        return `${this.sources.stack}-${(0,names/* sha256 */.sc)(source).slice(0, 32)}`;
    }
    add(content) {
        if (this.contents.size === limits/* limits */.F.configsAndSecrets) {
            throw new errors/* ImkaError */.DU(`the stack has more than the limit of ${limits/* limits */.F.configsAndSecrets} configs and secrets`, {
                place: content.place,
                hint: 'put some of the files in the image or in a volume',
            });
        }
        // Swarm refuses empty data, but mounts a template that prints nothing as an empty file.
        const empty = content.data.length === 0 && { data: Buffer.from('{{""}}'), templateDriver: 'golang' };
        const own = { [stack_stack/* labels */.WD.deployment]: this.sources.stack, [stack_stack/* labels */.WD.id]: this.labelFor(content.source) };
        const complete = {
            ...content,
            ...empty,
            confidential: content.kind === 'secrets',
            labels: { ...content.labels, ...own },
        };
        (0,check/* checkSize */.C1)(complete);
        this.contents.set((0,stack_stack/* idOf */.TH)(content), complete);
    }
}

// EXTERNAL MODULE: ./src/commands/load/derived.ts
var derived = __webpack_require__(4054);
// EXTERNAL MODULE: ./src/values/from-yaml.ts
var from_yaml = __webpack_require__(2190);
// EXTERNAL MODULE: ./src/values/json.ts
var values_json = __webpack_require__(3258);
// EXTERNAL MODULE: ./src/values/walk.ts
var walk = __webpack_require__(4721);
;// CONCATENATED MODULE: ./src/commands/load/exports.ts



/** What a frame offers to other stacks. Every string in it is a template over the values. */
function renderExports({ exports }, render) {
    if (!exports)
        return {};
    const { node, source } = exports;
    const rendered = (0,walk/* mapScalars */.ih)((0,from_yaml/* toValue */.B)(node, source), ({ value, origin }) => {
        if (typeof value !== 'string')
            return { value: origin?.typed && typeof value !== 'boolean' ? origin.typed : value };
        const placeOf = () => origin?.place() ?? source.placeOf(node.offset);
        return { value: render({ text: value, placeOf, excerptAt: () => value.split('\n')[0] }).text };
    });
    return (0,values_json/* toJson */.aB)(rendered);
}

// EXTERNAL MODULE: ./src/commands/load/twins.ts
var twins = __webpack_require__(1076);
;// CONCATENATED MODULE: ./src/commands/load/rendering.ts
















/** Renders a deployment, and checks all that can be known without a swarm. */
async function renderStack(deployment, options, context) {
    const { frame, findings } = deployment;
    const engine = frame.engine === 'go' ? (await Promise.all(/* import() */[__webpack_require__.e(856), __webpack_require__.e(87), __webpack_require__.e(887), __webpack_require__.e(713)]).then(__webpack_require__.bind(__webpack_require__, 6713))).renderGo : jinja/* renderJinja */.J;
    const hasTemplates = frame.kind === 'frame' || frame.templates.some(({ path }) => path.endsWith('.j2'));
    if (!hasTemplates && (options.sets?.length || options.values?.length)) {
        const hint = 'a Compose file is a template only if its name ends in .j2; or use ${VAR}';
        findings.report({
            rule: 'unused-values',
            message: 'the values do not reach this file',
            place: { file: frame.address },
            hint,
        });
    }
    const renderPass = (pass) => renderSide(deployment, options, engine, pass);
    const { real, shown } = (0,twins/* renderTwins */.A)(deployment.secrecy, findings.report, renderPass, hideAll);
    if (!(0,json/* sameJson */.Vk)(real.exports, shown.exports)) {
        throw new errors/* ImkaError */.DU('exports: must not hold a secret value, since other stacks and the workflow can read them', {
            place: frame.exports?.source.placeOf(frame.exports.node.offset),
            hint: 'export the name of a Swarm secret instead',
        });
    }
    const stack = real === shown ? real.stack : conceal(real.stack, shown.stack, shown.compose, findings.report);
    (0,derived/* keepSecret */.gz)(stack, context.secrets);
    return { ...real, stack };
}
/** A rendering as one side of a comparison. `key` is for the hashes of secret content. */
function sideOfRendering({ stack, exports }, key) {
    const contents = new Map(stack.contents.map((content) => [(0,stack_stack/* idOf */.TH)(content), content]));
    return {
        stack: (0,names/* snapshotOf */.eY)(stack, key),
        exports,
        dataOf: (object) => contents.get((0,stack_stack/* idOf */.TH)(object))?.[object.confidential ? 'shownData' : 'data'],
    };
}
function renderSide(deployment, options, engine, pass) {
    const { frame } = deployment;
    const { side, report, standIn } = pass;
    const environment = withEnvFiles(deployment, options, pass);
    const host = frame.trusted
        ? { environment, exists: (path) => (0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(frame.folder, path)) }
        : undefined;
    let size = 0;
    const render = (template, extra) => {
        const text = engine(template, deployment.values[side], {
            report,
            standIn,
            host,
            strict: frame.strict,
            keepFinalNewline: true,
            ...extra,
        });
        if ((size += text.text.length) <= limits/* limits */.F.renderedBytes)
            return text;
        const message = `the frame renders to more than the limit of ${(0,limits/* formatBytes */.z)(limits/* limits */.F.renderedBytes)}`;
        throw new errors/* ImkaError */.DU(message, { place: template.placeOf(0), hint: 'put large files in the image or in a volume' });
    };
    const escape = (0,src_compose.escapePrinted)(report);
    const files = frame.templates.map(({ path, place }) => {
        const source = frame.files.readSource(path, place);
        const rendered = frame.kind === 'frame' || path.endsWith('.j2');
        return {
            text: rendered ? render(source, { escape, swarmPlaceholders: true }) : source,
            folder: frame.folder,
            rendered,
        };
    });
    const compose = (0,src_compose.loadCompose)({
        files,
        merge: frame.kind,
        reader: frame.files,
        environment,
        profiles: options.profiles ?? [],
        report,
    });
    const sources = { stack: deployment.stack, folder: frame.folder, files: frame.files, environment, report };
    const stack = collectContents(compose, { ...sources, render: (template) => render(template).text });
    (0,check/* checkStack */.hM)(stack, compose);
    if (Object.keys(stack.file.services).length === 0) {
        const hint = 'deploying it would remove every service; "imka down" is the way to do that';
        report({ rule: 'empty-stack', message: 'the stack has no services', place: { file: frame.address }, hint });
    }
    return { stack, compose, exports: renderExports(frame, render) };
}
/** As in Compose, the process's own variables win over those from files. */
function withEnvFiles(deployment, { envFiles = [] }, { side, report }) {
    const { frame, sources, stack } = deployment;
    const environment = deployment.environment[side];
    const given = envFiles
        .flatMap((path) => sources.readLocal(path) ?? [])
        .map(({ bytes, name }) => (0,read/* decodeSource */.E4)(bytes, name));
    let fromFiles = { COMPOSE_PROJECT_NAME: stack };
    for (const source of [...dotEnvOf(frame), ...given]) {
        fromFiles = { ...fromFiles, ...(0,src_compose.parseEnvFile)(source, { ...fromFiles, ...environment }, report) };
    }
    return { ...fromFiles, ...environment };
}
function dotEnvOf({ kind, folder, files }) {
    const path = (0,external_node_path_.join)(folder, '.env');
    return kind === 'compose' && files.kindOf(path) === 'file' ? [files.readSource(path)] : [];
}
/** For a stack in which a secret value stands where text cannot, such as a port: then only the services' names show. */
function hideAll(real) {
    const services = Object.fromEntries(Object.keys(real.stack.file.services).map((name) => [name, { image: twins/* STAND_IN */.v }]));
    const contents = real.stack.contents.map((content) => ({ ...content, data: Buffer.from(twins/* STAND_IN */.v) }));
    return { ...real, stack: { ...real.stack, file: { version: real.stack.file.version, services }, contents } };
}


/***/ }),

/***/ 7686:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ reasonsBetween),
/* harmony export */   e: () => (/* binding */ imageReason)
/* harmony export */ });
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9872);
/* harmony import */ var _stack_image_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7165);
/* harmony import */ var _stack_stack_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2080);



const shortNames = { 'deploy.replicas': 'replicas', 'deploy.mode': 'mode' };
/** Why two forms of a service differ: nothing if they are the same. */
function reasonsBetween(before, after) {
    const reasons = new Map();
    const note = (what, which) => {
        const reason = reasons.get(what) ?? { what };
        if (which !== undefined && !reason.which?.includes(which))
            (reason.which ??= []).push(which);
        reasons.set(what, reason);
    };
    const remounted = new Set();
    for (const target of new Set([...before.objects.keys(), ...after.objects.keys()])) {
        const [old, now] = [before.objects.get(target), after.objects.get(target)];
        const object = now ?? old;
        if (!object || (old?.name === now?.name && old?.hash === now?.hash))
            continue;
        note(_stack_stack_js__WEBPACK_IMPORTED_MODULE_0__/* .singular */ .cL[object.kind], object.source);
        remounted.add(object.kind);
    }
    for (const difference of (0,_input_json_js__WEBPACK_IMPORTED_MODULE_1__/* .differences */ .tX)(before.service, after.service)) {
        const [first = '', second] = difference.path.map(String);
        const path = (0,_input_json_js__WEBPACK_IMPORTED_MODULE_1__/* .formatPath */ .jV)(difference.path);
        if (path === 'image')
            reasons.set(path, imageReason(textOf(difference.before), textOf(difference.after)));
        else if (shortNames[path])
            reasons.set(path, settingReason(shortNames[path], difference));
        else if (first === 'deploy')
            note(`deploy.${second}`);
        else if (!remounted.has(first))
            note(first, second);
    }
    for (const key of Object.keys(after.uses)) {
        const [what = '', which] = key.split(' ');
        if (key in before.uses && !(0,_input_json_js__WEBPACK_IMPORTED_MODULE_1__/* .sameJson */ .Vk)(before.uses[key], after.uses[key]))
            note(what, which);
    }
    return [...reasons.values()].sort((a, b) => Number(b.what === 'image') - Number(a.what === 'image'));
}
function settingReason(what, { before, after }) {
    const fallback = what === 'replicas' ? '1' : 'replicated';
    return { what, from: textOf(before) || fallback, to: textOf(after) || fallback };
}
function textOf(value) {
    return typeof value === 'string' ? value : (JSON.stringify(value) ?? '');
}
/** Only the part that differs: the tag if the repository stays, the digest if the tag stays. */
function imageReason(before, after) {
    const [old, now] = [(0,_stack_image_js__WEBPACK_IMPORTED_MODULE_2__/* .splitImage */ .s)(before), (0,_stack_image_js__WEBPACK_IMPORTED_MODULE_2__/* .splitImage */ .s)(after)];
    if (old.repository !== now.repository)
        return { what: 'image', from: (0,_stack_image_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutDigest */ .n)(before), to: (0,_stack_image_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutDigest */ .n)(after) };
    if (old.tag !== now.tag)
        return { what: 'image', from: old.tag, to: now.tag };
    const short = (digest = 'unpinned') => digest.replace('sha256:', '').slice(0, 12);
    return { what: 'image digest', from: short(old.digest), to: short(now.digest) };
}


/***/ }),

/***/ 5691:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mn: () => (/* binding */ sketchOf),
/* harmony export */   rn: () => (/* binding */ portName),
/* harmony export */   yV: () => (/* binding */ reasonsBetweenSketches)
/* harmony export */ });
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9872);
/* harmony import */ var _stack_image_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7165);
/* harmony import */ var _reasons_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7686);



function sketchOf({ image, deploy, environment = {}, ports = [], volumes = [] }) {
    return {
        image,
        replicas: (deploy?.mode ?? 'replicated') === 'replicated' ? (deploy?.replicas ?? 1) : undefined,
        environment,
        ports: ports.map(({ published, target, protocol }) => portName(published, target, protocol)),
        mounts: volumes.map(({ target }) => target),
    };
}
function portName(published, target, protocol = 'tcp') {
    return `${published ? `${published}:` : ''}${target}/${protocol}`;
}
/** Variables are only named, since what they hold may be secret. */
function reasonsBetweenSketches(live, wanted) {
    const inOneOnly = (a, b) => [...a, ...b].filter((item) => a.includes(item) !== b.includes(item));
    const lists = {
        environment: (0,_input_json_js__WEBPACK_IMPORTED_MODULE_1__/* .differences */ .tX)(live.environment, wanted.environment).map(({ path }) => String(path[0])),
        ports: inOneOnly(live.ports, wanted.ports),
        volumes: inOneOnly(live.mounts, wanted.mounts),
    };
    return [
        ...((0,_stack_image_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutDigest */ .n)(live.image) === (0,_stack_image_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutDigest */ .n)(wanted.image) ? [] : [(0,_reasons_js__WEBPACK_IMPORTED_MODULE_0__/* .imageReason */ .e)(live.image, wanted.image)]),
        ...(live.replicas === wanted.replicas
            ? []
            : [{ what: 'replicas', from: String(live.replicas), to: String(wanted.replicas) }]),
        ...Object.entries(lists).flatMap(([what, which]) => (which.length ? [{ what, which }] : [])),
    ].filter(({ from, to }) => from === undefined || from !== to);
}


/***/ }),

/***/ 2538:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ declareObjects),
/* harmony export */   iX: () => (/* binding */ writeDocuments),
/* harmony export */   uo: () => (/* binding */ documentsOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _compose_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3280);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1377);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2444);
/* harmony import */ var _stack_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2080);






/** The stack file with its configs and secrets declared again, under their names in Swarm. */
function declareObjects(file, objects, define = () => ({ external: true })) {
    const declared = { ...file };
    for (const object of objects) {
        if (declared[object.kind] === file[object.kind])
            declared[object.kind] = { ...file[object.kind] };
        Object.assign(declared[object.kind] ?? {}, { [object.key]: { name: object.name, ...define(object) } });
    }
    return declared;
}
function documentsOf(stack, { showSecrets = false } = {}) {
    const contents = new Map(stack.contents.map((content) => [(0,_stack_js__WEBPACK_IMPORTED_MODULE_5__/* .idOf */ .TH)(content), content]));
    const configs = [];
    const base = showSecrets ? stack.file : (stack.shownFile ?? stack.file);
    const file = declareObjects(base, (0,_names_js__WEBPACK_IMPORTED_MODULE_4__/* .snapshotOf */ .eY)(stack).objects, (object) => {
        const content = contents.get((0,_stack_js__WEBPACK_IMPORTED_MODULE_5__/* .idOf */ .TH)(object));
        if (content?.kind !== 'configs')
            return { external: true };
        const data = content.confidential && !showSecrets ? (content.shownData ?? Buffer.from('<secret>\n')) : content.data;
        configs.push({ name: object.name, source: object.source, data });
        const driver = content.templateDriver && { template_driver: content.templateDriver };
        return { file: `./configs/${object.name}`, labels: content.labels, ...driver };
    });
    return { stack: stack.name, file, configs };
}
/** Returns the files that it wrote, `stack.yml` first. Configs that an earlier run wrote for this stack are removed. */
function writeDocuments({ stack, file, configs }, folder) {
    const files = new Map([[(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'stack.yml'), (0,_compose_index_js__WEBPACK_IMPORTED_MODULE_2__.formatStackFile)(file)]]);
    const configFolder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'configs');
    for (const { name, data } of configs)
        files.set((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(configFolder, name), data);
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(configFolder, { recursive: true });
        for (const name of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(configFolder)) {
            if (name.startsWith(`${stack}_`) && /-[\da-fx]{12}$/.test(name))
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(configFolder, name));
        }
        for (const [path, data] of files)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(path, data);
    }
    catch (cause) {
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ImkaError */ .DU(`cannot write to "${folder}": ${(0,_input_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(cause)}`, { cause, hint: 'choose another folder' });
    }
    return [...files.keys()];
}


/***/ }),

/***/ 7165:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ withoutDigest),
/* harmony export */   s: () => (/* binding */ splitImage)
/* harmony export */ });
function splitImage(image) {
    const [, repository = '', tag = 'latest', digest] = /^([^@]*?)(?::([^:/@]+))?(?:@(.+))?$/s.exec(image) ?? [];
    return { repository, tag, digest };
}
function withoutDigest(image) {
    return image.replace(/@.*/, '');
}


/***/ }),

/***/ 1664:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vw: () => (/* binding */ deleteAll),
/* harmony export */   Z: () => (/* binding */ findObject),
/* harmony export */   f2: () => (/* binding */ withStrays),
/* harmony export */   hl: () => (/* binding */ createObjects),
/* harmony export */   wG: () => (/* binding */ pathsOf),
/* harmony export */   zw: () => (/* binding */ readInventory)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1377);
/* harmony import */ var _stack_stack_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2080);
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3008);
/* harmony import */ var _connection_engine_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4188);
/* harmony import */ var _store_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8581);





/** Few enough that the lock's heartbeat, which queues behind them, is not held up. */
const BATCH_OBJECTS = 100;
const BATCH_BYTES = 2_000_000;
async function readInventory(swarm, stack) {
    const read = async (kind) => {
        const found = await swarm.ofStack(kind, stack);
        return new Map(found.filter(({ Spec }) => !Spec.Labels?.[_store_js__WEBPACK_IMPORTED_MODULE_3__/* .stateLabels */ .dE.stack]).map((object) => [object.Spec.Name, object]));
    };
    const [configs, secrets] = await Promise.all([read('configs'), read('secrets')]);
    return { configs, secrets };
}
/** Adds what carries imka's label but not Docker's, as the Python prototype's configs may. */
async function withStrays(swarm, stack, inventory) {
    const strays = await swarm.engine.list('configs', { label: [`${_stack_stack_js__WEBPACK_IMPORTED_MODULE_1__/* .labels */ .WD.deployment}=${stack}`] });
    return {
        ...inventory,
        configs: new Map([...inventory.configs, ...strays.map((config) => [config.Spec.Name, config])]),
    };
}
async function findObject(swarm, kind, name) {
    const found = await swarm.engine.get(`/${kind}/${encodeURIComponent(name)}`).catch((0,_connection_engine_js__WEBPACK_IMPORTED_MODULE_2__/* .allow */ .cw)(404));
    // The engine also takes a prefix of an ID for a name.
    return found?.Spec.Name === name ? found : undefined;
}
/** Creates those of a stack's configs and secrets that are missing: all of them, or none. */
async function createObjects(swarm, stack, contents, inventory) {
    const byId = new Map(contents.map((content) => [(0,_stack_stack_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(content), content]));
    const missing = stack.objects.flatMap((object) => {
        const content = byId.get((0,_stack_stack_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(object));
        return content && !inventory[object.kind].has(object.name) ? [{ object, content }] : [];
    });
    const created = [];
    const create = async ({ kind, name, hash }, content) => {
        const spec = {
            Name: name,
            Labels: {
                ...content.labels,
                [_api_js__WEBPACK_IMPORTED_MODULE_4__/* .NAMESPACE_LABEL */ .NK]: stack.name,
                ...(content.explicitName && { [_stack_stack_js__WEBPACK_IMPORTED_MODULE_1__/* .labels */ .WD.hash]: hash }),
            },
            Data: content.data.toString('base64'),
            Templating: content.templateDriver && { Name: content.templateDriver },
        };
        try {
            // A name that is taken holds this content: it has the hash in it, or was checked beforehand.
            const answer = await swarm.engine.post(`/${kind}/create`, spec).catch((0,_connection_engine_js__WEBPACK_IMPORTED_MODULE_2__/* .allow */ .cw)(409));
            if (answer)
                created.push(`/${kind}/${answer.ID}`);
        }
        catch (error) {
            if (!(error instanceof _connection_engine_js__WEBPACK_IMPORTED_MODULE_2__/* .Refusal */ .P_))
                throw error;
            throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU(`Swarm refuses the ${_stack_stack_js__WEBPACK_IMPORTED_MODULE_1__/* .singular */ .cL[kind]} "${content.source}": ${error.reason}`, {
                place: content.place,
            });
        }
    };
    for (const batch of batchesOf(missing, ({ content }) => content.data.length)) {
        const outcomes = await Promise.allSettled(batch.map(({ object, content }) => create(object, content)));
        const failure = outcomes.find((outcome) => outcome.status === 'rejected');
        if (!failure)
            continue;
        await deleteAll(swarm, created);
        throw failure.reason;
    }
}
/** Returns the reasons for which some could not be deleted. */
async function deleteAll(swarm, paths) {
    const reasons = [];
    const keepReason = (error) => {
        if (!(error instanceof _connection_engine_js__WEBPACK_IMPORTED_MODULE_2__/* .Refusal */ .P_))
            throw error;
        reasons.push(error.reason);
    };
    for (const batch of batchesOf(paths, () => 0))
        await Promise.all(batch.map((path) => swarm.engine.delete(path).catch(keepReason)));
    return reasons;
}
function pathsOf(inventory, keep = () => false) {
    return _stack_stack_js__WEBPACK_IMPORTED_MODULE_1__/* .kinds */ .EZ.flatMap((kind) => [...inventory[kind]].flatMap(([name, { ID }]) => (keep(kind, name) ? [] : [`/${kind}/${ID}`])));
}
function* batchesOf(items, sizeOf) {
    let batch = [];
    let size = 0;
    for (const item of items) {
        batch.push(item);
        if ((size += sizeOf(item)) < BATCH_BYTES && batch.length < BATCH_OBJECTS)
            continue;
        yield batch;
        [batch, size] = [[], 0];
    }
    yield batch;
}


/***/ }),

/***/ 3757:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $p: () => (/* binding */ driftOf),
/* harmony export */   F1: () => (/* binding */ sketchOfSpec),
/* harmony export */   R6: () => (/* binding */ restartOf),
/* harmony export */   S2: () => (/* binding */ isParked),
/* harmony export */   VV: () => (/* binding */ modeOf),
/* harmony export */   Wh: () => (/* binding */ volumesOfSpec),
/* harmony export */   _I: () => (/* binding */ parked),
/* harmony export */   aL: () => (/* binding */ sameTask),
/* harmony export */   dT: () => (/* binding */ imageOf),
/* harmony export */   o5: () => (/* binding */ isJob)
/* harmony export */ });
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9872);
/* harmony import */ var _plan_reasons_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7686);
/* harmony import */ var _plan_sketch_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5691);



function modeOf({ Mode }) {
    return Mode.Global ? 'global' : Mode.GlobalJob ? 'global-job' : Mode.ReplicatedJob ? 'replicated-job' : 'replicated';
}
function isJob(spec) {
    return modeOf(spec).endsWith('-job');
}
function imageOf(spec) {
    return spec.TaskTemplate.ContainerSpec?.Image ?? '';
}
function sketchOfSpec(spec) {
    const { Env = [], Mounts = [] } = spec.TaskTemplate.ContainerSpec ?? {};
    return {
        image: imageOf(spec),
        replicas: spec.Mode.Replicated?.Replicas,
        environment: Object.fromEntries(Env.map((entry) => [entry.replace(/=.*/s, ''), entry.replace(/^[^=]*=?/, '')])),
        ports: (spec.EndpointSpec?.Ports ?? []).map((port) => (0,_plan_sketch_js__WEBPACK_IMPORTED_MODULE_1__/* .portName */ .rn)(port.PublishedPort, port.TargetPort, port.Protocol)),
        mounts: Mounts.map(({ Target }) => Target),
    };
}
function volumesOfSpec({ TaskTemplate }) {
    return (TaskTemplate.ContainerSpec?.Mounts ?? []).flatMap(({ Type, Source }) => Type === 'volume' && Source ? [Source] : []);
}
/** Swarm does not replace a task because its placement has changed, if its node still fits. */
function sameTask(a, b) {
    const essence = (spec) => withoutBlanks({ ...spec, Placement: undefined, Runtime: undefined });
    return (0,_input_json_js__WEBPACK_IMPORTED_MODULE_2__/* .sameJson */ .Vk)(essence(a), essence(b));
}
function restartOf(spec) {
    return spec.TaskTemplate.RestartPolicy?.Condition || 'any';
}
const PARKED_LABEL = 'd4rk.io/imka/parked';
function isParked(spec) {
    return spec.Labels?.[PARKED_LABEL] !== undefined;
}
/** The same service with no task to run: how a job goes back to an earlier release without running again. */
function parked(original) {
    const spec = { ...original, Labels: { ...original.Labels, [PARKED_LABEL]: 'true' } };
    const { Mode, TaskTemplate } = spec;
    if (Mode.Replicated)
        return { ...spec, Mode: { Replicated: { Replicas: 0 } } };
    if (Mode.ReplicatedJob)
        return { ...spec, Mode: { ReplicatedJob: { ...Mode.ReplicatedJob, TotalCompletions: 0 } } };
    return { ...spec, TaskTemplate: { ...TaskTemplate, Placement: { Constraints: ['node.id==none'] } } };
}
const spokenNames = {
    Env: 'environment',
    Args: 'command',
    Mounts: 'volumes',
    EndpointSpec: 'ports',
};
/** How a live spec differs from the released one. Only images and counts are quoted, as the rest may be secret. */
function driftOf(released, live) {
    const spec = released.spec;
    // A restart with `service update --force` is no drift, nor is a tool scaling what the frame leaves at 0.
    const essence = (of) => withoutBlanks({
        ...of,
        TaskTemplate: {
            ...of.TaskTemplate,
            ForceUpdate: undefined,
            Placement: { ...of.TaskTemplate.Placement, Platforms: undefined },
        },
        Mode: spec.Mode.Replicated?.Replicas === 0 ? undefined : of.Mode,
    });
    if (isParked(live) && (0,_input_json_js__WEBPACK_IMPORTED_MODULE_2__/* .sameJson */ .Vk)(essence(parked(spec)), essence(live)))
        return [];
    const reasons = [];
    const others = new Set();
    for (const { path, before = 0, after = 0 } of (0,_input_json_js__WEBPACK_IMPORTED_MODULE_2__/* .differences */ .tX)(essence(spec), essence(live))) {
        const [key = ''] = path.map(String).filter((step) => step !== 'TaskTemplate' && step !== 'ContainerSpec');
        if (key === 'Image') {
            const reason = (0,_plan_reasons_js__WEBPACK_IMPORTED_MODULE_0__/* .imageReason */ .e)(imageOf(live), imageOf(spec));
            reasons.push({ ...reason, what: `drift in ${reason.what}` });
        }
        else if (path.at(-1) === 'Replicas') {
            reasons.push({ what: 'drift in replicas', from: JSON.stringify(after), to: JSON.stringify(before) });
        }
        else
            others.add(spokenNames[key] ?? key.replace(/(?<=[a-z])[A-Z]/g, '_$&').toLowerCase());
    }
    for (const { what, which } of (0,_plan_sketch_js__WEBPACK_IMPORTED_MODULE_1__/* .reasonsBetweenSketches */ .yV)(sketchOfSpec(live), sketchOfSpec(spec))) {
        if (what === 'environment' && others.delete(what))
            reasons.push({ what: 'drift in environment', which });
    }
    return others.size ? [...reasons, { what: 'drift in', which: [...others] }] : reasons;
}
/** Engines and clients of different versions disagree on whether to spell out what is empty or default. */
function withoutBlanks(data) {
    if (Array.isArray(data))
        return data.length ? data.map((item) => withoutBlanks(item) ?? null) : undefined;
    if (!(0,_input_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(data))
        return data || undefined;
    const entries = Object.entries(data).flatMap(([key, member]) => {
        const kept = key === 'Isolation' && member === 'default'
            ? undefined
            : key === 'Labels' && (0,_input_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(member) && Object.keys(member).length
                ? member
                : withoutBlanks(member);
        return kept === undefined ? [] : [[key, kept]];
    });
    return entries.length ? Object.fromEntries(entries) : undefined;
}


/***/ })

};
;