"use strict";
exports.id = 2216;
exports.ids = [2216];
exports.modules = {

/***/ 72724:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  forward: () => (/* binding */ forward)
});

// EXTERNAL MODULE: ./src/health/tasks.ts
var tasks = __webpack_require__(20372);
// EXTERNAL MODULE: ./src/swarm/connect.ts + 2 modules
var connect = __webpack_require__(68749);
// EXTERNAL MODULE: ./src/swarm/connection/engine.ts + 1 modules
var engine = __webpack_require__(80761);
// EXTERNAL MODULE: ./src/swarm/live.ts
var live = __webpack_require__(92352);
// EXTERNAL MODULE: ./src/swarm/node/converse.ts
var converse = __webpack_require__(85764);
// EXTERNAL MODULE: ./src/swarm/node/helper.ts
var node_helper = __webpack_require__(55413);
// EXTERNAL MODULE: ./src/swarm/node/reach.ts + 3 modules
var reach = __webpack_require__(6273);
// EXTERNAL MODULE: ./src/swarm/node/socat.ts
var socat = __webpack_require__(15187);
// EXTERNAL MODULE: ./src/system/pause.ts
var pause = __webpack_require__(57311);
// EXTERNAL MODULE: ./src/operate/select-services.ts
var select_services = __webpack_require__(89003);
// EXTERNAL MODULE: ./src/operate/select-task.ts
var select_task = __webpack_require__(94618);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(41377);
;// CONCATENATED MODULE: ./src/operate/forward/local-port.ts



const LOOPBACK = '127.0.0.1';
/** Each connection may be a login, and sshd begins to turn logins away when ten are under way. */
const OPENED_AT_ONCE = 6;
/** A port on this machine. Its connections wait until there is a way to the far end. */
class LocalPort {
    onFailure;
    server = (0,external_node_net_.createServer)({ allowHalfOpen: true, noDelay: true }, (socket) => this.accept(socket));
    waiting = new Set();
    opening = new Set();
    connected = new Set();
    dial;
    constructor(onFailure) {
        this.onFailure = onFailure;
    }
    /** Returns the address. */
    async listen(port) {
        await (0,external_node_events_.once)(this.server.listen(port, LOOPBACK), 'listening').catch((error) => {
            const reason = (0,errors/* codeOf */.$N)(error) === 'EADDRINUSE' ? 'it is in use' : (0,errors/* messageOf */.bD)(error);
            throw new errors/* ImkaError */.DU(`cannot listen on port ${port} of this machine: ${reason}`, {
                hint: 'choose another, as LOCAL:PORT; 0 takes any that is free',
            });
        });
        return `${LOOPBACK}:${this.server.address().port}`;
    }
    /** Connections that went another way are dropped. */
    leadTo(dial) {
        this.dial = dial;
        for (const socket of this.connected)
            socket.destroy();
        this.openNext();
    }
    close() {
        this.server.close();
        for (const socket of [...this.waiting, ...this.connected])
            socket.destroy();
    }
    accept(socket) {
        this.waiting.add(socket);
        socket.on('error', () => undefined);
        socket.on('close', () => {
            for (const sockets of [this.waiting, this.opening, this.connected])
                sockets.delete(socket);
            this.openNext();
        });
        this.openNext();
    }
    openNext() {
        for (const socket of this.waiting) {
            if (!this.dial || this.opening.size >= OPENED_AT_ONCE)
                return;
            this.waiting.delete(socket);
            if (!socket.destroyed)
                this.connect(socket, this.dial);
        }
    }
    connect(socket, dial) {
        this.opening.add(socket);
        this.connected.add(socket);
        const pipe = dial(() => {
            this.opening.delete(socket);
            this.openNext();
        });
        socket.on('close', () => pipe.close()).pipe(pipe.input);
        pipe.output.pipe(socket);
        pipe.output.on('error', (error) => {
            if (socket.destroyed)
                return;
            this.onFailure(error.message);
            // A plain close would pass for the end of the answer.
            socket.resetAndDestroy();
        });
    }
}

;// CONCATENATED MODULE: ./src/operate/forward/ports.ts

