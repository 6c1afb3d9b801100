"use strict";
exports.id = 1102;
exports.ids = [1102,9306];
exports.modules = {

/***/ 61102:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  withImkaYml: () => (/* binding */ withImkaYml)
});

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/context/findings.ts
var context_findings = __webpack_require__(53157);
;// CONCATENATED MODULE: ./src/frame/git/shared.ts
/** Lets all the frames and values of one run share their checkouts, so that each version is fetched once. */
class SharedCheckouts {
    checkouts = new Map();
    latest = new Map();
    /** The checkout stays until `dispose`, whatever its users do. */
    async get(url, version, checkOut) {
        const id = JSON.stringify([url, version]);
        let checkout = this.checkouts.get(id);
        if (!checkout) {
            // The versions of one repository take turns, so that the server sends only what the earlier ones lack.
            checkout = (this.latest.get(url) ?? Promise.resolve()).then(checkOut, checkOut);
            this.checkouts.set(id, checkout);
            this.latest.set(url, checkout);
        }
        return { ...(await checkout), dispose: () => undefined };
    }
    async dispose() {
        for (const result of await Promise.allSettled(this.checkouts.values())) {
            if (result.status === 'fulfilled')
                result.value.dispose();
        }
    }
}

// EXTERNAL MODULE: ./src/frame/workspace.ts
var frame_workspace = __webpack_require__(7112);
// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(41377);
// EXTERNAL MODULE: ./src/render/public/inputs.ts
var public_inputs = __webpack_require__(19895);
// EXTERNAL MODULE: ./src/render/stacks/errors.ts
var stacks_errors = __webpack_require__(37973);
// EXTERNAL MODULE: ./src/context/context.ts
var context_context = __webpack_require__(5848);
// EXTERNAL MODULE: ./src/frame/base.ts
var frame_base = __webpack_require__(93704);
// EXTERNAL MODULE: ./src/input/suggest.ts
var suggest = __webpack_require__(62174);
// EXTERNAL MODULE: ./src/input/yaml.ts + 3 modules
var yaml = __webpack_require__(71346);
// EXTERNAL MODULE: ./src/templates/jinja/index.ts + 66 modules
var jinja = __webpack_require__(6624);
// EXTERNAL MODULE: ./src/frame/git/address.ts
var git_address = __webpack_require__(91022);
// EXTERNAL MODULE: ./src/options/deploy.ts
var deploy = __webpack_require__(93563);
// EXTERNAL MODULE: ./src/options/frame.ts
var options_frame = __webpack_require__(97507);
;// CONCATENATED MODULE: ./src/options/entry.ts


/** The options that an entry of imka.yml reads as the Action reads an input. */
const entryOptions = [...options_frame/* frameOptions */.K2, ...deploy/* planOptions */.Su, ...deploy/* releaseOptions */.gx].filter(({ inEntry }) => inEntry);

// EXTERNAL MODULE: ./src/options/option.ts
var options_option = __webpack_require__(8377);
// EXTERNAL MODULE: ./src/stack/check.ts
var check = __webpack_require__(90752);
// EXTERNAL MODULE: ./src/values/etcd.ts
var etcd = __webpack_require__(22850);
;// CONCATENATED MODULE: ./src/render/imka-yml/entry.ts







/** The keys that are read here one by one: `name`, `needs`, and those that hold paths or pairs. */
const ownKeys = [
    ...['frame', 'name', 'needs', 'compose-files', 'env-file', 'values', 'set', 'set-string', 'set-file'],
    ...['secret-values', 'secret-envs', 'imports', 'export-to'],
];
const entryKeys = [...ownKeys, ...entryOptions.map(options_option/* inputNameOf */.rB)];
function isRemote(address) {
    return /^([a-z][a-z+]*:\/\/|git\+[a-z]+:|git@)/i.test(address);
}
/** `folder` is where its paths start. */
function readEntry(key, field, folder, deployment) {
    if (!/^[A-Za-z0-9][\w-]*$/.test(key)) {
        throw field.error('a key may hold only letters, digits, "-" and "_"', 'write it like "my-shop"');
    }
    const fields = knownFields(field);
    const frameField = fields.get('frame');
    if (!frameField)
        throw field.error('has no frame', `add a line such as "frame: ${key}"`);
    const references = [];
    const local = (from, text = from.text()) => {
        const address = pathFrom(folder, text);
        references.push({ kind: 'path', address, field: from });
        return address;
    };
    const localOrRemote = (from, version) => {
        const address = from.text();
        if (!isRemote(address))
            return local(from);
        if ((0,git_address/* isGitAddress */.vr)(address))
            from.parsed(git_address/* parseGitAddress */.QJ);
        references.push({ kind: 'remote', address, version, field: from });
        return address;
    };
    const lines = (name) => fields.get(name)?.lines() ?? [];
    const pairs = (name) => fields.get(name)?.pairs() ?? [];
    const declared = Object.fromEntries(entryOptions.map((option) => [option.key, entry_valueOf(option, fields.get((0,options_option/* inputNameOf */.rB)(option)))]));
    const outlet = fields.get('export-to');
    outlet?.parsed((address, name) => new etcd/* EtcdKey */.Q(address, name));
    const options = {
        ...declared,
        frame: localOrRemote(frameField, declared.version),
        composeFiles: lines('compose-files').map((line) => local(line)),
        publicFiles: declared.publicFiles?.map((name) => (isRemote(name) ? name : pathFrom(folder, name))),
        envFiles: lines('env-file').map((line) => local(line)),
        values: lines('values').map((line) => localOrRemote(line)),
        sets: [
            ...pairs('set').map(typedSet),
            ...pairs('set-string').map(({ key, value }) => ({ flag: '--set-string', text: `${key}=${value}` })),
            ...pairs('set-file').map(({ key, value, field }) => ({
                flag: '--set-file',
                text: `${key}=${local(field, value)}`,
            })),
        ],
        secretValues: lines('secret-values').map((line) => localOrRemote(line)),
        secretEnvs: pairs('secret-envs').map(({ key, value }) => `${key}=${value}`),
        exportTo: outlet && localOrRemote(outlet),
    };
    const imports = pairs('imports').map(checkedImport);
    const name = fields.get('name');
    const stack = name?.text() ?? `${key}-${deployment}`;
    (name ?? field).parsed((text) => (0,check/* checkStackName */.Qk)(text), stack);
    const needs = fields.get('needs')?.words() ?? [];
    return { key, stack, isNamed: name !== undefined, field, options, needs, imports, references };
}
function entry_valueOf({ kind }, field) {
    if (kind.shape === 'switch')
        return field?.flag();
    if (kind.shape === 'list')
        return field?.lines().flatMap((line) => line.parsed(kind.fromInput));
    return field?.parsed(kind.fromInput);
}
/** A key that a template has left empty counts as absent, as an empty input does. */
function knownFields(entry) {
    const fields = entry.members('{ frame: FOLDER }');
    for (const [name, field] of fields) {
        if (entryKeys.includes(name) || name.startsWith('x-'))
            continue;
        const near = name.replace('_', '-') === 'depends-on' ? 'did you mean "needs"?' : (0,suggest/* didYouMean */.a)(name, entryKeys);
        throw field.error('a stack has no such key', near ?? `the keys are ${entryKeys.join(', ')}`);
    }
    return new Map([...fields].filter(([, field]) => !field.isEmpty));
}
function pathFrom(folder, path) {
    const joined = (0,external_node_path_.isAbsolute)(path) ? path : (0,external_node_path_.join)(folder, path);
    // Alone, it would mean standard input.
    return joined === '-' ? './-' : joined;
}
function typedSet({ key, value, quoted, field }) {
    if (quoted)
        return { flag: '--set-string', text: `${key}=${value}` };
    return { flag: '--set', text: `${key}=${field.isEmpty ? 'null' : value}` };
}
function checkedImport(pair) {
    if (/^[\w-]+$/.test(pair.key) && pair.value.trim() !== '')
        return pair;
    throw pair.field.error('expected a name and the stack to import', 'write it like "imports: { proxy: proxy }"');
}

