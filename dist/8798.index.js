export const id = 8798;
export const ids = [8798];
export const modules = {

/***/ 7738:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ sendImages)
/* harmony export */ });
/* harmony import */ var _health_nodes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9747);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41377);
/* harmony import */ var _plan_builds_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8114);
/* harmony import */ var _plan_release_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79770);
/* harmony import */ var _plan_sending_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(22937);
/* harmony import */ var _swarm_send_ledger_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41062);
/* harmony import */ var _swarm_send_node_images_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(74938);
/* harmony import */ var _wanted_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(33083);








/** Returns once each sent image is on every node that may need it, and throws if one cannot be had. */
async function sendImages(plan, target, supply) {
    const due = (await (0,_wanted_js__WEBPACK_IMPORTED_MODULE_7__/* .wantedBy */ .f)(plan, target.swarm)).filter(({ unsure }) => unsure.length > 0);
    if (due.length === 0)
        return;
    target.context.reporter.phase('Send');
    // One after the other, so that each finds the layers of those before it.
    for (const wanted of due)
        await sendImage(wanted, target, supply);
    await (0,_swarm_send_ledger_js__WEBPACK_IMPORTED_MODULE_5__/* .writeLedger */ .X)(target.swarm, target.stack, ledgerAfter(plan, due));
}
async function sendImage(wanted, target, supply) {
    const { image, services, unsure, likely } = wanted;
    const ask = async (node) => {
        const at = await supply.engines.of(node.ID);
        return (await (0,_swarm_send_node_images_js__WEBPACK_IMPORTED_MODULE_6__/* .findImage */ .F1)(at, image)) ? [] : [{ node, at }];
    };
    const lacking = (await Promise.all(unsure.map(ask))).flat();
    if (lacking.length === 0)
        return;
    const { transfer } = await Promise.all(/* import() */[__webpack_require__.e(6118), __webpack_require__.e(1552)]).then(__webpack_require__.bind(__webpack_require__, 41552));
    const sendFor = async (platform) => {
        const receivers = lacking.filter(({ node }) => (0,_plan_sending_js__WEBPACK_IMPORTED_MODULE_4__/* .platformOfNode */ .f2)(node) === platform);
        const source = await supply.sourceOf(image, platform, [...likely, ...unsure]);
        if (source)
            return transfer({ image, services, source, receivers }, target, supply);
        const where = receivers.map(({ node }) => (0,_health_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOfNode */ .bg)(node)).join(', ');
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU(`${services.join(', ')}: ${image} is not on ${where}, nor on any other ${platform} node`, {
            hint: 'apply that version of the frame, which builds it again',
        });
    };
    await Promise.all((0,_plan_sending_js__WEBPACK_IMPORTED_MODULE_4__/* .platformsOfNodes */ .V3)(lacking.map(({ node }) => node)).map(sendFor));
}
function ledgerAfter(plan, sent) {
    const { holders = {}, marks = {} } = plan.live.ledger ?? {};
    const current = (0,_plan_release_js__WEBPACK_IMPORTED_MODULE_3__/* .currentRelease */ .BX)(plan.live.releases);
    // A diff compares with the current release: this one, or the one before if this one fails.
    const compared = new Set([...plan.images.values(), ...(0,_plan_sending_js__WEBPACK_IMPORTED_MODULE_4__/* .imagesOfReleases */ .or)(current ? [current] : [])]);
    const ledger = {
        holders: { ...holders },
        marks: Object.fromEntries(Object.entries(marks).filter(([image]) => compared.has(image))),
    };
    for (const { image, services, unsure } of sent) {
        ledger.holders[image] = [...new Set([...(holders[image] ?? []), ...unsure.map(({ ID }) => ID)])];
        const build = plan.builds?.get(services[0] ?? '');
        if (build)
            ledger.marks[image] = (0,_plan_builds_js__WEBPACK_IMPORTED_MODULE_2__/* .marksOf */ .Ok)(build.inputs);
    }
    return ledger;
}


/***/ }),

/***/ 36247:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  g: () => (/* binding */ withSupply)
});

// UNUSED EXPORTS: Supply

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(41377);
// EXTERNAL MODULE: ./src/plan/sending.ts
var sending = __webpack_require__(22937);
// EXTERNAL MODULE: ./src/system/program.ts
var program = __webpack_require__(75993);
// EXTERNAL MODULE: ./src/swarm/connection/docker-command.ts
var docker_command = __webpack_require__(1149);
// EXTERNAL MODULE: ./src/swarm/connection/engine.ts + 1 modules
var connection_engine = __webpack_require__(80761);
// EXTERNAL MODULE: ./src/swarm/connection/gateway.ts
var connection_gateway = __webpack_require__(30203);
// EXTERNAL MODULE: ./src/swarm/connection/private-socket.ts
var private_socket = __webpack_require__(4726);
// EXTERNAL MODULE: ./src/swarm/connection/target.ts + 5 modules
var connection_target = __webpack_require__(784);
;// CONCATENATED MODULE: ./src/swarm/build/builder.ts







