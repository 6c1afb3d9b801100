import { setMaxListeners } from 'node:events';
import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Context } from '../../context/context.ts';
import { Findings } from '../../context/findings.ts';
import { realPathOf, type Base } from '../../frame/base.ts';
import { SharedCheckouts } from '../../frame/git/shared.ts';
import { currentWorkspace, isWithin } from '../../frame/workspace.ts';
import { ImkaError } from '../../input/errors.ts';
import type { BaseOptions } from '../base/diff.ts';
import { openBaseFile, type BaseFile } from './base.ts';
import type { Entry } from './entry.ts';
import { readClusterFile } from './file.ts';
import type { ClusterSide } from './loader.ts';
import { checkFlags, type ClusterOptions } from './members.ts';
import { sideOf, type ClusterContext, type SharedBySides } from './side.ts';
import { checkReach } from './trust.ts';

/** An imka.yml that has been read and checked. */
export interface Cluster extends ClusterSide {
  options: ClusterOptions;
  context: ClusterContext;
  /** With `base`: the file at that commit, or why it cannot be read. */
  before?: { base: Base; side: ClusterSide; error?: ImkaError };
}

/** For a fork, `base` also vouches for the addresses in the file. */
export async function withCluster<T>(
  options: ClusterOptions & BaseOptions,
  context: ClusterContext,
  work: (cluster: Cluster) => Promise<T>,
): Promise<T> {
  // Every stack listens for the interrupt, and Node would take that for a leak.
  setMaxListeners(0, context.signal);
  const checkouts = { own: new SharedCheckouts(), anonymous: new SharedCheckouts() };
  const mayBeDeleted = options.base !== undefined && !existsSync(options.frame);
  const entries = mayBeDeleted ? [] : readEntries(options, context);
  const old = await openBaseFile(options, entries, context);
  try {
    // If the base lacks it too, the path is a slip, which reading it reports.
    if (mayBeDeleted && !old?.base.has(options.frame)) readEntries(options, context);
    const keys = [...new Set([...entries, ...(old?.entries ?? [])].map(({ key }) => key))];
    checkFlags(options, keys);

    const fork = forkAround(options.frame, context);
    const vouching = old?.isCommitted ? old.entries : [];
    if (fork && !options.allow?.includes('outside-path')) checkReach(entries, vouching, fork);

    const shared = { options, keys, checkouts, vouching: fork ? vouching : undefined };
    const side = sideOf(entries, shared, context);
    return await work({ ...side, options, context, before: old && baseSideOf(old, shared, context) });
  } finally {
    old?.base.dispose();
    await Promise.all([checkouts.own.dispose(), checkouts.anonymous.dispose()]);
  }
}

function readEntries(options: ClusterOptions, context: Context): Entry[] {
  const findings = new Findings(options, context.reporter);
  const file = { path: options.frame, deployment: options.deployment };
  const entries = readClusterFile(file, currentWorkspace(context.untrustedRoot), findings.report);
  findings.enforce();
  return entries;
}

function baseSideOf(
  { base, entries, error }: BaseFile,
  shared: SharedBySides,
  context: ClusterContext,
): Cluster['before'] {
  try {
    return { base, side: sideOf(entries, shared, context), error };
  } catch (error) {
    if (error instanceof ImkaError) return { base, side: sideOf([], shared, context), error };
    throw error;
  }
}

/** The fork's checkout, if the file is in it. */
function forkAround(file: string, { untrustedRoot: root }: Context): string | undefined {
  if (root === undefined) return undefined;
  return isWithin(root, resolve(file)) || isWithin(realpathSync(root), realPathOf(file)) ? root : undefined;
}
