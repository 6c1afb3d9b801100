export const id = 8265;
export const ids = [8265];
export const modules = {

/***/ 45295:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ decryptionFor),
/* harmony export */   b: () => (/* binding */ encryptionFor)
/* harmony export */ });
/* harmony import */ var age_encryption__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86662);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41377);
/* harmony import */ var _values_sops_age_keys_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95485);
/* harmony import */ var _values_sops_own_keys_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42681);
/* harmony import */ var _tar_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(22011);
// An encrypted backup is an age file, which the `age` command opens too.





function encryptionFor(recipients) {
    const encrypter = new age_encryption__WEBPACK_IMPORTED_MODULE_0__/* .Encrypter */ .T7();
    for (const recipient of recipients) {
        try {
            encrypter.addRecipient(recipient);
        }
        catch {
            // It is not quoted, since it may be the private key.
            throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU('this is not a public age key', {
                place: { file: '--encrypt-to' },
                hint: 'give the one that starts with age1, which "age-keygen -y KEY_FILE" prints',
            });
        }
    }
    return async function* (bytes) {
        yield* fromWeb(await encrypter.encrypt(toWeb(bytes)));
    };
}
/** With the keys that also open the files of SOPS. */
async function decryptionFor(file, context) {
    const keys = [...(await (0,_values_sops_age_keys_js__WEBPACK_IMPORTED_MODULE_2__/* .findAgeKeys */ .R)(context.environment, context.ageKey)).byRecipient.values()];
    const decrypter = new age_encryption__WEBPACK_IMPORTED_MODULE_0__/* .Decrypter */ .Hz();
    for (const key of keys)
        decrypter.addIdentity(key);
    const noKey = () => {
        const places = `SOPS_AGE_KEY (in a workflow, "sops-age-key"), SOPS_AGE_KEY_FILE or ${(0,_values_sops_own_keys_js__WEBPACK_IMPORTED_MODULE_3__/* .usualKeyFile */ .MI)(context.environment)}`;
        const cause = keys.length > 0 ? 'for another key, or its start is damaged' : 'and there is no key';
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU(`the backup is encrypted, ${cause}`, { place: { file }, hint: `put its age key in ${places}` });
    };
    return async function* (bytes) {
        const plain = await decrypter.decrypt(toWeb(bytes)).catch(noKey);
        try {
            yield* fromWeb(plain);
        }
        catch (error) {
            throw error instanceof _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU
                ? error
                : new _tar_js__WEBPACK_IMPORTED_MODULE_4__/* .BadArchive */ .aB('is cut short or has been altered: it does not decrypt');
        }
    };
}
/** Node's own conversion reads thousands of pieces ahead. */
function toWeb(bytes) {
    const source = bytes[Symbol.asyncIterator]();
    return new ReadableStream({
        async pull(controller) {
            const next = await source.next();
            if (next.done)
                controller.close();
            else
                controller.enqueue(next.value);
        },
        cancel: async () => void (await source.return?.()),
    });
}
async function* fromWeb(stream) {
    for await (const piece of stream)
        yield Buffer.from(piece.buffer, piece.byteOffset, piece.length);
}


/***/ }),

/***/ 69460:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  n: () => (/* binding */ withBackup),
  D: () => (/* binding */ withDestination)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:stream/consumers"
var consumers_ = __webpack_require__(38321);
// EXTERNAL MODULE: external "node:stream/promises"
var external_node_stream_promises_ = __webpack_require__(46466);
// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(41377);
// EXTERNAL MODULE: ./src/system/temporary.ts
var temporary = __webpack_require__(19538);
// EXTERNAL MODULE: ./src/operate/backup-file/encryption.ts
var encryption = __webpack_require__(45295);
// EXTERNAL MODULE: ./src/input/json.ts
var json = __webpack_require__(79872);
// EXTERNAL MODULE: ./src/operate/backup-file/format.ts
var backup_file_format = __webpack_require__(50629);
// EXTERNAL MODULE: ./src/operate/backup-file/tar.ts
var tar = __webpack_require__(22011);
;// CONCATENATED MODULE: ./src/operate/backup-file/read.ts




