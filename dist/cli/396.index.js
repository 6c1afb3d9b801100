"use strict";
exports.id = 396;
exports.ids = [396];
exports.modules = {

/***/ 2869:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  BE: () => (/* binding */ DROPPED),
  xN: () => (/* binding */ diffStacks),
  Bk: () => (/* binding */ emptySide),
  k6: () => (/* binding */ mountedVolumes),
  lS: () => (/* binding */ withServices)
});

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./src/compose/index.ts + 28 modules
var compose = __webpack_require__(3280);
// EXTERNAL MODULE: ./src/input/json.ts
var json = __webpack_require__(9872);
// EXTERNAL MODULE: ./src/stack/names.ts
var names = __webpack_require__(2444);
// EXTERNAL MODULE: ./src/stack/stack.ts
var stack_stack = __webpack_require__(2080);
// EXTERNAL MODULE: ./src/values/secret.ts
var secret = __webpack_require__(728);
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
        if (oldForm && form && (0,plan_reasons/* reasonsBetween */.U)(oldForm, form).length === 0)
            continue;
        const [oldTwin, twin] = [oldShown.get(name), nowShown.get(name)];
        const [from, to] = [oldTwin && hideAs(oldTwin, form, twin), twin && hideAs(twin, oldForm, oldTwin)];
        const reasons = from && to ? (0,plan_reasons/* reasonsBetween */.U)(from, to) : [];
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
        if ((0,json/* isObject */.Gv)(parent) && key in parent && !(0,secret/* holdsPlaceholder */.kG)(JSON.stringify(parent[key]))) {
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
/* harmony export */   U: () => (/* binding */ reasonsBetween),
/* harmony export */   e: () => (/* binding */ imageReason)
/* harmony export */ });
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9872);
/* harmony import */ var _stack_image_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7165);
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
    const [old, now] = [(0,_stack_image_js__WEBPACK_IMPORTED_MODULE_2__/* .splitImage */ .s)(before), (0,_stack_image_js__WEBPACK_IMPORTED_MODULE_2__/* .splitImage */ .s)(after)];
    if (old.repository !== now.repository)
        return { what: 'image', from: (0,_stack_image_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutDigest */ .n)(before), to: (0,_stack_image_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutDigest */ .n)(after) };
    if (old.tag !== now.tag)
        return { what: 'image', from: old.tag, to: now.tag };
    const short = (digest = 'unpinned') => digest.replace('sha256:', '').slice(0, 12);
    return { what: 'image digest', from: short(old.digest), to: short(now.digest) };
}


/***/ }),

/***/ 5691:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mn: () => (/* binding */ sketchOf),
/* harmony export */   rn: () => (/* binding */ portName),
/* harmony export */   yV: () => (/* binding */ reasonsBetweenSketches)
/* harmony export */ });
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9872);
/* harmony import */ var _stack_image_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7165);
/* harmony import */ var _reasons_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7686);



function sketchOf({ image, deploy, environment = {}, ports = [], volumes = [] }) {
    return {
        image,
        replicas: (deploy?.mode ?? 'replicated') === 'replicated' ? (deploy?.replicas ?? 1) : undefined,
        environment,
        ports: ports.map(({ published, target, protocol }) => portName(published, target, protocol)),
        mounts: volumes.map(({ target }) => target),
    };
}
function portName(published, target, protocol = 'tcp') {
    return `${published ? `${published}:` : ''}${target}/${protocol}`;
}
/** Variables are only named, since what they hold may be secret. */
function reasonsBetweenSketches(live, wanted) {
    const inOneOnly = (a, b) => [...a, ...b].filter((item) => a.includes(item) !== b.includes(item));
    const lists = {
        environment: (0,_input_json_js__WEBPACK_IMPORTED_MODULE_1__/* .differences */ .tX)(live.environment, wanted.environment).map(({ path }) => String(path[0])),
        ports: inOneOnly(live.ports, wanted.ports),
        volumes: inOneOnly(live.mounts, wanted.mounts),
    };
    return [
        ...((0,_stack_image_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutDigest */ .n)(live.image) === (0,_stack_image_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutDigest */ .n)(wanted.image) ? [] : [(0,_reasons_js__WEBPACK_IMPORTED_MODULE_0__/* .imageReason */ .e)(live.image, wanted.image)]),
        ...(live.replicas === wanted.replicas
            ? []
            : [{ what: 'replicas', from: String(live.replicas), to: String(wanted.replicas) }]),
        ...Object.entries(lists).flatMap(([what, which]) => (which.length ? [{ what, which }] : [])),
    ].filter(({ from, to }) => from === undefined || from !== to);
}


