"use strict";
exports.id = 8598;
exports.ids = [8598,6192,6120];
exports.modules = {

/***/ 76192:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   history: () => (/* binding */ history),
/* harmony export */   summarise: () => (/* binding */ summarise)
/* harmony export */ });
/* harmony import */ var _plan_release_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79770);
/* harmony import */ var _swarm_connect_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68749);


function history(options, context) {
    return (0,_swarm_connect_js__WEBPACK_IMPORTED_MODULE_1__/* .withSwarm */ .LI)(options, context, async (swarm) => {
        const { releases } = await (0,_swarm_connect_js__WEBPACK_IMPORTED_MODULE_1__/* .readStack */ .bA)(swarm, options.stack);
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

/***/ 78598:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   list: () => (/* binding */ list)
/* harmony export */ });
/* harmony import */ var _plan_running_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18012);
/* harmony import */ var _swarm_all_stacks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40513);
/* harmony import */ var _swarm_connect_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68749);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46120);




function list(options, context) {
    return (0,_swarm_connect_js__WEBPACK_IMPORTED_MODULE_2__/* .withSwarm */ .LI)(options, context, async (swarm) => {
        const stacks = [];
        for (const { name, live, unreadable } of await (0,_swarm_all_stacks_js__WEBPACK_IMPORTED_MODULE_1__/* .readAllStacks */ .Z)(swarm)) {
            if (unreadable)
                context.reporter.warn({ rule: 'record', message: unreadable.message, hint: unreadable.hint });
            const managed = live.releases.length > 0 || live.lock !== undefined || [...live.services.values()].some(_plan_running_js__WEBPACK_IMPORTED_MODULE_0__/* .isOurs */ .MU);
            stacks.push({ ...(0,_status_js__WEBPACK_IMPORTED_MODULE_3__.statusOfStack)(name, live, swarm.now(), context.secrets), managed });
        }
        return { stacks };
    });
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

/***/ 46120:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   status: () => (/* binding */ status),
/* harmony export */   statusOfStack: () => (/* binding */ statusOfStack)
/* harmony export */ });
/* harmony import */ var _health_nodes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9747);
/* harmony import */ var _health_verdict_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10415);
/* harmony import */ var _plan_drift_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77056);
/* harmony import */ var _plan_release_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79770);
/* harmony import */ var _plan_running_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(18012);
/* harmony import */ var _plan_sending_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(22937);
/* harmony import */ var _render_public_derived_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(99665);
/* harmony import */ var _stack_spec_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(78097);
/* harmony import */ var _swarm_connect_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(68749);
/* harmony import */ var _swarm_lock_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(95813);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(76192);
/* harmony import */ var _select_task_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(94618);