const LARGEST_SMALL_FILE = 4 * 2 ** 20;
class LaterFormat extends tar/* BadArchive */.aB {
}
/** Reads a backup to its end, and throws a `BadArchive` unless all of it is sound. */
async function checkBackup(bytes) {
    const volumes = new Map();
    const files = new Map();
    for await (const entry of afterFormat((0,tar/* entriesOf */.Mc)(bytes))) {
        const key = volumeOf(entry);
        if (key === undefined) {
            files.set(entry.path, await contentOf(entry));
            continue;
        }
        const check = volumes.get(key) ?? new VolumeCheck(key);
        volumes.set(key, check);
        check.begin(entry);
        for await (const piece of entry.body)
            check.tally.add(piece);
    }
    const manifest = manifestIn(files);
    for (const volume of manifest.volumes) {
        if (!volumes.get(volume.key)?.matches(volume))
            throw altered(`the volume ${volume.key}`);
    }
    const secrets = new Map();
    for (const secret of manifest.secrets) {
        const value = files.get(`secrets/${secret.key}`);
        if (!value || (0,backup_file_format/* sha256 */.sc)(value) !== secret.sha256)
            throw altered(`the secret ${secret.key}`);
        secrets.set(secret.key, value);
    }
    if (volumes.size !== manifest.volumes.length || files.size !== secrets.size + 2)
        throw new tar/* BadArchive */.aB('has been altered: it has files that its manifest does not list');
    return { manifest, secrets };
}
/** One volume as an archive of its own. It is checked once more, since the file may have changed. */
async function* volumeArchive(bytes, volume) {
    const check = new VolumeCheck(volume.key);
    for await (const entry of (0,tar/* entriesOf */.Mc)(bytes)) {
        const isWanted = volumeOf(entry) === volume.key;
        if (isWanted)
            yield check.begin(entry);
        for await (const piece of entry.body)
            if (isWanted)
                yield check.tally.add(piece);
        if (check.tally.entries === volume.entries)
            break;
    }
    if (!check.matches(volume))
        throw altered(`the volume ${volume.key}`);
    yield tar/* END_OF_ARCHIVE */.bM;
}
/** The format comes first, since a later one may differ in anything else. */
async function* afterFormat(entries) {
    const { value: first } = await entries.next().catch((error) => {
        if (!(error instanceof tar/* BadArchive */.aB))
            throw error;
        return { value: undefined };
    });
    const line = first?.path === backup_file_format/* members */.ol.format ? (await contentOf(first)).toString() : '';
    const format = Number(/^imka backup (\d+)\n$/.exec(line)?.[1]);
    if (!format)
        throw new tar/* BadArchive */.aB('was not written by "imka volume backup", or its start is damaged');
    refuseLater(format);
    yield* entries;
}
function refuseLater(format) {
    if (format > backup_file_format/* BACKUP_FORMAT */.Lg)
        throw new LaterFormat(`has format ${format}, which a newer imka has written`);
}
function volumeOf({ path }) {
    const [top, key = ''] = path.split('/');
    return top === 'volumes' && backup_file_format/* KEY */._.test(key) ? key : undefined;
}
async function contentOf({ path, kind, size, body }) {
    const isKnown = Object.values(backup_file_format/* members */.ol).includes(path) || backup_file_format/* KEY */._.test(/^secrets\/(.*)/s.exec(path)?.[1] ?? '');
    if (!isKnown || kind !== 'file' || size > LARGEST_SMALL_FILE)
        throw new tar/* BadArchive */.aB(`has a path outside its volumes: ${(0,tar/* quoted */.TL)(path)}`);
    const padded = await (0,consumers_.buffer)(body);
    if (!(0,tar/* isZero */.be)(padded.subarray(size)))
        throw altered(path);
    return padded.subarray(0, size);
}
function manifestIn(files) {
    const text = files.get(backup_file_format/* members */.ol.manifest);
    if (!text)
        throw new tar/* BadArchive */.aB('has no manifest');
    if (files.get(backup_file_format/* members */.ol.seal)?.toString() !== (0,backup_file_format/* sealOf */.Ru)(text))
        throw altered('the manifest');
    const manifest = parsed(text);
    refuseLater(Number(manifest?.format));
    const isList = (list) => Array.isArray(list) && list.every((item) => typeof item?.key === 'string');
    if (!isList(manifest?.volumes) || !isList(manifest?.secrets))
        throw new tar/* BadArchive */.aB('has a manifest that is not valid');
    return manifest;
}
function parsed(text) {
    try {
        return JSON.parse(text.toString());
    }
    catch {
        return undefined;
    }
}
function altered(part) {
    return new tar/* BadArchive */.aB(`has been altered: ${part} does not match its checksum`);
}
/**
 * Keeps a volume's entries inside its folder. A symbolic link may point anywhere, as MySQL's to its socket does, since
 * it is only text. But nothing may be written, or linked to, through one.
 */
