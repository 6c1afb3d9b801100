"use strict";
exports.id = 726;
exports.ids = [726];
exports.modules = {

/***/ 1726:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   frameEnvironment: () => (/* binding */ frameEnvironment)
/* harmony export */ });
const withheld = /^(INPUT_|ACTIONS_|STATE_)|^(GITHUB|GH|GH_ENTERPRISE|GITHUB_ENTERPRISE|IMKA_GIT)_TOKEN$/i;
/** What templates, substitution and hooks may see: not the runner's inputs, and none of imka's own tokens. */
function frameEnvironment(environment, tokens = []) {
    const isToken = (value) => tokens.some(({ token }) => value.includes(token));
    return Object.fromEntries(Object.entries(environment).filter(([name, value]) => !withheld.test(name) && !isToken(value)));
}


/***/ })

};
;