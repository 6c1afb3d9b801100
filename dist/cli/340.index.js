"use strict";
exports.id = 340;
exports.ids = [340];
exports.modules = {

/***/ 2869:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  BE: () => (/* binding */ DROPPED),
  xN: () => (/* binding */ diffStacks),
  Bk: () => (/* binding */ emptySide),
  lS: () => (/* binding */ withServices)
});

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./src/compose/index.ts + 27 modules
var compose = __webpack_require__(1657);
// EXTERNAL MODULE: ./src/input/json.ts
var json = __webpack_require__(9872);
// EXTERNAL MODULE: ./src/stack/names.ts
var names = __webpack_require__(2444);
// EXTERNAL MODULE: ./src/stack/stack.ts
var stack_stack = __webpack_require__(2080);
;// CONCATENATED MODULE: ./src/plan/form.ts



function formsOf({ name: stack, objects }, file) {
    const known = new Map(objects.map((object) => [(0,stack_stack/* idOf */.TH)(object), object]));
    const forms = new Map();
    for (const [name, original] of Object.entries(file.services)) {
        const service = { ...original };
        const mounted = new Map();
        const uses = {};
        const describe = (kind, { source: key, target = key, ...rest }) => {
            const object = known.get((0,stack_stack/* idOf */.TH)({ kind, key }));
            if (object)
                mounted.set(`${kind}/${target}`, object);
            return { ...rest, source: object?.source ?? (0,names/* swarmNameOf */.HX)(stack, key, file[kind]?.[key]), target };
        };
        for (const kind of stack_stack/* kinds */.EZ) {
            service[kind] = original[kind]
                ?.map((entry) => describe(kind, entry))
                .sort((a, b) => (a.target < b.target ? -1 : 1));
        }
        for (const key of (0,names/* networksInUse */.YJ)({ ...file, services: { [name]: original } })) {
            uses[`network ${key}`] = (0,names/* swarmNameOf */.HX)(stack, key, file.networks?.[key]);
        }
        for (const key of volumesOf(original)) {
            uses[`volume ${key}`] = { ...file.volumes?.[key], name: (0,names/* swarmNameOf */.HX)(stack, key, file.volumes?.[key]) };
        }
        forms.set(name, { service: (0,json/* sortKeys */.di)(service), objects: mounted, uses });
    }
    return forms;
}
/** The keys of the named volumes that a service mounts. */
function volumesOf({ volumes = [] }) {
    return volumes.flatMap(({ type, source }) => (type === 'volume' && source ? [source] : []));
}

// EXTERNAL MODULE: ./node_modules/diff/libesm/patch/create.js + 2 modules
var create = __webpack_require__(7291);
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
var plan_reasons = __webpack_require__(7686);
;// CONCATENATED MODULE: ./src/plan/diff.ts








const DROPPED = { what: 'not in the frame' };
function emptySide(name) {
    return { stack: { name, file: { version: '', services: {} }, objects: [] }, exports: {}, dataOf: () => undefined };
}
function diffStacks(before, after) {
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
    return withServices({ stack: after.stack.name, resources, lostVolumes, notes: [] }, services, after.stack);
}
/** Completes a diff from its list of services. */
function withServices(diff, services, { file }) {
    const changing = new Set(services.map(({ name }) => name));
    const unchanged = Object.keys(file.services).filter((name) => !changing.has(name));
    return { ...diff, changed: services.length + diff.resources.length > 0, services, unchanged };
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
    const [old, now] = [formsOf(before, before.file), formsOf(after, after.file)];
    const oldShown = before.shownFile ? formsOf(before, before.shownFile) : old;
    const nowShown = after.shownFile ? formsOf(after, after.shownFile) : now;
    const changes = [];
    for (const [name, action, oldForm, form] of pairs(old, now)) {
        if (oldForm && form && (0,plan_reasons/* reasonsBetween */.UI)(oldForm, form).length === 0)
            continue;
        const [oldTwin, twin] = [oldShown.get(name), nowShown.get(name)];
        const [from, to] = [oldTwin && hideAs(oldTwin, form, twin), twin && hideAs(twin, oldForm, oldTwin)];
        const reasons = from && to ? (0,plan_reasons/* reasonsBetween */.UI)(from, to) : [];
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
        if ((0,json/* isObject */.Gv)(parent) && key in parent && !JSON.stringify(parent[key]).includes('<secret:')) {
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
        const comparable = from !== undefined && to !== undefined && !(old && now && old.confidential !== now.confidential);
        changes.push({
            kind: stack_stack/* singular */.cL[object.kind],
            name: object.source,
            action,
            patch: (comparable && patchOf(from, to)) || undefined,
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
    return declared(stack, 'volumes', Object.values(shownFileOf(stack).services).flatMap(volumesOf));
}
function exportsOf({ stack, exports }) {
    return new Map(Object.keys(exports).length ? [[stack.name, exports]] : []);
}


/***/ }),

/***/ 7686:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UI: () => (/* binding */ reasonsBetween),
/* harmony export */   eH: () => (/* binding */ imageReason),
/* harmony export */   nA: () => (/* binding */ withoutDigest),
/* harmony export */   s5: () => (/* binding */ splitImage)
/* harmony export */ });
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9872);
/* harmony import */ var _stack_stack_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2080);


