"use strict";
exports.id = 8740;
exports.ids = [8740];
exports.modules = {

/***/ 48740:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   clearAway: () => (/* binding */ clearAway),
/* harmony export */   concludeOwnJournal: () => (/* binding */ concludeOwnJournal),
/* harmony export */   hasArrived: () => (/* binding */ hasArrived),
/* harmony export */   homesAfterMoves: () => (/* binding */ homesAfterMoves),
/* harmony export */   judge: () => (/* binding */ judge),
/* harmony export */   newJournal: () => (/* binding */ newJournal),
/* harmony export */   note: () => (/* binding */ note),
/* harmony export */   resumeJournal: () => (/* binding */ resumeJournal)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41377);
/* harmony import */ var _plan_data_homes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40196);
/* harmony import */ var _stack_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86646);
/* harmony import */ var _stack_home_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(22077);
/* harmony import */ var _stack_spec_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(78097);
/* harmony import */ var _swarm_live_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(92352);
/* harmony import */ var _swarm_store_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(88581);
/* harmony import */ var _swarm_volumes_journal_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(83511);
/* harmony import */ var _swarm_volumes_volumes_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6975);
/* harmony import */ var _pause_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(33195);
/* harmony import */ var _reach_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(19066);
// Brings a backup, a restore or a move to its end from wherever it has got to, be it this run's or a killed one's.












