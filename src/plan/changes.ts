import type { Reason } from './reasons.ts';

export type Action = 'add' | 'update' | 'remove';

export interface ServiceChange {
  name: string;
  action: Action;
  reasons: Reason[];
  /** Of the service's YAML. */
  patch: string;
}

/** A change to anything but a service. */
export interface ResourceChange {
  kind: 'config' | 'secret' | 'network' | 'volume' | 'exports';
  name: string;
  action: Action;
  /** Absent for content that is secret or binary. */
  patch?: string;
}

/** A service that would be without data that it has had. */
export interface LeftData {
  service: string;
  /** Its name in Swarm, or the path of a bind. */
  volume: string;
  /** The release is refused, unless the user allows it. */
  protected: boolean;
  /**
   * For another `node` or `volume`, for another `folder` of the same volume, or for `none`. Further `replicas` would
   * start on other nodes; the data's node is `unknown`; or its `placement` changes, and there is no swarm to ask.
   */
  for: 'node' | 'volume' | 'folder' | 'none' | 'replicas' | 'unknown' | 'placement';
  /** The nodes that have the data. */
  from?: string[];
  /** The nodes that it could go to, or the other volume. */
  to?: string[];
  /** Why the node with the data takes no task. */
  trouble?: 'down' | 'gone' | 'drained' | 'paused';
  /** The other node had the volume before. */
  isGoingBack?: true;
  /** It could start on the copy that a move has left. Nothing allows that. */
  isStale?: true;
  /** Why `--move-volumes`, which was given, does not take it along. */
  obstacle?: string;
}

/** What will change. It holds nothing secret. */
export interface Diff {
  stack: string;
  changed: boolean;
  /** `apply` would stop with an error, before any change. */
  refused?: true;
  services: ServiceChange[];
  resources: ResourceChange[];
  unchanged: string[];
  /** The services that are added or updated, in the order in which they start. */
  waves: string[][];
  /** Services that will be down while they are replaced. */
  downtime: string[];
  /** Volumes that were mounted and no longer will be. Their data stays on the nodes. */
  lostVolumes: string[];
  leftData?: LeftData[];
  /** The deployed services that are tied to the node with their data. A new one stays where it first starts. */
  homes?: { service: string; node?: string }[];
  /** What the reader should know about the comparison itself. */
  notes: string[];
  /** Gives a diff of these two stacks as it may leave the runner. Without it, none of the diff is published. */
  publish?: (diff: Diff) => Diff;
}
