"use strict";
exports.id = 222;
exports.ids = [222];
exports.modules = {

/***/ 2638:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ summarise),
/* harmony export */   history: () => (/* binding */ history)
/* harmony export */ });
/* harmony import */ var _plan_release_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9770);
/* harmony import */ var _connect_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9808);


function history(options, context) {
    return (0,_connect_js__WEBPACK_IMPORTED_MODULE_1__/* .withSwarm */ .LI)(options, context, async (swarm) => {
        const { releases } = await (0,_connect_js__WEBPACK_IMPORTED_MODULE_1__/* .readStack */ .bA)(swarm, options.stack);
        return { stack: options.stack, releases: summarise(releases) };
    });
}
function summarise(releases) {
    return releases.map((release) => {
        const { revision, outcome, failure, time, author, frame, rollbackOf, restored, exports } = release;
        return {
            revision,
            current: release === (0,_plan_release_js__WEBPACK_IMPORTED_MODULE_0__/* .currentRelease */ .BX)(releases),
            outcome,
            failure,
            time,
            author,
            frame,
            rollbackOf,
            restored,
            exports,
        };
    });
}


/***/ }),

/***/ 4054:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fG: () => (/* binding */ scrubbed),
/* harmony export */   gz: () => (/* binding */ keepSecret),
/* harmony export */   rp: () => (/* binding */ keepDerived)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9872);
/* harmony import */ var _values_secret_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(728);



/** A container may print whatever its spec and its files hold, so all of that which is secret is kept out of the log. */
function keepSecret({ file, shownFile, contents = [] }, secrets) {
    for (const { before, after } of shownFile ? (0,_input_json_js__WEBPACK_IMPORTED_MODULE_2__/* .differences */ .tX)(file, shownFile) : []) {
        const twin = [after]
            .flat()
            .filter((item) => typeof item === 'string')
            .join('\n');
        for (const text of twin ? [before].flat() : [])
            if (typeof text === 'string')
                keepDerived(text, twin, secrets);
    }
    for (const { confidential, data, shownData } of contents) {
        if (confidential && (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(data))
            keepDerived(data.toString(), shownData?.toString() ?? '', secrets);
    }
}
function keepDerived(text, twin, secrets) {
    if (!(0,_values_secret_js__WEBPACK_IMPORTED_MODULE_1__/* .holdsPlaceholder */ .kG)(text))
        secrets.addDerived(text, twin);
}
/** The other side of a diff may hold in the open what has only now been declared a secret value. */
function scrubbed(diff, secrets) {
    const scrub = (text) => (text && secrets.scrub(text));
    return {
        ...diff,
        services: diff.services.map((service) => ({
            ...service,
            patch: scrub(service.patch),
            reasons: service.reasons.map((reason) => ({ ...reason, from: scrub(reason.from), to: scrub(reason.to) })),
        })),
        resources: diff.resources.map((resource) => ({ ...resource, patch: scrub(resource.patch) })),
        notes: diff.notes.map((note) => secrets.redact(note)),
    };
}


/***/ }),

/***/ 8190:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   status: () => (/* binding */ status)
/* harmony export */ });
/* harmony import */ var _plan_release_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9770);
/* harmony import */ var _swarm_lock_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5813);
/* harmony import */ var _swarm_spec_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3757);
/* harmony import */ var _swarm_survey_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3396);
/* harmony import */ var _swarm_verdict_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4733);
/* harmony import */ var _swarm_watch_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4837);
/* harmony import */ var _connect_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9808);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2638);
/* harmony import */ var _load_derived_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4054);









