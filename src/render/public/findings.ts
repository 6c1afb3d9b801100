import type { Problem } from '../../input/errors.ts';
import { formatPath, type Path } from '../../input/json.ts';
import type { Warning } from '../../plan/warning.ts';
import { textsIn, type PublicStack } from './stack.ts';

/**
 * A warning of a plan quotes names, nodes and the layout of its service, and nothing else. So it is public if those are.
 * If not, its rule and path still tell the reader that there is one. `before` is the stack that is replaced.
 */
export function publicWarning(
  { at, cause, hint }: Omit<Warning, 'rule'>,
  after: PublicStack,
  before?: PublicStack,
): Problem {
  const service = at[0] === 'services' ? String(at[1]) : '';
  if (mayQuote(service, after, before)) {
    return { message: `${formatPath(at)}: ${cause}`, place: after.placeOf?.(at), hint };
  }
  const path = publicPartOf(at, new Set(textsIn(after.stack.file)));
  const message = `${formatPath(path)}: the details are in the run's log, since they may quote private text`;
  return { message, place: after.placeOf?.(path) };
}

/** Whether all is public that a plan may say about a service, or about one whose place it takes. */
export function mayQuote(service: string, after: PublicStack, before?: PublicStack): boolean {
  const isReplaced = (name: string) => name === service || !Object.hasOwn(after.stack.file.services, name);
  const isPublicBefore = !before || (before.hasAllNames && !before.privateLayouts.some(isReplaced));
  return after.hasAllNames && !after.privateLayouts.includes(service) && isPublicBefore;
}

function publicPartOf(path: Path, texts: Set<string>): Path {
  const end = path.findIndex((step, index) => index > 0 && typeof step === 'string' && !texts.has(step));
  return end === -1 ? path : path.slice(0, end);
}
