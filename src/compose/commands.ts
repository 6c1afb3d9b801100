import { carried } from './keys/key.ts';
import type { Node } from './node.ts';
import { duration, exactText, flag, integer } from './scalars.ts';
import { struct, type Shape } from './shapes.ts';
import { matchAt } from './substitute.ts';

export const command: Shape<string[]> = {
  read: (node) => (node.kind === 'scalar' ? splitWords(node) : node.items.map((item) => exactText.read(item) ?? '')),
};

export const entrypoint: Shape<string[]> = {
  read(node) {
    const words = command.read(node);
    // Docker takes an empty list for "not given"; this is its spelling of "none".
    return words?.length ? words : [''];
  },
};

const test: Shape<string[]> = {
  read(node) {
    if (node.kind === 'scalar') return node.text ? ['CMD-SHELL', node.text] : undefined;
    const words = command.read(node) ?? [];
    if (words[0] !== undefined && !['CMD', 'CMD-SHELL', 'NONE'].includes(words[0])) {
      const message = 'healthcheck.test: Docker runs no check unless the list starts with CMD or CMD-SHELL';
      node.remark('no-effect', message, 'put CMD first');
    }
    return words.length ? words : undefined;
  },
};

const healthcheckKeys = struct('healthcheck.', {
  test: carried(test, 'as a list'),
  interval: carried(duration),
  timeout: carried(duration),
  retries: carried(integer()),
  start_period: carried(duration),
  start_interval: carried(duration, 'needs version 3.12'),
  disable: carried(flag),
});

export const healthcheck: typeof healthcheckKeys = {
  ...healthcheckKeys,
  read(node) {
    const check = healthcheckKeys.read(node);
    // Docker refuses `disable` beside the `test` that it overrides.
    return check?.disable ? { disable: true } : check;
  },
};

const PIECE = /([ \t\r\n]+)|'([^']*)'|"([^"\\]*(?:\\[^][^"\\]*)*)"|\\([^])|([^ \t\r\n'"\\]+)/y;

/** Splits as the tool that the file was written for: Compose 1 for formats 1 and 2, and otherwise Docker. */
function splitWords(node: Node): string[] {
  const { text } = node;
  const legacy = node.file.format === 1 || node.file.format === 2;
  const words: string[] = [];
  let word: string | undefined;
  for (let offset = 0; offset < text.length;) {
    if (!legacy && word === undefined && text[offset] === '#') {
      const message = 'command: a word that starts with "#" begins a comment, so the rest of its line is left out';
      node.remark('ambiguous-text', message, 'put the word in quotes, or remove the comment');
      offset = `${text}\n`.indexOf('\n', offset);
      continue;
    }
    const match = matchAt(PIECE, text, offset);
    if (!match) throw node.error('a quote is not closed, or a backslash ends the text', 'write the words as a list');
    const [piece, space, single, double, escaped, bare] = match;
    offset += piece.length;
    if (bare?.includes('\u00a0')) {
      node.remark('ambiguous-text', 'command: a no-break space does not separate words', 'type a plain space instead');
    }
    if (space) {
      if (word !== undefined) words.push(word);
      word = undefined;
    } else
      word = (word ?? '') + (single ?? escaped ?? bare ?? double?.replace(legacy ? /\\(["\\])/g : /\\([^])/g, '$1'));
  }
  return word === undefined ? words : [...words, word];
}
