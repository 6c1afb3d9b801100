import { pieceAt, type Text } from '../input/source.ts';
import type { RenderOptions } from './engine.ts';
import type { OpenFiles } from './open-files.ts';

/** A run of output, and the place in the template that it came from. */
export interface Span {
  /** `text` is the template's own. The others come from an expression, and all but `safe` go through `escape`. */
  kind: 'text' | 'printed' | 'literal' | 'spelled' | 'safe';
  text: string;
  offset: number;
}

export function joinSpans(spans: readonly Span[]): string {
  let joined = '';
  for (const { text } of spans) joined += text;
  return joined;
}

/** Joins the spans, escaping each that was printed. Nothing is escaped earlier, so nothing is escaped twice. */
export function assemble(spans: readonly Span[], template: OpenFiles, escape: RenderOptions['escape']): Text {
  const starts: number[] = [];
  let length = 0;
  const parts = spans.map(({ kind, text, offset }) => {
    const printed = { place: () => template.placeOf(offset), literal: kind === 'literal', spelled: kind === 'spelled' };
    const part = escape && kind !== 'text' && kind !== 'safe' ? escape(text, printed) : text;
    starts.push(length);
    length += part.length;
    return part;
  });

  const trace = (offset: number): number => {
    const index = pieceAt(starts, offset);
    const span = spans[index];
    if (span?.kind !== 'text') return span?.offset ?? 0;
    const start = template.locate(span.offset);
    return span.offset + align({ ...span, offset: start.offset }, offset - (starts[index] ?? 0), start.file.text);
  };
  return {
    text: parts.join(''),
    placeOf: (offset) => template.placeOf(trace(offset)),
    excerptAt: (offset) => template.excerptAt(trace(offset)),
  };
}

/** `indent` and `quote` add characters to the template's text, and those take up no room in the template. */
function align({ text, offset }: Span, distance: number, template: string): number {
  if (template.startsWith(text, offset)) return Math.min(distance, text.length);
  let matched = 0;
  for (let at = 0; at < Math.min(distance, text.length); at++) if (text[at] === template[offset + matched]) matched++;
  return matched;
}