// EXTERNAL MODULE: ./src/input/source.ts
var source = __webpack_require__(50359);
// EXTERNAL MODULE: ./src/input/yaml-tree.ts
var yaml_tree = __webpack_require__(57558);
// EXTERNAL MODULE: ./src/values/assign.ts
var values_assign = __webpack_require__(89021);
;// CONCATENATED MODULE: ./src/render/imka-yml/field.ts





/** A piece of an imka.yml that knows where it stands. It reads as the Action reads an input, or as plain YAML. */
class Field {
    path;
    node;
    source;
    offset;
    constructor(
    /** `stacks.shop.values` */
    path, node, source, 
    /** Where its key is, if it has one. */
    offset = node.offset) {
        this.path = path;
        this.node = node;
        this.source = source;
        this.offset = offset;
    }
    get place() {
        return this.source.placeOf(this.offset);
    }
    get isEmpty() {
        return (0,yaml_tree/* isNull */.k)(this.node);
    }
    error(cause, hint) {
        return (0,source/* errorAt */.Os)(this.source, this.offset, this.path ? `${this.path}: ${cause}` : cause, hint);
    }
    /** The members of a map. `example` shows how to write one. */
    members(example) {
        if (this.node.kind !== 'map')
            throw this.error('must be a map', `write it like ${example}`);
        const prefix = this.path ? `${this.path}.` : '';
        return new Map(this.node.entries.map(({ key, value }) => [
            key.text,
            new Field(prefix + key.text, value, this.source, key.offset),
        ]));
    }
    text() {
        if (this.node.kind !== 'scalar') {
            throw this.error(`must be text, not a ${this.node.kind}`, 'put text that starts with "{" or "[" in quotes');
        }
        if (this.isEmpty || this.node.text.trim() === '')
            throw this.error('is empty', 'fill it in, or remove it');
        return this.node.text.trim();
    }
    flag() {
        const word = this.text().toLowerCase();
        if (['true', 'yes', 'on'].includes(word))
            return true;
        if (['false', 'no', 'off'].includes(word))
            return false;
        throw this.error('must be true or false', (0,suggest/* didYouMean */.a)(word, ['true', 'false']));
    }
    /** Runs a reader of flags, and moves its complaint here. */
    parsed(parse, text = this.text()) {
        try {
            return parse(text, this.path);
        }
        catch (error) {
            throw error instanceof errors/* ImkaError */.DU ? this.error(error.message, error.hint) : error;
        }
    }
    /** The items of a list, or the lines of a text. */
    lines(separator = /\n/) {
        const { node, path, source } = this;
        if (node.kind === 'map')
            throw this.error('must be a list', 'write it like [a, b]');
        if (node.kind === 'list')
            return node.items.map((item, index) => new Field(`${path}[${index}]`, item, source));
        const texts = node.text.split(separator).filter((text) => text.trim() !== '');
        return texts.map((text) => new Field(path, { ...node, text }, source, this.offset));
    }
    words() {
        return this.lines(/[\s,]+/);
    }
    /** A map, in which a nested map continues the key, or `KEY=VALUE` lines. */
    pairs(above = '') {
        if (this.node.kind !== 'map')
            return this.lines().map((line) => line.assignment());
        return [...this.members('')].flatMap(([name, field]) => {
            const key = above + name;
            const { node } = field;
            if (node.kind === 'map' && node.entries.length > 0)
                return field.pairs(`${key}.`);
            if (node.kind !== 'scalar') {
                throw field.error('must be a single value', 'put a list or an empty map in a values file');
            }
            if (key.includes('='))
                throw field.error('a key cannot hold "="', 'put it in a values file');
            field.parsed((text) => (0,values_assign/* parseAssignment */.H9)('', text), `${key}=`);
            return [{ key, value: node.text, quoted: !node.plain || node.tag?.endsWith(':str') === true, field }];
        });
    }
    assignment() {
        const line = this.node.kind === 'scalar' ? this.text() : '';
        if (!line.includes('='))
            throw this.error('expected KEY=VALUE', 'write a map, or lines of the form KEY=VALUE');
        const { text: value } = this.parsed((text) => (0,values_assign/* parseAssignment */.H9)('', text));
        return { key: line.slice(0, -value.length - 1), value, quoted: false, field: this };
    }
}

