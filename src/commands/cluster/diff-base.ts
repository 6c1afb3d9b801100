import { stoppingRules } from '../../context/findings.ts';
import { ImkaError } from '../../input/errors.ts';
import { compareRenderings, noteOnBase, quietly } from '../../render/base/diff.ts';
import { StackError } from '../../render/imka-yml/errors.ts';
import { Loader, type RenderedMember } from '../../render/imka-yml/loader.ts';
import type { Member } from '../../render/imka-yml/members.ts';
import type { Cluster } from '../../render/imka-yml/open.ts';
import { renderAll } from './render.ts';
import { resultFor, type ClusterDiff } from './results.ts';

type Before = NonNullable<Cluster['before']>;

/** Each side follows its own imka.yml. Stacks are paired by name, since that is all that a swarm knows them by. */
export async function diffClusterAgainstBase(cluster: Cluster, before: Before): Promise<ClusterDiff> {
  const heads = await renderAll(cluster, () => ({ stopping: stoppingRules }));
  const olds = await renderBase(cluster, before);
  const stacks = heads.map((head) => {
    const old = before.error ?? olds.get(head.member.stack);
    const notes = old instanceof ImkaError ? [noteOnBase(old)] : [];
    const sides = { old: old instanceof ImkaError ? undefined : old, head };
    return resultFor(head.member, compareRenderings(head.member.stack, sides, before.base, notes, head.context));
  });
  const left = before.side.members
    .filter(({ selected, stack }) => selected && !cluster.members.some((member) => member.stack === stack))
    .map(({ stack }) => stack);
  return { changed: left.length > 0 || stacks.some(({ result }) => result.changed), stacks, left };
}

/** By name, the base's side of each selected stack that it has, or why that does not render. */
async function renderBase(cluster: Cluster, { base, side }: Before) {
  const { context } = cluster;
  context.reporter.phase('Render the base');
  const headOf = (old: Member) => cluster.members.find(({ stack }) => stack === old.stack);
  const olds = side.members.map((old) => ({ ...old, selected: headOf(old)?.selected ?? false }));
  const contextOf = (old: Member) => {
    const head = headOf(old);
    // What the file no longer calls public must not show in the lines that a diff removes.
    const { publication } = head ? cluster.contextOf(head) : context;
    return { ...quietly(side.contextOf(old)), publication };
  };
  const loader = new Loader({ members: olds, contextOf }, () => ({ workspace: base.workspace, isBase: true }));
  const results = await Promise.allSettled(loader.renderSelected());
  context.signal.throwIfAborted();

  const wanted = olds.filter(({ selected }) => selected);
  return new Map(
    results.map((result, index): [string | undefined, RenderedMember | ImkaError] => {
      if (result.status === 'fulfilled') return [wanted[index]?.stack, result.value];
      if (result.reason instanceof StackError) return [wanted[index]?.stack, result.reason];
      throw result.reason;
    }),
  );
}