function status(options, context) {
    return (0,_swarm_connect_js__WEBPACK_IMPORTED_MODULE_7__/* .withSwarm */ .LI)(options, context, async (swarm) => {
        const live = await (0,_swarm_connect_js__WEBPACK_IMPORTED_MODULE_7__/* .readStack */ .bA)(swarm, options.stack);
        return statusOfStack(options.stack, live, swarm.now(), context.secrets);
    });
}
function statusOfStack(stack, live, now, secrets) {
    const { releases, lock } = live;
    const current = (0,_plan_release_js__WEBPACK_IMPORTED_MODULE_3__/* .currentRelease */ .BX)(releases);
    for (const release of releases)
        (0,_render_public_derived_js__WEBPACK_IMPORTED_MODULE_6__/* .keepSecret */ .gz)(release.stack, secrets);
    const verdicts = (0,_health_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .judgeNow */ .CS)(live.services, now);
    const released = Object.keys(current?.services ?? {});
    const services = [...new Set([...live.services.keys(), ...released])]
        .map((name) => statusOf(name, live.services.get(name), verdicts.get(name), current))
        .map((service) => withLackingNodes(service, live))
        .map((service) => ({ ...service, detail: secrets.redact(service.detail), image: secrets.redact(service.image) }));
    const summaries = (0,_history_js__WEBPACK_IMPORTED_MODULE_9__.summarise)(releases);
    const latest = summaries.at(-1);
    return {
        stack,
        // A first deploy that failed leaves a record, and nothing that runs.
        healthy: services.length > 0 && services.every(({ state }) => (0,_health_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .isUp */ .ie)(state)),
        drifted: services.some(({ drift }) => drift.length > 0) || released.some((name) => !live.services.has(name)),
        release: summaries.find((summary) => summary.current),
        failedRelease: latest?.current ? undefined : latest,
        lock: lock && { holder: (0,_swarm_lock_js__WEBPACK_IMPORTED_MODULE_8__/* .holderOf */ .Kd)(lock), since: lock.CreatedAt, expired: (0,_swarm_lock_js__WEBPACK_IMPORTED_MODULE_8__/* .hasExpired */ .oN)(lock, now) },
        services,
    };
}
function withLackingNodes(service, live) {
    const lackingImage = (0,_plan_sending_js__WEBPACK_IMPORTED_MODULE_5__/* .nodesLackingFor */ .EP)(service.name, live).map(_health_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOfNode */ .bg).sort();
    if (lackingImage.length === 0)
        return service;
    const lack = `${lackingImage.join(', ')} ${lackingImage.length > 1 ? 'lack' : 'lacks'} its image until the next apply`;
    return { ...service, lackingImage, detail: `${service.detail}; ${lack}` };
}
function statusOf(name, service, verdict, current) {
    if (!service || !verdict)
        return { name, state: 'failed', detail: 'missing from the swarm', image: '', drift: [], tasks: [] };
    const { Spec } = service;
    const released = current?.services[name];
    const watched = (0,_plan_running_js__WEBPACK_IMPORTED_MODULE_4__/* .isWatched */ .Df)(name, service, current);
    const tasks = (0,_select_task_js__WEBPACK_IMPORTED_MODULE_10__/* .runningTasks */ .C1)(service).map(({ id, replica, node }) => ({ id, replica, node }));
    const facts = { name, image: (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_11__/* .imageOf */ .dT)(Spec), drift: released ? (0,_plan_drift_js__WEBPACK_IMPORTED_MODULE_2__/* .driftOf */ .$)(released, Spec) : [], tasks };
    if ((0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_11__/* .isParked */ .S2)(Spec))
        return { ...facts, state: 'finished', detail: released?.leftOut ? 'left out' : 'restored without running again' };
    if (released && watched && Spec.Mode.Replicated?.Replicas === 0)
        return { ...facts, state: 'failed', detail: 'scaled to 0' };
    // Swarm may have forgotten the tasks of a job that finished long ago.
    if (!watched && verdict.state === 'waiting')
        return { ...facts, state: 'finished', detail: 'idle' };
    return { ...facts, state: verdict.state, detail: verdict.detail };
}


/***/ }),

/***/ 22937:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EI: () => (/* binding */ placementPlatformOf),
/* harmony export */   EP: () => (/* binding */ nodesLackingFor),
/* harmony export */   V3: () => (/* binding */ platformsOfNodes),
/* harmony export */   _T: () => (/* binding */ sharedLayers),
/* harmony export */   f2: () => (/* binding */ platformOfNode),
/* harmony export */   or: () => (/* binding */ imagesOfReleases),
/* harmony export */   tu: () => (/* binding */ nodesLacking)
/* harmony export */ });
/* harmony import */ var _stack_image_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(37165);
/* harmony import */ var _stack_spec_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(78097);
/* harmony import */ var _release_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79770);
/* harmony import */ var _scheduling_filters_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73205);
/* harmony import */ var _scheduling_needs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26075);





