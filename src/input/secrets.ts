const SHORTEST_FRAGMENT = 4;

/** Texts that must never show. It cleans what imka does not write itself: errors, and the output of programs. */
export class Secrets {
  private readonly spellings = new Set<string>();
  private pattern?: RegExp;

  constructor(private readonly onSpelling: (spelling: string) => void = () => undefined) {}

  add(secret: string): void {
    for (const spelling of spellingsOf(secret)) {
      if (this.spellings.has(spelling)) continue;
      this.spellings.add(spelling);
      this.pattern = undefined;
      this.onSpelling(spelling);
    }
  }

  redact(text: string): string {
    if (this.spellings.size === 0) return text;
    const longestFirst = () => [...this.spellings].sort((a, b) => b.length - a.length);
    this.pattern ??= new RegExp(longestFirst().flatMap(patternsOf).join('|'), 'g');
    return text.replace(this.pattern, '***');
  }
}

function patternsOf(spelling: string): string[] {
  const literal = (text: string) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  // A secret such as "1" would otherwise be found inside every number.
  if (spelling.length < SHORTEST_FRAGMENT) return [`(?<!\\w)${literal(spelling)}(?!\\w)`];
  // A regular expression cannot hold a literal of any length, so a long one is found piece by piece.
  const size = Math.ceil(spelling.length / Math.ceil(spelling.length / 2000));
  return (spelling.match(new RegExp(`[^]{1,${size}}`, 'g')) ?? []).map(literal);
}

function spellingsOf(secret: string): string[] {
  if (secret.trim() === '') return [];
  const bytes = Buffer.from(secret);
  const hex = (character: string, width: number) => character.charCodeAt(0).toString(16).padStart(width, '0');
  const unicodeEscape = (character: string) => `\\u${hex(character, 4)}`;
  const json = JSON.stringify(secret).slice(1, -1);
  const asciiJson = json.replace(/[\x7f-\uffff]/g, unicodeEscape);
  const url = encodeURIComponent(bytes.toString());
  const strictUrl = url.replace(/[!'()*]/g, (character) => `%${hex(character, 2).toUpperCase()}`);
  const base64 = [bytes.toString('base64'), ...base64Cores(bytes)];
  const fragments = [
    ...secret.split(/[\r\n]+/).map((line) => line.trim()),
    secret.replaceAll('$', '$$$$'),
    json,
    asciiJson,
    asciiJson.replace(/[<>&']/g, unicodeEscape),
    url,
    strictUrl,
    strictUrl.replaceAll('%2F', '/'),
    strictUrl.replaceAll('%20', '+'),
    ...base64,
    ...base64.map((text) => text.replaceAll('+', '-').replaceAll('/', '_')),
    // The base64 program breaks its lines.
    ...(base64[0]?.match(/.{1,76}/g) ?? []),
  ];
  return [secret, ...fragments.filter((fragment) => fragment.length >= SHORTEST_FRAGMENT)];
}

/** What the bytes look like inside longer base64 text, such as that of `user:password`, at each alignment. */
function base64Cores(bytes: Buffer): string[] {
  return [0, 1, 2].map((shift) =>
    Buffer.concat([Buffer.alloc(shift), bytes])
      .toString('base64')
      .slice(Math.ceil((shift * 4) / 3), Math.floor(((shift + bytes.length) * 4) / 3)),
  );
}
