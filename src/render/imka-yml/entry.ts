import { isAbsolute, join } from 'node:path';
import { isGitAddress, parseGitAddress } from '../../frame/git/address.ts';
import { didYouMean } from '../../input/suggest.ts';
import { entryOptions } from '../../options/entry.ts';
import { inputNameOf, type Option } from '../../options/option.ts';
import { checkStackName } from '../../stack/check.ts';
import { EtcdKey } from '../../values/etcd.ts';
import type { FrameOptions, StackRequest } from '../options.ts';
import type { Field, Pair } from './field.ts';

/** The keys that are read here one by one: `name`, `shared`, `needs`, and those that hold paths or pairs. */
export const ownKeys = [
  ...['frame', 'name', 'shared', 'needs', 'compose-files', 'env-file', 'values', 'set', 'set-string', 'set-file'],
  ...['secret-values', 'secret-envs', 'imports', 'export-to'],
];

export const entryKeys = [...ownKeys, ...entryOptions.map(inputNameOf)];

export type EntryOptions = Omit<StackRequest, 'deployment'>;

/** A file or an address that an entry names. A path starts at the working folder. */
export interface Reference {
  kind: 'path' | 'remote';
  address: string;
  /** Of a frame in git. */
  version?: string;
  field: Field;
}

/** One stack of an imka.yml. */
export interface Entry {
  key: string;
  stack: string;
  /** The entry has a `name`, or is shared. */
  isNamed: boolean;
  /** It is one stack for all deployments. */
  isShared: boolean;
  field: Field;
  /** Without the imports. */
  options: EntryOptions;
  needs: Field[];
  imports: Pair[];
  references: Reference[];
}

function isRemote(address: string): boolean {
  return /^([a-z][a-z+]*:\/\/|git\+[a-z]+:|git@)/i.test(address);
}

/** `folder` is where its paths start. */
export function readEntry(key: string, field: Field, folder: string, deployment: string): Entry {
  if (!/^[A-Za-z0-9][\w-]*$/.test(key)) {
    throw field.error('a key may hold only letters, digits, "-" and "_"', 'write it like "my-shop"');
  }
  const fields = knownFields(field);
  const frameField = fields.get('frame');
  if (!frameField) throw field.error('has no frame', `add a line such as "frame: ${key}"`);

  const references: Reference[] = [];
  const local = (from: Field, text = from.text()) => {
    const address = pathFrom(folder, text);
    references.push({ kind: 'path', address, field: from });
    return address;
  };
  const localOrRemote = (from: Field, version?: string) => {
    const address = from.text();
    if (!isRemote(address)) return local(from);
    if (isGitAddress(address)) from.parsed(parseGitAddress);
    references.push({ kind: 'remote', address, version, field: from });
    return address;
  };
  const lines = (name: string) => fields.get(name)?.lines() ?? [];
  const pairs = (name: string) => fields.get(name)?.pairs() ?? [];
  const declared: Partial<EntryOptions> = Object.fromEntries(
    entryOptions.map((option) => [option.key, valueOf(option, fields.get(inputNameOf(option)))]),
  );
  const outlet = fields.get('export-to');
  outlet?.parsed((address, name) => new EtcdKey(address, name));

  const options: EntryOptions = {
    ...declared,
    frame: localOrRemote(frameField, declared.version),
    composeFiles: lines('compose-files').map((line) => local(line)),
    publicFiles: declared.publicFiles?.map((name) => (isRemote(name) ? name : pathFrom(folder, name))),
    envFiles: lines('env-file').map((line) => local(line)),
    values: lines('values').map((line) => localOrRemote(line)),
    sets: [
      ...pairs('set').map(typedSet),
      ...pairs('set-string').map(({ key, value }) => ({ flag: '--set-string' as const, text: `${key}=${value}` })),
      ...pairs('set-file').map(({ key, value, field }) => ({
        flag: '--set-file' as const,
        text: `${key}=${local(field, value)}`,
      })),
    ],
    secretValues: lines('secret-values').map((line) => localOrRemote(line)),
    secretEnvs: pairs('secret-envs').map(({ key, value }) => `${key}=${value}`),
    exportTo: outlet && localOrRemote(outlet),
  };

  const imports = pairs('imports').map(checkedImport);
  const name = fields.get('name');
  const isShared = fields.get('shared')?.flag() ?? false;
  const stack = name?.text() ?? (isShared ? key : `${key}-${deployment}`);
  (name ?? field).parsed((text) => checkStackName(text), stack);
  const needs = fields.get('needs')?.words() ?? [];
  return { key, stack, isNamed: isShared || name !== undefined, isShared, field, options, needs, imports, references };
}

function valueOf({ kind }: Option, field?: Field): unknown {
  if (kind.shape === 'switch') return field?.flag();
  if (kind.shape === 'list') return field?.lines().flatMap((line) => line.parsed(kind.fromInput));
  return field?.parsed(kind.fromInput);
}

/** A key that a template has left empty counts as absent, as an empty input does. */
function knownFields(entry: Field): Map<string, Field> {
  const fields = entry.members('{ frame: FOLDER }');
  for (const [name, field] of fields) {
    if (entryKeys.includes(name) || name.startsWith('x-')) continue;
    const near = name.replace('_', '-') === 'depends-on' ? 'did you mean "needs"?' : didYouMean(name, entryKeys);
    throw field.error('a stack has no such key', near ?? `the keys are ${entryKeys.join(', ')}`);
  }
  return new Map([...fields].filter(([, field]) => !field.isEmpty));
}

function pathFrom(folder: string, path: string): string {
  const joined = isAbsolute(path) ? path : join(folder, path);
  // Alone, it would mean standard input.
  return joined === '-' ? './-' : joined;
}

function typedSet({ key, value, quoted, field }: Pair): NonNullable<FrameOptions['sets']>[number] {
  if (quoted) return { flag: '--set-string', text: `${key}=${value}` };
  return { flag: '--set', text: `${key}=${field.isEmpty ? 'null' : value}` };
}

function checkedImport(pair: Pair): Pair {
  if (/^[\w-]+$/.test(pair.key) && pair.value.trim() !== '') return pair;
  throw pair.field.error('expected a name and the stack to import', 'write it like "imports: { proxy: proxy }"');
}
