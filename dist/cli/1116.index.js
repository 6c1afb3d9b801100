"use strict";
exports.id = 1116;
exports.ids = [1116,1018];
exports.modules = {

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

/***/ 61018:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fetchExports: () => (/* binding */ fetchExports),
/* harmony export */   readExports: () => (/* binding */ readExports),
/* harmony export */   writeExports: () => (/* binding */ writeExports)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41377);
/* harmony import */ var _plan_release_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79770);
/* harmony import */ var _swarm_connect_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68749);
/* harmony import */ var _swarm_store_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88581);




/** What the current release of a stack offers to others. */
async function readExports(swarm, stack) {
    await swarm.ready;
    const release = (0,_plan_release_js__WEBPACK_IMPORTED_MODULE_1__/* .currentRelease */ .BX)((await (0,_swarm_store_js__WEBPACK_IMPORTED_MODULE_3__/* .readStore */ .uz)(swarm, stack)).releases);
    if (release)
        return release.exports;
    throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU(`the stack "${stack}" has no release in this swarm`, {
        hint: 'apply it first; its name is <frame>-<deployment>',
    });
}
/** The same, with a login of its own. */
function fetchExports(stack, options, context) {
    return (0,_swarm_connect_js__WEBPACK_IMPORTED_MODULE_2__/* .withSwarm */ .LI)(options, context, (swarm) => readExports(swarm, stack));
}
/** A release that stays has its exports written, also if trouble that is not its doing makes the run red. */
async function writeExports(key, rollout, signal) {
    if (!rollout.failure || rollout.status === 'deployed')
        await key.write(rollout.exports, signal);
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

/***/ 95996:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   diff: () => (/* binding */ diff)
/* harmony export */ });
/* harmony import */ var _context_warnings_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(40962);
/* harmony import */ var _plan_release_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79770);
/* harmony import */ var _render_stacks_all_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61955);
/* harmony import */ var _render_stacks_open_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89226);
/* harmony import */ var _render_stacks_results_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(30806);
/* harmony import */ var _swarm_all_stacks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40513);
/* harmony import */ var _swarm_connect_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(68749);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(79108);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(90485);









/** Compares with the swarm. */
function diff(options, context) {
    return (0,_render_stacks_open_js__WEBPACK_IMPORTED_MODULE_2__/* .withStacks */ .i)(options, context, (stacks) => (0,_swarm_connect_js__WEBPACK_IMPORTED_MODULE_4__/* .withSwarm */ .LI)(options, context, async (swarm) => {
        const planned = await (0,_plan_js__WEBPACK_IMPORTED_MODULE_6__/* .planAll */ .n)(stacks, swarm, options);
        const listedIn = planned[0]?.deployment.frame.listedIn;
        const [diffs, left] = await Promise.all([
            (0,_render_stacks_all_js__WEBPACK_IMPORTED_MODULE_1__/* .forEachStack */ .zq)(stacks, planned, async (one) => {
                const plan = await (0,_plan_js__WEBPACK_IMPORTED_MODULE_5__/* .withConfigTexts */ .pu)(one, one.plan, one.target);
                await (0,_plan_js__WEBPACK_IMPORTED_MODULE_6__/* .checkPlanned */ .V)(one, planned);
                return (0,_render_stacks_results_js__WEBPACK_IMPORTED_MODULE_7__/* .resultFor */ .T2)(one, (0,_context_warnings_js__WEBPACK_IMPORTED_MODULE_8__/* .withRefusal */ .l)(plan.diff, one.target.findings, one.context));
            }),
            listedIn && !options.only?.length ? leftIn(swarm, listedIn) : [],
        ]);
        // No apply would change a stack that has left, so it is shown without counting as a change.
        return { changed: diffs.some(({ result }) => result.changed), stacks: diffs, left };
    }));
}
/** The stacks that were deployed from this file, and are no longer in it. */
async function leftIn(swarm, now) {
    const hasLeft = (name, then) => then?.file === now.file &&
        then.deployment === now.deployment &&
        !now.stacks.includes(name) &&
        // Another repository may have a file at the same path.
        then.stacks.some((stack) => now.stacks.includes(stack));
    return (await (0,_swarm_all_stacks_js__WEBPACK_IMPORTED_MODULE_3__/* .readAllStacks */ .Z)(swarm))
        .filter(({ name, live }) => hasLeft(name, (0,_plan_release_js__WEBPACK_IMPORTED_MODULE_0__/* .currentRelease */ .BX)(live.releases)?.frame.listedIn))
        .map(({ name }) => name);
}