class VolumeCheck {
    key;
    tally = new backup_file_format/* Tally */.F0();
    links = new Set();
    constructor(key) {
        this.key = key;
    }
    /** Returns the entry's header. */
    begin({ path, kind, linkTarget, header }) {
        const own = path.replace(/\/$/, '');
        const isRoot = own === `volumes/${this.key}` && kind === 'folder';
        if (this.tally.entries === 0 ? !isRoot : !this.isInside(own) || this.links.has(own))
            throw new tar/* BadArchive */.aB(`has a path that leads out of its volume: ${(0,tar/* quoted */.TL)(path)}`);
        if (kind === 'hard link' && !this.isInside(linkTarget))
            throw new tar/* BadArchive */.aB(`has a link that leads out of its volume: ${(0,tar/* quoted */.TL)(path)}`);
        if (kind === 'symbolic link' || (kind === 'hard link' && this.links.has(linkTarget)))
            this.links.add(own);
        this.tally.entries++;
        return this.tally.add(header);
    }
    matches({ entries, bytes, sha256 }) {
        return (0,json/* sameJson */.Vk)(this.tally.result(), { entries, bytes, sha256 });
    }
    isInside(path) {
        const parts = path.split('/');
        if (!path.startsWith(`volumes/${this.key}/`) || parts.some((part) => ['', '.', '..'].includes(part)))
            return false;
        return !parts.some((_, depth) => this.links.has(parts.slice(0, depth).join('/')));
    }
}

;// CONCATENATED MODULE: ./src/operate/backup-file/file.ts
// Where a backup goes, and where it comes from: a file, or `-` for a standard stream.











const AGE_FILE = 'age-encryption.org/';
const BUFFER = 2 ** 20;
/** The file is opened before `work` begins, and gets its name only when it is whole and on the disk. */
async function withDestination(to, stdout, work) {
    const cannotWrite = failureAt(to === '-' ? 'standard output' : to, 'cannot write the backup');
    if (to === '-')
        return work((bytes) => (0,external_node_stream_promises_.pipeline)(bytes, stdout, { end: false }).catch(cannotWrite));
    const existing = await (0,promises_.stat)(to).catch(() => undefined);
    // A pipe or a device must not be renamed over.
    const isDirect = existing !== undefined && !existing.isFile();
    const path = existing?.isFile() ? await (0,promises_.realpath)(to) : to;
    const partial = `${path}.${(0,external_node_crypto_.randomBytes)(4).toString('hex')}.partial`;
    const file = await (0,promises_.open)(isDirect ? path : partial, isDirect ? 'w' : 'wx', 0o600).catch(cannotWrite);
    const discard = () => (0,external_node_fs_.rmSync)(partial, { force: true });
    process.once('exit', discard);
    const save = async (bytes) => {
        await (0,external_node_stream_promises_.pipeline)(bytes, file.createWriteStream({ highWaterMark: BUFFER, flush: !isDirect }));
        if (!isDirect)
            await (0,promises_.rename)(partial, path);
    };
    try {
        return await work((bytes) => save(bytes).catch(cannotWrite));
    }
    finally {
        await file.close();
        discard();
    }
}
/** All of the backup has been checked by the time that `work` begins. */
async function withBackup(from, stdin, context, work) {
    const name = from === '-' ? 'standard input' : from;
    const cannotRead = failureAt(name, 'cannot read the backup');
    const isFile = from !== '-' && (await (0,promises_.stat)(from).catch(cannotRead)).isFile();
    // It is read twice, so a pipe is kept in a file, as encrypted as it came.
    const spool = isFile ? undefined : (0,temporary/* temporaryFolder */.y)();
    const path = spool ? (0,external_node_path_.join)(spool.path, 'backup') : from;
    const { signal } = context;
    try {
        if (spool) {
            const source = from === '-' && stdin ? stdin : (0,external_node_fs_.createReadStream)(from);
            await (0,external_node_stream_promises_.pipeline)(source, (0,external_node_fs_.createWriteStream)(path), { signal }).catch(failureAt(name, `cannot keep it in ${spool.path}`));
        }
        const start = await (0,consumers_.buffer)((0,external_node_fs_.createReadStream)(path, { end: AGE_FILE.length - 1 })).catch(cannotRead);
        const decrypt = start.toString() === AGE_FILE ? await (0,encryption/* decryptionFor */.L)(name, context) : undefined;
        async function* stored() {
            for await (const piece of (0,external_node_fs_.createReadStream)(path, { highWaterMark: BUFFER / 4 })) {
                signal.throwIfAborted();
                yield piece;
            }
        }
        const bytes = () => decrypt?.(stored()) ?? stored();
        async function* archiveOf(volume) {
            try {
                yield* volumeArchive(bytes(), volume);
            }
            catch (error) {
                cannotRead(error);
            }
        }
        return await work({ ...(await checkBackup(bytes()).catch(cannotRead)), archiveOf });
    }
    finally {
        spool?.remove();
    }
}
/** For `.catch`: says what is wrong with the file, and passes any other error on. */
function failureAt(file, what) {
    return (error) => {
        if (error instanceof tar/* BadArchive */.aB) {
            const hint = error instanceof LaterFormat ? 'upgrade imka' : 'no volume was changed; use another backup';
            throw new errors/* ImkaError */.DU(`the backup ${error.message}`, { place: { file }, hint });
        }
        if (error instanceof errors/* ImkaError */.DU || !(error instanceof Error && 'code' in error))
            throw error;
        throw new errors/* ImkaError */.DU(`${what}: ${/^\w+: ([^,]+)/.exec(error.message)?.[1] ?? error.message}`, { place: { file } });
    };
}


