import { ImkaError } from '../../input/errors.ts';
import type { RenderedStack } from '../../render/rendered.ts';
import type { Build } from '../../stack/build/builds.ts';

export function checkTrust(
  { deployment: { frame, findings } }: RenderedStack,
  { place }: Build,
  services: string[],
): void {
  if (frame.trusted || findings.allows('build')) return;
  throw new ImkaError(`${services.join(', ')}: an untrusted frame may not build [build]`, {
    place,
    hint: 'a build runs its commands on the builder; pass --allow build if you trust the frame',
  });
}
