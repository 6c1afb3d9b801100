"use strict";
exports.id = 82;
exports.ids = [82];
exports.modules = {

/***/ 3082:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ rollOut)
});

// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(1377);
// EXTERNAL MODULE: ./src/plan/release.ts
var plan_release = __webpack_require__(9770);
// EXTERNAL MODULE: ./src/swarm/prune.ts
var prune = __webpack_require__(2904);
// EXTERNAL MODULE: ./src/swarm/services.ts
var swarm_services = __webpack_require__(446);
// EXTERNAL MODULE: ./src/swarm/store.ts
var store = __webpack_require__(8581);
// EXTERNAL MODULE: ./src/swarm/survey.ts + 1 modules
var survey = __webpack_require__(3396);
// EXTERNAL MODULE: ./src/commands/defaults.ts
var defaults = __webpack_require__(1958);
// EXTERNAL MODULE: ./src/input/json.ts
var json = __webpack_require__(9872);
// EXTERNAL MODULE: ./src/swarm/live.ts
var live = __webpack_require__(2352);
// EXTERNAL MODULE: ./src/swarm/spec.ts
var spec = __webpack_require__(3757);
// EXTERNAL MODULE: ./src/swarm/verdict.ts
var verdict = __webpack_require__(4733);
// EXTERNAL MODULE: ./src/swarm/watch.ts + 1 modules
var watch = __webpack_require__(4837);
// EXTERNAL MODULE: ./src/commands/release/steps.ts + 2 modules
var steps = __webpack_require__(4722);
;// CONCATENATED MODULE: ./src/commands/release/restore.ts









/** Undoes a plan that failed. A first install has nothing to go back to, and stays. */
async function restore(run, before, failed) {
    const { swarm, stack } = run;
    const good = lastGoodRelease(run, before);
    const touched = [...failed.deploy, ...failed.remove];
    // No release describes a service that imka was only just taking over, so it gets back the spec that it had.
    const adopted = new Map([...before.services].filter(([name, service]) => touched.includes(name) && !(0,survey/* isOurs */.MU)(service) && !good?.services[name]));
    if (!good && adopted.size === 0)
        return undefined;
    run.context.reporter.phase(good ? `Restore revision ${good.revision}` : 'Restore what ran before');
    const services = await (0,live/* readServices */.J)(swarm, stack);
    // Seen from the good release, all that the deploy did is drift.
    const plan = good && (0,survey/* planAgainst */.JY)({ after: (0,survey/* sideOf */.Jh)(good), current: good, services, pinned: new Map() });
    const added = plan?.remove ?? failed.deploy.filter((name) => !before.services.has(name));
    await (0,swarm_services/* removeServices */.RY)(swarm, added.filter((name) => !adopted.has(name)), services);
    const deployed = [];
    for (const [name, { Spec }] of adopted) {
        if ((0,json/* sameJson */.Vk)(services.get(name)?.Spec, Spec))
            continue;
        await (0,swarm_services/* putService */.Jc)(swarm, services.get(name), (0,spec/* isJob */.o5)(Spec) ? (0,spec/* parked */._I)(Spec) : Spec);
        if (!(0,spec/* isJob */.o5)(Spec))
            deployed.push(name);
    }
    let after = services;
    if (good && plan) {
        const rest = await (0,steps/* parkJobs */.N2)(run, good, { ...plan, remove: [] }, services, before.services);
        after = await (0,steps/* deployPlan */.L$)(run, good.stack, rest, services);
        deployed.push(...rest.deploy);
    }
    const isBack = (name) => deployed.includes(name) || (good?.services[name] && !plan?.deploy.includes(name));
    const names = [...new Set([...failed.deploy, ...deployed])].filter((name) => isBack(name) && (0,survey/* isWatched */.Df)(name, after.get(name), good));
    return { revision: good?.revision, failure: (0,steps/* failureIn */.Q6)(await (0,steps/* awaitServices */.Z_)(run, names, deployed, services)) };
}
/** A release that nobody waited for counts only if it was healthy when this run began. */
function lastGoodRelease({ swarm }, { releases, services }) {
    const current = (0,plan_release/* currentRelease */.BX)(releases);
    const wasHealthy = [...(0,watch/* judgeNow */.C)(services, swarm.now())].every(([name, { state }]) => (0,verdict/* isUp */.i)(state) || !(0,survey/* isWatched */.Df)(name, services.get(name), current));
    return wasHealthy ? current : (releases.findLast(({ outcome }) => outcome === 'deployed') ?? current);
}

