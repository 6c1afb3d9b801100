import { isDeepStrictEqual } from 'node:util';
import type { Compose } from '../compose/index.ts';
import { ImkaError, type Report } from '../input/errors.ts';
import { differences, formatPath } from '../input/json.ts';
import { idOf, singular, type Content, type Stack } from './stack.ts';

const hint = 'anyone who can inspect the swarm can read it there; put it under "secrets:"';

/**
 * Joins a stack with its twin, which was rendered with placeholders for the secret values. Whatever differs between the
 * two depends on a secret, however a template has encoded, cut or hashed it, and only the twin's side of it is shown.
 */
export function conceal(stack: Stack, twin: Stack, twinCompose: Compose, report: Report): Stack {
  const twins = new Map(twin.contents.map((content) => [idOf(content), content]));
  const own = new Set(stack.contents.map(idOf));
  const isRenamed = [...twins.keys()].some((id) => !own.has(id));
  const contents = stack.contents.map((content) => {
    const other = twins.get(idOf(content));
    if (other ? publicPartOf(other) !== publicPartOf(content) : isRenamed) {
      throw new ImkaError(`the name or a label of a ${singular[content.kind]} depends on a secret value`, {
        place: content.place,
        hint: 'names and labels are public; leave "name" out, and imka names it after its content without giving that away',
      });
    }
    if (content.kind === 'secrets' || other?.data.equals(content.data)) return content;
    const message = `the config "${content.source}" holds a secret value`;
    report({ rule: 'exposed-secret', message, place: content.place, hint });
    return { ...content, confidential: true, shownData: other?.data };
  });
  if (isDeepStrictEqual(stack.file, twin.file)) return { ...stack, contents };

  const paths = differences(stack.file, twin.file).map(({ path, after }) =>
    after === undefined ? path.slice(0, -1) : path,
  );
  const names = [...new Set(paths.map(formatPath))];
  const listed = names.slice(0, 5).join(', ') + (names.length > 5 ? ` and ${names.length - 5} more` : '');
  const place = paths[0] && twinCompose.placeOf(paths[0]);
  report({ rule: 'exposed-secret', message: `a secret value lands in ${listed}`, place, hint });
  return { ...stack, contents, shownFile: twin.file };
}

function publicPartOf({ explicitName, labels, source }: Content): string {
  return JSON.stringify([explicitName, labels, source]);
}