/***/ }),

/***/ 90485:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  V: () => (/* binding */ checkPlanned),
  n: () => (/* binding */ planAll)
});

// EXTERNAL MODULE: ./src/context/findings.ts
var findings = __webpack_require__(53157);
// EXTERNAL MODULE: ./src/frame/git/address.ts
var address = __webpack_require__(91022);
// EXTERNAL MODULE: ./src/render/stacks/all.ts
var stacks_all = __webpack_require__(61955);
// EXTERNAL MODULE: ./src/release/check.ts + 2 modules
var check = __webpack_require__(53243);
// EXTERNAL MODULE: ./src/release/exports.ts
var release_exports = __webpack_require__(61018);
// EXTERNAL MODULE: ./src/release/plan.ts + 6 modules
var plan = __webpack_require__(79108);
// EXTERNAL MODULE: ./src/plan/data/departures.ts
var departures = __webpack_require__(96323);
// EXTERNAL MODULE: ./src/plan/data/rivals.ts
var rivals = __webpack_require__(56223);
// EXTERNAL MODULE: ./src/stack/data.ts
var data = __webpack_require__(86646);
;// CONCATENATED MODULE: ./src/release/data/between-stacks.ts
// Data that passes from one stack of an imka.yml to another.



/** The services of `giver` that have to stop before `taker` can have their data. */
function makingWayFor(taker, giver) {
    if (taker === giver)
        return [];
    const [before, after] = bothSides(taker, giver);
    return (0,departures/* passedVolumes */.mM)(before, after, protectionOfBoth(taker, giver))
        .filter(({ from, to }) => isOf(giver, from) && isOf(taker, to))
        .map(({ from }) => from.slice(giver.stack.length + 1));
}
/** The services that come to `taker` from another stack, and leave their volumes behind there. */
function leftInOtherStacks(taker, others) {
    return others.flatMap((giver) => {
        const [before, after] = bothSides(taker, giver);
        const isFromGiver = ({ volume }) => [...giver.data.before.values()].some(({ mounts }) => mounts.some(({ name }) => name === volume));
        return (0,departures/* changedMounts */.x8)(before, after, protectionOfBoth(taker, giver))
            .filter((left) => isOf(taker, left.service) && !before.has(left.service) && isFromGiver(left))
            .map((left) => ({ ...left, service: left.service.slice(taker.stack.length + 1) }));
    });
}
/** The databases that `one` and another stack would both start on one folder. None of them runs yet. */
function newRivalsOf(one, others) {
    return newDatabasesOf(one).flatMap((own) => others.flatMap((other) => newDatabasesOf(other)
        .filter((theirs) => (0,data/* isSameData */.B9)(own.mount, theirs.mount) && (0,rivals/* mayShareNode */.r1)(own, theirs, one.data.nodes))
        .map((theirs) => (0,rivals/* twoWriters */.Jp)(own, `${other.stack}_${theirs.user.name}`, 'give each a volume of its own'))));
}
function newDatabasesOf({ data: { users, before, keptOn } }) {
    return [...users.values()].flatMap((user) => user.mounts
        .filter((mount) => mount.database !== undefined && user.replicas > 0 && !(0,data/* writesTo */.Ki)(before.get(user.name), mount))
        .map((mount) => ({ user, mount, keptOn: keptOn.get(user.name) })));
}
/** The two stacks as if they were one, in which each service is called STACK/SERVICE. */
function bothSides(...stacks) {
    const joined = (side) => {
        const users = stacks.flatMap(({ stack, data }) => [...data[side].values()].map((user) => ({ ...user, name: `${stack}/${user.name}` })));
        return new Map(users.map((user) => [user.name, user]));
    };
    return [joined('before'), joined('users')];
}
function isOf({ stack }, service) {
    return service.startsWith(`${stack}/`);
}
function protectionOfBoth(one, other) {
    return (mount) => one.data.isProtected(mount) || other.data.isProtected(mount);
}

// EXTERNAL MODULE: ./src/release/passing-ports.ts
var passing_ports = __webpack_require__(81163);
;// CONCATENATED MODULE: ./src/release/stacks/siblings.ts
// What the stacks of one imka.yml mean for each other's data and ports.



