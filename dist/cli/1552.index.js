"use strict";
exports.id = 1552;
exports.ids = [1552];
exports.modules = {

/***/ 41552:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  transfer: () => (/* binding */ transfer)
});

// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(41377);
// EXTERNAL MODULE: ./src/input/limits.ts
var limits = __webpack_require__(97926);
// EXTERNAL MODULE: ./src/input/wording.ts
var wording = __webpack_require__(21160);
// EXTERNAL MODULE: ./src/plan/sending.ts
var sending = __webpack_require__(22937);
// EXTERNAL MODULE: ./src/swarm/connection/engine.ts + 1 modules
var engine = __webpack_require__(80761);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: external "node:stream/promises"
var external_node_stream_promises_ = __webpack_require__(46466);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./node_modules/tar-stream/index.js
var tar_stream = __webpack_require__(56118);
// EXTERNAL MODULE: ./src/stack/image.ts
var stack_image = __webpack_require__(37165);
// EXTERNAL MODULE: ./src/stack/names.ts
var names = __webpack_require__(42444);
// EXTERNAL MODULE: ./src/swarm/connection/stream.ts
var stream = __webpack_require__(65925);
;// CONCATENATED MODULE: ./src/swarm/send/archive.ts












const OCI = 'application/vnd.oci.image';
const CHUNK_BYTES = 1024 * 1024;
async function saveImage(from, name, folder, signal) {
    const saved = (0,stream/* exchange */.cv)(from.transport, { method: 'GET', path: `/images/${name}/get`, signal });
    const files = await unpack(saved, folder).catch((cause) => {
        if (cause instanceof errors/* ImkaError */.DU || signal.aborted)
            throw cause;
        const hint = (0,errors/* codeOf */.$N)(cause) === 'ENOSPC' ? 'set TMPDIR to a folder with room for it' : 'run the command again';
        throw new errors/* ImkaError */.DU(`cannot copy the image from ${from.name}: ${(0,errors/* messageOf */.bD)(cause)}`, { hint, cause });
    });
    const blobAt = (path = '') => {
        const blob = files.get(path);
        if (blob)
            return blob;
        throw new errors/* ImkaError */.DU(`${from.name} has only a part of the image`, { hint: 'build it again, with --rebuild' });
    };
    const [manifest] = JSON.parse(await (0,promises_.readFile)(blobAt('manifest.json').file, 'utf8'));
    const layers = (manifest?.Layers ?? []).map(blobAt);
    return {
        config: blobAt(manifest?.Config),
        layers: await Promise.all(layers.map(async (blob) => ({ ...blob, compression: await compressionOf(blob) }))),
    };
}
/** By their paths in the archive, which are never used as paths here. */
async function unpack(archive, folder) {
    const files = new Map();
    const links = new Map();
    const entries = (0,tar_stream.extract)();
    const store = async () => {
        for await (const entry of entries) {
            const { name, type, linkname, size = 0 } = entry.header;
            if (linkname)
                links.set(name, external_node_path_.posix.join(external_node_path_.posix.dirname(name), linkname));
            if (type !== 'file') {
                entry.resume();
                continue;
            }
            const file = (0,external_node_path_.join)(folder, String(files.size));
            await (0,external_node_stream_promises_.pipeline)(entry, (0,external_node_fs_.createWriteStream)(file, { highWaterMark: CHUNK_BYTES }));
            files.set(name, { file, size, hash: /^blobs\/sha256\/(\w{64})$/.exec(name)?.[1] ?? (await hashOf(file)) });
        }
    };
    await Promise.all([(0,external_node_stream_promises_.pipeline)(archive, entries), store()]);
    // An engine before 25 writes a layer that comes twice as a link.
    for (const [name, target] of links)
        files.set(name, files.get(target));
    return files;
}
async function hashOf(file) {
    const hash = (0,external_node_crypto_.createHash)('sha256');
    await (0,external_node_stream_promises_.pipeline)((0,external_node_fs_.createReadStream)(file), hash);
    return hash.digest('hex');
}
async function compressionOf({ file }) {
    const handle = await (0,promises_.open)(file);
    const { buffer } = await handle.read(Buffer.alloc(4)).finally(() => handle.close());
    const start = buffer.toString('hex');
    if (start.startsWith('1f8b08'))
        return 'gzip';
    return start === '28b52ffd' ? 'zstd' : undefined;
}
/** An archive that both image stores load as `name`, without the first `shared` layers. */
function packImage(archive, name, shared, compress) {
    const layers = archive.layers.slice(shared);
    const tar = (0,tar_stream.pack)();
    const blobs = new Map([archive.config, ...layers].map((blob) => [pathOf(blob), blob]));
    fill(tar, descriptionsOf(archive, name), blobs).catch((error) => tar.destroy(error));
    const isWorthIt = compress && layers.some(({ compression }) => !compression);
    if (!isWorthIt)
        return external_node_stream_.Readable.from(tar);
    return (0,external_node_stream_.pipeline)(external_node_stream_.Readable.from(tar), (0,external_node_zlib_.createGzip)({ level: 1, chunkSize: CHUNK_BYTES }), () => undefined);
}
async function fill(tar, texts, blobs) {
    for (const [name, text] of Object.entries(texts))
        tar.entry({ name }, text);
    for (const [name, { file, size }] of blobs)
        await (0,external_node_stream_promises_.pipeline)((0,external_node_fs_.createReadStream)(file, { highWaterMark: CHUNK_BYTES }), tar.entry({ name, size }));
    tar.finalize();
}
/** `manifest.json` for the classic store, and an OCI layout for containerd's. */
function descriptionsOf({ config, layers }, name) {
    const describe = (type, { hash, size }) => ({
        mediaType: `${OCI}.${type}`,
        digest: `sha256:${hash}`,
        size,
    });
    const manifest = JSON.stringify({
        schemaVersion: 2,
        mediaType: `${OCI}.manifest.v1+json`,
        config: describe('config.v1+json', config),
        layers: layers.map((layer) => describe(`layer.v1.tar${layer.compression ? `+${layer.compression}` : ''}`, layer)),
    });
    const own = { hash: (0,names/* sha256 */.sc)(manifest), size: manifest.length };
    const annotations = { 'io.containerd.image.name': name, 'org.opencontainers.image.ref.name': (0,stack_image/* splitImage */.s5)(name).tag };
    const manifests = [{ ...describe('manifest.v1+json', own), annotations }];
    return {
        'oci-layout': JSON.stringify({ imageLayoutVersion: '1.0.0' }),
        'index.json': JSON.stringify({ schemaVersion: 2, manifests }),
        'manifest.json': JSON.stringify([{ Config: pathOf(config), RepoTags: [name], Layers: layers.map(pathOf) }]),
        [pathOf(own)]: manifest,
    };
}
function pathOf({ hash }) {
    return `blobs/sha256/${hash}`;
}

