/** Where something was written: a file (or a flag, such as `--set`) and, if known, a position counted from 1. */
export interface Place {
  file: string;
  line?: number;
  column?: number;
}

/** Place, cause and fix: what every error and warning tells the user. */
export interface Problem {
  message: string;
  place?: Place;
  /** The line of the user's file at `place`. */
  excerpt?: string;
  /** What to do about it. */
  hint?: string;
  /** The same problem in words that hold no private text. Without it, a comment tells only in which phase it arose. */
  published?: Problem;
}

/** A problem that need not stop the command. `rule` is the name that `--allow` takes. */
export interface Finding extends Problem {
  rule: string;
  /** A case that its rule did not cover when `--strict` was fixed, so that only `--deny` makes it an error. */
  passesStrict?: boolean;
  /** It would stop `apply`, whichever secrets and variables that is given. */
  isCertain?: boolean;
  /** `--allow` does not lift it. */
  isFinal?: boolean;
}

export type Report = (finding: Finding) => void;

/** A failure that the user can act on. Anything else that is thrown is a bug in imka. */
export class ImkaError extends Error implements Problem {
  readonly place?: Place;
  readonly excerpt?: string;
  readonly hint?: string;
  published?: Problem;

  constructor(message: string, details: Omit<Problem, 'message'> & { cause?: unknown } = {}) {
    super(message, { cause: details.cause });
    this.place = details.place;
    this.excerpt = details.excerpt;
    this.hint = details.hint;
    this.published = details.published;
  }
}

/** Marks a problem whose words hold no private text. */
export function asPublic<P extends Problem>(problem: P): P {
  return Object.assign(problem, { published: { ...problem, message: problem.message } });
}

export function formatPlace({ file, line, column }: Place): string {
  return [file, line, line && column].filter(Boolean).join(':');
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The system's code for a failed call, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}
