/** Reads a stream in portions of any size, and copies nothing. */
export class Bytes {
  private readonly pieces: AsyncIterator<Buffer, unknown>;
  private held: Buffer = Buffer.alloc(0);

  constructor(stream: AsyncIterable<Buffer>) {
    this.pieces = stream[Symbol.asyncIterator]();
  }

  /** Returns how many there were, which is fewer only at the end. */
  async *upTo(count: number): AsyncGenerator<Buffer, number> {
    let taken = 0;
    while (taken < count) {
      if (this.held.length === 0) {
        const next = await this.pieces.next();
        if (next.done) break;
        this.held = next.value;
      }
      const piece = this.held.subarray(0, count - taken);
      this.held = this.held.subarray(piece.length);
      taken += piece.length;
      yield piece;
    }
    return taken;
  }

  async close(): Promise<void> {
    await this.pieces.return?.();
  }
}

/** Joins streams that take turns to bring `slice` bytes each. The first that has fewer ends the whole. */
export async function* inTurns(streams: AsyncIterable<Buffer>[], slice: number): AsyncGenerator<Buffer> {
  const lanes = streams.map((stream) => new Bytes(stream));
  try {
    for (;;) {
      for (const lane of lanes) if ((yield* lane.upTo(slice)) < slice) return;
    }
  } finally {
    await Promise.all(lanes.map((lane) => lane.close()));
  }
}
