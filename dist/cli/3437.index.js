"use strict";
exports.id = 3437;
exports.ids = [3437,9306];
exports.modules = {

/***/ 33437:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   publicImports: () => (/* binding */ publicImports),
/* harmony export */   readImports: () => (/* binding */ readImports)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41377);
/* harmony import */ var _input_suggest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62174);
/* harmony import */ var _values_etcd_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22850);
/* harmony import */ var _values_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93258);
/* harmony import */ var _values_walk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24721);





/** The exports of other stacks. Unless the verb has a swarm at hand, what `isGiven` as plain values is not fetched. */
async function readImports(options, context, { hasSwarm, exportsOf, isGiven }) {
    const imports = new Map();
    for (const text of options.imports ?? []) {
        const [, name, from] = /^([\w-]+)=(.+)$/.exec(text) ?? [];
        if (!name || !from) {
            throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU('expected NAME=STACK', {
                place: { file: '--import' },
                hint: 'write it like --import proxy=traefik-prod',
            });
        }
        const listed = options.listing?.imports?.get(name);
        if (!listed && !hasSwarm && isGiven(name))
            continue;
        const place = { file: `--import ${name}` };
        const fetch = async () => {
            if (listed)
                return listed.real;
            if ((0,_values_etcd_js__WEBPACK_IMPORTED_MODULE_1__/* .isEtcdAddress */ .p)(from))
                return new _values_etcd_js__WEBPACK_IMPORTED_MODULE_1__/* .EtcdKey */ .Q(from, place.file).read(context.signal);
            return exportsOf(from);
        };
        const exports = await fetch().catch((error) => {
            if (!(error instanceof _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU))
                throw error;
            const offline = !hasSwarm && `with no swarm at hand, give the import as plain values: --set imports.${name}.KEY=...`;
            throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU(error.message, {
                place: error.place ?? place,
                hint: [(0,_input_suggest_js__WEBPACK_IMPORTED_MODULE_4__/* .didYouMean */ .a)(from, options.listing?.keys ?? []), error.hint, offline].filter(Boolean).join('\n'),
            });
        });
        const origin = { place: () => place, verbatim: true };
        (0,_values_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .setMember */ .Nk)(imports, name, (0,_values_json_js__WEBPACK_IMPORTED_MODULE_2__/* .fromJson */ .Rf)(exports, origin), origin);
    }
    return imports;
}
/** A stack of the same imka.yml knows which of its exports are public. Of those in the swarm, nobody does. */
function publicImports(imports, { listing }, inputs) {
    const result = inputs.values(new Map([...imports].filter(([name]) => !listing?.imports?.has(String(name)))));
    for (const [name, exports] of listing?.imports ?? []) {
        const origin = { place: () => ({ file: `--import ${name}` }), verbatim: true };
        (0,_values_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .setMember */ .Nk)(result, name, (0,_values_json_js__WEBPACK_IMPORTED_MODULE_2__/* .fromJson */ .Rf)(exports.public ?? {}, origin), origin);
    }
    return result;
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