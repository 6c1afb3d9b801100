export const id = 4696;
export const ids = [4696];
export const modules = {

/***/ 24696:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dump: () => (/* binding */ dump)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41377);
/* harmony import */ var _plan_release_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79770);
/* harmony import */ var _render_deployment_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66497);
/* harmony import */ var _render_rendering_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85229);
/* harmony import */ var _stack_docker_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(46214);
/* harmony import */ var _stack_documents_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(82538);
/* harmony import */ var _stack_names_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(42444);
/* harmony import */ var _stack_spec_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(78097);
/* harmony import */ var _swarm_connect_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(68749);
/* harmony import */ var _swarm_objects_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(41664);











function dump(options, context) {
    return (0,_swarm_connect_js__WEBPACK_IMPORTED_MODULE_7__/* .withSwarm */ .LI)(options, context, (swarm) => {
        if ('stack' in options)
            return dumpStack(swarm, options.stack);
        return (0,_render_deployment_js__WEBPACK_IMPORTED_MODULE_3__.withDeployment)(options, context, { hasSwarm: true, nameOnly: true }, (deployment) => dumpStack(swarm, deployment.stack, async () => (0,_stack_names_js__WEBPACK_IMPORTED_MODULE_6__/* .snapshotOf */ .eY)((await (0,_render_rendering_js__WEBPACK_IMPORTED_MODULE_4__/* .renderStack */ .x)(deployment, options, context)).stack)));
    });
}
/** `render` describes a stack that imka has not deployed yet, and so has no record of. */
async function dumpStack(swarm, name, render) {
    const { releases, services } = await (0,_swarm_connect_js__WEBPACK_IMPORTED_MODULE_7__/* .readStack */ .bA)(swarm, name);
    const stack = ((0,_plan_release_js__WEBPACK_IMPORTED_MODULE_2__/* .currentRelease */ .BX)(releases) ?? releases.at(-1))?.stack ?? (await render?.());
    if (!stack)
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU(`imka has no record of ${name}`, { hint: 'name its frame: imka dump FRAME DEPLOYMENT' });
    const file = stack.shownFile ?? stack.file;
    const running = Object.entries(file.services).flatMap(([key, service]) => {
        const live = services.get(key);
        const hidden = service.image !== stack.file.services[key]?.image;
        return live ? [[key, hidden ? service : { ...service, image: (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_9__/* .imageOf */ .dT)(live.Spec) }]] : [];
    });
    const inventory = await (0,_swarm_objects_js__WEBPACK_IMPORTED_MODULE_8__/* .readInventory */ .zw)(swarm, name);
    const configs = {};
    for (const { kind, name: config, confidential } of stack.objects) {
        const stored = kind === 'configs' && inventory.configs.get(config);
        if (!stored)
            continue;
        const data = (0,_stack_docker_js__WEBPACK_IMPORTED_MODULE_10__/* .dataOf */ .qu)(stored);
        configs[config] = confidential ? '<secret>' : (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(data) ? data.toString() : { base64: data.toString('base64') };
    }
    return { compose_yml: (0,_stack_documents_js__WEBPACK_IMPORTED_MODULE_5__/* .declareObjects */ .H)({ ...file, services: Object.fromEntries(running) }, stack.objects), configs };
}


/***/ }),

/***/ 41664:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qe: () => (/* binding */ findObjects),
/* harmony export */   Vw: () => (/* binding */ deleteAll),
/* harmony export */   Z: () => (/* binding */ findObject),
/* harmony export */   f2: () => (/* binding */ withStrays),
/* harmony export */   fX: () => (/* binding */ mountedObjects),
/* harmony export */   hl: () => (/* binding */ createObjects),
/* harmony export */   wG: () => (/* binding */ pathsOf),
/* harmony export */   zw: () => (/* binding */ readInventory)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41377);
/* harmony import */ var _stack_docker_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46214);
/* harmony import */ var _stack_stack_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92080);
/* harmony import */ var _connection_engine_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80761);
/* harmony import */ var _store_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88581);





