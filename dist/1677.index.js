export const id = 1677;
export const ids = [1677];
export const modules = {

/***/ 55978:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   listVolumes: () => (/* binding */ listVolumes)
/* harmony export */ });
/* harmony import */ var _plan_data_homes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40196);
/* harmony import */ var _plan_data_inventory_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86032);
/* harmony import */ var _release_volumes_remove_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26601);
/* harmony import */ var _release_volumes_survey_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2847);
/* harmony import */ var _stack_check_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90752);
/* harmony import */ var _swarm_connect_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(68749);
/* harmony import */ var _swarm_homes_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(53928);
/* harmony import */ var _swarm_live_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(92352);
/* harmony import */ var _swarm_volumes_volumes_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6975);









/** It also finds the volumes of a stack that has been taken down. */
function listVolumes(options, context) {
    const { stack } = options;
    (0,_stack_check_js__WEBPACK_IMPORTED_MODULE_4__/* .checkStackName */ .Qk)(stack);
    return (0,_swarm_connect_js__WEBPACK_IMPORTED_MODULE_5__/* .withSwarm */ .LI)(options, context, async (swarm) => {
        const [live, notes] = await Promise.all([(0,_swarm_live_js__WEBPACK_IMPORTED_MODULE_7__/* .readLive */ .p9)(swarm, stack), (0,_swarm_homes_js__WEBPACK_IMPORTED_MODULE_6__/* .readHomeNotes */ .LY)(swarm)]);
        const inventory = (0,_plan_data_inventory_js__WEBPACK_IMPORTED_MODULE_1__/* .inventoryOf */ .o)(stack, live, notes.get(stack));
        const { answers, unreached } = await (0,_release_volumes_survey_js__WEBPACK_IMPORTED_MODULE_3__/* .askNodes */ .Z)(swarm, options, context, _swarm_volumes_volumes_js__WEBPACK_IMPORTED_MODULE_8__/* .readVolumesWithSizes */ .eR);
        for (const { error } of unreached)
            context.reporter.warn({ rule: 'dead-node', message: error.message, hint: error.hint });
        const rowOf = (name, node) => {
            const known = inventory.find((volume) => volume.name === name);
            const stale = known?.home !== undefined && !(0,_plan_data_homes_js__WEBPACK_IMPORTED_MODULE_0__/* .includesNode */ .kv)(known.home.nodes, node.id);
            const services = stale ? [] : (known?.services ?? []);
            return { name, node: node.name, services, protected: known?.protected ?? false, stale };
        };
        const found = answers.flatMap(({ node, answer }) => answer
            .filter((volume) => (0,_release_volumes_remove_js__WEBPACK_IMPORTED_MODULE_2__/* .isOfStack */ .K6)(volume, stack, inventory))
            .map(({ Name, UsageData: { Size = -1 } = {} }) => ({
            ...rowOf(Name, node),
            size: Size < 0 ? undefined : Size,
        })));
        const lacking = inventory.flatMap(({ name, home }) => (home?.nodes ?? [])
            .filter((node) => !name.includes('{{') && !found.some((row) => row.name === name && row.node === node.name))
            .map((node) => {
            const wasAsked = answers.some((asked) => asked.node.id === node.id);
            return { ...rowOf(name, node), trouble: wasAsked ? 'missing' : 'unreachable' };
        }));
        const volumes = [...found, ...lacking].sort((a, b) => a.name.localeCompare(b.name));
        // With nothing to show, the name may be misspelt.
        if (volumes.length === 0)
            await (0,_swarm_connect_js__WEBPACK_IMPORTED_MODULE_5__/* .readStack */ .bA)(swarm, stack);
        return { stack, volumes };
    });
}


/***/ }),

