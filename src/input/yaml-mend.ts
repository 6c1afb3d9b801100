import type { Document, YAMLError } from 'yaml';
import { yaml } from './libraries.cjs';

const TOKEN = /(?<![^\s[{,:])(?:"(?:[^"\\]|\\[^])*"|'(?:[^']|'')*')|(?<=\s)#.*|[[\]{}]/g;
const LONGEST = 100_000;

export interface Mended {
  text: string;
  /** Leads from `text` back to the text as it was written. */
  writtenOffset: (offset: number) => number;
}

/**
 * YAML wants the later lines of a bracket or a quoted text indented, but neither Docker nor PyYAML does, so real files
 * have them anywhere. Returns the text with those lines moved right, if that is what the error is about.
 */
export function indentContinuation(
  { text, writtenOffset }: Mended,
  document: Document.Parsed,
  error: YAMLError,
): Mended | undefined {
  const start = openerBefore(document, error.pos[0]);
  const end = start === undefined ? undefined : closerOf(text, start);
  // A quote that was never closed meets the next one in mid-line, and then the error is best left where it is.
  if (
    start === undefined ||
    end === undefined ||
    end <= error.pos[0] ||
    !/^\s*(#|$)/.test(text.slice(end).split('\n', 1)[0] ?? '')
  )
    return undefined;

  const padding = ' '.repeat(start - text.lastIndexOf('\n', start) + 1);
  const moved = text.slice(start, end).replaceAll('\n', `\n${padding}`);
  if (moved.length === end - start) return undefined;
  const added = (offset: number) =>
    offset >= start + moved.length
      ? moved.length - (end - start)
      : (moved.slice(0, Math.max(0, offset - start)).split('\n').length - 1) * padding.length;
  return {
    text: text.slice(0, start) + moved + text.slice(end),
    writtenOffset: (offset) => writtenOffset(offset - added(offset)),
  };
}

/** The start of the last outermost bracket or quote that opens before `offset`. */
function openerBefore(document: Document.Parsed, offset: number): number | undefined {
  const { visit, isCollection, isScalar } = yaml();
  let opener: number | undefined;
  visit(document, {
    Node(_, node) {
      const opens = isCollection(node) ? node.flow : isScalar(node) && node.type?.startsWith('QUOTE');
      if (opens && node.range && node.range[0] < offset) opener = node.range[0];
      return opens ? visit.SKIP : undefined;
    },
  });
  return opener;
}

function closerOf(text: string, start: number): number | undefined {
  let depth = 0;
  for (const { 0: token, index } of text.slice(start, start + LONGEST).matchAll(TOKEN)) {
    depth += Number(token === '[' || token === '{') - Number(token === ']' || token === '}');
    if (depth === 0) return start + index + token.length;
  }
  return undefined;
}
