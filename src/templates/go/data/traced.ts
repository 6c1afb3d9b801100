import type { Untyped } from '../../../values/model.ts';
import type { Span } from '../../output.ts';
import type { GoValue } from './value.ts';

/** A finding in waiting: it is reported only if the value that carries it is printed. */
export interface Doubt {
  rule: 'undefined-value' | 'ambiguous-value';
  offset: number;
  /** What the user typed, for an ambiguous value. */
  typed?: string;
  explain: () => { message: string; hint: string };
}

/** A value, and what is known of where it came from. */
export class Traced {
  constructor(
    readonly value: GoValue,
    readonly doubts: readonly Doubt[] = [],
    /** The parts of a text that is not simply data: the result of `include` or `safe`. */
    readonly spans?: readonly Span[],
    /** Set for a value that was rendered to text from another type. */
    readonly untyped?: Untyped,
    /** The value again, with marks where the template has spelled out `$$` or a placeholder of Swarm's. */
    readonly marked?: GoValue,
  ) {}
}
