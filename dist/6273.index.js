export const id = 6273;
export const ids = [6273];
export const modules = {

/***/ 65925:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JA: () => (/* binding */ streamFrom),
/* harmony export */   cv: () => (/* binding */ exchange),
/* harmony export */   lm: () => (/* binding */ hijack)
/* harmony export */ });
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38321);
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream_consumers__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41377);
/* harmony import */ var _api_version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64172);
/* harmony import */ var _engine_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(80761);
/* harmony import */ var _http_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(38925);
// Requests that may be large or never end. Each has a pipe of its own, so that it holds up nothing else, and one try.






/** So little output fits the buffers on its way, and has left the engine by the time that it hangs up. */
const NEVER_HELD_UP = 64 * 1024;
/** The answer piece by piece, at the pace of its reader. It throws unless it is whole. Nothing is sent until it is read. */
async function* exchange(transport, request) {
    const { method, path, headers, body } = request;
    const badBody = new AbortController();
    const signal = AbortSignal.any([request.signal, badBody.signal]);
    const pipe = dialUntil(transport, signal);
    try {
        const framing = body && { 'Content-Type': 'application/x-tar', 'Transfer-Encoding': 'chunked' };
        pipe.input.write((0,_http_js__WEBPACK_IMPORTED_MODULE_5__/* .formatRequest */ .zw)(method, (0,_api_version_js__WEBPACK_IMPORTED_MODULE_3__/* .apiVersionOf */ .u)(transport).before(path), undefined, { ...framing, ...headers }));
        // A pipe that takes no more is reported by the side that reads.
        if (body)
            (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_1__.pipeline)(inChunks(body, badBody), pipe.input, { end: false }).catch(() => undefined);
        yield* await answerOn(pipe);
    }
    catch (error) {
        throw failureOf(error, transport, signal);
    }
    finally {
        pipe.close();
    }
}
/** As `exchange`, for a log that is followed: `signal` ends it quietly. */
async function* streamFrom(transport, path, signal) {
    try {
        yield* exchange(transport, { method: 'GET', path, signal });
    }
    catch (error) {
        if (!signal.aborted)
            throw error;
    }
}
/** Starts an exec or attaches to a container. The pipe opens while `path` is still being found out. */
async function hijack(transport, path, body, signal) {
    const pipe = dialUntil(transport, signal);
    const fail = (error) => {
        pipe.close();
        throw failureOf(error, transport, signal);
    };
    async function* untilEnd(answer) {
        let size = 0;
        try {
            for await (const chunk of answer) {
                size += chunk.length;
                yield chunk;
            }
            if (await pipe.wasCut?.())
                throw new Error((await pipe.complaint()) || 'it was cut');
        }
        catch (error) {
            if (!isUnreadInput(error) || size > NEVER_HELD_UP)
                fail(error);
        }
        signal.throwIfAborted();
    }
    try {
        pipe.input.write((0,_http_js__WEBPACK_IMPORTED_MODULE_5__/* .formatRequest */ .zw)('POST', (0,_api_version_js__WEBPACK_IMPORTED_MODULE_3__/* .apiVersionOf */ .u)(transport).before(await path), body && JSON.stringify(body), {
            Connection: 'Upgrade',
            Upgrade: 'tcp',
        }));
        return {
            input: pipe.input,
            output: untilEnd(await answerOn(pipe, _http_js__WEBPACK_IMPORTED_MODULE_5__/* .SWITCHING_PROTOCOLS */ .PH)),
            close: () => pipe.close(),
        };
    }
    catch (error) {
        return fail(error);
    }
}
function dialUntil(transport, signal) {
    signal.throwIfAborted();
    const pipe = transport.dial();
    const close = () => {
        signal.removeEventListener('abort', close);
        pipe.close();
    };
    signal.addEventListener('abort', close);
    return { ...pipe, close };
}
async function answerOn(pipe, expected) {
    const { status, body } = await (0,_http_js__WEBPACK_IMPORTED_MODULE_5__/* .readStreamedResponse */ .LA)(pipe.output);
    if (expected ? status === expected : status < 300)
        return body;
    throw new _engine_js__WEBPACK_IMPORTED_MODULE_4__/* .Refusal */ .P_(status, (0,_engine_js__WEBPACK_IMPORTED_MODULE_4__/* .reasonIn */ .YY)(await (0,node_stream_consumers__WEBPACK_IMPORTED_MODULE_0__.buffer)(body)) || `status ${status}`);
}
async function* inChunks(body, badBody) {
    try {
        for await (const chunk of body) {
            if (chunk.length > 0)
                yield* [`${chunk.length.toString(16)}\r\n`, chunk, '\r\n'];
        }
        yield '0\r\n\r\n';
    }
    catch (error) {
        badBody.abort(error);
    }
}
/** The engine's own socket fails like this when a process has ended without reading all that it was sent. */
function isUnreadInput(error) {
    return /^\w+ (EPIPE|ECONNRESET)$|\bunix .*(broken pipe|connection reset)/.test((0,_input_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error));
}
function failureOf(error, transport, signal) {
    if (signal.aborted)
        return signal.reason;
    if (error instanceof _input_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ImkaError */ .DU)
        return error;
    return new _input_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ImkaError */ .DU(`lost the connection to ${transport.name}: ${(0,_input_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error).split('\n').at(-1)}`, {
        hint: 'run the command again',
    });
}


/***/ }),

/***/ 91276:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ startExec)
/* harmony export */ });
/* harmony import */ var _connection_stream_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65925);
/* harmony import */ var _frames_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3111);


