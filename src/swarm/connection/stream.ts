// Requests that may be large or never end. Each has a pipe of its own, so that it holds up nothing else, and one try.

import type { Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { ImkaError, messageOf } from '../../input/errors.ts';
import { apiVersionOf } from './api-version.ts';
import { reasonIn, Refusal } from './engine.ts';
import { formatRequest, readStreamedResponse, SWITCHING_PROTOCOLS } from './http.ts';
import type { Pipe, Transport } from './transport.ts';

export interface StreamRequest {
  method: string;
  path: string;
  headers?: Record<string, string>;
  /** A tar archive. If it throws, the engine sees a broken request and not a short archive. */
  body?: AsyncIterable<Buffer>;
  signal: AbortSignal;
}

/** A connection that the engine has handed over to a process. */
export interface Hijacked {
  /** Ending it ends the process's input, and leaves the output open. */
  input: Writable;
  /** Throws if the connection breaks. */
  output: AsyncIterable<Buffer>;
  close(): void;
}

/** So little output fits the buffers on its way, and has left the engine by the time that it hangs up. */
const NEVER_HELD_UP = 64 * 1024;

/** The answer piece by piece, at the pace of its reader. It throws unless it is whole. Nothing is sent until it is read. */
export async function* exchange(transport: Transport, request: StreamRequest): AsyncGenerator<Buffer> {
  const { method, path, headers, body } = request;
  const badBody = new AbortController();
  const signal = AbortSignal.any([request.signal, badBody.signal]);
  const pipe = dialUntil(transport, signal);
  try {
    const framing = body && { 'Content-Type': 'application/x-tar', 'Transfer-Encoding': 'chunked' };
    pipe.input.write(
      formatRequest(method, apiVersionOf(transport).before(path), undefined, { ...framing, ...headers }),
    );
    // A pipe that takes no more is reported by the side that reads.
    if (body) pipeline(inChunks(body, badBody), pipe.input, { end: false }).catch(() => undefined);
    yield* await answerOn(pipe);
  } catch (error) {
    throw failureOf(error, transport, signal);
  } finally {
    pipe.close();
  }
}

/** As `exchange`, for a log that is followed: `signal` ends it quietly. */
export async function* streamFrom(transport: Transport, path: string, signal: AbortSignal): AsyncGenerator<Buffer> {
  try {
    yield* exchange(transport, { method: 'GET', path, signal });
  } catch (error) {
    if (!signal.aborted) throw error;
  }
}

/** Starts an exec or attaches to a container. The pipe opens while `path` is still being found out. */
export async function hijack(
  transport: Transport,
  path: string | Promise<string>,
  body: object | undefined,
  signal: AbortSignal,
): Promise<Hijacked> {
  const pipe = dialUntil(transport, signal);
  const fail = (error: unknown): never => {
    pipe.close();
    throw failureOf(error, transport, signal);
  };
  async function* untilEnd(answer: AsyncIterable<Buffer>) {
    let size = 0;
    try {
      for await (const chunk of answer) {
        size += chunk.length;
        yield chunk;
      }
      if (await pipe.wasCut?.()) throw new Error((await pipe.complaint()) || 'it was cut');
    } catch (error) {
      if (!isUnreadInput(error) || size > NEVER_HELD_UP) fail(error);
    }
    signal.throwIfAborted();
  }
  try {
    pipe.input.write(
      formatRequest('POST', apiVersionOf(transport).before(await path), body && JSON.stringify(body), {
        Connection: 'Upgrade',
        Upgrade: 'tcp',
      }),
    );
    return {
      input: pipe.input,
      output: untilEnd(await answerOn(pipe, SWITCHING_PROTOCOLS)),
      close: () => pipe.close(),
    };
  } catch (error) {
    return fail(error);
  }
}

function dialUntil(transport: Transport, signal: AbortSignal): Pipe {
  signal.throwIfAborted();
  const pipe = transport.dial();
  const close = () => {
    signal.removeEventListener('abort', close);
    pipe.close();
  };
  signal.addEventListener('abort', close);
  return { ...pipe, close };
}

async function answerOn(pipe: Pipe, expected?: number): Promise<AsyncIterable<Buffer>> {
  const { status, body } = await readStreamedResponse(pipe.output);
  if (expected ? status === expected : status < 300) return body;
  throw new Refusal(status, reasonIn(await buffer(body)) || `status ${status}`);
}

async function* inChunks(body: AsyncIterable<Buffer>, badBody: AbortController): AsyncGenerator<Buffer | string> {
  try {
    for await (const chunk of body) {
      if (chunk.length > 0) yield* [`${chunk.length.toString(16)}\r\n`, chunk, '\r\n'];
    }
    yield '0\r\n\r\n';
  } catch (error) {
    badBody.abort(error);
  }
}

/** The engine's own socket fails like this when a process has ended without reading all that it was sent. */
function isUnreadInput(error: unknown): boolean {
  return /^\w+ (EPIPE|ECONNRESET)$|\bunix .*(broken pipe|connection reset)/.test(messageOf(error));
}

function failureOf(error: unknown, transport: Transport, signal: AbortSignal): unknown {
  if (signal.aborted) return signal.reason;
  if (error instanceof ImkaError) return error;
  return new ImkaError(`lost the connection to ${transport.name}: ${messageOf(error).split('\n').at(-1)}`, {
    hint: 'run the command again',
  });
}
