"use strict";
exports.id = 8613;
exports.ids = [8613];
exports.modules = {

/***/ 73144:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $$: () => (/* binding */ bytesOf),
/* harmony export */   Nl: () => (/* binding */ hasStrayBytes),
/* harmony export */   Zx: () => (/* binding */ bytewise),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   hs: () => (/* binding */ characterOf),
/* harmony export */   qy: () => (/* binding */ compareTexts),
/* harmony export */   sx: () => (/* binding */ strayByteOf),
/* harmony export */   uh: () => (/* binding */ hex)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);

// A Go string is any run of bytes. Here a byte that is not part of valid UTF-8 is kept as a lone surrogate, U+DC80
// to U+DCFF, so that `b64dec | sha256sum` is exact.
const STRAY_BYTE = /([\udc80-\udcff])/u;
const STRAY_BASE = 0xdc00;
function hasStrayBytes(text) {
    return STRAY_BYTE.test(text);
}
function strayByteOf(character) {
    return hasStrayBytes(character) ? character.charCodeAt(0) - STRAY_BASE : undefined;
}
function bytesOf(text) {
    if (!hasStrayBytes(text))
        return Buffer.from(text);
    const bytes = Buffer.alloc(text.length * 3);
    let length = 0;
    text.split(STRAY_BYTE).forEach((part, index) => {
        length = index % 2 ? bytes.writeUInt8(part.charCodeAt(0) - STRAY_BASE, length) : length + bytes.write(part, length);
    });
    return bytes.subarray(0, length);
}
function textOf(bytes) {
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return bytes.toString();
    return bytes
        .toString('latin1')
        .replace(/[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g, (run) => {
        const sequence = Buffer.from(run, 'latin1');
        return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(sequence)
            ? sequence.toString()
            : String.fromCharCode(...Array.from(sequence, (byte) => STRAY_BASE + byte));
    });
}
/** Runs `change` on a text with one character a byte, for the functions that count in bytes. */
function bytewise(text, change) {
    return textOf(Buffer.from(change(bytesOf(text).toString('latin1')), 'latin1'));
}
/** The order of UTF-8 bytes, which differs from JavaScript's only around surrogates. */
function compareTexts(a, b) {
    if (/[\ud800-\udfff]/.test(a + b))
        return Buffer.compare(bytesOf(a), bytesOf(b));
    return a < b ? -1 : a > b ? 1 : 0;
}
/** The character for a code point, or U+FFFD if there is none. */
function characterOf(code) {
    const valid = code >= 0n && code <= 0x10ffffn && (code < 0xd800n || code > 0xdfffn);
    return valid ? String.fromCodePoint(Number(code)) : '\ufffd';
}
function hex(code, width) {
    return code.toString(16).padStart(width, '0');
}


/***/ }),

/***/ 13778:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A4: () => (/* binding */ deepCopy),
/* harmony export */   Bi: () => (/* binding */ Dict),
/* harmony export */   Gk: () => (/* binding */ int64),
/* harmony export */   I: () => (/* binding */ kindOf),
/* harmony export */   Im: () => (/* binding */ isEmpty),
/* harmony export */   Ji: () => (/* binding */ STRING_MAP),
/* harmony export */   MV: () => (/* binding */ GoObject),
/* harmony export */   QP: () => (/* binding */ typeOf),
/* harmony export */   Yn: () => (/* binding */ stringList),
/* harmony export */   cP: () => (/* binding */ integerOf),
/* harmony export */   gD: () => (/* binding */ isNil),
/* harmony export */   jz: () => (/* binding */ Integer),
/* harmony export */   nE: () => (/* binding */ typed),
/* harmony export */   q0: () => (/* binding */ describe),
/* harmony export */   yq: () => (/* binding */ nilIfEmpty)
/* harmony export */ });
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73144);

