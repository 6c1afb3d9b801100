export const id = 1634;
export const ids = [1634];
export const modules = {

/***/ 31634:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  logs: () => (/* binding */ logs)
});

// EXTERNAL MODULE: ./src/release/secret-holders.ts
var secret_holders = __webpack_require__(20159);
// EXTERNAL MODULE: ./src/render/public/derived.ts
var derived = __webpack_require__(99665);
// EXTERNAL MODULE: ./src/swarm/connect.ts + 2 modules
var connect = __webpack_require__(68749);
// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(41377);
// EXTERNAL MODULE: ./src/system/pause.ts
var pause = __webpack_require__(57311);
// EXTERNAL MODULE: ./src/swarm/logs/read.ts + 1 modules
var read = __webpack_require__(80954);
// EXTERNAL MODULE: ./src/input/duration.ts
var duration = __webpack_require__(21878);
// EXTERNAL MODULE: ./src/swarm/connection/engine.ts + 1 modules
var engine = __webpack_require__(80761);
;// CONCATENATED MODULE: ./src/swarm/logs/stack-log.ts



/** sshd allows ten sessions on one login. */
const MOST_PIPES = 8;
/** The logs of several services, merged in the order of time. */
class StackLog {
    swarm;
    sources;
    note;
    /** By task: the time of the last line that has arrived. */
    newest = new Map();
    reportedNodes = new Set();
    arrivals = [];
    constructor(swarm, sources, note) {
        this.swarm = swarm;
        this.sources = sources;
        this.note = note;
    }
    /** What has been printed so far. */
    async read(query) {
        this.noteDeadNodes();
        const queue = this.sources.services.entries();
        const readNext = async () => {
            for (const [name, { ID }] of queue) {
                const reading = (0,read/* readServiceLog */.uD)(this.swarm.transport, ID, query, (line) => this.arrive(name, line));
                this.noteEnding(name, (await reading.catch((0,engine/* allow */.cw)(404))) ?? { complaint: 'it has been removed' });
            }
        };
        await Promise.all(Array.from({ length: MOST_PIPES }, readNext));
        return this.takeArrived(Infinity);
    }
    arrive(service, line) {
        if (line.time > (this.newest.get(line.task) ?? ''))
            this.newest.set(line.task, line.time);
        this.arrivals.push({ line: { ...line, service }, at: performance.now() });
    }
    /** The lines that arrived before a moment, and any later arrivals that belong before them. */
    async takeArrived(moment) {
        const sorted = this.arrivals.sort((a, b) => Number(a.line.time > b.line.time) - Number(a.line.time < b.line.time));
        const lines = sorted.splice(0, sorted.findLastIndex(({ at }) => at < moment) + 1).map(({ line }) => line);
        if (lines.some(({ task }) => !this.sources.of(task)))
            await this.refresh();
        return lines.map((line) => ({ ...line, ...(this.sources.of(line.task) ?? { replica: line.service }) }));
    }
    async refresh() {
        await this.sources.refresh().catch((error) => {
            // While the managers elect a leader they answer nothing.
            if (!(error instanceof engine/* Refusal */.P_))
                throw error;
        });
        this.noteDeadNodes();
    }
    noteDeadNodes() {
        for (const [node, services] of this.sources.deadNodes()) {
            if (this.reportedNodes.has(node))
                continue;
            this.reportedNodes.add(node);
            this.note({ message: `the node ${node} is down, so its lines of ${services.join(', ')} are missing` });
        }
    }
    noteEnding(name, { stalled, complaint = '' }) {
        const isKnown = (reason) => [...this.reportedNodes].some((node) => reason.startsWith(`node ${node} `));
        const reasons = this.sources
            .withHostNames(complaint)
            .split(', ')
            .filter((reason) => reason && !isKnown(reason));
        if (stalled)
            reasons.push(`a node has not answered for ${(0,duration/* formatDuration */.a)(read/* PATIENCE */.aZ)}`);
        if (reasons.length)
            this.note({ message: `lines of ${name} may be missing: ${reasons.join(', ')}` });
    }
}

;// CONCATENATED MODULE: ./src/swarm/logs/follow.ts




