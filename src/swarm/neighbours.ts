import type { Alias } from '../plan/short-names.ts';
import type { ExistingVolume } from '../plan/volumes.ts';
import { NAMESPACE_LABEL, type LiveService, type Network, type Service, type Task } from '../stack/docker.ts';
import { allow } from './connection/engine.ts';
import { ONE_OFF_LABEL } from './one-offs.ts';
import type { Swarm } from './swarm.ts';

// A proxy in front of the engine may withhold volumes and networks, and imka then does without.

interface Volume {
  Name: string;
  Driver: string;
  Options?: Record<string, string> | null;
}

/** Swarm keeps no list of the volumes on other nodes. */
export async function readManagersVolumes(swarm: Swarm): Promise<ExistingVolume[]> {
  const answer = await swarm.engine.get<{ Volumes: Volume[] | null }>('/volumes').catch(allow(403));
  return (answer?.Volumes ?? []).map(({ Name, Driver, Options }) => ({
    name: Name,
    driver: Driver,
    driver_opts: Options ?? undefined,
  }));
}

/** Those of the services outside a stack that `matter`, with their tasks. */
export async function readOtherServices(
  swarm: Swarm,
  stack: string,
  matter: (service: Service) => boolean,
): Promise<LiveService[]> {
  const all = await swarm.engine.get<Service[]>('/services');
  const isOutside = ({ Spec: { Labels = {} } }: Service) => Labels[NAMESPACE_LABEL] !== stack && !Labels[ONE_OFF_LABEL];
  const withTasks = async (service: Service) => {
    const tasks = await swarm.engine.list<Task>('tasks', { service: [service.ID] }).catch(allow(404));
    return tasks ? [{ ...service, tasks }] : [];
  };
  return (await Promise.all(all.filter(isOutside).filter(matter).map(withTasks))).flat();
}

/** The names that the services outside a stack answer to on these networks. */
export async function readAliases(swarm: Swarm, stack: string, networkNames: string[]): Promise<Alias[]> {
  const [services = [], networks = []] = await Promise.all([
    swarm.engine.get<Service[]>('/services').catch(allow(403)),
    swarm.engine.list<Network>('networks', { name: networkNames }).catch(allow(403)),
  ]);
  const others = services.filter(({ Spec }) => Spec.Labels?.[NAMESPACE_LABEL] !== stack);
  return others.flatMap(({ Spec }) =>
    (Spec.TaskTemplate.Networks ?? []).flatMap(({ Target, Aliases = [] }) => {
      const network = networks.find(({ Id }) => Id === Target)?.Name;
      return network ? [Spec.Name, ...Aliases].map((name) => ({ service: Spec.Name, network, name })) : [];
    }),
  );
}
