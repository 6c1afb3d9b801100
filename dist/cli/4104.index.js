"use strict";
exports.id = 4104;
exports.ids = [4104];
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

/***/ 24696:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dump: () => (/* binding */ dump)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41377);
/* harmony import */ var _plan_release_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79770);
/* harmony import */ var _render_deployment_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66497);
/* harmony import */ var _render_rendering_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85229);
/* harmony import */ var _stack_docker_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(46214);
/* harmony import */ var _stack_documents_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(82538);
/* harmony import */ var _stack_names_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(42444);
/* harmony import */ var _stack_spec_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(78097);
/* harmony import */ var _swarm_connect_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(68749);
/* harmony import */ var _swarm_objects_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(41664);











function dump(options, context) {
    return (0,_swarm_connect_js__WEBPACK_IMPORTED_MODULE_7__/* .withSwarm */ .LI)(options, context, (swarm) => {
        if ('stack' in options)
            return dumpStack(swarm, options.stack);
        return (0,_render_deployment_js__WEBPACK_IMPORTED_MODULE_3__.withDeployment)(options, context, { hasSwarm: true, nameOnly: true }, (deployment) => dumpStack(swarm, deployment.stack, async () => (0,_stack_names_js__WEBPACK_IMPORTED_MODULE_6__/* .snapshotOf */ .eY)((await (0,_render_rendering_js__WEBPACK_IMPORTED_MODULE_4__/* .renderStack */ .x)(deployment, options, context)).stack)));
    });
}
/** `render` describes a stack that imka has not deployed yet, and so has no record of. */
async function dumpStack(swarm, name, render) {
    const { releases, services } = await (0,_swarm_connect_js__WEBPACK_IMPORTED_MODULE_7__/* .readStack */ .bA)(swarm, name);
    const stack = ((0,_plan_release_js__WEBPACK_IMPORTED_MODULE_2__/* .currentRelease */ .BX)(releases) ?? releases.at(-1))?.stack ?? (await render?.());
    if (!stack)
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU(`imka has no record of ${name}`, { hint: 'name its frame: imka dump FRAME DEPLOYMENT' });
    const file = stack.shownFile ?? stack.file;
    const running = Object.entries(file.services).flatMap(([key, service]) => {
        const live = services.get(key);
        const hidden = service.image !== stack.file.services[key]?.image;
        return live ? [[key, hidden ? service : { ...service, image: (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_9__/* .imageOf */ .dT)(live.Spec) }]] : [];
    });
    const inventory = await (0,_swarm_objects_js__WEBPACK_IMPORTED_MODULE_8__/* .readInventory */ .zw)(swarm, name);
    const configs = {};
    for (const { kind, name: config, confidential } of stack.objects) {
        const stored = kind === 'configs' && inventory.configs.get(config);
        if (!stored)
            continue;
        const data = (0,_stack_docker_js__WEBPACK_IMPORTED_MODULE_10__/* .dataOf */ .qu)(stored);
        configs[config] = confidential ? '<secret>' : (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(data) ? data.toString() : { base64: data.toString('base64') };
    }
    return { compose_yml: (0,_stack_documents_js__WEBPACK_IMPORTED_MODULE_5__/* .declareObjects */ .H)({ ...file, services: Object.fromEntries(running) }, stack.objects), configs };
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

/***/ 41664:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qe: () => (/* binding */ findObjects),
/* harmony export */   Vw: () => (/* binding */ deleteAll),
/* harmony export */   Z: () => (/* binding */ findObject),
/* harmony export */   f2: () => (/* binding */ withStrays),
/* harmony export */   fX: () => (/* binding */ mountedObjects),
/* harmony export */   hl: () => (/* binding */ createObjects),
/* harmony export */   wG: () => (/* binding */ pathsOf),
/* harmony export */   zw: () => (/* binding */ readInventory)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41377);
/* harmony import */ var _stack_docker_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46214);
/* harmony import */ var _stack_stack_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92080);
/* harmony import */ var _connection_engine_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80761);
/* harmony import */ var _store_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88581);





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
/** Those of the named configs or secrets that exist. */
async function findObjects(swarm, kind, names) {
    const found = new Map();
    for (const batch of batchesOf(names, () => 0)) {
        for (const object of await Promise.all(batch.map((name) => findObject(swarm, kind, name))))
            if (object)
                found.set(object.Spec.Name, object);
    }
    return found;
}
/** What a service mounts cannot be deleted, so it is known to exist without asking. */
function mountedObjects(services) {
    const containers = Array.from(services.values(), ({ Spec }) => Spec.TaskTemplate.ContainerSpec);
    return {
        configs: new Map(containers.flatMap((spec) => spec?.Configs ?? []).map((one) => [one.ConfigName, one.ConfigID])),
        secrets: new Map(containers.flatMap((spec) => spec?.Secrets ?? []).map((one) => [one.SecretName, one.SecretID])),
    };
}
/** Creates those of a stack's configs and secrets that are missing: all of them, or none. */
async function createObjects(swarm, stack, contents, services) {
    const ids = mountedObjects(services);
    const byId = new Map(contents.map((content) => [(0,_stack_stack_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(content), content]));
    const missing = stack.objects.flatMap((object) => {
        const content = byId.get((0,_stack_stack_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(object));
        return content && !ids[object.kind].has(object.name) ? [{ object, content }] : [];
    });
    const created = [];
    const create = async ({ kind, name, hash }, content) => {
        const spec = {
            Name: name,
            Labels: {
                ...content.labels,
                [_stack_docker_js__WEBPACK_IMPORTED_MODULE_4__/* .NAMESPACE_LABEL */ .NK]: stack.name,
                ...(content.explicitName && { [_stack_stack_js__WEBPACK_IMPORTED_MODULE_1__/* .labels */ .WD.hash]: hash }),
            },
            Data: content.data.toString('base64'),
            Templating: content.templateDriver && { Name: content.templateDriver },
        };
        try {
            // A name that is taken holds this content: it has the hash in it, or was checked beforehand.
            const answer = await swarm.engine.post(`/${kind}/create`, spec).catch((0,_connection_engine_js__WEBPACK_IMPORTED_MODULE_2__/* .allow */ .cw)(409));
            if (!answer)
                return;
            created.push(`/${kind}/${answer.ID}`);
            ids[kind].set(name, answer.ID);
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
    return ids;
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


/***/ })

};
;