// The results that take only a line or a few.
import type { RenderedDefinitions } from '../definition/render.ts';
import { count } from '../input/wording.ts';
import type { Unlocking } from '../operate/unlock.ts';
import type { Down } from '../release/down.ts';
import type { Init } from '../render/init/init.ts';
import type { Lint } from '../render/inspect.ts';
import { printable } from './paint.ts';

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
