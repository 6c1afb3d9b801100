"use strict";
exports.id = 3167;
exports.ids = [3167];
exports.modules = {

/***/ 77056:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ driftOf),
/* harmony export */   b: () => (/* binding */ outsideChangeOf)
/* harmony export */ });
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(79872);
/* harmony import */ var _stack_early_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82930);
/* harmony import */ var _stack_home_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22077);
/* harmony import */ var _stack_spec_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(78097);
/* harmony import */ var _stack_stack_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92080);
/* harmony import */ var _reasons_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17686);






const spokenNames = {
    Env: 'environment',
    Args: 'command',
    Mounts: 'volumes',
    EndpointSpec: 'ports',
};
/** How a live spec differs from the released one. Only images and counts are quoted, as the rest may be secret. */
function driftOf(released, live) {
    const spec = released.spec;
    // A restart or a restore gives a home to a service that was released without one.
    const asReleased = (of) => (0,_stack_early_names_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutEarlyNames */ .u)((0,_stack_home_js__WEBPACK_IMPORTED_MODULE_0__/* .homeOf */ .lt)(spec) ? of : (0,_stack_home_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutHome */ .y8)(of));
    const comparable = (of) => comparableSpec(asReleased(of), spec.Mode.Replicated?.Replicas === 0);
    if ((0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_4__/* .isParked */ .S2)(live) && (0,_input_json_js__WEBPACK_IMPORTED_MODULE_5__/* .sameJson */ .Vk)(comparable((0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_4__/* .parked */ ._I)(spec)), comparable(live)))
        return [];
    const reasons = [];
    const others = new Set();
    for (const { path, before = 0, after = 0 } of (0,_input_json_js__WEBPACK_IMPORTED_MODULE_5__/* .differences */ .tX)(comparable(spec), comparable(live))) {
        const [key = ''] = path.map(String).filter((step) => step !== 'TaskTemplate' && step !== 'ContainerSpec');
        if (key === 'Image') {
            const reason = (0,_reasons_js__WEBPACK_IMPORTED_MODULE_2__/* .imageReason */ .eH)((0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_4__/* .imageOf */ .dT)(live), (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_4__/* .imageOf */ .dT)(spec));
            reasons.push({ ...reason, kind: 'image', what: `drift in ${reason.what}` });
        }
        else if (path.at(-1) === 'Replicas') {
            reasons.push({
                kind: 'replicas',
                what: 'drift in replicas',
                from: JSON.stringify(after),
                to: JSON.stringify(before),
                keepsTasks: true,
            });
        }
        else
            others.add(spokenNames[key] ?? key.replace(/(?<=[a-z])[A-Z]/g, '_$&').toLowerCase());
    }
    const variables = (0,_input_json_js__WEBPACK_IMPORTED_MODULE_5__/* .differences */ .tX)((0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_4__/* .environmentOf */ .p7)(live), (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_4__/* .environmentOf */ .p7)(spec)).map(({ path }) => String(path[0]));
    if (variables.length > 0 && others.delete('environment'))
        reasons.push({ kind: 'spec', what: 'drift in environment', which: variables });
    if (others.size === 0)
        return reasons;
    const keepsTasks = (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_4__/* .sameTask */ .aL)(spec.TaskTemplate, live.TaskTemplate) && !others.has('ports');
    return [...reasons, { kind: 'spec', what: 'drift in', which: [...others], ...(keepsTasks && { keepsTasks }) }];
}
/** A restart with `service update --force` is no drift, nor is a tool scaling what the frame leaves at 0. */
function comparableSpec(spec, mayBeScaled) {
    const { ContainerSpec: container, Placement } = spec.TaskTemplate;
    const Labels = { ...spec.Labels };
    delete Labels[_stack_stack_js__WEBPACK_IMPORTED_MODULE_1__/* .labels */ .WD.resumed];
    return (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutBlanks */ .Al)({
        ...spec,
        Labels,
        Mode: mayBeScaled ? undefined : spec.Mode,
        TaskTemplate: {
            ...spec.TaskTemplate,
            ContainerSpec: { ...container, Mounts: (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_4__/* .unordered */ .bC)(container?.Mounts), Ulimits: (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_4__/* .unordered */ .bC)(container?.Ulimits) },
            ForceUpdate: undefined,
            Placement: { ...Placement, Platforms: undefined },
        },
    });
}
/** What someone else has done to a service since it had `spec`. It is `harmless` if all that was declared still runs. */
function outsideChangeOf(spec, live) {
    const drift = driftOf({ spec }, live);
    if (drift.length === 0)
        return undefined;
    const [declared = 0, scaled = 0] = [spec, live].map(({ Mode }) => Mode.Replicated?.Replicas);
    const describe = ({ kind, which = [] }) => {
        if (kind === 'replicas')
            return `scaled from ${declared} to ${scaled} replicas`;
        return kind === 'image' ? 'another image' : `other ${which.join(', ')}`;
    };
    const samePlacement = (0,_input_json_js__WEBPACK_IMPORTED_MODULE_5__/* .sameJson */ .Vk)(spec.TaskTemplate.Placement?.Constraints, live.TaskTemplate.Placement?.Constraints);
    const harmless = scaled >= declared && samePlacement && drift.every(({ keepsTasks }) => keepsTasks);
    return { text: drift.map(describe).join('; '), harmless };
}


/***/ }),

/***/ 79770:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BX: () => (/* binding */ currentRelease),
/* harmony export */   lN: () => (/* binding */ releasesToKeep),
/* harmony export */   pt: () => (/* binding */ withOrder),
/* harmony export */   uh: () => (/* binding */ releaseToRevive)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41377);

function isGood({ outcome }) {
    return outcome === 'deployed' || outcome === 'unverified';
}
/** The release that should be running. Releases are always listed oldest first. */
function currentRelease(releases) {
    const last = releases.findLast((release) => isGood(release) || release.restored);
    return last?.restored ? releases.find(({ revision }) => revision === last.restored) : last;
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
/** By default the good release before the current one; or the current one, if a later deploy was left half-way. */
function releaseToRevive(stack, releases, revision, halfDeployed) {
    const good = releases.filter(isGood);
    const current = currentRelease(releases);
    const fallback = halfDeployed ? current : good.findLast((known) => known.revision < (current?.revision ?? 0));
    const chosen = revision === undefined ? fallback : good.find((known) => known.revision === revision);
    if (chosen)
        return chosen;
    const hint = good.length
        ? `these can be restored: ${good.map((known) => known.revision).join(', ')}`
        : 'apply a frame that works';
    if (revision === undefined)
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU(`${stack} has no earlier release to go back to`, { hint: 'apply a frame that works' });
    const failed = releases.some((known) => known.revision === revision);
    throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU(failed
        ? `revision ${revision} of ${stack} failed, so it cannot be restored`
        : `${stack} has no revision ${revision}`, { hint });
}
/** A record of release 1.0 has no order, so it borrows a later stack's, as far as it has the same services. */
function withOrder(release, later) {
    const { stack } = release;
    if (stack.order)
        return release;
    const has = (name) => Object.hasOwn(stack.file.services, name);
    const { dependencies = [], awaited = [] } = later?.order ?? {};
    const order = {
        dependencies: dependencies.filter(({ service, on }) => has(service) && has(on)),
        awaited: awaited.filter(({ service }) => has(service)),
    };
    return { ...release, stack: { ...stack, order } };
}


/***/ }),

/***/ 18012:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  MU: () => (/* binding */ isOurs),
  Df: () => (/* binding */ isWatched),
  JY: () => (/* binding */ planAgainst),
  hm: () => (/* binding */ releasedService),
  kp: () => (/* binding */ roleOf),
  Jh: () => (/* binding */ sideOf),
  ou: () => (/* binding */ withRoles)
});

// EXTERNAL MODULE: ./src/health/tasks.ts
var health_tasks = __webpack_require__(20372);
// EXTERNAL MODULE: ./src/stack/docker.ts
var docker = __webpack_require__(46214);
// EXTERNAL MODULE: ./src/stack/spec.ts
var stack_spec = __webpack_require__(78097);
// EXTERNAL MODULE: ./src/stack/stack.ts
var stack = __webpack_require__(92080);
// EXTERNAL MODULE: ./src/plan/diff.ts + 1 modules
var diff = __webpack_require__(65153);
// EXTERNAL MODULE: ./src/plan/drift.ts
var plan_drift = __webpack_require__(77056);
// EXTERNAL MODULE: ./src/plan/jobs.ts
var jobs = __webpack_require__(80779);
// EXTERNAL MODULE: ./src/stack/given-names.ts
var given_names = __webpack_require__(26452);
// EXTERNAL MODULE: ./src/stack/image.ts
var stack_image = __webpack_require__(37165);
// EXTERNAL MODULE: ./src/plan/host-names.ts
var host_names = __webpack_require__(66536);
// EXTERNAL MODULE: ./src/plan/reasons.ts
var plan_reasons = __webpack_require__(17686);
// EXTERNAL MODULE: ./src/input/json.ts
var json = __webpack_require__(79872);
// EXTERNAL MODULE: ./src/compose/index.ts + 47 modules
var compose = __webpack_require__(90253);
// EXTERNAL MODULE: ./src/stack/names.ts
var names = __webpack_require__(42444);
;// CONCATENATED MODULE: ./src/plan/takeover/settings.ts

function mapAt(data) {
    return (0,json/* isObject */.Gv)(data) ? data : {};
}
function listAt(data) {
    return Array.isArray(data) ? data : [];
}
function textAt(data) {
    return typeof data === 'string' || typeof data === 'number' ? String(data) : '';
}
/** For the lists whose order means nothing. */
function sorted(items) {
    return items.map(textAt).sort();
}
function portName(published, target, protocol = 'tcp') {
    return `${published ? `${published}:` : ''}${target}/${protocol}`;
}

;// CONCATENATED MODULE: ./src/plan/takeover/settings-of-file.ts



/** What `docker stack deploy` makes of a service of the stack file. */
function settingsOfFile(stack, name, service) {
    const { deploy = {} } = service;
    const placement = mapAt(deploy.placement);
    const logging = mapAt(service.logging);
    const restart = deploy.restart_policy ?? {};
    const credentials = mapAt(service.credential_spec);
    return {
        entrypoint: service.entrypoint,
        command: service.command,
        working_dir: service.working_dir,
        user: service.user,
        hostname: service.hostname,
        environment: service.environment,
        labels: service.labels,
        ports: Object.fromEntries((service.ports ?? []).map(({ published, target, protocol, mode }) => [
            portName(published, target, protocol),
            mode,
        ])),
        networks: networksOf(stack, name, service),
        dns: service.dns,
        dns_search: service.dns_search,
        extra_hosts: sorted(listAt(service.extra_hosts).map((entry) => textAt(entry).replace(/^([^:]*):(.*)/, '$2 $1'))),
        volumes: Object.fromEntries((service.volumes ?? []).map((mount) => [mount.target, mountOf(stack, mount)])),
        configs: filesOf(stack, service, 'configs'),
        secrets: filesOf(stack, service, 'secrets'),
        healthcheck: healthcheckOf(service),
        logging: { Name: logging.driver, Options: logging.options },
        cap_add: capabilitiesOf(service.cap_add),
        cap_drop: capabilitiesOf(service.cap_drop),
        credential_spec: { Config: Boolean(credentials.config), File: credentials.file, Registry: credentials.registry },
        init: service.init,
        isolation: service.isolation === 'default' ? undefined : service.isolation,
        oom_score_adj: service.oom_score_adj,
        read_only: service.read_only,
        stdin_open: service.stdin_open,
        stop_grace_period: durationOf(service.stop_grace_period)?.toString(),
        stop_signal: service.stop_signal,
        sysctls: service.sysctls,
        tty: service.tty,
        ulimits: Object.fromEntries(Object.entries(mapAt(service.ulimits)).map(([key, limit]) => [
            key,
            typeof limit === 'number' ? [limit, limit] : [mapAt(limit).soft ?? 0, mapAt(limit).hard ?? 0],
        ])),
        'deploy.endpoint_mode': deploy.endpoint_mode ?? 'vip',
        'deploy.labels': deploy.labels,
        'deploy.placement': {
            Constraints: sorted(listAt(placement.constraints)),
            Preferences: listAt(placement.preferences).map((entry) => ({
                Spread: { SpreadDescriptor: mapAt(entry).spread },
            })),
            MaxReplicas: placement.max_replicas_per_node,
        },
        'deploy.resources': {
            Limits: resourcesOf(mapAt(deploy.resources).limits),
            Reservations: resourcesOf(mapAt(deploy.resources).reservations),
        },
        'deploy.restart_policy': {
            Condition: restart.condition ?? 'any',
            Delay: durationOf(restart.delay),
            MaxAttempts: restart.max_attempts,
            Window: durationOf(restart.window),
        },
        'deploy.update_config': rolloutOf(deploy.update_config),
        'deploy.rollback_config': rolloutOf(deploy.rollback_config),
    };
}
function durationOf(written) {
    return typeof written === 'string' ? (0,compose/* nanosecondsOf */.$B)(written) : undefined;
}
function networksOf(stack, name, { networks = { default: null } }) {
    const entries = Object.entries(networks).map(([key, attachment]) => {
        const network = (0,names/* swarmNameOf */.HX)(stack.name, key, stack.file.networks?.[key]);
        const aliases = (attachment?.aliases ?? []).filter((alias) => alias !== name);
        return [network, { isAttached: true, aliases: sorted(aliases), options: attachment?.driver_opts }];
    });
    return Object.fromEntries(entries);
}
function mountOf(stack, { type, source, read_only, bind, volume, tmpfs }) {
    const isDeclared = source && (type === 'volume' || type === 'cluster') && !source.startsWith('group:');
    const declared = isDeclared ? stack.file.volumes?.[source] : undefined;
    return {
        type,
        source: isDeclared ? (0,names/* swarmNameOf */.HX)(stack.name, source, declared) : source,
        readOnly: read_only,
        propagation: bind?.propagation,
        noCopy: volume?.nocopy,
        subpath: volume?.subpath,
        driver: { Name: declared?.driver, Options: declared?.driver_opts },
        size: tmpfs?.size,
    };
}
function filesOf(stack, service, kind) {
    const entries = (service[kind] ?? []).map(({ source, target = source, uid = '0', gid = '0', mode = 0o444 }) => {
        const own = stack.objects.find((object) => object.kind === kind && object.key === source);
        const name = own?.name ?? (0,names/* swarmNameOf */.HX)(stack.name, source, stack.file[kind]?.[source]);
        return [target, { name, uid, gid, mode }];
    });
    return Object.fromEntries(entries);
}
function healthcheckOf(service) {
    const check = mapAt(service.healthcheck);
    return {
        Test: check.disable ? ['NONE'] : check.test,
        Interval: durationOf(check.interval),
        Timeout: durationOf(check.timeout),
        StartPeriod: durationOf(check.start_period),
        StartInterval: durationOf(check.start_interval),
        Retries: check.retries,
    };
}
function capabilitiesOf(written) {
    const names = listAt(written).map((name) => textAt(name).toUpperCase().replace(/^CAP_/, ''));
    return names.includes('ALL') ? ['ALL'] : sorted([...new Set(names)].map((name) => `CAP_${name}`));
}
function resourcesOf(written) {
    const { cpus, memory, pids, generic_resources: generic } = mapAt(written);
    return {
        NanoCPUs: Math.round(Number(textAt(cpus)) * 1e9),
        MemoryBytes: memory ? (0,compose/* bytesOf */.$$)(textAt(memory)) : undefined,
        Pids: pids,
        GenericResources: listAt(generic).map((entry) => {
            const { kind, value } = mapAt(mapAt(entry).discrete_resource_spec);
            return { DiscreteResourceSpec: { Kind: kind, Value: value } };
        }),
    };
}
function rolloutOf(written) {
    if (!written)
        return undefined;
    const config = mapAt(written);
    return {
        Parallelism: config.parallelism ?? 1,
        Delay: durationOf(config.delay),
        FailureAction: config.failure_action ?? 'pause',
        Monitor: durationOf(config.monitor),
        MaxFailureRatio: config.max_failure_ratio,
        Order: config.order ?? 'stop-first',
    };
}

