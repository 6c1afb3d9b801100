import { withTodaysSecrets } from '../plan/generated.ts';
import { currentRelease } from '../plan/release.ts';
import { withRoles } from '../plan/running.ts';
import type { Ledger } from '../plan/sending.ts';
import type { LiveServices, Node, Service, Task } from '../stack/docker.ts';
import { lastGenerations, type GeneratedSecret, type GeneratedSecrets } from '../stack/generated.ts';
import { allow } from './connection/engine.ts';
import { readGenerated } from './generated.ts';
import { readNodesIfAllowed } from './nodes.ts';
import { ledgerIn } from './send/ledger.ts';
import { decodeStore, listState, type Store } from './store.ts';
import type { Swarm } from './swarm.ts';

export interface Live extends Store {
  services: LiveServices;
  generated: GeneratedSecrets;
  ledger?: Ledger;
}

/** One round trip, whatever the size of the stack. */
export async function readLive(swarm: Swarm, stack: string): Promise<Live> {
  const reading = Promise.all([listState(swarm, stack), readServices(swarm, stack), readGenerated(swarm, stack)]);
  // If this is no manager, `ready` says so better than the refusals do.
  reading.catch(() => undefined);
  await swarm.ready;
  const [state, services, secrets] = await reading;
  return { ...joinLive(decodeStore(state), services, secrets), ledger: ledgerIn(state) };
}

export function joinLive(store: Store, services: LiveServices, secrets: GeneratedSecret[]): Live {
  const generated = lastGenerations(secrets);
  const releases = store.releases.map((release) => withTodaysSecrets(release, generated));
  const current = currentRelease(releases);
  return { ...store, releases, generated, services: current ? withRoles(services, current.stack, current) : services };
}

/** The nodes are read too, unless they are `known`. */
export async function readServices(swarm: Swarm, stack: string, known?: Node[]): Promise<LiveServices> {
  const [services, tasks, nodes] = await Promise.all([
    swarm.ofStack<Service>('services', stack),
    swarm.ofStack<Task>('tasks', stack),
    known ?? readNodesIfAllowed(swarm),
  ]);
  return servicesByName(stack, services, tasks, nodes);
}

/** As `readServices`, at a cost that does not grow with the others. Nothing if one of them is gone. */
export async function readSomeServices(
  swarm: Swarm,
  stack: string,
  ids: string[],
  known?: Node[],
): Promise<LiveServices | undefined> {
  const [services, tasks, nodes] = await Promise.all([
    swarm.engine.list<Service>('services', { id: ids }),
    swarm.engine.list<Task>('tasks', { service: ids }).catch(allow(404)),
    known ?? readNodesIfAllowed(swarm),
  ]);
  return tasks && services.length === ids.length ? servicesByName(stack, services, tasks, nodes) : undefined;
}

export function servicesByName(stack: string, services: Service[], tasks: Task[], nodes?: Node[]): LiveServices {
  const byId = new Map(services.map((service) => [service.ID, { ...service, nodes, tasks: [] as Task[] }]));
  for (const task of tasks) byId.get(task.ServiceID)?.tasks.push(task);
  const shortName = (name: string) => (name.startsWith(`${stack}_`) ? name.slice(stack.length + 1) : name);
  return new Map(
    [...byId.values()]
      .map((service) => [shortName(service.Spec.Name), service] as const)
      .sort(([a], [b]) => (a < b ? -1 : 1)),
  );
}
