// The manager's end of the tunnels: an overlay network, and a relay on it. It takes a while to start and to remove, so
// the tunnels that are open at one time share it.

import { setMaxListeners } from 'node:events';
import { allow, Refusal } from '../connection/engine.ts';
import type { Swarm } from '../swarm.ts';
import type { NodeEngine } from './engine.ts';
import { keepAlive, startHelper, type HelperImage, type HelperSpec } from './helper.ts';
import { partsOf, withHelperName } from './leftovers.ts';
import { MOST_TUNNELS, networkSpec } from './tunnel-spec.ts';

export interface NearEnd {
  manager: NodeEngine;
  network: string;
  relay: string;
  networkMade: Promise<unknown>;
  started: Promise<void>;
  /** Aborts with the cause if the relay cannot start, or is lost. */
  lost: AbortSignal;
}

const current = new WeakMap<Swarm, Shared>();

/** `work` may begin with the other end, while this one is still being made. */
export async function withNearEnd<T>(
  swarm: Swarm,
  manager: NodeEngine,
  image: HelperImage,
  work: (opening: Promise<NearEnd>) => Promise<T>,
): Promise<T> {
  const known = current.get(swarm);
  const shared = known?.hasRoom ? known : new Shared(swarm, manager, image);
  current.set(swarm, shared);
  try {
    return await work(shared.join());
  } finally {
    await shared.leave();
  }
}

/** A near end that lasts until the last of its tunnels has left. */
class Shared {
  private readonly over = new AbortController();
  private readonly opening: Promise<NearEnd>;
  private removed?: Promise<unknown>;
  private joined = 0;
  private left = 0;

  constructor(swarm: Swarm, manager: NodeEngine, image: HelperImage) {
    const { signal } = this.over;
    // Each tunnel listens to it.
    setMaxListeners(0, signal);
    this.opening = new Promise((resolve, reject) => {
      const hold = async (name: string) => {
        const end = begin(manager, name, image, signal);
        resolve(end);
        await end.started;
        await keepAlive(manager, end.relay, signal);
      };
      // Its tunnels hear of a failure before the parts are removed.
      const fail = (error: Error) => {
        this.over.abort(error);
        reject(error);
      };
      this.removed = withHelperName(swarm, (name) => hold(name).catch(fail)).catch(fail);
    });
    this.opening.catch(() => undefined);
  }

  get hasRoom(): boolean {
    return !this.over.signal.aborted && this.joined < MOST_TUNNELS;
  }

  join(): Promise<NearEnd> {
    this.joined++;
    return this.opening;
  }

  async leave(): Promise<void> {
    if (++this.left < this.joined) return;
    this.over.abort();
    await this.removed;
  }
}

function begin(manager: NodeEngine, name: string, image: HelperImage, signal: AbortSignal): NearEnd {
  const { network, container: relay } = partsOf(name);
  const networkMade = manager.engine.post('/networks/create', networkSpec(name)).catch(allow(409));
  const spec = { name: relay, image, hostConfig: { NetworkMode: network }, after: networkMade };
  return { manager, network, relay, networkMade, started: startRelay(manager, spec, signal), lost: signal };
}

/** A busy engine now and then waits in vain for Swarm to attach the container. No status tells that from the rest. */
async function startRelay(manager: NodeEngine, spec: HelperSpec, signal: AbortSignal): Promise<void> {
  await startHelper(manager, spec, signal).catch((error: unknown) => {
    if (!(error instanceof Refusal) || !error.reason.includes('attaching to network failed')) throw error;
    return startHelper(manager, spec, signal);
  });
}