class GoObject {
    /** What Go's `String` method gives, for the types that have one. */
    text() {
        return undefined;
    }
    /** The text that stands for the value in JSON and YAML. */
    encoded() {
        return this.text();
    }
    /** A nil pointer, which is false and still has methods. */
    isNil() {
        return false;
    }
}
/** An integer whose type is not `int`. `printf "%T"`, `has` and `deepEqual` tell them apart. */
class Integer extends GoObject {
    value;
    type;
    kind;
    constructor(value, type = 'int64', kind = type) {
        super();
        this.value = value;
        this.type = type;
        this.kind = kind;
    }
}
function int64(value) {
    return new Integer(BigInt.asIntN(64, value));
}
function integerOf(value) {
    return typeof value === 'bigint' ? value : value instanceof Integer ? value.value : undefined;
}
class Dict extends GoObject {
    type;
    kind = 'map';
    own;
    constructor(entries = [], type = 'map[string]interface {}') {
        super();
        this.type = type;
        this.own = new Map(entries);
    }
    get size() {
        return this.own.size;
    }
    get(key) {
        return this.own.get(key);
    }
    has(key) {
        return this.own.has(key);
    }
    set(key, value) {
        this.own.set(key, value);
        return this;
    }
    delete(key) {
        this.own.delete(key);
        return this;
    }
    /** Sorted, as Go prints maps and ranges over them. */
    keys() {
        return [...this.own.keys()].sort(_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .compareTexts */ .qy);
    }
    entries() {
        return this.keys().map((key) => [key, this.get(key) ?? null]);
    }
}
const STRING_MAP = 'map[string]string';
const listTypes = new WeakMap();
const nilLists = new WeakSet();
/** Gives a list a type other than `[]interface {}`. */
function typed(type, list) {
    listTypes.set(list, type);
    return list;
}
function stringList(list) {
    return typed('[]string', list);
}
/** Where Go returns a nil slice, which is `null` in JSON and otherwise like an empty one. */
function nilIfEmpty(list) {
    if (list.length === 0)
        nilLists.add(list);
    return list;
}
function isNil(value) {
    if (value instanceof GoObject)
        return value.isNil();
    return value === null || (Array.isArray(value) && nilLists.has(value));
}
function typeOf(value) {
    if (value === null)
        return '<nil>';
    if (value instanceof GoObject)
        return value.type;
    if (Array.isArray(value))
        return listTypes.get(value) ?? '[]interface {}';
    if (typeof value === 'string')
        return 'string';
    return typeof value === 'bigint' ? 'int' : typeof value === 'number' ? 'float64' : 'bool';
}
function kindOf(value) {
    if (value === null)
        return 'invalid';
    return value instanceof GoObject ? value.kind : Array.isArray(value) ? 'slice' : typeOf(value);
}
/** Names a value's type for a message. The value itself may be secret. */
function describe(value) {
    if (value === null)
        return 'no value';
    if (Array.isArray(value))
        return 'a list';
    if (value instanceof Dict)
        return 'a map';
    if (integerOf(value) !== undefined)
        return 'an integer';
    if (value instanceof GoObject)
        return `a ${value.type}`;
    return typeof value === 'string' ? 'text' : typeof value === 'number' ? 'a float' : 'a boolean';
}
/** The opposite of what `if` takes for true. */
function isEmpty(value) {
    if (Array.isArray(value))
        return value.length === 0;
    if (value instanceof Dict)
        return value.size === 0;
    return isNil(value) || value === false || value === '' || value === 0 || integerOf(value) === 0n;
}
function deepCopy(value) {
    if (isNil(value))
        return value;
    if (Array.isArray(value))
        return typed(typeOf(value), value.map(deepCopy));
    if (!(value instanceof Dict))
        return value;
    return new Dict(value.entries().map(([key, member]) => [key, deepCopy(member)]), value.type);
}


/***/ }),

/***/ 18948:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HR: () => (/* binding */ Failure),
/* harmony export */   P_: () => (/* binding */ Refusal),
/* harmony export */   fJ: () => (/* binding */ fail)
/* harmony export */ });
/** A fault of the template. Whoever knows the place adds it on the way up. */
class Failure extends Error {
    hint;
    offset;
    constructor(message, hint, offset) {
        super(message);
        this.hint = hint;
        this.offset = offset;
    }
}
/** A failure that no stand-in makes up for, since it does not come from the content of a value. */
class Refusal extends Failure {
}
function fail(message, hint) {
    throw new Failure(message, hint);
}


/***/ }),

/***/ 90026:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lS: () => (/* binding */ membersOf),
/* harmony export */   ny: () => (/* binding */ takes),
/* harmony export */   rS: () => (/* binding */ getters)
/* harmony export */ });
/* harmony import */ var _data_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13778);

function takes(parameters, run) {
    const last = parameters.at(-1);
    const rest = last?.startsWith('...') ? last.slice(3) : undefined;
    return { fixed: parameters.slice(0, rest && -1), rest, run: run };
}
/** Fields, and methods without arguments. */
function getters(members) {
    return Object.fromEntries(Object.entries(members).map(([name, get]) => [name, takes([], get)]));
}
function hasMembers(value) {
    return value instanceof _data_value_js__WEBPACK_IMPORTED_MODULE_0__/* .GoObject */ .MV && 'members' in value;
}
/** The fields and methods of a value. A template can reach nothing else. */
function membersOf(value) {
    return hasMembers(value) ? value.members() : {};
}


