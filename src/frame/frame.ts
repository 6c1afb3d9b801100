import { basename, dirname, join, resolve } from 'node:path';
import { ImkaError, type Report } from '../input/errors.ts';
import { similarFile } from '../input/read.ts';
import { FrameFiles } from './files.ts';
import { displayUrl, isGitAddress, parseGitAddress } from './git/address.ts';
import type { GitAccess } from './git/index.ts';
import { readManifest, type Manifest } from './manifest.ts';
import { checkOneReader, filesWithStandardInput } from './standard-input.ts';
import { nearestFolder, readerFor, type Workspace } from './workspace.ts';

/** A frame that has been found. The paths of its templates are absolute. */
export interface Frame extends Manifest {
  /** `compose` is a bare Compose file, with no `frame.yml`. */
  kind: 'frame' | 'compose';
  folder: string;
  files: FrameFiles;
  trusted: boolean;
  /** As the user gave it, less any credentials. */
  address: string;
  version?: string;
  commit?: string;
  listedIn?: ListedIn;
  /** The one that it is deployed as a preview of. */
  pullRequest?: number;
  dispose?(): void;
}

/** The imka.yml that lists a frame. A release records it, so that a diff can tell when the stack has left the file. */
export interface ListedIn {
  /** From the top of its repository. */
  file: string;
  deployment: string;
  stacks: string[];
}

export interface FrameRequest {
  frame: string;
  version?: string;
  composeFiles?: string[];
  values?: string[];
  secretValues?: string[];
  allow?: string[];
}

export async function openFrame(
  request: FrameRequest,
  workspace: Workspace,
  access: GitAccess,
  report: Report,
): Promise<Frame> {
  const { frame: address, version, composeFiles = [], allow = [] } = request;
  const allowOutside = allow.includes('outside-path');
  const more = composeFiles.flatMap((file) => workspace.locate(file) ?? []);

  if (!isGitAddress(address)) {
    if (/^(\w+:\/\/|git@)/.test(address)) {
      throw new ImkaError('a frame in git starts with git+https://, git+ssh:// or git+file://', {
        hint: 'write it like git+https://example.com/frames.git#path/in/repo',
      });
    }
    if (version)
      report({ rule: 'unused-version', message: '--version has no effect on a local frame', hint: 'leave it out' });
    const path = workspace.locate(address) ?? resolve(address);
    const trusted = workspace.untrustedRoot === undefined;
    const composed = [address, ...composeFiles];
    checkOneReader(composed, [...(request.values ?? []), ...(request.secretValues ?? [])]);
    const files = composed.includes('-')
      ? await filesWithStandardInput(workspace, allowOutside)
      : readerFor(workspace, path, allowOutside, nearestFolder(path));
    return { ...readFrame(path, address, files, more, report), trusted, address };
  }

  const { url, path, ref } = parseGitAddress(address);
  const { checkOut } = await import('./git/index.ts');
  const checkout = await checkOut(url, version ?? ref, access);
  const dispose = () => checkout.dispose();
  try {
    const files = new FrameFiles(checkout.root, allowOutside ? undefined : checkout.root);
    const shown = displayUrl(address);
    const frame = readFrame(join(checkout.root, path), shown, files, more, report);
    return { ...frame, trusted: false, address: shown, version: version ?? ref, commit: checkout.commit, dispose };
  } catch (error) {
    dispose();
    throw error;
  }
}

/** The stack's name, unless the values choose another. */
export function usualStackName({ kind, name }: Frame, deployment: string): string {
  return kind === 'frame' ? `${name}-${deployment}` : deployment;
}

/** `name.yml` or `name.yaml`, whichever is there. */
export function findYaml(files: FrameFiles, folder: string, name: string): string | undefined {
  const [found, other] = [`${name}.yml`, `${name}.yaml`]
    .map((file) => join(folder, file))
    .filter((path) => files.kindOf(path));
  if (other)
    throw new ImkaError(`there is also a ${name}.yml`, {
      place: { file: files.nameOf(other) },
      hint: 'keep one of the two',
    });
  return found;
}

function readFrame(
  path: string,
  address: string,
  files: FrameFiles,
  more: string[],
  report: Report,
): Omit<Frame, 'trusted' | 'address'> {
  const found = files.kindOf(path);
  if (!found) {
    throw new ImkaError(`the frame "${address}" does not exist`, {
      hint: similarFile(path) ?? 'name a folder with a frame.yml, a Compose file, or a git+https:// address',
    });
  }
  const folder = found === 'folder' ? path : dirname(path);
  if (found === 'file' && !/^frame\.ya?ml$/.test(basename(path))) {
    const templates = [path, ...more].map((file) => ({ path: file }));
    return { kind: 'compose', name: basename(folder), templates, engine: 'jinja', strict: false, folder, files };
  }

  const manifestFile = findYaml(files, folder, 'frame');
  if (!manifestFile) {
    const hint = isGitAddress(address)
      ? 'name its folder after a "#"'
      : 'name a Compose file itself, or make a frame with "imka init"';
    throw new ImkaError(`"${address}" is not a frame: it has no frame.yml`, { hint });
  }
  if (more.length) {
    throw new ImkaError('-c adds to a Compose file, not to a frame', { hint: 'list the file in compose_templates' });
  }
  const manifest = readManifest(files.readSource(manifestFile), report);
  const templates = manifest.templates.map((template) => ({ ...template, path: resolve(folder, template.path) }));
  return { ...manifest, kind: 'frame', templates, folder, files };
}
