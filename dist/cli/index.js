#!/usr/bin/env node
/******/ (() => { // webpackBootstrap
/******/ 	var __webpack_modules__ = ({

/***/ 91022:
/***/ (function (__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   QJ: () => (/* binding */ parseGitAddress),
/* harmony export */   Qy: () => (/* binding */ displayUrl),
/* harmony export */   YZ: () => (/* binding */ percentDecode),
/* harmony export */   vr: () => (/* binding */ isGitAddress)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(41377);


const form = 'write git+https://HOST/REPOSITORY, git+ssh://USER@HOST/REPOSITORY or git+file:///FOLDER';
function isGitAddress(text) {
    return /^git\+[a-z]+:/i.test(text);
}
/** Reads `git+URL?ref=REF#PATH`. */
function parseGitAddress(text) {
    const refuse = (cause, hint) => new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU(`"${displayUrl(text)}" is not a valid git address: ${cause}`, { hint });
    const decode = (part) => {
        const decoded = percentDecode(part);
        if (/\p{Cc}/u.test(decoded))
            throw refuse('it holds a control character', 'remove it');
        return decoded;
    };
    const [, url = '', query, fragment = ''] = /^git\+([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/is.exec(text.trim()) ?? [];
    const fault = faultOf(url);
    if (fault)
        throw refuse(...fault);
    decode(url);
    if (query !== undefined && !/^ref=[^&]+$/.test(query))
        throw refuse('only "ref" may follow the "?"', 'write ?ref=TAG, ?ref=BRANCH or ?ref=COMMIT');
    if (fragment.includes('?ref='))
        throw refuse('"?ref=" comes after the "#"', 'write REPOSITORY?ref=REF#PATH');
    const path = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join('.', decode(fragment).replaceAll('\\', '/')).replace(/^\.\/?$|\/$/, '');
    if (path.split('/')[0] === '..')
        throw refuse('the path after "#" leaves the repository', 'give a path from the top of the repository');
    return query === undefined ? { url, path } : { url, path, ref: decode(query.slice('ref='.length)) };
}
/** A URL or git address without its credentials. An SSH user stays; a web user goes, since it is often a token. */
function displayUrl(text) {
    const [, scheme, rest = ''] = /^(\s*[a-z+]+:\/\/)(.*)$/is.exec(text) ?? [];
    if (scheme === undefined)
        return text.replace(/^(git\+https?:\/?).*@/is, '$1');
    const authority = /^[^/?#]*/.exec(rest)?.[0] ?? '';
    // A password with a bare "/", "?" or "#" ends the authority early, and leaves no valid URL.
    const end = (URL.canParse(`ssh://${authority}`) ? authority : rest).lastIndexOf('@');
    if (end === -1)
        return text;
    const user = /ssh:/i.test(scheme) ? `${rest.slice(0, end).split(':')[0]}@` : '';
    return scheme + user + rest.slice(end + 1);
}
/** A "%" that starts no escape stands for itself. */
function percentDecode(text) {
    return text.replace(/(%[\da-f]{2})+/gi, (escapes) => Buffer.from(escapes.replaceAll('%', ''), 'hex').toString());
}
function faultOf(url) {
    const [, scheme, authority = '', path = ''] = /^(https|ssh|file):\/\/([^/]*)(.*)$/s.exec(url) ?? [];
    if (scheme === undefined)
        return ['imka fetches over https://, ssh:// and file:// only', form];
    if (scheme === 'file') {
        if (authority !== '' && authority !== 'localhost')
            return ['the folder is not an absolute path', 'write git+file:///FOLDER, with three slashes'];
    }
    else if (scheme === 'ssh' && /:\d*[^\d:@\]][^:@\]]*$/.test(authority)) {
        return ['only a port may follow the ":" after the host', 'write git+ssh://git@HOST/OWNER/REPOSITORY, with a "/"'];
    }
    else if (authority === '' || /^-|@-[^@]*$/.test(scheme === 'ssh' ? authority : '') || !URL.canParse(url)) {
        return ['its host or port is not valid', `${form}; percent-encode any "/", "?" or "#" in a password`];
    }
    if (path === '' && scheme !== 'https')
        return ['it names no repository', form];
    if (path.includes('.git@'))
        return ['a version cannot follow an "@"', 'write ?ref=VERSION in its place'];
    return undefined;
}


/***/ }),

/***/ 2798:
/***/ (function (__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ tokensFor)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(41377);

/**
 * Ties a token to the one host that it is for: the frame's, or else that of the remote values.
 * With several hosts, each line says which, as `host=token`.
 */
function tokensFor(given, name, frame = '', values = []) {
    const hostsOf = (addresses) => {
        const urls = addresses
            .map((address) => address.replace(/^git\+/, ''))
            .filter((url) => url.startsWith('https://') && URL.canParse(url));
        return [...new Set(urls.map((url) => new URL(url).host))];
    };
    const [own] = hostsOf([frame]);
    const hosts = own ? [own] : hostsOf(values);
    return (given?.split(/\s+/) ?? []).filter(Boolean).flatMap((line) => {
        const [, host, token] = /^([\w-]+(?:\.[\w-]+)+(?::\d+)?|localhost(?::\d+)?)=([^=].*)$/.exec(line) ?? [];
        if (host && token)
            return [{ host, token }];
        if (hosts.length <= 1)
            return hosts.map((only) => ({ host: only, token: line }));
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU(`it is not clear whether the token is for ${hosts.join(' or ')}`, {
            place: { file: name },
            hint: 'write HOST=TOKEN',
        });
    });
}


/***/ }),

/***/ 25700:
/***/ (function (__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ imageResolutions),
/* harmony export */   N: () => (/* binding */ defaults)
/* harmony export */ });
const MINUTE = 60_000;
const defaults = {
    timeout: 5 * MINUTE,
    lockTimeout: 5 * MINUTE,
    hookTimeout: 5 * MINUTE,
    historyMax: 10,
    renderValuesDepth: 32,
};
const imageResolutions = ['always', 'changed', 'never'];


/***/ }),

/***/ 21878:
/***/ (function (__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ parseDuration),
/* harmony export */   a: () => (/* binding */ formatDuration)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(41377);

const units = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };
/** Milliseconds in `90s`, `5m` or `1h30m`. A bare number counts seconds. */
function parseDuration(text, name) {
    const spelt = /^\d+$/.test(text) ? `${text}s` : text;
    if (!/^(\d+(\.\d+)?(ms|s|m|h))+$/.test(spelt)) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU(`"${text}" is not a duration`, {
            place: { file: name },
            hint: 'write it like 90s, 5m or 1h30m',
        });
    }
    let total = 0;
    for (const [, amount, unit = ''] of spelt.matchAll(/([\d.]+)([a-z]+)/g))
        total += Number(amount) * (units[unit] ?? 0);
    // A timer holds no more than this: about 24 days.
    return Math.min(Math.round(total), 2 ** 31 - 1);
}
function formatDuration(milliseconds) {
    const seconds = Math.round(milliseconds / 1000);
    if (seconds < 60)
        return `${seconds}s`;
    return `${Math.floor(seconds / 60)}m${seconds % 60 ? `${seconds % 60}s` : ''}`;
}


/***/ }),

/***/ 41377:
/***/ (function (__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ codeOf),
/* harmony export */   DU: () => (/* binding */ ImkaError),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   cj: () => (/* binding */ asPublic),
/* harmony export */   dE: () => (/* binding */ formatPlace)
/* harmony export */ });
/** A failure that the user can act on. Anything else that is thrown is a bug in imka. */
class ImkaError extends Error {
    place;
    excerpt;
    hint;
    published;
    constructor(message, details = {}) {
        super(message, { cause: details.cause });
        this.place = details.place;
        this.excerpt = details.excerpt;
        this.hint = details.hint;
        this.published = details.published;
    }
}
/** Marks a problem whose words hold no private text. */
function asPublic(problem) {
    return Object.assign(problem, { published: { ...problem, message: problem.message } });
}
function formatPlace({ file, line, column }) {
    return [file, line, line && column].filter(Boolean).join(':');
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}
/** The system's code for a failed call, such as `ENOENT`. */
function codeOf(error) {
    return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}


/***/ }),

/***/ 97926:
/***/ (function (__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ limits),
/* harmony export */   z: () => (/* binding */ formatBytes)
/* harmony export */ });
const MiB = 1024 * 1024;
const limits = {
    sourceBytes: 16 * MiB,
    renderedBytes: 64 * MiB,
    nesting: 100,
    /** Nodes that aliases may add to one YAML file. */
    aliasedNodes: 1_000_000,
    configsAndSecrets: 5000,
    configBytes: 1_023_999,
    secretBytes: 511_999,
    /** What one bind mount may hold to be shipped. Every manager keeps all configs in memory. */
    filesOfBind: 500,
    bytesOfBind: 10 * MiB,
    templateSteps: 10_000_000,
    templateRecursion: 100,
};
function formatBytes(bytes) {
    return bytes % MiB === 0 ? `${bytes / MiB} MiB` : `${bytes.toLocaleString('en-US')} bytes`;
}


/***/ }),

/***/ 402:
/***/ (function (__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ parseCount)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(41377);

function parseCount(text, name) {
    if (/^[1-9]\d{0,8}$/.test(text))
        return Number(text);
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU(`"${text}" is not a whole number of 1 or more`, { place: { file: name } });
}


/***/ }),

/***/ 33446:
/***/ (function (__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C_: () => (/* binding */ similarFile),
/* harmony export */   E4: () => (/* binding */ decodeSource),
/* harmony export */   bv: () => (/* binding */ readStream),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   io: () => (/* binding */ readBytes),
/* harmony export */   o$: () => (/* binding */ readSource),
/* harmony export */   wK: () => (/* binding */ isPlaceholder)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(41377);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(97926);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(50359);
/* harmony import */ var _suggest_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(62174);







/** Reads a text file however it was saved. `from` is the place that named it. */
function readSource(path, name = path, from) {
    return decodeSource(readBytes(path, name, from), name);
}
/** Reads a file, pipe or device, and gives up at the size limit. */
function readBytes(path, name = path, from) {
    let descriptor;
    try {
        descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(path, 'r');
        const chunks = [];
        const chunkSize = Math.min((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.fstatSync)(descriptor).size || 65_535, _limits_js__WEBPACK_IMPORTED_MODULE_4__/* .limits */ .F.sourceBytes) + 1;
        for (let total = 0; total <= _limits_js__WEBPACK_IMPORTED_MODULE_4__/* .limits */ .F.sourceBytes;) {
            const chunk = Buffer.allocUnsafe(chunkSize);
            const length = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readSync)(descriptor, chunk);
            if (length === 0)
                return Buffer.concat(chunks);
            chunks.push(chunk.subarray(0, length));
            total += length;
        }
    }
    catch (error) {
        throw unreadable(error, path, name, from);
    }
    finally {
        if (descriptor !== undefined)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(descriptor);
    }
    throw tooLarge(name, from);
}
/** Collects standard input, a download or a program's output, and gives up at the size limit. */
async function readStream(stream, name) {
    const chunks = [];
    let total = 0;
    for await (const chunk of stream) {
        total += chunk.length;
        if (total > _limits_js__WEBPACK_IMPORTED_MODULE_4__/* .limits */ .F.sourceBytes)
            throw tooLarge(name);
        chunks.push(chunk);
    }
    return Buffer.concat(chunks);
}
/** UTF-8 or UTF-16, with or without a byte-order mark. Every line of the result ends in LF. */
function decodeSource(bytes, name) {
    return new _source_js__WEBPACK_IMPORTED_MODULE_5__/* .Source */ .kL(name, decodeText(bytes, name).replace(/\r\n?/g, '\n'));
}
/** As `decodeSource`, but line ends stay as they are. */
function decodeText(bytes, name) {
    const encoding = utf16Of(bytes);
    const refuse = (cause, line) => new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ImkaError */ .DU(`this is not UTF-8 or UTF-16 text: ${cause}`, {
        place: { file: name, line },
        hint: 'save the file as UTF-8',
    });
    if (!encoding && !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes)) {
        const lines = bytes.toString('latin1').split('\n');
        throw refuse('the line is in another encoding', lines.findIndex((line) => !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(Buffer.from(line, 'latin1'))) + 1);
    }
    let text;
    try {
        text = encoding
            ? new TextDecoder(encoding, { fatal: true }).decode(bytes)
            : bytes.toString().replace(/^\uFEFF/, '');
    }
    catch {
        throw refuse('it starts as UTF-16 but is broken or cut off', 1);
    }
    const nul = text.indexOf('\0');
    if (nul !== -1)
        throw refuse('it holds a NUL byte', text.slice(0, nul).split('\n').length);
    return text;
}
function utf16Of([first, second]) {
    if ((first === 0xff && second === 0xfe) || (first && second === 0))
        return 'utf-16le';
    if ((first === 0xfe && second === 0xff) || (first === 0 && second))
        return 'utf-16be';
    return undefined;
}
function tooLarge(name, place) {
    return new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ImkaError */ .DU(`"${name}" is larger than the limit of ${(0,_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .formatBytes */ .z)(_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .limits */ .F.sourceBytes)}`, {
        place,
        hint: 'put large files in the image or in a volume',
    });
}
function unreadable(cause, path, name, place) {
    switch ((0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(cause)) {
        case 'ENOENT':
        case 'ENOTDIR':
            return new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ImkaError */ .DU(`"${name}" does not exist`, { place, cause, hint: similarFile(path) });
        case 'EISDIR':
            return new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ImkaError */ .DU(`"${name}" is a folder`, { place, cause, hint: 'name a file' });
        case 'EACCES':
            return new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ImkaError */ .DU(`"${name}" may not be read`, { place, cause, hint: 'check its owner and mode' });
        default:
            return new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ImkaError */ .DU(`cannot read "${name}": ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(cause)}`, { place, cause });
    }
}
/** A file that is there only to make git keep its folder, or that a file manager left. */
function isPlaceholder(path) {
    return /^\.(gitkeep|keep|gitignore|empty|placeholder|DS_Store)$/.test((0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(path));
}
/** A "did you mean" for a path that does not exist. */
function similarFile(path) {
    try {
        return (0,_suggest_js__WEBPACK_IMPORTED_MODULE_6__/* .didYouMean */ .a)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(path), (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path)));
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 50359:
/***/ (function (__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Os: () => (/* binding */ errorAt),
/* harmony export */   kL: () => (/* binding */ Source),
/* harmony export */   sH: () => (/* binding */ pieceAt)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(41377);

/** The decoded text of one of the user's files. */
class Source {
    name;
    text;
    lineStarts;
    constructor(
    /** The name to show in messages. */
    name, text) {
        this.name = name;
        this.text = text;
    }
    placeOf(offset) {
        const { line, start } = this.lineAt(offset);
        return { file: this.name, line, column: offset - start + 1 };
    }
    excerptAt(offset) {
        const { start } = this.lineAt(offset);
        const end = this.text.indexOf('\n', start);
        return this.text.slice(start, end === -1 ? undefined : end);
    }
    lineAt(offset) {
        const starts = (this.lineStarts ??= [0, ...Array.from(this.text.matchAll(/\n/g), (match) => match.index + 1)]);
        const index = pieceAt(starts, offset);
        return { line: index + 1, start: starts[index] ?? 0 };
    }
}
function errorAt(text, offset, message, hint) {
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU(message, { place: text.placeOf(offset), excerpt: text.excerptAt(offset), hint });
}
/** Which piece of a text holds `offset`, given where each piece starts. */
function pieceAt(starts, offset) {
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
        const middle = (low + high + 1) >> 1;
        if ((starts[middle] ?? 0) <= offset)
            low = middle;
        else
            high = middle - 1;
    }
    return low;
}


/***/ }),

/***/ 62174:
/***/ (function (__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ didYouMean)
/* harmony export */ });
/** `did you mean "x"?` for the known word nearest to a misspelt one, if any is near enough. */
function didYouMean(word, known) {
    let best;
    let bestDistance = Math.min(3, Math.max(1, Math.floor(word.length / 3))) + 1;
    for (const candidate of known) {
        if (candidate === word || Math.abs(candidate.length - word.length) >= bestDistance)
            continue;
        const distance = editDistance(word.slice(0, 200).toLowerCase(), candidate.slice(0, 200).toLowerCase());
        if (distance < bestDistance)
            [best, bestDistance] = [candidate, distance];
    }
    return best === undefined ? undefined : `did you mean "${best}"?`;
}
/** Swapping two neighbours counts as one edit, since that is the commonest slip. */
function editDistance(a, b) {
    let older = [];
    let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
    const at = (row, index) => row[index] ?? Infinity;
    for (let i = 0; i < a.length; i++) {
        const row = [i + 1];
        for (let j = 0; j < b.length; j++) {
            const swap = a[i] === b[j - 1] && a[i - 1] === b[j] ? at(older, j - 1) + 1 : Infinity;
            row.push(Math.min(at(row, j) + 1, at(previous, j + 1) + 1, at(previous, j) + (a[i] === b[j] ? 0 : 1), swap));
        }
        [older, previous] = [previous, row];
    }
    return at(previous, b.length);
}


/***/ }),

/***/ 21160:
/***/ (function (__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ku: () => (/* binding */ firstOf),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   Xq: () => (/* binding */ formatSize)
/* harmony export */ });
/** "1 service", "2 services" */
function count(amount, noun) {
    return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
/** "a, b and 3 more" */
function firstOf(names, most) {
    const more = names.length > most ? ` and ${names.length - most} more` : '';
    return names.slice(0, most).join(', ') + more;
}
/** "512 B", "1.5 GB" */
function formatSize(bytes) {
    const power = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), 4);
    return `${Number((bytes / 1000 ** power).toPrecision(3))} ${['B', 'kB', 'MB', 'GB', 'TB'][power]}`;
}


/***/ }),

/***/ 93563:
/***/ (function (__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   ID: () => (/* binding */ withRegistryAuth),
/* harmony export */   Su: () => (/* binding */ planOptions),
/* harmony export */   Z3: () => (/* binding */ moveVolumes),
/* harmony export */   ZI: () => (/* binding */ lockTimeout),
/* harmony export */   gx: () => (/* binding */ releaseOptions),
/* harmony export */   wR: () => (/* binding */ timeout)
/* harmony export */ });
/* harmony import */ var _input_defaults_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(25700);
/* harmony import */ var _input_duration_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(21878);
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(72621);
/* harmony import */ var _option_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8377);




const timeout = (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .defineOption */ .pj)({
    key: 'timeout',
    flag: '--timeout <duration>',
    kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .duration */ .p0,
    help: 'how long to wait for each service',
    byDefault: (0,_input_duration_js__WEBPACK_IMPORTED_MODULE_1__/* .formatDuration */ .a)(_input_defaults_js__WEBPACK_IMPORTED_MODULE_0__/* .defaults */ .N.timeout),
    group: 'Deploy',
});
const lockTimeout = (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .defineOption */ .pj)({
    key: 'lockTimeout',
    flag: '--lock-timeout <duration>',
    kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .duration */ .p0,
    help: 'how long to wait for another run',
    byDefault: (0,_input_duration_js__WEBPACK_IMPORTED_MODULE_1__/* .formatDuration */ .a)(_input_defaults_js__WEBPACK_IMPORTED_MODULE_0__/* .defaults */ .N.lockTimeout),
    group: 'Deploy',
});
/** How a release is carried out: for `apply` and `rollback`. */
const releaseOptions = [
    timeout,
    lockTimeout,
    (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .defineOption */ .pj)({
        key: 'pull',
        flag: '--no-pull',
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .onOff */ .Ro,
        help: 'do not pull new images before the old tasks are stopped',
        group: 'Deploy',
    }),
    (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .defineOption */ .pj)({
        key: 'wait',
        flag: '--no-wait',
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .onOff */ .Ro,
        help: 'do not wait for the services to run',
        group: 'Deploy',
    }),
    (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .defineOption */ .pj)({
        key: 'rollback',
        flag: '--no-rollback',
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .onOff */ .Ro,
        help: 'leave a failed deploy as it is',
        group: 'Deploy',
    }),
    (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .defineOption */ .pj)({
        key: 'historyMax',
        flag: '--history-max <count>',
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9,
        help: 'how many releases to keep',
        byDefault: _input_defaults_js__WEBPACK_IMPORTED_MODULE_0__/* .defaults */ .N.historyMax,
        group: 'Deploy',
    }),
];
const withRegistryAuth = (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .defineOption */ .pj)({
    key: 'withRegistryAuth',
    flag: '--with-registry-auth',
    kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .onOff */ .Ro,
    help: 'send your registry logins to the swarm',
    inputHelp: '`true` also sends the logins of earlier `docker login` steps to the swarm. On when a login is given.',
    group: 'Deploy',
});
const moveVolumes = (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .defineOption */ .pj)({
    key: 'moveVolumes',
    flag: '--move-volumes',
    kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .onOff */ .Ro,
    help: 'copy the volumes of a service that changes its node',
    group: 'Deploy',
    inEntry: true,
});
/** What goes into a plan: for `apply` and `diff`. */
const planOptions = [
    withRegistryAuth,
    moveVolumes,
    (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .defineOption */ .pj)({
        key: 'resolveImage',
        flag: '--resolve-image <when>',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOf */ .yL)(_input_defaults_js__WEBPACK_IMPORTED_MODULE_0__/* .imageResolutions */ .H),
        help: 'when to ask the registry for digests',
        byDefault: 'always',
        group: 'Deploy',
    }),
    (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .defineOption */ .pj)({
        key: 'prune',
        flag: '--prune',
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .onOff */ .Ro,
        help: 'also remove services that imka did not deploy',
        group: 'Deploy',
    }),
    (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .defineOption */ .pj)({
        key: 'force',
        flag: '--force',
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .onOff */ .Ro,
        help: 'deploy every service, changed or not',
        group: 'Deploy',
    }),
];


/***/ }),

/***/ 97507:
/***/ (function (__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K2: () => (/* binding */ frameOptions),
/* harmony export */   j6: () => (/* binding */ only),
/* harmony export */   js: () => (/* binding */ ruleOptions),
/* harmony export */   zt: () => (/* binding */ showSecrets)
/* harmony export */ });
/* harmony import */ var _input_defaults_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(25700);
/* harmony import */ var _input_duration_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(21878);
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(72621);
/* harmony import */ var _option_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8377);




/** The three share one list, since the later one wins. */
function setOption(flag, value, help, inputHelp) {
    const kind = (0,_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)((assignment) => ({ flag, text: assignment }));
    const input = flag.slice('--'.length);
    return (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .defineOption */ .pj)({ key: 'sets', flag: `${flag} <key=${value}>`, input, kind, help, inputHelp, group: 'Values' });
}
const ruleOptions = [
    (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .defineOption */ .pj)({
        key: 'allow',
        flag: '--allow <rule>',
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .words */ .aL,
        help: 'accept what a rule finds',
        inputHelp: 'The rules whose findings are accepted, one a line.',
        group: 'Frame',
        inEntry: true,
    }),
    (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .defineOption */ .pj)({
        key: 'deny',
        flag: '--deny <rule>',
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .words */ .aL,
        help: 'treat what a rule finds as an error; "all" names every rule',
        inputHelp: 'The rules whose findings are errors, one a line. `all` names every rule.',
        group: 'Frame',
        inEntry: true,
    }),
];
/** For every verb that takes a frame. */
const frameOptions = [
    (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .defineOption */ .pj)({
        key: 'version',
        flag: '--version <version>',
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq,
        help: 'the tag, branch or commit of a frame in git',
        byDefault: 'main',
        group: 'Frame',
        inEntry: true,
    }),
    (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .defineOption */ .pj)({
        key: 'composeFiles',
        flag: '-c, --compose-file <file>',
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .lines */ .Mn,
        help: 'a further Compose file, merged into the first',
        inputHelp: 'Further Compose files, one a line, merged into the one that `frame` names.',
        group: 'Frame',
    }),
    (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .defineOption */ .pj)({
        key: 'envFiles',
        flag: '--env-file <file>',
        input: 'env-file',
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .lines */ .Mn,
        help: 'variables for ${VAR} in Compose files',
        inputHelp: 'Files of variables for substitution in Compose files, one a line.',
        group: 'Frame',
    }),
    (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .defineOption */ .pj)({
        key: 'profiles',
        flag: '--profile <name>',
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .names */ .Dy,
        help: 'include the services of a Compose profile',
        inputHelp: 'The Compose profiles to include, one a line.',
        group: 'Frame',
        inEntry: true,
    }),
    (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .defineOption */ .pj)({
        key: 'convertBinds',
        flag: '--convert-binds',
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .onOff */ .Ro,
        help: 'turn relative bind mounts into configs and named volumes',
        group: 'Frame',
        inEntry: true,
    }),
    (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .defineOption */ .pj)({
        key: 'dropLoopbackPorts',
        flag: '--drop-loopback-ports',
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .onOff */ .Ro,
        help: 'leave out the ports of 127.0.0.1 and ::1, which Swarm would open to everyone',
        group: 'Frame',
        inEntry: true,
    }),
    (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .defineOption */ .pj)({
        key: 'build',
        flag: '--build',
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .onOff */ .Ro,
        help: 'also build the services that have both "build" and "image"',
        group: 'Frame',
        inEntry: true,
    }),
    (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .defineOption */ .pj)({
        key: 'push',
        flag: '--push',
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .onOff */ .Ro,
        help: 'with --build: push each to the registry that its "image" names',
        group: 'Frame',
        inEntry: true,
    }),
    (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .defineOption */ .pj)({
        key: 'strict',
        flag: '--strict',
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .onOff */ .Ro,
        help: 'treat findings as errors, but for the rules that need --deny',
        group: 'Frame',
        inEntry: true,
    }),
    ...ruleOptions,
    (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .defineOption */ .pj)({
        key: 'hooks',
        flag: '--no-hooks',
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .onOff */ .Ro,
        help: "do not run the frame's hooks",
        group: 'Frame',
        inEntry: true,
    }),
    (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .defineOption */ .pj)({
        key: 'hookTimeout',
        flag: '--hook-timeout <duration>',
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .duration */ .p0,
        help: 'how long one hook may run',
        byDefault: (0,_input_duration_js__WEBPACK_IMPORTED_MODULE_1__/* .formatDuration */ .a)(_input_defaults_js__WEBPACK_IMPORTED_MODULE_0__/* .defaults */ .N.hookTimeout),
        group: 'Frame',
        inEntry: true,
    }),
    (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .defineOption */ .pj)({
        key: 'values',
        flag: '-f, --values <source>',
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .lines */ .Mn,
        help: 'a values file, - for standard input, https://… or git+…#path',
        inputHelp: 'Values files, one a line. Each is a path, an `https://` address or a `git+` address.',
        group: 'Values',
    }),
    setOption('--set', 'value', 'set a value, read as YAML', '`KEY=VALUE` lines. The value is read as a YAML scalar.'),
    setOption('--set-string', 'text', 'set a value to a text', '`KEY=TEXT` lines.'),
    setOption('--set-file', 'path', "set a value to a file's text", "`KEY=PATH` lines. The value is the file's text."),
    (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .defineOption */ .pj)({
        key: 'secretValues',
        flag: '--secret-values <file>',
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .lines */ .Mn,
        help: 'values that are never shown',
        inputHelp: 'Files of values that are never shown, one a line.',
        group: 'Values',
    }),
    (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .defineOption */ .pj)({
        key: 'secretEnvs',
        flag: '--secret-env <key=variable>',
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .lines */ .Mn,
        help: 'a secret value from the environment',
        inputHelp: '`KEY=VARIABLE` lines. Each takes a secret value from the environment of the step.',
        group: 'Values',
    }),
    (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .defineOption */ .pj)({
        key: 'imports',
        flag: '--import <name=stack>',
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .lines */ .Mn,
        help: "read a stack's exports, or an etcd+https://… key, into imports.NAME",
        inputHelp: "`NAME=STACK` or `NAME=etcd+https://…` lines. Each reads another stack's exports into `imports.NAME`.",
        group: 'Values',
    }),
    (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .defineOption */ .pj)({
        key: 'globalValues',
        flag: '--global-values <file>',
        input: false,
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq,
        help: 'in place of ~/.config/d4rk.io/imka/values.yml',
        group: 'Values',
    }),
    (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .defineOption */ .pj)({
        key: 'renderValuesDepth',
        flag: '--render-values-depth <levels>',
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9,
        help: 'how deep values may refer to values',
        byDefault: _input_defaults_js__WEBPACK_IMPORTED_MODULE_0__/* .defaults */ .N.renderValuesDepth,
        group: 'Values',
        inEntry: true,
    }),
    (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .defineOption */ .pj)({
        key: 'publicEnvs',
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .names */ .Dy,
        help: 'the variables, and the keys of `set`, whose values the comment and the artifact may show',
        group: 'Values',
        inEntry: true,
    }),
    (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .defineOption */ .pj)({
        key: 'publicFiles',
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .lines */ .Mn,
        help: 'the files, folders, globs and `https://` addresses that the comment and the artifact may show, though git does not have them',
        group: 'Values',
        inEntry: true,
    }),
];
/** A verb that has this option takes an imka.yml. */
const only = (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .defineOption */ .pj)({
    key: 'only',
    flag: '--only <key>',
    kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .words */ .aL,
    help: 'only this stack of an imka.yml',
    inputHelp: 'The keys of the stacks to select from an `imka.yml`, one a line. By default all.',
    group: 'Frame',
});
const showSecrets = (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .defineOption */ .pj)({
    key: 'showSecrets',
    flag: '--show-secrets',
    input: false,
    kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .onOff */ .Ro,
    help: 'print secret values',
});


/***/ }),

/***/ 72621:
/***/ (function (__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Dy: () => (/* binding */ names),
/* harmony export */   J0: () => (/* binding */ single),
/* harmony export */   Mn: () => (/* binding */ lines),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   Qs: () => (/* binding */ content),
/* harmony export */   Ro: () => (/* binding */ onOff),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   aL: () => (/* binding */ words),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   p0: () => (/* binding */ duration),
/* harmony export */   yL: () => (/* binding */ oneOf)
/* harmony export */ });
/* harmony import */ var _input_duration_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(21878);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(41377);
/* harmony import */ var _input_numbers_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(402);
/* harmony import */ var _input_read_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(33446);
/* harmony import */ var _input_source_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(50359);
/* harmony import */ var _input_suggest_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(62174);






function single(parse) {
    return { shape: 'single', fromFlag: parse, fromInput: parse };
}
const text = single((given) => given);
const count = single(_input_numbers_js__WEBPACK_IMPORTED_MODULE_2__/* .parseCount */ .z);
const duration = single(_input_duration_js__WEBPACK_IMPORTED_MODULE_0__/* .parseDuration */ .E);
function oneOf(choices) {
    const choose = (given, file) => {
        const chosen = choices.find((word) => word === given.toLowerCase());
        if (chosen)
            return chosen;
        const hint = (0,_input_suggest_js__WEBPACK_IMPORTED_MODULE_5__/* .didYouMean */ .a)(given, choices);
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU(`"${given}" is not one of ${choices.join(', ')}`, { place: { file }, hint });
    };
    return { ...single(choose), choices };
}
const onOff = {
    ...single((given, name) => oneOf(['true', 'false']).fromInput(given, name) === 'true'),
    shape: 'switch',
};
/** A flag that is repeated, or an input with one item a line. */
function listOf(parse) {
    return {
        shape: 'list',
        fromFlag: (given, name) => [parse(given, name)],
        fromInput: (given, name) => split(given, /[\r\n]+/).map((line) => parse(line, name)),
    };
}
const lines = listOf((given) => given);
/** An input may also separate these by spaces or commas. */
const names = { ...lines, fromInput: (given) => split(given, /[\s,]+/) };
/** A flag, too, may separate these by commas. */
const words = { ...names, fromFlag: (given) => given.split(',') };
/** The flag names a file, and the input holds its content. */
const content = {
    shape: 'single',
    fromFlag: (path, name) => (path ? (0,_input_read_js__WEBPACK_IMPORTED_MODULE_3__/* .readSource */ .o$)(path, path, { file: name }) : undefined),
    fromInput: (given, name) => new _input_source_js__WEBPACK_IMPORTED_MODULE_4__/* .Source */ .kL(name.replace(/^input /, ''), given),
};
function split(given, separator) {
    return given
        .split(separator)
        .map((item) => item.trim())
        .filter(Boolean);
}


/***/ }),

/***/ 8377:
/***/ (function (__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Er: () => (/* binding */ switchesTo),
/* harmony export */   GG: () => (/* binding */ longFlagOf),
/* harmony export */   kg: () => (/* binding */ gather),
/* harmony export */   pj: () => (/* binding */ defineOption),
/* harmony export */   rB: () => (/* binding */ inputNameOf)
/* harmony export */ });
/** Keeps the key and the kind in the type, from which a verb's options get theirs. */
function defineOption(option) {
    return option;
}
/** Gathers the values that a front has read. A later one wins, and lists add up. */
function gather(values) {
    const target = {};
    const given = { target };
    for (const [{ key, kind, inTarget }, value] of values) {
        const home = inTarget ? target : given;
        if (value !== undefined)
            home[key] = kind.shape === 'list' ? [home[key] ?? [], value].flat() : value;
    }
    return given;
}
/** The name of the input, and of the key in imka.yml. */
function inputNameOf({ key, input }) {
    return input || key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
/** Such as `--values` or `--no-hooks`. */
function longFlagOf({ flag = '' }) {
    return /--[\w-]+/.exec(flag)?.[0] ?? '';
}
/** What a switch is set to by its flag, and so the opposite of its default. */
function switchesTo(option) {
    return !longFlagOf(option).startsWith('--no-');
}


/***/ }),

/***/ 7344:
/***/ (function (__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   lZ: () => (/* binding */ wayBack),
/* harmony export */   rV: () => (/* binding */ describeLeftData),
/* harmony export */   xS: () => (/* binding */ leftDataWarnings)
/* harmony export */ });
const troubles = { down: 'is down', gone: 'has left the swarm', drained: 'is drained', paused: 'is paused' };
/** One sentence. It does without the names of nodes where they are left out. */
function describeLeftData(left, quote = String) {
    const [service, volume] = [quote(left.service), quote(left.volume)];
    const data = `the ${left.volume.startsWith('/') ? 'folder' : 'volume'} ${volume}`;
    const from = left.from?.map(quote).join(', ') || 'its node';
    const to = left.to?.map(quote).join(' or ') || 'another node';
    switch (left.for) {
        case 'node':
            if (left.trouble)
                return `${service} has its data in ${data} on ${from}, which ${troubles[left.trouble]}`;
            if (left.isGoingBack)
                return `${service} would go back to the earlier copy of ${data} on ${to}, and leave what it has stored on ${from}`;
            return `${service} would move to ${to}, and leave its data in ${data} on ${from}`;
        case 'placement':
            return `${service} has a new constraint, and would leave its data in ${data} if its node does not meet it`;
        case 'replicas':
            return `${service} would start further tasks on ${to}, without its data in ${data} on ${from}`;
        case 'unknown':
            return `${service} has its data in ${data} on a node that Swarm no longer remembers, and could start without it`;
        case 'volume':
            return `${service} would start on ${left.to?.length ? to : 'another volume'}, and leave its data in ${data}`;
        case 'folder':
            return `${service} would look for its files in another place, and not find its data in ${data}`;
        case 'none':
            return `${service} would no longer mount ${data}, which has its data`;
    }
}
/** A new constraint may well hold for the node, which only the swarm can tell. So that is a line, and no finding. */
function leftDataWarnings(all, stack) {
    return all
        .filter((left) => left.for !== 'placement' && (left.protected || !left.isGoingBack))
        .map((left) => ({
        rule: 'volume-left-behind',
        at: ['services', left.service, ...placeOf(left)],
        cause: describeLeftData(left),
        hint: wayOut(left, stack),
        isCertain: left.protected,
    }));
}
function placeOf({ for: reason, trouble }) {
    if (reason === 'replicas')
        return ['deploy', 'replicas'];
    return reason === 'node' && !trouble ? ['deploy', 'placement'] : ['volumes'];
}
function wayOut({ for: reason, volume, from = [], to = [], trouble, isGoingBack }, stack) {
    if (trouble)
        return wayBack(trouble, from[0] ?? '', to);
    if (isGoingBack)
        return 'pass --move-volumes, which replaces the earlier copy; imka does not merge the two';
    switch (reason) {
        case 'node':
        case 'placement':
            return `keep it where its data is, with a constraint that ${from[0] ?? 'that node'} meets, or pass --move-volumes`;
        case 'replicas':
            return 'keep it at one replica; imka does not copy a volume to the other nodes';
        case 'unknown':
            return `look for it with "docker volume ls" on ${to.join(', ')}, and name that node in a constraint`;
        case 'folder':
            return 'keep the mount point, the subpath and PGDATA as they were, or move the files first';
        case 'volume':
        case 'none':
            if (volume.startsWith('/'))
                return `mount ${volume} where it was, or copy the data first`;
            return `mount it where it was; a volume that is declared under another key than ${volume.replace(`${stack}_`, '')} needs "name: ${volume}"`;
    }
}
/** The ways out for a service whose home takes no tasks. `others` are the nodes that it could run on. */
function wayBack(trouble, home, others) {
    if (trouble === 'drained' || trouble === 'paused')
        return `bring it back with "docker node update --availability active ${home}"; on any other node the service starts empty`;
    if (others.includes(home))
        return `${home} has joined the swarm anew; if it has kept its disk, the data is there`;
    return `bring ${home} back; on any other node the service starts empty, and needs a backup restored`;
}


