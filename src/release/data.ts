import { reportWarnings } from '../context/warnings.ts';
import { nameOfNode, nodesFor } from '../health/nodes.ts';
import { ImkaError } from '../input/errors.ts';
import { formatPath } from '../input/json.ts';
import { contestedNames, sharedNetworksOf, usesOfShortNames } from '../plan/short-names.ts';
import {
  changedVolumes,
  knownVolumes,
  localVolumesOf,
  movedData,
  nodesWithData,
  unpinnedVolumes,
  volumesOfStack,
} from '../plan/volumes.ts';
import type { Warning } from '../plan/warning.ts';
import type { RenderedStack } from '../render/rendered.ts';
import type { Stack } from '../stack/stack.ts';
import { readServices } from '../swarm/live.ts';
import { readAliases, readManagersVolumes } from '../swarm/neighbours.ts';
import { readNodesIfAllowed } from '../swarm/nodes.ts';
import type { Swarm } from '../swarm/swarm.ts';
import type { ReleasePlan } from './plan.ts';
import type { ReleaseTarget } from './target.ts';

/** Warns where a service could end up with other data than it had, in one round trip. */
export async function checkData(
  { deployment, rendering }: RenderedStack,
  plan: ReleasePlan,
  swarm: Swarm,
): Promise<void> {
  const { stack, compose } = rendering;
  const warnings = await Promise.all([volumeWarnings(stack, plan, swarm), nameWarnings(stack, swarm)]);
  reportWarnings(warnings.flat(), compose, deployment.findings);
}

async function volumeWarnings(stack: Stack, { live }: ReleasePlan, swarm: Swarm): Promise<Warning[]> {
  if (volumesOfStack(stack).length === 0) return [];
  const [onManager, nodes = []] = await Promise.all([readManagersVolumes(swarm), readNodesIfAllowed(swarm)]);
  const nodesOf = (service: string) => {
    const Constraints = stack.file.services[service]?.deploy?.placement?.constraints;
    const names = nodesFor({ Constraints }, nodes).map(nameOfNode).sort();
    // The hint names the first, and must not send a service away from its data.
    const holders = nodesWithData(live.services.get(service));
    return [...names.filter((name) => holders.includes(name)), ...names.filter((name) => !holders.includes(name))];
  };
  return [
    ...changedVolumes(stack, knownVolumes(stack, live.services, onManager)),
    ...unpinnedVolumes(stack, onManager, nodesOf),
  ];
}

async function nameWarnings(stack: Stack, swarm: Swarm): Promise<Warning[]> {
  const shared = sharedNetworksOf(stack);
  const uses = shared.length ? usesOfShortNames(stack) : [];
  if (!uses.some(({ networks }) => networks.some((network) => shared.includes(network)))) return [];
  return contestedNames(stack, uses, await readAliases(swarm, stack.name, shared));
}

/** Says where the data is of each service that the release has taken to another node. */
export async function reportMovedData(
  { candidate: { stack }, deploy, live }: ReleasePlan,
  { swarm, findings }: ReleaseTarget,
): Promise<void> {
  const couldMove = (name: string) => (live.services.get(name)?.nodes?.length ?? 0) > 1;
  const names = deploy.filter((name) => couldMove(name) && localVolumesOf(stack, name, []).length > 0);
  if (names.length === 0) return;

  const reading = Promise.all([readServices(swarm, stack.name), readManagersVolumes(swarm)]);
  // The release is recorded by now, and a lost connection must not hide how it ended.
  const [services, onManager = []] = await reading.catch((error: unknown) => {
    if (error instanceof ImkaError) return [];
    throw error;
  });
  for (const name of names) {
    const [before, after] = [nodesWithData(live.services.get(name)), nodesWithData(services?.get(name))];
    for (const { rule, at, cause, hint } of movedData(name, localVolumesOf(stack, name, onManager), before, after)) {
      findings.report({ rule, message: `${formatPath(at)}: ${cause}`, hint });
    }
  }
}
