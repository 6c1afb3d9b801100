import type { Release } from './release.ts';

/** The deployment that made a stack, if its records tell. Another may have deployed it since, under a fixed `name`. */
export function makerOf([first]: Pick<Release, 'madeBy' | 'frame' | 'stack'>[]): string | undefined {
  if (!first) return undefined;
  const { madeBy, frame, stack } = first;
  // A frame by itself names its stack <frame>-<deployment>. A Compose file does not.
  const isNamedAfterIt = stack.name.startsWith(`${frame.name}-`) && !/(\.ya?ml|\.j2|^-)$/.test(frame.address);
  return madeBy ?? frame.listedIn?.deployment ?? (isNamedAfterIt ? stack.name.slice(frame.name.length + 1) : undefined);
}
