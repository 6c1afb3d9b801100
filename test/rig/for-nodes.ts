// Servers that the nodes' engines can reach. Those have no route to this machine's loopback.
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { TestRepository } from './git.ts';
import { freePort, newFolder, run, startDaemon, stopDaemon, waitFor } from './programs.ts';
import { inNodeNetwork, inSwitchNetwork, switchAddress, type TestSwarm } from './swarm.ts';

const RELAY = `
  const { connect, createServer } = require('node:net');
  const [host, port, path] = process.argv.slice(1);
  const relay = (client) => require('node:stream').pipeline(client, connect(path), client, () => {});
  createServer(relay).listen(port, host);`;

/** A new repository, and its URL for a build's context. */
export async function serveGitToNodes(swarm: TestSwarm) {
  const [dir, port] = [newFolder('git-daemon'), await freePort()];
  const repository = TestRepository.create(join(dir, 'app.git'));
  const settings = [`--listen=${switchAddress}`, `--port=${port}`, `--base-path=${dir}`, '--export-all'];
  // "git daemon" would run this as a child, which outlives it.
  const program = join((await run('git', ['--exec-path'])).trim(), 'git-daemon');
  const stop = await startServer(inSwitchNetwork(swarm), dir, port, [program, ...settings]);
  return { repository, url: `git://${switchAddress}:${port}/app.git`, stop };
}

/** Gives a node a server of this machine's loopback, at the same URL. */
export async function showToNode(swarm: TestSwarm, node: string, url: string) {
  const [dir, { hostname, port }] = [newFolder('relay'), new URL(url)];
  const socket = join(dir, 'socket');
  const inner = createServer((client) => {
    const server = connect(Number(port), hostname).on('error', () => client.destroy());
    client
      .on('error', () => server.destroy())
      .pipe(server)
      .pipe(client);
  });
  await once(inner.listen(socket), 'listening');
  const relay = [process.execPath, '-e', RELAY, hostname, port, socket];
  const stop = await startServer(inNodeNetwork(swarm, node), dir, port, relay);
  return { stop: () => stop().then(() => void inner.close()) };
}

async function startServer([enter, network]: string[], dir: string, port: number | string, command: string[]) {
  const daemon = startDaemon(dir, [enter, network, ...command]);
  const isListening = async () => (await run(enter, [network, 'ss', '-Hltn', `sport = :${port}`])) !== '';
  await waitFor(command[0], isListening, join(dir, 'log'));
  return () => stopDaemon(daemon);
}