;// CONCATENATED MODULE: ./src/commands/release/rollout.ts









/** Deploys and watches a release. After a success it clears up, after a failure it restores, and it records either. */
async function rollOut(attempt) {
    const { stack, candidate, plan } = attempt;
    const trial = await tryOut(attempt).catch(async (error) => {
        return { failure: await reasonOf(attempt, error), reports: [], services: {} };
    });
    const { failure, reports } = trial;
    const { release, restored } = failure ? await retreat(attempt, failure) : await conclude(attempt, trial);
    const { outcome: status, revision } = release;
    return {
        stack,
        status,
        changed: true,
        revision,
        failure,
        restored,
        services: reports,
        exports: candidate.exports,
        diff: plan.diff,
    };
}
async function tryOut(attempt) {
    const { candidate, plan, live, revived } = attempt;
    await attempt.lock.confirm();
    const rest = revived ? await (0,steps/* parkJobs */.N2)(attempt, revived, plan, live.services) : plan;
    const after = await (0,steps/* deployPlan */.L$)(attempt, candidate.stack, rest, live.services);
    let reports = [];
    if (attempt.wait !== false) {
        attempt.context.reporter.phase('Watch');
        const current = (0,plan_release/* currentRelease */.BX)(live.releases);
        const { services } = candidate.stack.file;
        const counts = (name) => plan.deploy.includes(name)
            ? rest.deploy.includes(name) && services[name]?.deploy?.replicas !== 0
            : (0,survey/* isWatched */.Df)(name, after.get(name), current);
        reports = await (0,steps/* awaitServices */.Z_)(attempt, Object.keys(services).filter(counts), rest.deploy, live.services);
    }
    return { failure: (0,steps/* failureIn */.Q6)(reports), reports, services: servicesOf(attempt, rest.deploy, after, reports) };
}
/** A service that was left alone, or parked, keeps the entry that it had. */
function servicesOf({ candidate, plan, live, revived }, deployed, after, reports) {
    const current = (0,plan_release/* currentRelease */.BX)(live.releases);
    const states = new Map(reports.map(({ name, state }) => [name, state]));
    const services = {};
    for (const name of Object.keys(candidate.stack.file.services)) {
        const service = after.get(name);
        const earlier = (plan.deploy.includes(name) ? revived : current)?.services[name];
        const seen = service && (deployed.includes(name) || states.has(name));
        const entry = seen
            ? (0,survey/* releasedService */.hm)(service, states.get(name), deployed.includes(name) ? undefined : earlier)
            : earlier;
        if (entry)
            services[name] = entry;
    }
    return services;
}
async function conclude(attempt, { services }) {
    const { swarm, stack, plan, live } = attempt;
    attempt.context.reporter.phase('Record');
    if (plan.remove.length)
        await attempt.lock.confirm();
    await (0,swarm_services/* removeServices */.RY)(swarm, plan.remove, live.services);
    const outcome = attempt.wait === false ? 'unverified' : 'deployed';
    await attempt.afterwards?.().catch(async (error) => {
        await record(attempt, { outcome, services, failure: 'a post-apply hook failed' });
        throw error;
    });
    const release = await record(attempt, { outcome, services });
    await (0,prune/* prune */.R)(swarm, stack, { ...live, releases: [...live.releases, release] }, attempt.inventory, attempt.historyMax ?? defaults/* defaults */.N.historyMax);
    return { release };
}
async function retreat(attempt, failure) {
    const { live, plan } = attempt;
    await attempt.lock.confirm();
    const giveUp = async (error) => ({
        revision: (0,plan_release/* currentRelease */.BX)(live.releases)?.revision,
        failure: await reasonOf(attempt, error),
    });
    const restored = attempt.rollback === false ? undefined : await restore(attempt, live, plan).catch(giveUp);
    const undone = restored && !restored.failure;
    const release = await record(attempt, undone ? { outcome: 'rolled-back', failure, restored: restored.revision } : { outcome: 'failed', failure });
    return { release, restored };
}
async function record(attempt, ending) {
    const { swarm, live, candidate, revived, context } = attempt;
    const stamp = { revision: (0,store/* nextRevision */.fB)(live), time: new Date(swarm.now()).toISOString(), author: context.author };
    const release = { ...stamp, rollbackOf: revived?.revision, ...candidate, services: {}, ...ending };
    await attempt.lock.confirm();
    await (0,store/* writeRelease */.d4)(swarm, release);
    return release;
}
/** An interrupted run has only seconds left, so it records what happened and leaves the mending to the next. */
async function reasonOf(attempt, error) {
    if (!(error instanceof errors/* ImkaError */.DU))
        throw error;
    const failure = attempt.context.secrets.redact(error.message);
    if (!attempt.signal.aborted)
        return failure;
    await record(attempt, { outcome: 'failed', failure }).catch(() => undefined);
    throw attempt.signal.reason;
}


