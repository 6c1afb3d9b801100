"use strict";
exports.id = 882;
exports.ids = [882];
exports.modules = {

/***/ 3882:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  down: () => (/* binding */ down)
});

// EXTERNAL MODULE: ./src/stack/check.ts
var check = __webpack_require__(752);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./src/input/duration.ts
var duration = __webpack_require__(1878);
// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(1377);
// EXTERNAL MODULE: ./src/swarm/api.ts
var api = __webpack_require__(3008);
// EXTERNAL MODULE: ./src/swarm/live.ts
var live = __webpack_require__(2352);
// EXTERNAL MODULE: ./src/swarm/objects.ts
var objects = __webpack_require__(1664);
// EXTERNAL MODULE: ./src/swarm/services.ts
var swarm_services = __webpack_require__(446);
// EXTERNAL MODULE: ./src/swarm/store.ts
var store = __webpack_require__(8581);
// EXTERNAL MODULE: ./src/swarm/tasks.ts
var swarm_tasks = __webpack_require__(9010);
;// CONCATENATED MODULE: ./src/swarm/remove.ts









/** Refuses if another stack's service would keep part of this one from going. */
async function checkRemovable(swarm, stack) {
    const [services, networks] = await Promise.all([
        swarm.engine.get('/services'),
        swarm.ofStack('networks', stack),
    ]);
    for (const { Id, Name } of networks) {
        const users = services.filter(({ Spec }) => Spec.Labels?.[api/* NAMESPACE_LABEL */.NK] !== stack && Spec.TaskTemplate.Networks?.some(({ Target }) => Target === Id));
        if (users.length === 0)
            continue;
        throw new errors/* ImkaError */.DU(`the network ${Name} is in use by ${users.map(({ Spec }) => Spec.Name).join(', ')}`, {
            hint: 'nothing was removed; take those services down first',
        });
    }
}
/** Removes all of a stack but its volumes and its lock, and returns when it is really gone. */
async function removeStack(swarm, stack, timeout, signal) {
    const [services, networks, state, inventory] = await Promise.all([
        (0,live/* readServices */.J)(swarm, stack),
        swarm.ofStack('networks', stack),
        (0,store/* listState */.E8)(swarm, stack),
        (0,objects/* readInventory */.zw)(swarm, stack).then((found) => (0,objects/* withStrays */.f2)(swarm, stack, found)),
    ]);
    const records = state.filter(({ Spec }) => Spec.Labels?.[store/* stateLabels */.dE.kind] !== 'lock');
    await (0,swarm_services/* removeServices */.RY)(swarm, [...services.keys()], services);
    const obstacles = await (0,objects/* deleteAll */.Vw)(swarm, [...records.map(({ ID }) => `/configs/${ID}`), ...(0,objects/* pathsOf */.wG)(inventory)]);
    for (const deadline = performance.now() + timeout;; await (0,promises_.setTimeout)(200)) {
        signal.throwIfAborted();
        const [tasks, left] = await Promise.all([
            swarm.ofStack('tasks', stack),
            swarm.ofStack('networks', stack),
        ]);
        if (left.length === 0 && (networks.length > 0 || tasks.every(swarm_tasks/* hasEnded */.hY)))
            break;
        const [reason = 'its containers are still stopping'] = await (0,objects/* deleteAll */.Vw)(swarm, left.map(({ Id }) => `/networks/${Id}`));
        if (performance.now() < deadline)
            continue;
        throw new errors/* ImkaError */.DU(`${stack} is not gone after ${(0,duration/* formatDuration */.a)(timeout)}: ${reason}`, {
            hint: 'run the command again',
        });
    }
    if (obstacles.length) {
        throw new errors/* ImkaError */.DU(`part of ${stack} cannot be removed: ${obstacles.join('; ')}`, {
            hint: 'free it, and run the command again',
        });
    }
    return {
        services: Array.from(services.values(), ({ Spec }) => Spec.Name),
        networks: networks.map(({ Name }) => Name),
        configs: [...inventory.configs.keys()],
        secrets: [...inventory.secrets.keys()],
    };
}

