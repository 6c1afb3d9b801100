export const id = 9408;
export const ids = [9408,9221,1885];
export const modules = {

/***/ 28124:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   diffAgainstBase: () => (/* binding */ diffAgainstBase),
/* harmony export */   lint: () => (/* binding */ lint),
/* harmony export */   template: () => (/* binding */ template),
/* harmony export */   values: () => (/* binding */ values)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _context_findings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53157);
/* harmony import */ var _stack_documents_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82538);
/* harmony import */ var _stacks_all_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61955);
/* harmony import */ var _stacks_open_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(89226);
/* harmony import */ var _stacks_ports_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(46152);
/* harmony import */ var _stacks_results_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(30806);







function template(options, context, exportsOf) {
    const { outputDir, showSecrets } = options;
    return (0,_stacks_open_js__WEBPACK_IMPORTED_MODULE_4__/* .withStacks */ .i)(options, context, async (stacks) => {
        const rendered = await (0,_stacks_all_js__WEBPACK_IMPORTED_MODULE_3__/* .renderAll */ .Yl)(stacks, () => ({ showSecrets, exportsOf }));
        return rendered.map((one) => {
            const documents = (0,_stack_documents_js__WEBPACK_IMPORTED_MODULE_2__/* .documentsOf */ .uo)(one.rendering.stack, { showSecrets });
            const written = outputDir ? (0,_stack_documents_js__WEBPACK_IMPORTED_MODULE_2__/* .writeDocuments */ .iX)(documents, one.key ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(outputDir, one.key) : outputDir) : undefined;
            return (0,_stacks_results_js__WEBPACK_IMPORTED_MODULE_6__/* .resultFor */ .T2)(one, { ...documents, written });
        });
    });
}
function values(options, context, exportsOf) {
    const { showSecrets } = options;
    return (0,_stacks_open_js__WEBPACK_IMPORTED_MODULE_4__/* .withStacks */ .i)(options, context, async (stacks) => {
        context.reporter.phase('Render');
        return (0,_stacks_all_js__WEBPACK_IMPORTED_MODULE_3__/* .forEachStack */ .zq)(stacks, await stacks.load(() => ({ showSecrets, exportsOf })), (one) => {
            const { findings, values } = one.deployment;
            findings.enforce();
            return (0,_stacks_results_js__WEBPACK_IMPORTED_MODULE_6__/* .resultFor */ .T2)(one, showSecrets ? values.real : values.shown);
        });
    });
}
function diffAgainstBase(options, context, exportsOf) {
    return (0,_stacks_open_js__WEBPACK_IMPORTED_MODULE_4__/* .withStacks */ .i)(options, context, (stacks) => stacks.compareWithBase(exportsOf));
}
/** All that would stop `apply`, but for `missing-content`: a lint is often run without the secrets. */
const lintRules = [..._context_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .stoppingRules */ .g, 'swarm-refuses', 'empty-stack'];
function lint(options, context, exportsOf) {
    return (0,_stacks_open_js__WEBPACK_IMPORTED_MODULE_4__/* .withStacks */ .i)(options, context, async (stacks) => {
        context.reporter.phase('Lint');
        const rendered = await stacks.render(() => ({ stopping: lintRules, exportsOf }));
        const results = rendered.map((one) => (0,_stacks_results_js__WEBPACK_IMPORTED_MODULE_6__/* .resultFor */ .T2)(one, lintOf(one)));
        (0,_stacks_ports_js__WEBPACK_IMPORTED_MODULE_5__/* .checkPorts */ .v)(rendered);
        return results;
    });
}
function lintOf({ deployment, context }) {
    const { errors, all } = deployment.findings;
    for (const error of errors)
        context.reporter.error(error);
    const redact = (text) => text && context.secrets.redact(text);
    const findings = all.map((finding) => ({
        ...finding,
        message: redact(finding.message) ?? '',
        hint: redact(finding.hint),
        excerpt: undefined,
        published: undefined,
    }));
    return { stack: deployment.stack, passed: errors.length === 0, findings };
}


/***/ }),

/***/ 15111:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ acceptRendering)
/* harmony export */ });
/* harmony import */ var _stack_documents_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82538);
/* harmony import */ var _public_stack_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80084);


