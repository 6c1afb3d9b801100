"use strict";
exports.id = 3491;
exports.ids = [3491];
exports.modules = {

/***/ 23491:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderGo: () => (/* binding */ renderGo)
});

// EXTERNAL MODULE: ./src/templates/go/data/bytes.ts
var bytes = __webpack_require__(73144);
// EXTERNAL MODULE: ./src/templates/go/data/shared.ts
var shared = __webpack_require__(6190);
// EXTERNAL MODULE: ./src/templates/go/failure.ts
var failure = __webpack_require__(18948);
// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(41377);
// EXTERNAL MODULE: ./src/input/source.ts
var input_source = __webpack_require__(50359);
// EXTERNAL MODULE: ./src/input/yaml.ts + 3 modules
var yaml = __webpack_require__(71346);
// EXTERNAL MODULE: ./src/values/from-yaml.ts
var from_yaml = __webpack_require__(12190);
// EXTERNAL MODULE: ./src/templates/go/data/traced.ts
var traced = __webpack_require__(50680);
// EXTERNAL MODULE: ./src/templates/go/data/value.ts
var data_value = __webpack_require__(13778);
// EXTERNAL MODULE: ./src/templates/go/format/quote.ts
var quote = __webpack_require__(64644);
// EXTERNAL MODULE: ./src/templates/go/format/verbs.ts + 1 modules
var verbs = __webpack_require__(54981);
// EXTERNAL MODULE: external "./yaml/index.js"
var index_js_ = __webpack_require__(89609);
;// CONCATENATED MODULE: ./src/templates/go/format/yaml.ts



