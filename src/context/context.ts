import type { GitAccess } from '../frame/git/index.ts';
import type { ServiceState } from '../health/verdict.ts';
import type { Environment } from '../input/environment.ts';
import type { Problem } from '../input/errors.ts';
import type { Progress } from '../input/progress.ts';
import type { Secrets } from '../input/secrets.ts';
import type { Diff } from '../plan/diff.ts';
import type { Documents } from '../stack/documents.ts';

export interface ServiceReport {
  name: string;
  state: ServiceState;
  detail: string;
  /** It has failed, but not because of this release. */
  blame?: 'already-down' | 'outside';
  /** The last lines that a failed service printed. */
  logs?: string[];
}

/** What a verb tells its front while it works. The front passes all text through `Secrets.redact`. */
export interface Reporter extends Progress {
  /** One of several errors. The last is thrown. */
  error(problem: Problem): void;
  /** Told as soon as the frame is open, and again when its values have confirmed the stack's name. */
  found?(deployment: { stack: string; commit?: string }): void;
  /** `published` gives the same files as they may leave the machine. */
  rendered?(documents: () => Documents, published?: () => Documents): void;
  planned(diff: Diff): void;
  /** The state of all watched services, again and again. */
  services(services: ServiceReport[]): void;
}

/** What a front gives to every verb. */
export interface Context {
  reporter: Reporter;
  secrets: Secrets;
  /** Aborts, with an `ImkaError`, when the user interrupts. */
  signal: AbortSignal;
  environment: Environment;
  /** Who is running this, for the lock and the history. */
  author: string;
  git: Omit<GitAccess, 'environment'>;
  /** Private age keys, beside those that the environment names. */
  ageKey?: string;
  /** The checkout of a pull request from a fork. */
  untrustedRoot?: string;
  /** The front shows results where nothing masks them, so it needs their public views too. */
  publishes?: boolean;
}

export function gitAccessOf({ git, environment }: Context): GitAccess {
  return { ...git, environment };
}