/***/ }),

/***/ 19705:
/***/ (function (__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   LS: () => (/* binding */ refuseImkaYml),
/* harmony export */   X2: () => (/* binding */ refuseOnly),
/* harmony export */   nq: () => (/* binding */ isImkaYml)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _frame_git_address_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(91022);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(41377);
/* harmony import */ var _input_read_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(33446);





/** Whether FRAME names a list of stacks. A Compose file that happens to be called imka.yml stays a Compose file. */
function isImkaYml(frame) {
    if (!/^imka\.ya?ml$/.test((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(frame)) || (0,_frame_git_address_js__WEBPACK_IMPORTED_MODULE_2__/* .isGitAddress */ .vr)(frame))
        return false;
    try {
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(frame).isFile())
            return false;
        // It is a template, so it cannot be parsed yet.
        const { text } = (0,_input_read_js__WEBPACK_IMPORTED_MODULE_4__/* .readSource */ .o$)(frame);
        return /^["']?stacks["']?\s*:/m.test(text) || !/(^|[{,])\s*["']?(services|include)["']?\s*:/m.test(text);
    }
    catch {
        // Whoever reads it next says what is wrong, and a diff can show a file that was deleted.
        return true;
    }
}
/** For a run on one frame, which would otherwise do all of it and say nothing. */
function refuseOnly(only = []) {
    if (only.length === 0)
        return;
    throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ImkaError */ .DU('this selects stacks of an imka.yml, and the frame is not one', {
        place: { file: '--only' },
        hint: 'leave it out',
    });
}
/** For a verb that works on one stack. */
function refuseImkaYml(frame) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(frame) || !isImkaYml(frame))
        return;
    throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ImkaError */ .DU('this lists several stacks, where one frame is needed', {
        place: { file: frame },
        hint: 'only apply, diff, template, values, lint, down take an imka.yml; for any other verb, name the stack alone',
    });
}


/***/ }),

/***/ 37973:
/***/ (function (__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   L8: () => (/* binding */ StackError),
/* harmony export */   Sy: () => (/* binding */ blame),
/* harmony export */   i5: () => (/* binding */ allOrErrors),
/* harmony export */   wM: () => (/* binding */ aboutStack)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(41377);

/** A problem of one stack among several. Two of them may share a frame, so its place alone would not tell which. */
function aboutStack(stack, problem) {
    const published = problem.published && aboutStack(stack, problem.published);
    return { ...problem, message: `[${stack}] ${problem.message}`, published };
}
class StackError extends _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU {
    original;
    constructor({ stack, place: entry }, original) {
        const { message, place = entry, excerpt, hint, published } = aboutStack(stack, original);
        super(message, { place, excerpt, hint, published, cause: original });
        this.original = original;
    }
}
/** For `.catch`: says which stack of an imka.yml an error is about, unless it came from one that this imports from. */
function blame(stack) {
    return (error) => {
        const isUnnamed = error instanceof _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU && !(error instanceof StackError);
        throw isUnnamed && stack.key !== undefined ? new StackError(stack, error) : error;
    };
}
/** Waits for all, so that one run names the mistakes of every stack. The last is thrown. */
async function allOrErrors(work, context) {
    const results = await Promise.allSettled(work);
    context.signal.throwIfAborted();
    const reasons = results.flatMap((result) => (result.status === 'rejected' ? [result.reason] : []));
    const bug = reasons.find((reason) => !(reason instanceof _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU));
    if (bug)
        throw bug;
    const errors = [...new Map(reasons.map((error) => [identityOf(error), error])).values()];
    const last = errors.pop();
    for (const error of errors)
        context.reporter.error(error);
    if (last)
        throw last;
    return results.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []));
}
/** A lost connection, or one line of a file that several stacks read, fails them all, and is told once. */
function identityOf(error) {
    if (!(error instanceof StackError))
        return error;
    const { place, message } = error.original;
    return place?.line ? `${(0,_input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .formatPlace */ .dE)(place)}: ${message}` : error.original;
}


/***/ }),

/***/ 30806:
/***/ (function (__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T2: () => (/* binding */ resultFor),
/* harmony export */   dX: () => (/* binding */ byKey),
/* harmony export */   wJ: () => (/* binding */ loneResult)
/* harmony export */ });
function resultFor({ key, stack }, result) {
    return { key, stack, result };
}
/** The result, if the list is that of a frame and not of an imka.yml. */
function loneResult([first]) {
    return first && first.key === undefined && 'result' in first ? first.result : undefined;
}
function byKey(stacks, valueOf) {
    return new Map(stacks.map((one) => [one.key ?? one.stack, valueOf(one)]));
}


/***/ }),

/***/ 95421:
/***/ (function (__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ diffMarkdown)
/* harmony export */ });
/* unused harmony export diffBody */
/* harmony import */ var _input_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(21160);
/* harmony import */ var _plan_data_left_data_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7344);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(54285);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(72691);




const badges = { add: '🟢 add', update: '🟡 update', remove: '🔴 **remove**' };
const done = { add: 'added', update: 'changed', remove: 'removed' };
/** Room that is kept for the words which say that something was cut. */
const RESERVE = 600;
function diffMarkdown(diff, fit) {
    return `### ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(diff.stack)}: ${(0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .headline */ .Pl)(diff)}\n\n${diffBody(diff, fit)}`.trim();
}
/** The table comes first and is cut last; then come as many of the folded diffs as fit. */
function diffBody(diff, { limit, elsewhere } = { limit: Infinity, elsewhere: '' }) {
    const { services, resources, unchanged } = diff;
    const removalsFirst = services.toSorted((a, b) => Number(b.action === 'remove') - Number(a.action === 'remove'));
    const rows = removalsFirst.map(({ name, action, reasons }) => [
        (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(name),
        badges[action],
        (0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .describeReasons */ .nl)(reasons, _markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY, _markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .plain */ .pj),
    ]);
    const bare = resources.filter(({ patch }) => !patch);
    const order = (0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .describeOrder */ .mw)(diff, _markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY);
    const overview = [
        alert('CAUTION', cautions(diff)),
        alert('NOTE', [...(0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .describeHomes */ .UT)(diff, _markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY), ...diff.notes.map(_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .plain */ .pj)]),
        rows.length > 0 && (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .table */ .tp)(['Service', 'Change', 'Why'], rows),
        order && `**Order:** ${order}`,
        diff.downtime.length > 0 && `**Down while replaced:** ${diff.downtime.map(_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY).join(', ')}`,
        diff.changed && unchanged.length > 0 && `Unchanged: ${(0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(unchanged, _markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)}.`,
        bare.map(({ kind, name, action }) => `- ${kind} ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(name)} ${done[action]}`).join('\n'),
    ]
        .filter(Boolean)
        .join('\n\n');
    const parts = [(0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .cutLines */ .EQ)(overview, limit - RESERVE)];
    let room = limit - RESERVE - overview.length;
    let left = 0;
    let shortened = room < 0;
    for (const { kind, name, action, patch } of [
        ...services.map((service) => ({ ...service, kind: 'service' })),
        ...resources,
    ]) {
        if (!patch)
            continue;
        // One huge file must not crowd out all that follows it.
        const shown = (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .cutLines */ .EQ)(patch, patch.length + RESERVE > room ? room / 2 : room);
        const title = `${kind} <code>${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .html */ .qy)(name)}</code> ${done[action]}${shown === patch ? '' : ' (cut short)'}`;
        const block = (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .folded */ .TM)(title, (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .fenced */ .OF)(shown, 'diff'));
        shortened ||= shown !== patch;
        if (shown && block.length + 2 <= room) {
            parts.push(block);
            room -= block.length + 2;
        }
        else
            left++;
    }
    if (shortened || left)
        parts.push(`_Cut to fit${left ? `, leaving out ${(0,_input_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(left, 'diff')}` : ''}._ ${elsewhere}`);
    return parts.join('\n\n');
}
function cautions({ services, lostVolumes, leftData = [] }) {
    const removed = services.filter(({ action }) => action === 'remove').map(({ name }) => name);
    return [
        ...leftData.map((left) => `**${left.protected ? 'Protected data' : 'Data'} at risk:** ${(0,_plan_data_left_data_js__WEBPACK_IMPORTED_MODULE_0__/* .describeLeftData */ .rV)(left, _markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)}.`),
        ...(removed.length ? [`**${(0,_input_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(removed.length, 'service')} will be removed:** ${(0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(removed, _markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)}.`] : []),
        ...(lostVolumes.length
            ? [
                `**${(0,_input_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(lostVolumes.length, 'volume')} will no longer be mounted:** ${(0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(lostVolumes, _markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)}. The data stays on the nodes.`,
            ]
            : []),
    ];
}
function alert(kind, paragraphs) {
    return paragraphs.length ? `> [!${kind}]\n${paragraphs.map((text) => `> ${text}`).join('\n>\n')}` : '';
}


/***/ }),

/***/ 54285:
/***/ (function (__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   EQ: () => (/* binding */ cutLines),
/* harmony export */   OF: () => (/* binding */ fenced),
/* harmony export */   TM: () => (/* binding */ folded),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   pj: () => (/* binding */ plain),
/* harmony export */   qy: () => (/* binding */ html),
/* harmony export */   tp: () => (/* binding */ table)
/* harmony export */ });
/* harmony import */ var _paint_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9066);

const LONGEST_SPAN = 300;
/** A zero-width space keeps "@name" from notifying anyone. */
function oneLine(text) {
    return (0,_paint_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text)
        .replace(/\s*\n\s*/g, ' ')
        .replace(/(?<!\w)@(?=\w)/g, '@\u200b');
}
function backticksFor(text, least) {
    const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
    return '`'.repeat(Math.max(least, longest + 1));
}
/** The user's text in running prose. */
function plain(text) {
    return html(text)
        .replace(/[\\`*_[\]|~$!]/g, '\\$&')
        .replace(/#(?=\d)/g, '#\u200b');
}
function html(text) {
    return oneLine(text).replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}
/** The user's text as a code span, also within a table. */
function code(text) {
    const shown = oneLine(text.length > LONGEST_SPAN ? `${text.slice(0, LONGEST_SPAN)}…` : text) || ' ';
    // In a table, a pipe ends the cell even inside a span, and a backslash before it undoes its escape.
    const content = shown.replaceAll('\\|', '\\\u200b|').replaceAll('|', '\\|');
    const [mark, space] = [backticksFor(content, 1), content.includes('`') ? ' ' : ''];
    return mark + space + content + space + mark;
}
/** A fence that nothing in the text can close. */
function fenced(text, language = 'text') {
    const mark = backticksFor(text, 3);
    return `${mark}${language}\n${(0,_paint_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text)}\n${mark}`;
}
function folded(summaryHtml, body) {
    return `<details><summary>${summaryHtml}</summary>\n\n${body}\n\n</details>`;
}
function table(head, rows) {
    return [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}
/** As many whole lines as fit. */
function cutLines(text, room) {
    return text.length <= room ? text : text.slice(0, Math.max(0, text.lastIndexOf('\n', room)));
}


/***/ }),

/***/ 9066:
/***/ (function (__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Iy: () => (/* binding */ noPaint),
/* harmony export */   YB: () => (/* binding */ columns),
/* harmony export */   ev: () => (/* binding */ paintFor),
/* harmony export */   g$: () => (/* binding */ printable)
/* harmony export */ });
const codes = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, blue: 34, magenta: 35, cyan: 36 };
const noPaint = (_, text) => text;
function paintFor(stream, { NO_COLOR, TERM }) {
    if (!stream.isTTY || NO_COLOR || TERM === 'dumb')
        return noPaint;
    return (style, text) => `\x1b[${codes[style]}m${text}\x1b[0m`;
}
/** Text from frames and containers must not move the cursor or rewrite what is on the screen. */
function printable(text) {
    // eslint-disable-next-line no-control-regex
    const withoutColours = text.replace(/\x1b\[[\d;]*m/g, '');
    return withoutColours.replace(/[^\P{Cc}\n\t]/gu, (sign) => sign < ' ' ? String.fromCharCode(0x2400 + sign.charCodeAt(0)) : '\ufffd');
}
/** Columns that line up. `decorate` may colour a cell after it has been padded. */
function columns(rows, decorate = (cell) => cell) {
    const cells = rows.map((row) => row.map((cell) => printable(cell).replaceAll('\n', ' ')));
    const widths = (cells[0] ?? []).map((_, column) => cells.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0));
    return cells.map((row, index) => row
        .map((cell, column) => decorate(column === row.length - 1 ? cell : cell.padEnd(widths[column] ?? 0), index, column))
        .join('  ')
        .trimEnd());
}


/***/ }),

/***/ 74029:
/***/ (function (__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ printout),
/* harmony export */   e: () => (/* binding */ exitStatusOf)
/* harmony export */ });
function printout(result, format) {
    return { text: (paint) => asLines(format(result, paint)), json: () => JSON.stringify(result, undefined, 2) };
}
function exitStatusOf({ exitCode, failed }) {
    return exitCode ?? (failed ? 1 : 0);
}
function asLines(text) {
    return text === '' || text.endsWith('\n') ? text : `${text}\n`;
}


/***/ }),

/***/ 98940:
/***/ (function (__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   As: () => (/* binding */ formatHistory),
/* harmony export */   Dm: () => (/* binding */ frameOf),
/* harmony export */   GK: () => (/* binding */ formatInit),
/* harmony export */   GV: () => (/* binding */ formatUnlock),
/* harmony export */   ND: () => (/* binding */ formatRendered),
/* harmony export */   kA: () => (/* binding */ describeFindings),
/* harmony export */   me: () => (/* binding */ formatStatus),
/* harmony export */   nR: () => (/* binding */ timeOf),
/* harmony export */   s1: () => (/* binding */ describeRemoval)
/* harmony export */ });
/* harmony import */ var _input_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(21160);
/* harmony import */ var _paint_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9066);
/* harmony import */ var _rollout_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(38363);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(72691);




function formatStatus({ stack, release, failedRelease, lock, services }, paint) {
    const rows = services.map(({ name, state, detail, image, drift, tasks }) => [
        `  ${_rollout_js__WEBPACK_IMPORTED_MODULE_1__/* .stateLooks */ .MK[state].sign}`,
        name,
        image.replace(/(@sha256:\w{12})\w+/, '$1'),
        tasks.map(({ node }) => node).join(','),
        [detail, drift.length > 0 && `to mend: ${(0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .describeReasons */ .nl)(drift)}`].filter(Boolean).join('; '),
    ]);
    const facts = [
        release ? `  ${release.outcome} ${timeOf(release)} by ${release.author}, from ${frameOf(release)}` : undefined,
        release?.failure && `  ${release.failure}, so the next apply runs the hooks again`,
        failedRelease && `  revision ${failedRelease.revision} failed: ${failedRelease.failure}`,
        lock && `  locked by ${lock.holder}${lock.expired ? ' (expired)' : ''}`,
    ];
    return [
        paint('bold', `${stack}: ${release ? `revision ${release.revision}` : 'no release of imka is running'}`),
        ...facts.flatMap((fact) => (fact ? [(0,_paint_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(fact)] : [])),
        ...(0,_paint_js__WEBPACK_IMPORTED_MODULE_0__/* .columns */ .YB)(rows, (cell, row, column) => column ? cell : paint(_rollout_js__WEBPACK_IMPORTED_MODULE_1__/* .stateLooks */ .MK[services[row]?.state ?? 'waiting'].style, cell)),
    ].join('\n');
}
function formatHistory({ releases }, paint) {
    const rows = releases.map((release) => [
        String(release.revision),
        timeOf(release),
        release.current ? `${release.outcome} (current)` : release.outcome,
        frameOf(release),
        release.author,
        [release.rollbackOf && `rollback to ${release.rollbackOf}`, release.failure].filter(Boolean).join(': '),
    ]);
    const head = ['REVISION', 'TIME', 'OUTCOME', 'FRAME', 'BY', 'NOTE'];
    return (0,_paint_js__WEBPACK_IMPORTED_MODULE_0__/* .columns */ .YB)([head, ...rows], (cell, row) => (row ? cell : paint('bold', cell))).join('\n');
}
function timeOf({ time }) {
    return time.replace(/\.\d+Z$/, 'Z');
}
function frameOf({ frame: { name, version, commit } }) {
    return [name, version, commit?.slice(0, 7)].filter(Boolean).join(' ');
}
/** What follows the stack's name. */
function describeRemoval({ changed, removed, volumes }) {
    const { services, networks, configs, secrets } = removed;
    if (!changed)
        return 'is not deployed: nothing to remove';
    const counts = Object.entries({ service: services, network: networks, config: configs, secret: secrets });
    const parts = counts.map(([noun, names]) => (0,_input_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(names.length, noun)).join(', ');
    return `is removed: ${parts}${volumes ? `, ${(0,_input_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(volumes.removed.length, 'volume')}.` : '. Volumes stay.'}`;
}
function formatUnlock({ stack, holder }) {
    return holder ? `${stack} is unlocked; ${(0,_paint_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(holder)} held the lock` : `${stack} was not locked`;
}
function describeFindings({ findings }) {
    const errors = findings.filter(({ severity }) => severity === 'error').length;
    return findings.length ? `${(0,_input_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(errors, 'error')}, ${(0,_input_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(findings.length - errors, 'warning')}` : 'no findings';
}
function formatInit({ folder, files, workflow }) {
    const word = /^[\w./-]+$/.test(folder) ? folder : JSON.stringify(folder);
    return [
        ...files.map((file) => `wrote ${file}`),
        '',
        `See it:     imka template ${word} dev`,
        `Deploy it:  imka apply ${word} dev`,
        ...(workflow ? ['', 'The workflow needs the variables DOCKER_HOST and KNOWN_HOSTS, and the secret SSH_KEY.'] : []),
    ].join('\n');
}
function formatRendered({ files }) {
    return files
        .map(({ outcome, destination, text }) => outcome === 'printed' ? text : `${outcome === 'kept' ? 'kept' : 'wrote'} ${destination}\n`)
        .join('');
}


/***/ }),

/***/ 38363:
/***/ (function (__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Hv: () => (/* binding */ printRollout),
/* harmony export */   MK: () => (/* binding */ stateLooks),
/* harmony export */   Su: () => (/* binding */ problemOfService),
/* harmony export */   mn: () => (/* binding */ formatServices),
/* harmony export */   yN: () => (/* binding */ serviceLog)
/* harmony export */ });
/* unused harmony export rolloutMarkdown */
/* harmony import */ var _diff_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(95421);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(54285);
/* harmony import */ var _paint_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9066);
/* harmony import */ var _printout_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(74029);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(72691);





const stateLooks = {
    healthy: { sign: '✓', emoji: '✅', style: 'green' },
    finished: { sign: '✓', emoji: '✅', style: 'green' },
    waiting: { sign: '…', emoji: '⏳', style: 'yellow' },
    failed: { sign: '✗', emoji: '❌', style: 'red' },
};
function formatServices(services, paint) {
    const rows = services.map(({ name, state, detail }) => [`  ${stateLooks[state].sign}`, name, detail]);
    return (0,_paint_js__WEBPACK_IMPORTED_MODULE_2__/* .columns */ .YB)(rows, (cell, row, column) => column ? cell : paint(stateLooks[services[row]?.state ?? 'waiting'].style, cell));
}
/** For a log that cannot be redrawn: gives the lines of the services that have changed since the last call. */
function serviceLog(paint) {
    const last = new Map();
    return (services) => formatServices(services, paint).filter((line, index) => {
        const name = services[index]?.name ?? '';
        const isNew = last.get(name) !== line;
        last.set(name, line);
        return isNew;
    });
}
function printRollout(rollout) {
    const { stack, status, changed, revision, exports, diff, failure } = rollout;
    const ending = (0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .describeOutcome */ .SS)(rollout);
    return {
        ...(0,_printout_js__WEBPACK_IMPORTED_MODULE_4__/* .printout */ .Y)(rollout, (_, paint) => (failure ? '' : paint('green', `${stack} ${ending}`))),
        detail: [ending, failure ?? (diff.changed && (0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .headline */ .Pl)(diff))].filter(Boolean).join(': '),
        problems: problemsOf(rollout),
        failed: failure !== undefined,
        step: { stack, status, changed, revision, exports, diff, rollout, text: `${stack} ${ending}` },
    };
}
/** A failed deploy as errors: one for each service that failed, with its last lines, then how it ended. */
function problemsOf(rollout) {
    const { stack, failure, services } = rollout;
    if (!failure)
        return [];
    const failed = services.filter(({ state }) => state === 'failed');
    const isExplained = failed.some(({ name, detail }) => failure.includes(`${name}: ${detail}`));
    const causes = failed.map(problemOfService);
    return [
        ...(isExplained ? [] : [{ message: failure, hint: rollout.hint }]),
        ...causes,
        { message: `${stack} ${(0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .describeOutcome */ .SS)(rollout)}`, hint: wayOn(rollout) },
    ];
}
function problemOfService({ name, detail, logs = [] }) {
    return {
        message: `${name}: ${detail}`,
        hint: logs.length ? ['its last log lines:', ...logs.map((line) => `| ${line}`)].join('\n') : undefined,
    };
}
function wayOn({ stack, restored, untouched, services }) {
    if (restored || untouched)
        return restored?.failure;
    const look = `look with "imka status ${stack}" or "docker stack ps --no-trunc ${stack}"`;
    const failed = services.filter(({ state }) => state === 'failed');
    const wasDown = failed.length > 0 && failed.every(({ blame }) => blame === 'already-down');
    return wasDown ? `${look}; to be green all the same, pass --allow already-down` : look;
}
function rolloutMarkdown(rollout, fit) {
    const { stack, failure, restored, services, diff } = rollout;
    const rows = services.map(({ name, state, detail }) => [
        code(name),
        `${stateLooks[state].emoji} ${state}`,
        plain(detail),
    ]);
    return [
        `### ${failure ? '❌' : '✅'} ${code(stack)} ${describeOutcome(rollout, plain)}`,
        failure && plain(failure),
        restored?.failure && plain(restored.failure),
        rows.length > 0 && table(['Service', 'State', 'Detail'], rows),
        ...services.map(({ name, logs }) => logs?.length && `Last log lines of ${code(name)}:\n\n${fenced(logs.join('\n'))}`),
        diff.changed && `#### ${headline(diff)}\n\n${diffBody(diff, fit)}`,
    ]
        .filter(Boolean)
        .join('\n\n');
}


/***/ }),

/***/ 72691:
/***/ (function (__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Pl: () => (/* binding */ headline),
/* harmony export */   SS: () => (/* binding */ describeOutcome),
/* harmony export */   UT: () => (/* binding */ describeHomes),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   mw: () => (/* binding */ describeOrder),
/* harmony export */   nl: () => (/* binding */ describeReasons)
/* harmony export */ });
/* harmony import */ var _input_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(21160);

const MOST_NAMES = 4;
/** "2 to update, 1 to add, 1 to remove" */
function headline({ changed, services }) {
    if (!changed)
        return 'No changes';
    const parts = ['update', 'add', 'remove'].flatMap((action) => {
        const amount = services.filter((service) => service.action === action).length;
        return amount ? [`${amount} to ${action}`] : [];
    });
    return parts.join(', ') || 'No service changes';
}
function listOf(names, quote = String) {
    return (0,_input_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .firstOf */ .Ku)(names.map(quote), MOST_NAMES);
}
/** `plain` is for the names of keys, which are the user's text too. */
function describeReasons(reasons, quote = String, plain = String) {
    const describe = ({ what, which = [], from, to }) => [plain(what), listOf(which, quote), from !== undefined && quote(`${from} → ${to}`)].filter(Boolean).join(' ');
    return reasons.map(describe).join('; ');
}
/** "db → migrate → web, worker" */
function describeOrder({ waves }, quote = String) {
    return waves.length > 1 ? waves.map((wave) => listOf(wave, quote)).join(' → ') : undefined;
}
/** What follows the stack's name in the one sentence on how a deploy ended. */
function describeOutcome(rollout, plain = String) {
    const { status, revision, restored, untouched, changed } = rollout;
    const earlier = restored?.revision ? `revision ${restored.revision}` : 'what ran before';
    switch (status) {
        case 'deployed':
            return `is running revision ${revision}${plain(whatIsDown(rollout) + whatIsUnfinished(rollout))}`;
        case 'unverified':
            return `was deployed as revision ${revision}, without waiting for it to run`;
        case 'unchanged':
            return `is up to date at revision ${revision}: nothing changed${plain(whatIsDown(rollout) + whatIsUnchecked(rollout))}`;
        case 'rolled-back':
            return `failed to deploy, and was rolled back to ${earlier}${plain(whatRan(rollout))}`;
        case 'failed':
            if (!changed)
                return `has nothing to deploy, but revision ${revision} is not running in full`;
            if (untouched)
                return 'failed to deploy before any service was changed';
            if (restored)
                return `failed to deploy, and going back to ${earlier} failed too${plain(whatRan(rollout))}`;
            return `failed, and was left as it is for inspection${plain(whatRan(rollout))}`;
    }
}
function whatIsDown({ services }) {
    const blamed = (blame) => services.filter((service) => service.blame === blame).map(({ name }) => name);
    const [before, meanwhile] = [blamed('already-down'), blamed('outside')];
    const parts = [
        before.length > 0 && `${listOf(before)} ${before.length > 1 ? 'were' : 'was'} already down`,
        meanwhile.length > 0 && `${listOf(meanwhile)} went down for a reason outside this release`,
    ].filter(Boolean);
    return parts.length ? `, but ${parts.join(', and ')}` : '';
}
function whatIsUnchecked({ uncheckedImages }) {
    if (!uncheckedImages)
        return '';
    const cause = `The image of ${listOf(uncheckedImages)} could not be checked, so a tag may have moved unnoticed`;
    return `. ${cause}: give a registry login, or use a new tag`;
}
function whatIsUnfinished({ runningJobs = [] }) {
    if (runningJobs.length === 0)
        return '';
    const [verb, whose] = runningJobs.length > 1 ? ['are', 'their'] : ['is', 'its'];
    return `. ${runningJobs.join(', ')} ${verb} still running, and nothing waits for ${whose} end`;
}
function whatRan({ ranJobs = [], runningJobs = [] }) {
    const jobs = (names) => `${names.length > 1 ? 'The jobs' : 'The job'} ${names.join(', ')}`;
    const [verb, them] = runningJobs.length > 1 ? ['are', 'them'] : ['is', 'it'];
    return [
        ranJobs.length > 0 ? `. ${jobs(ranJobs)} ran, and data is not restored` : '',
        runningJobs.length > 0 ? `. ${jobs(runningJobs)} ${verb} still running, and the next apply waits for ${them}` : '',
    ].join('');
}
/** "db stays on node2, with its data" */
function describeHomes({ homes = [] }, quote = String) {
    return homes.map(({ service, node }) => `${quote(service)} stays ${node ? `on ${quote(node)}` : 'on one node'}, with its data.`);
}


/***/ }),

/***/ 35906:
/***/ (function (module) {

"use strict";
module.exports = require("./picomatch/index.js");

/***/ }),

/***/ 89609:
/***/ (function (module) {

"use strict";
module.exports = require("./yaml/index.js");

/***/ }),

/***/ 73167:
/***/ (function (module) {

"use strict";
module.exports = require("domain");

/***/ }),

/***/ 24434:
/***/ (function (module) {

"use strict";
module.exports = require("events");

/***/ }),

/***/ 79896:
/***/ (function (module) {

"use strict";
module.exports = require("fs");

/***/ }),

/***/ 34589:
/***/ (function (module) {

"use strict";
module.exports = require("node:assert");

/***/ }),

/***/ 16698:
/***/ (function (module) {

"use strict";
module.exports = require("node:async_hooks");

/***/ }),

/***/ 4573:
/***/ (function (module) {

"use strict";
module.exports = require("node:buffer");

/***/ }),

/***/ 31421:
/***/ (function (module) {

"use strict";
module.exports = require("node:child_process");

/***/ }),

/***/ 37540:
/***/ (function (module) {

"use strict";
module.exports = require("node:console");

/***/ }),

/***/ 77598:
/***/ (function (module) {

"use strict";
module.exports = require("node:crypto");

/***/ }),

/***/ 53053:
/***/ (function (module) {

"use strict";
module.exports = require("node:diagnostics_channel");

/***/ }),

/***/ 40610:
/***/ (function (module) {

"use strict";
module.exports = require("node:dns");

/***/ }),

/***/ 78474:
/***/ (function (module) {

"use strict";
module.exports = require("node:events");

/***/ }),

/***/ 73024:
/***/ (function (module) {

"use strict";
module.exports = require("node:fs");

/***/ }),

/***/ 51455:
/***/ (function (module) {

"use strict";
module.exports = require("node:fs/promises");

/***/ }),

/***/ 37067:
/***/ (function (module) {

"use strict";
module.exports = require("node:http");

/***/ }),

/***/ 32467:
/***/ (function (module) {

"use strict";
module.exports = require("node:http2");

/***/ }),

/***/ 77030:
/***/ (function (module) {

"use strict";
module.exports = require("node:net");

/***/ }),

/***/ 48161:
/***/ (function (module) {

"use strict";
module.exports = require("node:os");

/***/ }),

/***/ 76760:
/***/ (function (module) {

"use strict";
module.exports = require("node:path");

/***/ }),

/***/ 643:
/***/ (function (module) {

"use strict";
module.exports = require("node:perf_hooks");

/***/ }),

/***/ 1708:
/***/ (function (module) {

"use strict";
module.exports = require("node:process");

/***/ }),

/***/ 41792:
/***/ (function (module) {

"use strict";
module.exports = require("node:querystring");

/***/ }),

/***/ 80481:
/***/ (function (module) {

"use strict";
module.exports = require("node:readline");

/***/ }),

/***/ 26848:
/***/ (function (module) {

"use strict";
module.exports = require("node:readline/promises");

/***/ }),

/***/ 57075:
/***/ (function (module) {

"use strict";
module.exports = require("node:stream");

/***/ }),

/***/ 38321:
/***/ (function (module) {

"use strict";
module.exports = require("node:stream/consumers");

/***/ }),

/***/ 46466:
/***/ (function (module) {

"use strict";
module.exports = require("node:stream/promises");

/***/ }),

/***/ 58500:
/***/ (function (module) {

"use strict";
module.exports = require("node:timers/promises");

/***/ }),

/***/ 41692:
/***/ (function (module) {

"use strict";
module.exports = require("node:tls");

/***/ }),

/***/ 73136:
/***/ (function (module) {

"use strict";
module.exports = require("node:url");

/***/ }),

/***/ 57975:
/***/ (function (module) {

"use strict";
module.exports = require("node:util");

/***/ }),

/***/ 73429:
/***/ (function (module) {

"use strict";
module.exports = require("node:util/types");

/***/ }),

/***/ 30714:
/***/ (function (module) {

"use strict";
module.exports = require("node:vm");

/***/ }),

/***/ 75919:
/***/ (function (module) {

"use strict";
module.exports = require("node:worker_threads");

/***/ }),

/***/ 38522:
/***/ (function (module) {

"use strict";
module.exports = require("node:zlib");

/***/ }),

/***/ 16928:
/***/ (function (module) {

"use strict";
module.exports = require("path");

/***/ }),

/***/ 13193:
/***/ (function (module) {

"use strict";
module.exports = require("string_decoder");

/***/ }),

/***/ 52018:
/***/ (function (module) {

"use strict";
module.exports = require("tty");

/***/ }),

/***/ 39023:
/***/ (function (module) {

"use strict";
module.exports = require("util");

/***/ }),

/***/ 18909:
/***/ (function (__unused_webpack_module, exports, __nccwpck_require__) {

const { Argument } = __nccwpck_require__(49154);
const { Command } = __nccwpck_require__(34348);
const { CommanderError, InvalidArgumentError } = __nccwpck_require__(41135);
const { Help } = __nccwpck_require__(79754);
const { Option } = __nccwpck_require__(45240);

exports.DM = new Command();

exports.gu = (name) => new Command(name);
exports.Ww = (flags, description) => new Option(flags, description);
exports.er = (name, description) => new Argument(name, description);

/**
 * Expose classes
 */

exports.uB = Command;
exports.c$ = Option;
exports.ef = Argument;
exports._V = Help;

exports.b7 = CommanderError;
exports.Di = InvalidArgumentError;
exports.a2 = InvalidArgumentError; // Deprecated


/***/ }),

/***/ 49154:
/***/ (function (__unused_webpack_module, exports, __nccwpck_require__) {

const { InvalidArgumentError } = __nccwpck_require__(41135);

class Argument {
  /**
   * Initialize a new command argument with the given name and description.
   * The default is that the argument is required, and you can explicitly
   * indicate this with <> around the name. Put [] around the name for an optional argument.
   *
   * @param {string} name
   * @param {string} [description]
   */

  constructor(name, description) {
    this.description = description || '';
    this.variadic = false;
    this.parseArg = undefined;
    this.defaultValue = undefined;
    this.defaultValueDescription = undefined;
    this.argChoices = undefined;

    switch (name[0]) {
      case '<': // e.g. <required>
        this.required = true;
        this._name = name.slice(1, -1);
        break;
      case '[': // e.g. [optional]
        this.required = false;
        this._name = name.slice(1, -1);
        break;
      default:
        this.required = true;
        this._name = name;
        break;
    }

    if (this._name.endsWith('...')) {
      this.variadic = true;
      this._name = this._name.slice(0, -3);
    }
  }

  /**
   * Return argument name.
   *
   * @return {string}
   */

  name() {
    return this._name;
  }

  /**
   * @package
   */

  _collectValue(value, previous) {
    if (previous === this.defaultValue || !Array.isArray(previous)) {
      return [value];
    }

    previous.push(value);
    return previous;
  }

  /**
   * Set the default value, and optionally supply the description to be displayed in the help.
   *
   * @param {*} value
   * @param {string} [description]
   * @return {Argument}
   */

  default(value, description) {
    this.defaultValue = value;
    this.defaultValueDescription = description;
    return this;
  }

  /**
   * Set the custom handler for processing CLI command arguments into argument values.
   *
   * @param {Function} [fn]
   * @return {Argument}
   */

  argParser(fn) {
    this.parseArg = fn;
    return this;
  }

  /**
   * Only allow argument value to be one of choices.
   *
   * @param {string[]} values
   * @return {Argument}
   */

  choices(values) {
    this.argChoices = values.slice();
    this.parseArg = (arg, previous) => {
      if (!this.argChoices.includes(arg)) {
        throw new InvalidArgumentError(
          `Allowed choices are ${this.argChoices.join(', ')}.`,
        );
      }
      if (this.variadic) {
        return this._collectValue(arg, previous);
      }
      return arg;
    };
    return this;
  }

  /**
   * Make argument required.
   *
   * @returns {Argument}
   */
  argRequired() {
    this.required = true;
    return this;
  }

  /**
   * Make argument optional.
   *
   * @returns {Argument}
   */
  argOptional() {
    this.required = false;
    return this;
  }
}

/**
 * Takes an argument and returns its human readable equivalent for help usage.
 *
 * @param {Argument} arg
 * @return {string}
 * @private
 */

function humanReadableArgName(arg) {
  const nameOutput = arg.name() + (arg.variadic === true ? '...' : '');

  return arg.required ? '<' + nameOutput + '>' : '[' + nameOutput + ']';
}

exports.Argument = Argument;
exports.humanReadableArgName = humanReadableArgName;


/***/ }),

