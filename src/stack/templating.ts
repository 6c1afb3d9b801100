import { posix } from 'node:path';
import type { Templating } from '../compose/index.ts';
import { picomatch } from '../input/libraries.cjs';
import { didYouMean } from '../input/suggest.ts';

/** Which of a source's files are rendered. With both lists, only the black list counts. */
export function chooseTemplates(
  paths: string[],
  templating: Templating | undefined,
  warn: (rule: string, cause: string, hint?: string) => void,
): (path: string) => boolean {
  if (templating && templating.enabled === undefined)
    warn('template-off', 'nothing is rendered', 'add "enabled: true" under "template"');
  if (!templating?.enabled) return () => false;
  const { black_list: black, white_list: white } = templating;
  const patterns = black ?? white;
  if (!patterns) return () => true;

  const listed = new Set(
    patterns.flatMap((written) => {
      const pattern = posix.normalize(written);
      const isMatch = picomatch()(pattern.endsWith('/') ? `${pattern}**` : pattern, { dot: true, windows: false });
      const matches = paths.filter((path) => path === pattern || isMatch(path));
      if (matches.length === 0 && !(black && pattern.includes('*'))) {
        const hint = didYouMean(pattern, paths) ?? 'paths are relative to the source; "**/" matches at any depth';
        warn('unmatched-pattern', `"${written}" in ${black ? 'black_list' : 'white_list'} matches no file`, hint);
      }
      return matches;
    }),
  );
  return (path) => listed.has(path) !== Boolean(black);
}
