"use strict";
exports.id = 4707;
exports.ids = [4707];
exports.modules = {

/***/ 86975:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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

/***/ 43381:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ab: () => (/* binding */ deadlockedTask),
/* harmony export */   DS: () => (/* binding */ isUpdating),
/* harmony export */   EG: () => (/* binding */ hasTasksToReplace),
/* harmony export */   FA: () => (/* binding */ pausedNodesOf),
/* harmony export */   V3: () => (/* binding */ blockingTask),
/* harmony export */   W8: () => (/* binding */ NO_ROOM_HINT),
/* harmony export */   hU: () => (/* binding */ configuredDelays),
/* harmony export */   me: () => (/* binding */ harmlessPause),
/* harmony export */   ui: () => (/* binding */ monitorWindowOf)
/* harmony export */ });
/* harmony import */ var _stack_docker_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46214);
/* harmony import */ var _stack_spec_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78097);
/* harmony import */ var _tasks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20372);



const DEFAULT_MONITOR = 5000;
/** Swarm waits no longer than this for an old task to stop. */
const LONGEST_STOP = 60_000;
const NO_ROOM_HINT = 'use "order: stop-first", or add a node with room for one more task';
function monitorWindowOf({ UpdateConfig }) {
    return (0,_stack_docker_js__WEBPACK_IMPORTED_MODULE_1__/* .milliseconds */ .Rz)(UpdateConfig?.Monitor) || DEFAULT_MONITOR;
}
function isUpdating({ UpdateStatus }) {
    return UpdateStatus?.State === 'updating' || UpdateStatus?.State === 'rollback_started';
}
/** The time that an update is configured to take, even if every task starts at once. */
function configuredDelays(service) {
    const { UpdateConfig, TaskTemplate } = service.Spec;
    const wanted = (0,_tasks_js__WEBPACK_IMPORTED_MODULE_0__/* .wantedTasks */ .WW)(service);
    if (wanted === 0)
        return (0,_tasks_js__WEBPACK_IMPORTED_MODULE_0__/* .longestGraceOf */ .A)(service.tasks);
    const batches = Math.ceil(wanted / ((UpdateConfig?.Parallelism ?? 1) || wanted || 1));
    const delay = (0,_stack_docker_js__WEBPACK_IMPORTED_MODULE_1__/* .milliseconds */ .Rz)(UpdateConfig?.Delay);
    const stop = Math.min((0,_stack_docker_js__WEBPACK_IMPORTED_MODULE_1__/* .milliseconds */ .Rz)(TaskTemplate.ContainerSpec?.StopGracePeriod), LONGEST_STOP);
    // Swarm also sleeps after the last batch, and then monitors for a second longer than the delay.
    return batches * (delay + stop) + (delay ? delay + 1000 : 0);
}
/**
 * The task over which Swarm has paused an update that is sound. Swarm takes any end of a new task for a failure: also
 * a one-shot's clean exit, or a drained node. A job's failures are judged by its restart policy.
 */
