export const id = 6192;
export const ids = [6192];
export const modules = {

/***/ 76192:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   history: () => (/* binding */ history),
/* harmony export */   summarise: () => (/* binding */ summarise)
/* harmony export */ });
/* harmony import */ var _plan_release_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79770);
/* harmony import */ var _swarm_connect_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68749);


function history(options, context) {
    return (0,_swarm_connect_js__WEBPACK_IMPORTED_MODULE_1__/* .withSwarm */ .LI)(options, context, async (swarm) => {
        const { releases } = await (0,_swarm_connect_js__WEBPACK_IMPORTED_MODULE_1__/* .readStack */ .bA)(swarm, options.stack);
        return { stack: options.stack, releases: summarise(releases) };
    });
}
function summarise(releases) {
    return releases.map((release) => {
        const { revision, outcome, failure, time, author, frame, rollbackOf, restored, exports } = release;
        return {
            revision,
            current: release === (0,_plan_release_js__WEBPACK_IMPORTED_MODULE_0__/* .currentRelease */ .BX)(releases),
            outcome,
            failure,
            time,
            author,
            frame,
            rollbackOf,
            restored,
            exports,
        };
    });
}


/***/ })

};
