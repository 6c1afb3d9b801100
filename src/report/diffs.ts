import { byKey, loneResult, type Diffs } from '../render/stacks/results.ts';
import { diffMarkdown } from './diff-markdown.ts';
import { formatDiff } from './diff-text.ts';
import type { Paint } from './paint.ts';
import { printout, type Printout } from './printout.ts';
import { diffsMarkdown, titleOf } from './stacks-markdown.ts';
import { diffRow, diffStatus, formatRows, noteOnLeft } from './stacks.ts';

export function printDiffs(diffs: Diffs, { frame, deployment }: { frame: string; deployment: string }): Printout {
  const whole = { status: diffStatus(diffs), changed: diffs.changed };
  const failed = diffs.stacks.some(({ result }) => result.refused);
  const diff = loneResult(diffs.stacks);
  if (diff) {
    const step = { ...whole, stack: diff.stack, diff };
    return { ...printout(diff, formatDiff), markdown: () => diffMarkdown(diff), failed, step };
  }
  return {
    ...printout(diffsJson(diffs), (_, paint) => formatDiffs(diffs, paint)),
    markdown: () => diffsMarkdown(titleOf(frame, deployment), diffs),
    failed,
    step: { ...whole, diffs, rows: diffs.stacks.map(diffRow) },
  };
}

export function diffsJson(diffs: Diffs): object {
  const { changed, left } = diffs;
  const stacks = byKey(diffs.stacks, ({ stack, result }) =>
    Object.assign({ stack, status: diffStatus(result) }, result),
  );
  return { status: diffStatus(diffs), changed, stacks: Object.fromEntries(stacks), left };
}

function formatDiffs({ stacks, left }: Diffs, paint: Paint): string {
  const details = stacks.map(({ result }) => result).filter(({ changed, notes }) => changed || notes.length > 0);
  const leftRows = left.map((stack) => ({
    stack,
    status: 'left',
    detail: noteOnLeft(stack),
    changed: false,
    failed: false,
  }));
  const table = formatRows([...stacks.map(diffRow), ...leftRows], paint);
  return [...details.map((diff) => formatDiff(diff, paint)), table].join('\n\n');
}
