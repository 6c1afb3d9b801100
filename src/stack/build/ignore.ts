// A .dockerignore, as Docker reads it. Its rules are not those of .gitignore: every pattern starts at the top.

import { posix } from 'node:path';
import { ImkaError } from '../../input/errors.ts';

interface Pattern {
  /** It starts with "!", and brings back what an earlier one has left out. */
  isException: boolean;
  text: string;
  matches(path: string): boolean;
}

/** What is known of a path: whether it is left out, and which patterns hold for all that is below it. */
export interface Ruling {
  isIgnored: boolean;
  matched: boolean[];
}

const WILDCARD = /[*?[\]\\]/;

export class IgnoreRules {
  private readonly patterns: Pattern[];

  /** `file` is its name, for messages. */
  constructor(text: string, file: string) {
    if (text.includes('\0')) {
      const message = 'this file seems to be UTF-16, in which Docker finds no pattern';
      throw new ImkaError(message, { place: { file }, hint: 'save it as UTF-8' });
    }
    const lines = text.replace(/^\uFEFF/, '').split('\n');
    this.patterns = lines.flatMap((line, index) => {
      try {
        return line.startsWith('#') || trim(line) === '' ? [] : patternOf(trim(line));
      } catch (cause) {
        const hint = 'close each "[", or write "\\[" for the sign itself; a "!" needs a pattern after it';
        throw new ImkaError('Docker cannot read this pattern', { place: { file, line: index + 1 }, hint, cause });
      }
    });
  }

  /** `above` is the ruling on the folder that holds the path. */
  ruleOn(path: string, above?: Ruling): Ruling {
    let isIgnored = false;
    const matched = this.patterns.map((pattern, index) => {
      // Docker does not try a pattern that could not change the ruling, and so does not hand it down either.
      const holds = above?.matched[index] === true || (pattern.isException === isIgnored && pattern.matches(path));
      if (holds) isIgnored = !pattern.isException;
      return holds;
    });
    return { isIgnored, matched };
  }

  /** Whether an exception could bring back something in a folder that is left out. */
  reachesInto(folder: string): boolean {
    return this.patterns.some(({ isException, text }) => {
      const [start = ''] = text.split(WILDCARD);
      return isException && (start.startsWith(`${folder}/`) || (start !== text && `${folder}/`.startsWith(start)));
    });
  }
}

/** As Go does it, to which a byte-order mark is no space. */
function trim(text: string): string {
  return text.replace(/^\p{White_Space}+|\p{White_Space}+$/gu, '');
}

function patternOf(line: string): Pattern {
  const isException = line.startsWith('!');
  const written = isException ? trim(line.slice(1)) : line;
  if (!/^(\\.|[^\\])+$/.test(written)) throw new Error('the pattern is missing, or ends in half an escape');
  const text = posix
    .normalize(written)
    .replace(/(?<=.)\/$/, '')
    .replace(/^\/(?=.)/, '');
  return { isException, text, matches: matcherOf(text) };
}

function matcherOf(text: string): Pattern['matches'] {
  if (!WILDCARD.test(text)) return (path) => path === text;
  const [start, end] = [text.slice(0, -2), text.slice(2)];
  if (text.endsWith('**') && !WILDCARD.test(start)) return (path) => path.startsWith(start);
  if (text.startsWith('**') && !WILDCARD.test(end)) return (path) => `/${path}`.endsWith(end);

  const source = text
    .replace(/\\.|\*\*\/?|[*?.+()|{}$]/gu, (sign, at: number) => sourceOf(sign, at + sign.length === text.length))
    // Go takes a "]" that closes nothing, or that comes first in its class, for the sign itself.
    .replace(/\\.|(\[\^?)(\]?)((?:\\.|[^\]\\])*\])|\]/gu, (whole, open?: string, first?: string, rest?: string) => {
      if (open) return `${open}${first ? '\\]' : ''}${rest}`;
      return whole === ']' ? '\\]' : whole;
    });
  const expression = new RegExp(`^${source}$`, 'u');
  return (path) => expression.test(path);
}

function sourceOf(sign: string, isLast: boolean): string {
  if (sign.startsWith('**')) return isLast ? '[^\\n]*' : '([^\\n]*/)?';
  if (sign === '*') return '[^/]*';
  if (sign === '?') return '[^/]';
  // To Docker, the "\a" in a path from Windows is an escape of a regular expression. Most of those fit no file.
  if (/^\\[a-z\d]/i.test(sign)) return /[dsw]/i.test(sign) ? sign : '\\u{0}';
  return `\\u{${sign.codePointAt(sign.length > 1 ? 1 : 0)?.toString(16)}}`;
}
