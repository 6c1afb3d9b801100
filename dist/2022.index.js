export const id = 2022;
export const ids = [2022];
export const modules = {

/***/ 89224:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ withConfigsOfRelease),
/* harmony export */   X: () => (/* binding */ volumesBecomingConfigs)
/* harmony export */ });
/* harmony import */ var _stack_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42444);

/** A folder was a volume while it held no files. Now it has one, and would become configs. */
function volumesBecomingConfigs(stack, conversions, live) {
    const mounts = [...live.values()].flatMap(({ Spec }) => Spec.TaskTemplate.ContainerSpec?.Mounts ?? []);
    const written = new Set(mounts.flatMap(({ Type, Source, ReadOnly }) => (Type === 'volume' && !ReadOnly ? [Source] : [])));
    return conversions.flatMap(({ formerVolume, node }) => {
        if (!formerVolume || !written.has((0,_stack_names_js__WEBPACK_IMPORTED_MODULE_0__/* .swarmNameOf */ .HX)(stack, formerVolume.key)))
            return [];
        const { message, hint } = formerVolume;
        return { rule: 'volume-to-configs', message, hint, place: node.place, isCertain: true };
    });
}
/**
 * Release 1.1 shipped a file as a config if only its name shows it to be a secret. Until it is edited, it stays one
 * for the services that have it so.
 */
function withConfigsOfRelease(stack, secrets, released) {
    if (!released)
        return stack;
    const kept = new Map();
    for (const { key, source, data } of secrets) {
        const isSame = (old) => old.kind === 'configs' && old.source === source && (0,_stack_names_js__WEBPACK_IMPORTED_MODULE_0__/* .sha256 */ .sc)(data).startsWith(old.hash);
        const config = released.objects.find(isSame);
        if (config)
            kept.set(key, config);
    }
    if (kept.size === 0)
        return stack;
    const restore = (file) => {
        const services = Object.entries(file.services).map(([name, service]) => [name, withConfigs(service, released.file.services[name]?.configs ?? [], kept)]);
        return { ...file, services: Object.fromEntries(services) };
    };
    const file = restore(stack.file);
    const isMounted = ({ kind, key }) => Object.values(file.services).some((service) => service[kind]?.some(({ source }) => source === key));
    const others = stack.objects.filter((object) => object.kind === 'configs' || !kept.has(object.key) || isMounted(object));
    const added = [...kept.values()].filter((config) => isMounted(config) && !others.some(({ name }) => name === config.name));
    return { ...stack, file, shownFile: stack.shownFile && restore(stack.shownFile), objects: [...others, ...added] };
}
/** `kept` has the configs by the key of the secret that each would be. */
function withConfigs(service, before, kept) {
    const positionOf = ({ target }) => before.findIndex((old) => old.target === target);
    const wasConfig = (secret) => kept.has(secret.source) && before[positionOf(secret)]?.source === kept.get(secret.source)?.key;
    const { configs = [], secrets = [], ...rest } = service;
    const moved = secrets.filter(wasConfig).map((secret) => ({ ...secret, source: kept.get(secret.source)?.key ?? '' }));
    if (moved.length === 0)
        return service;
    const staying = secrets.filter((secret) => !wasConfig(secret));
    // Swarm replaces a task for another order, too.
    const all = [...configs, ...moved].sort((a, b) => positionOf(a) - positionOf(b));
    return { ...rest, configs: all, ...(staying.length > 0 && { secrets: staying }) };
}


/***/ }),

/***/ 56223:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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

/***/ 16528:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ subnetsOf),
/* harmony export */   w: () => (/* binding */ outdatedNetworks)
/* harmony export */ });
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79872);
/* harmony import */ var _input_subnet_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87899);
/* harmony import */ var _stack_docker_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46214);
/* harmony import */ var _stack_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42444);




function subnetsOf({ ipam }) {
    const pools = Array.isArray(ipam?.config) ? ipam.config.filter(_input_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv) : [];
    return pools.flatMap(({ subnet }) => (typeof subnet === 'string' ? subnet : []));
}
/** The stack's networks that are not as the file declares them. */
function outdatedNetworks({ name: stack, file }, existing) {
    return (0,_stack_names_js__WEBPACK_IMPORTED_MODULE_1__/* .networksInUse */ .YJ)(file).flatMap((key) => {
        const declared = file.networks?.[key] ?? {};
        const network = existing.find(({ Name }) => Name === (0,_stack_names_js__WEBPACK_IMPORTED_MODULE_1__/* .swarmNameOf */ .HX)(stack, key, declared));
        const settings = network && !declared.external ? differingSettings(network, declared) : [];
        if (settings.length === 0)
            return [];
        return {
            rule: 'network-changed',
            at: ['networks', key],
            cause: `Swarm cannot change a network, so it keeps its old settings: ${settings.join(', ')}`,
            hint: 'give the network a new name',
            passesStrict: settings.every((setting) => setting === 'labels' || setting === 'driver_opts'),
        };
    });
}
/** What Swarm sets by itself. */
const VXLAN_IDS = 'com.docker.network.driver.overlay.vxlanid_list';
function differingSettings(network, declared) {
    const { driver = 'overlay', attachable = false, internal = false, driver_opts: options, labels } = declared;
    const has = (subnet) => network.IPAM?.Config?.some(({ Subnet = '' }) => (0,_input_subnet_js__WEBPACK_IMPORTED_MODULE_0__/* .sameSubnet */ .eR)(Subnet, subnet));
    const agreement = {
        driver: [driver, `${driver}:latest`].includes(network.Driver),
        attachable: Boolean(network.Attachable) === attachable,
        internal: Boolean(network.Internal) === internal,
        ipam: subnetsOf(declared).every(has),
        // Of other drivers' options, Swarm tells nothing.
        driver_opts: driver !== 'overlay' || (0,_input_json_js__WEBPACK_IMPORTED_MODULE_2__/* .sameJson */ .Vk)({ ...network.Options, [VXLAN_IDS]: '' }, { ...options, [VXLAN_IDS]: '' }),
        labels: (0,_input_json_js__WEBPACK_IMPORTED_MODULE_2__/* .sameJson */ .Vk)({ ...network.Labels, [_stack_docker_js__WEBPACK_IMPORTED_MODULE_3__/* .NAMESPACE_LABEL */ .NK]: '' }, { ...labels, [_stack_docker_js__WEBPACK_IMPORTED_MODULE_3__/* .NAMESPACE_LABEL */ .NK]: '' }),
    };
    return Object.entries(agreement).flatMap(([setting, agrees]) => (agrees ? [] : setting));
}


/***/ }),

/***/ 22937:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EI: () => (/* binding */ placementPlatformOf),
/* harmony export */   EP: () => (/* binding */ nodesLackingFor),
/* harmony export */   V3: () => (/* binding */ platformsOfNodes),
/* harmony export */   _T: () => (/* binding */ sharedLayers),
/* harmony export */   f2: () => (/* binding */ platformOfNode),
/* harmony export */   or: () => (/* binding */ imagesOfReleases),
/* harmony export */   tu: () => (/* binding */ nodesLacking)
/* harmony export */ });
/* harmony import */ var _stack_image_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(37165);
/* harmony import */ var _stack_spec_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(78097);
/* harmony import */ var _release_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79770);
/* harmony import */ var _scheduling_filters_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73205);
/* harmony import */ var _scheduling_needs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26075);





/** Nodes name their processor as the kernel does. */
const PROCESSORS = {
    x86_64: 'amd64',
    aarch64: 'arm64',
    armv7l: 'arm/v7',
    armv6l: 'arm/v6',
    i686: '386',
};
/** As `docker build --platform` takes it. */
function platformOfNode({ Description }) {
    const { OS = 'linux', Architecture = '' } = Description?.Platform ?? {};
    return `${OS}/${PROCESSORS[Architecture] ?? Architecture}`;
}
function platformsOfNodes(nodes) {
    return [...new Set(nodes.map(platformOfNode))].sort();
}
/** For a service's placement. Swarm cannot tell the kinds of 32-bit ARM apart, so Docker leaves that processor out. */
function placementPlatformOf(platform) {
    const [OS, Architecture] = platform.split('/');
    return Architecture === 'arm' ? { OS } : { OS, Architecture };
}
/** Those of the nodes that are not known to have an image. A task that was refused for lack of it knows better. */
function nodesLacking(image, nodes, ledger, live) {
    const refusals = [...live.values()]
        .flatMap(({ tasks }) => tasks)
        .filter(({ Spec }) => Spec.ContainerSpec?.Image === image)
        .filter(({ Status }) => Status.State === 'rejected' && /no such image/i.test(Status.Err ?? ''))
        .filter(({ Status }) => Date.parse(Status.Timestamp) > Date.parse(ledger?.time ?? ''));
    const holders = ledger?.holders[image] ?? [];
    return nodes.filter(({ ID }) => !holders.includes(ID) || refusals.some(({ NodeID }) => NodeID === ID));
}
/** The nodes that could be given a task of a running service, and lack its image. */
function nodesLackingFor(name, { releases, services, ledger }) {
    const { Spec, nodes = [] } = services.get(name) ?? {};
    const stack = (0,_release_js__WEBPACK_IMPORTED_MODULE_0__/* .currentRelease */ .BX)(releases)?.stack;
    const released = stack?.file.services[name];
    if (!Spec || !released || !(0,_stack_image_js__WEBPACK_IMPORTED_MODULE_3__/* .isSent */ .xb)((0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_4__/* .imageOf */ .dT)(Spec)))
        return [];
    const needs = { ...(0,_scheduling_needs_js__WEBPACK_IMPORTED_MODULE_2__/* .needsOf */ .hN)(released, stack), placement: Spec.TaskTemplate.Placement ?? {} };
    return nodesLacking((0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_4__/* .imageOf */ .dT)(Spec), (0,_scheduling_filters_js__WEBPACK_IMPORTED_MODULE_1__/* .nodesThatFit */ .OL)(needs, nodes), ledger, services);
}
/** How many of an image's layers a node has. A layer is of use only on top of the very same ones. */
function sharedLayers(layers, held) {
    const shared = (other) => {
        const firstOther = layers.findIndex((layer, index) => layer !== other[index]);
        return firstOther === -1 ? layers.length : firstOther;
    };
    return Math.max(0, ...held.map(shared));
}
/** The images that these releases could be brought back with. */
function imagesOfReleases(releases) {
    return new Set(releases.flatMap(({ services }) => Object.values(services).map(({ image }) => image)));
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

/***/ 38008:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ checkTrust)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41377);

function checkTrust({ deployment: { frame, findings } }, { place }, services) {
    if (frame.trusted || findings.allows('build'))
        return;
    throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU(`${services.join(', ')}: an untrusted frame may not build [build]`, {
        place,
        hint: 'a build runs its commands on the builder; pass --allow build if you trust the frame',
    });
}


/***/ }),

/***/ 53243:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  sr: () => (/* binding */ checkClient),
  me: () => (/* binding */ checkRelease),
  N3: () => (/* binding */ reportLostOrder)
});