const shortNames = { 'deploy.replicas': 'replicas', 'deploy.mode': 'mode' };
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
    for (const difference of (0,_input_json_js__WEBPACK_IMPORTED_MODULE_1__/* .differences */ .tX)(before.service, after.service)) {
        const [first = '', second] = difference.path.map(String);
        const path = (0,_input_json_js__WEBPACK_IMPORTED_MODULE_1__/* .formatPath */ .jV)(difference.path);
        if (path === 'image')
            reasons.set(path, imageReason(textOf(difference.before), textOf(difference.after)));
        else if (shortNames[path])
            reasons.set(path, settingReason(shortNames[path], difference));
        else if (first === 'deploy')
            note(`deploy.${second}`);
        else if (!remounted.has(first))
            note(first, second);
    }
    for (const key of Object.keys(after.uses)) {
        const [what = '', which] = key.split(' ');
        if (key in before.uses && !(0,_input_json_js__WEBPACK_IMPORTED_MODULE_1__/* .sameJson */ .Vk)(before.uses[key], after.uses[key]))
            note(what, which);
    }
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
    const [old, now] = [splitImage(before), splitImage(after)];
    if (old.repository !== now.repository)
        return { what: 'image', from: withoutDigest(before), to: withoutDigest(after) };
    if (old.tag !== now.tag)
        return { what: 'image', from: old.tag, to: now.tag };
    const short = (digest = 'unpinned') => digest.replace('sha256:', '').slice(0, 12);
    return { what: 'image digest', from: short(old.digest), to: short(now.digest) };
}
function splitImage(image) {
    const [, repository = '', tag = 'latest', digest] = /^([^@]*?)(?::([^:/@]+))?(?:@(.+))?$/s.exec(image) ?? [];
    return { repository, tag, digest };
}
function withoutDigest(image) {
    return image.replace(/@.*/, '');
}


/***/ }),

/***/ 9770:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BX: () => (/* binding */ currentRelease),
/* harmony export */   Kg: () => (/* binding */ isGood),
/* harmony export */   lN: () => (/* binding */ releasesToKeep)
/* harmony export */ });
function isGood({ outcome }) {
    return outcome === 'deployed' || outcome === 'unverified';
}
/** The release that should be running. Releases are always listed oldest first. */
function currentRelease(releases) {
    return releases.findLast(isGood);
}
/** The newest `most` releases. The current one, and the last that was seen to run, stay however old they are. */
function releasesToKeep(releases, most) {
    const kept = new Set([currentRelease(releases), releases.findLast(({ outcome }) => outcome === 'deployed')]);
    kept.delete(undefined);
    for (const release of releases.toReversed())
        if (kept.size < most)
            kept.add(release);
    return releases.filter((release) => kept.has(release));
}


/***/ }),

/***/ 2352:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ readServices),
/* harmony export */   p: () => (/* binding */ readLive)
/* harmony export */ });
/* harmony import */ var _store_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8581);

