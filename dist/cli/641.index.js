"use strict";
exports.id = 641;
exports.ids = [641];
exports.modules = {

/***/ 8356:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   unlock: () => (/* binding */ unlock)
/* harmony export */ });
/* harmony import */ var _stack_check_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(752);
/* harmony import */ var _swarm_lock_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5813);
/* harmony import */ var _connect_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9808);



function unlock(options, context) {
    const { stack } = options;
    (0,_stack_check_js__WEBPACK_IMPORTED_MODULE_0__/* .checkStackName */ .Qk)(stack);
    return (0,_connect_js__WEBPACK_IMPORTED_MODULE_2__/* .withSwarm */ .LI)(options, context, async (swarm) => {
        await swarm.ready;
        return { stack, holder: await (0,_swarm_lock_js__WEBPACK_IMPORTED_MODULE_1__/* .breakLock */ .NP)(swarm, stack) };
    });
}


/***/ }),

/***/ 9872:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gv: () => (/* binding */ isObject),
/* harmony export */   Vk: () => (/* binding */ sameJson),
/* harmony export */   di: () => (/* binding */ sortKeys),
/* harmony export */   jV: () => (/* binding */ formatPath),
/* harmony export */   tX: () => (/* binding */ differences)
/* harmony export */ });
function isObject(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
/** `services.web.ports[0]` */
function formatPath(path) {
    return path.map((step, index) => (typeof step === 'number' ? `[${step}]` : index ? `.${step}` : step)).join('');
}
/** The members in which two pieces of data differ, whatever the order of their keys. A list counts as one member. */
function differences(before, after, path = []) {
    const [old, now] = [before ?? {}, after ?? {}].map((side) => isObject(side) && new Map(Object.entries(side)));
    if (old && now) {
        const keys = [...new Set([...old.keys(), ...now.keys()])];
        if (keys.length)
            return keys.flatMap((key) => differences(old.get(key), now.get(key), [...path, key]));
    }
    return sameJson(before, after) ? [] : [{ path, before, after }];
}
function sameJson(a, b) {
    return JSON.stringify(sortKeys(a)) === JSON.stringify(sortKeys(b));
}
function sortKeys(data) {
    if (Array.isArray(data))
        return data.map(sortKeys);
    if (!isObject(data))
        return data;
    const entries = Object.entries(data).filter(([, member]) => member !== undefined);
    return Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)).map(([key, member]) => [key, sortKeys(member)]));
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


/***/ })

};
;