"use strict";
exports.id = 766;
exports.ids = [766];
exports.modules = {

/***/ 40962:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ reportWarnings),
/* harmony export */   l: () => (/* binding */ withRefusal)
/* harmony export */ });
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79872);

/** Reports each warning at its place in the user's files. */
function reportWarnings(warnings, compose, findings) {
    for (const warning of warnings) {
        const { at, cause, ...rest } = warning;
        const published = findings.publish?.(warning);
        findings.report({ ...rest, message: `${(0,_input_json_js__WEBPACK_IMPORTED_MODULE_0__/* .formatPath */ .jV)(at)}: ${cause}`, place: compose?.placeOf(at), published });
    }
}
/** A change that `apply` would refuse is shown all the same, beside the errors that say why. */
function withRefusal(diff, { errors }, { reporter }) {
    for (const error of errors)
        reporter.error(error);
    return errors.length > 0 ? { ...diff, refused: true } : diff;
}


/***/ }),

/***/ 70766:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   scale: () => (/* binding */ scale)
/* harmony export */ });
/* harmony import */ var _health_tasks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20372);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41377);
/* harmony import */ var _release_lock_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14722);
/* harmony import */ var _release_redeploy_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(26407);
/* harmony import */ var _release_target_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(94420);
/* harmony import */ var _render_public_derived_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(99665);
/* harmony import */ var _stack_spec_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(78097);
/* harmony import */ var _swarm_connect_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(68749);
/* harmony import */ var _swarm_live_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(92352);
/* harmony import */ var _select_services_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(89003);










function scale(options, context) {
    const { stack, replicas, timeout } = options;
    context.reporter.phase('Scale');
    return (0,_swarm_connect_js__WEBPACK_IMPORTED_MODULE_6__/* .withSwarm */ .LI)(options, context, async (swarm) => {
        // A misspelt name is not worth waiting for the lock.
        scalingsOf(stack, (await (0,_swarm_connect_js__WEBPACK_IMPORTED_MODULE_6__/* .readStack */ .bA)(swarm, stack)).services, replicas);
        return (0,_release_lock_js__WEBPACK_IMPORTED_MODULE_2__/* .withLockedTarget */ .M)((0,_release_target_js__WEBPACK_IMPORTED_MODULE_4__/* .releaseTarget */ .J)(swarm, stack, options, context), options, async (target) => {
            const live = await (0,_swarm_live_js__WEBPACK_IMPORTED_MODULE_7__/* .readLive */ .p9)(swarm, stack);
            for (const release of live.releases)
                (0,_render_public_derived_js__WEBPACK_IMPORTED_MODULE_5__/* .keepSecret */ .gz)(release.stack, context.secrets);
            const scaled = scalingsOf(stack, live.services, replicas);
            const specs = new Map(scaled.map(({ name, to }) => [name, withReplicas((0,_select_services_js__WEBPACK_IMPORTED_MODULE_8__/* .selectService */ .o)(stack, live.services, name)[1].Spec, to)]));
            const { failure, reports, written } = await (0,_release_redeploy_js__WEBPACK_IMPORTED_MODULE_3__/* .redeploy */ .j)(specs, live, timeout, target);
            const changed = scaled.some(({ name, from, to }) => from !== to && written.has(name));
            return { stack, changed, scaled, failure, services: reports };
        });
    });
}
function scalingsOf(stack, services, replicas) {
    const scalings = [];
    for (const [word, to] of replicas) {
        const [name, service] = (0,_select_services_js__WEBPACK_IMPORTED_MODULE_8__/* .selectService */ .o)(stack, services, word);
        if (scalings.some((earlier) => earlier.name === name)) {
            throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU(`${name} is named twice`, { hint: 'give it one number' });
        }
        checkScalable(stack, name, service);
        scalings.push({ name, from: service.Spec.Mode.Replicated?.Replicas ?? 1, to });
    }
    return scalings;
}
function checkScalable(stack, name, service) {
    if ((0,_health_tasks_js__WEBPACK_IMPORTED_MODULE_0__/* .natureOf */ .PC)(service) === 'job' || (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_9__/* .isParked */ .S2)(service.Spec)) {
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU(`${name} is a job, which runs to an end`, {
            hint: `run it again with "imka restart ${stack} ${name}"`,
        });
    }
    if ((0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_9__/* .isGlobal */ .WN)(service.Spec)) {
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU(`${name} is global, with one task on each node`, {
            hint: 'its placement decides how many there are',
        });
    }
}
function withReplicas(spec, Replicas) {
    return { ...spec, Mode: { Replicated: { Replicas } } };
}