/***/ 99515:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E8: () => (/* binding */ possibleHomes),
/* harmony export */   XT: () => (/* binding */ ownHomes),
/* harmony export */   bA: () => (/* binding */ recordedHomes)
/* harmony export */ });
/* harmony import */ var _health_nodes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9747);
/* harmony import */ var _stack_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86646);
/* harmony import */ var _release_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79770);
/* harmony import */ var _running_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18012);
/* harmony import */ var _homes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40196);
// What tells where a stack's volumes are, from the surest to the least sure.





/** What the stack's own records and tasks say. A record of release 1.1 or earlier says nothing. */
function ownHomes(releases, services, stays) {
    const all = [...services.values()];
    const released = Object.keys((0,_release_js__WEBPACK_IMPORTED_MODULE_2__/* .currentRelease */ .BX)(releases)?.services ?? {}).map((name) => services.get(name));
    const hasWorked = (service) => !(0,_running_js__WEBPACK_IMPORTED_MODULE_3__/* .isOurs */ .MU)(service) || released.includes(service);
    return (0,_homes_js__WEBPACK_IMPORTED_MODULE_4__/* .firstKnown */ .ec)((0,_homes_js__WEBPACK_IMPORTED_MODULE_4__/* .followingTasks */ .KV)(recordedHomes(releases), all, stays), (0,_homes_js__WEBPACK_IMPORTED_MODULE_4__/* .homesOfStopped */ .bg)(all), (0,_homes_js__WEBPACK_IMPORTED_MODULE_4__/* .homesLastUsed */ .Mo)(all, hasWorked));
}
function recordedHomes(releases) {
    return new Map(Object.entries(releases.at(-1)?.volumes ?? {}));
}
/** The nodes that may have a volume of which no record and no task knows. None means that it is new. */
function possibleHomes(volume, { releases, users, nodes, manager, isOnManager }) {
    const writersIn = (all) => [...all.values()].filter(({ mounts }) => mounts.some(({ name, writable }) => name === volume && writable));
    const writersThatRan = ({ stack, services }) => writersIn((0,_stack_data_js__WEBPACK_IMPORTED_MODULE_1__/* .usersOfStack */ .u1)(stack)).filter(({ name, replicas }) => replicas > 0 && services[name]);
    const earlier = releases.map(writersThatRan).findLast((writers) => writers.length > 0);
    const writers = earlier ?? writersIn(users);
    const fitting = nodes.filter((node) => writers.every(({ constraints }) => (0,_health_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .fits */ .lA)(node, { Constraints: constraints })));
    // Compose, or a stack that was removed, may have left it there.
    if (isOnManager && manager && fitting.some(({ ID }) => ID === manager))
        return [(0,_homes_js__WEBPACK_IMPORTED_MODULE_4__/* .nodeName */ .qp)(manager, nodes)];
    return earlier ? fitting.filter(({ ID }) => ID !== manager).map(({ ID }) => (0,_homes_js__WEBPACK_IMPORTED_MODULE_4__/* .nodeName */ .qp)(ID, nodes)) : [];
}


/***/ }),

/***/ 40196:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hg: () => (/* binding */ homesToRecord),
/* harmony export */   KV: () => (/* binding */ followingTasks),
/* harmony export */   Mo: () => (/* binding */ homesLastUsed),
/* harmony export */   T7: () => (/* binding */ runningOn),
/* harmony export */   bg: () => (/* binding */ homesOfStopped),
/* harmony export */   eZ: () => (/* binding */ namesOf),
/* harmony export */   ec: () => (/* binding */ firstKnown),
/* harmony export */   kv: () => (/* binding */ includesNode),
/* harmony export */   nm: () => (/* binding */ homesInUse),
/* harmony export */   qp: () => (/* binding */ nodeName),
/* harmony export */   rh: () => (/* binding */ movedTo)
/* harmony export */ });
/* harmony import */ var _health_nodes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9747);
/* harmony import */ var _health_tasks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20372);
/* harmony import */ var _stack_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86646);
/* harmony import */ var _stack_home_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22077);
// Which node has which local volume. Swarm keeps no list of that.




