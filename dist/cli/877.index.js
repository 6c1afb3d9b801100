"use strict";
exports.id = 877;
exports.ids = [877];
exports.modules = {

/***/ 9340:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ loginsFor),
  M: () => (/* binding */ pinImages)
});

// EXTERNAL MODULE: ./src/swarm/logins.ts
var swarm_logins = __webpack_require__(8363);
// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(1377);
// EXTERNAL MODULE: ./src/stack/image.ts
var stack_image = __webpack_require__(7165);
// EXTERNAL MODULE: ./src/swarm/connection/engine.ts + 1 modules
var connection_engine = __webpack_require__(4188);
;// CONCATENATED MODULE: ./src/swarm/registry.ts




const PATIENCE = 20_000;
/** sshd allows ten sessions on one login. */
const MOST_PIPES = 4;
/** Has the engine try a login, as `docker login` does. Only a wrong password is an error. */
async function checkLogin(swarm, login, warn) {
    try {
        await swarm.aside(PATIENCE, (engine) => engine.post('/auth', login));
    }
    catch (error) {
        if (error instanceof connection_engine/* Refusal */.P_ && (error.status === 401 || /\b40[13] |unauthorized|denied/i.test(error.reason))) {
            throw new errors/* ImkaError */.DU(`${login.serveraddress} refused the login: ${error.reason}`, {
                hint: 'check the user name and password',
            });
        }
        warn({ rule: 'registry', message: `cannot check the login to ${login.serveraddress}: ${(0,errors/* messageOf */.bD)(error)}` });
    }
}
/** Each image with the digest that its tag points to now. One that cannot be looked up is left out, with a warning. */
async function resolveImages(swarm, images, logins, warn) {
    const tags = [...new Set(images)].filter((image) => !(0,stack_image/* splitImage */.s)(image).digest);
    const pinned = new Map();
    const failures = new Map();
    const shares = Array.from({ length: Math.min(MOST_PIPES, tags.length) }, (_, pipe) => tags.filter((_, index) => index % MOST_PIPES === pipe));
    const lookUp = (share) => swarm.aside(PATIENCE, (engine) => Promise.all(share.map(async (image) => {
        const login = logins.get((0,swarm_logins/* registryOf */.Fv)(image));
        const auth = Buffer.from(JSON.stringify(login ?? {}))
            .toString('base64')
            .replaceAll('+', '-')
            .replaceAll('/', '_');
        try {
            const path = `/distribution/${image.split('/').map(encodeURIComponent).join('/')}/json`;
            const { Descriptor } = await engine.get(path, {
                'X-Registry-Auth': auth,
            });
            const { repository, tag } = (0,stack_image/* splitImage */.s)(image);
            pinned.set(image, `${repository}:${tag}@${Descriptor.digest}`);
        }
        catch (error) {
            failures.set(image, error instanceof connection_engine/* Refusal */.P_ ? error.reason.replace(/\s+/g, ' ').trim() : 'the registry did not answer');
        }
    })));
    await Promise.all(shares.map(lookUp));
    const [reason] = failures.values();
    if (reason) {
        const names = [...failures.keys()].sort();
        warn({
            rule: 'registry',
            message: `cannot look up ${names.slice(0, 5).join(', ')}${names.length > 5 ? ' and others' : ''} in the registry: ${reason}`,
            hint: 'a tag that has moved goes unnoticed; a private image needs --with-registry-auth, a local one --resolve-image never',
        });
    }
    return pinned;
}

;// CONCATENATED MODULE: ./src/commands/release/images.ts


