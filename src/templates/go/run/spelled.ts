import type { Span } from '../../output.ts';
import { Traced } from '../data/traced.ts';
import type { GoValue } from '../data/value.ts';
import { cut } from './spans.ts';

// What an action prints is text. But `$$` and Swarm's placeholders, where the template spells them out in a string,
// mean what they mean anywhere else in the file. To tell them from the same characters in a value, each gets a mark,
// and a function that puts texts together is called a second time, with the marked texts.

const SPELLED = /\$\$|\{\{-? *(?:index +)?\.(?:Service|Node|Task)\.[^{}]*\}\}/g;

/** A letter that no function escapes. It follows the first character, which decides how YAML quotes a text. */
const MARK = '\ua66e';

const ASSEMBLING = new Set(
  `list tuple dict append push prepend concat compact uniq rest initial reverse join toString toStrings
  print printf println cat quote squote replace indent nindent trim trimAll trimPrefix trimSuffix toYaml`.split(/\s+/),
);

export function literalOf(value: GoValue): Traced {
  const marked =
    typeof value === 'string' ? value.replace(SPELLED, (found) => found[0] + MARK + found.slice(1)) : value;
  return new Traced(value, [], undefined, undefined, marked === value ? undefined : marked);
}

/** The result of a call with the marks of its arguments in it. `callWith` makes the same call with other arguments. */
export function markedResult(name: string, args: Traced[], callWith: (args: Traced[]) => GoValue): GoValue | undefined {
  // A map as JSON has to be printed in one piece, or YAML would not read its braces.
  const keepsMarks = ASSEMBLING.has(name) || (name === 'toJson' && Array.isArray(args[0]?.value));
  if (!keepsMarks || args.every(({ marked }) => marked === undefined)) return undefined;
  return callWith(args.map(({ value, marked = value }) => new Traced(marked)));
}

/** The spans of a printed text, in which what the template has spelled out is no longer escaped. */
export function withSpelled(spans: readonly Span[], { value: text, marked }: Traced, offset: number): readonly Span[] {
  if (typeof text !== 'string' || typeof marked !== 'string' || marked.replaceAll(MARK, '') !== text) return spans;
  const result: Span[] = [];
  let [done, marks] = [0, 0];
  for (const { 0: found, index } of marked.matchAll(
    new RegExp(`\\$${MARK}\\$|\\{${MARK}\\{[^{}]*\\}\\}|${MARK}`, 'g'),
  )) {
    const [start, spelled] = [index - marks++, found.replace(MARK, '')];
    result.push(...cut(spans, done, start - done), { kind: 'spelled', text: spelled, offset });
    done = start + spelled.length;
  }
  return [...result, ...cut(spans, done, text.length - done)].filter((span) => span.text);
}