// EXTERNAL MODULE: ./src/context/warnings.ts
var context_warnings = __webpack_require__(40962);
// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(41377);
// EXTERNAL MODULE: ./src/input/json.ts
var json = __webpack_require__(79872);
// EXTERNAL MODULE: ./src/plan/converted-binds.ts
var converted_binds = __webpack_require__(89224);
// EXTERNAL MODULE: ./src/plan/short-names.ts
var short_names = __webpack_require__(54880);
// EXTERNAL MODULE: ./src/plan/support.ts
var support = __webpack_require__(94872);
// EXTERNAL MODULE: ./src/swarm/client.ts + 1 modules
var swarm_client = __webpack_require__(58816);
// EXTERNAL MODULE: ./src/swarm/neighbours.ts
var neighbours = __webpack_require__(85190);
// EXTERNAL MODULE: ./src/swarm/preflight.ts
var preflight = __webpack_require__(39395);
// EXTERNAL MODULE: ./src/release/data/check.ts
var check = __webpack_require__(79362);
// EXTERNAL MODULE: ./src/release/scheduling.ts + 4 modules
var scheduling = __webpack_require__(85420);
// EXTERNAL MODULE: ./src/plan/jobs.ts
var jobs = __webpack_require__(80779);
// EXTERNAL MODULE: ./src/stack/image.ts
var stack_image = __webpack_require__(37165);
// EXTERNAL MODULE: ./src/stack/spec.ts
var stack_spec = __webpack_require__(78097);
// EXTERNAL MODULE: ./src/swarm/connection/engine.ts + 1 modules
var engine = __webpack_require__(80761);
;// CONCATENATED MODULE: ./src/swarm/images.ts

/** Nothing if the manager does not have the image. */
async function hasHealthCheck(swarm, image) {
    const found = await swarm.engine.get(`/images/${image}/json`).catch((0,engine/* allow */.cw)(400, 403, 404));
    return found && (found.Config?.Healthcheck?.Test?.[0] ?? 'NONE') !== 'NONE';
}

;// CONCATENATED MODULE: ./src/release/start-first.ts





/**
 * Without a health check, `start-first` stops the old task as soon as the new one's process exists. Whether an image
 * brings a check can be told only if the manager has it, or the version that runs now.
 */
async function uncheckedStarts({ candidate: { stack }, deploy, images, live }, swarm) {
    const lacksCheck = async (name) => {
        const service = stack.file.services[name];
        const [healthcheck, deploy] = [service?.healthcheck, service?.deploy];
        if (deploy?.update_config?.order !== 'start-first' || deploy.replicas === 0 || (0,jobs/* isDeclaredJob */.q9)(name, stack))
            return false;
        const { disable, test } = (0,json/* isObject */.Gv)(healthcheck) ? healthcheck : {};
        if (disable === true || (Array.isArray(test) && test[0] === 'NONE'))
            return true;
        if (test)
            return false;
        const [image = '', spec] = [images.get(name), live.services.get(name)?.Spec];
        const isAlike = spec && (0,stack_image/* splitImage */.s5)((0,stack_spec/* imageOf */.dT)(spec)).repository === (0,stack_image/* splitImage */.s5)(image).repository;
        const answers = await Promise.all([image, ...(isAlike ? [(0,stack_spec/* imageOf */.dT)(spec)] : [])].map((one) => hasHealthCheck(swarm, one)));
        return answers.find((answer) => answer !== undefined) === false;
    };
    const warningFor = (name) => ({
        rule: 'no-health-check',
        at: ['services', name, 'deploy', 'update_config', 'order'],
        cause: 'with start-first and no health check, the old task stops before the new one answers, and requests fail',
        hint: 'give the service a healthcheck that passes once it serves',
    });
    const lacking = await Promise.all(deploy.map(lacksCheck));
    return deploy.filter((_, index) => lacking[index]).map(warningFor);
}

// EXTERNAL MODULE: ./src/release/undone.ts
var undone = __webpack_require__(27274);
;// CONCATENATED MODULE: ./src/release/check.ts













const FIRST_CLIENT_WITH_JOBS = '23';
/**
 * Finds what the swarm would refuse half-way, and what would cost data. External networks, configs and secrets are not looked for while
 * something that may create them, such as a hook, has yet to run.
 */
async function checkRelease({ deployment, rendering }, plan, target, { skipExternals = deployment.hooks.of('pre-apply').length > 0, siblings } = {}) {
    const placeOf = (path) => rendering.compose.placeOf(path);
    const { swarm, findings } = target;
    const { report } = findings;
    (0,converted_binds/* volumesBecomingConfigs */.X)(target.stack, rendering.compose.conversions, plan.live.services).forEach(report);
    const hookMayMend = skipExternals && deployment.hooks.of('pre-apply').length > 0;
    const refusals = (0,preflight/* preflight */.M)(swarm, {
        stack: plan.candidate.stack,
        services: plan.live.services,
        contents: rendering.stack.contents,
        skipExternals,
        placeOf,
        publish: findings.publish,
        warn: report,
    });
    const [, ...warnings] = await Promise.all([
        refusals,
        (0,check/* volumeWarnings */.c0)(rendering.stack, plan.data, swarm),
        nameWarnings(rendering.stack, swarm),
        uncheckedStarts(plan, swarm),
        (0,scheduling/* unschedulable */.w)(plan, swarm, siblings?.changing).then((found) => (hookMayMend ? found.map(unlessMended) : found)),
    ]);
    (0,context_warnings/* reportWarnings */.O)([...(0,check/* dangersOf */.oi)(plan.data, target.stack, siblings), ...warnings.flat()], rendering.compose, findings);
    (0,undone/* reportUndone */.s)(plan, target, { compose: rendering.compose });
    const { ServerVersion: engine } = await swarm.ready;
    (0,context_warnings/* reportWarnings */.O)(droppedKeyWarnings(plan, { engine }), rendering.compose, findings);
}
/** A hook may label a node or add one, so what has no place is refused only after the hooks. */
function unlessMended(warning) {
    return { ...warning, cause: `${warning.cause} (unless a pre-apply hook changes that)`, isCertain: false };
}
async function nameWarnings(stack, swarm) {
    const shared = (0,short_names/* sharedNetworksOf */.iR)(stack);
    const uses = shared.length ? (0,short_names/* usesOfShortNames */.cW)(stack) : [];
    if (!uses.some(({ networks }) => networks.some((network) => shared.includes(network))))
        return [];
    return (0,short_names/* contestedNames */.cI)(stack, uses, await (0,neighbours/* readAliases */.NH)(swarm, stack.name, shared));
}
/** Refuses what the docker command on this machine could not deploy, or not with this engine. */
async function checkClient(stack, plan, target) {
    const { swarm, context, signal } = target;
    const client = await (0,swarm_client/* clientVersion */.Ov)(swarm, { environment: context.environment, signal });
    const placeOf = (path) => stack.rendering.compose.placeOf(path);
    const job = plan.deploy.find((name) => plan.candidate.stack.file.services[name]?.deploy?.mode?.endsWith('-job'));
    if (job && (0,support/* isBefore */.Y8)(client, FIRST_CLIENT_WITH_JOBS)) {
        const at = ['services', job, 'deploy', 'mode'];
        throw new errors/* ImkaError */.DU(`${(0,json/* formatPath */.jV)(at)}: Docker's client ${shortVersion(client)} cannot deploy a job`, {
            place: placeOf(at),
            hint: `install client ${FIRST_CLIENT_WITH_JOBS} or later, or make it a one-shot with "restart_policy: { condition: none }"`,
        });
    }
    (0,context_warnings/* reportWarnings */.O)(droppedKeyWarnings(plan, { client }), stack.rendering.compose, target.findings);
}
function droppedKeyWarnings({ candidate, deploy }, versions) {
    return (0,support/* droppedKeys */.XX)(candidate.stack.file, deploy, versions).map(({ at, key, by, needs }) => ({
        rule: 'dropped-key',
        at,
        cause: `Docker's ${by} ${shortVersion(versions[by])} would leave out ${key}`,
        hint: `use ${by} ${needs} or later, or remove the key`,
    }));
}
function shortVersion(version = '') {
    return /^\d+\.\d+/.exec(version)?.[0] ?? version;
}
function reportLostOrder({ diff }, { wait }, report) {
    if (wait !== false || diff.waves.length < 2)
        return;
    const message = 'without waiting, depends_on cannot be kept: all services start together';
    report({ rule: 'start-order', message, hint: 'leave out --no-wait' });
}


/***/ }),

/***/ 79362:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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

/***/ 57887:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ noImageFacts),
/* harmony export */   v: () => (/* binding */ readImageFacts)
/* harmony export */ });
/* harmony import */ var _input_wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(21160);
/* harmony import */ var _plan_sending_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22937);
/* harmony import */ var _stack_image_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(37165);
/* harmony import */ var _swarm_logins_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60744);
/* harmony import */ var _swarm_registry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85885);
/* harmony import */ var _retagged_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91572);






function noImageFacts() {
    return { pinned: new Map(), platforms: new Map(), unchecked: [], retagged: [] };
}
const MOST_NAMED = 5;
/** What the registries, the builds and the manager say about a stack's images. */
async function readImageFacts({ stack: { file }, builds }, lookUp, target) {
    const hasTag = Object.values(file.services).some(({ image }) => !(0,_stack_image_js__WEBPACK_IMPORTED_MODULE_4__/* .isSent */ .xb)(image) && !(0,_stack_image_js__WEBPACK_IMPORTED_MODULE_4__/* .splitImage */ .s5)(image).digest);
    const [facts, retagged] = await Promise.all([
        lookUpImages(file, lookUp, target),
        hasTag ? (0,_retagged_js__WEBPACK_IMPORTED_MODULE_3__/* .readRetagged */ .a)(target.swarm, target.stack) : [],
    ]);
    for (const [name, image] of lookUp.rebuilt ?? [])
        facts.pinned.set(name, image);
    for (const [name, { keys, isPushed }] of builds)
        if (keys.platforms && !isPushed)
            facts.platforms.set(name, keys.platforms.map(_plan_sending_js__WEBPACK_IMPORTED_MODULE_0__/* .placementPlatformOf */ .EI));
    return { ...facts, retagged };
}
async function lookUpImages(file, lookUp, { swarm, context }) {
    const facts = noImageFacts();
    if (lookUp.mode === 'never')
        return facts;
    await swarm.loggedIn();
    const failures = new Map();
    const ask = async ([name, { image }]) => {
        if ((0,_stack_image_js__WEBPACK_IMPORTED_MODULE_4__/* .isSent */ .xb)(image))
            return;
        // A digest cannot move, so it is looked up once, for its platforms.
        const hasDigest = (0,_stack_image_js__WEBPACK_IMPORTED_MODULE_4__/* .splitImage */ .s5)(image).digest !== undefined;
        const onlyIfNew = hasDigest || lookUp.mode === 'changed';
        if (onlyIfNew && (await lookUp.current)?.stack.file.services[name]?.image === image)
            return;
        const answer = await (0,_swarm_registry_js__WEBPACK_IMPORTED_MODULE_2__/* .lookUpImage */ .O)(swarm, image, lookUp.logins.get((0,_swarm_logins_js__WEBPACK_IMPORTED_MODULE_1__/* .registryOf */ .Fv)(image)));
        if (answer.pinned !== undefined) {
            facts.pinned.set(name, answer.pinned);
            facts.platforms.set(name, answer.platforms);
        }
        else if (!hasDigest) {
            facts.unchecked.push(name);
            failures.set(image, answer.failure);
        }
    };
    await Promise.all([swarm.ready, ...Object.entries(file.services).map(ask)]);
    const [reason] = failures.values();
    if (reason) {
        context.reporter.warn({
            rule: 'registry',
            message: `cannot look up ${(0,_input_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .firstOf */ .Ku)([...failures.keys()].sort(), MOST_NAMED)} in the registry: ${reason}`,
            hint: 'a tag that has moved goes unnoticed; a private image needs --with-registry-auth, a local one --resolve-image never',
        });
    }
    return { ...facts, unchecked: facts.unchecked.sort() };
}


