"use strict";
exports.id = 6941;
exports.ids = [6941];
exports.modules = {

/***/ 17429:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VZ: () => (/* binding */ wouldStopTooSoon),
/* harmony export */   YP: () => (/* binding */ specToHandOver),
/* harmony export */   hi: () => (/* binding */ runIdsOf),
/* harmony export */   nc: () => (/* binding */ isHandedOver)
/* harmony export */ });
/* harmony import */ var _health_tasks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20372);
/* harmony import */ var _health_verdict_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10415);
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(79872);
/* harmony import */ var _stack_given_names_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(26452);
/* harmony import */ var _stack_image_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(37165);
/* harmony import */ var _stack_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42444);
/* harmony import */ var _stack_spec_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(78097);
/* harmony import */ var _stack_stack_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92080);
/* harmony import */ var _form_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14533);
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(92739);










/** Turns the spec that Docker's client has made into the one that Swarm gets. */
function specToHandOver(converted, facts) {
    const spec = (0,_stack_given_names_js__WEBPACK_IMPORTED_MODULE_6__/* .withGivenNames */ .Yu)(converted, facts.names ?? {});
    const { live, role, platforms } = facts;
    if (live)
        keepTasksWherePossible(spec.TaskTemplate, live.Spec);
    if (platforms?.length)
        spec.TaskTemplate.Placement = { ...spec.TaskTemplate.Placement, Platforms: platforms };
    // The same spec again does not make Swarm retry a task that it has given up on, or that has done its work.
    const needsNewTasks = live && !(0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_7__/* .isJob */ .o5)(spec) && (facts.restart || (0,_health_tasks_js__WEBPACK_IMPORTED_MODULE_0__/* .isStalled */ .C_)(live) || (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_7__/* .isParked */ .S2)(live.Spec) || waitsForNodes(live));
    spec.TaskTemplate.ForceUpdate = (live?.Spec.TaskTemplate.ForceUpdate ?? 0) + (needsNewTasks ? 1 : 0);
    if (role === 'job')
        letItEnd(spec, facts.runsOnce);
    const container = spec.TaskTemplate.ContainerSpec;
    if (facts.losesHealthCheck && container)
        container.Healthcheck = { Test: ['NONE'] };
    const nature = (0,_health_tasks_js__WEBPACK_IMPORTED_MODULE_0__/* .natureOf */ .PC)({ Spec: spec, role });
    if (facts.runId && (facts.isRevived || nature === 'job' || nature === 'one-shot'))
        spec.Labels = { ...spec.Labels, [_stack_stack_js__WEBPACK_IMPORTED_MODULE_3__/* .labels */ .WD.run]: facts.runId };
    if ((0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_7__/* .isJob */ .o5)(spec)) {
        // Swarm refuses these for a job, where they could mean nothing.
        delete spec.UpdateConfig;
        delete spec.RollbackConfig;
    }
    else if (spec.UpdateConfig?.FailureAction === 'rollback') {
        // Swarm would take the clean exit for a failure, and run the old version again.
        if (nature === 'job' || nature === 'periodic' || (nature === 'one-shot' && facts.endedBefore))
            spec.UpdateConfig.FailureAction = 'pause';
    }
    return spec;
}
/** An update that kept these tasks would have the scheduler drop them, and new ones cost nothing. */
function waitsForNodes(live) {
    const tasks = live.tasks.filter(_health_tasks_js__WEBPACK_IMPORTED_MODULE_0__/* .isActive */ .$m);
    return tasks.length > 0 && tasks.every(_health_tasks_js__WEBPACK_IMPORTED_MODULE_0__/* .isUnplaced */ .hd);
}
/** Swarm replaces a task for any difference, also for one that means nothing. */
function keepTasksWherePossible({ ContainerSpec: container }, live) {
    if (!container)
        return;
    // With no word from the registry, a tag stays on the digest that it runs.
    if ((0,_stack_image_js__WEBPACK_IMPORTED_MODULE_8__/* .withoutDigest */ .nA)((0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_7__/* .imageOf */ .dT)(live)) === container.Image)
        container.Image = (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_7__/* .imageOf */ .dT)(live);
    const mounts = live.TaskTemplate.ContainerSpec?.Mounts;
    if (mounts && (0,_input_json_js__WEBPACK_IMPORTED_MODULE_9__/* .sameJson */ .Vk)((0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_7__/* .unordered */ .bC)(mounts), (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_7__/* .unordered */ .bC)(container.Mounts)))
        container.Mounts = mounts;
}
function letItEnd({ TaskTemplate: task }, runsOnce) {
    const condition = task.RestartPolicy?.Condition || 'any';
    if (runsOnce)
        task.RestartPolicy = { Condition: 'none' };
    else if (task.RestartPolicy && condition === 'any')
        task.RestartPolicy.Condition = 'on-failure';
}
/** An interrupted run has handed over this very job, which has not failed: it must not start a second time. */
function isHandedOver(spec, live) {
    const runId = spec.Labels?.[_stack_stack_js__WEBPACK_IMPORTED_MODULE_3__/* .labels */ .WD.run];
    if (!runId || live.Spec.Labels?.[_stack_stack_js__WEBPACK_IMPORTED_MODULE_3__/* .labels */ .WD.run] !== runId || (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_7__/* .isParked */ .S2)(live.Spec) || (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_7__/* .isParked */ .S2)(spec))
        return false;
    // Someone may have changed it by hand since.
    const outline = (of) => {
        const { Env, Args } = of.TaskTemplate.ContainerSpec ?? {};
        return { image: (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_7__/* .imageOf */ .dT)(of), restart: (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_7__/* .restartOf */ .R6)(of), replicas: of.Mode.Replicated?.Replicas, Env, Args };
    };
    return (0,_input_json_js__WEBPACK_IMPORTED_MODULE_9__/* .sameJson */ .Vk)(outline(spec), outline(live.Spec)) && !(0,_health_tasks_js__WEBPACK_IMPORTED_MODULE_0__/* .isStalled */ .C_)(live) && (0,_health_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .judgeOnce */ .V8)(live, 0).state !== 'failed';
}
/**
 * An interrupted run has left a task of this very spec starting beside an old one. Told the same again, Swarm would
 * take that task as it is, and stop the old one before the new one serves.
 */
function wouldStopTooSoon(spec, { tasks }) {
    if (spec.UpdateConfig?.Order !== 'start-first')
        return false;
    const wanted = tasks.filter((task) => !(0,_health_tasks_js__WEBPACK_IMPORTED_MODULE_0__/* .hasEnded */ .hY)(task) && !(0,_health_tasks_js__WEBPACK_IMPORTED_MODULE_0__/* .isStopping */ .vH)(task));
    const serves = ({ Status }) => Status.State === 'running';
    const isOld = (task) => !(0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_7__/* .isTaskOf */ .F0)(task, spec);
    return wanted.some((task) => serves(task) && isOld(task)) && wanted.some((task) => !serves(task) && !isOld(task));
}
/**
 * By service: a mark of what it runs, after which revision, and after which versions of the services that it follows.
 * A run that takes up an interrupted release arrives at the same marks.
 */
function runIdsOf(stack, images, baseRevision) {
    const forms = (0,_form_js__WEBPACK_IMPORTED_MODULE_4__/* .formsOf */ .X)(stack, stack.file);
    const follows = (0,_order_js__WEBPACK_IMPORTED_MODULE_5__/* .restartsAfter */ .ti)([...forms.keys()], stack.order);
    const contentOf = (name) => {
        const { service, objects } = forms.get(name) ?? {};
        return [images.get(name), service, Array.from(objects?.values() ?? [], (object) => object.name)];
    };
    const idOf = (name) => {
        const lineage = new Set([name]);
        for (const member of lineage)
            for (const other of follows.get(member) ?? [])
                lineage.add(other);
        return (0,_stack_names_js__WEBPACK_IMPORTED_MODULE_2__/* .sha256 */ .sc)(JSON.stringify([baseRevision, [...lineage].map(contentOf)])).slice(0, 12);
    };
    return new Map([...forms.keys()].map((name) => [name, idOf(name)]));
}


/***/ }),

/***/ 43491:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FB: () => (/* binding */ isAmong),
/* harmony export */   KZ: () => (/* binding */ sharesPort),
/* harmony export */   a5: () => (/* binding */ portsOf),
/* harmony export */   g0: () => (/* binding */ clashes),
/* harmony export */   ls: () => (/* binding */ withoutPorts),
/* harmony export */   rr: () => (/* binding */ portHolders),
/* harmony export */   xF: () => (/* binding */ withPorts)
/* harmony export */ });
/** By number and protocol. */
function isAmong({ PublishedPort, Protocol }, ports) {
    const isSame = (other) => other.PublishedPort === PublishedPort && (other.Protocol || 'tcp') === (Protocol || 'tcp');
    return Boolean(PublishedPort) && ports.some(isSame);
}
/** Two services may have one host port, each on its own nodes. The routing mesh takes a port on all nodes. */
function clashes(one, other) {
    return isAmong(one, [other]) && (one.PublishMode !== 'host' || other.PublishMode !== 'host');
}
function portsOf({ EndpointSpec }) {
    return EndpointSpec?.Ports ?? [];
}
function withPorts(spec, Ports) {
    return { ...spec, EndpointSpec: { ...spec.EndpointSpec, Ports } };
}
function withoutPorts(spec, ports) {
    const kept = portsOf(spec).filter((port) => !isAmong(port, ports));
    return kept.length < portsOf(spec).length ? withPorts(spec, kept) : spec;
}
/** The live services that publish a port which one of these specs gives to another, each without those ports. */
function portHolders(specs, live) {
    const holders = new Map();
    for (const [name, { Spec }] of live) {
        const wanted = portsOf(Spec).length
            ? [...specs].flatMap(([other, spec]) => (other === name ? [] : portsOf(spec)))
            : [];
        const kept = portsOf(Spec).filter((port) => !wanted.some((other) => clashes(port, other)));
        if (kept.length < portsOf(Spec).length)
            holders.set(name, withPorts(Spec, kept));
    }
    return holders;
}
/** A service that leaves the stack also keeps its host ports from its successor. */
function sharesPort(one, other) {
    return portsOf(one).some((port) => isAmong(port, portsOf(other)));
}


