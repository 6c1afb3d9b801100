"use strict";
exports.id = 5153;
exports.ids = [5153];
exports.modules = {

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

/***/ 32015:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ changesAliases),
/* harmony export */   v: () => (/* binding */ tasksWithOtherAliases)
/* harmony export */ });
/* harmony import */ var _health_tasks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20372);
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79872);
/* harmony import */ var _stack_spec_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78097);
/* harmony import */ var _support_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94872);
// A node names a service's virtual IP by the aliases of the first task that it sees, until it has seen the last one go.
// So in a rolling update a new alias never comes, and an old one stays for good.




const FIRST_ENGINE_TO_FOLLOW_ALIASES = '29.5';
/** Between two forms of a service in the stack file. */
function changesAliases(before, after) {
    const hasVirtualIp = ({ deploy }) => !(0,_input_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(deploy) || deploy.endpoint_mode !== 'dnsrr';
    const networksOf = ({ networks }) => ((0,_input_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(networks) ? networks : { default: null });
    const aliasesIn = (attachment) => (0,_input_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(attachment) && Array.isArray(attachment.aliases) ? attachment.aliases : [];
    const [old, now] = [networksOf(before), networksOf(after)];
    const differs = (key) => key in old && !sameNames(aliasesIn(old[key]), aliasesIn(now[key]));
    return hasVirtualIp(before) && hasVirtualIp(after) && Object.keys(now).some(differs);
}
/** The tasks that have to be gone before one of `spec` starts. Swarm sees to that only for a single task, stopped first. */
function tasksWithOtherAliases(live, spec) {
    const specs = [live.Spec, spec];
    const isSeenTo = specs.every((one) => (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_3__/* .replicasOf */ .N4)(one) === 1) && spec.UpdateConfig?.Order !== 'start-first';
    const hasVirtualIp = specs.every(({ EndpointSpec }) => EndpointSpec?.Mode !== 'dnsrr');
    if (isSeenTo || !hasVirtualIp || (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_3__/* .isJob */ .o5)(spec) || !(0,_support_js__WEBPACK_IMPORTED_MODULE_1__/* .hasEngineBefore */ .A8)(live.nodes, FIRST_ENGINE_TO_FOLLOW_ALIASES))
        return [];
    return (0,_health_tasks_js__WEBPACK_IMPORTED_MODULE_0__/* .presentTasks */ .id)(live).filter((task) => task.NetworksAttachments?.some(({ Network: { ID, Spec } }) => {
        const [old, now] = [task.Spec, spec.TaskTemplate].map(({ Networks }) => Networks?.find(({ Target }) => Target === ID || Target === Spec.Name));
        return old && now && !sameNames(old.Aliases ?? [], now.Aliases ?? []);
    }));
}
function sameNames(one, other) {
    return (0,_input_json_js__WEBPACK_IMPORTED_MODULE_2__/* .sameJson */ .Vk)([...new Set(one)].sort(), [...new Set(other)].sort());
}


/***/ }),

/***/ 96323:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   mM: () => (/* binding */ passedVolumes),
/* harmony export */   q4: () => (/* binding */ dataLeftBetween),
/* harmony export */   x8: () => (/* binding */ changedMounts)
/* harmony export */ });
/* harmony import */ var _compose_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90253);
/* harmony import */ var _health_nodes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9747);
/* harmony import */ var _stack_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86646);
// The edits after which a service no longer has the data that it had.



/** As far as two versions of a stack tell, without a swarm. */
function dataLeftBetween(old, now) {
    const [before, after] = [(0,_stack_data_js__WEBPACK_IMPORTED_MODULE_2__/* .usersOfStack */ .u1)(old), (0,_stack_data_js__WEBPACK_IMPORTED_MODULE_2__/* .usersOfStack */ .u1)(now)];
    const isProtected = (0,_stack_data_js__WEBPACK_IMPORTED_MODULE_2__/* .protectionOf */ .fA)([now, old], [...before.values(), ...after.values()]);
    return [...changedMounts(before, after, isProtected), ...changedConstraints(before, after, isProtected)];
}
/** The services that would mount another volume, or none, where they had their data. */
function changedMounts(before, after, isProtected) {
    return [...before.values()].flatMap((old) => {
        const kept = old.mounts.filter((mount) => mount.writable && (!mount.isBind || isProtected(mount)));
        return kept.flatMap((mount) => {
            const user = after.get(old.name) ?? (isProtected(mount) ? successorOf(old, mount, before, after) : undefined);
            const reason = user && reasonToLeave(mount, user);
            if (!reason)
                return [];
            return [{ service: user.name, volume: mount.name, protected: isProtected(mount), ...reason }];
        });
    });
}
function reasonToLeave(old, { mounts }) {
    const same = mounts.filter(({ location }) => location === old.location);
    // A new image may be one that imka does not know as a database.
    const isInPlace = ({ database, target }) => database === undefined ? target === old.target : database === old.database;
    if (same.some((mount) => old.database === undefined || isInPlace(mount)))
        return undefined;
    const others = mounts.filter((mount) => !same.includes(mount));
    const instead = others.find(({ target }) => target === old.target) ??
        others.find(({ database }) => database !== undefined && old.database !== undefined);
    if (instead)
        return { for: 'volume', to: [instead.name] };
    return { for: same.length > 0 ? 'folder' : 'none' };
}
/** The new service that takes the place of one that was removed: the same under another name. */
function successorOf(old, mount, before, after) {
    const added = [...after.values()].filter(({ name }) => !before.has(name));
    const takesItUp = added.filter((user) => (0,_stack_data_js__WEBPACK_IMPORTED_MODULE_2__/* .writesTo */ .Ki)(user, mount));
    if (takesItUp.length > 0)
        return takesItUp.find((user) => !reasonToLeave(mount, user)) ?? takesItUp[0];
    const hasOtherOwner = (data) => [...before.values()].some((user) => (0,_stack_data_js__WEBPACK_IMPORTED_MODULE_2__/* .writesTo */ .Ki)(user, data));
    const database = (0,_compose_index_js__WEBPACK_IMPORTED_MODULE_0__/* .databaseOf */ .zJ)(old.image);
    return (added.find(({ mounts }) => mounts.some((other) => other.target === mount.target && !hasOtherOwner(other))) ??
        added.find(({ image, mounts }) => database && (0,_compose_index_js__WEBPACK_IMPORTED_MODULE_0__/* .databaseOf */ .zJ)(image) === database && mounts.length === 0));
}
/** The services whose constraints alone tell that they would go to another node. */
function changedConstraints(before, after, isProtected) {
    return [...after.values()].flatMap((user) => user.mounts.flatMap((mount) => {
        const earlier = before.get(user.name) ?? [...before.values()].find((old) => hasPassed(mount, old, after));
        const hadIt = mount.isLocal && mount.writable && user.replicas < Infinity && (0,_stack_data_js__WEBPACK_IMPORTED_MODULE_2__/* .writesTo */ .Ki)(earlier, mount);
        const move = earlier && hadIt ? moveBetween(earlier.constraints, user.constraints) : undefined;
        return move ? [{ service: user.name, volume: mount.name, protected: isProtected(mount), ...move }] : [];
    }));
}
function hasPassed(mount, old, after) {
    return !after.has(old.name) && old.mounts.some((other) => (0,_stack_data_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameData */ .B9)(other, mount));
}
function moveBetween(old, now) {
    const parse = (text) => (0,_health_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .parseConstraint */ .FJ)(text.toLowerCase());
    const [before, after] = [old.map(parse), now.map(parse)];
    for (const { key, isEqual, value } of before.filter((rule) => rule.isEqual)) {
        const rival = after.find((rule) => rule.key === key && (rule.value === value) !== (rule.isEqual === isEqual));
        const nameOf = (wanted) => (key === 'node.hostname' ? wanted : `the node with ${key} == ${wanted}`);
        if (rival)
            return { for: 'node', from: [nameOf(value)], to: rival.isEqual ? [nameOf(rival.value)] : undefined };
    }
    const isNew = (rule) => !before.some((other) => JSON.stringify(other) === JSON.stringify(rule));
    return after.some(isNew) ? { for: 'placement' } : undefined;
}
/** The volumes that pass from one service to another, so that the first has to stop before the second starts. */
function passedVolumes(before, after, isProtected) {
    const runsOn = (user, mount) => user?.replicas !== 0 && (0,_stack_data_js__WEBPACK_IMPORTED_MODULE_2__/* .writesTo */ .Ki)(user, mount);
    return [...after.values()].flatMap((user) => {
        const taken = user.mounts.filter((mount) => isProtected(mount) && runsOn(user, mount) && !runsOn(before.get(user.name), mount));
        return taken.flatMap((mount) => [...before.values()]
            .filter((old) => runsOn(old, mount) && !runsOn(after.get(old.name), mount))
            .map((old) => ({ volume: mount.name, from: old.name, to: user.name })));
    });
}


