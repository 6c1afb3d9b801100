import { Duplex } from 'node:stream';
import { connect } from 'node:tls';
import { ROOMY, type Pipe } from '../connection/transport.ts';
import type { Identity } from './keys.ts';

export const SERVER_NAME = 'imka-helper';

/** TLS inside a pipe. Nothing is sent until the server has shown that it has the key of `serverCert`. */
export function secured(pipe: Pipe, client: Identity, serverCert: string): Pipe {
  const socket = connect({
    socket: carrierOn(pipe),
    ...ROOMY,
    ...client,
    ca: serverCert,
    servername: SERVER_NAME,
    minVersion: 'TLSv1.3',
    // Said aloud, since NODE_TLS_REJECT_UNAUTHORIZED changes the default.
    rejectUnauthorized: true,
  });
  let said = '';
  socket.on('error', (error: Error) => (said ||= error.message));
  return {
    input: socket,
    output: socket,
    complaint: async () => (await pipe.complaint()) || said,
    close() {
      socket.destroy();
      pipe.close();
    },
  };
}

/** It stays open when both directions have ended, since TLS would take that as a reason to drop what is still unread. */
function carrierOn({ input, output }: Pipe): Duplex {
  const carrier = new Duplex({
    autoDestroy: false,
    read: () => output.resume(),
    write: (chunk: Buffer, _, done) => input.write(chunk, done),
    final: (done) => input.end(done),
  });
  output.on('data', (chunk: Buffer) => carrier.push(chunk) || output.pause());
  output.on('end', () => carrier.push(null));
  for (const stream of [input, output]) stream.on('error', (error) => carrier.destroy(error));
  return carrier;
}