/***/ }),

/***/ 59742:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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

/***/ 69891:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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

/***/ 60068:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ leftUndone),
/* harmony export */   i: () => (/* binding */ endedReservations)
/* harmony export */ });
/* harmony import */ var _health_nodes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9747);
/* harmony import */ var _health_tasks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20372);
/* harmony import */ var _health_update_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43381);
/* harmony import */ var _replacements_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59742);
/* harmony import */ var _scheduling_filters_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73205);
/* harmony import */ var _scheduling_needs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(26075);
/* harmony import */ var _scheduling_tenants_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(69891);
/* harmony import */ var _support_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(94872);
// What Swarm has accepted and not done. It is told on every run, until the spec holds.








const FIRST_ENGINE_TO_FREE_JOBS = '29.6';
function leftUndone(services, stack) {
    const nodes = [...services.values()][0]?.nodes ?? [];
    return [
        ...[...services].flatMap(([name, service]) => [
            ...onPausedNodes(name, service),
            ...misplaced(name, service, stack),
        ]),
        ...nodes.flatMap((node) => overbooked(node, services)),
    ];
}
function onPausedNodes(name, service) {
    const paused = (0,_health_update_js__WEBPACK_IMPORTED_MODULE_2__/* .pausedNodesOf */ .FA)(service);
    if (paused.length === 0)
        return [];
    const message = `${name} keeps its old task on ${paused.join(', ')}, since Swarm updates nothing on a paused node`;
    return [{ rule: 'paused-node', message, hint: 'Swarm replaces it when the node is active again' }];
}
function misplaced(name, service, stack) {
    const broken = [
        ...((0,_replacements_js__WEBPACK_IMPORTED_MODULE_3__/* .crowdedNodesOf */ .pW)(service).length > 0 ? ['max_replicas_per_node'] : []),
        ...((0,_replacements_js__WEBPACK_IMPORTED_MODULE_3__/* .isSpreadOtherwise */ .ao)(service) ? ['placement preferences'] : []),
    ];
    return broken.map((key) => ({
        rule: 'misplaced',
        message: `the tasks of ${name} do not follow its ${key}, since Swarm moves no task for that`,
        hint: `"imka restart ${stack} ${name}" places them anew`,
    }));
}
/**
 * The ended tasks of a job that still count as reserving something (moby#52652). The scheduler knows better, but at a
 * node's next change Swarm evicts running tasks until the sum fits. Only the job's removal clears them.
 */
function endedReservations({ tasks, nodes }) {
    const managers = nodes?.filter(({ Spec }) => Spec.Role === 'manager');
    if (!(0,_support_js__WEBPACK_IMPORTED_MODULE_7__/* .hasEngineBefore */ .A8)(managers, FIRST_ENGINE_TO_FREE_JOBS))
        return [];
    return tasks.filter((task) => task.DesiredState === 'complete' && (0,_health_tasks_js__WEBPACK_IMPORTED_MODULE_1__/* .hasEnded */ .hY)(task) && (0,_scheduling_needs_js__WEBPACK_IMPORTED_MODULE_5__/* .amountsOf */ .pn)(task.Spec.Resources?.Reservations).size > 0);
}
function overbooked(node, services) {
    const reservedBy = (tasks, resource) => tasks
        .filter(({ NodeID }) => NodeID === node.ID)
        .reduce((sum, { Spec }) => sum + ((0,_scheduling_needs_js__WEBPACK_IMPORTED_MODULE_5__/* .amountsOf */ .pn)(Spec.Resources?.Reservations).get(resource) ?? 0), 0);
    const all = [...services.values()];
    return [...(0,_scheduling_needs_js__WEBPACK_IMPORTED_MODULE_5__/* .amountsOf */ .pn)(node.Description?.Resources)].flatMap(([resource, capacity]) => {
        const [running, ended] = [
            reservedBy(all.flatMap(_scheduling_tenants_js__WEBPACK_IMPORTED_MODULE_6__/* .placedTasks */ .WL), resource),
            reservedBy(all.flatMap(endedReservations), resource),
        ];
        if (running === 0 || ended === 0 || running + ended <= capacity)
            return [];
        const jobs = [...services.values()].filter((job) => reservedBy(endedReservations(job), resource) > 0);
        const names = jobs.map(({ Spec }) => Spec.Name).join(', ');
        return {
            rule: 'job-reservation',
            message: `ended tasks of ${names} still reserve ${(0,_scheduling_filters_js__WEBPACK_IMPORTED_MODULE_4__/* .formatAmount */ .ej)(resource, ended)} on ${(0,_health_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOfNode */ .bg)(node)}, so Swarm may evict running ones when that node next changes`,
            hint: `reserve less for the job, or use engine ${FIRST_ENGINE_TO_FREE_JOBS} or later on the managers`,
        };
    });
}


/***/ }),

/***/ 55167:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  b: () => (/* binding */ deployInOrder)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/health/tasks.ts
var health_tasks = __webpack_require__(20372);
// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(41377);
// EXTERNAL MODULE: ./src/plan/aliases.ts
var aliases = __webpack_require__(32015);
// EXTERNAL MODULE: ./src/plan/order.ts
var order = __webpack_require__(92739);
// EXTERNAL MODULE: ./src/stack/early-names.ts
var early_names = __webpack_require__(82930);
// EXTERNAL MODULE: ./src/stack/home.ts
var stack_home = __webpack_require__(22077);
// EXTERNAL MODULE: ./src/health/nodes.ts
var health_nodes = __webpack_require__(9747);
// EXTERNAL MODULE: ./src/input/json.ts
var json = __webpack_require__(79872);
// EXTERNAL MODULE: ./src/stack/data.ts
var stack_data = __webpack_require__(86646);
// EXTERNAL MODULE: ./src/stack/docker.ts
var docker = __webpack_require__(46214);
// EXTERNAL MODULE: ./src/stack/spec.ts
var stack_spec = __webpack_require__(78097);
;// CONCATENATED MODULE: ./src/plan/data/writers.ts
// A volume passes from one task to the next only after the first one's container has exited.






/** Swarm starts the new task after 60 seconds, whatever the old one does. A busy node needs some of those itself. */
const LONGEST_GRACE_FOR_SWARM = 45_000;
function obstaclesTo(name, facts) {
    const [spec, own] = [facts.wanted.get(name), facts.live.get(name)];
    const obstacles = { toStop: [], toAwait: [], newData: [] };
    if (!spec)
        return obstacles;
    const data = exclusiveDataOf(spec, facts);
    if (own && (0,health_tasks/* isWindingDown */.L1)(own))
        obstacles.toAwait.push(name);
    else if (own && data.length > 0 && isSingle(spec)) {
        const holders = own.tasks.filter((task) => holds(task, own, data));
        if (holders.some(health_tasks/* isStopping */.vH))
            obstacles.toAwait.push(name);
        else if (holders.some((task) => outlastsUpdate(task, own, spec)))
            obstacles.toStop.push(name);
    }
    obstacles.newData = data.filter((mount) => !own?.tasks.some((task) => (0,health_tasks/* isActive */.$m)(task) && holds(task, own, [mount])));
    for (const [other, service] of facts.live) {
        const passing = obstacles.newData.filter((mount) => !keeps(facts.wanted.get(other), mount));
        if (other === name || passing.length === 0)
            continue;
        const isHolding = service.tasks.some((task) => holds(task, service, passing));
        if (isDone(service) || !passing.some((mount) => keeps(service.Spec, mount))) {
            if (isHolding)
                obstacles.toAwait.push(other);
        }
        else if ((0,health_tasks/* natureOf */.PC)(service) === 'job')
            obstacles.toAwait.push(other);
        else
            obstacles.toStop.push(other);
    }
    return obstacles;
}
/** With `start-first` the user says that two tasks may share what they write to. That is not enough for a database. */
function exclusiveDataOf(spec, { isProtected, mayOverlap }) {
    const { mounts, replicas } = (0,stack_data/* userOfSpec */.iE)('', spec);
    const overlaps = spec.UpdateConfig?.Order === 'start-first';
    const isExclusive = (mount) => isProtected(mount) ? !(overlaps && mayOverlap) : !mount.isBind && !overlaps;
    return replicas === 0 ? [] : mounts.filter((mount) => mount.writable && isExclusive(mount));
}
/** Replicas share a volume in any case, or else have one each and cannot all be stopped at once. */
function isSingle(spec) {
    return (0,stack_spec/* replicasOf */.N4)(spec) === 1;
}
function keeps(spec, mount) {
    const user = spec && (0,stack_data/* userOfSpec */.iE)('', spec);
    return user?.replicas !== 0 && (0,stack_data/* writesTo */.Ki)(user, mount);
}
/** No further task of it will start. */
function isDone(service) {
    if ((0,health_tasks/* natureOf */.PC)(service) === 'job')
        return !(0,health_tasks/* isAtWork */.pG)(service);
    return service.tasks.length > 0 && service.tasks.every((task) => (0,health_tasks/* hasEnded */.hY)(task) && task.DesiredState === 'shutdown');
}
function holds(task, service, data) {
    return !(0,health_tasks/* isLost */.JD)(task, service) && hasData(task, data, service.Spec.Name);
}
/** Whether the task's container is, or may at any moment be, writing to some of this data. */
function hasData(task, data, service) {
    if ((0,health_tasks/* hasEnded */.hY)(task) || !task.NodeID)
        return false;
    const mounts = (0,stack_data/* mountsOfTask */.Lw)(task.Spec, service);
    return mounts.some((mount) => mount.writable && data.some((other) => (0,stack_data/* isSameData */.B9)(mount, other)));
}
/** Whether Swarm, left to itself, could start the next task before this one has exited. */
function outlastsUpdate(task, service, spec) {
    if (!service.Spec.Mode.Replicated)
        return false;
    const node = (0,health_tasks/* nodeOf */.E7)(task, service);
    // A task whose node no longer fits may be marked as rejected while its container still runs.
    if (node && !(0,health_nodes/* fits */.lA)(node, spec.TaskTemplate.Placement))
        return true;
    if (!isReplacedBy(task, service, spec))
        return false;
    const grace = (0,docker/* milliseconds */.Rz)(task.Spec.ContainerSpec?.StopGracePeriod);
    return grace > LONGEST_GRACE_FOR_SWARM || spec.UpdateConfig?.Order === 'start-first' || !isSingle(service.Spec);
}
function isReplacedBy(task, service, spec) {
    const endpointOf = ({ EndpointSpec }) => (0,stack_spec/* withoutBlanks */.Al)({ ...EndpointSpec, Mode: EndpointSpec?.Mode || 'vip' });
    return !(0,stack_spec/* isTaskOf */.F0)(task, spec) || !(0,json/* sameJson */.Vk)(endpointOf(service.Spec), endpointOf(spec));
}

