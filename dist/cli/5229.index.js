"use strict";
exports.id = 5229;
exports.ids = [5229];
exports.modules = {

/***/ 40962:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ reportWarnings),
/* harmony export */   l: () => (/* binding */ withRefusal)
/* harmony export */ });
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79872);

/** Reports each warning at its place in the user's files. */
function reportWarnings(warnings, compose, findings) {
    for (const warning of warnings) {
        const { at, cause, ...rest } = warning;
        const published = findings.publish?.(warning);
        findings.report({ ...rest, message: `${(0,_input_json_js__WEBPACK_IMPORTED_MODULE_0__/* .formatPath */ .jV)(at)}: ${cause}`, place: compose?.placeOf(at), published });
    }
}
/** A change that `apply` would refuse is shown all the same, beside the errors that say why. */
function withRefusal(diff, { errors }, { reporter }) {
    for (const error of errors)
        reporter.error(error);
    return errors.length > 0 ? { ...diff, refused: true } : diff;
}


/***/ }),

/***/ 54880:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cI: () => (/* binding */ contestedNames),
/* harmony export */   cW: () => (/* binding */ usesOfShortNames),
/* harmony export */   iR: () => (/* binding */ sharedNetworksOf),
/* harmony export */   oP: () => (/* binding */ namesOnSharedNetworks)
/* harmony export */ });
/* harmony import */ var _stack_hosts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55615);
/* harmony import */ var _stack_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42444);


/** Without a swarm: the names that a second deployment of this frame would answer to as well. */
function namesOnSharedNetworks(stack) {
    const { file } = stack;
    return usesOfShortNames(stack).flatMap((use) => {
        const external = networkKeysOf(file.services[use.name]).filter((key) => file.networks?.[key]?.external);
        const network = external.map((key) => networkName(stack, key)).find((name) => use.networks.includes(name));
        if (!network)
            return [];
        return warningOf(stack, use, `on the shared network ${network} also means the ${use.name} of any other stack`);
    });
}
/** The networks that other stacks can be expected on: those whose name does not come from the stack's. */
function sharedNetworksOf(stack) {
    const shared = Object.entries(stack.file.networks ?? {}).filter(([, { external, name }]) => external ?? name);
    return shared.map(([key]) => networkName(stack, key));
}
function contestedNames(stack, uses, aliases) {
    return uses.flatMap((use) => {
        const rival = aliases.find(({ name, network }) => name === use.name && use.networks.includes(network));
        return rival ? warningOf(stack, use, `on the network ${rival.network} also means ${rival.service}`) : [];
    });
}
function warningOf(stack, { client, name, where }, meaning) {
    return {
        rule: 'shared-name',
        at: ['services', client],
        cause: `${where} uses the name "${name}", which ${meaning}`,
        hint: `use the full name ${stack.name}_${name}; \${COMPOSE_PROJECT_NAME}_${name} gives it in every deployment`,
    };
}
function usesOfShortNames(stack) {
    const names = new Set(Object.keys(stack.file.services));
    const textsOf = (0,_stack_hosts_js__WEBPACK_IMPORTED_MODULE_1__/* .textReader */ .D5)(stack.contents);
    return Object.entries(stack.file.services).flatMap(([client, service]) => {
        const networks = networkKeysOf(service).map((key) => networkName(stack, key));
        const uses = new Map();
        for (const { where, hosts } of textsOf(service)) {
            for (const name of hosts.filter((host) => host !== client && names.has(host) && !uses.has(host))) {
                uses.set(name, { client, name, where, networks: networks.filter((network) => network !== 'host') });
            }
        }
        return [...uses.values()];
    });
}
function networkKeysOf(service) {
    return Object.keys(service?.networks ?? { default: null });
}
function networkName({ name, file }, key) {
    return (0,_stack_names_js__WEBPACK_IMPORTED_MODULE_0__/* .swarmNameOf */ .HX)(name, key, file.networks?.[key]);
}


/***/ }),

/***/ 30223:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ secretInExports),
/* harmony export */   M: () => (/* binding */ renderExports)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41377);
/* harmony import */ var _values_from_yaml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12190);
/* harmony import */ var _values_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93258);
/* harmony import */ var _values_walk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24721);




/** What a frame offers to other stacks. Every string in it is a template over the values. */
function renderExports({ exports }, render) {
    if (!exports)
        return {};
    const { node, source } = exports;
    const rendered = (0,_values_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .mapScalars */ .ih)((0,_values_from_yaml_js__WEBPACK_IMPORTED_MODULE_1__/* .toValue */ .B)(node, source), ({ value, origin }) => {
        if (typeof value !== 'string')
            return { value: origin?.typed && typeof value !== 'boolean' ? origin.typed : value };
        const placeOf = () => origin?.place() ?? source.placeOf(node.offset);
        return { value: render({ text: value, placeOf, excerptAt: () => value.split('\n')[0] }).text };
    });
    return (0,_values_json_js__WEBPACK_IMPORTED_MODULE_2__/* .toJson */ .aB)(rendered);
}
function secretInExports({ exports }) {
    return new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU('exports: must not hold a secret value, since other stacks and the workflow can read them', {
        place: exports?.source.placeOf(exports.node.offset),
        hint: 'export the name of a Swarm secret instead',
    });
}


/***/ }),

/***/ 9424:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ publicWarning),
/* harmony export */   o: () => (/* binding */ mayQuote)
/* harmony export */ });
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79872);
/* harmony import */ var _stack_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80084);


/**
 * A warning of a plan quotes names, nodes and the layout of its service, and nothing else. So it is public if those are.
 * If not, its rule and path still tell the reader that there is one. `before` is the stack that is replaced.
 */
function publicWarning({ at, cause, hint }, after, before) {
    const service = at[0] === 'services' ? String(at[1]) : '';
    if (mayQuote(service, after, before)) {
        return { message: `${(0,_input_json_js__WEBPACK_IMPORTED_MODULE_1__/* .formatPath */ .jV)(at)}: ${cause}`, place: after.placeOf?.(at), hint };
    }
    const path = publicPartOf(at, new Set((0,_stack_js__WEBPACK_IMPORTED_MODULE_0__/* .textsIn */ .Ej)(after.stack.file)));
    const message = `${(0,_input_json_js__WEBPACK_IMPORTED_MODULE_1__/* .formatPath */ .jV)(path)}: the details are in the run's log, since they may quote private text`;
    return { message, place: after.placeOf?.(path) };
}
/** Whether all is public that a plan may say about a service, or about one whose place it takes. */
function mayQuote(service, after, before) {
    const isReplaced = (name) => name === service || !Object.hasOwn(after.stack.file.services, name);
    const isPublicBefore = !before || (before.hasAllNames && !before.privateLayouts.some(isReplaced));
    return after.hasAllNames && !after.privateLayouts.includes(service) && isPublicBefore;
}
function publicPartOf(path, texts) {
    const end = path.findIndex((step, index) => index > 0 && typeof step === 'string' && !texts.has(step));
    return end === -1 ? path : path.slice(0, end);
}


/***/ }),

/***/ 45926:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ outlineOfFile),
/* harmony export */   d2: () => (/* binding */ outlineOfRelease)
/* harmony export */ });
/* unused harmony export isPublicField */
/* harmony import */ var _compose_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90253);
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79872);
/* harmony import */ var _placeholders_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44328);



