export const id = 9829;
export const ids = [9829];
export const modules = {

/***/ 99829:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   render: () => (/* binding */ render)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _frame_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54250);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41377);




/** Renders kompoze's definition files. Nothing is written unless every template renders. */
async function render(options, reporter) {
    const [{ readDefinition }, { writeAll }, { renderKompoze }] = await Promise.all([
        Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(8613), __webpack_require__.e(3479)]).then(__webpack_require__.bind(__webpack_require__, 13479)),
        __webpack_require__.e(/* import() */ 2666).then(__webpack_require__.bind(__webpack_require__, 22666)),
        Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(8613), __webpack_require__.e(6915), __webpack_require__.e(4491)]).then(__webpack_require__.bind(__webpack_require__, 64491)),
    ]);
    const { definitions, basePath = '.', delims, environment, untrustedRoot } = options;
    const delimiters = delims ? parseDelimiters(delims) : undefined;
    const report = onceEach(reporter);
    const files = new _frame_files_js__WEBPACK_IMPORTED_MODULE_2__/* .FrameFiles */ .B('.', untrustedRoot);
    const guard = (path) => files.guard((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(path));
    const host = untrustedRoot
        ? { environment: {}, exists: (path) => Boolean(files.kindOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(path))) }
        : { environment, exists: node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync };
    const entries = (definitions.length > 0 ? definitions : ['definition.toml']).flatMap((name) => readDefinition(name, basePath, report, guard));
    const outputs = new Map();
    const rendered = entries.map(({ template, destination, variables, place }) => {
        const bytes = renderKompoze(template, variables, { delimiters, report, host });
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(destination);
        const outcome = outcomeOf(destination, outputs.has(path), options);
        if (outcome === 'written') {
            if (outputs.has(path)) {
                const message = `"${destination}" is written twice, and this template wins`;
                report({ rule: 'duplicate-destination', message, place: place(), hint: 'give each template its own dest' });
            }
            outputs.set(path, { destination, bytes, place });
        }
        return { source: template.name, destination, outcome, text: bytes.toString() };
    });
    writeAll([...outputs.values()]);
    return { files: rendered };
}
function outcomeOf(destination, isTaken, { stdout, noOverwrite }) {
    if (stdout || destination === '' || destination === '/dev/stdout')
        return 'printed';
    return noOverwrite && (isTaken || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(destination)) ? 'kept' : 'written';
}
function parseDelimiters(text) {
    const [left, right, ...more] = text.split(':');
    if (left && right && more.length === 0)
        return [left, right];
    throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ImkaError */ .DU(`"${text}" is not a pair of delimiters`, {
        place: { file: '--delims' },
        hint: 'write LEFT:RIGHT, as in "<%:%>"',
    });
}
/** Several entries may share a template or an included file, and with it its findings. */
function onceEach(reporter) {
    const seen = new Set();
    return (finding) => {
        const key = `${finding.place ? (0,_input_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .formatPlace */ .dE)(finding.place) : ''} ${finding.message}`;
        if (!seen.has(key))
            reporter.warn(finding);
        seen.add(key);
    };
}


/***/ })

};