/***/ 34348:
/***/ (function (__unused_webpack_module, exports, __nccwpck_require__) {

const EventEmitter = (__nccwpck_require__(78474).EventEmitter);
const childProcess = __nccwpck_require__(31421);
const path = __nccwpck_require__(76760);
const fs = __nccwpck_require__(73024);
const process = __nccwpck_require__(1708);

const { Argument, humanReadableArgName } = __nccwpck_require__(49154);
const { CommanderError } = __nccwpck_require__(41135);
const { Help, stripColor } = __nccwpck_require__(79754);
const { Option, DualOptions } = __nccwpck_require__(45240);
const { suggestSimilar } = __nccwpck_require__(65030);

class Command extends EventEmitter {
  /**
   * Initialize a new `Command`.
   *
   * @param {string} [name]
   */

  constructor(name) {
    super();
    /** @type {Command[]} */
    this.commands = [];
    /** @type {Option[]} */
    this.options = [];
    this.parent = null;
    this._allowUnknownOption = false;
    this._allowExcessArguments = false;
    /** @type {Argument[]} */
    this.registeredArguments = [];
    this._args = this.registeredArguments; // deprecated old name
    /** @type {string[]} */
    this.args = []; // cli args with options removed
    this.rawArgs = [];
    this.processedArgs = []; // like .args but after custom processing and collecting variadic
    this._scriptPath = null;
    this._name = name || '';
    this._optionValues = {};
    this._optionValueSources = {}; // default, env, cli etc
    this._storeOptionsAsProperties = false;
    this._actionHandler = null;
    this._executableHandler = false;
    this._executableFile = null; // custom name for executable
    this._executableDir = null; // custom search directory for subcommands
    this._defaultCommandName = null;
    this._exitCallback = null;
    this._aliases = [];
    this._combineFlagAndOptionalValue = true;
    this._description = '';
    this._summary = '';
    this._argsDescription = undefined; // legacy
    this._enablePositionalOptions = false;
    this._passThroughOptions = false;
    this._lifeCycleHooks = {}; // a hash of arrays
    /** @type {(boolean | string)} */
    this._showHelpAfterError = false;
    this._showSuggestionAfterError = true;
    this._savedState = null; // used in save/restoreStateBeforeParse

    // see configureOutput() for docs
    this._outputConfiguration = {
      writeOut: (str) => process.stdout.write(str),
      writeErr: (str) => process.stderr.write(str),
      outputError: (str, write) => write(str),
      getOutHelpWidth: () =>
        process.stdout.isTTY ? process.stdout.columns : undefined,
      getErrHelpWidth: () =>
        process.stderr.isTTY ? process.stderr.columns : undefined,
      getOutHasColors: () =>
        useColor() ?? (process.stdout.isTTY && process.stdout.hasColors?.()),
      getErrHasColors: () =>
        useColor() ?? (process.stderr.isTTY && process.stderr.hasColors?.()),
      stripColor: (str) => stripColor(str),
    };

    this._hidden = false;
    /** @type {(Option | null | undefined)} */
    this._helpOption = undefined; // Lazy created on demand. May be null if help option is disabled.
    this._addImplicitHelpCommand = undefined; // undecided whether true or false yet, not inherited
    /** @type {Command} */
    this._helpCommand = undefined; // lazy initialised, inherited
    this._helpConfiguration = {};
    /** @type {string | undefined} */
    this._helpGroupHeading = undefined; // soft initialised when added to parent
    /** @type {string | undefined} */
    this._defaultCommandGroup = undefined;
    /** @type {string | undefined} */
    this._defaultOptionGroup = undefined;
  }

  /**
   * Copy settings that are useful to have in common across root command and subcommands.
   *
   * (Used internally when adding a command using `.command()` so subcommands inherit parent settings.)
   *
   * @param {Command} sourceCommand
   * @return {Command} `this` command for chaining
   */
  copyInheritedSettings(sourceCommand) {
    this._outputConfiguration = sourceCommand._outputConfiguration;
    this._helpOption = sourceCommand._helpOption;
    this._helpCommand = sourceCommand._helpCommand;
    this._helpConfiguration = sourceCommand._helpConfiguration;
    this._exitCallback = sourceCommand._exitCallback;
    this._storeOptionsAsProperties = sourceCommand._storeOptionsAsProperties;
    this._combineFlagAndOptionalValue =
      sourceCommand._combineFlagAndOptionalValue;
    this._allowExcessArguments = sourceCommand._allowExcessArguments;
    this._enablePositionalOptions = sourceCommand._enablePositionalOptions;
    this._showHelpAfterError = sourceCommand._showHelpAfterError;
    this._showSuggestionAfterError = sourceCommand._showSuggestionAfterError;

    return this;
  }

  /**
   * @returns {Command[]}
   * @private
   */

  _getCommandAndAncestors() {
    const result = [];
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    for (let command = this; command; command = command.parent) {
      result.push(command);
    }
    return result;
  }

  /**
   * Define a command.
   *
   * There are two styles of command: pay attention to where to put the description.
   *
   * @example
   * // Command implemented using action handler (description is supplied separately to `.command`)
   * program
   *   .command('clone <source> [destination]')
   *   .description('clone a repository into a newly created directory')
   *   .action((source, destination) => {
   *     console.log('clone command called');
   *   });
   *
   * // Command implemented using separate executable file (description is second parameter to `.command`)
   * program
   *   .command('start <service>', 'start named service')
   *   .command('stop [service]', 'stop named service, or all if no name supplied');
   *
   * @param {string} nameAndArgs - command name and arguments, args are `<required>` or `[optional]` and last may also be `variadic...`
   * @param {(object | string)} [actionOptsOrExecDesc] - configuration options (for action), or description (for executable)
   * @param {object} [execOpts] - configuration options (for executable)
   * @return {Command} returns new command for action handler, or `this` for executable command
   */

  command(nameAndArgs, actionOptsOrExecDesc, execOpts) {
    let desc = actionOptsOrExecDesc;
    let opts = execOpts;
    if (typeof desc === 'object' && desc !== null) {
      opts = desc;
      desc = null;
    }
    opts = opts || {};
    const [, name, args] = nameAndArgs.match(/([^ ]+) *(.*)/);

    const cmd = this.createCommand(name);
    if (desc) {
      cmd.description(desc);
      cmd._executableHandler = true;
    }
    if (opts.isDefault) this._defaultCommandName = cmd._name;
    cmd._hidden = !!(opts.noHelp || opts.hidden); // noHelp is deprecated old name for hidden
    cmd._executableFile = opts.executableFile || null; // Custom name for executable file, set missing to null to match constructor
    if (args) cmd.arguments(args);
    this._registerCommand(cmd);
    cmd.parent = this;
    cmd.copyInheritedSettings(this);

    if (desc) return this;
    return cmd;
  }

  /**
   * Factory routine to create a new unattached command.
   *
   * See .command() for creating an attached subcommand, which uses this routine to
   * create the command. You can override createCommand to customise subcommands.
   *
   * @param {string} [name]
   * @return {Command} new command
   */

  createCommand(name) {
    return new Command(name);
  }

  /**
   * You can customise the help with a subclass of Help by overriding createHelp,
   * or by overriding Help properties using configureHelp().
   *
   * @return {Help}
   */

  createHelp() {
    return Object.assign(new Help(), this.configureHelp());
  }

  /**
   * You can customise the help by overriding Help properties using configureHelp(),
   * or with a subclass of Help by overriding createHelp().
   *
   * @param {object} [configuration] - configuration options
   * @return {(Command | object)} `this` command for chaining, or stored configuration
   */

  configureHelp(configuration) {
    if (configuration === undefined) return this._helpConfiguration;

    this._helpConfiguration = configuration;
    return this;
  }

  /**
   * The default output goes to stdout and stderr. You can customise this for special
   * applications. You can also customise the display of errors by overriding outputError.
   *
   * The configuration properties are all functions:
   *
   *     // change how output being written, defaults to stdout and stderr
   *     writeOut(str)
   *     writeErr(str)
   *     // change how output being written for errors, defaults to writeErr
   *     outputError(str, write) // used for displaying errors and not used for displaying help
   *     // specify width for wrapping help
   *     getOutHelpWidth()
   *     getErrHelpWidth()
   *     // color support, currently only used with Help
   *     getOutHasColors()
   *     getErrHasColors()
   *     stripColor() // used to remove ANSI escape codes if output does not have colors
   *
   * @param {object} [configuration] - configuration options
   * @return {(Command | object)} `this` command for chaining, or stored configuration
   */

  configureOutput(configuration) {
    if (configuration === undefined) return this._outputConfiguration;

    this._outputConfiguration = {
      ...this._outputConfiguration,
      ...configuration,
    };
    return this;
  }

  /**
   * Display the help or a custom message after an error occurs.
   *
   * @param {(boolean|string)} [displayHelp]
   * @return {Command} `this` command for chaining
   */
  showHelpAfterError(displayHelp = true) {
    if (typeof displayHelp !== 'string') displayHelp = !!displayHelp;
    this._showHelpAfterError = displayHelp;
    return this;
  }

  /**
   * Display suggestion of similar commands for unknown commands, or options for unknown options.
   *
   * @param {boolean} [displaySuggestion]
   * @return {Command} `this` command for chaining
   */
  showSuggestionAfterError(displaySuggestion = true) {
    this._showSuggestionAfterError = !!displaySuggestion;
    return this;
  }

  /**
   * Add a prepared subcommand.
   *
   * See .command() for creating an attached subcommand which inherits settings from its parent.
   *
   * @param {Command} cmd - new subcommand
   * @param {object} [opts] - configuration options
   * @return {Command} `this` command for chaining
   */

  addCommand(cmd, opts) {
    if (!cmd._name) {
      throw new Error(`Command passed to .addCommand() must have a name
- specify the name in Command constructor or using .name()`);
    }

    opts = opts || {};
    if (opts.isDefault) this._defaultCommandName = cmd._name;
    if (opts.noHelp || opts.hidden) cmd._hidden = true; // modifying passed command due to existing implementation

    this._registerCommand(cmd);
    cmd.parent = this;
    cmd._checkForBrokenPassThrough();

    return this;
  }

  /**
   * Factory routine to create a new unattached argument.
   *
   * See .argument() for creating an attached argument, which uses this routine to
   * create the argument. You can override createArgument to return a custom argument.
   *
   * @param {string} name
   * @param {string} [description]
   * @return {Argument} new argument
   */

  createArgument(name, description) {
    return new Argument(name, description);
  }

  /**
   * Define argument syntax for command.
   *
   * The default is that the argument is required, and you can explicitly
   * indicate this with <> around the name. Put [] around the name for an optional argument.
   *
   * @example
   * program.argument('<input-file>');
   * program.argument('[output-file]');
   *
   * @param {string} name
   * @param {string} [description]
   * @param {(Function|*)} [parseArg] - custom argument processing function or default value
   * @param {*} [defaultValue]
   * @return {Command} `this` command for chaining
   */
  argument(name, description, parseArg, defaultValue) {
    const argument = this.createArgument(name, description);
    if (typeof parseArg === 'function') {
      argument.default(defaultValue).argParser(parseArg);
    } else {
      argument.default(parseArg);
    }
    this.addArgument(argument);
    return this;
  }

  /**
   * Define argument syntax for command, adding multiple at once (without descriptions).
   *
   * See also .argument().
   *
   * @example
   * program.arguments('<cmd> [env]');
   *
   * @param {string} names
   * @return {Command} `this` command for chaining
   */

  arguments(names) {
    names
      .trim()
      .split(/ +/)
      .forEach((detail) => {
        this.argument(detail);
      });
    return this;
  }

  /**
   * Define argument syntax for command, adding a prepared argument.
   *
   * @param {Argument} argument
   * @return {Command} `this` command for chaining
   */
  addArgument(argument) {
    const previousArgument = this.registeredArguments.slice(-1)[0];
    if (previousArgument?.variadic) {
      throw new Error(
        `only the last argument can be variadic '${previousArgument.name()}'`,
      );
    }
    if (
      argument.required &&
      argument.defaultValue !== undefined &&
      argument.parseArg === undefined
    ) {
      throw new Error(
        `a default value for a required argument is never used: '${argument.name()}'`,
      );
    }
    this.registeredArguments.push(argument);
    return this;
  }

  /**
   * Customise or override default help command. By default a help command is automatically added if your command has subcommands.
   *
   * @example
   *    program.helpCommand('help [cmd]');
   *    program.helpCommand('help [cmd]', 'show help');
   *    program.helpCommand(false); // suppress default help command
   *    program.helpCommand(true); // add help command even if no subcommands
   *
   * @param {string|boolean} enableOrNameAndArgs - enable with custom name and/or arguments, or boolean to override whether added
   * @param {string} [description] - custom description
   * @return {Command} `this` command for chaining
   */

  helpCommand(enableOrNameAndArgs, description) {
    if (typeof enableOrNameAndArgs === 'boolean') {
      this._addImplicitHelpCommand = enableOrNameAndArgs;
      if (enableOrNameAndArgs && this._defaultCommandGroup) {
        // make the command to store the group
        this._initCommandGroup(this._getHelpCommand());
      }
      return this;
    }

    const nameAndArgs = enableOrNameAndArgs ?? 'help [command]';
    const [, helpName, helpArgs] = nameAndArgs.match(/([^ ]+) *(.*)/);
    const helpDescription = description ?? 'display help for command';

    const helpCommand = this.createCommand(helpName);
    helpCommand.helpOption(false);
    if (helpArgs) helpCommand.arguments(helpArgs);
    if (helpDescription) helpCommand.description(helpDescription);

    this._addImplicitHelpCommand = true;
    this._helpCommand = helpCommand;
    // init group unless lazy create
    if (enableOrNameAndArgs || description) this._initCommandGroup(helpCommand);

    return this;
  }

  /**
   * Add prepared custom help command.
   *
   * @param {(Command|string|boolean)} helpCommand - custom help command, or deprecated enableOrNameAndArgs as for `.helpCommand()`
   * @param {string} [deprecatedDescription] - deprecated custom description used with custom name only
   * @return {Command} `this` command for chaining
   */
  addHelpCommand(helpCommand, deprecatedDescription) {
    // If not passed an object, call through to helpCommand for backwards compatibility,
    // as addHelpCommand was originally used like helpCommand is now.
    if (typeof helpCommand !== 'object') {
      this.helpCommand(helpCommand, deprecatedDescription);
      return this;
    }

    this._addImplicitHelpCommand = true;
    this._helpCommand = helpCommand;
    this._initCommandGroup(helpCommand);
    return this;
  }

  /**
   * Lazy create help command.
   *
   * @return {(Command|null)}
   * @package
   */
  _getHelpCommand() {
    const hasImplicitHelpCommand =
      this._addImplicitHelpCommand ??
      (this.commands.length &&
        !this._actionHandler &&
        !this._findCommand('help'));

    if (hasImplicitHelpCommand) {
      if (this._helpCommand === undefined) {
        this.helpCommand(undefined, undefined); // use default name and description
      }
      return this._helpCommand;
    }
    return null;
  }

  /**
   * Add hook for life cycle event.
   *
   * @param {string} event
   * @param {Function} listener
   * @return {Command} `this` command for chaining
   */

  hook(event, listener) {
    const allowedValues = ['preSubcommand', 'preAction', 'postAction'];
    if (!allowedValues.includes(event)) {
      throw new Error(`Unexpected value for event passed to hook : '${event}'.
Expecting one of '${allowedValues.join("', '")}'`);
    }
    if (this._lifeCycleHooks[event]) {
      this._lifeCycleHooks[event].push(listener);
    } else {
      this._lifeCycleHooks[event] = [listener];
    }
    return this;
  }

  /**
   * Register callback to use as replacement for calling process.exit.
   *
   * @param {Function} [fn] optional callback which will be passed a CommanderError, defaults to throwing
   * @return {Command} `this` command for chaining
   */

  exitOverride(fn) {
    if (fn) {
      this._exitCallback = fn;
    } else {
      this._exitCallback = (err) => {
        if (err.code !== 'commander.executeSubCommandAsync') {
          throw err;
        } else {
          // Async callback from spawn events, not useful to throw.
        }
      };
    }
    return this;
  }

  /**
   * Call process.exit, and _exitCallback if defined.
   *
   * @param {number} exitCode exit code for using with process.exit
   * @param {string} code an id string representing the error
   * @param {string} message human-readable description of the error
   * @return never
   * @private
   */

  _exit(exitCode, code, message) {
    if (this._exitCallback) {
      this._exitCallback(new CommanderError(exitCode, code, message));
      // Expecting this line is not reached.
    }
    process.exit(exitCode);
  }

  /**
   * Register callback `fn` for the command.
   *
   * @example
   * program
   *   .command('serve')
   *   .description('start service')
   *   .action(function() {
   *      // do work here
   *   });
   *
   * @param {Function} fn
   * @return {Command} `this` command for chaining
   */

  action(fn) {
    const listener = (args) => {
      // The .action callback takes an extra parameter which is the command or options.
      const expectedArgsCount = this.registeredArguments.length;
      const actionArgs = args.slice(0, expectedArgsCount);
      if (this._storeOptionsAsProperties) {
        actionArgs[expectedArgsCount] = this; // backwards compatible "options"
      } else {
        actionArgs[expectedArgsCount] = this.opts();
      }
      actionArgs.push(this);

      return fn.apply(this, actionArgs);
    };
    this._actionHandler = listener;
    return this;
  }

  /**
   * Factory routine to create a new unattached option.
   *
   * See .option() for creating an attached option, which uses this routine to
   * create the option. You can override createOption to return a custom option.
   *
   * @param {string} flags
   * @param {string} [description]
   * @return {Option} new option
   */

  createOption(flags, description) {
    return new Option(flags, description);
  }

  /**
   * Wrap parseArgs to catch 'commander.invalidArgument'.
   *
   * @param {(Option | Argument)} target
   * @param {string} value
   * @param {*} previous
   * @param {string} invalidArgumentMessage
   * @private
   */

  _callParseArg(target, value, previous, invalidArgumentMessage) {
    try {
      return target.parseArg(value, previous);
    } catch (err) {
      if (err.code === 'commander.invalidArgument') {
        const message = `${invalidArgumentMessage} ${err.message}`;
        this.error(message, { exitCode: err.exitCode, code: err.code });
      }
      throw err;
    }
  }

  /**
   * Check for option flag conflicts.
   * Register option if no conflicts found, or throw on conflict.
   *
   * @param {Option} option
   * @private
   */

  _registerOption(option) {
    const matchingOption =
      (option.short && this._findOption(option.short)) ||
      (option.long && this._findOption(option.long));
    if (matchingOption) {
      const matchingFlag =
        option.long && this._findOption(option.long)
          ? option.long
          : option.short;
      throw new Error(`Cannot add option '${option.flags}'${this._name && ` to command '${this._name}'`} due to conflicting flag '${matchingFlag}'
-  already used by option '${matchingOption.flags}'`);
    }

    this._initOptionGroup(option);
    this.options.push(option);
  }

  /**
   * Check for command name and alias conflicts with existing commands.
   * Register command if no conflicts found, or throw on conflict.
   *
   * @param {Command} command
   * @private
   */

  _registerCommand(command) {
    const knownBy = (cmd) => {
      return [cmd.name()].concat(cmd.aliases());
    };

    const alreadyUsed = knownBy(command).find((name) =>
      this._findCommand(name),
    );
    if (alreadyUsed) {
      const existingCmd = knownBy(this._findCommand(alreadyUsed)).join('|');
      const newCmd = knownBy(command).join('|');
      throw new Error(
        `cannot add command '${newCmd}' as already have command '${existingCmd}'`,
      );
    }

    this._initCommandGroup(command);
    this.commands.push(command);
  }

  /**
   * Add an option.
   *
   * @param {Option} option
   * @return {Command} `this` command for chaining
   */
  addOption(option) {
    this._registerOption(option);

    const oname = option.name();
    const name = option.attributeName();

    // store default value
    if (option.negate) {
      // --no-foo is special and defaults foo to true, unless a --foo option is already defined
      const positiveLongFlag = option.long.replace(/^--no-/, '--');
      if (!this._findOption(positiveLongFlag)) {
        this.setOptionValueWithSource(
          name,
          option.defaultValue === undefined ? true : option.defaultValue,
          'default',
        );
      }
    } else if (option.defaultValue !== undefined) {
      this.setOptionValueWithSource(name, option.defaultValue, 'default');
    }

    // handler for cli and env supplied values
    const handleOptionValue = (val, invalidValueMessage, valueSource) => {
      // val is null for optional option used without an optional-argument.
      // val is undefined for boolean and negated option.
      if (val == null && option.presetArg !== undefined) {
        val = option.presetArg;
      }

      // custom processing
      const oldValue = this.getOptionValue(name);
      if (val !== null && option.parseArg) {
        val = this._callParseArg(option, val, oldValue, invalidValueMessage);
      } else if (val !== null && option.variadic) {
        val = option._collectValue(val, oldValue);
      }

      // Fill-in appropriate missing values. Long winded but easy to follow.
      if (val == null) {
        if (option.negate) {
          val = false;
        } else if (option.isBoolean() || option.optional) {
          val = true;
        } else {
          val = ''; // not normal, parseArg might have failed or be a mock function for testing
        }
      }
      this.setOptionValueWithSource(name, val, valueSource);
    };

    this.on('option:' + oname, (val) => {
      const invalidValueMessage = `error: option '${option.flags}' argument '${val}' is invalid.`;
      handleOptionValue(val, invalidValueMessage, 'cli');
    });

    if (option.envVar) {
      this.on('optionEnv:' + oname, (val) => {
        const invalidValueMessage = `error: option '${option.flags}' value '${val}' from env '${option.envVar}' is invalid.`;
        handleOptionValue(val, invalidValueMessage, 'env');
      });
    }

    return this;
  }

  /**
   * Internal implementation shared by .option() and .requiredOption()
   *
   * @return {Command} `this` command for chaining
   * @private
   */
  _optionEx(config, flags, description, fn, defaultValue) {
    if (typeof flags === 'object' && flags instanceof Option) {
      throw new Error(
        'To add an Option object use addOption() instead of option() or requiredOption()',
      );
    }
    const option = this.createOption(flags, description);
    option.makeOptionMandatory(!!config.mandatory);
    if (typeof fn === 'function') {
      option.default(defaultValue).argParser(fn);
    } else if (fn instanceof RegExp) {
      // deprecated
      const regex = fn;
      fn = (val, def) => {
        const m = regex.exec(val);
        return m ? m[0] : def;
      };
      option.default(defaultValue).argParser(fn);
    } else {
      option.default(fn);
    }

    return this.addOption(option);
  }

  /**
   * Define option with `flags`, `description`, and optional argument parsing function or `defaultValue` or both.
   *
   * The `flags` string contains the short and/or long flags, separated by comma, a pipe or space. A required
   * option-argument is indicated by `<>` and an optional option-argument by `[]`.
   *
   * See the README for more details, and see also addOption() and requiredOption().
   *
   * @example
   * program
   *     .option('-p, --pepper', 'add pepper')
   *     .option('--pt, --pizza-type <TYPE>', 'type of pizza') // required option-argument
   *     .option('-c, --cheese [CHEESE]', 'add extra cheese', 'mozzarella') // optional option-argument with default
   *     .option('-t, --tip <VALUE>', 'add tip to purchase cost', parseFloat) // custom parse function
   *
   * @param {string} flags
   * @param {string} [description]
   * @param {(Function|*)} [parseArg] - custom option processing function or default value
   * @param {*} [defaultValue]
   * @return {Command} `this` command for chaining
   */

  option(flags, description, parseArg, defaultValue) {
    return this._optionEx({}, flags, description, parseArg, defaultValue);
  }

  /**
   * Add a required option which must have a value after parsing. This usually means
   * the option must be specified on the command line. (Otherwise the same as .option().)
   *
   * The `flags` string contains the short and/or long flags, separated by comma, a pipe or space.
   *
   * @param {string} flags
   * @param {string} [description]
   * @param {(Function|*)} [parseArg] - custom option processing function or default value
   * @param {*} [defaultValue]
   * @return {Command} `this` command for chaining
   */

  requiredOption(flags, description, parseArg, defaultValue) {
    return this._optionEx(
      { mandatory: true },
      flags,
      description,
      parseArg,
      defaultValue,
    );
  }

  /**
   * Alter parsing of short flags with optional values.
   *
   * @example
   * // for `.option('-f,--flag [value]'):
   * program.combineFlagAndOptionalValue(true);  // `-f80` is treated like `--flag=80`, this is the default behaviour
   * program.combineFlagAndOptionalValue(false) // `-fb` is treated like `-f -b`
   *
   * @param {boolean} [combine] - if `true` or omitted, an optional value can be specified directly after the flag.
   * @return {Command} `this` command for chaining
   */
  combineFlagAndOptionalValue(combine = true) {
    this._combineFlagAndOptionalValue = !!combine;
    return this;
  }

  /**
   * Allow unknown options on the command line.
   *
   * @param {boolean} [allowUnknown] - if `true` or omitted, no error will be thrown for unknown options.
   * @return {Command} `this` command for chaining
   */
  allowUnknownOption(allowUnknown = true) {
    this._allowUnknownOption = !!allowUnknown;
    return this;
  }

  /**
   * Allow excess command-arguments on the command line. Pass false to make excess arguments an error.
   *
   * @param {boolean} [allowExcess] - if `true` or omitted, no error will be thrown for excess arguments.
   * @return {Command} `this` command for chaining
   */
  allowExcessArguments(allowExcess = true) {
    this._allowExcessArguments = !!allowExcess;
    return this;
  }

  /**
   * Enable positional options. Positional means global options are specified before subcommands which lets
   * subcommands reuse the same option names, and also enables subcommands to turn on passThroughOptions.
   * The default behaviour is non-positional and global options may appear anywhere on the command line.
   *
   * @param {boolean} [positional]
   * @return {Command} `this` command for chaining
   */
  enablePositionalOptions(positional = true) {
    this._enablePositionalOptions = !!positional;
    return this;
  }

  /**
   * Pass through options that come after command-arguments rather than treat them as command-options,
   * so actual command-options come before command-arguments. Turning this on for a subcommand requires
   * positional options to have been enabled on the program (parent commands).
   * The default behaviour is non-positional and options may appear before or after command-arguments.
   *
   * @param {boolean} [passThrough] for unknown options.
   * @return {Command} `this` command for chaining
   */
  passThroughOptions(passThrough = true) {
    this._passThroughOptions = !!passThrough;
    this._checkForBrokenPassThrough();
    return this;
  }

  /**
   * @private
   */

  _checkForBrokenPassThrough() {
    if (
      this.parent &&
      this._passThroughOptions &&
      !this.parent._enablePositionalOptions
    ) {
      throw new Error(
        `passThroughOptions cannot be used for '${this._name}' without turning on enablePositionalOptions for parent command(s)`,
      );
    }
  }

  /**
   * Whether to store option values as properties on command object,
   * or store separately (specify false). In both cases the option values can be accessed using .opts().
   *
   * @param {boolean} [storeAsProperties=true]
   * @return {Command} `this` command for chaining
   */

  storeOptionsAsProperties(storeAsProperties = true) {
    if (this.options.length) {
      throw new Error('call .storeOptionsAsProperties() before adding options');
    }
    if (Object.keys(this._optionValues).length) {
      throw new Error(
        'call .storeOptionsAsProperties() before setting option values',
      );
    }
    this._storeOptionsAsProperties = !!storeAsProperties;
    return this;
  }

  /**
   * Retrieve option value.
   *
   * @param {string} key
   * @return {object} value
   */

  getOptionValue(key) {
    if (this._storeOptionsAsProperties) {
      return this[key];
    }
    return this._optionValues[key];
  }

  /**
   * Store option value.
   *
   * @param {string} key
   * @param {object} value
   * @return {Command} `this` command for chaining
   */

  setOptionValue(key, value) {
    return this.setOptionValueWithSource(key, value, undefined);
  }

  /**
   * Store option value and where the value came from.
   *
   * @param {string} key
   * @param {object} value
   * @param {string} source - expected values are default/config/env/cli/implied
   * @return {Command} `this` command for chaining
   */

  setOptionValueWithSource(key, value, source) {
    if (this._storeOptionsAsProperties) {
      this[key] = value;
    } else {
      this._optionValues[key] = value;
    }
    this._optionValueSources[key] = source;
    return this;
  }

  /**
   * Get source of option value.
   * Expected values are default | config | env | cli | implied
   *
   * @param {string} key
   * @return {string}
   */

  getOptionValueSource(key) {
    return this._optionValueSources[key];
  }

  /**
   * Get source of option value. See also .optsWithGlobals().
   * Expected values are default | config | env | cli | implied
   *
   * @param {string} key
   * @return {string}
   */

  getOptionValueSourceWithGlobals(key) {
    // global overwrites local, like optsWithGlobals
    let source;
    this._getCommandAndAncestors().forEach((cmd) => {
      if (cmd.getOptionValueSource(key) !== undefined) {
        source = cmd.getOptionValueSource(key);
      }
    });
    return source;
  }

  /**
   * Get user arguments from implied or explicit arguments.
   * Side-effects: set _scriptPath if args included script. Used for default program name, and subcommand searches.
   *
   * @private
   */

  _prepareUserArgs(argv, parseOptions) {
    if (argv !== undefined && !Array.isArray(argv)) {
      throw new Error('first parameter to parse must be array or undefined');
    }
    parseOptions = parseOptions || {};

    // auto-detect argument conventions if nothing supplied
    if (argv === undefined && parseOptions.from === undefined) {
      if (process.versions?.electron) {
        parseOptions.from = 'electron';
      }
      // check node specific options for scenarios where user CLI args follow executable without scriptname
      const execArgv = process.execArgv ?? [];
      if (
        execArgv.includes('-e') ||
        execArgv.includes('--eval') ||
        execArgv.includes('-p') ||
        execArgv.includes('--print')
      ) {
        parseOptions.from = 'eval'; // internal usage, not documented
      }
    }

    // default to using process.argv
    if (argv === undefined) {
      argv = process.argv;
    }
    this.rawArgs = argv.slice();

    // extract the user args and scriptPath
    let userArgs;
    switch (parseOptions.from) {
      case undefined:
      case 'node':
        this._scriptPath = argv[1];
        userArgs = argv.slice(2);
        break;
      case 'electron':
        // @ts-ignore: because defaultApp is an unknown property
        if (process.defaultApp) {
          this._scriptPath = argv[1];
          userArgs = argv.slice(2);
        } else {
          userArgs = argv.slice(1);
        }
        break;
      case 'user':
        userArgs = argv.slice(0);
        break;
      case 'eval':
        userArgs = argv.slice(1);
        break;
      default:
        throw new Error(
          `unexpected parse option { from: '${parseOptions.from}' }`,
        );
    }

    // Find default name for program from arguments.
    if (!this._name && this._scriptPath)
      this.nameFromFilename(this._scriptPath);
    this._name = this._name || 'program';

    return userArgs;
  }

  /**
   * Parse `argv`, setting options and invoking commands when defined.
   *
   * Use parseAsync instead of parse if any of your action handlers are async.
   *
   * Call with no parameters to parse `process.argv`. Detects Electron and special node options like `node --eval`. Easy mode!
   *
   * Or call with an array of strings to parse, and optionally where the user arguments start by specifying where the arguments are `from`:
   * - `'node'`: default, `argv[0]` is the application and `argv[1]` is the script being run, with user arguments after that
   * - `'electron'`: `argv[0]` is the application and `argv[1]` varies depending on whether the electron application is packaged
   * - `'user'`: just user arguments
   *
   * @example
   * program.parse(); // parse process.argv and auto-detect electron and special node flags
   * program.parse(process.argv); // assume argv[0] is app and argv[1] is script
   * program.parse(my-args, { from: 'user' }); // just user supplied arguments, nothing special about argv[0]
   *
   * @param {string[]} [argv] - optional, defaults to process.argv
   * @param {object} [parseOptions] - optionally specify style of options with from: node/user/electron
   * @param {string} [parseOptions.from] - where the args are from: 'node', 'user', 'electron'
   * @return {Command} `this` command for chaining
   */

  parse(argv, parseOptions) {
    this._prepareForParse();
    const userArgs = this._prepareUserArgs(argv, parseOptions);
    this._parseCommand([], userArgs);

    return this;
  }

  /**
   * Parse `argv`, setting options and invoking commands when defined.
   *
   * Call with no parameters to parse `process.argv`. Detects Electron and special node options like `node --eval`. Easy mode!
   *
   * Or call with an array of strings to parse, and optionally where the user arguments start by specifying where the arguments are `from`:
   * - `'node'`: default, `argv[0]` is the application and `argv[1]` is the script being run, with user arguments after that
   * - `'electron'`: `argv[0]` is the application and `argv[1]` varies depending on whether the electron application is packaged
   * - `'user'`: just user arguments
   *
   * @example
   * await program.parseAsync(); // parse process.argv and auto-detect electron and special node flags
   * await program.parseAsync(process.argv); // assume argv[0] is app and argv[1] is script
   * await program.parseAsync(my-args, { from: 'user' }); // just user supplied arguments, nothing special about argv[0]
   *
   * @param {string[]} [argv]
   * @param {object} [parseOptions]
   * @param {string} parseOptions.from - where the args are from: 'node', 'user', 'electron'
   * @return {Promise}
   */

  async parseAsync(argv, parseOptions) {
    this._prepareForParse();
    const userArgs = this._prepareUserArgs(argv, parseOptions);
    await this._parseCommand([], userArgs);

    return this;
  }

  _prepareForParse() {
    if (this._savedState === null) {
      this.saveStateBeforeParse();
    } else {
      this.restoreStateBeforeParse();
    }
  }

  /**
   * Called the first time parse is called to save state and allow a restore before subsequent calls to parse.
   * Not usually called directly, but available for subclasses to save their custom state.
   *
   * This is called in a lazy way. Only commands used in parsing chain will have state saved.
   */
  saveStateBeforeParse() {
    this._savedState = {
      // name is stable if supplied by author, but may be unspecified for root command and deduced during parsing
      _name: this._name,
      // option values before parse have default values (including false for negated options)
      // shallow clones
      _optionValues: { ...this._optionValues },
      _optionValueSources: { ...this._optionValueSources },
    };
  }

  /**
   * Restore state before parse for calls after the first.
   * Not usually called directly, but available for subclasses to save their custom state.
   *
   * This is called in a lazy way. Only commands used in parsing chain will have state restored.
   */
  restoreStateBeforeParse() {
    if (this._storeOptionsAsProperties)
      throw new Error(`Can not call parse again when storeOptionsAsProperties is true.
- either make a new Command for each call to parse, or stop storing options as properties`);

    // clear state from _prepareUserArgs
    this._name = this._savedState._name;
    this._scriptPath = null;
    this.rawArgs = [];
    // clear state from setOptionValueWithSource
    this._optionValues = { ...this._savedState._optionValues };
    this._optionValueSources = { ...this._savedState._optionValueSources };
    // clear state from _parseCommand
    this.args = [];
    // clear state from _processArguments
    this.processedArgs = [];
  }

  /**
   * Throw if expected executable is missing. Add lots of help for author.
   *
   * @param {string} executableFile
   * @param {string} executableDir
   * @param {string} subcommandName
   */
  _checkForMissingExecutable(executableFile, executableDir, subcommandName) {
    if (fs.existsSync(executableFile)) return;

    const executableDirMessage = executableDir
      ? `searched for local subcommand relative to directory '${executableDir}'`
      : 'no directory for search for local subcommand, use .executableDir() to supply a custom directory';
    const executableMissing = `'${executableFile}' does not exist
 - if '${subcommandName}' is not meant to be an executable command, remove description parameter from '.command()' and use '.description()' instead
 - if the default executable name is not suitable, use the executableFile option to supply a custom name or path
 - ${executableDirMessage}`;
    throw new Error(executableMissing);
  }

  /**
   * Execute a sub-command executable.
   *
   * @private
   */

  _executeSubCommand(subcommand, args) {
    args = args.slice();
    let launchWithNode = false; // Use node for source targets so do not need to get permissions correct, and on Windows.
    const sourceExt = ['.js', '.ts', '.tsx', '.mjs', '.cjs'];

    function findFile(baseDir, baseName) {
      // Look for specified file
      const localBin = path.resolve(baseDir, baseName);
      if (fs.existsSync(localBin)) return localBin;

      // Stop looking if candidate already has an expected extension.
      if (sourceExt.includes(path.extname(baseName))) return undefined;

      // Try all the extensions.
      const foundExt = sourceExt.find((ext) =>
        fs.existsSync(`${localBin}${ext}`),
      );
      if (foundExt) return `${localBin}${foundExt}`;

      return undefined;
    }

    // Not checking for help first. Unlikely to have mandatory and executable, and can't robustly test for help flags in external command.
    this._checkForMissingMandatoryOptions();
    this._checkForConflictingOptions();

    // executableFile and executableDir might be full path, or just a name
    let executableFile =
      subcommand._executableFile || `${this._name}-${subcommand._name}`;
    let executableDir = this._executableDir || '';
    if (this._scriptPath) {
      let resolvedScriptPath; // resolve possible symlink for installed npm binary
      try {
        resolvedScriptPath = fs.realpathSync(this._scriptPath);
      } catch {
        resolvedScriptPath = this._scriptPath;
      }
      executableDir = path.resolve(
        path.dirname(resolvedScriptPath),
        executableDir,
      );
    }

    // Look for a local file in preference to a command in PATH.
    if (executableDir) {
      let localFile = findFile(executableDir, executableFile);

      // Legacy search using prefix of script name instead of command name
      if (!localFile && !subcommand._executableFile && this._scriptPath) {
        const legacyName = path.basename(
          this._scriptPath,
          path.extname(this._scriptPath),
        );
        if (legacyName !== this._name) {
          localFile = findFile(
            executableDir,
            `${legacyName}-${subcommand._name}`,
          );
        }
      }
      executableFile = localFile || executableFile;
    }

    launchWithNode = sourceExt.includes(path.extname(executableFile));

    let proc;
    if (process.platform !== 'win32') {
      if (launchWithNode) {
        args.unshift(executableFile);
        // add executable arguments to spawn
        args = incrementNodeInspectorPort(process.execArgv).concat(args);

        proc = childProcess.spawn(process.argv[0], args, { stdio: 'inherit' });
      } else {
        proc = childProcess.spawn(executableFile, args, { stdio: 'inherit' });
      }
    } else {
      this._checkForMissingExecutable(
        executableFile,
        executableDir,
        subcommand._name,
      );
      args.unshift(executableFile);
      // add executable arguments to spawn
      args = incrementNodeInspectorPort(process.execArgv).concat(args);
      proc = childProcess.spawn(process.execPath, args, { stdio: 'inherit' });
    }

    if (!proc.killed) {
      // testing mainly to avoid leak warnings during unit tests with mocked spawn
      const signals = ['SIGUSR1', 'SIGUSR2', 'SIGTERM', 'SIGINT', 'SIGHUP'];
      signals.forEach((signal) => {
        process.on(signal, () => {
          if (proc.killed === false && proc.exitCode === null) {
            // @ts-ignore because signals not typed to known strings
            proc.kill(signal);
          }
        });
      });
    }

    // By default terminate process when spawned process terminates.
    const exitCallback = this._exitCallback;
    proc.on('close', (code) => {
      code = code ?? 1; // code is null if spawned process terminated due to a signal
      if (!exitCallback) {
        process.exit(code);
      } else {
        exitCallback(
          new CommanderError(
            code,
            'commander.executeSubCommandAsync',
            '(close)',
          ),
        );
      }
    });
    proc.on('error', (err) => {
      // @ts-ignore: because err.code is an unknown property
      if (err.code === 'ENOENT') {
        this._checkForMissingExecutable(
          executableFile,
          executableDir,
          subcommand._name,
        );
        // @ts-ignore: because err.code is an unknown property
      } else if (err.code === 'EACCES') {
        throw new Error(`'${executableFile}' not executable`);
      }
      if (!exitCallback) {
        process.exit(1);
      } else {
        const wrappedError = new CommanderError(
          1,
          'commander.executeSubCommandAsync',
          '(error)',
        );
        wrappedError.nestedError = err;
        exitCallback(wrappedError);
      }
    });

    // Store the reference to the child process
    this.runningCommand = proc;
  }

  /**
   * @private
   */

  _dispatchSubcommand(commandName, operands, unknown) {
    const subCommand = this._findCommand(commandName);
    if (!subCommand) this.help({ error: true });

    subCommand._prepareForParse();
    let promiseChain;
    promiseChain = this._chainOrCallSubCommandHook(
      promiseChain,
      subCommand,
      'preSubcommand',
    );
    promiseChain = this._chainOrCall(promiseChain, () => {
      if (subCommand._executableHandler) {
        this._executeSubCommand(subCommand, operands.concat(unknown));
      } else {
        return subCommand._parseCommand(operands, unknown);
      }
    });
    return promiseChain;
  }

  /**
   * Invoke help directly if possible, or dispatch if necessary.
   * e.g. help foo
   *
   * @private
   */

  _dispatchHelpCommand(subcommandName) {
    if (!subcommandName) {
      this.help();
    }
    const subCommand = this._findCommand(subcommandName);
    if (subCommand && !subCommand._executableHandler) {
      subCommand.help();
    }

    // Fallback to parsing the help flag to invoke the help.
    return this._dispatchSubcommand(
      subcommandName,
      [],
      [this._getHelpOption()?.long ?? this._getHelpOption()?.short ?? '--help'],
    );
  }

  /**
   * Check this.args against expected this.registeredArguments.
   *
   * @private
   */

  _checkNumberOfArguments() {
    // too few
    this.registeredArguments.forEach((arg, i) => {
      if (arg.required && this.args[i] == null) {
        this.missingArgument(arg.name());
      }
    });
    // too many
    if (
      this.registeredArguments.length > 0 &&
      this.registeredArguments[this.registeredArguments.length - 1].variadic
    ) {
      return;
    }
    if (this.args.length > this.registeredArguments.length) {
      this._excessArguments(this.args);
    }
  }

  /**
   * Process this.args using this.registeredArguments and save as this.processedArgs!
   *
   * @private
   */

  _processArguments() {
    const myParseArg = (argument, value, previous) => {
      // Extra processing for nice error message on parsing failure.
      let parsedValue = value;
      if (value !== null && argument.parseArg) {
        const invalidValueMessage = `error: command-argument value '${value}' is invalid for argument '${argument.name()}'.`;
        parsedValue = this._callParseArg(
          argument,
          value,
          previous,
          invalidValueMessage,
        );
      }
      return parsedValue;
    };

    this._checkNumberOfArguments();

    const processedArgs = [];
    this.registeredArguments.forEach((declaredArg, index) => {
      let value = declaredArg.defaultValue;
      if (declaredArg.variadic) {
        // Collect together remaining arguments for passing together as an array.
        if (index < this.args.length) {
          value = this.args.slice(index);
          if (declaredArg.parseArg) {
            value = value.reduce((processed, v) => {
              return myParseArg(declaredArg, v, processed);
            }, declaredArg.defaultValue);
          }
        } else if (value === undefined) {
          value = [];
        }
      } else if (index < this.args.length) {
        value = this.args[index];
        if (declaredArg.parseArg) {
          value = myParseArg(declaredArg, value, declaredArg.defaultValue);
        }
      }
      processedArgs[index] = value;
    });
    this.processedArgs = processedArgs;
  }

  /**
   * Once we have a promise we chain, but call synchronously until then.
   *
   * @param {(Promise|undefined)} promise
   * @param {Function} fn
   * @return {(Promise|undefined)}
   * @private
   */

  _chainOrCall(promise, fn) {
    // thenable
    if (promise?.then && typeof promise.then === 'function') {
      // already have a promise, chain callback
      return promise.then(() => fn());
    }
    // callback might return a promise
    return fn();
  }

  /**
   *
   * @param {(Promise|undefined)} promise
   * @param {string} event
   * @return {(Promise|undefined)}
   * @private
   */

  _chainOrCallHooks(promise, event) {
    let result = promise;
    const hooks = [];
    this._getCommandAndAncestors()
      .reverse()
      .filter((cmd) => cmd._lifeCycleHooks[event] !== undefined)
      .forEach((hookedCommand) => {
        hookedCommand._lifeCycleHooks[event].forEach((callback) => {
          hooks.push({ hookedCommand, callback });
        });
      });
    if (event === 'postAction') {
      hooks.reverse();
    }

    hooks.forEach((hookDetail) => {
      result = this._chainOrCall(result, () => {
        return hookDetail.callback(hookDetail.hookedCommand, this);
      });
    });
    return result;
  }

  /**
   *
   * @param {(Promise|undefined)} promise
   * @param {Command} subCommand
   * @param {string} event
   * @return {(Promise|undefined)}
   * @private
   */

  _chainOrCallSubCommandHook(promise, subCommand, event) {
    let result = promise;
    if (this._lifeCycleHooks[event] !== undefined) {
      this._lifeCycleHooks[event].forEach((hook) => {
        result = this._chainOrCall(result, () => {
          return hook(this, subCommand);
        });
      });
    }
    return result;
  }

  /**
   * Process arguments in context of this command.
   * Returns action result, in case it is a promise.
   *
   * @private
   */

  _parseCommand(operands, unknown) {
    const parsed = this.parseOptions(unknown);
    this._parseOptionsEnv(); // after cli, so parseArg not called on both cli and env
    this._parseOptionsImplied();
    operands = operands.concat(parsed.operands);
    unknown = parsed.unknown;
    this.args = operands.concat(unknown);

    if (operands && this._findCommand(operands[0])) {
      return this._dispatchSubcommand(operands[0], operands.slice(1), unknown);
    }
    if (
      this._getHelpCommand() &&
      operands[0] === this._getHelpCommand().name()
    ) {
      return this._dispatchHelpCommand(operands[1]);
    }
    if (this._defaultCommandName) {
      this._outputHelpIfRequested(unknown); // Run the help for default command from parent rather than passing to default command
      return this._dispatchSubcommand(
        this._defaultCommandName,
        operands,
        unknown,
      );
    }
    if (
      this.commands.length &&
      this.args.length === 0 &&
      !this._actionHandler &&
      !this._defaultCommandName
    ) {
      // probably missing subcommand and no handler, user needs help (and exit)
      this.help({ error: true });
    }

    this._outputHelpIfRequested(parsed.unknown);
    this._checkForMissingMandatoryOptions();
    this._checkForConflictingOptions();

    // We do not always call this check to avoid masking a "better" error, like unknown command.
    const checkForUnknownOptions = () => {
      if (parsed.unknown.length > 0) {
        this.unknownOption(parsed.unknown[0]);
      }
    };

    const commandEvent = `command:${this.name()}`;
    if (this._actionHandler) {
      checkForUnknownOptions();
      this._processArguments();

      let promiseChain;
      promiseChain = this._chainOrCallHooks(promiseChain, 'preAction');
      promiseChain = this._chainOrCall(promiseChain, () =>
        this._actionHandler(this.processedArgs),
      );
      if (this.parent) {
        promiseChain = this._chainOrCall(promiseChain, () => {
          this.parent.emit(commandEvent, operands, unknown); // legacy
        });
      }
      promiseChain = this._chainOrCallHooks(promiseChain, 'postAction');
      return promiseChain;
    }
    if (this.parent?.listenerCount(commandEvent)) {
      checkForUnknownOptions();
      this._processArguments();
      this.parent.emit(commandEvent, operands, unknown); // legacy
    } else if (operands.length) {
      if (this._findCommand('*')) {
        // legacy default command
        return this._dispatchSubcommand('*', operands, unknown);
      }
      if (this.listenerCount('command:*')) {
        // skip option check, emit event for possible misspelling suggestion
        this.emit('command:*', operands, unknown);
      } else if (this.commands.length) {
        this.unknownCommand();
      } else {
        checkForUnknownOptions();
        this._processArguments();
      }
    } else if (this.commands.length) {
      checkForUnknownOptions();
      // This command has subcommands and nothing hooked up at this level, so display help (and exit).
      this.help({ error: true });
    } else {
      checkForUnknownOptions();
      this._processArguments();
      // fall through for caller to handle after calling .parse()
    }
  }

  /**
   * Find matching command.
   *
   * @private
   * @return {Command | undefined}
   */
  _findCommand(name) {
    if (!name) return undefined;
    return this.commands.find(
      (cmd) => cmd._name === name || cmd._aliases.includes(name),
    );
  }

  /**
   * Return an option matching `arg` if any.
   *
   * @param {string} arg
   * @return {Option}
   * @package
   */

  _findOption(arg) {
    return this.options.find((option) => option.is(arg));
  }

  /**
   * Display an error message if a mandatory option does not have a value.
   * Called after checking for help flags in leaf subcommand.
   *
   * @private
   */

  _checkForMissingMandatoryOptions() {
    // Walk up hierarchy so can call in subcommand after checking for displaying help.
    this._getCommandAndAncestors().forEach((cmd) => {
      cmd.options.forEach((anOption) => {
        if (
          anOption.mandatory &&
          cmd.getOptionValue(anOption.attributeName()) === undefined
        ) {
          cmd.missingMandatoryOptionValue(anOption);
        }
      });
    });
  }

  /**
   * Display an error message if conflicting options are used together in this.
   *
   * @private
   */
  _checkForConflictingLocalOptions() {
    const definedNonDefaultOptions = this.options.filter((option) => {
      const optionKey = option.attributeName();
      if (this.getOptionValue(optionKey) === undefined) {
        return false;
      }
      return this.getOptionValueSource(optionKey) !== 'default';
    });

    const optionsWithConflicting = definedNonDefaultOptions.filter(
      (option) => option.conflictsWith.length > 0,
    );

    optionsWithConflicting.forEach((option) => {
      const conflictingAndDefined = definedNonDefaultOptions.find((defined) =>
        option.conflictsWith.includes(defined.attributeName()),
      );
      if (conflictingAndDefined) {
        this._conflictingOption(option, conflictingAndDefined);
      }
    });
  }

  /**
   * Display an error message if conflicting options are used together.
   * Called after checking for help flags in leaf subcommand.
   *
   * @private
   */
  _checkForConflictingOptions() {
    // Walk up hierarchy so can call in subcommand after checking for displaying help.
    this._getCommandAndAncestors().forEach((cmd) => {
      cmd._checkForConflictingLocalOptions();
    });
  }

  /**
   * Parse options from `argv` removing known options,
   * and return argv split into operands and unknown arguments.
   *
   * Side effects: modifies command by storing options. Does not reset state if called again.
   *
   * Examples:
   *
   *     argv => operands, unknown
   *     --known kkk op => [op], []
   *     op --known kkk => [op], []
   *     sub --unknown uuu op => [sub], [--unknown uuu op]
   *     sub -- --unknown uuu op => [sub --unknown uuu op], []
   *
   * @param {string[]} args
   * @return {{operands: string[], unknown: string[]}}
   */

  parseOptions(args) {
    const operands = []; // operands, not options or values
    const unknown = []; // first unknown option and remaining unknown args
    let dest = operands;

    function maybeOption(arg) {
      return arg.length > 1 && arg[0] === '-';
    }

    const negativeNumberArg = (arg) => {
      // return false if not a negative number
      if (!/^-(\d+|\d*\.\d+)(e[+-]?\d+)?$/.test(arg)) return false;
      // negative number is ok unless digit used as an option in command hierarchy
      return !this._getCommandAndAncestors().some((cmd) =>
        cmd.options
          .map((opt) => opt.short)
          .some((short) => /^-\d$/.test(short)),
      );
    };

    // parse options
    let activeVariadicOption = null;
    let activeGroup = null; // working through group of short options, like -abc
    let i = 0;
    while (i < args.length || activeGroup) {
      const arg = activeGroup ?? args[i++];
      activeGroup = null;

      // literal
      if (arg === '--') {
        if (dest === unknown) dest.push(arg);
        dest.push(...args.slice(i));
        break;
      }

      if (
        activeVariadicOption &&
        (!maybeOption(arg) || negativeNumberArg(arg))
      ) {
        this.emit(`option:${activeVariadicOption.name()}`, arg);
        continue;
      }
      activeVariadicOption = null;

      if (maybeOption(arg)) {
        const option = this._findOption(arg);
        // recognised option, call listener to assign value with possible custom processing
        if (option) {
          if (option.required) {
            const value = args[i++];
            if (value === undefined) this.optionMissingArgument(option);
            this.emit(`option:${option.name()}`, value);
          } else if (option.optional) {
            let value = null;
            // historical behaviour is optional value is following arg unless an option
            if (
              i < args.length &&
              (!maybeOption(args[i]) || negativeNumberArg(args[i]))
            ) {
              value = args[i++];
            }
            this.emit(`option:${option.name()}`, value);
          } else {
            // boolean flag
            this.emit(`option:${option.name()}`);
          }
          activeVariadicOption = option.variadic ? option : null;
          continue;
        }
      }

      // Look for combo options following single dash, eat first one if known.
      if (arg.length > 2 && arg[0] === '-' && arg[1] !== '-') {
        const option = this._findOption(`-${arg[1]}`);
        if (option) {
          if (
            option.required ||
            (option.optional && this._combineFlagAndOptionalValue)
          ) {
            // option with value following in same argument
            this.emit(`option:${option.name()}`, arg.slice(2));
          } else {
            // boolean option
            this.emit(`option:${option.name()}`);
            // remove the processed option and keep processing group
            activeGroup = `-${arg.slice(2)}`;
          }
          continue;
        }
      }

      // Look for known long flag with value, like --foo=bar
      if (/^--[^=]+=/.test(arg)) {
        const index = arg.indexOf('=');
        const option = this._findOption(arg.slice(0, index));
        if (option && (option.required || option.optional)) {
          this.emit(`option:${option.name()}`, arg.slice(index + 1));
          continue;
        }
      }

      // Not a recognised option by this command.
      // Might be a command-argument, or subcommand option, or unknown option, or help command or option.

      // An unknown option means further arguments also classified as unknown so can be reprocessed by subcommands.
      // A negative number in a leaf command is not an unknown option.
      if (
        dest === operands &&
        maybeOption(arg) &&
        !(this.commands.length === 0 && negativeNumberArg(arg))
      ) {
        dest = unknown;
      }

      // If using positionalOptions, stop processing our options at subcommand.
      if (
        (this._enablePositionalOptions || this._passThroughOptions) &&
        operands.length === 0 &&
        unknown.length === 0
      ) {
        if (this._findCommand(arg)) {
          operands.push(arg);
          unknown.push(...args.slice(i));
          break;
        } else if (
          this._getHelpCommand() &&
          arg === this._getHelpCommand().name()
        ) {
          operands.push(arg, ...args.slice(i));
          break;
        } else if (this._defaultCommandName) {
          unknown.push(arg, ...args.slice(i));
          break;
        }
      }

      // If using passThroughOptions, stop processing options at first command-argument.
      if (this._passThroughOptions) {
        dest.push(arg, ...args.slice(i));
        break;
      }

      // add arg
      dest.push(arg);
    }

    return { operands, unknown };
  }

  /**
   * Return an object containing local option values as key-value pairs.
   *
   * @return {object}
   */
  opts() {
    if (this._storeOptionsAsProperties) {
      // Preserve original behaviour so backwards compatible when still using properties
      const result = {};
      const len = this.options.length;

      for (let i = 0; i < len; i++) {
        const key = this.options[i].attributeName();
        result[key] =
          key === this._versionOptionName ? this._version : this[key];
      }
      return result;
    }

    return this._optionValues;
  }

  /**
   * Return an object containing merged local and global option values as key-value pairs.
   *
   * @return {object}
   */
  optsWithGlobals() {
    // globals overwrite locals
    return this._getCommandAndAncestors().reduce(
      (combinedOptions, cmd) => Object.assign(combinedOptions, cmd.opts()),
      {},
    );
  }

  /**
   * Display error message and exit (or call exitOverride).
   *
   * @param {string} message
   * @param {object} [errorOptions]
   * @param {string} [errorOptions.code] - an id string representing the error
   * @param {number} [errorOptions.exitCode] - used with process.exit
   */
  error(message, errorOptions) {
    // output handling
    this._outputConfiguration.outputError(
      `${message}\n`,
      this._outputConfiguration.writeErr,
    );
    if (typeof this._showHelpAfterError === 'string') {
      this._outputConfiguration.writeErr(`${this._showHelpAfterError}\n`);
    } else if (this._showHelpAfterError) {
      this._outputConfiguration.writeErr('\n');
      this.outputHelp({ error: true });
    }

    // exit handling
    const config = errorOptions || {};
    const exitCode = config.exitCode || 1;
    const code = config.code || 'commander.error';
    this._exit(exitCode, code, message);
  }

  /**
   * Apply any option related environment variables, if option does
   * not have a value from cli or client code.
   *
   * @private
   */
  _parseOptionsEnv() {
    this.options.forEach((option) => {
      if (option.envVar && option.envVar in process.env) {
        const optionKey = option.attributeName();
        // Priority check. Do not overwrite cli or options from unknown source (client-code).
        if (
          this.getOptionValue(optionKey) === undefined ||
          ['default', 'config', 'env'].includes(
            this.getOptionValueSource(optionKey),
          )
        ) {
          if (option.required || option.optional) {
            // option can take a value
            // keep very simple, optional always takes value
            this.emit(`optionEnv:${option.name()}`, process.env[option.envVar]);
          } else {
            // boolean
            // keep very simple, only care that envVar defined and not the value
            this.emit(`optionEnv:${option.name()}`);
          }
        }
      }
    });
  }

  /**
   * Apply any implied option values, if option is undefined or default value.
   *
   * @private
   */
  _parseOptionsImplied() {
    const dualHelper = new DualOptions(this.options);
    const hasCustomOptionValue = (optionKey) => {
      return (
        this.getOptionValue(optionKey) !== undefined &&
        !['default', 'implied'].includes(this.getOptionValueSource(optionKey))
      );
    };
    this.options
      .filter(
        (option) =>
          option.implied !== undefined &&
          hasCustomOptionValue(option.attributeName()) &&
          dualHelper.valueFromOption(
            this.getOptionValue(option.attributeName()),
            option,
          ),
      )
      .forEach((option) => {
        Object.keys(option.implied)
          .filter((impliedKey) => !hasCustomOptionValue(impliedKey))
          .forEach((impliedKey) => {
            this.setOptionValueWithSource(
              impliedKey,
              option.implied[impliedKey],
              'implied',
            );
          });
      });
  }

  /**
   * Argument `name` is missing.
   *
   * @param {string} name
   * @private
   */

  missingArgument(name) {
    const message = `error: missing required argument '${name}'`;
    this.error(message, { code: 'commander.missingArgument' });
  }

  /**
   * `Option` is missing an argument.
   *
   * @param {Option} option
   * @private
   */

  optionMissingArgument(option) {
    const message = `error: option '${option.flags}' argument missing`;
    this.error(message, { code: 'commander.optionMissingArgument' });
  }

  /**
   * `Option` does not have a value, and is a mandatory option.
   *
   * @param {Option} option
   * @private
   */

  missingMandatoryOptionValue(option) {
    const message = `error: required option '${option.flags}' not specified`;
    this.error(message, { code: 'commander.missingMandatoryOptionValue' });
  }

  /**
   * `Option` conflicts with another option.
   *
   * @param {Option} option
   * @param {Option} conflictingOption
   * @private
   */
  _conflictingOption(option, conflictingOption) {
    // The calling code does not know whether a negated option is the source of the
    // value, so do some work to take an educated guess.
    const findBestOptionFromValue = (option) => {
      const optionKey = option.attributeName();
      const optionValue = this.getOptionValue(optionKey);
      const negativeOption = this.options.find(
        (target) => target.negate && optionKey === target.attributeName(),
      );
      const positiveOption = this.options.find(
        (target) => !target.negate && optionKey === target.attributeName(),
      );
      if (
        negativeOption &&
        ((negativeOption.presetArg === undefined && optionValue === false) ||
          (negativeOption.presetArg !== undefined &&
            optionValue === negativeOption.presetArg))
      ) {
        return negativeOption;
      }
      return positiveOption || option;
    };

    const getErrorMessage = (option) => {
      const bestOption = findBestOptionFromValue(option);
      const optionKey = bestOption.attributeName();
      const source = this.getOptionValueSource(optionKey);
      if (source === 'env') {
        return `environment variable '${bestOption.envVar}'`;
      }
      return `option '${bestOption.flags}'`;
    };

    const message = `error: ${getErrorMessage(option)} cannot be used with ${getErrorMessage(conflictingOption)}`;
    this.error(message, { code: 'commander.conflictingOption' });
  }

  /**
   * Unknown option `flag`.
   *
   * @param {string} flag
   * @private
   */

  unknownOption(flag) {
    if (this._allowUnknownOption) return;
    let suggestion = '';

    if (flag.startsWith('--') && this._showSuggestionAfterError) {
      // Looping to pick up the global options too
      let candidateFlags = [];
      // eslint-disable-next-line @typescript-eslint/no-this-alias
      let command = this;
      do {
        const moreFlags = command
          .createHelp()
          .visibleOptions(command)
          .filter((option) => option.long)
          .map((option) => option.long);
        candidateFlags = candidateFlags.concat(moreFlags);
        command = command.parent;
      } while (command && !command._enablePositionalOptions);
      suggestion = suggestSimilar(flag, candidateFlags);
    }

    const message = `error: unknown option '${flag}'${suggestion}`;
    this.error(message, { code: 'commander.unknownOption' });
  }

  /**
   * Excess arguments, more than expected.
   *
   * @param {string[]} receivedArgs
   * @private
   */

  _excessArguments(receivedArgs) {
    if (this._allowExcessArguments) return;

    const expected = this.registeredArguments.length;
    const s = expected === 1 ? '' : 's';
    const forSubcommand = this.parent ? ` for '${this.name()}'` : '';
    const message = `error: too many arguments${forSubcommand}. Expected ${expected} argument${s} but got ${receivedArgs.length}.`;
    this.error(message, { code: 'commander.excessArguments' });
  }

  /**
   * Unknown command.
   *
   * @private
   */

  unknownCommand() {
    const unknownName = this.args[0];
    let suggestion = '';

    if (this._showSuggestionAfterError) {
      const candidateNames = [];
      this.createHelp()
        .visibleCommands(this)
        .forEach((command) => {
          candidateNames.push(command.name());
          // just visible alias
          if (command.alias()) candidateNames.push(command.alias());
        });
      suggestion = suggestSimilar(unknownName, candidateNames);
    }

    const message = `error: unknown command '${unknownName}'${suggestion}`;
    this.error(message, { code: 'commander.unknownCommand' });
  }

  /**
   * Get or set the program version.
   *
   * This method auto-registers the "-V, --version" option which will print the version number.
   *
   * You can optionally supply the flags and description to override the defaults.
   *
   * @param {string} [str]
   * @param {string} [flags]
   * @param {string} [description]
   * @return {(this | string | undefined)} `this` command for chaining, or version string if no arguments
   */

  version(str, flags, description) {
    if (str === undefined) return this._version;
    this._version = str;
    flags = flags || '-V, --version';
    description = description || 'output the version number';
    const versionOption = this.createOption(flags, description);
    this._versionOptionName = versionOption.attributeName();
    this._registerOption(versionOption);

    this.on('option:' + versionOption.name(), () => {
      this._outputConfiguration.writeOut(`${str}\n`);
      this._exit(0, 'commander.version', str);
    });
    return this;
  }

  /**
   * Set the description.
   *
   * @param {string} [str]
   * @param {object} [argsDescription]
   * @return {(string|Command)}
   */
  description(str, argsDescription) {
    if (str === undefined && argsDescription === undefined)
      return this._description;
    this._description = str;
    if (argsDescription) {
      this._argsDescription = argsDescription;
    }
    return this;
  }

  /**
   * Set the summary. Used when listed as subcommand of parent.
   *
   * @param {string} [str]
   * @return {(string|Command)}
   */
  summary(str) {
    if (str === undefined) return this._summary;
    this._summary = str;
    return this;
  }

  /**
   * Set an alias for the command.
   *
   * You may call more than once to add multiple aliases. Only the first alias is shown in the auto-generated help.
   *
   * @param {string} [alias]
   * @return {(string|Command)}
   */

  alias(alias) {
    if (alias === undefined) return this._aliases[0]; // just return first, for backwards compatibility

    /** @type {Command} */
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    let command = this;
    if (
      this.commands.length !== 0 &&
      this.commands[this.commands.length - 1]._executableHandler
    ) {
      // assume adding alias for last added executable subcommand, rather than this
      command = this.commands[this.commands.length - 1];
    }

    if (alias === command._name)
      throw new Error("Command alias can't be the same as its name");
    const matchingCommand = this.parent?._findCommand(alias);
    if (matchingCommand) {
      // c.f. _registerCommand
      const existingCmd = [matchingCommand.name()]
        .concat(matchingCommand.aliases())
        .join('|');
      throw new Error(
        `cannot add alias '${alias}' to command '${this.name()}' as already have command '${existingCmd}'`,
      );
    }

    command._aliases.push(alias);
    return this;
  }

  /**
   * Set aliases for the command.
   *
   * Only the first alias is shown in the auto-generated help.
   *
   * @param {string[]} [aliases]
   * @return {(string[]|Command)}
   */

  aliases(aliases) {
    // Getter for the array of aliases is the main reason for having aliases() in addition to alias().
    if (aliases === undefined) return this._aliases;

    aliases.forEach((alias) => this.alias(alias));
    return this;
  }

  /**
   * Set / get the command usage `str`.
   *
   * @param {string} [str]
   * @return {(string|Command)}
   */

  usage(str) {
    if (str === undefined) {
      if (this._usage) return this._usage;

      const args = this.registeredArguments.map((arg) => {
        return humanReadableArgName(arg);
      });
      return []
        .concat(
          this.options.length || this._helpOption !== null ? '[options]' : [],
          this.commands.length ? '[command]' : [],
          this.registeredArguments.length ? args : [],
        )
        .join(' ');
    }

    this._usage = str;
    return this;
  }

  /**
   * Get or set the name of the command.
   *
   * @param {string} [str]
   * @return {(string|Command)}
   */

  name(str) {
    if (str === undefined) return this._name;
    this._name = str;
    return this;
  }

  /**
   * Set/get the help group heading for this subcommand in parent command's help.
   *
   * @param {string} [heading]
   * @return {Command | string}
   */

  helpGroup(heading) {
    if (heading === undefined) return this._helpGroupHeading ?? '';
    this._helpGroupHeading = heading;
    return this;
  }

  /**
   * Set/get the default help group heading for subcommands added to this command.
   * (This does not override a group set directly on the subcommand using .helpGroup().)
   *
   * @example
   * program.commandsGroup('Development Commands:);
   * program.command('watch')...
   * program.command('lint')...
   * ...
   *
   * @param {string} [heading]
   * @returns {Command | string}
   */
  commandsGroup(heading) {
    if (heading === undefined) return this._defaultCommandGroup ?? '';
    this._defaultCommandGroup = heading;
    return this;
  }

  /**
   * Set/get the default help group heading for options added to this command.
   * (This does not override a group set directly on the option using .helpGroup().)
   *
   * @example
   * program
   *   .optionsGroup('Development Options:')
   *   .option('-d, --debug', 'output extra debugging')
   *   .option('-p, --profile', 'output profiling information')
   *
   * @param {string} [heading]
   * @returns {Command | string}
   */
  optionsGroup(heading) {
    if (heading === undefined) return this._defaultOptionGroup ?? '';
    this._defaultOptionGroup = heading;
    return this;
  }

  /**
   * @param {Option} option
   * @private
   */
  _initOptionGroup(option) {
    if (this._defaultOptionGroup && !option.helpGroupHeading)
      option.helpGroup(this._defaultOptionGroup);
  }

  /**
   * @param {Command} cmd
   * @private
   */
  _initCommandGroup(cmd) {
    if (this._defaultCommandGroup && !cmd.helpGroup())
      cmd.helpGroup(this._defaultCommandGroup);
  }

  /**
   * Set the name of the command from script filename, such as process.argv[1],
   * or require.main.filename, or __filename.
   *
   * (Used internally and public although not documented in README.)
   *
   * @example
   * program.nameFromFilename(require.main.filename);
   *
   * @param {string} filename
   * @return {Command}
   */

  nameFromFilename(filename) {
    this._name = path.basename(filename, path.extname(filename));

    return this;
  }

  /**
   * Get or set the directory for searching for executable subcommands of this command.
   *
   * @example
   * program.executableDir(__dirname);
   * // or
   * program.executableDir('subcommands');
   *
   * @param {string} [path]
   * @return {(string|null|Command)}
   */

  executableDir(path) {
    if (path === undefined) return this._executableDir;
    this._executableDir = path;
    return this;
  }

  /**
   * Return program help documentation.
   *
   * @param {{ error: boolean }} [contextOptions] - pass {error:true} to wrap for stderr instead of stdout
   * @return {string}
   */

  helpInformation(contextOptions) {
    const helper = this.createHelp();
    const context = this._getOutputContext(contextOptions);
    helper.prepareContext({
      error: context.error,
      helpWidth: context.helpWidth,
      outputHasColors: context.hasColors,
    });
    const text = helper.formatHelp(this, helper);
    if (context.hasColors) return text;
    return this._outputConfiguration.stripColor(text);
  }

  /**
   * @typedef HelpContext
   * @type {object}
   * @property {boolean} error
   * @property {number} helpWidth
   * @property {boolean} hasColors
   * @property {function} write - includes stripColor if needed
   *
   * @returns {HelpContext}
   * @private
   */

  _getOutputContext(contextOptions) {
    contextOptions = contextOptions || {};
    const error = !!contextOptions.error;
    let baseWrite;
    let hasColors;
    let helpWidth;
    if (error) {
      baseWrite = (str) => this._outputConfiguration.writeErr(str);
      hasColors = this._outputConfiguration.getErrHasColors();
      helpWidth = this._outputConfiguration.getErrHelpWidth();
    } else {
      baseWrite = (str) => this._outputConfiguration.writeOut(str);
      hasColors = this._outputConfiguration.getOutHasColors();
      helpWidth = this._outputConfiguration.getOutHelpWidth();
    }
    const write = (str) => {
      if (!hasColors) str = this._outputConfiguration.stripColor(str);
      return baseWrite(str);
    };
    return { error, write, hasColors, helpWidth };
  }

  /**
   * Output help information for this command.
   *
   * Outputs built-in help, and custom text added using `.addHelpText()`.
   *
   * @param {{ error: boolean } | Function} [contextOptions] - pass {error:true} to write to stderr instead of stdout
   */

  outputHelp(contextOptions) {
    let deprecatedCallback;
    if (typeof contextOptions === 'function') {
      deprecatedCallback = contextOptions;
      contextOptions = undefined;
    }

    const outputContext = this._getOutputContext(contextOptions);
    /** @type {HelpTextEventContext} */
    const eventContext = {
      error: outputContext.error,
      write: outputContext.write,
      command: this,
    };

    this._getCommandAndAncestors()
      .reverse()
      .forEach((command) => command.emit('beforeAllHelp', eventContext));
    this.emit('beforeHelp', eventContext);

    let helpInformation = this.helpInformation({ error: outputContext.error });
    if (deprecatedCallback) {
      helpInformation = deprecatedCallback(helpInformation);
      if (
        typeof helpInformation !== 'string' &&
        !Buffer.isBuffer(helpInformation)
      ) {
        throw new Error('outputHelp callback must return a string or a Buffer');
      }
    }
    outputContext.write(helpInformation);

    if (this._getHelpOption()?.long) {
      this.emit(this._getHelpOption().long); // deprecated
    }
    this.emit('afterHelp', eventContext);
    this._getCommandAndAncestors().forEach((command) =>
      command.emit('afterAllHelp', eventContext),
    );
  }

  /**
   * You can pass in flags and a description to customise the built-in help option.
   * Pass in false to disable the built-in help option.
   *
   * @example
   * program.helpOption('-?, --help' 'show help'); // customise
   * program.helpOption(false); // disable
   *
   * @param {(string | boolean)} flags
   * @param {string} [description]
   * @return {Command} `this` command for chaining
   */

  helpOption(flags, description) {
    // Support enabling/disabling built-in help option.
    if (typeof flags === 'boolean') {
      if (flags) {
        if (this._helpOption === null) this._helpOption = undefined; // reenable
        if (this._defaultOptionGroup) {
          // make the option to store the group
          this._initOptionGroup(this._getHelpOption());
        }
      } else {
        this._helpOption = null; // disable
      }
      return this;
    }

    // Customise flags and description.
    this._helpOption = this.createOption(
      flags ?? '-h, --help',
      description ?? 'display help for command',
    );
    // init group unless lazy create
    if (flags || description) this._initOptionGroup(this._helpOption);

    return this;
  }

  /**
   * Lazy create help option.
   * Returns null if has been disabled with .helpOption(false).
   *
   * @returns {(Option | null)} the help option
   * @package
   */
  _getHelpOption() {
    // Lazy create help option on demand.
    if (this._helpOption === undefined) {
      this.helpOption(undefined, undefined);
    }
    return this._helpOption;
  }

  /**
   * Supply your own option to use for the built-in help option.
   * This is an alternative to using helpOption() to customise the flags and description etc.
   *
   * @param {Option} option
   * @return {Command} `this` command for chaining
   */
  addHelpOption(option) {
    this._helpOption = option;
    this._initOptionGroup(option);
    return this;
  }

  /**
   * Output help information and exit.
   *
   * Outputs built-in help, and custom text added using `.addHelpText()`.
   *
   * @param {{ error: boolean }} [contextOptions] - pass {error:true} to write to stderr instead of stdout
   */

  help(contextOptions) {
    this.outputHelp(contextOptions);
    let exitCode = Number(process.exitCode ?? 0); // process.exitCode does allow a string or an integer, but we prefer just a number
    if (
      exitCode === 0 &&
      contextOptions &&
      typeof contextOptions !== 'function' &&
      contextOptions.error
    ) {
      exitCode = 1;
    }
    // message: do not have all displayed text available so only passing placeholder.
    this._exit(exitCode, 'commander.help', '(outputHelp)');
  }

  /**
   * // Do a little typing to coordinate emit and listener for the help text events.
   * @typedef HelpTextEventContext
   * @type {object}
   * @property {boolean} error
   * @property {Command} command
   * @property {function} write
   */

  /**
   * Add additional text to be displayed with the built-in help.
   *
   * Position is 'before' or 'after' to affect just this command,
   * and 'beforeAll' or 'afterAll' to affect this command and all its subcommands.
   *
   * @param {string} position - before or after built-in help
   * @param {(string | Function)} text - string to add, or a function returning a string
   * @return {Command} `this` command for chaining
   */

  addHelpText(position, text) {
    const allowedValues = ['beforeAll', 'before', 'after', 'afterAll'];
    if (!allowedValues.includes(position)) {
      throw new Error(`Unexpected value for position to addHelpText.
Expecting one of '${allowedValues.join("', '")}'`);
    }

    const helpEvent = `${position}Help`;
    this.on(helpEvent, (/** @type {HelpTextEventContext} */ context) => {
      let helpStr;
      if (typeof text === 'function') {
        helpStr = text({ error: context.error, command: context.command });
      } else {
        helpStr = text;
      }
      // Ignore falsy value when nothing to output.
      if (helpStr) {
        context.write(`${helpStr}\n`);
      }
    });
    return this;
  }

  /**
   * Output help information if help flags specified
   *
   * @param {Array} args - array of options to search for help flags
   * @private
   */

  _outputHelpIfRequested(args) {
    const helpOption = this._getHelpOption();
    const helpRequested = helpOption && args.find((arg) => helpOption.is(arg));
    if (helpRequested) {
      this.outputHelp();
      // (Do not have all displayed text available so only passing placeholder.)
      this._exit(0, 'commander.helpDisplayed', '(outputHelp)');
    }
  }
}

/**
 * Scan arguments and increment port number for inspect calls (to avoid conflicts when spawning new command).
 *
 * @param {string[]} args - array of arguments from node.execArgv
 * @returns {string[]}
 * @private
 */

function incrementNodeInspectorPort(args) {
  // Testing for these options:
  //  --inspect[=[host:]port]
  //  --inspect-brk[=[host:]port]
  //  --inspect-port=[host:]port
  return args.map((arg) => {
    if (!arg.startsWith('--inspect')) {
      return arg;
    }
    let debugOption;
    let debugHost = '127.0.0.1';
    let debugPort = '9229';
    let match;
    if ((match = arg.match(/^(--inspect(-brk)?)$/)) !== null) {
      // e.g. --inspect
      debugOption = match[1];
    } else if (
      (match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+)$/)) !== null
    ) {
      debugOption = match[1];
      if (/^\d+$/.test(match[3])) {
        // e.g. --inspect=1234
        debugPort = match[3];
      } else {
        // e.g. --inspect=localhost
        debugHost = match[3];
      }
    } else if (
      (match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+):(\d+)$/)) !== null
    ) {
      // e.g. --inspect=localhost:1234
      debugOption = match[1];
      debugHost = match[3];
      debugPort = match[4];
    }

    if (debugOption && debugPort !== '0') {
      return `${debugOption}=${debugHost}:${parseInt(debugPort) + 1}`;
    }
    return arg;
  });
}

