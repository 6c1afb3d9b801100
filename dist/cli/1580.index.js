"use strict";
exports.id = 1580;
exports.ids = [1580];
exports.modules = {

/***/ 53157:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ Findings),
/* harmony export */   g: () => (/* binding */ stoppingRules)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41377);
/* harmony import */ var _input_gather_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85833);


/** The rules that stop `diff` and `lint`, and not only `apply`. */
const stoppingRules = ['host-ip-port', 'relative-bind', 'ciphertext'];
/**
 * The rules that `--strict` makes errors. The list is closed: a frame that passes today must pass after an upgrade, so
 * any other rule is an error only under `--deny`.
 */
const strictRules = new Set([
    ...['host-ip-port', 'relative-bind', 'swarm-refuses', 'unsupported-key', 'no-effect', 'approximated'],
    ...['unknown-key', 'unset-variable', 'printed-dollar', 'ambiguous-text', 'profiles'],
    ...['undefined-value', 'ambiguous-value', 'unstable-function', 'ignored-error'],
    ...['missing-content', 'empty-stack', 'exposed-secret', 'network-changed', 'unverified-secret'],
    ...['empty-folder', 'unmatched-pattern', 'template-off', 'misnamed-hook', 'unused-version', 'unused-values'],
]);
function isError({ rule, passesStrict, isCertain }, { strict, deny = [], stopping = [] }) {
    // A verb that stops for nothing only shows the stack.
    if (isCertain && stopping.length > 0)
        return true;
    if (stopping.includes(rule) || deny.includes(rule) || deny.includes('all'))
        return true;
    return Boolean(strict) && strictRules.has(rule) && !passesStrict;
}
/** Passes warnings on at once, and holds back the findings that are errors until all are known. */
class Findings {
    policy;
    reporter;
    all = [];
    /** Puts a warning or a refusal about the stack into words that may be published. It is set once the stack is rendered. */
    publish;
    seen = new Set();
    constructor(policy, reporter) {
        this.policy = policy;
        this.reporter = reporter;
    }
    report = (finding) => {
        const identity = JSON.stringify([finding.rule, finding.place, finding.message]);
        if (this.allows(finding.rule) || this.seen.has(identity))
            return;
        this.seen.add(identity);
        const severity = isError(finding, this.policy) ? 'error' : 'warning';
        this.all.push({ ...finding, severity });
        if (severity === 'warning')
            this.reporter.warn(finding);
    };
    allows(rule) {
        return this.policy.allow?.includes(rule) ?? false;
    }
    get errors() {
        return this.all.filter(({ severity }) => severity === 'error').map((finding) => asError(finding, finding.rule));
    }
    enforce() {
        this.tellAll(this.errors);
    }
    /** For `.catch`: a mistake that stops the rendering hides neither the others, nor the findings that are errors. */
    failWith = (error) => {
        const stopsForErrors = (this.policy.stopping ?? []).length > 0;
        if (stopsForErrors && error instanceof _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU)
            this.tellAll([...this.errors, ...(0,_input_gather_js__WEBPACK_IMPORTED_MODULE_1__/* .errorsIn */ .R4)(error)]);
        throw error;
    };
    /** The last is thrown. */
    tellAll(errors) {
        const last = errors.pop();
        for (const error of errors)
            this.reporter.error(error);
        if (last)
            throw last;
    }
}
function asError({ message, hint, place, excerpt, published }, rule) {
    const fixes = [hint, `to go ahead anyway, pass --allow ${rule}`].filter(Boolean).join('\n');
    return new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU(`${message} [${rule}]`, {
        place,
        excerpt,
        hint: fixes,
        published: published && asError(published, rule),
    });
}


/***/ }),

/***/ 99515:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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

/***/ 95519:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ar: () => (/* binding */ planData),
/* harmony export */   c9: () => (/* binding */ withDataLines),
/* harmony export */   eK: () => (/* binding */ changeToSpecs)
/* harmony export */ });
/* harmony import */ var _plan_data_departures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96323);
/* harmony import */ var _plan_data_homes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40196);
/* harmony import */ var _plan_data_moves_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91518);
/* harmony import */ var _plan_data_placement_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79007);
/* harmony import */ var _plan_release_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(79770);
/* harmony import */ var _plan_running_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(18012);
/* harmony import */ var _stack_data_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(86646);
/* harmony import */ var _survey_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(77322);