/***/ }),

/***/ 7303:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Au: () => (/* binding */ loginsFor),
/* harmony export */   LH: () => (/* binding */ comparedWithStore),
/* harmony export */   XU: () => (/* binding */ mayNeedKeptLogin),
/* harmony export */   w8: () => (/* binding */ markLogins),
/* harmony export */   yJ: () => (/* binding */ refreshLogins)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _health_tasks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20372);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41377);
/* harmony import */ var _plan_replacements_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59742);
/* harmony import */ var _plan_scheduling_tenants_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69891);
/* harmony import */ var _stack_docker_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(46214);
/* harmony import */ var _stack_spec_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(78097);
/* harmony import */ var _swarm_logins_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(60744);
/* harmony import */ var _swarm_registry_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(85885);
/* harmony import */ var _swarm_services_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(40446);
/* harmony import */ var _swarm_store_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(88581);












const SALT_BYTES = 16;
async function loginsFor(file, options, { swarm, context }) {
    const images = Object.values(file.services).map(({ image }) => image);
    const { login, withRegistryAuth = Boolean(login) } = options;
    const logins = await (0,_swarm_logins_js__WEBPACK_IMPORTED_MODULE_5__/* .storedLogins */ .KM)(withRegistryAuth ? images : [], context.environment);
    if (login) {
        const given = { serveraddress: (0,_swarm_logins_js__WEBPACK_IMPORTED_MODULE_5__/* .registryNamed */ .Zv)(login.registry), username: login.username, password: login.password };
        await swarm.ready;
        await (0,_swarm_registry_js__WEBPACK_IMPORTED_MODULE_6__/* .checkLogin */ .w)(swarm, given, (finding) => context.reporter.warn(finding));
        if (images.map(_swarm_logins_js__WEBPACK_IMPORTED_MODULE_5__/* .registryOf */ .Fv).includes(given.serveraddress))
            logins.set(given.serveraddress, given);
        else if (!options.loginIsShared) {
            const message = `no image is from ${given.serveraddress}, so its login is not used`;
            context.reporter.warn({ rule: 'registry', message });
        }
    }
    for (const { password, identitytoken, registrytoken } of logins.values())
        for (const secret of [password, identitytoken, registrytoken])
            if (secret)
                context.secrets.add(secret);
    return { forLookUps: logins, forSwarm: new Map(withRegistryAuth ? logins : []) };
}
/** Swarm never shows a login again, so the stack keeps a salted hash of those that it was given. */
function comparedWithStore(logins, store, now) {
    if (logins.forSwarm.size === 0)
        return logins;
    const stored = store.logins && (0,_stack_docker_js__WEBPACK_IMPORTED_MODULE_9__/* .dataOf */ .qu)(store.logins);
    const areNew = !stored?.equals(markOf(logins.forSwarm, stored.subarray(0, SALT_BYTES)));
    return { ...logins, areNew, since: areNew ? now : Number(store.logins?.Spec.Labels?.[_swarm_store_js__WEBPACK_IMPORTED_MODULE_8__/* .stateLabels */ .dE.since] ?? 0) };
}
/** Gives new logins to the services that are not deployed, which would need them when a task next moves. */
async function refreshLogins(plan, target) {
    const { logins, live } = plan;
    if (!logins.areNew)
        return;
    const { swarm, stack, context, findings } = target;
    // Whatever happens next, the old mark is no longer true of all services.
    if (live.logins)
        await swarm.engine.delete(`/configs/${live.logins.ID}`);
    for (const [registry, login] of logins.forSwarm) {
        const users = stayingUsersOf(registry, plan);
        const takers = users.flatMap(([, service]) => (wouldRestart(service) || (0,_health_tasks_js__WEBPACK_IMPORTED_MODULE_1__/* .isWindingDown */ .L1)(service) ? [] : service));
        if (takers.length > 0 && (await isAccepted(login, target))) {
            await Promise.all(takers.map((service) => (0,_swarm_services_js__WEBPACK_IMPORTED_MODULE_7__/* .changeService */ .Ap)(swarm, service, (spec) => placedAsItsTasks(spec, service), login)));
            context.reporter.info(`Gave the login for ${registry} to the services that stay as they are`);
        }
        for (const [name] of users.filter(([, service]) => wouldRestart(service))) {
            findings.report({
                rule: 'old-login',
                message: `${name} keeps its old login for ${registry}: its placement has changed since its tasks began, so Swarm would restart them`,
                hint: `it gets the login with its next new tasks, or after "imka restart ${stack} ${name}"`,
            });
        }
    }
}
/** Unless a service has had to keep its old login. */
async function markLogins(plan, { swarm, stack }) {
    const { areNew, forSwarm, since = 0 } = plan.logins;
    const users = [...forSwarm.keys()].flatMap((registry) => stayingUsersOf(registry, plan));
    if (!areNew || users.some(([, service]) => wouldRestart(service)))
        return;
    const labels = { [_swarm_store_js__WEBPACK_IMPORTED_MODULE_8__/* .stateLabels */ .dE.since]: String(Math.floor(since)) };
    await (0,_swarm_store_js__WEBPACK_IMPORTED_MODULE_8__/* .createState */ .ur)(swarm, (0,_swarm_store_js__WEBPACK_IMPORTED_MODULE_8__/* .stateSpec */ .jV)(stack, 'logins', 'logins', markOf(forSwarm, (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(SALT_BYTES)), labels));
}
/** Whether a service's nodes may be pulling with a login that Swarm has kept, and that this run could not give it again. */
function mayNeedKeptLogin(name, { logins, images, registries, }) {
    const image = images.get(name) ?? '';
    const isPublic = !image.includes('/') || (registries.pinned.has(name) && !logins.forLookUps.has((0,_swarm_logins_js__WEBPACK_IMPORTED_MODULE_5__/* .registryOf */ .Fv)(image)));
    return !isPublic && !logins.forSwarm.has((0,_swarm_logins_js__WEBPACK_IMPORTED_MODULE_5__/* .registryOf */ .Fv)(image));
}
function stayingUsersOf(registry, { live, diff }) {
    return [...live.services].filter(([name, service]) => diff.unchanged.includes(name) && (0,_swarm_logins_js__WEBPACK_IMPORTED_MODULE_5__/* .registryOf */ .Fv)((0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_10__/* .imageOf */ .dT)(service.Spec)) === registry && canTakeLogin(service));
}
/** Swarm stores a login only with an update. One that changes nothing else keeps the tasks that have its placement. */
function wouldRestart(service) {
    return (0,_plan_replacements_js__WEBPACK_IMPORTED_MODULE_3__/* .tasksPlacedOtherwise */ .iT)(service, placedAsItsTasks(service.Spec, service).TaskTemplate.Placement).length > 0;
}
/** Docker lists an image's platforms otherwise than imka, so after a takeover that may be all that differs. */
function placedAsItsTasks(spec, service) {
    const Platforms = (0,_plan_scheduling_tenants_js__WEBPACK_IMPORTED_MODULE_4__/* .placedTasks */ .WL)(service)[0]?.Spec.Placement?.Platforms;
    const { TaskTemplate } = spec;
    return Platforms
        ? { ...spec, TaskTemplate: { ...TaskTemplate, Placement: { ...TaskTemplate.Placement, Platforms } } }
        : spec;
}
/** An update would run a job or a finished one-shot again. Those get a login whenever they are to run. */
function canTakeLogin(service) {
    if ((0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_10__/* .isJob */ .o5)(service.Spec) || service.role === 'job')
        return false;
    return (0,_health_tasks_js__WEBPACK_IMPORTED_MODULE_1__/* .natureOf */ .PC)(service) !== 'one-shot' || !(0,_health_tasks_js__WEBPACK_IMPORTED_MODULE_1__/* .latestTasks */ .a0)(service).some(_health_tasks_js__WEBPACK_IMPORTED_MODULE_1__/* .hasEnded */ .hY);
}
/** An outdated login on someone's laptop must not replace one that works. */
async function isAccepted(login, { swarm, context }) {
    // The engine's test of a login knows nothing of such a token.
    if (login.registrytoken)
        return true;
    try {
        await (0,_swarm_registry_js__WEBPACK_IMPORTED_MODULE_6__/* .checkLogin */ .w)(swarm, login, () => undefined);
        return true;
    }
    catch (error) {
        if (!(error instanceof _input_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ImkaError */ .DU))
            throw error;
        const hint = 'the services that stay as they are keep the login that they have';
        context.reporter.warn({ rule: 'registry', message: error.message, hint });
        return false;
    }
}
function markOf(logins, salt) {
    const parts = [...logins].map(([registry, login]) => [
        registry,
        login.username,
        login.password,
        login.identitytoken ?? login.registrytoken,
    ]);
    return Buffer.concat([salt, (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.scryptSync)(JSON.stringify(parts.sort()), salt, 32)]);
}


/***/ }),

/***/ 27128:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ needsIn),
/* harmony export */   W: () => (/* binding */ platformsOf)
/* harmony export */ });
/* harmony import */ var _plan_scheduling_needs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26075);
/* harmony import */ var _plan_scheduling_tenants_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69891);
/* harmony import */ var _stack_image_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37165);



/** What a service needs of a node, as it will be handed over: with its image's platforms, and kept with its data. */
function needsIn(plan, name, service) {
    // A home that the service cannot stay at is told of as that.
    const isLeaving = plan.data.leftData.some((left) => left.service === name && left.for === 'node');
    const home = isLeaving ? undefined : plan.data.keptOn.get(name)?.id;
    return (0,_plan_scheduling_needs_js__WEBPACK_IMPORTED_MODULE_0__/* .needsOf */ .hN)(service, plan.candidate.stack, { platforms: platformsOf(name, plan), home });
}
/**
 * A task that runs this very image keeps its list, since another spelling would be a change of placement. Otherwise it
 * is what the registry has just said, or said when the image was last deployed.
 */
function platformsOf(name, { registries, images, revived, live }) {
    const service = live.services.get(name);
    const listIn = (specs) => specs.find((spec) => (0,_stack_image_js__WEBPACK_IMPORTED_MODULE_2__/* .sameImage */ .G4)(spec?.ContainerSpec?.Image ?? '', images.get(name) ?? ''))?.Placement?.Platforms;
    const earlier = [revived?.services[name]?.spec, service?.Spec];
    return (listIn((0,_plan_scheduling_tenants_js__WEBPACK_IMPORTED_MODULE_1__/* .placedTasks */ .WL)(service).map(({ Spec }) => Spec)) ??
        registries.platforms.get(name) ??
        listIn(earlier.map((spec) => spec?.TaskTemplate)));
}


/***/ }),

/***/ 79108:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  pk: () => (/* binding */ configsOnlyIn),
  LD: () => (/* binding */ decide),
  nZ: () => (/* binding */ isDue),
  Gj: () => (/* binding */ planAgain),
  F3: () => (/* binding */ planRelease),
  pu: () => (/* binding */ withConfigTexts),
  nT: () => (/* binding */ withData)
});

