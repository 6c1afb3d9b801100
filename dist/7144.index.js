export const id = 7144;
export const ids = [7144];
export const modules = {

/***/ 86975:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KV: () => (/* binding */ lacksImage),
/* harmony export */   nK: () => (/* binding */ crashLoopOf),
/* harmony export */   rl: () => (/* binding */ causeOf)
/* harmony export */ });
/* harmony import */ var _tasks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20372);

const TRIES_DURING_START_UP = 4;
/** Says so if one replica has failed too often for waiting to make sense. */
function crashLoopOf(service, failures) {
    const last = failures.at(-1);
    if (!last)
        return undefined;
    const { Spec } = service;
    const count = failures.filter(({ task }) => (0,_tasks_js__WEBPACK_IMPORTED_MODULE_0__/* .slotOf */ .SW)(task, Spec) === (0,_tasks_js__WEBPACK_IMPORTED_MODULE_0__/* .slotOf */ .SW)(last.task, Spec)).length;
    if (count < allowedFailures(service, last))
        return undefined;
    if ((0,_tasks_js__WEBPACK_IMPORTED_MODULE_0__/* .natureOf */ .PC)(service) === 'job')
        return 'the job failed';
    return count > 1 ? `failed ${count} times` : 'failed';
}
function allowedFailures(service, { task, duringStartUp }) {
    const policy = service.Spec.TaskTemplate.RestartPolicy;
    const byPolicy = policy?.MaxAttempts ? policy.MaxAttempts + 1 : Infinity;
    const isJob = (0,_tasks_js__WEBPACK_IMPORTED_MODULE_0__/* .natureOf */ .PC)(service) === 'job';
    if (isJob && byPolicy < Infinity)
        return byPolicy;
    const extra = duringStartUp ? TRIES_DURING_START_UP : 0;
    if (isJob && !policy)
        return 1 + extra;
    // A failing health check has used up its own retries, and a rejection rarely heals.
    if (task.Status.State === 'rejected' || wasUnhealthy(task))
        return Math.min(byPolicy, 2 + extra);
    return Math.min(byPolicy, 3 + extra);
}
function wasUnhealthy({ Status }) {
    return Boolean(Status.Err?.includes('unhealthy'));
}
/** Later engines give the pull's error in place of "No such image". */
function lacksImage({ Status: { State, Err = '' } }) {
    return (State === 'rejected' &&
        /No such image|pull access denied|failed to resolve|manifest|unauthorized|denied:|basic auth/i.test(Err));
}
/** Why a task is not running, in plain words. */
function causeOf(task) {
    const { State, Err, ContainerStatus } = task.Status;
    if (State === 'complete')
        return 'exited with code 0, but should keep running (if it is meant to end, add restart: "no" to the service, or make it a "replicated-job")';
    if (wasUnhealthy(task))
        return 'the health check failed (unhealthy container)';
    if (Err?.includes('non-zero exit') && ContainerStatus?.ExitCode) {
        const killed = ContainerStatus.ExitCode === 137 ? ' (killed, perhaps for lack of memory)' : '';
        return `exited with code ${ContainerStatus.ExitCode}${killed}`;
    }
    if (State === 'new')
        return 'new, and waiting for an address on its networks';
    if (['assigned', 'accepted', 'ready'].includes(State))
        return Err ?? 'preparing';
    return Err ?? (State === 'starting' ? 'starting, or not yet healthy' : State);
}


/***/ }),

/***/ 77144:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  run: () => (/* binding */ run)
});

// UNUSED EXPORTS: taskToJoin

// EXTERNAL MODULE: ./src/health/nodes.ts
var health_nodes = __webpack_require__(9747);
// EXTERNAL MODULE: ./src/health/tasks.ts
var health_tasks = __webpack_require__(20372);
// EXTERNAL MODULE: ./src/input/duration.ts
var duration = __webpack_require__(21878);
// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(41377);
// EXTERNAL MODULE: ./src/compose/index.ts + 47 modules
var compose = __webpack_require__(90253);
// EXTERNAL MODULE: ./src/plan/data/homes.ts
var data_homes = __webpack_require__(40196);
// EXTERNAL MODULE: ./src/plan/data/left-data.ts
var left_data = __webpack_require__(7344);
// EXTERNAL MODULE: ./src/plan/data/placement.ts
var placement = __webpack_require__(79007);
// EXTERNAL MODULE: ./src/stack/data.ts
var data = __webpack_require__(86646);
// EXTERNAL MODULE: ./src/stack/spec.ts
var spec = __webpack_require__(78097);
// EXTERNAL MODULE: ./src/release/data/plan.ts
var plan = __webpack_require__(95519);
;// CONCATENATED MODULE: ./src/release/data/one-off.ts









/** The ID of the node that has the data for a job of `imka run`, unless a task of its service shows the way. */
async function homeOfJob(name, service, live, target) {
    const { Spec } = service;
    if ((0,spec/* replicasOf */.N4)(Spec) > 1)
        return undefined;
    const change = (0,plan/* changeToSpecs */.eK)(new Map([[name, { ...Spec, Mode: { Replicated: { Replicas: 1 } } }]]), live);
    const { keptOn, leftData, homes, users, nodes } = await (0,plan/* planData */.ar)(change, target);
    const [refusal] = (0,left_data/* leftDataWarnings */.xS)(leftData, target.stack).filter(({ isCertain }) => isCertain);
    if (refusal)
        throw new errors/* ImkaError */.DU(refusal.cause, { hint: refusal.hint });
    if (!keptOn.has(name) && (0,data_homes/* runningOn */.T7)(service).length > 0)
        return undefined;
    const home = keptOn.get(name) ?? users.get(name)?.mounts.flatMap((mount) => homes.get(mount.name)?.nodes ?? [])[0];
    const trouble = home && (0,placement/* troubleOf */.LH)(home, nodes);
    if (!trouble)
        return home?.id;
    throw new errors/* ImkaError */.DU(`the volumes of ${Spec.Name} are on the node ${home.name}, which takes no tasks`, {
        hint: (0,left_data/* wayBack */.lZ)(trouble, home.name, []),
    });
}
/** A job has its service's volumes, and two servers on one folder do not notice each other. */
function refuseSecondServer(name, service, [program = '', ...args], stack) {
    const folder = (0,data/* userOfSpec */.iE)(name, service.Spec).mounts.find(({ database }) => database !== undefined);
    const onlyAsks = args.some((word) => ['--version', '--help', '-V'].includes(word));
    if (!folder || !(0,compose/* isDatabaseServer */.f_)(program) || onlyAsks || !service.tasks.some((task) => !(0,health_tasks/* hasEnded */.hY)(task)))
        return;
    throw new errors/* ImkaError */.DU(`${program} would open the files in ${folder.name} while ${name} is writing to them [two-writers]`, {
        hint: `use a client, or stop the service first with "imka scale ${stack} ${name}=0"`,
    });
}