const ANSWERS_WITHIN = 10_000;
/** The engine at `--build-host`, or else this machine's own, or else the manager. */
async function openBuilder(swarm, options, environment) {
    const buildx = (0,program/* runProgram */.m)((0,docker_command/* findDocker */.c)(environment), ['buildx', 'version'], { environment });
    buildx.catch(() => undefined);
    const reached = options.buildHost
        ? await atHost({ ...options.target, host: options.buildHost }, environment)
        : ((await ownEngine(environment)) ?? (await manager(swarm, environment)));
    return { ...reached, hasBuildx: (await buildx).code === 0 };
}
async function atHost(target, environment) {
    const transport = await (0,connection_target/* transportFor */.J)(target, environment);
    const reached = await reach(transport, environment).catch((error) => {
        if (!(error instanceof errors/* ImkaError */.DU))
            throw error;
        throw new errors/* ImkaError */.DU(error.message, { place: { file: '--build-host' }, hint: 'check the address and the login' });
    });
    const gateway = await (0,connection_gateway/* openGateway */.J)(transport, await (0,private_socket/* privateSocket */.R)(environment));
    const close = () => {
        gateway.close();
        reached.close();
    };
    return { ...reached, environment: aimedAt(gateway.host, environment), close };
}
/** Where Docker's settings lead to this machine they are left alone, so that a builder that the user has set up is used. */
async function ownEngine(environment) {
    const withoutHost = without(/^DOCKER_HOST$/, environment);
    for (const settings of [environment, withoutHost, { ...withoutHost, DOCKER_CONTEXT: 'default' }]) {
        try {
            const transport = await (0,connection_target/* transportFor */.J)({}, settings);
            if (transport.local)
                return await reach(transport, settings, ANSWERS_WITHIN);
            transport.dispose?.();
        }
        catch (error) {
            if (error instanceof errors/* ImkaError */.DU)
                return undefined;
            throw error;
        }
    }
    return undefined;
}
async function manager(swarm, environment) {
    const { Name: name, Swarm: { NodeID: nodeId } = {} } = await swarm.ready;
    const { engine, transport } = swarm;
    const aimed = aimedAt(await swarm.host(environment), environment);
    return { name, nodeId, engine, transport, environment: aimed, close: () => undefined };
}
async function reach(transport, environment, patience) {
    const probe = new connection_engine/* Engine */.N$(transport, patience);
    try {
        const info = await probe.get('/info');
        const engine = new connection_engine/* Engine */.N$(transport);
        const close = () => {
            engine.close();
            transport.dispose?.();
        };
        return { name: info.Name, nodeId: info.Swarm?.NodeID, engine, transport, environment, close };
    }
    catch (error) {
        transport.dispose?.();
        throw error;
    }
    finally {
        probe.close();
    }
}
function aimedAt(host, environment) {
    return { ...without(/^(DOCKER_(CONTEXT|TLS|TLS_VERIFY|CERT_PATH)|BUILDX_BUILDER)$/, environment), DOCKER_HOST: host };
}
function without(names, environment) {
    return Object.fromEntries(Object.entries(environment).filter(([name]) => !names.test(name)));
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/system/temporary.ts
var temporary = __webpack_require__(19538);
;// CONCATENATED MODULE: ./src/swarm/build/docker-build.ts






const LINES_KEPT = 200;
/** Leaves the image on the builder, or in its registry if the build is pushed. */
async function dockerBuild(builder, request) {
    const { build, tag } = request;
    if (!builder.hasBuildx)
        refuseWithoutBuildx(request);
    const secrets = (0,temporary/* temporaryFolder */.y)();
    try {
        const secretFiles = [...build.secrets].map(([id, data], index) => {
            const path = (0,external_node_path_.join)(secrets.path, String(index));
            (0,external_node_fs_.writeFileSync)(path, data, { mode: 0o600 });
            return [id, path];
        });
        const command = builder.hasBuildx
            ? ['buildx', 'build', '--progress=plain', build.isPushed ? '--push' : '--load']
            : ['build', '--force-rm'];
        await run(builder, [...command, ...argumentsOf(request, secretFiles)], request);
        if (build.isPushed && !builder.hasBuildx)
            await run(builder, ['push', '--', tag], request);
    }
    finally {
        secrets.remove();
    }
}
function argumentsOf({ build: { keys, inputs }, tag, platforms, pull }, secretFiles) {
    const each = (flag, values = []) => values.flatMap((value) => (value === undefined ? [] : `--${flag}=${value}`));
    const pairs = (map = {}) => Object.entries(map).map(([name, value]) => `${name}=${value}`);
    // Docker reads these as a line of CSV.
    const quoted = (field) => `"${field.replaceAll('"', '""')}"`;
    const secrets = secretFiles.map(([id, path]) => `${quoted(`id=${id}`)},${quoted(`src=${path}`)}`);
    const ssh = Object.entries(keys.ssh ?? {}).map(([id, path]) => (path ? `${id}=${path}` : id));
    return [
        ...each('tag', [tag]),
        ...each('platform', [platforms.join(',')]),
        ...each('file', [keys.dockerfile_inline ? '-' : (inputs.dockerfile ?? keys.dockerfile)]),
        ...each('target', [keys.target]),
        ...each('network', [keys.network]),
        ...each('build-arg', pairs(keys.args)),
        ...each('label', pairs(keys.labels)),
        ...each('build-context', pairs(keys.additional_contexts)),
        ...each('secret', secrets),
        ...each('ssh', ssh),
        ...each('cache-from', keys.cache_from),
        ...each('cache-to', keys.cache_to),
        ...(pull ? ['--pull'] : []),
        '--',
        keys.context,
    ];
}
function refuseWithoutBuildx({ build: { keys, inputs, place }, platforms, services }) {
    const key = ['secrets', 'ssh', 'additional_contexts', 'cache_to'].find((name) => keys[name]);
    const need = (key && `build.${key}`) ??
        (inputs.hasOwnIgnoreFile ? "the Dockerfile's own .dockerignore" : platforms.length > 1 && 'a second platform');
    if (!need)
        return;
    throw new errors/* ImkaError */.DU(`${services.join(', ')}: ${need} needs "docker buildx", which is not installed here`, {
        place,
        hint: "install Docker's buildx plugin",
    });
}
async function run(builder, args, request) {
    const { build, services, platforms, signal } = request;
    const said = [];
    const onLine = (line) => {
        if (line.trim() === '')
            return;
        if (said.push(line) > LINES_KEPT)
            said.shift();
        request.onLine(line);
    };
    // An attestation holds the time, so that no two builds would give the same image.
    const environment = { ...builder.environment, BUILDX_NO_DEFAULT_ATTESTATIONS: '1' };
    const { dockerfile_inline: input, folder } = build.keys;
    const options = { environment, folder, input, signal, lines: { stdout: onLine, stderr: onLine } };
    const { code } = await (0,program/* runProgram */.m)((0,docker_command/* findDocker */.c)(environment), args, options);
    signal.throwIfAborted();
    if (code === 0)
        return;
    const isForeign = said.some((line) => /exec format error|no match for platform|does not match the/.test(line));
    throw new errors/* ImkaError */.DU(`${services.join(', ')}: the build failed${failureIn(said)}`, {
        place: build.place,
        hint: isForeign
            ? `name an engine for ${platforms.join(', ')} with --build-host, set up QEMU, or leave such nodes out with build.platforms`
            : "Docker's output is above; nothing was changed",
    });
}
/** The step that failed, and Docker's last word on it. */
function failureIn(lines) {
    const step = lines.map((line) => /^(?: > |Step )(.*?):?$/.exec(line)?.[1]).findLast(Boolean);
    const cause = lines.findLast((line) => /^ERROR: /i.test(line)) ?? lines.at(-1) ?? 'Docker did not say why';
    return `${step ? ` at ${step}` : ''}: ${cause.replace(/^ERROR: (failed to (build|solve): )*/i, '')}`;
}

// EXTERNAL MODULE: ./src/swarm/node/helper.ts
var helper = __webpack_require__(55413);
// EXTERNAL MODULE: ./src/swarm/node/reach.ts + 3 modules
var node_reach = __webpack_require__(6273);
;// CONCATENATED MODULE: ./src/swarm/node/engines.ts


/** The engines of a swarm's nodes. Each is reached when it is first asked for, and stays so until `close`. */
class NodeEngines {
    swarm;
    options;
    context;
    opened = new Map();
    sessions = [];
    closed = new AbortController();
    constructor(swarm, options, context) {
        this.swarm = swarm;
        this.options = options;
        this.context = context;
    }
    /** The IDs of those that were asked for. */
    get ids() {
        return [...this.opened.keys()];
    }
    /** It need not be awaited, so a tunnel can open while something else is done. */
    of(nodeId) {
        const engine = this.opened.get(nodeId) ?? this.open(nodeId);
        engine.catch(() => undefined);
        this.opened.set(nodeId, engine);
        return engine;
    }
    helperImage() {
        return (0,helper/* helperImageOf */.R1)(this.options, this.context.environment);
    }
    async close() {
        this.closed.abort();
        await Promise.all(this.sessions);
    }
    open(nodeId) {
        const { signal: closed } = this.closed;
        const context = { environment: this.context.environment, signal: AbortSignal.any([this.context.signal, closed]) };
        return new Promise((resolve, reject) => {
            const hold = async (engine) => {
                resolve(engine);
                if (!closed.aborted)
                    await new Promise((done) => closed.addEventListener('abort', done));
            };
            this.sessions.push((0,node_reach/* withNodeEngine */.z)(this.swarm, nodeId, this.options, context, hold).catch(reject));
        });
    }
}

// EXTERNAL MODULE: ./src/swarm/send/node-images.ts
var node_images = __webpack_require__(74938);
;// CONCATENATED MODULE: ./src/release/build/supply.ts







/** What an image is called on the builder, for one run. It is no sent image, so that no other run prunes it. */
const SCRATCH = 'building.imka.invalid/image';
async function withSupply(swarm, options, context, work) {
    const supply = new Supply(swarm, options, context);
    try {
        return await work(supply);
    }
    finally {
        await supply.close();
    }
}
/** Where the stacks of one run get their sent images: from the builder, or from a node. It opens nothing until asked. */
class Supply {
    swarm;
    options;
    context;
    engines;
    builder;
    builds = new Map();
    pushes = new Map();
    offered = new Map();
    scratchTags = [];
    failed = new AbortController();
    constructor(swarm, options, context) {
        this.swarm = swarm;
        this.options = options;
        this.context = context;
        this.engines = new NodeEngines(swarm, options, context);
    }
    /** Services with the same build share one, whichever stack they are in. */
    build(services, build, platform) {
        const key = `${build.inputs.hash} ${platform}`;
        const source = this.builds.get(key) ?? this.buildFor(services, build, platform);
        this.builds.set(key, source);
        return source;
    }
    /** Once, however often the stack is planned. */
    async push(services, build, image, platforms) {
        const key = `${build.inputs.hash} ${image}`;
        if (!this.pushes.has(key))
            this.pushes.set(key, this.runBuild(services, build, image, platforms));
        await this.pushes.get(key);
    }
    /** From now on this is where the image comes from. */
    offer(image, platform, source) {
        this.offered.set(`${image} ${platform}`, source);
    }
    async sourceOf(image, platform, nodes) {
        return this.offered.get(`${image} ${platform}`) ?? (await this.holderOf(image, platform, nodes));
    }
    /** The first of these nodes that can be reached and has the image, starting with the manager. */
    async holderOf(name, platform, nodes) {
        const manager = (await this.swarm.ready).Swarm?.NodeID;
        const ids = nodes.filter((node) => (0,sending/* platformOfNode */.f2)(node) === platform).map(({ ID }) => ID);
        for (const nodeId of ids.sort((a, b) => Number(b === manager) - Number(a === manager))) {
            try {
                const at = await this.engines.of(nodeId);
                const image = await (0,node_images/* findImage */.F1)(at, name);
                if (image)
                    return { at, nodeId, name, image };
            }
            catch (error) {
                if (!(error instanceof errors/* ImkaError */.DU) || this.context.signal.aborted)
                    throw error;
            }
        }
        return undefined;
    }
    async close() {
        this.failed.abort();
        await Promise.allSettled(this.builds.values());
        const builder = await this.builder?.catch(() => undefined);
        // The layers stay, as the builder's cache.
        const untag = (tag) => builder?.engine.delete(`/images/${tag}?noprune=1`).catch(() => undefined);
        await Promise.all([this.engines.close(), ...this.scratchTags.map(async (tag) => untag(tag))]);
        builder?.close();
    }
    async buildFor(services, build, platform) {
        const name = `${SCRATCH}:${(0,external_node_crypto_.randomBytes)(6).toString('hex')}`;
        this.scratchTags.push(name);
        const at = await this.runBuild(services, build, name, [platform]);
        const image = await (0,node_images/* findImage */.F1)(at, name);
        const made = image && `${image.Os}/${image.Architecture}`;
        if (image && `${platform}/`.startsWith(`${made}/`))
            return { at, nodeId: at.nodeId, name, image };
        throw new errors/* ImkaError */.DU(`${services.join(', ')}: ${at.name} has built no image for ${platform}`, {
            place: build.place,
            hint: `name an engine for ${platform} with --build-host, or leave such nodes out with build.platforms`,
        });
    }
    async runBuild(services, build, tag, platforms) {
        const { reporter, environment } = this.context;
        const builder = await (this.builder ??= openBuilder(this.swarm, this.options, environment));
        reporter.info(`Building ${services.join(', ')} for ${platforms.join(', ')} on ${builder.name}`);
        const onLine = (line) => reporter.output(`${services[0]}: ${line}`);
        const signal = AbortSignal.any([this.context.signal, this.failed.signal]);
        try {
            await dockerBuild(builder, { services, build, tag, platforms, pull: this.options.rebuild, onLine, signal });
            return builder;
        }
        catch (error) {
            // The others would only bury its output.
            this.failed.abort(error);
            throw error;
        }
    }
}


/***/ }),

/***/ 33083:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ wantedBy)
/* harmony export */ });
/* harmony import */ var _health_nodes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9747);
/* harmony import */ var _plan_scheduling_filters_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73205);
/* harmony import */ var _plan_sending_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22937);
/* harmony import */ var _stack_image_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(37165);
/* harmony import */ var _swarm_nodes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72969);
/* harmony import */ var _needs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(27128);






async function wantedBy(plan, swarm) {
    const { live, candidate, deploy } = plan;
    const images = new Set([...plan.images.values()].filter(_stack_image_js__WEBPACK_IMPORTED_MODULE_5__/* .isSent */ .xb));
    if (images.size === 0)
        return [];
    const all = [...live.services.values()][0]?.nodes ?? (await (0,_swarm_nodes_js__WEBPACK_IMPORTED_MODULE_3__/* .readNodes */ .g)(swarm));
    const manager = (await swarm.ready).Swarm?.NodeID;
    const fitting = (name) => {
        const service = candidate.stack.file.services[name];
        return service ? (0,_plan_scheduling_filters_js__WEBPACK_IMPORTED_MODULE_1__/* .nodesThatFit */ .OL)((0,_needs_js__WEBPACK_IMPORTED_MODULE_4__/* .needsIn */ .P)(plan, name, service), all) : [];
    };
    return [...images].map((image) => {
        const services = [...plan.images.keys()].filter((name) => plan.images.get(name) === image);
        const nodes = [...new Set(services.flatMap(fitting))];
        const starts = services.some((name) => deploy.includes(name));
        const unsure = starts ? nodes : (0,_plan_sending_js__WEBPACK_IMPORTED_MODULE_2__/* .nodesLacking */ .tu)(image, nodes, live.ledger, live.services);
        const holders = [manager, ...(live.ledger?.holders[image] ?? [])];
        return { image, services, nodes, unsure, likely: all.filter((node) => holders.includes(node.ID) && !(0,_health_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .isDown */ .Pj)(node)) };
    });
}


/***/ }),

/***/ 42435:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  u: () => (/* binding */ carryOut)
});

// EXTERNAL MODULE: ./src/input/defaults.ts
var defaults = __webpack_require__(25700);
// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(41377);
// EXTERNAL MODULE: ./src/plan/jobs.ts
var plan_jobs = __webpack_require__(80779);
// EXTERNAL MODULE: ./src/plan/release.ts
var release = __webpack_require__(79770);
// EXTERNAL MODULE: ./src/stack/data.ts
var data = __webpack_require__(86646);
// EXTERNAL MODULE: ./src/swarm/services.ts
var swarm_services = __webpack_require__(40446);
// EXTERNAL MODULE: ./src/swarm/tasks.ts
var swarm_tasks = __webpack_require__(19010);
// EXTERNAL MODULE: ./src/release/build/send.ts
var send = __webpack_require__(7738);
// EXTERNAL MODULE: ./src/release/data/settle.ts
var settle = __webpack_require__(85455);
// EXTERNAL MODULE: ./src/release/logins.ts
var logins = __webpack_require__(7303);
// EXTERNAL MODULE: ./src/release/park.ts
var park = __webpack_require__(24189);
// EXTERNAL MODULE: ./src/release/passing-ports.ts
var passing_ports = __webpack_require__(81163);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/health/nodes.ts
var health_nodes = __webpack_require__(9747);
// EXTERNAL MODULE: ./src/input/duration.ts
var duration = __webpack_require__(21878);
// EXTERNAL MODULE: ./src/health/tasks.ts
var health_tasks = __webpack_require__(20372);
// EXTERNAL MODULE: ./src/stack/image.ts
var stack_image = __webpack_require__(37165);
// EXTERNAL MODULE: ./src/stack/spec.ts
var stack_spec = __webpack_require__(78097);
;// CONCATENATED MODULE: ./src/plan/pull.ts




