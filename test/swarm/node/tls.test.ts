import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { connect } from 'node:net';
import { createServer } from 'node:tls';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { afterEach, expect, test, vi } from 'vitest';
import { newIdentity } from '../../../src/swarm/node/keys.ts';
import { secured, SERVER_NAME } from '../../../src/swarm/node/tls.ts';
import { listen } from '../../rig/programs.ts';

afterEach(() => void vi.unstubAllEnvs());

/** What an echo server with this identity has heard, and what came back. */
async function talkTo(server, trusted, { readsLate = false } = {}) {
  let heard = '';
  const echo = createServer(server, (socket) => socket.on('data', (data) => (heard += data)).pipe(socket));
  const { port, stop } = await listen(echo);
  const socket = connect({ port, host: '127.0.0.1', allowHalfOpen: true });
  const plain = { input: socket, output: socket, complaint: async () => '', close: () => socket.destroy() };
  const pipe = secured(plain, await newIdentity('imka'), trusted.cert);
  pipe.input.end('a secret');
  if (readsLate) await once(socket, 'close').then(() => nextTurn());
  const answer = await text(pipe.output).catch((error) => error.code);
  await stop();
  return { heard, answer };
}

test("talks to the server that has this run's key", async () => {
  const server = await newIdentity(SERVER_NAME);
  expect(await talkTo(server, server)).toEqual({ heard: 'a secret', answer: 'a secret' });
});

test('keeps the answer for a reader that comes after the connection has ended', async () => {
  const server = await newIdentity(SERVER_NAME);
  expect((await talkTo(server, server, { readsLate: true })).answer).toBe('a secret');
});

test('tells another server nothing, whatever the environment says', async () => {
  vi.stubEnv('NODE_TLS_REJECT_UNAUTHORIZED', '0');
  expect(await talkTo(await newIdentity(SERVER_NAME), await newIdentity(SERVER_NAME))).toEqual({
    heard: '',
    answer: expect.stringMatching(/SELF_SIGNED|SIGNATURE/),
  });
});