/**
 * @returns {boolean | undefined}
 * @package
 */
function useColor() {
  // Test for common conventions.
  // NB: the observed behaviour is in combination with how author adds color! For example:
  //   - we do not test NODE_DISABLE_COLORS, but util:styletext does
  //   - we do test NO_COLOR, but Chalk does not
  //
  // References:
  // https://no-color.org
  // https://bixense.com/clicolors/
  // https://github.com/nodejs/node/blob/0a00217a5f67ef4a22384cfc80eb6dd9a917fdc1/lib/internal/tty.js#L109
  // https://github.com/chalk/supports-color/blob/c214314a14bcb174b12b3014b2b0a8de375029ae/index.js#L33
  // (https://force-color.org recent web page from 2023, does not match major javascript implementations)

  if (
    process.env.NO_COLOR ||
    process.env.FORCE_COLOR === '0' ||
    process.env.FORCE_COLOR === 'false'
  )
    return false;
  if (process.env.FORCE_COLOR || process.env.CLICOLOR_FORCE !== undefined)
    return true;
  return undefined;
}

exports.Command = Command;
exports.useColor = useColor; // exporting for tests


/***/ }),

/***/ 41135:
/***/ (function (__unused_webpack_module, exports) {

/**
 * CommanderError class
 */
class CommanderError extends Error {
  /**
   * Constructs the CommanderError class
   * @param {number} exitCode suggested exit code which could be used with process.exit
   * @param {string} code an id string representing the error
   * @param {string} message human-readable description of the error
   */
  constructor(exitCode, code, message) {
    super(message);
    // properly capture stack trace in Node.js
    Error.captureStackTrace(this, this.constructor);
    this.name = this.constructor.name;
    this.code = code;
    this.exitCode = exitCode;
    this.nestedError = undefined;
  }
}

/**
 * InvalidArgumentError class
 */
class InvalidArgumentError extends CommanderError {
  /**
   * Constructs the InvalidArgumentError class
   * @param {string} [message] explanation of why argument is invalid
   */
  constructor(message) {
    super(1, 'commander.invalidArgument', message);
    // properly capture stack trace in Node.js
    Error.captureStackTrace(this, this.constructor);
    this.name = this.constructor.name;
  }
}

exports.CommanderError = CommanderError;
exports.InvalidArgumentError = InvalidArgumentError;


/***/ }),