async function startExec(node, container, spec, signal) {
    signal.throwIfAborted();
    const { engine, transport } = node;
    const { Tty, ConsoleSize } = spec;
    const creating = engine
        .post(`/containers/${container}/exec`, { ...spec, AttachStdout: true, AttachStderr: true })
        .then(({ Id }) => `/exec/${Id}`);
    const start = creating.then((path) => `${path}/start`);
    const connection = await (0,_connection_stream_js__WEBPACK_IMPORTED_MODULE_0__/* .hijack */ .lm)(transport, start, { Tty, ConsoleSize }, signal);
    const path = await creating;
    const inspect = () => engine.get(`${path}/json`);
    return {
        ...connection,
        output: Tty ? (0,_frames_js__WEBPACK_IMPORTED_MODULE_1__/* .asOneStream */ .B)(connection.output) : withFailureApart((0,_frames_js__WEBPACK_IMPORTED_MODULE_1__/* .splitStreams */ .C)(connection.output), inspect),
        async exitCode() {
            const { Running, ExitCode } = await inspect();
            return Running ? undefined : (ExitCode ?? undefined);
        },
        resize: (rows, columns) => engine.post(`${path}/resize?h=${rows}&w=${columns}`, {}),
    };
}
/** The engine says why it cannot start a command on standard output, which may be someone's backup. */
async function* withFailureApart(output, inspect) {
    let isFirst = true;
    for await (const piece of output) {
        const isFailure = isFirst && piece.data.subarray(-2).toString() === '\r\n' && neverRan(await inspect());
        yield isFailure ? { stream: 'stderr', data: piece.data } : piece;
        isFirst = false;
    }
}
function neverRan({ Running, Pid }) {
    return !Running && Pid === 0;
}


/***/ }),

/***/ 3111:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ asOneStream),
/* harmony export */   C: () => (/* binding */ splitStreams)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41377);

const HEADER = 8;
const STDOUT = 1;
/** Without a terminal, the engine puts a header with the stream and the size before each piece. */
async function* splitStreams(bytes) {
    let header = Buffer.alloc(0);
    let stream = 'stdout';
    let missing = 0;
    for await (let chunk of bytes) {
        while (chunk.length > 0) {
            const part = chunk.subarray(0, missing || HEADER - header.length);
            chunk = chunk.subarray(part.length);
            if (missing > 0) {
                missing -= part.length;
                yield { stream, data: part };
                continue;
            }
            header = Buffer.concat([header, part]);
            if (header.length < HEADER)
                continue;
            stream = header[0] === STDOUT ? 'stdout' : 'stderr';
            missing = header.readUInt32BE(4);
            header = Buffer.alloc(0);
        }
    }
    if (missing > 0 || header.length > 0)
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU('the output broke off in the middle');
}
/** A terminal has one stream. */
async function* asOneStream(bytes) {
    for await (const data of bytes)
        yield { stream: 'stdout', data };
}


/***/ }),

/***/ 55413:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ey: () => (/* binding */ helperCommand),
/* harmony export */   Fw: () => (/* binding */ NOT_PULLED),
/* harmony export */   Nd: () => (/* binding */ unusableImage),
/* harmony export */   R1: () => (/* binding */ helperImageOf),
/* harmony export */   Z8: () => (/* binding */ keepAlive),
/* harmony export */   j8: () => (/* binding */ startHelper),
/* harmony export */   pb: () => (/* binding */ PULLED_WITHIN),
/* harmony export */   zl: () => (/* binding */ withHelper)
/* harmony export */ });
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38321);
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream_consumers__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _input_duration_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21878);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41377);
/* harmony import */ var _stack_image_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(37165);
/* harmony import */ var _system_pause_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57311);
/* harmony import */ var _connection_engine_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(80761);
/* harmony import */ var _connection_stream_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(65925);
/* harmony import */ var _logins_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(60744);
/* harmony import */ var _leftovers_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(26669);
// A helper is a container of an image that has socat and BusyBox. It lives for as long as imka keeps telling it to.









/** The digest is that of the index, which has an image for each platform. */
const DEFAULT_IMAGE = 'alpine/socat:1.8.0.3@sha256:beb4a68d9e4fe6b0f21ea774a0fde6c31f580dde6368939ed70100c5385b015e';
const PULLED_WITHIN = 25_000;
const NOT_PULLED = `it was not pulled within ${(0,_input_duration_js__WEBPACK_IMPORTED_MODULE_1__/* .formatDuration */ .a)(PULLED_WITHIN)}`;
const STARTED_WITHIN = 60_000;
const BEAT_EVERY = 20_000;
const SILENT_FOR = 45_000;
const SIGN_OF_LIFE = '/dev/shm/imka';
/** Runs its arguments, if any, and ends after 90 seconds without a sign of life. */
const WATCHDOG = `
  "$@" &
  silent=0
  while [ $silent -lt 18 ]; do
    sleep 5
    if rm ${SIGN_OF_LIFE} 2>/dev/null; then silent=0; else silent=$((silent + 1)); fi
  done`;
const helperCommand = ['sh', '-c', WATCHDOG, 'imka-helper'];
async function helperImageOf(options, environment) {
    const name = options.helperImage || environment.IMKA_HELPER_IMAGE || DEFAULT_IMAGE;
    const { login, withRegistryAuth = Boolean(login) } = options;
    if (!withRegistryAuth)
        return { name };
    const serveraddress = (0,_logins_js__WEBPACK_IMPORTED_MODULE_6__/* .registryOf */ .Fv)(name);
    if (login && (0,_logins_js__WEBPACK_IMPORTED_MODULE_6__/* .registryNamed */ .Zv)(login.registry) === serveraddress)
        return { name, login: { serveraddress, username: login.username, password: login.password } };
    return { name, login: (await (0,_logins_js__WEBPACK_IMPORTED_MODULE_6__/* .storedLogins */ .KM)([name], environment)).get(serveraddress) };
}
function unusableImage(image, node, reason) {
    return new _input_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ImkaError */ .DU(`${node} cannot use the helper image ${image.name}: ${reason}`, {
        hint: 'name an image with socat and BusyBox that the nodes have or can pull, with --helper-image',
    });
}
/**
 * Gives `work` a helper on a node, for `startExec` and `dialFrom`, and removes it afterwards. `lost` aborts if the
 * helper ends or cannot be reached any more.
 */
