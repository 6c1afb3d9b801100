import { existsSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { displayUrl, isGitAddress, parseGitAddress } from '../../frame/git/address.ts';
import type { HasFrame, Origin, Preview } from '../../plan/previews/previews.ts';
import { sha256 } from '../../stack/names.ts';
import type { Event } from '../event.ts';
import type { Inputs } from '../inputs.ts';

/** It does not open the frame, which may be broken or gone by the time that its pull request closes. */
export function originOf(frame: string, { repository, workspace }: Pick<Event, 'repository' | 'workspace'>): Origin {
  const withoutManifest = (path: string) => path.replace(/(^|\/)frame\.ya?ml$/, '');
  if (isGitAddress(frame)) {
    const { url, path } = parseGitAddress(frame);
    return { repository, frame: `git+${displayUrl(url).replace(/(\.git)?\/*$/, '')}#${withoutManifest(path)}` };
  }
  const path = relative(workspace, resolve(workspace, frame)).replaceAll(sep, '/');
  return { repository, frame: withoutManifest(path) || '.' };
}

/** The preview of the pull request that this run is about, if it is about one. */
export function previewOf({ frame, deployment, commentKey, options }: Inputs, event: Event): Preview | undefined {
  const { pullRequest, change } = event;
  if (!pullRequest || !frame || !deployment) return undefined;
  const origin = originOf(frame, event);
  // The workflow and the job are no part of it, since others may handle the closing.
  const step = [origin.frame, deployment, options.only?.toSorted(), commentKey || '0'];
  const comment = sha256(JSON.stringify(step)).slice(0, 12);
  return { ...origin, pullRequest, deployment: `${deployment}-pr-${pullRequest}`, commit: change?.headCommit, comment };
}

/** No checkout can tell that a frame from git has moved. */
export function framesIn(workspace: string): HasFrame {
  return (frame) => isGitAddress(frame) || existsSync(join(workspace, frame));
}
