import { ImkaError, type Place } from './errors.ts';

/** A text whose offsets lead back to what the user wrote: a file, or what a template made of one. */
export interface Text {
  readonly text: string;
  placeOf(offset: number): Place;
  /** The user's own line at that place; never rendered text, which may hold secrets. */
  excerptAt(offset: number): string | undefined;
}

/** The decoded text of one of the user's files. */
export class Source implements Text {
  private lineStarts?: number[];

  constructor(
    /** The name to show in messages. */
    readonly name: string,
    readonly text: string,
  ) {}

  placeOf(offset: number): Place {
    const { line, start } = this.lineAt(offset);
    return { file: this.name, line, column: offset - start + 1 };
  }

  excerptAt(offset: number): string | undefined {
    const { start } = this.lineAt(offset);
    const end = this.text.indexOf('\n', start);
    return this.text.slice(start, end === -1 ? undefined : end);
  }

  private lineAt(offset: number): { line: number; start: number } {
    const starts = (this.lineStarts ??= [0, ...Array.from(this.text.matchAll(/\n/g), (match) => match.index + 1)]);
    const index = pieceAt(starts, offset);
    return { line: index + 1, start: starts[index] ?? 0 };
  }
}

export function errorAt(text: Text, offset: number, message: string, hint?: string): ImkaError {
  return new ImkaError(message, { place: text.placeOf(offset), excerpt: text.excerptAt(offset), hint });
}

/** Which piece of a text holds `offset`, given where each piece starts. */
export function pieceAt(starts: number[], offset: number): number {
  let [low, high] = [0, starts.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((starts[middle] ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}