// EXTERNAL MODULE: ./src/commands/connect.ts + 5 modules
var connect = __webpack_require__(9808);
// EXTERNAL MODULE: ./src/commands/defaults.ts
var defaults = __webpack_require__(1958);
// EXTERNAL MODULE: ./src/commands/load/deployment.ts + 7 modules
var deployment = __webpack_require__(1759);
;// CONCATENATED MODULE: ./src/commands/down.ts





function down(options, context) {
    context.reporter.phase('Remove');
    return (0,connect/* withSwarm */.LI)(options, context, (swarm) => 'stack' in options
        ? takeDown(swarm, options, options, context)
        : (0,deployment/* withDeployment */.A)(options, context, { swarm, nameOnly: true }, (deployment) => takeDown(swarm, deployment, options, context)));
}
function takeDown(swarm, subject, options, context) {
    const { stack } = subject;
    (0,check/* checkStackName */.Qk)(stack);
    return (0,connect/* withStackLock */.Uj)(swarm, stack, options, context, async (lock) => {
        const runHooks = async (event) => {
            if ('frame' in subject)
                await subject.hooks.runAgainst(swarm, event, subject.values, lock.signal);
        };
        await runHooks('pre-down');
        await checkRemovable(swarm, stack);
        await lock.confirm();
        const removed = await removeStack(swarm, stack, options.timeout ?? defaults/* defaults */.N.timeout, lock.signal);
        await runHooks('post-down');
        const changed = Object.values(removed).flat().length > 0;
        const similar = changed ? undefined : await (0,connect/* similarStack */.un)(swarm, stack);
        if (similar)
            context.reporter.info(`There is no stack ${stack}; ${similar}`);
        return { stack, changed, removed };
    });
}


/***/ }),

/***/ 7686:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ reasonsBetween),
/* harmony export */   e: () => (/* binding */ imageReason)
/* harmony export */ });
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9872);
/* harmony import */ var _stack_image_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7165);
/* harmony import */ var _stack_stack_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2080);



const shortNames = { 'deploy.replicas': 'replicas', 'deploy.mode': 'mode' };
/** Why two forms of a service differ: nothing if they are the same. */
function reasonsBetween(before, after) {
    const reasons = new Map();
    const note = (what, which) => {
        const reason = reasons.get(what) ?? { what };
        if (which !== undefined && !reason.which?.includes(which))
            (reason.which ??= []).push(which);
        reasons.set(what, reason);
    };
    const remounted = new Set();
    for (const target of new Set([...before.objects.keys(), ...after.objects.keys()])) {
        const [old, now] = [before.objects.get(target), after.objects.get(target)];
        const object = now ?? old;
        if (!object || (old?.name === now?.name && old?.hash === now?.hash))
            continue;
        note(_stack_stack_js__WEBPACK_IMPORTED_MODULE_0__/* .singular */ .cL[object.kind], object.source);
        remounted.add(object.kind);
    }
    for (const difference of (0,_input_json_js__WEBPACK_IMPORTED_MODULE_1__/* .differences */ .tX)(before.service, after.service)) {
        const [first = '', second] = difference.path.map(String);
        const path = (0,_input_json_js__WEBPACK_IMPORTED_MODULE_1__/* .formatPath */ .jV)(difference.path);
        if (path === 'image')
            reasons.set(path, imageReason(textOf(difference.before), textOf(difference.after)));
        else if (shortNames[path])
            reasons.set(path, settingReason(shortNames[path], difference));
        else if (first === 'deploy')
            note(`deploy.${second}`);
        else if (!remounted.has(first))
            note(first, second);
    }
    for (const key of Object.keys(after.uses)) {
        const [what = '', which] = key.split(' ');
        if (key in before.uses && !(0,_input_json_js__WEBPACK_IMPORTED_MODULE_1__/* .sameJson */ .Vk)(before.uses[key], after.uses[key]))
            note(what, which);
    }
    return [...reasons.values()].sort((a, b) => Number(b.what === 'image') - Number(a.what === 'image'));
}
function settingReason(what, { before, after }) {
    const fallback = what === 'replicas' ? '1' : 'replicated';
    return { what, from: textOf(before) || fallback, to: textOf(after) || fallback };
}
function textOf(value) {
    return typeof value === 'string' ? value : (JSON.stringify(value) ?? '');
}
/** Only the part that differs: the tag if the repository stays, the digest if the tag stays. */
function imageReason(before, after) {
    const [old, now] = [(0,_stack_image_js__WEBPACK_IMPORTED_MODULE_2__/* .splitImage */ .s)(before), (0,_stack_image_js__WEBPACK_IMPORTED_MODULE_2__/* .splitImage */ .s)(after)];
    if (old.repository !== now.repository)
        return { what: 'image', from: (0,_stack_image_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutDigest */ .n)(before), to: (0,_stack_image_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutDigest */ .n)(after) };
    if (old.tag !== now.tag)
        return { what: 'image', from: old.tag, to: now.tag };
    const short = (digest = 'unpinned') => digest.replace('sha256:', '').slice(0, 12);
    return { what: 'image digest', from: short(old.digest), to: short(now.digest) };
}


