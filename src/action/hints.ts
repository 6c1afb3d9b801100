import { verbs } from '../commands/verbs.ts';
import { inputNameOf, longFlagOf, switchesTo, type Option } from '../options/option.ts';

const byFlag = new Map(
  verbs
    .flatMap(({ onlyIn, options }) => (onlyIn === 'cli' ? [] : options))
    .filter(({ flag, input }) => flag && input !== false)
    .map((option) => [longFlagOf(option), option]),
);

/** A command in quotes, or a flag with the next word unless the sentence only goes on with that. */
const QUOTED_OR_FLAG = /"[^"]*"|(--[a-z-]+)(?: (?!(?:one|or|and|to|for|--\S+) )([^\s,;]+))?/g;

/** A hint that names flags, as a workflow would say it. A line that quotes a log stays as it is. */
export function withInputs(hint: string): string {
  const translate = (match: string, flag = '', next?: string) => {
    const option = byFlag.get(flag);
    return option ? asInput(option, next) : match;
  };
  return hint.replace(/^[^|\n].*/gm, (line) => line.replace(QUOTED_OR_FLAG, translate));
}

function asInput(option: Option, next?: string): string {
  const [name, { shape, choices }] = [inputNameOf(option), option.kind];
  if (next && (shape === 'list' || choices)) return `"${name}: ${next}"`;
  const input = shape === 'switch' ? `"${name}: ${switchesTo(option)}"` : `"${name}"`;
  return next ? `${input} ${next}` : input;
}
