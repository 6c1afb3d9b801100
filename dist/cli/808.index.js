"use strict";
exports.id = 808;
exports.ids = [808,346];
exports.modules = {

/***/ 9808:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  bA: () => (/* binding */ readStack),
  un: () => (/* binding */ similarStack),
  Uj: () => (/* binding */ withStackLock),
  LI: () => (/* binding */ withSwarm)
});

// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(1377);
// EXTERNAL MODULE: ./src/input/suggest.ts
var suggest = __webpack_require__(2174);
// EXTERNAL MODULE: ./src/stack/check.ts
var check = __webpack_require__(752);
// EXTERNAL MODULE: ./src/swarm/api.ts
var api = __webpack_require__(3008);
// EXTERNAL MODULE: ./src/swarm/live.ts
var swarm_live = __webpack_require__(2352);
// EXTERNAL MODULE: ./src/swarm/lock.ts
var lock = __webpack_require__(5813);
// EXTERNAL MODULE: ./src/swarm/connection/engine.ts + 1 modules
var connection_engine = __webpack_require__(4188);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(8474);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(7030);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/input/temporary.ts
var temporary = __webpack_require__(555);
;// CONCATENATED MODULE: ./src/swarm/connection/gateway.ts




/**
 * A private local socket that leads to the engine. Through it `docker` and hooks share our login without seeing its key,
 * and lose their connection if imka is killed.
 */
async function openGateway(transport) {
    const folder = (0,temporary/* socketFolder */.k)();
    const windows = process.platform === 'win32';
    const path = windows ? `//./pipe/${(0,external_node_path_.basename)(folder.path)}` : (0,external_node_path_.join)(folder.path, 'docker');
    const pipes = new Set();
    // Opening a pipe takes several round trips, which can pass while the configs are being created.
    let spare = transport.dial();
    pipes.add(spare);
    const server = (0,external_node_net_.createServer)({ allowHalfOpen: true }, (socket) => {
        const pipe = spare?.output.readable ? spare : transport.dial();
        spare = undefined;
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
    await (0,external_node_events_.once)(server.listen(path), 'listening');
    return {
        host: `${windows ? 'npipe' : 'unix'}://${path}`,
        close() {
            server.close();
            for (const pipe of pipes)
                pipe.close();
            folder.remove();
        },
    };
}

// EXTERNAL MODULE: ./src/input/program.ts
var program = __webpack_require__(356);
// EXTERNAL MODULE: ./src/swarm/client.ts
var client = __webpack_require__(6013);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/input/ssh-files.ts
var ssh_files = __webpack_require__(6380);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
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
            return programPipe('ssh', ['-T', ...all.flatMap((setting) => ['-o', setting]), ...destination], environment);
        },
        explain: (complaint) => explain(name, complaint),
        dispose: () => [folder, sockets].forEach(({ remove }) => remove()),
    };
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
    const said = complaint.split(/\r?\n/).filter((line) => !line.startsWith('Warning: Permanently'));
    const cause = known?.[1] ?? said.slice(-3).join('; ');
    return new errors/* ImkaError */.DU(`cannot connect to ${name}: ${cause}`, {
        hint: known?.[2] ?? 'check the address and port, and that Docker is running there',
    });
}

;// CONCATENATED MODULE: ./src/swarm/connection/target.ts





async function transportFor(target, environment) {
    const named = target.host || environment.DOCKER_HOST;
    const host = named || (await hostOfContext(environment));
    if (host.startsWith('ssh://'))
        return sshTransport(host, target, environment);
    if (host.startsWith('unix://'))
        return socketTransport(host);
    if (host.includes('@')) {
        throw new errors/* ImkaError */.DU('the Docker host names a user, but is not an SSH address', { hint: 'write ssh://user@host' });
    }
    return dockerTransport(host, named ? [`--host=${named}`] : [], environment);
}
async function hostOfContext(environment) {
    const args = ['context', 'inspect', '--format', '{{.Endpoints.docker.Host}}'];
    const { code, stdout, stderr } = await (0,program/* runProgram */.m)((0,client/* findDocker */.c)(environment), args, { environment });
    if (code === 0)
        return stdout.toString().trim();
    throw new errors/* ImkaError */.DU(`cannot read Docker's context: ${stderr.trim()}`, { hint: 'name the swarm with --host' });
}