/***/ }),

/***/ 5691:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mn: () => (/* binding */ sketchOf),
/* harmony export */   rn: () => (/* binding */ portName),
/* harmony export */   yV: () => (/* binding */ reasonsBetweenSketches)
/* harmony export */ });
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9872);
/* harmony import */ var _stack_image_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7165);
/* harmony import */ var _reasons_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7686);



function sketchOf({ image, deploy, environment = {}, ports = [], volumes = [] }) {
    return {
        image,
        replicas: (deploy?.mode ?? 'replicated') === 'replicated' ? (deploy?.replicas ?? 1) : undefined,
        environment,
        ports: ports.map(({ published, target, protocol }) => portName(published, target, protocol)),
        mounts: volumes.map(({ target }) => target),
    };
}
function portName(published, target, protocol = 'tcp') {
    return `${published ? `${published}:` : ''}${target}/${protocol}`;
}
/** Variables are only named, since what they hold may be secret. */
function reasonsBetweenSketches(live, wanted) {
    const inOneOnly = (a, b) => [...a, ...b].filter((item) => a.includes(item) !== b.includes(item));
    const lists = {
        environment: (0,_input_json_js__WEBPACK_IMPORTED_MODULE_1__/* .differences */ .tX)(live.environment, wanted.environment).map(({ path }) => String(path[0])),
        ports: inOneOnly(live.ports, wanted.ports),
        volumes: inOneOnly(live.mounts, wanted.mounts),
    };
    return [
        ...((0,_stack_image_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutDigest */ .n)(live.image) === (0,_stack_image_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutDigest */ .n)(wanted.image) ? [] : [(0,_reasons_js__WEBPACK_IMPORTED_MODULE_0__/* .imageReason */ .e)(live.image, wanted.image)]),
        ...(live.replicas === wanted.replicas
            ? []
            : [{ what: 'replicas', from: String(live.replicas), to: String(wanted.replicas) }]),
        ...Object.entries(lists).flatMap(([what, which]) => (which.length ? [{ what, which }] : [])),
    ].filter(({ from, to }) => from === undefined || from !== to);
}


/***/ }),

/***/ 7165:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ withoutDigest),
/* harmony export */   s: () => (/* binding */ splitImage)
/* harmony export */ });
function splitImage(image) {
    const [, repository = '', tag = 'latest', digest] = /^([^@]*?)(?::([^:/@]+))?(?:@(.+))?$/s.exec(image) ?? [];
    return { repository, tag, digest };
}
function withoutDigest(image) {
    return image.replace(/@.*/, '');
}


/***/ }),

