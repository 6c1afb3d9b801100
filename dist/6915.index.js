export const id = 6915;
export const ids = [6915];
export const modules = {

/***/ 16501:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nv: () => (/* binding */ checkLength),
/* harmony export */   Po: () => (/* binding */ tooLong),
/* harmony export */   __: () => (/* binding */ Budget),
/* harmony export */   ge: () => (/* binding */ OBJECT_STEPS)
/* harmony export */ });
/* harmony import */ var _input_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97926);
/* harmony import */ var _data_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13778);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18948);



const CHARACTERS_A_STEP = 64;
const ITEMS_A_STEP = 4;
const ESCAPED_CHARACTERS_A_STEP = 2;
/** For printing a time, a URL or a version, or for looking into one. */
const OBJECT_STEPS = 100;
/** The work that one render may still do. */
class Budget {
    steps = 0;
    spend(steps) {
        if ((this.steps += steps) <= _input_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .limits */ .F.templateSteps)
            return;
        throw new _failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Refusal */ .P_(`the template takes more than the limit of ${_input_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .limits */ .F.templateSteps.toLocaleString('en-US')} steps`, 'make its loops and lists shorter');
    }
    /** Pays for copying a text or a list, but not what the list holds. */
    copy(value) {
        if (typeof value === 'string')
            this.spend(checkLength(value.length) / CHARACTERS_A_STEP);
        else if (Array.isArray(value))
            this.spend(value.length / ITEMS_A_STEP);
    }
    /** Pays for visiting all of a value. A template can build one that holds itself, or doubles at every level. */
    walk(value, escapes = false) {
        let length = 0;
        const visit = (member, depth) => {
            if (depth > _input_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .limits */ .F.nesting) {
                const hint = 'flatten it, and do not put a map into itself';
                throw new _failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Refusal */ .P_(`a value is nested deeper than the limit of ${_input_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .limits */ .F.nesting} levels`, hint);
            }
            this.spend(1);
            if (typeof member === 'string')
                length = checkLength(length + member.length);
            else if (Array.isArray(member))
                for (const item of member)
                    visit(item, depth + 1);
            else if (member instanceof _data_value_js__WEBPACK_IMPORTED_MODULE_1__/* .Dict */ .Bi)
                for (const entry of member.entries())
                    for (const part of entry)
                        visit(part, depth + 1);
            else if (member instanceof _data_value_js__WEBPACK_IMPORTED_MODULE_1__/* .GoObject */ .MV && !(member instanceof _data_value_js__WEBPACK_IMPORTED_MODULE_1__/* .Integer */ .jz))
                this.spend(OBJECT_STEPS);
        };
        visit(value, 0);
        this.spend(length / (escapes ? ESCAPED_CHARACTERS_A_STEP : CHARACTERS_A_STEP));
    }
}
/** Called before a text is made, wherever small arguments can ask for a huge one. */
function checkLength(length) {
    if (length <= _input_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .limits */ .F.renderedBytes)
        return length;
    throw tooLong();
}
function tooLong() {
    const message = `the template makes more text than the limit of ${(0,_input_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .formatBytes */ .z)(_input_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .limits */ .F.renderedBytes)}`;
    return new _failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Refusal */ .P_(message, 'put large content in the image or in a volume');
}


/***/ }),

/***/ 6190:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cy: () => (/* binding */ originIn),
/* harmony export */   Pp: () => (/* binding */ Views),
/* harmony export */   oT: () => (/* binding */ SharedDict)
/* harmony export */ });
/* harmony import */ var _values_model_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80691);
/* harmony import */ var _time_time_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14973);
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73144);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13778);




/** One render's view of a frame's values. It reads a member when asked for it, and keeps changes to itself. */
class Views {
    known = new Map();
    of(value) {
        if (value === null || typeof value !== 'object')
            return value;
        let view = this.known.get(value);
        if (view === undefined) {
            if (value instanceof _values_model_js__WEBPACK_IMPORTED_MODULE_0__/* .Timestamp */ .Dc)
                view = new _time_time_js__WEBPACK_IMPORTED_MODULE_1__/* .YamlTime */ .Vr(value);
            else
                view = value instanceof Map ? new SharedDict(value, this) : this.listOf(value);
            this.known.set(value, view);
        }
        return view;
    }
    listOf(list) {
        // No function changes a list, so only reading needs a trap.
        const view = new Proxy(list, {
            get: (target, key) => typeof key === 'string' && /^\d+$/.test(key) && key in target
                ? this.of(target[Number(key)] ?? null)
                : Reflect.get(target, key),
        });
        sharedLists.set(view, list);
        return view;
    }
}
const sharedLists = new WeakMap();
/** As in Helm, every key is text: YAML's `80:` is "80". */
class SharedDict extends _value_js__WEBPACK_IMPORTED_MODULE_3__/* .Dict */ .Bi {
    shared;
    views;
    hidden = new Set();
    constructor(shared, views = new Views()) {
        super();
        this.shared = shared;
        this.views = views;
    }
    get size() {
        return this.own.size + this.shared.size - this.hidden.size;
    }
    get(key) {
        const sharedKey = this.sharedKey(key);
        return sharedKey === undefined ? super.get(key) : this.views.of(this.shared.get(sharedKey) ?? null);
    }
    has(key) {
        return super.has(key) || this.sharedKey(key) !== undefined;
    }
    set(key, value) {
        this.delete(key);
        return super.set(key, value);
    }
    delete(key) {
        const sharedKey = this.sharedKey(key);
        if (sharedKey !== undefined)
            this.hidden.add(sharedKey);
        return super.delete(key);
    }
    keys() {
        const visible = [...this.shared.keys()].filter((key) => !this.hidden.has(key));
        return [...this.own.keys(), ...visible.map(String)].sort(_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .compareTexts */ .qy);
    }
    originOf(key) {
        return (0,_values_model_js__WEBPACK_IMPORTED_MODULE_0__/* .originOf */ .yv)(this.shared, this.sharedKey(key));
    }
    sharedKey(key) {
        let found;
        if (this.shared.has(key))
            found = key;
        else if (/^-?\d+$/.test(key) && String(BigInt(key)) === key)
            found = this.shared.has(BigInt(key)) ? BigInt(key) : undefined;
        if (found === undefined && /^(-?\d+[-.e]|true$|false$|null$)/.test(key)) {
            found = [...this.shared.keys()].find((other) => String(other) === key);
        }
        return found === undefined || this.hidden.has(found) ? undefined : found;
    }
}
/** Where a member was set, if it is one of the frame's values. */
function originIn(container, key) {
    if (container instanceof _value_js__WEBPACK_IMPORTED_MODULE_3__/* .Dict */ .Bi)
        return container instanceof SharedDict ? container.originOf(String(key)) : undefined;
    const list = sharedLists.get(container);
    return list && (0,_values_model_js__WEBPACK_IMPORTED_MODULE_0__/* .originOf */ .yv)(list, key);
}


/***/ }),

/***/ 50680:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ Traced)
/* harmony export */ });
/** A value, and what is known of where it came from. */
class Traced {
    value;
    doubts;
    spans;
    untyped;
    marked;
    constructor(value, doubts = [], 
    /** The parts of a text that is not simply data: the result of `include` or `safe`. */
    spans, 
    /** Set for a value that was rendered to text from another type. */
    untyped, 
    /** The value again, with marks where the template has spelled out `$$` or a placeholder of Swarm's. */
    marked) {
        this.value = value;
        this.doubts = doubts;
        this.spans = spans;
        this.untyped = untyped;
        this.marked = marked;
    }
}


/***/ }),

/***/ 64644:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bo: () => (/* binding */ escapeScript),
/* harmony export */   C2: () => (/* binding */ isPrintable),
/* harmony export */   ZD: () => (/* binding */ escapeHtml),
/* harmony export */   hD: () => (/* binding */ quote)
/* harmony export */ });
/* harmony import */ var _data_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73144);

const UNPRINTABLE = String.raw `[^\p{L}\p{M}\p{N}\p{P}\p{S} ]`;
const IN_QUOTES = new RegExp(String.raw `["'\\]|${UNPRINTABLE}`, 'gu');
const IN_SCRIPT = new RegExp(String.raw `["'\\<>&=]|${UNPRINTABLE}`, 'gu');
const letters = new Map(Object.entries({ '\x07': 'a', '\b': 'b', '\f': 'f', '\n': 'n', '\r': 'r', '\t': 't', '\v': 'v' }));
function isPrintable(character) {
    return !new RegExp(UNPRINTABLE, 'u').test(character);
}
/** Go's `%q`. YAML's double quotes know all of these escapes. */
function quote(text, { mark = '"', asciiOnly = false } = {}) {
    const inner = text.replace(asciiOnly ? /["'\\]|[^ -~]/gu : IN_QUOTES, (character) => {
        if (`"'\\`.includes(character))
            return character === mark || character === '\\' ? `\\${character}` : character;
        const code = character.codePointAt(0) ?? 0;
        const byte = code < 0x80 ? code : (0,_data_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .strayByteOf */ .sx)(character);
        if (byte !== undefined)
            return `\\${letters.get(character) ?? `x${(0,_data_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .hex */ .uh)(byte, 2)}`}`;
        return code > 0xffff ? `\\U${(0,_data_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .hex */ .uh)(code, 8)}` : `\\u${(0,_data_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .hex */ .uh)(code, 4)}`;
    });
    return mark + inner + mark;
}
function escapeScript(text) {
    return text.replace(IN_SCRIPT, (character) => {
        if (`"'\\`.includes(character))
            return `\\${character}`;
        if (character === '\x7f' || (0,_data_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .strayByteOf */ .sx)(character) !== undefined)
            return character;
        return `\\u${(0,_data_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .hex */ .uh)(character.codePointAt(0) ?? 0, 4).toUpperCase()}`;
    });
}
const entities = { '"': '&#34;', "'": '&#39;', '&': '&amp;', '<': '&lt;', '>': '&gt;' };
function escapeHtml(text) {
    return text.replace(/["'&<>\0]/g, (character) => entities[character] ?? '\ufffd');
}


/***/ }),

/***/ 54981:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  G: () => (/* binding */ format),
  W: () => (/* binding */ show)
});

// EXTERNAL MODULE: ./src/templates/go/data/bytes.ts
var bytes = __webpack_require__(73144);
// EXTERNAL MODULE: ./src/templates/go/data/value.ts
var data_value = __webpack_require__(13778);
;// CONCATENATED MODULE: ./src/templates/go/format/float.ts
/** The verbs `e`, `f`, `g`, `b`, `x` and `X`, in small letters, for a finite number that is not negative. */
function formatFloat(size, verb, { precision, sharp } = {}) {
    const text = 'bxX'.includes(verb) ? binary(size, verb, precision) : decimal(size, verb, precision);
    if (!sharp || verb === 'b')
        return text;
    const [mantissa = '', exponent = ''] = text.split('xX'.includes(verb) ? /(?=p)/ : /(?=e)/);
    const shown = mantissa.replace('.', '').replace(/^0+(?!$)/, '').length;
    const zeros = '0'.repeat(verb === 'g' || verb === 'x' ? Math.max(0, (precision ?? 6) - shown) : 0);
    return `${mantissa}${mantissa.includes('.') ? '' : '.'}${zeros}${exponent}`;
}
function decimal(size, verb, precision) {
    if (verb !== 'g') {
        const [places, all] = [precision ?? 6, exact(size)];
        return verb === 'e' ? scientific(round(all, places + 1), places) : fixed(round(all, all.point + places), places);
    }
    const wanted = Math.max(1, precision ?? 6);
    const number = precision === undefined ? shortest(size) : round(exact(size), wanted);
    const { digits, point } = number;
    if (digits && (point < -3 || point > wanted))
        return scientific(number, digits.length - 1);
    return fixed(number, Math.max(0, digits.length - point));
}
function scientific({ digits, point }, places) {
    const padded = digits.padEnd(places + 1, '0');
    return `${padded.charAt(0)}${places ? '.' : ''}${padded.slice(1)}e${signed(digits ? point - 1 : 0, 2)}`;
}
function fixed({ digits, point }, places) {
    const whole = point > 0 ? digits.slice(0, point).padEnd(point, '0') : '0';
    const fraction = '0'.repeat(Math.max(0, -point)) + digits.slice(Math.max(0, point));
    return places ? `${whole}.${fraction.padEnd(places, '0').slice(0, places)}` : whole;
}
function binary(size, verb, precision) {
    let { mantissa, exponent } = split(size);
    if (verb === 'b')
        return `${mantissa}p${signed(exponent, 1)}`;
    exponent = mantissa ? exponent + 52 : 0;
    for (; mantissa && mantissa < 1n << 52n; exponent--)
        mantissa <<= 1n;
    if (precision !== undefined && precision < 13) {
        const unit = 1n << BigInt(52 - 4 * precision);
        mantissa = ((mantissa + unit / 2n - 1n + ((mantissa / unit) & 1n)) / unit) * unit;
        if (mantissa >> 53n)
            [mantissa, exponent] = [mantissa >> 1n, exponent + 1];
    }
    const digits = mantissa.toString(16);
    const fraction = digits
        .slice(1)
        .replace(/0+$/, '')
        .padEnd(precision ?? 0, '0');
    return `0x${digits.charAt(0)}${fraction && '.'}${fraction}p${signed(exponent, 2)}`;
}
function signed(exponent, width) {
    return (exponent < 0 ? '-' : '+') + String(Math.abs(exponent)).padStart(width, '0');
}
function shortest(size) {
    const [mantissa = '', exponent] = size.toExponential().split('e');
    return trimmed(mantissa.replace('.', ''), Number(exponent) + 1);
}
// toFixed rounds a tie up where Go rounds it to even, and stops at 1e21, so the digits are worked out in full.
function exact(size) {
    const { mantissa, exponent } = split(size);
    const digits = String(exponent < 0 ? mantissa * 5n ** BigInt(-exponent) : mantissa << BigInt(exponent));
    return trimmed(digits, digits.length + Math.min(0, exponent));
}
function split(size) {
    const [bits = 0n] = new BigUint64Array(Float64Array.of(size).buffer);
    const [biased, fraction] = [Number(bits >> 52n), BigInt.asUintN(52, bits)];
    return { mantissa: biased ? fraction | (1n << 52n) : fraction, exponent: Math.max(1, biased) - 1075 };
}
function round(number, count) {
    const { digits, point } = number;
    if (count >= digits.length)
        return number;
    if (count < 0)
        return trimmed('', 0);
    const [kept, rest] = [digits.slice(0, count), digits.slice(count)];
    if (rest < '5' || (rest === '5' && BigInt(kept) % 2n === 0n))
        return trimmed(kept, point);
    const raised = String(BigInt(kept) + 1n);
    return trimmed(raised, point + raised.length - kept.length);
}
function trimmed(digits, point) {
    const significant = digits.replace(/0+$/, '');
    return { digits: significant, point: significant ? point : 0 };
}

// EXTERNAL MODULE: ./src/templates/go/format/quote.ts
var quote = __webpack_require__(64644);
;// CONCATENATED MODULE: ./src/templates/go/format/verbs.ts




const PLAIN = { verb: 'v', flags: '' };
/** A value as `%v` prints it. */
function show(value) {
    return typeof value === 'string' || typeof value === 'bigint' ? String(value) : format(value, PLAIN);
}
function format(value, directive) {
    const { verb, flags } = directive;
    if (value === null)
        return 'vT'.includes(verb) ? pad('<nil>', directive) : `%!${verb}(<nil>)`;
    if (verb === 'T')
        return pad(truncate((0,data_value/* typeOf */.QP)(value), directive), directive);
    // With %v the plus asks for the names of fields, not for a sign.
    return formatMember(value, verb === 'v' ? { ...directive, flags: flags.replaceAll('+', '') } : directive);
}
function formatMember(value, directive) {
    const asGo = directive.verb === 'v' && directive.flags.includes('#');
    if (value === null)
        return asGo ? 'interface {}(nil)' : '<nil>';
    const member = (inner) => formatMember(inner, directive);
    if (Array.isArray(value) || value instanceof data_value/* Dict */.Bi) {
        const parts = Array.isArray(value)
            ? value.map(member)
            : value.entries().map((entry) => entry.map(member).join(':'));
        if (asGo)
            return (0,data_value/* typeOf */.QP)(value) + ((0,data_value/* isNil */.gD)(value) ? '(nil)' : `{${parts.join(', ')}}`);
        return `${value instanceof data_value/* Dict */.Bi ? 'map' : ''}[${parts.join(' ')}]`;
    }
    const plain = asGo ? { ...directive, flags: directive.flags.replaceAll('#', '') } : directive;
    const text = formatScalar(value, asGo && typeof value === 'string' ? { ...plain, verb: 'q' } : plain);
    if (text !== undefined)
        return text;
    const bare = value instanceof data_value/* Integer */.jz ? value.value : value;
    return `%!${directive.verb}(${(0,data_value/* typeOf */.QP)(value)}=${formatScalar(bare, { ...directive, verb: 'v' })})`;
}
/** Nothing, if the verb is not one for this type. */
function formatScalar(value, directive) {
    if (value instanceof data_value/* GoObject */.MV) {
        const text = value.text();
        const shown = text === undefined ? undefined : formatText(text, directive);
        return shown ?? (value instanceof data_value/* Integer */.jz ? formatInteger(value.value, directive) : undefined);
    }
    if (typeof value === 'string')
        return formatText(value, directive);
    if (typeof value === 'bigint')
        return formatInteger(value, directive);
    if (typeof value === 'number')
        return formatNumber(value, directive);
    return 'tv'.includes(directive.verb) ? pad(String(value), directive) : undefined;
}
function formatText(text, directive) {
    const { verb, flags, precision } = directive;
    if (verb === 'x' || verb === 'X') {
        const prefix = flags.includes('#') && text && precision !== 0 ? '0x' : '';
        const digits = (0,bytes/* bytesOf */.$$)(text).subarray(0, precision).toString('hex');
        const spelt = prefix + (flags.includes(' ') ? digits.replace(/..(?=.)/g, `$& ${prefix}`) : digits);
        return pad(verb === 'X' ? spelt.toUpperCase() : spelt, directive);
    }
    const shown = truncate(text, directive);
    if (verb === 's' || verb === 'v')
        return pad(shown, directive);
    if (verb !== 'q')
        return undefined;
    const raw = flags.includes('#') && !/[`\ufeff\p{Cs}]|(?![\t\x80-\x9f])\p{Cc}/u.test(shown);
    return pad(raw ? `\`${shown}\`` : (0,quote/* quote */.hD)(shown, { asciiOnly: flags.includes('+') }), directive);
}
const bases = { v: 10, d: 10, b: 2, o: 8, O: 8, x: 16, X: 16 };
function formatInteger(value, directive) {
    const { verb, flags, width, precision } = directive;
    const sharp = flags.includes('#');
    if (verb === 'c')
        return pad((0,bytes/* characterOf */.hs)(value), directive);
    if (verb === 'q')
        return pad((0,quote/* quote */.hD)((0,bytes/* characterOf */.hs)(value), { mark: "'", asciiOnly: flags.includes('+') }), directive);
    if (verb === 'U') {
        const character = (0,bytes/* characterOf */.hs)(value);
        const shown = sharp && BigInt(character.codePointAt(0) ?? 0) === value && (0,quote/* isPrintable */.C2)(character);
        const code = (0,bytes/* hex */.uh)(BigInt.asUintN(64, value), Math.max(4, precision ?? 0)).toUpperCase();
        return pad(`U+${code}${shown ? ` '${character}'` : ''}`, directive, ' ');
    }
    const base = bases[verb];
    if (!base)
        return undefined;
    if (precision === 0 && value === 0n)
        return pad('', directive, ' ');
    const sign = signOf(value < 0n, flags);
    const length = precision ?? (fillOf(flags) === '0' ? (width ?? 0) - sign.length : 0);
    let digits = (value < 0n ? -value : value).toString(base).padStart(length, '0');
    if (sharp && base === 8)
        digits = digits.replace(/^0?/, '0');
    else if (sharp && base !== 10)
        digits = (base === 2 ? '0b' : '0x') + digits;
    return pad(sign + (verb === 'O' ? '0o' : '') + (verb === 'X' ? digits.toUpperCase() : digits), directive, ' ');
}
function formatNumber(value, directive) {
    const { verb, flags, width = 0, precision } = directive;
    if (!'vbeEfFgGxX'.includes(verb))
        return undefined;
    const sign = signOf(value < 0 || Object.is(value, -0), flags);
    if (!Number.isFinite(value))
        return pad(Number.isNaN(value) ? `${sign}NaN` : `${sign || '+'}Inf`, directive, ' ');
    const digits = formatFloat(Math.abs(value), verb === 'v' ? 'g' : verb === 'X' ? verb : verb.toLowerCase(), {
        precision,
        sharp: flags.includes('#'),
    });
    const filled = fillOf(flags) === '0' ? digits.padStart(width - sign.length, '0') : digits;
    return pad(sign + ('EGX'.includes(verb) ? filled.toUpperCase() : filled), directive);
}
function signOf(negative, flags) {
    return negative ? '-' : flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
}
function fillOf(flags) {
    return flags.includes('0') && !flags.includes('-') ? '0' : ' ';
}
function truncate(text, { precision }) {
    return precision === undefined ? text : [...text.slice(0, 2 * precision)].slice(0, precision).join('');
}
function pad(text, { flags, width }, fill = fillOf(flags)) {
    if (!width || text.length >= 2 * width)
        return text;
    const padding = fill.repeat(Math.max(0, width - [...text].length));
    return flags.includes('-') ? text + padding : padding + text;
}