function status(options, context) {
    const { secrets } = context;
    return (0,_connect_js__WEBPACK_IMPORTED_MODULE_6__/* .withSwarm */ .LI)(options, context, async (swarm) => {
        const { releases, services: live, lock } = await (0,_connect_js__WEBPACK_IMPORTED_MODULE_6__/* .readStack */ .bA)(swarm, options.stack);
        const current = (0,_plan_release_js__WEBPACK_IMPORTED_MODULE_0__/* .currentRelease */ .BX)(releases);
        for (const { stack } of releases)
            (0,_load_derived_js__WEBPACK_IMPORTED_MODULE_8__/* .keepSecret */ .gz)(stack, secrets);
        const verdicts = (0,_swarm_watch_js__WEBPACK_IMPORTED_MODULE_5__/* .judgeNow */ .C)(live, swarm.now());
        const services = [...new Set([...live.keys(), ...Object.keys(current?.services ?? {})])]
            .map((name) => statusOf(name, live.get(name), verdicts.get(name), current))
            .map((service) => ({ ...service, detail: secrets.redact(service.detail), image: secrets.redact(service.image) }));
        const summaries = (0,_history_js__WEBPACK_IMPORTED_MODULE_7__/* .summarise */ .f)(releases);
        const latest = summaries.at(-1);
        return {
            stack: options.stack,
            healthy: services.every(({ state }) => (0,_swarm_verdict_js__WEBPACK_IMPORTED_MODULE_4__/* .isUp */ .i)(state)),
            release: summaries.find((summary) => summary.current),
            failedRelease: latest?.current ? undefined : latest,
            lock: lock && { holder: (0,_swarm_lock_js__WEBPACK_IMPORTED_MODULE_1__/* .holderOf */ .Kd)(lock), since: lock.CreatedAt, expired: (0,_swarm_lock_js__WEBPACK_IMPORTED_MODULE_1__/* .hasExpired */ .oN)(lock, swarm.now()) },
            services,
        };
    });
}
function statusOf(name, service, verdict, current) {
    if (!service || !verdict)
        return { name, state: 'failed', detail: 'missing from the swarm', image: '', drift: [] };
    const { Spec } = service;
    const released = current?.services[name];
    const watched = (0,_swarm_survey_js__WEBPACK_IMPORTED_MODULE_3__/* .isWatched */ .Df)(name, service, current);
    const facts = { name, image: (0,_swarm_spec_js__WEBPACK_IMPORTED_MODULE_2__/* .imageOf */ .dT)(Spec), drift: released ? (0,_swarm_spec_js__WEBPACK_IMPORTED_MODULE_2__/* .driftOf */ .$p)(released, Spec) : [] };
    if ((0,_swarm_spec_js__WEBPACK_IMPORTED_MODULE_2__/* .isParked */ .S2)(Spec))
        return { ...facts, state: 'finished', detail: 'restored without running again' };
    if (released && watched && Spec.Mode.Replicated?.Replicas === 0)
        return { ...facts, state: 'failed', detail: 'scaled to 0' };
    // Swarm may have forgotten the tasks of a job that finished long ago.
    if (!watched && verdict.state === 'waiting')
        return { ...facts, state: 'finished', detail: 'idle' };
    return { ...facts, state: verdict.state, detail: verdict.detail };
}


/***/ }),

/***/ 356:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ runProgram)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_readline__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(481);
/* harmony import */ var node_readline__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_readline__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7926);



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
            if (!onLine && size <= _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .limits */ .F.sourceBytes)
                chunks.push(chunk);
            if ((size += chunk.length) > _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .limits */ .F.renderedBytes)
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

/***/ 752:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C1: () => (/* binding */ checkSize),
/* harmony export */   Qk: () => (/* binding */ checkStackName),
/* harmony export */   hM: () => (/* binding */ checkStack)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1377);
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9872);
/* harmony import */ var _input_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7926);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2444);
/* harmony import */ var _stack_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2080);