/** Of the six seconds that an interrupted command has. */
const AFTER_INTERRUPT = 4000;
function newJournal(verb, destinations = []) {
    return { id: (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(4).toString('hex'), verb, next: 'discard', stopped: {}, destinations };
}
/** Changes the journal in the swarm, and then this copy of it. */
async function note(journal, changes, target) {
    await target.confirmLock();
    await (0,_swarm_volumes_journal_js__WEBPACK_IMPORTED_MODULE_7__/* .writeJournal */ .fY)(target.swarm, target.stack, { ...journal, ...changes });
    Object.assign(journal, changes);
}
/** The first thing that a run does under the lock. */
async function resumeJournal(target, options) {
    const journal = await (0,_swarm_volumes_journal_js__WEBPACK_IMPORTED_MODULE_7__/* .readJournal */ .a0)(target.swarm, target.stack);
    if (!journal)
        return;
    const { reporter } = target.context;
    const stopped = Object.keys(journal.stopped).join(', ') || 'no service';
    reporter.info(`Found a ${journal.verb} that did not end, and had stopped ${stopped}`);
    const outcome = await conclude(journal, target, options).catch((error) => {
        if (!(error instanceof _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU) || target.signal.aborted)
            throw error;
        const giveUp = `if the node is lost for good, give that up with "docker config rm ${(0,_swarm_volumes_journal_js__WEBPACK_IMPORTED_MODULE_7__/* .journalName */ .J1)(target.stack)}"`;
        const hint = [error.hint ?? [], giveUp].flat().join('\n');
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU(`an earlier ${journal.verb} cannot be brought to its end: ${error.message}`, { hint });
    });
    reporter.info(outcome);
}
/** For the run that has written the journal, however its work has gone. What it cannot do is left to the next. */
async function concludeOwnJournal(target, options) {
    const { reporter } = target.context;
    const signal = target.signal.aborted ? AbortSignal.timeout(AFTER_INTERRUPT) : target.signal;
    try {
        await target.confirmLock();
        const journal = await (0,_swarm_volumes_journal_js__WEBPACK_IMPORTED_MODULE_7__/* .readJournal */ .a0)(target.swarm, target.stack);
        if (journal)
            reporter.info(await conclude(journal, { ...target, signal }, options));
    }
    catch (error) {
        if (!(error instanceof _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU) && !signal.aborted)
            throw error;
        const cause = signal.aborted ? '' : `: ${error.message}`;
        const hint = `the next apply, restart, backup or restore of ${target.stack} does that first`;
        reporter.warn({
            rule: 'unfinished',
            message: `not all has been put back, and services may be stopped${cause}`,
            hint,
        });
    }
}
/** Returns a sentence on where the data is. */
async function conclude(journal, target, options) {
    const { timeout } = options;
    if (journal.verb === 'move')
        return concludeMove(journal, target, options);
    if (journal.next === 'judge')
        await judge(journal, target, timeout);
    if (journal.next === 'undo')
        await undo(journal, target, options);
    if (journal.next === 'discard')
        warnIfDown(await (0,_pause_js__WEBPACK_IMPORTED_MODULE_9__/* .startServices */ .Fp)(journal.stopped, target, timeout), target);
    const isKept = journal.next === 'keep';
    await clearAway(journal, () => isKept, target, options);
    await (0,_swarm_volumes_journal_js__WEBPACK_IMPORTED_MODULE_7__/* .removeJournal */ .Sw)(target.swarm, target.stack);
    return isKept ? 'The volumes have the files of the backup' : 'The data is as it was';
}
/** Starts the services on the restored files. Their verdict decides what is next. */
async function judge(journal, target, timeout) {
    const deployed = await (0,_pause_js__WEBPACK_IMPORTED_MODULE_9__/* .startServices */ .Fp)(journal.stopped, target, timeout);
    await note(journal, { next: deployed?.failure ? 'undo' : 'keep' }, target);
    return deployed;
}
async function undo(journal, target, options) {
    const { id, destinations, stopped } = journal;
    await (0,_reach_js__WEBPACK_IMPORTED_MODULE_10__/* .withNodes */ .CP)(destinations.map(({ node }) => node), target, options, (nodes) => nodes.withReplacements(destinations, id, async (replacements) => {
        const volumes = replacements.map(({ name, shell }) => ({ name, engine: shell.node }));
        await (0,_pause_js__WEBPACK_IMPORTED_MODULE_9__/* .stopServices */ .RU)({ volumes, whom: 'all' }, stopped, target, options.timeout);
        for (const replacement of replacements)
            await replacement.swapBack();
    }));
    await note(journal, { next: 'discard' }, target);
}
async function concludeMove(journal, target, options) {
    const live = await (0,_swarm_live_js__WEBPACK_IMPORTED_MODULE_5__/* .readLive */ .p9)(target.swarm, target.stack);
    const isMoved = (destination) => hasArrived(destination, live.services);
    await recordHomes(journal, live, target);
    const arrived = journal.destinations.filter(isMoved);
    const isLeftStopped = (service) => service && (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_11__/* .replicasOf */ .N4)(service.Spec) === 0 && !arrived.some(({ volume }) => mounts(service, volume));
    const stopped = Object.entries(journal.stopped).filter(([name]) => isLeftStopped(live.services.get(name)));
    warnIfDown(await (0,_pause_js__WEBPACK_IMPORTED_MODULE_9__/* .startServices */ .Fp)(Object.fromEntries(stopped), target, options.timeout), target);
    await clearAway(journal, isMoved, target, options);
    await (0,_swarm_volumes_journal_js__WEBPACK_IMPORTED_MODULE_7__/* .removeJournal */ .Sw)(target.swarm, target.stack);
    const placeOf = (one) => isMoved(one)
        ? `is on ${one.node.name}, and its copy on ${one.from?.name} is stale`
        : `is still on ${one.from?.name}`;
    return journal.destinations.map((one) => `The volume ${one.volume} ${placeOf(one)}`).join('\n');
}
/** One of the volume's services has been handed to the new node, and so may have written to the copy. */
function hasArrived({ volume, node }, services) {
    return [...services.values()].some((service) => mounts(service, volume) && (0,_stack_home_js__WEBPACK_IMPORTED_MODULE_4__/* .homeOf */ .lt)(service.Spec) === node.id);
}
function mounts({ Spec }, volume) {
    return (0,_stack_data_js__WEBPACK_IMPORTED_MODULE_3__/* .userOfSpec */ .iE)('', Spec).mounts.some(({ name }) => name === volume);
}
/** For the record of a release that has failed: `homes`, but for the volumes that have arrived on another node. */
async function homesAfterMoves(homes, { swarm, stack, moveVolumes }) {
    if (!moveVolumes)
        return homes;
    const [journal, services] = await Promise.all([(0,_swarm_volumes_journal_js__WEBPACK_IMPORTED_MODULE_7__/* .readJournal */ .a0)(swarm, stack), (0,_swarm_live_js__WEBPACK_IMPORTED_MODULE_5__/* .readServices */ .JQ)(swarm, stack)]);
    return journal ? withMoved(homes, journal, services) : homes;
}
function withMoved(homes, { destinations }, services) {
    const moved = destinations.map((destination) => {
        const { volume, node, from = node } = destination;
        const before = (0,_plan_data_homes_js__WEBPACK_IMPORTED_MODULE_2__/* .movedTo */ .rh)(homes[volume], [from]);
        return [volume, hasArrived(destination, services) ? (0,_plan_data_homes_js__WEBPACK_IMPORTED_MODULE_2__/* .movedTo */ .rh)(before, [node]) : before];
    });
    return { ...homes, ...Object.fromEntries(moved) };
}
/** A release that was cut short has not recorded the new homes, and the next would go back to the stale copies. */
async function recordHomes(journal, live, target) {
    const last = live.releases.at(-1);
    const volumes = withMoved(last?.volumes ?? {}, journal, live.services);
    const isRecorded = ({ volume }) => (0,_plan_data_homes_js__WEBPACK_IMPORTED_MODULE_2__/* .includesNode */ .kv)(last?.volumes?.[volume]?.nodes, volumes[volume]?.nodes[0]?.id);
    if (!last || journal.destinations.every(isRecorded))
        return;
    await target.confirmLock();
    await (0,_swarm_store_js__WEBPACK_IMPORTED_MODULE_6__/* .writeRelease */ .d4)(target.swarm, {
        ...last,
        revision: (0,_swarm_store_js__WEBPACK_IMPORTED_MODULE_6__/* .nextRevision */ .fB)(live),
        time: new Date(target.swarm.now()).toISOString(),
        author: target.context.author,
        outcome: 'failed',
        failure: 'a release was cut short while it moved a volume',
        restored: undefined,
        services: {},
        volumes,
    });
}
/** Deletes the files that have lost. Only room is at stake, so a node that is out of reach holds up nothing. */
async function clearAway(journal, isKept, target, options) {
    const clear = async (destination, replacement) => {
        if (!isKept(destination))
            await replacement.swapBack();
        await replacement.clear();
    };
    for (const destination of journal.destinations) {
        const { volume: name, node, isNew } = destination;
        await (0,_reach_js__WEBPACK_IMPORTED_MODULE_10__/* .withNodes */ .CP)([node], target, options, async (nodes) => {
            const volume = await (0,_swarm_volumes_volumes_js__WEBPACK_IMPORTED_MODULE_8__/* .findVolume */ .y6)(nodes.engineOf(node), name);
            if (!volume)
                return;
            if (isNew && !isKept(destination))
                return (0,_swarm_volumes_volumes_js__WEBPACK_IMPORTED_MODULE_8__/* .removeVolume */ .L)(nodes.engineOf(node), volume);
            await nodes.withReplacements([destination], journal.id, async ([one]) => one && clear(destination, one));
        }).catch((error) => {
            if (!(error instanceof _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU) || target.signal.aborted)
                throw error;
            const message = `files that are not needed may be left with the volume ${name} on ${node.name}: ${error.message}`;
            target.context.reporter.warn({ rule: 'unfinished', message });
        });
    }
}
function warnIfDown(deployed, { context, stack }) {
    if (!deployed?.failure)
        return;
    const hint = `look with "imka status ${stack}"`;
    context.reporter.warn({ rule: 'unfinished', message: `not all services have come back: ${deployed.failure}`, hint });
}


/***/ }),

