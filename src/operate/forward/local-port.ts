import { once } from 'node:events';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import { codeOf, ImkaError, messageOf } from '../../input/errors.ts';
import type { Pipe } from '../../swarm/connection/transport.ts';

const LOOPBACK = '127.0.0.1';
/** Each connection may be a login, and sshd begins to turn logins away when ten are under way. */
const OPENED_AT_ONCE = 6;

/** Opens a connection to the far end, and calls `onStart` when it no longer needs the means to open one. */
export type Dial = (onStart: () => void) => Pipe;

/** A port on this machine. Its connections wait until there is a way to the far end. */
export class LocalPort {
  private readonly server = createServer({ allowHalfOpen: true, noDelay: true }, (socket) => this.accept(socket));
  private readonly waiting = new Set<Socket>();
  private readonly opening = new Set<Socket>();
  private readonly connected = new Set<Socket>();
  private dial?: Dial;

  constructor(private readonly onFailure: (reason: string) => void) {}

  /** Returns the address. */
  async listen(port: number): Promise<string> {
    await once(this.server.listen(port, LOOPBACK), 'listening').catch((error: unknown) => {
      const reason = codeOf(error) === 'EADDRINUSE' ? 'it is in use' : messageOf(error);
      throw new ImkaError(`cannot listen on port ${port} of this machine: ${reason}`, {
        hint: 'choose another, as LOCAL:PORT; 0 takes any that is free',
      });
    });
    return `${LOOPBACK}:${(this.server.address() as AddressInfo).port}`;
  }

  /** Connections that went another way are dropped. */
  leadTo(dial: Dial | undefined): void {
    this.dial = dial;
    for (const socket of this.connected) socket.destroy();
    this.openNext();
  }

  close(): void {
    this.server.close();
    for (const socket of [...this.waiting, ...this.connected]) socket.destroy();
  }

  private accept(socket: Socket): void {
    this.waiting.add(socket);
    socket.on('error', () => undefined);
    socket.on('close', () => {
      for (const sockets of [this.waiting, this.opening, this.connected]) sockets.delete(socket);
      this.openNext();
    });
    this.openNext();
  }

  private openNext(): void {
    for (const socket of this.waiting) {
      if (!this.dial || this.opening.size >= OPENED_AT_ONCE) return;
      this.waiting.delete(socket);
      if (!socket.destroyed) this.connect(socket, this.dial);
    }
  }

  private connect(socket: Socket, dial: Dial): void {
    this.opening.add(socket);
    this.connected.add(socket);
    const pipe = dial(() => {
      this.opening.delete(socket);
      this.openNext();
    });
    socket.on('close', () => pipe.close()).pipe(pipe.input);
    pipe.output.pipe(socket);
    pipe.output.on('error', (error) => {
      if (socket.destroyed) return;
      this.onFailure(error.message);
      // A plain close would pass for the end of the answer.
      socket.resetAndDestroy();
    });
  }
}
