"use strict";
const credentialWord = /(password|passwd|passphrase|secret|token|credential|key|cred)s?$|(pass|pwd?|psk|dsn)$|^(salt|pat|pin)$/;
const ordinaryWord = /^((by|com|sur|over|under|multi)pass|(pub|public|hot|sort|val|mon|don|tur|hoc|whis)keys?)$/;
const lastWord = /^(auth|authorization|webhook|htpasswd|cookie)$/;
const settingWord = /^(file|path|dir|name|names|ttl|lifetime|expiry|timeout|length|size|type|algorithm|enabled|version|header|prefix|url|host|port)$/;
const credentialTexts = [
	/-----BEGIN [A-Z ]*PRIVATE KEY/,
	/:\/\/[^\s/:@]*:[^\s@]+@/,
	/(password|passwd|pwd|secret|token|api_?key)["']?\s*[=:]\s*\S/i,
	/\b(Bearer|Basic) [\w+/=.-]{12}/,
	/\b(gh[pousr]_|github_pat_|glpat-|xox[abeprs]-|[sr]k_(live|test)_|sk-|whsec_|dckr_pat_|npm_|hvs\.|AGE-SECRET-KEY-)[\w-]{8}/,
	/\b(AKIA|ASIA)[A-Z\d]{16}\b|\bAIza[\w-]{30}/,
	/\beyJ[\w-]{8,}\.[\w-]{8,}\./,
	/\$(2[aby]|apr1|argon2\w*|6)\$/,
	/hooks\.slack\.com\/|\/api\/webhooks\//
];
function looksLikeCredential(name, value) {
	const words = name.replace(/([a-z])([A-Z])/g, "$1 $2").toLowerCase().split(/[^a-z]+/).filter(Boolean);
	return namesCredential(words) || holdsCredential(value) || isRandom(value) && !words.some(isAboutVersion);
}
function holdsCredential(text) {
	return credentialTexts.some((pattern) => pattern.test(text));
}
function namesCredential(words) {
	const last = words.at(-1) ?? "";
	if (lastWord.test(last)) return true;
	if (settingWord.test(last) || words.includes("public")) return false;
	return words.some((word) => credentialWord.test(word) && !ordinaryWord.test(word));
}
function isAboutVersion(word) {
	return /^(image|tag|digest|version|sha|commit|revision|ref|branch|build|checksum|hash)$/.test(word);
}
function isRandom(text) {
	if (/^[\da-f]+$/.test(text)) return text.length >= 32 && text.length !== 40;
	const isMixed = (run) => [
		/[a-z]/,
		/[A-Z]/,
		/\d/
	].every((kind) => kind.test(run));
	return !/\s/.test(text.trim()) && (text.match(/[A-Za-z\d+!#$%&*^]{16,}/g) ?? []).some(isMixed);
}
Object.defineProperty(exports, "holdsCredential", {
	enumerable: true,
	get: function() {
		return holdsCredential;
	}
});
Object.defineProperty(exports, "looksLikeCredential", {
	enumerable: true,
	get: function() {
		return looksLikeCredential;
	}
});
