import { posix } from 'node:path';
import { ImkaError } from '../../input/errors.ts';

export interface GitAddress {
  /** The repository as typed, without `git+`. It may hold credentials: show it only through `displayUrl`. */
  url: string;
  /** A path inside the repository; empty for its top. */
  path: string;
  ref?: string;
}

const form = 'write git+https://HOST/REPOSITORY, git+ssh://USER@HOST/REPOSITORY or git+file:///FOLDER';

export function isGitAddress(text: string): boolean {
  return /^git\+[a-z]+:/i.test(text);
}

/** Reads `git+URL?ref=REF#PATH`. */
export function parseGitAddress(text: string): GitAddress {
  const refuse = (cause: string, hint: string) =>
    new ImkaError(`"${displayUrl(text)}" is not a valid git address: ${cause}`, { hint });
  const decode = (part: string) => {
    const decoded = percentDecode(part);
    if (/\p{Cc}/u.test(decoded)) throw refuse('it holds a control character', 'remove it');
    return decoded;
  };
  const [, url = '', query, fragment = ''] = /^git\+([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/is.exec(text.trim()) ?? [];
  const fault = faultOf(url);
  if (fault) throw refuse(...fault);
  decode(url);

  if (query !== undefined && !/^ref=[^&]+$/.test(query))
    throw refuse('only "ref" may follow the "?"', 'write ?ref=TAG, ?ref=BRANCH or ?ref=COMMIT');
  if (fragment.includes('?ref=')) throw refuse('"?ref=" comes after the "#"', 'write REPOSITORY?ref=REF#PATH');
  const path = posix.join('.', decode(fragment).replaceAll('\\', '/')).replace(/^\.\/?$|\/$/, '');
  if (path.split('/')[0] === '..')
    throw refuse('the path after "#" leaves the repository', 'give a path from the top of the repository');
  return query === undefined ? { url, path } : { url, path, ref: decode(query.slice('ref='.length)) };
}

/** A URL or git address without its credentials. An SSH user stays; a web user goes, since it is often a token. */
export function displayUrl(text: string): string {
  const [, scheme, rest = ''] = /^(\s*[a-z+]+:\/\/)(.*)$/is.exec(text) ?? [];
  if (scheme === undefined) return text.replace(/^(git\+https?:\/?).*@/is, '$1');
  const authority = /^[^/?#]*/.exec(rest)?.[0] ?? '';
  // A password with a bare "/", "?" or "#" ends the authority early, and leaves no valid URL.
  const end = (URL.canParse(`ssh://${authority}`) ? authority : rest).lastIndexOf('@');
  if (end === -1) return text;
  const user = /ssh:/i.test(scheme) ? `${rest.slice(0, end).split(':')[0]}@` : '';
  return scheme + user + rest.slice(end + 1);
}

/** A "%" that starts no escape stands for itself. */
export function percentDecode(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (escapes) => Buffer.from(escapes.replaceAll('%', ''), 'hex').toString());
}

function faultOf(url: string): [cause: string, hint: string] | undefined {
  const [, scheme, authority = '', path = ''] = /^(https|ssh|file):\/\/([^/]*)(.*)$/s.exec(url) ?? [];
  if (scheme === undefined) return ['imka fetches over https://, ssh:// and file:// only', form];
  if (scheme === 'file') {
    if (authority !== '' && authority !== 'localhost')
      return ['the folder is not an absolute path', 'write git+file:///FOLDER, with three slashes'];
  } else if (scheme === 'ssh' && /:\d*[^\d:@\]][^:@\]]*$/.test(authority)) {
    return ['only a port may follow the ":" after the host', 'write git+ssh://git@HOST/OWNER/REPOSITORY, with a "/"'];
  } else if (authority === '' || /^-|@-[^@]*$/.test(scheme === 'ssh' ? authority : '') || !URL.canParse(url)) {
    return ['its host or port is not valid', `${form}; percent-encode any "/", "?" or "#" in a password`];
  }
  if (path === '' && scheme !== 'https') return ['it names no repository', form];
  if (path.includes('.git@')) return ['a version cannot follow an "@"', 'write ?ref=VERSION in its place'];
  return undefined;
}