// EXTERNAL MODULE: ./src/plan/diff.ts + 4 modules
var diff = __webpack_require__(18109);
// EXTERNAL MODULE: ./src/health/nodes.ts
var nodes = __webpack_require__(9747);
// EXTERNAL MODULE: ./src/health/verdict.ts
var verdict = __webpack_require__(10415);
// EXTERNAL MODULE: ./src/plan/running.ts + 5 modules
var running = __webpack_require__(18012);
;// CONCATENATED MODULE: ./src/plan/down.ts



/** The services of a release that are in trouble before anything is deployed. */
function servicesInTrouble(services, current, now) {
    return [...services]
        .filter(([name, service]) => current?.services[name] && (0,running/* isWatched */.Df)(name, service, current))
        .filter(([, service]) => (0,verdict/* isInTrouble */.ZA)(service, now))
        .map(([name]) => name);
}
/** Whether a release leaves a service's trouble as it is, so that undoing the release would not help. */
function leavesTroubleAlone(service, change) {
    const edits = change?.reasons.filter(({ kind }) => kind !== 'stopped' && kind !== 'forced') ?? [];
    if (edits.length === 0)
        return true;
    // With its node drained, no version of it could run.
    const hasNoNode = service.nodes && (0,nodes/* nodesFor */.$P)(service.Spec.TaskTemplate.Placement, service.nodes).length === 0;
    return Boolean(hasNoNode) && !edits.some(({ movesTasks }) => movesTasks);
}

// EXTERNAL MODULE: ./src/plan/release.ts
var release = __webpack_require__(79770);
// EXTERNAL MODULE: ./src/render/public/derived.ts
var derived = __webpack_require__(99665);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./src/stack/stack.ts
var stack = __webpack_require__(92080);
// EXTERNAL MODULE: ./src/render/public/credentials.ts
var credentials = __webpack_require__(42794);
// EXTERNAL MODULE: ./src/render/public/diff.ts
var public_diff = __webpack_require__(94489);
// EXTERNAL MODULE: ./src/render/public/files.ts
var files = __webpack_require__(26331);
// EXTERNAL MODULE: ./src/render/public/findings.ts
var findings = __webpack_require__(9424);
// EXTERNAL MODULE: ./src/render/public/outline.ts
var outline = __webpack_require__(45926);
// EXTERNAL MODULE: ./src/render/public/placeholders.ts
var placeholders = __webpack_require__(44328);
// EXTERNAL MODULE: ./src/render/public/stack.ts
var public_stack = __webpack_require__(80084);
;// CONCATENATED MODULE: ./src/render/public/release.ts









/**
 * Says how a plan from `release` to `next` may be published: its diff, and its warnings from now on. Without `rendered`,
 * `next` is an earlier release.
 */
function publishAgainst(release, next, rendered) {
    const sides = () => {
        const after = rendered?.rendering.published ?? publicRelease(next);
        return { after, before: publicRelease(release, { side: next, published: after }) };
    };
    if (rendered?.rendering.published) {
        rendered.deployment.findings.publish = (warning) => {
            const { before, after } = sides();
            return (0,findings/* publicWarning */.X)(warning, after, before);
        };
    }
    return (diff) => {
        const { before, after } = sides();
        return (0,public_diff/* publicDiff */.v)(diff, before, after);
    };
}
/** A release in the swarm as it may be published, beside the stack that is to replace it, if one was rendered. */
function publicRelease(release, next) {
    const { name, file, shownFile = file, objects } = release.stack;
    const now = next?.published ?? (0,public_stack/* emptyStack */.qx)(name);
    const shownNames = (0,public_stack/* namesIn */.wX)({ name, file: shownFile, contents: objects });
    // A frame that makes names from private text has probably done so before.
    const hasAllNames = now.hasAllNames && [...(0,public_stack/* namesIn */.wX)({ name, file, contents: [] })].every((one) => shownNames.has(one));
    const knownFile = next && { shown: next.side.stack.shownFile ?? next.side.stack.file, public: now.stack.file };
    const knownExports = next && { shown: next.side.exports, public: now.exports };
    // Of the layout that a service had, a plan quotes only names and the paths of binds.
    const texts = new Set((0,public_stack/* textsIn */.Ej)(now.stack.file));
    const isPrivate = ({ type, source = '' }) => type === 'bind' && !texts.has(source);
    const contents = objects.flatMap((object) => publicContent(object, release, now) ?? []);
    return {
        stack: { name, file: (0,outline/* outlineOfRelease */.d2)(shownFile, knownFile ?? {}, hasAllNames), contents },
        exports: (0,outline/* outlineOfRelease */.d2)(release.exports, knownExports ?? {}, hasAllNames),
        hasAllNames,
        privateLayouts: Object.keys(file.services).filter((key) => file.services[key]?.volumes?.some(isPrivate)),
        plainFiles: now.plainFiles,
    };
}
/** A config that is a plain file is taken to have been one. Of any other, only the lines that it still has are shown. */
function publicContent(object, release, now) {
    const current = now.stack.contents.find((content) => (0,stack/* idOf */.TH)(content) === (0,stack/* idOf */.TH)(object));
    const data = current && release.dataOf(object);
    if (!data || !(0,external_node_buffer_.isUtf8)(data))
        return current;
    const text = now.plainFiles.has(object.source)
        ? data
            .toString()
            .replace(/^.+/gm, (line) => ((0,credentials/* holdsCredential */.K)(line) && !current.data.includes(line) ? placeholders/* HIDDEN */.RG : line))
        : (0,files/* linesInCommon */.EC)(current.data.toString(), data.toString());
    return { ...current, data: Buffer.from(text) };
}

// EXTERNAL MODULE: ./src/stack/data.ts
var stack_data = __webpack_require__(86646);
// EXTERNAL MODULE: ./src/swarm/existing.ts
var swarm_existing = __webpack_require__(30159);
// EXTERNAL MODULE: ./src/swarm/live.ts
var swarm_live = __webpack_require__(92352);
// EXTERNAL MODULE: ./src/swarm/objects.ts
var objects = __webpack_require__(41664);
// EXTERNAL MODULE: ./src/swarm/store.ts
var store = __webpack_require__(88581);
// EXTERNAL MODULE: ./src/plan/builds.ts
var plan_builds = __webpack_require__(8114);
// EXTERNAL MODULE: ./src/plan/sending.ts
var sending = __webpack_require__(22937);
;// CONCATENATED MODULE: ./src/release/build/changes.ts




/** The diff of a plan, with why its images are built again, and what only a build can tell. */
function withBuildLines({ diff, live, builds }) {
    const current = (0,release/* currentRelease */.BX)(live.releases);
    const explained = (0,plan_builds/* withBuildReasons */.M3)(diff, (service) => {
        const [before, build] = [live.ledger?.marks[current?.services[service]?.image ?? ''], builds?.get(service)];
        return before && build ? (0,plan_builds/* buildReasons */.aM)(before, (0,plan_builds/* marksOf */.Ok)(build.inputs)) : [];
    });
    const notes = diff.unchanged.flatMap((service) => {
        const lacking = (0,sending/* nodesLackingFor */.EP)(service, live).map(nodes/* nameOfNode */.bg);
        const build = builds?.get(service);
        return [
            ...(lacking.length > 0 ? [`The image of ${service} will be sent to ${lacking.join(', ')}.`] : []),
            ...(build?.isPushed || build?.inputs.isOpen ? [`Only a build tells whether ${service} changes.`] : []),
        ];
    });
    return { ...explained, notes: [...diff.notes, ...notes] };
}

// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(41377);
// EXTERNAL MODULE: ./src/plan/scheduling/filters.ts
var filters = __webpack_require__(73205);
// EXTERNAL MODULE: ./src/plan/scheduling/needs.ts
var needs = __webpack_require__(26075);
// EXTERNAL MODULE: ./src/stack/image.ts
var stack_image = __webpack_require__(37165);
// EXTERNAL MODULE: ./src/swarm/nodes.ts
var swarm_nodes = __webpack_require__(72969);
// EXTERNAL MODULE: ./src/release/build/trust.ts
var trust = __webpack_require__(38008);
;// CONCATENATED MODULE: ./src/release/build/push.ts







/** Builds and pushes before there is a plan, which then finds the new digests in the registry. */
async function pushImages(stack, swarm, supply) {
    const { builds, stack: rendered } = stack.rendering;
    const pushed = [...builds].filter(([, { isPushed }]) => isPushed);
    if (pushed.length === 0)
        return;
    const nodes = await (0,swarm_nodes/* readNodes */.g)(swarm);
    const imageOf = (name) => (0,stack_image/* withoutDigest */.nA)(rendered.file.services[name]?.image ?? '');
    const fitting = ([name, { keys }]) => {
        const [service, platforms] = [rendered.file.services[name], keys.platforms?.map(sending/* placementPlatformOf */.EI)];
        return service ? (0,filters/* nodesThatFit */.OL)((0,needs/* needsOf */.hN)(service, rendered, { platforms }), nodes) : [];
    };
    const push = async (image) => {
        const users = pushed.filter(([name]) => imageOf(name) === image);
        const [services, build] = [users.map(([name]) => name), users[0]?.[1]];
        if (!build)
            return;
        if (users.some(([, { inputs }]) => inputs.hash !== build.inputs.hash)) {
            const message = `${services.join(', ')}: different builds would be pushed as ${image}`;
            throw new errors/* ImkaError */.DU(message, { place: build.place, hint: 'give each an image of its own' });
        }
        (0,trust/* checkTrust */.R)(stack, build, services);
        const platforms = build.keys.platforms ?? (0,sending/* platformsOfNodes */.V3)(users.flatMap(fitting));
        if (platforms.length > 0)
            await supply.push(services, build, image, platforms);
    };
    await Promise.all([...new Set(pushed.map(([name]) => imageOf(name)))].map(push));
}

// EXTERNAL MODULE: ./src/release/data/plan.ts
var data_plan = __webpack_require__(95519);
// EXTERNAL MODULE: ./src/release/images.ts
var release_images = __webpack_require__(57887);
// EXTERNAL MODULE: ./src/release/logins.ts
var release_logins = __webpack_require__(7303);
// EXTERNAL MODULE: ./src/plan/downtime.ts
var downtime = __webpack_require__(68578);
// EXTERNAL MODULE: ./src/plan/replacements.ts
var replacements = __webpack_require__(59742);
// EXTERNAL MODULE: ./src/plan/scheduling/tenants.ts
var tenants = __webpack_require__(69891);
// EXTERNAL MODULE: ./src/swarm/logins.ts
var swarm_logins = __webpack_require__(60744);
// EXTERNAL MODULE: ./src/release/needs.ts
var release_needs = __webpack_require__(27128);
;// CONCATENATED MODULE: ./src/release/replacements.ts





/** The same diff, with new tasks for each service whose change Swarm would not act on, or would act on unasked. */
function withReplacements(diff, plan) {
    const { live, logins, candidate } = plan;
    const services = diff.services.map((change) => {
        const [service, running] = [candidate.stack.file.services[change.name], live.services.get(change.name)];
        if (!service || !running)
            return change;
        const { placement } = (0,release_needs/* needsIn */.P)(plan, change.name, service);
        const loginSince = logins.forSwarm.has((0,swarm_logins/* registryOf */.Fv)(service.image)) ? logins.since : undefined;
        const reason = (0,replacements/* reasonToReplace */.KI)(change, { live: running, placement, loginSince });
        return reason ? { ...change, reasons: [...change.reasons, reason] } : change;
    });
    const replaced = services.filter((change) => !diff.services.includes(change));
    const tasks = new Map(replaced.map(({ name }) => [name, (0,tenants/* placedTasks */.WL)(live.services.get(name)).length]));
    return {
        ...diff,
        services,
        downtime: [...new Set([...diff.downtime, ...(0,downtime/* downWhileReplaced */.we)(replaced, candidate.stack, tasks)])],
    };
}

