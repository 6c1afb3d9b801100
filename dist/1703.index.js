export const id = 1703;
export const ids = [1703];
export const modules = {

/***/ 86032:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ inventoryOf)
/* harmony export */ });
/* harmony import */ var _stack_data_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86646);
/* harmony import */ var _release_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79770);
/* harmony import */ var _volumes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62844);
/* harmony import */ var _evidence_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(99515);
/* harmony import */ var _homes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40196);
// Which volumes are a stack's, as far as the manager can tell.





/** With those that only a kept release, or the note that `down` has left, still knows. */
function inventoryOf(stack, { releases, services }, noted = new Map()) {
    const current = (0,_release_js__WEBPACK_IMPORTED_MODULE_1__/* .currentRelease */ .BX)(releases) ?? releases.at(-1);
    const stacks = [...(current ? [current] : []), ...releases.toReversed()].map((release) => release.stack);
    const declared = stacks.flatMap(_volumes_js__WEBPACK_IMPORTED_MODULE_2__/* .volumesOfStack */ .tV);
    const running = [...services].map(([name, { Spec }]) => (0,_stack_data_js__WEBPACK_IMPORTED_MODULE_0__/* .userOfSpec */ .iE)(name, Spec));
    const users = [...running, ...stacks.flatMap((one) => [...(0,_stack_data_js__WEBPACK_IMPORTED_MODULE_0__/* .usersOfStack */ .u1)(one).values()])];
    const mounts = users.flatMap((user) => user.mounts).filter(({ isBind }) => !isBind);
    const isProtected = (0,_stack_data_js__WEBPACK_IMPORTED_MODULE_0__/* .protectionOf */ .fA)(stacks, users);
    const guarded = new Set(mounts.filter(isProtected).map(({ name }) => name));
    const own = (0,_evidence_js__WEBPACK_IMPORTED_MODULE_3__/* .ownHomes */ .XT)(releases, services, (name) => guarded.has(name));
    const homes = (0,_homes_js__WEBPACK_IMPORTED_MODULE_4__/* .firstKnown */ .ec)(own, noted);
    const specMounts = [...services.values()].flatMap(({ Spec }) => Spec.TaskTemplate.ContainerSpec?.Mounts ?? []);
    return [...new Set([...mounts.map(({ name }) => name), ...homes.keys()])].sort().map((name) => {
        const declaration = declared.find((volume) => volume.name === name);
        const specMount = specMounts.find(({ Source }) => Source === name);
        const labels = specMount?.VolumeOptions?.Labels;
        const key = declaration?.key ?? (name.startsWith(`${stack}_`) ? name.slice(stack.length + 1) : name);
        const isSuperseded = (declared.find((volume) => volume.key === key)?.name ?? name) !== name;
        return {
            name,
            key: isSuperseded ? name : key,
            services: running.filter((user) => user.mounts.some((mount) => mount.name === name)).map((user) => user.name),
            protected: guarded.has(name) || homes.get(name)?.protected === true,
            // Docker gives the mount of an external volume no labels.
            external: declaration ? Boolean(declaration.external) : specMount && !labels,
            isLocal: mounts.find((mount) => mount.name === name)?.isLocal ?? true,
            home: homes.get(name),
            labels,
        };
    });
}


/***/ }),

/***/ 62844:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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

/***/ 14722:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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

/***/ 31703:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  down: () => (/* binding */ down)
});