/***/ }),

/***/ 50629:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F0: () => (/* binding */ Tally),
/* harmony export */   IL: () => (/* binding */ formatLine),
/* harmony export */   Lg: () => (/* binding */ BACKUP_FORMAT),
/* harmony export */   Ru: () => (/* binding */ sealOf),
/* harmony export */   _: () => (/* binding */ KEY),
/* harmony export */   ol: () => (/* binding */ members),
/* harmony export */   sc: () => (/* binding */ sha256)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
// A backup is a tar archive. docs/data.md describes it, and test/operate/fixtures has one of each format.

const BACKUP_FORMAT = 1;
/** In the order in which the archive has them. The volumes, and then the secrets, follow the first. */
const members = { format: 'FORMAT', manifest: 'manifest.json', seal: 'manifest.sha256' };
/** Of a volume or a secret, which becomes a name in the archive. */
const KEY = /^(?!\.\.?$)[\w.-]+$/;
function formatLine(format) {
    return `imka backup ${format}\n`;
}
/** As `sha256sum` prints it. */
function sealOf(manifest) {
    return `${sha256(manifest)}  ${members.manifest}\n`;
}
function sha256(content) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(content).digest('hex');
}
/** Adds up a volume's entries. */
class Tally {
    entries = 0;
    bytes = 0;
    hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    add(piece) {
        this.bytes += piece.length;
        this.hash.update(piece);
        return piece;
    }
    result() {
        return { entries: this.entries, bytes: this.bytes, sha256: this.hash.digest('hex') };
    }
}


/***/ }),