// EXTERNAL MODULE: ./src/swarm/tasks.ts
var swarm_tasks = __webpack_require__(19010);
// EXTERNAL MODULE: ./src/swarm/one-offs.ts
var one_offs = __webpack_require__(94831);
;// CONCATENATED MODULE: ./src/release/data/writers.ts






/** Keeps each service back until the volumes that it writes to are free, and stops the services that are in its way. */
class Writers {
    order;
    handOver;
    target;
    /** By service: the tasks from outside the stack, or of a removed service, that had its volumes at the last look. */
    strays = new Map();
    constructor(order, handOver, target) {
        this.order = order;
        this.handOver = handOver;
        this.target = target;
    }
    /** The services that a decision on these may depend on. They have to be seen as they are now. */
    concernedBy(names, live) {
        const data = names.flatMap((name) => {
            const spec = this.order.specs.get(name);
            return spec
                ? (0,stack_data/* userOfSpec */.iE)(name, spec).mounts.filter((mount) => !mount.isBind || this.order.data.isProtected(mount))
                : [];
        });
        const isConcerned = (name, service) => (0,health_tasks/* isWindingDown */.L1)(service) || data.some((mount) => (0,stack_data/* writesTo */.Ki)((0,stack_data/* userOfSpec */.iE)(name, service.Spec), mount));
        return names.length > 0 ? [...live].filter((entry) => isConcerned(...entry)).map(([name]) => name) : [];
    }
    /** By service, for those of `names` that have to wait. */
    async holdsOf(names, live) {
        const { isProtected } = this.order.data;
        const mayOverlap = this.target.findings.allows('two-writers');
        const facts = { live, wanted: this.wantedSpecs(live), isProtected, mayOverlap };
        const obstacles = new Map(names.map((name) => [name, obstaclesTo(name, facts)]));
        await this.lookForStrays(new Map([...obstacles].map(([name, { newData }]) => [name, newData])), live);
        const holds = new Map();
        for (const [name, { toStop, toAwait }] of obstacles) {
            const strays = this.strays.get(name) ?? [];
            const others = [...toAwait, ...toStop];
            if (others.length + strays.length === 0)
                continue;
            // Nothing is stopped while the service could not start anyway.
            if (toAwait.length + strays.length === 0)
                await this.handOver.stop(toStop, live);
            const tasks = [...strays, ...others.flatMap((other) => live.get(other)?.tasks ?? [])];
            holds.set(name, { goal: goalOf(name, others), grace: (0,health_tasks/* longestGraceOf */.A)(tasks) });
        }
        // One that was stopped just now may have been due itself.
        for (const name of names) {
            const service = live.get(name);
            if (!service || holds.has(name) || !(0,health_tasks/* isWindingDown */.L1)(service))
                continue;
            holds.set(name, { goal: goalOf(name, [name]), grace: (0,health_tasks/* longestGraceOf */.A)(service.tasks) });
        }
        return holds;
    }
    wantedSpecs(live) {
        const { specs, remove } = this.order;
        const staying = [...live].filter(([name]) => !remove.includes(name));
        return new Map([...staying.map(([name, { Spec }]) => [name, Spec]), ...specs]);
    }
    /** Only the first look reads all of the swarm's tasks, and only if a service takes up data that it did not have. */
    async lookForStrays(newData, live) {
        const { swarm } = this.target;
        const taking = [...newData].filter(([, data]) => data.length > 0);
        const known = taking.flatMap(([name]) => this.strays.get(name) ?? []).map(({ ID }) => ID);
        const isFirst = taking.some(([name]) => !this.strays.has(name));
        const tasks = isFirst ? await (0,swarm_tasks/* readAllTasks */.ev)(swarm) : await (0,swarm_tasks/* readTasks */.j9)(swarm, known);
        const nodes = [...live.values()][0]?.nodes ?? this.order.data.nodes ?? [];
        const isAlive = ({ NodeID }) => !nodes.some((node) => node.ID === NodeID && (0,health_nodes/* isDown */.Pj)(node));
        for (const [name, data] of newData) {
            const others = new Set([...live].flatMap(([other, { ID }]) => (other === name ? [] : ID)));
            const guarded = data.filter(this.order.data.isProtected);
            const isInTheWay = (task) => (0,health_tasks/* isStopping */.vH)(task) ? hasData(task, data) : isOneOff(task) && hasData(task, guarded);
            const strays = tasks.filter((task) => !others.has(task.ServiceID) && isAlive(task) && isInTheWay(task));
            if (data.length > 0)
                this.strays.set(name, strays);
            else
                this.strays.delete(name);
        }
    }
}
/** The job of an `imka run` may be repairing the database that is stopped. */
function isOneOff({ Spec }) {
    return Spec.ContainerSpec?.Labels?.[one_offs/* ONE_OFF_LABEL */.e8] !== undefined;
}
function goalOf(name, others) {
    if (others.length === 0)
        return 'another container to let go of its volume';
    const owners = others.filter((other) => other !== name);
    return owners.length > 0 ? `${owners.join(', ')} to let go of its volume` : 'its old task to stop';
}

// EXTERNAL MODULE: ./src/release/earlier-jobs.ts
var earlier_jobs = __webpack_require__(86710);
// EXTERNAL MODULE: ./src/plan/data/placement.ts
var placement = __webpack_require__(79007);
// EXTERNAL MODULE: ./src/plan/hand-over.ts
var hand_over = __webpack_require__(17429);
// EXTERNAL MODULE: ./src/plan/ports.ts
var ports = __webpack_require__(43491);
// EXTERNAL MODULE: ./src/plan/undone.ts
var undone = __webpack_require__(60068);
// EXTERNAL MODULE: ./src/swarm/logins.ts
var logins = __webpack_require__(60744);
// EXTERNAL MODULE: ./src/swarm/services.ts
var services = __webpack_require__(40446);
// EXTERNAL MODULE: ./src/release/passing-ports.ts
var passing_ports = __webpack_require__(81163);
;// CONCATENATED MODULE: ./src/release/hand-over.ts










