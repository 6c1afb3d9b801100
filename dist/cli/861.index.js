"use strict";
exports.id = 861;
exports.ids = [861,872];
exports.modules = {

/***/ 8861:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  apply: () => (/* binding */ apply)
});

// EXTERNAL MODULE: ./src/input/program.ts
var program = __webpack_require__(356);
;// CONCATENATED MODULE: ./src/frame/origin.ts

/** A local frame has the commit of the repository that it is in, if it is in one. */
async function originOfFrame({ name, address, version, commit, folder }, environment) {
    const head = commit
        ? undefined
        : await (0,program/* runProgram */.m)('git', ['rev-parse', 'HEAD'], { environment, folder }).catch(() => undefined);
    return { name, address, version, commit: head?.code === 0 ? head.stdout.toString().trim() : commit };
}

// EXTERNAL MODULE: ./src/plan/release.ts
var release = __webpack_require__(9770);
// EXTERNAL MODULE: ./src/swarm/client.ts
var client = __webpack_require__(6013);
// EXTERNAL MODULE: ./src/swarm/live.ts
var swarm_live = __webpack_require__(2352);
// EXTERNAL MODULE: ./src/swarm/objects.ts
var objects = __webpack_require__(1664);
// EXTERNAL MODULE: ./src/swarm/prune.ts
var prune = __webpack_require__(2904);
// EXTERNAL MODULE: ./src/swarm/store.ts
var store = __webpack_require__(8581);
// EXTERNAL MODULE: ./src/swarm/survey.ts + 1 modules
var survey = __webpack_require__(3396);
// EXTERNAL MODULE: ./src/swarm/verdict.ts
var verdict = __webpack_require__(4733);
// EXTERNAL MODULE: ./src/swarm/watch.ts + 1 modules
var watch = __webpack_require__(4837);
// EXTERNAL MODULE: ./src/values/etcd.ts
var etcd = __webpack_require__(2850);
// EXTERNAL MODULE: ./src/commands/connect.ts + 5 modules
var connect = __webpack_require__(9808);
// EXTERNAL MODULE: ./src/commands/defaults.ts
var defaults = __webpack_require__(1958);
// EXTERNAL MODULE: ./src/commands/load/deployment.ts + 7 modules
var deployment = __webpack_require__(1759);
// EXTERNAL MODULE: ./src/commands/release/prospect.ts
var release_prospect = __webpack_require__(9178);
// EXTERNAL MODULE: ./src/commands/release/rollout.ts + 1 modules
var rollout = __webpack_require__(3082);
// EXTERNAL MODULE: ./src/commands/release/steps.ts + 2 modules
var steps = __webpack_require__(4722);
;// CONCATENATED MODULE: ./src/commands/apply.ts

