const largest = { configs: 1_023_999, secrets: 511_999 };
const plainName = { longest: 63, pattern: /^[A-Za-z0-9]([\w-]*[A-Za-z0-9])?$/, signs: '"-" and "_"' };
const dottedName = { longest: 64, pattern: /^[A-Za-z0-9]([\w.-]*[A-Za-z0-9])?$/, signs: '"-", "_" and "."' };
function checkName(what, name, place, { longest, pattern, signs } = plainName) {
    if (!pattern.test(name)) {
        const hint = `use only letters, digits, ${signs}, with a letter or digit at both ends`;
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU(`${what}: Swarm does not accept the name ${JSON.stringify(name)}`, { place, hint });
    }
    if (name.length > longest) {
        const message = `${what}: the name "${name}" is too long: it has ${name.length} characters, and Swarm allows ${longest}`;
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU(message, { place, hint: 'shorten it, or the name of the frame or deployment' });
    }
}
function checkStackName(name, place) {
    checkName('the stack', name, place);
}
function checkSize({ kind, source, data, place }) {
    const limit = largest[kind];
    if (data.length <= limit)
        return;
    const message = `"${source}" is too large: it has ${(0,_input_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .formatBytes */ .z)(data.length)}, and a ${_stack_js__WEBPACK_IMPORTED_MODULE_4__/* .singular */ .cL[kind]} holds ${(0,_input_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .formatBytes */ .z)(limit)}`;
    throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU(message, { place, hint: 'put it in the image or in a volume, or split it' });
}
/** Refuses what Swarm would refuse half-way through a deploy. */
function checkStack({ name: stack, file, contents }, compose) {
    const check = (at, name, rules = plainName) => checkName((0,_input_json_js__WEBPACK_IMPORTED_MODULE_5__/* .formatPath */ .jV)(at), name, compose.placeOf(at), rules);
    for (const key of (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .networksInUse */ .YJ)(file)) {
        if (!file.networks?.[key]?.external)
            check(['networks', key], (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .swarmNameOf */ .HX)(stack, key, file.networks?.[key]));
    }
    for (const { kind, key, explicitName } of contents) {
        if (explicitName !== undefined)
            check([kind, key], explicitName, dottedName);
        else
            check([kind, key], `${stack}_${key}-0`, { ...dottedName, longest: Infinity });
    }
    for (const [name, service] of Object.entries(file.services)) {
        check(['services', name], `${stack}_${name}`);
        const targets = new Set();
        for (const kind of _stack_js__WEBPACK_IMPORTED_MODULE_4__/* .kinds */ .EZ) {
            for (const { source, target = source } of service[kind] ?? []) {
                const path = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.resolve(kind === 'secrets' ? '/run/secrets' : '/', target);
                if (targets.has(path)) {
                    const at = ['services', name, kind];
                    const message = `${(0,_input_json_js__WEBPACK_IMPORTED_MODULE_5__/* .formatPath */ .jV)(at)}: two files are mounted at ${path}`;
                    throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU(message, { place: compose.placeOf(at), hint: 'give one of them another target' });
                }
                targets.add(path);
            }
        }
    }
}


/***/ }),

/***/ 2444:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HX: () => (/* binding */ swarmNameOf),
/* harmony export */   Hd: () => (/* binding */ objectName),
/* harmony export */   YJ: () => (/* binding */ networksInUse),
/* harmony export */   eY: () => (/* binding */ snapshotOf),
/* harmony export */   sc: () => (/* binding */ sha256)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

const LONGEST_NAME = 64;
const HASH_LENGTH = 12;
const HIDDEN_HASH = 'x'.repeat(HASH_LENGTH);
function sha256(data) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(data).digest('hex');
}
/** Names the configs and secrets after their content. Without the swarm's key, secret content gets a placeholder. */
function snapshotOf({ contents, ...stack }, key) {
    return { ...stack, objects: contents.map((content) => objectOf(stack.name, content, key)) };
}
function objectOf(stack, content, secretKey) {
    const { kind, key, source, confidential } = content;
    // A plain hash of a password would let anyone who sees the name test guesses.
    const hasher = confidential ? secretKey && (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHmac)('sha256', secretKey) : (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    const hash = hasher?.update(content.templateDriver ? `${content.templateDriver}\0` : '').update(content.data);
    const short = hash?.digest('hex').slice(0, HASH_LENGTH) ?? HIDDEN_HASH;
    return { kind, key, source, confidential, hash: short, name: content.explicitName ?? objectName(stack, key, short) };
}
/** `<stack>_<name>-<suffix>`. When that is too long its middle gives way to a hash, which keeps it unique. */
function objectName(stack, name, suffix) {
    const whole = `${stack}_${name}`;
    const room = LONGEST_NAME - suffix.length - 1;
    if (whole.length <= room)
        return `${whole}-${suffix}`;
    const mark = `.${sha256(whole).slice(0, 6)}.`;
    const head = Math.min(stack.length + 1, room - mark.length - 8);
    return `${whole.slice(0, head)}${mark}${whole.slice(head + mark.length - room)}-${suffix}`;
}
/** The name in Swarm of a network, volume, config or secret that the stack file declares. */
function swarmNameOf(stack, key, declared) {
    return declared?.name ?? (declared?.external ? key : `${stack}_${key}`);
}
/** The keys of the networks that services are on. Docker creates and looks up no others. */
function networksInUse(file) {
    const keysOf = (networks = {}) => (Object.keys(networks).length ? Object.keys(networks) : ['default']);
    return [...new Set(Object.values(file.services).flatMap((service) => keysOf(service.networks)))];
}


/***/ }),