/***/ 33195:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ce: () => (/* binding */ refuseStrangers),
/* harmony export */   Fp: () => (/* binding */ startServices),
/* harmony export */   RU: () => (/* binding */ stopServices),
/* harmony export */   kP: () => (/* binding */ servicesOn)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _health_tasks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20372);
/* harmony import */ var _health_verdict_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10415);
/* harmony import */ var _input_defaults_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25700);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41377);
/* harmony import */ var _plan_data_homes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(40196);
/* harmony import */ var _plan_order_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(92739);
/* harmony import */ var _plan_release_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(79770);
/* harmony import */ var _stack_data_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(86646);
/* harmony import */ var _stack_home_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(22077);
/* harmony import */ var _stack_spec_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(78097);
/* harmony import */ var _swarm_live_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(92352);
/* harmony import */ var _swarm_services_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(40446);
/* harmony import */ var _swarm_tasks_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(19010);
/* harmony import */ var _swarm_volumes_volumes_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(6975);
/* harmony import */ var _data_plan_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(95519);
/* harmony import */ var _deploy_in_order_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(55167);
/* harmony import */ var _secret_holders_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(20159);
// Stops the services of some volumes, and starts them again where they were. Their dependents are left alone.


















/** The services to stop. A job is never one: it would be cut off, or run again. */
function servicesOn({ volumes, whom }, live, now) {
    const released = (0,_plan_release_js__WEBPACK_IMPORTED_MODULE_7__/* .currentRelease */ .BX)(live.releases)?.services;
    const entries = [...live.services].flatMap(([name, service]) => {
        const { Spec } = service;
        const { mounts } = (0,_stack_data_js__WEBPACK_IMPORTED_MODULE_8__/* .userOfSpec */ .iE)(name, Spec);
        const used = volumes.find((volume) => mounts.some((one) => one.name === volume.name && (one.writable || whom === 'all')));
        const hasFinished = released?.[name]?.finished ?? (0,_health_verdict_js__WEBPACK_IMPORTED_MODULE_2__/* .judgeOnce */ .V8)(service, now).state === 'finished';
        if (!used || (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_17__/* .replicasOf */ .N4)(Spec) === 0 || hasFinished || (0,_health_tasks_js__WEBPACK_IMPORTED_MODULE_1__/* .natureOf */ .PC)(service) === 'job')
            return [];
        const running = (0,_plan_data_homes_js__WEBPACK_IMPORTED_MODULE_5__/* .runningOn */ .T7)(service);
        const node = running.length > 1 || !Spec.Mode.Replicated ? undefined : (used.nodeId ?? running[0]);
        const before = { mode: Spec.Mode, placement: (0,_stack_home_js__WEBPACK_IMPORTED_MODULE_9__/* .withoutHome */ .y8)(Spec).TaskTemplate.Placement, home: (0,_stack_home_js__WEBPACK_IMPORTED_MODULE_9__/* .homeOf */ .lt)(Spec) };
        return [[name, { ...before, node: before.home ?? node }]];
    });
    return Object.fromEntries(entries);
}
/** Throws if a container that imka would not stop has one of the volumes. `names` are the services that it would. */
async function refuseStrangers(pause, names, stack) {
    const stranger = (await holdersIn(pause)).find(({ name }) => !names.some((own) => name === `${stack}_${own}`));
    if (!stranger)
        return;
    throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .ImkaError */ .DU(`${stranger.name} is using the volume ${stranger.volume}, and imka does not stop it`, {
        hint: `stop it, or wait for it to end${pause.whom === 'writers' ? ', or pass --live' : ''}`,
    });
}
async function holdersIn({ volumes, whom }) {
    const holding = async ({ name: volume, engine }) => (await (0,_swarm_volumes_volumes_js__WEBPACK_IMPORTED_MODULE_13__/* .holdersOf */ .pW)(engine, volume))
        .filter(({ isRunning, writes }) => isRunning && (writes || whom === 'all'))
        .map(({ name }) => ({ name, volume }));
    return (await Promise.all(volumes.map(holding))).flat();
}
/** Returns when their containers have exited. The journal must have them by then. */
async function stopServices(pause, services, target, timeout = _input_defaults_js__WEBPACK_IMPORTED_MODULE_3__/* .defaults */ .N.timeout) {
    const { swarm, stack, signal } = target;
    const names = Object.keys(services);
    if (names.length > 0)
        target.context.reporter.info(`Stopping ${names.join(', ')}`);
    const [before] = await Promise.all([(0,_swarm_live_js__WEBPACK_IMPORTED_MODULE_10__/* .readServices */ .JQ)(swarm, stack), target.confirmLock()]);
    const stop = (service, node) => service && (0,_swarm_services_js__WEBPACK_IMPORTED_MODULE_11__/* .changeService */ .Ap)(swarm, service, (spec) => (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_17__/* .stopped */ .ce)((0,_stack_home_js__WEBPACK_IMPORTED_MODULE_9__/* .withHome */ .up)(spec, node)));
    await Promise.all(names.map(async (name) => stop(before.get(name), services[name]?.node)));
    const now = await (0,_swarm_live_js__WEBPACK_IMPORTED_MODULE_10__/* .readServices */ .JQ)(swarm, stack);
    const tasks = names.flatMap((name) => now.get(name)?.tasks ?? []);
    const deadline = performance.now() + (0,_health_tasks_js__WEBPACK_IMPORTED_MODULE_1__/* .longestGraceOf */ .A)(tasks) + timeout;
    await (0,_swarm_tasks_js__WEBPACK_IMPORTED_MODULE_12__/* .untilEnded */ .rr)(swarm, tasks, timeout, signal);
    // Only the node knows for sure.
    for (;; await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(100)) {
        signal.throwIfAborted();
        await refuseStrangers(pause, names, stack);
        const [holder] = await holdersIn(pause);
        if (!holder)
            return;
        if (performance.now() > deadline)
            throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .ImkaError */ .DU(`${holder.name} has not let go of ${holder.volume} in time`);
    }
}
/** Waits for their verdict. Swarm has forgotten where they ran, so each is tied to its node until it is up. */
async function startServices(services, target, timeout) {
    const { swarm, stack } = target;
    const live = await (0,_swarm_live_js__WEBPACK_IMPORTED_MODULE_10__/* .readLive */ .p9)(swarm, stack);
    const specs = new Map();
    for (const [name, was] of Object.entries(services)) {
        const service = live.services.get(name);
        if (service)
            specs.set(name, asBefore(service.Spec, was));
    }
    if (specs.size === 0)
        return undefined;
    target.context.reporter.info(`Starting ${[...specs.keys()].join(', ')}`);
    const deployed = await (0,_deploy_in_order_js__WEBPACK_IMPORTED_MODULE_15__/* .deployInOrder */ .b)(await scheduleOf(specs, live, target, timeout), target);
    for (const { name } of deployed.reports.filter(({ state }) => state !== 'failed')) {
        const [service, was] = [deployed.services.get(name), services[name]];
        if (service && was?.node && !was.home)
            await (0,_swarm_services_js__WEBPACK_IMPORTED_MODULE_11__/* .changeService */ .Ap)(swarm, service, _stack_home_js__WEBPACK_IMPORTED_MODULE_9__/* .withoutHome */ .y8);
    }
    return deployed;
}
/** What ran a moment ago is not checked anew, goes nowhere else, and waits for no service that was not stopped. */
async function scheduleOf(specs, live, target, given) {
    const [timeout, allowsSlowStart] = [given ?? _input_defaults_js__WEBPACK_IMPORTED_MODULE_3__/* .defaults */ .N.timeout, given === undefined];
    const names = [...specs.keys()];
    const gates = (0,_plan_order_js__WEBPACK_IMPORTED_MODULE_6__/* .gatesOf */ .og)(names, (0,_plan_release_js__WEBPACK_IMPORTED_MODULE_7__/* .currentRelease */ .BX)(live.releases)?.stack.order ?? _plan_order_js__WEBPACK_IMPORTED_MODULE_6__/* .NO_ORDER */ .DH);
    return {
        specs,
        data: { ...(await (0,_data_plan_js__WEBPACK_IMPORTED_MODULE_14__/* .planData */ .ar)((0,_data_plan_js__WEBPACK_IMPORTED_MODULE_14__/* .changeToSpecs */ .eK)(specs, live), target)), keptOn: new Map() },
        before: live.services,
        gates: new Map([...gates].map(([name, all]) => [name, all.filter(({ on }) => specs.has(on))])),
        watched: new Map(names.map((name) => [name, { role: live.services.get(name)?.role, timeout, allowsSlowStart }])),
        unreadable: (0,_secret_holders_js__WEBPACK_IMPORTED_MODULE_16__/* .servicesWithSecrets */ .I)(live),
        remove: [],
        logins: new Map(),
        goOn: true,
        timeout,
    };
}
function asBefore(spec, { mode, placement, node }) {
    const bare = (0,_stack_home_js__WEBPACK_IMPORTED_MODULE_9__/* .withoutHome */ .y8)(spec);
    return (0,_stack_home_js__WEBPACK_IMPORTED_MODULE_9__/* .withHome */ .up)({ ...bare, Mode: mode, TaskTemplate: { ...bare.TaskTemplate, Placement: placement } }, node);
}


