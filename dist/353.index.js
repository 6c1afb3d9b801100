export const id = 353;
export const ids = [353];
export const modules = {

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

/***/ 91518:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ph: () => (/* binding */ withMoves),
/* harmony export */   vg: () => (/* binding */ withVolumesFollowing),
/* harmony export */   xS: () => (/* binding */ describeMove)
/* harmony export */ });
/* harmony import */ var _health_nodes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9747);
/* harmony import */ var _health_tasks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20372);
/* harmony import */ var _stack_spec_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(78097);
/* harmony import */ var _homes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40196);
/* harmony import */ var _placement_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79007);
// With --move-volumes: which volumes follow their services to another node.





/** Services that share a volume move together or not at all. What cannot move stays among the data that is left. */
function withMoves(placements, facts) {
    const keptOn = new Map(placements.keptOn);
    const moves = [];
    const isMoved = ({ volume, for: reason }) => reason === 'node' && moves.some((move) => move.volume === volume);
    for (const left of placements.leftData) {
        if (left.for !== 'node' || isMoved(left))
            continue;
        const { users, volumes } = partyOf(left.volume, facts);
        const to = destinationOf(users, volumes, facts);
        if (!to)
            continue;
        for (const { name } of users)
            keptOn.set(name, to);
        for (const volume of volumes) {
            const { nodes: [from] = [], former } = facts.homes.get(volume) ?? {};
            const services = users.filter((user) => mounts(user, volume)).map(({ name }) => name);
            if (from && from.id !== to.id)
                moves.push({ volume, services, from, to, isGoingBack: (0,_homes_js__WEBPACK_IMPORTED_MODULE_2__/* .includesNode */ .kv)(former, to.id) });
        }
    }
    return { keptOn, moves, leftData: placements.leftData.filter((left) => !isMoved(left)) };
}
function mounts(user, volume) {
    return user.mounts.some(({ name }) => name === volume);
}
/** The services of a volume, their other volumes, the services of those, and so on. */
function partyOf(first, facts) {
    const present = [...facts.users.values()].filter((user) => user.replicas > 0 && !hasFinished(user, facts));
    const volumes = new Set([first]);
    const users = new Set();
    for (const volume of volumes) {
        for (const user of present.filter((one) => mounts(one, volume))) {
            users.add(user);
            for (const { name, isLocal } of user.mounts)
                if (isLocal && facts.homes.has(name))
                    volumes.add(name);
        }
    }
    return { users: [...users], volumes: [...volumes].sort() };
}
/** A job that has run is placed anew when it next runs. */
function hasFinished({ name }, { deployed, live }) {
    const service = live.get(name);
    if (!service || deployed.includes(name) || (0,_homes_js__WEBPACK_IMPORTED_MODULE_2__/* .runningOn */ .T7)(service).length > 0)
        return false;
    return (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_4__/* .replicasOf */ .N4)(service.Spec) === 0 || ['job', 'one-shot'].includes((0,_health_tasks_js__WEBPACK_IMPORTED_MODULE_1__/* .natureOf */ .PC)(service));
}
function destinationOf(users, volumes, facts) {
    const { nodes = [], deployed } = facts;
    const homes = volumes.map((volume) => facts.homes.get(volume)?.nodes ?? []);
    const isReadable = (home) => home.length === 1 && home.every((node) => !['down', 'gone'].includes((0,_placement_js__WEBPACK_IMPORTED_MODULE_3__/* .troubleOf */ .LH)(node, nodes) ?? ''));
    const canFollow = ({ name, replicas }) => deployed.includes(name) && replicas < Infinity;
    if (!homes.every(isReadable) || !users.every(canFollow) || volumes.some((name) => name.includes('{{')))
        return undefined;
    const fitting = (0,_health_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .nodesFor */ .$P)({ Constraints: users.flatMap(({ constraints }) => constraints) }, nodes);
    const names = fitting.map(({ ID }) => (0,_homes_js__WEBPACK_IMPORTED_MODULE_2__/* .nodeName */ .qp)(ID, nodes)).sort((a, b) => a.name.localeCompare(b.name));
    return names.find(({ id }) => (0,_homes_js__WEBPACK_IMPORTED_MODULE_2__/* .includesNode */ .kv)(homes.flat(), id)) ?? names[0];
}
function describeMove({ volume, services, from, to, isGoingBack }) {
    const stale = isGoingBack ? `, in place of the stale copy there` : '';
    return `The volume ${volume} moves from ${from.name} to ${to.name}${stale}. Down meanwhile: ${services.join(', ')}.`;
}
/** For a diff that has no swarm to ask, and so cannot name the nodes. */
function withVolumesFollowing(diff) {
    const moving = diff.leftData?.filter((left) => left.for === 'node' || left.for === 'placement') ?? [];
    const notes = moving.map(({ service, volume }) => `If ${service} changes its node, the volume ${volume} moves with it.`);
    return {
        ...diff,
        leftData: diff.leftData?.filter((left) => !moving.includes(left)),
        notes: [...diff.notes, ...notes],
    };
}


