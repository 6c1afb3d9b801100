const SHORTEST_FRAGMENT = 4;
/** Anything shorter may well occur by chance. */
export const SHORTEST_TELLING = 6;

/** Texts that must never show. It cleans what imka does not write itself: errors, and the output of programs. */
export class Secrets {
  private readonly spellings = new Set<string>();
  private readonly given = new Set<string>();
  private readonly unannounced = new Set<string>();
  private readonly images = new Set<string>();
  private readonly names = new Set<string>();
  private longestFirst?: string[];
  private telling?: string[];
  private shortestGenerated = Infinity;

  constructor(
    /** Told of each secret that the user has given, so that a CI runner can mask it in later steps too. */
    private readonly onSecret: (secret: string) => void = () => undefined,
  ) {}

  add(secret: string): void {
    if (this.remember(secret)) this.onSecret(secret);
  }

  /** An encrypted file also holds ordinary words, such as a user `postgres`, so its texts wait for `announce`. */
  addDecrypted(secret: string): void {
    if (this.remember(secret)) this.unannounced.add(secret);
  }

  announce(): void {
    const images = [...this.images];
    for (const secret of this.unannounced) if (!images.some((image) => image.includes(secret))) this.onSecret(secret);
    this.unannounced.clear();
  }

  /** An image that no secret went into stays readable, though it may share a word with one. */
  spareImage(image: string): void {
    this.images.add(image);
  }

  /** For the name of a service, or of another part of a stack, that was made from a secret. */
  addName(name: string): void {
    this.names.add(name);
  }

  /** Hides what was made from a secret: the lines of `text` that its `shown` view does not have. */
  addDerived(text: string, shown = ''): void {
    const harmless = new Set(shown.split('\n'));
    const rest = text
      .split('\n')
      .filter((line) => !harmless.has(line))
      .join('\n');
    if (rest.length >= SHORTEST_FRAGMENT) this.hide(rest);
  }

  /** The value of a generated secret is not at hand, so every word that could be one is hidden. */
  addGenerated(length: number): void {
    this.shortestGenerated = Math.min(this.shortestGenerated, length);
  }

  redact(text: string): string {
    this.longestFirst ??= byLength([...this.spellings]);
    return this.withoutNames(this.withoutGenerated(this.without(text, this.longestFirst)));
  }

  /** A cautious `redact` for rendered text, which should hold no secret, and must not be mangled for a short one. */
  scrub(text: string): string {
    this.telling ??= byLength([...this.given].flatMap(spellingsOf)).filter(({ length }) => length >= SHORTEST_TELLING);
    return this.without(text, this.telling);
  }

  /** For what imka writes itself, such as a plan: it holds no secret, but has to name the parts of a stack. */
  withoutNames(text: string): string {
    if (this.names.size === 0) return text;
    // In Markdown, a sign may have a backslash before it.
    const names = byLength([...this.names]).map((name) => Array.from(name, escaped).join('\\\\?'));
    return text.replace(new RegExp(`(?<![A-Za-z\\d])(${names.join('|')})(?![A-Za-z\\d])`, 'g'), '***');
  }

  private withoutGenerated(text: string): string {
    if (text.length < this.shortestGenerated) return text;
    const couldBeOne = (word: string) =>
      word.length >= this.shortestGenerated && [/[a-z]/, /[A-Z]/, /\d/].every((kind) => kind.test(word));
    return text.replace(/[A-Za-z\d]+/g, (word) => (couldBeOne(word) ? '***' : word));
  }

  private without(text: string, spellings: string[]): string {
    return spellings.reduce((rest, spelling) => {
      if (!rest.includes(spelling)) return rest;
      const images = byLength([...this.images].filter((image) => image !== spelling && image.includes(spelling)));
      if (images.length === 0) return rest.replaceAll(patternOf(spelling), '***');
      const parts = rest.split(new RegExp(`(${images.map(escaped).join('|')})`));
      return parts.map((part, index) => (index % 2 ? part : part.replaceAll(patternOf(spelling), '***'))).join('');
    }, text);
  }

  /** Whether it is new. */
  private remember(secret: string): boolean {
    if (this.given.has(secret)) return false;
    this.given.add(secret);
    this.hide(secret);
    return true;
  }

  private hide(secret: string): void {
    for (const spelling of spellingsOf(secret)) this.spellings.add(spelling);
    this.longestFirst = this.telling = undefined;
  }
}

function byLength(texts: string[]): string[] {
  return texts.sort((a, b) => b.length - a.length);
}

/** A secret such as "1" counts only where it stands alone, or it would be found inside every number. */
function patternOf(spelling: string): string | RegExp {
  if (spelling.length >= SHORTEST_FRAGMENT) return spelling;
  return new RegExp(`(?<!\\w)${escaped(spelling)}(?!\\w)`, 'g');
}

function escaped(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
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