;// CONCATENATED MODULE: ./src/swarm/swarm.ts





/** A connection to a Swarm manager. */
class Swarm {
    transport;
    engine;
    /** Settles at the engine's first answer. Requests need not wait for it. */
    ready;
    clockOffset = 0;
    gateway;
    sideEngines = new Set();
    constructor(transport) {
        this.transport = transport;
        this.engine = new connection_engine/* Engine */.N$(transport);
        this.ready = this.syncClock().then((info) => this.requireManager(info));
        // Whoever needs the swarm awaits this; a command that fails before then has an error of its own.
        this.ready.catch(() => undefined);
    }
    static async dial(target, environment) {
        return new Swarm(await transportFor(target, environment));
    }
    /** The time on the manager, never ahead of it. */
    now() {
        return performance.now() + this.clockOffset;
    }
    async syncClock() {
        const info = await this.engine.get('/info');
        this.clockOffset = Date.parse(info.SystemTime) - performance.now();
        return info;
    }
    /** All of a stack's services, tasks, networks, configs or secrets. */
    ofStack(collection, stack) {
        return this.engine.list(collection, { label: [`${api/* NAMESPACE_LABEL */.NK}=${stack}`] });
    }
    /** Runs requests that may hang on a pipe of their own, where they hold up nothing else. */
    async aside(patience, use) {
        const engine = new connection_engine/* Engine */.N$(this.transport, patience);
        this.sideEngines.add(engine);
        try {
            return await use(engine);
        }
        finally {
            engine.close();
            this.sideEngines.delete(engine);
        }
    }
    /** A `DOCKER_HOST` by which other programs reach this swarm. */
    async host() {
        return (await (this.gateway ??= openGateway(this.transport))).host;
    }
    /** Opens the way for `host` ahead of time. */
    prepareHost() {
        this.host().catch(() => undefined);
    }
    async close() {
        (await this.gateway?.catch(() => undefined))?.close();
        for (const engine of [...this.sideEngines, this.engine])
            engine.close();
        this.transport.dispose?.();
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

// EXTERNAL MODULE: ./src/commands/defaults.ts
var defaults = __webpack_require__(1958);
;// CONCATENATED MODULE: ./src/commands/connect.ts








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
async function withStackLock(swarm, stack, options, context, work) {
    const { author: holder, signal, reporter: progress } = context;
    await swarm.ready;
    return (0,lock/* withLock */.kK)(swarm, { stack, holder, signal, progress, timeout: options.lockTimeout ?? defaults/* defaults */.N.lockTimeout }, work);
}
/** The state of a stack that must exist. */
async function readStack(swarm, stack) {
    (0,check/* checkStackName */.Qk)(stack);
    const live = await (0,swarm_live/* readLive */.p)(swarm, stack);
    if (live.releases.length || live.services.size || live.lock)
        return live;
    throw new errors/* ImkaError */.DU(`there is no stack "${stack}" in this swarm`, {
        hint: (await similarStack(swarm, stack)) ?? 'the name is <frame>-<deployment>; "docker stack ls" lists the stacks',
    });
}
/** A "did you mean" for a stack that does not exist. */
async function similarStack(swarm, stack) {
    const services = await swarm.engine.list('services', { label: [api/* NAMESPACE_LABEL */.NK] });
    const names = services.map(({ Spec }) => Spec.Labels?.[api/* NAMESPACE_LABEL */.NK] ?? '');
    const deployment = names.find((name) => name.startsWith(`${stack}-`));
    return deployment ? `did you mean "${deployment}"?` : (0,suggest/* didYouMean */.a)(stack, names);
}


/***/ }),

/***/ 6380:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ normaliseKnownHosts),
/* harmony export */   a: () => (/* binding */ normaliseKey)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1377);