;// CONCATENATED MODULE: ./src/render/imka-yml/file.ts








const EXAMPLE = '"stacks: { shop: { frame: shop } }"';
/** The entries of the imka.yml at `path`. Their paths start at `folder`. */
function readImkaYml({ path, deployment, folder = (0,external_node_path_.dirname)(path) }, workspace, report) {
    const located = workspace.locate(path);
    if (located === undefined)
        return [];
    return parseImkaYml((0,frame_workspace/* readerFor */.d2)(workspace, located, false).readSource(located), folder, deployment, report);
}
function parseImkaYml(source, folder, deployment, report) {
    const values = new Map([['deployment', deployment]]);
    const text = (0,jinja/* renderJinja */.J)(source, values, { report, strict: true, keepFinalNewline: true });
    const [document, another] = (0,yaml/* parseYaml */.h)(text);
    if (another)
        throw new Field('', another, text).error('there is a second document', 'list all stacks in one');
    const top = document ? new Field('', document, text).members(EXAMPLE) : new Map();
    for (const [name, field] of top) {
        if (name === 'stacks' || name.startsWith('x-'))
            continue;
        throw field.error('the file has no such key', (0,suggest/* didYouMean */.a)(name, ['stacks']) ?? 'its only key is "stacks"');
    }
    const stacks = top.get('stacks');
    if (!stacks) {
        throw new errors/* ImkaError */.DU('the file lists no stacks', { place: { file: source.name }, hint: `write it like ${EXAMPLE}` });
    }
    const entries = [...stacks.members(EXAMPLE)].map(([key, field]) => readEntry(key, field, folder, deployment));
    checkNames(entries);
    return entries;
}
/** Swarm does not tell names apart by their case. */
function checkNames(entries) {
    const keys = new Map();
    for (const { key, stack, field } of entries) {
        const other = keys.get(stack.toLowerCase());
        if (other)
            throw field.error(`the stack "${stack}" is also that of ${other}`, 'give one of them another name');
        keys.set(stack.toLowerCase(), key);
    }
}

;// CONCATENATED MODULE: ./src/render/imka-yml/base.ts






/** `current` are today's entries, whose submodules the base will need as well. */
async function openBaseFile(options, current, context) {
    const { frame: path, deployment, base: ref, baseFolder: near = path, forkedBy } = options;
    if (!ref)
        return undefined;
    const paths = current.flatMap(({ references }) => references.filter(({ kind }) => kind === 'path'));
    const wanted = [path, ...paths.map(({ address }) => address)];
    const access = (0,context_context/* gitAccessOf */.e)(context);
    const base = await (0,frame_base/* openBase */.m)({ near, ref, forkedBy, wanted }, (0,frame_workspace/* currentWorkspace */.VB)(context.untrustedRoot), access);
    const located = base.workspace.locate(path);
    const isCommitted = located !== undefined && (0,frame_workspace/* isWithin */.UO)(base.root, located);
    // If the file has moved since, its paths start where it was.
    const folder = isCommitted ? (0,external_node_path_.relative)('.', (0,external_node_path_.join)(base.repository, (0,external_node_path_.relative)(base.root, (0,external_node_path_.dirname)(located)))) : undefined;
    try {
        const entries = readImkaYml({ path, deployment, folder }, base.workspace, () => undefined);
        return { base, isCommitted, entries };
    }
    catch (error) {
        if (error instanceof errors/* ImkaError */.DU)
            return { base, isCommitted, entries: [], error };
        throw error;
    }
}

// EXTERNAL MODULE: ./src/render/base/diff.ts + 2 modules
var diff = __webpack_require__(93098);
// EXTERNAL MODULE: ./src/render/base/notes.ts + 1 modules
var base_notes = __webpack_require__(58137);
// EXTERNAL MODULE: ./src/render/stacks/all.ts
var stacks_all = __webpack_require__(61955);
// EXTERNAL MODULE: ./src/render/stacks/results.ts
var results = __webpack_require__(30806);
// EXTERNAL MODULE: ./src/input/override.ts
var override = __webpack_require__(666);
// EXTERNAL MODULE: ./src/values/secret.ts
var secret = __webpack_require__(728);
// EXTERNAL MODULE: ./src/render/deployment.ts + 9 modules
var deployment = __webpack_require__(66497);
// EXTERNAL MODULE: ./src/render/exports.ts
var render_exports = __webpack_require__(30223);
// EXTERNAL MODULE: ./src/render/rendering.ts + 15 modules
var render_rendering = __webpack_require__(85229);
;// CONCATENATED MODULE: ./src/render/imka-yml/loader.ts








