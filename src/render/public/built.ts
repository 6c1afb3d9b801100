// The tag of an image that imka builds is a hash of its arguments and files, also of those that git does not have. It would
// let a reader test guesses at them, so only the rest of the name is public.
import type { StackFile } from '../../compose/index.ts';
import { isSent, splitImage } from '../../stack/image.ts';

export function withoutBuildHash(image: string): string {
  return isSent(image) ? splitImage(image).repository : image;
}

export function withoutBuildHashes(file: StackFile): StackFile {
  const services = Object.entries(file.services).map(
    ([name, service]) => [name, { ...service, image: withoutBuildHash(service.image) }] as const,
  );
  return { ...file, services: Object.fromEntries(services) };
}