/** Nodes name their processor as the kernel does. */
const PROCESSORS = {
    x86_64: 'amd64',
    aarch64: 'arm64',
    armv7l: 'arm/v7',
    armv6l: 'arm/v6',
    i686: '386',
};
/** As `docker build --platform` takes it. */
function platformOfNode({ Description }) {
    const { OS = 'linux', Architecture = '' } = Description?.Platform ?? {};
    return `${OS}/${PROCESSORS[Architecture] ?? Architecture}`;
}
function platformsOfNodes(nodes) {
    return [...new Set(nodes.map(platformOfNode))].sort();
}
/** For a service's placement. Swarm cannot tell the kinds of 32-bit ARM apart, so Docker leaves that processor out. */
function placementPlatformOf(platform) {
    const [OS, Architecture] = platform.split('/');
    return Architecture === 'arm' ? { OS } : { OS, Architecture };
}
/** Those of the nodes that are not known to have an image. A task that was refused for lack of it knows better. */
function nodesLacking(image, nodes, ledger, live) {
    const refusals = [...live.values()]
        .flatMap(({ tasks }) => tasks)
        .filter(({ Spec }) => Spec.ContainerSpec?.Image === image)
        .filter(({ Status }) => Status.State === 'rejected' && /no such image/i.test(Status.Err ?? ''))
        .filter(({ Status }) => Date.parse(Status.Timestamp) > Date.parse(ledger?.time ?? ''));
    const holders = ledger?.holders[image] ?? [];
    return nodes.filter(({ ID }) => !holders.includes(ID) || refusals.some(({ NodeID }) => NodeID === ID));
}
/** The nodes that could be given a task of a running service, and lack its image. */
function nodesLackingFor(name, { releases, services, ledger }) {
    const { Spec, nodes = [] } = services.get(name) ?? {};
    const stack = (0,_release_js__WEBPACK_IMPORTED_MODULE_0__/* .currentRelease */ .BX)(releases)?.stack;
    const released = stack?.file.services[name];
    if (!Spec || !released || !(0,_stack_image_js__WEBPACK_IMPORTED_MODULE_3__/* .isSent */ .xb)((0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_4__/* .imageOf */ .dT)(Spec)))
        return [];
    const needs = { ...(0,_scheduling_needs_js__WEBPACK_IMPORTED_MODULE_2__/* .needsOf */ .hN)(released, stack), placement: Spec.TaskTemplate.Placement ?? {} };
    return nodesLacking((0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_4__/* .imageOf */ .dT)(Spec), (0,_scheduling_filters_js__WEBPACK_IMPORTED_MODULE_1__/* .nodesThatFit */ .OL)(needs, nodes), ledger, services);
}
/** How many of an image's layers a node has. A layer is of use only on top of the very same ones. */
function sharedLayers(layers, held) {
    const shared = (other) => {
        const firstOther = layers.findIndex((layer, index) => layer !== other[index]);
        return firstOther === -1 ? layers.length : firstOther;
    };
    return Math.max(0, ...held.map(shared));
}
/** The images that these releases could be brought back with. */
function imagesOfReleases(releases) {
    return new Set(releases.flatMap(({ services }) => Object.values(services).map(({ image }) => image)));
}


/***/ }),

/***/ 99665:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QI: () => (/* binding */ derivedTexts),
/* harmony export */   fG: () => (/* binding */ scrubbed),
/* harmony export */   gz: () => (/* binding */ keepSecret),
/* harmony export */   rp: () => (/* binding */ keepDerived),
/* harmony export */   uK: () => (/* binding */ keepNamesSecret)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(79872);
/* harmony import */ var _values_model_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80691);
/* harmony import */ var _values_secret_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(728);
/* harmony import */ var _values_walk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24721);
/* harmony import */ var _placeholders_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(44328);






