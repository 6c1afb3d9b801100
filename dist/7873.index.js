export const id = 7873;
export const ids = [7873,9221,1885];
export const modules = {

/***/ 26229:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  init: () => (/* binding */ init)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./src/frame/starter.ts
function manifest(name) {
    return `# yaml-language-server: $schema=https://raw.githubusercontent.com/imka/action/v1/schemas/frame.schema.json
name: ${name}
compose_templates: [stack.yml.j2]
# Printing a value that does not exist is an error.
strict: true
# A value that is one whole {{ }} keeps its type, and does not become text.
typed_values: true
`;
}
function starterFrame(name) {
    const values = `# Defaults. Override them with -f FILE or --set KEY=VALUE.
image: busybox:1.37
replicas: 1
port: 8080
title: Hello from {{ deployment_fullname }}
`;
    const stack = `services:
  web:
    image: {{ image | quote }}
    command: [httpd, -f, -p, '80', -h, /srv/site]
    stop_signal: SIGKILL # BusyBox's httpd ignores SIGTERM
    ports:
      - '{{ port }}:80'
    configs:
      # Each file in site/ becomes a Swarm config, and editing one updates the service.
      - type: imka
        source: site
        target: /srv/site
        template: { enabled: true, white_list: ['**/*.j2'], drop_extension: true }
    healthcheck:
      test: [CMD, wget, -q, -O, /dev/null, 'http://127.0.0.1/']
      interval: 3s
    deploy:
      replicas: {{ replicas }}
`;
    const page = '<!doctype html>\n<title>{{ title | e }}</title>\n<h1>{{ title | e }}</h1>\n';
    return new Map(Object.entries({
        'frame.yml': manifest(name),
        'values.yml': values,
        'stack.yml.j2': stack,
        'site/index.html.j2': page,
    }));
}
/** A frame whose template renders to the Compose file as it was written, comments and all. */
function frameFromCompose(name, { name: file, text }) {
    const swarmPlaceholder = /\{\{\s*\.(?:Service|Node|Task)\.\w+\s*\}\}/;
    const jinjaMark = new RegExp(`(${swarmPlaceholder.source})|\\{+[{%#]`, 'g');
    const template = file.endsWith('.j2')
        ? text
        : text.replace(jinjaMark, (mark, kept) => kept ?? `{% raw %}${mark}{% endraw %}`);
    const values = '# Move what differs between deployments here, and print it in stack.yml.j2 as {{ key | quote }}.\n';
    return new Map(Object.entries({ 'frame.yml': manifest(name), 'values.yml': values, 'stack.yml.j2': template }));
}

// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(41377);
// EXTERNAL MODULE: ./src/frame/base.ts
var base = __webpack_require__(93704);
// EXTERNAL MODULE: ./src/frame/git/git.ts
var git_git = __webpack_require__(80814);
// EXTERNAL MODULE: ./src/frame/workspace.ts
var workspace = __webpack_require__(7112);
;// CONCATENATED MODULE: ./src/frame/workflow.ts





/** The workflow for a new frame, and its path from the working folder. */
async function starterWorkflow(name, folder, environment) {
    const git = git_git/* Git */.TU.in((0,workspace/* nearestFolder */.x_)((0,external_node_path_.resolve)(folder)), environment);
    const top = (await git.text('rev-parse', '--show-toplevel').catch(git_git/* ignoreFailure */.Pi)) ?? process.cwd();
    if (!(0,workspace/* isWithin */.UO)(top, (0,base/* realPathOf */.d)(folder))) {
        throw new errors/* ImkaError */.DU(`"${folder}" is neither in a git repository nor in the working folder`, {
            hint: 'a workflow can only deploy a frame of its own repository, so make the frame there',
        });
    }
    const frame = (0,external_node_path_.relative)(top, (0,base/* realPathOf */.d)(folder)).replaceAll(external_node_path_.sep, '/') || '.';
    return {
        path: (0,external_node_path_.relative)('.', (0,external_node_path_.join)(top, '.github', 'workflows', `${name}.yml`)),
        text: workflowText(name, frame, await mainBranch(git)),
    };
}
async function mainBranch(git) {
    const ask = (...args) => git.text(...args).catch(git_git/* ignoreFailure */.Pi);
    const ofOrigin = await ask('symbolic-ref', '--short', 'refs/remotes/origin/HEAD');
    if (ofOrigin)
        return ofOrigin.slice('origin/'.length);
    for (const usual of ['main', 'master'])
        if (await ask('rev-parse', '--verify', `refs/heads/${usual}`))
            return usual;
    return (await ask('symbolic-ref', '--short', 'HEAD')) ?? 'main';
}
function workflowText(name, frame, branch) {
    return `name: ${yamlText(`Deploy ${name}`)}
on:
  pull_request: # comments what will change
  push: # deploys, and waits until it is running
    branches: [${yamlText(branch)}]
permissions:
  contents: read
  pull-requests: write
concurrency: \${{ github.workflow }}-\${{ github.ref }}
jobs:
  imka:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: imka/action@v1
        with:
          frame: ${yamlText(frame)}
          deployment: prod
          docker-host: \${{ vars.DOCKER_HOST }} # such as ssh://deploy@swarm.example.com
          ssh-key: \${{ secrets.SSH_KEY }}
          ssh-known-hosts: \${{ vars.KNOWN_HOSTS }}
`;
}
/** In quotes, unless YAML is sure to read it as this text. */
function yamlText(text) {
    const isPlain = /^[a-z]([\w ./-]*\w)?$/i.test(text) && !/^(true|false|null)$/i.test(text);
    return isPlain ? text : JSON.stringify(text);
}

// EXTERNAL MODULE: ./src/compose/index.ts + 47 modules
var src_compose = __webpack_require__(90253);
// EXTERNAL MODULE: ./src/frame/files.ts
var files = __webpack_require__(54250);
// EXTERNAL MODULE: ./src/input/json.ts
var json = __webpack_require__(79872);
// EXTERNAL MODULE: ./src/input/override.ts
var override = __webpack_require__(666);
// EXTERNAL MODULE: ./src/input/read.ts
var read = __webpack_require__(33446);
// EXTERNAL MODULE: ./src/render/deployment.ts + 9 modules
var deployment = __webpack_require__(66497);
// EXTERNAL MODULE: ./src/render/rendering.ts + 15 modules
var rendering = __webpack_require__(85229);
;// CONCATENATED MODULE: ./src/render/init/from-compose.ts











class RecordedFiles extends files/* FrameFiles */.B {
    edited;
    read = new Map();
    constructor(edited = new Map()) {
        super(process.cwd());
        this.edited = edited;
    }
    readBytes(path, from) {
        const bytes = this.edited.get(path) ?? super.readBytes(path, from);
        this.read.set(path, bytes);
        return bytes;
    }
}
/** Renders the Compose file once, to learn what else it reads. That comes along. */
async function frameFromProject(project, context) {
    const { name, from, folder } = project;
    const [main, home] = [(0,external_node_path_.resolve)(from), (0,external_node_path_.dirname)((0,external_node_path_.resolve)(from))];
    const source = (0,read/* readSource */.o$)(from);
    const { files, edited } = (await convertWithoutPorts(project, context)) ?? (await convert(project, context));
    const text = edited.get(main);
    const contents = frameFromCompose(name, text ? (0,read/* decodeSource */.E4)(text, from) : source);
    files.read.delete(main);
    if (files.read.has((0,external_node_path_.join)(home, '.env'))) {
        const hint = `pass --env-file ${(0,external_node_path_.join)(folder, '.env')}, or move its variables to values.yml`;
        context.reporter.warn({ rule: 'env-file', message: 'a frame does not read .env by itself', hint });
    }
    for (const [path, bytes] of home === (0,external_node_path_.resolve)(folder) ? [] : files.read) {
        if (!(0,workspace/* isWithin */.UO)(home, path)) {
            const message = `"${files.nameOf(path)}" is outside the Compose file's folder, so it cannot be copied into the frame`;
            throw new errors/* ImkaError */.DU(message, { hint: `make the frame in place: imka init ${(0,external_node_path_.dirname)(from)} --from ${from}` });
        }
        contents.set((0,external_node_path_.relative)(home, path), edited.get(path) ?? bytes);
    }
    return contents;
}
async function convert(project, context) {
    const files = new RecordedFiles();
    const rendering = await render(project, files, context);
    const edited = await editedFiles(project, rendering, files, context);
    keepBuilds(project, rendering, files, edited);
    return { files, edited };
}
/** The Compose files are copied into the frame, and the contexts of their builds stay where they are. */
function keepBuilds({ from, folder }, { compose }, files, edited) {
    const names = [...compose.builds.keys()].map((name) => compose.placeOf(['services', name, 'build', 'context'])?.file);
    for (const [path, bytes] of files.read) {
        const [name, copy] = [files.nameOf(path), (0,external_node_path_.resolve)(folder, (0,external_node_path_.relative)((0,external_node_path_.dirname)(from), path))];
        if (copy === path || !names.includes(name))
            continue;
        const text = (0,src_compose/* rebaseBuilds */.GO)((0,read/* decodeSource */.E4)(edited.get(path) ?? bytes, name).text, (0,external_node_path_.dirname)(path), (0,external_node_path_.dirname)(copy));
        if (text === undefined) {
            throw new errors/* ImkaError */.DU('its builds cannot be pointed at the project, since it is not strictly YAML', {
                place: { file: name },
                hint: `make the frame in place: imka init ${(0,external_node_path_.dirname)(from)} --from ${from}`,
            });
        }
        edited.set(path, Buffer.from(text));
    }
}
/** Nothing if that fails: a loopback port that cannot be taken out of its file stays there, and is reported. */
async function convertWithoutPorts(project, context) {
    const findings = [];
    const reporter = (0,override/* override */.$)(context.reporter, { warn: (finding) => void findings.push(finding) });
    try {
        const converted = await convert({ ...project, dropLoopbackPorts: true }, { ...context, reporter });
        for (const finding of findings)
            context.reporter.warn(finding);
        return converted;
    }
    catch (error) {
        if (error instanceof errors/* ImkaError */.DU)
            return undefined;
        throw error;
    }
}
function render(project, files, context) {
    const { from, name, convertBinds, dropLoopbackPorts } = project;
    const options = { frame: from, deployment: name, profiles: ['*'], convertBinds, dropLoopbackPorts, target: {} };
    return (0,deployment.withDeployment)(options, context, {}, (deployment) => (0,rendering/* renderStack */.x)({ ...deployment, frame: { ...deployment.frame, files } }, options, context));
}
/** The files that held relative binds or loopback ports, by path, with what has become of those written in. */
async function editedFiles(project, converted, files, context) {
    const edited = new Map();
    const { conversions } = converted.compose;
    const isInPlace = (0,external_node_path_.dirname)((0,external_node_path_.resolve)(project.from)) === (0,external_node_path_.resolve)(project.folder);
    for (const [path, bytes] of files.read) {
        const name = files.nameOf(path);
        const own = conversions.filter(({ node }) => node.place.file === name);
        const isMain = path === (0,external_node_path_.resolve)(project.from);
        const volumes = isMain ? (0,src_compose/* volumesToDeclare */.bb)(conversions) : [];
        if (own.length === 0 && volumes.length === 0)
            continue;
        if (isInPlace && !isMain)
            throw cannotWrite(own, 'init overwrites nothing');
        if (path.endsWith('.j2'))
            throw cannotWrite(own, 'the file is a template');
        const text = (0,src_compose/* rewriteCompose */.p2)((0,read/* decodeSource */.E4)(bytes, name).text, own, volumes);
        if (text === undefined)
            throw cannotWrite(own, 'it is an anchor, or the file is not strictly YAML');
        edited.set(path, Buffer.from(text));
    }
    if (edited.size === 0)
        return edited;
    // Anchors and extends can carry an edit to other services, so only the result tells whether it is right.
    const reporter = (0,override/* override */.$)(context.reporter, { warn: () => undefined });
    const asWritten = { ...project, convertBinds: false, dropLoopbackPorts: false };
    const result = await render(asWritten, new RecordedFiles(edited), { ...context, reporter });
    const different = Object.keys(converted.stack.file.services).find((service) => !(0,json/* sameJson */.Vk)(comparable(converted, service), comparable(result, service)));
    if (different)
        throw cannotWrite(conversions, `${different} shares its keys with another service`);
    return edited;
}
/** The order of configs and of secrets means nothing. */
function comparable({ stack }, name) {
    const service = stack.file.services[name];
    const byTarget = (references = []) => Object.fromEntries(references.map((reference) => [reference.target ?? reference.source, reference]));
    return { ...service, configs: byTarget(service?.configs), secrets: byTarget(service?.secrets) };
}
function cannotWrite([first], why) {
    return new errors/* ImkaError */.DU(`a converted bind cannot be written into the frame, since ${why}`, {
        place: first?.node.place,
        hint: 'run init without --convert-binds, and pass that flag to diff and apply instead',
    });
}

;// CONCATENATED MODULE: ./src/render/init/init.ts






async function init(options, context) {
    const { folder, from, convertBinds, workflow: withWorkflow } = options;
    if (convertBinds && !from) {
        throw new errors/* ImkaError */.DU('--convert-binds needs a Compose file', { hint: 'name one with --from' });
    }
    const name = (0,external_node_path_.basename)((0,external_node_path_.resolve)(folder))
        .replace(/[^A-Za-z0-9]+/g, '-')
        .replace(/^-|-$/g, '') || 'app';
    const contents = from ? await frameFromProject({ name, folder, from, convertBinds }, context) : starterFrame(name);
    const workflow = withWorkflow ? await starterWorkflow(name, folder, context.environment) : undefined;
    if (workflow)
        contents.set((0,external_node_path_.relative)(folder, workflow.path), workflow.text);
    const files = [...contents.keys()].map((path) => (0,external_node_path_.join)(folder, path));
    try {
        const taken = [...files, (0,external_node_path_.join)(folder, 'frame.yaml')].find((file) => (0,external_node_fs_.lstatSync)(file, { throwIfNoEntry: false }));
        if (taken)
            throw new errors/* ImkaError */.DU(`"${taken}" exists, and init overwrites nothing`, { hint: 'choose another folder' });
        for (const [path, data] of contents) {
            (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)((0,external_node_path_.join)(folder, path)), { recursive: true });
            (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, path), data);
        }
    }
    catch (cause) {
        throw cause instanceof errors/* ImkaError */.DU
            ? cause
            : new errors/* ImkaError */.DU(`cannot write to "${folder}": ${(0,errors/* messageOf */.bD)(cause)}`, { cause });
    }
    return { folder, name, files, workflow: workflow?.path };
}


/***/ }),

/***/ 75993:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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


/***/ })

};