// EXTERNAL MODULE: ./src/release/logins.ts
var logins = __webpack_require__(7303);
// EXTERNAL MODULE: ./src/release/target.ts
var target = __webpack_require__(94420);
// EXTERNAL MODULE: ./src/render/public/derived.ts
var derived = __webpack_require__(99665);
// EXTERNAL MODULE: ./src/swarm/connect.ts + 2 modules
var connect = __webpack_require__(68749);
// EXTERNAL MODULE: ./src/swarm/logins.ts
var swarm_logins = __webpack_require__(60744);
// EXTERNAL MODULE: ./src/swarm/node/leftovers.ts
var node_leftovers = __webpack_require__(26669);
// EXTERNAL MODULE: ./src/swarm/one-offs.ts
var one_offs = __webpack_require__(94831);
// EXTERNAL MODULE: ./src/health/failures.ts
var failures = __webpack_require__(86975);
// EXTERNAL MODULE: ./src/stack/early-names.ts
var early_names = __webpack_require__(82930);
// EXTERNAL MODULE: ./src/stack/given-names.ts
var given_names = __webpack_require__(26452);
// EXTERNAL MODULE: ./src/stack/home.ts
var home = __webpack_require__(22077);
;// CONCATENATED MODULE: ./src/stack/one-off.ts



/** In nanoseconds. With the engine's own 2 seconds before it, the job is gone before an interrupted imka is. */
const LONGEST_GRACE = 2e9;
const SHELL = '/bin/sh';
/** The variables by which nginx-proxy, its ACME companion and Docker Cloud's HAProxy find a container. */
const ROUTES_TRAFFIC = /^(VIRTUAL_(HOST\w*|PORT|PATH|PROTO|DEST)|(LETSENCRYPT|ACME)_HOST|(SERVICE|TCP)_PORTS)(=|$)/;
/** This driver can be read on every node and keeps all bytes as they are. Rotation would lose output. */
const WHOLE_LOG = { Name: 'local', Options: { 'max-size': '100g', 'max-file': '1', compress: 'false' } };
/**
 * A service that runs one command, once, with all that the tasks of `original` have. It has none of the labels, ports
 * or names by which traffic finds them. It is no Swarm job, since engine 20.10 does not stop a job that is removed.
 */
function oneOffSpec(original, job) {
    const { name, labels, command, entrypoint, env = [], waits = false, beside } = job;
    const { ContainerSpec: container, Networks } = (0,early_names/* withoutEarlyNames */.u)(original).TaskTemplate;
    const details = original.TaskTemplate;
    const { Limits, Reservations } = details.Resources ?? {};
    const fill = (text) => fillTemplate(text, original.Name, beside?.Slot);
    const inherited = (container?.Env ?? []).filter((variable) => !ROUTES_TRAFFIC.test(variable));
    return {
        Name: name,
        // Unless it is told otherwise, Traefik routes to every service that it sees.
        Labels: { ...labels, 'traefik.enable': 'false' },
        Mode: { Replicated: { Replicas: 1 } },
        EndpointSpec: { Mode: 'dnsrr' },
        TaskTemplate: {
            ContainerSpec: {
                ...container,
                ...(waits ? { Command: [SHELL, '-s', '--'], Args: command } : programOf(command, entrypoint)),
                Env: [...inherited.map(fill), ...env.map(asPlainText)],
                Mounts: container?.Mounts?.map((mount) => ({ ...mount, Source: mount.Source && fill(mount.Source) })),
                Labels: { ...labels, 'traefik.enable': 'false' },
                // Docker's DNS answers for a host name too.
                Hostname: undefined,
                Hosts: (0,given_names/* withoutLoopbackNames */.cc)(container?.Hosts),
                Healthcheck: { Test: ['NONE'] },
                TTY: false,
                OpenStdin: waits,
                StopGracePeriod: Math.min(details.ContainerSpec?.StopGracePeriod ?? LONGEST_GRACE, LONGEST_GRACE),
            },
            Networks: Networks?.map((network) => ({ ...network, Aliases: undefined })),
            Placement: placementOfOneOff(original, beside),
            // A node may have no room to reserve the service's memory twice. A GPU has to be reserved to be seen.
            Resources: { Limits, Reservations: { GenericResources: Reservations?.GenericResources } },
            RestartPolicy: { Condition: 'none' },
            LogDriver: waits ? { Name: 'none' } : WHOLE_LOG,
        },
    };
}
function placementOfOneOff(original, beside) {
    const { Placement } = (beside ? (0,home/* withoutHome */.y8)(original) : original).TaskTemplate;
    const onNode = beside?.NodeID ? [`node.id==${beside.NodeID}`] : [];
    return { ...Placement, Constraints: [...(Placement?.Constraints ?? []), ...onNode] };
}
/** Swarm reads the value of a variable as a template. */
function asPlainText(variable) {
    return variable.replaceAll('{{', '{{"{{"}}');
}
function programOf(command, entrypoint) {
    if (entrypoint === undefined)
        return { Args: command };
    return entrypoint ? { Command: [entrypoint], Args: command } : { Command: command, Args: [] };
}
/** Swarm would fill in the job's own name and slot, and so mount another volume than the service's. */
function fillTemplate(text, service, slot) {
    const named = text.replace(/\{\{ *\.Service\.Name *\}\}/g, service);
    return slot ? named.replace(/\{\{ *\.Task\.Slot *\}\}/g, String(slot)) : named;
}

// EXTERNAL MODULE: ./src/swarm/connection/engine.ts + 1 modules
var engine = __webpack_require__(80761);
// EXTERNAL MODULE: ./src/swarm/node/converse.ts
var converse = __webpack_require__(85764);
// EXTERNAL MODULE: ./src/swarm/node/reach.ts + 3 modules
var reach = __webpack_require__(6273);
// EXTERNAL MODULE: ./src/swarm/connection/stream.ts
var stream = __webpack_require__(65925);
// EXTERNAL MODULE: ./src/swarm/node/frames.ts
var node_frames = __webpack_require__(3111);
;// CONCATENATED MODULE: ./src/swarm/node/waiting-job.ts
// Swarm starts a container before anyone can attach to it, and cannot end its input. So a job whose streams are to pass
// directly begins as a shell that waits on its input.


