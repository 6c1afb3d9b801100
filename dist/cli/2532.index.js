"use strict";
exports.id = 2532;
exports.ids = [2532,7413];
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

/***/ 28124:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   diffAgainstBase: () => (/* binding */ diffAgainstBase),
/* harmony export */   lint: () => (/* binding */ lint),
/* harmony export */   template: () => (/* binding */ template),
/* harmony export */   values: () => (/* binding */ values)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _context_findings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53157);
/* harmony import */ var _stack_documents_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82538);
/* harmony import */ var _stacks_all_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61955);
/* harmony import */ var _stacks_open_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(89226);
/* harmony import */ var _stacks_ports_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(46152);
/* harmony import */ var _stacks_results_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(30806);







function template(options, context, exportsOf) {
    const { outputDir, showSecrets } = options;
    return (0,_stacks_open_js__WEBPACK_IMPORTED_MODULE_4__/* .withStacks */ .i)(options, context, async (stacks) => {
        const rendered = await (0,_stacks_all_js__WEBPACK_IMPORTED_MODULE_3__/* .renderAll */ .Yl)(stacks, () => ({ showSecrets, exportsOf }));
        return rendered.map((one) => {
            const documents = (0,_stack_documents_js__WEBPACK_IMPORTED_MODULE_2__/* .documentsOf */ .uo)(one.rendering.stack, { showSecrets });
            const written = outputDir ? (0,_stack_documents_js__WEBPACK_IMPORTED_MODULE_2__/* .writeDocuments */ .iX)(documents, one.key ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(outputDir, one.key) : outputDir) : undefined;
            return (0,_stacks_results_js__WEBPACK_IMPORTED_MODULE_6__/* .resultFor */ .T2)(one, { ...documents, written });
        });
    });
}
function values(options, context, exportsOf) {
    const { showSecrets } = options;
    return (0,_stacks_open_js__WEBPACK_IMPORTED_MODULE_4__/* .withStacks */ .i)(options, context, async (stacks) => {
        context.reporter.phase('Render');
        return (0,_stacks_all_js__WEBPACK_IMPORTED_MODULE_3__/* .forEachStack */ .zq)(stacks, await stacks.load(() => ({ showSecrets, exportsOf })), (one) => {
            const { findings, values } = one.deployment;
            findings.enforce();
            return (0,_stacks_results_js__WEBPACK_IMPORTED_MODULE_6__/* .resultFor */ .T2)(one, showSecrets ? values.real : values.shown);
        });
    });
}
function diffAgainstBase(options, context, exportsOf) {
    return (0,_stacks_open_js__WEBPACK_IMPORTED_MODULE_4__/* .withStacks */ .i)(options, context, (stacks) => stacks.compareWithBase(exportsOf));
}
/** All that would stop `apply`, but for `missing-content`: a lint is often run without the secrets. */
const lintRules = [..._context_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .stoppingRules */ .g, 'swarm-refuses', 'empty-stack'];
function lint(options, context, exportsOf) {
    return (0,_stacks_open_js__WEBPACK_IMPORTED_MODULE_4__/* .withStacks */ .i)(options, context, async (stacks) => {
        context.reporter.phase('Lint');
        const rendered = await stacks.render(() => ({ stopping: lintRules, exportsOf }));
        const results = rendered.map((one) => (0,_stacks_results_js__WEBPACK_IMPORTED_MODULE_6__/* .resultFor */ .T2)(one, lintOf(one)));
        (0,_stacks_ports_js__WEBPACK_IMPORTED_MODULE_5__/* .checkPorts */ .v)(rendered);
        return results;
    });
}
function lintOf({ deployment, context }) {
    const { errors, all } = deployment.findings;
    for (const error of errors)
        context.reporter.error(error);
    const redact = (text) => text && context.secrets.redact(text);
    const findings = all.map((finding) => ({
        ...finding,
        message: redact(finding.message) ?? '',
        hint: redact(finding.hint),
        excerpt: undefined,
        published: undefined,
    }));
    return { stack: deployment.stack, passed: errors.length === 0, findings };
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

/***/ 15111:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ acceptRendering)
/* harmony export */ });
/* harmony import */ var _stack_documents_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82538);
/* harmony import */ var _public_stack_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80084);


/** Stops at the findings that are errors, and otherwise shows the stack to the front. */
function acceptRendering({ deployment, rendering }, { reporter }) {
    deployment.findings.enforce();
    const { stack, published } = rendering;
    reporter.rendered?.(() => (0,_stack_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .documentsOf */ .uo)(stack), published && (() => (0,_public_stack_js__WEBPACK_IMPORTED_MODULE_1__/* .publicDocuments */ .S1)(published)));
}


/***/ }),

/***/ 61955:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Yl: () => (/* binding */ renderAll),
/* harmony export */   eN: () => (/* binding */ needs),
/* harmony export */   zq: () => (/* binding */ forEachStack)
/* harmony export */ });
/* harmony import */ var _rendered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(15111);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(37973);
/* harmony import */ var _ports_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46152);



