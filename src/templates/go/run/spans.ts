import { joinSpans, type Span } from '../../output.ts';
import type { Traced } from '../data/traced.ts';
import { integerOf } from '../data/value.ts';
import { quote } from '../format/quote.ts';

interface Change {
  /** Those of the function's last argument. */
  spans: readonly Span[];
  before: string;
  after: string;
  args: Traced[];
  /** A span for what the function adds. */
  added: (text: string, kind?: Span['kind']) => Span;
}

const each = (spans: readonly Span[], change: (text: string) => string) =>
  spans.map((span) => ({ ...span, text: change(span.text) }));

export function cut(spans: readonly Span[], start: number, length: number): Span[] {
  let at = 0;
  return spans.map(({ kind, text, offset }) => {
    const [from, to] = [Math.max(0, start - at), Math.max(0, start + length - at)];
    at += text.length;
    return { kind, text: text.slice(from, to), offset: kind === 'text' ? offset + from : offset };
  });
}

function countOf([first]: Traced[]): number {
  return Number(first && (integerOf(first.value) ?? first.value));
}

function indented({ spans, args, added }: Change): Span[] {
  const margin = ' '.repeat(countOf(args));
  return [added(margin, 'safe'), ...each(spans, (text) => text.replaceAll('\n', `\n${margin}`))];
}

const trimmed = ({ spans, before, after }: Change) => cut(spans, before.indexOf(after), after.length);

const changes = new Map<string, (change: Change) => readonly Span[]>(
  Object.entries({
    indent: indented,
    nindent: (change: Change) => [change.added('\n', 'safe'), ...indented(change)],
    trim: trimmed,
    trimAll: trimmed,
    trimall: trimmed,
    trimSuffix: trimmed,
    trimPrefix: ({ spans, before, after }: Change) => cut(spans, before.length - after.length, after.length),
    trunc: ({ spans, after, args }: Change) => (countOf(args) < 0 ? [] : cut(spans, 0, after.length)),
    toString: ({ spans }: Change) => spans,
    quote: ({ spans, added }: Change) => [
      added('"', 'safe'),
      ...each(spans, (text) => quote(text).slice(1, -1)),
      added('"', 'safe'),
    ],
    squote: ({ spans, added }: Change) => [added("'", 'safe'), ...spans, added("'", 'safe')],
    replace: ({ spans, args: [from, to], added }: Change) =>
      spans.flatMap((span) => {
        if (typeof from?.value !== 'string' || typeof to?.value !== 'string' || !from.value) return [];
        const between = added(to.value);
        return span.text
          .split(from.value)
          .flatMap((text) => [between, { ...span, text }])
          .slice(1);
      }),
  }),
);

/**
 * Follows the spans of an `include` through a function that only lays text out, so that the `${VAR}` typed in a
 * `define` stays apart from the values printed there. Whatever cannot be followed counts as printed.
 */
export function followSpans(name: string, args: Traced[], after: string, offset: number): readonly Span[] | undefined {
  const added = (text: string, kind: Span['kind'] = 'printed') => ({ kind, text, offset });
  const { spans, value: before } = args.at(-1) ?? {};
  let followed: readonly Span[] | undefined;
  if (['print', 'println', 'printf', 'cat'].includes(name)) followed = embedded(args, after, added);
  else if (spans && typeof before === 'string') followed = changes.get(name)?.({ spans, before, after, args, added });
  return followed && joinSpans(followed) === after ? followed.filter(({ text }) => text) : undefined;
}

function embedded(args: Traced[], result: string, added: Change['added']): Span[] {
  const parts: (readonly Span[])[] = [];
  let at = 0;
  for (const { value, spans } of args) {
    if (!spans || typeof value !== 'string') continue;
    const start = result.indexOf(value);
    if (start < at || start !== result.lastIndexOf(value)) continue;
    parts.push([added(result.slice(at, start))], spans);
    at = start + value.length;
  }
  return [...parts.flat(), added(result.slice(at))];
}
