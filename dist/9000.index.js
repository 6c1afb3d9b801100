export const id = 9000;
export const ids = [9000];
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

/***/ 43381:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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

/***/ 99000:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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


/***/ })

};