/** The fields of a service that are public wherever they come from: a reviewer reads them first. */
function isPublicField([section, , ...steps]) {
    return section === 'services' && /^(image|ports|deploy\.replicas)$/.test(steps.join('.'));
}
/** A stack whose Compose files git does not have. `committed` is what those that it has render to. */
function outlineOfFile(shown, committed, isWritten) {
    const rules = {
        showsKey: (path) => path.length === 2 && path[0] === 'services' && isWritten(String(path[1])),
        showsValue: () => false,
    };
    const known = { shown: withValuesOf(shown, committed), public: committed };
    return { ...outline(shown, known, [], rules), version: shown.version };
}
/** What a release in the swarm holds. Nothing tells which variables went into it, so only its texts that still hold are known. */
function outlineOfRelease(released, now, showsKeys) {
    const showsValue = (value) => typeof value !== 'string' || /^<secret:[\w.-]+>$/.test(value);
    return outline(released, now, [], { showsKey: () => showsKeys, showsValue });
}
/** A placeholder may stand where the type has a number or a keyword. The result is only ever printed and compared. */
function outline(data, known, path, rules) {
    if (known.public !== undefined && (0,_input_json_js__WEBPACK_IMPORTED_MODULE_1__/* .sameJson */ .Vk)(data, known.shown))
        return known.public;
    if (isPublicField(path) || data === null)
        return data;
    if (Array.isArray(data))
        return outlineOfList(data, known, path, rules);
    if (!(0,_input_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(data))
        return rules.showsValue(data) ? data : _placeholders_js__WEBPACK_IMPORTED_MODULE_2__/* .HIDDEN */ .RG;
    const [shown, published] = [known.shown, known.public].map((side) => ((0,_input_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(side) ? side : {}));
    // The public view has a key of its own where it could not read a value.
    const result = Object.entries(published ?? {}).filter(([key]) => shown?.[key] === undefined && path.length > 1);
    for (const [key, member] of Object.entries(data)) {
        const here = { shown: shown?.[key], public: published?.[key] };
        const isUnpublished = here.shown !== undefined && here.public === undefined && (0,_input_json_js__WEBPACK_IMPORTED_MODULE_1__/* .sameJson */ .Vk)(member, here.shown);
        const isPublicKey = here.public !== undefined || isFormatKey([...path, key]) || rules.showsKey([...path, key]);
        if (member === undefined || isUnpublished || !isPublicKey)
            continue;
        result.push([key, outline(member, here, [...path, key], rules)]);
    }
    return Object.fromEntries(result);
}
function outlineOfList(items, known, path, rules) {
    const [shown = [], published = []] = [known.shown, known.public].map((side) => (Array.isArray(side) ? side : []));
    const outlined = items.map((item, index) => {
        const at = shown.length === published.length ? shown.findIndex((other) => (0,_input_json_js__WEBPACK_IMPORTED_MODULE_1__/* .sameJson */ .Vk)(item, other)) : -1;
        return outline(item, { shown: shown[at], public: published[at] }, [...path, index], rules);
    });
    // The number of a command's words would tell of the spaces in a password.
    return outlined.filter((item, index) => item !== _placeholders_js__WEBPACK_IMPORTED_MODULE_2__/* .HIDDEN */ .RG || outlined[index - 1] !== _placeholders_js__WEBPACK_IMPORTED_MODULE_2__/* .HIDDEN */ .RG);
}
/** The names of services and resources are the user's, whatever they are. */
function isFormatKey(path) {
    return path.length !== 2 && (0,_compose_index_js__WEBPACK_IMPORTED_MODULE_0__/* .formatKeys */ .qx)().has(String(path.at(-1)));
}
/** `committed` with the texts of `shown` in place of its placeholders, as after `envsubst`. */
function withValuesOf(shown, committed) {
    if (typeof committed === 'string' && (0,_placeholders_js__WEBPACK_IMPORTED_MODULE_2__/* .holdsAnyPlaceholder */ .A0)(committed))
        return shown ?? committed;
    if (!(0,_input_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(committed) || !(0,_input_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(shown))
        return committed;
    return Object.fromEntries(Object.entries(committed).map(([key, member]) => [key, withValuesOf(shown[key], member)]));
}


/***/ }),

/***/ 80084:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ej: () => (/* binding */ textsIn),
/* harmony export */   S1: () => (/* binding */ publicDocuments),
/* harmony export */   Tf: () => (/* binding */ publicStackOf),
/* harmony export */   qx: () => (/* binding */ emptyStack),
/* harmony export */   wX: () => (/* binding */ namesIn)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(79872);
/* harmony import */ var _stack_documents_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82538);
/* harmony import */ var _stack_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42444);
/* harmony import */ var _stack_stack_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92080);
/* harmony import */ var _values_secret_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(728);
/* harmony import */ var _outline_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(45926);
/* harmony import */ var _placeholders_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(44328);








const NOTES = {
    none: 'This stack cannot be rendered without private text, so none of it is shown.',
    outline: 'Git does not have the Compose file as it was read, so only its outline is shown; "public-files" lifts that.',
    placeholders: 'Placeholders stand in for private text here. A template that chooses by such a text may choose otherwise when it is deployed.',
};
/**
 * The public view, with the public fields of the stack that the log shows. It takes nothing else from there but which of
 * its own parts exist, and so cannot tell of a secret value at all.
 */
function publicStackOf(views, frame, inputs) {
    const { isComposePrivate } = inputs;
    const { real, shown, public: published } = views;
    const { name } = real.stack;
    // If a secret value can take a service away, which of them are left could spell it out.
    const isSound = shown && Object.keys(shown.stack.file.services).every((key) => key in real.stack.file.services);
    if (!isSound || !(published ?? isComposePrivate))
        return { ...emptyStack(name), hasAllNames: false, note: NOTES.none };
    const file = published && !isComposePrivate
        ? withPublicFields(published.stack.file, shown.stack.file)
        : (0,_outline_js__WEBPACK_IMPORTED_MODULE_5__/* .outlineOfFile */ .I)(shown.stack.file, published?.stack.file, writtenIn(frame));
    const existing = new Set(shown.stack.contents.map(_stack_stack_js__WEBPACK_IMPORTED_MODULE_3__/* .idOf */ .TH));
    const contents = (published?.stack.contents ?? []).filter((content) => existing.has((0,_stack_stack_js__WEBPACK_IMPORTED_MODULE_3__/* .idOf */ .TH)(content)));
    const stack = { name, file, contents: contents.map(markSecretConfig) };
    const known = namesIn(stack);
    const plain = contents.filter((content) => isPlainFile(content, frame, inputs));
    return {
        stack,
        exports: published?.exports ?? {},
        hasAllNames: [...namesIn(real.stack)].every((one) => known.has(one)),
        privateLayouts: Object.keys(real.stack.file.services).filter((key) => !(0,_input_json_js__WEBPACK_IMPORTED_MODULE_6__/* .sameJson */ .Vk)(layoutOf(real.stack, key), layoutOf(stack, key))),
        plainFiles: new Set(plain.map(({ source }) => source)),
        listsFile: (path) => inputs.lists((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(frame.folder, path)),
        placeOf: published && !isComposePrivate ? (path) => published.compose.placeOf(path) : undefined,
        note: isComposePrivate ? NOTES.outline : inputs.mayMislead ? NOTES.placeholders : undefined,
    };
}
function emptyStack(name) {
    const stack = { name, file: { version: '3.9', services: {} }, contents: [] };
    return { stack, exports: {}, hasAllNames: true, privateLayouts: [], plainFiles: new Set() };
}
/** A config that holds a placeholder has another hash in the swarm, so it gets none here. */
function publicDocuments({ stack }) {
    const contents = stack.contents.map((content) => (0,_placeholders_js__WEBPACK_IMPORTED_MODULE_7__/* .holdsAnyPlaceholder */ .A0)(content.data.toString())
        ? { ...content, confidential: true, shownData: content.data }
        : content);
    return (0,_stack_documents_js__WEBPACK_IMPORTED_MODULE_1__/* .documentsOf */ .uo)({ ...stack, contents });
}
/** The names of a stack's parts, in the file and in Swarm, and the keys of its variables and labels. */
function namesIn({ name, file, contents, }) {
    const inSwarm = [file.networks, file.volumes, file.configs, file.secrets].flatMap((section) => Object.entries(section ?? {}).flatMap(([key, declared]) => [key, (0,_stack_names_js__WEBPACK_IMPORTED_MODULE_2__/* .swarmNameOf */ .HX)(name, key, declared)]));
    const inServices = Object.entries(file.services).flatMap(([service, { environment, labels, sysctls, deploy }]) => [
        service,
        ...[environment, labels, sysctls, deploy?.labels].flatMap((map) => ((0,_input_json_js__WEBPACK_IMPORTED_MODULE_6__/* .isObject */ .Gv)(map) ? Object.keys(map) : [])),
    ]);
    return new Set([
        ...inServices,
        ...inSwarm,
        ...contents.flatMap(({ source, explicitName = source }) => [source, explicitName]),
    ]);
}
/** Every key and text in some data. */
function textsIn(data) {
    if (Array.isArray(data))
        return data.flatMap(textsIn);
    if ((0,_input_json_js__WEBPACK_IMPORTED_MODULE_6__/* .isObject */ .Gv)(data))
        return Object.entries(data).flatMap(([key, member]) => [key, ...textsIn(member)]);
    return typeof data === 'string' ? [data] : [];
}
/** Whether a service's name stands in the Compose files themselves. A template may have made it of any private text. */
function writtenIn({ kind, templates, files }) {
    if (kind === 'compose' && !templates.some(({ path }) => path.endsWith('.j2')))
        return () => true;
    const words = new Set(templates.flatMap(({ path }) => files.readSource(path).text.split(/[^\w.-]+/)));
    return (service) => words.has(service);
}
function layoutOf({ file }, service) {
    const { image, ports, volumes, networks, deploy } = file.services[service] ?? {};
    return { image, ports, volumes, networks, deploy: { ...deploy, labels: undefined } };
}
function withPublicFields(published, shown) {
    const services = Object.entries(published.services).flatMap(([name, service]) => {
        const other = Object.hasOwn(shown.services, name) ? shown.services[name] : undefined;
        if (!other)
            return [];
        const { image, ports, deploy: { replicas } = {} } = other;
        const deploy = service.deploy || replicas !== undefined ? { ...service.deploy, replicas } : undefined;
        return [[name, { ...service, image, ports, deploy }]];
    });
    return { ...published, services: Object.fromEntries(services) };
}
/** A diff then does not set it beside a version that holds the secret in the open. */
function markSecretConfig(content) {
    const holdsSecret = content.kind === 'configs' && (0,_values_secret_js__WEBPACK_IMPORTED_MODULE_4__/* .holdsPlaceholder */ .kG)(content.data.toString());
    return holdsSecret ? { ...content, confidential: true, shownData: content.data } : content;
}
function isPlainFile({ kind, source, data }, { folder, files }, inputs) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, source);
    return kind === 'configs' && inputs.isPublicIn(files, path) && files.readBytes(path).equals(data);
}