/***/ }),

/***/ 65153:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  BE: () => (/* binding */ DROPPED),
  Pt: () => (/* binding */ completeDiff),
  G6: () => (/* binding */ deployedIn),
  xN: () => (/* binding */ diffStacks),
  yx: () => (/* binding */ editsBetween),
  Bk: () => (/* binding */ emptySide),
  k6: () => (/* binding */ mountedVolumes),
  Bx: () => (/* binding */ objectChanges),
  R4: () => (/* binding */ withRestarts)
});

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./src/compose/index.ts + 47 modules
var compose = __webpack_require__(90253);
// EXTERNAL MODULE: ./src/input/json.ts
var json = __webpack_require__(79872);
// EXTERNAL MODULE: ./src/stack/names.ts
var names = __webpack_require__(42444);
// EXTERNAL MODULE: ./src/stack/stack.ts
var stack_stack = __webpack_require__(92080);
// EXTERNAL MODULE: ./src/values/secret.ts
var secret = __webpack_require__(728);
// EXTERNAL MODULE: ./src/plan/data/departures.ts
var departures = __webpack_require__(96323);
// EXTERNAL MODULE: ./src/plan/downtime.ts
var downtime = __webpack_require__(68578);
// EXTERNAL MODULE: ./src/plan/form.ts
var plan_form = __webpack_require__(14533);
// EXTERNAL MODULE: ./src/plan/jobs.ts
var jobs = __webpack_require__(80779);
// EXTERNAL MODULE: ./src/plan/host-names.ts
var host_names = __webpack_require__(66536);
// EXTERNAL MODULE: ./src/plan/order.ts
var plan_order = __webpack_require__(92739);
// EXTERNAL MODULE: ./node_modules/diff/libesm/patch/create.js + 2 modules
var create = __webpack_require__(37291);
;// CONCATENATED MODULE: ./src/plan/patch.ts

/** The hunks of a unified diff, without its file header. */
function patchOf(before, after) {
    // Comparing two large texts that have little in common takes quadratic time.
    const patch = (0,create/* structuredPatch */.YB)('', '', before, after, '', '', { context: 3, maxEditLength: 2000 });
    const marked = (sign, text) => (text ? text.replace(/\n$/, '').split('\n') : []).map((line) => sign + line);
    if (!patch || !before || !after)
        return [...marked('-', before), ...marked('+', after)].join('\n');
    return patch.hunks
        .flatMap((hunk) => [`@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`, ...hunk.lines])
        .join('\n');
}

// EXTERNAL MODULE: ./src/plan/reasons.ts
var plan_reasons = __webpack_require__(17686);
;// CONCATENATED MODULE: ./src/plan/diff.ts














