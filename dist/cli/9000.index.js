"use strict";
exports.id = 9000;
exports.ids = [9000];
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

/***/ 9747:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $P: () => (/* binding */ nodesFor),
/* harmony export */   FJ: () => (/* binding */ parseConstraint),
/* harmony export */   Pj: () => (/* binding */ isDown),
/* harmony export */   bg: () => (/* binding */ nameOfNode),
/* harmony export */   i_: () => (/* binding */ isReady),
/* harmony export */   lA: () => (/* binding */ fits)
/* harmony export */ });
/* harmony import */ var _input_subnet_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87899);

function nameOfNode({ ID, Description }) {
    return Description?.Hostname ?? ID;
}
function isDown({ Status }) {
    return Status.State === 'down';
}
/** After an election a node is `unknown` until it has called in, or is found to be down. */
function isReady({ Status }) {
    return Status.State === 'ready';
}
/** The nodes that Swarm may give a new task to. */
function nodesFor(placement, nodes) {
    return nodes.filter((node) => !isDown(node) && node.Spec.Availability === 'active' && fits(node, placement));
}
function fits(node, { Constraints = [], Platforms = [] } = {}) {
    const { OS, Architecture } = node.Description?.Platform ?? {};
    const runsOn = (platform) => (!platform.OS || platform.OS === OS) &&
        (!platform.Architecture || goArchitecture(platform.Architecture) === goArchitecture(Architecture));
    return Constraints.every((rule) => satisfies(node, rule)) && (Platforms.length === 0 || Platforms.some(runsOn));
}
/** Nodes name their processor as the kernel does, and images as Go does. */
function goArchitecture(name = '') {
    return { x86_64: 'amd64', aarch64: 'arm64' }[name] ?? name;
}
function satisfies(node, constraint) {
    const { key, isEqual, value: wanted } = parseConstraint(constraint);
    if (key.toLowerCase() === 'node.ip')
        return (0,_input_subnet_js__WEBPACK_IMPORTED_MODULE_0__/* .isInRange */ .h$)(node.Status.Addr ?? '', wanted) === isEqual;
    const actual = attributeOf(node, key);
    return actual !== undefined && (actual.toLowerCase() === wanted.toLowerCase()) === isEqual;
}
/** Nothing for a key that Swarm does not know, which no node satisfies. */
function attributeOf({ ID, Spec, Description }, key) {
    const [, owner, label] = /^(node|engine)\.labels\.(.+)$/i.exec(key) ?? [];
    if (owner && label)
        return (owner.toLowerCase() === 'node' ? Spec.Labels : Description?.Engine?.Labels)?.[label] ?? '';
    return {
        'node.id': ID,
        'node.hostname': Description?.Hostname ?? '',
        'node.role': Spec.Role ?? '',
        'node.platform.os': Description?.Platform?.OS ?? '',
        'node.platform.arch': Description?.Platform?.Architecture ?? '',
    }[key.toLowerCase()];
}
function parseConstraint(text) {
    const [, key = '', operator, value = ''] = /^\s*(.*?)\s*(==|!=)\s*(.*?)\s*$/.exec(text) ?? [];
    return { key, isEqual: operator === '==', value };
}


/***/ }),

/***/ 20372:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $m: () => (/* binding */ isActive),
/* harmony export */   A: () => (/* binding */ longestGraceOf),
/* harmony export */   C_: () => (/* binding */ isStalled),
/* harmony export */   E7: () => (/* binding */ nodeOf),
/* harmony export */   Es: () => (/* binding */ isOverrunning),
/* harmony export */   Hm: () => (/* binding */ hasFailedTask),
/* harmony export */   JD: () => (/* binding */ isLost),
/* harmony export */   L1: () => (/* binding */ isWindingDown),
/* harmony export */   N6: () => (/* binding */ isFailure),
/* harmony export */   Oz: () => (/* binding */ isCurrent),
/* harmony export */   PC: () => (/* binding */ natureOf),
/* harmony export */   SW: () => (/* binding */ slotOf),
/* harmony export */   WK: () => (/* binding */ oldTasks),
/* harmony export */   WW: () => (/* binding */ wantedTasks),
/* harmony export */   Yy: () => (/* binding */ wasEvicted),
/* harmony export */   a0: () => (/* binding */ latestTasks),
/* harmony export */   bP: () => (/* binding */ hasLostItsNode),
/* harmony export */   dR: () => (/* binding */ isFinal),
/* harmony export */   hY: () => (/* binding */ hasEnded),
/* harmony export */   hd: () => (/* binding */ isUnplaced),
/* harmony export */   hy: () => (/* binding */ ageOf),
/* harmony export */   id: () => (/* binding */ presentTasks),
/* harmony export */   nl: () => (/* binding */ passingFaultOf),
/* harmony export */   pG: () => (/* binding */ isAtWork),
/* harmony export */   po: () => (/* binding */ tasksLeftStopped),
/* harmony export */   vH: () => (/* binding */ isStopping)
/* harmony export */ });
/* harmony import */ var _stack_docker_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46214);
/* harmony import */ var _stack_spec_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78097);
/* harmony import */ var _nodes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9747);



