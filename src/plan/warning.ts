import type { Path } from '../input/json.ts';

/**
 * A finding about a piece of the stack file. So that it can be published, it quotes only names, nodes, and the image,
 * ports, mounts, networks and `deploy` of the service at `at`: no variable's value, command, label or word of the engine.
 */
export interface Warning {
  rule: string;
  at: Path;
  cause: string;
  hint: string;
  /** It stops a release, unless the user allows it. */
  isCertain?: boolean;
  /** The user cannot allow it. */
  isFinal?: boolean;
  passesStrict?: boolean;
}