/***/ }),

/***/ 85229:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  x: () => (/* binding */ renderStack),
  d: () => (/* binding */ sideOfRendering)
});

// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(41377);
// EXTERNAL MODULE: ./src/input/json.ts
var json = __webpack_require__(79872);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/compose/index.ts + 47 modules
var src_compose = __webpack_require__(90253);
// EXTERNAL MODULE: ./src/stack/names.ts
var names = __webpack_require__(42444);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./src/stack/build/context.ts



const chunk = Buffer.allocUnsafe(1024 * 1024);
/** All that Docker would be sent of a folder, by path. Links are not followed. */
function readContext(root, rules) {
    const entries = new Map();
    const visit = (prefix, above) => {
        for (const found of listFolder(`${root}/${prefix}`, above)) {
            const path = prefix + found.name;
            const ruling = rules.ruleOn(path, above);
            const commit = found.name === '.git' && !ruling.isIgnored && commitOf(`${root}/${path}`);
            if (commit) {
                entries.set(path, { kind: 'repository', mode: 0, content: commit });
                continue;
            }
            const before = entries.size;
            if (found.isDirectory() && (!ruling.isIgnored || rules.reachesInto(path)))
                visit(`${path}/`, ruling);
            if (!ruling.isIgnored || entries.size > before)
                entries.set(path, entryOf(`${root}/${path}`));
        }
    };
    visit('');
    return entries;
}
/** A folder that is left out need not be readable, as a database's is not. */
function listFolder(folder, ruling) {
    try {
        return (0,external_node_fs_.readdirSync)(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    }
    catch (error) {
        if (ruling?.isIgnored)
            return [];
        throw error;
    }
}
function entryOf(path) {
    const stats = (0,external_node_fs_.lstatSync)(path);
    const mode = stats.mode & 0o7777;
    if (stats.isSymbolicLink())
        return { kind: 'link', mode: 0, content: (0,external_node_fs_.readlinkSync)(path) };
    if (stats.isFile())
        return { kind: 'file', mode, content: hashOfFile(path, stats) };
    return { kind: stats.isDirectory() ? 'folder' : 'other', mode, content: '' };
}
function hashOfFile(path, { size }) {
    const hash = (0,external_node_crypto_.createHash)('sha256');
    const file = (0,external_node_fs_.openSync)(path, 'r');
    try {
        for (let done = 0, read = -1; done < size && read !== 0; done += read) {
            read = (0,external_node_fs_.readSync)(file, chunk);
            hash.update(chunk.subarray(0, read));
        }
    }
    finally {
        (0,external_node_fs_.closeSync)(file);
    }
    return hash.digest('hex');
}
/** No two clones have the same bytes in `.git`, so it counts as the commit that is checked out. */
function commitOf(gitFolder) {
    const args = ['--git-dir', gitFolder, 'rev-parse', '--verify', '--quiet', 'HEAD'];
    const { status, stdout } = (0,external_node_child_process_.spawnSync)('git', args, { encoding: 'utf8', env: { PATH: process.env.PATH } });
    return status === 0 ? stdout.trim() : undefined;
}

;// CONCATENATED MODULE: ./src/stack/build/ignore.ts
// A .dockerignore, as Docker reads it. Its rules are not those of .gitignore: every pattern starts at the top.


const WILDCARD = /[*?[\]\\]/;
class IgnoreRules {
    patterns;
    /** `file` is its name, for messages. */
    constructor(text, file) {
        const lines = text.replace(/^\uFEFF/, '').split('\n');
        this.patterns = lines.flatMap((line, index) => {
            try {
                return line.startsWith('#') || line.trim() === '' ? [] : patternOf(line.trim());
            }
            catch (cause) {
                const hint = 'close each "[", or write "\\[" for the sign itself; a "!" needs a pattern after it';
                throw new errors/* ImkaError */.DU('Docker cannot read this pattern', { place: { file, line: index + 1 }, hint, cause });
            }
        });
    }
    /** `above` is the ruling on the folder that holds the path. */
    ruleOn(path, above) {
        let isIgnored = false;
        const matched = this.patterns.map((pattern, index) => {
            // Docker does not try a pattern that could not change the ruling, and so does not hand it down either.
            const holds = above?.matched[index] === true || (pattern.isException === isIgnored && pattern.matches(path));
            if (holds)
                isIgnored = !pattern.isException;
            return holds;
        });
        return { isIgnored, matched };
    }
    /** Whether an exception could bring back something in a folder that is left out. */
    reachesInto(folder) {
        return this.patterns.some(({ isException, text }) => {
            const [start = ''] = text.split(WILDCARD);
            return isException && (start.startsWith(`${folder}/`) || (start !== text && `${folder}/`.startsWith(start)));
        });
    }
}
function patternOf(line) {
    const isException = line.startsWith('!');
    const written = isException ? line.slice(1).trim() : line;
    if (!/^(\\.|[^\\])+$/.test(written))
        throw new Error('the pattern is missing, or ends in half an escape');
    const text = external_node_path_.posix
        .normalize(written)
        .replace(/(?<=.)\/$/, '')
        .replace(/^\/(?=.)/, '');
    return { isException, text, matches: matcherOf(text) };
}
function matcherOf(text) {
    if (!WILDCARD.test(text))
        return (path) => path === text;
    const [start, end] = [text.slice(0, -2), text.slice(2)];
    if (text.endsWith('**') && !WILDCARD.test(start))
        return (path) => path.startsWith(start);
    if (text.startsWith('**') && !WILDCARD.test(end))
        return (path) => `/${path}`.endsWith(end);
    const source = text
        .replace(/\\.|\*\*\/?|[*?.+()|{}$]/gu, (sign, at) => sourceOf(sign, at + sign.length === text.length))
        // Go takes a "]" that closes nothing, or that comes first in its class, for the sign itself.
        .replace(/\\.|(\[\^?)(\]?)((?:\\.|[^\]\\])*\])|\]/gu, (whole, open, first, rest) => {
        if (open)
            return `${open}${first ? '\\]' : ''}${rest}`;
        return whole === ']' ? '\\]' : whole;
    });
    const expression = new RegExp(`^${source}$`, 'u');
    return (path) => expression.test(path);
}
function sourceOf(sign, isLast) {
    if (sign.startsWith('**'))
        return isLast ? '[^\\n]*' : '([^\\n]*/)?';
    if (sign === '*')
        return '[^/]*';
    if (sign === '?')
        return '[^/]';
    // To Docker, the "\a" in a path from Windows is an escape of a regular expression. Most of those fit no file.
    if (/^\\[a-z\d]/i.test(sign))
        return /[dsw]/i.test(sign) ? sign : '\\u{0}';
    return `\\u{${sign.codePointAt(sign.length > 1 ? 1 : 0)?.toString(16)}}`;
}