/** What must be pulled before any task is stopped. Services that share an image and a placement share a pull. */
function pullsFor(plan, { file }, live, platformsOf) {
    const active = [...live.values()].flatMap(({ tasks }) => tasks.filter(health_tasks/* isActive */.$m));
    const running = active.filter(({ Status }) => Status.State === 'running');
    // With nothing running there is nothing to keep up, and the tasks may as well pull for themselves.
    if (running.length === 0)
        return [];
    const nodes = [...live.values()][0]?.nodes ?? [];
    const pulls = new Map();
    for (const name of plan.deploy) {
        const [image = '', spec, deploy] = [plan.images.get(name), live.get(name)?.Spec, file.services[name]?.deploy];
        if ((spec && (0,stack_image/* sameImage */.G4)((0,stack_spec/* imageOf */.dT)(spec), image)) || deploy?.replicas === 0 || (0,stack_image/* isSent */.xb)(image))
            continue;
        const placement = { Constraints: deploy?.placement?.constraints, Platforms: platformsOf(name) };
        const isThere = ({ ID }) => running.some(({ NodeID, Spec }) => NodeID === ID && (0,stack_image/* sameImage */.G4)(Spec.ContainerSpec?.Image ?? '', image));
        const key = JSON.stringify([image, placement]);
        const lacking = (0,health_nodes/* nodesFor */.$P)(placement, nodes).filter((node) => !isThere(node));
        const isForeign = (0,health_nodes/* nodesFor */.$P)(placement, nodes).length === 0 && (0,health_nodes/* nodesFor */.$P)({ ...placement, Platforms: [] }, nodes).length > 0;
        const services = [...(pulls.get(key)?.services ?? []), name];
        if (lacking.length > 0 || isForeign)
            pulls.set(key, { image, placement, nodes: lacking, services, isForeign });
    }
    return [...pulls.values()];
}
/**
 * Whether Swarm may hold a login for the image from an earlier deploy: all of the services run another version of it,
 * or are going back to it. A name without a "/" is one of Docker's own images, or was built on the nodes.
 */
function mayHaveStoredLogin({ image, services }, live, isRollback = false) {
    const { repository } = (0,stack_image/* splitImage */.s5)(image);
    const runsIt = (name) => {
        const spec = live.get(name)?.Spec;
        return spec !== undefined && (0,stack_image/* sameImage */.G4)((0,stack_image/* splitImage */.s5)((0,stack_spec/* imageOf */.dT)(spec)).repository, repository);
    };
    return repository.includes('/') && (isRollback || services.every(runsIt));
}

// EXTERNAL MODULE: ./src/swarm/logins.ts
var swarm_logins = __webpack_require__(60744);
// EXTERNAL MODULE: ./src/swarm/nodes.ts
var swarm_nodes = __webpack_require__(72969);
// EXTERNAL MODULE: ./src/swarm/pull.ts
var swarm_pull = __webpack_require__(12821);
// EXTERNAL MODULE: ./src/swarm/registry.ts
var registry = __webpack_require__(85885);
// EXTERNAL MODULE: ./src/release/needs.ts
var needs = __webpack_require__(27128);
;// CONCATENATED MODULE: ./src/release/pull.ts











const POLL_EVERY = 100;
/** Returns once each new image is on the nodes that may need it, and throws if one cannot be had. */
async function pullImages(plan, target, timeout) {
    const { swarm, stack, context } = target;
    const { services } = plan.candidate.stack.file;
    const wanted = pullsFor(plan, plan.candidate.stack, plan.live.services, (name) => (0,needs/* platformsOf */.W)(name, plan));
    for (const pull of wanted)
        refuseForeign(pull);
    const needed = await Promise.all(wanted.map((pull) => withoutManager(pull, target)));
    const pulls = needed.filter(({ nodes }) => nodes.length > 0);
    if (pulls.length === 0)
        return;
    context.reporter.phase('Pull');
    const running = pulls.map((pull) => {
        const login = plan.logins.forSwarm.get((0,swarm_logins/* registryOf */.Fv)(pull.image));
        const isRollback = plan.revived !== undefined;
        const mayLackLogin = !login && mayHaveStoredLogin(pull, plan.live.services, isRollback);
        const isGlobal = pull.services.some((name) => services[name]?.deploy?.mode === 'global');
        return { ...pull, login, name: (0,swarm_pull/* newPullName */.hE)(), mayLackLogin, oneNodeWillDo: isRollback && !login && !isGlobal };
    });
    try {
        await Promise.all(running.map((pull) => (0,swarm_pull/* startPull */.Yf)(swarm, stack, pull.name, pull, pull.login)));
        const refused = await untilPulled(running, target, timeout);
        for (const progress of refused)
            await leaveToTasks(progress, target);
    }
    finally {
        await Promise.all(running.map(({ name }) => swarm.engine.delete(`/services/${name}`)));
    }
}
/** Returns the pulls that were refused, and that may only have lacked a login. Any other refusal is thrown. */
async function untilPulled(pulls, target, timeout) {
    const { swarm, context, signal } = target;
    for (const deadline = performance.now() + timeout;; await (0,promises_.setTimeout)(POLL_EVERY)) {
        signal.throwIfAborted();
        const [nodes, tasks] = await Promise.all([
            (0,swarm_nodes/* readNodes */.g)(swarm),
            Promise.all(pulls.map(({ name }) => (0,swarm_pull/* tasksOfPull */.pL)(swarm, name))),
        ]);
        const all = pulls.map((pull, index) => progressOf(pull, tasks[index] ?? [], nodes));
        for (const { pull, refusal } of all)
            if (refusal && !pull.mayLackLogin)
                throw refusal;
        context.reporter.services(all.flatMap(reportsOf));
        const slow = all.find(({ busy }) => busy.length > 0);
        if (!slow)
            return all.filter(({ refusal }) => refusal);
        if (performance.now() < deadline)
            continue;
        const where = slow.busy.map(health_nodes/* nameOfNode */.bg).join(', ');
        throw new errors/* ImkaError */.DU(`${imageIn(slow.pull)} is not on ${where} after ${(0,duration/* formatDuration */.a)(timeout)}`, {
            hint: 'raise --timeout, or check that the node reaches the registry',
        });
    }
}
/** If a login is all that the pull lacked, the services can still pull with the one that Swarm has kept for them. */
async function leaveToTasks({ pull, refusal }, { swarm, findings }) {
    const answer = await (0,registry/* lookUpImage */.O)(swarm, pull.image);
    if (refusal && (answer.pinned !== undefined || !answer.wantsLogin))
        throw refusal;
    findings.report({
        rule: 'late-pull',
        message: `${imageIn(pull)} needs a login, so it is pulled only as the old tasks stop, with the one that Swarm has kept`,
        hint: 'pass --with-registry-auth to pull it first',
    });
    findings.enforce();
}
function refuseForeign(pull) {
    if (!pull.isForeign)
        return;
    const platforms = pull.placement.Platforms?.map(({ OS, Architecture }) => `${OS}/${Architecture || 'arm'}`);
    throw new errors/* ImkaError */.DU(`${imageIn(pull)} is for ${platforms?.join(', ')}, which none of its nodes is`, {
        hint: 'build it for the nodes, with "docker buildx build --platform …"',
    });
}
/** The manager can simply be asked whether it has the image. */
async function withoutManager(pull, { swarm }) {
    const manager = (await swarm.ready).Swarm?.NodeID;
    const others = pull.nodes.filter(({ ID }) => ID !== manager);
    return others.length < pull.nodes.length && (await (0,swarm_pull/* managerHasImage */.tm)(swarm, pull.image))
        ? { ...pull, nodes: others }
        : pull;
}
/** A node that has been drained or has died since will not need the image. */
function progressOf(pull, tasks, nodes) {
    const needing = (0,health_nodes/* nodesFor */.$P)(pull.placement, nodes).filter(({ ID }) => pull.nodes.some((node) => node.ID === ID));
    const statusOn = ({ ID }) => tasks.findLast(({ NodeID }) => NodeID === ID)?.Status;
    const refusing = needing.filter((node) => statusOn(node)?.State === 'rejected');
    // These states come after the container has been made, which takes the image.
    const hasImage = (node) => ['ready', 'starting', 'running', 'complete', 'failed'].includes(statusOn(node)?.State ?? '');
    const busy = needing.filter((node) => !hasImage(node) && !refusing.includes(node));
    const isSomewhere = refusing.length < (0,health_nodes/* nodesFor */.$P)(pull.placement, nodes).length;
    if (!refusing[0] || (pull.oneNodeWillDo && isSomewhere))
        return { pull, busy };
    const where = refusing.map(health_nodes/* nameOfNode */.bg).join(', ');
    const refusal = new errors/* ImkaError */.DU(`${imageIn(pull)} cannot be pulled on ${where}: ${statusOn(refusing[0])?.Err}`, {
        hint: 'check the name and the tag; a private image needs --with-registry-auth; --no-pull skips this step',
    });
    return { pull, busy, refusal };
}
function imageIn({ services, image }) {
    return `${services.join(', ')}: the image ${(0,stack_image/* withoutDigest */.nA)(image)}`;
}
function reportsOf({ pull, busy, refusal }) {
    const [state, detail] = stageOf(busy, refusal);
    return pull.services.map((name) => ({ name, state, detail }));
}
function stageOf(busy, refusal) {
    if (busy.length > 0)
        return ['waiting', `pulling its image on ${busy.map(health_nodes/* nameOfNode */.bg).join(', ')}`];
    return refusal ? ['waiting', 'not pulled'] : ['finished', 'pulled'];
}

// EXTERNAL MODULE: ./src/release/record.ts + 3 modules
var record = __webpack_require__(35025);
// EXTERNAL MODULE: ./src/health/verdict.ts
var verdict = __webpack_require__(10415);
// EXTERNAL MODULE: ./src/input/json.ts
var json = __webpack_require__(79872);
// EXTERNAL MODULE: ./src/plan/data/homes.ts
var data_homes = __webpack_require__(40196);
// EXTERNAL MODULE: ./src/plan/data/left-data.ts
var left_data = __webpack_require__(7344);
// EXTERNAL MODULE: ./src/plan/diff.ts + 4 modules
var diff = __webpack_require__(18109);
// EXTERNAL MODULE: ./src/plan/downtime.ts
var downtime = __webpack_require__(68578);
// EXTERNAL MODULE: ./src/plan/drift.ts
var drift = __webpack_require__(77056);
// EXTERNAL MODULE: ./src/plan/ports.ts
var ports = __webpack_require__(43491);
// EXTERNAL MODULE: ./src/plan/running.ts + 5 modules
var running = __webpack_require__(18012);
// EXTERNAL MODULE: ./src/swarm/live.ts
var live = __webpack_require__(92352);
// EXTERNAL MODULE: ./src/release/data/check.ts
var check = __webpack_require__(79362);
// EXTERNAL MODULE: ./src/release/data/plan.ts
var plan = __webpack_require__(95519);
// EXTERNAL MODULE: ./src/release/images.ts
var release_images = __webpack_require__(57887);
// EXTERNAL MODULE: ./src/release/plan.ts + 6 modules
var release_plan = __webpack_require__(79108);
// EXTERNAL MODULE: ./src/release/reports.ts + 1 modules
var release_reports = __webpack_require__(48575);
// EXTERNAL MODULE: ./src/release/schedule.ts
var release_schedule = __webpack_require__(97504);
// EXTERNAL MODULE: ./src/stack/stack.ts
var stack_stack = __webpack_require__(92080);
// EXTERNAL MODULE: ./src/plan/hand-over.ts
var hand_over = __webpack_require__(17429);
// EXTERNAL MODULE: ./src/plan/host-names.ts
var host_names = __webpack_require__(66536);
// EXTERNAL MODULE: ./src/swarm/objects.ts
var objects = __webpack_require__(41664);
// EXTERNAL MODULE: ./src/compose/index.ts + 47 modules
var compose = __webpack_require__(90253);
// EXTERNAL MODULE: ./src/stack/documents.ts
var documents = __webpack_require__(82538);
// EXTERNAL MODULE: ./src/swarm/client.ts + 1 modules
var client = __webpack_require__(58816);
;// CONCATENATED MODULE: ./src/swarm/stack-deploy.ts






/** Earlier clients do not know `--detach`, and later ones say that they will one day wait without it. */
const FIRST_WITH_DETACH = 26;
/**
 * Runs `docker stack deploy` on some of a stack's services. It creates their networks, but its writes of the services
 * themselves are held back and returned, so that each can go to Swarm when its turn comes.
 */
