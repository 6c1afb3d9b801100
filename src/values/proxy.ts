import type { Environment } from '../input/environment.ts';
import { ImkaError } from '../input/errors.ts';

/** The proxy for an `https://` address, by the variables that git and curl follow. */
export function proxyFor(url: URL, environment: Environment): URL | undefined {
  const proxy = environment.https_proxy || environment.HTTPS_PROXY;
  const exceptions = (environment.no_proxy || environment.NO_PROXY || '').toLowerCase().split(/[\s,]+/);
  if (!proxy || exceptions.some((exception) => covers(exception, url))) return undefined;

  const address = proxy.includes('://') ? proxy : `http://${proxy}`;
  if (/^https?:/.test(address) && URL.canParse(address)) return new URL(address);
  // The text is not quoted, since it may hold a login.
  throw new ImkaError('this is not the address of an HTTP proxy', {
    place: { file: 'https_proxy' },
    hint: 'write it like http://proxy.example.com:3128, or name the server in no_proxy',
  });
}

/** A name covers the hosts below it too. */
function covers(exception: string, { hostname, port }: URL): boolean {
  if (exception === '*') return true;
  const name = exception.replace(/^\*?\./, '');
  const spellings = [hostname, hostname.replace(/^\[|\]$/g, ''), `${hostname}:${port || 443}`];
  return name !== '' && spellings.some((host) => host === name || host.endsWith(`.${name}`));
}
