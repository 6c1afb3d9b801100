"use strict";
exports.id = 904;
exports.ids = [904];
exports.modules = {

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

/***/ 1356:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   rollback: () => (/* binding */ rollback)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1377);
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(9872);
/* harmony import */ var _plan_release_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9770);
/* harmony import */ var _stack_stack_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2080);
/* harmony import */ var _swarm_live_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2352);
/* harmony import */ var _swarm_objects_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1664);
/* harmony import */ var _swarm_preflight_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9395);
/* harmony import */ var _swarm_survey_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3396);
/* harmony import */ var _connect_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9808);
/* harmony import */ var _defaults_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1958);
/* harmony import */ var _load_derived_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4054);
/* harmony import */ var _release_images_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(9340);
/* harmony import */ var _release_rollout_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(3082);













function rollback(options, context) {
    const { stack, timeout = _defaults_js__WEBPACK_IMPORTED_MODULE_8__/* .defaults */ .N.timeout } = options;
    const { reporter } = context;
    reporter.phase('Plan');
    return (0,_connect_js__WEBPACK_IMPORTED_MODULE_7__/* .withSwarm */ .LI)(options, context, async (swarm) => {
        await (0,_connect_js__WEBPACK_IMPORTED_MODULE_7__/* .readStack */ .bA)(swarm, stack);
        return (0,_connect_js__WEBPACK_IMPORTED_MODULE_7__/* .withStackLock */ .Uj)(swarm, stack, options, context, async (lock) => {
            const [live, inventory] = await Promise.all([(0,_swarm_live_js__WEBPACK_IMPORTED_MODULE_3__/* .readLive */ .p)(swarm, stack), (0,_swarm_objects_js__WEBPACK_IMPORTED_MODULE_4__/* .readInventory */ .zw)(swarm, stack)]);
            const revived = (0,_plan_release_js__WEBPACK_IMPORTED_MODULE_1__/* .releaseToRevive */ .uh)(stack, live.releases, options.revision, isHalfDeployed(live));
            for (const known of live.releases)
                (0,_load_derived_js__WEBPACK_IMPORTED_MODULE_9__/* .keepSecret */ .gz)(known.stack, context.secrets);
            await requireObjects(swarm, revived, inventory);
            await (0,_swarm_preflight_js__WEBPACK_IMPORTED_MODULE_5__/* .preflight */ .M)(swarm, {
                stack: revived.stack,
                contents: [],
                services: live.services,
                warn: (finding) => reporter.warn(finding),
            });
            const pinned = new Map(Object.entries(revived.services).map(([name, { image }]) => [name, image]));
            const current = (0,_plan_release_js__WEBPACK_IMPORTED_MODULE_1__/* .currentRelease */ .BX)(live.releases);
            const plan = (0,_swarm_survey_js__WEBPACK_IMPORTED_MODULE_6__/* .planAgainst */ .JY)({
                after: (0,_swarm_survey_js__WEBPACK_IMPORTED_MODULE_6__/* .sideOf */ .Jh)(revived, inventory),
                current,
                services: live.services,
                pinned,
                inventory,
            });
            plan.diff = (0,_load_derived_js__WEBPACK_IMPORTED_MODULE_9__/* .scrubbed */ .fG)(plan.diff, context.secrets);
            reporter.planned(plan.diff);
            reporter.phase('Deploy');
            const { forSwarm: logins } = await (0,_release_images_js__WEBPACK_IMPORTED_MODULE_10__/* .loginsFor */ .A)(swarm, revived.stack.file, options, context);
            const run = { swarm, context, logins, timeout, signal: lock.signal, unreadable: holdersOfSecrets(revived.stack) };
            const candidate = { stack: revived.stack, exports: revived.exports, frame: revived.frame };
            return (0,_release_rollout_js__WEBPACK_IMPORTED_MODULE_11__/* .rollOut */ .O)({ ...options, ...run, lock, candidate, plan, live, inventory, revived });
        });
    });
}
/** A deploy that was killed has left no record, only services that differ from the current release by more than their scale. */
function isHalfDeployed({ releases, services }) {
    const current = (0,_plan_release_js__WEBPACK_IMPORTED_MODULE_1__/* .currentRelease */ .BX)(releases);
    if (!current)
        return false;
    const { diff } = (0,_swarm_survey_js__WEBPACK_IMPORTED_MODULE_6__/* .planAgainst */ .JY)({ after: (0,_swarm_survey_js__WEBPACK_IMPORTED_MODULE_6__/* .sideOf */ .Jh)(current), current, services, pinned: new Map() });
    return diff.services.some(({ reasons }) => reasons.some(({ what }) => what !== 'drift in replicas' && what !== 'has stopped'));
}
function holdersOfSecrets({ file, shownFile, objects }) {
    const confidential = new Set(objects.filter((object) => object.confidential).map(_stack_stack_js__WEBPACK_IMPORTED_MODULE_2__/* .idOf */ .TH));
    return Object.entries(file.services).flatMap(([name, service]) => {
        const mounts = _stack_stack_js__WEBPACK_IMPORTED_MODULE_2__/* .kinds */ .EZ.some((kind) => service[kind]?.some(({ source: key }) => confidential.has((0,_stack_stack_js__WEBPACK_IMPORTED_MODULE_2__/* .idOf */ .TH)({ kind, key }))));
        return mounts || (shownFile && !(0,_input_json_js__WEBPACK_IMPORTED_MODULE_12__/* .sameJson */ .Vk)(service, shownFile.services[name])) ? [name] : [];
    });
}
async function requireObjects(swarm, { stack, revision }, inventory) {
    for (const { kind, name } of stack.objects) {
        if (inventory[kind].has(name) || (await (0,_swarm_objects_js__WEBPACK_IMPORTED_MODULE_4__/* .findObject */ .Z)(swarm, kind, name)))
            continue;
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU(`revision ${revision} needs the ${_stack_stack_js__WEBPACK_IMPORTED_MODULE_2__/* .singular */ .cL[kind]} ${name}, which someone has deleted`, {
            hint: 'apply that version of the frame instead',
        });
    }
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