/** Each pipe beyond the most logs in anew, and sshd turns away too many logins at once. */
const LOGIN_EVERY = 300;
/** How long a line waits for earlier ones from other nodes. */
const HOLD = 250;
const REFRESH_EVERY = 3000;
/** How far a node's clock may be behind the manager's without a line being missed. */
const CLOCK_MARGIN = 60_000;
/** Without a tail, a node reads through a task's whole log to find where to begin. */
const CATCH_UP_LINES = 100_000;
/** Passes on the lines from `since` on that `log` has not had yet, until the signal aborts or no service is left. */
async function followLog(log, since, signal, print) {
    const readers = new Map([...log.sources.services.keys()].map((name) => [name, new AbortController()]));
    const failure = new AbortController();
    const following = [...readers].map(async ([name, reader], index) => {
        const ended = AbortSignal.any([signal, reader.signal]);
        await (0,pause/* pause */.v)(Math.max(0, index + 1 - MOST_PIPES) * LOGIN_EVERY, ended);
        await followService(log, name, since, ended).catch((error) => failure.abort(error));
    });
    try {
        for (let refreshed = performance.now(); !signal.aborted && readers.size; await (0,pause/* pause */.v)(HOLD / 2, signal)) {
            failure.signal.throwIfAborted();
            print(await log.takeArrived(performance.now() - HOLD));
            if (performance.now() - refreshed < REFRESH_EVERY)
                continue;
            await log.refresh();
            refreshed = performance.now();
            dropRemoved(log, readers);
        }
    }
    finally {
        for (const reader of readers.values())
            reader.abort();
        await Promise.all(following);
    }
    print(await log.takeArrived(Infinity));
}
/** The stream breaks when the managers elect a new leader, and is then opened again. */
async function followService(log, name, earliest, signal) {
    const { swarm, sources } = log;
    const id = sources.services.get(name)?.ID;
    let since = earliest;
    for (let attempt = 1; id && !signal.aborted; attempt++) {
        const seen = new Map(log.newest);
        const opened = swarm.now();
        const query = { follow: true, since, tail: CATCH_UP_LINES, signal };
        const { complaint = 'Docker ended it' } = await (0,read/* readServiceLog */.uD)(swarm.transport, id, query, (line) => {
            if (line.time > (seen.get(line.task) ?? ''))
                log.arrive(name, line);
        }).catch((error) => {
            if (error instanceof errors/* ImkaError */.DU)
                return { complaint: error.message };
            throw error;
        });
        if (signal.aborted)
            return;
        const hasWorked = swarm.now() - opened > CLOCK_MARGIN;
        if (hasWorked)
            since = (0,read/* logTime */.Mt)(swarm.now() - CLOCK_MARGIN);
        if (hasWorked || attempt === 1)
            log.note({ message: `the log of ${name} broke off, and is opened again: ${complaint}` });
        await (0,pause/* pause */.v)(REFRESH_EVERY, signal);
    }
}
function dropRemoved(log, readers) {
    for (const [name, reader] of readers) {
        if (log.sources.services.has(name))
            continue;
        log.note({ message: `${name} has been removed` });
        reader.abort();
        readers.delete(name);
    }
}

// EXTERNAL MODULE: ./src/health/nodes.ts
var nodes = __webpack_require__(9747);
// EXTERNAL MODULE: ./src/stack/spec.ts
var spec = __webpack_require__(78097);
// EXTERNAL MODULE: ./src/swarm/live.ts
var live = __webpack_require__(92352);
;// CONCATENATED MODULE: ./src/swarm/logs/sources.ts



/** Every other driver is read from a copy that the engine keeps, unless that is switched off. */
const READABLE_DRIVERS = ['json-file', 'local', 'journald'];
/** Who the tasks of some services are, and on which nodes. It remembers the tasks that Swarm has forgotten since. */
class LogSources {
    swarm;
    stack;
    services;
    tasks = new Map();
    nodes = new Map();
    constructor(swarm, stack, 
    /** Those that are read, as they were last seen. One that has been removed is dropped. */
    services) {
        this.swarm = swarm;
        this.stack = stack;
        this.services = services;
        for (const [name, service] of services)
            this.learn(name, service);
    }
    async refresh() {
        const services = await (0,live/* readServices */.JQ)(this.swarm, this.stack);
        for (const [name, known] of this.services) {
            const service = services.get(name);
            if (service?.ID === known.ID)
                this.learn(name, service);
            else
                this.services.delete(name);
        }
    }
    of(task) {
        return this.tasks.get(task);
    }
    /** By host name: the nodes that have tasks of these services, and that Swarm cannot reach. */
    deadNodes() {
        const dead = new Map();
        for (const node of [...this.nodes.values()].filter(nodes/* isDown */.Pj)) {
            const hosted = [...this.services].filter(([, { tasks }]) => tasks.some(({ NodeID }) => NodeID === node.ID));
            const names = hosted.map(([name]) => name);
            if (names.length)
                dead.set((0,nodes/* nameOfNode */.bg)(node), names);
        }
        return dead;
    }
    /** Docker's complaints name nodes by their IDs. */
    withHostNames(text) {
        return text.replace(/\b[a-z\d]{25}\b/g, (id) => this.nodes.get(id)?.Description?.Hostname ?? id);
    }
    learn(name, service) {
        this.services.set(name, service);
        for (const node of service.nodes ?? [])
            this.nodes.set(node.ID, node);
        for (const { ID, Slot, NodeID = '' } of service.tasks) {
            // A task that has no node yet has printed nothing.
            if (!NodeID)
                continue;
            const node = this.nodes.get(NodeID)?.Description?.Hostname;
            const place = (0,spec/* isGlobal */.WN)(service.Spec) ? node : Slot;
            this.tasks.set(ID, { replica: place ? `${name}.${place}` : name, node });
        }
    }
}
/** The service's log driver, if Docker cannot read from it. It then sends no lines, and does not say why. */
function unreadableDriver({ TaskTemplate }) {
    const { LogDriver } = TaskTemplate;
    const { Name: name, Options: options } = LogDriver ?? {};
    if (!name || READABLE_DRIVERS.includes(name))
        return undefined;
    return name === 'none' || /^(true|t|1)$/i.test(options?.['cache-disabled'] ?? '') ? name : undefined;
}

