import type { Service, Volume } from '../compose/index.ts';
import { differences } from '../input/json.ts';
import type { DataUser, NamedStack } from '../stack/data.ts';
import type { LiveServices } from '../stack/docker.ts';
import { swarmNameOf } from '../stack/names.ts';
import type { Warning } from './warning.ts';

/** What a node fixes when it first creates a volume. */
export type VolumeSettings = Pick<Volume, 'driver' | 'driver_opts'>;

/** A volume that is known to exist, under its name in Swarm. */
export interface ExistingVolume extends VolumeSettings {
  name: string;
}

interface MountedVolume extends ExistingVolume {
  key: string;
  external?: boolean;
}

function volumesOfService(stack: NamedStack, { volumes = [] }: Service): MountedVolume[] {
  return volumes.flatMap(({ type, source: key }) => {
    if (type !== 'volume' || !key) return [];
    const declared = stack.file.volumes?.[key];
    return { ...declared, key, name: swarmNameOf(stack.name, key, declared) };
  });
}

export function volumesOfStack(stack: NamedStack): MountedVolume[] {
  const all = Object.values(stack.file.services).flatMap((service) => volumesOfService(stack, service));
  return [...new Map(all.map((volume) => [volume.key, volume])).values()];
}

/** The settings with which nodes have created the stack's volumes, as far as a manager can tell. */
export function knownVolumes(stack: NamedStack, services: LiveServices, onManager: ExistingVolume[]): ExistingVolume[] {
  const mounts = [...services.values()].flatMap(({ Spec }) => Spec.TaskTemplate.ContainerSpec?.Mounts ?? []);
  const mounted = mounts.flatMap(({ Source, VolumeOptions: { Labels, DriverConfig } = {} }) =>
    // The mount of an external volume has no labels, and says nothing about its driver.
    Source && Labels
      ? { name: Source, driver: DriverConfig?.Name || undefined, driver_opts: DriverConfig?.Options }
      : [],
  );
  // A plugin need not tell its options, and a node has filled in the placeholders.
  const templated = volumesOfStack(stack).filter(({ driver_opts }) => JSON.stringify(driver_opts ?? {}).includes('{{'));
  const isComparable = ({ name, driver }: ExistingVolume) =>
    driver === 'local' && !templated.some((other) => other.name === name);
  return [...mounted, ...onManager.filter(isComparable)];
}

/** The options are only named, since they may hold a password. */
export function changedVolumes(stack: NamedStack, existing: ExistingVolume[]): Warning[] {
  const comparable = ({ driver = 'local', driver_opts = {} }: VolumeSettings) => ({
    driver: driver.replace(/:latest$/, ''),
    driver_opts,
  });
  return volumesOfStack(stack).flatMap((volume) => {
    const changed = existing
      .filter(({ name }) => name === volume.name && !volume.external)
      .flatMap((old) => differences(comparable(old), comparable(volume)))
      .map(({ path }) => path.join('.'));
    if (changed.length === 0) return [];
    return {
      rule: 'volume-changed',
      at: ['volumes', volume.key],
      cause: `a node that has the volume ${volume.name} keeps the old mount, and ignores the new ${[...new Set(changed)].join(', ')}`,
      hint: 'give the volume a new name; or stop its services, and remove it on each node with "docker volume rm"',
    };
  });
}

/** For a service that imka does not tie to a node. `nodes` are the host names of those that it may run on, its home first. */
export function unpinnedVolumes({ name, mounts, replicas }: DataUser, nodes: string[]): Warning[] {
  const volumes = new Set(mounts.filter(({ isLocal, writable }) => isLocal && writable).map((mount) => mount.name));
  if (volumes.size === 0 || nodes.length < 2 || replicas === 0 || replicas === Infinity) return [];
  return [
    {
      rule: 'local-volume',
      at: ['services', name, 'volumes'],
      cause: `the service can run on ${nodes.length} nodes, and the volume ${[...volumes].join(', ')} stays behind: a task that moves starts empty`,
      hint: `add a placement constraint such as node.hostname == ${nodes[0]}, or use a volume driver that all nodes share`,
    },
  ];
}
