import { formatPlace, type Report } from '../input/errors.ts';
import type { RenderOptions } from '../templates/engine.ts';
import { PRINTED_BRACES, PRINTED_SEAM, printedBrace } from './substitute.ts';

/** Makes what a Compose template prints come out of substitution, and out of Swarm's templates, as it went in. */
export function escapePrinted(report: Report): NonNullable<RenderOptions['escape']> {
  const reported = new Set<string>();
  return (text, printed) => {
    // YAML would take the braces at the start of a value for a map.
    if (printed.spelled) return text.startsWith('{') ? `$${PRINTED_SEAM}${text}` : text;
    if (/\$[${]/.test(text)) {
      const place = printed.place();
      if (!reported.has(formatPlace(place))) {
        reported.add(formatPlace(place));
        report({
          rule: 'printed-dollar',
          message: 'the printed text holds "$$" or "${", which stays as it is: no variable is substituted there',
          place,
          hint: 'for one dollar sign, write "$" once: what is printed needs no escape. To have the text substituted, add "| safe"',
        });
      }
    }
    const doubled = text.replaceAll('$', () => '$$');
    if (printed.literal) return doubled;
    // A text of several lines may be YAML with comments of its own, while in one line " #" would cut a password short.
    const meaningful = text.includes('\n') ? /\{(?=\{|$)/g : /\{(?=\{|$)|[ \t](?=#)/g;
    return hideBraces(doubled).replace(meaningful, (character) => `${character}$${PRINTED_SEAM}`);
  };
}

/** The braces of what may be a map, printed as JSON or as YAML, are left for YAML to read. */
function hideBraces(text: string): string {
  const inner = text.slice(text.indexOf('{'), text.lastIndexOf('}') + 1);
  if (text.includes('{') && /["']:|:\s/.test(inner)) return text;
  return text.replace(/\{\}|[{}]/g, (found) => (found === '{' || found === '}' ? `$${PRINTED_BRACES[found]}` : found));
}

/** Keys are not substituted, so there the escapes are only undone. */
export function unescapePrinted(key: string): string {
  return key.includes('$')
    ? key.replace(ESCAPE, (_, mark: string) => (mark === '$' ? mark : (printedBrace(mark) ?? '')))
    : key;
}

const ESCAPE = new RegExp(`\\$([$${PRINTED_SEAM}${Object.values(PRINTED_BRACES).join('')}])`, 'g');
