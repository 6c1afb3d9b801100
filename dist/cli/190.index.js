"use strict";
exports.id = 190;
exports.ids = [190];
exports.modules = {

/***/ 3190:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  H: () => (/* binding */ clearUp),
  _: () => (/* binding */ release_release)
});

// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(1377);
// EXTERNAL MODULE: ./src/plan/release.ts
var release = __webpack_require__(9770);
// EXTERNAL MODULE: ./src/swarm/objects.ts
var objects = __webpack_require__(1664);
// EXTERNAL MODULE: ./src/stack/names.ts
var names = __webpack_require__(2444);
// EXTERNAL MODULE: ./src/stack/stack.ts
var stack_stack = __webpack_require__(2080);
;// CONCATENATED MODULE: ./src/swarm/prune.ts




/** The names of the configs and secrets that a kept release, a live spec or Swarm's own rollback still needs. */
function objectsInUse(releases, specs) {
    const used = { configs: new Set(), secrets: new Set() };
    for (const { stack } of releases) {
        for (const { kind, name } of stack.objects)
            used[kind].add(name);
        for (const kind of stack_stack/* kinds */.EZ) {
            for (const [key, declared] of Object.entries(stack.file[kind] ?? {}))
                used[kind].add((0,names/* swarmNameOf */.HX)(stack.name, key, declared));
        }
    }
    for (const { TaskTemplate } of specs) {
        for (const { ConfigName } of TaskTemplate.ContainerSpec?.Configs ?? [])
            used.configs.add(ConfigName);
        for (const { SecretName } of TaskTemplate.ContainerSpec?.Secrets ?? [])
            used.secrets.add(SecretName);
    }
    return used;
}
/** Drops old releases, and all that only they used. Swarm itself refuses to delete what another stack is using. */
async function prune(swarm, stack, store, inventory, historyMax) {
    const [services, networks] = await Promise.all([
        swarm.ofStack('services', stack),
        swarm.ofStack('networks', stack),
    ]);
    const specs = services.flatMap(({ Spec, PreviousSpec }) => (PreviousSpec ? [Spec, PreviousSpec] : [Spec]));
    const kept = (0,release/* releasesToKeep */.lN)(store.releases, historyMax);
    const used = objectsInUse(kept, specs);
    const usedNetworks = new Set([
        ...kept.flatMap(({ stack: { file } }) => (0,names/* networksInUse */.YJ)(file).map((key) => (0,names/* swarmNameOf */.HX)(stack, key, file.networks?.[key]))),
        ...specs.flatMap(({ TaskTemplate }) => TaskTemplate.Networks?.map(({ Target }) => Target) ?? []),
    ]);
    const isKept = (revision) => kept.some((release) => release.revision === revision);
    // Records go first, so that a run that is cut short leaves none that cannot be restored.
    await (0,objects/* deleteAll */.Vw)(swarm, [
        ...[...store.parts].flatMap(([revision, parts]) => isKept(revision) ? [] : parts.map(({ ID }) => `/configs/${ID}`)),
        ...(0,objects/* pathsOf */.wG)(inventory, (kind, name) => used[kind].has(name)),
        ...networks
            .filter(({ Id, Name }) => !usedNetworks.has(Id) && !usedNetworks.has(Name))
            .map(({ Id }) => `/networks/${Id}`),
    ]);
}

// EXTERNAL MODULE: ./src/swarm/spec.ts
var swarm_spec = __webpack_require__(3757);
// EXTERNAL MODULE: ./src/swarm/store.ts
var store = __webpack_require__(8581);
// EXTERNAL MODULE: ./src/swarm/survey.ts + 1 modules
var survey = __webpack_require__(3396);
// EXTERNAL MODULE: ./src/commands/defaults.ts
var defaults = __webpack_require__(1958);
// EXTERNAL MODULE: ./src/swarm/deploy.ts
var deploy = __webpack_require__(1089);
// EXTERNAL MODULE: ./src/swarm/live.ts
var live = __webpack_require__(2352);
// EXTERNAL MODULE: ./src/swarm/watch.ts
var watch = __webpack_require__(7555);
// EXTERNAL MODULE: ./src/commands/release/rollout.ts + 1 modules
var rollout = __webpack_require__(6440);
;// CONCATENATED MODULE: ./src/commands/release/restore.ts







