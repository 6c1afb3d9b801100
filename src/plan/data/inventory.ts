// Which volumes are a stack's, as far as the manager can tell.
import { protectionOf, userOfSpec, usersOfStack } from '../../stack/data.ts';
import type { LiveServices } from '../../stack/docker.ts';
import { currentRelease, type Release } from '../release.ts';
import { volumesOfStack } from '../volumes.ts';
import { ownHomes } from './evidence.ts';
import { firstKnown, type Home, type Homes } from './homes.ts';

export interface StackVolume {
  /** In Swarm. */
  name: string;
  /** In the Compose file, and so the same in every deployment of a frame. Once another volume has that key, its name. */
  key: string;
  /** Those that mount it now. */
  services: string[];
  protected: boolean;
  /** The stack only borrows it. That is not known once its records and services have gone. */
  external?: boolean;
  /** Each node has a copy of its own. */
  isLocal: boolean;
  home?: Home;
  /** For a node that is to create it. */
  labels?: Record<string, string>;
}

/** With those that only a kept release, or the note that `down` has left, still knows. */
export function inventoryOf(
  stack: string,
  { releases, services }: { releases: Release[]; services: LiveServices },
  noted: Homes = new Map(),
): StackVolume[] {
  const current = currentRelease(releases) ?? releases.at(-1);
  const stacks = [...(current ? [current] : []), ...releases.toReversed()].map((release) => release.stack);
  const declared = stacks.flatMap(volumesOfStack);
  const running = [...services].map(([name, { Spec }]) => userOfSpec(name, Spec));
  const users = [...running, ...stacks.flatMap((one) => [...usersOfStack(one).values()])];
  const mounts = users.flatMap((user) => user.mounts).filter(({ isBind }) => !isBind);
  const isProtected = protectionOf(stacks, users);
  const guarded = new Set(mounts.filter(isProtected).map(({ name }) => name));
  const own = ownHomes(releases, services, (name) => guarded.has(name));
  const homes = firstKnown(own, noted);
  const specMounts = [...services.values()].flatMap(({ Spec }) => Spec.TaskTemplate.ContainerSpec?.Mounts ?? []);

  return [...new Set([...mounts.map(({ name }) => name), ...homes.keys()])].sort().map((name) => {
    const declaration = declared.find((volume) => volume.name === name);
    const specMount = specMounts.find(({ Source }) => Source === name);
    const labels = specMount?.VolumeOptions?.Labels;
    const key = declaration?.key ?? (name.startsWith(`${stack}_`) ? name.slice(stack.length + 1) : name);
    const isSuperseded = (declared.find((volume) => volume.key === key)?.name ?? name) !== name;
    return {
      name,
      key: isSuperseded ? name : key,
      services: running.filter((user) => user.mounts.some((mount) => mount.name === name)).map((user) => user.name),
      protected: guarded.has(name) || homes.get(name)?.protected === true,
      // Docker gives the mount of an external volume no labels.
      external: declaration ? Boolean(declaration.external) : specMount && !labels,
      isLocal: mounts.find((mount) => mount.name === name)?.isLocal ?? true,
      home: homes.get(name),
      labels,
    };
  });
}