/***/ }),

/***/ 7165:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ withoutDigest),
/* harmony export */   s: () => (/* binding */ splitImage)
/* harmony export */ });
function splitImage(image) {
    const [, repository = '', tag = 'latest', digest] = /^([^@]*?)(?::([^:/@]+))?(?:@(.+))?$/s.exec(image) ?? [];
    return { repository, tag, digest };
}
function withoutDigest(image) {
    return image.replace(/@.*/, '');
}


/***/ }),

/***/ 3757:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $p: () => (/* binding */ driftOf),
/* harmony export */   F1: () => (/* binding */ sketchOfSpec),
/* harmony export */   R6: () => (/* binding */ restartOf),
/* harmony export */   S2: () => (/* binding */ isParked),
/* harmony export */   VV: () => (/* binding */ modeOf),
/* harmony export */   Wh: () => (/* binding */ volumesOfSpec),
/* harmony export */   _I: () => (/* binding */ parked),
/* harmony export */   aL: () => (/* binding */ sameTask),
/* harmony export */   dT: () => (/* binding */ imageOf),
/* harmony export */   o5: () => (/* binding */ isJob)
/* harmony export */ });
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9872);
/* harmony import */ var _plan_reasons_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7686);
/* harmony import */ var _plan_sketch_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5691);