/** Undoes a failed deploy of the services `touched`. A first install has nothing to go back to, and stays. */
async function restore(run, before, touched) {
    const good = lastGoodRelease(run, before);
    if (!good)
        return restoreTakeover(run, before, touched);
    run.context.reporter.phase(`Restore revision ${good.revision}`);
    const services = await (0,live/* readServices */.J)(run.swarm, run.stack);
    // Seen from the good release, all that the deploy did is drift.
    const whole = (0,survey/* planAgainst */.JY)({ after: (0,survey/* sideOf */.Jh)(good), current: good, services, pinned: new Map() });
    const plan = await (0,rollout/* parkJobs */.N2)(run, good, whole, services, before.services);
    await (0,rollout/* removeServices */.RY)(run, plan.remove, services);
    const after = await (0,rollout/* deployPlan */.L$)(run, good.stack, plan, services);
    const names = [...new Set([...touched, ...plan.deploy])].filter((name) => good.services[name] && (0,survey/* isWatched */.Df)(name, after.get(name), good));
    return { revision: good.revision, failure: (0,rollout/* failureIn */.Q6)(await (0,rollout/* awaitServices */.Z_)(run, names, plan.deploy, services)) };
}
/** A release that nobody waited for counts only if it was healthy when this run began. */
function lastGoodRelease({ swarm }, { releases, services }) {
    const current = (0,release/* currentRelease */.BX)(releases);
    const wasHealthy = [...(0,watch/* judgeNow */.C)(services, swarm.now())].every(([name, { state }]) => state === 'healthy' || state === 'finished' || !(0,survey/* isWatched */.Df)(name, services.get(name), current));
    return wasHealthy ? current : (releases.findLast(({ outcome }) => outcome === 'deployed') ?? current);
}
async function restoreTakeover(run, before, touched) {
    const adopted = [...before.services].filter(([name, service]) => touched.includes(name) && !(0,survey/* isOurs */.MU)(service) && !(0,swarm_spec/* isJob */.o5)(service.Spec));
    if (adopted.length === 0)
        return undefined;
    run.context.reporter.phase('Restore what ran before');
    const services = await (0,live/* readServices */.J)(run.swarm, run.stack);
    await (0,rollout/* removeServices */.RY)(run, touched.filter((name) => !before.services.has(name)), services);
    await Promise.all(adopted.map(([, { ID, Spec }]) => (0,deploy/* updateService */.bU)(run.swarm, ID, () => Spec)));
    const names = adopted.map(([name]) => name);
    return { failure: (0,rollout/* failureIn */.Q6)(await (0,rollout/* awaitServices */.Z_)(run, names, names, services)) };
}

;// CONCATENATED MODULE: ./src/commands/release/release.ts