/** Loads and renders stacks on demand, each once. One that imports from another waits only for that one's exports. */
class Loader {
    side;
    loadingOf;
    loaded = new Map();
    rendered = new Map();
    exported = new Map();
    constructor(side, loadingOf) {
        this.side = side;
        this.loadingOf = loadingOf;
    }
    /** Starts on every selected stack, in the file's order. */
    loadSelected() {
        return this.side.frames.filter(({ selected }) => selected).map((listed) => this.load(listed));
    }
    renderSelected() {
        return this.side.frames.filter(({ selected }) => selected).map((listed) => this.render(listed));
    }
    load(listed) {
        return once(this.loaded, listed, async () => {
            const loading = this.loadingOf(listed.options);
            const own = this.side.contextOf(listed);
            const context = listed.selected ? own : { ...own, reporter: aboutExports(own.reporter) };
            const imports = loading.nameOnly ? undefined : await this.importsOf(listed);
            const options = { ...listed.options, listing: { ...listed.options.listing, imports } };
            // A stack that is only imported from has no claim to its secrets, which an export cannot hold anyway.
            if (!listed.selected)
                options.secretValues = options.secretValues?.filter((path) => (0,external_node_fs_.existsSync)(path));
            const how = listed.selected ? loading : { ...loading, showSecrets: false, exportsOnly: true };
            return { ...listed, context, options, deployment: await (0,deployment/* openDeployment */.Q)(options, context, how) };
        });
    }
    render(listed) {
        return once(this.rendered, listed, async () => {
            const loaded = await this.load(listed);
            return { ...loaded, rendering: await (0,render_rendering/* renderStack */.x)(loaded.deployment, loaded.options, loaded.context) };
        });
    }
    async importsOf({ importsFrom }) {
        const imports = [...importsFrom].flatMap(([name, key]) => this.side.frames
            .filter((other) => other.key === key)
            .map(async (other) => [name, await this.exportsOf(other)]));
        return new Map(await Promise.all(imports));
    }
    exportsOf(listed) {
        return once(this.exported, listed, async () => {
            const rendered = this.rendered.get(listed);
            const { exports, published } = rendered
                ? (await rendered).rendering
                : await renderOnlyExports(await this.load(listed));
            return { real: exports, shown: exports, public: published?.exports };
        });
    }
}
function once(known, listed, work) {
    // The work starts a moment later, when all that has been asked for is known.
    const result = known.get(listed) ?? Promise.resolve().then(work).catch((0,stacks_errors/* blame */.Sy)(listed));
    known.set(listed, result);
    return result;
}
/** Without its Compose templates, a frame asks for none of the files and variables that they use. */
async function renderOnlyExports({ deployment, options, context }) {
    const frame = { ...deployment.frame, templates: [] };
    const findings = new context_findings/* Findings */.F({ allow: options.allow }, aboutExports(context.reporter));
    const envFiles = options.envFiles?.filter((path) => (0,external_node_fs_.existsSync)(path));
    const rendering = await (0,render_rendering/* renderStack */.x)({ ...deployment, frame, findings }, { ...options, envFiles }, context);
    if ((0,secret/* holdsPlaceholder */.kG)(JSON.stringify(rendering.exports)))
        throw (0,render_exports/* secretInExports */.H)(frame);
    return rendering;
}
/** Passes on only the warning that may mean a wrong export. */
function aboutExports(reporter) {
    const overrides = {
        warn: (finding) => void (finding.rule === 'undefined-value' && reporter.warn(finding)),
        found: undefined,
    };
    return (0,override/* override */.$)(reporter, overrides);
}

;// CONCATENATED MODULE: ./src/render/imka-yml/diff-base.ts








/** Each side follows its own imka.yml. Stacks are paired by name, since that is all that a swarm knows them by. */
async function diffFileAgainstBase(stacks, sides, exportsOf) {
    const { now, before } = sides;
    const heads = await (0,stacks_all/* renderAll */.Yl)(stacks, () => ({ stopping: context_findings/* stoppingRules */.g, exportsOf }));
    const olds = await renderBase(stacks, sides, exportsOf);
    const diffs = heads.map((head) => {
        const old = before.error ?? olds.get(head.stack);
        const notes = old instanceof errors/* ImkaError */.DU ? [(0,base_notes/* noteOnBase */.N)(old)] : [];
        const pair = { old: old instanceof errors/* ImkaError */.DU ? undefined : old, head, moveVolumes: head.options.moveVolumes };
        return (0,results/* resultFor */.T2)(head, (0,diff.compareRenderings)(head.stack, pair, before.base, notes, head.context));
    });
    const left = before.side.frames
        .filter(({ selected, stack }) => selected && !now.frames.some((listed) => listed.stack === stack))
        .map(({ stack }) => stack);
    return { changed: left.length > 0 || diffs.some(({ result }) => result.changed), stacks: diffs, left };
}
/** By name, the base's side of each selected stack that it has, or why that does not render. */
async function renderBase({ context }, { now, before: { base, side } }, exportsOf) {
    context.reporter.phase('Render the base');
    const headOf = (old) => now.frames.find(({ stack }) => stack === old.stack);
    const olds = side.frames.map((old) => {
        const head = headOf(old);
        // What the file no longer calls public must not show in the lines that a diff removes.
        const { publicEnvs, publicFiles } = head?.options ?? {};
        return { ...old, selected: head?.selected ?? false, options: { ...old.options, publicEnvs, publicFiles } };
    });
    const contextOf = (old) => (0,diff.quietly)(side.contextOf(old));
    const loader = new Loader({ frames: olds, contextOf }, () => ({
        workspace: base.workspace,
        isBase: true,
        exportsOf,
    }));
    const results = await Promise.allSettled(loader.renderSelected());
    context.signal.throwIfAborted();
    const wanted = olds.filter(({ selected }) => selected);
    return new Map(results.map((result, index) => {
        if (result.status === 'fulfilled')
            return [wanted[index]?.stack, result.value];
        if (result.reason instanceof stacks_errors/* StackError */.L8)
            return [wanted[index]?.stack, result.reason];
        throw result.reason;
    }));
}

// EXTERNAL MODULE: ./src/render/imka-yml/keyed.ts
var imka_yml_keyed = __webpack_require__(67406);
;// CONCATENATED MODULE: ./src/render/imka-yml/needs.ts