async function loginsFor(swarm, file, options, context) {
    const images = Object.values(file.services).map(({ image }) => image);
    const { login, withRegistryAuth = Boolean(login) } = options;
    const logins = await (0,swarm_logins/* storedLogins */.KM)(withRegistryAuth ? images : [], context.environment);
    if (login) {
        const given = { serveraddress: (0,swarm_logins/* registryNamed */.Zv)(login.registry), username: login.username, password: login.password };
        await swarm.ready;
        await checkLogin(swarm, given, (finding) => context.reporter.warn(finding));
        logins.set(given.serveraddress, given);
        if (!images.map(swarm_logins/* registryOf */.Fv).includes(given.serveraddress)) {
            context.reporter.warn({
                rule: 'registry',
                message: `no image is from ${given.serveraddress}, so its login is not used`,
            });
        }
    }
    for (const { password, identitytoken } of logins.values())
        context.secrets.add(password ?? identitytoken ?? '');
    return { forLookUps: logins, forSwarm: new Map(withRegistryAuth ? logins : []) };
}
/** By service: the image with the digest that its tag has now. */
async function pinImages(swarm, file, lookUp, context) {
    if (lookUp.mode === 'never')
        return new Map();
    await swarm.ready;
    const released = lookUp.mode === 'changed' ? (await lookUp.current)?.stack.file.services : undefined;
    const services = Object.entries(file.services).filter(([name, { image }]) => released?.[name]?.image !== image);
    const images = services.map(([, { image }]) => image);
    const pinned = await resolveImages(swarm, images, lookUp.logins, (finding) => context.reporter.warn(finding));
    return new Map(services.flatMap(([name, { image }]) => (pinned.has(image) ? [[name, pinned.get(image) ?? image]] : [])));
}


/***/ }),

/***/ 2538:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ declareObjects),
/* harmony export */   iX: () => (/* binding */ writeDocuments),
/* harmony export */   uo: () => (/* binding */ documentsOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _compose_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3280);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1377);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2444);
/* harmony import */ var _stack_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2080);






/** The stack file with its configs and secrets declared again, under their names in Swarm. */
function declareObjects(file, objects, define = () => ({ external: true })) {
    const declared = { ...file };
    for (const object of objects) {
        if (declared[object.kind] === file[object.kind])
            declared[object.kind] = { ...file[object.kind] };
        Object.assign(declared[object.kind] ?? {}, { [object.key]: { name: object.name, ...define(object) } });
    }
    return declared;
}
function documentsOf(stack, { showSecrets = false } = {}) {
    const contents = new Map(stack.contents.map((content) => [(0,_stack_js__WEBPACK_IMPORTED_MODULE_5__/* .idOf */ .TH)(content), content]));
    const configs = [];
    const base = showSecrets ? stack.file : (stack.shownFile ?? stack.file);
    const file = declareObjects(base, (0,_names_js__WEBPACK_IMPORTED_MODULE_4__/* .snapshotOf */ .eY)(stack).objects, (object) => {
        const content = contents.get((0,_stack_js__WEBPACK_IMPORTED_MODULE_5__/* .idOf */ .TH)(object));
        if (content?.kind !== 'configs')
            return { external: true };
        const data = content.confidential && !showSecrets ? (content.shownData ?? Buffer.from('<secret>\n')) : content.data;
        configs.push({ name: object.name, source: object.source, data });
        const driver = content.templateDriver && { template_driver: content.templateDriver };
        return { file: `./configs/${object.name}`, labels: content.labels, ...driver };
    });
    return { stack: stack.name, file, configs };
}
/** Returns the files that it wrote, `stack.yml` first. Configs that an earlier run wrote for this stack are removed. */
function writeDocuments({ stack, file, configs }, folder) {
    const files = new Map([[(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'stack.yml'), (0,_compose_index_js__WEBPACK_IMPORTED_MODULE_2__.formatStackFile)(file)]]);
    const configFolder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'configs');
    for (const { name, data } of configs)
        files.set((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(configFolder, name), data);
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(configFolder, { recursive: true });
        for (const name of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(configFolder)) {
            if (name.startsWith(`${stack}_`) && /-[\da-fx]{12}$/.test(name))
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(configFolder, name));
        }
        for (const [path, data] of files)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(path, data);
    }
    catch (cause) {
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ImkaError */ .DU(`cannot write to "${folder}": ${(0,_input_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(cause)}`, { cause, hint: 'choose another folder' });
    }
    return [...files.keys()];
}


/***/ }),

/***/ 8363:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bx: () => (/* binding */ dockerConfigWith),
/* harmony export */   Fv: () => (/* binding */ registryOf),
/* harmony export */   KM: () => (/* binding */ storedLogins),
/* harmony export */   Zv: () => (/* binding */ registryNamed)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1377);
/* harmony import */ var _input_program_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(356);