const keyType = /^(ssh|ecdsa|sk)-[\w@.-]+$/;
const opensshMagic = 'openssh-key-v1\0';
/** A private key as `ssh` wants it, however it was pasted. `name` is the input or file that it came from. */
function normaliseKey(text, name) {
    const refuse = (message, hint) => new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU(message, { place: { file: name }, hint });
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
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU('this is a private key, not a list of known hosts', { place: { file: name }, hint });
    const entries = linesOf(text)
        .map((entry, index) => ({ entry, line: index + 1 }))
        .filter(({ entry }) => entry !== '' && !entry.startsWith('#'))
        .map((numbered) => ({ ...numbered, fault: faultOf(numbered.entry) }));
    // A file that has grown for years may hold a few dead lines, so only one with nothing usable is refused.
    if (entries.every(({ fault }) => fault !== undefined)) {
        const [first] = entries;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU(first?.fault ?? 'this lists no host', { place: { file: name, line: first?.line }, hint });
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

/***/ 555:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ socketFolder),
/* harmony export */   y: () => (/* binding */ temporaryFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1377);




const folders = new Set();
/** A folder that only this user can enter. If `remove` is never called, it goes when the process exits. */
function temporaryFolder(parent = (0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)()) {
    let path;
    try {
        path = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(parent, 'imka-')));
    }
    catch (cause) {
        const hint = 'set TMPDIR to a folder that you can write to';
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ImkaError */ .DU(`cannot make a temporary folder: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(cause)}`, { hint, cause });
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


/***/ }),

/***/ 9770:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BX: () => (/* binding */ currentRelease),
/* harmony export */   lN: () => (/* binding */ releasesToKeep),
/* harmony export */   uh: () => (/* binding */ releaseToRevive)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1377);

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


/***/ }),

/***/ 3008:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NK: () => (/* binding */ NAMESPACE_LABEL),
/* harmony export */   Rz: () => (/* binding */ milliseconds),
/* harmony export */   qu: () => (/* binding */ dataOf)
/* harmony export */ });
// The parts of the Engine API's objects that imka reads.
const NAMESPACE_LABEL = 'com.docker.stack.namespace';
function dataOf({ Spec }) {
    return Buffer.from(Spec.Data ?? '', 'base64');
}
/** The engine counts durations in nanoseconds. */
function milliseconds(nanoseconds = 0) {
    return nanoseconds / 1e6;
}


/***/ }),

/***/ 6013:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ findDocker),
/* harmony export */   s: () => (/* binding */ checkClient)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1377);
/* harmony import */ var _input_program_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(356);




const FIRST_WITH_JOBS = 23;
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
/** Refuses a stack that the docker command on this machine could not deploy. */
async function checkClient({ services }, environment) {
    const docker = findDocker(environment);
    const job = Object.keys(services).find((name) => services[name]?.deploy?.mode?.endsWith('-job'));
    if (!job)
        return;
    const [version = ''] = /\d+\.\d+/.exec((await (0,_input_program_js__WEBPACK_IMPORTED_MODULE_3__/* .runProgram */ .m)(docker, ['--version'], { environment })).stdout.toString()) ?? [];
    if (parseInt(version) < FIRST_WITH_JOBS) {
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ImkaError */ .DU(`services.${job}.deploy.mode: Docker's client ${version} cannot deploy a job`, {
            hint: `install client ${FIRST_WITH_JOBS} or later, or make it a one-shot with "restart_policy: { condition: none }"`,
        });
    }
}


/***/ }),

/***/ 4188:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N$: () => (/* binding */ Engine),
  P_: () => (/* binding */ Refusal),
  cw: () => (/* binding */ allow)
});

// EXTERNAL MODULE: ./src/input/duration.ts
var duration = __webpack_require__(1878);
// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(1377);
;// CONCATENATED MODULE: ./src/swarm/connection/http.ts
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
        const head = await reader.until('\r\n\r\n');
        const status = Number(/^HTTP\/1\.[01] (\d{3})/.exec(head)?.[1]);
        if (!status)
            throw new Error(`the answer is not from a Docker engine: ${JSON.stringify(head.slice(0, 60))}`);
        const parts = [];
        if (/^transfer-encoding: *chunked/im.test(head)) {
            for (let size = 1; size > 0; await reader.until('\r\n')) {
                size = parseInt(await reader.until('\r\n'), 16);
                parts.push(await reader.take(size));
            }
        }
        else
            parts.push(await reader.take(Number(/^content-length: *(\d+)/im.exec(head)?.[1] ?? 0)));
        yield { status, body: Buffer.concat(parts) };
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
    async next() {
        const chunk = await this.chunks.next();
        if (chunk.done)
            throw new Error('the connection was closed');
        return chunk.value;
    }
}