;// CONCATENATED MODULE: ./src/plan/takeover/settings-of-spec.ts


/** The members of a container's spec that stand for one key of a Compose file, as they are. */
const PLAIN_KEYS = {
    Command: 'entrypoint',
    Args: 'command',
    Dir: 'working_dir',
    User: 'user',
    Hostname: 'hostname',
    Healthcheck: 'healthcheck',
    Init: 'init',
    OomScoreAdj: 'oom_score_adj',
    ReadOnly: 'read_only',
    OpenStdin: 'stdin_open',
    StopSignal: 'stop_signal',
    Sysctls: 'sysctls',
    TTY: 'tty',
    Groups: 'group_add',
};
const READ_BELOW = new Set([
    ...['Image', 'Env', 'Labels', 'DNSConfig', 'Hosts', 'Mounts', 'Configs', 'Secrets', 'Privileges', 'Isolation'],
    ...['CapabilityAdd', 'CapabilityDrop', 'StopGracePeriod', 'Ulimits'],
]);
/** What no stack file can say is kept under Docker's own name, since a deploy would remove it. */
function settingsOfSpec(name, service) {
    const spec = service.Spec;
    const task = mapAt(spec.TaskTemplate);
    const container = mapAt(task.ContainerSpec);
    const plain = Object.entries(container).filter(([key]) => !READ_BELOW.has(key));
    const dns = mapAt(container.DNSConfig);
    const { CredentialSpec: credentials, ...privileges } = mapAt(container.Privileges);
    const placement = mapAt(task.Placement);
    return {
        ...Object.fromEntries(plain.map(([key, value]) => [PLAIN_KEYS[key] ?? key, value])),
        environment: (0,stack_spec/* environmentOf */.p7)(service.Spec),
        labels: ownLabels(container.Labels),
        ports: keyed(mapAt(spec.EndpointSpec).Ports, (port) => [
            portName(Number(port.PublishedPort), Number(port.TargetPort), textAt(port.Protocol) || undefined),
            port.PublishMode ?? 'ingress',
        ]),
        networks: settings_of_spec_networksOf(name, service, task.Networks ?? spec.Networks),
        dns: dns.Nameservers,
        dns_search: dns.Search,
        dns_opt: dns.Options,
        extra_hosts: sorted(listAt(container.Hosts)),
        volumes: keyed(container.Mounts, (mount) => [textAt(mount.Target), settings_of_spec_mountOf(mount)]),
        configs: settings_of_spec_filesOf(container.Configs, 'ConfigName'),
        secrets: settings_of_spec_filesOf(container.Secrets, 'SecretName'),
        logging: task.LogDriver,
        cap_add: sorted(listAt(container.CapabilityAdd)),
        cap_drop: sorted(listAt(container.CapabilityDrop)),
        credential_spec: { ...mapAt(credentials), Config: Boolean(mapAt(credentials).Config) },
        security_opt: privileges,
        isolation: container.Isolation === 'default' ? undefined : container.Isolation,
        stop_grace_period: textAt(container.StopGracePeriod),
        ulimits: keyed(container.Ulimits, ({ Name, Soft = 0, Hard = 0 }) => [textAt(Name), [Soft, Hard]]),
        'deploy.endpoint_mode': mapAt(spec.EndpointSpec).Mode ?? 'vip',
        'deploy.labels': ownLabels(spec.Labels),
        'deploy.placement': { ...placement, Constraints: sorted(listAt(placement.Constraints)), Platforms: undefined },
        'deploy.resources': task.Resources,
        'deploy.restart_policy': { Condition: 'any', ...mapAt(task.RestartPolicy) },
        'deploy.update_config': spec.UpdateConfig,
        'deploy.rollback_config': spec.RollbackConfig,
    };
}
function keyed(list, entryOf) {
    return Object.fromEntries(listAt(list).map((item) => entryOf(mapAt(item))));
}
function ownLabels(labels) {
    const entries = Object.entries(mapAt(labels));
    return Object.fromEntries(entries.filter(([key]) => !/^(com\.docker\.stack\.|d4rk\.io\/imka\/)/.test(key)));
}
/** A spec knows its networks by their ids, and only a task has their names. Without one they cannot be compared. */
function settings_of_spec_networksOf(name, { tasks }, attachments) {
    const known = tasks.flatMap((task) => task.NetworksAttachments ?? []);
    const nameOf = (id) => known.find(({ Network }) => Network.ID === id)?.Network.Spec.Name;
    if (listAt(attachments).some((attachment) => !nameOf(mapAt(attachment).Target)))
        return undefined;
    return keyed(attachments, ({ Target, Aliases, DriverOpts }) => [
        nameOf(Target) ?? '',
        { isAttached: true, aliases: sorted(listAt(Aliases).filter((alias) => alias !== name)), options: DriverOpts },
    ]);
}
function settings_of_spec_mountOf({ Type, Source, ReadOnly, BindOptions, VolumeOptions, TmpfsOptions }) {
    const volume = mapAt(VolumeOptions);
    return {
        type: Type,
        source: Source,
        readOnly: ReadOnly,
        propagation: mapAt(BindOptions).Propagation,
        noCopy: volume.NoCopy,
        subpath: volume.Subpath,
        driver: volume.DriverConfig,
        size: mapAt(TmpfsOptions).SizeBytes,
        mode: mapAt(TmpfsOptions).Mode,
    };
}
function settings_of_spec_filesOf(references, nameKey) {
    const mounted = listAt(references).filter((reference) => mapAt(reference).File);
    return keyed(mounted, (reference) => {
        const { Name, UID, GID, Mode } = mapAt(reference.File);
        return [textAt(Name), { name: reference[nameKey], uid: UID, gid: GID, mode: Mode }];
    });
}

;// CONCATENATED MODULE: ./src/plan/takeover/reasons.ts







/** Their values are text, where an empty one differs from none. */
const TEXT_MAPS = ['environment', 'labels', 'deploy.labels', 'sysctls'];
const MAPS = [...TEXT_MAPS, 'ports', 'networks', 'volumes', 'configs', 'secrets', 'ulimits'];
/**
 * How a running service that no release describes differs from the stack's. Only the image and the count are quoted.
 * The rest is named, since it may hold a secret.
 */
function takeoverReasons(stack, name, service, live) {
    const shown = stack.shownFile ? (stack.shownFile.services[name] ?? { image: '' }) : service;
    const [running, wanted] = [settingsOfSpec(name, live), settingsOfFile(stack, name, service)];
    const reasons = imageAndCount(live, service).map((reason) => {
        const isPublic = shown.image === service.image && shown.deploy?.replicas === service.deploy?.replicas;
        return isPublic ? reason : { what: reason.what };
    });
    for (const what of new Set([...Object.keys(wanted), ...Object.keys(running)])) {
        if (what === 'networks' && running.networks === undefined)
            continue;
        if (!MAPS.includes(what)) {
            if (!isSame(running[what], wanted[what]))
                reasons.push({ what });
            continue;
        }
        const [before, after] = [mapAt(running[what]), mapAt(wanted[what])];
        const same = TEXT_MAPS.includes(what) ? json/* sameJson */.Vk : isSame;
        const which = Object.keys({ ...before, ...after }).filter((key) => !same(before[key], after[key]));
        // The key of a port or a mount can itself come from a secret value.
        const keysArePublic = shown === service || sameKeys(after, settingsOfFile(stack, name, shown)[what]);
        if (which.length)
            reasons.push(keysArePublic ? { what, which } : { what });
    }
    return reasons;
}
function imageAndCount({ Spec }, { image, deploy }) {
    const reasons = [];
    const imageChange = (0,plan_reasons/* imageReason */.eH)((0,stack_spec/* imageOf */.dT)(Spec), image);
    const isSameImage = (0,stack_image/* withoutDigest */.nA)((0,stack_spec/* imageOf */.dT)(Spec)) === (0,stack_image/* withoutDigest */.nA)(image) || imageChange.from === imageChange.to;
    if (!isSameImage)
        reasons.push(imageChange);
    const { Replicated, ReplicatedJob } = Spec.Mode;
    const [from, to] = [Replicated?.Replicas ?? ReplicatedJob?.TotalCompletions, deploy?.replicas ?? 1];
    if (from !== undefined && from !== to)
        reasons.push({ what: 'replicas', from: String(from), to: String(to) });
    return reasons;
}
function isSame(a, b) {
    return (0,json/* sameJson */.Vk)((0,stack_spec/* withoutBlanks */.Al)(a), (0,stack_spec/* withoutBlanks */.Al)(b));
}
function sameKeys(a, b) {
    return (0,json/* sameJson */.Vk)(Object.keys(mapAt(a)), Object.keys(mapAt(b)));
}

;// CONCATENATED MODULE: ./src/plan/plan.ts







/** Lays what is really running over the difference between the current release and the new stack. */
function planChanges(input) {
    const { before, after, current, running, pinned, force, prune } = input;
    const rendered = (0,diff/* editsBetween */.yx)(before, after);
    const edits = new Map(rendered.services.map((change) => [change.name, change]));
    const { file } = after.stack;
    const images = new Map();
    const ownChanges = [];
    const notes = new Set();
    for (const [name, service] of Object.entries(file.services)) {
        const [edit, live] = [edits.get(name), running.get(name)];
        const released = before.stack.file.services[name]?.image === service.image ? current?.services[name]?.image : undefined;
        // With no word from the registry, a tag stays on the digest that it had.
        const image = pinned.get(name) ?? released ?? service.image;
        images.set(name, image);
        const isUnrecorded = live && edit?.action === 'add';
        const reasons = isUnrecorded ? unrecordedReasons(live, after.stack, name, service) : [...(edit?.reasons ?? [])];
        if (!live && !edit)
            reasons.push({ what: 'missing from the swarm' });
        if (released && ((0,stack_image/* isSent */.xb)(image) ? released !== image : (0,stack_image/* splitImage */.s5)(released).digest !== (0,stack_image/* splitImage */.s5)(image).digest))
            reasons.push((0,plan_reasons/* imageReason */.eH)(released, image));
        reasons.push(...(live?.drift ?? []));
        const names = force && reasons.every(({ keepsTasks }) => keepsTasks) ? after.stack.hostNames?.[name] : undefined;
        if (names && live && !(0,given_names/* hasGivenNames */.KG)(live.service.Spec, names))
            reasons.push(host_names/* OTHER_NAMES */.yb);
        if (force && reasons.length === 0)
            reasons.push({ what: 'forced', kind: 'forced', keepsTasks: true });
        if (edit || reasons.length)
            ownChanges.push({ name, action: live ? 'update' : 'add', reasons, patch: edit?.patch ?? '' });
    }
    const changes = (0,diff/* withRestarts */.R4)(ownChanges, after.stack, input.mayRestart);
    const deploy = (0,diff/* deployedIn */.G6)(changes);
    for (const note of (0,jobs/* notesOnLeftOut */.w2)(deploy, after.stack, current))
        notes.add(note);
    for (const note of (0,host_names/* notesOnNames */.bt)(changes, running, after.stack))
        notes.add(note);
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
    const tasks = new Map([...running].map(([name, service]) => [name, service.tasks]));
    return {
        diff: (0,diff/* completeDiff */.Pt)({ stack: rendered.stack, resources, lostVolumes, notes: [...notes] }, changes, after.stack, tasks),
        deploy,
        remove,
        images,
    };
}
function unrecordedReasons(live, stack, name, service) {
    return [
        { what: live.ours ? 'not yet released' : plan_reasons/* TAKEN_OVER */.zM },
        ...takeoverReasons(stack, name, service, live.service),
    ];
}

;// CONCATENATED MODULE: ./src/plan/running.ts