/***/ }),

/***/ 11148:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  r: () => (/* binding */ standardFunctions)
});

// EXTERNAL MODULE: ./src/templates/go/data/bytes.ts
var data_bytes = __webpack_require__(73144);
// EXTERNAL MODULE: ./src/templates/go/failure.ts
var failure = __webpack_require__(18948);
// EXTERNAL MODULE: ./src/templates/go/data/value.ts
var data_value = __webpack_require__(13778);
;// CONCATENATED MODULE: ./src/templates/go/data/compare.ts



/** Go's `eq`: integers of any type compare with each other, and anything compares with nil. */
function equal(a, b) {
    if (a === null || b === null)
        return (0,data_value/* isNil */.gD)(a) && (0,data_value/* isNil */.gD)(b);
    const [left, right] = [(0,data_value/* integerOf */.cP)(a) ?? a, (0,data_value/* integerOf */.cP)(b) ?? b];
    if ((0,data_value/* kindOf */.I)(left) !== (0,data_value/* kindOf */.I)(right))
        return mismatch(a, b);
    if ((0,data_value/* isNil */.gD)(left) || (0,data_value/* isNil */.gD)(right))
        return (0,data_value/* isNil */.gD)(left) && (0,data_value/* isNil */.gD)(right);
    if (Array.isArray(left) || left instanceof data_value/* Dict */.Bi)
        (0,failure/* fail */.fJ)(`cannot compare ${(0,data_value/* describe */.q0)(a)} with another`, 'use deepEqual');
    return (0,data_value/* kindOf */.I)(left) === 'struct' ? fingerprint(left) === fingerprint(right) : left === right;
}
/** Go's `lt`. */
function less(a, b) {
    const [left, right] = [(0,data_value/* integerOf */.cP)(a) ?? a, (0,data_value/* integerOf */.cP)(b) ?? b];
    if (typeof left === 'string' && typeof right === 'string')
        return (0,data_bytes/* compareTexts */.qy)(left, right) < 0;
    if (typeof left === 'bigint' && typeof right === 'bigint')
        return left < right;
    if (typeof left === 'number' && typeof right === 'number')
        return left < right;
    return mismatch(a, b);
}
function mismatch(a, b) {
    const hint = a === null || b === null ? 'give the value a default' : 'convert one with int, float64 or toString';
    return (0,failure/* fail */.fJ)(`cannot compare ${(0,data_value/* describe */.q0)(a)} with ${(0,data_value/* describe */.q0)(b)}`, hint);
}
/** A text that two values share exactly when Go's `reflect.DeepEqual` holds. It makes `uniq` linear. */
function fingerprint(value) {
    const type = (0,data_value/* typeOf */.QP)(value);
    if ((0,data_value/* isNil */.gD)(value))
        return type;
    if (Array.isArray(value))
        return `${type}(${value.map(fingerprint).join()})`;
    if (value instanceof data_value/* Dict */.Bi)
        return `${type}(${value.entries().flat().map(fingerprint).join()})`;
    return type + JSON.stringify(String(value instanceof data_value/* GoObject */.MV ? ((0,data_value/* integerOf */.cP)(value) ?? value.text()) : value));
}

// EXTERNAL MODULE: ./src/templates/go/data/traced.ts
var traced = __webpack_require__(50680);
// EXTERNAL MODULE: ./src/templates/go/budget.ts
var go_budget = __webpack_require__(16501);
// EXTERNAL MODULE: ./src/templates/go/format/verbs.ts + 1 modules
var verbs = __webpack_require__(54981);
;// CONCATENATED MODULE: ./src/templates/go/format/printf.ts



/** Go's `Sprint`: a space goes between two operands if neither is text. */
function print(values) {
    const spaced = (index) => index > 0 && typeof values[index] !== 'string' && typeof values[index - 1] !== 'string';
    return values.map((value, index) => (spaced(index) ? ' ' : '') + (0,verbs/* show */.W)(value)).join('');
}
const INDEX = String.raw `(?:\[([^\]%]*)\])?`;
const DIRECTIVE = new RegExp(String.raw `%([-+# 0]*)${INDEX}(\*|\d*)(?:\.(?=.)${INDEX}(\*|\d*))?${INDEX}(.?)`, 'gsu');
const MAX_WIDTH = 1e6;
/** Go's `Sprintf`, which never fails but writes its complaints, such as `%!s(MISSING)`, into the result. */
function printf(layout, values) {
    const operands = new Operands(values);
    let [result, end] = ['', 0];
    for (const match of layout.matchAll(DIRECTIVE)) {
        result += layout.slice(end, match.index) + operands.fill(match);
        end = match.index + match[0].length;
        (0,go_budget/* checkLength */.Nv)(result.length);
    }
    return result + layout.slice(end) + operands.leftOver();
}
class Operands {
    values;
    next = 0;
    reordered = false;
    wellIndexed = true;
    constructor(values) {
        this.values = values;
    }
    fill([, flags = '', widthIndex, width = '', precisionIndex, precision, index, verb = '']) {
        const directive = { verb, flags };
        let complaints = '';
        this.wellIndexed = widthIndex === undefined || width === '*' || (!width && precision === undefined);
        this.seek(widthIndex);
        if (width) {
            const size = this.size(width);
            if (size === undefined)
                complaints += '%!(BADWIDTH)';
            else
                Object.assign(directive, { width: Math.abs(size), flags: size < 0 ? `${flags}-` : flags });
        }
        this.seek(precisionIndex);
        if (precision !== undefined) {
            const size = this.size(precision) ?? -1;
            if (size < 0)
                complaints += '%!(BADPREC)';
            else
                directive.precision = size;
        }
        this.seek(index);
        return complaints + this.apply(directive);
    }
    leftOver() {
        if (this.reordered || this.next >= this.values.length)
            return '';
        const extra = this.values
            .slice(this.next)
            .map((value) => (value === null ? '<nil>' : `${(0,data_value/* typeOf */.QP)(value)}=${(0,verbs/* show */.W)(value)}`));
        return `%!(EXTRA ${extra.join(', ')})`;
    }
    apply(directive) {
        const { verb, width = 0, precision = 0 } = directive;
        if (verb === '')
            return '%!(NOVERB)';
        if (verb === '%')
            return '%';
        if (!this.wellIndexed)
            return `%!${verb}(BADINDEX)`;
        const value = this.values[this.next];
        if (value === undefined)
            return `%!${verb}(MISSING)`;
        this.next++;
        // The width applies to every member of a list or map.
        if (width + precision > 0)
            (0,go_budget/* checkLength */.Nv)((width + precision) * countScalars(value));
        return (0,verbs/* format */.G)(value, directive);
    }
    seek(index) {
        if (index === undefined)
            return;
        this.reordered = true;
        if (/^\d+$/.test(index) && Number(index) >= 1 && Number(index) <= this.values.length)
            this.next = Number(index) - 1;
        else
            this.wellIndexed = false;
    }
    size(text) {
        if (text !== '*')
            return Number(text) <= MAX_WIDTH ? Number(text) : undefined;
        if (this.next >= this.values.length)
            return undefined;
        const size = Number((0,data_value/* integerOf */.cP)(this.values[this.next++] ?? null));
        return Math.abs(size) <= MAX_WIDTH ? size : undefined;
    }
}
function countScalars(value) {
    const members = value instanceof data_value/* Dict */.Bi ? value.entries() : value;
    return Array.isArray(members) ? members.reduce((sum, member) => sum + countScalars(member), 0) : 1;
}

// EXTERNAL MODULE: ./src/templates/go/format/quote.ts
var quote = __webpack_require__(64644);
// EXTERNAL MODULE: ./src/templates/go/run/trace.ts
var trace = __webpack_require__(19521);
;// CONCATENATED MODULE: ./src/templates/go/url/escape.ts

/** What each part of a URL may hold as it is, besides letters, digits and `-_.~`. */
const allowed = { query: '', path: '$&+,/:;=@', user: '$&+,;=', host: `!$&'()*+,;=:[]<>"`, fragment: '$&+,/:;=?@!()*' };
function escape_escape(text, part) {
    return (0,data_bytes/* bytewise */.Zx)(text, (bytes) => bytes.replace(/[^\w.~-]/g, (byte) => allowed[part].includes(byte) ? byte : `%${(0,data_bytes/* hex */.uh)(byte.charCodeAt(0), 2).toUpperCase()}`));
}
function escapeQuery(text) {
    return escape_escape(text, 'query').replaceAll('%20', '+');
}
/** Nothing, if a "%" has no two hexadecimal digits after it. */
function escape_unescape(text) {
    if (/%(?![\da-f]{2})/i.test(text))
        return undefined;
    return (0,data_bytes/* bytewise */.Zx)(text, (bytes) => bytes.replace(/%(..)/g, (_, digits) => String.fromCharCode(parseInt(digits, 16))));
}

// EXTERNAL MODULE: ./src/templates/go/functions/signature.ts
var signature = __webpack_require__(90026);
;// CONCATENATED MODULE: ./src/templates/go/functions/builtins.ts











