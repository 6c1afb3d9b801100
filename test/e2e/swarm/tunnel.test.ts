import { createHash, randomBytes } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { Duplex, Readable } from 'node:stream';
import { buffer, text } from 'node:stream/consumers';
import { connect } from 'node:tls';
import { beforeAll, expect, test } from 'vitest';
import { withSwarm } from '../../../src/swarm/connect.ts';
import { exchange } from '../../../src/swarm/connection/stream.ts';
import { startExec } from '../../../src/swarm/node/exec.ts';
import { newIdentity } from '../../../src/swarm/node/keys.ts';
import { withNodeEngine } from '../../../src/swarm/node/reach.ts';
import { dialFrom } from '../../../src/swarm/node/socat.ts';
import { waitFor } from '../../rig/programs.ts';
import { loadSoftware } from '../../rig/software.ts';
import { dockerOn } from '../../rig/swarm.ts';
import { docker, swarm } from './stack.ts';

beforeAll(() => loadSoftware(swarm, ['socat:1']));

const signal = new AbortController().signal;
const context = { environment: process.env, signal };
const onWorker = (...args: string[]) => dockerOn(swarm, swarm.nodeHosts[1], ...args);
const sha256 = (data: Buffer) => createHash('sha256').update(data).digest('hex');

async function onNode(name: string, options: object, work) {
  const id = (await docker('node', 'inspect', '--format', '{{.ID}}', name)).trim();
  const all = { target: { host: swarm.host }, helperImage: 'socat:1', ...options };
  return withSwarm(all, context, (manager) => withNodeEngine(manager, id, all, context, (node) => work(node, manager)));
}

test('reaches the manager and a --node-host without a helper, and only the right engine', async () => {
  const nameOf = async ({ engine }) => (await engine.get('/info')).Name;
  const helperImage = 'no-such-image';
  expect(await onNode('node1', { helperImage }, nameOf)).toBe('node1');
  expect(await onNode('node2', { helperImage, nodeHost: [`node2=${swarm.nodeHosts[1]}`] }, nameOf)).toBe('node2');
  await expect(onNode('node2', { nodeHost: [`node2=${swarm.host}`] }, nameOf)).rejects.toThrow(
    "is not this swarm's node2; it calls itself node1",
  );
  await expect(onNode('node2', { helperImage }, nameOf)).rejects.toMatchObject({
    message: expect.stringContaining('cannot use the helper image no-such-image'),
    hint: expect.stringContaining('--helper-image'),
  });
});

test('carries archives and processes both ways through a tunnel', async () => {
  const box = (await onWorker('run', '--detach', '--rm', '--network', 'none', 'testbox:1', 'sleep', '1000')).trim();
  const data = randomBytes(5_000_000);
  await onNode('node2', {}, async (node) => {
    // The answer comes well after the input has ended.
    const Cmd = ['sh', '-c', 'cat > /tmp/file; sleep 2; sha256sum < /tmp/file; echo oops >&2; exit 3'];
    const exec = await startExec(node, box, { Cmd, AttachStdin: true }, signal);
    exec.input.end(data);
    const said = { stdout: '', stderr: '' };
    for await (const piece of exec.output) said[piece.stream] += piece.data;
    expect([said, await exec.exitCode()]).toEqual([{ stdout: `${sha256(data)}  -\n`, stderr: 'oops\n' }, 3]);

    const archive = (method: string, path: string, body?) =>
      exchange(node.transport, { method, path: `/containers/${box}/archive?path=${path}`, body, signal });
    await buffer(archive('PUT', '/bin', Readable.from(await buffer(archive('GET', '/tmp/file')))));
    expect(await onWorker('exec', box, 'sha256sum', '/bin/file')).toContain(sha256(data));

    await expect(buffer(archive('GET', '/missing'))).rejects.toMatchObject({ status: 404 });
    const unreadable = createReadStream('/no/such/file');
    await expect(
      buffer(
        archive(
          'PUT',
          '/bin',
          unreadable.on('error', () => {}),
        ),
      ),
    ).rejects.toThrow('ENOENT');
  });
  await onWorker('kill', box);
});

test('a tunnel serves only its own run, shows no key, and leaves nothing', async () => {
  // Other tests have tunnels too, so this one is known by its image.
  await loadSoftware(swarm, ['socat:guarded']);
  const [name, near] = await onNode('node2', { helperImage: 'socat:guarded' }, async (node, manager) => {
    const name = /^(\S+) socat:guarded/m.exec(await docker('service', 'ls', '--format', '{{.Name}} {{.Image}}'))[1];
    const near = node.tunnel.network;
    const dial = () => dialFrom(manager, near, `TCP4:tasks.${name}:2376,retry=50,interval=0.2`);
    const answerTo = (socket, output = socket) => {
      socket.on('error', () => {}).write('GET /_ping HTTP/1.0\r\n\r\n');
      return text(output).catch((error) => error.message);
    };
    const overTls = (identity) => {
      const { input, output } = dial();
      const socket = Duplex.from({ readable: output, writable: input });
      return connect({ socket, rejectUnauthorized: false, ...identity });
    };
    expect(await answerTo(overTls({}))).toContain('certificate required');
    expect(await answerTo(overTls(await newIdentity('imka')))).toContain('unknown ca');
    const [plain, own] = [dial(), node.transport.dial()];
    expect(await answerTo(plain.input, plain.output)).not.toContain('OK');
    expect(await answerTo(own.input)).toContain('200 OK');

    const shown = await Promise.all([
      ...['network', 'container', 'config'].map((kind) => docker(kind, 'inspect', near)),
      ...['service', 'config'].map((kind) => docker(kind, 'inspect', name)),
      docker('secret', 'inspect', `${name}-key`),
      docker('service', 'logs', name),
    ]);
    expect(shown.join('')).not.toMatch(/PRIVATE KEY|LS0tLS1CRUdJTi|PublishedPort|HostPort/);
    expect(JSON.parse(shown[0])).toMatchObject([{ Internal: true }]);
    return [name, near];
  });
  const lists = ['service', 'secret', 'config', 'container'].map((kind) => docker(kind, 'ls'));
  expect((await Promise.all(lists)).join('')).not.toMatch(new RegExp(`${name}|${near}`));
  await waitFor('the manager to drop the network', async () => !(await docker('network', 'ls')).includes(near));
});