/** By key: all the stacks that it needs, also through others. An import of a key counts as a need. */
function needsOf(entries) {
    const keys = entries.map(({ key }) => key);
    const direct = new Map(entries.map((entry) => [entry.key, directNeeds(entry, keys)]));
    const all = new Map();
    const visit = (key, way) => {
        const known = all.get(key);
        if (known)
            return known;
        const found = [...(direct.get(key) ?? [])].flatMap(([needed, field]) => {
            if (!way.includes(needed))
                return [needed, ...visit(needed, [...way, needed])];
            const cycle = [...way.slice(way.indexOf(needed)), needed].join(' → ');
            throw field.error(`the needs form a cycle: ${cycle}`, 'remove one of these needs or imports');
        });
        all.set(key, [...new Set(found)]);
        return all.get(key) ?? [];
    };
    for (const key of keys)
        visit(key, [key]);
    return all;
}
function directNeeds({ needs, imports }, keys) {
    const found = new Map();
    for (const field of needs) {
        const key = field.text();
        if (!keys.includes(key))
            throw field.error(`the file has no stack "${key}"`, (0,imka_yml_keyed/* hintForKey */.SD)(key, keys));
        found.set(key, field);
    }
    for (const { value, field } of imports)
        if (keys.includes(value))
            found.set(value, field);
    return found;
}

;// CONCATENATED MODULE: ./src/render/imka-yml/frames.ts







/** Refuses the flags that are about one frame, and a key that the file does not have. */
function checkFlags(given, keys) {
    const single = { version: given.version, 'compose-files': given.composeFiles?.[0], 'export-to': given.exportTo };
    if (given.baseVersion) {
        throw new errors/* ImkaError */.DU('"base-version" is about one frame, and the file lists several', {
            place: { file: given.frame },
            hint: 'change "version" in the file, and compare with the commit before',
        });
    }
    for (const [name, value] of Object.entries(single)) {
        if (value === undefined)
            continue;
        throw new errors/* ImkaError */.DU(`"${name}" is about one frame, and the file lists several`, {
            place: { file: given.frame },
            hint: `move it into the entry of its stack, as "${name}:"`,
        });
    }
    for (const key of given.only ?? []) {
        if (keys.includes(key))
            continue;
        const hint = (0,imka_yml_keyed/* hintForKey */.SD)(key, keys);
        throw new errors/* ImkaError */.DU(`${given.frame} has no stack "${key}"`, { place: { file: '--only' }, hint });
    }
}
/** `keys` are those that flags may name. By default they are the entries' own. */
function framesOf(entries, given, keys = entries.map(({ key }) => key)) {
    const linked = entries.map((entry) => withKeyedImports(entry, given, keys));
    const needs = needsOf(linked);
    const listedIn = {
        file: nameInRepository(given.frame),
        deployment: given.deployment,
        stacks: entries.map(({ stack }) => stack),
    };
    const secretEnvs = [given, ...entries.map(({ options }) => options)].flatMap(({ secretEnvs = [] }) => secretEnvs);
    const secretVariables = secretEnvs.map(frames_valueOf);
    return linked.map(({ key, stack, isNamed, field, imports, options }) => {
        const inFile = imports.filter(({ value }) => needs.has(value));
        const keyedFiles = [...(given.values ?? []), ...(given.secretValues ?? [])];
        return {
            key,
            stack,
            place: field.place,
            selected: !given.only?.length || given.only.includes(key),
            needs: needs.get(key) ?? [],
            importsFrom: new Map(inFile.map(({ key, value }) => [key, value])),
            options: {
                ...combine(options, given, (flag, text) => textFor(key, flag, text, keys)),
                publicEnvs: publicNamesOf(key, options, given),
                imports: imports.map(({ key, value }) => `${key}=${value}`),
                listing: { path: given.frame, key, keys, stack, isNamed, keyedFiles, secretVariables, listedIn },
            },
        };
    });
}
/** The same on every machine that has a clone, from whichever folder imka runs. */
function nameInRepository(file) {
    const path = (0,external_node_path_.resolve)(file);
    for (let folder = (0,external_node_path_.dirname)(path); folder !== (0,external_node_path_.dirname)(folder); folder = (0,external_node_path_.dirname)(folder)) {
        if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, '.git')))
            return (0,external_node_path_.relative)(folder, path).replaceAll(external_node_path_.sep, '/');
    }
    return `${(0,external_node_path_.basename)((0,external_node_path_.dirname)(path))}/${(0,external_node_path_.basename)(path)}`;
}
/** A key of the run's `set` starts with that of its stack. */
function publicNamesOf(key, own, { publicEnvs = [] }) {
    const keyed = publicEnvs.filter((name) => name.startsWith(`${key}.`)).map((name) => name.slice(`${key}.`.length));
    return [...(own.publicEnvs ?? []), ...publicEnvs, ...keyed];
}
function textFor(key, flag, text, keys) {
    const keyed = (0,imka_yml_keyed/* splitKeyed */.Jn)(flag, text, keys);
    return keyed.key === key ? [keyed.rest] : [];
}
function withKeyedImports(entry, given, keys) {
    const flags = (given.imports ?? [])
        .flatMap((text) => textFor(entry.key, '--import', text, keys))
        .map((text) => ({ key: keyOf(text), value: frames_valueOf(text), quoted: false, field: entry.field }));
    const kept = entry.imports.filter(({ key }) => !flags.some((flag) => flag.key === key));
    return { ...entry, imports: [...kept, ...flags] };
}
function frames_valueOf(assignment) {
    return assignment.replace(/^[^=]*=/, '');
}
function keyOf(assignment) {
    return assignment.replace(/=.*/s, '');
}
/** Lists add up, with the flags last. */
function combine(own, given, forThisStack) {
    const both = (first = [], second = []) => [...first, ...second];
    const sets = given.sets?.flatMap(({ flag, text }) => forThisStack(flag, text).map((text) => ({ flag, text })));
    const secretEnvs = given.secretEnvs?.flatMap((text) => forThisStack('--secret-env', text)) ?? [];
    const isReplaced = (line) => secretEnvs.some((other) => keyOf(other) === keyOf(line));
    return {
        ...given,
        ...own,
        ...Object.fromEntries(entryOptions.map((option) => [option.key, combined(option, own, given)])),
        envFiles: both(own.envFiles, given.envFiles),
        values: both(own.values, given.values),
        sets: both(own.sets, sets),
        secretValues: both(own.secretValues, given.secretValues),
        secretEnvs: both(own.secretEnvs?.filter((line) => !isReplaced(line)), secretEnvs),
    };
}
/** A flag wins over the entry. But a switch that either has thrown, such as `--strict` or `--no-hooks`, stays so. */
function combined(option, entry, run) {
    const [own, given] = [entry, run].map((options) => options[option.key]);
    if (option.kind.shape === 'list')
        return [own ?? [], given ?? []].flat();
    if (option.kind.shape === 'switch' && given !== (0,options_option/* switchesTo */.Er)(option))
        return own;
    return given ?? own;
}