/** Stops at the findings that are errors, and otherwise shows the stack to the front. */
function acceptRendering({ deployment, rendering }, { reporter }) {
    deployment.findings.enforce();
    const { stack, published } = rendering;
    reporter.rendered?.(() => (0,_stack_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .documentsOf */ .uo)(stack), published && (() => (0,_public_stack_js__WEBPACK_IMPORTED_MODULE_1__/* .publicDocuments */ .S1)(published)));
}


/***/ }),

/***/ 61955:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Yl: () => (/* binding */ renderAll),
/* harmony export */   eN: () => (/* binding */ needs),
/* harmony export */   zq: () => (/* binding */ forEachStack)
/* harmony export */ });
/* harmony import */ var _rendered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(15111);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(37973);
/* harmony import */ var _ports_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46152);



/** Renders the selected stacks, and checks all that can be known without asking the swarm. */
async function renderAll(stacks, loadingOf) {
    stacks.context.reporter.phase('Render');
    const rendered = await stacks.render(loadingOf);
    await forEachStack(stacks, rendered, (one) => (0,_rendered_js__WEBPACK_IMPORTED_MODULE_0__/* .acceptRendering */ .z)(one, one.context));
    (0,_ports_js__WEBPACK_IMPORTED_MODULE_2__/* .checkPorts */ .v)(rendered);
    return rendered;
}
/** Works on all stacks at the same time, so that their requests share round trips. */
function forEachStack({ context }, stacks, work) {
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .allOrErrors */ .i5)(stacks.map((stack) => Promise.resolve(stack).then(work).catch((0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .blame */ .Sy)(stack))), context);
}
function needs(stack, other) {
    return other.key !== undefined && stack.needs.includes(other.key);
}


/***/ }),

/***/ 89226:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ withStacks)
/* harmony export */ });
/* harmony import */ var _deployment_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66497);
/* harmony import */ var _imka_yml_detect_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19705);
/* harmony import */ var _rendering_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85229);



/** Turns any FRAME into a list of stacks. What was fetched for them stays until `work` has ended. */
async function withStacks(options, context, work) {
    if ((0,_imka_yml_detect_js__WEBPACK_IMPORTED_MODULE_1__/* .isImkaYml */ .nq)(options.frame))
        return (await Promise.all(/* import() */[__webpack_require__.e(353), __webpack_require__.e(1102)]).then(__webpack_require__.bind(__webpack_require__, 61102))).withImkaYml(options, context, work);
    (0,_imka_yml_detect_js__WEBPACK_IMPORTED_MODULE_1__/* .refuseOnly */ .X2)(options.only);
    const opened = [];
    const load = async (loadingOf) => {
        const deployment = await (0,_deployment_js__WEBPACK_IMPORTED_MODULE_0__/* .openDeployment */ .Q)(options, context, loadingOf(options));
        opened.push(deployment);
        return [{ stack: deployment.stack, needs: [], options, context, deployment }];
    };
    const render = async (loadingOf) => Promise.all((await load(loadingOf)).map(async (one) => ({
        ...one,
        rendering: await (0,_rendering_js__WEBPACK_IMPORTED_MODULE_2__/* .renderStack */ .x)(one.deployment, options, context),
    })));
    const compareWithBase = async (exportsOf) => {
        const diff = await (await __webpack_require__.e(/* import() */ 353).then(__webpack_require__.bind(__webpack_require__, 30353))).diffFrameAgainstBase(options, context, exportsOf);
        return { changed: diff.changed, stacks: [{ stack: diff.stack, result: diff }], left: [] };
    };
    try {
        return await work({ isListed: false, context, load, render, compareWithBase });
    }
    finally {
        for (const { frame } of opened)
            frame.dispose?.();
    }
}


/***/ }),

/***/ 46152:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ checkPorts)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41377);
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79872);


