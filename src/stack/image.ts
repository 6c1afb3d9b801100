export function splitImage(image: string): { repository: string; tag: string; digest?: string } {
  const [, repository = '', tag = 'latest', digest] = /^([^@]*?)(?::([^:/@]+))?(?:@(.+))?$/s.exec(image) ?? [];
  return { repository, tag, digest };
}

export function withoutDigest(image: string): string {
  return image.replace(/@.*/, '');
}

/** Docker spells out `latest`, and leaves out the name of its own registry. */
export function sameImage(one: string, other: string): boolean {
  const [a, b] = [one, other].map((image) => splitImage(image.replace(/^docker\.io\/(library\/)?/, '')));
  return a?.repository === b?.repository && a?.tag === b?.tag && a?.digest === b?.digest;
}

/** No registry can answer for this domain. Swarm always tries to pull a tag, and a stranger's image would win. */
export const SENT_DOMAIN = 'imka.invalid';

/** Whether imka builds the image, and sends it to the nodes itself. */
export function isSent(image: string): boolean {
  return image.startsWith(`${SENT_DOMAIN}/`);
}

export function sentRepositoryOf(stack: string): string {
  return `${SENT_DOMAIN}/${stack.toLowerCase().replace(/[-_]{2,}/g, '-')}`;
}
