"use strict";
exports.id = 8071;
exports.ids = [8071,7413];
exports.modules = {

/***/ 53157:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ Findings),
/* harmony export */   g: () => (/* binding */ stoppingRules)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41377);
/* harmony import */ var _input_gather_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85833);


/** The rules that stop `diff` and `lint`, and not only `apply`. */
const stoppingRules = ['host-ip-port', 'relative-bind', 'ciphertext'];
/**
 * The rules that `--strict` makes errors. The list is closed: a frame that passes today must pass after an upgrade, so
 * any other rule is an error only under `--deny`.
 */
const strictRules = new Set([
    ...['host-ip-port', 'relative-bind', 'swarm-refuses', 'unsupported-key', 'no-effect', 'approximated'],
    ...['unknown-key', 'unset-variable', 'printed-dollar', 'ambiguous-text', 'profiles'],
    ...['undefined-value', 'ambiguous-value', 'unstable-function', 'ignored-error'],
    ...['missing-content', 'empty-stack', 'exposed-secret', 'network-changed', 'unverified-secret'],
    ...['empty-folder', 'unmatched-pattern', 'template-off', 'misnamed-hook', 'unused-version', 'unused-values'],
]);
function isError({ rule, passesStrict, isCertain }, { strict, deny = [], stopping = [] }) {
    // A verb that stops for nothing only shows the stack.
    if (isCertain && stopping.length > 0)
        return true;
    if (stopping.includes(rule) || deny.includes(rule) || deny.includes('all'))
        return true;
    return Boolean(strict) && strictRules.has(rule) && !passesStrict;
}
/** Passes warnings on at once, and holds back the findings that are errors until all are known. */
class Findings {
    policy;
    reporter;
    all = [];
    /** Puts a warning or a refusal about the stack into words that may be published. It is set once the stack is rendered. */
    publish;
    seen = new Set();
    constructor(policy, reporter) {
        this.policy = policy;
        this.reporter = reporter;
    }
    report = (finding) => {
        const identity = JSON.stringify([finding.rule, finding.place, finding.message]);
        if (this.allows(finding.rule) || this.seen.has(identity))
            return;
        this.seen.add(identity);
        const severity = isError(finding, this.policy) ? 'error' : 'warning';
        this.all.push({ ...finding, severity });
        if (severity === 'warning')
            this.reporter.warn(finding);
    };
    allows(rule) {
        return this.policy.allow?.includes(rule) ?? false;
    }
    get errors() {
        return this.all.filter(({ severity }) => severity === 'error').map((finding) => asError(finding, finding.rule));
    }
    enforce() {
        this.tellAll(this.errors);
    }
    /** For `.catch`: a mistake that stops the rendering hides neither the others, nor the findings that are errors. */
    failWith = (error) => {
        const stopsForErrors = (this.policy.stopping ?? []).length > 0;
        if (stopsForErrors && error instanceof _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU)
            this.tellAll([...this.errors, ...(0,_input_gather_js__WEBPACK_IMPORTED_MODULE_1__/* .errorsIn */ .R4)(error)]);
        throw error;
    };
    /** The last is thrown. */
    tellAll(errors) {
        const last = errors.pop();
        for (const error of errors)
            this.reporter.error(error);
        if (last)
            throw last;
    }
}
function asError({ message, hint, place, excerpt, published }, rule) {
    const fixes = [hint, `to go ahead anyway, pass --allow ${rule}`].filter(Boolean).join('\n');
    return new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU(`${message} [${rule}]`, {
        place,
        excerpt,
        hint: fixes,
        published: published && asError(published, rule),
    });
}


/***/ }),

/***/ 26229:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  init: () => (/* binding */ init)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./src/frame/starter.ts
function manifest(name) {
    return `# yaml-language-server: $schema=https://raw.githubusercontent.com/imka/action/v1/schemas/frame.schema.json
name: ${name}
compose_templates: [stack.yml.j2]
# Printing a value that does not exist is an error.
strict: true
# A value that is one whole {{ }} keeps its type, and does not become text.
typed_values: true
`;
}
function starterFrame(name) {
    const values = `# Defaults. Override them with -f FILE or --set KEY=VALUE.
image: busybox:1.37
replicas: 1
port: 8080
title: Hello from {{ deployment_fullname }}
`;
    const stack = `services:
  web:
    image: {{ image | quote }}
    command: [httpd, -f, -p, '80', -h, /srv/site]
    stop_signal: SIGKILL # BusyBox's httpd ignores SIGTERM
    ports:
      - '{{ port }}:80'
    configs:
      # Each file in site/ becomes a Swarm config, and editing one updates the service.
      - type: imka
        source: site
        target: /srv/site
        template: { enabled: true, white_list: ['**/*.j2'], drop_extension: true }
    healthcheck:
      test: [CMD, wget, -q, -O, /dev/null, 'http://127.0.0.1/']
      interval: 3s
    deploy:
      replicas: {{ replicas }}
`;
    const page = '<!doctype html>\n<title>{{ title | e }}</title>\n<h1>{{ title | e }}</h1>\n';
    return new Map(Object.entries({
        'frame.yml': manifest(name),
        'values.yml': values,
        'stack.yml.j2': stack,
        'site/index.html.j2': page,
    }));
}
/** A frame whose template renders to the Compose file as it was written, comments and all. */
function frameFromCompose(name, { name: file, text }) {
    const swarmPlaceholder = /\{\{\s*\.(?:Service|Node|Task)\.\w+\s*\}\}/;
    const jinjaMark = new RegExp(`(${swarmPlaceholder.source})|\\{+[{%#]`, 'g');
    const template = file.endsWith('.j2')
        ? text
        : text.replace(jinjaMark, (mark, kept) => kept ?? `{% raw %}${mark}{% endraw %}`);
    const values = '# Move what differs between deployments here, and print it in stack.yml.j2 as {{ key | quote }}.\n';
    return new Map(Object.entries({ 'frame.yml': manifest(name), 'values.yml': values, 'stack.yml.j2': template }));
}

// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(41377);
// EXTERNAL MODULE: ./src/frame/base.ts
var base = __webpack_require__(93704);
// EXTERNAL MODULE: ./src/frame/git/git.ts
var git_git = __webpack_require__(80814);
// EXTERNAL MODULE: ./src/frame/workspace.ts
var workspace = __webpack_require__(7112);
;// CONCATENATED MODULE: ./src/frame/workflow.ts





/** The workflow for a new frame, and its path from the working folder. */
async function starterWorkflow(name, folder, environment) {
    const git = git_git/* Git */.TU.in((0,workspace/* nearestFolder */.x_)((0,external_node_path_.resolve)(folder)), environment);
    const top = (await git.text('rev-parse', '--show-toplevel').catch(git_git/* ignoreFailure */.Pi)) ?? process.cwd();
    if (!(0,workspace/* isWithin */.UO)(top, (0,base/* realPathOf */.d)(folder))) {
        throw new errors/* ImkaError */.DU(`"${folder}" is neither in a git repository nor in the working folder`, {
            hint: 'a workflow can only deploy a frame of its own repository, so make the frame there',
        });
    }
    const frame = (0,external_node_path_.relative)(top, (0,base/* realPathOf */.d)(folder)).replaceAll(external_node_path_.sep, '/') || '.';
    return {
        path: (0,external_node_path_.relative)('.', (0,external_node_path_.join)(top, '.github', 'workflows', `${name}.yml`)),
        text: workflowText(name, frame, await mainBranch(git)),
    };
}
async function mainBranch(git) {
    const ask = (...args) => git.text(...args).catch(git_git/* ignoreFailure */.Pi);
    const ofOrigin = await ask('symbolic-ref', '--short', 'refs/remotes/origin/HEAD');
    if (ofOrigin)
        return ofOrigin.slice('origin/'.length);
    for (const usual of ['main', 'master'])
        if (await ask('rev-parse', '--verify', `refs/heads/${usual}`))
            return usual;
    return (await ask('symbolic-ref', '--short', 'HEAD')) ?? 'main';
}
function workflowText(name, frame, branch) {
    return `name: ${yamlText(`Deploy ${name}`)}
on:
  pull_request: # comments what will change
  push: # deploys, and waits until it is running
    branches: [${yamlText(branch)}]
permissions:
  contents: read
  pull-requests: write
concurrency: \${{ github.workflow }}-\${{ github.ref }}
jobs:
  imka:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: imka/action@v1
        with:
          frame: ${yamlText(frame)}
          deployment: prod
          docker-host: \${{ vars.DOCKER_HOST }} # such as ssh://deploy@swarm.example.com
          ssh-key: \${{ secrets.SSH_KEY }}
          ssh-known-hosts: \${{ vars.KNOWN_HOSTS }}
`;
}
/** In quotes, unless YAML is sure to read it as this text. */
function yamlText(text) {
    const isPlain = /^[a-z]([\w ./-]*\w)?$/i.test(text) && !/^(true|false|null)$/i.test(text);
    return isPlain ? text : JSON.stringify(text);
}

// EXTERNAL MODULE: ./src/compose/index.ts + 47 modules
var src_compose = __webpack_require__(90253);
// EXTERNAL MODULE: ./src/frame/files.ts
var files = __webpack_require__(54250);
// EXTERNAL MODULE: ./src/input/json.ts
var json = __webpack_require__(79872);
// EXTERNAL MODULE: ./src/input/override.ts
var override = __webpack_require__(666);
// EXTERNAL MODULE: ./src/input/read.ts
var read = __webpack_require__(33446);
// EXTERNAL MODULE: ./src/render/deployment.ts + 9 modules
var deployment = __webpack_require__(66497);
// EXTERNAL MODULE: ./src/render/rendering.ts + 15 modules
var rendering = __webpack_require__(85229);
;// CONCATENATED MODULE: ./src/render/init/from-compose.ts











