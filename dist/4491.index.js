export const id = 4491;
export const ids = [4491];
export const modules = {

/***/ 64491:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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


/***/ })

};