const HIGHEST_PORT = 65_535;
const LISTENING = /^ *\d+: ([\dA-F]+):([\dA-F]{4}) \S+ 0A /gm;
const DOCKERS_DNS = '127.0.0.11';
function parsePorts(text) {
    const [, local, remote] = /^(?:(\d+):)?(\d+)$/.exec(text) ?? [];
    const ports = { local: Number(local ?? remote), remote: Number(remote) };
    if (ports.local <= HIGHEST_PORT && ports.remote >= 1 && ports.remote <= HIGHEST_PORT)
        return ports;
    throw new errors/* ImkaError */.DU(`"${text}" is not [LOCAL:]PORT`, {
        hint: 'write it like 5432 or 15432:5432; forward is for TCP, and listens on 127.0.0.1 only',
    });
}
/** Reads Linux's /proc/net/tcp and tcp6. */
function listenersIn(tables) {
    return [...tables.matchAll(LISTENING)]
        .map(([, address = '', port = '']) => ({ host: hostOf(address), port: parseInt(port, 16) }))
        .filter(({ host }) => host !== DOCKERS_DNS);
}
/** The kernel prints an address in words of four bytes, each with its last byte first. */
function hostOf(hex) {
    const bytes = Buffer.from(hex, 'hex').swap32();
    if (bytes.every((byte) => byte === 0))
        return '127.0.0.1';
    const isIpv4 = bytes.length === 4 || bytes.toString('hex').startsWith(`${'0'.repeat(20)}ffff`);
    return isIpv4 ? bytes.subarray(-4).join('.') : `[${bytes.toString('hex').replace(/.{4}(?!$)/g, '$&:')}]`;
}

;// CONCATENATED MODULE: ./src/operate/forward/forward.ts













const POLL_EVERY = 1000;
/**
 * Leads a port of this machine to one of a task, until it is interrupted. The connections are made by a helper that
 * shares the task's network interfaces. When the task is replaced, new connections go to the next one.
 */
async function forward(options, context, announce) {
    const { stack } = options;
    const { reporter, signal } = context;
    const { local, remote } = parsePorts(options.ports);
    const image = await (0,node_helper/* helperImageOf */.R1)(options, context.environment);
    const port = new LocalPort((reason) => reporter.info(`A connection to port ${remote} failed: ${reason}`));
    const address = await port.listen(local);
    const serve = (swarm, name, task) => (0,reach/* withNodeEngine */.z)(swarm, task.nodeId, options, context, (node) => {
        const hostConfig = { NetworkMode: `container:${task.container}` };
        return (0,node_helper/* withHelper */.zl)(swarm, node, { image, hostConfig, signal }, async (helper, lost) => {
            const [host, versionStatus] = await Promise.all([
                hostOfPort(node, helper, remote, context),
                (0,converse/* execute */.g)(node, helper, { Cmd: ['socat', '-V'] }, { print: () => undefined }, signal),
            ]);
            if (versionStatus !== 0)
                throw (0,node_helper/* unusableImage */.Nd)(image, node.name, socat/* NO_SOCAT */.tP);
            port.leadTo((onStart) => (0,socat/* dialFrom */.DG)(node, helper, `TCP:${host}:${remote},nodelay,cool-write`, onStart));
            announce(`Forwarding ${address} to port ${remote} of ${name}, ${(0,select_task/* describeTask */.Ve)(task)}`);
            await untilStopped(swarm, task, AbortSignal.any([signal, lost])).finally(() => port.leadTo(undefined));
        });
    });
    try {
        await (0,connect/* withSwarm */.LI)(options, context, async (swarm) => {
            const [name, service] = (0,select_services/* selectService */.o)(stack, (await (0,connect/* readStack */.bA)(swarm, stack)).services, options.service);
            for (let task = (0,select_task/* selectTask */.aA)(stack, name, service, options);; task = await nextTask(swarm, options, signal)) {
                await serve(swarm, name, task).catch(async (error) => {
                    if (signal.aborted || (await isRunning(swarm, task)))
                        throw error;
                });
                reporter.info(`That task has stopped; waiting for another of ${name}`);
            }
        });
    }
    catch (error) {
        // This is how it is meant to end.
        if (!signal.aborted)
            throw error;
    }
    finally {
        port.close();
    }
}
/** A server may listen on one of its container's addresses only. */
async function hostOfPort(node, helper, port, { reporter, signal }) {
    let tables = '';
    const Cmd = ['cat', '/proc/net/tcp', '/proc/net/tcp6'];
    await (0,converse/* execute */.g)(node, helper, { Cmd }, { print: ({ data }) => void (tables += data.toString()) }, signal);
    const listeners = listenersIn(tables);
    const listener = listeners.find((one) => one.port === port);
    if (listener)
        return listener.host;
    const others = [...new Set(listeners.map((one) => one.port))].join(', ');
    reporter.info(`Nothing listens on port ${port} there at the moment${others && `, but on ${others}`}`);
    return '127.0.0.1';
}
async function isRunning(swarm, { id }) {
    const task = await swarm.engine.get(`/tasks/${id}`).catch((0,engine/* allow */.cw)(404));
    return task?.DesiredState === 'running' && !(0,tasks/* hasEnded */.hY)(task);
}
async function untilStopped(swarm, task, signal) {
    do {
        await (0,pause/* pause */.v)(POLL_EVERY, signal);
        signal.throwIfAborted();
    } while (await isRunning(swarm, task));
}
/** Throws once the service is gone. */
async function nextTask(swarm, options, signal) {
    for (;; await (0,pause/* pause */.v)(POLL_EVERY, signal)) {
        signal.throwIfAborted();
        const [, service] = (0,select_services/* selectService */.o)(options.stack, await (0,live/* readServices */.JQ)(swarm, options.stack), options.service);
        // One that is still starting may not listen yet.
        const tasks = service.tasks.filter(({ Status, DesiredState }) => Status.State === 'running' && DesiredState === 'running');
        const task = (0,select_task/* findTask */.VX)({ ...service, tasks }, options);
        if (task)
            return task;
    }
}