async function stackDeploy(swarm, request) {
    const { stack, images, objectIds, signal } = request;
    const specs = new Map();
    if (images.size === 0)
        return specs;
    const respond = ({ method, path, query, body }) => {
        // To docker every service is new. What an update must carry over is added when it is handed over.
        if (method === 'GET' && path === '/services')
            return [];
        if (method === 'GET' && (path === '/configs' || path === '/secrets'))
            return namedObjects(swarm, objectIds, path === '/configs' ? 'configs' : 'secrets', query);
        if (path !== '/services/create')
            return undefined;
        const spec = JSON.parse(body);
        specs.set(spec.Name.slice(stack.name.length + 1), spec);
        return { ID: spec.Name };
    };
    const file = fileFor(stack, images);
    const isOld = parseInt(await (0,client/* clientVersion */.Ov)(swarm, request)) < FIRST_WITH_DETACH;
    const flags = ['--compose-file', '-', '--resolve-image', 'never', ...(isOld ? [] : ['--detach'])];
    const run = { environment: withoutFillers(request.environment, file), input: (0,compose/* formatStackFile */.U1)(file), signal, respond };
    const exit = await (0,client/* runDocker */.ST)(swarm, ['stack', 'deploy', ...flags, stack.name], run);
    if (exit.code !== 0)
        throw new errors/* ImkaError */.DU(`docker stack deploy failed: ${(0,client/* complaintOf */.Nx)(exit)}`);
    const missed = [...images.keys()].find((name) => !specs.has(name));
    if (missed)
        throw new errors/* ImkaError */.DU(`docker stack deploy passed over the service ${missed}`);
    return specs;
}
/** Docker asks for each service's configs by name, only to learn their IDs. The engine would send their contents. */
async function namedObjects(swarm, ids, kind, query) {
    const filters = JSON.parse(query.get('filters') ?? '{}');
    const names = Object.keys(filters.name ?? {});
    const unknown = names.filter((name) => !ids[kind].has(name));
    const found = await (0,objects/* findObjects */.Qe)(swarm, kind, unknown);
    return names
        .map((Name) => ({ ID: ids[kind].get(Name) ?? found.get(Name)?.ID, Spec: { Name } }))
        .filter(({ ID }) => ID);
}
function fileFor({ name: stack, file, objects }, images) {
    const services = Object.entries(file.services).flatMap(([name, service]) => {
        const image = images.get(name);
        const deploy = { ...service.deploy, labels: { ...service.deploy?.labels, [stack_stack/* labels */.WD.deployment]: stack } };
        return image ? [[name, { ...service, image, deploy }]] : [];
    });
    return (0,documents/* declareObjects */.H)({ ...file, services: Object.fromEntries(services) }, objects);
}
/** Docker fills a service's empty variable from its own environment, so it must not have one of that name. */
function withoutFillers(environment, file) {
    const variables = Object.values(file.services).flatMap((service) => Object.entries(service.environment ?? {}));
    const empty = new Set(variables.filter(([, value]) => !value).map(([name]) => name));
    return Object.fromEntries(Object.entries(environment).filter(([name]) => !empty.has(name)));
}

;// CONCATENATED MODULE: ./src/release/specs.ts









/** By service: the spec that it will be handed over with. No service is changed yet. */
async function specsFor(plan, { swarm, context, signal }, objectIds = (0,objects/* mountedObjects */.fX)(plan.live.services)) {
    const { stack } = plan.candidate;
    const images = new Map(plan.deploy.map((name) => [name, plan.images.get(name) ?? '']));
    const converted = await stackDeploy(swarm, { stack, images, objectIds, environment: context.environment, signal });
    const current = (0,release/* currentRelease */.BX)(plan.live.releases);
    const runIds = (0,hand_over/* runIdsOf */.hi)(stack, plan.images, current?.revision ?? 0);
    const restarting = plan.diff.services.filter(({ reasons }) => reasons.some(({ kind }) => kind === 'dependency' || kind === 'replaced'));
    const finish = (name, spec) => (0,hand_over/* specToHandOver */.YP)(spec, {
        live: plan.live.services.get(name),
        role: (0,running/* roleOf */.kp)(name, stack, plan.revived ?? current),
        runsOnce: stack.order?.awaited.some(({ service, retries }) => service === name && !retries) ?? false,
        endedBefore: current?.services[name]?.finished ?? false,
        losesHealthCheck: (0,plan_jobs/* losesHealthCheck */.DB)(name, stack, current),
        names: (0,host_names/* namesToGive */.Z5)(name, stack, {
            change: plan.diff.services.find((change) => change.name === name),
            live: plan.live.services.get(name)?.Spec,
            isInTrouble: plan.inTrouble.includes(name),
            revived: plan.revived?.services[name]?.spec,
        }),
        restart: restarting.some((change) => change.name === name),
        platforms: (0,needs/* platformsOf */.W)(name, plan),
        isRevived: plan.revived !== undefined,
        runId: plan.revived ? recordedRunId(plan.revived, name) : runIds.get(name),
    });
    return new Map([...converted].map(([name, spec]) => [name, finish(name, spec)]));
}
/** A service that is brought back gets the mark that it had, if any, or it would differ from its record. */
function recordedRunId({ services }, name) {
    return services[name]?.spec?.Labels?.[stack_stack/* labels */.WD.run];
}

// EXTERNAL MODULE: ./src/swarm/volumes/journal.ts
var volumes_journal = __webpack_require__(83511);
// EXTERNAL MODULE: ./src/swarm/volumes/volumes.ts
var volumes = __webpack_require__(6975);
// EXTERNAL MODULE: ./src/release/deploy-in-order.ts + 4 modules
var deploy_in_order = __webpack_require__(55167);
// EXTERNAL MODULE: ./src/release/volumes/conclude.ts
var conclude = __webpack_require__(48740);
// EXTERNAL MODULE: ./src/release/volumes/pause.ts
var volumes_pause = __webpack_require__(33195);
// EXTERNAL MODULE: ./src/release/volumes/reach.ts + 1 modules
var reach = __webpack_require__(19066);
;// CONCATENATED MODULE: ./src/release/volumes/move.ts
// The part of a release that takes volumes to another node. `concludeOwnJournal` has to follow, however it ends.









/** `deployInOrder`, once the volumes that are to move are on their new nodes. */
async function moveAndDeploy(schedule, target, options) {
    const { moves } = schedule.data;
    if (moves.length === 0)
        return (0,deploy_in_order/* deployInOrder */.b)(schedule, target);
    const stopped = await moveVolumes(moves, target, options);
    const now = await (0,live/* readServices */.JQ)(target.swarm, target.stack);
    const before = new Map([...schedule.before].map(([name, service]) => [name, { ...service, ...now.get(name) }]));
    const deployed = await (0,deploy_in_order/* deployInOrder */.b)({ ...schedule, before }, target);
    return { ...deployed, touched: [...new Set([...stopped, ...deployed.touched])] };
}
/** Leaves a checked copy of each volume on its new node. Returns the services that it has stopped. */
function moveVolumes(moves, target, options) {
    const origins = moves.map(({ volume, from }) => ({ volume, key: volume, node: from }));
    const concerned = moves.flatMap(({ from, to }) => [from, to]);
    return (0,reach/* withNodes */.CP)(concerned, target, options, (nodes) => nodes.withSources(origins, async (sources) => {
        const { swarm, stack } = target;
        const volumes = moves.flatMap(({ volume: name, from, to }) => [from, to].map((node) => ({ name, engine: nodes.engineOf(node), nodeId: from.id })));
        const pause = { volumes, whom: 'all' };
        const stopped = (0,volumes_pause/* servicesOn */.kP)(pause, await (0,live/* readLive */.p9)(swarm, stack), swarm.now());
        await (0,volumes_pause/* refuseStrangers */.Ce)(pause, Object.keys(stopped), stack);
        const journal = (0,conclude.newJournal)('move', await Promise.all(moves.map((move) => destinationOf(move, nodes))));
        await (0,conclude.note)(journal, {}, target);
        await Promise.all(moves.map((move) => createLike(move, nodes)));
        return nodes.withReplacements(journal.destinations, journal.id, async (replacements) => {
            const copies = moves.map((move, index) => ({
                move,
                source: sources[index],
                replacement: replacements[index],
            }));
            (0,reach/* checkRoom */.kX)(await Promise.all(copies.map(needOf)));
            await (0,conclude.note)(journal, { stopped }, target);
            await (0,volumes_pause/* stopServices */.RU)(pause, stopped, target, options.timeout);
            for (const copy of copies)
                await carryOver(copy, target);
            return Object.keys(stopped);
        });
    }));
}
async function destinationOf({ volume, from, to }, nodes) {
    return { volume, from, node: to, isNew: !(await (0,volumes/* findVolume */.y6)(nodes.engineOf(to), volume)) };
}
async function createLike({ volume, from, to }, nodes) {
    const original = await (0,volumes/* findVolume */.y6)(nodes.engineOf(from), volume);
    await (0,volumes/* createVolume */.pb)(nodes.engineOf(to), volume, original?.Labels ?? undefined);
}
async function needOf({ move: { volume, to, isGoingBack }, source, replacement }) {
    const state = await replacement.state();
    if (state === 'elsewhere' || (state === 'filled' && !isGoingBack)) {
        throw new errors/* ImkaError */.DU(`${to.name} has a volume ${volume} of its own, which is not imka's to replace`, {
            hint: `if it is of no use, run "docker volume rm ${volume}" on ${to.name}`,
        });
    }
    return { node: replacement.shell.node, bytes: await source.size(), room: await replacement.room() };
}
async function carryOver({ move: { volume, from, to }, source, replacement }, target) {
    target.context.reporter.info(`Copying ${volume} from ${from.name} to ${to.name}`);
    const [original, copy] = await Promise.all([
        source.fingerprint(),
        replacement.unpack(source.archive()).then(() => replacement.fingerprint()),
    ]);
    if (original !== copy)
        throw new errors/* ImkaError */.DU(`the copy of ${volume} on ${to.name} differs from the original`);
    await target.confirmLock();
    await replacement.swap();
}
/**
 * Where the data is that a failed release has to go back to. A service that has failed on its new node gets the old copy.
 * One that has not may have taken writes there, so its volume has to be moved again.
 */
async function homesToGoBackTo({ moves, homes }, { reports }, target, options) {
    const { swarm, stack } = target;
    const journal = moves.length > 0 && (await (0,volumes_journal/* readJournal */.a0)(swarm, stack));
    if (!journal)
        return homes;
    const services = await (0,live/* readServices */.JQ)(swarm, stack);
    const isFine = (service) => reports.some(({ name, state }) => name === service && state !== 'failed');
    const hasWorked = (destination) => (0,conclude.hasArrived)(destination, services) &&
        moves.some(({ volume, services }) => volume === destination.volume && services.some(isFine));
    const used = journal.destinations.filter(hasWorked);
    await (0,conclude.clearAway)({ ...journal, destinations: used }, () => true, target, options);
    return new Map([...homes, ...used.map(({ volume, node }) => [volume, (0,data_homes/* movedTo */.rh)(homes.get(volume), [node])])]);
}

;// CONCATENATED MODULE: ./src/release/restore.ts























/**
 * Undoes a plan that failed after it had touched some services. A first install has nothing to go back to, and stays.
 * So does a job that is still at work, with all that it depends on.
 */
