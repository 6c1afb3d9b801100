export const id = 5023;
export const ids = [5023];
export const modules = {

/***/ 45023:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ shownEnvironment),
/* harmony export */   frameEnvironment: () => (/* binding */ frameEnvironment)
/* harmony export */ });
/* harmony import */ var _values_secret_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(728);
/* harmony import */ var _values_sops_own_keys_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42681);


const withheld = /^(INPUT_|ACTIONS_|SOPS_AGE_(KEY|SSH))|^(GITHUB|GH|GH_ENTERPRISE|GITHUB_ENTERPRISE|IMKA_GIT)_TOKEN$/i;
/** What templates, substitution and hooks may see: not the runner's inputs, and none of imka's own tokens and keys. */
function frameEnvironment(environment, tokens = [], ageKey) {
    const own = [...tokens.map(({ token }) => token), ...(0,_values_sops_own_keys_js__WEBPACK_IMPORTED_MODULE_1__/* .ownAgeKeys */ .WD)(environment, ageKey)];
    const holdsOwn = (value) => own.some((text) => value.includes(text));
    return Object.fromEntries(Object.entries(environment).filter(([name, value]) => !withheld.test(name) && !holdsOwn(value)));
}
/** With a placeholder for each variable that is named as secret, or that holds a secret value. */
function shownEnvironment(real, secretNames, secrets) {
    const entries = Object.entries(real).map(([name, value]) => {
        const isSecret = value !== '' && (secretNames.includes(name) || secrets.scrub(value) !== value);
        return [name, isSecret ? (0,_values_secret_js__WEBPACK_IMPORTED_MODULE_0__/* .placeholderFor */ .fr)([name]) : value];
    });
    return Object.fromEntries(entries);
}


/***/ })

};
