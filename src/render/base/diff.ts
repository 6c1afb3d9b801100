import { existsSync } from 'node:fs';
import { gitAccessOf, type Context } from '../../context/context.ts';
import { stoppingRules } from '../../context/findings.ts';
import { openBase } from '../../frame/base.ts';
import { isGitAddress } from '../../frame/git/address.ts';
import { currentWorkspace, type Workspace } from '../../frame/workspace.ts';
import { ImkaError } from '../../input/errors.ts';
import { override } from '../../input/override.ts';
import type { Diff } from '../../plan/diff.ts';
import { withDeployment, type Loading } from '../deployment.ts';
import type { FrameOptions } from '../options.ts';
import { acceptRendering, type RenderedStack } from '../rendered.ts';
import { renderStack } from '../rendering.ts';
import type { ExportsOf } from '../values/imports.ts';
import { wantContexts } from './builds.ts';
import { compareRenderings } from './compare.ts';
import { localPathsOf } from './local-paths.ts';
import { noteOnBase, textsOf, type Note } from './notes.ts';

export interface BaseOptions {
  /** A commit of the user's repository. */
  base?: string;
  /** A folder of the repository that `base` is in. By default the frame's. */
  baseFolder?: string;
  /** A commit that branched off `base`. It is compared with the commit at which it did. */
  forkedBy?: string;
  /** A version of a frame from git. */
  baseVersion?: string;
}

/** Renders the frame twice and compares the results. It needs no Docker and no secret. */
export async function diffFrameAgainstBase(
  options: FrameOptions & BaseOptions,
  context: Context,
  exportsOf: ExportsOf,
): Promise<Diff> {
  context.reporter.phase('Render');
  const local = !isGitAddress(options.frame);
  if (options.baseVersion && local) {
    throw new ImkaError('--base-version is for a frame from git', {
      hint: 'compare a local frame with --base GIT_REF',
    });
  }
  if (options.frame === '-') {
    throw new ImkaError('standard input has no base to compare with', { hint: 'name the Compose file' });
  }
  const access = gitAccessOf(context);
  const here = currentWorkspace(context.untrustedRoot);
  const { base: ref, baseFolder: near = local ? options.frame : '.', forkedBy } = options;
  const base = ref ? await openBase({ near, ref, forkedBy, wanted: localPathsOf(options) }, here, access) : undefined;
  try {
    const notes: Note[] = [];
    const isDeleted = (path: string) => !existsSync(path) && base?.has(path) === true;
    const head =
      local && isDeleted(options.frame)
        ? undefined
        : await renderHead(options, context, { workspace: skipping(here, isDeleted, notes), exportsOf });
    if (base && head) await wantContexts(base, [head]);
    const old =
      local && base && !base.has(options.frame) && head
        ? undefined
        : await renderBase(options, context, { workspace: base?.workspace, exportsOf }, notes);

    const name = head?.rendering.stack.name ?? old?.rendering.stack.name;
    if (!name)
      throw new ImkaError(`the frame "${options.frame}" was deleted, and its base does not render`, {
        hint: textsOf(notes).join('\n'),
      });
    if (!head) notes.push(`The frame was deleted. The stack keeps running until "imka down ${name}".`);
    const renamed = old && old.rendering.stack.name !== name;
    if (renamed)
      notes.push(
        `The stack's name changes. ${old.rendering.stack.name} keeps running, with its volumes, until it is taken down.`,
      );

    if (!head) context.reporter.found?.({ stack: name });
    return compareRenderings(name, { old, head, moveVolumes: options.moveVolumes }, base, notes, context);
  } finally {
    base?.dispose();
  }
}

/** The base is history: what is wrong with it is no reason to warn, nor to fail the change that mends it. */
export function quietly(context: Context): Context {
  return { ...context, reporter: override(context.reporter, { warn: () => undefined, found: undefined }) };
}

function skipping(workspace: Workspace, isDeleted: (path: string) => boolean, notes: Note[]): Workspace {
  const locate = (path: string) => {
    if (!isDeleted(path)) return workspace.locate(path);
    notes.push(`${path} was deleted, so it is left out. A deploy that still names it will fail.`);
    return undefined;
  };
  return { ...workspace, locate };
}

function renderHead(options: FrameOptions, context: Context, loading: Loading): Promise<RenderedStack> {
  return withDeployment(options, context, { ...loading, stopping: stoppingRules }, async (deployment) => {
    const head = { deployment, rendering: await renderStack(deployment, options, context) };
    acceptRendering(head, context);
    return head;
  });
}

async function renderBase(
  options: FrameOptions & BaseOptions,
  context: Context,
  loading: Loading,
  notes: Note[],
): Promise<RenderedStack | undefined> {
  context.reporter.phase('Render the base');
  const baseOptions = { ...options, version: options.baseVersion ?? options.version };
  try {
    return await withDeployment(baseOptions, quietly(context), { ...loading, isBase: true }, async (deployment) => ({
      rendering: await renderStack(deployment, baseOptions, context),
      deployment,
    }));
  } catch (error) {
    if (!(error instanceof ImkaError) || context.signal.aborted || (options.baseVersion && !error.place)) throw error;
    notes.push(noteOnBase(error));
    return undefined;
  }
}
