import { expect, test } from 'vitest';
import { customHeaders } from '../../src/swarm/connection/docker-config.ts';
import { proxyFor } from '../../src/swarm/connection/web-proxy.ts';
import { storedLogins } from '../../src/swarm/logins.ts';

test.each([
  ['https://swarm.example.com:2376', '', true],
  ['http://swarm.example.com:2375', '', false],
  ['https://localhost:2376', '', false],
  ['https://127.0.0.2:2376', '', false],
  ['https://[::1]:2376', '', false],
  ['https://swarm.example.com:2376', '*', false],
  ['https://swarm.example.com:2376', 'other.org, Example.com', false],
  ['https://swarm.example.com:2376', '*.example.com', false],
  ['https://example.com:2376', '.example.com', true],
  ['https://badexample.com:2376', 'example.com', true],
  ['https://swarm.example.com:2376', 'example.com:443', true],
  ['https://10.1.2.3:2376', '10.0.0.0/8', false],
  ['https://10.1.2.3:2376', '10.1.2.3:2376', false],
  ['https://10.1.2.3:2376', '2.3', true],
  ['https://[fd00::1]:2376', '[fd00::1]:2376', false],
])('%s with NO_PROXY=%s goes through HTTPS_PROXY: %s', (engine, no_proxy, isProxied) => {
  const proxy = proxyFor(new URL(engine), { HTTPS_PROXY: 'gate:3128', no_proxy });
  expect(proxy?.href).toBe(isProxied ? 'http://gate:3128/' : undefined);
});

test('reads DOCKER_CUSTOM_HEADERS as CSV, and refuses what would break a request', () => {
  expect(customHeaders({ DOCKER_CUSTOM_HEADERS: 'A=b=c, D=,"E=f,""g"""' })).toEqual({ A: 'b=c', D: '', E: 'f,"g"' });
  for (const list of ['A', 'A=b\r\nC: d'])
    expect(() => customHeaders({ DOCKER_CUSTOM_HEADERS: list })).toThrow('holds what is no header');
});

test("prefers a registry's exact key to an old URL, and keeps its tokens", async () => {
  const auths = {
    'https://one.example/v1/': { auth: btoa('me:stale') },
    'one.example': { auth: btoa('me:fresh') },
    'https://two.example': { registrytoken: 'bearer' },
  };
  const environment = { DOCKER_AUTH_CONFIG: JSON.stringify({ auths }), DOCKER_CONFIG: '/nowhere' };
  expect([...(await storedLogins(['one.example/a', 'two.example/b'], environment)).values()]).toEqual([
    { serveraddress: 'one.example', username: 'me', password: 'fresh' },
    { serveraddress: 'two.example', registrytoken: 'bearer' },
  ]);
});
