"use strict";
exports.id = 9829;
exports.ids = [9829];
exports.modules = {

/***/ 99829:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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
        Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(8613), __webpack_require__.e(6915), __webpack_require__.e(7606)]).then(__webpack_require__.bind(__webpack_require__, 64491)),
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


/***/ }),

/***/ 54250:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ FrameFiles),
/* harmony export */   M: () => (/* binding */ destinationOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41377);
/* harmony import */ var _input_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97926);
/* harmony import */ var _input_read_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(33446);





/** Every file that a frame names is read through here. Paths are absolute; `from` is the place that named one. */
class FrameFiles {
    shownFrom;
    redirect;
    fence;
    constructor(
    /** Messages name files relative to this folder. */
    shownFrom, 
    /** The repository that an untrusted frame may not leave. */
    fence, 
    /** Names another file to read in place of one. */
    redirect = (path) => path) {
        this.shownFrom = shownFrom;
        this.redirect = redirect;
        this.fence = fence && destinationOf(fence);
    }
    nameOf(path) {
        const name = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(this.shownFrom, path) || '.';
        return name.startsWith((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)('..', '..')) ? path : name.replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, '/');
    }
    /** The file that is read for a path. */
    locationOf(path) {
        return this.redirect(path);
    }
    kindOf(path, from) {
        const stats = this.statOf(path, from);
        return stats && (stats.isDirectory() ? 'folder' : 'file');
    }
    statOf(path, from) {
        this.guard(path, from);
        try {
            return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(this.redirect(path));
        }
        catch {
            return undefined;
        }
    }
    readBytes(path, from) {
        return this.readAsStored(path, from);
    }
    /** For a look at a file that no reader decrypts. */
    readAsStored(path, from) {
        this.guard(path, from);
        return (0,_input_read_js__WEBPACK_IMPORTED_MODULE_4__/* .readBytes */ .io)(this.redirect(path), this.nameOf(path), from);
    }
    readSource(path, from) {
        return (0,_input_read_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeSource */ .E4)(this.readBytes(path, from), this.nameOf(path));
    }
    /** With `raw`, the caller takes quotes as part of a value. That matters only to a reader that decrypts. */
    readEnvFile(...[path, from]) {
        return this.readSource(path, from);
    }
    /** The files in a folder at any depth, relative to it, in path order. Links are followed; `.git` is left out. */
    list(folder, from, enough = Infinity) {
        const found = [];
        let visited = 0;
        const visit = (path, prefix, above) => {
            const real = node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(path);
            if (above.includes(real)) {
                const hint = 'remove the link';
                throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ImkaError */ .DU(`"${this.nameOf(path)}" links to a folder that holds it`, { place: from, hint });
            }
            for (const name of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(path).sort()) {
                if (found.length >= enough)
                    return;
                if (name === '.git')
                    continue;
                if (this.kindOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, name), from) === 'folder')
                    visit((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, name), `${prefix}${name}/`, [...above, real]);
                else
                    found.push(prefix + name);
                if (found.length > _input_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .limits */ .F.configsAndSecrets || ++visited > 10 * _input_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .limits */ .F.configsAndSecrets) {
                    const message = `"${this.nameOf(folder)}" holds more than the limit of ${_input_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .limits */ .F.configsAndSecrets} files`;
                    throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ImkaError */ .DU(message, { place: from, hint: 'put them in the image or in a volume' });
                }
            }
        };
        this.guard(folder, from);
        visit(this.redirect(folder), '', []);
        return found;
    }
    /** Throws for a path that an untrusted frame may not touch. */
    guard(path, from) {
        if (this.fence === undefined)
            return;
        const inside = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(this.fence, destinationOf(path));
        const steps = inside.split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep);
        const where = steps[0] === '..' || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(inside)
            ? 'outside its repository'
            : steps.some((step) => step.toLowerCase() === '.git') && 'in .git';
        if (!where)
            return;
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ImkaError */ .DU(`an untrusted frame may not use "${this.nameOf(path)}", which is ${where} [outside-path]`, {
            place: from,
            hint: 'move the file into the repository, or pass --allow outside-path if you trust the frame',
        });
    }
}
/** Where a path leads, or would if it existed, so that probing for files reveals nothing. */
function destinationOf(path, links = 0) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(path);
    }
    catch {
        if ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path) === path)
            return path;
        const folder = destinationOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), links);
        const target = links < 40 && targetOf(path);
        return target ? destinationOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, target), links + 1) : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path));
    }
}
function targetOf(link) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(link);
    }
    catch {
        return undefined;
    }
}


/***/ })

};
;