/***/ }),

/***/ 89003:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ selectServices),
/* harmony export */   o: () => (/* binding */ selectService)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41377);
/* harmony import */ var _input_suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62174);


/** A service by its name in the stack file, or by the one that `docker service ls` shows. */
function selectService(stack, services, word) {
    const found = [...services].find(([name]) => name === word) ?? [...services].find(([, { Spec }]) => Spec.Name === word);
    if (found)
        return found;
    const names = [...services.keys()];
    const known = names.length ? `it has: ${names.join(', ')}` : `it has none; see "imka history ${stack}"`;
    throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU(`${stack} has no service "${word}"`, { hint: (0,_input_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .a)(word, names) ?? known });
}
/** The services that were named, or else all. */
function selectServices(stack, services, words = []) {
    if (words.length)
        return new Map(words.map((word) => selectService(stack, services, word)));
    if (services.size)
        return services;
    throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU(`${stack} has no services`, { hint: `see "imka history ${stack}"` });
}


/***/ }),

/***/ 56223:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jp: () => (/* binding */ twoWriters),
/* harmony export */   V6: () => (/* binding */ rivalsOf),
/* harmony export */   qL: () => (/* binding */ crowdedDatabase),
/* harmony export */   r1: () => (/* binding */ mayShareNode)
/* harmony export */ });
/* harmony import */ var _compose_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90253);
/* harmony import */ var _health_nodes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9747);
/* harmony import */ var _stack_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86646);
/* harmony import */ var _stack_docker_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46214);
/* harmony import */ var _homes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40196);
// The second writers that no order of steps can keep off a protected volume.





function rivalsOf(newcomer, strangers, stack) {
    const hintFor = ({ Name, Labels }) => Labels?.[_stack_docker_js__WEBPACK_IMPORTED_MODULE_4__/* .NAMESPACE_LABEL */ .NK] === stack
        ? 'pass --prune, and imka stops and removes that service first'
        : `stop it first with "docker service scale ${Name}=0", or give each a volume of its own`;
    return strangers
        .filter((stranger) => isRival(stranger, newcomer))
        .map(({ service: { Spec } }) => twoWriters(newcomer, Spec.Name, hintFor(Spec)));
}
function twoWriters({ user, mount }, rival, hint) {
    const cause = `${user.name} and the service ${rival} would both write to ${mount.name}`;
    return { rule: 'two-writers', at: ['services', user.name, 'volumes'], cause, hint, isCertain: true };
}
function isRival({ service, isSibling }, newcomer) {
    const { mount } = newcomer;
    const other = (0,_stack_data_js__WEBPACK_IMPORTED_MODULE_2__/* .userOfSpec */ .iE)('', service.Spec);
    const hasEnded = service.tasks.length > 0 && service.tasks.every(({ DesiredState }) => DesiredState === 'shutdown');
    if (other.replicas === 0 || hasEnded || !(0,_stack_data_js__WEBPACK_IMPORTED_MODULE_2__/* .writesTo */ .Ki)(other, mount) || !mayMeet(service, newcomer))
        return false;
    // A database may have helpers that mount its folder, but no second database.
    if (mount.database === undefined)
        return !isSibling && !other.mounts.some(isDatabaseOn(mount));
    return other.mounts.some(isDatabaseOn(mount));
}
function isDatabaseOn(data) {
    return (mount) => mount.database !== undefined && (0,_stack_data_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameData */ .B9)(mount, data);
}
function mayMeet(service, newcomer) {
    const nodes = (0,_homes_js__WEBPACK_IMPORTED_MODULE_3__/* .runningOn */ .T7)(service).map((id) => ({ id, name: id }));
    const user = (0,_stack_data_js__WEBPACK_IMPORTED_MODULE_2__/* .userOfSpec */ .iE)('', service.Spec);
    const places = nodes.length > 0 ? nodes : [undefined];
    return places.some((keptOn) => mayShareNode(newcomer, { ...newcomer, user, keptOn }, service.nodes));
}
/** The same path or volume name on two nodes is taken for two folders, unless a driver shares it. */
function mayShareNode(one, other, nodes) {
    const mayRunOn = (node, { user, keptOn }) => keptOn ? keptOn.id === node.ID : (0,_health_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .fits */ .lA)(node, { Constraints: user.constraints });
    return !isOnOneNode(one.mount) || !nodes || nodes.some((node) => mayRunOn(node, one) && mayRunOn(node, other));
}
function isOnOneNode({ isLocal, location }) {
    return isLocal || location.startsWith('/');
}
/** Whether more than one task of a database would have one folder. */
function crowdedDatabase(user, mount) {
    const isSpread = user.replicas === Infinity || user.perNode === 1;
    const hasOwnFolders = mount.name.includes('{{') || (isSpread && isOnOneNode(mount));
    if (mount.database === undefined || user.replicas < 2 || hasOwnFolders)
        return [];
    return [
        {
            rule: 'two-writers',
            at: ['services', user.name, 'deploy', 'replicas'],
            cause: `several tasks of ${(0,_compose_index_js__WEBPACK_IMPORTED_MODULE_0__/* .databaseOf */ .zJ)(user.image) ?? 'a database'} would write to ${mount.name} at once`,
            hint: 'run one replica, or give each a volume of its own with {{.Task.Slot}} in its name',
            isCertain: true,
        },
    ];
}