/***/ 2080:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EZ: () => (/* binding */ kinds),
/* harmony export */   TH: () => (/* binding */ idOf),
/* harmony export */   WD: () => (/* binding */ labels),
/* harmony export */   cL: () => (/* binding */ singular)
/* harmony export */ });
const kinds = ['configs', 'secrets'];
const singular = { configs: 'config', secrets: 'secret' };
const labels = {
    deployment: 'd4rk.io/imka/deployment',
    id: 'd4rk.io/imka/config/id',
    folder: 'd4rk.io/imka/config/belongs_to',
    /** On an object with an explicit name, which cannot carry the hash of its content. */
    hash: 'd4rk.io/imka/config/hash',
};
/** Tells a config from a secret of the same key. */
function idOf({ kind, key }) {
    return `${kind}/${key}`;
}


/***/ }),

/***/ 4733:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ judge),
/* harmony export */   i: () => (/* binding */ isUp)
/* harmony export */ });
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3008);
/* harmony import */ var _spec_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3757);
/* harmony import */ var _tasks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9010);



/** Nothing more is to be expected of a service in this state. */
function isUp(state) {
    return state === 'healthy' || state === 'finished';
}
const DEFAULT_MONITOR = 5000;
const CRASH_LOOP = 3;
const MOST_EXCUSES = 4;
// Swarm leaves UpdateStatus empty until the update starts, and when no task needs replacing, so the tasks decide.
function judge(observation) {
    const { service, deployed, mishaps } = observation;
    const update = service.UpdateStatus?.State ?? '';
    const last = mishaps.at(-1)?.task;
    const failed = (what) => ({
        state: 'failed',
        detail: last ? `${what}: ${causeOf(last)}` : what,
        task: last,
    });
    if (deployed && update.startsWith('rollback')) {
        return failed(last || (0,_tasks_js__WEBPACK_IMPORTED_MODULE_1__/* .natureOf */ .PC)(service) === 'server' ? 'Swarm rolled the update back' : ONE_SHOT_ROLLED_BACK);
    }
    const verdict = judgeTasks(observation);
    // Swarm takes a one-shot's clean exit for a failed update.
    if (verdict.state === 'finished' || verdict.state === 'failed')
        return verdict;
    if (deployed && update === 'paused')
        return failed('Swarm paused the update');
    const loop = loopOf(observation);
    if (loop)
        return failed(loop);
    const updating = update === 'updating' || update === 'rollback_started';
    return updating && verdict.state === 'healthy' ? monitoring(verdict.detail, service) : verdict;
}
const ONE_SHOT_ROLLED_BACK = 'Swarm rolled the update back, as it does when a task ends; make it a "replicated-job"';
function judgeTasks(observation) {
    const { service } = observation;
    const { Mode } = service.Spec;
    const slots = (0,_tasks_js__WEBPACK_IMPORTED_MODULE_1__/* .slotsOf */ .nK)(service);
    const wanted = Mode.Replicated
        ? (Mode.Replicated.Replicas ?? 0)
        : Mode.ReplicatedJob
            ? (Mode.ReplicatedJob.TotalCompletions ?? 0)
            : slots.length;
    if (wanted === 0) {
        if (Mode.Replicated ?? Mode.ReplicatedJob)
            return { state: 'healthy', detail: '0 replicas' };
        return { state: 'waiting', detail: 'no task yet: check that a node fits its placement' };
    }
    const finished = slots.filter((task) => task.Status.State === 'complete' && !(0,_tasks_js__WEBPACK_IMPORTED_MODULE_1__/* .isMishap */ .ff)(task, service));
    if (finished.length >= wanted)
        return { state: 'finished', detail: 'finished' };
    const dead = slots.find((task) => (0,_tasks_js__WEBPACK_IMPORTED_MODULE_1__/* .isMishap */ .ff)(task, service) && (0,_tasks_js__WEBPACK_IMPORTED_MODULE_1__/* .isFinal */ .dR)(task, service));
    if (dead)
        return { state: 'failed', detail: causeOf(dead), task: dead };
    const running = slots.filter((task) => task.Status.State === 'running' && !finished.includes(task));
    const count = (0,_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .isJob */ .o5)(service.Spec)
        ? `${finished.length}/${wanted} finished`
        : `${running.length + finished.length}/${wanted} running`;
    if ((0,_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .isJob */ .o5)(service.Spec) || running.length + finished.length < wanted) {
        const stuck = slots.find((task) => task.Status.Err && !(0,_tasks_js__WEBPACK_IMPORTED_MODULE_1__/* .hasEnded */ .hY)(task));
        const task = stuck ?? observation.mishaps.at(-1)?.task ?? slots.find(({ Status }) => Status.State !== 'running');
        return { state: 'waiting', detail: task ? `${count}, ${causeOf(task)}` : count, task: task ?? running[0] };
    }
    if (service.tasks.some((task) => task.DesiredState === 'running' && !(0,_tasks_js__WEBPACK_IMPORTED_MODULE_1__/* .hasEnded */ .hY)(task) && !(0,_tasks_js__WEBPACK_IMPORTED_MODULE_1__/* .isCurrent */ .Oz)(task, service))) {
        return { state: 'waiting', detail: `${count}, old tasks are still running` };
    }
    const steady = running.every((task) => observation.uptime(task) >= windowOf(service));
    return steady ? { state: 'healthy', detail: count } : monitoring(count, service);
}
function windowOf({ Spec }) {
    return (0,_api_js__WEBPACK_IMPORTED_MODULE_2__/* .milliseconds */ .Rz)(Spec.UpdateConfig?.Monitor) || DEFAULT_MONITOR;
}
function monitoring(count, service) {
    return { state: 'waiting', detail: `${count}, monitoring`, window: windowOf(service) };
}
/** Says so if one replica has failed too often for waiting to make sense. */
function loopOf({ service: { Spec }, mishaps }) {
    const last = mishaps.at(-1);
    if (!last)
        return undefined;
    const count = mishaps.filter(({ task }) => (0,_tasks_js__WEBPACK_IMPORTED_MODULE_1__/* .slotOf */ .SW)(task, Spec) === (0,_tasks_js__WEBPACK_IMPORTED_MODULE_1__/* .slotOf */ .SW)(last.task, Spec)).length;
    const policy = Spec.TaskTemplate.RestartPolicy;
    const what = (0,_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .isJob */ .o5)(Spec) ? 'the job failed' : count > 1 ? `failed ${count} times` : 'failed';
    if (policy?.MaxAttempts && count > policy.MaxAttempts)
        return what;
    // A failing health check has used up its own retries, and a rejection rarely heals.
    const hopeless = last.task.Status.State === 'rejected' || last.task.Status.Err?.includes('unhealthy');
    const limit = (0,_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .isJob */ .o5)(Spec) && !policy ? 1 : hopeless ? 2 : CRASH_LOOP;
    return count >= limit + (last.excused ? MOST_EXCUSES : 0) ? what : undefined;
}
function causeOf({ Status: { State, Err, ContainerStatus } }) {
    if (State === 'complete')
        return 'exited with code 0, but should keep running (if it is meant to end, make it a "replicated-job")';
    if (Err?.includes('unhealthy'))
        return 'the health check failed (unhealthy container)';
    if (Err?.includes('non-zero exit') && ContainerStatus?.ExitCode) {
        const killed = ContainerStatus.ExitCode === 137 ? ' (killed, perhaps for lack of memory)' : '';
        return `exited with code ${ContainerStatus.ExitCode}${killed}`;
    }
    if (['assigned', 'accepted', 'ready'].includes(State))
        return Err ?? 'preparing';
    return Err ?? (State === 'starting' ? 'starting, or not yet healthy' : State);
}