const DROPPED = { what: 'not in the frame' };
function emptySide(name) {
    return { stack: { name, file: { version: '', services: {} }, objects: [] }, exports: {}, dataOf: () => undefined };
}
/** What differs between two stacks, with all that follows from it. */
function diffStacks(before, after) {
    const { services, ...rest } = editsBetween(before, after);
    const replicas = Object.entries(before.stack.file.services)
        .filter(([, { deploy }]) => deploy?.mode !== 'global' && deploy?.restart_policy?.condition !== 'none')
        .map(([name, { deploy }]) => [name, deploy?.replicas ?? 1]);
    const changes = withRestarts(services, after.stack);
    const notes = (0,jobs/* notesOnLeftOut */.w2)(deployedIn(changes), after.stack);
    const diff = completeDiff({ ...rest, notes }, changes, after.stack, new Map(replicas));
    return { ...diff, leftData: (0,departures/* dataLeftBetween */.q4)(before.stack, after.stack) };
}
function editsBetween(before, after) {
    const volumes = yamlChanges('volume', mountedVolumes(before.stack), mountedVolumes(after.stack));
    // imka never removes a volume.
    const lostVolumes = volumes.filter(({ action }) => action === 'remove').map(({ name }) => name);
    const resources = [
        ...objectChanges(before, after),
        ...yamlChanges('network', ownNetworks(before.stack), ownNetworks(after.stack)),
        ...volumes.filter(({ action }) => action !== 'remove'),
        ...yamlChanges('exports', exportsOf(before), exportsOf(after)),
    ];
    const services = serviceChanges(before.stack, after.stack);
    return { stack: after.stack.name, services, resources, lostVolumes, notes: [] };
}
/** Adds the services that `restart: true` deploys again. `may` can keep one out of that. */
function withRestarts(changes, { order, file }, may = () => true) {
    const byName = new Map(changes.map((change) => [change.name, change]));
    const follows = ({ service, on }) => may(service) && file.services[on]?.deploy?.replicas !== 0;
    const allowed = order && { ...order, dependencies: order.dependencies.filter(follows) };
    for (const [name, which] of (0,plan_order/* restartsAfter */.ti)(deployedIn(changes), allowed)) {
        const change = byName.get(name) ?? { name, action: 'update', reasons: [], patch: '' };
        const reason = { what: 'restarts after', kind: 'dependency', which };
        if (change.action === 'update')
            byName.set(name, { ...change, reasons: [...change.reasons, reason] });
    }
    return [...byName.values()];
}
function deployedIn(changes) {
    return changes.filter(({ action }) => action !== 'remove').map(({ name }) => name);
}
/** Completes a diff from its list of services. `running` has how many tasks each runs, where that is known. */
function completeDiff(edits, services, stack, running) {
    const changing = new Set(services.map(({ name }) => name));
    return {
        ...edits,
        changed: services.length + edits.resources.length > 0,
        services,
        unchanged: Object.keys(stack.file.services).filter((name) => !changing.has(name)),
        waves: (0,plan_order/* wavesOf */.gt)((0,plan_order/* gatesOf */.og)(deployedIn(services), stack.order)),
        downtime: (0,downtime/* downWhileReplaced */.we)(services, stack, running),
    };
}
function* pairs(before, after) {
    for (const name of new Set([...after.keys(), ...before.keys()])) {
        yield [name, !before.has(name) ? 'add' : after.has(name) ? 'update' : 'remove', before.get(name), after.get(name)];
    }
}
function shownFileOf(stack) {
    return stack.shownFile ?? stack.file;
}
function serviceChanges(before, after) {
    const [old, now] = [(0,plan_form/* formsOf */.X)(before, before.file), (0,plan_form/* formsOf */.X)(after, after.file)];
    const oldShown = before.shownFile ? (0,plan_form/* formsOf */.X)(before, before.shownFile) : old;
    const nowShown = after.shownFile ? (0,plan_form/* formsOf */.X)(after, after.shownFile) : now;
    const changes = [];
    for (const [name, action, oldForm, form] of pairs(old, now)) {
        const edits = oldForm && form && (0,plan_reasons/* reasonsBetween */.UI)(oldForm, form);
        // Tasks that are replaced anyway need no further reason.
        const needsNames = edits?.every(({ keepsTasks }) => keepsTasks) && (0,host_names/* haveOtherNames */.N0)(name, before, after);
        if (edits?.length === 0 && !needsNames)
            continue;
        const [oldTwin, twin] = [oldShown.get(name), nowShown.get(name)];
        const [from, to] = [oldTwin && hideAs(oldTwin, form, twin), twin && hideAs(twin, oldForm, oldTwin)];
        const reasons = from && to ? (0,plan_reasons/* reasonsBetween */.UI)(from, to) : [];
        if (needsNames)
            reasons.push(host_names/* OTHER_NAMES */.yb);
        if (action === 'update' && reasons.length === 0)
            reasons.push({ what: 'a secret value' });
        if (action === 'remove')
            reasons.push(DROPPED);
        if (action === 'add' && typeof to?.service.image === 'string')
            reasons.push({ what: 'image', which: [to.service.image] });
        changes.push({ name, action, reasons, patch: patchOf(yamlOf(from), yamlOf(to)) });
    }
    return changes;
}
/** A value that is secret on the other side, where `twin` stands in for `real`, must not be given away by this one. */
function hideAs(form, real, twin) {
    if (!real || !twin || real === twin)
        return form;
    const service = structuredClone(form.service);
    for (const { path, after } of (0,json/* differences */.tX)(real.service, twin.service)) {
        const parent = path
            .slice(0, -1)
            .reduce((data, key) => ((0,json/* isObject */.Gv)(data) ? data[key] : undefined), service);
        const key = path.at(-1) ?? '';
        if ((0,json/* isObject */.Gv)(parent) && key in parent && !(0,secret/* holdsPlaceholder */.kG)(JSON.stringify(parent[key]))) {
            parent[key] = typeof after === 'string' ? '<hidden>' : ['<hidden>'];
        }
    }
    return { ...form, service };
}
function yamlOf(form) {
    return form ? (0,compose.formatYaml)(form.service) : '';
}
function objectChanges(before, after) {
    const byId = ({ stack }) => new Map(stack.objects.map((object) => [(0,stack_stack/* idOf */.TH)(object), object]));
    const secrets = new Set(after.stack.objects.flatMap(({ kind, source }) => (kind === 'secrets' ? [source] : [])));
    const changes = [];
    for (const [, action, old, now] of pairs(byId(before), byId(after))) {
        const object = now ?? old;
        if (!object || old?.hash === now?.hash)
            continue;
        const textOf = (side, version) => {
            const data = version ? side.dataOf(version) : Buffer.alloc(0);
            return data && (0,external_node_buffer_.isUtf8)(data) && !data.includes(0) ? data.toString().replace(/^\{\{""\}\}$/, '') : undefined;
        };
        const [from, to] = [textOf(before, old), textOf(after, now)];
        // Content that is secret on one side only would be given away by the other.
        const becomesSecret = !now && secrets.has(object.source);
        const comparable = from !== undefined && to !== undefined && !(old && now && old.confidential !== now.confidential);
        changes.push({
            kind: stack_stack/* singular */.cL[object.kind],
            name: object.source,
            action,
            patch: (comparable && !becomesSecret && patchOf(from, to)) || undefined,
        });
    }
    return changes;
}
function yamlChanges(kind, before, after) {
    const yaml = (data) => (data && Object.keys(data).length ? (0,compose.formatYaml)((0,json/* sortKeys */.di)(data)) : '');
    return [...pairs(before, after)].flatMap(([name, action, old, now]) => (0,json/* sameJson */.Vk)(old, now) ? [] : [{ kind, name, action, patch: patchOf(yaml(old), yaml(now)) || undefined }]);
}
function declared(stack, section, keys) {
    const definitions = shownFileOf(stack)[section];
    return new Map(keys.map((key) => [(0,names/* swarmNameOf */.HX)(stack.name, key, definitions?.[key]), { ...definitions?.[key] }]));
}
function ownNetworks(stack) {
    const file = shownFileOf(stack);
    return declared(stack, 'networks', (0,names/* networksInUse */.YJ)(file).filter((key) => !file.networks?.[key]?.external));
}
function mountedVolumes(stack) {
    return declared(stack, 'volumes', Object.values(shownFileOf(stack).services).flatMap(plan_form/* volumesOf */.v));
}
function exportsOf({ stack, exports }) {
    return new Map(Object.keys(exports).length ? [[stack.name, exports]] : []);
}