/***/ }),

/***/ 62844:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GH: () => (/* binding */ changedVolumes),
/* harmony export */   H_: () => (/* binding */ knownVolumes),
/* harmony export */   Vv: () => (/* binding */ unpinnedVolumes),
/* harmony export */   tV: () => (/* binding */ volumesOfStack)
/* harmony export */ });
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79872);
/* harmony import */ var _stack_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42444);


function volumesOfService(stack, { volumes = [] }) {
    return volumes.flatMap(({ type, source: key }) => {
        if (type !== 'volume' || !key)
            return [];
        const declared = stack.file.volumes?.[key];
        return { ...declared, key, name: (0,_stack_names_js__WEBPACK_IMPORTED_MODULE_0__/* .swarmNameOf */ .HX)(stack.name, key, declared) };
    });
}
function volumesOfStack(stack) {
    const all = Object.values(stack.file.services).flatMap((service) => volumesOfService(stack, service));
    return [...new Map(all.map((volume) => [volume.key, volume])).values()];
}
/** The settings with which nodes have created the stack's volumes, as far as a manager can tell. */
function knownVolumes(stack, services, onManager) {
    const mounts = [...services.values()].flatMap(({ Spec }) => Spec.TaskTemplate.ContainerSpec?.Mounts ?? []);
    const mounted = mounts.flatMap(({ Source, VolumeOptions: { Labels, DriverConfig } = {} }) => 
    // The mount of an external volume has no labels, and says nothing about its driver.
    Source && Labels
        ? { name: Source, driver: DriverConfig?.Name || undefined, driver_opts: DriverConfig?.Options }
        : []);
    // A plugin need not tell its options, and a node has filled in the placeholders.
    const templated = volumesOfStack(stack).filter(({ driver_opts }) => JSON.stringify(driver_opts ?? {}).includes('{{'));
    const isComparable = ({ name, driver }) => driver === 'local' && !templated.some((other) => other.name === name);
    return [...mounted, ...onManager.filter(isComparable)];
}
/** The options are only named, since they may hold a password. */
function changedVolumes(stack, existing) {
    const comparable = ({ driver = 'local', driver_opts = {} }) => ({
        driver: driver.replace(/:latest$/, ''),
        driver_opts,
    });
    return volumesOfStack(stack).flatMap((volume) => {
        const changed = existing
            .filter(({ name }) => name === volume.name && !volume.external)
            .flatMap((old) => (0,_input_json_js__WEBPACK_IMPORTED_MODULE_1__/* .differences */ .tX)(comparable(old), comparable(volume)))
            .map(({ path }) => path.join('.'));
        if (changed.length === 0)
            return [];
        return {
            rule: 'volume-changed',
            at: ['volumes', volume.key],
            cause: `a node that has the volume ${volume.name} keeps the old mount, and ignores the new ${[...new Set(changed)].join(', ')}`,
            hint: 'give the volume a new name; or stop its services, and remove it on each node with "docker volume rm"',
        };
    });
}
/** For a service that imka does not tie to a node. `nodes` are the host names of those that it may run on, its home first. */
function unpinnedVolumes({ name, mounts, replicas }, nodes) {
    const volumes = new Set(mounts.filter(({ isLocal, writable }) => isLocal && writable).map((mount) => mount.name));
    if (volumes.size === 0 || nodes.length < 2 || replicas === 0 || replicas === Infinity)
        return [];
    return [
        {
            rule: 'local-volume',
            at: ['services', name, 'volumes'],
            cause: `the service can run on ${nodes.length} nodes, and the volume ${[...volumes].join(', ')} stays behind: a task that moves starts empty`,
            hint: `add a placement constraint such as node.hostname == ${nodes[0]}, or use a volume driver that all nodes share`,
        },
    ];
}