function nodeName(id, nodes = []) {
    const node = nodes.find(({ ID }) => ID === id);
    return { id, name: node ? (0,_health_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOfNode */ .bg)(node) : id };
}
function namesOf(nodes) {
    return nodes.map(({ name }) => name).sort();
}
function includesNode(nodes, id) {
    return nodes?.some((node) => node.id === id) ?? false;
}
/** Its container has been started, so its volumes exist on its node. */
function hasStarted({ Status }) {
    return Boolean(Status.ContainerStatus?.ContainerID) && Status.State !== 'rejected';
}
/** The IDs of the nodes on which a service runs now. */
function runningOn(service) {
    const running = service?.tasks.filter((task) => (0,_health_tasks_js__WEBPACK_IMPORTED_MODULE_1__/* .isActive */ .$m)(task) && hasStarted(task)) ?? [];
    return [...new Set(running.flatMap(({ NodeID }) => NodeID ?? []))];
}
/** By local volume: the nodes of the tasks that write to it now. */
function homesInUse(services) {
    return homesOfTasks(services, ({ tasks }) => tasks.filter((task) => (0,_health_tasks_js__WEBPACK_IMPORTED_MODULE_1__/* .isActive */ .$m)(task) && hasStarted(task)));
}
/**
 * By local volume: where its last writer ran. A task that only crashed has left nothing of value, unless its service
 * `hasWorked` before.
 */
function homesLastUsed(services, hasWorked) {
    return homesOfTasks(services, (service) => {
        const started = service.tasks.filter(hasStarted).sort((a, b) => Date.parse(a.CreatedAt) - Date.parse(b.CreatedAt));
        const last = started.findLast(({ Status }) => Status.State !== 'failed');
        const kept = last ?? (hasWorked(service) ? started.at(-1) : undefined);
        return kept ? [kept] : [];
    });
}
/** Swarm forgets the tasks of a service at 0 replicas, but its spec still names its home. */
function homesOfStopped(services) {
    const homes = new Map();
    for (const { Spec, nodes } of services) {
        const [home, { replicas, mounts }] = [(0,_stack_home_js__WEBPACK_IMPORTED_MODULE_3__/* .homeOf */ .lt)(Spec), (0,_stack_data_js__WEBPACK_IMPORTED_MODULE_2__/* .userOfSpec */ .iE)('', Spec)];
        if (!home || replicas > 0)
            continue;
        for (const { name, isLocal } of mounts)
            if (isLocal)
                homes.set(name, { nodes: [nodeName(home, nodes)] });
    }
    return homes;
}
function homesOfTasks(services, tasksOf) {
    const ofAll = new Map();
    const ofDatabases = new Map();
    for (const service of services) {
        for (const { Spec, NodeID = '' } of tasksOf(service)) {
            for (const { name, isLocal, writable, database } of (0,_stack_data_js__WEBPACK_IMPORTED_MODULE_2__/* .mountsOfTask */ .Lw)(Spec, service.Spec.Name)) {
                if (!isLocal || !writable)
                    continue;
                const homes = database === undefined ? ofAll : ofDatabases;
                const known = homes.get(name)?.nodes ?? [];
                if (!includesNode(known, NodeID))
                    homes.set(name, { nodes: [...known, nodeName(NodeID, service.nodes)] });
            }
        }
    }
    // A helper of the database may have gone to another node, and made an empty volume there.
    return firstKnown(ofDatabases, ofAll);
}
/** For each volume, what the first of these that knows it says. */
function firstKnown(...sources) {
    return new Map(sources.toReversed().flatMap((homes) => [...homes]));
}
/** The same home on other nodes. It remembers those that it leaves. */
function movedTo(home, nodes) {
    const former = [...(home?.former ?? []), ...(home?.nodes ?? [])].filter(({ id }) => !includesNode(nodes, id));
    return { ...home, nodes, former: former.length > 0 ? former : undefined };
}
/** Swarm may move the service of a volume that is not protected, and the volume's home goes with it. */
function followingTasks(recorded, services, stays) {
    const homes = new Map(recorded);
    for (const [volume, { nodes }] of homesInUse(services)) {
        if (!recorded.has(volume) || !stays(volume))
            homes.set(volume, movedTo(recorded.get(volume), nodes));
    }
    return homes;
}
/** What a record keeps. A protected volume stays in it when no service mounts it, since one may come back. */
function homesToRecord(homes, users, protectedVolumes) {
    const mounted = new Set([...users.values()].flatMap(({ mounts }) => mounts.map(({ name }) => name)));
    const entries = [...homes].flatMap(([volume, home]) => {
        if (protectedVolumes.has(volume))
            return [[volume, { ...home, protected: true }]];
        if (mounted.has(volume))
            return [[volume, { ...home, protected: undefined }]];
        return home.protected ? [[volume, home]] : [];
    });
    return Object.fromEntries(entries);
}