/** A service that ends and restarts after this long is a periodic task, not a crash loop. */
const PERIODIC_DELAY = 30_000;
function natureOf({ Spec, role }) {
    if ((0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_1__/* .isJob */ .o5)(Spec) || role === 'job')
        return 'job';
    if (Spec.EndpointSpec?.Ports?.length)
        return 'server';
    const restart = (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_1__/* .restartOf */ .R6)(Spec);
    if (restart === 'any')
        return (0,_stack_docker_js__WEBPACK_IMPORTED_MODULE_2__/* .milliseconds */ .Rz)(Spec.TaskTemplate.RestartPolicy?.Delay) >= PERIODIC_DELAY ? 'periodic' : 'server';
    // Servers and one-shots alike are declared "on-failure", so only what it has done so far can tell.
    return restart === 'on-failure' && role === 'server' ? 'server' : 'one-shot';
}
function hasEnded({ Status }) {
    return ['complete', 'failed', 'rejected', 'shutdown', 'orphaned', 'remove'].includes(Status.State);
}
/** Swarm wants it to run, and it has not ended. */
function isActive(task) {
    return ['running', 'complete'].includes(task.DesiredState) && !hasEnded(task);
}
/** Swarm has told it to stop, and its container may still run. */
function isStopping(task) {
    return ['shutdown', 'remove'].includes(task.DesiredState) && Boolean(task.NodeID) && !hasEnded(task);
}
/** The tasks that may have a running container on a node that is alive. */
function presentTasks(service) {
    return service.tasks.filter((task) => task.NodeID && !hasEnded(task) && !isLost(task, service));
}
/**
 * It has been scaled to 0, and its containers have yet to exit. Any write to it would have Swarm delete their tasks at
 * once, and nothing would then tell that they still run.
 */