/** A release as one side of a comparison. Only the texts of those `configs` that are at hand are compared. */
function sideOf({ stack, exports }, configs) {
    return {
        stack,
        exports,
        dataOf({ name, confidential }) {
            const config = confidential ? undefined : configs?.get(name);
            return config && (0,docker/* dataOf */.qu)(config);
        },
    };
}
function isOurs({ Spec }) {
    return Spec.Labels?.[stack/* labels */.WD.deployment] !== undefined;
}
/** Plans the way from what is running to `after`. */
function planAgainst({ services, configs, ...input }) {
    const { current, after } = input;
    const describe = (name, service) => {
        const released = current?.services[name];
        const drift = released ? (0,plan_drift/* driftOf */.$)(released, service.Spec) : [];
        // A job that has finished is not watched, but may have been run again since.
        const counts = isWatched(name, service, current) || (released?.finished && !(0,stack_spec/* isParked */.S2)(service.Spec));
        if (released && drift.length === 0 && counts && (0,health_tasks/* isStalled */.C_)(service))
            drift.push({ kind: 'stopped', what: 'has stopped' });
        if (released?.leftOut && !(0,jobs/* stoppedSubjectOf */.VF)(name, after.stack, current))
            drift.push({ kind: 'stopped', what: 'was left out' });
        const tasks = service.tasks.filter((task) => (0,health_tasks/* isActive */.$m)(task) && task.Status.State === 'running').length;
        return {
            service,
            volumes: (0,stack_spec/* volumesOfSpec */.Wh)(service.Spec),
            ours: isOurs(service),
            drift,
            tasks,
        };
    };
    const running = new Map([...services].map(([name, service]) => [name, describe(name, service)]));
    return planChanges({
        ...input,
        running,
        before: current ? sideOf(current, configs) : (0,diff/* emptySide */.Bk)(after.stack.name),
    });
}
/** Whether the health of a service that is not being deployed counts. */
function isWatched(name, service, release) {
    const idle = release?.stack.file.services[name]?.deploy?.replicas === 0;
    return !idle && !release?.services[name]?.finished && !(service && (0,stack_spec/* isParked */.S2)(service.Spec));
}
/** What the stack that is to run, and the current release, tell about a service that its spec does not. */
function roleOf(name, stack, current) {
    if ((0,jobs/* isAwaited */.AJ)(name, stack))
        return 'job';
    const { order, file } = stack;
    const released = current?.services[name];
    const isSmokeTest = released?.finished &&
        file.services[name]?.deploy?.restart_policy?.condition === 'none' &&
        order?.dependencies.some(({ service, restart }) => service === name && restart);
    if (isSmokeTest)
        return 'job';
    return released?.server ? 'server' : undefined;
}
function withRoles(services, stack, current) {
    return new Map([...services].map(([name, service]) => [name, { ...service, role: roleOf(name, stack, current) }]));
}
/** What a release keeps of a service. `earlier` is its entry so far, if this release has not deployed it. */
function releasedService(service, state, earlier) {
    const { image, spec } = earlier ?? { image: (0,stack_spec/* imageOf */.dT)(service.Spec), spec: service.Spec };
    if (state === 'finished' && (0,health_tasks/* natureOf */.PC)(service) !== 'periodic')
        return { image, spec, finished: true };
    return state === 'healthy' && service.Spec.Mode.Replicated?.Replicas !== 0
        ? { image, spec, server: true }
        : { image, spec };
}


/***/ }),

/***/ 90752:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C1: () => (/* binding */ checkSize),
/* harmony export */   Qk: () => (/* binding */ checkStackName),
/* harmony export */   hM: () => (/* binding */ checkStack)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41377);
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(79872);
/* harmony import */ var _input_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97926);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42444);
/* harmony import */ var _stack_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92080);






const largest = { configs: _input_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .limits */ .F.configBytes, secrets: _input_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .limits */ .F.secretBytes };
const plainName = { longest: 63, pattern: /^[A-Za-z0-9]([\w-]*[A-Za-z0-9])?$/, signs: '"-" and "_"' };
const dottedName = { longest: 64, pattern: /^[A-Za-z0-9]([\w.-]*[A-Za-z0-9])?$/, signs: '"-", "_" and "."' };
function checkName(what, name, place, { longest, pattern, signs } = plainName) {
    if (!pattern.test(name)) {
        const hint = `use only letters, digits, ${signs}, with a letter or digit at both ends`;
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU(`${what}: Swarm does not accept the name ${JSON.stringify(name)}`, { place, hint });
    }
    if (name.length > longest) {
        const message = `${what}: the name "${name}" is too long: it has ${name.length} characters, and Swarm allows ${longest}`;
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU(message, { place, hint: 'shorten it, or the name of the frame or deployment' });
    }
}
function checkStackName(name, place) {
    checkName('the stack', name, place);
}
function checkSize({ kind, source, data, place }) {
    const limit = largest[kind];
    if (data.length <= limit)
        return;
    const message = `"${source}" is too large: it has ${(0,_input_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .formatBytes */ .z)(data.length)}, and a ${_stack_js__WEBPACK_IMPORTED_MODULE_4__/* .singular */ .cL[kind]} holds ${(0,_input_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .formatBytes */ .z)(limit)}`;
    throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU(message, { place, hint: 'put it in the image or in a volume, or split it' });
}
/** Refuses what Swarm would refuse half-way through a deploy. */
function checkStack({ name: stack, file, contents }, compose, errors) {
    const check = (at, name, rules = plainName) => errors.attempt(() => checkName((0,_input_json_js__WEBPACK_IMPORTED_MODULE_5__/* .formatPath */ .jV)(at), name, compose.placeOf(at), rules));
    for (const key of (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .networksInUse */ .YJ)(file)) {
        if (!file.networks?.[key]?.external)
            check(['networks', key], (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .swarmNameOf */ .HX)(stack, key, file.networks?.[key]));
    }
    for (const { kind, key, explicitName } of contents) {
        if (explicitName !== undefined)
            check([kind, key], explicitName, dottedName);
        else
            check([kind, key], `${stack}_${key}-0`, { ...dottedName, longest: Infinity });
    }
    for (const [name, service] of Object.entries(file.services)) {
        check(['services', name], `${stack}_${name}`);
        const targets = new Set();
        for (const kind of _stack_js__WEBPACK_IMPORTED_MODULE_4__/* .kinds */ .EZ) {
            for (const { source, target = source } of service[kind] ?? []) {
                const path = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.resolve(kind === 'secrets' ? '/run/secrets' : '/', target);
                if (targets.has(path)) {
                    const at = ['services', name, kind];
                    const message = `${(0,_input_json_js__WEBPACK_IMPORTED_MODULE_5__/* .formatPath */ .jV)(at)}: two files are mounted at ${path}`;
                    errors.note(new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU(message, { place: compose.placeOf(at), hint: 'give one of them another target' }));
                }
                targets.add(path);
            }
        }
    }
}


/***/ }),

/***/ 82930:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ withEarlyNames),
/* harmony export */   u: () => (/* binding */ withoutEarlyNames)
/* harmony export */ });
/** A further name in an entry of `Hosts`, which the engine passes over. */
const MARK = 'imka-early';
function withEarlyNames(job, dependencies) {
    const networks = job.TaskTemplate.Networks?.map(({ Target }) => Target) ?? [];
    const entries = dependencies.flatMap(({ Spec, tasks }) => {
        const task = tasks.find(({ Status, DesiredState }) => Status.State === 'starting' && DesiredState === 'running');
        const shared = task?.NetworksAttachments?.filter(({ Network }) => networks.includes(Network.Spec.Name)) ?? [];
        return shared.flatMap(({ Network, Addresses: [address] = [] }) => {
            const aliases = Spec.TaskTemplate.Networks?.find(({ Target }) => Target === Network.ID)?.Aliases ?? [];
            return address ? [Spec.Name, ...aliases].map((name) => `${address.replace(/\/.*/, '')} ${name} ${MARK}`) : [];
        });
    });
    return entries.length > 0 ? withHosts(job, [...hostsOf(job), ...entries]) : job;
}
/** The addresses hold for one run only. */
function withoutEarlyNames(spec) {
    const own = hostsOf(spec).filter((entry) => !entry.endsWith(` ${MARK}`));
    return own.length < hostsOf(spec).length ? withHosts(spec, own) : spec;
}
function hostsOf({ TaskTemplate }) {
    return TaskTemplate.ContainerSpec?.Hosts ?? [];
}
function withHosts(spec, Hosts) {
    const container = spec.TaskTemplate.ContainerSpec;
    return { ...spec, TaskTemplate: { ...spec.TaskTemplate, ContainerSpec: container && { ...container, Hosts } } };
}


/***/ }),

/***/ 55615:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cl: () => (/* binding */ listensOn),
/* harmony export */   D5: () => (/* binding */ textReader),
/* harmony export */   PQ: () => (/* binding */ usesAsHost),
/* harmony export */   p2: () => (/* binding */ mayUse),
/* harmony export */   tf: () => (/* binding */ asAddress)
/* harmony export */ });
/** After `//`, `@`, or a word that introduces a host; or before a port. */
const HOST = /(?:\/\/|@|(?:host(?:name)?|server|addr(?:ess)?)["']?[ =:]{1,3}["']?|\s-h ?|(?:ping|nslookup|nc -z) )([\w-]+)(?![\w.@-]|:[^\s/@]{0,200}@)|(?<![\w./-])([\w-]+):\d{2,5}\b/gi;
function hostsIn(text) {
    return [...new Set(Array.from(text.matchAll(HOST), ([, named, withPort]) => named ?? withPort ?? ''))];
}
/** `POSTGRES_USER=postgres` and `DB_CONNECTION=mysql` hold the name of a service, but no address. */
const NO_ADDRESS = /(USER|PASS|PASSWORD|(?<!HOST_?)NAME|_DB|_DATABASE|TYPE|DRIVER|CONNECTION|ADAPTER|ENGINE|CLIENT|DIALECT|VENDOR|ROLE|MODE)$/i;
/** Gives the texts of each service, and reads a config once however many mount it. */
function textReader(contents) {
    const configs = new Map(contents.filter(({ kind }) => kind === 'configs').map((config) => [config.key, config]));
    const scanned = new Map();
    const configText = (key) => {
        const config = configs.get(key);
        const known = scanned.get(key) ?? textAt(`the config ${config?.source}`, config?.data.toString() ?? '');
        scanned.set(key, known);
        return known;
    };
    return ({ environment = {}, entrypoint = [], command = [], configs: mounted = [] }) => [
        ...Object.entries(environment).map(([key, value]) => variableText(key, value)),
        textAt('the command', [...entrypoint, ...command].join(' ')),
        ...mounted.map(({ source }) => configText(source)),
    ];
}
function textAt(where, text) {
    let hosts;
    return {
        where,
        text,
        get hosts() {
            return (hosts ??= hostsIn(text));
        },
    };
}
function variableText(key, value) {
    const items = NO_ADDRESS.test(key) ? [] : value.split(',').map((item) => item.trim());
    return { where: `the variable ${key}`, text: value, hosts: [...items, ...hostsIn(value)] };
}
// One expression for each name would take longer to compile than a large stack takes to render.
const WORD_MAY_START = /(?<![\w.-]|(?<!\/)\/|(?:-[Uud]|--user(?:name)?|--dbname)[ =])/y;
const WORD_MAY_END = /(?![\w@=-]|\.\w|:\/\/)/y;
/** Whether the name stands in the text as a word of its own, and not as a step of a path, a URL's scheme or a user. */
function mayUse(text, name) {
    for (let at = text.indexOf(name); at >= 0 && at < text.length; at = text.indexOf(name, at + 1)) {
        WORD_MAY_START.lastIndex = at;
        WORD_MAY_END.lastIndex = at + name.length;
        if (WORD_MAY_START.test(text) && WORD_MAY_END.test(text))
            return true;
    }
    return false;
}
/** Whether the name is likely to be an address there. `celery worker` is none to the service `worker`. */
function usesAsHost(serviceText, name) {
    const { text } = serviceText;
    if (!mayUse(text, name))
        return false;
    const isSetting = new RegExp(String.raw `=["']?${escaped(name)}(?![\w.-])`).test(text);
    return isSetting || serviceText.hosts.includes(name) || asAddress(name).test(text) || listensOn(serviceText, name);
}
const LISTENING = /(?<!advertised?[._-])\b(listen|bind|httpd\b[^;&|\n]{0,80}? -p)[\w.-]{0,30}["']?[ =:]{1,9}\S{1,300}/gi;
function listensOn({ where, text }, name) {
    if (!mayUse(text, name))
        return false;
    if (/^the variable (?!.*ADVERTISE).*(LISTEN|BIND)/i.test(where))
        return true;
    return (text.match(LISTENING) ?? []).some((option) => mayUse(option, name));
}
/** Matches the name only where it is surely an address, so that another address can take its place. */
function asAddress(name) {
    const client = String.raw `\b(?:curl|wget|nc|ping|telnet|nslookup|getent a?hosts)(?: +-[\w=-]+(?: +(?:\d+|-|/dev/null))?){0,8} +`;
    const before = String.raw `(?<=//|@|/dev/tcp/|(?:^|\s)(?:-h|--host(?:name)?)[ =]?|${client})`;
    return new RegExp(String.raw `${before}${escaped(name)}(?![\w.@-]|:[^\s/@]{0,200}@)|(?<![\w./-])${escaped(name)}(?=:\d{2,5}\b)`, 'g');
}
function escaped(name) {
    return name.replace(/[^\w-]/g, '\\$&');
}


/***/ }),

/***/ 37165:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G4: () => (/* binding */ sameImage),
/* harmony export */   nA: () => (/* binding */ withoutDigest),
/* harmony export */   ql: () => (/* binding */ sentRepositoryOf),
/* harmony export */   s5: () => (/* binding */ splitImage),
/* harmony export */   xb: () => (/* binding */ isSent)
/* harmony export */ });
function splitImage(image) {
    const [, repository = '', tag = 'latest', digest] = /^([^@]*?)(?::([^:/@]+))?(?:@(.+))?$/s.exec(image) ?? [];
    return { repository, tag, digest };
}
function withoutDigest(image) {
    return image.replace(/@.*/, '');
}
/** Docker spells out `latest`, and leaves out the name of its own registry. */
function sameImage(one, other) {
    const [a, b] = [one, other].map((image) => splitImage(image.replace(/^docker\.io\/(library\/)?/, '')));
    return a?.repository === b?.repository && a?.tag === b?.tag && a?.digest === b?.digest;
}
/** No registry can answer for this domain. Swarm always tries to pull a tag, and a stranger's image would win. */
const SENT_DOMAIN = 'imka.invalid';
/** Whether imka builds the image, and sends it to the nodes itself. */
function isSent(image) {
    return image.startsWith(`${SENT_DOMAIN}/`);
}
function sentRepositoryOf(stack) {
    return `${SENT_DOMAIN}/${stack.toLowerCase().replace(/[-_]{2,}/g, '-')}`;
}