async function planData(change, target) {
    const { live, deployed, remove } = change;
    const survey = await (0,_survey_js__WEBPACK_IMPORTED_MODULE_7__/* .surveyData */ .r)(change, target);
    const mayLeave = target.findings.allows('volume-left-behind');
    const facts = { ...survey, deployed, live: live.services, mayLeave };
    const placements = (0,_plan_data_placement_js__WEBPACK_IMPORTED_MODULE_3__/* .placeServices */ .o9)(facts);
    const { keptOn, leftData, moves } = target.moveVolumes ? (0,_plan_data_moves_js__WEBPACK_IMPORTED_MODULE_2__/* .withMoves */ .Ph)(placements, facts) : { ...placements, moves: [] };
    const before = usersBefore(live, [...survey.users.keys(), ...remove]);
    const remounted = change.stack ? (0,_plan_data_departures_js__WEBPACK_IMPORTED_MODULE_0__/* .changedMounts */ .x8)(before, survey.users, survey.isProtected) : [];
    return { ...survey, change, before, keptOn, moves, leftData: [...remounted, ...leftData] };
}
/** The change that gives some running services these specs, and leaves the others as they are. */
function changeToSpecs(specs, live) {
    const all = new Map([...[...live.services].map(([name, { Spec }]) => [name, Spec]), ...specs]);
    const users = new Map([...all].map(([name, spec]) => [name, (0,_stack_data_js__WEBPACK_IMPORTED_MODULE_6__/* .userOfSpec */ .iE)(name, spec)]));
    return { live, users, deployed: [...specs.keys()], remove: [] };
}
/** These services as the current release has them. One that it lacks counts if it is another tool's, or runs. */
function usersBefore({ releases, services }, names) {
    const current = (0,_plan_release_js__WEBPACK_IMPORTED_MODULE_4__/* .currentRelease */ .BX)(releases);
    const released = current ? (0,_stack_data_js__WEBPACK_IMPORTED_MODULE_6__/* .usersOfStack */ .u1)(current.stack) : new Map();
    const users = names.flatMap((name) => {
        const service = services.get(name);
        const counts = service && (!(0,_plan_running_js__WEBPACK_IMPORTED_MODULE_5__/* .isOurs */ .MU)(service) || (0,_plan_data_homes_js__WEBPACK_IMPORTED_MODULE_1__/* .runningOn */ .T7)(service).length > 0);
        return released.get(name) ?? (counts ? (0,_stack_data_js__WEBPACK_IMPORTED_MODULE_6__/* .userOfSpec */ .iE)(name, service.Spec) : []);
    });
    return new Map(users.map((user) => [user.name, user]));
}
function withDataLines(diff, { before, users, isProtected, keptOn, leftData, moves }) {
    const passed = (0,_plan_data_departures_js__WEBPACK_IMPORTED_MODULE_0__/* .passedVolumes */ .mM)(before, users, isProtected).map(({ from, to }) => `${to} takes over the data of ${from}, and starts only when that has stopped.`);
    const homes = [...keptOn]
        .filter(([service]) => users.get(service)?.replicas !== 0 && !leftData.some((left) => left.service === service))
        .filter(([service]) => !moves.some(({ services }) => services.includes(service)))
        .map(([service, node]) => ({ service, node: node?.name }));
    return { ...diff, leftData, homes, notes: [...new Set([...diff.notes, ...passed, ...moves.map(_plan_data_moves_js__WEBPACK_IMPORTED_MODULE_2__/* .describeMove */ .xS)])] };
}


/***/ }),

/***/ 77322:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ surveyData)
/* harmony export */ });
/* harmony import */ var _plan_data_evidence_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99515);
/* harmony import */ var _plan_data_homes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40196);
/* harmony import */ var _plan_release_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79770);
/* harmony import */ var _stack_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86646);
/* harmony import */ var _swarm_all_stacks_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40513);
/* harmony import */ var _swarm_homes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(53928);
/* harmony import */ var _swarm_neighbours_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(85190);
/* harmony import */ var _swarm_nodes_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(72969);
// Finds out where a stack's data is, and who else has a hold on it.