function modeOf({ Mode }) {
    return Mode.Global ? 'global' : Mode.GlobalJob ? 'global-job' : Mode.ReplicatedJob ? 'replicated-job' : 'replicated';
}
function isJob(spec) {
    return modeOf(spec).endsWith('-job');
}
function imageOf(spec) {
    return spec.TaskTemplate.ContainerSpec?.Image ?? '';
}
function sketchOfSpec(spec) {
    const { Env = [], Mounts = [] } = spec.TaskTemplate.ContainerSpec ?? {};
    return {
        image: imageOf(spec),
        replicas: spec.Mode.Replicated?.Replicas,
        environment: Object.fromEntries(Env.map((entry) => [entry.replace(/=.*/s, ''), entry.replace(/^[^=]*=?/, '')])),
        ports: (spec.EndpointSpec?.Ports ?? []).map((port) => (0,_plan_sketch_js__WEBPACK_IMPORTED_MODULE_1__/* .portName */ .rn)(port.PublishedPort, port.TargetPort, port.Protocol)),
        mounts: Mounts.map(({ Target }) => Target),
    };
}
function volumesOfSpec({ TaskTemplate }) {
    return (TaskTemplate.ContainerSpec?.Mounts ?? []).flatMap(({ Type, Source }) => Type === 'volume' && Source ? [Source] : []);
}
/** Swarm does not replace a task because its placement has changed, if its node still fits. */
function sameTask(a, b) {
    const essence = (spec) => withoutBlanks({ ...spec, Placement: undefined, Runtime: undefined });
    return (0,_input_json_js__WEBPACK_IMPORTED_MODULE_2__/* .sameJson */ .Vk)(essence(a), essence(b));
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
    if (isParked(live) && (0,_input_json_js__WEBPACK_IMPORTED_MODULE_2__/* .sameJson */ .Vk)(essence(parked(spec)), essence(live)))
        return [];
    const reasons = [];
    const others = new Set();
    for (const { path, before = 0, after = 0 } of (0,_input_json_js__WEBPACK_IMPORTED_MODULE_2__/* .differences */ .tX)(essence(spec), essence(live))) {
        const [key = ''] = path.map(String).filter((step) => step !== 'TaskTemplate' && step !== 'ContainerSpec');
        if (key === 'Image') {
            const reason = (0,_plan_reasons_js__WEBPACK_IMPORTED_MODULE_0__/* .imageReason */ .e)(imageOf(live), imageOf(spec));
            reasons.push({ ...reason, what: `drift in ${reason.what}` });
        }
        else if (path.at(-1) === 'Replicas') {
            reasons.push({ what: 'drift in replicas', from: JSON.stringify(after), to: JSON.stringify(before) });
        }
        else
            others.add(spokenNames[key] ?? key.replace(/(?<=[a-z])[A-Z]/g, '_$&').toLowerCase());
    }
    for (const { what, which } of (0,_plan_sketch_js__WEBPACK_IMPORTED_MODULE_1__/* .reasonsBetweenSketches */ .yV)(sketchOfSpec(live), sketchOfSpec(spec))) {
        if (what === 'environment' && others.delete(what))
            reasons.push({ what: 'drift in environment', which });
    }
    return others.size ? [...reasons, { what: 'drift in', which: [...others] }] : reasons;
}
/** Engines and clients of different versions disagree on whether to spell out what is empty or default. */
function withoutBlanks(data) {
    if (Array.isArray(data))
        return data.length ? data.map((item) => withoutBlanks(item) ?? null) : undefined;
    if (!(0,_input_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(data))
        return data || undefined;
    const entries = Object.entries(data).flatMap(([key, member]) => {
        const kept = key === 'Isolation' && member === 'default'
            ? undefined
            : key === 'Labels' && (0,_input_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(member) && Object.keys(member).length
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
  hm: () => (/* binding */ releasedService),
  Jh: () => (/* binding */ sideOf)
});

// EXTERNAL MODULE: ./src/plan/diff.ts + 2 modules
var diff = __webpack_require__(2869);
// EXTERNAL MODULE: ./src/input/json.ts
var json = __webpack_require__(9872);
// EXTERNAL MODULE: ./src/stack/image.ts
var stack_image = __webpack_require__(7165);
// EXTERNAL MODULE: ./src/plan/reasons.ts
var plan_reasons = __webpack_require__(7686);
// EXTERNAL MODULE: ./src/plan/sketch.ts
var sketch = __webpack_require__(5691);
;// CONCATENATED MODULE: ./src/plan/plan.ts





/** Lays what is really running over the difference between the current release and the new stack. */
function planRelease({ before, after, current, running, pinned, force, prune }) {
    const rendered = (0,diff/* diffStacks */.xN)(before, after);
    const edits = new Map(rendered.services.map((change) => [change.name, change]));
    const { file, shownFile = file } = after.stack;
    const images = new Map();
    const changes = [];
    const notes = new Set();
    for (const [name, service] of Object.entries(file.services)) {
        const [edit, live] = [edits.get(name), running.get(name)];
        const released = before.stack.file.services[name]?.image === service.image ? current?.services[name]?.image : undefined;
        // With no word from the registry, a tag stays on the digest that it had.
        const image = pinned.get(name) ?? released ?? service.image;
        images.set(name, image);
        const isUnrecorded = live && edit?.action === 'add';
        const reasons = isUnrecorded
            ? takeoverReasons(live, service, shownFile.services[name])
            : [...(edit?.reasons ?? [])];
        if (!live && !edit)
            reasons.push({ what: 'missing from the swarm' });
        if (isUnrecorded)
            notes.add(UNRECORDED);
        if (released && (0,stack_image/* splitImage */.s)(released).digest !== (0,stack_image/* splitImage */.s)(image).digest)
            reasons.push((0,plan_reasons/* imageReason */.e)(released, image));
        reasons.push(...(live?.drift ?? []));
        if (force && reasons.length === 0)
            reasons.push({ what: 'forced' });
        if (edit || reasons.length)
            changes.push({ name, action: live ? 'update' : 'add', reasons, patch: edit?.patch ?? '' });
    }
    const deploy = changes.map(({ name }) => name);
    const remove = [];
    for (const [name, { ours }] of running) {
        if (images.has(name))
            continue;
        if (ours || prune || edits.has(name))
            remove.push(name);
        else
            notes.add(`The service ${name} is not in the frame. It stays, since imka did not deploy it; --prune removes it.`);
    }
    for (const name of remove)
        changes.push(edits.get(name) ?? { name, action: 'remove', reasons: [diff/* DROPPED */.BE], patch: '' });
    const mounted = (0,diff/* mountedVolumes */.k6)(after.stack);
    const liveVolumes = [...deploy, ...remove].flatMap((name) => running.get(name)?.volumes ?? []);
    const lostVolumes = [...new Set([...rendered.lostVolumes, ...liveVolumes.filter((name) => !mounted.has(name))])];
    // What a running stack already has is new only to the records.
    const exists = ({ kind, name, action }) => action === 'add' &&
        (kind === 'volume' ? liveVolumes.includes(name) : kind === 'network' && !current && running.size > 0);
    const resources = rendered.resources.filter((resource) => !exists(resource));
    return {
        diff: (0,diff/* withServices */.lS)({ stack: rendered.stack, resources, lostVolumes, notes: [...notes] }, changes, after.stack),
        deploy,
        remove,
        images,
    };
}
const UNRECORDED = 'Of a service that no release describes, only the image, replicas, environment, ports and volumes are compared. All of it is replaced.';
function takeoverReasons(live, service, shown) {
    const reasons = (0,sketch/* reasonsBetweenSketches */.yV)(live.sketch, (0,sketch/* sketchOf */.Mn)(service));
    // A secret value in the image or a port must not be quoted.
    const isPublic = shown?.image === service.image && (0,json/* sameJson */.Vk)(shown.ports, service.ports);
    return [
        { what: live.ours ? 'not yet released' : 'taken over' },
        ...reasons.filter(({ what }) => isPublic || what === 'environment'),
    ];
}

// EXTERNAL MODULE: ./src/stack/stack.ts
var stack = __webpack_require__(2080);
// EXTERNAL MODULE: ./src/swarm/api.ts
var api = __webpack_require__(3008);
// EXTERNAL MODULE: ./src/swarm/spec.ts
var swarm_spec = __webpack_require__(3757);
// EXTERNAL MODULE: ./src/swarm/tasks.ts
var tasks = __webpack_require__(9010);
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
        const drift = released ? (0,swarm_spec/* driftOf */.$p)(released, service.Spec) : [];
        if (released && drift.length === 0 && isWatched(name, service, current) && (0,tasks/* isStalled */.C_)(service))
            drift.push({ what: 'has stopped' });
        return { sketch: (0,swarm_spec/* sketchOfSpec */.F1)(service.Spec), volumes: (0,swarm_spec/* volumesOfSpec */.Wh)(service.Spec), ours: isOurs(service), drift };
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
    return !idle && !release?.services[name]?.finished && !(service && (0,swarm_spec/* isParked */.S2)(service.Spec));
}
/** What a release keeps of a service. `earlier` is its entry so far, if this release has not deployed it. */
function releasedService(service, state, earlier) {
    const { image, spec } = earlier ?? { image: (0,swarm_spec/* imageOf */.dT)(service.Spec), spec: service.Spec };
    if (state === 'finished' && (0,tasks/* natureOf */.PC)(service) !== 'periodic')
        return { image, spec, finished: true };
    return state === 'healthy' && service.Spec.Mode.Replicated?.Replicas !== 0
        ? { image, spec, server: true }
        : { image, spec };
}


/***/ }),