/***/ 22011:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mc: () => (/* binding */ entriesOf),
/* harmony export */   TL: () => (/* binding */ quoted),
/* harmony export */   aB: () => (/* binding */ BadArchive),
/* harmony export */   bM: () => (/* binding */ END_OF_ARCHIVE),
/* harmony export */   be: () => (/* binding */ isZero),
/* harmony export */   nV: () => (/* binding */ fileEntry)
/* harmony export */ });
// Reads a POSIX tar archive without changing a byte of it. Only what GNU tar writes in that format is accepted, so that
// no entry can mean one path here and another to the tar that unpacks it.
const BLOCK = 512;
const LONGEST_EXTENSION = 4 * 2 ** 20;
const END_OF_ARCHIVE = Buffer.alloc(2 * BLOCK);
const kinds = ['file', 'hard link', 'symbolic link', 'device', 'device', 'folder', 'pipe'];
const KNOWN_KEYS = /^(path|linkpath|size|[ug]id|[ug]name|[acm]time|hdrcharset|GNU\.sparse\.(major|minor|name|realsize)|SCHILY\.(xattr\..+|dev(major|minor)))$/s;
/** Its message completes "the backup …". */
class BadArchive extends Error {
}
/** It throws unless the archive has its end, and nothing but zeros after that. */
async function* entriesOf(archive) {
    const source = archive[Symbol.asyncIterator]();
    const bytes = new Bytes(source);
    try {
        for (let block = await bytes.take(BLOCK); !isZero(block); block = await bytes.take(BLOCK))
            yield await entryFrom(block, bytes);
        if (!isZero(await bytes.take(BLOCK)))
            throw new BadArchive('is damaged: a header is blank');
        for await (const rest of bytes.rest())
            if (!isZero(rest))
                throw new BadArchive('has more after its end');
    }
    finally {
        await source.return?.();
    }
}
async function entryFrom(first, bytes) {
    const blocks = [checked(first)];
    let extension = new Map();
    let header = first;
    if (field(first, 156, 1) === 'x') {
        const size = numberIn(field(first, 124, 12), 8);
        if (size > LONGEST_EXTENSION)
            throw new BadArchive('is damaged: a header is too long');
        const records = await bytes.take(padded(size));
        extension = recordsIn(records.toString('latin1', 0, size));
        header = checked(await bytes.take(BLOCK));
        blocks.push(records, header);
    }
    const plainPath = [field(header, 345, 155), field(header, 0, 100)].filter(Boolean).join('/');
    const path = extension.get('GNU.sparse.name') ?? extension.get('path') ?? plainPath;
    const linkTarget = extension.get('linkpath') ?? field(header, 157, 100);
    const kind = kinds[parseInt(field(header, 156, 1))];
    const longSize = extension.get('size');
    const size = longSize === undefined ? numberIn(field(header, 124, 12), 8) : numberIn(longSize, 10);
    // tar takes a file whose name ends in a slash for a folder, and its content for further entries.
    const isAmbiguous = (size > 0 && (kind !== 'file' || path.endsWith('/'))) || (path + linkTarget).includes('\0');
    if (!kind || isAmbiguous)
        throw new BadArchive(`has an entry of an unknown kind: ${quoted(path)}`);
    return { path, linkTarget, kind, size, header: Buffer.concat(blocks), body: bytes.pieces(padded(size)) };
}
/** Each record is "LENGTH KEY=VALUE\n". */
function recordsIn(text) {
    const records = new Map();
    for (let rest = text; rest !== '';) {
        const length = parseInt(rest);
        const [, key = '', value = ''] = /^\d+ ([^=]+)=(.*)\n$/s.exec(rest.slice(0, length)) ?? [];
        if (!KNOWN_KEYS.test(key) || length > rest.length)
            throw new BadArchive('is damaged: a header is not valid');
        records.set(key, value);
        rest = rest.slice(length);
    }
    const isSparse = [...records.keys()].some((key) => key.startsWith('GNU.sparse.'));
    if (isSparse && records.get('GNU.sparse.major') !== '1')
        throw new BadArchive('is damaged: a header is not valid');
    return records;
}
function checked(header) {
    const isSound = header.toString('latin1', 257, 263) === 'ustar\0' && parseInt(field(header, 148, 8), 8) === sumOf(header);
    if (!isSound)
        throw new BadArchive('is damaged: a header is not valid');
    return header;
}
/** The checksum's own field counts as spaces. */
function sumOf(header) {
    let sum = 0;
    for (let index = 0; index < BLOCK; index++)
        sum += index >= 148 && index < 156 ? 32 : (header[index] ?? 0);
    return sum;
}
function field(header, start, length) {
    return header.toString('latin1', start, start + length).replace(/\0.*/s, '');
}
function numberIn(text, base) {
    if (!(base === 8 ? /^[0-7]+ ?$/ : /^\d{1,15}$/).test(text))
        throw new BadArchive('is damaged: a size is not valid');
    return parseInt(text, base);
}
function padded(size) {
    return Math.ceil(size / BLOCK) * BLOCK;
}
function isZero(bytes) {
    return bytes.every((byte) => byte === 0);
}
function quoted(path) {
    return JSON.stringify(Buffer.from(path, 'latin1').toString());
}
/** A whole entry for a small file that only its owner may read. */
function fileEntry(path, content, time) {
    const entry = Buffer.alloc(BLOCK + padded(content.length));
    const octal = (value, digits) => value.toString(8).padStart(digits, '0');
    entry.write(path, 0, 100);
    const seconds = Math.floor(time.getTime() / 1000);
    entry.write(['0000600', '0000000', '0000000', octal(content.length, 11), octal(seconds, 11)].join('\0'), 100);
    entry.write('0', 156);
    entry.write('ustar\x0000', 257);
    entry.write(`${octal(sumOf(entry), 6)}\0 `, 148);
    content.copy(entry, BLOCK);
    return entry;
}
class Bytes {
    source;
    held = Buffer.alloc(0);
    constructor(source) {
        this.source = source;
    }
    async take(count) {
        const pieces = [];
        for await (const piece of this.pieces(count))
            pieces.push(piece);
        return Buffer.concat(pieces);
    }
    async *pieces(count) {
        for (let missing = count; missing > 0;) {
            if (this.held.length === 0 && !(await this.refill()))
                throw new BadArchive('is cut short');
            const piece = this.held.subarray(0, missing);
            this.held = this.held.subarray(piece.length);
            missing -= piece.length;
            yield piece;
        }
    }
    async *rest() {
        do
            yield this.held;
        while (await this.refill());
    }
    async refill() {
        const next = await this.source.next();
        if (!next.done)
            this.held = next.value;
        return !next.done;
    }
}


