import { existsSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { ImkaError } from '../../input/errors.ts';
import { entryOptions } from '../../options/entry.ts';
import { switchesTo, type Option } from '../../options/option.ts';
import type { Listing, RunOptions, StackRequest } from '../options.ts';
import type { WantedStack } from '../stacks/stacks.ts';
import type { Entry, EntryOptions } from './entry.ts';
import { hintForKey, splitKeyed } from './keyed.ts';
import { needsOf } from './needs.ts';

/** An entry together with the flags. */
export interface ListedFrame extends WantedStack {
  key: string;
  selected: boolean;
  /** By the name of an import: the key of the stack in this file whose exports it is. */
  importsFrom: Map<string, string>;
  options: StackRequest & { listing: Listing };
}

/** Refuses the flags that are about one frame, and a key that the file does not have. */
export function checkFlags(given: RunOptions & { baseVersion?: string }, keys: string[]): void {
  const single = { version: given.version, 'compose-files': given.composeFiles?.[0], 'export-to': given.exportTo };
  if (given.baseVersion) {
    throw new ImkaError('"base-version" is about one frame, and the file lists several', {
      place: { file: given.frame },
      hint: 'change "version" in the file, and compare with the commit before',
    });
  }
  for (const [name, value] of Object.entries(single)) {
    if (value === undefined) continue;
    throw new ImkaError(`"${name}" is about one frame, and the file lists several`, {
      place: { file: given.frame },
      hint: `move it into the entry of its stack, as "${name}:"`,
    });
  }
  for (const key of given.only ?? []) {
    if (keys.includes(key)) continue;
    const hint = hintForKey(key, keys);
    throw new ImkaError(`${given.frame} has no stack "${key}"`, { place: { file: '--only' }, hint });
  }
}

/** `keys` are those that flags may name. By default they are the entries' own. */
export function framesOf(entries: Entry[], given: RunOptions, keys = entries.map(({ key }) => key)): ListedFrame[] {
  const linked = entries.map((entry) => withKeyedImports(entry, given, keys));
  const needs = needsOf(linked);
  const listedIn = {
    file: nameInRepository(given.frame),
    deployment: given.deployment,
    stacks: entries.map(({ stack }) => stack),
  };
  const secretEnvs = [given, ...entries.map(({ options }) => options)].flatMap(({ secretEnvs = [] }) => secretEnvs);
  const secretVariables = secretEnvs.map(valueOf);
  return linked.map(({ key, stack, isNamed, isShared, field, imports, options }) => {
    const isLeft = isShared && given.leavesShared;
    if (isLeft && given.only?.includes(key))
      throw field.error('is shared, so one deployment leaves it alone', `to remove it, run "imka down ${stack}"`);
    const inFile = imports.filter(({ value }) => needs.has(value));
    const keyedFiles = [...(given.values ?? []), ...(given.secretValues ?? [])];
    return {
      key,
      stack,
      place: field.place,
      selected: !isLeft && (!given.only?.length || given.only.includes(key)),
      needs: needs.get(key) ?? [],
      importsFrom: new Map(inFile.map(({ key, value }) => [key, value])),
      options: {
        ...combine(options, given, (flag, text) => textFor(key, flag, text, keys)),
        publicEnvs: publicNamesOf(key, options, given),
        imports: imports.map(({ key, value }) => `${key}=${value}`),
        listing: { path: given.frame, key, keys, stack, isNamed, isShared, keyedFiles, secretVariables, listedIn },
      },
    };
  });
}

/** The same on every machine that has a clone, from whichever folder imka runs. */
function nameInRepository(file: string): string {
  const path = resolve(file);
  for (let folder = dirname(path); folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, '.git'))) return relative(folder, path).replaceAll(sep, '/');
  }
  return `${basename(dirname(path))}/${basename(path)}`;
}

/** A key of the run's `set` starts with that of its stack. */
function publicNamesOf(key: string, own: EntryOptions, { publicEnvs = [] }: RunOptions): string[] {
  const keyed = publicEnvs.filter((name) => name.startsWith(`${key}.`)).map((name) => name.slice(`${key}.`.length));
  return [...(own.publicEnvs ?? []), ...publicEnvs, ...keyed];
}

function textFor(key: string, flag: string, text: string, keys: string[]): string[] {
  const keyed = splitKeyed(flag, text, keys);
  return keyed.key === key ? [keyed.rest] : [];
}

function withKeyedImports(entry: Entry, given: RunOptions, keys: string[]): Entry {
  const flags = (given.imports ?? [])
    .flatMap((text) => textFor(entry.key, '--import', text, keys))
    .map((text) => ({ key: keyOf(text), value: valueOf(text), quoted: false, field: entry.field }));
  const kept = entry.imports.filter(({ key }) => !flags.some((flag) => flag.key === key));
  return { ...entry, imports: [...kept, ...flags] };
}

function valueOf(assignment: string): string {
  return assignment.replace(/^[^=]*=/, '');
}

function keyOf(assignment: string): string {
  return assignment.replace(/=.*/s, '');
}

/** Lists add up, with the flags last. */
function combine(
  own: EntryOptions,
  given: RunOptions,
  forThisStack: (flag: string, text: string) => string[],
): StackRequest {
  const both = <T>(first: T[] = [], second: T[] = []) => [...first, ...second];
  const sets = given.sets?.flatMap(({ flag, text }) => forThisStack(flag, text).map((text) => ({ flag, text })));
  const secretEnvs = given.secretEnvs?.flatMap((text) => forThisStack('--secret-env', text)) ?? [];
  const isReplaced = (line: string) => secretEnvs.some((other) => keyOf(other) === keyOf(line));
  return {
    ...given,
    ...own,
    ...Object.fromEntries(entryOptions.map((option) => [option.key, combined(option, own, given)])),
    envFiles: both(own.envFiles, given.envFiles),
    values: both(own.values, given.values),
    sets: both(own.sets, sets),
    secretValues: both(own.secretValues, given.secretValues),
    secretEnvs: both(
      own.secretEnvs?.filter((line) => !isReplaced(line)),
      secretEnvs,
    ),
  };
}

/** A flag wins over the entry. But a switch that either has thrown, such as `--strict` or `--no-hooks`, stays so. */
function combined(option: Option, entry: object, run: object): unknown {
  const [own, given] = [entry, run].map((options) => (options as Record<string, unknown>)[option.key]);
  if (option.kind.shape === 'list') return [own ?? [], given ?? []].flat();
  if (option.kind.shape === 'switch' && given !== switchesTo(option)) return own;
  return given ?? own;
}