/** Deploys, watches and records a release. Then it clears up after a success, or has restored after a failure. */
async function release_release(run, lock, attempt, options) {
    const { swarm, stack, context } = run;
    const { candidate, live, revived } = attempt;
    const { diff } = attempt.plan;
    const current = (0,release/* currentRelease */.BX)(live.releases);
    const revision = (0,store/* nextRevision */.fB)(live);
    let reports = [];
    const record = async (outcome, failure, services = {}) => {
        const time = new Date(swarm.now()).toISOString();
        const entry = {
            revision,
            outcome,
            failure,
            time,
            author: context.author,
            rollbackOf: revived?.revision,
            ...candidate,
            services,
        };
        await lock.confirm();
        await (0,store/* writeRelease */.d4)(swarm, entry);
        return entry;
    };
    const result = (status, failure, restored) => {
        return {
            stack,
            status,
            changed: true,
            revision,
            failure,
            restored,
            services: reports,
            exports: candidate.exports,
            diff,
        };
    };
    // An interrupted run has only seconds left, so it records what happened and leaves the mending to the next.
    const reasonOf = async (error) => {
        if (!(error instanceof errors/* ImkaError */.DU))
            throw error;
        const reason = context.secrets.redact(error.message);
        if (!run.signal.aborted)
            return reason;
        await record('failed', reason).catch(() => undefined);
        throw run.signal.reason;
    };
    let after = live.services;
    let deployed = [];
    const failure = await (async () => {
        await lock.confirm();
        const plan = revived ? await (0,rollout/* parkJobs */.N2)(run, revived, attempt.plan, live.services) : attempt.plan;
        deployed = plan.deploy;
        after = await (0,rollout/* deployPlan */.L$)(run, candidate.stack, plan, live.services);
        if (options.wait === false)
            return undefined;
        context.reporter.phase('Watch');
        const counts = ([name, { deploy }]) => deployed.includes(name)
            ? deploy?.replicas !== 0
            : !attempt.plan.deploy.includes(name) && (0,survey/* isWatched */.Df)(name, after.get(name), current);
        const names = Object.entries(candidate.stack.file.services)
            .filter(counts)
            .map(([name]) => name);
        reports = await (0,rollout/* awaitServices */.Z_)(run, names, deployed, live.services);
        return (0,rollout/* failureIn */.Q6)(reports);
    })().catch(reasonOf);
    if (failure) {
        await lock.confirm();
        const giveUp = async (error) => ({ revision: current?.revision, failure: await reasonOf(error) });
        const restored = options.rollback === false ? undefined : await restore(run, live, attempt.plan.deploy).catch(giveUp);
        const outcome = restored && !restored.failure ? 'rolled-back' : 'failed';
        await record(outcome, failure);
        return result(outcome, failure, restored);
    }
    context.reporter.phase('Record');
    if (attempt.plan.remove.length)
        await lock.confirm();
    await (0,rollout/* removeServices */.RY)(run, attempt.plan.remove, live.services);
    const hookError = await attempt.afterwards?.().catch((error) => error);
    const outcome = options.wait === false ? 'unverified' : 'deployed';
    const services = releasedServices(attempt, deployed, after, reports);
    const entry = await record(outcome, hookError ? 'a post-apply hook failed' : undefined, services);
    if (hookError)
        throw hookError;
    await clearUp(run, { ...live, releases: [...live.releases, entry] }, attempt.inventory, options);
    return result(outcome);
}
async function clearUp({ swarm, stack }, live, inventory, options) {
    // Only a stack that is being taken over can have configs without Docker's label.
    const all = live.releases.length <= 2 ? await (0,objects/* withStrays */.f2)(swarm, stack, inventory) : inventory;
    await prune(swarm, stack, live, all, options.historyMax ?? defaults/* defaults */.N.historyMax);
}
function releasedServices({ candidate, plan, live, revived }, deployed, after, reports) {
    const current = (0,release/* currentRelease */.BX)(live.releases);
    const entryOf = (name) => {
        const spec = after.get(name)?.Spec;
        const finished = spec && (0,swarm_spec/* mayRunOnce */.Kh)(spec) && reports.some((report) => report.name === name && report.state === 'finished');
        const fresh = spec && { image: (0,swarm_spec/* imageOf */.dT)(spec), spec };
        const entry = deployed.includes(name) ? fresh : (plan.deploy.includes(name) ? revived : current)?.services[name];
        return entry && finished ? { ...entry, finished } : entry;
    };
    const entries = Object.keys(candidate.stack.file.services).map((name) => [name, entryOf(name)]);
    return Object.fromEntries(entries.filter((entry) => entry[1] !== undefined));
}


/***/ }),

/***/ 6440:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Z_: () => (/* binding */ awaitServices),
  L$: () => (/* binding */ deployPlan),
  Q6: () => (/* binding */ failureIn),
  N2: () => (/* binding */ parkJobs),
  RY: () => (/* binding */ removeServices)
});