class RecordedFiles extends files/* FrameFiles */.B {
    edited;
    read = new Map();
    constructor(edited = new Map()) {
        super(process.cwd());
        this.edited = edited;
    }
    readBytes(path, from) {
        const bytes = this.edited.get(path) ?? super.readBytes(path, from);
        this.read.set(path, bytes);
        return bytes;
    }
}
/** Renders the Compose file once, to learn what else it reads. That comes along. */
async function frameFromProject(project, context) {
    const { name, from, folder } = project;
    const [main, home] = [(0,external_node_path_.resolve)(from), (0,external_node_path_.dirname)((0,external_node_path_.resolve)(from))];
    const source = (0,read/* readSource */.o$)(from);
    const { files, edited } = (await convertWithoutPorts(project, context)) ?? (await convert(project, context));
    const text = edited.get(main);
    const contents = frameFromCompose(name, text ? (0,read/* decodeSource */.E4)(text, from) : source);
    files.read.delete(main);
    if (files.read.has((0,external_node_path_.join)(home, '.env'))) {
        const hint = `pass --env-file ${(0,external_node_path_.join)(folder, '.env')}, or move its variables to values.yml`;
        context.reporter.warn({ rule: 'env-file', message: 'a frame does not read .env by itself', hint });
    }
    for (const [path, bytes] of home === (0,external_node_path_.resolve)(folder) ? [] : files.read) {
        if (!(0,workspace/* isWithin */.UO)(home, path)) {
            const message = `"${files.nameOf(path)}" is outside the Compose file's folder, so it cannot be copied into the frame`;
            throw new errors/* ImkaError */.DU(message, { hint: `make the frame in place: imka init ${(0,external_node_path_.dirname)(from)} --from ${from}` });
        }
        contents.set((0,external_node_path_.relative)(home, path), edited.get(path) ?? bytes);
    }
    return contents;
}
async function convert(project, context) {
    const files = new RecordedFiles();
    const rendering = await render(project, files, context);
    const edited = await editedFiles(project, rendering, files, context);
    keepBuilds(project, rendering, files, edited);
    return { files, edited };
}
/** The Compose files are copied into the frame, and the contexts of their builds stay where they are. */
function keepBuilds({ from, folder }, { compose }, files, edited) {
    const names = [...compose.builds.keys()].map((name) => compose.placeOf(['services', name, 'build', 'context'])?.file);
    for (const [path, bytes] of files.read) {
        const [name, copy] = [files.nameOf(path), (0,external_node_path_.resolve)(folder, (0,external_node_path_.relative)((0,external_node_path_.dirname)(from), path))];
        if (copy === path || !names.includes(name))
            continue;
        const text = (0,src_compose/* rebaseBuilds */.GO)((0,read/* decodeSource */.E4)(edited.get(path) ?? bytes, name).text, (0,external_node_path_.dirname)(path), (0,external_node_path_.dirname)(copy));
        if (text === undefined) {
            throw new errors/* ImkaError */.DU('its builds cannot be pointed at the project, since it is not strictly YAML', {
                place: { file: name },
                hint: `make the frame in place: imka init ${(0,external_node_path_.dirname)(from)} --from ${from}`,
            });
        }
        edited.set(path, Buffer.from(text));
    }
}
/** Nothing if that fails: a loopback port that cannot be taken out of its file stays there, and is reported. */
async function convertWithoutPorts(project, context) {
    const findings = [];
    const reporter = (0,override/* override */.$)(context.reporter, { warn: (finding) => void findings.push(finding) });
    try {
        const converted = await convert({ ...project, dropLoopbackPorts: true }, { ...context, reporter });
        for (const finding of findings)
            context.reporter.warn(finding);
        return converted;
    }
    catch (error) {
        if (error instanceof errors/* ImkaError */.DU)
            return undefined;
        throw error;
    }
}
function render(project, files, context) {
    const { from, name, convertBinds, dropLoopbackPorts } = project;
    const options = { frame: from, deployment: name, profiles: ['*'], convertBinds, dropLoopbackPorts, target: {} };
    return (0,deployment.withDeployment)(options, context, {}, (deployment) => (0,rendering/* renderStack */.x)({ ...deployment, frame: { ...deployment.frame, files } }, options, context));
}
/** The files that held relative binds or loopback ports, by path, with what has become of those written in. */
async function editedFiles(project, converted, files, context) {
    const edited = new Map();
    const { conversions } = converted.compose;
    const isInPlace = (0,external_node_path_.dirname)((0,external_node_path_.resolve)(project.from)) === (0,external_node_path_.resolve)(project.folder);
    for (const [path, bytes] of files.read) {
        const name = files.nameOf(path);
        const own = conversions.filter(({ node }) => node.place.file === name);
        const isMain = path === (0,external_node_path_.resolve)(project.from);
        const volumes = isMain ? (0,src_compose/* volumesToDeclare */.bb)(conversions) : [];
        if (own.length === 0 && volumes.length === 0)
            continue;
        if (isInPlace && !isMain)
            throw cannotWrite(own, 'init overwrites nothing');
        if (path.endsWith('.j2'))
            throw cannotWrite(own, 'the file is a template');
        const text = (0,src_compose/* rewriteCompose */.p2)((0,read/* decodeSource */.E4)(bytes, name).text, own, volumes);
        if (text === undefined)
            throw cannotWrite(own, 'it is an anchor, or the file is not strictly YAML');
        edited.set(path, Buffer.from(text));
    }
    if (edited.size === 0)
        return edited;
    // Anchors and extends can carry an edit to other services, so only the result tells whether it is right.
    const reporter = (0,override/* override */.$)(context.reporter, { warn: () => undefined });
    const asWritten = { ...project, convertBinds: false, dropLoopbackPorts: false };
    const result = await render(asWritten, new RecordedFiles(edited), { ...context, reporter });
    const different = Object.keys(converted.stack.file.services).find((service) => !(0,json/* sameJson */.Vk)(comparable(converted, service), comparable(result, service)));
    if (different)
        throw cannotWrite(conversions, `${different} shares its keys with another service`);
    return edited;
}
/** The order of configs and of secrets means nothing. */
function comparable({ stack }, name) {
    const service = stack.file.services[name];
    const byTarget = (references = []) => Object.fromEntries(references.map((reference) => [reference.target ?? reference.source, reference]));
    return { ...service, configs: byTarget(service?.configs), secrets: byTarget(service?.secrets) };
}
function cannotWrite([first], why) {
    return new errors/* ImkaError */.DU(`a converted bind cannot be written into the frame, since ${why}`, {
        place: first?.node.place,
        hint: 'run init without --convert-binds, and pass that flag to diff and apply instead',
    });
}