/***/ }),

/***/ 4837:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  C: () => (/* binding */ judgeNow),
  w: () => (/* binding */ watch)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./src/input/duration.ts
var duration = __webpack_require__(1878);
// EXTERNAL MODULE: ./src/swarm/connection/engine.ts + 1 modules
var engine = __webpack_require__(4188);
// EXTERNAL MODULE: ./src/swarm/live.ts
var live = __webpack_require__(2352);
// EXTERNAL MODULE: ./src/swarm/spec.ts
var spec = __webpack_require__(3757);
// EXTERNAL MODULE: ./src/swarm/tasks.ts
var swarm_tasks = __webpack_require__(9010);
// EXTERNAL MODULE: ./src/swarm/verdict.ts
var verdict = __webpack_require__(4733);
;// CONCATENATED MODULE: ./src/swarm/observer.ts



/** Remembers what single looks would miss: Swarm deletes old tasks, and the nodes' clocks may differ. */
class Observer {
    options;
    earlier;
    runningSince = new Map();
    mishaps = new Map();
    starting = new Set();
    constructor(options, swarmTime) {
        this.options = options;
        const tasks = [...options.before.values()].flatMap((service) => service.tasks);
        this.earlier = new Map(tasks.map((task) => [task.ID, task]));
        this.starting = new Set(options.deployed);
        for (const task of tasks) {
            if (task.Status.State === 'running')
                this.runningSince.set(task.ID, performance.now() - Math.max(0, (0,swarm_tasks/* ageOf */.hy)(task, swarmTime)));
        }
    }
    observe(services, asked) {
        const verdicts = new Map();
        for (const name of this.options.names) {
            const service = services.get(name);
            verdicts.set(name, service
                ? this.judge(name, { ...service, knownServer: this.options.before.get(name)?.knownServer }, asked)
                : { state: 'failed', detail: 'it is gone from the swarm' });
        }
        const isStarting = (name) => verdicts.get(name)?.state === 'waiting' && !this.mishaps.get(name)?.size;
        this.starting = new Set(this.options.names.filter(isStarting));
        return verdicts;
    }
    judge(name, service, asked) {
        const deployed = this.options.deployed.includes(name);
        const mishaps = this.mishaps.get(name) ?? new Map();
        this.mishaps.set(name, mishaps);
        const excused = this.starting.size > Number(this.starting.has(name));
        const old = this.options.before.get(name)?.Spec.TaskTemplate;
        const replaced = deployed && (!old || (0,spec/* isJob */.o5)(service.Spec) || !(0,spec/* sameTask */.aL)(old, service.Spec.TaskTemplate));
        const isHistory = (task) => {
            const earlier = this.earlier.get(task.ID);
            return earlier !== undefined && (0,swarm_tasks/* hasEnded */.hY)(earlier);
        };
        for (const task of service.tasks) {
            if (task.Status.State === 'running' && !this.runningSince.has(task.ID))
                this.runningSince.set(task.ID, performance.now());
            // A task of the old spec may well exit badly when it is told to stop.
            const ours = this.earlier.has(task.ID) ? !replaced && !isHistory(task) : true;
            if (ours && !mishaps.has(task.ID) && this.counts(task, service, deployed))
                mishaps.set(task.ID, { task, excused });
        }
        return (0,verdict/* judge */.S)({
            // An earlier run of the same spec says nothing about this one.
            service: replaced ? { ...service, tasks: service.tasks.filter((task) => !isHistory(task)) } : service,
            deployed,
            mishaps: [...mishaps.values()],
            uptime: (task) => asked - (this.runningSince.get(task.ID) ?? asked),
        });
    }
    /** Once Swarm has rolled back, the tasks that failed belong to the previous spec. */
    counts(task, service, deployed) {
        const rolledBack = deployed && service.UpdateStatus?.State?.startsWith('rollback');
        return (0,swarm_tasks/* isMishap */.ff)(task, service) && (Boolean(rolledBack) || (0,swarm_tasks/* isCurrent */.Oz)(task, service));
    }
}