/***/ }),

/***/ 79362:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $i: () => (/* binding */ checkedDataOf),
/* harmony export */   c0: () => (/* binding */ volumeWarnings),
/* harmony export */   oi: () => (/* binding */ dangersOf)
/* harmony export */ });
/* harmony import */ var _context_warnings_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(40962);
/* harmony import */ var _health_nodes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9747);
/* harmony import */ var _plan_data_homes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40196);
/* harmony import */ var _plan_data_left_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7344);
/* harmony import */ var _plan_data_placement_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79007);
/* harmony import */ var _plan_data_rivals_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(56223);
/* harmony import */ var _plan_volumes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(62844);
/* harmony import */ var _stack_data_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(86646);
/* harmony import */ var _stack_docker_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(46214);
/* harmony import */ var _stack_home_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(22077);
/* harmony import */ var _swarm_nodes_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(72969);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(95519);
// The findings on a stack's data that need a swarm.












/** How a change would damage data or leave it behind, and what is amiss already. */
function dangersOf(data, stack, siblings) {
    const users = [...data.users.values()];
    return [
        ...(0,_plan_data_left_data_js__WEBPACK_IMPORTED_MODULE_2__/* .leftDataWarnings */ .xS)(data.leftData, stack),
        ...users.flatMap((user) => troubleAtHome(user, data, stack)),
        ...users.flatMap((user) => secondWriters(user, data, stack, siblings)),
        ...(siblings?.rivals ?? []),
    ];
}
/** For a verb that gives running services these specs. Throws if that would put their data at risk. */
async function checkedDataOf(specs, live, target) {
    const data = await (0,_plan_js__WEBPACK_IMPORTED_MODULE_9__/* .planData */ .ar)((0,_plan_js__WEBPACK_IMPORTED_MODULE_9__/* .changeToSpecs */ .eK)(specs, live), target);
    const own = dangersOf(data, target.stack).filter(({ at: [, service] }) => specs.has(String(service)));
    (0,_context_warnings_js__WEBPACK_IMPORTED_MODULE_10__/* .reportWarnings */ .O)(own, undefined, target.findings);
    target.findings.enforce();
    return data;
}
function secondWriters(user, data, stack, siblings) {
    const { live, deployed, remove } = data.change;
    if (!deployed.includes(user.name) || user.replicas === 0)
        return [];
    const unowned = [...live.services].filter(([name]) => !data.users.has(name) && !remove.includes(name));
    const outside = data.others.filter(({ Spec }) => !siblings?.makingWay.includes(Spec.Name));
    const strangers = [
        ...unowned.map(([, service]) => ({ service })),
        ...outside.map((service) => ({
            service,
            isSibling: siblings?.stacks.includes(service.Spec.Labels?.[_stack_docker_js__WEBPACK_IMPORTED_MODULE_11__/* .NAMESPACE_LABEL */ .NK] ?? ''),
        })),
    ];
    const spec = live.services.get(user.name)?.Spec;
    const now = spec && (0,_stack_data_js__WEBPACK_IMPORTED_MODULE_6__/* .userOfSpec */ .iE)(user.name, spec);
    return user.mounts
        .filter((mount) => mount.writable && data.isProtected(mount))
        .flatMap((mount) => {
        // What runs that way already is taken to be meant.
        const writers = now && (0,_stack_data_js__WEBPACK_IMPORTED_MODULE_6__/* .writesTo */ .Ki)(now, mount) ? now.replicas : 0;
        return [
            ...(writers === 0 ? (0,_plan_data_rivals_js__WEBPACK_IMPORTED_MODULE_4__/* .rivalsOf */ .V6)({ user, mount, keptOn: data.keptOn.get(user.name) }, strangers, stack) : []),
            ...(writers < 2 ? (0,_plan_data_rivals_js__WEBPACK_IMPORTED_MODULE_4__/* .crowdedDatabase */ .qL)(user, mount) : []),
        ];
    });
}
/** A service that Swarm or a user has taken away from its data, or whose home takes no tasks. */
function troubleAtHome(user, data, stack) {
    const { name } = user;
    const service = data.change.live.services.get(name);
    if (!service || user.replicas === 0 || data.leftData.some((left) => left.service === name))
        return [];
    const running = (0,_plan_data_homes_js__WEBPACK_IMPORTED_MODULE_1__/* .runningOn */ .T7)(service);
    const warning = (cause, ...hints) => [
        { rule: 'volume-left-behind', at: ['services', name, 'volumes'], cause, hint: hints.join('\n') },
    ];
    return (0,_plan_data_placement_js__WEBPACK_IMPORTED_MODULE_3__/* .anchorsOf */ .EF)(user, data.isProtected).flatMap(({ name: volume }) => {
        const homes = data.homes.get(volume)?.nodes ?? [];
        const [home] = homes.length > 1 ? homes.filter(({ id }) => id === (0,_stack_home_js__WEBPACK_IMPORTED_MODULE_7__/* .homeOf */ .lt)(service.Spec)) : homes;
        if (!home)
            return [];
        const astray = running.filter((id) => !(0,_plan_data_homes_js__WEBPACK_IMPORTED_MODULE_1__/* .includesNode */ .kv)(homes, id)).map((id) => (0,_plan_data_homes_js__WEBPACK_IMPORTED_MODULE_1__/* .nodeName */ .qp)(id, data.nodes));
        if (astray.length > 0) {
            const here = (0,_plan_data_homes_js__WEBPACK_IMPORTED_MODULE_1__/* .namesOf */ .eZ)(astray).join(', ');
            const cause = `${name} runs on ${here}, but its data is in the volume ${volume} on ${home.name}`;
            if (data.change.deployed.includes(name))
                return warning(cause, `it goes back; what it has stored on ${here} stays there`);
            const stay = `to keep it on ${here}, name that node in a constraint and pass --allow volume-left-behind`;
            return warning(cause, `"imka restart ${stack} ${name}" takes it back`, stay);
        }
        const trouble = running.length === 0 && (0,_plan_data_placement_js__WEBPACK_IMPORTED_MODULE_3__/* .troubleOf */ .LH)(home, data.nodes);
        if (!trouble)
            return [];
        const cause = (0,_plan_data_left_data_js__WEBPACK_IMPORTED_MODULE_2__/* .describeLeftData */ .rV)({ service: name, volume, protected: true, for: 'node', from: [home.name], trouble });
        const others = (data.nodes ?? []).filter(({ ID }) => ID !== home.id).map(_health_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOfNode */ .bg);
        const anew = 'to start it on another node all the same, pass --force and --allow volume-left-behind';
        return warning(cause, (0,_plan_data_left_data_js__WEBPACK_IMPORTED_MODULE_2__/* .wayBack */ .lZ)(trouble, home.name, others), anew);
    });
}
/** The volumes that a task may leave at any time. One round trip. */
async function volumeWarnings(stack, data, swarm) {
    if ((0,_plan_volumes_js__WEBPACK_IMPORTED_MODULE_5__/* .volumesOfStack */ .tV)(stack).length === 0)
        return [];
    const nodes = (await (0,_swarm_nodes_js__WEBPACK_IMPORTED_MODULE_8__/* .readNodesIfAllowed */ .H)(swarm)) ?? [];
    const nodesOf = ({ constraints, mounts }) => {
        // The hint names the first, and must not send a service away from its data.
        const isHome = ({ ID }) => mounts.some(({ name }) => (0,_plan_data_homes_js__WEBPACK_IMPORTED_MODULE_1__/* .includesNode */ .kv)(data.homes.get(name)?.nodes, ID));
        const fitting = (0,_health_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .nodesFor */ .$P)({ Constraints: constraints }, nodes);
        return [fitting.filter(isHome), fitting.filter((node) => !isHome(node))].flatMap((some) => some.map(_health_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOfNode */ .bg).sort());
    };
    const loose = [...data.users.values()].filter((user) => (0,_plan_data_placement_js__WEBPACK_IMPORTED_MODULE_3__/* .anchorsOf */ .EF)(user, data.isProtected).length === 0);
    return loose.flatMap((user) => (0,_plan_volumes_js__WEBPACK_IMPORTED_MODULE_5__/* .unpinnedVolumes */ .Vv)(user, nodesOf(user)));
}


