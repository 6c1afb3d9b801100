import { Duplex } from 'node:stream';
import { connect } from 'node:tls';
import { ROOMY, type Pipe } from '../connection/transport.ts';
import type { Identity } from './keys.ts';

export const SERVER_NAME = 'imka-helper';

/** TLS inside a pipe. Nothing is sent until the server has shown that it has the key of `serverCert`. */
export function secured(pipe: Pipe, client: Identity, serverCert: string): Pipe {
  const carrier = Duplex.from({ readable: pipe.output, writable: pipe.input });
  const socket = connect({
    socket: carrier,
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