/***/ 1664:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vw: () => (/* binding */ deleteAll),
/* harmony export */   Z: () => (/* binding */ findObject),
/* harmony export */   f2: () => (/* binding */ withStrays),
/* harmony export */   hl: () => (/* binding */ createObjects),
/* harmony export */   wG: () => (/* binding */ pathsOf),
/* harmony export */   zw: () => (/* binding */ readInventory)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1377);
/* harmony import */ var _stack_stack_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2080);
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3008);
/* harmony import */ var _connection_engine_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4188);
/* harmony import */ var _store_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8581);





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
/** Creates those of a stack's configs and secrets that are missing: all of them, or none. */
async function createObjects(swarm, stack, contents, inventory) {
    const byId = new Map(contents.map((content) => [(0,_stack_stack_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(content), content]));
    const missing = stack.objects.flatMap((object) => {
        const content = byId.get((0,_stack_stack_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(object));
        return content && !inventory[object.kind].has(object.name) ? [{ object, content }] : [];
    });
    const created = [];
    const create = async ({ kind, name, hash }, content) => {
        const spec = {
            Name: name,
            Labels: {
                ...content.labels,
                [_api_js__WEBPACK_IMPORTED_MODULE_4__/* .NAMESPACE_LABEL */ .NK]: stack.name,
                ...(content.explicitName && { [_stack_stack_js__WEBPACK_IMPORTED_MODULE_1__/* .labels */ .WD.hash]: hash }),
            },
            Data: content.data.toString('base64'),
            Templating: content.templateDriver && { Name: content.templateDriver },
        };
        try {
            // A name that is taken holds this content: it has the hash in it, or was checked beforehand.
            const answer = await swarm.engine.post(`/${kind}/create`, spec).catch((0,_connection_engine_js__WEBPACK_IMPORTED_MODULE_2__/* .allow */ .cw)(409));
            if (answer)
                created.push(`/${kind}/${answer.ID}`);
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

/***/ 3757:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $p: () => (/* binding */ driftOf),
/* harmony export */   F1: () => (/* binding */ sketchOfSpec),
/* harmony export */   R6: () => (/* binding */ restartOf),
/* harmony export */   S2: () => (/* binding */ isParked),
/* harmony export */   VV: () => (/* binding */ modeOf),
/* harmony export */   Wh: () => (/* binding */ volumesOfSpec),
/* harmony export */   _I: () => (/* binding */ parked),
/* harmony export */   aL: () => (/* binding */ sameTask),
/* harmony export */   dT: () => (/* binding */ imageOf),
/* harmony export */   o5: () => (/* binding */ isJob)
/* harmony export */ });
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9872);
/* harmony import */ var _plan_reasons_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7686);
/* harmony import */ var _plan_sketch_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5691);



