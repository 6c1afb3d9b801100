import type { LiveServices, Node, Platform, Service } from '../stack/docker.ts';
import { isSent, sentRepositoryOf, splitImage } from '../stack/image.ts';
import { imageOf } from '../stack/spec.ts';
import type { BuildMarks } from './builds.ts';
import { currentRelease, type Release } from './release.ts';
import { nodesThatFit } from './scheduling/filters.ts';
import { needsOf } from './scheduling/needs.ts';

/** What a stack knows of its sent images. Asking a worker takes a tunnel, so a run that changes nothing goes by this. */
export interface Ledger {
  /** By image: the IDs of the nodes that were seen to have it. */
  holders: Record<string, string[]>;
  /** By image: what it was built from. */
  marks: Record<string, BuildMarks>;
  /** When it was written. */
  time?: string;
}

interface Known {
  releases: Release[];
  services: LiveServices;
  ledger?: Ledger;
}

/** Nodes name their processor as the kernel does. */
const PROCESSORS: Record<string, string> = {
  x86_64: 'amd64',
  aarch64: 'arm64',
  armv8l: 'arm/v7',
  armv7l: 'arm/v7',
  armv6l: 'arm/v6',
  i686: '386',
};

/** As `docker build --platform` takes it. */
export function platformOfNode({ Description }: Node): string {
  const { OS = 'linux', Architecture = '' } = Description?.Platform ?? {};
  return `${OS}/${PROCESSORS[Architecture] ?? Architecture}`;
}

export function platformsOfNodes(nodes: Node[]): string[] {
  return [...new Set(nodes.map(platformOfNode))].sort();
}

/** For a service's placement. Swarm cannot tell the kinds of 32-bit ARM apart, so Docker leaves that processor out. */
export function placementPlatformOf(platform: string): Platform {
  const [OS, Architecture] = platform.split('/');
  if (Architecture === 'arm') return { OS };
  // Swarm knows both names only of amd64 and arm64.
  return { OS, Architecture: Architecture === '386' ? 'i686' : Architecture };
}

/** Those of the nodes that are not known to have an image. A task that was refused for lack of it knows better. */
export function nodesLacking(image: string, nodes: Node[], ledger: Ledger | undefined, live: LiveServices): Node[] {
  const refusals = [...live.values()]
    .flatMap(({ tasks }) => tasks)
    .filter(({ Spec }) => Spec.ContainerSpec?.Image === image)
    .filter(({ Status }) => Status.State === 'rejected' && /no such image/i.test(Status.Err ?? ''))
    .filter(({ Status }) => Date.parse(Status.Timestamp) > Date.parse(ledger?.time ?? ''));
  const holders = ledger?.holders[image] ?? [];
  return nodes.filter(({ ID }) => !holders.includes(ID) || refusals.some(({ NodeID }) => NodeID === ID));
}

/** The nodes that could be given a task of a running service, and lack its image. */
export function nodesLackingFor(name: string, { releases, services, ledger }: Known): Node[] {
  const { Spec, nodes = [] } = services.get(name) ?? {};
  const stack = currentRelease(releases)?.stack;
  const released = stack?.file.services[name];
  if (!Spec || !released || !isSent(imageOf(Spec))) return [];
  const needs = { ...needsOf(released, stack), placement: Spec.TaskTemplate.Placement ?? {} };
  return nodesLacking(imageOf(Spec), nodesThatFit(needs, nodes), ledger, services);
}

/** How many of an image's layers a node has. A layer is of use only on top of the very same ones. */
export function sharedLayers(layers: string[], held: string[][]): number {
  const shared = (other: string[]) => {
    const firstOther = layers.findIndex((layer, index) => layer !== other[index]);
    return firstOther === -1 ? layers.length : firstOther;
  };
  return Math.max(0, ...held.map(shared));
}

/** The images that these releases could be brought back with. */
export function imagesOfReleases(releases: Release[]): Set<string> {
  return new Set(releases.flatMap(({ services }) => Object.values(services).map(({ image }) => image)));
}

interface Users {
  stacks: { name: string; live: { releases: Release[]; ledger?: Ledger; lock?: unknown }; unreadable?: unknown }[];
  services: Service[];
  /** The stacks of this run that have yet to send. */
  waiting: string[];
}

/**
 * Whether `stack` has to leave an image on the nodes. Another stack removes its own for as long as it is there: its
 * ledger says that the nodes have them, and it does not build what it finds there, long before it takes its lock.
 */
export function usesOf(stack: string, { stacks, services, waiting }: Users): (image: string) => boolean {
  const images = [
    ...imagesOfReleases(stacks.flatMap(({ live }) => live.releases)),
    ...services.map(({ Spec }) => imageOf(Spec)),
  ];
  const identityOf = (image: string) => splitImage(image).digest ?? image;
  const used = new Set(images.map(identityOf));
  const present = stacks.filter(({ live, unreadable }) => live.ledger ?? live.lock ?? unreadable);
  const others = [...present.map(({ name }) => name), ...waiting].filter((name) => name !== stack);
  const spared = new Set(others.map(sentRepositoryOf));
  return (image) => used.has(identityOf(image)) || spared.has(splitImage(image).repository);
}