/** Renders the selected stacks, and checks all that can be known without asking the swarm. */
async function renderAll(stacks, loadingOf) {
    stacks.context.reporter.phase('Render');
    const rendered = await stacks.render(loadingOf);
    await forEachStack(stacks, rendered, (one) => (0,_rendered_js__WEBPACK_IMPORTED_MODULE_0__/* .acceptRendering */ .z)(one, one.context));
    (0,_ports_js__WEBPACK_IMPORTED_MODULE_2__/* .checkPorts */ .v)(rendered);
    return rendered;
}
/** Works on all stacks at the same time, so that their requests share round trips. */
function forEachStack({ context }, stacks, work) {
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .allOrErrors */ .i5)(stacks.map((stack) => Promise.resolve(stack).then(work).catch((0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .blame */ .Sy)(stack))), context);
}
function needs(stack, other) {
    return other.key !== undefined && stack.needs.includes(other.key);
}


/***/ }),

/***/ 89226:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ withStacks)
/* harmony export */ });
/* harmony import */ var _deployment_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66497);
/* harmony import */ var _imka_yml_detect_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19705);
/* harmony import */ var _rendering_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85229);



/** Turns any FRAME into a list of stacks. What was fetched for them stays until `work` has ended. */
async function withStacks(options, context, work) {
    if ((0,_imka_yml_detect_js__WEBPACK_IMPORTED_MODULE_1__/* .isImkaYml */ .nq)(options.frame))
        return (await Promise.all(/* import() */[__webpack_require__.e(7291), __webpack_require__.e(5153), __webpack_require__.e(3098), __webpack_require__.e(1102)]).then(__webpack_require__.bind(__webpack_require__, 61102))).withImkaYml(options, context, work);
    (0,_imka_yml_detect_js__WEBPACK_IMPORTED_MODULE_1__/* .refuseOnly */ .X2)(options.only);
    const opened = [];
    const load = async (loadingOf) => {
        const deployment = await (0,_deployment_js__WEBPACK_IMPORTED_MODULE_0__/* .openDeployment */ .Q)(options, context, loadingOf(options));
        opened.push(deployment);
        return [{ stack: deployment.stack, needs: [], options, context, deployment }];
    };
    const render = async (loadingOf) => Promise.all((await load(loadingOf)).map(async (one) => ({
        ...one,
        rendering: await (0,_rendering_js__WEBPACK_IMPORTED_MODULE_2__/* .renderStack */ .x)(one.deployment, options, context),
    })));
    const compareWithBase = async (exportsOf) => {
        const diff = await (await Promise.all(/* import() */[__webpack_require__.e(7291), __webpack_require__.e(5153), __webpack_require__.e(3098)]).then(__webpack_require__.bind(__webpack_require__, 93098))).diffFrameAgainstBase(options, context, exportsOf);
        return { changed: diff.changed, stacks: [{ stack: diff.stack, result: diff }], left: [] };
    };
    try {
        return await work({ isListed: false, context, load, render, compareWithBase });
    }
    finally {
        for (const { frame } of opened)
            frame.dispose?.();
    }
}


/***/ }),

/***/ 46152:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ checkPorts)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41377);
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79872);


/** Swarm would give the port to whichever stack came first, and fail the other half-way. */
function checkPorts(stacks) {
    if (stacks.length < 2)
        return;
    const taken = new Map();
    for (const wanted of stacks.flatMap(publishedPortsOf)) {
        const id = `${wanted.port.published}/${wanted.port.protocol}`;
        const earlier = taken.get(id) ?? [];
        const rival = earlier.find((other) => other.owner !== wanted.owner && !mayShare(other, wanted));
        if (rival)
            throw conflict(id, rival, wanted);
        taken.set(id, [...earlier, wanted]);
    }
}
function publishedPortsOf(owner) {
    const { stack, compose } = owner.rendering;
    return Object.entries(stack.file.services).flatMap(([name, { ports = [] }]) => {
        const at = ['services', name, 'ports'];
        const shown = (stack.shownFile ?? stack.file).services[name]?.ports ?? [];
        return ports
            .filter(({ published }) => published)
            .map((port) => {
            const isHidden = !shown.some(({ published }) => published === port.published);
            return { owner, port, path: (0,_input_json_js__WEBPACK_IMPORTED_MODULE_1__/* .formatPath */ .jV)(at), place: compose.placeOf(at), isHidden };
        });
    });
}
function areOnHosts(...ports) {
    return ports.every(({ port }) => port.mode === 'host');
}
/** In host mode each node has the port once, and only the user knows that the two never meet on one. */
function mayShare(...ports) {
    return areOnHosts(...ports) && ports.some(({ owner }) => owner.options.allow?.includes('shared-port'));
}
function conflict(id, first, second) {
    const port = first.isHidden || second.isHidden ? 'the same port' : `the port ${id}`;
    const where = first.place ? (0,_input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .formatPlace */ .dE)(first.place) : first.path;
    const onHosts = areOnHosts(first, second);
    const hints = [
        `${first.owner.stack} publishes it at ${where}; give one of them another port`,
        ...(onHosts ? ['if they never run on the same node, pass --allow shared-port'] : []),
    ];
    const cause = `${first.owner.stack} and ${second.owner.stack} both publish ${port}`;
    return new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU(`${second.path}: ${cause}${onHosts ? ' [shared-port]' : ''}`, {
        place: second.place ?? second.owner.place,
        hint: hints.join('\n'),
        published: { message: cause, hint: 'give one of them another port' },
    });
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