/***/ }),

/***/ 62391:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ placeOf),
/* harmony export */   C: () => (/* binding */ volumeNamed)
/* harmony export */ });
/* harmony import */ var _health_nodes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9747);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41377);
/* harmony import */ var _input_suggest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62174);
/* harmony import */ var _plan_data_homes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40196);
// Which of a stack's volumes a backup or a restore is about, and on which node each is.




/** By its key in the Compose file, or its name in Swarm. `owner` is what has the volumes. */
function volumeNamed(word, all, owner) {
    const volume = all.find(({ key }) => key === word) ?? all.find(({ name }) => name === word);
    if (volume)
        return volume;
    const keys = all.map(({ key }) => key);
    const hint = (0,_input_suggest_js__WEBPACK_IMPORTED_MODULE_3__/* .didYouMean */ .a)(word, keys) ?? (keys.length > 0 ? `it has: ${keys.join(', ')}` : undefined);
    throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ImkaError */ .DU(`${owner} has no volume "${word}"`, { hint });
}
/** The one node that has the volume or must get it, or else why there is none. */
function placeOf(volume, live) {
    const { name, home, isLocal } = volume;
    if (name.includes('{{'))
        return { obstacle: `each task has a volume of its own under the name ${name}` };
    const [node, ...others] = home?.nodes ?? [];
    if (home && others.length > 0)
        return { obstacle: `each of ${(0,_plan_data_homes_js__WEBPACK_IMPORTED_MODULE_2__/* .namesOf */ .eZ)(home.nodes).join(', ')} has a volume ${name} of its own` };
    if (node)
        return { node };
    const services = volume.services.flatMap((service) => live.get(service) ?? []);
    const nodes = services[0]?.nodes ?? [];
    const running = new Set(services.flatMap(_plan_data_homes_js__WEBPACK_IMPORTED_MODULE_2__/* .runningOn */ .T7));
    const Constraints = services.flatMap(({ Spec }) => Spec.TaskTemplate.Placement?.Constraints ?? []);
    const [first, ...more] = running.size > 0 ? running : (0,_health_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .nodesFor */ .$P)({ Constraints }, nodes).map(({ ID }) => ID);
    if (first && (more.length === 0 || !isLocal))
        return { node: (0,_plan_data_homes_js__WEBPACK_IMPORTED_MODULE_2__/* .nodeName */ .qp)(first, nodes) };
    return { obstacle: `no single node is known to have the volume ${name}` };
}


/***/ }),

/***/ 86032:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ inventoryOf)
/* harmony export */ });
/* harmony import */ var _stack_data_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86646);
/* harmony import */ var _release_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79770);
/* harmony import */ var _volumes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62844);
/* harmony import */ var _evidence_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(99515);
/* harmony import */ var _homes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40196);
// Which volumes are a stack's, as far as the manager can tell.