/** A stack that takes over another's data or port goes after it, unless that one needs it. It then takes them. */
function withSiblings(planned) {
    const all = new Map(planned.map((one) => [one, { stack: one.stack, data: one.plan.data }]));
    const waits = new Map(planned.map((one) => [one, planned.filter((other) => (0,stacks_all/* needs */.eN)(one, other))]));
    const goesAfter = (one, other) => waits.get(one)?.some((earlier) => earlier === other || goesAfter(earlier, other)) ?? false;
    return [...all].map(([one, taker]) => {
        const makingWay = [];
        const portsToTake = [];
        const inTheWay = [];
        for (const [other, giver] of all) {
            const services = makingWayFor(taker, giver);
            const ports = (0,passing_ports/* portsPassing */.ce)(one.plan, other.plan);
            makingWay.push(...services.map((name) => `${other.stack}_${name}`));
            if (goesAfter(other, one)) {
                portsToTake.push(...ports);
                if (services.length > 0)
                    inTheWay.push({ target: other.target, settings: other.settings, services });
            }
            else if (services.length + ports.length > 0)
                waits.get(one)?.push(other);
        }
        const others = [...all.values()].filter((other) => other !== taker);
        const siblings = {
            stacks: others.map(({ stack }) => stack),
            makingWay,
            rivals: newRivalsOf(taker, others),
            changing: planned.filter((other) => other !== one).flatMap(changingIn),
            portsToTake,
            portsToGive: planned.flatMap((other) => (0,passing_ports/* portsPassing */.ce)(other.plan, one.plan)).map(({ port }) => port),
        };
        const leftData = [...taker.data.leftData, ...leftInOtherStacks(taker, others)];
        const { plan, settings } = one;
        return {
            ...one,
            inTheWay,
            needs: [...new Set(waits.get(one)?.flatMap(({ key }) => key ?? []))],
            settings: { ...settings, siblings },
            plan: { ...plan, data: { ...plan.data, leftData }, diff: { ...plan.diff, leftData } },
        };
    });
}
function changingIn({ stack, plan }) {
    return [...plan.deploy, ...plan.remove].map((name) => `${stack}_${name}`);
}

;// CONCATENATED MODULE: ./src/release/stacks/plan.ts







/** Renders while the login is under way, and then plans all stacks in the round trips that one would take. */
async function planAll(stacks, swarm, ofRun) {
    const rendered = await (0,stacks_all/* renderAll */.Yl)(stacks, (options) => loadingFor(swarm, options));
    if (stacks.isListed)
        stacks.context.reporter.phase('Plan');
    const planning = (0,stacks_all/* forEachStack */.zq)(stacks, rendered, async (one) => {
        const settings = { ...ofRun, ...one.options, loginIsShared: stacks.isListed };
        const { stack, context, deployment } = one;
        const { moveVolumes } = settings;
        const target = { swarm, stack, context, findings: deployment.findings, signal: context.signal, moveVolumes };
        return { ...one, settings, target, plan: await (0,plan/* planRelease */.F3)(one, target, settings) };
    });
    // A login that fails is no fault of any one stack.
    planning.catch(() => undefined);
    await swarm.ready;
    return stacks.isListed ? withSiblings(await planning) : planning;
}
/** Finds what the swarm would refuse, but for the external objects that a needed stack may yet create. */
function checkPlanned(one, all) {
    const waits = all.some((other) => (0,stacks_all/* needs */.eN)(one, other) && (0,plan/* isDue */.nZ)(other.plan));
    return (0,check/* checkRelease */.me)(one, one.plan, one.target, {
        skipExternals: waits || undefined,
        siblings: one.settings.siblings,
    });
}
function loadingFor(swarm, { frame }) {
    // A relative bind means what it says if the swarm is this machine, and the frame is not a passing checkout.
    const bindsWork = swarm.transport.local && !(0,address/* isGitAddress */.vr)(frame);
    const always = findings/* stoppingRules */.g.filter((rule) => !(rule === 'relative-bind' && bindsWork));
    const stopping = [...always, 'missing-content', 'swarm-refuses', 'empty-stack', 'dropped-key'];
    return { hasSwarm: true, stopping, exportsOf: (stack) => (0,release_exports.readExports)(swarm, stack) };
}


/***/ }),

/***/ 15111:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ acceptRendering)
/* harmony export */ });
/* harmony import */ var _stack_documents_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82538);
/* harmony import */ var _public_stack_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80084);


/** Stops at the findings that are errors, and otherwise shows the stack to the front. */
function acceptRendering({ deployment, rendering }, { reporter }) {
    deployment.findings.enforce();
    const { stack, published } = rendering;
    reporter.rendered?.(() => (0,_stack_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .documentsOf */ .uo)(stack), published && (() => (0,_public_stack_js__WEBPACK_IMPORTED_MODULE_1__/* .publicDocuments */ .S1)(published)));
}