function withHelper(swarm, node, spec, work) {
    return (0,_leftovers_js__WEBPACK_IMPORTED_MODULE_7__/* .withHelperName */ .gq)(swarm, async (name) => {
        const alive = new AbortController();
        try {
            await startHelper(node, { ...spec, name }, spec.signal);
            keepAlive(node, name, alive.signal).catch((error) => alive.abort(error));
            return await work(name, alive.signal);
        }
        finally {
            const isLost = alive.signal.aborted;
            alive.abort();
            // One that cannot be removed ends by itself.
            if (!isLost)
                await node.engine.delete(`/containers/${name}?force=1&v=1`).catch(() => undefined);
        }
    });
}
/** Starts a helper that waits for `startExec`. It needs `keepAlive`, and removes itself when it ends. */
async function startHelper(node, spec, signal) {
    const { name, image, hostConfig } = spec;
    const container = {
        Image: image.name,
        Entrypoint: helperCommand,
        User: '0',
        Labels: { ..._leftovers_js__WEBPACK_IMPORTED_MODULE_7__/* .helperLabels */ .m3, 'traefik.enable': 'false' },
        Healthcheck: { Test: ['NONE'] },
        HostConfig: {
            AutoRemove: true,
            NetworkMode: 'none',
            ReadonlyRootfs: true,
            CapDrop: ['ALL'],
            LogConfig: { Type: 'none' },
            ...hostConfig,
        },
    };
    // Joining a network may take long, and must not hold up the renewal of a lock.
    const engine = new _connection_engine_js__WEBPACK_IMPORTED_MODULE_4__/* .Engine */ .N$(node.transport, STARTED_WITHIN);
    const hangUp = () => engine.close(signal.reason);
    signal.addEventListener('abort', hangUp);
    const create = () => engine.post(`/containers/create?name=${name}`, container);
    try {
        signal.throwIfAborted();
        if (!(await create().catch((0,_connection_engine_js__WEBPACK_IMPORTED_MODULE_4__/* .allow */ .cw)(404)))) {
            await pull(node, image, signal);
            await create();
        }
        await engine.request('POST', `/containers/${name}/start`);
    }
    catch (error) {
        // The engine answers so for a name that is no image's, and for a program that the image lacks.
        if (error instanceof _connection_engine_js__WEBPACK_IMPORTED_MODULE_4__/* .Refusal */ .P_ && error.status === 400)
            throw unusableImage(image, node.name, error.reason);
        throw error;
    }
    finally {
        signal.removeEventListener('abort', hangUp);
        engine.close();
    }
}
/** Keeps a helper alive until `signal` aborts. Rejects when the helper has ended, or cannot be reached any more. */
async function keepAlive(node, container, signal) {
    let heard = performance.now();
    for (await (0,_system_pause_js__WEBPACK_IMPORTED_MODULE_3__/* .pause */ .v)(BEAT_EVERY, signal); !signal.aborted; await (0,_system_pause_js__WEBPACK_IMPORTED_MODULE_3__/* .pause */ .v)(BEAT_EVERY, signal)) {
        try {
            await beat(node, container, signal);
            heard = performance.now();
        }
        catch (error) {
            const hasEnded = error instanceof _connection_engine_js__WEBPACK_IMPORTED_MODULE_4__/* .Refusal */ .P_ && [404, 409].includes(error.status);
            if (signal.aborted || (!hasEnded && performance.now() - heard < SILENT_FOR))
                continue;
            const cause = hasEnded ? 'its helper has ended' : 'its helper does not answer';
            throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ImkaError */ .DU(`lost the connection to ${node.name}: ${cause}`, { hint: 'check "docker node ls"' });
        }
    }
}
/** On a pipe of its own, where no slow request can be ahead of it. */
async function beat(node, container, signal) {
    const engine = new _connection_engine_js__WEBPACK_IMPORTED_MODULE_4__/* .Engine */ .N$(node.transport, SILENT_FOR);
    const hangUp = () => engine.close();
    signal.addEventListener('abort', hangUp);
    try {
        const { Id } = await engine.post(`/containers/${container}/exec`, { Cmd: ['touch', SIGN_OF_LIFE] });
        await engine.post(`/exec/${Id}/start`, { Detach: true });
    }
    finally {
        signal.removeEventListener('abort', hangUp);
        engine.close();
    }
}
async function pull(node, image, interrupt) {
    const { repository, tag, digest } = (0,_stack_image_js__WEBPACK_IMPORTED_MODULE_8__/* .splitImage */ .s5)(image.name);
    const path = `/images/create?${new URLSearchParams({ fromImage: repository, tag: digest ?? tag }).toString()}`;
    const overdue = AbortSignal.timeout(PULLED_WITHIN);
    const signal = AbortSignal.any([interrupt, overdue]);
    try {
        const progress = await (0,node_stream_consumers__WEBPACK_IMPORTED_MODULE_0__.text)((0,_connection_stream_js__WEBPACK_IMPORTED_MODULE_5__/* .exchange */ .cv)(node.transport, { method: 'POST', path, headers: (0,_logins_js__WEBPACK_IMPORTED_MODULE_6__/* .authHeader */ .eT)(image.login), signal }));
        const { error } = JSON.parse(progress.trim().split('\n').at(-1) ?? '');
        if (error)
            throw new Error(error);
    }
    catch (error) {
        interrupt.throwIfAborted();
        const reason = error instanceof _connection_engine_js__WEBPACK_IMPORTED_MODULE_4__/* .Refusal */ .P_ ? error.reason : (0,_input_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error);
        throw unusableImage(image, node.name, overdue.aborted ? NOT_PULLED : reason);
    }
}


/***/ }),

/***/ 26669:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CI: () => (/* binding */ partsOf),
/* harmony export */   gq: () => (/* binding */ withHelperName),
/* harmony export */   m3: () => (/* binding */ helperLabels),
/* harmony export */   t$: () => (/* binding */ clearHelpers)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _leases_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42832);
/* harmony import */ var _objects_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41664);




