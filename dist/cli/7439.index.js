"use strict";
exports.id = 7439;
exports.ids = [7439];
exports.modules = {

/***/ 47439:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkSchema: () => (/* binding */ checkSchema)
/* harmony export */ });
/* harmony import */ var ajv__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(42463);
/* harmony import */ var ajv__WEBPACK_IMPORTED_MODULE_7___default = /*#__PURE__*/__webpack_require__.n(ajv__WEBPACK_IMPORTED_MODULE_7__);
/* harmony import */ var ajv_formats__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82815);
/* harmony import */ var ajv_formats__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(ajv_formats__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var ajv_dist_2019_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(60878);
/* harmony import */ var ajv_dist_2019_js__WEBPACK_IMPORTED_MODULE_6___default = /*#__PURE__*/__webpack_require__.n(ajv_dist_2019_js__WEBPACK_IMPORTED_MODULE_6__);
/* harmony import */ var ajv_dist_2020_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(52210);
/* harmony import */ var ajv_dist_2020_js__WEBPACK_IMPORTED_MODULE_5___default = /*#__PURE__*/__webpack_require__.n(ajv_dist_2020_js__WEBPACK_IMPORTED_MODULE_5__);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41377);
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(79872);
/* harmony import */ var _input_suggest_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(62174);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93258);
/* harmony import */ var _layers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49542);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(24721);










const MOST_PROBLEMS = 20;
/** Throws unless the values fit `values.schema.json`. Members for which `unknown` holds are not judged. */
function checkSchema(source, values, unknown) {
    const validate = compile(source);
    if (validate((0,_json_js__WEBPACK_IMPORTED_MODULE_2__/* .toJson */ .aB)(values)))
        return;
    const members = new Map(Array.from((0,_walk_js__WEBPACK_IMPORTED_MODULE_4__/* .walk */ .GG)(values), (member) => [pointerOf(member.path), member]));
    const [first, ...others] = (validate.errors ?? []).flatMap((error) => {
        const stray = strayKeyOf(error);
        if (stray && error.instancePath === '' && _layers_js__WEBPACK_IMPORTED_MODULE_3__/* .predefinedKeys */ .PQ.includes(stray))
            return [];
        const member = members.get(error.instancePath + pointerOf(stray ? [stray] : []));
        return member && unknown(member) ? [] : [describe(error, member, source)];
    });
    if (!first)
        return;
    const more = others
        .slice(0, MOST_PROBLEMS)
        .flatMap(({ place, message, hint }) => [`${place ? (0,_input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .formatPlace */ .dE)(place) : ''}: ${message}`, hint && `  ${hint}`]);
    const hint = [first.hint, ...more, `the rules are in ${source.name}`].filter(Boolean).join('\n');
    throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU(first.message, { place: first.place, hint });
}
function compile(source) {
    const { $schema: draft, ...schema } = (0,_json_js__WEBPACK_IMPORTED_MODULE_2__/* .toJson */ .aB)((0,_layers_js__WEBPACK_IMPORTED_MODULE_3__/* .readValues */ .N$)(source));
    const named = (year) => typeof draft === 'string' && draft.includes(year);
    const Draft = named('2020') ? ajv_dist_2020_js__WEBPACK_IMPORTED_MODULE_5__.Ajv2020 : named('2019') ? ajv_dist_2019_js__WEBPACK_IMPORTED_MODULE_6__.Ajv2019 : ajv__WEBPACK_IMPORTED_MODULE_7__.Ajv;
    const ajv = new Draft({ allErrors: true, strict: false, verbose: true, logger: false });
    ajv_formats__WEBPACK_IMPORTED_MODULE_0___default()(ajv);
    try {
        return ajv.compile({ ...schema, $async: false });
    }
    catch (cause) {
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU(`not a usable JSON Schema: ${(0,_input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(cause)}`, {
            place: { file: source.name },
            hint: 'use draft 7, 2019-09 or 2020-12, with references within the file only',
            cause,
        });
    }
}
function pointerOf(path) {
    return path.map((step) => `/${String(step).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
}
function strayKeyOf({ params }) {
    return (params.additionalProperty ?? params.unevaluatedProperty);
}
function describe(error, member, source) {
    const path = member?.path ?? [];
    const place = member?.origin?.place() ?? { file: source.name };
    const stray = strayKeyOf(error);
    if (stray) {
        const known = error.parentSchema?.properties;
        const hint = (0,_input_suggest_js__WEBPACK_IMPORTED_MODULE_8__/* .didYouMean */ .a)(stray, (0,_input_json_js__WEBPACK_IMPORTED_MODULE_9__/* .isObject */ .Gv)(known) ? Object.keys(known) : []);
        return { place, hint, message: `${(0,_input_json_js__WEBPACK_IMPORTED_MODULE_9__/* .formatPath */ .jV)(path)}: the frame has no such value` };
    }
    if (error.keyword === 'required') {
        const key = (0,_input_json_js__WEBPACK_IMPORTED_MODULE_9__/* .formatPath */ .jV)([...path, String(error.params.missingProperty)]);
        return { place, message: `${key}: is required`, hint: `set it in a values file, or with --set ${key}=...` };
    }
    const choices = error.keyword === 'enum' ? `: ${JSON.stringify(error.params.allowedValues)}` : '';
    const isUnquoted = error.keyword === 'type' && error.params.type === 'string' && /number|boolean/.test(typeof error.data);
    const hint = isUnquoted ? 'put it in quotes, or give it with --set-string' : undefined;
    return { place, hint, message: `${(0,_input_json_js__WEBPACK_IMPORTED_MODULE_9__/* .formatPath */ .jV)(path) || 'the values'}: ${error.message}${choices}` };
}


/***/ })

};
;