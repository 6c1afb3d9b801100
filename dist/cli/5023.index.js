"use strict";
exports.id = 5023;
exports.ids = [5023];
exports.modules = {

/***/ 45023:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ shownEnvironment),
/* harmony export */   frameEnvironment: () => (/* binding */ frameEnvironment)
/* harmony export */ });
/* harmony import */ var _values_secret_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(728);
/* harmony import */ var _values_sops_own_keys_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42681);


const withheld = /^(INPUT_|ACTIONS_|SOPS_AGE_(KEY|SSH))|^(GITHUB|GH|GH_ENTERPRISE|GITHUB_ENTERPRISE|IMKA_GIT)_TOKEN$/i;
/** What templates, substitution and hooks may see: not the runner's inputs, and none of imka's own tokens and keys. */
function frameEnvironment(environment, tokens = [], ageKey) {
    const own = [...tokens.map(({ token }) => token), ...(0,_values_sops_own_keys_js__WEBPACK_IMPORTED_MODULE_1__/* .ownAgeKeys */ .WD)(environment, ageKey)];
    const holdsOwn = (value) => own.some((text) => value.includes(text));
    return Object.fromEntries(Object.entries(environment).filter(([name, value]) => !withheld.test(name) && !holdsOwn(value)));
}
/** With a placeholder for each variable that is named as secret, or that holds a secret value. */
function shownEnvironment(real, secretNames, secrets) {
    const entries = Object.entries(real).map(([name, value]) => {
        const isSecret = value !== '' && (secretNames.includes(name) || secrets.scrub(value) !== value);
        return [name, isSecret ? (0,_values_secret_js__WEBPACK_IMPORTED_MODULE_0__/* .placeholderFor */ .fr)([name]) : value];
    });
    return Object.fromEntries(entries);
}


/***/ }),

/***/ 80691:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dc: () => (/* binding */ Timestamp),
/* harmony export */   vB: () => (/* binding */ setOrigin),
/* harmony export */   yv: () => (/* binding */ originOf)
/* harmony export */ });
/** A YAML date or time, which PyYAML reads as `datetime.date` or `datetime.datetime`. */
class Timestamp {
    date;
    time;
    constructor(date, time) {
        this.date = date;
        this.time = time;
    }
    /** As Python prints it. */
    toString(separator = ' ') {
        const pad = (part, width = 2) => String(part).padStart(width, '0');
        const date = `${pad(this.date.year, 4)}-${pad(this.date.month)}-${pad(this.date.day)}`;
        if (!this.time)
            return date;
        const { hour, minute, second, microsecond, offsetMinutes } = this.time;
        const fraction = microsecond ? `.${pad(microsecond, 6)}` : '';
        const away = Math.abs(offsetMinutes ?? 0);
        const zone = offsetMinutes === undefined
            ? ''
            : `${offsetMinutes < 0 ? '-' : '+'}${pad(Math.floor(away / 60))}:${pad(away % 60)}`;
        return `${date}${separator}${pad(hour)}:${pad(minute)}:${pad(second)}${fraction}${zone}`;
    }
}
const origins = new WeakMap();
/** `key` is a map's key, or a list's index as a `number`. */
function originOf(container, key) {
    return origins.get(container)?.get(key);
}
function setOrigin(container, key, origin) {
    let known = origins.get(container);
    if (!known)
        origins.set(container, (known = new Map()));
    if (origin)
        known.set(key, origin);
    else
        known.delete(key);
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
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24721);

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


/***/ }),

/***/ 42681:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MI: () => (/* binding */ usualKeyFile),
/* harmony export */   PI: () => (/* binding */ ageKeysIn),
/* harmony export */   WD: () => (/* binding */ ownAgeKeys)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);



/** The private age keys in a text, whatever stands around them. */
function ageKeysIn(text) {
    return text.match(/AGE-SECRET-KEY-(?:PQ-)?1[A-Z0-9]+/g) ?? [];
}
/** Where sops looks without being told. */
function usualKeyFile({ XDG_CONFIG_HOME, APPDATA, HOME }) {
    const ownFolder = process.platform === 'darwin' ? (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)('Library', 'Application Support') : '.config';
    const folder = (process.platform === 'win32' ? APPDATA : XDG_CONFIG_HOME) || (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(HOME || (0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), ownFolder);
    return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'sops', 'age', 'keys.txt');
}
/** The keys that imka would decrypt with. They are kept from frames and logs even if no file is encrypted. */
function ownAgeKeys(environment, given = '') {
    const { SOPS_AGE_KEY = '', SOPS_AGE_KEY_FILE = '' } = environment;
    const files = [SOPS_AGE_KEY_FILE, usualKeyFile(environment)].map(peek);
    return [given, SOPS_AGE_KEY, SOPS_AGE_KEY_FILE, ...files].flatMap(ageKeysIn);
}
/** A pipe can be read only once, so it is left for when the key is needed. So is any error. */
function peek(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isFile() ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8') : '';
    }
    catch {
        return '';
    }
}


/***/ }),

/***/ 24721:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C5: () => (/* binding */ memberOf),
/* harmony export */   GG: () => (/* binding */ walk),
/* harmony export */   Nk: () => (/* binding */ setMember),
/* harmony export */   cg: () => (/* binding */ stepOf),
/* harmony export */   ih: () => (/* binding */ mapScalars),
/* harmony export */   lS: () => (/* binding */ membersOf),
/* harmony export */   u_: () => (/* binding */ isContainer)
/* harmony export */ });
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80691);

function isContainer(value) {
    return value instanceof Map || Array.isArray(value);
}
function membersOf(container) {
    return container.entries();
}
function memberOf(container, key) {
    return container instanceof Map ? container.get(key) : container[Number(key)];
}
function setMember(container, key, value, origin) {
    if (container instanceof Map)
        container.set(key, value);
    else
        container[Number(key)] = value;
    (0,_model_js__WEBPACK_IMPORTED_MODULE_0__/* .setOrigin */ .vB)(container, key, origin);
}
function stepOf(container, key) {
    return container instanceof Map ? String(key) : Number(key);
}
/** Every member at any depth, each container before what it holds. */
function* walk(container, above = []) {
    for (const [key, value] of membersOf(container)) {
        const path = [...above, stepOf(container, key)];
        yield { value, path, origin: (0,_model_js__WEBPACK_IMPORTED_MODULE_0__/* .originOf */ .yv)(container, key) };
        if (isContainer(value))
            yield* walk(value, path);
    }
}
/** A deep copy in which `change` has had its say on the value and origin of every scalar. */
function mapScalars(values, change) {
    const fill = (copy, container, above) => {
        for (const [key, value] of membersOf(container)) {
            const member = { value, path: [...above, stepOf(container, key)], origin: (0,_model_js__WEBPACK_IMPORTED_MODULE_0__/* .originOf */ .yv)(container, key) };
            if (isContainer(value))
                member.value = fill(value instanceof Map ? new Map() : [], value, member.path);
            else
                Object.assign(member, change(member));
            setMember(copy, key, member.value, member.origin);
        }
        return copy;
    };
    return fill(new Map(), values, []);
}


/***/ })

};
;