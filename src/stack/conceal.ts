import { isDeepStrictEqual } from 'node:util';
import type { Compose } from '../compose/index.ts';
import { ImkaError, type Place, type Report } from '../input/errors.ts';
import { differences, formatPath } from '../input/json.ts';
import { firstOf } from '../input/wording.ts';
import { holdsPlaceholder } from '../values/secret.ts';
import { idOf, singular, type Content, type Stack } from './stack.ts';

const rule = 'exposed-secret';
const hint = 'anyone who can inspect the swarm can read it there; put it under "secrets:"';

/** A stack that was rendered with placeholders for the secret values. */
export interface ShownStack {
  stack: Stack;
  placeOf: Compose['placeOf'];
  /** It is valid as it stands: no placeholder is where a port or a name must be. */
  placeholdersFit: boolean;
}

/**
 * Joins a stack with its shown view. Whatever differs between the two depends on a secret, however a template has
 * encoded, cut or hashed it, and only the placeholders' side of it is shown.
 */
export function conceal(stack: Stack, { stack: shown, placeOf, placeholdersFit }: ShownStack, report: Report): Stack {
  // Which parts differ is told by the real stack, so a comment gets only the rule, and only if placeholders show it.
  const published = { message: 'a secret value is outside a Swarm secret', hint };
  const warn = (message: string, place: Place | undefined, shownText = '') =>
    report({ rule, message, place, hint, published: holdsPlaceholder(shownText) ? published : undefined });

  const others = new Map(shown.contents.map((content) => [idOf(content), content]));
  const own = new Set(stack.contents.map(idOf));
  const isRenamed = [...others.keys()].some((id) => !own.has(id));
  const contents = stack.contents.map((content) => {
    const other = others.get(idOf(content));
    if (placeholdersFit && (other ? publicPartOf(other) !== publicPartOf(content) : isRenamed)) {
      throw new ImkaError(`the name or a label of a ${singular[content.kind]} depends on a secret value`, {
        place: content.place,
        hint: 'names and labels are public; leave "name" out, and imka names it after its content without giving that away',
      });
    }
    if (content.kind === 'secrets') return content;
    const isSame = other?.data.equals(content.data);
    if (!isSame) warn(`the config "${content.source}" holds a secret value`, content.place, other?.data.toString());
    // Unless placeholders fit, every config counts as confidential. Its name in Swarm depends on that, and must stay.
    return isSame && placeholdersFit ? content : { ...content, confidential: true, shownData: other?.data };
  });
  if (isDeepStrictEqual(stack.file, shown.file)) return { ...stack, contents };

  const paths = differences(stack.file, shown.file).map(({ path, after }) =>
    after === undefined ? path.slice(0, -1) : path,
  );
  const names = [...new Set(paths.map(formatPath))];
  warn(`a secret value lands in ${firstOf(names, 5)}`, paths[0] && placeOf(paths[0]), JSON.stringify(shown.file));
  return { ...stack, contents, shownFile: shown.file };
}

function publicPartOf({ explicitName, labels, source }: Content): string {
  return JSON.stringify([explicitName, labels, source]);
}