/***/ }),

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

/***/ 40513:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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

/***/ 53928:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LY: () => (/* binding */ readHomeNotes),
/* harmony export */   M: () => (/* binding */ removeHomeNote),
/* harmony export */   VR: () => (/* binding */ writeHomeNote)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41377);
/* harmony import */ var _stack_docker_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46214);
/* harmony import */ var _stack_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42444);
/* harmony import */ var _connection_engine_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80761);
// `down` removes a stack's records and leaves its volumes. A note outside the stack goes on saying where those are.




const HOMES_LABEL = 'd4rk.io/imka/homes';
function noteName(stack) {
    return (0,_stack_names_js__WEBPACK_IMPORTED_MODULE_1__/* .objectName */ .Hd)('imka', stack, 'homes');
}
/** By stack, oldest first. */
async function readHomeNotes(swarm) {
    const notes = await swarm.engine.list('configs', { label: [HOMES_LABEL] });
    return new Map(notes
        .sort((a, b) => a.Version.Index - b.Version.Index)
        .map((note) => [note.Spec.Labels?.[HOMES_LABEL] ?? '', homesIn(note)]));
}
function homesIn(note) {
    try {
        return new Map(Object.entries(JSON.parse((0,_stack_docker_js__WEBPACK_IMPORTED_MODULE_3__/* .dataOf */ .qu)(note).toString())));
    }
    catch (cause) {
        const { Name } = note.Spec;
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU(`the config ${Name} is damaged`, { cause, hint: `remove it with "docker config rm ${Name}"` });
    }
}
async function writeHomeNote(swarm, stack, homes) {
    const Data = Buffer.from(JSON.stringify(Object.fromEntries(homes))).toString('base64');
    await removeHomeNote(swarm, stack);
    const note = { Name: noteName(stack), Labels: { [HOMES_LABEL]: stack }, Data };
    await swarm.engine.post('/configs/create', note).catch((0,_connection_engine_js__WEBPACK_IMPORTED_MODULE_2__/* .allow */ .cw)(409));
}
async function removeHomeNote(swarm, stack) {
    await swarm.engine.delete(`/configs/${noteName(stack)}`);
}


/***/ }),

/***/ 42832:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  i: () => (/* binding */ isHeld),
  p: () => (/* binding */ withLease)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(41377);
;// CONCATENATED MODULE: ./src/system/process-id.ts


/** This process, in words that mean no other process on any machine. Empty where the system cannot say. */
function thisProcess() {
    const space = processSpace();
    return space ? `${process.pid}@${space}` : '';
}
/** True only if that process is known to have ended, which takes being on its machine. */
function isGone(id) {
    const [pid, space] = id.split('@');
    if (!space || space !== processSpace())
        return false;
    try {
        process.kill(Number(pid), 0);
        return false;
    }
    catch (error) {
        return (0,errors/* codeOf */.$N)(error) === 'ESRCH';
    }
}
/** A host name would not do: CI runners and containers share theirs. */
function processSpace() {
    try {
        return `${(0,external_node_fs_.readFileSync)('/proc/sys/kernel/random/boot_id', 'utf8').trim()}/${(0,external_node_fs_.readlinkSync)('/proc/self/ns/pid')}`;
    }
    catch {
        return undefined;
    }
}