function modeOf({ Mode }) {
    return Mode.Global ? 'global' : Mode.GlobalJob ? 'global-job' : Mode.ReplicatedJob ? 'replicated-job' : 'replicated';
}
function isJob(spec) {
    return modeOf(spec).endsWith('-job');
}
function imageOf(spec) {
    return spec.TaskTemplate.ContainerSpec?.Image ?? '';
}
function sketchOfSpec(spec) {
    const { Env = [], Mounts = [] } = spec.TaskTemplate.ContainerSpec ?? {};
    return {
        image: imageOf(spec),
        replicas: spec.Mode.Replicated?.Replicas,
        environment: Object.fromEntries(Env.map((entry) => [entry.replace(/=.*/s, ''), entry.replace(/^[^=]*=?/, '')])),
        ports: (spec.EndpointSpec?.Ports ?? []).map((port) => (0,_plan_sketch_js__WEBPACK_IMPORTED_MODULE_1__/* .portName */ .rn)(port.PublishedPort, port.TargetPort, port.Protocol)),
        mounts: Mounts.map(({ Target }) => Target),
    };
}
function volumesOfSpec({ TaskTemplate }) {
    return (TaskTemplate.ContainerSpec?.Mounts ?? []).flatMap(({ Type, Source }) => Type === 'volume' && Source ? [Source] : []);
}
/** Swarm does not replace a task because its placement has changed, if its node still fits. */
function sameTask(a, b) {
    const essence = (spec) => withoutBlanks({ ...spec, Placement: undefined, Runtime: undefined });
    return (0,_input_json_js__WEBPACK_IMPORTED_MODULE_2__/* .sameJson */ .Vk)(essence(a), essence(b));
}
function restartOf(spec) {
    return spec.TaskTemplate.RestartPolicy?.Condition || 'any';
}
const PARKED_LABEL = 'd4rk.io/imka/parked';
function isParked(spec) {
    return spec.Labels?.[PARKED_LABEL] !== undefined;
}
/** The same service with no task to run: how a job goes back to an earlier release without running again. */
function parked(original) {
    const spec = { ...original, Labels: { ...original.Labels, [PARKED_LABEL]: 'true' } };
    const { Mode, TaskTemplate } = spec;
    if (Mode.Replicated)
        return { ...spec, Mode: { Replicated: { Replicas: 0 } } };
    if (Mode.ReplicatedJob)
        return { ...spec, Mode: { ReplicatedJob: { ...Mode.ReplicatedJob, TotalCompletions: 0 } } };
    return { ...spec, TaskTemplate: { ...TaskTemplate, Placement: { Constraints: ['node.id==none'] } } };
}
const spokenNames = {
    Env: 'environment',
    Args: 'command',
    Mounts: 'volumes',
    EndpointSpec: 'ports',
};
/** How a live spec differs from the released one. Only images and counts are quoted, as the rest may be secret. */
function driftOf(released, live) {
    const spec = released.spec;
    // A restart with `service update --force` is no drift, nor is a tool scaling what the frame leaves at 0.
    const essence = (of) => withoutBlanks({
        ...of,
        TaskTemplate: {
            ...of.TaskTemplate,
            ForceUpdate: undefined,
            Placement: { ...of.TaskTemplate.Placement, Platforms: undefined },
        },
        Mode: spec.Mode.Replicated?.Replicas === 0 ? undefined : of.Mode,
    });
    if (isParked(live) && (0,_input_json_js__WEBPACK_IMPORTED_MODULE_2__/* .sameJson */ .Vk)(essence(parked(spec)), essence(live)))
        return [];
    const reasons = [];
    const others = new Set();
    for (const { path, before = 0, after = 0 } of (0,_input_json_js__WEBPACK_IMPORTED_MODULE_2__/* .differences */ .tX)(essence(spec), essence(live))) {
        const [key = ''] = path.map(String).filter((step) => step !== 'TaskTemplate' && step !== 'ContainerSpec');
        if (key === 'Image') {
            const reason = (0,_plan_reasons_js__WEBPACK_IMPORTED_MODULE_0__/* .imageReason */ .e)(imageOf(live), imageOf(spec));
            reasons.push({ ...reason, what: `drift in ${reason.what}` });
        }
        else if (path.at(-1) === 'Replicas') {
            reasons.push({ what: 'drift in replicas', from: JSON.stringify(after), to: JSON.stringify(before) });
        }
        else
            others.add(spokenNames[key] ?? key.replace(/(?<=[a-z])[A-Z]/g, '_$&').toLowerCase());
    }
    for (const { what, which } of (0,_plan_sketch_js__WEBPACK_IMPORTED_MODULE_1__/* .reasonsBetweenSketches */ .yV)(sketchOfSpec(live), sketchOfSpec(spec))) {
        if (what === 'environment' && others.delete(what))
            reasons.push({ what: 'drift in environment', which });
    }
    return others.size ? [...reasons, { what: 'drift in', which: [...others] }] : reasons;
}
/** Engines and clients of different versions disagree on whether to spell out what is empty or default. */
function withoutBlanks(data) {
    if (Array.isArray(data))
        return data.length ? data.map((item) => withoutBlanks(item) ?? null) : undefined;
    if (!(0,_input_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(data))
        return data || undefined;
    const entries = Object.entries(data).flatMap(([key, member]) => {
        const kept = key === 'Isolation' && member === 'default'
            ? undefined
            : key === 'Labels' && (0,_input_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(member) && Object.keys(member).length
                ? member
                : withoutBlanks(member);
        return kept === undefined ? [] : [[key, kept]];
    });
    return entries.length ? Object.fromEntries(entries) : undefined;
}


/***/ }),

