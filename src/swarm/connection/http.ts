export interface Response {
  status: number;
  /** The newest that the engine speaks. */
  apiVersion?: string;
  body: Buffer;
}

export interface StreamedResponse {
  status: number;
  apiVersion?: string;
  body: AsyncIterable<Buffer>;
}

/** After this status a connection carries plain bytes, both ways. */
export const SWITCHING_PROTOCOLS = 101;

export function formatRequest(
  method: string,
  path: string,
  body?: string,
  headers: Record<string, string> = {},
): string {
  const content =
    body === undefined ? {} : { 'Content-Type': 'application/json', 'Content-Length': Buffer.byteLength(body) };
  const lines = Object.entries({ Host: 'docker', ...headers, ...content }).map(
    ([name, value]) => `${name}: ${value}\r\n`,
  );
  return `${method} ${path} HTTP/1.1\r\n${lines.join('')}\r\n${body ?? ''}`;
}

/**
 * The HTTP/1.1 responses on a connection, in order. Node's own client waits for each response before it sends the next
 * request, which would cost a round trip for every config.
 */
export async function* readResponses(stream: AsyncIterable<Buffer>): AsyncGenerator<Response> {
  const reader = new Reader(stream[Symbol.asyncIterator]());
  for (;;) {
    const { body, ...head } = await nextResponse(reader);
    const parts: Buffer[] = [];
    for await (const part of body) parts.push(part);
    yield { ...head, body: Buffer.concat(parts) };
  }
}

/** The first response on a connection, with its body piece by piece as it arrives. */
export function readStreamedResponse(stream: AsyncIterable<Buffer>): Promise<StreamedResponse> {
  return nextResponse(new Reader(stream[Symbol.asyncIterator]()));
}

/** Passes requests on, each with an edited head. */
export async function* withHeads(
  stream: AsyncIterable<Buffer>,
  edit: (head: string) => string,
): AsyncGenerator<Buffer> {
  const reader = new Reader(stream[Symbol.asyncIterator]());
  while (await reader.hasMore()) {
    const head = await reader.until('\r\n\r\n');
    yield Buffer.from(`${edit(head)}\r\n\r\n`, 'latin1');
    // What follows an upgrade, as in `docker exec`, is no longer HTTP.
    if (/^upgrade:/im.test(head)) yield* reader.rest();
    else for await (const part of readBody(reader, head)) yield isChunked(head) ? asChunk(part) : part;
  }
}

function isChunked(head: string): boolean {
  return /^transfer-encoding: *chunked/im.test(head);
}

function asChunk(part: Buffer): Buffer {
  return Buffer.concat([Buffer.from(`${part.length.toString(16)}\r\n`), part, Buffer.from('\r\n')]);
}

async function nextResponse(reader: Reader): Promise<StreamedResponse> {
  const head = await reader.until('\r\n\r\n');
  const status = Number(/^HTTP\/1\.[01] (\d{3})/.exec(head)?.[1]);
  if (!status) throw new Error(`the answer is not from a Docker engine: ${JSON.stringify(head.slice(0, 60))}`);
  const body = status === SWITCHING_PROTOCOLS ? reader.rest() : readBody(reader, head);
  return { status, apiVersion: /^api-version: *(\d+\.\d+)/im.exec(head)?.[1], body };
}

async function* readBody(reader: Reader, head: string): AsyncGenerator<Buffer> {
  if (!isChunked(head)) {
    yield await reader.take(Number(/^content-length: *(\d+)/im.exec(head)?.[1] ?? 0));
    return;
  }
  for (let size = 1; size > 0; await reader.until('\r\n')) {
    size = parseInt(await reader.until('\r\n'), 16);
    yield await reader.take(size);
  }
}

class Reader {
  private buffer: Buffer = Buffer.alloc(0);

  constructor(private readonly chunks: AsyncIterator<Buffer>) {}

  async until(end: string): Promise<string> {
    while (!this.buffer.includes(end)) this.buffer = Buffer.concat([this.buffer, await this.next()]);
    return (await this.take(this.buffer.indexOf(end) + end.length)).toString('latin1').slice(0, -end.length);
  }

  async take(count: number): Promise<Buffer> {
    const parts = [this.buffer];
    for (let size = this.buffer.length; size < count; size += parts.at(-1)?.length ?? 0) parts.push(await this.next());
    const whole = parts.length === 1 ? this.buffer : Buffer.concat(parts);
    this.buffer = whole.subarray(count);
    return whole.subarray(0, count);
  }

  async hasMore(): Promise<boolean> {
    if (this.buffer.length > 0) return true;
    const chunk = await this.chunks.next();
    if (!chunk.done) this.buffer = chunk.value;
    return !chunk.done;
  }

  async *rest(): AsyncGenerator<Buffer> {
    if (this.buffer.length > 0) yield await this.take(this.buffer.length);
    for (let chunk = await this.chunks.next(); !chunk.done; chunk = await this.chunks.next()) yield chunk.value;
  }

  private async next(): Promise<Buffer> {
    const chunk = await this.chunks.next();
    if (chunk.done) throw new Error('the connection was closed');
    return chunk.value;
  }
}