// EXTERNAL MODULE: ./src/plan/reasons.ts
var reasons = __webpack_require__(7686);
// EXTERNAL MODULE: ./src/swarm/deploy.ts
var deploy = __webpack_require__(1089);
// EXTERNAL MODULE: ./src/swarm/live.ts
var live = __webpack_require__(2352);
;// CONCATENATED MODULE: ./src/swarm/logs.ts
const LINES = 20;
const LONGEST_LINE = 2000;
/** The logs of a task on a node that is down never arrive. */
const PATIENCE = 8000;
/** The last that a task printed, and what its health check said. Whatever cannot be had is left out. */
async function lastWords(swarm, task, redact) {
    const container = task.Status.ContainerStatus?.ContainerID;
    if (!container)
        return [];
    const [logs, health] = await swarm.aside(PATIENCE, (engine) => Promise.all([
        engine.request('GET', `/tasks/${task.ID}/logs?stdout=1&stderr=1&tail=${LINES}`).then(demultiplex, () => ''),
        // Only the container's own node knows this.
        engine.get(`/containers/${container}/json`).then(({ State }) => State?.Health?.Log?.at(-1)?.Output.trim(), () => undefined),
    ]));
    const text = redact(health ? `${logs.trimEnd()}\nhealth check: ${health}` : logs).trim();
    return text
        ? text
            .split(/\r?\n/)
            .slice(-LINES)
            .map((line) => line.slice(0, LONGEST_LINE))
        : [];
}
/** Without a terminal, the engine puts a header of 8 bytes before each piece of output. */
function demultiplex(stream) {
    const pieces = [];
    let offset = 0;
    while (offset + 8 <= stream.length && stream.readUInt32LE(offset) <= 3) {
        const end = offset + 8 + stream.readUInt32BE(offset + 4);
        pieces.push(stream.subarray(offset + 8, end));
        offset = end;
    }
    return Buffer.concat([...pieces, stream.subarray(offset)]).toString();
}

// EXTERNAL MODULE: ./src/swarm/spec.ts
var swarm_spec = __webpack_require__(3757);
// EXTERNAL MODULE: ./src/swarm/verdict.ts
var verdict = __webpack_require__(4733);
// EXTERNAL MODULE: ./src/swarm/watch.ts
var watch = __webpack_require__(7555);
;// CONCATENATED MODULE: ./src/commands/release/rollout.ts