const SECTIONS = ['services', 'networks', 'volumes', 'configs', 'secrets'];
/** A container may print whatever its spec and its files hold, so all of that which is secret is kept out of the log. */
function keepSecret({ file, shownFile, contents = [] }, secrets) {
    for (const { image } of Object.values((shownFile ?? file).services))
        secrets.spareImage(image);
    for (const name of Object.keys(file.services))
        if (shownFile && !Object.hasOwn(shownFile.services, name))
            secrets.addName(name);
    for (const { before, after } of shownFile ? (0,_input_json_js__WEBPACK_IMPORTED_MODULE_4__/* .differences */ .tX)(file, shownFile) : []) {
        const other = [after]
            .flat()
            .filter((item) => typeof item === 'string')
            .join('\n');
        for (const text of other ? [before].flat() : [])
            if (typeof text === 'string')
                keepDerived(text, other, secrets);
    }
    for (const { confidential, data, shownData } of contents) {
        if (confidential && (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(data))
            keepDerived(data.toString(), shownData?.toString() ?? '', secrets);
    }
}
/** A template may make a service of each item in a secret list, or choose a file by a secret value. */
function keepNamesSecret(real, shown, secrets) {
    const namesOf = ({ file, contents }) => [
        ...SECTIONS.flatMap((section) => Object.entries(file[section] ?? {})).flatMap(([key, { name }]) => [
            key,
            name,
        ]),
        ...contents.flatMap(({ key, source, explicitName }) => [key, source, explicitName]),
    ];
    const harmless = new Set(namesOf(shown));
    for (const name of namesOf(real))
        if (typeof name === 'string' && !harmless.has(name))
            secrets.addName(name);
}
function keepDerived(text, other, secrets) {
    if (!(0,_values_secret_js__WEBPACK_IMPORTED_MODULE_2__/* .holdsPlaceholder */ .kG)(text))
        secrets.addDerived(text, other);
}
/** Each text among the values that depends on a secret value, with what shows in its place. */
function derivedTexts({ real, shown }) {
    if (real === shown)
        return new Map();
    const shownByPath = new Map(Array.from((0,_values_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .walk */ .GG)(shown), ({ path, value }) => [(0,_input_json_js__WEBPACK_IMPORTED_MODULE_4__/* .formatPath */ .jV)(path), value]));
    const derived = new Map();
    for (const { path, value } of (0,_values_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .walk */ .GG)(real)) {
        const other = shownByPath.get((0,_input_json_js__WEBPACK_IMPORTED_MODULE_4__/* .formatPath */ .jV)(path));
        if ((0,_values_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .isContainer */ .u_)(value) || other === value)
            continue;
        if (typeof other === 'string') {
            derived.set(String(value), other);
            continue;
        }
        // With typed values, what is shown may be a number, or a placeholder may stand for the whole of a list or map.
        const areDates = value instanceof _values_model_js__WEBPACK_IMPORTED_MODULE_1__/* .Timestamp */ .Dc && other instanceof _values_model_js__WEBPACK_IMPORTED_MODULE_1__/* .Timestamp */ .Dc;
        if (value !== null && typeof value !== 'boolean' && !areDates)
            derived.set(String(value), _placeholders_js__WEBPACK_IMPORTED_MODULE_5__/* .DERIVED */ .mj);
    }
    return derived;
}
/** What a diff removes may hold in the open what has only now been declared a secret value. So may what runs. */
function scrubbed(diff, secrets) {
    const scrub = (text) => (text && secrets.scrub(text));
    const scrubPatch = (patch) => patch?.replace(/^-.*/gm, (line) => scrub(line));
    return {
        ...diff,
        services: diff.services.map((service) => ({
            ...service,
            patch: scrubPatch(service.patch),
            reasons: service.reasons.map((reason) => ({ ...reason, from: scrub(reason.from), to: scrub(reason.to) })),
        })),
        resources: diff.resources.map((resource) => ({ ...resource, patch: scrubPatch(resource.patch) })),
        leftData: diff.leftData?.map((left) => ({
            ...left,
            volume: scrub(left.volume),
            from: left.from?.map(scrub),
            to: left.to?.map(scrub),
        })),
        notes: diff.notes.map((note) => secrets.redact(note)),
    };
}


/***/ }),

/***/ 44328:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $A: () => (/* binding */ withVariableNames),
/* harmony export */   A0: () => (/* binding */ holdsAnyPlaceholder),
/* harmony export */   RG: () => (/* binding */ HIDDEN),
/* harmony export */   mj: () => (/* binding */ DERIVED),
/* harmony export */   oO: () => (/* binding */ variablePlaceholder)
/* harmony export */ });
/** In place of what a template would make of a secret value. */
const DERIVED = '<secret:derived>';
/** In place of a private text that has no public name. */
const HIDDEN = '<hidden>';
/** It is published as `${NAME}`, but that spelling would mean something to Compose. */
function variablePlaceholder(name) {
    return `<variable:${name.replace(/[^\w.-]/g, '_')}>`;
}
/** Also after a template has changed its case. */
function holdsAnyPlaceholder(text) {
    return /<(secret:|variable:|hidden>)/i.test(text);
}
/** The text with its variables as they are written in a Compose file. */
function withVariableNames(text) {
    return text
        .replace(/(?<=: |- )"(<variable:[\w.-]+>|<hidden>)"$/gm, '$1')
        .replace(/<variable:([\w.-]+)>/g, (_, name) => `\${${name}}`);
}


/***/ }),

/***/ 40513:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ readAllStacks)
/* harmony export */ });
/* harmony import */ var _nodes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72969);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41377);
/* harmony import */ var _stack_docker_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(46214);
/* harmony import */ var _live_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92352);
/* harmony import */ var _send_ledger_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41062);
/* harmony import */ var _store_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(88581);