// EXTERNAL MODULE: ./src/release/retagged.ts
var retagged = __webpack_require__(91572);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/plan/converted-binds.ts
var converted_binds = __webpack_require__(89224);
// EXTERNAL MODULE: ./src/render/rendering.ts + 15 modules
var render_rendering = __webpack_require__(85229);
;// CONCATENATED MODULE: ./src/release/side.ts




/** A rendered stack as it is to follow the current release. */
function sideToRelease({ rendering, deployment }, facts) {
    const side = (0,render_rendering/* sideOfRendering */.d)(rendering, facts.key);
    const paths = new Set(rendering.compose.conversions.flatMap(({ usualSecrets = [] }) => usualSecrets));
    const secrets = rendering.stack.contents.filter(({ kind, source }) => kind === 'secrets' && paths.has((0,external_node_path_.resolve)(deployment.frame.folder, source)));
    return { ...side, stack: (0,converted_binds/* withConfigsOfRelease */.M)(side.stack, secrets, (0,release/* currentRelease */.BX)(facts.live.releases)?.stack) };
}

;// CONCATENATED MODULE: ./src/release/plan.ts



















/** Asks the swarm and the registries at the same time, and changes nothing. */
async function planRelease(stack, target, settings) {
    const { file } = stack.rendering.stack;
    if (settings.supply)
        await pushImages(stack, target.swarm, settings.supply);
    target.context.reporter.phase('Plan');
    const logins = await (0,release_logins/* loginsFor */.Au)(file, settings, target);
    const reading = (0,swarm_live/* readLive */.p9)(target.swarm, target.stack);
    const current = reading.then(({ releases }) => (0,release/* currentRelease */.BX)(releases));
    const lookUp = { mode: settings.resolveImage, logins: logins.forLookUps, current, rebuilt: settings.rebuilt };
    const [live, existing, registries] = await Promise.all([
        reading,
        (0,swarm_existing/* readExisting */.Y)(target.swarm, stack.rendering.stack),
        (0,release_images/* readImageFacts */.v)(stack.rendering, lookUp, target),
        current,
    ]);
    const facts = {
        live,
        existing,
        logins: (0,release_logins/* comparedWithStore */.LH)(logins, live, target.swarm.now()),
        registries,
        key: live.key ?? (0,store/* newKey */.uM)(),
    };
    return planFor(stack, facts, target, settings);
}
/** Under the lock: the swarm may have changed while this run waited for it. */
async function planAgain(stack, earlier, target, settings) {
    const live = await (0,swarm_live/* readLive */.p9)(target.swarm, target.stack);
    const isOvertaken = (0,store/* nextRevision */.fB)(live) !== (0,store/* nextRevision */.fB)(earlier.live) || live.logins?.ID !== earlier.live.logins?.ID;
    // Another release came first, so the tags may have moved too.
    if (isOvertaken)
        return planRelease(stack, target, settings);
    return planFor(stack, { ...earlier, live, key: live.key ?? earlier.key }, target, settings);
}
/** The same plan, with the edits to its configs in the diff. */
async function withConfigTexts(stack, plan, { swarm, context }) {
    const current = (0,release/* currentRelease */.BX)(plan.live.releases);
    const replaced = configsOnlyIn(current?.stack, plan.candidate.stack);
    if (!current || replaced.length === 0)
        return plan;
    const before = (0,running/* sideOf */.Jh)(current, await (0,objects/* findObjects */.Qe)(swarm, 'configs', replaced));
    const after = sideToRelease(stack, plan);
    const others = plan.diff.resources.filter(({ kind }) => kind !== 'config' && kind !== 'secret');
    const resources = [...(0,diff/* objectChanges */.Bx)(before, after), ...others];
    const publish = publishAgainst(before, after, stack);
    return { ...plan, diff: (0,derived/* scrubbed */.fG)({ ...plan.diff, resources, publish }, context.secrets) };
}
/** The names of the configs whose text may be shown, and that the other stack does not have. */
function configsOnlyIn(stack, other) {
    const shared = new Set(other?.objects.map(({ name }) => name));
    return (stack?.objects ?? [])
        .filter(({ kind, name, confidential }) => kind === 'configs' && !confidential && !shared.has(name))
        .map(({ name }) => name);
}
/** A release whose post-apply hook failed is due again, or running the command twice would turn it green. */
function isDue({ diff, live }) {
    const current = (0,release/* currentRelease */.BX)(live.releases);
    return diff.changed || !current || current.failure !== undefined;
}
function planFor(stack, facts, target, settings) {
    const { force, prune } = settings;
    const after = sideToRelease(stack, facts);
    const plan = decide(after, { ...facts, builds: stack.rendering.builds }, target, {
        force,
        prune,
        rendered: stack,
    });
    (0,retagged/* reportRetagged */._)(plan, facts.registries.retagged, target.findings.report);
    return withData({ ...plan, diff: withBuildLines(plan) }, target);
}
/** `idle` are the jobs that are handed over with no task to run. */
async function withData(plan, target, idle = []) {
    const { live, remove, candidate: { stack }, } = plan;
    const deployed = plan.deploy.filter((name) => !idle.includes(name));
    const data = await (0,data_plan/* planData */.ar)({ live, stack, users: (0,stack_data/* usersOfStack */.u1)(stack), deployed, remove }, target);
    const diff = withReplacements((0,data_plan/* withDataLines */.c9)(plan.diff, data), { ...plan, data });
    return { ...plan, data, diff: (0,derived/* scrubbed */.fG)(diff, target.context.secrets) };
}
/** Plans the way from what is live to `after`. */
function decide(after, facts, { swarm, context }, choices) {
    const current = (0,release/* currentRelease */.BX)(facts.live.releases);
    if (current)
        (0,derived/* keepSecret */.gz)(current.stack, context.secrets);
    const services = (0,running/* withRoles */.ou)(facts.live.services, after.stack, current);
    const { pinned } = facts.registries;
    const plan = (0,running/* planAgainst */.JY)({ after, current, services, pinned, configs: facts.configs, ...choices });
    const before = current ? (0,running/* sideOf */.Jh)(current, facts.configs) : (0,diff/* emptySide */.Bk)(after.stack.name);
    const inTrouble = servicesInTrouble(services, current, swarm.now());
    const changes = new Map(plan.diff.services.map((change) => [change.name, change]));
    const isLeftAlone = (name) => {
        const service = services.get(name);
        return service && !plan.remove.includes(name) && leavesTroubleAlone(service, changes.get(name));
    };
    return {
        ...facts,
        ...plan,
        live: { ...facts.live, services },
        candidate: { stack: after.stack, exports: after.exports },
        diff: { ...(0,derived/* scrubbed */.fG)(plan.diff, context.secrets), publish: publishAgainst(before, after, choices.rendered) },
        inTrouble,
        alreadyDown: inTrouble.filter(isLeftAlone),
    };
}


/***/ }),

/***/ 91572:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ reportRetagged),
/* harmony export */   a: () => (/* binding */ readRetagged)
/* harmony export */ });
/* harmony import */ var _stack_docker_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46214);
/* harmony import */ var _stack_image_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37165);
/* harmony import */ var _swarm_connection_engine_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80761);



const IMAGE_ID = /^(sha256:)?[\da-f]{12,64}$/;
/** The services whose tag on the manager no longer names the image that they run there. The engine then lists an ID. */
async function readRetagged(swarm, stack) {
    const filters = { label: [`${_stack_docker_js__WEBPACK_IMPORTED_MODULE_1__/* .NAMESPACE_LABEL */ .NK}=${stack}`] };
    const containers = await swarm.engine.list('containers/json', filters).catch((0,_swarm_connection_engine_js__WEBPACK_IMPORTED_MODULE_0__/* .allow */ .cw)(403, 404, 500));
    return (containers ?? [])
        .filter(({ Image }) => IMAGE_ID.test(Image))
        .map(({ Labels }) => Labels['com.docker.swarm.service.name']?.slice(stack.length + 1) ?? '');
}
/** Without a digest, a tag is all that Swarm compares. */
function reportRetagged({ diff, images }, retagged, report) {
    for (const service of diff.unchanged.filter((name) => retagged.includes(name))) {
        const image = images.get(service) ?? '';
        if ((0,_stack_image_js__WEBPACK_IMPORTED_MODULE_2__/* .isSent */ .xb)(image) || (0,_stack_image_js__WEBPACK_IMPORTED_MODULE_2__/* .splitImage */ .s5)(image).digest || IMAGE_ID.test(image))
            continue;
        report({
            rule: 'retagged-image',
            message: `${service} still runs an earlier image than the one that is now called ${image} on the manager`,
            hint: `"imka restart ${diff.stack} ${service}" starts the new one; with "build:" in place of "image:", apply does`,
        });
    }
}


/***/ }),

/***/ 85420:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  w: () => (/* binding */ unschedulable)
});

// EXTERNAL MODULE: ./src/plan/downtime.ts
var downtime = __webpack_require__(68578);
// EXTERNAL MODULE: ./src/plan/jobs.ts
var jobs = __webpack_require__(80779);
// EXTERNAL MODULE: ./src/plan/release.ts
var release = __webpack_require__(79770);
// EXTERNAL MODULE: ./src/health/tasks.ts
var tasks = __webpack_require__(20372);
// EXTERNAL MODULE: ./src/input/subnet.ts
var subnet = __webpack_require__(87899);
// EXTERNAL MODULE: ./src/stack/names.ts
var names = __webpack_require__(42444);
// EXTERNAL MODULE: ./src/plan/networks.ts
var networks = __webpack_require__(16528);
// EXTERNAL MODULE: ./src/plan/scheduling/filters.ts
var filters = __webpack_require__(73205);
// EXTERNAL MODULE: ./src/plan/scheduling/tenants.ts
var tenants = __webpack_require__(69891);
;// CONCATENATED MODULE: ./src/plan/scheduling/addresses.ts