const firstThat = (isEmptyResult) => (0,signature/* takes */.ny)(['lazy', '...lazy'], (first, others) => {
    let result = first();
    for (const next of others)
        if ((0,data_value/* isEmpty */.Im)(result.value) !== isEmptyResult)
            result = next();
    return result;
});
const escaper = (escape) => (0,signature/* takes */.ny)(['...escaped'], (values) => escape(print(values.map((value) => value ?? '<no value>'))));
/** Those of `text/template` itself. Its `slice` is missing because sprig's hides it. */
const builtins = {
    and: firstThat(true),
    or: firstThat(false),
    not: (0,signature/* takes */.ny)(['any'], data_value/* isEmpty */.Im),
    eq: (0,signature/* takes */.ny)(['any', 'any', '...any'], (value, first, others) => [first, ...others].some((other) => equal(value, other))),
    ne: (0,signature/* takes */.ny)(['any', 'any'], (a, b) => !equal(a, b)),
    lt: (0,signature/* takes */.ny)(['any', 'any'], less),
    le: (0,signature/* takes */.ny)(['any', 'any'], (a, b) => less(a, b) || equal(a, b)),
    gt: (0,signature/* takes */.ny)(['any', 'any'], (a, b) => !less(a, b) && !equal(a, b)),
    ge: (0,signature/* takes */.ny)(['any', 'any'], (a, b) => !less(a, b)),
    len: (0,signature/* takes */.ny)(['any'], (value) => BigInt(lengthOf(value))),
    index: (0,signature/* takes */.ny)(['traced', '...any'], (start, keys, { site }) => {
        if (start.value === null)
            (0,failure/* fail */.fJ)('there is no value to index', start.doubts[0]?.explain().hint);
        return keys.reduce((container, key) => index(container.value, key, site), start);
    }),
    print: (0,signature/* takes */.ny)(['...data'], print),
    println: (0,signature/* takes */.ny)(['...data'], (values) => `${values.map(verbs/* show */.W).join(' ')}\n`),
    printf: (0,signature/* takes */.ny)(['text', '...data'], (layout, values, { budget }) => {
        budget.spend(layout.length + 20 * values.length);
        if (/%[^a-z%]*[qx#]/i.test(layout))
            budget.walk(values, true);
        return printf(layout, values);
    }),
    html: escaper(quote/* escapeHtml */.ZD),
    js: escaper(quote/* escapeScript */.Bo),
    urlquery: escaper(escapeQuery),
    call: (0,signature/* takes */.ny)(['any', '...any'], (value) => (0,failure/* fail */.fJ)(`${(0,data_value/* describe */.q0)(value)} is not a function`, 'call functions by their names')),
};
function lengthOf(value) {
    if (typeof value === 'string')
        return (0,data_bytes/* bytesOf */.$$)(value).length;
    if (value instanceof data_value/* Dict */.Bi)
        return value.size;
    return Array.isArray(value)
        ? value.length
        : (0,failure/* fail */.fJ)(`${(0,data_value/* describe */.q0)(value)} has no length`, 'give it text, a list or a map');
}
function index(container, key, site) {
    const position = (0,data_value/* integerOf */.cP)(key);
    if (container instanceof data_value/* Dict */.Bi) {
        // YAML has keys such as 80, which are text here.
        const name = typeof key === 'string' ? key : position?.toString();
        if (name === undefined)
            (0,failure/* fail */.fJ)(`the key of a map is text, not ${(0,data_value/* describe */.q0)(key)}`, 'convert it with toString');
        if (container.type === data_value/* STRING_MAP */.Ji && !container.has(name))
            return new traced/* Traced */.s('');
        return (0,trace/* memberOf */.C5)(container, name, site);
    }
    if (typeof container !== 'string' && !Array.isArray(container))
        (0,failure/* fail */.fJ)(`cannot index ${(0,data_value/* describe */.q0)(container)}`, 'give it a list or a map');
    if (position === undefined)
        (0,failure/* fail */.fJ)(`a position is an integer, not ${(0,data_value/* describe */.q0)(key)}`, 'convert it with int');
    if (position < 0n || position >= lengthOf(container))
        (0,failure/* fail */.fJ)('the position is out of range', 'positions count from 0; check with len');
    if (typeof container !== 'string')
        return (0,trace/* memberOf */.C5)(container, Number(position), site);
    return new traced/* Traced */.s(new data_value/* Integer */.jz(BigInt((0,data_bytes/* bytesOf */.$$)(container).readUInt8(Number(position))), 'uint8'));
}

;// CONCATENATED MODULE: ./src/templates/go/functions/casing.ts

// Go maps one character to one character, where JavaScript turns "ß" into "SS" and minds a final sigma.
const oneToOne = (change) => (text) => text.replace(/[ -~]+|[^]/gu, (run) => {
    const changed = change(run);
    return changed.length === run.length ? changed : run === 'İ' ? 'i' : run;
});
const upper = oneToOne((text) => text.toUpperCase());
const lower = oneToOne((text) => text.toLowerCase());
const onText = (change) => (0,signature/* takes */.ny)(['text'], (text, { budget }) => {
    budget.spend(text.length / 8);
    return change(text);
});
const casingFunctions = {
    upper: onText(upper),
    lower: onText(lower),
    // Any character beyond ASCII that is not a space counts as part of a word.
    title: onText((text) => text.replace(/(?<=^|[^\w\x80-\u{10ffff}]|\p{White_Space})\p{L}/gu, upper)),
    untitle: onText((text) => text.replace(/(?<=^|\p{White_Space})\p{L}/gu, lower)),
    swapcase: onText((text) => text.replace(/(\p{Ll}+)|[\p{Lu}\p{Lt}]+/gu, (run, small) => (small ? upper(run) : lower(run)))),
    initials: onText((text) => text.match(/(?<=^|\p{White_Space})\P{White_Space}/gu)?.join('') ?? ''),
    camelcase: onText(camelCase),
    snakecase: onText((text) => delimit(text, '_')),
    kebabcase: onText((text) => delimit(text, '-')),
};
const CONNECTOR = String.raw `[-_\p{White_Space}]`;
const CAMEL_WORD = new RegExp(`(${CONNECTOR}*)(?:((?!${CONNECTOR})[^])([^-_\\p{White_Space}]*)|$)`, 'gu');
/** One connector goes from between two words. Any others, and those at the ends, stay. */
function camelCase(text) {
    return text.replace(CAMEL_WORD, (run, connectors, first, rest, offset) => first === undefined ? run : (offset ? connectors.slice(0, -1) : connectors) + upper(first) + lower(rest));
}
// Chinese characters have no case, and make words of their own.
const SMALL = String.raw `(?:(?![\p{Lu}\u3400-\u4d85\u4e00-\u9fcc\u{20000}-\u{2b81d}])\p{L})`;
const WORD = new RegExp([
    `(?<connector>${CONNECTOR}+)`,
    String.raw `(?<punctuation>\p{P}+)`,
    String.raw `(?<capital>\p{Lu}${SMALL}+|\p{Lu}+(?!${SMALL}))`,
    `(?<small>${SMALL}+)`,
    String.raw `(?<number>\p{N}+)`,
    String.raw `(?<other>(?:(?!${CONNECTOR}|${SMALL}|[\p{Lu}\p{N}\p{P}])[^])+)`,
].join('|'), 'gu');
/** A number stays with the word before it (`http2`), unless small letters follow it (`http_2xx`). */
function delimit(text, connector) {
    const words = Array.from(text.matchAll(WORD), ({ 0: word, groups = {} }) => ({
        word,
        kind: Object.keys(groups).find((kind) => groups[kind] !== undefined),
    }));
    const separates = (kind) => kind === undefined || kind === 'connector' || kind === 'punctuation';
    let inNumber = false;
    return words
        .map(({ word, kind }, index) => {
        const [before, after] = [words[index - 1]?.kind, words[index + 1]?.kind];
        const continues = inNumber && (kind === 'small' || kind === 'number');
        const isSuffix = kind === 'number' && !separates(before) && after !== 'small';
        inNumber = continues || (kind === 'number' && !isSuffix);
        if (kind === 'connector')
            return connector.repeat(word.length);
        const joined = continues || isSuffix || separates(kind) || separates(before);
        return (joined ? '' : connector) + (kind === 'capital' ? lower(word) : word);
    })
        .join('');
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./src/templates/go/format/json.ts



/** As Go's `encoding/json` writes it: keys sorted, and `<`, `>` and `&` escaped. */
function toJson(value, indent = '', margin = indent && '\n') {
    if ((0,data_value/* isNil */.gD)(value))
        return 'null';
    const inner = (member) => toJson(member, indent, margin + indent);
    const block = (open, parts, close) => parts.length ? open + parts.map((part) => margin + indent + part).join() + margin + close : open + close;
    if (Array.isArray(value))
        return block('[', value.map(inner), ']');
    if (value instanceof data_value/* Dict */.Bi) {
        return block('{', value.entries().map(([key, member]) => `${json_quote(key)}:${indent && ' '}${inner(member)}`), '}');
    }
    if (value instanceof data_value/* GoObject */.MV)
        return (0,data_value/* integerOf */.cP)(value)?.toString() ?? json_quote(value.encoded() ?? '');
    if (typeof value === 'number' && !Number.isFinite(value))
        (0,failure/* fail */.fJ)('JSON has no NaN or infinity', 'use toString on it');
    return typeof value === 'string' ? json_quote(value) : Object.is(value, -0) ? '-0' : String(value);
}
const escapes = { '"': '\\"', '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' };
function json_quote(text) {
    const escaped = text.replace(/["\\<>&\u2028\u2029\p{Cs}]|[^ -\u{10ffff}]/gu, (character) => {
        return escapes[character] ?? `\\u${/\p{Cs}/u.test(character) ? 'fffd' : (0,data_bytes/* hex */.uh)(character.charCodeAt(0), 4)}`;
    });
    return `"${escaped}"`;
}

;// CONCATENATED MODULE: ./src/templates/go/functions/encoding.ts



const BASE32 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567';
function decodeBase64(text) {
    return findFault(text, /[^A-Za-z\d+/\r\n]/, 4, [2, 3]) ?? Buffer.from(text, 'base64');
}
function decodeBase32(written) {
    const text = written.replace(/[\r\n]/g, '');
    const values = () => Array.from(text.replaceAll('=', ''), (character) => BASE32.indexOf(character));
    return findFault(text, /[^A-Z2-7]/, 8, [2, 4, 5, 7]) ?? Buffer.from(regroup(values(), 5, 8, false));
}
/** `paddable` are the numbers of digits that a last group may have before its "=". */
function findFault(text, nonDigit, group, paddable) {
    const end = text.search(nonDigit);
    const loose = (end === -1 ? text : text.slice(0, end)).replace(/[\r\n]/g, '').length % group;
    if (end === -1)
        return loose ? text.length - loose : undefined;
    if (text[end] !== '=' || !paddable.includes(loose))
        return end;
    const padding = text.slice(end).replace(/[\r\n]/g, '');
    const wanted = '='.repeat(group - loose);
    if (padding === wanted)
        return undefined;
    if (padding.startsWith(wanted))
        return end + wanted.length;
    return wanted.startsWith(padding) ? text.length : end;
}
function encodeBase32(bytes) {
    const digits = regroup(bytes, 8, 5, true).map((value) => BASE32.charAt(value));
    return digits.join('').padEnd(Math.ceil(digits.length / 8) * 8, '=');
}
/** Reads groups of `from` bits as groups of `to` bits. */
function regroup(values, from, to, keepsRest) {
    const groups = [];
    let [held, count] = [0, 0];
    for (const value of values) {
        held = (held << from) | value;
        for (count += from; count >= to; held &= (1 << count) - 1)
            groups.push(held >> (count -= to));
    }
    if (keepsRest && count > 0)
        groups.push(held << (to - count));
    return groups;
}
const decoder = (name, decode) => (0,signature/* takes */.ny)(['text'], (text, call) => {
    call.budget.spend(text.length / 4);
    const result = decode(text);
    if (typeof result !== 'number')
        return (0,data_bytes/* textOf */.b6)(result);
    return call.tolerate(`illegal ${name} data at input byte ${result}`, `the text is not ${name}`, 'check the value, and its padding');
});
const encodingFunctions = {
    b64enc: (0,signature/* takes */.ny)(['text'], (text) => (0,data_bytes/* bytesOf */.$$)(text).toString('base64')),
    b64dec: decoder('base64', decodeBase64),
    b32enc: (0,signature/* takes */.ny)(['text'], (text, { budget }) => {
        budget.spend(text.length);
        return encodeBase32((0,data_bytes/* bytesOf */.$$)(text));
    }),
    b32dec: decoder('base32', decodeBase32),
    toJson: (0,signature/* takes */.ny)(['escaped'], (value) => toJson(value)),
    toPrettyJson: (0,signature/* takes */.ny)(['escaped'], (value) => toJson(value, '  ')),
};

;// CONCATENATED MODULE: ./src/templates/go/functions/crypto.ts





const digest = (algorithm) => (0,signature/* takes */.ny)(['text'], (text) => (0,external_node_crypto_.createHash)(algorithm).update((0,data_bytes/* bytesOf */.$$)(text)).digest('hex'));
const refused = (name) => (0,signature/* takes */.ny)(['...any'], () => {
    throw new failure/* Refusal */.P_(`${name} is not supported: imka makes no certificates`, 'make one with openssl, and pass it in as a value');
});
/** In steps. Deriving a key is slow on purpose. */
const KEY_COST = 100_000;
const CIPHER_COST = 100;
const cryptoFunctions = {
    sha1sum: digest('sha1'),
    sha256sum: digest('sha256'),
    adler32sum: (0,signature/* takes */.ny)(['text'], (text) => {
        let [low, high] = [1, 0];
        for (const byte of (0,data_bytes/* bytesOf */.$$)(text))
            high = (high + (low = (low + byte) % 65_521)) % 65_521;
        return String(high * 65_536 + low);
    }),
    encryptAES: (0,signature/* takes */.ny)(['text', 'text'], (password, text, call) => {
        if (!text)
            return '';
        call.budget.spend(CIPHER_COST);
        call.unstable();
        const vector = (0,external_node_crypto_.randomBytes)(16);
        const cipher = (0,external_node_crypto_.createCipheriv)('aes-256-cbc', keyOf(password), vector);
        return Buffer.concat([vector, cipher.update((0,data_bytes/* bytesOf */.$$)(text)), cipher.final()]).toString('base64');
    }),
    decryptAES: (0,signature/* takes */.ny)(['text', 'text'], (password, text, { budget }) => {
        budget.spend(CIPHER_COST);
        return text && decrypt(password, text);
    }),
    derivePassword: (0,signature/* takes */.ny)(['int', 'text', 'text', 'text', 'text'], (counter, type, password, user, site, { budget }) => {
        budget.spend(KEY_COST);
        return derivePassword(counter, type, password, user, site);
    }),
    genPrivateKey: (0,signature/* takes */.ny)(['text'], (type, call) => {
        call.budget.spend(10 * KEY_COST);
        call.unstable();
        return generateKey(type);
    }),
    ...Object.fromEntries(['genCA', 'genSelfSignedCert', 'genSignedCert', 'buildCustomCert'].map((name) => [name, refused(name)])),
};
function keyOf(password) {
    return Buffer.concat([(0,data_bytes/* bytesOf */.$$)(password)], 32);
}
function decrypt(password, text) {
    const bytes = decodeBase64(text);
    if (typeof bytes === 'number')
        (0,failure/* fail */.fJ)('the text is not base64', 'give it the result of encryptAES');
    try {
        const cipher = (0,external_node_crypto_.createDecipheriv)('aes-256-cbc', keyOf(password), bytes.subarray(0, 16));
        return (0,data_bytes/* textOf */.b6)(Buffer.concat([cipher.update(bytes.subarray(16)), cipher.final()]));
    }
    catch {
        return (0,failure/* fail */.fJ)('the text cannot be decrypted', 'check the password');
    }
}
function generateKey(type) {
    if (type === 'ecdsa') {
        return (0,external_node_crypto_.generateKeyPairSync)('ec', { namedCurve: 'P-256' })
            .privateKey.export({ type: 'sec1', format: 'pem' })
            .toString();
    }
    if (type !== 'rsa' && type !== '')
        (0,failure/* fail */.fJ)('this type of key is not supported', 'use "rsa" or "ecdsa"');
    return (0,external_node_crypto_.generateKeyPairSync)('rsa', { modulusLength: 4096 })
        .privateKey.export({ type: 'pkcs1', format: 'pem' })
        .toString();
}
// The tables and the seed are fixed by the Master Password algorithm.
const SEED = 'com.lyndir.masterpassword';
const [VOWELS, CONSONANTS, DIGITS] = ['AEIOU', 'BCDFGHJKLMNPQRSTVWXYZ', '0123456789'];
const LETTERS = VOWELS + VOWELS.toLowerCase() + CONSONANTS + CONSONANTS.toLowerCase();
const alphabets = {
    C: CONSONANTS,
    c: CONSONANTS.toLowerCase(),
    v: VOWELS.toLowerCase(),
    a: LETTERS,
    n: DIGITS,
    o: "@&%?,=[]_:-+*$#!'^~;()/.",
    x: `${LETTERS}${DIGITS}!@#$%^&*()`,
};
const longShapes = ['vvv', 'cvv', 'vcv', 'vvc', 'ccv', 'vcc', 'cvc'].flatMap((endings) => {
    const syllables = Array.from(endings, (ending) => `Cvc${ending}`);
    return [1, 2, 3].map((position) => syllables.toSpliced(position, 0, 'no').join(''));
});
const shapes = new Map([
    ['maximum', [`ano${'x'.repeat(17)}`, `a${'x'.repeat(17)}no`]],
    ['long', longShapes],
    ['medium', ['CvcnoCvc', 'CvcCvcno']],
    ['short', ['Cvcn']],
    ['basic', ['aaanaaan', 'aannaaan', 'aaannaaa']],
    ['pin', ['nnnn']],
]);
function derivePassword(counter, type, password, user, site) {
    const choices = shapes.get(type) ?? (0,failure/* fail */.fJ)('this type of password is not known', `use one of: ${[...shapes.keys()].join(', ')}`);
    const word = (number) => Buffer.of(number >>> 24, number >>> 16, number >>> 8, number);
    const seeded = (text) => Buffer.concat([Buffer.from(SEED), word(text.length), text]);
    const key = (0,external_node_crypto_.scryptSync)((0,data_bytes/* bytesOf */.$$)(password), seeded((0,data_bytes/* bytesOf */.$$)(user)), 64, { N: 32_768, r: 8, p: 2, maxmem: 2 ** 26 });
    const seed = (0,external_node_crypto_.createHmac)('sha256', key)
        .update(seeded((0,data_bytes/* bytesOf */.$$)(site)))
        .update(word(counter))
        .digest();
    const choose = (from, index) => from[seed.readUInt8(index) % from.length] ?? '';
    return Array.from(choose(choices, 0), (kind, index) => choose(alphabets[kind] ?? '', index + 1)).join('');
}

// EXTERNAL MODULE: ./src/templates/go/time/duration.ts
var time_duration = __webpack_require__(87196);
// EXTERNAL MODULE: ./src/templates/go/time/parse.ts
var parse = __webpack_require__(68613);
// EXTERNAL MODULE: ./src/templates/go/time/time.ts
var time_time = __webpack_require__(14973);
// EXTERNAL MODULE: ./src/templates/go/time/zone.ts
var time_zone = __webpack_require__(78470);
;// CONCATENATED MODULE: ./src/templates/go/functions/dates.ts






const ISO_DATE = '2006-01-02';
const dateInZone = (0,signature/* takes */.ny)(['text', 'any', 'text'], format);
const dateModify = (0,signature/* takes */.ny)(['text', 'time'], (duration, time, call) => time.plus((0,time_duration/* parseDuration */.E9)(duration) ?? call.tolerate(0n, 'not a duration', 'write it as "-1h30m"; there is no unit for days')));
const dateFunctions = {
    now: (0,signature/* takes */.ny)([], now),
    date: (0,signature/* takes */.ny)(['text', 'any'], (layout, time, call) => format(layout, time, 'Local', call)),
    dateInZone,
    date_in_zone: dateInZone,
    htmlDate: (0,signature/* takes */.ny)(['any'], (time, call) => format(ISO_DATE, time, 'Local', call)),
    htmlDateInZone: (0,signature/* takes */.ny)(['any', 'text'], (time, zone, call) => format(ISO_DATE, time, zone, call)),
    dateModify,
    date_modify: dateModify,
    toDate: (0,signature/* takes */.ny)(['text', 'text'], (layout, text, call) => {
        call.budget.spend((0,time_time/* formatCost */.BD)(layout));
        return ((0,parse/* parseTime */.p)(layout, text) ??
            call.tolerate(time_time/* Time */.gX.zero, 'the text does not fit the layout', 'a layout spells out 2006-01-02 15:04:05'));
    }),
    unixEpoch: (0,signature/* takes */.ny)(['time'], (time) => String(time.moment)),
    ago: (0,signature/* takes */.ny)(['any'], (time, call) => {
        const seconds = Number(now(call).nanoseconds - timeOf(time, call).nanoseconds) / Number(time_duration/* SECOND */.Z2);
        return new time_duration/* Duration */.dw(BigInt(Math.round(seconds)) * time_duration/* SECOND */.Z2).text();
    }),
};
function now(call) {
    call.unstable();
    return time_time/* Time */.gX.now();
}
/** To sprig an integer is a Unix time, and anything else that is not a time means now. */
function timeOf(value, call) {
    if (value instanceof time_time/* Time */.gX)
        return value;
    const seconds = (0,data_value/* integerOf */.cP)(value);
    if (seconds !== undefined)
        return new time_time/* Time */.gX(seconds * time_duration/* SECOND */.Z2, time_zone/* LOCAL */.G8);
    return call.tolerate(time_time/* Time */.gX.now(), `expected a time, but got ${(0,data_value/* describe */.q0)(value)}`, 'make one with toDate or now');
}
function format(layout, time, zone, call) {
    call.budget.spend((0,time_time/* formatCost */.BD)(layout));
    return timeOf(time, call)
        .in((0,time_zone/* findZone */._S)(zone) ?? call.tolerate(time_zone/* UTC */.xW, 'not a time zone', 'write it as "Europe/Berlin" or "UTC"'))
        .format(layout);
}

;// CONCATENATED MODULE: ./src/templates/go/functions/defaults.ts





/** Choosing between values, and asking what they are. */
const defaultFunctions = {
    default: (0,signature/* takes */.ny)(['traced', '...traced'], (fallback, [given]) => (given && !(0,data_value/* isEmpty */.Im)(given.value) ? given : fallback)),
    empty: (0,signature/* takes */.ny)(['any'], data_value/* isEmpty */.Im),
    coalesce: (0,signature/* takes */.ny)(['...traced'], (choices) => {
        const last = choices.at(-1);
        return choices.find(({ value }) => !(0,data_value/* isEmpty */.Im)(value)) ?? (last?.value === null ? last : null);
    }),
    ternary: (0,signature/* takes */.ny)(['traced', 'traced', 'bool'], (yes, no, condition) => (condition ? yes : no)),
    fail: (0,signature/* takes */.ny)(['text'], (message) => (0,failure/* fail */.fJ)(message)),
    typeOf: (0,signature/* takes */.ny)(['any'], (value) => new traced/* Traced */.s((0,data_value/* typeOf */.QP)(value))),
    typeIs: (0,signature/* takes */.ny)(['text', 'any'], (type, value) => (0,data_value/* typeOf */.QP)(value) === type),
    typeIsLike: (0,signature/* takes */.ny)(['text', 'any'], (type, value) => [type, `*${type}`].includes((0,data_value/* typeOf */.QP)(value))),
    kindOf: (0,signature/* takes */.ny)(['any'], (value) => new traced/* Traced */.s((0,data_value/* kindOf */.I)(value))),
    kindIs: (0,signature/* takes */.ny)(['text', 'any'], (kind, value) => (0,data_value/* kindOf */.I)(value) === kind),
    deepEqual: (0,signature/* takes */.ny)(['data', 'data'], (a, b) => fingerprint(a) === fingerprint(b)),
    deepCopy: (0,signature/* takes */.ny)(['data'], data_value/* deepCopy */.A4),
};

;// CONCATENATED MODULE: ./src/templates/go/functions/dicts.ts






const merging = (overwrites) => (0,signature/* takes */.ny)(['map', '...map'], (target, sources, { budget }) => {
    for (const source of sources) {
        budget.walk(source);
        merge(target, source, overwrites);
    }
    return target;
});
const dictFunctions = {
    dict: (0,signature/* takes */.ny)(['...traced'], (pairs, { budget }) => {
        const dict = new data_value/* Dict */.Bi();
        for (const [index, { value: key }] of pairs.entries()) {
            if (index % 2)
                continue;
            budget.walk(key);
            (0,trace/* store */.M_)(dict, (0,verbs/* show */.W)(key), pairs[index + 1] ?? new traced/* Traced */.s(''));
        }
        return dict;
    }),
    set: (0,signature/* takes */.ny)(['any', 'text', 'traced'], (dict, key, member) => dict instanceof data_value/* Dict */.Bi
        ? (0,trace/* store */.M_)(dict, key, member)
        : (0,failure/* fail */.fJ)(`argument 1 must be a map, but got ${(0,data_value/* describe */.q0)(dict)}`, 'make one with dict')),
    unset: (0,signature/* takes */.ny)(['map', 'text'], (dict, key) => dict.delete(key)),
    hasKey: (0,signature/* takes */.ny)(['map', 'text'], (dict, key) => dict.has(key)),
    pluck: (0,signature/* takes */.ny)(['text', '...map'], (key, dicts) => dicts.filter((dict) => dict.has(key)).map((dict) => dict.get(key) ?? null)),
    keys: (0,signature/* takes */.ny)(['...map'], (dicts, { budget }) => (0,data_value/* stringList */.Yn)(dicts.flatMap((dict) => keysOf(dict, budget)))),
    values: (0,signature/* takes */.ny)(['map'], (dict, { budget }) => keysOf(dict, budget).map((key) => dict.get(key) ?? null)),
    pick: (0,signature/* takes */.ny)(['map', '...text'], pick),
    omit: (0,signature/* takes */.ny)(['map', '...text'], (dict, keys, { budget }) => pick(dict, keysOf(dict, budget).filter((key) => !keys.includes(key)))),
    merge: merging(false),
    mergeOverwrite: merging(true),
};
function keysOf(dict, budget) {
    budget.spend(dict.size);
    return dict.keys();
}
function pick(dict, keys) {
    return new data_value/* Dict */.Bi(keys.filter((key) => dict.has(key)).map((key) => [key, dict.get(key) ?? null]));
}
/** By the rules of the library that sprig uses, for which `false`, 0 and "" are gaps to fill. */
function merge(target, source, overwrites) {
    for (const [key, value] of source.entries()) {
        const present = target.get(key) ?? null;
        if (value instanceof data_value/* Dict */.Bi && present instanceof data_value/* Dict */.Bi)
            merge(present, value, overwrites);
        else if (value === null ? overwrites : (0,data_value/* isEmpty */.Im)(present) || (overwrites && !(value instanceof data_value/* Dict */.Bi)))
            target.set(key, value);
    }
}

;// CONCATENATED MODULE: ./src/templates/go/functions/host.ts


const VARIABLE = /\$(?:\{([^}]{0,4096})\}|\{|([*#$@!?\d-])|(\w+))/g;
/** All that can look beyond the template's values. */
const hostFunctions = {
    env: (0,signature/* takes */.ny)(['text'], variable),
    expandenv: (0,signature/* takes */.ny)(['text'], (text, call) => {
        call.host();
        call.budget.spend(text.length);
        return text.replace(VARIABLE, (_, braced, special, bare) => variable(braced ?? special ?? bare ?? '', call));
    }),
    exists: (0,signature/* takes */.ny)(['text'], (path, call) => {
        call.budget.spend(100);
        return call.host().exists(path);
    }),
    getHostByName: (0,signature/* takes */.ny)(['text'], () => {
        throw new failure/* Refusal */.P_('getHostByName is not supported: templates cannot use the network', 'pass the address in as a value');
    }),
};
function variable(name, call) {
    const { environment } = call.host();
    return (Object.hasOwn(environment, name) && environment[name]) || '';
}

;// CONCATENATED MODULE: ./src/templates/go/url/url.ts




/** Go's `url.URL`. */
class Url extends data_value/* GoObject */.MV {
    parts;
    type = '*url.URL';
    kind = 'ptr';
    constructor(parts) {
        super();
        this.parts = parts;
    }
    hostname() {
        return this.parts.host.replace(/:\d*$/, '').replace(/^\[(.*)\]$/, '$1');
    }
    text() {
        const { scheme, opaque, fragment } = this.parts;
        return ((scheme && `${scheme}:`) +
            (opaque || this.hierarchy()) +
            this.queryText() +
            (fragment && `#${this.escapedFragment()}`));
    }
    members() {
        const { scheme, opaque, user, host, path, query, fragment, rawPath = '' } = this.parts;
        return (0,signature/* getters */.rS)({
            Scheme: () => scheme,
            Opaque: () => opaque,
            User: () => user ?? new NoUser(''),
            Host: () => host,
            Hostname: () => this.hostname(),
            Port: () => /:(\d*)$/.exec(host)?.[1] ?? '',
            Path: () => path,
            RawPath: () => (rawPath === escape_escape(path, 'path') ? '' : rawPath),
            EscapedPath: () => this.escapedPath(),
            RawQuery: () => query,
            Query: () => new Query(query),
            Fragment: () => fragment,
            EscapedFragment: () => this.escapedFragment(),
            RequestURI: () => (opaque || this.escapedPath() || '/') + this.queryText(),
            IsAbs: () => scheme !== '',
            String: () => this.text(),
            Redacted: () => new Url({ ...this.parts, user: user?.password === undefined ? user : new User(user.name, 'xxxxx') }).text(),
        });
    }
    hierarchy() {
        const { scheme, user, host, omitsHost } = this.parts;
        const path = this.escapedPath();
        if (!host && !user && (omitsHost || !scheme || !path))
            return !scheme && /^[^/]*:/.test(path) ? `./${path}` : path;
        return `//${user ? `${user.text()}@` : ''}${escape_escape(host, 'host')}${host && /^[^/]/.test(path) ? '/' : ''}${path}`;
    }
    queryText() {
        return this.parts.query || this.parts.forcesQuery ? `?${this.parts.query}` : '';
    }
    escapedPath() {
        const { path, rawPath } = this.parts;
        return rawPath && /^[\w.~!$&'()*+,;=:@[\]%/-]*$/.test(rawPath)
            ? rawPath
            : path === '*'
                ? path
                : escape_escape(path, 'path');
    }
    escapedFragment() {
        const { fragment, rawFragment } = this.parts;
        return rawFragment && /^[\w.~!$&'()*+,;=:@[\]%/?-]*$/.test(rawFragment)
            ? rawFragment
            : escape_escape(fragment, 'fragment');
    }
}
class User extends data_value/* GoObject */.MV {
    name;
    password;
    type = '*url.Userinfo';
    kind = 'ptr';
    constructor(name, password) {
        super();
        this.name = name;
        this.password = password;
    }
    text() {
        return escape_escape(this.name, 'user') + (this.password === undefined ? '' : `:${escape_escape(this.password, 'user')}`);
    }
    members() {
        return (0,signature/* getters */.rS)({ Username: () => this.name, Password: () => this.password ?? '', String: () => this.text() });
    }
}
class NoUser extends User {
    isNil() {
        return true;
    }
}
class Query extends data_value/* Dict */.Bi {
    constructor(query) {
        super([], 'url.Values');
        for (const pair of query.split('&')) {
            const [, key, value] = /^([^=;]*)=?([^;]*)$/.exec(pair.replaceAll('+', ' '))?.map(escape_unescape) ?? [];
            if (!pair || key === undefined || value === undefined)
                continue;
            if (!this.has(key))
                this.set(key, (0,data_value/* stringList */.Yn)([]));
            this.all(key).push(value);
        }
    }
    members() {
        const pairs = (key) => this.all(key).map((value) => `${escapeQuery(key)}=${escapeQuery((0,verbs/* show */.W)(value))}`);
        return {
            Get: (0,signature/* takes */.ny)(['text'], (key) => this.all(key)[0] ?? ''),
            Has: (0,signature/* takes */.ny)(['text'], (key) => this.has(key)),
            Encode: (0,signature/* takes */.ny)([], () => this.keys().flatMap(pairs).join('&')),
        };
    }
    all(key) {
        const values = this.get(key);
        return Array.isArray(values) ? values : [];
    }
}

;// CONCATENATED MODULE: ./src/templates/go/url/parse.ts



/** Go's `url.Parse`. JavaScript's `URL` would tidy the parts up, drop default ports and refuse relative URLs. */
function parseUrl(text) {
    const [address, rawFragment = ''] = cut(text, '#');
    if (/[^ -~\x80-\uffff]/.test(address))
        invalid('it holds a control character');
    const scheme = /^[a-z][a-z\d+.-]*(?=:)/i.exec(address)?.[0].toLowerCase() ?? '';
    const [rest, query] = cut(address.slice(scheme ? scheme.length + 1 : 0), '?');
    const fragment = decode(rawFragment);
    const parts = {
        scheme,
        opaque: '',
        host: '',
        path: '',
        query: query ?? '',
        forcesQuery: query === '',
        fragment,
        rawFragment,
    };
    if (scheme && !rest.startsWith('/'))
        return new Url({ ...parts, opaque: rest });
    if (/^[^/]*:/.test(rest))
        invalid('it has a colon, but no scheme');
    const hasHost = rest.startsWith('//') && (scheme !== '' || !rest.startsWith('///'));
    const [, authority = '', rawPath = rest] = (hasHost && /^\/\/([^/]*)(.*)$/s.exec(rest)) || [];
    const at = authority.lastIndexOf('@');
    const user = at === -1 ? undefined : parseUser(authority.slice(0, at));
    return new Url({
        ...parts,
        user,
        host: parseHost(authority.slice(at + 1)),
        path: decode(rawPath),
        rawPath,
        omitsHost: !hasHost,
    });
}
function parseUser(text) {
    if (/[^\w.:~!$&'()*+,;=%@-]/.test(text))
        invalid('the user or password holds a character that must be escaped');
    const [name, password] = cut(text, ':');
    return new User(decode(name), password && decode(password));
}
function parseHost(host) {
    if (host.startsWith('[') && !host.includes(']'))
        invalid('its "[" is never closed');
    const port = host.startsWith('[') ? host.slice(host.lastIndexOf(']') + 1) : (/:[^:]*$/.exec(host)?.[0] ?? '');
    if (!/^(:\d*)?$/.test(port))
        invalid('the port is not a number');
    if (/[ #/?@\\^`{|}]|%(?!25)[0-7]/.test(host))
        invalid('the host holds a character that is not allowed there');
    return decode(host);
}
function cut(text, mark) {
    const at = text.indexOf(mark);
    return at === -1 ? [text] : [text.slice(0, at), text.slice(at + 1)];
}
function decode(text) {
    return escape_unescape(text) ?? invalid('a "%" is not followed by two hexadecimal digits');
}
function invalid(cause) {
    return (0,failure/* fail */.fJ)(`not a valid URL: ${cause}`, 'write it as scheme://user@host:port/path, and escape parts with urlquery');
}

// EXTERNAL MODULE: ./src/templates/go/syntax/literals.ts
var literals = __webpack_require__(23906);
;// CONCATENATED MODULE: ./src/templates/go/functions/numbers.ts





const [LEAST, MOST] = [-(2n ** 63n), 2n ** 63n - 1n];
const folding = (combine) => (0,signature/* takes */.ny)(['any', '...any'], (first, others) => (0,data_value/* int64 */.Gk)(others.map(toInteger).reduce((a, b) => BigInt.asIntN(64, combine(a, b)), toInteger(first))));
const dividing = (divide) => (0,signature/* takes */.ny)(['any', 'any'], (a, b) => (0,data_value/* int64 */.Gk)(divide(toInteger(a), toInteger(b) || (0,failure/* fail */.fJ)('division by zero', 'a divisor that is not an integer counts as 0'))));
const max = folding((a, b) => (a > b ? a : b));
const numberFunctions = {
    int: (0,signature/* takes */.ny)(['any'], toInteger),
    int64: (0,signature/* takes */.ny)(['any'], (value) => (0,data_value/* int64 */.Gk)(toInteger(value))),
    float64: (0,signature/* takes */.ny)(['any'], toFloat),
    atoi: (0,signature/* takes */.ny)(['text'], (text) => {
        const value = readInteger(text) ?? 0n;
        return value > MOST ? MOST : value < LEAST ? LEAST : value;
    }),
    toDecimal: (0,signature/* takes */.ny)(['data'], (value) => {
        const [, sign, digits = '0'] = /^([-+]?)0*([0-7]{1,21})$/.exec((0,verbs/* show */.W)(value)) ?? [];
        return (0,data_value/* int64 */.Gk)(BigInt(`0o${digits}`) * (sign === '-' ? -1n : 1n));
    }),
    add1: (0,signature/* takes */.ny)(['any'], (value) => (0,data_value/* int64 */.Gk)(toInteger(value) + 1n)),
    add: (0,signature/* takes */.ny)(['...any'], (values) => (0,data_value/* int64 */.Gk)(values.map(toInteger).reduce((a, b) => a + b, 0n))),
    sub: (0,signature/* takes */.ny)(['any', 'any'], (a, b) => (0,data_value/* int64 */.Gk)(toInteger(a) - toInteger(b))),
    mul: folding((a, b) => a * b),
    div: dividing((a, b) => a / b),
    mod: dividing((a, b) => a % b),
    max,
    biggest: max,
    min: folding((a, b) => (a < b ? a : b)),
    floor: (0,signature/* takes */.ny)(['any'], (value) => Math.floor(toFloat(value))),
    ceil: (0,signature/* takes */.ny)(['any'], (value) => Math.ceil(toFloat(value))),
    round: (0,signature/* takes */.ny)(['any', 'int', '...float'], (value, places, [threshold = 0.5]) => {
        const scale = Number(`1e${places}`);
        const scaled = toFloat(value) * scale;
        return (scaled % 1 >= threshold ? Math.ceil(scaled) : Math.floor(scaled)) / scale;
    }),
    until: (0,signature/* takes */.ny)(['int'], (count, { budget }) => sequence(0, count, Math.sign(count), budget)),
    untilStep: (0,signature/* takes */.ny)(['int', 'int', 'int'], (start, stop, step, { budget }) => sequence(start, stop, step, budget)),
};
function sequence(start, stop, step, budget) {
    const length = step === 0 ? 0 : Math.max(0, Math.ceil((stop - start) / step));
    budget.spend(length);
    return (0,data_value/* typed */.nE)('[]int', Array.from({ length }, (_, index) => BigInt(start + index * step)));
}
function readInteger(text) {
    // Any more digits overflow too, and would only take long to read.
    return /^[-+]?\d+$/.test(text) ? BigInt(text.replace(/^([-+]?)0*(\d{1,20})\d*$/, '$1$2')) : undefined;
}
/** Sprig's conversions never fail: what is not a number counts as 0. */
function toInteger(value) {
    if (typeof value === 'number')
        return Math.abs(value) < 2 ** 63 ? BigInt(Math.trunc(value)) : LEAST;
    if (typeof value !== 'string')
        return value === true ? 1n : ((0,data_value/* integerOf */.cP)(value) ?? 0n);
    const integer = readInteger(value) ?? 0n;
    return integer >= LEAST && integer <= MOST ? integer : 0n;
}
function toFloat(value) {
    if (typeof value !== 'string')
        return typeof value === 'number' ? value : Number(toInteger(value));
    const [size, sign] = [value.replace(/^[-+]/, '').toLowerCase(), value.startsWith('-') ? -1 : 1];
    if (/^inf(inity)?$/.test(size))
        return sign * Infinity;
    if (value.toLowerCase() === 'nan')
        return NaN;
    const number = /^(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/.test(size) ? Number(size) : (0,literals/* readHexFloat */.sP)(size);
    return Number.isFinite(number) ? sign * number : 0;
}

;// CONCATENATED MODULE: ./src/templates/go/functions/kompoze.ts






/** kompoze's own functions, but for `exists`, which is with the others that see the host. */
const kompozeFunctions = {
    parseUrl: (0,signature/* takes */.ny)(['text'], (text, { budget }) => {
        budget.spend(go_budget/* OBJECT_STEPS */.ge + text.length);
        return parseUrl(text);
    }),
    isTrue: (0,signature/* takes */.ny)(['data'], isTrue),
    isFalse: (0,signature/* takes */.ny)(['data'], (value) => !isTrue(value)),
    loop: (0,signature/* takes */.ny)(['int', '...int'], (first, others, { budget }) => {
        const [start = 0, stop = 0, step = 1] = others.length ? [first, ...others] : [0, first];
        if (others.length > 2)
            (0,failure/* fail */.fJ)('takes at most 3 arguments', 'they are start, stop and step');
        if (step <= 0 && start < stop)
            (0,failure/* fail */.fJ)('this loop would never end', 'give it a step above 0');
        return sequence(start, stop, Math.max(0, step), budget);
    }),
};
// kompoze takes only text, and so fails on a variable that is not set, the very case that one asks about.
function isTrue(value) {
    return /^(1|t|true)$/i.test((0,verbs/* show */.W)(value));
}

;// CONCATENATED MODULE: ./src/templates/go/functions/lists.ts






const list = (0,signature/* takes */.ny)(['...any'], (items) => items);
const append = (0,signature/* takes */.ny)(['list', 'any'], (items, item) => [...items, item]);
const listFunctions = {
    list,
    tuple: list,
    append,
    push: append,
    prepend: (0,signature/* takes */.ny)(['list', 'any'], (items, item) => [item, ...items]),
    concat: (0,signature/* takes */.ny)(['...list'], (lists, { budget }) => {
        for (const items of lists)
            budget.copy(items);
        return (0,data_value/* nilIfEmpty */.yq)(lists.reduce((all, items) => all.concat(items), []));
    }),
    first: (0,signature/* takes */.ny)(['list'], (items, { site }) => (items.length ? (0,trace/* memberOf */.C5)(items, 0, site) : null)),
    last: (0,signature/* takes */.ny)(['list'], (items, { site }) => (items.length ? (0,trace/* memberOf */.C5)(items, items.length - 1, site) : null)),
    rest: (0,signature/* takes */.ny)(['list'], (items) => (items.length ? items.slice(1) : (0,data_value/* nilIfEmpty */.yq)([]))),
    initial: (0,signature/* takes */.ny)(['list'], (items) => (items.length ? items.slice(0, -1) : (0,data_value/* nilIfEmpty */.yq)([]))),
    reverse: (0,signature/* takes */.ny)(['list'], (items) => items.toReversed()),
    compact: (0,signature/* takes */.ny)(['list'], (items, { budget }) => {
        budget.copy(items);
        return items.filter((item) => !(0,data_value/* isEmpty */.Im)(item));
    }),
    uniq: (0,signature/* takes */.ny)(['list'], (items, { budget }) => sift(items, [], budget, true)),
    without: (0,signature/* takes */.ny)(['list', '...data'], (items, unwanted, { budget }) => sift(items, unwanted, budget, false)),
    has: (0,signature/* takes */.ny)(['data', 'data'], (item, items) => {
        if (items !== null && !Array.isArray(items))
            (0,failure/* fail */.fJ)(`argument 2 must be a list, but got ${(0,data_value/* describe */.q0)(items)}`, 'use hasKey for a map, and contains for text');
        return items?.map(fingerprint).includes(fingerprint(item)) ?? false;
    }),
    slice: (0,signature/* takes */.ny)(['list', '...any'], (items, bounds) => {
        if (items.length === 0)
            return null;
        const [start = 0, end = items.length] = bounds.map((bound) => Number(toInteger(bound)));
        if (start < 0 || start > end || end > items.length)
            (0,failure/* fail */.fJ)('the range is outside the list', 'check it with len');
        return (0,data_value/* typed */.nE)((0,data_value/* typeOf */.QP)(items), items.slice(start, end));
    }),
};
function sift(items, unwanted, budget, onlyOnce) {
    budget.walk(items);
    const barred = new Set(unwanted.map(fingerprint));
    return items.filter((item) => {
        const print = fingerprint(item);
        if (barred.has(print))
            return false;
        if (onlyOnce)
            barred.add(print);
        return true;
    });
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./src/templates/go/functions/paths.ts


const pathFunctions = {
    base: (0,signature/* takes */.ny)(['text'], (path) => external_node_path_.posix.basename(path) || (path ? '/' : '.')),
    dir: (0,signature/* takes */.ny)(['text'], (path) => clean(path.slice(0, path.lastIndexOf('/') + 1))),
    clean: (0,signature/* takes */.ny)(['text'], clean),
    ext: (0,signature/* takes */.ny)(['text'], (path) => path.lastIndexOf('.') > path.lastIndexOf('/') ? path.slice(path.lastIndexOf('.')) : ''),
    isAbs: (0,signature/* takes */.ny)(['text'], (path) => path.startsWith('/')),
};
function clean(path) {
    return external_node_path_.posix.normalize(path).replace(/(?<=[^])\/$/, '');
}

;// CONCATENATED MODULE: ./src/templates/go/functions/random.ts


const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index));
const drawn = (wanted) => (0,signature/* takes */.ny)(['int'], (count, call) => {
    call.budget.spend(Math.max(0, count));
    call.unstable();
    const alphabet = ASCII.match(wanted) ?? [];
    return Array.from({ length: count }, () => alphabet[(0,external_node_crypto_.randomInt)(alphabet.length)]).join('');
});
const randomFunctions = {
    randAlpha: drawn(/[a-z]/gi),
    randAlphaNum: drawn(/[a-z\d]/gi),
    randNumeric: drawn(/\d/g),
    randAscii: drawn(/./g),
    uuidv4: (0,signature/* takes */.ny)([], (call) => {
        call.unstable();
        return (0,external_node_crypto_.randomUUID)();
    }),
    shuffle: (0,signature/* takes */.ny)(['text'], (text, call) => {
        call.budget.spend(4 * text.length);
        call.unstable();
        const ranked = Array.from(text, (character) => ({ character, rank: Math.random() }));
        return ranked
            .sort((a, b) => a.rank - b.rank)
            .map(({ character }) => character)
            .join('');
    }),
};

// EXTERNAL MODULE: ./node_modules/re2js/build/index.js
var build = __webpack_require__(2856);
;// CONCATENATED MODULE: ./src/templates/go/functions/regex.ts





const SYNTAX = "the syntax is RE2's, which has no lookaround or back-references";
const STEPS_A_MILLISECOND = 2000;
const regexFunctions = {
    regexMatch: (0,signature/* takes */.ny)(['text', 'text'], (pattern, text, call) => {
        const regex = compile(pattern, call.budget);
        if (typeof regex === 'string')
            return call.tolerate(false, regex, SYNTAX);
        return findAll(pattern, text, 1, call.budget).length > 0;
    }),
    regexFind: (0,signature/* takes */.ny)(['text', 'text'], (pattern, text, { budget }) => findAll(pattern, text, 1, budget).join('')),
    regexFindAll: (0,signature/* takes */.ny)(['text', 'text', 'int'], (pattern, text, count, { budget }) => (0,data_value/* nilIfEmpty */.yq)((0,data_value/* stringList */.Yn)(findAll(pattern, text, count, budget)))),
    regexReplaceAll: (0,signature/* takes */.ny)(['text', 'text', 'text'], (pattern, text, replacement, { budget }) => replace(pattern, text, budget, (match) => expand(replacement, match, budget))),
    regexReplaceAllLiteral: (0,signature/* takes */.ny)(['text', 'text', 'text'], (pattern, text, replacement, { budget }) => replace(pattern, text, budget, () => replacement)),
    regexSplit: (0,signature/* takes */.ny)(['text', 'text', 'int'], (pattern, text, count, { budget }) => {
        const parts = split(pattern, text, count, budget);
        return count === 0 ? (0,data_value/* nilIfEmpty */.yq)((0,data_value/* stringList */.Yn)([])) : (0,data_value/* stringList */.Yn)(parts);
    }),
};
// A pattern is usually used in a loop, and compiling it costs far more than matching.
const compiled = new WeakMap();
/** The regular expression, or what is wrong with the pattern. */
function compile(pattern, budget) {
    const known = compiled.get(budget) ?? new Map();
    let regex = known.get(pattern);
    if (regex)
        return regex;
    budget.spend(1000 + 100 * pattern.length);
    try {
        regex = build/* RE2JS */.L3.compile(pattern);
    }
    catch (error) {
        if (!(error instanceof build/* RE2JSException */.o_))
            throw error;
        const cause = error.message.replace('error parsing regexp: ', '').replace(/: `.*/s, '');
        return `not a valid regular expression: ${cause}`;
    }
    budget.spend(10 * regex.programSize());
    compiled.set(budget, known.set(pattern, regex));
    return regex;
}
/** At most `count` matches, or all if that is negative. As in Go, an empty match right after another is none. */
function* matches(pattern, text, count, budget) {
    const regex = compile(pattern, budget);
    if (typeof regex === 'string')
        (0,failure/* fail */.fJ)(regex, SYNTAX);
    budget.spend((text.length * regex.programSize()) / 16);
    const matcher = regex.matcher(text);
    for (let [from, lastEnd, found] = [0, -1, 0]; found !== count && from <= text.length;) {
        // One search is linear, but each may read on to the end of the text, and only the clock can tell that it did.
        const started = performance.now();
        if (!matcher.find(from))
            return;
        budget.spend(4 + (found > 100 ? (performance.now() - started) * STEPS_A_MILLISECOND : 0));
        const [start, end] = [matcher.start(), matcher.end()];
        if (end > lastEnd) {
            found++;
            yield matcher;
        }
        lastEnd = end;
        from = end > start ? end : end + ((text.codePointAt(end) ?? 0) > 0xffff ? 2 : 1);
    }
}
function findAll(pattern, text, count, budget) {
    return Array.from(matches(pattern, text, count, budget), (match) => match.group() ?? '');
}
function replace(pattern, text, budget, replacement) {
    let [result, end] = ['', 0];
    for (const match of matches(pattern, text, -1, budget)) {
        result += text.slice(end, match.start()) + replacement(match);
        end = match.end();
        (0,go_budget/* checkLength */.Nv)(result.length);
    }
    return result + text.slice(end);
}
/** A name is as long as it can be, so `$1x` is the group "1x", and empty. */
function expand(replacement, match, budget) {
    budget.copy(replacement);
    return replacement.replace(/\$(?:\$|([\p{L}\p{Nd}_]+)|\{([\p{L}\p{Nd}_]+)\})/gu, (_, bare, braced) => {
        budget.spend(1);
        const name = bare ?? braced;
        if (name === undefined)
            return '$';
        const isNumber = /^(0|[1-9]\d*)$/.test(name);
        const exists = isNumber ? Number(name) <= match.groupCount() : Object.hasOwn(match.namedGroups, name);
        return (exists && match.group(isNumber ? Number(name) : name)) || '';
    });
}
function split(pattern, text, count, budget) {
    const parts = [];
    let [start, end] = [0, 0];
    for (const match of matches(pattern, text, count, budget)) {
        if (count > 0 && parts.length === count - 1)
            break;
        end = match.start();
        if (match.end() > 0)
            parts.push(text.slice(start, end));
        start = match.end();
    }
    return end < text.length || (pattern && !text) ? [...parts, text.slice(start)] : parts;
}

// EXTERNAL MODULE: ./src/input/limits.ts
var limits = __webpack_require__(97926);
;// CONCATENATED MODULE: ./src/templates/go/functions/strings.ts








const trimAll = (0,signature/* takes */.ny)(['text', 'text'], (characters, text) => {
    const unwanted = new Set(characters);
    return trim(text, (character) => unwanted.has(character));
});
const spaced = (type, spell) => (0,signature/* takes */.ny)([`...${type}`], (values) => toStrings(values).map(spell).join(' '));
const stringFunctions = {
    hello: (0,signature/* takes */.ny)([], () => 'Hello!'),
    trim: (0,signature/* takes */.ny)(['text'], (text) => trim(text, (character) => /\p{White_Space}/u.test(character))),
    trimAll,
    trimall: trimAll,
    trimPrefix: (0,signature/* takes */.ny)(['text', 'text'], (prefix, text) => (text.startsWith(prefix) ? text.slice(prefix.length) : text)),
    trimSuffix: (0,signature/* takes */.ny)(['text', 'text'], (suffix, text) => suffix && text.endsWith(suffix) ? text.slice(0, -suffix.length) : text),
    nospace: (0,signature/* takes */.ny)(['text'], (text) => text.replace(/\p{White_Space}/gu, '')),
    contains: (0,signature/* takes */.ny)(['text', 'text'], (part, text) => text.includes(part)),
    hasPrefix: (0,signature/* takes */.ny)(['text', 'text'], (prefix, text) => text.startsWith(prefix)),
    hasSuffix: (0,signature/* takes */.ny)(['text', 'text'], (suffix, text) => text.endsWith(suffix)),
    repeat: (0,signature/* takes */.ny)(['int', 'text'], (count, text) => repeat(text, count)),
    trunc: (0,signature/* takes */.ny)(['int', 'text'], (count, text) => (0,data_bytes/* bytewise */.Zx)(text, (bytes) => (count < 0 ? bytes.slice(count) : bytes.slice(0, count)))),
    substr: (0,signature/* takes */.ny)(['int', 'int', 'text'], substring),
    abbrev: (0,signature/* takes */.ny)(['int', 'text'], (width, text) => width < 4 ? text : (0,data_bytes/* bytewise */.Zx)(text, (bytes) => abbreviate(bytes, 0, width))),
    abbrevboth: (0,signature/* takes */.ny)(['int', 'int', 'text'], (start, width, text) => width < (start > 0 ? 7 : 4) ? text : (0,data_bytes/* bytewise */.Zx)(text, (bytes) => abbreviate(bytes, start, width))),
    wrap: (0,signature/* takes */.ny)(['int', 'text'], (width, text) => wrap(text, width, '\n', false)),
    wrapWith: (0,signature/* takes */.ny)(['int', 'text', 'text'], (width, separator, text) => wrap(text, width, separator || '\n', true)),
    indent: (0,signature/* takes */.ny)(['int', 'text'], indent),
    nindent: (0,signature/* takes */.ny)(['int', 'text'], (count, text, call) => `\n${indent(count, text, call)}`),
    quote: spaced('escaped', (text) => (0,quote/* quote */.hD)(text)),
    squote: spaced('data', (text) => `'${text}'`),
    cat: spaced('data', (text) => text),
    replace: (0,signature/* takes */.ny)(['text', 'text', 'text'], (from, to, text, call) => join(from ? strings_split(from, text, call) : ['', ...strings_split('', text, call), ''], to)),
    plural: (0,signature/* takes */.ny)(['text', 'text', 'int'], (one, many, count) => (count === 1 ? one : many)),
    toString: (0,signature/* takes */.ny)(['data'], verbs/* show */.W),
    toStrings: (0,signature/* takes */.ny)(['data'], (value) => (0,data_value/* stringList */.Yn)(toStrings(value))),
    join: (0,signature/* takes */.ny)(['text', 'data'], (separator, list) => join(toStrings(list), separator)),
    sortAlpha: (0,signature/* takes */.ny)(['data'], (list) => (0,data_value/* stringList */.Yn)(Array.isArray(list) ? toStrings(list).sort(data_bytes/* compareTexts */.qy) : [(0,verbs/* show */.W)(list)])),
    splitList: (0,signature/* takes */.ny)(['text', 'text'], (separator, text, call) => (0,data_value/* stringList */.Yn)(strings_split(separator, text, call))),
    split: (0,signature/* takes */.ny)(['text', 'text'], (separator, text, call) => numbered(strings_split(separator, text, call), call)),
    splitn: (0,signature/* takes */.ny)(['text', 'int', 'text'], (separator, count, text, call) => {
        const parts = count === 0 ? [] : strings_split(separator, text, call);
        if (count > 0 && count < parts.length)
            parts.push(parts.splice(count - 1).join(separator));
        return numbered(parts, call);
    }),
};
function toStrings(value) {
    return (Array.isArray(value) ? value : [value]).filter((item) => item !== null).map(verbs/* show */.W);
}
function trim(text, unwanted) {
    let [start, end] = [0, text.length];
    for (const character of text) {
        if (!unwanted(character))
            break;
        start += character.length;
    }
    while (end > start) {
        const last = [...text.slice(Math.max(start, end - 2), end)].at(-1) ?? '';
        if (!unwanted(last))
            break;
        end -= last.length;
    }
    return text.slice(start, end);
}
function repeat(text, count) {
    if (count < 0)
        (0,failure/* fail */.fJ)('the count is negative', 'use: max 0 COUNT');
    (0,go_budget/* checkLength */.Nv)(text.length * count);
    return text && text.repeat(count);
}
function join(parts, separator) {
    (0,go_budget/* checkLength */.Nv)(parts.reduce((length, part) => length + part.length + separator.length, -separator.length));
    return parts.join(separator);
}
function strings_split(separator, text, { budget }) {
    if (!separator)
        budget.spend(text.length);
    const parts = separator ? text.split(separator, limits/* limits */.F.templateSteps + 1) : [...text];
    budget.spend(parts.length);
    return parts;
}
function numbered(parts, { budget }) {
    budget.spend(4 * parts.length);
    return new data_value/* Dict */.Bi(parts.map((part, index) => [`_${index}`, part]), data_value/* STRING_MAP */.Ji);
}
function indent(count, text, call) {
    const margin = repeat(' ', count);
    return margin + join(strings_split('\n', text, call), `\n${margin}`);
}
function substring(start, end, text) {
    return (0,data_bytes/* bytewise */.Zx)(text, (bytes) => {
        const stop = start >= 0 && (end < 0 || end > bytes.length) ? bytes.length : end;
        if (stop < Math.max(0, start) || stop > bytes.length)
            (0,failure/* fail */.fJ)('the range is outside the text', 'check it with len');
        return bytes.slice(Math.max(0, start), stop);
    });
}
/** At most `width` characters, of which the one at `wanted` is one. */
function abbreviate(text, wanted, width) {
    if (text.length <= width)
        return text;
    const room = width - 3;
    const start = Math.min(wanted, text.length - room);
    if (start <= 4)
        return `${text.slice(0, room)}...`;
    return `...${start + room < text.length ? abbreviate(text.slice(start), 0, room) : text.slice(-room)}`;
}
function wrap(text, columns, separator, breaksWords) {
    const width = Math.max(1, columns);
    return (0,data_bytes/* bytewise */.Zx)(text, (bytes) => {
        const lines = [];
        let start = 0;
        while (bytes.length - start > width) {
            const inLine = bytes.slice(start, start + width + 1).lastIndexOf(' ');
            if (bytes[start] === ' ')
                start++;
            else if (inLine === -1 && breaksWords)
                lines.push(bytes.slice(start, (start += width)));
            else {
                const space = inLine === -1 ? bytes.indexOf(' ', start + width) : start + inLine;
                if (space === -1)
                    break;
                lines.push(bytes.slice(start, space));
                start = space + 1;
            }
        }
        return join([...lines, bytes.slice(start)], (0,data_bytes/* bytesOf */.$$)(separator).toString('latin1'));
    });
}

;// CONCATENATED MODULE: ./src/templates/go/functions/urls.ts






const urlFunctions = {
    urlParse: (0,signature/* takes */.ny)(['text'], (text, { budget }) => {
        budget.spend(go_budget/* OBJECT_STEPS */.ge + text.length);
        const url = parseUrl(text);
        const { scheme, host, path, query, opaque, fragment, user } = url.parts;
        const parts = {
            scheme,
            host,
            hostname: url.hostname(),
            path,
            query,
            opaque,
            fragment,
            userinfo: user?.text() ?? '',
        };
        return new data_value/* Dict */.Bi(Object.entries(parts));
    }),
    urlJoin: (0,signature/* takes */.ny)(['map'], (parts, { budget }) => {
        budget.walk(parts, true);
        const part = (key) => {
            const value = parts.get(key) ?? '';
            return typeof value === 'string'
                ? value
                : (0,failure/* fail */.fJ)(`"${key}" must be text, but is ${(0,data_value/* describe */.q0)(value)}`, 'convert it with toString');
        };
        return new Url({
            scheme: part('scheme'),
            host: part('host'),
            path: part('path'),
            query: part('query'),
            opaque: part('opaque'),
            fragment: part('fragment'),
            user: part('userinfo') ? parseUrl(`//${part('userinfo')}@host`).parts.user : undefined,
        }).text();
    }),
};

;// CONCATENATED MODULE: ./src/templates/go/semver/version.ts




const LABELS = String.raw `[\dA-Za-z-]+(?:\.[\dA-Za-z-]+)*`;
const SUFFIXES = String.raw `(?:-(${LABELS}))?(?:\+(${LABELS}))?`;
const VERSION = new RegExp(String.raw `^v?(\d{1,18})(?:\.(\d{1,18}))?(?:\.(\d{1,18}))?${SUFFIXES}$`);
/** Looser than npm's `semver`, as sprig is: `v1`, `1.2` and `20.04` are versions. */
function parseVersion(text) {
    const [match, major = '', minor = '0', patch = '0', prerelease, metadata] = VERSION.exec(text) ?? [];
    if (!match)
        (0,failure/* fail */.fJ)('not a semantic version', 'write it as 1.2.3, v1.2 or 1.2.3-rc.1');
    return new Version(BigInt(major), BigInt(minor), BigInt(patch), prerelease, metadata, text);
}
class Version extends data_value/* GoObject */.MV {
    major;
    minor;
    patch;
    prerelease;
    metadata;
    original;
    type = '*semver.Version';
    kind = 'ptr';
    constructor(major, minor, patch, prerelease = '', metadata = '', original = '') {
        super();
        this.major = major;
        this.minor = minor;
        this.patch = patch;
        this.prerelease = prerelease;
        this.metadata = metadata;
        this.original = original;
    }
    /** -1, 0 or 1 */
    compare(other) {
        const difference = this.major - other.major || this.minor - other.minor || this.patch - other.patch;
        return Math.sign(Number(difference) || comparePrereleases(this.prerelease, other.prerelease));
    }
    text() {
        const { major, minor, patch, prerelease, metadata } = this;
        return `${major}.${minor}.${patch}${prerelease && `-${prerelease}`}${metadata && `+${metadata}`}`;
    }
    members() {
        const { major, minor, patch, prerelease, metadata, original } = this;
        const next = (...numbers) => parseVersion((original.startsWith('v') ? 'v' : '') + numbers.join('.'));
        const comparing = (result) => (0,signature/* takes */.ny)(['any'], (other) => other instanceof Version
            ? result(this.compare(other))
            : (0,failure/* fail */.fJ)(`cannot compare a version with ${(0,data_value/* describe */.q0)(other)}`, 'convert it with semver'));
        return {
            ...(0,signature/* getters */.rS)({
                Major: () => (0,data_value/* int64 */.Gk)(major),
                Minor: () => (0,data_value/* int64 */.Gk)(minor),
                Patch: () => (0,data_value/* int64 */.Gk)(patch),
                Prerelease: () => prerelease,
                Metadata: () => metadata,
                Original: () => original,
                String: () => this.text(),
                IncMajor: () => next(major + 1n, 0n, 0n),
                IncMinor: () => next(major, minor + 1n, 0n),
                IncPatch: () => next(major, minor, prerelease ? patch : patch + 1n),
            }),
            Compare: comparing(BigInt),
            LessThan: comparing((order) => order < 0),
            GreaterThan: comparing((order) => order > 0),
            Equal: comparing((order) => order === 0),
            SetPrerelease: (0,signature/* takes */.ny)(['text'], (label) => parseVersion(new Version(major, minor, patch, label, metadata).text())),
            SetMetadata: (0,signature/* takes */.ny)(['text'], (label) => parseVersion(new Version(major, minor, patch, prerelease, label).text())),
        };
    }
}
function comparePrereleases(a, b) {
    if (!a || !b)
        return b.length - a.length;
    const [left, right] = [a.split('.'), b.split('.')];
    for (const [index, label] of left.entries()) {
        const other = right[index];
        if (other === undefined)
            return 1;
        const [isNumber, isOtherNumber] = [/^\d+$/.test(label), /^\d+$/.test(other)];
        const order = isNumber && isOtherNumber
            ? Number(label) - Number(other)
            : Number(isOtherNumber) - Number(isNumber) || (0,data_bytes/* compareTexts */.qy)(label, other);
        if (order)
            return order;
    }
    return left.length - right.length;
}

;// CONCATENATED MODULE: ./src/templates/go/semver/constraint.ts


const PART = String.raw `(\d{1,18}|[xX*])`;
const COMPARISON = new RegExp(String.raw `^(|=|!=|>|<|>=|=>|<=|=<|~|~>|\^)v?${PART}(?:\.${PART})?(?:\.${PART})?${SUFFIXES}$`);
/**
 * By the rules of Masterminds/semver 1.5, which sprig 2.22 uses. They are not npm's: `^0.2.0` allows 0.3.0, `1.2` is
 * exactly 1.2.0, and a comparison that names any prerelease allows all of them.
 */
function satisfies(version, constraint) {
    const alternatives = constraint.split('||').map((alternative) => alternative
        .replace(/\s+/g, ' ')
        .replace(/(?<![^ ,])([^ ,]+) - /g, '>=$1,<=')
        .replace(/(?<=[=<>~^]) /g, '')
        .trim()
        .split(/ ?, ?| /)
        .map((comparison) => holds(version, comparison)));
    return alternatives.some((results) => results.every(Boolean));
}
function holds(version, comparison) {
    const [match, operator, major, minor, patch, prerelease] = COMPARISON.exec(comparison) ?? [];
    if (!match)
        (0,failure/* fail */.fJ)('not a version constraint', 'write it as ">=1.2, <2 || 3.x"');
    // The position of the first part that stands for any number. A missing minor does, but a missing patch does not.
    const wild = [major, minor ?? 'x', patch ?? '0'].findIndex((part) => Number.isNaN(Number(part)));
    const number = (part, index) => (wild === -1 || index < wild ? BigInt(part ?? 0) : 0n);
    const bound = new Version(number(major, 0), number(minor, 1), number(patch, 2), wild === 0 ? '' : prerelease);
    const order = version.compare(bound);
    if (operator === '!=' && wild === -1)
        return order !== 0;
    if (version.prerelease && !bound.prerelease)
        return false;
    const sameSeries = version.major === bound.major && (wild === 1 || version.minor === bound.minor);
    const isAnything = wild < 1 && bound.major + bound.minor + bound.patch === 0n;
    const isNear = order >= 0 && (isAnything || sameSeries);
    const isNotPast = version.major <= bound.major && (wild === 1 || version.minor <= bound.minor);
    switch (operator) {
        case '!=':
            return !sameSeries;
        case '>':
            return order > 0;
        case '>=':
        case '=>':
            return order >= 0;
        case '<':
            return wild === -1 ? order < 0 : isNotPast;
        case '<=':
        case '=<':
            return wild === -1 ? order <= 0 : isNotPast;
        case '^':
            return order >= 0 && version.major === bound.major;
        case '~':
        case '~>':
            return isNear;
        default:
            return wild === -1 ? order === 0 : isNear;
    }
}

;// CONCATENATED MODULE: ./src/templates/go/functions/versions.ts



const versionFunctions = {
    semver: (0,signature/* takes */.ny)(['text'], parseVersion),
    semverCompare: (0,signature/* takes */.ny)(['text', 'text'], (constraint, version, { budget }) => {
        budget.spend(constraint.length);
        return satisfies(parseVersion(version), constraint);
    }),
};

;// CONCATENATED MODULE: ./src/templates/go/functions/standard.ts

















/** The functions of `text/template`, sprig 2.22 and kompoze. */
const standardFunctions = new Map([
    builtins,
    casingFunctions,
    cryptoFunctions,
    dateFunctions,
    defaultFunctions,
    dictFunctions,
    encodingFunctions,
    hostFunctions,
    kompozeFunctions,
    listFunctions,
    numberFunctions,
    pathFunctions,
    randomFunctions,
    regexFunctions,
    stringFunctions,
    urlFunctions,
    versionFunctions,
].flatMap((functions) => Object.entries(functions)));


/***/ }),

/***/ 9304:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  X: () => (/* binding */ renderTemplate)
});

// EXTERNAL MODULE: ./src/input/limits.ts
var limits = __webpack_require__(97926);
// EXTERNAL MODULE: ./src/input/source.ts
var source = __webpack_require__(50359);
// EXTERNAL MODULE: ./src/input/suggest.ts
var suggest = __webpack_require__(62174);
// EXTERNAL MODULE: ./src/templates/open-files.ts
var open_files = __webpack_require__(3141);
// EXTERNAL MODULE: ./src/templates/output.ts
var output = __webpack_require__(50974);
// EXTERNAL MODULE: ./src/templates/warnings.ts
var warnings = __webpack_require__(52810);
// EXTERNAL MODULE: ./src/templates/go/budget.ts
var budget = __webpack_require__(16501);
// EXTERNAL MODULE: ./src/templates/go/data/traced.ts
var traced = __webpack_require__(50680);
// EXTERNAL MODULE: ./src/templates/go/data/value.ts
var data_value = __webpack_require__(13778);
// EXTERNAL MODULE: ./src/templates/go/failure.ts
var go_failure = __webpack_require__(18948);
// EXTERNAL MODULE: ./src/templates/go/format/verbs.ts + 1 modules
var verbs = __webpack_require__(54981);
// EXTERNAL MODULE: ./src/templates/go/syntax/literals.ts
var literals = __webpack_require__(23906);
;// CONCATENATED MODULE: ./src/templates/go/syntax/hints.ts

/** What sprig 3 and Helm have and imka lacks. Such a name is no slip, so one that is spelt like it would be no help. */
const LATER = `add1f addf all any bcrypt chunk dig divf duration durationRound fromJson fromJsonArray fromToml fromYaml
  fromYamlArray genCAWithKey genSelfSignedCertWithKey genSignedCertWithKey get htpasswd include lookup maxf minf mulf
  osBase osClean osDir osExt osIsAbs randBytes randInt regexQuoteMeta required seq sha512sum subf toRawJson toToml
  toYaml toYamlPretty tpl`.split(/\s+/);
const INSTEAD = new Map(Object.entries({
    seq: 'untilStep',
    toRawJson: 'toJson',
    toYamlPretty: 'toYaml',
    fromJsonArray: 'fromJson',
    fromYamlArray: 'fromYaml',
    osBase: 'base',
    osClean: 'clean',
    osDir: 'dir',
    osExt: 'ext',
    osIsAbs: 'isAbs',
}));
/** `standsAlone` says that the word has no arguments and nothing is piped into it, so that it may be meant as a value. */
function hintForUnknown(name, known, standsAlone) {
    if (/^end./.test(name))
        return 'every block closes with "end"';
    // Sprig 3 has `mustUniq` beside `uniq`, and so on.
    const plain = name.replace(/^must_?(.)/, (_, first) => first.toLowerCase());
    const instead = known.find((other) => other === plain || other === INSTEAD.get(plain));
    const origin = 'it is from sprig 3 or Helm, and imka has the functions of sprig 2.22';
    if (instead)
        return `${origin}: use ${instead}`;
    if (LATER.includes(plain))
        return origin;
    return ((0,suggest/* didYouMean */.a)(name, known) ??
        (standsAlone ? `a value starts with a dot: .${name}` : 'docs/go-templates.md tells which functions there are'));
}

;// CONCATENATED MODULE: ./src/templates/go/syntax/lexer.ts

const NAME = String.raw `[\p{L}\p{Nd}_]`;
const patterns = [
    ['number', /(?=[-+\d]|\.\d)[-+]?(?:0[xX][\da-fA-F_.]*(?:[pP][-+]?)?|[\d_.]*(?:[eE][-+]?)?)\w*/y],
    ['field', new RegExp(`\\.${NAME}*`, 'uy')],
    ['variable', new RegExp(`\\$${NAME}*`, 'uy')],
    ['word', new RegExp(`${NAME}+`, 'uy')],
    ['mark', /:=|[=|(),]/y],
];
const isSpace = (character) => character !== undefined && ' \t\r\n'.includes(character);
/** Trim marks are applied here, and comments dropped. */
function tokenize(source, delimiters) {
    return new Lexer(source, ...delimiters).run();
}
class Lexer {
    source;
    left;
    right;
    tokens = [];
    at = 0;
    constructor(source, left, right) {
        this.source = source;
        this.left = left;
        this.right = right;
    }
    run() {
        const { source, left } = this;
        for (let open = source.indexOf(left); open !== -1; open = source.indexOf(left, this.at)) {
            const trims = source[open + left.length] === '-' && isSpace(source[open + left.length + 1]);
            let end = open;
            while (trims && end > this.at && isSpace(source[end - 1]))
                end--;
            if (end > this.at)
                this.emit('text', end);
            this.at = open + left.length + (trims ? 2 : 0);
            if (source.startsWith('/*', this.at))
                this.comment(open);
            else
                this.action(open);
        }
        if (this.at < source.length)
            this.emit('text', source.length);
        this.emit('eof', source.length);
        return this.tokens;
    }
    comment(open) {
        const end = this.source.indexOf('*/', this.at + 2);
        if (end === -1)
            throw new go_failure/* Failure */.HR('this comment is never closed', `end it with */${this.right}`, open);
        this.at = end + 2;
        if (!this.close()) {
            throw new go_failure/* Failure */.HR('the comment ends before its action does', `write */${this.right} or */ -${this.right}`, end);
        }
        this.tokens.pop();
    }
    action(open) {
        this.tokens.push({ kind: 'open', text: this.left, start: open });
        for (let spaced = false; !this.close();) {
            if (this.at >= this.source.length || this.opensAgain()) {
                throw new go_failure/* Failure */.HR('this action is never closed', `end it with ${this.right}`, open);
            }
            const space = isSpace(this.source[this.at]);
            if (space)
                this.at++;
            else
                this.token(spaced);
            spaced = space;
        }
    }
    opensAgain() {
        return this.source.startsWith(this.left, this.at) && !/^[\w$.("'`]/.test(this.left);
    }
    close() {
        const { source, right } = this;
        const trims = isSpace(source[this.at]) && source[this.at + 1] === '-' && source.startsWith(right, this.at + 2);
        if (!trims && !source.startsWith(right, this.at))
            return false;
        this.emit('close', this.at + right.length + (trims ? 2 : 0));
        while (trims && isSpace(source[this.at]))
            this.at++;
        return true;
    }
    token(spaced) {
        const first = this.source.charAt(this.at);
        if ('"`\''.includes(first))
            return this.emit(first === "'" ? 'character' : 'string', this.endOfQuote(first), spaced);
        for (const [kind, pattern] of patterns) {
            pattern.lastIndex = this.at;
            if (!pattern.test(this.source))
                continue;
            this.emit(kind, pattern.lastIndex, spaced);
            if (kind !== 'number' && kind !== 'mark' && !this.atEndOfName())
                throw this.unexpected(true);
            return;
        }
        throw this.unexpected(false);
    }
    endOfQuote(quote) {
        for (let at = this.at + 1; at < this.source.length; at++) {
            const character = this.source[at];
            if (character === quote)
                return at + 1;
            if (quote === '`')
                continue;
            if (character === '\\')
                at++;
            if (this.source[at] === '\n')
                break;
        }
        throw new go_failure/* Failure */.HR('this quote is never closed', `end it with ${quote}${quote === '`' ? '' : ' on the same line'}`, this.at);
    }
    atEndOfName() {
        return ' \t\r\n.,|:()'.includes(this.source.charAt(this.at)) || this.source.startsWith(this.right, this.at);
    }
    unexpected(afterName) {
        const [character = ''] = this.source.slice(this.at, this.at + 2);
        let hint = `check that the action ends with ${this.right}`;
        if (afterName && '-/['.includes(character))
            hint = 'reach such a member with index, as in: index .labels "my-key"';
        else if (this.source.startsWith('/*', this.at))
            hint = `a comment starts right after the delimiter: ${this.left}/*`;
        else if ('=<>!&*%'.includes(character))
            hint = 'operators are functions, as in: eq .a 1; write $x = 1 with spaces';
        return new go_failure/* Failure */.HR(`unexpected ${JSON.stringify(character)} in an action`, hint, this.at);
    }
    emit(kind, end, spaced) {
        this.tokens.push({ kind, text: this.source.slice(this.at, end), start: this.at, spaced });
        this.at = end;
    }
}

;// CONCATENATED MODULE: ./src/templates/go/syntax/pipelines.ts






const constants = new Map(Object.entries({ true: true, false: false, nil: null }));
const KEYWORDS = ['if', 'else', 'end', 'range', 'with', 'define', 'block', 'template', 'break', 'continue'];
/** Reads what stands inside one action. */
class PipelineParser {
    source;
    grammar;
    variables = ['$'];
    tokens;
    index = 0;
    depth = 0;
    constructor(source, grammar) {
        this.source = source;
        this.grammar = grammar;
        this.tokens = tokenize(source, grammar.delimiters);
    }
    pipeline(maxVariables = 1) {
        const first = this.peek();
        const { variables, assigns } = this.declaration(maxVariables);
        const commands = [this.command()];
        while (this.accept('|') && !this.atEnd()) {
            const start = this.peek();
            const command = this.command();
            if (command.head.kind === 'literal' || command.head.kind === 'dot') {
                throw new go_failure/* Failure */.HR(`cannot pipe into ${command.head.source}`, 'a function must follow "|"', start.start);
            }
            commands.push(command);
        }
        return { kind: 'pipeline', variables, assigns, commands, ...this.siteFrom(first) };
    }
    declaration(maxVariables) {
        const variables = [];
        while (this.peek().kind === 'variable' && [',', '=', ':='].includes(this.peek(1).text)) {
            const [variable, mark] = [this.next(), this.next()];
            if (variables.push(variable.text) > maxVariables) {
                throw new go_failure/* Failure */.HR('too many variables', 'range sets one or two, and any other action one', variable.start);
            }
            this.variables.push(variable.text);
            if (mark.text !== ',')
                return { variables, assigns: mark.text === '=' };
        }
        if (variables.length > 0)
            throw this.unexpected('a variable and ":="');
        return { variables, assigns: false };
    }
    command() {
        const first = this.peek();
        const head = this.operand();
        const args = [];
        while (!this.atEnd() && this.peek().text !== '|') {
            if (!this.peek().spaced)
                throw this.unexpected('a space');
            args.push(this.operand());
        }
        return { head, args, ...this.siteFrom(first) };
    }
    operand() {
        const first = this.peek();
        const names = [];
        const isName = ({ kind, text }) => kind === 'field' && text !== '.';
        if (isName(first))
            names.push(this.next().text.slice(1));
        const receiver = isName(first) ? { kind: 'dot', ...this.siteFrom(first), source: '' } : this.term();
        const hasFields = isName(first) || (receiver.kind !== 'literal' && receiver.kind !== 'dot');
        while (hasFields && isName(this.peek()) && !this.peek().spaced)
            names.push(this.next().text.slice(1));
        return names.length > 0 ? { kind: 'field', receiver, names, ...this.siteFrom(first) } : receiver;
    }
    term() {
        const token = this.peek();
        if (this.accept('(')) {
            const pipeline = this.nested(token, () => this.pipeline());
            if (!this.accept(')'))
                throw new go_failure/* Failure */.HR('this parenthesis is never closed', 'add ")"', token.start);
            return { ...pipeline, ...this.siteFrom(token) };
        }
        if (this.atEnd() || token.kind === 'mark' || KEYWORDS.includes(token.text))
            throw this.unexpected('a value');
        const site = this.siteFrom(this.next());
        if (token.kind === 'field')
            return { kind: 'dot', ...site };
        if (token.kind === 'word')
            return this.word(token, site);
        if (token.kind !== 'variable') {
            const read = token.kind === 'string' ? literals/* readString */.E3 : token.kind === 'number' ? literals/* readNumber */.kz : literals/* readCharacter */.SE;
            return { kind: 'literal', value: read(token), ...site };
        }
        if (this.variables.includes(token.text))
            return { kind: 'variable', ...site };
        throw undeclared(token.text, this.variables, token.start);
    }
    word({ text, start }, site) {
        const value = constants.get(text);
        if (value !== undefined)
            return { kind: 'literal', value, ...site };
        const { functions } = this.grammar;
        const found = functions.get(text);
        if (found)
            return { kind: 'function', function: found, ...site };
        const before = this.peek(-2);
        const startsCommand = before.kind === 'open' || ['(', '=', ':=', ...KEYWORDS].includes(before.text);
        const hasArguments = startsCommand && Boolean(this.peek().spaced) && !this.atEnd() && this.peek().text !== '|';
        const standsAlone = before.text !== '|' && !hasArguments;
        const hint = hintForUnknown(text, [...functions.keys(), ...KEYWORDS], standsAlone);
        throw new go_failure/* Failure */.HR(`there is no function "${text}"`, hint, start);
    }
    nested(opening, read) {
        if (++this.depth > limits/* limits */.F.nesting) {
            throw new go_failure/* Failure */.HR(`nested deeper than the limit of ${limits/* limits */.F.nesting} levels`, 'flatten the template', opening.start);
        }
        const result = read();
        this.depth--;
        return result;
    }
    peek(ahead = 0) {
        return this.tokens[this.index + ahead] ?? { kind: 'eof', text: '', start: this.source.length };
    }
    next() {
        const token = this.peek();
        this.index++;
        return token;
    }
    accept(text) {
        const found = this.peek().text === text && this.peek().kind !== 'close';
        if (found)
            this.index++;
        return found;
    }
    unexpected(expected) {
        const { kind, text, start } = this.peek();
        const found = kind === 'close' ? 'the end of the action' : kind === 'string' ? text : `"${text}"`;
        const hint = text === '=' ? 'compare with eq, as in: if eq .a 1' : 'an action reads: function argument | function';
        return new go_failure/* Failure */.HR(`expected ${expected}, but found ${found}`, hint, start);
    }
    /** From `first` to the token that was read last. */
    siteFrom(first) {
        const last = this.peek(-1);
        return { offset: this.offsetOf(first), source: this.source.slice(first.start, last.start + last.text.length) };
    }
    offsetOf(token) {
        return this.grammar.offset ?? (this.grammar.base ?? 0) + token.start;
    }
    atEnd() {
        const { kind, text } = this.peek();
        return kind === 'close' || text === ')';
    }
}
function undeclared(name, known, offset) {
    const hint = (0,suggest/* didYouMean */.a)(name, known) ?? 'declare it with :=; it lasts until the "end" of the block that it is in';
    return new go_failure/* Failure */.HR(`the variable ${name} is not declared here`, hint, offset);
}

;// CONCATENATED MODULE: ./src/templates/go/syntax/parser.ts



function parse(source, grammar) {
    return new Parser(source, grammar).template();
}
class Parser extends PipelineParser {
    defined = new Map();
    inRange = false;
    template() {
        const body = this.statements(true);
        if (this.peek().kind === 'eof')
            return { body, defined: this.defined };
        const { text, start } = this.peek(1);
        throw new go_failure/* Failure */.HR(`this "${text}" belongs to no block`, 'remove it, or add the if, range or with before it', start);
    }
    /** Stops before `else`, `end` or the end of the file. */
    statements(atTop = false) {
        const statements = [];
        while (this.peek().kind !== 'eof' && !this.atKeyword('else') && !this.atKeyword('end')) {
            const first = this.next();
            const keyword = this.peek();
            if (first.kind === 'text')
                statements.push({ kind: 'text', text: first.text, offset: this.offsetOf(first) });
            else if (!this.accept('define'))
                statements.push(this.statement(first));
            else if (atTop)
                this.define(keyword, this.closed(this.name()));
            else
                throw new go_failure/* Failure */.HR('"define" cannot be inside a block', 'move it to the top level', keyword.start);
        }
        return statements;
    }
    statement(open) {
        const keyword = this.peek();
        const offset = this.offsetOf(keyword);
        if (this.accept('if') || this.accept('with'))
            return this.scoped(keyword, () => this.choice(keyword));
        if (this.accept('range'))
            return this.scoped(keyword, () => this.range(keyword));
        if (this.accept('template') || this.accept('block')) {
            const name = this.name();
            const dot = this.closed(keyword.text === 'template' && this.peek().kind === 'close' ? undefined : this.pipeline());
            if (keyword.text === 'block')
                this.define(keyword, name);
            return { kind: 'template', name, dot, offset };
        }
        if (keyword.text === 'break' || keyword.text === 'continue') {
            if (!this.inRange)
                throw new go_failure/* Failure */.HR(`"${keyword.text}" is outside a range`, 'remove it', keyword.start);
            this.closed(this.next());
            return { kind: keyword.text, offset };
        }
        return { kind: 'action', pipeline: this.closed(this.pipeline()), ...this.siteFrom(open) };
    }
    choice(keyword) {
        const branches = [];
        let otherwise = [];
        for (let word = keyword.text;; word = this.next().text) {
            branches.push({ movesDot: word === 'with', condition: this.closed(this.pipeline()), body: this.statements() });
            if (!this.acceptKeyword('else'))
                break;
            if (this.peek().text === word)
                continue;
            otherwise = this.otherwise();
            break;
        }
        this.end(keyword);
        return { kind: 'choice', branches, otherwise, offset: this.offsetOf(keyword) };
    }
    range(keyword) {
        const over = this.closed(this.pipeline(2));
        const wasInRange = this.inRange;
        this.inRange = true;
        const body = this.statements();
        this.inRange = wasInRange;
        const otherwise = this.acceptKeyword('else') ? this.otherwise() : [];
        this.end(keyword);
        return { kind: 'range', over, body, otherwise, offset: this.offsetOf(keyword) };
    }
    otherwise() {
        this.closed(undefined);
        return this.statements();
    }
    define(keyword, name) {
        const { variables, inRange } = this;
        [this.variables, this.inRange] = [['$'], false];
        const body = this.nested(keyword, () => this.statements());
        [this.variables, this.inRange] = [variables, inRange];
        this.end(keyword);
        const earlier = this.defined.get(name);
        if (!earlier || isBlank(earlier))
            this.defined.set(name, body);
        else if (!isBlank(body))
            throw new go_failure/* Failure */.HR(`the template "${name}" is defined twice`, 'rename one', keyword.start);
    }
    name() {
        if (this.peek().kind !== 'string')
            throw this.unexpected("a template's name in quotes");
        return (0,literals/* readString */.E3)(this.next());
    }
    scoped(keyword, read) {
        const { length } = this.variables;
        const statement = this.nested(keyword, read);
        this.variables.length = length;
        return statement;
    }
    end(keyword) {
        if (this.acceptKeyword('end'))
            return this.closed(undefined);
        if (this.atKeyword('else')) {
            throw new go_failure/* Failure */.HR(`this "else" has no place in its "${keyword.text}"`, 'an "end" may be missing', this.peek(1).start);
        }
        throw new go_failure/* Failure */.HR(`this "${keyword.text}" has no "end"`, 'add an "end" where the block stops', keyword.start);
    }
    /** Passes on what was read, once the action has ended after it. */
    closed(content) {
        if (this.peek().kind !== 'close')
            throw this.unexpected('the end of the action');
        this.next();
        return content;
    }
    atKeyword(word) {
        return this.peek().kind === 'open' && this.peek(1).text === word;
    }
    acceptKeyword(word) {
        if (!this.atKeyword(word))
            return false;
        this.next();
        return this.accept(word);
    }
}
function isBlank(body) {
    return body.every((statement) => statement.kind === 'text' && statement.text.trim() === '');
}

// EXTERNAL MODULE: ./src/input/yaml-tree.ts
var yaml_tree = __webpack_require__(57558);
// EXTERNAL MODULE: ./src/input/yaml.ts + 3 modules
var yaml = __webpack_require__(71346);
// EXTERNAL MODULE: ./src/templates/go/data/bytes.ts
var data_bytes = __webpack_require__(73144);
// EXTERNAL MODULE: ./src/templates/go/functions/signature.ts
var signature = __webpack_require__(90026);
;// CONCATENATED MODULE: ./src/templates/go/run/chart.ts








/** Asking the disk for a file takes about as long as this many steps. */
const READ_STEPS = 200;
/** One of the objects that Helm's charts expect beside their values. `offset` is where a template asks for it. */
function chartObject(name, offset, { names, files }, placeOf) {
    if (!names || !files)
        return undefined;
    if (name === 'Release')
        return new data_value/* Dict */.Bi([['Name', names.stack]]);
    if (name === 'Files')
        return new Files(files, placeOf);
    if (name !== 'Chart')
        return undefined;
    const file = files.text('Chart.yaml', placeOf(offset));
    // The frame's name wins, since the names of running services may come from it.
    return new data_value/* Dict */.Bi([...(file ? chartFields(file) : []), ['Name', names.frame]]);
}
/** Helm's names for the keys of Chart.yaml whose first letter alone is not enough. */
const FIELD_NAMES = new Map(Object.entries({ apiVersion: 'APIVersion', url: 'URL' }));
function chartFields(file) {
    const [document] = (0,yaml/* parseYaml */.h)(file);
    if (!document || (0,yaml_tree/* isNull */.k)(document))
        return [];
    if (document.kind === 'map')
        return fieldsOf(document, true);
    throw (0,source/* errorAt */.Os)(file, document.offset, 'this is not a map', 'write keys like "appVersion: 1.2.0"');
}
function fieldsOf({ entries }, areFields) {
    const nameOf = (key) => FIELD_NAMES.get(key) ?? key.charAt(0).toUpperCase() + key.slice(1);
    return entries
        .filter(({ value }) => !(0,yaml_tree/* isNull */.k)(value))
        .map(({ key: { text: key }, value }) => [areFields ? nameOf(key) : key, fieldOf(value, key)]);
}
/** A version is text, also if it looks like a number. */
function fieldOf(node, key) {
    if (node.kind === 'scalar')
        return key === 'deprecated' ? node.text === 'true' : node.text;
    if (node.kind === 'list')
        return node.items.map((item) => fieldOf(item, key));
    return new data_value/* Dict */.Bi(fieldsOf(node, key !== 'annotations'));
}
class Files extends data_value/* Dict */.Bi {
    files;
    placeOf;
    constructor(files, placeOf) {
        super();
        this.files = files;
        this.placeOf = placeOf;
    }
    members() {
        const lacking = (0,signature/* takes */.ny)(['...any'], () => (0,go_failure/* fail */.fJ)('of .Files, imka has only Get', 'name each file, or mount the folder as a config'));
        return {
            Get: (0,signature/* takes */.ny)(['text'], (path, call) => this.read(path, call)),
            ...Object.fromEntries(['Glob', 'Lines', 'GetBytes', 'AsConfig', 'AsSecrets'].map((name) => [name, lacking])),
        };
    }
    /** As in Helm, a file that is not there is empty, so that a template can test for it. */
    read(path, { site: { offset }, budget }) {
        budget.spend(READ_STEPS);
        const bytes = this.files.bytes(path, this.placeOf(offset));
        if (bytes)
            return (0,data_bytes/* textOf */.b6)(bytes);
        const explain = () => ({ message: `"${path}" is not a file of the frame`, hint: this.files.hintFor(path) });
        return new traced/* Traced */.s('', [{ rule: 'undefined-value', offset, explain }]);
    }
}

;// CONCATENATED MODULE: ./src/templates/go/run/helpers.ts


// Every render opens the same helpers in the same order, so the offsets in a tree hold for all.
const trees = new WeakMap();
/** The `define`s in a frame's `_*.tpl`. */
class Helpers {
    defined = new Map();
    constructor(helpers, files, grammar) {
        for (const file of helpers) {
            for (const [name, body] of parsed(file, { ...grammar, base: files.add(file) }).defined) {
                this.defined.set(name, [...(this.defined.get(name) ?? []), { file, body }]);
            }
        }
    }
    names() {
        return this.defined.keys();
    }
    find(name) {
        const all = this.defined.get(name) ?? [];
        // As in Go, an empty definition gives way.
        const [first = all[0], second] = all.filter(({ body }) => !isBlank(body));
        if (!first || !second)
            return first?.body;
        const [one, other] = [first, second].map(({ file }) => file.placeOf(0).file);
        throw new go_failure/* Refusal */.P_(`the template "${name}" is defined in both ${one} and ${other}`, 'rename one');
    }
}
function parsed(file, grammar) {
    try {
        const tree = trees.get(file) ?? parse(file.text, grammar);
        trees.set(file, tree);
        return tree;
    }
    catch (error) {
        throw error instanceof go_failure/* Failure */.HR ? new go_failure/* Refusal */.P_(error.message, error.hint, grammar.base + (error.offset ?? 0)) : error;
    }
}

// EXTERNAL MODULE: ./src/templates/go/time/time.ts
var time = __webpack_require__(14973);
;// CONCATENATED MODULE: ./src/templates/go/run/arguments.ts



const wanted = {
    text: ['text', 'convert it with toString'],
    int: ['an integer', 'convert it with int'],
    float: ['a number', 'convert it with float64'],
    bool: ['true or false', 'test it with eq, or with: not (empty VALUE)'],
    list: ['a list', 'make one with list or splitList'],
    map: ['a map', 'make one with dict'],
    time: ['a time', 'make one with toDate'],
};
function checkCount({ fixed, rest }, count) {
    if (rest ? count >= fixed.length : count === fixed.length)
        return;
    throw new go_failure/* Failure */.HR(`takes ${rest ? 'at least ' : ''}${fixed.length} argument${fixed.length === 1 ? '' : 's'}, but got ${count}`, 'a piped value counts as the last argument, and a call within a call needs parentheses');
}
function convert(argument, type, position, budget) {
    const { value, doubts } = argument;
    if (type === 'data' || type === 'escaped')
        budget.walk(value, type === 'escaped');
    else if (typeof value === 'string' && type !== 'traced')
        budget.copy(value);
    const converted = attempt(argument, type);
    if (converted !== undefined)
        return converted;
    const [name, hint] = wanted[type] ?? [];
    const cause = value === null ? doubts[0]?.explain() : undefined;
    const found = cause?.message ?? `got ${(0,data_value/* describe */.q0)(value)}`;
    throw new go_failure/* Failure */.HR(`argument ${position} must be ${name}, but ${found}`, cause?.hint ?? hint);
}
// Go takes only `int` where `int` is asked for, and so refuses every integer from TOML. That helps nobody.
function attempt(argument, type) {
    const { value } = argument;
    switch (type) {
        case 'text':
            return typeof value === 'string' ? value : undefined;
        case 'int':
        case 'float': {
            const number = typeof value === 'number' ? value : Number((0,data_value/* integerOf */.cP)(value));
            return Number.isInteger(number) || (type === 'float' && typeof value === 'number') ? number : undefined;
        }
        case 'bool':
            return typeof value === 'boolean' ? value : undefined;
        case 'list':
            return Array.isArray(value) ? value : undefined;
        case 'map':
            return value === null ? new data_value/* Dict */.Bi() : value instanceof data_value/* Dict */.Bi ? value : undefined;
        case 'time':
            return value instanceof time/* Time */.gX ? value : undefined;
        case 'traced':
            return argument;
        default:
            return value;
    }
}

// EXTERNAL MODULE: ./src/templates/go/format/quote.ts
var quote = __webpack_require__(64644);
;// CONCATENATED MODULE: ./src/templates/go/run/spans.ts



const each = (spans, change) => spans.map((span) => ({ ...span, text: change(span.text) }));
function cut(spans, start, length) {
    let at = 0;
    return spans.map(({ kind, text, offset }) => {
        const [from, to] = [Math.max(0, start - at), Math.max(0, start + length - at)];
        at += text.length;
        return { kind, text: text.slice(from, to), offset: kind === 'text' ? offset + from : offset };
    });
}
function countOf([first]) {
    return Number(first && ((0,data_value/* integerOf */.cP)(first.value) ?? first.value));
}
function indented({ spans, args, added }) {
    const margin = ' '.repeat(countOf(args));
    return [added(margin, 'safe'), ...each(spans, (text) => text.replaceAll('\n', `\n${margin}`))];
}
const trimmed = ({ spans, before, after }) => cut(spans, before.indexOf(after), after.length);
const changes = new Map(Object.entries({
    indent: indented,
    nindent: (change) => [change.added('\n', 'safe'), ...indented(change)],
    trim: trimmed,
    trimAll: trimmed,
    trimall: trimmed,
    trimSuffix: trimmed,
    trimPrefix: ({ spans, before, after }) => cut(spans, before.length - after.length, after.length),
    trunc: ({ spans, after, args }) => (countOf(args) < 0 ? [] : cut(spans, 0, after.length)),
    toString: ({ spans }) => spans,
    quote: ({ spans, added }) => [
        added('"', 'safe'),
        ...each(spans, (text) => (0,quote/* quote */.hD)(text).slice(1, -1)),
        added('"', 'safe'),
    ],
    squote: ({ spans, added }) => [added("'", 'safe'), ...spans, added("'", 'safe')],
    replace: ({ spans, args: [from, to], added }) => spans.flatMap((span) => {
        if (typeof from?.value !== 'string' || typeof to?.value !== 'string' || !from.value)
            return [];
        const between = added(to.value);
        return span.text
            .split(from.value)
            .flatMap((text) => [between, { ...span, text }])
            .slice(1);
    }),
}));
/**
 * Follows the spans of an `include` through a function that only lays text out, so that the `${VAR}` typed in a
 * `define` stays apart from the values printed there. Whatever cannot be followed counts as printed.
 */
function followSpans(name, args, after, offset) {
    const added = (text, kind = 'printed') => ({ kind, text, offset });
    const { spans, value: before } = args.at(-1) ?? {};
    let followed;
    if (['print', 'println', 'printf', 'cat'].includes(name))
        followed = embedded(args, after, added);
    else if (spans && typeof before === 'string')
        followed = changes.get(name)?.({ spans, before, after, args, added });
    return followed && (0,output/* joinSpans */.k)(followed) === after ? followed.filter(({ text }) => text) : undefined;
}
function embedded(args, result, added) {
    const parts = [];
    let at = 0;
    for (const { value, spans } of args) {
        if (!spans || typeof value !== 'string')
            continue;
        const start = result.indexOf(value);
        if (start < at || start !== result.lastIndexOf(value))
            continue;
        parts.push([added(result.slice(at, start))], spans);
        at = start + value.length;
    }
    return [...parts.flat(), added(result.slice(at))];
}

;// CONCATENATED MODULE: ./src/templates/go/run/spelled.ts


// What an action prints is text. But `$$` and Swarm's placeholders, where the template spells them out in a string,
// mean what they mean anywhere else in the file. To tell them from the same characters in a value, each gets a mark,
// and a function that puts texts together is called a second time, with the marked texts.
const SPELLED = /\$\$|\{\{-? *(?:index +)?\.(?:Service|Node|Task)\.[^{}]*\}\}/g;
/** A letter that no function escapes. It follows the first character, which decides how YAML quotes a text. */
const MARK = '\ua66e';
const ASSEMBLING = new Set(`list tuple dict append push prepend concat compact uniq rest initial reverse join toString toStrings
  print printf println cat quote squote replace indent nindent trim trimAll trimPrefix trimSuffix toYaml`.split(/\s+/));
function literalOf(value) {
    const marked = typeof value === 'string' ? value.replace(SPELLED, (found) => found[0] + MARK + found.slice(1)) : value;
    return new traced/* Traced */.s(value, [], undefined, undefined, marked === value ? undefined : marked);
}
/** The result of a call with the marks of its arguments in it. `callWith` makes the same call with other arguments. */
function markedResult(name, args, callWith) {
    // A map as JSON has to be printed in one piece, or YAML would not read its braces.
    const keepsMarks = ASSEMBLING.has(name) || (name === 'toJson' && Array.isArray(args[0]?.value));
    if (!keepsMarks || args.every(({ marked }) => marked === undefined))
        return undefined;
    return callWith(args.map(({ value, marked = value }) => new traced/* Traced */.s(marked)));
}
/** The spans of a printed text, in which what the template has spelled out is no longer escaped. */
function withSpelled(spans, { value: text, marked }, offset) {
    if (typeof text !== 'string' || typeof marked !== 'string' || marked.replaceAll(MARK, '') !== text)
        return spans;
    const result = [];
    let [done, marks] = [0, 0];
    for (const { 0: found, index } of marked.matchAll(new RegExp(`\\$${MARK}\\$|\\{${MARK}\\{[^{}]*\\}\\}|${MARK}`, 'g'))) {
        const [start, spelled] = [index - marks++, found.replace(MARK, '')];
        result.push(...cut(spans, done, start - done), { kind: 'spelled', text: spelled, offset });
        done = start + spelled.length;
    }
    return [...result, ...cut(spans, done, text.length - done)].filter((span) => span.text);
}

// EXTERNAL MODULE: ./src/templates/go/run/trace.ts
var trace = __webpack_require__(19521);
;// CONCATENATED MODULE: ./src/templates/go/run/evaluator.ts










const CALL_STEPS = 5;
/** The functions that take a text without complaint where another type was meant. */
const USES = new Map([
    ...['and', 'or', 'not', 'empty', 'default', 'coalesce', 'all', 'any', 'kindIs'].map((name) => [name, 'tested']),
    ['len', 'measured'],
    ['index', 'indexed'],
]);
class Evaluator {
    render;
    constructor(render) {
        this.render = render;
    }
    pipeline(pipeline, scope) {
        let result;
        for (const command of pipeline.commands) {
            const { head, args } = command;
            if (head.kind === 'literal' && head.value === null)
                throw new go_failure/* Failure */.HR('nil can only be an argument', 'use ""', head.offset);
            result = this.apply(head, result ? [...args, result] : args, command, scope);
        }
        return scope.variables.bind(pipeline, result ?? new traced/* Traced */.s(null));
    }
    operand(argument, scope) {
        return argument instanceof traced/* Traced */.s ? argument : this.apply(argument, [], argument, scope);
    }
    apply(head, args, site, scope) {
        try {
            this.render.budget.spend(1);
            if (head.kind === 'function')
                return this.call(head.source, head.function, args, site, scope);
            if (head.kind === 'field')
                return this.field(head, args, site, scope);
            if (args.length > 0)
                throw notAFunction(head);
            if (head.kind === 'literal')
                return literalOf(head.value);
            if (head.kind === 'pipeline')
                return this.pipeline(head, scope);
            return head.kind === 'dot' ? scope.dot : scope.variables.get(head.source);
        }
        catch (error) {
            throw placed(error, head.offset);
        }
    }
    field(field, args, site, scope) {
        let current = this.operand(field.receiver, scope);
        for (const [index, name] of field.names.entries()) {
            const { value, doubts } = current;
            const given = index === field.names.length - 1 ? args : [];
            if (value === null)
                return (0,trace/* missing */.LO)(field, () => doubts[0]?.explain().hint);
            if (!(value instanceof data_value/* Dict */.Bi))
                this.render.budget.spend(budget/* OBJECT_STEPS */.ge);
            const members = (0,signature/* membersOf */.lS)(value);
            const method = Object.hasOwn(members, name) ? members[name] : undefined;
            if (method)
                current = this.call(name, method, given, site, scope);
            else if (!(value instanceof data_value/* Dict */.Bi)) {
                const hint = (0,suggest/* didYouMean */.a)(name, Object.keys(members)) ?? 'inside range and with the dot moves; $ is the top';
                throw new go_failure/* Failure */.HR(`${field.source}: ${(0,data_value/* describe */.q0)(value)} has no field "${name}"`, hint);
            }
            else if (given.length > 0)
                throw notAFunction(field);
            else
                current = this.render.implied(current, name, field) ?? (0,trace/* memberOf */.C5)(value, name, field);
        }
        return current;
    }
    call(name, callee, args, site, scope) {
        const { budget } = this.render;
        const { fixed, rest } = callee;
        const used = [];
        try {
            budget.spend(CALL_STEPS);
            checkCount(callee, args.length);
            const use = USES.get(name);
            const evaluate = (argument, index) => {
                const traced = this.operand(argument, scope);
                // A fallback is not tested, and a key is not indexed.
                const isSubject = name === 'default' ? index > 0 : name !== 'index' || index === 0;
                if (use && isSubject)
                    this.render.noteUse(traced, use, site.offset);
                return traced;
            };
            const values = args.map((argument, index) => {
                const type = fixed[index] ?? rest ?? 'any';
                if (type === 'lazy')
                    return () => evaluate(argument, index);
                const traced = evaluate(argument, index);
                used.push(traced);
                return convert(traced, type, index + 1, budget);
            });
            const result = this.run(name, callee, values, site);
            if (result instanceof traced/* Traced */.s)
                return result;
            budget.copy(result);
            const hasSpans = typeof result === 'string' && used.some(({ spans }) => spans);
            const spans = hasSpans ? followSpans(name, used, result, site.offset) : undefined;
            budget.spend(spans?.length ?? 0);
            const marked = markedResult(name, used, (others) => this.runAgain(name, callee, others, site));
            return new traced/* Traced */.s(result, (0,trace/* inherit */.IL)(result, used), spans, undefined, marked);
        }
        catch (error) {
            const isOwn = error instanceof go_failure/* Failure */.HR && !(error instanceof go_failure/* Refusal */.P_) && error.offset === undefined;
            if (isOwn)
                error.message = `${name}: ${error.message}`;
            throw error;
        }
    }
    run(name, callee, values, site) {
        const others = callee.rest ? [values.splice(callee.fixed.length)] : [];
        return callee.run(...values, ...others, this.render.callAt(site, name));
    }
    runAgain(name, callee, args, site) {
        const { budget } = this.render;
        const values = args.map((arg, index) => convert(arg, callee.fixed[index] ?? callee.rest ?? 'any', index + 1, budget));
        const result = this.run(name, callee, values, site);
        return result instanceof traced/* Traced */.s ? result.value : result;
    }
}
function notAFunction({ source }) {
    return new go_failure/* Failure */.HR(`${source} is not a function, so it takes no arguments`, 'a function comes first, or after "|"');
}
/** Gives a failure its place, unless an inner expression has. */
function placed(error, offset) {
    const failure = error instanceof RangeError ? exhausted(error) : error;
    if (failure instanceof go_failure/* Failure */.HR)
        failure.offset ??= offset;
    return failure;
}
// Limits that are each kept can still multiply, and then JavaScript's own are met first.
function exhausted(error) {
    if (/Invalid (string|array) length/.test(error.message))
        return (0,budget/* tooLong */.Po)();
    return error.message.includes('call stack') ? new go_failure/* Refusal */.P_('the template nests too deeply', 'flatten it') : error;
}

;// CONCATENATED MODULE: ./src/templates/go/run/placeholders.ts
const SWARM_NAMES = ['Task', 'Node', 'Service'];
/** `Task` for `.Task.Slot`, and `Service` for `index .Service.Labels "a"`: the actions that Swarm itself fills in. */
function swarmPlaceholderOf({ commands: [command, ...piped], variables }) {
    if (!command || piped.length > 0 || variables.length > 0)
        return undefined;
    const [field, ...keys] = command.head.source === 'index' ? command.args : [command.head, ...command.args];
    if (field?.kind !== 'field' || field.receiver.kind !== 'dot' || keys.some(({ kind }) => kind !== 'literal'))
        return undefined;
    return field.names.length > 1 ? SWARM_NAMES.find((name) => name === field.names[0]) : undefined;
}

;// CONCATENATED MODULE: ./src/templates/go/run/interpreter.ts








/** Runs statements, and collects what they write. */
class Interpreter {
    render;
    spans = [];
    evaluator;
    length = 0;
    constructor(render) {
        this.render = render;
        this.evaluator = new Evaluator(render);
    }
    run(statements, scope) {
        for (const statement of statements) {
            try {
                this.render.budget.spend(1);
                const exit = this.statement(statement, scope);
                if (exit)
                    return exit;
            }
            catch (error) {
                throw placed(error, statement.offset);
            }
        }
        return undefined;
    }
    statement(statement, scope) {
        switch (statement.kind) {
            case 'text':
                return this.write(statement);
            case 'action':
                return this.action(statement, scope);
            case 'choice':
                return scope.variables.within(() => this.choice(statement, scope));
            case 'range':
                return scope.variables.within(() => this.range(statement, scope));
            case 'template': {
                const dot = statement.dot ? this.evaluate(statement.dot, scope, this.render.options.standIn) : new traced/* Traced */.s(null);
                return this.render.enter(this.render.defined(statement.name), dot, this);
            }
            default:
                return statement.kind;
        }
    }
    action({ pipeline, offset, source }, scope) {
        const { render } = this;
        const name = render.options.swarmPlaceholders ? swarmPlaceholderOf(pipeline) : undefined;
        const isValue = (map) => map instanceof data_value/* Dict */.Bi && map.has(name ?? '');
        if (name && !isValue(scope.dot.value) && !isValue(render.root))
            return this.write({ kind: 'safe', text: source, offset });
        const result = this.evaluate(pipeline, scope, render.options.standIn);
        if (pipeline.variables.length > 0)
            return;
        const { value, spans } = result;
        const text = render.print(result);
        const literal = pipeline.commands.length === 1 && pipeline.commands[0]?.head.kind === 'literal' && typeof value === 'string';
        const printed = spans ?? [{ kind: literal ? 'literal' : 'printed', text, offset }];
        const isComposeFile = render.options.swarmPlaceholders;
        for (const span of isComposeFile ? withSpelled(printed, result, offset) : printed)
            this.write(span);
    }
    choice({ branches, otherwise }, scope) {
        for (const { condition, movesDot, body } of branches) {
            const dot = this.evaluate(condition, scope);
            this.render.noteUse(dot, 'tested', condition.offset);
            if (!(0,data_value/* isEmpty */.Im)(dot.value))
                return this.run(body, movesDot ? { ...scope, dot } : scope);
        }
        return this.run(otherwise, scope);
    }
    range({ over, body, otherwise }, scope) {
        const { variables } = scope;
        const subject = this.evaluate(over, scope);
        this.render.noteUse(subject, 'looped over', over.offset);
        const items = subject.value ?? [];
        if (!Array.isArray(items) && !(items instanceof data_value/* Dict */.Bi)) {
            if (this.render.options.standIn !== undefined)
                return this.run(otherwise, scope);
            throw new go_failure/* Failure */.HR(`cannot range over ${(0,data_value/* describe */.q0)(items)}`, 'use until for a count, or splitList for text');
        }
        // In Go a break in the else part ends only this range, which has already ended.
        if ((0,data_value/* isEmpty */.Im)(items))
            return this.run(otherwise, scope) === 'continue' ? 'continue' : undefined;
        const [itemName, keyName] = over.variables.toReversed();
        if (items instanceof data_value/* Dict */.Bi)
            this.render.budget.spend(items.size);
        for (const key of items.keys()) {
            this.render.budget.spend(1);
            const dot = (0,trace/* itemOf */.Tu)(subject, items, key, over.commands[0] ?? over);
            if (itemName)
                variables.assign(itemName, dot);
            if (keyName)
                variables.assign(keyName, new traced/* Traced */.s(typeof key === 'number' ? BigInt(key) : key));
            if (variables.within(() => this.run(body, { dot, variables })) === 'break')
                break;
        }
        return undefined;
    }
    /** Where placeholders stand for secret values, a failing pipeline gives `fallback`. */
    evaluate(pipeline, scope, fallback = null) {
        try {
            return this.evaluator.pipeline(pipeline, scope);
        }
        catch (error) {
            if (this.render.options.standIn === undefined || !(error instanceof go_failure/* Failure */.HR) || error instanceof go_failure/* Refusal */.P_)
                throw error;
            return scope.variables.bind(pipeline, new traced/* Traced */.s(fallback));
        }
    }
    write(span) {
        this.length = (0,budget/* checkLength */.Nv)(this.length + Buffer.byteLength(span.text));
        this.spans.push(span);
    }
}

;// CONCATENATED MODULE: ./src/templates/go/run/scope.ts

/** The variables of one template. */
class Variables {
    visible = new Map();
    declared = [];
    constructor(dot) {
        this.declare('$', dot);
    }
    get(name) {
        return this.find(name).value;
    }
    /** Gives a pipeline's result to the variables that it declares or assigns. */
    bind({ variables, assigns }, value) {
        for (const name of variables) {
            if (assigns)
                this.assign(name, value);
            else
                this.declare(name, value);
        }
        return value;
    }
    assign(name, value) {
        this.find(name).value = value;
    }
    /** Runs a block, and forgets what it declared. */
    within(block) {
        const { length } = this.declared;
        const result = block();
        for (const { name, hides } of this.declared.splice(length).reverse()) {
            if (hides)
                this.visible.set(name, hides);
            else
                this.visible.delete(name);
        }
        return result;
    }
    declare(name, value) {
        const variable = { name, value, hides: this.visible.get(name) };
        this.visible.set(name, variable);
        this.declared.push(variable);
    }
    find(name) {
        const variable = this.visible.get(name);
        if (!variable)
            throw undeclared(name, [...this.visible.keys()]);
        return variable;
    }
}

;// CONCATENATED MODULE: ./src/templates/go/run/render.ts


















function renderTemplate(template, root, dialect, options) {
    const files = new open_files/* OpenFiles */.s(template);
    try {
        return (0,output/* assemble */.f)(new Render(files, root, dialect, options).run(), files, options.escape);
    }
    catch (error) {
        throw error instanceof go_failure/* Failure */.HR ? (0,source/* errorAt */.Os)(files, error.offset ?? 0, error.message, error.hint) : error;
    }
}
/** All that the parts of one render share. */
class Render {
    template;
    root;
    dialect;
    options;
    budget = new budget/* Budget */.__();
    templates = new Map();
    warnings;
    /** The top map as `.Values` gives it, without Helm's objects. */
    valuesOnly;
    chart = new Map();
    loadedHelpers;
    environment;
    depth = 0;
    constructor(template, root, dialect, options) {
        this.template = template;
        this.root = root;
        this.dialect = dialect;
        this.options = options;
        this.warnings = new warnings/* Warnings */.eS(template, options.report);
        this.valuesOnly = new traced/* Traced */.s(root);
    }
    run() {
        const { body, defined } = parse(this.template.text, this.dialect);
        this.templates = defined;
        return this.capture(body, new traced/* Traced */.s(this.root));
    }
    defined(name) {
        const body = this.templates.get(name) ?? this.helpers().find(name);
        if (body)
            return body;
        const where = this.options.files ? "in this file, or in one of the frame's _*.tpl" : 'in this file';
        const hint = (0,suggest/* didYouMean */.a)(name, [...this.templates.keys(), ...this.helpers().names()]) ?? `define it ${where}`;
        throw new go_failure/* Failure */.HR(`there is no template "${name}"`, hint);
    }
    enter(body, dot, interpreter) {
        if (this.depth > limits/* limits */.F.templateRecursion) {
            const message = `templates call each other deeper than the limit of ${limits/* limits */.F.templateRecursion} levels`;
            throw new go_failure/* Refusal */.P_(message, 'give the recursion an end');
        }
        this.budget.spend(5);
        this.depth++;
        try {
            interpreter.run(body, { dot, variables: new Variables(dot) });
        }
        finally {
            this.depth--;
        }
    }
    implied(owner, name, site) {
        if (owner.value !== this.root || this.root.has(name))
            return undefined;
        if (name === this.dialect.alias)
            return this.valuesOnly;
        const object = owner !== this.valuesOnly && this.chartObject(name, site);
        if (object)
            return new traced/* Traced */.s(object);
        if (name === 'Env')
            return new traced/* Traced */.s((this.environment ??= new data_value/* Dict */.Bi(Object.entries(this.host('.Env').environment), data_value/* STRING_MAP */.Ji)));
        if (!this.options.swarmPlaceholders || !SWARM_NAMES.includes(name))
            return undefined;
        return (0,trace/* missing */.LO)(site, () => `Swarm fills in only an action that holds nothing else: "{{${site.source}}}"`);
    }
    callAt(site, name) {
        return {
            site,
            budget: this.budget,
            host: () => this.host(name),
            unstable: () => {
                if (!this.dialect.repeatable)
                    return;
                const message = `${name} gives another result each time, so every deploy is a change`;
                this.warnings.add('unstable-function', site.offset, () => ({ message, hint: 'pass the result in as a value' }));
            },
            tolerate: (result, message, hint) => {
                if (!this.dialect.tolerant)
                    (0,go_failure/* fail */.fJ)(message, hint);
                this.warnings.add('ignored-error', site.offset, () => ({ message: `${name}: ${message}`, hint }));
                return result;
            },
            include: (template, dot) => this.asValue(this.capture(this.defined(template), dot)),
            evaluate: (text, dot) => this.asValue(this.evaluate(text, dot, site.offset)),
        };
    }
    print({ value, doubts }) {
        this.budget.walk(value);
        const text = value === null ? this.dialect.noValue : (0,verbs/* show */.W)(value);
        this.dialect.checkPrinted?.(text);
        for (const doubt of doubts)
            this.raise(doubt, text);
        return text;
    }
    noteUse({ untyped }, use, offset) {
        if (untyped)
            this.warnings.add('untyped-value', offset, () => (0,warnings/* explainUntyped */.Pt)(untyped, use));
    }
    /** Reports a doubt about a value that has been printed as part of `text`. */
    raise(doubt, text) {
        if (doubt.typed !== undefined && text.includes(doubt.typed))
            return;
        if (doubt.rule === 'undefined-value' && this.options.strict) {
            const { message, hint } = doubt.explain();
            throw new go_failure/* Refusal */.P_(message, hint, doubt.offset);
        }
        this.warnings.add(doubt.rule, doubt.offset, doubt.explain);
    }
    chartObject(name, { offset }) {
        const placeOf = (at) => this.template.placeOf(at);
        if (!this.chart.has(name))
            this.chart.set(name, chartObject(name, offset, this.options, placeOf));
        return this.chart.get(name);
    }
    /** They are read only when a name is missing, since a `_*.tpl` may as well be a file for some other program. */
    helpers() {
        return (this.loadedHelpers ??= new Helpers(this.options.files?.helpers() ?? [], this.template, this.dialect));
    }
    host(user) {
        if (this.options.host)
            return this.options.host;
        const message = `${user} is not available: an untrusted frame may not see this machine's environment or files`;
        throw new go_failure/* Refusal */.P_(message, 'pass what the frame needs as a value');
    }
    capture(body, dot) {
        const interpreter = new Interpreter(this);
        this.enter(body, dot, interpreter);
        return interpreter.spans;
    }
    asValue(spans) {
        const text = (0,output/* joinSpans */.k)(spans);
        this.budget.copy(text);
        return new traced/* Traced */.s(text, [], spans);
    }
    /** The text is a value, so its own words count as printed, and stay out of messages. */
    evaluate(text, dot, offset) {
        const outer = this.templates;
        try {
            this.budget.spend(text.length + outer.size);
            const { body, defined } = parse(text, { ...this.dialect, offset });
            this.templates = new Map([...outer, ...defined]);
            return this.capture(body, dot).map((span) => span.kind === 'text' && span.offset === offset ? { ...span, kind: 'printed' } : span);
        }
        catch (error) {
            if (this.templates !== outer || !(error instanceof go_failure/* Failure */.HR) || error instanceof go_failure/* Refusal */.P_)
                throw error;
            const line = text.slice(0, error.offset).split('\n').length;
            throw new go_failure/* Failure */.HR(`line ${line} of the text is not a valid template`, 'correct the value');
        }
        finally {
            this.templates = outer;
        }
    }
}


/***/ }),

/***/ 19521:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C5: () => (/* binding */ memberOf),
/* harmony export */   IL: () => (/* binding */ inherit),
/* harmony export */   LO: () => (/* binding */ missing),
/* harmony export */   M_: () => (/* binding */ store),
/* harmony export */   Tu: () => (/* binding */ itemOf)
/* harmony export */ });
/* harmony import */ var _input_suggest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62174);
/* harmony import */ var _data_shared_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6190);
/* harmony import */ var _data_traced_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50680);
/* harmony import */ var _data_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13778);
/* harmony import */ var _format_verbs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54981);