const helperLabels = { 'd4rk.io/imka/helper': 'true' };
/** Within the time that an interrupted command has left. */
const REMOVED_WITHIN = 4000;
/** All that a helper may have in the swarm and on the manager is named after its lease. */
function partsOf(name) {
    return { service: name, network: name, container: name, key: `${name}-key`, trusted: `${name}-trusted` };
}
/** Gives `work` a name for a helper's parts, and removes them afterwards. */
function withHelperName(swarm, work) {
    const name = `imka-helper-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}`;
    // The helper ends by itself and the next run clears the rest, so a failure here must not hide how the work went.
    const remove = () => removeHelper(swarm, name).catch(() => undefined);
    return (0,_leases_js__WEBPACK_IMPORTED_MODULE_2__/* .withLease */ .p)(swarm, name, helperLabels, () => work(name).finally(remove));
}
/** Removes the helpers whose imka has died, whichever stack they served. */
async function clearHelpers(swarm) {
    const leases = await swarm.engine.list('configs', { label: Object.keys(helperLabels) });
    const abandoned = leases.filter((lease) => !(0,_leases_js__WEBPACK_IMPORTED_MODULE_2__/* .isHeld */ .i)(swarm, lease));
    await Promise.all(abandoned.map(({ Spec }) => removeHelper(swarm, Spec.Name)));
}
/** The lease goes last, so that it leads the next run to whatever could not be removed. */
async function removeHelper(swarm, name) {
    const { service, container, key, trusted, network } = partsOf(name);
    const paths = [
        `/services/${service}`,
        `/containers/${container}?force=1&v=1`,
        `/secrets/${key}`,
        `/secrets/${trusted}`,
        `/networks/${network}`,
    ];
    // Swarm takes a moment to see that the network is no longer in use.
    for (const deadline = performance.now() + REMOVED_WITHIN; performance.now() < deadline; await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)(50)) {
        const obstacles = await (0,_objects_js__WEBPACK_IMPORTED_MODULE_3__/* .deleteAll */ .Vw)(swarm, paths);
        if (obstacles.length === 0)
            return swarm.engine.delete(`/configs/${name}`);
    }
}


/***/ }),

/***/ 6273:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s: () => (/* binding */ addressesOf),
  z: () => (/* binding */ withNodeEngine)
});

// EXTERNAL MODULE: ./src/health/nodes.ts
var health_nodes = __webpack_require__(9747);
// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(41377);
// EXTERNAL MODULE: ./src/input/suggest.ts
var suggest = __webpack_require__(62174);
// EXTERNAL MODULE: ./src/swarm/connection/engine.ts + 1 modules
var connection_engine = __webpack_require__(80761);
// EXTERNAL MODULE: ./src/swarm/connection/target.ts + 5 modules
var connection_target = __webpack_require__(784);
// EXTERNAL MODULE: ./src/swarm/nodes.ts
var swarm_nodes = __webpack_require__(72969);
// EXTERNAL MODULE: ./src/swarm/node/helper.ts
var helper = __webpack_require__(55413);
// EXTERNAL MODULE: ./src/swarm/node/leftovers.ts
var leftovers = __webpack_require__(26669);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/swarm/logins.ts
var logins = __webpack_require__(60744);
// EXTERNAL MODULE: ./src/swarm/node/socat.ts
var socat = __webpack_require__(15187);
// EXTERNAL MODULE: ./src/swarm/node/tls.ts
var tls = __webpack_require__(34180);
// EXTERNAL MODULE: ./src/health/tasks.ts
var tasks = __webpack_require__(20372);
// EXTERNAL MODULE: ./src/input/duration.ts
var duration = __webpack_require__(21878);
;// CONCATENATED MODULE: ./src/swarm/node/tunnel-obstacles.ts






