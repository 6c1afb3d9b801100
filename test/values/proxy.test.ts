import { expect, test } from 'vitest';
import { proxyFor } from '../../src/values/proxy.ts';

test.each([
  ['https://a.example.com', '', true],
  ['https://a.example.com', '*', false],
  ['https://a.example.com', 'localhost, Example.com', false],
  ['https://a.example.com', '.example.com', false],
  ['https://a.example.com', 'ample.com', true],
  ['https://a.example.com', 'a.example.com:443', false],
  ['https://a.example.com:8443', 'a.example.com:443', true],
  ['https://[::1]:8443', '::1', false],
])('%s with no_proxy=%s goes through the proxy: %s', (address, NO_PROXY, expected) => {
  const proxy = proxyFor(new URL(address), { https_proxy: 'proxy:3128', NO_PROXY });
  expect(proxy?.href).toBe(expected ? 'http://proxy:3128/' : undefined);
});

test('refuses another kind of proxy without quoting its login', () => {
  expect(() => proxyFor(new URL('https://a'), { HTTPS_PROXY: 'socks5://me:pw@b' })).toThrow(/^this is not the address/);
});
