import { once } from 'node:events';
import { createServer } from 'node:net';
import type { PrivateSocket } from './private-socket.ts';
import type { Pipe, Transport } from './transport.ts';

export interface Gateway {
  /** A value for `DOCKER_HOST`. */
  host: string;
  close(): void;
}

/**
 * A private local socket that leads to the engine. Through it hooks share our login without seeing its key,
 * and lose their connection if imka is killed.
 */
export async function openGateway(transport: Transport, { path, host, remove }: PrivateSocket): Promise<Gateway> {
  const pipes = new Set<Pipe>();
  const server = createServer({ allowHalfOpen: true }, (socket) => {
    const pipe = transport.dial();
    pipes.add(pipe);
    socket.pipe(pipe.input);
    pipe.output.pipe(socket);
    pipe.output.on('close', () => socket.destroySoon());
    socket.on('error', () => socket.destroy());
    socket.on('close', () => {
      pipe.close();
      pipes.delete(pipe);
    });
  });
  await once(server.listen(path), 'listening');

  return {
    host,
    close() {
      server.close();
      for (const pipe of pipes) pipe.close();
      remove();
    },
  };
}