;// CONCATENATED MODULE: ./src/stack/build/inputs.ts








const TAG_LENGTH = 16;
/** Reads each context once, however many services and views of the stack use it. */
class BuildReader {
    frame;
    contexts = new Map();
    constructor(frame) {
        this.frame = frame;
    }
    read(keys, place) {
        try {
            return this.inputsOf(keys, place);
        }
        catch (cause) {
            if ((0,errors/* codeOf */.$N)(cause) === undefined)
                throw cause;
            const hint = 'make it readable, or leave it out in .dockerignore';
            throw new errors/* ImkaError */.DU(`cannot read the context of the build: ${(0,errors/* messageOf */.bD)(cause)}`, { place, hint, cause });
        }
    }
    inputsOf(keys, place) {
        const { context, dockerfile_inline: inline, additional_contexts: others = {} } = keys;
        const dockerfile = (0,src_compose/* isRemoteContext */.uN)(context) || inline ? undefined : dockerfileOf(keys);
        const folders = [context, ...Object.values(others)].filter((one) => !(0,src_compose/* isRemoteContext */.uN)(one));
        const missing = folders.find((folder) => this.frame.files.kindOf(folder, place) !== 'folder') ??
            (dockerfile && this.frame.files.kindOf(dockerfile, place) !== 'file' ? dockerfile : undefined);
        const ownIgnoreFile = dockerfile && [`${dockerfile}.dockerignore`].find((path) => (0,external_node_fs_.existsSync)(path));
        const recipe = inline ?? (dockerfile && !missing ? this.textOf(dockerfile, place) : '');
        const files = new Map();
        const describe = (source, ignoreFile = (0,external_node_path_.join)(source, '.dockerignore')) => {
            if ((0,src_compose/* isRemoteContext */.uN)(source) || missing)
                return missing ? '' : source;
            const entries = this.contextOf(source, ignoreFile, place);
            const prefix = this.nameOf(source);
            for (const [path, entry] of entries)
                files.set(external_node_path_.posix.join(prefix, path), entry);
            return (0,names/* sha256 */.sc)(JSON.stringify([...entries]));
        };
        const main = describe(context, ownIgnoreFile);
        const named = Object.entries((0,json/* sortKeys */.di)(others)).map(([name, source]) => [name, describe(source)]);
        // It counts even where .dockerignore leaves it out.
        if (dockerfile && !files.has(this.nameOf(dockerfile)))
            files.set(this.nameOf(dockerfile), { kind: 'file', mode: 0, content: (0,names/* sha256 */.sc)(recipe) });
        const settings = this.settingsOf(keys);
        // Where the files lie makes no other image.
        const portable = { ...settings, context: main, additional_contexts: named, ...(dockerfile && { dockerfile: '' }) };
        const hash = (0,names/* sha256 */.sc)(JSON.stringify([recipe, (0,json/* sortKeys */.di)(portable)])).slice(0, TAG_LENGTH);
        const isOpen = [context, ...Object.values(others)].some(mayMove) || addsFromAfar(recipe);
        return { hash, files, settings, dockerfile, hasOwnIgnoreFile: Boolean(ownIgnoreFile), isOpen, missing };
    }
    /** A cache makes no other image. Nor, to Docker, does the value of a secret or a key. */
    settingsOf(keys) {
        const { dockerfile, dockerfile_inline, target, args, labels, network, platforms } = keys;
        const locate = (source) => ((0,src_compose/* isRemoteContext */.uN)(source) ? source : this.nameOf(source));
        const others = Object.entries(keys.additional_contexts ?? {}).map(([name, source]) => [name, locate(source)]);
        const settings = {
            ...{ dockerfile, dockerfile_inline, target, args, labels, network, platforms },
            context: locate(keys.context),
            additional_contexts: others.length > 0 ? others.sort() : undefined,
            secrets: keys.secrets?.map((secret) => secret.target).sort(),
            ssh: keys.ssh && Object.keys(keys.ssh).sort(),
        };
        const given = Object.entries(settings).filter(([, value]) => value !== undefined);
        return Object.fromEntries(given.map(([key, value]) => [key, (0,names/* sha256 */.sc)(JSON.stringify((0,json/* sortKeys */.di)(value)))]));
    }
    contextOf(folder, ignoreFile, place) {
        const key = JSON.stringify([folder, ignoreFile]);
        const known = this.contexts.get(key);
        if (known)
            return known;
        const { files } = this.frame;
        const patterns = files.kindOf(ignoreFile, place) ? this.textOf(ignoreFile, place) : '';
        const entries = readContext(files.locationOf(folder), new IgnoreRules(patterns, files.nameOf(ignoreFile)));
        this.contexts.set(key, entries);
        return entries;
    }
    /** As Docker will read it: never decrypted. */
    textOf(path, place) {
        this.frame.files.guard(path, place);
        return (0,external_node_fs_.readFileSync)(this.frame.files.locationOf(path), 'utf8');
    }
    nameOf(path) {
        return (0,external_node_path_.relative)(this.frame.folder, path).replaceAll(external_node_path_.sep, '/');
    }
}
function dockerfileOf({ context, dockerfile }) {
    const paths = (dockerfile ? [dockerfile] : ['Dockerfile', 'dockerfile']).map((name) => (0,external_node_path_.resolve)(context, name));
    return paths.find((path) => (0,external_node_fs_.existsSync)(path)) ?? (0,external_node_path_.resolve)(context, dockerfile ?? 'Dockerfile');
}
const AT_COMMIT = /#[\da-f]{40}([\da-f]{24})?(:|\s|$)/;
/** An image counts as a base image does: it is looked up again only by `--rebuild`. */
function mayMove(context) {
    return (0,src_compose/* isRemoteContext */.uN)(context) && !context.startsWith('docker-image://') && !AT_COMMIT.test(context);
}
function addsFromAfar(dockerfile) {
    const additions = dockerfile.replace(/\\[ \t]*\r?\n/g, ' ').match(/^[ \t]*ADD\s.*/gim) ?? [];
    return additions.some((line) => /:\/\/|git@/.test(line) && !line.includes('--checksum=') && !AT_COMMIT.test(line));
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/values/secret.ts
var secret = __webpack_require__(728);
// EXTERNAL MODULE: ./src/stack/stack.ts
var stack_stack = __webpack_require__(92080);
;// CONCATENATED MODULE: ./src/stack/conceal.ts





const rule = 'exposed-secret';
const hint = 'anyone who can inspect the swarm can read it there; put it under "secrets:"';
/**
 * Joins a stack with its shown view. Whatever differs between the two depends on a secret, however a template has
 * encoded, cut or hashed it, and only the placeholders' side of it is shown.
 */
function conceal(stack, { stack: shown, placeOf, placeholdersFit }, report) {
    // Which parts differ is told by the real stack, so a comment gets only the rule, and only if placeholders show it.
    const published = { message: 'a secret value is outside a Swarm secret', hint };
    const warn = (message, place, shownText = '') => report({ rule, message, place, hint, published: (0,secret/* holdsPlaceholder */.kG)(shownText) ? published : undefined });
    const others = new Map(shown.contents.map((content) => [(0,stack_stack/* idOf */.TH)(content), content]));
    const own = new Set(stack.contents.map(stack_stack/* idOf */.TH));
    const isRenamed = [...others.keys()].some((id) => !own.has(id));
    const contents = stack.contents.map((content) => {
        const other = others.get((0,stack_stack/* idOf */.TH)(content));
        if (placeholdersFit && (other ? publicPartOf(other) !== publicPartOf(content) : isRenamed)) {
            throw new errors/* ImkaError */.DU(`the name or a label of a ${stack_stack/* singular */.cL[content.kind]} depends on a secret value`, {
                place: content.place,
                hint: 'names and labels are public; leave "name" out, and imka names it after its content without giving that away',
            });
        }
        if (content.kind === 'secrets')
            return content;
        const isSame = other?.data.equals(content.data);
        if (!isSame)
            warn(`the config "${content.source}" holds a secret value`, content.place, other?.data.toString());
        // Unless placeholders fit, every config counts as confidential. Its name in Swarm depends on that, and must stay.
        return isSame && placeholdersFit ? content : { ...content, confidential: true, shownData: other?.data };
    });
    if ((0,external_node_util_.isDeepStrictEqual)(stack.file, shown.file))
        return { ...stack, contents };
    const paths = (0,json/* differences */.tX)(stack.file, shown.file).map(({ path, after }) => after === undefined ? path.slice(0, -1) : path);
    const names = [...new Set(paths.map(json/* formatPath */.jV))];
    const listed = names.slice(0, 5).join(', ') + (names.length > 5 ? ` and ${names.length - 5} more` : '');
    warn(`a secret value lands in ${listed}`, paths[0] && placeOf(paths[0]), JSON.stringify(shown.file));
    return { ...stack, contents, shownFile: shown.file };
}
function publicPartOf({ explicitName, labels, source }) {
    return JSON.stringify([explicitName, labels, source]);
}

// EXTERNAL MODULE: ./src/templates/jinja/index.ts + 66 modules
var jinja = __webpack_require__(6624);
;// CONCATENATED MODULE: ./src/templates/load.ts


/** The engine that a frame asks for, with the names of the frame and the stack at hand. `allow` is what `--allow` gave. */
async function loadEngine(frame, stack, allow = []) {
    if (frame.engine === 'nunjucks' && !frame.trusted && !allow.includes('hooks')) {
        throw new errors/* ImkaError */.DU('an untrusted frame wants nunjucks, whose templates can run programs on this machine [hooks]', {
            place: { file: frame.address },
            hint: 'read its templates and pass --allow hooks',
        });
    }
    const engine = await importEngine(frame.engine);
    const names = { stack, frame: frame.name };
    return (template, values, options) => engine(template, values, { names, ...options });
}
/** Jinja is always at hand, since values need it. */
async function importEngine(name) {
    if (name === 'go')
        return (await Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(8613), __webpack_require__.e(6915), __webpack_require__.e(3491)]).then(__webpack_require__.bind(__webpack_require__, 23491))).renderGo;
    if (name === 'nunjucks')
        return (await Promise.all(/* import() */[__webpack_require__.e(8115), __webpack_require__.e(4010)]).then(__webpack_require__.bind(__webpack_require__, 4010))).renderNunjucks;
    return jinja/* renderJinja */.J;
}