/***/ }),

/***/ 68578:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DI: () => (/* binding */ stoppedFirstIn),
/* harmony export */   s2: () => (/* binding */ replacesTasks),
/* harmony export */   we: () => (/* binding */ downWhileReplaced)
/* harmony export */ });
/* harmony import */ var _jobs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80779);

function replacesTasks({ action, reasons }) {
    return action === 'update' && reasons.some(({ keepsTasks }) => !keepsTasks);
}
function stoppedFirstIn({ services }) {
    return services.filter(({ reasons }) => reasons.some(({ stopsAll }) => stopsAll)).map(({ name }) => name);
}
/**
 * The services that will for a while have no task: Swarm stops them all before it starts a new one.
 * `running` has the number of tasks that each runs, where that is known.
 */
function downWhileReplaced(changes, stack, running) {
    return changes.filter(replacesTasks).flatMap(({ name, reasons }) => {
        const service = stack.file.services[name];
        const mustStop = reasons.some(({ stopsAll }) => stopsAll);
        return service && !(0,_jobs_js__WEBPACK_IMPORTED_MODULE_0__/* .isAwaited */ .AJ)(name, stack) && stopsAllAtOnce(service, running.get(name), mustStop) ? [name] : [];
    });
}
function stopsAllAtOnce({ deploy = {}, ports = [] }, running, mustStop) {
    const { order, parallelism = 1 } = mustStop ? { order: 'stop-first', parallelism: 0 } : (deploy.update_config ?? {});
    if (deploy.mode?.endsWith('-job') || order === 'start-first' || deploy.replicas === 0 || running === 0)
        return false;
    // Without a swarm to look at, a service that is never restarted and has no port is taken for a one-shot.
    if (running === undefined && deploy.restart_policy?.condition === 'none' && ports.length === 0)
        return false;
    // A swarm may have a single node, and a host port is served by its own node alone.
    const isPerNode = deploy.mode === 'global' && ports.some(({ mode }) => mode === 'host');
    const tasks = isPerNode
        ? 1
        : Math.min(running ?? Infinity, deploy.mode === 'global' ? (running ?? 1) : (deploy.replicas ?? 1));
    return parallelism === 0 || tasks <= parallelism;
}


/***/ }),

/***/ 14533:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ formsOf),
/* harmony export */   v: () => (/* binding */ volumesOf)
/* harmony export */ });
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79872);
/* harmony import */ var _stack_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42444);
/* harmony import */ var _stack_stack_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92080);



function formsOf({ name: stack, objects }, file) {
    const known = new Map(objects.map((object) => [(0,_stack_stack_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(object), object]));
    const forms = new Map();
    for (const [name, original] of Object.entries(file.services)) {
        const service = { ...original };
        const mounted = new Map();
        const uses = {};
        const describe = (kind, { source: key, target = key, ...rest }) => {
            const object = known.get((0,_stack_stack_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)({ kind, key }));
            if (object)
                mounted.set(`${kind}/${target}`, object);
            return { ...rest, source: object?.source ?? (0,_stack_names_js__WEBPACK_IMPORTED_MODULE_0__/* .swarmNameOf */ .HX)(stack, key, file[kind]?.[key]), target };
        };
        for (const kind of _stack_stack_js__WEBPACK_IMPORTED_MODULE_1__/* .kinds */ .EZ) {
            service[kind] = original[kind]
                ?.map((entry) => describe(kind, entry))
                .sort((a, b) => (a.target < b.target ? -1 : 1));
        }
        for (const key of (0,_stack_names_js__WEBPACK_IMPORTED_MODULE_0__/* .networksInUse */ .YJ)({ ...file, services: { [name]: original } })) {
            uses[`network ${key}`] = (0,_stack_names_js__WEBPACK_IMPORTED_MODULE_0__/* .swarmNameOf */ .HX)(stack, key, file.networks?.[key]);
        }
        for (const key of volumesOf(original)) {
            const { 'x-imka': own, ...volume } = file.volumes?.[key] ?? {};
            uses[`volume ${key}`] = { ...volume, name: (0,_stack_names_js__WEBPACK_IMPORTED_MODULE_0__/* .swarmNameOf */ .HX)(stack, key, volume) };
            uses[`protection ${key}`] = own?.protect ?? null;
        }
        forms.set(name, { service: (0,_input_json_js__WEBPACK_IMPORTED_MODULE_2__/* .sortKeys */ .di)(service), objects: mounted, uses });
    }
    return forms;
}
/** The keys of the named volumes that a service mounts. */
function volumesOf({ volumes = [] }) {
    return volumes.flatMap(({ type, source }) => (type === 'volume' && source ? [source] : []));
}


/***/ }),

/***/ 66536:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N0: () => (/* binding */ haveOtherNames),
/* harmony export */   Z5: () => (/* binding */ namesToGive),
/* harmony export */   bt: () => (/* binding */ notesOnNames),
/* harmony export */   yb: () => (/* binding */ OTHER_NAMES)
/* harmony export */ });
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79872);
/* harmony import */ var _stack_given_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26452);
/* harmony import */ var _reasons_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17686);
// The names of `stack/host-names.ts` come with new tasks. So a service gets them when it gets those anyway.