/** Without an `entrypoint`, it is the image's. */
async function startupOf({ engine }, container, entrypoint) {
    const { Image, Config } = await engine.get(`/containers/${container}/json`);
    const env = Config.Env ?? [];
    if (entrypoint)
        return { entrypoint, env };
    const image = await engine.get(`/images/${Image}/json`);
    return { entrypoint: image.Config?.Entrypoint?.filter((word, index) => word || index > 0) ?? [], env };
}
/** Attaches to the shell, and has it give way to the command, which so becomes the container's own process. */
async function release(node, container, startup, signal) {
    const path = `/containers/${container}`;
    const connection = await (0,stream/* hijack */.lm)(node.transport, `${path}/attach?stream=1&stdin=1&stdout=1&stderr=1`, undefined, signal);
    connection.input.write(lineFor(startup));
    return {
        ...connection,
        output: (0,node_frames/* splitStreams */.C)(connection.output),
        async exitCode() {
            const { State } = await node.engine.get(`${path}/json`);
            return State.Running ? undefined : State.ExitCode;
        },
        resize: () => Promise.resolve(),
    };
}
/** The user's words are the shell's arguments, which it never reads as its language. */
function lineFor({ entrypoint, env }) {
    // dash drops a variable with a name such as `discovery.type`.
    const unusual = env.filter((variable) => !/^[a-z_]\w*(=|$)/i.test(variable) && variable.includes('='));
    const words = [...(unusual.length > 0 ? ['env', '--', ...unusual] : []), ...entrypoint];
    return `exec ${words.map((word) => `'${word.replaceAll("'", "'\\''")}' `).join('')}"$@" </dev/null\n`;
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/system/pause.ts
var pause = __webpack_require__(57311);
// EXTERNAL MODULE: ./src/swarm/logs/pieces.ts
var pieces = __webpack_require__(77595);
// EXTERNAL MODULE: ./src/swarm/logs/read.ts + 1 modules
var read = __webpack_require__(80954);
;// CONCATENATED MODULE: ./src/swarm/logs/task-log.ts


/** A task's log, which can be read on from where the last request stopped: no piece is lost, and none comes twice. */
class TaskLog {
    transport;
    task;
    onPiece;
    positions = new Map();
    lastTime;
    constructor(transport, task, onPiece) {
        this.transport = transport;
        this.task = task;
        this.onPiece = onPiece;
    }
    readOn({ follow, signal }) {
        const isRepeat = this.repeats();
        return (0,read/* readPieces */.ut)(this.transport, `/tasks/${this.task}`, { follow, since: this.resumeTime(), signal }, (piece) => {
            if (!isRepeat(piece))
                this.take(piece);
        });
    }
    take(piece) {
        const last = this.positions.get(piece.stream);
        const count = last?.time === piece.time ? last.count + 1 : 1;
        this.positions.set(piece.stream, { time: piece.time, count, continued: (0,pieces/* isContinued */.w)(piece) });
        this.lastTime = piece.time;
        this.onPiece(piece);
    }
    resumeTime() {
        const unfinished = [...this.positions.values()].filter(({ continued }) => continued);
        return [this.lastTime, ...unfinished.map(({ time }) => time)].sort()[0];
    }
    /** Tells, for the pieces of a new request, which have been taken already. */
    repeats() {
        const ahead = new Map([...this.positions].map(([stream, position]) => [stream, { ...position }]));
        return ({ stream, time }) => {
            const position = ahead.get(stream);
            if (!position)
                return false;
            if (time < position.time)
                return true;
            if (time === position.time && position.count-- > 0)
                return true;
            // From here on all is new, even if the node's clock is set back.
            ahead.delete(stream);
            return false;
        };
    }
}

;// CONCATENATED MODULE: ./src/swarm/one-off-task.ts






const POLL_EVERY = 200;
/** How long Swarm may say that no node fits, or keep a task that it wants stopped. */
const STUCK_AFTER = 10_000;
/** Passes on the output of a one-off job as it comes, and returns when its task has ended. */
async function attend(swarm, job, signal, onPiece) {
    const started = await untilStarted(swarm, job, signal);
    const log = new TaskLog(swarm.transport, started.ID, onPiece);
    let task = started;
    if (!(0,health_tasks/* hasEnded */.hY)(started)) {
        const ended = new AbortController();
        const following = follow(log, AbortSignal.any([signal, ended.signal]));
        task = await untilEnded(swarm, job, signal).finally(() => {
            ended.abort();
            return following;
        });
    }
    // A followed log has no end, so only one more request can tell that nothing is missing.
    const output = task.Status.ContainerStatus?.ContainerID ? await log.readOn({ signal }) : {};
    signal.throwIfAborted();
    return { task, output };
}
/** The job's task, once it runs or has ended. */
function untilStarted(swarm, job, signal) {
    return waitForTask(swarm, job, signal, (task) => task.Status.State === 'running' || (0,health_tasks/* hasEnded */.hY)(task));
}
function untilEnded(swarm, job, signal) {
    return waitForTask(swarm, job, signal, health_tasks/* hasEnded */.hY);
}
/** Whatever breaks off here is fetched by the next request, or reported by the last. */
async function follow(log, signal) {
    while (!signal.aborted) {
        await log.readOn({ follow: true, signal }).catch(() => undefined);
        await (0,pause/* pause */.v)(1000, signal);
    }
}
async function waitForTask(swarm, job, signal, isDone) {
    for (let lastWell = performance.now();; await (0,promises_.setTimeout)(POLL_EVERY)) {
        signal.throwIfAborted();
        const { task, trouble } = await lookAt(swarm, job);
        if (task && isDone(task))
            return task;
        if (!trouble)
            lastWell = performance.now();
        else if (performance.now() - lastWell > STUCK_AFTER)
            throw trouble;
    }
}
/** `trouble` is what may yet pass. */
async function lookAt(swarm, job) {
    try {
        const [task] = await swarm.engine.list('tasks', { service: [job] });
        return { task, trouble: task && troubleOf(task) };
    }
    catch (error) {
        if (!(error instanceof engine/* Refusal */.P_))
            throw error;
        if (error.status !== 404)
            return { trouble: error };
        throw new errors/* ImkaError */.DU('the job was removed before it ended', { hint: 'check whether the stack was taken down' });
    }
}
function troubleOf({ DesiredState, Status }) {
    const hint = 'check "docker node ls"';
    if (Status.State === 'pending' && Status.Err)
        return new errors/* ImkaError */.DU(`the job cannot start: ${Status.Err}`, { hint });
    if (DesiredState === 'running')
        return undefined;
    return new errors/* ImkaError */.DU("the job's node is down or drained, so it is not known how the command ended", { hint });
}

;// CONCATENATED MODULE: ./src/operate/job.ts












/** Returns the command's exit status. Its streams pass directly where they can or must, and else through its log. */
async function runJob(job, context) {
    if (job.streams.input || job.streams.terminal)
        return runWithInput(job, context);
    const attached = (await needsNoTunnel(job)) ? await runAttached(job, context) : undefined;
    return exitStatusOf(attached ?? (await runLogged(job, context)), context);
}
async function needsNoTunnel({ swarm, service: { Spec, nodes = [] }, beside, nodeOptions }) {
    const manager = (await swarm.ready).Swarm?.NodeID;
    const addresses = nodes.length > 0 ? (0,reach/* addressesOf */.s)(nodes, nodeOptions.nodeHost) : undefined;
    const candidates = (0,health_nodes/* nodesFor */.$P)(placementOfOneOff(Spec, beside), nodes);
    return candidates.length > 0 && candidates.every(({ ID }) => ID === manager || addresses?.has(ID));
}
function runLogged(job, { signal }) {
    // The log keeps what a slow reader has yet to take, and a reader that has gone is no reason to stop the command.
    return withJob(job, false, signal, (name) => attend(job.swarm, name, signal, (piece) => void job.streams.print(piece)));
}
/** Nothing if the command has not begun, since the image has no shell or a proxy keeps imka from containers. */
function runAttached(job, context) {
    const { swarm, streams } = job;
    const { signal } = context;
    return withJob(job, true, signal, async (name) => {
        const task = await untilStarted(swarm, name, signal);
        if ((0,health_tasks/* hasEnded */.hY)(task))
            return task.Status.State === 'rejected' ? { task, output: {} } : undefined;
        return onNodeOf(task, job, context, async (node, container) => {
            const exec = await startupOf(node, container, entrypointOf(job))
                .then((startup) => release(node, container, startup, signal))
                .catch((error) => {
                if (!(error instanceof engine/* Refusal */.P_))
                    throw error;
            });
            if (!exec)
                return undefined;
            // A broken connection is no reason to stop a migration half-way.
            const complaint = await (0,converse/* converse */.i)(exec, streams).then(() => undefined, errors/* messageOf */.bD);
            return { task: await untilEnded(swarm, name, signal), output: { complaint } };
        });
    });
}
function runWithInput(job, context) {
    const { signal } = context;
    return withJob(job, true, signal, async (name) => {
        const task = await untilStarted(job.swarm, name, signal);
        if (task.Status.Err?.includes(SHELL)) {
            throw new errors/* ImkaError */.DU(`the image of ${job.name} has no ${SHELL}, which a job needs to take input`, {
                hint: 'use "imka exec", which needs none',
            });
        }
        if ((0,health_tasks/* hasEnded */.hY)(task))
            return exitStatusOf({ task, output: {} }, context);
        return onNodeOf(task, job, context, async (node, container) => {
            const { entrypoint } = await startupOf(node, container, entrypointOf(job));
            return (0,converse/* execute */.g)(node, container, { Cmd: [...entrypoint, ...job.command] }, job.streams, signal);
        });
    });
}
function withJob(job, waits, signal, work) {
    const { swarm, service, login } = job;
    return (0,one_offs/* withOneOff */.yu)(swarm, job.stack, job.name, async ({ name, labels }) => {
        const spec = oneOffSpec(service.Spec, { ...job, name, labels, waits });
        signal.throwIfAborted();
        await swarm.engine.post('/services/create', spec, login && (0,swarm_logins/* authHeader */.eT)(login)).catch((0,engine/* allow */.cw)(409));
        return work(name);
    });
}
function onNodeOf(task, job, context, work) {
    const container = task.Status.ContainerStatus?.ContainerID ?? '';
    return (0,reach/* withNodeEngine */.z)(job.swarm, task.NodeID ?? '', job.nodeOptions, context, (node) => work(node, container));
}
/** Nothing if it is the image's. */
function entrypointOf({ entrypoint, service }) {
    if (entrypoint !== undefined)
        return entrypoint ? [entrypoint] : [];
    return service.Spec.TaskTemplate.ContainerSpec?.Command?.filter((word, index) => word || index > 0);
}
function exitStatusOf({ task, output }, { reporter }) {
    const { State, Err, ContainerStatus } = task.Status;
    const code = ContainerStatus?.ExitCode ?? 0;
    const hasExited = State === 'complete' || (State === 'failed' && Err?.includes('non-zero exit'));
    if (!hasExited) {
        const message = Err ? `the command did not run: ${Err}` : 'Swarm stopped the job before its command had ended';
        reporter.error({
            message,
            hint: (0,failures/* lacksImage */.KV)(task) ? 'if the image is private, add --with-registry-auth' : undefined,
        });
        return code > 0 ? code : 1;
    }
    if (!output.stalled && !output.complaint)
        return code;
    // Half a backup must not pass for a whole one.
    const reason = output.complaint ?? 'its node has stopped sending';
    reporter.error({ message: `the command exited with ${code}, but some of its output is missing: ${reason}` });
    return code || 1;
}

// EXTERNAL MODULE: ./src/operate/select-services.ts
var select_services = __webpack_require__(89003);
// EXTERNAL MODULE: ./src/operate/variables.ts
var variables = __webpack_require__(13689);
;// CONCATENATED MODULE: ./src/operate/run.ts
















/** Runs a command in a job that is like a service, and returns its exit status. */
function run(options, context, streams) {
    const { stack, command, entrypoint } = options;
    const env = (0,variables/* variablesFor */.j)(options.env, context.environment);
    return (0,connect/* withSwarm */.LI)(options, context, async (swarm) => {
        const live = await (0,connect/* readStack */.bA)(swarm, stack);
        const [name, service] = (0,select_services/* selectService */.o)(stack, live.services, options.service);
        for (const release of live.releases)
            (0,derived/* keepSecret */.gz)(release.stack, context.secrets);
        refuseSecondServer(name, service, entrypoint ? [entrypoint, ...command] : command, stack);
        const image = (0,spec/* imageOf */.dT)(service.Spec);
        const [home, leftovers, { forSwarm }] = await Promise.all([
            homeOfJob(name, service, live, (0,target/* releaseTarget */.J)(swarm, stack, {}, context)),
            (0,one_offs/* clearLeftovers */.eZ)(swarm, stack),
            (0,logins/* loginsFor */.Au)({ version: '3.8', services: { [name]: { image } } }, options, { swarm, context }),
            (0,node_leftovers/* clearHelpers */.t$)(swarm),
        ]);
        for (const leftover of leftovers)
            context.reporter.info(`Removed ${leftover}, which an earlier run had left`);
        const login = forSwarm.get((0,swarm_logins/* registryOf */.Fv)(image));
        const beside = home ? { NodeID: home, Slot: service.tasks.find(health_tasks/* isActive */.$m)?.Slot ?? 1 } : taskToJoin(service);
        const job = { swarm, stack, name, service, command, entrypoint, env, beside, login, streams, nodeOptions: options };
        return runJob(job, { ...context, signal: stopSignal(context.signal, options.timeout) });
    });
}
/**
 * The task on whose node the job belongs: that node has the service's image, and the data in its volumes. Only a
 * service without mounts can do with any other node.
 */
function taskToJoin(service) {
    const { Spec, tasks } = service;
    const isRunning = ({ Status, DesiredState }) => Status.State === 'running' && DesiredState === 'running';
    const running = tasks.filter(isRunning).sort((a, b) => (a.Slot ?? 0) - (b.Slot ?? 0));
    const newestFirst = tasks
        .filter(({ Status }) => Status.ContainerStatus?.ContainerID)
        .sort((a, b) => Date.parse(b.CreatedAt) - Date.parse(a.CreatedAt));
    const candidates = running.length ? running : newestFirst.slice(0, 1);
    const takesTasks = (node) => node?.Status.State === 'ready' && node.Spec.Availability === 'active';
    const usable = candidates.find((task) => !service.nodes || takesTasks((0,health_tasks/* nodeOf */.E7)(task, service)));
    const hasData = Spec.TaskTemplate.ContainerSpec?.Mounts?.some(({ Type }) => Type === 'volume' || Type === 'bind');
    const home = candidates[0] && (0,health_tasks/* nodeOf */.E7)(candidates[0], service);
    if (usable || !hasData || !home)
        return usable;
    throw new errors/* ImkaError */.DU(`the volumes of ${Spec.Name} are on the node ${(0,health_nodes/* nameOfNode */.bg)(home)}, which takes no tasks`, {
        hint: 'it is down, paused or drained: check "docker node ls"',
    });
}
/** Aborts at an interrupt, or at the timeout. */
function stopSignal(interrupt, timeout) {
    const controller = new AbortController();
    const interrupted = () => controller.abort(new errors/* ImkaError */.DU('interrupted, so the job was stopped'));
    if (interrupt.aborted)
        interrupted();
    interrupt.addEventListener('abort', interrupted);
    if (timeout) {
        const message = `the command had not ended after ${(0,duration/* formatDuration */.a)(timeout)}, so the job was stopped`;
        const overdue = new errors/* ImkaError */.DU(message, { hint: 'give it longer with --timeout' });
        setTimeout(() => controller.abort(overdue), timeout).unref();
    }
    return controller.signal;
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

/***/ 59742:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KI: () => (/* binding */ reasonToReplace),
/* harmony export */   ao: () => (/* binding */ isSpreadOtherwise),
/* harmony export */   iT: () => (/* binding */ tasksPlacedOtherwise),
/* harmony export */   pW: () => (/* binding */ crowdedNodesOf)
/* harmony export */ });
/* harmony import */ var _health_tasks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20372);
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(79872);
/* harmony import */ var _stack_spec_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78097);
/* harmony import */ var _downtime_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68578);
/* harmony import */ var _scheduling_tenants_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69891);
// Swarm keeps a task whose placement or login has changed, but not one for which both have (orchestrator/task.go).





