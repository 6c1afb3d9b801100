import { Writable } from 'node:stream';
import { StringDecoder } from 'node:string_decoder';

/** Passes on whole lines, so that neither a character nor a secret is ever seen in halves. */
export class LineStream extends Writable {
  private readonly decoder = new StringDecoder();
  private unfinished = '';

  constructor(private readonly onLine: (line: string) => void) {
    super();
  }

  override _write(data: Buffer, _: string, done: () => void): void {
    const [first = '', ...others] = this.decoder.write(data).split('\n');
    const lines = [this.unfinished + first, ...others];
    this.unfinished = lines.pop() ?? '';
    for (const line of lines) this.onLine(line.replace(/\r$/, ''));
    done();
  }

  /** Passes on a last line that has no line break. */
  flush(): void {
    const rest = this.unfinished + this.decoder.end();
    this.unfinished = '';
    if (rest) this.onLine(rest);
  }
}