/** It costs no request as long as each service keeps the data that it has, and that is the stack's own. */
async function surveyData(change, place) {
    const { live, deployed } = change;
    const released = (0,_plan_release_js__WEBPACK_IMPORTED_MODULE_2__/* .currentRelease */ .BX)(live.releases)?.stack;
    const running = new Map([...live.services].map(([name, { Spec }]) => [name, (0,_stack_data_js__WEBPACK_IMPORTED_MODULE_3__/* .userOfSpec */ .iE)(name, Spec)]));
    const users = deployed.length > 0 ? await withSharedVolumes(change.users, place) : change.users;
    const everyone = [users, running, released ? (0,_stack_data_js__WEBPACK_IMPORTED_MODULE_3__/* .usersOfStack */ .u1)(released) : []].flatMap((all) => [...all.values()]);
    const isProtected = (0,_stack_data_js__WEBPACK_IMPORTED_MODULE_3__/* .protectionOf */ .fA)([change.stack ?? [], released ?? []].flat(), everyone);
    const guarded = everyone.flatMap(({ mounts }) => mounts.filter(isProtected));
    const protectedVolumes = new Set(guarded.filter((mount) => mount.isLocal).map(({ name }) => name));
    const survey = {
        users,
        isProtected,
        protectedVolumes,
        nodes: [...live.services.values()][0]?.nodes,
        homes: change.homes ?? (0,_plan_data_evidence_js__WEBPACK_IMPORTED_MODULE_0__/* .ownHomes */ .XT)(live.releases, live.services, (volume) => protectedVolumes.has(volume)),
        unplaced: new Set(),
        others: [],
        hasNote: false,
    };
    const isNew = (name, mount) => running.get(name)?.replicas === 0 ||
        !(0,_stack_data_js__WEBPACK_IMPORTED_MODULE_3__/* .writesTo */ .Ki)(running.get(name), mount) ||
        (mount.isLocal && !survey.homes.has(mount.name));
    const takenUp = deployed.flatMap((name) => users.get(name)?.mounts.filter((mount) => isProtected(mount) && isNew(name, mount)) ?? []);
    return takenUp.length > 0 ? lookAround(survey, takenUp, live, place) : survey;
}
/** The file does not say whether a volume from outside the stack is shared storage. The manager's may. */
async function withSharedVolumes(users, { swarm, stack }) {
    const mounts = [...users.values()].flatMap((user) => user.mounts);
    if (!mounts.some((mount) => mount.isLocal && !isOwn(mount.name, stack)))
        return users;
    const shared = new Set((await (0,_swarm_neighbours_js__WEBPACK_IMPORTED_MODULE_6__/* .readManagersVolumes */ .YB)(swarm)).filter((one) => !(0,_stack_data_js__WEBPACK_IMPORTED_MODULE_3__/* .isLocal */ .IX)(one)).map(({ name }) => name));
    const corrected = (mount) => (shared.has(mount.name) ? { ...mount, isLocal: false } : mount);
    return new Map([...users].map(([name, user]) => [name, { ...user, mounts: user.mounts.map(corrected) }]));
}
function isOwn(volume, stack) {
    return volume.startsWith(`${stack}_`);
}
/** Data that is new to a service may have a past: in another stack, under Compose, or before a `down`. */
async function lookAround(survey, data, live, { swarm, stack }) {
    const homeless = data.filter(({ name, isLocal }) => isLocal && !survey.homes.has(name)).map(({ name }) => name);
    const writesToIt = ({ Spec }) => data.some((mount) => (0,_stack_data_js__WEBPACK_IMPORTED_MODULE_3__/* .writesTo */ .Ki)((0,_stack_data_js__WEBPACK_IMPORTED_MODULE_3__/* .userOfSpec */ .iE)('', Spec), mount));
    const [others, notes, onManager, nodes, stacks] = await Promise.all([
        (0,_swarm_neighbours_js__WEBPACK_IMPORTED_MODULE_6__/* .readOtherServices */ .x0)(swarm, stack, writesToIt),
        (0,_swarm_homes_js__WEBPACK_IMPORTED_MODULE_5__/* .readHomeNotes */ .LY)(swarm),
        (0,_swarm_neighbours_js__WEBPACK_IMPORTED_MODULE_6__/* .readManagersVolumes */ .YB)(swarm),
        (0,_swarm_nodes_js__WEBPACK_IMPORTED_MODULE_7__/* .readNodesIfAllowed */ .H)(swarm),
        homeless.some((volume) => !isOwn(volume, stack)) ? (0,_swarm_all_stacks_js__WEBPACK_IMPORTED_MODULE_4__/* .readAllStacks */ .Z)(swarm) : [],
    ]);
    const manager = (await swarm.ready).Swarm?.NodeID;
    const isOnManager = (volume) => onManager.some(({ name }) => name === volume);
    const told = (0,_plan_data_homes_js__WEBPACK_IMPORTED_MODULE_1__/* .firstKnown */ .ec)((0,_plan_data_homes_js__WEBPACK_IMPORTED_MODULE_1__/* .homesInUse */ .nm)(others), ...stacks.map((other) => (0,_plan_data_evidence_js__WEBPACK_IMPORTED_MODULE_0__/* .recordedHomes */ .bA)(other.live.releases)), ...[...notes.values()].toReversed(), (0,_plan_data_homes_js__WEBPACK_IMPORTED_MODULE_1__/* .homesLastUsed */ .Mo)(others, () => true));
    const homes = (0,_plan_data_homes_js__WEBPACK_IMPORTED_MODULE_1__/* .firstKnown */ .ec)(survey.homes, notes.get(stack) ?? new Map());
    const unplaced = new Set();
    for (const volume of homeless) {
        homes.delete(volume);
        const home = told.get(volume);
        const wasRemoved = home?.nodes.every(({ id }) => id === manager) && !isOnManager(volume);
        if (home && !wasRemoved) {
            homes.set(volume, home);
            continue;
        }
        const clues = { releases: live.releases, users: survey.users, nodes: nodes ?? [], manager };
        const possible = (0,_plan_data_evidence_js__WEBPACK_IMPORTED_MODULE_0__/* .possibleHomes */ .E8)(volume, { ...clues, isOnManager: isOnManager(volume) });
        if (possible.length === 1)
            homes.set(volume, { nodes: possible });
        if (possible.length > 1)
            unplaced.add(volume);
    }
    return {
        ...survey,
        nodes,
        homes,
        unplaced,
        hasNote: notes.has(stack),
        others: others.map((one) => ({ ...one, nodes })),
    };
}


