"use strict";
exports.id = 4809;
exports.ids = [4809];
exports.modules = {

/***/ 64809:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   printTemplates: () => (/* binding */ printTemplates)
/* harmony export */ });
/* harmony import */ var _compose_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90253);
/* harmony import */ var _render_stacks_results_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30806);
/* harmony import */ var _printout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74029);



/** Of an imka.yml, one YAML document for each stack. With `outputDir`, only the files that were written. */
function printTemplates(results, outputDir) {
    const files = results.flatMap(({ result }) => result.written ?? []);
    if (outputDir)
        return (0,_printout_js__WEBPACK_IMPORTED_MODULE_1__/* .printout */ .Y)({ files }, () => files.join('\n'));
    const lone = (0,_render_stacks_results_js__WEBPACK_IMPORTED_MODULE_2__/* .loneResult */ .wJ)(results);
    const documents = () => results.map(({ stack, result }) => `---\n# ${stack}\n${(0,_compose_index_js__WEBPACK_IMPORTED_MODULE_0__/* .formatStackFile */ .U1)(result.file)}`);
    return {
        text: () => (lone ? (0,_compose_index_js__WEBPACK_IMPORTED_MODULE_0__/* .formatStackFile */ .U1)(lone.file) : documents().join('')),
        async json() {
            const { parse } = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 89609, 23));
            const dataOf = ({ file }) => parse((0,_compose_index_js__WEBPACK_IMPORTED_MODULE_0__/* .formatStackFile */ .U1)(file));
            const data = lone ? dataOf(lone) : Object.fromEntries((0,_render_stacks_results_js__WEBPACK_IMPORTED_MODULE_2__/* .byKey */ .dX)(results, ({ result }) => dataOf(result)));
            return JSON.stringify(data, undefined, 2);
        },
    };
}


/***/ })

};
;