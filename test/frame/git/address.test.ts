import { expect, it } from 'vitest';
import { displayUrl, isGitAddress, parseGitAddress } from '../../../src/frame/git/address.ts';
import { cacheFolder, cacheRoot } from '../../../src/frame/git/cache-folder.ts';
import { refusal } from './scene.ts';

it.each([
  ['git+https://host/a.git', { url: 'https://host/a.git', path: '' }],
  ['git+https://me:pw@host:8443/a#/b/./c/', { url: 'https://me:pw@host:8443/a', path: 'b/c' }],
  ['git+ssh://git@host:22/a?ref=v1+x%2Fy#b%20c', { url: 'ssh://git@host:22/a', path: 'b c', ref: 'v1+x/y' }],
  ['git+ssh://git@[::1]:22/a#./', { url: 'ssh://git@[::1]:22/a', path: '' }],
  ['git+file:///my frames#100%/..a', { url: 'file:///my frames', path: '100%/..a' }],
])('reads %s', (text, address) => {
  expect(isGitAddress(text)).toBe(true);
  expect(parseGitAddress(text)).toEqual(address);
});

it.each(['git+frames', 'https://host/values.yml', './git+https'])('takes %s for no git address', (text) => {
  expect(isGitAddress(text)).toBe(false);
});

it.each([
  ['git+http://me:hunter2@host/a', 'https://, ssh:// and file:// only'],
  ['git+https:/me:hunter2@host/a', 'https://, ssh:// and file:// only'],
  ['git+https://me:hunter2/x@host/a', 'percent-encode'],
  ['git+https://me:x#hunter2@host/a', 'percent-encode'],
  ['git+https:///a', 'host or port'],
  ['git+ssh://-v/a', 'host or port'],
  ['git+ssh://git@host:owner/a', 'only a port'],
  ['git+ssh://host', 'no repository'],
  ['git+file://frames/a', 'three slashes'],
  ['git+https://host/a.git@v1', '?ref=VERSION'],
  ['git+https://host/a?version=1', 'only "ref"'],
  ['git+https://host/a#b?ref=1', 'comes after'],
  ['git+https://hunter2@host/a#b/../../c', 'leaves the repository'],
  ['git+https://host/a#%2e%2e', 'leaves the repository'],
  ['git+https://me:hunter2%0A@host/a', 'control character'],
])('refuses %s without showing a password', async (text, words) => {
  const told = await refusal(() => parseGitAddress(text));
  expect(told).toContain(words);
  expect(told).not.toContain('hunter2');
});

it.each([
  ['git+https://token@host/a#b@c', 'git+https://host/a#b@c'],
  ['https://me:p@ss@host/a', 'https://host/a'],
  ['ssh://git:pw@host/a', 'ssh://git@host/a'],
  ['file:///a@b', 'file:///a@b'],
  ['git@host:a/b', 'git@host:a/b'],
])('shows %s as %s', (url, shown) => {
  expect(displayUrl(url)).toBe(shown);
});

it('names the cache folder for the URL without its credentials', () => {
  const hash = '7c10ae69ad2e8615b013246a6369252c868856356d05c24ccd4dea361979f563';
  expect(cacheFolder('https://me:pw@host/a', { HOME: '/h' })).toBe(
    `/h/.cache/imka.d4rk.io/${hash.slice(0, 2)}/${hash}`,
  );
  expect(cacheRoot({ HOME: '/h', XDG_CACHE_HOME: '/x' })).toBe('/x/imka.d4rk.io');
  expect(cacheRoot({ HOME: '/h', XDG_CACHE_HOME: 'x' })).toBe('/h/.cache/imka.d4rk.io');
});
