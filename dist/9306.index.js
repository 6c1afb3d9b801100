export const id = 9306;
export const ids = [9306];
export const modules = {

/***/ 89306:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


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
    const undici = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 46752, 19));
    return undici.fetch(url, { ...request, dispatcher: new undici.ProxyAgent({ uri: proxy.href, pipelining: 0 }) });
}


/***/ })

};
