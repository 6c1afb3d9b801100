"use strict";
let node_crypto = require("node:crypto");
const require_start = require("./start.part.js");
const keyType = /^(ssh|ecdsa|sk)-[\w@.-]+$/;
const opensshMagic = "openssh-key-v1\0";
function normaliseKey(text, name) {
	const refuse = (message, hint) => new require_start.ImkaError(message, {
		place: { file: name },
		hint
	});
	const cutOff = () => refuse("the private key is cut off or damaged", "paste all of it, from BEGIN to END");
	const locked = () => refuse("the private key has a passphrase, which imka cannot ask for", "use a key without one, or load it into ssh-agent and give no key");
	const pasted = linesOf(text).join("\n");
	const [, label, body = "", end] = /-----BEGIN ((?:[A-Z]+ )?PRIVATE KEY)-----([^]*?)(-----END \1-----|$)/.exec(pasted) ?? [];
	if (label === void 0) {
		if (pasted.includes("PuTTY-User-Key-File")) throw refuse("the key is in PuTTY's format", "convert it: puttygen KEY.ppk -O private-openssh -o KEY");
		if (/BEGIN [A-Z\d ]*PUBLIC KEY/.test(pasted) || /(ssh|ecdsa)-\S+\s+AAAA/.test(pasted)) throw refuse("this is a public key", "give the private key: the file without \".pub\"");
		if (pasted.includes("PRIVATE KEY")) throw cutOff();
		throw refuse("this is not an SSH private key", "give the content of the key file, from its BEGIN line to its END");
	}
	if (label.startsWith("ENCRYPTED") || body.includes("4,ENCRYPTED")) throw locked();
	const base64 = body.replace(/\s/g, "");
	if (!end || !/^[\w+/]+=*$/.test(base64)) throw cutOff();
	const key = `-----BEGIN ${label}-----\n${base64.replace(/.{1,64}/g, "$&\n")}${end}\n`;
	if (label.startsWith("OPENSSH")) {
		const cipher = cipherOf(Buffer.from(base64, "base64"));
		if (cipher === void 0) throw cutOff();
		if (cipher !== "none") throw locked();
	} else try {
		(0, node_crypto.createPrivateKey)(key);
	} catch {
		throw cutOff();
	}
	return key;
}
function normaliseKnownHosts(text, name) {
	const hint = "give the lines that \"ssh-keyscan -p PORT HOST\" prints, once you have checked them";
	if (text.includes("PRIVATE KEY")) throw new require_start.ImkaError("this is a private key, not a list of known hosts", {
		place: { file: name },
		hint
	});
	const entries = linesOf(text).map((entry, index) => ({
		entry,
		line: index + 1
	})).filter(({ entry }) => entry !== "" && !entry.startsWith("#")).map((numbered) => ({
		...numbered,
		fault: faultOf(numbered.entry)
	}));
	if (entries.every(({ fault }) => fault !== void 0)) {
		const [first] = entries;
		throw new require_start.ImkaError(first?.fault ?? "this lists no host", {
			place: {
				file: name,
				line: first?.line
			},
			hint
		});
	}
	return entries.map(({ entry }) => `${entry}\n`).join("");
}
function faultOf(entry) {
	const [hosts = "", type = "", key = ""] = entry.replace(/^@\S+\s+/, "").split(/\s+/);
	if (entry.includes("SHA256:")) return "this is a fingerprint, not a host key";
	if (keyType.test(hosts) && type.startsWith("AAAA")) return "the host name is missing before the key";
	if (!keyType.test(type)) return "a known host is written as \"HOST KEY-TYPE KEY\"";
	const fields = fieldsOf(Buffer.from(key, "base64"));
	return fields && fields.length > 1 ? void 0 : "the host key is cut off or damaged";
}
function linesOf(text) {
	return text.split(/\r\n?|\n|(?:\\r)?\\n/).map((line) => line.trim());
}
function cipherOf(key) {
	const start = 19;
	if (key.length < start || key.toString("latin1", 0, 15) !== opensshMagic) return void 0;
	const cipher = key.toString("latin1", start, start + key.readUInt32BE(15));
	if (cipher !== "none") return cipher;
	return fieldsOf(key.subarray(start + cipher.length + 16))?.length === 2 ? cipher : void 0;
}
function fieldsOf(bytes) {
	const fields = [];
	let offset = 0;
	while (offset + 4 <= bytes.length) {
		const start = offset + 4;
		offset = start + bytes.readUInt32BE(offset);
		fields.push(bytes.subarray(start, offset));
	}
	return offset === bytes.length ? fields : void 0;
}
Object.defineProperty(exports, "normaliseKey", {
	enumerable: true,
	get: function() {
		return normaliseKey;
	}
});
Object.defineProperty(exports, "normaliseKnownHosts", {
	enumerable: true,
	get: function() {
		return normaliseKnownHosts;
	}
});