// EXTERNAL MODULE: ./src/swarm/connection/engine.ts + 1 modules
var engine = __webpack_require__(80761);
// EXTERNAL MODULE: ./src/swarm/store.ts
var store = __webpack_require__(88581);
;// CONCATENATED MODULE: ./src/swarm/leases.ts



const PROCESS_LABEL = 'd4rk.io/imka/run/process';
const LEASE = 60_000;
const RENEW_EVERY = 10_000;
/**
 * Makes a config and touches it again and again, which tells other runs that what has the same name is no leftover.
 * Whoever removes those things removes the config too.
 */
async function withLease(swarm, name, labels, work) {
    const lease = { Name: name, Labels: { ...labels, [PROCESS_LABEL]: thisProcess() }, Data: btoa('lease') };
    // The name is new, so it can only be taken by an earlier try of the same request.
    await swarm.engine.post('/configs/create', lease).catch((0,engine/* allow */.cw)(409));
    const renew = async () => (0,store/* touch */._M)(swarm, await swarm.engine.get(`/configs/${name}`));
    // A lease outlasts several failed renewals, and the work itself notices a lost connection.
    const heartbeat = setInterval(() => void renew().catch(() => undefined), RENEW_EVERY);
    try {
        return await work();
    }
    finally {
        clearInterval(heartbeat);
    }
}
function isHeld(swarm, { UpdatedAt, Spec }) {
    return swarm.now() - Date.parse(UpdatedAt) < LEASE && !isGone(Spec.Labels?.[PROCESS_LABEL] ?? '');
}


/***/ }),

/***/ 60744:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fv: () => (/* binding */ registryOf),
/* harmony export */   KM: () => (/* binding */ storedLogins),
/* harmony export */   Zv: () => (/* binding */ registryNamed),
/* harmony export */   eT: () => (/* binding */ authHeader)
/* harmony export */ });
/* harmony import */ var _system_program_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75993);
/* harmony import */ var _connection_docker_config_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40612);


/** What Docker Hub is called in Docker's files. */
const HUB = 'https://index.docker.io/v1/';
function registryNamed(address) {
    const host = address.replace(/^\w+:\/\//, '').split('/')[0] ?? '';
    return ['', 'docker.io', 'index.docker.io', 'registry-1.docker.io'].includes(host) ? HUB : host;
}
function registryOf(image) {
    return registryNamed(/^([^/]*[.:][^/]*|localhost)\//.exec(image)?.[1] ?? '');
}
/** How the Engine API takes a login. */
function authHeader(login) {
    const base64 = Buffer.from(JSON.stringify(login ?? {})).toString('base64');
    return { 'X-Registry-Auth': base64.replaceAll('+', '-').replaceAll('/', '_') };
}
/** What `DOCKER_AUTH_CONFIG` holds, or else `docker login` has stored, for the registries of these images. */
async function storedLogins(images, environment) {
    const logins = new Map();
    if (images.length === 0)
        return logins;
    const given = (0,_connection_docker_config_js__WEBPACK_IMPORTED_MODULE_1__/* .parseDockerConfig */ .Cj)('DOCKER_AUTH_CONFIG', () => environment.DOCKER_AUTH_CONFIG ?? '');
    const config = (0,_connection_docker_config_js__WEBPACK_IMPORTED_MODULE_1__/* .readDockerConfig */ .TO)(environment);
    for (const serveraddress of new Set(images.map(registryOf))) {
        const helper = config.credHelpers?.[serveraddress] ?? config.credsStore;
        const login = loginIn(given, serveraddress) ??
            (helper ? await askHelper(helper, serveraddress, environment) : loginIn(config, serveraddress));
        if (login)
            logins.set(serveraddress, { serveraddress, ...login });
    }
    return logins;
}
function loginIn({ auths = {} }, registry) {
    // An older docker wrote the address as a URL, and a later login leaves that entry behind.
    const stored = auths[registry] ?? Object.entries(auths).find(([key]) => registryNamed(key) === registry)?.[1];
    if (!stored)
        return undefined;
    const decoded = Buffer.from(stored.auth ?? '', 'base64').toString();
    const [, username = stored.username, password = stored.password] = /^([^:]*):(.*)$/s.exec(decoded) ?? [];
    return { username, password, identitytoken: stored.identitytoken, registrytoken: stored.registrytoken };
}
async function askHelper(helper, registry, environment) {
    const exit = await (0,_system_program_js__WEBPACK_IMPORTED_MODULE_0__/* .runProgram */ .m)(`docker-credential-${helper}`, ['get'], { environment, input: registry }).catch(() => undefined);
    if (exit?.code !== 0)
        return undefined;
    const { Username, Secret } = JSON.parse(exit.stdout.toString());
    return Username === '<token>' ? { identitytoken: Secret } : { username: Username, password: Secret };
}


/***/ }),

