import { sharedLayers } from '../../plan/sending.ts';
import { sentRepositoryOf, splitImage } from '../../stack/image.ts';
import type { NodeEngines } from '../../swarm/node/engines.ts';
import { layersOn, sentImagesOn } from '../../swarm/send/node-images.ts';

/** What this run has learnt of the images on the nodes. It stays known when the tunnels have closed. */
export class Stocks {
  /** By node and repository. */
  private readonly layers = new Map<string, Promise<string[][]>>();
  /** By node: the layers of each image that this run has sent there. */
  private readonly gained = new Map<string, string[][]>();
  /** By repository, and then by node. */
  private readonly sent = new Map<string, Map<string, Set<string>>>();

  constructor(private readonly engines: NodeEngines) {}

  /** It need not be awaited, so a node can be asked while Docker builds. */
  layersFor(image: string, nodeId: string): Promise<string[][]> {
    const key = `${nodeId} ${splitImage(image).repository}`;
    const held = this.layers.get(key) ?? this.engines.of(nodeId).then((at) => layersOn(at, image));
    held.catch(() => this.layers.delete(key));
    this.layers.set(key, held);
    return held;
  }

  /** How many of the layers of `image` a node has. */
  async sharedBy(nodeId: string, image: string, layers: string[]): Promise<number> {
    return sharedLayers(layers, [...(await this.layersFor(image, nodeId)), ...(this.gained.get(nodeId) ?? [])]);
  }

  /** Of all stacks. Each stack asks a node once, under its lock, and no other run removes its images meanwhile. */
  async sentImagesOn(nodeId: string, stack: string): Promise<Set<string>> {
    const seen = this.seenBy(stack);
    const images = seen.get(nodeId) ?? new Set(await sentImagesOn(await this.engines.of(nodeId)));
    seen.set(nodeId, images);
    return images;
  }

  /** The answers that a stack has had so far, by node. */
  seenBy(stack: string): Map<string, Set<string>> {
    return this.seenFor(sentRepositoryOf(stack));
  }

  add(nodeId: string, image: string, layers: string[]): void {
    this.gained.set(nodeId, [...(this.gained.get(nodeId) ?? []), layers]);
    this.seenFor(splitImage(image).repository).get(nodeId)?.add(image);
  }

  private seenFor(repository: string): Map<string, Set<string>> {
    const seen = this.sent.get(repository) ?? new Map<string, Set<string>>();
    this.sent.set(repository, seen);
    return seen;
  }
}