const OTHER_NAMES = { what: 'names' };
/** An edit to `container_name` changes nothing else. A stack of release 1.1 has no names to compare. */
function haveOtherNames(service, { hostNames: before }, { hostNames: after }) {
    return before !== undefined && after !== undefined && !(0,_input_json_js__WEBPACK_IMPORTED_MODULE_1__/* .sameJson */ .Vk)(before[service], after[service]);
}
function namesToGive(service, stack, facts) {
    const { change, live, isInTrouble, revived } = facts;
    const getsNewTasks = isInTrouble || (change && bringsNewTasks(change));
    const model = revived ?? (getsNewTasks ? undefined : live);
    const names = stack.hostNames?.[service];
    return names && (!model || (0,_stack_given_names_js__WEBPACK_IMPORTED_MODULE_2__/* .hasGivenNames */ .KG)(model, names)) ? names : undefined;
}
/** The services that are deployed may count on a name that another one has yet to get. */
function notesOnNames(changes, running, stack) {
    if (changes.length === 0)
        return [];
    const replaced = new Set(changes.filter(bringsNewTasks).map(({ name }) => name));
    const lacking = [...running].flatMap(([name, { service }]) => {
        const { aliases } = stack.hostNames?.[name] ?? {};
        return aliases && !replaced.has(name) && !(0,_stack_given_names_js__WEBPACK_IMPORTED_MODULE_2__/* .hasGivenNames */ .KG)(service.Spec, { aliases }) ? [name] : [];
    });
    if (lacking.length === 0)
        return [];
    return [
        `The container_name or hostname of ${lacking.join(', ')} will resolve after its next update, or with --force.`,
    ];
}
/** A service that is only taken over keeps its tasks. */
function bringsNewTasks({ reasons }) {
    return reasons.some(({ keepsTasks, what }) => !keepsTasks && what !== _reasons_js__WEBPACK_IMPORTED_MODULE_0__/* .TAKEN_OVER */ .zM);
}


/***/ }),

/***/ 80779:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A4: () => (/* binding */ isSmokeTest),
/* harmony export */   AJ: () => (/* binding */ isAwaited),
/* harmony export */   DB: () => (/* binding */ losesHealthCheck),
/* harmony export */   GF: () => (/* binding */ isMeantToEnd),
/* harmony export */   IL: () => (/* binding */ withWaitForName),
/* harmony export */   Og: () => (/* binding */ withDependencies),
/* harmony export */   VF: () => (/* binding */ stoppedSubjectOf),
/* harmony export */   q9: () => (/* binding */ isDeclaredJob),
/* harmony export */   w2: () => (/* binding */ notesOnLeftOut)
/* harmony export */ });
/* harmony import */ var _compose_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90253);
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79872);
/* harmony import */ var _stack_docker_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46214);
// What a job needs to do under Swarm what it does under Compose.



const LONGEST_WAIT_FOR_NAME = 60_000;
function isAwaited(name, { order }) {
    return order?.awaited.some(({ service }) => service === name) ?? false;
}
function isHealthAwaited(name, { order }) {
    return order?.dependencies.some(({ on, condition }) => on === name && condition === 'healthy') ?? false;
}
function dependenciesOf(name, { order }) {
    return order?.dependencies.filter(({ service }) => service === name) ?? [];
}
/** It is in a job's mode, or another service awaits its end. */
function isDeclaredJob(name, stack) {
    return isAwaited(name, stack) || Boolean(stack.file.services[name]?.deploy?.mode?.endsWith('-job'));
}
/** A job, or what gives itself away as a one-shot: it has ended before, or has a command and is never restarted. */
function isMeantToEnd(name, stack, current) {
    const service = stack.file.services[name];
    if (!service || isDeclaredJob(name, stack))
        return service !== undefined;
    const condition = service.deploy?.restart_policy?.condition ?? 'any';
    if (condition === 'any' || service.ports?.length)
        return false;
    if (current?.services[name]?.finished)
        return true;
    if (service.healthcheck || isHealthAwaited(name, stack))
        return false;
    return condition === 'none' && Boolean(service.command ?? service.entrypoint);
}
/** A job that runs again after another service, and that none waits for. Cutting it off harms nothing. */
function isSmokeTest(name, stack) {
    return !isAwaited(name, stack) && dependenciesOf(name, stack).some(({ restart }) => restart);
}
/** Swarm kills a task that fails its health check, which Compose only notes. A job's is usually that of a server's image. */
function losesHealthCheck(name, stack, current) {
    return isMeantToEnd(name, stack, current) && !isHealthAwaited(name, stack);
}
/** The service at 0 replicas that a job would test, if there is one. */
function stoppedSubjectOf(name, stack, current) {
    if (isAwaited(name, stack) || !isMeantToEnd(name, stack, current))
        return undefined;
    return dependenciesOf(name, stack).find(({ on, condition, restart, optional }) => !optional && (restart || condition === 'healthy') && stack.file.services[on]?.deploy?.replicas === 0)?.on;
}
function notesOnLeftOut(deploy, stack, current) {
    return Object.keys(stack.file.services).flatMap((name) => {
        const subject = stoppedSubjectOf(name, stack, current);
        const wouldRun = subject !== undefined && (deploy.includes(name) || deploy.includes(subject));
        return wouldRun ? `The job ${name} is left out, since ${subject} has 0 replicas.` : [];
    });
}
/** The job, and all that it depends on however indirectly. */
function withDependencies(job, stack) {
    const needed = new Set([job]);
    for (const name of needed)
        for (const { on } of dependenciesOf(name, stack))
            needed.add(on);
    return [...needed];
}
/**
 * Swarm publishes a service's name only once its health check has passed, so a job waits for that. But the check may
 * need the job. So the wait ends at half the time that the check allows, or at a third of the timeout.
 */
function withWaitForName(gate, stack, timeout) {
    const dependency = stack.file.services[gate.on];
    if (gate.condition !== 'started' || !dependency)
        return gate;
    return {
        ...gate,
        tellsAddress: true,
        patience: Math.min(timeUntilUnhealthy(dependency) / 2, timeout / 3, LONGEST_WAIT_FOR_NAME),
    };
}
/** With Docker's defaults for all that the file leaves to the image. */
function timeUntilUnhealthy({ healthcheck }) {
    const { start_period: start, interval, retries } = (0,_input_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(healthcheck) ? healthcheck : {};
    const lengthOf = (text) => (typeof text === 'string' ? (0,_stack_docker_js__WEBPACK_IMPORTED_MODULE_2__/* .milliseconds */ .Rz)((0,_compose_index_js__WEBPACK_IMPORTED_MODULE_0__/* .nanosecondsOf */ .$B)(text)) : 0);
    return lengthOf(start) + (lengthOf(interval) || 30_000) * (Number(retries) || 3);
}


/***/ }),