function harmlessPause(service) {
    const { State, Message = '' } = service.UpdateStatus ?? {};
    const task = State === 'paused' ? service.tasks.find(({ ID }) => Message.includes(ID)) : undefined;
    if (!task)
        return undefined;
    const isHarmless = !(0,_tasks_js__WEBPACK_IMPORTED_MODULE_0__/* .isFailure */ .N6)(task, service) || (0,_tasks_js__WEBPACK_IMPORTED_MODULE_0__/* .wasEvicted */ .Yy)(task) || (0,_tasks_js__WEBPACK_IMPORTED_MODULE_0__/* .passingFaultOf */ .nl)(task) !== undefined;
    return isHarmless || (0,_tasks_js__WEBPACK_IMPORTED_MODULE_0__/* .natureOf */ .PC)(service) === 'job' ? task : undefined;
}
/** A new task that went to a node which then died. Swarm's updater would wait for it for a day. */
function blockingTask(service) {
    if (!isUpdating(service))
        return undefined;
    return service.tasks.findLast((task) => (0,_tasks_js__WEBPACK_IMPORTED_MODULE_0__/* .isCurrent */ .Oz)(task, service) && (0,_tasks_js__WEBPACK_IMPORTED_MODULE_0__/* .isLost */ .JD)(task, service) && task.Status.State !== 'running');
}
/** A server may have some that look current: a new port or placement does not show in a task's spec. */
function hasTasksToReplace(service) {
    if ((0,_tasks_js__WEBPACK_IMPORTED_MODULE_0__/* .natureOf */ .PC)(service) === 'server')
        return true;
    return (0,_tasks_js__WEBPACK_IMPORTED_MODULE_0__/* .latestTasks */ .a0)(service).length < (0,_tasks_js__WEBPACK_IMPORTED_MODULE_0__/* .wantedTasks */ .WW)(service) || (0,_tasks_js__WEBPACK_IMPORTED_MODULE_0__/* .oldTasks */ .WK)(service).pending.length > 0;
}
/** A new task that waits for the place of the old one, which under `start-first` waits for the new one. */
function deadlockedTask(service) {
    const { Spec, tasks } = service;
    if (Spec.UpdateConfig?.Order !== 'start-first')
        return undefined;
    const unsettled = (0,_tasks_js__WEBPACK_IMPORTED_MODULE_0__/* .latestTasks */ .a0)(service).filter(({ Status }) => Status.State !== 'running');
    const isLeaving = (task) => !(0,_tasks_js__WEBPACK_IMPORTED_MODULE_0__/* .isActive */ .$m)(task) && !(0,_tasks_js__WEBPACK_IMPORTED_MODULE_0__/* .hasEnded */ .hY)(task) && !(0,_tasks_js__WEBPACK_IMPORTED_MODULE_0__/* .isLost */ .JD)(task, service);
    if (unsettled.some(({ Status }) => Status.State !== 'pending') || tasks.some(isLeaving))
        return undefined;
    const occupied = new Set((0,_tasks_js__WEBPACK_IMPORTED_MODULE_0__/* .oldTasks */ .WK)(service).pending.map((task) => (0,_tasks_js__WEBPACK_IMPORTED_MODULE_0__/* .slotOf */ .SW)(task, Spec)));
    const lacksRoom = ({ Status }) => /max replicas per node|host-mode port already in use/.test(Status.Err ?? '');
    return unsettled.every((task) => lacksRoom(task) && occupied.has((0,_tasks_js__WEBPACK_IMPORTED_MODULE_0__/* .slotOf */ .SW)(task, Spec))) ? unsettled[0] : undefined;
}
/** Names the paused nodes on which a global service stays as it was. */
function pausedNodesOf(service) {
    if (!(0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_2__/* .isGlobal */ .WN)(service.Spec))
        return [];
    return (0,_tasks_js__WEBPACK_IMPORTED_MODULE_0__/* .oldTasks */ .WK)(service).kept.map((task) => (0,_tasks_js__WEBPACK_IMPORTED_MODULE_0__/* .nodeOf */ .E7)(task, service)?.Description?.Hostname ?? task.NodeID ?? '');
}


/***/ }),

/***/ 10415:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CS: () => (/* binding */ judgeNow),
/* harmony export */   S4: () => (/* binding */ judge),
/* harmony export */   V8: () => (/* binding */ judgeOnce),
/* harmony export */   ZA: () => (/* binding */ isInTrouble),
/* harmony export */   ie: () => (/* binding */ isUp)
/* harmony export */ });
/* harmony import */ var _stack_spec_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(78097);
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86975);
/* harmony import */ var _nodes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9747);
/* harmony import */ var _tasks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(20372);
/* harmony import */ var _update_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43381);