;// CONCATENATED MODULE: ./src/render/init/init.ts






async function init(options, context) {
    const { folder, from, convertBinds, workflow: withWorkflow } = options;
    if (convertBinds && !from) {
        throw new errors/* ImkaError */.DU('--convert-binds needs a Compose file', { hint: 'name one with --from' });
    }
    const name = (0,external_node_path_.basename)((0,external_node_path_.resolve)(folder))
        .replace(/[^A-Za-z0-9]+/g, '-')
        .replace(/^-|-$/g, '') || 'app';
    const contents = from ? await frameFromProject({ name, folder, from, convertBinds }, context) : starterFrame(name);
    const workflow = withWorkflow ? await starterWorkflow(name, folder, context.environment) : undefined;
    if (workflow)
        contents.set((0,external_node_path_.relative)(folder, workflow.path), workflow.text);
    const files = [...contents.keys()].map((path) => (0,external_node_path_.join)(folder, path));
    try {
        const taken = [...files, (0,external_node_path_.join)(folder, 'frame.yaml')].find((file) => (0,external_node_fs_.lstatSync)(file, { throwIfNoEntry: false }));
        if (taken)
            throw new errors/* ImkaError */.DU(`"${taken}" exists, and init overwrites nothing`, { hint: 'choose another folder' });
        for (const [path, data] of contents) {
            (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)((0,external_node_path_.join)(folder, path)), { recursive: true });
            (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, path), data);
        }
    }
    catch (cause) {
        throw cause instanceof errors/* ImkaError */.DU
            ? cause
            : new errors/* ImkaError */.DU(`cannot write to "${folder}": ${(0,errors/* messageOf */.bD)(cause)}`, { cause });
    }
    return { folder, name, files, workflow: workflow?.path };
}


/***/ }),

/***/ 99665:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QI: () => (/* binding */ derivedTexts),
/* harmony export */   fG: () => (/* binding */ scrubbed),
/* harmony export */   gz: () => (/* binding */ keepSecret),
/* harmony export */   rp: () => (/* binding */ keepDerived),
/* harmony export */   uK: () => (/* binding */ keepNamesSecret)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(79872);
/* harmony import */ var _values_model_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80691);
/* harmony import */ var _values_secret_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(728);
/* harmony import */ var _values_walk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24721);
/* harmony import */ var _placeholders_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(44328);






