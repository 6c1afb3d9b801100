import { readNodesIfAllowed } from './nodes.ts';
import { ImkaError } from '../input/errors.ts';
import { NAMESPACE_LABEL, type Service, type StoredObject, type Task } from '../stack/docker.ts';
import { readGenerated } from './generated.ts';
import { joinLive, servicesByName, type Live } from './live.ts';
import { ledgerIn } from './send/ledger.ts';
import { decodeStore, stateLabels } from './store.ts';
import type { Swarm } from './swarm.ts';

export interface FoundStack {
  name: string;
  live: Live;
  /** Why its records cannot be read. `live` then has only its services. */
  unreadable?: ImkaError;
}

/** Every stack in the swarm, by name. One round trip, however many there are. */
export async function readAllStacks(swarm: Swarm): Promise<FoundStack[]> {
  const [services, tasks, state, nodes, secrets] = await Promise.all([
    swarm.engine.list<Service>('services', { label: [NAMESPACE_LABEL] }),
    swarm.engine.list<Task>('tasks', { label: [NAMESPACE_LABEL] }),
    swarm.engine.list<StoredObject>('configs', { label: [stateLabels.stack] }),
    readNodesIfAllowed(swarm),
    readGenerated(swarm),
    swarm.ready,
  ]);

  const stackOf = ({ Spec }: Service | StoredObject) => Spec.Labels?.[NAMESPACE_LABEL] ?? '';
  return [...new Set([...services, ...state].map(stackOf))].sort().map((name) => {
    const isOfStack = (object: Service | StoredObject) => stackOf(object) === name;
    const own = servicesByName(name, services.filter(isOfStack), tasks, nodes);
    const generated = secrets.filter(({ stack }) => stack === name);
    try {
      const stored = state.filter(isOfStack);
      return { name, live: { ...joinLive(decodeStore(stored), own, generated), ledger: ledgerIn(stored) } };
    } catch (error) {
      if (!(error instanceof ImkaError)) throw error;
      return { name, live: joinLive(decodeStore([]), own, generated), unreadable: error };
    }
  });
}
