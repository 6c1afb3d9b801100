import { errorAt, type Text } from '../../../input/source.ts';
import { didYouMean } from '../../../input/suggest.ts';

export interface Whitespace {
  /** Drops the newline after a tag. */
  trimBlocks?: boolean;
  /** Drops the spaces between the start of a line and a tag. */
  lstripBlocks?: boolean;
}

const HEADER = /^#jinja2:([ \t]*\w+[ \t]*:[^\n]*)\n?/;
const SETTINGS = new Map<string, keyof Whitespace>([
  ['trim_blocks', 'trimBlocks'],
  ['lstrip_blocks', 'lstripBlocks'],
]);

/** Reads Ansible's first line, such as `#jinja2: trim_blocks: True`. `length` is 0 if there is none. */
export function readHeader(source: Text): { length: number; whitespace: Whitespace } {
  const whitespace: Whitespace = {};
  const header = HEADER.exec(source.text);
  if (!header) return { length: 0, whitespace };
  const [line, pairs = ''] = header;
  for (const pair of pairs.split(',').filter((part) => part.trim())) {
    const [name = '', value = ''] = pair.split(':').map((part) => part.trim());
    const refuse = (message: string, hint: string) => errorAt(source, line.indexOf(pair.trim()), message, hint);
    const setting = SETTINGS.get(name);
    if (!setting) {
      const hint = didYouMean(name, SETTINGS.keys()) ?? 'this line takes only trim_blocks and lstrip_blocks';
      throw refuse(`the setting "${name}" is not supported`, hint);
    }
    if (!/^(["']?)(true|false)\1$/i.test(value)) throw refuse(`${name} must be True or False`, `write "${name}: True"`);
    whitespace[setting] = /true/i.test(value);
  }
  return { length: line.length, whitespace };
}