/***/ }),

/***/ 14722:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ withLockedTarget)
/* harmony export */ });
/* harmony import */ var _input_defaults_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25700);
/* harmony import */ var _swarm_lock_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95813);
/* harmony import */ var _swarm_volumes_journal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83511);



/** A backup, restore or move that did not end is brought to its end before `work` begins. */
async function withLockedTarget(target, options, work) {
    const { swarm, stack, context } = target;
    const { author: holder, signal, reporter: progress } = context;
    await swarm.ready;
    // It shares the round trip of the lock.
    const reading = (0,_swarm_volumes_journal_js__WEBPACK_IMPORTED_MODULE_2__/* .readJournal */ .a0)(swarm, stack);
    reading.catch(() => undefined);
    const timeout = options.lockTimeout ?? _input_defaults_js__WEBPACK_IMPORTED_MODULE_0__/* .defaults */ .N.lockTimeout;
    return (0,_swarm_lock_js__WEBPACK_IMPORTED_MODULE_1__/* .withLock */ .kK)(swarm, { stack, holder, signal, progress, timeout }, async (lock) => {
        const locked = { ...target, signal: lock.signal, foundLocked: lock.wasHeld, confirmLock: () => lock.confirm() };
        if ((await reading) || lock.wasHeld)
            await (await Promise.all(/* import() */[__webpack_require__.e(6273), __webpack_require__.e(4707), __webpack_require__.e(6941), __webpack_require__.e(8740)]).then(__webpack_require__.bind(__webpack_require__, 48740))).resumeJournal(locked, options);
        return work(locked);
    });
}


