import { structuredPatch } from 'diff';

/** The hunks of a unified diff, without its file header. */
export function patchOf(before: string, after: string): string {
  // Comparing two large texts that have little in common takes quadratic time.
  const patch = structuredPatch('', '', before, after, '', '', { context: 3, maxEditLength: 2000 });
  const marked = (sign: string, text: string) =>
    (text ? text.replace(/\n$/, '').split('\n') : []).map((line) => sign + line);
  if (!patch || !before || !after) return [...marked('-', before), ...marked('+', after)].join('\n');
  return patch.hunks
    .flatMap((hunk) => [`@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`, ...hunk.lines])
    .join('\n');
}
