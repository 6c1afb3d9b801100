exports.id = 7606;
exports.ids = [7606];
exports.modules = {

/***/ 57558:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ isNull)
/* harmony export */ });
function isNull(node) {
    return node.kind === 'scalar' && node.plain && !node.tag && /^(|~|null|Null|NULL)$/.test(node.text);
}


/***/ }),

/***/ 71346:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ parseYaml)
});

// EXTERNAL MODULE: ./src/input/libraries.cjs
var libraries = __webpack_require__(81528);
// EXTERNAL MODULE: ./src/input/limits.ts
var limits = __webpack_require__(97926);
// EXTERNAL MODULE: ./src/input/source.ts
var input_source = __webpack_require__(50359);
;// CONCATENATED MODULE: ./src/input/yaml-mend.ts

const TOKEN = /(?<![^\s[{,:])(?:"(?:[^"\\]|\\[^])*"|'(?:[^']|'')*')|(?<=\s)#.*|[[\]{}]/g;
const LONGEST = 100_000;
/**
 * YAML wants the later lines of a bracket or a quoted text indented, but neither Docker nor PyYAML does, so real files
 * have them anywhere. Returns the text with those lines moved right, if that is what the error is about.
 */
function indentContinuation({ text, writtenOffset }, document, error) {
    const start = openerBefore(document, error.pos[0]);
    const end = start === undefined ? undefined : closerOf(text, start);
    // A quote that was never closed meets the next one in mid-line, and then the error is best left where it is.
    if (start === undefined ||
        end === undefined ||
        end <= error.pos[0] ||
        !/^\s*(#|$)/.test(text.slice(end).split('\n', 1)[0] ?? ''))
        return undefined;
    const padding = ' '.repeat(start - text.lastIndexOf('\n', start) + 1);
    const moved = text.slice(start, end).replaceAll('\n', `\n${padding}`);
    if (moved.length === end - start)
        return undefined;
    const added = (offset) => offset >= start + moved.length
        ? moved.length - (end - start)
        : (moved.slice(0, Math.max(0, offset - start)).split('\n').length - 1) * padding.length;
    return {
        text: text.slice(0, start) + moved + text.slice(end),
        writtenOffset: (offset) => writtenOffset(offset - added(offset)),
    };
}
/** The start of the last outermost bracket or quote that opens before `offset`. */
function openerBefore(document, offset) {
    const { visit, isCollection, isScalar } = (0,libraries/* yaml */.o)();
    let opener;
    visit(document, {
        Node(_, node) {
            const opens = isCollection(node) ? node.flow : isScalar(node) && node.type?.startsWith('QUOTE');
            if (opens && node.range && node.range[0] < offset)
                opener = node.range[0];
            return opens ? visit.SKIP : undefined;
        },
    });
    return opener;
}
function closerOf(text, start) {
    let depth = 0;
    for (const { 0: token, index } of text.slice(start, start + LONGEST).matchAll(TOKEN)) {
        depth += Number(token === '[' || token === '{') - Number(token === ']' || token === '}');
        if (depth === 0)
            return start + index + token.length;
    }
    return undefined;
}

// EXTERNAL MODULE: ./src/input/yaml-tree.ts
var yaml_tree = __webpack_require__(57558);
;// CONCATENATED MODULE: ./src/input/yaml-full.ts





const MOST_MENDS = 50;
/** Reads all of YAML, and explains what is wrong with it. */
function parseFullYaml(source) {
    // The library's own check for duplicate keys is quadratic.
    const options = { schema: 'failsafe', uniqueKeys: false, resolveKnownTags: false, prettyErrors: false };
    let current = { text: source.text, writtenOffset: (offset) => offset };
    for (let mends = 1;; mends++) {
        const documents = (0,libraries/* yaml */.o)().parseAllDocuments(current.text, options);
        const broken = documents.find(({ errors }) => errors.some(matters));
        const error = broken?.errors.find(matters);
        if (!broken || !error) {
            const builder = new TreeBuilder(source, current.writtenOffset);
            return documents.map(({ contents }) => builder.build(contents, 0, 0)).filter((node) => !(0,yaml_tree/* isNull */.k)(node));
        }
        // Each mend costs a whole parse.
        const affordable = mends <= MOST_MENDS && mends * current.text.length <= limits/* limits */.F.sourceBytes / 4;
        const mended = affordable && ['BAD_INDENT', 'MISSING_CHAR'].includes(error.code) && indentContinuation(current, broken, error);
        if (!mended)
            throw syntaxError(source, error, current.writtenOffset(error.pos[0]));
        current = mended;
    }
}
/** Docker and PyYAML take `"a"#comment`, and the library reads it as they do. */
function matters({ message }) {
    return !message.startsWith('Comments must be separated');
}
const hints = {
    TAB_AS_INDENT: 'indent with spaces',
    BLOCK_AS_IMPLICIT_KEY: 'check the indentation, and put a value that holds ": " in quotes',
    BAD_INDENT: 'line up the items of one list or map',
    BAD_SCALAR_START: 'put the value in quotes',
};
function syntaxError(source, error, offset) {
    if (error.code === 'RESOURCE_EXHAUSTION' || error.message.includes('call stack'))
        return tooDeep(source, offset);
    const pasted = source.excerptAt(offset)?.includes('\u00a0') && 'the line holds a no-break space: type it again';
    return (0,input_source/* errorAt */.Os)(source, offset, `not valid YAML: ${error.message}`, pasted || hints[error.code]);
}
function tooDeep(source, offset) {
    return (0,input_source/* errorAt */.Os)(source, offset, `nested deeper than the limit of ${limits/* limits */.F.nesting} levels`, 'flatten the data');
}
class TreeBuilder {
    source;
    writtenOffset;
    anchors = new Map();
    size = 0;
    aliased = 0;
    deepest = 0;
    constructor(source, writtenOffset) {
        this.source = source;
        this.writtenOffset = writtenOffset;
    }
    build(parsed, fallbackOffset, depth) {
        const { isAlias, isMap, isScalar } = (0,libraries/* yaml */.o)();
        if (!parsed)
            return { kind: 'scalar', text: '', plain: true, offset: fallbackOffset };
        const offset = this.writtenOffset(parsed.range[0]);
        if (isAlias(parsed))
            return this.follow(parsed.source, offset, depth);
        if (depth > limits/* limits */.F.nesting)
            throw tooDeep(this.source, offset);
        const [sizeBefore, deepestBefore] = [this.size++, this.deepest];
        this.deepest = depth;
        const { tag } = parsed;
        let node;
        if (isScalar(parsed)) {
            node = { kind: 'scalar', text: parsed.source, plain: parsed.type === 'PLAIN', offset, tag };
            // A long text costs as much to copy as many nodes do.
            this.size += node.text.length >> 6;
        }
        else if (isMap(parsed))
            node = { kind: 'map', entries: this.entriesOf(parsed, depth + 1), offset, tag };
        else
            node = { kind: 'list', items: parsed.items.map((item) => this.build(item, offset, depth + 1)), offset, tag };
        if (parsed.anchor)
            this.anchors.set(parsed.anchor, { node, size: this.size - sizeBefore, height: this.deepest - depth });
        this.deepest = Math.max(this.deepest, deepestBefore);
        return node;
    }
    follow(name, offset, depth) {
        const anchor = this.anchors.get(name);
        if (!anchor) {
            const hint = 'an alias must come after the whole of its anchor; put text that starts with "*" in quotes';
            throw (0,input_source/* errorAt */.Os)(this.source, offset, `the alias *${name} has no anchor`, hint);
        }
        this.size += anchor.size;
        this.aliased += anchor.size;
        this.deepest = Math.max(this.deepest, depth + anchor.height);
        if (this.deepest > limits/* limits */.F.nesting)
            throw tooDeep(this.source, offset);
        if (this.aliased > limits/* limits */.F.aliasedNodes) {
            const message = `aliases expand to more than the limit of ${limits/* limits */.F.aliasedNodes.toLocaleString('en-US')} nodes`;
            throw (0,input_source/* errorAt */.Os)(this.source, offset, message, 'use fewer aliases within anchors');
        }
        return anchor.node;
    }
    entriesOf(map, depth) {
        const own = new Map();
        const inherited = [];
        for (const pair of map.items) {
            const key = this.build(pair.key, this.writtenOffset(map.range[0]), depth);
            if (key.kind !== 'scalar') {
                const hint = 'put a value that starts with "{{" in quotes';
                throw (0,input_source/* errorAt */.Os)(this.source, key.offset, `a ${key.kind} cannot be a key`, hint);
            }
            const value = this.build(pair.value, key.offset, depth);
            if (key.plain && key.text === '<<') {
                for (const entry of this.mergedBy(value))
                    inherited.push(entry);
                continue;
            }
            const first = own.get(key.text);
            if (first) {
                const { line } = this.source.placeOf(first.key.offset);
                throw (0,input_source/* errorAt */.Os)(this.source, key.offset, `duplicate key "${key.text}"`, `it is also set on line ${line}; keep one`);
            }
            own.set(key.text, { key, value });
        }
        if (inherited.length === 0)
            return [...own.values()];
        return [...new Map([...inherited, ...own.values()].map((entry) => [entry.key.text, entry])).values()];
    }
    /** The entries that `<<` brings in, the winning ones last. */
    mergedBy(value) {
        return (value.kind === 'list' ? value.items.toReversed() : [value]).flatMap((item) => {
            if (item.kind === 'map')
                return item.entries;
            throw (0,input_source/* errorAt */.Os)(this.source, item.offset, '"<<" merges only maps', 'give it an alias of a map, or a list of them');
        });
    }
}

;// CONCATENATED MODULE: ./src/input/yaml-simple.ts
const DEEPEST = 50;
const LONGEST_KEY = 1000;
const UNUSUAL = /[^\P{Cc}\n]|[\u2028\u2029\ufeff]|^(?:---|\.\.\.|%)/mu;
const SPACES = / */y;
const REST_OF_LINE = / *(?:(?<![^ \n])#.*)?(?:\n|$)/y;
const DASH = /-(?![^ \n])/y;
const COLON = /:(?![^ \n])/y;
const DOUBLE_QUOTED = /"(?:[^"\\\n]|\\["\\nt]){0,2000}"/y;
const SINGLE_QUOTED = /'(?:[^'\n]|''){0,2000}'(?!')/y;
const PLAIN_START = /[^-?:,[\]{}#&*!|>'"%@` \n]|-[\w-]/y;
const PLAIN_END = { block: /:(?![^ \n])| #|\n|$/g, flow: /[,[\]{}]|:(?![^ \n,[\]{}])| #|\n|$/g };
/**
 * Reads the YAML that most files keep to: maps and lists whose scalars and brackets each stay on one line. For all else,
 * and for any mistake, it returns nothing and the library takes over. Loading and warming up the library would take
 * longer than all the rest of `imka template`.
 */
function parseSimpleYaml(text) {
    if (UNUSUAL.test(text))
        return undefined;
    try {
        return new Reader(text).document();
    }
    catch (error) {
        if (error instanceof NotSimple)
            return undefined;
        throw error;
    }
}
class NotSimple extends Error {
}
class Reader {
    text;
    offset = 0;
    lineStart = 0;
    constructor(text) {
        this.text = text;
    }
    document() {
        this.skipBlankLines();
        if (this.column < 0)
            return [];
        const node = this.block(0);
        if (this.column >= 0 || node.kind === 'scalar')
            throw new NotSimple();
        return [node];
    }
    /** Of the next character; -1 at the end. */
    get column() {
        return this.offset < this.text.length ? this.offset - this.lineStart : -1;
    }
    /** Reads a node that starts here, and stops at the first character of a later line. */
    block(depth) {
        if (depth > DEEPEST)
            throw new NotSimple();
        const { column, offset } = this;
        if (this.sees(DASH)) {
            const items = [];
            while (this.column === column && this.take(DASH)) {
                this.take(SPACES);
                items.push(this.sees(REST_OF_LINE) ? this.below(column, false, depth) : this.block(depth + 1));
            }
            return { kind: 'list', items, offset };
        }
        const first = this.inline(depth, 'block');
        if (!this.sees(COLON))
            return this.endLine(first);
        const entries = [];
        for (let key = first;; key = this.inline(depth, 'block')) {
            if (key.kind !== 'scalar' || !this.take(COLON))
                throw new NotSimple();
            this.take(SPACES);
            const value = this.sees(REST_OF_LINE)
                ? this.below(column, true, depth)
                : this.endLine(this.inline(depth, 'block'));
            entries.push({ key, value });
            if (this.column !== column)
                return mapOf(entries, offset);
        }
    }
    /** The node on the lines after a key or dash that ends its own line. A key's list need not be indented. */
    below(column, ofKey, depth) {
        const empty = this.endLine({ kind: 'scalar', text: '', plain: true, offset: this.offset });
        return this.column > column || (ofKey && this.column === column && this.sees(DASH)) ? this.block(depth + 1) : empty;
    }
    inline(depth, context) {
        const { offset, text } = this;
        const opener = text[offset];
        if (opener !== '[' && opener !== '{')
            return this.scalar(context);
        if (depth > DEEPEST)
            throw new NotSimple();
        const closer = opener === '[' ? ']' : '}';
        const items = [];
        const entries = [];
        for (this.skip(opener); text[this.offset] !== closer; text[this.offset] === closer || this.skip(',')) {
            const key = opener === '{' && this.scalar('flow');
            if (key)
                this.skip(': ');
            const value = this.inline(depth + 1, 'flow');
            if (key)
                entries.push({ key, value });
            else
                items.push(value);
            this.take(SPACES);
        }
        this.offset++;
        return opener === '[' ? { kind: 'list', items, offset } : mapOf(entries, offset);
    }
    scalar(context) {
        const { offset, text } = this;
        if (this.sees(PLAIN_START)) {
            PLAIN_END[context].lastIndex = offset;
            this.offset = PLAIN_END[context].exec(text)?.index ?? text.length;
            while (text[this.offset - 1] === ' ')
                this.offset--;
            return { kind: 'scalar', text: text.slice(offset, this.offset), plain: true, offset };
        }
        if (!this.take(DOUBLE_QUOTED) && !this.take(SINGLE_QUOTED))
            throw new NotSimple();
        const quoted = text.slice(offset, this.offset);
        const content = quoted.startsWith('"') ? JSON.parse(quoted) : quoted.slice(1, -1).replaceAll("''", "'");
        return { kind: 'scalar', text: content, plain: false, offset };
    }
    endLine(node) {
        if (!this.take(REST_OF_LINE))
            throw new NotSimple();
        this.skipBlankLines();
        return node;
    }
    skipBlankLines() {
        while (this.offset < this.text.length && this.take(REST_OF_LINE))
            ;
        this.lineStart = this.offset;
        this.take(SPACES);
    }
    skip(mark) {
        if (!this.text.startsWith(mark, this.offset))
            throw new NotSimple();
        this.offset += mark.length;
        this.take(SPACES);
    }
    sees(pattern) {
        pattern.lastIndex = this.offset;
        return pattern.test(this.text);
    }
    take(pattern) {
        const found = this.sees(pattern);
        if (found)
            this.offset = pattern.lastIndex;
        return found;
    }
}
function mapOf(entries, offset) {
    const keys = new Set(entries.map(({ key }) => key.text));
    if (keys.size < entries.length || keys.has('<<') || entries.some(({ key }) => key.text.length > LONGEST_KEY)) {
        throw new NotSimple();
    }
    return { kind: 'map', entries, offset };
}

;// CONCATENATED MODULE: ./src/input/yaml.ts


/** The documents of a YAML text, without the empty ones. */
function parseYaml(source) {
    return parseSimpleYaml(source.text) ?? parseFullYaml(source);
}


/***/ }),

/***/ 64491:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderKompoze: () => (/* binding */ renderKompoze)
/* harmony export */ });
/* harmony import */ var _data_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73144);
/* harmony import */ var _functions_standard_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11148);
/* harmony import */ var _run_render_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9304);