async function restore(failed, deployed, target, settings) {
    const { swarm, stack, context } = target;
    const { touched: all, runningJobs } = deployed;
    const { timeout, siblings } = settings;
    const spared = runningJobs.flatMap((job) => (0,plan_jobs/* withDependencies */.Og)(job, failed.candidate.stack));
    const touched = all.filter((name) => !spared.includes(name));
    const good = lastGoodRelease(failed.live, swarm.now());
    // No release describes a service that imka was only just taking over, so it gets back the spec that it had.
    const adopted = [...failed.live.services].filter(([name, service]) => [...failed.deploy, ...failed.remove].includes(name) &&
        !spared.includes(name) &&
        !(0,running/* isOurs */.MU)(service) &&
        !good?.services[name]);
    if (!good && adopted.length === 0)
        return undefined;
    context.reporter.phase(good ? `Restore revision ${good.revision}` : 'Restore what ran before');
    const services = await (0,live/* readServices */.JQ)(swarm, stack);
    const whole = planWayBack(failed, good, services, touched, target);
    const plan = { ...whole, deploy: whole.deploy.filter((name) => !spared.includes(name)) };
    const isAdopted = (name) => adopted.some(([other]) => other === name);
    const leaving = good ? plan.remove : touched.filter((name) => !failed.live.services.has(name));
    const added = leaving.filter((name) => !isAdopted(name) && !spared.includes(name));
    await (0,swarm_services/* removeServices */.RY)(swarm, added, services);
    for (const name of added)
        plan.live.services.delete(name);
    const jobs = (0,park/* jobsToPark */.Uv)(plan, failed.live.services);
    const specs = await specsFor({ ...plan, deploy: plan.deploy.filter((name) => !jobs.has(name)) }, target);
    for (const [name, { Spec }] of adopted) {
        if ((0,json/* sameJson */.Vk)(services.get(name)?.Spec, Spec))
            continue;
        if ((0,stack_spec/* isJob */.o5)(Spec))
            jobs.set(name, (0,stack_spec/* parked */._I)(Spec));
        else
            specs.set(name, Spec);
    }
    // A port that another stack had taken before this release began stays there.
    const published = [...failed.live.services.values()].flatMap(({ Spec }) => (0,ports/* portsOf */.a5)(Spec));
    const taken = siblings?.portsToGive.filter((port) => !(0,ports/* isAmong */.FB)(port, published)) ?? [];
    for (const [name, spec] of specs)
        specs.set(name, (0,ports/* withoutPorts */.ls)(spec, taken));
    const homes = await homesToGoBackTo(failed.data, deployed, target, settings);
    const { data, dangers } = await dataForWayBack(specs, plan.live, homes, target);
    for (const { at: [, name], } of dangers)
        specs.delete(String(name));
    const schedule = (0,release_schedule/* scheduleFor */.h)({ ...plan, remove: [], data }, specs, { timeout }, jobs);
    for (const name of [...spared, ...dangers.map(({ at }) => String(at[1]))])
        schedule.watched.delete(name);
    // What was down before, and was not touched, is no part of going back.
    for (const name of failed.inTrouble)
        if (!touched.includes(name))
            schedule.watched.delete(name);
    const renamed = (0,downtime/* stoppedFirstIn */.DI)(failed.diff);
    const { failure, reports } = await moveAndDeploy({ ...schedule, renamed, busy: [], goOn: true }, target, settings);
    const stillNew = all.filter((name) => spared.includes(name) && !runningJobs.includes(name));
    const held = stillNew.length > 0 ? `${stillNew.join(', ')} stays as it is while ${runningJobs.join(', ')} needs it` : undefined;
    return {
        revision: good?.revision,
        failure: failure ?? (0,release_reports/* failureIn */.Q6)(reports.filter(({ name }) => touched.includes(name))) ?? dangers[0]?.cause ?? held,
    };
}
/**
 * The services go back to where their data was, wherever the failed release has taken them. `dangers` name those that
 * cannot, since another stack has that data now, or it has moved to a node on which they may not run.
 */
async function dataForWayBack(specs, live, known, target) {
    const homes = (0,data_homes/* firstKnown */.ec)(known, (0,data_homes/* homesInUse */.nm)([...live.services.values()]));
    const data = await (0,plan/* planData */.ar)({ ...(0,plan/* changeToSpecs */.eK)(specs, live), homes }, target);
    const dangers = (0,check/* dangersOf */.oi)(data, target.stack).filter(({ rule }) => rule === 'two-writers' && !target.findings.allows(rule));
    const onStaleCopy = data.leftData.filter((left) => left.protected && left.isGoingBack);
    return { data, dangers: [...dangers, ...(0,left_data/* leftDataWarnings */.xS)(onStaleCopy, target.stack)] };
}
/** Seen from the good release, all that the failed one did is drift. */
function planWayBack(failed, good, services, touched, target) {
    const revived = good && (0,release/* withOrder */.pt)(good, failed.candidate.stack);
    const live = { ...failed.live, services, releases: revived ? [revived] : [] };
    const after = revived ? (0,running/* sideOf */.Jh)(revived) : (0,diff/* emptySide */.Bk)(target.stack);
    const mayRestart = (name) => touched.includes(name) && revived?.services[name] !== undefined && !(0,park/* ranOnce */.pV)(name, revived, services);
    const plan = (0,release_plan/* decide */.LD)(after, { ...failed, live, revived, registries: (0,release_images/* noImageFacts */.c)() }, target, { mayRestart });
    // What the failed release never came to stays as it is, unless that would leave the good one incomplete.
    const isLeftAlone = (name) => {
        const [spec, now] = [revived?.services[name]?.spec, services.get(name)?.Spec];
        if (touched.includes(name) || !spec || !now)
            return false;
        return failed.alreadyDown.includes(name) || (0,drift/* outsideChangeOf */.b)(spec, now)?.harmless === true;
    };
    return { ...plan, deploy: plan.deploy.filter((name) => !isLeftAlone(name)), alreadyDown: failed.inTrouble };
}
/** A release that nobody waited for counts only if it was healthy when this run began. */
function lastGoodRelease({ releases, services }, now) {
    const current = (0,release/* currentRelease */.BX)(releases);
    const wasHealthy = [...(0,verdict/* judgeNow */.CS)(services, now)].every(([name, { state }]) => (0,verdict/* isUp */.ie)(state) || !(0,running/* isWatched */.Df)(name, services.get(name), current));
    return wasHealthy ? current : (releases.findLast(({ outcome }) => outcome === 'deployed') ?? current);
}

// EXTERNAL MODULE: ./src/release/rollout.ts
var release_rollout = __webpack_require__(34720);
;// CONCATENATED MODULE: ./src/release/carry-out.ts




















/** Deploys a plan whose configs and secrets exist. It restores after a failure, and records either ending. */
async function carryOut(plan, source, target, settings) {
    try {
        const deployed = await pullAndDeploy(plan, source, target, settings);
        const finish = deployed.failure === undefined ? finishRelease : undoRelease;
        const ending = await finish(plan, deployed, source, target, settings);
        const { stack, exports } = plan.candidate;
        const rollout = {
            stack: stack.name,
            changed: true,
            ...ending,
            services: deployed.reports,
            exports,
            diff: plan.diff,
        };
        return (0,release_rollout/* withOtherTrouble */.G)(rollout, target);
    }
    catch (error) {
        if (!target.signal.aborted || !(error instanceof errors/* ImkaError */.DU))
            throw error;
        // An interrupted run has only seconds left, so it records what happened and leaves the mending to the next.
        const failure = target.context.secrets.redact(error.message);
        await (0,record/* record */.g1)(plan, source.frame, { outcome: 'failed', failure, interrupted: true }, target).catch(() => undefined);
        throw target.signal.reason;
    }
    finally {
        if (target.moveVolumes)
            await (0,conclude.concludeOwnJournal)(target, settings);
    }
}
async function pullAndDeploy(plan, source, target, settings) {
    const jobs = (0,park/* jobsToPark */.Uv)(plan, plan.live.services);
    const starting = { ...plan, deploy: plan.deploy.filter((name) => !jobs.has(name)) };
    try {
        if (settings.supply)
            await (0,send/* sendImages */.F)(starting, target, settings.supply);
        if (settings.pull !== false)
            await pullImages(starting, target, settings.timeout ?? defaults/* defaults */.N.timeout);
        const specs = await specsFor(starting, target, source.objectIds);
        for (const [name, spec] of (0,park/* jobsToLeaveOut */.bL)(specs, plan))
            jobs.set(name, spec);
        await (0,logins/* refreshLogins */.yJ)(plan, target);
        const schedule = { ...(0,release_schedule/* scheduleFor */.h)(plan, specs, settings, jobs), unreadable: source.unreadable };
        return await moveAndDeploy(schedule, target, settings);
    }
    catch (error) {
        if (!(error instanceof errors/* ImkaError */.DU) || target.signal.aborted)
            throw error;
        const failure = target.context.secrets.redact(error.message);
        return {
            failure,
            hint: error.hint,
            reports: [],
            written: new Map(),
            touched: [],
            ranJobs: [],
            runningJobs: [],
            services: plan.live.services,
        };
    }
}
async function finishRelease(plan, deployed, source, target, settings) {
    target.context.reporter.phase('Record');
    if (plan.remove.length > 0)
        await target.confirmLock();
    await (0,swarm_services/* removeServices */.RY)(target.swarm, plan.remove, plan.live.services);
    const outcome = settings.wait === false ? 'unverified' : 'deployed';
    const settled = await (0,settle/* settleNewcomers */.Zb)(plan.data, deployed.services, target);
    const services = (0,record/* releasedServices */.Ch)(plan, { ...deployed, written: new Map([...deployed.written, ...settled.written]) });
    const staying = new Map([...deployed.services].filter(([name]) => !plan.remove.includes(name)));
    const volumes = (0,settle/* homesAfterRelease */.eK)(settled.data, staying);
    await source.afterwards?.().catch(async (error) => {
        await (0,record/* record */.g1)(plan, source.frame, { outcome, services, volumes, failure: 'a post-apply hook failed' }, target);
        throw error;
    });
    const release = await (0,record/* record */.g1)(plan, source.frame, { outcome, services, volumes }, target);
    await Promise.all([
        (0,logins/* markLogins */.w8)(plan, target),
        (0,record/* clearUp */.HA)(plan, release, target, settings),
        untilRemovedHaveExited(plan, deployed, target, settings),
    ]);
    (0,settle/* reportMovedData */.k6)(plan.data, volumes, target);
    const running = (0,record/* unfinishedOneShots */.lG)(plan, deployed.reports).filter((name) => deployed.written.has(name));
    return { status: outcome, revision: release.revision, runningJobs: running.length > 0 ? running : undefined };
}
/** When the step is green, the next one may use the data that a removed service had. */
async function untilRemovedHaveExited({ remove }, { services }, { swarm, signal }, { wait, timeout = defaults/* defaults */.N.timeout }) {
    const tasks = remove.flatMap((name) => services.get(name)?.tasks ?? []);
    const writers = tasks.filter(({ Spec }) => (0,data/* mountsOfTask */.Lw)(Spec).some(({ writable }) => writable));
    if (wait !== false)
        await (0,swarm_tasks/* untilEnded */.rr)(swarm, writers, timeout, signal);
}
async function undoRelease(plan, deployed, source, target, settings) {
    const { failure, hint, touched } = deployed;
    const runningJobs = deployed.runningJobs.filter((name) => !(0,plan_jobs/* isSmokeTest */.A4)(name, plan.candidate.stack));
    const ranJobs = deployed.ranJobs.filter((name) => !runningJobs.includes(name));
    await target.confirmLock();
    const giveUp = (error) => {
        if (!(error instanceof errors/* ImkaError */.DU) || target.signal.aborted)
            throw error;
        return {
            revision: (0,release/* currentRelease */.BX)(plan.live.releases)?.revision,
            failure: target.context.secrets.redact(error.message),
        };
    };
    const untouched = touched.length === 0;
    const restores = !untouched && settings.rollback !== false;
    const restored = restores
        ? await restore(plan, { ...deployed, runningJobs }, target, settings).catch(giveUp)
        : undefined;
    if (restores)
        await (0,passing_ports/* returnPorts */.HJ)(target.swarm, settings.siblings?.portsToTake ?? [], target.stack);
    const ending = restored && !restored.failure ? { outcome: 'rolled-back', restored: restored.revision } : { outcome: 'failed' };
    const volumes = await (0,conclude.homesAfterMoves)((0,settle/* homesAfterFailure */.fG)(plan.data, deployed.services), target);
    const { revision } = await (0,record/* record */.g1)(plan, source.frame, { ...ending, failure, volumes }, target);
    return { status: ending.outcome, revision, failure, hint, restored, untouched, ranJobs, runningJobs };
}