/***/ 85190:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NH: () => (/* binding */ readAliases),
/* harmony export */   YB: () => (/* binding */ readManagersVolumes),
/* harmony export */   x0: () => (/* binding */ readOtherServices)
/* harmony export */ });
/* harmony import */ var _stack_docker_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46214);
/* harmony import */ var _connection_engine_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80761);
/* harmony import */ var _one_offs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94831);



/** Swarm keeps no list of the volumes on other nodes. */
async function readManagersVolumes(swarm) {
    const answer = await swarm.engine.get('/volumes').catch((0,_connection_engine_js__WEBPACK_IMPORTED_MODULE_0__/* .allow */ .cw)(403));
    return (answer?.Volumes ?? []).map(({ Name, Driver, Options }) => ({
        name: Name,
        driver: Driver,
        driver_opts: Options ?? undefined,
    }));
}
/** Those of the services outside a stack that `matter`, with their tasks. */
async function readOtherServices(swarm, stack, matter) {
    const all = await swarm.engine.get('/services');
    const isOutside = ({ Spec: { Labels = {} } }) => Labels[_stack_docker_js__WEBPACK_IMPORTED_MODULE_2__/* .NAMESPACE_LABEL */ .NK] !== stack && !Labels[_one_offs_js__WEBPACK_IMPORTED_MODULE_1__/* .ONE_OFF_LABEL */ .e8];
    const withTasks = async (service) => {
        const tasks = await swarm.engine.list('tasks', { service: [service.ID] }).catch((0,_connection_engine_js__WEBPACK_IMPORTED_MODULE_0__/* .allow */ .cw)(404));
        return tasks ? [{ ...service, tasks }] : [];
    };
    return (await Promise.all(all.filter(isOutside).filter(matter).map(withTasks))).flat();
}
/** The names that the services outside a stack answer to on these networks. */
async function readAliases(swarm, stack, networkNames) {
    const [services = [], networks = []] = await Promise.all([
        swarm.engine.get('/services').catch((0,_connection_engine_js__WEBPACK_IMPORTED_MODULE_0__/* .allow */ .cw)(403)),
        swarm.engine.list('networks', { name: networkNames }).catch((0,_connection_engine_js__WEBPACK_IMPORTED_MODULE_0__/* .allow */ .cw)(403)),
    ]);
    const others = services.filter(({ Spec }) => Spec.Labels?.[_stack_docker_js__WEBPACK_IMPORTED_MODULE_2__/* .NAMESPACE_LABEL */ .NK] !== stack);
    return others.flatMap(({ Spec }) => (Spec.TaskTemplate.Networks ?? []).flatMap(({ Target, Aliases = [] }) => {
        const network = networks.find(({ Id }) => Id === Target)?.Name;
        return network ? [Spec.Name, ...Aliases].map((name) => ({ service: Spec.Name, network, name })) : [];
    }));
}


