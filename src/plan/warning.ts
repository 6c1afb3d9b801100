import type { Path } from '../input/json.ts';

/** A finding about a piece of the stack file. */
export interface Warning {
  rule: string;
  at: Path;
  cause: string;
  hint: string;
  /** It stops a release, unless the user allows it. */
  isCertain?: boolean;
}