/***/ }),

/***/ 4722:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Z_: () => (/* binding */ awaitServices),
  L$: () => (/* binding */ deployPlan),
  Q6: () => (/* binding */ failureIn),
  N2: () => (/* binding */ parkJobs),
  tu: () => (/* binding */ reportsOf)
});

// EXTERNAL MODULE: ./src/stack/image.ts
var stack_image = __webpack_require__(7165);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./src/compose/index.ts + 28 modules
var compose = __webpack_require__(3280);
// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(1377);
// EXTERNAL MODULE: ./src/input/program.ts
var program = __webpack_require__(356);
// EXTERNAL MODULE: ./src/input/temporary.ts
var temporary = __webpack_require__(555);
// EXTERNAL MODULE: ./src/stack/documents.ts
var documents = __webpack_require__(2538);
// EXTERNAL MODULE: ./src/stack/stack.ts
var stack_stack = __webpack_require__(2080);
// EXTERNAL MODULE: ./src/swarm/client.ts
var client = __webpack_require__(6013);
// EXTERNAL MODULE: ./src/swarm/logins.ts
var swarm_logins = __webpack_require__(8363);
// EXTERNAL MODULE: ./src/swarm/services.ts
var swarm_services = __webpack_require__(446);
;// CONCATENATED MODULE: ./src/swarm/deploy.ts












