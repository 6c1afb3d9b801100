"use strict";
exports.id = 653;
exports.ids = [653];
exports.modules = {

/***/ 2653:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lint: () => (/* binding */ lint)
/* harmony export */ });
/* harmony import */ var _load_deployment_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1759);
/* harmony import */ var _load_findings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8257);
/* harmony import */ var _load_rendering_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7233);



function lint(options, context) {
    context.reporter.phase('Lint');
    return (0,_load_deployment_js__WEBPACK_IMPORTED_MODULE_0__/* .withDeployment */ .A)(options, context, { stopping: _load_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .stoppingRules */ .g }, async (deployment) => {
        await (0,_load_rendering_js__WEBPACK_IMPORTED_MODULE_2__/* .renderStack */ .x)(deployment, options, context);
        const { errors, all } = deployment.findings;
        for (const error of errors)
            context.reporter.error(error);
        const redact = (text) => text && context.secrets.redact(text);
        const findings = all.map((finding) => ({
            ...finding,
            message: redact(finding.message) ?? '',
            hint: redact(finding.hint),
            excerpt: undefined,
        }));
        return { stack: deployment.stack, passed: errors.length === 0, findings };
    });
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


/***/ })

};
;