/** Every stack in the swarm, by name. One round trip, however many there are. */
async function readAllStacks(swarm) {
    const [services, tasks, state, nodes] = await Promise.all([
        swarm.engine.list('services', { label: [_stack_docker_js__WEBPACK_IMPORTED_MODULE_5__/* .NAMESPACE_LABEL */ .NK] }),
        swarm.engine.list('tasks', { label: [_stack_docker_js__WEBPACK_IMPORTED_MODULE_5__/* .NAMESPACE_LABEL */ .NK] }),
        swarm.engine.list('configs', { label: [_store_js__WEBPACK_IMPORTED_MODULE_4__/* .stateLabels */ .dE.stack] }),
        (0,_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .readNodesIfAllowed */ .H)(swarm),
        swarm.ready,
    ]);
    const stackOf = ({ Spec }) => Spec.Labels?.[_stack_docker_js__WEBPACK_IMPORTED_MODULE_5__/* .NAMESPACE_LABEL */ .NK] ?? '';
    return [...new Set([...services, ...state].map(stackOf))].sort().map((name) => {
        const isOfStack = (object) => stackOf(object) === name;
        const own = (0,_live_js__WEBPACK_IMPORTED_MODULE_2__/* .servicesByName */ .bA)(name, services.filter(isOfStack), tasks, nodes);
        try {
            const stored = state.filter(isOfStack);
            return { name, live: { ...(0,_live_js__WEBPACK_IMPORTED_MODULE_2__/* .joinLive */ .tL)((0,_store_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeStore */ .uE)(stored), own), ledger: (0,_send_ledger_js__WEBPACK_IMPORTED_MODULE_3__/* .ledgerIn */ .l)(stored) } };
        }
        catch (error) {
            if (!(error instanceof _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU))
                throw error;
            return { name, live: (0,_live_js__WEBPACK_IMPORTED_MODULE_2__/* .joinLive */ .tL)((0,_store_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeStore */ .uE)([]), own), unreadable: error };
        }
    });
}


/***/ }),

/***/ 95813:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kd: () => (/* binding */ holderOf),
/* harmony export */   NP: () => (/* binding */ breakLock),
/* harmony export */   kK: () => (/* binding */ withLock),
/* harmony export */   oN: () => (/* binding */ hasExpired)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _input_duration_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(21878);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41377);
/* harmony import */ var _connection_engine_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(80761);
/* harmony import */ var _store_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(88581);