/** With those that only a kept release, or the note that `down` has left, still knows. */
function inventoryOf(stack, { releases, services }, noted = new Map()) {
    const current = (0,_release_js__WEBPACK_IMPORTED_MODULE_1__/* .currentRelease */ .BX)(releases) ?? releases.at(-1);
    const stacks = [...(current ? [current] : []), ...releases.toReversed()].map((release) => release.stack);
    const declared = stacks.flatMap(_volumes_js__WEBPACK_IMPORTED_MODULE_2__/* .volumesOfStack */ .tV);
    const running = [...services].map(([name, { Spec }]) => (0,_stack_data_js__WEBPACK_IMPORTED_MODULE_0__/* .userOfSpec */ .iE)(name, Spec));
    const users = [...running, ...stacks.flatMap((one) => [...(0,_stack_data_js__WEBPACK_IMPORTED_MODULE_0__/* .usersOfStack */ .u1)(one).values()])];
    const mounts = users.flatMap((user) => user.mounts).filter(({ isBind }) => !isBind);
    const isProtected = (0,_stack_data_js__WEBPACK_IMPORTED_MODULE_0__/* .protectionOf */ .fA)(stacks, users);
    const guarded = new Set(mounts.filter(isProtected).map(({ name }) => name));
    const own = (0,_evidence_js__WEBPACK_IMPORTED_MODULE_3__/* .ownHomes */ .XT)(releases, services, (name) => guarded.has(name));
    const homes = (0,_homes_js__WEBPACK_IMPORTED_MODULE_4__/* .firstKnown */ .ec)(own, noted);
    const specMounts = [...services.values()].flatMap(({ Spec }) => Spec.TaskTemplate.ContainerSpec?.Mounts ?? []);
    return [...new Set([...mounts.map(({ name }) => name), ...homes.keys()])].sort().map((name) => {
        const declaration = declared.find((volume) => volume.name === name);
        const specMount = specMounts.find(({ Source }) => Source === name);
        const labels = specMount?.VolumeOptions?.Labels;
        const key = declaration?.key ?? (name.startsWith(`${stack}_`) ? name.slice(stack.length + 1) : name);
        const isSuperseded = (declared.find((volume) => volume.key === key)?.name ?? name) !== name;
        return {
            name,
            key: isSuperseded ? name : key,
            services: running.filter((user) => user.mounts.some((mount) => mount.name === name)).map((user) => user.name),
            protected: guarded.has(name) || homes.get(name)?.protected === true,
            // Docker gives the mount of an external volume no labels.
            external: declaration ? Boolean(declaration.external) : specMount && !labels,
            isLocal: mounts.find((mount) => mount.name === name)?.isLocal ?? true,
            home: homes.get(name),
            labels,
        };
    });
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

/***/ 94420:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ releaseTarget)
/* harmony export */ });
/* harmony import */ var _context_findings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53157);

/** For a verb that has no frame, and so no findings yet. */
function releaseTarget(swarm, stack, choices, context) {
    const { allow, deny, moveVolumes } = choices;
    const findings = new _context_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .Findings */ .F({ allow, deny, stopping: _context_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .stoppingRules */ .g }, context.reporter);
    return { swarm, stack, context, findings, signal: context.signal, moveVolumes };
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


/***/ }),

/***/ 95485:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  R: () => (/* binding */ findAgeKeys),
  H: () => (/* binding */ unwrapDataKey)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./node_modules/age-encryption/dist/index.js + 50 modules
var dist = __webpack_require__(86662);
// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(41377);
// EXTERNAL MODULE: ./src/input/read.ts
var read = __webpack_require__(33446);
// EXTERNAL MODULE: ./src/values/sops/own-keys.ts
var own_keys = __webpack_require__(42681);
;// CONCATENATED MODULE: ./src/values/sops/shamir.ts
/**
 * Joins the shares of a secret. A share holds one point of a polynomial over GF(256) for each byte of the secret, and
 * then the x of those points. The secret is where the polynomials meet x = 0.
 */
function combineShares(shares) {
    const secret = Buffer.alloc(Math.max((shares[0]?.length ?? 0) - 1, 0));
    const xOf = (share) => share.at(-1) ?? 0;
    for (const share of shares) {
        let weight = 1;
        for (const other of shares) {
            if (other !== share)
                weight = multiply(weight, multiply(xOf(other), invert(xOf(other) ^ xOf(share))));
        }
        for (const [index, byte] of secret.entries())
            secret[index] = byte ^ multiply(share[index] ?? 0, weight);
    }
    return secret;
}
/** In the field that AES uses. */
function multiply(a, b) {
    let product = 0;
    for (let bit = 7; bit >= 0; bit--) {
        product = (product << 1) ^ (product & 0x80 ? 0x11b : 0);
        if ((b >> bit) & 1)
            product ^= a;
    }
    return product;
}
/** Any element to the power of 255 is 1. */
function invert(a) {
    let power = 1;
    for (let count = 0; count < 254; count++)
        power = multiply(power, a);
    return power;
}