/***/ }),

/***/ 26407:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ redeploy)
/* harmony export */ });
/* harmony import */ var _input_defaults_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25700);
/* harmony import */ var _plan_order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92739);
/* harmony import */ var _plan_release_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79770);
/* harmony import */ var _stack_spec_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(78097);
/* harmony import */ var _data_check_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79362);
/* harmony import */ var _deploy_in_order_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(55167);
/* harmony import */ var _earlier_jobs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(86710);
/* harmony import */ var _secret_holders_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(20159);








/** Gives running services these specs, as a release would and in the order of `depends_on`. Nothing is recorded. */
async function redeploy(specs, live, given, target) {
    const [timeout, allowsSlowStart] = [given ?? _input_defaults_js__WEBPACK_IMPORTED_MODULE_0__/* .defaults */ .N.timeout, given === undefined];
    const names = [...specs.keys()];
    const gates = (0,_plan_order_js__WEBPACK_IMPORTED_MODULE_1__/* .gatesOf */ .og)(names, (0,_plan_release_js__WEBPACK_IMPORTED_MODULE_2__/* .currentRelease */ .BX)(live.releases)?.stack.order ?? _plan_order_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_ORDER */ .DH);
    // A service must be able to shed tasks while what it depends on is down.
    for (const [name, spec] of specs)
        if (startsNoTask(spec, live.services.get(name)?.Spec))
            gates.set(name, []);
    const schedule = {
        specs,
        data: await (0,_data_check_js__WEBPACK_IMPORTED_MODULE_3__/* .checkedDataOf */ .$i)(specs, live, target),
        busy: (0,_earlier_jobs_js__WEBPACK_IMPORTED_MODULE_5__/* .jobsInTheWay */ .g)(names, live),
        before: live.services,
        gates,
        watched: new Map(names.map((name) => [name, { role: live.services.get(name)?.role, timeout, allowsSlowStart }])),
        unreadable: (0,_secret_holders_js__WEBPACK_IMPORTED_MODULE_6__/* .servicesWithSecrets */ .I)(live),
        remove: [],
        logins: new Map(),
        force: true,
        timeout,
    };
    return (0,_deploy_in_order_js__WEBPACK_IMPORTED_MODULE_4__/* .deployInOrder */ .b)(schedule, target);
}
function startsNoTask(spec, before) {
    return (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_7__/* .replicasOf */ .N4)(spec) === 0 || (before !== undefined && (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_7__/* .replicasOf */ .N4)(spec) < (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_7__/* .replicasOf */ .N4)(before));
}