/***/ }),

/***/ 89003:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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

/***/ 94618:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C1: () => (/* binding */ runningTasks),
/* harmony export */   VX: () => (/* binding */ findTask),
/* harmony export */   Ve: () => (/* binding */ describeTask),
/* harmony export */   aA: () => (/* binding */ selectTask)
/* harmony export */ });
/* harmony import */ var _health_nodes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9747);
/* harmony import */ var _health_tasks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20372);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41377);



/** The soundest first, and then by number. One that has yet to pass its health check can be entered too. */
function runningTasks(service) {
    const rank = ({ DesiredState, Status }) => (DesiredState === 'running' ? 0 : 2) + (Status.State === 'running' ? 0 : 1);
    const sorted = service.tasks.toSorted((a, b) => rank(a) - rank(b) || (a.Slot ?? 0) - (b.Slot ?? 0) || a.CreatedAt.localeCompare(b.CreatedAt));
    return sorted.flatMap((task) => {
        const { ID: id, NodeID: nodeId, Slot: replica, Status } = task;
        const container = Status.ContainerStatus?.ContainerID;
        if (!nodeId || !container || !['starting', 'running'].includes(Status.State))
            return [];
        const node = (0,_health_tasks_js__WEBPACK_IMPORTED_MODULE_1__/* .nodeOf */ .E7)(task, service);
        return [{ id, nodeId, container, replica, node: node ? (0,_health_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOfNode */ .bg)(node) : nodeId }];
    });
}
function findTask(service, { replica, node }) {
    return runningTasks(service).find((task) => (replica === undefined || task.replica === replica) && (!node || [task.node, task.nodeId].includes(node)));
}
function selectTask(stack, name, service, wanted) {
    const task = findTask(service, wanted);
    if (task)
        return task;
    const others = runningTasks(service);
    if (others.length === 0) {
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ImkaError */ .DU(`${name} has no running task`, { hint: `see "imka status ${stack}"; "imka run" needs none` });
    }
    throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ImkaError */ .DU(`${name} has no running ${describeTask(wanted)}`, {
        hint: `it has: ${others.map(describeTask).join(', ')}`,
    });
}
/** "replica 2 on node3" */
function describeTask({ replica, node }) {
    return `${replica === undefined ? 'task' : `replica ${replica}`}${node ? ` on ${node}` : ''}`;
}


/***/ }),

/***/ 42832:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  i: () => (/* binding */ isHeld),
  p: () => (/* binding */ withLease)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(41377);
;// CONCATENATED MODULE: ./src/system/process-id.ts


