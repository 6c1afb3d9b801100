export const id = 1069;
export const ids = [1069];
export const modules = {

/***/ 65267:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   exec: () => (/* binding */ exec)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41377);
/* harmony import */ var _render_public_derived_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99665);
/* harmony import */ var _swarm_connect_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68749);
/* harmony import */ var _swarm_node_converse_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85764);
/* harmony import */ var _swarm_node_reach_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6273);
/* harmony import */ var _select_services_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(89003);
/* harmony import */ var _select_task_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(94618);
/* harmony import */ var _variables_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(13689);








/** Runs a command in a running task, on whichever node, and returns its exit status. */
function exec(options, context, streams) {
    const { stack, command, user } = options;
    const spec = { Cmd: command, User: user, Env: (0,_variables_js__WEBPACK_IMPORTED_MODULE_7__/* .variablesFor */ .j)(options.env, context.environment) };
    return (0,_swarm_connect_js__WEBPACK_IMPORTED_MODULE_2__/* .withSwarm */ .LI)(options, context, async (swarm) => {
        const live = await (0,_swarm_connect_js__WEBPACK_IMPORTED_MODULE_2__/* .readStack */ .bA)(swarm, stack);
        for (const release of live.releases)
            (0,_render_public_derived_js__WEBPACK_IMPORTED_MODULE_1__/* .keepSecret */ .gz)(release.stack, context.secrets);
        const task = (0,_select_task_js__WEBPACK_IMPORTED_MODULE_6__/* .selectTask */ .aA)(stack, ...(0,_select_services_js__WEBPACK_IMPORTED_MODULE_5__/* .selectService */ .o)(stack, live.services, options.service), options);
        return (0,_swarm_node_reach_js__WEBPACK_IMPORTED_MODULE_4__/* .withNodeEngine */ .z)(swarm, task.nodeId, options, context, (node) => (0,_swarm_node_converse_js__WEBPACK_IMPORTED_MODULE_3__/* .execute */ .g)(node, task.container, spec, streams, context.signal)).catch((error) => {
            if (!context.signal.aborted)
                throw error;
            throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU('interrupted', {
                hint: 'Docker cannot stop a command that has begun, so it may still be running',
            });
        });
    });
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

/***/ 94618:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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

/***/ 13689:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ variablesFor)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41377);

/** Each `--env` as `NAME=VALUE`. A name alone takes its value from here, which keeps a password off the command line. */
function variablesFor(given = [], environment) {
    const place = { file: '--env' };
    return given.map((variable) => {
        if (/^[^=\s]+=/.test(variable))
            return variable;
        if (!/^[\w.-]+$/.test(variable))
            throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU('this is not NAME=VALUE', { place, hint: 'write it like PGUSER=shop' });
        const value = environment[variable];
        if (value !== undefined)
            return `${variable}=${value}`;
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU(`${variable} is not set here`, { place, hint: `set it, or write ${variable}=VALUE` });
    });
}


/***/ }),

/***/ 42832:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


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
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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