// EXTERNAL MODULE: ./src/render/exports.ts
var render_exports = __webpack_require__(30223);
// EXTERNAL MODULE: ./src/context/warnings.ts
var warnings = __webpack_require__(40962);
// EXTERNAL MODULE: ./src/input/gather.ts
var gather = __webpack_require__(85833);
// EXTERNAL MODULE: ./src/input/limits.ts
var limits = __webpack_require__(97926);
// EXTERNAL MODULE: ./src/plan/short-names.ts
var short_names = __webpack_require__(54880);
// EXTERNAL MODULE: ./src/input/suggest.ts
var suggest = __webpack_require__(62174);
// EXTERNAL MODULE: ./src/stack/image.ts
var stack_image = __webpack_require__(37165);
;// CONCATENATED MODULE: ./src/stack/build/builds.ts






/** Names each sent image after what goes into it. A secret that only builds use does not become a Swarm secret. */
function withBuilds(stack, compose, sources) {
    const builds = new Map();
    const services = { ...stack.file.services };
    for (const [name, keys] of compose.builds) {
        const [service, { reader }] = [services[name], sources];
        const build = reader && sources.errors.attempt(() => buildOf(name, keys, stack, compose, { ...sources, reader }));
        if (!service || !build)
            continue;
        builds.set(name, build);
        if (!build.isPushed)
            services[name] = { ...service, image: `${(0,stack_image/* sentRepositoryOf */.ql)(stack.name)}:${build.inputs.hash}` };
    }
    const sourcesOf = (users) => new Set(users.flatMap(({ secrets = [] }) => secrets.map(({ source }) => source)));
    const [inBuilds, mounted] = [sourcesOf([...compose.builds.values()]), sourcesOf(Object.values(services))];
    const contents = stack.contents.filter(({ kind, key }) => kind !== 'secrets' || mounted.has(key) || !inBuilds.has(key));
    return { stack: { ...stack, file: { ...stack.file, services }, contents }, builds };
}
function buildOf(name, keys, stack, compose, { reader, files, isFenced, push, report }) {
    const at = ['services', name, 'build'];
    const place = compose.placeOf(at);
    const refuse = (cause, hint) => new errors/* ImkaError */.DU(`${(0,json/* formatPath */.jV)(at)}: ${cause}`, { place, hint });
    const contexts = [keys.context, ...Object.values(keys.additional_contexts ?? {})];
    if (isFenced && contexts.some((one) => (0,src_compose/* isRemoteContext */.uN)(one) && !one.startsWith('docker-image://'))) {
        const cause = 'an untrusted frame may not build from outside its repository [outside-path]';
        throw refuse(cause, 'pass --allow outside-path if you trust the frame');
    }
    for (const path of otherPathsOf(keys))
        files.guard(path, place);
    const inputs = reader.read(keys, place);
    if (inputs.missing) {
        const message = `${(0,json/* formatPath */.jV)(at)}: "${files.nameOf(inputs.missing)}" does not exist`;
        const hint = 'a context is a folder, named from the Compose file; its dockerfile is named from the context';
        report({ rule: 'missing-content', message, place, hint });
    }
    const known = stack.contents.filter(({ kind }) => kind === 'secrets');
    const secrets = (keys.secrets ?? []).map(({ source, target }) => {
        const content = known.find(({ key }) => key === source);
        if (content)
            return [target, content.templateDriver ? Buffer.alloc(0) : content.data];
        const similar = (0,suggest/* didYouMean */.a)(source, known.map(({ key }) => key));
        throw refuse(`the secret "${source}" has no content here`, similar ?? 'declare it in the top-level "secrets", with one file or a variable');
    });
    const isPushed = Boolean(push) && !(0,stack_image/* isSent */.xb)(stack.file.services[name]?.image ?? '');
    return { keys, inputs, secrets: new Map(secrets), isPushed, place };
}
/** The keys and caches on this machine that Docker would read or write. */
function otherPathsOf({ ssh = {}, cache_from = [], cache_to = [], folder }) {
    const caches = [...cache_from, ...cache_to].flatMap((cache) => [...cache.matchAll(/\b(?:src|dest)=([^,]*)/gi)]);
    const paths = [...Object.values(ssh).flatMap((list) => list.split(',')), ...caches.map(([, path = '']) => path)];
    return paths.filter(Boolean).map((path) => (0,external_node_path_.resolve)(folder, path.replaceAll('"', '')));
}

