import { count } from '../input/wording.ts';
import { describeLeftData } from '../plan/data/left-data.ts';
import type { Action, Diff } from '../plan/diff.ts';
import { code, cutLines, fenced, folded, html, plain, table } from './markdown.ts';
import { describeHomes, describeOrder, describeReasons, headline, listOf } from './words.ts';

const badges: Record<Action, string> = { add: '🟢 add', update: '🟡 update', remove: '🔴 **remove**' };
const done: Record<Action, string> = { add: 'added', update: 'changed', remove: 'removed' };

/** Room that is kept for the words which say that something was cut. */
const RESERVE = 600;

export interface Fit {
  /** The most characters that the result may have. */
  limit: number;
  /** Markdown that says where the whole diff is. */
  elsewhere: string;
}

export function diffMarkdown(diff: Diff, fit?: Fit): string {
  return `### ${code(diff.stack)}: ${headline(diff)}\n\n${diffBody(diff, fit)}`.trim();
}

/** The table comes first and is cut last; then come as many of the folded diffs as fit. */
export function diffBody(diff: Diff, { limit, elsewhere }: Fit = { limit: Infinity, elsewhere: '' }): string {
  const { services, resources, unchanged } = diff;
  const removalsFirst = services.toSorted((a, b) => Number(b.action === 'remove') - Number(a.action === 'remove'));
  const rows = removalsFirst.map(({ name, action, reasons }) => [
    code(name),
    badges[action],
    describeReasons(reasons, code, plain),
  ]);
  const bare = resources.filter(({ patch }) => !patch);
  const order = describeOrder(diff, code);
  const overview = [
    alert('CAUTION', cautions(diff)),
    alert('NOTE', [...describeHomes(diff, code), ...diff.notes.map(plain)]),
    rows.length > 0 && table(['Service', 'Change', 'Why'], rows),
    order && `**Order:** ${order}`,
    diff.downtime.length > 0 && `**Down while replaced:** ${diff.downtime.map(code).join(', ')}`,
    diff.changed && unchanged.length > 0 && `Unchanged: ${listOf(unchanged, code)}.`,
    bare.map(({ kind, name, action }) => `- ${kind} ${code(name)} ${done[action]}`).join('\n'),
  ]
    .filter(Boolean)
    .join('\n\n');

  const parts = [cutLines(overview, limit - RESERVE)];
  let room = limit - RESERVE - overview.length;
  let left = 0;
  let shortened = room < 0;
  for (const { kind, name, action, patch } of [
    ...services.map((service) => ({ ...service, kind: 'service' })),
    ...resources,
  ]) {
    if (!patch) continue;
    // One huge file must not crowd out all that follows it.
    const shown = cutLines(patch, patch.length + RESERVE > room ? room / 2 : room);
    const title = `${kind} <code>${html(name)}</code> ${done[action]}${shown === patch ? '' : ' (cut short)'}`;
    const block = folded(title, fenced(shown, 'diff'));
    shortened ||= shown !== patch;
    if (shown && block.length + 2 <= room) {
      parts.push(block);
      room -= block.length + 2;
    } else left++;
  }
  if (shortened || left) parts.push(`_Cut to fit${left ? `, leaving out ${count(left, 'diff')}` : ''}._ ${elsewhere}`);
  return parts.join('\n\n');
}

function cautions({ services, lostVolumes, leftData = [] }: Diff): string[] {
  const removed = services.filter(({ action }) => action === 'remove').map(({ name }) => name);
  return [
    ...leftData.map(
      (left) => `**${left.protected ? 'Protected data' : 'Data'} at risk:** ${describeLeftData(left, code)}.`,
    ),
    ...(removed.length ? [`**${count(removed.length, 'service')} will be removed:** ${listOf(removed, code)}.`] : []),
    ...(lostVolumes.length
      ? [
          `**${count(lostVolumes.length, 'volume')} will no longer be mounted:** ${listOf(lostVolumes, code)}. The data stays on the nodes.`,
        ]
      : []),
  ];
}

function alert(kind: string, paragraphs: string[]): string {
  return paragraphs.length ? `> [!${kind}]\n${paragraphs.map((text) => `> ${text}`).join('\n>\n')}` : '';
}