/** Writes services to Swarm, and remembers what it has changed. */
class HandOver {
    order;
    target;
    /** Each service as Swarm had it just after the write. */
    written = new Map();
    /** Also those that only gave up a port or a volume, and those that Swarm refused. */
    touched = new Set();
    constructor(order, target) {
        this.order = order;
        this.target = target;
    }
    /** All of them share one round trip. `live` is kept up to date for the services that lose a port. */
    async send(specs, live) {
        await this.target.confirmLock();
        await this.freePorts(specs, live);
        const outcomes = await Promise.allSettled([...specs].map(([name, spec]) => this.write(name, spec, live)));
        const failure = outcomes.find((outcome) => outcome.status === 'rejected');
        if (failure)
            throw failure.reason;
    }
    /** Takes away their tasks. The services stay, so that a restore has something to bring back. */
    async stop(names, live) {
        for (const name of names) {
            const service = live.get(name);
            if (!service || (0,stack_spec/* replicasOf */.N4)(service.Spec) === 0)
                continue;
            // Swarm forgets the tasks, and if this run is killed only the spec will tell where they were.
            const [anchor] = (0,placement/* anchorsOf */.EF)((0,stack_data/* userOfSpec */.iE)(name, service.Spec), this.order.data.isProtected);
            const homes = (anchor && this.order.data.homes.get(anchor.name)?.nodes) ?? [];
            const home = (0,stack_home/* homeOf */.lt)(service.Spec) ?? (homes.length === 1 ? homes[0]?.id : undefined);
            await this.target.confirmLock();
            this.touched.add(name);
            const now = await (0,services/* changeService */.Ap)(this.target.swarm, service, (spec) => (0,stack_spec/* stopped */.ce)((0,stack_home/* withHome */.up)(spec, home)));
            live.set(name, { ...service, ...now });
        }
    }
    async write(name, spec, live) {
        const service = live.get(name);
        const login = this.order.logins.get((0,logins/* registryOf */.Fv)((0,stack_spec/* imageOf */.dT)(spec)));
        const isDone = service && !this.order.force && (0,hand_over/* isHandedOver */.nc)(spec, service);
        this.touched.add(name);
        if (isDone)
            return void this.written.set(name, service);
        if (service && (0,undone/* endedReservations */.i)(service).length > 0 && (0,stack_spec/* replicasOf */.N4)(spec) > 0 && this.order.mayRenew?.(name)) {
            await (0,services/* removeServices */.RY)(this.target.swarm, [name], live);
            live.delete(name);
        }
        const safe = service && (0,hand_over/* wouldStopTooSoon */.VZ)(spec, service) ? (0,services/* withNewTasks */.ik)(spec) : spec;
        this.written.set(name, await (0,services/* putService */.Jc)(this.target.swarm, live.get(name), safe, login));
    }
    /** Swarm gives a published port to one service only, so its holder must let go first. */
    async freePorts(specs, live) {
        const { swarm } = this.target;
        const leaving = this.order.remove.filter((name) => {
            const old = live.get(name)?.Spec;
            return old && [...specs.values()].some((spec) => (0,ports/* sharesPort */.KZ)(old, spec));
        });
        for (const name of leaving)
            this.touched.add(name);
        await (0,services/* removeServices */.RY)(swarm, leaving, live);
        await (0,passing_ports/* takePorts */.ef)(swarm, this.order.portsToTake ?? [], [...specs.values()]);
        for (const [name, withoutPort] of (0,ports/* portHolders */.rr)(specs, live)) {
            const holder = live.get(name);
            if (!holder || !this.order.specs.has(name) || this.written.has(name))
                continue;
            this.touched.add(name);
            live.set(name, { ...holder, ...(await (0,services/* putService */.Jc)(swarm, holder, withoutPort)) });
        }
    }
}

// EXTERNAL MODULE: ./src/input/duration.ts
var duration = __webpack_require__(21878);
;// CONCATENATED MODULE: ./src/release/queue.ts


/** The services that have yet to be handed over, and what each waits for. */
class Queue {
    timeout;
    held;
    holds = new Map();
    /** The services that were held for too long, and stay as they are. */
    givenUp = [];
    /** By dependency: when it was first seen to have started. */
    startedAt = new Map();
    constructor(gates, timeout) {
        this.timeout = timeout;
        this.held = new Map(gates);
    }
    get isEmpty() {
        return this.held.size === 0;
    }
    get waiting() {
        return [...this.held.keys()];
    }
    /** The services that must be looked at to know when the others may go. */
    get awaited() {
        const dependencies = [...this.held.values()].flat().map(({ on }) => on);
        return dependencies.filter((name) => !this.held.has(name));
    }
    /** The services whose dependencies no longer keep them back. */
    due(watch, mayPass) {
        return [...this.held].flatMap(([name, gates]) => {
            const closed = this.closedGates(name, watch);
            if (!closed.every((gate) => hasFailed(gate, watch) && mayPass(gate)))
                return [];
            const early = gates.filter((gate) => gate.tellsAddress && !holdsNow({ ...gate, condition: 'healthy' }, watch));
            return { name, passed: closed, early: early.map(({ on }) => on) };
        });
    }
    take(name) {
        this.held.delete(name);
    }
    hold(name, { goal, grace }) {
        const { since = performance.now(), limit: earlier = 0 } = this.holds.get(name) ?? {};
        const limit = Math.max(earlier, this.timeout + grace);
        this.holds.set(name, { goal, since, limit });
        if (performance.now() - since < limit)
            return;
        this.take(name);
        this.givenUp.push({
            name,
            state: 'failed',
            detail: `not deployed, after waiting ${(0,duration/* formatDuration */.a)(limit)} for ${goal}`,
        });
    }
    /** Whether a service that does not wait for this one, however indirectly, is still held. */
    holdsOthersThan(name) {
        const behind = new Set([name]);
        for (const member of behind) {
            for (const [other, gates] of this.held)
                if (gates.some(({ on }) => on === member))
                    behind.add(other);
        }
        return this.waiting.some((other) => !behind.has(other));
    }
    /** A service fails if it needs one that this release did not break, since nothing else would tell why it is held. */
    reports(watch) {
        const reportOf = (name) => {
            const closed = this.closedGates(name, watch);
            const lost = closed.find((gate) => !gate.optional && watch.verdictOf(gate.on)?.blame);
            if (lost)
                return { name, state: 'failed', detail: `not deployed, since it needs ${(0,order/* describeGate */.l7)(lost)}` };
            const goals = [...new Set(closed.map(order/* describeGate */.l7))].join(', and for ');
            return { name, state: 'waiting', detail: `waiting for ${goals || (this.holds.get(name)?.goal ?? 'its turn')}` };
        };
        return [...this.waiting.map(reportOf), ...this.givenUp];
    }
    closedGates(name, watch) {
        return (this.held.get(name) ?? []).flatMap((gate) => {
            if (this.held.has(gate.on) || !holdsNow(gate, watch))
                return [gate];
            if (gate.patience === undefined)
                return [];
            if (!this.startedAt.has(gate.on))
                this.startedAt.set(gate.on, performance.now());
            const isPatient = performance.now() - (this.startedAt.get(gate.on) ?? 0) < gate.patience;
            const healthy = { ...gate, condition: 'healthy' };
            return isPatient && !holdsNow(healthy, watch) ? [healthy] : [];
        });
    }
}
/** What is not followed has nothing to do: it finished in an earlier release, or has no replicas. */
function holdsNow({ on, condition }, watch) {
    const verdict = watch.verdictOf(on);
    return verdict === undefined || (0,order/* isMet */.TD)(condition, verdict);
}
function hasFailed({ on }, watch) {
    return watch.verdictOf(on)?.state === 'failed';
}

// EXTERNAL MODULE: ./src/release/reports.ts + 1 modules
var release_reports = __webpack_require__(48575);
// EXTERNAL MODULE: ./src/release/watch.ts + 3 modules
var watch = __webpack_require__(86190);
;// CONCATENATED MODULE: ./src/release/deploy-in-order.ts













/**
 * Hands each service over as soon as its dependencies and its volumes allow, and returns when all are up or one has
 * failed.
 */
