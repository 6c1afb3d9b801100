import type { StackFile } from '../../compose/index.ts';
import { isObject, type Json } from '../../input/json.ts';
import { BUILT_FROM } from '../../plan/builds.ts';
import { editsBetween, type Diff, type LeftData } from '../../plan/diff.ts';
import type { Reason } from '../../plan/reasons.ts';
import { isSent } from '../../stack/image.ts';
import { holdsPlaceholder } from '../../values/secret.ts';
import { sideOfRendering } from '../rendering.ts';
import { withoutBuildHash } from './built.ts';
import { mayQuote } from './findings.ts';
import { HIDDEN, withVariableNames } from './placeholders.ts';
import { emptyStack, namesIn, textsIn, type PublicStack } from './stack.ts';

const NOTE = `${HIDDEN} stands for private text. The run's log has it.`;

/** A diff that does not say how it may be published tells only which kinds of change there are. */
export function publishedDiff(diff: Diff): Diff {
  const unknown = { ...emptyStack(diff.stack), hasAllNames: false };
  return diff.publish?.(diff) ?? publicDiff(diff, unknown, unknown);
}

/**
 * The diff of two public stacks. The real `diff` says which parts change, and of its texts only those are kept that
 * the public stacks have too. Each field is named here, so a new one is not published until someone decides how.
 */
export function publicDiff(diff: Diff, before: PublicStack, after: PublicStack, publicNotes: string[] = []): Diff {
  const old = { ...before.stack, file: hidingNewSecrets(before.stack.file, after.stack.file) as StackFile };
  const key = Buffer.alloc(1);
  const edits = editsBetween(sideOfRendering({ ...before, stack: old }, key), sideOfRendering(after, key));
  const patchOf = (changes: { name: string; patch?: string }[], name: string) =>
    withVariableNames(changes.find((change) => change.name === name)?.patch ?? '');

  const hasAllNames = before.hasAllNames && after.hasAllNames;
  const names = new Set([diff.stack, ...namesIn(old), ...namesIn(after.stack)]);
  const nameOf = (name: string) => (hasAllNames || names.has(name) ? name : HIDDEN);
  const namesOf = (list: string[]) => [...new Set(list.map(nameOf))];
  const texts = new Set([...names, ...textsIn(old.file), ...textsIn(after.stack.file)]);

  const services = diff.services.map(({ name, action, reasons }) => {
    if (nameOf(name) === HIDDEN) return { name: HIDDEN, action, reasons: [], patch: '' };
    const images = [old, after.stack].map(({ file }) => file.services[name]?.image ?? '');
    const hasPrivateImage = images.some((image) => holdsPlaceholder(image) || isSent(image));
    const told = reasons.map((reason) =>
      reason.what === BUILT_FROM
        ? withPublicFiles(reason, [before, after])
        : publicReason(reason, { texts, hasAllNames, hasPrivateImage }),
    );
    return { name, action, reasons: told, patch: patchOf(edits.services, name) };
  });
  const resources = diff.resources.map(({ kind, name, action }) => {
    const ofKind = edits.resources.filter((other) => other.kind === kind);
    return { kind, name: nameOf(name), action, patch: patchOf(ofKind, nameOf(name)) || undefined };
  });

  const leftData = diff.leftData?.map((left): LeftData => {
    if (mayQuote(left.service, after, before)) return left;
    const volume = texts.has(left.volume) ? left.volume : HIDDEN;
    const { for: reason, trouble, isGoingBack, isStale } = left;
    return {
      service: nameOf(left.service),
      volume,
      for: reason,
      protected: left.protected,
      trouble,
      isGoingBack,
      isStale,
    };
  });

  const parts = {
    services: withoutRepeats(services),
    resources: withoutRepeats(resources),
    lostVolumes: namesOf(diff.lostVolumes),
    leftData: leftData && withoutRepeats(leftData),
  };
  const notes = [
    // Those of a plan quote only names.
    ...(hasAllNames ? diff.notes : []),
    ...publicNotes.map(withVariableNames),
    diff.changed && (after.note ?? before.note),
    JSON.stringify(parts).includes(HIDDEN) && NOTE,
  ];
  return {
    stack: diff.stack,
    changed: diff.changed,
    refused: diff.refused,
    ...parts,
    unchanged: namesOf(diff.unchanged).filter((name) => name !== HIDDEN),
    waves: diff.waves.map(namesOf),
    downtime: namesOf(diff.downtime),
    homes: diff.homes?.filter(({ service }) => nameOf(service) !== HIDDEN),
    notes: notes.filter((note) => typeof note === 'string'),
  };
}

/** The name of a file that git does not have is private, and so is how many there are. */
function withPublicFiles({ what, which = [] }: Reason, sides: PublicStack[]): Reason {
  const named = which.filter((path) => sides.some(({ listsFile }) => listsFile?.(path)));
  return { what, which: named.length < which.length ? [...named, HIDDEN] : named };
}

/** `what` is one of imka's own words. */
function publicReason(
  { what, kind, keepsTasks, movesTasks, which = [], from, to }: Reason,
  { texts, hasAllNames, hasPrivateImage }: { texts: Set<string>; hasAllNames: boolean; hasPrivateImage: boolean },
): Reason {
  // Drift names keys that only the swarm has.
  const named = which.map(withoutBuildHash).filter((text) => texts.has(text) || (kind === 'spec' && hasAllNames));
  const isPublicField = /image/.test(what) ? !hasPrivateImage : /replicas/.test(what);
  const showsValues = isPublicField || [from, to].every((text = '') => texts.has(text) || text === 'replicated');
  return {
    what,
    kind,
    keepsTasks,
    movesTasks,
    ...(named.length && { which: named }),
    ...(showsValues && { from, to }),
  };
}

/** Parts whose names are private count as one, since their number may be private too. */
function withoutRepeats<T>(changes: T[]): T[] {
  return [...new Map(changes.map((change) => [JSON.stringify(change), change])).values()];
}

/** What has only now become a secret value may still be the same one. */
function hidingNewSecrets(before: Json | undefined, after: Json | undefined): Json | undefined {
  if (typeof before === 'string' && typeof after === 'string')
    return holdsPlaceholder(after) && !holdsPlaceholder(before) ? HIDDEN : before;
  if (Array.isArray(before) && Array.isArray(after))
    return before.map((item, index) => hidingNewSecrets(item, after[index]) ?? null);
  if (!isObject(before) || !isObject(after)) return before;
  return Object.fromEntries(Object.entries(before).map(([key, member]) => [key, hidingNewSecrets(member, after[key])]));
}