/** Nothing more is to be expected of a service in this state. */
function isUp(state) {
    return state === 'healthy' || state === 'finished';
}
/** A task says `starting` just before its container starts, and stays so until its health check passes. */
const CONTAINER_STARTS = 1000;
const LEFT_STOPPED = 'a task was stopped with its node, and its restart policy starts no other';
const ONE_SHOT_ROLLED_BACK = 'Swarm rolled the update back, as it does when a task ends; make it a "replicated-job"';
// Swarm leaves UpdateStatus empty until the update starts, and when no task needs replacing, so the tasks decide.
function judge(observation) {
    const { service, deployed, failures, patient } = observation;
    const update = deployed ? (service.UpdateStatus?.State ?? '') : '';
    const last = failures.at(-1)?.task;
    const failed = (what) => ({
        state: 'failed',
        detail: last ? `${what}: ${(0,_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .causeOf */ .rl)(last)}` : what,
        task: last,
    });
    if (update.startsWith('rollback'))
        return failed(last || (0,_tasks_js__WEBPACK_IMPORTED_MODULE_2__/* .natureOf */ .PC)(service) === 'server' ? 'Swarm rolled the update back' : ONE_SHOT_ROLLED_BACK);
    const verdict = judgeTasks(observation);
    if (verdict.state === 'finished' || verdict.state === 'failed')
        return verdict;
    if (update === 'paused' && !(0,_update_js__WEBPACK_IMPORTED_MODULE_3__/* .harmlessPause */ .me)(service))
        return failed('Swarm paused the update');
    const loop = patient ? undefined : (0,_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .crashLoopOf */ .nK)(service, failures);
    if (loop)
        return failed(loop);
    // Until Swarm has ended its own watch, it may still undo the update.
    const isUnsettled = deployed ? (0,_update_js__WEBPACK_IMPORTED_MODULE_3__/* .isUpdating */ .DS)(service) : service.UpdateStatus?.State === 'rollback_started';
    return isUnsettled && verdict.state === 'healthy' ? monitoring(verdict.detail, service) : verdict;
}
function judgeTasks(observation) {
    const { service } = observation;
    const tasks = (0,_tasks_js__WEBPACK_IMPORTED_MODULE_2__/* .latestTasks */ .a0)(service);
    const wanted = (0,_tasks_js__WEBPACK_IMPORTED_MODULE_2__/* .wantedTasks */ .WW)(service);
    if (wanted === 0 && (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_4__/* .isGlobal */ .WN)(service.Spec))
        return { state: 'waiting', detail: 'no usable node fits its placement' };
    if (wanted === 0 && (0,_tasks_js__WEBPACK_IMPORTED_MODULE_2__/* .presentTasks */ .id)(service).length > 0)
        return { state: 'waiting', detail: 'stopping', progressing: true };
    if (wanted === 0)
        return { state: 'healthy', detail: '0 replicas' };
    const finished = tasks.filter((task) => task.Status.State === 'complete' && !(0,_tasks_js__WEBPACK_IMPORTED_MODULE_2__/* .isFailure */ .N6)(task, service));
    if (finished.length >= wanted)
        return { state: 'finished', detail: 'finished' };
    const dead = tasks.find((task) => (0,_tasks_js__WEBPACK_IMPORTED_MODULE_2__/* .isFailure */ .N6)(task, service) && (0,_tasks_js__WEBPACK_IMPORTED_MODULE_2__/* .isFinal */ .dR)(task, service));
    if (dead)
        return { state: 'failed', detail: (0,_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .causeOf */ .rl)(dead), task: dead };
    if ((0,_tasks_js__WEBPACK_IMPORTED_MODULE_2__/* .tasksLeftStopped */ .po)(service).some((task) => (0,_tasks_js__WEBPACK_IMPORTED_MODULE_2__/* .hasLostItsNode */ .bP)(task, service)))
        return { state: 'failed', detail: LEFT_STOPPED };
    const running = tasks.filter((task) => task.Status.State === 'running');
    const isJob = (0,_tasks_js__WEBPACK_IMPORTED_MODULE_2__/* .natureOf */ .PC)(service) === 'job';
    const present = running.length + finished.length;
    const count = isJob ? `${finished.length}/${wanted} finished` : `${present}/${wanted} running`;
    if (isJob || present < wanted)
        return waitingForTasks(observation, count, tasks);
    if ((0,_tasks_js__WEBPACK_IMPORTED_MODULE_2__/* .oldTasks */ .WK)(service).pending.length > 0)
        return { state: 'waiting', detail: `${count}, old tasks are still running`, progressing: true };
    const silent = running.map((task) => (0,_tasks_js__WEBPACK_IMPORTED_MODULE_2__/* .nodeOf */ .E7)(task, service)).find((node) => node && !(0,_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .isReady */ .i_)(node));
    if (silent)
        return { state: 'waiting', detail: `${count}, ${silent.Description?.Hostname} does not answer` };
    const remaining = (0,_update_js__WEBPACK_IMPORTED_MODULE_3__/* .monitorWindowOf */ .ui)(service.Spec) - Math.min(...running.map((task) => observation.uptime(task)));
    return remaining <= 0 ? { state: 'healthy', detail: count } : { ...monitoring(count, service), remaining };
}
function waitingForTasks(observation, count, tasks) {
    const { service, failures } = observation;
    const trouble = tasks.find((task) => task.Status.Err && !(0,_tasks_js__WEBPACK_IMPORTED_MODULE_2__/* .hasEnded */ .hY)(task)) ?? failures.at(-1)?.task;
    const task = trouble ?? tasks.find(({ Status }) => !['running', 'complete'].includes(Status.State));
    const howMany = (test) => tasks.filter(test).length;
    const runs = ({ Status }) => ['running', 'complete'].includes(Status.State);
    const hasStarted = (one) => runs(one) || (one.Status.State === 'starting' && observation.uptime(one) >= CONTAINER_STARTS);
    const verdict = {
        state: 'waiting',
        detail: task ? `${count}, ${(0,_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .causeOf */ .rl)(task)}` : count,
        task: task ?? tasks.find(({ Status }) => Status.State === 'running'),
        progressing: !trouble && tasks.some((one) => !(0,_tasks_js__WEBPACK_IMPORTED_MODULE_2__/* .hasEnded */ .hY)(one)),
    };
    if (howMany(runs) >= (0,_tasks_js__WEBPACK_IMPORTED_MODULE_2__/* .wantedTasks */ .WW)(service))
        return { ...verdict, reached: 'healthy' };
    return howMany(hasStarted) >= (0,_tasks_js__WEBPACK_IMPORTED_MODULE_2__/* .wantedTasks */ .WW)(service) ? { ...verdict, reached: 'started' } : verdict;
}
function monitoring(count, { Spec }) {
    return { state: 'waiting', detail: `${count}, monitoring`, window: (0,_update_js__WEBPACK_IMPORTED_MODULE_3__/* .monitorWindowOf */ .ui)(Spec), reached: 'healthy' };
}
/** The verdict of one look, for a service that nobody is updating. */
function judgeOnce(service, now) {
    return judge({ service, deployed: false, failures: [], uptime: (task) => (0,_tasks_js__WEBPACK_IMPORTED_MODULE_2__/* .ageOf */ .hy)(task, now) });
}
function judgeNow(services, now) {
    return new Map([...services].map(([name, service]) => [name, judgeOnce(service, now)]));
}
const RECENTLY = 5 * 60_000;
/** Whether a service is in trouble. One look may catch a crash loop while it runs, so its last tasks count too. */
function isInTrouble(service, now) {
    const { state, window } = judgeOnce(service, now);
    if (state === 'finished')
        return false;
    const crashes = service.tasks.filter((task) => (0,_tasks_js__WEBPACK_IMPORTED_MODULE_2__/* .isCurrent */ .Oz)(task, service) && (0,_tasks_js__WEBPACK_IMPORTED_MODULE_2__/* .isFailure */ .N6)(task, service) && (0,_tasks_js__WEBPACK_IMPORTED_MODULE_2__/* .ageOf */ .hy)(task, now) < RECENTLY);
    if (state === 'healthy')
        return crashes.length >= 3;
    return window === undefined || crashes.length >= 2;
}