function deployInOrder(schedule, target) {
    const { keptOn } = schedule.data;
    const atHome = (name, spec) => (keptOn.has(name) ? (0,stack_home/* withHome */.up)(spec, keptOn.get(name)?.id) : spec);
    const specs = new Map([...schedule.specs].map(([name, spec]) => [name, atHome(name, (0,early_names/* withoutEarlyNames */.u)(spec))]));
    return new OrderedDeploy({ ...schedule, specs }, target).run();
}
class OrderedDeploy {
    schedule;
    target;
    queue;
    handOver;
    writers;
    watch;
    /** What Swarm has refused. */
    refusal;
    constructor(schedule, target) {
        this.schedule = schedule;
        this.target = target;
        const { before, gates, timeout, watched } = schedule;
        this.queue = new Queue(gates, timeout);
        this.handOver = new HandOver(schedule, target);
        this.writers = new Writers(schedule, this.handOver, target);
        this.watch = new watch/* Watch */.o(target, before, timeout, (name) => this.queue.holdsOthersThan(name));
        for (const [name, expected] of watched)
            if (!gates.has(name))
                this.watch.followUnchanged(name, expected);
    }
    async run() {
        const { schedule, target, watch, handOver } = this;
        await this.untilSettled().catch((error) => this.keepRefusal(error));
        if (!this.mustStop())
            watch.warn();
        const reports = await (0,release_reports/* withLastLogLines */.C_)(this.reports(), watch.verdicts, schedule.unreadable ?? [], target);
        const refusal = this.refusal && target.context.secrets.redact(this.refusal.message);
        const written = [...handOver.written.keys()];
        return {
            failure: refusal ?? (0,release_reports/* failureIn */.Q6)(reports.filter(({ blame }) => !blame)),
            hint: this.refusal?.hint,
            reports,
            written: handOver.written,
            touched: [...handOver.touched],
            ranJobs: written.filter((name) => watch.hasRun(name) && this.isMeantToEnd(name)),
            runningJobs: written.filter((name) => this.isRunningJob(name)),
            services: watch.services,
        };
    }
    async untilSettled() {
        const { queue, watch } = this;
        const { reporter } = this.target.context;
        await (0,earlier_jobs/* untilJobsEnd */.P)(this.schedule.busy ?? [], watch, this.schedule.timeout, this.target);
        // A dependency that stays as it is must hold now, and the plan may be minutes old.
        if (this.awaited().length > 0)
            await watch.look(this.awaited());
        await this.handOverWhatIsDue();
        if (this.schedule.watched.size === 0 && queue.isEmpty)
            return;
        reporter.phase('Watch');
        for (;;) {
            // The others get only a last look, so that the watch costs the same in a stack of any size.
            const sawAll = await watch.look([...watch.active, ...this.awaited()]);
            if (this.isSettled() && !sawAll)
                await watch.look();
            if (this.isSettled())
                await watch.askContainers();
            if (!this.mustStop())
                await this.handOverWhatIsDue();
            reporter.services(this.reports());
            if (this.mustStop() ? !this.isMigrating() : this.isSettled())
                return;
            await (0,promises_.setTimeout)(this.pause());
        }
    }
    awaited() {
        const renamed = this.queue.waiting.filter((name) => this.withOtherAliases(name).length > 0);
        return [...this.queue.awaited, ...renamed, ...this.writers.concernedBy(this.queue.waiting, this.watch.services)];
    }
    async handOverWhatIsDue() {
        const { schedule, watch, handOver } = this;
        const specs = await this.takeTurns();
        if (specs.size === 0)
            return;
        await handOver.send(specs, watch.services).catch((error) => this.keepRefusal(error));
        for (const name of specs.keys()) {
            const [written, expected] = [handOver.written.get(name), schedule.watched.get(name)];
            if (written && expected)
                watch.followDeployed(name, written, expected);
        }
    }
    /** Takes the services that may go now out of the queue, and returns their specs. */
    async takeTurns() {
        const { schedule, queue, watch } = this;
        const due = queue.due(watch, (gate) => Boolean(gate.optional ?? schedule.goOn));
        const holds = await this.writers.holdsOf(due.map(({ name }) => name), watch.services);
        for (const { name } of due.filter((turn) => !holds.has(turn.name))) {
            const old = this.withOtherAliases(name);
            if (old.length === 0)
                continue;
            await this.handOver.stop([name], watch.services);
            holds.set(name, { goal: 'its old tasks to stop, since its aliases change', grace: (0,health_tasks/* longestGraceOf */.A)(old) });
        }
        for (const [name, hold] of holds)
            queue.hold(name, hold);
        const specs = new Map();
        for (const { name, passed, early } of due) {
            const spec = schedule.specs.get(name);
            if (!spec || holds.has(name))
                continue;
            queue.take(name);
            for (const gate of passed)
                this.warnOfPassedGate(name, gate);
            const starting = early.flatMap((other) => watch.services.get(other) ?? []);
            specs.set(name, (0,early_names/* withEarlyNames */.O)(spec, starting));
        }
        return specs;
    }
    withOtherAliases(name) {
        const [service, spec] = [this.watch.services.get(name), this.schedule.specs.get(name)];
        return service && spec && this.schedule.renamed?.includes(name) ? (0,aliases/* tasksWithOtherAliases */.v)(service, spec) : [];
    }
    /** A look keeps the manager busy, which should be starting tasks. While windows run, little is to be seen. */
    pause() {
        const waiting = [...this.watch.verdicts.values()].filter(({ state }) => state === 'waiting');
        const remaining = waiting.flatMap((verdict) => verdict.remaining ?? []);
        const onlyWindowsRun = this.queue.isEmpty && remaining.length > 0 && remaining.length === waiting.length;
        if (onlyWindowsRun)
            return Math.min(Math.max(...remaining), 1000);
        return Math.min(100 + 5 * this.watch.active.length, 400);
    }
    reports() {
        const all = [...(0,release_reports/* reportsOf */.tu)(this.watch.verdicts, this.target.context), ...this.queue.reports(this.watch)];
        return all.sort((one, other) => (one.name < other.name ? -1 : 1));
    }
    mustStop() {
        if (this.schedule.goOn)
            return false;
        return this.refusal !== undefined || this.reports().some(({ state, blame }) => state === 'failed' && !blame);
    }
    isSettled() {
        return this.queue.isEmpty && this.watch.isSettled;
    }
    /** A failure elsewhere is no reason to cut a migration off half-way. */
    isMigrating() {
        return [...this.handOver.written.keys()].some((name) => {
            const [verdict, service] = [this.watch.verdictOf(name), this.watch.services.get(name)];
            if (this.schedule.watched.get(name)?.role !== 'job' || verdict?.state !== 'waiting')
                return false;
            return verdict.progressing === true || (service !== undefined && (0,health_tasks/* isAtWork */.pG)(service));
        });
    }
    isRunningJob(name) {
        const [role, seen] = [this.schedule.watched.get(name)?.role, this.watch.services.get(name)];
        const service = seen && { ...seen, role };
        return service !== undefined && (0,health_tasks/* natureOf */.PC)(service) === 'job' && (0,health_tasks/* isAtWork */.pG)(service) && !(0,health_tasks/* hasFailedTask */.Hm)(service);
    }
    isMeantToEnd(name) {
        const [role, service] = [this.schedule.watched.get(name)?.role, this.watch.services.get(name)];
        const nature = service && (0,health_tasks/* natureOf */.PC)({ Spec: service.Spec, role });
        if (nature !== 'one-shot')
            return nature === 'job';
        const state = this.watch.verdictOf(name)?.state;
        return state === 'finished' || (state === 'failed' && role !== 'server');
    }
    warnOfPassedGate(name, gate) {
        const why = gate.optional ? 'it is not required' : 'it has failed';
        const message = `${name} goes ahead without waiting for ${(0,order/* describeGate */.l7)(gate)}, since ${why}`;
        this.target.findings.report({ rule: 'optional-dependency', message });
    }
    /** What Swarm refuses fails the release. An interruption, a lost lock or a bug ends the run. */
    keepRefusal(error) {
        if (!(error instanceof errors/* ImkaError */.DU) || this.target.signal.aborted)
            throw error;
        this.refusal ??= error;
    }
}


/***/ }),

/***/ 86710:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ untilJobsEnd),
/* harmony export */   g: () => (/* binding */ jobsInTheWay)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _health_tasks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20372);
/* harmony import */ var _input_duration_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(21878);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41377);
/* harmony import */ var _plan_jobs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(80779);
/* harmony import */ var _plan_release_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(79770);
/* harmony import */ var _stack_spec_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(78097);
// A migration that an earlier run has left at work is never cut off, and neither is what it depends on.







/** The jobs that may be at work, and that a change to the `touched` services would disturb. */
function jobsInTheWay(touched, { services, releases }, next) {
    const stacks = [next, releases.at(-1)?.stack, (0,_plan_release_js__WEBPACK_IMPORTED_MODULE_5__/* .currentRelease */ .BX)(releases)?.stack].flatMap((stack) => stack ?? []);
    // Swarm may not have made the task of a job that has only just been handed over.
    const isNew = (job) => (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_6__/* .replicasOf */ .N4)(job.Spec) > 0 && !job.tasks.some((task) => (0,_health_tasks_js__WEBPACK_IMPORTED_MODULE_1__/* .isCurrent */ .Oz)(task, job));
    const isInTheWay = (name, service) => {
        const known = stacks.filter(({ file }) => name in file.services);
        const isJob = (0,_health_tasks_js__WEBPACK_IMPORTED_MODULE_1__/* .natureOf */ .PC)(service) === 'job' || known.some((stack) => (0,_plan_jobs_js__WEBPACK_IMPORTED_MODULE_4__/* .isDeclaredJob */ .q9)(name, stack));
        if (!isJob || (known[0] && (0,_plan_jobs_js__WEBPACK_IMPORTED_MODULE_4__/* .isSmokeTest */ .A4)(name, known[0])) || !((0,_health_tasks_js__WEBPACK_IMPORTED_MODULE_1__/* .isAtWork */ .pG)(service) || isNew(service)))
            return false;
        return [name, ...known.flatMap((stack) => (0,_plan_jobs_js__WEBPACK_IMPORTED_MODULE_4__/* .withDependencies */ .Og)(name, stack))].some((one) => touched.includes(one));
    };
    return [...services].filter(([name, service]) => isInTheWay(name, service)).map(([name]) => name);
}
/** Throws if one of them is still at work at the timeout. */
async function untilJobsEnd(jobs, watch, timeout, { context, stack }) {
    const deadline = performance.now() + timeout;
    for (let busy = jobs; busy.length > 0; await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(300)) {
        await watch.look(busy);
        busy = busy.filter((name) => {
            const service = watch.services.get(name);
            return service !== undefined && (0,_health_tasks_js__WEBPACK_IMPORTED_MODULE_1__/* .isAtWork */ .pG)(service);
        });
        if (!busy[0])
            return;
        context.reporter.services(busy.map((name) => ({ name, state: 'waiting', detail: 'waiting for its earlier run to end' })));
        if (performance.now() < deadline)
            continue;
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ImkaError */ .DU(`the job ${busy[0]} of an earlier run is still running after ${(0,_input_duration_js__WEBPACK_IMPORTED_MODULE_2__/* .formatDuration */ .a)(timeout)}`, {
            hint: `run the command again when it has ended; if it hangs, stop it with "docker service rm ${stack}_${busy[0]}"`,
        });
    }
}


/***/ }),

/***/ 81163:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HJ: () => (/* binding */ returnPorts),
/* harmony export */   ce: () => (/* binding */ portsPassing),
/* harmony export */   ef: () => (/* binding */ takePorts)
/* harmony export */ });
/* harmony import */ var _plan_ports_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43491);
/* harmony import */ var _plan_scheduling_needs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26075);
/* harmony import */ var _swarm_connection_engine_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80761);
/* harmony import */ var _swarm_services_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40446);