/** Hands a plan's services to Docker, and returns all services as they then are. */
async function deployPlan(run, stack, plan, before) {
    const { swarm, logins, signal, context } = run;
    if (plan.deploy.length === 0)
        return before;
    await removeServices(run, plan.remove.filter((name) => holdsPortOf(before.get(name), stack)), before);
    const images = new Map(plan.deploy.map((name) => [name, plan.images.get(name) ?? '']));
    // Unless it asks the registry, Docker leaves an image that was changed behind its back.
    const wasSwapped = (name, image) => {
        const spec = before.get(name)?.Spec;
        return (spec?.Labels?.['com.docker.stack.image'] === image &&
            ![(0,swarm_spec/* imageOf */.dT)(spec), (0,reasons/* withoutDigest */.nA)((0,swarm_spec/* imageOf */.dT)(spec))].includes(image));
    };
    const askRegistry = [...images.values()].every((image) => (0,reasons/* splitImage */.s5)(image).digest) ||
        [...images].some(([name, image]) => wasSwapped(name, image));
    await (0,deploy/* deployServices */.ul)(swarm, { stack, images, askRegistry, logins, signal, environment: context.environment });
    const after = await (0,live/* readServices */.J)(swarm, run.stack);
    // The same spec again does not make Swarm retry a task that it has given up on.
    const stalled = plan.deploy.flatMap((name) => {
        const [old, now] = [before.get(name), after.get(name)];
        return old && now && !(0,swarm_spec/* isJob */.o5)(now.Spec) && (0,verdict/* isStalled */.C_)(old) && (0,swarm_spec/* sameTask */.aL)(old.Spec.TaskTemplate, now.Spec.TaskTemplate)
            ? [now]
            : [];
    });
    await Promise.all(stalled.map(({ ID }) => (0,deploy/* updateService */.bU)(swarm, ID, restarted)));
    return after;
}
function restarted(spec) {
    return { ...spec, TaskTemplate: { ...spec.TaskTemplate, ForceUpdate: (spec.TaskTemplate.ForceUpdate ?? 0) + 1 } };
}
/** A service that was renamed must give up its published port before its successor can start. */
function holdsPortOf(service, { file }) {
    const wanted = Object.values(file.services).flatMap(({ ports = [] }) => ports.map(({ published }) => published));
    return (service?.Spec.EndpointSpec?.Ports ?? []).some(({ PublishedPort }) => PublishedPort && wanted.includes(PublishedPort));
}
async function removeServices({ swarm }, names, services) {
    const doomed = names.flatMap((name) => services.get(name) ?? []);
    await Promise.all(doomed.map(({ ID }) => swarm.engine.delete(`/services/${ID}`)));
}
/** Takes the jobs out of a plan that brings `release` back: they get its spec, but do not run again. */
async function parkJobs(run, release, plan, services, earlier = services) {
    const verdicts = (0,watch/* judgeNow */.C)(earlier, run.swarm.now());
    const jobs = plan.deploy.filter((name) => {
        const { spec, finished } = release.services[name] ?? {};
        if (!spec)
            return false;
        return ((0,swarm_spec/* isJob */.o5)(spec) ||
            finished ||
            ((0,swarm_spec/* mayRunOnce */.Kh)(spec) && verdicts.get(name)?.state === 'finished'));
    });
    for (const name of jobs) {
        const service = services.get(name);
        if (service)
            await (0,deploy/* updateService */.bU)(run.swarm, service.ID, () => (0,swarm_spec/* parked */._I)(release.services[name]?.spec));
    }
    return { ...plan, deploy: plan.deploy.filter((name) => !jobs.includes(name)) };
}
/** Waits for a verdict on some services, and fetches the logs of those that fail. */
async function awaitServices(run, names, deployed, before) {
    const { swarm, stack, timeout, signal, context } = run;
    const redact = (text) => context.secrets.redact(text);
    const reportsOf = (verdicts) => Array.from(verdicts, ([name, { state, detail }]) => ({ name, state, detail: redact(detail) }));
    const onProgress = (verdicts) => context.reporter.services(reportsOf(verdicts));
    const verdicts = await (0,watch/* watch */.w)(swarm, { stack, names, deployed, before, timeout, signal, onProgress });
    const reports = reportsOf(verdicts);
    for (const report of reports.filter(({ state }) => state === 'failed').slice(0, 5)) {
        const task = verdicts.get(report.name)?.task;
        if (task)
            report.logs = await lastWords(swarm, task, redact);
    }
    return reports;
}
function failureIn(reports) {
    const failed = reports.filter(({ state }) => state === 'failed');
    return failed.map(({ name, detail }) => `${name}: ${detail}`).join('; ') || undefined;
}


/***/ }),

/***/ 1089:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bU: () => (/* binding */ updateService),
/* harmony export */   ce: () => (/* binding */ findDocker),
/* harmony export */   ul: () => (/* binding */ deployServices)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _compose_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1657);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1377);
/* harmony import */ var _input_program_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(356);
/* harmony import */ var _input_temporary_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(555);
/* harmony import */ var _stack_documents_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2538);
/* harmony import */ var _stack_stack_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2080);
/* harmony import */ var _connection_engine_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4188);
/* harmony import */ var _connection_target_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(8402);
/* harmony import */ var _registry_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(5885);