;// CONCATENATED MODULE: ./src/swarm/connection/engine.ts



/** The engine understood a request and said no. */
class Refusal extends errors/* ImkaError */.DU {
    status;
    reason;
    constructor(status, reason) {
        super(`Docker answered: ${reason}`);
        this.status = status;
        this.reason = reason;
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
/** The Engine API on one pipe. Requests made without waiting for each other share a round trip. */
class Engine {
    transport;
    patience;
    pipe;
    waiting = [];
    answered = false;
    failure;
    watchdog;
    constructor(transport, 
    /** How long the engine may take over one request. */
    patience = 90_000) {
        this.transport = transport;
        this.patience = patience;
        this.pipe = transport.dial();
        this.listen().catch((error) => this.fail((0,errors/* messageOf */.bD)(error)));
    }
    async get(path, headers) {
        return JSON.parse((await this.request('GET', path, undefined, headers)).toString());
    }
    list(collection, filters) {
        return this.get(`/${collection}?filters=${encodeURIComponent(JSON.stringify(filters))}`);
    }
    async post(path, body) {
        const text = (await this.request('POST', path, JSON.stringify(body))).toString();
        return (text ? JSON.parse(text) : undefined);
    }
    /** What is already gone counts as deleted. */
    async delete(path) {
        await this.request('DELETE', path).catch(allow(404));
    }
    async request(method, path, body, headers) {
        if (this.failure)
            throw this.failure;
        const response = await new Promise((resolve, reject) => {
            if (this.waiting.push({ resolve, reject }) === 1)
                this.expectAnswer();
            this.pipe.input.write(formatRequest(method, path, body, headers));
        });
        if (response.status < 300)
            return response.body;
        throw new Refusal(response.status, reasonIn(response.body.toString()));
    }
    close(failure = new errors/* ImkaError */.DU('the connection to Docker is closed')) {
        this.failure ??= failure;
        clearTimeout(this.watchdog);
        this.pipe.close();
        for (const request of this.waiting.splice(0))
            request.reject(this.failure);
    }
    async listen() {
        for await (const response of readResponses(this.pipe.output)) {
            this.answered = true;
            this.waiting.shift()?.resolve(response);
            this.expectAnswer();
        }
    }
    expectAnswer() {
        clearTimeout(this.watchdog);
        const giveUp = () => void this.fail(`no answer for ${(0,duration/* formatDuration */.a)(this.patience)}`);
        if (this.waiting.length)
            this.watchdog = setTimeout(giveUp, this.patience);
    }
    async fail(observed) {
        if (this.failure)
            return;
        const lastWords = new Promise((resolve) => setTimeout(resolve, 500, '').unref());
        const cause = (await Promise.race([this.pipe.complaint(), lastWords])) || observed;
        const hint = 'run the command again: it picks up from whatever state the swarm is in';
        const lost = `lost the connection to ${this.transport.name}: ${cause.split('\n').at(-1)}`;
        this.close(this.answered ? new errors/* ImkaError */.DU(lost, { hint }) : this.transport.explain(cause));
    }
}
function reasonIn(body) {
    try {
        return JSON.parse(body).message.replace(/^rpc error: code = \w+ desc = /, '');
    }
    catch {
        return body.trim().slice(0, 200);
    }
}


/***/ }),

/***/ 2352:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ readServices),
/* harmony export */   p: () => (/* binding */ readLive)
/* harmony export */ });
/* harmony import */ var _plan_release_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9770);
/* harmony import */ var _store_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8581);


