// A job that a service's health check needs cannot wait for Swarm to publish that service's name. It is told the address.
import type { LiveService, ServiceSpec } from './docker.ts';

/** A further name in an entry of `Hosts`, which the engine passes over. */
const MARK = 'imka-early';

export function withEarlyNames(job: ServiceSpec, dependencies: LiveService[]): ServiceSpec {
  const networks = job.TaskTemplate.Networks?.map(({ Target }) => Target) ?? [];
  const entries = dependencies.flatMap(({ Spec, tasks }) => {
    const task = tasks.find(({ Status, DesiredState }) => Status.State === 'starting' && DesiredState === 'running');
    const shared = task?.NetworksAttachments?.filter(({ Network }) => networks.includes(Network.Spec.Name)) ?? [];
    return shared.flatMap(({ Network, Addresses: [address] = [] }) => {
      const aliases = Spec.TaskTemplate.Networks?.find(({ Target }) => Target === Network.ID)?.Aliases ?? [];
      return address ? [Spec.Name, ...aliases].map((name) => `${address.replace(/\/.*/, '')} ${name} ${MARK}`) : [];
    });
  });
  return entries.length > 0 ? withHosts(job, [...hostsOf(job), ...entries]) : job;
}

/** The addresses hold for one run only. */
export function withoutEarlyNames(spec: ServiceSpec): ServiceSpec {
  const own = hostsOf(spec).filter((entry) => !entry.endsWith(` ${MARK}`));
  return own.length < hostsOf(spec).length ? withHosts(spec, own) : spec;
}

function hostsOf({ TaskTemplate }: ServiceSpec): string[] {
  return TaskTemplate.ContainerSpec?.Hosts ?? [];
}

function withHosts(spec: ServiceSpec, Hosts: string[]): ServiceSpec {
  const container = spec.TaskTemplate.ContainerSpec;
  return { ...spec, TaskTemplate: { ...spec.TaskTemplate, ContainerSpec: container && { ...container, Hosts } } };
}