// EXTERNAL MODULE: ./src/render/imka-yml/detect.ts
var detect = __webpack_require__(19705);
// EXTERNAL MODULE: ./src/render/stacks/all.ts
var stacks_all = __webpack_require__(61955);
// EXTERNAL MODULE: ./src/render/stacks/open.ts
var stacks_open = __webpack_require__(89226);
// EXTERNAL MODULE: ./src/swarm/connect.ts + 2 modules
var connect = __webpack_require__(68749);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/health/nodes.ts
var health_nodes = __webpack_require__(9747);
// EXTERNAL MODULE: ./src/health/tasks.ts
var health_tasks = __webpack_require__(20372);
// EXTERNAL MODULE: ./src/input/duration.ts
var duration = __webpack_require__(21878);
// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(41377);
// EXTERNAL MODULE: ./src/stack/docker.ts
var docker = __webpack_require__(46214);
// EXTERNAL MODULE: ./src/swarm/connection/engine.ts + 1 modules
var engine = __webpack_require__(80761);
// EXTERNAL MODULE: ./src/swarm/live.ts
var swarm_live = __webpack_require__(92352);
// EXTERNAL MODULE: ./src/swarm/node/leftovers.ts
var leftovers = __webpack_require__(26669);
// EXTERNAL MODULE: ./src/swarm/nodes.ts
var swarm_nodes = __webpack_require__(72969);
// EXTERNAL MODULE: ./src/swarm/objects.ts
var objects = __webpack_require__(41664);
// EXTERNAL MODULE: ./src/swarm/one-offs.ts
var one_offs = __webpack_require__(94831);
// EXTERNAL MODULE: ./src/swarm/pull.ts
var pull = __webpack_require__(12821);
// EXTERNAL MODULE: ./src/swarm/services.ts
var swarm_services = __webpack_require__(40446);
// EXTERNAL MODULE: ./src/swarm/store.ts
var store = __webpack_require__(88581);
;// CONCATENATED MODULE: ./src/swarm/remove.ts















/** A node begins to remove a container when Swarm has deleted its task, and sleeps for two seconds before it does. */
const WORKER_REMOVES = 5000;
/** Refuses if another stack's service would keep part of this one from going. `goneFirst` are stacks that will not. */
async function checkRemovable(swarm, stack, goneFirst = []) {
    const [services, networks] = await Promise.all([
        swarm.engine.get('/services'),
        swarm.ofStack('networks', stack),
    ]);
    for (const { Id, Name } of networks) {
        const users = services.filter(({ Spec }) => ![stack, ...goneFirst].includes(Spec.Labels?.[docker/* NAMESPACE_LABEL */.NK] ?? Spec.Labels?.[one_offs/* ONE_OFF_LABEL */.e8] ?? '') &&
            Spec.TaskTemplate.Networks?.some(({ Target }) => Target === Id));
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
        (0,swarm_live/* readServices */.JQ)(swarm, stack),
        swarm.ofStack('networks', stack),
        (0,store/* listState */.E8)(swarm, stack),
        (0,objects/* readInventory */.zw)(swarm, stack).then((found) => (0,objects/* withStrays */.f2)(swarm, stack, found)),
        (0,one_offs/* removeOneOffs */.tY)(swarm, stack),
        (0,pull/* removePulls */.Rl)(swarm, stack),
        (0,leftovers/* clearHelpers */.t$)(swarm),
    ]);
    const records = state.filter(({ Spec }) => Spec.Labels?.[store/* stateLabels */.dE.kind] !== 'lock');
    await (0,swarm_services/* removeServices */.RY)(swarm, [...services.keys()], services);
    const obstacles = await (0,objects/* deleteAll */.Vw)(swarm, [...records.map(({ ID }) => `/configs/${ID}`), ...(0,objects/* pathsOf */.wG)(inventory)]);
    const deadNodes = await untilGone(swarm, stack, timeout, signal);
    await untilContainersAreRemoved(swarm, stack, [...services.values()], timeout, signal);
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
        deadNodes,
    };
}
/**
 * Waits for the tasks to stop, and only then removes the networks: Swarm hands a free subnet to the next network at
 * once, and a node that still holds the old one rejects every task. Returns the dead nodes that it did not wait for.
 */
