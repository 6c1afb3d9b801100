exports.id = 253;
exports.ids = [253];
exports.modules = {

/***/ 90253:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  $$: () => (/* reexport */ bytesOf),
  us: () => (/* reexport */ databaseFoldersOf),
  zJ: () => (/* reexport */ databaseOf),
  q8: () => (/* reexport */ escapePrinted),
  qx: () => (/* reexport */ formatKeys),
  U1: () => (/* reexport */ formatStackFile),
  formatYaml: () => (/* reexport */ formatYaml),
  f_: () => (/* reexport */ isDatabaseServer),
  uN: () => (/* reexport */ isRemoteContext),
  su: () => (/* reexport */ loadWhatIsSound),
  $B: () => (/* reexport */ nanosecondsOf),
  FO: () => (/* reexport */ parseEnvFile),
  pK: () => (/* reexport */ putBack),
  GO: () => (/* reexport */ rebaseBuilds),
  p2: () => (/* reexport */ rewriteCompose),
  bb: () => (/* reexport */ volumesToDeclare)
});

// UNUSED EXPORTS: loadCompose

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./src/compose/keys/key.ts
function carried(shape, note) {
    return { fate: 'carried', shape, note };
}
function translated(shape, note) {
    return { fate: 'translated', shape, note };
}
function reported(rule, message, hint, idle) {
    return { fate: 'reported', remark: { rule, message, hint }, idle };
}
function unsupported(message, hint = 'remove the key if the service can do without', idle) {
    return reported('unsupported-key', message, hint, idle);
}
function noEffect(message, hint = 'remove the key', idle) {
    return reported('no-effect', message, hint, idle);
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./src/input/suggest.ts
var suggest = __webpack_require__(62174);
;// CONCATENATED MODULE: ./src/compose/placeholders.ts

const FIELDS = [
    ...['.Service.ID', '.Service.Name', '.Service.Labels', '.Task.ID', '.Task.Name', '.Task.Slot'],
    ...['.Node.ID', '.Node.Hostname', '.Node.Platform.Architecture', '.Node.Platform.OS'],
];
const ACTION = /\{\{(?!\{)-?((?:"(?:[^"\\\n]|\\.)*"|`[^`]*`|[^{}"`])*)\}\}/g;
const STRING = /"(?:[^"\\]|\\.)*"|`[^`]*`/g;
/**
 * The text of `node` as the Go template that Swarm takes in `environment`, `hostname` and mounts:
 * the placeholders that were typed stay live, and any other `{{` is escaped.
 */
function swarmText(node) {
    const scalar = node.scalar;
    if (!scalar.text.includes('{{'))
        return scalar.text;
    let result = '';
    let done = 0;
    for (const [start, end] of liveActions(scalar, node)) {
        // A brace just before a placeholder would become part of its opening.
        result += escapeBraces(scalar.text.slice(done, start)).replace(/\{$/, '{{"{"}}') + scalar.text.slice(start, end);
        done = end;
    }
    return result + escapeBraces(scalar.text.slice(done));
}
function escapeBraces(text) {
    return text.replaceAll('{{', '{{"{{"}}');
}
/** The text that a template stands for, unless it holds a placeholder. */
function literalOf(template) {
    const pieces = template.split(escapeBraces('{{'));
    return pieces.some((piece) => piece.includes('{{')) ? undefined : pieces.join('{{');
}
function liveActions({ typed }, node) {
    const live = [];
    /** For each open `if`, `range` or `with`: whether it is Swarm's, and so its `else` and `end` are too. */
    const blocks = [];
    for (const { 0: action, 1: inside = '', index } of typed.matchAll(ACTION)) {
        const body = inside.replace(/-$/, '').trim();
        const keyword = /^(if|range|with|else|end)\b/.exec(body)?.[1];
        let isLive;
        if (keyword === 'end')
            isLive = blocks.pop();
        else if (keyword === 'else')
            isLive = blocks.at(-1);
        else
            isLive = blocks.at(-1) === true || isEscape(body) || readsSwarmFields(body, node);
        if (keyword && keyword !== 'end' && keyword !== 'else')
            blocks.push(isLive === true);
        if (isLive)
            live.push([index, index + action.length]);
    }
    return live;
}
/** Stack files that already run on Swarm spell a literal `{{` this way. */
function isEscape(body) {
    return /\{\{|\}\}/.test(body) && body.replace(STRING, '') === '';
}
function readsSwarmFields(body, node) {
    const fields = body.replace(STRING, '').match(/(?:\.\w+)+/g) ?? [];
    const other = fields.find((field) => !FIELDS.includes(field) && !field.startsWith('.Service.Labels.'));
    const hint = other && /^\.(Service|Node|Task)\./i.test(other) && (0,suggest/* didYouMean */.a)(other, FIELDS);
    if (hint)
        node.remark('ambiguous-text', `Swarm has no placeholder ${other}, so it stays as text`, hint);
    return fields.length > 0 && !other;
}

// EXTERNAL MODULE: ./src/input/limits.ts
var limits = __webpack_require__(97926);
;// CONCATENATED MODULE: ./src/compose/substitute.ts

/** After a `$`, it keeps two printed characters from meaning anything together, and is then dropped. No value can forge it, since a printed `$` is doubled. */
const PRINTED_SEAM = '\uE000';
/** After a `$`, these stand for printed braces, which must not count towards the end of a typed `${A:-…}`. */
const PRINTED_BRACES = { '{': '\uE001', '}': '\uE002' };
function printedBrace(mark) {
    return Object.entries(PRINTED_BRACES).find(([, candidate]) => candidate === mark)?.[0];
}
const NAME = /[A-Za-z_]\w*/y;
const BRACED = /\{([A-Za-z_]\w*)(\}|:?[-+?])/y;
function variableOf(environment, name) {
    return Object.hasOwn(environment, name) ? environment[name] : undefined;
}
function asTyped(text) {
    return { text, typed: text };
}
function asValue(text) {
    return { text, typed: text.replaceAll('{', ' ') };
}
/** `$VAR`, `${VAR}` with the operators `-`, `+` and `?`, and `$$`. Any other `$` is itself. */
function substitute(source, variables, depth = 0) {
    if (!source.includes('$'))
        return asTyped(source);
    const parts = [];
    let done = 0;
    for (let dollar; (dollar = source.indexOf('$', done)) !== -1;) {
        const before = source.slice(done, dollar);
        const next = source[dollar + 1];
        const brace = printedBrace(next);
        if (brace) {
            parts.push(asTyped(before), asValue(brace));
            done = dollar + 2;
        }
        else if (next === PRINTED_SEAM) {
            parts.push({ text: before, typed: before.replace(/\{$/, ' ') });
            done = dollar + 2;
        }
        else if (next === '{') {
            const { value, end } = expandBraced(source, dollar + 1, variables, depth);
            parts.push(asTyped(before), value);
            done = end;
        }
        else {
            const name = matchAt(NAME, source, dollar + 1)?.[0];
            parts.push(asTyped(before), name ? expand(name, variables) : asTyped('$'));
            done = dollar + 1 + (name?.length ?? Number(next === '$'));
        }
    }
    parts.push(asTyped(source.slice(done)));
    return { text: parts.map((part) => part.text).join(''), typed: parts.map((part) => part.typed).join('') };
}
function expand(name, variables) {
    const value = variables.valueOf(name);
    if (value === undefined)
        variables.onUnset(name);
    return asValue(value ?? '');
}
function expandBraced(source, open, variables, depth) {
    const [head = '', name, operator = ''] = matchAt(BRACED, source, open) ?? [];
    const start = open + head.length;
    if (name && operator === '}')
        return { value: expand(name, variables), end: start };
    const close = closingBrace(source, start);
    if (!name || close === -1) {
        const hint = 'write ${NAME}, ${NAME:-default}, ${NAME:+other} or ${NAME:?message}, or $$ for a dollar sign';
        throw variables.error('"${" does not start a valid variable', hint);
    }
    if (depth >= limits/* limits */.F.nesting) {
        throw variables.error(`variables nest deeper than the limit of ${limits/* limits */.F.nesting} levels`, 'use fewer defaults');
    }
    const operand = () => substitute(source.slice(start, close), variables, depth + 1);
    const found = variables.valueOf(name);
    const given = operator.startsWith(':') ? found || undefined : found;
    const end = close + 1;
    if (operator.endsWith('+'))
        return { value: given === undefined ? asTyped('') : operand(), end };
    if (given !== undefined)
        return { value: asValue(given), end };
    if (operator.endsWith('-'))
        return { value: operand(), end };
    const reason = source.slice(start, close);
    throw variables.error(`the variable ${name} is ${found === undefined ? 'not set' : 'empty'}${reason && `: ${reason}`}`, 'set it in the environment or with --env-file');
}
/** A default may hold balanced braces; where they do not balance, the first `}` ends it. */
function closingBrace(source, start) {
    for (let index = start, open = 1; index < source.length; index++) {
        if (source[index] === '{')
            open++;
        else if (source[index] === '}' && --open === 0)
            return index;
    }
    return source.indexOf('}', start);
}
function matchAt(pattern, text, offset) {
    pattern.lastIndex = offset;
    return pattern.exec(text);
}

;// CONCATENATED MODULE: ./src/compose/scalars.ts





/** Empty text, which an unset variable leaves behind, counts as not given. */
function scalar(parse) {
    return { read: (node) => (node.text === '' ? undefined : parse(node.text, node)) };
}
const scalars_text = scalar((written) => written);
const exactText = { read: (node) => (node.kind === 'null' ? '' : node.text) };
/** Text in which Swarm expands placeholders. */
const template = scalar((_, node) => swarmText(node));
const exactTemplate = { read: (node) => (node.kind === 'null' ? '' : swarmText(node)) };
const path = scalar((written, node) => absolute(written, node));
/** `escape` is for the part of the result that the user did not write. */
function absolute(written, { file }, escape = (folder) => folder) {
    if (!/^~(\/|$)/.test(written))
        return (0,external_node_path_.resolve)(escape(file.folder), written);
    return (0,external_node_path_.join)(escape(variableOf(file.environment, 'HOME') ?? (0,external_node_os_.homedir)()), written.slice(1));
}
const scalars_boolean = scalar((written, node) => {
    if (/^(true|yes|on|y)$/i.test(written))
        return true;
    if (/^(false|no|off|n)$/i.test(written))
        return false;
    throw node.error(`"${written}" is neither true nor false`, 'write true or false');
});
/** A switch that is off by default, so that `false` and nothing are one spelling. */
const flag = { read: (node) => scalars_boolean.read(node) || undefined };
function integer(least = 0, most = Number.MAX_SAFE_INTEGER) {
    return scalar((written, node) => {
        const [, sign, digits = ''] = /^([-+]?)(\d+(?:\.0+)?|0x[\da-f]+|0o[0-7]+)$/i.exec(written.replaceAll('_', '')) ?? [];
        const value = (sign === '-' ? -1 : 1) * (/^0[0-7]+$/.test(digits) ? parseInt(digits, 8) : Number(digits));
        if (digits && value >= least && value <= most)
            return value;
        const range = most === Number.MAX_SAFE_INTEGER ? `${least} or more` : `from ${least} to ${most}`;
        throw node.error(`"${written}" is not a valid number here`, `write a whole number, ${range}`);
    });
}
const DECIMAL = /^(\d+\.?\d{0,9}|\.\d{1,9})$/;
const ratio = scalar((written, node) => {
    if (DECIMAL.test(written) && Number(written) <= 1)
        return Number(written);
    throw node.error(`"${written}" is not a ratio`, 'write a number from 0 to 1');
});
const cpus = scalar((written, node) => {
    if (DECIMAL.test(written))
        return written;
    throw node.error(`"${written}" is not a number of CPUs`, 'write it like 0.5 or 2');
});
function oneOf(...choices) {
    return scalar((written, node) => choose(written, choices, node));
}
function choose(written, choices, node) {
    const choice = choices.find((candidate) => candidate === written.toLowerCase());
    if (choice)
        return choice;
    throw node.error(`"${written}" is not one of ${choices.join(', ')}`, (0,suggest/* didYouMean */.a)(written, choices) ?? 'use one of them');
}
const duration = scalar((written, node) => {
    if (written === '0')
        return '0s';
    if (!/^((\d+(\.\d*)?|\.\d+)(ns|us|µs|ms|s|m|h)|\d+[dw])+$/.test(written)) {
        throw node.error(`"${written}" is not a duration`, 'write it with a unit, like 500ms, 10s or 1m30s');
    }
    // Compose knows days and weeks; Docker does not.
    return written.replace(/(\d+)([dw])/g, (_, count, unit) => `${Number(count) * (unit === 'd' ? 24 : 168)}h`);
});
const NANOSECONDS = { ns: 1, us: 1e3, µs: 1e3, ms: 1e6, s: 1e9, m: 60e9, h: 3600e9 };
/** Of a duration as it stands in the stack file. */
function nanosecondsOf(written) {
    let total = 0;
    for (const [, amount, unit = ''] of written.matchAll(/([\d.]+)([^\d.]+)/g)) {
        total += Number(amount) * (NANOSECONDS[unit] ?? 0);
    }
    return Math.round(total);
}
const UNITS = ['', 'K', 'M', 'G', 'T', 'P'];
/** Not a number, for a text that is not a size. */
function bytesOf(written) {
    const [, amount, unit = ''] = /^(\d+(?:\.\d*)?|\.\d+) ?(?:([KMGTP])I?)?B?$/.exec(written.toUpperCase()) ?? [];
    return Math.floor(Number(amount) * 1024 ** UNITS.indexOf(unit));
}
function parseSize(written, node) {
    const bytes = bytesOf(written);
    if (Number.isSafeInteger(bytes))
        return bytes;
    throw node.error(`"${written}" is not a size`, 'write it like 512M or 1.5G');
}
const size = scalar(parseSize);
/** In the largest unit that holds it exactly. Zero and -1 mean no limit. */
const memory = scalar((written, node) => {
    const bytes = written === '-1' ? 0 : parseSize(written, node);
    if (bytes === 0)
        return undefined;
    if (bytes < 4 * 1024 ** 2) {
        node.remark('swarm-refuses', 'memory: Swarm takes no amount below 4M', 'a bare number counts bytes: add a unit');
    }
    const power = UNITS.findLastIndex((_, index) => bytes % 1024 ** index === 0);
    return `${bytes / 1024 ** power}${UNITS[power]}`;
});

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/input/gather.ts
var gather = __webpack_require__(85833);
// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(41377);
// EXTERNAL MODULE: ./src/input/json.ts
var json = __webpack_require__(79872);
// EXTERNAL MODULE: ./src/input/yaml-tree.ts
var yaml_tree = __webpack_require__(57558);
;// CONCATENATED MODULE: ./src/compose/printed.ts


/** Makes what a Compose template prints come out of substitution, and out of Swarm's templates, as it went in. */
function escapePrinted(report) {
    const reported = new Set();
    return (text, printed) => {
        // YAML would take the braces at the start of a value for a map.
        if (printed.spelled)
            return text.startsWith('{') ? `$${PRINTED_SEAM}${text}` : text;
        if (/\$[${]/.test(text)) {
            const place = printed.place();
            if (!reported.has((0,errors/* formatPlace */.dE)(place))) {
                reported.add((0,errors/* formatPlace */.dE)(place));
                report({
                    rule: 'printed-dollar',
                    message: 'the printed text holds "$$" or "${", which stays as it is: no variable is substituted there',
                    place,
                    hint: 'for one dollar sign, write "$" once: what is printed needs no escape. To have the text substituted, add "| safe"',
                });
            }
        }
        const doubled = text.replaceAll('$', () => '$$');
        if (printed.literal)
            return doubled;
        // A text of several lines may be YAML with comments of its own, while in one line " #" would cut a password short.
        const meaningful = text.includes('\n') ? /\{(?=\{|$)/g : /\{(?=\{|$)|[ \t](?=#)/g;
        return hideBraces(doubled).replace(meaningful, (character) => `${character}$${PRINTED_SEAM}`);
    };
}
/** The braces of what may be a map, printed as JSON or as YAML, are left for YAML to read. */
function hideBraces(text) {
    const inner = text.slice(text.indexOf('{'), text.lastIndexOf('}') + 1);
    if (text.includes('{') && /["']:|:\s/.test(inner))
        return text;
    return text.replace(/\{\}|[{}]/g, (found) => (found === '{' || found === '}' ? `$${PRINTED_BRACES[found]}` : found));
}
/** Keys are not substituted, so there the escapes are only undone. */
function unescapePrinted(key) {
    return key.includes('$')
        ? key.replace(ESCAPE, (_, mark) => (mark === '$' ? mark : (printedBrace(mark) ?? '')))
        : key;
}
const ESCAPE = new RegExp(`\\$([$${PRINTED_SEAM}${Object.values(PRINTED_BRACES).join('')}])`, 'g');

;// CONCATENATED MODULE: ./src/compose/node.ts





const READ_AS_EMPTY = {
    from: 4,
    message: (names) => `${names.length} variables are not set, so they are read as empty: ${names.join(', ')}`,
    hint: 'set them, give them a default as in ${NAME:-text}, or write $$ for a dollar sign',
};
/** A piece of a Compose file. It is substituted when first read, so what is never used draws no complaint. */
class Node {
    file;
    yaml;
    offset;
    parent;
    key;
    resolved;
    constructor(file, yaml, offset = yaml.offset, parent, key) {
        this.file = file;
        this.yaml = yaml;
        this.offset = offset;
        this.parent = parent;
        this.key = key;
    }
    /** A node at the same place with other content. */
    with(content) {
        const node = new Node(this.file, this.yaml, this.offset, this.parent, this.key);
        node.resolved = content;
        return node;
    }
    get kind() {
        const { resolved, yaml } = this;
        if (resolved === undefined)
            return (0,yaml_tree/* isNull */.k)(this.mergeTag ? { ...yaml, tag: undefined } : yaml) ? 'null' : yaml.kind;
        if (resolved === null)
            return 'null';
        return Array.isArray(resolved) ? 'list' : resolved instanceof Map ? 'map' : 'scalar';
    }
    get mergeTag() {
        const { tag } = this.yaml;
        return tag === '!reset' || tag === '!override' ? tag : undefined;
    }
    get isAbsent() {
        return this.mergeTag === '!reset' || this.kind === 'null';
    }
    /** An empty section is no mistake, whichever way it is spelt. */
    get isEmpty() {
        const { content } = this;
        if (content === null)
            return true;
        return (content instanceof Map ? content.size : 'text' in content ? content.text.length : content.length) === 0;
    }
    get isQuoted() {
        return this.yaml.kind === 'scalar' && !this.yaml.plain;
    }
    /** The text before substitution. */
    get spelling() {
        return this.yaml.kind === 'scalar' ? this.yaml.text : '';
    }
    get scalar() {
        const { content } = this;
        if (content && 'text' in content)
            return content;
        const hint = this.kind === 'map' ? 'put text that holds ": " or starts with "{" in quotes' : undefined;
        throw this.expected('a single value', hint);
    }
    get text() {
        return this.scalar.text;
    }
    get items() {
        const { content } = this;
        if (Array.isArray(content))
            return content;
        if (this.isEmpty)
            return [];
        throw this.expected('a list', 'start each item with "- "');
    }
    get entries() {
        const { content } = this;
        if (content instanceof Map)
            return content;
        if (this.isEmpty)
            return new Map();
        throw this.expected('a map', 'write each entry as "key: value", and check the indentation');
    }
    /** The entries that `!reset` has not removed. */
    get members() {
        return [...this.entries].filter(([, node]) => node.mergeTag !== '!reset');
    }
    get(key) {
        const node = this.kind === 'map' ? this.entries.get(key) : undefined;
        return node?.isAbsent ? undefined : node;
    }
    /** The nearest node on the way to a key that may not have been written. */
    near(...keys) {
        return keys.reduce((node, key) => node.get(key) ?? node, this);
    }
    get path() {
        return this.parent && this.key !== undefined ? [...this.parent.path, this.key] : [];
    }
    get place() {
        return this.file.text.placeOf(this.offset);
    }
    /** It quotes no line of the file, since that may hold a password. */
    error(message, hint) {
        const path = (0,json/* formatPath */.jV)(this.path);
        return new errors/* ImkaError */.DU(path ? `${path}: ${message}` : message, { place: this.place, hint });
    }
    remark(rule, message, hint) {
        this.file.findings.add({ rule, message, hint }, () => this.place);
    }
    expected(what, hint) {
        const found = { null: 'nothing', scalar: 'a single value', list: 'a list', map: 'a map' }[this.kind];
        return this.error(`expected ${what}, but found ${found}`, hint);
    }
    get content() {
        if (this.resolved === undefined)
            this.resolved = this.resolve();
        return this.resolved;
    }
    resolve() {
        const { yaml, file } = this;
        if (yaml.tag?.startsWith('!') && !this.mergeTag) {
            throw this.error('Compose knows only the tags !reset and !override', 'put text that starts with "!" in quotes');
        }
        if (yaml.kind === 'list')
            return yaml.items.map((item, index) => new Node(file, item, item.offset, this, index));
        if (yaml.kind === 'map') {
            const entries = new Map();
            for (const { key, value } of yaml.entries) {
                const name = file.rendered ? unescapePrinted(key.text) : key.text;
                entries.set(name, new Node(file, value, key.offset, this, name));
            }
            return entries;
        }
        if (this.kind === 'null')
            return null;
        return substitute(yaml.text, {
            valueOf: (name) => variableOf(file.environment, name),
            error: (message, hint) => this.error(message, hint),
            onUnset: (name) => {
                const hint = `set it, give it a default as in \${${name}:-text}, or write $$ for a dollar sign`;
                const message = `the variable ${name} is not set, so it is read as empty`;
                file.findings.add({ rule: 'unset-variable', message, hint, series: { of: READ_AS_EMPTY, name } }, () => this.place);
            },
        });
    }
}
const origins = new WeakMap();
/** Remembers where a piece of the stack file was written, for when its path there is not its path in the source. */
function from(node, data) {
    origins.set(data, node);
    return data;
}
function originOf(data) {
    return origins.get(data);
}

;// CONCATENATED MODULE: ./src/compose/shapes.ts




/** For what is read later, or elsewhere. */
const unread = { read: (node) => node };
function merge(base, over, shape) {
    if (!base || base.isAbsent || over.mergeTag || !shape?.merge)
        return over;
    return over.kind === 'null' ? base : shape.merge(base, over);
}
function mergeMaps(base, over, shapeOf) {
    if (over.isEmpty)
        return base;
    if (base.kind !== 'map' || over.kind !== 'map')
        return over;
    const entries = new Map(base.entries);
    for (const [key, node] of over.entries)
        entries.set(key, merge(entries.get(key), node, shapeOf(key)));
    return over.with(entries);
}
/** A map with fixed keys. `prefix` leads the name of a key in findings. */
function struct(prefix, keys) {
    const known = new Map(Object.entries(keys));
    return {
        keys,
        merge: (base, over) => mergeMaps(base, over, (name) => known.get(name)?.shape),
        read(node) {
            let result;
            (0,gather/* mapAll */.gJ)(node.entries, ([name, member]) => {
                const key = known.get(name);
                if (!key && !name.startsWith('x-'))
                    reportUnknown(prefix, name, member, known.keys());
                if (!key || member.isAbsent)
                    return;
                if (key.remark && !isIdle(member, key.idle)) {
                    member.remark(key.remark.rule, `${prefix}${name}: ${key.remark.message}`, key.remark.hint);
                }
                const value = key.shape?.read(member);
                if (value !== undefined)
                    (result ??= {})[name] = value;
            });
            return result;
        },
    };
}
function reportUnknown(prefix, name, node, known) {
    const suggestion = (0,suggest/* didYouMean */.a)(name, known);
    if (suggestion)
        throw node.error('there is no such key', suggestion);
    const hint = 'check its indentation, remove it, or start its name with "x-"';
    node.remark('unknown-key', `${prefix}${name}: there is no such key, so it is left out`, hint);
}
/** A key that asks for nothing, as `privileged: false` does, loses nothing. */
function isIdle(node, idle = /^(false|no|off)$/i) {
    return node.isEmpty || (node.kind === 'scalar' && idle.test(node.text));
}
/** A map whose keys the user chooses. */
function mapOf(value) {
    return {
        keys: value.keys,
        merge: (base, over) => mergeMaps(base, over, () => value),
        read(node) {
            const all = (0,gather/* mapAll */.gJ)(node.members, ([key, member]) => [key, value.read(member)]);
            const entries = all.filter((entry) => entry[1] !== undefined);
            return entries.length ? from(node, Object.fromEntries(entries)) : undefined;
        },
    };
}
/** A map that may also be written as a list of `KEY=value` and `KEY`. */
function pairs(value) {
    const map = mapOf(value);
    return {
        keys: value.keys,
        read: (node) => map.read(asMap(node)),
        merge: (base, over) => mergeMaps(asMap(base), asMap(over), () => value),
    };
}
function asMap(node) {
    if (node.kind !== 'list')
        return node;
    const entries = new Map();
    (0,gather/* mapAll */.gJ)(itemsOf(node), (item) => {
        if (item.kind === 'map') {
            throw item.error('expected KEY=value, but found a map', 'drop the "- ", or put an item that holds ": " in quotes');
        }
        const { text, typed } = item.scalar;
        const equals = text.indexOf('=');
        if (equals === 0)
            throw item.error('the name before "=" is missing', 'write KEY=value');
        const value = equals === -1 ? null : { text: text.slice(equals + 1), typed: typed.slice(equals + 1) };
        if (text)
            entries.set(value ? text.slice(0, equals) : text, item.with(value));
    });
    return node.with(entries);
}
/** A single value stands for a list of one. */
function itemsOf(node) {
    if (!node)
        return [];
    return (node.kind === 'scalar' ? [node] : node.items).filter((item) => !item.isAbsent);
}
function append(base, over) {
    return over.with([...itemsOf(base), ...itemsOf(over)]);
}
/** Lists merge by appending; repeats count once. */
function listOf(item) {
    return {
        keys: item.keys,
        merge: append,
        read(node) {
            const values = new Set((0,gather/* mapAll */.gJ)(itemsOf(node), (member) => item.read(member)));
            const list = [...values].filter((value) => value !== undefined);
            return list.length ? list : undefined;
        },
    };
}
/** A list in which an item from a later file, or from the extending service, replaces the one with its `identity`. */
function keyedListOf(item, identity) {
    return {
        keys: item.keys,
        merge: append,
        read(node) {
            const groups = new Map();
            for (const [member, value] of (0,gather/* mapAll */.gJ)(itemsOf(node), (member) => [member, item.read(member)])) {
                if (!value)
                    continue;
                const group = groups.get(identity(value));
                from(member, value);
                if (!group || group.list !== member.parent)
                    groups.set(identity(value), { list: member.parent, values: [value] });
                else if (!group.values.some((other) => (0,external_node_util_.isDeepStrictEqual)(other, value)))
                    group.values.push(value);
            }
            return groups.size ? [...groups.values()].flatMap((group) => group.values) : undefined;
        },
    };
}
/** What can be read of a map with fixed keys. A key with a mistake is noted, and left out. */
function readSoundKeys(shape, node, errors) {
    const entries = errors.attempt(() => [...node.entries]) ?? [];
    const parts = entries.map((entry) => errors.attempt(() => shape.read(node.with(new Map([entry])))));
    return Object.assign({}, ...parts);
}
/** The same data without its undefined members. */
function compact(data) {
    return Object.fromEntries(Object.entries(data).filter(([, value]) => value !== undefined));
}

;// CONCATENATED MODULE: ./src/compose/build.ts





/** The image of a service that names none, until its context has been read. */
const NOT_YET_BUILT = 'imka.invalid/build';
/** Docker fetches such a context itself. */
function isRemoteContext(context) {
    return /^([a-z][a-z\d+-]*:\/\/|git@|github\.com\/)/.test(context);
}
const context = scalar((written, node) => {
    if (written.startsWith('service:')) {
        throw node.error("imka cannot build from another service's image", 'make both stages of one Dockerfile');
    }
    return isRemoteContext(written) ? written : absolute(written, node);
});
/** A name alone takes its value from the environment, or else leaves the Dockerfile's default. */
const argument = {
    read(node) {
        if (node.kind !== 'null')
            return node.text;
        const isListed = typeof node.path.at(-1) === 'number';
        return variableOf(node.file.environment, isListed ? nameInList(node) : String(node.path.at(-1)));
    },
};
function nameInList(item) {
    return item.parent?.items[Number(item.path.at(-1))]?.text ?? '';
}
const sshKey = { read: (node) => (node.isEmpty ? '' : absolute(node.text, node)) };
const setInDockerfile = noEffect('a build takes it from "RUN --mount"', 'set it there');
const longSecret = struct('build.secrets.', {
    source: carried(scalars_text),
    target: carried(scalars_text),
    uid: setInDockerfile,
    gid: setInDockerfile,
    mode: setInDockerfile,
});
const secret = {
    keys: longSecret.keys,
    read(node) {
        const { source, target } = node.kind === 'scalar' ? { source: node.text } : (longSecret.read(node) ?? {});
        if (!source)
            throw node.error('the source is missing', 'name a top-level secret');
        return { source, target: target ?? source };
    },
};
const platform = scalar((written, node) => {
    if (/^[a-z]+\/[a-z\d]+(\/v\d+)?$/.test(written))
        return written;
    throw node.error(`"${written}" is not a platform`, 'write it like linux/arm64');
});
const notPassed = unsupported('the build runs without it', 'remove it, or build and push in an earlier step');
const notFresh = unsupported('a context that has not changed is not built', 'pass --rebuild');
const keys = struct('build.', {
    context: carried(context),
    dockerfile: carried(scalars_text),
    dockerfile_inline: carried(scalars_text),
    target: carried(scalars_text),
    args: carried(pairs(argument)),
    labels: carried(pairs(exactText)),
    secrets: carried(listOf(secret)),
    ssh: carried(pairs(sshKey)),
    additional_contexts: carried(pairs(context)),
    cache_from: carried(listOf(scalars_text)),
    cache_to: carried(listOf(scalars_text)),
    network: carried(scalars_text),
    platforms: carried(listOf(platform)),
    entitlements: notPassed,
    extra_hosts: notPassed,
    isolation: notPassed,
    no_cache: notFresh,
    privileged: notPassed,
    provenance: notPassed,
    pull: notFresh,
    sbom: notPassed,
    shm_size: notPassed,
    tags: notPassed,
    ulimits: notPassed,
});
function build_asMap(node) {
    return node.kind === 'scalar' ? node.with(new Map([['context', node]])) : node;
}
/** It is read only if the service is to be built. */
const build = {
    ...unread,
    keys: keys.keys,
    merge: (base, over) => keys.merge?.(build_asMap(base), build_asMap(over)) ?? over,
};
/** In format 1, `dockerfile` stands beside `build`. */
function readBuild(node, dockerfile) {
    const written = build_asMap(node);
    const read = keys.read(withSshAsList(written)) ?? {};
    if (read.dockerfile && read.dockerfile_inline) {
        throw node.error('it has both dockerfile and dockerfile_inline', 'keep one');
    }
    const { folder } = node.file;
    return { context: (0,external_node_path_.resolve)(folder), dockerfile: dockerfile && scalars_text.read(dockerfile), ...read, folder };
}
function withSshAsList(node) {
    const ssh = node.get('ssh');
    return ssh?.kind === 'scalar' ? node.with(new Map(node.entries).set('ssh', ssh.with(itemsOf(ssh)))) : node;
}

// EXTERNAL MODULE: ./src/input/libraries.cjs
var libraries = __webpack_require__(81528);
;// CONCATENATED MODULE: ./src/compose/rebase-builds.ts



/**
 * The text of a Compose file that is copied from one folder to another, with its builds still on the project's own
 * files. Nothing, if the text is not strictly YAML.
 */
function rebaseBuilds(text, from, to) {
    const documents = (0,libraries/* yaml */.o)().parseAllDocuments(text, { schema: 'failsafe', merge: false, uniqueKeys: false });
    if (documents.some(({ errors }) => errors.length > 0))
        return undefined;
    const rebase = (path) => {
        if (isRemoteContext(path) || (0,external_node_path_.isAbsolute)(path) || path.startsWith('~'))
            return path;
        const way = (0,external_node_path_.relative)(to, from).replaceAll(external_node_path_.sep, '/').replaceAll('$', '$$$$');
        return `${way}/${path.replace(/^\.(\/|$)/, '')}`.replace(/\/$/, '');
    };
    for (const document of documents) {
        for (const path of pathsIn(document)) {
            const [, name = '', written = ''] = /^([\w.-]+=)?(.*)$/s.exec(String(path.value)) ?? [];
            path.value = name + rebase(written);
        }
    }
    return documents.map((one) => one.toString({ lineWidth: 0, flowCollectionPadding: false })).join('');
}
/** Each once, however many services share it through an anchor. */
function pathsIn(document) {
    const { isAlias, isMap, isScalar, isSeq } = (0,libraries/* yaml */.o)();
    const target = (node) => (isAlias(node) ? node.resolve(document) : node);
    const valuesOf = (node) => {
        const found = target(node);
        if (isMap(found))
            return found.items.map(({ value }) => target(value));
        return isSeq(found) ? found.items.map(target) : [];
    };
    const member = (map, key) => {
        if (!isMap(map))
            return undefined;
        if (map.has(key))
            return target(map.get(key, true));
        const merged = target(map.get('<<', true));
        return (isSeq(merged) ? valuesOf(merged) : [merged]).map((other) => member(other, key)).find(Boolean);
    };
    const contextOf = (build, service) => {
        if (!member(build, 'context') && !member(service, 'extends'))
            build.set('context', document.createNode('.'));
        return member(build, 'context');
    };
    const paths = valuesOf(member(document.contents, 'services') ?? document.contents).flatMap((service) => {
        const build = member(service, 'build');
        return isMap(build) ? [contextOf(build, service), ...valuesOf(member(build, 'additional_contexts'))] : [build];
    });
    return new Set(paths.filter((path) => isScalar(path)).filter(({ value }) => value !== ''));
}

;// CONCATENATED MODULE: ./src/compose/databases.ts
// How a database's folder is recognised.

/** Where the usual images of databases and queues keep their files. */
const DATABASE_FOLDERS = [
    /^\/var\/lib\/(postgresql|pgsql)(\/.+)?$/,
    /^\/var\/lib\/(mysql|mongo|mongodb|redis|valkey|clickhouse|cassandra|scylla|neo4j|arangodb3|etcd)(\/data)?$/,
    /^\/var\/lib\/(influxdb[23]?|rabbitmq|kafka|zookeeper|firebird|questdb)(\/data|\/mnesia)?$/,
    /^\/bitnami\/(postgresql|mysql|mariadb|mongodb|redis|valkey|cassandra|clickhouse|etcd|kafka|rabbitmq)(\/data)?$/,
    /^\/usr\/share\/(elasticsearch|opensearch)\/data$/,
    /^\/data\/(db|configdb)$/,
    /^\/(var\/opt\/mssql(\/data)?|opt\/couchdb\/data|opt\/oracle\/oradata|home\/postgres\/pgdata(\/data)?)$/,
    /^\/(cockroach\/cockroach-data|etcd-data|meili_data|qdrant\/storage)$/,
];
/** The last part of an image's name. Tools for a database, such as `postgres-exporter`, are not among them. */
const DATABASE_IMAGES = new Set([
    ...['postgres', 'postgresql', 'postgis', 'pgvector', 'pgvecto-rs', 'timescaledb', 'timescaledb-ha', 'pgautoupgrade'],
    ...['mysql', 'mysql-server', 'mariadb', 'percona', 'percona-server', 'mongo', 'mongodb', 'mongodb-community-server'],
    ...['redis', 'redis-stack', 'redis-stack-server', 'valkey', 'keydb', 'dragonfly', 'etcd', 'cockroach', 'couchdb'],
    ...['elasticsearch', 'opensearch', 'clickhouse', 'clickhouse-server', 'cassandra', 'scylla', 'influxdb', 'neo4j'],
    ...['arangodb', 'rethinkdb', 'surrealdb', 'meilisearch', 'typesense', 'qdrant', 'rabbitmq', 'kafka', 'zookeeper'],
]);
/** What a database's image mounts beside its data. */
const OTHER_FOLDERS = /^\/(etc|run|var\/run|tmp|dev|proc|sys|usr|opt)(\/|$)|^\/docker-entrypoint|\.\w+$/;
const OTHER_PURPOSES = /backup|dump|restore|import|export|conf|cert|ssl|tls|secret|logs?\b|init|script|seed|plugin/i;
const SERVER_PROGRAMS = /^(postgres|pg_resetwal|pg_upgrade|mysqld|mariadbd|mongod|(redis|valkey)-server)$/;
/** The mount points at which a container keeps a database. */
function databaseFoldersOf({ image = '', environment = {}, volumes = [] }) {
    const targets = volumes
        .filter(({ type, read_only }) => type !== 'tmpfs' && !read_only)
        .map(({ target }) => external_node_path_.posix.resolve('/', target));
    const holdsPgData = (target) => `${environment.PGDATA}/`.startsWith(`${target}/`);
    const isUsual = (target) => DATABASE_FOLDERS.some((folder) => folder.test(target)) && !isForOtherFiles(target);
    const certain = targets.filter((target) => isUsual(target) || holdsPgData(target));
    if (certain.length > 0 || !databaseOf(image))
        return certain;
    return targets.filter((target) => !OTHER_FOLDERS.test(target) && !OTHER_PURPOSES.test(target));
}
function isForOtherFiles(target) {
    return /\.[a-z]+$|\/(backups?|dumps?|certs?|logs?)$/i.test(target);
}
/** The name of the database that an image holds, if it is a known one. */
function databaseOf(image) {
    const name = external_node_path_.posix.basename(image.replace(/@.*/, '')).replace(/:.*/, '');
    return DATABASE_IMAGES.has(name) ? name : undefined;
}
/** Whether a program opens a database's files itself, and is no client of the running server. */
function isDatabaseServer(program) {
    return SERVER_PROGRAMS.test(external_node_path_.posix.basename(program));
}

// EXTERNAL MODULE: ./src/input/wording.ts
var wording = __webpack_require__(21160);
;// CONCATENATED MODULE: ./src/compose/findings.ts

const rules = {
    'host-ip-port': 'A port is bound to one address. Swarm would open it to everyone.',
    'relative-bind': 'A bind mount names a path of the deploying machine, which the nodes may not have.',
    'converted-bind': '† `--convert-binds` has turned a bind mount into configs or a named volume.',
    'lost-writes': '† A writable folder has become configs, so what the service writes there is lost.',
    'volume-to-configs': '† A folder that the stack has as a volume now holds files, and would become configs.',
    'dropped-port': '† `--drop-loopback-ports` has left out a port.',
    'one-shot': '† A service without `restart` seems to end, and Swarm would run it for ever.',
    'own-name': '† A name of a service does not mean what it does under Compose.',
    'late-name': '† A service starts before Swarm has published the name of one that it depends on.',
    'wider-alias': '† The alias of a link also holds for services that have no such link.',
    'missing-host-path': '† Compose would create the path of a bind mount, and Swarm does not.',
    'client-address': "† A service that may need the client's address sees that of the routing mesh.",
    'closed-network': '† A container that is started outside Swarm cannot join a network of the stack.',
    'anonymous-volume': '† A volume has no name, so it is empty after every update.',
    'two-writers': '† Two tasks write to one volume. For a [protected](data.md) one that is an error.',
    'swarm-refuses': "The file is well formed, but Swarm's manager will not create the service.",
    'unsupported-key': 'Swarm cannot do what the key asks, so the service runs without it.',
    'no-effect': 'The key means nothing on Swarm, and little or nothing is lost.',
    'dependency-cycle': '† Services depend on each other, so they start together.',
    'missing-dependency': '† A service starts without a dependency that the stack lacks, or a profile leaves out.',
    'optional-dependency': '† The same for a dependency with `required: false`.',
    'unclear-dependency': '† An entry of `depends_on` has a key or a condition that Compose does not know.',
    approximated: 'The key is translated, but Swarm does something a little different.',
    'unknown-key': 'No Compose format has the key, so it is left out. A near miss of a known key is an error.',
    'unset-variable': 'A variable has no value and no default.',
    'printed-dollar': 'A template printed `$$` or `${`, which stays as it is.',
    'ambiguous-text': 'A file mode, a network mode, a command, a placeholder or a line of an env file may not mean what was intended.',
    'unlike-docker': '† Something takes effect that `docker stack deploy` ignores, or merges otherwise.',
    'compose-setting': '† A `COMPOSE_*` variable or an override file would make Compose do something else.',
    profiles: 'No service has a profile that was asked for, or the profiles leave no service.',
};
const NAMED_OWNERS = 20;
/** Gathers remarks, so that a key that fifty services use is reported once. */
class Findings {
    groups = new Map();
    owner;
    /** Remarks made during `work` are about this service, network, volume, config or secret. */
    about(owner, work) {
        const outer = this.owner;
        this.owner = owner;
        try {
            return work();
        }
        finally {
            this.owner = outer;
        }
    }
    add(remark, place) {
        let group = this.groups.get(remark.message);
        if (!group)
            this.groups.set(remark.message, (group = { remark, place: place(), owners: new Set() }));
        if (this.owner !== undefined)
            group.owners.add(this.owner);
    }
    flush(report) {
        for (const { remark, place, owners } of joinSeries([...this.groups.values()])) {
            const { rule, message, hint, passesStrict, isCertain, namesAllOwners } = remark;
            const names = owners.size ? ` (in ${(0,wording/* firstOf */.Ku)([...owners], namesAllOwners ? Infinity : NAMED_OWNERS)})` : '';
            report({
                rule,
                message: message + names,
                hint,
                place,
                ...(passesStrict && { passesStrict }),
                ...(isCertain && { isCertain }),
            });
        }
        this.groups.clear();
    }
}
function joinSeries(groups) {
    const members = new Map();
    for (const group of groups) {
        const series = group.remark.series?.of;
        if (series)
            members.set(series, [...(members.get(series) ?? []), group]);
    }
    return groups.flatMap((group) => {
        const series = group.remark.series?.of;
        const all = series && members.get(series);
        if (!series || !all || all.length < series.from)
            return group;
        if (group !== all[0])
            return [];
        const message = series.message(all.flatMap(({ remark }) => remark.series?.name ?? []));
        const owners = new Set(all.flatMap((member) => [...member.owners]));
        return { remark: { ...group.remark, message, hint: series.hint }, place: group.place, owners };
    });
}

;// CONCATENATED MODULE: ./src/compose/env-file.ts



/** The variables of a `.env` file. `environment` wins where a value refers to a name that both have. */
function parseEnvFile(source, environment, report) {
    const findings = new Findings();
    const entries = readEnvEntries(source, 'compose', (name) => variableOf(environment, name), findings);
    if (report)
        findings.flush(report);
    return Object.fromEntries(entries.flatMap(({ name, value }) => {
        const text = value?.text ?? variableOf(environment, name);
        return text === undefined ? [] : [[name, text]];
    }));
}
const GAP = /(?:\s+|#.*)*/y;
const HEAD = /(?:export[ \t]+)?([^\s=:#'"]+)[ \t]*(?:([=:])|(?=#|$))/my;
const RAW_HEAD = /(?:export[ \t]+)?([^\s=]+)[ \t]*(?:(=)|$)/my;
const REST = /[^\n]*/y;
const QUOTED = /[ \t]*(?:'([^'\\]*(?:\\[^][^'\\]*)*)'|"([^"\\]*(?:\\[^][^"\\]*)*)")[ \t]*(?=#|$)/my;
const ESCAPES = { n: '\n', r: '\r', t: '\t', '"': '"', '\\': '\\', $: '$$' };
function readEnvEntries(source, syntax, valueOf, findings) {
    const { text } = source;
    const entries = [];
    const earlier = new Map();
    let offset = 0;
    const take = (pattern) => {
        const match = matchAt(pattern, text, offset);
        offset += match?.[0].length ?? 0;
        return match;
    };
    const lookUp = (variable) => valueOf(variable) ?? earlier.get(variable);
    const withLiteralDollars = (written) => {
        if (syntax === 'legacy')
            return written.replace(/\$(?!\{)/g, '$$$$');
        if (!source.holdsPasswords)
            return written;
        const doubled = (found, variable) => variable && lookUp(variable) === undefined ? `$${found}` : found;
        return written.replace(/\$(?:\$|([A-Za-z_]\w*))/g, doubled);
    };
    for (take(GAP); offset < text.length; take(GAP)) {
        const start = offset;
        // No message quotes the line, or even a name inside a value: it may be part of a password.
        const error = (message, hint) => new errors/* ImkaError */.DU(message, { place: source.placeOf(start), hint });
        const [, name, separator] = take(syntax === 'raw' || syntax === 'stack' ? RAW_HEAD : HEAD) ?? [];
        if (!name)
            throw error('this line is not NAME=value', 'start a comment with "#", and put no space in a name');
        const remark = (rule, message, hint) => findings.add({ rule, message, hint }, () => source.placeOf(start));
        const expand = (written) => substitute(withLiteralDollars(written), {
            valueOf: lookUp,
            error,
            onUnset() {
                const message = `the value of ${name} uses a variable that is not set, which is read as empty`;
                remark('unset-variable', message, 'set the variable, or put the value in single quotes to keep its "$"');
            },
        });
        const readValue = () => {
            if (syntax === 'raw')
                return asTyped(take(REST)?.[0] ?? '');
            const [, single, double] = take(QUOTED) ?? [];
            if (single !== undefined)
                return asTyped(single.replaceAll("\\'", "'"));
            if (double !== undefined)
                return expand(double.replace(/\\([^])/g, (all, key) => ESCAPES[key] ?? all));
            const line = take(REST)?.[0] ?? '';
            if (syntax === 'stack')
                return asTyped(line);
            if (!/^\s*['"]/.test(line))
                return expand(line.replace(/[ \t]#.*/, '').trim());
            throw error(`the value of ${name} does not end with the quote that starts it`, 'put the whole value in quotes');
        };
        const valueStart = offset;
        const value = separator ? readValue() : null;
        if (value)
            earlier.set(name, value.text);
        entries.push({ name, value, offset: start, written: text.slice(valueStart, offset) });
    }
    return entries;
}

;// CONCATENATED MODULE: ./src/compose/configs.ts




/** An empty list selects no file, which is not what a missing one does. */
const patterns = { ...listOf(scalars_text), read: (node) => listOf(scalars_text).read(node) ?? [] };
const templating = struct('template.', {
    enabled: carried(scalars_boolean),
    white_list: carried(patterns),
    black_list: carried(patterns),
    drop_extension: carried(scalars_boolean),
});
/** Digits that people mean as octal. 504 is left out: it is how a tool prints 0770. */
const LIKELY_OCTAL = /^(?!504)[4-7][04-7][04-7]$/;
const mode = scalar((written, node) => {
    if (node.isQuoted || !/^[1-9]\d*$/.test(written))
        return octalMode(written, node);
    const decimal = Number(written);
    if (decimal > 0o7777)
        throw node.error(`"${written}" is not a file mode`, 'write it in octal, like 0440');
    if (LIKELY_OCTAL.test(written) || decimal > 0o777) {
        const message = `mode: ${written} is a decimal number, and gives the mode 0${decimal.toString(8)}`;
        node.remark('ambiguous-text', message, `write 0${written} for octal`);
    }
    return decimal;
});
function octalMode(written, node) {
    const digits = /^(?:0o?)?([0-7]{1,4})$/.exec(written)?.[1];
    if (digits)
        return parseInt(digits, 8);
    throw node.error(`"${written}" is not a file mode`, 'write it in octal, like 0440');
}
function fileReferences(section) {
    const long = struct(`${section}.`, {
        type: translated(oneOf('imka'), '`imka`: `source` is a file or a folder of the frame'),
        source: carried(scalars_text),
        target: carried(scalars_text),
        uid: carried(scalars_text),
        gid: carried(scalars_text),
        mode: carried(mode, "`0440`, `'0440'` and `0o440` are octal"),
        template: translated(templating, 'the rendered file'),
    });
    function readLong(node) {
        const { type, source, target, uid, gid, mode, template } = long.read(node) ?? {};
        if (!source)
            throw node.error('the source is missing', `name one of the ${section}, or a path with type: imka`);
        if (template && !type) {
            throw node.near('template').error('it needs type: imka', `add that, or move it to the top-level ${section}`);
        }
        return compact({
            type,
            source: type ? (0,external_node_path_.resolve)(node.file.folder, source) : source,
            target,
            uid,
            gid,
            mode,
            template,
        });
    }
    const home = section === 'secrets' ? '/run/secrets/' : '/';
    return keyedListOf({ keys: long.keys, read: (node) => (node.kind === 'scalar' ? readShort(node) : readLong(node)) }, ({ source, target = source }) => (target.startsWith('/') ? target : home + target));
}
/** A name, or `source[:target[:mode]]`. */
function readShort(node) {
    const written = node.text;
    if (!/[/:\\]/.test(written))
        return written ? { source: written } : undefined;
    const [, source, target, digits] = /^((?:[a-z]:\\)?[^:]+)(?::([^:]+)(?::([^:]+))?)?$/i.exec(written) ?? [];
    if (!source)
        throw node.error(`"${written}" is not a name or a path`, 'write it like ./app.conf:/etc/app.conf:0440');
    const mode = digits === undefined ? undefined : octalMode(digits, node);
    return compact({ type: 'imka', source: (0,external_node_path_.resolve)(node.file.folder, source), target, mode });
}

;// CONCATENATED MODULE: ./src/compose/commands.ts




const command = {
    read: (node) => (node.kind === 'scalar' ? splitWords(node) : node.items.map((item) => exactText.read(item) ?? '')),
};
const entrypoint = {
    read(node) {
        const words = command.read(node);
        // Docker takes an empty list for "not given"; this is its spelling of "none".
        return words?.length ? words : [''];
    },
};
const test = {
    read(node) {
        if (node.kind === 'scalar')
            return node.text ? ['CMD-SHELL', node.text] : undefined;
        const words = command.read(node) ?? [];
        if (words[0] !== undefined && !['CMD', 'CMD-SHELL', 'NONE'].includes(words[0])) {
            const message = 'healthcheck.test: Docker runs no check unless the list starts with CMD or CMD-SHELL';
            node.remark('no-effect', message, 'put CMD first');
        }
        return words.length ? words : undefined;
    },
};
const healthcheckKeys = struct('healthcheck.', {
    test: carried(test, 'as a list'),
    interval: carried(duration),
    timeout: carried(duration),
    retries: carried(integer()),
    start_period: carried(duration),
    start_interval: carried(duration, 'needs version 3.12'),
    disable: carried(flag),
});
const healthcheck = {
    ...healthcheckKeys,
    read(node) {
        const check = healthcheckKeys.read(node);
        // Docker refuses `disable` beside the `test` that it overrides.
        return check?.disable ? { disable: true } : check;
    },
};
const PIECE = /([ \t\r\n]+)|'([^']*)'|"([^"\\]*(?:\\[^][^"\\]*)*)"|\\([^])|([^ \t\r\n'"\\]+)/y;
/** Splits as the tool that the file was written for: Compose 1 for formats 1 and 2, and otherwise Docker. */
function splitWords(node) {
    const { text } = node;
    const legacy = node.file.format === 1 || node.file.format === 2;
    const words = [];
    let word;
    for (let offset = 0; offset < text.length;) {
        if (!legacy && word === undefined && text[offset] === '#') {
            const message = 'command: a word that starts with "#" begins a comment, so the rest of its line is left out';
            node.remark('ambiguous-text', message, 'put the word in quotes, or remove the comment');
            offset = `${text}\n`.indexOf('\n', offset);
            continue;
        }
        const match = matchAt(PIECE, text, offset);
        if (!match)
            throw node.error('a quote is not closed, or a backslash ends the text', 'write the words as a list');
        const [piece, space, single, double, escaped, bare] = match;
        offset += piece.length;
        if (bare?.includes('\u00a0')) {
            node.remark('ambiguous-text', 'command: a no-break space does not separate words', 'type a plain space instead');
        }
        if (space) {
            if (word !== undefined)
                words.push(word);
            word = undefined;
        }
        else
            word = (word ?? '') + (single ?? escaped ?? bare ?? double?.replace(legacy ? /\\(["\\])/g : /\\([^])/g, '$1'));
    }
    return word === undefined ? words : [...words, word];
}

;// CONCATENATED MODULE: ./src/compose/env-ambiguity.ts
const QUOTES = 'quotes around a value are removed, where docker stack deploy keeps them';
const AS_DOCKER = 'remove "version" to read it as Compose does, or confirm with "format: raw"';
const AS_COMPOSE = 'write the entry as { path: FILE } to confirm, and add "format: raw" to read it as Docker does';
/** The first line with each kind of difference. */
function ambiguitiesOf(entries, syntax, source) {
    if (syntax !== 'stack' && syntax !== 'compose')
        return [];
    const found = new Map();
    for (const entry of entries) {
        const difference = syntax === 'stack' ? inFormat3(entry) : withoutVersion(entry);
        if (!difference || found.has(difference.message))
            continue;
        const message = `env_file ${source.name}: ${difference.message}`;
        const remark = { ...difference, rule: 'ambiguous-text', message, namesAllOwners: true };
        found.set(difference.message, { remark, place: source.placeOf(entry.offset) });
    }
    return [...found.values()];
}
function inFormat3({ written, value }) {
    if (!value)
        return undefined;
    if (value.text !== written) {
        return { message: QUOTES, hint: 'remove the quotes or "version", or keep them with "format: raw"' };
    }
    const kept = 'as for docker stack deploy but not for Compose';
    if (/\$\{|\s#/.test(written))
        return { message: `"\${" and " #" are part of a value, ${kept}`, hint: AS_DOCKER };
    if (!/\$[$A-Za-z_]/.test(written))
        return undefined;
    return { message: `every "$" is part of a value, ${kept}`, hint: AS_DOCKER, passesStrict: true };
}
function withoutVersion({ written, value }) {
    if (!value || value.text === written.trim())
        return undefined;
    const message = /^\s*['"]/.test(written)
        ? QUOTES
        : '"$" is substituted and " #" starts a comment, as for Compose but not for docker stack deploy';
    return { message, hint: AS_COMPOSE, passesStrict: true };
}

;// CONCATENATED MODULE: ./src/compose/environment.ts









const longEnvFile = struct('env_file.', {
    path: carried(path),
    required: carried(scalars_boolean),
    format: carried(oneOf('raw')),
});
const envFile = {
    read(node) {
        const written = node.kind === 'scalar' ? { path: path.read(node) } : longEnvFile.read(node);
        if (node.kind === 'map' && !node.get('path'))
            throw node.error('the path is missing', 'name the file as path');
        return written?.path ? { ...written, path: written.path, node } : undefined;
    },
};
/** Reads each `env_file` once, however many services name it. */
class EnvFiles {
    reader;
    cache = new Map();
    constructor(reader) {
        this.reader = reader;
    }
    variablesOf(files) {
        return [...this.entriesOf(files, remarkAmbiguity)];
    }
    entriesOf(files, onAmbiguity) {
        const entries = new Map();
        (0,gather/* mapAll */.gJ)(files, (file) => {
            const read = this.read(file, entries);
            for (const [name, node] of read.entries)
                entries.set(name, node);
            for (const ambiguity of read.ambiguities)
                onAmbiguity?.(file, ambiguity);
        });
        return entries;
    }
    read({ path, required, format, node }, earlier) {
        const { file } = node;
        const syntax = format ?? SYNTAXES[file.format];
        const cache = this.cache.get(file) ?? new Map();
        this.cache.set(file, cache);
        const cached = cache.get(syntax + path);
        if (cached)
            return cached;
        if (required === false && !this.reader.kindOf(path, node.place))
            return { entries: [], ambiguities: [] };
        const source = this.reader.readEnvFile(path, node.place, syntax === 'raw');
        const valueOf = (name) => {
            const entry = earlier.get(name);
            return variableOf(file.environment, name) ?? (entry?.kind === 'scalar' ? entry.text : undefined);
        };
        const inSource = { ...file, text: source };
        const lines = readEnvEntries(source, syntax, valueOf, file.findings);
        const entries = lines.map((entry) => {
            const value = new Node(inSource, { kind: 'scalar', text: '', plain: true, offset: entry.offset });
            return [entry.name, value.with(entry.value)];
        });
        const read = { entries, ambiguities: ambiguitiesOf(lines, syntax, source) };
        // A variable may refer to the files before this one, which differ from service to service.
        if (syntax === 'raw' || !source.text.includes('$'))
            cache.set(syntax + path, read);
        return read;
    }
}
/** The variables of a service's env files in order, and then its own. */
function environmentOf(fromFiles, own, service) {
    const nodes = new Map([...fromFiles, ...Object.entries(own)]);
    const values = (0,gather/* mapAll */.gJ)(nodes, ([name, node]) => {
        if (!name)
            throw node.error('the name of a variable is empty', 'give it a name');
        const given = node.kind === 'null' ? inherit(name, node) : node;
        return given ? [[name, swarmText(given)]] : [];
    }).flat();
    return values.length ? from(service.near('environment').with(nodes), Object.fromEntries(values)) : undefined;
}
function remarkAmbiguity({ node }, { remark, place }) {
    // Docker refuses the long syntax, so without a version it can only have been written for Compose.
    if (node.kind === 'scalar' || node.file.format === 3)
        node.file.findings.add(remark, () => place);
}
/** Each format is read as the tool that it was made for reads it. */
const SYNTAXES = { 1: 'legacy', 2: 'legacy', 3: 'stack', specification: 'compose' };
const LEFT_OUT = {
    from: 2,
    message: (names) => `environment: ${names.length} variables have no value and are not set, so they are left out: ${names.join(', ')}`,
    hint: 'set those that the services need, or write "" for an empty value',
};
function inherit(name, node) {
    const value = variableOf(node.file.environment, name);
    if (value !== undefined)
        return node.with(asValue(value));
    const message = `environment: ${name} has no value and is not set, so it is left out`;
    const hint = 'set the variable, or write "" for an empty value';
    node.file.findings.add({ rule: 'unset-variable', message, hint, series: { of: LEFT_OUT, name } }, () => node.place);
    return undefined;
}

;// CONCATENATED MODULE: ./src/compose/mounts.ts








const PROPAGATIONS = ['private', 'rprivate', 'shared', 'rshared', 'slave', 'rslave'];
const CONSISTENCIES = ['cached', 'delegated', 'consistent'];
const OPTIONS = ['ro', 'rw', 'nocopy', 'z', 'Z', ...PROPAGATIONS, ...CONSISTENCIES];
const ABSOLUTE = /^([/\\]|[a-z]:([/\\]|$)|\{\{)/i;
const NO_RELABELLING = ['Swarm does not relabel files for SELinux', 'label the path on each node with chcon'];
const longMount = struct('volumes.', {
    type: carried(oneOf('bind', 'volume', 'tmpfs', 'npipe', 'cluster')),
    source: carried(template, 'a relative bind is reported as `relative-bind`, or [converted](#mounted-files)'),
    target: carried(template),
    read_only: carried(flag),
    consistency: carried(scalars_text),
    bind: carried(struct('volumes.bind.', {
        propagation: carried(oneOf(...PROPAGATIONS)),
        create_host_path: unsupported('Swarm does not create a missing path', 'create it on each node'),
        selinux: unsupported(...NO_RELABELLING),
        recursive: unsupported('Swarm binds the mounts below the path too', undefined, /^enabled$/),
    })),
    volume: carried(struct('volumes.volume.', {
        nocopy: carried(flag),
        subpath: carried(scalars_text, 'needs version 3.13'),
        labels: noEffect('a mount has no labels', 'put them on the top-level volume'),
    })),
    image: noEffect('it belongs to type: image, which a stack cannot mount'),
    tmpfs: carried(struct('volumes.tmpfs.', {
        size: carried(size),
        mode: unsupported('a stack file cannot set the mode of a tmpfs', "set it in the image's entrypoint"),
    })),
    'x-imka': translated(struct('volumes.x-imka.', { convert: carried(oneOf('volume', 'configs')) }), 'what a relative bind is [converted](#mounted-files) to'),
});
function mountPoint({ target }) {
    return target.replace(/(?<=.)\/+$/, '');
}
const mounts = keyedListOf({ keys: longMount.keys, read: (node) => (node.kind === 'scalar' ? mounts_readShort(node) : readLong(node)) }, mountPoint);
function readLong(node) {
    if (node.get('type')?.text === 'image') {
        throw node.near('type').error('a stack cannot mount an image', "copy its files into the service's own image");
    }
    const written = longMount.read(node) ?? {};
    const { source, target, type = typeOf(source) } = written;
    if (!target)
        throw node.error('the target is missing', 'give the path in the container as target');
    if (type === 'tmpfs' && source)
        throw node.error('a tmpfs has no source', 'remove the source');
    if (type !== 'tmpfs' && type !== 'volume' && !source)
        throw node.error('the source is missing', 'give a source');
    const mount = { ...written, type, target };
    for (const options of ['bind', 'volume', 'tmpfs']) {
        if (!mount[options] || options === type || (options === 'bind' && type === 'npipe'))
            continue;
        node.near(options).remark('no-effect', `volumes.${options}: it is not for a ${type} mount`, 'remove the key');
        mount[options] = undefined;
    }
    return finish(mount, node, written['x-imka']?.convert);
}
/** `[source:]target[:options]` */
function mounts_readShort(node) {
    if (node.text === '')
        return undefined;
    const parts = splitAtColons(swarmText(node));
    const [source, target, options = ''] = parts.length === 1 ? [undefined, ...parts] : parts;
    if (source === '' || !target || parts.length > 3) {
        throw node.error(`"${node.text}" is not a mount`, 'write it like data:/var/lib/data or /srv/site:/site:ro');
    }
    const mount = { type: typeOf(source), source, target };
    for (const option of options.split(',').filter(Boolean)) {
        if (option === 'ro' || option === 'rw')
            mount.read_only = option === 'ro' || undefined;
        else if (option === 'nocopy' && mount.type === 'volume')
            mount.volume = { nocopy: true };
        else if (PROPAGATIONS.includes(option) && mount.type === 'bind')
            mount.bind = { propagation: option };
        else if (option === 'z' || option === 'Z') {
            node.remark('unsupported-key', `volumes: ${NO_RELABELLING[0]}, as :z and :Z ask`, NO_RELABELLING[1]);
        }
        else {
            const hint = (!OPTIONS.includes(option) && (0,suggest/* didYouMean */.a)(option, OPTIONS)) || 'remove the option';
            node.remark('no-effect', `volumes: the option "${option}" means nothing to Swarm here`, hint);
        }
    }
    return finish(mount, node);
}
/** The colon of a Windows drive does not separate, but that after a volume with a one-letter name does. */
function splitAtColons(written) {
    const parts = [];
    const pieces = written.split(':');
    for (let index = 0; index < pieces.length; index++) {
        const [piece = '', next = '', afterNext = ''] = pieces.slice(index, index + 3);
        const isPath = next.startsWith('\\') || (next.startsWith('/') && (index > 0 || /^(\/|[a-z]$)/i.test(afterNext)));
        parts.push(/^[a-z]$/i.test(piece) && isPath && afterNext !== 'z' ? `${piece}:${pieces[++index]}` : piece);
    }
    return parts;
}
function typeOf(source) {
    return source && (ABSOLUTE.test(source) || /^[.~]/.test(source)) ? 'bind' : 'volume';
}
function finish({ type, source, target, read_only, consistency, bind, volume, tmpfs }, node, choice) {
    if (!ABSOLUTE.test(target)) {
        node.remark('swarm-refuses', 'volumes: the path in the container is not absolute', 'start it with "/"');
    }
    const bound = type === 'bind' && source ? hostPath(source, node) : { source };
    const mount = compact({ type, source: bound.source, target, read_only, consistency, bind, volume, tmpfs });
    if (bound.relative)
        relativeBinds.set(mount, { ...bound.relative, choice });
    else if (choice)
        node.near('x-imka').remark('no-effect', 'x-imka: only a relative bind is converted', 'remove the key');
    return mount;
}
/** They are reported or converted once it is known which mounts the later files have left. */
const relativeBinds = new WeakMap();
function hostPath(written, node) {
    const isAbsolute = ABSOLUTE.test(written);
    const usesPwd = /^\$\{?PWD\b/.test(node.near('source').spelling);
    if (isAbsolute && !usesPwd)
        return { source: written };
    const source = isAbsolute ? written : absolute(written, node, escapeBraces);
    const relativeTo = isAbsolute ? variableOf(node.file.environment, 'PWD') : undefined;
    // A home folder holds the deployer's credentials, and without PWD the path starts at the root of the machine.
    const isForeign = written.startsWith('~') || (isAbsolute && !relativeTo);
    const path = isForeign ? undefined : literalOf(source);
    return { source, relative: { written, node, path: path && (0,external_node_path_.resolve)(path), relativeTo } };
}
function remarkRelative({ node, path }) {
    const message = 'volumes: a relative path becomes a path of the deploying machine, which the nodes may not have';
    const absolute = 'or give an absolute path that each node has';
    if (path) {
        const hint = `pass --convert-binds to ship files as configs and keep data in named volumes, ${absolute}`;
        node.remark('relative-bind', message, hint);
    }
    else {
        const hint = `ship files as configs, keep data in a named volume, ${absolute}`;
        node.remark('relative-bind', `${message}, and this one cannot be converted`, hint);
    }
}
/** What Docker sets on every tmpfs. */
const TMPFS_DEFAULTS = ['', 'rw', 'noexec', 'nosuid', 'nodev'];
/** `target[:options]` */
const tmpfs = listOf(scalar((_, node) => {
    const [target = '', ...options] = swarmText(node).split(':');
    const mount = { type: 'tmpfs', target };
    for (const option of options.join(':').split(',')) {
        const [name = '', value = ''] = option.split('=');
        if (name === 'ro')
            mount.read_only = true;
        else if (name === 'size' && !value.endsWith('%'))
            mount.tmpfs = { size: parseSize(value, node) };
        else if (!TMPFS_DEFAULTS.includes(name)) {
            const message = `tmpfs: a stack file cannot set the option "${name}", so the mount is made without it`;
            node.remark('unsupported-key', message, 'use a volume with the driver_opts type: tmpfs, device: tmpfs and o');
        }
    }
    return from(node, finish(mount, node));
}));

;// CONCATENATED MODULE: ./src/compose/ports.ts





const PROTOCOLS = ['tcp', 'udp', 'sctp'];
const longPort = struct('ports.', {
    target: carried(scalars_text),
    published: carried(scalars_text),
    protocol: carried(oneOf(...PROTOCOLS)),
    mode: carried(oneOf('ingress', 'host')),
    host_ip: translated(scalars_text, 'left out; any but `0.0.0.0` and `::` is [reported or dropped](#ports)'),
    name: noEffect('a stack file gives ports no names'),
    app_protocol: noEffect('Swarm does not look at what a port carries'),
});
const LOOPBACK = /^(127\.[\d.]+|\[?::1\]?|localhost)$/;
const bindings = new WeakMap();
const ports = {
    keys: longPort.keys,
    merge: append,
    read(node) {
        const all = (0,gather/* mapAll */.gJ)(itemsOf(node), readItem).flat();
        return all.length ? all : undefined;
    },
};
function readItem(node) {
    const written = node.kind === 'scalar' ? ports_readShort(node) : (longPort.read(node) ?? {});
    if (!written)
        return [];
    const expanded = ports_expand(written, node).map((port) => from(node, port));
    const { host_ip: address, published, target, protocol = 'tcp' } = written;
    if (address && !['0.0.0.0', '::', '[::]'].includes(address)) {
        const binding = { node, name: `${published || target}/${protocol}`, isLoopback: LOOPBACK.test(address) };
        for (const port of expanded)
            bindings.set(port, binding);
    }
    return expanded;
}
/** Leaves each port once, and reports those with an address. Returns the items that `dropsLoopback` has left out. */
function publishPorts(keys, dropsLoopback = false) {
    const unique = new Map();
    const dropped = new Set();
    for (const port of keys.ports ?? []) {
        const binding = bindings.get(port);
        if (binding?.isLoopback && dropsLoopback) {
            const message = `ports: the loopback port ${binding.name} is left out, since Swarm would open it to everyone`;
            binding.node.remark('dropped-port', message, "the stack's services still reach it; a proxy has to join their network");
            dropped.add(binding.node);
            continue;
        }
        if (binding)
            remarkAddress(binding);
        unique.set(`${port.published}:${port.target}/${port.protocol}`, port);
    }
    keys.ports = unique.size ? [...unique.values()] : undefined;
    return [...dropped];
}
function remarkAddress({ node, name, isLoopback }) {
    const fixes = [
        "drop the port: the stack's services reach it without",
        isLoopback && '--drop-loopback-ports drops every port of 127.0.0.1 and ::1',
        'to open this one to everyone, leave out its address',
    ];
    const message = `ports: Swarm ignores the address, and opens the port ${name} to everyone`;
    node.remark('host-ip-port', message, fixes.filter(Boolean).join('\n'));
}
/** `[[address:]published:]target[/protocol]` */
function ports_readShort(node) {
    if (node.text === '')
        return undefined;
    const [mapping = '', ...protocol] = node.text.trim().split('/');
    const parts = mapping.split(':');
    const [target, published] = [parts.pop(), parts.pop()];
    if (/^[\d-]+$/.test(parts.join(':')))
        throw node.error('there are three ports', 'write it like "8080:80"');
    return {
        target,
        published,
        host_ip: parts.join(':'),
        protocol: choose(protocol.join('/') || 'tcp', PROTOCOLS, node),
    };
}
function ports_expand(written, node) {
    const { protocol = 'tcp', mode = 'ingress' } = written;
    if (!written.target)
        throw node.error("the container's port is missing", 'write it like "8080:80", or give a target');
    const targets = rangeOf(written.target, node);
    const published = written.published && written.published !== '0' ? rangeOf(written.published, node) : [];
    if (targets.length === 1 && published.length > 1) {
        const message = 'ports: Swarm publishes every port of the range, where Compose picks one for each container';
        node.remark('approximated', message, 'publish one port: Swarm spreads its connections over the replicas');
        return targets.flatMap((target) => published.map((port) => ({ target, published: port, protocol, mode })));
    }
    if (published.length && published.length !== targets.length) {
        throw node.error('the two ranges of ports differ in length', 'write it like "8000-8002:80-82"');
    }
    return targets.map((target, index) => compact({ target, published: published[index], protocol, mode }));
}
function rangeOf(written, node) {
    const [, start, end = start] = /^(\d+)(?:-(\d+))?$/.exec(written) ?? [];
    const [first, last] = [Number(start), Number(end)];
    if (first >= 1 && first <= last && last <= 65_535) {
        return Array.from({ length: last - first + 1 }, (_, index) => first + index);
    }
    throw node.error(`"${written}" is not a port or a range of ports`, 'use numbers from 1 to 65535, like "8080:80"');
}

;// CONCATENATED MODULE: ./src/compose/keys/deploy.ts



const rollout = (prefix) => struct(prefix, {
    parallelism: carried(integer()),
    delay: carried(duration),
    failure_action: carried(oneOf('continue', 'pause', 'rollback')),
    monitor: carried(duration),
    max_failure_ratio: carried(ratio),
    order: carried(oneOf('start-first', 'stop-first')),
});
const noDevices = unsupported('Swarm hands no GPU or other device to a service this way', "advertise it in the node's daemon.json, and ask for it in deploy.resources.reservations.generic_resources");
/** Zero and -1 mean no limit. */
const processes = { read: (node) => Math.max(integer(-1).read(node) ?? 0, 0) || undefined };
const genericResource = struct('generic_resources.', {
    discrete_resource_spec: carried(struct('discrete_resource_spec.', { kind: carried(scalars_text), value: carried(integer()) })),
});
const resources = struct('deploy.resources.', {
    limits: carried(struct('deploy.resources.limits.', { cpus: carried(cpus), memory: carried(memory), pids: carried(processes) })),
    reservations: carried(struct('deploy.resources.reservations.', {
        cpus: carried(cpus),
        memory: carried(memory),
        generic_resources: carried(listOf(genericResource)),
        devices: noDevices,
    })),
});
const deploy = struct('deploy.', {
    mode: carried(oneOf('replicated', 'global', 'replicated-job', 'global-job')),
    replicas: carried(integer()),
    endpoint_mode: carried(oneOf('vip', 'dnsrr')),
    labels: carried(pairs(exactText)),
    placement: carried(struct('deploy.placement.', {
        constraints: carried(listOf({ read: readConstraint })),
        preferences: carried(listOf(struct('deploy.placement.preferences.', { spread: carried(scalars_text) }))),
        max_replicas_per_node: carried(integer()),
    })),
    resources: carried(resources),
    restart_policy: carried(struct('deploy.restart_policy.', {
        condition: carried({ read: readCondition }),
        delay: carried(duration),
        max_attempts: carried(integer()),
        window: carried(duration),
    })),
    update_config: carried(rollout('deploy.update_config.')),
    rollback_config: carried(rollout('deploy.rollback_config.')),
});
function readConstraint(node) {
    const constraint = scalars_text.read(node);
    if (constraint === undefined || /[=!]=/.test(constraint))
        return constraint;
    throw node.error(`"${constraint}" is not a constraint`, 'compare with == or !=, as in node.role == manager');
}
/** Compose also takes the words of `restart` here. */
function readCondition(node) {
    if (node.text === 'always' || node.text === 'unless-stopped')
        return 'any';
    if (node.text === 'on_failure')
        return 'on-failure';
    return node.text === 'no' ? 'none' : oneOf('none', 'on-failure', 'any').read(node);
}

;// CONCATENATED MODULE: ./src/compose/keys/service.ts











const staticAddress = unsupported('Swarm picks the address of each task', 'reach the service by its name or an alias');
const macAddress = unsupported('Swarm picks the MAC address of each task');
const networkOrder = unsupported('Swarm decides the order of networks, and which one is the gateway');
const attachmentKeys = struct('networks.*.', {
    aliases: carried(listOf(scalars_text)),
    driver_opts: carried(mapOf(exactText), 'needs version 3.13'),
    ipv4_address: staticAddress,
    ipv6_address: staticAddress,
    link_local_ips: staticAddress,
    mac_address: macAddress,
    interface_name: unsupported('Swarm names the interfaces'),
    priority: networkOrder,
    gw_priority: networkOrder,
});
const attachment = { ...attachmentKeys, read: (node) => attachmentKeys.read(node) ?? null };
const loggingKeys = struct('logging.', { driver: carried(scalars_text), options: carried(mapOf(exactText)) });
const logging = {
    ...loggingKeys,
    merge(base, over) {
        const [earlier, later] = [base.get('driver')?.text, over.get('driver')?.text];
        // The options of one driver mean nothing to another.
        return earlier && later && earlier !== later ? over : merge(base, over, loggingKeys);
    },
};
/** People write "unlimited" as the largest 64-bit number too, which a JavaScript number cannot hold. */
const limit = scalar((written, node) => (/^\d{17,20}$/.test(written) ? -1 : integer(-1).read(node)));
const softAndHard = struct('ulimits.*.', { soft: carried(limit), hard: carried(limit) });
const ulimit = {
    read(node) {
        if (node.kind !== 'map')
            return limit.read(node);
        const { soft, hard } = softAndHard.read(node) ?? {};
        if (soft === undefined || hard === undefined)
            throw node.error('a limit is missing', 'give both soft and hard');
        return { soft, hard };
    },
};
function hostsOf(node) {
    if (node.kind !== 'map')
        return itemsOf(node);
    return node.members.flatMap(([host, addresses]) => itemsOf(addresses).map((address) => address.with(asValue(`${host}=${address.text}`))));
}
const hostList = listOf(scalar((written, node) => {
    const [, host, address] = /^([^=:]+)[=:]\s*\[?(.*?)\]?$/.exec(written) ?? [];
    if (host)
        return `${host}:${address}`;
    throw node.error(`"${written}" is not a host and its address`, 'write it like db:10.0.0.5');
}));
const extraHosts = {
    read: (node) => hostList.read(node.with(hostsOf(node))),
    merge(base, over) {
        const nameOf = (host) => host.text.split(/[=:]/)[0];
        const replaced = new Set(hostsOf(over).map(nameOf));
        return over.with([...hostsOf(base).filter((host) => !replaced.has(nameOf(host))), ...hostsOf(over)]);
    },
};
const noCpuTuning = unsupported('Swarm limits CPU only as a number of CPUs', 'use cpus', /^0$/);
const noSwapTuning = unsupported("a stack file cannot tune swap, so Docker's default applies");
const noHostDevices = unsupported('Swarm gives a service no devices', 'run this container outside the swarm');
const ownNamespace = (kind) => unsupported(`each task has its own ${kind} namespace`, undefined, /^private$/);
const daemonWide = (message) => unsupported(message, "set it for all containers in each node's daemon.json");
const noHooks = unsupported('Swarm runs no lifecycle hooks', "do the work in the image's entrypoint");
const composeOnly = noEffect('only the docker compose command uses it');
/** Carried keys are written in this order. */
const serviceKeys = {
    image: carried(scalars_text),
    entrypoint: carried(entrypoint, 'as a list; an empty one clears that of the image'),
    command: carried(command, 'as a list'),
    working_dir: carried(scalars_text),
    user: carried(scalars_text),
    hostname: carried(template),
    environment: carried(pairs(unread), 'as a map; a key without a value takes it from the environment'),
    labels: carried(pairs(exactText), 'as a map'),
    ports: carried(ports, 'in the long syntax, ranges spelt out and repeats dropped'),
    networks: carried(pairs(attachment), 'as a map'),
    dns: carried(listOf(scalars_text)),
    dns_search: carried(listOf(scalars_text)),
    extra_hosts: carried(extraHosts),
    volumes: carried(mounts, 'in the long syntax'),
    configs: carried(fileReferences('configs'), 'also `type: imka` and `./path:/target[:mode]`'),
    secrets: carried(fileReferences('secrets'), 'as `configs`'),
    healthcheck: carried(healthcheck),
    logging: carried(logging),
    cap_add: carried(listOf(scalars_text)),
    cap_drop: carried(listOf(scalars_text)),
    credential_spec: carried(struct('credential_spec.', { config: carried(scalars_text), file: carried(scalars_text), registry: carried(scalars_text) })),
    init: carried(scalars_boolean),
    isolation: carried(oneOf('default', 'process', 'hyperv')),
    oom_score_adj: carried(integer(-1000, 1000), 'needs version 3.13'),
    read_only: carried(flag),
    stdin_open: carried(flag),
    stop_grace_period: carried(duration),
    stop_signal: carried(scalars_text),
    sysctls: carried(pairs(exactText), 'as a map'),
    tty: carried(flag),
    ulimits: carried(mapOf(ulimit)),
    deploy: carried(deploy),
    build: translated(build, 'an image that imka [builds and sends](build.md), beside `image` only under `--build`'),
    dockerfile: translated(unread, '`build.dockerfile`'),
    container_name: translated(scalars_text, 'a [name](#names) of the service; Swarm names the containers itself'),
    cpu_period: translated(integer(), 'with `cpu_quota`'),
    cpu_quota: translated(integer(-1), '`deploy.resources.limits.cpus`, as quota ÷ period'),
    cpus: translated(cpus, '`deploy.resources.limits.cpus`'),
    env_file: translated(listOf(envFile), 'read into `environment`'),
    extends: translated(unread, 'merged in, from this file or another'),
    label_file: translated(listOf(envFile), 'read into `labels`'),
    links: translated(listOf(unread), 'an alias of the linked service, on the networks that the two share'),
    log_driver: translated(scalars_text, '`logging.driver`'),
    log_opt: translated(mapOf(exactText), '`logging.options`'),
    mem_limit: translated(memory, '`deploy.resources.limits.memory`'),
    mem_reservation: translated(memory, '`deploy.resources.reservations.memory`'),
    net: translated(unread, 'as `network_mode`'),
    network_mode: translated(unread, 'see [Networks](#networks)'),
    pids_limit: translated(processes, '`deploy.resources.limits.pids`'),
    profiles: translated(listOf(scalars_text), 'the service is left out unless `--profile` or `COMPOSE_PROFILES` names one of them'),
    restart: translated(unread, '`deploy.restart_policy`'),
    scale: translated(integer(), '`deploy.replicas`'),
    shm_size: translated(size, 'a tmpfs mount on `/dev/shm`'),
    tmpfs: translated(tmpfs, 'tmpfs mounts'),
    volume_driver: translated(scalars_text, 'the `driver` of its anonymous volumes, and in format 1 of the named ones'),
    volumes_from: translated(listOf(unread), 'the same mounts; an anonymous volume gets a name so that it is shared'),
    annotations: unsupported('Swarm passes no annotations to the runtime', 'use labels'),
    attach: composeOnly,
    blkio_config: unsupported('Swarm does not limit disk I/O'),
    cgroup: ownNamespace('cgroup'),
    cgroup_parent: daemonWide("tasks run in the node's default cgroup"),
    cgroupns_mode: ownNamespace('cgroup'),
    cpu_count: noCpuTuning,
    cpu_percent: noCpuTuning,
    cpu_rt_period: noCpuTuning,
    cpu_rt_runtime: noCpuTuning,
    cpu_shares: noCpuTuning,
    cpuset: unsupported('Swarm does not pin a task to CPUs', 'use cpus'),
    depends_on: translated(pairs(unread), 'imka keeps [the order](no-downtime.md) itself.'),
    develop: composeOnly,
    device_cgroup_rules: noHostDevices,
    devices: noHostDevices,
    dns_opt: daemonWide('a stack file cannot set resolver options'),
    domainname: unsupported('Swarm sets no domain name', 'put the full name in hostname'),
    expose: noEffect('every port is open to the services on the same network', 'a proxy that took its port from this key needs it in a label or a variable'),
    external_links: unsupported('Swarm does not link to containers', 'join an external overlay network that both use'),
    gpus: noDevices,
    group_add: unsupported('a stack file cannot add groups', 'set the main group with user: "UID:GID"'),
    ipc: ownNamespace('IPC'),
    mac_address: macAddress,
    mem_swappiness: noSwapTuning,
    memswap_limit: noSwapTuning,
    models: unsupported('Swarm runs no models', 'run the model as a service, and pass its address in environment'),
    oom_kill_disable: unsupported('a task that runs out of memory is killed'),
    pid: ownNamespace('process'),
    platform: unsupported('each node runs the image for its own platform', 'add a constraint on node.platform.arch'),
    post_start: noHooks,
    pre_start: noHooks,
    pre_stop: noHooks,
    privileged: unsupported('the service runs without privileges', 'list the capabilities that it needs in cap_add'),
    provider: composeOnly,
    pull_policy: noEffect('the nodes pull an image when they need it', 'remove the key, and see --resolve-image'),
    pull_refresh_after: composeOnly,
    runtime: daemonWide("tasks use the node's default runtime"),
    security_opt: daemonWide("tasks run with the node's default security profile"),
    storage_opt: daemonWide("tasks use the node's default storage options"),
    use_api_socket: unsupported("the service gets no access to Docker's API", 'mount /var/run/docker.sock'),
    userns_mode: daemonWide("tasks use the node's user namespace setting"),
    uts: ownNamespace('host name'),
};
const service_service = struct('', serviceKeys);

;// CONCATENATED MODULE: ./src/compose/keys/top.ts





const externalKeys = struct('external.', { name: translated(scalars_text, '`external: true` and `name`') });
/** `true`, or the name in the old spelling. */
const external = {
    keys: externalKeys.keys,
    read: (node) => (node.kind === 'map' ? (externalKeys.read(node)?.name ?? true) : flag.read(node)),
};
const onlySubnet = unsupported('a stack file can set only the subnet', 'create the network yourself, as external');
const pool = struct('ipam.config.', {
    subnet: carried(scalars_text),
    gateway: onlySubnet,
    ip_range: onlySubnet,
    aux_addresses: onlySubnet,
});
const onlyIpv4 = 'the networks of a stack have IPv4 addresses only';
const network = struct('', {
    name: carried(scalars_text),
    external: carried(external),
    driver: carried(scalars_text, '`bridge` becomes `overlay`'),
    driver_opts: carried(mapOf(exactText), 'without those of the bridge driver, which are reported'),
    attachable: carried(scalars_boolean),
    internal: carried(scalars_boolean),
    labels: carried(pairs(exactText)),
    ipam: carried(struct('ipam.', {
        driver: carried(scalars_text),
        config: carried({ ...listOf(pool), merge: undefined }),
        options: onlySubnet,
    })),
    enable_ipv4: unsupported(onlyIpv4, 'create the network yourself, as external', /^true$/i),
    enable_ipv6: unsupported(onlyIpv4, 'create the network yourself, as external'),
});
// These become part of each mount, where Swarm expands placeholders.
const volume = struct('', {
    name: carried(template),
    external: carried(external),
    driver: carried(scalars_text),
    driver_opts: carried(mapOf(exactTemplate)),
    labels: carried(pairs(exactTemplate)),
    'x-imka': carried(struct('x-imka.', { protect: carried(scalars_boolean, 'whether imka guards it as a database') })),
});
const fileKeys = {
    name: carried(scalars_text),
    external: carried(external),
    file: carried(path, 'a file or a folder'),
    content: translated(exactText, 'a file'),
    environment: translated(scalars_text, 'a file that holds the value of this variable'),
    template: translated(templating, 'the rendered file'),
    template_driver: carried(scalars_text),
    labels: carried(pairs(exactText)),
};
const config = struct('', fileKeys);
const top_secret = struct('', { ...fileKeys, driver: carried(scalars_text), driver_opts: carried(mapOf(exactText)) });
/** Merged with the rest of the file, but read one entry at a time. */
const section = (entry) => ({ ...mapOf(entry), ...unread });
const top_top = struct('', {
    version: translated(unread, '3.9, unless a key needs more'),
    name: noEffect('the stack is named after the deployment'),
    include: translated(unread, 'merged in, with `path`, `project_directory` and `env_file`'),
    services: carried(section(service_service)),
    networks: carried(section(network)),
    volumes: carried(section(volume)),
    configs: carried(section(config)),
    secrets: carried(section(top_secret)),
    models: unsupported('Swarm runs no models', 'run the model as a service, and pass its address in environment'),
});
let words;
/** Every key that the format has, at any depth. */
function formatKeys() {
    const below = ({ keys = {} }) => Object.entries(keys).flatMap(([name, { shape }]) => [name, ...(shape ? below(shape) : [])]);
    return (words ??= new Set(below(top_top)));
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/frame/workspace.ts
var workspace = __webpack_require__(7112);
// EXTERNAL MODULE: ./src/input/read.ts
var read = __webpack_require__(33446);
;// CONCATENATED MODULE: ./src/compose/binds/secrets.ts


/** A private key, or a value that SOPS encrypted. */
const SECRET_TEXT = /-----BEGIN [A-Z ]*PRIVATE KEY|ENC\[AES256_GCM,/;
const SECRET_PATH = /\/secrets\/|(\.env|\.key|htpasswd)$/;
const USUAL_NAMES = [
    /^\.env\.(?!.*(example|sample|template|dist)$)/,
    /^\.?(netrc|pgpass|npmrc|pypirc|s3cfg|git-credentials|erlang\.cookie|htdigest|shadow|kubeconfig)$/,
    /^(\.my\.cnf|acme\.json|auth\.json|rclone\.conf|wg\d+\.conf|userlist\.txt|users_database\.ya?ml)$/,
    /\.(p12|pfx|p8|jks|keystore|keytab|kdbx|ppk|ovpn|secret|token|pass|pw|pwd)$/,
    // A page or a script that has such a word in its name, like reset-password.html, holds none.
    /(^|[-_.])(secrets?|credentials?|creds|passwords?|passwd|passphrase|pwfile|tokens?|(api|private|access)[-_]?keys?|keyfile)([-_][\w-]*)?(\.(txt|json|ya?ml|toml|ini|conf|cfg|cnf|properties|xml))?$/,
];
const USUAL_PATH = /(^|\/)(\.?secrets?\/|\.docker\/config\.json$|\.kube\/config$)/;
/** `source` is the path as the Compose file has it, and `target` the path in the container. */
function secretSignOf(file, data) {
    if (SECRET_TEXT.test(data))
        return 'plain';
    if (data.trim() === '')
        return undefined;
    if (SECRET_PATH.test(file.target) || SECRET_PATH.test((0,external_node_path_.basename)(file.path)))
        return 'plain';
    const isUsual = (path) => USUAL_PATH.test(path) || USUAL_NAMES.some((name) => name.test(external_node_path_.posix.basename(path).toLowerCase()));
    return data.length <= limits/* limits */.F.secretBytes && [file.source, file.target].some(isUsual) ? 'usual' : undefined;
}

;// CONCATENATED MODULE: ./src/compose/binds/source.ts





const DATABASE_FILE = new RegExp(String.raw `(^|/)(PG_VERSION|ibdata1|mysql\.ibd|aria_log_control|WiredTiger|dump\.rdb|appendonly\.aof[^/]*|` +
    String.raw `MANIFEST-\d{6}|node\.lock|influxd\.bolt|member/snap/db|\.minio\.sys/.*)$`);
const DATABASE_TARGET = /^\/(var\/lib\/(postgresql(\/.*)?|mysql|clickhouse|cassandra|influxdb2?|rabbitmq)|data\/db|usr\/share\/(elastic|open)search\/data)$/;
function inspectSource(reader, request) {
    const kind = reader.kindOf(request.path, request.place);
    if (!kind)
        return { kind: 'missing' };
    if (kind === 'file')
        return inspectFiles(reader, request, kind, ['']);
    const all = listFolder(reader, request);
    if (!all)
        return { kind: 'refused', cause: "may not be read, as is usual for a database's own folder", isData: true };
    const paths = all.filter((path) => !request.isCovered(path));
    const isCut = all.length > limits/* limits */.F.filesOfBind;
    if (!isCut && paths.every(read/* isPlaceholder */.wK))
        return { kind: 'empty' };
    const marker = paths.find((path) => DATABASE_FILE.test(path));
    if (marker ?? DATABASE_TARGET.test(request.target)) {
        const sign = marker ? `it holds ${marker}` : `it is mounted on ${request.target}`;
        return { kind: 'refused', cause: `looks like a database's own folder: ${sign}`, isData: true };
    }
    if (isCut)
        return tooLarge(`it holds more than ${limits/* limits */.F.filesOfBind} files`);
    return inspectFiles(reader, request, kind, paths);
}
function listFolder(reader, { path, place }) {
    try {
        return reader.list(path, place, limits/* limits */.F.filesOfBind + 1);
    }
    catch (error) {
        if ((0,errors/* codeOf */.$N)(error) === 'EACCES')
            return undefined;
        throw error;
    }
}
function inspectFiles(reader, request, kind, paths) {
    const files = [];
    let total = 0;
    for (const path of paths) {
        const file = (0,external_node_path_.join)(request.path, path);
        const name = path || 'it';
        const stats = reader.statOf(file, request.place);
        if (!stats?.isFile())
            return { kind: 'refused', cause: `cannot be shipped: ${name} is not a plain file` };
        const data = stats.size > limits/* limits */.F.sourceBytes ? undefined : reader.readAsStored(file, request.place).toString('latin1');
        if (request.writable && data?.startsWith('SQLite format 3\0')) {
            return { kind: 'refused', cause: `looks like a database's own: ${name} is an SQLite file`, isData: true };
        }
        if (data === undefined || stats.size > limits/* limits */.F.configBytes) {
            return tooLarge(`${name} has ${(0,limits/* formatBytes */.z)(stats.size)}, and a config holds ${(0,limits/* formatBytes */.z)(limits/* limits */.F.configBytes)}`);
        }
        total += stats.size;
        if (total > limits/* limits */.F.bytesOfBind)
            return tooLarge(`it holds more than ${(0,limits/* formatBytes */.z)(limits/* limits */.F.bytesOfBind)}`);
        const names = { path: file, source: external_node_path_.posix.join(request.written, path), target: external_node_path_.posix.join(request.target, path) };
        // Who else may write depends on the umask of the checkout, and would restart the service from machine to machine.
        files.push({ path, mode: stats.mode & 0o755, secretSign: secretSignOf(names, data) });
    }
    return { kind, files };
}
function tooLarge(why) {
    return { kind: 'refused', cause: `is too large to ship as configs: ${why}` };
}

;// CONCATENATED MODULE: ./src/compose/binds/convert.ts










/** Reports each relative bind, or with a `reader` turns it into what works on any node. */
class Binds {
    resources;
    folder;
    reader;
    conversions = [];
    /** The key of the volume that stands for each path. */
    volumes = new Map();
    /** The paths that a mount wants as a volume. That holds for all who mount them, or they would share nothing. */
    chosenVolumes;
    constructor(drafts, resources, folder, reader) {
        this.resources = resources;
        this.folder = folder;
        this.reader = reader;
        const binds = drafts.flatMap(({ keys }) => keys.volumes ?? []).map((mount) => relativeBinds.get(mount));
        this.chosenVolumes = new Set(binds.flatMap((bind) => (bind?.choice === 'volume' ? [bind.path] : [])));
    }
    convert(draft) {
        const { keys } = draft;
        const targets = targetsOf(draft);
        const mounts = (0,gather/* mapAll */.gJ)(keys.volumes ?? [], (mount) => {
            const bind = relativeBinds.get(mount);
            if (!bind)
                return [mount];
            const { path } = bind;
            if (!this.reader || path === undefined) {
                remarkRelative(bind);
                return [mount];
            }
            const conversion = this.conversionOf(mount, { ...bind, path }, targets, this.reader);
            this.conversions.push(conversion);
            if (conversion.configs?.length)
                keys.configs = [...(keys.configs ?? []), ...conversion.configs];
            if (conversion.secrets?.length)
                keys.secrets = [...(keys.secrets ?? []), ...conversion.secrets];
            return conversion.volume ?? [];
        }).flat();
        keys.volumes = mounts.length ? mounts : undefined;
    }
    conversionOf(mount, bind, targets, reader) {
        const node = originOf(mount) ?? bind.node;
        const target = mountPoint(mount);
        const asVolume = (why, hint) => ({
            node,
            volume: from(node, this.volumeFor(mount, bind, why, hint)),
        });
        if (bind.choice !== 'configs' && this.chosenVolumes.has(bind.path)) {
            if (reader.kindOf(bind.path, node.place) !== 'file')
                return asVolume('has "convert: volume"');
            throw bind.node.error(`${bind.written} is a file, and a volume is a folder`, 'mount the folder that holds it');
        }
        const deeper = targets.filter((other) => other.startsWith(`${target}/`));
        const isCovered = (path) => deeper.some((other) => `${target}/${path}/`.startsWith(`${other}/`));
        const source = inspectSource(reader, {
            path: bind.path,
            written: bind.relativeTo ? (0,external_node_path_.relative)(bind.relativeTo, bind.path) : bind.written,
            target,
            writable: !mount.read_only,
            isCovered,
            place: node.place,
        });
        if (source.kind === 'refused')
            throw refusal(mount, bind, source);
        if (!('files' in source)) {
            const cause = source.kind === 'missing' ? 'does not exist' : 'holds no files';
            if (bind.choice)
                throw bind.node.error(`${bind.written} ${cause}`, 'put files there, or write "convert: volume"');
            return asVolume(cause, source.kind === 'missing' ? hintForMissing(bind.path) : undefined);
        }
        const losesWrites = source.kind === 'folder' && !mount.read_only && !bind.choice;
        remarkShipped(mount, bind, source, losesWrites);
        const formerVolume = losesWrites ? this.formerVolumeOf(mount, bind) : undefined;
        const referenceTo = ({ path, mode }) => from(node, {
            type: 'imka',
            source: (0,external_node_path_.join)(bind.path, path),
            target: external_node_path_.posix.join(target, path),
            mode,
        });
        const [first] = source.files;
        const isUniform = deeper.length === 0 && source.files.every((file) => !file.secretSign && file.mode === first?.mode);
        if (first && isUniform)
            return { node, configs: [referenceTo({ ...first, path: '' })], formerVolume };
        return {
            node,
            configs: source.files.filter((file) => !file.secretSign).map(referenceTo),
            secrets: source.files.filter((file) => file.secretSign).map(referenceTo),
            usualSecrets: source.files.filter((file) => file.secretSign === 'usual').map(({ path }) => (0,external_node_path_.join)(bind.path, path)),
            formerVolume,
        };
    }
    formerVolumeOf(mount, bind) {
        const key = this.keyFor(bind);
        return {
            key,
            message: `volumes: ${bind.written} now holds files, so configs would take the place of the volume "${key}" and its data`,
            hint: `to keep the volume, write ${lineFor(mount, bind, 'volume')}\nto ship the files instead, write that with "convert: configs"`,
        };
    }
    volumeFor({ target, read_only }, bind, cause, hint) {
        const { path, written, node } = bind;
        const key = this.volumes.get(path) ?? this.keyFor(bind);
        this.volumes.set(path, key);
        this.resources.volumes.set(key, {});
        const message = `volumes: ${written} ${cause}, so it becomes the named volume "${key}", which starts empty`;
        node.remark('converted-bind', message, hint ?? 'copy data that you have elsewhere into the volume');
        for (const [other, otherKey] of this.volumes) {
            if (other === path || !((0,workspace/* isWithin */.UO)(other, path) || (0,workspace/* isWithin */.UO)(path, other)))
                continue;
            const apart = `volumes: "${otherKey}" and "${key}" share no files, though one folder was inside the other`;
            node.remark('converted-bind', apart, 'mount one named volume in both places, with volume.subpath');
        }
        return compact({ type: 'volume', source: key, target, read_only });
    }
    /** It depends on the path alone, so that the data is found again however the services change. */
    keyFor({ path, relativeTo = this.folder }) {
        const way = (0,external_node_path_.relative)(relativeTo, path).replaceAll('\\', '/');
        const key = way.replace(/[^A-Za-z0-9_]+/g, '-').replace(/^[-_]+|[-_]+$/g, '') || 'files';
        if (!this.resources.volumes.has(key))
            return key;
        return `${key}-${(0,external_node_crypto_.createHash)('sha256').update(way).digest('hex').slice(0, 6)}`;
    }
}
function hintForMissing(path) {
    const looksLikeFile = /^\.[a-z]{2,}$/i.test((0,external_node_path_.extname)(path));
    return ((0,read/* similarFile */.C_)(path) ?? (looksLikeFile ? 'a volume is a folder: if this should be a file, create it first' : undefined));
}
/** Every path at which the service mounts something. */
function targetsOf({ keys }) {
    const pathsOf = (home, references = []) => references.map(({ source, target = source }) => external_node_path_.posix.resolve(home, target));
    return [
        ...(keys.volumes ?? []).map(mountPoint),
        ...pathsOf('/', keys.configs),
        ...pathsOf('/run/secrets', keys.secrets),
    ];
}
/** The one line that chooses what a bind becomes. Compose reads it as the same bind. */
function lineFor({ target }, { written }, choice) {
    const scalar = (text) => (/^[\w./-]+$/.test(text) ? text : JSON.stringify(text));
    return `{ type: bind, source: ${scalar(written)}, target: ${scalar(target)}, x-imka: { convert: ${choice} } }`;
}
function remarkShipped(mount, bind, { kind, files }, losesWrites) {
    const { written, node } = bind;
    const secrets = files.filter((file) => file.secretSign).length;
    const counted = (amount, noun) => (amount ? [(0,wording/* count */.U9)(amount, noun)] : []);
    const objects = [...counted(files.length - secrets, 'config'), ...counted(secrets, 'secret')].join(' and ');
    const access = losesWrites ? `so new files in ${mount.target} are lost at the next restart` : 'read-only';
    const notes = [
        `volumes: ${written} is shipped as ${objects}, ${access}`,
        kind === 'folder' && "the folder itself is the image's, with the files that it has there",
        files.some(({ mode }) => !(mode & 0o004)) && 'the mode of a file lets only root read it',
    ];
    const message = notes.filter(Boolean).join('; ');
    if (losesWrites) {
        const hint = `if the service writes there, make it a volume: ${lineFor(mount, bind, 'volume')}\nif it only reads, add ":ro"`;
        node.remark('lost-writes', message, hint);
    }
    else if (mount.read_only || bind.choice) {
        node.remark('converted-bind', message, 'to accept this, pass --allow converted-bind');
    }
    else
        node.remark('converted-bind', message, 'if the service writes there, use a named volume instead');
}
function refusal(mount, bind, { cause, isData }) {
    const absolute = 'bind an absolute path, and place the service on the node that has it';
    const choices = isData
        ? `mount a named volume and restore a dump into it, or ${absolute}`
        : `put the files in the image, mount a named volume and copy them there, or ${absolute}`;
    const forFolder = `for a folder, this gives an empty volume: ${lineFor(mount, bind, 'volume')}`;
    return bind.node.error(`${bind.written} ${cause}`, `${choices}\n${forFolder}`);
}

;// CONCATENATED MODULE: ./src/compose/resources.ts





function readResources(root, environment, errors) {
    const files = (shape) => (node) => checkSource(readEntry(shape, node), node, environment);
    // An entry with a mistake still counts as declared, or each use of it would be an error too.
    const section = (key, read) => readSection(root.get(key), errors, (node) => errors.attempt(() => read(node)) ?? { external: true });
    return {
        networks: section('networks', (node) => toOverlay(readEntry(network, node), node)),
        volumes: section('volumes', (node) => locateDevice(readEntry(volume, node), node)),
        configs: section('configs', files(config)),
        secrets: section('secrets', files(top_secret)),
    };
}
function readSection(section, errors, read) {
    const entries = new Map();
    for (const [name, node] of errors.attempt(() => section?.members) ?? []) {
        if (!/^[\w.-]+$/.test(name)) {
            errors.note(node.error('this is not a valid name', 'use letters, digits, "-" and "_"'));
            continue;
        }
        const entry = errors.attempt(() => node.file.findings.about(name, () => read(node, name)));
        if (entry)
            entries.set(name, entry);
    }
    return entries;
}
function undeclared(section, name, resources, node) {
    const hint = (0,suggest/* didYouMean */.a)(name, resources[section].keys()) ?? `add it to the top-level "${section}"`;
    return node.error(`the ${section.slice(0, -1)} "${name}" is not declared`, hint);
}
/** `wanted`, or the first numbered name after it that is free. */
function freeName(wanted, taken) {
    let name = wanted;
    for (let count = 2; taken.has(name); count++)
        name = `${wanted}-${count}`;
    return name;
}
function readEntry(shape, node) {
    const { external, ...rest } = shape.read(node) ?? {};
    if (!external)
        return rest;
    const name = external === true ? rest.name : external;
    if (rest.name && rest.name !== name)
        throw node.error('name and external.name differ', 'keep only name');
    const { 'x-imka': own, ...settings } = rest;
    for (const key of Object.keys(settings).filter((key) => key !== 'name')) {
        node.near(key).remark('no-effect', `${key}: what is external is used as it is`, 'remove the key, or "external"');
    }
    return compact({ external: true, name, 'x-imka': own });
}
function toOverlay(entry, node) {
    const { driver = 'overlay' } = entry;
    if (driver === 'host')
        return { external: true, name: 'host' };
    if (driver === 'macvlan' || driver === 'ipvlan') {
        const message = `driver: on Swarm, a ${driver} network takes its parent and addresses from each node`;
        node.near('driver').remark('approximated', message, 'create it with --config-from, and mark it as external');
    }
    if (driver !== 'bridge' && driver !== 'overlay')
        return entry;
    const options = Object.entries(entry.driver_opts ?? {});
    const kept = options.filter(([name]) => !name.startsWith('com.docker.network.bridge.'));
    if (kept.length < options.length) {
        const message = 'driver_opts: the network becomes an overlay, so the options of the bridge driver are left out';
        node.near('driver_opts').remark('unsupported-key', message, 'remove them');
    }
    return compact({
        ...entry,
        driver: entry.driver && 'overlay',
        driver_opts: kept.length ? Object.fromEntries(kept) : undefined,
    });
}
/** A local volume can be a bind mount by another name. */
function locateDevice(entry, node) {
    const { driver = 'local', driver_opts: options } = entry;
    if (driver !== 'local' || !options?.device || !/\br?bind\b/.test(options.o ?? ''))
        return entry;
    const { source, relative } = hostPath(options.device, node.near('driver_opts', 'device'));
    if (relative)
        remarkRelative({ ...relative, path: undefined });
    return { ...entry, driver_opts: { ...options, device: source } };
}
function checkSource(entry, node, environment) {
    if (entry.external)
        return entry;
    const sources = ['file', 'content', 'environment', 'driver'].filter((key) => entry[key] !== undefined);
    if (sources.length === 0)
        throw node.error('it has no content', 'give one of file, content, environment and external');
    if (sources.length > 1)
        throw node.error(`it has both ${sources.join(' and ')}`, 'keep one');
    if (entry.environment === undefined)
        return entry;
    // An included file has variables of its own, which are not known outside it.
    const content = variableOf(node.near('environment').file.environment, entry.environment);
    if (content === variableOf(environment, entry.environment))
        return entry;
    return compact({ ...entry, environment: undefined, content });
}

;// CONCATENATED MODULE: ./src/compose/checks.ts



function checkFileReferences({ keys, node }, resources) {
    (0,gather/* mapAll */.gJ)(['configs', 'secrets'], (section) => (0,gather/* mapAll */.gJ)(keys[section] ?? [], (reference) => {
        if (reference.type || resources[section].has(reference.source))
            return;
        throw undeclared(section, reference.source, resources, originOf(reference) ?? node);
    }));
    const credentials = keys.credential_spec?.config;
    if (credentials && !resources.configs.has(credentials)) {
        throw undeclared('configs', credentials, resources, node.near('credential_spec', 'config'));
    }
}

;// CONCATENATED MODULE: ./src/compose/data.ts




/** Swarm waits no longer for the old task before it starts the new one, whatever the grace period. */
const LONGEST_WAIT = nanosecondsOf('60s');
/** The ways in which an update loses or damages what a service has stored. `all` are the stack's services. */
function checkData(draft, all, resources) {
    const { keys, node } = draft;
    const writable = (keys.volumes ?? []).filter(({ read_only }) => !read_only);
    for (const mount of writable.filter(({ type, source }) => type === 'volume' && !source)) {
        const message = `volumes: the anonymous volume on ${mount.target} is empty after every update or restart`;
        const hint = `give it a name, as in data:${mount.target}, and declare that under "volumes"; or use tmpfs for scratch files`;
        (originOf(mount) ?? node).remark('anonymous-volume', message, hint);
    }
    if (keys.deploy?.mode?.endsWith('-job'))
        return;
    const { update_config, rollback_config, mode, replicas = 1 } = keys.deploy ?? {};
    const startsFirst = Object.entries({ update_config, rollback_config }).filter(([, config]) => config?.order === 'start-first');
    // imka itself waits for the task of a single replica.
    const outlastsSwarm = (mode === 'global' || replicas > 1) && nanosecondsOf(keys.stop_grace_period ?? '0s') > LONGEST_WAIT;
    if (startsFirst.length === 0 && !outlastsSwarm)
        return;
    const lasting = writable.filter((mount) => outlivesTask(mount, resources));
    const guarded = lasting.filter((mount) => isProtected(mount, all, resources));
    const shared = guarded.length > 0 ? guarded : lasting.filter(({ type }) => type === 'volume');
    if (shared.length === 0)
        return;
    const names = [...new Set(shared.map(({ source }) => `"${source}"`))].join(', ');
    const damage = `the old and the new task write to the volume ${names} at once`;
    for (const [config] of startsFirst) {
        const order = node.near('deploy', config, 'order');
        const [message, isCertain] = [`deploy.${config}: with start-first, ${damage}`, guarded.length > 0];
        const hint = isCertain
            ? 'use order: stop-first'
            : 'use order: stop-first, unless the program is made to share its files';
        order.file.findings.add({ rule: 'two-writers', message, hint, isCertain }, () => order.place);
    }
    if (outlastsSwarm) {
        const message = `stop_grace_period: Swarm waits only 60s for each old task, and after that ${damage}`;
        node.near('stop_grace_period').remark('two-writers', message, 'make sure that the program stops within 60s');
    }
}
function outlivesTask({ type, source }, { volumes }) {
    if (type === 'bind')
        return true;
    const volume = type === 'volume' && source !== undefined ? volumes.get(source) : undefined;
    return volume !== undefined && volume.driver_opts?.type !== 'tmpfs' && !/\.Task\.(ID|Name)\b/.test(volume.name ?? '');
}
function isProtected({ type, source = '' }, all, { volumes }) {
    const keepsDatabaseThere = ({ keys, environment }) => {
        const folders = databaseFoldersOf({ ...keys, environment });
        return keys.volumes?.some((mount) => mount.source === source && folders.includes(external_node_path_.posix.resolve('/', mount.target)));
    };
    const said = type === 'volume' ? volumes.get(source)?.['x-imka']?.protect : undefined;
    return said ?? all.some(keepsDatabaseThere);
}

;// CONCATENATED MODULE: ./src/compose/dependencies.ts


const conditions = new Map([
    ['service_started', 'started'],
    ['service_healthy', 'healthy'],
    ['service_completed_successfully', 'completed'],
]);
const dependencyKeys = ['condition', 'restart', 'required'];
/** `drafts` has the services under the names that were written. `services` also has those that a profile leaves out. */
function readStartOrder(drafts, services) {
    const written = [...drafts.values()].flatMap((draft) => Object.entries(draft.keys.depends_on ?? {}).flatMap(([name, node]) => {
        const other = drafts.get(name);
        if (other)
            return readDependency(draft.name, other.name, node);
        reportMissing(draft.name, name, node, services);
        return [];
    }));
    const ending = new Set(written.filter(({ condition }) => condition === 'completed').map(({ on }) => on));
    const awaited = [...drafts.values()]
        .filter(({ name }) => ending.has(name))
        .map(({ name, keys }) => ({ service: name, retries: keys.deploy?.restart_policy !== undefined }));
    return { dependencies: withoutCycles(written, drafts), awaited };
}
/** Compose leaves a finished container alone, but Swarm would start one that others wait for again and again. */
function keepAwaitedDone(drafts, { awaited }) {
    for (const { name, keys } of drafts.values()) {
        const hasNoPolicy = awaited.some(({ service, retries }) => service === name && !retries);
        if (hasNoPolicy && !keys.deploy?.mode?.endsWith('-job'))
            keys.deploy = { ...keys.deploy, restart_policy: { condition: 'on-failure' } };
    }
}
function readDependency(service, on, node) {
    const unclear = (at, cause, hint) => at.remark('unclear-dependency', `depends_on: ${service} on ${on}: ${cause}`, hint);
    if (node.kind !== 'map' && !node.isEmpty)
        unclear(node, 'expected a map', 'write "condition: …" under its name');
    for (const [key, member] of node.kind === 'map' ? node.entries : []) {
        if (dependencyKeys.includes(key) || key.startsWith('x-'))
            continue;
        unclear(member, `"${key}" is left out`, (0,suggest/* didYouMean */.a)(key, dependencyKeys) ?? `use ${dependencyKeys.join(', ')}`);
    }
    const word = node.get('condition')?.text ?? 'service_started';
    const condition = conditions.get(word);
    if (!condition) {
        const hint = (0,suggest/* didYouMean */.a)(word, conditions.keys()) ?? `use ${[...conditions.keys()].join(', ')}`;
        unclear(node.near('condition'), `"${word}" is no condition, so only the start is waited for`, hint);
    }
    return compact({
        service,
        on,
        condition: condition ?? 'started',
        restart: switchOf(node, 'restart') === true || undefined,
        optional: switchOf(node, 'required') === false || undefined,
    });
}
function switchOf(node, key) {
    const word = node.get(key)?.text;
    return word ? /^(true|yes|y|on)$/i.test(word) : undefined;
}
function reportMissing(service, name, node, services) {
    const isOptional = switchOf(node, 'required') === false;
    const isLeftOut = services.get(name) !== undefined;
    const why = isLeftOut ? 'a profile leaves out' : 'the stack does not have';
    const message = `depends_on: ${service} starts without ${name}, which ${isOptional ? 'is not required, and ' : ''}${why}`;
    const hint = isLeftOut
        ? `enable a profile of ${name} with --profile, or remove the dependency`
        : ((0,suggest/* didYouMean */.a)(name, services.entries.keys()) ?? 'remove the dependency');
    node.remark(isOptional ? 'optional-dependency' : 'missing-dependency', message, hint);
}
/** The services of a cycle go together: they wait for all that any of them waits for outside it. */
function withoutCycles(written, drafts) {
    const direct = new Map();
    for (const { service, on } of written)
        direct.set(service, [...(direct.get(service) ?? []), on]);
    const reached = new Map([...direct.keys()].map((name) => [name, reachableFrom(name, direct)]));
    let dependencies = written;
    const handled = new Set();
    for (const { name, node } of drafts.values()) {
        if (handled.has(name) || !reached.get(name)?.has(name))
            continue;
        const others = [...(reached.get(name) ?? [])].filter((other) => other !== name && reached.get(other)?.has(name));
        const cycle = [name, ...others];
        for (const member of cycle)
            handled.add(member);
        const message = others.length
            ? `depends_on: ${cycle.join(', ')} depend on each other in a cycle, so they start together`
            : `depends_on: ${name} depends on itself, a cycle that is left out`;
        node.near('depends_on').remark('dependency-cycle', message, 'remove one of the dependencies');
        dependencies = dependencies.flatMap((dependency) => {
            if (!cycle.includes(dependency.service))
                return [dependency];
            if (cycle.includes(dependency.on))
                return [];
            return cycle.map((service) => service === dependency.service ? dependency : compact({ ...dependency, service, restart: undefined }));
        });
    }
    return dependencies;
}
function reachableFrom(start, direct) {
    const reached = new Set(direct.get(start));
    // A set's loop also visits what is added during it.
    for (const name of reached)
        for (const next of direct.get(name) ?? [])
            reached.add(next);
    return reached;
}

;// CONCATENATED MODULE: ./src/compose/docker-differences.ts

/** `docker stack deploy` refuses a file with one of these. */
const REFUSED_TOP_KEYS = ['name', 'include'];
const REFUSED_KEYS = /^(extends|profiles|volumes_from|volume_driver|scale|platform|pull_policy|develop|cpu.*|mem.*)$/;
/** Whether `docker stack deploy` may have deployed these documents, so that their owner expects what it did. */
function suitsDocker(documents) {
    const isRefused = (service) => service.kind === 'map' &&
        ([...service.entries.keys()].some((key) => REFUSED_KEYS.test(key)) || service.get('depends_on')?.kind === 'map');
    return documents.every((document) => (document.file.format === 3 || document.file.format === 'specification') &&
        !REFUSED_TOP_KEYS.some((key) => document.get(key)) &&
        !document.get('services')?.members.some(([, service]) => isRefused(service)));
}
const IGNORED_KEYS = ['network_mode', 'tmpfs', 'shm_size', 'links', 'restart'];
/** The keys of format 3 that Docker drops, and that imka translates. */
function remarkIgnoredKeys({ node }) {
    for (const key of IGNORED_KEYS) {
        const member = node.get(key);
        if (member?.file.format !== 3 || member.isEmpty || !changesService(key, member, node))
            continue;
        const message = `${key}: it takes effect, though docker stack deploy ignores it`;
        member.remark('unlike-docker', message, 'a service that Docker has deployed will change; one that ran under Compose needs the key');
    }
}
function changesService(key, member, service) {
    if (key === 'network_mode')
        return !service.get('networks') && !['bridge', 'default'].includes(member.text);
    if (key === 'links')
        return itemsOf(member).some((link) => link.text.includes(':'));
    if (key === 'restart')
        return member.text === 'no' && !service.get('deploy')?.get('restart_policy');
    return true;
}
/** The same variables, and the set of those among `names` that have been read so far. */
function watchVariables(variables, names) {
    const used = new Set();
    const environment = { ...variables };
    for (const name of names) {
        const get = () => {
            used.add(name);
            return variables[name];
        };
        Object.defineProperty(environment, name, { get, enumerable: true });
    }
    return { environment, used };
}
function remarkDotEnv(root, names) {
    if (names.length === 0)
        return;
    const message = `.env supplies ${names.join(', ')}, though docker stack deploy does not read that file`;
    root.remark('unlike-docker', message, 'name the file with --env-file if the stack needs them');
}

;// CONCATENATED MODULE: ./src/compose/docker-merge.ts

// imka merges files by Compose's rules. These are the places where `docker stack deploy -c a -c b` does otherwise.
// They compare what was typed, since a value that a later file replaces must draw no complaint by being read.
function remarkDockerMerge(documents, drafts) {
    for (const [index, over] of documents.entries()) {
        const earlier = documents.slice(0, index);
        if (earlier.some(({ file }) => file.text === over.file.text)) {
            const message = 'this document takes effect, though docker stack deploy reads only the first of a file';
            if (over.file.format === 3)
                over.remark('unlike-docker', message, 'join the documents, or remove this one');
            continue;
        }
        for (const base of earlier)
            compareDocuments(base, over, drafts);
    }
}
function compareDocuments(base, over, drafts) {
    const { findings } = over.file;
    for (const [name, before, after] of shared(base.get('services'), over.get('services'))) {
        findings.about(name, () => {
            compareServices(before, after);
            comparePorts(after, drafts.get(name));
        });
    }
    for (const section of ['networks', 'volumes', 'configs', 'secrets']) {
        for (const [name, before, after] of shared(base.get(section), over.get(section))) {
            if (before.kind !== 'map' || before.members.every(([key]) => after.get(key)))
                continue;
            findings.about(name, () => remark(after, section, 'the earlier keys of the entry stay', 'drops them'));
        }
    }
}
/** Docker takes `false` and an empty text for "not given". */
const RESETTABLE = ['tty', 'init', 'read_only', 'stdin_open', 'user', 'working_dir', 'hostname', 'stop_signal'];
function compareServices(base, over) {
    const isOff = (node) => node.kind === 'scalar' && /^(false|no|off|)$/i.test(node.spelling);
    for (const [key, before, after] of shared(base, over)) {
        if (RESETTABLE.includes(key) && isOff(after) && !isOff(before)) {
            remark(after, key, 'the later file turns it off', 'keeps the earlier value');
        }
        if (key === 'healthcheck' && before.get('test') && after.get('test')) {
            remark(after.near('test'), 'healthcheck.test', 'the later test replaces the earlier', 'joins the two');
        }
        if (key === 'extra_hosts' && docker_merge_hostsOf(after).some((host) => docker_merge_hostsOf(before).includes(host))) {
            remark(after, key, "a host's later address replaces the earlier", 'keeps both');
        }
        if ((key === 'configs' || key === 'secrets') && isRetargeted(before, after)) {
            remark(after, key, 'a source is mounted at both targets', 'keeps only the later');
        }
        if (key === 'networks' && shared(asMap(before), asMap(after)).some(([, ...both]) => both.every(hasAliases))) {
            remark(after, key, 'the aliases of both files stay', 'keeps only the later');
        }
    }
}
/** Docker tells the ports of a merged service apart by the published number alone. */
function comparePorts(over, draft) {
    const ports = draft?.keys.ports ?? [];
    if (new Set(ports.map(({ published }) => published)).size === ports.length)
        return;
    remark(over.near('ports'), 'ports', 'all ports stay', 'keeps one for each published number');
}
function hasAliases(attachment) {
    return attachment.get('aliases') !== undefined;
}
function docker_merge_hostsOf(node) {
    if (node.kind === 'map')
        return [...node.entries.keys()];
    return itemsOf(node).map((item) => item.spelling.replace(/[=:].*/s, ''));
}
function isRetargeted(before, after) {
    const referencesOf = (list) => itemsOf(list).map((item) => ({ source: item.near('source').spelling, target: item.get('target')?.spelling }));
    const earlier = referencesOf(before);
    return referencesOf(after).some(({ source, target }) => earlier.some((other) => other.source === source && other.target !== target));
}
/** The entries that both maps have. A merge tag means that the file was not written for Docker. */
function shared(base, over) {
    if (base?.kind !== 'map' || over?.kind !== 'map')
        return [];
    return over.members.flatMap(([key, after]) => {
        const before = base.get(key);
        return before && !after.mergeTag ? [[key, before, after]] : [];
    });
}
function remark(node, key, ours, dockers) {
    const message = `${key}: ${ours}, as in Compose, where docker stack deploy ${dockers}`;
    node.remark('unlike-docker', message, 'put !override before the later value, and give there all that should stay');
}

;// CONCATENATED MODULE: ./src/compose/habits.ts



// What Compose does unasked, and Swarm does not. No key gives these away, so they are told only to a user of Compose.
/** What a node has anyway. */
const SYSTEM_PATH = new RegExp(String.raw `^/((proc|sys|dev|run|var/run|boot|usr|lib|var/lib/docker|var/log/journal|etc/ssl)(/.*)?|` +
    String.raw `etc/(localtime|timezone|passwd|group|hosts|hostname|machine-id|os-release|resolv\.conf)|` +
    String.raw `etc|home|media|mnt|opt|root|srv|tmp|var|var/log|)$`);
function remarkHostPaths({ keys }) {
    for (const mount of keys.volumes ?? []) {
        const { type, source = '' } = mount;
        const node = originOf(mount);
        // Compose creates the path only for the short syntax.
        if (type !== 'bind' || node?.kind !== 'scalar' || relativeBinds.has(mount))
            continue;
        if (SYSTEM_PATH.test(mountPoint({ type, target: source })) || source.endsWith('.sock'))
            continue;
        const series = { of: HOST_PATHS, name: source };
        const remark = { rule: 'missing-host-path', message: HOST_PATHS.message([source]), hint: HOST_PATHS.hint };
        node.file.findings.add({ ...remark, series }, () => node.place);
    }
}
const HOST_PATHS = {
    from: 2,
    message: (paths) => `volumes: Swarm does not create a missing path as Compose does, and starts no task without ${paths.join(', ')}`,
    hint: 'create it on each node that may run the service, or use a named volume',
};
/** FTP, SSH, mail, DNS, HTTPS, syslog and SIP: their servers ban, log or answer by the client's address. */
const PORTS_THAT_ASK_WHO = [21, 22, 25, 53, 110, 143, 443, 465, 514, 587, 601, 993, 995, 5060, 5061, 6514];
function remarkClientAddress({ keys }) {
    const asksWho = ({ published, target, protocol }) => protocol === 'udp' || PORTS_THAT_ASK_WHO.includes(published ?? 0) || PORTS_THAT_ASK_WHO.includes(target);
    const ports = (keys.ports ?? []).filter((port) => port.published && asksWho(port) && !originOf(port)?.get('mode'));
    const [first] = ports;
    if (!first)
        return;
    const names = ports.map(({ published, protocol }) => `${published}/${protocol}`);
    const listed = names.length > 8 ? `${names.slice(0, 8).join(', ')} and more` : names.join(', ');
    const { target, published, protocol } = first;
    originOf(first)?.remark('client-address', `ports: on ${listed} the service sees an address of Swarm's routing mesh, and not the client's address`, `if it needs that, write each port like { target: ${target}, published: ${published}, protocol: ${protocol}, mode: host }`);
}
/** A job is kept waiting for the name. A server is not, since the other's health may need it. */
function remarkLateNames({ name, keys, node }, drafts, { dependencies, awaited }) {
    const isOneShot = keys.deploy?.restart_policy?.condition === 'none' && !keys.ports && !keys.healthcheck;
    if ((isOneShot && (keys.command ?? keys.entrypoint)) || awaited.some(({ service }) => service === name))
        return;
    const isChecked = ({ keys: { healthcheck } }) => healthcheck?.test && healthcheck.test[0] !== 'NONE';
    for (const { service, on, condition } of dependencies) {
        if (service !== name || condition !== 'started' || !drafts.some((other) => other.name === on && isChecked(other)))
            continue;
        node
            .near('depends_on')
            .remark('late-name', `depends_on: the name ${on} does not resolve until its health check has passed, and the service starts before that`, `unless it tries again by itself, write "${on}: { condition: service_healthy }"`);
    }
}
/** A service that can reach Docker may start containers, and those can join only an attachable network. */
function remarkClosedNetworks(drafts, { networks }, section) {
    const reachesDocker = ({ keys }) => keys.volumes?.some(({ source = '' }) => external_node_path_.posix.basename(source) === 'docker.sock');
    const starter = drafts.find(reachesDocker);
    if (!starter)
        return;
    const words = drafts
        .flatMap(({ keys, environment = {} }) => [...(keys.command ?? []), ...Object.values(environment)])
        .flatMap((text) => text.split(/[^\w.-]+/));
    for (const key of new Set(drafts.flatMap(({ keys }) => Object.keys(keys.networks ?? { default: null })))) {
        const { name, external, attachable } = networks.get(key) ?? {};
        const isKnownOutside = name !== undefined || words.some((word) => word.endsWith(`_${key}`));
        if (external || attachable !== undefined || !isKnownOutside)
            continue;
        (section.get(key) ?? starter.node).remark('closed-network', `networks: a container that ${starter.name} starts through Docker's socket cannot join ${name ?? key}, as it could under Compose`, `if one has to, give the network ${key} "attachable: true" before it is first deployed`);
    }
}

;// CONCATENATED MODULE: ./src/compose/networks.ts




/** Turns `network_mode` into networks, and checks that each network is declared. */
class Networking {
    drafts;
    resources;
    constructor(drafts, resources) {
        this.drafts = drafts;
        this.resources = resources;
    }
    join(draft) {
        const { keys, node } = draft;
        (0,gather/* mapAll */.gJ)(Object.keys(keys.networks ?? {}), (name) => {
            if (name === 'default' || this.resources.networks.has(name))
                return;
            const networks = asMap(node.near('networks'));
            throw undeclared('networks', name, this.resources, networks.entries.get(name) ?? networks);
        });
        const mode = modeOf(draft);
        if (!mode)
            return;
        if (keys.networks) {
            mode.remark('unsupported-key', 'network_mode: the service has "networks" too, which win', 'keep one of the two');
            return;
        }
        keys.networks = Object.fromEntries(this.networksFor(draft, []).map((name) => [name, null]));
        if (keys.ports && this.namesOf(draft).some((name) => this.isHost(name))) {
            const message = "ports: on the host's network a service listens on the node itself, so nothing is published";
            node.near('ports').remark('no-effect', message, 'remove the ports');
            keys.ports = undefined;
        }
    }
    /** Swarm takes no dots in the name of a service, but it does in an alias. */
    rename(draft, taken) {
        const { name, node } = draft;
        if (!name.includes('.'))
            return;
        draft.name = freeName(name.replaceAll('.', '-'), taken);
        taken.set(draft.name, draft);
        for (const network of this.namesOf(draft))
            if (!this.isHost(network))
                addAlias(draft, network, name);
        const message = 'Swarm takes no dots in the name of a service, so they become "-", and the old name an alias';
        node.remark('approximated', message, 'rename the service');
    }
    /** Nor does it take them in the name of a network that it is to create. */
    renameNetworks(section) {
        const { networks } = this.resources;
        for (const [key, network] of [...networks]) {
            if (network.external || !(network.name ?? key).includes('.'))
                continue;
            const message = `Swarm takes no dots in the name of a network, so those of ${network.name ?? key} become "-"`;
            section.near(key, 'name').remark('approximated', message, 'rename the network, also where a label names it');
            if (network.name) {
                const taken = new Map([...networks.values()].map((other) => [other.name ?? '', other]));
                network.name = freeName(network.name.replaceAll('.', '-'), taken);
            }
            else
                this.rekey(key, freeName(key.replaceAll('.', '-'), networks), network);
        }
    }
    rekey(old, key, network) {
        this.resources.networks.delete(old);
        this.resources.networks.set(key, network);
        for (const { keys } of this.drafts.values()) {
            if (!keys.networks || !Object.hasOwn(keys.networks, old))
                continue;
            const attachments = Object.entries(keys.networks);
            keys.networks = Object.fromEntries(attachments.map(([name, value]) => [name === old ? key : name, value]));
        }
    }
    networksFor(draft, trail) {
        const mode = modeOf(draft);
        if (!mode || draft.keys.networks)
            return this.namesOf(draft);
        const key = draft.keys.network_mode ? 'network_mode' : 'net';
        if (mode.text === 'bridge' || mode.text === 'default')
            return ['default'];
        if (mode.text === 'none') {
            const message = `${key}: every service on Swarm has a network, so it gets an internal one of its own`;
            mode.remark('approximated', message, 'declare such a network, and name it in "networks"');
            return [this.declare(`${draft.name}-isolated`, { internal: true })];
        }
        const peerName = /^(?:service|container):(.*)/.exec(mode.text)?.[1];
        if (peerName === undefined)
            return [this.declare(mode.text, { external: true, name: networkNameOf(mode) })];
        mode.remark('unsupported-key', `${key}: tasks cannot share a network stack, so localhost does not reach the other container, nor is traffic routed through it`, 'reach the other service by its name, or run both programs in one container');
        const peer = this.drafts.get(peerName);
        return peer && !trail.includes(peer) ? this.networksFor(peer, [...trail, draft]) : ['default'];
    }
    declare(wanted, network) {
        const { networks } = this.resources;
        const key = wanted.replace(/[^\w-]/g, '-');
        const existing = networks.get(key);
        if (existing?.external && network.external && (existing.name ?? key) === network.name)
            return key;
        const name = freeName(key, networks);
        networks.set(name, network);
        return name;
    }
    namesOf({ keys }) {
        return keys.networks ? Object.keys(keys.networks) : ['default'];
    }
    isHost(key) {
        const network = this.resources.networks.get(key);
        return network?.external === true && (network.name ?? key) === 'host';
    }
}
function addAlias({ keys }, network, alias) {
    const attachments = keys.networks ?? { default: null };
    const aliases = [...new Set([...(attachments[network]?.aliases ?? []), alias])];
    keys.networks = { ...attachments, [network]: { ...attachments[network], aliases } };
}
function networkNameOf(mode) {
    const name = mode.text;
    const hint = (0,suggest/* didYouMean */.a)(name, ['host', 'bridge', 'none']);
    if (!/^[a-z\d][\w.-]*$/i.test(name)) {
        throw mode.error(`"${name}" is not a network mode`, hint ?? 'use host, bridge, none or the name of a network');
    }
    if (hint)
        mode.remark('ambiguous-text', `network_mode: "${name}" is taken for an external network`, hint);
    return name;
}
function modeOf({ keys }) {
    const mode = keys.network_mode ?? keys.net;
    return mode?.text ? mode : undefined;
}

;// CONCATENATED MODULE: ./src/compose/links.ts



/** Turns `links` into aliases. */
class Links {
    drafts;
    networking;
    links = [];
    constructor(drafts, networking) {
        this.drafts = drafts;
        this.networking = networking;
    }
    read(client) {
        for (const node of client.keys.links ?? []) {
            const [name = '', alias = name] = node.text.split(':');
            const target = this.drafts.get(name);
            if (!target) {
                const hint = (0,suggest/* didYouMean */.a)(name, this.drafts.keys()) ?? 'remove the link, or enable the profile of that service';
                node.remark('no-effect', `links: the stack has no service "${name}"`, hint);
                continue;
            }
            if (node.file.format === 1) {
                const message = 'links: Swarm sets no variables like DB_PORT_5432_TCP_ADDR, as the links of format 1 did';
                node.remark('approximated', message, 'reach the service by its name, and set what else is needed yourself');
            }
            // Such a link is how Compose reaches a service behind a VPN container. On Swarm that answers to its own name.
            if (this.drafts.get(alias)?.keys.network_mode?.text === `service:${name}`)
                continue;
            const networks = this.sharedBy(client, target);
            if (networks.length === 0) {
                node.remark('unsupported-key', 'links: the two services share no overlay network', 'put both on one');
            }
            else if (alias !== name)
                this.links.push({ client, target, alias, networks, node });
        }
    }
    /** An alias holds for a whole network, so where it has two meanings, each gets a network of its own. */
    giveAliases() {
        const ownNetworks = new Map();
        for (const link of this.links) {
            const { client, target, alias, networks } = link;
            if (!this.isContested(link)) {
                for (const network of networks)
                    addAlias(target, network, alias);
                this.remarkBystanders(link);
                continue;
            }
            const key = `${target.name}:${alias}`;
            const network = ownNetworks.get(key) ?? this.networking.declare(`${target.name}-as-${alias}`, { internal: true });
            ownNetworks.set(key, network);
            client.keys.networks = { ...(client.keys.networks ?? { default: null }), [network]: null };
            addAlias(target, network, alias);
            const message = `links: "${alias}" means several services, so each gets an internal network for that alias`;
            link.node.remark('approximated', message, 'reach each service by its own name');
        }
        (0,gather/* mapAll */.gJ)(this.links, (link) => this.checkUnambiguous(link));
    }
    /** Under Compose the alias holds only for the service that has the link. For the others, a public name still is one. */
    remarkBystanders({ target, alias, networks, node }) {
        const hasLink = (draft) => this.links.some((link) => link.client === draft && link.alias === alias);
        const isNear = (draft) => this.networking.namesOf(draft).some((name) => networks.includes(name));
        if ([...this.drafts.values()].every((draft) => hasLink(draft) || !isNear(draft)))
            return;
        const message = `links: on Swarm "${alias}" means ${target.name} to every service on its network, also without a link`;
        node.remark('wider-alias', message, 'if one of them needs that name for something else, choose another alias');
    }
    isContested({ target, alias, networks }) {
        return this.links.some((other) => other.alias === alias && other.target !== target && other.networks.some((name) => networks.includes(name)));
    }
    checkUnambiguous({ client, target, alias, node }) {
        const rivals = this.links.filter((link) => link.alias === alias).map((link) => link.target);
        for (const other of new Set([this.drafts.get(alias), ...rivals])) {
            if (!other || other === target)
                continue;
            const answers = (network) => other.name === alias || other.keys.networks?.[network]?.aliases?.includes(alias);
            if (!this.sharedBy(client, other).some(answers))
                continue;
            const message = `on Swarm an alias holds for a whole network, where "${alias}" already means ${other.name}`;
            throw node.error(message, `use another alias, or reach the service as ${target.name}`);
        }
    }
    sharedBy(one, other) {
        const { networking } = this;
        return networking
            .namesOf(one)
            .filter((name) => networking.namesOf(other).includes(name) && !networking.isHost(name));
    }
}

;// CONCATENATED MODULE: ./src/compose/locate.ts


/** The nearest known piece of the user's files, for a path into the stack file. */
function nodeAt(path, file, root) {
    let node = root;
    let data = file;
    let lost = false;
    for (const step of path) {
        data = Array.isArray(data) ? data[Number(step)] : (0,json/* isObject */.Gv)(data) ? data[step] : undefined;
        const origin = typeof data === 'object' && data ? originOf(data) : undefined;
        const next = origin ?? (lost ? undefined : childOf(node, step));
        lost = !next;
        node = next ?? node;
    }
    return node;
}
function childOf(node, step) {
    if (node.kind === 'map')
        return node.entries.get(String(step));
    return node.kind === 'list' && typeof step === 'number' ? node.items[step] : undefined;
}

// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
// EXTERNAL MODULE: ./src/input/subnet.ts
var input_subnet = __webpack_require__(87899);
// EXTERNAL MODULE: ./src/values/secret.ts
var values_secret = __webpack_require__(728);
;// CONCATENATED MODULE: ./src/compose/manager.ts






const IMAGE = /^([\w.-]+(:\d+)?\/|\[[\da-f:]+\](:\d+)?\/)?[a-z\d][a-z\d._/-]*(:\w[\w.-]*)?(@\w+:[\da-f]{32,})?$/;
const CONSTRAINT = /^\s*[a-z_][\w.-]+\s*[=!]=\s*(?=\S)[\w\s:.*()?+[\]\\^$|/-]+$/i;
/** What a well-formed file can hold and Swarm then refuses, half-way into a deploy. */
class ManagerChecks {
    resources;
    /** By number and protocol. */
    publishers = new Map();
    constructor(resources) {
        this.resources = resources;
    }
    checkService(draft) {
        const { keys, node } = draft;
        if (keys.image && !fits(IMAGE, keys.image)) {
            const hint = 'write it like registry/name:tag, with the name in lower case, and check its variables';
            refuse(node.near('image'), 'image: this is not the name of an image', hint);
        }
        for (const port of keys.ports ?? [])
            this.checkPort(port, draft);
        checkDeploy(draft);
        for (const key of ['interval', 'timeout', 'start_period', 'start_interval']) {
            const length = nanosecondsOf(keys.healthcheck?.[key] ?? '0s');
            if (length === 0 || length >= nanosecondsOf('1ms'))
                continue;
            refuse(node.near('healthcheck', key), `healthcheck.${key}: Swarm takes no time below 1ms`, 'check the unit');
        }
        if (Object.keys(keys.credential_spec ?? {}).length > 1) {
            refuse(node.near('credential_spec'), 'credential_spec: it has several sources', 'keep one');
        }
        checkAddresses(draft);
        this.checkAttachments(draft);
    }
    checkNetworks(section, drafts) {
        const used = new Set(drafts.flatMap(({ keys }) => Object.keys(keys.networks ?? { default: null })));
        for (const [key, { ipam }] of this.resources.networks) {
            const pools = used.has(key) && Array.isArray(ipam?.config) ? ipam.config.filter(json/* isObject */.Gv) : [];
            if (pools.every(({ subnet }) => typeof subnet !== 'string' || (0,input_subnet/* parseSubnet */.Fg)(subnet) || (0,values_secret/* holdsPlaceholder */.kG)(subnet)))
                continue;
            refuse(section.near(key, 'ipam'), `ipam: a subnet of ${key} is not valid`, 'write it like 10.1.0.0/24');
        }
    }
    checkAttachments({ keys, node }) {
        const attached = Object.keys(keys.networks ?? {});
        const externals = attached.flatMap((key) => {
            const network = this.resources.networks.get(key);
            return network?.external ? (network.name ?? key) : [];
        });
        if (externals.includes('ingress')) {
            refuse(node.near('networks'), 'networks: no service may join the ingress network', 'publish a port instead');
        }
        if (externals.includes('host') && attached.length > 1) {
            const message = "networks: a service on the host's network can join no other";
            refuse(node.near('networks'), message, 'leave the host network, and publish ports with mode: host');
        }
    }
    checkPort(port, { name, keys, node }) {
        const place = originOf(port) ?? node;
        if (port.mode === 'ingress' && keys.deploy?.endpoint_mode === 'dnsrr') {
            const message = 'ports: the routing mesh cannot serve a service with endpoint_mode: dnsrr';
            refuse(place, message, 'give the port mode: host');
        }
        if (port.published === undefined)
            return;
        const label = `${port.published}/${port.protocol}`;
        const earlier = this.publishers.get(label) ?? [];
        this.publishers.set(label, [...earlier, { service: name, port }]);
        // Two services may each have the port on nodes of their own.
        const rival = earlier.find((other) => other.service === name || other.port.mode === 'ingress' || port.mode === 'ingress');
        if (!rival)
            return;
        const hint = 'publish another port; the lists of several files add up, and "ports: !override" replaces the earlier';
        refuse(place, `ports: ${rival.service} already publishes the port ${label}`, hint);
    }
}
function checkDeploy({ keys: { deploy = {} }, node }) {
    const amounts = [deploy.resources?.limits?.cpus, deploy.resources?.reservations?.cpus].map(Number);
    if (amounts.some((amount) => amount > 0 && amount < 0.001)) {
        refuse(node.near('deploy', 'resources'), 'cpus: Swarm takes no amount below 0.001', 'raise it');
    }
    if (deploy.placement?.constraints?.some((constraint) => !fits(CONSTRAINT, constraint))) {
        const hint = 'write it like node.labels.zone == east, without quotes around the value, and check its variables';
        refuse(node.near('deploy', 'placement', 'constraints'), 'constraints: Swarm cannot read one of them', hint);
    }
}
function checkAddresses({ keys, node }) {
    const isAddress = (text) => (0,external_node_net_.isIP)(text) !== 0 || (0,values_secret/* holdsPlaceholder */.kG)(text);
    if (keys.dns?.some((server) => !isAddress(server))) {
        refuse(node.near('dns'), 'dns: a server is not an IP address', 'give its address');
    }
    const addresses = (keys.extra_hosts ?? []).map((entry) => entry.slice(entry.indexOf(':') + 1));
    if (addresses.some((address) => address !== 'host-gateway' && !isAddress(address))) {
        refuse(node.near('extra_hosts'), 'extra_hosts: a host has no IP address', 'give one, or host-gateway');
    }
}
/** A secret value that is not at hand cannot be judged. */
function fits(pattern, text) {
    return pattern.test(text) || (0,values_secret/* holdsPlaceholder */.kG)(text);
}
function refuse(node, message, hint) {
    node.remark('swarm-refuses', message, hint);
}

;// CONCATENATED MODULE: ./src/compose/one-shots.ts
const SET_UP_NAME = /(^|[-_.])(init|initiali[sz]er?|set-?up|bootstrap|seed(er)?|migrat(e|ions?|or)|provision(er)?|configurator|install(er)?|create-?\w*|fixtures|permissions|chown)($|[-_.])/i;
/** Programs that do one thing and end. */
const ENDING_PROGRAM = /^(true|exit|echo|printf|cp|mv|rm|ln|mkdir|touch|chown|chmod|sed|tar|curl|wget|mc|psql|mysql|mariadb|mongosh|redis-cli|kafka-topics(\.sh)?|openssl)$/;
const ENDING_TASK = /^(db:)?(migrate|seed|prepare|collectstatic|createsuperuser)$/;
const SHELL = /^(ba|a|da)?sh$/;
const KEEPS_RUNNING = /\b(sleep|wait|tail -[fF]|crond?|httpd|serve|server|start|worker|daemon)\b/;
const ENDLESS_LOOP = /\bwhile (true|:|sleep)/;
/** Compose runs a service without `restart` once, and Swarm for ever. Names those that the file shows to end. */
function remarkOneShot(draft, company) {
    const { keys, node } = draft;
    if (keys.deploy?.restart_policy || keys.deploy?.mode?.endsWith('-job') || !seemsToEnd(draft, company))
        return;
    node.remark('one-shot', 'the service seems to run once and end, but without "restart" Swarm starts it again and again', 'add restart: "no" to it, or restart: always if it keeps running');
}
function seemsToEnd({ name, keys, node }, { order, isForCompose, hasRestarts }) {
    const awaitedAs = order.dependencies.filter(({ on }) => on === name).map(({ condition }) => condition);
    if (node.get('ports') || node.get('expose') || awaitedAs.includes('healthy'))
        return false;
    const words = [...(keys.entrypoint ?? []), ...(keys.command ?? [])];
    const last = lastCommandOf(words);
    if (ENDLESS_LOOP.test(words.join(' ')))
        return false;
    if (ENDING_PROGRAM.test(last[0] ?? ''))
        return true;
    if (KEEPS_RUNNING.test(last.join(' ')))
        return false;
    if (last.some((word) => ENDING_TASK.test(word)))
        return true;
    const isLeftWithoutRestart = hasRestarts && words.length > 0 && awaitedAs.length === 0 && !keys.healthcheck?.test;
    return isForCompose && (SET_UP_NAME.test(name) || isLeftWithoutRestart);
}
/** The words of the command that a container ends with, the program without its folder. */
function lastCommandOf(words) {
    const named = ([program = '', ...rest]) => [program.replace(/.*\//, ''), ...rest];
    const [program = '', option = '', script] = named(words);
    if (!SHELL.test(program) || !/^-\w*c$/.test(option) || script === undefined)
        return named(words);
    const commands = script.split(/&&|[;\n]/).filter((command) => command.trim());
    return named((commands.at(-1) ?? '').trim().split(/\s+/));
}

;// CONCATENATED MODULE: ./src/compose/origin.ts
/** Compose ignores these keys of `deploy`, or has a shorter way to say them. */
const SWARM_KEYS = [
    'mode',
    'placement',
    'update_config',
    'rollback_config',
    'restart_policy',
    'endpoint_mode',
    'labels',
];
/** `docker stack deploy` ignores or refuses these. */
const COMPOSE_KEYS = ['container_name', 'build', 'profiles', 'extends', 'volumes_from', 'mem_limit'];
/**
 * Whether the project was written for Compose, so that its owner expects Compose's habits. What a user of Swarm knows
 * is told only then. `isFrame` files are written for imka, unless they were copied from a project.
 */
function isForCompose(root, { isFrame, convertBinds }) {
    const services = membersOf(root, 'services');
    const usesSwarm = services.some((service) => SWARM_KEYS.some((key) => service.get('deploy')?.get(key))) ||
        membersOf(root, 'networks').some((network) => network.get('driver')?.spelling === 'overlay');
    if (usesSwarm)
        return false;
    if (convertBinds || services.some(hasHabitOfCompose))
        return true;
    return !isFrame && root.file.format !== 3 && !services.some((service) => service.get('deploy'));
}
function hasHabitOfCompose(service) {
    const restart = service.get('restart')?.spelling ?? '';
    return ['always', 'unless-stopped'].includes(restart) || COMPOSE_KEYS.some((key) => service.get(key));
}
function membersOf(root, section) {
    const node = root.get(section);
    return node?.kind === 'map' ? [...node.entries.values()] : [];
}

;// CONCATENATED MODULE: ./src/compose/profiles.ts



/** Which services are on. As in Compose, `--profile` takes the place of `COMPOSE_PROFILES`. */
class Profiles {
    flags;
    chosen;
    known = new Set();
    constructor(flags, environment) {
        this.flags = flags;
        const fromVariable = () => (variableOf(environment, 'COMPOSE_PROFILES') ?? '').split(',').map((name) => name.trim());
        this.chosen = flags.length ? flags : fromVariable().filter(Boolean);
    }
    enable(service) {
        const own = itemsOf(service.get('profiles')).flatMap((item) => item.text || []);
        for (const profile of own)
            this.known.add(profile);
        return own.length === 0 || this.chosen.some((profile) => profile === '*' || own.includes(profile));
    }
    /** To be called once every service has been asked about. */
    check(services, enabled) {
        const { known } = this;
        const choose = known.size ? `give --profile one of ${[...known].join(', ')}` : 'leave out --profile';
        for (const profile of this.chosen.filter((profile) => profile !== '*' && !known.has(profile))) {
            const similar = (0,suggest/* didYouMean */.a)(profile, known);
            if (this.flags.length)
                services.remark('profiles', `no service has the profile "${profile}"`, similar ?? choose);
            else if (known.size) {
                const hint = similar ?? `the profiles are ${[...known].join(', ')}`;
                services.remark('compose-setting', 'COMPOSE_PROFILES names a profile that no service has', hint);
            }
        }
        if (enabled === 0 && known.size)
            services.remark('profiles', 'every service needs a profile that is off', choose);
    }
}

// EXTERNAL MODULE: ./src/input/yaml.ts + 3 modules
var yaml = __webpack_require__(71346);
;// CONCATENATED MODULE: ./src/compose/documents.ts




/** The documents of a file, each with its services under `services`. One without a `version` takes `format`. */
function readDocuments(text, setting, format = 'specification') {
    return (0,yaml/* parseYaml */.h)(text).map((yaml) => {
        const rootAs = (format) => new Node({ ...setting, text, format }, yaml);
        const root = rootAs(formatOf(rootAs(format), yaml));
        if (root.file.format !== 1)
            return root;
        const services = root.members.filter(([name, node]) => !name.startsWith('x-') && !isVersion(name, node));
        return root.with(new Map([['services', root.with(new Map(services))]]));
    });
}
function isVersion(name, node) {
    return name === 'version' && node.kind !== 'map';
}
function formatOf(root, yaml) {
    if (yaml.kind !== 'map')
        throw root.error('this is not a Compose file', 'it should be a map with the key "services"');
    const version = root.get('version');
    const written = version?.kind === 'scalar' ? version.text : '';
    const [, number = '', suffix = 'v1'] = /^(.*?)(?:-?imka\/(.*))?$/s.exec(written) ?? [];
    if (version && suffix !== 'v1')
        throw version.error(`imka/${suffix} is not known`, 'use -imka/v1, or upgrade imka');
    if (/^2(\.|$)/.test(number))
        return 2;
    if (/^3(\.|$)/.test(number))
        return 3;
    // In format 1 a service may itself be called "services".
    const hasSection = root.entries.has('services') && root.get('services')?.get('image')?.kind !== 'scalar';
    if (!hasSection && root.members.some(isService))
        return 1;
    return root.file.format === 1 ? 'specification' : root.file.format;
}
function isService([name, node]) {
    if (name.startsWith('x-') || node.kind !== 'map')
        return false;
    if (Object.hasOwn(top_top.keys ?? {}, name))
        return node.get('image')?.kind === 'scalar';
    return [...node.entries].some(([key, value]) => Object.hasOwn(serviceKeys, key) && !value.get('image'));
}
/** How the templates of a frame merge: maps merge, while anything else, and an empty map, replaces. */
function overlay(base, over) {
    if (base?.kind !== 'map' || base.isAbsent || over.kind !== 'map' || over.mergeTag)
        return over;
    const isRoot = !over.parent;
    if (over.entries.size === 0 && !isRoot)
        return over;
    const entries = new Map(base.entries);
    for (const [key, node] of over.entries) {
        // A section whose loop ran no times must not take the other templates' entries with it.
        if (!isRoot || node.kind !== 'null' || node.mergeTag)
            entries.set(key, overlay(entries.get(key), node));
    }
    return over.with(entries);
}

;// CONCATENATED MODULE: ./src/compose/extends.ts










const longExtends = struct('extends.', { service: carried(scalars_text), file: carried(path) });
class Extensions {
    reader;
    files = new Map();
    extended = new Map();
    constructor(reader) {
        this.reader = reader;
    }
    /** The document with each of its services merged over the one that it extends. */
    resolve(document, outer) {
        const services = document.get('services');
        if (!services)
            return document;
        const scope = [document, ...outer];
        const resolved = (0,gather/* mapAll */.gJ)(services.entries, ([name, node]) => [name, this.extend(node, scope, [])]);
        return document.with(new Map(document.entries).set('services', services.with(new Map(resolved))));
    }
    extend(service, scope, trail) {
        const reference = service.get('extends');
        if (!reference)
            return service;
        const known = this.extended.get(service);
        if (known)
            return known;
        if (trail.includes(service))
            throw cycleError([...trail.slice(trail.indexOf(service)), service], reference);
        if (trail.length >= limits/* limits */.F.nesting) {
            throw reference.error(`services extend deeper than the limit of ${limits/* limits */.F.nesting} levels`, 'shorten the chain');
        }
        const { service: name, file } = reference.kind === 'scalar' ? { service: reference.text } : (longExtends.read(reference) ?? {});
        if (!name)
            throw reference.error('the service is missing', 'name the service to extend');
        const home = file ? [this.load(file, reference)] : scope;
        const base = home.map((document) => document?.get('services')?.get(name)).find(Boolean);
        if (!base) {
            const names = home.flatMap((document) => [...(document?.get('services')?.entries.keys() ?? [])]);
            const where = file ? this.reader.nameOf(file) : 'this file';
            throw reference.error(`${where} has no service "${name}"`, (0,suggest/* didYouMean */.a)(name, names) ?? 'name one that it has');
        }
        const own = service.with(new Map([...service.entries].filter(([key]) => key !== 'extends')));
        const inherited = this.extend(base, home, [...trail, service]);
        const result = service_service.merge?.(inherited, own) ?? own;
        this.extended.set(service, result);
        return result;
    }
    load(file, reference) {
        const { environment, findings, format } = reference.file;
        const files = this.files.get(environment) ?? new Map();
        this.files.set(environment, files);
        if (!files.has(file)) {
            const source = this.reader.readSource(file, reference.near('file').place);
            const documents = readDocuments(source, { folder: (0,external_node_path_.dirname)(file), rendered: false, environment, findings }, format);
            files.set(file, documents.length ? documents.reduce((base, over) => merge(base, over, top_top)) : undefined);
        }
        return files.get(file);
    }
}
function cycleError(cycle, reference) {
    const spansFiles = new Set(cycle.map((service) => service.place.file)).size > 1;
    const names = cycle.map((service) => `${service.path.at(-1)}${spansFiles ? ` (${service.place.file})` : ''}`);
    return reference.error(`services extend each other: ${names.join(' → ')}`, 'remove one of the extends');
}

;// CONCATENATED MODULE: ./src/compose/project.ts










const localPath = scalar((written, node) => {
    if (!/^([a-z+]+:\/\/|git@)/.test(written))
        return path.read(node);
    throw node.error('only local files can be included', 'copy the file into the repository');
});
const longInclude = struct('include.', {
    path: carried(listOf(localPath)),
    project_directory: carried(path),
    env_file: carried(listOf(path)),
});
/** Makes one tree of several files, with `include` and `extends` resolved. */
class Project {
    reader;
    extensions;
    included = new Set();
    /** Of the files that the user named, before they are merged. */
    documents = [];
    constructor(reader) {
        this.reader = reader;
        this.extensions = new Extensions(reader);
    }
    load(files, rules, trail = []) {
        const documents = [];
        for (const { text, setting } of files)
            documents.push(...readDocuments(text, setting, documents[0]?.file.format));
        if (trail.length === 0)
            this.documents = documents;
        if (documents.length === 0)
            return undefined;
        if (rules === 'frame')
            return this.resolve(documents.reduce(overlay), undefined, trail);
        return documents.reduce((earlier, document) => merge(earlier, this.resolve(document, earlier, trail), top_top), undefined);
    }
    resolve(document, earlier, trail) {
        let included;
        for (const item of itemsOf(document.get('include'))) {
            const next = this.include(item, trail);
            if (!next)
                continue;
            for (const [name, service] of next.get('services')?.members ?? []) {
                const first = included?.get('services')?.get(name);
                if (first)
                    throw service.error(`${first.place.file}, which is included too, has this service`, 'rename one');
            }
            included = merge(included, next, top_top);
        }
        return merge(included, this.extensions.resolve(document, [included, earlier]), top_top);
    }
    include(item, trail) {
        const written = item.kind === 'scalar' ? { path: listOf(localPath).read(item) } : longInclude.read(item);
        const [main] = written?.path ?? [];
        if (!written?.path || !main)
            throw item.error('the path is missing', 'name a Compose file');
        if (trail.includes(main) || trail.length >= limits/* limits */.F.nesting) {
            const cycle = [...trail.slice(Math.max(trail.indexOf(main), 0)), main].map((step) => this.reader.nameOf(step));
            throw item.error(`files include each other: ${cycle.join(' → ')}`, 'remove one of the includes');
        }
        // Two files may well include the same third.
        const identity = JSON.stringify(written);
        if (this.included.has(identity))
            return undefined;
        this.included.add(identity);
        const folder = written.project_directory ?? (0,external_node_path_.dirname)(main);
        const dotEnv = (0,external_node_path_.join)(folder, '.env');
        const envFiles = written.env_file ?? (this.reader.kindOf(dotEnv, item.place) === 'file' ? [dotEnv] : []);
        const setting = {
            folder,
            rendered: false,
            environment: this.environmentOf(envFiles, item),
            findings: item.file.findings,
        };
        const files = written.path.map((file) => ({ text: this.reader.readSource(file, item.place), setting }));
        const root = this.load(files, 'compose', [...trail, main]);
        return root?.with(new Map(root.members.filter(([key]) => key !== 'name')));
    }
    /** An included file's own variables are defaults: those of the including file win. */
    environmentOf(envFiles, item) {
        const { environment, findings } = item.file;
        const own = new Map();
        const valueOf = (name) => variableOf(environment, name) ?? own.get(name);
        for (const file of envFiles) {
            const source = this.reader.readEnvFile(file, item.place);
            for (const { name, value } of readEnvEntries(source, 'compose', valueOf, findings)) {
                if (value)
                    own.set(name, value.text);
            }
        }
        return { ...Object.fromEntries(own), ...environment };
    }
}

;// CONCATENATED MODULE: ./src/compose/service.ts







/** Reads a service, and translates the keys that concern no other. */
function readService(name, node, envFiles, errors, buildsAll = false) {
    const keys = readSoundKeys(service_service, node, errors);
    const build = errors.attempt(() => translateBuild(keys, buildsAll));
    if (!keys.image && errors.attempt(() => lacksImage(node)))
        errors.note(missingImage(node));
    translateResources(keys, node);
    errors.attempt(() => translateRestart(keys));
    errors.attempt(() => translateScale(keys, node));
    errors.attempt(() => readLabelFiles(keys, envFiles));
    if (keys.log_driver ?? keys.log_opt) {
        keys.logging = compact({ driver: keys.log_driver, options: keys.log_opt, ...keys.logging });
    }
    if (keys.command?.length === 0) {
        const message = "command: Swarm takes an empty command for none given, and runs the image's own";
        if (!keys.entrypoint)
            node.near('command').remark('unsupported-key', message, 'set entrypoint, which clears it');
        keys.command = undefined;
    }
    const fromFiles = errors.attempt(() => envFiles.variablesOf(keys.env_file ?? [])) ?? [];
    return {
        name,
        node,
        keys,
        build,
        environment: errors.attempt(() => environmentOf(fromFiles, keys.environment ?? {}, node)),
    };
}
/** Beside an `image`, `build` is usually meant for a developer's machine. */
function translateBuild(keys, buildsAll) {
    const build = keys.build?.isEmpty && keys.build.kind !== 'map' ? undefined : keys.build;
    if (build && (buildsAll || !keys.image)) {
        keys.image ??= NOT_YET_BUILT;
        return readBuild(build, keys.dockerfile);
    }
    for (const key of ['build', 'dockerfile']) {
        const hint = 'pass --build, or build and push the image before deploying';
        if (!keys[key]?.isEmpty)
            keys[key]?.remark('no-effect', `${key}: nothing is built, and the nodes pull the image`, hint);
    }
    return undefined;
}
function readLabelFiles(keys, envFiles) {
    if (!keys.label_file)
        return;
    const entries = [...envFiles.entriesOf(keys.label_file)];
    const labels = Object.fromEntries(entries.map(([key, value]) => [key, exactText.read(value) ?? '']));
    keys.labels = { ...labels, ...keys.labels };
}
const CARRIED = Object.entries(serviceKeys).flatMap(([name, key]) => (key.fate === 'carried' ? [name] : []));
function finishService({ keys, environment, node }) {
    const all = { ...keys, environment };
    const present = CARRIED.filter((name) => all[name] !== undefined);
    return from(node, Object.fromEntries(present.map((name) => [name, all[name]])));
}
/** A service that is no map, and a misspelt `image`, have an error of their own. */
function lacksImage(node) {
    if (node.kind !== 'map')
        return node.isEmpty;
    const image = node.get('image');
    return image ? image.isEmpty : ![...node.entries.keys()].some((key) => (0,suggest/* didYouMean */.a)(key, ['image']));
}
function missingImage(node) {
    const provider = node.get('provider');
    if (provider)
        return provider.error('Swarm runs no providers', 'set up what it provides, and remove the service');
    return node.near('image').error('the service has no image', 'name one in "image", or a folder to build in "build"');
}
const DEFAULT_CPU_PERIOD = 100_000;
function translateResources(keys, node) {
    const { cpu_quota: quota = 0, cpu_period: period } = keys;
    const share = quota > 0 ? String(Number((quota / (period || DEFAULT_CPU_PERIOD)).toFixed(6))) : undefined;
    const resources = { ...keys.deploy?.resources };
    const move = (key, value, group, member) => {
        if (value === undefined)
            return;
        const existing = resources[group]?.[member];
        if (existing === undefined) {
            resources[group] = { ...resources[group], [member]: value };
            keys.deploy = { ...keys.deploy, resources };
        }
        else if (existing !== value)
            overridden(node.near(key), key, `deploy.resources.${group}.${member}`);
    };
    move('cpus', Number(keys.cpus) ? keys.cpus : undefined, 'limits', 'cpus');
    move('cpu_quota', share, 'limits', 'cpus');
    move('mem_limit', keys.mem_limit, 'limits', 'memory');
    move('pids_limit', keys.pids_limit, 'limits', 'pids');
    move('mem_reservation', keys.mem_reservation, 'reservations', 'memory');
    if (period && !share)
        node.near('cpu_period').remark('no-effect', 'cpu_period: it needs cpu_quota', 'use cpus');
}
function translateRestart(keys) {
    if (!keys.restart?.text)
        return;
    const policy = restartPolicyOf(keys.restart);
    const existing = keys.deploy?.restart_policy;
    if (!existing)
        keys.deploy = { ...keys.deploy, restart_policy: policy };
    else if ((existing.condition ?? 'any') !== policy.condition) {
        overridden(keys.restart, 'restart', 'deploy.restart_policy');
    }
}
function restartPolicyOf(node) {
    const { text } = node;
    if (/^(no|none|false)$/i.test(text))
        return { condition: 'none' };
    if (text === 'always' || text === 'unless-stopped')
        return { condition: 'any' };
    const match = /^on-failure(?::(\d+))?$/.exec(text);
    if (match)
        return compact({ condition: 'on-failure', max_attempts: Number(match[1]) || undefined });
    throw node.error(`"${text}" is not a restart policy`, 'use no, always, unless-stopped, on-failure or on-failure:3');
}
function translateScale(keys, node) {
    const { scale, deploy } = keys;
    if (scale !== undefined && deploy?.replicas === undefined)
        keys.deploy = { ...deploy, replicas: scale };
    else if (scale !== undefined && scale !== deploy?.replicas)
        overridden(node.near('scale'), 'scale', 'deploy.replicas');
    if (deploy?.mode?.startsWith('global') && keys.deploy?.replicas !== undefined) {
        const replicas = node.get('scale') ?? node.near('deploy', 'replicas');
        throw replicas.error('a global service has no replicas: it runs once on each node', 'remove this key, or the mode');
    }
}
function overridden(node, key, winner) {
    node.remark('no-effect', `${key}: ${winner} says otherwise, and wins`, 'keep one of the two');
}

;// CONCATENATED MODULE: ./src/compose/unknown.ts


const SECTIONS = ['services', 'networks', 'volumes', 'configs', 'secrets'];
/** The keys of a service or a resource below which any text is valid. */
const TAKES_ANY_TEXT = /^(image|entrypoint|command|environment|hostname|user|sysctls|content|(deploy\.)?labels|healthcheck\.test|(configs|secrets)\.\d+\.(uid|gid|target))$/;
/** The tree without the pieces that hold a placeholder, which are added to `pieces`. */
function setAside(root, isUnknown, pieces) {
    const takesAnyText = (path) => TAKES_ANY_TEXT.test(path.slice(2).join('.')) && !isContentVariable(path);
    const holdsUnknown = (node, path) => {
        if (takesAnyText(path))
            return false;
        if (node.kind === 'scalar')
            return isUnknown(textOf(node));
        return childrenOf(node).some(([step, child]) => isUnknown(String(step)) || holdsUnknown(child, [...path, step]));
    };
    const without = (node, path) => {
        if (!holdsUnknown(node, path))
            return node;
        const isPiece = node.kind === 'scalar' || typeof path.at(-1) === 'number';
        if (isPiece)
            return void pieces.push({ path, written: jsonOf(node) });
        const children = childrenOf(node).filter(([step]) => !isUnknown(String(step)));
        const kept = children.flatMap(([step, child]) => {
            const rest = without(child, [...path, step]);
            if (rest)
                return [[String(step), rest]];
            // A config or secret needs some content, and this one changes with the placeholder.
            return isSourceOfContent([...path, step]) ? [['content', child]] : [];
        });
        return node.with(node.kind === 'list' ? kept.map(([, item]) => item) : new Map(kept));
    };
    const sections = [...root.entries].map(([key, node]) => [
        key,
        SECTIONS.includes(key) ? (without(node, [key]) ?? node) : node,
    ]);
    return root.with(new Map(sections));
}
/** The file with the pieces in their places again. */
function putBack(file, pieces) {
    if (pieces.length === 0)
        return file;
    const whole = structuredClone(file);
    for (const { path, written } of pieces) {
        const [section = '', name = '', ...steps] = path;
        const entries = whole[section];
        const entry = (0,json/* isObject */.Gv)(entries) ? entries[name] : undefined;
        if ((0,json/* isObject */.Gv)(entry))
            insert(entry, steps, written);
    }
    return whole;
}
function insert(parent, [step = '', ...rest], written) {
    const key = String(step);
    const member = parent[key];
    const [next] = rest;
    if (typeof next === 'string')
        return insert((parent[key] = (0,json/* isObject */.Gv)(member) ? member : {}), rest, written);
    if (key === 'networks' && typeof written === 'string') {
        parent[key] = { ...((0,json/* isObject */.Gv)(member) && member), [written]: null };
    }
    else if (next !== undefined || key in LONG_FORMS) {
        const items = Array.isArray(member) ? member : [];
        parent[key] = items.toSpliced(next ?? 0, 0, LONG_FORMS[key]?.(written) ?? written);
    }
    else
        parent[key] = written;
}
/** What reads a stack file expects maps in these lists. */
const LONG_FORMS = {
    ports: (written) => ((0,json/* isObject */.Gv)(written) ? written : { target: written }),
    configs: (written) => ((0,json/* isObject */.Gv)(written) ? written : { source: written }),
    secrets: (written) => ((0,json/* isObject */.Gv)(written) ? written : { source: written }),
    volumes: (written) => ({
        type: 'bind',
        ...(typeof written === 'string' ? mountOf(written) : written),
    }),
};
function mountOf(written) {
    // The colon in a placeholder does not separate.
    const [source = '', target, options = ''] = written.split(/:(?![\w.-]*>)/);
    if (target === undefined)
        return { type: 'volume', target: source };
    const type = /^\w[\w.-]*$/.test(source) ? 'volume' : 'bind';
    return { type, source, target, read_only: options.split(',').includes('ro') || undefined };
}
function isSourceOfContent([section, , key, deeper]) {
    const isObjectKey = (section === 'configs' || section === 'secrets') && deeper === undefined;
    return isObjectKey && (key === 'file' || key === 'environment' || key === 'external');
}
function isContentVariable(path) {
    return isSourceOfContent(path) && path[2] === 'environment';
}
function childrenOf(node) {
    if (node.kind === 'list')
        return [...node.items.entries()];
    return node.kind === 'map' ? [...node.entries] : [];
}
function jsonOf(node) {
    if (node.kind === 'list')
        return node.items.map(jsonOf);
    if (node.kind === 'map')
        return Object.fromEntries(node.members.map(([key, member]) => [key, jsonOf(member)]));
    return node.kind === 'null' ? null : textOf(node);
}
/** What is wrong with a text is told when it is read for its use, which it may never be. */
function textOf(node) {
    try {
        return node.text;
    }
    catch (error) {
        if (error instanceof errors/* ImkaError */.DU)
            return '';
        throw error;
    }
}

;// CONCATENATED MODULE: ./src/compose/volumes.ts







/** Turns `tmpfs`, `shm_size`, `volume_driver` and `volumes_from` into mounts, and checks that each volume is declared. */
class Storage {
    drafts;
    resources;
    constructor(drafts, resources) {
        this.drafts = drafts;
        this.resources = resources;
    }
    mount(draft) {
        const { keys, node } = draft;
        const mounts = new Map();
        for (const mount of [...sharedMemoryOf(draft), ...(keys.tmpfs ?? []), ...(keys.volumes ?? [])]) {
            const earlier = mounts.get(mountPoint(mount));
            if (earlier && !(0,external_node_util_.isDeepStrictEqual)(earlier, mount)) {
                const message = `volumes: two mounts are on ${mount.target}, so this one is left out`;
                (originOf(earlier) ?? node).remark('no-effect', message, 'keep one of the two');
            }
            mounts.set(mountPoint(mount), mount);
        }
        keys.volumes = mounts.size ? [...mounts.values()] : undefined;
        (0,gather/* mapAll */.gJ)(mounts.values(), (mount) => this.declare(mount, draft));
    }
    inherit(draft, trail = []) {
        const { keys } = draft;
        if (!keys.volumes_from)
            return;
        const mounts = new Map();
        for (const item of keys.volumes_from) {
            const [, name = '', access] = /^(?:service:)?(.*?)(?::(ro|rw))?$/s.exec(item.text) ?? [];
            const lender = this.lenderOf(name, item);
            if (!lender)
                continue;
            const chain = [...trail, draft];
            if (chain.includes(lender)) {
                const names = [...chain.slice(chain.indexOf(lender)), lender].map((step) => step.name).join(' → ');
                throw item.error(`services take their volumes from each other: ${names}`, 'remove one of them');
            }
            item.file.findings.about(lender.name, () => this.inherit(lender, chain));
            item.remark('approximated', "volumes_from: the mounts are copied, but not the image's own volumes, and data is shared only on one node", 'mount a named volume in both services, and place them on the same node');
            for (const mount of lender.keys.volumes ?? []) {
                if (mount.type === 'tmpfs')
                    continue;
                if (!mount.source)
                    this.giveName(mount, lender);
                const copy = compact({ ...mount, read_only: access === 'ro' || mount.read_only });
                const relative = relativeBinds.get(mount);
                if (relative)
                    relativeBinds.set(copy, relative);
                mounts.set(mountPoint(mount), from(item, copy));
            }
        }
        for (const mount of keys.volumes ?? [])
            mounts.set(mountPoint(mount), mount);
        keys.volumes = mounts.size ? [...mounts.values()] : undefined;
        keys.volumes_from = undefined;
    }
    lenderOf(name, item) {
        const container = name.replace(/^container:/, '');
        const lender = this.drafts.get(name) ??
            [...this.drafts.values()].find((draft) => draft.node.get('container_name')?.text === container);
        if (lender)
            return lender;
        if (container === name && item.file.format !== 1) {
            const hint = (0,suggest/* didYouMean */.a)(name, this.drafts.keys()) ?? 'name a service, or enable its profile';
            throw item.error(`the stack has no service "${name}"`, hint);
        }
        const message = 'volumes_from: the mounts of a container outside the stack are unknown, and are left out';
        item.remark('unsupported-key', message, 'mount its volumes by name, as external volumes');
        return undefined;
    }
    declare(mount, draft) {
        const { type, source } = mount;
        if (type !== 'volume' && (type !== 'cluster' || source?.startsWith('group:')))
            return;
        const { volumes } = this.resources;
        const driver = draft.keys.volume_driver;
        const node = originOf(mount) ?? draft.node;
        if (!source) {
            if (!driver)
                return;
            const message = 'volume_driver: only a named volume has a driver, so anonymous ones get a name and outlive the task';
            draft.node.near('volume_driver').remark('approximated', message, 'declare a named volume with that driver');
            this.giveName(mount, draft);
        }
        else if (node.file.format === 1 && /^[\w.-]+$/.test(source)) {
            // Format 1 puts no project name before that of a volume, so this finds the data that is there.
            volumes.set(source, compact({ name: source, driver, ...volumes.get(source) }));
        }
        else if (source.includes('/')) {
            throw node.error(`"${source}" is not the name of a volume`, 'start a path with "/" or "./"');
        }
        else if (!volumes.has(source))
            throw undeclared('volumes', source, this.resources, node);
    }
    giveName(mount, { name, keys }) {
        mount.source = freeName(`${name}${mountPoint(mount).replace(/[^\w.]+/g, '-')}`, this.resources.volumes);
        this.resources.volumes.set(mount.source, compact({ driver: keys.volume_driver }));
    }
}
function sharedMemoryOf({ keys, node }) {
    const size = keys.shm_size;
    return size ? [from(node.near('shm_size'), { type: 'tmpfs', target: '/dev/shm', tmpfs: { size } })] : [];
}

;// CONCATENATED MODULE: ./src/compose/load.ts

























function loadCompose(input) {
    return Errors.gather((errors) => loadWhatIsSound(input, errors));
}
/** Notes the mistakes in `errors`, and leaves out the keys that have them. The result is then fit only for checks. */
function loadWhatIsSound(input, errors) {
    const { environment, used } = watchVariables(input.environment, input.fromDotEnv ?? []);
    const findings = new Findings();
    try {
        const files = input.files.map(({ text, ...rest }) => ({ text, setting: { ...rest, environment, findings } }));
        const project = new Project(input.reader);
        const whole = project.load(files, input.merge);
        if (!whole)
            return emptyCompose();
        const unknown = [];
        const root = input.isUnknown ? setAside(whole, input.isUnknown, unknown) : whole;
        errors.attempt(() => top_top.read(root));
        const drafts = readServices(root, input, errors);
        const converted = convert(root, drafts, { ...input, environment }, errors);
        const mayComeFromDocker = suitsDocker(project.documents) && !(input.convertBinds && converted.isForCompose);
        if (mayComeFromDocker)
            eachService(drafts, errors, remarkIgnoredKeys);
        if (mayComeFromDocker && input.merge === 'compose') {
            remarkDotEnv(root, [...used]);
            errors.attempt(() => remarkDockerMerge(project.documents, drafts));
        }
        const at = (path) => nodeAt(path, converted.file, root);
        return { ...converted, unknown, placeOf: (path) => at(path).place, textOf: (path) => load_textOf(at(path)) };
    }
    finally {
        // Before an error too: an unset variable is often its cause.
        findings.flush(input.report);
    }
}
function emptyCompose() {
    return {
        file: { version: '3.9', services: {} },
        order: { dependencies: [], awaited: [] },
        conversions: [],
        containerNames: new Map(),
        builds: new Map(),
        isForCompose: false,
        placeOf: () => undefined,
        textOf: () => undefined,
    };
}
function load_textOf(node) {
    return node.kind === 'scalar'
        ? { spelling: node.spelling, text: node.text, rendered: node.file.rendered }
        : undefined;
}
function eachService(drafts, errors, step) {
    for (const draft of drafts.values())
        errors.attempt(() => draft.node.file.findings.about(draft.name, () => step(draft)));
}
function convert(root, drafts, input, errors) {
    const resources = readResources(root, input.environment, errors);
    const all = [...drafts.values()];
    const each = (step) => eachService(drafts, errors, step);
    const networking = new Networking(drafts, resources);
    each((draft) => networking.join(draft));
    const droppedPorts = [];
    each((draft) => droppedPorts.push(...publishPorts(draft.keys, input.dropLoopbackPorts)));
    const links = new Links(drafts, networking);
    each((draft) => links.read(draft));
    errors.attempt(() => links.giveAliases());
    const storage = new Storage(drafts, resources);
    each((draft) => storage.mount(draft));
    each((draft) => storage.inherit(draft));
    const binds = new Binds(all, resources, root.file.folder, input.convertBinds ? input.reader : undefined);
    each((draft) => binds.convert(draft));
    each((draft) => checkData(draft, all, resources));
    each((draft) => checkFileReferences(draft, resources));
    const manager = new ManagerChecks(resources);
    each((draft) => manager.checkService(draft));
    manager.checkNetworks(root.near('networks'), all);
    const forCompose = isForCompose(root, { ...input, isFrame: input.merge === 'frame' });
    if (forCompose) {
        each(remarkHostPaths);
        each(remarkClientAddress);
        remarkClosedNetworks(all, resources, root.near('networks'));
    }
    const names = new Map(drafts);
    each((draft) => networking.rename(draft, names));
    networking.renameNetworks(root.near('networks'));
    const order = errors.attempt(() => readStartOrder(drafts, root.near('services'))) ?? emptyCompose().order;
    keepAwaitedDone(drafts, order);
    if (forCompose)
        each((draft) => remarkLateNames(draft, all, order));
    const hasRestarts = all.some(({ keys }) => keys.deploy?.restart_policy?.condition === 'any');
    each((draft) => remarkOneShot(draft, { order, isForCompose: forCompose, hasRestarts }));
    const section = (entries) => (entries.size ? Object.fromEntries(entries) : undefined);
    const file = compact({
        version: versionFor(all),
        services: Object.fromEntries(all.map((draft) => [draft.name, finishService(draft)])),
        networks: section(resources.networks),
        volumes: section(resources.volumes),
        configs: section(resources.configs),
        secrets: section(resources.secrets),
    });
    const conversions = [...binds.conversions, ...droppedPorts.map((node) => ({ node }))];
    const containerNames = new Map(all.flatMap(({ name, keys }) => (keys.container_name ? [[name, keys.container_name]] : [])));
    const builds = new Map(all.flatMap(({ name, build }) => (build ? [[name, build]] : [])));
    return { file, order, conversions, builds, containerNames, isForCompose: forCompose };
}
function readServices(root, input, errors) {
    const envFiles = new EnvFiles(input.reader);
    const profiles = new Profiles(input.profiles, input.environment);
    const drafts = readSection(root.get('services'), errors, (node, name) => profiles.enable(node) ? readService(name, node, envFiles, errors, input.build) : undefined);
    profiles.check(root.near('services'), drafts.size);
    return drafts;
}
/** The lowest version keeps old clients working, and a higher one stops them from dropping a key. */
function versionFor(drafts) {
    const needsNewest = ({ keys }) => keys.oom_score_adj !== undefined ||
        keys.volumes?.some((mount) => mount.volume?.subpath) ||
        Object.values(keys.networks ?? {}).some((attachment) => attachment?.driver_opts);
    if (drafts.some(needsNewest))
        return '3.13';
    return drafts.some(({ keys }) => keys.healthcheck?.start_interval) ? '3.12' : '3.9';
}

;// CONCATENATED MODULE: ./src/compose/rewrite.ts


/**
 * The text of a Compose file with these conversions written into it, and `volumes` declared. Its comments and anchors
 * stay. Nothing, if the text is not strictly YAML, or an item that has to go is the anchor of an alias elsewhere.
 */
function rewriteCompose(text, conversions, volumes) {
    const lineCounter = new ((0,libraries/* yaml */.o)().LineCounter)();
    // In this schema every scalar is text, so that 0440 and 1.10 are written as they were typed.
    const documents = (0,libraries/* yaml */.o)().parseAllDocuments(text, {
        schema: 'failsafe',
        merge: false,
        uniqueKeys: false,
        lineCounter,
    });
    if (documents.some(({ errors }) => errors.length > 0))
        return undefined;
    const texts = documents.map((document, index) => {
        const [first, last] = [document.range[0], document.range[2] - 1].map((offset) => lineCounter.linePos(offset).line);
        const isHere = ({ node: { place } }) => (first ?? 0) <= (place.line ?? 0) && (place.line ?? 0) <= (last ?? 0);
        const rewriter = new Rewriter(document);
        rewriter.write(conversions.filter(isHere));
        if (index === 0)
            for (const key of volumes)
                rewriter.declareVolume(key);
        if (hasLooseAlias(document))
            return undefined;
        return document.toString({ lineWidth: 0, flowCollectionPadding: false });
    });
    return texts.includes(undefined) ? undefined : texts.join('');
}
/** The new volumes that the project's main file has to declare. Format 1 declares none. */
function volumesToDeclare(conversions) {
    return conversions.flatMap(({ volume, node }) => (node.file.format === 1 ? [] : (volume?.source ?? [])));
}
function hasLooseAlias(document) {
    let found = false;
    (0,libraries/* yaml */.o)().visit(document, { Alias: (_, alias) => void (found ||= !alias.resolve(document)) });
    return found;
}
class Rewriter {
    document;
    constructor(document) {
        this.document = document;
    }
    write(conversions) {
        // Services may share a list through an anchor, so all is looked up before anything changes.
        const edits = conversions.map((conversion) => {
            const { path } = conversion.node;
            const servicePath = path.slice(0, -2);
            const list = this.find(path.slice(0, -1));
            const item = path.at(-2) !== 'volumes_from' && (0,libraries/* yaml */.o)().isSeq(list) ? list.items[Number(path.at(-1))] : undefined;
            const inherited = {
                configs: this.itemsAt([...servicePath, 'configs']),
                secrets: this.itemsAt([...servicePath, 'secrets']),
            };
            return { conversion, servicePath, list, item, inherited };
        });
        for (const { conversion, servicePath, list, item, inherited } of edits) {
            const { volume, node } = conversion;
            if ((0,libraries/* yaml */.o)().isSeq(list) && item && list.items.includes(item)) {
                const replacement = volume ? [this.withCommentOf(item, mountText(volume))] : [];
                list.items.splice(list.items.indexOf(item), 1, ...replacement);
            }
            for (const kind of ['configs', 'secrets']) {
                const entries = (conversion[kind] ?? []).map((reference) => entryOf(reference, node.file.folder));
                if (entries.length)
                    this.append(this.ownMap(servicePath), kind, inherited[kind], entries, item);
            }
            if ((0,libraries/* yaml */.o)().isSeq(list) && list.items.length === 0 && !list.anchor)
                this.dropIfOwn(servicePath, node.path.at(-2), list);
        }
    }
    /** Follows aliases and `<<`. */
    find(path, start = this.document.contents) {
        const node = (0,libraries/* yaml */.o)().isAlias(start) ? start.resolve(this.document) : start;
        const [key, ...rest] = path;
        if (key === undefined)
            return node;
        if (!(0,libraries/* yaml */.o)().isMap(node))
            return undefined;
        if (node.has(key))
            return this.find(rest, node.get(key, true));
        const merged = node.get('<<', true);
        const sources = (0,libraries/* yaml */.o)().isSeq(merged) ? merged.items : merged ? [merged] : [];
        return sources.map((source) => this.find(path, source)).find(Boolean);
    }
    itemsAt(path) {
        const list = this.find(path);
        return (0,libraries/* yaml */.o)().isSeq(list) ? [...list.items] : [];
    }
    /** A service that is only an alias becomes a map that merges it. */
    ownMap(path) {
        const node = this.document.getIn(path, true);
        if ((0,libraries/* yaml */.o)().isMap(node))
            return node;
        const map = new ((0,libraries/* yaml */.o)().YAMLMap)();
        map.set('<<', node);
        this.document.setIn(path, map);
        return map;
    }
    append(service, key, inherited, entries, replaced) {
        const own = service.get(key, true);
        const list = (0,libraries/* yaml */.o)().isSeq(own) ? own : Object.assign(new ((0,libraries/* yaml */.o)().YAMLSeq)(), { items: inherited });
        const has = (entry) => list.items.some((item) => JSON.stringify(item) === JSON.stringify(entry));
        const fresh = entries.filter((entry) => !has(entry));
        list.items.push(...fresh.map((entry, index) => this.withCommentOf(index ? undefined : replaced, entry)));
        service.set(key, list);
    }
    dropIfOwn(servicePath, key, list) {
        const service = this.document.getIn(servicePath, true);
        // Without its own empty list, a service would get that of the map which it merges.
        if ((0,libraries/* yaml */.o)().isMap(service) && service.get(key, true) === list && !service.has('<<'))
            service.delete(key);
    }
    declareVolume(key) {
        if (!(0,libraries/* yaml */.o)().isMap(this.document.get('volumes', true)))
            this.document.set('volumes', new ((0,libraries/* yaml */.o)().YAMLMap)());
        this.document.setIn(['volumes', key], new ((0,libraries/* yaml */.o)().YAMLMap)());
    }
    withCommentOf(original, value) {
        const node = this.document.createNode(value);
        const { comment, commentBefore } = (0,libraries/* yaml */.o)().isNode(original) ? original : node;
        return Object.assign(node, { comment, commentBefore });
    }
}
function mountText({ source, target, read_only }) {
    return withoutVariables(`${source}:${target}${read_only ? ':ro' : ''}`);
}
function entryOf({ source, target = '', mode = 0o444 }, folder) {
    const path = withoutVariables(`./${(0,external_node_path_.relative)(folder, source).replaceAll(external_node_path_.sep, '/')}`.replace(/^\.\/\.\./, '..'));
    const [place, digits] = [withoutVariables(target), `0${mode.toString(8)}`];
    if (!`${path}${place}`.includes(':'))
        return `${path}:${place}:${digits}`;
    return { type: 'imka', source: path, target: place, mode: digits };
}
function withoutVariables(text) {
    return text.replaceAll('$', () => '$$');
}

;// CONCATENATED MODULE: ./src/compose/write.ts
/** YAML for `docker stack deploy`, which substitutes variables in values but not in keys. */
function formatStackFile(file) {
    return format(file, (text) => (text.includes('$') ? text.replaceAll('$', () => '$$') : text));
}
/** YAML that readers of 1.1 and of 1.2 all take for the same data. */
function formatYaml(data) {
    return format(data, (text) => text);
}
/** Longer keys must be marked with `?`. */
const LONGEST_KEY = 1000;
function format(root, escape) {
    const lines = [];
    /** `lead` starts the first line: a key, or dashes, after which a collection begins on the same line. */
    function write(data, lead, indent, afterKey) {
        const members = write_membersOf(data);
        if (members.length === 0) {
            const value = typeof data === 'string' ? formatText(escape(data), indent) : formatAtom(data);
            lines.push(afterKey ? `${lead} ${value}` : lead + value);
            return;
        }
        if (afterKey)
            lines.push(lead);
        let start = afterKey ? indent : lead;
        for (const [key, member] of members) {
            const name = key === undefined ? undefined : formatLine(key);
            if (name === undefined)
                write(member, `${start}- `, `${indent}  `, false);
            else if (name.length > LONGEST_KEY)
                write(member, `${start}? ${name}\n${indent}:`, `${indent}  `, true);
            else
                write(member, `${start}${name}:`, `${indent}  `, true);
            start = indent;
        }
    }
    write(root, '', '', false);
    return `${lines.join('\n')}\n`;
}
function write_membersOf(data) {
    if (data === null || typeof data !== 'object')
        return [];
    if (Array.isArray(data))
        return data.map((item) => [undefined, item]);
    return Object.entries(data).filter((entry) => entry[1] !== undefined);
}
function formatAtom(data) {
    if (typeof data !== 'number')
        return JSON.stringify(data);
    if (!Number.isFinite(data))
        return Number.isNaN(data) ? '.nan' : data > 0 ? '.inf' : '-.inf';
    // YAML 1.1 takes an exponent only after a point.
    return String(data).replace(/^(-?\d+)e/, '$1.0e');
}
const PLAIN = /^(?:[A-Za-z/]|--[A-Za-z])[\w ./@:+=,$()-]*$/;
const NOT_PLAIN = /: |[: ]$|^(?:y|n|yes|no|on|off|true|false|null|e[-+]?\d+)$/i;
/** What some reader refuses, or takes for a line break. */
const UNPRINTABLE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;
const NOT_BLOCK = /^\s|[ \t](?:\n|$)|\n\n$|[^\P{Cc}\n\t]|[\u2028\u2029\ufeff\ufffe\uffff\p{Surrogate}]/u;
function formatText(text, indent) {
    if (!indent || !text.includes('\n') || NOT_BLOCK.test(text))
        return formatLine(text);
    const lines = text.replace(/\n$/, '').split('\n');
    return [text.endsWith('\n') ? '|' : '|-', ...lines.map((line) => line && indent + line)].join('\n');
}
function formatLine(text) {
    if (PLAIN.test(text) && !NOT_PLAIN.test(text))
        return text;
    // Docker refuses the escape of a lone surrogate.
    const wellFormed = text.replace(/\p{Surrogate}/gu, '\ufffd');
    return JSON.stringify(wellFormed).replace(UNPRINTABLE, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

;// CONCATENATED MODULE: ./src/compose/index.ts













/***/ }),

/***/ 54250:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ FrameFiles),
/* harmony export */   M: () => (/* binding */ destinationOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41377);
/* harmony import */ var _input_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97926);
/* harmony import */ var _input_read_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(33446);





/** Every file that a frame names is read through here. Paths are absolute; `from` is the place that named one. */
class FrameFiles {
    shownFrom;
    redirect;
    fence;
    constructor(
    /** Messages name files relative to this folder. */
    shownFrom, 
    /** The repository that an untrusted frame may not leave. */
    fence, 
    /** Names another file to read in place of one. */
    redirect = (path) => path) {
        this.shownFrom = shownFrom;
        this.redirect = redirect;
        this.fence = fence && destinationOf(fence);
    }
    nameOf(path) {
        const name = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(this.shownFrom, path) || '.';
        return name.startsWith((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)('..', '..')) ? path : name.replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, '/');
    }
    /** The file that is read for a path. */
    locationOf(path) {
        return this.redirect(path);
    }
    kindOf(path, from) {
        const stats = this.statOf(path, from);
        return stats && (stats.isDirectory() ? 'folder' : 'file');
    }
    statOf(path, from) {
        this.guard(path, from);
        try {
            return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(this.redirect(path));
        }
        catch {
            return undefined;
        }
    }
    readBytes(path, from) {
        return this.readAsStored(path, from);
    }
    /** For a look at a file that no reader decrypts. */
    readAsStored(path, from) {
        this.guard(path, from);
        return (0,_input_read_js__WEBPACK_IMPORTED_MODULE_4__/* .readBytes */ .io)(this.redirect(path), this.nameOf(path), from);
    }
    readSource(path, from) {
        return (0,_input_read_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeSource */ .E4)(this.readBytes(path, from), this.nameOf(path));
    }
    /** With `raw`, the caller takes quotes as part of a value. That matters only to a reader that decrypts. */
    readEnvFile(...[path, from]) {
        return this.readSource(path, from);
    }
    /** The files in a folder at any depth, relative to it, in path order. Links are followed; `.git` is left out. */
    list(folder, from, enough = Infinity) {
        const found = [];
        let visited = 0;
        const visit = (path, prefix, above) => {
            const real = node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(path);
            if (above.includes(real)) {
                const hint = 'remove the link';
                throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ImkaError */ .DU(`"${this.nameOf(path)}" links to a folder that holds it`, { place: from, hint });
            }
            for (const name of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(path).sort()) {
                if (found.length >= enough)
                    return;
                if (name === '.git')
                    continue;
                if (this.kindOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, name), from) === 'folder')
                    visit((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, name), `${prefix}${name}/`, [...above, real]);
                else
                    found.push(prefix + name);
                if (found.length > _input_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .limits */ .F.configsAndSecrets || ++visited > 10 * _input_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .limits */ .F.configsAndSecrets) {
                    const message = `"${this.nameOf(folder)}" holds more than the limit of ${_input_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .limits */ .F.configsAndSecrets} files`;
                    throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ImkaError */ .DU(message, { place: from, hint: 'put them in the image or in a volume' });
                }
            }
        };
        this.guard(folder, from);
        visit(this.redirect(folder), '', []);
        return found;
    }
    /** Throws for a path that an untrusted frame may not touch. */
    guard(path, from) {
        if (this.fence === undefined)
            return;
        const inside = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(this.fence, destinationOf(path));
        const steps = inside.split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep);
        const where = steps[0] === '..' || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(inside)
            ? 'outside its repository'
            : steps.some((step) => step.toLowerCase() === '.git') && 'in .git';
        if (!where)
            return;
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ImkaError */ .DU(`an untrusted frame may not use "${this.nameOf(path)}", which is ${where} [outside-path]`, {
            place: from,
            hint: 'move the file into the repository, or pass --allow outside-path if you trust the frame',
        });
    }
}
/** Where a path leads, or would if it existed, so that probing for files reveals nothing. */
function destinationOf(path, links = 0) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(path);
    }
    catch {
        if ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path) === path)
            return path;
        const folder = destinationOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), links);
        const target = links < 40 && targetOf(path);
        return target ? destinationOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, target), links + 1) : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path));
    }
}
function targetOf(link) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(link);
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 7112:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   VB: () => (/* binding */ currentWorkspace),
/* harmony export */   d2: () => (/* binding */ readerFor),
/* harmony export */   gA: () => (/* binding */ leadsInto),
/* harmony export */   o5: () => (/* binding */ checkoutOf),
/* harmony export */   x_: () => (/* binding */ nearestFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54250);



function currentWorkspace(untrustedRoot) {
    return { locate: (path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(path), shownFrom: process.cwd(), untrustedRoot };
}
function isWithin(folder, path) {
    const way = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(folder, path);
    return way.split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep)[0] !== '..' && !(0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(way);
}
/** A link in a checkout does not count, since a pull request could point it anywhere. */
function nearestFolder(path) {
    const statOf = wayTo((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path)).some(isCheckout) ? node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync : node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync;
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) && statOf(path).isDirectory() ? path : nearestFolder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path));
}
/** Whether a path leads into a folder, by whichever links, even if another link then leads out of it again. */
function leadsInto(folder, path) {
    const top = (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .destinationOf */ .M)(folder);
    return wayTo(path).some((step) => isWithin(top, (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .destinationOf */ .M)(step)));
}
/** In a run on someone else's work, the checkout that a path belongs to. Nothing if it is in none. */
function checkoutOf(path, untrustedRoot) {
    if (leadsInto(untrustedRoot, path))
        return untrustedRoot;
    return wayTo(path).find(isCheckout);
}
/**
 * The reader for a located path. In a run on someone else's work it stays inside the path's checkout. A file that is in
 * none is the user's own, but for one that names other files: that stays inside `otherwise`.
 */
function readerFor({ shownFrom, untrustedRoot, redirect }, path, allowOutside, otherwise) {
    const fence = untrustedRoot === undefined || allowOutside ? undefined : (checkoutOf(path, untrustedRoot) ?? otherwise);
    return fence ? new _files_js__WEBPACK_IMPORTED_MODULE_2__/* .FrameFiles */ .B(shownFrom, fence) : new _files_js__WEBPACK_IMPORTED_MODULE_2__/* .FrameFiles */ .B(shownFrom, undefined, redirect);
}
function isCheckout(folder) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, '.git'));
}
/** The folders down to an absolute path, and then the path itself. */
function wayTo(path) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path) === path ? [path] : [...wayTo((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path)), path];
}


/***/ }),

/***/ 85833:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ Errors),
/* harmony export */   R4: () => (/* binding */ errorsIn),
/* harmony export */   gJ: () => (/* binding */ mapAll)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41377);

/** Beyond this many, further errors are most likely the same one. */
const MOST_ERRORS = 100;
/** To a caller that knows only one error, it is the first. */
class SeveralErrors extends _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU {
    all;
    constructor(first, all) {
        super(first.message, first);
        this.all = all;
    }
}
function errorsIn(error) {
    return error instanceof SeveralErrors ? error.all : [error];
}
/** Lets work go on after a mistake, so that one run names them all. */
class Errors {
    found;
    /** Runs `work`, and then throws whatever it has noted or thrown. */
    static gather(work) {
        const errors = new Errors();
        const result = errors.attempt(() => work(errors));
        errors.throwAll();
        return result;
    }
    /** `undefined` if the work fails. */
    attempt(work) {
        try {
            return work();
        }
        catch (error) {
            if (!(error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU))
                throw error;
            this.note(error);
            return undefined;
        }
    }
    note(error) {
        const found = (this.found ??= new Map());
        for (const one of errorsIn(error))
            found.set(`${one.place && (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .formatPlace */ .dE)(one.place)} ${one.message}`, one);
        if (found.size >= MOST_ERRORS)
            this.throwAll();
    }
    throwAll() {
        const all = [...(this.found?.values() ?? [])];
        const [first] = all;
        if (first)
            throw all.length > 1 ? new SeveralErrors(first, all) : first;
    }
}
/** As `items.map(work)`, but a failure is thrown only after every item has had its turn. */
function mapAll(items, work) {
    return Errors.gather((errors) => Array.from(items, (item) => errors.attempt(() => work(item))));
}


/***/ }),

/***/ 79872:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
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


/***/ }),

/***/ 87899:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fg: () => (/* binding */ parseSubnet),
/* harmony export */   eR: () => (/* binding */ sameSubnet),
/* harmony export */   h$: () => (/* binding */ isInRange)
/* harmony export */ });
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_0__);

/** Reads `10.1.0.0/24` or `fd00::/64`. */
function parseSubnet(text) {
    const [, address = '', bits] = /^([\da-f.:]+)\/(0|[1-9]\d*)$/i.exec(text) ?? [];
    const family = familyOf(address);
    return family && Number(bits) <= longestPrefix[family] ? { address, bits: Number(bits), family } : undefined;
}
/** Whether an address is in `range`, which is a subnet or a single address. */
function isInRange(address, range) {
    const family = familyOf(address);
    const subnet = family && parseSubnet(range.includes('/') ? range : `${range}/${longestPrefix[family]}`);
    if (!family || subnet?.family !== family)
        return false;
    const list = new node_net__WEBPACK_IMPORTED_MODULE_0__.BlockList();
    list.addSubnet(subnet.address, subnet.bits, family);
    return list.check(address, family);
}
/** `10.1.0.5/24` and `10.1.0.0/24` are one subnet, and engines differ in which they report. */
function sameSubnet(one, other) {
    const subnet = parseSubnet(one);
    return subnet !== undefined && subnet.bits === parseSubnet(other)?.bits && isInRange(subnet.address, other);
}
const longestPrefix = { ipv4: 32, ipv6: 128 };
function familyOf(address) {
    const version = (0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(address);
    if (version === 0)
        return undefined;
    return version === 4 ? 'ipv4' : 'ipv6';
}


/***/ }),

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

/***/ 728:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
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

/***/ 24721:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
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


/***/ }),

/***/ 81528:
/***/ (function (__unused_webpack_module, exports, __webpack_require__) {

// Libraries that most runs do not need. Only `require` loads one on demand without making its caller asynchronous.
exports.o = () => __webpack_require__(89609);
exports.P = () => __webpack_require__(35906);


/***/ })

};
;