const ATTEMPTS = 5;
// docker exits with 1 whatever went wrong, so its words are all that there is to go by.
const TRANSIENT = /out of sequence|network \S+ not found|does not have a leader|deadline exceeded/;
function findDocker({ PATH = '', Path = '' }) {
    for (const folder of (PATH || Path).split(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter).filter(Boolean)) {
        const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, process.platform === 'win32' ? 'docker.exe' : 'docker');
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(file, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.X_OK);
            return file;
        }
        catch {
            continue;
        }
    }
    throw (0,_connection_target_js__WEBPACK_IMPORTED_MODULE_10__/* .dockerIsMissing */ .$)();
}
/** Runs `docker stack deploy` on some of a stack's services, which leaves the others untouched. */
async function deployServices(swarm, deployment) {
    const { stack, logins, signal } = deployment;
    const docker = findDocker(deployment.environment);
    const environment = minimalEnvironment(deployment.environment, stack.file);
    const pending = new Map(deployment.images);
    const config = (0,_input_temporary_js__WEBPACK_IMPORTED_MODULE_6__/* .temporaryFolder */ .y)();
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(config.path, 'config.json'), (0,_registry_js__WEBPACK_IMPORTED_MODULE_11__/* .dockerConfigWith */ .Bx)(logins), { mode: 0o600 });
        const args = ['--config', config.path, '--host', await swarm.host(), 'stack', 'deploy', '--compose-file', '-'];
        args.push('--resolve-image', deployment.askRegistry ? 'always' : 'never', ...(logins.size ? ['--with-registry-auth'] : []));
        // Clients from 26 on say that they will one day wait by default; older ones do not know the flag.
        const help = await (0,_input_program_js__WEBPACK_IMPORTED_MODULE_5__/* .runProgram */ .m)(docker, ['--config', config.path, 'stack', 'deploy', '--help'], {
            environment,
            signal,
        });
        if (help.stdout.includes('--detach'))
            args.push('--detach');
        for (let attempt = 1; pending.size > 0; attempt++) {
            const input = (0,_compose_index_js__WEBPACK_IMPORTED_MODULE_3__.formatStackFile)(fileFor(stack, pending));
            const { code, stdout, stderr } = await (0,_input_program_js__WEBPACK_IMPORTED_MODULE_5__/* .runProgram */ .m)(docker, [...args, stack.name], { environment, input, signal });
            signal.throwIfAborted();
            if (code === 0)
                return;
            const reason = stderr
                .trim()
                .split('\n')
                .at(-1)
                ?.replace(/Error response from daemon: (rpc error: code = \w+ desc = )?/, '') ?? '';
            if (attempt === ATTEMPTS || !TRANSIENT.test(reason))
                throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .ImkaError */ .DU(`docker stack deploy failed: ${reason}`);
            // Updating a service twice would run a job twice. Docker names each service as it starts on it.
            const started = Array.from(stdout.toString().matchAll(/^(?:Creating|Updating) service (\S+)/gm), ([, name = '']) => name);
            for (const name of started.slice(0, -1))
                pending.delete(name.slice(stack.name.length + 1));
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setTimeout)(300 * attempt);
        }
    }
    finally {
        config.remove();
    }
}
function fileFor({ name: stack, file, objects }, images) {
    const services = Object.entries(file.services).flatMap(([name, service]) => {
        const image = images.get(name);
        const deploy = { ...service.deploy, labels: { ...service.deploy?.labels, [_stack_stack_js__WEBPACK_IMPORTED_MODULE_8__/* .labels */ .WD.deployment]: stack } };
        return image ? [[name, { ...service, image, deploy }]] : [];
    });
    return (0,_stack_documents_js__WEBPACK_IMPORTED_MODULE_7__/* .declareObjects */ .H)({ ...file, services: Object.fromEntries(services) }, objects);
}
/** Docker fills a service's empty variable from its own environment, so it must not have one of that name. */
function minimalEnvironment(environment, file) {
    const isEmptySomewhere = (name) => Object.values(file.services).some((service) => name in (service.environment ?? {}) && !service.environment?.[name]);
    const needed = ([name]) => ['PATH', 'HOME', 'SystemRoot'].includes(name) && !isEmptySomewhere(name);
    return Object.fromEntries(Object.entries(environment).filter(needed));
}
/** Changes one service's spec directly, for what a stack file cannot express. */
async function updateService(swarm, id, change) {
    for (let attempt = 1;; attempt++) {
        const { Version, Spec } = await swarm.engine.get(`/services/${id}`);
        try {
            return await swarm.engine.post(`/services/${id}/update?version=${Version.Index}`, change(Spec));
        }
        catch (error) {
            if (attempt === ATTEMPTS || !(error instanceof _connection_engine_js__WEBPACK_IMPORTED_MODULE_9__/* .Refusal */ .P_ && TRANSIENT.test(error.reason)))
                throw error;
        }
    }
}


