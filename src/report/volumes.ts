import type { Problem } from '../input/errors.ts';
import { formatBytes } from '../input/limits.ts';
import { count } from '../input/wording.ts';
import type { Backup } from '../operate/volumes/backup.ts';
import type { ListedVolume, VolumeList } from '../operate/volumes/list.ts';
import type { Restore } from '../operate/volumes/restore.ts';
import { columns, printable, type Paint } from './paint.ts';
import { printout, type Printout } from './printout.ts';
import { problemsOfServices } from './rollout.ts';

export function printVolumes(list: VolumeList): Printout {
  return { ...printout(list, formatVolumes), step: { stack: list.stack } };
}

function formatVolumes({ stack, volumes }: VolumeList, paint: Paint): string {
  if (volumes.length === 0) return `${stack} has no volumes`;
  const head = ['VOLUME', 'NODE', 'SIZE', 'SERVICES', 'NOTE'];
  return columns([head, ...volumes.map(rowOf)], (cell, row) => (row === 0 ? paint('bold', cell) : cell)).join('\n');
}

function rowOf({ name, node, size, services, protected: isProtected, stale, trouble }: ListedVolume): string[] {
  const notes = [isProtected && 'protected', stale && 'stale', trouble].filter(Boolean);
  return [name, node, size === undefined ? '' : formatBytes(size), services.join(', '), notes.join(', ')];
}

export function printBackup(backup: Backup): Printout {
  const { stack, file, volumes, secrets, failure } = backup;
  const lines = volumes.map(
    ({ name, node, bytes, entries }) => `  ${name} from ${node}: ${count(entries - 1, 'file')}, ${formatBytes(bytes)}`,
  );
  const keys = secrets.map((key) => `  the generated secret ${key}`);
  const text = printable([`${stack} is backed up to ${file}`, ...lines, ...keys].join('\n'));
  return {
    // Standard output may be the backup.
    ...(file === '-' ? { text: () => '' } : printout(backup, () => text)),
    problems: problemsOf(backup, `the backup is whole, but not all services of ${stack} have come back`),
    failed: Boolean(failure),
    step: { stack, changed: false },
  };
}

export function printRestore(restore: Restore): Printout {
  const { stack, backup, volumes, secrets, failure } = restore;
  const restored = [
    ...volumes.map(({ name, node }) => `${name} on ${node}`),
    ...secrets.map((key) => `the secret ${key}`),
  ].join(', ');
  const text = printable(`${stack}: restored ${restored}, from the backup of ${backup.stack} at ${backup.time}`);
  return {
    ...printout(restore, () => (failure ? '' : text)),
    problems: problemsOf(restore, `${stack} does not run on the files of the backup, so it was not restored`),
    failed: Boolean(failure),
    step: { stack, changed: !failure },
  };
}

function problemsOf(result: Backup | Restore, ending: string): Problem[] {
  return problemsOfServices(result, { message: ending, hint: `look with "imka status ${result.stack}"` });
}