/***/ }),

/***/ 79007:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EF: () => (/* binding */ anchorsOf),
/* harmony export */   LH: () => (/* binding */ troubleOf),
/* harmony export */   o9: () => (/* binding */ placeServices)
/* harmony export */ });
/* harmony import */ var _health_nodes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9747);
/* harmony import */ var _stack_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86646);
/* harmony import */ var _stack_spec_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78097);
/* harmony import */ var _homes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40196);
// Which node each service with a protected volume is kept on, and who would leave a node that has their data.




function placeServices(facts) {
    const placer = new Placer(facts);
    const users = facts.deployed.flatMap((name) => facts.users.get(name) ?? []);
    // A service that has a home gives it to its new volumes, and so to the services that it shares those with.
    const hasHome = (user) => Number(user.mounts.some(({ name }) => facts.homes.has(name)));
    for (const user of users.toSorted((a, b) => hasHome(b) - hasHome(a)))
        placer.place(user);
    return placer;
}
/** The volumes that tie a service to one node. */
function anchorsOf({ mounts, replicas }, isProtected) {
    return replicas > 1 ? [] : mounts.filter((mount) => mount.isLocal && isProtected(mount));
}
/** Why a node takes no task, if it does not. */
function troubleOf({ id }, nodes) {
    if (!nodes)
        return undefined;
    const node = nodes.find(({ ID }) => ID === id);
    if (!node)
        return 'gone';
    if ((0,_health_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .isDown */ .Pj)(node))
        return 'down';
    if (node.Spec.Availability === 'active')
        return undefined;
    return node.Spec.Availability === 'pause' ? 'paused' : 'drained';
}
class Placer {
    facts;
    keptOn = new Map();
    leftData = [];
    /** With those that this release founds. */
    homes;
    constructor(facts) {
        this.facts = facts;
        this.homes = new Map(facts.homes);
    }
    place(user) {
        const anchors = anchorsOf(user, this.facts.isProtected);
        const loose = user.mounts.filter((mount) => mount.isLocal && mount.writable && !anchors.includes(mount));
        if (user.replicas > 0)
            for (const mount of loose)
                this.checkLoose(user, mount);
        if (anchors.length === 0)
            return;
        const settled = anchors.filter(({ name }) => this.homes.has(name));
        const home = settled.length > 0 ? this.homeAmong(user, settled) : this.firstHome(user, anchors);
        this.keptOn.set(user.name, home);
        if (!home)
            return;
        for (const { name } of anchors)
            if (!this.homes.has(name))
                this.homes.set(name, { nodes: [home] });
    }
    homeAmong(user, mounts) {
        const homesOf = ({ name }) => this.homes.get(name)?.nodes ?? [];
        const running = (0,_homes_js__WEBPACK_IMPORTED_MODULE_2__/* .runningOn */ .T7)(this.facts.live.get(user.name));
        const all = mounts.flatMap(homesOf);
        // Where each node has a copy of its own, the service's is the one that it runs on.
        const own = all.filter(({ id }) => running.includes(id));
        const candidates = own.length > 0 ? own : all;
        const fitting = candidates.filter((node) => this.admits(user, node));
        const home = fitting.find((node) => !troubleOf(node, this.facts.nodes)) ?? fitting[0];
        // At 0 replicas it starts nowhere, and is judged again when it is scaled up.
        if (user.replicas === 0)
            return home ?? candidates[0];
        const trouble = home && troubleOf(home, this.facts.nodes);
        if (home && !trouble) {
            for (const mount of mounts)
                if (!(0,_homes_js__WEBPACK_IMPORTED_MODULE_2__/* .includesNode */ .kv)(homesOf(mount), home.id))
                    this.leave(user, mount, { to: [home] });
            return home;
        }
        const to = this.usableFor(user);
        const live = this.facts.live.get(user.name);
        const isDownAlready = live !== undefined && (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_3__/* .replicasOf */ .N4)(live.Spec) > 0 && running.length === 0;
        if (trouble && isDownAlready && to.length === 0)
            return home;
        for (const mount of mounts)
            this.leave(user, mount, { to, trouble, from: own.length > 0 ? own : undefined });
        if (!this.facts.mayLeave && mounts.some((mount) => this.isOwnData(user, mount)))
            return home;
        // A machine that has joined the swarm anew has another ID, and perhaps the same disk.
        return to.find(({ name }) => (0,_homes_js__WEBPACK_IMPORTED_MODULE_2__/* .namesOf */ .eZ)(all).includes(name)) ?? (to.length === 1 ? to[0] : undefined);
    }
    /** Swarm knows best where a task can run. imka chooses only if there is no choice, or if services have to meet. */
    firstHome(user, mounts) {
        if (user.replicas === 0)
            return undefined;
        const usable = this.usableFor(user);
        const lost = mounts.filter(({ name }) => this.facts.unplaced.has(name));
        if (lost.length > 0 && usable.length > 1) {
            for (const { name } of lost)
                this.leftData.push({ service: user.name, volume: name, protected: true, for: 'unknown', to: (0,_homes_js__WEBPACK_IMPORTED_MODULE_2__/* .namesOf */ .eZ)(usable) });
        }
        const sharers = [...this.facts.users.values()].filter((other) => other !== user && other.mounts.some(({ name }) => mounts.some((mount) => mount.name === name)));
        const common = usable.filter((node) => sharers.every((other) => this.admits(other, node)));
        if (sharers.length > 0 && common.length > 0)
            return common[0];
        return usable.length === 1 ? usable[0] : undefined;
    }
    /** A volume that does not tie its service down: it is not protected, or the service has several tasks. */
    checkLoose(user, mount) {
        const isProtected = this.facts.isProtected(mount);
        const homes = this.homes.get(mount.name)?.nodes ?? [];
        if (homes.length === 0 || (user.replicas === Infinity && !isProtected))
            return;
        const live = this.facts.live.get(user.name);
        const running = (0,_homes_js__WEBPACK_IMPORTED_MODULE_2__/* .runningOn */ .T7)(live);
        const own = running.length > 0 ? homes.filter(({ id }) => running.includes(id)) : homes;
        const from = own.filter((node) => !this.admits(user, node));
        const to = this.usableFor(user).filter(({ id }) => !(0,_homes_js__WEBPACK_IMPORTED_MODULE_2__/* .includesNode */ .kv)(homes, id));
        if (from.length > 0 && (to.length > 0 || from.length === own.length))
            return this.leave(user, mount, { from, to });
        const wasSingle = !live || (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_3__/* .replicasOf */ .N4)(live.Spec) <= 1;
        const isOneCopy = homes.length === 1 && !mount.name.includes('{{');
        if (isProtected && wasSingle && isOneCopy && to.length > 0)
            this.leave(user, mount, { to, for: 'replicas' });
    }
    leave(user, mount, { from, to, ...rest }) {
        const home = this.homes.get(mount.name);
        this.leftData.push({
            service: user.name,
            volume: mount.name,
            protected: this.facts.isProtected(mount) && this.isOwnData(user, mount),
            for: 'node',
            from: (0,_homes_js__WEBPACK_IMPORTED_MODULE_2__/* .namesOf */ .eZ)(from ?? home?.nodes ?? []),
            to: (0,_homes_js__WEBPACK_IMPORTED_MODULE_2__/* .namesOf */ .eZ)(to),
            ...(to.length > 0 && to.every(({ id }) => (0,_homes_js__WEBPACK_IMPORTED_MODULE_2__/* .includesNode */ .kv)(home?.former, id)) && { isGoingBack: true }),
            ...rest,
        });
    }
    /**
     * Not so for a service that has always been elsewhere, or is new beside another that stays with the data. That is a
     * further member of a cluster, which has a copy of its own under the same name.
     */
    isOwnData(user, mount) {
        const { users, live, homes } = this.facts;
        const nodes = homes.get(mount.name)?.nodes;
        if (!nodes)
            return false;
        if ((0,_homes_js__WEBPACK_IMPORTED_MODULE_2__/* .runningOn */ .T7)(live.get(user.name)).some((id) => (0,_homes_js__WEBPACK_IMPORTED_MODULE_2__/* .includesNode */ .kv)(nodes, id)))
            return true;
        const isKeptBy = (other, node) => other !== user && (0,_homes_js__WEBPACK_IMPORTED_MODULE_2__/* .runningOn */ .T7)(live.get(other.name)).includes(node.id) && this.admits(other, node);
        const keepers = [...users.values()].filter((other) => other.replicas > 0 && (0,_stack_data_js__WEBPACK_IMPORTED_MODULE_1__/* .writesTo */ .Ki)(other, mount) && other.mounts.some(isAlike(mount)));
        return !nodes.every((node) => keepers.some((other) => isKeptBy(other, node)));
    }
    /** Of a node that has left the swarm, nothing is known that would rule it out. */
    admits({ constraints }, { id }) {
        const node = this.facts.nodes?.find(({ ID }) => ID === id);
        return !node || (0,_health_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .fits */ .lA)(node, { Constraints: constraints });
    }
    usableFor({ constraints }) {
        const { nodes = [] } = this.facts;
        const usable = (0,_health_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .nodesFor */ .$P)({ Constraints: constraints }, nodes).map(({ ID }) => (0,_homes_js__WEBPACK_IMPORTED_MODULE_2__/* .nodeName */ .qp)(ID, nodes));
        return usable.sort((a, b) => (a.name < b.name ? -1 : 1));
    }
}
/** A helper that mounts a database's volume, say for a backup, does not keep the database there. */
function isAlike(mount) {
    return (other) => other.name === mount.name && (mount.database === undefined || other.database !== undefined);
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

/***/ 30353:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  compareRenderings: () => (/* binding */ compareRenderings),
  diffFrameAgainstBase: () => (/* binding */ diffFrameAgainstBase),
  quietly: () => (/* binding */ quietly)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/context/context.ts
var context_context = __webpack_require__(5848);
// EXTERNAL MODULE: ./src/context/findings.ts
var findings = __webpack_require__(53157);
// EXTERNAL MODULE: ./src/context/warnings.ts
var context_warnings = __webpack_require__(40962);
// EXTERNAL MODULE: ./src/frame/base.ts
var frame_base = __webpack_require__(93704);
// EXTERNAL MODULE: ./src/frame/git/address.ts
var address = __webpack_require__(91022);
// EXTERNAL MODULE: ./src/frame/workspace.ts
var workspace = __webpack_require__(7112);
// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(41377);
// EXTERNAL MODULE: ./src/input/override.ts
var override = __webpack_require__(666);
// EXTERNAL MODULE: ./src/plan/builds.ts
var plan_builds = __webpack_require__(8114);
// EXTERNAL MODULE: ./src/plan/data/left-data.ts
var left_data = __webpack_require__(7344);
// EXTERNAL MODULE: ./src/plan/data/moves.ts
var moves = __webpack_require__(91518);
// EXTERNAL MODULE: ./src/plan/diff.ts + 4 modules
var plan_diff = __webpack_require__(18109);
// EXTERNAL MODULE: ./src/plan/volumes.ts
var volumes = __webpack_require__(62844);
// EXTERNAL MODULE: ./src/render/deployment.ts + 9 modules
var deployment = __webpack_require__(66497);
// EXTERNAL MODULE: ./src/render/public/derived.ts
var derived = __webpack_require__(99665);
// EXTERNAL MODULE: ./src/render/public/diff.ts
var public_diff = __webpack_require__(94489);
// EXTERNAL MODULE: ./src/render/public/findings.ts
var public_findings = __webpack_require__(9424);
// EXTERNAL MODULE: ./src/render/public/stack.ts
var public_stack = __webpack_require__(80084);
// EXTERNAL MODULE: ./src/render/public/views.ts
var views = __webpack_require__(6622);
// EXTERNAL MODULE: ./src/render/rendered.ts
var rendered = __webpack_require__(15111);
// EXTERNAL MODULE: ./src/render/rendering.ts + 15 modules
var rendering = __webpack_require__(85229);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/stack/image.ts
var stack_image = __webpack_require__(37165);
;// CONCATENATED MODULE: ./src/render/base/builds.ts





/**
 * By service: why its build differs from the base's. A checkout has only what git keeps, and so another hash than the
 * folder that it mirrors. Where that is the only difference, the base is given the head's image.
 */
function compareBuilds(old, head, base) {
    const reasons = new Map();
    if (head.rendering.builds.size === 0)
        return reasons;
    const isTracked = base && head.deployment.frame.commit === undefined ? trackedIn(base, head) : () => true;
    for (const [name, { inputs }] of head.rendering.builds) {
        const before = old.rendering.builds.get(name)?.inputs;
        if (!before)
            continue;
        const kept = asGitKeeps(inputs, (path) => before.files.has(path) || isTracked(path));
        const repository = [...inputs.files].find(([path, { kind }]) => kind === 'repository' && isTracked(path));
        const mirrored = asGitKeeps(before, () => true);
        if (repository && base)
            mirrored.files.set(repository[0], { ...repository[1], content: base.commit });
        const found = (0,plan_builds/* buildReasons */.aM)((0,plan_builds/* marksOf */.Ok)(mirrored), (0,plan_builds/* marksOf */.Ok)(kept));
        reasons.set(name, found);
        if (found.length === 0)
            takeImage(old, head, name);
    }
    return reasons;
}
/** Of a mode, git keeps only whether the file can be run. */
function asGitKeeps({ files, settings }, has) {
    const kept = [...files].filter(([path]) => has(path));
    return { settings, files: new Map(kept.map(([path, entry]) => [path, { ...entry, mode: entry.mode & 0o100 }])) };
}
/** For paths from the frame's folder. The repository's own `.git` counts, since the base stands for another commit. */
function trackedIn({ repository }, { deployment }) {
    const options = { cwd: repository, env: { PATH: process.env.PATH }, maxBuffer: Infinity };
    const { status, stdout } = (0,external_node_child_process_.spawnSync)('git', ['ls-files', '-z', '--recurse-submodules'], options);
    if (status !== 0)
        return () => true;
    const tracked = new Set(['.git', ...stdout.toString().split('\0')]);
    const folder = (0,frame_base/* realPathOf */.d)(deployment.frame.folder);
    return (path) => tracked.has((0,external_node_path_.relative)(repository, (0,external_node_path_.resolve)(folder, path)).replaceAll(external_node_path_.sep, '/'));
}
function takeImage(old, head, name) {
    const [from, to] = [head, old].map(({ rendering: { stack, published } }) => [stack.file, stack.shownFile, published?.stack.file].map((file) => file?.services[name]));
    for (const [index, service] of to?.entries() ?? []) {
        const image = from?.[index]?.image;
        if (service && image && (0,stack_image/* isSent */.xb)(image) && (0,stack_image/* isSent */.xb)(service.image))
            service.image = image;
    }
}

// EXTERNAL MODULE: ./src/render/base/local-paths.ts
var local_paths = __webpack_require__(15270);
// EXTERNAL MODULE: ./src/render/base/notes.ts + 1 modules
var base_notes = __webpack_require__(58137);
;// CONCATENATED MODULE: ./src/render/base/diff.ts


























/** Renders the frame twice and compares the results. It needs no Docker and no secret. */
async function diffFrameAgainstBase(options, context, exportsOf) {
    context.reporter.phase('Render');
    const local = !(0,address/* isGitAddress */.vr)(options.frame);
    if (options.baseVersion && local) {
        throw new errors/* ImkaError */.DU('--base-version is for a frame from git', {
            hint: 'compare a local frame with --base GIT_REF',
        });
    }
    if (options.frame === '-') {
        throw new errors/* ImkaError */.DU('standard input has no base to compare with', { hint: 'name the Compose file' });
    }
    const access = (0,context_context/* gitAccessOf */.e)(context);
    const here = (0,workspace/* currentWorkspace */.VB)(context.untrustedRoot);
    const { base: ref, baseFolder: near = local ? options.frame : '.', forkedBy } = options;
    const base = ref ? await (0,frame_base/* openBase */.m)({ near, ref, forkedBy, wanted: (0,local_paths/* localPathsOf */.F)(options) }, here, access) : undefined;
    try {
        const notes = [];
        const isDeleted = (path) => !(0,external_node_fs_.existsSync)(path) && base?.has(path) === true;
        const head = local && isDeleted(options.frame)
            ? undefined
            : await renderHead(options, context, { workspace: skipping(here, isDeleted, notes), exportsOf });
        const old = local && base && !base.has(options.frame) && head
            ? undefined
            : await renderBase(options, context, { workspace: base?.workspace, exportsOf }, notes);
        const name = head?.rendering.stack.name ?? old?.rendering.stack.name;
        if (!name)
            throw new errors/* ImkaError */.DU(`the frame "${options.frame}" was deleted, and its base does not render`, {
                hint: (0,base_notes/* textsOf */.CB)(notes).join('\n'),
            });
        if (!head)
            notes.push(`The frame was deleted. The stack keeps running until "imka down ${name}".`);
        const renamed = old && old.rendering.stack.name !== name;
        if (renamed)
            notes.push(`The stack's name changes. ${old.rendering.stack.name} keeps running, with its volumes, until it is taken down.`);
        if (!head)
            context.reporter.found?.({ stack: name });
        return compareRenderings(name, { old, head, moveVolumes: options.moveVolumes }, base, notes, context);
    }
    finally {
        base?.dispose();
    }
}
/** What changes from one rendering of a stack to another. An old one of another name counts as none. */
function compareRenderings(name, { old, head, moveVolumes }, base, notes, context) {
    if (old && base)
        moveBinds(old.rendering, base.root, base.repository);
    if (old?.deployment.frame.commit && head) {
        moveBinds(old.rendering, old.deployment.frame.folder, head.deployment.frame.folder);
    }
    const builds = old && head && compareBuilds(old, head, base);
    const key = (0,external_node_crypto_.randomBytes)(32);
    const [before, after] = [old, head].map((side) => (side?.rendering.stack.name === name ? side.rendering : undefined));
    const sideOf = (side) => (side ? (0,rendering/* sideOfRendering */.d)(side, key) : (0,plan_diff/* emptySide */.Bk)(name));
    const edits = (0,plan_builds/* withBuildReasons */.M3)((0,plan_diff/* diffStacks */.xN)(sideOf(before), sideOf(after)), (service) => builds?.get(service) ?? []);
    const changes = moveVolumes ? (0,moves/* withVolumesFollowing */.vg)(edits) : edits;
    const allNotes = [...notes, ...(0,base_notes/* notesOnFiles */.mZ)(old, head, base)];
    const [publicBefore, publicAfter] = [before?.published ?? (0,public_stack/* emptyStack */.qx)(name), after?.published ?? (0,public_stack/* emptyStack */.qx)(name)];
    const publish = (whole) => (0,public_diff/* publicDiff */.v)({ ...whole, notes: changes.notes }, publicBefore, publicAfter, (0,base_notes/* publicTextsOf */.V0)(allNotes));
    const diff = (0,derived/* scrubbed */.fG)({ ...changes, notes: [...changes.notes, ...(0,base_notes/* textsOf */.CB)(allNotes)], publish }, context.secrets);
    if (!old || !head)
        return diff;
    const { stack, compose, published } = head.rendering;
    const { findings } = head.deployment;
    // A path that was only encrypted again has another stand-in, and that must not fail the diff.
    const isKnown = (left) => ![old, head].some(({ deployment }) => (0,views/* holdsMissingValue */.Mp)(JSON.stringify(left), deployment.secrecy));
    const warnings = [
        ...(0,volumes/* changedVolumes */.GH)(stack, (0,volumes/* volumesOfStack */.tV)(old.rendering.stack)),
        ...(0,left_data/* leftDataWarnings */.xS)(changes.leftData?.filter(isKnown) ?? [], name),
    ];
    findings.publish = published && ((warning) => (0,public_findings/* publicWarning */.X)(warning, published, old.rendering.published));
    (0,context_warnings/* reportWarnings */.O)(warnings, compose, findings);
    return (0,context_warnings/* withRefusal */.l)(diff, findings, context);
}
/** The base is history: what is wrong with it is no reason to warn, nor to fail the change that mends it. */
function quietly(context) {
    return { ...context, reporter: (0,override/* override */.$)(context.reporter, { warn: () => undefined, found: undefined }) };
}
function skipping(workspace, isDeleted, notes) {
    const locate = (path) => {
        if (!isDeleted(path))
            return workspace.locate(path);
        notes.push(`${path} was deleted, so it is left out. A deploy that still names it will fail.`);
        return undefined;
    };
    return { ...workspace, locate };
}
function renderHead(options, context, loading) {
    return (0,deployment.withDeployment)(options, context, { ...loading, stopping: findings/* stoppingRules */.g }, async (deployment) => {
        const head = { deployment, rendering: await (0,rendering/* renderStack */.x)(deployment, options, context) };
        (0,rendered/* acceptRendering */.z)(head, context);
        return head;
    });
}
async function renderBase(options, context, loading, notes) {
    context.reporter.phase('Render the base');
    const baseOptions = { ...options, version: options.baseVersion ?? options.version };
    try {
        return await (0,deployment.withDeployment)(baseOptions, quietly(context), { ...loading, isBase: true }, async (deployment) => ({
            rendering: await (0,rendering/* renderStack */.x)(deployment, baseOptions, context),
            deployment,
        }));
    }
    catch (error) {
        if (!(error instanceof errors/* ImkaError */.DU) || context.signal.aborted || (options.baseVersion && !error.place))
            throw error;
        notes.push((0,base_notes/* noteOnBase */.N)(error));
        return undefined;
    }
}
/** A relative bind was made absolute in the base's temporary folder, which is no difference. */
function moveBinds({ stack, published }, from, to) {
    for (const { volumes = [] } of [stack.file, stack.shownFile, published?.stack.file].flatMap((file) => Object.values(file?.services ?? {}))) {
        for (const mount of volumes) {
            if (mount.source?.startsWith(from))
                mount.source = to + mount.source.slice(from.length);
        }
    }
}


/***/ }),

