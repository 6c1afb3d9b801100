import { setTimeout as sleep } from 'node:timers/promises';
import { percentDecode } from '../frame/git/address.ts';
import type { Environment } from '../input/environment.ts';
import { ImkaError, messageOf } from '../input/errors.ts';
import { readStream } from '../input/read.ts';
import { proxyFor } from './proxy.ts';

const ATTEMPTS = 3;
const MOST_REDIRECTS = 5;
const TIME_LIMIT = 20_000;

export interface Download {
  signal: AbortSignal;
  tokens?: { host: string; token: string }[];
  /** Its variables may name a proxy. */
  environment?: Environment;
  /** Makes the request a POST of this JSON text. */
  body?: string;
  headers?: Record<string, string>;
}

/** An address without its login and query, either of which may hold a token. */
export function nameOf(url: URL): string {
  return `${url.protocol}//${url.host}${url.pathname}`;
}

/** Fetches a small document, and tries again after a fault that may pass. */
export async function download(url: URL, options: Download): Promise<Buffer> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await request(url, options);
    } catch (error) {
      options.signal.throwIfAborted();
      if (error instanceof ImkaError) throw error;
      if (attempt === ATTEMPTS) {
        throw new ImkaError(
          `no answer after ${ATTEMPTS} tries: ${messageOf((error instanceof Error && error.cause) || error)}`,
          {
            place: { file: nameOf(url) },
            hint: 'check the address and any https_proxy; a private certificate authority goes in NODE_EXTRA_CA_CERTS',
          },
        );
      }
      await sleep(500 * attempt);
    }
  }
}

async function request(start: URL, { signal, tokens, environment = {}, body, headers }: Download): Promise<Buffer> {
  const place = { file: nameOf(start) };
  const limit = AbortSignal.any([signal, AbortSignal.timeout(TIME_LIMIT)]);
  const token = tokens?.find(({ host }) => host === start.host)?.token;
  const login = Buffer.from(percentDecode(`${start.username}:${start.password}`)).toString('base64');
  const authorization = start.username ? `Basic ${login}` : token && `Bearer ${token}`;
  let url = new URL(nameOf(start) + start.search);
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    const response = await fetchThrough(proxyFor(url, environment), url, {
      method: body === undefined ? 'GET' : 'POST',
      body,
      headers: redirects === 0 ? { ...(authorization && { authorization }), ...headers } : {},
      redirect: 'manual',
      signal: limit,
    });
    if (response.ok) return response.body ? readStream(response.body, place.file) : Buffer.alloc(0);
    await response.body?.cancel();
    const answer = `the server answered ${response.status} ${response.statusText}`.trim();
    if (response.status === 429 || response.status >= 500) throw new Error(answer);
    const location = response.headers.get('location');
    if (!location || response.status >= 400 || body !== undefined) {
      const hint = redirects
        ? 'a token is never sent across a redirect: use the final address'
        : 'check the address and the credentials';
      throw new ImkaError(answer, { place, hint });
    }
    url = new URL(location, url);
    if (url.protocol !== 'https:') throw new ImkaError('redirects to an address that is not https', { place });
  }
  throw new ImkaError(`redirects more than ${MOST_REDIRECTS} times`, { place, hint: 'use the final address' });
}

type Request = Pick<RequestInit, 'method' | 'redirect' | 'signal'> & Pick<Download, 'body' | 'headers'>;

async function fetchThrough(proxy: URL | undefined, url: URL, request: Request) {
  if (!proxy) return fetch(url, request);
  // Node's own fetch follows the proxy variables only if it was told to when it started.
  const undici = await import('undici');
  return undici.fetch(url, { ...request, dispatcher: new undici.ProxyAgent({ uri: proxy.href, pipelining: 0 }) });
}
