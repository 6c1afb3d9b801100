// The parts of the Engine API's objects that imka reads.

import type { Kind } from './stack.ts';

export const NAMESPACE_LABEL = 'com.docker.stack.namespace';

type Labels = Record<string, string>;

interface Stored {
  ID: string;
  Version: { Index: number };
  CreatedAt: string;
  UpdatedAt: string;
}

export interface Info {
  /** The host name. */
  Name: string;
  SystemTime: string;
  ServerVersion: string;
  OSType?: string;
  Swarm?: { NodeID?: string; LocalNodeState?: string; ControlAvailable?: boolean };
}

export interface Version {
  Version: string;
  ApiVersion: string;
}

export type Platform = { OS?: string; Architecture?: string };

export type Placement = {
  Constraints?: string[];
  Preferences?: { Spread: { SpreadDescriptor: string } }[];
  Platforms?: Platform[];
  MaxReplicas?: number;
};

export type Resources = {
  NanoCPUs?: number;
  MemoryBytes?: number;
  GenericResources?: {
    DiscreteResourceSpec?: { Kind?: string; Value?: number };
    NamedResourceSpec?: { Kind?: string };
  }[];
};

type Topology = { Segments?: Labels };

/** A volume that Swarm manages through a CSI plugin. */
export interface ClusterVolume {
  Name: string;
  Driver: string;
  ClusterVolume: { Spec?: { Group?: string; Availability?: string }; Info?: { AccessibleTopology?: Topology[] } };
}

export type PublishedPort = { PublishedPort?: number; TargetPort?: number; Protocol?: string; PublishMode?: string };

export interface Node {
  ID: string;
  Spec: { Availability: string; Role?: string; Labels?: Labels };
  Description?: {
    Hostname?: string;
    Platform?: Platform;
    Resources?: Resources;
    Engine?: { EngineVersion?: string; Labels?: Labels; Plugins?: { Type: string; Name: string }[] };
    CSIInfo?: { PluginName?: string; AccessibleTopology?: Topology }[];
  };
  Status: { State: string; Addr?: string };
}

type VolumeOptions = { Labels?: Labels; Subpath?: string; DriverConfig?: { Name?: string; Options?: Labels } };

export type TaskSpec = {
  ContainerSpec?: {
    Image: string;
    Command?: string[];
    Args?: string[];
    Env?: string[];
    Labels?: Labels;
    Hostname?: string;
    /** As the lines of /etc/hosts. */
    Hosts?: string[];
    StopGracePeriod?: number;
    Healthcheck?: {
      Test?: string[];
      StartPeriod?: number;
      StartInterval?: number;
      Interval?: number;
      Timeout?: number;
      Retries?: number;
    };
    Ulimits?: { Name: string }[];
    Mounts?: { Type: string; Source?: string; Target: string; ReadOnly?: boolean; VolumeOptions?: VolumeOptions }[];
    Configs?: { ConfigID: string; ConfigName: string }[];
    Secrets?: { SecretID: string; SecretName: string }[];
  };
  RestartPolicy?: { Condition?: string; Delay?: number; MaxAttempts?: number };
  Resources?: { Reservations?: Resources };
  Placement?: Placement;
  Networks?: { Target: string; Aliases?: string[] }[];
  ForceUpdate?: number;
  Runtime?: string;
};

type UpdateConfig = { Parallelism?: number; Delay?: number; Monitor?: number; Order?: string; FailureAction?: string };

export type ServiceSpec = {
  Name: string;
  Labels?: Labels;
  TaskTemplate: TaskSpec;
  Mode: {
    Replicated?: { Replicas?: number };
    Global?: Record<string, never>;
    ReplicatedJob?: { MaxConcurrent?: number; TotalCompletions?: number };
    GlobalJob?: Record<string, never>;
  };
  UpdateConfig?: UpdateConfig;
  RollbackConfig?: UpdateConfig;
  EndpointSpec?: { Mode?: string; Ports?: PublishedPort[] };
};

export interface Service extends Stored {
  Spec: ServiceSpec;
  PreviousSpec?: ServiceSpec;
  Endpoint?: { Ports?: PublishedPort[] };
  UpdateStatus?: { State?: string; Message?: string };
  JobStatus?: { JobIteration?: { Index?: number } };
}

export interface LiveService extends Service {
  tasks: Task[];
  /** All of the swarm's, unless a proxy withholds them. */
  nodes?: Node[];
  role?: Role;
}

/** What a spec does not tell: a release saw the service keep running, or it is known to be meant to end. */
export type Role = 'server' | 'job';

/** By their names in the stack file. */
export type LiveServices = Map<string, LiveService>;

export interface Task extends Stored {
  ServiceID: string;
  Slot?: number;
  NodeID?: string;
  Spec: TaskSpec;
  DesiredState: string;
  NetworksAttachments?: { Network: { ID: string; Spec: { Name: string } }; Addresses?: string[] }[];
  JobIteration?: { Index?: number };
  Status: {
    State: string;
    Timestamp: string;
    Err?: string;
    ContainerStatus?: { ContainerID?: string; ExitCode?: number };
  };
}

/** A config, or a secret, which comes without its data. */
export interface StoredObject extends Stored {
  Spec: { Name: string; Labels?: Labels; Data?: string };
}

/** A stack's configs and secrets by name, without imka's own records. */
export type Inventory = Record<Kind, Map<string, StoredObject>>;

export interface Network {
  Id: string;
  Name: string;
  Scope: string;
  Driver: string;
  Attachable?: boolean;
  Internal?: boolean;
  Options?: Labels | null;
  Labels?: Labels | null;
  IPAM?: { Config?: { Subnet?: string }[] | null };
}

export function dataOf({ Spec }: StoredObject): Buffer {
  return Buffer.from(Spec.Data ?? '', 'base64');
}

/** The engine counts durations in nanoseconds. */
export function milliseconds(nanoseconds = 0): number {
  return nanoseconds / 1e6;
}
