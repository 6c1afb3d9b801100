import { ImkaError } from '../../input/errors.ts';

/**
 * Ties a token to the one host that it is for: the frame's, or else that of the remote values.
 * With several hosts, each line says which, as `host=token`.
 */
export function tokensFor(
  given: string | undefined,
  name: string,
  frame = '',
  values: string[] = [],
): { host: string; token: string }[] {
  const hostsOf = (addresses: string[]) => {
    const urls = addresses
      .map((address) => address.replace(/^git\+/, ''))
      .filter((url) => url.startsWith('https://') && URL.canParse(url));
    return [...new Set(urls.map((url) => new URL(url).host))];
  };
  const [own] = hostsOf([frame]);
  const hosts = own ? [own] : hostsOf(values);
  return (given?.split(/\s+/) ?? []).filter(Boolean).flatMap((line) => {
    const [, host, token] = /^([\w-]+(?:\.[\w-]+)+(?::\d+)?|localhost(?::\d+)?)=([^=].*)$/.exec(line) ?? [];
    if (host && token) return [{ host, token }];
    if (hosts.length <= 1) return hosts.map((only) => ({ host: only, token: line }));
    throw new ImkaError(`it is not clear whether the token is for ${hosts.join(' or ')}`, {
      place: { file: name },
      hint: 'write HOST=TOKEN',
    });
  });
}