function missing({ offset, source }, hint) {
    const explain = () => ({ message: `${source} is not defined`, hint: hint() ?? 'set it, or add: | default VALUE' });
    return new _data_traced_js__WEBPACK_IMPORTED_MODULE_3__/* .Traced */ .s(null, [{ rule: 'undefined-value', offset, explain }]);
}
const stored = new WeakMap();
/** Sets a member so that it keeps its trace, as the arguments of an `include` need. */
function store(dict, key, member) {
    if (member.doubts.length > 0 || member.spans || member.marked)
        stored.set(dict, (stored.get(dict) ?? new Map()).set(key, member));
    else
        stored.get(dict)?.delete(key);
    return dict.set(key, member.value);
}
/** An item of a list that is looped over. */
function itemOf({ marked }, items, key, site) {
    const item = memberOf(items, key, site);
    return Array.isArray(marked) ? new _data_traced_js__WEBPACK_IMPORTED_MODULE_3__/* .Traced */ .s(item.value, item.doubts, undefined, undefined, marked[Number(key)]) : item;
}
function memberOf(container, key, site) {
    if (!(container instanceof _data_value_js__WEBPACK_IMPORTED_MODULE_1__/* .Dict */ .Bi))
        return withOrigin(container[Number(key)] ?? null, container, key, site);
    const name = String(key);
    const value = container.get(name);
    if (value === undefined)
        return missing(site, () => (0,_input_suggest_js__WEBPACK_IMPORTED_MODULE_4__/* .didYouMean */ .a)(name, container.keys()));
    const known = stored.get(container)?.get(name);
    return known?.value === value ? known : withOrigin(value, container, key, site);
}
function withOrigin(value, container, key, { offset, source }) {
    const origin = (0,_data_shared_js__WEBPACK_IMPORTED_MODULE_0__/* .originIn */ .Cy)(container, key);
    const typed = origin?.typed;
    if (!origin || typed === undefined)
        return new _data_traced_js__WEBPACK_IMPORTED_MODULE_3__/* .Traced */ .s(value, [], undefined, origin?.untyped);
    const explain = () => {
        const { file, line } = origin.place();
        return {
            message: `${source}: YAML reads ${typed} as ${(0,_format_verbs_js__WEBPACK_IMPORTED_MODULE_2__/* .show */ .W)(value)}`,
            hint: `to keep what was typed, put it in quotes in ${file}${line ? `:${line}` : ''}`,
        };
    };
    return new _data_traced_js__WEBPACK_IMPORTED_MODULE_3__/* .Traced */ .s(value, [{ rule: 'ambiguous-value', offset, typed, explain }]);
}
/** The doubts that a function's result takes over from its arguments. A test or a map prints none of them. */
function inherit(result, args) {
    if (typeof result === 'boolean' || result instanceof _data_value_js__WEBPACK_IMPORTED_MODULE_1__/* .Dict */ .Bi || args.every(({ doubts }) => doubts.length === 0))
        return undefined;
    const spelt = typeof result === 'string' || Array.isArray(result);
    const doubts = args.flatMap(({ doubts }) => doubts).filter(({ rule }) => spelt || rule === 'undefined-value');
    return [...new Map(doubts.map((doubt) => [doubt.offset, doubt])).values()];
}