/** Runs `docker stack deploy` on some of a stack's services, which leaves the others untouched. */
async function deployServices(swarm, request) {
    const { stack, logins, signal } = request;
    const docker = (0,client/* findDocker */.c)(request.environment);
    const environment = minimalEnvironment(request.environment, stack.file);
    const pending = new Map(request.images);
    const config = (0,temporary/* temporaryFolder */.y)();
    try {
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(config.path, 'config.json'), (0,swarm_logins/* dockerConfigWith */.Bx)(logins), { mode: 0o600 });
        const args = ['--config', config.path, '--host', await swarm.host(), 'stack', 'deploy', '--compose-file', '-'];
        args.push('--resolve-image', request.askRegistry ? 'always' : 'never', ...(logins.size ? ['--with-registry-auth'] : []));
        // Clients from 26 on say that they will one day wait by default; older ones do not know the flag.
        const help = await (0,program/* runProgram */.m)(docker, ['--config', config.path, 'stack', 'deploy', '--help'], {
            environment,
            signal,
        });
        if (help.stdout.includes('--detach'))
            args.push('--detach');
        for (let attempt = 1; pending.size > 0; attempt++) {
            const input = (0,compose.formatStackFile)(fileFor(stack, pending));
            const { code, stdout, stderr } = await (0,program/* runProgram */.m)(docker, [...args, stack.name], { environment, input, signal });
            signal.throwIfAborted();
            if (code === 0)
                return;
            const reason = stderr
                .trim()
                .split('\n')
                .at(-1)
                ?.replace(/Error response from daemon: (rpc error: code = \w+ desc = )?/, '') ?? '';
            if (attempt === swarm_services/* ATTEMPTS */.PY || !(0,swarm_services/* isTransient */.dg)(reason))
                throw new errors/* ImkaError */.DU(`docker stack deploy failed: ${reason}`);
            // Updating a service twice would run a job twice. Docker names each service as it starts on it.
            const started = Array.from(stdout.toString().matchAll(/^(?:Creating|Updating) service (\S+)/gm), ([, name = '']) => name);
            for (const name of started.slice(0, -1))
                pending.delete(name.slice(stack.name.length + 1));
            await (0,promises_.setTimeout)(300 * attempt);
        }
    }
    finally {
        config.remove();
    }
}
function fileFor({ name: stack, file, objects }, images) {
    const services = Object.entries(file.services).flatMap(([name, service]) => {
        const image = images.get(name);
        const deploy = { ...service.deploy, labels: { ...service.deploy?.labels, [stack_stack/* labels */.WD.deployment]: stack } };
        return image ? [[name, { ...service, image, deploy }]] : [];
    });
    return (0,documents/* declareObjects */.H)({ ...file, services: Object.fromEntries(services) }, objects);
}
/** Docker fills a service's empty variable from its own environment, so it must not have one of that name. */
function minimalEnvironment(environment, file) {
    const isEmptySomewhere = (name) => Object.values(file.services).some((service) => name in (service.environment ?? {}) && !service.environment?.[name]);
    const needed = ([name]) => ['PATH', 'HOME', 'SystemRoot'].includes(name) && !isEmptySomewhere(name);
    return Object.fromEntries(Object.entries(environment).filter(needed));
}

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
// EXTERNAL MODULE: ./src/swarm/tasks.ts
var tasks = __webpack_require__(9010);
// EXTERNAL MODULE: ./src/swarm/watch.ts + 1 modules
var watch = __webpack_require__(4837);
;// CONCATENATED MODULE: ./src/commands/release/steps.ts








const MOST_LOGS = 5;
/** Hands a plan's services to Docker, and returns all services as they then are. */
async function deployPlan(run, stack, plan, before) {
    const { swarm, logins, signal, context } = run;
    if (plan.deploy.length === 0)
        return before;
    await (0,swarm_services/* removeServices */.RY)(swarm, plan.remove.filter((name) => holdsPortOf(before.get(name), stack)), before);
    const images = new Map(plan.deploy.map((name) => [name, plan.images.get(name) ?? '']));
    const allPinned = [...images.values()].every((image) => (0,stack_image/* splitImage */.s)(image).digest);
    const askRegistry = allPinned || [...images].some(([name, image]) => wasSwapped(before.get(name), image));
    await deployServices(swarm, { stack, images, askRegistry, logins, signal, environment: context.environment });
    const after = await (0,live/* readServices */.J)(swarm, run.stack);
    for (const name of plan.deploy) {
        const [old, now] = [before.get(name), after.get(name)];
        if (!old || !now || (0,swarm_spec/* isJob */.o5)(now.Spec))
            continue;
        // The same spec again does not make Swarm retry a task that it has given up on.
        if ((0,tasks/* isStalled */.C_)(old) && (0,swarm_spec/* sameTask */.aL)(old.Spec.TaskTemplate, now.Spec.TaskTemplate))
            await (0,swarm_services/* restartService */.PE)(swarm, now);
    }
    return after;
}
/** Unless it may ask the registry, Docker leaves an image that was changed behind its back. */
function wasSwapped(service, image) {
    if (service?.Spec.Labels?.['com.docker.stack.image'] !== image)
        return false;
    return ![(0,swarm_spec/* imageOf */.dT)(service.Spec), (0,stack_image/* withoutDigest */.n)((0,swarm_spec/* imageOf */.dT)(service.Spec))].includes(image);
}
/** A service that was renamed must give up its published port before its successor can start. */
function holdsPortOf(service, { file }) {
    const wanted = Object.values(file.services).flatMap(({ ports = [] }) => ports);
    return (service?.Spec.EndpointSpec?.Ports ?? []).some(({ PublishedPort, Protocol }) => wanted.some(({ published, protocol }) => published && published === PublishedPort && protocol === Protocol));
}
/**
 * Takes the jobs out of a plan that brings `release` back: they get its spec, but do not run again.
 * A one-shot that outlasted the monitor window is known by having finished in `earlier`.
 */