/***/ }),

/***/ 94831:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e8: () => (/* binding */ ONE_OFF_LABEL),
/* harmony export */   eZ: () => (/* binding */ clearLeftovers),
/* harmony export */   tY: () => (/* binding */ removeOneOffs),
/* harmony export */   yu: () => (/* binding */ withOneOff)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _health_tasks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(20372);
/* harmony import */ var _connection_engine_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80761);
/* harmony import */ var _leases_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42832);





/** Names the stack. Docker's own label for that is left off, so that nothing counts the job as part of the stack. */
const ONE_OFF_LABEL = 'd4rk.io/imka/run';
/** Within the time that an interrupted command has left. */
const STOPS_WITHIN = 4500;
/** Gives `work` the name and labels for a job, under a lease of the same name, and removes the job afterwards. */
function withOneOff(swarm, stack, service, work) {
    const name = `imka-run-${service.replace(/[^\w-]/g, '-').slice(0, 40)}-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(4).toString('hex')}`;
    const labels = { [ONE_OFF_LABEL]: stack };
    return (0,_leases_js__WEBPACK_IMPORTED_MODULE_4__/* .withLease */ .p)(swarm, name, labels, () => work({ name, labels }).finally(() => removeOneOff(swarm, name)));
}
/** Removes a stack's jobs whose imka has died, and returns their names. */
async function clearLeftovers(swarm, stack) {
    const { names, leases } = await readOneOffs(swarm, stack);
    const held = new Set(leases.filter((lease) => (0,_leases_js__WEBPACK_IMPORTED_MODULE_4__/* .isHeld */ .i)(swarm, lease)).map(({ Spec }) => Spec.Name));
    const leftovers = names.filter((name) => !held.has(name));
    await Promise.all(leftovers.map((name) => removeOneOff(swarm, name)));
    return leftovers;
}
/** Removes all of a stack's jobs, which would keep its networks and secrets from going. */
async function removeOneOffs(swarm, stack) {
    const { names } = await readOneOffs(swarm, stack);
    await Promise.all(names.map((name) => removeOneOff(swarm, name)));
}
async function readOneOffs(swarm, stack) {
    const filter = { label: [`${ONE_OFF_LABEL}=${stack}`] };
    // A lease is made before its job and read after it, so a job that has just begun is never seen without one.
    const [jobs, leases] = await Promise.all([
        swarm.engine.list('services', filter),
        swarm.engine.list('configs', filter),
    ]);
    return { names: [...new Set([...jobs, ...leases].map(({ Spec }) => Spec.Name))], leases };
}
/** Also waits a moment for its container to stop. */
async function removeOneOff(swarm, name) {
    const [tasks] = await Promise.all([
        swarm.engine.list('tasks', { service: [name] }).catch((0,_connection_engine_js__WEBPACK_IMPORTED_MODULE_3__/* .allow */ .cw)(404)),
        swarm.engine.delete(`/services/${name}`),
        swarm.engine.delete(`/configs/${name}`),
    ]);
    let task = tasks?.[0];
    const deadline = performance.now() + STOPS_WITHIN;
    while (task && !(0,_health_tasks_js__WEBPACK_IMPORTED_MODULE_2__/* .hasEnded */ .hY)(task) && performance.now() < deadline) {
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)(100);
        task = await swarm.engine.get(`/tasks/${task.ID}`).catch((0,_connection_engine_js__WEBPACK_IMPORTED_MODULE_3__/* .allow */ .cw)(404));
    }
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