/***/ }),

/***/ 42444:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HX: () => (/* binding */ swarmNameOf),
/* harmony export */   Hd: () => (/* binding */ objectName),
/* harmony export */   YJ: () => (/* binding */ networksInUse),
/* harmony export */   eY: () => (/* binding */ snapshotOf),
/* harmony export */   sc: () => (/* binding */ sha256)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

const LONGEST_NAME = 64;
const HASH_LENGTH = 12;
const HIDDEN_HASH = 'x'.repeat(HASH_LENGTH);
function sha256(data) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(data).digest('hex');
}
/** Names the configs and secrets after their content. Without the swarm's key, secret content gets a placeholder. */
function snapshotOf({ contents, ...stack }, key) {
    return { ...stack, objects: contents.map((content) => objectOf(stack.name, content, key)) };
}
function objectOf(stack, content, secretKey) {
    const { kind, key, source, confidential } = content;
    // A plain hash of a password would let anyone who sees the name test guesses.
    const hasher = confidential ? secretKey && (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHmac)('sha256', secretKey) : (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    const hash = hasher?.update(content.templateDriver ? `${content.templateDriver}\0` : '').update(content.data);
    const short = hash?.digest('hex').slice(0, HASH_LENGTH) ?? HIDDEN_HASH;
    return { kind, key, source, confidential, hash: short, name: content.explicitName ?? objectName(stack, key, short) };
}
/** `<stack>_<name>-<suffix>`. When that is too long its middle gives way to a hash, which keeps it unique. */
function objectName(stack, name, suffix) {
    const whole = `${stack}_${name}`;
    const room = LONGEST_NAME - suffix.length - 1;
    if (whole.length <= room)
        return `${whole}-${suffix}`;
    const mark = `.${sha256(whole).slice(0, 6)}.`;
    const head = Math.min(stack.length + 1, room - mark.length - 8);
    return `${whole.slice(0, head)}${mark}${whole.slice(head + mark.length - room)}-${suffix}`;
}
/** The name in Swarm of a network, volume, config or secret that the stack file declares. */
function swarmNameOf(stack, key, declared) {
    return declared?.name ?? (declared?.external ? key : `${stack}_${key}`);
}
/** The keys of the networks that services are on. Docker creates and looks up no others. */
function networksInUse(file) {
    const keysOf = (networks = {}) => (Object.keys(networks).length ? Object.keys(networks) : ['default']);
    return [...new Set(Object.values(file.services).flatMap((service) => keysOf(service.networks)))];
}


/***/ }),

/***/ 92080:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EZ: () => (/* binding */ kinds),
/* harmony export */   TH: () => (/* binding */ idOf),
/* harmony export */   WD: () => (/* binding */ labels),
/* harmony export */   cL: () => (/* binding */ singular)
/* harmony export */ });
const kinds = ['configs', 'secrets'];
const singular = { configs: 'config', secrets: 'secret' };
const labels = {
    deployment: 'd4rk.io/imka/deployment',
    id: 'd4rk.io/imka/config/id',
    folder: 'd4rk.io/imka/config/belongs_to',
    /** On an object with an explicit name, which cannot carry the hash of its content. */
    hash: 'd4rk.io/imka/config/hash',
    /** On a job or one-shot: tells one run of it from another. */
    run: 'd4rk.io/imka/run-id',
    /** On a service whose update imka has told Swarm to go on with. */
    resumed: 'd4rk.io/imka/resumed',
    /** On a service that is kept with its data, set to the node's ID. */
    home: 'd4rk.io/imka/home',
    /** On the short-lived service that pulls an image, set to the stack's name. */
    pull: 'd4rk.io/imka/pull',
};
/** Tells a config from a secret of the same key. */
function idOf({ kind, key }) {
    return `${kind}/${key}`;
}


/***/ }),

/***/ 68749:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  bA: () => (/* binding */ readStack),
  un: () => (/* binding */ similarStack),
  LI: () => (/* binding */ withSwarm)
});

// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(41377);
// EXTERNAL MODULE: ./src/input/suggest.ts
var suggest = __webpack_require__(62174);
// EXTERNAL MODULE: ./src/stack/check.ts
var check = __webpack_require__(90752);
// EXTERNAL MODULE: ./src/stack/docker.ts
var docker = __webpack_require__(46214);
// EXTERNAL MODULE: ./src/swarm/live.ts
var swarm_live = __webpack_require__(92352);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/swarm/connection/engine.ts + 1 modules
var engine = __webpack_require__(80761);
// EXTERNAL MODULE: ./src/swarm/connection/gateway.ts
var gateway = __webpack_require__(30203);
// EXTERNAL MODULE: ./src/swarm/connection/private-socket.ts
var private_socket = __webpack_require__(4726);
;// CONCATENATED MODULE: ./src/swarm/connection/side-pipes.ts

// sshd allows ten sessions on one login, and ssh logs in again for each further one. However many stacks are at work,
// this limit leaves room for the main pipe and for hooks.
const MOST_SIDE_PIPES = 4;
/** The pipes beside the main one, for requests that may hang. */
class SidePipes {
    transport;
    pipes = new Set();
    constructor(transport) {
        this.transport = transport;
    }
    /** `work` gets a pipe of its own while there are few, and otherwise shares the least busy. */
    async use(patience, work) {
        const [leastBusy] = [...this.pipes].filter((pipe) => pipe.patience === patience).sort((a, b) => a.users - b.users);
        const shared = this.pipes.size >= MOST_SIDE_PIPES ? leastBusy : undefined;
        const pipe = shared ?? { engine: new engine/* Engine */.N$(this.transport, patience), patience, users: 0 };
        this.pipes.add(pipe);
        pipe.users++;
        try {
            return await work(pipe.engine);
        }
        finally {
            if (--pipe.users === 0) {
                pipe.engine.close();
                this.pipes.delete(pipe);
            }
        }
    }
    close() {
        for (const { engine } of this.pipes)
            engine.close();
    }
}

// EXTERNAL MODULE: ./src/swarm/connection/target.ts + 5 modules
var connection_target = __webpack_require__(784);
;// CONCATENATED MODULE: ./src/swarm/swarm.ts








/** A connection to a Swarm manager. */
class Swarm {
    transport;
    engine;
    /** Settles at the engine's first answer. Requests need not wait for it. */
    ready;
    clockOffset = 0;
    engineVersion;
    gateway;
    sidePipes;
    constructor(transport) {
        this.transport = transport;
        this.engine = new engine/* Engine */.N$(transport);
        this.sidePipes = new SidePipes(transport);
        this.ready = this.readInfo().then((info) => this.requireManager(info));
        // Requests that are already under way fail for the same reason.
        this.ready.catch((error) => this.engine.close(error));
    }
    static async dial(target, environment) {
        return new Swarm(await (0,connection_target/* transportFor */.J)(target, environment));
    }
    /** The time on the manager, never ahead of it. */
    now() {
        return performance.now() + this.clockOffset;
    }
    version() {
        return (this.engineVersion ??= this.engine.get('/version'));
    }
    /** Resolves as soon as a further pipe needs no login of its own, so that it can open beside the first. */
    async loggedIn() {
        const answered = this.ready.then(() => true);
        answered.catch(() => undefined);
        while (!this.transport.isLoggedIn?.()) {
            if (await Promise.race([answered, (0,promises_.setTimeout)(5, false)]))
                return;
        }
    }
    /** All of a stack's services, tasks, networks, configs or secrets. */
    ofStack(collection, stack) {
        return this.engine.list(collection, { label: [`${docker/* NAMESPACE_LABEL */.NK}=${stack}`] });
    }
    /** Runs requests that may hang on a pipe of their own, where they hold up nothing else. */
    aside(patience, use) {
        return this.sidePipes.use(patience, use);
    }
    /** A `DOCKER_HOST` by which other programs reach this swarm. */
    async host(environment) {
        this.gateway ??= (0,private_socket/* privateSocket */.R)(environment).then((socket) => (0,gateway/* openGateway */.J)(this.transport, socket));
        return (await this.gateway).host;
    }
    async close() {
        (await this.gateway?.catch(() => undefined))?.close();
        this.sidePipes.close();
        this.engine.close();
        this.transport.dispose?.();
    }
    async readInfo() {
        const info = await this.engine.get('/info');
        this.clockOffset = Date.parse(info.SystemTime) - performance.now();
        return info;
    }
    requireManager(info) {
        if (info.Swarm?.ControlAvailable)
            return info;
        const state = info.Swarm?.LocalNodeState ?? 'inactive';
        const hints = {
            inactive: 'run "docker swarm init" there, or connect to a manager',
            active: 'it is a worker: connect to a manager',
            locked: 'run "docker swarm unlock" there',
        };
        throw new errors/* ImkaError */.DU(`the engine at ${this.transport.name} is not a Swarm manager`, {
            hint: hints[state] ?? `its state in the swarm is "${state}": check "docker info" there`,
        });
    }
}

;// CONCATENATED MODULE: ./src/swarm/connect.ts






/** Starts to log in at once, and does not wait for that: there may be a frame to render meanwhile. */
async function withSwarm({ target }, context, work) {
    const swarm = await Swarm.dial(target, context.environment);
    // Once the engine has answered, an interrupted command needs the connection to release its lock.
    const hangUp = () => swarm.engine.close(context.signal.reason);
    context.signal.addEventListener('abort', hangUp);
    const keep = () => context.signal.removeEventListener('abort', hangUp);
    swarm.ready.then(keep, keep);
    try {
        return await work(swarm);
    }
    finally {
        await swarm.close();
    }
}
/** The state of a stack that must exist. */
async function readStack(swarm, stack) {
    (0,check/* checkStackName */.Qk)(stack);
    const live = await (0,swarm_live/* readLive */.p9)(swarm, stack);
    if (live.releases.length || live.services.size || live.lock)
        return live;
    throw new errors/* ImkaError */.DU(`there is no stack "${stack}" in this swarm`, {
        hint: (await similarStack(swarm, stack)) ?? 'the name is <frame>-<deployment>; "imka list" lists the stacks',
    });
}
/** A "did you mean" for a stack that does not exist. */
async function similarStack(swarm, stack) {
    const services = await swarm.engine.list('services', { label: [docker/* NAMESPACE_LABEL */.NK] });
    const names = services.map(({ Spec }) => Spec.Labels?.[docker/* NAMESPACE_LABEL */.NK] ?? '');
    const deployment = names.find((name) => name.startsWith(`${stack}-`));
    return deployment ? `did you mean "${deployment}"?` : (0,suggest/* didYouMean */.a)(stack, names);
}


/***/ }),

/***/ 64172:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ apiVersionOf)
/* harmony export */ });
/**
 * The version that paths begin with: the engine's own. To ask for it would cost a round trip, so the first requests
 * name none, and are sent again if the engine, or a proxy in front of it, insists on one.
 */
class ApiVersion {
    known;
    isOptional = false;
    before(path) {
        return this.known && !/^\/v\d/.test(path) ? `/v${this.known}${path}` : path;
    }
    async negotiate(path, send, ping) {
        const isGuess = this.known === undefined;
        const response = await send(this.before(path));
        this.known ??= response.apiVersion;
        this.isOptional ||= isGuess && response.status < 300;
        if (!isGuess || this.isOptional || ![400, 403, 404].includes(response.status))
            return response;
        this.known ??= (await ping()).apiVersion;
        return this.known ? send(this.before(path)) : response;
    }
}
const versions = new WeakMap();
/** All pipes to one engine share what the first has learnt. */
function apiVersionOf(transport) {
    const version = versions.get(transport) ?? new ApiVersion();
    versions.set(transport, version);
    return version;
}


/***/ }),

/***/ 1149:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ findDocker)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41377);



function findDocker({ PATH = '', Path = '' }) {
    for (const folder of (PATH || Path).split(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter).filter(Boolean)) {
        const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, process.platform === 'win32' ? 'docker.exe' : 'docker');
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(file, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.X_OK);
            return file;
        }
        catch {
            continue;
        }
    }
    throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ImkaError */ .DU('the docker command is not installed here', { hint: "install Docker's client, 20.10 or later" });
}


/***/ }),

/***/ 40612:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cj: () => (/* binding */ parseDockerConfig),
/* harmony export */   Pe: () => (/* binding */ dockerConfigFolder),
/* harmony export */   TO: () => (/* binding */ readDockerConfig),
/* harmony export */   qY: () => (/* binding */ customHeaders)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41377);