/***/ 58137:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: () => (/* binding */ noteOnBase),
  mZ: () => (/* binding */ notesOnFiles),
  V0: () => (/* binding */ publicTextsOf),
  CB: () => (/* binding */ textsOf)
});

// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(41377);
// EXTERNAL MODULE: ./src/input/wording.ts
var wording = __webpack_require__(21160);
;// CONCATENATED MODULE: ./src/render/sops/changes.ts

const MOST_NAMES = 50;
/** A sentence for each encrypted file that differs. It names keys, which sops leaves in the open, and no value. */
function describeEncryptedChanges(before = [], after = []) {
    const names = new Set([...after, ...before].map(({ name }) => name));
    const named = (files, name) => files.find((file) => file.name === name);
    return [...names].flatMap((name) => {
        const changes = changesBetween(named(before, name), named(after, name));
        return changes ? [`Encrypted file ${name}: ${changes}.`] : [];
    });
}
function changesBetween(before, after) {
    const [old, now] = [before, after].map((file) => file?.versions());
    const keys = [...new Set([...(now?.keys() ?? []), ...(old?.keys() ?? [])])];
    const added = keys.filter((key) => !old?.has(key));
    const removed = keys.filter((key) => !now?.has(key));
    const kept = keys.filter((key) => old?.has(key) && now?.has(key));
    const changed = kept.filter((key) => !isSame(old?.get(key), now?.get(key)));
    const isWhole = (after ?? before)?.isWhole;
    const parts = Object.entries({ changed, added, removed })
        .filter(([, some]) => some.length > 0)
        .map(([verb, some]) => (isWhole ? verb : `${verb} ${(0,wording/* firstOf */.Ku)(some, MOST_NAMES)}`));
    if (parts.length === 0)
        return undefined;
    // "sops edit" keeps the ciphertext of what it leaves alone, while encrypting anew keeps none.
    const isLocked = before?.locked || after?.locked;
    const mayBeSame = isLocked && kept.length > 0 && changed.length === kept.length;
    return parts.join('; ') + (mayBeSame ? '. With no key, what was only encrypted again also counts as changed' : '');
}
function isSame(a, b) {
    return a?.fingerprint === b?.fingerprint || (a?.plain !== undefined && a.plain === b?.plain);
}