/***/ }),

/***/ 85455:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Zb: () => (/* binding */ settleNewcomers),
/* harmony export */   eK: () => (/* binding */ homesAfterRelease),
/* harmony export */   fG: () => (/* binding */ homesAfterFailure),
/* harmony export */   k6: () => (/* binding */ reportMovedData)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _health_tasks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20372);
/* harmony import */ var _plan_data_homes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40196);
/* harmony import */ var _plan_data_placement_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79007);
/* harmony import */ var _stack_home_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(22077);
/* harmony import */ var _swarm_live_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(92352);
/* harmony import */ var _swarm_services_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(40446);
// After a release: where the data is now.







/** For a release that is not waited for. The scheduler takes milliseconds, unless no node fits. */
const SCHEDULED_WITHIN = 3000;
/**
 * Ties each service that had no data yet to the node that Swarm has chosen for it. That replaces no task.
 * Returns the plan with those nodes, and the services as Swarm then has them.
 */
async function settleNewcomers(data, seen, target) {
    const keptOn = new Map(data.keptOn);
    const written = new Map();
    const newcomers = [...keptOn].flatMap(([name, home]) => (home || data.users.get(name)?.replicas === 0 ? [] : name));
    const services = await onceScheduled(newcomers, seen, target);
    for (const name of newcomers) {
        const service = services.get(name);
        const node = service?.tasks.find(_health_tasks_js__WEBPACK_IMPORTED_MODULE_1__/* .isActive */ .$m)?.NodeID;
        // A job would run again.
        if (!service || !node || (0,_health_tasks_js__WEBPACK_IMPORTED_MODULE_1__/* .natureOf */ .PC)(service) === 'job')
            continue;
        keptOn.set(name, (0,_plan_data_homes_js__WEBPACK_IMPORTED_MODULE_2__/* .nodeName */ .qp)(node, service.nodes));
        written.set(name, await (0,_swarm_services_js__WEBPACK_IMPORTED_MODULE_6__/* .changeService */ .Ap)(target.swarm, service, (spec) => (0,_stack_home_js__WEBPACK_IMPORTED_MODULE_4__/* .withHome */ .up)(spec, node)));
    }
    return { data: { ...data, keptOn }, written };
}
async function onceScheduled(names, seen, { swarm, stack }) {
    let services = seen;
    const isPending = (name) => !services.get(name)?.tasks.some(({ NodeID }) => NodeID);
    const deadline = performance.now() + SCHEDULED_WITHIN;
    while (names.some(isPending) && performance.now() < deadline) {
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(100);
        services = await (0,_swarm_live_js__WEBPACK_IMPORTED_MODULE_5__/* .readServices */ .JQ)(swarm, stack);
    }
    return services;
}
/** The homes for the record of a good release. */
function homesAfterRelease(data, services) {
    const kept = new Map();
    for (const [name, node] of data.keptOn) {
        const user = data.users.get(name);
        const anchors = user && user.replicas > 0 ? (0,_plan_data_placement_js__WEBPACK_IMPORTED_MODULE_3__/* .anchorsOf */ .EF)(user, data.isProtected) : [];
        for (const mount of anchors)
            if (node && mount.writable)
                kept.set(mount.name, [...(kept.get(mount.name) ?? []), node]);
    }
    const moved = new Set([...data.leftData, ...data.moves].map(({ volume }) => volume));
    const isSpread = (volume) => [...data.users.values()].some(({ mounts, replicas }) => replicas > 1 && mounts.some(({ name }) => name === volume));
    const stays = (volume) => data.protectedVolumes.has(volume) && !moved.has(volume) && !isSpread(volume);
    const all = [...services.values()];
    const homes = (0,_plan_data_homes_js__WEBPACK_IMPORTED_MODULE_2__/* .followingTasks */ .KV)(data.homes, all, stays);
    // The tasks of a release that is not waited for may not have started yet.
    const inUse = (0,_plan_data_homes_js__WEBPACK_IMPORTED_MODULE_2__/* .homesInUse */ .nm)(all);
    for (const [volume, nodes] of kept) {
        const isBehind = !inUse.get(volume)?.nodes.some(({ id }) => (0,_plan_data_homes_js__WEBPACK_IMPORTED_MODULE_2__/* .includesNode */ .kv)(nodes, id));
        if (isBehind && !stays(volume))
            homes.set(volume, (0,_plan_data_homes_js__WEBPACK_IMPORTED_MODULE_2__/* .movedTo */ .rh)(homes.get(volume), nodes.slice(0, 1)));
        if (!homes.has(volume))
            homes.set(volume, { nodes: nodes.slice(0, 1) });
    }
    return recorded(homes, data, services);
}
/** A release that has failed moves no volume. It may have been the first to use one. */
function homesAfterFailure(data, services) {
    return recorded((0,_plan_data_homes_js__WEBPACK_IMPORTED_MODULE_2__/* .firstKnown */ .ec)(data.homes, (0,_plan_data_homes_js__WEBPACK_IMPORTED_MODULE_2__/* .homesInUse */ .nm)([...services.values()])), data, services);
}
function recorded(homes, { users, protectedVolumes }, services) {
    const ended = (0,_plan_data_homes_js__WEBPACK_IMPORTED_MODULE_2__/* .homesLastUsed */ .Mo)([...services.values()], () => false);
    return (0,_plan_data_homes_js__WEBPACK_IMPORTED_MODULE_2__/* .homesToRecord */ .Hg)((0,_plan_data_homes_js__WEBPACK_IMPORTED_MODULE_2__/* .firstKnown */ .ec)(homes, ended), users, protectedVolumes);
}
/** Says where the data is of each service that Swarm has taken away from a volume that is not protected. */
function reportMovedData(data, homes, { findings }) {
    for (const { name: service, mounts, replicas } of data.users.values()) {
        for (const mount of mounts.filter((one) => one.writable && !data.isProtected(one) && replicas < Infinity)) {
            const [before, after = []] = [data.homes.get(mount.name), homes[mount.name]?.nodes];
            const left = before?.nodes.filter(({ id }) => !(0,_plan_data_homes_js__WEBPACK_IMPORTED_MODULE_2__/* .includesNode */ .kv)(after, id)) ?? [];
            const reached = after.filter(({ id }) => !(0,_plan_data_homes_js__WEBPACK_IMPORTED_MODULE_2__/* .includesNode */ .kv)(before?.nodes, id) && !(0,_plan_data_homes_js__WEBPACK_IMPORTED_MODULE_2__/* .includesNode */ .kv)(before?.former, id));
            if (!left[0] || reached.length === 0)
                continue;
            const [from, to] = [left, reached].map((nodes) => (0,_plan_data_homes_js__WEBPACK_IMPORTED_MODULE_2__/* .namesOf */ .eZ)(nodes).join(', '));
            findings.report({
                rule: 'volume-left-behind',
                message: `services.${service}.volumes: the service has moved to ${to}, and its data is still in the volume ${mount.name} on ${from}`,
                hint: `move it back with the placement constraint node.hostname == ${left[0].name}, or copy the data`,
            });
        }
    }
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

/***/ 24189:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Uv: () => (/* binding */ jobsToPark),
/* harmony export */   bL: () => (/* binding */ jobsToLeaveOut),
/* harmony export */   pV: () => (/* binding */ ranOnce)
/* harmony export */ });
/* harmony import */ var _health_verdict_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10415);
/* harmony import */ var _plan_jobs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80779);
/* harmony import */ var _plan_release_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79770);
/* harmony import */ var _plan_running_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18012);
/* harmony import */ var _stack_spec_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(78097);





/** Whether a service of a release runs to an end. A one-shot that outlasted the monitor window has ended in `live`. */
function ranOnce(name, release, live) {
    const released = release.services[name];
    const spec = released?.spec;
    if (!spec)
        return false;
    if ((0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_4__/* .isJob */ .o5)(spec) || released?.finished || (0,_plan_running_js__WEBPACK_IMPORTED_MODULE_3__/* .roleOf */ .kp)(name, release.stack, release) === 'job')
        return true;
    const service = live.get(name);
    return (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_4__/* .restartOf */ .R6)(spec) === 'none' && service !== undefined && (0,_health_verdict_js__WEBPACK_IMPORTED_MODULE_0__/* .judgeOnce */ .V8)(service, 0).state === 'finished';
}
/** The jobs of a plan that brings a release back. Each gets its earlier spec with no task to run. */
function jobsToPark({ revived, deploy }, live) {
    const jobs = deploy.filter((name) => revived && ranOnce(name, revived, live));
    return new Map(jobs.map((name) => [name, (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_4__/* .parked */ ._I)(revived?.services[name]?.spec)]));
}
/** The jobs that would only test a service at 0 replicas. Each gets its new spec with no task to run. */
function jobsToLeaveOut(specs, plan) {
    const current = (0,_plan_release_js__WEBPACK_IMPORTED_MODULE_2__/* .currentRelease */ .BX)(plan.live.releases);
    const jobs = [...specs].filter(([name]) => (0,_plan_jobs_js__WEBPACK_IMPORTED_MODULE_1__/* .stoppedSubjectOf */ .VF)(name, plan.candidate.stack, current));
    return new Map(jobs.map(([name, spec]) => [name, (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_4__/* .parked */ ._I)(spec)]));
}


/***/ }),

/***/ 35025:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  HA: () => (/* binding */ clearUp),
  g1: () => (/* binding */ record),
  Ch: () => (/* binding */ releasedServices),
  lG: () => (/* binding */ unfinishedOneShots)
});

// EXTERNAL MODULE: ./src/input/defaults.ts
var defaults = __webpack_require__(25700);
// EXTERNAL MODULE: ./src/plan/jobs.ts
var jobs = __webpack_require__(80779);
// EXTERNAL MODULE: ./src/plan/release.ts
var release = __webpack_require__(79770);
// EXTERNAL MODULE: ./src/plan/running.ts + 5 modules
var running = __webpack_require__(18012);
// EXTERNAL MODULE: ./src/stack/spec.ts
var stack_spec = __webpack_require__(78097);
// EXTERNAL MODULE: ./src/swarm/homes.ts
var homes = __webpack_require__(53928);
// EXTERNAL MODULE: ./src/stack/names.ts
var names = __webpack_require__(42444);
// EXTERNAL MODULE: ./src/stack/stack.ts
var stack_stack = __webpack_require__(92080);
;// CONCATENATED MODULE: ./src/plan/keep.ts


/** The names of the configs and secrets that a kept release, a live spec or Swarm's own rollback still needs. */
function objectsInUse(releases, specs) {
    const used = { configs: new Set(), secrets: new Set() };
    for (const { stack } of releases) {
        for (const { kind, name } of stack.objects)
            used[kind].add(name);
        for (const kind of stack_stack/* kinds */.EZ) {
            for (const [key, declared] of Object.entries(stack.file[kind] ?? {}))
                used[kind].add((0,names/* swarmNameOf */.HX)(stack.name, key, declared));
        }
    }
    for (const { TaskTemplate } of specs) {
        for (const { ConfigName } of TaskTemplate.ContainerSpec?.Configs ?? [])
            used.configs.add(ConfigName);
        for (const { SecretName } of TaskTemplate.ContainerSpec?.Secrets ?? [])
            used.secrets.add(SecretName);
    }
    return used;
}