/** The ports that `giver` is about to give up, and that `taker` is about to publish. */
function portsPassing(taker, giver) {
    const portsIn = ({ candidate }, name) => {
        const service = candidate.stack.file.services[name];
        return service ? (0,_plan_scheduling_needs_js__WEBPACK_IMPORTED_MODULE_0__/* .publishedPortsOf */ .cm)(service) : [];
    };
    const wanted = taker === giver ? [] : taker.deploy.flatMap((name) => portsIn(taker, name));
    return [...giver.live.services]
        .filter(([name]) => giver.deploy.includes(name) || giver.remove.includes(name))
        .flatMap(([name, { Spec }]) => (0,_plan_ports_js__WEBPACK_IMPORTED_MODULE_3__/* .portsOf */ .a5)(Spec)
        .filter((port) => (0,_plan_ports_js__WEBPACK_IMPORTED_MODULE_3__/* .isAmong */ .FB)(port, wanted) && !(0,_plan_ports_js__WEBPACK_IMPORTED_MODULE_3__/* .isAmong */ .FB)(port, portsIn(giver, name)))
        .map((port) => ({ holder: Spec.Name, port })));
}
/** Takes from the other stacks those of the ports that these specs publish. */
async function takePorts(swarm, passing, specs) {
    for (const { holder, port } of passing.filter(({ port }) => (0,_plan_ports_js__WEBPACK_IMPORTED_MODULE_3__/* .isAmong */ .FB)(port, specs.flatMap(_plan_ports_js__WEBPACK_IMPORTED_MODULE_3__/* .portsOf */ .a5)))) {
        const service = await readService(swarm, holder);
        if (service && (0,_plan_ports_js__WEBPACK_IMPORTED_MODULE_3__/* .isAmong */ .FB)(port, (0,_plan_ports_js__WEBPACK_IMPORTED_MODULE_3__/* .portsOf */ .a5)(service.Spec)))
            await (0,_swarm_services_js__WEBPACK_IMPORTED_MODULE_2__/* .changeService */ .Ap)(swarm, service, (spec) => (0,_plan_ports_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutPorts */ .ls)(spec, [port]));
    }
}
/** After `stack` has failed. A first install stays for inspection, and so may still have the port. */
async function returnPorts(swarm, passing, stack) {
    for (const { holder, port } of passing) {
        const [service, takers] = await Promise.all([
            readService(swarm, holder),
            swarm.ofStack('services', stack),
        ]);
        if (!service || (0,_plan_ports_js__WEBPACK_IMPORTED_MODULE_3__/* .isAmong */ .FB)(port, (0,_plan_ports_js__WEBPACK_IMPORTED_MODULE_3__/* .portsOf */ .a5)(service.Spec)))
            continue;
        for (const taker of takers.filter(({ Spec }) => (0,_plan_ports_js__WEBPACK_IMPORTED_MODULE_3__/* .isAmong */ .FB)(port, (0,_plan_ports_js__WEBPACK_IMPORTED_MODULE_3__/* .portsOf */ .a5)(Spec))))
            await (0,_swarm_services_js__WEBPACK_IMPORTED_MODULE_2__/* .changeService */ .Ap)(swarm, taker, (spec) => (0,_plan_ports_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutPorts */ .ls)(spec, [port]));
        await (0,_swarm_services_js__WEBPACK_IMPORTED_MODULE_2__/* .changeService */ .Ap)(swarm, service, (spec) => (0,_plan_ports_js__WEBPACK_IMPORTED_MODULE_3__/* .withPorts */ .xF)(spec, [...(0,_plan_ports_js__WEBPACK_IMPORTED_MODULE_3__/* .portsOf */ .a5)(spec), port]));
    }
}
function readService(swarm, name) {
    return swarm.engine.get(`/services/${name}`).catch((0,_swarm_connection_engine_js__WEBPACK_IMPORTED_MODULE_1__/* .allow */ .cw)(404));
}


/***/ }),

/***/ 48575:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Q6: () => (/* binding */ failureIn),
  tu: () => (/* binding */ reportsOf),
  C_: () => (/* binding */ withLastLogLines)
});

// EXTERNAL MODULE: ./src/health/nodes.ts
var nodes = __webpack_require__(9747);
;// CONCATENATED MODULE: ./src/swarm/logs.ts

const LINES = 20;
const LONGEST_LINE = 2000;
/** The logs of a task on a node that is down never arrive. */
const PATIENCE = 8000;
/** The last that a task printed, and what its health check said. Whatever cannot be had is left out. */
async function lastLogLines(swarm, task, redact) {
    const container = task.Status.ContainerStatus?.ContainerID;
    if (!container)
        return [];
    const [logs, health] = await swarm.aside(PATIENCE, (engine) => Promise.all([
        engine.request('GET', `/tasks/${task.ID}/logs?stdout=1&stderr=1&tail=${LINES}`).then(demultiplex, () => ''),
        // Only the container's own node knows this.
        engine.get(`/containers/${container}/json`).then(({ State }) => State?.Health?.Log?.at(-1)?.Output.trim(), () => whereHealthIs(swarm, task, container)),
    ]));
    const text = redact(health ? `${logs.trimEnd()}\nhealth check: ${health}` : logs).trim();
    return text
        ? text
            .split(/\r?\n/)
            .slice(-LINES)
            .map((line) => line.slice(0, LONGEST_LINE))
        : [];
}
async function whereHealthIs(swarm, { Status, NodeID }, container) {
    if (Status.State !== 'starting' && !Status.Err?.includes('unhealthy'))
        return undefined;
    const node = await swarm.engine.get(`/nodes/${NodeID}`).then(nodes/* nameOfNode */.bg, () => 'its node');
    return `only ${node} has its output: docker inspect --format '{{json .State.Health}}' ${container.slice(0, 12)}`;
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

;// CONCATENATED MODULE: ./src/release/reports.ts

const MOST_LOGS = 5;
function reportsOf(verdicts, { secrets }) {
    return Array.from(verdicts, ([name, { state, detail, blame }]) => ({
        name,
        state,
        detail: secrets.redact(detail),
        ...(blame && { blame }),
    }));
}
/** Adds what the services that failed printed last. Those that are `unreadable` may have printed an unknown secret. */
async function withLastLogLines(reports, verdicts, unreadable, { swarm, stack, context }) {
    const logs = new Map();
    for (const { name } of reports.filter(({ state }) => state === 'failed').slice(0, MOST_LOGS)) {
        const task = verdicts.get(name)?.task;
        if (unreadable.includes(name))
            logs.set(name, [`(not shown, as they may hold a secret: see "docker service logs ${stack}_${name}")`]);
        else if (task)
            logs.set(name, await lastLogLines(swarm, task, (text) => context.secrets.redact(text)));
    }
    return reports.map((report) => (logs.has(report.name) ? { ...report, logs: logs.get(report.name) } : report));
}
function failureIn(reports) {
    const failed = reports.filter(({ state }) => state === 'failed');
    return failed.map(({ name, detail }) => `${name}: ${detail}`).join('; ') || undefined;
}


/***/ }),

/***/ 20159:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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

/***/ 86190:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o: () => (/* binding */ Watch)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/input/duration.ts
var duration = __webpack_require__(21878);
// EXTERNAL MODULE: ./src/stack/spec.ts
var spec = __webpack_require__(78097);
// EXTERNAL MODULE: ./src/health/failures.ts
var failures = __webpack_require__(86975);
// EXTERNAL MODULE: ./src/stack/docker.ts
var docker = __webpack_require__(46214);
// EXTERNAL MODULE: ./src/health/tasks.ts
var health_tasks = __webpack_require__(20372);
;// CONCATENATED MODULE: ./src/health/slow-start.ts


// Docker's defaults
const INTERVAL = 30_000;
const TIMEOUT = 30_000;
const RETRIES = 3;
/** No manager can read the health check of an image. Its node ends a task that fails it, so this is only a last resort. */
const BY_THE_IMAGE = 30 * 60_000;
/** The longest that a task can take to pass its health check. */
function timeAllowedToStart({ ContainerSpec }) {
    const { Test, StartPeriod, Interval, Timeout, Retries } = ContainerSpec?.Healthcheck ?? {};
    if (Test?.[0] === 'NONE')
        return 0;
    const oneTry = ((0,docker/* milliseconds */.Rz)(Interval) || INTERVAL) + ((0,docker/* milliseconds */.Rz)(Timeout) || TIMEOUT);
    // The last try of the start period may only just have begun.
    const bySpec = (0,docker/* milliseconds */.Rz)(StartPeriod) + oneTry * ((Retries || RETRIES) + 1);
    return Test?.length && StartPeriod ? bySpec : Math.max(bySpec, BY_THE_IMAGE);
}
/** Adds up the time in which a service had a task that was starting, and was within what its health check allows. */
class StartingTime {
    total = 0;
    /** By task: when it was first seen to be starting. */
    since = new Map();
    excusedUntil = 0;
    lastLook = 0;
    note(service, now) {
        this.total += Math.max(0, Math.min(now, this.excusedUntil) - this.lastLook);
        const ends = service.tasks
            .filter((task) => task.Status.State === 'starting' && (0,health_tasks/* isActive */.$m)(task) && (0,health_tasks/* isCurrent */.Oz)(task, service) && !(0,health_tasks/* isLost */.JD)(task, service))
            .map(({ ID, Spec }) => {
            const since = this.since.get(ID) ?? now;
            this.since.set(ID, since);
            return since + timeAllowedToStart(Spec);
        });
        [this.lastLook, this.excusedUntil] = [now, Math.max(0, ...ends)];
    }
}

// EXTERNAL MODULE: ./src/health/update.ts
var update = __webpack_require__(43381);
// EXTERNAL MODULE: ./src/health/verdict.ts
var health_verdict = __webpack_require__(10415);
;// CONCATENATED MODULE: ./src/health/observer.ts