const ACCEPTED_WITHIN = 25_000;
const STARTED_WITHIN = 60_000;
function noTunnel(node, cause, fix) {
    const name = (0,health_nodes/* nameOfNode */.bg)(node);
    const direct = `reach it directly with --node-host ${name}=ssh://USER@HOST`;
    return new errors/* ImkaError */.DU(`cannot open a tunnel to ${name}: ${cause}`, { hint: fix ? `${fix}, or ${direct}` : direct });
}
/** Why no tunnel can work, as far as the list of nodes tells. */
function obstacleOfNodes(node, manager) {
    const stateOf = ({ Spec }) => (Spec.Availability === 'drain' ? 'drained' : 'paused');
    if ((0,health_nodes/* isDown */.Pj)(node))
        return noTunnel(node, 'it is down', 'bring it back');
    if (node.Spec.Availability !== 'active')
        return noTunnel(node, `it is ${stateOf(node)}, and takes no helper`);
    if (!manager || manager.Spec.Availability === 'active')
        return undefined;
    const cause = `the manager ${(0,health_nodes/* nameOfNode */.bg)(manager)} is ${stateOf(manager)}, and cannot join an overlay network`;
    return noTunnel(node, cause, 'connect to an active manager');
}
/** Why to stop waiting for the helper on the node, whose task has been in its state for `waited` milliseconds. */
function obstacleOfTask(task, waited, node, image) {
    const { State = 'new', Err = '' } = task?.Status ?? {};
    const name = (0,health_nodes/* nameOfNode */.bg)(node);
    if (task && (0,tasks/* hasEnded */.hY)(task)) {
        if (Err.includes('bind source path'))
            return noTunnel(node, 'its Docker socket is not /var/run/docker.sock');
        if (/image|exec format|executable file not found/i.test(Err))
            return (0,helper/* unusableImage */.Nd)(image, name, Err);
        return noTunnel(node, `its helper has ended: ${Err || State}`);
    }
    if (State === 'preparing')
        return waited > helper/* PULLED_WITHIN */.pb ? (0,helper/* unusableImage */.Nd)(image, name, helper/* NOT_PULLED */.Fw) : undefined;
    const limit = State === 'ready' || State === 'starting' ? STARTED_WITHIN : ACCEPTED_WITHIN;
    if (waited <= limit)
        return undefined;
    return noTunnel(node, Err || `its helper is still "${State}" after ${(0,duration/* formatDuration */.a)(limit)}`, 'check "docker node ls"');
}
/** Why the first connection failed, from what the relay said. */
function obstacleOfConnection(complaint, node, image) {
    if (complaint === socat/* NO_SOCAT */.tP)
        return (0,helper/* unusableImage */.Nd)(image, 'the manager', complaint);
    if (!/timed out|no route to host/i.test(complaint))
        return noTunnel(node, complaint);
    const cause = 'nothing gets through the overlay network from the manager';
    return noTunnel(node, cause, 'open UDP port 4789 and port 7946 between the nodes');
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./src/swarm/node/tunnel-spec.ts




const TUNNEL_PORT = 2376;
/**
 * Swarm would hand out the subnet of the last tunnel again, while a node may still hold it. So this is one of 8,192 in
 * 198.18.0.0/15, which is set aside for tests of networks, and is in none of Docker's pools.
 */
function networkSpec(name) {
    const Subnet = `198.${(0,external_node_crypto_.randomInt)(18, 20)}.${(0,external_node_crypto_.randomInt)(256)}.${(0,external_node_crypto_.randomInt)(16) * 16}/28`;
    return {
        Name: (0,leftovers/* partsOf */.CI)(name).network,
        Labels: leftovers/* helperLabels */.m3,
        Driver: 'overlay',
        Attachable: true,
        Internal: true,
        CheckDuplicate: true,
        IPAM: { Config: [{ Subnet }] },
        // The networks of some providers lose an overlay's full frames.
        Options: { 'com.docker.network.driver.mtu': '1280' },
    };
}
/** The end of the tunnel that has the node's socket. */
function serviceSpec(name, nodeId, image, secrets) {
    const parts = (0,leftovers/* partsOf */.CI)(name);
    const labels = { ...leftovers/* helperLabels */.m3, 'traefik.enable': 'false' };
    const secret = (file) => ({
        SecretID: secrets[file],
        SecretName: parts[file],
        File: { Name: file, UID: '0', GID: '0', Mode: 0o400 },
    });
    const tls = 'cert=/run/secrets/key,cafile=/run/secrets/trusted,verify=1';
    const listener = `OPENSSL-LISTEN:${TUNNEL_PORT},pf=ip4,fork,backlog=64,nodelay,${tls}`;
    return {
        Name: parts.service,
        Labels: labels,
        Mode: { Replicated: { Replicas: 1 } },
        EndpointSpec: { Mode: 'dnsrr' },
        TaskTemplate: {
            ContainerSpec: {
                Image: image,
                Command: helper/* helperCommand */.Ey,
                // With cool-write, the output of a process still arrives when it has left some of its input unread.
                Args: [...socat/* SOCAT */.Vc, listener, 'UNIX-CONNECT:/run/docker.sock,cool-write'],
                User: '0',
                Labels: labels,
                Secrets: [secret('key'), secret('trusted')],
                Mounts: [{ Type: 'bind', Source: '/var/run/docker.sock', Target: '/run/docker.sock' }],
                ReadOnly: true,
                CapabilityDrop: ['ALL'],
                Privileges: { SELinuxContext: { Disable: true } },
                Healthcheck: { Test: ['NONE'] },
                StopSignal: 'SIGKILL',
            },
            Networks: [{ Target: parts.network }],
            Placement: { Constraints: [`node.id==${nodeId}`] },
            RestartPolicy: { Condition: 'none' },
        },
    };
}

;// CONCATENATED MODULE: ./src/swarm/node/tunnel.ts
// imka → the manager's engine → socat in a relay there → an overlay network → socat on the node → its socket.
// TLS runs from imka to the node, so the relay and the network see nothing, and are trusted with nothing.










const POLL_EVERY = 50;
/** For 15 seconds. The nodes take a moment to tell each other of a new address. */
const TCP_OPTIONS = 'nodelay,cool-write,connect-timeout=1.4,retry=10,interval=0.1';
async function withTunnel(swarm, request, work) {
    const { node, nodes } = request;
    const info = await swarm.ready;
    const obstacle = obstacleOfNodes(node, nodes.find(({ ID }) => ID === info.Swarm?.NodeID));
    if (obstacle)
        throw obstacle;
    const manager = { name: info.Name, engine: swarm.engine, transport: swarm.transport };
    return (0,leftovers/* withHelperName */.gq)(swarm, async (name) => {
        const [keys] = await Promise.all([
            newKeys(),
            swarm.engine.post('/networks/create', networkSpec(name)).catch((0,connection_engine/* allow */.cw)(409)),
        ]);
        const task = await startBothEnds(manager, name, keys, request);
        const relay = (0,leftovers/* partsOf */.CI)(name).container;
        const address = task.NetworksAttachments?.[0]?.Addresses?.[0]?.split('/')[0];
        const dial = () => (0,tls/* secured */.u)((0,socat/* dialFrom */.DG)(manager, relay, `TCP4:${address}:${TUNNEL_PORT},${TCP_OPTIONS}`), keys.client, keys.server.cert);
        const open = new AbortController();
        const transport = tunnelTransport(request, dial, open.signal);
        const tunnel = {
            network: (0,leftovers/* partsOf */.CI)(name).network,
            address: `${address}:${TUNNEL_PORT}`,
            client: keys.client,
            serverCert: keys.server.cert,
        };
        const far = { name: (0,health_nodes/* nameOfNode */.bg)(node), engine: new connection_engine/* Engine */.N$(transport), transport, tunnel };
        const close = (reason) => {
            far.engine.close(reason);
            open.abort(reason);
        };
        (0,helper/* keepAlive */.Z8)(manager, relay, open.signal).catch(close);
        (0,helper/* keepAlive */.Z8)(far, task.Status.ContainerStatus?.ContainerID ?? '', open.signal).catch(close);
        const interrupt = () => close(request.signal.reason);
        try {
            request.signal.addEventListener('abort', interrupt);
            await far.engine.request('GET', '/_ping').finally(() => request.signal.removeEventListener('abort', interrupt));
            return await work(far);
        }
        finally {
            close();
        }
    });
}
async function newKeys() {
    // The library takes longer to load than most commands take to run.
    const { newIdentity } = await Promise.all(/* import() */[__webpack_require__.e(945), __webpack_require__.e(361)]).then(__webpack_require__.bind(__webpack_require__, 70361));
    return { server: await newIdentity(tls/* SERVER_NAME */.g), client: await newIdentity('imka') };
}
/** Returns the task on the node, once it and the relay are running. */
async function startBothEnds(manager, name, keys, request) {
    const { node, image } = request;
    const { container, network } = (0,leftovers/* partsOf */.CI)(name);
    const failed = new AbortController();
    const signal = AbortSignal.any([request.signal, failed.signal]);
    const giveUp = (error) => failed.abort(error instanceof connection_engine/* Refusal */.P_ ? noTunnel(node, error.reason) : error);
    // Both have stopped asking for things before any is removed.
    const [task] = await Promise.all([
        createService(manager.engine, name, keys, request)
            .then(() => untilRunning(manager.engine, name, { ...request, signal }))
            .catch(giveUp),
        startRelay(manager, { name: container, image, hostConfig: { NetworkMode: network } }, signal).catch(giveUp),
    ]);
    if (!task || signal.aborted)
        throw signal.reason;
    return task;
}
/** A busy engine now and then waits in vain for Swarm to attach the container. No status tells that from the rest. */
async function startRelay(manager, spec, signal) {
    await (0,helper/* startHelper */.j8)(manager, spec, signal).catch((error) => {
        if (!(error instanceof connection_engine/* Refusal */.P_) || !error.reason.includes('attaching to network failed'))
            throw error;
        return (0,helper/* startHelper */.j8)(manager, spec, signal);
    });
}
async function createService(engine, name, keys, { node, image }) {
    const parts = (0,leftovers/* partsOf */.CI)(name);
    const createSecret = async (Name, text) => {
        const spec = { Name, Labels: leftovers/* helperLabels */.m3, Data: btoa(text) };
        const created = await engine.post('/secrets/create', spec).catch((0,connection_engine/* allow */.cw)(409));
        return (created ?? (await engine.get(`/secrets/${Name}`))).ID;
    };
    const [key, trusted] = await Promise.all([
        createSecret(parts.key, keys.server.key + keys.server.cert),
        createSecret(parts.trusted, keys.client.cert),
    ]);
    const spec = serviceSpec(name, node.ID, image.name, { key, trusted });
    await engine.post('/services/create', spec, image.login && (0,logins/* authHeader */.eT)(image.login)).catch((0,connection_engine/* allow */.cw)(409));
}
async function untilRunning(engine, name, { node, image, signal }) {
    let last = { state: 'new', since: performance.now() };
    for (;; await (0,promises_.setTimeout)(POLL_EVERY)) {
        signal.throwIfAborted();
        const [[task], nodeNow] = await Promise.all([
            engine.list('tasks', { service: [(0,leftovers/* partsOf */.CI)(name).service] }),
            engine.get(`/nodes/${node.ID}`),
        ]);
        if (task?.Status.State === 'running')
            return task;
        if (task && task.Status.State !== last.state)
            last = { state: task.Status.State, since: performance.now() };
        const obstacle = obstacleOfNodes(nodeNow, undefined) ?? obstacleOfTask(task, performance.now() - last.since, node, image);
        if (obstacle)
            throw obstacle;
    }
}
/** When `closed` aborts, all its pipes fail with the reason. */
function tunnelTransport({ node, image }, dial, closed) {
    const pipes = new Set();
    closed.addEventListener('abort', () => {
        for (const pipe of pipes) {
            pipe.output.destroy(closed.reason);
            pipe.close();
        }
    });
    return {
        name: (0,health_nodes/* nameOfNode */.bg)(node),
        local: false,
        dial() {
            closed.throwIfAborted();
            const pipe = dial();
            pipes.add(pipe);
            pipe.output.on('close', () => pipes.delete(pipe));
            return pipe;
        },
        explain: (complaint) => obstacleOfConnection(complaint, node, image),
    };
}

;// CONCATENATED MODULE: ./src/swarm/node/reach.ts









/**
 * Gives `work` the Engine API of any node: the connected manager's, the one at its `--node-host`, or else through a
 * tunnel. `context.signal` stops the opening only, so that interrupted work can still tidy up.
 */
async function withNodeEngine(swarm, nodeId, options, context, work) {
    const manager = await swarm.ready;
    // What cannot be cleared now is no reason to fail this run.
    const clearing = (0,leftovers/* clearHelpers */.t$)(swarm).catch(() => undefined);
    try {
        const { engine, transport } = swarm;
        if (nodeId === manager.Swarm?.NodeID)
            return await work({ name: manager.Name, engine, transport });
        const nodes = await (0,swarm_nodes/* readNodes */.g)(swarm);
        const node = nodes.find(({ ID }) => ID === nodeId);
        if (!node)
            throw new errors/* ImkaError */.DU(`the node ${nodeId} has left the swarm`, { hint: 'check "docker node ls"' });
        const host = addressesOf(nodes, options.nodeHost).get(nodeId);
        if (host)
            return await withNodeHost(node, { ...options.target, host }, context.environment, work);
        const image = await (0,helper/* helperImageOf */.R1)(options, context.environment);
        return await withTunnel(swarm, { node, nodes, image, signal: context.signal }, work);
    }
    finally {
        await clearing;
    }
}
/** The addresses that `--node-host` gives, by the ID of their node. */
function addressesOf(nodes, nodeHosts = []) {
    const place = { file: '--node-host' };
    const entryOf = (text) => {
        const [, name, address] = /^([^=]+)=(\w+:\/\/.+)$/.exec(text) ?? [];
        if (!name || !address) {
            throw new errors/* ImkaError */.DU('this is not NODE=ADDRESS', { place, hint: 'write it like node2=ssh://deploy@10.0.0.2' });
        }
        const named = nodes.filter((node) => (0,health_nodes/* nameOfNode */.bg)(node) === name || node.ID === name);
        // A server that has joined again is listed twice.
        const node = named.find((one) => !(0,health_nodes/* isDown */.Pj)(one)) ?? named[0];
        if (node)
            return [node.ID, address];
        const names = nodes.map(health_nodes/* nameOfNode */.bg).sort();
        const hint = (0,suggest/* didYouMean */.a)(name, names) ?? `it has: ${names.join(', ')}`;
        throw new errors/* ImkaError */.DU(`the swarm has no node "${name}"`, { place, hint });
    };
    return new Map(nodeHosts.map(entryOf));
}
async function withNodeHost(node, target, environment, work) {
    const name = (0,health_nodes/* nameOfNode */.bg)(node);
    const transport = await (0,connection_target/* transportFor */.J)(target, environment);
    const engine = new connection_engine/* Engine */.N$(transport);
    try {
        // Another server may well have a volume of the same name.
        const info = await engine.get('/info');
        if (info.Swarm?.NodeID !== node.ID) {
            throw new errors/* ImkaError */.DU(`the engine at ${transport.name} is not this swarm's ${name}; it calls itself ${info.Name}`, {
                place: { file: '--node-host' },
                hint: `give the address of ${name}`,
            });
        }
        return await work({ name, engine, transport });
    }
    finally {
        engine.close();
        transport.dispose?.();
    }
}


/***/ }),