function dockerConfigFolder({ DOCKER_CONFIG }) {
    const [usual, ofSnap] = [(0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), '.docker'), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), 'snap/docker/current/.docker')];
    return DOCKER_CONFIG || (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(usual) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(ofSnap) ? ofSnap : usual);
}
function readDockerConfig(environment) {
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(dockerConfigFolder(environment), 'config.json');
    return parseDockerConfig(file, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, 'utf8'));
}
function parseDockerConfig(name, read) {
    try {
        return { ...JSON.parse(read().trim() || '{}') };
    }
    catch (error) {
        if ((0,_input_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) === 'ENOENT')
            return {};
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ImkaError */ .DU("cannot read Docker's logins", {
            place: { file: name },
            hint: 'it must be JSON as "docker login" writes it: {"auths": {"REGISTRY": {"auth": "…"}}}',
        });
    }
}
/** The headers that the docker command adds to each request, for a proxy in front of the engine. */
function customHeaders(environment) {
    const { DOCKER_CUSTOM_HEADERS: list } = environment;
    const headers = list ? headersIn(list) : Object.entries(storedHeaders(environment));
    if (headers.every(([name, value]) => /^[\w!#$%&'*+.^`|~-]+$/.test(name) && !/[\r\n\0]/.test(value)))
        return Object.fromEntries(headers);
    throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ImkaError */ .DU(`${list ? 'DOCKER_CUSTOM_HEADERS' : "HttpHeaders in Docker's config"} holds what is no header`, {
        hint: list ? 'write NAME=VALUE,NAME=VALUE' : 'give each a plain name, and a value of one line',
    });
}
/** One line of CSV. */
function headersIn(list) {
    return Array.from(list.matchAll(/"((?:[^"]|"")*)"|[^,]+/g), ([plain, quoted]) => {
        const [, name = '', value = ''] = /^([^=]*)=(.*)$/s.exec(quoted?.replaceAll('""', '"') ?? plain) ?? [];
        return [name.trim(), value];
    });
}
/** The docker command goes on without a config that it cannot read. */
function storedHeaders(environment) {
    try {
        return readDockerConfig(environment).HttpHeaders ?? {};
    }
    catch {
        return {};
    }
}


/***/ }),

/***/ 80761:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N$: () => (/* binding */ Engine),
  P_: () => (/* binding */ Refusal),
  cw: () => (/* binding */ allow),
  YY: () => (/* binding */ reasonIn)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(41377);
// EXTERNAL MODULE: ./src/swarm/connection/api-version.ts
var api_version = __webpack_require__(64172);
// EXTERNAL MODULE: ./src/swarm/connection/http.ts
var http = __webpack_require__(38925);
// EXTERNAL MODULE: ./src/input/duration.ts
var duration = __webpack_require__(21878);
;// CONCATENATED MODULE: ./src/swarm/connection/line.ts



/** A line has ended. The message is what was seen, or what the program that carried it said. */
class LineBroken extends errors/* ImkaError */.DU {
    timedOut;
    constructor(cause, 
    /** The pipe was still open, but the engine did not answer. */
    timedOut = false) {
        super(cause);
        this.timedOut = timedOut;
    }
}
/** HTTP on one pipe. Requests that are sent without waiting for each other share a round trip. */
class Line {
    pipe;
    patience;
    waiting = [];
    failure;
    watchdog;
    constructor(pipe, 
    /** How long the engine may take over one request. */
    patience) {
        this.pipe = pipe;
        this.patience = patience;
        this.listen().catch((error) => this.breakOff((0,errors/* messageOf */.bD)(error)));
    }
    get isOpen() {
        return this.failure === undefined;
    }
    send(request) {
        return new Promise((resolve, reject) => {
            if (this.failure)
                return reject(this.failure);
            if (this.waiting.push({ resolve, reject }) === 1)
                this.expectAnswer();
            this.pipe.input.write(request);
        });
    }
    close(failure) {
        this.failure ??= failure;
        clearTimeout(this.watchdog);
        this.pipe.close();
        for (const request of this.waiting.splice(0))
            request.reject(this.failure);
    }
    async listen() {
        for await (const response of (0,http/* readResponses */.FP)(this.pipe.output)) {
            this.waiting.shift()?.resolve(response);
            this.expectAnswer();
        }
    }
    expectAnswer() {
        clearTimeout(this.watchdog);
        const giveUp = () => void this.breakOff(`no answer for ${(0,duration/* formatDuration */.a)(this.patience)}`, true);
        if (this.waiting.length)
            this.watchdog = setTimeout(giveUp, this.patience);
    }
    async breakOff(observed, timedOut = false) {
        if (this.failure)
            return;
        const silence = new Promise((resolve) => setTimeout(resolve, 500, '').unref());
        this.close(new LineBroken((await Promise.race([this.pipe.complaint(), silence])) || observed, timedOut));
    }
}

;// CONCATENATED MODULE: ./src/swarm/connection/engine.ts





const PATIENCE = 90_000;
/** Long enough for the managers to elect a leader, or for a network to come back. */
const RETRY_FOR = 45_000;
const RETRY_EVERY = 700;
/** The engine gives an election the status of any other fault, so only its words tell them apart. */
const ELECTION = /leader|raft|deadline ?exceeded|context canceled|transport is closing|connection (error|refused)/i;
/** Only a leader can answer this, and the answer is short. */
const QUESTION_FOR_THE_LEADER = `/services?filters=${encodeURIComponent('{"name":["-"]}')}`;
/** The engine understood a request and said no. */
class Refusal extends errors/* ImkaError */.DU {
    status;
    reason;
    repeated;
    constructor(status, reason, 
    /** The request was sent more than once, so what it collides with may be its own first try. */
    repeated = false) {
        super(`Docker answered: ${reason}`);
        this.status = status;
        this.reason = reason;
        this.repeated = repeated;
    }
}
/** For `.catch`: turns the given refusals into `undefined`. */
function allow(...statuses) {
    return (error) => {
        if (error instanceof Refusal && statuses.includes(error.status))
            return undefined;
        throw error;
    };
}
/**
 * The Engine API. Requests made without waiting for each other share a round trip.
 *
 * A request is sent again after a broken connection or a change of leader. That is safe because Swarm guards each
 * write: what is created has a name that can be taken once, and an update names the version that it replaces.
 */
class Engine {
    transport;
    patience;
    line;
    answered = false;
    failure;
    constructor(transport, 
    /** For requests that may hang: how long one may take. They get one try. */
    patience) {
        this.transport = transport;
        this.patience = patience;
        this.line = this.dial();
    }
    /** It has not failed, and its pipe is open. */
    get isOpen() {
        return !this.failure && this.line.isOpen;
    }
    async get(path, headers) {
        return JSON.parse((await this.request('GET', path, undefined, headers)).toString());
    }
    list(collection, filters) {
        return this.get(`/${collection}?filters=${encodeURIComponent(JSON.stringify(filters))}`);
    }
    async post(path, body, headers) {
        const text = (await this.request('POST', path, JSON.stringify(body), headers)).toString();
        return (text ? JSON.parse(text) : undefined);
    }
    /** What is already gone counts as deleted. */
    async delete(path) {
        await this.request('DELETE', path).catch(allow(404));
    }
    async request(method, path, body, headers) {
        const isAboutNetworks = method === 'GET' && /^(\/v[\d.]+)?\/networks\b/.test(path);
        const send = () => (isAboutNetworks ? this.askAboutNetworks(path) : this.send(method, path, body, headers));
        let deadline = Infinity;
        for (let tries = 1;; tries++) {
            const outcome = await this.tryOnce(send);
            if (!(outcome instanceof LineBroken) && outcome.status < 300)
                return outcome.body;
            const failure = outcome instanceof LineBroken ? outcome : new Refusal(outcome.status, reasonIn(outcome.body), tries > 1);
            deadline = Math.min(deadline, performance.now() + RETRY_FOR);
            if (!this.mayPass(failure) || performance.now() > deadline)
                throw this.giveUp(failure);
            if (tries > 1 || failure instanceof Refusal)
                await (0,promises_.setTimeout)(RETRY_EVERY);
        }
    }
    close(failure = new errors/* ImkaError */.DU('the connection to Docker is closed')) {
        this.failure ??= failure;
        this.line.close(this.failure);
    }
    dial() {
        return new Line(this.transport.dial(), this.patience ?? PATIENCE);
    }
    async tryOnce(send) {
        if (this.failure)
            throw this.failure;
        if (!this.line.isOpen && this.answered)
            this.line = this.dial();
        try {
            const response = await send();
            this.answered = true;
            return response;
        }
        catch (error) {
            if (error instanceof LineBroken)
                return error;
            throw error;
        }
    }
    send(method, path, body, headers) {
        const { line } = this;
        return (0,api_version/* apiVersionOf */.u)(this.transport).negotiate(path, (versioned) => line.send((0,http/* formatRequest */.zw)(method, versioned, body, headers)), () => line.send((0,http/* formatRequest */.zw)('GET', '/_ping')));
    }
    /**
     * Without a leader, the engine answers from its own networks alone, and does not say so. If there was a leader between
     * two answers, at least one of them is whole.
     */
    async askAboutNetworks(path) {
        const ask = (what) => this.send('GET', what);
        const [first, leader, second] = await Promise.all([ask(path), ask(QUESTION_FOR_THE_LEADER), ask(path)]);
        if (leader.status >= 500 && ELECTION.test(reasonIn(leader.body)))
            return leader;
        const found = ({ status, body }) => (status < 300 ? [JSON.parse(body.toString())].flat().length : -1);
        return found(first) > found(second) ? first : second;
    }
    mayPass(failure) {
        if (this.patience !== undefined)
            return false;
        if (failure instanceof LineBroken)
            return this.answered && !failure.timedOut;
        return [502, 503, 504].includes(failure.status) || (failure.status === 500 && ELECTION.test(failure.reason));
    }
    giveUp(failure) {
        if (failure instanceof Refusal)
            return failure;
        const hint = 'run the command again: it picks up from whatever state the swarm is in';
        const lost = `lost the connection to ${this.transport.name}: ${failure.message.split('\n').at(-1)}`;
        this.close(this.answered ? new errors/* ImkaError */.DU(lost, { hint }) : this.transport.explain(failure.message));
        return this.failure ?? failure;
    }
}
function reasonIn(body) {
    const text = body.toString();
    try {
        return JSON.parse(text).message.replace(/^rpc error: code = \w+ desc = /, '');
    }
    catch {
        return text.trim().slice(0, 200);
    }
}


/***/ }),

/***/ 30203:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ openGateway)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_1__);


/**
 * A private local socket that leads to the engine. Through it hooks share our login without seeing its key,
 * and lose their connection if imka is killed.
 */
async function openGateway(transport, { path, host, remove }) {
    const pipes = new Set();
    const server = (0,node_net__WEBPACK_IMPORTED_MODULE_1__.createServer)({ allowHalfOpen: true }, (socket) => {
        const pipe = transport.dial();
        pipes.add(pipe);
        socket.pipe(pipe.input);
        pipe.output.pipe(socket);
        pipe.output.on('close', () => socket.destroySoon());
        socket.on('error', () => socket.destroy());
        socket.on('close', () => {
            pipe.close();
            pipes.delete(pipe);
        });
    });
    await (0,node_events__WEBPACK_IMPORTED_MODULE_0__.once)(server.listen(path), 'listening');
    return {
        host,
        close() {
            server.close();
            for (const pipe of pipes)
                pipe.close();
            remove();
        },
    };
}


/***/ }),

/***/ 38925:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FP: () => (/* binding */ readResponses),
/* harmony export */   LA: () => (/* binding */ readStreamedResponse),
/* harmony export */   PH: () => (/* binding */ SWITCHING_PROTOCOLS),
/* harmony export */   a2: () => (/* binding */ withHeads),
/* harmony export */   zw: () => (/* binding */ formatRequest)
/* harmony export */ });
/** After this status a connection carries plain bytes, both ways. */
const SWITCHING_PROTOCOLS = 101;
function formatRequest(method, path, body, headers = {}) {
    const content = body === undefined ? {} : { 'Content-Type': 'application/json', 'Content-Length': Buffer.byteLength(body) };
    const lines = Object.entries({ Host: 'docker', ...headers, ...content }).map(([name, value]) => `${name}: ${value}\r\n`);
    return `${method} ${path} HTTP/1.1\r\n${lines.join('')}\r\n${body ?? ''}`;
}
/**
 * The HTTP/1.1 responses on a connection, in order. Node's own client waits for each response before it sends the next
 * request, which would cost a round trip for every config.
 */
async function* readResponses(stream) {
    const reader = new Reader(stream[Symbol.asyncIterator]());
    for (;;) {
        const { body, ...head } = await nextResponse(reader);
        const parts = [];
        for await (const part of body)
            parts.push(part);
        yield { ...head, body: Buffer.concat(parts) };
    }
}
/** The first response on a connection, with its body piece by piece as it arrives. */
function readStreamedResponse(stream) {
    return nextResponse(new Reader(stream[Symbol.asyncIterator]()));
}
/** Passes requests on, each with an edited head. */
async function* withHeads(stream, edit) {
    const reader = new Reader(stream[Symbol.asyncIterator]());
    while (await reader.hasMore()) {
        const head = await reader.until('\r\n\r\n');
        yield Buffer.from(`${edit(head)}\r\n\r\n`, 'latin1');
        // What follows an upgrade, as in `docker exec`, is no longer HTTP.
        if (/^upgrade:/im.test(head))
            yield* reader.rest();
        else
            for await (const part of readBody(reader, head))
                yield isChunked(head) ? asChunk(part) : part;
    }
}
function isChunked(head) {
    return /^transfer-encoding: *chunked/im.test(head);
}
function asChunk(part) {
    return Buffer.concat([Buffer.from(`${part.length.toString(16)}\r\n`), part, Buffer.from('\r\n')]);
}
async function nextResponse(reader) {
    const head = await reader.until('\r\n\r\n');
    const status = Number(/^HTTP\/1\.[01] (\d{3})/.exec(head)?.[1]);
    if (!status)
        throw new Error(`the answer is not from a Docker engine: ${JSON.stringify(head.slice(0, 60))}`);
    const body = status === SWITCHING_PROTOCOLS ? reader.rest() : readBody(reader, head);
    return { status, apiVersion: /^api-version: *(\d+\.\d+)/im.exec(head)?.[1], body };
}
async function* readBody(reader, head) {
    if (!isChunked(head)) {
        yield await reader.take(Number(/^content-length: *(\d+)/im.exec(head)?.[1] ?? 0));
        return;
    }
    for (let size = 1; size > 0; await reader.until('\r\n')) {
        size = parseInt(await reader.until('\r\n'), 16);
        yield await reader.take(size);
    }
}
class Reader {
    chunks;
    buffer = Buffer.alloc(0);
    constructor(chunks) {
        this.chunks = chunks;
    }
    async until(end) {
        while (!this.buffer.includes(end))
            this.buffer = Buffer.concat([this.buffer, await this.next()]);
        return (await this.take(this.buffer.indexOf(end) + end.length)).toString('latin1').slice(0, -end.length);
    }
    async take(count) {
        const parts = [this.buffer];
        for (let size = this.buffer.length; size < count; size += parts.at(-1)?.length ?? 0)
            parts.push(await this.next());
        const whole = parts.length === 1 ? this.buffer : Buffer.concat(parts);
        this.buffer = whole.subarray(count);
        return whole.subarray(0, count);
    }
    async hasMore() {
        if (this.buffer.length > 0)
            return true;
        const chunk = await this.chunks.next();
        if (!chunk.done)
            this.buffer = chunk.value;
        return !chunk.done;
    }
    async *rest() {
        while (await this.hasMore())
            yield await this.take(this.buffer.length);
    }
    async next() {
        const chunk = await this.chunks.next();
        if (chunk.done)
            throw new Error('the connection was closed');
        return chunk.value;
    }
}