/** How long a service gets when its trouble is not this release's doing. */
const TIME_TO_RECOVER = 20_000;
/** An update that replaces tasks for a reason that they do not show, such as a port, takes a moment to begin. */
const UPDATE_BEGINS = 1000;
/** The scheduler may only have been a step behind. */
const DEADLOCK_IS_SURE = 2000;
/** A node takes a task out of Swarm's DNS as soon as it hears that the task is to stop. The others hear that by gossip. */
const LEAVES_DNS = 5000;
/** A fault of a node that lasts longer than this is not a passing one. */
const FAULT_PASSES = 60_000;
/** Follows one service. It remembers what single looks would miss: Swarm deletes old tasks, and clocks differ. */
class Observer {
    expected;
    verdict = { state: 'waiting', detail: 'handed over' };
    /** Set by the last look. */
    nudge;
    /** One of its new tasks has been started. */
    hasRun = false;
    began = performance.now();
    earlier;
    seen = new Map();
    failures = new Map();
    nudged = new Set();
    /** By task: the passing fault that it met. */
    unlucky = new Map();
    /** By task: when it was first seen to have been told to stop. */
    stopping = new Map();
    starting = new StartingTime();
    firstFaultAt;
    waitingSince = this.began;
    disturbedAt;
    exitedAt;
    unblockedAt = this.began;
    constructor(expected, swarmTime) {
        this.expected = expected;
        const tasks = expected.before?.tasks ?? [];
        this.earlier = new Map(tasks.map((task) => [task.ID, task]));
        for (const task of tasks)
            this.seen.set(task.ID, { state: task.Status.State, since: this.began - Math.max(0, (0,health_tasks/* ageOf */.hy)(task, swarmTime)) });
    }
    /** It is on its way up, and has not failed so far. */
    get isStarting() {
        const { state, window } = this.verdict;
        return state === 'waiting' && window === undefined && this.failures.size === 0 && !this.expected.wasDown;
    }
    /** Something has happened that may help it, so its time begins anew. */
    restartClock() {
        this.waitingSince = performance.now();
    }
    observe(look) {
        this.nudge = undefined;
        const wasUp = (0,health_verdict/* isUp */.ie)(this.verdict.state);
        if (look.service && !look.outsideChange) {
            this.disturbedAt = undefined;
            if (wasUp)
                this.waitingSince = look.asked;
            const service = { ...look.service, role: this.expected.role };
            this.verdict = this.withDeadline(this.judgeService(service, look), service, look.asked);
            if (this.isLingering(service, look.asked))
                this.verdict = { ...this.verdict, lingering: true };
        }
        else
            this.verdict = this.judgeOutsideChange(look);
        return this.verdict;
    }
    /** A container has died, though Swarm does not know it yet. */
    noteExitedContainer(now) {
        this.exitedAt ??= now;
        const isOverdue = now - this.exitedAt > this.expected.timeout;
        this.verdict = { state: isOverdue ? 'failed' : 'waiting', detail: 'a container has exited' };
    }
    judgeOutsideChange({ service, outsideChange, asked }) {
        const detail = `changed from outside during the release: ${service ? outsideChange : 'it is gone from the swarm'}`;
        this.disturbedAt ??= asked;
        if (service && asked - this.disturbedAt < Math.min(TIME_TO_RECOVER, this.expected.timeout))
            return { state: 'waiting', detail };
        // What this release deployed was never seen to run, so it cannot stay.
        return { state: 'failed', detail, blame: this.expected.deployed ? undefined : 'outside' };
    }
    judgeService(whole, look) {
        const { deployed, before, wasDown } = this.expected;
        const old = before?.Spec.TaskTemplate;
        const isNewRun = (0,spec/* isJob */.o5)(whole.Spec) && before?.JobStatus?.JobIteration?.Index !== whole.JobStatus?.JobIteration?.Index;
        const replaced = deployed && (!old || isNewRun || !(0,spec/* sameTask */.aL)(old, whole.Spec.TaskTemplate));
        this.remember(whole, replaced, look);
        // An earlier run of the same spec says nothing about this one.
        const service = replaced ? { ...whole, tasks: whole.tasks.filter((task) => !this.isHistory(task)) } : whole;
        const obstacle = deployed ? this.judgeObstacles(service, look.asked) : undefined;
        if (obstacle)
            return obstacle;
        const verdict = (0,health_verdict/* judge */.S4)({
            service,
            deployed,
            failures: [...this.failures.values()],
            patient: wasDown,
            uptime: (task) => look.asked - (this.seen.get(task.ID)?.since ?? look.asked),
        });
        if (!deployed || replaced || verdict.state === 'failed')
            return verdict;
        // The tasks that are there may yet be replaced, and only Swarm can tell.
        if (look.asked - this.began < UPDATE_BEGINS)
            return { state: 'waiting', detail: 'handed over', progressing: true };
        return (0,update/* isUpdating */.DS)(service) ? { ...verdict, reached: undefined } : verdict;
    }
    remember(service, replaced, look) {
        // Once Swarm has rolled back, the tasks that failed belong to the previous spec.
        const rolledBack = this.expected.deployed && service.UpdateStatus?.State?.startsWith('rollback');
        for (const task of service.tasks) {
            const { State: state } = task.Status;
            if (this.seen.get(task.ID)?.state !== state)
                this.seen.set(task.ID, { state, since: performance.now() });
            // A task of the old spec may well exit badly when it is told to stop.
            const isOurs = !this.earlier.has(task.ID) || (!replaced && !this.isHistory(task));
            if (!isOurs || !(rolledBack || (0,health_tasks/* isCurrent */.Oz)(task, service)))
                continue;
            this.hasRun ||= ['running', 'complete', 'failed'].includes(state);
            this.notePassingFault(task, look.asked);
            const isBlameless = (0,health_tasks/* wasEvicted */.Yy)(task) || this.unlucky.has(task.ID);
            if ((0,health_tasks/* isFailure */.N6)(task, service) && !isBlameless && !this.failures.has(task.ID))
                this.failures.set(task.ID, { task, duringStartUp: look.othersAreStarting() });
        }
    }
    isHistory({ ID }) {
        const earlier = this.earlier.get(ID);
        return earlier !== undefined && (0,health_tasks/* hasEnded */.hY)(earlier);
    }
    notePassingFault(task, now) {
        const fault = (0,health_tasks/* passingFaultOf */.nl)(task);
        if (!fault)
            return;
        this.firstFaultAt ??= now;
        if (now - this.firstFaultAt < FAULT_PASSES)
            this.unlucky.set(task.ID, fault);
    }
    isLingering(service, now) {
        const leaving = (0,health_tasks/* presentTasks */.id)(service).filter(health_tasks/* isStopping */.vH);
        for (const { ID } of leaving)
            if (!this.stopping.has(ID))
                this.stopping.set(ID, now);
        return leaving.some(({ ID }) => now - (this.stopping.get(ID) ?? now) < LEAVES_DNS);
    }
    /** What keeps a sound update from going on. Sets `nudge` where that helps. */
    judgeObstacles(service, now) {
        const nudge = (task, restart) => {
            if (!this.nudged.has(task.ID))
                this.nudge = { after: task.ID, restart };
            this.nudged.add(task.ID);
        };
        const turnedAway = (0,health_tasks/* latestTasks */.a0)(service).find((task) => this.unlucky.has(task.ID) && (0,health_tasks/* hasEnded */.hY)(task));
        const fault = turnedAway && this.unlucky.get(turnedAway.ID);
        if (fault && (0,health_tasks/* isFinal */.dR)(turnedAway, service)) {
            if (now - (this.seen.get(turnedAway.ID)?.since ?? now) > DEADLOCK_IS_SURE)
                nudge(turnedAway, true);
            return { state: 'waiting', detail: fault };
        }
        const stoppedAt = ((0,update/* hasTasksToReplace */.EG)(service) ? (0,update/* harmlessPause */.me)(service) : undefined) ?? (0,update/* blockingTask */.V3)(service);
        if (stoppedAt)
            nudge(stoppedAt, false);
        if (this.nudge)
            return { state: 'waiting', detail: 'telling Swarm to go on with the update', progressing: true };
        const deadlocked = (0,update/* deadlockedTask */.Ab)(service);
        if (!deadlocked)
            this.unblockedAt = now;
        if (!deadlocked || now - this.unblockedAt < DEADLOCK_IS_SURE)
            return undefined;
        return { state: 'failed', detail: `start-first cannot begin: ${(0,failures/* causeOf */.rl)(deadlocked)}; ${update/* NO_ROOM_HINT */.W8}` };
    }
    withDeadline(verdict, service, now) {
        const { deployed, before, wasDown, needed, timeout, allowsSlowStart } = this.expected;
        const blame = this.blameFor(service);
        // A service that was down may fail any number of times, and must not gain time with each.
        if (allowsSlowStart && !(wasDown && this.failures.size > 0))
            this.starting.note(service, now);
        if (verdict.state !== 'waiting')
            return verdict.state === 'failed' ? { ...verdict, blame } : verdict;
        const isGoingWell = verdict.progressing ?? verdict.window !== undefined;
        const isWorthWaiting = isGoingWell && (needed || blame === 'outside');
        const delays = deployed && before && !wasDown ? (0,update/* configuredDelays */.hU)(service) : 0;
        const limit = blame && !isWorthWaiting ? Math.min(timeout, TIME_TO_RECOVER) : timeout + delays + this.starting.total;
        // A service that is up in time gets its whole monitor window, and Swarm a moment to say so too.
        const window = verdict.window ? verdict.window + UPDATE_BEGINS : 0;
        if (now - this.waitingSince < limit + window)
            return verdict;
        return {
            ...verdict,
            state: 'failed',
            detail: `not ready after ${(0,duration/* formatDuration */.a)(limit)}: ${verdict.detail}`,
            blame,
        };
    }
    blameFor(service) {
        const { wasDown, deployed, before } = this.expected;
        if (wasDown)
            return 'already-down';
        if (deployed || this.failures.size > 0)
            return undefined;
        return before?.tasks.some((task) => (0,health_tasks/* isActive */.$m)(task) && (0,health_tasks/* hasLostItsNode */.bP)(task, service)) ? 'outside' : undefined;
    }
}