// EXTERNAL MODULE: ./src/frame/git/tokens.ts
var git_tokens = __webpack_require__(2798);
// EXTERNAL MODULE: ./src/frame/files.ts
var frame_files = __webpack_require__(54250);
;// CONCATENATED MODULE: ./src/render/imka-yml/trust.ts




// A fork writes its imka.yml, so the file may not do what only the workflow's inputs may do for a fork's frame.
/** The rules that hand a frame more than it had, where the others only accept a finding. */
const permissions = ['hooks', 'outside-path', 'decrypt', 'build'];
const ALLOW = 'if you trust the fork, pass --allow outside-path';
/** Refuses a path that leaves the fork's checkout, and an address or import that the base's own file does not have. */
function checkReach(entries, base, untrustedRoot) {
    const files = new frame_files/* FrameFiles */.B(process.cwd(), untrustedRoot);
    const addresses = remotesOf(base).map(({ address }) => withoutRef(address));
    for (const { kind, address, field } of entries.flatMap(({ references }) => references)) {
        if (kind === 'remote' && !addresses.includes(withoutRef(address)))
            throw notInBase(field, 'addresses');
        if (kind === 'remote')
            continue;
        files.guard((0,external_node_path_.resolve)(address), field.place);
        // A way that leads out and back in by a link would be read as the user's own, with no fence.
        if (!(0,frame_workspace/* leadsInto */.gA)(untrustedRoot, (0,external_node_path_.resolve)(address))) {
            throw field.error("a fork's file may not name a path outside its repository [outside-path]", ALLOW);
        }
    }
    const imported = importsFromOutside(base).map(({ value }) => value);
    for (const { value, field } of importsFromOutside(entries)) {
        if (!imported.includes(value))
            throw notInBase(field, 'imports from outside the file');
    }
}
/** Tokens and keys fetch only what the base would fetch. A fork gets any other version as the public would. */
function mayLogIn(entry, base) {
    return remotesOf([entry]).every(({ address, version }) => remotesOf(base).some((other) => other.address === address && other.version === version));
}
/** An entry's options, less the permissions that it grants itself and the variables that it would read. */
function restricted(options, deny = []) {
    const isDenied = (rule) => deny.includes(rule) || deny.includes('all');
    return {
        ...options,
        publicEnvs: undefined,
        publicFiles: undefined,
        allow: options.allow?.filter((rule) => !permissions.includes(rule) && !isDenied(rule)),
        // No variable has an empty name, so each of these values is missing, and a placeholder stands in.
        secretEnvs: options.secretEnvs?.map((line) => line.replace(/=.*/s, '=')),
    };
}
function notInBase(field, what) {
    const cause = `a fork's file may use only the ${what} that the base's file has [outside-path]`;
    return field.error(cause, `add it from a branch of this repository first\n${ALLOW}`);
}
function remotesOf(entries) {
    return entries.flatMap(({ references }) => references).filter(({ kind }) => kind === 'remote');
}
function importsFromOutside(entries) {
    return entries.flatMap(({ imports }) => imports).filter(({ value }) => !entries.some(({ key }) => key === value));
}
function withoutRef(address) {
    if (!(0,git_address/* isGitAddress */.vr)(address))
        return address;
    const { url, path } = (0,git_address/* parseGitAddress */.QJ)(address);
    return `${url}#${path}`;
}

;// CONCATENATED MODULE: ./src/render/imka-yml/side.ts



/** Joins the entries with the flags, and decides what each stack may use. */
function sideOf(entries, shared, context) {
    const { options, keys, vouching, checkouts } = shared;
    const restrict = (entry) => ({ ...entry, options: restricted(entry.options, options.deny) });
    const frames = framesOf(vouching ? entries.map(restrict) : entries, options, keys);
    hideSecretVariables(frames, context);
    const anonymous = entries.filter((entry) => vouching && !mayLogIn(entry, vouching)).map(({ key }) => key);
    const loggingIn = frames.filter(({ key }) => !anonymous.includes(key));
    const withLogin = { ...context.git, tokens: tokensOf(loggingIn, context), shared: checkouts.own };
    const withoutLogin = { ...context.git, tokens: [], sshKey: undefined, shared: checkouts.anonymous };
    return {
        frames,
        contextOf: (listed) => ({
            ...context,
            reporter: context.reporterOf(listed.stack),
            git: anonymous.includes(listed.key) ? withoutLogin : withLogin,
        }),
    };
}
/** As for one frame, a token without a host is for the frames' host, or else for that of the values. */
function tokensOf(frames, { git: { tokens = [] }, gitToken, secrets }) {
    if (!gitToken?.text)
        return tokens;
    const addresses = frames.map(({ options }) => options.frame).filter((frame) => frame.startsWith('git+https:'));
    const values = frames.flatMap(({ options }) => [...(options.values ?? []), ...(options.secretValues ?? [])]);
    const given = (0,git_tokens/* tokensFor */.q)(gitToken.text, gitToken.name, '', addresses.length > 0 ? addresses : values);
    for (const { token } of given)
        secrets.add(token);
    return [...given, ...tokens.filter(({ token }) => !given.some((other) => other.token === token))];
}
/** Before any stack loads, and for those that are not selected too, since any hook may print any variable. */
function hideSecretVariables([listed], { environment, secrets }) {
    for (const name of listed?.options.listing.secretVariables ?? []) {
        const value = environment[name];
        if (value)
            secrets.add(value);
    }
}