/***/ }),

/***/ 23906:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E3: () => (/* binding */ readString),
/* harmony export */   SE: () => (/* binding */ readCharacter),
/* harmony export */   kz: () => (/* binding */ readNumber),
/* harmony export */   sP: () => (/* binding */ readHexFloat)
/* harmony export */ });
/* harmony import */ var _data_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73144);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18948);


const digits = (digit) => `${digit}+(?:_${digit}+)*`;
const [DECIMAL, HEX] = [digits('\\d'), digits('[\\da-f]')];
const INTEGER = new RegExp(`^(?:0x_?${HEX}|0b_?${digits('[01]')}|0o?_?${digits('[0-7]')}|0|(?!0)${DECIMAL})$`);
const FLOAT = new RegExp(`^(?=.*[.e])(?:${DECIMAL}\\.?|(?:${DECIMAL})?\\.${DECIMAL})(?:e[-+]?${DECIMAL})?$`);
const HEX_FLOAT = /^0x(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)p([-+]?\d+)$/;
function readNumber({ text, start }) {
    const size = text.replace(/^[-+]/, '').toLowerCase();
    const negative = text.startsWith('-');
    const plain = size.replaceAll('_', '');
    if (INTEGER.test(size)) {
        const value = BigInt(plain.replace(/^0(?=\d)/, '0o')) * (negative ? -1n : 1n);
        if (BigInt.asIntN(64, value) === value)
            return value;
        throw new _failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`${text} does not fit in 64 bits`, 'put it in quotes', start);
    }
    const value = FLOAT.test(size) ? Number(plain) : readHexFloat(plain);
    if (Number.isFinite(value))
        return negative ? -value : value;
    if (/^[\d.]+i$/.test(size))
        throw new _failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR('complex numbers are not supported', 'put it in quotes', start);
    const hint = size ? 'put text in quotes' : 'use add and sub for sums; a trim mark needs a space on its inner side';
    throw new _failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`"${text}" is not a number`, hint, start);
}
function readHexFloat(text) {
    const [match, whole = '', fraction = '', exponent] = HEX_FLOAT.exec(text) ?? [];
    return match ? parseInt(whole + fraction, 16) * 2 ** (Number(exponent) - 4 * fraction.length) : NaN;
}
function readString(token) {
    if (token.text.startsWith('`'))
        return token.text.slice(1, -1).replaceAll('\r', '');
    // Escaped bytes may add up to a character.
    return (0,_data_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)((0,_data_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .bytesOf */ .$$)(unescape(token, (byte) => (0,_data_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(Buffer.of(byte)))));
}
function readCharacter(token) {
    const [character, ...more] = unescape(token, (byte) => String.fromCharCode(byte));
    if (character !== undefined && more.length === 0)
        return BigInt(character.codePointAt(0) ?? 0);
    throw new _failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR('single quotes hold exactly one character', 'put text in double quotes', token.start);
}
const ESCAPE = /\\(?:x([\da-fA-F]{2})|([0-3][0-7]{2})|u([\da-fA-F]{4})|U([\da-fA-F]{8})|(.))/gsu;
const named = new Map(Object.entries({ a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v', '\\': '\\' }));
function unescape({ text, start }, fromByte) {
    return text
        .slice(1, -1)
        .replace(ESCAPE, (escape, hex, octal, short, long, other) => {
        if (hex ?? octal)
            return fromByte(hex ? parseInt(hex, 16) : parseInt(octal ?? '', 8));
        const code = parseInt(short ?? long ?? '', 16);
        if (code <= 0x10ffff && (code < 0xd800 || code > 0xdfff))
            return String.fromCodePoint(code);
        const character = other === text[0] ? other : named.get(other ?? '');
        if (character !== undefined)
            return character;
        throw new _failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`unknown escape ${escape}`, 'double the backslash, or put the text in `backquotes`', start);
    });
}


/***/ })

};