/***/ 79754:
/***/ (function (__unused_webpack_module, exports, __nccwpck_require__) {

const { humanReadableArgName } = __nccwpck_require__(49154);

/**
 * TypeScript import types for JSDoc, used by Visual Studio Code IntelliSense and `npm run typescript-checkJS`
 * https://www.typescriptlang.org/docs/handbook/jsdoc-supported-types.html#import-types
 * @typedef { import("./argument.js").Argument } Argument
 * @typedef { import("./command.js").Command } Command
 * @typedef { import("./option.js").Option } Option
 */

// Although this is a class, methods are static in style to allow override using subclass or just functions.
class Help {
  constructor() {
    this.helpWidth = undefined;
    this.minWidthToWrap = 40;
    this.sortSubcommands = false;
    this.sortOptions = false;
    this.showGlobalOptions = false;
  }

  /**
   * prepareContext is called by Commander after applying overrides from `Command.configureHelp()`
   * and just before calling `formatHelp()`.
   *
   * Commander just uses the helpWidth and the rest is provided for optional use by more complex subclasses.
   *
   * @param {{ error?: boolean, helpWidth?: number, outputHasColors?: boolean }} contextOptions
   */
  prepareContext(contextOptions) {
    this.helpWidth = this.helpWidth ?? contextOptions.helpWidth ?? 80;
  }

  /**
   * Get an array of the visible subcommands. Includes a placeholder for the implicit help command, if there is one.
   *
   * @param {Command} cmd
   * @returns {Command[]}
   */

  visibleCommands(cmd) {
    const visibleCommands = cmd.commands.filter((cmd) => !cmd._hidden);
    const helpCommand = cmd._getHelpCommand();
    if (helpCommand && !helpCommand._hidden) {
      visibleCommands.push(helpCommand);
    }
    if (this.sortSubcommands) {
      visibleCommands.sort((a, b) => {
        // @ts-ignore: because overloaded return type
        return a.name().localeCompare(b.name());
      });
    }
    return visibleCommands;
  }

  /**
   * Compare options for sort.
   *
   * @param {Option} a
   * @param {Option} b
   * @returns {number}
   */
  compareOptions(a, b) {
    const getSortKey = (option) => {
      // WYSIWYG for order displayed in help. Short used for comparison if present. No special handling for negated.
      return option.short
        ? option.short.replace(/^-/, '')
        : option.long.replace(/^--/, '');
    };
    return getSortKey(a).localeCompare(getSortKey(b));
  }

  /**
   * Get an array of the visible options. Includes a placeholder for the implicit help option, if there is one.
   *
   * @param {Command} cmd
   * @returns {Option[]}
   */

  visibleOptions(cmd) {
    const visibleOptions = cmd.options.filter((option) => !option.hidden);
    // Built-in help option.
    const helpOption = cmd._getHelpOption();
    if (helpOption && !helpOption.hidden) {
      // Automatically hide conflicting flags. Bit dubious but a historical behaviour that is convenient for single-command programs.
      const removeShort = helpOption.short && cmd._findOption(helpOption.short);
      const removeLong = helpOption.long && cmd._findOption(helpOption.long);
      if (!removeShort && !removeLong) {
        visibleOptions.push(helpOption); // no changes needed
      } else if (helpOption.long && !removeLong) {
        visibleOptions.push(
          cmd.createOption(helpOption.long, helpOption.description),
        );
      } else if (helpOption.short && !removeShort) {
        visibleOptions.push(
          cmd.createOption(helpOption.short, helpOption.description),
        );
      }
    }
    if (this.sortOptions) {
      visibleOptions.sort(this.compareOptions);
    }
    return visibleOptions;
  }

  /**
   * Get an array of the visible global options. (Not including help.)
   *
   * @param {Command} cmd
   * @returns {Option[]}
   */

  visibleGlobalOptions(cmd) {
    if (!this.showGlobalOptions) return [];

    const globalOptions = [];
    for (
      let ancestorCmd = cmd.parent;
      ancestorCmd;
      ancestorCmd = ancestorCmd.parent
    ) {
      const visibleOptions = ancestorCmd.options.filter(
        (option) => !option.hidden,
      );
      globalOptions.push(...visibleOptions);
    }
    if (this.sortOptions) {
      globalOptions.sort(this.compareOptions);
    }
    return globalOptions;
  }

  /**
   * Get an array of the arguments if any have a description.
   *
   * @param {Command} cmd
   * @returns {Argument[]}
   */

  visibleArguments(cmd) {
    // Side effect! Apply the legacy descriptions before the arguments are displayed.
    if (cmd._argsDescription) {
      cmd.registeredArguments.forEach((argument) => {
        argument.description =
          argument.description || cmd._argsDescription[argument.name()] || '';
      });
    }

    // If there are any arguments with a description then return all the arguments.
    if (cmd.registeredArguments.find((argument) => argument.description)) {
      return cmd.registeredArguments;
    }
    return [];
  }

  /**
   * Get the command term to show in the list of subcommands.
   *
   * @param {Command} cmd
   * @returns {string}
   */

  subcommandTerm(cmd) {
    // Legacy. Ignores custom usage string, and nested commands.
    const args = cmd.registeredArguments
      .map((arg) => humanReadableArgName(arg))
      .join(' ');
    return (
      cmd._name +
      (cmd._aliases[0] ? '|' + cmd._aliases[0] : '') +
      (cmd.options.length ? ' [options]' : '') + // simplistic check for non-help option
      (args ? ' ' + args : '')
    );
  }

  /**
   * Get the option term to show in the list of options.
   *
   * @param {Option} option
   * @returns {string}
   */

  optionTerm(option) {
    return option.flags;
  }

  /**
   * Get the argument term to show in the list of arguments.
   *
   * @param {Argument} argument
   * @returns {string}
   */

  argumentTerm(argument) {
    return argument.name();
  }

  /**
   * Get the longest command term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  longestSubcommandTermLength(cmd, helper) {
    return helper.visibleCommands(cmd).reduce((max, command) => {
      return Math.max(
        max,
        this.displayWidth(
          helper.styleSubcommandTerm(helper.subcommandTerm(command)),
        ),
      );
    }, 0);
  }

  /**
   * Get the longest option term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  longestOptionTermLength(cmd, helper) {
    return helper.visibleOptions(cmd).reduce((max, option) => {
      return Math.max(
        max,
        this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option))),
      );
    }, 0);
  }

  /**
   * Get the longest global option term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  longestGlobalOptionTermLength(cmd, helper) {
    return helper.visibleGlobalOptions(cmd).reduce((max, option) => {
      return Math.max(
        max,
        this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option))),
      );
    }, 0);
  }

  /**
   * Get the longest argument term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  longestArgumentTermLength(cmd, helper) {
    return helper.visibleArguments(cmd).reduce((max, argument) => {
      return Math.max(
        max,
        this.displayWidth(
          helper.styleArgumentTerm(helper.argumentTerm(argument)),
        ),
      );
    }, 0);
  }

  /**
   * Get the command usage to be displayed at the top of the built-in help.
   *
   * @param {Command} cmd
   * @returns {string}
   */

  commandUsage(cmd) {
    // Usage
    let cmdName = cmd._name;
    if (cmd._aliases[0]) {
      cmdName = cmdName + '|' + cmd._aliases[0];
    }
    let ancestorCmdNames = '';
    for (
      let ancestorCmd = cmd.parent;
      ancestorCmd;
      ancestorCmd = ancestorCmd.parent
    ) {
      ancestorCmdNames = ancestorCmd.name() + ' ' + ancestorCmdNames;
    }
    return ancestorCmdNames + cmdName + ' ' + cmd.usage();
  }

  /**
   * Get the description for the command.
   *
   * @param {Command} cmd
   * @returns {string}
   */

  commandDescription(cmd) {
    // @ts-ignore: because overloaded return type
    return cmd.description();
  }

  /**
   * Get the subcommand summary to show in the list of subcommands.
   * (Fallback to description for backwards compatibility.)
   *
   * @param {Command} cmd
   * @returns {string}
   */

  subcommandDescription(cmd) {
    // @ts-ignore: because overloaded return type
    return cmd.summary() || cmd.description();
  }

  /**
   * Get the option description to show in the list of options.
   *
   * @param {Option} option
   * @return {string}
   */

  optionDescription(option) {
    const extraInfo = [];

    if (option.argChoices) {
      extraInfo.push(
        // use stringify to match the display of the default value
        `choices: ${option.argChoices.map((choice) => JSON.stringify(choice)).join(', ')}`,
      );
    }
    if (option.defaultValue !== undefined) {
      // default for boolean and negated more for programmer than end user,
      // but show true/false for boolean option as may be for hand-rolled env or config processing.
      const showDefault =
        option.required ||
        option.optional ||
        (option.isBoolean() && typeof option.defaultValue === 'boolean');
      if (showDefault) {
        extraInfo.push(
          `default: ${option.defaultValueDescription || JSON.stringify(option.defaultValue)}`,
        );
      }
    }
    // preset for boolean and negated are more for programmer than end user
    if (option.presetArg !== undefined && option.optional) {
      extraInfo.push(`preset: ${JSON.stringify(option.presetArg)}`);
    }
    if (option.envVar !== undefined) {
      extraInfo.push(`env: ${option.envVar}`);
    }
    if (extraInfo.length > 0) {
      const extraDescription = `(${extraInfo.join(', ')})`;
      if (option.description) {
        return `${option.description} ${extraDescription}`;
      }
      return extraDescription;
    }

    return option.description;
  }

  /**
   * Get the argument description to show in the list of arguments.
   *
   * @param {Argument} argument
   * @return {string}
   */

  argumentDescription(argument) {
    const extraInfo = [];
    if (argument.argChoices) {
      extraInfo.push(
        // use stringify to match the display of the default value
        `choices: ${argument.argChoices.map((choice) => JSON.stringify(choice)).join(', ')}`,
      );
    }
    if (argument.defaultValue !== undefined) {
      extraInfo.push(
        `default: ${argument.defaultValueDescription || JSON.stringify(argument.defaultValue)}`,
      );
    }
    if (extraInfo.length > 0) {
      const extraDescription = `(${extraInfo.join(', ')})`;
      if (argument.description) {
        return `${argument.description} ${extraDescription}`;
      }
      return extraDescription;
    }
    return argument.description;
  }

  /**
   * Format a list of items, given a heading and an array of formatted items.
   *
   * @param {string} heading
   * @param {string[]} items
   * @param {Help} helper
   * @returns string[]
   */
  formatItemList(heading, items, helper) {
    if (items.length === 0) return [];

    return [helper.styleTitle(heading), ...items, ''];
  }

  /**
   * Group items by their help group heading.
   *
   * @param {Command[] | Option[]} unsortedItems
   * @param {Command[] | Option[]} visibleItems
   * @param {Function} getGroup
   * @returns {Map<string, Command[] | Option[]>}
   */
  groupItems(unsortedItems, visibleItems, getGroup) {
    const result = new Map();
    // Add groups in order of appearance in unsortedItems.
    unsortedItems.forEach((item) => {
      const group = getGroup(item);
      if (!result.has(group)) result.set(group, []);
    });
    // Add items in order of appearance in visibleItems.
    visibleItems.forEach((item) => {
      const group = getGroup(item);
      if (!result.has(group)) {
        result.set(group, []);
      }
      result.get(group).push(item);
    });
    return result;
  }

  /**
   * Generate the built-in help text.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {string}
   */

  formatHelp(cmd, helper) {
    const termWidth = helper.padWidth(cmd, helper);
    const helpWidth = helper.helpWidth ?? 80; // in case prepareContext() was not called

    function callFormatItem(term, description) {
      return helper.formatItem(term, termWidth, description, helper);
    }

    // Usage
    let output = [
      `${helper.styleTitle('Usage:')} ${helper.styleUsage(helper.commandUsage(cmd))}`,
      '',
    ];

    // Description
    const commandDescription = helper.commandDescription(cmd);
    if (commandDescription.length > 0) {
      output = output.concat([
        helper.boxWrap(
          helper.styleCommandDescription(commandDescription),
          helpWidth,
        ),
        '',
      ]);
    }

    // Arguments
    const argumentList = helper.visibleArguments(cmd).map((argument) => {
      return callFormatItem(
        helper.styleArgumentTerm(helper.argumentTerm(argument)),
        helper.styleArgumentDescription(helper.argumentDescription(argument)),
      );
    });
    output = output.concat(
      this.formatItemList('Arguments:', argumentList, helper),
    );

    // Options
    const optionGroups = this.groupItems(
      cmd.options,
      helper.visibleOptions(cmd),
      (option) => option.helpGroupHeading ?? 'Options:',
    );
    optionGroups.forEach((options, group) => {
      const optionList = options.map((option) => {
        return callFormatItem(
          helper.styleOptionTerm(helper.optionTerm(option)),
          helper.styleOptionDescription(helper.optionDescription(option)),
        );
      });
      output = output.concat(this.formatItemList(group, optionList, helper));
    });

    if (helper.showGlobalOptions) {
      const globalOptionList = helper
        .visibleGlobalOptions(cmd)
        .map((option) => {
          return callFormatItem(
            helper.styleOptionTerm(helper.optionTerm(option)),
            helper.styleOptionDescription(helper.optionDescription(option)),
          );
        });
      output = output.concat(
        this.formatItemList('Global Options:', globalOptionList, helper),
      );
    }

    // Commands
    const commandGroups = this.groupItems(
      cmd.commands,
      helper.visibleCommands(cmd),
      (sub) => sub.helpGroup() || 'Commands:',
    );
    commandGroups.forEach((commands, group) => {
      const commandList = commands.map((sub) => {
        return callFormatItem(
          helper.styleSubcommandTerm(helper.subcommandTerm(sub)),
          helper.styleSubcommandDescription(helper.subcommandDescription(sub)),
        );
      });
      output = output.concat(this.formatItemList(group, commandList, helper));
    });

    return output.join('\n');
  }

  /**
   * Return display width of string, ignoring ANSI escape sequences. Used in padding and wrapping calculations.
   *
   * @param {string} str
   * @returns {number}
   */
  displayWidth(str) {
    return stripColor(str).length;
  }

  /**
   * Style the title for displaying in the help. Called with 'Usage:', 'Options:', etc.
   *
   * @param {string} str
   * @returns {string}
   */
  styleTitle(str) {
    return str;
  }

  styleUsage(str) {
    // Usage has lots of parts the user might like to color separately! Assume default usage string which is formed like:
    //    command subcommand [options] [command] <foo> [bar]
    return str
      .split(' ')
      .map((word) => {
        if (word === '[options]') return this.styleOptionText(word);
        if (word === '[command]') return this.styleSubcommandText(word);
        if (word[0] === '[' || word[0] === '<')
          return this.styleArgumentText(word);
        return this.styleCommandText(word); // Restrict to initial words?
      })
      .join(' ');
  }
  styleCommandDescription(str) {
    return this.styleDescriptionText(str);
  }
  styleOptionDescription(str) {
    return this.styleDescriptionText(str);
  }
  styleSubcommandDescription(str) {
    return this.styleDescriptionText(str);
  }
  styleArgumentDescription(str) {
    return this.styleDescriptionText(str);
  }
  styleDescriptionText(str) {
    return str;
  }
  styleOptionTerm(str) {
    return this.styleOptionText(str);
  }
  styleSubcommandTerm(str) {
    // This is very like usage with lots of parts! Assume default string which is formed like:
    //    subcommand [options] <foo> [bar]
    return str
      .split(' ')
      .map((word) => {
        if (word === '[options]') return this.styleOptionText(word);
        if (word[0] === '[' || word[0] === '<')
          return this.styleArgumentText(word);
        return this.styleSubcommandText(word); // Restrict to initial words?
      })
      .join(' ');
  }
  styleArgumentTerm(str) {
    return this.styleArgumentText(str);
  }
  styleOptionText(str) {
    return str;
  }
  styleArgumentText(str) {
    return str;
  }
  styleSubcommandText(str) {
    return str;
  }
  styleCommandText(str) {
    return str;
  }

  /**
   * Calculate the pad width from the maximum term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  padWidth(cmd, helper) {
    return Math.max(
      helper.longestOptionTermLength(cmd, helper),
      helper.longestGlobalOptionTermLength(cmd, helper),
      helper.longestSubcommandTermLength(cmd, helper),
      helper.longestArgumentTermLength(cmd, helper),
    );
  }

  /**
   * Detect manually wrapped and indented strings by checking for line break followed by whitespace.
   *
   * @param {string} str
   * @returns {boolean}
   */
  preformatted(str) {
    return /\n[^\S\r\n]/.test(str);
  }

  /**
   * Format the "item", which consists of a term and description. Pad the term and wrap the description, indenting the following lines.
   *
   * So "TTT", 5, "DDD DDDD DD DDD" might be formatted for this.helpWidth=17 like so:
   *   TTT  DDD DDDD
   *        DD DDD
   *
   * @param {string} term
   * @param {number} termWidth
   * @param {string} description
   * @param {Help} helper
   * @returns {string}
   */
  formatItem(term, termWidth, description, helper) {
    const itemIndent = 2;
    const itemIndentStr = ' '.repeat(itemIndent);
    if (!description) return itemIndentStr + term;

    // Pad the term out to a consistent width, so descriptions are aligned.
    const paddedTerm = term.padEnd(
      termWidth + term.length - helper.displayWidth(term),
    );

    // Format the description.
    const spacerWidth = 2; // between term and description
    const helpWidth = this.helpWidth ?? 80; // in case prepareContext() was not called
    const remainingWidth = helpWidth - termWidth - spacerWidth - itemIndent;
    let formattedDescription;
    if (
      remainingWidth < this.minWidthToWrap ||
      helper.preformatted(description)
    ) {
      formattedDescription = description;
    } else {
      const wrappedDescription = helper.boxWrap(description, remainingWidth);
      formattedDescription = wrappedDescription.replace(
        /\n/g,
        '\n' + ' '.repeat(termWidth + spacerWidth),
      );
    }

    // Construct and overall indent.
    return (
      itemIndentStr +
      paddedTerm +
      ' '.repeat(spacerWidth) +
      formattedDescription.replace(/\n/g, `\n${itemIndentStr}`)
    );
  }

  /**
   * Wrap a string at whitespace, preserving existing line breaks.
   * Wrapping is skipped if the width is less than `minWidthToWrap`.
   *
   * @param {string} str
   * @param {number} width
   * @returns {string}
   */
  boxWrap(str, width) {
    if (width < this.minWidthToWrap) return str;

    const rawLines = str.split(/\r\n|\n/);
    // split up text by whitespace
    const chunkPattern = /[\s]*[^\s]+/g;
    const wrappedLines = [];
    rawLines.forEach((line) => {
      const chunks = line.match(chunkPattern);
      if (chunks === null) {
        wrappedLines.push('');
        return;
      }

      let sumChunks = [chunks.shift()];
      let sumWidth = this.displayWidth(sumChunks[0]);
      chunks.forEach((chunk) => {
        const visibleWidth = this.displayWidth(chunk);
        // Accumulate chunks while they fit into width.
        if (sumWidth + visibleWidth <= width) {
          sumChunks.push(chunk);
          sumWidth += visibleWidth;
          return;
        }
        wrappedLines.push(sumChunks.join(''));

        const nextChunk = chunk.trimStart(); // trim space at line break
        sumChunks = [nextChunk];
        sumWidth = this.displayWidth(nextChunk);
      });
      wrappedLines.push(sumChunks.join(''));
    });

    return wrappedLines.join('\n');
  }
}

/**
 * Strip style ANSI escape sequences from the string. In particular, SGR (Select Graphic Rendition) codes.
 *
 * @param {string} str
 * @returns {string}
 * @package
 */

function stripColor(str) {
  // eslint-disable-next-line no-control-regex
  const sgrPattern = /\x1b\[\d*(;\d*)*m/g;
  return str.replace(sgrPattern, '');
}

exports.Help = Help;
exports.stripColor = stripColor;


/***/ }),

/***/ 45240:
/***/ (function (__unused_webpack_module, exports, __nccwpck_require__) {

const { InvalidArgumentError } = __nccwpck_require__(41135);

class Option {
  /**
   * Initialize a new `Option` with the given `flags` and `description`.
   *
   * @param {string} flags
   * @param {string} [description]
   */

  constructor(flags, description) {
    this.flags = flags;
    this.description = description || '';

    this.required = flags.includes('<'); // A value must be supplied when the option is specified.
    this.optional = flags.includes('['); // A value is optional when the option is specified.
    // variadic test ignores <value,...> et al which might be used to describe custom splitting of single argument
    this.variadic = /\w\.\.\.[>\]]$/.test(flags); // The option can take multiple values.
    this.mandatory = false; // The option must have a value after parsing, which usually means it must be specified on command line.
    const optionFlags = splitOptionFlags(flags);
    this.short = optionFlags.shortFlag; // May be a short flag, undefined, or even a long flag (if option has two long flags).
    this.long = optionFlags.longFlag;
    this.negate = false;
    if (this.long) {
      this.negate = this.long.startsWith('--no-');
    }
    this.defaultValue = undefined;
    this.defaultValueDescription = undefined;
    this.presetArg = undefined;
    this.envVar = undefined;
    this.parseArg = undefined;
    this.hidden = false;
    this.argChoices = undefined;
    this.conflictsWith = [];
    this.implied = undefined;
    this.helpGroupHeading = undefined; // soft initialised when option added to command
  }

  /**
   * Set the default value, and optionally supply the description to be displayed in the help.
   *
   * @param {*} value
   * @param {string} [description]
   * @return {Option}
   */

  default(value, description) {
    this.defaultValue = value;
    this.defaultValueDescription = description;
    return this;
  }

  /**
   * Preset to use when option used without option-argument, especially optional but also boolean and negated.
   * The custom processing (parseArg) is called.
   *
   * @example
   * new Option('--color').default('GREYSCALE').preset('RGB');
   * new Option('--donate [amount]').preset('20').argParser(parseFloat);
   *
   * @param {*} arg
   * @return {Option}
   */

  preset(arg) {
    this.presetArg = arg;
    return this;
  }

  /**
   * Add option name(s) that conflict with this option.
   * An error will be displayed if conflicting options are found during parsing.
   *
   * @example
   * new Option('--rgb').conflicts('cmyk');
   * new Option('--js').conflicts(['ts', 'jsx']);
   *
   * @param {(string | string[])} names
   * @return {Option}
   */

  conflicts(names) {
    this.conflictsWith = this.conflictsWith.concat(names);
    return this;
  }

  /**
   * Specify implied option values for when this option is set and the implied options are not.
   *
   * The custom processing (parseArg) is not called on the implied values.
   *
   * @example
   * program
   *   .addOption(new Option('--log', 'write logging information to file'))
   *   .addOption(new Option('--trace', 'log extra details').implies({ log: 'trace.txt' }));
   *
   * @param {object} impliedOptionValues
   * @return {Option}
   */
  implies(impliedOptionValues) {
    let newImplied = impliedOptionValues;
    if (typeof impliedOptionValues === 'string') {
      // string is not documented, but easy mistake and we can do what user probably intended.
      newImplied = { [impliedOptionValues]: true };
    }
    this.implied = Object.assign(this.implied || {}, newImplied);
    return this;
  }

  /**
   * Set environment variable to check for option value.
   *
   * An environment variable is only used if when processed the current option value is
   * undefined, or the source of the current value is 'default' or 'config' or 'env'.
   *
   * @param {string} name
   * @return {Option}
   */

  env(name) {
    this.envVar = name;
    return this;
  }

  /**
   * Set the custom handler for processing CLI option arguments into option values.
   *
   * @param {Function} [fn]
   * @return {Option}
   */

  argParser(fn) {
    this.parseArg = fn;
    return this;
  }

  /**
   * Whether the option is mandatory and must have a value after parsing.
   *
   * @param {boolean} [mandatory=true]
   * @return {Option}
   */

  makeOptionMandatory(mandatory = true) {
    this.mandatory = !!mandatory;
    return this;
  }

  /**
   * Hide option in help.
   *
   * @param {boolean} [hide=true]
   * @return {Option}
   */

  hideHelp(hide = true) {
    this.hidden = !!hide;
    return this;
  }

  /**
   * @package
   */

  _collectValue(value, previous) {
    if (previous === this.defaultValue || !Array.isArray(previous)) {
      return [value];
    }

    previous.push(value);
    return previous;
  }

  /**
   * Only allow option value to be one of choices.
   *
   * @param {string[]} values
   * @return {Option}
   */

  choices(values) {
    this.argChoices = values.slice();
    this.parseArg = (arg, previous) => {
      if (!this.argChoices.includes(arg)) {
        throw new InvalidArgumentError(
          `Allowed choices are ${this.argChoices.join(', ')}.`,
        );
      }
      if (this.variadic) {
        return this._collectValue(arg, previous);
      }
      return arg;
    };
    return this;
  }

  /**
   * Return option name.
   *
   * @return {string}
   */

  name() {
    if (this.long) {
      return this.long.replace(/^--/, '');
    }
    return this.short.replace(/^-/, '');
  }

  /**
   * Return option name, in a camelcase format that can be used
   * as an object attribute key.
   *
   * @return {string}
   */

  attributeName() {
    if (this.negate) {
      return camelcase(this.name().replace(/^no-/, ''));
    }
    return camelcase(this.name());
  }

  /**
   * Set the help group heading.
   *
   * @param {string} heading
   * @return {Option}
   */
  helpGroup(heading) {
    this.helpGroupHeading = heading;
    return this;
  }

  /**
   * Check if `arg` matches the short or long flag.
   *
   * @param {string} arg
   * @return {boolean}
   * @package
   */

  is(arg) {
    return this.short === arg || this.long === arg;
  }

  /**
   * Return whether a boolean option.
   *
   * Options are one of boolean, negated, required argument, or optional argument.
   *
   * @return {boolean}
   * @package
   */

  isBoolean() {
    return !this.required && !this.optional && !this.negate;
  }
}

/**
 * This class is to make it easier to work with dual options, without changing the existing
 * implementation. We support separate dual options for separate positive and negative options,
 * like `--build` and `--no-build`, which share a single option value. This works nicely for some
 * use cases, but is tricky for others where we want separate behaviours despite
 * the single shared option value.
 */
class DualOptions {
  /**
   * @param {Option[]} options
   */
  constructor(options) {
    this.positiveOptions = new Map();
    this.negativeOptions = new Map();
    this.dualOptions = new Set();
    options.forEach((option) => {
      if (option.negate) {
        this.negativeOptions.set(option.attributeName(), option);
      } else {
        this.positiveOptions.set(option.attributeName(), option);
      }
    });
    this.negativeOptions.forEach((value, key) => {
      if (this.positiveOptions.has(key)) {
        this.dualOptions.add(key);
      }
    });
  }

  /**
   * Did the value come from the option, and not from possible matching dual option?
   *
   * @param {*} value
   * @param {Option} option
   * @returns {boolean}
   */
  valueFromOption(value, option) {
    const optionKey = option.attributeName();
    if (!this.dualOptions.has(optionKey)) return true;

    // Use the value to deduce if (probably) came from the option.
    const preset = this.negativeOptions.get(optionKey).presetArg;
    const negativeValue = preset !== undefined ? preset : false;
    return option.negate === (negativeValue === value);
  }
}

/**
 * Convert string from kebab-case to camelCase.
 *
 * @param {string} str
 * @return {string}
 * @private
 */

function camelcase(str) {
  return str.split('-').reduce((str, word) => {
    return str + word[0].toUpperCase() + word.slice(1);
  });
}

/**
 * Split the short and long flag out of something like '-m,--mixed <value>'
 *
 * @private
 */

function splitOptionFlags(flags) {
  let shortFlag;
  let longFlag;
  // short flag, single dash and single character
  const shortFlagExp = /^-[^-]$/;
  // long flag, double dash and at least one character
  const longFlagExp = /^--[^-]/;

  const flagParts = flags.split(/[ |,]+/).concat('guard');
  // Normal is short and/or long.
  if (shortFlagExp.test(flagParts[0])) shortFlag = flagParts.shift();
  if (longFlagExp.test(flagParts[0])) longFlag = flagParts.shift();
  // Long then short. Rarely used but fine.
  if (!shortFlag && shortFlagExp.test(flagParts[0]))
    shortFlag = flagParts.shift();
  // Allow two long flags, like '--ws, --workspace'
  // This is the supported way to have a shortish option flag.
  if (!shortFlag && longFlagExp.test(flagParts[0])) {
    shortFlag = longFlag;
    longFlag = flagParts.shift();
  }

  // Check for unprocessed flag. Fail noisily rather than silently ignore.
  if (flagParts[0].startsWith('-')) {
    const unsupportedFlag = flagParts[0];
    const baseError = `option creation failed due to '${unsupportedFlag}' in option flags '${flags}'`;
    if (/^-[^-][^-]/.test(unsupportedFlag))
      throw new Error(
        `${baseError}
- a short flag is a single dash and a single character
  - either use a single dash and a single character (for a short flag)
  - or use a double dash for a long option (and can have two, like '--ws, --workspace')`,
      );
    if (shortFlagExp.test(unsupportedFlag))
      throw new Error(`${baseError}
- too many short flags`);
    if (longFlagExp.test(unsupportedFlag))
      throw new Error(`${baseError}
- too many long flags`);

    throw new Error(`${baseError}
- unrecognised flag format`);
  }
  if (shortFlag === undefined && longFlag === undefined)
    throw new Error(
      `option creation failed due to no flags found in '${flags}'.`,
    );

  return { shortFlag, longFlag };
}

exports.Option = Option;
exports.DualOptions = DualOptions;


/***/ }),