/** Why imka has the tasks replaced in a change that would seem to keep them: Swarm would not act on it, or would unasked. */
function reasonToReplace(change, { live, placement, loginSince = 0 }) {
    if (change.action !== 'update' || (0,_downtime_js__WEBPACK_IMPORTED_MODULE_1__/* .replacesTasks */ .s2)(change) || (0,_health_tasks_js__WEBPACK_IMPORTED_MODULE_0__/* .natureOf */ .PC)(live) === 'job')
        return undefined;
    const hasOtherLogin = ({ CreatedAt }) => Date.parse(CreatedAt) < loginSince;
    const causes = {
        max_replicas_per_node: crowdedNodesOf(live, placement).length > 0,
        'placement preferences': isSpreadOtherwise(live, placement),
        'the labels in its templates': change.reasons.some(({ what }) => what === 'deploy.labels') &&
            JSON.stringify(live.Spec.TaskTemplate).includes('.Service.Labels'),
        'a new login beside a new placement': tasksPlacedOtherwise(live, placement).some(hasOtherLogin),
    };
    const which = Object.entries(causes).flatMap(([cause, applies]) => (applies ? cause : []));
    return which.length > 0 ? { what: `new tasks for ${which.join(' and ')}`, kind: 'replaced' } : undefined;
}
/** The tasks that Swarm has kept through a change of placement. A new login would have it replace them. */
function tasksPlacedOtherwise(service, placement = service.Spec.TaskTemplate.Placement) {
    const wanted = (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutBlanks */ .Al)(placement);
    return (0,_scheduling_tenants_js__WEBPACK_IMPORTED_MODULE_2__/* .placedTasks */ .WL)(service).filter(({ Spec }) => !(0,_input_json_js__WEBPACK_IMPORTED_MODULE_4__/* .sameJson */ .Vk)((0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutBlanks */ .Al)(Spec.Placement), wanted));
}
/** The IDs of the nodes that have more of its tasks than `max_replicas_per_node`. */
function crowdedNodesOf(service, placement = service.Spec.TaskTemplate.Placement) {
    const nodes = (0,_scheduling_tenants_js__WEBPACK_IMPORTED_MODULE_2__/* .placedTasks */ .WL)(service).map(({ NodeID = '' }) => NodeID);
    const limit = placement?.MaxReplicas || Infinity;
    return [...new Set(nodes)].filter((node) => nodes.filter((other) => other === node).length > limit);
}
/** Its tasks were placed by other preferences than it has now. */
function isSpreadOtherwise(service, placement = service.Spec.TaskTemplate.Placement) {
    const [tasks, wanted] = [(0,_scheduling_tenants_js__WEBPACK_IMPORTED_MODULE_2__/* .placedTasks */ .WL)(service), placement?.Preferences ?? []];
    const hasChoice = service.Spec.Mode.Replicated && tasks.length > 1 && (service.nodes?.length ?? 0) > 1;
    return (Boolean(hasChoice) && wanted.length > 0 && tasks.some(({ Spec }) => !(0,_input_json_js__WEBPACK_IMPORTED_MODULE_4__/* .sameJson */ .Vk)(Spec.Placement?.Preferences, wanted)));
}


