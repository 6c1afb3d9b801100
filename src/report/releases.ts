// A stack's releases, as `status`, `history` and `list` show them.
import type { History, ReleaseSummary } from '../operate/history.ts';
import type { Status } from '../operate/status.ts';
import { columns, printable, type Paint } from './paint.ts';
import { stateLooks } from './rollout.ts';
import { describeReasons } from './words.ts';

export function formatStatus({ stack, release, failedRelease, lock, services }: Status, paint: Paint): string {
  const rows = services.map(({ name, state, detail, image, drift, tasks }) => [
    `  ${stateLooks[state].sign}`,
    name,
    image.replace(/(@sha256:\w{12})\w+/, '$1'),
    tasks.map(({ node }) => node).join(','),
    [detail, drift.length > 0 && `to mend: ${describeReasons(drift)}`].filter(Boolean).join('; '),
  ]);
  const facts = [
    release ? `  ${release.outcome} ${timeOf(release)} by ${release.author}, from ${frameOf(release)}` : undefined,
    release?.failure && `  ${release.failure}, so the next apply runs the hooks again`,
    failedRelease && `  revision ${failedRelease.revision} failed: ${failedRelease.failure}`,
    lock && `  locked by ${lock.holder}${lock.expired ? ' (expired)' : ''}`,
  ];
  return [
    paint('bold', `${stack}: ${release ? `revision ${release.revision}` : 'no release of imka is running'}`),
    ...facts.flatMap((fact) => (fact ? [printable(fact)] : [])),
    ...columns(rows, (cell, row, column) =>
      column ? cell : paint(stateLooks[services[row]?.state ?? 'waiting'].style, cell),
    ),
  ].join('\n');
}

export function formatHistory({ releases }: History, paint: Paint): string {
  const rows = releases.map((release) => [
    String(release.revision),
    timeOf(release),
    release.current ? `${release.outcome} (current)` : release.outcome,
    frameOf(release),
    release.author,
    [release.rollbackOf && `rollback to ${release.rollbackOf}`, release.failure].filter(Boolean).join(': '),
  ]);
  const head = ['REVISION', 'TIME', 'OUTCOME', 'FRAME', 'BY', 'NOTE'];
  return columns([head, ...rows], (cell, row) => (row ? cell : paint('bold', cell))).join('\n');
}

export function timeOf({ time }: ReleaseSummary): string {
  return time.replace(/\.\d+Z$/, 'Z');
}

export function frameOf({ frame: { name, version, commit } }: ReleaseSummary): string {
  return [name, version, commit?.slice(0, 7)].filter(Boolean).join(' ');
}