/***/ 9010:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C_: () => (/* binding */ isStalled),
/* harmony export */   Oz: () => (/* binding */ isCurrent),
/* harmony export */   PC: () => (/* binding */ natureOf),
/* harmony export */   SW: () => (/* binding */ slotOf),
/* harmony export */   dR: () => (/* binding */ isFinal),
/* harmony export */   ff: () => (/* binding */ isMishap),
/* harmony export */   hY: () => (/* binding */ hasEnded),
/* harmony export */   hy: () => (/* binding */ ageOf),
/* harmony export */   nK: () => (/* binding */ slotsOf)
/* harmony export */ });
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3008);
/* harmony import */ var _spec_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3757);


/** A service that ends and restarts after this long is a periodic task, not a crash loop. */
const PERIODIC_DELAY = 30_000;
/** What it means when a task exits with 0. Only for a server is that a failure. */
function natureOf({ Spec, knownServer }) {
    if ((0,_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .isJob */ .o5)(Spec))
        return 'job';
    if (Spec.EndpointSpec?.Ports?.length)
        return 'server';
    const restart = (0,_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .restartOf */ .R6)(Spec);
    if (restart === 'any')
        return (0,_api_js__WEBPACK_IMPORTED_MODULE_1__/* .milliseconds */ .Rz)(Spec.TaskTemplate.RestartPolicy?.Delay) >= PERIODIC_DELAY ? 'periodic' : 'server';
    // Servers and one-shots alike are declared "on-failure", so only what it has done so far can tell.
    return restart === 'on-failure' && knownServer ? 'server' : 'one-shot';
}
function hasEnded({ Status }) {
    return ['complete', 'failed', 'rejected', 'shutdown', 'orphaned', 'remove'].includes(Status.State);
}
/** How long a task has been in its state. */
function ageOf(task, now) {
    return now - Date.parse(task.Status.Timestamp);
}
function isMishap({ Status: { State } }, service) {
    return State === 'failed' || State === 'rejected' || (State === 'complete' && natureOf(service) === 'server');
}
/** No task will follow this one, at least not in time. */
function isFinal({ Status }, service) {
    const restart = (0,_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .restartOf */ .R6)(service.Spec);
    return (restart === 'none' || (restart === 'on-failure' && Status.State === 'complete') || natureOf(service) === 'periodic');
}
/** A replica has failed, and Swarm has given up on it. */
function isStalled(service) {
    return slotsOf(service).some((task) => isMishap(task, service));
}
/** Whether a task belongs to the service as it now is. */
function isCurrent(task, { Spec, JobStatus }) {
    if (task.DesiredState === 'remove')
        return false;
    if ((0,_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .isJob */ .o5)(Spec))
        return (task.JobIteration?.Index ?? 0) === (JobStatus?.JobIteration?.Index ?? 0);
    return (0,_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .sameTask */ .aL)(task.Spec, Spec.TaskTemplate);
}
function slotOf(task, { Mode }) {
    return (Mode.Global ?? Mode.GlobalJob) ? (task.NodeID ?? '') : (task.Slot ?? 0);
}
/** For each replica or node, the task that speaks for it: the one meant to run, or else the newest. */
function slotsOf(service) {
    const isNextRound = (task) => natureOf(service) === 'periodic' && task.DesiredState === 'ready';
    const wanted = (task) => Number(task.DesiredState === 'running' && !hasEnded(task));
    const ranked = service.tasks
        .filter((task) => isCurrent(task, service) && !isNextRound(task))
        .sort((a, b) => wanted(a) - wanted(b) || Date.parse(a.CreatedAt) - Date.parse(b.CreatedAt));
    const speakers = new Map(ranked.map((task) => [slotOf(task, service.Spec), task])).values();
    // A task on a node that was drained or went down is told to stop, and may never say that it has.
    return [...speakers].filter((task) => task.DesiredState !== 'shutdown' || ['complete', 'failed', 'rejected'].includes(task.Status.State));
}


/***/ })

};
;