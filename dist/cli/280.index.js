"use strict";
exports.id = 280;
exports.ids = [280];
exports.modules = {

/***/ 3280:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  escapePrinted: () => (/* reexport */ escapePrinted),
  formatStackFile: () => (/* reexport */ formatStackFile),
  formatYaml: () => (/* reexport */ formatYaml),
  loadCompose: () => (/* reexport */ loadCompose),
  parseEnvFile: () => (/* reexport */ parseEnvFile)
});

// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(1377);
;// CONCATENATED MODULE: ./src/compose/findings.ts
const rules = {
    'host-ip-port': 'A port is bound to one address. Swarm would open it to everyone.',
    'relative-bind': 'A bind mount names a path of the deploying machine, which the nodes may not have.',
    'swarm-refuses': "The file is well formed, but Swarm's manager will not create the service.",
    'unsupported-key': 'Swarm cannot do what the key asks, so the service runs without it.',
    'no-effect': 'The key means nothing on Swarm, and little or nothing is lost.',
    'start-order': 'Swarm starts all services at once.',
    approximated: 'The key is translated, but Swarm does something a little different.',
    'unknown-key': 'No Compose format has the key, so it is left out. A near miss of a known key is an error.',
    'unset-variable': 'A variable has no value and no default.',
    'printed-dollar': 'A template printed `$$` or `${`, which stays as it is.',
    'ambiguous-text': 'A file mode, a network mode, a command, a placeholder or a line of an env file may not mean what was intended.',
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
        const result = work();
        this.owner = outer;
        return result;
    }
    add(remark, place) {
        let group = this.groups.get(remark.message);
        if (!group)
            this.groups.set(remark.message, (group = { remark, place: place(), owners: new Set() }));
        if (this.owner !== undefined)
            group.owners.add(this.owner);
    }
    flush(report) {
        for (const { remark, place, owners } of this.groups.values()) {
            const more = owners.size > NAMED_OWNERS ? ` and ${owners.size - NAMED_OWNERS} more` : '';
            const names = owners.size ? ` (in ${[...owners].slice(0, NAMED_OWNERS).join(', ')}${more})` : '';
            report({ ...remark, message: remark.message + names, place });
        }
        this.groups.clear();
    }
}

