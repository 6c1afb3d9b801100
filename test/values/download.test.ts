import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { download } from '../../src/values/download.ts';
import { EtcdKey } from '../../src/values/etcd.ts';

test('takes a "%" in a password that starts no escape for itself', async () => {
  const requests: string[] = [];
  const server = createServer(async (request, response) => {
    requests.push((await text(request)) || atob(request.headers.authorization.replace('Basic ', '')));
    response.end('{ "token": "t" }');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());

  const address = `http://me:100%sure%21@127.0.0.1:${(server.address() as AddressInfo).port}/key`;
  const { signal } = new AbortController();
  await download(new URL(address), { signal });
  await new EtcdKey(`etcd+${address}`, '--export-to').write({}, signal);
  expect(requests.slice(0, 2)).toEqual(['me:100%sure!', '{"name":"me","password":"100%sure!"}']);
});