/** Go templates for definition files: the bytes that kompoze writes. The template may change `variables`. */
function renderKompoze(template, variables, options) {
    const { delimiters = ['{{', '}}'] } = options;
    const dialect = { functions: _functions_standard_js__WEBPACK_IMPORTED_MODULE_1__/* .standardFunctions */ .r, delimiters, noValue: '<no value>', tolerant: true };
    return (0,_data_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .bytesOf */ .$$)((0,_run_render_js__WEBPACK_IMPORTED_MODULE_2__/* .renderTemplate */ .X)(template, variables, dialect, options).text);
}


/***/ }),

/***/ 3141:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ OpenFiles)
/* harmony export */ });
/* harmony import */ var _input_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97926);

/** No template is as long as this. */
const ROOM = 2 * _input_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .limits */ .F.renderedBytes;
/** The files of one render. Each has its own range of offsets, so that one number tells both the file and the place. */
class OpenFiles {
    main;
    files;
    constructor(main) {
        this.main = main;
        this.files = [main];
    }
    get text() {
        return this.main.text;
    }
    /** Gives the offset at which the file starts. */
    add(file) {
        return (this.files.push(file) - 1) * ROOM;
    }
    locate(offset) {
        return { file: this.files[Math.floor(offset / ROOM)] ?? this.main, offset: offset % ROOM };
    }
    placeOf(at) {
        const { file, offset } = this.locate(at);
        return file.placeOf(offset);
    }
    excerptAt(at) {
        const { file, offset } = this.locate(at);
        return file.excerptAt(offset);
    }
}


