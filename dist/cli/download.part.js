"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.part.js");
let node_timers_promises = require("node:timers/promises");
const require_start = require("./start.part.js");
function proxyFor(url, environment) {
	const proxy = environment.https_proxy || environment.HTTPS_PROXY;
	const exceptions = (environment.no_proxy || environment.NO_PROXY || "").toLowerCase().split(/[\s,]+/);
	if (!proxy || exceptions.some((exception) => covers(exception, url))) return void 0;
	const address = proxy.includes("://") ? proxy : `http://${proxy}`;
	if (/^https?:/.test(address) && URL.canParse(address)) return new URL(address);
	throw new require_start.ImkaError("this is not the address of an HTTP proxy", {
		place: { file: "https_proxy" },
		hint: "write it like http://proxy.example.com:3128, or name the server in no_proxy"
	});
}
function covers(exception, { hostname, port }) {
	if (exception === "*") return true;
	const name = exception.replace(/^\*?\./, "");
	const spellings = [
		hostname,
		hostname.replace(/^\[|\]$/g, ""),
		`${hostname}:${port || 443}`
	];
	return name !== "" && spellings.some((host) => host === name || host.endsWith(`.${name}`));
}
var download_exports = require_rolldown_runtime.__exportAll({
	download: () => download,
	nameOf: () => nameOf
});
const ATTEMPTS = 3;
const MOST_REDIRECTS = 5;
const TIME_LIMIT = 2e4;
function nameOf(url) {
	return `${url.protocol}//${url.host}${url.pathname}`;
}
async function download(url, options) {
	for (let attempt = 1;; attempt++) try {
		return await request(url, options);
	} catch (error) {
		options.signal.throwIfAborted();
		if (error instanceof require_start.ImkaError) throw error;
		if (attempt === ATTEMPTS) throw new require_start.ImkaError(`no answer after ${ATTEMPTS} tries: ${require_start.messageOf(error instanceof Error && error.cause || error)}`, {
			place: { file: nameOf(url) },
			hint: "check the address and any https_proxy; a private certificate authority goes in NODE_EXTRA_CA_CERTS"
		});
		await (0, node_timers_promises.setTimeout)(500 * attempt);
	}
}
async function request(start, { signal, tokens, environment = {}, body, headers }) {
	const place = { file: nameOf(start) };
	const limit = AbortSignal.any([signal, AbortSignal.timeout(TIME_LIMIT)]);
	const token = tokens?.find(({ host }) => host === start.host)?.token;
	const login = Buffer.from(require_start.percentDecode(`${start.username}:${start.password}`)).toString("base64");
	const authorization = start.username ? `Basic ${login}` : token && `Bearer ${token}`;
	let url = new URL(nameOf(start) + start.search);
	for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
		const response = await fetchThrough(proxyFor(url, environment), url, {
			method: body === void 0 ? "GET" : "POST",
			body,
			headers: redirects === 0 ? {
				...authorization && { authorization },
				...headers
			} : {},
			redirect: "manual",
			signal: limit
		});
		if (response.ok) return response.body ? require_start.readStream(response.body, place.file) : Buffer.alloc(0);
		await response.body?.cancel();
		const answer = `the server answered ${response.status} ${response.statusText}`.trim();
		if (response.status === 429 || response.status >= 500) throw new Error(answer);
		const location = response.headers.get("location");
		if (!location || response.status >= 400 || body !== void 0) throw new require_start.ImkaError(answer, {
			place,
			hint: redirects ? "a token is never sent across a redirect: use the final address" : "check the address and the credentials"
		});
		url = new URL(location, url);
		if (url.protocol !== "https:") throw new require_start.ImkaError("redirects to an address that is not https", { place });
	}
	throw new require_start.ImkaError(`redirects more than ${MOST_REDIRECTS} times`, {
		place,
		hint: "use the final address"
	});
}
async function fetchThrough(proxy, url, request) {
	if (!proxy) return fetch(url, request);
	const undici = await Promise.resolve().then(() => require_rolldown_runtime.__toESM(require("./undici.part.js").default, 1));
	return undici.fetch(url, {
		...request,
		dispatcher: new undici.ProxyAgent({
			uri: proxy.href,
			pipelining: 0
		})
	});
}
Object.defineProperty(exports, "download", {
	enumerable: true,
	get: function() {
		return download;
	}
});
Object.defineProperty(exports, "download_exports", {
	enumerable: true,
	get: function() {
		return download_exports;
	}
});
Object.defineProperty(exports, "nameOf", {
	enumerable: true,
	get: function() {
		return nameOf;
	}
});