/***/ 9010:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C_: () => (/* binding */ isStalled),
/* harmony export */   Oz: () => (/* binding */ isCurrent),
/* harmony export */   PC: () => (/* binding */ natureOf),
/* harmony export */   SW: () => (/* binding */ slotOf),
/* harmony export */   dR: () => (/* binding */ isFinal),
/* harmony export */   ff: () => (/* binding */ isMishap),
/* harmony export */   hY: () => (/* binding */ hasEnded),
/* harmony export */   hy: () => (/* binding */ ageOf),
/* harmony export */   nK: () => (/* binding */ slotsOf)
/* harmony export */ });
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3008);
/* harmony import */ var _spec_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3757);


/** A service that ends and restarts after this long is a periodic task, not a crash loop. */
const PERIODIC_DELAY = 30_000;
/** What it means when a task exits with 0. Only for a server is that a failure. */
function natureOf({ Spec, knownServer }) {
    if ((0,_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .isJob */ .o5)(Spec))
        return 'job';
    if (Spec.EndpointSpec?.Ports?.length)
        return 'server';
    const restart = (0,_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .restartOf */ .R6)(Spec);
    if (restart === 'any')
        return (0,_api_js__WEBPACK_IMPORTED_MODULE_1__/* .milliseconds */ .Rz)(Spec.TaskTemplate.RestartPolicy?.Delay) >= PERIODIC_DELAY ? 'periodic' : 'server';
    // Servers and one-shots alike are declared "on-failure", so only what it has done so far can tell.
    return restart === 'on-failure' && knownServer ? 'server' : 'one-shot';
}
function hasEnded({ Status }) {
    return ['complete', 'failed', 'rejected', 'shutdown', 'orphaned', 'remove'].includes(Status.State);
}
/** How long a task has been in its state. */
function ageOf(task, now) {
    return now - Date.parse(task.Status.Timestamp);
}
function isMishap({ Status: { State } }, service) {
    return State === 'failed' || State === 'rejected' || (State === 'complete' && natureOf(service) === 'server');
}
/** No task will follow this one, at least not in time. */
function isFinal({ Status }, service) {
    const restart = (0,_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .restartOf */ .R6)(service.Spec);
    return (restart === 'none' || (restart === 'on-failure' && Status.State === 'complete') || natureOf(service) === 'periodic');
}
/** A replica has failed, and Swarm has given up on it. */
function isStalled(service) {
    return slotsOf(service).some((task) => isMishap(task, service));
}
/** Whether a task belongs to the service as it now is. */
function isCurrent(task, { Spec, JobStatus }) {
    if (task.DesiredState === 'remove')
        return false;
    if ((0,_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .isJob */ .o5)(Spec))
        return (task.JobIteration?.Index ?? 0) === (JobStatus?.JobIteration?.Index ?? 0);
    return (0,_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .sameTask */ .aL)(task.Spec, Spec.TaskTemplate);
}
function slotOf(task, { Mode }) {
    return (Mode.Global ?? Mode.GlobalJob) ? (task.NodeID ?? '') : (task.Slot ?? 0);
}
/** For each replica or node, the task that speaks for it: the one meant to run, or else the newest. */
function slotsOf(service) {
    const isNextRound = (task) => natureOf(service) === 'periodic' && task.DesiredState === 'ready';
    const wanted = (task) => Number(task.DesiredState === 'running' && !hasEnded(task));
    const ranked = service.tasks
        .filter((task) => isCurrent(task, service) && !isNextRound(task))
        .sort((a, b) => wanted(a) - wanted(b) || Date.parse(a.CreatedAt) - Date.parse(b.CreatedAt));
    const speakers = new Map(ranked.map((task) => [slotOf(task, service.Spec), task])).values();
    // A task on a node that was drained or went down is told to stop, and may never say that it has.
    return [...speakers].filter((task) => task.DesiredState !== 'shutdown' || ['complete', 'failed', 'rejected'].includes(task.Status.State));
}


/***/ })

};
;