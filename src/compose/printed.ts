import { formatPlace, type Report } from '../input/errors.ts';
import type { RenderOptions } from '../values/engine.ts';
import { PRINTED_SEAM } from './substitute.ts';

/** Makes what a Compose template prints come out of substitution, and out of Swarm's templates, as it went in. */
export function escapePrinted(report: Report): NonNullable<RenderOptions['escape']> {
  const reported = new Set<string>();
  return (text, printed) => {
    if (/\$[${]/.test(text)) {
      const place = printed.place();
      if (!reported.has(formatPlace(place))) {
        reported.add(formatPlace(place));
        report({
          rule: 'printed-dollar',
          message: 'the printed text holds "$$" or "${", which stays as it is: no variable is substituted there',
          place,
          hint: 'write "$" once in values, or add "| safe" to have the text substituted',
        });
      }
    }
    const doubled = text.replaceAll('$', () => '$$');
    if (printed.literal) return doubled;
    // A lone brace is left alone, since it may open a map that was printed as JSON. And a text of several lines may be
    // YAML with comments of its own, while in one line " #" would cut a password short.
    const meaningful = text.includes('\n') ? /\{(?=\{|$)/g : /\{(?=\{|$)|[ \t](?=#)/g;
    return doubled.replace(meaningful, (character) => `${character}$${PRINTED_SEAM}`);
  };
}

/** Keys are not substituted, so there the escapes are only undone. */
export function unescapePrinted(key: string): string {
  return key.includes('$') ? key.replace(ESCAPE, (escape) => (escape === '$$' ? '$' : '')) : key;
}

const ESCAPE = new RegExp(`\\$[$${PRINTED_SEAM}]`, 'g');