/***/ }),

/***/ 73205:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OL: () => (/* binding */ nodesThatFit),
/* harmony export */   ej: () => (/* binding */ formatAmount),
/* harmony export */   rm: () => (/* binding */ roomOn)
/* harmony export */ });
/* harmony import */ var _health_nodes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9747);
/* harmony import */ var _needs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26075);
// The filters of Swarm's scheduler, as swarmkit has them in manager/scheduler/filter.go.


/** The nodes that could run a task of a service, if no other task were in its way. */
function nodesThatFit(needs, nodes, volumes) {
    return nodes.filter((node) => roomOn(node, needs, [], volumes).tasks > 0);
}
/** `own` is how many of the `holdings` are tasks of the service itself. */
function roomOn(node, needs, holdings, volumes, own = 0) {
    const objection = objectionOf(node, needs, volumes);
    if (objection)
        return { tasks: 0, objection };
    const here = holdings.filter((holding) => holding.node === node.ID);
    const limits = [...resourceLimits(node, needs, here), ...portLimits(needs, here), ...replicaLimits(needs, own)];
    return limits.reduce((least, limit) => (limit.tasks < least.tasks ? limit : least), { tasks: Infinity });
}
function objectionOf(node, needs, volumes) {
    const { Constraints = [], Platforms } = needs.placement;
    const unmet = Constraints.find((constraint) => !(0,_health_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .fits */ .lA)(node, { Constraints: [constraint] }));
    if (unmet)
        return { filter: 'constraint', text: `does not meet ${unmet}` };
    if ((0,_health_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .isDown */ .Pj)(node))
        return { filter: 'ready', text: 'is down' };
    if (node.Spec.Availability !== 'active')
        return { filter: 'ready', text: node.Spec.Availability === 'drain' ? 'is drained' : 'is paused' };
    if (!(0,_health_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .fits */ .lA)(node, { Platforms })) {
        const { OS, Architecture } = node.Description?.Platform ?? {};
        return { filter: 'platform', text: `is ${OS}/${Architecture}, which the image is not built for` };
    }
    const plugin = needs.plugins.find((one) => !hasPlugin(node, one));
    // A warning may be published, and so does not quote a service's `logging`.
    if (plugin?.Type === 'Log')
        return { filter: 'plugin', text: 'lacks its log driver' };
    if (plugin)
        return { filter: 'plugin', text: `has no ${plugin.Type.toLowerCase()} driver "${plugin.Name}"` };
    const volume = volumes && needs.clusterVolumes.find((name) => !volumes.some((one) => isAt(one, name, node)));
    return volume ? { filter: 'volume', text: `reaches no active cluster volume "${volume}"` } : undefined;
}
function hasPlugin({ Description }, { Type, Name }) {
    if (!Description?.Engine)
        return true;
    const known = (Description.Engine.Plugins ?? []).filter((plugin) => plugin.Type === Type);
    // An old engine does not list its log drivers.
    if (Type === 'Log' && known.length === 0)
        return true;
    return known.some((plugin) => plugin.Name === Name || plugin.Name === `${Name}:latest`);
}
function isAt({ Name, Driver, ClusterVolume: { Spec, Info } }, wanted, node) {
    if (![Name, `group:${Spec?.Group}`].includes(wanted) || (Spec?.Availability ?? 'active') !== 'active')
        return false;
    const own = node.Description?.CSIInfo?.find(({ PluginName }) => PluginName === Driver)?.AccessibleTopology?.Segments;
    const places = Info?.AccessibleTopology ?? [];
    if (!own || places.length === 0)
        return true;
    return places.some(({ Segments = {} }) => Object.entries(Segments).every(([key, value]) => own[key] === value));
}
function resourceLimits({ Description }, { reservations }, holdings) {
    if (!Description?.Resources)
        return [];
    const capacity = (0,_needs_js__WEBPACK_IMPORTED_MODULE_1__/* .amountsOf */ .pn)(Description.Resources);
    return [...reservations].map(([resource, wanted]) => {
        const taken = holdings.reduce((sum, holding) => sum + (holding.reservations.get(resource) ?? 0), 0);
        const free = Math.max(0, (capacity.get(resource) ?? 0) - taken);
        const text = `has ${formatAmount(resource, free)} left to reserve, and a task takes ${formatAmount(resource, wanted)}`;
        return { tasks: Math.floor(free / wanted), objection: { filter: 'resource', text } };
    });
}
function formatAmount(resource, amount) {
    if (resource === 'memory')
        return `${Math.floor(amount / 1024 ** 2)}M of memory`;
    return `${resource === 'CPU' ? amount / 1e9 : amount} ${resource}`;
}
function portLimits({ hostPorts }, holdings) {
    return hostPorts.map((port) => {
        const holder = holdings.find((holding) => holding.hostPorts.includes(port));
        const text = holder
            ? `has given the host port ${port} to ${holder.service}`
            : `has the host port ${port} only once`;
        return { tasks: holder ? 0 : 1, objection: { filter: 'port', text } };
    });
}
function replicaLimits({ placement: { MaxReplicas } }, own) {
    if (!MaxReplicas)
        return [];
    const objection = { filter: 'replicas', text: `is limited by max_replicas_per_node: ${MaxReplicas}` };
    return [{ tasks: Math.max(0, MaxReplicas - own), objection }];
}


/***/ }),

/***/ 26075:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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


/***/ })

};
;