/** This process, in words that mean no other process on any machine. Empty where the system cannot say. */
function thisProcess() {
    const space = processSpace();
    return space ? `${process.pid}@${space}` : '';
}
/** True only if that process is known to have ended, which takes being on its machine. */
function isGone(id) {
    const [pid, space] = id.split('@');
    if (!space || space !== processSpace())
        return false;
    try {
        process.kill(Number(pid), 0);
        return false;
    }
    catch (error) {
        return (0,errors/* codeOf */.$N)(error) === 'ESRCH';
    }
}
/** A host name would not do: CI runners and containers share theirs. */
function processSpace() {
    try {
        return `${(0,external_node_fs_.readFileSync)('/proc/sys/kernel/random/boot_id', 'utf8').trim()}/${(0,external_node_fs_.readlinkSync)('/proc/self/ns/pid')}`;
    }
    catch {
        return undefined;
    }
}

// EXTERNAL MODULE: ./src/swarm/connection/engine.ts + 1 modules
var engine = __webpack_require__(80761);
// EXTERNAL MODULE: ./src/swarm/store.ts
var store = __webpack_require__(88581);
;// CONCATENATED MODULE: ./src/swarm/leases.ts



const PROCESS_LABEL = 'd4rk.io/imka/run/process';
const LEASE = 60_000;
const RENEW_EVERY = 10_000;
/**
 * Makes a config and touches it again and again, which tells other runs that what has the same name is no leftover.
 * Whoever removes those things removes the config too.
 */
async function withLease(swarm, name, labels, work) {
    const lease = { Name: name, Labels: { ...labels, [PROCESS_LABEL]: thisProcess() }, Data: btoa('lease') };
    // The name is new, so it can only be taken by an earlier try of the same request.
    await swarm.engine.post('/configs/create', lease).catch((0,engine/* allow */.cw)(409));
    const renew = async () => (0,store/* touch */._M)(swarm, await swarm.engine.get(`/configs/${name}`));
    // A lease outlasts several failed renewals, and the work itself notices a lost connection.
    const heartbeat = setInterval(() => void renew().catch(() => undefined), RENEW_EVERY);
    try {
        return await work();
    }
    finally {
        clearInterval(heartbeat);
    }
}
function isHeld(swarm, { UpdatedAt, Spec }) {
    return swarm.now() - Date.parse(UpdatedAt) < LEASE && !isGone(Spec.Labels?.[PROCESS_LABEL] ?? '');
}


/***/ }),

/***/ 60744:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fv: () => (/* binding */ registryOf),
/* harmony export */   KM: () => (/* binding */ storedLogins),
/* harmony export */   Zv: () => (/* binding */ registryNamed),
/* harmony export */   eT: () => (/* binding */ authHeader)
/* harmony export */ });
/* harmony import */ var _system_program_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75993);
/* harmony import */ var _connection_docker_config_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40612);


/** What Docker Hub is called in Docker's files. */
const HUB = 'https://index.docker.io/v1/';
function registryNamed(address) {
    const host = address.replace(/^\w+:\/\//, '').split('/')[0] ?? '';
    return ['', 'docker.io', 'index.docker.io', 'registry-1.docker.io'].includes(host) ? HUB : host;
}
function registryOf(image) {
    return registryNamed(/^([^/]*[.:][^/]*|localhost)\//.exec(image)?.[1] ?? '');
}
/** How the Engine API takes a login. */
function authHeader(login) {
    const base64 = Buffer.from(JSON.stringify(login ?? {})).toString('base64');
    return { 'X-Registry-Auth': base64.replaceAll('+', '-').replaceAll('/', '_') };
}
/** What `DOCKER_AUTH_CONFIG` holds, or else `docker login` has stored, for the registries of these images. */
async function storedLogins(images, environment) {
    const logins = new Map();
    if (images.length === 0)
        return logins;
    const given = (0,_connection_docker_config_js__WEBPACK_IMPORTED_MODULE_1__/* .parseDockerConfig */ .Cj)('DOCKER_AUTH_CONFIG', () => environment.DOCKER_AUTH_CONFIG ?? '');
    const config = (0,_connection_docker_config_js__WEBPACK_IMPORTED_MODULE_1__/* .readDockerConfig */ .TO)(environment);
    for (const serveraddress of new Set(images.map(registryOf))) {
        const helper = config.credHelpers?.[serveraddress] ?? config.credsStore;
        const login = loginIn(given, serveraddress) ??
            (helper ? await askHelper(helper, serveraddress, environment) : loginIn(config, serveraddress));
        if (login)
            logins.set(serveraddress, { serveraddress, ...login });
    }
    return logins;
}
function loginIn({ auths = {} }, registry) {
    // An older docker wrote the address as a URL, and a later login leaves that entry behind.
    const stored = auths[registry] ?? Object.entries(auths).find(([key]) => registryNamed(key) === registry)?.[1];
    if (!stored)
        return undefined;
    const decoded = Buffer.from(stored.auth ?? '', 'base64').toString();
    const [, username = stored.username, password = stored.password] = /^([^:]*):(.*)$/s.exec(decoded) ?? [];
    return { username, password, identitytoken: stored.identitytoken, registrytoken: stored.registrytoken };
}
async function askHelper(helper, registry, environment) {
    const exit = await (0,_system_program_js__WEBPACK_IMPORTED_MODULE_0__/* .runProgram */ .m)(`docker-credential-${helper}`, ['get'], { environment, input: registry }).catch(() => undefined);
    if (exit?.code !== 0)
        return undefined;
    const { Username, Secret } = JSON.parse(exit.stdout.toString());
    return Username === '<token>' ? { identitytoken: Secret } : { username: Username, password: Secret };
}


/***/ }),