/** One round trip, whatever the size of the stack. */
async function readLive(swarm, stack) {
    const reading = Promise.all([(0,_store_js__WEBPACK_IMPORTED_MODULE_0__/* .readStore */ .uz)(swarm, stack), readServices(swarm, stack)]);
    // If this is no manager, `ready` says so better than the refusals do.
    reading.catch(() => undefined);
    await swarm.ready;
    const [store, services] = await reading;
    return { ...store, services };
}
async function readServices(swarm, stack) {
    const [services, tasks] = await Promise.all([
        swarm.ofStack('services', stack),
        swarm.ofStack('tasks', stack),
    ]);
    const byId = new Map(services.map((service) => [service.ID, { ...service, tasks: [] }]));
    for (const task of tasks)
        byId.get(task.ServiceID)?.tasks.push(task);
    const shortName = (name) => (name.startsWith(`${stack}_`) ? name.slice(stack.length + 1) : name);
    return new Map([...byId.values()]
        .map((service) => [shortName(service.Spec.Name), service])
        .sort(([a], [b]) => (a < b ? -1 : 1)));
}


/***/ }),

/***/ 3757:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $p: () => (/* binding */ driftOf),
/* harmony export */   Kh: () => (/* binding */ mayRunOnce),
/* harmony export */   R6: () => (/* binding */ restartOf),
/* harmony export */   S2: () => (/* binding */ isParked),
/* harmony export */   VV: () => (/* binding */ modeOf),
/* harmony export */   _I: () => (/* binding */ parked),
/* harmony export */   aL: () => (/* binding */ sameTask),
/* harmony export */   dT: () => (/* binding */ imageOf),
/* harmony export */   o5: () => (/* binding */ isJob)
/* harmony export */ });
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9872);
/* harmony import */ var _plan_reasons_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7686);