/***/ 15187:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DG: () => (/* binding */ dialFrom),
/* harmony export */   Vc: () => (/* binding */ SOCAT),
/* harmony export */   tP: () => (/* binding */ NO_SOCAT)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41377);
/* harmony import */ var _exec_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91276);



/** By default socat gives up half a second after one direction has ended, and a restore is silent for much longer. */
const SOCAT = ['socat', '-b', '65536', '-t', '1000000'];
const NO_SOCAT = 'it lacks socat';
const FAR_END_CLOSED = 'imka: closed\n';
// Docker passes on the end of an output only when the process ends, which socat does once its input has ended too.
const CONNECT = `${SOCAT.join(' ')} 'STDIN!!STDOUT,shut-close' "$1" | { cat; printf %s "$2" >&2; }`;
/** A connection that a helper makes to one of socat's addresses. Its output fails unless the far end has closed it. */
function dialFrom(node, helper, address, onStart) {
    const input = new node_stream__WEBPACK_IMPORTED_MODULE_0__.PassThrough();
    const closed = new AbortController();
    let complaint = '';
    async function* receive() {
        const Cmd = ['sh', '-c', CONNECT, 'imka-connect', address, FAR_END_CLOSED];
        let exec;
        try {
            exec = await (0,_exec_js__WEBPACK_IMPORTED_MODULE_2__/* .startExec */ .q)(node, helper, { Cmd, AttachStdin: true }, closed.signal);
            onStart?.();
            input.pipe(exec.input);
            let said = '';
            for await (const { stream, data } of exec.output) {
                if (stream === 'stdout') {
                    yield data;
                    continue;
                }
                said += data.toString();
                if (!said.includes(FAR_END_CLOSED))
                    continue;
                input.unpipe().resume();
                exec.input.end();
            }
            if (/socat: .*not found/.test(said))
                throw new Error(NO_SOCAT);
            const error = / E (?:.*\): )?(.*)/.exec(said)?.[1];
            if (error || !said.includes(FAR_END_CLOSED))
                throw new Error(error ?? 'the helper has ended');
        }
        catch (error) {
            complaint = (0,_input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error);
            throw error;
        }
        finally {
            exec?.close();
        }
    }
    const output = node_stream__WEBPACK_IMPORTED_MODULE_0__.Readable.from(receive(), { objectMode: false }).on('error', () => undefined);
    const close = () => {
        closed.abort();
        input.destroy();
        output.destroy();
    };
    return { input, output, complaint: () => Promise.resolve(complaint), close };
}