/***/ }),

/***/ 19066:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  kX: () => (/* binding */ checkRoom),
  CP: () => (/* binding */ withNodes)
});

// UNUSED EXPORTS: Nodes

// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(41377);
// EXTERNAL MODULE: ./src/input/wording.ts
var wording = __webpack_require__(21160);
// EXTERNAL MODULE: ./src/swarm/node/helper.ts
var helper = __webpack_require__(55413);
// EXTERNAL MODULE: ./src/swarm/node/reach.ts + 3 modules
var reach = __webpack_require__(6273);
// EXTERNAL MODULE: ./src/swarm/volumes/shell.ts
var shell = __webpack_require__(7442);
// EXTERNAL MODULE: ./src/swarm/volumes/source.ts
var source = __webpack_require__(63579);
// EXTERNAL MODULE: ./src/swarm/volumes/volumes.ts
var volumes = __webpack_require__(6975);
;// CONCATENATED MODULE: ./src/swarm/volumes/replacement.ts
// Replaces the files of a local volume. They are unpacked beside its `_data` folder, and the folders then change names.
// So the volume is never a mix of old and new, and removing it also removes whatever a killed run has left.



const FLUSH = 'sync -f . 2>/dev/null || sync';
/** tar only warns of an attribute that it cannot set, so anything that it says is a failure. */
const UNPACK = `
  mkdir -m 700 "$new"
  said=$(gnu_tar --extract --file - --same-owner --same-permissions --delay-directory-restore ${source/* TAR_OPTIONS */.L9} \
    --warning=no-timestamp --blocking-factor=128 --read-full-records --directory "$PWD/$new" 2>&1) || said="\${said:-tar failed}"
  [ -z "$said" ] || { echo "$said" | head -n 1 >&2; exit 1; }
  ${FLUSH}`;