/***/ }),

/***/ 87196:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E9: () => (/* binding */ parseDuration),
/* harmony export */   Z2: () => (/* binding */ SECOND),
/* harmony export */   dw: () => (/* binding */ Duration)
/* harmony export */ });
/* harmony import */ var _data_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13778);
/* harmony import */ var _functions_signature_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90026);


const SECOND = 1000000000n;
const [MINUTE, HOUR] = [60n * SECOND, 3600n * SECOND];
const units = {
    ns: 1n,
    us: 1000n,
    µs: 1000n,
    μs: 1000n,
    ms: 1000000n,
    s: SECOND,
    m: MINUTE,
    h: HOUR,
};
/** Go's `time.Duration`, in nanoseconds. */
class Duration extends _data_value_js__WEBPACK_IMPORTED_MODULE_0__/* .Integer */ .jz {
    constructor(nanoseconds) {
        const most = 2n ** 63n - 1n;
        super(nanoseconds > most ? most : nanoseconds < -most ? -most - 1n : nanoseconds, 'time.Duration', 'int64');
    }
    text() {
        const [sign, size] = this.value < 0n ? ['-', -this.value] : ['', this.value];
        if (size === 0n)
            return '0s';
        if (size < 1000n)
            return `${sign}${size}ns`;
        if (size < SECOND)
            return sign + (size < 1000000n ? `${decimal(size, 3)}µs` : `${decimal(size, 6)}ms`);
        const hours = size >= HOUR ? `${size / HOUR}h` : '';
        const minutes = size >= MINUTE ? `${(size % HOUR) / MINUTE}m` : '';
        return `${sign}${hours}${minutes}${decimal(size % MINUTE, 9)}s`;
    }
    members() {
        const measure = (unit) => () => Number(this.value / unit) + Number(this.value % unit) / Number(unit);
        return (0,_functions_signature_js__WEBPACK_IMPORTED_MODULE_1__/* .getters */ .rS)({
            String: () => this.text(),
            Hours: measure(HOUR),
            Minutes: measure(MINUTE),
            Seconds: measure(SECOND),
            Milliseconds: () => (0,_data_value_js__WEBPACK_IMPORTED_MODULE_0__/* .int64 */ .Gk)(this.value / 1000000n),
            Microseconds: () => (0,_data_value_js__WEBPACK_IMPORTED_MODULE_0__/* .int64 */ .Gk)(this.value / 1000n),
            Nanoseconds: () => (0,_data_value_js__WEBPACK_IMPORTED_MODULE_0__/* .int64 */ .Gk)(this.value),
        });
    }
}
function decimal(size, places) {
    const digits = String(size).padStart(places + 1, '0');
    return `${digits.slice(0, -places)}.${digits.slice(-places)}`.replace(/\.?0*$/, '');
}
/** `1h30m`, `-1.5h` */
function parseDuration(text) {
    const size = text.replace(/^[-+]/, '');
    let [total, read] = [0n, 0];
    for (const [part, whole = '', fraction = '', name = ''] of size.matchAll(/(?=\.?\d)(\d{0,30})(?:\.(\d{0,30}))?([nuµμm]?s|m|h)/gy)) {
        total += (BigInt(whole + fraction) * (units[name] ?? 0n)) / 10n ** BigInt(fraction.length);
        read += part.length;
    }
    if (size !== '0' && (read === 0 || read < size.length || total >= 2n ** 63n))
        return undefined;
    return text.startsWith('-') ? -total : total;
}


/***/ }),