const SECTIONS = ['services', 'networks', 'volumes', 'configs', 'secrets'];
/** A container may print whatever its spec and its files hold, so all of that which is secret is kept out of the log. */
function keepSecret({ file, shownFile, contents = [] }, secrets) {
    for (const { image } of Object.values((shownFile ?? file).services))
        secrets.spareImage(image);
    for (const name of Object.keys(file.services))
        if (shownFile && !Object.hasOwn(shownFile.services, name))
            secrets.addName(name);
    for (const { before, after } of shownFile ? (0,_input_json_js__WEBPACK_IMPORTED_MODULE_4__/* .differences */ .tX)(file, shownFile) : []) {
        const other = [after]
            .flat()
            .filter((item) => typeof item === 'string')
            .join('\n');
        for (const text of other ? [before].flat() : [])
            if (typeof text === 'string')
                keepDerived(text, other, secrets);
    }
    for (const { confidential, data, shownData } of contents) {
        if (confidential && (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(data))
            keepDerived(data.toString(), shownData?.toString() ?? '', secrets);
    }
}
/** A template may make a service of each item in a secret list, or choose a file by a secret value. */
function keepNamesSecret(real, shown, secrets) {
    const namesOf = ({ file, contents }) => [
        ...SECTIONS.flatMap((section) => Object.entries(file[section] ?? {})).flatMap(([key, { name }]) => [
            key,
            name,
        ]),
        ...contents.flatMap(({ key, source, explicitName }) => [key, source, explicitName]),
    ];
    const harmless = new Set(namesOf(shown));
    for (const name of namesOf(real))
        if (typeof name === 'string' && !harmless.has(name))
            secrets.addName(name);
}
function keepDerived(text, other, secrets) {
    if (!(0,_values_secret_js__WEBPACK_IMPORTED_MODULE_2__/* .holdsPlaceholder */ .kG)(text))
        secrets.addDerived(text, other);
}
/** Each text among the values that depends on a secret value, with what shows in its place. */
function derivedTexts({ real, shown }) {
    if (real === shown)
        return new Map();
    const shownByPath = new Map(Array.from((0,_values_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .walk */ .GG)(shown), ({ path, value }) => [(0,_input_json_js__WEBPACK_IMPORTED_MODULE_4__/* .formatPath */ .jV)(path), value]));
    const derived = new Map();
    for (const { path, value } of (0,_values_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .walk */ .GG)(real)) {
        const other = shownByPath.get((0,_input_json_js__WEBPACK_IMPORTED_MODULE_4__/* .formatPath */ .jV)(path));
        if ((0,_values_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .isContainer */ .u_)(value) || other === value)
            continue;
        if (typeof other === 'string') {
            derived.set(String(value), other);
            continue;
        }
        // With typed values, what is shown may be a number, or a placeholder may stand for the whole of a list or map.
        const areDates = value instanceof _values_model_js__WEBPACK_IMPORTED_MODULE_1__/* .Timestamp */ .Dc && other instanceof _values_model_js__WEBPACK_IMPORTED_MODULE_1__/* .Timestamp */ .Dc;
        if (value !== null && typeof value !== 'boolean' && !areDates)
            derived.set(String(value), _placeholders_js__WEBPACK_IMPORTED_MODULE_5__/* .DERIVED */ .mj);
    }
    return derived;
}
/** What a diff removes may hold in the open what has only now been declared a secret value. So may what runs. */
function scrubbed(diff, secrets) {
    const scrub = (text) => (text && secrets.scrub(text));
    const scrubPatch = (patch) => patch?.replace(/^-.*/gm, (line) => scrub(line));
    return {
        ...diff,
        services: diff.services.map((service) => ({
            ...service,
            patch: scrubPatch(service.patch),
            reasons: service.reasons.map((reason) => ({ ...reason, from: scrub(reason.from), to: scrub(reason.to) })),
        })),
        resources: diff.resources.map((resource) => ({ ...resource, patch: scrubPatch(resource.patch) })),
        leftData: diff.leftData?.map((left) => ({
            ...left,
            volume: scrub(left.volume),
            from: left.from?.map(scrub),
            to: left.to?.map(scrub),
        })),
        notes: diff.notes.map((note) => secrets.redact(note)),
    };
}


/***/ }),

/***/ 44328:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $A: () => (/* binding */ withVariableNames),
/* harmony export */   A0: () => (/* binding */ holdsAnyPlaceholder),
/* harmony export */   RG: () => (/* binding */ HIDDEN),
/* harmony export */   mj: () => (/* binding */ DERIVED),
/* harmony export */   oO: () => (/* binding */ variablePlaceholder)
/* harmony export */ });
/** In place of what a template would make of a secret value. */
const DERIVED = '<secret:derived>';
/** In place of a private text that has no public name. */
const HIDDEN = '<hidden>';
/** It is published as `${NAME}`, but that spelling would mean something to Compose. */
function variablePlaceholder(name) {
    return `<variable:${name.replace(/[^\w.-]/g, '_')}>`;
}
/** Also after a template has changed its case. */
function holdsAnyPlaceholder(text) {
    return /<(secret:|variable:|hidden>)/i.test(text);
}
/** The text with its variables as they are written in a Compose file. */
function withVariableNames(text) {
    return text
        .replace(/(?<=: |- )"(<variable:[\w.-]+>|<hidden>)"$/gm, '$1')
        .replace(/<variable:([\w.-]+)>/g, (_, name) => `\${${name}}`);
}


/***/ }),

/***/ 90752:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C1: () => (/* binding */ checkSize),
/* harmony export */   Qk: () => (/* binding */ checkStackName),
/* harmony export */   hM: () => (/* binding */ checkStack)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41377);
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(79872);
/* harmony import */ var _input_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97926);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42444);
/* harmony import */ var _stack_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92080);