;// CONCATENATED MODULE: ./src/render/imka-yml/open.ts
















/** Reads and checks the file. For a fork, the base also vouches for the addresses in the file. */
async function withImkaYml(given, context, work) {
    // Every stack listens for the interrupt, and Node would take that for a leak.
    (0,external_node_events_.setMaxListeners)(0, context.signal);
    const options = { ...given, base: given.base ?? context.trustedCommit };
    const checkouts = { own: new SharedCheckouts(), anonymous: new SharedCheckouts() };
    const mayBeDeleted = options.base !== undefined && !(0,external_node_fs_.existsSync)(options.frame);
    const inputs = context.publishes ? new public_inputs/* PublicInputs */.Z(options, context.environment) : undefined;
    const entries = mayBeDeleted ? [] : readEntries(options, context, inputs);
    const old = await openBaseFile(options, entries, context);
    try {
        // If the base lacks it too, the path is a slip, which reading it reports.
        if (mayBeDeleted && !old?.base.has(options.frame))
            readEntries(options, context, inputs);
        const keys = [...new Set([...entries, ...(old?.entries ?? [])].map(({ key }) => key))];
        checkFlags(options, keys);
        const fork = forkAround(options.frame, context);
        const vouching = old?.isCommitted ? old.entries : [];
        if (fork && !options.allow?.includes('outside-path'))
            (0,public_inputs/* reading */.h)(inputs, () => checkReach(entries, vouching, fork));
        const shared = { options, keys, checkouts, vouching: fork ? vouching : undefined };
        const side = (0,public_inputs/* reading */.h)(inputs, () => sideOf(entries, shared, context));
        const before = old && baseSideOf(old, shared, context);
        await context.listed?.(side.frames, side.frames.filter(({ selected }) => selected));
        return await work(stacksOf(side, before, context));
    }
    finally {
        old?.base.dispose();
        await Promise.all([checkouts.own.dispose(), checkouts.anonymous.dispose()]);
    }
}
function stacksOf(side, before, context) {
    const stacks = {
        isListed: true,
        context,
        load: (loadingOf) => (0,stacks_errors/* allOrErrors */.i5)(new Loader(side, loadingOf).loadSelected(), context),
        render: (loadingOf) => (0,stacks_errors/* allOrErrors */.i5)(new Loader(side, loadingOf).renderSelected(), context),
        compareWithBase(exportsOf) {
            if (!before)
                throw new Error('no base was named');
            return diffFileAgainstBase(stacks, { now: side, before }, exportsOf);
        },
    };
    return stacks;
}
function readEntries(options, context, inputs) {
    const findings = new context_findings/* Findings */.F(options, context.reporter);
    const file = { path: options.frame, deployment: options.deployment };
    const report = (finding) => findings.report(inputs?.inFile(finding, '.') ?? finding);
    const entries = (0,public_inputs/* reading */.h)(inputs, () => readImkaYml(file, (0,frame_workspace/* currentWorkspace */.VB)(context.untrustedRoot), report));
    findings.enforce();
    return entries;
}
function baseSideOf({ base, entries, error }, shared, context) {
    try {
        return { base, side: sideOf(entries, shared, context), error };
    }
    catch (error) {
        if (error instanceof errors/* ImkaError */.DU)
            return { base, side: sideOf([], shared, context), error };
        throw error;
    }
}
/** In a run on a fork, the folder that the file may not leave. */
function forkAround(file, { untrustedRoot }) {
    return untrustedRoot && ((0,frame_workspace/* checkoutOf */.o5)((0,external_node_path_.resolve)(file), untrustedRoot) ?? (0,external_node_path_.dirname)((0,external_node_path_.resolve)(file)));
}


/***/ }),

/***/ 89306:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  download: () => (/* binding */ download),
  nameOf: () => (/* binding */ nameOf)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(41377);
// EXTERNAL MODULE: ./src/input/read.ts
var read = __webpack_require__(33446);
;// CONCATENATED MODULE: ./src/values/proxy.ts

/** The proxy for an `https://` address, by the variables that git and curl follow. */
function proxyFor(url, environment) {
    const proxy = environment.https_proxy || environment.HTTPS_PROXY;
    const exceptions = (environment.no_proxy || environment.NO_PROXY || '').toLowerCase().split(/[\s,]+/);
    if (!proxy || exceptions.some((exception) => covers(exception, url)))
        return undefined;
    const address = proxy.includes('://') ? proxy : `http://${proxy}`;
    if (/^https?:/.test(address) && URL.canParse(address))
        return new URL(address);
    // The text is not quoted, since it may hold a login.
    throw new errors/* ImkaError */.DU('this is not the address of an HTTP proxy', {
        place: { file: 'https_proxy' },
        hint: 'write it like http://proxy.example.com:3128, or name the server in no_proxy',
    });
}
/** A name covers the hosts below it too. */
function covers(exception, { hostname, port }) {
    if (exception === '*')
        return true;
    const name = exception.replace(/^\*?\./, '');
    const spellings = [hostname, hostname.replace(/^\[|\]$/g, ''), `${hostname}:${port || 443}`];
    return name !== '' && spellings.some((host) => host === name || host.endsWith(`.${name}`));
}

