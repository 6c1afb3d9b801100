// A job that a service's health check needs cannot wait for Swarm to publish that service's name, and a smoke test should
// not wait for the old tasks to give it up. Either is told the addresses.
import type { LiveService, ServiceSpec, Task } from './docker.ts';

/** A further name in an entry of `Hosts`, which the engine passes over. */
const MARK = 'imka-early';

export function withEarlyNames(job: ServiceSpec, dependencies: LiveService[]): ServiceSpec {
  const networks = job.TaskTemplate.Networks?.map(({ Target }) => Target) ?? [];
  const entries = dependencies.flatMap(({ Spec, tasks }) => {
    const attachments = newestOf(tasks).flatMap(({ NetworksAttachments = [] }) => NetworksAttachments);
    const shared = attachments.filter(({ Network }) => networks.includes(Network.Spec.Name));
    return shared.flatMap(({ Network, Addresses: [address] = [] }) => {
      const aliases = Spec.TaskTemplate.Networks?.find(({ Target }) => Target === Network.ID)?.Aliases ?? [];
      return address ? [Spec.Name, ...aliases].map((name) => `${address.replace(/\/.*/, '')} ${name} ${MARK}`) : [];
    });
  });
  return entries.length > 0 ? withHosts(job, [...hostsOf(job), ...entries]) : job;
}

/** While a new task starts, an old one may be running beside it. */
function newestOf(tasks: Task[]): Task[] {
  const inState = (state: string) =>
    tasks.filter(({ Status, DesiredState }) => Status.State === state && DesiredState === 'running');
  return inState('starting').length > 0 ? inState('starting') : inState('running');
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