const SWAP = `mv _data "$old"; mv "$new"/volumes/* _data; ${FLUSH}`;
/** It may follow a swap, or itself, that was cut short at any point. */
const SWAP_BACK = `
  [ -e "$old" ] || exit 0
  [ ! -e _data ] || mv _data "$new/undone"
  mv "$old" _data; ${FLUSH}`;
const IS_MOVABLE = `[ ! -L _data ] && [ "$(stat -c %d _data)" = "$(stat -c %d .)" ]`;
function replacementMount(volume) {
    return { Type: 'bind', Source: (0,volumes/* folderOf */.yS)(volume), Target: `${shell/* ROOT */.Dl}/folders/${volume.Name}` };
}
/** For a volume that the helper has from `replacementMount`. `id` tells this replacement's folders from any other's. */
class Replacement {
    shell;
    name;
    id;
    constructor(shell, name, id) {
        this.shell = shell;
        this.name = name;
        this.id = id;
    }
    /** A volume is `elsewhere` if someone has linked or mounted another disk in its place. */
    async state() {
        const text = `if ! { ${IS_MOVABLE}; }; then echo elsewhere; elif [ -n "$(ls -A _data)" ]; then echo filled; fi`;
        const state = await this.run('look at', text);
        return state === 'elsewhere' || state === 'filled' ? state : 'empty';
    }
    room() {
        return (0,source/* roomIn */.Lp)(this.shell, `folders/${this.name}`);
    }
    /** The archive has one folder, `volumes/KEY`. The volume itself stays as it is. */
    async unpack(archive) {
        await this.run('unpack the files for', UNPACK, archive);
    }
    /** Of what was unpacked. */
    fingerprint() {
        return this.run('check the copy of', `cd "$new"/volumes/*; ${source/* FINGERPRINT */.lj}`);
    }
    async swap() {
        await this.run('replace', SWAP);
    }
    async swapBack() {
        await this.run('put back', SWAP_BACK);
    }
    /** Deletes the content that is not in use, be it the old or the new. */
    async clear() {
        await this.run('clear up beside', '[ -e _data ]; rm -rf "$old" "$new"');
    }
    run(verb, script, input) {
        const text = `cd "folders/$1"; old="imka-$2-old" new="imka-$2-new"\n${script}`;
        return this.shell.run({ purpose: `${verb} ${this.name}`, text, args: [this.name, this.id], input });
    }
}

;// CONCATENATED MODULE: ./src/release/volumes/reach.ts
// Opens volumes on their nodes, with one helper on each node for all that are read, and one for all that are replaced.