function modeOf({ Mode }) {
    return Mode.Global ? 'global' : Mode.GlobalJob ? 'global-job' : Mode.ReplicatedJob ? 'replicated-job' : 'replicated';
}
function isJob(spec) {
    return modeOf(spec).endsWith('-job');
}
function imageOf(spec) {
    return spec.TaskTemplate.ContainerSpec?.Image ?? '';
}
/** Swarm does not replace a task because its placement has changed, if its node still fits. */
function sameTask(a, b) {
    const essence = (spec) => withoutBlanks({ ...spec, Placement: undefined, Runtime: undefined });
    return (0,_input_json_js__WEBPACK_IMPORTED_MODULE_1__/* .sameJson */ .Vk)(essence(a), essence(b));
}
/** Exiting with 0 may be all that this service is for. One that publishes a port is a server, however it restarts. */
function mayRunOnce(spec) {
    return isJob(spec) || (restartOf(spec) !== 'any' && !spec.EndpointSpec?.Ports?.length);
}
function restartOf(spec) {
    return spec.TaskTemplate.RestartPolicy?.Condition || 'any';
}
const PARKED_LABEL = 'd4rk.io/imka/parked';
function isParked(spec) {
    return spec.Labels?.[PARKED_LABEL] !== undefined;
}
/** The same service with no task to run: how a job goes back to an earlier release without running again. */
function parked(original) {
    const spec = { ...original, Labels: { ...original.Labels, [PARKED_LABEL]: 'true' } };
    const { Mode, TaskTemplate } = spec;
    if (Mode.Replicated)
        return { ...spec, Mode: { Replicated: { Replicas: 0 } } };
    if (Mode.ReplicatedJob)
        return { ...spec, Mode: { ReplicatedJob: { ...Mode.ReplicatedJob, TotalCompletions: 0 } } };
    return { ...spec, TaskTemplate: { ...TaskTemplate, Placement: { Constraints: ['node.id==none'] } } };
}
const spokenNames = {
    Env: 'environment',
    Args: 'command',
    Mounts: 'volumes',
    EndpointSpec: 'ports',
};
/** How a live spec differs from the released one. Only images and counts are quoted, as the rest may be secret. */
function driftOf(released, live) {
    const spec = released.spec;
    // A restart with `service update --force` is no drift, nor is a tool scaling what the frame leaves at 0.
    const essence = (of) => withoutBlanks({
        ...of,
        TaskTemplate: {
            ...of.TaskTemplate,
            ForceUpdate: undefined,
            Placement: { ...of.TaskTemplate.Placement, Platforms: undefined },
        },
        Mode: spec.Mode.Replicated?.Replicas === 0 ? undefined : of.Mode,
    });
    if (isParked(live) && (0,_input_json_js__WEBPACK_IMPORTED_MODULE_1__/* .sameJson */ .Vk)(essence(parked(spec)), essence(live)))
        return [];
    const reasons = [];
    const others = new Set();
    for (const { path, before = 0, after = 0 } of (0,_input_json_js__WEBPACK_IMPORTED_MODULE_1__/* .differences */ .tX)(essence(spec), essence(live))) {
        const [key = ''] = path.map(String).filter((step) => step !== 'TaskTemplate' && step !== 'ContainerSpec');
        if (key === 'Image') {
            const reason = (0,_plan_reasons_js__WEBPACK_IMPORTED_MODULE_0__/* .imageReason */ .eH)(imageOf(live), imageOf(spec));
            reasons.push({ ...reason, what: `drift in ${reason.what}` });
        }
        else if (path.at(-1) === 'Replicas') {
            reasons.push({ what: 'drift in replicas', from: JSON.stringify(after), to: JSON.stringify(before) });
        }
        else
            others.add(spokenNames[key] ?? key.replace(/(?<=[a-z])[A-Z]/g, '_$&').toLowerCase());
    }
    return others.size ? [...reasons, { what: 'drift in', which: [...others] }] : reasons;
}
/** Engines and clients of different versions disagree on whether to spell out what is empty or default. */
function withoutBlanks(data) {
    if (Array.isArray(data))
        return data.length ? data.map((item) => withoutBlanks(item) ?? null) : undefined;
    if (!(0,_input_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(data))
        return data || undefined;
    const entries = Object.entries(data).flatMap(([key, member]) => {
        const kept = key === 'Isolation' && member === 'default'
            ? undefined
            : key === 'Labels' && (0,_input_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(member) && Object.keys(member).length
                ? member
                : withoutBlanks(member);
        return kept === undefined ? [] : [[key, kept]];
    });
    return entries.length ? Object.fromEntries(entries) : undefined;
}


/***/ }),

/***/ 3396:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  MU: () => (/* binding */ isOurs),
  Df: () => (/* binding */ isWatched),
  JY: () => (/* binding */ planAgainst),
  Jh: () => (/* binding */ sideOf)
});

// EXTERNAL MODULE: ./src/plan/diff.ts + 2 modules
var diff = __webpack_require__(2869);
// EXTERNAL MODULE: ./src/plan/reasons.ts
var plan_reasons = __webpack_require__(7686);
;// CONCATENATED MODULE: ./src/plan/plan.ts