function isWindingDown(service) {
    return (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_1__/* .replicasOf */ .N4)(service.Spec) === 0 && presentTasks(service).length > 0;
}
/** One of its tasks runs, or is about to. A task that would only try again what has failed is not worth waiting for. */
function isAtWork(service) {
    const wanted = service.tasks.filter((task) => !isStopping(task) && !hasEnded(task) && !isLost(task, service));
    if (wanted.some(({ Status }) => Status.State === 'starting' || Status.State === 'running'))
        return true;
    return (!hasFailedTask(service) && wanted.some(({ Status, DesiredState }) => !Status.Err && DesiredState !== 'shutdown'));
}
function hasFailedTask(service) {
    return service.tasks.some((task) => isCurrent(task, service) && isFailure(task, service));
}
/** The longest that any of these tasks may take to stop. */
function longestGraceOf(tasks) {
    return Math.max(0, ...tasks.map(({ Spec }) => (0,_stack_docker_js__WEBPACK_IMPORTED_MODULE_2__/* .milliseconds */ .Rz)(Spec.ContainerSpec?.StopGracePeriod)));
}
/** How long a task has been in its state. */
function ageOf(task, now) {
    return now - Date.parse(task.Status.Timestamp);
}
function isFailure({ Status: { State } }, service) {
    return State === 'failed' || State === 'rejected' || (State === 'complete' && natureOf(service) === 'server');
}
/** Someone changed its node's labels, which is no fault of the task. */
function wasEvicted({ Status }) {
    return Status.State === 'rejected' && Boolean(Status.Err?.includes('no longer meets constraints'));
}
/** What keeps a node from starting a task through no fault of the task, and passes by itself. */
const passingFaults = [
    // Swarm has given a new network the subnet of the removed one.
    [/Pool overlaps/, 'its node still holds a network that was removed'],
    // A race between containers that start together (moby#48783).
    [/unable to remount dir as readonly.*resource busy/, 'its node was too busy to mount its configs and secrets'],
];
/** In plain words, if the task has met one. */
function passingFaultOf({ Status: { Err = '' } }) {
    return passingFaults.find(([pattern]) => pattern.test(Err))?.[1];
}
/** No task will follow this one, at least not in time. */
function isFinal({ Status }, service) {
    const restart = (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_1__/* .restartOf */ .R6)(service.Spec);
    return (restart === 'none' || (restart === 'on-failure' && Status.State === 'complete') || natureOf(service) === 'periodic');
}
/** A replica has failed, was stopped with its node or was never placed, and Swarm has given up on it. */
function isStalled(service) {
    return (newestTasks(service).some((task) => isFailure(task, service) || wasDropped(task, service)) ||
        tasksLeftStopped(service).length > 0);
}
function isUnplaced(task) {
    return isActive(task) && !task.NodeID && task.Status.State === 'pending';
}
/** The scheduler stops trying to place a task once its service has had an update that kept the task (moby#53722). */
function wasDropped(task, { Spec, PreviousSpec, UpdatedAt, nodes = [], tasks }) {
    const wasKept = PreviousSpec !== undefined && (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_1__/* .sameTask */ .aL)(PreviousSpec.TaskTemplate, task.Spec);
    if (!isUnplaced(task) || !wasKept || Date.parse(task.CreatedAt) >= Date.parse(UpdatedAt))
        return false;
    // The tasks that run are replaced with it, which is for nothing if it may still lack room.
    const lackedRoom = /insufficient resources|host-mode port|max replicas/.test(task.Status.Err ?? '');
    if (lackedRoom && tasks.some(({ Status }) => Status.State === 'running'))
        return false;
    return (0,_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .nodesFor */ .$P)(Spec.TaskTemplate.Placement, nodes).length > 0;
}
/** With the restart condition `none`, no task takes the place of one whose node was drained or has died. */
function tasksLeftStopped(service) {
    return (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_1__/* .restartOf */ .R6)(service.Spec) === 'none' && !(0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_1__/* .isJob */ .o5)(service.Spec) ? newestTasks(service).filter(wasStopped) : [];
}
/** Whether a task belongs to the service as it now is. */
function isCurrent(task, { Spec, JobStatus }) {
    if (task.DesiredState === 'remove')
        return false;
    if ((0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_1__/* .isJob */ .o5)(Spec))
        return (task.JobIteration?.Index ?? 0) === (JobStatus?.JobIteration?.Index ?? 0);
    return (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_1__/* .sameTask */ .aL)(task.Spec, Spec.TaskTemplate);
}
function slotOf(task, spec) {
    return (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_1__/* .isGlobal */ .WN)(spec) ? (task.NodeID ?? '') : (task.Slot ?? 0);
}
function nodeOf({ NodeID }, { nodes }) {
    return nodes?.find(({ ID }) => ID === NodeID);
}
/** The tasks on a dead node say for a day that they run. */
function isLost(task, service) {
    const node = nodeOf(task, service);
    return node !== undefined && (0,_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .isDown */ .Pj)(node) && !hasEnded(task);
}
/** Its node has died, was drained, or no longer fits. */
function hasLostItsNode(task, service) {
    const node = nodeOf(task, service);
    if (!node)
        return false;
    return (0,_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .isDown */ .Pj)(node) || node.Spec.Availability === 'drain' || !(0,_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .fits */ .lA)(node, service.Spec.TaskTemplate.Placement);
}
/** How many tasks must run or finish. */
function wantedTasks(service) {
    const { Mode, TaskTemplate } = service.Spec;
    if (Mode.Replicated)
        return Mode.Replicated.Replicas ?? 0;
    if (Mode.ReplicatedJob)
        return Mode.ReplicatedJob.TotalCompletions ?? 0;
    return service.nodes ? (0,_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .nodesFor */ .$P)(TaskTemplate.Placement, service.nodes).length : latestTasks(service).length;
}
/** For each replica or node, the task that tells how it is. */
function latestTasks(service) {
    return newestTasks(service).filter((task) => !wasStopped(task) && !isLost(task, service));
}
/** A task on a node that was drained or went down is told to stop, and may never say that it has. */
function wasStopped({ DesiredState, Status }) {
    return DesiredState === 'shutdown' && !['complete', 'failed', 'rejected'].includes(Status.State);
}
/** For each replica, or each node that a global service belongs on: the task meant to run, or else the newest. */
function newestTasks(service) {
    const { Spec, nodes } = service;
    const nature = natureOf(service);
    const homes = (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_1__/* .isGlobal */ .WN)(Spec) && nodes && new Set((0,_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .nodesFor */ .$P)(Spec.TaskTemplate.Placement, nodes).map(({ ID }) => ID));
    const isAtHome = (task) => !homes || homes.has(task.NodeID ?? '');
    const isNextRound = (task) => nature === 'periodic' && task.DesiredState === 'ready';
    // A job has done its work once it has finished, even if its policy starts it again.
    const rank = (task) => (nature === 'job' && task.Status.State === 'complete' ? 2 : Number(isActive(task)));
    const ranked = service.tasks
        .filter((task) => isCurrent(task, service) && isAtHome(task) && !isNextRound(task))
        .sort((a, b) => rank(a) - rank(b) || Date.parse(a.CreatedAt) - Date.parse(b.CreatedAt));
    return [...new Map(ranked.map((task) => [slotOf(task, Spec), task])).values()];
}
/** The tasks of an earlier spec that Swarm has yet to replace. It leaves a global service's task on a paused node. */
function oldTasks(service) {
    const old = service.tasks.filter((task) => isActive(task) && !isCurrent(task, service) && !isLost(task, service));
    const isKept = (task) => (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_1__/* .isGlobal */ .WN)(service.Spec) && nodeOf(task, service)?.Spec.Availability === 'pause';
    return { pending: old.filter((task) => !isKept(task)), kept: old.filter(isKept) };
}
/** A manager that is elected leader a second time runs each job twice over, and then never stops starting it. */
function isOverrunning(service) {
    const isRun = (task) => isCurrent(task, service) && (isActive(task) || task.Status.State === 'complete');
    return service.Spec.Mode.ReplicatedJob !== undefined && service.tasks.filter(isRun).length > wantedTasks(service);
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

/***/ 79872:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gv: () => (/* binding */ isObject),
/* harmony export */   Vk: () => (/* binding */ sameJson),
/* harmony export */   di: () => (/* binding */ sortKeys),
/* harmony export */   jV: () => (/* binding */ formatPath),
/* harmony export */   tX: () => (/* binding */ differences)
/* harmony export */ });
function isObject(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
/** `services.web.ports[0]` */
function formatPath(path) {
    return path.map((step, index) => (typeof step === 'number' ? `[${step}]` : index ? `.${step}` : step)).join('');
}
/** The members in which two pieces of data differ, whatever the order of their keys. A list counts as one member. */
function differences(before, after, path = []) {
    const [old, now] = [before ?? {}, after ?? {}].map((side) => isObject(side) && new Map(Object.entries(side)));
    if (old && now) {
        const keys = [...new Set([...old.keys(), ...now.keys()])];
        if (keys.length)
            return keys.flatMap((key) => differences(old.get(key), now.get(key), [...path, key]));
    }
    return sameJson(before, after) ? [] : [{ path, before, after }];
}
function sameJson(a, b) {
    return JSON.stringify(sortKeys(a)) === JSON.stringify(sortKeys(b));
}
function sortKeys(data) {
    if (Array.isArray(data))
        return data.map(sortKeys);
    if (!isObject(data))
        return data;
    const entries = Object.entries(data).filter(([, member]) => member !== undefined);
    return Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)).map(([key, member]) => [key, sortKeys(member)]));
}