// EXTERNAL MODULE: ./src/operate/select-services.ts
var select_services = __webpack_require__(89003);
;// CONCATENATED MODULE: ./src/operate/logs.ts








/** A log that is never rotated can be larger than this machine's memory. */
const DEFAULT_TAIL = 1000;
/** Hands the lines to `print`, in the order of time. They may still hold secrets that `context.secrets` knows. */
function logs(options, context, print) {
    const { stack, tail = options.since ? Infinity : DEFAULT_TAIL } = options;
    const { signal } = context;
    const note = (problem) => context.reporter.warn({ rule: 'logs', ...problem });
    return (0,connect/* withSwarm */.LI)(options, context, async (swarm) => {
        const live = await (0,connect/* readStack */.bA)(swarm, stack);
        for (const release of live.releases)
            (0,derived/* keepSecret */.gz)(release.stack, context.secrets);
        const sources = new LogSources(swarm, stack, readableServices(live, options, note));
        const start = swarm.now();
        const since = options.since && ('ago' in options.since ? Math.max(0, start - options.since.ago) : options.since.at);
        const log = new StackLog(swarm, sources, note);
        // One line more tells whether any were left out, and where the new ones begin if none are wanted.
        const query = {
            since: since === undefined ? undefined : (0,read/* logTime */.Mt)(since),
            tail: tail < Infinity ? tail + 1 : undefined,
        };
        const { kept, cut } = lastLines(await log.read({ ...query, signal }), tail);
        if (!options.follow)
            signal.throwIfAborted();
        print(kept);
        if (cut.length && options.tail === undefined)
            note({
                message: `only the last ${tail} lines of ${cut.join(', ')} are shown`,
                hint: 'see more with --tail or --since',
            });
        if (options.follow)
            await followLog(log, (0,read/* logTime */.Mt)(Math.max(since ?? 0, start - CLOCK_MARGIN)), signal, print);
    });
}
function readableServices(live, options, note) {
    const { stack } = options;
    const withheld = options.withholdSecrets ? (0,secret_holders/* servicesWithSecrets */.I)(live) : [];
    const readable = new Map();
    for (const [name, service] of (0,select_services/* selectServices */.Z)(stack, live.services, options.services)) {
        const driver = unreadableDriver(service.Spec);
        if (driver) {
            note({ message: `the logs of ${name} cannot be read: its log driver "${driver}" keeps none on the node` });
        }
        else if (withheld.includes(name)) {
            note({
                message: `the logs of ${name} are not shown, as they may hold a secret`,
                hint: `run "imka logs ${stack} ${name}" on your machine, or set "show-logs: true"`,
            });
        }
        else
            readable.set(name, service);
    }
    return readable;
}
/** Docker counts a tail for each task, and a replica has had several. `cut` names the replicas that had more. */
function lastLines(lines, tail) {
    const counts = new Map();
    const kept = lines.toReversed().filter(({ replica }) => {
        const count = (counts.get(replica) ?? 0) + 1;
        counts.set(replica, count);
        return count <= tail;
    });
    return {
        kept: kept.reverse(),
        cut: [...counts].flatMap(([replica, count]) => (count > tail ? [replica] : [])).sort(),
    };
}


/***/ }),

