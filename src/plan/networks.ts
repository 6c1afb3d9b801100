import type { Network as DeclaredNetwork } from '../compose/index.ts';
import { isObject, sameJson } from '../input/json.ts';
import { sameSubnet } from '../input/subnet.ts';
import { NAMESPACE_LABEL, type Network } from '../stack/docker.ts';
import { networksInUse, swarmNameOf } from '../stack/names.ts';
import type { Snapshot } from '../stack/stack.ts';
import type { Warning } from './warning.ts';

export function subnetsOf({ ipam }: DeclaredNetwork): string[] {
  const pools = Array.isArray(ipam?.config) ? ipam.config.filter(isObject) : [];
  return pools.flatMap(({ subnet }) => (typeof subnet === 'string' ? subnet : []));
}

/** The stack's networks that are not as the file declares them. */
export function outdatedNetworks({ name: stack, file }: Snapshot, existing: Network[]): Warning[] {
  return networksInUse(file).flatMap((key) => {
    const declared = file.networks?.[key] ?? {};
    const network = existing.find(({ Name }) => Name === swarmNameOf(stack, key, declared));
    const settings = network && !declared.external ? differingSettings(network, declared) : [];
    if (settings.length === 0) return [];
    return {
      rule: 'network-changed',
      at: ['networks', key],
      cause: `Swarm cannot change a network, so it keeps its old settings: ${settings.join(', ')}`,
      hint: 'give the network a new name',
      passesStrict: settings.every((setting) => setting === 'labels' || setting === 'driver_opts'),
    };
  });
}

/** What Swarm sets by itself. */
const VXLAN_IDS = 'com.docker.network.driver.overlay.vxlanid_list';

function differingSettings(network: Network, declared: DeclaredNetwork): string[] {
  const { driver = 'overlay', attachable = false, internal = false, driver_opts: options, labels } = declared;
  const has = (subnet: string) => network.IPAM?.Config?.some(({ Subnet = '' }) => sameSubnet(Subnet, subnet));
  const agreement = {
    driver: [driver, `${driver}:latest`].includes(network.Driver),
    attachable: Boolean(network.Attachable) === attachable,
    internal: Boolean(network.Internal) === internal,
    ipam: subnetsOf(declared).every(has),
    // Of other drivers' options, Swarm tells nothing.
    driver_opts:
      driver !== 'overlay' || sameJson({ ...network.Options, [VXLAN_IDS]: '' }, { ...options, [VXLAN_IDS]: '' }),
    labels: sameJson({ ...network.Labels, [NAMESPACE_LABEL]: '' }, { ...labels, [NAMESPACE_LABEL]: '' }),
  };
  return Object.entries(agreement).flatMap(([setting, agrees]) => (agrees ? [] : setting));
}