/***/ }),

/***/ 50974:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ assemble),
/* harmony export */   k: () => (/* binding */ joinSpans)
/* harmony export */ });
/* harmony import */ var _input_source_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(50359);

function joinSpans(spans) {
    let joined = '';
    for (const { text } of spans)
        joined += text;
    return joined;
}
/** Joins the spans, escaping each that was printed. Nothing is escaped earlier, so nothing is escaped twice. */
function assemble(spans, template, escape) {
    const starts = [];
    let length = 0;
    const parts = spans.map(({ kind, text, offset }) => {
        const printed = { place: () => template.placeOf(offset), literal: kind === 'literal', spelled: kind === 'spelled' };
        const part = escape && kind !== 'text' && kind !== 'safe' ? escape(text, printed) : text;
        starts.push(length);
        length += part.length;
        return part;
    });
    const trace = (offset) => {
        const index = (0,_input_source_js__WEBPACK_IMPORTED_MODULE_0__/* .pieceAt */ .sH)(starts, offset);
        const span = spans[index];
        if (span?.kind !== 'text')
            return span?.offset ?? 0;
        const start = template.locate(span.offset);
        return span.offset + align({ ...span, offset: start.offset }, offset - (starts[index] ?? 0), start.file.text);
    };
    return {
        text: parts.join(''),
        placeOf: (offset) => template.placeOf(trace(offset)),
        excerptAt: (offset) => template.excerptAt(trace(offset)),
    };
}
/** `indent` and `quote` add characters to the template's text, and those take up no room in the template. */
function align({ text, offset }, distance, template) {
    if (template.startsWith(text, offset))
        return Math.min(distance, text.length);
    let matched = 0;
    for (let at = 0; at < Math.min(distance, text.length); at++)
        if (text[at] === template[offset + matched])
            matched++;
    return matched;
}