/** A subnet's first and last address, and its gateway. */
const SET_ASIDE = 3;
/** No further node would help here, so a new service is refused too. `existing` are the stack's networks in the swarm. */
function crowdedNetworks(scene, file, existing) {
    return (0,names/* networksInUse */.YJ)(file).flatMap((key) => {
        const name = (0,names/* swarmNameOf */.HX)(scene.stack, key, file.networks?.[key]);
        const network = existing.find(({ Name }) => Name === name);
        const members = scene.tenants.filter(({ service }) => key in (service.networks ?? { default: null }));
        const [size, first] = [sizeOf(network, file.networks?.[key]), members.find(({ isDeployed }) => isDeployed)];
        if (size === undefined || !first)
            return [];
        const guests = scene.others.filter(({ Spec }) => Spec.TaskTemplate.Networks?.some(({ Target }) => Target === network?.Id));
        const uses = [...members.map((tenant) => useByTenant(tenant, scene)), ...guests.map(useByGuest)];
        const forNodes = Math.max(...uses.map(({ nodes }) => nodes));
        const needed = uses.reduce((sum, { addresses }) => sum + addresses, forNodes + Number(members.some(tenants/* startsFirst */.ge)));
        if (needed <= size)
            return [];
        return {
            rule: 'unschedulable',
            at: file.networks?.[key] ? ['networks', key] : ['services', first.name],
            cause: `the network ${name} has ${size} addresses, and needs ${needed}: one for each task, service and node`,
            hint: 'run fewer tasks on it, or use a network with a new name and a larger subnet',
        };
    });
}
/** Nothing if it is not known yet, or if Swarm does not hand out its addresses. */
function sizeOf(network, declared = {}) {
    if ((network?.Driver ?? declared.driver ?? 'overlay') !== 'overlay')
        return undefined;
    const written = network ? (network.IPAM?.Config ?? []).map(({ Subnet = '' }) => Subnet) : (0,networks/* subnetsOf */.i)(declared);
    const subnets = written.flatMap((text) => (0,subnet/* parseSubnet */.Fg)(text) ?? []).filter(({ family }) => family === 'ipv4');
    if (subnets.length === 0)
        return undefined;
    return subnets.reduce((sum, { bits }) => sum + Math.max(0, 2 ** (32 - bits) - SET_ASIDE), 0);
}
/** Swarm spreads a service's new tasks over all nodes that fit. */
function useByTenant(tenant, { nodes, volumes }) {
    const virtual = Number(tenant.service.deploy?.endpoint_mode !== 'dnsrr');
    if (tenant.ends)
        return { addresses: virtual, nodes: 0 };
    const fitting = (0,filters/* nodesThatFit */.OL)(tenant.needs, nodes, volumes).length;
    const tasks = (0,tenants/* isPerNode */.eA)(tenant) ? fitting : (0,tenants/* replicasWanted */.rW)(tenant);
    const kept = (0,tenants/* keptTasks */.dO)(tenant).slice(0, tasks);
    const spread = new Set(kept.map(({ NodeID }) => NodeID)).size + tasks - kept.length;
    return { addresses: virtual + tasks, nodes: Math.min(spread, fitting) };
}
function useByGuest(service) {
    const virtual = Number(service.Spec.EndpointSpec?.Mode !== 'dnsrr');
    return { addresses: virtual + ((0,tasks/* natureOf */.PC)(service) === 'server' ? (0,tasks/* wantedTasks */.WW)(service) : 0), nodes: 0 };
}

// EXTERNAL MODULE: ./src/health/nodes.ts
var nodes = __webpack_require__(9747);
// EXTERNAL MODULE: ./src/health/update.ts
var update = __webpack_require__(43381);
// EXTERNAL MODULE: ./src/input/wording.ts
var wording = __webpack_require__(21160);
;// CONCATENATED MODULE: ./src/plan/scheduling/room.ts
// Whether each service that works now would still have a place. Where Swarm has a choice, it is taken to choose well.






const MOST_NAMED = 3;
const advice = {
    constraint: { at: ['deploy', 'placement'], hint: 'correct the constraint, or label a node' },
    ready: { at: ['deploy'], hint: 'make a node that fits active first' },
    platform: {
        at: ['image'],
        hint: 'build it for that platform too, or keep it off there with a constraint on node.platform.arch',
    },
    plugin: { at: [], hint: "correct the driver's name, or install its plugin" },
    volume: { at: ['volumes'], hint: 'see "docker volume ls --cluster"' },
    resource: { at: ['deploy', 'resources'], hint: 'reserve less, run fewer tasks, or add a node' },
    port: { at: ['ports'], hint: 'publish another port, run fewer tasks, or add a node' },
    replicas: { at: ['deploy', 'placement'], hint: 'raise the limit, run fewer tasks, or add a node' },
};
/** A service that is new or already down may wait for a node. */
function servicesWithoutRoom(scene) {
    return scene.tenants
        .filter((tenant) => tenant.isDeployed && (0,tenants/* replicasWanted */.rW)(tenant) > 0 && workingTasks(tenant).length > 0)
        .flatMap((tenant) => {
        const holdings = holdingsAround(tenant, scene);
        const kept = (0,tenants/* keptTasks */.dO)(tenant);
        const rooms = scene.nodes.map((node) => {
            const room = (0,filters/* roomOn */.rm)(node, tenant.needs, holdings, scene.volumes);
            return { ...room, node, tasks: Math.max(room.tasks, countOn(node, kept)) };
        });
        const lack = (0,tenants/* isPerNode */.eA)(tenant) ? lackOnSomeNode(tenant, rooms) : lackInAll(tenant, rooms);
        return lack ?? lackBesideOldTasks(tenant, holdings, scene) ?? [];
    });
}
function workingTasks({ live }) {
    return live ? (0,tasks/* latestTasks */.a0)(live).filter(({ Status }) => ['running', 'complete'].includes(Status.State)) : [];
}
/** How many of its tasks a release must find room for. A service that is partly down need not get better. */
function tasksOwed(tenant, wanted) {
    const working = workingTasks(tenant).length;
    return tenant.live && working < (0,tasks/* wantedTasks */.WW)(tenant.live) ? Math.min(working, wanted) : wanted;
}
function lackInAll(tenant, rooms) {
    const room = rooms.reduce((sum, { tasks }) => sum + tasks, 0);
    if (room >= tasksOwed(tenant, tenant.ends ? 1 : (0,tenants/* replicasWanted */.rW)(tenant)))
        return undefined;
    const what = room > 0 ? `there is room for only ${room} of its ${(0,tenants/* replicasWanted */.rW)(tenant)} replicas` : 'no node can run it';
    return refusal(tenant, what, rooms);
}
/** Swarm makes a task for each node that meets the constraints, and an update waits for ever on one that has no place. */
function lackOnSomeNode(tenant, rooms) {
    const { Constraints } = tenant.needs.placement;
    const meets = rooms.filter(({ node }) => (0,nodes/* fits */.lA)(node, { Constraints }));
    const isPaused = ({ node }) => node.Spec.Availability === 'pause';
    if (rooms.every(({ tasks }) => tasks === 0) && !meets.some(isPaused))
        return refusal(tenant, 'no node can run it', rooms);
    // The verdict passes over a node of another platform, so that matters only to an update.
    const hasUpdate = tenant.replacesTasks && tenant.service.deploy?.mode === 'global';
    const wanted = meets.filter(({ node, objection }) => (0,nodes/* nodesFor */.$P)({}, [node]).length > 0 && (hasUpdate || objection?.filter !== 'platform'));
    const lacking = wanted.filter(({ tasks }) => tasks === 0);
    if (wanted.length - lacking.length >= (hasUpdate ? wanted.length : tasksOwed(tenant, wanted.length)))
        return undefined;
    return refusal(tenant, 'it cannot run on each of its nodes', lacking);
}
/** Under `start-first` a new task needs a place while the old ones keep theirs. */
function lackBesideOldTasks(tenant, around, { nodes, volumes }) {
    const old = (0,tenants/* placedTasks */.WL)(tenant.live);
    if (!(0,tenants/* startsFirst */.ge)(tenant) || old.length === 0)
        return undefined;
    const holdings = [...around, ...(0,tenants/* holdingsOf */.QF)(tenant.live)];
    const rooms = (0,filters/* nodesThatFit */.OL)(tenant.needs, nodes, volumes).map((node) => ({
        node,
        ...(0,filters/* roomOn */.rm)(node, tenant.needs, holdings, volumes, countOn(node, old)),
    }));
    const full = rooms.filter(({ node, tasks }) => tasks === 0 && countOn(node, old) > 0);
    // Replicas that are scaled away make room.
    const isStuck = (0,tenants/* isPerNode */.eA)(tenant) || (rooms.every(({ tasks }) => tasks === 0) && (0,tenants/* replicasWanted */.rW)(tenant) >= old.length);
    if (!isStuck || full.length === 0)
        return undefined;
    return {
        ...refusal(tenant, 'start-first needs room for one more task', full),
        at: ['services', tenant.name, 'deploy', 'update_config', 'order'],
        hint: update/* NO_ROOM_HINT */.W8,
    };
}
/** What other services hold, or are sure to hold once they are deployed. */
function holdingsAround(tenant, scene) {
    const peers = scene.tenants.filter((other) => other !== tenant);
    const staying = [...scene.others, ...peers.filter(({ isDeployed }) => !isDeployed).map(({ live }) => live)];
    // A job may run before the services that would take its room.
    const coming = tenant.ends ? [] : peers.filter(({ isDeployed, ends }) => isDeployed && !ends);
    return [...staying.flatMap(tenants/* holdingsOf */.QF), ...coming.flatMap((peer) => sureHoldingsOf(peer, scene))];
}
function sureHoldingsOf(peer, { stack, nodes, volumes }) {
    const fitting = (0,filters/* nodesThatFit */.OL)(peer.needs, nodes, volumes);
    const isDown = peer.live !== undefined && workingTasks(peer).length === 0;
    if (isDown || (fitting.length > 1 && !(0,tenants/* isPerNode */.eA)(peer)))
        return [];
    const { reservations, hostPorts } = peer.needs;
    const onEach = (node) => Math.min((0,tenants/* replicasWanted */.rW)(peer), (0,filters/* roomOn */.rm)(node, peer.needs, [], volumes).tasks);
    return fitting.flatMap((node) => Array.from({ length: onEach(node) }, () => ({
        node: node.ID,
        service: `${stack}_${peer.name}`,
        reservations,
        hostPorts,
    })));
}
function countOn({ ID }, tasks) {
    return tasks.filter(({ NodeID }) => NodeID === ID).length;
}
/** The nodes that came closest tell most, so those that the constraints rule out are named only if all are. */
function refusal({ name }, what, rooms) {
    const closest = rooms.filter(({ objection }) => objection?.filter !== 'constraint');
    const telling = closest.length > 0 ? closest : rooms;
    const reasons = telling.map(({ node, objection }) => `${(0,nodes/* nameOfNode */.bg)(node)} ${objection?.text}`).sort();
    const [filter = 'ready'] = telling.flatMap(({ objection }) => objection && objection.filter !== 'ready' ? objection.filter : []);
    const { at, hint } = advice[filter];
    return {
        rule: 'unschedulable',
        at: ['services', name, ...at],
        cause: `${what}: ${(0,wording/* firstOf */.Ku)(reasons, MOST_NAMED)}`,
        hint,
    };
}

// EXTERNAL MODULE: ./src/plan/ports.ts
var ports = __webpack_require__(43491);
// EXTERNAL MODULE: ./src/plan/scheduling/needs.ts
var needs = __webpack_require__(26075);
;// CONCATENATED MODULE: ./src/plan/scheduling/taken-ports.ts


/** Swarm refuses a service whose port another has on the routing mesh, and one that wants another's host port there. */
function takenPorts({ tenants, others }) {
    return tenants
        .filter(({ isDeployed }) => isDeployed)
        .flatMap(({ name, service }) => (0,needs/* publishedPortsOf */.cm)(service).flatMap((port) => {
        const holder = others.find((other) => portsHeldBy(other).some((held) => (0,ports/* clashes */.g0)(port, held)));
        if (!holder)
            return [];
        return {
            rule: 'unschedulable',
            at: ['services', name, 'ports'],
            cause: `${holder.Spec.Name} already publishes the port ${(0,needs/* nameOfPort */.KA)(port)}`,
            hint: 'publish another port, or take it from that service first',
        };
    }));
}
/** Also those that Swarm has chosen for it. */
function portsHeldBy({ Spec, Endpoint }) {
    return [...(Spec.EndpointSpec?.Ports ?? []), ...(Endpoint?.Ports ?? [])];
}

