export const id = 4010;
export const ids = [4010];
export const modules = {

/***/ 4010:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderNunjucks: () => (/* binding */ renderNunjucks)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/nunjucks/index.js
var nunjucks = __webpack_require__(18115);
var nunjucks_default = /*#__PURE__*/__webpack_require__.n(nunjucks);
// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(41377);
// EXTERNAL MODULE: ./src/input/limits.ts
var limits = __webpack_require__(97926);
// EXTERNAL MODULE: ./src/input/source.ts
var input_source = __webpack_require__(50359);
// EXTERNAL MODULE: ./src/templates/open-files.ts
var open_files = __webpack_require__(3141);
// EXTERNAL MODULE: ./src/templates/output.ts
var output = __webpack_require__(50974);
// EXTERNAL MODULE: ./src/templates/warnings.ts
var warnings = __webpack_require__(52810);
// EXTERNAL MODULE: external "node:vm"
var external_node_vm_ = __webpack_require__(30714);
// EXTERNAL MODULE: ./node_modules/nunjucks/src/compiler.js
var compiler = __webpack_require__(8993);
var compiler_default = /*#__PURE__*/__webpack_require__.n(compiler);
// EXTERNAL MODULE: ./node_modules/nunjucks/src/lexer.js
var lexer = __webpack_require__(38852);
var lexer_default = /*#__PURE__*/__webpack_require__.n(lexer);
// EXTERNAL MODULE: ./node_modules/nunjucks/src/nodes.js
var nodes = __webpack_require__(16151);
var nodes_default = /*#__PURE__*/__webpack_require__.n(nodes);
// EXTERNAL MODULE: ./node_modules/nunjucks/src/parser.js
var parser = __webpack_require__(715);
var parser_default = /*#__PURE__*/__webpack_require__.n(parser);
// EXTERNAL MODULE: ./node_modules/nunjucks/src/transformer.js
var transformer = __webpack_require__(76297);
var transformer_default = /*#__PURE__*/__webpack_require__.n(transformer);
;// CONCATENATED MODULE: ./src/templates/nunjucks/compile.ts








const PROBE_PREFIX = 'imka:';
/** The fields of nodes that hold a whole expression, or one whose type matters. */
const EXPRESSIONS = {
    If: ['cond', 'tested'],
    InlineIf: ['cond', 'tested'],
    Not: ['target', 'tested'],
    And: ['left', 'tested'],
    Or: ['left', 'tested'],
    For: ['arr', 'looped over'],
    Set: ['value'],
    Switch: ['expr'],
    Include: ['template'],
    Import: ['template'],
    FromImport: ['template'],
    Extends: ['template'],
};
/** Compiles as nunjucks does, but with probes, since nunjucks tells neither what it prints nor where it is. */
function compile(source, base, path = '') {
    const lineStarts = [0, ...Array.from(source.text.matchAll(/\n/g), ({ index }) => index + 1)];
    const offsetOf = ({ lineno = 0, colno = 0 }) => (lineStarts[lineno] ?? source.text.length) + Math.max(0, colno);
    const tokens = lexer_default().lex(source.text);
    try {
        const root = new (parser_default()).Parser(tokens).parseAsRoot();
        addProbes(root, (node) => base + offsetOf(node));
        const writer = new (compiler_default()).Compiler(path);
        writer.compile(transformer_default().transform(root));
        return (0,external_node_vm_.compileFunction)(writer.getCode())();
    }
    catch (error) {
        // An error counts from 1, and some have no place.
        const { lineno, colno = 1 } = error;
        const offset = offsetOf(lineno ? { lineno: lineno - 1, colno: colno - 1 } : tokens);
        const hint = 'correct the tag; if it is not meant for nunjucks, put it between {% raw %} and {% endraw %}';
        throw (0,input_source/* errorAt */.Os)(source, Math.min(offset, source.text.length), (0,errors/* messageOf */.bD)(error), hint);
    }
}
function addProbes(root, offsetOf) {
    const probe = (name, node, detail = '') => {
        const symbol = node.typename === 'Symbol' ? node.value : '';
        const offset = call('at', literal(offsetOf(node)), literal(symbol));
        const value = node.typename === 'TemplateData' ? literal(node.value) : node;
        return call(name, offset, value, literal(detail));
    };
    const visit = (node, parent) => {
        if (Array.isArray(node))
            return node.map((item) => visit(item));
        if (!isNode(node))
            return node;
        if (node.typename === 'Output') {
            node.children = childrenOf(node).map((child) => probe('print', visit(child), kindOf(child)));
            return node;
        }
        for (const [field, content] of Object.entries(node))
            node[field] = visit(content, node);
        const [field = '', use] = EXPRESSIONS[node.typename] ?? [];
        const expression = node[field];
        if (isNode(expression) && mayProbe(expression, node))
            node[field] = probe('use', expression, use);
        if (filterNameOf(node) === 'length' && isNode(node.args))
            node.args.children = childrenOf(node.args).map((subject) => probe('use', subject, 'measured'));
        // The name and arguments of a test are written as a call, but are none.
        const isCall = node.typename === 'FunCall' && node !== (parent?.typename === 'Is' && parent.right);
        return isCall || node.typename === 'Capture' ? probe('result', node) : node;
    };
    visit(root);
}
/** Nunjucks compiles operators without brackets, so those of a probe could change what `not a == b` means. */
function mayProbe(expression, parent) {
    return !['Not', 'And', 'Or'].includes(parent.typename) || ['Symbol', 'LookupVal'].includes(expression.typename);
}
function call(name, ...args) {
    const { lineno = 0, colno = 0 } = args[1] ?? {};
    return new (nodes_default()).Filter(lineno, colno, new (nodes_default()).Symbol(0, 0, PROBE_PREFIX + name), new (nodes_default()).NodeList(0, 0, args));
}
function literal(value) {
    return new (nodes_default()).Literal(0, 0, value);
}
function kindOf(node) {
    if (node.typename === 'TemplateData')
        return 'text';
    if (node.typename === 'Literal')
        return 'literal';
    return filterNameOf(node) === 'safe' ? 'safe' : 'printed';
}
function isNode(value) {
    return value instanceof (nodes_default()).Node;
}
function childrenOf(list) {
    return isNode(list) ? list.children : [];
}
function filterNameOf(node) {
    return node.typename === 'Filter' && isNode(node.name) ? node.name.value : undefined;
}

// EXTERNAL MODULE: ./src/values/model.ts
var model = __webpack_require__(80691);
// EXTERNAL MODULE: ./src/values/walk.ts
var walk = __webpack_require__(24721);
;// CONCATENATED MODULE: ./src/templates/nunjucks/data.ts


/** A copy of the values as JavaScript's own data. `noteRead` hears of each member that is not what it seems. */
function toData(value, noteRead) {
    if (typeof value === 'bigint')
        return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
    if (value instanceof model/* Timestamp */.Dc)
        return value.toString();
    if (!(0,walk/* isContainer */.u_)(value))
        return value;
    const copy = Array.isArray(value) ? [] : {};
    for (const [key, member] of (0,walk/* membersOf */.lS)(value)) {
        let data = toData(member, noteRead);
        const origin = (0,model/* originOf */.yv)(value, key);
        const get = () => {
            if (origin && (origin.untyped ?? origin.typed) !== undefined)
                noteRead(data, origin);
            return data;
        };
        const set = (other) => (data = other);
        Object.defineProperty(copy, String(key), { get, set, enumerable: true, configurable: true });
    }
    return copy;
}

;// CONCATENATED MODULE: ./src/templates/nunjucks/index.ts










/** The `nunjucks` package. Its templates can run any code. */
const renderNunjucks = (template, values, options) => new Render(template, values, options).run();
/** Nunjucks only adds strings together. So what it writes is, for each span, this mark and the span's number. */
const MARK = '\ufdd0';
const WRITTEN = new RegExp(`^(?:${MARK}\\d+)+$`);
/** What each span counts towards the limit on the output, so that a loop which prints nothing ends too. */
const SPAN_BYTES = 16;
class Render {
    options;
    files;
    warnings;
    data;
    spans = [];
    /** The spans that make up what a macro gave. */
    results = new WeakMap();
    /** The values that are not what they seem, of those that the current expression has read. */
    traps = new Map();
    at = 0;
    length = 0;
    /** Nunjucks keeps only the message of an error that passes through it. */
    failure;
    constructor(template, values, options) {
        this.options = options;
        this.files = new open_files/* OpenFiles */.s(template);
        this.warnings = new warnings/* Warnings */.eS(this.files, options.report);
        this.data = toData(values, (value, origin) => this.traps.set(value, origin));
    }
    run() {
        // A stack is not HTML.
        const environment = new (nunjucks_default()).Environment(this.loader(), { autoescape: false });
        for (const [name, probe] of Object.entries({ ...this.probes }))
            environment.addFilter(PROBE_PREFIX + name, probe);
        const path = this.options.files?.pathOf(this.files.main);
        const code = { type: 'code', obj: compile(this.files.main, 0, path) };
        try {
            const written = new (nunjucks_default()).Template(code, environment, path).render(this.data);
            if (this.failure)
                throw this.failure;
            return (0,output/* assemble */.f)(this.spansOf(written), this.files, this.options.escape);
        }
        catch (error) {
            const cause = (0,errors/* messageOf */.bD)(error).split('\n').at(-1)?.trim() ?? '';
            throw this.failure ?? (0,input_source/* errorAt */.Os)(this.files, this.at, cause.replace(/^(\w*Error: )+/, ''), 'correct the expression');
        }
    }
    probes = {
        at: (offset, name) => {
            this.traps.clear();
            // Nunjucks copies the top level of its data, so reading a name there would go unnoticed.
            Reflect.get(this.data, name);
            return (this.at = offset);
        },
        use: (offset, value, use) => {
            this.at = offset;
            const untyped = this.traps.get(value)?.untyped;
            if (untyped && use)
                this.warnings.add('untyped-value', offset, () => (0,warnings/* explainUntyped */.Pt)(untyped, use));
            return value;
        },
        print: (offset, value, kind) => {
            this.at = offset;
            this.checkPrinted(value);
            // eslint-disable-next-line @typescript-eslint/no-base-to-string -- nunjucks prints whatever this gives
            const text = String(value ?? '');
            if ((this.length += text.length + SPAN_BYTES) > limits/* limits */.F.renderedBytes)
                this.fail(`the text grows beyond the limit of ${(0,limits/* formatBytes */.z)(limits/* limits */.F.renderedBytes)}`, 'make it smaller');
            const known = value instanceof (nunjucks_default()).runtime.SafeString && kind !== 'safe' && this.results.get(value);
            return (known || [{ kind, text, offset }]).map((span) => MARK + (this.spans.push(span) - 1)).join('');
        },
        result: (offset, value) => {
            this.at = offset;
            const written = value instanceof (nunjucks_default()).runtime.SafeString ? value.val : value;
            if (typeof written !== 'string' || !WRITTEN.test(written))
                return value;
            const spans = this.spansOf(written);
            if (typeof value === 'string')
                return (0,output/* joinSpans */.k)(spans);
            const result = new (nunjucks_default()).runtime.SafeString((0,output/* joinSpans */.k)(spans));
            this.results.set(result, spans);
            return result;
        },
    };
    checkPrinted(value) {
        const origin = this.traps.get(value);
        if (origin?.typed)
            this.warnings.add('ambiguous-value', this.at, () => (0,warnings/* explainAmbiguous */.Mj)(value, origin));
        if (value !== undefined)
            return;
        const [message, hint] = ['this is undefined', 'set it, or give it a fallback with "| default(...)"'];
        if (this.options.strict)
            this.fail(message, hint);
        this.warnings.add('undefined-value', this.at, () => ({ message: `${message}, so it is printed as nothing`, hint }));
    }
    spansOf(written) {
        const numbers = written.split(MARK).slice(1);
        return numbers.flatMap((number) => this.spans[Number(number)] ?? []);
    }
    loader() {
        const getSource = (path) => {
            try {
                const source = this.options.files?.text(path, this.files.placeOf(this.at));
                return source && { src: { type: 'code', obj: compile(source, this.files.add(source), path) }, path };
            }
            catch (error) {
                if (error instanceof errors/* ImkaError */.DU)
                    this.failure ??= error;
                throw error;
            }
        };
        // With `resolve`, a path that starts with "./" or "../" counts from the file that names it, as nunjucks has it.
        const isRelative = (path) => /^\.\.?\//.test(path);
        const resolve = (from, path) => external_node_path_.posix.join(external_node_path_.posix.dirname(from), path);
        return { getSource, isRelative, resolve };
    }
    fail(message, hint) {
        throw (this.failure ??= (0,input_source/* errorAt */.Os)(this.files, this.at, message, hint));
    }
}


/***/ })

};