const largest = { configs: _input_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .limits */ .F.configBytes, secrets: _input_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .limits */ .F.secretBytes };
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
function checkStack({ name: stack, file, contents }, compose, errors) {
    const check = (at, name, rules = plainName) => errors.attempt(() => checkName((0,_input_json_js__WEBPACK_IMPORTED_MODULE_5__/* .formatPath */ .jV)(at), name, compose.placeOf(at), rules));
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
                    errors.note(new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU(message, { place: compose.placeOf(at), hint: 'give one of them another target' }));
                }
                targets.add(path);
            }
        }
    }
}


/***/ }),

/***/ 55615:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cl: () => (/* binding */ listensOn),
/* harmony export */   D5: () => (/* binding */ textReader),
/* harmony export */   PQ: () => (/* binding */ usesAsHost),
/* harmony export */   p2: () => (/* binding */ mayUse),
/* harmony export */   tf: () => (/* binding */ asAddress)
/* harmony export */ });
/** After `//`, `@`, or a word that introduces a host; or before a port. */
const HOST = /(?:\/\/|@|(?:host(?:name)?|server|addr(?:ess)?)["']?[ =:]{1,3}["']?|\s-h ?|(?:ping|nslookup|nc -z) )([\w-]+)(?![\w.@-]|:[^\s/@]{0,200}@)|(?<![\w./-])([\w-]+):\d{2,5}\b/gi;
function hostsIn(text) {
    return [...new Set(Array.from(text.matchAll(HOST), ([, named, withPort]) => named ?? withPort ?? ''))];
}
/** `POSTGRES_USER=postgres` and `DB_CONNECTION=mysql` hold the name of a service, but no address. */
const NO_ADDRESS = /(USER|PASS|PASSWORD|(?<!HOST_?)NAME|_DB|_DATABASE|TYPE|DRIVER|CONNECTION|ADAPTER|ENGINE|CLIENT|DIALECT|VENDOR|ROLE|MODE)$/i;
/** Gives the texts of each service, and reads a config once however many mount it. */
function textReader(contents) {
    const configs = new Map(contents.filter(({ kind }) => kind === 'configs').map((config) => [config.key, config]));
    const scanned = new Map();
    const configText = (key) => {
        const config = configs.get(key);
        const known = scanned.get(key) ?? textAt(`the config ${config?.source}`, config?.data.toString() ?? '');
        scanned.set(key, known);
        return known;
    };
    return ({ environment = {}, entrypoint = [], command = [], configs: mounted = [] }) => [
        ...Object.entries(environment).map(([key, value]) => variableText(key, value)),
        textAt('the command', [...entrypoint, ...command].join(' ')),
        ...mounted.map(({ source }) => configText(source)),
    ];
}
function textAt(where, text) {
    let hosts;
    return {
        where,
        text,
        get hosts() {
            return (hosts ??= hostsIn(text));
        },
    };
}
function variableText(key, value) {
    const items = NO_ADDRESS.test(key) ? [] : value.split(',').map((item) => item.trim());
    return { where: `the variable ${key}`, text: value, hosts: [...items, ...hostsIn(value)] };
}
// One expression for each name would take longer to compile than a large stack takes to render.
const WORD_MAY_START = /(?<![\w.-]|(?<!\/)\/|(?:-[Uud]|--user(?:name)?|--dbname)[ =])/y;
const WORD_MAY_END = /(?![\w@=-]|\.\w|:\/\/)/y;
/** Whether the name stands in the text as a word of its own, and not as a step of a path, a URL's scheme or a user. */
function mayUse(text, name) {
    for (let at = text.indexOf(name); at >= 0 && at < text.length; at = text.indexOf(name, at + 1)) {
        WORD_MAY_START.lastIndex = at;
        WORD_MAY_END.lastIndex = at + name.length;
        if (WORD_MAY_START.test(text) && WORD_MAY_END.test(text))
            return true;
    }
    return false;
}
/** Whether the name is likely to be an address there. `celery worker` is none to the service `worker`. */
function usesAsHost(serviceText, name) {
    const { text } = serviceText;
    if (!mayUse(text, name))
        return false;
    const isSetting = new RegExp(String.raw `=["']?${escaped(name)}(?![\w.-])`).test(text);
    return isSetting || serviceText.hosts.includes(name) || asAddress(name).test(text) || listensOn(serviceText, name);
}
const LISTENING = /(?<!advertised?[._-])\b(listen|bind|httpd\b[^;&|\n]{0,80}? -p)[\w.-]{0,30}["']?[ =:]{1,9}\S{1,300}/gi;
function listensOn({ where, text }, name) {
    if (!mayUse(text, name))
        return false;
    if (/^the variable (?!.*ADVERTISE).*(LISTEN|BIND)/i.test(where))
        return true;
    return (text.match(LISTENING) ?? []).some((option) => mayUse(option, name));
}
/** Matches the name only where it is surely an address, so that another address can take its place. */
function asAddress(name) {
    const client = String.raw `\b(?:curl|wget|nc|ping|telnet|nslookup|getent a?hosts)(?: +-[\w=-]+(?: +(?:\d+|-|/dev/null))?){0,8} +`;
    const before = String.raw `(?<=//|@|/dev/tcp/|(?:^|\s)(?:-h|--host(?:name)?)[ =]?|${client})`;
    return new RegExp(String.raw `${before}${escaped(name)}(?![\w.@-]|:[^\s/@]{0,200}@)|(?<![\w./-])${escaped(name)}(?=:\d{2,5}\b)`, 'g');
}
function escaped(name) {
    return name.replace(/[^\w-]/g, '\\$&');
}


/***/ }),

/***/ 37165:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G4: () => (/* binding */ sameImage),
/* harmony export */   nA: () => (/* binding */ withoutDigest),
/* harmony export */   ql: () => (/* binding */ sentRepositoryOf),
/* harmony export */   s5: () => (/* binding */ splitImage),
/* harmony export */   xb: () => (/* binding */ isSent)
/* harmony export */ });
function splitImage(image) {
    const [, repository = '', tag = 'latest', digest] = /^([^@]*?)(?::([^:/@]+))?(?:@(.+))?$/s.exec(image) ?? [];
    return { repository, tag, digest };
}
function withoutDigest(image) {
    return image.replace(/@.*/, '');
}
/** Docker spells out `latest`, and leaves out the name of its own registry. */
function sameImage(one, other) {
    const [a, b] = [one, other].map((image) => splitImage(image.replace(/^docker\.io\/(library\/)?/, '')));
    return a?.repository === b?.repository && a?.tag === b?.tag && a?.digest === b?.digest;
}
/** No registry can answer for this domain. Swarm always tries to pull a tag, and a stranger's image would win. */
const SENT_DOMAIN = 'imka.invalid';
/** Whether imka builds the image, and sends it to the nodes itself. */
function isSent(image) {
    return image.startsWith(`${SENT_DOMAIN}/`);
}
function sentRepositoryOf(stack) {
    return `${SENT_DOMAIN}/${stack.toLowerCase().replace(/[-_]{2,}/g, '-')}`;
}