/** The nodes that have been opened, and how to start a helper on them. */
class Nodes {
    engines;
    target;
    options;
    constructor(engines, target, options) {
        this.engines = engines;
        this.target = target;
        this.options = options;
    }
    engineOf({ id, name }) {
        const engine = this.engines.get(id);
        if (!engine)
            throw new Error(`${name} has not been opened`);
        return engine;
    }
    /** `work` gets them in the same order. */
    withSources(all, work) {
        return this.withShells(all, (volume, { key }) => (0,source/* sourceMount */.fV)(volume.Name, key), (opened) => work(opened.map(([{ volume, key }, shell]) => new source/* Source */.kL(shell, volume, key))));
    }
    /** `id` is the journal's. */
    withReplacements(all, id, work) {
        return this.withShells(all, replacementMount, (opened) => work(opened.map(([{ volume }, shell]) => new Replacement(shell, volume, id))));
    }
    async withShells(items, mountOf, work) {
        const { swarm, context, signal } = this.target;
        const image = await (0,helper/* helperImageOf */.R1)(this.options, context.environment);
        const open = async (node, use) => {
            const engine = this.engineOf(node);
            const own = items.filter((item) => item.node.id === node.id);
            const found = await Promise.all(own.map(async (item) => [await requireVolume(engine, item.volume), item]));
            await (0,volumes/* endHelpersOf */._x)(engine, found.map(([volume]) => volume));
            const mounts = [source/* scratchMount */.Oj, ...found.map(([volume, item]) => mountOf(volume, item))];
            return (0,shell/* withShell */.J6)(swarm, engine, { image, mounts, signal }, use);
        };
        return withEach(items.map(({ node }) => node), open, (shells) => work(items.map((item) => [item, shells.get(item.node.id)])));
    }
}
function withNodes(all, target, options, work) {
    const { swarm, context, signal } = target;
    return withEach(all, ({ id }, use) => (0,reach/* withNodeEngine */.z)(swarm, id, { target: {}, ...options }, { ...context, signal }, use), (engines) => work(new Nodes(engines, target, options)));
}
/** Opens something for each node, and keeps all of it open while `work` runs. */
function withEach([node, ...others], open, work) {
    if (!node)
        return work(new Map());
    const rest = others.filter(({ id }) => id !== node.id);
    return open(node, (opened) => withEach(rest, open, (byId) => work(byId.set(node.id, opened))));
}
async function requireVolume(node, name) {
    const volume = await (0,volumes/* findVolume */.y6)(node, name);
    if (volume)
        return volume;
    throw new errors/* ImkaError */.DU(`the volume ${name} is not on ${node.name}, where it was last used`, {
        hint: '"imka volume list" looks for it on every node',
    });
}
/** `needs` are copies that are to exist at the same time. */
function checkRoom(needs) {
    for (const { node, room } of needs) {
        const needed = needs.filter((need) => need.node === node).reduce((sum, { bytes }) => sum + bytes, 0);
        if (needed <= room)
            continue;
        throw new errors/* ImkaError */.DU(`${node.name} has ${(0,wording/* formatSize */.Xq)(room)} free, and the copy takes ${(0,wording/* formatSize */.Xq)(needed)}`, {
            hint: 'nothing was stopped; make room there',
        });
    }
}


/***/ }),

/***/ 7442:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dl: () => (/* binding */ ROOT),
/* harmony export */   J6: () => (/* binding */ withShell)
/* harmony export */ });
/* unused harmony export Shell */
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38321);
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_stream_consumers__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41377);
/* harmony import */ var _node_exec_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91276);
/* harmony import */ var _node_helper_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(55413);
// A helper that runs scripts on a node's volumes.






/** Everything is mounted below this. */
const ROOT = '/node';
/**
 * Neither BusyBox nor the engine can read extended attributes or holes, and GNU tar can. Unless the image has one, the
 * node's own runs, from its read-only /usr. The link `node` lets it find each path under the same name.
 */
const FIND_TAR = `
  cd ${ROOT} && ln -s . node && for folder in bin lib lib64; do ln -s usr/$folder $folder; done
  for tar in tar 'chroot ${ROOT} /usr/bin/tar'; do
    if $tar --version 2>/dev/null | grep -q GNU; then echo "$tar" >tar-command && echo found && break; fi
  done`;