// EXTERNAL MODULE: ./src/input/limits.ts
var limits = __webpack_require__(7926);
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
    for (take(GAP); offset < text.length; take(GAP)) {
        const start = offset;
        // No message quotes the line, or even a name inside a value: it may be part of a password.
        const error = (message, hint) => new errors/* ImkaError */.DU(message, { place: source.placeOf(start), hint });
        const [, name, separator] = take(syntax === 'raw' || syntax === 'stack' ? RAW_HEAD : HEAD) ?? [];
        if (!name)
            throw error('this line is not NAME=value', 'start a comment with "#", and put no space in a name');
        const remark = (rule, message, hint) => findings.add({ rule, message, hint }, () => source.placeOf(start));
        const expand = (written) => substitute(syntax === 'legacy' ? written.replace(/\$(?!\{)/g, '$$$$') : written, {
            valueOf: (variable) => valueOf(variable) ?? earlier.get(variable),
            error,
            onUnset() {
                const message = `the value of ${name} uses a variable that is not set, which is read as empty`;
                remark('unset-variable', message, 'set the variable, or put the value in single quotes to keep its "$"');
            },
        });
        const readValue = () => {
            if (syntax === 'raw')
                return asTyped(take(REST)?.[0] ?? '');
            const [quoted, single, double] = take(QUOTED) ?? [];
            if (quoted && syntax === 'stack') {
                const message = 'env_file: quotes around a value are removed, where docker stack deploy keeps them';
                remark('ambiguous-text', message, 'remove the quotes or "version", or keep them with "format: raw"');
            }
            if (single !== undefined)
                return asTyped(single.replaceAll("\\'", "'"));
            if (double !== undefined)
                return expand(double.replace(/\\([^])/g, (all, key) => ESCAPES[key] ?? all));
            const line = take(REST)?.[0] ?? '';
            if (syntax === 'stack' && /\$\{|\s#/.test(line)) {
                const message = 'env_file: "${" and " #" are part of a value, as for docker stack deploy but not for Compose';
                remark('ambiguous-text', message, 'remove "version" to read it as Compose does, or confirm with "format: raw"');
            }
            if (syntax === 'stack')
                return asTyped(line);
            if (!/^\s*['"]/.test(line))
                return expand(line.replace(/[ \t]#.*/, '').trim());
            throw error(`the value of ${name} does not end with the quote that starts it`, 'put the whole value in quotes');
        };
        const value = separator ? readValue() : null;
        if (value)
            earlier.set(name, value.text);
        entries.push({ name, value, offset: start });
    }
    return entries;
}

// EXTERNAL MODULE: ./src/input/json.ts
var json = __webpack_require__(9872);
// EXTERNAL MODULE: ./src/input/suggest.ts
var suggest = __webpack_require__(2174);
// EXTERNAL MODULE: ./src/input/yaml-tree.ts
var yaml_tree = __webpack_require__(7558);
;// CONCATENATED MODULE: ./src/compose/printed.ts


/** Makes what a Compose template prints come out of substitution, and out of Swarm's templates, as it went in. */
function escapePrinted(report) {
    const reported = new Set();
    return (text, printed) => {
        if (/\$[${]/.test(text)) {
            const place = printed.place();
            if (!reported.has((0,errors/* formatPlace */.dE)(place))) {
                reported.add((0,errors/* formatPlace */.dE)(place));
                report({
                    rule: 'printed-dollar',
                    message: 'the printed text holds "$$" or "${", which stays as it is: no variable is substituted there',
                    place,
                    hint: 'write "$" once in values, or add "| safe" to have the text substituted',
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
                this.remark('unset-variable', `the variable ${name} is not set, so it is read as empty`, hint);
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

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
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
var external_node_os_ = __webpack_require__(8161);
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
const UNITS = ['', 'K', 'M', 'G', 'T', 'P'];
function parseSize(written, node) {
    const [, amount, unit = ''] = /^(\d+(?:\.\d*)?|\.\d+) ?(?:([KMGTP])I?)?B?$/.exec(written.toUpperCase()) ?? [];
    const bytes = Math.floor(Number(amount) * 1024 ** UNITS.indexOf(unit));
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
var external_node_util_ = __webpack_require__(7975);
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
            for (const [name, member] of node.entries) {
                const key = known.get(name);
                if (!key && !name.startsWith('x-'))
                    reportUnknown(prefix, name, member, known.keys());
                if (!key || member.isAbsent)
                    continue;
                if (key.remark && !isIdle(member, key.idle)) {
                    member.remark(key.remark.rule, `${prefix}${name}: ${key.remark.message}`, key.remark.hint);
                }
                const value = key.shape?.read(member);
                if (value !== undefined)
                    (result ??= {})[name] = value;
            }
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
            const entries = [];
            for (const [key, member] of node.members) {
                const read = value.read(member);
                if (read !== undefined)
                    entries.push([key, read]);
            }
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
    for (const item of itemsOf(node)) {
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
    }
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
            const values = new Set(itemsOf(node).map((member) => item.read(member)));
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
            for (const member of itemsOf(node)) {
                const value = item.read(member);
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
/** The same data without its undefined members. */
function compact(data) {
    return Object.fromEntries(Object.entries(data).filter(([, value]) => value !== undefined));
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
    /** The entries of the files in order, and then the service's own. */
    environmentOf(files, own, service) {
        const nodes = new Map([...this.entriesOf(files), ...Object.entries(own)]);
        const values = [];
        for (const [name, node] of nodes) {
            if (!name)
                throw node.error('the name of a variable is empty', 'give it a name');
            const given = node.kind === 'null' ? inherit(name, node) : node;
            if (given)
                values.push([name, swarmText(given)]);
        }
        return values.length ? from(service.near('environment').with(nodes), Object.fromEntries(values)) : undefined;
    }
    entriesOf(files) {
        const entries = new Map();
        for (const file of files) {
            for (const [name, node] of this.read(file, entries))
                entries.set(name, node);
        }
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
            return [];
        const source = this.reader.readSource(path, node.place);
        const valueOf = (name) => {
            const entry = earlier.get(name);
            return variableOf(file.environment, name) ?? (entry?.kind === 'scalar' ? entry.text : undefined);
        };
        const inSource = { ...file, text: source };
        const entries = readEnvEntries(source, syntax, valueOf, file.findings).map((entry) => {
            const value = new Node(inSource, { kind: 'scalar', text: '', plain: true, offset: entry.offset });
            return [entry.name, value.with(entry.value)];
        });
        // A variable may refer to the files before this one, which differ from service to service.
        if (syntax === 'raw' || !source.text.includes('$'))
            cache.set(syntax + path, entries);
        return entries;
    }
}
/** Each format is read as the tool that it was made for reads it. */
const SYNTAXES = { 1: 'legacy', 2: 'legacy', 3: 'stack', specification: 'compose' };
function inherit(name, node) {
    const value = variableOf(node.file.environment, name);
    if (value !== undefined)
        return node.with(asValue(value));
    const message = `environment: ${name} has no value and is not set, so it is left out`;
    node.remark('unset-variable', message, 'set the variable, or write "" for an empty value');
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
    source: carried(template, 'the relative path of a bind is made absolute, and reported as `relative-bind`'),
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
    return finish(mount, node);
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
function finish({ type, source, target, read_only, consistency, bind, volume, tmpfs }, node) {
    if (!ABSOLUTE.test(target)) {
        node.remark('swarm-refuses', 'volumes: the path in the container is not absolute', 'start it with "/"');
    }
    if (type === 'bind' && source)
        source = hostPath(source, node);
    return compact({ type, source, target, read_only, consistency, bind, volume, tmpfs });
}
function hostPath(source, node) {
    const isAbsolute = ABSOLUTE.test(source);
    if (!isAbsolute || /^\$\{?PWD\b/.test(node.near('source').spelling)) {
        node.remark('relative-bind', 'volumes: a relative path becomes a path of the deploying machine, which the nodes may not have', 'ship files as configs, keep data in a named volume, or give an absolute path that each node has');
    }
    return isAbsolute ? source : absolute(source, node, escapeBraces);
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
    host_ip: translated(scalars_text, 'left out; any but `0.0.0.0` and `::` is reported as `host-ip-port`'),
    name: noEffect('a stack file gives ports no names'),
    app_protocol: noEffect('Swarm does not look at what a port carries'),
});
const ports = {
    keys: longPort.keys,
    merge: append,
    read(node) {
        const unique = new Map();
        for (const item of itemsOf(node)) {
            const written = item.kind === 'scalar' ? ports_readShort(item) : (longPort.read(item) ?? {});
            for (const port of written ? ports_expand(written, item) : []) {
                unique.set(`${port.published}:${port.target}/${port.protocol}`, from(item, port));
            }
        }
        return unique.size ? [...unique.values()] : undefined;
    },
};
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
    const { protocol = 'tcp', mode = 'ingress', host_ip: address } = written;
    if (!written.target)
        throw node.error("the container's port is missing", 'write it like "8080:80", or give a target');
    if (address && !['0.0.0.0', '::', '[::]'].includes(address)) {
        const hint = 'stop publishing the port and reach it over a network of the stack, or drop the address';
        node.remark('host-ip-port', 'ports: Swarm ignores the address and opens the port to everyone', hint);
    }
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
const notBuilt = noEffect('nothing is built, and the nodes pull the image', 'build and push the image before deploying');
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
    profiles: translated(listOf(scalars_text), 'the service is left out unless `--profile` names one of them'),
    restart: translated(unread, '`deploy.restart_policy`'),
    scale: translated(integer(), '`deploy.replicas`'),
    shm_size: translated(size, 'a tmpfs mount on `/dev/shm`'),
    tmpfs: translated(tmpfs, 'tmpfs mounts'),
    volume_driver: translated(scalars_text, 'the `driver` of its anonymous volumes, and in format 1 of the named ones'),
    volumes_from: translated(listOf(unread), 'the same mounts; an anonymous volume gets a name so that it is shared'),
    annotations: unsupported('Swarm passes no annotations to the runtime', 'use labels'),
    attach: composeOnly,
    blkio_config: unsupported('Swarm does not limit disk I/O'),
    build: notBuilt,
    cgroup: ownNamespace('cgroup'),
    cgroup_parent: daemonWide("tasks run in the node's default cgroup"),
    cgroupns_mode: ownNamespace('cgroup'),
    container_name: noEffect('Swarm names the containers, and this name will not resolve', 'reach the service by its own name, or add this one to its network aliases'),
    cpu_count: noCpuTuning,
    cpu_percent: noCpuTuning,
    cpu_rt_period: noCpuTuning,
    cpu_rt_runtime: noCpuTuning,
    cpu_shares: noCpuTuning,
    cpuset: unsupported('Swarm does not pin a task to CPUs', 'use cpus'),
    depends_on: {
        ...reported('start-order', 'Swarm starts all services at once', 'let the service retry, or exit and be restarted'),
        shape: pairs(unread),
    },
    develop: composeOnly,
    device_cgroup_rules: noHostDevices,
    devices: noHostDevices,
    dns_opt: daemonWide('a stack file cannot set resolver options'),
    dockerfile: notBuilt,
    domainname: unsupported('Swarm sets no domain name', 'put the full name in hostname'),
    expose: noEffect('every port is open to the services on the same network'),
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
const secret = struct('', { ...fileKeys, driver: carried(scalars_text), driver_opts: carried(mapOf(exactText)) });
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
    secrets: carried(section(secret)),
    models: unsupported('Swarm runs no models', 'run the model as a service, and pass its address in environment'),
});

;// CONCATENATED MODULE: ./src/compose/resources.ts





function readResources(root, environment) {
    const files = (shape) => (node) => checkSource(readEntry(shape, node), node, environment);
    return {
        networks: readSection(root.get('networks'), (node) => toOverlay(readEntry(network, node), node)),
        volumes: readSection(root.get('volumes'), (node) => locateDevice(readEntry(volume, node), node)),
        configs: readSection(root.get('configs'), files(config)),
        secrets: readSection(root.get('secrets'), files(secret)),
    };
}
function readSection(section, read) {
    const entries = new Map();
    for (const [name, node] of section?.members ?? []) {
        if (!/^[\w.-]+$/.test(name))
            throw node.error('this is not a valid name', 'use letters, digits, "-" and "_"');
        const entry = node.file.findings.about(name, () => read(node, name));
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
    for (const key of Object.keys(rest).filter((key) => key !== 'name')) {
        node.near(key).remark('no-effect', `${key}: what is external is used as it is`, 'remove the key, or "external"');
    }
    return compact({ external: true, name });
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
    return {
        ...entry,
        driver_opts: { ...options, device: hostPath(options.device, node.near('driver_opts', 'device')) },
    };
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
    for (const section of ['configs', 'secrets']) {
        for (const reference of keys[section] ?? []) {
            if (reference.type || resources[section].has(reference.source))
                continue;
            throw undeclared(section, reference.source, resources, originOf(reference) ?? node);
        }
    }
    const credentials = keys.credential_spec?.config;
    if (credentials && !resources.configs.has(credentials)) {
        throw undeclared('configs', credentials, resources, node.near('credential_spec', 'config'));
    }
}
const IMAGE = /^([\w.-]+(:\d+)?\/|\[[\da-f:]+\](:\d+)?\/)?[a-z\d][a-z\d._/-]*(:\w[\w.-]*)?(@\w+:[\da-f]{32,})?$/;
/**
 * What Docker's client lets through and the manager then refuses, half-way into a deploy.
 * `published` holds the owner of each port of the routing mesh so far.
 */
function checkAgainstManager({ name, keys, node }, published) {
    if (!IMAGE.test(keys.image ?? '')) {
        const hint = 'write it like registry/name:tag, with the name in lower case, and check its variables';
        node.near('image').remark('swarm-refuses', 'image: this is not the name of an image', hint);
    }
    for (const port of keys.ports ?? []) {
        if (port.mode !== 'ingress')
            continue;
        const place = originOf(port) ?? node;
        if (keys.deploy?.endpoint_mode === 'dnsrr') {
            const message = 'ports: the routing mesh cannot serve a service with endpoint_mode: dnsrr';
            place.remark('swarm-refuses', message, 'give the port mode: host');
        }
        if (port.published === undefined)
            continue;
        const key = `${port.published}/${port.protocol}`;
        const owner = published.get(key);
        if (owner)
            place.remark('swarm-refuses', `ports: ${owner} already publishes the port`, 'publish another port');
        else
            published.set(key, name);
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
        for (const name of Object.keys(keys.networks ?? {})) {
            if (name === 'default' || this.resources.networks.has(name))
                continue;
            const networks = asMap(node.near('networks'));
            throw undeclared('networks', name, this.resources, networks.entries.get(name) ?? networks);
        }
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
        for (const link of this.links)
            this.checkUnambiguous(link);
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

// EXTERNAL MODULE: ./src/input/yaml.ts + 3 modules
var yaml = __webpack_require__(1346);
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
        const resolved = [...services.entries].map(([name, node]) => [name, this.extend(node, scope, [])]);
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
    constructor(reader) {
        this.reader = reader;
        this.extensions = new Extensions(reader);
    }
    load(files, rules, trail = []) {
        const documents = [];
        for (const { text, setting } of files)
            documents.push(...readDocuments(text, setting, documents[0]?.file.format));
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
            const source = this.reader.readSource(file, item.place);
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
function readService(name, node, envFiles) {
    const keys = service_service.read(node) ?? {};
    if (!keys.image)
        throw missingImage(node);
    translateResources(keys, node);
    translateRestart(keys);
    translateScale(keys, node);
    if (keys.log_driver ?? keys.log_opt) {
        keys.logging = compact({ driver: keys.log_driver, options: keys.log_opt, ...keys.logging });
    }
    if (keys.label_file) {
        const entries = [...envFiles.entriesOf(keys.label_file)];
        const labels = Object.fromEntries(entries.map(([key, value]) => [key, exactText.read(value) ?? '']));
        keys.labels = { ...labels, ...keys.labels };
    }
    if (keys.command?.length === 0) {
        const message = "command: Swarm takes an empty command for none given, and runs the image's own";
        if (!keys.entrypoint)
            node.near('command').remark('unsupported-key', message, 'set entrypoint, which clears it');
        keys.command = undefined;
    }
    return { name, node, keys, environment: envFiles.environmentOf(keys.env_file ?? [], keys.environment ?? {}, node) };
}
const CARRIED = Object.entries(serviceKeys).flatMap(([name, key]) => (key.fate === 'carried' ? [name] : []));
function finishService({ keys, environment, node }) {
    const all = { ...keys, environment };
    const present = CARRIED.filter((name) => all[name] !== undefined);
    return from(node, Object.fromEntries(present.map((name) => [name, all[name]])));
}
function missingImage(node) {
    const build = node.get('build');
    if (build)
        return build.error('Swarm cannot build, and there is no image', 'push the image, and name it in "image"');
    const provider = node.get('provider');
    if (provider)
        return provider.error('Swarm runs no providers', 'set up what it provides, and remove the service');
    return node.near('image').error('the service has no image', 'name one in "image"');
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
/** Compose leaves a finished container alone, but Swarm would start one that others wait for again and again. */
function keepOneShotsDone(drafts) {
    for (const { keys } of drafts.values()) {
        for (const [name, dependency] of Object.entries(keys.depends_on ?? {})) {
            const awaited = drafts.get(name)?.keys;
            if (!awaited || dependency.get('condition')?.text !== 'service_completed_successfully')
                continue;
            if (awaited.deploy?.restart_policy || awaited.deploy?.mode?.endsWith('-job'))
                continue;
            awaited.deploy = { ...awaited.deploy, restart_policy: { condition: 'on-failure' } };
        }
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
        for (const mount of mounts.values())
            this.declare(mount, draft);
        keys.volumes = mounts.size ? [...mounts.values()] : undefined;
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
    const { environment, reader } = input;
    const findings = new Findings();
    try {
        const files = input.files.map(({ text, ...rest }) => ({ text, setting: { ...rest, environment, findings } }));
        const root = new Project(reader).load(files, input.merge);
        const file = root ? convert(root, input) : { version: '3.9', services: {} };
        return { file, placeOf: (path) => root && nodeAt(path, file, root).place };
    }
    finally {
        // Before an error too: an unset variable is often its cause.
        findings.flush(input.report);
    }
}
function convert(root, input) {
    top_top.read(root);
    const drafts = readServices(root, input);
    const resources = readResources(root, input.environment);
    const each = (step) => drafts.forEach((draft) => root.file.findings.about(draft.name, () => step(draft)));
    const networking = new Networking(drafts, resources);
    each((draft) => networking.join(draft));
    const links = new Links(drafts, networking);
    each((draft) => links.read(draft));
    links.giveAliases();
    const storage = new Storage(drafts, resources);
    each((draft) => storage.mount(draft));
    each((draft) => storage.inherit(draft));
    keepOneShotsDone(drafts);
    const published = new Map();
    each((draft) => checkFileReferences(draft, resources));
    each((draft) => checkAgainstManager(draft, published));
    const names = new Map(drafts);
    each((draft) => networking.rename(draft, names));
    networking.renameNetworks(root.near('networks'));
    const section = (entries) => (entries.size ? Object.fromEntries(entries) : undefined);
    return compact({
        version: versionFor([...drafts.values()]),
        services: Object.fromEntries([...drafts.values()].map((draft) => [draft.name, finishService(draft)])),
        networks: section(resources.networks),
        volumes: section(resources.volumes),
        configs: section(resources.configs),
        secrets: section(resources.secrets),
    });
}
function readServices(root, { profiles, reader }) {
    const envFiles = new EnvFiles(reader);
    const known = new Set();
    const drafts = readSection(root.get('services'), (node, name) => {
        const own = itemsOf(node.get('profiles')).flatMap((item) => item.text || []);
        for (const profile of own)
            known.add(profile);
        const enabled = own.length === 0 || profiles.some((profile) => profile === '*' || own.includes(profile));
        return enabled ? readService(name, node, envFiles) : undefined;
    });
    const services = root.near('services');
    const choose = known.size ? `give --profile one of ${[...known].join(', ')}` : 'leave out --profile';
    for (const profile of profiles.filter((profile) => profile !== '*' && !known.has(profile))) {
        services.remark('profiles', `no service has the profile "${profile}"`, (0,suggest/* didYouMean */.a)(profile, known) ?? choose);
    }
    if (drafts.size === 0 && known.size)
        services.remark('profiles', 'every service needs a profile that is off', choose);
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
        const members = membersOf(data);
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
function membersOf(data) {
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






/***/ })

};
;