;// CONCATENATED MODULE: ./src/swarm/watch.ts







const POLL_EVERY = 200;
/** An update that replaces tasks for a reason that they do not show, such as a port, takes a moment to begin. */
const UPDATE_BEGINS = 1000;
/** Waits until every service is healthy or finished, or one has failed. At the timeout, waiting becomes failure. */
async function watch(swarm, options) {
    const observer = new Observer(options, swarm.now());
    const start = performance.now();
    for (;; await (0,promises_.setTimeout)(POLL_EVERY)) {
        options.signal.throwIfAborted();
        const asked = performance.now();
        const overdue = asked - start - options.timeout;
        const services = await (0,live/* readServices */.J)(swarm, options.stack).catch((error) => {
            // While the managers elect a leader they answer nothing, which is no fault of the release.
            if (!(error instanceof engine/* Refusal */.P_) || overdue >= 0)
                throw error;
        });
        if (!services)
            continue;
        const verdicts = observer.observe(services, asked);
        const begun = options.deployed.length === 0 || asked - start >= UPDATE_BEGINS;
        if (begun && [...verdicts.values()].every(({ state }) => (0,verdict/* isUp */.i)(state))) {
            const exited = await withExitedContainer(swarm, options.deployed.filter((name) => verdicts.has(name)), services);
            for (const name of exited)
                verdicts.set(name, { state: 'waiting', detail: 'a container has exited' });
        }
        for (const [name, verdict] of verdicts) {
            // A service that is up in time gets its whole monitor window.
            if (verdict.state !== 'waiting' || overdue < (verdict.window ?? 0))
                continue;
            verdicts.set(name, {
                ...verdict,
                state: 'failed',
                detail: `not ready after ${(0,duration/* formatDuration */.a)(options.timeout)}: ${verdict.detail}`,
            });
        }
        options.onProgress(verdicts);
        const states = new Set([...verdicts.values()].map(({ state }) => state));
        if (states.has('failed') || (begun && !states.has('waiting')))
            return verdicts;
    }
}
/**
 * A busy engine tears down a dead container's network for seconds before Swarm hears of the death, but a question about
 * that container waits for the truth. Only the manager's own containers can be asked.
 */