// EXTERNAL MODULE: ./src/swarm/node/exec.ts
var node_exec = __webpack_require__(91276);
// EXTERNAL MODULE: ./src/swarm/node/helper.ts
var helper = __webpack_require__(55413);
// EXTERNAL MODULE: ./src/swarm/node/tls.ts
var tls = __webpack_require__(34180);
// EXTERNAL MODULE: ./src/swarm/send/node-images.ts
var node_images = __webpack_require__(74938);
;// CONCATENATED MODULE: ./src/swarm/send/courier.ts
// A courier is a helper on the manager. It takes an image from the manager's engine and hands it into the tunnels to
// other nodes, so that the image does not travel to imka and back.





const hostConfig = {
    SecurityOpt: ['label=disable'],
    Mounts: [
        { Type: 'bind', Source: '/var/run/docker.sock', Target: '/run/docker.sock' },
        { Type: 'volume', Target: '/image' },
    ],
};
// The engine drops a request whose sender has hung up, hence "ignoreeof".
const FETCH = `
  set -e
  cd /image
  printf 'GET /images/%s/get HTTP/1.0\\r\\n\\r\\n' "$1" | socat -b 262144 -,ignoreeof UNIX-CONNECT:/run/docker.sock | {
    while read -r header && [ \${#header} -gt 1 ]; do :; done
    tar -xo
    cat >/dev/null
  }
  cat manifest.json`;
/** Its input is the keys of the tunnel, and its further arguments are the files to leave out. */
const DELIVER = `
  set -e
  cd /image
  own=$(mktemp -d -p /dev/shm)
  for key in client server; do read -r line; echo "$line" | base64 -d >"$own/$key"; done
  address=$1
  shift
  printf '%s\\n' "$@" - >"$own/shared"
  set -- $(find * ! -type d | grep -vxFf "$own/shared")
  {
    printf 'POST ${node_images/* LOAD_PATH */.vv} HTTP/1.0\\r\\nContent-Length: %s\\r\\n\\r\\n' $(tar -c "$@" | wc -c)
    tar -c "$@"
  } | socat -b 262144 -,ignoreeof "OPENSSL:$address,cert=$own/client,cafile=$own/server,commonname=${tls/* SERVER_NAME */.g}"`;