async function untilGone(swarm, stack, timeout, signal) {
    for (const deadline = performance.now() + timeout;; await (0,promises_.setTimeout)(200)) {
        signal.throwIfAborted();
        const [tasks, networks, nodes = []] = await Promise.all([
            swarm.ofStack('tasks', stack),
            swarm.ofStack('networks', stack),
            (0,swarm_nodes/* readNodesIfAllowed */.H)(swarm),
        ]);
        const unfinished = tasks.filter((task) => task.NodeID && !(0,health_tasks/* hasEnded */.hY)(task));
        const hosts = nodes.filter(({ ID }) => unfinished.some(({ NodeID }) => NodeID === ID));
        const busy = hosts.filter((node) => !(0,health_nodes/* isDown */.Pj)(node));
        if (busy.length === 0 && networks.length === 0)
            return hosts.map(health_nodes/* nameOfNode */.bg);
        const paths = busy.length ? [] : networks.map(({ Id }) => `/networks/${Id}`);
        const [refusal] = await (0,objects/* deleteAll */.Vw)(swarm, paths);
        if (performance.now() < deadline)
            continue;
        const stopping = busy.length
            ? `its containers are still stopping on ${busy.map(health_nodes/* nameOfNode */.bg).join(', ')}`
            : undefined;
        throw new errors/* ImkaError */.DU(`${stack} is not gone after ${(0,duration/* formatDuration */.a)(timeout)}: ${stopping ?? refusal ?? 'a network is still there'}`, { hint: 'run the command again' });
    }
}
/** A container that has exited still holds its volumes. Only the manager can be asked, so the other nodes get time. */
async function untilContainersAreRemoved(swarm, stack, services, timeout, signal) {
    const manager = (await swarm.ready).Swarm?.NodeID;
    const isElsewhere = services.some(({ tasks }) => tasks.some(({ NodeID }) => NodeID && NodeID !== manager));
    const ids = services.map(({ ID }) => ID);
    const filters = encodeURIComponent(JSON.stringify({ label: [`${docker/* NAMESPACE_LABEL */.NK}=${stack}`] }));
    const isLeft = async () => {
        const containers = await swarm.engine
            .get(`/containers/json?all=1&filters=${filters}`)
            .catch((0,engine/* allow */.cw)(403));
        return containers?.some(({ Labels }) => ids.includes(Labels['com.docker.swarm.service.id'] ?? '')) ?? false;
    };
    const began = performance.now();
    while ((await isLeft()) && performance.now() - began < timeout) {
        signal.throwIfAborted();
        await (0,promises_.setTimeout)(200);
    }
    if (isElsewhere)
        await (0,promises_.setTimeout)(Math.max(0, began + WORKER_REMOVES - performance.now()));
}

// EXTERNAL MODULE: ./src/input/defaults.ts
var defaults = __webpack_require__(25700);
// EXTERNAL MODULE: ./src/input/wording.ts
var wording = __webpack_require__(21160);
// EXTERNAL MODULE: ./src/stack/check.ts
var check = __webpack_require__(90752);
// EXTERNAL MODULE: ./src/swarm/homes.ts
var swarm_homes = __webpack_require__(53928);
// EXTERNAL MODULE: ./src/release/data/plan.ts
var plan = __webpack_require__(95519);
// EXTERNAL MODULE: ./src/release/data/survey.ts
var survey = __webpack_require__(77322);
;// CONCATENATED MODULE: ./src/release/data/note.ts






/** Before a stack's records go: notes where its protected volumes are, for the next stack that mounts them. */
async function noteHomes(swarm, stack) {
    // A damaged record is one of the reasons to take a stack down.
    const unreadable = (error) => {
        if (!(error instanceof errors/* ImkaError */.DU))
            throw error;
    };
    const [live, nodes, notes] = await Promise.all([
        (0,swarm_live/* readLive */.p9)(swarm, stack).catch(unreadable),
        (0,swarm_nodes/* readNodesIfAllowed */.H)(swarm),
        (0,swarm_homes/* readHomeNotes */.LY)(swarm),
    ]);
    // The manager can be asked for its own volumes.
    if (!live || nodes?.length === 1)
        return;
    const { homes, protectedVolumes } = await (0,survey/* surveyData */.r)((0,plan/* changeToSpecs */.eK)(new Map(), live), { swarm, stack });
    const kept = [...homes].filter(([volume, home]) => protectedVolumes.has(volume) || home.protected);
    const marked = kept.map(([volume, home]) => [volume, { ...home, protected: true }]);
    if (marked.length > 0)
        await (0,swarm_homes/* writeHomeNote */.VR)(swarm, stack, new Map([...(notes.get(stack) ?? []), ...marked]));
}