/***/ }),

/***/ 87899:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fg: () => (/* binding */ parseSubnet),
/* harmony export */   eR: () => (/* binding */ sameSubnet),
/* harmony export */   h$: () => (/* binding */ isInRange)
/* harmony export */ });
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_0__);

/** Reads `10.1.0.0/24` or `fd00::/64`. */
function parseSubnet(text) {
    const [, address = '', bits] = /^([\da-f.:]+)\/(0|[1-9]\d*)$/i.exec(text) ?? [];
    const family = familyOf(address);
    return family && Number(bits) <= longestPrefix[family] ? { address, bits: Number(bits), family } : undefined;
}
/** Whether an address is in `range`, which is a subnet or a single address. */
function isInRange(address, range) {
    const family = familyOf(address);
    const subnet = family && parseSubnet(range.includes('/') ? range : `${range}/${longestPrefix[family]}`);
    if (!family || subnet?.family !== family)
        return false;
    const list = new node_net__WEBPACK_IMPORTED_MODULE_0__.BlockList();
    list.addSubnet(subnet.address, subnet.bits, family);
    return list.check(address, family);
}
/** `10.1.0.5/24` and `10.1.0.0/24` are one subnet, and engines differ in which they report. */
function sameSubnet(one, other) {
    const subnet = parseSubnet(one);
    return subnet !== undefined && subnet.bits === parseSubnet(other)?.bits && isInRange(subnet.address, other);
}
const longestPrefix = { ipv4: 32, ipv6: 128 };
function familyOf(address) {
    const version = (0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(address);
    if (version === 0)
        return undefined;
    return version === 4 ? 'ipv4' : 'ipv6';
}


/***/ }),

