import type { StackFile, StartOrder } from '../compose/index.ts';
import type { Place } from '../input/errors.ts';

export const kinds = ['configs', 'secrets'] as const;

export type Kind = (typeof kinds)[number];

export const singular = { configs: 'config', secrets: 'secret' } as const;

export const labels = {
  deployment: 'd4rk.io/imka/deployment',
  id: 'd4rk.io/imka/config/id',
  folder: 'd4rk.io/imka/config/belongs_to',
  /** On an object with an explicit name, which cannot carry the hash of its content. */
  hash: 'd4rk.io/imka/config/hash',
  /** On a job or one-shot: tells one run of it from another. */
  run: 'd4rk.io/imka/run-id',
  /** On a service whose update imka has told Swarm to go on with. */
  resumed: 'd4rk.io/imka/resumed',
  /** On a service that is kept with its data, set to the node's ID. */
  home: 'd4rk.io/imka/home',
  /** On the short-lived service that pulls an image, set to the stack's name. */
  pull: 'd4rk.io/imka/pull',
} as const;

/** What one config or secret holds. */
export interface Content {
  kind: Kind;
  /** What services call it in the stack file. */
  key: string;
  /** What people call it: its path in the frame, or else its key. */
  source: string;
  place?: Place;
  data: Buffer;
  /** A secret, or a config that holds a secret value. */
  confidential: boolean;
  /** A confidential config, with placeholders for the secret values. */
  shownData?: Buffer;
  labels: Record<string, string>;
  explicitName?: string;
  templateDriver?: string;
  /** The length of a secret that imka makes. Its `data` is empty. */
  generate?: number;
}

/**
 * What a service needs so that names mean what they do under Compose. It stands beside the stack file, which would
 * restart a running service if it changed.
 */
export type HostNames = {
  /** What others call it, besides its name and its declared aliases. */
  aliases?: string[];
  /**
   * Its names that it uses itself. Swarm publishes them only once it is healthy, and then for a virtual address on
   * which it cannot listen. So `own` goes into its /etc/hosts with its own address, and `loopback` with 127.0.0.1.
   */
  own?: string;
  loopback?: string[];
  /** Replicas need those names for each other, so only their health check gets 127.0.0.1 in place of these. */
  inCheck?: string[];
};

/** All that a frame renders to. `file` does not declare the configs and secrets that `contents` holds. */
export interface Stack {
  name: string;
  file: StackFile;
  /** `file` with placeholders for secret values, if it holds any. */
  shownFile?: StackFile;
  /** The records of release 1.0 have none. */
  order?: StartOrder;
  /** By service. The records of releases 1.0 and 1.1 have none. */
  hostNames?: Record<string, HostNames>;
  contents: Content[];
}

/** A config or secret under its name in Swarm. */
export interface SwarmObject extends Pick<Content, 'kind' | 'key' | 'source' | 'confidential' | 'generate'> {
  name: string;
  hash: string;
}

/** A stack without the bytes of its configs and secrets: what a release stores, and what a diff compares. */
export interface Snapshot extends Omit<Stack, 'contents'> {
  objects: SwarmObject[];
}

/** Tells a config from a secret of the same key. */
export function idOf({ kind, key }: { kind: Kind; key: string }): string {
  return `${kind}/${key}`;
}
