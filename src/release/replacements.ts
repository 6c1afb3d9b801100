import type { Diff } from '../plan/changes.ts';
import { downWhileReplaced } from '../plan/downtime.ts';
import { reasonToReplace } from '../plan/replacements.ts';
import { placedTasks } from '../plan/scheduling/tenants.ts';
import { registryOf } from '../swarm/logins.ts';
import type { RunLogins } from './logins.ts';
import { needsIn, type PlannedPlaces } from './needs.ts';

/** The same diff, with new tasks for each service whose change Swarm would not act on, or would act on unasked. */
export function withReplacements(diff: Diff, plan: PlannedPlaces & { logins: RunLogins }): Diff {
  const { live, logins, candidate } = plan;
  const services = diff.services.map((change) => {
    const [service, running] = [candidate.stack.file.services[change.name], live.services.get(change.name)];
    if (!service || !running) return change;
    const { placement } = needsIn(plan, change.name, service);
    const loginSince = logins.forSwarm.has(registryOf(service.image)) ? logins.since : undefined;
    const reason = reasonToReplace(change, { live: running, placement, loginSince });
    return reason ? { ...change, reasons: [...change.reasons, reason] } : change;
  });
  const replaced = services.filter((change) => !diff.services.includes(change));
  const tasks = new Map(replaced.map(({ name }) => [name, placedTasks(live.services.get(name)).length]));
  return {
    ...diff,
    services,
    downtime: [...new Set([...diff.downtime, ...downWhileReplaced(replaced, candidate.stack, tasks)])],
  };
}
