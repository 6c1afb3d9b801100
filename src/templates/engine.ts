import type { Environment } from '../input/environment.ts';
import type { Place, Report } from '../input/errors.ts';
import type { Text } from '../input/source.ts';
import type { ValueMap } from '../values/model.ts';

/**
 * Renders a template, or throws an `ImkaError`. Offsets into the result lead back to the template's lines.
 *
 * An engine reads only the members of `values` that the template asks for, since reading one may render another
 * template, and it leaves `values` as it found them.
 */
export type TemplateEngine = (template: Text, values: ValueMap, options: RenderOptions) => Text;

export interface RenderOptions {
  report: Report;
  /** Printing an undefined value is an error, not a finding. */
  strict?: boolean;
  /** Jinja2 drops one final newline unless this is set. */
  keepFinalNewline?: boolean;
  /** `{{.Task.Slot}}` and Swarm's other placeholders stay in the result as they are written. */
  swarmPlaceholders?: boolean;
  /** Applied once to all that an expression prints, unless it is marked `safe`; never to the template's own text. */
  escape?: (text: string, printed: Printed) => string;
  /**
   * The result of any statement's expression that fails (a condition is then false, and a loop empty).
   * Set when placeholders stand for secret values, on which `b64decode` and its like are bound to fail.
   */
  standIn?: string;
  /** The files that a template may use. Without them it stands alone. */
  files?: TemplateFiles;
  /** For Go's `.Release.Name` and `.Chart.Name`. */
  names?: { stack: string; frame: string };
  /** What Go templates may see of this machine. Absent for an untrusted frame. */
  host?: { environment: Environment; exists(path: string): boolean };
}

/** A `path` is relative to the frame, and `from` is the place that named it. A file that is not there is `undefined`. */
export interface TemplateFiles {
  /** Gives the same object each time for one file. */
  text(path: string, from: Place): Text | undefined;
  bytes(path: string, from: Place): Buffer | undefined;
  /** The path of one of the frame's own templates, from the name that its places have. */
  pathOf(template: Text): string;
  /** What to tell a user whose `path` is not there. */
  hintFor(path: string): string;
  /** The frame's `_*.tpl`, always in the same order. */
  helpers(): Text[];
}

export interface Printed {
  place(): Place;
  /** The expression is a bare string literal, as in `{{ '{{' }}`. */
  literal: boolean;
  /** It is `$$` or a placeholder of Swarm's from a string in the template, and keeps its meaning. */
  spelled: boolean;
}