/***/ }),

/***/ 26075:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KA: () => (/* binding */ nameOfPort),
/* harmony export */   Sh: () => (/* binding */ hostPortsIn),
/* harmony export */   cm: () => (/* binding */ publishedPortsOf),
/* harmony export */   hN: () => (/* binding */ needsOf),
/* harmony export */   pn: () => (/* binding */ amountsOf)
/* harmony export */ });
/* harmony import */ var _compose_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90253);
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79872);
/* harmony import */ var _stack_home_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22077);
/* harmony import */ var _stack_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42444);




/** `platforms` are those of its image, and `home` is the ID of the node that it is kept on. */
function needsOf(service, { name: stack, file }, { platforms, home } = {}) {
    const { deploy = {}, volumes = [] } = service;
    const { constraints = [], preferences = [], max_replicas_per_node: MaxReplicas } = deploy.placement ?? {};
    const Constraints = home ? [...constraints, (0,_stack_home_js__WEBPACK_IMPORTED_MODULE_1__/* .homeConstraint */ .lg)(home)] : constraints;
    const Preferences = preferences.map(({ spread }) => ({ Spread: { SpreadDescriptor: spread } }));
    const nameOf = (key = '') => (key.startsWith('group:') ? key : (0,_stack_names_js__WEBPACK_IMPORTED_MODULE_2__/* .swarmNameOf */ .HX)(stack, key, file.volumes?.[key]));
    return {
        placement: { Constraints, Preferences, Platforms: platforms, MaxReplicas },
        reservations: amountsOf(reservationsOf(deploy)),
        hostPorts: hostPortsIn(publishedPortsOf(service)),
        plugins: pluginsOf(service, file),
        clusterVolumes: volumes.flatMap(({ type, source }) => (type === 'cluster' ? nameOf(source) : [])),
    };
}
function publishedPortsOf({ ports = [] }) {
    return ports.map(({ published, protocol, mode }) => ({
        PublishedPort: published,
        Protocol: protocol,
        PublishMode: mode,
    }));
}
function hostPortsIn(ports = []) {
    return ports.filter((port) => port.PublishMode === 'host' && port.PublishedPort).map(nameOfPort);
}
function nameOfPort({ PublishedPort, Protocol }) {
    return `${PublishedPort}/${Protocol || 'tcp'}`;
}
function amountsOf({ MemoryBytes = 0, NanoCPUs = 0, GenericResources } = {}) {
    const amounts = new Map(Object.entries({ memory: MemoryBytes, CPU: NanoCPUs }));
    for (const { DiscreteResourceSpec: counted, NamedResourceSpec: named } of GenericResources ?? []) {
        const kind = counted?.Kind ?? named?.Kind ?? '';
        amounts.set(kind, (amounts.get(kind) ?? 0) + (counted ? (counted.Value ?? 0) : 1));
    }
    return new Map([...amounts].filter(([, amount]) => amount > 0));
}
function reservationsOf({ resources }) {
    const { memory = '0', cpus, generic_resources: generic, } = (((0,_input_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isObject */ .Gv)(resources) && resources.reservations) || {});
    return {
        MemoryBytes: (0,_compose_index_js__WEBPACK_IMPORTED_MODULE_0__/* .bytesOf */ .$$)(memory),
        NanoCPUs: Math.round(Number(cpus ?? 0) * 1e9),
        GenericResources: generic?.map(({ discrete_resource_spec: spec }) => ({
            DiscreteResourceSpec: { Kind: spec?.kind, Value: spec?.value },
        })),
    };
}
function pluginsOf({ volumes = [], networks = { default: null }, logging }, file) {
    const named = (Type, drivers, builtIn) => drivers.flatMap((Name) => (typeof Name === 'string' && Name && Name !== builtIn ? { Type, Name } : []));
    const mounted = volumes.filter(({ type }) => type === 'volume').map(({ source = '' }) => file.volumes?.[source]);
    const joined = Object.keys(networks).map((key) => file.networks?.[key]);
    const driverOf = (declared) => !declared?.external && declared?.driver;
    return [
        ...named('Volume', mounted.map(driverOf), 'local'),
        ...named('Network', joined.map(driverOf), 'overlay'),
        ...named('Log', [(0,_input_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isObject */ .Gv)(logging) && logging.driver], 'none'),
    ];
}