/***/ }),

/***/ 42444:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HX: () => (/* binding */ swarmNameOf),
/* harmony export */   Hd: () => (/* binding */ objectName),
/* harmony export */   YJ: () => (/* binding */ networksInUse),
/* harmony export */   eY: () => (/* binding */ snapshotOf),
/* harmony export */   sc: () => (/* binding */ sha256)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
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

/***/ 92080:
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
    /** On a job or one-shot: tells one run of it from another. */
    run: 'd4rk.io/imka/run-id',
    /** On a service whose update imka has told Swarm to go on with. */
    resumed: 'd4rk.io/imka/resumed',
    /** On a service that is kept with its data, set to the node's ID. */
    home: 'd4rk.io/imka/home',
    /** On the short-lived service that pulls an image, set to the stack's name. */
    pull: 'd4rk.io/imka/pull',
};
/** Tells a config from a secret of the same key. */
function idOf({ kind, key }) {
    return `${kind}/${key}`;
}


/***/ }),

/***/ 75993:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ runProgram)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_readline__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80481);
/* harmony import */ var node_readline__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_readline__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _input_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97926);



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
            if (!onLine && size <= _input_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .limits */ .F.sourceBytes)
                chunks.push(chunk);
            if ((size += chunk.length) > _input_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .limits */ .F.renderedBytes)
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

/***/ 91885:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ normaliseKnownHosts),
/* harmony export */   a: () => (/* binding */ normaliseKey)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41377);