/** Lays what is really running over the difference between the current release and the new stack. */
function planRelease({ before, after, current, running, pinned, force, prune }) {
    const rendered = (0,diff/* diffStacks */.xN)(before, after);
    const edits = new Map(rendered.services.map((change) => [change.name, change]));
    const { file, shownFile = file } = after.stack;
    const images = new Map();
    const changes = [];
    for (const [name, service] of Object.entries(file.services)) {
        const [edit, live] = [edits.get(name), running.get(name)];
        const released = before.stack.file.services[name]?.image === service.image ? current?.services[name]?.image : undefined;
        // With no word from the registry, a tag stays on the digest that it had.
        const image = pinned.get(name) ?? released ?? service.image;
        images.set(name, image);
        const reasons = [...(edit?.reasons ?? [])];
        if (!live && !edit)
            reasons.push({ what: 'missing from the swarm' });
        if (live && edit?.action === 'add') {
            reasons.splice(0, reasons.length, { what: live.ours ? 'not yet released' : 'taken over' });
            const moves = (0,plan_reasons/* withoutDigest */.nA)(live.image) !== (0,plan_reasons/* withoutDigest */.nA)(image);
            if (moves && shownFile.services[name]?.image === service.image)
                reasons.push((0,plan_reasons/* imageReason */.eH)(live.image, image));
        }
        if (released && (0,plan_reasons/* splitImage */.s5)(released).digest !== (0,plan_reasons/* splitImage */.s5)(image).digest)
            reasons.push((0,plan_reasons/* imageReason */.eH)(released, image));
        reasons.push(...(live?.drift ?? []));
        if (force && reasons.length === 0)
            reasons.push({ what: 'forced' });
        if (edit || reasons.length)
            changes.push({ name, action: live ? 'update' : 'add', reasons, patch: edit?.patch ?? '' });
    }
    const deploy = changes.map(({ name }) => name);
    const notes = [];
    const remove = [];
    for (const [name, { ours }] of running) {
        if (images.has(name))
            continue;
        if (ours || prune || edits.has(name))
            remove.push(name);
        else
            notes.push(`The service ${name} is not in the frame. It stays, since imka did not deploy it; --prune removes it.`);
    }
    for (const name of remove)
        changes.push(edits.get(name) ?? { name, action: 'remove', reasons: [diff/* DROPPED */.BE], patch: '' });
    return { diff: (0,diff/* withServices */.lS)({ ...rendered, notes }, changes, after.stack), deploy, remove, images };
}

// EXTERNAL MODULE: ./src/stack/stack.ts
var stack = __webpack_require__(2080);
// EXTERNAL MODULE: ./src/swarm/api.ts
var api = __webpack_require__(3008);
// EXTERNAL MODULE: ./src/swarm/spec.ts
var spec = __webpack_require__(3757);
// EXTERNAL MODULE: ./src/swarm/verdict.ts
var verdict = __webpack_require__(4733);
;// CONCATENATED MODULE: ./src/swarm/survey.ts






/** A release as one side of a comparison. Without an inventory, its configs' texts are not compared. */
function sideOf({ stack, exports }, inventory) {
    return {
        stack,
        exports,
        dataOf({ name, confidential }) {
            const config = confidential ? undefined : inventory?.configs.get(name);
            return config && (0,api/* dataOf */.qu)(config);
        },
    };
}
function isOurs({ Spec }) {
    return Spec.Labels?.[stack/* labels */.WD.deployment] !== undefined;
}
/** Plans the way from what is running to `after`. */
function planAgainst({ services, inventory, ...situation }) {
    const { current, after } = situation;
    const describe = (name, service) => {
        const released = current?.services[name];
        const drift = released ? (0,spec/* driftOf */.$p)(released, service.Spec) : [];
        if (released && drift.length === 0 && isWatched(name, service, current) && (0,verdict/* isStalled */.C_)(service))
            drift.push({ what: 'has stopped' });
        return { image: (0,spec/* imageOf */.dT)(service.Spec), ours: isOurs(service), drift };
    };
    const running = new Map([...services].map(([name, service]) => [name, describe(name, service)]));
    return planRelease({
        ...situation,
        running,
        before: current ? sideOf(current, inventory) : (0,diff/* emptySide */.Bk)(after.stack.name),
    });
}
/** Whether the health of a service that is not being deployed counts. */
function isWatched(name, service, release) {
    const idle = release?.stack.file.services[name]?.deploy?.replicas === 0;
    return !idle && !release?.services[name]?.finished && !(service && (0,spec/* isParked */.S2)(service.Spec));
}


/***/ }),

/***/ 4733:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C_: () => (/* binding */ isStalled),
/* harmony export */   Oz: () => (/* binding */ isCurrent),
/* harmony export */   S4: () => (/* binding */ judge),
/* harmony export */   ff: () => (/* binding */ isMishap),
/* harmony export */   hY: () => (/* binding */ hasEnded)
/* harmony export */ });
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3008);
/* harmony import */ var _spec_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3757);


