"use strict";
exports.id = 23;
exports.ids = [23];
exports.modules = {

/***/ 5453:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderKompoze: () => (/* binding */ renderKompoze)
/* harmony export */ });
/* harmony import */ var _data_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2778);
/* harmony import */ var _functions_standard_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2841);
/* harmony import */ var _run_render_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5919);



/** Go templates for definition files: the bytes that kompoze writes. The template may change `variables`. */
function renderKompoze(template, variables, options) {
    const { delimiters = ['{{', '}}'] } = options;
    const dialect = { functions: _functions_standard_js__WEBPACK_IMPORTED_MODULE_1__/* .standardFunctions */ .r, delimiters, noValue: '<no value>', tolerant: true };
    return (0,_data_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .bytesOf */ .$$)((0,_run_render_js__WEBPACK_IMPORTED_MODULE_2__/* .renderTemplate */ .X)(template, variables, dialect, options).text);
}


/***/ }),

/***/ 691:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dc: () => (/* binding */ Timestamp),
/* harmony export */   vB: () => (/* binding */ setOrigin),
/* harmony export */   yv: () => (/* binding */ originOf)
/* harmony export */ });
/** A YAML date or time, which PyYAML reads as `datetime.date` or `datetime.datetime`. */
class Timestamp {
    date;
    time;
    constructor(date, time) {
        this.date = date;
        this.time = time;
    }
    /** As Python prints it. */
    toString(separator = ' ') {
        const pad = (part, width = 2) => String(part).padStart(width, '0');
        const date = `${pad(this.date.year, 4)}-${pad(this.date.month)}-${pad(this.date.day)}`;
        if (!this.time)
            return date;
        const { hour, minute, second, microsecond, offsetMinutes } = this.time;
        const fraction = microsecond ? `.${pad(microsecond, 6)}` : '';
        const away = Math.abs(offsetMinutes ?? 0);
        const zone = offsetMinutes === undefined
            ? ''
            : `${offsetMinutes < 0 ? '-' : '+'}${pad(Math.floor(away / 60))}:${pad(away % 60)}`;
        return `${date}${separator}${pad(hour)}:${pad(minute)}:${pad(second)}${fraction}${zone}`;
    }
}
const origins = new WeakMap();
/** `key` is a map's key, or a list's index as a `number`. */
function originOf(container, key) {
    return origins.get(container)?.get(key);
}
function setOrigin(container, key, origin) {
    let known = origins.get(container);
    if (!known)
        origins.set(container, (known = new Map()));
    if (origin)
        known.set(key, origin);
    else
        known.delete(key);
}


/***/ })

};
;