// EXTERNAL MODULE: ./src/release/lock.ts
var lock = __webpack_require__(14722);
// EXTERNAL MODULE: ./src/release/target.ts
var target = __webpack_require__(94420);
// EXTERNAL MODULE: ./src/release/volumes/remove.ts
var remove = __webpack_require__(26601);
;// CONCATENATED MODULE: ./src/release/down.ts









function takeDown(swarm, subject, options, context) {
    const { stack } = subject;
    (0,check/* checkStackName */.Qk)(stack);
    return (0,lock/* withLockedTarget */.M)((0,target/* releaseTarget */.J)(swarm, stack, {}, context), options, async ({ signal, confirmLock }) => {
        const runHooks = async (event) => {
            if ('frame' in subject)
                await subject.hooks.runAgainst(swarm, event, subject.values, signal);
        };
        const surroundings = { ...context, signal };
        const removal = options.volumes ? await (0,remove/* planVolumeRemoval */.Qx)(swarm, stack, options, surroundings) : undefined;
        const volumes = removal && (await agreeOn(removal, options, context));
        await runHooks('pre-down');
        await checkRemovable(swarm, stack);
        await Promise.all([noteHomes(swarm, stack), confirmLock()]);
        const removed = await removeStack(swarm, stack, options.timeout ?? defaults/* defaults */.N.timeout, signal);
        if (removal)
            await (0,remove/* removeVolumes */.Oc)(swarm, removal, options, surroundings);
        await runHooks('post-down');
        const { deadNodes, ...parts } = removed;
        if (deadNodes.length > 0) {
            const message = `${stack} had containers on ${deadNodes.join(', ')}, which Swarm cannot reach`;
            context.reporter.warn({ rule: 'dead-node', message, hint: 'they are stopped when the node comes back' });
        }
        const changed = Object.values(parts).flat().length > 0 || Boolean(volumes?.removed.length);
        const similar = changed ? undefined : await (0,connect/* similarStack */.un)(swarm, stack);
        if (similar)
            context.reporter.info(`There is no stack ${stack}; ${similar}`);
        return { stack, changed, removed, volumes };
    });
}
async function agreeOn({ stack, doomed, kept }, options, { reporter }) {
    const removed = doomed.map(({ node, volume }) => ({ name: volume.Name, node: node.name }));
    for (const { name, node, reason } of kept)
        reporter.info(`The volume ${name} on ${node} stays: ${reason}`);
    for (const { name, node } of removed)
        reporter.info(`The volume ${name} on ${node} is to be removed`);
    if (removed.length > 0)
        await options.confirm?.(`Remove ${stack} and ${(0,wording/* count */.U9)(removed.length, 'volume')} for good?`);
    return { removed, kept };
}

// EXTERNAL MODULE: ./src/release/stacks/in-order.ts
var in_order = __webpack_require__(2437);
;// CONCATENATED MODULE: ./src/release/stacks/down.ts