// EXTERNAL MODULE: ./src/stack/docker.ts
var docker = __webpack_require__(46214);
// EXTERNAL MODULE: ./src/swarm/connection/engine.ts + 1 modules
var engine = __webpack_require__(80761);
// EXTERNAL MODULE: ./src/swarm/live.ts
var live = __webpack_require__(92352);
;// CONCATENATED MODULE: ./src/swarm/occupants.ts



/** The services outside a stack, in one round trip. Of their tasks, at most those that are meant to run. */
async function readOccupants(swarm, stack, { withTasks = false } = {}) {
    const [services, tasks] = await Promise.all([
        swarm.engine.get('/services'),
        withTasks ? swarm.engine.list('tasks', { 'desired-state': ['running'] }) : [],
    ]);
    const outside = services.filter(({ Spec }) => Spec.Labels?.[docker/* NAMESPACE_LABEL */.NK] !== stack);
    return [...(0,live/* servicesByName */.bA)('', outside, tasks).values()];
}
/** Nothing if a proxy in front of the engine withholds them. */
async function readClusterVolumes(swarm) {
    const answer = await swarm.engine.get('/volumes').catch((0,engine/* allow */.cw)(403));
    return (answer && (answer.Volumes ?? []).filter((volume) => volume.ClusterVolume !== undefined));
}

// EXTERNAL MODULE: ./src/swarm/nodes.ts
var swarm_nodes = __webpack_require__(72969);
// EXTERNAL MODULE: ./src/release/needs.ts
var release_needs = __webpack_require__(27128);
;// CONCATENATED MODULE: ./src/release/scheduling.ts









/**
 * What Swarm could not give a place, a port or an address, in one round trip. `changing` are the services of other
 * stacks that the same run deploys or removes, and that are taken to make way.
 */
async function unschedulable(plan, swarm, changing = []) {
    const { name: stack, file } = plan.candidate.stack;
    const tenants = tenantsOf(plan);
    const deployed = tenants.filter(({ isDeployed }) => isDeployed);
    if (deployed.length === 0)
        return [];
    const needsRoom = deployed.some(({ needs }) => needs.reservations.size + needs.hostPorts.length > 0);
    const sharesNetwork = Object.values(file.networks ?? {}).some(({ external, ipam }) => external || ipam);
    const meetsOthers = needsRoom || sharesNetwork || deployed.some(({ service }) => service.ports?.length);
    const [nodes, outside, volumes] = await Promise.all([
        (0,swarm_nodes/* readNodesIfAllowed */.H)(swarm),
        meetsOthers ? readOccupants(swarm, stack, { withTasks: needsRoom }) : [],
        deployed.some(({ needs }) => needs.clusterVolumes.length > 0) ? readClusterVolumes(swarm) : undefined,
    ]);
    const others = [...outside.filter(({ Spec }) => !changing.includes(Spec.Name)), ...stayingUntilTheEnd(plan)];
    const scene = {
        stack,
        tenants,
        nodes: nodes ?? [],
        volumes,
        others: others.map((one) => ({ ...one, nodes })),
    };
    const found = [
        ...takenPorts(scene),
        ...(nodes ? servicesWithoutRoom(scene) : []),
        ...crowdedNetworks(scene, file, plan.existing.networks),
    ];
    return found.map((warning) => ({ ...warning, isCertain: true }));
}
function tenantsOf(plan) {
    const { stack } = plan.candidate;
    const current = (0,release/* currentRelease */.BX)(plan.live.releases);
    // Of a service that no release describes, it is not known whether its tasks are replaced.
    const replaced = plan.diff.services.filter((change) => (0,downtime/* replacesTasks */.s2)(change) && current?.services[change.name]);
    return Object.entries(stack.file.services).map(([name, service]) => ({
        name,
        service,
        needs: (0,release_needs/* needsIn */.P)(plan, name, service),
        live: plan.live.services.get(name),
        isDeployed: plan.data.change.deployed.includes(name),
        replacesTasks: replaced.some((change) => change.name === name),
        ends: (0,jobs/* isMeantToEnd */.GF)(name, stack, current),
    }));
}
/** A service that leaves the stack runs until the release does, unless it has a port or a volume to pass on. */
function stayingUntilTheEnd({ live, remove, candidate }) {
    const mayGoEarly = ({ Spec }) => Spec.EndpointSpec?.Ports?.length || Spec.TaskTemplate.ContainerSpec?.Mounts?.length;
    return [...live.services]
        .filter(([name, service]) => !(name in candidate.stack.file.services) && !(remove.includes(name) && mayGoEarly(service)))
        .map(([, service]) => service);
}


/***/ }),

/***/ 27274:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ reportUndone)
/* harmony export */ });
/* harmony import */ var _context_warnings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40962);
/* harmony import */ var _plan_networks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16528);
/* harmony import */ var _plan_undone_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60068);
/* harmony import */ var _plan_volumes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62844);




/** Tells what Swarm has not done, and this plan will not make it do. It costs no request. */
function reportUndone(plan, { findings }, { compose, passesStrict } = {}) {
    const { live, existing, diff, candidate: { stack }, } = plan;
    const outdated = [
        ...(0,_plan_networks_js__WEBPACK_IMPORTED_MODULE_0__/* .outdatedNetworks */ .w)(stack, existing.networks),
        ...(0,_plan_volumes_js__WEBPACK_IMPORTED_MODULE_2__/* .changedVolumes */ .GH)(stack, (0,_plan_volumes_js__WEBPACK_IMPORTED_MODULE_2__/* .knownVolumes */ .H_)(stack, live.services, existing.volumes)),
    ];
    (0,_context_warnings_js__WEBPACK_IMPORTED_MODULE_3__/* .reportWarnings */ .O)(outdated.map((warning) => ({ ...warning, ...(passesStrict && { passesStrict }) })), compose, findings);
    const staying = [...live.services].filter(([name]) => diff.unchanged.includes(name));
    for (const finding of (0,_plan_undone_js__WEBPACK_IMPORTED_MODULE_1__/* .leftUndone */ .h)(new Map(staying), stack.name))
        findings.report(finding);
}


/***/ }),

/***/ 58816:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Ov: () => (/* binding */ clientVersion),
  Nx: () => (/* binding */ complaintOf),
  ST: () => (/* binding */ runDocker)
});

// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(41377);
// EXTERNAL MODULE: ./src/system/program.ts
var program = __webpack_require__(75993);
// EXTERNAL MODULE: ./src/system/temporary.ts
var temporary = __webpack_require__(19538);
// EXTERNAL MODULE: ./src/swarm/connection/docker-command.ts
var docker_command = __webpack_require__(1149);
// EXTERNAL MODULE: ./src/swarm/connection/private-socket.ts
var private_socket = __webpack_require__(4726);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(37067);
// EXTERNAL MODULE: external "node:stream/consumers"
var consumers_ = __webpack_require__(38321);
// EXTERNAL MODULE: ./src/swarm/connection/engine.ts + 1 modules
var engine = __webpack_require__(80761);
;// CONCATENATED MODULE: ./src/swarm/relay.ts





/** Docker puts the names of all of a service's configs into one URL. */
const LONGEST_HEAD = 4_000_000;
/**
 * Answers the docker command at `socket` while `work` runs. What imka knows already is answered on the spot, and the rest
 * travels on imka's own connection, so docker needs no login and few round trips.
 */
async function withRelay(swarm, socket, respond, work) {
    const server = (0,external_node_http_.createServer)({ maxHeaderSize: LONGEST_HEAD }, (request, response) => {
        void answer(swarm, request, respond)
            .catch(refusalOf)
            .then(({ status, headers, body }) => response.writeHead(status, { 'Content-Type': 'application/json', ...headers }).end(body));
    });
    try {
        await (0,external_node_events_.once)(server.listen(socket.path), 'listening');
        return await work();
    }
    finally {
        server.close().closeAllConnections();
        socket.remove();
    }
}
async function answer(swarm, request, respond) {
    const { method = 'GET', url = '/' } = request;
    const { pathname, searchParams: query } = new URL(url, 'http://docker');
    const [path, body] = [pathname.replace(/^\/v[\d.]+/, ''), await (0,consumers_.text)(request)];
    if (path === '/_ping') {
        const [{ ApiVersion }, { OSType = 'linux' }] = await Promise.all([swarm.version(), swarm.ready]);
        return { status: 200, headers: { 'Api-Version': ApiVersion, OSType }, body: 'OK' };
    }
    const known = path === '/info' ? { Swarm: { ControlAvailable: true } } : await respond({ method, path, query, body });
    if (known)
        return { status: 200, body: JSON.stringify(known) };
    return { status: 200, body: await swarm.engine.request(method, url, body || undefined) };
}
function refusalOf(error) {
    // What docker has asked to create is there: the request was sent twice, and the first answer was lost.
    if (error instanceof engine/* Refusal */.P_ && error.status === 409 && error.repeated)
        return { status: 200, body: '{}' };
    const [status, message] = error instanceof engine/* Refusal */.P_ ? [error.status, error.reason] : [500, (0,errors/* messageOf */.bD)(error)];
    return { status, body: JSON.stringify({ message }) };
}

;// CONCATENATED MODULE: ./src/swarm/client.ts






/** All that the docker command gets to see of the environment. */
const clientVariables = ['PATH', 'HOME', 'SystemRoot', 'DOCKER_API_VERSION'];
/** Runs the docker command against the swarm, with none of the user's Docker settings. */
async function runDocker(swarm, args, run) {
    const { signal, input, respond = () => undefined } = run;
    const docker = (0,docker_command/* findDocker */.c)(run.environment);
    const environment = Object.fromEntries(Object.entries(run.environment).filter(([name]) => clientVariables.includes(name)));
    const socket = await (0,private_socket/* privateSocket */.R)(run.environment);
    const config = (0,temporary/* temporaryFolder */.y)();
    try {
        const exit = await withRelay(swarm, socket, respond, () => (0,program/* runProgram */.m)(docker, ['--config', config.path, '--host', socket.host, ...args], { environment, input, signal }));
        signal.throwIfAborted();
        return exit;
    }
    finally {
        config.remove();
    }
}
/** The last thing that a failed docker command said. */
function complaintOf({ stderr }) {
    const line = stderr.trim().split('\n').at(-1) ?? '';
    return line.replace(/Error response from daemon: (rpc error: code = \w+ desc = )?/, '');
}
const versions = new WeakMap();
/** The version of the docker command on this machine. Throws if it and the engine have no API version in common. */
function clientVersion(swarm, run) {
    const version = versions.get(swarm) ?? askForVersion(swarm, run);
    versions.set(swarm, version);
    return version;
}
async function askForVersion(swarm, run) {
    const exit = await runDocker(swarm, ['version', '--format', '{{.Client.Version}}'], run);
    const version = exit.stdout.toString().trim();
    if (exit.code === 0)
        return version;
    if (/cannot connect to|failed to connect to|permission denied/i.test(exit.stderr)) {
        throw new errors/* ImkaError */.DU(`the docker command cannot reach imka's socket: ${complaintOf(exit)}`, {
            hint: 'if it runs in a sandbox, set TMPDIR to a folder that it can see',
        });
    }
    const engine = await swarm.version();
    throw new errors/* ImkaError */.DU(`Docker's client ${version} cannot work with the engine ${engine.Version}: ${complaintOf(exit)}`, {
        hint: `install a client of the engine's release, or set DOCKER_API_VERSION=${engine.ApiVersion}`,
    });
}