/***/ 85764:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ execute),
/* harmony export */   i: () => (/* binding */ converse)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41377);
/* harmony import */ var _exec_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91276);



/** How far imka reads ahead of whoever reads its output. */
const AHEAD = 2 ** 20;
/** More than all the buffers between a process and imka hold. */
const WHOLE_REST = 32 * 2 ** 20;
const ASK_EVERY = 250;
const ANSWERED_WITHIN = 400;
/** Runs a command in a container with the user's streams, and returns its exit status. */
async function execute(node, container, spec, streams, signal) {
    const { input, terminal } = streams;
    const attached = { AttachStdin: Boolean(input), Tty: Boolean(terminal), ConsoleSize: terminal?.size() };
    const exec = await (0,_exec_js__WEBPACK_IMPORTED_MODULE_2__/* .startExec */ .q)(node, container, { ...spec, ...attached }, signal);
    await converse(exec, streams);
    const code = await exec.exitCode();
    if (code !== undefined)
        return code;
    throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU(`the connection to ${node.name} has ended, but the command has not`, {
        hint: 'it goes on without input or output',
    });
}
/** Connects a process to the user's streams until its output has ended. Throws if any of either is lost on the way. */
async function converse(exec, streams) {
    const { input, terminal } = streams;
    // It fails only if the process has ended.
    const resize = () => void (terminal && exec.resize(...terminal.size()).catch(() => undefined));
    const giveBack = terminal?.takeOver(resize);
    try {
        resize();
        // With a terminal, the engine takes the end of the input for a hang-up.
        input?.pipe(exec.input, { end: !terminal });
        await new Promise((resolve, reject) => {
            input?.on('error', reject);
            passOutput(exec, streams, reject).then(resolve, reject);
        });
    }
    finally {
        giveBack?.();
        input?.unpipe().pause();
        exec.close();
    }
}
/**
 * A slow reader holds up the process, so that memory stays small. But two seconds after a process has ended, the engine
 * drops what it could not send by then and does not say so. So from that moment the rest is read without waiting.
 */
async function passOutput(exec, streams, fail) {
    const mayHaveEnded = watchForEnd(exec);
    let unwritten = 0;
    let written = Promise.resolve();
    for await (const output of exec.output) {
        const size = output.data.length;
        unwritten += size;
        written = Promise.all([written, streams.print(output)]).then(() => (unwritten -= size));
        written.catch(fail);
        while (unwritten > AHEAD && (!mayHaveEnded() || unwritten > WHOLE_REST))
            await Promise.race([written, (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(50)]);
    }
    await written;
}
/** During those two seconds the engine does not answer about the process, so silence counts too. */
function watchForEnd(exec) {
    let question = { asked: -Infinity, isOpen: false };
    let hasEnded = false;
    return () => {
        const age = performance.now() - question.asked;
        if (question.isOpen || age < ASK_EVERY || hasEnded)
            return hasEnded || age > ANSWERED_WITHIN;
        question = { asked: performance.now(), isOpen: true };
        void exec
            .exitCode()
            .then((code) => (hasEnded = code !== undefined), () => undefined)
            .finally(() => (question.isOpen = false));
        return false;
    };
}


/***/ })

};
;