/** A stack goes when all that need it have gone. */
async function down(options, context) {
    if ('stack' in options) {
        (0,detect/* refuseOnly */.X2)(options.only);
        context.reporter.phase('Remove');
        const result = await (0,connect/* withSwarm */.LI)(options, context, (swarm) => takeDown(swarm, { stack: options.stack }, options, context));
        return [{ stack: options.stack, result }];
    }
    return (0,stacks_open/* withStacks */.i)(options, context, (stacks) => {
        context.reporter.phase('Remove');
        return (0,connect/* withSwarm */.LI)(options, context, async (swarm) => {
            const loaded = await stacks.load(() => ({ hasSwarm: true, nameOnly: true }));
            await swarm.ready;
            if (loaded.length > 1)
                await checkAllFirst(stacks, loaded, swarm);
            return (0,in_order/* inOrder */.a)(loaded, context.signal, {
                waitsFor: (one, other) => (0,stacks_all/* needs */.eN)(other, one),
                relation: 'it is needed by',
                work: (one) => takeDown(swarm, one.deployment, { ...options, ...one.options }, one.context),
            });
        });
    });
}
/** Each is checked again under its lock, but by then others have gone. */
async function checkAllFirst(stacks, loaded, swarm) {
    // A hook may be there to free the stack's network, so such a stack is checked only after it.
    const checkable = loaded.filter(({ deployment }) => deployment.hooks.of('pre-down').length === 0);
    await (0,stacks_all/* forEachStack */.zq)(stacks, checkable, (one) => {
        const goneFirst = loaded.filter((other) => (0,stacks_all/* needs */.eN)(other, one)).map(({ stack }) => stack);
        return checkRemovable(swarm, one.stack, goneFirst);
    });
}


/***/ }),

/***/ 2437:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ inOrder)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41377);
/* harmony import */ var _render_stacks_results_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30806);


/**
 * Works on each stack as soon as those that it waits for have succeeded. A stack waits before it takes its lock, and
 * never takes a second, so two runs cannot deadlock.
 */
async function inOrder(stacks, signal, order) {
    const started = new Map();
    const runOnce = (one) => {
        const running = started.get(one) ?? run(one);
        started.set(one, running);
        return running;
    };
    const run = async (one) => {
        const { key, stack } = one;
        const earlier = await Promise.all(stacks.filter((other) => order.waitsFor(one, other)).map(runOnce));
        const failed = earlier.filter((other) => 'result' in other ? order.hasFailed?.(other.result) : other.status === 'failed');
        if (failed.length > 0) {
            const cause = `${order.relation} ${failed.map(({ stack }) => stack).join(', ')}, which failed`;
            return { key, stack, status: 'skipped', cause };
        }
        try {
            signal.throwIfAborted();
            const results = earlier.flatMap((other) => ('result' in other ? [other.result] : []));
            return (0,_render_stacks_results_js__WEBPACK_IMPORTED_MODULE_1__/* .resultFor */ .T2)(one, await order.work(one, results));
        }
        catch (error) {
            // The error of a frame by itself is that of the run.
            if (!(error instanceof _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU) || key === undefined)
                throw error;
            if (error !== signal.reason)
                one.context.reporter.error(error);
            return { key, stack, status: 'failed', cause: one.context.secrets.redact(error.message) };
        }
    };
    // Even after a bug, the connection must stay until every stack has released its lock.
    await Promise.allSettled(stacks.map(runOnce));
    return Promise.all(stacks.map(runOnce));
}


/***/ }),

/***/ 94420:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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

/***/ 26601:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K6: () => (/* binding */ isOfStack),
/* harmony export */   Oc: () => (/* binding */ removeVolumes),
/* harmony export */   Qx: () => (/* binding */ planVolumeRemoval)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41377);
/* harmony import */ var _plan_data_evidence_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(99515);
/* harmony import */ var _plan_data_homes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40196);
/* harmony import */ var _plan_data_inventory_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86032);
/* harmony import */ var _stack_data_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(86646);
/* harmony import */ var _stack_docker_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(46214);
/* harmony import */ var _swarm_all_stacks_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(40513);
/* harmony import */ var _swarm_connection_engine_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(80761);
/* harmony import */ var _swarm_homes_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(53928);
/* harmony import */ var _swarm_neighbours_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(85190);
/* harmony import */ var _swarm_volumes_volumes_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(6975);
/* harmony import */ var _survey_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(2847);
// For `down --volumes`: finds a stack's volumes on every node, and removes them.