/***/ 92739:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DH: () => (/* binding */ NO_ORDER),
/* harmony export */   TD: () => (/* binding */ isMet),
/* harmony export */   Z0: () => (/* binding */ withWaitForStart),
/* harmony export */   gt: () => (/* binding */ wavesOf),
/* harmony export */   l7: () => (/* binding */ describeGate),
/* harmony export */   og: () => (/* binding */ gatesOf),
/* harmony export */   ti: () => (/* binding */ restartsAfter)
/* harmony export */ });
const NO_ORDER = { dependencies: [], awaited: [] };
/**
 * By service that is deployed: its own dependencies, and the deployed ones that stand behind those that are not. So a
 * migration also ends before the service two steps after it starts.
 */
function gatesOf(deploy, { dependencies } = NO_ORDER) {
    const deployed = new Set(deploy);
    const own = new Map();
    for (const dependency of dependencies)
        own.set(dependency.service, [...(own.get(dependency.service) ?? []), dependency]);
    const gatesFor = (name) => {
        const gates = [...(own.get(name) ?? [])];
        const unchanged = new Set(gates.map(({ on }) => on).filter((on) => !deployed.has(on)));
        for (const between of unchanged) {
            for (const further of own.get(between) ?? []) {
                if (deployed.has(further.on))
                    gates.push(further);
                else
                    unchanged.add(further.on);
            }
        }
        return gates;
    };
    return new Map(deploy.map((name) => [name, gatesFor(name)]));
}
/** The services in the order in which they start. Each goes as soon as it may, and need not wait for its whole wave. */
function wavesOf(gates) {
    const waves = [];
    const left = new Set(gates.keys());
    while (left.size > 0) {
        const free = [...left].filter((name) => !gates.get(name)?.some(({ on }) => left.has(on)));
        // The order has no cycles, unless its record was edited by hand.
        const wave = free.length ? free : [...left];
        for (const name of wave)
            left.delete(name);
        waves.push(wave);
    }
    return waves;
}
/** By service: the deployed dependencies that it asks, with `restart: true`, to be deployed again after. */
function restartsAfter(deploy, { dependencies } = NO_ORDER) {
    const restarts = new Map();
    const following = dependencies.filter(({ restart }) => restart);
    const deployed = new Set(deploy);
    for (const name of deployed) {
        for (const { service } of following.filter(({ on }) => on === name)) {
            restarts.set(service, [...(restarts.get(service) ?? []), name]);
            deployed.add(service);
        }
    }
    return restarts;
}
const LONGEST_START = 10_000;
/**
 * Swarm calls a task "starting" both before its container runs and during its health check, and publishes its name
 * after that. If the file has no check, the task is most likely just slow, and worth waiting for.
 */
function withWaitForStart(gate, { services }) {
    return gate.condition === 'started' && !services[gate.on]?.healthcheck ? { ...gate, patience: LONGEST_START } : gate;
}
function isMet(condition, { state, reached, lingering }) {
    if (condition === 'healthy' && lingering)
        return false;
    // A job is "healthy" only if it has no task to run.
    if (state === 'finished' || state === 'healthy')
        return true;
    if (state === 'failed' || condition === 'completed')
        return false;
    return reached === 'healthy' || reached === condition;
}
const goals = { started: 'to start', healthy: 'to be healthy', completed: 'to finish' };
/** "db to be healthy" */
function describeGate({ on, condition }) {
    return `${on} ${goals[condition]}`;
}


/***/ }),

/***/ 17686:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UI: () => (/* binding */ reasonsBetween),
/* harmony export */   eH: () => (/* binding */ imageReason),
/* harmony export */   zM: () => (/* binding */ TAKEN_OVER)
/* harmony export */ });
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79872);
/* harmony import */ var _stack_image_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(37165);
/* harmony import */ var _stack_stack_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92080);
/* harmony import */ var _aliases_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32015);




const TAKEN_OVER = 'taken over';
const shortNames = { 'deploy.replicas': 'replicas', 'deploy.mode': 'mode' };
/** The keys of `deploy` that are not part of a task. One that still fits its placement stays where it is. */
const besideTheTasks = ['replicas', 'labels', 'update_config', 'rollback_config', 'placement'];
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
    for (const difference of (0,_input_json_js__WEBPACK_IMPORTED_MODULE_2__/* .differences */ .tX)(before.service, after.service)) {
        const [first = '', second] = difference.path.map(String);
        const path = (0,_input_json_js__WEBPACK_IMPORTED_MODULE_2__/* .formatPath */ .jV)(difference.path);
        if (path === 'image')
            reasons.set(path, imageReason(textOf(difference.before), textOf(difference.after)));
        else if (shortNames[path])
            reasons.set(path, settingReason(shortNames[path], difference));
        else if (first === 'deploy')
            note(`deploy.${second}`);
        else if (!remounted.has(first))
            note(first, second);
        const reason = first === 'deploy' && (reasons.get(path) ?? reasons.get(`deploy.${second}`));
        if (reason && besideTheTasks.includes(second ?? ''))
            reason.keepsTasks = true;
        if (reason && second === 'placement')
            reason.movesTasks = true;
    }
    for (const key of Object.keys(after.uses)) {
        const [what = '', which] = key.split(' ');
        if (key in before.uses && !(0,_input_json_js__WEBPACK_IMPORTED_MODULE_2__/* .sameJson */ .Vk)(before.uses[key], after.uses[key]))
            note(what, which);
    }
    const networks = reasons.get('networks');
    if (networks && (0,_aliases_js__WEBPACK_IMPORTED_MODULE_1__/* .changesAliases */ .C)(before.service, after.service))
        networks.stopsAll = true;
    const protection = reasons.get('protection');
    if (protection)
        protection.keepsTasks = true;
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
    const [old, now] = [(0,_stack_image_js__WEBPACK_IMPORTED_MODULE_3__/* .splitImage */ .s5)(before), (0,_stack_image_js__WEBPACK_IMPORTED_MODULE_3__/* .splitImage */ .s5)(after)];
    if (old.repository !== now.repository)
        return { what: 'image', from: (0,_stack_image_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutDigest */ .nA)(before), to: (0,_stack_image_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutDigest */ .nA)(after) };
    if (old.tag !== now.tag)
        return { what: 'image', from: old.tag, to: now.tag };
    const short = (digest = 'unpinned') => digest.replace('sha256:', '').slice(0, 12);
    return { what: 'image digest', from: short(old.digest), to: short(now.digest) };
}