async function parkJobs({ swarm }, release, plan, services, earlier = services) {
    const verdicts = (0,watch/* judgeNow */.C)(earlier, swarm.now());
    const deploy = [];
    for (const name of plan.deploy) {
        const released = release.services[name];
        const spec = released?.spec;
        const ranOnce = spec &&
            ((0,swarm_spec/* isJob */.o5)(spec) || released?.finished || ((0,swarm_spec/* restartOf */.R6)(spec) === 'none' && verdicts.get(name)?.state === 'finished'));
        if (ranOnce)
            await (0,swarm_services/* putService */.Jc)(swarm, services.get(name), (0,swarm_spec/* parked */._I)(spec));
        else
            deploy.push(name);
    }
    return { ...plan, deploy };
}
/** Waits for a verdict on some services, and fetches the logs of those that fail. */
async function awaitServices(run, names, deployed, before) {
    const { swarm, stack, timeout, signal, context } = run;
    const onProgress = (verdicts) => context.reporter.services(reportsOf(verdicts, context));
    const verdicts = await (0,watch/* watch */.w)(swarm, { stack, names, deployed, before, timeout, signal, onProgress });
    const reports = reportsOf(verdicts, context);
    for (const report of reports.filter(({ state }) => state === 'failed').slice(0, MOST_LOGS)) {
        const task = verdicts.get(report.name)?.task;
        if (run.unreadable?.includes(report.name))
            report.logs = [`(not shown, as they may hold a secret: see "docker service logs ${stack}_${report.name}")`];
        else if (task)
            report.logs = await lastWords(swarm, task, (text) => context.secrets.redact(text));
    }
    return reports;
}
function reportsOf(verdicts, { secrets }) {
    return Array.from(verdicts, ([name, { state, detail }]) => ({ name, state, detail: secrets.redact(detail) }));
}
function failureIn(reports) {
    const failed = reports.filter(({ state }) => state === 'failed');
    return failed.map(({ name, detail }) => `${name}: ${detail}`).join('; ') || undefined;
}


/***/ }),

/***/ 2904:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ prune)
/* harmony export */ });
/* unused harmony export objectsInUse */
/* harmony import */ var _plan_release_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9770);
/* harmony import */ var _stack_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2444);
/* harmony import */ var _stack_stack_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2080);
/* harmony import */ var _objects_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1664);




/** The names of the configs and secrets that a kept release, a live spec or Swarm's own rollback still needs. */
function objectsInUse(releases, specs) {
    const used = { configs: new Set(), secrets: new Set() };
    for (const { stack } of releases) {
        for (const { kind, name } of stack.objects)
            used[kind].add(name);
        for (const kind of _stack_stack_js__WEBPACK_IMPORTED_MODULE_2__/* .kinds */ .EZ) {
            for (const [key, declared] of Object.entries(stack.file[kind] ?? {}))
                used[kind].add((0,_stack_names_js__WEBPACK_IMPORTED_MODULE_1__/* .swarmNameOf */ .HX)(stack.name, key, declared));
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
    const kept = (0,_plan_release_js__WEBPACK_IMPORTED_MODULE_0__/* .releasesToKeep */ .lN)(store.releases, historyMax);
    const used = objectsInUse(kept, specs);
    const usedNetworks = new Set([
        ...kept.flatMap(({ stack: { file } }) => (0,_stack_names_js__WEBPACK_IMPORTED_MODULE_1__/* .networksInUse */ .YJ)(file).map((key) => (0,_stack_names_js__WEBPACK_IMPORTED_MODULE_1__/* .swarmNameOf */ .HX)(stack, key, file.networks?.[key]))),
        ...specs.flatMap(({ TaskTemplate }) => TaskTemplate.Networks?.map(({ Target }) => Target) ?? []),
    ]);
    const isKept = (revision) => kept.some((release) => release.revision === revision);
    // Only a stack that imka is still taking over can have configs without Docker's label.
    const isInherited = (spec) => spec && !spec.Labels?.[_stack_stack_js__WEBPACK_IMPORTED_MODULE_2__/* .labels */ .WD.deployment];
    const inherits = store.releases.length === 1 ||
        [...store.services.values()].some(({ Spec, PreviousSpec }) => isInherited(Spec) || isInherited(PreviousSpec));
    const objects = inherits ? await (0,_objects_js__WEBPACK_IMPORTED_MODULE_3__/* .withStrays */ .f2)(swarm, stack, inventory) : inventory;
    // Records go first, so that a run that is cut short leaves none that cannot be restored.
    await (0,_objects_js__WEBPACK_IMPORTED_MODULE_3__/* .deleteAll */ .Vw)(swarm, [
        ...[...store.parts].flatMap(([revision, parts]) => isKept(revision) ? [] : parts.map(({ ID }) => `/configs/${ID}`)),
        ...(0,_objects_js__WEBPACK_IMPORTED_MODULE_3__/* .pathsOf */ .wG)(objects, (kind, name) => used[kind].has(name)),
        ...networks
            .filter(({ Id, Name }) => !usedNetworks.has(Id) && !usedNetworks.has(Name))
            .map(({ Id }) => `/networks/${Id}`),
    ]);
}


/***/ }),