/** What Docker Hub is called in Docker's files. */
const HUB = 'https://index.docker.io/v1/';
function registryNamed(address) {
    const host = address.replace(/^\w+:\/\//, '').split('/')[0] ?? '';
    return ['', 'docker.io', 'index.docker.io', 'registry-1.docker.io'].includes(host) ? HUB : host;
}
function registryOf(image) {
    return registryNamed(/^([^/]*[.:][^/]*|localhost)\//.exec(image)?.[1] ?? '');
}
/** What `docker login` has stored for the registries of these images. */
async function storedLogins(images, environment) {
    const logins = new Map();
    if (images.length === 0)
        return logins;
    const config = readDockerConfig((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(environment.DOCKER_CONFIG ?? (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), '.docker'), 'config.json'));
    for (const serveraddress of new Set(images.map(registryOf))) {
        const helper = config.credHelpers?.[serveraddress] ?? config.credsStore;
        const stored = Object.entries(config.auths ?? {}).find(([address]) => registryNamed(address) === serveraddress)?.[1];
        const [, username, password] = /^([^:]*):(.*)$/s.exec(Buffer.from(stored?.auth ?? '', 'base64').toString()) ?? [];
        const login = helper
            ? await askHelper(helper, serveraddress, environment)
            : stored && { username, password, identitytoken: stored.identitytoken };
        if (login)
            logins.set(serveraddress, { serveraddress, ...login });
    }
    return logins;
}
function readDockerConfig(file) {
    try {
        return JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, 'utf8').trim() || '{}');
    }
    catch (error) {
        if ((0,_input_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) === 'ENOENT')
            return {};
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ImkaError */ .DU("cannot read Docker's logins", {
            place: { file },
            hint: 'mend the file, or run "docker login" again',
        });
    }
}
async function askHelper(helper, registry, environment) {
    const exit = await (0,_input_program_js__WEBPACK_IMPORTED_MODULE_4__/* .runProgram */ .m)(`docker-credential-${helper}`, ['get'], { environment, input: registry }).catch(() => undefined);
    if (exit?.code !== 0)
        return undefined;
    const { Username, Secret } = JSON.parse(exit.stdout.toString());
    return Username === '<token>' ? { identitytoken: Secret } : { username: Username, password: Secret };
}
/** The text of a `config.json` that holds these logins. */
function dockerConfigWith(logins) {
    const auths = [...logins].map(([registry, { username = '', password = '', identitytoken }]) => {
        return [
            registry,
            { auth: username ? Buffer.from(`${username}:${password}`).toString('base64') : undefined, identitytoken },
        ];
    });
    return JSON.stringify({ auths: Object.fromEntries(auths) });
}


/***/ }),

/***/ 1664:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vw: () => (/* binding */ deleteAll),
/* harmony export */   Z: () => (/* binding */ findObject),
/* harmony export */   f2: () => (/* binding */ withStrays),
/* harmony export */   hl: () => (/* binding */ createObjects),
/* harmony export */   wG: () => (/* binding */ pathsOf),
/* harmony export */   zw: () => (/* binding */ readInventory)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1377);
/* harmony import */ var _stack_stack_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2080);
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3008);
/* harmony import */ var _connection_engine_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4188);
/* harmony import */ var _store_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8581);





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
/** Creates those of a stack's configs and secrets that are missing: all of them, or none. */
async function createObjects(swarm, stack, contents, inventory) {
    const byId = new Map(contents.map((content) => [(0,_stack_stack_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(content), content]));
    const missing = stack.objects.flatMap((object) => {
        const content = byId.get((0,_stack_stack_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(object));
        return content && !inventory[object.kind].has(object.name) ? [{ object, content }] : [];
    });
    const created = [];
    const create = async ({ kind, name, hash }, content) => {
        const spec = {
            Name: name,
            Labels: {
                ...content.labels,
                [_api_js__WEBPACK_IMPORTED_MODULE_4__/* .NAMESPACE_LABEL */ .NK]: stack.name,
                ...(content.explicitName && { [_stack_stack_js__WEBPACK_IMPORTED_MODULE_1__/* .labels */ .WD.hash]: hash }),
            },
            Data: content.data.toString('base64'),
            Templating: content.templateDriver && { Name: content.templateDriver },
        };
        try {
            // A name that is taken holds this content: it has the hash in it, or was checked beforehand.
            const answer = await swarm.engine.post(`/${kind}/create`, spec).catch((0,_connection_engine_js__WEBPACK_IMPORTED_MODULE_2__/* .allow */ .cw)(409));
            if (answer)
                created.push(`/${kind}/${answer.ID}`);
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


/***/ }),

/***/ 9395:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ preflight)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1377);
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9872);
/* harmony import */ var _stack_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2444);
/* harmony import */ var _stack_stack_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2080);
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3008);
/* harmony import */ var _connection_engine_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4188);
/* harmony import */ var _objects_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1664);
/* harmony import */ var _spec_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3757);








