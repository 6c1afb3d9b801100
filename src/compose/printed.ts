import { formatPlace, type Report } from '../input/errors.ts';
import type { RenderOptions } from '../values/engine.ts';
import { PRINTED_BRACE } from './substitute.ts';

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
    // A lone brace is left alone, since it may open a map that was printed as JSON.
    return printed.literal ? doubled : doubled.replace(/\{(?=\{|$)/g, () => `{$${PRINTED_BRACE}`);
  };
}

/** Keys are not substituted, so there the escapes are only undone. */
export function unescapePrinted(key: string): string {
  return key.includes('$') ? key.replace(ESCAPE, (escape) => (escape === '$$' ? '$' : '')) : key;
}

const ESCAPE = new RegExp(`\\$[$${PRINTED_BRACE}]`, 'g');