// EXTERNAL MODULE: ./src/stack/docker.ts
var docker = __webpack_require__(46214);
// EXTERNAL MODULE: ./src/swarm/objects.ts
var swarm_objects = __webpack_require__(41664);
;// CONCATENATED MODULE: ./src/swarm/prune.ts






/**
 * Drops old releases, and all that only they used. Swarm itself refuses to delete what another stack is using.
 * `before` has the services as they were before this run, and the releases with the new one.
 * A `sweep` also finds what no record names, but the engine then sends the content of every config.
 */
async function prune(swarm, stack, before, historyMax, sweep) {
    const [services, networks] = await Promise.all([
        swarm.ofStack('services', stack),
        swarm.ofStack('networks', stack),
    ]);
    const specs = specsOf(services);
    const kept = (0,release/* releasesToKeep */.lN)(before.releases, historyMax);
    const used = objectsInUse(kept, specs);
    const usedNetworks = new Set([
        ...kept.flatMap(({ stack: { file } }) => (0,names/* networksInUse */.YJ)(file).map((key) => (0,names/* swarmNameOf */.HX)(stack, key, file.networks?.[key]))),
        ...specs.flatMap(({ TaskTemplate }) => TaskTemplate.Networks?.map(({ Target }) => Target) ?? []),
    ]);
    const isKept = (revision) => kept.some((release) => release.revision === revision);
    const objects = await candidatesIn(swarm, stack, before, used, sweep);
    // Records go first, so that a run that is cut short leaves none that cannot be restored.
    await (0,swarm_objects/* deleteAll */.Vw)(swarm, [
        ...[...before.parts].flatMap(([revision, parts]) => isKept(revision) ? [] : parts.map(({ ID }) => `/configs/${ID}`)),
        ...(0,swarm_objects/* pathsOf */.wG)(objects, (kind, name) => used[kind].has(name)),
        ...networks
            .filter(({ Id, Name }) => !usedNetworks.has(Id) && !usedNetworks.has(Name))
            .map(({ Id }) => `/networks/${Id}`),
    ]);
}
function specsOf(services) {
    return services.flatMap(({ Spec, PreviousSpec }) => (PreviousSpec ? [Spec, PreviousSpec] : [Spec]));
}
/** The stack's configs and secrets that may no longer be needed. */
async function candidatesIn(swarm, stack, before, used, sweep) {
    const specs = specsOf([...before.services.values()]);
    // Only a stack that imka is still taking over can have configs without Docker's label.
    const inherits = before.parts.size === 0 || specs.some(({ Labels }) => !Labels?.[stack_stack/* labels */.WD.deployment]);
    if (inherits)
        return (0,swarm_objects/* withStrays */.f2)(swarm, stack, await (0,swarm_objects/* readInventory */.zw)(swarm, stack));
    if (sweep)
        return (0,swarm_objects/* readInventory */.zw)(swarm, stack);
    const known = objectsInUse(before.releases, specs);
    const unusedOf = async (kind) => {
        const names = [...known[kind]].filter((name) => !used[kind].has(name));
        const found = [...(await (0,swarm_objects/* findObjects */.Qe)(swarm, kind, names))];
        return new Map(found.filter(([, { Spec }]) => Spec.Labels?.[docker/* NAMESPACE_LABEL */.NK] === stack));
    };
    const [configs, secrets] = await Promise.all([unusedOf('configs'), unusedOf('secrets')]);
    return { configs, secrets };
}

// EXTERNAL MODULE: ./src/swarm/store.ts
var store = __webpack_require__(88581);
// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(41377);
// EXTERNAL MODULE: ./src/plan/sending.ts
var sending = __webpack_require__(22937);
// EXTERNAL MODULE: ./src/health/nodes.ts
var health_nodes = __webpack_require__(9747);
// EXTERNAL MODULE: ./src/stack/image.ts
var stack_image = __webpack_require__(37165);
// EXTERNAL MODULE: ./src/swarm/all-stacks.ts
var all_stacks = __webpack_require__(40513);
// EXTERNAL MODULE: ./src/swarm/nodes.ts
var swarm_nodes = __webpack_require__(72969);
// EXTERNAL MODULE: ./src/swarm/send/ledger.ts
var send_ledger = __webpack_require__(41062);
// EXTERNAL MODULE: ./src/swarm/send/node-images.ts
var node_images = __webpack_require__(74938);
;// CONCATENATED MODULE: ./src/release/build/prune.ts









/**
 * After a good release has dropped the oldest records: removes the sent images that nothing uses any more. With
 * `alsoPulled`, the same for the pulled images of those records. What cannot be removed fails nothing.
 */
async function pruneImages(plan, target, supply, alsoPulled = false) {
    const { swarm, stack, context } = target;
    const earlier = alsoPulled ? [...(0,sending/* imagesOfReleases */.or)(plan.live.releases)].filter(wasPulled) : [];
    if (!plan.live.ledger && supply.engines.ids.length === 0 && earlier.length === 0)
        return;
    const attempt = async (where, work) => work().catch((error) => {
        if (!(error instanceof errors/* ImkaError */.DU) || target.signal.aborted)
            throw error;
        context.reporter.info(`Old images stay on ${where} for now: ${error.message}`);
        return undefined;
    });
    await attempt('the nodes', async () => {
        // The nodes are asked first. Whoever has sent one of these either still holds its lock, or has recorded it.
        const listOn = async (id) => [id, await supply.engines.of(id).then(node_images/* sentImagesOn */.CU, () => [])];
        const manager = (await swarm.ready).Swarm?.NodeID ?? '';
        const seen = new Map(await Promise.all([...new Set([manager, ...supply.engines.ids])].map(listOn)));
        const [{ isUsed, ledger }, nodes] = await Promise.all([readUses(target), (0,swarm_nodes/* readNodes */.g)(swarm)]);
        const clear = async (node) => {
            const listed = Object.keys(ledger.holders).filter((image) => ledger.holders[image]?.includes(node.ID));
            const unused = [...new Set([...(seen.get(node.ID) ?? []), ...listed, ...earlier])].filter((one) => !isUsed(one));
            if (unused.length === 0)
                return true;
            const at = await supply.engines.of(node.ID);
            await Promise.all(unused.map((image) => (0,node_images/* removeImage */.aH)(at, byDigest(image))));
            return true;
        };
        const cleared = await Promise.all(nodes.map(async (node) => !(0,health_nodes/* isDown */.Pj)(node) && attempt((0,health_nodes/* nameOfNode */.bg)(node), () => clear(node))));
        const waiting = nodes.filter((_, index) => !cleared[index]).map(({ ID }) => ID);
        const holders = Object.entries(ledger.holders)
            .map(([image, ids]) => [image, isUsed(image) ? ids : ids.filter((id) => waiting.includes(id))])
            .filter(([, ids]) => ids.length > 0);
        if (Object.keys(ledger.holders).every(isUsed))
            return;
        await (0,send_ledger/* writeLedger */.X)(swarm, stack, { ...ledger, holders: Object.fromEntries(holders) });
    });
}
/** Any other image may have been built on the node, and exist nowhere else. */
function wasPulled(image) {
    return !(0,stack_image/* isSent */.xb)(image) && (0,stack_image/* splitImage */.s5)(image).digest !== undefined;
}
function byDigest(image) {
    const { repository, digest } = (0,stack_image/* splitImage */.s5)(image);
    return digest ? `${repository}@${digest}` : image;
}
async function readUses({ swarm, stack }) {
    const [stacks, services] = await Promise.all([(0,all_stacks/* readAllStacks */.Z)(swarm), swarm.engine.get('/services')]);
    const images = [
        ...(0,sending/* imagesOfReleases */.or)(stacks.flatMap(({ live }) => live.releases)),
        ...services.map(({ Spec }) => (0,stack_spec/* imageOf */.dT)(Spec)),
    ];
    const identityOf = (image) => (0,stack_image/* splitImage */.s5)(image).digest ?? image;
    const used = new Set(images.map(identityOf));
    const atWork = stacks.filter(({ name, live, unreadable }) => name !== stack && (live.lock ?? unreadable));
    const spared = new Set(atWork.map(({ name }) => (0,stack_image/* sentRepositoryOf */.ql)(name)));
    const ledger = stacks.find(({ name }) => name === stack)?.live.ledger ?? { holders: {}, marks: {} };
    return { ledger, isUsed: (image) => used.has(identityOf(image)) || spared.has((0,stack_image/* splitImage */.s5)(image).repository) };
}

// EXTERNAL MODULE: ./src/release/data/settle.ts
var settle = __webpack_require__(85455);
;// CONCATENATED MODULE: ./src/release/record.ts










/** Now and then all of a stack's objects are looked through, for what an interrupted run has left without a trace. */
const SWEEP_EVERY = 20;
async function record(plan, frame, ending, target) {
    const { swarm, context } = target;
    const release = {
        revision: (0,store/* nextRevision */.fB)(plan.live),
        time: new Date(swarm.now()).toISOString(),
        author: context.author,
        rollbackOf: plan.revived?.revision,
        frame,
        ...plan.candidate,
        services: {},
        volumes: (0,settle/* homesAfterFailure */.fG)(plan.data, plan.live.services),
        ...ending,
    };
    await target.confirmLock();
    await (0,store/* writeRelease */.d4)(swarm, release);
    return release;
}
/** What a good release keeps of each service. One that was left alone, or parked, keeps the entry that it had. */
function releasedServices(plan, { written, reports }) {
    const { stack } = plan.candidate;
    const current = (0,release/* currentRelease */.BX)(plan.live.releases);
    const states = new Map(reports.map(({ name, state }) => [name, state]));
    const unfinished = unfinishedOneShots(plan, reports).filter((name) => current?.services[name]?.finished);
    const entryOf = (name) => {
        const [spec, state] = [written.get(name)?.Spec, states.get(name)];
        const role = (0,running/* roleOf */.kp)(name, stack, plan.revived ?? current);
        if (spec && (0,stack_spec/* isParked */.S2)(spec))
            return plan.revived?.services[name] ?? { image: (0,stack_spec/* imageOf */.dT)(spec), spec, finished: true, leftOut: true };
        // What has ended before is no server for outlasting the monitor window.
        if (spec)
            return (0,running/* releasedService */.hm)({ Spec: spec, role }, unfinished.includes(name) ? undefined : state);
        const [earlier, live] = [current?.services[name], plan.live.services.get(name)];
        return live && state && state !== 'failed' && !unfinished.includes(name)
            ? (0,running/* releasedService */.hm)(live, state, earlier)
            : earlier;
    };
    return Object.fromEntries(Object.keys(stack.file.services).flatMap((name) => {
        const entry = entryOf(name);
        return entry ? [[name, entry]] : [];
    }));
}
/** The one-shots that still run, since nothing waits for their end. */
function unfinishedOneShots({ candidate, live }, reports) {
    const current = (0,release/* currentRelease */.BX)(live.releases);
    const hasTasks = (name) => candidate.stack.file.services[name]?.deploy?.replicas !== 0;
    return reports
        .filter(({ name, state }) => state === 'healthy' && hasTasks(name) && (0,jobs/* isMeantToEnd */.GF)(name, candidate.stack, current))
        .map(({ name }) => name);
}
/** Drops what no kept release needs. `added` is the release that this run has recorded. */
async function clearUp(plan, added, target, settings) {
    const { live, diff } = plan;
    const releases = added ? [...live.releases, added] : live.releases;
    // An earlier run that was cut short shows as drift, or as a record of its failure.
    const hasDrift = diff.services.some(({ reasons }) => reasons.some(({ kind }) => kind === 'spec' || kind === 'image'));
    const wasInterrupted = target.foundLocked || hasDrift || live.releases.at(-1) !== (0,release/* currentRelease */.BX)(live.releases);
    const sweep = wasInterrupted || (0,store/* nextRevision */.fB)(live) % SWEEP_EVERY === 0;
    await Promise.all([
        prune(target.swarm, target.stack, { ...live, releases }, settings.historyMax ?? defaults/* defaults */.N.historyMax, sweep),
        added && plan.data.hasNote && (0,homes/* removeHomeNote */.M)(target.swarm, target.stack),
    ]);
    if (settings.supply && added?.outcome === 'deployed')
        await pruneImages(plan, target, settings.supply, settings.pruneImages);
}