/** Refuses what only the swarm can tell is wrong, in one round trip and before anything has changed. */
async function preflight(swarm, options) {
    const { stack, services, contents, warn } = options;
    const { file } = stack;
    const problem = (at, cause, hint) => ({
        message: `${(0,_input_json_js__WEBPACK_IMPORTED_MODULE_6__/* .formatPath */ .jV)(at)}: ${cause}`,
        place: options.placeOf?.(at),
        hint,
    });
    const refuse = (...parts) => {
        const { message, ...details } = problem(...parts);
        return new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU(message, details);
    };
    const checkService = async (name, mode = 'replicated') => {
        const live = services.get(name);
        const fullName = `${stack.name}_${name}`;
        if (live && (0,_spec_js__WEBPACK_IMPORTED_MODULE_5__/* .modeOf */ .VV)(live.Spec) !== mode) {
            const hint = `rename the service, or remove it first with "docker service rm ${fullName}"`;
            throw refuse(['services', name, 'deploy', 'mode'], `Swarm cannot change the mode from ${(0,_spec_js__WEBPACK_IMPORTED_MODULE_5__/* .modeOf */ .VV)(live.Spec)} to ${mode}`, hint);
        }
        const other = live ? undefined : await swarm.engine.get(`/services/${fullName}`).catch((0,_connection_engine_js__WEBPACK_IMPORTED_MODULE_3__/* .allow */ .cw)(404));
        if (other && other.Spec.Labels?.[_api_js__WEBPACK_IMPORTED_MODULE_7__/* .NAMESPACE_LABEL */ .NK] !== stack.name) {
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
        else if (network && network.Labels?.[_api_js__WEBPACK_IMPORTED_MODULE_7__/* .NAMESPACE_LABEL */ .NK] !== stack.name) {
            throw refuse(at, `the network "${name}" exists outside this stack`, 'declare it with "external: true", or rename it');
        }
        else if (network && !fits(network, declared ?? {})) {
            const cause = 'Swarm cannot change a network, so it keeps its old settings';
            warn({ rule: 'network-changed', ...problem(at, cause, 'give the network a new name') });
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
        const hash = existing.Spec.Labels?.[_api_js__WEBPACK_IMPORTED_MODULE_7__/* .NAMESPACE_LABEL */ .NK] === stack.name && existing.Spec.Labels[_stack_stack_js__WEBPACK_IMPORTED_MODULE_2__/* .labels */ .WD.hash];
        const hint = 'remove "name", so that the name follows the content, or choose a new name';
        if (kind === 'secrets' && !hash) {
            warn({
                rule: 'unverified-secret',
                ...problem([kind, key], `the secret "${name}" exists and cannot be read, so it stays as it is`, hint),
            });
        }
        else if (kind === 'secrets' ? hash !== hashes.get((0,_stack_stack_js__WEBPACK_IMPORTED_MODULE_2__/* .idOf */ .TH)(content)) : !(0,_api_js__WEBPACK_IMPORTED_MODULE_7__/* .dataOf */ .qu)(existing).equals(content.data)) {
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
function fits(network, { driver = 'overlay', attachable, internal, driver_opts: options, ipam }) {
    const subnets = (0,_input_json_js__WEBPACK_IMPORTED_MODULE_6__/* .isObject */ .Gv)(ipam) && Array.isArray(ipam.config) ? ipam.config.filter(_input_json_js__WEBPACK_IMPORTED_MODULE_6__/* .isObject */ .Gv) : [];
    return (network.Driver === driver &&
        Boolean(network.Attachable) === Boolean(attachable) &&
        Boolean(network.Internal) === Boolean(internal) &&
        Object.keys((0,_input_json_js__WEBPACK_IMPORTED_MODULE_6__/* .isObject */ .Gv)(options) ? options : {}).every((name) => network.Options?.[name] !== undefined) &&
        subnets.every(({ subnet }) => network.IPAM?.Config?.some(({ Subnet }) => Subnet === subnet)));
}


/***/ })

};
;