/***/ 89003:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ selectServices),
/* harmony export */   o: () => (/* binding */ selectService)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41377);
/* harmony import */ var _input_suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62174);


/** A service by its name in the stack file, or by the one that `docker service ls` shows. */
function selectService(stack, services, word) {
    const found = [...services].find(([name]) => name === word) ?? [...services].find(([, { Spec }]) => Spec.Name === word);
    if (found)
        return found;
    const names = [...services.keys()];
    const known = names.length ? `it has: ${names.join(', ')}` : `it has none; see "imka history ${stack}"`;
    throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU(`${stack} has no service "${word}"`, { hint: (0,_input_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .a)(word, names) ?? known });
}
/** The services that were named, or else all. */
function selectServices(stack, services, words = []) {
    if (words.length)
        return new Map(words.map((word) => selectService(stack, services, word)));
    if (services.size)
        return services;
    throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU(`${stack} has no services`, { hint: `see "imka history ${stack}"` });
}


/***/ }),

/***/ 20159:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ servicesWithSecrets)
/* harmony export */ });
/* harmony import */ var _stack_holders_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10391);

/** The services whose logs may hold a secret. The tasks of earlier releases count, since they still have their logs. */
function servicesWithSecrets({ releases, services }) {
    const holders = releases.flatMap((release) => (0,_stack_holders_js__WEBPACK_IMPORTED_MODULE_0__/* .holdersOfSecrets */ .w)(release.stack));
    const mountsSecret = ({ Spec, tasks }) => [Spec.TaskTemplate, ...tasks.map((task) => task.Spec)].some(({ ContainerSpec }) => ContainerSpec?.Secrets?.length);
    return [...services].flatMap(([name, service]) => (holders.includes(name) || mountsSecret(service) ? [name] : []));
}


/***/ }),

/***/ 10391:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ holdersOfSecrets)
/* harmony export */ });
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79872);
/* harmony import */ var _stack_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92080);


/** The services that were given a secret: as a file, in a config, or in their spec. */
function holdersOfSecrets({ file, shownFile, objects }) {
    const confidential = new Set(objects.filter((object) => object.confidential).map(_stack_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH));
    return Object.entries(file.services).flatMap(([name, service]) => {
        const mounts = _stack_js__WEBPACK_IMPORTED_MODULE_0__/* .kinds */ .EZ.some((kind) => service[kind]?.some(({ source: key }) => confidential.has((0,_stack_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH)({ kind, key }))));
        return mounts || (shownFile && !(0,_input_json_js__WEBPACK_IMPORTED_MODULE_1__/* .sameJson */ .Vk)(service, shownFile.services[name])) ? [name] : [];
    });
}


/***/ }),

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

/***/ 77595:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ decodePieces),
/* harmony export */   w: () => (/* binding */ isContinued)
/* harmony export */ });
const FRAME_HEADER = 8;
const STDERR = 2;
const ENGINE_ERROR = 3;
const NEWLINE = 0x0a;
const LONGEST_PIECE = 16 * 1024;
/** What `timestamps` and `details` put before each piece. */
const PREFIX = /(\d{4}-\d\d-\d\dT[\d:.]{18}Z) \S*?com\.docker\.swarm\.task\.id=(\w+)\S* /;
/** Decodes the body of an answer to `logs?timestamps=1&details=1`. */
async function* decodePieces(body) {
    let rest = Buffer.alloc(0);
    for await (const chunk of body) {
        rest = rest.length ? Buffer.concat([rest, chunk]) : chunk;
        for (let size = sizeOfNext(rest); size > 0; size = sizeOfNext(rest)) {
            yield* decode(rest.subarray(0, size));
            rest = rest.subarray(size);
        }
    }
    if (rest.length && !isFramed(rest))
        yield* decode(rest);
}
/** Whether the next piece of its stream belongs to the same line. */
function isContinued({ data }) {
    return data.length >= LONGEST_PIECE && data.at(-1) !== NEWLINE;
}
/** The engine frames each piece, unless the service has a terminal. Then it sends plain lines. */
function isFramed(bytes) {
    return bytes.readUInt8(0) <= ENGINE_ERROR;
}
/** 0 while more has to arrive. */
function sizeOfNext(bytes) {
    if (bytes.length < FRAME_HEADER)
        return 0;
    if (!isFramed(bytes))
        return bytes.indexOf(NEWLINE) + 1;
    const size = FRAME_HEADER + bytes.readUInt32BE(4);
    return size <= bytes.length ? size : 0;
}
function decode(bytes) {
    if (!isFramed(bytes))
        return decodePlainLine(bytes);
    const payload = bytes.subarray(FRAME_HEADER);
    const match = bytes[0] === ENGINE_ERROR ? null : PREFIX.exec(payload.toString('latin1'));
    if (!match)
        return [complaintIn(payload)];
    const [prefix, time = '', task = ''] = match;
    return [{ task, time, stream: bytes[0] === STDERR ? 'stderr' : 'stdout', data: payload.subarray(prefix.length) }];
}
/** Only the prefixes tell where a piece without a line break ends. */
function decodePlainLine(line) {
    const matches = [...line.toString('latin1').matchAll(new RegExp(PREFIX, 'g'))];
    if (matches.length === 0)
        return [complaintIn(line)];
    return matches.map(({ 0: prefix, 1: time = '', 2: task = '', index }, place) => {
        const data = line.subarray(index + prefix.length, matches[place + 1]?.index);
        return { task, time, stream: 'stdout', data };
    });
}
function complaintIn(bytes) {
    const preamble = /^Error grabbing logs: (rpc error: code = \w+ desc = )?(warning: .*? reasons: )?/;
    return { complaint: bytes.toString().trim().replace(preamble, '') };
}