// EXTERNAL MODULE: ./src/stack/check.ts
var check = __webpack_require__(90752);
// EXTERNAL MODULE: ./src/frame/workspace.ts
var workspace = __webpack_require__(7112);
// EXTERNAL MODULE: ./src/input/read.ts
var read = __webpack_require__(33446);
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
var libraries = __webpack_require__(81528);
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
/** How a secret that CI lacks arrives: as nothing, or as the line end and byte-order mark that a shell writes around it. */
function isBlank(data) {
    return /^(\xef\xbb\xbf|\xff\xfe(\r\0)?(\n\0)?)?[ \t\r\n]*$/.test(data.toString('latin1'));
}
/** The path in `path` or `path:target:mode`. */
function typedPath(written = '') {
    return /^(?:[a-z]:\\)?[^:]+/i.exec(written)?.[0];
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
        const { errors } = this.sources;
        const file = { ...this.compose.file, services: {} };
        for (const kind of stack_stack/* kinds */.EZ) {
            const others = Object.entries(file[kind] ?? {}).filter(([key, definition]) => !errors.attempt(() => this.define(kind, key, definition)));
            if (others.length)
                file[kind] = Object.fromEntries(others);
            else
                delete file[kind];
        }
        for (const [name, original] of Object.entries(this.compose.file.services)) {
            const service = (file.services[name] = { ...original });
            for (const kind of stack_stack/* kinds */.EZ) {
                const attached = service[kind]?.flatMap((entry, index) => errors.attempt(() => this.attach(kind, entry, ['services', name, kind, index])) ?? []);
                if (attached?.length)
                    service[kind] = attached;
                else
                    delete service[kind];
            }
        }
        return { name: this.sources.stack, file, order: this.compose.order, contents: [...this.contents.values()] };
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
        if (text === undefined || (kind === 'secrets' && isBlank(Buffer.from(text)))) {
            const cause = environment === undefined ? 'is empty' : `the variable ${environment} is not set, or is empty`;
            const hint = 'give it a value before you apply';
            const written = this.compose.textOf([...at, 'content']);
            const isCertain = content !== undefined && written?.spelling === content && !written.rendered;
            this.sources.report({ rule: 'missing-content', message: `${(0,json/* formatPath */.jV)(at)}: ${cause}`, place, hint, isCertain });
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
        const isOutside = !(0,workspace/* isWithin */.UO)(this.sources.folder, root);
        const name = (isOutside && typedPath(this.compose.textOf(at)?.text)) || source;
        const refuse = (cause, hint) => new errors/* ImkaError */.DU(`${(0,json/* formatPath */.jV)(at)}: "${name}" ${cause}`, { place, hint });
        const found = files.kindOf(root, place);
        if (!found)
            throw refuse(isOutside ? 'does not exist' : 'is not in the frame', (0,read/* similarFile */.C_)(root));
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
                if (kind === 'secrets' && isBlank(data)) {
                    const hint = 'check that the secret which is written to it exists';
                    if (rendered)
                        warn('missing-content', `"${fileSource}" renders to nothing`);
                    else if (!(0,read/* isPlaceholder */.wK)(path))
                        warn('missing-content', `"${external_node_path_.posix.join(name, path)}" is empty or blank`, hint);
                }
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

// EXTERNAL MODULE: ./src/stack/hosts.ts
var hosts = __webpack_require__(55615);
;// CONCATENATED MODULE: ./src/stack/own-names.ts



/** How a container gets those of its service's `names` that it uses itself. */
function ownNames(names, user) {
    const { service, texts } = user;
    const check = checkOf(service);
    const lacking = [...new Set(names)].filter((name) => !namesInHostsFile(service).includes(name));
    const listenedOn = lacking.filter((name) => texts.some((text) => (0,hosts/* listensOn */.Cl)(text, name)));
    const inTexts = lacking.filter((name) => texts.some((text) => (0,hosts/* usesAsHost */.PQ)(text, name)));
    if (hasReplicas(service))
        return namesOfReplicas(lacking, inTexts, user);
    // Only one name gets the container's own address, and one that a server listens on needs that most.
    const used = [...new Set([...listenedOn, ...inTexts, ...lacking.filter((name) => (0,hosts/* mayUse */.p2)(check, name))])];
    const own = needsItsHostname(service) ? undefined : used[0];
    for (const name of listenedOn.filter((one) => one !== own)) {
        user.warn(`it seems to listen on "${name}", which on Swarm is not its own address`, `listen on 0.0.0.0, or give it "hostname: ${name}"`);
    }
    const loopback = check ? used.filter((name) => name !== own && !listenedOn.includes(name)) : [];
    return { ...(own && { own }), ...(loopback.length > 0 && { loopback }) };
}
function namesOfReplicas(names, [needed], { service, isForCompose, warn }) {
    const check = checkOf(service);
    // A user of Swarm knows this, but may overlook a check that takes its address from a variable.
    if (needed && check && (isForCompose || check.includes('$'))) {
        const cause = `its replicas use the name "${needed}", which Swarm publishes only for those that are healthy`;
        warn(cause, 'let the health check pass without that name, by way of 127.0.0.1');
    }
    const inCheck = names.filter((name) => (0,hosts/* asAddress */.tf)(name).test(check));
    return inCheck.length > 0 ? { inCheck } : {};
}
function hasReplicas({ deploy: { mode = 'replicated', replicas = 1 } = {} }) {
    return mode.startsWith('global') || replicas > 1;
}
/** A program that talks to Docker finds its own container by the host name that Docker gave it. */
function needsItsHostname(service) {
    const mountsSocket = service.volumes?.some(({ source = '' }) => external_node_path_.posix.basename(source) === 'docker.sock') ?? false;
    return mountsSocket || hostnameOf(service) !== undefined;
}
function namesInHostsFile(service) {
    const hostname = hostnameOf(service);
    const extra = (service.extra_hosts ?? []).map((entry) => entry.replace(/:.*/, ''));
    return [hostname, hostname?.split('.')[0], ...extra];
}
function checkOf({ healthcheck }) {
    return (0,json/* isObject */.Gv)(healthcheck) && Array.isArray(healthcheck.test) ? healthcheck.test.join(' ') : '';
}
function hostnameOf({ hostname }) {
    return typeof hostname === 'string' ? hostname : undefined;
}

;// CONCATENATED MODULE: ./src/stack/host-names.ts


const PLAIN_NAME = /^[A-Za-z\d][\w-]*$/;
const DOTTED_NAME = /^[A-Za-z\d][\w-]*\.[\w.-]+$/;
/** Adds what each service needs, so that its names mean what they do under Compose. */
function withHostNames(stack, compose, report) {
    const textsOf = (0,hosts/* textReader */.D5)(stack.contents);
    const users = Object.entries(stack.file.services).map(([name, service]) => {
        const warn = (cause, hint) => report({
            rule: 'own-name',
            message: `services.${name}: ${cause}`,
            place: compose.placeOf(['services', name]),
            hint,
        });
        return { name, service, texts: textsOf(service), isForCompose: compose.isForCompose, warn };
    });
    const allText = Array.from(new Set(users.flatMap(({ texts }) => texts)), ({ text }) => text).join('\n');
    const hostNames = {};
    for (const user of users) {
        const { name, service } = user;
        if (externalNetworksOf(service, stack.file).includes('host'))
            continue;
        const wanted = [...containerNamesOf(name, stack.name, compose, allText), ...hostnamesOf(user, stack.file, allText)];
        const aliases = freeAliases(wanted, user, stack.file);
        const names = {
            ...(aliases.length > 0 && { aliases }),
            ...ownNames([name, ...aliases, ...aliasesOf(service)], user),
        };
        if (Object.keys(names).length > 0)
            hostNames[name] = names;
    }
    return { ...stack, hostNames };
}
/** The name that the file gives the container, or those that Compose would, where the stack uses them. */
function containerNamesOf(service, stack, { containerNames }, allText) {
    const given = containerNames.get(service);
    if (given)
        return PLAIN_NAME.test(given) || DOTTED_NAME.test(given) ? [given] : [];
    return [`${stack}-${service}-1`, `${stack}_${service}_1`].filter((name) => (0,hosts/* mayUse */.p2)(allText, name));
}
/** Compose's DNS answers for a host name too. But one with a dot may be public, and another stack may have a plain one. */
function hostnamesOf({ service, isForCompose, warn }, file, allText) {
    const hostname = hostnameOf(service) ?? '';
    if (isForCompose && DOTTED_NAME.test(hostname) && !aliasesOf(service).includes(hostname)) {
        const hint = 'if they have to, add that name to the aliases of its network';
        warn(`other services cannot reach it as "${hostname}", its hostname`, hint);
    }
    if (!PLAIN_NAME.test(hostname) || hostname === 'localhost')
        return [];
    return externalNetworksOf(service, file).length === 0 || (0,hosts/* mayUse */.p2)(allText, hostname) ? [hostname] : [];
}
/** With another service's name as an alias, it would get half of that one's requests. */
function freeAliases(wanted, { name, isForCompose, warn }, { services }) {
    const others = [...new Set(wanted)].filter((alias) => alias !== name);
    const taken = others.find((alias) => Object.hasOwn(services, alias));
    if (taken && isForCompose)
        warn(`"${taken}" means only the service of that name`, `reach this one as ${name}`);
    return others.filter((alias) => !Object.hasOwn(services, alias));
}
function aliasesOf({ networks = {} }) {
    return Object.values(networks).flatMap((attachment) => attachment?.aliases ?? []);
}
function externalNetworksOf({ networks = { default: null } }, file) {
    return Object.keys(networks).flatMap((key) => file.networks?.[key]?.external ? (file.networks[key].name ?? key) : []);
}

// EXTERNAL MODULE: ./src/templates/files.ts
var templates_files = __webpack_require__(9960);
;// CONCATENATED MODULE: ./src/render/environment/compose-settings.ts

// No message here quotes a variable's value: it may come from the environment, and the comment must not show that.
/** Reports what would make `docker compose` read other files, or use other volumes, than imka does. */
function checkComposeSettings({ frame, stack }, options, environment, report) {
    const warn = (message, hint) => report({ rule: 'compose-setting', message, place: { file: frame.address }, hint });
    const { COMPOSE_PROJECT_NAME: project, COMPOSE_FILE: files, COMPOSE_PATH_SEPARATOR: separator } = environment;
    if (project && project !== stack) {
        const message = "COMPOSE_PROJECT_NAME does not name the stack, and volumes and networks start with the stack's name";
        warn(message, 'to find the data that Compose has on a node, name the stack after the project');
    }
    if (environment.COMPOSE_ENV_FILES && !options.envFiles?.length) {
        warn('COMPOSE_ENV_FILES is ignored', 'name each of its files with --env-file');
    }
    if (isOn(environment.COMPOSE_CONVERT_WINDOWS_PATHS)) {
        warn('COMPOSE_CONVERT_WINDOWS_PATHS is ignored', 'write the paths of bind mounts as the nodes spell them');
    }
    if (frame.kind !== 'compose')
        return;
    if (isOn(environment.COMPOSE_DISABLE_ENV_FILE) && frame.files.kindOf((0,external_node_path_.join)(frame.folder, '.env'))) {
        warn('COMPOSE_DISABLE_ENV_FILE is ignored, so .env is read', 'rename or remove .env');
    }
    const loaded = frame.templates.map(({ path }) => path);
    const isLoaded = (file) => loaded.includes((0,external_node_path_.resolve)(frame.folder, file)) || loaded.includes((0,external_node_path_.resolve)(file));
    if (files && !files.split(separator || external_node_path_.delimiter).every(isLoaded)) {
        warn('COMPOSE_FILE is ignored, and names a file that is not read', 'add each further file with --compose-file');
    }
    const override = files || loaded.length > 1 ? undefined : overrideFileOf(frame);
    if (override) {
        const name = frame.files.nameOf(override);
        warn(`${name} is not read, though docker compose would merge it in`, `if it belongs, pass --compose-file ${name}`);
    }
}
function isOn(value = '') {
    return /^(1|true)$/i.test(value);
}
function overrideFileOf({ templates: [main], files }) {
    if (!main || !/(^|[/\\])(docker-)?compose\.ya?ml$/.test(main.path))
        return undefined;
    const stem = main.path.slice(0, -(0,external_node_path_.extname)(main.path).length);
    return [`${stem}.override.yml`, `${stem}.override.yaml`].find((path) => files.kindOf(path));
}

// EXTERNAL MODULE: ./src/input/source.ts
var input_source = __webpack_require__(50359);
// EXTERNAL MODULE: ./src/render/public/files.ts
var public_files = __webpack_require__(26331);
// EXTERNAL MODULE: ./src/render/public/placeholders.ts
var placeholders = __webpack_require__(44328);
// EXTERNAL MODULE: ./src/render/public/views.ts
var public_views = __webpack_require__(6622);
// EXTERNAL MODULE: ./src/render/sops/decrypting-files.ts + 1 modules
var decrypting_files = __webpack_require__(24608);
;// CONCATENATED MODULE: ./src/render/environment/env-files.ts







/** As in Compose, the process's own variables win over those from files. */
function withEnvFiles(deployment, { envFiles = [] }, pass) {
    const { view, report } = pass;
    const { frame, stack } = deployment;
    const environment = (0,public_views/* inView */.l7)(deployment.environment, view);
    const given = envFiles.flatMap((path) => readGiven(path, deployment, view) ?? []);
    let fromFiles = { COMPOSE_PROJECT_NAME: stack };
    const fromDotEnv = new Set();
    for (const source of [...dotEnvOf(frame), ...given]) {
        const variables = (0,src_compose/* parseEnvFile */.FO)(source, { ...fromFiles, ...environment }, report);
        fromFiles = { ...fromFiles, ...variables };
        for (const name of Object.keys(variables)) {
            if (given.includes(source) || Object.hasOwn(environment, name))
                fromDotEnv.delete(name);
            else
                fromDotEnv.add(name);
        }
    }
    return { environment: { ...fromFiles, ...environment }, fromDotEnv: [...fromDotEnv] };
}
function readGiven(path, { sources, encrypted, publicInputs }, view) {
    if (view !== 'public' || !publicInputs) {
        const file = sources.readLocal(path);
        return file && (0,decrypting_files/* readEnvFile */.S)(file, encrypted, view);
    }
    try {
        const file = sources.readLocal(path);
        if (!file)
            return undefined;
        const source = (0,decrypting_files/* readEnvFile */.S)(file, encrypted, view);
        const version = publicInputs.versionOf(file.path, file.bytes);
        if (version !== file.bytes)
            return new input_source/* Source */.kL(version ? file.name : placeholders/* HIDDEN */.RG, (0,public_files/* publicVariables */.ps)(source.text, version, publicInputs));
        publicInputs.publicNames.add(file.name);
        return source;
    }
    catch {
        // The error quotes the path, and a wrong one may be any text: often it is the content that the file should have.
        return (0,public_views/* noPublicView */.a7)();
    }
}
function dotEnvOf({ kind, folder, files }) {
    const path = (0,external_node_path_.join)(folder, '.env');
    return kind === 'compose' && files.kindOf(path) === 'file' ? [files.readEnvFile(path)] : [];
}

// EXTERNAL MODULE: ./src/values/sops/detect.ts
var detect = __webpack_require__(86065);
;// CONCATENATED MODULE: ./src/render/sops/ciphertext.ts



const ciphertext_rule = 'ciphertext';
const ciphertext_hint = 'imka decrypts whole YAML, JSON, dotenv and binary files, with the metadata that sops put in them\n' +
    'encrypt any other file, such as an INI file, with "sops --input-type binary --output-type binary"';
/** Finds what sops encrypted and imka could not recognise as a file of its own. A container would take it for the secret. */
function checkForCiphertext({ file, contents }, compose, report) {
    for (const { kind, source, data, place } of contents) {
        const message = `the ${stack_stack/* singular */.cL[kind]} "${source}" holds a value that is still encrypted`;
        if ((0,detect/* holdsCiphertext */.Th)(data))
            report({ rule: ciphertext_rule, message, place, hint: ciphertext_hint });
    }
    if (!(0,detect/* holdsCiphertext */.Th)(JSON.stringify(file)))
        return;
    for (const { path, after = null } of (0,json/* differences */.tX)({}, file)) {
        if (!(0,detect/* holdsCiphertext */.Th)(JSON.stringify(after)))
            continue;
        report({ rule: ciphertext_rule, message: `${(0,json/* formatPath */.jV)(path)}: this is still encrypted`, place: compose.placeOf(path), hint: ciphertext_hint });
    }
}

;// CONCATENATED MODULE: ./src/render/one-view.ts




















/** Turns one view of a deployment's values, variables and files into a stack. */
function renderView(whole, options, engine, pass, contexts) {
    const { report } = pass;
    const { deployment, reader } = withFilesOf(whole, pass.view);
    const { frame, publicInputs } = deployment;
    checkValuesAreUsed(whole.frame, options, report);
    const { environment, fromDotEnv } = withEnvFiles(deployment, options, pass);
    const render = rendererOf(deployment, environment, engine, pass);
    const escape = (0,src_compose/* escapePrinted */.q8)(report);
    const files = (0,gather/* mapAll */.gJ)(frame.templates, ({ path, place }) => {
        const source = reader.readSource(path, place);
        const rendered = frame.kind === 'frame' || path.endsWith('.j2');
        return {
            text: rendered ? render(source, { escape, swarmPlaceholders: true }) : source,
            folder: frame.folder,
            rendered,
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
        report,
    };
    const sources = { stack: deployment.stack, folder: frame.folder, files: frame.files, environment, report };
    const building = {
        reader: pass.view === 'public' ? undefined : contexts,
        files: whole.frame.files,
        isFenced: !frame.trusted && !options.allow?.includes('outside-path'),
        push: options.push,
        report,
    };
    const { stack, compose, builds } = gather/* Errors */.I.gather((errors) => {
        const compose = (0,src_compose/* loadWhatIsSound */.su)(input, errors);
        const collected = collectContents(compose, { ...sources, errors, render: (template) => render(template).text });
        const { stack, builds } = withBuilds(collected, compose, { ...building, errors });
        (0,check/* checkStack */.hM)(stack, compose, errors);
        return { stack: withHostNames(stack, compose, report), compose, builds };
    });
    checkServices({ stack, compose }, deployment, report);
    const file = (0,src_compose/* putBack */.pK)(stack.file, compose.unknown ?? []);
    return { stack: { ...stack, file }, compose, builds, exports: (0,render_exports/* renderExports */.M)(frame, render) };
}
/** The deployment with the files of a view, and the `reader` of its Compose files. Only the public one keeps `publicInputs`. */
function withFilesOf(whole, view) {
    const { frame, encrypted, publicInputs } = whole;
    const decrypting = (0,decrypting_files/* decryptingFiles */.h)(frame, encrypted, view);
    if (view !== 'public' || !publicInputs)
        return {
            deployment: { ...whole, frame: { ...frame, files: decrypting }, publicInputs: undefined },
            reader: decrypting,
        };
    const files = (0,public_files/* publicFiles */.pv)(decrypting, publicInputs);
    const deployment = { ...whole, frame: { ...publicInputs.frame(frame), files } };
    return { deployment, reader: (0,public_files/* publicComposeFiles */.lb)(files, frame.files, publicInputs) };
}
function rendererOf({ frame, values, publicInputs }, environment, engine, pass) {
    const { view, report, standIn } = pass;
    const host = {
        get environment() {
            if (publicInputs)
                publicInputs.mayMislead = true;
            return environment;
        },
        exists: (path) => (0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(frame.folder, path)),
    };
    const files = new templates_files/* FrameTemplates */.z(frame, 'templates');
    const settings = { report, standIn, files, host: frame.trusted ? host : undefined, strict: frame.strict };
    let size = 0;
    return (template, extra) => {
        const text = engine(template, (0,public_views/* inView */.l7)(values, view), { ...settings, keepFinalNewline: true, ...extra });
        size += text.text.length;
        if (size <= limits/* limits */.F.renderedBytes)
            return text;
        const message = `the frame renders to more than the limit of ${(0,limits/* formatBytes */.z)(limits/* limits */.F.renderedBytes)}`;
        throw new errors/* ImkaError */.DU(message, { place: template.placeOf(0), hint: 'put large files in the image or in a volume' });
    };
}
function checkServices({ stack, compose }, { frame, hasSwarm }, report) {
    if (Object.keys(stack.file.services).length === 0) {
        const hint = 'deploying it would remove every service; "imka down" is the way to do that';
        report({ rule: 'empty-stack', message: 'the stack has no services', place: { file: frame.address }, hint });
    }
    checkForCiphertext(stack, compose, report);
    // With a swarm at hand, the other stacks can be asked for their names.
    if (!hasSwarm)
        (0,warnings/* reportWarnings */.O)((0,short_names/* namesOnSharedNetworks */.oP)(stack), compose, { report });
}
function checkValuesAreUsed(frame, { values = [], sets = [], listing }, report) {
    if (frame.kind === 'frame' || frame.templates.some(({ path }) => path.endsWith('.j2')))
        return;
    // A file that was given for a whole imka.yml may be meant for the other stacks.
    const ownFiles = values.filter((address) => !listing?.keyedFiles.includes(address));
    if (sets.length === 0 && ownFiles.length === 0)
        return;
    report({
        rule: 'unused-values',
        message: 'the values do not reach this file',
        place: { file: frame.address },
        hint: 'a Compose file is a template only if its name ends in .j2; or use ${VAR}',
    });
}

// EXTERNAL MODULE: ./src/render/public/derived.ts
var derived = __webpack_require__(99665);
// EXTERNAL MODULE: ./src/render/public/findings.ts
var public_findings = __webpack_require__(9424);
// EXTERNAL MODULE: ./src/render/public/stack.ts
var public_stack = __webpack_require__(80084);
;// CONCATENATED MODULE: ./src/render/rendering.ts













/** Renders a deployment, and checks all that can be known without a swarm. */
async function renderStack(deployment, options, context) {
    const { frame, findings, encrypted, secrecy, publicInputs } = deployment;
    const engine = await loadEngine(frame, deployment.stack, options.allow);
    if (options.push && !options.build)
        throw new errors/* ImkaError */.DU('--push needs --build', { hint: 'pass both, or neither' });
    const contexts = new BuildReader(frame);
    const views = await encrypted
        .whileOpening(findings.report, (report) => (0,public_views/* renderViews */.Df)(secrecy, report, (pass) => renderView(deployment, options, engine, pass, contexts)))
        .catch(findings.failWith);
    const { real, shown } = views;
    const exported = JSON.stringify(real.exports);
    const exportsSecret = shown ? !(0,json/* sameJson */.Vk)(real.exports, shown.exports) : context.secrets.scrub(exported) !== exported;
    if (exportsSecret)
        throw (0,render_exports/* secretInExports */.H)(frame);
    const stack = real === shown ? real.stack : concealed(views, deployment, context);
    if (!secrecy.showSecrets)
        (0,derived/* keepSecret */.gz)(stack, context.secrets);
    for (const { secrets } of secrecy.showSecrets ? [] : real.builds.values())
        for (const data of secrets.values())
            (0,derived/* keepDerived */.rp)(data.toString(), '', context.secrets);
    context.secrets.announce();
    const published = publicInputs && (0,public_stack/* publicStackOf */.Tf)(views, frame, publicInputs);
    if (published)
        findings.publish = (warning) => (0,public_findings/* publicWarning */.X)(warning, published);
    return { ...real, stack, published };
}
function concealed({ real, shown, placeholdersFit }, { secrecy, findings }, { secrets }) {
    const nothing = { ...real.stack, file: { version: real.stack.file.version, services: {} }, contents: [] };
    const view = {
        stack: shown?.stack ?? nothing,
        placeOf: (path) => (shown ?? real).compose.placeOf(path),
        placeholdersFit,
    };
    if (!secrecy.showSecrets)
        (0,derived/* keepNamesSecret */.uK)(real.stack, view.stack, secrets);
    return conceal(real.stack, view, findings.report);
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


/***/ }),

/***/ 82538:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ declareObjects),
/* harmony export */   iX: () => (/* binding */ writeDocuments),
/* harmony export */   uo: () => (/* binding */ documentsOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _compose_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90253);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41377);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42444);
/* harmony import */ var _stack_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(92080);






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
    const files = new Map([[(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'stack.yml'), (0,_compose_index_js__WEBPACK_IMPORTED_MODULE_2__/* .formatStackFile */ .U1)(file)]]);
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


/***/ })

};
;