/***/ }),

/***/ 34720:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ withOtherTrouble)
/* harmony export */ });
/* harmony import */ var _reports_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48575);

/**
 * Makes the run red for what is no reason to undo a release: a service that is down through no fault of it, unless the
 * user has allowed that, and a denied rule that was broken when it was too late to stop.
 */
function withOtherTrouble(rollout, { findings, context }) {
    const denied = rollout.untouched ? [] : findings.errors;
    const isAccepted = ({ blame }) => blame === 'already-down' && findings.allows('already-down');
    const down = rollout.failure ? [] : rollout.services.filter(({ blame }) => blame);
    for (const { name, detail } of down.filter(isAccepted))
        context.reporter.warn({ rule: 'already-down', message: `${name} was already down: ${detail}` });
    const failure = rollout.failure ?? (0,_reports_js__WEBPACK_IMPORTED_MODULE_0__/* .failureIn */ .Q6)(down.filter((report) => !isAccepted(report)));
    const cause = failure ? undefined : denied.shift();
    for (const error of denied)
        context.reporter.error(error);
    if (cause)
        return { ...rollout, failure: context.secrets.redact(cause.message), hint: cause.hint };
    return { ...rollout, failure, status: failure && !rollout.changed ? 'failed' : rollout.status };
}


/***/ }),

/***/ 97504:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ scheduleFor)
/* harmony export */ });
/* harmony import */ var _health_tasks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20372);
/* harmony import */ var _input_defaults_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25700);
/* harmony import */ var _plan_downtime_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68578);
/* harmony import */ var _plan_jobs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80779);
/* harmony import */ var _plan_order_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92739);
/* harmony import */ var _plan_release_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(79770);
/* harmony import */ var _plan_running_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(18012);
/* harmony import */ var _earlier_jobs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(86710);
/* harmony import */ var _logins_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7303);









/** When each of a plan's specs is handed over, and whose health counts. `parked` jobs go at once, and do not run. */
function scheduleFor(plan, specs, settings, parked = new Map()) {
    const { wait = true, timeout = _input_defaults_js__WEBPACK_IMPORTED_MODULE_1__/* .defaults */ .N.timeout, force } = settings;
    const { stack } = plan.candidate;
    const before = plan.live.services;
    const current = (0,_plan_release_js__WEBPACK_IMPORTED_MODULE_5__/* .currentRelease */ .BX)(plan.live.releases);
    const gates = (0,_plan_order_js__WEBPACK_IMPORTED_MODULE_4__/* .gatesOf */ .og)([...specs.keys()], wait ? stack.order : _plan_order_js__WEBPACK_IMPORTED_MODULE_4__/* .NO_ORDER */ .DH);
    for (const [name, own] of gates) {
        const isJob = (0,_plan_jobs_js__WEBPACK_IMPORTED_MODULE_3__/* .isMeantToEnd */ .GF)(name, stack, current);
        const withWait = (gate) => isJob ? (0,_plan_jobs_js__WEBPACK_IMPORTED_MODULE_3__/* .withWaitForName */ .IL)(gate, stack, timeout) : (0,_plan_order_js__WEBPACK_IMPORTED_MODULE_4__/* .withWaitForStart */ .Z0)(gate, stack.file);
        gates.set(name, own.map(withWait));
    }
    for (const name of parked.keys())
        gates.set(name, []);
    const dependencies = new Set([...gates.values()].flat().flatMap(({ on, optional }) => (optional ? [] : [on])));
    const counts = (name) => {
        if (parked.has(name))
            return false;
        const service = before.get(name);
        const spec = specs.get(name) ?? service?.Spec;
        const isStopped = spec?.Mode.Replicated?.Replicas === 0;
        // At 0 replicas, green means that its containers have exited.
        if (isStopped && service && (0,_health_tasks_js__WEBPACK_IMPORTED_MODULE_0__/* .presentTasks */ .id)(service).length > 0)
            return true;
        return specs.has(name) ? !isStopped : (0,_plan_running_js__WEBPACK_IMPORTED_MODULE_6__/* .isWatched */ .Df)(name, service, current);
    };
    const expectationOf = (name) => ({
        timeout,
        allowsSlowStart: settings.timeout === undefined,
        role: (0,_plan_running_js__WEBPACK_IMPORTED_MODULE_6__/* .roleOf */ .kp)(name, stack, plan.revived ?? current),
        wasDown: plan.alreadyDown.includes(name),
        needed: specs.size === 0 || specs.has(name) || dependencies.has(name) || isUnfinishedJob(before.get(name)),
    });
    const names = wait ? [...new Set([...Object.keys(stack.file.services), ...specs.keys()])].filter(counts) : [];
    return {
        specs: new Map([...specs, ...parked]),
        before,
        gates,
        watched: new Map(names.map((name) => [name, expectationOf(name)])),
        busy: wait ? (0,_earlier_jobs_js__WEBPACK_IMPORTED_MODULE_7__/* .jobsInTheWay */ .g)([...specs.keys(), ...parked.keys(), ...plan.remove], plan.live, stack) : [],
        renamed: (0,_plan_downtime_js__WEBPACK_IMPORTED_MODULE_2__/* .stoppedFirstIn */ .DI)(plan.diff),
        remove: plan.remove,
        logins: plan.logins.forSwarm,
        data: plan.data,
        portsToTake: settings.siblings?.portsToTake,
        mayRenew: (name) => !(0,_logins_js__WEBPACK_IMPORTED_MODULE_8__/* .mayNeedKeptLogin */ .XU)(name, plan),
        timeout,
        force,
    };
}
function isUnfinishedJob(service) {
    return service !== undefined && (0,_health_tasks_js__WEBPACK_IMPORTED_MODULE_0__/* .natureOf */ .PC)(service) === 'job';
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

/***/ 74938:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CU: () => (/* binding */ sentImagesOn),
/* harmony export */   Cf: () => (/* binding */ checkLoaded),
/* harmony export */   E$: () => (/* binding */ tagImage),
/* harmony export */   F1: () => (/* binding */ findImage),
/* harmony export */   UW: () => (/* binding */ checkWhole),
/* harmony export */   aH: () => (/* binding */ removeImage),
/* harmony export */   ax: () => (/* binding */ fingerprintOf),
/* harmony export */   iH: () => (/* binding */ layersOn),
/* harmony export */   vv: () => (/* binding */ LOAD_PATH),
/* harmony export */   yt: () => (/* binding */ loadImage)
/* harmony export */ });
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38321);
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream_consumers__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(79872);
/* harmony import */ var _stack_image_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(37165);
/* harmony import */ var _stack_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42444);
/* harmony import */ var _connection_engine_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80761);
/* harmony import */ var _connection_stream_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65925);






/** Each costs a request, and a server may have hundreds. */
const MOST_COMPARED = 30;
function findImage({ engine }, name) {
    return engine.get(`/images/${name}/json`).catch((0,_connection_engine_js__WEBPACK_IMPORTED_MODULE_2__/* .allow */ .cw)(404));
}
async function sentImagesOn({ engine }) {
    return (await engine.get('/images/json')).flatMap(({ RepoTags }) => RepoTags ?? []).filter(_stack_image_js__WEBPACK_IMPORTED_MODULE_4__/* .isSent */ .xb);
}
/** The layers of the images that are most likely to share some with a new version of `image`. */
async function layersOn(node, image) {
    const [listed, { DriverStatus }] = await Promise.all([
        node.engine.get('/images/json'),
        node.engine.get('/info'),
    ]);
    const own = `${(0,_stack_image_js__WEBPACK_IMPORTED_MODULE_4__/* .splitImage */ .s5)(image).repository}:`;
    const kinshipOf = ({ RepoTags }) => Number(RepoTags?.some(_stack_image_js__WEBPACK_IMPORTED_MODULE_4__/* .isSent */ .xb) ?? false) + Number(RepoTags?.some((tag) => tag.startsWith(own)) ?? false);
    // The containerd store keeps a layer as it arrived. One that was pulled is packed otherwise than one that is sent.
    const keepsPacked = DriverStatus?.flat().includes('io.containerd.snapshotter.v1');
    const likely = listed
        .filter((one) => !keepsPacked || kinshipOf(one) > 0)
        .sort((a, b) => kinshipOf(b) - kinshipOf(a) || b.Created - a.Created)
        .slice(0, MOST_COMPARED);
    const images = await Promise.all(likely.map(({ Id }) => findImage(node, Id)));
    return images.map((one) => one?.RootFS.Layers ?? []);
}
/** The same for one image on any engine. Its ID is not, since the two stores hash different things. */
function fingerprintOf({ Config = {}, RootFS }) {
    const isSet = ([key, value]) => key !== 'Image' && value && !['{}', '[]'].includes(JSON.stringify(value));
    return (0,_stack_names_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .sc)(JSON.stringify([RootFS.Layers, (0,_input_json_js__WEBPACK_IMPORTED_MODULE_5__/* .sortKeys */ .di)(Object.fromEntries(Object.entries(Config).filter(isSet)))]));
}
async function tagImage({ engine }, from, to) {
    const { repository: repo, tag } = (0,_stack_image_js__WEBPACK_IMPORTED_MODULE_4__/* .splitImage */ .s5)(to);
    await engine.request('POST', `/images/${from}/tag?${new URLSearchParams({ repo, tag }).toString()}`);
}
/** Swarm keeps a few ended containers of each service, which would hold the image for a long time. */
async function removeImage({ engine }, name) {
    await engine.delete(`/images/${name}?force=1`).catch((0,_connection_engine_js__WEBPACK_IMPORTED_MODULE_2__/* .allow */ .cw)(409));
}
const LOAD_PATH = '/images/load?quiet=1';
async function loadImage(node, body, signal) {
    checkLoaded(await (0,node_stream_consumers__WEBPACK_IMPORTED_MODULE_0__.text)((0,_connection_stream_js__WEBPACK_IMPORTED_MODULE_3__/* .exchange */ .cv)(node.transport, { method: 'POST', path: LOAD_PATH, body, signal })));
}
/**
 * The containerd store takes an image whose layers it has only packed otherwise. It can run that, but not pass it on, and
 * lists it as not available, or not at all.
 */
async function checkWhole({ engine }, name) {
    const filters = encodeURIComponent(JSON.stringify({ reference: [name] }));
    const [listed] = await engine.get(`/images/json?manifests=1&filters=${filters}`);
    if (listed && !listed.Manifests?.some(({ Available }) => !Available))
        return;
    throw new _connection_engine_js__WEBPACK_IMPORTED_MODULE_2__/* .Refusal */ .P_(500, 'some layers are missing');
}
/** The engine says "200 OK" before it has begun, and the containerd store keeps an image that it could not unpack. */
function checkLoaded(answer) {
    const failure = /"(?:error|message)":"((?:[^"\\]|\\.)*)"|(Error unpacking(?:[^"\\]|\\[^n])*)/.exec(answer);
    if (!failure && answer.includes('Loaded image'))
        return;
    throw new _connection_engine_js__WEBPACK_IMPORTED_MODULE_2__/* .Refusal */ .P_(500, failure?.[1] ?? failure?.[2] ?? 'nothing');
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


/***/ })

};
