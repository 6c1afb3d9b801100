// A build may fetch things whose content no hash of its inputs can know.

import { isRemoteContext, serviceOfContext } from '../../compose/index.ts';

const AT_COMMIT = /#[\da-f]{40}([\da-f]{24})?([:"]|$)/;
const ADDRESS = /\w:\/\/|\w@[\w.-]+:/;

export function isImage(context: string): boolean {
  return context.startsWith('docker-image://') || serviceOfContext(context) !== undefined;
}

/** An image counts as a base image does: it is looked up again only by `--rebuild`. */
export function mayMove(context: string): boolean {
  return isRemoteContext(context) && !isImage(context) && !AT_COMMIT.test(context);
}

/** Whether an `ADD` takes something from an address, be it through a variable, that no checksum or commit pins. */
export function addsFromAfar(dockerfile: string, args: Record<string, string> = {}): boolean {
  const lines = instructionsOf(dockerfile);
  const settings = [
    ...Object.entries(args),
    ...lines.filter((line) => /^(ARG|ENV)\s/i.test(line)).flatMap(variablesSetBy),
  ];
  const isAfar = (word: string, through: string[] = []): boolean => {
    if (AT_COMMIT.test(word)) return false;
    const names = Array.from(word.matchAll(/\$\{?(\w+)/g), ([, name]) => name);
    const values = settings.filter(([name]) => names.includes(name) && !through.includes(name));
    return ADDRESS.test(word) || values.some(([name, value]) => isAfar(value, [...through, name]));
  };
  return lines
    .filter((line) => /^(ONBUILD\s+)?ADD\s/i.test(line) && !line.includes('--checksum='))
    .some((line) => line.split(/[\s,]+/).some((word) => isAfar(word)));
}

function instructionsOf(dockerfile: string): string[] {
  const continuation = /^#\s*escape\s*=\s*`/im.test(dockerfile) ? /`\n/g : /\\\n/g;
  const lines = dockerfile.split('\n').map((line) => line.trim());
  const code = lines.filter((line) => line !== '' && !line.startsWith('#'));
  return code.join('\n').replace(continuation, ' ').split('\n');
}

/** `ENV` also has an old form, with a space in place of the "=". */
function variablesSetBy(line: string): [name: string, value: string][] {
  const pairs = line.replace(/^(\w+\s+\w+)\s+(?!\w+=)/, '$1=').matchAll(/(\w+)=(\S*)/g);
  return Array.from(pairs, ([, name = '', value = '']) => [name, value]);
}
