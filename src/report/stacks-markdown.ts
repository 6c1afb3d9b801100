import { count } from '../input/wording.ts';
import type { Diff } from '../plan/diff.ts';
import type { Rollout } from '../release/rollout.ts';
import type { Diffs } from '../render/stacks/results.ts';
import { diffMarkdown, type Fit } from './diff-markdown.ts';
import { code, cutLines, folded, html, plain, table } from './markdown.ts';
import type { Row } from './printout.ts';
import { rolloutMarkdown } from './rollout.ts';
import { diffRow, noteOnLeft } from './stacks.ts';

const UNLIMITED: Fit = { limit: Infinity, elsewhere: '' };
/** In less than this, a stack's section would say only that it was cut. */
const SMALLEST_SECTION = 1500;
/** For a section's heading, and the words which say that sections were left out. */
const RESERVE = 400;

const badges: Record<string, string> = { changed: '🟡', unchanged: '⚪', skipped: '⏭️' };

export function titleOf(file: string, deployment: string): string {
  return deployment ? `${code(file)} for ${code(deployment)}` : code(file);
}

/** `title` is Markdown. One table of all stacks comes first; each that changes then has its usual diff. */
export function diffsMarkdown(title: string, { stacks, left }: Diffs, fit = UNLIMITED): string {
  const changing = stacks.filter(({ result }) => result.changed).length;
  const parts = [
    changing > 0 && `${changing} of ${count(stacks.length, 'stack')} to change`,
    left.length > 0 && `${left.length} no longer listed`,
  ];
  const rows = [
    ...stacks.map(diffRow).map(cellsOf),
    ...left.map((stack) => [code(stack), '🔴 **left**', noteOnLeft(stack, code)]),
  ];
  const sections = stacks
    .filter(({ result }) => result.changed || result.notes.length > 0)
    .map(({ result }) => diffSection(result));
  return page(`### ${title}: ${parts.filter(Boolean).join(', ') || 'No changes'}`, rows, sections, fit);
}

/** One table of all stacks. The details of each deploy are folded, but for one that failed. */
export function stacksMarkdown(title: string, rows: Row[], rollouts: Rollout[], fit: Fit): string {
  const statuses = [...new Set(rows.map(({ status }) => status))];
  const counts = statuses.map((word) => `${rows.filter(({ status }) => status === word).length} ${word}`);
  const sections = rollouts
    .filter(({ changed, failure }) => changed || failure)
    .map((rollout): Section => (room) => {
      const body = `#${rolloutMarkdown(rollout, room)}`;
      return rollout.failure ? body : folded(`<code>${html(rollout.stack)}</code>`, body);
    });
  const sign = rows.some(({ failed }) => failed) ? '❌' : '✅';
  return page(`### ${sign} ${title}: ${counts.join(', ') || 'no stacks'}`, rows.map(cellsOf), sections, fit);
}

function cellsOf({ stack, status, detail, failed }: Row): string[] {
  return [code(stack), `${badges[status] ?? (failed ? '❌' : '✅')} ${status}`, plain(detail)];
}

type Section = (fit: Fit) => string;

/** One more "#" puts the stack's heading below that of the file. */
function diffSection(diff: Diff): Section {
  return (fit) => `#${diffMarkdown(diff, fit)}`;
}

/** Small sections take the room that they need, and the large ones share the rest. */
function page(heading: string, rows: string[][], sections: Section[], { limit, elsewhere }: Fit): string {
  const top = cutLines(`${heading}\n\n${table(['Stack', 'Status', 'Detail'], rows)}`, limit - RESERVE);
  const texts = sections.map((section) => ({ section, text: section(UNLIMITED) }));
  let room = limit - top.length - RESERVE;
  for (const [index, one] of texts.toSorted((a, b) => a.text.length - b.text.length).entries()) {
    const share = Math.max(Math.floor(room / (texts.length - index)), SMALLEST_SECTION);
    if (one.text.length > share) one.text = one.section({ limit: share - RESERVE, elsewhere });
    if (one.text.length + 2 > room) one.text = '';
    else room -= one.text.length + 2;
  }
  const shown = texts.map(({ text }) => text).filter(Boolean);
  const missing = texts.length - shown.length;
  const cut = missing > 0 ? [`_Cut to fit, leaving out ${count(missing, 'stack')}._ ${elsewhere}`] : [];
  return [top, ...shown, ...cut].join('\n\n');
}
