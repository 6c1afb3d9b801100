import type { RenderedDefinitions } from '../definition/render.ts';
import { count } from '../input/wording.ts';
import type { History, ReleaseSummary } from '../operate/history.ts';
import type { Status } from '../operate/status.ts';
import type { Unlocking } from '../operate/unlock.ts';
import type { Down } from '../release/down.ts';
import type { Init } from '../render/init/init.ts';
import type { Lint } from '../render/inspect.ts';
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

/** What follows the stack's name. */
export function describeRemoval({ changed, removed, volumes }: Down): string {
  const { services, networks, configs, secrets } = removed;
  if (!changed) return 'is not deployed: nothing to remove';
  const counts = Object.entries({ service: services, network: networks, config: configs, secret: secrets });
  const parts = counts.map(([noun, names]) => count(names.length, noun)).join(', ');
  return `is removed: ${parts}${volumes ? `, ${count(volumes.removed.length, 'volume')}.` : '. Volumes stay.'}`;
}

export function formatUnlock({ stack, holder }: Unlocking): string {
  return holder ? `${stack} is unlocked; ${printable(holder)} held the lock` : `${stack} was not locked`;
}

export function describeFindings({ findings }: Lint): string {
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  return findings.length ? `${count(errors, 'error')}, ${count(findings.length - errors, 'warning')}` : 'no findings';
}

export function formatInit({ folder, files, workflow }: Init): string {
  const word = /^[\w./-]+$/.test(folder) ? folder : JSON.stringify(folder);
  return [
    ...files.map((file) => `wrote ${file}`),
    '',
    `See it:     imka template ${word} dev`,
    `Deploy it:  imka apply ${word} dev`,
    ...(workflow ? ['', 'The workflow needs the variables DOCKER_HOST and KNOWN_HOSTS, and the secret SSH_KEY.'] : []),
  ].join('\n');
}

export function formatRendered({ files }: RenderedDefinitions): string {
  return files
    .map(({ outcome, destination, text }) =>
      outcome === 'printed' ? text : `${outcome === 'kept' ? 'kept' : 'wrote'} ${destination}\n`,
    )
    .join('');
}
