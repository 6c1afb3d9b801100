// Swarm leaves a task in the state "new", with no word of why, when its network has no address left.
import type { Network as DeclaredNetwork, StackFile } from '../../compose/index.ts';
import { natureOf, wantedTasks } from '../../health/tasks.ts';
import { parseSubnet } from '../../input/subnet.ts';
import type { LiveService, Network } from '../../stack/docker.ts';
import { networksInUse, swarmNameOf } from '../../stack/names.ts';
import { subnetsOf } from '../networks.ts';
import type { Warning } from '../warning.ts';
import { nodesThatFit } from './filters.ts';
import { isPerNode, keptTasks, replicasWanted, startsFirst, type Scene, type Tenant } from './tenants.ts';

/** A subnet's first and last address, and its gateway. */
const SET_ASIDE = 3;

/** What one service takes of a network. */
interface Use {
  addresses: number;
  nodes: number;
}

/** No further node would help here, so a new service is refused too. `existing` are the stack's networks in the swarm. */
export function crowdedNetworks(scene: Scene, file: StackFile, existing: Network[]): Warning[] {
  return networksInUse(file).flatMap((key) => {
    const name = swarmNameOf(scene.stack, key, file.networks?.[key]);
    const network = existing.find(({ Name }) => Name === name);
    const members = scene.tenants.filter(({ service }) => key in (service.networks ?? { default: null }));
    const [size, first] = [sizeOf(network, file.networks?.[key]), members.find(({ isDeployed }) => isDeployed)];
    if (size === undefined || !first) return [];

    const guests = scene.others.filter(({ Spec }) =>
      Spec.TaskTemplate.Networks?.some(({ Target }) => Target === network?.Id),
    );
    const uses = [...members.map((tenant) => useByTenant(tenant, scene)), ...guests.map(useByGuest)];
    const forNodes = Math.max(...uses.map(({ nodes }) => nodes));
    const needed = uses.reduce((sum, { addresses }) => sum + addresses, forNodes + Number(members.some(startsFirst)));
    if (needed <= size) return [];
    return {
      rule: 'unschedulable',
      at: file.networks?.[key] ? ['networks', key] : ['services', first.name],
      cause: `the network ${name} has ${size} addresses, and needs ${needed}: one for each task, service and node`,
      hint: 'run fewer tasks on it, or use a network with a new name and a larger subnet',
    };
  });
}

/** Nothing if it is not known yet, or if Swarm does not hand out its addresses. */
function sizeOf(network: Network | undefined, declared: DeclaredNetwork = {}): number | undefined {
  if ((network?.Driver ?? declared.driver ?? 'overlay') !== 'overlay') return undefined;
  const written = network ? (network.IPAM?.Config ?? []).map(({ Subnet = '' }) => Subnet) : subnetsOf(declared);
  const subnets = written.flatMap((text) => parseSubnet(text) ?? []).filter(({ family }) => family === 'ipv4');
  if (subnets.length === 0) return undefined;
  return subnets.reduce((sum, { bits }) => sum + Math.max(0, 2 ** (32 - bits) - SET_ASIDE), 0);
}

/** Swarm spreads a service's new tasks over all nodes that fit. */
function useByTenant(tenant: Tenant, { nodes, volumes }: Scene): Use {
  const virtual = Number(tenant.service.deploy?.endpoint_mode !== 'dnsrr');
  if (tenant.ends) return { addresses: virtual, nodes: 0 };
  const fitting = nodesThatFit(tenant.needs, nodes, volumes).length;
  const tasks = isPerNode(tenant) ? fitting : replicasWanted(tenant);
  const kept = keptTasks(tenant).slice(0, tasks);
  const spread = new Set(kept.map(({ NodeID }) => NodeID)).size + tasks - kept.length;
  return { addresses: virtual + tasks, nodes: Math.min(spread, fitting) };
}

function useByGuest(service: LiveService): Use {
  const virtual = Number(service.Spec.EndpointSpec?.Mode !== 'dnsrr');
  return { addresses: virtual + (natureOf(service) === 'server' ? wantedTasks(service) : 0), nodes: 0 };
}