/***/ }),

/***/ 4726:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ privateSocket)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _system_program_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75993);
/* harmony import */ var _system_temporary_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(19538);
/* harmony import */ var _docker_command_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1149);







/** The docker command has tens of megabytes. Anything small only starts it, perhaps in a sandbox. */
const LARGEST_WRAPPER = 1_000_000;
const seesTemporaryFiles = new WeakMap();
/** A place to listen at that only this user can reach. Docker's snap has a `/tmp` of its own, but sees the home folder. */
async function privateSocket(environment) {
    const sees = seesTemporaryFiles.get(environment) ?? reachesTemporarySocket(environment).catch(() => true);
    seesTemporaryFiles.set(environment, sees);
    return socketIn((await sees) || !environment.HOME ? (0,_system_temporary_js__WEBPACK_IMPORTED_MODULE_5__/* .socketFolder */ .k)() : (0,_system_temporary_js__WEBPACK_IMPORTED_MODULE_5__/* .temporaryFolder */ .y)(environment.HOME));
}
function socketIn({ path: folder, remove }) {
    const windows = process.platform === 'win32';
    const path = windows ? `//./pipe/${(0,node_path__WEBPACK_IMPORTED_MODULE_3__.basename)(folder)}` : (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder, 'docker');
    return { path, host: `${windows ? 'npipe' : 'unix'}://${path}`, remove };
}
async function reachesTemporarySocket(environment) {
    const docker = (0,_docker_command_js__WEBPACK_IMPORTED_MODULE_6__/* .findDocker */ .c)(environment);
    const program = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)(docker);
    const isWrapped = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.basename)(program) !== 'docker' || (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(program).size <= LARGEST_WRAPPER;
    if (process.platform !== 'linux' || !isWrapped)
        return true;
    const socket = socketIn((0,_system_temporary_js__WEBPACK_IMPORTED_MODULE_5__/* .socketFolder */ .k)());
    let wasReached = false;
    const server = (0,node_net__WEBPACK_IMPORTED_MODULE_2__.createServer)((connection) => {
        wasReached = true;
        connection.destroy();
    });
    try {
        await (0,node_events__WEBPACK_IMPORTED_MODULE_0__.once)(server.listen(socket.path), 'listening');
        const { PATH = '', HOME = '' } = environment;
        await (0,_system_program_js__WEBPACK_IMPORTED_MODULE_4__/* .runProgram */ .m)(docker, ['--host', socket.host, 'version'], { environment: { PATH, HOME } });
        return wasReached;
    }
    finally {
        server.close();
        socket.remove();
    }
}


/***/ }),

/***/ 784:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  J: () => (/* binding */ transportFor)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(41377);
// EXTERNAL MODULE: ./src/system/program.ts
var program = __webpack_require__(75993);
// EXTERNAL MODULE: ./src/swarm/connection/docker-command.ts
var docker_command = __webpack_require__(1149);
// EXTERNAL MODULE: ./src/swarm/connection/docker-config.ts
var docker_config = __webpack_require__(40612);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: ./src/swarm/connection/http.ts
var http = __webpack_require__(38925);
;// CONCATENATED MODULE: ./src/swarm/connection/route.ts


/** Puts the route into every request on a transport, and so also into those of a hook's docker command. */
function routed(transport, route) {
    if (!route.prefix && Object.keys(route.headers).length === 0)
        return transport;
    return {
        ...transport,
        dial() {
            const [pipe, input] = [transport.dial(), new external_node_stream_.PassThrough()];
            const reroute = (requests) => (0,http/* withHeads */.a2)(requests, (head) => onRoute(head, route));
            // A pipe that breaks shows in its output.
            (0,external_node_stream_.pipeline)(input, reroute, pipe.input, () => undefined);
            return { ...pipe, input };
        },
    };
}
function onRoute(head, { prefix = '', headers }) {
    const [first = '', ...lines] = head.split('\r\n');
    const replaced = new Set(Object.keys(headers).map((name) => name.toLowerCase()));
    return [
        first.replace(' ', () => ` ${prefix}`),
        ...Object.entries(headers).map(([name, value]) => `${name}: ${value}`),
        ...lines.filter((line) => !replaced.has(line.slice(0, line.indexOf(':')).toLowerCase())),
    ].join('\r\n');
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/system/ssh-files.ts
var ssh_files = __webpack_require__(91885);
// EXTERNAL MODULE: ./src/system/temporary.ts
var temporary = __webpack_require__(19538);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
;// CONCATENATED MODULE: ./src/swarm/connection/transport.ts



function programPipe(file, args, environment) {
    // In a group of its own it outlives Ctrl-C, so that the lock can still be released. It ends when its input does.
    const child = (0,external_node_child_process_.spawn)(file, args, { env: environment, detached: process.platform !== 'win32' });
    let said = '';
    child.stderr.on('data', (chunk) => (said = (said + chunk.toString()).slice(-4000)));
    child.stdin.on('error', () => undefined);
    const ended = new Promise((resolve) => {
        child.on('close', resolve).on('exit', () => setTimeout(resolve, 200).unref());
        child.on('error', (error) => resolve((said = (0,errors/* codeOf */.$N)(error) === 'ENOENT' ? `${file} is not installed here` : error.message)));
    });
    return {
        input: child.stdin,
        output: child.stdout,
        complaint: () => ended.then(() => said.trim()),
        wasCut: () => ended.then(() => child.exitCode !== 0),
        close() {
            child.kill();
            for (const stream of [child.stdin, child.stdout, child.stderr])
                stream.destroy();
        },
    };
}
function socketTransport(host) {
    return {
        name: host,
        local: true,
        dial() {
            let said = '';
            const socket = (0,external_node_net_.connect)(host.slice('unix://'.length)).on('error', (error) => (said = error.message));
            return { input: socket, output: socket, complaint: () => Promise.resolve(said), close: () => socket.destroy() };
        },
        explain: (complaint) => new errors/* ImkaError */.DU(`cannot reach Docker at ${host}: ${complaint}`, {
            hint: complaint.includes('EACCES')
                ? 'join the "docker" group'
                : 'start Docker, or name the swarm with --host or DOCKER_HOST',
        }),
    };
}
/** TCP, TLS and whatever else the docker command can reach, with its own settings. */
function dockerTransport(name, args, environment) {
    return {
        name,
        local: name.startsWith('npipe:'),
        dial: () => programPipe('docker', [...args, 'system', 'dial-stdio'], environment),
        explain: (complaint) => new errors/* ImkaError */.DU(`cannot reach Docker at ${name}: ${complaint}`, {
            hint: 'check the address, and for TLS also DOCKER_TLS_VERIFY and DOCKER_CERT_PATH',
        }),
    };
}

;// CONCATENATED MODULE: ./src/swarm/connection/ssh.ts







/** The first pipe logs in, and all later ones share that login. Nothing is written outside a private folder. */
function sshTransport(host, options, environment) {
    const { name, destination } = parseAddress(host);
    const folder = (0,temporary/* temporaryFolder */.y)();
    const write = (file, text) => {
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder.path, file), text, { mode: 0o600 });
        return quotePath((0,external_node_path_.join)(folder.path, file));
    };
    const { sshKey: key, sshKnownHosts: hosts, sshTrustNewHost } = options;
    const settings = ['BatchMode=yes', 'ConnectTimeout=20', 'ServerAliveInterval=10', 'ServerAliveCountMax=3'];
    settings.push('RemoteCommand=none', 'ClearAllForwardings=yes', 'ForwardAgent=no', 'UpdateHostKeys=no', 'CheckHostIP=no');
    settings.push(`StrictHostKeyChecking=${sshTrustNewHost ? 'accept-new' : 'yes'}`, 'ControlPersist=no');
    if (key)
        settings.push(`IdentityFile=${write('key', (0,ssh_files/* normaliseKey */.a)(key.text, key.name))}`, 'IdentitiesOnly=yes');
    if (hosts) {
        settings.push(`UserKnownHostsFile=${write('known_hosts', (0,ssh_files/* normaliseKnownHosts */.F)(hosts.text, hosts.name))}`);
        settings.push('GlobalKnownHostsFile=none');
    }
    else if (sshTrustNewHost) {
        // ssh adds a new host to the first file, and still refuses a key that contradicts the second.
        settings.push(`UserKnownHostsFile=${write('known_hosts', '')} ~/.ssh/known_hosts`);
    }
    const sockets = (0,temporary/* socketFolder */.k)();
    const control = (0,external_node_path_.join)(sockets.path, 'ssh');
    settings.push(`ControlPath=${process.platform === 'win32' ? 'none' : quotePath(control)}`);
    return {
        name,
        local: false,
        dial() {
            const all = [...settings, `ControlMaster=${(0,external_node_fs_.existsSync)(control) ? 'no' : 'auto'}`];
            const args = ['-T', ...all.flatMap((setting) => ['-o', setting]), ...destination];
            return withoutGreeting(programPipe('ssh', args, environment));
        },
        isLoggedIn: () => (0,external_node_fs_.existsSync)(control),
        explain: (complaint) => explain(name, complaint),
        dispose: () => [folder, sockets].forEach(({ remove }) => remove()),
    };
}
/** A login script may print before the engine answers. If no answer follows, its words may tell why. */
function withoutGreeting(pipe) {
    let greeting = '';
    let isOver = false;
    async function* answers(chunks) {
        for await (const chunk of chunks) {
            if (isOver) {
                yield chunk;
                continue;
            }
            greeting = greeting.slice(-1000) + chunk.toString('latin1');
            const start = greeting.search(/HTTP\/1\.[01] \d{3}/);
            isOver = start >= 0;
            if (isOver)
                yield Buffer.from(greeting.slice(start), 'latin1');
        }
    }
    const output = new external_node_stream_.PassThrough().on('error', () => undefined);
    (0,external_node_stream_.pipeline)(pipe.output, answers, output, () => undefined);
    const complaint = async () => {
        const said = (await pipe.complaint()).replace(/^Warning: Permanently.*\s*/m, '');
        const printed = isOver ? '' : greeting.trim().slice(-200);
        return said || (printed && `the login only printed ${JSON.stringify(printed)}`);
    };
    return { ...pipe, output, complaint };
}
function quotePath(path) {
    return `"${path.replace(/["\\]/g, '\\$&').replaceAll('%', '%%')}"`;
}
function parseAddress(host) {
    const url = URL.canParse(host) ? new URL(host) : undefined;
    const socket = url?.pathname.replace(/^\/$/, '') ?? '';
    // The remote shell reads the socket's path, and a ProxyCommand may read the user and host.
    const safe = url &&
        /^[\w[][\w.:\]-]*$/.test(url.hostname) &&
        /^(\w([\w.-]|%40)*)?$/.test(url.username) &&
        /^[\w./-]*$/.test(socket);
    if (!safe || url.password || url.search || url.hash) {
        throw new errors/* ImkaError */.DU('the Docker host is not a usable SSH address', {
            hint: 'write ssh://user@host or ssh://user@host:port, with no password, and an IPv6 address in [brackets]',
        });
    }
    const destination = [
        ...(url.username ? ['-l', decodeURIComponent(url.username)] : []),
        ...(url.port ? ['-p', url.port] : []),
        ...['--', url.hostname.replace(/^\[|\]$/g, ''), 'docker'],
        ...(socket ? ['--host', `unix://${socket}`] : []),
        ...['system', 'dial-stdio'],
    ];
    return { name: host, destination };
}
// ssh exits with 255 whatever went wrong, so its words are all that there is to go by.
const causes = [
    [/^the login only printed/, undefined, "check that the user's shell and login scripts let it run a command"],
    [
        /HOST IDENTIFICATION HAS CHANGED|Host key for .* has changed/,
        'its host key is not the known one',
        'if the server was reinstalled, get its new key with ssh-keyscan; if not, someone may be intercepting the connection',
    ],
    [
        /Host key verification failed/,
        'its host key is not known',
        'give the output of "ssh-keyscan -p PORT HOST" as --ssh-known-hosts, or accept it unchecked with --ssh-trust-new-host',
    ],
    [
        /Permission denied \(|Too many authentication failures/,
        'the server refused the SSH key',
        "check the user's name and authorized_keys; a key with a passphrase must be in ssh-agent",
    ],
    [/docker: (command )?not found/, 'docker is not installed there', "install it, or put it on the SSH user's PATH"],
    [/permission denied/, "the SSH user may not use Docker's socket", 'add that user to the "docker" group'],
];
function explain(name, complaint) {
    const known = causes.find(([pattern]) => pattern.test(complaint));
    const cause = known?.[1] ?? complaint.split(/\r?\n/).slice(-3).join('; ');
    return new errors/* ImkaError */.DU(`cannot connect to ${name}: ${cause}`, {
        hint: known?.[2] ?? 'check the address and port, and that Docker is running there',
    });
}

// EXTERNAL MODULE: ./src/swarm/connection/engine.ts + 1 modules
var connection_engine = __webpack_require__(80761);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:tls"
var external_node_tls_ = __webpack_require__(41692);
// EXTERNAL MODULE: ./src/input/subnet.ts
var subnet = __webpack_require__(87899);
;// CONCATENATED MODULE: ./src/swarm/connection/web-proxy.ts









/** The proxy that the docker command would use for an engine at this `http:` or `https:` address. */
function proxyFor(engine, environment) {
    const variable = (name) => environment[name] || environment[name.toLowerCase()] || '';
    const proxy = variable(engine.protocol === 'https:' ? 'HTTPS_PROXY' : 'HTTP_PROXY');
    const exceptions = ['127.0.0.0/8', '::1', ...variable('NO_PROXY').toLowerCase().split(',')];
    if (!proxy || engine.hostname === 'localhost' || exceptions.some((one) => covers(one.trim(), engine)))
        return undefined;
    const address = proxy.includes('://') ? proxy : `http://${proxy}`;
    return /^https?:/i.test(address) && URL.canParse(address) ? new URL(address) : undefined;
}
function covers(exception, engine) {
    const { host, port } = endpointOf(engine);
    if (exception === '*' || (0,subnet/* isInRange */.h$)(host, exception))
        return true;
    const [, name = '', onlyPort = port] = /^\*?\[?(.*?)\]?(?::(\d+))?$/.exec(exception) ?? [];
    const isBelow = name !== '' && !(0,external_node_net_.isIP)(host) && host.endsWith(name.startsWith('.') ? name : `.${name}`);
    return (host === name || isBelow) && Number(onlyPort) === port;
}
function proxyLogin({ username, password }) {
    const login = Buffer.from(unescape(`${username}:${password}`), 'latin1').toString('base64');
    return username ? { 'Proxy-Authorization': `Basic ${login}` } : {};
}
/** `docker system dial-stdio` goes past any proxy. Without TLS, this pipe ends at the proxy, which takes whole URLs. */
function proxyPipe(proxy, engine, tls) {
    const [input, output] = [new external_node_stream_.PassThrough(), new external_node_stream_.PassThrough()];
    const socket = proxy.protocol === 'https:' ? (0,external_node_tls_.connect)(serverAt(proxy)) : (0,external_node_net_.connect)(endpointOf(proxy));
    let said = '';
    const fail = (error) => {
        said ||= (0,errors/* messageOf */.bD)(error);
        output.destroy();
    };
    socket.on('error', fail);
    (tls ? tunnel(socket, proxy, engine, tls) : Promise.resolve(socket)).then((opened) => {
        opened.allowHalfOpen = true;
        input.pipe(opened).on('error', fail).pipe(output);
    }, fail);
    return {
        input,
        output,
        complaint: () => Promise.resolve(said),
        close: () => [socket, input, output].forEach((stream) => stream.destroy()),
    };
}
async function tunnel(socket, proxy, engine, { folder, verify }) {
    const target = `${engine.hostname}:${endpointOf(engine).port}`;
    socket.write((0,http/* formatRequest */.zw)('CONNECT', target, undefined, { Host: target, ...proxyLogin(proxy) }));
    let answer = '';
    while (!answer.includes('\r\n\r\n'))
        answer += String(await (0,external_node_events_.once)(socket, 'data'));
    if (!/^HTTP\/1\.[01] 200/.test(answer))
        throw new Error(`it answered "${answer.split('\r\n')[0]}"`);
    const [ca, cert, key] = ['ca.pem', 'cert.pem', 'key.pem']
        .map((name) => (0,external_node_path_.join)(folder, name))
        .map((file) => ((0,external_node_fs_.existsSync)(file) ? (0,external_node_fs_.readFileSync)(file) : undefined));
    return (0,external_node_tls_.connect)({ ...serverAt(engine), socket, ca, cert, key, rejectUnauthorized: verify });
}
function endpointOf({ protocol, hostname, port }) {
    return { host: hostname.replace(/^\[|\]$/g, ''), port: Number(port) || (protocol === 'https:' ? 443 : 80) };
}
function serverAt(address) {
    const { host, port } = endpointOf(address);
    return { host, port, servername: (0,external_node_net_.isIP)(host) ? undefined : host };
}

;// CONCATENATED MODULE: ./src/swarm/connection/tcp.ts




const PROXY_ANSWERS = 20_000;
/** Addresses requests as the docker command would, and takes them through its proxy. `direct` is the way without. */
async function tcpTransport(direct, { tls, environment, ...custom }) {
    const engine = addressOf(direct.name, tls);
    if (!engine)
        return direct;
    const route = { prefix: engine.pathname.replace(/\/+$/, ''), headers: { ...custom.headers, Host: engine.host } };
    const proxy = proxyFor(engine, environment);
    if (!proxy)
        return routed(direct, route);
    const throughProxy = routed({ ...direct, dial: () => proxyPipe(proxy, engine, tls), explain: (complaint) => new errors/* ImkaError */.DU(complaint) }, tls ? route : { prefix: engine.origin + route.prefix, headers: { ...route.headers, ...proxyLogin(proxy) } });
    const failure = await failureOf(throughProxy);
    if (failure === undefined)
        return throughProxy;
    // A proxy is often set for the internet alone, and knows nothing of a private network.
    const explain = (complaint) => direct.explain(`${complaint}; and through the proxy at ${proxy.host}: ${failure}`);
    return routed({ ...direct, explain }, route);
}
/** Nothing for an address that docker will have its own words for. */
function addressOf(host, tls) {
    const [, name, port = tls ? '2376' : '2375', path = ''] = /^(?:tcp:\/\/)?(.*?)(?::(\d+))?(\/.*)?$/.exec(host) ?? [];
    const address = `${tls ? 'https' : 'http'}://${name || 'localhost'}:${port}${path}`;
    return URL.canParse(address) ? new URL(address) : undefined;
}
async function failureOf(transport) {
    const engine = new connection_engine/* Engine */.N$(transport, PROXY_ANSWERS);
    const failure = await engine.request('GET', '/_ping').then(() => undefined, errors/* messageOf */.bD);
    engine.close();
    return failure;
}

;// CONCATENATED MODULE: ./src/swarm/connection/target.ts









async function transportFor(target, environment) {
    const named = target.host || environment.DOCKER_HOST;
    const { host, tls } = named ? { host: named, tls: tlsIn(environment) } : await readContext(environment);
    const headers = (0,docker_config/* customHeaders */.qY)(environment);
    if (host.startsWith('ssh://'))
        return routed(sshTransport(host, target, environment), { headers });
    if (host.startsWith('unix://'))
        return routed(socketTransport(host), { headers });
    if (host.includes('@')) {
        throw new errors/* ImkaError */.DU('the Docker host names a user, but is not an SSH address', { hint: 'write ssh://user@host' });
    }
    const direct = dockerTransport(host, named ? [`--host=${named}`] : [], environment);
    const isTcp = host.startsWith('tcp://') || !host.includes('://');
    return isTcp ? tcpTransport(direct, { tls, headers, environment }) : routed(direct, { headers });
}
function tlsIn(environment) {
    const { DOCKER_TLS, DOCKER_TLS_VERIFY, DOCKER_CERT_PATH } = environment;
    if (!DOCKER_TLS && !DOCKER_TLS_VERIFY)
        return undefined;
    return { folder: DOCKER_CERT_PATH || (0,docker_config/* dockerConfigFolder */.Pe)(environment), verify: Boolean(DOCKER_TLS_VERIFY) };
}
async function readContext(environment) {
    const args = ['context', 'inspect', '--format', '{{json .}}'];
    const { code, stdout, stderr } = await (0,program/* runProgram */.m)((0,docker_command/* findDocker */.c)(environment), args, { environment });
    if (code !== 0)
        throw new errors/* ImkaError */.DU(`cannot read Docker's context: ${stderr.trim()}`, { hint: 'name the swarm with --host' });
    const { Endpoints, TLSMaterial, Storage } = JSON.parse(stdout.toString());
    const { Host: host, SkipTLSVerify } = Endpoints.docker;
    const hasTls = SkipTLSVerify || TLSMaterial?.docker?.length;
    return { host, tls: hasTls ? { folder: (0,external_node_path_.join)(Storage.TLSPath, 'docker'), verify: !SkipTLSVerify } : undefined };
}


/***/ }),

