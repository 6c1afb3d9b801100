export const id = 2666;
export const ids = [2666];
export const modules = {

/***/ 22666:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   writeAll: () => (/* binding */ writeAll)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41377);




/** Writes a draft beside every destination, and moves them into place only when all are complete. */
function writeAll(outputs) {
    const drafts = [];
    try {
        // All folders come first, since one of them may be another file's destination.
        for (const output of outputs)
            attempt(output, () => node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(output.destination), { recursive: true }));
        const staged = outputs.map((output) => ({ output, finish: attempt(output, () => stage(output, drafts)) }));
        for (const { output, finish } of staged)
            attempt(output, finish);
    }
    finally {
        for (const draft of drafts)
            node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync(draft, { force: true });
    }
}
/** Returns the last step, which changes the destination. */
function stage({ destination, bytes, place }, drafts) {
    const existing = node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync(destination, { throwIfNoEntry: false });
    if (existing?.isDirectory() || destination.endsWith('/')) {
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ImkaError */ .DU(`"${destination}" is a folder`, { place: place(), hint: 'name a file' });
    }
    // A device or a pipe, such as /dev/null, must not be replaced by a file.
    if (existing && !existing.isFile())
        return () => node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync(destination, bytes);
    const target = followLinks(destination);
    const draft = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(target), `.imka-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}`);
    drafts.push(draft);
    // The file may hold secrets, so the draft is closed to others until it has the file's own mode.
    node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync(draft, bytes, { flag: 'wx', mode: existing ? 0o600 : 0o666 });
    if (existing) {
        keepOwner(draft, existing);
        node_fs__WEBPACK_IMPORTED_MODULE_1__.chmodSync(draft, existing.mode);
    }
    return () => node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync(draft, target);
}
/** Unlike `realpath`, this also follows a link whose target is yet to be written. */
function followLinks(path) {
    if (!node_fs__WEBPACK_IMPORTED_MODULE_1__.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink())
        return path;
    return followLinks((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path)), node_fs__WEBPACK_IMPORTED_MODULE_1__.readlinkSync(path)));
}
function keepOwner(path, { uid, gid }) {
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_1__.chownSync(path, uid, gid);
    }
    catch (error) {
        // Only root may give a file away.
        if ((0,_input_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) !== 'EPERM' && (0,_input_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) !== 'EINVAL')
            throw error;
    }
}
const NOT_A_FOLDER = ['a part of its path is a file', 'choose another dest'];
const causes = {
    EACCES: ['its folder may not be written to', "check the folder's owner and mode"],
    EEXIST: NOT_A_FOLDER,
    ENOTDIR: NOT_A_FOLDER,
    ENOSPC: ['the disk is full', 'free some space'],
};
function attempt({ destination, place }, step) {
    try {
        return step();
    }
    catch (error) {
        const code = (0,_input_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error);
        if (code === undefined)
            throw error;
        const [cause = (0,_input_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error), hint] = causes[code] ?? [];
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ImkaError */ .DU(`cannot write "${destination}": ${cause}`, { place: place(), hint, cause: error });
    }
}


/***/ })

};
