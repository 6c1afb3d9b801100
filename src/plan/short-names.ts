import type { Service, StackFile } from '../compose/index.ts';
import { textReader } from '../stack/hosts.ts';
import { swarmNameOf } from '../stack/names.ts';
import type { Stack } from '../stack/stack.ts';
import type { Warning } from './warning.ts';

// On a network, a service's short name resolves to the services of every stack that has one of that name.

/** A place where one service of the stack addresses another by its short name. */
export interface NameUse {
  client: string;
  name: string;
  /** The variable, key or file that holds the name. */
  where: string;
  /** The names in Swarm of the client's networks. */
  networks: string[];
}

/** A service of another stack, and a name that it answers to on a network. */
export interface Alias {
  service: string;
  network: string;
  name: string;
}

/** Without a swarm: the names that a second deployment of this frame would answer to as well. */
export function namesOnSharedNetworks(stack: Stack): Warning[] {
  const { file } = stack;
  if (!Object.values(file.networks ?? {}).some((network) => network?.external)) return [];
  return usesOfShortNames(stack).flatMap((use) => {
    const external = networkKeysOf(file.services[use.name]).filter((key) => file.networks?.[key]?.external);
    const network = external.map((key) => networkName(stack, key)).find((name) => use.networks.includes(name));
    if (!network) return [];
    return warningOf(stack, use, `on the shared network ${network} also means the ${use.name} of any other stack`);
  });
}

/** The networks that other stacks can be expected on: those whose name does not come from the stack's. */
export function sharedNetworksOf(stack: Stack): string[] {
  const shared = Object.entries(stack.file.networks ?? {}).filter(([, { external, name }]) => external ?? name);
  return shared.map(([key]) => networkName(stack, key));
}

export function contestedNames(stack: Stack, uses: NameUse[], aliases: Alias[]): Warning[] {
  return uses.flatMap((use) => {
    const rival = aliases.find(({ name, network }) => name === use.name && use.networks.includes(network));
    return rival ? warningOf(stack, use, `on the network ${rival.network} also means ${rival.service}`) : [];
  });
}

function warningOf(stack: Stack, { client, name, where }: NameUse, meaning: string): Warning {
  return {
    rule: 'shared-name',
    at: ['services', client],
    cause: `${where} uses the name "${name}", which ${meaning}`,
    hint: `use the full name ${stack.name}_${name}; \${COMPOSE_PROJECT_NAME}_${name} gives it in every deployment`,
  };
}

export function usesOfShortNames(stack: Stack): NameUse[] {
  const names = new Set(Object.keys(stack.file.services));
  const textsOf = textReader(stack.contents);
  return Object.entries(stack.file.services).flatMap(([client, service]) => {
    const networks = networkKeysOf(service).map((key) => networkName(stack, key));
    const uses = new Map<string, NameUse>();
    for (const { where, hosts } of textsOf(service)) {
      for (const name of hosts.filter((host) => host !== client && names.has(host) && !uses.has(host))) {
        uses.set(name, { client, name, where, networks: networks.filter((network) => network !== 'host') });
      }
    }
    return [...uses.values()];
  });
}

function networkKeysOf(service: Service | undefined): string[] {
  return Object.keys(service?.networks ?? { default: null });
}

function networkName({ name, file }: { name: string; file: StackFile }, key: string): string {
  return swarmNameOf(name, key, file.networks?.[key]);
}