/***/ 92352:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JQ: () => (/* binding */ readServices),
/* harmony export */   bA: () => (/* binding */ servicesByName),
/* harmony export */   p9: () => (/* binding */ readLive),
/* harmony export */   rF: () => (/* binding */ readSomeServices),
/* harmony export */   tL: () => (/* binding */ joinLive)
/* harmony export */ });
/* harmony import */ var _plan_release_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79770);
/* harmony import */ var _plan_running_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18012);
/* harmony import */ var _connection_engine_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80761);
/* harmony import */ var _nodes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72969);
/* harmony import */ var _send_ledger_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41062);
/* harmony import */ var _store_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(88581);






/** One round trip, whatever the size of the stack. */
async function readLive(swarm, stack) {
    const reading = Promise.all([(0,_store_js__WEBPACK_IMPORTED_MODULE_5__/* .listState */ .E8)(swarm, stack), readServices(swarm, stack)]);
    // If this is no manager, `ready` says so better than the refusals do.
    reading.catch(() => undefined);
    await swarm.ready;
    const [state, services] = await reading;
    return { ...joinLive((0,_store_js__WEBPACK_IMPORTED_MODULE_5__/* .decodeStore */ .uE)(state), services), ledger: (0,_send_ledger_js__WEBPACK_IMPORTED_MODULE_4__/* .ledgerIn */ .l)(state) };
}
function joinLive(store, services) {
    const current = (0,_plan_release_js__WEBPACK_IMPORTED_MODULE_0__/* .currentRelease */ .BX)(store.releases);
    return { ...store, services: current ? (0,_plan_running_js__WEBPACK_IMPORTED_MODULE_1__/* .withRoles */ .ou)(services, current.stack, current) : services };
}
async function readServices(swarm, stack) {
    const [services, tasks, nodes] = await Promise.all([
        swarm.ofStack('services', stack),
        swarm.ofStack('tasks', stack),
        (0,_nodes_js__WEBPACK_IMPORTED_MODULE_3__/* .readNodesIfAllowed */ .H)(swarm),
    ]);
    return servicesByName(stack, services, tasks, nodes);
}
/** As `readServices`, at a cost that does not grow with the others. Nothing if one of them is gone. */
async function readSomeServices(swarm, stack, ids) {
    const [services, tasks, nodes] = await Promise.all([
        swarm.engine.list('services', { id: ids }),
        swarm.engine.list('tasks', { service: ids }).catch((0,_connection_engine_js__WEBPACK_IMPORTED_MODULE_2__/* .allow */ .cw)(404)),
        (0,_nodes_js__WEBPACK_IMPORTED_MODULE_3__/* .readNodesIfAllowed */ .H)(swarm),
    ]);
    return tasks && services.length === ids.length ? servicesByName(stack, services, tasks, nodes) : undefined;
}
function servicesByName(stack, services, tasks, nodes) {
    const byId = new Map(services.map((service) => [service.ID, { ...service, nodes, tasks: [] }]));
    for (const task of tasks)
        byId.get(task.ServiceID)?.tasks.push(task);
    const shortName = (name) => (name.startsWith(`${stack}_`) ? name.slice(stack.length + 1) : name);
    return new Map([...byId.values()]
        .map((service) => [shortName(service.Spec.Name), service])
        .sort(([a], [b]) => (a < b ? -1 : 1)));
}


/***/ }),

/***/ 72969:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ readNodesIfAllowed),
/* harmony export */   g: () => (/* binding */ readNodes)
/* harmony export */ });
/* harmony import */ var _connection_engine_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80761);

function readNodes(swarm) {
    return swarm.engine.get('/nodes');
}
/** Nothing if a proxy in front of the engine withholds them. The tasks alone must then do. */
function readNodesIfAllowed(swarm) {
    return readNodes(swarm).catch((0,_connection_engine_js__WEBPACK_IMPORTED_MODULE_0__/* .allow */ .cw)(403));
}


/***/ }),

/***/ 41062:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ writeLedger),
/* harmony export */   l: () => (/* binding */ ledgerIn)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _stack_docker_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46214);
/* harmony import */ var _store_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88581);



/** It is read by every run. */
const MOST_BYTES = 300_000;
/** Among a stack's state. All that it holds can be found out again, so a damaged one counts as none. */
function ledgerIn(state) {
    const config = state.find(({ Spec }) => Spec.Labels?.[_store_js__WEBPACK_IMPORTED_MODULE_1__/* .stateLabels */ .dE.kind] === 'images');
    try {
        return config && { ...JSON.parse((0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.gunzipSync)((0,_stack_docker_js__WEBPACK_IMPORTED_MODULE_2__/* .dataOf */ .qu)(config)).toString()), time: config.CreatedAt };
    }
    catch {
        return undefined;
    }
}
/** A run that is killed half-way leaves none. The next one then asks the nodes. */
async function writeLedger(swarm, stack, { holders, marks }) {
    const whole = (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.gzipSync)(JSON.stringify({ holders, marks }));
    // The marks only explain a diff.
    const data = whole.length <= MOST_BYTES ? whole : (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.gzipSync)(JSON.stringify({ holders, marks: {} }));
    const spec = (0,_store_js__WEBPACK_IMPORTED_MODULE_1__/* .stateSpec */ .jV)(stack, 'images', 'images', data);
    await swarm.engine.delete(`/configs/${spec.Name}`);
    if (Object.keys(holders).length > 0)
        await (0,_store_js__WEBPACK_IMPORTED_MODULE_1__/* .createState */ .ur)(swarm, spec);
}


/***/ }),

