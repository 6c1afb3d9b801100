export const id = 626;
export const ids = [626];
export const modules = {

/***/ 70626:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   formatValues: () => (/* binding */ formatValues),
/* harmony export */   printValues: () => (/* binding */ printValues)
/* harmony export */ });
/* harmony import */ var _compose_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90253);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41377);
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(79872);
/* harmony import */ var _render_stacks_results_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(30806);
/* harmony import */ var _values_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93258);
/* harmony import */ var _values_model_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80691);
/* harmony import */ var _values_walk_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(24721);
/* harmony import */ var _paint_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9066);








/** YAML that reads back as the same values, of the same types. */
function formatValues(values) {
    return linesOf(values).join('\n');
}
function isLeaf(value) {
    return !(0,_values_walk_js__WEBPACK_IMPORTED_MODULE_4__/* .isContainer */ .u_)(value) || (value instanceof Map ? value.size : value.length) === 0;
}
function linesOf(value) {
    if (!(0,_values_walk_js__WEBPACK_IMPORTED_MODULE_4__/* .isContainer */ .u_)(value))
        return [scalarText(value)];
    if (isLeaf(value))
        return [(0,_values_json_js__WEBPACK_IMPORTED_MODULE_2__/* .formatValuesAsJson */ .kU)(value)];
    return [...(0,_values_walk_js__WEBPACK_IMPORTED_MODULE_4__/* .membersOf */ .lS)(value)].flatMap(([key, member]) => {
        const lines = linesOf(member);
        const indented = lines.map((line) => `  ${line}`);
        if (Array.isArray(value))
            return [`- ${lines[0]}`, ...indented.slice(1)];
        return isLeaf(member) ? [`${scalarText(key)}: ${lines[0]}`] : [`${scalarText(key)}:`, ...indented];
    });
}
function scalarText(value) {
    if (value instanceof _values_model_js__WEBPACK_IMPORTED_MODULE_3__/* .Timestamp */ .Dc)
        return value.toString();
    if (typeof value === 'number' && !Number.isFinite(value))
        return Number.isNaN(value) ? '.nan' : value > 0 ? '.inf' : '-.inf';
    if (typeof value !== 'string')
        return (0,_values_json_js__WEBPACK_IMPORTED_MODULE_2__/* .formatValuesAsJson */ .kU)(value).replace(/^(-?\d+)e/, '$1.0e');
    const written = (0,_compose_index_js__WEBPACK_IMPORTED_MODULE_0__.formatYaml)(value).trimEnd();
    return written.includes('\n') ? JSON.stringify(value) : written;
}
/** Every value, with the file or flag that set it. */
function explain(values) {
    return [...(0,_values_walk_js__WEBPACK_IMPORTED_MODULE_4__/* .walk */ .GG)(values)]
        .filter(({ value }) => isLeaf(value))
        .map(({ path, value, origin }) => ({
        key: (0,_input_json_js__WEBPACK_IMPORTED_MODULE_6__/* .formatPath */ .jV)(path),
        value,
        source: origin ? (0,_input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .formatPlace */ .dE)({ ...origin.place(), column: undefined }) : '',
    }));
}
/** Those of an imka.yml are keyed by stack, as `--values` takes them. */
function printValues(results, explained = false) {
    const values = (0,_render_stacks_results_js__WEBPACK_IMPORTED_MODULE_7__/* .loneResult */ .wJ)(results) ?? (0,_render_stacks_results_js__WEBPACK_IMPORTED_MODULE_7__/* .byKey */ .dX)(results, ({ result }) => result);
    if (!explained)
        return { text: () => `${formatValues(values)}\n`, json: () => (0,_values_json_js__WEBPACK_IMPORTED_MODULE_2__/* .formatValuesAsJson */ .kU)(values, '  ') };
    const rows = explain(values);
    const brief = (text = '') => (text.length > 60 ? `${text.slice(0, 59)}…` : text);
    const cells = rows.map(({ key, value, source }) => [key, brief(linesOf(value)[0]), source]);
    return {
        text: () => `${(0,_paint_js__WEBPACK_IMPORTED_MODULE_5__/* .columns */ .YB)([['KEY', 'VALUE', 'SET BY'], ...cells]).join('\n')}\n`,
        json: () => (0,_values_json_js__WEBPACK_IMPORTED_MODULE_2__/* .formatValuesAsJson */ .kU)(rows.map((row) => new Map(Object.entries(row))), '  '),
    };
}


/***/ })

};