/***/ }),

/***/ 94872:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A8: () => (/* binding */ hasEngineBefore),
/* harmony export */   XX: () => (/* binding */ droppedKeys),
/* harmony export */   Y8: () => (/* binding */ isBefore)
/* harmony export */ });
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79872);

const lateKeys = [
    {
        key: 'healthcheck.start_interval',
        client: '25',
        engine: '25',
        isUsedBy: ({ healthcheck }) => (0,_input_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(healthcheck) && healthcheck.start_interval !== undefined,
    },
    { key: 'oom_score_adj', client: '27', engine: '27', isUsedBy: (service) => Boolean(service.oom_score_adj) },
    {
        key: 'networks.driver_opts',
        client: '27',
        engine: '20.10',
        isUsedBy: ({ networks = {} }) => Object.values(networks).some((attachment) => attachment?.driver_opts),
    },
    {
        key: 'volumes.volume.subpath',
        client: '28',
        engine: '26.1',
        isUsedBy: ({ volumes = [] }) => volumes.some(({ volume }) => volume?.subpath),
    },
];
/** The keys of these services that the client or the engine at hand would leave out without a word. */
function droppedKeys(file, names, versions) {
    return Object.entries(file.services).flatMap(([name, service]) => lateKeys
        .filter((support) => names.includes(name) && support.isUsedBy(service))
        .flatMap(({ key, ...needs }) => ['client', 'engine']
        .filter((by) => isBefore(versions[by], needs[by]))
        .map((by) => ({ at: ['services', name, key.split('.')[0] ?? ''], key, by, needs: needs[by] }))));
}
/** A version that is no number, such as `dev`, counts as the newest. */
function isBefore(version = '', other) {
    const [[major = NaN, minor = 0], [wantedMajor = 0, wantedMinor = 0]] = [numbersIn(version), numbersIn(other)];
    return major < wantedMajor || (major === wantedMajor && minor < wantedMinor);
}
/** Whether one of these nodes has an older engine, or may have. */
function hasEngineBefore(nodes, version) {
    return nodes?.some(({ Description }) => isBefore(Description?.Engine?.EngineVersion ?? '0', version)) ?? true;
}
function numbersIn(version) {
    return version.split('.').map((part) => parseInt(part));
}


/***/ }),

/***/ 86646:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B9: () => (/* binding */ isSameData),
/* harmony export */   IX: () => (/* binding */ isLocal),
/* harmony export */   Ki: () => (/* binding */ writesTo),
/* harmony export */   Lw: () => (/* binding */ mountsOfTask),
/* harmony export */   fA: () => (/* binding */ protectionOf),
/* harmony export */   iE: () => (/* binding */ userOfSpec),
/* harmony export */   u1: () => (/* binding */ usersOfStack)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _compose_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90253);
/* harmony import */ var _home_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22077);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42444);
/* harmony import */ var _spec_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(78097);
// Who mounts which data, read alike from a stack file and from Swarm's specs.





function usersOfStack(stack) {
    const volumeOf = ({ source = '' }) => {
        const declared = stack.file.volumes?.[source];
        return { ...declared, name: (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .swarmNameOf */ .HX)(stack.name, source, declared) };
    };
    const userOf = (name, service) => ({
        name,
        image: service.image,
        mounts: mountsOf(`${stack.name}_${name}`, service, volumeOf),
        constraints: service.deploy?.placement?.constraints ?? [],
        replicas: service.deploy?.mode?.startsWith('global') ? Infinity : (service.deploy?.replicas ?? 1),
        perNode: service.deploy?.placement?.max_replicas_per_node,
    });
    return new Map(Object.entries(stack.file.services).map(([name, service]) => [name, userOf(name, service)]));
}
function userOfSpec(name, spec) {
    return {
        name,
        image: spec.TaskTemplate.ContainerSpec?.Image ?? '',
        mounts: mountsOfTask(spec.TaskTemplate, spec.Name),
        constraints: (0,_home_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutHome */ .y8)(spec).TaskTemplate.Placement?.Constraints ?? [],
        replicas: (0,_spec_js__WEBPACK_IMPORTED_MODULE_4__/* .replicasOf */ .N4)(spec),
        perNode: spec.TaskTemplate.Placement?.MaxReplicas,
    };
}
/** `service` is the full name of the task's service. */
function mountsOfTask(TaskTemplate, service = '') {
    const { Image: image = '', Mounts = [] } = TaskTemplate.ContainerSpec ?? {};
    const volumes = Mounts.map(({ Type, Source, Target, ReadOnly, VolumeOptions }) => ({
        type: Type,
        source: Source,
        target: Target,
        read_only: ReadOnly,
        volume: { subpath: VolumeOptions?.Subpath },
    }));
    const volumeOf = ({ source }) => {
        const { Name, Options } = Mounts.find(({ Source }) => Source === source)?.VolumeOptions?.DriverConfig ?? {};
        return { name: source, driver: Name || undefined, driver_opts: Options };
    };
    return mountsOf(service, { image, volumes, environment: (0,_spec_js__WEBPACK_IMPORTED_MODULE_4__/* .environmentOf */ .p7)({ TaskTemplate }) }, volumeOf);
}
function mountsOf(serviceName, service, volumeOf) {
    if (!service.volumes?.length)
        return [];
    const databaseFolders = (0,_compose_index_js__WEBPACK_IMPORTED_MODULE_1__/* .databaseFoldersOf */ .us)(service);
    return service.volumes.flatMap((mount) => {
        const isBind = mount.type === 'bind';
        if (!mount.source || (!isBind && mount.type !== 'volume'))
            return [];
        const volume = isBind ? { name: node_path__WEBPACK_IMPORTED_MODULE_0__.posix.resolve('/', mount.source) } : volumeOf(mount);
        const name = (volume.name ?? '').replace(/\{\{ *\.Service\.Name *\}\}/g, serviceName);
        const endsWithTask = volume.driver_opts?.type === 'tmpfs' || /\.Task\.(ID|Name)\b/.test(name);
        if (endsWithTask)
            return [];
        const target = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.resolve('/', mount.target);
        return {
            name,
            isBind,
            location: boundFolderOf(volume) ?? name,
            target,
            writable: !mount.read_only,
            isLocal: !isBind && isLocal(volume),
            database: databaseFolders.includes(target) ? placeOfDatabase(service, mount, target) : undefined,
        };
    });
}
function isLocal({ driver = 'local', driver_opts }) {
    return driver === 'local' && !driver_opts?.device;
}
function boundFolderOf({ driver_opts: options }) {
    return options?.device && /\br?bind\b/.test(options.o ?? '') ? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.resolve('/', options.device) : undefined;
}
/** PostgreSQL can be told its folder, so its mount point may change with that. Any other is tied to the mount point. */
function placeOfDatabase({ environment }, { volume }, target) {
    const usual = target.startsWith('/var/lib/postgresql') ? '/var/lib/postgresql/data' : undefined;
    const folder = environment?.PGDATA ?? usual;
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(volume?.subpath ?? '.', folder ? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(target, folder) : target);
}
/** Whether two mounts reach the same files, given that they are on one node. */
function isSameData(one, other) {
    if (one.location === other.location)
        return true;
    const [outer = '', inner = ''] = [one.location, other.location].sort();
    return one.database !== undefined && other.database !== undefined && inner.startsWith(`${outer}/`);
}
function writesTo(user, data) {
    return user !== undefined && user.mounts.some((mount) => mount.writable && isSameData(mount, data));
}
/** What the `stacks` say with `protect` counts, the first one's before the others'. For the rest, the `users` tell. */
function protectionOf(stacks, users) {
    const said = new Map();
    for (const { name: stack, file } of stacks.toReversed()) {
        for (const [key, volume] of Object.entries(file.volumes ?? {}))
            said.set((0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .swarmNameOf */ .HX)(stack, key, volume), volume['x-imka']?.protect);
    }
    const mounts = users.flatMap((user) => user.mounts);
    const databases = new Set(mounts.filter(({ database }) => database !== undefined).map(({ location }) => location));
    return ({ name, location }) => said.get(name) ?? databases.has(location);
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

/***/ 26452:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KG: () => (/* binding */ hasGivenNames),
/* harmony export */   Yu: () => (/* binding */ withGivenNames),
/* harmony export */   cc: () => (/* binding */ withoutLoopbackNames)
/* harmony export */ });
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79872);
/* harmony import */ var _hosts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55615);


