import { resolve } from 'node:path';
import { FrameFiles } from '../../frame/files.ts';
import { isGitAddress, parseGitAddress } from '../../frame/git/address.ts';
import { leadsInto } from '../../frame/workspace.ts';
import type { Entry, EntryOptions, Reference } from './entry.ts';
import type { Field } from './field.ts';

// A fork writes its imka.yml, so the file may not do what only the workflow's inputs may do for a fork's frame.

/** The rules that hand a frame more than it had, where the others only accept a finding. */
const permissions = ['hooks', 'outside-path', 'decrypt', 'build'];

const ALLOW = 'if you trust the fork, pass --allow outside-path';

/** Refuses a path that leaves the fork's checkout, and an address or import that the base's own file does not have. */
export function checkReach(entries: Entry[], base: Entry[], untrustedRoot: string): void {
  const files = new FrameFiles(process.cwd(), untrustedRoot);
  const addresses = remotesOf(base).map(({ address }) => withoutRef(address));
  for (const { kind, address, field } of entries.flatMap(({ references }) => references)) {
    if (kind === 'remote' && !addresses.includes(withoutRef(address))) throw notInBase(field, 'addresses');
    if (kind === 'remote') continue;
    files.guard(resolve(address), field.place);
    // A way that leads out and back in by a link would be read as the user's own, with no fence.
    if (!leadsInto(untrustedRoot, resolve(address))) {
      throw field.error("a fork's file may not name a path outside its repository [outside-path]", ALLOW);
    }
  }
  const imported = importsFromOutside(base).map(({ value }) => value);
  for (const { value, field } of importsFromOutside(entries)) {
    if (!imported.includes(value)) throw notInBase(field, 'imports from outside the file');
  }
}

/** Tokens and keys fetch only what the base would fetch. A fork gets any other version as the public would. */
export function mayLogIn(entry: Entry, base: Entry[]): boolean {
  return remotesOf([entry]).every(({ address, version }) =>
    remotesOf(base).some((other) => other.address === address && other.version === version),
  );
}

/** An entry's options, less the permissions that it grants itself and the variables that it would read. */
export function restricted(options: EntryOptions, deny: string[] = []): EntryOptions {
  const isDenied = (rule: string) => deny.includes(rule) || deny.includes('all');
  return {
    ...options,
    publicEnvs: undefined,
    publicFiles: undefined,
    allow: options.allow?.filter((rule) => !permissions.includes(rule) && !isDenied(rule)),
    // No variable has an empty name, so each of these values is missing, and a placeholder stands in.
    secretEnvs: options.secretEnvs?.map((line) => line.replace(/=.*/s, '=')),
  };
}

function notInBase(field: Field, what: string): Error {
  const cause = `a fork's file may use only the ${what} that the base's file has [outside-path]`;
  return field.error(cause, `add it from a branch of this repository first\n${ALLOW}`);
}

function remotesOf(entries: Entry[]): Reference[] {
  return entries.flatMap(({ references }) => references).filter(({ kind }) => kind === 'remote');
}

function importsFromOutside(entries: Entry[]): Entry['imports'] {
  return entries.flatMap(({ imports }) => imports).filter(({ value }) => !entries.some(({ key }) => key === value));
}

function withoutRef(address: string): string {
  if (!isGitAddress(address)) return address;
  const { url, path } = parseGitAddress(address);
  return `${url}#${path}`;
}
