"use strict";
exports.id = 314;
exports.ids = [314,872];
exports.modules = {

/***/ 8314:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   apply: () => (/* binding */ apply)
/* harmony export */ });
/* harmony import */ var _input_program_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(356);
/* harmony import */ var _plan_release_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(9770);
/* harmony import */ var _swarm_deploy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1089);
/* harmony import */ var _swarm_live_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2352);
/* harmony import */ var _swarm_objects_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1664);
/* harmony import */ var _swarm_store_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8581);
/* harmony import */ var _swarm_survey_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3396);
/* harmony import */ var _swarm_watch_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7555);
/* harmony import */ var _values_etcd_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2850);
/* harmony import */ var _connect_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7099);
/* harmony import */ var _defaults_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1958);
/* harmony import */ var _load_deployment_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(1759);
/* harmony import */ var _release_prospect_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(9178);
/* harmony import */ var _release_release_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(3190);
/* harmony import */ var _release_rollout_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(6440);















async function apply(options, context) {
    const outlet = options.exportTo ? new _values_etcd_js__WEBPACK_IMPORTED_MODULE_7__/* .EtcdKey */ .Q(options.exportTo, '--export-to') : undefined;
    context.reporter.phase('Render');
    const rollout = await (0,_connect_js__WEBPACK_IMPORTED_MODULE_8__/* .withSwarm */ .L)(options, context, (swarm) => (0,_load_deployment_js__WEBPACK_IMPORTED_MODULE_10__/* .withDeployment */ .A)(options, context, { swarm, stopping: (0,_release_prospect_js__WEBPACK_IMPORTED_MODULE_11__/* .stoppingRulesFor */ .n)(swarm, options) }, (deployment) => applyTo(swarm, deployment, options, context)));
    if (!rollout.failure)
        await outlet?.write(rollout.exports, context.signal);
    return rollout;
}
async function applyTo(swarm, deployment, options, context) {
    const { stack, hooks, values } = deployment;
    const prospect = await _release_prospect_js__WEBPACK_IMPORTED_MODULE_11__/* .Prospect */ .t.of(swarm, deployment, options, context);
    const timeout = options.timeout ?? _defaults_js__WEBPACK_IMPORTED_MODULE_9__/* .defaults */ .N.timeout;
    const unlocked = { swarm, stack, context, timeout, logins: prospect.logins, signal: context.signal };
    const first = await prospect.survey();
    const outlook = prospect.plan(first.live, first.pinned);
    // A lock means that another run is at work, or was killed before it had cleared up.
    if (!first.live.lock && !isDue(outlook.plan, first.live))
        return confirmRunning(unlocked, outlook.plan, first.live, options);
    (0,_swarm_deploy_js__WEBPACK_IMPORTED_MODULE_1__/* .findDocker */ .ce)(context.environment);
    void swarm.host().catch(() => undefined);
    // A hook may be what creates an external network, so with one the check has to wait.
    const checked = !first.live.lock && hooks.of('pre-apply').length === 0;
    if (checked)
        await prospect.check(outlook.after, first.live);
    return (0,_connect_js__WEBPACK_IMPORTED_MODULE_8__/* .withStackLock */ .U)(swarm, stack, options, context, async (lock) => {
        const run = { ...unlocked, signal: lock.signal };
        const [fresh, inventory] = await Promise.all([(0,_swarm_live_js__WEBPACK_IMPORTED_MODULE_2__/* .readLive */ .p)(swarm, stack), (0,_swarm_objects_js__WEBPACK_IMPORTED_MODULE_3__/* .readInventory */ .zw)(swarm, stack)]);
        const overtaken = (0,_swarm_store_js__WEBPACK_IMPORTED_MODULE_4__/* .nextRevision */ .fB)(fresh) !== (0,_swarm_store_js__WEBPACK_IMPORTED_MODULE_4__/* .nextRevision */ .fB)(first.live);
        const { live, pinned } = overtaken ? await prospect.survey() : { live: fresh, pinned: first.pinned };
        const { plan, after } = prospect.plan(live, pinned, inventory);
        if (!isDue(plan, live)) {
            const rollout = await confirmRunning(run, plan, live, options);
            if (!rollout.failure)
                await (0,_release_release_js__WEBPACK_IMPORTED_MODULE_12__/* .clearUp */ .H)(run, live, inventory, options);
            return rollout;
        }
        context.reporter.planned(plan.diff);
        context.reporter.phase('Deploy');
        await hooks.runAgainst(swarm, 'pre-apply', values, lock.signal);
        if (!checked || overtaken)
            await prospect.check(after, live);
        await lock.confirm();
        await (0,_swarm_objects_js__WEBPACK_IMPORTED_MODULE_3__/* .createObjects */ .hl)(swarm, after.stack, prospect.rendering.stack.contents, inventory);
        if (!live.key && after.stack.objects.some(({ confidential }) => confidential))
            await (0,_swarm_store_js__WEBPACK_IMPORTED_MODULE_4__/* .writeKey */ .TE)(swarm, stack, prospect.freshKey);
        const candidate = { stack: after.stack, exports: after.exports, frame: await originOf(deployment, context) };
        const afterwards = () => hooks.runAgainst(swarm, 'post-apply', values, lock.signal);
        return (0,_release_release_js__WEBPACK_IMPORTED_MODULE_12__/* .release */ ._)(run, lock, { candidate, plan, live, inventory, afterwards }, options);
    });
}
/** A release whose post-apply hook failed is due again, or running the command twice would turn it green. */
function isDue({ diff }, { releases }) {
    const current = (0,_plan_release_js__WEBPACK_IMPORTED_MODULE_14__/* .currentRelease */ .BX)(releases);
    return diff.changed || !current || current.failure !== undefined;
}
/** With nothing to change, success still means that the stack is running. */
async function confirmRunning(run, { diff }, live, options) {
    const current = (0,_plan_release_js__WEBPACK_IMPORTED_MODULE_14__/* .currentRelease */ .BX)(live.releases);
    const names = diff.unchanged.filter((name) => (0,_swarm_survey_js__WEBPACK_IMPORTED_MODULE_5__/* .isWatched */ .Df)(name, live.services.get(name), current));
    run.context.reporter.planned(diff);
    let services = [...(0,_swarm_watch_js__WEBPACK_IMPORTED_MODULE_6__/* .judgeNow */ .C)(live.services, run.swarm.now())]
        .filter(([name]) => names.includes(name))
        .map(([name, { state, detail }]) => ({ name, state, detail: run.context.secrets.redact(detail) }));
    if (options.wait !== false && services.some(({ state }) => state === 'waiting' || state === 'failed')) {
        run.context.reporter.phase('Watch');
        services = await (0,_release_rollout_js__WEBPACK_IMPORTED_MODULE_13__/* .awaitServices */ .Z_)(run, names, [], live.services);
    }
    const failure = options.wait === false ? undefined : (0,_release_rollout_js__WEBPACK_IMPORTED_MODULE_13__/* .failureIn */ .Q6)(services);
    const status = failure ? 'failed' : 'unchanged';
    return {
        stack: run.stack,
        status,
        changed: false,
        revision: current?.revision,
        failure,
        services,
        exports: current?.exports ?? {},
        diff,
    };
}
async function originOf({ frame }, { environment }) {
    const { name, address, version, folder } = frame;
    const head = frame.commit
        ? undefined
        : await (0,_input_program_js__WEBPACK_IMPORTED_MODULE_0__/* .runProgram */ .m)('git', ['rev-parse', 'HEAD'], { environment, folder }).catch(() => undefined);
    return { name, address, version, commit: head?.code === 0 ? head.stdout.toString().trim() : frame.commit };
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