function withCourier(swarm, request, work) {
    const { manager, image, helperImage, tunnels, signal } = request;
    const [first, ...others] = tunnels.map(({ network }) => network);
    const spec = { image: helperImage, hostConfig: { ...hostConfig, NetworkMode: first }, signal };
    return (0,helper/* withHelper */.zl)(swarm, manager, spec, async (Container, lost) => {
        const script = (words, input = '') => runScript(manager, Container, words, input, AbortSignal.any([signal, lost]));
        const [saved] = await Promise.all([
            script([FETCH, 'imka-fetch', image]),
            ...others.map((network) => manager.engine.post(`/networks/${network}/connect`, { Container })),
        ]);
        const layers = JSON.parse(saved)[0]?.Layers ?? [];
        await work(async ({ name, tunnel }, shared) => {
            if (!tunnel)
                throw new Error(`${name} is not behind a tunnel`);
            const { address, client, serverCert } = tunnel;
            const unneeded = layers.slice(0, shared).filter((layer) => !layers.includes(layer, shared));
            const keys = [client.key + client.cert, serverCert].map((pem) => `${btoa(pem)}\n`).join('');
            (0,node_images/* checkLoaded */.Cf)(await script([DELIVER, 'imka-deliver', address, ...unneeded], keys));
        });
    });
}
async function runScript(node, helper, words, input, signal) {
    const exec = await (0,node_exec/* startExec */.q)(node, helper, { Cmd: ['sh', '-c', ...words], AttachStdin: true }, signal);
    try {
        exec.input.end(input);
        const said = { stdout: '', stderr: '' };
        for await (const { stream, data } of exec.output)
            said[stream] += data.toString();
        if (!(await exec.exitCode()) && said.stdout)
            return said.stdout;
        throw new errors/* ImkaError */.DU(said.stderr.trim().split('\n').at(-1) || 'the helper has ended');
    }
    finally {
        exec.close();
    }
}

// EXTERNAL MODULE: ./src/system/pause.ts
var pause = __webpack_require__(57311);
// EXTERNAL MODULE: ./src/system/temporary.ts
var temporary = __webpack_require__(19538);
;// CONCATENATED MODULE: ./src/release/build/transfer.ts