/***/ 65030:
/***/ (function (__unused_webpack_module, exports) {

const maxDistance = 3;

function editDistance(a, b) {
  // https://en.wikipedia.org/wiki/Damerau–Levenshtein_distance
  // Calculating optimal string alignment distance, no substring is edited more than once.
  // (Simple implementation.)

  // Quick early exit, return worst case.
  if (Math.abs(a.length - b.length) > maxDistance)
    return Math.max(a.length, b.length);

  // distance between prefix substrings of a and b
  const d = [];

  // pure deletions turn a into empty string
  for (let i = 0; i <= a.length; i++) {
    d[i] = [i];
  }
  // pure insertions turn empty string into b
  for (let j = 0; j <= b.length; j++) {
    d[0][j] = j;
  }

  // fill matrix
  for (let j = 1; j <= b.length; j++) {
    for (let i = 1; i <= a.length; i++) {
      let cost = 1;
      if (a[i - 1] === b[j - 1]) {
        cost = 0;
      } else {
        cost = 1;
      }
      d[i][j] = Math.min(
        d[i - 1][j] + 1, // deletion
        d[i][j - 1] + 1, // insertion
        d[i - 1][j - 1] + cost, // substitution
      );
      // transposition
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
      }
    }
  }

  return d[a.length][b.length];
}

/**
 * Find close matches, restricted to same number of edits.
 *
 * @param {string} word
 * @param {string[]} candidates
 * @returns {string}
 */

function suggestSimilar(word, candidates) {
  if (!candidates || candidates.length === 0) return '';
  // remove possible duplicates
  candidates = Array.from(new Set(candidates));

  const searchingOptions = word.startsWith('--');
  if (searchingOptions) {
    word = word.slice(2);
    candidates = candidates.map((candidate) => candidate.slice(2));
  }

  let similar = [];
  let bestDistance = maxDistance;
  const minSimilarity = 0.4;
  candidates.forEach((candidate) => {
    if (candidate.length <= 1) return; // no one character guesses

    const distance = editDistance(word, candidate);
    const length = Math.max(word.length, candidate.length);
    const similarity = (length - distance) / length;
    if (similarity > minSimilarity) {
      if (distance < bestDistance) {
        // better edit distance, throw away previous worse matches
        bestDistance = distance;
        similar = [candidate];
      } else if (distance === bestDistance) {
        similar.push(candidate);
      }
    }
  });

  similar.sort((a, b) => a.localeCompare(b));
  if (searchingOptions) {
    similar = similar.map((candidate) => `--${candidate}`);
  }

  if (similar.length > 1) {
    return `\n(Did you mean one of ${similar.join(', ')}?)`;
  }
  if (similar.length === 1) {
    return `\n(Did you mean ${similar[0]}?)`;
  }
  return '';
}

exports.suggestSimilar = suggestSimilar;


/***/ })