const ENDED = /imka: exit (\d+)\n$/;
/** The engine drops output that it has not sent two seconds after a process has ended. So this one waits for imka. */
const WRAPPER = `sh -c "$0" imka "$@"; echo "imka: exit $?" >&2; cat >/dev/null`;
const PRELUDE = `set -eo pipefail; cd ${ROOT}; gnu_tar() { $(cat ${ROOT}/tar-command) "$@"; }\n`;
function withShell(swarm, node, spec, work) {
    const hostConfig = {
        Tmpfs: { [ROOT]: '' },
        Mounts: [{ Type: 'bind', Source: '/usr', Target: `${ROOT}/usr`, ReadOnly: true }, ...spec.mounts],
        // What it takes to read any file, and to give it back its owner, mode and attributes.
        CapAdd: ['CHOWN', 'DAC_OVERRIDE', 'FOWNER', 'FSETID', 'MKNOD', 'SETFCAP', 'SYS_CHROOT'],
        SecurityOpt: ['label=disable'],
    };
    return (0,_node_helper_js__WEBPACK_IMPORTED_MODULE_5__/* .withHelper */ .zl)(swarm, node, { ...spec, hostConfig }, async (container, lost) => {
        const shell = new Shell(node, container, AbortSignal.any([spec.signal, lost]));
        if (await shell.run({ purpose: 'look for tar', text: FIND_TAR }))
            return work(shell);
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ImkaError */ .DU(`neither ${node.name} nor the helper image has GNU tar, which keeps all that a file has`, {
            hint: 'install it on the node as /usr/bin/tar, or name an image that has it with --helper-image',
        });
    });
}
class Shell {
    node;
    container;
    signal;
    constructor(node, container, signal) {
        this.node = node;
        this.container = container;
        this.signal = signal;
    }
    async run(script) {
        return (await (0,node_stream_consumers__WEBPACK_IMPORTED_MODULE_1__.text)(this.stream(script))).trim();
    }
    /** The script's output, at the pace of its reader. It throws at the end unless the script has succeeded. */
    async *stream({ purpose, text, args = [], input }) {
        const badInput = new AbortController();
        const Cmd = ['sh', '-c', WRAPPER, PRELUDE + text, ...args];
        const signal = AbortSignal.any([this.signal, badInput.signal]);
        const exec = await (0,_node_exec_js__WEBPACK_IMPORTED_MODULE_4__/* .startExec */ .q)(this.node, this.container, { Cmd, AttachStdin: true }, signal);
        const feeding = input && node_stream__WEBPACK_IMPORTED_MODULE_0__.Readable.from(watched(input, badInput), { objectMode: false });
        // A pipe that takes no more is reported by the side that reads.
        if (feeding)
            (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_2__.pipeline)(feeding, exec.input).catch(() => undefined);
        let said = '';
        // What is still on its way when the script has ended fits a few pipes, and must not wait for the reader.
        const rest = [];
        try {
            for await (const { stream, data } of exec.output) {
                if (stream === 'stderr')
                    said = said.slice(-4000) + data.toString();
                else if (ENDED.test(said))
                    rest.push(data);
                else
                    yield data;
                if (stream === 'stdout' || !ENDED.test(said))
                    continue;
                feeding?.unpipe();
                exec.input.end();
            }
        }
        finally {
            feeding?.destroy();
            exec.close();
        }
        yield* rest;
        if (ENDED.exec(said)?.[1] !== '0')
            throw this.failure(purpose, said);
    }
    failure(purpose, said) {
        const [reason] = said.replace(ENDED, '').trim().split('\n');
        return new _input_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ImkaError */ .DU(`cannot ${purpose} on ${this.node.name}: ${reason || 'its helper has ended'}`);
    }
}
async function* watched(input, failed) {
    try {
        yield* input;
    }
    catch (error) {
        failed.abort(error);
    }
}


/***/ }),

/***/ 63579:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L9: () => (/* binding */ TAR_OPTIONS),
/* harmony export */   Lp: () => (/* binding */ roomIn),
/* harmony export */   Oj: () => (/* binding */ scratchMount),
/* harmony export */   bb: () => (/* binding */ ROOM_PER_FILE),
/* harmony export */   fV: () => (/* binding */ sourceMount),
/* harmony export */   kL: () => (/* binding */ Source),
/* harmony export */   lj: () => (/* binding */ FINGERPRINT)
/* harmony export */ });
/* harmony import */ var _shell_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7442);
// Takes the files out of a volume.

/** The label that SELinux gives a file belongs to its node. */
const TAR_OPTIONS = `--numeric-owner --xattrs --xattrs-include='*' --xattrs-exclude=security.selinux`;
/** It leaves out sockets, which their servers make anew. */
const PACK = `gnu_tar --create --file - --format=posix --sparse ${TAR_OPTIONS} --warning=no-file-ignored \
  --blocking-factor=128 --pax-option=delete=atime,delete=ctime --directory ${_shell_js__WEBPACK_IMPORTED_MODULE_0__/* .ROOT */ .Dl} "volumes/$1"`;
/** Of all names, and of what is in the files, in the current folder. */
const FINGERPRINT = `{
  find . ! -type s -print0 | sort -z; find . -type f -print0 | sort -z | xargs -0 -r md5sum
} | md5sum`;
/** Headers and padding, and the block that a file system gives to the smallest file. */
const ROOM_PER_FILE = 4096;
/** It goes with its helper, and so outlasts no run. */
const scratchMount = { Type: 'volume', Target: `${_shell_js__WEBPACK_IMPORTED_MODULE_0__/* .ROOT */ .Dl}/scratch` };
function sourceMount(volume, key) {
    const Target = `${_shell_js__WEBPACK_IMPORTED_MODULE_0__/* .ROOT */ .Dl}/volumes/${key}`;
    return { Type: 'volume', Source: volume, Target, ReadOnly: true, VolumeOptions: { NoCopy: true } };
}
/** The free bytes on the disk of a folder of the helper. */
async function roomIn(shell, folder) {
    const free = await shell.run({ purpose: 'measure the disk', text: `stat -f -c '%a %S' "$1"`, args: [folder] });
    const [blocks = 0, size = 0] = free.split(' ').map(Number);
    return blocks * size;
}
/** A volume that its helper has from `sourceMount`. Its archive has it as the folder `volumes/KEY`. */
class Source {
    shell;
    name;
    key;
    constructor(shell, name, key) {
        this.shell = shell;
        this.name = name;
        this.key = key;
    }
    /** The room that a copy takes. Files may come and go while they are counted. */
    async size() {
        const text = `set +eo pipefail; cd "volumes/$1" && du -sk . | cut -f1 && find . | wc -l`;
        const [kilobytes = 0, files = 0] = (await this.shell.run(this.script('measure', text))).split('\n').map(Number);
        return kilobytes * 1024 + files * ROOM_PER_FILE;
    }
    /** With `isLive`, files may change meanwhile. */
    archive(isLive = false) {
        return this.shell.stream(this.script('read', isLive ? `${PACK} || [ $? = 1 ]` : PACK));
    }
    /** Keeps an archive in the helper's `scratchMount`. */
    async takeSnapshot() {
        await this.shell.run(this.script('copy', `${PACK} >"scratch/$1"`));
    }
    snapshot() {
        return this.shell.stream(this.script('read the copy of', 'dd bs=65536 if="scratch/$1" status=none'));
    }
    fingerprint() {
        return this.shell.run(this.script('check', `cd "volumes/$1"; ${FINGERPRINT}`));
    }
    script(verb, text) {
        return { purpose: `${verb} ${this.name}`, text, args: [this.key] };
    }
}