;// CONCATENATED MODULE: ./src/values/download.ts




const ATTEMPTS = 3;
const MOST_REDIRECTS = 5;
const TIME_LIMIT = 20_000;
/** An address without its login and query, either of which may hold a token. */
function nameOf(url) {
    return `${url.protocol}//${url.host}${url.pathname}`;
}
/** Fetches a small document, and tries again after a fault that may pass. */
async function download(url, options) {
    for (let attempt = 1;; attempt++) {
        try {
            return await request(url, options);
        }
        catch (error) {
            options.signal.throwIfAborted();
            if (error instanceof errors/* ImkaError */.DU)
                throw error;
            if (attempt === ATTEMPTS) {
                throw new errors/* ImkaError */.DU(`no answer after ${ATTEMPTS} tries: ${(0,errors/* messageOf */.bD)((error instanceof Error && error.cause) || error)}`, {
                    place: { file: nameOf(url) },
                    hint: 'check the address and any https_proxy; a private certificate authority goes in NODE_EXTRA_CA_CERTS',
                });
            }
            await (0,promises_.setTimeout)(500 * attempt);
        }
    }
}
async function request(start, { signal, tokens, environment = {}, body, headers }) {
    const place = { file: nameOf(start) };
    const limit = AbortSignal.any([signal, AbortSignal.timeout(TIME_LIMIT)]);
    const token = tokens?.find(({ host }) => host === start.host)?.token;
    const login = Buffer.from(decodeURIComponent(`${start.username}:${start.password}`)).toString('base64');
    const authorization = start.username ? `Basic ${login}` : token && `Bearer ${token}`;
    let url = new URL(nameOf(start) + start.search);
    for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
        const response = await fetchThrough(proxyFor(url, environment), url, {
            method: body === undefined ? 'GET' : 'POST',
            body,
            headers: redirects === 0 ? { ...(authorization && { authorization }), ...headers } : {},
            redirect: 'manual',
            signal: limit,
        });
        if (response.ok)
            return response.body ? (0,read/* readStream */.bv)(response.body, place.file) : Buffer.alloc(0);
        await response.body?.cancel();
        const answer = `the server answered ${response.status} ${response.statusText}`.trim();
        if (response.status === 429 || response.status >= 500)
            throw new Error(answer);
        const location = response.headers.get('location');
        if (!location || response.status >= 400 || body !== undefined) {
            const hint = redirects
                ? 'a token is never sent across a redirect: use the final address'
                : 'check the address and the credentials';
            throw new errors/* ImkaError */.DU(answer, { place, hint });
        }
        url = new URL(location, url);
        if (url.protocol !== 'https:')
            throw new errors/* ImkaError */.DU('redirects to an address that is not https', { place });
    }
    throw new errors/* ImkaError */.DU(`redirects more than ${MOST_REDIRECTS} times`, { place, hint: 'use the final address' });
}
async function fetchThrough(proxy, url, request) {
    if (!proxy)
        return fetch(url, request);
    // Node's own fetch follows the proxy variables only if it was told to when it started.
    const undici = await __webpack_require__.e(/* import() */ 6752).then(__webpack_require__.t.bind(__webpack_require__, 46752, 19));
    return undici.fetch(url, { ...request, dispatcher: new undici.ProxyAgent({ uri: proxy.href, pipelining: 0 }) });
}


/***/ }),

/***/ 22850:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ EtcdKey),
/* harmony export */   p: () => (/* binding */ isEtcdAddress)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41377);
/* harmony import */ var _download_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89306);


function isEtcdAddress(text) {
    return text.startsWith('etcd+');
}
/** One key of an etcd 3 cluster, reached through its JSON gateway: `etcd+https://[user:password@]host:2379/key`. */
class EtcdKey {
    url;
    name;
    constructor(address, flag) {
        const text = address.slice('etcd+'.length);
        if (!/^etcd\+https?:\/\/[^/]+\/./.test(address) || !URL.canParse(text)) {
            throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU('not an etcd address', { place: { file: flag }, hint: 'write etcd+https://host:2379/key' });
        }
        this.url = new URL(text);
        this.name = `etcd+${(0,_download_js__WEBPACK_IMPORTED_MODULE_1__.nameOf)(this.url)}`;
    }
    async read(signal) {
        const place = { file: this.name };
        const { kvs } = await this.call('kv/range', {}, signal);
        if (!kvs?.[0])
            throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU('etcd has no such key', { place, hint: 'apply the other stack with --export-to first' });
        try {
            return JSON.parse(Buffer.from(kvs[0].value ?? '', 'base64').toString());
        }
        catch {
            throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU('the key does not hold JSON', { place, hint: 'name a key that --export-to has written' });
        }
    }
    async write(value, signal) {
        await this.call('kv/put', { value: Buffer.from(JSON.stringify(value)).toString('base64') }, signal);
    }
    async call(method, fields, signal) {
        const post = async (path, body, headers) => {
            const answer = await (0,_download_js__WEBPACK_IMPORTED_MODULE_1__.download)(new URL(`/v3/${path}`, this.url.origin), {
                signal,
                body: JSON.stringify(body),
                headers,
            });
            try {
                return JSON.parse(answer.toString());
            }
            catch {
                throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU('the server does not answer as etcd 3 does', {
                    place: { file: this.name },
                    hint: 'check the port',
                });
            }
        };
        const [name, password, key = ''] = [this.url.username, this.url.password, this.url.pathname].map(decodeURIComponent);
        const login = name ? await post('auth/authenticate', { name, password }) : undefined;
        return post(method, { key: Buffer.from(key).toString('base64'), ...fields }, login && { authorization: login.token });
    }
}


/***/ })

};
;