/******/ 	});
/************************************************************************/
/******/ 	// The module cache
/******/ 	var __webpack_module_cache__ = {};
/******/ 	
/******/ 	// The require function
/******/ 	function __nccwpck_require__(moduleId) {
/******/ 		// Check if module is in cache
/******/ 		var cachedModule = __webpack_module_cache__[moduleId];
/******/ 		if (cachedModule !== undefined) {
/******/ 			return cachedModule.exports;
/******/ 		}
/******/ 		// Create a new module (and put it into the cache)
/******/ 		var module = __webpack_module_cache__[moduleId] = {
/******/ 			// no module.id needed
/******/ 			// no module.loaded needed
/******/ 			exports: {}
/******/ 		};
/******/ 	
/******/ 		// Execute the module function
/******/ 		var threw = true;
/******/ 		try {
/******/ 			__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
/******/ 			threw = false;
/******/ 		} finally {
/******/ 			if(threw) delete __webpack_module_cache__[moduleId];
/******/ 		}
/******/ 	
/******/ 		// Return the exports of the module
/******/ 		return module.exports;
/******/ 	}
/******/ 	
/******/ 	// expose the modules object (__webpack_modules__)
/******/ 	__nccwpck_require__.m = __webpack_modules__;
/******/ 	
/************************************************************************/
/******/ 	/* webpack/runtime/asset-relocator-loader */
/******/ 	if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = __dirname + "/";
/******/ 	
/******/ 	/* webpack/runtime/compat get default export */
/******/ 	(() => {
/******/ 		// getDefaultExport function for compatibility with non-harmony modules
/******/ 		__nccwpck_require__.n = (module) => {
/******/ 			var getter = module && module.__esModule ?
/******/ 				() => (module['default']) :
/******/ 				() => (module);
/******/ 			__nccwpck_require__.d(getter, { a: getter });
/******/ 			return getter;
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/create fake namespace object */
/******/ 	(() => {
/******/ 		var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 		var leafPrototypes;
/******/ 		// create a fake namespace object
/******/ 		// mode & 1: value is a module id, require it
/******/ 		// mode & 2: merge all properties of value into the ns
/******/ 		// mode & 4: return value when already ns object
/******/ 		// mode & 16: return value when it's Promise-like
/******/ 		// mode & 8|1: behave like require
/******/ 		__nccwpck_require__.t = function(value, mode) {
/******/ 			if(mode & 1) value = this(value);
/******/ 			if(mode & 8) return value;
/******/ 			if(typeof value === 'object' && value) {
/******/ 				if((mode & 4) && value.__esModule) return value;
/******/ 				if((mode & 16) && typeof value.then === 'function') return value;
/******/ 			}
/******/ 			var ns = Object.create(null);
/******/ 			__nccwpck_require__.r(ns);
/******/ 			var def = {};
/******/ 			leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 			for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 				Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 			}
/******/ 			def['default'] = () => (value);
/******/ 			__nccwpck_require__.d(ns, def);
/******/ 			return ns;
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/define property getters */
/******/ 	(() => {
/******/ 		// define getter functions for harmony exports
/******/ 		__nccwpck_require__.d = (exports, definition) => {
/******/ 			for(var key in definition) {
/******/ 				if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 					Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 				}
/******/ 			}
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/ensure chunk */
/******/ 	(() => {
/******/ 		__nccwpck_require__.f = {};
/******/ 		// This file contains only the entry chunk.
/******/ 		// The chunk loading function for additional chunks
/******/ 		__nccwpck_require__.e = (chunkId) => {
/******/ 			return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 				__nccwpck_require__.f[key](chunkId, promises);
/******/ 				return promises;
/******/ 			}, []));
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/get javascript chunk filename */
/******/ 	(() => {
/******/ 		// This function allow to reference async chunks
/******/ 		__nccwpck_require__.u = (chunkId) => {
/******/ 			// return url for filenames based on template
/******/ 			return "" + chunkId + ".index.js";
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/hasOwnProperty shorthand */
/******/ 	(() => {
/******/ 		__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/make namespace object */
/******/ 	(() => {
/******/ 		// define __esModule on exports
/******/ 		__nccwpck_require__.r = (exports) => {
/******/ 			if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 				Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 			}
/******/ 			Object.defineProperty(exports, '__esModule', { value: true });
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/require chunk loading */
/******/ 	(() => {
/******/ 		// no baseURI
/******/ 		
/******/ 		// object to store loaded chunks
/******/ 		// "1" means "loaded", otherwise not loaded yet
/******/ 		var installedChunks = {
/******/ 			8792: 1
/******/ 		};
/******/ 		
/******/ 		// no on chunks loaded
/******/ 		
/******/ 		var installChunk = (chunk) => {
/******/ 			var moreModules = chunk.modules, chunkIds = chunk.ids, runtime = chunk.runtime;
/******/ 			for(var moduleId in moreModules) {
/******/ 				if(__nccwpck_require__.o(moreModules, moduleId)) {
/******/ 					__nccwpck_require__.m[moduleId] = moreModules[moduleId];
/******/ 				}
/******/ 			}
/******/ 			if(runtime) runtime(__nccwpck_require__);
/******/ 			for(var i = 0; i < chunkIds.length; i++)
/******/ 				installedChunks[chunkIds[i]] = 1;
/******/ 		
/******/ 		};
/******/ 		
/******/ 		// require() chunk loading for javascript
/******/ 		__nccwpck_require__.f.require = (chunkId, promises) => {
/******/ 			// "1" is the signal for "already loaded"
/******/ 			if(!installedChunks[chunkId]) {
/******/ 				if(true) { // all chunks have JS
/******/ 					installChunk(require("./" + __nccwpck_require__.u(chunkId)));
/******/ 				} else installedChunks[chunkId] = 1;
/******/ 			}
/******/ 		};
/******/ 		
/******/ 		// no external install chunk
/******/ 		
/******/ 		// no HMR
/******/ 		
/******/ 		// no HMR manifest
/******/ 	})();
/******/ 	
/************************************************************************/
var __webpack_exports__ = {};
// This entry need to be wrapped in an IIFE because it need to be in strict mode.
(() => {
"use strict";

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(48161);
// EXTERNAL MODULE: ./node_modules/commander/index.js
var commander = __nccwpck_require__(18909);
;// CONCATENATED MODULE: ./node_modules/commander/esm.mjs


// wrapper to provide named exports for ESM.
const {
  /* program */ "DM": program,
  /* createCommand */ "gu": createCommand,
  /* createArgument */ "er": createArgument,
  /* createOption */ "Ww": createOption,
  /* CommanderError */ "b7": CommanderError,
  /* InvalidArgumentError */ "Di": InvalidArgumentError,
  /* InvalidOptionArgumentError */ "a2": InvalidOptionArgumentError, // deprecated old name
  /* Command */ "uB": Command,
  /* Argument */ "ef": Argument,
  /* Option */ "c$": Option,
  /* Help */ "_V": Help,
} = commander;

// EXTERNAL MODULE: ./src/frame/git/tokens.ts
var git_tokens = __nccwpck_require__(2798);
;// CONCATENATED MODULE: ./src/input/secrets.ts
const SHORTEST_FRAGMENT = 4;
/** Anything shorter may well occur by chance. */
const SHORTEST_TELLING = 6;
/** Texts that must never show. It cleans what imka does not write itself: errors, and the output of programs. */
class Secrets {
    onSecret;
    spellings = new Set();
    given = new Set();
    unannounced = new Set();
    images = new Set();
    names = new Set();
    longestFirst;
    telling;
    constructor(
    /** Told of each secret that the user has given, so that a CI runner can mask it in later steps too. */
    onSecret = () => undefined) {
        this.onSecret = onSecret;
    }
    add(secret) {
        if (this.remember(secret))
            this.onSecret(secret);
    }
    /** An encrypted file also holds ordinary words, such as a user `postgres`, so its texts wait for `announce`. */
    addDecrypted(secret) {
        if (this.remember(secret))
            this.unannounced.add(secret);
    }
    announce() {
        const images = [...this.images];
        for (const secret of this.unannounced)
            if (!images.some((image) => image.includes(secret)))
                this.onSecret(secret);
        this.unannounced.clear();
    }
    /** An image that no secret went into stays readable, though it may share a word with one. */
    spareImage(image) {
        this.images.add(image);
    }
    /** For the name of a service, or of another part of a stack, that was made from a secret. */
    addName(name) {
        this.names.add(name);
    }
    /** Hides what was made from a secret: the lines of `text` that its `shown` view does not have. */
    addDerived(text, shown = '') {
        const harmless = new Set(shown.split('\n'));
        const rest = text
            .split('\n')
            .filter((line) => !harmless.has(line))
            .join('\n');
        if (rest.length >= SHORTEST_FRAGMENT)
            this.hide(rest);
    }
    redact(text) {
        this.longestFirst ??= byLength([...this.spellings]);
        return this.withoutNames(this.without(text, this.longestFirst));
    }
    /** A cautious `redact` for rendered text, which should hold no secret, and must not be mangled for a short one. */
    scrub(text) {
        this.telling ??= byLength([...this.given].flatMap(spellingsOf)).filter(({ length }) => length >= SHORTEST_TELLING);
        return this.without(text, this.telling);
    }
    /** For what imka writes itself, such as a plan: it holds no secret, but has to name the parts of a stack. */
    withoutNames(text) {
        if (this.names.size === 0)
            return text;
        // In Markdown, a sign may have a backslash before it.
        const names = byLength([...this.names]).map((name) => Array.from(name, escaped).join('\\\\?'));
        return text.replace(new RegExp(`(?<![A-Za-z\\d])(${names.join('|')})(?![A-Za-z\\d])`, 'g'), '***');
    }
    without(text, spellings) {
        return spellings.reduce((rest, spelling) => {
            if (!rest.includes(spelling))
                return rest;
            const images = byLength([...this.images].filter((image) => image !== spelling && image.includes(spelling)));
            if (images.length === 0)
                return rest.replaceAll(patternOf(spelling), '***');
            const parts = rest.split(new RegExp(`(${images.map(escaped).join('|')})`));
            return parts.map((part, index) => (index % 2 ? part : part.replaceAll(patternOf(spelling), '***'))).join('');
        }, text);
    }
    /** Whether it is new. */
    remember(secret) {
        if (this.given.has(secret))
            return false;
        this.given.add(secret);
        this.hide(secret);
        return true;
    }
    hide(secret) {
        for (const spelling of spellingsOf(secret))
            this.spellings.add(spelling);
        this.longestFirst = this.telling = undefined;
    }
}
function byLength(texts) {
    return texts.sort((a, b) => b.length - a.length);
}
/** A secret such as "1" counts only where it stands alone, or it would be found inside every number. */
function patternOf(spelling) {
    if (spelling.length >= SHORTEST_FRAGMENT)
        return spelling;
    return new RegExp(`(?<!\\w)${escaped(spelling)}(?!\\w)`, 'g');
}
function escaped(text) {
    return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
function spellingsOf(secret) {
    if (secret.trim() === '')
        return [];
    const bytes = Buffer.from(secret);
    const hex = (character, width) => character.charCodeAt(0).toString(16).padStart(width, '0');
    const unicodeEscape = (character) => `\\u${hex(character, 4)}`;
    const json = JSON.stringify(secret).slice(1, -1);
    const asciiJson = json.replace(/[\x7f-\uffff]/g, unicodeEscape);
    const url = encodeURIComponent(bytes.toString());
    const strictUrl = url.replace(/[!'()*]/g, (character) => `%${hex(character, 2).toUpperCase()}`);
    const base64 = [bytes.toString('base64'), ...base64Cores(bytes)];
    const fragments = [
        ...secret.split(/[\r\n]+/).map((line) => line.trim()),
        secret.replaceAll('$', '$$$$'),
        json,
        asciiJson,
        asciiJson.replace(/[<>&']/g, unicodeEscape),
        url,
        strictUrl,
        strictUrl.replaceAll('%2F', '/'),
        strictUrl.replaceAll('%20', '+'),
        ...base64,
        ...base64.map((text) => text.replaceAll('+', '-').replaceAll('/', '_')),
        // The base64 program breaks its lines.
        ...(base64[0]?.match(/.{1,76}/g) ?? []),
    ];
    return [secret, ...fragments.filter((fragment) => fragment.length >= SHORTEST_FRAGMENT)];
}
/** What the bytes look like inside longer base64 text, such as that of `user:password`, at each alignment. */
function base64Cores(bytes) {
    return [0, 1, 2].map((shift) => Buffer.concat([Buffer.alloc(shift), bytes])
        .toString('base64')
        .slice(Math.ceil((shift * 4) / 3), Math.floor(((shift + bytes.length) * 4) / 3)));
}

// EXTERNAL MODULE: ./src/report/paint.ts
var report_paint = __nccwpck_require__(9066);
// EXTERNAL MODULE: ./src/report/printout.ts
var report_printout = __nccwpck_require__(74029);
// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __nccwpck_require__(41377);
;// CONCATENATED MODULE: ./src/report/problem.ts


const EXCERPT_WIDTH = 160;
function problemOf(error, debugHint) {
    if (error instanceof errors/* ImkaError */.DU)
        return error;
    return { message: `imka hit a bug: ${(0,errors/* messageOf */.bD)(error)}`, hint: `${debugHint}, and please report it` };
}
/** Taking colours out of a text may join the pieces of a secret, so it is searched before and after. */
function cleaned(text, secrets) {
    return secrets.redact((0,report_paint/* printable */.g$)(secrets.redact(text)));
}
/** Place, cause, the line itself, and the fix. */
function describeProblem(problem, secrets) {
    const { place, message, excerpt, hint } = problem;
    const rule = 'rule' in problem ? ` [${problem.rule}]` : '';
    const lines = [`${place ? `${(0,errors/* formatPlace */.dE)(place)}: ` : ''}${message}${rule}`];
    // A secret is looked for before the line is cut, or half of it would go unrecognised.
    const line = excerpt && secrets.redact(excerpt).trim();
    const start = line && line.length > EXCERPT_WIDTH ? Math.max(0, (place?.column ?? 0) - EXCERPT_WIDTH / 2) : 0;
    if (line)
        lines.push(`  | ${line.slice(start, start + EXCERPT_WIDTH)}`);
    if (hint)
        lines.push(...hint.split('\n').map((text) => `  ${text}`));
    return cleaned(lines.join('\n'), secrets);
}
function formatProblem(severity, problem, secrets, paint) {
    return `${paint(severity === 'error' ? 'red' : 'yellow', `${severity}:`)} ${describeProblem(problem, secrets)}`;
}

// EXTERNAL MODULE: ./src/render/stacks/errors.ts
var stacks_errors = __nccwpck_require__(37973);
// EXTERNAL MODULE: ./src/input/wording.ts
var wording = __nccwpck_require__(21160);
// EXTERNAL MODULE: ./src/plan/data/left-data.ts
var left_data = __nccwpck_require__(7344);
// EXTERNAL MODULE: ./src/report/words.ts
var words = __nccwpck_require__(72691);
;// CONCATENATED MODULE: ./src/report/diff-text.ts




const looks = {
    add: { sign: '+', style: 'green' },
    update: { sign: '~', style: 'yellow' },
    remove: { sign: '-', style: 'red' },
};
const lineStyles = { '+': 'green', '-': 'red', '@': 'cyan' };
/** The headline, the table of services, and what must not be missed. */
function formatPlan(diff, paint) {
    const { services, unchanged } = diff;
    const rows = services.map(({ action, name, reasons }) => [
        `  ${looks[action].sign} ${action}`,
        name,
        (0,words/* describeReasons */.nl)(reasons),
    ]);
    const order = (0,words/* describeOrder */.mw)(diff);
    const styleOf = (row) => looks[services[row]?.action ?? 'update'].style;
    return [
        paint('bold', `${diff.stack}: ${(0,words/* headline */.Pl)(diff)}`),
        ...(0,report_paint/* columns */.YB)(rows, (cell, row, column) => (column < 2 ? paint(styleOf(row), cell) : cell)),
        ...(diff.changed && unchanged.length ? [paint('dim', `  ${(0,wording/* count */.U9)(unchanged.length, 'service')} unchanged`)] : []),
        ...(order ? [`  order: ${(0,report_paint/* printable */.g$)(order)}`] : []),
        ...(diff.downtime.length ? [paint('yellow', `  down while replaced: ${(0,report_paint/* printable */.g$)(diff.downtime.join(', '))}`)] : []),
        ...(0,words/* describeHomes */.UT)(diff).map((line) => `  ${(0,report_paint/* printable */.g$)(line)}`),
        ...(diff.leftData ?? []).map((left) => paint(left.protected ? 'red' : 'yellow', `  ! ${(0,report_paint/* printable */.g$)((0,left_data/* describeLeftData */.rV)(left))}.`)),
        ...diff.lostVolumes.map((name) => paint('red', `  ! The volume ${(0,report_paint/* printable */.g$)(name)} will no longer be mounted. Its data stays on the nodes.`)),
        ...diff.notes.map((note) => `  ${(0,report_paint/* printable */.g$)(note)}`),
    ].join('\n');
}
function formatDiff(diff, paint) {
    const section = (kind, name, action, patch) => {
        const isWithheld = patch === undefined && (kind === 'secret' || kind === 'config');
        const note = isWithheld ? ' (content not shown)' : '';
        const lines = (0,report_paint/* printable */.g$)(patch ?? '')
            .split('\n')
            .filter(Boolean);
        const painted = lines.map((line) => {
            const style = lineStyles[line.charAt(0)];
            return `  ${style ? paint(style, line) : line}`;
        });
        return [paint('bold', `${kind} ${(0,report_paint/* printable */.g$)(name)}: ${action}${note}`), ...painted].join('\n');
    };
    return [
        formatPlan(diff, paint),
        ...diff.services
            .filter(({ patch }) => patch)
            .map(({ name, action, patch }) => section('service', name, action, patch)),
        ...diff.resources.map(({ kind, name, action, patch }) => section(kind, name, action, patch)),
    ].join('\n\n');
}

// EXTERNAL MODULE: ./src/report/rollout.ts
var rollout = __nccwpck_require__(38363);
;// CONCATENATED MODULE: ./src/report/stack-reporter.ts




/** The progress of one stack among several that are at work at the same time. Each line names it. */
class StackReporter {
    stack;
    whole;
    commit;
    documents;
    publicDocuments;
    diff;
    newLines = (0,rollout/* serviceLog */.yN)(report_paint/* noPaint */.Iy);
    constructor(stack, whole) {
        this.stack = stack;
        this.whole = whole;
    }
    /** Phases are named once there is a plan: before that, all is over in a moment. */
    phase(title) {
        this.newLines = (0,rollout/* serviceLog */.yN)(report_paint/* noPaint */.Iy);
        if (this.diff)
            this.info(title);
    }
    info(text) {
        this.whole.info(text.replace(/^/gm, `[${this.stack}] `));
    }
    output(line) {
        this.info(`  | ${line}`);
    }
    warn(finding) {
        this.whole.warn((0,stacks_errors/* aboutStack */.wM)(this.stack, finding));
    }
    error(problem) {
        this.whole.error((0,stacks_errors/* aboutStack */.wM)(this.stack, problem));
    }
    found({ commit }) {
        this.commit = commit;
    }
    rendered(documents, published) {
        this.publicDocuments = published;
        this.documents = documents;
    }
    planned(diff) {
        this.diff = diff;
        if (diff.changed || diff.notes.length)
            this.info(formatPlan(diff, report_paint/* noPaint */.Iy).replace(`${this.stack}: `, ''));
    }
    services(services) {
        for (const line of this.newLines(services))
            this.info(line);
    }
}
/** Gives each stack its reporter, and the same one whenever it is asked again. */
function stackReporters(whole) {
    const reporters = new Map();
    return (stack) => {
        const reporter = reporters.get(stack) ?? new StackReporter(stack, whole);
        reporters.set(stack, reporter);
        return reporter;
    };
}

;// CONCATENATED MODULE: ./src/system/interrupt.ts

/** GitHub kills a cancelled step ten seconds after its first signal. */
const GRACE = 6000;
/** Aborts at SIGINT or SIGTERM, so that the lock can be released. A command that does not end then is ended. */
function interruption() {
    const controller = new AbortController();
    let first;
    for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
        process.on(name, () => {
            // npm and the terminal each pass on the same Ctrl-C, so only a later one means "at once".
            if (performance.now() - (first ??= performance.now()) > 1000)
                process.exit(1);
            controller.abort(new errors/* ImkaError */.DU(`interrupted by ${name}`, {
                hint: 'the next apply picks up from whatever state the swarm is in',
            }));
            setTimeout(() => process.exit(1), GRACE).unref();
        });
    }
    return controller.signal;
}

// EXTERNAL MODULE: ./src/options/option.ts
var options_option = __nccwpck_require__(8377);
;// CONCATENATED MODULE: ./src/cli/flags.ts


/** Gives a command its flags. The list that it returns fills as the command line is parsed. */
function addFlags(command, options) {
    const typed = [];
    for (const option of options) {
        if (!option.flag)
            continue;
        const { help, byDefault, group, kind } = option;
        const flag = new Option(option.flag, byDefault === undefined ? help : `${help} (default: ${byDefault})`);
        if (!help)
            flag.hideHelp();
        if (group)
            flag.helpGroup(`${group}:`);
        if (kind.choices)
            flag.choices(kind.choices);
        command.addOption(flag);
        command.on(`option:${flag.name()}`, (text) => typed.push([option, text ?? String((0,options_option/* switchesTo */.Er)(option))]));
    }
    return typed;
}
/** The options of a verb, from its flags and its words. */
function readCommandLine(verb, flags, line) {
    const given = (0,options_option/* gather */.kg)(flags.map(([option, text]) => [option, option.kind.fromFlag(text, (0,options_option/* longFlagOf */.GG)(option))]));
    let words = line.words;
    for (const argument of verb.arguments) {
        Object.assign(given, argument.fromWords(words, line));
        words = words.slice(argument.usage.split(' ').length);
    }
    return given;
}

// EXTERNAL MODULE: ./src/options/kinds.ts
var kinds = __nccwpck_require__(72621);
;// CONCATENATED MODULE: ./src/options/build.ts


const pruneImages = (0,options_option/* defineOption */.pj)({
    key: 'pruneImages',
    flag: '--prune-images',
    kind: kinds/* onOff */.Ro,
    help: 'also remove the pulled images of releases that are no longer kept',
    group: 'Deploy',
});
const buildOptions = [
    (0,options_option/* defineOption */.pj)({
        key: 'rebuild',
        flag: '--rebuild',
        kind: kinds/* onOff */.Ro,
        help: 'build even what has not changed, on fresh base images',
        group: 'Deploy',
    }),
    (0,options_option/* defineOption */.pj)({
        key: 'buildHost',
        flag: '--build-host <address>',
        kind: kinds/* text */.Qq,
        help: 'the engine that builds, at an address as for --host',
        inputHelp: 'The engine that builds, reached with the key and known hosts of `docker-host`.',
        byDefault: "this machine's, or else the manager",
        group: 'Deploy',
    }),
];

// EXTERNAL MODULE: ./src/options/deploy.ts
var deploy = __nccwpck_require__(93563);
// EXTERNAL MODULE: ./src/options/frame.ts
var options_frame = __nccwpck_require__(97507);
;// CONCATENATED MODULE: ./src/options/nodes.ts


const nodeHost = (0,options_option/* defineOption */.pj)({
    key: 'nodeHost',
    flag: '--node-host <node=address>',
    kind: kinds/* lines */.Mn,
    help: 'reach a node directly, at an address as for --host',
    inputHelp: '`NODE=ADDRESS` lines. Each reaches a node directly, with the key and known hosts of `docker-host`.',
    group: 'Swarm',
});
/** For every verb that may need the engine of another node than the manager. */
const nodeOptions = [
    nodeHost,
    (0,options_option/* defineOption */.pj)({
        key: 'helperImage',
        flag: '--helper-image <image>',
        kind: kinds/* text */.Qq,
        help: 'an image with socat and BusyBox, for work on a node',
        byDefault: 'IMKA_HELPER_IMAGE, or alpine/socat',
        group: 'Swarm',
    }),
];
/** Which of a service's tasks. */
const taskOptions = [
    (0,options_option/* defineOption */.pj)({
        key: 'replica',
        flag: '--replica <number>',
        kind: kinds/* count */.U9,
        help: 'the replica to enter',
        byDefault: 'the first that runs',
    }),
    (0,options_option/* defineOption */.pj)({ key: 'node', flag: '--node <name>', kind: kinds/* text */.Qq, help: 'enter a task on this node' }),
];
const env = (0,options_option/* defineOption */.pj)({
    key: 'env',
    flag: '-e, --env <name=value>',
    kind: kinds/* lines */.Mn,
    help: 'a variable for the command; a name alone takes its value from here',
    inputHelp: '`NAME=VALUE` lines, for the command of `run` or `exec`. A name alone takes its value from the step.',
});

;// CONCATENATED MODULE: ./src/options/output.ts


const output = (0,options_option/* defineOption */.pj)({
    key: 'output',
    flag: '-o, --output <format>',
    input: false,
    kind: (0,kinds/* oneOf */.yL)(['text', 'json']),
    help: 'the form of the result',
    group: 'Output',
});
const outputWithMarkdown = (0,options_option/* defineOption */.pj)({ ...output, kind: (0,kinds/* oneOf */.yL)(['text', 'json', 'markdown']) });

;// CONCATENATED MODULE: ./src/options/swarm.ts


/** For every verb that reaches a swarm. */
const swarmOptions = [
    (0,options_option/* defineOption */.pj)({
        key: 'host',
        flag: '-H, --host <address>',
        input: 'docker-host',
        kind: kinds/* text */.Qq,
        help: 'a manager, such as ssh://deploy@example.com',
        byDefault: 'as for docker',
        inputHelp: 'A Swarm manager, such as `ssh://deploy@swarm.example.com`. By default `DOCKER_HOST`.',
        group: 'Swarm',
        inTarget: true,
    }),
    (0,options_option/* defineOption */.pj)({
        key: 'sshKey',
        flag: '--ssh-key <file>',
        kind: kinds/* content */.Qs,
        help: 'the private key',
        inputHelp: 'The private key for `docker-host`, as content and without a passphrase.',
        group: 'Swarm',
        inTarget: true,
    }),
    (0,options_option/* defineOption */.pj)({
        key: 'sshKnownHosts',
        flag: '--ssh-known-hosts <file>',
        kind: kinds/* content */.Qs,
        help: "the server's host keys",
        inputHelp: 'The host keys of `docker-host` and of git servers, as `ssh-keyscan` prints them.',
        group: 'Swarm',
        inTarget: true,
    }),
    (0,options_option/* defineOption */.pj)({
        key: 'sshTrustNewHost',
        flag: '--ssh-trust-new-host',
        kind: kinds/* onOff */.Ro,
        help: 'accept a host key that is not known yet',
        inputHelp: '`true` accepts a host key that is not known, without checking it.',
        group: 'Swarm',
        inTarget: true,
    }),
];

// EXTERNAL MODULE: ./src/render/stacks/results.ts
var stacks_results = __nccwpck_require__(30806);
// EXTERNAL MODULE: ./src/report/diff-markdown.ts
var diff_markdown = __nccwpck_require__(95421);
// EXTERNAL MODULE: ./src/report/markdown.ts
var markdown = __nccwpck_require__(54285);
;// CONCATENATED MODULE: ./src/report/stacks.ts





/** A frame's result is printed as it is. Those of an imka.yml become a table, with the causes of failures above it. */
function printEach(results, printOne) {
    const lone = (0,stacks_results/* loneResult */.wJ)(results);
    if (lone)
        return printOne(lone);
    const stacks = results.map((one) => {
        if (!('result' in one))
            return { ...one, printed: undefined, row: rowOfFailure(one), json: { failure: one.cause } };
        const printed = printOne(one.result);
        return { ...one, printed, row: rowOf(one.stack, printed), json: one.result };
    });
    const rows = stacks.map(({ row }) => row);
    const whole = { status: statusOf(rows), changed: rows.some(({ changed }) => changed) };
    const json = (0,stacks_results/* byKey */.dX)(stacks, ({ stack, row: { status, changed }, json }) => ({ stack, status, changed, ...json }));
    return {
        ...(0,report_printout/* printout */.Y)({ ...whole, stacks: Object.fromEntries(json) }, (_, paint) => formatRows(rows, paint)),
        problems: stacks.flatMap(({ stack, printed }) => printed?.problems?.map((one) => (0,stacks_errors/* aboutStack */.wM)(stack, one)) ?? []),
        failed: rows.some(({ failed }) => failed),
        step: { ...whole, rows, rollouts: stacks.flatMap(({ printed }) => printed?.step?.rollout ?? []) },
    };
}
function rowOf(stack, { step, detail = '', failed = false }) {
    return { stack, status: step?.status ?? (failed ? 'failed' : 'ok'), detail, changed: step?.changed ?? false, failed };
}
function rowOfFailure({ stack, status, cause }) {
    return { stack, status, detail: cause, changed: false, failed: true };
}
function diffRow({ stack, result }) {
    return { stack, status: diffStatus(result), detail: (0,words/* headline */.Pl)(result), changed: result.changed, failed: false };
}
function diffStatus({ changed }) {
    return changed ? 'changed' : 'unchanged';
}
function noteOnLeft(stack, quote = JSON.stringify) {
    return `It has left the file, and keeps running until ${quote(`imka down ${stack}`)}.`;
}
/** The word for a whole run: `failed` if any stack failed, or else that of the stacks which changed. */
function statusOf(rows) {
    if (rows.some(({ failed }) => failed))
        return 'failed';
    return (rows.find(({ changed }) => changed) ?? rows[0])?.status ?? 'unchanged';
}
function formatRows(rows, paint) {
    const cells = [['STACK', 'STATUS', 'DETAIL'], ...rows.map(({ stack, status, detail }) => [stack, status, detail])];
    return (0,report_paint/* columns */.YB)(cells, (cell, index, column) => {
        const row = rows[index - 1];
        if (!row)
            return paint('bold', cell);
        return column === 1 ? paint(styleOf(row), cell) : cell;
    }).join('\n');
}
function styleOf({ status, failed }) {
    if (status === 'skipped')
        return 'yellow';
    return failed ? 'red' : 'green';
}

;// CONCATENATED MODULE: ./src/report/stacks-markdown.ts





const UNLIMITED = { limit: Infinity, elsewhere: '' };
/** In less than this, a stack's section would say only that it was cut. */
const SMALLEST_SECTION = 1500;
/** For a section's heading, and the words which say that sections were left out. */
const RESERVE = 400;
const badges = { changed: '🟡', unchanged: '⚪', skipped: '⏭️' };
function titleOf(file, deployment) {
    return deployment ? `${(0,markdown/* code */.aY)(file)} for ${(0,markdown/* code */.aY)(deployment)}` : (0,markdown/* code */.aY)(file);
}
/** `title` is Markdown. One table of all stacks comes first; each that changes then has its usual diff. */
function diffsMarkdown(title, { stacks, left }, fit = UNLIMITED) {
    const changing = stacks.filter(({ result }) => result.changed).length;
    const parts = [
        changing > 0 && `${changing} of ${(0,wording/* count */.U9)(stacks.length, 'stack')} to change`,
        left.length > 0 && `${left.length} no longer listed`,
    ];
    const rows = [
        ...stacks.map(diffRow).map(cellsOf),
        ...left.map((stack) => [(0,markdown/* code */.aY)(stack), '🔴 **left**', noteOnLeft(stack, markdown/* code */.aY)]),
    ];
    const sections = stacks
        .filter(({ result }) => result.changed || result.notes.length > 0)
        .map(({ result }) => diffSection(result));
    return page(`### ${title}: ${parts.filter(Boolean).join(', ') || 'No changes'}`, rows, sections, fit);
}
/** One table of all stacks. The details of each deploy are folded, but for one that failed. */
function stacksMarkdown(title, rows, rollouts, fit) {
    const statuses = [...new Set(rows.map(({ status }) => status))];
    const counts = statuses.map((word) => `${rows.filter(({ status }) => status === word).length} ${word}`);
    const sections = rollouts
        .filter(({ changed, failure }) => changed || failure)
        .map((rollout) => (room) => {
        const body = `#${rolloutMarkdown(rollout, room)}`;
        return rollout.failure ? body : folded(`<code>${html(rollout.stack)}</code>`, body);
    });
    const sign = rows.some(({ failed }) => failed) ? '❌' : '✅';
    return page(`### ${sign} ${title}: ${counts.join(', ') || 'no stacks'}`, rows.map(cellsOf), sections, fit);
}
function cellsOf({ stack, status, detail, failed }) {
    return [(0,markdown/* code */.aY)(stack), `${badges[status] ?? (failed ? '❌' : '✅')} ${status}`, (0,markdown/* plain */.pj)(detail)];
}
/** One more "#" puts the stack's heading below that of the file. */
function diffSection(diff) {
    return (fit) => `#${(0,diff_markdown/* diffMarkdown */.x)(diff, fit)}`;
}
/** Small sections take the room that they need, and the large ones share the rest. */
function page(heading, rows, sections, { limit, elsewhere }) {
    const top = (0,markdown/* cutLines */.EQ)(`${heading}\n\n${(0,markdown/* table */.tp)(['Stack', 'Status', 'Detail'], rows)}`, limit - RESERVE);
    const texts = sections.map((section) => ({ section, text: section(UNLIMITED) }));
    let room = limit - top.length - RESERVE;
    for (const [index, one] of texts.toSorted((a, b) => a.text.length - b.text.length).entries()) {
        const share = Math.max(Math.floor(room / (texts.length - index)), SMALLEST_SECTION);
        if (one.text.length > share)
            one.text = one.section({ limit: share - RESERVE, elsewhere });
        if (one.text.length + 2 > room)
            one.text = '';
        else
            room -= one.text.length + 2;
    }
    const shown = texts.map(({ text }) => text).filter(Boolean);
    const missing = texts.length - shown.length;
    const cut = missing > 0 ? [`_Cut to fit, leaving out ${(0,wording/* count */.U9)(missing, 'stack')}._ ${elsewhere}`] : [];
    return [top, ...shown, ...cut].join('\n\n');
}

;// CONCATENATED MODULE: ./src/report/diffs.ts






function printDiffs(diffs, { frame, deployment }) {
    const whole = { status: diffStatus(diffs), changed: diffs.changed };
    const failed = diffs.stacks.some(({ result }) => result.refused);
    const diff = (0,stacks_results/* loneResult */.wJ)(diffs.stacks);
    if (diff) {
        const step = { ...whole, stack: diff.stack, diff };
        return { ...(0,report_printout/* printout */.Y)(diff, formatDiff), markdown: () => (0,diff_markdown/* diffMarkdown */.x)(diff), failed, step };
    }
    return {
        ...(0,report_printout/* printout */.Y)(diffsJson(diffs), (_, paint) => formatDiffs(diffs, paint)),
        markdown: () => diffsMarkdown(titleOf(frame, deployment), diffs),
        failed,
        step: { ...whole, diffs, rows: diffs.stacks.map(diffRow) },
    };
}
function diffsJson(diffs) {
    const { changed, left } = diffs;
    const stacks = (0,stacks_results/* byKey */.dX)(diffs.stacks, ({ stack, result }) => Object.assign({ stack, status: diffStatus(result) }, result));
    return { status: diffStatus(diffs), changed, stacks: Object.fromEntries(stacks), left };
}
function formatDiffs({ stacks, left }, paint) {
    const details = stacks.map(({ result }) => result).filter(({ changed, notes }) => changed || notes.length > 0);
    const leftRows = left.map((stack) => ({
        stack,
        status: 'left',
        detail: noteOnLeft(stack),
        changed: false,
        failed: false,
    }));
    const table = formatRows([...stacks.map(diffRow), ...leftRows], paint);
    return [...details.map((diff) => formatDiff(diff, paint)), table].join('\n\n');
}

// EXTERNAL MODULE: ./src/render/imka-yml/detect.ts
var detect = __nccwpck_require__(19705);
;// CONCATENATED MODULE: ./src/commands/argument.ts
function defineArgument(argument) {
    return argument;
}

;// CONCATENATED MODULE: ./src/commands/arguments.ts






const frameInputs = [
    (0,options_option/* defineOption */.pj)({
        key: 'frame',
        kind: kinds/* text */.Qq,
        help: "a frame's folder, a `git+` address, a Compose file, or an `imka.yml` that lists many stacks",
    }),
    (0,options_option/* defineOption */.pj)({
        key: 'deployment',
        kind: kinds/* text */.Qq,
        inputHelp: "The deployment's name, such as `prod`. Without `frame`, the name of the stack itself.",
    }),
];
const frameAndDeployment = defineArgument({
    usage: '<frame> <deployment>',
    fromWords: ([frame = '', deployment = '']) => ({ frame, deployment }),
    inputs: frameInputs,
    fromInputs: requireFrame,
});
/** One word names a stack; two name a frame and a deployment. */
const frameOrStack = defineArgument({
    usage: '<frame|stack> [deployment]',
    fromWords([first = '', deployment]) {
        if (deployment !== undefined)
            return { frame: first, deployment };
        return { stack: stackName(first, 'after a frame, name the deployment too') };
    },
    inputs: frameInputs,
    fromInputs: frameOrStackIn,
});
const stack = defineArgument({
    usage: '<stack>',
    advice: () => "a stack's name is one word: <frame>-<deployment>",
    fromWords: ([word = ''], { verb }) => ({
        stack: stackName(word, `${verb} takes a stack, not a file or a frame; "imka list" shows the stacks' names`),
    }),
    inputs: [...frameInputs, ...options_frame/* frameOptions */.K2],
    async fromInputs(given, verb, context) {
        const subject = frameOrStackIn(given, verb);
        if ('stack' in subject)
            return subject;
        const { withDeployment } = await Promise.all(/* import() */[__nccwpck_require__.e(253), __nccwpck_require__.e(6873), __nccwpck_require__.e(5906), __nccwpck_require__.e(6497), __nccwpck_require__.e(7413)]).then(__nccwpck_require__.bind(__nccwpck_require__, 66497));
        return withDeployment({ ...given, ...subject }, context, { nameOnly: true }, ({ stack }) => ({ stack }));
    },
});
const servicesInput = (0,options_option/* defineOption */.pj)({
    key: 'services',
    kind: kinds/* names */.Dy,
    inputHelp: 'The services for `logs` and `restart`, one a line, by default all. For `run` and `exec`, the one service. For `scale`, `SERVICE=REPLICAS`.',
});
const services = defineArgument({
    usage: '[services...]',
    fromWords: (services) => ({ services }),
    inputs: [servicesInput],
    fromInputs: ({ services = [] }) => ({ services }),
});
function requireFrame({ frame, deployment }, verb) {
    if (frame && deployment)
        return { frame, deployment };
    if (frame && (0,detect/* isImkaYml */.nq)(frame)) {
        throw new errors/* ImkaError */.DU(`${verb} needs the input "deployment"`, { hint: 'add it under "with:"' });
    }
    throw new errors/* ImkaError */.DU(`${verb} needs the inputs "frame" and "deployment"`, { hint: 'add them under "with:"' });
}
/** Without a frame the deployment names the stack, so that it can be reached when its frame is gone. */
function frameOrStackIn(given, verb) {
    return given.deployment && !given.frame ? { stack: given.deployment } : requireFrame(given, verb);
}
/** Refuses a path, which is the likeliest slip. */
function stackName(word, hint) {
    if (/[/.]/.test(word))
        throw new errors/* ImkaError */.DU(`"${word}" is not the name of a stack`, { hint });
    return word;
}

;// CONCATENATED MODULE: ./src/commands/verb.ts
/** The types of `run` and `report` follow from the arguments and options. */
function defineVerb({ run, report, ...declaration }) {
    return {
        ...declaration,
        async perform(given, context) {
            const options = given;
            return report(await run(options, context), options);
        },
    };
}

;// CONCATENATED MODULE: ./src/commands/apply.ts













const dryRun = (0,options_option/* defineOption */.pj)({
    key: 'dryRun',
    flag: '--dry-run',
    input: false,
    kind: kinds/* onOff */.Ro,
    help: 'only show what would change',
});
const exportTo = (0,options_option/* defineOption */.pj)({
    key: 'exportTo',
    flag: '--export-to <address>',
    kind: kinds/* text */.Qq,
    help: 'write the exports to an etcd+https://… key',
    inputHelp: 'An `etcd+https://` key to write the exports to after a good deploy.',
});
const apply = defineVerb({
    summary: 'deploy a frame, and wait until it runs',
    arguments: [frameAndDeployment],
    options: [
        dryRun,
        exportTo,
        ...deploy/* releaseOptions */.gx,
        ...deploy/* planOptions */.Su,
        ...buildOptions,
        pruneImages,
        ...options_frame/* frameOptions */.K2,
        options_frame/* only */.j6,
        ...swarmOptions,
        ...nodeOptions,
        output,
    ],
    async run(options, context) {
        if (options.dryRun)
            return (await Promise.all(/* import() */[__nccwpck_require__.e(7291), __nccwpck_require__.e(253), __nccwpck_require__.e(5153), __nccwpck_require__.e(3167), __nccwpck_require__.e(4707), __nccwpck_require__.e(1580), __nccwpck_require__.e(6873), __nccwpck_require__.e(5906), __nccwpck_require__.e(5229), __nccwpck_require__.e(6497), __nccwpck_require__.e(2022), __nccwpck_require__.e(1116)]).then(__nccwpck_require__.bind(__nccwpck_require__, 95996))).diff(options, context);
        return (await Promise.all(/* import() */[__nccwpck_require__.e(7291), __nccwpck_require__.e(253), __nccwpck_require__.e(5153), __nccwpck_require__.e(3167), __nccwpck_require__.e(6273), __nccwpck_require__.e(4707), __nccwpck_require__.e(1580), __nccwpck_require__.e(6873), __nccwpck_require__.e(5906), __nccwpck_require__.e(6941), __nccwpck_require__.e(5229), __nccwpck_require__.e(6497), __nccwpck_require__.e(8740), __nccwpck_require__.e(2022), __nccwpck_require__.e(8798), __nccwpck_require__.e(7182)]).then(__nccwpck_require__.bind(__nccwpck_require__, 27182))).apply(options, context);
    },
    report: (result, options) => (Array.isArray(result) ? printEach(result, rollout/* printRollout */.Hv) : printDiffs(result, options)),
});

;// CONCATENATED MODULE: ./src/commands/imports.ts
/** For a verb that needs no swarm unless the frame imports from a stack. */
function exportsOnDemand(options, context) {
    return async (stack) => (await Promise.all(/* import() */[__nccwpck_require__.e(7291), __nccwpck_require__.e(253), __nccwpck_require__.e(5153), __nccwpck_require__.e(3167), __nccwpck_require__.e(1018)]).then(__nccwpck_require__.bind(__nccwpck_require__, 61018))).fetchExports(stack, options, context);
}

;// CONCATENATED MODULE: ./src/commands/diff.ts










const base = (0,options_option/* defineOption */.pj)({
    key: 'base',
    flag: '--base <git-ref>',
    input: false,
    kind: kinds/* text */.Qq,
    help: 'compare with this commit of your repository; needs no Docker',
});
const baseVersion = (0,options_option/* defineOption */.pj)({
    key: 'baseVersion',
    flag: '--base-version <version>',
    kind: kinds/* text */.Qq,
    help: 'compare with this version of a frame in git; needs no Docker',
    inputHelp: 'The version of a frame in git to compare with.',
});
const exitOnChange = (0,options_option/* defineOption */.pj)({
    key: 'exitOnChange',
    flag: '--exit-code',
    input: false,
    kind: kinds/* onOff */.Ro,
    help: 'exit with 2 if there are differences',
});
const diff = defineVerb({
    summary: 'show what would change in the swarm, or since a commit',
    arguments: [frameAndDeployment],
    options: [
        base,
        baseVersion,
        exitOnChange,
        ...deploy/* planOptions */.Su,
        ...options_frame/* frameOptions */.K2,
        options_frame/* only */.j6,
        ...swarmOptions,
        outputWithMarkdown,
    ],
    async run(options, context) {
        if (!(options.base ?? options.baseVersion))
            return (await Promise.all(/* import() */[__nccwpck_require__.e(7291), __nccwpck_require__.e(253), __nccwpck_require__.e(5153), __nccwpck_require__.e(3167), __nccwpck_require__.e(4707), __nccwpck_require__.e(1580), __nccwpck_require__.e(6873), __nccwpck_require__.e(5906), __nccwpck_require__.e(5229), __nccwpck_require__.e(6497), __nccwpck_require__.e(2022), __nccwpck_require__.e(1116)]).then(__nccwpck_require__.bind(__nccwpck_require__, 95996))).diff(options, context);
        return (await Promise.all(/* import() */[__nccwpck_require__.e(253), __nccwpck_require__.e(6873), __nccwpck_require__.e(5906), __nccwpck_require__.e(5229), __nccwpck_require__.e(6497), __nccwpck_require__.e(2532)]).then(__nccwpck_require__.bind(__nccwpck_require__, 28124))).diffAgainstBase(options, context, exportsOnDemand(options, context));
    },
    report(diffs, options) {
        const printed = printDiffs(diffs, options);
        return { ...printed, exitCode: options.exitOnChange && diffs.changed && !printed.failed ? 2 : undefined };
    },
});

// EXTERNAL MODULE: ./src/report/results.ts
var results = __nccwpck_require__(98940);
;// CONCATENATED MODULE: ./src/commands/down.ts












const removalOptions = [
    (0,options_option/* defineOption */.pj)({
        key: 'volumes',
        flag: '--volumes',
        kind: kinds/* onOff */.Ro,
        help: "also remove the stack's volumes, on every node",
        inputHelp: "`true` has `down` also remove the stack's volumes, on every node.",
    }),
    (0,options_option/* defineOption */.pj)({
        key: 'yes',
        flag: '-y, --yes',
        input: false,
        kind: kinds/* onOff */.Ro,
        help: 'do not ask before removing volumes',
    }),
];
const down = defineVerb({
    summary: 'remove a stack, and its volumes only if asked',
    arguments: [frameOrStack],
    options: [
        ...removalOptions,
        deploy/* timeout */.wR,
        deploy/* lockTimeout */.ZI,
        deploy/* withRegistryAuth */.ID,
        ...options_frame/* frameOptions */.K2,
        options_frame/* only */.j6,
        ...swarmOptions,
        ...nodeOptions,
        output,
    ],
    async run(options, context) {
        const { down } = await Promise.all(/* import() */[__nccwpck_require__.e(7291), __nccwpck_require__.e(253), __nccwpck_require__.e(5153), __nccwpck_require__.e(3167), __nccwpck_require__.e(6273), __nccwpck_require__.e(1580), __nccwpck_require__.e(6873), __nccwpck_require__.e(5906), __nccwpck_require__.e(5229), __nccwpck_require__.e(6497), __nccwpck_require__.e(1703)]).then(__nccwpck_require__.bind(__nccwpck_require__, 31703));
        const { askingFor } = await __nccwpck_require__.e(/* import() */ 6132).then(__nccwpck_require__.bind(__nccwpck_require__, 36132));
        return down({ ...options, confirm: askingFor(options, context) }, context);
    },
    report: (results) => printEach(results, printDown),
});
function printDown(result) {
    const { stack, changed } = result;
    const detail = (0,results/* describeRemoval */.s1)(result);
    const step = { stack, changed, status: changed ? 'removed' : 'unchanged' };
    return { ...(0,report_printout/* printout */.Y)(result, () => `${stack} ${detail}`), detail, step };
}

;// CONCATENATED MODULE: ./src/commands/dump.ts






const dump = defineVerb({
    summary: 'print the running stack with its image digests and configs',
    arguments: [frameOrStack],
    options: [...options_frame/* frameOptions */.K2, ...swarmOptions, output],
    run: async (options, context) => (await Promise.all(/* import() */[__nccwpck_require__.e(7291), __nccwpck_require__.e(253), __nccwpck_require__.e(5153), __nccwpck_require__.e(3167), __nccwpck_require__.e(6873), __nccwpck_require__.e(5906), __nccwpck_require__.e(5229), __nccwpck_require__.e(6497), __nccwpck_require__.e(4104)]).then(__nccwpck_require__.bind(__nccwpck_require__, 24696))).dump(options, context),
    async report(result, options) {
        const { formatYaml } = await __nccwpck_require__.e(/* import() */ 253).then(__nccwpck_require__.bind(__nccwpck_require__, 90253));
        return { ...(0,report_printout/* printout */.Y)(result, () => formatYaml(result)), step: 'stack' in options ? { stack: options.stack } : {} };
    },
});

;// CONCATENATED MODULE: ./src/report/exit.ts
/** For a command in a container, whose output has been passed on as it came. */
function printExit(exitCode, { stack, service }) {
    const sentence = `the command in ${service} exited with ${exitCode}`;
    const failed = exitCode !== 0;
    return { text: () => '', exitCode, failed, step: failed ? { stack, error: sentence } : { stack, text: sentence } };
}

;// CONCATENATED MODULE: ./src/input/args.ts

const PIECE = /(\s+)|'([^']*)'|"((?:[^"\\]|\\.)*)"|\\(.)|([^\s'"\\]+)/gy;
const SHELL_OPERATOR = /^(&&?|\|\|?|\d?[<>].*)$|;$/;
/** The words of a command, given as a JSON list, one a line, or on one line with a shell's quotes. Nothing is expanded. */
function parseArgs(text, name) {
    if (/^\[\s*["\]]/.test(text))
        return parseList(text, name);
    return text.includes('\n') ? text.split(/\r?\n/) : splitLine(text, name);
}
function parseList(text, name) {
    try {
        const list = JSON.parse(text);
        if (list.every((word) => typeof word === 'string'))
            return list;
    }
    catch {
        // JSON's own message would quote the text, which may hold a secret.
    }
    throw new errors/* ImkaError */.DU('this is not a JSON list of texts', {
        place: { file: name },
        hint: 'write it like ["sleep", "5"]',
    });
}
function splitLine(line, name) {
    const refuse = (message, hint) => new errors/* ImkaError */.DU(message, { place: { file: name }, hint });
    const words = [];
    let length = 0;
    let inWord = false;
    for (const [piece, space, single, double, escaped, bare] of line.matchAll(PIECE)) {
        length += piece.length;
        if (bare && SHELL_OPERATOR.test(bare))
            throw refuse('no shell reads this, so it cannot join or redirect commands', "write it as: sh -c '…'");
        const part = single ?? escaped ?? bare ?? double?.replace(/\\(["\\$`])/g, '$1') ?? '';
        if (!space)
            words.push(inWord ? `${words.pop()}${part}` : part);
        inWord = !space;
    }
    if (length < line.length)
        throw refuse('a quote is not closed, or a backslash ends it', 'mend it, or write one argument a line');
    return words;
}

;// CONCATENATED MODULE: ./src/commands/command-argument.ts






const argsInput = (0,options_option/* defineOption */.pj)({
    key: 'args',
    kind: (0,kinds/* single */.J0)(parseArgs),
    inputHelp: "The command for `run` and `exec`, on one line with a shell's quotes, one argument a line, or as a JSON list. No shell reads it.",
});
const usageOf = (verb) => `imka ${verb} STACK SERVICE -- COMMAND…`;
/** Without "--", a flag that was meant for the command would be taken for one of imka's. */
const serviceAndCommand = defineArgument({
    usage: '<service> <command...>',
    advice: (verb) => `write it as: ${usageOf(verb)}`,
    fromWords([service = '', ...command], line) {
        if (isLastAndWhole(command, line))
            return { service, command };
        throw unclear(line);
    },
    // The help would end up in the file that was to hold a dump.
    beforeHelp(line) {
        const { verb, words, typed } = line;
        const flags = words.filter((word) => word.startsWith('-'));
        if (!typed.includes('--') && words.length - flags.length < 2)
            return;
        const [first] = flags;
        if (!first || !typed.includes('--') || typed.indexOf(first) > typed.indexOf('--'))
            throw unclear(line);
        throw new errors/* ImkaError */.DU(`${first} cannot stand before "--"`, {
            hint: `put the command's flags after it; "imka ${verb} --help" lists those of ${verb}`,
        });
    },
    inputs: [servicesInput, argsInput],
    fromInputs({ services = [], args: command = [] }, verb) {
        const [service, another] = services;
        if (service && !another && command.length > 0)
            return { service, command };
        const hint = 'add them under "with:"';
        throw new errors/* ImkaError */.DU(`${verb} needs one service in "services", and a command in "args"`, { hint });
    },
});
function isLastAndWhole(command, { words, typed }) {
    const before = typed.slice(1, -command.length);
    if (!typed.slice(-command.length).every((word, index) => word === command[index]))
        return false;
    // In `postgres --user postgres`, the last word only looks like the command: it is the value of the flag.
    const times = (list) => list.filter((word) => word === command[0]).length;
    const followsFlag = !before.includes('--') && before.at(-1)?.startsWith('-');
    return !followsFlag || times(before) === times(words.slice(0, -command.length));
}
function unclear({ verb }) {
    return new errors/* ImkaError */.DU('it is not clear which words belong to the command', {
        hint: `put "--" before it: ${usageOf(verb)}`,
    });
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(73024);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __nccwpck_require__(58500);
;// CONCATENATED MODULE: ./src/commands/streams.ts


/** Long enough for `cat dump.sql |` to have begun. */
const INPUT_BEGINS = 200;
/** A command's streams. It gets a terminal only if input and output both are one, so a redirected dump stays as it is. */
function streamsFor(own, wanted) {
    const { stdin, stdout } = own;
    const terminal = wanted.terminal && stdin?.isTTY && stdout.isTTY ? screenOf(stdin, stdout) : undefined;
    return {
        input: wanted.input || terminal ? stdin : undefined,
        terminal,
        print: ({ stream, data }) => new Promise((resolve) => own[stream].write(data, (error) => {
            if (error)
                wanted.onUnread?.();
            resolve();
        })),
    };
}
function screenOf(keyboard, display) {
    return {
        size: () => [display.rows, display.columns],
        takeOver(onResize) {
            keyboard.setRawMode(true);
            display.on('resize', onResize);
            return () => {
                display.off('resize', onResize);
                keyboard.setRawMode(false);
            };
        },
    };
}
/** Looks out for input that nothing will read. The function that it returns tells what has been seen by then. */
async function watchInput(stdin) {
    if (!stdin || stdin.isTTY)
        return () => 'none';
    const source = (0,external_node_fs_.fstatSync)(0);
    // It is not read, since it may be the list that a shell's loop is working through.
    if (source.isFile())
        return () => (source.size > 0 ? 'given' : 'none');
    if (!source.isFIFO() && !source.isSocket())
        return () => 'none';
    let state = source.isFIFO() ? 'silent' : 'none';
    const known = new Promise((resolve) => {
        stdin.once('readable', () => resolve((state = stdin.readableLength > 0 ? 'given' : 'none')));
        stdin.on('error', resolve).unref();
    });
    await Promise.race([known, (0,promises_.setTimeout)(INPUT_BEGINS)]);
    return () => state;
}

;// CONCATENATED MODULE: ./src/commands/exec.ts










/** What a shell reports for a program whose reader has gone. */
const BROKEN_PIPE = 141;
const execOptions = [
    (0,options_option/* defineOption */.pj)({
        key: 'user',
        flag: '-u, --user <user>',
        kind: kinds/* text */.Qq,
        help: 'who runs the command of exec',
        byDefault: "the service's user",
    }),
    (0,options_option/* defineOption */.pj)({ key: 'noTerminal', flag: '-T', input: false, kind: kinds/* onOff */.Ro, help: 'give the command no terminal' }),
    // For habit's sake: these two are the default.
    (0,options_option/* defineOption */.pj)({ key: 'interactive', flag: '-i, --interactive', input: false, kind: kinds/* onOff */.Ro }),
    (0,options_option/* defineOption */.pj)({ key: 'tty', flag: '-t, --tty', input: false, kind: kinds/* onOff */.Ro }),
];
const exec = defineVerb({
    summary: 'run a command in a running task, on whichever node',
    arguments: [stack, serviceAndCommand],
    options: [...taskOptions, ...execOptions, env, deploy/* withRegistryAuth */.ID, ...swarmOptions, ...nodeOptions],
    async run(options, context) {
        const { exec } = await Promise.all(/* import() */[__nccwpck_require__.e(7291), __nccwpck_require__.e(253), __nccwpck_require__.e(5153), __nccwpck_require__.e(3167), __nccwpck_require__.e(6273), __nccwpck_require__.e(1069)]).then(__nccwpck_require__.bind(__nccwpck_require__, 65267));
        const unread = new AbortController();
        const signal = AbortSignal.any([context.signal, unread.signal]);
        const streams = streamsFor(context.streams, {
            input: true,
            terminal: !options.noTerminal,
            onUnread: () => unread.abort(),
        });
        return exec(options, { ...context, signal }, streams).catch((error) => {
            if (unread.signal.aborted)
                return BROKEN_PIPE;
            throw error;
        });
    },
    report: printExit,
});

;// CONCATENATED MODULE: ./src/commands/forward.ts






const serviceAndPorts = defineArgument({
    usage: '<service> <[local:]port>',
    fromWords: ([service = '', ports = '']) => ({ service, ports }),
});
const forward = defineVerb({
    summary: "lead a port of this machine to a service's, until Ctrl-C",
    onlyIn: 'cli',
    arguments: [stack, serviceAndPorts],
    options: [...taskOptions, deploy/* withRegistryAuth */.ID, ...swarmOptions, ...nodeOptions],
    async run(options, context) {
        const { forward } = await Promise.all(/* import() */[__nccwpck_require__.e(7291), __nccwpck_require__.e(253), __nccwpck_require__.e(5153), __nccwpck_require__.e(3167), __nccwpck_require__.e(6273), __nccwpck_require__.e(2216)]).then(__nccwpck_require__.bind(__nccwpck_require__, 72724));
        await forward(options, context, (line) => context.streams.stdout.write(`${line}\n`));
    },
    report: () => ({ text: () => '' }),
});

;// CONCATENATED MODULE: ./src/commands/history.ts






const history_history = defineVerb({
    summary: "list a stack's releases",
    arguments: [stack],
    options: [...swarmOptions, output],
    run: async (options, context) => (await Promise.all(/* import() */[__nccwpck_require__.e(7291), __nccwpck_require__.e(253), __nccwpck_require__.e(5153), __nccwpck_require__.e(3167), __nccwpck_require__.e(6192)]).then(__nccwpck_require__.bind(__nccwpck_require__, 76192))).history(options, context),
    report: (result) => ({
        ...(0,report_printout/* printout */.Y)(result, results/* formatHistory */.As),
        step: { stack: result.stack, revision: result.releases.find(({ current }) => current)?.revision },
    }),
});

;// CONCATENATED MODULE: ./src/commands/init.ts







const folder = defineArgument({
    usage: '<dir>',
    fromWords: ([folder = '']) => ({ folder }),
});
const init = defineVerb({
    summary: 'make a new frame',
    onlyIn: 'cli',
    arguments: [folder],
    options: [
        (0,options_option/* defineOption */.pj)({ key: 'from', flag: '--from <compose-file>', kind: kinds/* text */.Qq, help: 'start from a Compose file' }),
        (0,options_option/* defineOption */.pj)({
            key: 'convertBinds',
            flag: '--convert-binds',
            kind: kinds/* onOff */.Ro,
            help: 'write its relative bind mounts as configs and named volumes',
        }),
        (0,options_option/* defineOption */.pj)({
            key: 'workflow',
            flag: '--workflow',
            kind: kinds/* onOff */.Ro,
            help: 'also write a GitHub workflow that shows the diff and deploys',
        }),
        output,
    ],
    run: async (options, context) => (await Promise.all(/* import() */[__nccwpck_require__.e(253), __nccwpck_require__.e(6873), __nccwpck_require__.e(5906), __nccwpck_require__.e(5229), __nccwpck_require__.e(6497), __nccwpck_require__.e(8071)]).then(__nccwpck_require__.bind(__nccwpck_require__, 26229))).init(options, context),
    report: (result) => (0,report_printout/* printout */.Y)(result, results/* formatInit */.GK),
});

;// CONCATENATED MODULE: ./src/commands/lint.ts










const USUAL_DEPLOYMENT = 'lint';
const frameAndAnyDeployment = defineArgument({
    usage: '<frame> [deployment]',
    fromWords: ([frame = '', deployment = USUAL_DEPLOYMENT]) => ({ frame, deployment }),
    inputs: frameInputs,
    fromInputs: ({ frame, deployment = USUAL_DEPLOYMENT }, verb) => requireFrame({ frame, deployment }, verb),
});
const lint = defineVerb({
    summary: 'check a frame or a Compose file',
    arguments: [frameAndAnyDeployment],
    options: [...options_frame/* frameOptions */.K2, options_frame/* only */.j6, ...swarmOptions, output],
    run: async (options, context) => (await Promise.all(/* import() */[__nccwpck_require__.e(253), __nccwpck_require__.e(6873), __nccwpck_require__.e(5906), __nccwpck_require__.e(5229), __nccwpck_require__.e(6497), __nccwpck_require__.e(2532)]).then(__nccwpck_require__.bind(__nccwpck_require__, 28124))).lint(options, context, exportsOnDemand(options, context)),
    report(results) {
        const all = printEach(results, printLint);
        // A lint has no status but that of its step, whose summary then shows the findings and not the table.
        return { ...all, step: { rows: all.step?.rows } };
    },
});
function printLint(result) {
    const detail = (0,results/* describeFindings */.kA)(result);
    return { ...(0,report_printout/* printout */.Y)(result, () => `${result.stack}: ${detail}`), detail, failed: !result.passed };
}

;// CONCATENATED MODULE: ./src/commands/list.ts




const list = defineVerb({
    summary: 'list every stack in the swarm, with its release, health and drift',
    arguments: [],
    options: [...swarmOptions, output],
    run: async (options, context) => (await Promise.all(/* import() */[__nccwpck_require__.e(7291), __nccwpck_require__.e(253), __nccwpck_require__.e(5153), __nccwpck_require__.e(3167), __nccwpck_require__.e(4707), __nccwpck_require__.e(8598)]).then(__nccwpck_require__.bind(__nccwpck_require__, 78598))).list(options, context),
    report: async (result) => (0,report_printout/* printout */.Y)(result, (await __nccwpck_require__.e(/* import() */ 9000).then(__nccwpck_require__.bind(__nccwpck_require__, 99000))).formatList),
});

// EXTERNAL MODULE: ./src/input/duration.ts
var duration = __nccwpck_require__(21878);
;// CONCATENATED MODULE: ./src/input/log-range.ts


const DAY = 86_400_000;
const MOMENT = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/;
/** `10m`, `2d`, or a date with or without a time. Without a zone it is this machine's, as for Docker. */
function parseSince(text, name) {
    if (/^\d{1,5}d$/.test(text))
        return { ago: parseInt(text) * DAY };
    if (/^\d{1,6}$|^([\d.]+(ms|s|m|h))+$/.test(text))
        return { ago: (0,duration/* parseDuration */.E)(text, name) };
    const [, date, time = '00:00', zone = ''] = MOMENT.exec(text) ?? [];
    const at = Date.parse(`${date}T${time}${zone}`);
    // JavaScript takes 30 February for a day in March.
    if (at >= 0 && new Date(`${date}T00:00Z`).toISOString().startsWith(`${date}`))
        return { at };
    throw new errors/* ImkaError */.DU(`"${text}" is neither a duration nor a time`, {
        place: { file: name },
        hint: 'write it like 10m, 2d or 2026-01-31T14:00:00Z',
    });
}
function parseTail(text, name) {
    if (text === 'all')
        return Infinity;
    if (/^\d{1,9}$/.test(text))
        return Number(text);
    throw new errors/* ImkaError */.DU(`"${text}" is not a number of lines`, {
        place: { file: name },
        hint: 'write a number, or "all"',
    });
}

;// CONCATENATED MODULE: ./src/report/logs.ts

/** Red is kept for failures. */
const colours = ['cyan', 'green', 'yellow', 'magenta', 'blue'];
/** Gives `web.1 | text`. The prefixes line up, and each service keeps its colour from call to call. */
function logFormatter(paint, secrets, timestamps = false) {
    const services = [];
    let width = 0;
    return (lines) => {
        for (const { service, replica } of lines) {
            if (!services.includes(service))
                services.push(service);
            width = Math.max(width, replica.length);
        }
        return lines.map(({ service, replica, time, text }) => {
            const colour = colours[services.indexOf(service) % colours.length] ?? 'cyan';
            const stamp = timestamps ? `${paint('dim', time.replace(/\d{6}Z$/, 'Z'))} ` : '';
            return `${paint(colour, `${cleaned(replica, secrets).padEnd(width)} |`)} ${stamp}${cleaned(text, secrets)}`;
        });
    };
}
function logLineJson({ time, service, replica, node, task, stream, text }, secrets) {
    return JSON.stringify({ time, service, replica, node, task, stream, text: cleaned(text, secrets) });
}

;// CONCATENATED MODULE: ./src/commands/logs.ts









const logOptions = [
    (0,options_option/* defineOption */.pj)({ key: 'follow', flag: '-f, --follow', input: false, kind: kinds/* onOff */.Ro, help: 'keep printing new lines' }),
    (0,options_option/* defineOption */.pj)({
        key: 'since',
        flag: '--since <time>',
        kind: (0,kinds/* single */.J0)(parseSince),
        help: 'only lines after this, such as 10m or 2026-01-31T14:00',
        inputHelp: 'Where `logs` begins, such as `10m` or `2026-01-31T14:00:00Z`.',
    }),
    (0,options_option/* defineOption */.pj)({
        key: 'tail',
        flag: '-n, --tail <lines>',
        kind: (0,kinds/* single */.J0)(parseTail),
        help: 'how many lines of each replica, or "all"',
        byDefault: '1000, or all with --since',
        inputHelp: 'How many lines of each replica `logs` shows, or `all`. By default 1000, or all with `since`.',
    }),
    (0,options_option/* defineOption */.pj)({
        key: 'timestamps',
        flag: '-t, --timestamps',
        input: false,
        kind: kinds/* onOff */.Ro,
        help: "show each line's time",
    }),
    (0,options_option/* defineOption */.pj)({ key: 'showLogs', kind: kinds/* onOff */.Ro, inputHelp: '`true` lets `logs` show the services that have secrets.' }),
];
const logs = defineVerb({
    summary: "print the services' logs, merged in the order of time",
    arguments: [stack, services],
    options: [...logOptions, ...swarmOptions, output],
    run: (options, context) => (context.inWorkflow ? collect(options, context) : stream(options, context)),
    report: (text, { stack }) => ({ text: () => '', step: { stack, text: text || 'There are no lines to show' } }),
});
/** Returns the lines, for a step's log and its summary. */
async function collect(options, context) {
    const { logs } = await Promise.all(/* import() */[__nccwpck_require__.e(7291), __nccwpck_require__.e(253), __nccwpck_require__.e(5153), __nccwpck_require__.e(3167), __nccwpck_require__.e(1634)]).then(__nccwpck_require__.bind(__nccwpck_require__, 31634));
    const format = logFormatter(report_paint/* noPaint */.Iy, context.secrets);
    let text = '';
    await logs({ ...options, withholdSecrets: !options.showLogs }, context, (lines) => {
        text += format(lines).join('\n');
    });
    return text;
}
/** Prints the lines as they come, and so has none to return. */
async function stream(options, context) {
    const { logs } = await Promise.all(/* import() */[__nccwpck_require__.e(7291), __nccwpck_require__.e(253), __nccwpck_require__.e(5153), __nccwpck_require__.e(3167), __nccwpck_require__.e(1634)]).then(__nccwpck_require__.bind(__nccwpck_require__, 31634));
    const { secrets, environment } = context;
    const { stdout } = context.streams;
    const format = logFormatter((0,report_paint/* paintFor */.ev)(stdout, environment), secrets, options.timestamps);
    // Once a reader such as `head` has left, there is nobody to follow for.
    const unread = new AbortController();
    stdout.once('error', () => unread.abort());
    const signal = AbortSignal.any([context.signal, unread.signal]);
    await logs(options, { ...context, signal }, (lines) => {
        const texts = options.output === 'json' ? lines.map((line) => logLineJson(line, secrets)) : format(lines);
        for (const text of texts)
            stdout.write(`${text}\n`);
    });
    return '';
}

;// CONCATENATED MODULE: ./src/commands/render.ts







const definitions = defineArgument({
    usage: '[definitions...]',
    fromWords: (definitions) => ({ definitions }),
    inputs: [
        (0,options_option/* defineOption */.pj)({
            key: 'definitions',
            kind: kinds/* lines */.Mn,
            help: 'the definition files for `render`',
            byDefault: 'definition.toml',
        }),
    ],
    fromInputs: ({ definitions = [] }) => ({ definitions }),
});
const render = defineVerb({
    summary: 'render the Go templates of kompoze definition files',
    arguments: [definitions],
    options: [
        (0,options_option/* defineOption */.pj)({
            key: 'basePath',
            flag: '-b, --base-path <dir>',
            input: false,
            kind: kinds/* text */.Qq,
            help: 'what paths in a definition are relative to',
            byDefault: 'the working folder',
        }),
        (0,options_option/* defineOption */.pj)({
            key: 'stdout',
            flag: '-s, --stdout',
            input: false,
            kind: kinds/* onOff */.Ro,
            help: 'print the results, and write nothing',
        }),
        (0,options_option/* defineOption */.pj)({
            key: 'overwrite',
            flag: '-n, --no-overwrite',
            input: false,
            kind: kinds/* onOff */.Ro,
            help: 'keep files that exist',
        }),
        (0,options_option/* defineOption */.pj)({
            key: 'delims',
            flag: '-D, --delims <left:right>',
            input: false,
            kind: kinds/* text */.Qq,
            help: 'in place of {{ and }}',
        }),
        output,
    ],
    async run(options, { environment: all, git, ageKey, untrustedRoot, reporter }) {
        const { render } = await __nccwpck_require__.e(/* import() */ 9829).then(__nccwpck_require__.bind(__nccwpck_require__, 99829));
        const { frameEnvironment } = await __nccwpck_require__.e(/* import() */ 5023).then(__nccwpck_require__.bind(__nccwpck_require__, 45023));
        const environment = frameEnvironment(all, git.tokens, ageKey);
        const settings = { ...options, noOverwrite: options.overwrite === false, environment, untrustedRoot };
        return render(settings, { warn: (finding) => reporter.warn(finding) });
    },
    // A template that ends without a line break is printed so.
    report: (result) => ({ ...(0,report_printout/* printout */.Y)(result, results/* formatRendered */.ND), text: () => (0,results/* formatRendered */.ND)(result) }),
});

;// CONCATENATED MODULE: ./src/report/restart.ts


function printRestart(restart) {
    const { stack, restarted, failure } = restart;
    return {
        ...(0,report_printout/* printout */.Y)(restart, formatRestart),
        problems: problemsOfRedeploy(restart, 'restart'),
        failed: Boolean(failure),
        step: { stack, changed: restarted.length > 0 },
    };
}
function formatRestart({ stack, restarted, failure }) {
    if (failure)
        return '';
    return restarted.length ? `${stack}: restarted ${restarted.join(', ')}` : `${stack} has nothing to restart`;
}
/** One error for each service that failed, with its last lines, then how it ended. */
function problemsOfRedeploy({ stack, failure, services }, goal) {
    if (!failure)
        return [];
    const causes = services.filter(({ state }) => state === 'failed').map(rollout/* problemOfService */.Su);
    return [
        ...(causes.length ? causes : [{ message: failure }]),
        { message: `${stack} failed to ${goal}`, hint: `look with "imka status ${stack}" and "imka logs ${stack}"` },
    ];
}

;// CONCATENATED MODULE: ./src/commands/restart.ts







const restart = defineVerb({
    summary: "replace the services' tasks, and wait until they run",
    arguments: [stack, services],
    options: [deploy/* timeout */.wR, deploy/* lockTimeout */.ZI, ...options_frame/* ruleOptions */.js, ...swarmOptions, output],
    run: async (options, context) => (await Promise.all(/* import() */[__nccwpck_require__.e(7291), __nccwpck_require__.e(253), __nccwpck_require__.e(5153), __nccwpck_require__.e(3167), __nccwpck_require__.e(4707), __nccwpck_require__.e(1580), __nccwpck_require__.e(6941), __nccwpck_require__.e(7607)]).then(__nccwpck_require__.bind(__nccwpck_require__, 77607))).restart(options, context),
    report: printRestart,
});

// EXTERNAL MODULE: ./src/input/numbers.ts
var numbers = __nccwpck_require__(402);
;// CONCATENATED MODULE: ./src/commands/rollback.ts














const revision = defineArgument({
    usage: '[revision]',
    fromWords([word], { words }) {
        if (word === undefined)
            return { revision: undefined };
        if (!/^[a-z][\w-]*$/i.test(word))
            return { revision: (0,numbers/* parseCount */.z)(word, 'revision') };
        throw new errors/* ImkaError */.DU(`"${word}" is not the number of a revision`, {
            hint: `if it is a deployment, name the stack in one word: imka rollback ${words.join('-')}`,
        });
    },
    inputs: [
        (0,options_option/* defineOption */.pj)({
            key: 'revision',
            kind: kinds/* count */.U9,
            help: 'the revision that `rollback` goes back to',
            byDefault: 'the good one before the current one',
        }),
    ],
    fromInputs: ({ revision }) => ({ revision }),
});
const rollback = defineVerb({
    summary: 'go back to an earlier release',
    arguments: [stack, revision],
    options: [
        ...deploy/* releaseOptions */.gx,
        deploy/* withRegistryAuth */.ID,
        deploy/* moveVolumes */.Z3,
        pruneImages,
        ...options_frame/* ruleOptions */.js,
        ...swarmOptions,
        ...nodeOptions,
        output,
    ],
    run: async (options, context) => (await Promise.all(/* import() */[__nccwpck_require__.e(7291), __nccwpck_require__.e(253), __nccwpck_require__.e(5153), __nccwpck_require__.e(3167), __nccwpck_require__.e(6273), __nccwpck_require__.e(4707), __nccwpck_require__.e(1580), __nccwpck_require__.e(6873), __nccwpck_require__.e(6941), __nccwpck_require__.e(5229), __nccwpck_require__.e(8740), __nccwpck_require__.e(2022), __nccwpck_require__.e(8798), __nccwpck_require__.e(2074)]).then(__nccwpck_require__.bind(__nccwpck_require__, 72074))).rollback(options, context),
    report: rollout/* printRollout */.Hv,
});

;// CONCATENATED MODULE: ./src/commands/run.ts











const runOptions = [
    (0,options_option/* defineOption */.pj)({
        key: 'interactive',
        flag: '-i, --interactive',
        input: false,
        kind: kinds/* onOff */.Ro,
        help: 'pass standard input on',
    }),
    (0,options_option/* defineOption */.pj)({
        key: 'tty',
        flag: '-t, --tty',
        input: false,
        kind: kinds/* onOff */.Ro,
        help: 'give the command a terminal, if there is one',
    }),
    (0,options_option/* defineOption */.pj)({
        key: 'entrypoint',
        flag: '--entrypoint <program>',
        kind: kinds/* text */.Qq,
        help: 'in place of the service\'s entrypoint; "" for none',
        inputHelp: "The program that `run` starts in place of the service's entrypoint.",
    }),
    (0,options_option/* defineOption */.pj)({
        key: 'timeout',
        flag: '--timeout <duration>',
        kind: kinds/* duration */.p0,
        help: 'stop the command after this long',
        byDefault: 'never',
    }),
];
const INPUT_HINT = 'add -i to pass it on, or </dev/null if it is not meant for the command';
const run = defineVerb({
    summary: "run a command once, with a service's image, secrets and volumes",
    arguments: [stack, serviceAndCommand],
    options: [...runOptions, env, deploy/* withRegistryAuth */.ID, ...swarmOptions, ...nodeOptions],
    async run(options, context) {
        const { run } = await Promise.all(/* import() */[__nccwpck_require__.e(7291), __nccwpck_require__.e(253), __nccwpck_require__.e(5153), __nccwpck_require__.e(3167), __nccwpck_require__.e(6273), __nccwpck_require__.e(1580), __nccwpck_require__.e(7144)]).then(__nccwpck_require__.bind(__nccwpck_require__, 77144));
        const streams = streamsFor(context.streams, { input: options.interactive, terminal: options.tty });
        if (streams.input)
            return run(options, context, streams);
        const input = await watchInput(context.streams.stdin);
        if (input() === 'given')
            throw new errors/* ImkaError */.DU('there is standard input, which the command would not get', { hint: INPUT_HINT });
        const exitCode = await run(options, context, streams);
        if (input() === 'given') {
            throw new errors/* ImkaError */.DU(`the command exited with ${exitCode}, but has not got the standard input`, {
                hint: INPUT_HINT,
            });
        }
        if (input() === 'silent')
            context.reporter.warn({ rule: 'run', message: 'the command got no standard input', hint: INPUT_HINT });
        return exitCode;
    },
    report: printExit,
});

;// CONCATENATED MODULE: ./src/report/scale.ts



function printScale(scale) {
    const { stack, changed, failure } = scale;
    return {
        ...(0,report_printout/* printout */.Y)(scale, formatScale),
        problems: problemsOfRedeploy(scale, 'scale, and keeps the new numbers'),
        failed: Boolean(failure),
        step: { stack, changed },
    };
}
function formatScale({ stack, changed, scaled, failure }) {
    if (failure)
        return '';
    const parts = scaled.map(({ name, from, to }) => from === to
        ? `${name} has ${(0,wording/* count */.U9)(to, 'replica')} already`
        : `scaled ${name} from ${from} to ${(0,wording/* count */.U9)(to, 'replica')}`);
    return `${stack}: ${parts.join(', ')}${changed ? ', until the next apply' : ''}`;
}

;// CONCATENATED MODULE: ./src/commands/scale.ts










const replicasByService = defineArgument({
    usage: '<service=replicas...>',
    fromWords: (given) => ({ replicas: given.map(parseReplicas) }),
    inputs: [servicesInput, argsInput],
    fromInputs({ services = [], args = [] }) {
        const isOneNumber = args.length === 1 && !args.join().includes('=');
        const given = isOneNumber ? services.map((service) => `${service}=${args.join()}`) : [...services, ...args];
        if (given.length > 0)
            return { replicas: given.map(parseReplicas) };
        throw new errors/* ImkaError */.DU('scale needs SERVICE=REPLICAS in "services"', { hint: 'add it under "with:"' });
    },
});
const scale = defineVerb({
    summary: 'set the number of replicas until the next apply',
    arguments: [stack, replicasByService],
    options: [deploy/* timeout */.wR, deploy/* lockTimeout */.ZI, ...options_frame/* ruleOptions */.js, ...swarmOptions, output],
    run: async (options, context) => (await Promise.all(/* import() */[__nccwpck_require__.e(7291), __nccwpck_require__.e(253), __nccwpck_require__.e(5153), __nccwpck_require__.e(3167), __nccwpck_require__.e(4707), __nccwpck_require__.e(1580), __nccwpck_require__.e(6941), __nccwpck_require__.e(766)]).then(__nccwpck_require__.bind(__nccwpck_require__, 70766))).scale(options, context),
    report: printScale,
});
function parseReplicas(word) {
    const [, service, replicas] = /^([^=]+)=(\d{1,6})$/.exec(word) ?? [];
    if (service)
        return [service, Number(replicas)];
    throw new errors/* ImkaError */.DU(`"${word}" is not SERVICE=REPLICAS`, { hint: 'write it like web=3, or web=0 to stop it' });
}

;// CONCATENATED MODULE: ./src/commands/status.ts








const exitCode = (0,options_option/* defineOption */.pj)({
    key: 'exitCode',
    flag: '--exit-code',
    kind: kinds/* onOff */.Ro,
    help: 'exit with 2 if it is unhealthy or has drifted',
    inputHelp: '`true` makes `status` fail if the stack is unhealthy or has drifted.',
});
const status_status = defineVerb({
    summary: "show a stack's release, services and drift",
    arguments: [stack],
    options: [exitCode, ...swarmOptions, output],
    run: async (options, context) => (await Promise.all(/* import() */[__nccwpck_require__.e(7291), __nccwpck_require__.e(253), __nccwpck_require__.e(5153), __nccwpck_require__.e(3167), __nccwpck_require__.e(4707), __nccwpck_require__.e(6120)]).then(__nccwpck_require__.bind(__nccwpck_require__, 46120))).status(options, context),
    report(result, options) {
        const { stack, healthy, drifted, release } = result;
        const failed = options.exitCode && (!healthy || drifted);
        return {
            ...(0,report_printout/* printout */.Y)(result, results/* formatStatus */.me),
            failed,
            exitCode: failed ? 2 : undefined,
            step: {
                stack,
                status: healthy ? 'healthy' : 'unhealthy',
                revision: release?.revision,
                exports: release?.exports,
                error: failed ? `${stack} ${healthy ? 'has drifted' : 'is unhealthy'}` : undefined,
            },
        };
    },
});

;// CONCATENATED MODULE: ./src/commands/template.ts








const outputDir = (0,options_option/* defineOption */.pj)({
    key: 'outputDir',
    flag: '--output-dir <dir>',
    input: false,
    kind: kinds/* text */.Qq,
    help: 'write stack.yml and configs/ there',
});
const template = defineVerb({
    summary: 'print the rendered stack file',
    arguments: [frameAndDeployment],
    options: [outputDir, options_frame/* showSecrets */.zt, ...options_frame/* frameOptions */.K2, options_frame/* only */.j6, ...swarmOptions, output],
    run: async (options, context) => (await Promise.all(/* import() */[__nccwpck_require__.e(253), __nccwpck_require__.e(6873), __nccwpck_require__.e(5906), __nccwpck_require__.e(5229), __nccwpck_require__.e(6497), __nccwpck_require__.e(2532)]).then(__nccwpck_require__.bind(__nccwpck_require__, 28124))).template(options, context, exportsOnDemand(options, context)),
    report: async (results, { outputDir }) => (await Promise.all(/* import() */[__nccwpck_require__.e(253), __nccwpck_require__.e(4809)]).then(__nccwpck_require__.bind(__nccwpck_require__, 64809))).printTemplates(results, outputDir),
});

;// CONCATENATED MODULE: ./src/commands/unlock.ts






const unlock = defineVerb({
    summary: 'take the lock from another run, which then stops',
    arguments: [stack],
    options: [...swarmOptions, output],
    run: async (options, context) => (await Promise.all(/* import() */[__nccwpck_require__.e(7291), __nccwpck_require__.e(253), __nccwpck_require__.e(5153), __nccwpck_require__.e(3167), __nccwpck_require__.e(7958)]).then(__nccwpck_require__.bind(__nccwpck_require__, 87958))).unlock(options, context),
    report: (result) => ({
        ...(0,report_printout/* printout */.Y)(result, results/* formatUnlock */.GV),
        step: { stack: result.stack, changed: result.holder !== undefined },
    }),
});

;// CONCATENATED MODULE: ./src/commands/values.ts








const explain = (0,options_option/* defineOption */.pj)({
    key: 'explain',
    flag: '--explain',
    input: false,
    kind: kinds/* onOff */.Ro,
    help: 'show where each value was set',
});
const values = defineVerb({
    summary: 'print the merged and rendered values',
    arguments: [frameAndDeployment],
    options: [explain, options_frame/* showSecrets */.zt, ...options_frame/* frameOptions */.K2, options_frame/* only */.j6, ...swarmOptions, output],
    run: async (options, context) => (await Promise.all(/* import() */[__nccwpck_require__.e(253), __nccwpck_require__.e(6873), __nccwpck_require__.e(5906), __nccwpck_require__.e(5229), __nccwpck_require__.e(6497), __nccwpck_require__.e(2532)]).then(__nccwpck_require__.bind(__nccwpck_require__, 28124))).values(options, context, exportsOnDemand(options, context)),
    report: async (results, { explain }) => (await Promise.all(/* import() */[__nccwpck_require__.e(253), __nccwpck_require__.e(626)]).then(__nccwpck_require__.bind(__nccwpck_require__, 70626))).printValues(results, explain),
});

;// CONCATENATED MODULE: ./src/report/volumes.ts




function printVolumes(list) {
    return { ...(0,report_printout/* printout */.Y)(list, formatVolumes), step: { stack: list.stack } };
}
function formatVolumes({ stack, volumes }, paint) {
    if (volumes.length === 0)
        return `${stack} has no volumes`;
    const head = ['VOLUME', 'NODE', 'SIZE', 'SERVICES', 'NOTE'];
    return (0,report_paint/* columns */.YB)([head, ...volumes.map(volumes_rowOf)], (cell, row) => (row === 0 ? paint('bold', cell) : cell)).join('\n');
}
function volumes_rowOf({ name, node, size, services, protected: isProtected, stale, trouble }) {
    const notes = [isProtected && 'protected', stale && 'stale', trouble].filter(Boolean);
    return [name, node, size === undefined ? '' : (0,wording/* formatSize */.Xq)(size), services.join(', '), notes.join(', ')];
}
function printBackup(backup) {
    const { stack, file, volumes, failure } = backup;
    const lines = volumes.map(({ name, node, bytes, entries }) => `  ${name} from ${node}: ${(0,wording/* count */.U9)(entries - 1, 'file')}, ${(0,wording/* formatSize */.Xq)(bytes)}`);
    const text = (0,report_paint/* printable */.g$)([`${stack} is backed up to ${file}`, ...lines].join('\n'));
    return {
        // Standard output may be the backup.
        ...(file === '-' ? { text: () => '' } : (0,report_printout/* printout */.Y)(backup, () => text)),
        problems: problemsOf(backup, `the backup is whole, but not all services of ${stack} have come back`),
        failed: Boolean(failure),
        step: { stack, changed: false },
    };
}
function printRestore(restore) {
    const { stack, backup, volumes, failure } = restore;
    const restored = volumes.map(({ name, node }) => `${name} on ${node}`).join(', ');
    const text = (0,report_paint/* printable */.g$)(`${stack}: restored ${restored}, from the backup of ${backup.stack} at ${backup.time}`);
    return {
        ...(0,report_printout/* printout */.Y)(restore, () => (failure ? '' : text)),
        problems: problemsOf(restore, `${stack} does not run on the files of the backup, so it was not restored`),
        failed: Boolean(failure),
        step: { stack, changed: !failure },
    };
}
function problemsOf({ stack, failure, services }, ending) {
    if (!failure)
        return [];
    const causes = services.filter(({ state }) => state === 'failed').map(rollout/* problemOfService */.Su);
    return [
        ...(causes.length ? causes : [{ message: failure }]),
        { message: ending, hint: `look with "imka status ${stack}"` },
    ];
}

;// CONCATENATED MODULE: ./src/commands/volume.ts











const volumes = defineArgument({
    usage: '[volumes...]',
    fromWords: (volumeNames) => ({ volumeNames }),
    inputs: [
        (0,options_option/* defineOption */.pj)({
            key: 'volumeNames',
            kind: kinds/* names */.Dy,
            inputHelp: 'The volumes for `volume backup` and `volume restore`, one a line, by default all.',
        }),
    ],
    fromInputs: ({ volumeNames = [] }) => ({ volumeNames }),
});
const backupOptions = [
    (0,options_option/* defineOption */.pj)({
        key: 'to',
        flag: '--to <file>',
        kind: kinds/* text */.Qq,
        help: 'where to write the backup; - is standard output',
        inputHelp: 'The file that `volume backup` writes. It is never put into the artifact.',
    }),
    (0,options_option/* defineOption */.pj)({
        key: 'live',
        flag: '--live',
        kind: kinds/* onOff */.Ro,
        help: 'stop no service for the backup, which is unsafe for a database',
    }),
    (0,options_option/* defineOption */.pj)({
        key: 'encryptTo',
        flag: '--encrypt-to <recipient>',
        kind: kinds/* names */.Dy,
        help: 'a public age key to encrypt the backup for',
    }),
];
const restoreOptions = [
    (0,options_option/* defineOption */.pj)({
        key: 'from',
        flag: '--from <file>',
        kind: kinds/* text */.Qq,
        help: 'the backup; - is standard input',
        inputHelp: 'The backup that `volume restore` reads. `sops-age-key` opens an encrypted one.',
    }),
    (0,options_option/* defineOption */.pj)({ key: 'replace', flag: '--replace', kind: kinds/* onOff */.Ro, help: 'restore into volumes that hold files' }),
];
const common = [deploy/* withRegistryAuth */.ID, ...swarmOptions, ...nodeOptions, output];
const volumeList = defineVerb({
    summary: "list the stack's volumes on every node",
    arguments: [stack],
    options: common,
    run: async (options, context) => (await Promise.all(/* import() */[__nccwpck_require__.e(7291), __nccwpck_require__.e(253), __nccwpck_require__.e(5153), __nccwpck_require__.e(3167), __nccwpck_require__.e(6273), __nccwpck_require__.e(1677)]).then(__nccwpck_require__.bind(__nccwpck_require__, 55978))).listVolumes(options, context),
    report: printVolumes,
});
const volumeBackup = defineVerb({
    summary: "write the stack's volumes into one file",
    arguments: [stack, volumes],
    options: [...backupOptions, deploy/* timeout */.wR, deploy/* lockTimeout */.ZI, ...common],
    async run(options, context) {
        const { stdout } = context.streams;
        const to = requireFile(options.to, 'to', context.inWorkflow, stdout);
        return (await Promise.all(/* import() */[__nccwpck_require__.e(7291), __nccwpck_require__.e(6662), __nccwpck_require__.e(253), __nccwpck_require__.e(5153), __nccwpck_require__.e(3167), __nccwpck_require__.e(6273), __nccwpck_require__.e(4707), __nccwpck_require__.e(1580), __nccwpck_require__.e(6941), __nccwpck_require__.e(8740), __nccwpck_require__.e(8265), __nccwpck_require__.e(3212)]).then(__nccwpck_require__.bind(__nccwpck_require__, 53212))).backUp({ ...options, to }, context, stdout);
    },
    report: printBackup,
});
const volumeRestore = defineVerb({
    summary: 'fill the volumes from a backup, and wait until their services run',
    arguments: [stack, volumes],
    options: [...restoreOptions, deploy/* timeout */.wR, deploy/* lockTimeout */.ZI, ...common],
    async run(options, context) {
        const { stdin } = context.streams;
        const from = requireFile(options.from, 'from', context.inWorkflow, stdin);
        return (await Promise.all(/* import() */[__nccwpck_require__.e(7291), __nccwpck_require__.e(6662), __nccwpck_require__.e(253), __nccwpck_require__.e(5153), __nccwpck_require__.e(3167), __nccwpck_require__.e(6273), __nccwpck_require__.e(4707), __nccwpck_require__.e(1580), __nccwpck_require__.e(6941), __nccwpck_require__.e(8740), __nccwpck_require__.e(8265), __nccwpck_require__.e(7378)]).then(__nccwpck_require__.bind(__nccwpck_require__, 57378))).restoreVolumes({ ...options, from }, context, stdin);
    },
    report: printRestore,
});
/** A backup belongs neither on a terminal nor in a workflow's log. */
function requireFile(file, name, inWorkflow, stream) {
    const option = inWorkflow ? `the input "${name}"` : `--${name}`;
    if (!file)
        throw new errors/* ImkaError */.DU(`${option} is missing`, { hint: "name the backup's file, such as shop.tar" });
    if (file !== '-' || !(inWorkflow || stream?.isTTY))
        return file;
    throw new errors/* ImkaError */.DU(`${option} is "-", but there is no pipe for the backup`, { hint: 'name a file' });
}

;// CONCATENATED MODULE: ./src/commands/verbs.ts





















/** By task and name, as `imka --help` lists them. A name may have two words. */
const byTask = {
    'Write a frame': { init: init, lint: lint, template: template, values: values, render: render },
    'Deploy it': { apply: apply, diff: diff, rollback: rollback, down: down, unlock: unlock },
    'Look after what runs': { list: list, status: status_status, logs: logs, exec: exec, run: run, forward: forward, restart: restart, scale: scale, history: history_history, dump: dump },
    'Keep its data': { 'volume list': volumeList, 'volume backup': volumeBackup, 'volume restore': volumeRestore },
};
const verbs_verbs = Object.entries(byTask).flatMap(([task, byName]) => Object.entries(byName).map(([name, verb]) => ({ ...verb, name, task })));

;// CONCATENATED MODULE: ./src/cli/completion.ts

const shells = ['bash', 'zsh', 'fish'];
/** A script that completes the verbs, their flags, and the flags' choices. Anything else completes as a file. */
function completionScript(shell, program) {
    const help = new Help();
    const commands = help.visibleCommands(program);
    const verbs = commands.map((command) => {
        const inner = command.name() === 'help' ? commands : command.commands;
        const options = [command, ...command.commands].flatMap((verb) => help.visibleOptions(verb));
        return {
            name: command.name(),
            summary: command.description() || inner.map((verb) => verb.name()).join(', '),
            // The scripts look at the first word only, so verbs that share it share their flags.
            options: [...new Map(options.map((option) => [option.flags, option])).values()],
            choices: command.registeredArguments[0]?.argChoices ?? inner.map((verb) => verb.name()),
        };
    });
    return `${{ bash, zsh, fish }[shell](verbs).join('\n')}\n`;
}
function completion_spellingsOf({ short, long }) {
    return [short, long].filter((spelling) => spelling !== undefined);
}
function quoted(text) {
    return `'${text.replaceAll("'", "'\\''")}'`;
}
function bash(verbs) {
    const offer = (pattern, words) => `    ${pattern}) words=${quoted(words.join(' '))} ;;`;
    const cases = verbs.flatMap(({ name, options, choices }) => [
        ...options.flatMap((option) => option.argChoices
            ? [
                offer(completion_spellingsOf(option)
                    .map((flag) => `${name},${flag},*`)
                    .join('|'), option.argChoices),
            ]
            : []),
        offer(`${name},*,-*`, options.flatMap(({ long }) => long ?? [])),
        ...(choices.length ? [offer(`${name},${name},*`, choices)] : []),
    ]);
    return [
        '_imka() {',
        '  local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD-1]} verb= words=',
        '  COMPREPLY=()',
        '  [[ " ${COMP_WORDS[*]:0:COMP_CWORD} " == *" -- "* ]] && return',
        '  ((COMP_CWORD > 1)) && verb=${COMP_WORDS[1]}',
        '  case $verb,$previous,$word in',
        offer(',*,-*', ['--help', '--version']),
        offer(',*', verbs.map(({ name }) => name)),
        ...cases,
        '  esac',
        '  COMPREPLY=($(compgen -W "$words" -- "$word"))',
        '}',
        'complete -o default -F _imka imka',
    ];
}
function zsh(verbs) {
    const specsOf = (option) => {
        const meaning = option.description.replace(/[[\]:\\]/g, '\\$&');
        const value = option.argChoices ? `:value:(${option.argChoices.join(' ')})` : ':value:_files';
        return completion_spellingsOf(option).map((flag) => `*${flag}[${meaning}]${option.required ? value : ''}`);
    };
    const cases = verbs.map(({ name, options, choices }) => {
        const specs = [...options.flatMap(specsOf), choices.length ? `1:word:(${choices.join(' ')})` : '*:file:_files'];
        return `    ${name}) _arguments -S ${specs.map(quoted).join(' ')} ;;`;
    });
    return [
        '#compdef imka',
        '_imka() {',
        '  if ((CURRENT == 2)); then',
        `    local -a verbs=(${verbs.map(({ name, summary }) => quoted(`${name}:${summary}`)).join(' ')})`,
        '    _describe verb verbs',
        '    return',
        '  fi',
        '  shift words',
        '  ((CURRENT--))',
        '  case $words[1] in',
        ...cases,
        '  esac',
        '}',
        // From a folder in fpath the file is run as the function; with `source` it has to register it.
        'if [[ $funcstack[1] == _imka ]]; then _imka "$@"; else compdef _imka imka; fi',
    ];
}
function fish(verbs) {
    const lines = verbs.flatMap(({ name, summary, options, choices }) => {
        const inVerb = `complete -c imka -n '__imka_verb ${name}'`;
        const flags = options.map(({ short, long, required, argChoices, description }) => {
            const value = argChoices ? `-x -a ${quoted(argChoices.join(' '))}` : required && '-r';
            const parts = [inVerb, short && `-s ${short.slice(1)}`, long && `-l ${long.slice(2)}`, value];
            return [...parts, `-d ${quoted(description)}`].filter(Boolean).join(' ');
        });
        return [
            `complete -c imka -n __imka_verb -f -a ${name} -d ${quoted(summary)}`,
            ...flags,
            ...(choices.length ? [`${inVerb} -f -a ${quoted(choices.join(' '))}`] : []),
        ];
    });
    return [
        'function __imka_verb',
        '  set -l words (commandline -opc)',
        '  test "$words[2]" = "$argv[1]"',
        'end',
        ...lines,
    ];
}

;// CONCATENATED MODULE: ./src/cli/version.ts
/** The same as in package.json; a test sees to that. */
const VERSION = '1.1.0';

;// CONCATENATED MODULE: ./src/cli/program.ts





/** `typed` is the command line, if it is known. */
function programWith(execute, typed = [], verbs = verbs_verbs) {
    const program = new Command('imka')
        .description('A package manager for Docker Swarm')
        .version(VERSION)
        // After a verb, --version is the frame's.
        .enablePositionalOptions()
        .addOption(debugFlag())
        .configureHelp({ visibleCommands: (command) => verbsIn(command), subcommandTerm: program_usageOf })
        .exitOverride();
    const own = verbs.filter(({ onlyIn }) => onlyIn !== 'action');
    // Declaring the flags of all verbs would take longer than some verbs do.
    const chosen = own.filter(({ name }) => name.split(' ')[0] === typed[0]);
    for (const verb of chosen.length > 0 ? chosen : own) {
        const command = addVerb(program, verb, typed);
        const flags = addFlags(command, verb.options);
        command.addOption(debugFlag().helpGroup('Output:')).action(() => execute(verb, command.args, flags));
    }
    program
        .commandsGroup('Get help:')
        .helpCommand('help [verb]', "list a verb's flags")
        .command('completion')
        .description('print the script that completes verbs and flags in bash, zsh or fish')
        .addArgument(new Argument('<shell>').choices(shells))
        .action((shell) => void process.stdout.write(completionScript(shell, program)));
    return program;
}
/** A name of two words makes a command within a command. */
function addVerb(program, { name, task, summary, arguments: taken }, typed) {
    let command = program;
    for (const word of name.split(' ')) {
        command = command.commands.find((known) => known.name() === word) ?? command.command(word).helpGroup(`${task}:`);
    }
    for (const argument of taken) {
        command.arguments(argument.usage);
        command.on('beforeHelp', () => argument.beforeHelp?.({ verb: name, words: command.args, typed }));
        if (argument.advice)
            command.showHelpAfterError(`  ${argument.advice(name)}`);
    }
    return command.description(summary);
}
function debugFlag() {
    return new Option('-d, --debug', 'show stack traces');
}
/** Those of two words stand in place of their first. */
function verbsIn(command) {
    return new Help().visibleCommands(command).flatMap((verb) => (verb.commands.length > 0 ? verb.commands : [verb]));
}
function nameOf(command) {
    return command.parent?.parent ? `${command.parent.name()} ${command.name()}` : command.name();
}
function program_usageOf(command) {
    return `${nameOf(command)} ${command.usage().replace(/\[options\] ?/, '')}`;
}

;// CONCATENATED MODULE: ./src/cli/terminal.ts




/** Progress on standard error: redrawn in place on a terminal, and as plain lines anywhere else. */
class Terminal {
    secrets;
    stream = process.stderr;
    paint;
    live;
    newLines = (0,rollout/* serviceLog */.yN)(report_paint/* noPaint */.Iy);
    /** How many lines the table of services takes up, while it is the last thing on the screen. */
    drawn = 0;
    /** Phases are named once there is a plan: before that, all is over in a moment. */
    deploying = false;
    constructor(secrets, environment) {
        this.secrets = secrets;
        this.paint = (0,report_paint/* paintFor */.ev)(this.stream, environment);
        this.live = this.stream.isTTY && environment.TERM !== 'dumb' && !environment.CI;
    }
    phase(title) {
        this.newLines = (0,rollout/* serviceLog */.yN)(report_paint/* noPaint */.Iy);
        if (this.deploying)
            this.write(this.paint('bold', title));
    }
    info(text) {
        this.write(cleaned(text, this.secrets));
    }
    output(line) {
        this.info(`  | ${line}`);
    }
    warn(finding) {
        this.write(formatProblem('warning', finding, this.secrets, this.paint));
    }
    error(problem) {
        this.write(formatProblem('error', problem, this.secrets, this.paint));
    }
    planned(diff) {
        this.deploying = true;
        if (diff.changed || diff.notes.length)
            this.write(formatPlan(diff, this.paint));
    }
    services(services) {
        if (!this.live || services.length >= this.stream.rows) {
            for (const line of this.newLines(services))
                this.write(line);
            return;
        }
        const lines = (0,rollout/* formatServices */.mn)(services, this.paint).map((line) => `${this.secrets.withoutNames(line)}\x1b[K\n`);
        // Wrapping is off meanwhile, so that each service takes exactly one line.
        this.stream.write(`${this.drawn ? `\x1b[${this.drawn}F` : ''}\x1b[?7l${lines.join('')}\x1b[?7h`);
        this.drawn = lines.length;
    }
    write(text) {
        this.drawn = 0;
        this.stream.write(`${this.secrets.withoutNames(text)}\n`);
    }
}

;// CONCATENATED MODULE: ./src/cli/run.ts












/** Runs a command line, and returns its exit status. */
async function run_run(typed, environment) {
    const secrets = new Secrets();
    const reporter = new Terminal(secrets, environment);
    let exitStatus = 0;
    const program = programWith(async (verb, words, flags) => {
        const options = readCommandLine(verb, flags, { verb: verb.name, words, typed });
        const printout = await verb.perform(options, contextOf(options, { reporter, secrets, environment }));
        for (const problem of printout.problems ?? [])
            reporter.error(problem);
        process.stdout.write(secrets.withoutNames(await inChosenForm(printout, options, environment)));
        exitStatus = (0,report_printout/* exitStatusOf */.e)(printout);
    }, typed);
    try {
        await program.parseAsync(withLongFlags(typed), { from: 'user' });
        return exitStatus;
    }
    catch (error) {
        if (error instanceof CommanderError)
            return error.exitCode;
        reporter.error(problemOf(error, 'run it again with --debug'));
        const ownWords = typed.includes('--') ? typed.slice(0, typed.indexOf('--')) : typed;
        if (error instanceof Error && ownWords.some((word) => word === '--debug' || word === '-d'))
            reporter.info(error.stack ?? '');
        return 1;
    }
}
function contextOf({ frame, values = [], secretValues = [] }, basics) {
    const gitToken = { text: basics.environment.IMKA_GIT_TOKEN, name: 'IMKA_GIT_TOKEN' };
    const tokens = (0,git_tokens/* tokensFor */.q)(gitToken.text, gitToken.name, frame, [...values, ...secretValues]);
    for (const { token } of tokens)
        basics.secrets.add(token);
    return {
        ...basics,
        signal: interruption(),
        author: whoAmI(),
        git: { tokens },
        gitToken,
        reporterOf: stackReporters(basics.reporter),
        streams: process,
        inWorkflow: false,
    };
}
async function inChosenForm(printout, { output }, environment) {
    if (output === 'json' && printout.json)
        return `${await printout.json()}\n`;
    if (output === 'markdown' && printout.markdown)
        return `${printout.markdown()}\n`;
    return printout.text((0,report_paint/* paintFor */.ev)(process.stdout, environment));
}
/** kompoze, as Go programs do, takes long flags with a single dash. */
function withLongFlags(typed) {
    if (typed[0] !== 'render')
        return typed;
    return typed.map((word) => word.replace(/^-(?=(stdout|delims|base-path|no-overwrite|debug)(=|$))/, '--'));
}
function whoAmI() {
    try {
        return `${(0,external_node_os_.userInfo)().username}@${(0,external_node_os_.hostname)()}`;
    }
    catch {
        // A container's user need not have a name.
        return (0,external_node_os_.hostname)();
    }
}

;// CONCATENATED MODULE: ./src/cli/main.ts

// A reader such as `head` may stop listening, which is no reason to stop a deploy.
for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error) => {
        if (error.code === 'EPIPE')
            return;
        if (stream === process.stdout)
            process.stderr.write(`error: cannot write the output: ${error.message}\n`);
        process.exit(1);
    });
}
void run_run(process.argv.slice(2), { ...process.env }).then((code) => (process.exitCode = code));

})();

module.exports = __webpack_exports__;
/******/ })()
;