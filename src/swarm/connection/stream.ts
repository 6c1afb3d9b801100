import { ImkaError, messageOf } from '../../input/errors.ts';
import { apiVersionOf } from './api-version.ts';
import { reasonIn, Refusal } from './engine.ts';
import { formatRequest, readStreamedResponse } from './http.ts';
import type { Transport } from './transport.ts';

/** An answer that may never end, on a pipe of its own so that it holds up nothing else. `signal` ends it quietly. */
export async function* streamFrom(transport: Transport, path: string, signal: AbortSignal): AsyncGenerator<Buffer> {
  if (signal.aborted) return;
  const pipe = transport.dial();
  const hangUp = () => pipe.close();
  signal.addEventListener('abort', hangUp);
  try {
    pipe.input.write(formatRequest('GET', apiVersionOf(transport).before(path)));
    const { status, body } = await readStreamedResponse(pipe.output);
    if (status < 300) {
      yield* body;
      return;
    }
    const parts: Buffer[] = [];
    for await (const part of body) parts.push(part);
    throw new Refusal(status, reasonIn(Buffer.concat(parts)));
  } catch (error) {
    if (signal.aborted) return;
    if (error instanceof Refusal) throw error;
    throw new ImkaError(`lost the connection to ${transport.name}: ${messageOf(error)}`, {
      hint: 'run the command again',
    });
  } finally {
    signal.removeEventListener('abort', hangUp);
    pipe.close();
  }
}