/** Swarm would give the port to whichever stack came first, and fail the other half-way. */
function checkPorts(stacks) {
    if (stacks.length < 2)
        return;
    const taken = new Map();
    for (const wanted of stacks.flatMap(publishedPortsOf)) {
        const id = `${wanted.port.published}/${wanted.port.protocol}`;
        const earlier = taken.get(id) ?? [];
        const rival = earlier.find((other) => other.owner !== wanted.owner && !mayShare(other, wanted));
        if (rival)
            throw conflict(id, rival, wanted);
        taken.set(id, [...earlier, wanted]);
    }
}
function publishedPortsOf(owner) {
    const { stack, compose } = owner.rendering;
    return Object.entries(stack.file.services).flatMap(([name, { ports = [] }]) => {
        const at = ['services', name, 'ports'];
        const shown = (stack.shownFile ?? stack.file).services[name]?.ports ?? [];
        return ports
            .filter(({ published }) => published)
            .map((port) => {
            const isHidden = !shown.some(({ published }) => published === port.published);
            return { owner, port, path: (0,_input_json_js__WEBPACK_IMPORTED_MODULE_1__/* .formatPath */ .jV)(at), place: compose.placeOf(at), isHidden };
        });
    });
}
function areOnHosts(...ports) {
    return ports.every(({ port }) => port.mode === 'host');
}
/** In host mode each node has the port once, and only the user knows that the two never meet on one. */
function mayShare(...ports) {
    return areOnHosts(...ports) && ports.some(({ owner }) => owner.options.allow?.includes('shared-port'));
}
function conflict(id, first, second) {
    const port = first.isHidden || second.isHidden ? 'the same port' : `the port ${id}`;
    const where = first.place ? (0,_input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .formatPlace */ .dE)(first.place) : first.path;
    const onHosts = areOnHosts(first, second);
    const hints = [
        `${first.owner.stack} publishes it at ${where}; give one of them another port`,
        ...(onHosts ? ['if they never run on the same node, pass --allow shared-port'] : []),
    ];
    const cause = `${first.owner.stack} and ${second.owner.stack} both publish ${port}`;
    return new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU(`${second.path}: ${cause}${onHosts ? ' [shared-port]' : ''}`, {
        place: second.place ?? second.owner.place,
        hint: hints.join('\n'),
        published: { message: cause, hint: 'give one of them another port' },
    });
}


/***/ }),

/***/ 75993:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ runProgram)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_readline__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80481);
/* harmony import */ var node_readline__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_readline__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _input_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97926);



/** Runs a program to its end, without a shell. Throws only if it cannot be started. */
function runProgram(file, args, options) {
    const { environment, folder, input, signal, lines } = options;
    signal?.throwIfAborted();
    const ownGroup = process.platform !== 'win32';
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(file, args, { cwd: folder, env: environment, detached: ownGroup });
    const kill = () => {
        try {
            if (child.pid)
                process.kill(ownGroup ? -child.pid : child.pid, 'SIGKILL');
        }
        catch {
            // It has ended by itself.
        }
    };
    signal?.addEventListener('abort', kill);
    const collect = (name) => {
        const chunks = [];
        let size = 0;
        const onLine = lines?.[name];
        if (onLine)
            (0,node_readline__WEBPACK_IMPORTED_MODULE_1__.createInterface)({ input: child[name], crlfDelay: Infinity }).on('line', onLine);
        child[name].on('data', (chunk) => {
            if (!onLine && size <= _input_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .limits */ .F.sourceBytes)
                chunks.push(chunk);
            if ((size += chunk.length) > _input_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .limits */ .F.renderedBytes)
                kill();
        });
        return chunks;
    };
    const [stdout, stderr] = [collect('stdout'), collect('stderr')];
    // A program need not read its input.
    child.stdin.on('error', () => undefined).end(input);
    return new Promise((resolve, reject) => {
        child.on('error', reject);
        // Something left running in the background would keep the pipes open for ever.
        child.on('exit', () => setTimeout(() => [child.stdout.destroy(), child.stderr.destroy()], 1000).unref());
        child.on('close', (code) => resolve({ code, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString() }));
    }).finally(() => signal?.removeEventListener('abort', kill));
}


/***/ }),

/***/ 91885:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ normaliseKnownHosts),
/* harmony export */   a: () => (/* binding */ normaliseKey)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41377);