/***/ 99000:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   formatList: () => (/* binding */ formatList)
/* harmony export */ });
/* harmony import */ var _health_verdict_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10415);
/* harmony import */ var _paint_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9066);
/* harmony import */ var _results_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98940);



function formatList({ stacks }, paint) {
    if (stacks.length === 0)
        return 'There are no stacks in this swarm';
    const head = ['STACK', 'REVISION', 'FRAME', 'BY', 'TIME', 'HEALTH', 'DRIFT', 'NOTE'];
    return (0,_paint_js__WEBPACK_IMPORTED_MODULE_1__/* .columns */ .YB)([head, ...stacks.map(rowOf)], (cell, row, column) => {
        const stack = stacks[row - 1];
        if (!stack)
            return paint('bold', cell);
        if (head[column] === 'HEALTH')
            return paint(stack.healthy ? 'green' : 'red', cell);
        return head[column] === 'DRIFT' && stack.drifted ? paint('yellow', cell) : cell;
    }).join('\n');
}
function rowOf({ stack, managed, release, failedRelease, lock, healthy, drifted, services }) {
    const up = services.filter(({ state }) => (0,_health_verdict_js__WEBPACK_IMPORTED_MODULE_0__/* .isUp */ .ie)(state)).length;
    const health = `${healthy ? 'healthy' : 'unhealthy'} ${up}/${services.length}`;
    const note = [
        !managed && 'not deployed by imka',
        failedRelease && `revision ${failedRelease.revision} failed`,
        lock && !lock.expired && `locked by ${lock.holder}`,
    ]
        .filter(Boolean)
        .join('; ');
    if (!release)
        return [stack, '-', '-', '-', '-', health, '-', note];
    const drift = drifted ? 'drifted' : 'none';
    return [stack, String(release.revision), (0,_results_js__WEBPACK_IMPORTED_MODULE_2__/* .frameOf */ .Dm)(release), release.author, (0,_results_js__WEBPACK_IMPORTED_MODULE_2__/* .timeOf */ .nR)(release), health, drift, note];
}


/***/ }),

/***/ 46214:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NK: () => (/* binding */ NAMESPACE_LABEL),
/* harmony export */   Rz: () => (/* binding */ milliseconds),
/* harmony export */   qu: () => (/* binding */ dataOf)
/* harmony export */ });
// The parts of the Engine API's objects that imka reads.
const NAMESPACE_LABEL = 'com.docker.stack.namespace';
function dataOf({ Spec }) {
    return Buffer.from(Spec.Data ?? '', 'base64');
}
/** The engine counts durations in nanoseconds. */
function milliseconds(nanoseconds = 0) {
    return nanoseconds / 1e6;
}


/***/ }),

/***/ 78097:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Al: () => (/* binding */ withoutBlanks),
/* harmony export */   F0: () => (/* binding */ isTaskOf),
/* harmony export */   N4: () => (/* binding */ replicasOf),
/* harmony export */   R6: () => (/* binding */ restartOf),
/* harmony export */   S2: () => (/* binding */ isParked),
/* harmony export */   VV: () => (/* binding */ modeOf),
/* harmony export */   WN: () => (/* binding */ isGlobal),
/* harmony export */   Wh: () => (/* binding */ volumesOfSpec),
/* harmony export */   _I: () => (/* binding */ parked),
/* harmony export */   aL: () => (/* binding */ sameTask),
/* harmony export */   bC: () => (/* binding */ unordered),
/* harmony export */   ce: () => (/* binding */ stopped),
/* harmony export */   dT: () => (/* binding */ imageOf),
/* harmony export */   o5: () => (/* binding */ isJob),
/* harmony export */   p7: () => (/* binding */ environmentOf)
/* harmony export */ });
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79872);