/***/ 23630:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KR: () => (/* binding */ MONTHS),
/* harmony export */   u1: () => (/* binding */ formatReading),
/* harmony export */   w4: () => (/* binding */ WEEKDAYS),
/* harmony export */   z5: () => (/* binding */ LAYOUT_PART)
/* harmony export */ });
const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
/** The parts of Go's reference time, `Mon Jan 2 15:04:05 MST 2006`. All else in a layout stands for itself. */
const LAYOUT_PART = /(January|Jan(?![a-z])|Monday|Mon(?![a-z])|MST|002|0[1-6]|15|2006|__2|_2(?!006)|[1-5]|PM|pm|[-Z]07(?::00:00|0000|:00|00)?|[.,](?:0+|9+)(?!\d))/g;
function formatReading(layout, reading) {
    return layout.replace(LAYOUT_PART, (part) => formatPart(part, reading));
}
function formatPart(part, reading) {
    const { year, month, day, hour, minute, second, yearDay, offset } = reading;
    if (/^[-Z]/.test(part))
        return formatOffset(part, offset);
    if (/^[.,]/.test(part)) {
        const fraction = part.charAt(0) + pad(reading.nanosecond, 9).slice(0, part.length - 1);
        return part.endsWith('9') ? fraction.replace(/[.,]?0*$/, '') : fraction;
    }
    if (part === 'MST')
        return reading.abbreviation() || formatOffset('-0700', offset);
    if (/^(Jan|Mon)/.test(part)) {
        const name = part.startsWith('J') ? MONTHS[month - 1] : WEEKDAYS[reading.weekday];
        return name?.slice(0, part.length === 3 ? 3 : undefined) ?? '';
    }
    if (part === 'PM' || part === 'pm')
        return hour >= 12 ? part : part === 'PM' ? 'AM' : 'am';
    const twelve = hour % 12 || 12;
    const numbers = {
        1: month,
        2: day,
        3: twelve,
        4: minute,
        5: second,
        6: Math.max(0, year) % 100,
        15: hour,
        2006: year,
    };
    const number = part.length === 3 ? yearDay : (numbers[part.replace(/^[0_]/, '')] ?? 0);
    return part.startsWith('_') ? String(number).padStart(part.length) : pad(number, part.length);
}
function formatOffset(part, offset) {
    if (offset === 0 && part.startsWith('Z'))
        return 'Z';
    const size = Math.abs(offset);
    const fields = [Math.floor(size / 3600), Math.floor(size / 60) % 60, size % 60];
    return (offset < 0 ? '-' : '+') + part.slice(1).replace(/\d\d/g, () => pad(fields.shift() ?? 0, 2));
}
function pad(number, width) {
    return (number < 0 ? '-' : '') + String(Math.abs(number)).padStart(width, '0');
}


/***/ }),

/***/ 68613:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ parseTime)
/* harmony export */ });
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23630);
/* harmony import */ var _time_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14973);
/* harmony import */ var _zone_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78470);