async function withExitedContainer(swarm, names, services) {
    const hasExited = async ({ Status: { State, ContainerStatus }, DesiredState }) => {
        if (State !== 'running' || DesiredState !== 'running' || !ContainerStatus?.ContainerID)
            return false;
        const path = `/containers/${ContainerStatus.ContainerID}/json`;
        const container = await swarm.engine.get(path).catch((0,engine/* allow */.cw)(404));
        return container?.State.Running === false;
    };
    const answers = await Promise.all(names.map((name) => Promise.all(services.get(name)?.tasks.map(hasExited) ?? [])));
    return names.filter((_, index) => answers[index]?.includes(true));
}
/** The verdicts of one look, for services that nobody is updating. */
function judgeNow(services, now) {
    const verdictOf = (service) => (0,verdict/* judge */.S)({ service, deployed: false, mishaps: [], uptime: (task) => (0,swarm_tasks/* ageOf */.hy)(task, now) });
    return new Map([...services].map(([name, service]) => [name, verdictOf(service)]));
}


/***/ }),

/***/ 728:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Iq: () => (/* binding */ secretTextsOf),
/* harmony export */   fr: () => (/* binding */ placeholderFor),
/* harmony export */   j4: () => (/* binding */ asTyped),
/* harmony export */   kG: () => (/* binding */ holdsPlaceholder),
/* harmony export */   rk: () => (/* binding */ withPlaceholders)
/* harmony export */ });
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4721);

/** What shows in place of a secret value. It is a plain scalar wherever it lands in YAML. */
function placeholderFor(path) {
    return `<secret:${path.join('.').replace(/[^\w.-]/g, '_')}>`;
}
function holdsPlaceholder(value) {
    return typeof value === 'string' && value.includes('<secret:');
}
/** Null and booleans give nothing away, and templates branch on them. */
function isSecret(value) {
    return value !== null && value !== '' && typeof value !== 'boolean' && !(0,_walk_js__WEBPACK_IMPORTED_MODULE_0__/* .isContainer */ .u_)(value);
}
/** A secret such as `0123` or `1.10` must arrive as it was typed. */
function asTyped(layer) {
    if (!(layer instanceof Map))
        return layer;
    return (0,_walk_js__WEBPACK_IMPORTED_MODULE_0__/* .mapScalars */ .ih)(layer, ({ value, origin }) => ({
        value: isSecret(value) ? (origin?.typed ?? value) : value,
        origin: origin && { ...origin, typed: undefined, verbatim: true },
    }));
}
function secretTextsOf(layer) {
    const values = layer instanceof Map ? Array.from((0,_walk_js__WEBPACK_IMPORTED_MODULE_0__/* .walk */ .GG)(layer), ({ value }) => value) : [layer.value];
    return values.filter(isSecret).map(String);
}
function withPlaceholders(layer) {
    const hide = ({ value, path }) => isSecret(value) ? { value: placeholderFor(path) } : {};
    return layer instanceof Map ? (0,_walk_js__WEBPACK_IMPORTED_MODULE_0__/* .mapScalars */ .ih)(layer, hide) : { ...layer, ...hide(layer) };
}


/***/ })

};
;