import { PassThrough, Readable } from 'node:stream';
import { messageOf } from '../../input/errors.ts';
import { ROOMY, type Pipe } from '../connection/transport.ts';
import type { NodeEngine } from './engine.ts';
import { startExec, type Exec } from './exec.ts';

/** By default socat gives up half a second after one direction has ended, and a restore is silent for much longer. */
export const SOCAT = ['socat', '-b', '65536', '-t', '1000000'];

export const NO_SOCAT = 'it lacks socat';

const FAR_END_CLOSED = 'imka: closed\n';

// Docker passes on the end of an output only when the process ends, which socat does once its input has ended too.
const CONNECT = `${SOCAT.join(' ')} 'STDIN!!STDOUT,shut-close' "$1" | { dd bs=65536 status=none; printf %s "$2" >&2; }`;

/** A connection that a helper makes to one of socat's addresses. Its output fails unless the far end has closed it. */
export function dialFrom(node: NodeEngine, helper: string, address: string, onStart?: () => void): Pipe {
  const input = new PassThrough(ROOMY);
  const closed = new AbortController();
  let complaint = '';

  async function* receive(): AsyncGenerator<Buffer> {
    const Cmd = ['sh', '-c', CONNECT, 'imka-connect', address, FAR_END_CLOSED];
    let exec: Exec | undefined;
    try {
      exec = await startExec(node, helper, { Cmd, AttachStdin: true }, closed.signal);
      onStart?.();
      input.pipe(exec.input);
      let said = '';
      for await (const { stream, data } of exec.output) {
        if (stream === 'stdout') {
          yield data;
          continue;
        }
        said += data.toString();
        if (!said.includes(FAR_END_CLOSED)) continue;
        input.unpipe().resume();
        exec.input.end();
      }
      if (/socat: .*not found/.test(said)) throw new Error(NO_SOCAT);
      const error = / E (?:.*\): )?(.*)/.exec(said)?.[1];
      if (error || !said.includes(FAR_END_CLOSED)) throw new Error(error ?? 'the helper has ended');
    } catch (error) {
      complaint = messageOf(error);
      throw error;
    } finally {
      exec?.close();
    }
  }

  const output = Readable.from(receive(), { ...ROOMY, objectMode: false }).on('error', () => undefined);
  const close = () => {
    closed.abort();
    input.destroy();
    output.destroy();
  };
  return { input, output, complaint: () => Promise.resolve(complaint), close };
}
