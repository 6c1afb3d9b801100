import { repeat } from '../python/characters.ts';
import { asCount, asString, Undefined, type Datum } from '../python/data.ts';
import { reshape } from '../python/marked.ts';
import { textOf } from '../python/printing.ts';
import { own, takes, type Builtins } from '../python/signature.ts';
import { fail } from '../render.ts';

interface Style {
  beginning?: string;
  /** Leads each line. */
  decoration: string;
  end?: string;
}

const STYLES: Record<string, Style> = {
  plain: { decoration: '# ' },
  erlang: { decoration: '% ' },
  c: { decoration: '// ' },
  cblock: { beginning: '/*', decoration: ' * ', end: ' */' },
  xml: { beginning: '<!--', decoration: ' - ', end: '-->' },
};

const SIGNATURE = 'style? decoration? beginning? end? prefix? prefix_count? postfix? postfix_count? newline?';

/** Ansible's filter: the text between two lines that hold only the comment sign. */
function comment(text: string, [name = 'plain', ...settings]: (Datum | undefined)[]): string {
  const style = own(STYLES, asString(name)) ?? fail('there is no such style', `use ${Object.keys(STYLES).join(', ')}`);
  const [decoration = style.decoration, beginning = style.beginning ?? '', end = style.end ?? ''] = settings;
  const lead = asString(decoration);
  const bare = lead.trimEnd();
  const [prefix = bare, prefixes = 1n, postfix = bare, postfixes = 1n, lineEnd = '\n'] = settings.slice(3);
  const newline = asString(lineEnd);

  const lineOf = (line: string) => (line === '' || line === newline ? line : line + newline);
  const lines = text.split(newline);
  const body = lines.map((line, index) => (line === '' && index < lines.length - 1 ? bare : lead + line));
  return [
    lineOf(asString(beginning)),
    repeat(lineOf(asString(prefix)), asCount(prefixes)),
    body.join(newline),
    repeat(newline + asString(postfix), asCount(postfixes)),
    asString(end) && newline + asString(end),
  ].join('');
}

export const commentFilters: Builtins = {
  comment: takes(SIGNATURE, (subject, ...args) => {
    const given = (subject instanceof Undefined && subject.ansibleText) || subject;
    return reshape(textOf(given), (text) => comment(text, args));
  }),
};
