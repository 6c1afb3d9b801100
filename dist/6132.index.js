export const id = 6132;
export const ids = [6132];
export const modules = {

/***/ 36132:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   askingFor: () => (/* binding */ askingFor)
/* harmony export */ });
/* harmony import */ var node_readline_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26848);
/* harmony import */ var node_readline_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_readline_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41377);


/** Asks one question at a time, and throws unless the answer is yes. In a workflow, the input is the consent. */
function askingFor({ yes }, { streams, inWorkflow, signal }) {
    let turn = Promise.resolve();
    async function ask(question) {
        if (yes || inWorkflow)
            return;
        if (!streams.stdin?.isTTY) {
            throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU('nothing was removed, since there is no terminal to ask on', { hint: 'pass --yes' });
        }
        const terminal = (0,node_readline_promises__WEBPACK_IMPORTED_MODULE_0__.createInterface)({ input: streams.stdin, output: streams.stderr, terminal: false });
        const ended = new Promise((resolve) => terminal.on('close', () => resolve('')));
        const answer = await Promise.race([terminal.question(`${question} [y/N] `, { signal }).catch(() => ''), ended]);
        terminal.close();
        if (!/^y(es)?$/i.test(answer.trim()))
            throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU('nothing was removed');
    }
    return (question) => {
        const asking = turn.then(() => ask(question));
        turn = asking.catch(() => undefined);
        return asking;
    };
}


/***/ })

};