/***/ }),

/***/ 6975:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ removeVolume),
/* harmony export */   _x: () => (/* binding */ endHelpersOf),
/* harmony export */   eR: () => (/* binding */ readVolumesWithSizes),
/* harmony export */   mq: () => (/* binding */ readVolumes),
/* harmony export */   pW: () => (/* binding */ holdersOf),
/* harmony export */   pb: () => (/* binding */ createVolume),
/* harmony export */   y6: () => (/* binding */ findVolume),
/* harmony export */   yS: () => (/* binding */ folderOf)
/* harmony export */ });
/* harmony import */ var _connection_engine_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80761);
/* harmony import */ var _node_leftovers_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26669);
// The volumes of one node, as its engine tells them.


/** The engine counts every file for a size, and deletes every file of a volume before it answers. */
const DISK_WORK = 30 * 60_000;
async function readVolumes(node) {
    return (await node.engine.get('/volumes')).Volumes ?? [];
}
async function readVolumesWithSizes(node) {
    const read = (engine) => engine.get('/system/df?type=volume');
    const [all, measured] = await Promise.all([readVolumes(node), patiently(node, read)]);
    return all.map((volume) => measured.Volumes?.find(({ Name }) => Name === volume.Name) ?? volume);
}
/** Asking does not create it, as mounting it would. */
function findVolume(node, name) {
    return node.engine.get(`/volumes/${encodeURIComponent(name)}`).catch((0,_connection_engine_js__WEBPACK_IMPORTED_MODULE_0__/* .allow */ .cw)(404));
}
function createVolume(node, Name, Labels) {
    return node.engine.post('/volumes/create', { Name, Labels });
}
/** The containers of ended tasks go first, since they hold the volume. The engine refuses if any other does. */
async function removeVolume(node, volume) {
    await endHelpersOf(node, [volume]);
    const ended = (await holdersOf(node, volume.Name)).filter(({ isTask, isRunning }) => isTask && !isRunning);
    await Promise.all(ended.map(({ id }) => node.engine.delete(`/containers/${id}?v=1`).catch((0,_connection_engine_js__WEBPACK_IMPORTED_MODULE_0__/* .allow */ .cw)(409))));
    await patiently(node, (engine) => engine.delete(`/volumes/${encodeURIComponent(volume.Name)}`));
}
/** Without imka's own helpers. */
async function holdersOf(node, volume) {
    const filters = encodeURIComponent(JSON.stringify({ volume: [volume] }));
    const containers = await node.engine.get(`/containers/json?all=1&filters=${filters}`);
    return containers
        .filter(({ Labels }) => !Object.keys(_node_leftovers_js__WEBPACK_IMPORTED_MODULE_1__/* .helperLabels */ .m3).some((label) => label in Labels))
        .map(({ Id, Names, State, Labels, Mounts }) => {
        const service = Labels['com.docker.swarm.service.name'];
        return {
            id: Id,
            name: service ?? Names[0]?.slice(1) ?? Id,
            isTask: service !== undefined,
            isRunning: !['created', 'exited', 'dead'].includes(State),
            writes: Mounts.some(({ Name, RW }) => Name === volume && RW),
        };
    });
}
/** The helper of a run that was killed lives on for a while, and may be in the middle of a step. */
async function endHelpersOf(node, volumes) {
    const helpers = await node.engine.list('containers/json', { label: Object.keys(_node_leftovers_js__WEBPACK_IMPORTED_MODULE_1__/* .helperLabels */ .m3) });
    const isOnOne = ({ Mounts }) => Mounts.some(({ Name, Source }) => volumes.some((volume) => Name === volume.Name || Source === folderOf(volume)));
    const end = ({ Id }) => node.engine.delete(`/containers/${Id}?force=1&v=1`).catch((0,_connection_engine_js__WEBPACK_IMPORTED_MODULE_0__/* .allow */ .cw)(409));
    await Promise.all(helpers.filter(isOnOne).map(end));
}
/** The folder on the node that has a local volume's files, in `_data`. */
function folderOf({ Mountpoint }) {
    return Mountpoint.replace(/\/_data$/, '');
}
async function patiently(node, ask) {
    const engine = new _connection_engine_js__WEBPACK_IMPORTED_MODULE_0__/* .Engine */ .N$(node.transport, DISK_WORK);
    try {
        return await ask(engine);
    }
    finally {
        engine.close();
    }
}


/***/ })

};
;