import type { Engine } from '../connection/engine.ts';
import type { Transport } from '../connection/transport.ts';
import type { Identity } from './keys.ts';

/** The Engine API of one node. */
export interface NodeEngine {
  /** Its host name. */
  name: string;
  /** For short requests. They may be sent twice, and wait for each other. */
  engine: Engine;
  /** For `exchange` and `hijack`, and for an `Engine` of its own where a request may take long. */
  transport: Transport;
  /** If that is how it is reached. */
  tunnel?: TunnelEnd;
}

/** What a container on the manager needs in order to use a tunnel. */
export interface TunnelEnd {
  network: string;
  /** With its port. */
  address: string;
  client: Identity;
  serverCert: string;
}