function modeOf({ Mode }) {
    return Mode.Global ? 'global' : Mode.GlobalJob ? 'global-job' : Mode.ReplicatedJob ? 'replicated-job' : 'replicated';
}
function isJob(spec) {
    return modeOf(spec).endsWith('-job');
}
function isGlobal({ Mode }) {
    return Boolean(Mode.Global ?? Mode.GlobalJob);
}
function imageOf(spec) {
    return spec.TaskTemplate.ContainerSpec?.Image ?? '';
}
function environmentOf({ TaskTemplate }) {
    const entries = TaskTemplate.ContainerSpec?.Env ?? [];
    return Object.fromEntries(entries.map((entry) => [entry.replace(/=.*/s, ''), entry.replace(/^[^=]*=?/, '')]));
}
function volumesOfSpec({ TaskTemplate }) {
    return (TaskTemplate.ContainerSpec?.Mounts ?? []).flatMap(({ Type, Source }) => Type === 'volume' && Source ? [Source] : []);
}
/** Swarm does not replace a task because its placement has changed, if its node still fits. */
function sameTask(a, b) {
    const comparable = (spec) => withoutBlanks({ ...spec, Placement: undefined, Runtime: undefined });
    return (0,_input_json_js__WEBPACK_IMPORTED_MODULE_0__/* .sameJson */ .Vk)(comparable(a), comparable(b));
}
/** Whether Swarm would keep this task for a spec that it has not stored yet. */
function isTaskOf({ Spec, NetworksAttachments = [] }, spec) {
    // Docker's client names a network and leaves out a default, where Swarm keeps the ID and spells the default out.
    const { Networks, RestartPolicy } = spec.TaskTemplate;
    const idOf = (name) => NetworksAttachments.find(({ Network }) => Network.Spec.Name === name)?.Network.ID;
    return sameTask(Spec, {
        ...spec.TaskTemplate,
        Networks: Networks?.map((network) => ({ ...network, Target: idOf(network.Target) ?? network.Target })),
        RestartPolicy: RestartPolicy && { ...RestartPolicy, Condition: restartOf(spec) },
    });
}
function restartOf(spec) {
    return spec.TaskTemplate.RestartPolicy?.Condition || 'any';
}
const PARKED_LABEL = 'd4rk.io/imka/parked';
function isParked(spec) {
    return spec.Labels?.[PARKED_LABEL] !== undefined;
}
/** How a job goes back to an earlier release without running again. Unlike a service that is only stopped, it is no drift. */
function parked(spec) {
    return stopped({ ...spec, Labels: { ...spec.Labels, [PARKED_LABEL]: 'true' } });
}
const NOWHERE = 'node.id==none';
/** The same service with no task to run. */
function stopped(spec) {
    const { Mode, TaskTemplate } = spec;
    if (Mode.Replicated)
        return { ...spec, Mode: { Replicated: { Replicas: 0 } } };
    if (Mode.ReplicatedJob)
        return { ...spec, Mode: { ReplicatedJob: { ...Mode.ReplicatedJob, TotalCompletions: 0 } } };
    return { ...spec, TaskTemplate: { ...TaskTemplate, Placement: { Constraints: [NOWHERE] } } };
}
/** Infinity for a global service, unless it is stopped. */
function replicasOf(spec) {
    if (isGlobal(spec))
        return spec.TaskTemplate.Placement?.Constraints?.includes(NOWHERE) ? 0 : Infinity;
    // Docker's client leaves the default to the engine.
    return spec.Mode.Replicated?.Replicas ?? spec.Mode.ReplicatedJob?.TotalCompletions ?? 1;
}
/** A list whose order means nothing, and which `docker service update` may sort. */
function unordered(items = []) {
    return items.map((item) => JSON.stringify((0,_input_json_js__WEBPACK_IMPORTED_MODULE_0__/* .sortKeys */ .di)(withoutBlanks(item)))).sort();
}
/** Engines and clients of different versions disagree on whether to spell out what is empty or default. */
function withoutBlanks(data) {
    if (Array.isArray(data))
        return data.length ? data.map((item) => withoutBlanks(item) ?? null) : undefined;
    if (!(0,_input_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(data))
        return data || undefined;
    const entries = Object.entries(data).flatMap(([key, member]) => {
        const kept = key === 'Isolation' && member === 'default'
            ? undefined
            : key === 'Labels' && (0,_input_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(member) && Object.keys(member).length
                ? member
                : withoutBlanks(member);
        return kept === undefined ? [] : [[key, kept]];
    });
    return entries.length ? Object.fromEntries(entries) : undefined;
}


/***/ })

};
;