/***/ }),

/***/ 34180:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ SERVER_NAME),
/* harmony export */   u: () => (/* binding */ secured)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41692);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_tls__WEBPACK_IMPORTED_MODULE_1__);


const SERVER_NAME = 'imka-helper';
/** TLS inside a pipe. Nothing is sent until the server has shown that it has the key of `serverCert`. */
function secured(pipe, client, serverCert) {
    const carrier = node_stream__WEBPACK_IMPORTED_MODULE_0__.Duplex.from({ readable: pipe.output, writable: pipe.input });
    const socket = (0,node_tls__WEBPACK_IMPORTED_MODULE_1__.connect)({
        socket: carrier,
        ...client,
        ca: serverCert,
        servername: SERVER_NAME,
        minVersion: 'TLSv1.3',
        // Said aloud, since NODE_TLS_REJECT_UNAUTHORIZED changes the default.
        rejectUnauthorized: true,
    });
    let said = '';
    socket.on('error', (error) => (said ||= error.message));
    return {
        input: socket,
        output: socket,
        complaint: async () => (await pipe.complaint()) || said,
        close() {
            socket.destroy();
            pipe.close();
        },
    };
}


/***/ }),

/***/ 41664:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qe: () => (/* binding */ findObjects),
/* harmony export */   Vw: () => (/* binding */ deleteAll),
/* harmony export */   Z: () => (/* binding */ findObject),
/* harmony export */   f2: () => (/* binding */ withStrays),
/* harmony export */   fX: () => (/* binding */ mountedObjects),
/* harmony export */   hl: () => (/* binding */ createObjects),
/* harmony export */   wG: () => (/* binding */ pathsOf),
/* harmony export */   zw: () => (/* binding */ readInventory)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41377);
/* harmony import */ var _stack_docker_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46214);
/* harmony import */ var _stack_stack_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92080);
/* harmony import */ var _connection_engine_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80761);
/* harmony import */ var _store_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88581);