const keyType = /^(ssh|ecdsa|sk)-[\w@.-]+$/;
const opensshMagic = 'openssh-key-v1\0';
/** A private key as `ssh` wants it, however it was pasted. `name` is the input or file that it came from. */
function normaliseKey(text, name) {
    const refuse = (message, hint) => new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU(message, { place: { file: name }, hint });
    const cutOff = () => refuse('the private key is cut off or damaged', 'paste all of it, from BEGIN to END');
    const locked = () => refuse('the private key has a passphrase, which imka cannot ask for', 'use a key without one, or load it into ssh-agent and give no key');
    const pasted = linesOf(text).join('\n');
    const [, label, body = '', end] = /-----BEGIN ((?:[A-Z]+ )?PRIVATE KEY)-----([^]*?)(-----END \1-----|$)/.exec(pasted) ?? [];
    if (label === undefined) {
        if (pasted.includes('PuTTY-User-Key-File'))
            throw refuse("the key is in PuTTY's format", 'convert it: puttygen KEY.ppk -O private-openssh -o KEY');
        if (/BEGIN [A-Z\d ]*PUBLIC KEY/.test(pasted) || /(ssh|ecdsa)-\S+\s+AAAA/.test(pasted))
            throw refuse('this is a public key', 'give the private key: the file without ".pub"');
        if (pasted.includes('PRIVATE KEY'))
            throw cutOff();
        throw refuse('this is not an SSH private key', 'give the content of the key file, from its BEGIN line to its END');
    }
    if (label.startsWith('ENCRYPTED') || body.includes('4,ENCRYPTED'))
        throw locked();
    const base64 = body.replace(/\s/g, '');
    if (!end || !/^[\w+/]+=*$/.test(base64))
        throw cutOff();
    const key = `-----BEGIN ${label}-----\n${base64.replace(/.{1,64}/g, '$&\n')}${end}\n`;
    if (label.startsWith('OPENSSH')) {
        const cipher = cipherOf(Buffer.from(base64, 'base64'));
        if (cipher === undefined)
            throw cutOff();
        if (cipher !== 'none')
            throw locked();
    }
    else {
        try {
            (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createPrivateKey)(key);
        }
        catch {
            throw cutOff();
        }
    }
    return key;
}
/** Known hosts as `ssh` wants them. `ssh` skips a line that it cannot read, and then blames the host. */
function normaliseKnownHosts(text, name) {
    const hint = 'give the lines that "ssh-keyscan -p PORT HOST" prints, once you have checked them';
    if (text.includes('PRIVATE KEY'))
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU('this is a private key, not a list of known hosts', { place: { file: name }, hint });
    const entries = linesOf(text)
        .map((entry, index) => ({ entry, line: index + 1 }))
        .filter(({ entry }) => entry !== '' && !entry.startsWith('#'))
        .map((numbered) => ({ ...numbered, fault: faultOf(numbered.entry) }));
    // A file that has grown for years may hold a few dead lines, so only one with nothing usable is refused.
    if (entries.every(({ fault }) => fault !== undefined)) {
        const [first] = entries;
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU(first?.fault ?? 'this lists no host', { place: { file: name, line: first?.line }, hint });
    }
    return entries.map(({ entry }) => `${entry}\n`).join('');
}
function faultOf(entry) {
    const [hosts = '', type = '', key = ''] = entry.replace(/^@\S+\s+/, '').split(/\s+/);
    if (entry.includes('SHA256:'))
        return 'this is a fingerprint, not a host key';
    if (keyType.test(hosts) && type.startsWith('AAAA'))
        return 'the host name is missing before the key';
    if (!keyType.test(type))
        return 'a known host is written as "HOST KEY-TYPE KEY"';
    const fields = fieldsOf(Buffer.from(key, 'base64'));
    return fields && fields.length > 1 ? undefined : 'the host key is cut off or damaged';
}
/** `trim` also takes a byte-order mark and no-break spaces. */
function linesOf(text) {
    return text.split(/\r\n?|\n|(?:\\r)?\\n/).map((line) => line.trim());
}
/** Undefined if the key is not whole. */
function cipherOf(key) {
    const start = opensshMagic.length + 4;
    if (key.length < start || key.toString('latin1', 0, opensshMagic.length) !== opensshMagic)
        return undefined;
    const cipher = key.toString('latin1', start, start + key.readUInt32BE(opensshMagic.length));
    if (cipher !== 'none')
        return cipher;
    // After the cipher come a derivation named "none", its empty options and the count of keys: 16 bytes.
    const halves = fieldsOf(key.subarray(start + cipher.length + 16));
    return halves?.length === 2 ? cipher : undefined;
}
/** Splits SSH's wire format, where each field follows its length. Undefined if the lengths do not add up. */
function fieldsOf(bytes) {
    const fields = [];
    let offset = 0;
    while (offset + 4 <= bytes.length) {
        const start = offset + 4;
        offset = start + bytes.readUInt32BE(offset);
        fields.push(bytes.subarray(start, offset));
    }
    return offset === bytes.length ? fields : undefined;
}


/***/ }),

/***/ 19538:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ socketFolder),
/* harmony export */   y: () => (/* binding */ temporaryFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41377);




const folders = new Set();
/** A folder that only this user can enter. If `remove` is never called, it goes when the process exits. */
function temporaryFolder(parent = (0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)()) {
    let path;
    try {
        path = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(parent, 'imka-')));
    }
    catch (cause) {
        const hint = 'set TMPDIR to a folder that you can write to';
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ImkaError */ .DU(`cannot make a temporary folder: ${(0,_input_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(cause)}`, { hint, cause });
    }
    if (!process.listeners('exit').includes(removeAll))
        process.on('exit', removeAll);
    folders.add(path);
    return { path, remove: () => remove(path) };
}
/** The same for a socket, whose path has about 100 bytes, of which ssh takes 17 for a suffix. */
function socketFolder() {
    return temporaryFolder(process.platform === 'win32' || Buffer.byteLength((0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)()) <= 60 ? (0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)() : '/tmp');
}
function remove(path) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path, { recursive: true, force: true, maxRetries: 2 });
        folders.delete(path);
    }
    catch {
        // A folder that will not go must neither hide the command's own outcome nor keep the others, with their keys.
    }
}
function removeAll() {
    folders.forEach(remove);
}


/***/ })

};
;