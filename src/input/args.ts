import { ImkaError } from './errors.ts';

const PIECE = /(\s+)|'([^']*)'|"((?:[^"\\]|\\.)*)"|\\(.)|([^\s'"\\]+)/gy;
const SHELL_OPERATOR = /^(&&?|\|\|?|\d?[<>].*)$|;$/;

/** The words of a command, given as a JSON list, one a line, or on one line with a shell's quotes. Nothing is expanded. */
export function parseArgs(text: string, name: string): string[] {
  if (/^\[\s*["\]]/.test(text)) return parseList(text, name);
  return text.includes('\n') ? text.split(/\r?\n/) : splitLine(text, name);
}

function parseList(text: string, name: string): string[] {
  try {
    const list = JSON.parse(text) as unknown[];
    if (list.every((word) => typeof word === 'string')) return list;
  } catch {
    // JSON's own message would quote the text, which may hold a secret.
  }
  throw new ImkaError('this is not a JSON list of texts', {
    place: { file: name },
    hint: 'write it like ["sleep", "5"]',
  });
}

function splitLine(line: string, name: string): string[] {
  const refuse = (message: string, hint: string) => new ImkaError(message, { place: { file: name }, hint });
  const words: string[] = [];
  let length = 0;
  let inWord = false;
  for (const [piece, space, single, double, escaped, bare] of line.matchAll(PIECE)) {
    length += piece.length;
    if (bare && SHELL_OPERATOR.test(bare))
      throw refuse('no shell reads this, so it cannot join or redirect commands', "write it as: sh -c '…'");
    const part = single ?? escaped ?? bare ?? double?.replace(/\\(["\\$`])/g, '$1') ?? '';
    if (!space) words.push(inWord ? `${words.pop()}${part}` : part);
    inWord = !space;
  }
  if (length < line.length)
    throw refuse('a quote is not closed, or a backslash ends it', 'mend it, or write one argument a line');
  return words;
}