const DEFAULT_MONITOR = 5000;
const CRASH_LOOP = 3;
const MOST_EXCUSES = 4;
/** A service that ends and restarts after this long is a periodic task, not a crash loop. */
const PERIODIC_DELAY = 30_000;
function hasEnded({ Status }) {
    return ['complete', 'failed', 'rejected', 'shutdown', 'orphaned', 'remove'].includes(Status.State);
}
function isMishap(task, spec) {
    return ['failed', 'rejected'].includes(task.Status.State) || (task.Status.State === 'complete' && !mayFinish(spec));
}
function mayFinish(spec) {
    return (0,_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .mayRunOnce */ .Kh)(spec) || isPeriodic(spec);
}
function isPeriodic(spec) {
    const delay = (0,_api_js__WEBPACK_IMPORTED_MODULE_1__/* .milliseconds */ .Rz)(spec.TaskTemplate.RestartPolicy?.Delay);
    return !(0,_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .isJob */ .o5)(spec) && (0,_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .restartOf */ .R6)(spec) === 'any' && !spec.EndpointSpec?.Ports?.length && delay >= PERIODIC_DELAY;
}
/** No task will follow this one, at least not in time. */
function isFinal({ Status }, spec) {
    return ((0,_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .restartOf */ .R6)(spec) === 'none' || ((0,_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .restartOf */ .R6)(spec) === 'on-failure' && Status.State === 'complete') || isPeriodic(spec));
}
/** A replica has failed, and Swarm has given up on it. */
function isStalled(service) {
    return slotsOf(service).some((task) => isMishap(task, service.Spec));
}
/** Whether a task belongs to the service as it now is. */
function isCurrent(task, { Spec, JobStatus }) {
    if (task.DesiredState === 'remove')
        return false;
    if ((0,_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .isJob */ .o5)(Spec))
        return (task.JobIteration?.Index ?? 0) === (JobStatus?.JobIteration?.Index ?? 0);
    return (0,_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .sameTask */ .aL)(task.Spec, Spec.TaskTemplate);
}
// Swarm leaves UpdateStatus empty until the update starts, and when no task needs replacing, so the tasks decide.
function judge(observation) {
    const { service, deployed, mishaps } = observation;
    const update = service.UpdateStatus?.State ?? '';
    const last = mishaps.at(-1)?.task;
    const failed = (what) => ({
        state: 'failed',
        detail: last ? `${what}: ${causeOf(last)}` : what,
        task: last,
    });
    if (deployed && update.startsWith('rollback')) {
        return failed(last || !mayFinish(service.Spec) ? 'Swarm rolled the update back' : ONE_SHOT_ROLLED_BACK);
    }
    const verdict = judgeTasks(observation);
    // Swarm takes a one-shot's clean exit for a failed update.
    if (verdict.state === 'finished' || verdict.state === 'failed')
        return verdict;
    if (deployed && update === 'paused')
        return failed('Swarm paused the update');
    const loop = loopOf(observation);
    if (loop)
        return failed(loop);
    const updating = update === 'updating' || update === 'rollback_started';
    return updating && verdict.state === 'healthy'
        ? { state: 'waiting', detail: `${verdict.detail}, monitoring` }
        : verdict;
}
const ONE_SHOT_ROLLED_BACK = 'Swarm rolled the update back, as it does when a task ends; make it a "replicated-job"';
function judgeTasks(observation) {
    const { service } = observation;
    const { Mode, UpdateConfig } = service.Spec;
    const slots = slotsOf(service);
    const wanted = Mode.Replicated
        ? (Mode.Replicated.Replicas ?? 0)
        : Mode.ReplicatedJob
            ? (Mode.ReplicatedJob.TotalCompletions ?? 0)
            : slots.length;
    if (wanted === 0) {
        if (Mode.Replicated ?? Mode.ReplicatedJob)
            return { state: 'healthy', detail: '0 replicas' };
        return { state: 'waiting', detail: 'no task yet: check that a node fits its placement' };
    }
    const finished = slots.filter((task) => task.Status.State === 'complete' && mayFinish(service.Spec));
    if (finished.length >= wanted)
        return { state: 'finished', detail: 'finished' };
    const dead = slots.find((task) => isMishap(task, service.Spec) && isFinal(task, service.Spec));
    if (dead)
        return { state: 'failed', detail: causeOf(dead), task: dead };
    const running = slots.filter((task) => task.Status.State === 'running' && !finished.includes(task));
    const count = (0,_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .isJob */ .o5)(service.Spec)
        ? `${finished.length}/${wanted} finished`
        : `${running.length + finished.length}/${wanted} running`;
    if ((0,_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .isJob */ .o5)(service.Spec) || running.length + finished.length < wanted) {
        const stuck = slots.find((task) => task.Status.Err && !hasEnded(task));
        const task = stuck ?? observation.mishaps.at(-1)?.task ?? slots.find(({ Status }) => Status.State !== 'running');
        return { state: 'waiting', detail: task ? `${count}, ${causeOf(task)}` : count, task: task ?? running[0] };
    }
    if (service.tasks.some((task) => task.DesiredState === 'running' && !hasEnded(task) && !isCurrent(task, service))) {
        return { state: 'waiting', detail: `${count}, old tasks are still running` };
    }
    const monitor = (0,_api_js__WEBPACK_IMPORTED_MODULE_1__/* .milliseconds */ .Rz)(UpdateConfig?.Monitor) || DEFAULT_MONITOR;
    const steady = running.every((task) => observation.uptime(task) >= monitor);
    return steady ? { state: 'healthy', detail: count } : { state: 'waiting', detail: `${count}, monitoring` };
}
function slotOf(task, { Mode }) {
    return (Mode.Global ?? Mode.GlobalJob) ? (task.NodeID ?? '') : (task.Slot ?? 0);
}
/** For each replica or node, the task that speaks for it: the one meant to run, or else the newest. */
function slotsOf(service) {
    const wanted = (task) => Number(task.DesiredState === 'running' && !hasEnded(task));
    const ranked = service.tasks
        .filter((task) => isCurrent(task, service) && !(isPeriodic(service.Spec) && task.DesiredState === 'ready'))
        .sort((a, b) => wanted(a) - wanted(b) || Date.parse(a.CreatedAt) - Date.parse(b.CreatedAt));
    const speakers = new Map(ranked.map((task) => [slotOf(task, service.Spec), task])).values();
    // A task on a node that was drained or went down is told to stop, and may never say that it has.
    return [...speakers].filter((task) => task.DesiredState !== 'shutdown' || ['complete', 'failed', 'rejected'].includes(task.Status.State));
}
/** Says so if one replica has failed too often for waiting to make sense. */
function loopOf({ service: { Spec }, mishaps }) {
    const last = mishaps.at(-1);
    if (!last)
        return undefined;
    const count = mishaps.filter(({ task }) => slotOf(task, Spec) === slotOf(last.task, Spec)).length;
    const policy = Spec.TaskTemplate.RestartPolicy;
    const what = (0,_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .isJob */ .o5)(Spec) ? 'the job failed' : count > 1 ? `failed ${count} times` : 'failed';
    if (policy?.MaxAttempts && count > policy.MaxAttempts)
        return what;
    // A failing health check has used up its own retries, and a rejection rarely heals.
    const hopeless = last.task.Status.State === 'rejected' || last.task.Status.Err?.includes('unhealthy');
    const limit = (0,_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .isJob */ .o5)(Spec) && !policy ? 1 : hopeless ? 2 : CRASH_LOOP;
    return count >= limit + (last.excused ? MOST_EXCUSES : 0) ? what : undefined;
}
function causeOf({ Status: { State, Err, ContainerStatus } }) {
    if (State === 'complete')
        return 'exited with code 0, but should keep running (if it is meant to end, make it a "replicated-job")';
    if (Err?.includes('unhealthy'))
        return 'the health check failed (unhealthy container)';
    if (Err?.includes('non-zero exit') && ContainerStatus?.ExitCode) {
        const killed = ContainerStatus.ExitCode === 137 ? ' (killed, perhaps for lack of memory)' : '';
        return `exited with code ${ContainerStatus.ExitCode}${killed}`;
    }
    if (['assigned', 'accepted', 'ready'].includes(State))
        return Err ?? 'preparing';
    return Err ?? (State === 'starting' ? 'starting, or not yet healthy' : State);
}


/***/ })

};
;