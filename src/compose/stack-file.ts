import type { Json, JsonObject } from '../input/json.ts';

/** A stack in Swarm's dialect, in one spelling. Strings are their real text: `$` is doubled only when it is written. */
export type StackFile = {
  version: string;
  services: Record<string, Service>;
  networks?: Record<string, Network>;
  volumes?: Record<string, Volume>;
  configs?: Record<string, FileObject>;
  secrets?: Record<string, FileObject>;
};

export type Labels = Record<string, string>;

export type Service = {
  image: string;
  entrypoint?: string[];
  command?: string[];
  /** Go templates, as Swarm takes them: a literal `{{` is spelt `{{"{{"}}`. So are `hostname` and mounts. */
  environment?: Record<string, string>;
  labels?: Labels;
  ports?: Port[];
  /** Without it, the service is on the network `default`. */
  networks?: Record<string, Attachment | null>;
  volumes?: Mount[];
  configs?: FileReference[];
  secrets?: FileReference[];
  deploy?: Deploy;
  [key: string]: Json | undefined;
};

export type Deploy = {
  mode?: 'replicated' | 'global' | 'replicated-job' | 'global-job';
  replicas?: number;
  labels?: Labels;
  restart_policy?: RestartPolicy;
  placement?: { constraints?: string[]; preferences?: { spread: string }[]; max_replicas_per_node?: number };
  update_config?: { order?: 'start-first' | 'stop-first'; parallelism?: number };
  [key: string]: Json | undefined;
};

export type RestartPolicy = {
  condition?: 'none' | 'on-failure' | 'any';
  delay?: string;
  max_attempts?: number;
  window?: string;
};

export type Port = { target: number; published?: number; protocol: 'tcp' | 'udp' | 'sctp'; mode: 'ingress' | 'host' };

export type Attachment = { aliases?: string[]; driver_opts?: Labels };

export type Mount = {
  type: 'bind' | 'volume' | 'tmpfs' | 'npipe' | 'cluster';
  source?: string;
  target: string;
  read_only?: boolean;
  consistency?: string;
  bind?: { propagation?: string };
  volume?: { nocopy?: boolean; subpath?: string };
  tmpfs?: { size?: number };
};

/** A config or secret as a service mounts it. */
export type FileReference = {
  type?: 'imka';
  /** An absolute path with `type: imka`; otherwise the key of a top-level entry. */
  source: string;
  target?: string;
  uid?: string;
  gid?: string;
  mode?: number;
  template?: Templating;
};

export type Templating = { enabled?: boolean; white_list?: string[]; black_list?: string[]; drop_extension?: boolean };

type Resource = { name?: string; external?: boolean; labels?: Labels; driver?: string; driver_opts?: Labels };

export type Network = Resource & { internal?: boolean; attachable?: boolean; ipam?: JsonObject };

export type Volume = Resource & { 'x-imka'?: { protect?: boolean } };

/** A top-level config or secret: external, from a secret `driver`, generated, or with one of `file`, `content` and `environment`. */
export type FileObject = Resource & {
  /** Absolute. */
  file?: string;
  content?: string;
  environment?: string;
  template?: Templating;
  template_driver?: string;
  'x-imka'?: { generate?: number };
};