/***/ }),

/***/ 69891:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QF: () => (/* binding */ holdingsOf),
/* harmony export */   WL: () => (/* binding */ placedTasks),
/* harmony export */   dO: () => (/* binding */ keptTasks),
/* harmony export */   eA: () => (/* binding */ isPerNode),
/* harmony export */   ge: () => (/* binding */ startsFirst),
/* harmony export */   rW: () => (/* binding */ replicasWanted)
/* harmony export */ });
/* harmony import */ var _health_nodes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9747);
/* harmony import */ var _health_tasks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20372);
/* harmony import */ var _needs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26075);



function isPerNode({ service }) {
    return service.deploy?.mode?.startsWith('global') ?? false;
}
function startsFirst({ service, replacesTasks, ends }) {
    return replacesTasks && !ends && service.deploy?.update_config?.order === 'start-first';
}
function replicasWanted({ service }) {
    return service.deploy?.replicas ?? 1;
}
/** The tasks that a node has been given, and that are to go on running. */
function placedTasks(service) {
    const isPlaced = ({ NodeID, Status }) => NodeID && !['new', 'pending'].includes(Status.State);
    return service?.tasks.filter((task) => isPlaced(task) && (0,_health_tasks_js__WEBPACK_IMPORTED_MODULE_1__/* .isActive */ .$m)(task) && !(0,_health_tasks_js__WEBPACK_IMPORTED_MODULE_1__/* .isLost */ .JD)(task, service)) ?? [];
}
/** Swarm asks only the constraints whether a task that has not changed may stay. */
function keptTasks({ live, replacesTasks, needs }) {
    if (!live || replacesTasks)
        return [];
    return placedTasks(live).filter((task) => {
        const node = (0,_health_tasks_js__WEBPACK_IMPORTED_MODULE_1__/* .nodeOf */ .E7)(task, live);
        return node && (0,_health_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .fits */ .lA)(node, { Constraints: needs.placement.Constraints });
    });
}
function holdingsOf(service) {
    return placedTasks(service).map(({ NodeID = '', Spec }) => ({
        node: NodeID,
        service: service?.Spec.Name ?? '',
        reservations: (0,_needs_js__WEBPACK_IMPORTED_MODULE_2__/* .amountsOf */ .pn)(Spec.Resources?.Reservations),
        hostPorts: (0,_needs_js__WEBPACK_IMPORTED_MODULE_2__/* .hostPortsIn */ .Sh)(service?.Spec.EndpointSpec?.Ports),
    }));
}


