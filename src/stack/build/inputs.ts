import { existsSync, readFileSync } from 'node:fs';
import { join, posix, relative, resolve, sep } from 'node:path';
import { isRemoteContext, type BuildKeys } from '../../compose/index.ts';
import type { FrameFiles } from '../../frame/files.ts';
import { codeOf, ImkaError, messageOf, type Place } from '../../input/errors.ts';
import { sortKeys, type Json } from '../../input/json.ts';
import { sha256 } from '../names.ts';
import { changesSince, readContext, type ContextEntry } from './context.ts';
import { IgnoreRules } from './ignore.ts';
import { addsFromAfar, mayMove } from './moving.ts';

/** All that goes into a build. */
export interface BuildInputs {
  hash: string;
  /** By their paths from the frame's folder. */
  files: Map<string, ContextEntry>;
  /** By key of `build`: a hash of its value. */
  settings: Record<string, string>;
  /** Absolute, in a local context. */
  dockerfile?: string;
  /** Beside the Dockerfile and named after it. Only BuildKit reads that. */
  hasOwnIgnoreFile: boolean;
  /** It fetches something that may have moved, such as a branch, so the hash does not tell whether it has changed. */
  isOpen: boolean;
  /** What is not there to be read. */
  missing?: string;
  /** Reads the contexts again, and returns the paths of the files that are no longer as in `files`. */
  changedFiles(): string[];
}

interface Context {
  entries: Map<string, ContextEntry>;
  changedFiles(): string[];
}

const TAG_LENGTH = 16;

/** Reads each context once, however many services and views of the stack use it. */
export class BuildReader {
  private readonly contexts = new Map<string, Context>();

  constructor(private readonly frame: { folder: string; files: FrameFiles }) {}

  /** `bases` are the builds of other services that this one uses, by their names in `additional_contexts`. */
  read(keys: BuildKeys, place: Place | undefined, bases: Map<string, BuildInputs>): BuildInputs {
    try {
      return this.inputsOf(keys, bases, place);
    } catch (cause) {
      if (codeOf(cause) === undefined) throw cause;
      const hint = 'make it readable, or leave it out in .dockerignore';
      throw new ImkaError(`cannot read the context of the build: ${messageOf(cause)}`, { place, hint, cause });
    }
  }

  private inputsOf(keys: BuildKeys, bases: Map<string, BuildInputs>, place: Place | undefined): BuildInputs {
    const { context, dockerfile_inline: inline, additional_contexts: others = {} } = keys;
    const dockerfile = isRemoteContext(context) || inline ? undefined : dockerfileOf(keys);
    const folders = [context, ...Object.values(others)].filter((one) => !isRemoteContext(one));
    const missing =
      folders.find((folder) => this.frame.files.kindOf(folder, place) !== 'folder') ??
      (dockerfile && this.frame.files.kindOf(dockerfile, place) !== 'file' ? dockerfile : undefined);
    const ownIgnoreFile = dockerfile && [`${dockerfile}.dockerignore`].find((path) => existsSync(path));
    const recipe = inline ?? (dockerfile && !missing ? this.textOf(dockerfile, place) : '');

    const files = new Map([...bases.values()].flatMap((base) => [...base.files]));
    const contexts: Context[] = [];
    const describe = (source: string, ignoreFile = join(source, '.dockerignore')): string => {
      if (isRemoteContext(source) || missing) return missing ? '' : source;
      const read = this.contextOf(source, ignoreFile, place);
      const { entries } = read;
      contexts.push(read);
      const prefix = this.nameOf(source);
      for (const [path, entry] of entries) files.set(posix.join(prefix, path), entry);
      return sha256(JSON.stringify([...entries]));
    };
    const main = describe(context, ownIgnoreFile);
    const named = Object.entries(sortKeys(others)).map(([name, source]) => [
      name,
      bases.get(name)?.hash ?? describe(source),
    ]);
    // It counts even where .dockerignore leaves it out.
    if (dockerfile && !files.has(this.nameOf(dockerfile)))
      files.set(this.nameOf(dockerfile), { kind: 'file', mode: 0, content: sha256(recipe) });

    const settings = this.settingsOf(keys);
    // Where the files lie makes no other image.
    const portable = { ...settings, context: main, additional_contexts: named, ...(dockerfile && { dockerfile: '' }) };
    const hash = sha256(JSON.stringify([recipe, sortKeys(portable)])).slice(0, TAG_LENGTH);
    const isOpen =
      [context, ...Object.values(others)].some(mayMove) ||
      addsFromAfar(recipe, keys.args) ||
      [...bases.values()].some((base) => base.isOpen);
    const changedFiles = () => [...bases.values(), ...contexts].flatMap((one) => one.changedFiles());
    const hasOwnIgnoreFile = Boolean(ownIgnoreFile);
    return { hash, files, settings, dockerfile, hasOwnIgnoreFile, isOpen, missing, changedFiles };
  }

  /** A cache makes no other image. Nor, to Docker, does the value of a secret or a key. */
  private settingsOf(keys: BuildKeys): Record<string, string> {
    const { dockerfile, dockerfile_inline, target, args, labels, network, platforms } = keys;
    const locate = (source: string) => (isRemoteContext(source) ? source : this.nameOf(source));
    const others = Object.entries(keys.additional_contexts ?? {}).map(([name, source]) => [name, locate(source)]);
    const settings: Record<string, Json | undefined> = {
      ...{ dockerfile, dockerfile_inline, target, args, labels, network, platforms },
      context: locate(keys.context),
      additional_contexts: others.length > 0 ? others.sort() : undefined,
      secrets: keys.secrets?.map((secret) => secret.target).sort(),
      ssh: keys.ssh && Object.keys(keys.ssh).sort(),
    };
    const given = Object.entries(settings).filter(([, value]) => value !== undefined);
    return Object.fromEntries(given.map(([key, value]) => [key, sha256(JSON.stringify(sortKeys(value)))]));
  }

  private contextOf(folder: string, ignoreFile: string, place: Place | undefined): Context {
    const key = JSON.stringify([folder, ignoreFile]);
    const known = this.contexts.get(key);
    if (known) return known;
    const { files } = this.frame;
    const patterns = files.kindOf(ignoreFile, place) ? this.textOf(ignoreFile, place) : '';
    const [root, rules] = [files.locationOf(folder), new IgnoreRules(patterns, files.nameOf(ignoreFile))];
    const reading = { time: Date.now(), entries: readContext(root, rules) };
    const changedFiles = () => changesSince(reading, root, rules).map((path) => this.nameOf(join(folder, path)));
    const context = { entries: reading.entries, changedFiles };
    this.contexts.set(key, context);
    return context;
  }

  /** As Docker will read it: never decrypted. */
  private textOf(path: string, place: Place | undefined): string {
    this.frame.files.guard(path, place);
    return readFileSync(this.frame.files.locationOf(path), 'utf8');
  }

  private nameOf(path: string): string {
    return relative(this.frame.folder, path).replaceAll(sep, '/');
  }
}

function dockerfileOf({ context, dockerfile }: BuildKeys): string {
  const paths = (dockerfile ? [dockerfile] : ['Dockerfile', 'dockerfile']).map((name) => resolve(context, name));
  return paths.find((path) => existsSync(path)) ?? resolve(context, dockerfile ?? 'Dockerfile');
}