;// CONCATENATED MODULE: ./src/render/base/notes.ts


function textsOf(notes) {
    return [...new Set(notes.map((note) => (typeof note === 'string' ? note : note.text)))];
}
function publicTextsOf(notes) {
    return [...new Set(notes.flatMap((note) => (typeof note === 'string' ? note : (note.published ?? []))))];
}
function noteOnBase(error) {
    const cause = ({ place, message }) => `${place ? `${(0,errors/* formatPlace */.dE)(place)}: ` : ''}${message}`;
    const start = 'The base does not render, so everything shows as new';
    return {
        text: `${start}: ${cause(error)}`,
        published: error.published ? `${start}: ${cause(error.published)}` : `${start}.`,
    };
}
function notesOnFiles(old, head, base) {
    const encrypted = describeEncryptedChanges(old?.deployment.encrypted.all, head?.deployment.encrypted.all);
    const committed = describeEncryptedChanges(committedAmong(old), committedAmong(head));
    const besideGit = [...(base?.besideGit ?? [])];
    return [
        ...encrypted.map((text) => (committed.includes(text) ? text : { text })),
        ...(base?.notes ?? []),
        ...besideGit.map((file) => ({ text: `${file} is not in git, so both sides use it as it is now.` })),
    ];
}
function committedAmong(side) {
    const { encrypted, publicInputs } = side?.deployment ?? {};
    return encrypted?.all.filter(({ name }) => publicInputs?.publicNames.has(name)) ?? [];
}


/***/ })

};