/** One round trip, whatever the size of the stack. */
async function readLive(swarm, stack) {
    const reading = Promise.all([(0,_store_js__WEBPACK_IMPORTED_MODULE_1__/* .readStore */ .uz)(swarm, stack), readServices(swarm, stack)]);
    // If this is no manager, `ready` says so better than the refusals do.
    reading.catch(() => undefined);
    await swarm.ready;
    const [store, services] = await reading;
    const current = (0,_plan_release_js__WEBPACK_IMPORTED_MODULE_0__/* .currentRelease */ .BX)(store.releases);
    for (const [name, service] of services)
        service.knownServer = current?.services[name]?.server;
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

/***/ 5813:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kd: () => (/* binding */ holderOf),
/* harmony export */   NP: () => (/* binding */ breakLock),
/* harmony export */   kK: () => (/* binding */ withLock),
/* harmony export */   oN: () => (/* binding */ hasExpired)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _input_duration_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1878);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1377);
/* harmony import */ var _connection_engine_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4188);
/* harmony import */ var _store_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8581);





const LEASE_SECONDS = 20;
const RENEW_EVERY = 4000;
const RETRY_EVERY = 500;
const HOLDER_LABEL = 'd4rk.io/imka/state/holder';
const LEASE_LABEL = 'd4rk.io/imka/state/lease';
function holderOf(lock) {
    return lock.Spec.Labels?.[HOLDER_LABEL] ?? 'someone';
}
/** The lock is a config, since creating one is atomic. Its holder keeps touching it, and Swarm stamps each touch. */
async function withLock(swarm, request, work) {
    const id = await acquire(swarm, request);
    const lost = new AbortController();
    const renew = async () => {
        const lock = await swarm.engine.get(`/configs/${id}`).catch((0,_connection_engine_js__WEBPACK_IMPORTED_MODULE_3__/* .allow */ .cw)(404));
        if (lock && (await touch(swarm, lock)))
            return;
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ImkaError */ .DU(`the lock on ${request.stack} was lost, so this run has stopped`, {
            hint: 'someone unlocked the stack, or this run stalled and another took over; check "imka status"',
        });
    };
    let renewal;
    const confirm = async () => {
        await (renewal ??= renew().finally(() => (renewal = undefined)));
    };
    // A refusal, as during the election of a leader, may pass before the lease runs out.
    const beat = () => confirm().catch((error) => error instanceof _connection_engine_js__WEBPACK_IMPORTED_MODULE_3__/* .Refusal */ .P_ || lost.abort(error));
    const heartbeat = setInterval(() => void beat(), RENEW_EVERY);
    try {
        return await work({ signal: AbortSignal.any([request.signal, lost.signal]), confirm });
    }
    finally {
        clearInterval(heartbeat);
        // With the connection gone, the lease runs out by itself.
        await swarm.engine.delete(`/configs/${id}`).catch(() => undefined);
    }
}
async function acquire(swarm, { stack, holder, timeout, signal, progress }) {
    const spec = (0,_store_js__WEBPACK_IMPORTED_MODULE_4__/* .stateSpec */ .jV)(stack, 'lock', 'lock', Buffer.from('lock'), {
        [HOLDER_LABEL]: holder,
        [LEASE_LABEL]: String(LEASE_SECONDS),
    });
    const deadline = performance.now() + timeout;
    let announced;
    for (;;) {
        signal.throwIfAborted();
        const created = await swarm.engine.post('/configs/create', spec).catch((0,_connection_engine_js__WEBPACK_IMPORTED_MODULE_3__/* .allow */ .cw)(409));
        if (created)
            return created.ID;
        const [[lock]] = await Promise.all([(0,_store_js__WEBPACK_IMPORTED_MODULE_4__/* .listState */ .E8)(swarm, stack, 'lock'), swarm.syncClock()]);
        if (lock && hasExpired(lock, swarm.now()) && (await touch(swarm, lock))) {
            progress.info(`Taking over the expired lock of ${holderOf(lock)}`);
            await swarm.engine.delete(`/configs/${lock.ID}`);
            continue;
        }
        if (performance.now() >= deadline) {
            throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ImkaError */ .DU(`${stack} is still locked by ${lock ? holderOf(lock) : spec.Name} after ${(0,_input_duration_js__WEBPACK_IMPORTED_MODULE_1__/* .formatDuration */ .a)(timeout)}`, {
                hint: `wait longer with --lock-timeout, or stop that run with "imka unlock ${stack}"`,
            });
        }
        if (lock && announced !== lock.ID)
            progress.info(`Waiting for the lock on ${stack}, held by ${holderOf(lock)}`);
        announced = lock?.ID;
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(RETRY_EVERY);
    }
}
function hasExpired(lock, now) {
    return now - Date.parse(lock.UpdatedAt) > Number(lock.Spec.Labels?.[LEASE_LABEL] ?? LEASE_SECONDS) * 1000;
}
/** False if someone else has touched or removed the lock since it was read. */
async function touch(swarm, { ID, Version, Spec }) {
    try {
        await swarm.engine.post(`/configs/${ID}/update?version=${Version.Index}`, Spec);
        return true;
    }
    catch (error) {
        if (error instanceof _connection_engine_js__WEBPACK_IMPORTED_MODULE_3__/* .Refusal */ .P_ && (error.status === 404 || error.reason.includes('out of sequence')))
            return false;
        throw error;
    }
}
/** Returns who held the lock. */
async function breakLock(swarm, stack) {
    const [lock] = await (0,_store_js__WEBPACK_IMPORTED_MODULE_4__/* .listState */ .E8)(swarm, stack, 'lock');
    if (lock)
        await swarm.engine.delete(`/configs/${lock.ID}`);
    return lock && holderOf(lock);
}