/***/ }),

/***/ 94420:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ releaseTarget)
/* harmony export */ });
/* harmony import */ var _context_findings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53157);

/** For a verb that has no frame, and so no findings yet. */
function releaseTarget(swarm, stack, choices, context) {
    const { allow, deny, moveVolumes } = choices;
    const findings = new _context_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .Findings */ .F({ allow, deny, stopping: _context_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .stoppingRules */ .g }, context.reporter);
    return { swarm, stack, context, findings, signal: context.signal, moveVolumes };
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


/***/ }),

/***/ 83511:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J1: () => (/* binding */ journalName),
/* harmony export */   Sw: () => (/* binding */ removeJournal),
/* harmony export */   a0: () => (/* binding */ readJournal),
/* harmony export */   fY: () => (/* binding */ writeJournal)
/* harmony export */ });
/* harmony import */ var _connection_engine_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80761);
/* harmony import */ var _store_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88581);


/** A config's labels can be changed in one write, and its data cannot. */
const ENTRY_LABEL = 'd4rk.io/imka/state/journal';
function journalName(stack) {
    return specOf(stack).Name;
}
function specOf(stack, journal) {
    return (0,_store_js__WEBPACK_IMPORTED_MODULE_1__/* .stateSpec */ .jV)(stack, 'journal', 'journal', Buffer.from('journal'), { [ENTRY_LABEL]: JSON.stringify(journal) });
}
async function readJournal(swarm, stack) {
    const entry = (await (0,_store_js__WEBPACK_IMPORTED_MODULE_1__/* .listState */ .E8)(swarm, stack, 'journal'))[0]?.Spec.Labels?.[ENTRY_LABEL];
    return entry ? JSON.parse(entry) : undefined;
}
async function writeJournal(swarm, stack, journal) {
    const spec = specOf(stack, journal);
    const known = await swarm.engine.get(`/configs/${spec.Name}`).catch((0,_connection_engine_js__WEBPACK_IMPORTED_MODULE_0__/* .allow */ .cw)(404));
    if (!known)
        return (0,_store_js__WEBPACK_IMPORTED_MODULE_1__/* .createState */ .ur)(swarm, spec);
    await swarm.engine.post(`/configs/${known.ID}/update?version=${known.Version.Index}`, spec);
}
function removeJournal(swarm, stack) {
    return swarm.engine.delete(`/configs/${journalName(stack)}`);
}


/***/ })

};
;