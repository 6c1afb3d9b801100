import { replacesTasks } from '../plan/downtime.ts';
import { isMeantToEnd } from '../plan/jobs.ts';
import { currentRelease } from '../plan/release.ts';
import { crowdedNetworks } from '../plan/scheduling/addresses.ts';
import { servicesWithoutRoom } from '../plan/scheduling/room.ts';
import { takenPorts } from '../plan/scheduling/taken-ports.ts';
import type { Scene, Tenant } from '../plan/scheduling/tenants.ts';
import type { Warning } from '../plan/warning.ts';
import type { LiveService } from '../stack/docker.ts';
import { readClusterVolumes, readOccupants } from '../swarm/occupants.ts';
import { readNodesIfAllowed } from '../swarm/nodes.ts';
import type { Swarm } from '../swarm/swarm.ts';
import { needsIn } from './needs.ts';
import type { ReleasePlan } from './plan.ts';

/**
 * What Swarm could not give a place, a port or an address, in one round trip. `changing` are the services of other
 * stacks that the same run deploys or removes, and that are taken to make way.
 */
export async function unschedulable(plan: ReleasePlan, swarm: Swarm, changing: string[] = []): Promise<Warning[]> {
  const { name: stack, file } = plan.candidate.stack;
  const tenants = tenantsOf(plan);
  const deployed = tenants.filter(({ isDeployed }) => isDeployed);
  if (deployed.length === 0) return [];

  const needsRoom = deployed.some(({ needs }) => needs.reservations.size + needs.hostPorts.length > 0);
  const sharesNetwork = Object.values(file.networks ?? {}).some(({ external, ipam }) => external || ipam);
  const meetsOthers = needsRoom || sharesNetwork || deployed.some(({ service }) => service.ports?.length);
  const [nodes, outside, volumes] = await Promise.all([
    readNodesIfAllowed(swarm),
    meetsOthers ? readOccupants(swarm, stack, { withTasks: needsRoom }) : [],
    deployed.some(({ needs }) => needs.clusterVolumes.length > 0) ? readClusterVolumes(swarm) : undefined,
  ]);
  const others = [...outside.filter(({ Spec }) => !changing.includes(Spec.Name)), ...stayingUntilTheEnd(plan)];
  const scene: Scene = {
    stack,
    tenants,
    nodes: nodes ?? [],
    volumes,
    others: others.map((one) => ({ ...one, nodes })),
  };
  const found = [
    ...takenPorts(scene),
    ...(nodes ? servicesWithoutRoom(scene) : []),
    ...crowdedNetworks(scene, file, plan.existing.networks),
  ];
  return found.map((warning) => ({ ...warning, isCertain: true }));
}

function tenantsOf(plan: ReleasePlan): Tenant[] {
  const { stack } = plan.candidate;
  const current = currentRelease(plan.live.releases);
  // Of a service that no release describes, it is not known whether its tasks are replaced.
  const replaced = plan.diff.services.filter((change) => replacesTasks(change) && current?.services[change.name]);
  return Object.entries(stack.file.services).map(([name, service]) => ({
    name,
    service,
    needs: needsIn(plan, name, service),
    live: plan.live.services.get(name),
    isDeployed: plan.data.change.deployed.includes(name),
    replacesTasks: replaced.some((change) => change.name === name),
    ends: isMeantToEnd(name, stack, current),
  }));
}

/** A service that leaves the stack runs until the release does, unless it has a port or a volume to pass on. */
function stayingUntilTheEnd({ live, remove, candidate }: ReleasePlan): LiveService[] {
  const mayGoEarly = ({ Spec }: LiveService) =>
    Spec.EndpointSpec?.Ports?.length || Spec.TaskTemplate.ContainerSpec?.Mounts?.length;
  return [...live.services]
    .filter(
      ([name, service]) => !(name in candidate.stack.file.services) && !(remove.includes(name) && mayGoEarly(service)),
    )
    .map(([, service]) => service);
}
