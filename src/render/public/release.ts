import { isUtf8 } from 'node:buffer';
import type { Mount, StackFile } from '../../compose/index.ts';
import type { Diff, DiffSide } from '../../plan/diff.ts';
import { idOf, type Content, type SwarmObject } from '../../stack/stack.ts';
import type { RenderedStack } from '../rendered.ts';
import { withoutBuildHashes } from './built.ts';
import { holdsCredential } from './credentials.ts';
import { publicDiff } from './diff.ts';
import { linesInCommon } from './files.ts';
import { publicWarning } from './findings.ts';
import { outlineOfRelease } from './outline.ts';
import { HIDDEN } from './placeholders.ts';
import { emptyStack, namesIn, textsIn, type PublicStack } from './stack.ts';

/**
 * Says how a plan from `release` to `next` may be published: its diff, and its warnings from now on. Without `rendered`,
 * `next` is an earlier release.
 */
export function publishAgainst(release: DiffSide, next: DiffSide, rendered?: RenderedStack): Diff['publish'] {
  const sides = () => {
    const after = rendered?.rendering.published ?? publicRelease(next);
    return { after, before: publicRelease(release, { side: next, published: after }) };
  };
  if (rendered?.rendering.published) {
    rendered.deployment.findings.publish = (warning) => {
      const { before, after } = sides();
      return publicWarning(warning, after, before);
    };
  }
  return (diff) => {
    const { before, after } = sides();
    return publicDiff(diff, before, after);
  };
}

/** A release in the swarm as it may be published, beside the stack that is to replace it, if one was rendered. */
function publicRelease(release: DiffSide, next?: { side: DiffSide; published: PublicStack }): PublicStack {
  const { name, file, objects } = release.stack;
  const shownFile = shownFileOf(release);
  const now = next?.published ?? emptyStack(name);
  const shownNames = namesIn({ name, file: shownFile, contents: objects });
  // A frame that makes names from private text has probably done so before.
  const hasAllNames = now.hasAllNames && [...namesIn({ name, file, contents: [] })].every((one) => shownNames.has(one));

  const knownFile = next && { shown: shownFileOf(next.side), public: now.stack.file };
  const knownExports = next && { shown: next.side.exports, public: now.exports };
  // Of the layout that a service had, a plan quotes only names and the paths of binds.
  const texts = new Set(textsIn(now.stack.file));
  const isPrivate = ({ type, source = '' }: Mount) => type === 'bind' && !texts.has(source);
  const contents = objects.flatMap((object) => publicContent(object, release, now) ?? []);
  return {
    stack: { name, file: outlineOfRelease(shownFile, knownFile ?? {}, hasAllNames), contents },
    exports: outlineOfRelease(release.exports, knownExports ?? {}, hasAllNames),
    hasAllNames,
    privateLayouts: Object.keys(file.services).filter((key) => file.services[key]?.volumes?.some(isPrivate)),
    plainFiles: now.plainFiles,
  };
}

function shownFileOf({ stack }: DiffSide): StackFile {
  return withoutBuildHashes(stack.shownFile ?? stack.file);
}

/** A config that is a plain file is taken to have been one. Of any other, only the lines that it still has are shown. */
function publicContent(object: SwarmObject, release: DiffSide, now: PublicStack): Content | undefined {
  const current = now.stack.contents.find((content) => idOf(content) === idOf(object));
  const data = current && release.dataOf(object);
  if (!data || !isUtf8(data)) return current;

  const text = now.plainFiles.has(object.source)
    ? data
        .toString()
        .replace(/^.+/gm, (line) => (holdsCredential(line) && !current.data.includes(line) ? HIDDEN : line))
    : linesInCommon(current.data.toString(), data.toString());
  return { ...current, data: Buffer.from(text) };
}