const numbers = {
    '2006': ['year', /\d{4}/y],
    '06': ['year', /\d\d/y],
    '1': ['month', /\d\d?/y],
    '01': ['month', /\d\d/y],
    '2': ['day', /\d\d?/y],
    _2: ['day', / ?\d\d?/y],
    '02': ['day', /\d\d/y],
    __2: ['yearDay', / {0,2}\d{1,3}/y],
    '002': ['yearDay', /\d{3}/y],
    '15': ['hour', /\d\d?/y],
    '3': ['hour', /1[0-2]|0?\d(?!\d)/y],
    '03': ['hour', /1[0-2]|0\d/y],
    '4': ['minute', /\d\d?/y],
    '04': ['minute', /\d\d/y],
    '5': ['second', /\d\d?/y],
    '05': ['second', /\d\d/y],
};
/** Go's `time.ParseInLocation` for this machine's zone. Nothing, if the text does not fit the layout. */
function parseTime(layout, text) {
    const reader = new Reader(text);
    const pieces = layout.split(_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .LAYOUT_PART */ .z5);
    const fits = pieces.every((piece, index) => index % 2 ? reader.part(piece, pieces[index + 2]) : reader.literal(piece));
    return fits && reader.isDone() ? timeOf(reader.fields) : undefined;
}
class Reader {
    text;
    fields = {};
    at = 0;
    constructor(text) {
        this.text = text;
    }
    isDone() {
        return this.at === this.text.length;
    }
    literal(piece) {
        return piece.split(/( +)/).every((run) => {
            if (run.startsWith(' '))
                return this.take(/ +|$/y) !== undefined;
            this.at += run.length;
            return this.text.startsWith(run, this.at - run.length);
        });
    }
    part(part, next = '') {
        const { fields } = this;
        const [field, pattern] = numbers[part] ?? [];
        if (field && pattern) {
            const number = Number(this.take(pattern));
            fields[field] = part === '06' ? number + (number >= 69 ? 1900 : 2000) : number;
            if (field === 'second' && !/^[.,]/.test(next))
                this.fraction(/[.,]\d+/y);
            return !Number.isNaN(number);
        }
        if (/^[.,]9/.test(part))
            return this.fraction(/[.,]\d+|/y);
        if (/^[.,]0/.test(part))
            return this.fraction(new RegExp(`[.,]\\d{${part.length - 1}}`, 'y'));
        if (/^[-Z]/.test(part))
            return this.offset(part);
        if (part.startsWith('Jan'))
            return (fields.month = this.name(_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .MONTHS */ .KR, part) + 1) > 0;
        if (part.startsWith('Mon'))
            return this.name(_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .WEEKDAYS */ .w4, part) >= 0;
        if (part === 'MST')
            return (fields.zone = this.take(/UTC|[A-Z]{3,4}T(?![A-Z])|[A-Z]{3}(?![A-Z])|[-+]\d\d/y)) !== undefined;
        const half = this.take(part === 'PM' ? /[AP]M/y : /[ap]m/y);
        fields.afternoon = half === part;
        return half !== undefined;
    }
    name(names, part) {
        const spellings = names.map((name) => (part.length === 3 ? name.slice(0, 3) : name).toLowerCase());
        return spellings.indexOf(this.take(new RegExp(spellings.join('|'), 'iy'))?.toLowerCase() ?? '');
    }
    fraction(pattern) {
        const digits = this.take(pattern);
        if (digits)
            this.fields.nanosecond = Number(digits.slice(1, 10).padEnd(9, '0'));
        return digits !== undefined;
    }
    offset(part) {
        if (part.startsWith('Z') && this.take(/Z/y)) {
            this.fields.zone = 'UTC';
            return true;
        }
        const written = this.take(new RegExp(`[-+]${part.slice(1).replace(/\d/g, '\\d')}`, 'y'));
        const [hours = 0, minutes = 0, seconds = 0] = written?.match(/\d\d/g)?.map(Number) ?? [];
        this.fields.offset = (written?.startsWith('-') ? -1 : 1) * (hours * 3600 + minutes * 60 + seconds);
        return written !== undefined;
    }
    take(pattern) {
        pattern.lastIndex = this.at;
        const found = pattern.exec(this.text)?.[0];
        this.at += found?.length ?? 0;
        return found;
    }
}
function timeOf({ afternoon, yearDay, offset, zone, ...given }) {
    const clock = { year: 0, month: 1, day: 1, hour: 0, minute: 0, second: 0, ...given };
    if (afternoon === true && clock.hour < 12)
        clock.hour += 12;
    if (afternoon === false && clock.hour === 12)
        clock.hour = 0;
    if (yearDay !== undefined) {
        const { month, day } = (0,_time_js__WEBPACK_IMPORTED_MODULE_1__/* .timeAt */ .lC)({ year: clock.year, month: 1, day: yearDay }, _zone_js__WEBPACK_IMPORTED_MODULE_2__/* .UTC */ .xW).read();
        Object.assign(clock, { month: given.month ?? month, day: given.day ?? day });
    }
    const inUtc = (0,_time_js__WEBPACK_IMPORTED_MODULE_1__/* .timeAt */ .lC)(clock, _zone_js__WEBPACK_IMPORTED_MODULE_2__/* .UTC */ .xW);
    const shown = inUtc.read();
    const carried = ['month', 'day', 'hour', 'minute', 'second'].some((field) => shown[field] !== clock[field]);
    if (carried || (yearDay ?? shown.yearDay) !== shown.yearDay)
        return undefined;
    if (zone === 'UTC')
        return inUtc;
    if (offset !== undefined)
        return (0,_time_js__WEBPACK_IMPORTED_MODULE_1__/* .timeAt */ .lC)(clock, new _zone_js__WEBPACK_IMPORTED_MODULE_2__/* .FixedZone */ .ns('', offset)).in((0,_zone_js__WEBPACK_IMPORTED_MODULE_2__/* .zoneWithOffset */ .Ci)(offset, inUtc.moment - offset, zone));
    return (0,_time_js__WEBPACK_IMPORTED_MODULE_1__/* .timeAt */ .lC)(clock, !zone || _zone_js__WEBPACK_IMPORTED_MODULE_2__/* .LOCAL */ .G8.abbreviationAt(inUtc.moment) === zone ? _zone_js__WEBPACK_IMPORTED_MODULE_2__/* .LOCAL */ .G8 : new _zone_js__WEBPACK_IMPORTED_MODULE_2__/* .FixedZone */ .ns(zone, 0));
}


/***/ }),

/***/ 14973:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BD: () => (/* binding */ formatCost),
/* harmony export */   Vr: () => (/* binding */ YamlTime),
/* harmony export */   gX: () => (/* binding */ Time),
/* harmony export */   lC: () => (/* binding */ timeAt)
/* harmony export */ });
/* harmony import */ var _data_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13778);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18948);
/* harmony import */ var _functions_signature_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90026);
/* harmony import */ var _duration_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87196);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23630);
/* harmony import */ var _zone_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(78470);