/** In the layout of Helm's `toYaml`, but long lines are not folded. */
function toYaml(value) {
    const document = new index_js_.Document(nodeOf(value), { version: '1.1' });
    const options = { indentSeq: false, lineWidth: 0, directives: false, doubleQuotedMinMultiLineLength: Infinity };
    return document.toString(options).replace(/\n$/, '');
}
function nodeOf(value) {
    if ((0,data_value/* isNil */.gD)(value))
        return new index_js_.Scalar(null);
    if (Array.isArray(value))
        return Object.assign(new index_js_.YAMLSeq(), { items: value.map(nodeOf) });
    if (value instanceof data_value/* Dict */.Bi) {
        return Object.assign(new index_js_.YAMLMap(), {
            items: value.entries().map(([key, member]) => new index_js_.Pair(textNode(key), nodeOf(member))),
        });
    }
    const scalar = value instanceof data_value/* GoObject */.MV ? ((0,data_value/* integerOf */.cP)(value) ?? value.encoded()) : value;
    return typeof scalar === 'string' ? textNode(scalar) : new index_js_.Scalar(scalar);
}
function textNode(text) {
    const node = new index_js_.Scalar(text);
    const readsAsOther = (0,from_yaml/* readScalar */.$)(text) !== text || /^(?:[yYnN=]|<<|0o\d+|[-+]?[\d.]+[eE][-+]?\d+)$/.test(text);
    // A block would lose its blank edges to `nindent` and the trim marks around it.
    const fragile = text.includes('\n') && /^\s|[ \t]\n|\s\s$|[ \t]$/.test(text);
    if (readsAsOther || fragile || /(?![\n])[\p{Cc}\u2028\u2029\ufeff]/u.test(text))
        node.type = index_js_.Scalar.QUOTE_DOUBLE;
    else if (!text.includes('\n') && /^[\s,[\]{}#&*!|>'"%@`]|^[-?](?: |$)|^(?:---|\.\.\.)|:(?: |$)| #| $/.test(text))
        node.type = index_js_.Scalar.QUOTE_SINGLE;
    return node;
}

// EXTERNAL MODULE: ./src/templates/go/run/trace.ts
var trace = __webpack_require__(19521);
// EXTERNAL MODULE: ./src/templates/go/functions/signature.ts
var signature = __webpack_require__(90026);
;// CONCATENATED MODULE: ./src/templates/go/functions/helm.ts














const YAML_STEPS = 200;
/** What frames have besides: Helm's own functions, and those of sprig 3 that charts use most. */
const helmFunctions = {
    include: (0,signature/* takes */.ny)(['text', 'traced'], (name, dot, call) => call.include(name, dot)),
    tpl: (0,signature/* takes */.ny)(['text', 'traced'], (text, dot, call) => call.evaluate(text, dot)),
    required: (0,signature/* takes */.ny)(['text', 'traced'], (message, given) => given.value === null || given.value === '' ? (0,failure/* fail */.fJ)(message) : given),
    toYaml: (0,signature/* takes */.ny)(['escaped'], (value, { budget }) => {
        const text = toYaml(value);
        budget.spend(YAML_STEPS + text.length / 2);
        return text;
    }),
    fromYaml: (0,signature/* takes */.ny)(['text'], (text, call) => read(text, 'YAML', call, yamlValue)),
    fromJson: (0,signature/* takes */.ny)(['text'], (text, call) => read(text, 'JSON', call, () => jsonValue(JSON.parse(text)))),
    safe: (0,signature/* takes */.ny)(['traced'], ({ value, doubts }, { site, budget }) => {
        budget.walk(value);
        const text = value === null ? '' : (0,verbs/* show */.W)(value);
        return new traced/* Traced */.s(text, doubts, [{ kind: 'safe', text, offset: site.offset }]);
    }),
    get: (0,signature/* takes */.ny)(['map', 'text'], (dict, key, { site }) => (dict.has(key) ? (0,trace/* memberOf */.C5)(dict, key, site) : '')),
    dig: (0,signature/* takes */.ny)(['traced', 'traced', 'traced', '...traced'], (first, second, third, others, { site }) => {
        const keys = [first, second, third, ...others];
        const [fallback = first, top = first] = keys.splice(-2);
        let found = top;
        for (const { value: key } of keys) {
            if (typeof key !== 'string')
                (0,failure/* fail */.fJ)('the keys must be text', 'write: dig "key" "key" DEFAULT MAP');
            if (!(found.value instanceof data_value/* Dict */.Bi) || !found.value.has(key))
                return fallback;
            found = (0,trace/* memberOf */.C5)(found.value, key, site);
        }
        return found;
    }),
    all: (0,signature/* takes */.ny)(['...any'], (values) => !values.some(data_value/* isEmpty */.Im)),
    any: (0,signature/* takes */.ny)(['...any'], (values) => !values.every(data_value/* isEmpty */.Im)),
    // YAML would read the escape of a stray byte as a character.
    quote: (0,signature/* takes */.ny)(['...escaped'], (values) => {
        const texts = values.filter((value) => value !== null).map(verbs/* show */.W);
        if (texts.some(bytes/* hasStrayBytes */.Nl))
            (0,failure/* fail */.fJ)('the text holds bytes that are not UTF-8', 'encode it with b64enc');
        return texts.map((text) => (0,quote/* quote */.hD)(text)).join(' ');
    }),
};
function read(text, language, { budget }, parse) {
    budget.spend(YAML_STEPS + 4 * text.length);
    try {
        const value = new shared/* Views */.Pp().of(parse(text));
        budget.walk(value);
        return value;
    }
    catch (error) {
        // The parser's own message may quote the text, which may be secret.
        if (error instanceof errors/* ImkaError */.DU || error instanceof SyntaxError)
            (0,failure/* fail */.fJ)(`the text is not valid ${language}`, 'correct the value');
        throw error;
    }
}
function yamlValue(text) {
    const source = new input_source/* Source */.kL('fromYaml', text);
    const [document] = (0,yaml/* parseYaml */.h)(source);
    return document ? (0,from_yaml/* toValue */.B)(document, source) : new Map();
}
function jsonValue(json) {
    if (Array.isArray(json))
        return json.map(jsonValue);
    if (typeof json === 'number')
        return Number.isSafeInteger(json) ? BigInt(json) : json;
    if (typeof json === 'string' || typeof json === 'boolean')
        return json;
    return json ? new Map(Object.entries(json).map(([key, member]) => [key, jsonValue(member)])) : null;
}

// EXTERNAL MODULE: ./src/templates/go/functions/standard.ts + 25 modules
var standard = __webpack_require__(11148);
// EXTERNAL MODULE: ./src/templates/go/run/render.ts + 13 modules
var render = __webpack_require__(9304);
;// CONCATENATED MODULE: ./src/templates/go/index.ts






const go_frames = {
    functions: new Map([...standard/* standardFunctions */.r, ...Object.entries(helmFunctions)]),
    delimiters: ['{{', '}}'],
    noValue: '',
    alias: 'Values',
    repeatable: true,
    checkPrinted(text) {
        if ((0,bytes/* hasStrayBytes */.Nl)(text))
            (0,failure/* fail */.fJ)('this prints bytes that are not UTF-8', 'keep binary content in a file that is not rendered');
    },
};
/** Go templates for frames. */
const renderGo = (template, values, options) => (0,render/* renderTemplate */.X)(template, new shared/* SharedDict */.oT(values), go_frames, options);


/***/ })

};
;