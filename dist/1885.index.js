export const id = 1885;
export const ids = [1885];
export const modules = {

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