/***/ }),

/***/ 99665:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QI: () => (/* binding */ derivedTexts),
/* harmony export */   fG: () => (/* binding */ scrubbed),
/* harmony export */   gz: () => (/* binding */ keepSecret),
/* harmony export */   rp: () => (/* binding */ keepDerived),
/* harmony export */   uK: () => (/* binding */ keepNamesSecret)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(79872);
/* harmony import */ var _values_model_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80691);
/* harmony import */ var _values_secret_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(728);
/* harmony import */ var _values_walk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24721);
/* harmony import */ var _placeholders_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(44328);






const SECTIONS = ['services', 'networks', 'volumes', 'configs', 'secrets'];
/** A container may print whatever its spec and its files hold, so all of that which is secret is kept out of the log. */
function keepSecret({ file, shownFile, contents = [] }, secrets) {
    for (const { image } of Object.values((shownFile ?? file).services))
        secrets.spareImage(image);
    for (const name of Object.keys(file.services))
        if (shownFile && !Object.hasOwn(shownFile.services, name))
            secrets.addName(name);
    for (const { before, after } of shownFile ? (0,_input_json_js__WEBPACK_IMPORTED_MODULE_4__/* .differences */ .tX)(file, shownFile) : []) {
        const other = [after]
            .flat()
            .filter((item) => typeof item === 'string')
            .join('\n');
        for (const text of other ? [before].flat() : [])
            if (typeof text === 'string')
                keepDerived(text, other, secrets);
    }
    for (const { confidential, data, shownData } of contents) {
        if (confidential && (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(data))
            keepDerived(data.toString(), shownData?.toString() ?? '', secrets);
    }
}
/** A template may make a service of each item in a secret list, or choose a file by a secret value. */
function keepNamesSecret(real, shown, secrets) {
    const namesOf = ({ file, contents }) => [
        ...SECTIONS.flatMap((section) => Object.entries(file[section] ?? {})).flatMap(([key, { name }]) => [
            key,
            name,
        ]),
        ...contents.flatMap(({ key, source, explicitName }) => [key, source, explicitName]),
    ];
    const harmless = new Set(namesOf(shown));
    for (const name of namesOf(real))
        if (typeof name === 'string' && !harmless.has(name))
            secrets.addName(name);
}
function keepDerived(text, other, secrets) {
    if (!(0,_values_secret_js__WEBPACK_IMPORTED_MODULE_2__/* .holdsPlaceholder */ .kG)(text))
        secrets.addDerived(text, other);
}
/** Each text among the values that depends on a secret value, with what shows in its place. */
function derivedTexts({ real, shown }) {
    if (real === shown)
        return new Map();
    const shownByPath = new Map(Array.from((0,_values_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .walk */ .GG)(shown), ({ path, value }) => [(0,_input_json_js__WEBPACK_IMPORTED_MODULE_4__/* .formatPath */ .jV)(path), value]));
    const derived = new Map();
    for (const { path, value } of (0,_values_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .walk */ .GG)(real)) {
        const other = shownByPath.get((0,_input_json_js__WEBPACK_IMPORTED_MODULE_4__/* .formatPath */ .jV)(path));
        if ((0,_values_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .isContainer */ .u_)(value) || other === value)
            continue;
        if (typeof other === 'string') {
            derived.set(String(value), other);
            continue;
        }
        // With typed values, what is shown may be a number, or a placeholder may stand for the whole of a list or map.
        const areDates = value instanceof _values_model_js__WEBPACK_IMPORTED_MODULE_1__/* .Timestamp */ .Dc && other instanceof _values_model_js__WEBPACK_IMPORTED_MODULE_1__/* .Timestamp */ .Dc;
        if (value !== null && typeof value !== 'boolean' && !areDates)
            derived.set(String(value), _placeholders_js__WEBPACK_IMPORTED_MODULE_5__/* .DERIVED */ .mj);
    }
    return derived;
}
/** What a diff removes may hold in the open what has only now been declared a secret value. So may what runs. */
function scrubbed(diff, secrets) {
    const scrub = (text) => (text && secrets.scrub(text));
    const scrubPatch = (patch) => patch?.replace(/^-.*/gm, (line) => scrub(line));
    return {
        ...diff,
        services: diff.services.map((service) => ({
            ...service,
            patch: scrubPatch(service.patch),
            reasons: service.reasons.map((reason) => ({ ...reason, from: scrub(reason.from), to: scrub(reason.to) })),
        })),
        resources: diff.resources.map((resource) => ({ ...resource, patch: scrubPatch(resource.patch) })),
        leftData: diff.leftData?.map((left) => ({
            ...left,
            volume: scrub(left.volume),
            from: left.from?.map(scrub),
            to: left.to?.map(scrub),
        })),
        notes: diff.notes.map((note) => secrets.redact(note)),
    };
}


/***/ }),