const YEAR_ONE = -62135596800n * _duration_js__WEBPACK_IMPORTED_MODULE_3__/* .SECOND */ .Z2;
/** A little less than JavaScript's dates can hold. */
const FARTHEST = 8e12;
/** Go's `time.Time`. */
class Time extends _data_value_js__WEBPACK_IMPORTED_MODULE_0__/* .GoObject */ .MV {
    nanoseconds;
    zone;
    type = 'time.Time';
    kind = 'struct';
    constructor(
    /** Since 1970. */
    nanoseconds, zone) {
        super();
        this.nanoseconds = nanoseconds;
        this.zone = zone;
        checkMoment(this.moment);
    }
    static zero = new Time(YEAR_ONE, _zone_js__WEBPACK_IMPORTED_MODULE_5__/* .UTC */ .xW);
    static now() {
        return new Time(BigInt(Date.now()) * 1000000n, _zone_js__WEBPACK_IMPORTED_MODULE_5__/* .LOCAL */ .G8);
    }
    /** Whole seconds since 1970. */
    get moment() {
        return Number((this.nanoseconds - remainder(this.nanoseconds, _duration_js__WEBPACK_IMPORTED_MODULE_3__/* .SECOND */ .Z2)) / _duration_js__WEBPACK_IMPORTED_MODULE_3__/* .SECOND */ .Z2);
    }
    in(zone) {
        return new Time(this.nanoseconds, zone);
    }
    plus(nanoseconds) {
        return new Time(this.nanoseconds + nanoseconds, this.zone);
    }
    format(layout) {
        return (0,_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .formatReading */ .u1)(layout, this.read());
    }
    text() {
        return this.format('2006-01-02 15:04:05.999999999 -0700 MST');
    }
    encoded() {
        return this.format('2006-01-02T15:04:05.999999999Z07:00');
    }
    members() {
        const part = (name) => () => BigInt(this.read()[name]);
        const since1970 = (unit) => () => (0,_data_value_js__WEBPACK_IMPORTED_MODULE_0__/* .int64 */ .Gk)((this.nanoseconds - remainder(this.nanoseconds, unit)) / unit);
        return {
            ...(0,_functions_signature_js__WEBPACK_IMPORTED_MODULE_2__/* .getters */ .rS)({
                Year: part('year'),
                Month: () => new Named(part('month')(), 'time.Month', _layout_js__WEBPACK_IMPORTED_MODULE_4__/* .MONTHS */ .KR[this.read().month - 1]),
                Day: part('day'),
                Hour: part('hour'),
                Minute: part('minute'),
                Second: part('second'),
                Nanosecond: part('nanosecond'),
                YearDay: part('yearDay'),
                Weekday: () => new Named(part('weekday')(), 'time.Weekday', _layout_js__WEBPACK_IMPORTED_MODULE_4__/* .WEEKDAYS */ .w4[this.read().weekday]),
                Unix: since1970(_duration_js__WEBPACK_IMPORTED_MODULE_3__/* .SECOND */ .Z2),
                UnixMilli: since1970(1000000n),
                UnixMicro: since1970(1000n),
                UnixNano: since1970(1n),
                UTC: () => this.in(_zone_js__WEBPACK_IMPORTED_MODULE_5__/* .UTC */ .xW),
                Local: () => this.in(_zone_js__WEBPACK_IMPORTED_MODULE_5__/* .LOCAL */ .G8),
                Location: () => this.zone,
                IsZero: () => this.nanoseconds === YEAR_ONE,
                String: () => this.text(),
            }),
            Format: (0,_functions_signature_js__WEBPACK_IMPORTED_MODULE_2__/* .takes */ .ny)(['text'], (layout, { budget }) => {
                budget.spend(formatCost(layout));
                return this.format(layout);
            }),
            Before: (0,_functions_signature_js__WEBPACK_IMPORTED_MODULE_2__/* .takes */ .ny)(['time'], (other) => this.nanoseconds < other.nanoseconds),
            After: (0,_functions_signature_js__WEBPACK_IMPORTED_MODULE_2__/* .takes */ .ny)(['time'], (other) => this.nanoseconds > other.nanoseconds),
            Equal: (0,_functions_signature_js__WEBPACK_IMPORTED_MODULE_2__/* .takes */ .ny)(['time'], (other) => this.nanoseconds === other.nanoseconds),
            Sub: (0,_functions_signature_js__WEBPACK_IMPORTED_MODULE_2__/* .takes */ .ny)(['time'], (other) => new _duration_js__WEBPACK_IMPORTED_MODULE_3__/* .Duration */ .dw(this.nanoseconds - other.nanoseconds)),
            In: (0,_functions_signature_js__WEBPACK_IMPORTED_MODULE_2__/* .takes */ .ny)(['any'], (zone) => zone instanceof _zone_js__WEBPACK_IMPORTED_MODULE_5__/* .Zone */ .bo ? this.in(zone) : (0,_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .fail */ .fJ)('it takes a location', 'use dateInZone for a name such as "UTC"')),
            Add: (0,_functions_signature_js__WEBPACK_IMPORTED_MODULE_2__/* .takes */ .ny)(['any'], (duration) => this.plus(nanosecondsOf(duration))),
            Truncate: (0,_functions_signature_js__WEBPACK_IMPORTED_MODULE_2__/* .takes */ .ny)(['any'], (unit) => this.truncate(nanosecondsOf(unit))),
            Round: (0,_functions_signature_js__WEBPACK_IMPORTED_MODULE_2__/* .takes */ .ny)(['any'], (unit) => this.round(nanosecondsOf(unit))),
            AddDate: (0,_functions_signature_js__WEBPACK_IMPORTED_MODULE_2__/* .takes */ .ny)(['int', 'int', 'int'], (years, months, days) => {
                const { year, month, day, ...rest } = this.read();
                return timeAt({ ...rest, year: year + years, month: month + months, day: day + days }, this.zone);
            }),
        };
    }
    read() {
        const { moment, zone } = this;
        const offset = zone.offsetAt(moment);
        const date = new Date((moment + offset) * 1000);
        const year = date.getUTCFullYear();
        return {
            year,
            month: date.getUTCMonth() + 1,
            day: date.getUTCDate(),
            hour: date.getUTCHours(),
            minute: date.getUTCMinutes(),
            second: date.getUTCSeconds(),
            nanosecond: Number(remainder(this.nanoseconds, _duration_js__WEBPACK_IMPORTED_MODULE_3__/* .SECOND */ .Z2)),
            weekday: date.getUTCDay(),
            yearDay: Math.floor((moment + offset - secondsOf({ year, month: 1, day: 1 })) / 86_400) + 1,
            offset,
            abbreviation: () => zone.abbreviationAt(moment),
        };
    }
    truncate(unit) {
        return unit > 0n ? this.plus(-remainder(this.nanoseconds - YEAR_ONE, unit)) : this;
    }
    round(unit) {
        return unit > 0n ? this.plus(unit / 2n).truncate(unit) : this;
    }
}
/** In steps. Asking `Intl` about a zone is slow. */
function formatCost(layout) {
    return 100 + 10 * layout.length;
}
/** The time at which the clocks of `zone` show `clock`. A part that is too large carries over. */
function timeAt(clock, zone) {
    return new Time(BigInt(zone.momentOf(secondsOf(clock))) * _duration_js__WEBPACK_IMPORTED_MODULE_3__/* .SECOND */ .Z2 + BigInt(clock.nanosecond ?? 0), zone);
}
/** A date from a frame's values. It prints as it does in YAML, and works with the functions for times. */
class YamlTime extends Time {
    timestamp;
    constructor(timestamp) {
        const { date, time } = timestamp;
        const zone = time?.offsetMinutes === undefined ? _zone_js__WEBPACK_IMPORTED_MODULE_5__/* .LOCAL */ .G8 : new _zone_js__WEBPACK_IMPORTED_MODULE_5__/* .FixedZone */ .ns('', time.offsetMinutes * 60);
        super(timeAt({ ...date, ...time, nanosecond: (time?.microsecond ?? 0) * 1000 }, zone).nanoseconds, zone);
        this.timestamp = timestamp;
    }
    text() {
        return this.timestamp.toString();
    }
    encoded() {
        return this.timestamp.toString('T');
    }
}
/** A month or a weekday: a number that prints as a name. */
class Named extends _data_value_js__WEBPACK_IMPORTED_MODULE_0__/* .Integer */ .jz {
    name;
    constructor(value, type, name = '') {
        super(value, type, 'int');
        this.name = name;
    }
    text() {
        return this.name;
    }
    members() {
        return (0,_functions_signature_js__WEBPACK_IMPORTED_MODULE_2__/* .getters */ .rS)({ String: () => this.name });
    }
}
function secondsOf({ year, month, day, hour = 0, minute = 0, second = 0 }) {
    return checkMoment(new Date(0).setUTCFullYear(year, month - 1, day) / 1000 + hour * 3600 + minute * 60 + second);
}
function checkMoment(moment) {
    return Math.abs(moment) < FARTHEST ? moment : (0,_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .fail */ .fJ)('the time is too far from today', 'a Unix time counts seconds');
}
function nanosecondsOf(duration) {
    return (0,_data_value_js__WEBPACK_IMPORTED_MODULE_0__/* .integerOf */ .cP)(duration) ?? (0,_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .fail */ .fJ)('a duration is a number of nanoseconds', 'use dateModify for one such as "1h"');
}
function remainder(number, unit) {
    return ((number % unit) + unit) % unit;
}


