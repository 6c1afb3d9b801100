import { formatDuration } from '../../input/duration.ts';
import { ImkaError, messageOf } from '../../input/errors.ts';
import { readResponses, type Response } from './http.ts';
import type { Pipe } from './transport.ts';

/** A line has ended. The message is what was seen, or what the program that carried it said. */
export class LineBroken extends ImkaError {
  constructor(
    cause: string,
    /** The pipe was still open, but the engine did not answer. */
    readonly timedOut = false,
  ) {
    super(cause);
  }
}

/** HTTP on one pipe. Requests that are sent without waiting for each other share a round trip. */
export class Line {
  private readonly waiting: { resolve(response: Response): void; reject(error: Error): void }[] = [];
  private failure?: Error;
  private watchdog?: NodeJS.Timeout;

  constructor(
    private readonly pipe: Pipe,
    /** How long the engine may take over one request. */
    private readonly patience: number,
  ) {
    this.listen().catch((error: unknown) => this.breakOff(messageOf(error)));
  }

  get isOpen(): boolean {
    return this.failure === undefined;
  }

  send(request: string | Buffer): Promise<Response> {
    return new Promise((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      if (this.waiting.push({ resolve, reject }) === 1) this.expectAnswer();
      this.pipe.input.write(request);
    });
  }

  close(failure: Error): void {
    this.failure ??= failure;
    clearTimeout(this.watchdog);
    this.pipe.close();
    for (const request of this.waiting.splice(0)) request.reject(this.failure);
  }

  private async listen(): Promise<void> {
    for await (const response of readResponses(this.pipe.output)) {
      this.waiting.shift()?.resolve(response);
      this.expectAnswer();
    }
  }

  private expectAnswer(): void {
    clearTimeout(this.watchdog);
    const giveUp = () => void this.breakOff(`no answer for ${formatDuration(this.patience)}`, true);
    if (this.waiting.length) this.watchdog = setTimeout(giveUp, this.patience);
  }

  private async breakOff(observed: string, timedOut = false): Promise<void> {
    if (this.failure) return;
    const silence = new Promise<string>((resolve) => setTimeout(resolve, 500, '').unref());
    this.close(new LineBroken((await Promise.race([this.pipe.complaint(), silence])) || observed, timedOut));
  }
}
