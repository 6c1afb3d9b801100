import { setMaxListeners } from 'node:events';
import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Context } from '../../context/context.ts';
import { Findings } from '../../context/findings.ts';
import { SharedCheckouts } from '../../frame/git/shared.ts';
import { checkoutOf, currentWorkspace } from '../../frame/workspace.ts';
import { ImkaError, type Report } from '../../input/errors.ts';
import type { BaseOptions } from '../base/diff.ts';
import type { RunOptions } from '../options.ts';
import { PublicInputs, reading } from '../public/inputs.ts';
import { allOrErrors } from '../stacks/errors.ts';
import type { Stacks, StacksContext } from '../stacks/stacks.ts';
import { openBaseFile, type BaseFile } from './base.ts';
import { diffFileAgainstBase, type Before } from './diff-base.ts';
import type { Entry } from './entry.ts';
import { readImkaYml } from './file.ts';
import { checkFlags } from './frames.ts';
import { Loader, type Side } from './loader.ts';
import { sideOf, type SharedBySides } from './side.ts';
import { checkReach } from './trust.ts';

/** Reads and checks the file. For a fork, the base also vouches for the addresses in the file. */
export async function withImkaYml<T>(
  given: RunOptions & BaseOptions,
  context: StacksContext,
  work: (stacks: Stacks) => Promise<T>,
): Promise<T> {
  // Every stack listens for the interrupt, and Node would take that for a leak.
  setMaxListeners(0, context.signal);
  const options = { ...given, base: given.base ?? context.trustedCommit };
  const checkouts = { own: new SharedCheckouts(), anonymous: new SharedCheckouts() };
  const mayBeDeleted = options.base !== undefined && !existsSync(options.frame);
  const inputs = context.publishes ? new PublicInputs(options, context.environment) : undefined;
  const entries = mayBeDeleted ? [] : readEntries(options, context, inputs);
  const old = await openBaseFile(options, entries, context);
  try {
    // If the base lacks it too, the path is a slip, which reading it reports.
    if (mayBeDeleted && !old?.base.has(options.frame)) readEntries(options, context, inputs);
    const keys = [...new Set([...entries, ...(old?.entries ?? [])].map(({ key }) => key))];
    checkFlags(options, keys);

    const fork = forkAround(options.frame, context);
    const vouching = old?.isCommitted ? old.entries : [];
    if (fork && !options.allow?.includes('outside-path')) reading(inputs, () => checkReach(entries, vouching, fork));

    const shared = { options, keys, checkouts, vouching: fork ? vouching : undefined };
    const side = reading(inputs, () => sideOf(entries, shared, context));
    const before = old && baseSideOf(old, shared, context);
    const leftAlone = entries.filter(({ isShared }) => isShared && options.leavesShared);
    for (const { stack } of leftAlone) context.reporter.info(`${stack} is shared, and is left alone`);
    await context.listed?.(
      side.frames,
      side.frames.filter(({ selected }) => selected),
    );
    return await work(stacksOf(side, before, context));
  } finally {
    old?.base.dispose();
    await Promise.all([checkouts.own.dispose(), checkouts.anonymous.dispose()]);
  }
}

function stacksOf(side: Side, before: Before | undefined, context: Context): Stacks {
  const stacks: Stacks = {
    isListed: true,
    context,
    load: (loadingOf) => allOrErrors(new Loader(side, loadingOf).loadSelected(), context),
    render: (loadingOf) => allOrErrors(new Loader(side, loadingOf).renderSelected(), context),
    compareWithBase(exportsOf) {
      if (!before) throw new Error('no base was named');
      return diffFileAgainstBase(stacks, { now: side, before }, exportsOf);
    },
  };
  return stacks;
}

function readEntries(options: RunOptions, context: Context, inputs: PublicInputs | undefined): Entry[] {
  const findings = new Findings(options, context.reporter);
  const file = { path: options.frame, deployment: options.deployment };
  const report: Report = (finding) => findings.report(inputs?.inFile(finding, '.') ?? finding);
  const entries = reading(inputs, () => readImkaYml(file, currentWorkspace(context.untrustedRoot), report));
  findings.enforce();
  return entries;
}

function baseSideOf({ base, entries, error }: BaseFile, shared: SharedBySides, context: StacksContext): Before {
  try {
    return { base, side: sideOf(entries, shared, context), error };
  } catch (error) {
    if (error instanceof ImkaError) return { base, side: sideOf([], shared, context), error };
    throw error;
  }
}

/** In a run on a fork, the folder that the file may not leave. */
function forkAround(file: string, { untrustedRoot }: Context): string | undefined {
  return untrustedRoot && (checkoutOf(resolve(file), untrustedRoot) ?? dirname(resolve(file)));
}