// EXTERNAL MODULE: ./src/plan/drift.ts
var drift = __webpack_require__(77056);
// EXTERNAL MODULE: ./src/plan/undone.ts
var undone = __webpack_require__(60068);
// EXTERNAL MODULE: ./src/swarm/connection/engine.ts + 1 modules
var engine = __webpack_require__(80761);
;// CONCATENATED MODULE: ./src/swarm/containers.ts

/**
 * A busy engine tears down a dead container's network for seconds before Swarm hears of the death, but a question about
 * that container waits for the truth. Only the manager's own containers can be asked.
 */
async function hasExitedUnreported(swarm, { Status, DesiredState, NodeID }) {
    const container = Status.ContainerStatus?.ContainerID;
    const isHere = NodeID === (await swarm.ready).Swarm?.NodeID;
    if (Status.State !== 'running' || DesiredState !== 'running' || !container || !isHere)
        return false;
    const path = `/containers/${container}/json`;
    const found = await swarm.engine.get(path).catch((0,engine/* allow */.cw)(403, 404));
    return found?.State.Running === false;
}

// EXTERNAL MODULE: ./src/swarm/live.ts
var live = __webpack_require__(92352);
// EXTERNAL MODULE: ./src/swarm/services.ts
var services = __webpack_require__(40446);
;// CONCATENATED MODULE: ./src/release/watch.ts










/** Looks at a stack's services again and again, and keeps a verdict on those that it follows. */
class Watch {
    target;
    patience;
    othersAreHeld;
    /** Each as it was last seen. */
    services;
    followed = new Map();
    /** By service: changes from outside that left all running that was declared. */
    meddling = new Map();
    constructor(target, before, 
    /** For how long the swarm may refuse to answer. */
    patience, 
    /** Whether services that do not depend on this one have yet to be handed over. */
    othersAreHeld = () => false) {
        this.target = target;
        this.patience = patience;
        this.othersAreHeld = othersAreHeld;
        this.services = new Map(before);
    }
    /** Follows a service that this run leaves as it is. Its first verdict costs no request. */
    followUnchanged(name, expected) {
        this.follow(name, { ...expected, deployed: false }, this.services.get(name));
        this.observe(name, performance.now());
    }
    /** Follows a service that has just been written, and that Swarm then had as `written`. */
    followDeployed(name, written, expected) {
        this.follow(name, { ...expected, deployed: true }, written);
        this.services.set(name, { tasks: [], ...this.services.get(name), ...written });
        // It may be just what a service that was down has been missing.
        for (const { observer } of this.followed.values())
            if (observer.expected.wasDown)
                observer.restartClock();
    }
    get verdicts() {
        return new Map([...this.followed].map(([name, { observer }]) => [name, observer.verdict]));
    }
    get isSettled() {
        return [...this.followed.values()].every(({ observer }) => observer.verdict.state !== 'waiting');
    }
    verdictOf(name) {
        return this.followed.get(name)?.observer.verdict;
    }
    hasRun(name) {
        return this.followed.get(name)?.observer.hasRun ?? false;
    }
    /** The services that need looking at: those that were deployed, and those that are not up. */
    get active() {
        return [...this.followed]
            .filter(([, { observer }]) => observer.expected.deployed || !(0,health_verdict/* isUp */.ie)(observer.verdict.state))
            .map(([name]) => name);
    }
    /** Reads these services, or all, and judges them. Returns whether it has seen all. */
    async look(names) {
        const { seen, isAll, asked } = await this.readPatiently(names);
        if (isAll)
            this.services.clear();
        for (const [name, service] of seen)
            this.services.set(name, service);
        const judged = [...this.followed.keys()].filter((name) => isAll || seen.has(name));
        for (const name of judged)
            this.observe(name, asked);
        await Promise.all(judged.map((name) => this.nudge(name)));
        return isAll;
    }
    /** Takes back the verdict on a deployed service whose container has died, though Swarm does not know it yet. */
    async askContainers() {
        const check = async ([name, { observer }]) => {
            const tasks = observer.expected.deployed && (0,health_verdict/* isUp */.ie)(observer.verdict.state) ? this.services.get(name)?.tasks : [];
            const exited = await Promise.all((tasks ?? []).map((task) => hasExitedUnreported(this.target.swarm, task)));
            if (exited.includes(true))
                observer.noteExitedContainer(performance.now());
        };
        await Promise.all([...this.followed].map(check));
    }
    /** Tells what the user should know of services that are up. */
    warn() {
        const { report } = this.target.findings;
        for (const [name, change] of this.meddling) {
            const message = `${name} was changed from outside during the release: ${change}`;
            report({ rule: 'outside-change', message, hint: 'the next apply undoes that' });
        }
        for (const name of this.followed.keys()) {
            const service = this.services.get(name);
            if (service && (0,health_tasks/* isOverrunning */.Es)(service)) {
                const message = `Swarm has started the job ${name} more often than it should, and may go on doing so`;
                report({
                    rule: 'job-overrun',
                    message,
                    hint: 'restart the engine of the leader, and then apply with --force',
                });
            }
        }
        for (const finding of (0,undone/* leftUndone */.h)(this.services, this.target.stack))
            report(finding);
    }
    /** Managers without a leader answer nothing, which is no fault of the release. */
    async readPatiently(names = []) {
        const { swarm, stack, signal } = this.target;
        const ids = [...new Set(names)].flatMap((name) => this.services.get(name)?.ID ?? []);
        const isFew = ids.length > 0 && ids.length <= this.services.size / 2;
        for (const deadline = performance.now() + this.patience;; await (0,promises_.setTimeout)(500)) {
            signal.throwIfAborted();
            const asked = performance.now();
            try {
                const some = isFew ? await (0,live/* readSomeServices */.rF)(swarm, stack, ids) : undefined;
                return { seen: some ?? (await (0,live/* readServices */.JQ)(swarm, stack)), isAll: !some, asked };
            }
            catch (error) {
                if (!(error instanceof engine/* Refusal */.P_) || performance.now() > deadline)
                    throw error;
            }
        }
    }
    follow(name, expected, service) {
        const observer = new Observer({ ...expected, before: this.services.get(name) }, this.target.swarm.now());
        this.followed.set(name, { observer, spec: service?.Spec });
    }
    observe(name, asked) {
        const service = this.services.get(name);
        const isStarting = ([other, { observer }]) => other !== name && observer.isStarting;
        this.followed.get(name)?.observer.observe({
            service,
            asked,
            outsideChange: service && this.outsideChangeTo(name, service),
            othersAreStarting: () => this.othersAreHeld(name) || [...this.followed].some(isStarting),
        });
    }
    outsideChangeTo(name, service) {
        const { spec, observer } = this.followed.get(name) ?? {};
        const isSwarmsDoing = observer?.expected.deployed && service.UpdateStatus?.State?.startsWith('rollback');
        const change = spec && spec !== service.Spec && !isSwarmsDoing ? (0,drift/* outsideChangeOf */.b)(spec, service.Spec) : undefined;
        if (change?.harmless)
            this.meddling.set(name, change.text);
        else
            this.meddling.delete(name);
        return change?.harmless ? undefined : change?.text;
    }
    async nudge(name) {
        const [nudge, service] = [this.followed.get(name)?.observer.nudge, this.services.get(name)];
        if (nudge && service)
            await (0,services/* resumeUpdate */.JP)(this.target.swarm, service, nudge.after, nudge.restart);
    }
}


/***/ }),

/***/ 10391:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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

/***/ 19010:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ev: () => (/* binding */ readAllTasks),
/* harmony export */   j9: () => (/* binding */ readTasks),
/* harmony export */   rr: () => (/* binding */ untilEnded)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _health_nodes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9747);
/* harmony import */ var _health_tasks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(20372);
/* harmony import */ var _nodes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72969);




function readAllTasks(swarm) {
    return swarm.engine.get('/tasks');
}
/** Those that Swarm still has. It keeps the task of a removed service until its container has exited. */
async function readTasks(swarm, ids) {
    return ids.length > 0 ? swarm.engine.list('tasks', { id: ids }) : [];
}
/** Waits for these tasks to end, for their grace period and `timeout` on top. Returns those that have not. */
async function untilEnded(swarm, all, timeout, signal) {
    let tasks = all.filter((task) => task.NodeID && !(0,_health_tasks_js__WEBPACK_IMPORTED_MODULE_2__/* .hasEnded */ .hY)(task));
    const deadline = performance.now() + (0,_health_tasks_js__WEBPACK_IMPORTED_MODULE_2__/* .longestGraceOf */ .A)(tasks) + timeout;
    while (tasks.length > 0 && performance.now() < deadline) {
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(200);
        signal.throwIfAborted();
        const ids = tasks.map(({ ID }) => ID);
        const [now, nodes = []] = await Promise.all([readTasks(swarm, ids), (0,_nodes_js__WEBPACK_IMPORTED_MODULE_3__/* .readNodesIfAllowed */ .H)(swarm)]);
        const dead = new Set(nodes.filter(_health_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .isDown */ .Pj).map(({ ID }) => ID));
        tasks = now.filter((task) => !(0,_health_tasks_js__WEBPACK_IMPORTED_MODULE_2__/* .hasEnded */ .hY)(task) && !dead.has(task.NodeID ?? ''));
    }
    return tasks;
}


/***/ })

};
;