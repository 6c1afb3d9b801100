import { count } from '../input/wording.ts';
import { describeLeftData } from '../plan/data/left-data.ts';
import type { Action, Diff } from '../plan/diff.ts';
import { columns, printable, type Paint, type Style } from './paint.ts';
import { describeHomes, describeOrder, describeReasons, headline } from './words.ts';

const looks: Record<Action, { sign: string; style: Style }> = {
  add: { sign: '+', style: 'green' },
  update: { sign: '~', style: 'yellow' },
  remove: { sign: '-', style: 'red' },
};

const lineStyles: Record<string, Style | undefined> = { '+': 'green', '-': 'red', '@': 'cyan' };

/** The headline, the table of services, and what must not be missed. */
export function formatPlan(diff: Diff, paint: Paint): string {
  const { services, unchanged } = diff;
  const rows = services.map(({ action, name, reasons }) => [
    `  ${looks[action].sign} ${action}`,
    name,
    describeReasons(reasons),
  ]);
  const order = describeOrder(diff);
  const styleOf = (row: number) => looks[services[row]?.action ?? 'update'].style;
  return [
    paint('bold', `${diff.stack}: ${headline(diff)}`),
    ...columns(rows, (cell, row, column) => (column < 2 ? paint(styleOf(row), cell) : cell)),
    ...(diff.changed && unchanged.length ? [paint('dim', `  ${count(unchanged.length, 'service')} unchanged`)] : []),
    ...(order ? [`  order: ${printable(order)}`] : []),
    ...(diff.downtime.length ? [paint('yellow', `  down while replaced: ${printable(diff.downtime.join(', '))}`)] : []),
    ...describeHomes(diff).map((line) => `  ${printable(line)}`),
    ...(diff.leftData ?? []).map((left) =>
      paint(left.protected ? 'red' : 'yellow', `  ! ${printable(describeLeftData(left))}.`),
    ),
    ...diff.lostVolumes.map((name) =>
      paint('red', `  ! The volume ${printable(name)} will no longer be mounted. Its data stays on the nodes.`),
    ),
    ...diff.notes.map((note) => `  ${printable(note)}`),
  ].join('\n');
}

export function formatDiff(diff: Diff, paint: Paint): string {
  const section = (kind: string, name: string, action: Action, patch?: string) => {
    const isWithheld = patch === undefined && (kind === 'secret' || kind === 'config');
    const note = isWithheld ? ' (content not shown)' : '';
    const lines = printable(patch ?? '')
      .split('\n')
      .filter(Boolean);
    const painted = lines.map((line) => {
      const style = lineStyles[line.charAt(0)];
      return `  ${style ? paint(style, line) : line}`;
    });
    return [paint('bold', `${kind} ${printable(name)}: ${action}${note}`), ...painted].join('\n');
  };
  return [
    formatPlan(diff, paint),
    ...diff.services
      .filter(({ patch }) => patch)
      .map(({ name, action, patch }) => section('service', name, action, patch)),
    ...diff.resources.map(({ kind, name, action, patch }) => section(kind, name, action, patch)),
  ].join('\n\n');
}