/***/ }),

/***/ 80954:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  aZ: () => (/* binding */ PATIENCE),
  Mt: () => (/* binding */ logTime),
  ut: () => (/* binding */ readPieces),
  uD: () => (/* binding */ readServiceLog)
});

// EXTERNAL MODULE: ./src/swarm/connection/stream.ts
var stream = __webpack_require__(65925);
// EXTERNAL MODULE: ./src/swarm/logs/pieces.ts
var logs_pieces = __webpack_require__(77595);
;// CONCATENATED MODULE: ./src/swarm/logs/lines.ts

/** Joins pieces into lines, so that neither a character nor a secret is ever seen in halves. */
class LineJoiner {
    onLine;
    unfinished = new Map();
    constructor(onLine) {
        this.onLine = onLine;
    }
    add(piece) {
        const key = `${piece.task} ${piece.stream}`;
        const pieces = this.unfinished.get(key) ?? [];
        pieces.push(piece);
        this.unfinished.set(key, pieces);
        if (!(0,logs_pieces/* isContinued */.w)(piece))
            this.finish(key);
    }
    end() {
        for (const key of this.unfinished.keys())
            this.finish(key);
    }
    finish(key) {
        const pieces = this.unfinished.get(key) ?? [];
        this.unfinished.delete(key);
        if (!pieces[0])
            return;
        const { task, stream, time } = pieces[0];
        const text = Buffer.concat(pieces.map(({ data }) => data)).toString();
        this.onLine({ task, stream, time, text: text.replace(/\r?\n$/, '') });
    }
}

;// CONCATENATED MODULE: ./src/swarm/logs/read.ts



/** The engine waits for ever on a node that has stopped answering. */
const PATIENCE = 10_000;
/** One request for the log of `/services/ID` or `/tasks/ID`. */
async function readPieces(transport, subject, query, take) {
    const ending = {};
    const stall = new AbortController();
    const watchdog = query.follow ? undefined : setTimeout(() => stall.abort(), PATIENCE);
    const signal = AbortSignal.any([query.signal, stall.signal]);
    try {
        for await (const piece of (0,logs_pieces/* decodePieces */.I)((0,stream/* streamFrom */.JA)(transport, `${subject}/logs?${formatQuery(query)}`, signal))) {
            if (signal.aborted)
                break;
            if ('complaint' in piece)
                ending.complaint = piece.complaint;
            else
                take(piece);
            watchdog?.refresh();
        }
    }
    finally {
        clearTimeout(watchdog);
    }
    return stall.signal.aborted ? { ...ending, stalled: true } : ending;
}
/** The lines of all tasks of a service, in the order of their arrival. */
function readServiceLog(transport, service, query, take) {
    const lines = new LineJoiner(take);
    return readPieces(transport, `/services/${service}`, query, (piece) => lines.add(piece)).finally(() => lines.end());
}
/** Milliseconds since 1970, as the time of a piece. */
function logTime(milliseconds) {
    return new Date(milliseconds).toISOString().replace('Z', '000000Z');
}
function formatQuery({ follow, since, tail }) {
    const query = new URLSearchParams({ stdout: '1', stderr: '1', timestamps: '1', details: '1' });
    if (follow)
        query.set('follow', '1');
    if (tail !== undefined)
        query.set('tail', String(tail));
    if (since)
        query.set('since', `${Math.floor(Date.parse(since) / 1000)}.${since.slice(-10, -1)}`);
    return query.toString();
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
