import type { Report } from './errors.ts';

/** How long work tells the user what it is doing. */
export interface Progress {
  /** A new step begins, and the last one ends. */
  phase(title: string): void;
  info(text: string): void;
  warn: Report;
  /** A line that another program printed. */
  output(line: string): void;
}