/***/ 44328:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $A: () => (/* binding */ withVariableNames),
/* harmony export */   A0: () => (/* binding */ holdsAnyPlaceholder),
/* harmony export */   RG: () => (/* binding */ HIDDEN),
/* harmony export */   mj: () => (/* binding */ DERIVED),
/* harmony export */   oO: () => (/* binding */ variablePlaceholder)
/* harmony export */ });
/** In place of what a template would make of a secret value. */
const DERIVED = '<secret:derived>';
/** In place of a private text that has no public name. */
const HIDDEN = '<hidden>';
/** It is published as `${NAME}`, but that spelling would mean something to Compose. */
function variablePlaceholder(name) {
    return `<variable:${name.replace(/[^\w.-]/g, '_')}>`;
}
/** Also after a template has changed its case. */
function holdsAnyPlaceholder(text) {
    return /<(secret:|variable:|hidden>)/i.test(text);
}
/** The text with its variables as they are written in a Compose file. */
function withVariableNames(text) {
    return text
        .replace(/(?<=: |- )"(<variable:[\w.-]+>|<hidden>)"$/gm, '$1')
        .replace(/<variable:([\w.-]+)>/g, (_, name) => `\${${name}}`);
}


/***/ }),

/***/ 40513:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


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
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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

/***/ 40446:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ap: () => (/* binding */ changeService),
/* harmony export */   JP: () => (/* binding */ resumeUpdate),
/* harmony export */   Jc: () => (/* binding */ putService),
/* harmony export */   RY: () => (/* binding */ removeServices),
/* harmony export */   ik: () => (/* binding */ withNewTasks)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _health_tasks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20372);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41377);
/* harmony import */ var _stack_spec_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(78097);
/* harmony import */ var _stack_stack_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92080);
/* harmony import */ var _connection_engine_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(80761);
/* harmony import */ var _logins_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(60744);







