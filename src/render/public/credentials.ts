const credentialWord =
  /(password|passwd|passphrase|secret|token|credential|key|cred)s?$|(pass|pwd?|psk|dsn)$|^(salt|pat|pin)$/;

/** These only end like one. */
const ordinaryWord = /^((by|com|sur|over|under|multi)pass|(pub|public|hot|sort|val|mon|don|tur|hoc|whis)keys?)$/;

/** As the last word of a name, these make it a credential. Anywhere else they only say what it is about. */
const lastWord = /^(auth|authorization|webhook|htpasswd|cookie)$/;

/** `token_ttl` and `password_file` are about a credential, and are none. */
const settingWord =
  /^(file|path|dir|name|names|ttl|lifetime|expiry|timeout|length|size|type|algorithm|enabled|version|header|prefix|url|host|port)$/;

const credentialTexts = [
  /-----BEGIN [A-Z ]*PRIVATE KEY/,
  /:\/\/[^\s/:@]*:[^\s@]+@/,
  /(password|passwd|pwd|secret|token|api_?key)["']?\s*[=:]\s*\S/i,
  /\b(Bearer|Basic) [\w+/=.-]{12}/,
  /\b(gh[pousr]_|github_pat_|glpat-|xox[abeprs]-|[sr]k_(live|test)_|sk-|whsec_|dckr_pat_|npm_|hvs\.|AGE-SECRET-KEY-)[\w-]{8}/,
  /\b(AKIA|ASIA)[A-Z\d]{16}\b|\bAIza[\w-]{30}/,
  /\beyJ[\w-]{8,}\.[\w-]{8,}\./,
  /\$(2[aby]|apr1|argon2\w*|6)\$/,
  /hooks\.slack\.com\/|\/api\/webhooks\//,
];

/** `name` is a variable's, or the path of a value, such as `db.password`. */
export function looksLikeCredential(name: string, value: string): boolean {
  const words = name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[^a-z]+/)
    .filter(Boolean);
  return namesCredential(words) || holdsCredential(value) || (isRandom(value) && !words.some(isAboutVersion));
}

export function holdsCredential(text: string): boolean {
  return credentialTexts.some((pattern) => pattern.test(text));
}

function namesCredential(words: string[]): boolean {
  const last = words.at(-1) ?? '';
  if (lastWord.test(last)) return true;
  if (settingWord.test(last) || words.includes('public')) return false;
  return words.some((word) => credentialWord.test(word) && !ordinaryWord.test(word));
}

function isAboutVersion(word: string): boolean {
  return /^(image|tag|digest|version|sha|commit|revision|ref|branch|build|checksum|hash)$/.test(word);
}

/** Long hexadecimal text, or a long run of small letters, capitals and digits. */
function isRandom(text: string): boolean {
  // Forty digits are a commit.
  if (/^[\da-f]+$/.test(text)) return text.length >= 32 && text.length !== 40;
  const isMixed = (run: string) => [/[a-z]/, /[A-Z]/, /\d/].every((kind) => kind.test(run));
  return !/\s/.test(text.trim()) && (text.match(/[A-Za-z\d+!#$%&*^]{16,}/g) ?? []).some(isMixed);
}
