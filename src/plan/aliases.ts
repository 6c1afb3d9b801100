// A node names a service's virtual IP by the aliases of the first task that it sees, until it has seen the last one go.
// So in a rolling update a new alias never comes, and an old one stays for good.
import { presentTasks } from '../health/tasks.ts';
import { isObject, sameJson, type Json, type JsonObject } from '../input/json.ts';
import type { LiveService, ServiceSpec, Task } from '../stack/docker.ts';
import { isJob, replicasOf } from '../stack/spec.ts';
import { hasEngineBefore } from './support.ts';

const FIRST_ENGINE_TO_FOLLOW_ALIASES = '29.5';

/** Between two forms of a service in the stack file. */
export function changesAliases(before: JsonObject, after: JsonObject): boolean {
  const hasVirtualIp = ({ deploy }: JsonObject) => !isObject(deploy) || deploy.endpoint_mode !== 'dnsrr';
  const networksOf = ({ networks }: JsonObject): JsonObject => (isObject(networks) ? networks : { default: null });
  const aliasesIn = (attachment?: Json) =>
    isObject(attachment) && Array.isArray(attachment.aliases) ? attachment.aliases : [];
  const [old, now] = [networksOf(before), networksOf(after)];
  const differs = (key: string) => key in old && !sameNames(aliasesIn(old[key]), aliasesIn(now[key]));
  return hasVirtualIp(before) && hasVirtualIp(after) && Object.keys(now).some(differs);
}

/** The tasks that have to be gone before one of `spec` starts. Swarm sees to that only for a single task, stopped first. */
export function tasksWithOtherAliases(live: LiveService, spec: ServiceSpec): Task[] {
  const specs = [live.Spec, spec];
  const isSeenTo = specs.every((one) => replicasOf(one) === 1) && spec.UpdateConfig?.Order !== 'start-first';
  const hasVirtualIp = specs.every(({ EndpointSpec }) => EndpointSpec?.Mode !== 'dnsrr');
  if (isSeenTo || !hasVirtualIp || isJob(spec) || !hasEngineBefore(live.nodes, FIRST_ENGINE_TO_FOLLOW_ALIASES))
    return [];

  return presentTasks(live).filter((task) =>
    task.NetworksAttachments?.some(({ Network: { ID, Spec } }) => {
      const [old, now] = [task.Spec, spec.TaskTemplate].map(({ Networks }) =>
        Networks?.find(({ Target }) => Target === ID || Target === Spec.Name),
      );
      return old && now && !sameNames(old.Aliases ?? [], now.Aliases ?? []);
    }),
  );
}

function sameNames(one: Json[], other: Json[]): boolean {
  return sameJson([...new Set(one)].sort(), [...new Set(other)].sort());
}