const ATTEMPTS = 6;
const JOB_STOPS = 30_000;
/** Swarm takes a moment to know a new network, or to free a port. No status tells these refusals from the rest. */
const PASSING = /out of sequence|network \S+ not found|port '\d+' is already in use/;
/** Gives a service a spec, and returns the service as Swarm then has it. It is created unless it is `live`. */
function putService(swarm, live, spec, login) {
    return write(swarm, spec.Name, live, () => spec, login);
}
/** Has Swarm go on with an update that it stopped at a task. Only a spec that differs makes it begin anew. */
function resumeUpdate(swarm, service, taskId, restart) {
    const marked = (spec) => ({ ...spec, Labels: { ...spec.Labels, [_stack_stack_js__WEBPACK_IMPORTED_MODULE_3__/* .labels */ .WD.resumed]: taskId } });
    return changeService(swarm, service, (spec) => marked(restart ? withNewTasks(spec) : spec));
}
async function removeServices(swarm, names, services) {
    const remove = async (service) => {
        if ((0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_6__/* .isJob */ .o5)(service.Spec) && service.tasks.some(isUnfinished))
            await stopJob(swarm, service);
        await swarm.engine.delete(`/services/${service.ID}`);
    };
    await Promise.all(names.flatMap((name) => services.get(name) ?? []).map(remove));
}
function withNewTasks(spec) {
    return { ...spec, TaskTemplate: { ...spec.TaskTemplate, ForceUpdate: (spec.TaskTemplate.ForceUpdate ?? 0) + 1 } };
}
/** Engine 20.10 leaves the tasks of a removed job as they are, and one that has not ended holds its network for ever. */
async function stopJob(swarm, job) {
    await changeService(swarm, job, _stack_spec_js__WEBPACK_IMPORTED_MODULE_6__/* .parked */ ._I);
    for (const deadline = performance.now() + JOB_STOPS; performance.now() < deadline; await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(200)) {
        const tasks = await swarm.engine.list('tasks', { service: [job.ID] });
        if (tasks.every((task) => (0,_health_tasks_js__WEBPACK_IMPORTED_MODULE_1__/* .hasEnded */ .hY)(task) || (0,_health_tasks_js__WEBPACK_IMPORTED_MODULE_1__/* .isLost */ .JD)(task, job)))
            return;
    }
}
/** After a failure, Swarm may be about to try again. */
function isUnfinished({ Status }) {
    return Status.State !== 'complete';
}
/** Changes the spec that the service has at that moment, and so undoes nothing that someone else has just done. */
function changeService(swarm, service, edit, login) {
    const specFor = (live) => {
        if (live)
            return edit(live.Spec);
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ImkaError */ .DU(`someone has removed the service ${service.Spec.Name}`);
    };
    return write(swarm, service.Spec.Name, service, specFor, login);
}
async function write(swarm, name, known, specFor, login) {
    const read = () => swarm.engine.get(`/services/${name}`).catch((0,_connection_engine_js__WEBPACK_IMPORTED_MODULE_4__/* .allow */ .cw)(404));
    let live = known;
    for (let attempt = 1;; attempt++) {
        const path = live ? `/services/${live.ID}/update?version=${live.Version.Index}` : '/services/create';
        // Read back in the same round trip, before any other tool has had time to change it.
        const [refusal, readBack] = await Promise.all([
            swarm.engine.post(path, specFor(live), login && (0,_logins_js__WEBPACK_IMPORTED_MODULE_5__/* .authHeader */ .eT)(login)).then(() => undefined, asRefusal),
            read(),
        ]);
        // If the write had to be sent again, the read has overtaken it.
        const now = refusal || readBack?.Version.Index === live?.Version.Index ? await read() : readBack;
        if (now && (!refusal || (refusal.repeated && tookEffect(live, now))))
            return now;
        const mayPass = !refusal || [404, 409].includes(refusal.status) || PASSING.test(refusal.reason);
        if (!mayPass || attempt === ATTEMPTS)
            throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ImkaError */ .DU(`Swarm refuses the service ${name}: ${refusal?.reason ?? 'it is gone again'}`);
        if (now?.Version.Index === live?.Version.Index)
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(200 * attempt);
        live = now;
    }
}
function asRefusal(error) {
    if (error instanceof _connection_engine_js__WEBPACK_IMPORTED_MODULE_4__/* .Refusal */ .P_)
        return error;
    throw error;
}
/** Whether a write whose answer was lost has reached Swarm. Only a job must not be written twice: it would run twice. */
function tookEffect(before, now) {
    return !before || before.JobStatus?.JobIteration?.Index !== now.JobStatus?.JobIteration?.Index;
}


/***/ })

};
;