/** Few enough that the lock's heartbeat, which queues behind them, is not held up. */
const BATCH_OBJECTS = 100;
const BATCH_BYTES = 2_000_000;
async function readInventory(swarm, stack) {
    const read = async (kind) => {
        const found = await swarm.ofStack(kind, stack);
        return new Map(found.filter(({ Spec }) => !Spec.Labels?.[_store_js__WEBPACK_IMPORTED_MODULE_3__/* .stateLabels */ .dE.stack]).map((object) => [object.Spec.Name, object]));
    };
    const [configs, secrets] = await Promise.all([read('configs'), read('secrets')]);
    return { configs, secrets };
}
/** Adds what carries imka's label but not Docker's, as the Python prototype's configs may. */
async function withStrays(swarm, stack, inventory) {
    const strays = await swarm.engine.list('configs', { label: [`${_stack_stack_js__WEBPACK_IMPORTED_MODULE_1__/* .labels */ .WD.deployment}=${stack}`] });
    return {
        ...inventory,
        configs: new Map([...inventory.configs, ...strays.map((config) => [config.Spec.Name, config])]),
    };
}
async function findObject(swarm, kind, name) {
    const found = await swarm.engine.get(`/${kind}/${encodeURIComponent(name)}`).catch((0,_connection_engine_js__WEBPACK_IMPORTED_MODULE_2__/* .allow */ .cw)(404));
    // The engine also takes a prefix of an ID for a name.
    return found?.Spec.Name === name ? found : undefined;
}
/** Those of the named configs or secrets that exist. */
async function findObjects(swarm, kind, names) {
    const found = new Map();
    for (const batch of batchesOf(names, () => 0)) {
        for (const object of await Promise.all(batch.map((name) => findObject(swarm, kind, name))))
            if (object)
                found.set(object.Spec.Name, object);
    }
    return found;
}
/** What a service mounts cannot be deleted, so it is known to exist without asking. */
function mountedObjects(services) {
    const containers = Array.from(services.values(), ({ Spec }) => Spec.TaskTemplate.ContainerSpec);
    return {
        configs: new Map(containers.flatMap((spec) => spec?.Configs ?? []).map((one) => [one.ConfigName, one.ConfigID])),
        secrets: new Map(containers.flatMap((spec) => spec?.Secrets ?? []).map((one) => [one.SecretName, one.SecretID])),
    };
}
/** Creates those of a stack's configs and secrets that are missing: all of them, or none. */
async function createObjects(swarm, stack, contents, services) {
    const ids = mountedObjects(services);
    const byId = new Map(contents.map((content) => [(0,_stack_stack_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(content), content]));
    const missing = stack.objects.flatMap((object) => {
        const content = byId.get((0,_stack_stack_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(object));
        return content && !ids[object.kind].has(object.name) ? [{ object, content }] : [];
    });
    const created = [];
    const create = async ({ kind, name, hash }, content) => {
        const spec = {
            Name: name,
            Labels: {
                ...content.labels,
                [_stack_docker_js__WEBPACK_IMPORTED_MODULE_4__/* .NAMESPACE_LABEL */ .NK]: stack.name,
                ...(content.explicitName && { [_stack_stack_js__WEBPACK_IMPORTED_MODULE_1__/* .labels */ .WD.hash]: hash }),
            },
            Data: content.data.toString('base64'),
            Templating: content.templateDriver && { Name: content.templateDriver },
        };
        try {
            // A name that is taken holds this content: it has the hash in it, or was checked beforehand.
            const answer = await swarm.engine.post(`/${kind}/create`, spec).catch((0,_connection_engine_js__WEBPACK_IMPORTED_MODULE_2__/* .allow */ .cw)(409));
            if (!answer)
                return;
            created.push(`/${kind}/${answer.ID}`);
            ids[kind].set(name, answer.ID);
        }
        catch (error) {
            if (!(error instanceof _connection_engine_js__WEBPACK_IMPORTED_MODULE_2__/* .Refusal */ .P_))
                throw error;
            throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU(`Swarm refuses the ${_stack_stack_js__WEBPACK_IMPORTED_MODULE_1__/* .singular */ .cL[kind]} "${content.source}": ${error.reason}`, {
                place: content.place,
            });
        }
    };
    for (const batch of batchesOf(missing, ({ content }) => content.data.length)) {
        const outcomes = await Promise.allSettled(batch.map(({ object, content }) => create(object, content)));
        const failure = outcomes.find((outcome) => outcome.status === 'rejected');
        if (!failure)
            continue;
        await deleteAll(swarm, created);
        throw failure.reason;
    }
    return ids;
}
/** Returns the reasons for which some could not be deleted. */
async function deleteAll(swarm, paths) {
    const reasons = [];
    const keepReason = (error) => {
        if (!(error instanceof _connection_engine_js__WEBPACK_IMPORTED_MODULE_2__/* .Refusal */ .P_))
            throw error;
        reasons.push(error.reason);
    };
    for (const batch of batchesOf(paths, () => 0))
        await Promise.all(batch.map((path) => swarm.engine.delete(path).catch(keepReason)));
    return reasons;
}
function pathsOf(inventory, keep = () => false) {
    return _stack_stack_js__WEBPACK_IMPORTED_MODULE_1__/* .kinds */ .EZ.flatMap((kind) => [...inventory[kind]].flatMap(([name, { ID }]) => (keep(kind, name) ? [] : [`/${kind}/${ID}`])));
}
function* batchesOf(items, sizeOf) {
    let batch = [];
    let size = 0;
    for (const item of items) {
        batch.push(item);
        if ((size += sizeOf(item)) < BATCH_BYTES && batch.length < BATCH_OBJECTS)
            continue;
        yield batch;
        [batch, size] = [[], 0];
    }
    yield batch;
}


/***/ }),

/***/ 57311:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ pause)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);

/** Waits, and stops waiting without an error when the signal aborts. */
function pause(milliseconds, signal) {
    return (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(milliseconds, undefined, { signal }).catch(() => undefined);
}


/***/ })

};
