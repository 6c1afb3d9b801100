"use strict";
exports.id = 269;
exports.ids = [269,872];
exports.modules = {

/***/ 6269:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readImports: () => (/* binding */ readImports)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1377);
/* harmony import */ var _plan_release_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9770);
/* harmony import */ var _values_etcd_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2850);
/* harmony import */ var _values_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3258);
/* harmony import */ var _values_walk_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4721);
/* harmony import */ var _connect_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9808);
/* harmony import */ var _swarm_store_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8581);







/** The exports of other stacks. Without a `swarm` at hand, what `isGiven` as plain values is not fetched. */
async function readImports(options, context, swarm, isGiven) {
    const imports = new Map();
    for (const text of options.imports ?? []) {
        const [, name, from] = /^([\w-]+)=(.+)$/.exec(text) ?? [];
        if (!name || !from) {
            throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU('expected NAME=STACK', {
                place: { file: '--import' },
                hint: 'write it like --import proxy=traefik-prod',
            });
        }
        if (!swarm && isGiven(name))
            continue;
        const place = { file: `--import ${name}` };
        const fetch = async () => {
            if ((0,_values_etcd_js__WEBPACK_IMPORTED_MODULE_2__/* .isEtcdAddress */ .p)(from))
                return new _values_etcd_js__WEBPACK_IMPORTED_MODULE_2__/* .EtcdKey */ .Q(from, place.file).read(context.signal);
            return swarm ? exportsOf(swarm, from) : (0,_connect_js__WEBPACK_IMPORTED_MODULE_5__/* .withSwarm */ .LI)(options, context, (own) => exportsOf(own, from));
        };
        const exports = await fetch().catch((error) => {
            if (!(error instanceof _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU))
                throw error;
            const offline = !swarm && `with no swarm at hand, give the import as plain values: --set imports.${name}.KEY=...`;
            throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU(error.message, {
                place: error.place ?? place,
                hint: [error.hint, offline].filter(Boolean).join('\n'),
            });
        });
        const origin = { place: () => place, verbatim: true };
        (0,_values_walk_js__WEBPACK_IMPORTED_MODULE_4__/* .setMember */ .Nk)(imports, name, (0,_values_json_js__WEBPACK_IMPORTED_MODULE_3__/* .fromJson */ .Rf)(exports, origin), origin);
    }
    return imports;
}
async function exportsOf(swarm, stack) {
    await swarm.ready;
    const release = (0,_plan_release_js__WEBPACK_IMPORTED_MODULE_1__/* .currentRelease */ .BX)((await (0,_swarm_store_js__WEBPACK_IMPORTED_MODULE_6__/* .readStore */ .uz)(swarm, stack)).releases);
    if (release)
        return release.exports;
    throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU(`the stack "${stack}" has no release in this swarm`, {
        hint: 'apply it first; its name is <frame>-<deployment>',
    });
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