/** A node may still be removing the containers of the stack. */
const LET_GO_WITHIN = 30_000;
/** Changes nothing. It has to see the stack's records, which say what is external. */
async function planVolumeRemoval(swarm, stack, options, context) {
    const [stacks, notes, strangers] = await Promise.all([
        (0,_swarm_all_stacks_js__WEBPACK_IMPORTED_MODULE_6__/* .readAllStacks */ .Z)(swarm),
        (0,_swarm_homes_js__WEBPACK_IMPORTED_MODULE_8__/* .readHomeNotes */ .LY)(swarm),
        (0,_swarm_neighbours_js__WEBPACK_IMPORTED_MODULE_9__/* .readOtherServices */ .x0)(swarm, stack, ({ Spec }) => (0,_stack_data_js__WEBPACK_IMPORTED_MODULE_5__/* .userOfSpec */ .iE)('', Spec).mounts.length > 0),
    ]);
    const live = stacks.find(({ name }) => name === stack)?.live ?? { releases: [], services: new Map() };
    const inventory = (0,_plan_data_inventory_js__WEBPACK_IMPORTED_MODULE_4__/* .inventoryOf */ .o)(stack, live, notes.get(stack));
    const removal = { stack, inventory, doomed: [], kept: [], unreached: [] };
    if (live.releases.length > 0 && inventory.length === 0)
        return removal;
    const otherUserOf = (volume) => strangers.find(({ Spec }) => (0,_stack_data_js__WEBPACK_IMPORTED_MODULE_5__/* .userOfSpec */ .iE)('', Spec).mounts.some(({ name }) => name === volume))?.Spec.Name ??
        stacks.find((other) => other.name !== stack && (0,_plan_data_evidence_js__WEBPACK_IMPORTED_MODULE_2__/* .recordedHomes */ .bA)(other.live.releases).has(volume))?.name;
    const reasonToKeep = async (engine, volume) => {
        const isExternal = inventory.find(({ name }) => name === volume.Name)?.external ?? makerOf(volume) !== stack;
        if (isExternal)
            return 'it is external';
        const container = (await (0,_swarm_volumes_volumes_js__WEBPACK_IMPORTED_MODULE_10__/* .holdersOf */ .pW)(engine, volume.Name)).find(({ isTask }) => !isTask)?.name;
        const user = otherUserOf(volume.Name) ?? container;
        if (user)
            return `${user} uses it`;
        const maker = makerOf(volume) ?? stack;
        return maker === stack ? undefined : `it belongs to the stack ${maker}`;
    };
    const { answers, unreached } = await (0,_survey_js__WEBPACK_IMPORTED_MODULE_11__/* .askNodes */ .Z)(swarm, options, context, async (engine) => {
        const own = (await (0,_swarm_volumes_volumes_js__WEBPACK_IMPORTED_MODULE_10__/* .readVolumes */ .mq)(engine)).filter((volume) => isOfStack(volume, stack, inventory));
        return Promise.all(own.map(async (volume) => ({ volume, reason: await reasonToKeep(engine, volume) })));
    });
    for (const { node, answer } of answers) {
        for (const { volume, reason } of answer) {
            if (reason)
                removal.kept.push({ name: volume.Name, node: node.name, reason });
            else
                removal.doomed.push({ node, volume });
        }
    }
    return { ...removal, unreached };
}
function isOfStack(volume, stack, inventory) {
    return makerOf(volume) === stack || inventory.some(({ name }) => name === volume.Name);
}
function makerOf({ Labels }) {
    return Labels?.[_stack_docker_js__WEBPACK_IMPORTED_MODULE_12__/* .NAMESPACE_LABEL */ .NK];
}
/** When the stack's services have gone. It throws if a node that is known to have one of the volumes still has it. */
async function removeVolumes(swarm, plan, options, context) {
    const { stack, inventory, doomed, kept } = plan;
    const among = doomed.map(({ node }) => node.id);
    const removing = await (0,_survey_js__WEBPACK_IMPORTED_MODULE_11__/* .askNodes */ .Z)(swarm, { ...options, among }, context, async (engine, { id }) => {
        for (const { volume } of doomed.filter(({ node }) => node.id === id))
            await removeOnceFree(engine, volume, context);
    });
    const hasData = (home, { id }) => (0,_plan_data_homes_js__WEBPACK_IMPORTED_MODULE_3__/* .includesNode */ .kv)(home?.nodes, id) || (0,_plan_data_homes_js__WEBPACK_IMPORTED_MODULE_3__/* .includesNode */ .kv)(home?.former, id);
    const own = inventory.filter(({ external }) => !external);
    const missed = plan.unreached.filter(({ node }) => own.some(({ home }) => hasData(home, node)));
    const [failure] = [...removing.unreached, ...missed];
    if (failure) {
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU(`${stack} is down, but still has volumes on ${failure.node.name}: ${failure.error.message}`, {
            hint: [failure.error.hint ?? [], `then run "imka down ${stack} --volumes" again`].flat().join('\n'),
        });
    }
    for (const { node, error } of plan.unreached) {
        const message = `no volume of ${stack} is known to be on ${node.name}, but imka could not look: ${error.message}`;
        context.reporter.warn({ rule: 'dead-node', message, hint: error.hint });
    }
    const noted = [...((await (0,_swarm_homes_js__WEBPACK_IMPORTED_MODULE_8__/* .readHomeNotes */ .LY)(swarm)).get(stack) ?? [])];
    const staying = noted.filter(([volume]) => kept.some(({ name }) => name === volume));
    await (staying.length > 0 ? (0,_swarm_homes_js__WEBPACK_IMPORTED_MODULE_8__/* .writeHomeNote */ .VR)(swarm, stack, new Map(staying)) : (0,_swarm_homes_js__WEBPACK_IMPORTED_MODULE_8__/* .removeHomeNote */ .M)(swarm, stack));
}
async function removeOnceFree(node, volume, { signal }) {
    for (const deadline = performance.now() + LET_GO_WITHIN;; await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(300)) {
        signal.throwIfAborted();
        try {
            return await (0,_swarm_volumes_volumes_js__WEBPACK_IMPORTED_MODULE_10__/* .removeVolume */ .L)(node, volume);
        }
        catch (error) {
            if (!(error instanceof _swarm_connection_engine_js__WEBPACK_IMPORTED_MODULE_7__/* .Refusal */ .P_ && error.status === 409) || performance.now() > deadline)
                throw error;
        }
    }
}