/***/ }),

/***/ 7303:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Au: () => (/* binding */ loginsFor),
/* harmony export */   LH: () => (/* binding */ comparedWithStore),
/* harmony export */   XU: () => (/* binding */ mayNeedKeptLogin),
/* harmony export */   w8: () => (/* binding */ markLogins),
/* harmony export */   yJ: () => (/* binding */ refreshLogins)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _health_tasks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20372);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41377);
/* harmony import */ var _plan_replacements_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59742);
/* harmony import */ var _plan_scheduling_tenants_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69891);
/* harmony import */ var _stack_docker_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(46214);
/* harmony import */ var _stack_spec_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(78097);
/* harmony import */ var _swarm_logins_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(60744);
/* harmony import */ var _swarm_registry_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(85885);
/* harmony import */ var _swarm_services_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(40446);
/* harmony import */ var _swarm_store_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(88581);












const SALT_BYTES = 16;
async function loginsFor(file, options, { swarm, context }) {
    const images = Object.values(file.services).map(({ image }) => image);
    const { login, withRegistryAuth = Boolean(login) } = options;
    const logins = await (0,_swarm_logins_js__WEBPACK_IMPORTED_MODULE_5__/* .storedLogins */ .KM)(withRegistryAuth ? images : [], context.environment);
    if (login) {
        const given = { serveraddress: (0,_swarm_logins_js__WEBPACK_IMPORTED_MODULE_5__/* .registryNamed */ .Zv)(login.registry), username: login.username, password: login.password };
        await swarm.ready;
        await (0,_swarm_registry_js__WEBPACK_IMPORTED_MODULE_6__/* .checkLogin */ .w)(swarm, given, (finding) => context.reporter.warn(finding));
        if (images.map(_swarm_logins_js__WEBPACK_IMPORTED_MODULE_5__/* .registryOf */ .Fv).includes(given.serveraddress))
            logins.set(given.serveraddress, given);
        else if (!options.loginIsShared) {
            const message = `no image is from ${given.serveraddress}, so its login is not used`;
            context.reporter.warn({ rule: 'registry', message });
        }
    }
    for (const { password, identitytoken, registrytoken } of logins.values())
        for (const secret of [password, identitytoken, registrytoken])
            if (secret)
                context.secrets.add(secret);
    return { forLookUps: logins, forSwarm: new Map(withRegistryAuth ? logins : []) };
}
/** Swarm never shows a login again, so the stack keeps a salted hash of those that it was given. */
function comparedWithStore(logins, store, now) {
    if (logins.forSwarm.size === 0)
        return logins;
    const stored = store.logins && (0,_stack_docker_js__WEBPACK_IMPORTED_MODULE_9__/* .dataOf */ .qu)(store.logins);
    const areNew = !stored?.equals(markOf(logins.forSwarm, stored.subarray(0, SALT_BYTES)));
    return { ...logins, areNew, since: areNew ? now : Number(store.logins?.Spec.Labels?.[_swarm_store_js__WEBPACK_IMPORTED_MODULE_8__/* .stateLabels */ .dE.since] ?? 0) };
}
/** Gives new logins to the services that are not deployed, which would need them when a task next moves. */
async function refreshLogins(plan, target) {
    const { logins, live } = plan;
    if (!logins.areNew)
        return;
    const { swarm, stack, context, findings } = target;
    // Whatever happens next, the old mark is no longer true of all services.
    if (live.logins)
        await swarm.engine.delete(`/configs/${live.logins.ID}`);
    for (const [registry, login] of logins.forSwarm) {
        const users = stayingUsersOf(registry, plan);
        const takers = users.flatMap(([, service]) => (wouldRestart(service) || (0,_health_tasks_js__WEBPACK_IMPORTED_MODULE_1__/* .isWindingDown */ .L1)(service) ? [] : service));
        if (takers.length > 0 && (await isAccepted(login, target))) {
            await Promise.all(takers.map((service) => (0,_swarm_services_js__WEBPACK_IMPORTED_MODULE_7__/* .changeService */ .Ap)(swarm, service, (spec) => placedAsItsTasks(spec, service), login)));
            context.reporter.info(`Gave the login for ${registry} to the services that stay as they are`);
        }
        for (const [name] of users.filter(([, service]) => wouldRestart(service))) {
            findings.report({
                rule: 'old-login',
                message: `${name} keeps its old login for ${registry}: its placement has changed since its tasks began, so Swarm would restart them`,
                hint: `it gets the login with its next new tasks, or after "imka restart ${stack} ${name}"`,
            });
        }
    }
}
/** Unless a service has had to keep its old login. */
async function markLogins(plan, { swarm, stack }) {
    const { areNew, forSwarm, since = 0 } = plan.logins;
    const users = [...forSwarm.keys()].flatMap((registry) => stayingUsersOf(registry, plan));
    if (!areNew || users.some(([, service]) => wouldRestart(service)))
        return;
    const labels = { [_swarm_store_js__WEBPACK_IMPORTED_MODULE_8__/* .stateLabels */ .dE.since]: String(Math.floor(since)) };
    await (0,_swarm_store_js__WEBPACK_IMPORTED_MODULE_8__/* .createState */ .ur)(swarm, (0,_swarm_store_js__WEBPACK_IMPORTED_MODULE_8__/* .stateSpec */ .jV)(stack, 'logins', 'logins', markOf(forSwarm, (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(SALT_BYTES)), labels));
}
/** Whether a service's nodes may be pulling with a login that Swarm has kept, and that this run could not give it again. */
function mayNeedKeptLogin(name, { logins, images, registries, }) {
    const image = images.get(name) ?? '';
    const isPublic = !image.includes('/') || (registries.pinned.has(name) && !logins.forLookUps.has((0,_swarm_logins_js__WEBPACK_IMPORTED_MODULE_5__/* .registryOf */ .Fv)(image)));
    return !isPublic && !logins.forSwarm.has((0,_swarm_logins_js__WEBPACK_IMPORTED_MODULE_5__/* .registryOf */ .Fv)(image));
}
function stayingUsersOf(registry, { live, diff }) {
    return [...live.services].filter(([name, service]) => diff.unchanged.includes(name) && (0,_swarm_logins_js__WEBPACK_IMPORTED_MODULE_5__/* .registryOf */ .Fv)((0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_10__/* .imageOf */ .dT)(service.Spec)) === registry && canTakeLogin(service));
}
/** Swarm stores a login only with an update. One that changes nothing else keeps the tasks that have its placement. */
function wouldRestart(service) {
    return (0,_plan_replacements_js__WEBPACK_IMPORTED_MODULE_3__/* .tasksPlacedOtherwise */ .iT)(service, placedAsItsTasks(service.Spec, service).TaskTemplate.Placement).length > 0;
}
/** Docker lists an image's platforms otherwise than imka, so after a takeover that may be all that differs. */
function placedAsItsTasks(spec, service) {
    const Platforms = (0,_plan_scheduling_tenants_js__WEBPACK_IMPORTED_MODULE_4__/* .placedTasks */ .WL)(service)[0]?.Spec.Placement?.Platforms;
    const { TaskTemplate } = spec;
    return Platforms
        ? { ...spec, TaskTemplate: { ...TaskTemplate, Placement: { ...TaskTemplate.Placement, Platforms } } }
        : spec;
}
/** An update would run a job or a finished one-shot again. Those get a login whenever they are to run. */
function canTakeLogin(service) {
    if ((0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_10__/* .isJob */ .o5)(service.Spec) || service.role === 'job')
        return false;
    return (0,_health_tasks_js__WEBPACK_IMPORTED_MODULE_1__/* .natureOf */ .PC)(service) !== 'one-shot' || !(0,_health_tasks_js__WEBPACK_IMPORTED_MODULE_1__/* .latestTasks */ .a0)(service).some(_health_tasks_js__WEBPACK_IMPORTED_MODULE_1__/* .hasEnded */ .hY);
}
/** An outdated login on someone's laptop must not replace one that works. */
async function isAccepted(login, { swarm, context }) {
    // The engine's test of a login knows nothing of such a token.
    if (login.registrytoken)
        return true;
    try {
        await (0,_swarm_registry_js__WEBPACK_IMPORTED_MODULE_6__/* .checkLogin */ .w)(swarm, login, () => undefined);
        return true;
    }
    catch (error) {
        if (!(error instanceof _input_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ImkaError */ .DU))
            throw error;
        const hint = 'the services that stay as they are keep the login that they have';
        context.reporter.warn({ rule: 'registry', message: error.message, hint });
        return false;
    }
}
function markOf(logins, salt) {
    const parts = [...logins].map(([registry, login]) => [
        registry,
        login.username,
        login.password,
        login.identitytoken ?? login.registrytoken,
    ]);
    return Buffer.concat([salt, (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.scryptSync)(JSON.stringify(parts.sort()), salt, 32)]);
}


/***/ }),

