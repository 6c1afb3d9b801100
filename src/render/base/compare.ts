import { randomBytes } from 'node:crypto';
import type { Context } from '../../context/context.ts';
import { reportWarnings, withRefusal } from '../../context/warnings.ts';
import type { Base } from '../../frame/base.ts';
import { withBuildReasons } from '../../plan/builds.ts';
import { leftDataWarnings } from '../../plan/data/left-data.ts';
import { withVolumesFollowing } from '../../plan/data/moves.ts';
import { diffStacks, emptySide, type Diff, type DiffSide, type LeftData } from '../../plan/diff.ts';
import { changedVolumes, volumesOfStack } from '../../plan/volumes.ts';
import { scrubbed } from '../public/derived.ts';
import { publicDiff } from '../public/diff.ts';
import { publicWarning } from '../public/findings.ts';
import { emptyStack } from '../public/stack.ts';
import { holdsMissingValue } from '../public/views.ts';
import type { RenderedStack } from '../rendered.ts';
import { sideOfRendering, type Rendering } from '../rendering.ts';
import { compareBuilds } from './builds.ts';
import { NOTE_ON_PARTIAL, notesOnFiles, publicTextsOf, textsOf, type Note } from './notes.ts';

/** What changes from one rendering of a stack to another. An old one of another name counts as none. */
export function compareRenderings(
  name: string,
  { old, head, moveVolumes }: { old?: RenderedStack; head?: RenderedStack; moveVolumes?: boolean },
  base: Base | undefined,
  notes: Note[],
  context: Context,
): Diff {
  if (old && base) moveBinds(old.rendering, base.root, base.repository);
  if (old?.deployment.frame.commit && head) {
    moveBinds(old.rendering, old.deployment.frame.folder, head.deployment.frame.folder);
  }
  const builds = old && head && compareBuilds(old, head, base, context.environment);
  const key = randomBytes(32);
  const [before, after] = [old, head].map((side) => (side?.rendering.stack.name === name ? side.rendering : undefined));
  const sideOf = (side?: Rendering): DiffSide => (side ? sideOfRendering(side, key) : emptySide(name));
  const edits = withBuildReasons(diffStacks(sideOf(before), sideOf(after)), (service) => builds?.get(service) ?? []);
  const isPartial = [before, after].some((side) => side?.compose.unfollowed);
  const changes = { ...(moveVolumes ? withVolumesFollowing(edits) : edits), changed: edits.changed || isPartial };

  const allNotes = [...notes, ...(isPartial ? [NOTE_ON_PARTIAL] : []), ...notesOnFiles(old, head, base)];
  const [publicBefore, publicAfter] = [before?.published ?? emptyStack(name), after?.published ?? emptyStack(name)];
  const publish = (whole: Diff) =>
    publicDiff({ ...whole, notes: changes.notes }, publicBefore, publicAfter, publicTextsOf(allNotes));
  const diff = scrubbed({ ...changes, notes: [...changes.notes, ...textsOf(allNotes)], publish }, context.secrets);
  if (!old || !head || isPartial) return diff;

  reportDangersToData(old, head, changes.leftData ?? []);
  return withRefusal(diff, head.deployment.findings, context);
}

function reportDangersToData(old: RenderedStack, head: RenderedStack, leftData: LeftData[]): void {
  const { stack, compose, published } = head.rendering;
  const { findings } = head.deployment;
  // A path that was only encrypted again has another stand-in, and that must not fail the diff.
  const isKnown = (left: LeftData) =>
    ![old, head].some(({ deployment }) => holdsMissingValue(JSON.stringify(left), deployment.secrecy));
  const warnings = [
    ...changedVolumes(stack, volumesOfStack(old.rendering.stack)),
    ...leftDataWarnings(leftData.filter(isKnown), stack.name),
  ];
  findings.publish = published && ((warning) => publicWarning(warning, published, old.rendering.published));
  reportWarnings(warnings, compose, findings);
}

/** A relative bind was made absolute in the base's temporary folder, which is no difference. */
function moveBinds({ stack, published }: Rendering, from: string, to: string): void {
  const files = [stack.file, stack.shownFile, published?.stack.file];
  const services = files.flatMap((file) => Object.values(file?.services ?? {}));
  for (const mount of services.flatMap(({ volumes = [] }) => volumes)) {
    if (mount.source?.startsWith(from)) mount.source = to + mount.source.slice(from.length);
  }
}