;// CONCATENATED MODULE: ./src/values/sops/age-keys.ts






const FOR_SOPS = /^AGE-PLUGIN-|^-----BEGIN AGE ENCRYPTED FILE|^age-encryption\.org\//m;
/** Looks in the Action's input, and in all the places where sops does. */
async function findAgeKeys(environment, input) {
    const { SOPS_AGE_KEY, SOPS_AGE_KEY_FILE, SOPS_AGE_KEY_CMD } = environment;
    const keys = { byRecipient: new Map(), given: false, needSops: Boolean(SOPS_AGE_KEY_CMD) };
    const take = async (text, file, isGiven) => {
        // A key file that was pasted as one line starts with a comment, and is not one.
        const found = (0,own_keys/* ageKeysIn */.PI)(text.trim().includes('\n') ? text.replace(/^[ \t]*#.*/gm, '') : text);
        if (FOR_SOPS.test(text))
            keys.needSops = true;
        else if (isGiven && found.length === 0)
            throw notAKey(file, 'it holds no private age key');
        for (const key of found)
            keys.byRecipient.set(await recipientOf(key, file), key);
        keys.given ||= isGiven;
    };
    if (input)
        await take(input, 'input sops-age-key', true);
    if (SOPS_AGE_KEY?.trim())
        await take(SOPS_AGE_KEY, 'SOPS_AGE_KEY', true);
    if (SOPS_AGE_KEY_FILE) {
        if ((0,own_keys/* ageKeysIn */.PI)(SOPS_AGE_KEY_FILE).length) {
            const hint = 'put the key itself in SOPS_AGE_KEY';
            throw new errors/* ImkaError */.DU('expected the path of a file, not its content', {
                place: { file: 'SOPS_AGE_KEY_FILE' },
                hint,
            });
        }
        await take(readKeyFile(SOPS_AGE_KEY_FILE, 'SOPS_AGE_KEY_FILE'), SOPS_AGE_KEY_FILE, true);
    }
    const usual = (0,own_keys/* usualKeyFile */.MI)(environment);
    if ((0,external_node_fs_.existsSync)(usual))
        await take(readKeyFile(usual, usual), usual, false);
    return keys;
}
/** The file may be a pipe, and a diff looks for keys twice. */
const keyFiles = new Map();
function readKeyFile(path, namedBy) {
    const bytes = keyFiles.get(path) ?? (0,read/* readBytes */.io)(path, path, { file: namedBy });
    keyFiles.set(path, bytes);
    // A file of keys that is itself encrypted with a passphrase need not be text.
    return FOR_SOPS.test(bytes.toString()) ? bytes.toString() : (0,read/* decodeText */.g7)(bytes, path);
}
async function recipientOf(key, file) {
    try {
        return await (0,dist/* identityToRecipient */.RE)(key);
    }
    catch {
        // The library's own message quotes the key.
        throw notAKey(file, 'a key in it is mistyped or cut off');
    }
}
function notAKey(file, message) {
    return new errors/* ImkaError */.DU(message, {
        place: { file },
        hint: 'give the whole line from age-keygen that starts with AGE-SECRET-KEY-',
    });
}
/** The key that the file's values are encrypted with, if these keys open enough of its groups. */
async function unwrapDataKey({ groups, threshold }, keys) {
    const decrypter = new dist/* Decrypter */.Hz();
    for (const key of keys.byRecipient.values())
        decrypter.addIdentity(key);
    const unwrap = async (group) => {
        for (const { kind, encryptedKey } of group) {
            try {
                if (kind === 'age')
                    return Buffer.from(await decrypter.decrypt(dist/* armor.decode */.yE.decode(encryptedKey)));
            }
            catch {
                // It is for someone else.
            }
        }
        return undefined;
    };
    const shares = (await Promise.all(groups.map(unwrap))).filter((share) => share !== undefined);
    if (shares.length < threshold)
        return undefined;
    return groups.length > 1 ? combineShares(shares) : shares[0];
}


/***/ })

};