/***/ }),

/***/ 78470:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ci: () => (/* binding */ zoneWithOffset),
/* harmony export */   G8: () => (/* binding */ LOCAL),
/* harmony export */   _S: () => (/* binding */ findZone),
/* harmony export */   bo: () => (/* binding */ Zone),
/* harmony export */   ns: () => (/* binding */ FixedZone),
/* harmony export */   xW: () => (/* binding */ UTC)
/* harmony export */ });
/* harmony import */ var _data_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13778);
/* harmony import */ var _functions_signature_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90026);


/** Go's `time.Location`. Offsets are seconds east of UTC, and moments seconds since 1970. */
class Zone extends _data_value_js__WEBPACK_IMPORTED_MODULE_0__/* .GoObject */ .MV {
    name;
    type = '*time.Location';
    kind = 'ptr';
    constructor(name) {
        super();
        this.name = name;
    }
    /** The moment at which this zone's clocks show `clock`, given as if it were UTC. */
    momentOf(clock) {
        return clock - this.offsetAt(clock - this.offsetAt(clock));
    }
    text() {
        return this.name;
    }
    members() {
        return (0,_functions_signature_js__WEBPACK_IMPORTED_MODULE_1__/* .getters */ .rS)({ String: () => this.name });
    }
}
class FixedZone extends Zone {
    offset;
    constructor(name, offset) {
        super(name);
        this.offset = offset;
    }
    offsetAt() {
        return this.offset;
    }
    abbreviationAt() {
        return this.name;
    }
}
// Each locale knows the abbreviations of its own part of the world only.
const LOCALES = ['en-US', 'en-GB', 'en-AU', 'en-IN', 'en-ZA', 'en-CA', 'en-HK', 'ja-JP'];
class RegionZone extends Zone {
    region;
    formats = new Map();
    constructor(region) {
        super(region ?? 'Local');
        this.region = region;
    }
    offsetAt(moment) {
        const [, sign, hours = 0, minutes = 0, seconds = 0] = /([-+])(\d+):(\d+)(?::(\d+))?/.exec(this.label(moment, 'en-US', 'longOffset')) ?? [];
        return (sign === '-' ? -1 : 1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
    }
    abbreviationAt(moment) {
        for (const locale of LOCALES) {
            const label = this.label(moment, locale, 'short');
            if (/^[A-Z]+$/.test(label))
                return label;
        }
        return this.label(moment, 'en-US', 'longOffset').replace(/^GMT|:00$|:/g, '');
    }
    label(moment, locale, timeZoneName) {
        const key = `${locale} ${timeZoneName}`;
        const format = this.formats.get(key) ?? new Intl.DateTimeFormat(locale, { timeZone: this.region, timeZoneName });
        this.formats.set(key, format);
        return format.formatToParts(moment * 1000).find(({ type }) => type === 'timeZoneName')?.value ?? '';
    }
}
const UTC = new FixedZone('UTC', 0);
const LOCAL = new RegionZone();
const regions = new Map([
    ['', UTC],
    ['UTC', UTC],
    ['Local', LOCAL],
]);
function findZone(name) {
    if (!regions.has(name))
        regions.set(name, regionNamed(name));
    return regions.get(name);
}
function regionNamed(name) {
    try {
        const zone = new RegionZone(name);
        zone.offsetAt(0);
        return zone;
    }
    catch (error) {
        if (error instanceof RangeError)
            return undefined;
        throw error;
    }
}
/** As Go reads a written offset: this machine's zone if that has it, or else one without a name. */
function zoneWithOffset(offset, moment, name = '') {
    const isLocal = LOCAL.offsetAt(moment) === offset && (!name || LOCAL.abbreviationAt(moment) === name);
    return isLocal ? LOCAL : new FixedZone(name, offset);
}


/***/ })

};
;