/***/ }),

/***/ 30159:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ readExisting)
/* harmony export */ });
/* harmony import */ var _plan_volumes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62844);
/* harmony import */ var _stack_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42444);
/* harmony import */ var _connection_engine_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80761);
/* harmony import */ var _neighbours_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85190);




async function readExisting(swarm, stack) {
    const names = (0,_stack_names_js__WEBPACK_IMPORTED_MODULE_1__/* .networksInUse */ .YJ)(stack.file).map((key) => (0,_stack_names_js__WEBPACK_IMPORTED_MODULE_1__/* .swarmNameOf */ .HX)(stack.name, key, stack.file.networks?.[key]));
    const [networks = [], volumes] = await Promise.all([
        swarm.engine.list('networks', { name: names }).catch((0,_connection_engine_js__WEBPACK_IMPORTED_MODULE_2__/* .allow */ .cw)(403)),
        (0,_plan_volumes_js__WEBPACK_IMPORTED_MODULE_0__/* .volumesOfStack */ .tV)(stack).length > 0 ? (0,_neighbours_js__WEBPACK_IMPORTED_MODULE_3__/* .readManagersVolumes */ .YB)(swarm) : [],
    ]);
    return { networks, volumes };
}


/***/ }),

/***/ 39395:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ preflight)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41377);
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(79872);
/* harmony import */ var _stack_docker_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(46214);
/* harmony import */ var _stack_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42444);
/* harmony import */ var _stack_spec_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(78097);
/* harmony import */ var _stack_stack_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92080);
/* harmony import */ var _connection_engine_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80761);
/* harmony import */ var _objects_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41664);








/** Refuses what only the swarm can tell is wrong, in one round trip and before anything has changed. */
async function preflight(swarm, options) {
    const { stack, services, contents, warn } = options;
    const { file } = stack;
    const problem = (at, cause, hint) => ({
        message: `${(0,_input_json_js__WEBPACK_IMPORTED_MODULE_5__/* .formatPath */ .jV)(at)}: ${cause}`,
        place: options.placeOf?.(at),
        hint,
        published: options.publish?.({ at, cause, hint }),
    });
    const refuse = (...parts) => {
        const { message, ...details } = problem(...parts);
        return new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU(message, details);
    };
    const checkService = async (name, mode = 'replicated') => {
        const live = services.get(name);
        const fullName = `${stack.name}_${name}`;
        if (live && (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_6__/* .modeOf */ .VV)(live.Spec) !== mode) {
            const hint = `rename the service, or remove it first with "docker service rm ${fullName}"`;
            throw refuse(['services', name, 'deploy', 'mode'], `Swarm cannot change the mode from ${(0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_6__/* .modeOf */ .VV)(live.Spec)} to ${mode}`, hint);
        }
        const other = live ? undefined : await swarm.engine.get(`/services/${fullName}`).catch((0,_connection_engine_js__WEBPACK_IMPORTED_MODULE_3__/* .allow */ .cw)(404));
        if (other && other.Spec.Labels?.[_stack_docker_js__WEBPACK_IMPORTED_MODULE_7__/* .NAMESPACE_LABEL */ .NK] !== stack.name) {
            throw refuse(['services', name], `the name ${fullName} belongs to a service outside this stack`, 'rename one of them');
        }
    };
    const checkNetwork = async (key) => {
        const declared = file.networks?.[key];
        const name = (0,_stack_names_js__WEBPACK_IMPORTED_MODULE_1__/* .swarmNameOf */ .HX)(stack.name, key, declared);
        if (declared?.external && (options.skipExternals || ['host', 'bridge', 'none'].includes(name)))
            return;
        const at = ['networks', key];
        const found = await swarm.engine.list('networks', { name: [name] });
        const network = found.find(({ Name }) => Name === name);
        if (declared?.external) {
            const hint = `create it with "docker network create --driver overlay ${name}", or deploy the stack that owns it`;
            if (network?.Scope !== 'swarm')
                throw refuse(at, `the external network "${name}" does not exist in the swarm`, hint);
        }
        else if (network && network.Labels?.[_stack_docker_js__WEBPACK_IMPORTED_MODULE_7__/* .NAMESPACE_LABEL */ .NK] !== stack.name) {
            throw refuse(at, `the network "${name}" exists outside this stack`, 'declare it with "external: true", or rename it');
        }
    };
    const checkExternal = async (kind, key) => {
        const name = (0,_stack_names_js__WEBPACK_IMPORTED_MODULE_1__/* .swarmNameOf */ .HX)(stack.name, key, file[kind]?.[key]);
        if (options.skipExternals || (await (0,_objects_js__WEBPACK_IMPORTED_MODULE_4__/* .findObject */ .Z)(swarm, kind, name)))
            return;
        const hint = `create it with "docker ${_stack_stack_js__WEBPACK_IMPORTED_MODULE_2__/* .singular */ .cL[kind]} create ${name} FILE"`;
        throw refuse([kind, key], `the external ${_stack_stack_js__WEBPACK_IMPORTED_MODULE_2__/* .singular */ .cL[kind]} "${name}" does not exist in the swarm`, hint);
    };
    const hashes = new Map(stack.objects.map((object) => [(0,_stack_stack_js__WEBPACK_IMPORTED_MODULE_2__/* .idOf */ .TH)(object), object.hash]));
    const checkNamed = async (content, name) => {
        const { kind, key } = content;
        const existing = await (0,_objects_js__WEBPACK_IMPORTED_MODULE_4__/* .findObject */ .Z)(swarm, kind, name);
        if (!existing)
            return;
        // Each stack has its own key, so another's hash says nothing.
        const hash = existing.Spec.Labels?.[_stack_docker_js__WEBPACK_IMPORTED_MODULE_7__/* .NAMESPACE_LABEL */ .NK] === stack.name && existing.Spec.Labels[_stack_stack_js__WEBPACK_IMPORTED_MODULE_2__/* .labels */ .WD.hash];
        const hint = 'remove "name", so that the name follows the content, or choose a new name';
        if (kind === 'secrets' && !hash) {
            warn({
                rule: 'unverified-secret',
                ...problem([kind, key], `the secret "${name}" exists and cannot be read, so it stays as it is`, hint),
            });
        }
        else if (kind === 'secrets' ? hash !== hashes.get((0,_stack_stack_js__WEBPACK_IMPORTED_MODULE_2__/* .idOf */ .TH)(content)) : !(0,_stack_docker_js__WEBPACK_IMPORTED_MODULE_7__/* .dataOf */ .qu)(existing).equals(content.data)) {
            throw refuse([kind, key], `the ${_stack_stack_js__WEBPACK_IMPORTED_MODULE_2__/* .singular */ .cL[kind]} "${name}" exists with other content, which Swarm cannot change`, hint);
        }
    };
    await Promise.all([
        ...Object.entries(file.services).map(([name, service]) => checkService(name, service.deploy?.mode)),
        ...(0,_stack_names_js__WEBPACK_IMPORTED_MODULE_1__/* .networksInUse */ .YJ)(file).map(checkNetwork),
        ..._stack_stack_js__WEBPACK_IMPORTED_MODULE_2__/* .kinds */ .EZ.flatMap((kind) => externalsInUse(file, kind).map((key) => checkExternal(kind, key))),
        ...contents.flatMap((content) => (content.explicitName ? [checkNamed(content, content.explicitName)] : [])),
    ]);
}
function externalsInUse(file, kind) {
    const keys = Object.values(file.services).flatMap((service) => service[kind]?.map(({ source }) => source) ?? []);
    return [...new Set(keys)].filter((key) => file[kind]?.[key]?.external);
}


/***/ }),

/***/ 85885:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ lookUpImage),
/* harmony export */   w: () => (/* binding */ checkLogin)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41377);
/* harmony import */ var _stack_image_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(37165);
/* harmony import */ var _connection_engine_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80761);
/* harmony import */ var _logins_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60744);




const PATIENCE = 20_000;
/** Has the engine try a login, as `docker login` does. Only a wrong password is an error. */
async function checkLogin(swarm, login, warn) {
    try {
        await swarm.aside(PATIENCE, (engine) => engine.post('/auth', login));
    }
    catch (error) {
        if (error instanceof _connection_engine_js__WEBPACK_IMPORTED_MODULE_1__/* .Refusal */ .P_ && isAboutLogin(error)) {
            throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU(`${login.serveraddress} refused the login: ${error.reason}`, {
                hint: 'check the user name and password',
            });
        }
        warn({ rule: 'registry', message: `cannot check the login to ${login.serveraddress}: ${(0,_input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}` });
    }
}
/** The engine passes most of a registry's refusals on as faults of its own, so only their words tell. */
function isAboutLogin({ status, reason }) {
    // A proxy or a plugin in front of the engine has this status too, for a request that it withholds.
    if (status === 403)
        return /\b(denied|unauthorized):|^denied$/.test(reason);
    return status === 401 || /\b40[13] |unauthorized|denied|no basic auth/i.test(reason);
}
const underWay = new WeakMap();
/** The manager asks the registry. Stacks that are planned together share the answer, since a registry may count each. */
function lookUpImage(swarm, image, login) {
    const lookUps = underWay.get(swarm) ?? new Map();
    underWay.set(swarm, lookUps);
    const key = JSON.stringify([image, login]);
    const lookUp = lookUps.get(key) ?? ask(swarm, image, login).finally(() => lookUps.delete(key));
    lookUps.set(key, lookUp);
    return lookUp;
}
async function ask(swarm, image, login) {
    const path = `/distribution/${image.split('/').map(encodeURIComponent).join('/')}/json`;
    try {
        const { Descriptor, Platforms } = await swarm.aside(PATIENCE, (engine) => engine.get(path, (0,_logins_js__WEBPACK_IMPORTED_MODULE_2__/* .authHeader */ .eT)(login)));
        const { repository, tag, digest } = (0,_stack_image_js__WEBPACK_IMPORTED_MODULE_3__/* .splitImage */ .s5)(image);
        return { pinned: digest ? image : `${repository}:${tag}@${Descriptor.digest}`, platforms: usable(Platforms ?? []) };
    }
    catch (error) {
        if (!(error instanceof _connection_engine_js__WEBPACK_IMPORTED_MODULE_1__/* .Refusal */ .P_))
            return { failure: 'the registry did not answer', wantsLogin: false };
        return { failure: error.reason.replace(/\s+/g, ' ').trim(), wantsLogin: isAboutLogin(error) };
    }
}
/** Attestations are listed as `unknown`. And no node calls its processor `arm`, so for that the system must do. */
function usable(listed) {
    const platforms = listed
        .filter(({ os, architecture }) => os !== 'unknown' && architecture !== 'unknown')
        .map(({ os, architecture }) => ({
        OS: os,
        Architecture: architecture.toLowerCase() === 'arm' ? '' : architecture,
    }));
    return [...new Map(platforms.map((platform) => [`${platform.OS}/${platform.Architecture}`, platform])).values()];
}


/***/ })

};