async function apply(options, context) {
    const outlet = options.exportTo ? new etcd/* EtcdKey */.Q(options.exportTo, '--export-to') : undefined;
    context.reporter.phase('Render');
    const rollout = await (0,connect/* withSwarm */.LI)(options, context, (swarm) => (0,deployment/* withDeployment */.A)(options, context, { swarm, stopping: (0,release_prospect/* stoppingRulesFor */.n)(swarm, options) }, (deployment) => applyTo(swarm, deployment, options, context)));
    if (!rollout.failure)
        await outlet?.write(rollout.exports, context.signal);
    return rollout;
}
async function applyTo(swarm, deployment, options, context) {
    const { stack, frame, hooks, values } = deployment;
    const { timeout = defaults/* defaults */.N.timeout, historyMax = defaults/* defaults */.N.historyMax } = options;
    const prospect = await release_prospect/* Prospect */.t.of(swarm, deployment, options, context);
    const unlocked = { swarm, stack, context, timeout, logins: prospect.logins.forSwarm, signal: context.signal };
    const first = await prospect.survey();
    const outlook = prospect.plan(first.live, first.pinned);
    // A lock means that another run is at work, or was killed before it had cleared up.
    if (!first.live.lock && !isDue(outlook.plan, first.live))
        return confirmRunning(unlocked, outlook.plan, first.live, options);
    await (0,client/* checkClient */.s)(outlook.after.stack.file, context.environment);
    swarm.prepareHost();
    if (!first.live.lock)
        await prospect.check(outlook.after, first.live);
    return (0,connect/* withStackLock */.Uj)(swarm, stack, options, context, async (lock) => {
        const run = { ...unlocked, signal: lock.signal };
        const [fresh, inventory] = await Promise.all([(0,swarm_live/* readLive */.p)(swarm, stack), (0,objects/* readInventory */.zw)(swarm, stack)]);
        const overtaken = (0,store/* nextRevision */.fB)(fresh) !== (0,store/* nextRevision */.fB)(first.live);
        const { live, pinned } = overtaken ? await prospect.survey() : { live: fresh, pinned: first.pinned };
        const { plan, after } = prospect.plan(live, pinned, inventory);
        if (!isDue(plan, live)) {
            const rollout = await confirmRunning(run, plan, live, options);
            if (!rollout.failure)
                await (0,prune/* prune */.R)(swarm, stack, live, inventory, historyMax);
            return rollout;
        }
        if (first.live.lock || overtaken)
            await prospect.check(after, live);
        context.reporter.planned(plan.diff);
        context.reporter.phase('Deploy');
        await hooks.runAgainst(swarm, 'pre-apply', values, lock.signal);
        if (hooks.of('pre-apply').length)
            await prospect.check(after, live, { afterHooks: true });
        await lock.confirm();
        if (!live.key && after.stack.objects.some(({ confidential }) => confidential))
            await (0,store/* writeKey */.TE)(swarm, stack, prospect.freshKey);
        await (0,objects/* createObjects */.hl)(swarm, after.stack, prospect.rendering.stack.contents, inventory);
        const candidate = {
            stack: after.stack,
            exports: after.exports,
            frame: await originOfFrame(frame, context.environment),
        };
        const afterwards = () => hooks.runAgainst(swarm, 'post-apply', values, lock.signal);
        return (0,rollout/* rollOut */.O)({ ...options, ...run, lock, candidate, plan, live, inventory, afterwards });
    });
}
/** A release whose post-apply hook failed is due again, or running the command twice would turn it green. */
function isDue({ diff }, { releases }) {
    const current = (0,release/* currentRelease */.BX)(releases);
    return diff.changed || !current || current.failure !== undefined;
}
/** With nothing to change, success still means that the stack is running. */
async function confirmRunning(run, { diff }, live, { wait = true }) {
    const { swarm, stack, context } = run;
    const current = (0,release/* currentRelease */.BX)(live.releases);
    const watched = new Map([...live.services].filter(([name, service]) => current?.services[name] && (0,survey/* isWatched */.Df)(name, service, current)));
    context.reporter.planned(diff);
    let services = (0,steps/* reportsOf */.tu)((0,watch/* judgeNow */.C)(watched, swarm.now()), context);
    if (wait && services.some(({ state }) => !(0,verdict/* isUp */.i)(state))) {
        context.reporter.phase('Watch');
        services = await (0,steps/* awaitServices */.Z_)(run, [...watched.keys()], [], live.services);
    }
    const failure = wait ? (0,steps/* failureIn */.Q6)(services) : undefined;
    const { revision, exports = {} } = current ?? {};
    return {
        stack,
        status: failure ? 'failed' : 'unchanged',
        changed: false,
        revision,
        failure,
        services,
        exports,
        diff,
    };
}


/***/ }),

/***/ 1872:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   download: () => (/* binding */ download),
/* harmony export */   nameOf: () => (/* binding */ nameOf)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1377);
/* harmony import */ var _input_read_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3446);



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
            if (error instanceof _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU)
                throw error;
            if (attempt === ATTEMPTS) {
                throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU(`no answer after ${ATTEMPTS} tries: ${(0,_input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)((error instanceof Error && error.cause) || error)}`, {
                    place: { file: nameOf(url) },
                    hint: 'check the address; a private certificate authority goes in NODE_EXTRA_CA_CERTS',
                });
            }
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(500 * attempt);
        }
    }
}
async function request(start, { signal, tokens, body, headers }) {
    const place = { file: nameOf(start) };
    const limit = AbortSignal.any([signal, AbortSignal.timeout(TIME_LIMIT)]);
    const token = tokens?.find(({ host }) => host === start.host)?.token;
    const login = Buffer.from(decodeURIComponent(`${start.username}:${start.password}`)).toString('base64');
    const authorization = start.username ? `Basic ${login}` : token && `Bearer ${token}`;
    let url = new URL(nameOf(start) + start.search);
    for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
        const response = await fetch(url, {
            method: body === undefined ? 'GET' : 'POST',
            body,
            headers: redirects === 0 ? { ...(authorization && { authorization }), ...headers } : {},
            redirect: 'manual',
            signal: limit,
        });
        if (response.ok)
            return response.body ? (0,_input_read_js__WEBPACK_IMPORTED_MODULE_2__/* .readStream */ .bv)(response.body, place.file) : Buffer.alloc(0);
        await response.body?.cancel();
        const answer = `the server answered ${response.status} ${response.statusText}`.trim();
        if (response.status === 429 || response.status >= 500)
            throw new Error(answer);
        const location = response.headers.get('location');
        if (!location || response.status >= 400 || body !== undefined) {
            const hint = redirects
                ? 'a token is never sent across a redirect: use the final address'
                : 'check the address and the credentials';
            throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU(answer, { place, hint });
        }
        url = new URL(location, url);
        if (url.protocol !== 'https:')
            throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU('redirects to an address that is not https', { place });
    }
    throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU(`redirects more than ${MOST_REDIRECTS} times`, { place, hint: 'use the final address' });
}


/***/ }),

/***/ 2850:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ EtcdKey),
/* harmony export */   p: () => (/* binding */ isEtcdAddress)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1377);
/* harmony import */ var _download_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1872);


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