import { existsSync, lstatSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { Git } from './git.ts';
import type { Local } from './local.ts';
import { scratchRepository } from './store.ts';

/**
 * Gives the files in `root` the line ends that a checkout in the user's repository would have, by their own
 * `.gitattributes`. Git is only asked, since a checkout of its own would also run filters.
 */
export async function convertLineEnds(root: string, local: Local, scratch: string): Promise<void> {
  const settings = new Map(await local.git.settings());
  const convertsAll = settings.get('core.autocrlf') === 'true';
  const prefersCrlf =
    settings.get('core.eol') === 'crlf' || (process.platform === 'win32' && !settings.has('core.eol'));
  const isCrlfUsual = convertsAll || (prefersCrlf && settings.get('core.autocrlf') !== 'input');

  const paths = filesIn(root).map((path) => relative(root, path).replaceAll(sep, '/'));
  if (!convertsAll && !paths.some((path) => path.endsWith('.gitattributes'))) return;
  const { variables } = local.git;
  const git = Git.in(root, variables).with({
    GIT_DIR: scratchRepository(scratch, variables).path,
    GIT_WORK_TREE: root,
  });
  const question = ['check-attr', '--stdin', '-z', 'text', 'eol'];
  const answer = await git.bytes(question, { input: paths.join('\0') });

  for (const [, path = '', text, eol] of answer.toString().matchAll(/([^\0]+)\0text\0(\w+)\0\1\0eol\0(\w+)\0/g)) {
    const isConverted = text !== 'unset' && (text !== 'unspecified' || eol !== 'unspecified' || convertsAll);
    const wantsCrlf = eol === 'unspecified' ? isCrlfUsual : eol === 'crlf';
    const file = join(root, path);
    if (!isConverted || !wantsCrlf || !existsSync(file)) continue;

    const content = readFileSync(file, 'latin1');
    // Git does not rewrite a file that was made in the work tree.
    const own = join(local.top, path);
    if (existsSync(own) && lstatSync(own).isFile() && readFileSync(own, 'latin1') === content) continue;
    const isDeclaredText = text === 'set' || (text === 'unspecified' && eol === 'crlf');
    // Where git has to guess, it leaves alone what is binary or has a CR already.
    if (isDeclaredText || !/[\0\r]/.test(content)) writeFileSync(file, content.replace(/\r?\n/g, '\r\n'), 'latin1');
  }
}

/** No link is listed or followed, so nothing is written outside the folder. */
function filesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.isDirectory()) return filesIn(join(folder, entry.name));
    return entry.isFile() ? [join(folder, entry.name)] : [];
  });
}