/***/ }),

/***/ 61955:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Yl: () => (/* binding */ renderAll),
/* harmony export */   eN: () => (/* binding */ needs),
/* harmony export */   zq: () => (/* binding */ forEachStack)
/* harmony export */ });
/* harmony import */ var _rendered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(15111);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(37973);
/* harmony import */ var _ports_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46152);



/** Renders the selected stacks, and checks all that can be known without asking the swarm. */
async function renderAll(stacks, loadingOf) {
    stacks.context.reporter.phase('Render');
    const rendered = await stacks.render(loadingOf);
    await forEachStack(stacks, rendered, (one) => (0,_rendered_js__WEBPACK_IMPORTED_MODULE_0__/* .acceptRendering */ .z)(one, one.context));
    (0,_ports_js__WEBPACK_IMPORTED_MODULE_2__/* .checkPorts */ .v)(rendered);
    return rendered;
}
/** Works on all stacks at the same time, so that their requests share round trips. */
function forEachStack({ context }, stacks, work) {
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .allOrErrors */ .i5)(stacks.map((stack) => Promise.resolve(stack).then(work).catch((0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .blame */ .Sy)(stack))), context);
}
function needs(stack, other) {
    return other.key !== undefined && stack.needs.includes(other.key);
}


/***/ }),

/***/ 89226:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ withStacks)
/* harmony export */ });
/* harmony import */ var _deployment_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66497);
/* harmony import */ var _imka_yml_detect_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19705);
/* harmony import */ var _rendering_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85229);



/** Turns any FRAME into a list of stacks. What was fetched for them stays until `work` has ended. */
async function withStacks(options, context, work) {
    if ((0,_imka_yml_detect_js__WEBPACK_IMPORTED_MODULE_1__/* .isImkaYml */ .nq)(options.frame))
        return (await Promise.all(/* import() */[__webpack_require__.e(7291), __webpack_require__.e(5153), __webpack_require__.e(3098), __webpack_require__.e(1102)]).then(__webpack_require__.bind(__webpack_require__, 61102))).withImkaYml(options, context, work);
    (0,_imka_yml_detect_js__WEBPACK_IMPORTED_MODULE_1__/* .refuseOnly */ .X2)(options.only);
    const opened = [];
    const load = async (loadingOf) => {
        const deployment = await (0,_deployment_js__WEBPACK_IMPORTED_MODULE_0__/* .openDeployment */ .Q)(options, context, loadingOf(options));
        opened.push(deployment);
        return [{ stack: deployment.stack, needs: [], options, context, deployment }];
    };
    const render = async (loadingOf) => Promise.all((await load(loadingOf)).map(async (one) => ({
        ...one,
        rendering: await (0,_rendering_js__WEBPACK_IMPORTED_MODULE_2__/* .renderStack */ .x)(one.deployment, options, context),
    })));
    const compareWithBase = async (exportsOf) => {
        const diff = await (await Promise.all(/* import() */[__webpack_require__.e(7291), __webpack_require__.e(5153), __webpack_require__.e(3098)]).then(__webpack_require__.bind(__webpack_require__, 93098))).diffFrameAgainstBase(options, context, exportsOf);
        return { changed: diff.changed, stacks: [{ stack: diff.stack, result: diff }], left: [] };
    };
    try {
        return await work({ isListed: false, context, load, render, compareWithBase });
    }
    finally {
        for (const { frame } of opened)
            frame.dispose?.();
    }
}


/***/ }),

/***/ 46152:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ checkPorts)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41377);
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79872);