/***/ 88581:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E8: () => (/* binding */ listState),
/* harmony export */   TE: () => (/* binding */ writeKey),
/* harmony export */   _M: () => (/* binding */ touch),
/* harmony export */   d4: () => (/* binding */ writeRelease),
/* harmony export */   dE: () => (/* binding */ stateLabels),
/* harmony export */   fB: () => (/* binding */ nextRevision),
/* harmony export */   jV: () => (/* binding */ stateSpec),
/* harmony export */   uE: () => (/* binding */ decodeStore),
/* harmony export */   uM: () => (/* binding */ newKey),
/* harmony export */   ur: () => (/* binding */ createState),
/* harmony export */   uz: () => (/* binding */ readStore)
/* harmony export */ });
/* unused harmony export encodeRelease */
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41377);
/* harmony import */ var _stack_docker_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(46214);
/* harmony import */ var _stack_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42444);
/* harmony import */ var _connection_engine_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(80761);






const RECORD_FORMAT = 1;
/** Within what the oldest supported engine takes in one config. */
const PART_BYTES = 450_000;
const stateLabels = {
    stack: 'd4rk.io/imka/state',
    kind: 'd4rk.io/imka/state/kind',
    format: 'd4rk.io/imka/state/format',
    revision: 'd4rk.io/imka/state/revision',
    part: 'd4rk.io/imka/state/part',
    since: 'd4rk.io/imka/state/since',
};
function stateSpec(stack, kind, suffix, data, labels = {}) {
    return {
        Name: (0,_stack_names_js__WEBPACK_IMPORTED_MODULE_3__/* .objectName */ .Hd)(stack, 'imka', suffix),
        // With Docker's own label, `docker stack rm` leaves nothing behind.
        Labels: { [_stack_docker_js__WEBPACK_IMPORTED_MODULE_5__/* .NAMESPACE_LABEL */ .NK]: stack, [stateLabels.stack]: stack, [stateLabels.kind]: kind, ...labels },
        Data: data.toString('base64'),
    };
}
function listState(swarm, stack, kind) {
    const label = [`${stateLabels.stack}=${stack}`, ...(kind ? [`${stateLabels.kind}=${kind}`] : [])];
    return swarm.engine.list('configs', { label });
}
async function readStore(swarm, stack) {
    return decodeStore(await listState(swarm, stack));
}
function decodeStore(configs) {
    const store = { releases: [], parts: new Map() };
    for (const config of configs) {
        const kind = labelOf(config, stateLabels.kind);
        if (kind === 'key')
            store.key = (0,_stack_docker_js__WEBPACK_IMPORTED_MODULE_5__/* .dataOf */ .qu)(config);
        if (kind === 'lock')
            store.lock = config;
        if (kind === 'journal')
            store.hasJournal = true;
        if (kind === 'logins')
            store.logins = config;
        if (kind !== 'release')
            continue;
        const revision = Number(labelOf(config, stateLabels.revision));
        store.parts.set(revision, [...(store.parts.get(revision) ?? []), config]);
    }
    store.releases = [...store.parts.values()].flatMap(decodeRelease).sort((a, b) => a.revision - b.revision);
    return store;
}
function labelOf(config, label) {
    return config.Spec.Labels?.[label] ?? '';
}
function decodeRelease(parts) {
    const numbersOf = (part) => labelOf(part, stateLabels.part).split('/').map(Number);
    const [first] = parts.sort((a, b) => Number(numbersOf(a)[0]) - Number(numbersOf(b)[0]));
    if (!first)
        return [];
    const { Name: name } = first.Spec;
    if (Number(labelOf(first, stateLabels.format)) > RECORD_FORMAT) {
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ImkaError */ .DU(`the release record ${name} was written by a newer imka`, { hint: 'upgrade imka' });
    }
    if (numbersOf(first)[1] !== parts.length)
        return [];
    try {
        return [JSON.parse((0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.gunzipSync)(Buffer.concat(parts.map(_stack_docker_js__WEBPACK_IMPORTED_MODULE_5__/* .dataOf */ .qu))).toString())];
    }
    catch (cause) {
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ImkaError */ .DU(`the release record ${name} is damaged`, {
            cause,
            hint: `remove it with "docker config rm ${name}"`,
        });
    }
}
function encodeRelease(release) {
    const { revision, stack } = release;
    const data = (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.gzipSync)(JSON.stringify(release));
    const count = Math.ceil(data.length / PART_BYTES);
    return Array.from({ length: count }, (_, index) => stateSpec(stack.name, 'release', `release.${revision}.${index + 1}`, data.subarray(index * PART_BYTES, (index + 1) * PART_BYTES), {
        [stateLabels.format]: String(RECORD_FORMAT),
        [stateLabels.revision]: String(revision),
        [stateLabels.part]: `${index + 1}/${count}`,
    }));
}
async function writeRelease(swarm, release) {
    await Promise.all(encodeRelease(release).map((part) => createState(swarm, part)));
}
function nextRevision({ parts }) {
    return Math.max(0, ...parts.keys()) + 1;
}
/** The key for the hashes of secret content. */
function newKey() {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(32);
}
async function writeKey(swarm, stack, key) {
    await createState(swarm, stateSpec(stack, 'key', 'key', key));
}
async function createState(swarm, spec) {
    await swarm.engine.post('/configs/create', spec).catch((error) => {
        const isOwnFirstTry = error instanceof _connection_engine_js__WEBPACK_IMPORTED_MODULE_4__/* .Refusal */ .P_ && error.status === 409 && error.repeated;
        if (!isOwnFirstTry)
            throw error;
    });
}
/** Has Swarm stamp a config as it is. False if someone else has touched or removed it since it was read. */
async function touch(swarm, { ID, Version, Spec }) {
    try {
        await swarm.engine.post(`/configs/${ID}/update?version=${Version.Index}`, Spec);
        return true;
    }
    catch (error) {
        if (!(error instanceof _connection_engine_js__WEBPACK_IMPORTED_MODULE_4__/* .Refusal */ .P_))
            throw error;
        if (error.reason.includes('out of sequence'))
            return error.repeated;
        if (error.status === 404)
            return false;
        throw error;
    }
}


/***/ }),

/***/ 75993:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ runProgram)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_readline__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80481);
/* harmony import */ var node_readline__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_readline__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _input_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97926);



/** Runs a program to its end, without a shell. Throws only if it cannot be started. */
function runProgram(file, args, options) {
    const { environment, folder, input, signal, lines } = options;
    signal?.throwIfAborted();
    const ownGroup = process.platform !== 'win32';
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(file, args, { cwd: folder, env: environment, detached: ownGroup });
    const kill = () => {
        try {
            if (child.pid)
                process.kill(ownGroup ? -child.pid : child.pid, 'SIGKILL');
        }
        catch {
            // It has ended by itself.
        }
    };
    signal?.addEventListener('abort', kill);
    const collect = (name) => {
        const chunks = [];
        let size = 0;
        const onLine = lines?.[name];
        if (onLine)
            (0,node_readline__WEBPACK_IMPORTED_MODULE_1__.createInterface)({ input: child[name], crlfDelay: Infinity }).on('line', onLine);
        child[name].on('data', (chunk) => {
            if (!onLine && size <= _input_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .limits */ .F.sourceBytes)
                chunks.push(chunk);
            if ((size += chunk.length) > _input_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .limits */ .F.renderedBytes)
                kill();
        });
        return chunks;
    };
    const [stdout, stderr] = [collect('stdout'), collect('stderr')];
    // A program need not read its input.
    child.stdin.on('error', () => undefined).end(input);
    return new Promise((resolve, reject) => {
        child.on('error', reject);
        // Something left running in the background would keep the pipes open for ever.
        child.on('exit', () => setTimeout(() => [child.stdout.destroy(), child.stderr.destroy()], 1000).unref());
        child.on('close', (code) => resolve({ code, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString() }));
    }).finally(() => signal?.removeEventListener('abort', kill));
}


/***/ }),

/***/ 91885:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ normaliseKnownHosts),
/* harmony export */   a: () => (/* binding */ normaliseKey)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41377);


const keyType = /^(ssh|ecdsa|sk)-[\w@.-]+$/;
const opensshMagic = 'openssh-key-v1\0';
/** A private key as `ssh` wants it, however it was pasted. `name` is the input or file that it came from. */
function normaliseKey(text, name) {
    const refuse = (message, hint) => new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU(message, { place: { file: name }, hint });
    const cutOff = () => refuse('the private key is cut off or damaged', 'paste all of it, from BEGIN to END');
    const locked = () => refuse('the private key has a passphrase, which imka cannot ask for', 'use a key without one, or load it into ssh-agent and give no key');
    const pasted = linesOf(text).join('\n');
    const [, label, body = '', end] = /-----BEGIN ((?:[A-Z]+ )?PRIVATE KEY)-----([^]*?)(-----END \1-----|$)/.exec(pasted) ?? [];
    if (label === undefined) {
        if (pasted.includes('PuTTY-User-Key-File'))
            throw refuse("the key is in PuTTY's format", 'convert it: puttygen KEY.ppk -O private-openssh -o KEY');
        if (/BEGIN [A-Z\d ]*PUBLIC KEY/.test(pasted) || /(ssh|ecdsa)-\S+\s+AAAA/.test(pasted))
            throw refuse('this is a public key', 'give the private key: the file without ".pub"');
        if (pasted.includes('PRIVATE KEY'))
            throw cutOff();
        throw refuse('this is not an SSH private key', 'give the content of the key file, from its BEGIN line to its END');
    }
    if (label.startsWith('ENCRYPTED') || body.includes('4,ENCRYPTED'))
        throw locked();
    const base64 = body.replace(/\s/g, '');
    if (!end || !/^[\w+/]+=*$/.test(base64))
        throw cutOff();
    const key = `-----BEGIN ${label}-----\n${base64.replace(/.{1,64}/g, '$&\n')}${end}\n`;
    if (label.startsWith('OPENSSH')) {
        const cipher = cipherOf(Buffer.from(base64, 'base64'));
        if (cipher === undefined)
            throw cutOff();
        if (cipher !== 'none')
            throw locked();
    }
    else {
        try {
            (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createPrivateKey)(key);
        }
        catch {
            throw cutOff();
        }
    }
    return key;
}
/** Known hosts as `ssh` wants them. `ssh` skips a line that it cannot read, and then blames the host. */
function normaliseKnownHosts(text, name) {
    const hint = 'give the lines that "ssh-keyscan -p PORT HOST" prints, once you have checked them';
    if (text.includes('PRIVATE KEY'))
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU('this is a private key, not a list of known hosts', { place: { file: name }, hint });
    const entries = linesOf(text)
        .map((entry, index) => ({ entry, line: index + 1 }))
        .filter(({ entry }) => entry !== '' && !entry.startsWith('#'))
        .map((numbered) => ({ ...numbered, fault: faultOf(numbered.entry) }));
    // A file that has grown for years may hold a few dead lines, so only one with nothing usable is refused.
    if (entries.every(({ fault }) => fault !== undefined)) {
        const [first] = entries;
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU(first?.fault ?? 'this lists no host', { place: { file: name, line: first?.line }, hint });
    }
    return entries.map(({ entry }) => `${entry}\n`).join('');
}
function faultOf(entry) {
    const [hosts = '', type = '', key = ''] = entry.replace(/^@\S+\s+/, '').split(/\s+/);
    if (entry.includes('SHA256:'))
        return 'this is a fingerprint, not a host key';
    if (keyType.test(hosts) && type.startsWith('AAAA'))
        return 'the host name is missing before the key';
    if (!keyType.test(type))
        return 'a known host is written as "HOST KEY-TYPE KEY"';
    const fields = fieldsOf(Buffer.from(key, 'base64'));
    return fields && fields.length > 1 ? undefined : 'the host key is cut off or damaged';
}
/** `trim` also takes a byte-order mark and no-break spaces. */
function linesOf(text) {
    return text.split(/\r\n?|\n|(?:\\r)?\\n/).map((line) => line.trim());
}
/** Undefined if the key is not whole. */
function cipherOf(key) {
    const start = opensshMagic.length + 4;
    if (key.length < start || key.toString('latin1', 0, opensshMagic.length) !== opensshMagic)
        return undefined;
    const cipher = key.toString('latin1', start, start + key.readUInt32BE(opensshMagic.length));
    if (cipher !== 'none')
        return cipher;
    // After the cipher come a derivation named "none", its empty options and the count of keys: 16 bytes.
    const halves = fieldsOf(key.subarray(start + cipher.length + 16));
    return halves?.length === 2 ? cipher : undefined;
}
/** Splits SSH's wire format, where each field follows its length. Undefined if the lengths do not add up. */
function fieldsOf(bytes) {
    const fields = [];
    let offset = 0;
    while (offset + 4 <= bytes.length) {
        const start = offset + 4;
        offset = start + bytes.readUInt32BE(offset);
        fields.push(bytes.subarray(start, offset));
    }
    return offset === bytes.length ? fields : undefined;
}


/***/ }),

/***/ 19538:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ socketFolder),
/* harmony export */   y: () => (/* binding */ temporaryFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41377);




const folders = new Set();
/** A folder that only this user can enter. If `remove` is never called, it goes when the process exits. */
function temporaryFolder(parent = (0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)()) {
    let path;
    try {
        path = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(parent, 'imka-')));
    }
    catch (cause) {
        const hint = 'set TMPDIR to a folder that you can write to';
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ImkaError */ .DU(`cannot make a temporary folder: ${(0,_input_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(cause)}`, { hint, cause });
    }
    if (!process.listeners('exit').includes(removeAll))
        process.on('exit', removeAll);
    folders.add(path);
    return { path, remove: () => remove(path) };
}
/** The same for a socket, whose path has about 100 bytes, of which ssh takes 17 for a suffix. */
function socketFolder() {
    return temporaryFolder(process.platform === 'win32' || Buffer.byteLength((0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)()) <= 60 ? (0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)() : '/tmp');
}
function remove(path) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path, { recursive: true, force: true, maxRetries: 2 });
        folders.delete(path);
    }
    catch {
        // A folder that will not go must neither hide the command's own outcome nor keep the others, with their keys.
    }
}
function removeAll() {
    folders.forEach(remove);
}


/***/ })

};
;