const keyType = /^(ssh|ecdsa|sk)-[\w@.-]+$/;
const opensshMagic = 'openssh-key-v1\0';
/** A private key as `ssh` wants it, however it was pasted. `name` is the input or file that it came from. */
function normaliseKey(text, name) {
    const refuse = (message, hint) => new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU(message, { place: { file: name }, hint });
    const cutOff = () => refuse('the private key is cut off or damaged', 'paste all of it, from BEGIN to END');
    const locked = () => refuse('the private key has a passphrase, which imka cannot ask for', 'use a key without one, or load it into ssh-agent and give no key');
    const pasted = linesOf(text).join('\n');
    const [, label, body = '', end] = /-----BEGIN ((?:[A-Z]+ )?PRIVATE KEY)-----([^]*?)(-----END \1-----|$)/.exec(pasted) ?? [];
    if (label === undefined) {
        if (pasted.includes('PuTTY-User-Key-File'))
            throw refuse("the key is in PuTTY's format", 'convert it: puttygen KEY.ppk -O private-openssh -o KEY');
        if (/BEGIN [A-Z\d ]*PUBLIC KEY/.test(pasted) || /(ssh|ecdsa)-\S+\s+AAAA/.test(pasted))
            throw refuse('this is a public key', 'give the private key: the file without ".pub"');
        if (pasted.includes('PRIVATE KEY'))
            throw cutOff();
        throw refuse('this is not an SSH private key', 'give the content of the key file, from its BEGIN line to its END');
    }
    if (label.startsWith('ENCRYPTED') || body.includes('4,ENCRYPTED'))
        throw locked();
    const base64 = body.replace(/\s/g, '');
    if (!end || !/^[\w+/]+=*$/.test(base64))
        throw cutOff();
    const key = `-----BEGIN ${label}-----\n${base64.replace(/.{1,64}/g, '$&\n')}${end}\n`;
    if (label.startsWith('OPENSSH')) {
        const cipher = cipherOf(Buffer.from(base64, 'base64'));
        if (cipher === undefined)
            throw cutOff();
        if (cipher !== 'none')
            throw locked();
    }
    else {
        try {
            (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createPrivateKey)(key);
        }
        catch {
            throw cutOff();
        }
    }
    return key;
}
/** Known hosts as `ssh` wants them. `ssh` skips a line that it cannot read, and then blames the host. */
function normaliseKnownHosts(text, name) {
    const hint = 'give the lines that "ssh-keyscan -p PORT HOST" prints, once you have checked them';
    if (text.includes('PRIVATE KEY'))
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU('this is a private key, not a list of known hosts', { place: { file: name }, hint });
    const entries = linesOf(text)
        .map((entry, index) => ({ entry, line: index + 1 }))
        .filter(({ entry }) => entry !== '' && !entry.startsWith('#'))
        .map((numbered) => ({ ...numbered, fault: faultOf(numbered.entry) }));
    // A file that has grown for years may hold a few dead lines, so only one with nothing usable is refused.
    if (entries.every(({ fault }) => fault !== undefined)) {
        const [first] = entries;
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU(first?.fault ?? 'this lists no host', { place: { file: name, line: first?.line }, hint });
    }
    return entries.map(({ entry }) => `${entry}\n`).join('');
}
function faultOf(entry) {
    const [hosts = '', type = '', key = ''] = entry.replace(/^@\S+\s+/, '').split(/\s+/);
    if (entry.includes('SHA256:'))
        return 'this is a fingerprint, not a host key';
    if (keyType.test(hosts) && type.startsWith('AAAA'))
        return 'the host name is missing before the key';
    if (!keyType.test(type))
        return 'a known host is written as "HOST KEY-TYPE KEY"';
    const fields = fieldsOf(Buffer.from(key, 'base64'));
    return fields && fields.length > 1 ? undefined : 'the host key is cut off or damaged';
}
/** `trim` also takes a byte-order mark and no-break spaces. */
function linesOf(text) {
    return text.split(/\r\n?|\n|(?:\\r)?\\n/).map((line) => line.trim());
}
/** Undefined if the key is not whole. */
function cipherOf(key) {
    const start = opensshMagic.length + 4;
    if (key.length < start || key.toString('latin1', 0, opensshMagic.length) !== opensshMagic)
        return undefined;
    const cipher = key.toString('latin1', start, start + key.readUInt32BE(opensshMagic.length));
    if (cipher !== 'none')
        return cipher;
    // After the cipher come a derivation named "none", its empty options and the count of keys: 16 bytes.
    const halves = fieldsOf(key.subarray(start + cipher.length + 16));
    return halves?.length === 2 ? cipher : undefined;
}
/** Splits SSH's wire format, where each field follows its length. Undefined if the lengths do not add up. */
function fieldsOf(bytes) {
    const fields = [];
    let offset = 0;
    while (offset + 4 <= bytes.length) {
        const start = offset + 4;
        offset = start + bytes.readUInt32BE(offset);
        fields.push(bytes.subarray(start, offset));
    }
    return offset === bytes.length ? fields : undefined;
}


/***/ })

};