/** Swarm would give the port to whichever stack came first, and fail the other half-way. */
function checkPorts(stacks) {
    if (stacks.length < 2)
        return;
    const taken = new Map();
    for (const wanted of stacks.flatMap(publishedPortsOf)) {
        const id = `${wanted.port.published}/${wanted.port.protocol}`;
        const earlier = taken.get(id) ?? [];
        const rival = earlier.find((other) => other.owner !== wanted.owner && !mayShare(other, wanted));
        if (rival)
            throw conflict(id, rival, wanted);
        taken.set(id, [...earlier, wanted]);
    }
}
function publishedPortsOf(owner) {
    const { stack, compose } = owner.rendering;
    return Object.entries(stack.file.services).flatMap(([name, { ports = [] }]) => {
        const at = ['services', name, 'ports'];
        const shown = (stack.shownFile ?? stack.file).services[name]?.ports ?? [];
        return ports
            .filter(({ published }) => published)
            .map((port) => {
            const isHidden = !shown.some(({ published }) => published === port.published);
            return { owner, port, path: (0,_input_json_js__WEBPACK_IMPORTED_MODULE_1__/* .formatPath */ .jV)(at), place: compose.placeOf(at), isHidden };
        });
    });
}
function areOnHosts(...ports) {
    return ports.every(({ port }) => port.mode === 'host');
}
/** In host mode each node has the port once, and only the user knows that the two never meet on one. */
function mayShare(...ports) {
    return areOnHosts(...ports) && ports.some(({ owner }) => owner.options.allow?.includes('shared-port'));
}
function conflict(id, first, second) {
    const port = first.isHidden || second.isHidden ? 'the same port' : `the port ${id}`;
    const where = first.place ? (0,_input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .formatPlace */ .dE)(first.place) : first.path;
    const onHosts = areOnHosts(first, second);
    const hints = [
        `${first.owner.stack} publishes it at ${where}; give one of them another port`,
        ...(onHosts ? ['if they never run on the same node, pass --allow shared-port'] : []),
    ];
    const cause = `${first.owner.stack} and ${second.owner.stack} both publish ${port}`;
    return new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU(`${second.path}: ${cause}${onHosts ? ' [shared-port]' : ''}`, {
        place: second.place ?? second.owner.place,
        hint: hints.join('\n'),
        published: { message: cause, hint: 'give one of them another port' },
    });
}


/***/ }),

/***/ 41664:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qe: () => (/* binding */ findObjects),
/* harmony export */   Vw: () => (/* binding */ deleteAll),
/* harmony export */   Z: () => (/* binding */ findObject),
/* harmony export */   f2: () => (/* binding */ withStrays),
/* harmony export */   fX: () => (/* binding */ mountedObjects),
/* harmony export */   hl: () => (/* binding */ createObjects),
/* harmony export */   wG: () => (/* binding */ pathsOf),
/* harmony export */   zw: () => (/* binding */ readInventory)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41377);
/* harmony import */ var _stack_docker_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46214);
/* harmony import */ var _stack_stack_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92080);
/* harmony import */ var _connection_engine_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80761);
/* harmony import */ var _store_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88581);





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
/** Those of the named configs or secrets that exist. */
async function findObjects(swarm, kind, names) {
    const found = new Map();
    for (const batch of batchesOf(names, () => 0)) {
        for (const object of await Promise.all(batch.map((name) => findObject(swarm, kind, name))))
            if (object)
                found.set(object.Spec.Name, object);
    }
    return found;
}
/** What a service mounts cannot be deleted, so it is known to exist without asking. */
function mountedObjects(services) {
    const containers = Array.from(services.values(), ({ Spec }) => Spec.TaskTemplate.ContainerSpec);
    return {
        configs: new Map(containers.flatMap((spec) => spec?.Configs ?? []).map((one) => [one.ConfigName, one.ConfigID])),
        secrets: new Map(containers.flatMap((spec) => spec?.Secrets ?? []).map((one) => [one.SecretName, one.SecretID])),
    };
}
/** Creates those of a stack's configs and secrets that are missing: all of them, or none. */
async function createObjects(swarm, stack, contents, services) {
    const ids = mountedObjects(services);
    const byId = new Map(contents.map((content) => [(0,_stack_stack_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(content), content]));
    const missing = stack.objects.flatMap((object) => {
        const content = byId.get((0,_stack_stack_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(object));
        return content && !ids[object.kind].has(object.name) ? [{ object, content }] : [];
    });
    const created = [];
    const create = async ({ kind, name, hash }, content) => {
        const spec = {
            Name: name,
            Labels: {
                ...content.labels,
                [_stack_docker_js__WEBPACK_IMPORTED_MODULE_4__/* .NAMESPACE_LABEL */ .NK]: stack.name,
                ...(content.explicitName && { [_stack_stack_js__WEBPACK_IMPORTED_MODULE_1__/* .labels */ .WD.hash]: hash }),
            },
            Data: content.data.toString('base64'),
            Templating: content.templateDriver && { Name: content.templateDriver },
        };
        try {
            // A name that is taken holds this content: it has the hash in it, or was checked beforehand.
            const answer = await swarm.engine.post(`/${kind}/create`, spec).catch((0,_connection_engine_js__WEBPACK_IMPORTED_MODULE_2__/* .allow */ .cw)(409));
            if (!answer)
                return;
            created.push(`/${kind}/${answer.ID}`);
            ids[kind].set(name, answer.ID);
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
    return ids;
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


/***/ })

};
;