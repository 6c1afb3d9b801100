import { matchesGlob, resolve } from 'node:path';
import { destinationOf, type FrameFiles } from '../../frame/files.ts';
import { findYaml, type Frame } from '../../frame/frame.ts';
import { isGitAddress } from '../../frame/git/address.ts';
import { Committed } from '../../frame/git/committed.ts';
import { isWithin, realPathOf } from '../../frame/workspace.ts';
import type { Environment } from '../../input/environment.ts';
import { asPublic, ImkaError, type Place, type Problem, type Report } from '../../input/errors.ts';
import { errorsIn } from '../../input/gather.ts';
import { formatPath } from '../../input/json.ts';
import { readBytes } from '../../input/read.ts';
import type { Assignment } from '../../values/assign.ts';
import type { ValueMap } from '../../values/model.ts';
import { holdsPlaceholder, placeholderFor } from '../../values/secret.ts';
import type { FrameOptions } from '../options.ts';
import { looksLikeCredential } from './credentials.ts';
import { HIDDEN, variablePlaceholder } from './placeholders.ts';
import { hideValues, keysOf } from './values.ts';

/** Paths start with these, and the folders of a runner are no secret. */
const FOLDERS = ['HOME', 'PWD'];

/** Decides what is public, and makes the inputs of the public view. All that it does not know to be public is private. */
export class PublicInputs {
  /** A template may have been given a placeholder, and so may have taken another branch than in the real view. */
  mayMislead = false;
  /** Git does not have a Compose file, or the frame.yml, as it was read. */
  isComposePrivate = false;
  /** The folder whose committed files tell which keys are public. Known once the frame is open. */
  frameFolder?: string;
  /** Of the public files that were read, as messages name them. */
  readonly publicNames = new Set<string>();
  private readonly committed: Committed;

  constructor(
    private readonly options: FrameOptions,
    environment: Environment,
  ) {
    this.committed = new Committed(environment);
  }

  /** Whether `public-envs` names this variable, or this key of a `set`. */
  namesVariable(name: string): boolean {
    return this.options.publicEnvs?.includes(name) ?? false;
  }

  /** Whether `public-files` names this address or file, or a folder around it. */
  namesFile(path: string): boolean {
    return (this.options.publicFiles ?? []).some((name) => {
      if (name.includes('://') || path.includes('://')) return name === path;
      // A link in the place of a named file does not make its target public.
      const [named, file] = [realPathOf(name), destinationOf(path)];
      return isWithin(named, file) || matchesGlob(file, named);
    });
  }

  /** Whether the name of a file is public. Its content need not be. */
  lists(path: string): boolean {
    return this.committed.has(path) || this.namesFile(path);
  }

  /** `bytes` themselves if the file is public, or else the version that git has, if it has one. */
  versionOf(path: string, bytes: Buffer): Buffer | undefined {
    return this.namesFile(path) ? bytes : this.committed.versionOf(path, bytes);
  }

  isPublic(path: string): boolean {
    try {
      const bytes = this.lists(path) && readBytes(path);
      return bytes && this.versionOf(path, bytes) === bytes;
    } catch (error) {
      if (error instanceof ImkaError) return false;
      throw error;
    }
  }

  isPublicIn(files: FrameFiles, path: string): boolean {
    return this.isPublic(files.locationOf(path));
  }

  /** The frame without what only private text says that it has. */
  frame(frame: Frame): Frame {
    const manifest = frame.kind === 'frame' && findYaml(frame.files, frame.folder, 'frame');
    // The paths of a bare Compose file are inputs, and one that is wrong may be any text.
    const templates = frame.templates.filter(({ path }) => manifest || this.lists(frame.files.locationOf(path)));
    const isListed = !manifest || this.isPublicIn(frame.files, manifest);
    this.isComposePrivate ||= !isListed || templates.length < frame.templates.length;
    return isListed ? { ...frame, templates } : { ...frame, templates: [], exports: undefined };
  }

  /** Whether a variable is set or empty is public, since defaults depend on it. */
  environment(shown: Environment, secretNames: string[]): Environment {
    const entries = Object.entries(shown).map(([name, value]) => {
      const isKept = value === '' || secretNames.includes(name) || FOLDERS.includes(name) || this.namesVariable(name);
      return [name, isKept ? value : variablePlaceholder(name)] as const;
    });
    return Object.fromEntries(entries);
  }

  /** A `set` is public unless it looks like a credential, or comes from a private `file` or imka.yml. */
  assignment(shown: Assignment, report: Report, file?: string): Assignment {
    const { flag, path, value } = shown;
    const key = formatPath(path);
    const isNoText = value === null || value === '' || typeof value === 'boolean';
    if (isNoText || this.namesVariable(key)) return shown;

    const isPrivate = [file, this.options.listing?.path].some((source) => source && !this.isPublic(source));
    if (!isPrivate && holdsPlaceholder(value)) return shown;
    const isCredential = looksLikeCredential(key, isPrivate ? '' : String(value));
    if (!isPrivate && !isCredential) return shown;

    this.mayMislead ||= isPrivate;
    if (!isCredential) return { flag, path, value: HIDDEN };
    report(
      asPublic({
        rule: 'credential-in-set',
        place: { file: flag.slice('--'.length) },
        message: `${key} looks like a credential, so the comment and the artifact show a placeholder for it`,
        hint: `pass it with "secret-envs: ${key}=VARIABLE"; if it is no secret, name ${key} in "public-envs"`,
      }),
    );
    return { flag, path, value: placeholderFor(path) };
  }

  /** Private values, as far as they are the same as the `committed` ones. */
  values(shown: ValueMap, committed?: ValueMap): ValueMap {
    this.mayMislead ||= shown.size > 0;
    const words = new Set([...this.wordsOfFrame(keysOf(shown)), ...(this.options.listing?.keys ?? [])]);
    return hideValues(shown, committed, words);
  }

  /** Those that are asked for, also by the variable, as far as the frame has them. */
  profiles(given: string[], { COMPOSE_PROFILES = '' }: Environment): string[] {
    const asked = given.length > 0 ? given : COMPOSE_PROFILES.split(',').map((name) => name.trim());
    return asked.includes('*') ? ['*'] : this.wordsOfFrame(asked);
  }

  /** Those of some private words that the frame has too, and so can ask for. */
  private wordsOfFrame(words: string[]): string[] {
    const found = this.frameFolder === undefined ? undefined : this.committed.wordsIn(this.frameFolder, words);
    return words.filter((word) => found?.has(word));
  }

  /** For a problem that quotes nothing but the file of its place. `folder` is where the names of files start. */
  inFile<P extends Problem>(problem: P, folder: string): P {
    return this.isPublicPlace(problem.place, folder) ? asPublic(problem) : problem;
  }

  /** The same for whatever was thrown. */
  markError(error: unknown, folder: string): void {
    for (const one of error instanceof ImkaError ? errorsIn(error) : []) this.inFile(one, folder);
  }

  private isPublicPlace(place: Place | undefined, folder: string): boolean {
    if (place?.line && isGitAddress(this.options.frame)) return true;
    return place !== undefined && this.isPublic(resolve(folder, place.file));
  }
}

/** For work whose errors quote nothing but the file of their place: those in a public file are public. */
export function reading<T>(inputs: PublicInputs | undefined, work: () => T, folder = '.'): T {
  try {
    return work();
  } catch (error) {
    inputs?.markError(error, folder);
    throw error;
  }
}