const LEASE_SECONDS = 20;
const RENEW_EVERY = 4000;
const RETRY_EVERY = 500;
/** A holder that is alive has touched the lock twice within this time. */
const TWO_RENEWALS = 2 * RENEW_EVERY + 1000;
const HOLDER_LABEL = 'd4rk.io/imka/state/holder';
const LEASE_LABEL = 'd4rk.io/imka/state/lease';
function holderOf(lock) {
    return lock.Spec.Labels?.[HOLDER_LABEL] ?? 'someone';
}
/** The lock is a config, since creating one is atomic. Its holder keeps touching it, and Swarm stamps each touch. */
async function withLock(swarm, request, work) {
    const { id, wasHeld } = await acquire(swarm, request);
    const lost = new AbortController();
    let renewedAt = performance.now();
    const read = async () => {
        const lock = await swarm.engine.get(`/configs/${id}`).catch((0,_connection_engine_js__WEBPACK_IMPORTED_MODULE_4__/* .allow */ .cw)(404));
        if (lock)
            return lock;
        lost.abort(lostLock(request.stack));
        throw lost.signal.reason;
    };
    const renew = async () => {
        const asked = performance.now();
        if (!(await (0,_store_js__WEBPACK_IMPORTED_MODULE_5__/* .touch */ ._M)(swarm, await read())))
            throw lostLock(request.stack);
        renewedAt = asked;
    };
    let renewal;
    const renewOnce = () => (renewal ??= renew().finally(() => (renewal = undefined)));
    // Nobody takes over a lock that was touched just now, so it is enough to see that it is there.
    const confirm = async () => void (await (performance.now() - renewedAt < RENEW_EVERY ? read() : renewOnce()));
    // A refusal may pass before the lease runs out.
    const beat = () => renewOnce().catch((error) => error instanceof _connection_engine_js__WEBPACK_IMPORTED_MODULE_4__/* .Refusal */ .P_ || lost.abort(error));
    const heartbeat = setInterval(() => void beat(), RENEW_EVERY);
    try {
        return await work({ signal: AbortSignal.any([request.signal, lost.signal]), confirm, wasHeld });
    }
    finally {
        clearInterval(heartbeat);
        // With the connection gone, the lease runs out by itself.
        await swarm.engine.delete(`/configs/${id}`).catch(() => undefined);
    }
}
function lostLock(stack) {
    return new _input_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ImkaError */ .DU(`the lock on ${stack} was lost, so this run has stopped`, {
        hint: 'someone unlocked the stack, or this run stalled and another took over; check "imka status"',
    });
}
async function acquire(swarm, { stack, holder, timeout, signal, progress }) {
    const spec = (0,_store_js__WEBPACK_IMPORTED_MODULE_5__/* .stateSpec */ .jV)(stack, 'lock', 'lock', Buffer.from((0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()), {
        [HOLDER_LABEL]: holder,
        [LEASE_LABEL]: String(LEASE_SECONDS),
    });
    const deadline = performance.now() + timeout;
    const silence = new Silence();
    let announced;
    for (;; await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)(RETRY_EVERY)) {
        signal.throwIfAborted();
        const created = await swarm.engine.post('/configs/create', spec).catch((0,_connection_engine_js__WEBPACK_IMPORTED_MODULE_4__/* .allow */ .cw)(409));
        if (created)
            return { id: created.ID, wasHeld: announced !== undefined };
        const lock = await swarm.engine.get(`/configs/${spec.Name}`).catch((0,_connection_engine_js__WEBPACK_IMPORTED_MODULE_4__/* .allow */ .cw)(404));
        if (!lock)
            continue;
        // The answer to our own request was lost with the connection.
        if (lock.Spec.Data === spec.Data)
            return { id: lock.ID, wasHeld: announced !== undefined };
        // The leader stamps the lock, and its clock may differ from the connected manager's. So what decides is that
        // nobody touches the lock while we look on, and an old stamp only shortens the look.
        const looksExpired = hasExpired(lock, swarm.now());
        if (silence.of(lock) > (looksExpired ? TWO_RENEWALS : leaseOf(lock)) && (await (0,_store_js__WEBPACK_IMPORTED_MODULE_5__/* .touch */ ._M)(swarm, lock))) {
            progress.info(`Taking over the expired lock of ${holderOf(lock)}`);
            await swarm.engine.delete(`/configs/${lock.ID}`);
            continue;
        }
        if (performance.now() >= deadline && (silence.wasBroken || !looksExpired)) {
            throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ImkaError */ .DU(`${stack} is still locked by ${holderOf(lock)} after ${(0,_input_duration_js__WEBPACK_IMPORTED_MODULE_2__/* .formatDuration */ .a)(timeout)}`, {
                hint: `wait longer with --lock-timeout, or stop that run with "imka unlock ${stack}"`,
            });
        }
        if (announced !== lock.ID)
            progress.info(`Waiting for the lock on ${stack}, held by ${holderOf(lock)}`);
        announced = lock.ID;
    }
}
/** For how long a lock has been seen to stay as it is. */
class Silence {
    wasBroken = false;
    version;
    since = 0;
    lastLook = 0;
    of(lock) {
        const now = performance.now();
        const isTouched = this.version !== lock.Version.Index;
        this.wasBroken ||= isTouched && this.version !== undefined;
        // While the swarm did not answer us, it did not answer the holder either.
        if (isTouched || now - this.lastLook > RENEW_EVERY)
            this.since = now;
        [this.version, this.lastLook] = [lock.Version.Index, now];
        return now - this.since;
    }
}
function leaseOf(lock) {
    return Number(lock.Spec.Labels?.[LEASE_LABEL] ?? LEASE_SECONDS) * 1000;
}
/** By the clocks, which may be wrong. */
function hasExpired(lock, now) {
    return now - Date.parse(lock.UpdatedAt) > leaseOf(lock);
}
/** Returns who held the lock. */
async function breakLock(swarm, stack) {
    const [lock] = await (0,_store_js__WEBPACK_IMPORTED_MODULE_5__/* .listState */ .E8)(swarm, stack, 'lock');
    if (lock)
        await swarm.engine.delete(`/configs/${lock.ID}`);
    return lock && holderOf(lock);
}


/***/ })

};
;