/***/ }),

/***/ 7555:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ judgeNow),
/* harmony export */   w: () => (/* binding */ watch)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _input_duration_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1878);
/* harmony import */ var _live_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2352);
/* harmony import */ var _spec_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3757);
/* harmony import */ var _verdict_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4733);





const POLL_EVERY = 200;
/** An update that replaces tasks for a reason that they do not show, such as a port, takes a moment to begin. */
const UPDATE_BEGINS = 1000;
/** Waits until every service is healthy or finished, or one has failed. At the timeout, waiting becomes failure. */
async function watch(swarm, options) {
    const observer = new Observer(options, swarm.now());
    const start = performance.now();
    for (;;) {
        options.signal.throwIfAborted();
        const asked = performance.now();
        const verdicts = observer.observe(await (0,_live_js__WEBPACK_IMPORTED_MODULE_2__/* .readServices */ .J)(swarm, options.stack), asked);
        const states = new Set([...verdicts.values()].map(({ state }) => state));
        const begun = options.deployed.length === 0 || asked - start >= UPDATE_BEGINS;
        const late = asked - start >= options.timeout && states.has('waiting') && !states.has('failed');
        for (const [name, verdict] of late ? verdicts : []) {
            const detail = `not ready after ${(0,_input_duration_js__WEBPACK_IMPORTED_MODULE_1__/* .formatDuration */ .a)(options.timeout)}: ${verdict.detail}`;
            if (verdict.state === 'waiting')
                verdicts.set(name, { ...verdict, state: 'failed', detail });
        }
        options.onProgress(verdicts);
        if (late || states.has('failed') || (begun && !states.has('waiting')))
            return verdicts;
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(POLL_EVERY);
    }
}
/** The verdicts of one look, for services that nobody is updating. */
function judgeNow(services, now) {
    const verdictOf = (service) => (0,_verdict_js__WEBPACK_IMPORTED_MODULE_4__/* .judge */ .S4)({ service, deployed: false, mishaps: [], uptime: (task) => ageOf(task, now) });
    return new Map([...services].map(([name, service]) => [name, verdictOf(service)]));
}
function ageOf(task, now) {
    return now - Date.parse(task.Status.Timestamp);
}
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
                this.runningSince.set(task.ID, performance.now() - Math.max(0, ageOf(task, swarmTime)));
        }
    }
    observe(services, asked) {
        const verdicts = new Map();
        for (const name of this.options.names) {
            const service = services.get(name);
            verdicts.set(name, service ? this.judge(name, service, asked) : { state: 'failed', detail: 'it is gone from the swarm' });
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
        const replaced = deployed && (!old || (0,_spec_js__WEBPACK_IMPORTED_MODULE_3__/* .isJob */ .o5)(service.Spec) || !(0,_spec_js__WEBPACK_IMPORTED_MODULE_3__/* .sameTask */ .aL)(old, service.Spec.TaskTemplate));
        const isHistory = (task) => {
            const earlier = this.earlier.get(task.ID);
            return earlier !== undefined && (0,_verdict_js__WEBPACK_IMPORTED_MODULE_4__/* .hasEnded */ .hY)(earlier);
        };
        for (const task of service.tasks) {
            if (task.Status.State === 'running' && !this.runningSince.has(task.ID))
                this.runningSince.set(task.ID, performance.now());
            // A task of the old spec may well exit badly when it is told to stop.
            const ours = this.earlier.has(task.ID) ? !replaced && !isHistory(task) : true;
            if (ours && !mishaps.has(task.ID) && this.counts(task, service, deployed))
                mishaps.set(task.ID, { task, excused });
        }
        return (0,_verdict_js__WEBPACK_IMPORTED_MODULE_4__/* .judge */ .S4)({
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
        return (0,_verdict_js__WEBPACK_IMPORTED_MODULE_4__/* .isMishap */ .ff)(task, service.Spec) && (Boolean(rolledBack) || (0,_verdict_js__WEBPACK_IMPORTED_MODULE_4__/* .isCurrent */ .Oz)(task, service));
    }
}


/***/ })

};
;