/** Few enough that the lock's heartbeat, which queues behind them, is not held up. */
const BATCH_OBJECTS = 100;
const BATCH_BYTES = 2_000_000;
async function readInventory(swarm, stack) {
    const read = async (kind) => {
        const found = await swarm.ofStack(kind, stack);
        return new Map(found.filter(({ Spec }) => !Spec.Labels?.[_store_js__WEBPACK_IMPORTED_MODULE_3__/* .stateLabels */ .dE.stack]).map((object) => [object.Spec.Name, object]));
    };
    const [configs, secrets] = await Promise.all([read('configs'), read('secrets')]);
    return { configs, secrets };
}
/** Adds what carries imka's label but not Docker's, as the Python prototype's configs may. */
async function withStrays(swarm, stack, inventory) {
    const strays = await swarm.engine.list('configs', { label: [`${_stack_stack_js__WEBPACK_IMPORTED_MODULE_1__/* .labels */ .WD.deployment}=${stack}`] });
    return {
        ...inventory,
        configs: new Map([...inventory.configs, ...strays.map((config) => [config.Spec.Name, config])]),
    };
}
async function findObject(swarm, kind, name) {
    const found = await swarm.engine.get(`/${kind}/${encodeURIComponent(name)}`).catch((0,_connection_engine_js__WEBPACK_IMPORTED_MODULE_2__/* .allow */ .cw)(404));
    // The engine also takes a prefix of an ID for a name.
    return found?.Spec.Name === name ? found : undefined;
}
/** Those of the named configs or secrets that exist. */
async function findObjects(swarm, kind, names) {
    const found = new Map();
    for (const batch of batchesOf(names, () => 0)) {
        for (const object of await Promise.all(batch.map((name) => findObject(swarm, kind, name))))
            if (object)
                found.set(object.Spec.Name, object);
    }
    return found;
}
/** What a service mounts cannot be deleted, so it is known to exist without asking. */
function mountedObjects(services) {
    const containers = Array.from(services.values(), ({ Spec }) => Spec.TaskTemplate.ContainerSpec);
    return {
        configs: new Map(containers.flatMap((spec) => spec?.Configs ?? []).map((one) => [one.ConfigName, one.ConfigID])),
        secrets: new Map(containers.flatMap((spec) => spec?.Secrets ?? []).map((one) => [one.SecretName, one.SecretID])),
    };
}
/** Creates those of a stack's configs and secrets that are missing: all of them, or none. */
async function createObjects(swarm, stack, contents, services) {
    const ids = mountedObjects(services);
    const byId = new Map(contents.map((content) => [(0,_stack_stack_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(content), content]));
    const missing = stack.objects.flatMap((object) => {
        const content = byId.get((0,_stack_stack_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(object));
        return content && !ids[object.kind].has(object.name) ? [{ object, content }] : [];
    });
    const created = [];
    const create = async ({ kind, name, hash }, content) => {
        const spec = {
            Name: name,
            Labels: {
                ...content.labels,
                [_stack_docker_js__WEBPACK_IMPORTED_MODULE_4__/* .NAMESPACE_LABEL */ .NK]: stack.name,
                ...(content.explicitName && { [_stack_stack_js__WEBPACK_IMPORTED_MODULE_1__/* .labels */ .WD.hash]: hash }),
            },
            Data: content.data.toString('base64'),
            Templating: content.templateDriver && { Name: content.templateDriver },
        };
        try {
            // A name that is taken holds this content: it has the hash in it, or was checked beforehand.
            const answer = await swarm.engine.post(`/${kind}/create`, spec).catch((0,_connection_engine_js__WEBPACK_IMPORTED_MODULE_2__/* .allow */ .cw)(409));
            if (!answer)
                return;
            created.push(`/${kind}/${answer.ID}`);
            ids[kind].set(name, answer.ID);
        }
        catch (error) {
            if (!(error instanceof _connection_engine_js__WEBPACK_IMPORTED_MODULE_2__/* .Refusal */ .P_))
                throw error;
            throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU(`Swarm refuses the ${_stack_stack_js__WEBPACK_IMPORTED_MODULE_1__/* .singular */ .cL[kind]} "${content.source}": ${error.reason}`, {
                place: content.place,
            });
        }
    };
    for (const batch of batchesOf(missing, ({ content }) => content.data.length)) {
        const outcomes = await Promise.allSettled(batch.map(({ object, content }) => create(object, content)));
        const failure = outcomes.find((outcome) => outcome.status === 'rejected');
        if (!failure)
            continue;
        await deleteAll(swarm, created);
        throw failure.reason;
    }
    return ids;
}
/** Returns the reasons for which some could not be deleted. */
async function deleteAll(swarm, paths) {
    const reasons = [];
    const keepReason = (error) => {
        if (!(error instanceof _connection_engine_js__WEBPACK_IMPORTED_MODULE_2__/* .Refusal */ .P_))
            throw error;
        reasons.push(error.reason);
    };
    for (const batch of batchesOf(paths, () => 0))
        await Promise.all(batch.map((path) => swarm.engine.delete(path).catch(keepReason)));
    return reasons;
}
function pathsOf(inventory, keep = () => false) {
    return _stack_stack_js__WEBPACK_IMPORTED_MODULE_1__/* .kinds */ .EZ.flatMap((kind) => [...inventory[kind]].flatMap(([name, { ID }]) => (keep(kind, name) ? [] : [`/${kind}/${ID}`])));
}
function* batchesOf(items, sizeOf) {
    let batch = [];
    let size = 0;
    for (const item of items) {
        batch.push(item);
        if ((size += sizeOf(item)) < BATCH_BYTES && batch.length < BATCH_OBJECTS)
            continue;
        yield batch;
        [batch, size] = [[], 0];
    }
    yield batch;
}


/***/ })

};
