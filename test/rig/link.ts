import { writeFileSync } from 'node:fs';
import { connect, createServer, type Socket } from 'node:net';
import { listen } from './programs.ts';
import type { TestSshd } from './sshd.ts';

export interface Link {
  port: number;
  /** Totals so far. `sent` is bytes towards the server. */
  counts: { connections: number; sent: number; received: number };
  /** Drops the open connections. New ones still get through. */
  cut(): void;
  stop(): Promise<void>;
}

/** A relay to a port of this machine, as slow as a distant server. It runs in this process, so do not block on its clients. */
export async function startLink(targetPort: number, roundTripMs = 0, host = '127.0.0.1'): Promise<Link> {
  const counts = { connections: 0, sent: 0, received: 0 };
  const sockets = new Set<Socket>();
  const afterDelay = (action: () => void) => (roundTripMs > 0 ? setTimeout(action, roundTripMs / 2) : action());
  const forward = (from: Socket, to: Socket, direction: 'sent' | 'received') => {
    sockets.add(from);
    from.on('data', (bytes) => {
      counts[direction] += bytes.length;
      afterDelay(() => to.write(bytes));
    });
    from.on('end', () => afterDelay(() => to.end()));
    from.on('error', () => afterDelay(() => to.destroy()));
    from.on('close', () => sockets.delete(from));
  };
  const options = { allowHalfOpen: true, noDelay: true };
  const { port, stop } = await listen(
    createServer(options, (client) => {
      counts.connections++;
      const server = connect({ ...options, host, port: targetPort });
      forward(client, server, 'sent');
      forward(server, client, 'received');
    }),
    host,
  );
  const cut = () => sockets.forEach((socket) => socket.destroy());
  return { port, counts, cut, stop: () => stop().then(cut) };
}

/** A link to the SSH server of a swarm, with the URL and the path of a known hosts file that go with it. */
export async function startSshLink(
  sshd: TestSshd,
  roundTripMs = 0,
): Promise<Link & { sshUrl: string; knownHosts: string }> {
  const link = await startLink(sshd.sshPort, roundTripMs);
  const knownHosts = `${sshd.knownHosts}-${link.port}`;
  writeFileSync(knownHosts, `[127.0.0.1]:${link.port} ${sshd.hostKey}\n`);
  return { ...link, sshUrl: `ssh://root@127.0.0.1:${link.port}`, knownHosts };
}