/***/ 94420:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ releaseTarget)
/* harmony export */ });
/* harmony import */ var _context_findings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53157);

/** For a verb that has no frame, and so no findings yet. */
function releaseTarget(swarm, stack, choices, context) {
    const { allow, deny, moveVolumes } = choices;
    const findings = new _context_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .Findings */ .F({ allow, deny, stopping: _context_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .stoppingRules */ .g }, context.reporter);
    return { swarm, stack, context, findings, signal: context.signal, moveVolumes };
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


/***/ }),

/***/ 85885:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ lookUpImage),
/* harmony export */   w: () => (/* binding */ checkLogin)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41377);
/* harmony import */ var _stack_image_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(37165);
/* harmony import */ var _connection_engine_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80761);
/* harmony import */ var _logins_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60744);




const PATIENCE = 20_000;
/** Has the engine try a login, as `docker login` does. Only a wrong password is an error. */
async function checkLogin(swarm, login, warn) {
    try {
        await swarm.aside(PATIENCE, (engine) => engine.post('/auth', login));
    }
    catch (error) {
        if (error instanceof _connection_engine_js__WEBPACK_IMPORTED_MODULE_1__/* .Refusal */ .P_ && isAboutLogin(error)) {
            throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU(`${login.serveraddress} refused the login: ${error.reason}`, {
                hint: 'check the user name and password',
            });
        }
        warn({ rule: 'registry', message: `cannot check the login to ${login.serveraddress}: ${(0,_input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}` });
    }
}
/** The engine passes most of a registry's refusals on as faults of its own, so only their words tell. */
function isAboutLogin({ status, reason }) {
    // A proxy or a plugin in front of the engine has this status too, for a request that it withholds.
    if (status === 403)
        return /\b(denied|unauthorized):|^denied$/.test(reason);
    return status === 401 || /\b40[13] |unauthorized|denied|no basic auth/i.test(reason);
}
const underWay = new WeakMap();
/** The manager asks the registry. Stacks that are planned together share the answer, since a registry may count each. */
function lookUpImage(swarm, image, login) {
    const lookUps = underWay.get(swarm) ?? new Map();
    underWay.set(swarm, lookUps);
    const key = JSON.stringify([image, login]);
    const lookUp = lookUps.get(key) ?? ask(swarm, image, login).finally(() => lookUps.delete(key));
    lookUps.set(key, lookUp);
    return lookUp;
}
async function ask(swarm, image, login) {
    const path = `/distribution/${image.split('/').map(encodeURIComponent).join('/')}/json`;
    try {
        const { Descriptor, Platforms } = await swarm.aside(PATIENCE, (engine) => engine.get(path, (0,_logins_js__WEBPACK_IMPORTED_MODULE_2__/* .authHeader */ .eT)(login)));
        const { repository, tag, digest } = (0,_stack_image_js__WEBPACK_IMPORTED_MODULE_3__/* .splitImage */ .s5)(image);
        return { pinned: digest ? image : `${repository}:${tag}@${Descriptor.digest}`, platforms: usable(Platforms ?? []) };
    }
    catch (error) {
        if (!(error instanceof _connection_engine_js__WEBPACK_IMPORTED_MODULE_1__/* .Refusal */ .P_))
            return { failure: 'the registry did not answer', wantsLogin: false };
        return { failure: error.reason.replace(/\s+/g, ' ').trim(), wantsLogin: isAboutLogin(error) };
    }
}
/** Attestations are listed as `unknown`. And no node calls its processor `arm`, so for that the system must do. */
function usable(listed) {
    const platforms = listed
        .filter(({ os, architecture }) => os !== 'unknown' && architecture !== 'unknown')
        .map(({ os, architecture }) => ({
        OS: os,
        Architecture: architecture.toLowerCase() === 'arm' ? '' : architecture,
    }));
    return [...new Map(platforms.map((platform) => [`${platform.OS}/${platform.Architecture}`, platform])).values()];
}


/***/ })

};
