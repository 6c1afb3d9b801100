import { stoppingRules } from '../../context/findings.ts';
import type { Base } from '../../frame/base.ts';
import { ImkaError } from '../../input/errors.ts';
import { wantContexts } from '../base/builds.ts';
import { compareRenderings } from '../base/compare.ts';
import { quietly } from '../base/diff.ts';
import { noteOnBase } from '../base/notes.ts';
import type { RenderedStack } from '../rendered.ts';
import { renderAll } from '../stacks/all.ts';
import { StackError } from '../stacks/errors.ts';
import { resultFor, type Diffs } from '../stacks/results.ts';
import type { Stacks } from '../stacks/stacks.ts';
import type { ExportsOf } from '../values/imports.ts';
import type { ListedFrame } from './frames.ts';
import { Loader, type Side } from './loader.ts';

/** The file at the base, or why it cannot be read. */
export interface Before {
  base: Base;
  side: Side;
  error?: ImkaError;
}

interface Sides {
  now: Side;
  before: Before;
}

/** Each side follows its own imka.yml. Stacks are paired by name, since that is all that a swarm knows them by. */
export async function diffFileAgainstBase(stacks: Stacks, sides: Sides, exportsOf: ExportsOf): Promise<Diffs> {
  const { now, before } = sides;
  const heads = await renderAll(stacks, () => ({ stopping: stoppingRules, exportsOf }));
  await wantContexts(before.base, heads);
  const olds = await renderBase(stacks, sides, exportsOf);
  const diffs = heads.map((head) => {
    const old = before.error ?? olds.get(head.stack);
    const notes = old instanceof ImkaError ? [noteOnBase(old)] : [];
    const pair = { old: old instanceof ImkaError ? undefined : old, head, moveVolumes: head.options.moveVolumes };
    return resultFor(head, compareRenderings(head.stack, pair, before.base, notes, head.context));
  });
  const left = before.side.frames
    .filter(({ selected, stack }) => selected && !now.frames.some((listed) => listed.stack === stack))
    .map(({ stack }) => stack);
  return { changed: left.length > 0 || diffs.some(({ result }) => result.changed), stacks: diffs, left };
}

/** By name, the base's side of each selected stack that it has, or why that does not render. */
async function renderBase({ context }: Stacks, { now, before: { base, side } }: Sides, exportsOf: ExportsOf) {
  context.reporter.phase('Render the base');
  const headOf = (old: ListedFrame) => now.frames.find(({ stack }) => stack === old.stack);
  const olds = side.frames.map((old) => {
    const head = headOf(old);
    // What the file no longer calls public must not show in the lines that a diff removes.
    const { publicEnvs, publicFiles } = head?.options ?? {};
    return { ...old, selected: head?.selected ?? false, options: { ...old.options, publicEnvs, publicFiles } };
  });
  const contextOf = (old: ListedFrame) => quietly(side.contextOf(old));
  const loader = new Loader({ frames: olds, contextOf }, () => ({
    workspace: base.workspace,
    isBase: true,
    exportsOf,
  }));
  const results = await Promise.allSettled(loader.renderSelected());
  context.signal.throwIfAborted();

  const wanted = olds.filter(({ selected }) => selected);
  return new Map(
    results.map((result, index): [string | undefined, RenderedStack | ImkaError] => {
      if (result.status === 'fulfilled') return [wanted[index]?.stack, result.value];
      if (result.reason instanceof StackError) return [wanted[index]?.stack, result.reason];
      throw result.reason;
    }),
  );
}
