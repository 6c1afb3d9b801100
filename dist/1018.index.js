export const id = 1018;
export const ids = [1018];
export const modules = {

/***/ 61018:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fetchExports: () => (/* binding */ fetchExports),
/* harmony export */   readExports: () => (/* binding */ readExports),
/* harmony export */   writeExports: () => (/* binding */ writeExports)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41377);
/* harmony import */ var _plan_release_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79770);
/* harmony import */ var _swarm_connect_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68749);
/* harmony import */ var _swarm_store_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88581);




/** What the current release of a stack offers to others. */
async function readExports(swarm, stack) {
    await swarm.ready;
    const release = (0,_plan_release_js__WEBPACK_IMPORTED_MODULE_1__/* .currentRelease */ .BX)((await (0,_swarm_store_js__WEBPACK_IMPORTED_MODULE_3__/* .readStore */ .uz)(swarm, stack)).releases);
    if (release)
        return release.exports;
    throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU(`the stack "${stack}" has no release in this swarm`, {
        hint: 'apply it first; its name is <frame>-<deployment>',
    });
}
/** The same, with a login of its own. */
function fetchExports(stack, options, context) {
    return (0,_swarm_connect_js__WEBPACK_IMPORTED_MODULE_2__/* .withSwarm */ .LI)(options, context, (swarm) => readExports(swarm, stack));
}
/** A release that stays has its exports written, also if trouble that is not its doing makes the run red. */
async function writeExports(key, rollout, signal) {
    if (!rollout.failure || rollout.status === 'deployed')
        await key.write(rollout.exports, signal);
}


/***/ })

};
