// What would keep a preview from being apart from production, and from the other previews.
import { usersOfStack, type DataMount, type NamedStack } from '../../stack/data.ts';
import { networksInUse, swarmNameOf } from '../../stack/names.ts';
import type { Stack } from '../../stack/stack.ts';
import type { Warning } from '../warning.ts';
import { isOwnName, type Preview } from './previews.ts';

/** What the rest of the swarm has. */
export interface Outside {
  /** The names of the secrets that a stack has made, or that something other than a preview uses. */
  secrets: Set<string>;
  /** The folders and files of the nodes that a service writes to. */
  written: string[];
}

type IsOwn = (name: string) => boolean;

export function ties(stack: Stack, preview: Pick<Preview, 'pullRequest'>, outside: Outside): Warning[] {
  const isOwn: IsOwn = (name) => isOwnName(name, preview);
  return [
    ...fixedPorts(stack),
    ...sharedData(stack, isOwn, outside),
    ...borrowedSecrets(stack, isOwn, outside),
    ...fixedNames(stack, isOwn),
  ];
}

function fixedPorts({ file }: NamedStack): Warning[] {
  return Object.entries(file.services).flatMap(([service, { ports = [] }]) => {
    const index = ports.findIndex(({ published }) => published);
    const port = ports[index];
    if (!port) return [];
    return {
      rule: 'preview-port',
      at: ['services', service, 'ports', index],
      cause: `every preview would publish the port ${port.published}, and only one stack can have it`,
      hint: `let a proxy reach the service by its host name, or write only "${port.target}" to have Swarm pick a port`,
      isCertain: true,
    };
  });
}

function shares(at: Warning['at'], cause: string, hint: string): Warning {
  return { rule: 'preview-shares', at, cause, hint, isCertain: true };
}

function sharedData(stack: NamedStack, isOwn: IsOwn, { written }: Outside): Warning[] {
  const isWithin = (inner: string, outer: string) => `${inner}/`.startsWith(outer.replace(/\/?$/, '/'));
  const isData = ({ writable, location }: DataMount) =>
    writable || written.some((path) => isWithin(location, path) || isWithin(path, location));
  const devices = new Map(
    Object.entries(stack.file.volumes ?? {}).map(([key, volume]) => [
      swarmNameOf(stack.name, key, volume),
      volume.driver_opts?.device,
    ]),
  );
  const tieOf = (mount: DataMount): [cause: string, hint: string] | undefined => {
    const { name, isBind } = mount;
    if (isBind) {
      if (isOwn(name) || !isData(mount)) return undefined;
      return [`the preview would share ${name} with other stacks`, 'give previews a volume in place of the bind'];
    }
    if (!isOwn(name)) {
      return [
        `the preview would share the volume ${name} with other stacks`,
        'in previews, leave out its "name" and "external"',
      ];
    }
    const device = devices.get(name);
    if (!device || isOwn(device)) return undefined;
    return [
      `the volume ${name} is on a device that other stacks mount too`,
      'in previews, leave out its "driver_opts"',
    ];
  };
  return [...usersOfStack(stack).values()].flatMap(({ name: service, mounts }) =>
    mounts.flatMap((mount) => {
      const tie = tieOf(mount);
      return tie ? shares(['services', service, 'volumes'], ...tie) : [];
    }),
  );
}

function borrowedSecrets({ name: stack, file }: NamedStack, isOwn: IsOwn, { secrets }: Outside): Warning[] {
  const mounted = Object.values(file.services).flatMap((service) => service.secrets?.map(({ source }) => source) ?? []);
  return Object.entries(file.secrets ?? {}).flatMap(([key, declared]) => {
    const name = swarmNameOf(stack, key, declared);
    if (!declared.external || !mounted.includes(key) || isOwn(name) || !secrets.has(name)) return [];
    const hint = 'give previews a secret of their own, such as one with "x-imka: { generate: 32 }"';
    return shares(['secrets', key], `the secret ${name} is another stack's`, hint);
  });
}

/** The first stack to make one of these would keep it from all others, and take it along when it goes. */
function fixedNames({ file, contents }: Stack, isOwn: IsOwn): Warning[] {
  const networks = networksInUse(file)
    .filter((key) => !file.networks?.[key]?.external)
    .map((key) => ({ at: ['networks', key], name: file.networks?.[key]?.name }));
  const objects = contents.map(({ kind, key, explicitName }) => ({ at: [kind, key], name: explicitName }));
  return [...networks, ...objects].flatMap(({ at, name }) =>
    name === undefined || isOwn(name)
      ? []
      : shares(at, `every preview would make it under the name ${name}`, 'in previews, leave out its "name"'),
  );
}