/***/ }),

/***/ 52810:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mj: () => (/* binding */ explainAmbiguous),
/* harmony export */   Pt: () => (/* binding */ explainUntyped),
/* harmony export */   eS: () => (/* binding */ Warnings)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41377);

/** Reports what one render finds, once for each rule and place, however often a loop passes there. */
class Warnings {
    template;
    report;
    reported = new Set();
    constructor(template, report) {
        this.template = template;
        this.report = report;
    }
    add(rule, offset, explain) {
        const key = `${rule} ${offset}`;
        if (this.reported.has(key))
            return;
        this.reported.add(key);
        const { template } = this;
        this.report({ rule, ...explain(), place: template.placeOf(offset), excerpt: template.excerptAt(offset) });
    }
}
/** For `ambiguous-value`: a value is printed that YAML read as something other than what was typed. */
function explainAmbiguous(value, origin) {
    const place = (0,_input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .formatPlace */ .dE)(origin.place());
    if (value === null)
        return {
            message: `the value at ${place} is empty, so it is printed as "None"`,
            hint: 'for an empty text, write "" there',
        };
    const kind = typeof value === 'boolean' ? 'a boolean' : typeof value === 'object' ? 'a time' : 'a number';
    return {
        message: `YAML reads ${origin.typed} (${place}) as ${kind}, so it is not printed as it was typed`,
        hint: `to keep the text, put it in quotes there: "${origin.typed}"${typeof value === 'boolean' ? `; for a switch, write ${value}` : ''}`,
    };
}
/** For `untyped-value`: a value that was rendered to text is used as if it had kept its type. */
function explainUntyped({ name, type, padded }, use) {
    const fix = padded ? 'write nothing around its {{ }}, not even a final newline, and set' : 'set';
    return {
        message: `"${name}" is ${use} as text, though its {{ }} gives ${type}`,
        hint: `to keep the type, ${fix} "typed_values: true" in frame.yml`,
    };
}


/***/ }),

/***/ 80691:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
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

/***/ 81528:
/***/ (function (__unused_webpack_module, exports, __webpack_require__) {

// Libraries that most runs do not need. Only `require` loads one on demand without making its caller asynchronous.
exports.o = () => __webpack_require__(89609);
exports.P = () => __webpack_require__(35906);


/***/ })

};
;