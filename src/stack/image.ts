export function splitImage(image: string): { repository: string; tag: string; digest?: string } {
  const [, repository = '', tag = 'latest', digest] = /^([^@]*?)(?::([^:/@]+))?(?:@(.+))?$/s.exec(image) ?? [];
  return { repository, tag, digest };
}

export function withoutDigest(image: string): string {
  return image.replace(/@.*/, '');
}