/***/ }),

/***/ 8581:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E8: () => (/* binding */ listState),
/* harmony export */   TE: () => (/* binding */ writeKey),
/* harmony export */   d4: () => (/* binding */ writeRelease),
/* harmony export */   dE: () => (/* binding */ stateLabels),
/* harmony export */   fB: () => (/* binding */ nextRevision),
/* harmony export */   jV: () => (/* binding */ stateSpec),
/* harmony export */   uM: () => (/* binding */ newKey),
/* harmony export */   uz: () => (/* binding */ readStore)
/* harmony export */ });
/* unused harmony exports decodeStore, encodeRelease */
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1377);
/* harmony import */ var _stack_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2444);
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3008);





const RECORD_FORMAT = 1;
/** Within what the oldest supported engine takes in one config. */
const PART_BYTES = 450_000;
const stateLabels = {
    stack: 'd4rk.io/imka/state',
    kind: 'd4rk.io/imka/state/kind',
    format: 'd4rk.io/imka/state/format',
    revision: 'd4rk.io/imka/state/revision',
    part: 'd4rk.io/imka/state/part',
};
function stateSpec(stack, kind, suffix, data, labels = {}) {
    return {
        Name: (0,_stack_names_js__WEBPACK_IMPORTED_MODULE_3__/* .objectName */ .Hd)(stack, 'imka', suffix),
        // With Docker's own label, `docker stack rm` leaves nothing behind.
        Labels: { [_api_js__WEBPACK_IMPORTED_MODULE_4__/* .NAMESPACE_LABEL */ .NK]: stack, [stateLabels.stack]: stack, [stateLabels.kind]: kind, ...labels },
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
            store.key = (0,_api_js__WEBPACK_IMPORTED_MODULE_4__/* .dataOf */ .qu)(config);
        if (kind === 'lock')
            store.lock = config;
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
        return [JSON.parse((0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.gunzipSync)(Buffer.concat(parts.map(_api_js__WEBPACK_IMPORTED_MODULE_4__/* .dataOf */ .qu))).toString())];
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
    await Promise.all(encodeRelease(release).map((part) => swarm.engine.post('/configs/create', part)));
}
function nextRevision({ parts }) {
    return Math.max(0, ...parts.keys()) + 1;
}
/** The key for the hashes of secret content. */
function newKey() {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(32);
}
async function writeKey(swarm, stack, key) {
    await swarm.engine.post('/configs/create', stateSpec(stack, 'key', 'key', key));
}


/***/ })

};
;