/** Below this, sending the same layers again is quicker than starting a courier. */
const WORTH_A_COURIER = 16 * 1024 ** 2;
const TRIES = 4;
const RETRY_AFTER = 1000;
/** Brings an image to nodes of its platform, side by side. */
async function transfer(shipment, target, supply) {
    const folder = (0,temporary/* temporaryFolder */.y)();
    try {
        await new Transfer(shipment, target, supply, folder.path).run();
    }
    finally {
        folder.remove();
    }
}
class Transfer {
    shipment;
    target;
    supply;
    folder;
    saved;
    shared = new Map();
    constructor(shipment, target, supply, folder) {
        this.shipment = shipment;
        this.target = target;
        this.supply = supply;
        this.folder = folder;
    }
    async run() {
        const { image, source, receivers } = this.shipment;
        const others = receivers.filter(({ node }) => node.ID !== source.nodeId);
        if (others.length < receivers.length)
            await (0,node_images/* tagImage */.E$)(source.at, source.name, image);
        for (const { at } of others)
            this.sharedBy(at).catch(() => undefined);
        const behindTunnels = others.map(({ at }) => at).filter(({ tunnel }) => tunnel);
        const manager = await this.managerIfOfUse(behindTunnels);
        const direct = others.filter(({ node, at }) => !manager || (node.ID !== manager.id && !at.tunnel));
        await allOrFirstFailure([
            ...direct.map(({ at }) => this.sendTo(at)),
            ...(manager ? [this.sendThrough(manager, behindTunnels)] : []),
        ]);
    }
    /** Every tunnel starts at the manager. If the image goes there first, it crosses the link only once. */
    async managerIfOfUse(behindTunnels) {
        const { source, receivers } = this.shipment;
        const { Swarm: { NodeID: id = '' } = {} } = await this.target.swarm.ready;
        if (behindTunnels.length === 0)
            return undefined;
        const [at, node] = await Promise.all([
            this.supply.engines.of(id),
            this.target.swarm.engine.get(`/nodes/${id}`),
        ]);
        // On a manager of another platform, the name stands for another image.
        if (receivers.some((receiver) => (0,sending/* platformOfNode */.f2)(receiver.node) !== (0,sending/* platformOfNode */.f2)(node)))
            return undefined;
        if (source.nodeId === id)
            return { id, at };
        const bytes = await Promise.all([at, ...behindTunnels].map((one) => this.bytesFor(one)));
        const [toManager = 0, ...toOthers] = bytes;
        const detour = receivers.some((receiver) => receiver.node.ID === id) ? 0 : toManager;
        return toOthers.reduce((sum, size) => sum + size, 0) - detour > WORTH_A_COURIER ? { id, at } : undefined;
    }
    async sendThrough({ id, at: manager }, others) {
        const { image, source } = this.shipment;
        const { swarm, signal, context } = this.target;
        if (source.nodeId === id)
            await (0,node_images/* tagImage */.E$)(manager, source.name, image);
        else if (!(await (0,node_images/* findImage */.F1)(manager, image)))
            await this.sendTo(manager);
        const left = new Set(others);
        const tunnels = others.flatMap(({ tunnel }) => tunnel ?? []);
        const request = { manager, image, tunnels, helperImage: await this.supply.engines.helperImage(), signal };
        try {
            await withCourier(swarm, request, (deliver) => allOrFirstFailure(others.map(async (at) => {
                this.tell(at, await this.deliverTo(at, deliver), `from ${manager.name}`);
                left.delete(at);
            })));
        }
        catch (error) {
            if (!(error instanceof errors/* ImkaError */.DU) || signal.aborted)
                throw error;
            context.reporter.info(`${manager.name} could not pass the image on, so it is sent from here: ${error.message}`);
            await allOrFirstFailure([...left].map((at) => this.sendTo(at)));
        }
    }
    /** Returns how many layers it could leave out. */
    async deliverTo(at, deliver) {
        const shared = await this.sharedBy(at);
        try {
            await deliver(at, shared);
            if (shared > 0)
                await (0,node_images/* checkWhole */.UW)(at, this.shipment.image);
            return shared;
        }
        catch (error) {
            if (!(error instanceof engine/* Refusal */.P_) || shared === 0)
                throw error;
            await (0,node_images/* removeImage */.aH)(at, this.shipment.image);
            await deliver(at, 0);
            return 0;
        }
    }
    /** A cut transfer is tried again as it was. One that the node has not taken is tried with the whole image. */
    async sendTo(at) {
        const { image, services } = this.shipment;
        const { signal, context } = this.target;
        for (let tries = 1, shared = await this.sharedBy(at);; tries++) {
            try {
                const archive = await this.archive();
                await (0,node_images/* loadImage */.yt)(at, packImage(archive, image, shared, !at.transport.local), signal);
                if (shared > 0)
                    await (0,node_images/* checkWhole */.UW)(at, image);
                return this.tell(at, shared, `with ${(0,limits/* formatBytes */.z)(bytesAbove(archive, shared))}`);
            }
            catch (error) {
                if (!(error instanceof errors/* ImkaError */.DU) || signal.aborted)
                    throw error;
                const wasRefused = error instanceof engine/* Refusal */.P_;
                if (wasRefused)
                    await (0,node_images/* removeImage */.aH)(at, image);
                if (tries === TRIES || (wasRefused && shared === 0)) {
                    const hint = wasRefused ? 'check the free space on that node' : error.hint;
                    throw new errors/* ImkaError */.DU(`${services.join(', ')}: cannot send the image to ${at.name}: ${error.message}`, {
                        hint,
                    });
                }
                if (wasRefused)
                    shared = 0;
                context.reporter.info(`Sending to ${at.name} again: ${error.message}`);
                await (0,pause/* pause */.v)(RETRY_AFTER * tries, signal);
            }
        }
    }
    /** It is copied from its source once, unless that fails. */
    archive() {
        const { at, name } = this.shipment.source;
        this.saved ??= saveImage(at, name, this.folder, this.target.signal).catch((error) => {
            this.saved = undefined;
            throw error;
        });
        return this.saved;
    }
    get layers() {
        return this.shipment.source.image.RootFS.Layers ?? [];
    }
    sharedBy(at) {
        const shared = this.shared.get(at) ?? (0,node_images/* layersOn */.iH)(at, this.shipment.image).then((held) => (0,sending/* sharedLayers */._T)(this.layers, held));
        this.shared.set(at, shared);
        return shared;
    }
    async bytesFor(at) {
        return bytesAbove(...(await Promise.all([this.archive().catch(() => this.archive()), this.sharedBy(at)])));
    }
    tell({ name }, shared, how) {
        const part = `${this.layers.length - shared} of ${(0,wording/* count */.U9)(this.layers.length, 'layer')}`;
        this.target.context.reporter.info(`${this.shipment.services.join(', ')}: sent ${part} to ${name}, ${how}`);
    }
}
function bytesAbove({ layers }, shared) {
    return layers.slice(shared).reduce((sum, { size }) => sum + size, 0);
}
/** None is still reading the archive when it is removed. */
async function allOrFirstFailure(transfers) {
    await Promise.allSettled(transfers);
    await Promise.all(transfers);
}


/***/ })

};
;