/***/ }),

/***/ 2847:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ askNodes)
/* harmony export */ });
/* harmony import */ var _health_nodes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9747);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41377);
/* harmony import */ var _plan_data_homes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40196);
/* harmony import */ var _swarm_node_reach_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6273);
/* harmony import */ var _swarm_nodes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72969);





/** Each tunnel takes some of the ten sessions that sshd allows a login. */
const AT_ONCE = 3;
/** A node that cannot be reached does not keep the others from answering. By default all are asked. */
async function askNodes(swarm, options, context, ask) {
    const nodes = (await (0,_swarm_nodes_js__WEBPACK_IMPORTED_MODULE_4__/* .readNodes */ .g)(swarm)).sort((a, b) => (0,_health_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOfNode */ .bg)(a).localeCompare((0,_health_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOfNode */ .bg)(b)));
    // A misspelt address is not a node that is out of reach.
    (0,_swarm_node_reach_js__WEBPACK_IMPORTED_MODULE_3__/* .addressesOf */ .s)(nodes, options.nodeHost);
    const wanted = nodes.map(({ ID }) => (0,_plan_data_homes_js__WEBPACK_IMPORTED_MODULE_2__/* .nodeName */ .qp)(ID, nodes)).filter(({ id }) => options.among?.includes(id) ?? true);
    const askOne = async (node) => {
        try {
            return { node, answer: await (0,_swarm_node_reach_js__WEBPACK_IMPORTED_MODULE_3__/* .withNodeEngine */ .z)(swarm, node.id, options, context, (engine) => ask(engine, node)) };
        }
        catch (error) {
            if (!(error instanceof _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU) || context.signal.aborted)
                throw error;
            return { node, error };
        }
    };
    const all = { answers: [], unreached: [] };
    for (let start = 0; start < wanted.length; start += AT_ONCE) {
        for (const { node, answer, error } of await Promise.all(wanted.slice(start, start + AT_ONCE).map(askOne))) {
            if (error)
                all.unreached.push({ node, error });
            else
                all.answers.push({ node, answer });
        }
    }
    return all;
}


