export const id = 8981;
export const ids = [8981];
export const modules = {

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


/***/ }),

/***/ 68981:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  NoKeyError: () => (/* reexport */ NoKeyError),
  OpenedFile: () => (/* reexport */ OpenedFile),
  findAgeKeys: () => (/* reexport */ age_keys/* findAgeKeys */.R),
  parseSopsFile: () => (/* reexport */ parseSopsFile),
  unlock: () => (/* reexport */ unlock),
  unusableKey: () => (/* reexport */ unusableKey)
});

// EXTERNAL MODULE: ./src/values/sops/age-keys.ts + 1 modules
var age_keys = __webpack_require__(95485);
// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(41377);
// EXTERNAL MODULE: ./src/input/read.ts
var read = __webpack_require__(33446);
// EXTERNAL MODULE: ./src/values/sops/detect.ts
var detect = __webpack_require__(86065);
// EXTERNAL MODULE: ./src/input/source.ts
var input_source = __webpack_require__(50359);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./src/values/sops/cipher.ts

const CIPHERTEXT = /^ENC\[AES256_GCM,data:([\w+/=]*),iv:([\w+/=]+),tag:([\w+/=]+),type:(\w+)\]$/;
function parseCiphertext(text) {
    const [, data = '', iv = '', tag = '', type] = CIPHERTEXT.exec(text.trimEnd()) ?? [];
    if (!type)
        return undefined;
    return { data: Buffer.from(data, 'base64'), iv: Buffer.from(iv, 'base64'), tag: Buffer.from(tag, 'base64'), type };
}
/** Nothing, unless the key and the additional data are those that it was encrypted with. */
function decipher({ data, iv, tag }, dataKey, additionalData) {
    try {
        const aes = (0,external_node_crypto_.createDecipheriv)('aes-256-gcm', dataKey, iv, { authTagLength: 16 });
        aes.setAAD(Buffer.from(additionalData)).setAuthTag(tag);
        return Buffer.concat([aes.update(data), aes.final()]);
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/values/sops/dotenv-layout.ts


const PREFIX = 'sops_';
/** sops knows no quotes and no `export`: a name ends at the first "=", and only `\n` is an escape. */
function dotenvLayout(source) {
    const layout = { leaves: [], comments: [], cuts: [], metadata: {} };
    for (const { 0: line, index: start } of source.text.matchAll(/[^\n]+/g)) {
        const end = start + line.length;
        if (line.trim() === '')
            continue;
        if (line.startsWith('#')) {
            layout.comments.push({ start, end, text: line.slice(1), cipher: parseCiphertext(line.slice(1)) });
            continue;
        }
        const equals = line.indexOf('=');
        if (equals < 1)
            throw (0,input_source/* errorAt */.Os)(source, start, 'this line is not NAME=value');
        const name = line.slice(0, equals);
        const text = line.slice(equals + 1).replaceAll('\\n', '\n');
        if (name.startsWith(PREFIX)) {
            unflatten(layout.metadata, name.slice(PREFIX.length), text.trimEnd());
            layout.cuts.push({ start, end: end + 1, text: '' });
        }
        else {
            const cipher = parseCiphertext(text);
            layout.leaves.push({ start: start + equals + 1, end, text, cipher, path: [name], document: 0, plain: false });
        }
    }
    return layout;
}
/** Sets `age__list_0__map_enc`. A list becomes a map of its indexes. */
function unflatten(metadata, flatKey, value) {
    const steps = flatKey.split(/__(?:list|map)_/);
    const last = steps.pop() ?? '';
    let parent = metadata;
    for (const step of steps) {
        const known = Object.hasOwn(parent, step) ? parent[step] : undefined;
        // With no prototype, a step called __proto__ is a key like any other.
        const child = (typeof known === 'object' ? known : Object.create(null));
        Object.defineProperty(parent, step, { value: child, enumerable: true, writable: true, configurable: true });
        parent = child;
    }
    parent[last] = value;
}

// EXTERNAL MODULE: ./src/input/json.ts
var json = __webpack_require__(79872);
;// CONCATENATED MODULE: ./src/values/sops/metadata.ts

/** Each kind of key, and the field that names one. */
const NAMING_FIELDS = {
    age: 'recipient',
    pgp: 'fp',
    kms: 'arn',
    gcp_kms: 'resource_id',
    hckms: 'key_id',
    azure_kv: 'name',
    hc_vault: 'key_name',
};
function readMetadata(data) {
    const own = recipientsIn(data);
    const groups = own.length ? [own] : entriesOf(data.key_groups).map(recipientsIn);
    return {
        groups,
        threshold: groups.length > 1 ? Number(textOf(data.shamir_threshold)) || groups.length : 1,
        mac: textOf(data.mac),
        // The MAC is bound to the time as sops spells it, whatever a formatter has made of it.
        lastModified: textOf(data.lastmodified)
            .replace(/\.\d+/, '')
            .replace(/[+-]00:00$/, 'Z'),
        macOnlyEncrypted: /^true$/i.test(textOf(data.mac_only_encrypted)),
        encrypts: (keys) => encrypts(data, keys),
    };
}
function recipientsIn(group) {
    return Object.entries(NAMING_FIELDS).flatMap(([kind, field]) => entriesOf(group[kind]).map((entry) => ({ kind, name: textOf(entry[field]), encryptedKey: textOf(entry.enc) })));
}
/** A file has at most one of these rules. */
function encrypts(data, keys) {
    const anyEndsIn = (suffix) => keys.some((key) => key.endsWith(suffix));
    if (textOf(data.encrypted_comment_regex) || textOf(data.unencrypted_comment_regex))
        return undefined;
    if (textOf(data.encrypted_regex))
        return anyMatches(keys, textOf(data.encrypted_regex));
    if (textOf(data.unencrypted_regex)) {
        const matches = anyMatches(keys, textOf(data.unencrypted_regex));
        return matches === undefined ? undefined : !matches;
    }
    if (textOf(data.encrypted_suffix))
        return anyEndsIn(textOf(data.encrypted_suffix));
    return !anyEndsIn(textOf(data.unencrypted_suffix) || '_unencrypted');
}
/** Nothing for a pattern of Go's that JavaScript would read in another way. The MAC still guards such a file. */
function anyMatches(keys, pattern) {
    const ignoresCase = pattern.startsWith('(?i)');
    if (pattern.includes('[:'))
        return undefined;
    try {
        const regex = new RegExp(pattern.slice(ignoresCase ? '(?i)'.length : 0), ignoresCase ? 'iu' : 'u');
        return keys.some((key) => regex.test(key));
    }
    catch {
        return undefined;
    }
}
function entriesOf(list) {
    return typeof list === 'object' && list !== null ? Object.values(list).filter(json/* isObject */.Gv) : [];
}
function textOf(value) {
    return typeof value === 'string' ? value : '';
}

// EXTERNAL MODULE: ./src/input/libraries.cjs
var libraries = __webpack_require__(81528);
// EXTERNAL MODULE: ./src/input/limits.ts
var limits = __webpack_require__(97926);
;// CONCATENATED MODULE: ./src/values/sops/yaml-layout.ts





/** Reads YAML and JSON as sops does: in the order written, and with `<<` as a key like any other. */
function yamlLayout(source) {
    return new YamlReader(source).read();
}
class YamlReader {
    source;
    layout = { leaves: [], comments: [], cuts: [], metadata: {} };
    document = 0;
    constructor(source) {
        this.source = source;
    }
    read() {
        const { isMap } = (0,libraries/* yaml */.o)();
        const options = { schema: 'failsafe', uniqueKeys: false, resolveKnownTags: false, prettyErrors: false };
        for (const parsed of (0,libraries/* yaml */.o)().parseAllDocuments(this.source.text, options)) {
            const { contents, errors } = parsed;
            if (errors[0])
                throw (0,input_source/* errorAt */.Os)(this.source, errors[0].pos[0], 'this line is not valid YAML or JSON');
            if (!isMap(contents))
                continue;
            const metadata = this.cutMetadata(contents);
            this.visit(contents, []);
            if (metadata && this.document === 0) {
                const data = metadata.toJS(parsed);
                if ((0,json/* isObject */.Gv)(data))
                    this.layout.metadata = data;
            }
            this.document++;
        }
        this.layout.comments.push(...this.writtenComments());
        this.layout.comments.sort((a, b) => a.start - b.start);
        return this.layout;
    }
    cutMetadata({ items, flow }) {
        const index = items.findIndex(({ key }) => (0,libraries/* yaml */.o)().isScalar(key) && key.value === 'sops');
        const { key, value } = items[index] ?? {};
        if (!key || !value)
            return undefined;
        items.splice(index, 1);
        // In JSON a comma goes too: the one before the member, or else the one after it.
        const [before, after] = flow ? [items[index - 1]?.value, items[index]?.key] : [];
        const start = before?.range[1] ?? key.range[0];
        const end = after && !before ? after.range[0] : value.range[1];
        this.layout.cuts.push({ start, end, text: '' });
        return value;
    }
    visit(node, path) {
        const { isAlias, isMap, isScalar } = (0,libraries/* yaml */.o)();
        if (!node)
            return;
        const [start, end] = node.range;
        if (isAlias(node))
            throw (0,input_source/* errorAt */.Os)(this.source, start, 'sops writes no aliases');
        if (path.length > limits/* limits */.F.nesting)
            throw (0,input_source/* errorAt */.Os)(this.source, start, 'the data is nested too deep');
        if (isScalar(node)) {
            const { source: text, type } = node;
            const plain = type === 'PLAIN' && !node.tag;
            this.layout.leaves.push({
                start,
                end,
                text,
                cipher: parseCiphertext(text),
                path,
                document: this.document,
                plain,
            });
        }
        else if (isMap(node)) {
            for (const { key, value } of node.items) {
                if (!isScalar(key))
                    throw (0,input_source/* errorAt */.Os)(this.source, start, 'a key is not text');
                this.visit(value, [...path, key.source]);
            }
        }
        else
            this.visitList(node, path);
    }
    /** sops turns a comment in a list into an item of the list. */
    visitList(list, path) {
        const { cuts, comments } = this.layout;
        const { items } = list;
        const lastValue = items.findLastIndex((item) => !commentIn(item));
        let index = 0;
        for (const [position, item] of items.entries()) {
            const comment = commentIn(item);
            if (!comment)
                this.visit(item, [...path, index++]);
            else if (lastValue === -1)
                continue;
            else if (!list.flow)
                comments.push({ ...comment, start: this.source.text.lastIndexOf('-', comment.start) });
            else if (position < lastValue)
                cuts.push({ ...comment, end: items[position + 1]?.range[0] ?? 0, text: '' });
            else
                cuts.push({ ...comment, start: items[position - 1]?.range[1] ?? 0, text: '' });
        }
        const last = items.at(-1);
        if (last && lastValue === -1) {
            cuts.push({ start: list.range[0], end: list.flow ? list.range[1] : last.range[1], text: '[]' });
        }
    }
    /** They stand between the values. */
    *writtenComments() {
        const { text } = this.source;
        const { leaves } = this.layout;
        const starts = [...leaves.map(({ start }) => start), text.length];
        for (const [index, end] of starts.entries()) {
            const from = leaves[index - 1]?.end ?? 0;
            for (const { 0: comment, index: offset } of text.slice(from, end).matchAll(/(?<=^|\s)#[^\n]*/g)) {
                const [start, words] = [from + offset, comment.slice(1)];
                yield { start, end: start + comment.length, text: words, cipher: parseCiphertext(words.trim()) };
            }
        }
    }
}
function commentIn(node) {
    if (!(0,libraries/* yaml */.o)().isScalar(node) || !node.source.endsWith('type:comment]'))
        return undefined;
    const cipher = parseCiphertext(node.source);
    return cipher && { start: node.range[0], end: node.range[1], text: node.source, cipher };
}

;// CONCATENATED MODULE: ./src/values/sops/file.ts






const RESTORE = 'restore the file from git, and change it only with "sops edit"';
function parseSopsFile(bytes, name) {
    const source = (0,read/* decodeSource */.E4)(bytes, name);
    const syntax = (0,detect/* isDotenv */.XI)(source.text) ? 'dotenv' : (0,detect/* isJsonWithMetadata */.MQ)(source.text) ? 'json' : 'yaml';
    const damaged = (cause, place = { file: name }) => new errors/* ImkaError */.DU(`this encrypted file is damaged: ${cause}`, { place, hint: RESTORE });
    let layout;
    try {
        layout = layoutOf(source, syntax);
    }
    catch (error) {
        throw error instanceof errors/* ImkaError */.DU ? damaged(error.message, error.place) : error;
    }
    const metadata = readMetadata(layout.metadata);
    if (metadata.groups.flat().length === 0)
        throw damaged('it names no recipient');
    return { ...layout, source, metadata, format: syntax === 'json' && isBinary(layout, name) ? 'binary' : syntax };
}
function layoutOf(source, format) {
    return format === 'dotenv' ? dotenvLayout(source) : yamlLayout(source);
}
/** sops keeps any other file as the one key "data" of a JSON file, and tells the two apart by the name. */
function isBinary({ leaves: [first, second] }, name) {
    return first?.path.length === 1 && first.path[0] === 'data' && !second && !name.endsWith('.json');
}
/** The line of a message that says whose keys open the file. */
function recipientsOf({ metadata: { groups, threshold } }) {
    const lists = groups.map((group) => group.map(({ kind, name }) => (kind === 'age' ? name : `${kind} ${name}`)));
    const names = lists.map((list) => list.join(', '));
    if (groups.length === 1)
        return `it is encrypted for ${names.join('')}`;
    return `it is encrypted for ${threshold} of these groups together: ${names.join('; ')}`;
}
function editedError(file, cause, offset) {
    return new errors/* ImkaError */.DU(`this encrypted file was edited without sops: ${cause}`, {
        place: offset === undefined ? { file: file.source.name } : file.source.placeOf(offset),
        hint: `${recipientsOf(file)}\n${RESTORE}`,
    });
}

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./src/values/layers.ts
var values_layers = __webpack_require__(49542);
// EXTERNAL MODULE: ./src/values/secret.ts
var secret = __webpack_require__(728);
// EXTERNAL MODULE: ./src/values/walk.ts
var walk = __webpack_require__(24721);
;// CONCATENATED MODULE: ./src/values/sops/layout.ts

/** The keys on the way to a value. sops binds the value to them, and does not count a list's index. */
function keysOf({ path }) {
    return path.filter((step) => typeof step === 'string');
}
/** What people call a value. */
function nameOf({ path, document }) {
    return (0,json/* formatPath */.jV)(path) + (document ? ` (document ${document + 1})` : '');
}

;// CONCATENATED MODULE: ./src/values/sops/decrypt.ts





/** Decrypts every value and comment, and checks the MAC. */
function decrypt(file, dataKey) {
    const { metadata } = file;
    const plaintexts = new Map();
    const mac = (0,external_node_crypto_.createHash)('sha512');
    // So that the setting cannot be turned on afterwards.
    if (metadata.macOnlyEncrypted)
        mac.update((0,external_node_crypto_.createHash)('sha256').update('sops').digest());
    for (const leaf of file.leaves) {
        const { cipher } = leaf;
        const keys = keysOf(leaf);
        if (!(metadata.encrypts(keys) ?? cipher)) {
            if (cipher)
                plaintexts.set(leaf, { type: 'str', bytes: Buffer.from(leaf.text) });
            if (!metadata.macOnlyEncrypted)
                mac.update(canonicalText(leaf));
        }
        else if (cipher) {
            const bytes = decipher(cipher, dataKey, additionalData(keys));
            if (!bytes)
                throw editedError(file, `${nameOf(leaf)} was changed, renamed or moved`, leaf.start);
            if (!fitsType(bytes, cipher.type))
                throw editedError(file, `the type of ${nameOf(leaf)} was changed`, leaf.start);
            plaintexts.set(leaf, { type: cipher.type, bytes });
            mac.update(bytes);
        }
        else if (canonicalText(leaf) !== '')
            throw editedError(file, `${nameOf(leaf)} is not encrypted`, leaf.start);
    }
    const storedMac = parseCiphertext(metadata.mac);
    const expected = storedMac && decipher(storedMac, dataKey, metadata.lastModified);
    if (expected?.toString() !== mac.digest('hex').toUpperCase())
        throw editedError(file, 'its MAC does not match');
    decryptComments(file, dataKey, plaintexts);
    return plaintexts;
}
function additionalData(keys) {
    return `${keys.join(':')}:`;
}
const TYPES = new Map([
    ['str', /^/],
    ['bytes', /^/],
    ['int', /^-?\d+$/],
    ['float', /^(?:-?\d+(?:\.\d+)?(?:e[-+]?\d+)?|[-+]Inf|NaN)$/],
    ['bool', /^(?:true|false)$/i],
    ['time', /^\d{4}-\d\d-\d\dT[\d:.+Z-]+$/],
]);
/** Neither the tag nor the MAC covers the type. */
function fitsType(bytes, type) {
    return TYPES.get(type)?.test(bytes.toString()) ?? false;
}
/** A comment is bound to the map or list that it stands in, which also holds the value before or after it. */
function decryptComments({ leaves, comments }, dataKey, plaintexts) {
    const starts = leaves.map(({ start }) => start);
    for (const comment of comments) {
        const { cipher } = comment;
        if (!cipher)
            continue;
        const before = (0,input_source/* pieceAt */.sH)(starts, comment.start);
        const neighbours = leaves.slice(before, before + 2).map(keysOf);
        const candidates = [[], ...neighbours.flatMap((keys) => keys.map((_, depth) => keys.slice(0, depth + 1)))];
        const bytes = candidates.map((keys) => decipher(cipher, dataKey, additionalData(keys))).find(Boolean);
        if (bytes)
            plaintexts.set(comment, { type: 'comment', bytes });
    }
}
/** An unencrypted value as sops would encrypt it, which is also how it counts for the MAC. */
function canonicalText({ text, plain }) {
    if (!plain)
        return text;
    if (/^(?:|~|null|Null|NULL)$/.test(text))
        return '';
    if (/^(?:true|True|TRUE)$/.test(text))
        return 'True';
    if (/^(?:false|False|FALSE)$/.test(text))
        return 'False';
    if (/^-?\.inf$/.test(text))
        return text.startsWith('-') ? '-Inf' : '+Inf';
    if (text === '.nan')
        return 'NaN';
    return withoutExponent(text);
}
/** sops writes the float 1500000 as `1.5e+06`, and hashes it in full. */
function withoutExponent(text) {
    const [, sign, first, fraction = '', exponent] = /^(-?)(\d)(?:\.(\d+))?e([-+]\d{1,3})$/.exec(text) ?? [];
    if (first === undefined)
        return text;
    const digits = first + fraction;
    const point = Number(exponent) + 1;
    if (point <= 0)
        return `${sign}0.${'0'.repeat(-point)}${digits}`;
    if (point >= digits.length)
        return sign + digits.padEnd(point, '0');
    return `${sign}${digits.slice(0, point)}.${digits.slice(point)}`;
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./src/values/sops/placeholders.ts



const LONGEST_PORT = '65535'.length;
/** What is shown in the place of each encrypted value. */
function placeholders(file) {
    return replacing(file, (placeholder) => plain('str', placeholder));
}
/**
 * What is rendered in the place of each encrypted value when there is no key. It changes with the ciphertext, so that a
 * diff finds the services that use it. What may be a port or a count becomes a number, since no text would fit there.
 */
function standIns(file) {
    return replacing(file, (placeholder, cipher) => {
        const fingerprint = fingerprintOf(cipher);
        const number = String(10_000 + (Number.parseInt(fingerprint.slice(0, 8), 16) % 50_000));
        if (cipher.type === 'int' || cipher.type === 'float')
            return plain('int', number);
        return plain('str', cipher.data.length <= LONGEST_PORT ? number : placeholder.replace(/>$/, `.${fingerprint}>`));
    });
}
function fingerprintOf({ data, iv, tag }) {
    return (0,external_node_crypto_.createHash)('sha256').update(data).update(iv).update(tag).digest('hex').slice(0, 12);
}
function replacing(file, replace) {
    const plaintexts = new Map();
    for (const leaf of file.leaves) {
        const { cipher } = leaf;
        if (!cipher)
            continue;
        // As with any secret value, templates may branch on a boolean. Its length gives it away to all.
        if (cipher.type === 'bool')
            plaintexts.set(leaf, plain('bool', String(cipher.data.length === 'True'.length)));
        else
            plaintexts.set(leaf, replace(placeholderOf(file, leaf), cipher));
    }
    return plaintexts;
}
function placeholderOf({ format, source }, { path }) {
    if (format === 'binary')
        return (0,secret/* placeholderFor */.fr)([(0,external_node_path_.basename)(source.name)]);
    if (format === 'dotenv')
        return (0,secret/* placeholderFor */.fr)([String(path[0]).replace(/^export\s+/, '')]);
    return (0,secret/* placeholderFor */.fr)(path.filter((step) => step !== '<<'));
}
function plain(type, text) {
    return { type, bytes: Buffer.from(text) };
}

// EXTERNAL MODULE: ./src/values/from-yaml.ts
var from_yaml = __webpack_require__(12190);
;// CONCATENATED MODULE: ./src/values/sops/print.ts


/** The file without its metadata, and with these texts in the places of what is encrypted. */
function print({ source, format, leaves, comments, cuts }, plaintexts) {
    if (format === 'binary')
        return (leaves[0] && plaintexts.get(leaves[0])?.bytes) ?? Buffer.alloc(0);
    const edits = [...cuts];
    for (const leaf of leaves) {
        const plain = plaintexts.get(leaf);
        if (plain)
            edits.push({ ...leaf, text: spell(plain, format) });
    }
    for (const comment of comments) {
        if (comment.cipher)
            edits.push({ ...comment, text: `#${plaintexts.get(comment)?.bytes.toString() ?? ''}` });
    }
    let text = '';
    let done = 0;
    for (const edit of edits.sort((a, b) => a.start - b.start)) {
        if (edit.start < done)
            continue;
        text += source.text.slice(done, edit.start) + edit.text;
        done = edit.end;
    }
    text += source.text.slice(done);
    return Buffer.from(format === 'json' ? `${text.trimEnd()}\n` : text);
}
const FLOAT_WORDS = new Map([
    ['+Inf', '.inf'],
    ['-Inf', '-.inf'],
    ['NaN', '.nan'],
]);
/** A value always takes one line, so that places in the plain text are those in the file. */
function spell({ type, bytes }, format) {
    const text = bytes.toString();
    if (type === 'bool')
        return text.toLowerCase();
    if (type === 'int' || type === 'float')
        return FLOAT_WORDS.get(text) ?? text;
    if (format === 'dotenv')
        return text.replaceAll('\n', '\\n');
    if (format !== 'yaml')
        return quote(text);
    if (!(0,external_node_buffer_.isUtf8)(bytes))
        return `!!binary ${bytes.toString('base64')}`;
    return type === 'time' || needsNoQuotes(text) ? text : quote(text);
}
/** To any reader of YAML 1.1 or 1.2. */
function needsNoQuotes(text) {
    return /^[A-Za-z_/][\w./@+= -]*$/.test(text) && !/ $|^[yn]$/i.test(text) && (0,from_yaml/* readScalar */.$)(text) === text;
}
/** A JSON string that is YAML too. */
function quote(text) {
    const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
    return JSON.stringify(text).replace(/[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g, escape);
}

;// CONCATENATED MODULE: ./src/values/sops/opened.ts












/** An encrypted file as it is rendered and as it is shown. With no key, stand-ins are rendered. */
class OpenedFile {
    file;
    name;
    locked;
    /** Encrypted as one piece, so that not even its keys are known without decrypting it. */
    isWhole;
    isDotenv;
    real;
    shown;
    constructor(file, plaintexts) {
        this.file = file;
        this.name = file.source.name;
        this.locked = plaintexts === undefined;
        this.isWhole = file.format === 'binary';
        this.isDotenv = file.format === 'dotenv';
        this.real = plaintexts ?? standIns(file);
        this.shown = placeholders(file);
    }
    /** What `sops --decrypt` gives. */
    bytes(isReal) {
        return print(this.file, isReal ? this.real : this.shown);
    }
    values() {
        if (this.isWhole) {
            const all = this.locked ? new Map() : (0,values_layers/* readValuesDiscreetly */.Xn)((0,read/* decodeSource */.E4)(this.bytes(true), this.name));
            const real = (0,secret/* asTyped */.j4)(all);
            return { real, shown: (0,secret/* withPlaceholders */.rk)(real) };
        }
        const [real, shown] = [this.readValues(this.real), this.readValues(this.shown)];
        const hidden = [...(0,walk/* walk */.GG)(shown)].filter(({ value }) => (0,secret/* holdsPlaceholder */.kG)(value));
        const secretPaths = new Set(hidden.map(({ path }) => (0,json/* formatPath */.jV)(path)));
        const marked = (0,walk/* mapScalars */.ih)(real, ({ value, path, origin }) => {
            if (!origin || !secretPaths.has((0,json/* formatPath */.jV)(path)))
                return {};
            const { typed, ...rest } = origin;
            return { value: typed ?? value, origin: { ...rest, verbatim: true, standIn: this.locked } };
        });
        return { real: marked, shown };
    }
    /** The top-level values of a YAML or JSON file, as texts. */
    variables(isReal) {
        return this.file.leaves.map((leaf) => {
            if (leaf.path.length > 1) {
                throw new errors/* ImkaError */.DU(`${nameOf(leaf)}: a variable cannot hold a map or a list`, {
                    place: this.file.source.placeOf(leaf.start),
                    hint: 'an env file has only lines of the form NAME: value',
                });
            }
            const plain = (isReal ? this.real : this.shown).get(leaf);
            if (!plain)
                return [nameOf(leaf), canonicalText(leaf) && leaf.text];
            return [nameOf(leaf), plain.type === 'bool' ? spell(plain, 'dotenv') : plain.bytes.toString()];
        });
    }
    /** The decrypted texts. A boolean gives nothing away. */
    secretTexts() {
        const texts = this.locked ? [] : this.encryptedLeaves.flatMap((leaf) => this.real.get(leaf) ?? []);
        return texts.filter(({ type, bytes }) => type !== 'bool' && (0,external_node_buffer_.isUtf8)(bytes)).map(({ bytes }) => bytes.toString());
    }
    /** The last key of each value for which a stand-in is rendered. */
    missingKeys() {
        return this.locked ? this.encryptedLeaves.map(({ path }) => String(path.findLast(isKey))) : [];
    }
    /** The stand-ins that are numbers, and so cannot be told from real values by their looks. */
    missingNumbers() {
        const standIns = this.locked ? [...this.real.values()] : [];
        return standIns.map(({ bytes }) => bytes.toString()).filter((text) => /^\d+$/.test(text));
    }
    /** Each encrypted value, by its name. */
    versions() {
        const versions = new Map();
        for (const leaf of this.file.leaves) {
            const plain = this.locked ? undefined : this.real.get(leaf)?.bytes.toString('base64');
            if (leaf.cipher)
                versions.set(nameOf(leaf), { fingerprint: fingerprintOf(leaf.cipher), plain });
        }
        return versions;
    }
    get encryptedLeaves() {
        return this.file.leaves.filter(({ cipher }) => cipher);
    }
    readValues(plaintexts) {
        const text = this.isDotenv ? this.dotenvAsYaml(plaintexts) : print(this.file, plaintexts).toString();
        return (0,values_layers/* readValuesDiscreetly */.Xn)(new input_source/* Source */.kL(this.name, text));
    }
    /** Each variable stays on its line, for the places in messages. */
    dotenvAsYaml(plaintexts) {
        const lines = [];
        for (const leaf of this.file.leaves) {
            const { line = 1 } = this.file.source.placeOf(leaf.start);
            lines[line - 1] = `${quote(nameOf(leaf))}: ${quote(plaintexts.get(leaf)?.bytes.toString() ?? leaf.text)}`;
        }
        return lines.join('\n');
    }
}
function isKey(step) {
    return typeof step === 'string';
}

// EXTERNAL MODULE: ./src/values/sops/own-keys.ts
var own_keys = __webpack_require__(42681);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/system/program.ts
var program = __webpack_require__(75993);
// EXTERNAL MODULE: ./src/system/temporary.ts
var temporary = __webpack_require__(19538);
;// CONCATENATED MODULE: ./src/values/sops/program.ts









/** sops' exit codes for a value, or a MAC, that does not decrypt or match. */
const EDITED = [24, 25, 51, 52];
const MOST_LINES = 20;
/** Has the user's own sops decrypt a file. It gets a copy of the ciphertext, and answers through a pipe. */
async function runSops(file, environment, signal) {
    const { format, source } = file;
    const folder = (0,temporary/* temporaryFolder */.y)();
    try {
        const copy = (0,external_node_path_.join)(folder.path, 'encrypted');
        (0,external_node_fs_.writeFileSync)(copy, source.text);
        const args = ['--decrypt', '--input-type', format, '--output-type', format, copy];
        const exit = await (0,program/* runProgram */.m)('sops', args, { environment, signal }).catch((cause) => {
            signal.throwIfAborted();
            if ((0,errors/* codeOf */.$N)(cause) === 'ENOENT')
                return undefined;
            throw new errors/* ImkaError */.DU(`sops cannot start: ${(0,errors/* messageOf */.bD)(cause)}`, { place: { file: source.name }, cause });
        });
        signal.throwIfAborted();
        if (!exit)
            return { failure: 'not-installed', said: '' };
        if (exit.code === 0)
            return { plaintexts: plaintextsIn(exit.stdout, file) };
        if (EDITED.includes(exit.code ?? 0))
            throw editedError(file, 'sops finds that a value or the MAC does not match');
        const lines = exit.stderr.split('\n').filter((line) => line.trim());
        return {
            failure: 'refused',
            said: lines
                .slice(0, MOST_LINES)
                .map((line) => `| ${line}`)
                .join('\n'),
        };
    }
    finally {
        folder.remove();
    }
}
/** Takes only the values from what sops printed, so that a file gives the same bytes whichever key opens it. */
function plaintextsIn(output, file) {
    const { format, source, leaves, comments } = file;
    if (format === 'binary')
        return new Map(leaves.map((leaf) => [leaf, { type: 'str', bytes: output }]));
    const unexpected = new errors/* ImkaError */.DU('sops printed something other than this file, decrypted', {
        place: { file: source.name },
        hint: 'check that "sops --version" is 3.7 or later',
    });
    let printed;
    try {
        printed = layoutOf(new input_source/* Source */.kL(source.name, output.toString()), format);
    }
    catch {
        throw unexpected;
    }
    const plaintexts = new Map();
    for (const [index, leaf] of leaves.entries()) {
        const twin = printed.leaves[index];
        if (!twin || nameOf(twin) !== nameOf(leaf))
            throw unexpected;
        if (leaf.cipher)
            plaintexts.set(leaf, { type: leaf.cipher.type, bytes: Buffer.from(canonicalText(twin)) });
    }
    for (const [index, { text }] of printed.comments.length === comments.length ? printed.comments.entries() : []) {
        const comment = comments[index];
        if (comment)
            plaintexts.set(comment, { type: 'comment', bytes: Buffer.from(text) });
    }
    return plaintexts;
}

;// CONCATENATED MODULE: ./src/values/sops/unlock.ts






/** No key at hand opens the file. Some verbs can do without. */
class NoKeyError extends errors/* ImkaError */.DU {
    constructor(file, message, fix) {
        super(message, { place: { file: file.source.name }, hint: `${recipientsOf(file)}\n${fix}` });
    }
}
/** Says which file a key was needed for, when the key itself cannot be read. */
function unusableKey(file, cause) {
    const { place, hint } = cause instanceof errors/* ImkaError */.DU ? cause : {};
    return new errors/* ImkaError */.DU(`cannot use ${place?.file ?? 'the age key'} for this encrypted file: ${(0,errors/* messageOf */.bD)(cause)}`, {
        place: { file: file.source.name },
        hint: [recipientsOf(file), hint].filter(Boolean).join('\n'),
    });
}
/** Decrypts a file with the age keys, or else with the user's sops. */
async function unlock(file, keys, environment, signal) {
    const dataKey = await (0,age_keys/* unwrapDataKey */.H)(file.metadata, keys);
    if (dataKey)
        return decrypt(file, dataKey);
    const { groups, threshold } = file.metadata;
    const ours = groups.filter((group) => group.some(({ name }) => keys.byRecipient.has(name)));
    if (ours.length >= threshold)
        throw editedError(file, 'its data key is damaged');
    const recipients = groups.flat();
    const needsSops = keys.needSops || !recipients.every(isPlainAge);
    const result = needsSops ? await runSops(file, withKeys(environment, keys), signal) : undefined;
    if (result && 'plaintexts' in result)
        return result.plaintexts;
    if (result?.failure === 'refused') {
        throw new NoKeyError(file, 'sops has no key that opens this encrypted file', result.said);
    }
    const takesAge = recipients.some(isPlainAge);
    const orSops = result ? '\nfor the other kinds of key, install sops' : '';
    if (takesAge && keys.byRecipient.size > 0 && !keys.needSops) {
        const message = `the age key does not fit this encrypted file: it is the key of ${[...keys.byRecipient.keys()].join(', ')}`;
        const fix = `give a recipient's key, or add this one to .sops.yaml and run "sops updatekeys"${orSops}`;
        // A key that was named for the run is meant to fit, so going on with placeholders would hide a mistake.
        const wrongKey = new NoKeyError(file, message, fix);
        throw keys.given ? new errors/* ImkaError */.DU(message, wrongKey) : wrongKey;
    }
    if (takesAge && !keys.needSops) {
        const places = `SOPS_AGE_KEY (in a workflow, "sops-age-key"), SOPS_AGE_KEY_FILE or ${(0,own_keys/* usualKeyFile */.MI)(environment)}`;
        throw new NoKeyError(file, 'this file is encrypted, and there is no age key', `give one in ${places}${orSops}`);
    }
    throw new NoKeyError(file, 'this encrypted file needs the program sops, which is not installed', 'put sops on the PATH, or add an age recipient, for which imka needs no sops');
}
/** An age recipient may also be an SSH key, or a plugin's, such as `age1yubikey1…`. */
function isPlainAge({ kind, name }) {
    return kind === 'age' && /^age1(?:pq1)?[^1]+$/.test(name);
}
/** Groups may need an age key and another kind together, and sops does not know the Action's input. */
function withKeys(environment, { byRecipient }) {
    const all = [environment.SOPS_AGE_KEY ?? '', ...byRecipient.values()].join('\n').trim();
    return all ? { ...environment, SOPS_AGE_KEY: all } : environment;
}

;// CONCATENATED MODULE: ./src/values/sops/index.ts
// Loaded only when a file is encrypted. What every run needs is in detect.ts and own-keys.ts.






/***/ })

};
