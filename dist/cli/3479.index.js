"use strict";
exports.id = 3479;
exports.ids = [3479];
exports.modules = {

/***/ 13479:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readDefinition: () => (/* binding */ readDefinition)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(41377);
// EXTERNAL MODULE: ./src/input/read.ts
var input_read = __webpack_require__(33446);
// EXTERNAL MODULE: ./src/input/source.ts
var input_source = __webpack_require__(50359);
// EXTERNAL MODULE: ./src/input/json.ts
var json = __webpack_require__(79872);
// EXTERNAL MODULE: ./src/input/suggest.ts
var suggest = __webpack_require__(62174);
// EXTERNAL MODULE: ./src/templates/go/data/value.ts
var data_value = __webpack_require__(13778);
;// CONCATENATED MODULE: ./src/definition/locate.ts
const STRING = String.raw `"""(?:\\[^]|[^\\])*?"{3,5}|'''[^]*?'{3,5}|"(?:\\.|[^"\\])*"|'[^']*'`;
const TOKEN = new RegExp(String.raw `#.*|${STRING}|[\w-]+|[[\]{}=\n]`, 'g');
/**
 * The offset of the key or table at `path` in valid TOML, or else of the nearest one around it. The parser keeps no
 * positions, and they are needed only for messages.
 */
function locate(text, path) {
    let best = { offset: 0, shared: 0 };
    for (const { offset, path: found } of keysOf(text)) {
        const differs = path.findIndex((step, index) => step !== found[index]);
        if (differs === -1)
            return offset;
        if (differs > best.shared)
            best = { offset, shared: differs };
    }
    return best.offset;
}
/** The dates in valid TOML, as they were typed. */
function* datesIn(text) {
    for (const { 0: token, index } of text.matchAll(TOKEN)) {
        const isKey = /^\s*[.=]/.test(text.slice(index + token.length, index + token.length + 80));
        if (/^\d{4}-\d\d-\d\d(?:T\d\d)?$/i.test(token) && !isKey)
            yield { offset: index, date: token.slice(0, 10) };
    }
}
function* keysOf(text) {
    const lengths = new Map();
    let table = [];
    for (const { offset, names, brackets } of statementsOf(text)) {
        if (brackets > 0) {
            table = names.reduce((above, name, index) => {
                const id = JSON.stringify([...above, name]);
                if (brackets === 2 && index === names.length - 1)
                    lengths.set(id, (lengths.get(id) ?? 0) + 1);
                const length = lengths.get(id);
                return length ? [...above, name, length - 1] : [...above, name];
            }, []);
        }
        yield { offset, path: brackets > 0 ? table : [...table, ...names] };
    }
}
function* statementsOf(text) {
    let statement;
    let [inValue, depth] = [false, 0];
    for (const { 0: token, index } of `${text}\n`.matchAll(TOKEN)) {
        if (token === '\n' && depth === 0) {
            if (statement)
                yield statement;
            [statement, inValue] = [undefined, false];
        }
        else if (inValue)
            depth += Number(token === '[' || token === '{') - Number(token === ']' || token === '}');
        else if (token === '=')
            inValue = true;
        else if (token !== ']' && !token.startsWith('#')) {
            statement ??= { offset: index, names: [], brackets: 0 };
            if (token === '[')
                statement.brackets++;
            else
                statement.names.push(token.replace(/^(["'])(.*)\1$/, '$2'));
        }
    }
}

// EXTERNAL MODULE: ./node_modules/smol-toml/dist/index.js + 8 modules
var dist = __webpack_require__(3292);
// EXTERNAL MODULE: ./src/input/limits.ts
var limits = __webpack_require__(97926);
// EXTERNAL MODULE: ./src/templates/go/time/parse.ts
var parse = __webpack_require__(68613);
// EXTERNAL MODULE: ./src/templates/go/time/time.ts
var time = __webpack_require__(14973);
;// CONCATENATED MODULE: ./src/definition/toml.ts









/** A TOML file, with the types that Go gives its values. */
function parseToml(source) {
    const table = parseTable(source);
    // The parser takes the 30th of February for a day in March.
    for (const { offset, date } of /-02-29|-3[01]/.test(source.text) ? datesIn(source.text) : []) {
        if (!(0,parse/* parseTime */.p)('2006-01-02', date))
            throw (0,input_source/* errorAt */.Os)(source, offset, `there is no date ${date}`, 'correct it, or put it in quotes');
    }
    return toDict(table, [], source);
}
function parseTable(source) {
    try {
        return (0,dist/* parse */.qg)(source.text, { integersAsBigInt: true, maxDepth: limits/* limits */.F.nesting });
    }
    catch (error) {
        if (!(error instanceof dist/* TomlError */.zx))
            throw error;
        const cause = error.message
            .replace(/^Invalid TOML document: /, '')
            .split('\n', 1)
            .join('');
        const { line, column } = error;
        const excerpt = source.text.split('\n')[line - 1];
        const hint = hintFor(cause, excerpt);
        throw new errors/* ImkaError */.DU(`not valid TOML: ${cause}`, { place: { file: source.name, line, column }, excerpt, hint });
    }
}
function hintFor(cause, line = '') {
    if (cause.includes('redefine'))
        return 'set each key and table once';
    if (/[\u00a0\u200b\u2018-\u201d]/.test(line))
        return 'the line has a no-break space or curly quotes: type it again';
    if (cause.includes('escape'))
        return "double the backslash, or use 'single quotes'";
    return 'a line reads key = value, and text needs quotes: version = "1.10"';
}
function errorIn(source, path, message, hint) {
    return (0,input_source/* errorAt */.Os)(source, locate(source.text, path), `${(0,json/* formatPath */.jV)(path)}: ${message}`, hint);
}
function toDict(table, path, source) {
    return new data_value/* Dict */.Bi(Object.entries(table).map(([key, value]) => [key, toValue(value, [...path, key], source)]));
}
function toValue(value, path, source) {
    if (path.length > limits/* limits */.F.nesting) {
        throw errorIn(source, path.slice(0, 3), `nested deeper than the limit of ${limits/* limits */.F.nesting} levels`, 'flatten the data');
    }
    if (typeof value === 'bigint') {
        if (BigInt.asIntN(64, value) !== value)
            throw errorIn(source, path, 'the integer does not fit in 64 bits', 'put it in quotes');
        return (0,data_value/* int64 */.Gk)(value);
    }
    if (typeof value !== 'object')
        return value;
    if (value instanceof dist/* TomlDate */.PJ)
        return toTime(value);
    if (!Array.isArray(value))
        return toDict(value, path, source);
    const items = value.map((item, index) => toValue(item, [...path, index], source));
    return items.length > 0 && items.every((item) => item instanceof data_value/* Dict */.Bi)
        ? (0,data_value/* typed */.nE)('[]map[string]interface {}', items)
        : items;
}
function toTime(date) {
    const layout = date.isDate()
        ? '2006-01-02'
        : date.isTime()
            ? '15:04:05'
            : `2006-01-02T15:04:05${date.isLocal() ? '' : 'Z07:00'}`;
    return (0,parse/* parseTime */.p)(layout, date.toISOString()) ?? time/* Time */.gX.zero;
}

;// CONCATENATED MODULE: ./src/definition/table.ts





/** A table of a TOML file, whose members are checked as they are read. */
class Table {
    source;
    content;
    path;
    constructor(source, content = parseToml(source), path = []) {
        this.source = source;
        this.content = content;
        this.path = path;
    }
    has(key) {
        return this.get(key) !== undefined;
    }
    /** An empty one, if it is missing. */
    table(key) {
        return this.asTable(this.get(key) ?? new data_value/* Dict */.Bi(), [this.spelling(key)]);
    }
    tables(key) {
        const tables = this.get(key) ?? [];
        if (!Array.isArray(tables))
            throw this.error([key], `must be a list of tables, but is ${(0,data_value/* describe */.q0)(tables)}`, `start each with [[${key}]]`);
        return tables.map((table, index) => this.asTable(table, [this.spelling(key), index]));
    }
    file(key) {
        const name = this.get(key);
        if (name !== undefined)
            return this.asFile(name, [this.spelling(key)]);
        throw this.error([], `"${key}" is missing`, this.misspelt(key) ?? `add: ${key} = "PATH"`);
    }
    files(key) {
        const names = this.get(key) ?? [];
        if (!Array.isArray(names))
            throw this.error([key], `must be a list of paths, but is ${(0,data_value/* describe */.q0)(names)}`, `write: ${key} = ["PATH"]`);
        return names.map((name, index) => this.asFile(name, [this.spelling(key), index]));
    }
    /** A hint, if the table has a key that is nearly `key`. */
    misspelt(key) {
        const near = this.content.keys().find((other) => (0,suggest/* didYouMean */.a)(other, [key]));
        return near && `did you mean "${key}" where it says "${near}"?`;
    }
    /** Findings for the keys that are not `known`. Other tables pass in silence, unless their name looks like a slip. */
    unknownKeys(known, hint) {
        return this.content.entries().flatMap(([key, value]) => {
            const near = (0,suggest/* didYouMean */.a)(key, known);
            const isTable = [value].flat().some((item) => item instanceof data_value/* Dict */.Bi);
            if (known.includes(key.toLowerCase()) || (isTable && !near))
                return [];
            return [this.finding('unknown-key', [key], 'this key is ignored', near ?? hint)];
        });
    }
    error(below, message, hint) {
        return errorIn(this.source, [...this.path, ...below], message, hint);
    }
    finding(rule, below, message, hint) {
        const path = [...this.path, ...below];
        return { rule, message: `${(0,json/* formatPath */.jV)(path)}: ${message}`, hint, place: this.placeOf(below) };
    }
    placeOf(below) {
        return this.source.placeOf(locate(this.source.text, [...this.path, ...below]));
    }
    get(key) {
        return this.content.get(this.spelling(key));
    }
    /** Go's TOML reader takes `Src` for `src`. */
    spelling(key) {
        return this.content.has(key) ? key : (this.content.keys().find((other) => other.toLowerCase() === key) ?? key);
    }
    asTable(value, below) {
        if (value instanceof data_value/* Dict */.Bi)
            return new Table(this.source, value, [...this.path, ...below]);
        const header = [...this.path, ...below].filter((step) => typeof step === 'string').join('.');
        throw this.error(below, `must be a table, but is ${(0,data_value/* describe */.q0)(value)}`, `start it with a header, as in [${header}]`);
    }
    asFile(name, below) {
        if (typeof name === 'string' && !name.includes('\0'))
            return { name, place: () => this.placeOf(below) };
        throw this.error(below, `must be a path, but is ${typeof name === 'string' ? 'text with a NUL' : (0,data_value/* describe */.q0)(name)}`, 'write a path in quotes');
    }
}

;// CONCATENATED MODULE: ./src/definition/variables.ts

/** Later wins: tables merge, and anything else replaces. The result is a copy, since a template may change it. */
function mergeVariables(layers, merged = new data_value/* Dict */.Bi()) {
    for (const [key, value] of layers.flatMap((layer) => layer.entries())) {
        const present = merged.get(key);
        if (value instanceof data_value/* Dict */.Bi && present instanceof data_value/* Dict */.Bi)
            mergeVariables([value], present);
        else
            merged.set(key, (0,data_value/* deepCopy */.A4)(value));
    }
    return merged;
}
/** The paths of the variables that both set. */
function overlaps(a, b) {
    return a.entries().flatMap(([key, value]) => {
        const other = b.get(key);
        if (value instanceof data_value/* Dict */.Bi && other instanceof data_value/* Dict */.Bi)
            return overlaps(value, other).map((path) => [key, ...path]);
        return other === undefined ? [] : [[key]];
    });
}

;// CONCATENATED MODULE: ./src/definition/definition.ts






/** `guard` throws for a path that the definition may not touch. */
function readDefinition(name, basePath, report, guard) {
    const pathOf = (file) => {
        const path = (0,external_node_path_.isAbsolute)(file) ? (0,external_node_path_.normalize)(file) : (0,external_node_path_.join)(basePath, file);
        guard?.(path);
        return path;
    };
    const read = (file) => readNamed(pathOf(file.name), file);
    const include = (file) => variablesIn((0,input_read/* decodeSource */.E4)(read(file), pathOf(file.name)), report);
    const path = pathOf(name);
    const top = new Table((0,input_read/* decodeSource */.E4)((0,input_read/* readBytes */.io)(path), path));
    if (!top.has('templates')) {
        const hint = top.misspelt('templates') ?? 'add a [[templates]] table with src and dest';
        throw new errors/* ImkaError */.DU('the definition names no templates', { place: { file: path, line: 1 }, hint });
    }
    top.unknownKeys(['vars', 'templates'], 'variables go under [vars.global]').forEach(report);
    const shared = sharedVariables(top.table('vars'), include, report);
    return top.tables('templates').map((entry) => {
        entry
            .unknownKeys(['src', 'dest', 'include_vars', 'local_vars'], 'variables go under [templates.local_vars]')
            .forEach(report);
        const [source, destination, locals] = [entry.file('src'), entry.file('dest'), entry.table('local_vars')];
        if (locals.has('include_vars')) {
            report(locals.finding('unknown-key', ['include_vars'], 'here this is a variable, and includes nothing', 'move it above [templates.local_vars]'));
        }
        const templatePath = pathOf(source.name);
        return {
            // Line ends stay as they are, since they are part of the result.
            template: new input_source/* Source */.kL(templatePath, (0,input_read/* decodeText */.g7)(read(source), templatePath)),
            destination: destination.name && pathOf(destination.name),
            place: destination.place,
            variables: mergeVariables([...shared, ...entry.files('include_vars').map(include), locals.content]),
        };
    });
}
function sharedVariables(vars, include, report) {
    vars.unknownKeys(['global', 'include'], 'variables go under [vars.global]').forEach(report);
    const globals = vars.table('global');
    // kompoze's manual shows `include` below the header [vars.global], which makes it a member of that table.
    const list = globals.content.get('include');
    const namesFiles = Array.isArray(list) && list.every((item) => typeof item === 'string' && /\.toml$/i.test(item));
    const files = [...vars.files('include'), ...(namesFiles ? globals.files('include') : [])];
    const included = files.map((file) => {
        const variables = include(file);
        for (const path of overlaps(globals.content, variables)) {
            report(globals.finding('variable-set-twice', path, `${file.name} sets this too, and wins`, 'set it in one place only'));
        }
        return variables;
    });
    return [globals.content, ...included];
}
function variablesIn(source, report) {
    const file = new Table(source);
    if (file.has('vars') || file.content.size === 0) {
        file.unknownKeys(['vars'], 'move it below [vars]').forEach(report);
        return file.table('vars').content;
    }
    const hint = file.misspelt('vars') ?? 'put the line [vars] above the variables';
    throw new errors/* ImkaError */.DU('an included file needs a [vars] table', { place: { file: source.name, line: 1 }, hint });
}
/** Finding a place means scanning the definition, so it is done only for an error. */
function readNamed(path, file) {
    try {
        return (0,input_read/* readBytes */.io)(path);
    }
    catch (error) {
        if (!(error instanceof errors/* ImkaError */.DU))
            throw error;
        throw new errors/* ImkaError */.DU(error.message, {
            place: file.place(),
            hint: error.hint ?? 'paths start at --base-path, or else at the working folder',
            cause: error,
        });
    }
}


/***/ }),

/***/ 79872:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gv: () => (/* binding */ isObject),
/* harmony export */   Vk: () => (/* binding */ sameJson),
/* harmony export */   di: () => (/* binding */ sortKeys),
/* harmony export */   jV: () => (/* binding */ formatPath),
/* harmony export */   tX: () => (/* binding */ differences)
/* harmony export */ });
function isObject(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
/** `services.web.ports[0]` */
function formatPath(path) {
    return path.map((step, index) => (typeof step === 'number' ? `[${step}]` : index ? `.${step}` : step)).join('');
}
/** The members in which two pieces of data differ, whatever the order of their keys. A list counts as one member. */
function differences(before, after, path = []) {
    const [old, now] = [before ?? {}, after ?? {}].map((side) => isObject(side) && new Map(Object.entries(side)));
    if (old && now) {
        const keys = [...new Set([...old.keys(), ...now.keys()])];
        if (keys.length)
            return keys.flatMap((key) => differences(old.get(key), now.get(key), [...path, key]));
    }
    return sameJson(before, after) ? [] : [{ path, before, after }];
}
function sameJson(a, b) {
    return JSON.stringify(sortKeys(a)) === JSON.stringify(sortKeys(b));
}
function sortKeys(data) {
    if (Array.isArray(data))
        return data.map(sortKeys);
    if (!isObject(data))
        return data;
    const entries = Object.entries(data).filter(([, member]) => member !== undefined);
    return Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)).map(([key, member]) => [key, sortKeys(member)]));
}


/***/ })

};
;