/***/ }),

/***/ 15111:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ withStacks)
/* harmony export */ });
/* harmony import */ var _deployment_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66497);
/* harmony import */ var _imka_yml_detect_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19705);
/* harmony import */ var _rendering_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85229);



/** Turns any FRAME into a list of stacks. What was fetched for them stays until `work` has ended. */
async function withStacks(options, context, work) {
    if ((0,_imka_yml_detect_js__WEBPACK_IMPORTED_MODULE_1__/* .isImkaYml */ .nq)(options.frame))
        return (await Promise.all(/* import() */[__webpack_require__.e(353), __webpack_require__.e(1102)]).then(__webpack_require__.bind(__webpack_require__, 61102))).withImkaYml(options, context, work);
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
        const diff = await (await __webpack_require__.e(/* import() */ 353).then(__webpack_require__.bind(__webpack_require__, 30353))).diffFrameAgainstBase(options, context, exportsOf);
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
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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

/***/ 95813:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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

/***/ 12821:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rl: () => (/* binding */ removePulls),
/* harmony export */   Yf: () => (/* binding */ startPull),
/* harmony export */   hE: () => (/* binding */ newPullName),
/* harmony export */   pL: () => (/* binding */ tasksOfPull),
/* harmony export */   tm: () => (/* binding */ managerHasImage)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _stack_image_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(37165);
/* harmony import */ var _stack_stack_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92080);
/* harmony import */ var _connection_engine_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80761);
/* harmony import */ var _logins_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60744);





function newPullName() {
    return `imka-pull-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}`;
}
/**
 * Only the manager can be reached, so the other nodes are made to pull by a global service. Its command is a file that
 * no image has: the node pulls, makes the container and fails to start it, and nothing in the image runs.
 */
async function startPull(swarm, stack, name, pull, login) {
    const Labels = { [_stack_stack_js__WEBPACK_IMPORTED_MODULE_1__/* .labels */ .WD.pull]: stack };
    const ContainerSpec = { Image: pull.image, Command: [`/${name}`], Init: false, Healthcheck: { Test: ['NONE'] } };
    const TaskTemplate = { ContainerSpec, Placement: pull.placement, RestartPolicy: { Condition: 'none' } };
    const spec = { Name: name, Labels, TaskTemplate, Mode: { Global: {} } };
    await swarm.engine.post('/services/create', spec, login && (0,_logins_js__WEBPACK_IMPORTED_MODULE_3__/* .authHeader */ .eT)(login)).catch((0,_connection_engine_js__WEBPACK_IMPORTED_MODULE_2__/* .allow */ .cw)(409));
}
function tasksOfPull(swarm, name) {
    return swarm.engine.list('tasks', { service: [name] });
}
/** Those that a killed run has left. */
async function removePulls(swarm, stack) {
    const pulls = await swarm.engine.list('services', { label: [`${_stack_stack_js__WEBPACK_IMPORTED_MODULE_1__/* .labels */ .WD.pull}=${stack}`] });
    await Promise.all(pulls.map(({ ID }) => swarm.engine.delete(`/services/${ID}`)));
}
async function managerHasImage(swarm, image) {
    const { repository, digest } = (0,_stack_image_js__WEBPACK_IMPORTED_MODULE_4__/* .splitImage */ .s5)(image);
    const reference = (digest ? `${repository}@${digest}` : image).split('/').map(encodeURIComponent).join('/');
    try {
        await swarm.engine.get(`/images/${reference}/json`);
        return true;
    }
    catch (error) {
        if (error instanceof _connection_engine_js__WEBPACK_IMPORTED_MODULE_2__/* .Refusal */ .P_)
            return false;
        throw error;
    }
}


/***/ }),

/***/ 83511:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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


/***/ }),

/***/ 6975:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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