const LOOPBACK = '127.0.0.1';
/** A further name in an entry of `Hosts`, which tells it from the user's. */
const MARK = 'imka-self';
/** Linux allows a host name 64 characters, and a task's ID has 25. */
const LONGEST_PREFIX = 38;
function withGivenNames(original, { aliases = [], own, loopback = [], inCheck = [] }) {
    const spec = structuredClone(original);
    const { ContainerSpec: container, Networks = [] } = spec.TaskTemplate;
    // A network on which the service has no name at all takes none.
    for (const network of Networks)
        network.Aliases &&= [...new Set([...network.Aliases, ...aliases])];
    if (!container)
        return spec;
    if (own)
        container.Hostname = hostnameFor(own);
    const entries = loopback.map((name) => `${LOOPBACK} ${name} ${MARK}`);
    if (entries.length > 0)
        container.Hosts = [...new Set([...(container.Hosts ?? []), ...entries])];
    const check = container.Healthcheck;
    for (const name of inCheck)
        if (check?.Test)
            check.Test = withLoopback(check.Test, name);
    return spec;
}
function hasGivenNames(spec, names) {
    return (0,_input_json_js__WEBPACK_IMPORTED_MODULE_0__/* .sameJson */ .Vk)(withGivenNames(spec, names), spec);
}
/** For another container that is made from the spec, to which the names mean the service. */
function withoutLoopbackNames(hosts) {
    return hosts?.filter((entry) => !entry.endsWith(` ${MARK}`));
}
/** The engine writes a host name into /etc/hosts, and also its part before the first dot. So it can stay unique. */
function hostnameFor(name) {
    return name.includes('.') || name.length > LONGEST_PREFIX ? name : `${name}.{{.Task.ID}}`;
}
/** The words before one tell whether it is an address, so they are searched together. */
function withLoopback(words, name) {
    const text = words.join(' ');
    const starts = new Set(Array.from(text.matchAll((0,_hosts_js__WEBPACK_IMPORTED_MODULE_1__/* .asAddress */ .tf)(name)), ({ index }) => index));
    let offset = 0;
    return words.map((word) => {
        const changed = word.replaceAll(name, (found, at) => (starts.has(offset + at) ? LOOPBACK : found));
        offset += word.length + 1;
        return changed;
    });
}


/***/ }),

/***/ 22077:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lg: () => (/* binding */ homeConstraint),
/* harmony export */   lt: () => (/* binding */ homeOf),
/* harmony export */   up: () => (/* binding */ withHome),
/* harmony export */   y8: () => (/* binding */ withoutHome)
/* harmony export */ });
/* harmony import */ var _stack_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92080);

/** The ID of the node that the service is kept on. */
function homeOf({ Labels }) {
    return Labels?.[_stack_js__WEBPACK_IMPORTED_MODULE_0__/* .labels */ .WD.home];
}
function withHome(original, node) {
    const spec = withoutHome(original);
    if (!node)
        return spec;
    const constraints = [...constraintsOf(spec), homeConstraint(node)];
    return withConstraints({ ...spec, Labels: { ...spec.Labels, [_stack_js__WEBPACK_IMPORTED_MODULE_0__/* .labels */ .WD.home]: node } }, constraints);
}
function withoutHome(spec) {
    const { [_stack_js__WEBPACK_IMPORTED_MODULE_0__/* .labels */ .WD.home]: node, ...Labels } = spec.Labels ?? {};
    if (!node)
        return spec;
    const constraints = constraintsOf(spec);
    const own = constraints.lastIndexOf(homeConstraint(node));
    return withConstraints({ ...spec, Labels }, constraints.filter((_, index) => index !== own));
}
function homeConstraint(node) {
    return `node.id==${node}`;
}
function constraintsOf({ TaskTemplate }) {
    return TaskTemplate.Placement?.Constraints ?? [];
}
function withConstraints(spec, constraints) {
    const Placement = { ...spec.TaskTemplate.Placement, Constraints: constraints.length > 0 ? constraints : undefined };
    return { ...spec, TaskTemplate: { ...spec.TaskTemplate, Placement } };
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