/***/ 446:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jc: () => (/* binding */ putService),
/* harmony export */   PE: () => (/* binding */ restartService),
/* harmony export */   PY: () => (/* binding */ ATTEMPTS),
/* harmony export */   RY: () => (/* binding */ removeServices),
/* harmony export */   dg: () => (/* binding */ isTransient)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _connection_engine_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4188);
/* harmony import */ var _spec_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3757);
/* harmony import */ var _tasks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9010);




const ATTEMPTS = 5;
const JOB_STOPS = 30_000;
/** Neither the status of a refusal nor docker's exit code tells these from the rest. */
function isTransient(reason) {
    return /out of sequence|network \S+ not found|does not have a leader|deadline exceeded/.test(reason);
}
/** Gives a service a spec as it is, for what a stack file cannot express. It is created if it is not `live`. */
async function putService(swarm, live, spec) {
    await (live ? update(swarm, live.ID, () => spec) : swarm.engine.post('/services/create', spec));
}
/** As `docker service update --force`. */
function restartService(swarm, { ID }) {
    return update(swarm, ID, (spec) => ({
        ...spec,
        TaskTemplate: { ...spec.TaskTemplate, ForceUpdate: (spec.TaskTemplate.ForceUpdate ?? 0) + 1 },
    }));
}
async function removeServices(swarm, names, services) {
    const remove = async (service) => {
        if ((0,_spec_js__WEBPACK_IMPORTED_MODULE_2__/* .isJob */ .o5)(service.Spec) && service.tasks.some(isUnfinished))
            await stopJob(swarm, service);
        await swarm.engine.delete(`/services/${service.ID}`);
    };
    await Promise.all(names.flatMap((name) => services.get(name) ?? []).map(remove));
}
/** Engine 20.10 leaves the tasks of a removed job as they are, and one that has not ended holds its network for ever. */
async function stopJob(swarm, job) {
    await update(swarm, job.ID, _spec_js__WEBPACK_IMPORTED_MODULE_2__/* .parked */ ._I);
    for (const deadline = performance.now() + JOB_STOPS; performance.now() < deadline; await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(200)) {
        if ((await swarm.engine.list('tasks', { service: [job.ID] })).every(_tasks_js__WEBPACK_IMPORTED_MODULE_3__/* .hasEnded */ .hY))
            return;
    }
}
/** After a failure, Swarm may be about to try again. */
function isUnfinished({ Status }) {
    return Status.State !== 'complete';
}
async function update(swarm, id, change) {
    for (let attempt = 1;; attempt++) {
        const { Version, Spec } = await swarm.engine.get(`/services/${id}`);
        try {
            return await swarm.engine.post(`/services/${id}/update?version=${Version.Index}`, change(Spec));
        }
        catch (error) {
            if (attempt === ATTEMPTS || !(error instanceof _connection_engine_js__WEBPACK_IMPORTED_MODULE_1__/* .Refusal */ .P_ && isTransient(error.reason)))
                throw error;
        }
    }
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


/***/ })

};
;